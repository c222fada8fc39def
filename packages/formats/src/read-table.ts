import type { ByteSource } from "./bytes/source.ts";
import type { TableData, TableOptions } from "./table/options.ts";

/**
 * Reads CSV, TSV, JSON, JSON Lines, ARFF, an Excel workbook, Parquet, Arrow or NumPy's arrays,
 * gzipped or not. Each parser is loaded by the first call that needs it.
 *
 * @example
 * const data = takeLabels(await readTable(file.stream()), "churned");
 * const model = await trainClassifier(data, data.labels);
 */
export async function readTable(
  source: ByteSource,
  options: TableOptions = {},
): Promise<TableData> {
  const { parseTable } = await import("./parse-table.ts");
  return (await parseTable(source, options, Infinity).next()).value;
}

export const BATCH_ROWS = 1000;

/**
 * Like `readTable`, for a table of any length: it gives the rows in batches, and holds one at a time.
 * How numbers and dates are written must show within two million cells, or be set. A binary file is
 * held whole, and only its rows come in batches.
 *
 * @example
 * for await (const batch of readTableBatches(stream)) {
 *   const rows = takeLabels(batch, "intent");
 *   await learner.learn(rows, rows.labels);
 * }
 */
export async function* readTableBatches(
  source: ByteSource,
  options: TableOptions = {},
): AsyncGenerator<TableData, void> {
  const { parseTable } = await import("./parse-table.ts");
  const last = yield* parseTable(source, options, BATCH_ROWS);
  if (last.rows > 0) yield last;
}
