// The scan for a pair's second variable. Each lane rates one candidate, in f64; only the pivot's
// row has the type T of the kernel values. Better candidates are rare, so they take a branch.

import { at, loadPair } from "../lanes";

const MIN_CURVATURE: f64 = 1e-12;

/** As `GainRule` in core. */
enum Rule {
  Unclipped,
  Linear,
  Exact,
}

let bestGain: f64 = 0;

function gainsOf(rule: Rule, violations: v128, curvatures: v128, rooms: v128): v128 {
  const ideal = f64x2.div(violations, curvatures);
  const half = f64x2.splat(0.5);
  if (rule === Rule.Unclipped) {
    const hasRoom = f64x2.gt(rooms, f64x2.splat(0));
    return v128.and(f64x2.mul(ideal, f64x2.mul(violations, half)), hasRoom);
  }
  const steps = f64x2.pmin(ideal, rooms);
  if (rule === Rule.Linear) return f64x2.mul(steps, violations);
  return f64x2.mul(steps, f64x2.sub(violations, f64x2.mul(f64x2.mul(curvatures, steps), half)));
}

function scan<T>(
  rule: Rule,
  score: usize,
  value: usize,
  lower: usize,
  upper: usize,
  start: i32,
  end: i32,
  pivot: i32,
  row: usize,
  diagonal: usize,
): i32 {
  const ownScore = f64x2.splat(at<f64>(score, pivot));
  const ownDiagonal = f64x2.splat(at<f64>(diagonal, pivot));
  const headroom = f64x2.splat(at<f64>(upper, pivot) - at<f64>(value, pivot));
  const legroom = f64x2.splat(at<f64>(value, pivot) - at<f64>(lower, pivot));
  const floor = f64x2.splat(MIN_CURVATURE);
  let best = f64x2.splat(0);
  let found = -1;
  for (let next = start; next < end; next += 2) {
    // An odd last candidate shares a vector with the one before, which cannot win a second time.
    const j = min(next, end - 2);
    const byte = <usize>j * 8;
    const scores = v128.load(score + byte);
    const values = v128.load(value + byte);
    const rooms = v128.bitselect(
      f64x2.pmin(f64x2.sub(values, v128.load(lower + byte)), headroom),
      f64x2.pmin(f64x2.sub(v128.load(upper + byte), values), legroom),
      f64x2.gt(ownScore, scores),
    );
    const shared = loadPair<T>(row + <usize>j * sizeof<T>());
    const diagonals = f64x2.add(ownDiagonal, v128.load(diagonal + byte));
    const curvatures = f64x2.pmax(f64x2.sub(diagonals, f64x2.add(shared, shared)), floor);
    const violations = f64x2.pmax(f64x2.sub(ownScore, scores), f64x2.sub(scores, ownScore));
    const gains = inline.always(gainsOf(rule, violations, curvatures, rooms));
    if (!v128.any_true(f64x2.gt(gains, best))) continue;
    const first = f64x2.extract_lane(gains, 0);
    const second = f64x2.extract_lane(gains, 1);
    found = first >= second ? j : j + 1;
    best = f64x2.splat(max(first, second));
  }
  bestGain = f64x2.extract_lane(best, 0);
  return found;
}

/** The position of the best partner, or -1. There must be at least two candidates. */
export function bestPartner(
  size: i32,
  rule: Rule,
  score: usize,
  value: usize,
  lower: usize,
  upper: usize,
  start: i32,
  end: i32,
  pivot: i32,
  row: usize,
  diagonal: usize,
): i32 {
  return size === 4
    ? scan<f32>(rule, score, value, lower, upper, start, end, pivot, row, diagonal)
    : scan<f64>(rule, score, value, lower, upper, start, end, pivot, row, diagonal);
}

/** The rating of the partner that was found last. */
export function partnerGain(): f64 {
  return bestGain;
}
