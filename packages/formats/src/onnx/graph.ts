import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { damaged } from "../models/from-pairwise.ts";
import { Message } from "./message.ts";
import { ATTRIBUTE, ELEMENT, GRAPH, NODE, TENSOR, VALUE } from "./schema.ts";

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

export class Graph {
  readonly nodes: readonly GraphNode[];
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly #makers = new Map<string, GraphNode>();
  readonly #constants: Map<string, Message>;

  constructor(message: Message) {
    const namesOf = (field: number): string[] =>
      message.messages(field).map((value) => value.string(VALUE.name));
    this.nodes = message.messages(GRAPH.node).map((node) => new GraphNode(node));
    this.inputs = namesOf(GRAPH.input);
    this.outputs = namesOf(GRAPH.output);
    this.#constants = new Map(
      message.messages(GRAPH.initializer).map((each) => [each.string(TENSOR.name), each]),
    );
    for (const node of this.nodes) for (const name of node.outputs) this.#makers.set(name, node);
  }

  /** The nodes that lead to a value, the last first, each reached through the one before. */
  *trace(value: string): Generator<{ node: GraphNode; output: string }, void> {
    let output = value;
    for (let steps = 0; steps <= this.nodes.length; steps++) {
      const node = this.#makers.get(output);
      if (!node && this.inputs.includes(output)) return;
      if (!node) throw damaged(`uses the value ${describeValue(output)}, which nothing makes`);
      yield { node, output };
      output = node.inputs.find((name) => !this.#constants.has(name)) ?? "";
    }
    throw damaged("has a graph that runs in a circle");
  }

  /** The values of a constant; none if there is no such constant. */
  constant(name: string): number[] | string[] {
    const tensor = this.#constants.get(name) ?? new Message();
    const [type] = tensor.numbers(TENSOR.type, "int");
    const inEither = (field: number, kind: "float" | "double"): number[] =>
      tensor.numbers(field, kind).concat(tensor.numbers(TENSOR.raw, kind));
    if (type === ELEMENT.float) return inEither(TENSOR.floats, "float");
    if (type === ELEMENT.double) return inEither(TENSOR.doubles, "double");
    return type === ELEMENT.string
      ? tensor.strings(TENSOR.strings)
      : tensor.numbers(TENSOR.int64s, "int");
  }
}

export function cannotImport(what: string): MaxMarginError {
  return new MaxMarginError(
    "UNSUPPORTED",
    `The ONNX model has ${what}. maxmargin reads one SVMClassifier or SVMRegressor, after steps that only scale its input.`,
  );
}
