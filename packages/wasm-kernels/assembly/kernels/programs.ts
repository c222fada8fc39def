// Runs a kernel's program over a tile of measures, in place. The tile is taken a chunk at a time, and
// each step writes its results for the whole chunk to a slot of its own:
//
//   | tile | slot of step 0 | slot of step 1 | ...
//
// So the choice of an operation is made once for 64 vectors, and the slots stay in the first-level
// cache. The last step writes to the tile. Core's compute/kernels/program.ts is the reference.

import { multiplyAdd } from "../lanes";
import { applyFormula, exponentiate, raise, tanh } from "./formulas";
import { LINE } from "./panels";
import { Formula, Operation, Pivots, Rows, Shape, Step } from "./records";

/** The driver provides this much room for the tile, and keeps a band within it. */
export const TILE_BYTES: usize = 8192;
const CHUNK_BYTES: usize = 1024;
const MAX_STEPS: usize = 64;
/** The tile and the slots. */
export const SCRATCH_BYTES: usize = TILE_BYTES + MAX_STEPS * CHUNK_BYTES;

/** The natural logarithm. With `x = 2^e m` and `s = (m - 1) / (m + 1)`, it is `e ln 2 + 2 atanh s`. */
function logarithm<T>(x: v128): v128 {
  const one = v128.splat<T>(<T>1);
  // Less the bits of the root of a half, the exponent field holds the `e` that leaves `m` nearest to 1.
  const shifted = v128.splat<T>(<T>Math.SQRT1_2);
  const e =
    sizeof<T>() === 4
      ? i32x4.shr_s(i32x4.sub(x, shifted), 23)
      : i64x2.shr_s(i64x2.sub(x, shifted), 52);
  const m = sizeof<T>() === 4 ? i32x4.sub(x, i32x4.shl(e, 23)) : i64x2.sub(x, i64x2.shl(e, 52));
  const whole =
    sizeof<T>() === 4
      ? f32x4.convert_i32x4_s(e)
      : f64x2.convert_low_i32x4_s(i32x4.shuffle(e, e, 0, 2, 0, 2));
  const s = v128.div<T>(v128.sub<T>(m, one), v128.add<T>(m, one));
  let series = v128.splat<T>(<T>0);
  for (let order: T = sizeof<T>() === 4 ? 9 : 21; order > 0; order -= 2)
    series = multiplyAdd<T>(series, v128.mul<T>(s, s), v128.splat<T>(<T>2 / order));
  const result = multiplyAdd<T>(whole, v128.splat<T>(<T>Math.LN2), v128.mul<T>(series, s));
  // Where x is 0, infinite, negative or NaN, x / x is no 1 or x has no root, and this is the logarithm.
  const root = v128.sqrt<T>(x);
  const special = v128.sub<T>(root, v128.div<T>(one, root));
  return v128.bitselect(result, special, v128.eq<T>(v128.div<T>(root, root), one));
}

function operate<T>(operation: i32, a: v128, b: v128): v128 {
  if (operation === Operation.Add) return v128.add<T>(a, b);
  if (operation === Operation.Subtract) return v128.sub<T>(a, b);
  if (operation === Operation.Multiply) return v128.mul<T>(a, b);
  if (operation === Operation.Divide)
    return v128.and(v128.div<T>(a, b), v128.ne<T>(a, v128.splat<T>(<T>0)));
  if (operation === Operation.Root) return v128.sqrt<T>(a);
  if (operation === Operation.Min) return v128.min<T>(a, b);
  if (operation === Operation.Max) return v128.max<T>(a, b);
  return operation === Operation.Abs ? v128.abs<T>(a) : logarithm<T>(a);
}

/** Inlined with a constant operation, this is a loop with no test in it. */
function each<T>(operation: i32, a: usize, b: usize, out: usize, bytes: usize): void {
  for (let byte: usize = 0; byte < bytes; byte += 16)
    v128.store(
      out + byte,
      inline.always(operate<T>(operation, v128.load(a + byte), v128.load(b + byte))),
    );
}

/** Does an operation on `bytes` of the slots `a` and `b`. The commonest have loops of their own. */
function runStep<T>(operation: i32, a: usize, b: usize, out: usize, bytes: usize): void {
  // At these powers of two, the exponential is 0 and infinite.
  const most: f64 = (sizeof<T>() === 4 ? 128 : 1024) * Math.LN2;
  if (operation === Operation.Exp)
    exponentiate<T>(a, out, bytes, Math.LOG2E, Math.LN2 - most, most);
  else if (operation === Operation.Tanh) tanh<T>(a, out, bytes);
  else if (operation === Operation.Power) raise<T>(a, out, bytes, 1, 0, <i32>load<T>(b));
  else if (operation === Operation.Multiply)
    inline.always(each<T>(Operation.Multiply, a, b, out, bytes));
  else if (operation === Operation.Add) inline.always(each<T>(Operation.Add, a, b, out, bytes));
  else inline.always(each<T>(operation, a, b, out, bytes));
}

/** `rowNorms` are those of the band, and `pivotNorms` begin at the tile's first pivot. */
function runProgram<T>(
  formula: Formula,
  tile: usize,
  tileBytes: usize,
  bandBytes: usize,
  rowNorms: usize,
  pivotNorms: usize,
): void {
  const slots = tile + TILE_BYTES;
  const count = <usize>formula.degree;
  const unit = v128.splat<T>(<T>formula.gamma);
  const least = v128.splat<T>(<T>formula.coef0);
  for (let start: usize = 0; start < tileBytes; start += CHUNK_BYTES) {
    const bytes = min(CHUNK_BYTES, tileBytes - start);
    for (let position: usize = 0; position < count; position++) {
      const step = changetype<Step>(
        changetype<usize>(formula) + offsetof<Formula>() + position * offsetof<Step>(),
      );
      const operation = <i32>step.operation;
      const isLast = position === count - 1;
      const out = isLast ? tile + start : slots + position * CHUNK_BYTES;
      if (operation > Operation.PivotNorm) {
        const a = slots + <usize>step.first * CHUNK_BYTES;
        runStep<T>(operation, a, slots + <usize>step.second * CHUNK_BYTES, out, bytes);
      } else if (operation === Operation.Measure) {
        for (let byte: usize = 0; byte < bytes; byte += 16)
          v128.store(
            out + byte,
            v128.pmax<T>(v128.mul<T>(v128.load(tile + start + byte), unit), least),
          );
      } else if (operation !== Operation.Constant || start === 0 || isLast) {
        // A line of the tile lies within the values of one pivot. A constant stays from the first chunk on.
        for (let line: usize = 0; line < bytes; line += LINE) {
          const pivot = (start + line) / bandBytes;
          const norms = rowNorms + start + line - pivot * bandBytes;
          const same = v128.splat<T>(
            operation === Operation.PivotNorm
              ? load<T>(pivotNorms + pivot * sizeof<T>())
              : <T>step.first,
          );
          for (let byte: usize = 0; byte < LINE; byte += 16)
            v128.store(
              out + line + byte,
              operation === Operation.RowNorm ? v128.load(norms + byte) : same,
            );
        }
      }
    }
  }
}

/** Turns a tile of measures, of one band and `count` pivots from `first` on, into kernel values. */
export function applyKernel<T>(
  formula: Formula,
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  count: i32,
  tile: usize,
): void {
  const bandBytes = rows.bandBytes;
  const bytes = <usize>count * bandBytes;
  if (formula.shape === Shape.Program) {
    const rowNorms = rows.norms + <usize>band * bandBytes;
    runProgram<T>(
      formula,
      tile,
      bytes,
      bandBytes,
      rowNorms,
      pivots.norms + <usize>first * sizeof<T>(),
    );
  } else {
    applyFormula<T>(formula, tile, tile + bytes);
  }
}
