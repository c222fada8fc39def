import {
  builtinKernels,
  createRegistry,
  js,
  type Registry,
  type TrainDefaults,
} from "@maxmargin/core";
import { blockSmo, linearSolver, violators } from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import { limits } from "#limits";
import { cpu } from "../cpu.ts";

const auto = { ...cpu(), name: "auto" };

/**
 * The six classic kernels, the solvers `block-smo` and `linear`, and the CPU's backends. Add any other
 * plugin with `registry.with(...)`, or pass it as the option itself.
 */
export const registry: Registry = createRegistry(
  ...builtinKernels,
  ...[auto, wasm, js],
  ...[blockSmo, violators, linearSolver],
);

/** What the functions of this entry use for the options that are left out. There is one thread. */
export const defaults: TrainDefaults = { registry, solver: blockSmo, backend: auto, ...limits };
