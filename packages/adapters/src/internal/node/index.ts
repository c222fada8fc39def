// Worker threads and the GPU on Node, Deno and Bun.

export { findGpu } from "./gpu.ts";
export { systemThreads } from "./shared-threads.ts";
export { parentThread, startThread, threadChannel } from "./thread.ts";
