// chardet's entry point also reads files, which a bundle with no platform cannot resolve, so its
// recognisers are imported one by one.

import { big5, euc_jp, euc_kr, gb_18030, sjis } from "chardet/lib/encoding/mbcs.js";
import {
  ISO_8859_7,
  ISO_8859_8,
  KOI8_R,
  windows_1251,
  windows_1256,
} from "chardet/lib/encoding/sbcs.js";

const RECOGNISERS = [
  windows_1251,
  KOI8_R,
  ISO_8859_7,
  ISO_8859_8,
  windows_1256,
  sjis,
  gb_18030,
  big5,
  euc_kr,
  euc_jp,
];
const WESTERN = "windows-1252";
const SAMPLE_WORDS = 2000;
const LEAST_CONFIDENCE = 15;

/**
 * The likeliest code page of text that is not UTF-8. A table has too little prose to tell the Latin
 * code pages apart, so those are all taken for the Western one.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = wordsBeyondAscii(bytes);
  const byteStats = new Array<number>(256).fill(0);
  for (const byte of sample) byteStats[byte]++;
  const high = sample.filter((byte) => byte >= 0x80).length;
  if (2 * high < sample.length) return WESTERN;
  const context = {
    byteStats,
    c1Bytes: byteStats.slice(0x80, 0xa0).some((count) => count > 0),
    rawInput: sample,
    rawLen: sample.length,
    inputBytes: sample,
    inputLen: sample.length,
  };
  const [best] = RECOGNISERS.flatMap((Recogniser) => new Recogniser().match(context) ?? []).sort(
    (a, b) => b.confidence - a.confidence,
  );
  return best?.confidence >= LEAST_CONFIDENCE ? best.name : WESTERN;
}

/** The words that hold a byte past ASCII, with a space after each. */
function wordsBeyondAscii(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let start = 0;
  for (let at = 0, words = 0; at <= bytes.length && words < SAMPLE_WORDS; at++) {
    // The second byte of a double-byte character is never below "@".
    if (bytes[at] >= 0x40) continue;
    const word = bytes.subarray(start, Math.min(at, start + 64));
    if (at > start && word.some((byte) => byte >= 0x80)) {
      sample.push(...word, 0x20);
      words++;
    }
    start = at + 1;
  }
  return Uint8Array.from(sample);
}
