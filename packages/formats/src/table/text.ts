import { MaxMarginError } from "@maxmargin/core";
import { describeValue } from "@maxmargin/core/internal";
import { badLine, CARRIAGE_RETURN, countLines } from "../bytes/lines.ts";
import { guessCodePage } from "./code-page.ts";
import type { Findings } from "./findings.ts";
import type { TableOptions } from "./options.ts";

const BLOCK_BYTES = 2 ** 20;
const BEYOND_ASCII = /[^\0-\x7f]/;
// What DOS put at the end of a file.
const END_OF_FILE = "\x1a";

/** Decodes UTF-8, or a code page from the first block that is not UTF-8. Lines end in `\n`. */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array>,
  { encoding, like }: TableOptions,
  { notices, format }: Findings,
): AsyncGenerator<string> {
  const named = encoding === undefined ? undefined : decoderFor(encoding);
  const strict = new TextDecoder("utf-8", { fatal: true });
  let legacy: TextDecoder | undefined;
  let hasUnicode = false;
  let line = 1;

  function decode(block: Uint8Array): string {
    if (legacy) return refuseGarbled(legacy.decode(block, { stream: true }), legacy, line);
    try {
      const text = strict.decode(block);
      hasUnicode ||= text.length !== block.length;
      return text;
    } catch {
      return leaveUnicode(block);
    }
  }

  function leaveUnicode(block: Uint8Array): string {
    const lossy = withLineFeeds(new TextDecoder().decode(block));
    refuseBinary(lossy, line);
    const at = line + countLines(lossy.slice(0, lossy.indexOf("\uFFFD")));
    const damaged = lossy.split("\uFFFD").length - 1;
    const sound = lossy.split(BEYOND_ASCII).length - 1 - damaged;
    if (named?.encoding === "utf-8" || (!named && (hasUnicode || sound >= damaged))) {
      throw badLine(at, "the text is not UTF-8 here, though the rest is. Save it in one encoding");
    }
    legacy = named ?? decoderFor(like?.encoding ?? guessCodePage(block));
    format.encoding = legacy.encoding;
    const text = decode(block);
    if (!named) {
      const word = describeValue(/[^\s,;"]{0,20}[^\0-\x7f][^\s,;"]{0,20}/.exec(text)?.[0]);
      notices.push(
        `Line ${at} is not UTF-8, so the file is read as ${legacy.encoding}. If ${word} is wrong, set the encoding.`,
      );
    }
    return text;
  }

  for await (const block of inBlocks(chunks)) {
    const text = withLineFeeds(decode(block));
    refuseBinary(text, line);
    line += countLines(text);
    yield text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text;
  }
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch (cause) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `This runtime has no encoding ${describeValue(encoding)}. Name one such as "windows-1252", or save the file as UTF-8.`,
      { cause },
    );
  }
}

/**
 * Korean Windows adds 8,822 syllables to EUC-KR. The web's decoders know them, but Node's makes a
 * control or a replacement character of each.
 */
function refuseGarbled(text: string, { encoding }: TextDecoder, line: number): string {
  const at = encoding === "euc-kr" ? text.search(/[\x80-\x9f\uFFFD]/) : -1;
  if (at < 0) return text;
  throw badLine(
    line + countLines(withLineFeeds(text.slice(0, at))),
    "this runtime cannot decode a character here as Korean (CP949). Save the file as UTF-8",
  );
}

function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function refuseBinary(text: string, line: number): void {
  const zero = text.indexOf("\0");
  if (zero < 0) return;
  throw badLine(
    line + countLines(text.slice(0, zero)),
    "there is a zero byte, so this is not text. Save the table as CSV",
  );
}

/** Regroups chunks into blocks that split neither a UTF-8 character nor a Windows line end. */
async function* inBlocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const block = new Uint8Array(BLOCK_BYTES);
  let used = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + BLOCK_BYTES - used);
      block.set(part, used);
      at += part.length;
      used += part.length;
      if (used < BLOCK_BYTES) continue;
      let end = used - 1;
      while (end > used - 4 && block[end] >> 6 === 0b10) end--;
      if (block[end - 1] === CARRIAGE_RETURN) end--;
      yield block.subarray(0, end);
      block.copyWithin(0, end);
      used -= end;
    }
  }
  yield block.subarray(0, used);
}
