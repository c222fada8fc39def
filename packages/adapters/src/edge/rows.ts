// A model sizes its tables by the first row, or by all field names together. These checks come
// before it, so that the memory which a request takes stays in proportion to its body.

import { describeValue } from "@maxmargin/core/internal";
import { Refusal } from "./refusal.ts";
import type { Rows, Served } from "./served.ts";

/** How many field names a body may have beyond the columns that the model was trained on. */
const MAX_SPARE_FIELDS = 256;

/** Refuses rows of a form that the model does not take. The model checks their values. */
export function checkRows(
  rows: readonly unknown[],
  { description, unreadColumns }: Served,
): asserts rows is Rows {
  const { columns, features = 0 } = description;
  // The model refuses a list that mixes texts with anything else.
  if (columns?.length === 1 && columns[0].kind === "text" && typeof rows[0] === "string") return;
  if (columns) checkRecords(rows, columns.length + unreadColumns + MAX_SPARE_FIELDS);
  else checkWidths(rows, features);
}

function checkWidths(rows: readonly unknown[], features: number): void {
  for (const [index, row] of rows.entries()) {
    if (Array.isArray(row) && row.length === features) continue;
    const found = Array.isArray(row) ? `has ${row.length} values` : `is ${describeValue(row)}`;
    const message = `Row ${index} ${found}, but the model takes arrays of ${features} numbers.`;
    throw new Refusal(422, "INVALID_DATA", message);
  }
}

function checkRecords(rows: readonly unknown[], limit: number): void {
  const names = new Set<string>();
  for (const [index, row] of rows.entries()) {
    if (typeof row !== "object" || row === null || Array.isArray(row)) {
      const message = `Row ${index} is ${describeValue(row)}, but the model takes records. A GET lists their columns.`;
      throw new Refusal(422, "INVALID_DATA", message);
    }
    for (const name of Object.keys(row)) names.add(name);
    if (names.size > limit) {
      const message = `The records have over ${limit} different fields. Send only the columns that a GET lists.`;
      throw new Refusal(413, "TOO_LARGE", message);
    }
  }
}
