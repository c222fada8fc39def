// Lists of numbers of one length, such as embeddings. They are features as they stand.

import { isFiniteArray } from "../../base/array-checks.ts";
import { firstNonFinite, isList } from "../../base/input.ts";
import { badCell } from "../../base/table.ts";
import { COST } from "../../compute/costs.ts";
import { inPieces } from "../../compute/work/pacer.ts";
import type { VectorEncoding } from "../../contracts/model-data.ts";
import { isMissing, numberOf } from "./cells.ts";
import type { ColumnFitter, ColumnReader, ReadCell, Source } from "./kind.ts";

// A CSV file holds a list as text: in brackets, with commas or, as NumPy writes it, with spaces.
const WRITTEN_LIST = /^\s*\[\s*([-+.\d][-+.\de,\s]*)\]\s*$/i;

function listOf(cell: unknown): ArrayLike<number> | undefined {
  // The caller checks that the items are numbers.
  if (isList(cell)) return cell as ArrayLike<number>;
  const items = typeof cell === "string" ? WRITTEN_LIST.exec(cell)?.[1] : undefined;
  return items
    ?.trim()
    .split(/\s*,\s*|\s+/)
    .map(numberOf);
}

/** A cell's numbers, or `undefined` if it is missing. */
function readVector(
  { table, column }: Source,
  row: number,
  length?: number,
): ArrayLike<number> | undefined {
  const list = listOf(column.cells[row]);
  if (!list && isMissing(column.cells[row])) return undefined;
  if (!list || list.length === 0 || firstNonFinite(list) >= 0)
    throw badCell(table, column, row, "is not a list of finite numbers");
  if (length === undefined || list.length === length) return list;
  throw badCell(
    table,
    column,
    row,
    `has ${list.length} numbers, but the column's vectors have ${length}`,
  );
}

export const encodeVector: ReadCell<VectorEncoding> = ({ fill }, source, row, write) => {
  const vector = readVector(source, row, fill.length) ?? fill;
  for (let k = 0; k < vector.length; k++) write(k, vector[k]);
};

export const vectorReader: ColumnReader<VectorEncoding> = {
  isMeasured: false,
  isValid: ({ fill }) => isFiniteArray(fill, Object(fill).length) && fill.length > 0,
  width: ({ fill }) => fill.length,
  values: ({ fill }) => fill.length,
  read: encodeVector,
};

export const vectorFitter: ColumnFitter = {
  recognises: (cell) => typeof listOf(cell)?.[0] === "number",
  *fit(sample) {
    const { column, weights } = sample;
    const first = weights.findIndex((weight, row) => weight > 0 && !isMissing(column.cells[row]));
    const mean = new Float64Array(readVector(sample, first)?.length ?? 0);
    let total = 0;
    yield* inPieces(weights.length, COST.slowPass * mean.length, (start, end) => {
      for (let row = start; row < end; row++) {
        const vector = weights[row] > 0 && readVector(sample, row, mean.length);
        if (!vector) continue;
        total += weights[row];
        for (let k = 0; k < mean.length; k++)
          mean[k] += ((vector[k] - mean[k]) * weights[row]) / total;
      }
    });
    return { kind: "vector", name: column.name, fill: mean };
  },
};
