import {
  allPoints,
  type Communicator,
  matrixOfRows,
  type Points,
  type Reduction,
  type Row,
  rowReader,
} from "@maxmargin/core";

/** The reduction of a few numbers over all ranks. */
export async function reduce(
  ranks: Communicator,
  reduction: Reduction,
  ...numbers: number[]
): Promise<Float64Array> {
  const values = Float64Array.from(numbers);
  await ranks.allReduce(values, reduction);
  return values;
}

/** Gives every rank the points that all ranks offer, in rank order. */
export async function gatherPoints(ranks: Communicator, offered: Points): Promise<Points> {
  if (ranks.size === 1) return offered;
  const messages = await ranks.allGather(encode(offered));
  const rows = messages.flatMap(decode);
  const width = messages.reduce((most, [cols]) => Math.max(most, cols), 0);
  return allPoints(matrixOfRows(rows, width));
}

/** The width, and then for each row its length, its columns and its values. */
function encode({ matrix, indices }: Points): Float64Array {
  const rows = Array.from(indices, rowReader(matrix));
  const entries = rows.flatMap((row) => [row.values.length, ...row.indices, ...row.values]);
  return Float64Array.from([matrix.cols, ...entries]);
}

function decode(message: Float64Array): Row[] {
  const rows: Row[] = [];
  for (let at = 1; at < message.length; at += 1 + 2 * message[at]) {
    const middle = at + 1 + message[at];
    rows.push({
      indices: Int32Array.from(message.subarray(at + 1, middle)),
      values: message.subarray(middle, middle + message[at]),
    });
  }
  return rows;
}
