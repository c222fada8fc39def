import { MaxMarginError, type ModelData } from "@maxmargin/core";
import { featureScales, linearFunctionOf } from "@maxmargin/core/internal";
import { toDense } from "@maxmargin/core/kit";
import { cannotExport, refuseExtras, votingOrder, wholeLabels } from "../models/to-pairwise.ts";

/** A model as LIBLINEAR's tools read it. */
export interface LiblinearFile {
  /** The model file. */
  readonly model: string;
  /** What LIBLINEAR calls each class: its label if all are whole numbers, and else its position. */
  readonly labels: readonly number[];
}

const FORMAT = "A LIBLINEAR model";
// The file is one string, and a weight takes up to 24 characters.
const MAX_WEIGHTS = 2 ** 24;
// The name says only how a model was trained. Those of one task all predict alike.
const SOLVERS = {
  classify: "L2R_L1LOSS_SVC_DUAL",
  regress: "L2R_L1LOSS_SVR_DUAL",
  "one-class": "ONECLASS_SVM",
};

/**
 * Writes a linear model in LIBLINEAR's text format. Its scaling and its threshold go into the
 * weights, and its probabilities are left out. One that was trained on records takes their encoded
 * features.
 */
export function exportLiblinear({ data }: { readonly data: ModelData }): LiblinearFile {
  refuseExtras(data, FORMAT);
  const { task, classes, features, threshold = 0 } = data;
  const linear = linearFunctionOf(data);
  if (!linear) throw cannotExport(FORMAT, "a kernel that is not linear");
  if (classes.length > 2 && data.multiclass === "ovo")
    throw cannotExport(FORMAT, 'a one-vs-one model. It needs multiclass "ovr"');
  if (features * linear.biases.length > MAX_WEIGHTS)
    throw new MaxMarginError(
      "TOO_LARGE",
      `${FORMAT} is written with at most ${MAX_WEIGHTS} weights.`,
    );
  const outputs = classes.length > 2 ? votingOrder(data) : [0];
  const { centers, factors } = featureScales(data);
  const { data: weights } = toDense(linear.weights);
  const biases = outputs.map((output) => linear.biases[output] - threshold);
  const lines = Array.from(factors, (factor, feature) => {
    const line = outputs.map((output) => factor * weights[output * features + feature]);
    for (const [k, weight] of line.entries()) biases[k] -= weight * centers[feature];
    return `${line.join(" ")} `;
  });
  const labels = wholeLabels(classes);
  // Of two classes, a positive value speaks for the one that is listed first.
  const listed = (classes.length > 2 ? outputs : [1, 0]).map((position) => labels[position]);
  const isOneClass = task === "one-class";
  const header = [
    `solver_type ${SOLVERS[task]}`,
    `nr_class ${Math.max(classes.length, 2)}`,
    ...(task === "classify" ? [`label ${listed.join(" ")}`] : []),
    `nr_feature ${features}`,
    ...(isOneClass ? ["bias -1", `rho ${-biases[0]}`] : ["bias 1"]),
    "w",
  ];
  const last = isOneClass ? [] : [`${biases.join(" ")} `];
  return { model: `${header.concat(lines, last).join("\n")}\n`, labels };
}
