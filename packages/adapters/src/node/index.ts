/**
 * Files and worker threads on Node, Deno and Bun.
 *
 * @module @maxmargin/adapters/node
 */

export { readBytes, readChunks, sizeOf, writeAtomically } from "./files.ts";
export { parentThread, startThread, threadChannel } from "./thread.ts";
