// What the command needs from this package. It may change in any release.

export { madeUpRows } from "../example.ts";
