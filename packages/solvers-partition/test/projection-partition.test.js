import { trainClassifier } from "@maxmargin/sdk";
import { projectionPartition } from "@maxmargin/solvers-partition";
import { expect, test } from "vitest";
import { agreement, largestDifference, noisyRows } from "../../../testing/data.js";
import { gaussians, pick, spy } from "./samples.js";

const TIGHT = { kernel: "rbf:gamma=0.5", tolerance: 1e-7 };
const { x, y } = gaussians(
  [
    [0, 0],
    [0.5, 0.3],
  ],
  500,
  1,
);

function slabOf({ data }, row) {
  const [{ direction, thresholds }] = data.function.routers;
  const along = row[0] * direction.data[0] + row[1] * direction.data[1];
  return thresholds.filter((threshold) => along > threshold).length;
}

test("slabs are equal, and each fit borrows its overlap from both neighbours", async () => {
  for (const [overlap, sizes] of [
    [0.05, [210, 220, 220, 220, 210]],
    [0, [200, 200, 200, 200, 200]],
  ]) {
    const { inner, seen } = spy();
    const model = await trainClassifier(x, y, {
      solver: projectionPartition({ inner, slabs: 5, overlap }),
    });
    expect(seen.map(({ rows }) => rows.length)).toEqual(sizes);
    for (const [slab, { rows }] of seen.entries()) {
      expect(rows.filter((row) => slabOf(model, x[row]) === slab)).toHaveLength(200);
    }
  }
});

test("the direction is Fisher's, and not the difference of the means", async () => {
  const sheared = x.map(([a, b], row) => [a, 0.9 * (a - 0.5 * y[row]) + 0.3 * b]);
  const means = [0, 1].map((label) =>
    [0, 1].map((k) =>
      sheared.reduce((sum, row, i) => sum + (y[i] === label ? row[k] / 500 : 0), 0),
    ),
  );
  const scatter = (j, k) =>
    sheared.reduce((sum, row, i) => sum + (row[j] - means[y[i]][j]) * (row[k] - means[y[i]][k]), 0);
  const [a, b, c] = [scatter(0, 0), scatter(0, 1), scatter(1, 1)];
  const [p, q] = [0, 1].map((k) => means[1][k] - means[0][k]);
  const model = await trainClassifier(sheared, y, { solver: "projection-partition" });
  const [u, v] = model.data.function.routers[0].direction.data;
  expect(Math.atan2(v, u)).toBeCloseTo(Math.atan2(a * q - b * p, c * p - b * q), 5);
  expect(Math.abs(Math.atan2(v, u) - Math.atan2(q, p))).toBeGreaterThan(0.5);
  expect(a * u * u + 2 * b * u * v + c * v * v).toBeCloseTo(1, 5);
});

test.for(["free", "none"])(
  "with the bias %s, a query gets its own slab's machine",
  async (bias) => {
    const { inner, seen } = spy();
    const options = { ...TIGHT, bias };
    const model = await trainClassifier(x, y, {
      ...options,
      solver: projectionPartition({ inner, slabs: 4 }),
    });
    for (const [slab, { rows }] of seen.entries()) {
      const own = x.filter((row) => slabOf(model, row) === slab);
      const separate = await trainClassifier(pick(x, rows), pick(y, rows), options);
      expect(largestDifference(model.decision(own), separate.decision(own))).toBeLessThan(1e-4);
    }
    const one = await trainClassifier(x, y, { ...options, solver: "projection-partition:slabs=1" });
    const global = await trainClassifier(x, y, options);
    expect(largestDifference(one.decision(x), global.decision(x))).toBeLessThan(1e-4);
  },
);

test("it computes far fewer kernel values than a global fit, at like accuracy", async () => {
  const all = noisyRows({ rows: 8000, cols: 4 });
  const noisy = all.y.map((label, row) => (row % 7 === 0 ? -label : label));
  const fit = (solver) => trainClassifier(all.x.slice(2000), noisy.slice(2000), { solver });
  const [local, global] = [await fit("projection-partition"), await fit("block-smo")];
  const accuracy = (model) => agreement(model.predict(all.x.slice(0, 2000)), noisy);
  expect(local.report.kernelEvaluations).toBeLessThan(global.report.kernelEvaluations / 4);
  expect(accuracy(local)).toBeGreaterThan(accuracy(global) - 0.015);
});

test("equal means and tied coordinates still give a model", async () => {
  const corners = [
    [0, 0],
    [1, 1],
    [0, 1],
    [1, 0],
  ];
  const rows = Array.from({ length: 200 }, (_, row) => corners[row % 4]);
  const labels = rows.map(([a, b]) => a === b);
  const model = await trainClassifier(rows, labels, { solver: "projection-partition:slabs=50" });
  expect(model.report.counts.localModels).toBeLessThanOrEqual(4);
  expect(model.predict(rows)).toEqual(labels);
});

test("with about as many features as rows, the direction is not fitted to noise", async () => {
  const noise = noisyRows({ rows: 600, cols: 180 }).x;
  const labels = noise.map((_, row) => (row % 2 ? 1 : -1));
  const rows = noise.map((row, i) => row.map((value) => value + 0.1 * labels[i]));
  const solver = projectionPartition;
  const model = await trainClassifier(rows.slice(0, 200), labels.slice(0, 200), { solver });
  expect(agreement(model.predict(rows.slice(200)), labels.slice(200))).toBeGreaterThan(0.9);
});
