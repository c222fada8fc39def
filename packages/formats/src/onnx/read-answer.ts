// Follows a graph back from its first output, to the machines that decide it.

import type { Label } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { checkClassCount, damaged } from "../models/from-pairwise.ts";
import { cannotImport, type Graph, type GraphNode } from "./graph.ts";
import { isSvm, labelsOf } from "./read-svm.ts";

/** The probability `1 / (1 + exp(slope f + offset))` of a class at its score `f`. */
export interface Sigmoid {
  readonly slope: number;
  readonly offset: number;
}

/** Where the scores of a model come from: kernel machines, or tensors that are linear in the features. */
type Source =
  | { readonly svms: readonly GraphNode[] }
  | { readonly tensors: readonly string[] }
  | { readonly linear: GraphNode };

/** One classifier. Its sigmoids are in the order of the graph's labels, or one for the second of two. */
export interface Member {
  readonly source: Source;
  readonly sigmoids?: readonly Sigmoid[];
}

export interface Answer {
  readonly task: "classify" | "regress" | "one-class";
  /** In the graph's order. */
  readonly labels: readonly Label[];
  /** Several if their probabilities are averaged. */
  readonly members: readonly Member[];
  /** Whether the label is an `SVMClassifier`'s own, which is the vote even if it has probabilities. */
  readonly isVote?: boolean;
}

// What skl2onnx makes probabilities of the sigmoids with.
const NORMALISING = [
  "Concat",
  "Sub",
  "Div",
  "Add",
  "Mul",
  "ReduceSum",
  "Cast",
  "Not",
  "Reshape",
  "Identity",
];
// What our own export does to the scores of a calibrated one-vs-rest model, the last first.
const OWN_SIGMOIDS = ["Normalizer", "Max", "Reciprocal", "Add", "Exp", "Add", "Mul"];

function refuse({ operator }: GraphNode): Error {
  return cannotImport(`the operator ${describeValue(operator)} after its machine`);
}

export function readAnswer(graph: Graph): Answer {
  const { node, name } = graph.origin(graph.outputs[0] ?? "");
  if (!node) throw cannotImport("no machine");
  if (node.operator === "SVMClassifier")
    return {
      task: "classify",
      labels: labelsOf(node),
      members: [{ source: { svms: [node] } }],
      isVote: true,
    };
  if (node.operator === "LinearClassifier")
    return { task: "classify", labels: labelsOf(node), members: [{ source: { linear: node } }] };
  const choice = node.inputs.length === 2 && graph.constant(node.inputs[0]).length > 0;
  if (choice && ["Gather", "ArrayFeatureExtractor"].includes(node.operator))
    return readHighest(graph, node);
  const isSigned = node.operator === "Sign";
  const source = sourceOf(graph, isSigned ? node.inputs[0] : name);
  const svms = "svms" in source ? source.svms : [];
  if (svms.length > 1 || svms[0]?.operator === "SVMClassifier") throw refuse(node);
  const task = isSigned || svms[0]?.int("one_class") ? "one-class" : "regress";
  return { task, labels: [], members: [{ source }] };
}

/** The label is that of the highest score or probability. */
function readHighest(graph: Graph, choice: GraphNode): Answer {
  const labels = graph.constant(choice.inputs[0]);
  checkClassCount(labels.length);
  const highest = graph.origin(choice.inputs[1]).node;
  if (highest?.operator !== "ArgMax") throw refuse(highest ?? choice);
  const [scores] = highest.inputs;
  const answer = (members: Member[]): Answer => ({ task: "classify", labels, members });
  const { node, name } = graph.origin(scores);
  if (node?.operator === "SVMClassifier") {
    const isLikeliest = node.has("prob_a") && name === node.outputs[1];
    if (!isLikeliest || JSON.stringify(labelsOf(node)) !== JSON.stringify(labels))
      throw refuse(highest);
    return answer([{ source: { svms: [node] } }]);
  }
  const mean = graph.isScikitLearn && graph.chain(scores, ["Div", "Sum"]);
  if (mean) return answer(mean[1].inputs.map((each) => readCalibrated(graph, each, labels.length)));
  const own = graph.chain(scores, OWN_SIGMOIDS);
  if (!own) return answer([{ source: sourceOf(graph, scores) }]);
  const [offsets, slopes] = own.slice(-2).map(({ inputs }) => graph.numbers(inputs[1]));
  const sigmoids = labels.map((_, k) => ({ slope: slopes[k], offset: offsets[k] }));
  return answer([{ source: sourceOf(graph, own[own.length - 1].inputs[0]), sigmoids }]);
}

/** What makes a tensor of scores: one machine, one for each class, or linear operators alone. */
function sourceOf(graph: Graph, scores: string): Source {
  if (graph.upstream(scores, isSvm).ends.length === 0) return { tensors: [scores] };
  const joint = graph.origin(scores).node;
  const svms = (joint?.operator === "Concat" ? joint.inputs : [scores]).map((name) => {
    let node = graph.origin(name).node;
    // scikit-learn's OneVsRestClassifier takes each machine's score for its second class.
    const isPicked = graph.isScikitLearn && node?.operator === "Slice";
    if (node && isPicked) node = graph.origin(node.inputs[0]).node;
    if (node?.operator === (isPicked ? "SVMClassifier" : "SVMRegressor") && !node.has("prob_a"))
      return node;
    throw node ? refuse(node) : damaged("has scores that nothing makes");
  });
  return { svms };
}

/**
 * One classifier of a CalibratedClassifierCV. Only its machine and its sigmoids are taken from the
 * graph. What lies between them is known from scikit-learn, and skl2onnx gets it wrong for some.
 */
function readCalibrated(graph: Graph, probabilities: string, classes: number): Member {
  const { ends } = graph.upstream(probabilities, ({ operator }) => !NORMALISING.includes(operator));
  if (ends.some(({ operator }) => operator !== "Exp")) {
    throw cannotImport(
      "a CalibratedClassifierCV that is isotonic, or an average of other models",
      'Only method="sigmoid" is read.',
    );
  }
  if (ends.length !== (classes === 2 ? 1 : classes))
    throw damaged(`has ${ends.length} sigmoids for ${classes} classes`);
  const parts = ends.map((exponential) => {
    const [sum, product] = graph.chain(exponential.inputs[0], ["Add", "Mul"]) ?? [];
    if (!sum) throw refuse(exponential);
    const [slope] = graph.numbers(product.inputs[0]);
    const [offset] = graph.numbers(sum.inputs[1]);
    return { slope, offset, score: product.inputs[1] };
  });
  const { ends: svms, passed } = graph.upstream(parts[0].score, isSvm);
  if (svms.length === 0)
    return { source: { tensors: parts.map(({ score }) => score) }, sigmoids: parts };
  if (svms.length > 1 || svms[0].operator !== "SVMClassifier")
    throw cannotImport("a CalibratedClassifierCV round several machines");
  const isByClass = svms[0].has("prob_a") || passed.some(({ operator }) => operator === "Abs");
  if (classes > 2 && !isByClass)
    throw cannotImport('a CalibratedClassifierCV round an SVC with decision_function_shape="ovo"');
  return { source: { svms }, sigmoids: parts };
}
