import { PbfWriter } from "pbf";
import {
  ATTRIBUTE,
  ATTRIBUTE_TYPE,
  DIMENSION,
  ELEMENT,
  ENTRY,
  GRAPH,
  ML_DOMAIN,
  MODEL,
  NODE,
  OPSET,
  SHAPE,
  TENSOR,
  TENSOR_TYPE,
  TYPE,
  VALUE,
} from "./schema.ts";

export type Attribute =
  | { readonly int: number }
  | { readonly string: string }
  | { readonly floats: Float32Array }
  | { readonly ints: readonly number[] }
  | { readonly strings: readonly string[] };

export interface NodeSpec {
  readonly operator: string;
  readonly domain?: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly attributes: Readonly<Record<string, Attribute>>;
}

/** An input or output with a row for each example. */
interface ValueSpec {
  readonly name: string;
  readonly element: keyof typeof ELEMENT;
  /** Left out for one value a row. */
  readonly width?: number;
}

/** Whole numbers, texts or fractions. */
type Constant = readonly number[] | readonly string[] | Float32Array;

export interface GraphSpec {
  readonly nodes: readonly NodeSpec[];
  readonly input: ValueSpec;
  readonly outputs: readonly ValueSpec[];
  /** Constant lists, by name. */
  readonly constants?: Readonly<Record<string, Constant>>;
}

/** A field's number and value: a whole number, text, packed floats or a message. */
type Field = readonly [field: number, value: number | string | Float32Array | Field[]];

// Old enough for any runtime in use, and new enough for every operator here.
const IR_VERSION = 7;
const OPSETS = { "": 13, [ML_DOMAIN]: 1 };

/** Writes a graph as an ONNX file. */
export function encodeOnnx(
  graph: GraphSpec,
  metadata: Readonly<Record<string, string>>,
): Uint8Array<ArrayBuffer> {
  const writer = new PbfWriter();
  writeFields(
    [
      [MODEL.irVersion, IR_VERSION],
      [MODEL.producer, "maxmargin"],
      [MODEL.graph, graphFields(graph)],
      ...Object.entries(OPSETS).map(
        ([domain, version]): Field => [
          MODEL.opset,
          [
            [OPSET.domain, domain],
            [OPSET.version, version],
          ],
        ],
      ),
      ...Object.entries(metadata).map(
        ([key, value]): Field => [
          MODEL.metadata,
          [
            [ENTRY.key, key],
            [ENTRY.value, value],
          ],
        ],
      ),
    ],
    writer,
  );
  return writer.finish().slice();
}

function writeFields(fields: Field[], writer: PbfWriter): void {
  for (const [field, value] of fields) {
    if (typeof value === "number") writer.writeVarintField(field, value);
    else if (typeof value === "string") writer.writeStringField(field, value);
    else if (Array.isArray(value)) writer.writeMessage(field, writeFields, value);
    else
      writer.writeBytesField(
        field,
        new Uint8Array(value.buffer, value.byteOffset, value.byteLength),
      );
  }
}

function repeated(field: number, values: readonly Field[1][]): Field[] {
  return values.map((value) => [field, value]);
}

function graphFields({ nodes, input, outputs, constants = {} }: GraphSpec): Field[] {
  return [
    ...repeated(GRAPH.node, nodes.map(nodeFields)),
    [GRAPH.name, "svm"],
    ...repeated(GRAPH.initializer, Object.entries(constants).map(tensorFields)),
    [GRAPH.input, valueFields(input)],
    ...repeated(GRAPH.output, outputs.map(valueFields)),
  ];
}

function nodeFields({ operator, domain = "", inputs, outputs, attributes }: NodeSpec): Field[] {
  return [
    ...repeated(NODE.input, inputs),
    ...repeated(NODE.output, outputs),
    // A runtime wants each node to have a name of its own.
    [NODE.name, `${operator} ${outputs[0]}`],
    [NODE.operator, operator],
    ...repeated(NODE.attribute, Object.entries(attributes).map(attributeFields)),
    [NODE.domain, domain],
  ];
}

function attributeFields([name, attribute]: [string, Attribute]): Field[] {
  const typed = (type: keyof typeof ATTRIBUTE_TYPE, values: readonly Field[1][]): Field[] => [
    [ATTRIBUTE.name, name],
    ...repeated(ATTRIBUTE[type], values),
    [ATTRIBUTE.type, ATTRIBUTE_TYPE[type]],
  ];
  if ("int" in attribute) return typed("int", [attribute.int]);
  if ("string" in attribute) return typed("string", [attribute.string]);
  if ("floats" in attribute) return typed("floats", [attribute.floats]);
  return "ints" in attribute ? typed("ints", attribute.ints) : typed("strings", attribute.strings);
}

function tensorFields([name, values]: [string, Constant]): Field[] {
  if (values instanceof Float32Array) {
    return [
      [TENSOR.dims, values.length],
      [TENSOR.type, ELEMENT.float],
      [TENSOR.name, name],
      [TENSOR.raw, values],
    ];
  }
  const isText = typeof values[0] === "string";
  return [
    [TENSOR.dims, values.length],
    [TENSOR.type, isText ? ELEMENT.string : ELEMENT.int64],
    ...repeated(isText ? TENSOR.strings : TENSOR.int64s, values),
    [TENSOR.name, name],
  ];
}

function valueFields({ name, element, width }: ValueSpec): Field[] {
  const dimensions: Field[][] = [[[DIMENSION.name, "rows"]]];
  if (width !== undefined) dimensions.push([[DIMENSION.size, width]]);
  const tensor: Field[] = [
    [TENSOR_TYPE.element, ELEMENT[element]],
    [TENSOR_TYPE.shape, repeated(SHAPE.dimension, dimensions)],
  ];
  return [
    [VALUE.name, name],
    [VALUE.type, [[TYPE.tensor, tensor]]],
  ];
}
