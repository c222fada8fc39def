// Follows the operators from a graph's inputs, and gives each feature as a formula.

import { describeValue } from "@maxmargin/core/internal";
import { range } from "@maxmargin/core/kit";
import { damaged } from "../models/from-pairwise.ts";
import {
  type Affine,
  asAffine,
  combine,
  type InputColumn,
  normalised,
  rescale,
  variableOf,
  WorkLimit,
} from "../pipeline/values.ts";
import { cannotImport, type Graph, type GraphNode, RESHAPES } from "./graph.ts";
import { Categories, type Cell } from "./read-categories.ts";
import type { GraphInputs } from "./read-inputs.ts";
import { readVocabulary, textBehind } from "./read-text.ts";
import { ELEMENT } from "./schema.ts";

/** One row of a tensor. */
type Values = readonly (Affine | Cell)[];

const MAX_DEPTH = 200;
const POWERS = new Map([
  ["L1", 1],
  ["L2", 2],
  ["MAX", Infinity],
]);

function isCell(value: Affine | Cell): value is Cell {
  return "column" in value;
}

function refuse({ operator }: GraphNode, detail = ""): Error {
  return cannotImport(`the operator ${describeValue(operator)}${detail} before its machine`);
}

export class FeatureReader {
  /** What the user should know. */
  readonly warnings = new Set<string>();
  readonly #graph: Graph;
  readonly #known = new Map<string, Values>();
  readonly #categories = new Categories();
  readonly #work = new WorkLimit();
  readonly #wholeColumns = new Set<InputColumn>();
  #depth = 0;

  constructor(graph: Graph, { byInput }: GraphInputs) {
    this.#graph = graph;
    for (const { name, type } of graph.inputs) {
      const columns = byInput.get(name) ?? [];
      if (type === "whole") for (const column of columns) this.#wholeColumns.add(column);
      this.#known.set(
        name,
        columns.map((column) => {
          if (type === "text") return { column };
          return type === "boolean"
            ? this.#categories.truth(column)
            : asAffine({ kind: "number", column });
        }),
      );
    }
  }

  /** The numbers of a tensor. */
  numbers(name: string): Affine[] {
    return this.#read(name).map((value) => {
      if (!isCell(value)) return value;
      throw cannotImport(
        `the column ${describeValue(value.column.name)} as text or rounded, where a number is needed`,
      );
    });
  }

  /** The scores of a `LinearClassifier` or a `LinearRegressor`. */
  scores(node: GraphNode): Affine[] {
    node.refusePostTransform();
    const inputs = this.numbers(node.inputs[0]);
    const weights = node.floats("coefficients");
    const intercepts = node.floats("intercepts");
    const outputs = weights.length / inputs.length;
    if (!Number.isInteger(outputs) || outputs < 1 || ![0, outputs].includes(intercepts.length))
      throw damaged(`has ${weights.length} coefficients for ${inputs.length} features`);
    return this.#multiply(inputs, outputs, (k, output) => weights[output * inputs.length + k]).map(
      (score, output) => rescale(score, 1, intercepts[output] ?? 0),
    );
  }

  #read(name: string): Values {
    const known = this.#known.get(name);
    if (known) return known;
    if (++this.#depth > MAX_DEPTH)
      throw cannotImport(`over ${MAX_DEPTH} steps, or a circle of them`);
    const values = this.#apply(this.#graph.maker(name), name);
    this.#depth--;
    if (values.length === 0) throw damaged("has a step that gives no features");
    this.#work.spend(
      values.reduce((sum, value) => sum + 16 + (isCell(value) ? 0 : value.weights.length), 0),
    );
    this.#known.set(name, values);
    return values;
  }

  #apply(node: GraphNode, output: string): Values {
    const [input] = node.inputs;
    if (RESHAPES.includes(node.operator)) return this.#read(input);
    switch (node.operator) {
      case "Cast":
        return this.#read(input).map((value) => this.#cast(node, value));
      case "Concat":
        if (node.int("axis") === 0) throw refuse(node, " along the rows");
        return node.inputs.flatMap((name) => {
          const values = this.#read(name);
          this.#work.spend(values.length);
          return values;
        });
      case "ArrayFeatureExtractor":
      case "Gather":
      case "Slice": {
        const values = this.#read(input);
        return this.#graph.picked(node, values.length).map((position) => values[position]);
      }
      case "Imputer":
        return this.#impute(node);
      case "Where":
        return this.#imputeText(node);
      case "Scaler": {
        const centred = this.#each(input, node.floats("offset"), (x, by) => centre(x, by));
        return spread(centred, node.floats("scale"), (x, by) => rescale(x, by, 0));
      }
      case "Add":
      case "Sub":
      case "Mul":
      case "Div":
        return this.#calculate(node);
      case "MatMul":
        return this.#project(node);
      case "LinearClassifier":
      case "LinearRegressor":
        if (output !== node.outputs.at(-1)) throw refuse(node);
        return this.scores(node);
      case "Normalizer": {
        const power = POWERS.get(node.string("norm") || "MAX");
        if (power === undefined) throw refuse(node, ` with the norm ${node.string("norm")}`);
        return normalised(this.numbers(input), power);
      }
      case "OneHotEncoder":
        return this.#read(input).flatMap((value) => this.#indicators(node, value, "cats"));
      case "LabelEncoder":
        return this.#read(input).map((value) => this.#ordinal(node, value));
      case "TfIdfVectorizer":
        return this.#count(node);
      case "Log":
        return this.#sublinear(node);
      default:
        throw refuse(node);
    }
  }

  #cast(node: GraphNode, value: Affine | Cell): Affine | Cell {
    const to = node.int("to");
    if (to === ELEMENT.float || to === ELEMENT.double) return value;
    if (to === ELEMENT.bool) throw refuse(node, " to true or false, as binary=True makes it,");
    if (to !== ELEMENT.int64 && to !== ELEMENT.int32) throw refuse(node);
    if (isCell(value)) return value;
    const variable = variableOf(value);
    if (!variable || variable.kind === "normalised") {
      const isCount = value.variables.every(({ kind }) => kind === "category");
      if (isCount && [value.constant, ...value.weights].every(Number.isInteger)) return value;
      throw refuse(node, " to whole numbers");
    }
    // A fraction that is made whole can only go on as a category.
    const isWhole = variable.kind !== "number" || this.#wholeColumns.has(variable.column);
    return isWhole ? value : toCell(node, value);
  }

  #each(name: string, constants: number[], apply: Operation): Affine[] {
    return spread(this.numbers(name), constants, apply);
  }

  #calculate(node: GraphNode): Affine[] {
    const { operator, inputs } = node;
    const [left, right] = [0, 1].map((side) => this.#graph.numbers(inputs[side]));
    if (left.length === 0 && right.length === 0) return this.#divideByLength(node);
    const [name, constants] = right.length > 0 ? [inputs[0], right] : [inputs[1], left];
    if (operator === "Add") return this.#each(name, constants, (x, by) => rescale(x, 1, by));
    if (operator === "Mul") return this.#each(name, constants, (x, by) => rescale(x, by, 0));
    if (right.length === 0) throw refuse(node);
    return this.#each(
      name,
      constants,
      operator === "Sub" ? centre : (x, by) => rescale(x, 1 / by, 0),
    );
  }

  /** A Normalizer of float64 is written out as a division by the row's own length. */
  #divideByLength(node: GraphNode): Affine[] {
    const [rows, length] = node.inputs;
    const forms: [number, string[]][] = [
      [2, ["Sqrt", "ReduceSumSquare"]],
      [1, ["ReduceSum", "Abs"]],
      [Infinity, ["ReduceMax", "Abs"]],
    ];
    const form = forms.find(([, operators]) => {
      return this.#graph.chain(length, operators)?.at(-1)?.inputs[0] === rows;
    });
    if (node.operator !== "Div" || !form) throw refuse(node, " of two features");
    return normalised(this.numbers(rows), form[0]);
  }

  #project(node: GraphNode): Affine[] {
    const matrix = this.#graph.numbers(node.inputs[1]);
    if (matrix.length === 0) throw refuse(node, " of two features");
    const inputs = this.numbers(node.inputs[0]);
    const outputs = matrix.length / inputs.length;
    if (!Number.isInteger(outputs))
      throw damaged(`multiplies ${inputs.length} features by a matrix of ${matrix.length} values`);
    return this.#multiply(inputs, outputs, (k, output) => matrix[k * outputs + output]);
  }

  #multiply(
    inputs: readonly Affine[],
    outputs: number,
    weightOf: (input: number, output: number) => number,
  ): Affine[] {
    this.#work.spend(outputs * inputs.reduce((sum, { weights }) => sum + weights.length, 0));
    return Array.from(range(outputs), (output) => combine(inputs, (k) => weightOf(k, output)));
  }

  #impute(node: GraphNode): Affine[] {
    if (!Number.isNaN(node.float("replaced_value_float")))
      throw refuse(node, " of another missing value than NaN");
    return this.#each(node.inputs[0], node.floats("imputed_value_floats"), (value, by) => {
      const { variables, weights, constant } = value;
      const mayLack = variables.some((each) => each.kind === "number" && each.fill === undefined);
      if (!mayLack) return value;
      const [variable] = variables;
      if (variables.length > 1 || variable.kind !== "number") throw refuse(node, " of a sum");
      return { ...value, variables: [{ ...variable, fill: (by - constant) / weights[0] }] };
    });
  }

  /** An imputer of text chooses its constant where a look-up of the cell gives 1. */
  #imputeText(node: GraphNode): Cell[] {
    const [condition, replacement, source] = node.inputs;
    const lookUp = this.#graph.chain(condition, ["Cast", "LabelEncoder"])?.[1];
    const [missing, ...others] = lookUp?.strings("keys_strings") ?? [];
    const [fill] = this.#graph.constant(replacement);
    if (lookUp?.inputs[0] !== source || others.length > 0 || typeof fill !== "string")
      throw refuse(node);
    return this.#read(source).map((value) => {
      if (!isCell(value) || value.imputed) throw refuse(node);
      return { ...value, imputed: [missing, fill] };
    });
  }

  #indicators(node: GraphNode, value: Affine | Cell, list: "cats" | "keys"): Affine[] {
    const categories = [
      ...node.strings(`${list}_strings`),
      ...node.ints(`${list}_int64s`).map(String),
    ];
    this.#work.spend(16 * categories.length);
    if (categories.length === 0) throw refuse(node, " of fractions");
    return this.#categories.indicators(toCell(node, value), categories);
  }

  /** An OrdinalEncoder: each category's number times its indicator. */
  #ordinal(node: GraphNode, value: Affine | Cell): Affine {
    const indicators = this.#indicators(node, value, "keys");
    const numbers = node.ints("values_int64s");
    if (numbers.length !== indicators.length) throw refuse(node);
    const other = node.has("default_int64") ? node.int("default_int64") : -1;
    return combine(indicators, (k) => numbers[k] - other, other);
  }

  #count(node: GraphNode): Affine[] {
    const [text, ...others] = this.#read(textBehind(this.#graph, node));
    if (others.length > 0 || !isCell(text) || text.imputed) throw refuse(node, " of changed text");
    const vocabulary = readVocabulary(node, text.column, (message) => this.warnings.add(message));
    return Array.from(vocabulary.encoding.rarities, (_, term) =>
      asAffine({ kind: "term", vocabulary, term }),
    );
  }

  /** For `sublinear_tf`, skl2onnx writes log(count + 1). scikit-learn takes 1 + log(count), as we do. */
  #sublinear(node: GraphNode): Affine[] {
    const counts = this.numbers(node.inputs[0]).map((value) => rescale(value, 1, -1));
    for (const count of counts) {
      const variable = variableOf(count);
      if (!this.#graph.isScikitLearn || variable?.kind !== "term") throw refuse(node);
      const { vocabulary } = variable;
      if (!vocabulary.encoding.sublinear)
        vocabulary.encoding = { ...vocabulary.encoding, sublinear: true };
    }
    return counts;
  }
}

type Operation = (value: Affine, constant: number) => Affine;

/** Applies an operation with a constant for each value, or with one for all. */
function spread(values: readonly Affine[], constants: number[], apply: Operation): Affine[] {
  if (constants.length !== 1 && constants.length !== values.length)
    throw damaged(`has ${values.length} features, but scales ${constants.length} of them`);
  return values.map((value, k) => apply(value, constants[k % constants.length]));
}

/** Subtracts from a value. What is taken from a raw number is the best guess for a missing one. */
function centre(value: Affine, by: number): Affine {
  const variable = variableOf(value);
  if (variable?.kind === "number") variable.centre ??= by;
  return rescale(value, 1, -by);
}

/** A raw number as a category. */
function toCell(node: GraphNode, value: Affine | Cell): Cell {
  if (isCell(value)) return value;
  const variable = variableOf(value);
  if (variable?.kind !== "number") throw refuse(node, " of a computed feature");
  const { column, fill } = variable;
  return fill === undefined ? { column } : { column, imputed: ["", `${fill}`] };
}
