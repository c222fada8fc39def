import { MaxMarginError } from "@maxmargin/core";
import { asCharacters } from "../bytes/foreign.ts";
import { isLineEnd, wholeLines } from "../bytes/lines.ts";
import { type ByteSource, peek, plainBytes } from "../bytes/source.ts";
import { DataParser, type LibsvmData } from "./data-parser.ts";
import { looksLikeLibsvm } from "./recognise.ts";

const HEAD_BYTES = 2 ** 14;
// The first batch shows whether indices count from 0. Later ones are small, so that they die young.
const FIRST_BATCH_BYTES = 2 ** 18;
const BATCH_BYTES = 2 ** 14;

/**
 * Reads LIBSVM text of any length, gzipped or not, as one batch of rows after another. Each batch
 * has its own width and first index, which a learner lines up.
 *
 * @example
 * for await (const batch of readLibsvmBatches(response.body)) await learner.learn(batch, batch.labels);
 */
export async function* readLibsvmBatches(source: ByteSource): AsyncGenerator<LibsvmData, void> {
  const { head, chunks } = await peek(plainBytes(source), HEAD_BYTES);
  let parser = new DataParser(0);
  let room = FIRST_BATCH_BYTES;
  const isLibsvm = looksLikeLibsvm(asCharacters(head));
  for await (const lines of wholeLines(chunks)) {
    // Thrown from within the loop, this closes the source.
    if (!isLibsvm) {
      throw new MaxMarginError(
        "UNSUPPORTED",
        "Only LIBSVM text can be read this way, and this looks like a table. Use readTableBatches.",
      );
    }
    for (let start = 0, end = 0; start < lines.length; start = end) {
      end = Math.min(start + room, lines.length);
      while (!isLineEnd(lines[end - 1])) end++;
      parser.push(lines.subarray(start, end));
      room -= end - start;
      if (room > 0) continue;
      yield parser.finish();
      parser = parser.next();
      room = BATCH_BYTES;
    }
  }
  yield parser.finish();
}
