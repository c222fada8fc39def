import { addressIn, FIELD, type PivotWriter, RECORD_BYTES } from "../kernels/pivots.ts";
import type { Machine } from "./machine.ts";

const RECORD_WORDS = RECORD_BYTES / 4;

/**
 * Makes the {@link PivotWriter} for a matrix whose rows are all in the `Pivots` record `source`, with
 * offsets of `size` bytes. It copies no values: a pivot points into the source.
 */
export function residentWriter(machine: Machine, source: number, size: number): PivotWriter {
  const words = size / 4;
  const allStarts = (addressIn(machine, source, FIELD.starts) / 4) | 0;
  const allOffsets = (addressIn(machine, source, FIELD.offsets) / 4) | 0;
  return ({ indices }, start, end) => {
    const count = end - start;
    const record = machine.pivots.reserve(4 * (RECORD_WORDS + count * (words + 2)));
    const { int32 } = machine.heap;
    const first = (record / 4) | 0;
    const offsets = first + RECORD_WORDS;
    const starts = offsets + count * words;
    const ends = starts + count;
    for (let i = 0; i < count; i++) {
      const row = indices[start + i];
      int32[starts + i] = int32[allStarts + row];
      int32[ends + i] = int32[allStarts + row + 1];
      int32[offsets + i * words] = int32[allOffsets + row * words];
      if (words === 2) int32[offsets + 2 * i + 1] = int32[allOffsets + 2 * row + 1];
    }
    int32.copyWithin(first, source / 4, source / 4 + RECORD_WORDS);
    int32[first + FIELD.count] = count;
    int32[first + FIELD.starts] = 4 * starts;
    int32[first + FIELD.ends] = 4 * ends;
    int32[first + FIELD.offsets] = 4 * offsets;
    return record;
  };
}
