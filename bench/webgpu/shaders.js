// The tiled product beside a naive shader, on the best adapter that there is.

import { rbf, registry } from "maxmargin";
import { median, printTable, timeCall } from "../lib/measure.js";
import { openDevice } from "./device.js";
import { naiveExpansion } from "./naive.js";

const COLUMNS = 512;

function largestDifference(a, b) {
  return a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);
}

async function medianSeconds(call) {
  await call();
  const runs = [];
  for (let run = 0; run < 3; run++) runs.push((await timeCall(call)).seconds);
  return median(runs);
}

async function measureProduct(device, height, width) {
  const count = Math.max(height, COLUMNS);
  const data = Float32Array.from({ length: count * width }, (_, at) => Math.sin(at * at));
  const matrix = { layout: "dense", rows: count, cols: width, data };
  const first = (length) => ({ matrix, indices: Int32Array.from({ length }, (_, at) => at) });
  const coefficients = Float64Array.from({ length: COLUMNS }, (_, at) => Math.cos(at));
  const gamma = 1 / width;

  const plugin = await registry.get("backend", "webgpu");
  const backend = await plugin.open({ threads: 1, warn() {} }, { device });
  const evaluator = await backend.evaluator(rbf().create({ gamma }), matrix, "float32");
  const rows = evaluator.pack(first(height));
  const naive = naiveExpansion(device, { data, rows: height, width, gamma });
  const [ofTiled, ofNaive] = [0, 1].map(() => new Float64Array(height));
  const tiledSeconds = await medianSeconds(() =>
    rows.expand(first(COLUMNS), coefficients, ofTiled.fill(0)),
  );
  const naiveSeconds = await medianSeconds(() => naive.expand(coefficients, ofNaive));
  naive.release();
  await backend.close();
  if (!(largestDifference(ofTiled, ofNaive) < 1e-3)) throw new Error("The two shaders disagree.");
  return {
    features: width,
    "tiled G multiply-adds/s": (height * COLUMNS * width) / tiledSeconds / 1e9,
    "x the naive shader": naiveSeconds / tiledSeconds,
  };
}

export async function printShaders() {
  const { device, adapter } = await openDevice();
  const { vendor, architecture, description, isFallbackAdapter } = adapter.info;
  const height = isFallbackAdapter ? 512 : 32_768;
  const products = [];
  for (const width of [16, 128, 784]) products.push(await measureProduct(device, height, width));
  const name = description || `${vendor} ${architecture}`;
  console.log(`An RBF expansion of ${height} rows by ${COLUMNS} columns on ${name}:\n`);
  printTable(products);
  if (isFallbackAdapter) console.log("This adapter is software. Its speeds are NOT GPU figures.");
  device.destroy();
}
