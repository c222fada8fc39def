import { createLearner, trainClassifier, trainOneClass } from "@maxmargin/sdk";
import { ocvm } from "@maxmargin/solvers-online";
import { expect, test } from "vitest";
import { agreement, largestDifference } from "../../../testing/data.js";
import { coefficientsOf } from "../../../testing/optimality.js";
import { BallMachine } from "../src/ball/machine.ts";
import { biasFreeOptimum, circles, dot, fit, optionsOf, setup, toRow, total } from "./fixtures.js";

const data = circles(1000, 1);
const rows = data.x.map(toRow);
const first = { x: data.x.slice(0, 800), y: data.y.slice(0, 800) };
const options = { kernel: "rbf:gamma=2", C: 10, tolerance: 1e-4 };
const squaredHinge = biasFreeOptimum(first, 2, Infinity, { constant: 1, ridge: 1 / 20 });

async function afterBatch(changes, onAdd = () => {}) {
  const [problem, context] = await setup({ gamma: 2, C: 10, tolerance: 1e-4 });
  const machine = new BallMachine(problem, context, optionsOf(ocvm, { initial: 800, ...changes }));
  context.pace = () => onAdd(machine.centre);
  for (let i = 0; i < 800; i++) await machine.learn(rows[i], data.y[i], 1);
  return { machine, context };
}

test("the ball only grows, covers deleted rows too, and is the squared hinge's machine", async () => {
  const lengths = new Map();
  const { machine } = await afterBatch({}, ({ members, squaredLength }) =>
    lengths.set(members.length, squaredLength),
  );
  const { centre } = machine;
  lengths.delete(0);
  expect([...lengths.keys()]).toEqual(centre.members.map((_, i) => i + 1));
  expect([...lengths.values()]).toEqual([...lengths.values()].sort((a, b) => b - a));
  expect(total(centre.balance.weights)).toBeCloseTo(1, 12);
  expect(centre.bias).toBeCloseTo(
    dot(
      centre.balance.weights,
      centre.members.map(({ target }) => target),
    ),
    12,
  );
  const members = new Set(centre.members.map(({ row }) => row));
  const values = rows.slice(0, 800).map((row) => machine.decide(row));
  const margins = values.map((value, i) => (members.has(rows[i]) ? 1 : value * data.y[i]));
  expect(Math.min(...margins)).toBeGreaterThanOrEqual(1 - 1e-4);
  expect(largestDifference(values, squaredHinge.values)).toBeLessThan(2e-3);
  expect(largestDifference(values, (await fit(first, options)).decision(first.x))).toBeGreaterThan(
    0.05,
  );
});

test("deletion drops at least half the rows, no support vector, and changes nothing", async () => {
  const { machine } = await afterBatch();
  const kept = new Set([...machine.centre.members, ...machine.reserve].map(({ row }) => row));
  expect(kept.size).toBeLessThanOrEqual(400);
  expect(squaredHinge.alpha.filter((a, i) => a > 0 && !kept.has(rows[i]))).toEqual([]);
  const { machine: plain } = await afterBatch({ deletion: false });
  expect(plain.centre.members.length + plain.reserve.length).toBe(800);
  expect((await plain.solution(2)).function).toEqual((await machine.solution(2)).function);
});

test("a row inside costs one kernel value for each core vector, and leaves the model as it was", async () => {
  const { machine, context } = await afterBatch();
  const before = (await machine.solution(2)).function;
  const inside = rows.findIndex((row, i) => i >= 800 && machine.decide(row) * data.y[i] > 1.05);
  context.values = 0;
  await machine.learn(rows[inside], data.y[inside], 1);
  expect(context.values).toBe(machine.centre.members.length);
  expect((await machine.solution(2)).function).toEqual(before);
});

test("after a stream it agrees with retraining, for far fewer kernel values and without deleted rows", async () => {
  const { machine, context } = await afterBatch();
  const held = machine.state().matrices.held.rows;
  context.values = 0;
  for (let i = 800; i < 1000; i++) await machine.learn(rows[i], data.y[i], 1);
  // As in the paper, the stream comes in ten parts, and the rival retrains after each.
  let [retrained, values] = [undefined, 0];
  for (let end = 820; end <= 1000; end += 20) {
    retrained = await fit(
      { x: data.x.slice(0, end), y: data.y.slice(0, end) },
      { ...options, solver: "cvm" },
    );
    values += retrained.report.kernelEvaluations;
  }
  expect(context.values).toBeLessThan(values / 3);
  expect(machine.state().matrices.held.rows).toBe(
    held + (await machine.solution(2)).counts.updates,
  );
  const decisions = rows.map((row) => machine.decide(row));
  expect(largestDifference(decisions, retrained.decision(data.x))).toBeLessThan(0.05);
  expect(agreement(decisions.map(Math.sign), retrained.predict(data.x))).toBe(1);
});

test("one class gets cvm's boundary, and a full core set is reported", async () => {
  const wide = { kernel: "rbf:gamma=0.5", tolerance: 1e-5 };
  const [ours, theirs, cramped] = await Promise.all(
    ["ocvm", "cvm", "ocvm:capacity=5"].map((solver) => trainOneClass(first.x, { ...wide, solver })),
  );
  expect(largestDifference(ours.decision(data.x), theirs.decision(data.x))).toBeLessThan(1e-3);
  expect(cramped.report).toMatchObject({
    stop: "budget",
    warnings: [expect.stringContaining("full at 5")],
  });
});

test("a large core set is updated roughly, yet its model is exact, and asking for one changes nothing", async () => {
  const noisy = {
    x: first.x.slice(0, 600),
    y: first.y.slice(0, 600).map((label, i) => (i % 4 ? label : -label)),
  };
  const settings = { kernel: "rbf:gamma=2", tolerance: 1e-4 };
  const model = await trainClassifier(noisy.x, noisy.y, { ...settings, solver: "ocvm" });
  expect(model.report.counts.coreVectors).toBeGreaterThan(400);
  // At the optimum of the squared hinge, a row's coefficient is 2 C times its shortfall.
  const pulls = model
    .decision(noisy.x)
    .map((value, i) => 2 * noisy.y[i] * Math.max(0, 1 - noisy.y[i] * value));
  expect(largestDifference(coefficientsOf(model, 600), pulls)).toBeLessThan(2e-3);

  const learner = await createLearner({ ...settings, solver: "ocvm:initial=100" });
  await learner.learn(noisy.x, noisy.y);
  const before = await learner.toBytes();
  expect(
    agreement((await learner.model()).predict(noisy.x), model.predict(noisy.x)),
  ).toBeGreaterThan(0.98);
  expect(Buffer.from(await learner.toBytes()).equals(before)).toBe(true);
});
