import { firstNonFinite } from "../data/input.ts";
import { MaxMarginError } from "../errors.ts";
import type { ModelData } from "../model/model-data.ts";
import type { Solution } from "../solver/problem.ts";
import type { SolveInput } from "../solver/solve-job.ts";
import type { WarmStart } from "./options.ts";

/** Gives each problem the coefficients that its rows have in the warm start. New rows get 0. */
export function withWarmStart(inputs: readonly SolveInput[], warmStart: WarmStart): SolveInput[] {
  const starts = "data" in warmStart ? fromModel(inputs, warmStart.data) : warmStart;
  if (!Array.isArray(starts) || starts.length !== inputs.length) throw mismatch();
  return inputs.map((input, problem) => {
    const start: Float64Array | undefined = starts[problem];
    if (start && (start.length !== input.indices.length || firstNonFinite(start) >= 0)) {
      throw mismatch();
    }
    return { ...input, start };
  });
}

/** Lets each problem go on from a converged solution on the same rows with the same kernel. */
export function resumed(inputs: SolveInput[], solutions: readonly Solution[] = []): SolveInput[] {
  return inputs.map((input, problem) => {
    if (solutions[problem]?.stop !== "converged") return input;
    const found = solutions[problem].function;
    if (found.shape !== "dual") return input;
    const { coefficients, values } = found;
    const known = values && { coefficients, values };
    return { ...input, start: coefficients, known };
  });
}

function fromModel(inputs: readonly SolveInput[], model: ModelData): Float64Array[] {
  const expansion = model?.function;
  if (expansion?.shape !== "expansion" || !expansion.sourceRows) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option warmStart needs a model whose support vectors are training rows.",
    );
  }
  const { sourceRows, starts, terms, coefficients, biases } = expansion;
  if (biases.length !== inputs.length) throw mismatch();
  const byRow = new Float64Array(sourceRows.reduce((most, row) => Math.max(most, row + 1), 0));
  return inputs.map(({ indices }, output) => {
    const [first, end] = [starts[output], starts[output + 1]];
    for (let term = first; term < end; term++) byRow[sourceRows[terms[term]]] = coefficients[term];
    const start = new Float64Array(indices.length);
    for (let i = 0; i < start.length; i++) {
      if (indices[i] < byRow.length) start[i] = byRow[indices[i]];
    }
    for (let term = first; term < end; term++) byRow[sourceRows[terms[term]]] = 0;
    return start;
  });
}

function mismatch(): MaxMarginError {
  return new MaxMarginError(
    "INVALID_OPTION",
    "Option warmStart does not fit this data. Pass a model of the same classes and multiclass scheme.",
  );
}
