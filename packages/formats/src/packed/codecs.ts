// The compressions of Parquet and Arrow. Each unpacks into an array of the stated size, and no more.

import { gunzipSync } from "fflate";
import {
  decompressBrotli,
  decompressLz4,
  decompressLz4Raw,
  decompressZstd,
} from "hyparquet-compressors";

export function unpackZstd(input: Uint8Array, length: number): Uint8Array {
  return decompressZstd(input, new Uint8Array(length));
}

export const PARQUET_CODECS = {
  GZIP: (input: Uint8Array, length: number) => gunzipSync(input, { out: new Uint8Array(length) }),
  BROTLI: decompressBrotli,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
  ZSTD: unpackZstd,
};
