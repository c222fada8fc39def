import { type Candidate, type Evaluation, evaluate, type Model, type Scores } from "@maxmargin/sdk";
import { warnOfNewCategories } from "./input/advice.ts";
import { naming } from "./input/files.ts";
import { type LabelledRows, labelsFor } from "./input/rows.ts";
import { print, printable } from "./output.ts";

const TITLES: Readonly<Record<string, string>> = {
  balancedAccuracy: "balanced accuracy",
  f1: "F1",
  microF1: "micro F1",
  macroF1: "macro F1",
  hammingLoss: "Hamming loss",
  rocAuc: "ROC AUC",
  logLoss: "log loss",
  r2: "R²",
};
const SHARES = ["accuracy", "balancedAccuracy", "precision", "recall", "f1", "microF1", "macroF1"];
// A wider matrix would not fit a terminal.
const MAX_PRINTED_CLASSES = 12;

/** Scores a model on the rows of a file. */
export async function measure(model: Model, data: LabelledRows): Promise<Evaluation> {
  const labels = labelsFor(model, data);
  const evaluation = await naming(data.path, () => evaluate(model, data.x, labels));
  warnOfNewCategories(model, data.path, data.x);
  return evaluation;
}

export function titleOf(metric: string): string {
  return TITLES[metric] ?? metric;
}

export function showScore(metric: string, value: number): string {
  return SHARES.includes(metric) ? `${(100 * value).toFixed(2)}%` : value.toPrecision(6);
}

export function metricRows(metrics: Scores = {}): [string, string][] {
  return Object.entries(metrics).map(([name, value]) => [titleOf(name), showScore(name, value)]);
}

/** A value that was searched, in few digits. */
export function showValue(value: Candidate[string] | undefined): string {
  if (typeof value === "number") return `${Number(value.toPrecision(4))}`;
  return typeof value === "object" ? JSON.stringify(value) : `${value ?? ""}`;
}

export function showCandidate(candidate: Candidate): string {
  const settings = Object.entries(candidate).map(([name, value]) => `${name}=${showValue(value)}`);
  return settings.join(", ") || "the given options";
}

/** Prints the confusion matrix, if there is one and it is small enough. */
export function printConfusion({ confusion }: Evaluation): void {
  if (!confusion || confusion.classes.length > MAX_PRINTED_CLASSES) return;
  const names = confusion.classes.map((label) => printable(`${label}`));
  const rows = [
    ["true \\ predicted", ...names],
    ...confusion.counts.map((counts, row) => [names[row], ...counts.map(String)]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row.map((cell, column) => cell[column === 0 ? "padEnd" : "padStart"](widths[column])),
  );
  print(`\n${lines.map((cells) => `${cells.join("  ")}\n`).join("")}`);
}
