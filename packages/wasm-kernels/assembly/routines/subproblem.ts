// The inner SMO, on a working set whose matrix has rows of `stride` values of type T.
//
// Scores are kept in T as well, less a shift that puts the violating ones near zero, so f32 still
// resolves a tenth of the gap. They go back with that rounding, and the caller recomputes true scores
// in f64 from the steps. `value` stays in f64, so bounds are met exactly.
//
// The scratch holds arrays of T: the scores, half the diagonal, and for each group two arrays of tags.
// A scan replaces the low bits of each key by its variable's tag, so the largest key names its own
// position. The tag is all ones (a NaN, which loses every comparison) where a variable is of the other
// group, has no row or is padding, and where it cannot rise (the first array) or cannot fall (the second).

import { at, largestLane, multiplyAdd, put } from "../lanes";
import { extreme } from "./selection";

const MIN_CURVATURE: f64 = 1e-12;
// A pair's best step falls short once its neighbours have answered it. Going a fifth further, as in
// successive over-relaxation, keeps 96% of the gain and saves a tenth of the steps. A few variables
// have few neighbours, and exact steps end on their exact optimum.
const OVERSTEP: f64 = 1.2;
const MIN_OVERSTEPPING_SIZE = 128;

// The subproblem in hand. An instance runs one at a time.
let matrix: usize = 0;
let starts: usize = 0;
let rowBytes: usize = 0;
let values: usize = 0;
let lowers: usize = 0;
let uppers: usize = 0;
let scores: usize = 0;
let halfDiagonal: usize = 0;
let tags: usize = 0;
let split: i32 = 0;
/** The bits of a key that hold a position. */
let positionBits: i32 = 0;

function rowOf<T>(i: i32): usize {
  return matrix + (starts ? at<usize>(starts, i) * sizeof<T>() : <usize>i * rowBytes);
}

function riseTags(group: i32): usize {
  return tags + <usize>(2 * group) * rowBytes;
}

function fallTags(group: i32): usize {
  return riseTags(group) + rowBytes;
}

function setTag<T>(array: usize, i: i32, isBarred: bool): void {
  if (sizeof<T>() === 4) put<i32>(array, i, isBarred ? -1 : i);
  else put<i64>(array, i, isBarred ? -1 : i);
}

function setValue<T>(i: i32, value: f64): void {
  put<f64>(values, i, value);
  setTag<T>(riseTags(<i32>(i >= split)), i, value >= at<f64>(uppers, i));
  setTag<T>(fallTags(<i32>(i >= split)), i, value <= at<f64>(lowers, i));
}

/** All bits of a key but those of its position. */
function keyBits<T>(): v128 {
  return sizeof<T>() === 4 ? i32x4.splat(~positionBits) : i64x2.splat(~(<i64>positionBits));
}

function tagged(keys: v128, bits: v128, tag: usize): v128 {
  return v128.or(v128.and(keys, bits), v128.load(tag));
}

/** The position that the largest of the keys names, or -1 if no key took part. */
function winner<T>(even: v128, odd: v128): i32 {
  const best = largestLane<T>(v128.pmax<T>(even, odd));
  if (best === <T>-Infinity) return -1;
  if (sizeof<T>() === 4) return reinterpret<i32>(<f32>best) & positionBits;
  return <i32>reinterpret<i64>(<f64>best) & positionBits;
}

/**
 * The position of the largest `sign * (score - near)`. Keys have few digits to spare, so `near` must
 * be about the winning score.
 */
function findExtreme<T>(tag: usize, sign: T, near: T): i32 {
  const signs = v128.splat<T>(sign);
  const shifts = v128.splat<T>(-sign * near);
  const bits = keyBits<T>();
  let even = v128.splat<T>(<T>-Infinity);
  let odd = even;
  const end = scores + rowBytes;
  for (let score = scores; score < end; score += 32) {
    even = v128.pmax<T>(even, tagged(multiplyAdd<T>(v128.load(score), signs, shifts), bits, tag));
    odd = v128.pmax<T>(
      odd,
      tagged(multiplyAdd<T>(v128.load(score, 16), signs, shifts), bits, tag + 16),
    );
    tag += 32;
  }
  return winner<T>(even, odd);
}

/** `scores -= step * (row i - row j)`, and then `findExtreme` upwards, in one pass. */
function updateAndFind<T>(step: f64, i: i32, j: i32, tag: usize): i32 {
  const steps = v128.splat<T>(<T>-step);
  const near = v128.splat<T>(at<T>(scores, i));
  const bits = keyBits<T>();
  let rowI = rowOf<T>(i);
  let rowJ = rowOf<T>(j);
  let even = v128.splat<T>(<T>-Infinity);
  let odd = even;
  const end = scores + rowBytes;
  for (let score = scores; score < end; score += 32) {
    const first = multiplyAdd<T>(
      v128.sub<T>(v128.load(rowI), v128.load(rowJ)),
      steps,
      v128.load(score),
    );
    const second = multiplyAdd<T>(
      v128.sub<T>(v128.load(rowI, 16), v128.load(rowJ, 16)),
      steps,
      v128.load(score, 16),
    );
    v128.store(score, first);
    v128.store(score, second, 16);
    even = v128.pmax<T>(even, tagged(v128.sub<T>(first, near), bits, tag));
    odd = v128.pmax<T>(odd, tagged(v128.sub<T>(second, near), bits, tag + 16));
    rowI += 32;
    rowJ += 32;
    tag += 32;
  }
  return winner<T>(even, odd);
}

/** What pairs gain, signed as their violation is, from their scores, half diagonals and kernel values. */
function gains<T>(violations: v128, halves: v128, shared: v128, floor: v128): v128 {
  const curvatures = v128.pmax<T>(floor, v128.sub<T>(halves, shared));
  return v128.div<T>(v128.mul<T>(violations, v128.abs<T>(violations)), curvatures);
}

/** The partner that gains most with `i`, by the second-order rule. */
function findPartner<T>(i: i32, tag: usize): i32 {
  const own = v128.splat<T>(at<T>(scores, i));
  const ownHalf = v128.splat<T>(at<T>(halfDiagonal, i));
  const floor = v128.splat<T>(<T>(MIN_CURVATURE / 2));
  const bits = keyBits<T>();
  let half = halfDiagonal;
  let row = rowOf<T>(i);
  let even = v128.splat<T>(<T>-Infinity);
  let odd = even;
  const end = scores + rowBytes;
  for (let score = scores; score < end; score += 32) {
    const first = gains<T>(
      v128.sub<T>(own, v128.load(score)),
      v128.add<T>(ownHalf, v128.load(half)),
      v128.load(row),
      floor,
    );
    const second = gains<T>(
      v128.sub<T>(own, v128.load(score, 16)),
      v128.add<T>(ownHalf, v128.load(half, 16)),
      v128.load(row, 16),
      floor,
    );
    even = v128.pmax<T>(even, tagged(first, bits, tag));
    odd = v128.pmax<T>(odd, tagged(second, bits, tag + 16));
    half += 32;
    row += 32;
    tag += 32;
  }
  return winner<T>(even, odd);
}

function violationOf<T>(i: i32, j: i32): f64 {
  return i < 0 || j < 0 ? 0 : <f64>(at<T>(scores, i) - at<T>(scores, j));
}

function curvatureOf<T>(i: i32, j: i32): f64 {
  const half =
    <f64>at<T>(halfDiagonal, i) + <f64>at<T>(halfDiagonal, j) - <f64>at<T>(rowOf<T>(i), j);
  return max(2 * half, MIN_CURVATURE);
}

/** The partner of `i` in its group, or -1 if that group's gap is within the tolerance. */
function partnerOf<T>(i: i32, group: i32, tolerance: f64): i32 {
  if (i < 0) return -1;
  const best = findPartner<T>(i, fallTags(group));
  if (violationOf<T>(i, best) > tolerance) return best;
  // The best partner need not be the farthest, which decides the gap.
  const farthest = findExtreme<T>(fallTags(group), <T>-1, at<T>(scores, i));
  if (!(violationOf<T>(i, farthest) > tolerance)) return -1;
  return violationOf<T>(i, best) > 0 ? best : farthest;
}

function gainOf<T>(i: i32, j: i32): f64 {
  return j < 0 ? -1 : (violationOf<T>(i, j) * violationOf<T>(i, j)) / curvatureOf<T>(i, j);
}

function solvePairs<T>(groups: i32, reach: f64, tolerance: f64, maxSteps: i32): i32 {
  let first = findExtreme<T>(riseTags(0), <T>1, <T>0);
  let second = groups === 2 ? findExtreme<T>(riseTags(1), <T>1, <T>0) : -1;
  for (let steps = 0; steps < maxSteps; steps++) {
    const firstPartner = partnerOf<T>(first, 0, tolerance);
    const secondPartner = partnerOf<T>(second, 1, tolerance);
    const isSecond = gainOf<T>(second, secondPartner) > gainOf<T>(first, firstPartner);
    const i = isSecond ? second : first;
    const j = isSecond ? secondPartner : firstPartner;
    if (j < 0) return steps;

    const headroom = at<f64>(uppers, i) - at<f64>(values, i);
    const legroom = at<f64>(values, j) - at<f64>(lowers, j);
    const step = min((reach * violationOf<T>(i, j)) / curvatureOf<T>(i, j), min(headroom, legroom));
    setValue<T>(i, step === headroom ? at<f64>(uppers, i) : at<f64>(values, i) + step);
    setValue<T>(j, step === legroom ? at<f64>(lowers, j) : at<f64>(values, j) - step);
    const next = updateAndFind<T>(step, i, j, riseTags(<i32>isSecond));
    let other = isSecond ? first : second;
    if (other >= 0) other = findExtreme<T>(riseTags(<i32>!isSecond), <T>1, at<T>(scores, other));
    first = isSecond ? other : next;
    second = isSecond ? next : other;
  }
  return maxSteps;
}

function solveSingles<T>(tolerance: f64, maxSteps: i32): i32 {
  for (let steps = 0; steps < maxSteps; steps++) {
    const rising = findExtreme<T>(riseTags(0), <T>1, <T>0);
    const falling = findExtreme<T>(fallTags(0), <T>-1, <T>0);
    const upwards = rising < 0 ? 0 : <f64>at<T>(scores, rising);
    const downwards = falling < 0 ? 0 : -(<f64>at<T>(scores, falling));
    if (!(max(upwards, downwards) > tolerance)) return steps;

    const i = upwards >= downwards ? rising : falling;
    const before = at<f64>(values, i);
    const curvature = max(2 * <f64>at<T>(halfDiagonal, i), MIN_CURVATURE);
    const ideal = before + <f64>at<T>(scores, i) / curvature;
    setValue<T>(i, min(max(ideal, at<f64>(lowers, i)), at<f64>(uppers, i)));
    const changes = v128.splat<T>(<T>(before - at<f64>(values, i)));
    const row = rowOf<T>(i);
    const out = scores;
    for (let byte: usize = 0, end = rowBytes; byte < end; byte += 16) {
      v128.store(out + byte, multiplyAdd<T>(v128.load(row + byte), changes, v128.load(out + byte)));
    }
  }
  return maxSteps;
}

/** Pair steps see only differences, so a group's scores are kept less the highest that can rise. */
function shiftOf(score: usize, start: i32, end: i32): f64 {
  const first = <usize>start * 8;
  const highest = extreme(score + first, values + first, uppers + first, end - start, 1);
  return highest === -Infinity ? 0 : highest;
}

function solve<T>(score: usize, size: i32, groups: i32, tolerance: f64, maxSteps: i32): i32 {
  memory.fill(scores, 0, 2 * rowBytes);
  memory.fill(tags, 0xff, 4 * rowBytes);
  const firstShift = groups > 0 ? shiftOf(score, 0, split) : 0;
  const secondShift = shiftOf(score, split, size);
  for (let i = 0; i < size; i++) {
    put<T>(scores, i, <T>(at<f64>(score, i) - (i < split ? firstShift : secondShift)));
    if (starts && at<i32>(starts, i) < 0) continue;
    put<T>(halfDiagonal, i, at<T>(rowOf<T>(i), i) / 2);
    setValue<T>(i, at<f64>(values, i));
  }
  const steps =
    groups === 0
      ? solveSingles<T>(tolerance, maxSteps)
      : solvePairs<T>(groups, size < MIN_OVERSTEPPING_SIZE ? 1 : OVERSTEP, tolerance, maxSteps);
  for (let i = 0; i < size; i++) {
    put<f64>(score, i, <f64>at<T>(scores, i) + (i < split ? firstShift : secondShift));
  }
  return steps;
}

export function solveSubproblem(
  valueSize: i32,
  block: usize,
  rowStarts: usize,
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
  starts = rowStarts;
  rowBytes = <usize>(stride * valueSize);
  values = value;
  lowers = lower;
  uppers = upper;
  scores = scratch;
  halfDiagonal = scratch + rowBytes;
  tags = scratch + 2 * rowBytes;
  positionBits = <i32>(<u32>-1 >> clz(stride));
  split = groups === 2 ? secondGroup : size;
  if (valueSize === 4) return solve<f32>(score, size, groups, tolerance, maxSteps);
  return solve<f64>(score, size, groups, tolerance, maxSteps);
}
