import { isMaxMarginError, MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { badLine, countLines } from "../bytes/lines.ts";
import type { TableBuilder } from "./builder.ts";
import { chooseDialect, otherDialect } from "./dialect.ts";
import { commonestWidth, SAMPLE_ROWS } from "./layout.ts";
import { BLANKS, type Dialect, split } from "./split.ts";

const MAX_ROW_LENGTH = 2 ** 24;
const OPENING_QUOTE = /(^|\t) *"/;
const EXCEL_HINT = /^"?sep=(.)"?\n/i;
const TABS: Dialect = { delimiter: "\t", quote: '"' };

/** Splits CSV and its relatives into rows, as the text arrives. */
export class DelimitedParser {
  readonly #table: TableBuilder;
  readonly #dialect: Dialect;
  /** For tab-separated text, the number of cells in most lines. */
  readonly #width: number | undefined;
  #toSkip: number;
  #pending = "";
  /** The text that was parsed last, to which a fault is traced. */
  #recent = "";
  #line = 1;

  /** `start` is the first of the texts that will be pushed. */
  constructor(table: TableBuilder, start: string) {
    const hint = EXCEL_HINT.exec(start);
    const { options } = table;
    const delimiter = options.delimiter ?? hint?.[1];
    this.#table = table;
    this.#toSkip = hint?.[0].length ?? 0;
    if (hint) this.#line++;
    if (delimiter !== undefined && (!/^[^"\r\n]$/.test(delimiter) || delimiter === options.quote)) {
      throw new MaxMarginError(
        "INVALID_OPTION",
        `The delimiter must be one character, and no quote or line end, but is ${describeValue(delimiter)}.`,
      );
    }
    this.#dialect = chooseDialect(start.slice(this.#toSkip), { ...options, delimiter });
    const lines = start.split("\n", SAMPLE_ROWS).map((line) => line.split("\t"));
    const { quote, hasBackslashes } = this.#dialect;
    if (this.#dialect.delimiter === "\t" && quote === '"' && !hasBackslashes)
      this.#width = commonestWidth(lines.filter(({ length }) => length > 1));
    this.#report(start);
  }

  /** Records the dialect, and says what is unusual in it. */
  #report(start: string): void {
    const { delimiter, quote } = this.#dialect;
    const { options, findings } = this.#table;
    findings.format.delimiter = delimiter === "," ? undefined : delimiter;
    findings.format.quote = quote === '"' ? undefined : quote;
    if (quote === "'" && !options.quote && options.like?.quote !== quote)
      findings.notices.push(
        "Cells are read without their single quotes. Set the quote if they belong.",
      );
    const lines = start.split("\n", SAMPLE_ROWS).join("\n");
    if (options.delimiter === undefined) {
      if (delimiter === BLANKS && options.like?.delimiter !== BLANKS && lines.includes("\t"))
        findings.notices.push(
          "Any run of spaces and tabs is taken to part two cells. Set the delimiter if only tabs do.",
        );
    } else if (delimiter !== BLANKS && !lines.includes(delimiter)) {
      const other = otherDialect(`${lines}\n`, this.#dialect)?.delimiter;
      if (other !== undefined && other !== BLANKS)
        findings.notices.push(
          `The delimiter ${describeValue(delimiter)} leaves one column, and ${describeValue(other)} would give several.`,
        );
    }
  }

  /** The error of a reading that failed, with the option by which another would work. */
  advise(error: unknown): unknown {
    const isOfShape =
      isMaxMarginError(error) && /but this row has|quoted cell is not/.test(error.message);
    const other = isOfShape ? otherDialect(this.#recent, this.#dialect) : undefined;
    if (!isOfShape || !other) return error;
    const remedy =
      other.quote === this.#dialect.quote
        ? `set the delimiter to ${describeValue(other.delimiter)}`
        : `set the quote to ${describeValue(other.quote)}`;
    return new MaxMarginError(
      error.code,
      `${error.message} Or ${remedy}, by which all rows have one width.`,
      { cause: error },
    );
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
    this.#recent = hasMore
      ? whole
      : this.#recent.slice(0, this.#recent.length - this.#pending.length) + whole;
    // Whether a line's quotes are its own text depends on the line after it, so the last one waits.
    const end =
      this.#width && hasMore
        ? whole.lastIndexOf("\n", whole.lastIndexOf("\n") - 1) + 1
        : whole.length;
    const text = this.#width ? this.#quoteStrays(whole, end) : whole;
    const { data, errors, rest } = split(text, this.#dialect, hasMore);
    const isQuoted = text.includes(this.#dialect.quote);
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
        if (!isWhole || split(`${line}\n`, TABS, false).errors.length === 0) return line;
        this.#table.findings.noticeOnce(
          "stray quotes",
          `Quotes that are not closed, as on line ${this.#line + at}, are read as text.`,
        );
        return line
          .split("\t")
          .map((cell) => `"${cell.replaceAll('"', '""')}"`)
          .join("\t");
      });
    return mended.join("\n");
  }
}
