/**
 * Files on Node, Deno and Bun.
 *
 * @module @maxmargin/adapters/node
 */

export { readBytes, readChunks, sizeOf, writeAtomically } from "./files.ts";
