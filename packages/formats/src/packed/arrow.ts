// Apache Arrow's IPC file and stream, of which Feather is another name.

import {
  type Batch,
  type Column,
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  Type,
  tableFromIPC,
} from "@uwdata/flechette";
import type { TableBuilder } from "../table/builder.ts";
import { checkShape } from "../table/limits.ts";
import { checkLists } from "./arrow-lists.ts";
import { unpackZstd } from "./codecs.ts";
import { unpackLz4Frame } from "./lz4-frame.ts";
import { addRows, type CellOf, checkUnpacked, clockOf, inPandasOrder } from "./reader.ts";

export async function* readArrow(
  bytes: Uint8Array,
  table: TableBuilder,
): AsyncGenerator<number, void> {
  checkLists(bytes, bytes[0] === 0xff);
  const { schema, children, numRows } = decode(bytes);
  checkShape(numRows, children.length);
  const fields = schema.fields.map(({ name }) => name);
  const { order, names } = inPandasOrder(fields, schema.metadata?.get("pandas"));
  table.nameColumns(names);
  yield* addRows(
    table,
    order.map((k) => cellsOf(children[k], numRows)),
    numRows,
  );
}

/** Each buffer states its size before it is unpacked. The library has one list of codecs for all its users, so that is put back. */
function decode(bytes: Uint8Array): ReturnType<typeof tableFromIPC> {
  let total = 0;
  const codecs = [
    [CompressionType.LZ4_FRAME, unpackLz4Frame],
    [CompressionType.ZSTD, unpackZstd],
  ] as const;
  const earlier = codecs.map(([type]) => getCompressionCodec(type));
  for (const [type, unpack] of codecs) {
    setCompressionCodec(type, {
      encode: (input) => input,
      decode(input, length = 0) {
        total += length;
        checkUnpacked(total, "The Arrow file");
        return unpack(input, length);
      },
    });
  }
  try {
    return tableFromIPC(bytes, { useDate: true, useBigInt: true });
  } finally {
    for (const [k, codec] of earlier.entries()) if (codec) setCompressionCodec(codecs[k][0], codec);
  }
}

/** The library makes each list as long as its offsets say. */
function checkOffsets({ type, offsets, length, children }: Batch<unknown>): void {
  const isList =
    type.typeId === Type.List || type.typeId === Type.LargeList || type.typeId === Type.Map;
  for (let row = 0; isList && row < length; row++) {
    if (
      !(
        offsets[row] >= 0 &&
        offsets[row] <= offsets[row + 1] &&
        offsets[row + 1] <= children[0].length
      )
    )
      throw new Error("a list lies outside its values");
  }
  if (type.typeId === Type.FixedSizeList && length * type.stride > children[0].length)
    throw new Error("a list lies outside its values");
  children?.forEach(checkOffsets);
}

function cellsOf(column: Column<unknown>, rows: number): CellOf {
  if (column.length !== rows) throw new Error("its columns differ in length");
  column.data.forEach(checkOffsets);
  const { type } = column;
  if (type.typeId !== Type.Time) return (row) => column.at(row);
  // The units are seconds, and then each a thousandth of the one before.
  return (row) =>
    column.at(row) === null ? null : clockOf(Number(column.at(row)) / 1000 ** type.unit);
}
