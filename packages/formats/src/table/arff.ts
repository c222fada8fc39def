// Weka's attribute-relation file format: `@attribute NAME TYPE` for each column, and after `@data` a
// line for each row. A row is its values, or in braces the positions and values that are not zero.

import { MaxMarginError } from "@maxmargin/core";
import { describeValue, numberOf } from "@maxmargin/core/internal";
import { badLine } from "../bytes/lines.ts";
import type { TableBuilder } from "./builder.ts";
import { checkShape } from "./limits.ts";

const MAX_LINE_LENGTH = 2 ** 24;
const QUOTED = /'([^'\\]*(?:\\.[^'\\]*)*)'|"([^"\\]*(?:\\.[^"\\]*)*)"/y;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
const DATE_FIELDS = ["yyyy", "MM", "dd", "HH", "mm", "ss"];

export function looksLikeArff(text: string): boolean {
  const first = text.split("\n").find((line) => !/^\s*(%|$)/.test(line));
  return /^\s*@(relation|attribute)\s/i.test(first ?? "");
}

interface Attribute {
  readonly name: string;
  /** What a sparse row means by leaving it out. */
  readonly zero: unknown;
  read(text: string): unknown;
}

/** Reads ARFF, as the text arrives. */
export class ArffParser {
  readonly #table: TableBuilder;
  readonly #attributes: Attribute[] = [];
  #isInData = false;
  #pending = "";
  #line = 0;

  constructor(table: TableBuilder) {
    this.#table = table;
  }

  push(text: string): void {
    const lines = (this.#pending + text).split("\n");
    this.#pending = lines.pop() ?? "";
    for (const line of lines) {
      const cursor = new Cursor(line, ++this.#line);
      if (cursor.isAtEnd()) continue;
      if (this.#isInData) this.#readRow(cursor);
      else this.#declare(cursor);
    }
    if (this.#pending.length <= MAX_LINE_LENGTH) return;
    throw new MaxMarginError(
      "TOO_LARGE",
      `Line ${this.#line + 1}: a row may be at most ${MAX_LINE_LENGTH} characters long.`,
    );
  }

  finish(): void {
    this.push("\n");
    if (!this.#isInData) throw badLine(this.#line, "the ARFF file is cut short before its @data");
  }

  #declare(cursor: Cursor): void {
    const keyword = cursor.word();
    if (/^@attribute$/i.test(keyword)) {
      checkShape(0, this.#attributes.push(this.#readAttribute(cursor)));
    } else if (/^@data$/i.test(keyword) && this.#attributes.length > 0) {
      this.#isInData = true;
      this.#table.nameColumns(this.#attributes.map(({ name }) => name));
    } else if (!/^@(relation|inputs?|outputs?)$/i.test(keyword)) {
      throw badLine(this.#line, `${describeValue(keyword)} stands where an @attribute should`);
    }
  }

  #readAttribute(cursor: Cursor): Attribute {
    const name = cursor.word();
    const asText = (text: string): string => text;
    if (cursor.takes("{")) {
      const values = cursor.values();
      if (!cursor.takes("}")) throw badLine(this.#line, "the list of values is not closed");
      // Two numbers make the same feature as two categories.
      if (values.length > 2 && values.every((value) => Number.isFinite(numberOf(value))))
        this.#table.findings.list("categories", name);
      return { name, zero: values[0] ?? null, read: asText };
    }
    const type = cursor.word().toLowerCase();
    if (/^(numeric|real|integer)\b/.test(type))
      return {
        name,
        zero: 0,
        read: (text) => (Math.abs(numberOf(text)) < 2 ** 53 ? numberOf(text) : text),
      };
    if (type === "string") return { name, zero: null, read: asText };
    if (type === "date") return { name, zero: "1970-01-01", read: dateReader(cursor.word()) };
    throw new MaxMarginError(
      type === "relational" ? "UNSUPPORTED" : "INVALID_DATA",
      `Line ${this.#line}: the attribute ${describeValue(name)} has the type ${describeValue(type)}, which is not read.`,
    );
  }

  #readRow(cursor: Cursor): void {
    const cells = cursor.takes("{") ? this.#readSparse(cursor) : this.#readDense(cursor);
    cursor.takes(",");
    if (cursor.takes("{"))
      this.#table.findings.noticeOnce(
        "weights",
        `The weights of rows, as on line ${this.#line}, are not used.`,
      );
    else if (!cursor.isAtEnd()) throw badLine(this.#line, "there is more after the row");
    this.#table.addCells(cells, this.#line);
  }

  #readDense(cursor: Cursor): unknown[] {
    const { length } = this.#attributes;
    const values = cursor.values();
    // Some files have blanks between their values.
    const texts = values.length === 1 && length > 1 ? cursor.again().words() : values;
    if (texts.length !== length)
      throw badLine(
        this.#line,
        `there are ${length} attributes, but this row has ${texts.length} values`,
      );
    return texts.map((text, column) => this.#attributes[column].read(text));
  }

  #readSparse(cursor: Cursor): unknown[] {
    const cells = this.#attributes.map(({ zero }) => zero);
    while (!cursor.takes("}")) {
      const position = cursor.word();
      const attribute = /^\d+$/.test(position) ? this.#attributes[Number(position)] : undefined;
      if (!attribute) {
        const fault = position
          ? `${describeValue(position)} is not the position of an attribute`
          : "the row is not closed";
        throw badLine(this.#line, fault);
      }
      cells[Number(position)] = attribute.read(cursor.value());
      cursor.takes(",");
    }
    return cells;
  }
}

/** Reads dates of a Java pattern that has only digits. Any other is left to the table's own reading. */
function dateReader(pattern: string): (text: string) => string {
  const plain = pattern.replaceAll("'", "");
  const places = DATE_FIELDS.map((field) => plain.indexOf(field));
  const isFixed =
    places.slice(0, 3).every((at) => at >= 0) && !/MMM|[a-ce-ln-rt-xzXZE]/.test(plain);
  return (text) => {
    if (!isFixed || text.length !== plain.length) return text;
    const [year, month, day, hour, minute, second] = places.map((at, k) =>
      at < 0 ? "00" : text.slice(at, at + DATE_FIELDS[k].length),
    );
    return `${year}-${month}-${day}${places[3] < 0 ? "" : `T${hour}:${minute}:${second}`}`;
  };
}

/** A place in one line. */
class Cursor {
  readonly #text: string;
  readonly #line: number;
  #at = 0;

  constructor(text: string, line: number) {
    this.#text = text;
    this.#line = line;
  }

  /** Goes back to the start. */
  again(): this {
    this.#at = 0;
    return this;
  }

  isAtEnd(): boolean {
    return this.#next() === "" || this.#next() === "%";
  }

  /** Passes over a sign, if it comes next. */
  takes(sign: string): boolean {
    const isThere = this.#next() === sign;
    if (isThere) this.#at++;
    return isThere;
  }

  /** Text in quotes, or up to a blank or a sign. */
  word(): string {
    return this.#quoted() ?? this.#match(/[^\s,{}]*/y);
  }

  words(): string[] {
    const words: string[] = [];
    while (!this.isAtEnd() && !/[,{}]/.test(this.#next())) words.push(this.word());
    return words;
  }

  /** Text in quotes, or up to a sign or a comment. */
  value(): string {
    return this.#quoted() ?? this.#match(/(?:[^,{}%]|(?<=\S)%)*/y).trim();
  }

  /** Values with commas between them. One at the end is passed over. */
  values(): string[] {
    const values = [this.value()];
    while (this.takes(",") && !this.isAtEnd() && !/[{}]/.test(this.#next()))
      values.push(this.value());
    return values;
  }

  #next(): string {
    this.#match(/\s*/y);
    return this.#text.charAt(this.#at);
  }

  #quoted(): string | undefined {
    if (!/['"]/.test(this.#next())) return undefined;
    const found = this.#match(QUOTED);
    if (found === "") throw badLine(this.#line, "a quote is not closed");
    return found.slice(1, -1).replace(/\\(.)/g, (_, sign) => ESCAPES[sign] ?? sign);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0] ?? "";
    this.#at += found.length;
    return found;
  }
}
