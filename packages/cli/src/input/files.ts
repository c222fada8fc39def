import {
  type ColumnChoice,
  type ImportOptions,
  importModel,
  isMaxMarginError,
  type LibsvmData,
  type LoadOptions,
  MaxMarginError,
  type Model,
  type TableData,
  type TableOptions,
} from "@maxmargin/sdk";
import { prepareThreads, readData } from "@maxmargin/sdk/internal";
import { fileSize, readChunks } from "@maxmargin/sdk/node";
import { warn } from "../output.ts";
import { positionIn, type ReadingFlags } from "./flags.ts";

// Work on a file of this size is likely to want a helper thread, which can start while it is read.
const LARGE_FILE_BYTES = 2 ** 20;

/** The library names its options in words; the command has flags for them. */
const FLAG_HINTS: readonly [words: string, hint: string][] = [
  ["the kind of the column", "--column NAME=category"],
  ["whether there is a header", "--header or --no-header"],
  ["Set the decimal mark", "--decimal"],
  ["Set dates", "--dates"],
  ["set the encoding", "--encoding"],
  ["et the delimiter", "--delimiter"],
  ['set the quote to "none"', "--quote none"],
  ["et the quote", "--quote double, single or none"],
  ["Choose the sheet", "--sheet"],
  ["Leave the column out", "--column NAME=ignore"],
  ["Option names", "--names"],
  ["Option predictBy", "--predict-by"],
];

/** A message about a file's content, with the file's name and the flag that would help. */
export function aboutFile(path: string, message: string): string {
  const hint = FLAG_HINTS.find(([words]) => message.includes(words))?.[1];
  return `${path === "-" ? "standard input" : path}: ${message}${hint ? ` (${hint})` : ""}`;
}

/** Runs work on a file's content, and puts the file's name in front of what is wrong with it. */
export async function naming<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!isMaxMarginError(error) || ["IO_FAILED", "ABORTED"].includes(error.code)) throw error;
    throw new MaxMarginError(error.code, aboutFile(path, error.message), { cause: error });
  }
}

/** The chunks of a file, or of standard input for `-`. */
export function chunksOf(path: string): AsyncIterable<Uint8Array> {
  return path === "-" ? process.stdin : readChunks(path);
}

export type Known = Pick<TableOptions<ColumnChoice>, "header" | "columns" | "like" | "quote">;

/** How to read a table. The flags overrule what is `known` of it. */
export function tableOptions(flags: ReadingFlags, known: Known): TableOptions<ColumnChoice> {
  const {
    delimiter,
    quote = known.quote,
    sheet,
    encoding,
    decimal,
    dates,
    header = known.header,
  } = flags;
  const kinds = Object.entries(flags.column ?? {}).flatMap(([name, choice]) => {
    const kind = choice === "tags" ? "category" : choice;
    return [[name, kind], ...(positionIn(name) ? [[`column ${name}`, kind]] : [])];
  });
  const columns = { ...known.columns, ...Object.fromEntries(kinds) };
  return { delimiter, quote, sheet, encoding, decimal, dates, header, columns, like: known.like };
}

/** Starts a helper thread for a large file, and returns the file's size. */
export async function prepareFor(path: string, threads: number | undefined): Promise<number> {
  const bytes = await fileSize(path);
  if (bytes >= LARGE_FILE_BYTES) prepareThreads(threads);
  return bytes;
}

/** Reads LIBSVM text or a table. */
export async function readDataFile(
  path: string,
  flags: ReadingFlags & { readonly threads?: number },
  known: Known,
): Promise<LibsvmData | TableData> {
  const expectedBytes = await prepareFor(path, flags.threads);
  return readData(chunksOf(path), { ...tableOptions(flags, known), expectedBytes });
}

/** Opens a `.mmsvm`, LIBSVM, LIBLINEAR or ONNX model. */
export async function readModel(
  path: string,
  options: LoadOptions & ImportOptions = {},
): Promise<Model> {
  const model = await naming(path, () => importModel(chunksOf(path), options));
  // The warnings of a model that was trained here were given then. Any others are about the file.
  const { stop, warnings } = model.report;
  if (stop === "unknown") for (const warning of warnings) warn(aboutFile(path, warning));
  return model;
}
