/**
 * Files on Node, Deno and Bun.
 *
 * @module @maxmargin/adapters/node
 */

export { fileSize, readBytes, readChunks, writeAtomically } from "./files.ts";
