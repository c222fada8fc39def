/**
 * Files on Node.
 *
 * @module @maxmargin/adapters/node
 */

export { readBytes, readChunks, sizeOf, writeAtomically } from "./files.ts";
