import { MaxMarginError } from "../../base/errors.ts";
import { type Matrix, range, rowsOf } from "../../base/matrix.ts";
import type { Expansion, ModelData } from "../../contracts/model-data.ts";
import type { FittedColumn } from "../../features/columns/kind.ts";
import { RUN_MARK } from "../../features/columns/terms.ts";
import { termsOf } from "../../features/columns/text.ts";
import { fittedColumns, readerOf } from "../../features/encoding.ts";
import { linearFunctionOf } from "../linear.ts";

/** A model's numbers as plain lists. They apply to features after scaling, as in a pipeline of scikit-learn. */
export interface ModelParameters {
  /** For a model of records, the name of each feature, such as `"plan=basic"`. */
  readonly features?: readonly string[];
  /** The constant of each output: scikit-learn's `intercept_`. */
  readonly biases: readonly number[];
  /** For a linear model, each output's weight of each feature: `coef_`. */
  readonly weights?: readonly (readonly number[])[];
  /** For a model that holds vectors, those: `support_vectors_`. */
  readonly vectors?: readonly (readonly number[])[];
  /** Each output's signed coefficient of each vector: for one output, `dual_coef_`. */
  readonly coefficients?: readonly (readonly number[])[];
}

// Lists of numbers take 8 bytes for each, zeros too.
const MAX_VALUES = 2 ** 26;

/**
 * A model's weights, or its vectors and coefficients.
 *
 * @example
 * const { features, weights } = parametersOf(linearModel);
 */
export function parametersOf({ data }: { readonly data: ModelData }): ModelParameters {
  const { function: decision, encoding } = data;
  if (decision.shape === "routed")
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A routed model is many local models. They are in its data.function.",
    );
  if (data.steps?.length)
    throw new MaxMarginError(
      "UNSUPPORTED",
      "This imported pipeline is several steps. They are in its data.steps and data.function.",
    );
  const linear = linearFunctionOf(data);
  return {
    ...(encoding && { features: fittedColumns(encoding).flatMap(featureNames) }),
    biases: [...decision.biases],
    ...(linear && { weights: toLists(linear.weights) }),
    ...(decision.shape === "expansion" && {
      vectors: toLists(decision.vectors),
      coefficients: toLists(coefficientsOf(decision)),
    }),
  };
}

function featureNames(column: FittedColumn): string[] {
  const { name, kind } = column;
  if (kind === "number" || kind === "date") return [name];
  const terms =
    column.kind === "text" ? termsOf(column).map((term) => term.replace(RUN_MARK, "~")) : [];
  const known = column.kind === "category" ? column.categories : terms;
  return Array.from(range(readerOf(column).width(column)), (k) =>
    k < known.length ? `${name}=${known[k]}` : `${name}[${k}]`,
  );
}

function coefficientsOf({ vectors, starts, terms, coefficients, biases }: Expansion): Matrix {
  return {
    layout: "sparse",
    rows: biases.length,
    cols: vectors.rows,
    data: coefficients,
    indices: terms,
    indptr: starts,
  };
}

function toLists(matrix: Matrix): number[][] {
  if (matrix.rows * matrix.cols > MAX_VALUES) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `With their zeros, the model's numbers are over ${MAX_VALUES}. Read them in their sparse form, from its data.function.`,
    );
  }
  return rowsOf(matrix).map(({ indices, values }) => {
    const list = new Array<number>(matrix.cols).fill(0);
    for (let k = 0; k < values.length; k++) list[indices[k]] = values[k];
    return list;
  });
}
