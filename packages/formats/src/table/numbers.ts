// Numbers as people write them: 1.234,5   1,234.5   1 234   1'234   −5   (5)   $5   5 €   12%   13:45

import { foldText } from "@maxmargin/core/internal";

/** A character that may stand before a fraction. */
export type Mark = "." | ",";

/** A percentage is read as a fraction, and a clock time as hours. */
export type Unit = "percentages" | "times";

export interface WrittenNumber {
  /** The value. If it is unclear, its mark is read as the decimal one. */
  readonly value: number;
  /** The decimal mark that it shows or implies. */
  readonly mark?: Mark;
  /** Whether the mark could as well divide thousands, as in 1,234. */
  readonly isUnclear: boolean;
  readonly currency?: string;
  readonly unit?: Unit;
}

const ZERO = 48;
const MAX_LENGTH = 400;
const BEYOND_ASCII = /[^ -~]/;
const PARTS =
  /^([+-]?)(?:((?:[A-Z]{1,2}(?=\$))?\p{Sc}) ?([+-]?))?([\d.,](?:[\d.,' ]*[\d.,])?)([eE][+-]?\d+)?(?: ?(%)| ?(\p{Sc}))?$/u;
const CLOCK = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?([ap])m)?$/i;
const UNCLEAR = /^[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^(\d*)(?:([.,])(\d*))?$/;
// The middle groups have two digits in India.
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)([.,])(\d*))?$/;

// Up to 15 digits and their power of ten are exact, so one division rounds correctly.
const SHORT_LENGTH = 15;

/** The value of text as plain as -12.5, which most cells are, and else NaN. It is the fast path. */
export function shortDecimal(text: string): number {
  if (text.length > SHORT_LENGTH) return Number.NaN;
  const sign = text[0] === "-" ? -1 : 1;
  let mantissa = 0;
  let divisor = 0;
  let digits = 0;
  for (let at = sign < 0 ? 1 : 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit >>> 0 <= 9) {
      mantissa = 10 * mantissa + digit;
      divisor *= 10;
      digits++;
    } else if (text[at] === "." && divisor === 0) {
      divisor = 1;
    } else {
      return Number.NaN;
    }
  }
  return digits === 0 ? Number.NaN : (sign * mantissa) / (divisor || 1);
}

/** Reads text with no space around it. */
export function readNumber(text: string): WrittenNumber | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const plain = (BEYOND_ASCII.test(text) ? foldText(text).toUpperCase() : text)
    .replace(/^[−–]/, "-")
    .replace(/^\((.*)\)$/, "-$1")
    .replaceAll("’", "'");
  const parts = PARTS.exec(plain);
  if (!parts) return readClock(plain);
  const [, outerSign, before, innerSign = "", body, exponent = "", percent, after] = parts;
  const digits = splitDigits(body);
  if (!digits) return undefined;
  const power = Number(exponent.slice(1)) - (percent ? 2 : 0);
  const value = Number(`${outerSign}${innerSign}${digits.whole}.${digits.fraction}e${power}`);
  if (!Number.isFinite(value)) return undefined;
  const isUnclear = exponent === "" && UNCLEAR.test(body);
  return {
    value,
    mark: digits.mark,
    isUnclear,
    currency: before ?? after,
    unit: percent ? "percentages" : undefined,
  };
}

function readClock(text: string): WrittenNumber | undefined {
  const [, hour, minutes, seconds = "0", half] = CLOCK.exec(text) ?? [];
  if (hour === undefined) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const value = hours + Number(minutes) / 60 + Number(seconds) / 3600;
  return { value, isUnclear: false, unit: "times" };
}

function splitDigits(body: string): { whole: string; fraction: string; mark?: Mark } | undefined {
  const ungrouped = UNGROUPED.exec(body);
  if (ungrouped) {
    const [, whole, mark, fraction = ""] = ungrouped;
    return { whole, fraction, mark: asMark(mark) };
  }
  const grouped = GROUPED.exec(body);
  if (!grouped) return undefined;
  const [, whole, divider, mark, fraction = ""] = grouped;
  const implied = { ".": ",", ",": "." }[divider];
  return { whole: whole.replaceAll(divider, ""), fraction, mark: asMark(mark ?? implied) };
}

function asMark(text: string | undefined): Mark | undefined {
  return text === "." || text === "," ? text : undefined;
}

/** The value of an unclear number whose mark turns out to divide thousands. */
export function asThousands(value: number): number {
  return Number((value * 1000).toPrecision(12));
}
