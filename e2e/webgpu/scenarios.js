// What runs inside each implementation of WebGPU. A scenario returns plain data for the test to judge.

import { defineFormulaKernel, defineKernel, defineSolver } from "@maxmargin/core";
import { resolvePlugin } from "@maxmargin/core/internal";
import { allPoints } from "@maxmargin/core/kit";
import { backendChecks } from "@maxmargin/core/testing";
import {
  loadModel,
  rbf,
  registry,
  trainClassifier,
  trainOneClass,
  trainRegressor,
  tune,
} from "@maxmargin/sdk";
import { bruteForce } from "../../packages/core/src/testing/exact.ts";
import { randomMatrix, randomValues } from "../../packages/core/src/testing/samples.ts";
import { blobs, failureOf, largestDifference, noisyRows, toSparse } from "../../testing/data.js";
import { takesDevice } from "../../testing/gpu-choice.js";
import { watchTraffic } from "../../testing/gpu-traffic.js";
import { hardProblem, judgeFit } from "../../testing/hard-fits.js";
import { largestViolation } from "../../testing/optimality.js";
import { LOW_LIMITS, PARITY } from "./parity.js";

const TRAIN = {
  classify: trainClassifier,
  regress: trainRegressor,
  "one-class": (x, _, options) => trainOneClass(x, options),
};

/** The size of the fit that most scenarios make. */
export const FIT = { rows: 403, cols: 5, workingSet: 96 };

/** The size of the data that a search shares. */
export const WIDE = { rows: 90, cols: 600 };
const HARD_SEEDS = [...Array(40).keys()];

const { x, y } = noisyRows(FIT);
// Left alone, so few rows would be one working set.
const IN_ROUNDS = { name: "block-smo", workingSet: FIT.workingSet };
const fit = (backend, options) =>
  trainClassifier(x, y, { C: 4, backend, solver: IN_ROUNDS, ...options });
const webgpu = (device, options) => ({ name: "webgpu", device, ...options });
const eagerAuto = (source) => ({ name: "auto", minGpuWork: 0, ...source });
const summary = (model) => ({ ...model.report, violation: largestViolation(model, x, y) });

async function refusal(call) {
  const { code, message } = await failureOf(call);
  return { code, message };
}

function cauchy(wgsl) {
  return defineKernel({
    name: "cauchy",
    description: "A long-tailed radial kernel.",
    options: {},
    create: () => ({ measure: "squared-distance", value: (m) => 1 / (1 + m), wgsl }),
  });
}

/** The same `GPU`, with each adapter replaced by what `change` makes of it. */
function changingAdapters(gpu, change) {
  return { requestAdapter: (wanted) => gpu.requestAdapter(wanted).then(change) };
}

/** A solver that asks for the whole kernel matrix as one block, in the given precision. */
function wholeMatrix(precision) {
  const solver = bruteForce();
  return defineSolver({
    ...solver,
    solve: (problem, context) =>
      solver.solve(problem, { ...context, kernelMatrix: () => context.kernelMatrix(precision) }),
  });
}

const WEBGPU = await registry.get("backend", "webgpu");

/** The backend conformance suite, each check on the device that its scenario is given. */
function conformance(title, limits, isWanted) {
  return backendChecks(WEBGPU).flatMap(({ name }, at) => {
    // A device has no JSON form.
    const run = ({ device }) =>
      backendChecks({ ...WEBGPU, settings: /JSON/.test(name) ? {} : { device, ...limits } })[
        at
      ].run();
    return isWanted(name) ? [[`${title}: ${name}`, run]] : [];
  });
}

export const CONFORMANCE = Object.fromEntries([
  ...conformance("conformance", {}, () => true),
  ...conformance("low limits", { ...LOW_LIMITS, bufferMB: 1 / 16 }, (name) => /rbf/.test(name)),
]);

function parity({
  task,
  x,
  y,
  test,
  kernel,
  options,
  limits,
  isSparse,
  isWhole,
  tolerance = 1e-4,
}) {
  return async ({ device, traffic }) => {
    const as = isSparse ? toSparse : (rows) => rows;
    const backend = webgpu(device, limits);
    const model = await TRAIN[task](as(x), y, {
      ...options,
      kernel,
      backend,
      tolerance,
      solver: isWhole ? "block-smo" : IN_ROUNDS,
    });
    const { readBacks } = traffic;
    return { report: model.report, readBacks, answers: await model.predictAsync(as(test)) };
  };
}

async function decisionError(model, rows) {
  const exact = await loadModel(model.toBytes(), { backend: "js" });
  return largestDifference(await model.decisionAsync(rows), exact.decision(rows));
}

/** The error of an expansion over many wide columns, for a few rows. */
async function expansionError(device, shape) {
  const matrix = randomMatrix({ ...shape, layout: "sparse" }, 1);
  const sums = [];
  for (const choice of [webgpu(device), "wasm"]) {
    const plugin = await resolvePlugin("backend", choice, registry);
    const backend = await plugin.open({ threads: 1, warn() {} }, plugin.settings);
    const evaluator = await backend.evaluator(rbf().create({ gamma: 0.5 }), matrix, "float32");
    const out = new Float64Array(3);
    const rows = evaluator.pack({ matrix, indices: Int32Array.of(0, 1, 2) });
    try {
      await rows.expand(allPoints(matrix), randomValues(matrix.rows, 2), out);
    } finally {
      await backend.close();
    }
    sums.push(out);
  }
  return largestDifference(...sums);
}

/** Each takes `gpu`, a `device` that they share with its `traffic`, and `open` for a device to destroy. */
export const SCENARIOS = {
  ...CONFORMANCE,
  ...Object.fromEntries(PARITY.map((each) => [each.name, parity(each)])),

  plain: async ({ device }) => summary(await fit(webgpu(device))),
  whole: async ({ device }) => summary(await fit(webgpu(device), { solver: "block-smo" })),
  byName: async () => summary(await fit("webgpu")),
  ownGpu: async ({ gpu }) => summary(await fit({ name: "webgpu", gpu })),
  twoAtOnce: ({ device }) => Promise.all([0, 1].map(() => fit(webgpu(device)).then(summary))),

  async sharedRows({ gpu }) {
    const sample = blobs(WIDE.rows, 3, 0.5, 1);
    const rows = sample.x.map((row) => Array.from({ length: WIDE.cols }, (_, k) => row[k % 2]));
    const opened = [];
    const counting = changingAdapters(gpu, (adapter) => ({
      limits: adapter.limits,
      info: adapter.info,
      async requestDevice(wanted) {
        const device = await adapter.requestDevice(wanted);
        opened.push(watchTraffic(device));
        return device;
      },
    }));
    const space = { C: [1], gamma: [0.001, 0.002, 0.004] };
    const backend = { name: "webgpu", gpu: counting };
    const { trials } = await tune(rows, sample.y, { backend, space, folds: 2, scale: false });
    return { trials, opened };
  },

  async oldAdapter({ gpu }) {
    const without = (more) =>
      changingAdapters(gpu, (adapter) => ({
        limits: adapter.limits,
        requestDevice: (wanted) => adapter.requestDevice(wanted),
        ...more,
      }));
    const broken = changingAdapters(gpu, () => ({}));
    return {
      noInfo: summary(await fit({ name: "webgpu", gpu: without() })),
      ownFlag: summary(await fit(eagerAuto({ gpu: without({ isFallbackAdapter: true }) }))),
      brokenOnAuto: summary(await fit(eagerAuto({ gpu: broken }))),
      broken: await refusal(() => fit({ name: "webgpu", gpu: broken })),
    };
  },

  async hardData({ device }) {
    const sdk = { trainClassifier, trainOneClass, trainRegressor };
    const results = [];
    for (const seed of HARD_SEEDS) {
      const problem = hardProblem(seed);
      const solver = seed % 2 ? "block-smo" : IN_ROUNDS;
      const inRounds = { ...problem, options: { ...problem.options, solver } };
      results.push({ seed, ...(await judgeFit(sdk, inRounds, webgpu(device))) });
    }
    return results;
  },

  async manyClasses({ device }) {
    const sample = blobs(250, 5, 0.5, 1);
    const trained = await trainClassifier(sample.x, sample.y, { scale: true });
    const model = await loadModel(trained.toBytes(), { backend: webgpu(device) });
    return decisionError(model, blobs(8300, 5, 0.5, 2).x);
  },

  async plugins({ device }) {
    const report = async (backend, wgsl) => (await fit(backend, { kernel: cauchy(wgsl) })).report;
    return {
      onCpu: await report("js"),
      withWgsl: await report(webgpu(device), "1.0 / (1.0 + m)"),
      wrong: await refusal(() => report(webgpu(device), "1.0 / (1.0 + 1.2 * m)")),
      wrongOnAuto: await refusal(() => report(eagerAuto({ device }), "1.0 + m")),
      without: await report(webgpu(device)),
      linear: (await fit(webgpu(device), { kernel: "linear" })).report,
      sum: (await fit(webgpu(device), { kernel: { name: "sum", kernels: ["rbf", "laplacian"] } }))
        .report,
      broken: await refusal(() => report(webgpu(device), "1.0 / (1.0 + distance_)")),
    };
  },

  async formulas({ device }) {
    const { x, y } = blobs(160, 2, 0.7, 3);
    const dense = x.map((row) => row.map((value) => value + 4));
    // Each row has two of 200 features, which takes the shaders for lists.
    const sparse = dense.map(([a, b], row) =>
      Array.from({ length: 200 }, (_, k) => (k === row % 3 ? a : k === 100 + y[row] ? b : 0) / 4),
    );
    const outside = defineFormulaKernel({
      name: "outside",
      description: "The RBF kernel, in a form that takes the steps of a program.",
      options: {},
      formula: "1 / exp(squaredDistance / 2)",
    });
    const results = [];
    for (const kernel of [outside, "tanimoto", "chi-squared", "intersection"]) {
      for (const rows of [dense, sparse]) {
        const options = { kernel, tolerance: 0.01, solver: IN_ROUNDS };
        const model = await trainClassifier(rows, y, { ...options, backend: webgpu(device) });
        const { report } = await trainClassifier(rows, y, { ...options, backend: "js" });
        const ratio = model.report.objective / report.objective;
        results.push({ ...model.report, ratio, error: await decisionError(model, rows) });
      }
    }
    return results;
  },

  float64: async ({ device }) => ({
    explicit: await refusal(() => fit(webgpu(device), { solver: wholeMatrix("float64") })),
    auto: summary(await fit(eagerAuto({ device }), { solver: wholeMatrix("float64") })),
  }),

  otherSolver: async ({ device }) => ({
    onDevice: (await fit(webgpu(device), { solver: wholeMatrix("float32") })).report,
    onCpu: (await fit("wasm")).report,
  }),

  autoStaysOnCpu: async ({ gpu, device }) => ({
    small: (await fit({ name: "auto", device })).report,
    emulated: (await fit(eagerAuto({ gpu }))).report,
  }),

  async autoTimesDevice({ device }) {
    const matrix = randomMatrix({ rows: 512, cols: 256, density: 1, layout: "dense" }, 1);
    return takesDevice({ rbf, registry }, device, matrix, 1e5);
  },

  async autoTakesDevice({ device }) {
    const model = await fit(eagerAuto({ device }));
    return { ...summary(model), error: await decisionError(model, x) };
  },

  async lostUnderAuto({ open }) {
    const { device, traffic } = await open((readBack) => readBack === 6 && device.destroy());
    const model = await fit(eagerAuto({ device }));
    return { ...summary(model), error: await decisionError(model, x), traffic };
  },

  async lostUnderWebgpu({ open }) {
    const { device, traffic } = await open((readBack) => readBack === 6 && device.destroy());
    return { ...(await refusal(() => fit(webgpu(device)))), traffic };
  },

  async refusedBuffer({ open }) {
    const { device, traffic } = await open();
    const { createBuffer } = device;
    device.createBuffer = (wanted) =>
      createBuffer(traffic.readBacks > 0 ? wanted : { ...wanted, size: 2 ** 40 });
    return { ...summary(await fit(eagerAuto({ device }))), traffic };
  },

  async cancelled({ open }) {
    const cancel = async (atReadBack, call) => {
      const controller = new AbortController();
      const { device, traffic } = await open((at) => at === atReadBack && controller.abort());
      return { ...(await refusal(() => call(webgpu(device), controller.signal))), traffic };
    };
    const bytes = (await fit("wasm")).toBytes();
    const rows = { data: new Float32Array(5e5).fill(0.5), rows: 1e5, cols: 5 };
    return {
      fit: await cancel(3, (backend, signal) => fit(backend, { signal })),
      prediction: await cancel(1, async (backend, signal) =>
        (await loadModel(bytes, { backend })).predictAsync(rows, { signal }),
      ),
    };
  },

  refusals: async ({ device }) => ({
    tileTooLarge: await refusal(() => fit(webgpu(device, { bufferMB: 0.001 }))),
    notADevice: await refusal(() => fit(webgpu({}))),
  }),

  async longLoops({ device }) {
    const errors = {};
    const shapes = {
      dense: { rows: 2100, cols: 2100, density: 0.07 },
      sparse: { rows: 700, cols: 9000, density: 0.05 },
    };
    for (const [layout, shape] of Object.entries(shapes)) {
      errors[layout] = await expansionError(device, shape);
    }
    const widest = { rows: 3, cols: 50_000, density: 1 };
    return { ...errors, tooWide: await refusal(() => expansionError(device, widest)) };
  },
};

/** Runs scenarios, and gives each one's `value` or `failure`, with the shared device's `traffic`. */
export async function runScenarios(gpu, pattern = "") {
  const devices = [];
  async function open(onReadBack) {
    const device = await (await gpu.requestAdapter()).requestDevice();
    devices.push(device);
    return { device, traffic: watchTraffic(device, onReadBack) };
  }

  const { device, traffic } = await open();
  const results = {};
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (!name.match(pattern)) continue;
    for (const count of Object.keys(traffic)) traffic[count] = 0;
    const outcome = await scenario({ gpu, device, traffic, open }).then(
      (value) => ({ value }),
      (error) => ({ failure: String(error?.stack ?? error) }),
    );
    results[name] = { ...outcome, traffic: { ...traffic } };
  }
  for (const each of devices) each.destroy();
  return results;
}
