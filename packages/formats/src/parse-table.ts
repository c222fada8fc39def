import { MaxMarginError, type ValueSchema } from "@maxmargin/core";
import { checkGivenOptions, createPacer } from "@maxmargin/core/internal";
import { COST, checkValue, withBreaks } from "@maxmargin/core/kit";
import { asCharacters } from "./bytes/foreign.ts";
import { allBytes, type ByteSource, plainBytes, unzipped } from "./bytes/source.ts";
import { packedReader } from "./packed/kinds.ts";
import { MAX_BYTES } from "./packed/reader.ts";
import { ArffParser, looksLikeArff } from "./table/arff.ts";
import { TableBuilder } from "./table/builder.ts";
import { DelimitedParser } from "./table/delimited.ts";
import { JsonParser, looksLikeJson } from "./table/json.ts";
import type { ReadingOptions, TableOptions, TableWithCopies } from "./table/options.ts";
import { decodeText } from "./table/text.ts";

const FORMAT_SCHEMAS = {
  delimiter: { type: "string" },
  quote: { enum: ['"', "'", "none"] },
  encoding: { type: "string" },
  decimal: { enum: [".", ","] },
  dates: { enum: ["dmy", "mdy"] },
} as const;

const SCHEMAS: Record<keyof TableOptions, ValueSchema> = {
  ...FORMAT_SCHEMAS,
  header: { type: "boolean" },
  sheet: {},
  like: { type: "object" },
  columns: { type: "object" },
};

/** Takes bytes to rows, and rows to columns: in batches of at least so many rows, of which it returns the last. */
export async function* parseTable(
  source: ByteSource,
  options: TableOptions,
  batchRows: number,
  keeps?: ReadingOptions["keeps"],
): AsyncGenerator<TableWithCopies, TableWithCopies> {
  checkOptions(options);
  const table = new TableBuilder({ ...options, keeps });
  const pacer = createPacer(undefined);
  for await (const cost of addAll(source, table)) {
    await pacer.pace(cost);
    const batch = table.rows >= batchRows && (await withBreaks(table.take(), pacer));
    if (batch) yield batch;
  }
  return withBreaks(table.finish(), pacer);
}

function checkOptions(options: TableOptions): void {
  checkGivenOptions("readTable", SCHEMAS, options);
  const { sheet = "", like = {} } = options;
  if (typeof sheet !== "string") checkValue("sheet", { type: "integer", minimum: 1 }, sheet);
  for (const [name, schema] of Object.entries(FORMAT_SCHEMAS)) {
    const value: unknown = Reflect.get(like, name);
    if (value !== undefined) checkValue(`like.${name}`, schema, value);
  }
  const isSound = [like.percentages ?? [], like.times ?? []].every(Array.isArray);
  if (!isSound || !/^[^"\r\n]$/.test(like.delimiter ?? ","))
    throw new MaxMarginError("INVALID_OPTION", "Option like must be the format of a table.");
}

/** Adds all rows to the table. Where a batch may end, it gives the cost of the work since the last. */
async function* addAll(source: ByteSource, table: TableBuilder): AsyncGenerator<number, void> {
  const { head, chunks } = await unzipped(source);
  const read = packedReader(head);
  if (!read) return yield* addText(chunks, table);
  noticeIdle(
    table,
    asCharacters(head).startsWith("PK") ? TEXT_OPTIONS : [...TEXT_OPTIONS, "sheet"],
  );
  for await (const cells of read(await allBytes(chunks, MAX_BYTES), table)) yield COST.item * cells;
}

const TEXT_OPTIONS = ["delimiter", "quote", "encoding"] as const;

async function* addText(source: ByteSource, table: TableBuilder): AsyncGenerator<number, void> {
  let parser: JsonParser | ArffParser | DelimitedParser | undefined;
  let cost = 0;
  try {
    for await (const text of decodeText(plainBytes(source), table.options, table.findings)) {
      parser ??= parserFor(text, table);
      // A batch ends only before more text, so that a last row of totals is in the last one.
      if (text !== "") yield cost;
      parser.push(text);
      cost = COST.textCharacter * text.length;
    }
    parser?.finish();
    table.settle();
  } catch (error) {
    throw parser instanceof DelimitedParser ? parser.advise(error) : error;
  }
}

function parserFor(start: string, table: TableBuilder): JsonParser | ArffParser | DelimitedParser {
  const isArff = looksLikeArff(start);
  const isDelimited = !isArff && !looksLikeJson(start);
  noticeIdle(table, isDelimited ? ["sheet"] : ["sheet", "delimiter", "quote"]);
  if (isDelimited) return new DelimitedParser(table, start);
  return isArff ? new ArffParser(table) : new JsonParser(table);
}

/** The same options may be given for several files, so one that does not apply is no error. */
function noticeIdle(
  { options, findings }: TableBuilder,
  names: readonly (keyof TableOptions)[],
): void {
  for (const name of names) {
    if (options[name] !== undefined)
      findings.notices.push(`A file of this kind has no ${name} to choose.`);
  }
}
