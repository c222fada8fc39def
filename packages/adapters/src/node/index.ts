/**
 * Files, worker threads and the GPU on Node, Deno and Bun.
 *
 * @module @maxmargin/adapters/node
 */

export { readBytes, readChunks, sizeOf, writeAtomically } from "./files.ts";
export { findGpu } from "./gpu.ts";
export { systemThreads } from "./shared-threads.ts";
export { parentThread, startThread, threadChannel } from "./thread.ts";
