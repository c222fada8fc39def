import { corrupt } from "../../base/archive.ts";
import { isMaxMarginError, MaxMarginError } from "../../base/errors.ts";
import { extraKernels } from "../../compute/kernels/extra.ts";
import { isNamesake } from "../../compute/kernels/fixed.ts";
import { findKernel } from "../../compute/kernels/stored.ts";
import { isReplaceable } from "../../compute/plugins/lookup.ts";
import { checkOptionNames, checkValue } from "../../compute/plugins/options.ts";
import { namesWhere, resolvePlugin } from "../../compute/plugins/resolve.ts";
import { specOf } from "../../compute/plugins/spec.ts";
import { createPacer } from "../../compute/work/pacer.ts";
import type { ModelData } from "../../contracts/model-data.ts";
import type {
  KernelPlugin,
  Registry,
  SolverPlugin,
  TrainOptions,
} from "../../contracts/plugins.ts";
import { checkChoice } from "../../features/fit-encoding.ts";
import { agreeObjective } from "../plan/capabilities.ts";
import { isScalable, scalingForbidden } from "../plan/kernel.ts";
import { checkTrainOptions } from "../plan/options.ts";
import { ownKernel, type TrainDefaults } from "../plan/plan.ts";
import { cacheBytesFor } from "../solve/context.ts";
import { fromModel } from "./from-model.ts";
import { type Learner, learnerOf } from "./learner.ts";
import { decodeLearner, type LearnerSettings } from "./learner-file.ts";
import { StreamFit, type StreamSetup } from "./stream-fit.ts";

/** The options that a learner's file does not hold. */
export type ResumeOptions = Pick<TrainOptions, "backend" | "registry" | "cacheMB">;

/** The options of a learner. Those that it shares with a fit mean the same. */
export interface LearnerOptions
  extends ResumeOptions,
    Pick<
      TrainOptions,
      "kernel" | "C" | "scale" | "loss" | "bias" | "tolerance" | "seed" | "columns"
    > {
  /** Default: `"classify"`. */
  readonly task?: "classify" | "one-class";
  /** A solver that learns online. Default: `"lasvm"`; `"ocvm"` for one class; `"online-linear"` for text, or with `from`. */
  readonly solver?: TrainOptions["solver"];
  /** A linear classifier to go on from. The learner takes over its features, classes and weights. */
  readonly from?: { readonly data: ModelData };
  /**
   * How many first rows decide how records are read, the scaling and a gamma of `"scale"`, and how many rows of each class
   * are kept to set against a class that comes later. Default: 200.
   */
  readonly retain?: number;
}

const RESUME_OPTIONS = ["backend", "registry", "cacheMB"];
const OWN_OPTIONS = [
  "task",
  "solver",
  "retain",
  "kernel",
  "C",
  "scale",
  "loss",
  "bias",
  "tolerance",
  "seed",
  "columns",
  "from",
];
const LINEAR = "online-linear";

/** Makes a learner that knows nothing. */
export async function createLearnerWith(
  defaults: TrainDefaults,
  options: LearnerOptions = {},
): Promise<Learner> {
  checkValue("options", { type: "object" }, options);
  const { from, ...rest } = options;
  if (from === undefined) return learnerOf(new StreamFit(await setUp(rest, defaults)));
  const fixed = (["scale", "columns"] as const).find((name) => options[name] !== undefined);
  if (fixed || !from?.data?.function) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      fixed
        ? `Option ${fixed} cannot apply with from: the model has its own.`
        : "Option from must be a model. Open a file with loadModel first.",
    );
  }
  const setup = await setUp({ ...rest, solver: rest.solver ?? LINEAR }, defaults);
  if (!setup.method.startLinear)
    throw new MaxMarginError(
      "UNSUPPORTED",
      `The solver "${setup.settings.solver.name}" cannot start from a model. "${LINEAR}" can.`,
    );
  const { saved, start } = fromModel(from.data, setup.settings);
  return learnerOf(new StreamFit(setup, saved, start));
}

/** Checks the options, and resolves the plugins. */
async function setUp(options: LearnerOptions, defaults: TrainDefaults): Promise<StreamSetup> {
  const { task = "classify", retain = 200, ...common } = options;
  checkValue("task of a learner", { enum: ["classify", "one-class"] }, task);
  checkValue("retain", { type: "integer", minimum: 1 }, retain);
  checkTrainOptions(task, common);
  checkOptionNames("A learner", Object.keys(options), [...OWN_OPTIONS, ...RESUME_OPTIONS]);
  for (const [name, choice] of Object.entries(options.columns ?? {})) checkChoice(name, choice);
  const registry = options.registry ?? defaults.registry;
  const own = task === "classify" ? "lasvm" : "ocvm";
  const solver = await resolvePlugin("solver", options.solver ?? own, registry);
  const kernel = await resolvePlugin("kernel", options.kernel ?? ownKernel(solver), registry);
  if (options.scale && !isScalable(kernel)) throw scalingForbidden(kernel);
  const hasOwnKernel = isNamesake(kernel) || undefined;
  const request = { ...common, task, kernel: kernel.name, hasOwnKernel, isWeighted: false };
  const { scale = false, tolerance = 1e-3, seed = 0 } = options;
  const settings: LearnerSettings = {
    task,
    objective: await agreeObjective(request, solver, registry, { isLearner: true }),
    solver: specOf(solver),
    kernel: specOf(kernel),
    hasOwnKernel,
    hasExtraKernel: isReplaceable(kernel) || undefined,
    scale: scale === true ? "standard" : scale,
    tolerance,
    seed,
    retain,
    columns: options.columns,
    keepsUnits: options.scale === false || !isScalable(kernel) || undefined,
    isSolverOpen:
      (task === "classify" &&
        [options.solver, options.kernel, options.loss, options.bias].every(
          (each) => each === undefined,
        )) ||
      undefined,
  };
  return gather(settings, { solver, kernel }, options, defaults);
}

/** Resumes a learner from its bytes. */
export async function loadLearnerWith(
  defaults: TrainDefaults,
  bytes: Uint8Array | ArrayBuffer,
  options: ResumeOptions = {},
): Promise<Learner> {
  checkTrainOptions("classify", options);
  checkOptionNames("loadLearner", Object.keys(options), RESUME_OPTIONS);
  const saved = decodeLearner(bytes);
  const registry = options.registry ?? defaults.registry;
  const solver = await resolvePlugin("solver", saved.settings.solver, registry);
  const spec = saved.preparation?.kernel ?? saved.settings.kernel;
  const extra =
    saved.settings.hasExtraKernel && extraKernels.find((make) => make().name === spec.name);
  const kernel = extra
    ? await resolvePlugin("kernel", spec, registry.overriding(extra))
    : await findKernel({ ...saved.settings, kernel: spec }, registry);
  const setup = await gather(saved.settings, { solver, kernel }, options, defaults);
  try {
    return learnerOf(new StreamFit(setup, saved));
  } catch (error) {
    if (isMaxMarginError(error)) throw error;
    throw corrupt(`holds a state that the solver "${solver.name}" cannot resume (${error})`);
  }
}

async function gather(
  settings: LearnerSettings,
  { solver, kernel }: { solver: SolverPlugin; kernel: KernelPlugin },
  options: ResumeOptions,
  defaults: TrainDefaults,
): Promise<StreamSetup> {
  const registry = options.registry ?? defaults.registry;
  if (!solver.online) throw await notOnline(solver, registry);
  const backendPlugin = await resolvePlugin(
    "backend",
    options.backend ?? defaults.backend,
    registry,
  );
  return {
    settings,
    method: solver.online,
    options: solver.settings,
    kernel,
    backendPlugin,
    backend: await backendPlugin.open({ threads: 1, warn() {} }, backendPlugin.settings),
    cacheBytes: cacheBytesFor(options.cacheMB ?? defaults.cacheMB ?? 200),
    // It never cancels: a machine that stopped halfway through a row could not go on.
    pacer: createPacer(undefined),
    forText:
      settings.isSolverOpen && registry.names("solver").includes(LINEAR) ? forText : undefined,
  };

  function forText(): Promise<StreamSetup> {
    const { objective, scale, keepsUnits, tolerance, seed, retain, columns } = settings;
    const { backend, cacheMB } = options;
    const kept = {
      C: objective.C,
      scale: scale || (keepsUnits && false),
      tolerance,
      seed,
      retain,
      columns,
    };
    return setUp({ ...kept, backend, registry, cacheMB, solver: LINEAR }, defaults);
  }
}

async function notOnline(solver: SolverPlugin, registry: Registry): Promise<MaxMarginError> {
  const able = await namesWhere(registry, "solver", (other) => other.online !== undefined);
  return new MaxMarginError(
    "UNSUPPORTED",
    `The solver "${solver.name}" cannot learn from a stream. These can: ${able.join(", ")}.`,
  );
}
