// What it takes to bring shrunk variables up to date. An epoch begins whenever the variables in play
// change, and records their values. A variable's score catches up with the net change since the epoch
// in which it was set aside. One that moved a hundred times counts once, so a wrong guess never
// costs more kernel values than not shrinking.

import type { KernelMatrix } from "@maxmargin/core";
import { type Dual, range } from "@maxmargin/core/internal";
import { Moves } from "./moves.ts";
import { mapRows } from "./row-map.ts";

interface Epoch {
  /** The variables in play during it, and their values when it began. */
  readonly kept: Int32Array;
  readonly values: Float64Array;
  /** Those that were set aside when it began, and still are. */
  dropped: Int32Array;
}

export class History {
  readonly #dual: Dual;
  readonly #rowCount: number;
  #epochs: Epoch[] = [];

  constructor(dual: Dual, rowCount: number) {
    this.#dual = dual;
    this.#rowCount = rowCount;
  }

  /** Begins an epoch. The dual must hold the current values. */
  begin(kept: Int32Array, dropped: Int32Array): void {
    const values = new Float64Array(kept.length);
    for (let k = 0; k < kept.length; k++) values[k] = this.#dual.value[kept[k]];
    this.#epochs.push({ kept, values, dropped });
  }

  clear(): void {
    this.#epochs = [];
  }

  /** Updates the dual's scores of the wanted variables. Returns them with those in play, rising. */
  async recall(
    inPlay: Int32Array,
    isWanted: (id: number) => boolean,
    matrix: KernelMatrix,
  ): Promise<Int32Array> {
    const { value } = this.#dual;
    const then = value.slice();
    const moves = new Moves(this.#rowCount);
    const isBack = new Uint8Array(value.length);
    for (let k = 0; k < inPlay.length; k++) isBack[inPlay[k]] = 1;
    for (const epoch of this.#epochs.toReversed()) {
      const { kept, values, dropped } = epoch;
      for (let k = 0; k < kept.length; k++) then[kept[k]] = values[k];
      for (let k = 0; k < dropped.length; k++) isBack[dropped[k]] = Number(isWanted(dropped[k]));
      epoch.dropped = marked(dropped, isBack, 0);
      if (epoch.dropped.length === dropped.length) continue;
      for (let id = 0; id < value.length; id++) moves.add(this.#dual.row[id], value[id] - then[id]);
      await this.#catchUp(marked(dropped, isBack, 1), moves, matrix);
    }
    const oldest = this.#epochs.findIndex(({ dropped }) => dropped.length > 0);
    this.#epochs = oldest < 0 ? [] : this.#epochs.slice(oldest);
    const ids = marked(range(value.length), isBack, 1);
    if (oldest >= 0) this.begin(ids, new Int32Array(0));
    return ids;
  }

  async #catchUp(ids: Int32Array, moves: Moves, matrix: KernelMatrix): Promise<void> {
    const { rows: changed, factors } = moves.take();
    if (changed.length === 0) return;
    const { rows, slots } = mapRows(this.#dual, this.#rowCount, ids);
    const sums = new Float64Array(rows.length);
    const packed = matrix.rows(rows);
    await packed.expand(changed, factors, sums);
    packed.release();
    for (let k = 0; k < ids.length; k++) this.#dual.score[ids[k]] += sums[slots ? slots[k] : k];
  }
}

/** The ids that have this mark. */
function marked(ids: Int32Array, marks: Uint8Array, mark: number): Int32Array {
  const chosen = new Int32Array(ids.length);
  let count = 0;
  for (let k = 0; k < ids.length; k++) if (marks[ids[k]] === mark) chosen[count++] = ids[k];
  return chosen.slice(0, count);
}
