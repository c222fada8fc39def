import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { agreement, noisyRows, toLibsvmText } from "../../../testing/data.js";
import { trainLibsvm } from "../../../testing/libsvm.js";
import { textbookKernel } from "../../../testing/optimality.js";
import { CLI } from "../../../testing/programs.js";
import { workspace } from "./workspace.js";

const { x, y, targets } = noisyRows({ rows: 200, cols: 4 });

test("train, predict and evaluate agree with LIBSVM on a gzipped file", (context) => {
  const oracle = trainLibsvm(context, x, y, ["-g", 0.5, "-c", 8]);
  const accuracy = agreement(oracle.predict(x), y);
  const { run } = workspace({ "data.gz": gzipSync(toLibsvmText(x, y)) });
  const { report, metrics } = JSON.parse(
    run("train data.gz --test data.gz --kernel rbf:gamma=0.5 -C 8 -o m --json").stdout,
  );
  expect(report).toMatchObject({ solver: "block-smo", backend: "wasm", stop: "converged" });
  expect(report.objective / oracle.objective).toBeCloseTo(1, 4);
  expect(metrics.accuracy).toBe(accuracy);
  expect(run("predict m -", toLibsvmText(x, y)).stdout).toBe(`${oracle.predict(x).join("\n")}\n`);
  expect(run("evaluate m data.gz").stdout).toContain(`${(100 * accuracy).toFixed(2)}%`);
});

test("fractional labels are regressed, and scored by their mean squared error", (context) => {
  const predictions = trainLibsvm(context, x, targets, ["-s", 3, "-g", 1]).predict(x);
  const mse =
    predictions.reduce((sum, value, row) => sum + (value - targets[row]) ** 2, 0) / x.length;
  const { run } = workspace({ data: toLibsvmText(x, targets) });
  const { metrics } = JSON.parse(
    run("train data --test data --kernel rbf:gamma=1 -o m --json").stdout,
  );
  expect(metrics.mse).toBeCloseTo(mse, 4);
});

test("a precomputed kernel is read in LIBSVM's layout", (context) => {
  const kernel = textbookKernel({ name: "rbf", gamma: 1 });
  const gram = x.map((row, i) => [i + 1, ...x.map((other) => kernel(row, other))]);
  const { run } = workspace({ gram: toLibsvmText(gram, y, 0) });
  run("train gram --kernel precomputed -o m");
  expect(run("predict m gram").stdout).toBe(
    `${trainLibsvm(context, x, y, ["-g", 1]).predict(x).join("\n")}\n`,
  );
});

test.for([
  ["train absent -o m", 1, "Cannot read absent"],
  ["train broken -o m", 1, "broken: Line 2"],
  ["train data -o absent/m", 1, "Cannot write absent/m"],
  ["train data -o m -C zero", 2, "not a number"],
  ["train data -o m --kernel rfb", 2, 'Did you mean "rbf"'],
  ["predict data data", 1, "not written by maxmargin"],
])("`%s` exits with %i and one message", ([line, status, words]) => {
  const result = workspace({ data: toLibsvmText(x, y), broken: "1 1:1\n2 1:x\n" }).run(line);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(words) });
  expect(result.stderr).not.toContain("    at ");
});

test("Ctrl-C stops a long fit and leaves the earlier model whole", async () => {
  const hard = noisyRows({ rows: 30_000, cols: 10 });
  const { cwd } = workspace({ data: toLibsvmText(hard.x, hard.y), m: "earlier" });
  // Pretending to be a terminal makes the command show when the fit is under way.
  const terminal = "data:text/javascript,process.stderr.isTTY=true";
  const child = spawn(
    process.execPath,
    ["--import", terminal, CLI, "train", "data", "-C", "1e6", "-o", "m"],
    { cwd },
  );
  await new Promise((resolve) =>
    child.stderr.on("data", (text) => text.includes("gap") && resolve()),
  );
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(130);
  expect(readFileSync(join(cwd, "m"), "utf8")).toBe("earlier");
});

test("--version prints that of the package", () => {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url)));
  expect(workspace({}).run("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});
