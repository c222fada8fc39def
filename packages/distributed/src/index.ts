/**
 * MPI behind the `Communicator`, and BullMQ behind the `Executor`.
 *
 * @module @maxmargin/distributed
 */

export { connectMpi, type MpiCommunicator, type MpiOptions } from "./mpi/communicator.ts";
export { connectRedis, type RedisExecutor, type RedisOptions } from "./redis/executor.ts";
export { type RedisWorkerOptions, serveRedis } from "./redis/worker.ts";
