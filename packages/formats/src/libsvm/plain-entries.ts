import { longQuotient, POWERS } from "./decimal.ts";

/** Where {@link readPlainEntries} leaves the number of entries that the arrays now hold. */
export const plain = { count: 0 };

/**
 * The hot loop: reads entries as plain as `12:-0.5` that follow the `held` entries, of which those
 * from `first` are this row's. It returns where the line ends, or where an entry of any other form
 * begins, be it right or wrong.
 */
export function readPlainEntries(
  bytes: Uint8Array,
  from: number,
  values: Float64Array,
  columns: Int32Array,
  first: number,
  held: number,
): number {
  // A bundler turns a module's constants into variables, which the engine would load at every use.
  const LINE_FEED = 10;
  const CARRIAGE_RETURN = 13;
  const SPACE = 32;
  const MINUS = 45;
  const POINT = 46;
  const ZERO = 48;
  const COLON = 58;
  const powers = POWERS;
  let count = held;
  let previous = count > first ? columns[count - 1] + 1 : -1;
  let done = from;
  for (;;) {
    let at = bytes[done] === SPACE ? done + 1 : done;
    const indexStart = at;
    let index = 0;
    let digit = bytes[at] - ZERO;
    for (; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) index = (index * 10 + digit) | 0;
    if (digit !== COLON - ZERO || at === indexStart || at > indexStart + 9 || index <= previous)
      break;

    const isNegative = bytes[++at] === MINUS;
    if (isNegative) at++;
    const valueStart = at;
    let value = 0;
    for (digit = bytes[at] - ZERO; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) {
      value = value * 10 + digit;
    }
    if (at === valueStart) break;
    const point = at;
    if (digit === POINT - ZERO) {
      for (digit = bytes[++at] - ZERO; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) {
        value = value * 10 + digit;
      }
    }
    const end = digit + ZERO;
    if (at > valueStart + 22 || (end !== SPACE && end !== LINE_FEED && end !== CARRIAGE_RETURN))
      break;
    if (value > Number.MAX_SAFE_INTEGER) {
      value = longQuotient(bytes, valueStart, at, powers[Math.max(at - point - 1, 0)]);
      if (Number.isNaN(value)) break;
    } else if (at > point) {
      value /= powers[at - point - 1];
    }
    values[count] = isNegative ? -value : value;
    columns[count++] = index - 1;
    previous = index;
    done = at;
  }
  plain.count = count;
  return done;
}
