import { type Label, MaxMarginError, type ModelData, type Spec } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { KERNEL_OPTIONS } from "../libsvm/names.ts";
import { checkClassCount, damaged, fromPairwise } from "../models/from-pairwise.ts";
import { type PairwiseModel, slotsFor } from "../models/pairwise.ts";
import { cannotImport, Graph, type GraphNode } from "./graph.ts";
import { Message } from "./message.ts";
import { readScaling } from "./read-scaling.ts";
import { ENTRY, INPUT_KEY, KERNEL_TYPES, MODEL } from "./schema.ts";

const MAX_BYTES = 2 ** 29;
const MACHINES = ["SVMClassifier", "SVMRegressor"];
const KEEPS_VALUES = ["Identity", "Cast", "Reshape", "Flatten", "Squeeze", "Unsqueeze"];

/** Reads the machine that makes a graph's first output. The caller checks the result as a whole. */
export function readOnnx(bytes: Uint8Array): ModelData {
  if (bytes.length > MAX_BYTES) {
    throw new MaxMarginError("TOO_LARGE", `An ONNX file may be at most ${MAX_BYTES} bytes long.`);
  }
  const file = new Message(bytes);
  const graph = new Graph(file.message(MODEL.graph));
  const machines = graph.nodes.filter(({ operator }) => MACHINES.includes(operator));
  if (machines.length !== 1) {
    const operators = [...new Set(graph.nodes.map(({ operator }) => describeValue(operator)))];
    throw cannotImport(
      `${machines.length} support vector machines among its operators (${operators.slice(0, 8).join(", ")})`,
    );
  }
  const [machine] = machines;
  const transform = machine.string("post_transform") || "NONE";
  if (transform !== "NONE") throw cannotImport(`the post_transform ${describeValue(transform)}`);
  const model =
    machine.operator === "SVMClassifier"
      ? readClassifier(graph, machine)
      : readRegressor(graph, machine);
  const features = model.vectors.cols;
  const scaling = readScaling(graph, machine, features);
  return { ...fromPairwise(model, features, "ONNX"), scaling, ...readInput(file) };
}

/** The operators that change the values between the machine and the first output, the last first. */
function stepsAfter(graph: Graph, machine: GraphNode): { steps: GraphNode[]; output: number } {
  const steps: GraphNode[] = [];
  for (const { node, output } of graph.trace(graph.outputs[0])) {
    if (node === machine) return { steps, output: machine.outputs.indexOf(output) };
    if (!KEEPS_VALUES.includes(node.operator)) steps.push(node);
  }
  throw cannotImport("a first output that its machine does not make");
}

function refuseSteps([step]: GraphNode[]): void {
  if (step) throw cannotImport(`the operator ${describeValue(step.operator)} after its machine`);
}

function readClassifier(graph: Graph, machine: GraphNode): PairwiseModel {
  const texts = machine.strings("classlabels_strings");
  const labels: Label[] = texts.length > 0 ? texts : machine.ints("classlabels_ints");
  checkClassCount(labels.length);
  const counts = machine.ints("vectors_per_class");
  if (counts.length === 0) throw cannotImport("a classifier with no support vectors");
  const [probA, probB] = ["prob_a", "prob_b"]
    .map((name) => machine.floats(name))
    .map((values) => (values.length > 0 ? values : undefined));
  const { steps, output } = stepsAfter(graph, machine);
  const isLikeliest =
    probA !== undefined &&
    output === 1 &&
    steps.map(({ operator }) => operator).join() === "Gather,ArgMax" &&
    JSON.stringify(graph.constant(steps[0].inputs[0])) === JSON.stringify(labels);
  if (!isLikeliest) refuseSteps(steps);
  const rows = counts.reduce((a, b) => a + b, 0);
  return {
    formulation: "c-svc",
    labels,
    counts,
    probA,
    probB,
    ...readExpansion(machine, rows, slotsFor(labels.length)),
  };
}

function readRegressor(graph: Graph, machine: GraphNode): PairwiseModel {
  const { steps } = stepsAfter(graph, machine);
  const isSigned = steps.length === 1 && steps[0].operator === "Sign";
  if (!isSigned) refuseSteps(steps);
  const formulation = isSigned || machine.int("one_class") !== 0 ? "one-class" : "epsilon-svr";
  const common = { formulation, labels: [], counts: [] } as const;
  const rows = machine.int("n_supports");
  if (rows !== 0) return { ...common, ...readExpansion(machine, rows, 1) };
  const weights = Float64Array.from(machine.floats("coefficients"));
  if (weights.length === 0) throw damaged("has no coefficients");
  return {
    ...common,
    kernel: { name: "linear" },
    vectors: { layout: "dense", rows: 1, cols: weights.length, data: weights },
    coefficients: Float64Array.of(1),
    biases: machine.floats("rho"),
  };
}

function readExpansion(
  machine: GraphNode,
  rows: number,
  slots: number,
): Pick<PairwiseModel, "kernel" | "vectors" | "coefficients" | "biases"> {
  const data = Float32Array.from(machine.floats("support_vectors"));
  const bySlot = machine.floats("coefficients");
  const cols = data.length / rows;
  if (!Number.isInteger(cols) || cols < 1 || bySlot.length !== rows * slots) {
    throw damaged(
      `has ${rows} vectors, which its ${data.length} values and ${bySlot.length} coefficients do not fit`,
    );
  }
  return {
    kernel: readKernel(machine),
    vectors: { layout: "dense", rows, cols, data },
    coefficients: Float64Array.from(
      bySlot,
      (_, at) => bySlot[(at % slots) * rows + Math.floor(at / slots)],
    ),
    biases: machine.floats("rho"),
  };
}

function readKernel(machine: GraphNode): Spec {
  const type = machine.string("kernel_type") || "LINEAR";
  const name = [...KERNEL_TYPES].find(([, each]) => each === type)?.[0];
  if (!name) throw cannotImport(`the kernel_type ${describeValue(type)}`);
  const [gamma = 0, coef0 = 0, degree = 0] = machine.floats("kernel_params");
  const used = Object.entries({ gamma, coef0, degree }).filter(([key]) =>
    KERNEL_OPTIONS.get(name)?.includes(key),
  );
  return { name, ...Object.fromEntries(used) };
}

function readInput(file: Message): Pick<ModelData, "encoding" | "firstIndex"> {
  const entry = file.messages(MODEL.metadata).find((each) => each.string(ENTRY.key) === INPUT_KEY);
  try {
    const { encoding, firstIndex } = JSON.parse(entry?.string(ENTRY.value) ?? "{}");
    return { encoding, firstIndex };
  } catch {
    throw damaged(`has metadata ${INPUT_KEY} that is not JSON`);
  }
}
