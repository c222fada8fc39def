import { asCharacters } from "./bytes/foreign.ts";
import { type ByteSource, peek, plainBytes, unzipped } from "./bytes/source.ts";
import type { LibsvmData } from "./libsvm/data-parser.ts";
import { readLibsvmBatches } from "./libsvm/read-batches.ts";
import { type LibsvmOptions, readLibsvm } from "./libsvm/read-data.ts";
import { looksLikeLibsvm } from "./libsvm/recognise.ts";
import { packedReader } from "./packed/kinds.ts";
import { BATCH_ROWS, readTable, readTableBatches } from "./read-table.ts";
import type { ReadingOptions, TableData, TableOptions, TableWithCopies } from "./table/options.ts";

const HEAD_BYTES = 2 ** 14;

/** Reads LIBSVM text or a table, whichever the content turns out to be. */
export async function readData(
  source: ByteSource,
  { expectedBytes, shard, ...options }: LibsvmOptions & TableOptions = {},
): Promise<LibsvmData | TableData> {
  const { isLibsvm, chunks } = await recognise(source, options);
  return isLibsvm ? readLibsvm(chunks, { expectedBytes, shard }) : readTable(chunks, options);
}

/** The same, a batch of rows at a time. */
export async function* readDataBatches(
  source: ByteSource,
  options: TableOptions,
): AsyncGenerator<LibsvmData | TableData, void> {
  const { isLibsvm, chunks } = await recognise(source, options);
  yield* isLibsvm ? readLibsvmBatches(chunks) : readTableBatches(chunks, options);
}

/** Rows to predict: a table in batches, of which there is at least one, and LIBSVM text whole. */
export async function* readRowBatches(
  source: ByteSource,
  { keeps, ...options }: ReadingOptions,
): AsyncGenerator<LibsvmData | TableWithCopies, void> {
  const { isLibsvm, chunks } = await recognise(source, options);
  // Only all of its lines show whether LIBSVM text counts its features from 0.
  if (isLibsvm) return yield await readLibsvm(chunks);
  const { parseTable } = await import("./parse-table.ts");
  yield yield* parseTable(chunks, options, BATCH_ROWS, keeps);
}

async function recognise(
  source: ByteSource,
  { delimiter }: TableOptions,
): Promise<{ isLibsvm: boolean; chunks: ByteSource }> {
  const raw = await unzipped(source);
  if (packedReader(raw.head)) return { isLibsvm: false, chunks: raw.chunks };
  const { head, chunks } = await peek(plainBytes(raw.chunks), HEAD_BYTES);
  return { isLibsvm: delimiter === undefined && looksLikeLibsvm(asCharacters(head)), chunks };
}
