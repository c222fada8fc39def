/** Changes to the coefficients of a problem's rows, gathered for one update of the scores. */
export class Moves {
  #count = 0;
  readonly #rows: Int32Array;
  readonly #changes: Float64Array;
  readonly #slotOf: Int32Array;

  /** Makes an empty list for a problem of `rows` rows. */
  constructor(rows: number) {
    this.#rows = new Int32Array(rows);
    this.#changes = new Float64Array(rows);
    this.#slotOf = new Int32Array(rows);
  }

  /** Notes a change. The two variables of a regression row add up to one entry. */
  add(row: number, change: number): void {
    if (change === 0) return;
    let slot = this.#slotOf[row];
    if (slot >= this.#count || this.#rows[slot] !== row) {
      slot = this.#count++;
      this.#slotOf[row] = slot;
      this.#rows[slot] = row;
      this.#changes[slot] = 0;
    }
    this.#changes[slot] += change;
  }

  /** Notes how each variable, which belongs to `rows[id]`, differs from what it was. */
  addChanges(rows: Int32Array, now: Float64Array, then: Float64Array): void {
    for (let id = 0; id < rows.length; id++) {
      if (now[id] !== then[id]) this.add(rows[id], now[id] - then[id]);
    }
  }

  /**
   * Empties the list. Returns the rows that changed, and the factor by which each one's kernel
   * values enter the scores, as views that the next `add` spoils.
   */
  take(): { rows: Int32Array; factors: Float64Array } {
    let kept = 0;
    for (let slot = 0; slot < this.#count; slot++) {
      if (this.#changes[slot] === 0) continue;
      this.#rows[kept] = this.#rows[slot];
      this.#changes[kept++] = -this.#changes[slot];
    }
    this.#count = 0;
    return { rows: this.#rows.subarray(0, kept), factors: this.#changes.subarray(0, kept) };
  }
}
