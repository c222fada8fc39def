// What the compiler of modules needs from this package. It may change in any release.

export { COMPRESS_SCHEMAS } from "../options.ts";
