import { policyChecks } from "@maxmargin/core/testing";
import { registry } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { noisyRows } from "../../../testing/data.js";
import { largestViolation } from "../../../testing/optimality.js";
import { multiPairRules } from "../src/rules/multi-pair.ts";
import { fit } from "./fixtures.js";

for (const rule of multiPairRules) describeChecks(rule().name, policyChecks(rule));

const noisy = { ...noisyRows({ rows: 150, cols: 3 }), options: { kernel: "rbf:gamma=1", C: 10 } };
const NAMES = multiPairRules.map((rule) => rule().name);

/** Trains with a rule, and records the ids of each working set. */
async function record(name, settings) {
  const rule = await registry.get("policy", name);
  const sets = [];
  function start(setup, options) {
    const selector = rule.start(setup, options);
    return {
      async select(view) {
        const positions = await selector.select(view);
        sets.push(Array.from(positions, (at) => view.ids[at]));
        return positions;
      },
    };
  }
  const policy = { ...rule, start, settings: { pairs: 8, keep: 0, ...settings } };
  return { sets, report: (await fit(noisy, { name: "alfpgm", policy })).report };
}

test.for(NAMES)("%s leads each solver to the optimum", async (policy) => {
  for (const name of ["alfpgm", "nral", "block-smo"]) {
    const model = await fit(noisy, { name, policy, workingSet: 24 });
    expect(model.report.stop).toBe("converged");
    expect(largestViolation(model, noisy.x, noisy.y)).toBeLessThan(1.1e-3);
  }
});

test("no two rules choose alike", async () => {
  const traces = new Set();
  for (const [number, name] of NAMES.entries()) {
    const isCapped = [2, 3, 7, 8].includes(number);
    traces.add(JSON.stringify((await record(name, isCapped ? { maxSelections: 6 } : {})).sets));
  }
  expect(traces.size).toBe(9);
});

test.for([2, 3, 7, 8])("without reinstating, rule %i keeps its cap and owns up", async (number) => {
  const { sets, report } = await record(NAMES[number], { maxSelections: 3, reinstate: false });
  const counts = new Array(150).fill(0);
  for (const id of sets.flat()) counts[id]++;
  expect(Math.max(...counts)).toBe(3);
  expect(report.stop).toBe("completed");
  expect(report.gap).toBeGreaterThan(1e-3);
  expect(report.warnings.join()).toMatch(/reinstate/);
});

test("keeping the free variables saves rounds", async () => {
  const published = await record("multi-wss4");
  const kept = await record("multi-wss4", { keep: 0.5 });
  expect(Math.max(...published.sets.map((set) => set.length))).toBe(16);
  expect(kept.sets.length).toBeLessThan(published.sets.length / 2);
});

test("a rule refuses the options of the others", async () => {
  await expect(registry.validate("policy", "multi-wss0:maxSelections=3")).rejects.toThrow(
    /no option/,
  );
});
