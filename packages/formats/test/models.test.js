import { gzipSync } from "node:zlib";
import { formatNumber } from "@maxmargin/formats/internal";
import { exportLibsvm, exportOnnx, importModel, loadModel, trainClassifier } from "@maxmargin/sdk";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { failureOf, largestDifference, noisyRows } from "../../../testing/data.js";
import { needProgram, runProgram } from "../../../testing/programs.js";
import { mutations } from "./bytes.js";

// With the linear kernel, the pair (9, 2) has the value x1 - x2 - 0.5, the pair (9, 5) has
// 2 x1 - 3 x3 + 1, and the pair (2, 5) has 4 x2 - x3.
const MODEL = `svm_type c_svc
kernel_type linear
nr_class 3
total_sv 3
rho 0.5 -1 0
label 9 2 5
probA -1 -2 -3
probB 0.1 0.2 0.3
nr_sv 1 1 1
SV
1 2 1:1
-1 4 2:1
-3 -1 3:1
`;
const RANGE = "x\n0 1\n1 0 10\n3 -2 2\n";

const { x, targets } = noisyRows({ rows: 90, cols: 3 });
const words = targets.map((target) => (target > 0.4 ? "high" : target > -0.2 ? "middle" : "low"));

test.for([
  ["text", MODEL],
  ["Windows text", Buffer.from(`\uFEFF${MODEL.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["gzip", gzipSync(MODEL)],
])("a LIBSVM model as %s gets sorted classes and our signs", async ([, content]) => {
  const model = await importModel(content);
  expect(model.classes).toEqual([2, 5, 9]);
  expect([...model.decision([[1, 2, 3]])]).toEqual([-5, -1.5, -6]);
  expect(exportLibsvm(model).model.replaceAll(" \n", "\n")).toBe(MODEL);
});

test("a range file scales rows, and drops the features that it lacks", async () => {
  const [scaling, plain] = [await importModel(MODEL, { range: RANGE }), await importModel(MODEL)];
  expect(scaling.decision([[5, 77, 1]])).toEqual(plain.decision([[0.5, 0, 0.75]]));
});

test("a model of weight vectors is written as LIBSVM text, with its words numbered", async () => {
  const model = await trainClassifier(x, words, { solver: "linear", scale: true });
  const { model: text, range, labels } = exportLibsvm(model);
  expect([model.data.function.shape, labels]).toEqual(["linear", [0, 1, 2]]);
  const again = await importModel(text, { range });
  expect(largestDifference(again.decision(x), model.decision(x))).toBeLessThan(1e-9);
});

test.for([
  [{ multiclass: "ovr" }, "one-vs-rest", [exportLibsvm]],
  [{ kernel: "laplacian" }, "laplacian", [exportLibsvm, exportOnnx]],
])(
  "a model with %j is refused by the formats that cannot hold it",
  async ([options, cause, writers]) => {
    const model = await trainClassifier(x, words, options);
    for (const write of writers) {
      const error = await failureOf(() => write(model));
      expect(error).toMatchObject({ code: "UNSUPPORTED", message: expect.stringContaining(cause) });
    }
  },
);

test.for([
  ["-3 -1 3:1\n", "", "CORRUPT_MODEL", "2 support vectors, but total_sv is 3"],
  ["-1 4 2:1", "-1 2:1", "CORRUPT_MODEL", 'Line 12: "2:1" is not a coefficient'],
  ["rho 0.5 -1 0", "rho 0.5 -1", "CORRUPT_MODEL", "3 finite values of rho"],
  ["nr_sv 1 1 1", "nr_sv 1 1 2", "CORRUPT_MODEL", "counts for each class"],
  ["label 9 2 5", "label 9 2 9", "CORRUPT_MODEL", "a label twice"],
  ["total_sv 3", "total_sv 3000000000", "TOO_LARGE", "coefficients"],
  ["linear", "chi2", "UNSUPPORTED", '"chi2"'],
])("a model with %j as %j is refused", async ([from, to, code, cause]) => {
  const error = await failureOf(() => importModel(MODEL.replace(from, to)));
  expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
});

async function expectModelOrTypedError(opening) {
  const outcome = await opening.catch((error) => error);
  if (outcome instanceof Error) return expect(outcome.name, outcome.stack).toBe("MaxMarginError");
  const again = await loadModel(outcome.toBytes());
  const row = { data: [1], indices: [0], indptr: [0, 1], cols: 1 };
  expect(again.decision(row)).toHaveLength(outcome.outputs);
}

test("mutated models and range files give a working model or a typed error", async () => {
  const alphabet = "0123456789:.-e \n\0y";
  const trained = await trainClassifier(x.slice(0, 8), words.slice(0, 8), {
    scale: true,
    probability: true,
  });
  for (const bytes of mutations(MODEL, alphabet, 1000))
    await expectModelOrTypedError(importModel(bytes));
  for (const range of mutations(RANGE, alphabet, 400))
    await expectModelOrTypedError(importModel(MODEL, { range }));
  for (const bytes of mutations(await exportOnnx(trained), undefined, 2000)) {
    await expectModelOrTypedError(importModel(bytes));
  }
});

test("numbers are printed as C prints them", async (context) => {
  needProgram(context, "python3");
  const halves = fc
    .tuple(fc.integer(), fc.integer({ min: 0, max: 25 }))
    .map(([n, k]) => n / 2 ** k);
  const any = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    halves,
    fc.nat(2e7).map((n) => n / 2),
  );
  const values = (await fc.sample(any, { seed: 1, numRuns: 3000 })).filter((value) => value !== 0);
  const script = "import sys\nfor v in map(float, sys.stdin): print('%g %.17g' % (v, v))";
  const { stdout } = runProgram("python3", ["-c", script], { input: values.join("\n") });
  expect(values.map((value) => `${formatNumber(value)} ${formatNumber(value, 17)}`)).toEqual(
    stdout.trim().split("\n"),
  );
});
