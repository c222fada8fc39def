import {
  type Expansion,
  type Label,
  MaxMarginError,
  type ModelData,
  type Spec,
} from "@maxmargin/core";
import { asExpansion, describeValue } from "@maxmargin/core/internal";
import { copyPoints } from "@maxmargin/core/kit";
import { type PairwiseModel, pairsOf, slotOf, slotsFor } from "./pairwise.ts";

/** A vector as a member of one class. */
interface Member {
  readonly vector: number;
  readonly coefficients: Float64Array;
}

export function cannotExport(format: string, what: string): MaxMarginError {
  return new MaxMarginError(
    "UNSUPPORTED",
    `${format} cannot hold ${what}. Keep the model as .mmsvm.`,
  );
}

/** Refuses what no other format has a place for. */
export function refuseExtras(model: ModelData, format: string): void {
  if (model.tagging) throw cannotExport(format, "a model of tags");
  if (model.steps?.length) throw cannotExport(format, "the steps of an imported pipeline");
  if (model.hasOwnKernel) throw cannotExport(format, "a plugin's kernel, whatever its name");
  if (model.logLabel) throw cannotExport(format, "a model of the targets' logarithms");
}

/** The labels if all are whole numbers of 32 bits, and else their positions. */
export function wholeLabels(classes: readonly Label[]): readonly number[] {
  const isInt = (label: Label): label is number =>
    typeof label === "number" && (label | 0) === label;
  return classes.every(isInt) ? classes : classes.map((_, position) => position);
}

/**
 * Lays a model out with its classes in the given order of their positions. With no classes, it is
 * the one output `only`, as a regressor.
 */
export function toPairwise(
  model: ModelData,
  order: readonly number[],
  format: string,
  only = 0,
): PairwiseModel {
  if (model.multiclass === "ovr" && order.length > 0)
    throw cannotExport(format, "a one-vs-rest model");
  refuseExtras(model, format);
  const { threshold = 0 } = model;
  if (model.threshold !== undefined && model.calibration)
    throw cannotExport(format, "both a threshold and probabilities");
  const { expansion, kernel } = expansionToExport(model, format);
  const pairs = pairsOf(order).map((pair) => ({ ...pair, output: pair.output + only }));
  const slots = slotsFor(order.length);
  // A vector joins the class that its coefficient speaks for. One that is no training row may speak
  // for several, and is then written once for each.
  const classes = Array.from({ length: slots + 1 }, () => new Map<number, Member>());
  for (const { first, second, output, sign } of pairs) {
    for (let term = expansion.starts[output]; term < expansion.starts[output + 1]; term++) {
      const vector = expansion.terms[term];
      const coefficient = sign * expansion.coefficients[term];
      if (coefficient === 0) continue;
      const [own, other] =
        coefficient > 0 || order.length === 0 ? [first, second] : [second, first];
      const member = classes[own].get(vector) ?? { vector, coefficients: new Float64Array(slots) };
      member.coefficients[slotOf(own, other)] = coefficient;
      classes[own].set(vector, member);
    }
  }
  const members = classes.flatMap((each) => [...each.values()].sort((a, b) => a.vector - b.vector));
  const coefficients = new Float64Array(members.length * slots);
  members.forEach((member, row) => {
    coefficients.set(member.coefficients, row * slots);
  });
  const indices = Int32Array.from(members, ({ vector }) => vector);
  const { sourceRows, vectors, biases } = expansion;
  const { calibration } = model;
  return {
    formulation: model.report.formulation,
    kernel,
    labels: order.map((position) => model.classes[position]),
    counts: order.map((_, position) => classes[position].size),
    vectors: copyPoints({ matrix: vectors, indices }),
    sourceRows: sourceRows && indices.map((vector) => sourceRows[vector]),
    coefficients,
    biases: pairs.map(({ output, sign }) => sign * (biases[output] - threshold)),
    densityMarks: model.densityMarks && [...model.densityMarks],
    ...(calibration?.shape === "laplace" && { probA: [calibration.scale] }),
    ...(calibration?.shape === "sigmoids" && {
      probA: pairs.map(({ output }) => calibration.slopes[output]),
      probB: pairs.map(({ output, sign }) => sign * calibration.offsets[output]),
    }),
  };
}

function expansionToExport(
  { function: decision, kernel }: ModelData,
  format: string,
): { expansion: Expansion; kernel: Spec } {
  const { shape } = decision;
  if (decision.shape === "expansion") return { expansion: decision, kernel };
  if (decision.shape !== "linear")
    throw cannotExport(format, `a model of the shape ${describeValue(shape)}`);
  return { expansion: asExpansion(decision.weights, decision.biases), kernel: { name: "linear" } };
}

/** The positions of a model's classes, in the order in which they win a tied vote. */
export function votingOrder({ classes, tieOrder }: ModelData): readonly number[] {
  return tieOrder ?? classes.map((_, position) => position);
}
