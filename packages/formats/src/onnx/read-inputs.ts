import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { damaged } from "../models/from-pairwise.ts";
import type { Inputs } from "../pipeline/raw-features.ts";
import type { InputColumn } from "../pipeline/values.ts";
import type { Graph } from "./graph.ts";
import { looseName } from "./loose-name.ts";

export interface GraphInputs extends Inputs {
  /** The columns of each of the graph's inputs. */
  readonly byInput: ReadonlyMap<string, readonly InputColumn[]>;
}

/** The columns that a graph takes. `names` are the user's. */
export function readInputs(graph: Graph, names: readonly string[] | undefined): GraphInputs {
  const { inputs } = graph;
  const isMatrix = inputs.length === 1 && inputs[0].type !== "text";
  const total = inputs.reduce((sum, { width }) => sum + width, 0);
  // Each column leaves some trace in the file, so a larger number is damage.
  if (!(total <= graph.bytes)) throw damaged(`claims to take ${total} columns`);
  const byLooseName = new Map(names?.map((name) => [looseName(name), name]));
  const exact = new Set(names);
  const isByPosition = inputs.length === 1 || inputs.some(({ width }) => width > 1);
  if (names && isByPosition && names.length !== total) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option names has ${names.length} names, but the model takes ${total} columns.`,
    );
  }

  function nameOf(input: string, width: number, k: number, position: number): string {
    if (!names && width === 1) return input;
    if (!names) return inputs.length === 1 ? `column ${k + 1}` : `${input} ${k + 1}`;
    if (isByPosition) return names[position];
    const name = exact.has(input) ? input : byLooseName.get(looseName(input));
    if (name !== undefined) return name;
    throw new MaxMarginError(
      "INVALID_OPTION",
      `Option names has no name for the model's input ${describeValue(input)}.`,
    );
  }

  const columns: InputColumn[] = [];
  const byInput = new Map<string, InputColumn[]>();
  for (const { name, width } of inputs) {
    const first = columns.length;
    for (let k = 0; k < width; k++)
      columns.push({ name: nameOf(name, width, k, first + k), position: first + k });
    byInput.set(name, columns.slice(first));
  }
  return { columns, byInput, areNamed: names !== undefined || !isMatrix };
}
