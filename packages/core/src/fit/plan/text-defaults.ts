// Text has so many features that a kernel adds little, and it often has many classes.

import type { Task } from "../../contracts/model-data.ts";
import type { Registry } from "../../contracts/plugins.ts";
import type { AnyOptions } from "./options.ts";

const LINEAR = "linear";
// The rows have length 1, so decision values are near 1, and closer solutions give the same answers.
const TOLERANCE = 0.01;

/** Whether the options leave the solver open, and ask for nothing that the linear one lacks. */
export function leavesRoomForLinear(
  task: Task,
  options: AnyOptions,
  kernel: string,
  registry: Registry,
): boolean {
  const { solver, nu, bias, C, warmStart } = options;
  const isOpen = solver === undefined && (options.kernel === undefined || kernel === LINEAR);
  const isAble = task !== "one-class" && nu === undefined && bias !== "free" && C !== Infinity;
  const hasOwnStart = warmStart !== undefined && "data" in warmStart;
  return isOpen && isAble && !hasOwnStart && registry.names("solver").includes(LINEAR);
}

/** The options of the linear solver on text, with its own defaults for those that are left out. */
export function withTextDefaults(task: Task, options: AnyOptions): AnyOptions {
  return {
    ...options,
    solver: options.solver ?? LINEAR,
    loss: options.loss ?? "squared-hinge",
    tolerance: options.tolerance ?? TOLERANCE,
    ...(task === "classify" && { multiclass: options.multiclass ?? "ovr" }),
  };
}

/** Tells the user what was chosen for them. */
export function describeTextDefaults(
  columns: readonly string[],
  { loss, multiclass }: AnyOptions,
): string {
  const scheme = multiclass === "ovr" ? ", and one-vs-rest past two classes" : "";
  return `There is text in ${columns.join(" and ")}, so the fit takes the solver "${LINEAR}", with the loss "${loss}"${scheme}. Name a solver or a kernel for another.`;
}
