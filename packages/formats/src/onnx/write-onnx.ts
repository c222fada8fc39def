import type { ModelData } from "@maxmargin/core";
import { type FeatureMap, featureScales } from "@maxmargin/core/internal";
import type { PairwiseModel } from "../models/pairwise.ts";
import { refuseExtras, toPairwise, votingOrder } from "../models/to-pairwise.ts";
import { encodeOnnx, type NodeSpec } from "./encode.ts";
import { writeMetadata } from "./metadata.ts";
import {
  checkSize,
  FORMAT,
  floats,
  highestOf,
  isWhole,
  type Machine,
  sharedAttributes,
  svmRegressor,
  withSomeVector,
} from "./nodes.ts";
import { ELEMENT, ML_DOMAIN } from "./schema.ts";
import { oneVsRest } from "./write-one-vs-rest.ts";

export function writeOnnx(data: ModelData): Uint8Array<ArrayBuffer> {
  refuseExtras(data, FORMAT);
  const rows = data.scaling ? "scaled" : "X";
  const machine = data.multiclass === "ovr" ? oneVsRest(data, rows) : oneMachine(data, rows);
  const nodes = data.scaling ? [scaler(data), ...machine.nodes] : machine.nodes;
  return encodeOnnx(
    { ...machine, nodes, input: { name: "X", element: "float", width: data.features } },
    writeMetadata(data),
  );
}

function oneMachine(data: ModelData, rows: string): Machine {
  const { features, calibration, classes, predictsByVote = false } = data;
  // Probabilities come in the order of the labels, which users expect to be sorted.
  const order = calibration ? classes.map((_, position) => position) : votingOrder(data);
  const model = toPairwise(data, order, FORMAT);
  checkSize(model.vectors.rows, features);
  return data.task === "classify"
    ? classifier(withSomeVector(model, features), rows, predictsByVote)
    : regressor(model, features, rows);
}

function scaler(map: FeatureMap): NodeSpec {
  const { centers: offset, factors: scale } = featureScales(map);
  const attributes = { offset: floats(offset), scale: floats(scale) };
  return { operator: "Scaler", domain: ML_DOMAIN, inputs: ["X"], outputs: ["scaled"], attributes };
}

function classifier(model: PairwiseModel, rows: string, isByVote: boolean): Machine {
  const { labels, probA, probB, biases } = model;
  const isNumbers = labels.every(isWhole);
  const label = { name: "label", element: isNumbers ? "int64" : "string" } as const;
  const attributes = {
    ...sharedAttributes(model),
    vectors_per_class: { ints: model.counts },
    ...(isNumbers
      ? { classlabels_ints: { ints: labels } }
      : { classlabels_strings: { strings: labels.map(String) } }),
  };
  const node = { operator: "SVMClassifier", domain: ML_DOMAIN, inputs: [rows] };
  if (!probA || !probB) {
    return {
      nodes: [{ ...node, outputs: ["label", "scores"], attributes }],
      outputs: [label, { name: "scores", element: "float", width: Math.max(biases.length, 2) }],
    };
  }
  const calibrated = { ...attributes, prob_a: floats(probA), prob_b: floats(probB) };
  const outputs = [
    label,
    { name: "probabilities", element: "float", width: labels.length } as const,
  ];
  const machine = {
    ...node,
    outputs: [isByVote ? "label" : "vote", "probabilities"],
    attributes: calibrated,
  };
  if (isByVote) return { nodes: [machine], outputs };
  // The operator's own label is the vote, but a calibrated model predicts its most probable class.
  const { nodes, constants } = highestOf("probabilities", labels);
  return { nodes: [machine, ...nodes], constants, outputs };
}

function regressor(model: PairwiseModel, features: number, rows: string): Machine {
  const node = svmRegressor(model, features, rows, "value");
  const value = { name: "value", element: "float", width: 1 } as const;
  if (model.formulation !== "one-class") return { nodes: [node], outputs: [value] };
  return {
    nodes: [
      node,
      { operator: "Sign", inputs: ["value"], outputs: ["sign"], attributes: {} },
      {
        operator: "Cast",
        inputs: ["sign"],
        outputs: ["label"],
        attributes: { to: { int: ELEMENT.int64 } },
      },
    ],
    outputs: [{ name: "label", element: "int64", width: 1 }, value],
  };
}
