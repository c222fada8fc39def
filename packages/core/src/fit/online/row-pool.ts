// A row serves the machines of every pair that its class is in. Long rows, such as those of text,
// would fill a file with copies, so a file of records holds each once, and the machines hold its number.

import { type Matrix, matrixOfRows, type Row, rowsOf, widthOfRows } from "../../base/matrix.ts";
import type { MachineState } from "../../contracts/machine.ts";

/** A machine's state as a file has it. */
export interface SavedState extends Omit<MachineState, "rows"> {
  /** For each list of rows, their numbers in the pool. */
  readonly pooled?: Readonly<Record<string, Int32Array>>;
}

/** Numbers rows in the order in which they first come. Equal rows get one number. */
export class RowPool {
  readonly rows: Row[] = [];
  readonly #byContent = new Map<string, number>();
  readonly #byValues = new WeakMap<Row["values"], number>();

  numberOf(row: Row): number {
    let number = this.#byValues.get(row.values);
    if (number === undefined) {
      // A row that is read back has no zeros.
      const { indices, data } = matrixOfRows([row], 0);
      const key = `${indices} ${data}`;
      number = this.#byContent.get(key) ?? this.rows.push(row) - 1;
      this.#byContent.set(key, number);
      this.#byValues.set(row.values, number);
    }
    return number;
  }
}

function mapValues<From, To>(
  group: Readonly<Record<string, From>>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(group).map(([name, value]) => [name, change(value)]));
}

function toMatrix(rows: readonly Row[]): Matrix {
  return matrixOfRows(rows, widthOfRows(rows));
}

/** A state with its lists of rows in the pool, or without one as matrices. */
export function saveState({ rows, ...state }: MachineState, pool: RowPool | undefined): SavedState {
  if (!rows) return state;
  if (!pool) return { ...state, matrices: { ...mapValues(rows, toMatrix), ...state.matrices } };
  return {
    ...state,
    pooled: mapValues(rows, (list) => Int32Array.from(list, (row) => pool.numberOf(row))),
  };
}

/** Undoes {@link saveState} for the states of one file. Machines share the values, and not the rows' objects. */
export function stateReader(pool: Matrix | undefined): (saved: SavedState) => MachineState {
  const rows = pool ? rowsOf(pool) : [];
  return ({ pooled, ...state }) => ({
    ...state,
    rows: pooled && mapValues(pooled, (list) => Array.from(list, (at) => ({ ...rows[at] }))),
  });
}
