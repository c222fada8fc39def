import type { TableFormat } from "@maxmargin/core";

/** What a reader finds out about a file, besides its cells. */
export class Findings {
  /** What the user should know. */
  readonly notices: string[] = [];
  readonly format: { -readonly [Key in keyof TableFormat]: TableFormat[Key] } = {};
  readonly #said = new Set<string>();

  /** Gives a notice, unless an earlier batch of rows gave one on this subject. */
  noticeOnce(subject: string, message: string): void {
    if (!this.#said.has(subject)) this.notices.push(message);
    this.#said.add(subject);
  }

  /** Adds a column to one of the format's lists. */
  list(key: "percentages" | "times" | "categories", name: string): void {
    if (!this.format[key]?.includes(name)) this.format[key] = [...(this.format[key] ?? []), name];
  }

  /** The format as a table has it. Plain CSV has none, and so gives the model that records do. */
  summary(): { format?: TableFormat } {
    const entries = Object.entries(this.format).filter(([, value]) => value !== undefined);
    return entries.length > 0 ? { format: Object.fromEntries(entries) } : {};
  }
}
