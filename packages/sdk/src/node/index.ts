/**
 * Files, on Node and the runtimes that follow it.
 *
 * @module maxmargin/node
 */

export { fileSize, readBytes, readChunks, writeAtomically } from "@maxmargin/adapters/node";
