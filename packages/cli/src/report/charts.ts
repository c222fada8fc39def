import type { Candidate, Evaluation, Predictions, Trial, Tuning } from "@maxmargin/sdk";
import * as Plot from "@observablehq/plot";
import { showValue } from "../metrics.ts";

// Past these sizes a chart is too dense to read, and the page too heavy to open.
const MAX_CLASSES = 60;
const MAX_POINTS = 2000;
const MAX_BARS = 15;
const MAX_LABEL_LENGTH = 18;

const INK = "#1c2430";
const BLUE = "#2166ac";
const RED = "#b2182b";
const style = { fontSize: "12px" };

/** Evenly spaced items, with the last among them. */
function thinned<T>(items: T[]): T[] {
  const step = Math.ceil(items.length / MAX_POINTS);
  return items.filter((_, i) => i % step === 0 || i === items.length - 1);
}

function shortened(text: string): string {
  const characters = [...text];
  const isLong = characters.length > MAX_LABEL_LENGTH;
  return isLong ? `${characters.slice(0, MAX_LABEL_LENGTH - 1).join("")}…` : text;
}

function figureOf({ estimate, score }: Trial): number | null {
  return estimate ?? score;
}

/** A candidate that lacks a searched option, as the linear kernel lacks gamma, goes by its kernel. */
function cellOf(candidate: Candidate, name: string): string {
  return showValue(name === "" ? undefined : (candidate[name] ?? candidate.kernel));
}

/** The scores over the first two options that were varied, shaded by rank. */
export function heatMap(page: Document, { trials }: Tuning): Node | undefined {
  const valuesOf = (name: string): string[] => {
    const orderOf = ({ candidate }: Trial): number => Number(candidate[name] ?? Number.MAX_VALUE);
    const sorted = trials.toSorted((a, b) => orderOf(a) - orderOf(b));
    return [...new Set(sorted.map(({ candidate }) => cellOf(candidate, name)))];
  };
  const names = [...new Set(trials.flatMap(({ candidate }) => Object.keys(candidate)))];
  // The linear candidates of a default search differ from the others in these too, and get a column beside gamma's.
  const implied =
    names.includes("gamma") && trials.some(({ candidate }) => !("gamma" in candidate))
      ? ["kernel", "solver", "loss"]
      : [];
  const varied = names.filter((name) => valuesOf(name).length > 1 && !implied.includes(name));
  if (varied.length === 0) return undefined;
  const axes = implied.length > 0 && varied.includes("C") ? ["C", "gamma"] : varied;
  const [down, across] = axes.length > 1 ? axes : ["", axes[0]];
  const x = ({ candidate }: Trial): string => cellOf(candidate, across);
  const y = ({ candidate }: Trial): string => cellOf(candidate, down);
  // Trials come best first, so the first of a cell is the one to show.
  const cells = new Map<string, Trial>();
  for (const trial of trials) {
    const key = JSON.stringify([x(trial), y(trial)]);
    if (figureOf(trial) !== null && !cells.has(key)) cells.set(key, trial);
  }
  const shown = [...cells.values()];
  const merit = (trial: Trial): number =>
    1 - shown.findIndex((other) => figureOf(other) === figureOf(trial)) / shown.length;
  const labelOf = (trial: Trial): Plot.Markish =>
    Plot.text([trial], {
      ...{ x, y, text: () => figureOf(trial)?.toPrecision(3) },
      fill: merit(trial) > 0.6 ? "white" : INK,
      fontStyle: trial.rows < trials[0].rows ? "italic" : "normal",
    });
  return Plot.plot({
    ...{ document: page, style, marginLeft: 90, marginBottom: 45, padding: 0.04 },
    width: 110 + 76 * valuesOf(across).length,
    height: 60 + 32 * valuesOf(down).length,
    x: { label: across, type: "band", domain: valuesOf(across), tickFormat: shortened },
    y: { label: down, type: "band", domain: valuesOf(down).reverse(), tickFormat: shortened },
    color: { type: "linear", scheme: "blues", domain: [-0.1, 1.1] },
    marks: [
      Plot.cell(shown, { x, y, fill: merit }),
      Plot.cell(shown.slice(0, 1), { x, y, stroke: "#f0a500", strokeWidth: 3 }),
      ...shown.map(labelOf),
    ],
  });
}

export function confusionChart(
  page: Document,
  classes: readonly string[],
  counts: readonly number[][],
): Node | undefined {
  if (classes.length > MAX_CLASSES) return undefined;
  const cells = counts.flatMap((row, truth) => {
    const total = row.reduce((a, b) => a + b);
    return row.map((count, predicted) => ({
      truth,
      predicted,
      count,
      share: count / (total || 1),
    }));
  });
  const names = classes.map(shortened);
  const margin = 40 + 7 * Math.max(...names.map((name) => name.length));
  const side = Math.max(260, 36 * classes.length);
  const axis = { type: "band" as const, tickFormat: (code: number) => names[code] };
  const place = { x: "predicted", y: "truth" };
  return Plot.plot({
    ...{ document: page, style, marginLeft: margin, marginBottom: margin, padding: 0.04 },
    ...{ width: side + margin, height: side + margin },
    x: { ...axis, label: "predicted", tickRotate: margin > 70 ? -45 : 0 },
    y: { ...axis, label: "true" },
    color: { type: "linear", scheme: "blues", domain: [-0.05, 1.1] },
    marks: [
      Plot.cell(cells, { ...place, fill: "share" }),
      Plot.text(
        cells.filter(({ share }) => share > 0.55),
        { ...place, text: "count", fill: "white" },
      ),
      Plot.text(
        cells.filter(({ share }) => share > 0 && share <= 0.55),
        { ...place, text: "count", fill: INK },
      ),
    ],
  });
}

/** A curve in the unit square, beside the straight one that chance gives. */
function curveChart(
  page: Document,
  axes: [x: string, y: string],
  points: number[][],
  chance: number[][],
): Node {
  return Plot.plot({
    ...{
      document: page,
      style,
      width: 360,
      height: 340,
      marginBottom: 40,
      marginTop: 30,
      grid: true,
    },
    x: { label: axes[0], domain: [0, 1] },
    y: { label: axes[1], domain: [0, 1] },
    marks: [
      Plot.line(chance, { stroke: "#9aa3b0", strokeDasharray: "4 4" }),
      Plot.line(thinned(points), { stroke: BLUE, strokeWidth: 2 }),
    ],
  });
}

export function rocChart(page: Document, roc: NonNullable<Evaluation["roc"]>): Node {
  const points = roc.falsePositiveRates.map((rate, i) => [rate, roc.truePositiveRates[i]]);
  return curveChart(page, ["false positive rate", "true positive rate"], points, [
    points[0],
    [1, 1],
  ]);
}

export function precisionRecallChart(
  page: Document,
  { precisions, recalls }: NonNullable<Evaluation["precisionRecall"]>,
): Node {
  const points = recalls.map((recall, i) => [recall, precisions[i]]);
  const chance = [0, 1].map((recall) => [recall, precisions[precisions.length - 1]]);
  return curveChart(page, ["recall", "precision"], points, chance);
}

/** A bar for each of the first names, to the right or to the left of zero. */
export function barChart(
  page: Document,
  label: string,
  all: readonly (readonly [name: string, value: number])[],
): Node {
  const bars = all.slice(0, MAX_BARS).map(([name, value], place) => ({ name, value, place }));
  return Plot.plot({
    ...{
      document: page,
      style,
      width: 440,
      height: 60 + 22 * bars.length,
      marginLeft: 140,
      marginBottom: 40,
    },
    x: { label, grid: true, ticks: 5 },
    y: { label: null, type: "band", tickFormat: (place: number) => shortened(bars[place].name) },
    marks: [
      Plot.barX(bars, { x: "value", y: "place", fill: ({ value }) => (value > 0 ? BLUE : RED) }),
      Plot.ruleX([0]),
    ],
  });
}

export function residualChart(page: Document, { truth, predicted }: Predictions): Node {
  const points = Array.from(predicted, (value, row) => [
    Number(value),
    Number(truth[row]) - Number(value),
  ]);
  return Plot.plot({
    ...{
      document: page,
      style,
      width: 640,
      height: 360,
      marginLeft: 70,
      marginBottom: 40,
      marginTop: 30,
      grid: true,
    },
    x: { label: "predicted" },
    y: { label: "true less predicted" },
    marks: [Plot.ruleY([0]), Plot.dot(thinned(points), { fill: BLUE, fillOpacity: 0.4, r: 2.5 })],
  });
}
