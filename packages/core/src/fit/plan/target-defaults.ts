// The defaults that can be chosen only once the labels are known.

import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { sum } from "../../base/statistics.ts";
import type { Label } from "../../contracts/model-data.ts";
import { type EncodedLabels, spreadOf, type Targets } from "../../features/targets.ts";
import type { Plan } from "./plan.ts";

// With an aim, nu only shapes the scores. Below this, too few rows describe the boundary.
const MIN_AIMED_NU = 0.05;

/** Completes a plan by its targets. */
export function withTargetDefaults(plan: Plan, targets: Targets): Plan {
  const { task } = plan.model;
  const { positive, logLabel } = plan.options;
  if (task === "one-class") return withOwnNu({ ...plan, model: { ...plan.model, positive } });
  if (!("values" in targets)) return withPositive(plan, targets);
  return inTargetUnits(
    logLabel ? { ...plan, model: { ...plan.model, logLabel } } : plan,
    targets.values,
  );
}

function withOwnNu(plan: Plan): Plan {
  const { nu, aim, threshold } = plan.options;
  // With a squared loss, as in the solvers of enclosing balls, C governs the fit instead.
  if (nu !== undefined || threshold !== undefined || plan.objective.loss !== "hinge") return plan;
  if (typeof aim === "object" && "falseAlarms" in aim)
    return {
      ...plan,
      objective: { ...plan.objective, nu: Math.max(MIN_AIMED_NU, aim.falseAlarms) },
    };
  const notice =
    "With the default nu of 0.5, about half of all normal rows are flagged as outliers. Set the share of false alarms (aim: { falseAlarms: 0.01 }), or lower nu.";
  return { ...plan, notices: [...plan.notices, notice] };
}

function withPositive(plan: Plan, targets: Targets): Plan {
  const { options, weights } = plan;
  const given = (["positive", "aim", "threshold"] as const).find(
    (name) => options[name] !== undefined,
  );
  if (!given) return plan;
  if (!("codes" in targets) || targets.classes.length > 2) {
    const found =
      "codes" in targets ? `there are ${targets.classes.length}` : "the labels are tags";
    throw new MaxMarginError("INVALID_OPTION", `Option ${given} needs two classes, but ${found}.`);
  }
  const positive = options.positive ?? rarerOf(targets, weights);
  checkPositive(positive, targets.classes);
  return { ...plan, model: { ...plan.model, positive } };
}

/** The class with less weight, of two. In a tie it is the later. */
export function rarerOf<L extends Label>(
  { classes, codes }: EncodedLabels<L>,
  weights: Float64Array,
): L {
  const earlier = sum(weights.filter((_, row) => codes[row] === 0));
  return classes[2 * earlier < sum(weights) ? 0 : classes.length - 1];
}

/** Refuses a positive class that is none of the classes. */
export function checkPositive(positive: Label, classes: readonly Label[]): void {
  if (classes.includes(positive)) return;
  throw new MaxMarginError(
    "INVALID_OPTION",
    `Option positive is ${describeValue(positive)}, but the classes are ${classes.slice(0, 10).map(describeValue).join(" and ")}.`,
  );
}

/**
 * Gives records the fit that standardised targets would get. Scaling C, epsilon and the tolerance
 * does the same as scaling the targets, and leaves the model and its report in the targets' own units.
 */
function inTargetUnits(plan: Plan, values: Float64Array): Plan {
  const { options, objective, shared, model } = plan;
  if (!model.encoding || options.C !== undefined || options.epsilon !== undefined) return plan;
  const { mean, deviation } = spreadOf(values, plan.weights);
  if (!(deviation > 0 && deviation < Infinity)) return plan;
  const unit = Number(deviation.toPrecision(3));
  // A squared error grows with the unit as the weights' own price does.
  const C = objective.loss === "hinge" ? unit : 1;
  const epsilon = Number((unit * objective.epsilon).toPrecision(3));
  const tolerance = options.tolerance ?? unit * shared.settings.tolerance;
  const chosen =
    objective.formulation === "nu-svr" ? `C is ${C}` : `C is ${C} and epsilon is ${epsilon}`;
  const notice = `The ${model.logLabel ? "logarithms of the " : ""}targets vary by ${unit}, and are fitted as if they were standardised: ${chosen}.`;
  return {
    ...plan,
    objective: { ...objective, C, epsilon },
    shared: { ...shared, settings: { ...shared.settings, tolerance } },
    targetCentre: mean,
    notices: [...plan.notices, notice],
  };
}
