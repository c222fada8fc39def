// Takes rows of doubles to whole multiples of a step: once to see whether they lie on such a
// lattice, and once more to store the multiples as words.

import { Slice } from "../kernels/loading";
import { Pivots } from "../kernels/records";
import { at, put } from "../lanes";

/** A lattice, and what has been seen of the rows on it. Sizes are in steps. */
@unmanaged
class Survey {
  floor: f64;
  step: f64;
  /** How far a value may miss its multiple, as a share of its size. */
  allowance: f64;
  misses: f64;
  least: f64;
  most: f64;
  /** The smallest size that is not zero. */
  smallest: f64;
  maxSquaredLength: f64;
  /** The most multiples that are not zero in one row. */
  longest: f64;
  /** In all rows: such multiples, and the aligned groups of two features and of four that hold any. */
  singles: f64;
  pairs: f64;
  fours: f64;
}

// Where the row in hand has got to among the slice's entries.
let entry = 0;
let column = 0;

/** The next value of a row, less the floor. With a floor, the zeros that are not stored count too. */
function nextValue(slice: Slice, floor: f64, k: i32, end: i32): f64 {
  const features = slice.features;
  column = floor !== 0 || !features ? k : at<i32>(features, entry);
  const isStored = floor === 0 || !features || (entry < end && at<i32>(features, entry) === k);
  return (isStored ? at<f64>(slice.values, entry++) : 0) - floor;
}

export function surveyRows(slice: Slice, survey: Survey): void {
  const floor = survey.floor;
  const scale = 1 / survey.step;
  const allowance = survey.allowance;
  let least = survey.least;
  let most = survey.most;
  let smallest = survey.smallest;
  entry = 0;
  for (let row = 0; row < slice.count; row++) {
    const end = entry + slice.lengthOf(row);
    let squaredLength: f64 = 0;
    let misses = 0;
    let singles = 0;
    let pairs = 0;
    let fours = 0;
    let last = -1;
    for (let k = 0, length = floor === 0 ? end - entry : slice.cols; k < length; k++) {
      const exact = inline.always(nextValue(slice, floor, k, end)) * scale;
      if (exact === 0) continue;
      const size = abs(exact);
      const multiple = Math.floor(exact + 0.5);
      misses |= <i32>(abs(exact - multiple) > allowance * size);
      if (exact < least) least = exact;
      if (exact > most) most = exact;
      if (size < smallest) smallest = size;
      squaredLength += exact * exact;
      if (multiple === 0) continue;
      singles++;
      pairs += <i32>(column >> 1 !== last >> 1);
      fours += <i32>(column >> 2 !== last >> 2);
      last = column;
    }
    survey.misses += misses;
    survey.maxSquaredLength = max(survey.maxSquaredLength, squaredLength);
    survey.longest = max<f64>(survey.longest, singles);
    survey.singles += singles;
    survey.pairs += pairs;
    survey.fours += fours;
  }
  survey.least = least;
  survey.most = most;
  survey.smallest = smallest;
}

/** Writes the slice's rows to `out`, with `2 ^ shift` features in a word and their squared lengths as offsets. */
export function storeRows(slice: Slice, floor: f64, step: f64, shift: i32, out: Pivots): void {
  const scale = 1 / step;
  const features = out.features;
  const words = out.values;
  let used = at<i32>(out.starts, slice.first);
  entry = 0;
  for (let row = 0; row < slice.count; row++) {
    const end = entry + slice.lengthOf(row);
    let squaredLength = 0;
    let last = -1;
    let word = 0;
    for (let k = 0, length = floor === 0 ? end - entry : slice.cols; k < length; k++) {
      const value = inline.always(nextValue(slice, floor, k, end));
      const multiple = <i32>Math.floor(value * scale + 0.5);
      if (multiple === 0) continue;
      const isNew = column >> shift !== last;
      last = column >> shift;
      used += <i32>isNew;
      word = select(0, word, isNew) | ((multiple & 0xffff) << ((32 >> shift) * column));
      put<i32>(features, used - 1, last);
      put<i32>(words, used - 1, word);
      squaredLength += multiple * multiple;
    }
    put<i32>(out.offsets, slice.first + row, squaredLength);
    put<i32>(out.ends, slice.first + row, used);
  }
}
