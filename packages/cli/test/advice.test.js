import { expect, test } from "vitest";
import { noisyRows, toLibsvmText } from "../../../testing/data.js";
import { workspace } from "./workspace.js";

const { x, y, targets } = noisyRows({ rows: 60, cols: 3 });

function people(end = () => "") {
  const rows = x.map(([a, , c], row) => [
    a,
    (c > 0 ? "Private" : "State") + end(row),
    (y[row] > 0 ? ">50K" : "<=50K") + end(row),
  ]);
  return `${["age,work,pay", ...rows].join("\n")}\n`;
}

test("a period after categories and labels never passes in silence", () => {
  const { run } = workspace({
    "clean.csv": people(),
    "dotted.csv": people(() => "."),
    "mixed.csv": people((row) => (row % 2 ? "." : "")),
    "labels.csv": people().replaceAll("50K", "50K."),
  });
  expect(run("train clean.csv --test clean.csv -o m").stderr).not.toMatch(/warning/);
  const mixed = run("train mixed.csv -o mixed").stderr;
  expect(mixed).toMatch(/"pay" has both/);
  expect(mixed).toMatch(/"work" has both "private" and "private\."/);
  for (const command of ["predict", "evaluate"]) {
    expect(run(`${command} m dotted.csv`).stderr).toMatch(
      /In 60 of 60 rows, "work" is a category that training never saw.*Is it "(private|state)"/,
    );
  }
  const scored = run("evaluate m labels.csv");
  expect(scored.stderr).toMatch(/">50K\." is taken for ">50K"/);
  expect(scored.stdout).toBe(run("evaluate m clean.csv").stdout);
});

test("a key that the first record lacks does not become the label", () => {
  const records = x.map(([a, b], row) => ({ a, b: row > 0 ? b : undefined, sign: y[row] }));
  const { run } = workspace({ "rows.json": JSON.stringify(records) });
  expect(run("train rows.json -o m").stderr).toMatch(/The last column, "sign"/);
});

test("features and targets in units that spoil a fit get a warning, and others none", () => {
  const stretched = x.map(([a, b, c]) => [a, 1000 * b, c]);
  const times = (factor) => targets.map((target) => factor * target);
  const { run } = workspace({
    even: toLibsvmText(x, targets),
    uneven: toLibsvmText(stretched, y),
    large: toLibsvmText(x, times(1e5)),
    small: toLibsvmText(x, times(1e-3)),
  });
  const warningOf = (line) => /warning: .*/.exec(run(`train ${line} -o m`).stderr)?.[0];
  expect(warningOf("uneven")).toMatch(/about (900|1000) times as much.*\(--scale\)/);
  expect(warningOf("large --task regress")).toMatch(/nearly constant\. Raise C/);
  expect(warningOf("small")).toMatch(/nearly constant\. Lower epsilon/);
  for (const line of ["even", "uneven --scale", "large --task regress -C 1e5"]) {
    expect(warningOf(line)).toBeUndefined();
  }
});
