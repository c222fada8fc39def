import type { PoolProgram } from "@maxmargin/adapters/internal/threads";
import { portableOf, solveJob } from "@maxmargin/core/internal";
import { mayUseGpu } from "../auto.ts";
import { jobTypes, outsidePlugins } from "../jobs.ts";

/** The pool has the built-in plugins, any formula kernel, and no GPU. Its code is fetched when it is first needed. */
export const program: PoolProgram = {
  async sourceFor(batch, host) {
    const isKnown = jobTypes.some((type) => Object.is(type, batch.type));
    if (!isKnown || batch.fits.some(mayUseGpu)) return undefined;
    const outside = await outsidePlugins(batch, host.registry);
    const areOptionsFixed = Object.is(batch.type, solveJob);
    const kernels = outside.flatMap((plugin) => portableOf(plugin, areOptionsFixed) ?? []);
    if (kernels.length < outside.length) return undefined;
    return import("#pool-source").then(
      ({ source }) => ({ source, kernels }),
      () => undefined,
    );
  },
};
