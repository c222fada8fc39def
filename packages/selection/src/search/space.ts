import { type Candidate, MaxMarginError, type Spec } from "@maxmargin/core";
import {
  checkTrainOptions,
  describeValue,
  isPlugin,
  isSpec,
  leavesRoomForLinear,
  resolvePlugin,
  specOf,
} from "@maxmargin/core/internal";
import { checkOptionNames } from "@maxmargin/core/kit";
import type { FitOptions } from "../options.ts";
import type { PlainOptions } from "../paths/path-job.ts";
import type { Study } from "../validation/study.ts";
import { linearPrices, RANGES } from "./ranges.ts";

/**
 * The values to try for each option: of the fit (`C`), of its kernel or solver (`gamma`, or in full
 * `kernel.gamma`), or of a plugin within those (`solver.policy.size`, `kernel.kernels.0.gamma`). `"auto"` draws a range for
 * `C`, `gamma`, `epsilon` or `nu` from the data.
 */
export type Space = Readonly<Record<string, "auto" | readonly Candidate[string][]>>;

const MAX_CANDIDATES = 100_000;
const PLUGIN_OPTIONS = ["kernel", "solver"] as const;
const FIT_OPTIONS = [
  ...PLUGIN_OPTIONS,
  ...["C", "nu", "epsilon", "loss", "bias", "scale", "classWeight", "multiclass", "tolerance"],
];

/** The options that matter most, less those that the user has fixed; and the linear kernel, if none is set. */
export function defaultSpaces(
  study: Study,
  given: FitOptions,
  strategy: string,
  ofKernel: Space,
): Space[] {
  const { plan, options, task } = study;
  const { formulation, loss } = plan.objective;
  const isByNu = formulation === "nu-svc" || (task === "one-class" && loss === "hinge");
  const isOpen = {
    C: !isByNu && given.C === undefined,
    nu: (isByNu || formulation === "nu-svr") && given.nu === undefined,
    epsilon: formulation === "epsilon-svr" && given.epsilon === undefined,
  };
  const own: Space = {
    ...(isOpen.C && { C: "auto" }),
    ...(isOpen.nu && { nu: "auto" }),
    ...ofKernel,
    ...(isOpen.epsilon && { epsilon: "auto" }),
  };
  // Another strategy may rest on the theory of one loss and one bias.
  const takesAny = strategy === "grid" || strategy === "halving";
  const mayBeLinear = takesAny && given.kernel === undefined && options.kernel.name !== "linear";
  if (!mayBeLinear || !leavesRoomForLinear(task, given, "linear", plan.host.registry)) return [own];
  // The squared loss converges sooner, and ranks rows better. A C that is given keeps its meaning.
  const isFree = isOpen.C && given.loss === undefined;
  const linear: Space = {
    kernel: ["linear"],
    solver: ["linear"],
    ...(isFree && { loss: ["squared-hinge"] }),
    ...(isOpen.C && {
      C: linearPrices(study).map((C) => (given.loss === "hinge" ? C * study.deviation : C)),
    }),
    ...(isOpen.epsilon && { epsilon: RANGES.epsilon(study).slice(0, 1) }),
  };
  return [own, linear];
}

/** Every combination of a space's values. The first option changes most slowly. */
export function candidatesIn(space: Space, study: Study): Candidate[] {
  if (typeof space !== "object" || space === null) {
    throw invalid(`must list values by option, but is ${describeValue(space)}`);
  }
  let candidates: Candidate[] = [{}];
  for (const [name, given] of Object.entries(space)) {
    const key = name === "kernel.gamma" ? "gamma" : name;
    const values = given === "auto" && Object.hasOwn(RANGES, key) ? RANGES[key](study) : given;
    if (!Array.isArray(values) || values.length === 0) {
      throw invalid(
        `needs a list of values for ${describeValue(name)}. Only ${Object.keys(RANGES).join(", ")} can be "auto"`,
      );
    }
    if (candidates.length * values.length > MAX_CANDIDATES) {
      throw invalid(`has more than ${MAX_CANDIDATES} combinations`);
    }
    if (values.some((value) => typeof value === "function" || isPlugin(value))) {
      throw invalid(`takes plugins by name or spec, also for ${describeValue(name)}`);
    }
    candidates = candidates.flatMap((rest) => values.map((value) => ({ ...rest, [name]: value })));
  }
  return candidates;
}

function invalid(fault: string): MaxMarginError {
  return new MaxMarginError("INVALID_OPTION", `Option space ${fault}.`);
}

/** The checked options of a candidate's fits. */
export async function optionsOf(candidate: Candidate, study: Study): Promise<PlainOptions> {
  const { registry } = study.plan.host;
  const settings = Object.entries(candidate);
  const isOwn = ([name]: [string, unknown]): boolean => FIT_OPTIONS.includes(name);
  const options = { ...study.options, ...Object.fromEntries(settings.filter(isOwn)) };
  checkTrainOptions(study.task, options);
  const plugins = {
    kernel: await resolvePlugin("kernel", options.kernel, registry),
    solver: await resolvePlugin("solver", options.solver, registry),
  };
  const specs = { kernel: specOf(plugins.kernel), solver: specOf(plugins.solver) };
  for (const [name, value] of settings.filter((setting) => !isOwn(setting))) {
    const path = name.split(".");
    const named = PLUGIN_OPTIONS.find((kind) => kind === path[0]);
    const owner =
      named ?? PLUGIN_OPTIONS.find((kind) => Object.hasOwn(plugins[kind].options, path[0]));
    if (owner) {
      specs[owner] = withSetting(specs[owner], named ? path.slice(1) : path, value);
    } else {
      const known = PLUGIN_OPTIONS.flatMap((kind) => Object.keys(plugins[kind].options));
      const title = `A search with the kernel "${specs.kernel.name}"`;
      checkOptionNames(title, [name], [...FIT_OPTIONS, ...known]);
    }
  }
  for (const kind of PLUGIN_OPTIONS) await resolvePlugin(kind, specs[kind], registry);
  return { ...options, ...specs };
}

function withSetting(spec: Spec, [name, ...rest]: string[], value: unknown): Spec {
  return { ...spec, [name]: changed(name, spec[name], rest, value) };
}

/** The option `name` with a new value at a path within it, through plugins and arrays. */
function changed(name: string, inner: unknown, path: string[], value: unknown): unknown {
  if (path.length === 0) return value;
  if (isSpec(inner)) return withSetting(inner, path, value);
  const [position, ...rest] = path;
  if (!Array.isArray(inner))
    throw invalid(`reaches into ${describeValue(name)}, which is not a plugin`);
  if (!Object.keys(inner).includes(position))
    throw invalid(
      `reaches into ${describeValue(name)}, which has no item ${describeValue(position)}`,
    );
  return inner.map((item, k) => (`${k}` === position ? changed(name, item, rest, value) : item));
}
