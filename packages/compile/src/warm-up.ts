// An engine compiles a function or a pattern when it first runs, and again once it has run a few
// times, and a text column builds its table of terms on first use. An edge platform counts none of
// that against a request if it happens on import.

import type { Kernel, ModelData } from "@maxmargin/core";
import { rowCost } from "@maxmargin/core/internal";
import { madeUpRows } from "./example.ts";
import { asData, js, type ModuleSource } from "./source.ts";

// In workerd, more calls than this made the first request no cheaper.
const MAX_CALLS = 24;
// In nanoseconds: a small part of the second that a Worker has to start.
const MAX_WORK = 1e7;
const MAX_FEATURES = 10_000;

/**
 * Has the module answer a made-up row on import. Elsewhere than at the edge that delays the first
 * answer, so it is done once, and only for records. A row that the kernel refuses does no harm.
 */
export function addWarmUp(
  source: ModuleSource,
  model: ModelData,
  kernel: Kernel | undefined,
  isForEdge: boolean,
): void {
  const { encoding, features } = model;
  if (!encoding && (!isForEdge || features > MAX_FEATURES)) return;
  const row = encoding ? asData<unknown>(madeUpRows(model, 1)[0]) : js`Array(${features}).fill(.5)`;
  const affordable = kernel ? MAX_WORK / rowCost(model.function, kernel, true) : 1;
  const calls = isForEdge ? Math.min(MAX_CALLS, Math.ceil(affordable)) : 1;
  source.add(js`try{for(let e=0;e<${calls};e++)predict(${row})}catch{}`);
}
