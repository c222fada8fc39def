// Training in a worker: the two ends, and the Web Worker form of the channel between them.

export type { AnyWorker, FitMessage, FitOptions, WorkerChannel } from "./channel.ts";
export { fitInWorker } from "./client.ts";
export { withSourceFallback } from "./from-source.ts";
export { serveFits } from "./server.ts";
export { parentOfWebWorker, webWorkerChannel } from "./web.ts";
