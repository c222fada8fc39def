import type { LibsvmData } from "@maxmargin/sdk";
import {
  checkScaledIndex,
  formatNumber,
  type Interval,
  type RangeFile,
  readRange,
  writeRange,
} from "@maxmargin/sdk/internal";
import { chunksOf, naming } from "../input/files.ts";
import { printAll, warn } from "../output.ts";
import { checkOutput, writeOutput } from "../output-file.ts";
import { Arguments, badArgument, type Tool } from "./arguments.ts";
import { readLabelled } from "./data.ts";

export const svmScale: Tool = {
  name: "svm-scale",
  description: "scale rows, with LIBSVM's arguments and output",
  files: "data_filename",
  flags: {
    l: ["lower", "what a feature's least value becomes (default: -1)"],
    u: ["upper", "what its greatest value becomes (default: 1)"],
    y: ["lower upper", "scale the labels too"],
    s: ["file", "save the ranges"],
    r: ["file", "use saved ranges"],
  },
  example: "-s heart.range heart > heart_scale",
  run,
};

async function run(words: readonly string[]): Promise<void> {
  const args = new Arguments(svmScale, words);
  const [[path], save, restore] = [args.files, args.text("s"), args.text("r")];
  // Debian's svm-scale reads its limits as float32, which shows in the last digit of its output.
  const to: Interval = [Math.fround(args.number("l", -1)), Math.fround(args.number("u", 1))];
  const [lower, upper] = args.numbers("y").map(Math.fround);
  if (to[0] >= to[1] || lower >= upper)
    throw badArgument("A lower limit must be below its upper one.");
  if (save !== undefined && restore !== undefined) throw badArgument("Give -r or -s, not both.");
  if (save !== undefined) await checkOutput(save, [path]);
  const saved =
    restore === undefined ? undefined : await naming(restore, () => readRange(chunksOf(restore)));

  const { data, labels } = await readLabelled(path);
  const from = await naming(path, () => featureRanges(data));
  const labelRange: Interval = [
    labels.reduce((a, b) => Math.min(a, b)),
    labels.reduce((a, b) => Math.max(a, b)),
  ];
  const labelMap = args.has("y") ? ({ from: labelRange, to: [lower, upper] } as const) : undefined;
  const ranges: RangeFile = { to, from, ...saved, labels: saved?.labels ?? labelMap };
  const unknown = [...from.keys()].filter((index) => !ranges.from.has(index));
  if (unknown.length > 0) {
    warn(
      `${restore} lacks ${unknown.length} features that vary here, from index ${unknown[0]}. They are scaled to 0.`,
    );
  }
  if (save !== undefined) await writeOutput(save, writeRange(ranges));
  await printAll(scaledLines(data, ranges));
}

/** The interval of each feature that is not constant. A value that a row leaves out is 0. */
function featureRanges({ features, firstIndex }: LibsvmData): Map<number, Interval> {
  const { rows, cols, indices, data } = features;
  checkScaledIndex(cols - 1 + firstIndex);
  const lows = new Float64Array(cols).fill(Infinity);
  const highs = new Float64Array(cols).fill(-Infinity);
  const counts = new Int32Array(cols);
  indices.forEach((column, entry) => {
    lows[column] = Math.min(lows[column], data[entry]);
    highs[column] = Math.max(highs[column], data[entry]);
    counts[column]++;
  });
  const ranges = new Map<number, Interval>();
  counts.forEach((count, column) => {
    const low = count < rows ? Math.min(lows[column], 0) : lows[column];
    const high = count < rows ? Math.max(highs[column], 0) : highs[column];
    if (low !== high) ranges.set(column + firstIndex, [low, high]);
  });
  return ranges;
}

// The order of the operations is LIBSVM's, so that every digit is too.
function scale(value: number, [min, max]: Interval, [lower, upper]: Interval): number {
  if (value === min) return lower;
  return value === max ? upper : lower + ((upper - lower) * (value - min)) / (max - min);
}

function* scaledLines(
  { features, firstIndex, labels }: LibsvmData,
  ranges: RangeFile,
): Generator<string> {
  const { rows, indptr, indices, data } = features;
  const textOf = (index: number, value: number): string => {
    const from = ranges.from.get(index);
    const scaled = from && from[0] !== from[1] ? scale(value, from, ranges.to) : 0;
    return scaled === 0 ? "" : `${index}:${formatNumber(scaled)} `;
  };
  // Only the features whose 0 becomes something else need a visit in every row.
  const fills = [...ranges.from.keys()]
    .map((index) => ({ index, text: textOf(index, 0) }))
    .filter(({ text }) => text !== "");
  let written = 0;
  for (let row = 0; row < rows; row++) {
    const label = ranges.labels
      ? scale(labels[row], ranges.labels.from, ranges.labels.to)
      : labels[row];
    const words = [`${formatNumber(label, 17)} `];
    let next = 0;
    for (let entry = indptr[row]; entry < indptr[row + 1]; entry++) {
      const index = indices[entry] + firstIndex;
      for (; next < fills.length && fills[next].index <= index; next++) {
        if (fills[next].index < index) words.push(fills[next].text);
      }
      words.push(textOf(index, data[entry]));
    }
    for (; next < fills.length; next++) words.push(fills[next].text);
    written += words.filter(Boolean).length - 1;
    yield `${words.join("")}\n`;
  }
  if (written > data.length) {
    warn(
      `Scaling filled in zeros: ${data.length} values became ${written}. With -l 0, rows that are not negative stay sparse.`,
    );
  }
}
