import type { Variables } from "@maxmargin/core";
import { packedLength, range, sliceVariables } from "@maxmargin/core/internal";
import { BLOCK_ROWS, type Ellipsoid } from "./ellipsoid.ts";
import { stepLength } from "./step-length.ts";

/** Some rows with their own blocks of `K` and `W`, on which steps cost nothing elsewhere. */
export class WorkingSet implements Variables {
  /** The workspace bytes that it takes. */
  static readonly BYTES = 8 * (BLOCK_ROWS ** 2 + packedLength(BLOCK_ROWS) + 10 * BLOCK_ROWS);

  readonly score: Float64Array;
  readonly value: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** `W`, packed. */
  readonly form: Float64Array;
  rows: Int32Array = new Int32Array(0);

  readonly #state: Ellipsoid;
  readonly #kernel: Float64Array;
  /** The two columns of a step's update of `W`, interleaved, and their factors. */
  readonly #columns: Float64Array;
  readonly #factors: Float64Array;
  readonly #ranking: Int32Array;

  constructor(state: Ellipsoid) {
    const { workspace } = state;
    const size = Math.min(BLOCK_ROWS, state.value.length);
    this.score = workspace.float64(size);
    this.value = workspace.float64(size);
    this.lower = workspace.float64(size);
    this.upper = workspace.float64(size);
    this.form = workspace.float64(packedLength(size));
    this.#state = state;
    this.#kernel = workspace.float64(size * size);
    this.#columns = workspace.float64(2 * size);
    this.#factors = workspace.float64(2);
    this.#ranking = workspace.int32(size);
  }

  /** Takes all rows if they fit, and else the worst violators, then those that were free last time. */
  async choose(): Promise<void> {
    const state = this.#state;
    this.rows = state.value.length <= BLOCK_ROWS ? range(state.value.length) : this.#violators();
    for (const name of ["score", "value", "lower", "upper"] as const) {
      this[name].set(Array.from(this.rows, (row) => state[name][row]));
    }
    const packed = state.matrix.rows(this.rows);
    await packed.block(this.rows, this.#kernel);
    packed.release();
    await state.formAmong(this.rows, this.#kernel, this.form);
  }

  /** Steps on the most promising pair. False if no pair's scores differ by more than `slack`. */
  step(slack: number): boolean {
    const { score, value, lower, upper, rows } = this;
    const { r, g, signs, workspace } = this.#state;
    const variables = sliceVariables(this, 0, rows.length);
    if (workspace.selection.top(variables, 1, -Infinity, this.#ranking.subarray(0, 1)) === 0) {
      return false;
    }
    const [i] = this.#ranking;
    if (score[i] - workspace.selection.extreme(variables, -1) <= slack) return false;
    const j = this.#partner(i);
    const [yi, yj] = [signs[rows[i]], signs[rows[j]]];
    const [Wii, Wjj, Wij] = [this.#entry(i, i), this.#entry(j, j), this.#entry(i, j)];
    const linear = (yi * Wii - yj * Wjj) / r;
    const gain = {
      r,
      linear,
      quadratic: (yi * yj * (Wij ** 2 - Wii * Wjj)) / r ** 2,
      slope: r * linear - (score[i] - score[j]),
      curvature: this.#distance(i, j) / (2 * g),
    };
    const [headroom, footroom] = [upper[i] - value[i], value[j] - lower[j]];
    const t = stepLength(gain, Math.min(headroom, footroom));
    if (!(t > 0 && t < Infinity)) return false;
    value[i] = t === headroom ? upper[i] : value[i] + t;
    value[j] = t === footroom ? lower[j] : value[j] - t;
    this.#update(i, j, t);
    return true;
  }

  /** Writes the values back. */
  commit(): void {
    for (const [k, row] of this.rows.entries()) this.#state.value[row] = this.value[k];
  }

  #violators(): Int32Array {
    const state = this.#state;
    const { value, lower, upper } = state;
    const free = this.rows.filter((row) => value[row] > lower[row] && value[row] < upper[row]);
    const kept = free.subarray(0, BLOCK_ROWS / 2);
    const ranking = this.#ranking.subarray(0, (BLOCK_ROWS - kept.length) >> 1);
    const keenest = ([1, -1] as const).flatMap((direction) => {
      const count = state.workspace.selection.top(state, direction, -direction * Infinity, ranking);
      return [...ranking.subarray(0, count)];
    });
    return Int32Array.from(new Set([...keenest, ...kept]));
  }

  /** The row that can fall and gains most with `i`, to second order. */
  #partner(i: number): number {
    const { score, value, lower, rows } = this;
    const { r, g, signs } = this.#state;
    let [best, most] = [-1, -1];
    for (let j = 0; j < rows.length; j++) {
      if (value[j] <= lower[j] || score[j] >= score[i]) continue;
      const cross = 2 * signs[rows[i]] * signs[rows[j]] * this.#entry(i, j) ** 2;
      const ofVolume = (this.#entry(i, i) ** 2 + this.#entry(j, j) ** 2 - cross) / r;
      const curvature = Math.max(ofVolume + this.#distance(i, j) / (2 * g), Number.MIN_VALUE);
      const gain = (score[i] - score[j]) ** 2 / curvature;
      if (gain > most) [best, most] = [j, gain];
    }
    return best;
  }

  /** A change `h` in `a_k` takes `h / (r + h W_kk) W_k W_k'` from `W`. A step makes two in turn. */
  #update(i: number, j: number, t: number): void {
    const { score, rows } = this;
    const { r, g, signs, workspace } = this.#state;
    const [hi, hj] = [signs[rows[i]] * t, -signs[rows[j]] * t];
    const Wij = this.#entry(i, j);
    const first = -hi / (r + hi * this.#entry(i, i));
    const second = -hj / (r + hj * (this.#entry(j, j) + first * Wij ** 2));
    for (let k = 0; k < rows.length; k++) {
      const ofI = this.#entry(k, i);
      const ofJ = this.#entry(k, j) + first * Wij * ofI;
      const pull = this.#kernel[i * rows.length + k] - this.#kernel[j * rows.length + k];
      score[k] += signs[rows[k]] * (first * ofI ** 2 + second * ofJ ** 2) - (t * pull) / (2 * g);
      this.#columns[2 * k] = ofI;
      this.#columns[2 * k + 1] = ofJ;
    }
    this.#factors.set([first, second]);
    workspace.matrices.addGram(this.#columns, rows.length, this.#factors, this.form);
  }

  #entry(i: number, j: number): number {
    return this.form[i < j ? packedLength(j) + i : packedLength(i) + j];
  }

  #distance(i: number, j: number): number {
    const { length } = this.rows;
    const K = this.#kernel;
    return Math.max(K[i * length + i] + K[j * length + j] - 2 * K[i * length + j], 0);
  }
}
