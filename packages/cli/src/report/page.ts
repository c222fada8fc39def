// The report as one page with no script and no link. It is built as a DOM, never from strings, so
// that labels, column names and file names stay text.

import { basename } from "node:path";
import type { Evaluation, Model, Tuning } from "@maxmargin/sdk";
import { inputColumns } from "@maxmargin/sdk/internal";
import { parseHTML } from "linkedom";
import {
  classNames,
  metricRows,
  showCandidate,
  showScore,
  showValue,
  thresholdRows,
  titleOf,
} from "../metrics.ts";
import { reportRows } from "../output.ts";
import { type Example, importanceRows, type Reasons, showColumn } from "../reasons.ts";
import {
  barChart,
  confusionChart,
  heatMap,
  precisionRecallChart,
  residualChart,
  rocChart,
} from "./charts.ts";

const SKELETON = `<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #d8dde4; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { text-align: left; padding: 0.15rem 1.5rem 0.15rem 0; }
figure { display: inline-block; vertical-align: top; margin: 1rem 2rem 1rem 0; max-width: 100%; }
figcaption { color: #566070; max-width: 40rem; }
</style></head><body></body></html>`;

const MAX_LISTED_TRIALS = 1000;

type Content = Node | string | undefined;
type Make = (tag: string, ...content: Content[]) => HTMLElement;

/** The whole page. */
export function renderPage({
  path,
  model,
  evaluation,
  testPath,
  tuning,
  importances,
  examples = [],
}: Findings): string {
  const { document: page } = parseHTML(SKELETON);
  const make: Make = (tag, ...content) => {
    const element = page.createElement(tag);
    element.append(...content.filter((part) => part !== undefined));
    return element;
  };
  const figure = (chart: Node | undefined, caption: string): Content =>
    chart && make("figure", chart, make("figcaption", caption));

  const { positive, confusion, roc, precisionRecall, predictions } = evaluation;
  const rows = `${predictions.truth.length} rows`;
  const source = testPath
    ? `On the ${rows} of ${basename(testPath)}.`
    : `On ${rows}, each predicted by a fit that had not seen it.`;
  const searching = tuning && [
    make("h2", "The search"),
    make("p", `The best of ${tuning.trials.length} candidates is ${showCandidate(tuning.best)}.`),
    figure(heatMap(page, tuning), heatMapCaption(tuning)),
    make("details", make("summary", "All trials"), table(make, trialRows(tuning), true)),
  ];
  const reasons = importances && [
    make("h2", "Reasons"),
    figure(
      barChart(
        page,
        `${titleOf(importances.metric)} lost`,
        importances.columns.map((each) => [showColumn(each.column), each.importance]),
      ),
      `How much worse the model scores on ${importances.rows} ${testPath ? "of those rows" : "of its training rows"} once a column is shuffled.`,
    ),
    make("details", make("summary", "All columns"), table(make, importanceRows(importances), true)),
    ...examples.map((example) =>
      figure(
        barChart(
          page,
          "adds",
          example.contributions.map((each) => [showColumn(each.column), each.value]),
        ),
        exampleCaption(model, example),
      ),
    ),
  ];
  const body = [
    make("h1", basename(path)),
    ...(searching ?? []),
    make("h2", "Scores"),
    make("p", source),
    table(make, metricRows(evaluation)),
    figure(
      confusion && confusionChart(page, classNames(model, confusion), confusion.counts),
      "Shades are shares of the true class.",
    ),
    figure(roc && rocChart(page, roc), `The ROC curve of the class ${positive}.`),
    figure(
      precisionRecall && precisionRecallChart(page, precisionRecall),
      `Precision and recall of the class ${positive}.`,
    ),
    figure(model.task !== "regress" ? undefined : residualChart(page, predictions), "Residuals."),
    ...(reasons ?? []),
    make("h2", "The model"),
    table(make, modelRows(model)),
    ...[...(tuning?.warnings ?? []), ...model.report.warnings].map((text) => make("p", text)),
  ];
  // The library writes a title's text as it is, so no name of the user's goes there.
  page.head.append(make("title", "maxmargin report"));
  page.body.append(...body.filter((part) => part !== undefined));
  return `${page}\n`;
}

function table(make: Make, rows: string[][], hasHeader = false): HTMLElement {
  const isHeading = (row: number, column: number): boolean => (hasHeader ? row : column) === 0;
  const lines = rows.map((cells, row) =>
    make("tr", ...cells.map((cell, column) => make(isHeading(row, column) ? "th" : "td", cell))),
  );
  return make("table", ...lines);
}

function exampleCaption({ data }: Model, { row, label, value, base }: Example): string {
  const side =
    label === undefined
      ? data.task === "one-class"
        ? ", for which high is normal,"
        : ""
      : ` for ${label}`;
  const what = data.logLabel ? "logarithm" : data.task === "regress" ? "prediction" : "score";
  const method =
    data.kernel.name === "linear" ? "These are exact." : "These are sampled Shapley values.";
  return `Row ${row}: what each column adds to its ${what}${side} of ${showValue(value)}, from ${showValue(base)} for a row of means. ${method}`;
}

function heatMapCaption({ validation, trials }: Tuning): string {
  if (trials[0].estimate !== undefined) {
    return "The strategy's estimate, of which less is better, at the best of any other options.";
  }
  const hasSamples = trials.some(({ rows, skipped }) => !skipped && rows < trials[0].rows);
  const samples = hasSamples ? " A score in italics comes from a sample of the rows." : "";
  return `Cross-validated ${titleOf(validation.metric)}, at the best of any other options.${samples}`;
}

function trialRows({ trials, validation: { metric } }: Tuning): string[][] {
  const names = [...new Set(trials.flatMap(({ candidate }) => Object.keys(candidate)))];
  const rows = trials
    .slice(0, MAX_LISTED_TRIALS)
    .map(({ candidate, score, estimate, rows, stop, error, skipped }) => [
      ...names.map((name) => showValue(candidate[name])),
      score === null ? (estimate?.toPrecision(3) ?? "") : showScore(metric, score),
      `${rows}`,
      error ?? (skipped ? `skipped: ${skipped}` : stop),
    ]);
  const title = trials[0].estimate === undefined ? titleOf(metric) : "estimate";
  return [[...names, title, "rows", "stop"], ...rows];
}

function modelRows(model: Model): string[][] {
  const { data, report } = model;
  const { name, ...settings } = data.kernel;
  const options = Object.entries(settings).map(
    ([key, value]) => `, ${key}=${JSON.stringify(value)}`,
  );
  const columns = inputColumns(data.encoding)
    .map((column) => column.name)
    .join(", ");
  return [
    ["kernel", name + options.join("")],
    columns ? ["columns", columns] : ["features", `${data.features}`],
    ...reportRows(report).filter(([title]) => title !== "seconds"),
    ...thresholdRows(model),
  ];
}

/** What a report is about. */
export interface Findings extends Reasons {
  /** The file that the page is named for. */
  readonly path: string;
  readonly model: Model;
  readonly evaluation: Evaluation;
  /** The file of the rows that were scored. Without one, they were cross-validated. */
  readonly testPath?: string;
  readonly tuning?: Tuning;
}
