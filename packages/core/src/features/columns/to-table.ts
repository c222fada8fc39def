import { describeValue, MaxMarginError } from "../../base/errors.ts";
import {
  type Column,
  isDataRecord,
  isTexts,
  type Table,
  type Tabular,
  TEXT_COLUMN,
} from "../../base/table.ts";
import { COST } from "../../compute/costs.ts";
import { inPieces, type Steps } from "../../compute/work/pacer.ts";

/** The rough nanoseconds that reading one of a column's cells takes. */
export function cellCost({ cells }: Column): number {
  return typeof cells[0] === "number" ? COST.item : COST.textCell;
}

/** Visits each row of a column, in steps. */
export function eachRow(column: Column, visit: (row: number) => void): Steps {
  return inPieces(column.cells.length, cellCost(column), (start, end) => {
    for (let row = start; row < end; row++) visit(row);
  });
}

/** A list of texts as a table of one column. */
export function textsToTable(texts: readonly string[], name: string): Table {
  const stray = texts.findIndex((text) => typeof text !== "string");
  if (stray < 0) return { rows: texts.length, columns: [{ name, cells: texts }] };
  throw new MaxMarginError(
    "INVALID_DATA",
    `Row ${stray} is ${describeValue(texts[stray])}, but row 0 is text.`,
  );
}

/**
 * Turns records into a table with a column for every key that any of them has. The columns that
 * are not wanted get no cells, so that keys which nobody reads cost only their own size.
 */
export function* toTable(
  input: Tabular,
  isWanted: (name: string) => boolean = () => true,
): Steps<Table> {
  if ("columns" in input) {
    const { columns, rows } = input;
    if (Array.isArray(columns) && columns.every((each) => each?.cells?.length === rows)) {
      return input;
    }
    throw new MaxMarginError("INVALID_DATA", "Each column of a table needs a cell for each row.");
  }
  if (isTexts(input)) return textsToTable(input, TEXT_COLUMN);
  const columns = new Map<string, unknown[]>();
  const cost = COST.item * (1 + Object.keys(input[0] ?? {}).length);
  yield* inPieces(input.length, cost, (start, end) => {
    for (let row = start; row < end; row++) {
      if (!isDataRecord(input[row])) {
        throw new MaxMarginError(
          "INVALID_DATA",
          `Row ${row} is ${describeValue(input[row])}, but row 0 is a record.`,
        );
      }
      for (const [name, cell] of Object.entries(input[row])) {
        const cells = columns.get(name) ?? new Array(isWanted(name) ? input.length : 0);
        if (cells.length > 0) cells[row] = cell;
        columns.set(name, cells);
      }
    }
  });
  return { rows: input.length, columns: Array.from(columns, ([name, cells]) => ({ name, cells })) };
}
