import {
  type Column,
  crossValidate,
  readTable,
  type Scores,
  takeLabels,
  trainClassifier,
  trainRegressor,
  type Validation,
} from "maxmargin";
import type { Choices } from "../settings/form.ts";

/** A column that could be predicted. */
export interface Target {
  readonly name: string;
  readonly task: "classify" | "regress";
}

/** A model of a table, and its scores on rows that it had not seen. */
export interface TableResult {
  readonly rows: number;
  readonly folds: number;
  readonly scores: Scores;
  readonly confusion: Validation["confusion"];
  readonly notices: readonly string[];
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const MOST_NUMBERED_CLASSES = 20;

function guessTask({ cells }: Column): Target["task"] {
  const numbers = [...new Set(Array.from(cells, Number))].filter(Number.isFinite);
  const areClasses = numbers.length <= MOST_NUMBERED_CLASSES && numbers.every(Number.isInteger);
  return areClasses ? "classify" : "regress";
}

/** The columns of a file, each with the task that its cells suggest. */
export async function inspectTable(file: File): Promise<Target[]> {
  const { columns, rows } = await readTable(file.stream());
  if (rows === 0) throw new Error(`${file.name} has no rows.`);
  return columns.map((column) => ({ name: column.name, task: guessTask(column) }));
}

/** Cross-validates, and then trains on all rows. */
export async function trainOnTable(
  signal: AbortSignal,
  file: File,
  { name, task }: Target,
  choices: Choices,
): Promise<TableResult> {
  const kind = task === "regress" ? "number" : "category";
  const table = takeLabels(await readTable(file.stream()), name, kind);
  const options = { ...choices, signal };
  const validation = await crossValidate(table, table.labels, { ...options, task });
  const model = await (task === "regress"
    ? trainRegressor(table, table.labels.map(Number), options)
    : trainClassifier(table, table.labels, options));
  return {
    rows: table.rows,
    folds: validation.scores.length,
    scores: validation.metrics,
    confusion: validation.confusion,
    notices: [...new Set([...table.notices, ...validation.warnings, ...model.report.warnings])],
    bytes: model.toBytes(),
  };
}
