import type { ValueSchema } from "@maxmargin/core";
import { createPacer } from "@maxmargin/core/internal";
import { COST, checkOptionNames, checkValue, withBreaks } from "@maxmargin/core/kit";
import { type ByteSource, plainBytes } from "../bytes/source.ts";
import { TableBuilder } from "./builder.ts";
import { DelimitedParser } from "./delimited.ts";
import { JsonParser, looksLikeJson } from "./json.ts";
import type { TableData, TableOptions } from "./options.ts";
import { decodeText } from "./text.ts";

const SCHEMAS: Record<keyof TableOptions, ValueSchema> = {
  header: { type: "boolean" },
  delimiter: { type: "string" },
  encoding: { type: "string" },
  decimal: { enum: [".", ","] },
  dates: { enum: ["dmy", "mdy"] },
  columns: { type: "object" },
};

/** Takes bytes to text, text to rows, and rows to columns: in batches of at least so many rows, of which it returns the last. */
export async function* parseTable(
  source: ByteSource,
  options: TableOptions,
  batchRows: number,
): AsyncGenerator<TableData, TableData> {
  checkValue("options", { type: "object" }, options);
  checkOptionNames("readTable", Object.keys(options), Object.keys(SCHEMAS));
  const given = new Map(Object.entries(options));
  for (const [name, schema] of Object.entries(SCHEMAS)) {
    if (given.get(name) !== undefined) checkValue(name, schema, given.get(name));
  }
  const table = new TableBuilder(options);
  const pacer = createPacer(undefined);
  let parser: JsonParser | DelimitedParser | undefined;
  for await (const text of decodeText(plainBytes(source), options.encoding, table.notices)) {
    parser ??= looksLikeJson(text) ? new JsonParser(table) : new DelimitedParser(table, text);
    if (table.rows >= batchRows) yield await withBreaks(table.take(), pacer);
    parser.push(text);
    await pacer.pace(COST.textCharacter * text.length);
  }
  parser?.finish();
  return withBreaks(table.finish(), pacer);
}
