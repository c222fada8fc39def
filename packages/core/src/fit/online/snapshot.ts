import { matrixOfRows, range, rowsOf } from "../../base/matrix.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { MachineSolution } from "../../contracts/machine.ts";
import type { DecisionFunction, Label } from "../../contracts/model-data.ts";
import { compareLabels } from "../../features/labels.ts";
import { classPairs } from "../../model/voting.ts";
import { assembleFunction, type SolvedOutput } from "../plan/assemble.ts";
import type { StreamShape } from "./learner-file.ts";
import { RowPool } from "./row-pool.ts";

/** The position of the machine for two classes, which are numbered in the order of their arrival. */
export function pairIndex(a: number, b: number): number {
  const later = Math.max(a, b);
  return (later * (later - 1)) / 2 + Math.min(a, b);
}

/** Joins the machines' functions into a model's: classes sorted, and equal vectors stored once. */
export function joinMachines(
  solutions: readonly MachineSolution[],
  { labels, features }: StreamShape,
  source: { readonly kernel: Kernel; readonly tolerance: number },
): DecisionFunction {
  const pool = new RowPool();

  function toOutput({ function: found }: MachineSolution, sign: number): SolvedOutput {
    const bias = sign * found.bias;
    if (found.shape === "linear") {
      const weights = { ...found.weights, data: found.weights.data.map((value) => sign * value) };
      return { function: { shape: "linear", weights, bias }, indices: range(0) };
    }
    const terms = new Map<number, number>();
    for (const [i, row] of rowsOf(found.vectors).entries()) {
      const position = pool.numberOf(row);
      terms.set(position, (terms.get(position) ?? 0) + sign * found.coefficients[i]);
    }
    const coefficients = Float64Array.from(terms.values());
    return {
      function: { shape: "dual", coefficients, bias },
      indices: Int32Array.from(terms.keys()),
    };
  }

  const codes = sortLabels(labels).map((label) => labels.indexOf(label));
  const outputs = classPairs(codes.length).map(([earlier, later]) =>
    toOutput(
      solutions[pairIndex(codes[earlier], codes[later])],
      Math.sign(codes[later] - codes[earlier]),
    ),
  );
  if (outputs.length === 0) outputs.push(toOutput(solutions[0], 1));
  const joined = assembleFunction(outputs, {
    ...source,
    matrix: matrixOfRows(pool.rows, features),
  });
  return joined.shape === "expansion" ? { ...joined, sourceRows: undefined } : joined;
}

export function sortLabels<L extends Label>(labels: readonly L[]): L[] {
  return labels.toSorted(compareLabels);
}
