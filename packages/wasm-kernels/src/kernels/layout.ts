import { type Matrix, type Precision, type ProgramMeasure, rowReader } from "@maxmargin/core";
import { bytesPerValue, isOfCounts, type MeasuredKernel, valueAt } from "@maxmargin/core/internal";
import { profileOf } from "@maxmargin/core/kit";

/** As `Term` in assembly/kernels/records.ts. */
export const TERM = {
  product: 0,
  squaredDifference: 1,
  absoluteDifference: 2,
  harmonic: 3,
  least: 4,
  shorts: 5,
  bytes: 6,
  bits: 7,
} as const;

/** How rows are stored and measured. It follows from the shape of the data alone. */
export interface Layout {
  /** The size of a kernel value in bytes. */
  readonly size: 4 | 8;
  /** An inverted index in place of dense panels. */
  readonly isInverted: boolean;
  /** Whether pivots list every feature, zeros too. */
  readonly isFull: boolean;
  readonly term: (typeof TERM)[keyof typeof TERM];
  /** Features in a panel: an even number. */
  readonly width: number;
  /** In how many parts a pivot's features are taken. */
  readonly passes: number;
  /** What a pivot's values are multiplied by: -2 when a distance is formed from products. */
  readonly pivotFactor: number;
  /** The power of the magnitudes that add up to a row's offset; 0 for no offset. */
  readonly offsetPower: 0 | 1 | 2;
  /** Whether the terms cover the features of the panel, so an offset counts only those beyond it. */
  readonly isDirect: boolean;
  /** The rough price of one kernel value, in nanoseconds. */
  readonly cost: number;
}

// Panels are dense. Up to this width, or down to this share of non-zeros, that is affordable.
const NARROW_WIDTH = 64;
const MIN_PANEL_DENSITY = 1 / 16;
// Sparser rows get panels of up to this size, if two of them have this share of their features in common.
const MAX_SPARSE_PANEL_CELLS = 2 ** 24;
const MIN_SHARED = 1 / 2;

// From this share of non-zeros on, the register-tiled product beats skipping the zeros.
const MIN_FULL_DENSITY = 0.6;

// Up to this width, subtracting before squaring costs little in float32, and rounds far less.
const MAX_DIRECT_WIDTH = 12;

// This many lines of a panel stay in the first-level cache. A shorter walk is mostly set-up.
const FEATURES_PER_PASS = 96;
const MIN_TERMS_PER_PASS = 32;

// A count of entries times this stays within 31 bits.
const MAX_PASSES = 64;

/** In how many parts to take the `terms` of a pivot, on a panel of `width` lines. */
export function passesFor(width: number, terms: number): number {
  const passes = Math.min(width / FEATURES_PER_PASS, terms / MIN_TERMS_PER_PASS, MAX_PASSES);
  return Math.max(1, Math.floor(passes));
}

const SAMPLED_ROWS = 32;

/** About the non-zeros in the average row, for a cold start, which has no time to count them all. */
export function estimateNonZeros({ layout, data, rows, cols }: Matrix): number {
  if (layout === "sparse") return data.length / Math.max(1, rows);
  const sampled = Math.min(rows, SAMPLED_ROWS);
  let count = 0;
  for (let i = 0; i < sampled; i++) {
    const start = Math.floor((i * rows) / sampled) * cols;
    for (let entry = start; entry < start + cols; entry++) count += Number(data[entry] !== 0);
  }
  return count / Math.max(1, sampled);
}

/** Whether rows have so few non-zeros that panels, which store the zeros too, are unaffordable. */
export function isTooSparse(width: number, nonZeros: number): boolean {
  return width > NARROW_WIDTH && nonZeros < MIN_PANEL_DENSITY * width;
}

/**
 * Whether sparse rows have many of their features in common, as a table's numbers are beside a column
 * of many categories. An index takes those one by one, so panels are quicker while they are affordable.
 */
function hasFullColumns(matrix: Matrix, nonZeros: number): boolean {
  const { rows, cols } = matrix;
  if (rows <= SAMPLED_ROWS || rows * cols > MAX_SPARSE_PANEL_CELLS) return false;
  const readRow = rowReader(matrix);
  let shared = 0;
  for (let i = 0; i < SAMPLED_ROWS; i++) {
    const [row, other] = [i, i + 1].map((k) =>
      readRow(Math.floor((k * rows) / (SAMPLED_ROWS + 1))),
    );
    shared += row.indices.filter((feature, k) => row.values[k] * valueAt(other, feature)).length;
  }
  return shared > MIN_SHARED * SAMPLED_ROWS * nonZeros;
}

/** For each measure, its term where it is formed from the features that two rows share, and its offset's power. */
const FORMS: Record<ProgramMeasure, [Layout["term"], Layout["offsetPower"]]> = {
  dot: [TERM.product, 0],
  "squared-distance": [TERM.product, 2],
  "manhattan-distance": [TERM.absoluteDifference, 1],
  "chi-squared-distance": [TERM.harmonic, 1],
  intersection: [TERM.least, 0],
};

export function chooseLayout(
  measure: ProgramMeasure,
  matrix: Matrix,
  precision: Precision,
  meanNonZeros: number = profileOf(matrix).meanNonZeros,
): Layout {
  const width = matrix.cols;
  const size = bytesPerValue(precision);
  const density = meanNonZeros / Math.max(1, width);
  const isInverted = isTooSparse(width, meanNonZeros) && !hasFullColumns(matrix, meanNonZeros);
  // float64 is asked for when |x|² + |z|² - 2 x.z would cancel, so it subtracts first where it can.
  const isDirect =
    !isInverted &&
    (measure === "manhattan-distance" ||
      (measure === "squared-distance" && (size === 8 || width <= MAX_DIRECT_WIDTH)));
  const isFull = !isInverted && !isOfCounts(measure) && (isDirect || density >= MIN_FULL_DENSITY);
  const [term, offsetPower] = FORMS[measure];
  const visited = isFull ? width : meanNonZeros;
  return {
    size,
    isInverted,
    isFull,
    term: isDirect && term === TERM.product ? TERM.squaredDifference : term,
    width: width + (width % 2),
    passes: passesFor(width, visited),
    pivotFactor: measure === "squared-distance" && !isDirect ? -2 : 1,
    offsetPower,
    isDirect,
    cost: (size / 4) * (0.6 + visited * (isInverted || isOfCounts(measure) ? 0.12 : 0.04)),
  };
}

// With the largest coefficients that a fit can resolve, this error in a value nears the tolerance.
const MAX_CANCELLATION = 1e-10;

/**
 * Whether even float64 loses this kernel on these rows. An inverted index cannot subtract first, so
 * it forms a distance from the rows' lengths, and those of long rows cancel.
 */
export function cancels(kernel: MeasuredKernel, layout: Layout, matrix: Matrix): boolean {
  if (!layout.isInverted || layout.size === 4 || layout.offsetPower === 0) return false;
  const offset = profileOf(matrix).maxSquaredNorm ** (layout.offsetPower / 2);
  return !(Math.abs(kernel.value(offset * Number.EPSILON) - kernel.value(0)) <= MAX_CANCELLATION);
}
