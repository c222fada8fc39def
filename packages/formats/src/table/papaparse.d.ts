// The browser build is the same parser, less the import of Node's streams.
declare module "papaparse/papaparse.min.js" {
  import Papa from "papaparse";
  export default Papa;
}
