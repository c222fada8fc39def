import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { solverChecks } from "@maxmargin/core/testing";
import { loadModel, trainClassifier, trainRegressor } from "@maxmargin/sdk";
import { linearSolver } from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import {
  failureOf,
  largestDifference,
  noisyRows,
  toLibsvmText,
  toSparse,
} from "../../../testing/data.js";
import { needProgram, runProgram, temporaryFolder } from "../../../testing/programs.js";

describeChecks("linear on JS", solverChecks(linearSolver));
describeChecks("linear on WASM", solverChecks(linearSolver, { backend: wasm }));

/** LIBLINEAR's dual objective, and its decision values up to their sign. */
function trainLiblinear(context, x, y, flags) {
  needProgram(context, "liblinear-train");
  const folder = temporaryFolder();
  const [data, model] = [join(folder, "data"), join(folder, "model")];
  writeFileSync(data, toLibsvmText(x, y));
  const { stdout } = runProgram("liblinear-train", [...flags, "-e", 1e-7, data, model]);
  expect(stdout).not.toContain("max number of iterations");
  const weights = readFileSync(model, "utf8").split("\nw\n")[1].trim().split(/\s+/).map(Number);
  const decide = (row) => [...row, 1].reduce((sum, value, k) => sum + value * (weights[k] ?? 0), 0);
  return { objective: Number(/Objective value = (\S+)/.exec(stdout)[1]), decisions: x.map(decide) };
}

const CASES = [
  ["hinge", 3, trainClassifier],
  ["squared-hinge", 1, trainClassifier],
  ["hinge", 13, trainRegressor],
  ["squared-hinge", 12, trainRegressor],
];

test.for(CASES)("the %s gives the model of LIBLINEAR's solver %i", async (each, context) => {
  const [loss, type, train] = each;
  for (const density of [1, 0.15]) {
    const { x, y, targets } = noisyRows({ rows: 300, cols: 21, density });
    const labels = train === trainRegressor ? targets : y;
    for (const bias of ["penalised", "none"]) {
      const flags = ["-s", type, "-c", 0.01, "-p", 0.1, "-B", bias === "none" ? -1 : 1];
      const expected = trainLiblinear(context, x, labels, flags);
      const options = { solver: "linear", C: 0.01, loss, bias, tolerance: 1e-7 };
      const model = await train(density < 1 ? toSparse(x) : x, labels, options);
      expect(model.report.stop).toBe("converged");
      expect(model.report.objective).toBeCloseTo(expected.objective, 4);
      expect(largestDifference(model.decision(x), expected.decisions)).toBeLessThan(1e-3);
    }
  }
});

test.for(CASES)("block-smo without a bias reaches it too: %s, solver %i", async (each, context) => {
  const [loss, type, train] = each;
  const { x, y, targets } = noisyRows({ rows: 300, cols: 21 });
  const labels = train === trainRegressor ? targets : y;
  const expected = trainLiblinear(context, x, labels, ["-s", type, "-c", 0.01, "-p", 0.1]);
  const options = { kernel: "linear", C: 0.01, loss, bias: "none", tolerance: 1e-7 };
  const model = await train(x, labels, options);
  expect(model.report).toMatchObject({ solver: "block-smo", stop: "converged" });
  expect(model.report.objective).toBeCloseTo(expected.objective, 4);
  expect(largestDifference(model.decision(x), expected.decisions)).toBeLessThan(1e-3);
});

test("shrinking saves visits and leaves the optimum alone", async () => {
  const { x, y } = noisyRows({ rows: 4000, cols: 10 });
  const fit = (shrinking) => trainClassifier(x, y, { solver: linearSolver({ shrinking }) });
  const [shrunk, full] = [(await fit(true)).report, (await fit(false)).report];
  expect(shrunk.counts.visits).toBeLessThan(full.counts.visits / 4);
  expect(shrunk.objective / full.objective).toBeCloseTo(1, 5);
});

test("the model is a weight vector whose size follows the non-zeros", async () => {
  const far = 2_000_000_000;
  const x = { data: [1, 1, 1], indices: [5, 77, far], indptr: [0, 1, 2, 3], cols: far + 1 };
  const model = await trainClassifier(x, ["a", "b", "c"], { solver: "linear" });
  expect(model.data.function.shape).toBe("linear");
  expect(model.report).toMatchObject({ loss: "hinge", bias: "penalised", supportVectors: 0 });
  expect(model.toBytes().length).toBeLessThan(4000);
  expect((await loadModel(model.toBytes())).predict(x)).toEqual(["a", "b", "c"]);
});

test("a row of zeros trains without a bias", async () => {
  const options = { solver: "linear", bias: "none" };
  const model = await trainClassifier([[0], [1], [-1]], [1, 1, -1], options);
  expect(model.report).toMatchObject({ stop: "converged", objective: -1.5 });
});

test.each([
  [{ kernel: "rbf" }, [[1], [2]], "UNSUPPORTED", "block-smo"],
  [{ bias: "free" }, [[1], [2]], "UNSUPPORTED", "block-smo"],
  [{}, [[1e200], [2]], "NUMERICAL_FAILURE", "Scale the features"],
])("%o on %j is an error", async (options, x, code, words) => {
  const error = await failureOf(() => trainClassifier(x, [0, 1], { ...options, solver: "linear" }));
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
});
