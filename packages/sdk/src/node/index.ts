/**
 * Files, on Node and the runtimes that follow it.
 *
 * @module maxmargin/node
 */

export { readBytes, readChunks, sizeOf, writeAtomically } from "@maxmargin/adapters/node";
