import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { blobs, toLibsvmText } from "../../../testing/data.js";
import { workspace } from "./workspace.js";

const { x, y } = blobs(8000, 2, 0.5, 1);
const text = (start, end) => toLibsvmText(x.slice(start, end), y.slice(start, end));
const STREAM = "--stream --solver budget:vectors=20";

test("a pipe in two sittings teaches what the whole gzipped file does", () => {
  const { run, cwd } = workspace({ "all.gz": gzipSync(text(0, 8000)), test: text(0, 500) });
  const whole = run(`train all.gz ${STREAM} --state whole -o a.mmsvm --test test --json`);
  const { report, metrics } = JSON.parse(whole.stdout);
  expect(report).toMatchObject({ solver: "budget", iterations: 8000, supportVectors: 20 });
  expect(metrics.accuracy).toBeGreaterThan(0.95);

  const broken = run(`train - ${STREAM} --state parts -o b.mmsvm`, `${text(0, 8000)}1 2:x\n`);
  expect(broken.status).toBe(1);
  expect(broken.stderr).toContain("standard input: Line 8001");
  const learnt = Number(/first (\d+) rows/.exec(broken.stderr)[1]);
  expect(run("train - --stream --state parts -o b.mmsvm", text(learnt, 8000)).status).toBe(0);
  expect(readFileSync(join(cwd, "parts"))).toEqual(readFileSync(join(cwd, "whole")));
});

test("a stream refuses flags that need all rows", () => {
  const { run } = workspace({ "t.csv": "a,b\n1,x\n2,y\n" });
  expect(run("train t.csv --stream --class-weight balanced -o m")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--class-weight"),
  });
});

test("compress writes a file of the size asked for, and says what it reached", () => {
  const { run, cwd } = workspace({ data: text(0, 1500) });
  run("train data -o big.mmsvm");
  const reached = JSON.parse(
    run("compress big.mmsvm --max-bytes 2.5KB --data data -o small.mmsvm --json").stdout,
  );
  expect(readFileSync(join(cwd, "small.mmsvm"))).toHaveLength(reached.bytes);
  expect(reached.bytes).toBeLessThanOrEqual(2500);
  expect(reached.agreement).toBeGreaterThan(0.98);
  expect(run("compress big.mmsvm --max-support-vectors 9 -o small.mmsvm").stdout).toMatch(
    /support vectors +9, from \d+/,
  );
});

test("compress fits the labels of a column that --label names", () => {
  const points = Array.from({ length: 400 }, (_, i) => [(i % 20) / 20, Math.floor(i / 20) / 20]);
  const table = (isYes) =>
    `a,kind,b\n${points.map(([a, b]) => `${a},${isYes(a, b) ? "yes" : "no"},${b}\n`).join("")}`;
  const { run } = workspace({
    "old.csv": table((a) => a > 0.5),
    "new.csv": table((_, b) => b > 0.5),
  });
  run("train old.csv --label kind -o old.mmsvm");
  const scoreOf = (flags) => {
    run(`compress old.mmsvm --max-support-vectors 2 --data new.csv ${flags} -o small.mmsvm`);
    return JSON.parse(run("evaluate small.mmsvm new.csv --json").stdout).metrics.accuracy;
  };
  expect(scoreOf("--label kind")).toBeGreaterThan(0.95);
  expect(scoreOf("--seed 0")).toBeLessThan(0.6);
});
