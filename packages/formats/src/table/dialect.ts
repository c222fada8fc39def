// Chooses the delimiter and the quoting. Each candidate reads the first rows, and the one wins whose
// rows have one width and whose cells are single values.

import { numberOf } from "@maxmargin/core/internal";
import { looksLikeDate } from "./dates.ts";
import { commonestWidth, SAMPLE_ROWS } from "./layout.ts";
import { readNumber } from "./numbers.ts";
import type { TableOptions } from "./options.ts";
import { BLANKS, type Dialect, split } from "./split.ts";

// In the order in which they win a tie: a comma is the likeliest to be part of a cell.
const DELIMITERS = ["\t", ";", "|", ",", BLANKS];
// A row may span lines.
const SAMPLE_LINES = 5 * SAMPLE_ROWS;
const JUDGED_CELLS = 2000;
// A longer cell is prose, or a list.
const JUDGED_LENGTH = 200;
const MIN_ROWS_OF_CODES = 10;

interface Reading {
  readonly dialect: Dialect;
  readonly rows: readonly string[][];
  /** The share of the rows that have the commonest width, or 0 if few are split at all. */
  readonly evenness: number;
  readonly isBroken: boolean;
}

/** `text` is the start of the file. */
export function chooseDialect(text: string, options: TableOptions): Dialect {
  const sample = sampleOf(text);
  const { delimiter, like } = options;
  if (delimiter !== undefined) return withBestQuote(sample, delimiter, options).dialect;
  const remembered = like?.delimiter === undefined ? [] : [like.delimiter];
  const readings = [...new Set([...remembered, ...DELIMITERS])]
    .filter((each) => each === BLANKS || each === "," || sample.includes(each))
    .map((each) => withBestQuote(sample, each, options));
  const hasRival = readings.some((each) => each.dialect.delimiter !== BLANKS && each.evenness > 0);
  const scores = readings.map((reading) => {
    const isBlanks = reading.dialect.delimiter === BLANKS;
    const isOpen =
      !isBlanks || like?.delimiter === BLANKS || suitsBlanks(reading, hasRival, options);
    return isOpen ? scoreOf(sample, reading) : 0;
  });
  const best = Math.max(...scores);
  return (best > 0 ? readings[scores.indexOf(best)] : withBestQuote(sample, ",", options)).dialect;
}

/** Another way to read a text, in which all its rows have one width. */
export function otherDialect(text: string, own: Dialect): Dialect | undefined {
  const quotes = (["none", '"', "'"] as const).filter((quote) => quote !== own.quote);
  const others = [
    ...quotes.map((quote) => ({ delimiter: own.delimiter, quote })),
    ...DELIMITERS.filter((each) => each !== own.delimiter).map((delimiter) => ({
      ...own,
      delimiter,
    })),
  ];
  const whole = text.slice(0, text.lastIndexOf("\n") + 1);
  return others.find((dialect) => {
    const { evenness, isBroken } = read(whole, dialect, 0);
    return evenness === 1 && !isBroken;
  });
}

/** The first lines. The last one of a long text may be cut, and is left out. */
function sampleOf(text: string): string {
  const lines = text.split("\n", SAMPLE_LINES + 1);
  const mayBeCut = lines.length > SAMPLE_LINES || (text.length > 2 ** 18 && lines.length > 1);
  return `${(mayBeCut ? lines.slice(0, -1) : lines).join("\n")}\n`;
}

/** `most` is the number of rows, or 0 for all. */
function read(text: string, dialect: Dialect, most = SAMPLE_ROWS): Reading {
  const { data, errors } = split(text, dialect, false, most);
  const filled = data.filter((cells) => cells.join("").trim());
  const plain = filled.filter(([first]) => !first.startsWith("#"));
  const rows = plain.length > 0 ? plain : filled;
  const width = commonestWidth(rows.filter((cells) => cells.length > 1));
  const share = rows.filter((cells) => cells.length === width).length / rows.length;
  return { dialect, rows, evenness: share > 0.2 ? share : 0, isBroken: errors.length > 0 };
}

function withBestQuote(sample: string, delimiter: string, { quote, like }: TableOptions): Reading {
  const usual = read(sample, { delimiter, quote: quote ?? '"' });
  const isAsGood = (other: Reading): boolean => !other.isBroken && other.evenness >= usual.evenness;
  if (usual.isBroken && sample.includes(`\\${usual.dialect.quote}`)) {
    const escaped = read(sample, { ...usual.dialect, hasBackslashes: true });
    if (isAsGood(escaped)) return escaped;
  }
  if (quote !== undefined) return usual;
  if (like?.quote !== undefined && delimiter === (like.delimiter ?? ",")) {
    const remembered = read(sample, { delimiter, quote: like.quote });
    if (isAsGood(remembered)) return remembered;
  }
  // An apostrophe may begin a text now and then. Quotes are on many rows, and all close on their line.
  const opened = usual.rows.filter((cells) => cells.some((cell) => /^\s*'/.test(cell))).length;
  if (opened === 0 || 10 * opened < usual.rows.length) return usual;
  const single = read(sample, { delimiter, quote: "'" });
  const candidate =
    single.isBroken && sample.includes("\\'")
      ? read(sample, { delimiter, quote: "'", hasBackslashes: true })
      : single;
  const isWithinLines = !candidate.rows.some((cells) =>
    cells.some((cell) => /^\s*"|\n/.test(cell)),
  );
  return isAsGood(candidate) && isWithinLines ? candidate : usual;
}

function scoreOf(sample: string, reading: Reading): number {
  // One quote that is left open swallows the rows after it, which says little against the delimiter.
  const unquoted = reading.isBroken
    ? read(sample, { ...reading.dialect, quote: "none" })
    : undefined;
  const evenness = Math.max(reading.evenness, 0.8 * (unquoted?.evenness ?? 0));
  if (evenness === 0) return 0;
  const cells = reading.rows.flat().slice(0, JUDGED_CELLS);
  return evenness * (1 - cells.filter(isJumbled).length / cells.length / 2);
}

function isNumber(text: string): boolean {
  return !Number.isNaN(numberOf(text));
}

/** Whether a cell looks like several, which another delimiter would part. */
function isJumbled(written: string): boolean {
  const cell = written.trim();
  if (cell.length > JUDGED_LENGTH || !/[\s;|,]/.test(cell) || /^[[({]/.test(cell)) return false;
  if (readNumber(cell) || looksLikeDate(cell)) return false;
  const parts = cell.split(/[\t;|,]/);
  return parts.length > 1 ? parts.some(isNumber) : cell.split(/\s+/).every(isNumber);
}

/** Words have spaces between them too, so blanks need numbers, or short codes in even columns. */
function suitsBlanks(
  { rows, evenness }: Reading,
  hasRival: boolean,
  options: TableOptions,
): boolean {
  const cells = rows.flat().filter(Boolean).slice(0, JUDGED_CELLS);
  const isNumeric = 2 * cells.filter((cell) => readNumber(cell)).length > cells.length;
  if (evenness < 1) return !hasRival && isNumeric && evenness > 0.5;
  if (isNumeric) return true;
  const expectsText = Object.values(options.columns ?? {}).some(
    (choice) => choice === "text" || typeof choice === "object",
  );
  const body = rows.slice(1);
  if (expectsText || body.length < 2 || cells.some((cell) => /[;|,]/.test(cell))) return false;
  const columns = rows[0].map((_, column) => body.map((row) => row[column]));
  const repeats = (column: string[]): boolean => 2 * new Set(column).size <= column.length;
  return (
    columns.some((column) => column.every(isNumber)) ||
    (body.length >= MIN_ROWS_OF_CODES && columns.every(repeats))
  );
}
