// Which columns matter, and what they add to some rows, for the terminal and the report.

import {
  type Dataset,
  type Evaluation,
  type Explanation,
  explain,
  type Importances,
  importances,
  type Label,
  type Model,
  type Table,
} from "@maxmargin/sdk";
import { copyPoints, inputColumns, range, selectTableRows } from "@maxmargin/sdk/internal";
import { interruptible } from "./interrupt.ts";
import { showScore, titleOf } from "./metrics.ts";

/** Rows, with their labels as the model spells them. One of a one-class model may have none. */
export interface Scored {
  readonly x: Dataset | Table;
  readonly y: readonly (Label | null)[] | readonly Label[][];
}

/** A row's reasons, with its number from 1. */
export interface Example extends Explanation {
  readonly row: number;
}

/** The reasons that a report shows. */
export interface Reasons {
  readonly importances?: Importances;
  readonly examples?: readonly Example[];
}

// Past this many columns, reasons that nobody asked for would take long and say little.
const MAX_REPORTED_COLUMNS = 100;
const SCANNED_ROWS = 2000;

/** A column as the user knows it. One with no name is counted from 1, as `inspect` does. */
export function showColumn(column: string | number): string {
  return typeof column === "number" ? `feature ${column + 1}` : column;
}

/** The importance of each column on some rows. */
export function importancesOn(
  model: Model,
  { x, y }: Scored,
  { metrics, positive }: Evaluation,
): Promise<Importances> {
  // Rows of one class, or with one that the model does not know, have no ranking.
  const isUnranked =
    model.outputs === 1 && model.task !== "regress" && metrics.rocAuc === undefined;
  const metric = isUnranked ? "accuracy" : undefined;
  const isOneClass = model.task === "one-class";
  const labels = isOneClass
    ? y.map((label) => (label === positive ? -1 : 1))
    : (y as Label[] | Label[][]);
  return interruptible((signal) =>
    importances(model, x, labels, { metric, positive: isOneClass ? -1 : positive, signal }),
  );
}

export function importanceRows({ metric, score, columns }: Importances): [string, string][] {
  return [
    ["column", `${titleOf(metric)} lost when it is shuffled, of ${showScore(metric, score)}`],
    ...columns.map(({ column, importance, deviation }): [string, string] => [
      showColumn(column),
      `${importance.toFixed(4)} ± ${deviation.toFixed(4)}`,
    ]),
  ];
}

/** The reasons for a report, if the model has few enough columns. Importances that are known are kept. */
export async function reasonsFor(
  model: Model,
  rows: Scored,
  evaluation: Evaluation,
  known?: Importances,
): Promise<Reasons> {
  const { encoding, kernel, features } = model.data;
  const columns = encoding ? inputColumns(encoding).length : features;
  if (columns > MAX_REPORTED_COLUMNS || kernel.name === "precomputed")
    return { importances: known };
  const chosen = examplesIn(model, rows.x);
  return {
    importances: known ?? (await importancesOn(model, rows, evaluation)),
    examples: explain(model, selectRows(rows.x, chosen)).map((example, k) => ({
      ...example,
      row: chosen[k] + 1,
    })),
  };
}

/** Among the first rows, those with the highest and the lowest first decision value. */
function examplesIn(model: Model, x: Dataset | Table): Int32Array {
  const rows = range(Math.min(SCANNED_ROWS, ("features" in x ? x.features : x).rows));
  const values = model.decision(selectRows(x, rows));
  rows.sort((a, b) => values[b * model.outputs] - values[a * model.outputs]);
  return Int32Array.from(new Set([rows[0], rows[rows.length - 1]]));
}

function selectRows(x: Dataset | Table, indices: Int32Array): Dataset | Table {
  return "features" in x
    ? { ...x, features: copyPoints({ matrix: x.features, indices }) }
    : selectTableRows(x, indices);
}
