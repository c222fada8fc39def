import type { Awaitable, Workload } from "../backend/backend.ts";
import { throwIfAborted } from "../errors.ts";
import type { Spec } from "../plugins/plugin.ts";
import type { Registry } from "../plugins/registry.ts";
import type { SolverStatus } from "../solver/solver.ts";
import type { Communicator } from "./communicator.ts";

/** Spare threads, on which a backend can run code of its own on shared memory. */
export interface Crew {
  /** How many there are, besides the calling one. */
  readonly size: number;
  /**
   * Starts a thread that calls the function with this source on `message`, and returns the way to
   * end it. A thread that cannot start fails in silence, so no work may wait for it.
   */
  hire(source: string, message: unknown): () => void;
}

/** What a job finds in the place where it runs. */
export interface JobHost {
  /** Turns the job's specs into plugins. */
  readonly registry: Registry;
  /** Runs the fits that a job starts itself. */
  readonly executor: Executor;
  /** The link to the other ranks, if the fit is sharded. */
  readonly communicator?: Communicator;
  /** Threads for the job's backend. */
  readonly crew?: Crew;
  /** Cancels the work. */
  readonly signal?: AbortSignal;
}

/** A kind of job, opened on the data that all its jobs share. It runs one job at a time. */
export interface JobRunner<Input, Output> {
  /** Runs one job. Running it again gives the same output. */
  run(input: Input, onStatus: (status: SolverStatus) => void): Promise<Output>;
  /** Frees what `open` took. */
  close(): Awaitable<void>;
}

/**
 * A kind of job. The shared data, inputs and outputs are JSON values and typed arrays, with specs in
 * the place of plugins. Only the name and that data travel; a worker has the code already.
 */
export interface JobType<Shared = unknown, Input = unknown, Output = unknown> {
  /** The name by which a worker finds this type. */
  readonly name: string;
  /** Prepares for jobs on the shared data. */
  open(shared: Shared, host: JobHost): Promise<JobRunner<Input, Output>>;
}

/** The plugins and the size of some fits, from which an executor can tell where they may run. */
export interface FitSpecs {
  /** The kernel. */
  readonly kernel: Spec;
  /** The solver. */
  readonly solver: Spec;
  /** The backend. */
  readonly backend: Spec;
  /** The size of the fit. */
  readonly workload?: Workload;
}

/** Independent jobs of one type. */
export interface Batch<Shared, Input, Output> {
  /** The kind of job. */
  readonly type: JobType<Shared, Input, Output>;
  /** What all jobs need. It is sent to each worker once. */
  readonly shared: Shared;
  /** One input for each job. */
  readonly inputs: readonly Input[];
  /** Every combination of plugins that the jobs name. */
  readonly fits: readonly FitSpecs[];
  /** A guess at the nanoseconds that all jobs would take on one thread. */
  readonly work: number;
  /** Hears where a running job stands. A remote executor may not pass this on. */
  onStatus?(job: number, status: SolverStatus): void;
  /** Hears of each finished job. */
  onOutput?(job: number, output: Output): void;
}

/** Runs independent fits: inline, on threads, or on other machines. */
export interface Executor {
  /** The outputs in the order of the inputs. If one job fails or the host cancels, all stop. */
  run<Shared, Input, Output>(batch: Batch<Shared, Input, Output>, host: JobHost): Promise<Output[]>;
}

/** Runs the jobs one after another on the calling thread. */
export const inlineExecutor: Executor = {
  async run<Shared, Input, Output>(batch: Batch<Shared, Input, Output>, host: JobHost) {
    const runner = await batch.type.open(batch.shared, host);
    try {
      const outputs: Output[] = [];
      for (const [job, input] of batch.inputs.entries()) {
        throwIfAborted(host.signal);
        outputs.push(await runner.run(input, (status) => batch.onStatus?.(job, status)));
        batch.onOutput?.(job, outputs[job]);
      }
      throwIfAborted(host.signal);
      return outputs;
    } finally {
      await runner.close();
    }
  },
};
