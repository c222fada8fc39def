// What the compiler must infer from the public API, and what it must refuse. Nothing here runs.

import {
  type CalibratedClassifier,
  type Classifier,
  type ClassifierOptions,
  type ColumnKind,
  calibrate,
  compress,
  defineKernel,
  defineSolver,
  loadModel,
  type Model,
  type Regressor,
  trainClassifier,
  trainOneClass,
  trainRegressor,
  tune,
} from "maxmargin";
import { allocate, CachedKernel, Cholesky, room } from "maxmargin/kit";
import { expectTypeOf } from "vitest";

declare const x: number[][];
declare const colours: ("red" | "green")[];
declare const context: Parameters<typeof allocate>[0];

// A classifier answers in the type of its labels, also after calibration and compression.
const classifier = await trainClassifier(x, colours);
expectTypeOf(classifier).toEqualTypeOf<Classifier<"red" | "green">>();
expectTypeOf(classifier.predict(x)).toEqualTypeOf<("red" | "green")[]>();
expectTypeOf((await trainClassifier(x, [true, false])).predictOne([1])).toEqualTypeOf<boolean>();
expectTypeOf(await calibrate(classifier, x, colours)).toEqualTypeOf<
  CalibratedClassifier<"red" | "green">
>();
expectTypeOf((await compress(classifier, { maxBytes: 1 })).model).toEqualTypeOf(classifier);
expectTypeOf(await trainRegressor([{ size: 1 }], Float64Array.of(1))).toEqualTypeOf<Regressor>();

// A loaded model is told apart by its task, and has probabilities only if it is calibrated.
const loaded = await loadModel(new Uint8Array());
expectTypeOf(loaded).toEqualTypeOf<Model>();
if (loaded.task === "regress") expectTypeOf(loaded.predict(x)).toEqualTypeOf<number[]>();
if (classifier.calibrated) expectTypeOf(classifier.probabilities(x)).toEqualTypeOf<number[][]>();
// @ts-expect-error It may not be calibrated.
classifier.probabilities(x);

// @ts-expect-error Targets are numbers.
await trainRegressor(x, colours);
// @ts-expect-error Only a regressor has epsilon.
await trainClassifier(x, colours, { epsilon: 0.1 });
// @ts-expect-error One class has no class weights.
await trainOneClass(x, { classWeight: "balanced" });
// @ts-expect-error There is no such loss.
await trainClassifier(x, colours, { loss: "logistic" });

// A plugin's options reach its factory and its methods, and it fits only its own place.
const kernel = defineKernel<{ width: number }>({
  name: "cauchy",
  description: "",
  options: { width: { description: "", type: "number" } },
  create: ({ width }) => ({ measure: "squared-distance", value: (m) => 1 / (1 + m / width) }),
});
await trainClassifier(x, colours, { kernel: kernel({ width: 2 }) });
// @ts-expect-error The width is a number.
kernel({ width: "2" });
// @ts-expect-error A kernel is no solver.
await trainClassifier(x, colours, { solver: kernel() });
// @ts-expect-error A solver states its capabilities and solves.
defineSolver({ name: "idle", description: "", options: {} });

// Work arrays have the types that were declared, however they are nested.
const size = { precision: "float64", length: 1, points: 1, bytes: 8 } as const;
const arrays = allocate(context, {
  order: room.int32(1),
  pair: [room.variables(1), room.variables(1)],
  factor: Cholesky.arrays(1),
  cache: CachedKernel.arrays(size),
});
expectTypeOf(arrays.order).toEqualTypeOf<Int32Array>();
expectTypeOf(arrays.pair[0].score).toEqualTypeOf<Float64Array>();
new Cholesky(arrays.factor);
// @ts-expect-error These are the arrays of something else.
new Cholesky(arrays.cache);

// Programs of the first release keep compiling: one object of options serves several tasks.
declare const shared: ClassifierOptions;
await trainOneClass(x, shared);
const columns: Record<string, ColumnKind> = { age: "number" };
await trainClassifier([{ age: 1 }], ["a"], { columns });

// Only a regressor has intervals, and only a one-class model percentiles.
if (loaded.task === "regress") expectTypeOf(loaded.intervals(x, 0.9)[0].low).toBeNumber();
expectTypeOf((await tune(x, [1, null], { task: "one-class" })).model.percentiles(x)).toEqualTypeOf<
  number[]
>();
// @ts-expect-error There is no such aim.
await trainClassifier(x, colours, { aim: { accuracy: 0.9 } });
