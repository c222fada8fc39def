import type { Matrix } from "../../base/matrix.ts";
import { isSameData } from "../../base/same-data.ts";
import { profileOf } from "../../base/statistics.ts";
import { centreOnRanks, withCentring } from "../../compute/backends/centring.ts";
import { kernelValueCost } from "../../compute/costs.ts";
import { resolvePlugin } from "../../compute/plugins/resolve.ts";
import { specOf } from "../../compute/plugins/spec.ts";
import { createPacer, type Pacer } from "../../compute/work/pacer.ts";
import type { Backend, KernelEvaluator } from "../../contracts/backend.ts";
import type { FitSpecs } from "../../contracts/executor.ts";
import type { Kernel, Precision } from "../../contracts/kernel.ts";
import type { Batch, JobHost, JobType } from "../../contracts/plugins.ts";
import type { Problem } from "../../contracts/problem.ts";
import type { SolverStatus } from "../../contracts/solver.ts";
import { type Outcome, runSolver, type SolveEnvironment, type SolveSettings } from "./context.ts";
import type { KernelSource } from "./kernel-matrix.ts";

/** What the problems of one fit share, as plain data. The kernel's options are all fixed. */
export interface SolveShared extends FitSpecs {
  /** The rows of all problems. */
  readonly matrix: Matrix;
  /** The user's limits. */
  readonly settings: SolveSettings;
}

/** A problem without what it shares, as plain data. */
export interface SolveInput extends Omit<Problem, "points" | "kernel"> {
  /** Its rows in the shared matrix. */
  readonly indices: Int32Array;
}

/** What is known of an evaluator when it is made. */
interface EvaluatorSetting {
  readonly backend: Backend;
  readonly kernel: Kernel;
  readonly shared: SolveShared;
  readonly precision: Precision;
}

/** May put an evaluator that stores all values in the place of a backend's own. */
export type Storing = (
  source: KernelEvaluator,
  setting: EvaluatorSetting,
) => KernelEvaluator | undefined;

interface Open {
  readonly backend: Backend;
  readonly warnings: readonly string[];
}

/**
 * An open backend, for one solve after another: the class pairs of a fit, or repeated fits. Its
 * evaluators last as long as the kernel and the matrix stay the same.
 */
export class Session {
  readonly #host: JobHost;
  readonly #storing: Storing | undefined;
  readonly #pacer: Pacer;
  #open: Open | undefined;
  #current: (SolveEnvironment & { shared: SolveShared; kernel: Kernel }) | undefined;
  #sources: Partial<Record<Precision | "finisher", KernelSource>> = {};

  /** Takes no memory until it is first used. */
  constructor(host: JobHost, storing?: Storing) {
    this.#host = host;
    this.#storing = storing;
    this.#pacer = createPacer(host.signal);
  }

  /** Solves one problem. */
  async solve(
    shared: SolveShared,
    { indices, ...rest }: SolveInput,
    onStatus: (status: SolverStatus) => void,
  ): Promise<Outcome> {
    const environment = await this.environment(shared);
    const problem = {
      ...rest,
      kernel: environment.kernel,
      points: { matrix: shared.matrix, indices },
    };
    const outcome = await runSolver(problem, environment, onStatus);
    return { ...outcome, warnings: [...(this.#open?.warnings ?? []), ...outcome.warnings] };
  }

  /** What the last fit computed its kernel values with in this precision, if anything. */
  sourceOf(precision: Precision): KernelSource | undefined {
    return this.#sources[precision];
  }

  /** Frees the backend. */
  async close(): Promise<void> {
    const backend = this.#open?.backend;
    this.#open = undefined;
    this.#current = undefined;
    this.#sources = {};
    await backend?.close();
  }

  /** Readies the backend for a fit. */
  async environment(shared: SolveShared): Promise<SolveEnvironment & { kernel: Kernel }> {
    if (this.#current?.shared === shared) return this.#current;
    await this.#forgetUnless(shared);
    const host = this.#host;
    const plugin = await resolvePlugin("kernel", shared.kernel, host.registry);
    const kernel = plugin.create(plugin.settings);
    const solver = await resolvePlugin("solver", shared.solver, host.registry);
    this.#open ??= await openBackend(shared, host);
    const { backend } = this.#open;
    const source = async (precision: Precision): Promise<KernelSource> => {
      if (!this.#sources[precision]) {
        const own = await backend.evaluator(kernel, shared.matrix, precision);
        const stored = this.#storing?.(own, { backend, kernel, shared, precision });
        this.#sources[precision] = {
          evaluator: stored ?? own,
          isStored: !!(stored ?? own.isStored),
        };
      }
      return this.#sources[precision];
    };
    this.#current = {
      shared,
      kernel,
      solver,
      backend,
      source,
      settings: shared.settings,
      pacer: this.#pacer,
      communicator: host.communicator,
      finisher: async () => {
        if (!backend.finisher) return source("float64");
        this.#sources.finisher ??= {
          evaluator: await backend.finisher(kernel, shared.matrix),
          isStored: false,
        };
        return this.#sources.finisher;
      },
      delegate(inner, problems) {
        const inputs = problems.map(({ points, kernel: _, ...rest }) => ({
          ...rest,
          indices: points.indices,
        }));
        const batch = solveBatch({ ...shared, solver: specOf(inner) }, inputs);
        return host.executor.run(batch, { ...host, communicator: undefined });
      },
    };
    return this.#current;
  }

  /** Lets go of what a fit on other rows, or with another kernel or backend, cannot use. */
  async #forgetUnless({ matrix, kernel, backend }: SolveShared): Promise<void> {
    const last = this.#current?.shared;
    if (!last) return;
    if (!isSameData(last.backend, backend)) return this.close();
    if (last.matrix.data === matrix.data && isSameData(last.kernel, kernel)) return;
    const evaluators = Object.values(this.#sources).map(({ evaluator }) => evaluator);
    // A device whose evaluators cannot be released frees their buffers only when it is closed.
    if (evaluators.some(({ isRemote, release }) => isRemote && !release)) return this.close();
    for (const evaluator of evaluators) evaluator.release?.();
    this.#sources = {};
  }
}

async function openBackend(
  { backend: spec, matrix, settings, workload }: SolveShared,
  host: JobHost,
): Promise<Open> {
  const plugin = await resolvePlugin("backend", spec, host.registry);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const backend = await plugin.open(
    { threads: settings.threads, crew: host.crew, workload, warn },
    plugin.settings,
  );
  const ranks = host.communicator;
  const centre = ranks && ranks.size > 1 ? await centreOnRanks(matrix, ranks) : undefined;
  return { backend: withCentring(backend, centre), warnings };
}

/** The job that solves one problem. All jobs of a runner share one session. */
export const solveJob: JobType<SolveShared, SolveInput, Outcome> = {
  name: "solve",
  async open(shared, host) {
    const session = new Session(host);
    await session.environment(shared);
    return {
      run: (input, onStatus) => session.solve(shared, input, onStatus),
      close: () => session.close(),
    };
  },
};

/** Describes some solves for an executor. */
export function solveBatch(
  shared: SolveShared,
  inputs: readonly SolveInput[],
): Batch<SolveShared, SolveInput, Outcome> {
  // A solve computes something like half its kernel matrix.
  const values = inputs.reduce((total, { indices }) => total + indices.length ** 2 / 2, 0);
  const nonZeros = profileOf(shared.matrix).meanNonZeros;
  const work = values * kernelValueCost(nonZeros);
  const rows = inputs.reduce((most, { indices }) => Math.max(most, indices.length), 0);
  const workload = { solver: shared.solver.name, rows, nonZeros };
  const sized = { ...shared, workload };
  return { type: solveJob, shared: sized, inputs, fits: [sized], work };
}
