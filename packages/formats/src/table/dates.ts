// Dates as people write them, rewritten as ISO 8601, which is the one form that models read.

import { daysOf } from "@maxmargin/core/internal";

export type DateOrder = "dmy" | "mdy";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const TIME =
  /(?:,? +|T)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const BASIC = /^\d{8}T\d{4}/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
// With dots and a short year, only 01.02.24 is a date; 1.2.24 is as likely a version.
const YEAR_LAST = /^(?!\d\.\d\d?\.\d\d$|\d\d\.\d\.\d\d$)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- ]?([a-z]{3,9})\.?,?[- ]?(\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/i;
const MAX_LENGTH = 60;
// POSIX's rule for a year of two digits.
const FIRST_SHORT_YEAR = 69;

export function looksLikeDate(text: string): boolean {
  return toIsoDate(text, "dmy") !== undefined || toIsoDate(text, "mdy") !== undefined;
}

/** Whether a date has the dots that are used only where the day comes first. */
export function isDotted(text: string): boolean {
  return /^\d\d?\./.test(text);
}

/** The ISO 8601 form of a date, with its time if it has one. */
export function toIsoDate(text: string, order: DateOrder): string | undefined {
  if (text.length > MAX_LENGTH || !/\d\d/.test(text)) return undefined;
  if (BASIC.test(text)) return Number.isNaN(daysOf(text)) ? undefined : text;
  const spaced = text.replace(/\s/g, " ").replace(WEEKDAY, "");
  const time = TIME.exec(spaced);
  const date = splitDate(spaced.slice(0, time?.index), order);
  if (!date) return undefined;
  const [year, month, day] = date;
  const century = Number(year) < FIRST_SHORT_YEAR ? "20" : "19";
  const iso = `${year.padStart(4, century)}-${twoDigits(month)}-${twoDigits(day)}`;
  const whole = time ? `${iso}T${toIsoTime(time)}` : iso;
  return Number.isNaN(daysOf(whole)) ? undefined : whole;
}

function splitDate(text: string, order: DateOrder): string[] | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return [yearFirst[1], yearFirst[3], yearFirst[4]];
  const yearLast = YEAR_LAST.exec(text);
  if (yearLast) {
    const [, first, , second, year] = yearLast;
    return order === "dmy" ? [year, second, first] : [year, first, second];
  }
  const dayFirst = DAY_AND_NAME.exec(text);
  if (dayFirst) return [dayFirst[3], monthOf(dayFirst[2]), dayFirst[1]];
  const nameFirst = NAME_AND_DAY.exec(text);
  return nameFirst ? [nameFirst[3], monthOf(nameFirst[1]), nameFirst[2]] : undefined;
}

/** The month's number, or 0 for a word that is no month. */
function monthOf(name: string): string {
  return `${MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1}`;
}

function toIsoTime([, hour, minute, second = "", half, zone = "z"]: RegExpExecArray): string {
  const afternoon = half?.toLowerCase() === "pm" ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + afternoon : Number(hour);
  const offset = /^[+-]/.test(zone)
    ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`
    : "Z";
  return `${twoDigits(`${hours}`)}:${minute}${second}${offset}`;
}

function twoDigits(text: string): string {
  return text.padStart(2, "0");
}
