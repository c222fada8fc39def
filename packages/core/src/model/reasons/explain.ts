// What each column adds to a row's decision value: its Shapley value, measured from one baseline row
// (Sundararajan and Najmi 2020, "The many Shapley values for model explanation").
//
// The columns of the baseline are replaced by the row's, one at a time, and each is credited with the
// change. In a linear model the order does not matter. With a kernel the credits are averaged over
// some orders and their reverses (Štrumbelj and Kononenko 2014), which is exact as far as columns act
// alone or in pairs. Either way they add up to the whole difference.

import { MaxMarginError } from "../../base/errors.ts";
import type { Features } from "../../base/input.ts";
import {
  matrixOfRows,
  type Row,
  rowReader,
  rowsOf,
  valueAt,
  widthOfRows,
} from "../../base/matrix.ts";
import { createRandom } from "../../base/random.ts";
import { checkOptionNames } from "../../compute/plugins/options.ts";
import { atOnce } from "../../compute/work/pacer.ts";
import type { Model } from "../../contracts/model.ts";
import type { Label, ModelData } from "../../contracts/model-data.ts";
import type { FittedColumn } from "../../features/columns/kind.ts";
import { fittedColumns } from "../../features/encoding.ts";
import { readFeatures } from "../../features/feature-map.ts";
import { createClassRule } from "../answers.ts";
import { linearFunctionOf } from "../linear.ts";
import { classPairs } from "../voting.ts";
import { columnFinder, type FeatureSpan, namedSpans, withColumnOf } from "./columns.ts";

/** The options of `explain`. */
export interface ExplainOptions {
  /** One row to measure from, in a list. Default: the training rows' means, with an even mix of categories and no text. */
  readonly baseline?: Features;
}

/** What one column adds. */
export interface Contribution {
  /** Its name, or for rows of numbers its position from 0. */
  readonly column: string | number;
  /** What it adds to the decision value. */
  readonly value: number;
}

/** Why a row has its decision value. */
export interface Explanation {
  /** The class that a high value speaks for: the positive one of two, and else the predicted one. */
  readonly label?: Label;
  /** The class that a low value speaks for, if it is a single one. */
  readonly against?: Label;
  /** The row's value: `base` plus all contributions. */
  readonly value: number;
  /** The baseline's value. */
  readonly base: number;
  /** The columns in which the row differs from the baseline, the largest effect first. */
  readonly contributions: readonly Contribution[];
}

/** The output that is explained, and the sign that turns it towards `label`. */
interface Side extends Pick<Explanation, "label" | "against"> {
  readonly output: number;
  readonly sign: number;
}

// A row costs about this many decision values, but at least two for each column.
const VALUES_PER_ROW = 512;
// Of more categories each would have next to nothing, and every row on the way would be long.
const MAX_MIXED_CATEGORIES = 100;
const MAX_KERNEL_COLUMNS = 4096;

/**
 * Says what each column adds to each row's decision value. That is exact for a linear model. For a
 * kernel it is an estimate of the Shapley values, and takes as long as some 500 predictions a row.
 *
 * @example
 * const [{ label, contributions }] = explain(model, [customer]);
 * contributions[0]; // { column: "contract", value: 0.41 }
 */
export function explain(model: Model, rows: Features, options: ExplainOptions = {}): Explanation[] {
  if (typeof model?.decision !== "function")
    throw new MaxMarginError("INVALID_OPTION", "explain needs a model as its first argument.");
  checkOptionNames("explain", Object.keys(options), ["baseline"]);
  const { data, outputs } = model;
  const spanOf = columnFinder(data);
  const baseline = baselineOf(data, options.baseline);
  const decide = (some: readonly Row[]): Float64Array =>
    model.decision(matrixOfRows(some, widthOfRows(some, data.features)));
  // A strict model checks the records that it is given, and below it is given only features.
  if (data.encoding) model.decision(rows);
  const bases = decide([baseline]);
  const sideOf = sideChooser(data);
  const weightOf = weightReader(data);

  return rowsOf(atOnce(readFeatures(data, rows))).map((row) => {
    const values = decide([row]);
    const { output, sign, ...classes } = sideOf(values);
    const changes = differences(row, baseline);
    const spans = [
      ...new Map(changes.map(([feature]) => [spanOf(feature).first, spanOf(feature)])).values(),
    ];
    const credits = new Map(spans.map(({ column }) => [column, 0]));
    const credit = ({ column }: FeatureSpan, value: number): void =>
      void credits.set(column, (credits.get(column) ?? 0) + sign * value);
    if (weightOf) {
      for (const [feature, change] of changes)
        credit(spanOf(feature), change * weightOf(output, feature));
    } else {
      const orders = ordersOf(spans);
      for (const order of orders) {
        const path = decide(pathOf(baseline, row, order));
        for (const [step, span] of order.entries())
          credit(
            span,
            (path[(step + 1) * outputs + output] - path[step * outputs + output]) / orders.length,
          );
      }
    }
    const contributions = Array.from(credits, ([column, value]) => ({ column, value }));
    return {
      ...classes,
      value: sign * values[output],
      base: sign * bases[output],
      contributions: contributions.sort((a, b) => Math.abs(b.value) - Math.abs(a.value)),
    };
  });
}

/** The baseline as features that are not scaled yet. */
function baselineOf(model: ModelData, given: Features | undefined): Row {
  if (given !== undefined) {
    const rows = rowsOf(atOnce(readFeatures(model, given)));
    if (rows.length === 1) return rows[0];
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option baseline must hold one row, but has ${rows.length}.`,
    );
  }
  const { encoding, scaling } = model;
  if (!encoding)
    return {
      indices: scaling?.columns ?? new Int32Array(0),
      values: scaling?.centers ?? new Float64Array(0),
    };
  const spans = namedSpans(model);
  const entries = fittedColumns(encoding).flatMap((column, c) =>
    usualFeatures(column).map((value, k) => [spans[c].first + k, value]),
  );
  return {
    indices: Int32Array.from(entries, ([feature]) => feature),
    values: Float64Array.from(entries, ([, mean]) => mean),
  };
}

/** An even mix of a column's categories takes away the part of their weights that they all have. */
function usualFeatures(column: FittedColumn): number[] {
  if (column.kind === "text") return [];
  if (column.kind === "vector") return [...column.fill];
  if (column.kind !== "category") return [column.fill];
  const { length } = column.categories;
  return length > MAX_MIXED_CATEGORIES ? [] : column.categories.map(() => 1 / length);
}

/** The features in which a row differs from another, with by how much. */
function differences(row: Row, other: Row): [feature: number, change: number][] {
  return [...new Set([...row.indices, ...other.indices])]
    .sort((a, b) => a - b)
    .map((feature): [number, number] => [feature, valueAt(row, feature) - valueAt(other, feature)])
    .filter(([, change]) => change !== 0);
}

/** For a linear model, the function that gives the weight of a feature before it is scaled. */
function weightReader(model: ModelData): ((output: number, feature: number) => number) | undefined {
  const { scaling } = model;
  const weights = linearFunctionOf(model)?.weights;
  if (!weights) return undefined;
  const readOutput = rowReader(weights);
  const factors = new Map(
    Array.from(scaling?.columns ?? [], (feature, k) => [feature, scaling?.factors[k]]),
  );
  return (output, feature) => valueAt(readOutput(output), feature) * (factors.get(feature) ?? 1);
}

/** Some shuffled orders of the columns, and their reverses. They are the same for every call. */
function ordersOf(spans: readonly FeatureSpan[]): FeatureSpan[][] {
  if (spans.length > MAX_KERNEL_COLUMNS) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `A row differs from the baseline in ${spans.length} columns, and a kernel can be explained by ${MAX_KERNEL_COLUMNS} at most.`,
    );
  }
  const random = createRandom(0);
  const pairs = spans.length <= 2 ? 1 : Math.ceil(VALUES_PER_ROW / 2 / spans.length);
  const orders = Array.from({ length: pairs }, () => random.shuffle([...spans]));
  return orders.flatMap((order) => [order, order.toReversed()]);
}

/** The rows on the way from the baseline to a row, a column at a time. */
function pathOf(baseline: Row, row: Row, order: readonly FeatureSpan[]): Row[] {
  const path = [baseline];
  for (const span of order) path.push(withColumnOf(path[path.length - 1], row, span));
  return path;
}

/** Makes the function that picks the output which decides a row. */
function sideChooser(model: ModelData): (values: Float64Array) => Side {
  const { classes, multiclass, positive = classes[1] } = model;
  if (classes.length === 0) return () => ({ output: 0, sign: 1 });
  const { predict } = createClassRule(model);
  const pairs = multiclass === "ovo" ? classPairs(classes.length) : [];
  return (values) => {
    const own = pairs.length === 1 ? classes.indexOf(positive) : predict(values, 0);
    if (multiclass === "ovr") return { label: classes[own], output: own, sign: 1 };
    const sides = pairs.flatMap(([earlier, later], output) => {
      if (own !== earlier && own !== later) return [];
      return {
        label: classes[own],
        against: classes[earlier + later - own],
        output,
        sign: own === later ? 1 : -1,
      };
    });
    // The strongest rival is the one that the class beats by least.
    return sides.reduce((a, b) => (b.sign * values[b.output] < a.sign * values[a.output] ? b : a));
  };
}
