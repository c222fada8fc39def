/**
 * For the script of a training worker. It stands apart from `maxmargin/worker`, which starts
 * workers, because bundlers would take that for a worker within a worker.
 *
 * @module maxmargin/worker/serve
 */

import { serveFits } from "@maxmargin/adapters/internal/worker";
import type { Registry } from "@maxmargin/core";
import { checkOptions } from "@maxmargin/core/internal";
import { connectToParent } from "#worker-parent";
import { defaults } from "../defaults.ts";

/** What the script of a worker can choose. */
export interface ServeTrainingOptions {
  /** Where the worker looks plugins up. Default: all built-in plugins. */
  readonly registry?: Registry;
}

/**
 * Makes the worker that runs this script train for its parent.
 *
 * @example
 * serveTraining({ registry: registry.with(cauchy) });
 */
export function serveTraining(options: ServeTrainingOptions = {}): void {
  const schema = { description: "Where plugins are looked up.", type: "object" } as const;
  checkOptions("serveTraining", { registry: schema }, options);
  const registry = options.registry ?? defaults.registry;
  serveFits(connectToParent(), { ...defaults, registry });
}
