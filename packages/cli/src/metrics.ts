import { type Candidate, type Evaluation, evaluate, type Model } from "@maxmargin/sdk";
import { describeValue } from "@maxmargin/sdk/internal";
import { warnOfNewCategories } from "./input/advice.ts";
import { naming } from "./input/files.ts";
import { type LabelledRows, labelOfFlag } from "./input/rows.ts";
import { print, printable } from "./output.ts";

const TITLES: Readonly<Record<string, string>> = {
  balancedAccuracy: "balanced accuracy",
  f1: "F1",
  averagePrecision: "average precision",
  falseAlarms: "false alarms",
  microF1: "micro F1",
  macroF1: "macro F1",
  hammingLoss: "Hamming loss",
  rocAuc: "ROC AUC",
  logLoss: "log loss",
  r2: "R²",
};
const SHARES = [
  "accuracy",
  "balancedAccuracy",
  "precision",
  "recall",
  "f1",
  "microF1",
  "macroF1",
  "falseAlarms",
];
const OF_THE_POSITIVE = ["precision", "recall", "f1", "averagePrecision", "falseAlarms"];
// A wider matrix would not fit a terminal.
const MAX_PRINTED_CLASSES = 12;

/** Scores a model on the rows of a file, whose labels are spelled as its own. */
export async function measure(
  model: Model,
  data: LabelledRows,
  flag?: string,
): Promise<Evaluation> {
  const { labels } = data;
  const positive = labelOfFlag(flag, model.task === "classify" ? model.classes : labels);
  const evaluation = await naming(data.path, () => evaluate(model, data.x, labels, { positive }));
  warnOfNewCategories(model, data.path, data.x);
  return evaluation;
}

export function titleOf(metric: string): string {
  return TITLES[metric] ?? metric;
}

export function showScore(metric: string, value: number): string {
  return SHARES.includes(metric) ? `${(100 * value).toFixed(2)}%` : value.toPrecision(6);
}

/** A score, with the class that it speaks of. */
export function showNamedScore(
  metric: string,
  value: string,
  { positive }: Pick<Evaluation, "positive">,
): string {
  return positive !== undefined && OF_THE_POSITIVE.includes(metric)
    ? `${value} for ${describeValue(positive)}`
    : value;
}

export function metricRows(evaluation: Evaluation | undefined): [string, string][] {
  return Object.entries(evaluation?.metrics ?? {}).map(([name, value]) => [
    titleOf(name),
    showNamedScore(name, showScore(name, value), evaluation ?? {}),
  ]);
}

/** What to expect of a model's threshold. */
export function thresholdRows({
  task,
  data: { positive },
  report,
  calibrated,
}: Model & { calibrated?: boolean }): [string, string][] {
  if (!report.threshold) return [];
  const { value, rows, ...shares } = report.threshold;
  const number = Number(value.toPrecision(4));
  const rule =
    task === "one-class"
      ? `an outlier up to the decision value ${number}`
      : `${describeValue(positive)} above the ${calibrated ? "probability" : "decision value"} ${number}`;
  const expected = Object.entries(shares).map(([name, share]): [string, string] => {
    const [mean, low, high] = [share.value, share.low, share.high].map((each) =>
      showScore(name, each),
    );
    return [`expected ${titleOf(name)}`, `${mean} (95% within ${low} to ${high})`];
  });
  return [["threshold", `${rule}, judged on ${rows} held-out rows`], ...expected];
}

/** The names of the classes of a confusion matrix. */
export function classNames(
  { task }: Model,
  { classes }: NonNullable<Evaluation["confusion"]>,
): string[] {
  return task === "one-class" ? ["outlier", "normal"] : classes.map(String);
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
export function printConfusion(model: Model, { confusion }: Evaluation): void {
  if (!confusion || confusion.classes.length > MAX_PRINTED_CLASSES) return;
  const names = classNames(model, confusion).map(printable);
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
