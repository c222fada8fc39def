import { MaxMarginError } from "@maxmargin/core";
import { BUILD } from "../generated/build.ts";

/** The two builds of each module. Relaxed SIMD adds a fused multiply-add. */
export type Variant = "simd" | "relaxed";

/** Gives a compiled module: of the build asked for, or else of the best that works here. */
export type ModuleSource = (variant?: Variant) => Promise<WebAssembly.Module>;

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
