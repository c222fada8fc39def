// The compressions of Parquet and Arrow. Each unpacks into an array of the stated size, and no more.
// The main entry of hyparquet-compressors compiles WASM as it loads, which edge runtimes forbid, so its
// decoders are imported one by one.

import { gunzipSync } from "fflate";
import { decompress as decompressZstd } from "fzstd";
import { decompressBrotli } from "hyparquet-compressors/src/brotli.js";
import { decompressLz4, decompressLz4Raw } from "hyparquet-compressors/src/lz4.js";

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
