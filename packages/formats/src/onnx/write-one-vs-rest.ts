// ONNX's SVMClassifier is one-vs-one. A one-vs-rest model is a score for each class, and the highest.

import type { ModelData } from "@maxmargin/core";
import { linearFunctionOf } from "@maxmargin/core/internal";
import { toDense } from "@maxmargin/core/kit";
import { toPairwise } from "../models/to-pairwise.ts";
import type { NodeSpec } from "./encode.ts";
import { checkSize, FORMAT, floats, highestOf, type Machine, svmRegressor } from "./nodes.ts";
import { ML_DOMAIN } from "./schema.ts";

// As in our own probabilities, so that a row far from every class has a sum to divide by.
const LEAST_PROBABILITY = 1e-7;

export function oneVsRest(data: ModelData, rows: string): Machine {
  const { classes, calibration } = data;
  const nodes = scoreNodes(data, rows);
  const width = classes.length;
  if (calibration?.shape !== "sigmoids") {
    const choice = highestOf("scores", classes);
    return {
      nodes: [...nodes, ...choice.nodes],
      constants: choice.constants,
      outputs: [choice.label, { name: "scores", element: "float", width }],
    };
  }
  const choice = highestOf(data.predictsByVote ? "scores" : "probabilities", classes);
  const step = (operator: string, output: string, ...inputs: string[]): NodeSpec => ({
    operator,
    inputs,
    outputs: [output],
    attributes: {},
  });
  return {
    nodes: [
      ...nodes,
      step("Mul", "sloped", "scores", "slopes"),
      step("Add", "exponents", "sloped", "offsets"),
      step("Exp", "odds", "exponents"),
      step("Add", "divisors", "odds", "one"),
      step("Reciprocal", "sigmoids", "divisors"),
      step("Max", "shares", "sigmoids", "least"),
      {
        ...step("Normalizer", "probabilities", "shares"),
        domain: ML_DOMAIN,
        attributes: { norm: { string: "L1" } },
      },
      ...choice.nodes,
    ],
    constants: {
      ...choice.constants,
      slopes: floats(calibration.slopes).floats,
      offsets: floats(calibration.offsets).floats,
      one: Float32Array.of(1),
      least: Float32Array.of(LEAST_PROBABILITY),
    },
    outputs: [choice.label, { name: "probabilities", element: "float", width }],
  };
}

/** The nodes that make `scores`: one product for a linear model, and else a machine for each class. */
function scoreNodes(data: ModelData, rows: string): NodeSpec[] {
  const { classes, features } = data;
  const linear = linearFunctionOf(data);
  if (linear) {
    checkSize(classes.length, features);
    const attributes = {
      coefficients: floats(toDense(linear.weights).data),
      intercepts: floats(linear.biases),
      targets: { int: classes.length },
    };
    return [
      {
        operator: "LinearRegressor",
        domain: ML_DOMAIN,
        inputs: [rows],
        outputs: ["scores"],
        attributes,
      },
    ];
  }
  let vectors = 0;
  const machines = classes.map((_, output) => {
    const model = toPairwise(data, [], FORMAT, output);
    vectors += model.vectors.rows;
    checkSize(vectors, features);
    return svmRegressor(model, features, rows, `score ${output}`);
  });
  const inputs = machines.flatMap(({ outputs }) => outputs);
  return [
    ...machines,
    { operator: "Concat", inputs, outputs: ["scores"], attributes: { axis: { int: 1 } } },
  ];
}
