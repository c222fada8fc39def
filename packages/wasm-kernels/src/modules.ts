import { MaxMarginError } from "@maxmargin/core";
import { BUILD } from "../generated/build.ts";

/** The two builds of each module. Relaxed SIMD adds a fused multiply-add. */
export type Variant = "simd" | "relaxed";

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

/** Gives a compiled module: of the build asked for, or else of the best that works here. */
export type ModuleSource = (variant?: Variant) => Promise<WebAssembly.Module>;

/** Compiles a module from its builds in hexadecimal, at most once for each build. */
export function embeddedModule(builds: Readonly<Record<Variant, string>>): ModuleSource {
  const compiled: Partial<Record<Variant, WebAssembly.Module>> = {};
  return async (wanted) => {
    try {
      const variant = wanted ?? probeVariant();
      compiled[variant] ??= await WebAssembly.compile(decodeHex(builds[variant]));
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

/** Offers a module that the host has compiled. Such hosts get the plain SIMD build alone. */
export function importedModule(compiled: WebAssembly.Module): ModuleSource {
  return async (wanted) => {
    if (wanted !== "relaxed") return compiled;
    throw new MaxMarginError(
      "BACKEND_UNAVAILABLE",
      'Edge runtimes get only the variant "simd" of the WASM backend. Leave the variant out.',
    );
  };
}

/** Checks a caller's module, if there is one. That of another version would misread our records. */
export function givenModule(
  name: "kernels" | "routines",
  given: WebAssembly.Module | undefined,
): WebAssembly.Module | undefined {
  if (given === undefined || hasSection(given, `maxmargin ${name} ${BUILD}`)) return given;
  throw new MaxMarginError(
    "INVALID_OPTION",
    `Option ${name}Module must be a WebAssembly.Module, compiled from the ${name}.wasm of this version of maxmargin.`,
  );
}

function hasSection(module: WebAssembly.Module, name: string): boolean {
  try {
    return WebAssembly.Module.customSections(module, name).length > 0;
  } catch {
    return false;
  }
}

function decodeHex(text: string): Uint8Array<ArrayBuffer> {
  if ("fromHex" in Uint8Array && typeof Uint8Array.fromHex === "function") {
    return Uint8Array.fromHex(text);
  }
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    const high = text.charCodeAt(2 * i);
    const low = text.charCodeAt(2 * i + 1);
    // "0" is 48 and "a" is 97, and both 48 and 97 - 10 leave 9 when divided by 39.
    bytes[i] = 16 * ((high % 39) - 9) + (low % 39) - 9;
  }
  return bytes;
}
