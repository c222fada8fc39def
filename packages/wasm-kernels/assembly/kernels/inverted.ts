// Measures against a band of wide sparse rows, through an inverted index:
//
//   | mask, padded to 16 bytes | hash table of mask + 1 buckets | postings |
//
// A bucket holds a feature and the range of its postings. A posting is a row's byte offset in the
// tile and its value, each in a field as wide as T. Features are hashed, so the memory follows the
// non-zeros however large the indices are.

import { at, put } from "../lanes";
import { Pivots, Rows, Term } from "./records";

const HEADER_BYTES: usize = 16;

@unmanaged
class Bucket {
  /** The feature plus one, or zero while the bucket is empty. */
  key: i32;
  start: usize;
  end: usize;
}

function bucketAt(index: usize, slot: u32): Bucket {
  return changetype<Bucket>(index + HEADER_BYTES + slot * offsetof<Bucket>());
}

/** The feature's bucket, or the empty one where it would go. */
function findBucket(index: usize, feature: i32): Bucket {
  const mask = load<u32>(index);
  let slot = (<u32>feature * 0x9e3779b1) >>> clz(mask);
  while (bucketAt(index, slot).key !== 0 && bucketAt(index, slot).key !== feature + 1) {
    slot = (slot + 1) & mask;
  }
  return bucketAt(index, slot);
}

/** Indexes one band, its values times `factor`. `buckets` is a power of two above its feature count. */
export function buildIndex<T>(rows: Pivots, index: usize, buckets: u32, factor: T): void {
  const postingBytes = 2 * sizeof<T>();
  memory.fill(index, 0, HEADER_BYTES + buckets * offsetof<Bucket>());
  store<u32>(index, buckets - 1);
  for (let row = 0; row < rows.count; row++) {
    for (let entry = at<i32>(rows.starts, row); entry < at<i32>(rows.ends, row); entry++) {
      const bucket = findBucket(index, at<i32>(rows.features, entry));
      bucket.key = at<i32>(rows.features, entry) + 1;
      bucket.end += postingBytes;
    }
  }
  let next = changetype<usize>(bucketAt(index, buckets));
  for (let slot: u32 = 0; slot < buckets; slot++) {
    const bucket = bucketAt(index, slot);
    const bytes = bucket.end;
    bucket.start = next;
    bucket.end = next;
    next += bytes;
  }
  for (let row = 0; row < rows.count; row++) {
    for (let entry = at<i32>(rows.starts, row); entry < at<i32>(rows.ends, row); entry++) {
      const bucket = findBucket(index, at<i32>(rows.features, entry));
      store<usize>(bucket.end, <usize>row * sizeof<T>());
      put<T>(bucket.end, 1, factor * at<T>(rows.values, entry));
      bucket.end += postingBytes;
    }
  }
}

function addProducts<T>(bucket: Bucket, z: T, out: usize): void {
  const end = bucket.end;
  for (let posting = bucket.start; posting < end; posting += 2 * sizeof<T>()) {
    const sum = out + load<usize>(posting);
    store<T>(sum, load<T>(sum) + load<T>(posting, sizeof<T>()) * z);
  }
}

// The offsets are the Manhattan lengths, so a shared feature swaps |x| + |z| for |x - z|.
// The measures of counts have a term for each shared feature too.
function addOverlaps<T>(term: i32, bucket: Bucket, z: T, out: usize): void {
  const end = bucket.end;
  for (let posting = bucket.start; posting < end; posting += 2 * sizeof<T>()) {
    const sum = out + load<usize>(posting);
    const x = load<T>(posting, sizeof<T>());
    let shared = abs<T>(x - z) - abs<T>(x) - abs<T>(z);
    if (term === Term.Least) shared = min<T>(x, z);
    if (term === Term.Harmonic && z > 0) shared = (x / (x + z)) * z * <T>-4;
    store<T>(sum, load<T>(sum) + shared);
  }
}

/** Fills the tile with the measures of one band and the pivots from `first` up to `end`. */
export function measureInverted<T>(
  rows: Rows,
  band: i32,
  pivots: Pivots,
  first: i32,
  end: i32,
  tile: usize,
): void {
  const index = at<usize>(rows.data, band);
  const bandBytes = rows.bandBytes;
  const offsets = rows.offsets + <usize>band * bandBytes;
  memory.fill(tile, 0, <usize>(end - first) * bandBytes);
  for (let pivot = first; pivot < end; pivot++) {
    const out = tile + <usize>(pivot - first) * bandBytes;
    const lastEntry = at<i32>(pivots.ends, pivot);
    for (let entry = at<i32>(pivots.starts, pivot); entry < lastEntry; entry++) {
      const bucket = findBucket(index, at<i32>(pivots.features, entry));
      if (rows.term === Term.Product) addProducts<T>(bucket, at<T>(pivots.values, entry), out);
      else addOverlaps<T>(rows.term, bucket, at<T>(pivots.values, entry), out);
    }
    const own = v128.splat<T>(at<T>(pivots.offsets, pivot));
    for (let byte: usize = 0; byte < bandBytes; byte += 16) {
      const both = v128.add<T>(v128.load(offsets + byte), own);
      v128.store(out + byte, v128.add<T>(v128.load(out + byte), both));
    }
  }
}
