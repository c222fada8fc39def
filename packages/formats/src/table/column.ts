import { GrowingList, isMissing, numberOf } from "@maxmargin/core/internal";
import type { DateOrder } from "./dates.ts";
import { type Mark, readNumber, shortDecimal, type Unit, type WrittenNumber } from "./numbers.ts";

/** What a stored value means. A missing value is the number NaN, and a text is its position in `texts`. */
export const TAG = { number: 0, text: 1, ".": 2, ",": 3 } as const;

/** The first cell that showed something. */
export interface Sighting {
  readonly text: string;
  readonly line: number;
}

// A column with more texts than this is no list of categories, so looking them up would not pay.
const MAX_SHARED_TEXTS = 2 ** 16;
const UNCLEAR_POINT = /^\s*[+-]?[1-9]\d{0,2}\.\d{3}\s*$/;

/** Holds a column in nine bytes a cell, until the whole file shows how its cells are meant. */
export class ColumnBuilder {
  readonly name: string;
  readonly isUnnamed: boolean;
  readonly values = new GrowingList((length) => new Float64Array(length));
  /** A number whose mark is unclear is tagged with that mark. */
  readonly tags = new GrowingList((length) => new Uint8Array(length));
  /** The cells that are not plain numbers. From JSON, they may be of any type. */
  readonly texts: unknown[] = [];
  /** Where each mark was seen to be the decimal one. */
  readonly marks: { [M in Mark]?: Sighting } = {};
  /** Where each mark could have been either. */
  readonly unclear: { [M in Mark]?: Sighting } = {};
  readonly currencies = new Map<string, Sighting>();
  /** The order of day and month, once a date has shown it. */
  order: DateOrder | undefined;
  /** Where a number was first written in each unit that the reader converts. */
  readonly units: { [U in Unit]?: Sighting } = {};
  /** The cells as they came, if they are wanted so. */
  copies: unknown[] | undefined;
  /** Whether some cell is neither a missing value nor a number in any spelling. */
  hasWords = false;
  isEmpty = true;
  readonly #positions = new Map<unknown, number>();

  constructor(name: string, isUnnamed: boolean) {
    this.name = name;
    this.isUnnamed = isUnnamed;
  }

  get length(): number {
    return this.values.length;
  }

  /** An empty column for the rows that follow, which knows how this one writes numbers and dates. */
  next(): ColumnBuilder {
    const { marks, currencies, order, units, isEmpty } = this;
    return Object.assign(new ColumnBuilder(this.name, this.isUnnamed), {
      marks,
      currencies,
      order,
      units,
      copies: this.copies && [],
      isEmpty,
    });
  }

  /** Adds missing values until the column has this many rows. */
  fillTo(rows: number): void {
    while (this.copies && this.copies.length < rows) this.copies.push(null);
    while (this.length < rows) this.#push(Number.NaN, TAG.number);
  }

  add(cell: unknown, line: number): void {
    this.copies?.push(cell);
    if (typeof cell === "string") this.#addString(cell, line);
    else if (typeof cell === "number" || cell === null) this.#push(cell ?? Number.NaN, TAG.number);
    else this.#addText(cell, line);
    this.isEmpty &&= cell === "" || cell === " ";
  }

  #addString(cell: string, line: number): void {
    let value = shortDecimal(cell);
    if (Number.isNaN(value)) {
      const known = this.#positions.get(cell);
      if (known !== undefined) {
        this.#push(known, TAG.text);
        return;
      }
      value = numberOf(cell);
    }
    // A longer whole number is a code, whose every digit counts.
    if (!(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
      this.#addText(cell.trim(), line);
      return;
    }
    const point = cell.indexOf(".");
    const isUnclear =
      point > 0 &&
      cell.length >= point + 4 &&
      Math.abs(value) >= 1 &&
      Math.abs(value) < 1000 &&
      UNCLEAR_POINT.test(cell);
    if (isUnclear) this.unclear["."] ??= { text: cell, line };
    else if (point >= 0) this.marks["."] ??= { text: cell, line };
    this.#push(value, isUnclear ? TAG["."] : TAG.number);
  }

  /** The last cell, if it is a text that no other row has. */
  lastIfUnique(): unknown {
    const [values, tags, last] = [this.values.items, this.tags.items, this.length - 1];
    if (tags[last] !== TAG.text) return undefined;
    const first = values.findIndex(
      (value, row) => value === values[last] && tags[row] === TAG.text,
    );
    return first === last ? this.texts[values[last]] : undefined;
  }

  dropLast(): void {
    this.values.length--;
    this.tags.length--;
    this.copies?.pop();
  }

  #addText(text: unknown, line: number): void {
    const known = this.#positions.get(text);
    if (known !== undefined) {
      this.#push(known, TAG.text);
      return;
    }
    const isShared = this.texts.length < MAX_SHARED_TEXTS;
    const number = typeof text === "string" ? this.#note(text, line) : undefined;
    if (!isShared && (number || isMissing(text))) {
      const tag = number?.isUnclear && number.mark ? TAG[number.mark] : TAG.number;
      this.#push(number?.value ?? Number.NaN, tag);
      return;
    }
    this.hasWords ||= !number && !isMissing(text);
    if (isShared) this.#positions.set(text, this.texts.length);
    this.#push(this.texts.push(text) - 1, TAG.text);
  }

  /** Reads a number, and notes what it says about the file's way of writing them. */
  #note(text: string, line: number): WrittenNumber | undefined {
    const number = readNumber(text);
    if (number?.mark)
      (number.isUnclear ? this.unclear : this.marks)[number.mark] ??= { text, line };
    if (number?.unit) this.units[number.unit] ??= { text, line };
    if (number?.currency && !this.currencies.has(number.currency)) {
      this.currencies.set(number.currency, { text, line });
    }
    return number;
  }

  #push(value: number, tag: number): void {
    this.values.push(value);
    this.tags.push(tag);
  }
}
