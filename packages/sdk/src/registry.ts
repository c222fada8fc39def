import { builtinKernels, createRegistry, js, type Registry } from "@maxmargin/core";
import { extraKernels } from "@maxmargin/core/internal";
import { grid, halving } from "@maxmargin/selection";
import {
  blockSmo,
  hmg,
  linearSolver,
  maxGain,
  mvp,
  ofs1,
  ofs2,
  shardedSmo,
  smo,
  violators,
  wss2,
} from "@maxmargin/solvers-smo";
import { wasm } from "@maxmargin/wasm-kernels";
import { loadWebgpu } from "#gpu";
import { auto } from "./auto.ts";
import { cpu } from "./cpu.ts";
import { geometricPlugins } from "./lazy/geometric.ts";
import { onlinePlugins } from "./lazy/online.ts";
import { partitionPlugins } from "./lazy/partition.ts";
import { qpPlugins } from "./lazy/qp.ts";

/**
 * Every built-in plugin. Add your own with `registry.with(...)`, which makes a new registry.
 *
 * @example
 * await trainClassifier(x, y, { kernel: "cauchy", registry: registry.with(cauchy) });
 */
export const registry: Registry = createRegistry(
  ...builtinKernels,
  ...extraKernels,
  ...[auto, wasm, js],
  { kind: "backend", name: "webgpu", load: () => loadWebgpu({ cpu: cpu() }) },
  ...[blockSmo, violators],
  ...[smo, mvp, wss2, maxGain, hmg, ofs1, ofs2],
  linearSolver,
  ...qpPlugins,
  shardedSmo,
  ...[grid, halving],
  ...geometricPlugins,
  ...onlinePlugins,
  ...partitionPlugins,
  {
    kind: "solver",
    name: "compact",
    load: async () => (await import("@maxmargin/solvers-compact")).compact,
  },
);
