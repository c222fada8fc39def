import { createRandom, toDense } from "@maxmargin/core/kit";
import { createLearner } from "@maxmargin/sdk";
import { budget } from "@maxmargin/solvers-online";
import { expect, test } from "vitest";
import { noisyWaves } from "../../../bench/lib/generated.js";
import { agreement } from "../../../testing/data.js";
import { BudgetMachine } from "../src/budget/machine.ts";
import { bestMerge, blendRows, leastDamage } from "../src/budget/merge.ts";
import {
  accuracy,
  arcs,
  biasFreeOptimum,
  dot,
  fit,
  gaussianKernel,
  mean,
  optionsOf,
  primal,
  setup,
  toRow,
  total,
} from "./fixtures.js";

test("the budget holds after every step, at under twice its kernel values, with points of its own", async () => {
  const { x, y } = arcs(2000, 0.3, 1);
  const [problem, context] = await setup({ bias: "none" });
  const machine = new BudgetMachine(problem, context, optionsOf(budget, { vectors: 20 }));
  for (const [i, row] of x.entries()) {
    context.values = 0;
    machine.learn(toRow(row), y[i], 1);
    expect(context.values).toBeLessThanOrEqual(41);
    expect(machine.state().arrays.beta.length).toBeLessThanOrEqual(20);
  }
  const known = new Set(x.flat());
  const { data } = toDense(machine.solution(2).function.vectors);
  expect(data.filter((value) => !known.has(value)).length).toBeGreaterThan(20);
});

test("a merge gives the reference values, and its damage is the change in w", () => {
  const { h, coefficient, damage } = bestMerge(1, 3, 0.5);
  expect([h, coefficient, damage].map((value) => value.toFixed(4))).toEqual([
    "0.1753",
    "3.5609",
    "0.3201",
  ]);
  const points = [
    [1, 0],
    [0, 1],
  ];
  points.push([...blendRows(...points.map(toRow), h).values]);
  const factors = [1, 3, -coefficient];
  const kernel = gaussianKernel(Math.LN2 / 2);
  expect(
    dot(
      factors,
      points.map((a) =>
        dot(
          factors,
          points.map((b) => kernel(a, b)),
        ),
      ),
    ),
  ).toBeCloseTo(damage, 12);
});

test("no point on the line beats a merge, and no merge beats the bound that prunes partners", () => {
  for (const light of [0.001, 0.05, 0.3, 0.7, 0.95, 1]) {
    for (const k of [1e-9, 0.01, 0.1, 0.135, 0.2, 0.5, 0.9, 0.99]) {
      const grid = Array.from(
        { length: 1001 },
        (_, i) => light * k ** ((1 - i / 1000) ** 2) + k ** ((i / 1000) ** 2),
      );
      const { coefficient, damage } = bestMerge(light, 1, k);
      expect(coefficient).toBeGreaterThan(Math.max(...grid) - 1e-4);
      expect(leastDamage(light, 1, k)).toBeLessThanOrEqual(damage * (1 + 1e-4));
    }
  }
});

const small = arcs(60, 0.4, 3);
const optimum = biasFreeOptimum(small, 1, 2);

test("with room for every row, the dual never falls and reaches the optimum without a bias", async () => {
  const machine = new BudgetMachine(
    ...(await setup({ C: 2, bias: "none" })),
    optionsOf(budget, { vectors: 60 }),
  );
  const rows = small.x.map(toRow);
  const kernel = gaussianKernel(1);
  const Q = small.x.map((a, i) => small.x.map((b, j) => small.y[i] * small.y[j] * kernel(a, b)));
  const alpha = rows.map(() => 0);
  const random = createRandom(1);
  let dual = 0;
  for (let step = 0; step < 30_000; step++) {
    const i = random.below(60);
    const before = alpha[i];
    alpha[i] = machine.step(rows[i], small.y[i], 1, before, 60);
    const change = alpha[i] - before;
    const gain = change === 0 ? 0 : change * (1 - dot(Q[i], alpha) + change / 2);
    if (gain < -1e-12) expect.fail(`step ${step} lost ${-gain}`);
    dual += gain;
  }
  expect(dual / optimum.dual).toBeCloseTo(1, 5);
  expect(Math.abs(dot(alpha, small.y))).toBeGreaterThan(0.01);
});

test("at one budget, the dual method has a lower primal value and steadier accuracy than the primal", async () => {
  const [train, held] = [arcs(600, 0.3, 1), arcs(1000, 0.3, 2)];
  const results = {};
  for (const method of ["dual", "primal"]) {
    const solver = {
      name: "budget",
      method,
      vectors: 40,
      epochs: 10,
      average: false,
      steps: "constant",
    };
    const models = await Promise.all(
      [1, 2, 3, 4, 5, 6, 7, 8].map((seed) =>
        fit(train, { solver, seed, C: 2, kernel: "rbf:gamma=2" }),
      ),
    );
    const scores = models.map((model) => accuracy(model, held));
    results[method] = {
      value: mean(models.map((model) => primal(model, train))),
      spread: mean(scores.map((score) => (score - mean(scores)) ** 2)),
    };
  }
  expect(results.dual.value).toBeLessThan(results.primal.value);
  expect(results.dual.spread).toBeLessThan(results.primal.spread);
});

test("without a budget, the late share of steps that change the model is that of the paper's lemma", async () => {
  const rates = {
    dual: optimum.alpha.filter((a) => a > 0 && a < 2).length / 60,
    primal: total(optimum.alpha) / (60 * 2),
  };
  for (const [method, rate] of Object.entries(rates)) {
    const changesIn = async (epochs) =>
      (
        await fit(small, {
          solver: { name: "budget", method, epochs },
          C: 2,
          kernel: "rbf:gamma=1",
        })
      ).report.counts.changes;
    expect(Math.abs(((await changesIn(200)) - (await changesIn(100))) / 6000 - rate)).toBeLessThan(
      0.025,
    );
  }
});

test("a noisy stream keeps getting better, as it does not at the paper's constant steps", async () => {
  const [{ x, y }, fresh] = [noisyWaves(30_000, 4, 1), noisyWaves(5000, 4, 2)];
  async function accuracies(steps) {
    const learner = await createLearner({ solver: { name: "budget", vectors: 60, steps } });
    const scores = [];
    for (const [from, to] of [
      [0, 3000],
      [3000, 30_000],
    ]) {
      await learner.learn(x.slice(from, to), y.slice(from, to));
      scores.push(agreement((await learner.model()).predict(fresh.x), fresh.y));
    }
    return scores;
  }
  const [[early, late], [, constant]] = [
    await accuracies("shrinking"),
    await accuracies("constant"),
  ];
  expect(late).toBeGreaterThan(early);
  expect(late).toBeGreaterThan(constant + 0.01);
});
