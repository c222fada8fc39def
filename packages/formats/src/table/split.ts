import type { ParseResult } from "papaparse";
import Papa from "papaparse/papaparse.min.js";
import type { TableOptions } from "./options.ts";

/** The delimiter that stands for any run of spaces and tabs. */
export const BLANKS = " ";

/** How a text is cut into cells. */
export interface Dialect {
  readonly delimiter: string;
  readonly quote: NonNullable<TableOptions["quote"]>;
  /** Whether a quote within quotes is written \" and not "". */
  readonly hasBackslashes?: boolean;
}

export interface Split extends Pick<ParseResult<string[]>, "data" | "errors"> {
  /** The unfinished last row. */
  readonly rest: string;
}

export function split(text: string, dialect: Dialect, hasMore: boolean, preview?: number): Split {
  const { delimiter, hasBackslashes } = dialect;
  // Text has no zero byte, so that one quotes nothing.
  const quote = dialect.quote === "none" ? "\0" : dialect.quote;
  const inside = hasBackslashes
    ? `[^${quote}\\\\]*(?:\\\\[^][^${quote}\\\\]*)*`
    : `[^${quote}]*(?:${quote}${quote}[^${quote}]*)*`;
  const quoted = `${quote}${inside}${quote}`;
  const isBlanks = delimiter === BLANKS;
  const tidy = isBlanks
    ? blanksToTabs(text, quoted)
    : text.includes(` ${quote}`)
      ? withoutSpaceBeforeQuotes(text, delimiter, quoted)
      : text;
  const parser = new Papa.Parser({
    delimiter: isBlanks ? "\t" : delimiter,
    newline: "\n",
    quoteChar: quote,
    escapeChar: hasBackslashes ? "\\" : quote,
    preview,
  });
  const { data, errors, meta }: ParseResult<string[]> = parser.parse(tidy, 0, hasMore);
  // The unfinished row is cut from the text as it came, since a quote in it may not have closed yet.
  const lines = hasMore && tidy !== text ? tidy.slice(meta.cursor).split("\n").length : 0;
  const rest = lines > 0 ? text.split("\n").slice(-lines).join("\n") : tidy.slice(meta.cursor);
  return { data, errors, rest };
}

function blanksToTabs(text: string, quoted: string): string {
  return text
    .replace(/^[ \t]+/gm, "")
    .replace(
      new RegExp(`(?<![^ \\t\\n])(${quoted})|[ \\t]+(\\n?)`, "g"),
      (_, cell, lineEnd) => cell ?? (lineEnd || "\t"),
    );
}

// The parser takes a quote for one only at the very start of a cell.
function withoutSpaceBeforeQuotes(text: string, delimiter: string, quoted: string): string {
  const code = delimiter.charCodeAt(0).toString(16).padStart(4, "0");
  return text.replace(new RegExp(`(^|[\\n\\u${code}]) *(${quoted})`, "g"), "$1$2");
}
