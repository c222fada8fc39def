// How fast a fit on a GPU can be: on a device that takes no time, and projected to a stated one.
//
//   node bench/webgpu.js DATA_FOLDER [--against COMMIT] [--sets a,b] [--rounds N]
//   node bench/webgpu.js --shaders

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import * as sdk from "maxmargin";
import { takesDevice } from "../testing/gpu-choice.js";
import { instantDevice } from "../testing/instant-gpu.js";
import { fashionFile } from "./lib/data.js";
import { describeMachine, insist, median, printTable, timeProcess } from "./lib/measure.js";
import { buildOf, WORKING_BUILD } from "./suite/builds.js";
import { SETS } from "./suite/sets.js";
import { printShaders } from "./webgpu/shaders.js";

const FIT = fileURLToPath(new URL("webgpu/fit.js", import.meta.url));

// Even against odd classes.
const FASHION_60K = {
  name: "fashion-60k",
  C: 10,
  gamma: 0.01,
  isHalved: true,
  files: () => [fashionFile("train")],
};

/** The devices of the projection. */
const DEVICES = {
  desktop: { multiplyAddsPerSecond: 2e12, roundTripMs: 4, bytesPerSecond: 8e9 },
  polling: { multiplyAddsPerSecond: 2e12, roundTripMs: 100, bytesPerSecond: 8e9 },
  laptop: { multiplyAddsPerSecond: 2e11, roundTripMs: 4, bytesPerSecond: 8e9 },
};

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: "string" },
    sets: { type: "string", default: "fashion,embeddings,fashion-60k,ijcnn1,reuters" },
    rounds: { type: "string", default: "3" },
    shaders: { type: "boolean" },
  },
});

/** The run of the median time, for each of the backends that are named with their builds. */
function measure(set, file, backends) {
  const runs = backends.map(() => []);
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const [k, backend] of backends.entries()) {
      const line = [FIT, file, JSON.stringify(set), ...backend];
      runs[k].push(JSON.parse(timeProcess(process.execPath, line).stdout));
    }
  }
  return runs.map((all) => ({ ...all[0], seconds: median(all.map(({ seconds }) => seconds)) }));
}

/** The size of the rows in float32, and the work of a kernel value, as the backend counts it. */
function shapeOf({ rows, cols, data }) {
  const nonZeros = data.length / rows;
  return cols <= 64 || nonZeros >= cols / 16
    ? { bytes: 4 * rows * cols, work: cols + 16 }
    : { bytes: 8 * data.length, work: 4 * nonZeros + 16 };
}

async function measureSet(set) {
  const [file] = set.files(positionals[0]);
  const [instant, wasm, rival] = measure(set, file, [
    [WORKING_BUILD, "instant"],
    [WORKING_BUILD, "wasm"],
    ...(flags.against ? [[buildOf(flags.against), "wasm"]] : []),
  ]);
  insist(Math.abs(instant.objective / wasm.objective - 1) < 1e-5, "The two fits disagree.");
  const { features } = await sdk.readLibsvm(readFileSync(file));
  const { bytes, work } = shapeOf(features);
  const bound = {
    set: set.name,
    "WASM s": wasm.seconds,
    "bound s": instant.seconds,
    "x WASM": wasm.seconds / instant.seconds,
    ...(rival && { [`x WASM of ${flags.against}`]: rival.seconds / instant.seconds }),
    "read-backs": instant.readBacks,
    "sent / data": instant.bytesSent / bytes,
    "values / WASM's": instant.deviceValues / wasm.kernelEvaluations,
  };
  const projection = { set: set.name };
  for (const [name, device] of Object.entries(DEVICES)) {
    const msPerValue = (1000 * work) / device.multiplyAddsPerSecond;
    const seconds =
      instant.seconds +
      (instant.deviceValues * msPerValue + instant.readBacks * device.roundTripMs) / 1000 +
      (instant.bytesSent + instant.bytesRead) / device.bytesPerSecond;
    const simulated = instantDevice({ ...device, msPerValue });
    const isTaken = await takesDevice(sdk, simulated, features, features.rows);
    projection[name] = `${(wasm.seconds / seconds).toFixed(1)} (${isTaken ? "GPU" : "CPU"})`;
  }
  return { bound, projection };
}

insist(flags.shaders || positionals[0], "Usage: node bench/webgpu.js DATA_FOLDER | --shaders");
console.log(`${describeMachine()}\n`);
if (flags.shaders) {
  await printShaders();
} else {
  const results = [];
  for (const name of flags.sets.split(",")) {
    const set = [...SETS, FASHION_60K].find((each) => each.name === name);
    insist(set, `There is no set ${name}.`);
    results.push(await measureSet(set));
  }
  console.log("The fit alone, on one thread, with a device that takes no time:\n");
  printTable(results.map(({ bound }) => bound));
  console.log("A projection, not a measurement: the speed beside WASM, and what auto takes:\n");
  printTable(results.map(({ projection }) => projection));
  printTable(Object.entries(DEVICES).map(([name, device]) => ({ name, ...device })));
}
