const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const LOWER_E = 101;
const CASE_BIT = 32;

// A whole number below 2^53 and these powers are exact, so one division or product rounds correctly
// (Clinger, 1990). Longer numbers take twice the precision, or else the engine's own conversion.
export const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const latin1 = new TextDecoder("latin1");

/** Where {@link readDecimal} puts its number; a returned fraction would have to be allocated. */
export const decimal = new Float64Array(1);

/**
 * Reads the decimal number that begins at `start` into `decimal[0]`, which is NaN if there is none,
 * and returns where it ends. The bytes must end in something other than a number.
 */
export function readDecimal(bytes: Uint8Array, start: number): number {
  let at = start;
  const sign = bytes[at];
  if (sign === MINUS || sign === PLUS) at++;
  const firstDigit = at;
  let mantissa = 0;
  let digit = bytes[at] - ZERO;
  for (; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) mantissa = mantissa * 10 + digit;
  let digits = at - firstDigit;
  let exponent = 0;
  if (digit === POINT - ZERO) {
    const point = at;
    for (digit = bytes[++at] - ZERO; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) {
      mantissa = mantissa * 10 + digit;
    }
    exponent = point + 1 - at;
    digits -= exponent;
  }
  const lastDigit = at;
  if ((bytes[at] | CASE_BIT) === LOWER_E) {
    const exponentSign = bytes[++at];
    if (exponentSign === MINUS || exponentSign === PLUS) at++;
    let written = 0;
    if ((bytes[at] - ZERO) >>> 0 > 9) digits = 0;
    for (; (bytes[at] - ZERO) >>> 0 <= 9; at++) {
      written = Math.min(written * 10 + bytes[at] - ZERO, 2 ** 26);
    }
    exponent += exponentSign === MINUS ? -written : written;
  }

  let magnitude = Number.NaN;
  if (digits > 0 && Math.abs(exponent) < POWERS.length) {
    if (mantissa <= Number.MAX_SAFE_INTEGER) {
      magnitude = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    } else if (exponent <= 0 && mantissa < 1e22) {
      magnitude = longQuotient(bytes, firstDigit, lastDigit, POWERS[-exponent]);
    }
  }
  if (digits > 0 && Number.isNaN(magnitude)) {
    magnitude = Number(latin1.decode(bytes.subarray(firstDigit, at)));
  }
  decimal[0] = sign === MINUS ? -magnitude : magnitude;
  return at;
}

/**
 * Up to 22 digits over a power of ten, as a quotient and the correction that its remainder gives. It
 * is NaN if the sum lies so near the middle of two doubles that the rounding is in doubt.
 */
export function longQuotient(
  bytes: Uint8Array,
  start: number,
  end: number,
  divisor: number,
): number {
  let head = 0;
  let tail = 0;
  let shift = 1;
  for (let at = start; at < end; at++) {
    if (bytes[at] === POINT) continue;
    if (head < 1e14) {
      head = head * 10 + (bytes[at] - ZERO);
    } else {
      tail = tail * 10 + (bytes[at] - ZERO);
      shift *= 10;
    }
  }
  const high = head * shift;
  const low = productError(head, shift) + tail;
  const quotient = high / divisor;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) / divisor;
  const rounded = quotient + correction * (1 + 1e-9);
  return rounded === quotient + correction * (1 - 1e-9) ? rounded : Number.NaN;
}

/** What rounding takes from `a * b`, exactly (Dekker, 1971). */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
