import type { PoolProgram } from "@maxmargin/adapters/internal/threads";
import { mayUseGpu } from "../auto.ts";
import { jobTypes, outsidePlugins } from "../jobs.ts";

/** The pool has the built-in plugins and no GPU. Its code is fetched when it is first needed. */
export const program: PoolProgram = {
  async sourceFor(batch, host) {
    const isKnown = jobTypes.some((type) => Object.is(type, batch.type));
    if (!isKnown || batch.fits.some(mayUseGpu)) return undefined;
    if ((await outsidePlugins(batch, host.registry)).length > 0) return undefined;
    return import("#pool-source").then(
      ({ source }) => source,
      () => undefined,
    );
  },
};
