import type { Predictor } from "@maxmargin/core";
import type { MixWords } from "@maxmargin/core/internal";
import { instantiate } from "../memory.ts";
import { createEngine, type Engine } from "./engine.ts";
import type { compileOn } from "./expansion.ts";
import { mixWords } from "./loading.ts";
import { rowAdder } from "./row-adder.ts";

// A WASM memory reserves gigabytes of addresses, and a process has room for some 16,000. So small
// models share an instance. Its memory never shrinks, and goes with the last of its models.
const MAX_SHARING_BYTES = 2 ** 17;
const MODELS_PER_INSTANCE = 32;

const shared = new WeakMap<WebAssembly.Module, { readonly engine: Engine; models: number }>();

function sharedEngine(module: WebAssembly.Module, models: number): Engine {
  let current = shared.get(module);
  if (!current || current.models >= MODELS_PER_INSTANCE) {
    current = { engine: createEngine(instantiate(module)), models: 0 };
    shared.set(module, current);
  }
  current.models += models;
  return current.engine;
}

let latest: WebAssembly.Module | undefined;

/** The main loop of a file's checksum in WASM, once any predictor has been made. */
export function simdChecksum(): MixWords | undefined {
  const module = latest;
  return module && ((words, hash) => mixWords(sharedEngine(module, 0), words, hash));
}

/** Predicts in SIMD. Its large expansions share one instance, made when it is first needed. */
export function createPredictor(module: WebAssembly.Module, compile: typeof compileOn): Predictor {
  let own: Engine | undefined;
  latest = module;

  function engineFor(bytes: number): Engine {
    if (bytes <= MAX_SHARING_BYTES) return sharedEngine(module, 1);
    own ??= createEngine(instantiate(module));
    return own;
  }

  return {
    name: "wasm",
    mixWords: simdChecksum(),
    compile: (expansion, kernel) => compile(engineFor, expansion, kernel),
    rowAdder: (values) => rowAdder(engineFor(values.byteLength), values),
  };
}
