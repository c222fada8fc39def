// The file that `svm-scale -s` writes:
//
//   y                  only if the labels are scaled
//   lower upper
//   min max
//   x
//   lower upper
//   index min max      for each feature that is not constant

import { MaxMarginError } from "@maxmargin/core";
import { describeValue, numberOf } from "@maxmargin/core/internal";
import { badLine } from "../bytes/lines.ts";
import { allBytes, type ByteSource, plainBytes } from "../bytes/source.ts";
import { formatNumber } from "./format-number.ts";

/** The two ends of an interval. */
export type Interval = readonly [low: number, high: number];

/** Linear maps, each from the interval that was seen onto the one that was asked for. */
export interface RangeFile {
  /** The map of the labels. */
  readonly labels?: { readonly from: Interval; readonly to: Interval };
  /** What every feature is mapped onto. */
  readonly to: Interval;
  /** The interval of each feature, by its index, rising. Other features become 0. */
  readonly from: ReadonlyMap<number, Interval>;
}

/** Scaling fills in the zeros of a row, so it is no use for wider data. */
const MAX_SCALED_INDEX = 2 ** 23;
const MAX_BYTES = 2 ** 28;

/** Reads a range file. */
export async function readRange(source: ByteSource): Promise<RangeFile> {
  const text = new TextDecoder().decode(await allBytes(plainBytes(source), MAX_BYTES));
  const lines = linesOf(text);
  let current = lines.next().value;

  function take(count: number, what: string): number[] {
    const { line, words } = current ?? { line: 0, words: [] };
    if (!current) throw new MaxMarginError("INVALID_DATA", `The range file ends before ${what}.`);
    const numbers = words.map(numberOf);
    if (
      count === 0
        ? words.join(" ") !== what
        : numbers.length !== count || !numbers.every(Number.isFinite)
    ) {
      throw badLine(line, `a range file has ${what} here, not ${describeValue(words.join(" "))}`);
    }
    current = lines.next().value;
    return numbers;
  }

  function interval(what: string): Interval {
    const [low, high] = take(2, what);
    return [low, high];
  }

  let labels: RangeFile["labels"];
  if (current?.words[0] === "y") {
    take(0, "y");
    labels = {
      to: interval("the limits of the labels"),
      from: interval("the least and greatest label"),
    };
  }
  take(0, "x");
  const to = interval("the limits of the features");
  const from = new Map<number, Interval>();
  for (let previous = -1; current; ) {
    const { line } = current;
    const [index, low, high] = take(3, "an index with its least and greatest value");
    if (!Number.isInteger(index) || index <= previous)
      throw badLine(line, "indices must be whole numbers that rise");
    checkScaledIndex(index);
    from.set(index, [low, high]);
    previous = index;
  }
  return { labels, to, from };
}

/** Refuses data that is too wide to scale. */
export function checkScaledIndex(index: number): void {
  if (index <= MAX_SCALED_INDEX) return;
  throw new MaxMarginError(
    "TOO_LARGE",
    `A range file may have indices up to ${MAX_SCALED_INDEX}, not ${index}.`,
  );
}

function* linesOf(text: string): Generator<{ line: number; words: string[] }, undefined> {
  let line = 0;
  for (const [content] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    if (content.trim() !== "") yield { line, words: content.trim().split(/\s+/, 4) };
  }
}

/** Writes a range file, digit for digit as `svm-scale` does. */
export function writeRange({ labels, to, from }: RangeFile): string {
  const line = (...numbers: number[]): string =>
    `${numbers.map((each) => formatNumber(each, 17)).join(" ")}\n`;
  const head = labels ? `y\n${line(...labels.to)}${line(...labels.from)}` : "";
  const features = Array.from(from, ([index, interval]) => line(index, ...interval));
  return `${head}x\n${line(...to)}${features.join("")}`;
}
