// A solver that states `joint` gets all of a fit's problems as one, so that the outputs can share
// vectors. Rows are then held out from all outputs at once too.

import { range } from "../../base/matrix.ts";
import { pick, pickIndices } from "../../base/pick.ts";
import { createRandom } from "../../base/random.ts";
import { dealFolds } from "../calibration/folds.ts";
import { FOLDS, heldOutScorer, type SolvedFit } from "../calibration/held-out.ts";
import type { HeldOut } from "../calibration/sigmoid.ts";
import type { SolvedOutput } from "../plan/assemble.ts";
import type { Plan } from "../plan/plan.ts";
import type { Outcome } from "../solve/context.ts";
import type { SolveInput } from "../solve/session.ts";

/** One problem on all rows that some problems use, with each of those as an output. */
export function joinProblems(inputs: readonly SolveInput[], plan: Plan): SolveInput {
  const { rows } = plan.shared.matrix;
  const isUsed = new Uint8Array(rows);
  for (const { indices } of inputs) for (const row of indices) isUsed[row] = 1;
  const indices = range(rows).filter((row) => isUsed[row]);
  const positionOf = new Int32Array(rows);
  for (let position = 0; position < indices.length; position++)
    positionOf[indices[position]] = position;
  const outputs = inputs.map(({ indices: own, targets, weights }) => ({
    positions: pickIndices(positionOf, own),
    targets,
    weights,
  }));
  const ones = new Float64Array(indices.length).fill(1);
  return {
    ...inputs[0],
    indices,
    targets: ones,
    weights: ones,
    start: undefined,
    outputs,
    mayScale: plan.isScalable,
  };
}

/** The outcome for each output. Only the first has the work of the solve, so that it counts once. */
export function splitOutcome({
  joint,
  ...outcome
}: Outcome): (Outcome & Pick<SolvedOutput, "scales">)[] {
  if (!joint) return [outcome];
  const { vectors, scales, biases } = joint;
  return joint.coefficients.map((coefficients, output) => ({
    ...outcome,
    ...(output > 0 && { iterations: 0, kernelEvaluations: 0, objective: null, counts: {} }),
    function: { shape: "expansion", vectors, coefficients, bias: biases[output] },
    scales,
  }));
}

/** Cross-validates all problems of a fit on the same folds. */
export async function holdOutJointly({
  plan,
  inputs,
  wantedRows,
  solve,
}: SolvedFit): Promise<HeldOut[]> {
  const { matrix, settings } = plan.shared;
  const strata = new Int32Array(matrix.rows).fill(-1);
  for (const [output, { indices, targets }] of inputs.entries()) {
    for (const [i, row] of indices.entries()) {
      const isMember = plan.model.task === "classify" && targets[i] > 0;
      strata[row] = Math.max(strata[row], isMember ? output + 1 : 0);
    }
  }
  const foldOf = dealFolds(strata, FOLDS, createRandom(settings.seed));
  const usedRows = strata.filter((stratum) => stratum >= 0).length;
  const folds = [...range(Math.min(FOLDS, Math.ceil((FOLDS * wantedRows) / usedRows)))];
  const without = (fold: number): SolveInput[] =>
    inputs.map((input) => {
      const kept = range(input.indices.length).filter((i) => foldOf[input.indices[i]] !== fold);
      const [targets, weights] = [pick(input.targets, kept), pick(input.weights, kept)];
      // An output's only row cannot be held out.
      if (kept.length === 0) return input;
      return { ...input, indices: pickIndices(input.indices, kept), targets, weights };
    });
  const solves = await solve(folds.map((fold) => joinProblems(without(fold), plan)));

  const decide = await heldOutScorer(plan);
  const outputs = inputs.map(() => ({ values: [] as number[], positions: [] as number[] }));
  for (const fold of folds) {
    for (const [output, solved] of splitOutcome(solves[fold]).entries()) {
      const { indices } = inputs[output];
      const left = range(indices.length).filter((i) => foldOf[indices[i]] === fold);
      const values = decide([{ ...solved, indices }], pickIndices(indices, left));
      for (const [k, value] of values.entries()) {
        outputs[output].values.push(value);
        outputs[output].positions.push(left[k]);
      }
    }
  }
  return outputs.map(({ values, positions }, output) => {
    const { indices, targets } = inputs[output];
    return {
      values: Float64Array.from(values),
      targets: Float64Array.from(positions, (i) => targets[i]),
      weights: Float64Array.from(positions, (i) => plan.weights[indices[i]]),
    };
  });
}
