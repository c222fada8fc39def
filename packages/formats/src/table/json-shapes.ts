import { MaxMarginError } from "@maxmargin/core";

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isRowList(value: unknown): value is object[] {
  return Array.isArray(value) && value.length > 0 && value.every(isNested);
}

/**
 * The rows of a file that is one JSON object: `{ "columns": [...], "data": [[...]] }`, a list of
 * records under some key, an array or an object for each column, or else a single record.
 */
export function unwrapRecords(whole: object, parseInOrder: () => object): object[] {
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
  if (entries.every(([, cells]) => !Array.isArray(cells))) return fromKeyedCells(parseInOrder());
  const rows = nested[0].cells.length;
  if (entries.some(([, cells]) => !Array.isArray(cells) || cells.length !== rows))
    throw notRecords();
  return Array.from({ length: rows }, (_, row) =>
    Object.fromEntries(nested.map(({ name, cells }) => [name, cells[row]])),
  );
}

function notRecords(): MaxMarginError {
  return new MaxMarginError(
    "UNSUPPORTED",
    'The JSON is not a list of records. Save it as one; in pandas, with orient="records".',
  );
}

/** Begins every key for `parseInOrder`, since an object would sort the keys that are whole numbers. */
export const KEY_MARK = "_";

function entriesOf(marked: object): [string, unknown][] {
  return Object.entries(marked).map(([key, value]) => [key.slice(KEY_MARK.length), value]);
}

/** An object of objects holds columns, as pandas writes by default, or rows. Its index is left out. */
function fromKeyedCells(marked: object): object[] {
  const outer = entriesOf(marked).map(
    ([key, cells]) => [key, new Map(entriesOf(Object(cells)))] as const,
  );
  const inner = [...new Set(outer.flatMap(([, cells]) => [...cells.keys()]))];
  if (
    inner.length * outer.length >
    2 ** 24 + 256 * outer.reduce((sum, [, { size }]) => sum + size, 0)
  )
    throw notRecords();
  const across = inner.map((key) => outer.map(([, cells]) => cells.get(key) ?? null));
  const isIndex = (keys: readonly string[]): boolean =>
    keys.every((key) => /^-?\d+$|^\d{4}-\d\d-/.test(key));
  const isOfOneType = (lists: readonly unknown[][]): boolean =>
    lists.every(
      (list) => new Set(list.flatMap((cell) => (cell === null ? [] : typeof cell))).size <= 1,
    );
  // The keys of rows are mostly numbers, and the cells of a column are of one type.
  const verdicts = [
    Number(isIndex(inner)) - Number(isIndex(outer.map(([key]) => key))),
    Number(isOfOneType(outer.map(([, cells]) => [...cells.values()]))) -
      Number(isOfOneType(across)),
  ];
  const verdict = verdicts.find(Boolean);
  if (verdict === undefined) throw notRecords();
  if (verdict < 0) return outer.map(([, cells]) => Object.fromEntries(cells));
  return across.map((cells) => Object.fromEntries(outer.map(([name], k) => [name, cells[k]])));
}
