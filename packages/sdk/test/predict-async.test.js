import { trainClassifier, trainRegressor } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { blobs, failureOf, slope } from "../../../testing/data.js";

const { x, y } = blobs(600, 3, 1.5, 1);
const rows = blobs(9001, 3, 1.5, 2).x;

test.for(["rbf", "linear"])(
  "the asynchronous methods give the plain answers: %s",
  async (kernel) => {
    const model = await trainClassifier(x, y, { kernel, scale: true, probability: true });
    expect(await model.predictAsync(rows)).toEqual(model.predict(rows));
    expect(await model.decisionAsync(rows)).toEqual(model.decision(rows));
    expect(await model.probabilitiesAsync(rows)).toEqual(model.probabilities(rows));
    expect(await model.predictAsync([])).toEqual([]);
  },
);

test("a timer can cancel a long prediction", async () => {
  const model = await trainClassifier(x, y);
  const many = { data: new Float32Array(4e5), rows: 2e5, cols: 2 };
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 0);
  const error = await failureOf(() => model.predictAsync(many, { signal: controller.signal }));
  expect(error.code).toBe("ABORTED");
});

test("bad rows, a misspelt option and a lack of calibration reject", async () => {
  const sample = slope(40, 1);
  const model = await trainRegressor(sample.x, sample.y);
  await expect(model.predictAsync([[1, 2, 3]])).rejects.toMatchObject({ code: "INVALID_DATA" });
  await expect(model.decisionAsync(rows, { singal: null })).rejects.toThrow(/"signal"/);
  const uncalibrated = await trainClassifier(x, y);
  await expect(uncalibrated.probabilitiesAsync(rows)).rejects.toThrow(/probability: true/);
});
