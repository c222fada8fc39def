import {
  type MachineContext,
  type MachineProblem,
  type MachineSolution,
  type MachineState,
  MaxMarginError,
  type OnlineMachine,
  type Row,
} from "@maxmargin/core";
import { type Labelled, restoreHeld, saveHeld } from "../held.ts";
import { Centre } from "./centre.ts";

/** The options of the solver `ocvm`. */
export interface OcvmOptions {
  /** How many first rows make up the initial batch. */
  initial: number;
  /** Whether rows of that batch that provably lie inside its ball are dropped. */
  deletion: boolean;
  /** Deletion goes on while at least this share of the batch is left. It is the paper's `1 / L`. */
  keep: number;
  /** The most core vectors. Their kernel matrix is held in memory. */
  capacity: number;
}

/** A ball round the initial batch, which grows whenever a later row falls outside. */
export class BallMachine implements OnlineMachine {
  readonly centre: Centre;
  /** The kept rows that are not in the core set. */
  reserve: Labelled[];
  readonly #problem: MachineProblem;
  readonly #context: MachineContext;
  readonly #options: OcvmOptions;
  readonly #counts: { rows: number; deleted: number; updates: number; refused: number };

  constructor(
    problem: MachineProblem,
    context: MachineContext,
    options: OcvmOptions,
    saved?: MachineState,
  ) {
    if (problem.nu !== undefined) {
      throw new MaxMarginError(
        "UNSUPPORTED",
        `The solver "ocvm" cannot use nu (${problem.nu}). Leave it out, and lower C for more outliers.`,
      );
    }
    this.centre = new Centre(problem, context, options.capacity, options.initial);
    this.#problem = problem;
    this.#context = context;
    this.#options = options;
    const { rows = 0, deleted = 0, updates = 0, refused = 0 } = saved?.numbers ?? {};
    this.#counts = { rows, deleted, updates, refused };
    this.reserve = restoreHeld(saved);
    if (!saved) return;
    const { weights, scores } = saved.arrays;
    for (const member of this.reserve.splice(0, weights.length)) this.centre.add(member);
    this.centre.balance.weights.set(weights);
    this.centre.balance.scores.set(scores);
    this.centre.readBalance();
  }

  async learn(row: Row, target: number, weight: number): Promise<void> {
    const { centre } = this;
    const point = { row, target, weight };
    this.#counts.rows++;
    if (centre.members.length === 0) {
      if (this.reserve.push(point) >= this.#options.initial) await this.flush();
    } else {
      const product = target * centre.expand(row);
      if (this.#isOutside(product) && (await this.#admit(point, product))) {
        this.#counts.updates++;
        await this.#enclose(false);
      }
    }
    await centre.bank.pace(1);
  }

  /** Ends the initial batch. */
  async flush(): Promise<void> {
    const { centre, reserve } = this;
    if (centre.members.length > 0 || reserve.length === 0) return;
    // The bounds are those of a true ball, which needs all points to be equally long.
    const diagonal = centre.diagonal(reserve[0]);
    const isBall = reserve.every(
      (point) => Math.abs(centre.diagonal(point) / diagonal - 1) < 1e-12,
    );
    await this.#admit(reserve.splice(0, 1)[0]);
    await this.#enclose(this.#options.deletion && isBall);
  }

  decide(row: Row): number {
    const { centre } = this;
    if (centre.members.length === 0) return 0;
    return (
      centre.expand(row) / centre.squaredLength - Number(this.#problem.formulation === "one-class")
    );
  }

  /** Dividing by `R` puts the margin at 1. One class is cut there, and two at 0. */
  async solution(features: number): Promise<MachineSolution> {
    if (this.centre.members.length > 0)
      return this.centre.exactly(() => this.#toSolution(features));
    const copy = new BallMachine(this.#problem, this.#context, this.#options, this.state());
    await copy.flush();
    return copy.solution(features);
  }

  #toSolution(features: number): MachineSolution {
    const { bank, members, squaredLength, bias } = this.centre;
    const { rows, refused, ...counts } = this.#counts;
    const coefficients = bank.columns.beta.map((beta) => beta / squaredLength);
    const constant = this.#problem.formulation === "one-class" ? -1 : bias / squaredLength;
    const isSound = squaredLength > 0;
    return {
      function: bank.toFunction(coefficients, constant, features),
      stop: isSound ? (refused > 0 ? "budget" : "completed") : "stalled",
      iterations: rows,
      objective: -1 / (2 * squaredLength),
      gap: null,
      counts: { ...counts, coreVectors: members.length },
    };
  }

  state(): MachineState {
    const { matrices, arrays } = saveHeld([...this.centre.members, ...this.reserve]);
    return { matrices, arrays: { ...arrays, ...this.centre.balance }, numbers: this.#counts };
  }

  #isOutside(product: number): boolean {
    return product < (1 - this.#context.tolerance) * this.centre.squaredLength;
  }

  /** Adds a point to the core set. With its product with the centre, the update may be rough. */
  async #admit(point: Labelled, product?: number): Promise<boolean> {
    const { capacity } = this.#options;
    if (this.centre.members.length >= capacity) {
      this.#counts.refused++;
      this.#context.warn(
        `The core set is full at ${capacity} rows, and later ones were not learnt. Raise its capacity, or use the solver "budget".`,
      );
      return false;
    }
    const { centre } = this;
    centre.add(point);
    await this.#context.pace(
      centre.rebalance(product === undefined ? 0 : centre.squaredLength - product),
    );
    return true;
  }

  /** Adds the furthest kept row to the core set until none lies outside. */
  async #enclose(mayDelete: boolean): Promise<void> {
    const { centre } = this;
    const enough = this.#options.keep * (this.reserve.length + centre.members.length);
    // Deletion is safe only about an exact centre.
    let isExact = true;
    while (this.reserve.length > 0) {
      const products = this.reserve.map(({ row, target }) => target * centre.expand(row, true));
      const least = products.reduce((a, b) => Math.min(a, b));
      const furthest = this.reserve[products.indexOf(least)];
      const isDone = !this.#isOutside(least);
      const spare = this.reserve.length + centre.members.length - enough;
      // A last sweep could leave little but the support vectors, so it keeps enough.
      if (mayDelete && isExact && spare >= 0)
        this.#deleteRedundant(products, isDone ? Math.floor(spare) : Infinity);
      await centre.bank.pace(products.length);
      if (isDone && mayDelete && !isExact) {
        await this.#context.pace(centre.rebalance());
        isExact = true;
        continue;
      }
      if (isDone || !(await this.#admit(furthest, least))) return;
      this.reserve.splice(this.reserve.indexOf(furthest), 1);
      isExact = !centre.mayBeRough;
    }
  }

  /** Drops up to `most` of the rows that stay inside however far the centre can still move. */
  #deleteRedundant(products: readonly number[], most: number): void {
    const { centre } = this;
    const [diagonal, R] = [centre.diagonal(centre.members[0]), centre.squaredLength];
    const distanceOf = (product: number): number =>
      Math.sqrt(Math.max(diagonal + R - 2 * product, 0));
    const all = Float64Array.from(
      products.concat([...centre.balance.scores.map((score) => -score)]),
    ).sort();
    const [first, second] = [distanceOf(all[0]), distanceOf(all[1])];
    const squaredRadius = diagonal - R;
    const low = (first * first + squaredRadius) / (2 * first);
    const high = (first + second) / 2;
    const drift = Math.sqrt(
      Math.max(Math.min(first * first - low * low, high * high - squaredRadius), 0),
    );
    const inside = [...products.keys()].filter(
      (i) => distanceOf(products[i]) < low - drift && !this.#isOutside(products[i]),
    );
    const doomed = new Set(inside.sort((a, b) => products[b] - products[a]).slice(0, most));
    for (const i of doomed) centre.bank.forget(this.reserve[i].row);
    this.reserve = this.reserve.filter((_, i) => !doomed.has(i));
    this.#counts.deleted += doomed.size;
  }
}
