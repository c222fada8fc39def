import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { trainClassifier } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { noisyRows, toLibsvmText } from "../../../testing/data.js";
import { runProgram } from "../../../testing/programs.js";
import { customers, split, toCsv } from "../../../testing/tables.js";
import { workspace } from "./workspace.js";

const table = customers(200);
const records = split(table, "Churn");
const churn = await trainClassifier(records.x, records.y);
const { x, y } = noisyRows({ rows: 400, cols: 12 });
const large = await trainClassifier(x, y);

const files = () =>
  workspace({
    "churn.mmsvm": churn.toBytes(),
    "large.mmsvm": large.toBytes(),
    "churn.csv": toCsv(table),
    "large.txt": toLibsvmText(x, y),
  });

function predictWith(cwd, module, row) {
  const script = `console.log((await import("./${module}")).predict(${JSON.stringify(row)}))`;
  return runProgram(process.execPath, ["--input-type=module", "-e", script], { cwd }).stdout.trim();
}

test("compile writes a module and its types, and prints size, agreement and time", () => {
  const { cwd, run, read } = files();
  const { status, stdout } = run("compile churn.mmsvm -o model.mjs --data churn.csv");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /gzipped bytes +\d+.*200 rows of the data\nagreement +100\.00%.*row +[\d.]+ µs/s,
  );
  expect(read("model.d.mts")).toContain('export type Label = "No" | "Yes";');
  expect(predictWith(cwd, "model.mjs", records.x[0])).toBe(churn.predictOne(records.x[0]));
});

test("--max-bytes counts the side file, and the agreement is with the original", () => {
  const { cwd, run, read } = files();
  const flags = "--runtime edge-light --simd --max-bytes 3.6KB --data large.txt --json";
  const result = JSON.parse(run(`compile large.mmsvm -o small.js ${flags}`).stdout);
  expect(result.files).toEqual(["small.js", "small.wasm", "small.d.ts"]);
  expect(read("small.js")).toContain('from "./small.wasm?module"');
  const [code, wasm] = result.files.map((name) => gzipSync(readFileSync(join(cwd, name))).length);
  expect(code + wasm).toBeLessThanOrEqual(3600);
  expect(result.agreement).toBeGreaterThan(0.8);
  expect(result.agreement).toBeLessThan(1);
});

test("a plugin's module is imported from where the output lies", () => {
  const { cwd, run, read, write } = files();
  mkdirSync(join(cwd, "node_modules"));
  mkdirSync(join(cwd, "out"));
  symlinkSync(
    fileURLToPath(new URL("../../..", import.meta.url)),
    join(cwd, "node_modules/maxmargin"),
  );
  write("cauchy.mjs", readFileSync(new URL("../../../e2e/fixtures/cauchy.js", import.meta.url)));
  write("few.txt", toLibsvmText(x.slice(0, 60), y));
  run("train few.txt --plugin cauchy.mjs --kernel cauchy:width=3 -o own.mmsvm");
  expect(run("compile own.mmsvm -o out/own.mjs").stderr).toContain("--plugin");
  expect(run("compile own.mmsvm -o out/own.mjs --plugin cauchy.mjs").stdout).toContain("100.00%");
  expect(read("out/own.mjs")).toContain('from "../cauchy.mjs"');
  const [expected] = run("predict own.mmsvm few.txt --plugin cauchy.mjs").stdout.split("\n");
  expect(predictWith(cwd, "out/own.mjs", x[0])).toBe(expected);
});

test.for([
  ["compile large.mmsvm -o model.ts", /must end in \.js or \.mjs/],
  ["compile churn.mmsvm -o model.js --max-bytes 500", /--max-bytes is 500.*Raise --max-bytes/],
  ["compile large.mmsvm -o model.js --data churn.csv", /churn\.csv/],
  ["init vercel churn.mmsvm", /cloudflare, deno, bun, next/],
  ["init bun missing.mmsvm", /missing\.mmsvm/],
])("%s fails, and writes nothing", ([line, message]) => {
  const { cwd, run } = files();
  const before = readdirSync(cwd);
  const { status, stderr } = run(line);
  expect(stderr).toMatch(message);
  expect(status).not.toBe(0);
  expect(readdirSync(cwd)).toEqual(before);
});

test("init overwrites no file, follows no link, and then writes nothing at all", () => {
  const { cwd, run, read, write } = files();
  mkdirSync(join(cwd, "app"));
  write("app/README.md", "mine");
  symlinkSync("../elsewhere", join(cwd, "app/worker.js"));
  const { status, stderr } = run("init cloudflare large.mmsvm app");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/worker\.js, app.README\.md/)]);
  expect(readdirSync(join(cwd, "app")).toSorted()).toEqual(["README.md", "worker.js"]);
  expect([read("app/README.md"), existsSync(join(cwd, "elsewhere"))]).toEqual(["mine", false]);

  // A file where a folder should be stops it halfway.
  mkdirSync(join(cwd, "site"));
  write("site/app", "mine");
  expect(run("init next churn.mmsvm site").status).toBe(1);
  expect(readdirSync(join(cwd, "site"))).toEqual(["app"]);
});

test("init makes a folder of its own, under a name that the platform accepts", () => {
  const { run, read } = files();
  expect(run("init bun churn.mmsvm").stdout).toContain("bun install && bun start");
  expect(JSON.parse(read("bun-app/request.json")).rows[0]).toHaveProperty("Contract");
  run("init cloudflare churn.mmsvm deep/My_API!");
  expect(JSON.parse(read("deep/My_API!/wrangler.json")).name).toBe("my-api");
});
