import { isRecord } from "../base/archive.ts";
import { isTextList } from "../base/array-checks.ts";
import { describeValue, MaxMarginError } from "../base/errors.ts";
import { GrowingList } from "../base/growing-list.ts";
import type { Matrix } from "../base/matrix.ts";
import { sum } from "../base/statistics.ts";
import { nearestAmong } from "../base/suggest.ts";
import { type Column, isTexts, type Table, type Tabular } from "../base/table.ts";
import { COST } from "../compute/costs.ts";
import { inPieces, type Steps } from "../compute/work/pacer.ts";
import type { Encoding, WideEncoding } from "../contracts/model-data.ts";
import { categoryReader } from "./columns/category.ts";
import { foldText, isMissing } from "./columns/cells.ts";
import type { ColumnReader, FittedColumn, Source } from "./columns/kind.ts";
import { measureReader } from "./columns/measure.ts";
import { textReader } from "./columns/text.ts";
import { cellCost, textsToTable, toTable } from "./columns/to-table.ts";
import { vectorReader } from "./columns/vector.ts";

const MAX_VALUES = 2 ** 31 - 1;
// Zeros are written out while that takes at most this many times the cells.
const MAX_FILL = 8;

const READERS: Record<FittedColumn["kind"], ColumnReader<FittedColumn>> = {
  number: measureReader,
  date: measureReader,
  category: categoryReader,
  text: textReader,
  vector: vectorReader,
};

/** What reads a fitted column. */
export function readerOf({ kind }: FittedColumn): ColumnReader<FittedColumn> {
  return READERS[kind];
}

/** All columns that are read, in the order of their features. */
export function fittedColumns(encoding: Encoding | undefined): readonly FittedColumn[] {
  return [...(encoding?.columns ?? []), ...(encoding?.wideColumns ?? [])];
}

/**
 * One column for each field of a record. An imported pipeline may read a field in several ways. If
 * one is as a category, that stands for all, since it takes the fewest values.
 */
export function inputColumns(encoding: Encoding | undefined): FittedColumn[] {
  const byName = new Map<string, FittedColumn>();
  for (const column of fittedColumns(encoding)) {
    if (byName.get(column.name)?.kind !== "category") byName.set(column.name, column);
  }
  return [...byName.values()];
}

/** Whether a column is one of text or of vectors. */
export function isWide(column: FittedColumn): column is WideEncoding {
  return column.kind === "text" || column.kind === "vector";
}

/** Whether any column is one of text. */
export function hasText(encoding: Encoding | undefined): boolean {
  return encoding?.wideColumns?.some(({ kind }) => kind === "text") ?? false;
}

/** How many features some columns become. */
export function widthOf(columns: readonly FittedColumn[]): number {
  return sum(columns.map((column) => readerOf(column).width(column)));
}

/** Whether a value from a model file is an encoding that gives this many features. */
export function isEncoding(value: unknown, features: number): value is Encoding {
  if (!isRecord(value)) return false;
  const { columns, wideColumns = [], ignored, label = "" } = value;
  const isColumn = (each: unknown): each is FittedColumn =>
    isRecord(each) &&
    typeof each.name === "string" &&
    Object.entries(READERS).some(([kind, reader]) => each.kind === kind && reader.isValid(each));
  return (
    typeof label === "string" &&
    isTextList(ignored) &&
    Array.isArray(columns) &&
    Array.isArray(wideColumns) &&
    columns.every((each) => isColumn(each) && !isWide(each)) &&
    wideColumns.every((each) => isColumn(each) && isWide(each)) &&
    widthOf([...columns, ...wideColumns]) === features
  );
}

/**
 * Encodes records or texts. The matrix is sparse if there is text, or if there are many categories.
 * `blanks` gets the rows in which every value is missing.
 */
export function* encodeRecords(
  encoding: Encoding,
  input: Tabular,
  blanks?: Set<number>,
): Steps<Matrix> {
  const columns = fittedColumns(encoding);
  const { table, sources } = yield* findSources(encoding, input);
  const { rows } = table;
  const readers = columns.map(readerOf);
  const widths = columns.map((column, slot) => readers[slot].width(column));
  const [cols, values] = [
    sum(widths),
    sum(columns.map((column, slot) => readers[slot].values(column))),
  ];
  const isDense = cols <= MAX_FILL * values && !hasText(encoding);
  const data = new GrowingList((length) => new Float64Array(length));
  const indices = new GrowingList((length) => new Int32Array(length));
  const indptr = new Int32Array(isDense ? 0 : rows + 1);
  checkSize(rows * (isDense ? cols : values));
  data.reserve(rows * (isDense ? cols : values));
  indices.reserve(isDense ? 0 : rows * values);

  // Where the column in hand begins: among the features, or in a dense matrix among all values.
  let first = 0;
  function write(feature: number, value: number): void {
    if (isDense) {
      data.items[first + feature] = value;
    } else {
      data.push(value);
      indices.push(first + feature);
    }
  }

  const cost =
    sum(
      sources.map(({ column }, slot) =>
        columns[slot].kind === "text" ? COST.message : cellCost(column),
      ),
    ) +
    COST.slowPass * values;
  yield* inPieces(rows, cost, (start, end) => {
    for (let row = start; row < end; row++) {
      first = isDense ? row * cols : 0;
      for (let slot = 0; slot < columns.length; first += widths[slot++])
        readers[slot].read(columns[slot], sources[slot], row, write);
      if (!isDense) indptr[row + 1] = data.length;
      checkSize(data.length);
      if (blanks && sources.every(({ column }) => isMissing(column.cells[row]))) blanks.add(row);
    }
  });
  if (isDense) return { layout: "dense", rows, cols, data: data.items.subarray(0, rows * cols) };
  const { length } = data;
  return {
    layout: "sparse",
    rows,
    cols,
    data: data.items.subarray(0, length),
    indices: indices.items.subarray(0, length),
    indptr,
  };
}

function checkSize(values: number): void {
  if (values > MAX_VALUES)
    throw new MaxMarginError("TOO_LARGE", `The records encode to over ${MAX_VALUES} values.`);
}

/** The rows as a table, with the source of each fitted column in it. */
function* findSources(
  encoding: Encoding,
  input: Tabular,
): Steps<{ table: Table; sources: Source[] }> {
  const columns = fittedColumns(encoding);
  if (isTexts(input)) {
    if (!takesTexts(encoding)) {
      const names = columns.slice(0, 20).map(({ name }) => describeValue(name));
      throw new MaxMarginError(
        "INVALID_DATA",
        `Row 0 is text, but the model takes records, with the columns ${names.join(", ")}.`,
      );
    }
    const table = textsToTable(input, columns[0].name);
    return { table, sources: [{ table, column: table.columns[0] }] };
  }
  const wanted = new Set(columns.map(({ name }) => foldText(name)));
  const table = yield* toTable(input, (name) => wanted.has(foldText(name)));
  return {
    table,
    sources: matchColumns(encoding, table, "columns" in input).map((column) => ({ table, column })),
  };
}

/** Whether the one column is of text, so that a text can stand for a record. */
export function takesTexts(encoding: Encoding | undefined): boolean {
  return hasText(encoding) && fittedColumns(encoding).length === 1;
}

// A record may leave out a key to mean a missing value. That is not believed if the key seems misspelt, or if
// no key is known at all. A table has a header, so it must have every column.
function matchColumns(encoding: Encoding, table: Table, isStrict: boolean): Column[] {
  const columns = fittedColumns(encoding);
  const spare = new Map(table.columns.map((column) => [column.name, column]));
  const known = [...columns.map(({ name }) => name), ...encoding.ignored];
  const exact = known.map((name) => spare.get(name));
  for (const name of known) spare.delete(name);
  if (encoding.label !== undefined) spare.delete(encoding.label);
  const folded = new Map(Array.from(spare.values(), (column) => [foldText(column.name), column]));
  const found = columns.map(({ name }, slot) => exact[slot] ?? folded.get(foldText(name)));
  for (const column of found) if (column) spare.delete(column.name);
  const mayBeMissing = !isStrict && found.some(Boolean);
  const nearestSpare = nearestAmong([...spare.keys()]);
  return columns.map(({ name }, slot) => {
    const column = found[slot];
    if (column) return column;
    const near = name.length > 2 ? nearestSpare(name) : undefined;
    if (table.rows === 0 || (mayBeMissing && near === undefined)) return { name, cells: [] };
    const remedy = near === undefined ? "Add it, even if empty." : `Is it ${describeValue(near)}?`;
    throw new MaxMarginError(
      "INVALID_DATA",
      `The model needs the column ${describeValue(name)}, which the rows lack. ${remedy}`,
    );
  });
}
