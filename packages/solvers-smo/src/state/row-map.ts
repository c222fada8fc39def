import type { Dual } from "@maxmargin/core/internal";

/** The distinct problem rows behind a list of variables. */
export interface RowMap {
  /** The rows, in an order that a shorter list of variables keeps. */
  readonly rows: Int32Array;
  /** Each variable's place in `rows`. It is left out when that is the variable's own position. */
  readonly slots: Int32Array | undefined;
}

/** Maps variables to rows. Only in regression do two variables share a row. */
export function mapRows(dual: Dual, rowCount: number, ids: Int32Array): RowMap {
  const own = new Int32Array(ids.length);
  for (let i = 0; i < ids.length; i++) own[i] = dual.row[ids[i]];
  if (dual.row.length === rowCount) return { rows: own, slots: undefined };

  const slotOf = new Int32Array(rowCount);
  for (let i = 0; i < own.length; i++) slotOf[own[i]] = 1;
  const rows = new Int32Array(Math.min(rowCount, ids.length));
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    if (slotOf[row] === 0) continue;
    slotOf[row] = count;
    rows[count++] = row;
  }
  for (let i = 0; i < own.length; i++) own[i] = slotOf[own[i]];
  return { rows: rows.subarray(0, count), slots: own };
}
