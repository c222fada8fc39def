// JSON is cut into its top-level records, and the engine parses each. That reads an array and JSON
// Lines alike, holds one record at a time, and knows the line of each.

import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { badLine, countLines } from "../bytes/lines.ts";
import type { TableBuilder } from "./builder.ts";
import { KEY_MARK, unwrapRecords } from "./json-shapes.ts";

const MAX_VALUE_LENGTH = 2 ** 28;
const ARRAY_OF_ROWS = /^\s*\[\s*[[{\]]/;
// Python writes NaN for a missing value, which JSON does not have.
const STRING_OR_NAN = /("[^"\\]*(?:\\.[^"\\]*)*")|\bNaN\b/g;
const STRING_OR_KEY = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?/g;

/** A comment or a Markdown fence is not JSON, but this parser has the better message for it. */
export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 2 ** 12).replace(/^\s*(\/\/|#|```).*/, "");
  return /^\s*(\{\s*["}']|\[\s*[[{\]"]|\[[\s\d.e+-]+,)/.test(start);
}

/** Reads records from JSON or JSON Lines, as the text arrives. */
export class JsonParser {
  readonly #table: TableBuilder;
  /** Where the text stands towards an array around all the records. */
  #outer: "unknown" | "none" | "open" | "closed" = "unknown";
  #depth = 0;
  #isInString = false;
  #isEscaped = false;
  #pending = "";
  #line = 1;
  #count = 0;
  #isArrays = false;
  /** The first object of a file with no array around it, which may be the whole table. */
  #first: { value: object; text: string; line: number } | undefined;

  constructor(table: TableBuilder) {
    this.#table = table;
  }

  push(text: string): void {
    let at = 0;
    if (this.#outer === "unknown") {
      this.#outer = ARRAY_OF_ROWS.test(text) ? "open" : "none";
      if (this.#outer === "open") at = text.indexOf("[") + 1;
      this.#line += countLines(text.slice(0, at));
    }
    while (at < text.length) {
      const isInValue = this.#depth > 0 || text[at] === "{" || text[at] === "[";
      at = isInValue ? this.#readValue(text, at) : this.#passOver(text, at);
    }
    if (this.#pending.length <= MAX_VALUE_LENGTH) return;
    throw new MaxMarginError(
      "TOO_LARGE",
      `Line ${this.#line}: one JSON value may be at most ${MAX_VALUE_LENGTH} characters long. Save an array of records, or JSON Lines.`,
    );
  }

  finish(): void {
    if (this.#depth > 0 || this.#outer === "open") {
      throw badLine(this.#line, "the JSON is cut short, or a quote or a bracket is left open");
    }
    if (!this.#first) return;
    const { value, text, line } = this.#first;
    this.#first = undefined;
    this.#count = 0;
    const mark = (string: string, colon?: string): string =>
      colon ? `"${KEY_MARK}${string.slice(1)}` : string;
    const parseInOrder = (): object => parse(text.replace(STRING_OR_KEY, mark), line);
    for (const row of unwrapRecords(value, parseInOrder)) this.#add(row, line);
  }

  #passOver(text: string, at: number): number {
    if (text[at] === "\n") this.#line++;
    else if (text[at] === "]" && this.#outer === "open") this.#outer = "closed";
    else if (!/[\s,]/.test(text[at])) {
      const found = describeValue(text.slice(at, at + 50).split("\n", 1)[0]);
      throw badLine(this.#line, `${found} is not a JSON record`);
    }
    return at + 1;
  }

  /** Reads to the end of a record or of the text, and returns where that is. */
  #readValue(text: string, start: number): number {
    let at = start;
    do {
      const character = text[at++];
      if (this.#isEscaped) this.#isEscaped = false;
      else if (character === '"') this.#isInString = !this.#isInString;
      else if (this.#isInString) this.#isEscaped = character === "\\";
      else if (character === "{" || character === "[") this.#depth++;
      else if (character === "}" || character === "]") this.#depth--;
    } while (this.#depth > 0 && at < text.length);
    this.#pending += text.slice(start, at);
    if (this.#depth === 0) this.#endValue();
    return at;
  }

  #endValue(): void {
    if (this.#outer === "closed") throw badLine(this.#line, "there is more after the JSON array");
    const value = parse(this.#pending, this.#line);
    if (this.#first) this.#add(this.#first.value, this.#first.line);
    const mayBeWhole = this.#outer === "none" && this.#count === 0 && !Array.isArray(value);
    this.#first = mayBeWhole ? { value, text: this.#pending, line: this.#line } : undefined;
    if (!mayBeWhole) this.#add(value, this.#line);
    this.#line += countLines(this.#pending);
    this.#pending = "";
  }

  #add(row: object, line: number): void {
    if (this.#count++ === 0) this.#isArrays = Array.isArray(row);
    if (Array.isArray(row) !== this.#isArrays) {
      throw badLine(line, "the rows must be all objects or all arrays");
    }
    if (!Array.isArray(row)) {
      this.#table.addRecord(row, line);
    } else if (row.some((cell) => typeof cell === "object" && cell !== null)) {
      throw badLine(line, "a row holds an array or an object. Give each value a column");
    } else {
      this.#table.addRow(
        row.map((cell) => `${cell}`),
        line,
      );
    }
  }
}

function parse(text: string, line: number): object {
  try {
    return JSON.parse(
      text.includes("NaN") ? text.replace(STRING_OR_NAN, (_, string) => string ?? "null") : text,
    );
  } catch (error) {
    throw badLine(
      line,
      `the record is not valid JSON (${error instanceof Error ? error.message : error})`,
    );
  }
}
