// Permutation importance (Breiman 2001, "Random forests"): how much worse a model scores once the
// values of one column are shuffled among the rows.

import {
  type Features,
  type Label,
  MaxMarginError,
  type Model,
  type Row,
  type TagLists,
} from "@maxmargin/core";
import {
  areTagLists,
  columnFinder,
  createPacer,
  type FeatureSpan,
  namedSpans,
  readFeatures,
  spreadOf,
  withColumnOf,
} from "@maxmargin/core/internal";
import {
  checkOptionNames,
  checkValue,
  copyPoints,
  createRandom,
  matrixOfRows,
  pick,
  range,
  rowsOf,
  toWeights,
  usedColumns,
  withBreaks,
} from "@maxmargin/core/kit";
import { type EvaluateOptions, predictionsFor } from "./evaluate.ts";
import { judgeOf } from "./judge.ts";
import type { Metric } from "./scoring.ts";

/** The options of `importances`. */
export interface ImportanceOptions extends EvaluateOptions {
  /** Default: rocAuc for two classes or one, r2 in regression, microF1 for tags, and else accuracy. */
  readonly metric?: Metric;
  /** How often each column is shuffled. Default: 5. */
  readonly repeats?: number;
  /** The most rows to score. More are sampled down, but a rare class keeps 20. Default: 2,000. */
  readonly maxRows?: number;
  /** Seeds all chance. Default: 0. */
  readonly seed?: number;
  /** Cancels the work. */
  readonly signal?: AbortSignal;
}

/** How much a model relies on each column. */
export interface Importances {
  /** The name of the metric; `"custom"` for a function. */
  readonly metric: string;
  /** Its value with no column shuffled. */
  readonly score: number;
  /** How many rows were scored. */
  readonly rows: number;
  /** The columns, the most important first. */
  readonly columns: readonly {
    /** Its name, or for rows of numbers its position from 0. */
    readonly column: string | number;
    /** By how much the metric is worse, in the mean, with the column shuffled. */
    readonly importance: number;
    /** The standard deviation of that over the repeats. */
    readonly deviation: number;
  }[];
}

// Each column takes some passes over the rows.
const MAX_COLUMNS = 2000;
const MIN_ROWS_OF_A_CLASS = 20;
const OPTIONS = ["sampleWeight", "positive", "metric", "repeats", "maxRows", "seed", "signal"];

/**
 * Measures which columns matter, best on rows that the model was not trained on. Columns that say the
 * same share their importance, and may each seem to have little.
 *
 * @example
 * const { columns } = await importances(model, testRows, testLabels);
 * columns[0]; // { column: "tenure", importance: 0.12, deviation: 0.01 }
 */
export async function importances(
  model: Model,
  x: Features,
  y: ArrayLike<Label> | TagLists,
  options: ImportanceOptions = {},
): Promise<Importances> {
  checkOptionNames("importances", Object.keys(options), OPTIONS);
  const { repeats = 5, maxRows = 2000, seed = 0, signal } = options;
  checkValue("repeats", { type: "integer", minimum: 1 }, repeats);
  checkValue("maxRows", { type: "integer", minimum: 2 }, maxRows);
  checkValue("seed", { type: "integer" }, seed);
  // This checks the rows and labels, and settles the outliers' label on all of them.
  const whole = await predictionsFor(model, x, y, options);
  const { task, data, outputs } = model;
  const ranking = task === "regress" ? "r2" : outputs === 1 ? "rocAuc" : undefined;
  const judge = judgeOf(task, areTagLists(y), options.metric ?? ranking);
  const pacer = createPacer(signal);
  const matrix = await withBreaks(readFeatures(data, x), pacer);
  const weights = toWeights(options.sampleWeight, matrix.rows);
  if (y.length !== matrix.rows)
    throw new MaxMarginError(
      "INVALID_DATA",
      `There are ${matrix.rows} rows, but ${y.length} labels.`,
    );
  const random = createRandom(seed);
  const order = random.shuffle(range(matrix.rows).filter((row) => weights[row] > 0));
  const indices =
    ranking === "rocAuc"
      ? sampleWithBothClasses(order, whole.predictions.truth, maxRows)
      : order.slice(0, maxRows);
  const labels = areTagLists(y)
    ? Array.from(indices, (row) => y[row])
    : Array.from(indices, (row) => y[row]);
  const scoring = {
    sampleWeight: pick(weights, indices),
    positive: whole.outlier ?? options.positive,
  };

  async function scoreOf(some: readonly Row[]): Promise<number> {
    await pacer.pace(Infinity);
    const { predictions } = await predictionsFor(
      model,
      matrixOfRows(some, matrix.cols),
      labels,
      scoring,
    );
    const score = judge.score(predictions);
    if (score !== undefined && Number.isFinite(score)) return score;
    throw new MaxMarginError(
      "INVALID_DATA",
      `The metric ${judge.name} has no value on these rows. Choose another.`,
    );
  }

  const spanOf = columnFinder(data);
  const spans = data.encoding
    ? namedSpans(data)
    : Array.from(usedColumns({ matrix, indices }), spanOf);
  checkCount(spans);
  const rows = rowsOf(copyPoints({ matrix, indices }));
  const score = await scoreOf(rows);
  const columns: Importances["columns"][number][] = [];
  for (const column of new Set(spans.map((span) => span.column))) {
    // An imported pipeline may read a column in several ways, which are shuffled together.
    const own = spans.filter((span) => span.column === column);
    const losses = new Float64Array(repeats);
    for (let repeat = 0; repeat < repeats; repeat++) {
      const donors = random.shuffle([...rows]);
      const shuffled = await scoreOf(
        rows.map((row, k) =>
          own.reduce((mixed, span) => withColumnOf(mixed, donors[k], span), row),
        ),
      );
      losses[repeat] = judge.isLoss ? shuffled - score : score - shuffled;
    }
    const { mean, deviation } = spreadOf(
      losses,
      losses.map(() => 1),
    );
    columns.push({ column, importance: mean, deviation });
  }
  columns.sort((a, b) => b.importance - a.importance);
  return { metric: judge.name, score, rows: rows.length, columns };
}

/** The first rows of an order, and as many later ones as a rare class needs to be scored. */
function sampleWithBothClasses(
  order: Int32Array,
  truth: ArrayLike<Label>,
  rows: number,
): Int32Array {
  const counts = new Map<Label, number>();
  return order.filter((row, place) => {
    const count = counts.get(truth[row]) ?? 0;
    counts.set(truth[row], count + 1);
    return place < rows || count < MIN_ROWS_OF_A_CLASS;
  });
}

function checkCount({ length }: readonly FeatureSpan[]): void {
  if (length <= MAX_COLUMNS) return;
  throw new MaxMarginError(
    "TOO_LARGE",
    `The rows have ${length} columns, and importances are measured for ${MAX_COLUMNS} at most.`,
  );
}
