import { distancesIn, nearestNodes } from "@maxmargin/core/kit";
import { trainClassifier } from "@maxmargin/sdk";
import { fastLocal } from "@maxmargin/solvers-partition";
import { expect, test } from "vitest";
import { agreement, largestDifference } from "../../../testing/data.js";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { textbookKernel } from "../../../testing/optimality.js";
import { pick, ranked, spirals, spy } from "./samples.js";

const TIGHT = { kernel: "rbf:gamma=8", C: 10, tolerance: 1e-7 };
const small = spirals(200, 0.4, 1);
const queries = spirals(30, 0.4, 2).x;

/** The local model that owns each training row. */
function ownersOf({ data }) {
  const [{ rows, owners }] = data.function.routers;
  const byRow = [];
  for (const [node, row] of rows.entries()) byRow[row] = owners[node];
  return byRow;
}

async function separateDecision(rows, query) {
  const labels = pick(small.y, rows);
  if (new Set(labels).size === 1) return labels[0];
  return (await trainClassifier(pick(small.x, rows), labels, TIGHT)).decision([query])[0];
}

test("a linear kernel solves spirals, which a global linear machine cannot", async () => {
  const [train, fresh] = [spirals(4000, 0.15, 1), spirals(1000, 0.15, 2)];
  const options = { kernel: "linear", C: 100 };
  const local = await trainClassifier(train.x, train.y, {
    ...options,
    solver: "fast-local:neighbours=80",
  });
  const global = await trainClassifier(train.x, train.y, { kernel: "linear" });
  expect(agreement(local.predict(fresh.x), fresh.y)).toBeGreaterThan(0.98);
  expect(agreement(global.predict(fresh.x), fresh.y)).toBeLessThan(0.7);
  const share = local.report.counts.localModels / (4000 / 20);
  expect(share).toBeGreaterThan(1.6);
  expect(share).toBeLessThan(2.4);
});

test("the cover is valid, and a query is answered by its nearest row's owner", async () => {
  const { inner, seen } = spy();
  const model = await trainClassifier(small.x, small.y, {
    ...TIGHT,
    solver: fastLocal({ inner, neighbours: 60 }),
  });
  expect(model.report.counts).toEqual({ localModels: seen.length, constantModels: 0 });
  const expected = [];
  for (const [local, { rows }] of seen.entries()) {
    expect(expected[rows[0]], "the centre had no owner").toBeUndefined();
    expect(rows).toEqual(ranked(small.x, small.x[rows[0]]).slice(0, 60));
    for (const row of rows.slice(0, 15)) expected[row] ??= local;
  }
  expect(ownersOf(model)).toEqual(expected);
  for (const query of queries) {
    const { rows } = seen[expected[ranked(small.x, query)[0]]];
    expect(model.decision([query])[0]).toBeCloseTo(await separateDecision(rows, query), 4);
  }
});

test("one neighbourhood of all rows is LIBSVM's machine", async (context) => {
  const solver = "fast-local:neighbours=200,assigned=200";
  const model = await trainClassifier(small.x, small.y, { ...TIGHT, solver });
  const libsvm = trainLibsvm(context, small.x, small.y, ["-g", 8, "-c", 10, "-e", 1e-7]);
  expect(model.report.counts.localModels).toBe(1);
  expect(model.report.supportVectors).toBe(libsvm.supportVectors);
  expect(model.predict(queries)).toEqual(libsvm.predict(queries));
});

test("the per-point variant has a model for each row, also among duplicates", async () => {
  const x = small.x.map((_, row) => small.x[row % 20]);
  const y = small.y.map((_, row) => row % 3 === 0);
  const model = await trainClassifier(x, y, {
    solver: "fast-local:variant=per-point,neighbours=4",
  });
  expect(new Set(ownersOf(model)).size).toBe(200);
});

test("the lazy variant fits each query's own neighbours, and is 1-NN with one", async () => {
  const fit = (k) =>
    trainClassifier(small.x, small.y, {
      ...TIGHT,
      solver: `fast-local:variant=lazy,neighbours=${k}`,
    });
  const nearest = queries.map((query) => small.y[ranked(small.x, query)[0]]);
  expect((await fit(1)).predict(queries)).toEqual(nearest);
  const expected = [];
  for (const query of queries)
    expected.push(await separateDecision(ranked(small.x, query).slice(0, 25), query));
  expect(largestDifference((await fit(25)).decision(queries), expected)).toBeLessThan(1e-4);
});

test.for([
  { name: "polynomial", gamma: 1, coef0: 1, degree: 3 },
  { name: "laplacian", gamma: 0.1 },
])("neighbours are ranked in the feature space of $name", async (kernel) => {
  const { x, y } = spirals(150, 0.4, 3);
  const value = textbookKernel(kernel);
  const distance = (a, b) => value(a, a) + value(b, b) - 2 * value(a, b);
  const { inner, seen } = spy();
  await trainClassifier(x, y, { kernel, solver: fastLocal({ inner, neighbours: 30 }) });
  expect(seen.length).toBeGreaterThan(10);
  for (const { rows } of seen) expect(rows).toEqual(ranked(x, x[rows[0]], distance).slice(0, 30));
});

test("the index finds the nearest of 20,000 rows in a few dozen distances", async () => {
  const { x, y } = spirals(20_000, 0.4, 1);
  const { data } = await trainClassifier(x, y, { solver: "fast-local:variant=lazy" });
  const { points, routers } = data.function;
  const distances = distancesIn({ measure: "squared-distance", value: Number }, points);
  let measured = 0;
  for (const query of queries) {
    const distanceTo = distances({ indices: Int32Array.of(0, 1), values: query });
    const [node] = nearestNodes(routers[0], (row) => ++measured && distanceTo(row), 1);
    expect(routers[0].rows[node]).toBe(ranked(x, query)[0]);
  }
  expect(measured / queries.length).toBeLessThan(100);
});

test("by centres, a query is answered by the model of its nearest centre, and only those are stored", async () => {
  const { inner, seen } = spy();
  const solver = fastLocal({ inner, neighbours: 60, route: "centres" });
  const model = await trainClassifier(small.x, small.y, { ...TIGHT, solver });
  const parts = seen.map(({ rows }) => rows);
  expect(model.data.function.points.rows).toBe(parts.length);
  const expected = [];
  for (const query of queries) {
    const distances = parts.map(([centre]) =>
      Math.hypot(...small.x[centre].map((v, k) => v - query[k])),
    );
    expected.push(await separateDecision(parts[distances.indexOf(Math.min(...distances))], query));
  }
  expect(largestDifference(model.decision(queries), expected)).toBeLessThan(1e-4);
});
