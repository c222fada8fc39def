import { describeValue, MaxMarginError, throwIfAborted } from "../../base/errors.ts";
import type { Features } from "../../base/input.ts";
import type { Matrix } from "../../base/matrix.ts";
import { COST } from "../../compute/costs.ts";
import { storeKernel } from "../../compute/kernels/stored.ts";
import { inlineExecutor } from "../../compute/parallel/inline-executor.ts";
import { resolvePlugin } from "../../compute/plugins/resolve.ts";
import { pluginsWithin, specOf } from "../../compute/plugins/spec.ts";
import { createPacer } from "../../compute/work/pacer.ts";
import type { Crew } from "../../contracts/backend.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { ModelData, Task } from "../../contracts/model-data.ts";
import type { Choice } from "../../contracts/options.ts";
import type {
  BackendPlugin,
  Executor,
  JobHost,
  KernelPlugin,
  Registry,
  SolverPlugin,
} from "../../contracts/plugins.ts";
import type { Objective, Solution } from "../../contracts/problem.ts";
import { fittedColumns } from "../../features/encoding.ts";
import { type FeatureMap, nameFeatures } from "../../features/feature-map.ts";
import type { CheckedRows } from "../../features/fit-features.ts";
import { adviseOnGamma } from "../../features/scale-advice.ts";
import { capabilitiesOf } from "../../kit/solutions.ts";
import type { Session, SolveShared } from "../solve/session.ts";
import { agreeObjective, idleOptions } from "./capabilities.ts";
import {
  checkFormulas,
  fitFeaturesFor,
  forbidsScaling,
  isScalable,
  scalingForbidden,
} from "./kernel.ts";
import { type AnyOptions, checkTrainOptions } from "./options.ts";
import { agreeKernel, ranksOf } from "./sharding.ts";
import { describeTextDefaults, leavesRoomForLinear, withTextDefaults } from "./text-defaults.ts";

/** What an entry point supplies for the options that the user leaves out. */
export interface TrainDefaults {
  /** Where names and specs are looked up. */
  readonly registry: Registry;
  /** The default solver. */
  readonly solver: Choice<SolverPlugin>;
  /** The default backend. */
  readonly backend: Choice<BackendPlugin>;
  /** The default of the option `cacheMB`. Default: 200. */
  readonly cacheMB?: number;
  /** Makes the executor for a fit that may use this many threads. Default: inline. */
  executor?(threads: number | undefined): Executor;
  /** Gives a long prediction that may use this many threads its helpers. Default: none. */
  helpers?(threads: number | undefined): Crew | undefined;
}

/** A fit with everything checked and decided, short of the labels. */
export interface Plan {
  /** The user's options, with the defaults for text if those apply. */
  readonly options: AnyOptions;
  /** What every problem minimises. */
  readonly objective: Objective;
  /** The weight of each row, before class weights. */
  readonly weights: Float64Array;
  /** The preprocessed rows and the specs, for the solves. */
  readonly shared: SolveShared;
  /** Where the solves run. Its registry includes the plugins that were passed as values. */
  readonly host: JobHost;
  /** The solutions of the last fit, if that had the same problems' rows and the same kernel. */
  readonly previous?: readonly Solution[];
  /** The open backend of repeated fits. Without one, the executor opens one for each batch. */
  readonly session?: Session;
  /** The kernel. */
  readonly kernel: Kernel;
  /** Whether that kernel may be given scaled features. */
  readonly isScalable: boolean;
  /** The resolved solver. */
  readonly solver: SolverPlugin;
  /** The resolved backend. */
  readonly backend: BackendPlugin;
  /** The part of the model that is already known. */
  readonly model: FeatureMap &
    Pick<ModelData, "task" | "kernel" | "hasOwnKernel" | "kernelData" | "positive" | "logLabel">;
  /** What is taken from a regression's targets before they are solved for, and added to the bias after. */
  readonly targetCentre?: number;
  /** What the user should know about the preprocessing and the options. */
  readonly notices: readonly string[];
  /** Where the model gets helper threads. */
  readonly helpers: TrainDefaults["helpers"];
  /** When the fit began, by `performance.now()`. */
  readonly startedAt: number;
}

/** Checks the options and the rows, resolves the plugins, and turns the rows into features. */
export async function planFit(
  task: Task,
  x: Features | CheckedRows,
  given: AnyOptions,
  defaults: TrainDefaults,
): Promise<Plan> {
  const startedAt = performance.now();
  let options = given;
  checkTrainOptions(task, options);
  throwIfAborted(options.signal);
  const registry = options.registry ?? defaults.registry;
  let { solver, chosen } = await resolveMethod(options, registry, defaults);
  const backend = await resolvePlugin("backend", options.backend ?? defaults.backend, registry);
  if (forbidsScaling(chosen)) options = { ...options, scale: false };
  const ranks = ranksOf(options);
  const pacer = createPacer(options.signal);
  const { map, matrix, weights, notices } = await fitFeaturesFor(chosen, x, options, pacer, ranks);
  const texts = fittedColumns(map.encoding).filter(({ kind }) => kind === "text");
  const isChosenForText =
    texts.length > 0 && leavesRoomForLinear(task, options, chosen.name, registry);
  if (isChosenForText || (texts.length > 0 && solver.name === "linear")) {
    options = withTextDefaults(task, options);
    ({ solver, chosen } = await resolveMethod(options, registry, defaults));
  }
  checkShape(matrix, chosen.name === "precomputed", options);
  const isWeighted = options.classWeight !== undefined || hasRealWeights(weights);
  const settings = ranks
    ? await agreeKernel(chosen, matrix, weights, ranks)
    : (chosen.adapt?.(chosen.settings, matrix, weights, nameFeatures(map)) ?? chosen.settings);
  await pacer.pace(COST.pass * matrix.data.length);
  const kernel = chosen.create(settings);
  const stored = storeKernel({ ...chosen, settings }, kernel);
  checkFormulas(chosen.name, kernel, matrix);
  const { hasOwnKernel } = stored;
  const isSharded = ranks !== undefined;
  const request = { ...options, task, kernel: chosen.name, hasOwnKernel, isWeighted, isSharded };
  const objective = await agreeObjective(request, solver, registry);
  const isGammaFromRaw = !map.scaling && Reflect.get(chosen.settings, "gamma") === "scale";

  const { tolerance = 1e-3, seed = 0, maxIterations, threads } = options;
  const cacheMB = options.cacheMB ?? defaults.cacheMB ?? 200;
  return {
    options,
    objective,
    weights,
    shared: {
      matrix,
      kernel: stored.kernel,
      solver: specOf(solver),
      backend: specOf(backend),
      settings: { tolerance, cacheMB, seed, maxIterations, threads },
    },
    host: {
      registry: registry.overriding(...[chosen, solver, backend].flatMap(pluginsWithin)),
      executor: options.executor ?? defaults.executor?.(threads) ?? inlineExecutor,
      communicator: options.communicator,
      signal: options.signal,
    },
    kernel,
    isScalable: isScalable(chosen),
    solver,
    backend,
    model: { task, ...map, ...stored },
    notices: [
      ...notices,
      ...(isChosenForText
        ? [
            describeTextDefaults(
              texts.map(({ name }) => describeValue(name)),
              options,
            ),
          ]
        : []),
      ...idleOptions(request, objective, solver),
      ...(isGammaFromRaw ? adviseOnGamma(matrix) : []),
    ],
    helpers: defaults.helpers,
    startedAt,
  };
}

/** The solver and the kernel that some options choose. */
export async function resolveMethod(
  options: AnyOptions,
  registry: Registry,
  defaults: TrainDefaults,
): Promise<{ solver: SolverPlugin; chosen: KernelPlugin }> {
  const solver = await resolvePlugin("solver", options.solver ?? defaults.solver, registry);
  const chosen = await resolvePlugin("kernel", options.kernel ?? ownKernel(solver), registry);
  if (options.scale && forbidsScaling(chosen)) throw scalingForbidden(chosen);
  return { solver, chosen };
}

/** A row of weight 0 never reaches the solver, so every solver can leave rows out. */
function hasRealWeights(weights: Float64Array): boolean {
  for (let row = 0; row < weights.length; row++) {
    if (weights[row] !== 0 && weights[row] !== 1) return true;
  }
  return false;
}

/** The kernel that a solver gets if the user names none. */
export function ownKernel(solver: SolverPlugin): string {
  const { kernels } = capabilitiesOf(solver);
  return typeof kernels === "string" || kernels.includes("rbf") ? "rbf" : kernels[0];
}

function checkShape({ rows, cols }: Matrix, isPrecomputed: boolean, options: AnyOptions): void {
  if (rows === 0 || cols === 0) {
    const missing = rows === 0 ? "rows" : "features";
    throw new MaxMarginError("INVALID_DATA", `There are no ${missing} to train on.`);
  }
  if (isPrecomputed && rows !== cols) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `A precomputed kernel matrix must be square, but has ${rows} rows of ${cols} values.`,
    );
  }
  if (isPrecomputed && options.scale) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option scale cannot apply to a precomputed kernel. Scale the features before computing it.",
    );
  }
}
