import { registry, trainClassifier } from "maxmargin";
import { expect, test } from "vitest";
import { adatron, chiSquared, randomPartner } from "../index.js";

test("chi-squared has the value of its formula, and refuses a negative feature", () => {
  const row = (...values) => ({ indices: Int32Array.from(values.keys()), values });
  const { value } = chiSquared().create({ gamma: 0.5 });
  expect(value(row(1, 0, 3), row(3, 0, 0))).toBeCloseTo(Math.exp(-0.5 * (4 / 4 + 9 / 3)), 15);
  expect(() => value(row(-1), row(2))).toThrow("at least 0");
});

test("a settings file can choose each of them by name", async () => {
  const x = Array.from({ length: 30 }, (_, i) => [i % 7, i % 5, i % 3]);
  const y = x.map(([a, b]) => a > b);
  const options = {
    registry: registry.with(chiSquared, randomPartner, adatron),
    kernel: { name: "chi-squared", gamma: 0.5 },
  };
  for (const [solver, bias] of [
    [{ name: "smo", policy: "random-partner" }, "free"],
    ["adatron", "none"],
  ]) {
    const { report } = await trainClassifier(x, y, { ...options, solver });
    const expected = await trainClassifier(x, y, { ...options, bias });
    expect(report.objective).toBeCloseTo(expected.report.objective, 3);
  }
});
