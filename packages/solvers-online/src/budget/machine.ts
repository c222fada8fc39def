import type {
  MachineContext,
  MachineProblem,
  MachineSolution,
  MachineState,
  OnlineMachine,
  Row,
} from "@maxmargin/core";
import { Bank } from "../bank/bank.ts";
import { bestMerge, blendRows } from "./merge.ts";
import { bestPartner, smallestOf } from "./partner.ts";

/** The options of the budget that apply to a stream too. */
export interface MergeOptions {
  /** The most vectors that a machine holds. */
  vectors: number;
  /** Dual coordinate ascent (BSCA), or primal stochastic gradient descent (BSGD). */
  method: "dual" | "primal";
  /** Whether the model has the recent average of each coefficient, in place of the last. */
  average: boolean;
  /** Whether steps grow shorter once vectors are merged, or keep their length as in the paper. */
  steps: "shrinking" | "constant";
}

const PASSES_PER_ROW = 4;
// Steps begin to shrink in earnest once the vectors have been merged about this many times over.
const WHOLE_TURNOVERS = 4;
// The average looks back over this share of the steps. Vectors move as they merge, so never far.
const AVERAGED_SHARE = 0.1;
const MAX_AVERAGED_STEPS = 256;

/** An expansion of bounded length. The primal method holds it divided by its shrinking factor. */
export class BudgetMachine implements OnlineMachine {
  readonly #bank: Bank<"beta" | "mean">;
  readonly #C: number;
  readonly #constant: number;
  readonly #options: MergeOptions;
  readonly #numbers: {
    bias: number;
    meanBias: number;
    factor: number;
    steps: number;
    changes: number;
    merges: number;
  };

  constructor(
    problem: MachineProblem,
    context: MachineContext,
    options: MergeOptions,
    saved?: MachineState,
  ) {
    this.#bank = new Bank(problem.kernel, context, { columns: ["beta", "mean"], saved });
    this.#C = problem.C;
    this.#constant = Number(problem.bias === "penalised");
    this.#options = options;
    const {
      bias = 0,
      meanBias = 0,
      factor = 1,
      steps = 0,
      changes = 0,
      merges = 0,
    } = saved?.numbers ?? {};
    this.#numbers = { bias, meanBias, factor, steps, changes, merges };
  }

  /** A row of a stream is new, so its dual variable is 0, and the rows so far are all there are. */
  learn(row: Row, target: number, weight: number): Promise<void> | undefined {
    this.step(row, target, weight, 0, this.#numbers.steps + 1);
    return this.pace();
  }

  /** Steps on one of `count` rows, whose dual variable is `alpha`. Returns the new `alpha`. */
  step(row: Row, target: number, weight: number, alpha: number, count: number): number {
    const shortfall = 1 - target * this.decide(row);
    const bound = weight * this.#C;
    const rate = this.#rate;
    this.#numbers.steps++;
    let next = 0;
    if (this.#options.method === "primal") {
      this.#numbers.factor = count / this.#numbers.steps;
      if (shortfall > 0) this.#add(row, rate * target * bound);
    } else {
      const best = Math.min(Math.max(alpha + shortfall / (1 + this.#constant), 0), bound);
      next = rate === 1 ? best : alpha + rate * (best - alpha);
      if (next !== alpha) this.#add(row, target * (next - alpha));
    }
    if (this.#options.average) this.#average();
    return next;
  }

  /** The share of a whole step to take. */
  get #rate(): number {
    const { steps, vectors } = this.#options;
    return steps === "constant"
      ? 1
      : 1 / Math.sqrt(1 + this.#numbers.merges / (WHOLE_TURNOVERS * vectors));
  }

  pace(): Promise<void> | undefined {
    return this.#bank.pace(PASSES_PER_ROW);
  }

  decide(row: Row): number {
    const { factor, bias } = this.#numbers;
    return factor * (this.#bank.weigh(this.#bank.values(row), "beta") + bias);
  }

  solution(features: number): MachineSolution {
    const { factor, steps, changes, merges } = this.#numbers;
    const { average } = this.#options;
    const bias = this.#numbers[average ? "meanBias" : "bias"];
    const coefficients = this.#bank.columns[average ? "mean" : "beta"].map((beta) => factor * beta);
    return {
      function: this.#bank.toFunction(coefficients, factor * bias, features),
      stop: "completed",
      iterations: steps,
      objective: null,
      gap: null,
      counts: { changes, merges },
    };
  }

  state(): MachineState {
    return this.#bank.state({ numbers: this.#numbers });
  }

  #average(): void {
    const { columns, workspace } = this.#bank;
    const numbers = this.#numbers;
    const rate = 1 / Math.min(1 + AVERAGED_SHARE * (numbers.steps - 1), MAX_AVERAGED_STEPS);
    workspace.vectors.addScaled(-rate, columns.mean, columns.mean);
    workspace.vectors.addScaled(rate, columns.beta, columns.mean);
    numbers.meanBias += rate * (numbers.bias - numbers.meanBias);
  }

  #add(row: Row, change: number): void {
    const bank = this.#bank;
    this.#numbers.changes++;
    this.#numbers.bias += this.#constant * change;
    const known = bank.rows.indexOf(row);
    const slot = known >= 0 ? known : bank.add(row);
    const { beta } = bank.columns;
    beta[slot] += change;
    // What is left when a variable returns to 0 is rounding. The term's average still has to fade.
    if (Math.abs(beta[slot]) <= 1e-12 * Math.abs(change)) beta[slot] = 0;
    if (bank.size > this.#options.vectors) this.#mergeLightest();
  }

  #mergeLightest(): void {
    const bank = this.#bank;
    const { beta, mean } = bank.columns;
    const { workspace } = bank;
    const lightest = smallestOf(beta, workspace);
    const light = beta[lightest];
    const k = bank.values(bank.rows[lightest]);
    const partner = bestPartner({ beta, k, bounds: bank.spare, workspace }, lightest);
    if (partner >= 0) {
      const { h, coefficient } = bestMerge(light, beta[partner], k[partner]);
      beta[partner] = coefficient;
      mean[partner] =
        mean[lightest] * k[partner] ** ((1 - h) ** 2) + mean[partner] * k[partner] ** (h * h);
      bank.replace(partner, blendRows(bank.rows[lightest], bank.rows[partner], h));
    } else {
      // It is 0, or alone in its sign, so it is projected onto its nearest neighbour.
      k[lightest] = -1;
      const nearest = k.indexOf(k.subarray(0, beta.length).reduce((a, b) => Math.max(a, b)));
      beta[nearest] += k[nearest] * light;
      mean[nearest] += k[nearest] * mean[lightest];
    }
    bank.remove(lightest);
    this.#numbers.merges++;
  }
}
