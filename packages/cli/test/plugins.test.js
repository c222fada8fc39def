import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineKernel, trainClassifier } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { noisyRows, toLibsvmText } from "../../../testing/data.js";
import { maxmargin, temporaryFolder } from "../../../testing/programs.js";

const EXAMPLE = fileURLToPath(new URL("../../../examples/plugins", import.meta.url));
const sample = noisyRows({ rows: 40, cols: 3 });
const counts = sample.x.map((row) => row.map((value) => value + 1));

/** A user's project, with data, these files, and the example installed as the package `extras`. */
function project(files = {}) {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(EXAMPLE, join(cwd, "node_modules", "extras"), "dir");
  const all = { data: toLibsvmText(counts, sample.y), ...files };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(cwd, name), content);
  return { cwd, run: (line) => maxmargin(line.split(" "), { cwd }) };
}

test("plugins lists names with their defaults, and with --json the schemas", () => {
  const { run } = project();
  expect(run("plugins").stdout).toMatch(/ {2}smo +Sequential.*\n +\(policy=wss2, /);
  const { plugins } = JSON.parse(run("plugins --json --plugin extras").stdout);
  const smo = plugins.find(({ name }) => name === "smo");
  expect(smo.options.properties.policy.anyOf[0].enum).toContain("random-partner");
  expect(plugins.find(({ name }) => name === "adatron").capabilities.biases).toEqual(["none"]);
});

test("a package's plugins train a model, which names its kernel when that is missing", () => {
  const { run } = project();
  const flags = "--kernel chi-squared:gamma=2 --solver smo:policy=random-partner -C 100 --json";
  const trained = run(`train data -o model --plugin extras ${flags}`);
  expect(JSON.parse(trained.stdout).report).toMatchObject({ solver: "smo", stop: "converged" });
  const predicted = run("predict model data --plugin node_modules/extras/chi-squared.js");
  expect(predicted.stdout.trim().split("\n").map(Number)).toEqual(sample.y);
  expect(run("evaluate model data --plugin extras").stdout).toContain("100.00%");
  expect(run("inspect model --plugin extras").stdout).toContain("chi-squared:gamma=2");
  expect(run("convert model -o copy.mmsvm --plugin extras").status).toBe(0);
  expect(run("tune data -o tuned --no-scale --kernel chi-squared --plugin extras").status).toBe(0);
  const refused = run("predict model data");
  expect(refused.status).toBe(2);
  expect(refused.stderr).toMatch(/needs the kernel "chi-squared".*--plugin/);
});

test("a model whose kernel has the name of an installed package does not import it", async () => {
  const kernel = defineKernel({
    name: "marker",
    description: "The dot product.",
    options: {},
    create: () => ({ measure: "dot", value: (m) => m }),
  });
  const { cwd, run } = project({
    model: (await trainClassifier(counts, sample.y, { kernel })).toBytes(),
    "node_modules/marker.js": 'require("node:fs").writeFileSync("imported", "");',
  });
  expect(run("predict model data").stderr).toContain('needs the kernel "marker"');
  expect(existsSync(join(cwd, "imported"))).toBe(false);
  run("predict model data --plugin ./node_modules/marker.js");
  expect(existsSync(join(cwd, "imported"))).toBe(true);
});

const lazy = (name) =>
  `{ kind: "kernel", name: "${name}", load: () => import("extras").then((m) => m.chiSquared) }`;

test("a module may export lazy plugins in an array, beside functions that must not be called", () => {
  const source = `export default [${lazy("chi-squared")}]; export const other = () => process.exit(9);`;
  const { run } = project({ "own.mjs": source });
  expect(run("plugins --plugin own.mjs").stdout).toContain("for histograms");
});

test.each([
  ["export const answer = 42;", "exports no plugin"],
  ["export const = ;", "Unexpected token"],
  [`export default ${lazy("rbf")};`, '"rbf" is already registered'],
  ['export default { kind: "kernel", name: "next", contract: 2 };', "plugin contract 2"],
  [undefined, "Cannot find"],
])("a module that cannot serve is named, with the reason: %s", (source, words) => {
  const { status, stderr } = project(source && { "own.mjs": source }).run(
    "plugins --plugin ./own.mjs",
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^error: --plugin ./own.mjs: .*${words}`));
});
