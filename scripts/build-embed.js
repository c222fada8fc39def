// Writes the two builds of a WASM module as text for a bundle. Wasm-kernels' sources/embedding.ts reads it.
//
// The commonest bytes take one character each and the rest two, which gzips to six sevenths of what
// hexadecimal does, and to little over half of base64. The relaxed build differs from the plain one in a
// few places, but would lie too far from it for gzip to see that. So it is stored as edits.

const BASE = 86;
const FIRST_DIGIT = 37;
// This moves 0xfd, which opens every SIMD instruction, among the bytes of one character.
const SHIFT = 3;
const ANCHOR_BYTES = 4;
const MAX_GAP = 400;

/** How many bytes to drop from `base` and to take from `target`, for the two to agree again. */
function nextAgreement(base, from, target, to) {
  for (let gap = 1; gap < MAX_GAP; gap++) {
    for (let dropped = 0; dropped <= gap; dropped++) {
      const [i, j] = [from + dropped, to + gap - dropped];
      // The longer the jump, the more it takes to be believed.
      const needed = ANCHOR_BYTES + (gap >> 2);
      let length = 0;
      while (length < needed && i + length < base.length && base[i + length] === target[j + length])
        length++;
      if (length === needed) return [dropped, gap - dropped];
    }
  }
  return [Math.min(MAX_GAP, base.length - from), Math.min(MAX_GAP, target.length - to)];
}

function textOf(bytes) {
  const characters = Array.from(bytes, (byte) => {
    const value = (byte + SHIFT) % 256;
    const prefix = ["", " ", "!"][Math.floor(value / BASE)];
    return prefix + String.fromCharCode(FIRST_DIGIT + (value % BASE));
  });
  return characters.join("");
}

/** Each edit is `#kept,dropped,inserted`: two counts of the base's characters, and new text. */
function editsBetween(base, target) {
  const lengthOf = (start, count) => textOf(base.subarray(start, start + count)).length;
  let edits = "";
  for (let from = 0, to = 0; to < target.length; ) {
    let kept = 0;
    while (from + kept < base.length && base[from + kept] === target[to + kept]) kept++;
    const [dropped, taken] = nextAgreement(base, from + kept, target, to + kept);
    const inserted = textOf(target.subarray(to + kept, to + kept + taken));
    edits += `#${lengthOf(from, kept)},${lengthOf(from + kept, dropped)},${inserted}`;
    [from, to] = [from + kept + dropped, to + kept + taken];
  }
  return edits;
}

/** The TypeScript of a module that exports both builds as `embedded`. */
export function embed(simd, relaxed) {
  const value = JSON.stringify({ simd: textOf(simd), edits: editsBetween(simd, relaxed) });
  return `export const embedded: { simd: string; edits: string } = ${value};\n`;
}
