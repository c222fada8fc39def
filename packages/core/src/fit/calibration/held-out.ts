// A model is too sure of its own training rows, so calibration needs values from fits that left each
// row out. As in LIBSVM, every problem gets a five-fold cross-validation of its own. Unlike there,
// the folds are stratified, and each starts from the solution on all rows.

import { range } from "../../base/matrix.ts";
import { pick, pickIndices, place } from "../../base/pick.ts";
import { copyPoints } from "../../base/points.ts";
import { createRandom } from "../../base/random.ts";
import { sum } from "../../base/statistics.ts";
import { applyScaling, rescaled } from "../../compute/work/scaling.ts";
import { capabilitiesOf, largestNu } from "../../kit/solutions.ts";
import { compileFunction } from "../../model/decision.ts";
import { assembleFunction, type SolvedOutput } from "../plan/assemble.ts";
import type { Plan } from "../plan/plan.ts";
import type { Outcome } from "../solve/context.ts";
import type { SolveInput } from "../solve/session.ts";
import { dealFolds } from "./folds.ts";
import type { HeldOut } from "./sigmoid.ts";

export const FOLDS = 5;
const COMPARED_ROWS = 500;

type Scorer = (outputs: readonly SolvedOutput[], rows: Int32Array) => Float64Array;

/** A fit whose problems are solved on all rows. */
export interface SolvedFit {
  readonly plan: Plan;
  readonly inputs: readonly SolveInput[];
  readonly outcomes: readonly Outcome[];
  /** The position of the first of these problems among all of the fit's. */
  readonly first: number;
  /** Folds are left out in turn until this many rows of a problem have been. */
  readonly wantedRows: number;
  solve(inputs: SolveInput[]): Promise<Outcome[]>;
}

/** One problem without one of its folds. */
interface Fold {
  readonly problem: number;
  readonly input: SolveInput;
  /** The positions in the problem of the rows that are left out. */
  readonly left: Int32Array;
}

/** Makes the function that gives the decision values of solved problems at some of the plan's rows. */
export async function heldOutScorer({ shared, kernel, backend }: Plan): Promise<Scorer> {
  const { matrix, settings } = shared;
  const predictor = await backend.predictor(backend.settings);
  return (outputs, indices) => {
    const values = new Float64Array(indices.length * outputs.length);
    const decision = assembleFunction(outputs, { matrix, kernel, tolerance: settings.tolerance });
    const rows = copyPoints({ matrix, indices });
    const [{ scales }] = outputs;
    const scaled = scales ? applyScaling(rescaled(undefined, scales), rows) : rows;
    compileFunction(decision, kernel, predictor)(scaled, values);
    return values;
  };
}

/** Cross-validates each problem of a fit. The weights are the rows' own, without class weights. */
export async function holdOut(fit: SolvedFit): Promise<HeldOut[]> {
  const { plan, inputs, outcomes } = fit;
  const decide = await heldOutScorer(plan);
  const outputs = inputs.map(({ indices, targets }) => ({
    values: new Float64Array(indices.length),
    targets,
    weights: Float64Array.from(indices, (row) => plan.weights[row]),
  }));

  function score({ problem, left }: Fold, solved: SolvedOutput): void {
    const { indices } = inputs[problem];
    const values = decide([solved], pickIndices(indices, left));
    const isOneClass = plan.model.task === "one-class";
    const restate = isOneClass && onScaleOf({ ...outcomes[problem], indices }, solved, decide);
    place(restate ? values.map(restate) : values, left, outputs[problem].values);
  }

  const folds: Fold[] = [];
  const byProblem = inputs.map((_, problem) => foldsOf(fit, problem));
  for (const fold of byProblem.flat()) {
    const { problem, input } = fold;
    if (
      input.targets.some((target) => target !== input.targets[0] || plan.model.task === "one-class")
    ) {
      folds.push(fold);
    } else if (plan.model.task === "regress") {
      // Rows that all have one target need no solver: that target is the answer.
      for (const position of fold.left) outputs[problem].values[position] = input.targets[0] ?? 0;
    } else {
      // A class's only row cannot be held out, so it gets its value from the fit on all rows.
      score(fold, { ...outcomes[problem], indices: inputs[problem].indices });
    }
  }
  const solves = await fit.solve(folds.map((fold) => fold.input));
  for (const [i, fold] of folds.entries())
    score(fold, { ...solves[i], indices: fold.input.indices });
  return outputs.map(({ values, targets, weights }, problem) => {
    const left = Int32Array.from(byProblem[problem].flatMap((fold) => [...fold.left])).sort();
    return {
      values: pick(values, left),
      targets: pick(targets, left),
      weights: pick(weights, left),
    };
  });
}

/**
 * A one-class function has no margin to fix its scale, and changes with the number of rows. This takes a
 * fold's values to those of the whole fit: by the sums of their coefficients, and by their means on shared rows.
 */
function onScaleOf(
  whole: SolvedOutput,
  fold: SolvedOutput,
  decide: Scorer,
): (value: number) => number {
  const massOf = ({ function: found }: SolvedOutput): number =>
    ("coefficients" in found && found.coefficients && sum(found.coefficients)) || 1;
  const growth = massOf(whole) / massOf(fold);
  const step = Math.ceil(fold.indices.length / COMPARED_ROWS);
  const rows = fold.indices.filter((_, k) => k % step === 0);
  const shift = (sum(decide([whole], rows)) - growth * sum(decide([fold], rows))) / rows.length;
  return (value) => growth * value + shift;
}

function foldsOf(
  { plan, inputs, outcomes, first, wantedRows }: SolvedFit,
  problem: number,
): Fold[] {
  const whole = inputs[problem];
  const positions = range(whole.indices.length);
  const strata = plan.model.task === "classify" ? whole.targets : new Int32Array(positions.length);
  const foldOf = dealFolds(
    strata,
    FOLDS,
    createRandom(plan.shared.settings.seed + first + problem),
  );
  // Only a solver that reaches the optimum forgets the left-out rows that shaped its start.
  const { function: found, stop } = outcomes[problem];
  const { exact, warmStart } = capabilitiesOf(plan.solver);
  const isWarm = exact && warmStart && stop === "converged" && found.shape === "dual";

  const wantedFolds = Math.ceil((FOLDS * wantedRows) / positions.length);
  return Array.from({ length: Math.min(FOLDS, wantedFolds, positions.length) }, (_, fold) => {
    const kept = positions.filter((position) => foldOf[position] !== fold);
    const input: SolveInput = {
      ...whole,
      indices: pickIndices(whole.indices, kept),
      targets: pick(whole.targets, kept),
      weights: pick(whole.weights, kept),
      start: isWarm ? pick(found.coefficients, kept) : undefined,
    };
    const isLimited = input.formulation === "nu-svc" && input.nu !== undefined;
    const nu = isLimited ? Math.min(input.nu, largestNu(input)) : input.nu;
    const left = positions.filter((position) => foldOf[position] === fold);
    return { problem, input: { ...input, nu }, left };
  });
}
