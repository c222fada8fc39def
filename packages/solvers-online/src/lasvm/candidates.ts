// The dual of the C-SVC on a changing set S of candidates, with signed coefficients:
//
//   maximise  W = sum a_i y_i - 1/2 sum a_i a_j K_ij   subject to  sum a = 0,  a_i between 0 and C y_i
//
// The score of a candidate is the slope g_i = y_i - sum_j a_j K_ij.

import type { Kernel, MachineContext, MachineState, Row, StopReason } from "@maxmargin/core";
import { type Direction, MIN_CURVATURE } from "@maxmargin/core/kit";
import { Bank } from "../bank/bank.ts";

const COLUMNS = ["score", "value", "lower", "upper"] as const;
const MAX_STEPS = 2e6;
const STEPS_PER_SHRINK = 500;
const MIN_SHRUNK_SIZE = 200;
// Two scans and two updates.
const PASSES_PER_STEP = 3;

/** The candidates that most want to rise and to fall, or -1, and how far their scores lie apart. */
export interface Extremes {
  readonly rising: number;
  readonly falling: number;
  readonly gap: number;
  readonly bias: number;
}

/** Candidates for support vectors, with the pair steps of SMO. */
export class Candidates {
  readonly bank: Bank<(typeof COLUMNS)[number]>;
  /** Pair steps so far. */
  steps: number;
  readonly #kernel: Kernel;
  readonly #context: MachineContext;
  #found: { readonly owner: object; readonly slot: Int32Array } | undefined;

  constructor(kernel: Kernel, context: MachineContext, saved?: MachineState) {
    this.bank = new Bank(kernel, context, {
      columns: COLUMNS,
      cacheBytes: () => context.cacheBytes,
      saved,
    });
    this.steps = saved?.numbers.steps ?? 0;
    this.#kernel = kernel;
    this.#context = context;
  }

  /** `f` less the bias. The kernel values stay cached if the row is about to be inserted. */
  expand(row: Row, willInsert = false): number {
    return this.bank.weigh(willInsert ? this.bank.cached(row) : this.bank.values(row), "value");
  }

  /** Adds a row with the coefficient 0, and returns its slot. */
  insert(row: Row, target: number, cost: number, expanded = this.expand(row, true)): number {
    const slot = this.bank.add(row);
    const { score, lower, upper } = this.bank.columns;
    score[slot] = target - expanded;
    (target > 0 ? upper : lower)[slot] = target * cost;
    return slot;
  }

  /** The slot that most wants to move this way, or -1 if none can. */
  keenest(direction: Direction): number {
    const { workspace, columns } = this.bank;
    if (this.#found?.owner !== workspace)
      this.#found = { owner: workspace, slot: workspace.int32(1) };
    const { slot } = this.#found;
    return workspace.selection.top(columns, direction, -direction * Infinity, slot) > 0
      ? slot[0]
      : -1;
  }

  extremes(): Extremes {
    const [rising, falling] = [this.keenest(1), this.keenest(-1)];
    const { score } = this.bank.columns;
    if (rising < 0 || falling < 0) {
      return { rising, falling, gap: 0, bias: Math.sign(rising - falling) };
    }
    const gap = score[rising] - score[falling];
    return { rising, falling, gap, bias: (score[rising] + score[falling]) / 2 };
  }

  /** Raises `i` and lowers `j` as far as pays, if they violate the tolerance. Says whether they moved. */
  step(i: number, j: number): boolean {
    const { bank } = this;
    const { score, value, lower, upper } = bank.columns;
    if (i < 0 || j < 0 || !(score[i] - score[j] > this.#context.tolerance)) return false;
    const rowI = bank.cached(bank.rows[i]);
    const rowJ = bank.cached(bank.rows[j]);
    const curvature = Math.max(rowI[i] + rowJ[j] - 2 * rowI[j], MIN_CURVATURE);
    const headroom = upper[i] - value[i];
    const legroom = value[j] - lower[j];
    const length = Math.min((score[i] - score[j]) / curvature, headroom, legroom);
    const raised = length === headroom ? upper[i] : value[i] + length;
    const lowered = length === legroom ? lower[j] : value[j] - length;
    if (raised === value[i] && lowered === value[j]) return false;
    value[i] = raised;
    value[j] = lowered;
    bank.workspace.vectors.addScaled(-length, rowI, score);
    bank.workspace.vectors.addScaled(length, rowJ, score);
    this.steps++;
    return true;
  }

  /** Steps on the most violating pair until none is left. No candidate leaves. */
  async optimise(lastStep = this.steps + MAX_STEPS): Promise<StopReason> {
    for (let round = 1; this.steps < lastStep; round++) {
      const pair = this.extremes();
      if (!this.step(pair.rising, pair.falling)) {
        return pair.gap <= this.#context.tolerance ? "completed" : "stalled";
      }
      if (round % STEPS_PER_SHRINK === 0) await this.#optimiseUnsettled(lastStep);
      const pause = this.bank.pace(PASSES_PER_STEP);
      if (pause) await pause;
    }
    return "max-iterations";
  }

  /** Shrinking: if most candidates are in no violating pair, the rest are optimised as a set of their own. */
  async #optimiseUnsettled(lastStep: number): Promise<void> {
    const { bank } = this;
    const { score, value, lower, upper } = bank.columns;
    const { rising, falling } = this.extremes();
    const slots = [...value.keys()].filter(
      (i) =>
        (value[i] < upper[i] && score[i] >= score[falling]) ||
        (value[i] > lower[i] && score[i] <= score[rising]),
    );
    if (bank.size < MIN_SHRUNK_SIZE || 2 * slots.length > bank.size) return;
    const part = new Candidates(this.#kernel, {
      ...this.#context,
      cacheBytes: this.#context.cacheBytes / 4,
    });
    for (const slot of slots) part.bank.add(bank.rows[slot]);
    for (const name of COLUMNS)
      part.bank.columns[name].set(slots.map((slot) => bank.columns[name][slot]));
    part.steps = this.steps;
    await part.optimise(lastStep);
    this.steps = part.steps;
    const moved = part.bank.columns.value.slice();
    part.bank.workspace.release();
    for (const [i, slot] of slots.entries()) {
      if (moved[i] === value[slot]) continue;
      bank.workspace.vectors.addScaled(value[slot] - moved[i], bank.cached(bank.rows[slot]), score);
      value[slot] = moved[i];
      await bank.pace(1);
    }
  }

  /** `-W`, which has LIBSVM's sign. */
  objective(): number {
    const { value, score } = this.bank.columns;
    return value.reduce((total, a, i) => total - (Math.abs(a) + a * score[i]) / 2, 0);
  }
}
