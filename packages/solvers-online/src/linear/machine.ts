import type {
  LinearFunction,
  LinearMachine,
  MachineContext,
  MachineProblem,
  MachineState,
  Row,
} from "@maxmargin/core";
import { COST, dot, sum } from "@maxmargin/core/kit";
import { SparseWeights } from "./weights.ts";

const MARGIN = 2;
const FIRST_BIAS = -1;

/** The machine of online-linear.ts. */
export class PassiveAggressive implements LinearMachine {
  readonly #C: number;
  readonly #hasBias: boolean;
  readonly #rivals: number;
  readonly #context: MachineContext;
  #weights: SparseWeights;
  #biases: number[];
  #steps: number;

  constructor(
    problem: MachineProblem,
    context: MachineContext,
    { rivals }: { rivals: number },
    saved?: MachineState,
  ) {
    this.#C = problem.C;
    this.#hasBias = problem.bias === "penalised";
    this.#rivals = rivals;
    this.#context = context;
    this.#weights = saved
      ? new SparseWeights(saved.arrays.features, saved.matrices.weights)
      : new SparseWeights();
    this.#biases = [...(saved?.arrays.biases ?? [])];
    this.#steps = saved?.numbers.steps ?? 0;
    if (saved && saved.matrices.weights.cols !== this.#biases.length)
      throw new Error("its classes differ in number");
  }

  adopt({ weights, biases }: LinearFunction): void {
    this.#weights = SparseWeights.of(weights);
    this.#biases = [...biases];
  }

  /** Makes room for classes up to this many. */
  widen(classes: number): void {
    while (this.#biases.length < classes) this.#biases.push(FIRST_BIAS);
  }

  scores(row: Row): Float64Array {
    return this.#weights.addProducts(row, Float64Array.from(this.#biases));
  }

  learn(row: Row, code: number, weight: number): Promise<void> | undefined {
    this.widen(code + 1);
    this.#steps++;
    const scores = this.scores(row);
    const squaredLength = dot(row.values, row.values);
    let nonZeros = 0;
    for (const value of row.values) nonZeros += Number(value !== 0);
    const squaredConstant = this.#hasBias ? squaredLength / nonZeros || 1 : 0;
    const curvature = squaredLength + squaredConstant;
    const rivals = [...scores.keys()]
      .filter((other) => other !== code && scores[code] - scores[other] < MARGIN)
      .sort((a, b) => scores[b] - scores[a])
      .slice(0, curvature > 0 ? this.#rivals : 0);
    const shortfalls = rivals.map((other) => (MARGIN - scores[code] + scores[other]) / curvature);
    const pushes = sharesOf(shortfalls, this.#C * weight);
    if (pushes.length > 0) {
      const codes = [code, ...rivals.slice(0, pushes.length)];
      const factors = [sum(pushes), ...pushes.map((push) => -push)];
      this.#weights.add(codes, factors, row);
      for (const [k, each] of codes.entries()) this.#biases[each] += factors[k] * squaredConstant;
    }
    return this.#context.pace(COST.step + COST.pass * row.values.length * scores.length);
  }

  solution(features: number): { function: LinearFunction; iterations: number } {
    const biases = Float64Array.from(this.#biases);
    return {
      function: {
        shape: "linear",
        weights: this.#weights.byClass(biases.length, features),
        biases,
      },
      iterations: this.#steps,
    };
  }

  state(): MachineState {
    const { features, weights } = this.#weights.merged(this.#biases.length);
    return {
      matrices: { weights },
      arrays: { features, biases: Float64Array.from(this.#biases) },
      numbers: { steps: this.#steps },
    };
  }
}

/**
 * How far to push each rival, given its shortfall; those are in falling order. A push is the shortfall
 * less a level. The level is the sum of the pushes, or higher if that sum would pass the bound.
 */
function sharesOf(shortfalls: readonly number[], bound: number): number[] {
  let [total, level, count] = [0, 0, 0];
  while (count < shortfalls.length && shortfalls[count] > level) {
    total += shortfalls[count++];
    level = Math.max(total / (count + 1), (total - bound) / count);
  }
  return shortfalls.slice(0, count).map((shortfall) => shortfall - level);
}
