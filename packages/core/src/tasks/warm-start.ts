import { firstNonFinite } from "../data/input.ts";
import { MaxMarginError } from "../errors.ts";
import type { ModelData } from "../model/model-data.ts";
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
  return inputs.map(({ indices }, output) => {
    const byRow = new Map<number, number>();
    for (let term = starts[output]; term < starts[output + 1]; term++) {
      byRow.set(sourceRows[terms[term]], coefficients[term]);
    }
    return Float64Array.from(indices, (row) => byRow.get(row) ?? 0);
  });
}

function mismatch(): MaxMarginError {
  return new MaxMarginError(
    "INVALID_OPTION",
    "Option warmStart does not fit this data. Pass a model of the same classes and multiclass scheme.",
  );
}
