// Apache Parquet, a row group at a time. The library's main entry also reads files, which a bundle
// with no platform cannot resolve.

import {
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
  snappyUncompress,
} from "hyparquet/src/index.js";
import type { TableBuilder } from "../table/builder.ts";
import { checkShape, tooLarge } from "../table/limits.ts";
import { addRows, type CellOf, checkUnpacked, clockOf, inPandasOrder } from "./reader.ts";

// A row group is unpacked whole, and each of its values may become an object.
const MAX_GROUP_VALUES = 2 ** 27;
const PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };

export async function* readParquet(
  bytes: Uint8Array,
  table: TableBuilder,
): AsyncGenerator<number, void> {
  const file = ownBuffer(bytes);
  const metadata = parquetMetadata(file);
  const fields = parquetSchema(metadata).children.map(({ element }) => element);
  checkGroups(metadata, fields.length);
  const pandas = metadata.key_value_metadata?.find(({ key }) => key === "pandas")?.value;
  const { order, names } = inPandasOrder(
    fields.map(({ name }) => name),
    pandas,
  );
  table.nameColumns(names);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rows = Number(group.num_rows);
    const cells = new Map(fields.map(({ name }) => [name, new Array<unknown>(0)]));
    await parquetRead({
      file,
      metadata,
      rowStart,
      rowEnd: rowStart + rows,
      compressors: await decompressors(group),
      onChunk({ columnName, columnData, rowStart: first }) {
        const column = cells.get(columnName) ?? [];
        for (let k = 0; k < columnData.length; k++) column[first - rowStart + k] = columnData[k];
      },
    });
    const columns = order.map((k) => {
      const column = cells.get(fields[k].name);
      if (column?.length !== rows) throw new Error(`the column ${fields[k].name} lacks some rows`);
      return withClocks(fields[k], column);
    });
    yield* addRows(table, columns, rows, rowStart + 1);
    rowStart += rows;
  }
}

function ownBuffer(bytes: Uint8Array): ArrayBuffer {
  const { buffer } = bytes;
  return buffer instanceof ArrayBuffer && buffer.byteLength === bytes.length
    ? buffer
    : bytes.slice().buffer;
}

type Group = FileMetaData["row_groups"][number];

function total({ columns }: Group, key: "total_uncompressed_size" | "num_values"): number {
  return columns.reduce((sum, { meta_data }) => sum + Number(meta_data?.[key] ?? 0), 0);
}

/** The footer states every size, so nothing is unpacked before all are checked. */
function checkGroups({ row_groups: groups }: FileMetaData, columns: number): void {
  checkShape(0, columns);
  for (const group of groups) {
    const rows = Number(group.num_rows);
    checkShape(rows, columns);
    checkUnpacked(total(group, "total_uncompressed_size"), "A row group");
    if (Math.max(total(group, "num_values"), rows * columns) > MAX_GROUP_VALUES)
      throw tooLarge(MAX_GROUP_VALUES, "values in one row group of Parquet");
  }
}

/** Snappy, which most files use, needs no further library. No page may be larger than its group claims to be. */
async function decompressors(group: Group): Promise<Compressors> {
  const isPlain = group.columns.every(({ meta_data }) =>
    /^(SNAPPY|UNCOMPRESSED)$/.test(`${meta_data?.codec}`),
  );
  const others = isPlain ? {} : (await import("./codecs.ts")).PARQUET_CODECS;
  const snappy = (input: Uint8Array, length: number): Uint8Array => {
    const output = new Uint8Array(length);
    snappyUncompress(input, output);
    return output;
  };
  const limit = total(group, "total_uncompressed_size");
  return Object.fromEntries(
    Object.entries({ ...others, SNAPPY: snappy }).map(([codec, unpack]) => [
      codec,
      (input: Uint8Array, length: number) => {
        if (length > limit) throw new Error("a page is larger than its row group");
        return unpack(input, length);
      },
    ]),
  );
}

/** The library leaves a time of day as a count of its unit. */
function withClocks({ logical_type: type }: SchemaElement, cells: readonly unknown[]): CellOf {
  if (type?.type !== "TIME") return (row) => cells[row];
  return (row) =>
    (cells[row] ?? null) === null ? null : clockOf(Number(cells[row]) / PER_SECOND[type.unit]);
}
