// The inner SMO, on a working set whose matrix has rows of `stride` values of type T.
//
// Scores are kept in T as well, less a shift that puts the violating ones near zero, so f32 still
// resolves a tenth of the gap. The caller recomputes true scores in f64 from the steps. `value`
// stays in f64, so bounds are met exactly.
//
// The scratch holds arrays of T: the scores, the diagonal, and for each group two masks. These are
// all ones (a NaN, which loses every comparison) where a variable is of the other group or is
// padding, and where it cannot rise (the first mask) or cannot fall (the second).

import { at, largestLane, multiplyAdd, put } from "../lanes";

const MIN_CURVATURE: f64 = 1e-12;

// The subproblem in hand. An instance runs one at a time.
let matrix: usize = 0;
let rowBytes: usize = 0;
let values: usize = 0;
let lowers: usize = 0;
let uppers: usize = 0;
let scores: usize = 0;
let diagonal: usize = 0;
let masks: usize = 0;
let split: i32 = 0;

// What the last scan found.
let highest: f64 = 0;
let lowest: f64 = 0;
let gain: f64 = 0;

function rowOf(i: i32): usize {
  return matrix + <usize>i * rowBytes;
}

function riseMask(group: i32): usize {
  return masks + <usize>(2 * group) * rowBytes;
}

function fallMask(group: i32): usize {
  return riseMask(group) + rowBytes;
}

function setMask<T>(mask: usize, i: i32, isSet: bool): void {
  if (sizeof<T>() === 4) put<i32>(mask, i, -(<i32>isSet));
  else put<i64>(mask, i, -(<i64>isSet));
}

function setValue<T>(i: i32, value: f64): void {
  put<f64>(values, i, value);
  setMask<T>(riseMask(<i32>(i >= split)), i, value >= at<f64>(uppers, i));
  setMask<T>(fallMask(<i32>(i >= split)), i, value <= at<f64>(lowers, i));
}

/** The position of each lane. An f64 lane holds its position in both halves. */
function lanePositions<T>(): v128 {
  return sizeof<T>() === 4 ? i32x4(0, 1, 2, 3) : i32x4(0, 0, 1, 1);
}

/** The position that goes with the largest lane of `best`. */
function winner<T>(best: v128, positions: v128): i32 {
  const tied = v128.and(positions, v128.eq<T>(best, v128.splat<T>(largestLane<T>(best))));
  const folded = i32x4.max_s(tied, i64x2.shuffle(tied, tied, 1, 0));
  return max(i32x4.extract_lane(folded, 0), i32x4.extract_lane(folded, 1));
}

/** `scores -= step * (row i - row j)`; without `j`, `scores -= step * row i`. */
function update<T>(step: f64, i: i32, j: i32): void {
  const steps = v128.splat<T>(<T>-step);
  const rowI = rowOf(i);
  const rowJ = rowOf(max(j, 0));
  const keep = i32x4.splat(j < 0 ? 0 : -1);
  const out = scores;
  const end = rowBytes;
  for (let byte: usize = 0; byte < end; byte += 16) {
    const change = v128.sub<T>(v128.load(rowI + byte), v128.and(v128.load(rowJ + byte), keep));
    v128.store(out + byte, multiplyAdd<T>(change, steps, v128.load(out + byte)));
  }
}

/** The position of the largest `sign * score` that the mask lets through; sets `highest` to it. */
function findHighest<T>(mask: usize, sign: T): i32 {
  const from = scores;
  const end = rowBytes;
  const signs = v128.splat<T>(sign);
  const advance = i32x4.splat(16 / sizeof<T>());
  let best = v128.splat<T>(<T>-Infinity);
  let positions = lanePositions<T>();
  let found = i32x4.splat(0);
  for (let byte: usize = 0; byte < end; byte += 16) {
    const keys = v128.or(v128.mul<T>(v128.load(from + byte), signs), v128.load(mask + byte));
    // Positions only rise, so a maximum keeps the latest improvement.
    found = i32x4.max_s(found, v128.and(positions, v128.gt<T>(keys, best)));
    best = v128.pmax<T>(best, keys);
    positions = i32x4.add(positions, advance);
  }
  highest = <f64>largestLane<T>(best);
  return winner<T>(best, found);
}

/** The partner that gains most with `i`, by the second-order rule; sets `gain` and `lowest`. */
function findPartner<T>(i: i32, mask: usize): i32 {
  const from = scores;
  const diagonals = diagonal;
  const end = rowBytes;
  const row = rowOf(i);
  const own = v128.splat<T>(at<T>(scores, i));
  const ownDiagonal = v128.splat<T>(at<T>(diagonal, i));
  const floor = v128.splat<T>(<T>MIN_CURVATURE);
  const advance = i32x4.splat(16 / sizeof<T>());
  let best = v128.splat<T>(<T>0);
  let widest = best;
  let positions = lanePositions<T>();
  let found = i32x4.splat(0);
  for (let byte: usize = 0; byte < end; byte += 16) {
    const violation = v128.or(v128.sub<T>(own, v128.load(from + byte)), v128.load(mask + byte));
    const shared = v128.load(row + byte);
    const sum = v128.add<T>(ownDiagonal, v128.load(diagonals + byte));
    const curvature = v128.pmax<T>(floor, v128.sub<T>(sum, v128.add<T>(shared, shared)));
    const gains = v128.div<T>(v128.mul<T>(violation, v128.abs<T>(violation)), curvature);
    found = i32x4.max_s(found, v128.and(positions, v128.gt<T>(gains, best)));
    best = v128.pmax<T>(best, gains);
    widest = v128.pmax<T>(widest, violation);
    positions = i32x4.add(positions, advance);
  }
  gain = <f64>largestLane<T>(best);
  lowest = <f64>at<T>(scores, i) - <f64>largestLane<T>(widest);
  return winner<T>(best, found);
}

function stepOnPair<T>(groups: i32, tolerance: f64): bool {
  let i = -1;
  let j = -1;
  let bestGain: f64 = 0;
  let gap: f64 = 0;
  for (let group = 0; group < groups; group++) {
    const rising = findHighest<T>(riseMask(group), <T>1);
    if (highest === -Infinity) continue;
    const falling = findPartner<T>(rising, fallMask(group));
    gap = max(gap, highest - lowest);
    if (gain > bestGain) {
      bestGain = gain;
      i = rising;
      j = falling;
    }
  }
  if (gap <= tolerance || i < 0) return false;

  const shared = <f64>at<T>(rowOf(i), j);
  const curvature = <f64>at<T>(diagonal, i) + <f64>at<T>(diagonal, j) - 2 * shared;
  const ideal = <f64>(at<T>(scores, i) - at<T>(scores, j)) / max(curvature, MIN_CURVATURE);
  const headroom = at<f64>(uppers, i) - at<f64>(values, i);
  const legroom = at<f64>(values, j) - at<f64>(lowers, j);
  const step = min(ideal, min(headroom, legroom));
  setValue<T>(i, step === headroom ? at<f64>(uppers, i) : at<f64>(values, i) + step);
  setValue<T>(j, step === legroom ? at<f64>(lowers, j) : at<f64>(values, j) - step);
  update<T>(step, i, j);
  return true;
}

function stepOnOne<T>(tolerance: f64): bool {
  const rising = findHighest<T>(riseMask(0), <T>1);
  const urge = highest;
  const falling = findHighest<T>(fallMask(0), <T>-1);
  if (!(max(urge, highest) > tolerance)) return false;
  const i = urge >= highest ? rising : falling;
  const before = at<f64>(values, i);
  const ideal = before + <f64>at<T>(scores, i) / max(<f64>at<T>(diagonal, i), MIN_CURVATURE);
  setValue<T>(i, min(max(ideal, at<f64>(lowers, i)), at<f64>(uppers, i)));
  update<T>(at<f64>(values, i) - before, i, -1);
  return true;
}

/** Copies one group's scores, less the highest that can rise: pair steps see only differences. */
function loadScores<T>(score: usize, start: i32, end: i32, isShifted: bool): void {
  let shift: f64 = -Infinity;
  for (let i = start; i < end; i++) {
    if (at<f64>(values, i) < at<f64>(uppers, i)) shift = max(shift, at<f64>(score, i));
  }
  if (!isShifted || shift === -Infinity) shift = 0;
  for (let i = start; i < end; i++) put<T>(scores, i, <T>(at<f64>(score, i) - shift));
}

function solve<T>(score: usize, size: i32, groups: i32, tolerance: f64, maxSteps: i32): i32 {
  memory.fill(scores, 0, 2 * rowBytes);
  memory.fill(masks, 0xff, 4 * rowBytes);
  for (let i = 0; i < size; i++) {
    put<T>(diagonal, i, at<T>(rowOf(i), i));
    setValue<T>(i, at<f64>(values, i));
  }
  loadScores<T>(score, 0, split, groups > 0);
  loadScores<T>(score, split, size, groups > 0);
  let steps = 0;
  while (steps < maxSteps) {
    if (!(groups === 0 ? stepOnOne<T>(tolerance) : stepOnPair<T>(groups, tolerance))) break;
    steps++;
  }
  return steps;
}

export function solveSubproblem(
  valueSize: i32,
  block: usize,
  stride: i32,
  size: i32,
  score: usize,
  value: usize,
  lower: usize,
  upper: usize,
  groups: i32,
  secondGroup: i32,
  scratch: usize,
  tolerance: f64,
  maxSteps: i32,
): i32 {
  matrix = block;
  rowBytes = <usize>(stride * valueSize);
  values = value;
  lowers = lower;
  uppers = upper;
  scores = scratch;
  diagonal = scratch + rowBytes;
  masks = scratch + 2 * rowBytes;
  split = groups === 2 ? secondGroup : size;
  if (valueSize === 4) return solve<f32>(score, size, groups, tolerance, maxSteps);
  return solve<f64>(score, size, groups, tolerance, maxSteps);
}
