import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { damaged } from "../models/from-pairwise.ts";
import { Message } from "./message.ts";
import {
  ATTRIBUTE,
  DIMENSION,
  ELEMENT,
  GRAPH,
  MODEL,
  NODE,
  SHAPE,
  TENSOR,
  TENSOR_TYPE,
  TYPE,
  VALUE,
} from "./schema.ts";

/** The operators that leave a row's values as they are. */
export const RESHAPES = ["Identity", "Reshape", "Flatten", "Squeeze", "Unsqueeze"];

/** One operator of a graph. An attribute that it lacks reads as empty. */
export class GraphNode {
  readonly operator: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly #attributes: Map<string, Message>;

  constructor(message: Message) {
    this.operator = message.string(NODE.operator);
    this.inputs = message.strings(NODE.input);
    this.outputs = message.strings(NODE.output);
    this.#attributes = new Map(
      message.messages(NODE.attribute).map((each) => [each.string(ATTRIBUTE.name), each]),
    );
  }

  #get(name: string): Message {
    return this.#attributes.get(name) ?? new Message();
  }

  has(name: string): boolean {
    return this.#attributes.has(name);
  }

  /** A machine's `post_transform` would change its scores. */
  refusePostTransform(): void {
    const transform = this.string("post_transform") || "NONE";
    if (transform !== "NONE") throw cannotImport(`the post_transform ${describeValue(transform)}`);
  }

  tensor(name: string): Message {
    return this.#get(name).message(ATTRIBUTE.tensor);
  }

  floats(name: string): number[] {
    return this.#get(name).numbers(ATTRIBUTE.floats, "float");
  }

  float(name: string): number {
    return this.#get(name).numbers(ATTRIBUTE.float, "float")[0] ?? 0;
  }

  ints(name: string): number[] {
    return this.#get(name).numbers(ATTRIBUTE.ints, "int");
  }

  int(name: string): number {
    return this.#get(name).numbers(ATTRIBUTE.int, "int")[0] ?? 0;
  }

  strings(name: string): string[] {
    return this.#get(name).strings(ATTRIBUTE.strings);
  }

  string(name: string): string {
    return this.#get(name).string(ATTRIBUTE.string);
  }
}

interface GraphInput {
  readonly name: string;
  readonly type: "text" | "boolean" | "whole" | "fraction";
  /** How many values each row has. */
  readonly width: number;
}

export class Graph {
  readonly inputs: readonly GraphInput[];
  readonly outputs: readonly string[];
  /** The length of the file. */
  readonly bytes: number;
  /** Whether skl2onnx wrote it, so that its operators stand for what scikit-learn does. */
  readonly isScikitLearn: boolean;
  readonly #makers = new Map<string, GraphNode>();
  readonly #constants: Map<string, Message>;

  constructor(file: Message, bytes: number) {
    const graph = file.message(MODEL.graph);
    const nodes = graph.messages(GRAPH.node).map((node) => new GraphNode(node));
    this.bytes = bytes;
    this.isScikitLearn = file.string(MODEL.producer) === "skl2onnx";
    this.outputs = graph.messages(GRAPH.output).map((value) => value.string(VALUE.name));
    this.#constants = new Map(
      graph.messages(GRAPH.initializer).map((each) => [each.string(TENSOR.name), each]),
    );
    for (const node of nodes) {
      if (node.operator === "Constant") this.#constants.set(node.outputs[0], node.tensor("value"));
      else for (const name of node.outputs) this.#makers.set(name, node);
    }
    this.inputs = graph
      .messages(GRAPH.input)
      .map((value) => readInput(value, nodes))
      .filter(({ name }) => !this.#constants.has(name));
  }

  /** The node that makes a value. */
  maker(name: string): GraphNode {
    const node = this.#makers.get(name);
    if (node) return node;
    throw damaged(`uses the value ${describeValue(name ?? "")}, which nothing makes`);
  }

  /** What a value is, but for casts and reshapes. An input of the graph has no node. */
  origin(value: string): { node?: GraphNode; name: string } {
    let name = value;
    for (let steps = 0; steps <= this.#makers.size; steps++) {
      if (!this.#makers.has(name) && this.inputs.some((each) => each.name === name))
        return { name };
      const node = this.maker(name);
      if (node.operator !== "Cast" && !RESHAPES.includes(node.operator)) return { node, name };
      [name] = node.inputs;
    }
    throw damaged("has a graph that runs in a circle");
  }

  /** The nodes that lead to a value, the last first, if they have these operators. */
  chain(value: string, operators: readonly string[]): GraphNode[] | undefined {
    const nodes: GraphNode[] = [];
    let name = value;
    for (const operator of operators) {
      const node = this.#makers.get(name);
      if (node?.operator !== operator) return undefined;
      nodes.push(node);
      name = node.inputs.find((each) => !this.#constants.has(each)) ?? "";
    }
    return nodes;
  }

  /** Goes back from a value on every path, first inputs first, as far as the nodes that are ends. */
  upstream(
    value: string,
    isEnd: (node: GraphNode) => boolean,
  ): { ends: GraphNode[]; passed: GraphNode[] } {
    const seen = new Set<GraphNode>();
    const waiting = [value];
    for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
      const node = this.#makers.get(name);
      if (!node || seen.has(node)) continue;
      seen.add(node);
      if (!isEnd(node)) for (const input of node.inputs.toReversed()) waiting.push(input);
    }
    const nodes = [...seen];
    return { ends: nodes.filter(isEnd), passed: nodes.filter((node) => !isEnd(node)) };
  }

  /** The positions that a node picks from a row of `width` values. */
  picked(node: GraphNode, width: number): number[] {
    const [first, ends, axes, steps] = [1, 2, 3, 4].map((k) => this.numbers(node.inputs[k]));
    const isSlice = node.operator === "Slice";
    const axis = isSlice ? axes[0] : node.operator === "Gather" ? node.int("axis") : 1;
    if (!axis || first.length === 0 || (isSlice && (first.length > 1 || (steps[0] ?? 1) !== 1)))
      throw cannotImport(`a ${describeValue(node.operator)} that does not pick fixed columns`);
    const all = Array.from({ length: width }, (_, position) => position);
    if (isSlice) return all.slice(first[0], ends[0]);
    return first.map((index) => {
      const position = all.at(index);
      if (position === undefined) throw damaged(`picks column ${index} of ${width}`);
      return position;
    });
  }

  /** The values of a constant; none if there is no such constant. */
  constant(name: string): number[] | string[] {
    const node = this.#makers.get(name);
    // skl2onnx leaves these two for the runtime to work out.
    const given = node ? valuesOf(this.#constants.get(node.inputs[0])) : [];
    if (node?.operator === "Sqrt") return given.map((value) => Math.sqrt(Number(value)));
    if (node?.operator === "LabelEncoder" && given.length === 1) {
      const place = node.ints("keys_int64s").indexOf(Number(given[0]));
      return [node.strings("values_strings")[place] ?? node.string("default_string")];
    }
    return valuesOf(this.#constants.get(name));
  }

  numbers(name: string): number[] {
    return this.constant(name).map(Number);
  }
}

function valuesOf(tensor = new Message()): number[] | string[] {
  const [type] = tensor.numbers(TENSOR.type, "int");
  type Kind = Parameters<Message["numbers"]>[1];
  const inEither = (field: number, kind: Kind, rawKind = kind): number[] =>
    tensor.numbers(field, kind).concat(tensor.numbers(TENSOR.raw, rawKind));
  if (type === ELEMENT.float) return inEither(TENSOR.floats, "float");
  if (type === ELEMENT.double) return inEither(TENSOR.doubles, "double");
  if (type === ELEMENT.int32) return inEither(TENSOR.int32s, "int", "fixed32");
  if (type === ELEMENT.int64) return inEither(TENSOR.int64s, "int", "fixed64");
  return type === ELEMENT.string ? tensor.strings(TENSOR.strings) : [];
}

const INPUT_TYPES = new Map<number, GraphInput["type"]>([
  [ELEMENT.string, "text"],
  [ELEMENT.bool, "boolean"],
  [ELEMENT.float, "fraction"],
  [ELEMENT.double, "fraction"],
]);

function readInput(value: Message, nodes: readonly GraphNode[]): GraphInput {
  const tensor = value.message(VALUE.type).message(TYPE.tensor);
  const [element] = tensor.numbers(TENSOR_TYPE.element, "int");
  const sizes = tensor
    .message(TENSOR_TYPE.shape)
    .messages(SHAPE.dimension)
    .map((dimension) => dimension.numbers(DIMENSION.size, "int")[0] ?? 0);
  const isText = element === ELEMENT.string;
  const stated = sizes.length > 1 ? sizes.slice(1).reduce((a, b) => a * b) : 0;
  return {
    name: value.string(VALUE.name),
    type: INPUT_TYPES.get(element) ?? "whole",
    width: stated > 0 ? stated : isText ? 1 : widthOfMachine(nodes),
  };
}

/** The width of an input that states none is taken to be that of the machine. */
function widthOfMachine(nodes: readonly GraphNode[]): number {
  const machine = nodes.find((node) => node.has("coefficients"));
  if (!machine) return 1;
  const vectors = machine
    .ints("vectors_per_class")
    .reduce((a, b) => a + b, machine.int("n_supports"));
  const [values, rows] =
    vectors > 0
      ? [machine.floats("support_vectors"), vectors]
      : [machine.floats("coefficients"), machine.floats("intercepts").length || 1];
  return Math.floor(values.length / rows);
}

const WHAT_IS_READ =
  "maxmargin reads a support vector machine, calibrated or not, after imputers, scalers, encoders of categories, Normalizer, PCA and TfidfVectorizer.";

export function cannotImport(what: string, remedy = WHAT_IS_READ): MaxMarginError {
  return new MaxMarginError("UNSUPPORTED", `The ONNX model has ${what}. ${remedy}`);
}
