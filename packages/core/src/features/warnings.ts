// Compares records with the columns that a model was trained on. A loaded model, the handler and a
// compiled module all do it here.

import { describeValue, MaxMarginError } from "../base/errors.ts";
import { lowerBound } from "../base/matrix.ts";
import { closestName } from "../base/suggest.ts";
import { isDataRecord, isTabular, isTexts } from "../base/table.ts";
import { COST } from "../compute/costs.ts";
import { inPieces, type Steps } from "../compute/work/pacer.ts";
import type { InputWarning } from "../contracts/model.ts";
import type { Encoding } from "../contracts/model-data.ts";
import { categoryOf, foldText } from "./columns/cells.ts";
import { toTable } from "./columns/to-table.ts";
import { fittedColumns } from "./encoding.ts";

/** A way in which one record differs. `cell` is the category, if that is what is unseen. */
export type Difference = [kind: InputWarning["kind"], column: string, cell?: unknown];

/**
 * Makes the function that lists a record's cells in the order of the model's columns, and tells
 * `notice` of each difference. The label and the columns that training left out may be there or not.
 */
export function recordMatcher(
  encoding: Encoding,
  notice: (...difference: Difference) => void,
): (record: Readonly<Record<string, unknown>>) => unknown[] {
  const columns = fittedColumns(encoding);
  const names = [...columns.map(({ name }) => name), ...encoding.ignored];
  if (encoding.label !== undefined) names.push(encoding.label);
  const exact = new Map(names.map((name, slot) => [name, slot]));
  const folded = new Map(names.map((name, slot) => [foldText(name), slot]));
  // An imported pipeline may read one field as several columns. They all get the slot of the last.
  const slots = columns.map(({ name }, slot) => exact.get(name) ?? slot);

  return (record) => {
    const cells: unknown[] = [];
    for (const key of Object.keys(record)) {
      const slot = exact.get(key) ?? folded.get(foldText(key));
      // Another spelling of a name counts only where the name itself is absent.
      if (slot === undefined || (key !== names[slot] && Object.hasOwn(record, names[slot])))
        notice("unknown-field", key);
      else cells[slot] = record[key];
    }
    columns.forEach((column, slot) => {
      cells[slot] = cells[slots[slot]];
      if (cells[slot] === undefined) notice("missing-column", column.name);
      // A learner's spare features stand for the categories that it met later.
      if (column.kind !== "category" || column.spare) return;
      const { categories } = column;
      const category = categoryOf(cells[slot]);
      if (category && categories[lowerBound(categories, category)] !== category)
        notice("unseen-category", column.name, cells[slot]);
    });
    return cells;
  };
}

function describeDifference(row: number, [kind, column, cell]: Difference): string {
  const name = describeValue(column);
  if (kind === "missing-column") return `Row ${row} lacks the column ${name}.`;
  return kind === "unknown-field"
    ? `Row ${row} has the field ${name}, which training never saw.`
    : `Row ${row}, column ${name}: ${describeValue(cell)} is a category which training never saw.`;
}

/** The error with which a strict model refuses a row. */
export function refuseDifference(
  encoding: Encoding,
  row: number,
  difference: Difference,
): MaxMarginError {
  const [kind, column] = difference;
  const names = fittedColumns(encoding).map(({ name }) => name);
  const near = kind === "unknown-field" && closestName(column, names);
  const remedy = near ? ` Is it ${describeValue(near)}?` : "";
  return new MaxMarginError("INVALID_DATA", describeDifference(row, difference) + remedy);
}

/**
 * The warnings for some rows, or if `isStrict` an error for the first. Rows that are no records get
 * none: the model itself refuses those that it cannot take.
 */
export function* findWarnings(
  encoding: Encoding,
  input: unknown,
  isStrict: boolean,
): Steps<InputWarning[]> {
  if (!isTabular(input) || isTexts(input)) return [];
  const found = new Map<string, InputWarning & { count: number }>();
  const lastRows = new Map<string, number>();
  let row = 0;
  const match = recordMatcher(encoding, (...difference) => {
    if (isStrict) throw refuseDifference(encoding, row, difference);
    const [kind, column] = difference;
    // A row counts once, however many columns read its field.
    if (lastRows.get(kind + column) === row) return;
    lastRows.set(kind + column, row);
    const known = found.get(kind + column);
    if (known) known.count++;
    else {
      const message = describeDifference(row, difference);
      found.set(kind + column, { kind, column, row, count: 1, message });
    }
  });
  const table = "columns" in input ? yield* toTable(input) : undefined;
  const records = "columns" in input ? [] : input;
  const cost = COST.textCell * fittedColumns(encoding).length;
  yield* inPieces(table?.rows ?? records.length, cost, (start, end) => {
    for (row = start; row < end; row++) {
      // A table has every column that its header names, whatever the cell.
      const record = table
        ? Object.fromEntries(table.columns.map(({ name, cells }) => [name, cells[row] ?? null]))
        : records[row];
      if (isDataRecord(record)) match(record);
    }
  });
  return [...found.values()];
}
