// What `auto` makes of devices of known speed. The margins are wide, so that a busy machine changes nothing.

import * as sdk from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { randomMatrix } from "../../packages/core/src/testing/samples.ts";
import { noisyRows } from "../../testing/data.js";
import { takesDevice } from "../../testing/gpu-choice.js";
import { watchTraffic } from "../../testing/gpu-traffic.js";
import { instantDevice } from "../../testing/instant-gpu.js";

const { loadModel, trainClassifier } = sdk;
const wide = randomMatrix({ rows: 512, cols: 768, density: 1, layout: "dense" }, 1);
const { x, y } = noisyRows({ rows: 400, cols: 5 });

test("a device that takes no time gets a large fit", async () => {
  expect(await takesDevice(sdk, instantDevice(), wide, 2e5)).toBe(true);
});

test.for([
  ["read-backs", { roundTripMs: 1000 }],
  ["dispatches", { msPerValue: 2e-4 }],
])("a device whose %s are slow does not", async ([, slowness]) => {
  const device = instantDevice(slowness);
  const traffic = watchTraffic(device);
  expect(await takesDevice(sdk, device, wide, 12_000)).toBe(false);
  expect(traffic.liveBuffers).toBe(0);
});

// These devices answer only zeros, so a right answer can have come only from the CPU.
test.for([
  ["is slowed", () => instantDevice({ roundTripMs: 100 })],
  ["throws", () => ({ ...instantDevice(), createBuffer: () => undefined.size })],
])("with a device that %s, auto trains and predicts on the CPU", async ([, open]) => {
  const backend = { name: "auto", device: open(), minGpuWork: 1 };
  const expected = await trainClassifier(x, y, { backend: "wasm" });
  const model = await trainClassifier(x, y, { backend });
  expect(model.report).toMatchObject({ backend: "wasm", stop: "converged", warnings: [] });
  expect(model.report.objective).toBe(expected.report.objective);
  const loaded = await loadModel(model.toBytes(), { backend });
  expect(await loaded.decisionAsync(x)).toEqual(expected.decision(x));
});

test("a device that is none is refused, and not taken for a slow one", async () => {
  await expect(takesDevice(sdk, {}, wide, 2e5)).rejects.toMatchObject({ code: "INVALID_OPTION" });
});
