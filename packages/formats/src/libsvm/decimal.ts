const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const LOWER_E = 101;
const CASE_BIT = 32;

// A whole number below 2^53 and these powers are exact, so one division or product rounds correctly
// (Clinger, 1990). Longer numbers go through the engine's own conversion.
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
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

  if (digits === 0) {
    decimal[0] = Number.NaN;
  } else if (mantissa > Number.MAX_SAFE_INTEGER || exponent < -22 || exponent > 22) {
    decimal[0] = Number(latin1.decode(bytes.subarray(start, at)));
  } else {
    const magnitude = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    decimal[0] = sign === MINUS ? -magnitude : magnitude;
  }
  return at;
}
