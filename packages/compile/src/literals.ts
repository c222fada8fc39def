import type { Numbers, NumbersType } from "./runtime/arrays.ts";

// These could end a script element, break a line, or turn the text round in an editor.
const UNSAFE = /[<\x7F-\x9F\u2028\u2029\p{Cf}]/gu;
const NARROW_TYPES = [Uint8Array, Int8Array, Uint16Array, Int16Array, Float32Array] as const;
// `String.fromCharCode` takes its characters as arguments, of which there can be only so many.
const CHARACTERS_PER_CALL = 2 ** 13;

/** Any text as a string literal, for JavaScript and for TypeScript. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    UNSAFE,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

/** The same numbers in the narrowest type that holds them all exactly. */
export function narrowest(array: Numbers): Numbers {
  for (const Type of NARROW_TYPES) {
    if (Type.BYTES_PER_ELEMENT >= array.BYTES_PER_ELEMENT) break;
    const narrow = new (Type as NumbersType)(array);
    if (narrow.every((value, k) => value === array[k])) return narrow;
  }
  return array;
}

export function base64Of({ buffer, byteOffset, byteLength }: Numbers): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += CHARACTERS_PER_CALL)
    parts.push(
      Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHARACTERS_PER_CALL)),
    );
  return btoa(parts.join(""));
}
