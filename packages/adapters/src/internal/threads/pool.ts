// One batch on several threads. Every thread, the caller too, claims the next free job from shared
// memory, so none waits for another. Whatever a thread leaves undone, for whatever reason, the
// caller runs itself: an error then arises just as it does on one thread.

import {
  type Batch,
  defineFormulaKernel,
  type JobHost,
  type JobType,
  type Registry,
} from "@maxmargin/core";
import { inlineExecutor, type PortableKernel, throwIfAborted } from "@maxmargin/core/internal";
import { toShared } from "./share.ts";
import type { Threads } from "./threads.ts";

/** What a thread of the pool is sent. */
export interface Assignment {
  /** The name of the job type. */
  readonly type: string;
  /** The batch's shared data. */
  readonly shared: unknown;
  /** The batch's inputs. */
  readonly inputs: readonly unknown[];
  /** The formula kernels that the jobs name, and that the thread has no code for. */
  readonly kernels: readonly PortableKernel[];
  /** For each job, the thread that has claimed it, or 0. */
  readonly owners: Int32Array;
  /** This thread's number. */
  readonly thread: number;
}

/** A job's output, or without a job the news that the thread has stopped. */
type Reply<Output> =
  { readonly job: number; readonly output: Output } | { readonly job?: undefined };

const FREE = 0;
const CALLER = -1;

function* claims(owners: Int32Array, thread: number): Generator<number> {
  for (let job = 0; job < owners.length; job++) {
    if (Atomics.compareExchange(owners, job, FREE, thread) === FREE) yield job;
  }
}

/** The side of a thread in the pool. */
export async function serveJobs(
  { type, shared, inputs, kernels, owners, thread }: Assignment,
  post: (reply: unknown) => void,
  types: readonly JobType[],
  builtIn: Registry,
): Promise<void> {
  try {
    const registry = builtIn.overriding(...kernels.map(defineFormulaKernel));
    const kind = types.find(({ name }) => name === type);
    const runner = await kind?.open(shared, { registry, executor: inlineExecutor });
    if (!runner) return;
    for (const job of claims(owners, thread)) {
      post({ job, output: await runner.run(inputs[job], () => {}) });
    }
  } catch {
    // The caller meets the same error when it runs the job.
  } finally {
    post({});
  }
}

/** Runs a batch on the caller and on `count` more threads, each started on `source`. */
export async function runOnPool<Shared, Input, Output>(
  batch: Batch<Shared, Input, Output>,
  host: JobHost,
  pool: { readonly threads: Threads; readonly source: string; readonly count: number } & Pick<
    Assignment,
    "kernels"
  >,
): Promise<Output[]> {
  const { type, inputs } = batch;
  const owners = new Int32Array(new SharedArrayBuffer(4 * inputs.length));
  const outputs = new Map<number, Output>();
  const arrived: [job: number, output: Output][] = [];
  const stopped = new Set<number>();
  const ends: (() => void)[] = [];
  let wake = (): void => {};
  const onAbort = (): void => wake();

  function news(): Promise<void> {
    return new Promise((resolve) => {
      wake = resolve;
    });
  }

  function hear(thread: number, reply: Reply<Output>): void {
    if (reply.job === undefined) stopped.add(thread);
    else arrived.push([reply.job, reply.output]);
    wake();
  }

  function startThreads(): void {
    try {
      const data = toShared({ shared: batch.shared, inputs });
      for (let thread = 1; thread <= pool.count; thread++) {
        const assignment: Assignment = {
          type: type.name,
          ...data,
          kernels: pool.kernels,
          owners,
          thread,
        };
        const listener = {
          // Only `serveJobs` posts to this listener.
          message: (reply: unknown) => hear(thread, reply as Reply<Output>),
          death: () => hear(thread, {}),
        };
        ends.push(pool.threads.start(pool.source, assignment, listener));
      }
    } catch {
      // A page's policy may forbid threads, or memory may be short. The caller does the work.
    }
  }

  function collect(): void {
    for (const [job, output] of arrived.splice(0)) {
      if (outputs.has(job)) continue;
      outputs.set(job, output);
      batch.onOutput?.(job, output);
    }
    throwIfAborted(host.signal);
  }

  const runner = await type.open(batch.shared, { ...host, executor: inlineExecutor });
  async function run(job: number): Promise<void> {
    const output = await runner.run(inputs[job], (status) => batch.onStatus?.(job, status));
    arrived.push([job, output]);
    collect();
  }

  try {
    startThreads();
    host.signal?.addEventListener("abort", onAbort);
    for (const job of claims(owners, CALLER)) await run(job);
    for (collect(); outputs.size < inputs.length; collect()) {
      const orphan = owners.findIndex((thread, job) => stopped.has(thread) && !outputs.has(job));
      await (orphan >= 0 ? run(orphan) : news());
    }
    return [...outputs].sort(([a], [b]) => a - b).map(([, output]) => output);
  } finally {
    for (const end of ends) end();
    host.signal?.removeEventListener("abort", onAbort);
    await runner.close();
  }
}
