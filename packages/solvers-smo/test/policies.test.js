import { js } from "@maxmargin/core";
import { resolvePlugin } from "@maxmargin/core/internal";
import { registry, trainClassifier } from "@maxmargin/sdk";
import { hmg, maxGain, mvp, ofs2, wss2 } from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import { describe, expect, test } from "vitest";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { coefficientsOf, textbookKernel } from "../../../testing/optimality.js";
import { chequerboard, traceSmo } from "./fixtures.js";

const board = chequerboard();
const UNSHRUNK = { shrinking: false };

/** A small problem in float64, whose objective is worked out from the definition alone. */
function smallProblem() {
  const { x, y, options } = chequerboard(40);
  // The solver numbers the positive rows first.
  const rows = [1, -1].flatMap((label) => x.filter((_, row) => y[row] === label));
  const labels = y.toSorted((a, b) => b - a);
  const kernel = textbookKernel({ name: "rbf", gamma: 10 });
  const gram = rows.map((a) => rows.map((b) => kernel(a, b)));
  const objective = (value) =>
    value.reduce(
      (sum, a, i) => sum + a * (gram[i].reduce((f, k, j) => f + k * value[j], 0) / 2 - labels[i]),
      0,
    );

  /** The most that the objective can fall along a pair: the best of a parabola within the box. */
  function gainOf({ value, lower, upper }, i, j) {
    const along = (t) => objective(value.with(i, value[i] + t).with(j, value[j] - t));
    const vertex = (along(-1) - along(1)) / (2 * (along(1) + along(-1) - 2 * along(0)));
    const most = Math.min(upper[i] - value[i], value[j] - lower[j]);
    const least = Math.max(lower[i] - value[i], value[j] - upper[j]);
    return along(0) - along(Math.max(least, Math.min(most, vertex)));
  }

  const bestGainWith = (step, i) =>
    Math.max(...rows.map((_, j) => (j === i ? 0 : gainOf(step, i, j))));
  const trace = (policy) =>
    traceSmo({ x: gram, y: labels, options }, policy, UNSHRUNK, { kernel: "precomputed" });
  return { objective, bestGainWith, trace };
}

/** Wraps a policy so that it records the best rating of each iteration's scans. */
function recordingGains(policy, gains) {
  const start = (setup, settings) => {
    const bestPartner = (...args) => {
      const partner = setup.workspace.pairs.bestPartner(...args);
      gains.push(Math.max(gains.pop(), partner.gain));
      return partner;
    };
    const workspace = { ...setup.workspace, pairs: { bestPartner } };
    const selector = policy.start({ ...setup, workspace }, settings);
    return {
      select(view) {
        gains.push(0);
        return selector.select(view);
      },
    };
  };
  return { ...policy, start };
}

describe("maximum gain", () => {
  test("stalls on the paper's counter-example, which the hybrid and the rescue solve", async () => {
    const v = [1, Math.sqrt(3), 1, Math.sqrt(3)];
    const y = [-1, -1, 1, 1];
    const gram = v.map((a, i) => v.map((b, j) => y[i] * y[j] * (a * b + Number(i === j))));
    const fit = (policy) =>
      trainClassifier(gram, y, { kernel: "precomputed", C: 0.1, solver: { name: "smo", policy } });

    const plain = await fit("max-gain:rescue=false");
    expect(plain.report.stop).toBe("stalled");
    expect([...coefficientsOf(plain, 4)]).toEqual([-0.1, 0, 0.1, 0]);
    expect(plain.report.objective).toBeCloseTo(-0.17, 12);
    for (const model of [await fit("hmg"), await fit("max-gain")]) {
      expect(model.report).toMatchObject({ stop: "converged", iterations: 2 });
      expect(model.report.objective).toBeCloseTo(-0.231026, 6);
      const expected = [-0.1, -0.09337, 0.1, 0.09337].map((a) => expect.closeTo(a, 5));
      expect([...coefficientsOf(model, 4)]).toEqual(expected);
    }
  });

  const isFresh = (steps) => (step, k) => !steps[k - 1]?.ids.some((id) => step.ids.includes(id));

  test("keeps a variable of the pair before", async () => {
    const { steps, report } = await traceSmo(board, maxGain({ rescue: false }), UNSHRUNK);
    expect(report.iterations).toBeGreaterThan(500);
    expect(steps.filter(isFresh(steps))).toEqual([steps[0]]);
  });

  test("without a cache computes one row an iteration, where wss2 needs two", async () => {
    const rowsOf = ({ report }) => report.kernelEvaluations / board.x.length;
    const hybrid = await traceSmo(board, hmg(), UNSHRUNK, { cacheMB: 0 });
    const fallbacks = hybrid.steps.filter(isFresh(hybrid.steps)).length;
    expect(fallbacks).toBeLessThan(0.2 * hybrid.report.iterations);
    expect(rowsOf(hybrid)).toBeLessThanOrEqual(hybrid.report.iterations + fallbacks);
    const classic = await traceSmo(board, wss2(), UNSHRUNK, { cacheMB: 0 });
    expect(rowsOf(classic) / classic.report.iterations).toBeGreaterThan(1.7);
  });

  test("picks the best pair that touches the last, and gains what it predicted", async () => {
    const { objective, bestGainWith, trace } = smallProblem();
    const gains = [];
    const { steps } = await trace(recordingGains(maxGain({ rescue: false }), gains));
    expect(steps.length).toBeGreaterThan(30);
    for (let k = 1; k < 30; k++) {
      const best = Math.max(...steps[k - 1].ids.map((i) => bestGainWith(steps[k], i)));
      expect(gains[k]).toBeCloseTo(best, 9);
      expect(objective(steps[k].value) - objective(steps[k + 1].value)).toBeCloseTo(best, 9);
    }
  });

  test("the hybrid needs under half the iterations of the most violating pair", async () => {
    const [hybrid, plain] = [await traceSmo(board, hmg()), await traceSmo(board, mvp())];
    expect(hybrid.report.objective).toBeCloseTo(-1509.39, 2);
    expect(hybrid.report.iterations).toBeLessThan(plain.report.iterations / 2);
  });
});

describe.each([js(), wasm()])("optimal feasible steps on $name", (plugin) => {
  /** What each policy picks, when every pair has a curvature of 1. */
  async function picks(variables, highest, lowest) {
    const workspace = (await plugin.open({}, {})).workspace(4096);
    const copy = (values) => {
      const array = workspace.float64(3);
      array.set(values);
      return array;
    };
    const view = {
      ...Object.fromEntries(Object.entries(variables).map(([name, all]) => [name, copy(all)])),
      groups: [{ start: 0, end: 3, highest, lowest }],
      diagonal: () => copy([1, 1, 1]),
      row: (position) => copy([0.5, 0.5, 0.5].with(position, 1)),
    };
    const found = {};
    for (const name of ["wss2", "ofs1", "ofs2"]) {
      const policy = await resolvePlugin("policy", name, registry);
      found[name] = await policy.start({ workspace }, {}).select(view);
    }
    return found;
  }

  test.each([
    [0.01, { wss2: [0, 1], ofs1: [0, 2], ofs2: [0, 2] }],
    [0.4, { wss2: [0, 1], ofs1: [0, 2], ofs2: [0, 1] }],
  ])("weigh a steep partner with a room of %d against a roomy one", async (room, expected) => {
    const variables = {
      score: [2, 0, 1],
      value: [0, 0, 0],
      lower: [0, -room, -10],
      upper: [99, 0, 0],
    };
    expect(await picks(variables, 2, 0)).toEqual(expected);
  });

  test("start from the lowest score when it is the steeper, which wss2 never does", async () => {
    const variables = { score: [1, -3, 0], value: [0, 0, 0], lower: [0, -9, -9], upper: [9, 0, 0] };
    expect(await picks(variables, 1, -3)).toEqual({ wss2: [0, 1], ofs1: [1, 0], ofs2: [1, 0] });
  });
});

describe("ofs2", () => {
  test("rates a pair by the measured fall, and no other partner gives more", async () => {
    const { objective, bestGainWith, trace } = smallProblem();
    const gains = [];
    const { steps } = await trace(recordingGains(ofs2(), gains));
    expect(steps.length).toBeGreaterThan(30);
    for (let k = 0; k < 30; k++) {
      expect(objective(steps[k].value) - objective(steps[k + 1].value)).toBeCloseTo(gains[k], 9);
      expect(bestGainWith(steps[k], steps[k].ids[0])).toBeCloseTo(gains[k], 9);
    }
  });

  test("matches LIBSVM's objective and labels in fewer iterations than wss2", async (context) => {
    const libsvm = trainLibsvm(context, board.x, board.y, board.flags);
    const { model, report } = await traceSmo(board, ofs2(), UNSHRUNK);
    const classic = await traceSmo(board, wss2(), UNSHRUNK);
    expect(report.objective / libsvm.objective).toBeCloseTo(1, 5);
    expect(model.predict(board.x)).toEqual(libsvm.predict(board.x));
    expect(report.iterations).toBeLessThan(classic.report.iterations);
  });

  test.each(["violation", "step"])(
    "stopping on the pair's %s is sooner, and says so",
    async (stopOn) => {
      const options = { C: stopOn === "step" ? 1e-4 : 10 };
      const strict = await traceSmo(board, ofs2(), UNSHRUNK, options);
      const loose = await traceSmo(board, ofs2(), { ...UNSHRUNK, stopOn }, options);
      expect(loose.report.iterations).toBeLessThan(strict.report.iterations);
      expect(loose.report.gap).toBeGreaterThan(1e-3);
      expect(loose.report.warnings).toEqual([expect.stringContaining("above the tolerance")]);
    },
  );
});
