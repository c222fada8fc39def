import type { MachineContext, MachineProblem, Row } from "@maxmargin/core";
import { sum } from "@maxmargin/core/kit";
import { CoreSet } from "@maxmargin/solvers-geometric/core-set";
import { Bank } from "../bank/bank.ts";
import type { Labelled } from "../held.ts";

// The inner solve must beat the outer rule, or a member would lie outside the ball.
const INNER_SLACK_SHARE = 0.25;
// On noisy rows most become members, and an exact update moves every one of them.
const MAX_EXACT_MEMBERS = 256;
const ROUGH_SLACK_SHARE = 0.25;
const ROUNDING = 1e-14;

/** The centre `sum a_i y_i phi_i` of the smallest ball round a core set. */
export class Centre {
  readonly members: Labelled[] = [];
  /** Its column holds `a_i y_i`. */
  readonly bank: Bank<"beta">;
  /** `R = a'Qa`. */
  squaredLength = 0;
  /** `sum a_i y_i` for two classes, and 0 for one. */
  bias = 0;
  readonly #C: number;
  readonly #constant: number;
  readonly #context: MachineContext;
  readonly #capacity: number;
  #core: CoreSet | undefined;

  constructor(
    problem: MachineProblem,
    context: MachineContext,
    capacity: number,
    outsideRows: number,
  ) {
    this.bank = new Bank(problem.kernel, context, {
      columns: ["beta"],
      cacheBytes: () => context.cacheBytes,
      outsideRows,
    });
    this.#C = problem.C;
    this.#constant = Number(problem.formulation !== "one-class");
    this.#context = context;
    this.#capacity = capacity;
  }

  /** The members' `a` and `-Qa`. */
  get balance(): { weights: Float64Array; scores: Float64Array } {
    return this.#core?.balance ?? { weights: new Float64Array(0), scores: new Float64Array(0) };
  }

  /** Whether the set is so large that updates leave the centre a little off. */
  get mayBeRough(): boolean {
    return this.members.length > MAX_EXACT_MEMBERS;
  }

  /** Reads the exact centre, and leaves the rough one as it was. */
  exactly<T>(read: () => T): T {
    if (!this.mayBeRough) return read();
    const { weights, scores } = this.balance;
    const before = { weights: weights.slice(), scores: scores.slice() };
    this.rebalance();
    const result = read();
    weights.set(before.weights);
    scores.set(before.scores);
    this.readBalance();
    return result;
  }

  /** `Q` of a point with itself. */
  diagonal({ row, weight }: Labelled): number {
    return this.bank.own(row) + this.#constant + 1 / (2 * this.#C * weight);
  }

  /** `sum a_i y_i (K_i + 1)` at a row. Times its target, this is a non-member's product with the centre. */
  expand(row: Row, isKept = false): number {
    return (
      this.bank.weigh(isKept ? this.bank.cached(row) : this.bank.values(row), "beta") + this.bias
    );
  }

  /** Adds a member with no weight. */
  add(point: Labelled): void {
    const { bank, members } = this;
    const k = bank.cached(point.row);
    const products = new Float64Array(members.length + 1).fill(this.diagonal(point));
    for (let i = 0; i < members.length; i++)
      products[i] = members[i].target * point.target * (k[i] + this.#constant);
    const host = { workspace: this.#context.workspace, cacheBytes: 8 * (this.#capacity + 8) ** 2 };
    if (this.#core) this.#core.add(members.length, products);
    else this.#core = new CoreSet(host, 0, products[0]);
    members.push(point);
    bank.forget(point.row);
    bank.add(point.row);
  }

  /**
   * Moves to the members' own smallest ball, and returns the work that it took. Given by how much a new
   * member lay outside, a large set stops once all are much nearer than that.
   */
  rebalance(excess = 0): number {
    const exact = INNER_SLACK_SHARE * this.#context.tolerance * this.squaredLength;
    const slack = this.mayBeRough ? Math.max(exact, ROUGH_SLACK_SHARE * excess) : exact;
    const steps = this.#core?.rebalance(Math.max(slack, ROUNDING)).steps ?? 0;
    this.readBalance();
    return (steps + this.members.length) * this.members.length;
  }

  /** Brings the coefficients into line with `balance`. */
  readBalance(): void {
    const { weights, scores } = this.balance;
    const { beta } = this.bank.columns;
    let squaredLength = 0;
    for (let i = 0; i < weights.length; i++) {
      beta[i] = this.members[i].target * weights[i];
      squaredLength -= weights[i] * scores[i];
    }
    this.squaredLength = squaredLength;
    this.bias = this.#constant * sum(beta);
  }
}
