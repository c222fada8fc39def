// For hosts that take the options of a fit as JSON, from a form, a file or a request.

import { MaxMarginError } from "../../base/errors.ts";
import { isNamesake } from "../../compute/kernels/fixed.ts";
import { checkCombinations } from "../../compute/kernels/part-options.ts";
import { checkValue } from "../../compute/plugins/options.ts";
import { resolvePlugin } from "../../compute/plugins/resolve.ts";
import { specOf } from "../../compute/plugins/spec.ts";
import type { Task } from "../../contracts/model-data.ts";
import type {
  ClassifierOptions,
  OneClassOptions,
  Registry,
  RegressorOptions,
} from "../../contracts/plugins.ts";
import { checkChoice } from "../../features/fit-encoding.ts";
import { agreeObjective } from "./capabilities.ts";
import { type AnyOptions, checkTrainOptions } from "./options.ts";
import { resolveMethod, type TrainDefaults } from "./plan.ts";

/** The options of each task's fit. */
export interface OptionsByTask {
  /** Those of `trainClassifier`. */
  classify: ClassifierOptions;
  /** Those of `trainRegressor`. */
  regress: RegressorOptions;
  /** Those of `trainOneClass`. */
  "one-class": OneClassOptions;
}

/** Where the plugins that settings name are looked up. */
export interface SettingsOptions {
  /** Default: all built-in plugins. */
  readonly registry?: Registry;
}

/** Refuses a task that does not exist. */
export function checkTask(task: Task): void {
  checkValue("task", { enum: ["classify", "regress", "one-class"] }, task);
}

/** Checks settings as a fit would, short of the data. A plugin among them comes back as its complete spec. */
export async function validateSettingsWith(
  defaults: TrainDefaults,
  task: Task,
  settings: unknown,
  given: SettingsOptions = {},
): Promise<AnyOptions> {
  checkTask(task);
  if (typeof settings !== "object" || settings === null || Array.isArray(settings))
    throw new MaxMarginError(
      "INVALID_OPTION",
      "The settings must be an object of options by name.",
    );
  const options: AnyOptions = { ...settings, ...(given.registry && { registry: given.registry }) };
  checkTrainOptions(task, options);
  for (const [name, choice] of Object.entries(options.columns ?? {})) checkChoice(name, choice);
  for (const [label, weight] of classWeightsOf(options))
    checkValue(`classWeight of ${label}`, { type: "number", exclusiveMinimum: 0 }, weight);
  const registry = options.registry ?? defaults.registry;
  const { solver, chosen } = await resolveMethod(options, registry, defaults);
  const backend = await resolvePlugin("backend", options.backend ?? defaults.backend, registry);
  checkCombinations(chosen);
  const request = {
    ...options,
    task,
    kernel: chosen.name,
    hasOwnKernel: isNamesake(chosen),
    isWeighted: options.classWeight !== undefined,
    isSharded: (options.communicator?.size ?? 1) > 1,
  };
  await agreeObjective(request, solver, registry);
  // What was left out stays out, since its default may depend on the data. A plugin stays a plugin.
  const named = Object.entries({ kernel: chosen, solver, backend }).filter(([kind]) => {
    const choice: unknown = Reflect.get(options, kind);
    return choice !== undefined && isPlainData(choice);
  });
  return { ...options, ...Object.fromEntries(named.map(([kind, each]) => [kind, specOf(each)])) };
}

function classWeightsOf({ classWeight = "balanced" }: AnyOptions): Iterable<[unknown, unknown]> {
  if (classWeight === "balanced") return [];
  return classWeight instanceof Map ? classWeight : Object.entries(classWeight);
}

function isPlainData(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "function";
  return Object.values(value).every(isPlainData);
}
