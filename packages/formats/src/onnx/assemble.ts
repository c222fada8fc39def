// Puts the features and the machines of a graph together as one model.

import type { Expansion, ModelData, Sigmoids, Spec } from "@maxmargin/core";
import { compareLabels } from "@maxmargin/core/internal";
import { range } from "@maxmargin/core/kit";
import { damaged, importReport } from "../models/from-pairwise.ts";
import {
  followedBy,
  joinExpansions,
  linearOf,
  moveVectors,
  type PlainPipeline,
  pairsToClasses,
} from "../pipeline/functions.ts";
import { asStep, Layout } from "../pipeline/layout.ts";
import type { Inputs } from "../pipeline/raw-features.ts";
import { type Affine, combine, rescale } from "../pipeline/values.ts";
import { cannotImport, type GraphNode } from "./graph.ts";
import type { Answer, Member, Sigmoid } from "./read-answer.ts";
import type { FeatureReader } from "./read-features.ts";
import { readSvm } from "./read-svm.ts";

const FORMULATIONS = {
  classify: "c-svc",
  regress: "epsilon-svr",
  "one-class": "one-class",
} as const;

/** A member, with its outputs in the order of our classes. */
interface Machine {
  /** What a kernel machine takes, or a linear one's outputs. */
  readonly values: readonly Affine[];
  readonly svm?: Pick<ModelData, "kernel" | "calibration"> & {
    readonly function: Expansion;
    /** The name of the tensor that it takes. */
    readonly input: string;
  };
  readonly isByPairs: boolean;
  readonly sigmoids?: readonly Sigmoid[];
}

export function assemble(answer: Answer, features: FeatureReader, inputs: Inputs): ModelData {
  const { task, labels, members } = answer;
  if (new Set(labels).size < labels.length) throw damaged("lists a label twice");
  const classes = labels.toSorted(compareLabels);
  const order = classes.map((label) => labels.indexOf(label));
  const machines = members.map((member) => readMachine(member, order, features));
  if (machines.length === 0) throw damaged("averages no classifiers");
  const layout = new Layout(
    machines.flatMap(({ values }) => values),
    inputs,
  );
  const [{ svm, sigmoids, isByPairs }] = machines;
  const kernel = svm?.kernel ?? { name: "linear" };
  const chains = toChains(machines, layout, kernel).map((chain, k) =>
    machines[k].isByPairs && sigmoids ? pairsToClasses(chain, classes.length) : chain,
  );
  const { chain, calibration } =
    chains.length > 1
      ? averaged(chains, machines, classes.length)
      : { chain: chains[0], calibration: sigmoids ? toSigmoids(sigmoids) : svm?.calibration };
  const parts = layout.parts();
  const steps = chain.steps?.length ? [...(parts.steps ?? []), ...chain.steps] : parts.steps;
  const vectors = machines.reduce((sum, each) => sum + (each.svm?.function.vectors.rows ?? 0), 0);
  return {
    task,
    classes,
    multiclass: classes.length > 2 && (sigmoids || !isByPairs) ? "ovr" : "ovo",
    tieOrder: task === "classify" ? labels.map((label) => classes.indexOf(label)) : undefined,
    ...parts,
    ...(steps && { steps }),
    kernel,
    function: chain.function,
    calibration,
    report: importReport("ONNX", FORMULATIONS[task], vectors),
  };
}

/** `order` has, for each of our classes, its position in the graph. */
function readMachine(member: Member, order: readonly number[], features: FeatureReader): Machine {
  const { source, sigmoids: given } = member;
  if (given && order.length === 2 && (given.length > 1 || order[0] > 0))
    throw cannotImport("two calibrated classes in another form than scikit-learn's");
  const sigmoids = given && order.length > 2 ? order.map((k) => given[k]) : given;
  if ("svms" in source) return { ...readSvms(source.svms, order, features), sigmoids };
  const scores =
    "linear" in source
      ? features.scores(source.linear)
      : source.tensors.flatMap((name) => features.numbers(name));
  return { values: toOutputs(scores, order), isByPairs: false, sigmoids };
}

/** Two classes have one output, which speaks for the later. A graph may have a score for each. */
function toOutputs(scores: readonly Affine[], order: readonly number[]): readonly Affine[] {
  if (order.length > 2 && scores.length === order.length) return order.map((k) => scores[k]);
  const sign = order[0] > 0 ? -1 : 1;
  if (order.length <= 2 && scores.length === 1) return [rescale(scores[0], sign, 0)];
  if (order.length === 2 && scores.length === 2) return [combine(scores, (k) => sign * (k - 0.5))];
  if (order.length === 0) throw cannotImport(`${scores.length} values for each row, not one`);
  throw damaged(`has ${scores.length} scores for ${order.length} classes`);
}

function readSvms(
  nodes: readonly GraphNode[],
  order: readonly number[],
  features: FeatureReader,
): Machine {
  const svms = nodes.map(readSvm);
  const [input] = nodes[0].inputs;
  const values = features.numbers(input);
  const odd = svms.find((each) => each.features !== values.length);
  if (odd) throw damaged(`gives ${values.length} features to a machine that takes ${odd.features}`);
  const [first] = svms;
  if (svms.length === 1 && first.classes.length === order.length)
    return { values, svm: { ...first, input }, isByPairs: order.length > 2 };
  const isAlike = svms.every(
    ({ kernel, classes }, k) =>
      classes.length <= 2 &&
      nodes[k].inputs[0] === input &&
      JSON.stringify(kernel) === JSON.stringify(first.kernel),
  );
  if (!isAlike || svms.length !== order.length || order.length <= 2)
    throw cannotImport(`${svms.length} machines that are not one for each class, of one kernel`);
  const joined = joinExpansions(order.map((k) => svms[k].function));
  return { values, svm: { kernel: first.kernel, function: joined, input }, isByPairs: false };
}

/**
 * The function of each machine on the layout's row. A model has one kernel, but gamma="scale" gives
 * each member of an ensemble another gamma. Stretching its vectors makes up for that, and for a
 * kernel of distances its rows too.
 */
function toChains(machines: readonly Machine[], layout: Layout, kernel: Spec): PlainPipeline[] {
  const [first] = machines;
  const isShared = machines.every(({ svm }) => svm && svm.input === first.svm?.input);
  const places = isShared ? layout.arrange(first.values) : undefined;
  return machines.map(({ values, svm }): PlainPipeline => {
    if (!svm) return { function: layout.linear(values) };
    if (JSON.stringify({ ...svm.kernel, gamma: 0 }) !== JSON.stringify({ ...kernel, gamma: 0 }))
      throw cannotImport("machines with different kernels");
    const ratio =
      svm.kernel.gamma === kernel.gamma ? 1 : Number(svm.kernel.gamma) / Number(kernel.gamma);
    const [ofRows, ofVectors] =
      kernel.name === "rbf" ? [Math.sqrt(ratio), Math.sqrt(ratio)] : [1, ratio];
    if (!places) {
      return {
        steps: [asStep(layout.linear(values.map((value) => rescale(value, ofRows, 0))))],
        function: moveVectors(svm.function, range(values.length), values.length, ofVectors),
      };
    }
    const { width } = layout;
    const stretch = () => Array.from(range(width), (k) => ({ terms: [[k, ofRows] as const] }));
    return {
      steps: ofRows === 1 ? [] : [asStep(linearOf(stretch(), width))],
      function: moveVectors(svm.function, places, width, ofVectors),
    };
  });
}

function toSigmoids(sigmoids: readonly Sigmoid[]): Sigmoids {
  return {
    shape: "sigmoids",
    slopes: Float64Array.from(sigmoids, ({ slope }) => slope),
    offsets: Float64Array.from(sigmoids, ({ offset }) => offset),
  };
}

/** The decision values of an ensemble are log-odds, which a plain sigmoid turns back into probabilities. */
function averaged(
  chains: readonly PlainPipeline[],
  machines: readonly Machine[],
  classes: number,
): { chain: PlainPipeline; calibration: Sigmoids } {
  const members = chains.map((chain, k) => {
    const sums = (machines[k].sigmoids ?? []).flatMap(({ slope, offset }, output) =>
      (classes === 2 ? [-1, 1] : [1]).map((sign) => ({
        terms: [[output, sign * slope] as const],
        bias: sign * offset,
      })),
    );
    return followedBy(chain, sums);
  });
  const outputs = classes === 2 ? [1] : [...range(classes)];
  return {
    chain: {
      steps: [{ members, outputs: classes }],
      function: linearOf(
        outputs.map((feature) => ({ terms: [[feature, 1]] })),
        classes,
      ),
    },
    calibration: toSigmoids(outputs.map(() => ({ slope: -1, offset: 0 }))),
  };
}
