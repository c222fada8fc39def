import type { TableBuilder } from "../table/builder.ts";
import { readArray } from "./npy-array.ts";
import { addRows } from "./reader.ts";

/** Reads one array. Its columns go by their position, unless it is structured. */
export async function* readNpy(
  bytes: Uint8Array,
  table: TableBuilder,
): AsyncGenerator<number, void> {
  const { rows, columns, names } = readArray(bytes);
  table.nameColumns(names ?? columns.map(() => undefined));
  yield* addRows(table, columns, rows);
}
