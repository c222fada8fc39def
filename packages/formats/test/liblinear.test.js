import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  exportLiblinear,
  importModel,
  readLibsvm,
  trainClassifier,
  trainOneClass,
  trainRegressor,
} from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows, toLibsvmText } from "../../../testing/data.js";
import { maxmargin, needProgram, runProgram, temporaryFolder } from "../../../testing/programs.js";
import { mutations } from "./bytes.js";

const { x, y, targets } = noisyRows({ rows: 200, cols: 6, density: 0.7 });
const several = targets.map((target) => [7, -2, 30, 4][Math.floor(1.5 * target + 40) % 4]);
// The last rows have no feature, and one that training never saw.
const TEST = `${toLibsvmText(x.slice(100), y.slice(100))}1\n1 9:1\n`;

/** A folder with the test rows, and Debian's two programs. */
function liblinear(context) {
  needProgram(context, "liblinear-train");
  const cwd = temporaryFolder();
  const path = (name) => join(cwd, name);
  writeFileSync(path("test"), TEST);
  return {
    cwd,
    path,
    train(labels, flags) {
      writeFileSync(path("train"), toLibsvmText(x.slice(0, 100), labels));
      runProgram("liblinear-train", [...flags.split(" "), "train", "model"], { cwd });
      return readFileSync(path("model"));
    },
    predict(model) {
      writeFileSync(path("given"), model);
      expect(runProgram("liblinear-predict", ["test", "given", "out"], { cwd }).status).toBe(0);
      return readFileSync(path("out"), "utf8").trim().split("\n").map(Number);
    },
  };
}

test.for([
  ["-s 1", y],
  ["-s 2 -B 3", y],
  ["-s 3", y.map((label) => (label === y[0] ? 2 : 5))],
  ["-s 3", y.map((label) => (label === y[0] ? 5 : 2))],
  ["-s 4", y],
  ["-s 1", several],
  ["-s 4 -B 1", several],
  ["-s 5 -B 0.5", several],
  ["-s 11", targets],
  ["-s 12 -B 1", targets],
  ["-s 13 -B 2", targets],
])(
  "a model of liblinear-train %s gives the same outputs here, and there again",
  async ([flags, labels], context) => {
    const tool = liblinear(context);
    const file = tool.train(labels, flags);
    const model = await importModel(file);
    const expected = tool.predict(file);
    expect(new Set(expected).size).toBeGreaterThan(1);
    expect(largestDifference(model.predict(await readLibsvm(TEST)), expected)).toBeLessThan(1e-12);
    expect(largestDifference(tool.predict(exportLiblinear(model).model), expected)).toBeLessThan(
      1e-12,
    );
  },
);

test.for([
  ["two scaled classes", (rows) => trainClassifier(rows, y, { solver: "linear", scale: true })],
  ["a threshold", (rows) => trainClassifier(rows, y, { kernel: "linear", threshold: 0.5 })],
  [
    "one-vs-rest",
    (rows) => trainClassifier(rows, several, { solver: "linear", multiclass: "ovr" }),
  ],
  ["regression", (rows) => trainRegressor(rows, targets, { solver: "linear", scale: "range" })],
])("liblinear-predict gives the outputs of our model of %s", async ([, train], context) => {
  const model = await train(x);
  const theirs = liblinear(context).predict(exportLiblinear(model).model);
  expect(largestDifference(theirs, model.predict(await readLibsvm(TEST)))).toBeLessThan(1e-9);
});

test("the command converts to LIBLINEAR, and says what words have become", async (context) => {
  const tool = liblinear(context);
  const model = await trainClassifier(
    x,
    y.map((label) => (label > 0 ? "yes" : "no")),
    { solver: "linear" },
  );
  writeFileSync(tool.path("m"), model.toBytes());
  const { stderr } = maxmargin(["convert", "m", "-o", "m.liblinear"], { cwd: tool.cwd });
  expect(stderr).toContain('0 is "no", 1 is "yes"');
  const labels = tool.predict(readFileSync(tool.path("m.liblinear"))).map((k) => model.classes[k]);
  expect(labels).toEqual(model.predict(await readLibsvm(TEST)));
});

const ONE_CLASS =
  "solver_type ONECLASS_SVM\nnr_class 2\nnr_feature 2\nbias -1\nrho 1.5\nw\n1 \n2 \n";
const THREE =
  "solver_type MCSVM_CS\nnr_class 3\nlabel 3 1 2\nnr_feature 2\nbias 1\nw\n1 0 -1 \n0 1 0.5 \n0 0 2 \n";

test("a one-class model is w.x - rho, and ours is written so", async () => {
  expect([
    ...(await importModel(ONE_CLASS)).decision([
      [1, 1],
      [1, 0],
    ]),
  ]).toEqual([1.5, -0.5]);
  const model = await trainOneClass(
    x.map((row) => row.map((value) => value + 2)),
    { kernel: "linear" },
  );
  const again = await importModel(exportLiblinear(model).model);
  expect(largestDifference(again.decision(x), model.decision(x))).toBeLessThan(1e-2);
});

test.for([
  [THREE.replace("MCSVM_CS", "L2R_LR"), "UNSUPPORTED", "logistic regression"],
  [THREE.replace("0 0 2 \n", ""), "CORRUPT_MODEL", "6 of its 9 weights"],
  [THREE.replace("nr_feature 2", "nr_feature 2e9"), "CORRUPT_MODEL", "cut short"],
  [THREE.replace("0.5", "nan"), "CORRUPT_MODEL", '"nan"'],
  [`${THREE}1 2 3\n`, "CORRUPT_MODEL", "no place"],
  ["", "CORRUPT_MODEL", "The file is empty"],
])("%j is refused", async ([text, code, words]) => {
  expect(await failureOf(() => importModel(text))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test.for([
  [{}, "not linear"],
  [{ kernel: "linear" }, "one-vs-one"],
])("a model with the options %j is not written", async ([options, words]) => {
  const model = await trainClassifier(x, several, options);
  expect(() => exportLiblinear(model)).toThrow(words);
});

test.for([THREE, ONE_CLASS])("a mutated model gives a model or a typed error", async (text) => {
  for (const bytes of mutations(text, "019 -.e\nw_\r\0\xff", 400)) {
    const outcome = await importModel(bytes, { backend: "js" }).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("MaxMarginError");
    else
      expect(outcome.decision([new Array(outcome.features).fill(0)])).toHaveLength(outcome.outputs);
  }
});
