import { figures, grid, hints, html } from "../dom.ts";
import { count, rounded } from "../format.ts";
import type { Study } from "./study.ts";

const MOST_CLASSES_SHOWN = 20;
const LONGEST_ACRONYM = 4;
// The characters that fit across a phone, beside the names of the rows.
const HEADING_ROOM = 20;
// From here on a score is written with an exponent, to fit its box.
const LARGEST_IN_FULL = 1e9;

/** "balancedAccuracy" becomes "Balanced accuracy", and "rmse" becomes "RMSE". */
function inWords(metric: string): string {
  if (metric === "rocAuc") return "ROC AUC";
  if (metric.length <= LONGEST_ACRONYM) return metric.toUpperCase();
  return metric[0].toUpperCase() + metric.slice(1).replace(/[A-Z]/g, " $&").toLowerCase();
}

const inFigures = (score: number): string =>
  Math.abs(score) < LARGEST_IN_FULL ? rounded(score) : score.toExponential(2);

/** If the names do not fit above the columns, the classes get numbers. */
function confusionTable({ classes, counts }: NonNullable<Study["confusion"]>): HTMLElement {
  if (classes.length > MOST_CLASSES_SHOWN) {
    return hints([`${count(classes.length)} classes are too many for a table of confusions.`])[0];
  }
  const names = classes.map(String);
  const areShort = names.join("").length <= HEADING_ROOM || names.every(({ length }) => length < 3);
  const headings = areShort ? names : names.map((_, k) => `#${k + 1}`);
  const rows = counts.map((row, k) => [
    areShort ? names[k] : `${headings[k]} ${names[k]}`,
    ...row.map(count),
  ]);
  return grid("True classes down, predicted across", [["Class", ...headings], ...rows]);
}

/** The scores of a study beside their baseline, with its table of confusions and its notices. */
export function describeStudy({ scores, baseline, confusion, notices }: Study): HTMLElement[] {
  const values = [
    ...Object.entries(scores).map(([name, score]) => [inWords(name), inFigures(score)]),
    ...Object.entries(baseline).map(([name, score]) => [
      `${inWords(name)} of a guess`,
      inFigures(score),
    ]),
  ];
  const guess = `A guess always gives the ${confusion ? "most common class" : "mean"}.`;
  return [
    html("dl", { className: "figures" }, ...figures(Object.fromEntries(values))),
    ...hints([guess]),
    ...(confusion ? [confusionTable(confusion)] : []),
    ...hints(notices),
  ];
}
