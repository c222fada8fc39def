// Writes a decision function of any shape.

import type {
  Decide,
  DecisionFunction,
  Expansion,
  LinearFunction,
  Pipeline,
  PipelineStep,
  Routed,
} from "@maxmargin/core";
import {
  areWeightsCheaper,
  asExpansion,
  isLinearKernel,
  toByFeature,
  toWeightVectors,
} from "@maxmargin/core/internal";
import type { ComputedKernel } from "@maxmargin/core/kit";
import { type Engine, expansionEngine, panelEngine, type Target } from "./expansion.ts";
import type { KernelSource } from "./kernel.ts";
import { Code, call, js, piece } from "./source.ts";
import { byFeatureOf, expansionOf } from "./stored.ts";

// Panels take four outputs at a time, and store zeros.
const MIN_PANEL_OUTPUTS = 4;
const MIN_PANEL_DENSITY = 1 / 2;

/** A function with the steps before it. A module has one set of SIMD loops, so only the last function may use them. */
export function pipelineEngine(
  { steps = [], function: decision }: Pipeline,
  kernel: KernelSource,
  target: Target,
): Engine {
  const plain = { ...target, simd: false };
  let engine = engineOf(decision, kernel, target);
  for (const step of [...steps].reverse()) engine = afterStep(step, engine, kernel, plain);
  return engine;
}

function afterStep(step: PipelineStep, next: Engine, kernel: KernelSource, target: Target): Engine {
  if ("spans" in step) return { ...next, decide: call("afterNormalising", step, next.decide) };
  const chains = "members" in step ? step.members : [{ function: step }];
  const engines = chains.map((chain) => pipelineEngine(chain, kernel, target));
  const parts = engines.map(({ decide }) => decide);
  const decide =
    "members" in step
      ? call("afterFunction", call("average", parts, step.outputs), step.outputs, next.decide)
      : call("afterFunction", parts[0], step.biases.length, next.decide);
  return { ...next, decide, isDense: engines.some(({ isDense }) => isDense) };
}

function engineOf(decision: DecisionFunction, kernel: KernelSource, target: Target): Engine {
  if (decision.shape === "linear") return linearEngine(decision, target);
  if (decision.shape === "routed") return routedEngine(decision, kernel, target);
  if (kernel.known && isLinearKernel(kernel.known) && areWeightsCheaper(decision))
    return linearEngine(toWeightVectors(decision), target);
  return expansionEngine(decision, kernel, target);
}

const ROUTINGS = { slabs: "routeToSlab", nearest: "routeToNearest", lazy: "routeLazily" } as const;

function routedEngine(decision: Routed, kernelSource: KernelSource, { source }: Target): Engine {
  const routed = source.declare<Routed>("routed", {
    ...decision,
    locals: expansionOf(decision.locals),
  });
  const kernel = js<ComputedKernel>`${source.declare("routedKernel", kernelSource.whole())}`;
  const compile = js<
    (local: Expansion) => Decide
  >`e=>${call("decideByDefinition", js<Expansion>`e`, kernel)}`;
  const routes = [...new Set(decision.routers.map(({ shape }) => shape))].map((shape) => [
    shape,
    js`${piece(ROUTINGS[shape])}(${routed},${kernel},${shape === "slabs" ? compile : undefined})`,
  ]);
  return { decide: call("routeBy", routed, Object.fromEntries(routes)) };
}

function linearEngine({ weights, biases, quantized }: LinearFunction, target: Target): Engine {
  const { rows, cols, data } = weights;
  if (quantized) {
    const byFeature = toByFeature(weights);
    const { turned } = byFeature;
    const { steps } = quantized;
    const codes = turned.data.map(
      (weight, k) => Math.round(weight / steps[turned.indices[k]]) || 0,
    );
    const stored = byFeatureOf({ ...byFeature, turned: { ...turned, data: codes } });
    const products = call("decideByFeature", stored, new Float64Array(rows));
    return { decide: call("withSteps", products, steps, biases) };
  }
  const isDense = !target.hasText && data.length >= MIN_PANEL_DENSITY * rows * cols;
  if (isDense && rows >= MIN_PANEL_OUTPUTS) {
    const identity = new Code<(measure: number) => number>("Number");
    return panelEngine(asExpansion(weights, biases), { measure: "dot" }, identity, target);
  }
  return { decide: call("decideByFeature", byFeatureOf(toByFeature(weights)), biases) };
}
