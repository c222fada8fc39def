import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { noisyRows, toLibsvmText } from "../../../testing/data.js";
import { maxmargin, temporaryFolder } from "../../../testing/programs.js";

const { x, y, targets } = noisyRows({ rows: 500, cols: 3 });
const raw = x.map((row) => row.map((value, k) => value * 100 ** k));

function files(contents) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(contents)) writeFileSync(join(folder, name), text);
  return {
    run: (...args) => maxmargin(args, { cwd: folder }),
    page: (name) => parseHTML(readFileSync(join(folder, name), "utf8")).document,
    has: (name) => existsSync(join(folder, name)),
  };
}

const texts = (page, selector) =>
  [...page.querySelectorAll(selector)].map((node) => node.textContent);

test("tune with no options beats train on unscaled rows, and evaluate agrees with it", () => {
  const { run } = files({
    train: toLibsvmText(raw.slice(0, 250), y),
    test: toLibsvmText(raw.slice(250), y.slice(250)),
  });
  const [plain, tuned] = ["train", "tune"].map((command) =>
    JSON.parse(run(command, "train", "--test", "test", "-o", "model", "--json").stdout),
  );
  expect(tuned.metrics.accuracy).toBeGreaterThan(Math.max(0.85, plain.metrics.accuracy + 0.05));
  expect(tuned.trials).toHaveLength(49 + 5);
  expect(tuned.report.C).toBe(tuned.best.C);
  const scored = JSON.parse(run("evaluate", "model", "test", "--json").stdout);
  expect(scored.metrics).toEqual(tuned.metrics);
  const [[a], [, d]] = scored.confusion.counts;
  expect((a + d) / 250).toBe(tuned.metrics.accuracy);
  expect(run("evaluate", "model", "test").stdout).toMatch(/ROC AUC +0\.9[\s\S]*true \\ predicted/);
});

test("the report has its seven charts, and labels and column names stay text in it", () => {
  const labels = ["</svg><script>alert(1)</script>", "<img src=x>&amp;"];
  const column = "</td><b onclick=alert(1)>";
  const lines = x.map((row, i) => [...row, labels[Number(y[i] > 0)]].join(","));
  const { run, page } = files({ "<i>.csv": [`${column},b,c,label`, ...lines].join("\n") });
  const search = ["--search", "C=1,10", "--search", "gamma=0.1,1,scale"];
  expect(run("tune", "<i>.csv", ...search, "-o", "model", "--report", "page.html").status).toBe(0);
  const report = page("page.html");
  expect(report.querySelectorAll("svg").length).toBe(7);
  expect(report.querySelectorAll("script, img, b, i, a, link, [src], [href]")).toHaveLength(0);
  expect(texts(report, "h1")).toEqual(["<i>.csv"]);
  expect(texts(report, "td")).toContain(`${column}, b, c`);
  expect(texts(report, "svg text")).toEqual(expect.arrayContaining([labels[1], "scale", "10"]));
  expect(report.querySelector("details").querySelectorAll("tr")).toHaveLength(7);
});

test("the report of a regression shows a residual for each row", () => {
  const { run, page } = files({ data: toLibsvmText(x, targets) });
  run("train", "data", "-o", "model");
  const { stdout } = run("evaluate", "model", "data", "--report", "page.html");
  expect(stdout).toMatch(/mse .*\nmae .*\nR² +0\.9/);
  expect(page("page.html").querySelectorAll("svg circle")).toHaveLength(500);
});

test.for([
  [["--search", "gama=1,2"], /Did you mean "gamma"/],
  [["--search", "C"], /Write name=value/],
  [["--search", "C=1,x"], /Option C must be a number/],
  [["--metric", "auc"], /"rocAuc"/],
  [["--task", "one-class", "--positive", "7"], /the classes are -1 and 1/],
])("tune %j is a usage error", ([flags, message]) => {
  const { run, has } = files({ data: toLibsvmText(x, y) });
  const { status, stderr } = run("tune", "data", "-o", "model", ...flags);
  expect([status, has("model")]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});
