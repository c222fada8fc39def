import { MaxMarginError } from "@maxmargin/core";
import { describeValue, numberOf } from "@maxmargin/core/internal";
import type { ParseResult } from "papaparse";
import Papa from "papaparse/papaparse.min.js";
import { badLine, countLines } from "../bytes/lines.ts";
import type { TableBuilder } from "./builder.ts";
import { commonestWidth, SAMPLE_ROWS } from "./layout.ts";

const MAX_ROW_LENGTH = 2 ** 24;
// In the order in which they win a tie: a comma is the likeliest to be part of a cell.
const DELIMITERS = ["\t", ";", "|", ","];
const BLANKS = " ";
const OPENING_QUOTE = /(^|\t) *"/;
const EXCEL_HINT = /^"?sep=(.)"?\n/i;

/** Splits CSV and its relatives into rows, as the text arrives. */
export class DelimitedParser {
  readonly #table: TableBuilder;
  readonly #delimiter: string;
  /** For tab-separated text, the number of cells in most lines. */
  readonly #width: number | undefined;
  #hasStrayQuotes = false;
  #toSkip: number;
  #pending = "";
  #line = 1;

  /** `start` is the first of the texts that will be pushed. */
  constructor(table: TableBuilder, start: string) {
    const hint = EXCEL_HINT.exec(start);
    this.#table = table;
    this.#delimiter = table.options.delimiter ?? hint?.[1] ?? guessDelimiter(start);
    this.#toSkip = hint?.[0].length ?? 0;
    if (hint) this.#line++;
    if (!/^[^"\r\n]$/.test(this.#delimiter)) {
      throw new MaxMarginError(
        "INVALID_OPTION",
        `The delimiter must be one character, and no quote or line end, but is ${describeValue(this.#delimiter)}.`,
      );
    }
    const lines = start.split("\n", SAMPLE_ROWS).map((line) => line.split("\t"));
    if (this.#delimiter === "\t")
      this.#width = commonestWidth(lines.filter(({ length }) => length > 1));
    table.isPointUnclear = this.#delimiter === ";";
  }

  push(text: string): void {
    this.#parse(this.#pending + text.slice(this.#toSkip), true);
    this.#toSkip = 0;
    if (this.#pending.length <= MAX_ROW_LENGTH) return;
    throw new MaxMarginError(
      "TOO_LARGE",
      `Line ${this.#line}: a row may be at most ${MAX_ROW_LENGTH} characters long. Is a quote left open?`,
    );
  }

  finish(): void {
    this.#parse(`${this.#pending}\n`, false);
  }

  #parse(whole: string, hasMore: boolean): void {
    // Whether a line's quotes are its own text depends on the line after it, so the last one waits.
    const end =
      this.#width && hasMore
        ? whole.lastIndexOf("\n", whole.lastIndexOf("\n") - 1) + 1
        : whole.length;
    const text = this.#width ? this.#quoteStrays(whole, end) : whole;
    const { data, errors, rest } = split(text, this.#delimiter, hasMore);
    const isQuoted = text.includes('"');
    const firstBroken = errors[0]?.row;
    data.forEach((cells, row) => {
      if (row === firstBroken) {
        throw badLine(
          this.#line,
          'a quoted cell is not closed, or goes on after its closing quote. Within quotes, write a quote as ""',
        );
      }
      this.#table.addRow(cells, this.#line++);
      if (isQuoted) for (const cell of cells) this.#line += countLines(cell);
    });
    this.#pending = rest + whole.slice(end);
  }

  /**
   * Tab-separated text often has no quoting, and a message may begin with a quote. A line that is a
   * whole row as it stands, as the next is too, and that breaks the rules of quoting, is quoted properly.
   */
  #quoteStrays(text: string, end: number): string {
    if (!text.includes('"')) return text.slice(0, end);
    const lines = text.split("\n");
    const isRow = (line: string): boolean => line.split("\t").length === this.#width;
    const mended = text
      .slice(0, end)
      .split("\n")
      .map((line, at) => {
        const isWhole =
          OPENING_QUOTE.test(line) &&
          isRow(line) &&
          (!lines[at + 1] ? at + 3 >= lines.length : isRow(lines[at + 1]));
        if (!isWhole || split(`${line}\n`, "\t", false).errors.length === 0) return line;
        if (!this.#hasStrayQuotes)
          this.#table.notices.push(
            `Quotes that are not closed, as on line ${this.#line + at}, are read as text.`,
          );
        this.#hasStrayQuotes = true;
        return line
          .split("\t")
          .map((cell) => `"${cell.replaceAll('"', '""')}"`)
          .join("\t");
      });
    return mended.join("\n");
  }
}

interface Split extends Pick<ParseResult<string[]>, "data" | "errors"> {
  /** The unfinished last row. */
  readonly rest: string;
}

function split(text: string, delimiter: string, hasMore: boolean, preview?: number): Split {
  const isBlanks = delimiter === BLANKS;
  const tidy = isBlanks ? blanksToTabs(text) : withoutSpaceBeforeQuotes(text, delimiter);
  const parser = new Papa.Parser({
    delimiter: isBlanks ? "\t" : delimiter,
    newline: "\n",
    preview,
  });
  const { data, errors, meta }: ParseResult<string[]> = parser.parse(tidy, 0, hasMore);
  return { data, errors, rest: tidy.slice(meta.cursor) };
}

function blanksToTabs(text: string): string {
  return text.replace(/^[ \t]+/gm, "").replace(/("[^"]*")|[ \t]+/g, (_, quoted) => quoted ?? "\t");
}

// The parser takes a quote for one only at the very start of a cell.
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const code = delimiter.charCodeAt(0).toString(16).padStart(4, "0");
  return text.replace(new RegExp(`(^|[\\n\\u${code}]) *("[^"]*(?:""[^"]*)*")`, "g"), "$1$2");
}

/** The delimiter that gives the most rows one width. */
function guessDelimiter(text: string): string {
  const sampleOf = (delimiter: string): string[][] =>
    split(text, delimiter, false, SAMPLE_ROWS).data.filter((cells) => cells.join("").trim());
  const scores = DELIMITERS.map((delimiter) => evenness(sampleOf(delimiter)));
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)];
  // Words have spaces between them too, so only a table that is mostly numbers is split at blanks.
  const rows = sampleOf(BLANKS);
  const cells = rows.flat().filter(Boolean);
  const numbers = cells.filter((cell) => !Number.isNaN(numberOf(cell)));
  return evenness(rows) > 0.5 && 2 * numbers.length > cells.length ? BLANKS : ",";
}

/** The share of the rows that have the commonest width, or 0 if few are split at all. */
function evenness(rows: string[][]): number {
  const width = commonestWidth(rows.filter((cells) => cells.length > 1));
  const share = rows.filter((cells) => cells.length === width).length / rows.length;
  return share > 0.2 ? share : 0;
}
