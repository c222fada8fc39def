import { asCharacters } from "./bytes/foreign.ts";
import { type ByteSource, peek, plainBytes } from "./bytes/source.ts";
import type { LibsvmData } from "./libsvm/data-parser.ts";
import { readLibsvmBatches } from "./libsvm/read-batches.ts";
import { type LibsvmOptions, readLibsvm } from "./libsvm/read-data.ts";
import { looksLikeLibsvm } from "./libsvm/recognise.ts";
import type { TableData, TableOptions } from "./table/options.ts";
import { readTable, readTableBatches } from "./table/read-table.ts";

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

async function recognise(
  source: ByteSource,
  { delimiter }: TableOptions,
): Promise<{ isLibsvm: boolean; chunks: ByteSource }> {
  const { head, chunks } = await peek(plainBytes(source), HEAD_BYTES);
  return { isLibsvm: delimiter === undefined && looksLikeLibsvm(asCharacters(head)), chunks };
}
