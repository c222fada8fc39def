// Reads a module as scripts/build-embed.js has written it into the source.

import { MaxMarginError } from "@maxmargin/core";
import type { ModuleSource, Variant } from "../modules.ts";

/** The plain build as text, and the edits that turn that text into the relaxed build's. */
export interface Embedded {
  readonly simd: string;
  readonly edits: string;
}

// (module (func (param v128) (result v128) (f32x4.relaxed_madd (local.get 0) (local.get 0) (local.get 0))))
// One unknown opcode makes an engine reject a whole module, so this is validated first.
const RELAXED_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 123, 1, 123, 3, 2, 1, 0, 10, 13, 1, 11, 0, 32, 0, 32,
  0, 32, 0, 253, 133, 2, 11,
];

/** The best build that this engine accepts. */
export function probeVariant(): Variant {
  return WebAssembly.validate(Uint8Array.from(RELAXED_PROBE)) ? "relaxed" : "simd";
}

/** The bytes of one build. */
export function bytesOf({ simd, edits }: Embedded, variant: Variant): Uint8Array<ArrayBuffer> {
  let read = 0;
  const edited = (_: string, kept: string, dropped: string): string => {
    read += Number(kept) + Number(dropped);
    return simd.substr(read - Number(kept) - Number(dropped), Number(kept));
  };
  const text = variant === "simd" ? simd : edits.replace(/#(\d+),(\d+),/g, edited);
  const bytes = new Uint8Array(text.length);
  let length = 0;
  // "%" is a byte's first digit, and a blank or "!" before a digit adds one or two times the base.
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bytes[length++] = (code < 37 ? 86 * (code - 31) + text.charCodeAt(++i) : code) - 40;
  }
  return bytes.subarray(0, length);
}

/** Compiles a module, at most once for each build. */
export function embeddedModule(
  bytesFor: (variant: Variant) => Uint8Array<ArrayBuffer>,
): ModuleSource {
  const compiled: Partial<Record<Variant, WebAssembly.Module>> = {};
  return async (wanted) => {
    try {
      const variant = wanted ?? probeVariant();
      compiled[variant] ??= await WebAssembly.compile(bytesFor(variant));
      return compiled[variant];
    } catch (cause) {
      throw new MaxMarginError(
        "BACKEND_UNAVAILABLE",
        `WASM SIMD cannot be compiled here (${cause}). Use the backend "js".`,
        { cause },
      );
    }
  };
}
