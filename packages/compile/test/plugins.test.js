import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  compile,
  defineFormulaKernel,
  defineKernel,
  sumKernel,
  trainClassifier,
} from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { answersOfLoaded, expectSameAnswers, importCompiled } from "../../../testing/compiled.js";
import { failureOf, noisyRows } from "../../../testing/data.js";
import { answersOfModule } from "../../../testing/module-answers.js";
import { temporaryFolder } from "../../../testing/programs.js";

const { x, y } = noisyRows({ rows: 80, cols: 4 });
const rows = x.slice(0, 10);

const ofDistance = ({ width }) => ({
  measure: "squared-distance",
  value: (measure) => 1 / (1 + measure / width),
});
const ofRows = ({ width }) => ({
  measure: "rows",
  value: (a, b) => Math.exp(-Math.abs(a.values[0] - b.values[0]) / width),
});
const kernelOf = (name, create) =>
  defineKernel({
    name,
    description: "-",
    options: { width: { description: "-", type: "number" } },
    create,
  });

function folderWith(name, create) {
  const folder = temporaryFolder();
  const plugin = `{ kind: "kernel", name: "${name}", create: ${create} }`;
  writeFileSync(join(folder, "own.mjs"), `export const other = null, all = [${plugin}];`);
  return folder;
}

test.for([
  ["a function of a distance", "own", ofDistance, { simd: false }],
  ["the same in SIMD", "own", ofDistance, { simd: true }],
  ["the same, unregistered", "own", ofDistance, { kernels: [] }],
  ["a function of two rows", "own", ofRows, {}],
  ["one with a built-in kernel's name", "rbf", ofDistance, { kernels: [] }],
])("a plugin's kernel is imported: %s", async ([, name, create, options]) => {
  const kernel = kernelOf(name, create);
  const model = await trainClassifier(x, y, { kernel: kernel({ width: 2 }) });
  const settings = { kernels: [kernel], kernelModule: "./own.mjs", ...options };
  const { module } = await importCompiled(model, settings, folderWith(name, create));
  expectSameAnswers(
    answersOfModule(module, rows),
    await answersOfLoaded(model, rows, { kernels: [kernel] }),
  );

  const error = await failureOf(() => compile(model, { ...settings, kernelModule: undefined }));
  expect(error).toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("kernelModule"),
  });
});

test("a module that lacks the kernel fails on import, and names it", async () => {
  const model = await trainClassifier(x, y, { kernel: kernelOf("own", ofDistance)({ width: 2 }) });
  const importing = importCompiled(
    model,
    { kernelModule: "./own.mjs" },
    folderWith("other", ofDistance),
  );
  await expect(importing).rejects.toThrow('exports no kernel "own"');
});

const formulaOf = (formula) =>
  defineFormulaKernel({ name: "own", description: "-", options: {}, formula })();

test.for([
  ["RBF as a formula", formulaOf("exp(-0.5 * squaredDistance)"), { simd: true }],
  ["another formula", formulaOf("1 / (1 + distance)"), { simd: false }],
  ["the same in SIMD", formulaOf("1 / (1 + distance)"), { simd: true }],
  ...["matern", "cosine", "tanimoto", "chi-squared", "intersection"].map((name) => [
    name,
    name,
    {},
  ]),
  ["a product", "product:kernels=[matern,[sum:kernels=[rbf,cosine]]],columns=[[0..1],[2,3]]", {}],
])("a kernel that is data needs no import: %s", async ([, kernel, options]) => {
  const counts = x.map((row) => row.map(Math.abs));
  const model = await trainClassifier(counts, y, { kernel });
  const { module, code } = await importCompiled(model, options);
  expect(code).not.toMatch(/^import /m);
  const some = counts.slice(0, 10);
  expectSameAnswers(answersOfModule(module, some), await answersOfLoaded(model, some));
});

test("a sum imports the parts that are code", async () => {
  const own = kernelOf("own", ofDistance);
  const kernel = sumKernel({ kernels: [own({ width: 2 }), "linear", own({ width: 5 })] });
  const model = await trainClassifier(x, y, { kernel });
  const settings = { kernelModule: "./own.mjs" };
  const { module } = await importCompiled(model, settings, folderWith("own", ofDistance));
  const expected = await answersOfLoaded(model, rows, { kernels: [own] });
  expectSameAnswers(answersOfModule(module, rows), expected);
});
