// The long loops between a model's bytes and its first answer. In JavaScript they would be over
// before the engine had compiled them, so a cold start would pay the interpreter's price.

import { at } from "../lanes";
import { LINE } from "./panels";
import { Rows } from "./records";

/** The main loop of MurmurHash3, as in core's base/checksum.ts. */
export function mixWords(words: usize, count: i32, hash: u32): u32 {
  for (let i = 0; i < count; i++) {
    hash ^= rotl<u32>(at<u32>(words, i) * 0xcc9e2d51, 15) * 0x1b873593;
    hash = rotl<u32>(hash, 13) * 5 + 0xe6546b64;
  }
  return hash;
}

function putValue(size: i32, address: usize, value: f64): void {
  if (size === 4) store<f32>(address, <f32>value);
  else store<f64>(address, value);
}

/** Some rows of a matrix, with their values as doubles. */
@unmanaged
export class Slice {
  /** The place of its first row in the matrix. */
  first: i32;
  count: i32;
  cols: i32;
  values: usize;
  /** Parts of the arrays of compressed sparse rows, or 0 if the rows are dense. */
  features: usize;
  starts: usize;

  lengthOf(row: i32): i32 {
    return this.starts ? at<i32>(this.starts, row + 1) - at<i32>(this.starts, row) : this.cols;
  }
}

/**
 * Spreads rows over zeroed panels (see panels.ts), and gives each the sum of its magnitudes to
 * `power` as its offset, or 0 for a power of 0.
 */
export function spreadRows(size: i32, slice: Slice, rows: Rows, power: i32): void {
  const features = slice.features;
  let entry = 0;
  for (let i = 0; i < slice.count; i++) {
    const byte = <usize>(slice.first + i) * <usize>size;
    const lane = rows.data + (byte / LINE) * <usize>rows.width * LINE + (byte % LINE);
    let offset: f64 = 0;
    for (let k = 0, length = slice.lengthOf(i); k < length; k++, entry++) {
      const value = at<f64>(slice.values, entry);
      putValue(size, lane + <usize>(features ? at<i32>(features, entry) : k) * LINE, value);
      offset += power === 2 ? value * value : abs(value);
    }
    putValue(size, rows.offsets + byte, power ? offset : 0);
  }
}
