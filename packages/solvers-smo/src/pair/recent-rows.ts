import type { FloatArray, Precision, Workspace } from "@maxmargin/core";
import type { Dual } from "@maxmargin/core/internal";
import type { ActiveSet } from "../state/active-set.ts";

// The two rows of the last pair, and one more, so that a newcomer pushes out neither.
const SLOTS = 3;
const EMPTY = -1;

/**
 * The diagonal and the latest rows of the quadratic term, by position, in the same workspace as the
 * variables, so that one SIMD loop can read both. The kernel cache stands behind it.
 */
export class RecentRows {
  /** The workspace bytes that this takes for each variable. */
  static readonly BYTES_PER_VARIABLE = 8 + 12 * SLOTS;

  readonly #active: ActiveSet;
  readonly #dual: Dual;
  readonly #workspace: Workspace;
  readonly #storage: Record<Precision, FloatArray>;
  readonly #allDiagonal: Float64Array;
  readonly #starts: Int32Array;
  readonly #factors: Float64Array;
  /** The most recently used comes last. */
  #slots: { position: number; start: number; values: FloatArray }[] = [];
  #diagonal: Float64Array;

  constructor(active: ActiveSet, dual: Dual, workspace: Workspace) {
    const { length } = dual.row;
    this.#active = active;
    this.#dual = dual;
    this.#workspace = workspace;
    this.#storage = {
      float32: workspace.kernelValues("float32", SLOTS * length),
      float64: workspace.kernelValues("float64", SLOTS * length),
    };
    this.#allDiagonal = workspace.float64(length);
    this.#diagonal = this.#allDiagonal;
    this.#starts = workspace.int32(2);
    this.#factors = workspace.float64(2);
    this.reset();
  }

  get diagonal(): Float64Array {
    return this.#diagonal;
  }

  get #values(): FloatArray {
    return this.#storage[this.#active.rows.matrix.precision];
  }

  /** Follows a change in the variables in play, or in the precision. */
  reset(): void {
    const { ids, rows } = this.#active;
    const { row, ridge } = this.#dual;
    const diagonal = rows.matrix.diagonal();
    this.#diagonal = this.#allDiagonal.subarray(0, ids.length);
    for (let position = 0; position < ids.length; position++) {
      this.#diagonal[position] = diagonal[row[ids[position]]] + (ridge?.[ids[position]] ?? 0);
    }
    this.#slots = Array.from({ length: SLOTS }, (_, slot) => {
      const start = slot * ids.length;
      return { position: EMPTY, start, values: this.#values.subarray(start, start + ids.length) };
    });
  }

  /** The row of the variable at a position. It stays valid during two further calls. */
  async row(position: number): Promise<FloatArray> {
    const found = this.#slots.findIndex((slot) => slot.position === position);
    const [slot] = this.#slots.splice(Math.max(found, 0), 1);
    this.#slots.push(slot);
    if (found < 0) {
      slot.position = position;
      await this.#active.rows.copyRow(position, slot.values);
      slot.values[position] += this.#dual.ridge?.[this.#active.ids[position]] ?? 0;
    }
    return slot.values;
  }

  /** Updates the scores for changes in the variables of the last two rows asked for, in that order. */
  applyChanges(first: number, second: number): void {
    this.#starts[0] = this.#slots[SLOTS - 2].start;
    this.#starts[1] = this.#slots[SLOTS - 1].start;
    this.#factors[0] = -first;
    this.#factors[1] = -second;
    const { score } = this.#active.variables;
    this.#workspace.vectors.addRows(this.#values, this.#starts, this.#factors, score);
  }
}
