import { definePolicy } from "@maxmargin/core";
import { trainClassifier } from "@maxmargin/sdk";
import { smo } from "@maxmargin/solvers-smo";

/** A two by two chequerboard with a tenth of its labels flipped. */
export function chequerboard(rows = 500) {
  let state = 1;
  const draw = () => {
    state = (Math.imul(1664525, state) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const points = Array.from({ length: rows }, () => [draw(), draw(), draw()]);
  return {
    x: points.map(([a, b]) => [a, b]),
    y: points.map(([a, b, luck]) => {
      const label = (Math.floor(2 * a) + Math.floor(2 * b)) % 2 === 0 ? 1 : -1;
      return luck < 0.1 ? -label : label;
    }),
    options: { kernel: "rbf:gamma=10", C: 10 },
    flags: ["-g", 10, "-c", 10],
  };
}

/** A pair policy in plain JavaScript. */
export function pairPolicy(start) {
  const identity = { name: "example", description: "A test policy.", options: {} };
  return definePolicy({ ...identity, capabilities: { picks: "pair" }, start });
}

/** Trains with `smo`, and records for each iteration what the policy saw and the ids that it picked. */
export async function traceSmo({ x, y, options }, policy, solverOptions, fitOptions) {
  const steps = [];
  const start = (setup, settings) => {
    const selector = policy.start(setup, settings);
    return {
      async select(view) {
        const pair = await selector.select(view);
        const [{ highest, lowest }] = view.groups;
        const ids = Array.from(pair, (position) => view.ids[position]);
        const step = { ids, active: view.ids.length, gap: highest - lowest };
        if (view.ids.length <= 100) {
          for (const field of ["score", "value", "lower", "upper"]) step[field] = [...view[field]];
        }
        steps.push(step);
        return pair;
      },
    };
  };
  const solver = smo({ ...solverOptions, policy: { ...policy, start } });
  const model = await trainClassifier(x, y, { ...options, ...fitOptions, solver });
  return { model, report: model.report, steps };
}
