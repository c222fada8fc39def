import { MaxMarginError } from "@maxmargin/core";

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isRowList(value: unknown): value is object[] {
  return Array.isArray(value) && value.length > 0 && value.every(isNested);
}

/**
 * The rows of a file that is one JSON object: `{ "columns": [...], "data": [[...]] }`, a list of
 * records under some key, an array for each column, or else a single record.
 */
export function unwrapRecords(whole: object): object[] {
  const entries: [string, unknown][] = Object.entries(whole);
  const { columns, data } = Object.fromEntries(entries);
  if (Array.isArray(columns) && isRowList(data) && data.every(Array.isArray)) {
    return [columns, ...data];
  }
  const lists = entries.map(([, value]) => value).filter(isRowList);
  if (lists.length === 1) return lists[0];
  const nested = entries.flatMap(([name, cells]) =>
    isNested(cells) ? { name, cells: Object.values(cells) } : [],
  );
  if (nested.length === 0 || nested.length < entries.length) return [whole];
  const rows = nested[0].cells.length;
  // An object of objects could hold rows or columns, and pandas writes both.
  if (entries.some(([, cells]) => !Array.isArray(cells) || cells.length !== rows)) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      'The JSON is not a list of records. Save it as one; in pandas, with orient="records".',
    );
  }
  return Array.from({ length: rows }, (_, row) =>
    Object.fromEntries(nested.map(({ name, cells }) => [name, cells[row]])),
  );
}
