import { MaxMarginError } from "../../base/errors.ts";
import { firstNonFinite } from "../../base/input.ts";
import type { ModelData } from "../../contracts/model-data.ts";
import type { Solution } from "../../contracts/problem.ts";
import type { SolveInput } from "../solve/session.ts";
import type { Plan } from "./plan.ts";

/** Gives some problems their starts. `first` is the position of the first among all of the fit's. */
type Starter = (inputs: SolveInput[], first: number) => SolveInput[];

/** Makes the starter of a fit with `count` problems, from its warm start or its previous solutions. */
export function startsFor({ options, solver, previous = [] }: Plan, count: number): Starter {
  const { warmStart } = options;
  if (warmStart === undefined || !solver.capabilities.warmStart) {
    return (inputs, first) => inputs.map((input, i) => resumed(input, previous[first + i]));
  }
  const startOf =
    "data" in warmStart ? fromModel(warmStart.data, count) : fromList(warmStart, count);
  return (inputs, first) =>
    inputs.map((input, i) => {
      const start = startOf(first + i, input.indices);
      if (start && (start.length !== input.indices.length || firstNonFinite(start) >= 0)) {
        throw mismatch();
      }
      return { ...input, start };
    });
}

/** Lets a problem go on from a converged solution on the same rows with the same kernel. */
function resumed(input: SolveInput, solution: Solution | undefined): SolveInput {
  if (solution?.stop !== "converged") return input;
  if (solution.function.shape === "linear")
    return { ...input, start: solution.function.coefficients };
  if (solution.function.shape !== "dual") return input;
  const { coefficients, values } = solution.function;
  return { ...input, start: coefficients, known: values && { coefficients, values } };
}

type StartOf = (output: number, indices: Int32Array) => Float64Array | undefined;

function fromList(starts: readonly (Float64Array | undefined)[], count: number): StartOf {
  if (!Array.isArray(starts) || starts.length !== count) throw mismatch();
  return (output) => starts[output];
}

/** Gives each row the coefficient that it has in the model. New rows get 0. */
function fromModel(model: ModelData, count: number): StartOf {
  const expansion = model?.function;
  if (expansion?.shape !== "expansion" || !expansion.sourceRows) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option warmStart needs a model whose support vectors are training rows.",
    );
  }
  const { sourceRows, starts, terms, coefficients, biases } = expansion;
  if (biases.length !== count) throw mismatch();
  const byRow = new Float64Array(sourceRows.reduce((most, row) => Math.max(most, row + 1), 0));
  return (output, indices) => {
    const [first, end] = [starts[output], starts[output + 1]];
    for (let term = first; term < end; term++) byRow[sourceRows[terms[term]]] = coefficients[term];
    const start = new Float64Array(indices.length);
    for (let i = 0; i < start.length; i++) {
      if (indices[i] < byRow.length) start[i] = byRow[indices[i]];
    }
    for (let term = first; term < end; term++) byRow[sourceRows[terms[term]]] = 0;
    return start;
  };
}

function mismatch(): MaxMarginError {
  return new MaxMarginError(
    "INVALID_OPTION",
    "Option warmStart does not fit this data. Pass a model of the same classes and multiclass scheme.",
  );
}
