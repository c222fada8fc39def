import type { Batch, Crew, Executor, JobHost } from "@maxmargin/core";
import {
  inlineExecutor,
  kernelValueCost,
  type PortableKernel,
  shareCalls,
} from "@maxmargin/core/internal";
import { runOnPool } from "./pool.ts";
import type { Threads } from "./threads.ts";

/** What a thread of the pool would run. */
export interface PoolProgram {
  /**
   * The source of a function that calls `serveJobs`, with the kernels that it lacks, if that can run
   * the batch as the caller would.
   */
  sourceFor<Shared, Input, Output>(
    batch: Batch<Shared, Input, Output>,
    host: JobHost,
  ): Promise<{ source: string; kernels: readonly PortableKernel[] } | undefined>;
}

// Past this, more threads wait on memory, and each has a cache of its own.
const MAX_AUTOMATIC_THREADS = 16;
// In nanoseconds of a batch's estimate.
const WORK_PER_HELPER_THREAD = 2e7;
// A thread of the pool must also load and warm up the solvers, and lay out all rows again.
// Helpers share the kernel values of wide rows just as well, so a pool goes by the count of values.
const VALUES_PER_POOL_THREAD = 7e7;

/**
 * The executor on up to `limit` threads. A batch of many jobs runs on a pool. Any other runs job by
 * job, with the other threads as helpers of its backend. Small batches start no thread.
 */
export function threadedExecutor(threads: Threads, program: PoolProgram, limit?: number): Executor {
  return {
    async run(batch, host) {
      const isAlone = batch.work < WORK_PER_HELPER_THREAD || host.communicator;
      const spare = isAlone ? 0 : spareThreads(threads, limit);
      if (spare === 0) return inlineExecutor.run(batch, host);

      const jobs = batch.inputs.length;
      const values = batch.work / kernelValueCost(batch.fits[0]?.workload?.nonZeros ?? 0);
      const count = Math.min(spare, jobs - 1, Math.floor(values / VALUES_PER_POOL_THREAD));
      // Helpers serve better while most of a pool would have no job.
      const code = count > 0 && 2 * jobs > spare + 3 && (await program.sourceFor(batch, host));
      if (code) return runOnPool(batch, host, { threads, ...code, count });
      const size = Math.min(spare, Math.floor(batch.work / WORK_PER_HELPER_THREAD));
      return inlineExecutor.run(batch, { ...host, crew: helpersOf(threads, size) });
    },
  };
}

/** Every thread up to `limit` but the caller's, as helpers. */
export function allHelpers(threads: Threads, limit?: number): Crew | undefined {
  const size = spareThreads(threads, limit);
  return size > 0 ? helpersOf(threads, size) : undefined;
}

function spareThreads(threads: Threads, limit: number | undefined): number {
  return threads.exist() ? (limit ?? Math.min(threads.cores(), MAX_AUTOMATIC_THREADS)) - 1 : 0;
}

function helpersOf(threads: Threads, size: number): Crew {
  // The caller has rows to lay out before a helper can be of use, so the first one starts meanwhile.
  threads.prepare?.();

  function start(source: string, message: unknown): () => void {
    try {
      return threads.start(source, message);
    } catch {
      return () => {};
    }
  }

  return { size, hire: start, share: (instance) => shareCalls(size, start, instance) };
}
