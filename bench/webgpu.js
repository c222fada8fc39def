// The GPU backend: its traffic for each working set, and its speed beside WASM and a naive shader.
//
//   node bench/webgpu.js DATA_FOLDER [--quick]
//   deno run -A bench/webgpu.js DATA_FOLDER [--quick]

import { loadModel, rbf, registry, trainClassifier } from "maxmargin";
import { watchTraffic } from "../testing/gpu-traffic.js";
import { readSet } from "./lib/data.js";
import { describeMachine, median, printTable, timeCall } from "./lib/measure.js";
import { SETS } from "./suite/sets.js";
import { openDevice } from "./webgpu/device.js";
import { naiveExpansion } from "./webgpu/naive.js";

const [folder] = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
if (!folder) throw new Error("Usage: node bench/webgpu.js DATA_FOLDER [--quick]");
const isQuick = process.argv.includes("--quick");

const { device, adapter } = await openDevice();
const isEmulated = adapter.info.isFallbackAdapter;
const traffic = watchTraffic(device);
const plugin = await registry.get("backend", "webgpu");

const MOST_ROWS = isQuick ? 600 : isEmulated ? 2000 : Infinity;
const PRODUCT_ROWS = isQuick ? 256 : isEmulated ? 512 : 32_768;
const PRODUCT_COLUMNS = 512;

function largestDifference(a, b) {
  return a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);
}

/** The backend on our device, with a count of the kernel values that the device expands. */
function countingBackend(counts) {
  function counting(evaluator) {
    function pack(rows) {
      const packed = evaluator.pack(rows);
      function expand(columns, ...rest) {
        counts.deviceValues += rows.indices.length * columns.indices.length;
        return packed.expand(columns, ...rest);
      }
      return { ...packed, expand };
    }
    return { ...evaluator, pack };
  }

  async function open(...args) {
    const backend = await plugin.open(...args);
    const { evaluator } = backend;
    return Object.assign(backend, { evaluator: (...what) => evaluator(...what).then(counting) });
  }
  return { ...plugin, open, settings: { device } };
}

function firstRows({ features, labels }, most) {
  const rows = Math.min(most, features.rows);
  const { cols, indptr } = features;
  const data = features.data.subarray(0, indptr ? indptr[rows] : rows * cols);
  const x = indptr
    ? {
        data,
        cols,
        indptr: indptr.slice(0, rows + 1),
        indices: features.indices.slice(0, data.length),
      }
    : { data, cols, rows };
  return { x, y: labels.subarray(0, rows) };
}

async function measureFit({ name, C, gamma }) {
  const all = await readSet(folder, `${name}.train`);
  const { x, y } = firstRows(all, MOST_ROWS);
  const options = { C, kernel: rbf({ gamma }), threads: 1 };
  const onDevice = { name: "webgpu", device };
  // Compiles the shaders.
  const small = firstRows(all, 500);
  await (await trainClassifier(small.x, small.y, { ...options, backend: onDevice })).predictAsync(
    small.x,
  );

  const counts = Object.assign(traffic, {
    dispatches: 0,
    readBacks: 0,
    bytesSent: 0,
    bytesRead: 0,
  });
  counts.deviceValues = 0;
  const model = await trainClassifier(x, y, { ...options, backend: countingBackend(counts) });
  const { dispatches, readBacks, bytesSent, bytesRead, deviceValues } = counts;
  const local = await trainClassifier(x, y, { ...options, backend: "wasm" });
  const { report } = model;
  const { workingSets } = report.counts;

  const remote = await loadModel(local.toBytes(), { backend: onDevice });
  const [ours, theirs] = [
    await timeCall(() => remote.decisionAsync(x)),
    await timeCall(() => local.decision(x)),
  ];
  return {
    traffic: {
      set: name,
      rows: y.length,
      "working sets": workingSets,
      dispatches: dispatches / workingSets,
      "read-backs": readBacks / workingSets,
      "KiB sent": bytesSent / workingSets / 1024,
      "KiB read": bytesRead / workingSets / 1024,
      "% of values on the GPU": (100 * deviceValues) / report.kernelEvaluations,
    },
    speed: {
      set: name,
      "train x": local.report.seconds / report.seconds,
      "predict x": theirs.seconds / ours.seconds,
      "objective error": Math.abs(report.objective / local.report.objective - 1).toExponential(0),
      "decision error": largestDifference(ours.result, theirs.result).toExponential(0),
    },
  };
}

async function medianSeconds(call) {
  await call();
  const runs = [];
  for (let run = 0; run < (isQuick ? 1 : 3); run++) runs.push((await timeCall(call)).seconds);
  return median(runs);
}

async function measureProduct(width) {
  const count = Math.max(PRODUCT_ROWS, PRODUCT_COLUMNS);
  const data = Float32Array.from({ length: count * width }, (_, at) => Math.sin(at * at));
  const matrix = { layout: "dense", rows: count, cols: width, data };
  const first = (length) => ({ matrix, indices: Int32Array.from({ length }, (_, at) => at) });
  const coefficients = Float64Array.from({ length: PRODUCT_COLUMNS }, (_, at) => Math.cos(at));
  const gamma = 1 / width;

  const backend = await plugin.open({ threads: 1, warn() {} }, { device });
  const evaluator = await backend.evaluator(rbf().create({ gamma }), matrix, "float32");
  const rows = evaluator.pack(first(PRODUCT_ROWS));
  const naive = naiveExpansion(device, { data, rows: PRODUCT_ROWS, width, gamma });
  const [ofTiled, ofNaive] = [0, 1].map(() => new Float64Array(PRODUCT_ROWS));
  const tiledSeconds = await medianSeconds(() =>
    rows.expand(first(PRODUCT_COLUMNS), coefficients, ofTiled.fill(0)),
  );
  const naiveSeconds = await medianSeconds(() => naive.expand(coefficients, ofNaive));
  naive.release();
  await backend.close();
  if (!(largestDifference(ofTiled, ofNaive) < 1e-3)) throw new Error("The two shaders disagree.");
  return {
    features: width,
    "tiled G multiply-adds/s": (PRODUCT_ROWS * PRODUCT_COLUMNS * width) / tiledSeconds / 1e9,
    "x the naive shader": naiveSeconds / tiledSeconds,
  };
}

const { vendor, architecture, description } = adapter.info;
console.log(`${describeMachine()}; adapter: ${description || `${vendor} ${architecture}`}\n`);
if (isEmulated) {
  console.log(
    "This adapter is software. Its counts hold anywhere; its speeds are NOT GPU figures.\n",
  );
}

const fits = [];
for (const name of ["a9a", "ijcnn1", "w7a", "reuters"]) {
  fits.push(await measureFit(SETS.find((set) => set.name === name)));
}
console.log("Traffic for each working set, with the first upload of the rows spread over all:\n");
printTable(fits.map((fit) => fit.traffic));
console.log("Beside one thread of WASM:\n");
printTable(fits.map((fit) => fit.speed));

const products = [];
for (const width of [16, 128, 784]) products.push(await measureProduct(width));
console.log(
  `An RBF expansion of ${PRODUCT_ROWS} rows by ${PRODUCT_COLUMNS} columns, with transfers:\n`,
);
printTable(products);
device.destroy();
