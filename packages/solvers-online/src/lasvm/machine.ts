import type {
  MachineContext,
  MachineProblem,
  MachineSolution,
  MachineState,
  OnlineMachine,
  Row,
} from "@maxmargin/core";
import { Candidates, type Extremes } from "./candidates.ts";

/** The options of LASVM that apply to a stream too. */
export interface StepOptions {
  /** Whether a model is first optimised on its candidates. It matters much on noisy data. */
  finish: boolean;
  /** After each row, steps go on until the gap is below this. Default: one step. */
  maxGap?: number;
}

const PASSES_PER_ROW = 6;
const MAX_STEPS_PER_ROW = 10_000;

/** One PROCESS and one REPROCESS for each row. */
export class LasvmMachine implements OnlineMachine {
  readonly candidates: Candidates;
  /** As the last REPROCESS left them. */
  extremes: Extremes;
  readonly #C: number;
  readonly #options: StepOptions;
  readonly #members: Set<Row>;
  #rows: number;

  constructor(
    problem: MachineProblem,
    context: MachineContext,
    options: StepOptions,
    saved?: MachineState,
  ) {
    this.candidates = new Candidates(problem.kernel, context, saved);
    this.extremes = this.candidates.extremes();
    this.#C = problem.C;
    this.#options = options;
    this.#members = new Set(this.candidates.bank.rows);
    this.#rows = saved?.numbers.rows ?? 0;
  }

  async learn(row: Row, target: number, weight: number): Promise<void> {
    const { maxGap = Infinity } = this.#options;
    this.#rows++;
    this.#process(row, target, weight);
    for (let steps = 0; steps < MAX_STEPS_PER_ROW; steps++) {
      const hasMoved = this.#reprocess();
      await this.candidates.bank.pace(PASSES_PER_ROW);
      if (!hasMoved || this.extremes.gap < maxGap) return;
    }
  }

  decide(row: Row): number {
    return this.candidates.expand(row) + this.extremes.bias;
  }

  /** Finishes a copy, so that the stream goes on from the unfinished state. */
  async solution(features: number): Promise<MachineSolution> {
    const { candidates } = this;
    const { score, value } = candidates.bank.columns;
    const before = { score: score.slice(), value: value.slice(), steps: candidates.steps };
    const stop = this.#options.finish ? await candidates.optimise() : "completed";
    const solution = {
      function: candidates.bank.toFunction(value, candidates.extremes().bias, features),
      stop,
      iterations: this.#rows,
      objective: candidates.objective(),
      gap: null,
      counts: { pairSteps: candidates.steps, candidates: value.length },
    };
    score.set(before.score);
    value.set(before.value);
    candidates.steps = before.steps;
    return solution;
  }

  state(): MachineState {
    return this.candidates.bank.state({
      numbers: { rows: this.#rows, steps: this.candidates.steps },
    });
  }

  #process(row: Row, target: number, weight: number): void {
    if (this.#members.has(row)) return;
    const { candidates } = this;
    const slot = candidates.insert(row, target, weight * this.#C);
    this.#members.add(row);
    if (target > 0) candidates.step(slot, candidates.keenest(-1));
    else candidates.step(candidates.keenest(1), slot);
  }

  #reprocess(): boolean {
    const { candidates } = this;
    const pair = candidates.extremes();
    const hasMoved = candidates.step(pair.rising, pair.falling);
    this.extremes = hasMoved ? candidates.extremes() : pair;
    // With a negative gap, the extremes themselves may have left.
    if (this.#evict() && this.extremes.gap <= 0) this.extremes = candidates.extremes();
    return hasMoved;
  }

  /** Drops the candidates at 0 that can be in no violating pair. While one class is missing, none. */
  #evict(): boolean {
    const { rising, falling } = this.extremes;
    if (rising < 0 || falling < 0) return false;
    const { bank } = this.candidates;
    const { score, value, upper } = bank.columns;
    const [highest, lowest] = [score[rising], score[falling]];
    for (let slot = value.length - 1; slot >= 0; slot--) {
      if (value[slot] !== 0) continue;
      if (upper[slot] > 0 ? score[slot] > lowest : score[slot] < highest) continue;
      this.#members.delete(bank.rows[slot]);
      bank.remove(slot);
    }
    return bank.size < value.length;
  }
}
