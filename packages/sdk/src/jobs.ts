import type { Batch, JobType, Plugin, Registry } from "@maxmargin/core";
import { pluginsWithin, resolvePlugin, solveJob } from "@maxmargin/core/internal";
import { pathJob } from "@maxmargin/selection/internal";
import { registry } from "./registry.ts";

/** Every kind of job that a worker can be asked to run. */
export const jobTypes: readonly JobType[] = [solveJob, pathJob];

/** The plugins that a batch names and that a worker with the built-in ones lacks, or has otherwise. */
export async function outsidePlugins(
  { fits }: Pick<Batch<unknown, unknown, unknown>, "fits">,
  own: Registry,
): Promise<Plugin[]> {
  const outside = new Map<string, Plugin>();
  for (const fit of fits) {
    for (const kind of ["kernel", "solver", "backend"] as const) {
      for (const plugin of pluginsWithin(await resolvePlugin(kind, fit[kind], own))) {
        if (!(await isBuiltIn(plugin))) outside.set(`${plugin.kind} ${plugin.name}`, plugin);
      }
    }
  }
  return [...outside.values()];
}

/** A plugin with settings is a copy of its definition, so it has the very same members. */
async function isBuiltIn(plugin: Plugin): Promise<boolean> {
  if (!registry.names(plugin.kind).includes(plugin.name)) return false;
  const members = new Map(Object.entries(await registry.get(plugin.kind, plugin.name)));
  return Object.entries(plugin).every(
    ([key, member]) => key === "settings" || members.get(key) === member,
  );
}
