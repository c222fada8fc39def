import { MaxMarginError } from "@maxmargin/core";
import { asCharacters } from "../bytes/foreign.ts";
import { wholeLines } from "../bytes/lines.ts";
import { type ByteSource, peek, plainBytes } from "../bytes/source.ts";
import { looksLikeLibsvm } from "../read-data.ts";
import { DataParser, type LibsvmData } from "./data-parser.ts";

const HEAD_BYTES = 2 ** 14;
const BATCH_BYTES = 2 ** 18;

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
  let bytes = 0;
  for await (const lines of wholeLines(chunks)) {
    if (bytes === 0 && !looksLikeLibsvm(asCharacters(head))) {
      throw new MaxMarginError(
        "UNSUPPORTED",
        "Only LIBSVM text can be read as a stream, and this looks like a table.",
      );
    }
    if (bytes >= BATCH_BYTES) {
      yield parser.finish();
      parser = parser.next();
      bytes = 0;
    }
    parser.push(lines);
    bytes += lines.length;
  }
  yield parser.finish();
}
