// LZ4's frame format, which Feather uses by default. The blocks of a frame may refer to earlier ones,
// which Parquet's decoder of single blocks cannot follow.

import { MaxMarginError } from "@maxmargin/core";

const MAGIC = [0x04, 0x22, 0x4d, 0x18];
const FLAGS = { blockChecksums: 16, contentSize: 8, dictionary: 1 };
const STORED = 2 ** 31;
const MIN_MATCH = 4;

function damaged(): MaxMarginError {
  return new MaxMarginError("INVALID_DATA", "The LZ4 data is damaged or cut short.");
}

/** Unpacks a frame of a known length. */
export function unpackLz4Frame(input: Uint8Array, length: number): Uint8Array {
  const flags = input[MAGIC.length];
  if (MAGIC.some((byte, at) => input[at] !== byte) || flags & FLAGS.dictionary) throw damaged();
  const output = new Uint8Array(length);
  let written = 0;
  // The flags, the size of a block and the header's checksum take a byte each.
  let at = MAGIC.length + 3 + (flags & FLAGS.contentSize ? 8 : 0);
  for (;;) {
    const word = input.subarray(at, at + 4).reduceRight((sum, byte) => 256 * sum + byte, 0);
    const size = word % STORED;
    const block = input.subarray(at + 4, at + 4 + size);
    if (at + 4 + size > input.length) throw damaged();
    if (word === 0) break;
    written = word >= STORED ? copy(block, output, written) : unpackBlock(block, output, written);
    at += 4 + size + (flags & FLAGS.blockChecksums ? 4 : 0);
  }
  if (written !== length) throw damaged();
  return output;
}

function copy(bytes: Uint8Array, output: Uint8Array, start: number): number {
  if (start + bytes.length > output.length) throw damaged();
  output.set(bytes, start);
  return start + bytes.length;
}

/** A block takes turns between bytes as they are, and a repeat of earlier output. It returns where it ends. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [at, written] = [0, start];

  /** A count of 15 goes on in further bytes, for as long as those are full. */
  function readCount(first: number): number {
    let count = first;
    for (let hasMore = first === 15; hasMore && at < block.length; hasMore = block[at++] === 255)
      count += block[at];
    return count;
  }

  while (at < block.length) {
    const token = block[at++];
    const literals = readCount(token >> 4);
    written = copy(block.subarray(at, at + literals), output, written);
    at += literals;
    if (at === block.length) break;
    const distance = block[at++] + 256 * block[at++];
    const end = written + MIN_MATCH + readCount(token & 15);
    if (!(distance > 0 && distance <= written && end <= output.length)) throw damaged();
    for (; written < end; written++) output[written] = output[written - distance];
  }
  return written;
}
