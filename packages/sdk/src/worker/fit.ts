import { type AnyWorker, type FitOptions, fitInWorker } from "@maxmargin/adapters/internal/worker";
import {
  type Features,
  type Label,
  MaxMarginError,
  type Model,
  type Plugin,
  type TagLists,
  type Task,
} from "@maxmargin/core";
import {
  checkTrainOptions,
  describeValue,
  isReplaceable,
  namesakesOfExtras,
  openModel,
  pluginsWithin,
  portableOf,
  resolvePlugin,
  specOf,
} from "@maxmargin/core/internal";
import { connectToWorker } from "#worker-host";
import { defaults } from "../defaults.ts";

/** What a fit in a worker takes besides the usual options. */
export interface WorkerTrainOptions {
  /**
   * Starts a worker whose script calls `serveTraining` of `maxmargin/worker/serve`. It serves one
   * fit and is then ended. Default: a worker with the built-in plugins.
   */
  readonly worker?: () => AnyWorker;
  /** Moves the typed arrays of `x` to the worker, which leaves them empty here. Default: copies. */
  readonly transfer?: boolean;
}

/** Trains in a worker, and brings the model to life on this side. */
export async function fit(
  task: Task,
  x: Features,
  y: ArrayLike<Label> | TagLists,
  { worker, transfer = false, ...all }: FitOptions & WorkerTrainOptions,
): Promise<Model> {
  checkTrainOptions(task, all);
  checkWorkerOptions(all, worker, transfer);
  const { registry = defaults.registry, warmStart, ...options } = all;

  // Code cannot cross to a worker. Each plugin goes as its spec, and the worker has its own copy.
  // A formula kernel is data, so its definition goes along.
  const used: Plugin[] = [];
  for (const kind of ["kernel", "solver", "backend"] as const) {
    const choice = options[kind];
    if (choice === undefined) continue;
    const plugin = await resolvePlugin(kind, choice, registry);
    used.push(...pluginsWithin(plugin));
    options[kind] = specOf(plugin);
  }
  const ofCode = used.filter((plugin) => !portableOf(plugin));
  const kernels = used.flatMap((plugin) =>
    isReplaceable(plugin) ? [] : (portableOf(plugin) ?? []),
  );
  if (!worker) await Promise.all(ofCode.map(refuseNamesake));
  const start = warmStart && "data" in warmStart ? { data: warmStart.data } : warmStart;

  const data = await fitInWorker(() => connectToWorker(worker?.()), {
    ...{ task, x, y, kernels, namesakes: namesakesOfExtras(used), transfer },
    options: { ...options, warmStart: start },
  });
  const loading = { registry: registry.overriding(...used), backend: options.backend };
  return openModel(data, loading, defaults);
}

/** The built-in worker would take its own plugin of the same name, and train another model. */
async function refuseNamesake({ kind, name, description }: Plugin): Promise<void> {
  const { registry } = defaults;
  if (!registry.names(kind).includes(name)) return;
  if ((await registry.get(kind, name)).description === description) return;
  throw new MaxMarginError(
    "INVALID_PLUGIN",
    `Your ${kind} "${name}" has the name of a built-in one. Rename it, and pass a worker that registers it.`,
  );
}

function checkWorkerOptions(options: FitOptions, worker: unknown, transfer: unknown): void {
  function refuse(name: string, fault: string): never {
    throw new MaxMarginError("INVALID_OPTION", `Option ${name} ${fault}.`);
  }

  if (worker !== undefined && typeof worker !== "function") {
    refuse("worker", `must be a function that starts a worker, but is ${describeValue(worker)}`);
  }
  if (typeof transfer !== "boolean") {
    refuse("transfer", `must be true or false, but is ${describeValue(transfer)}`);
  }
  for (const name of ["executor", "communicator"] as const) {
    if (options[name]) refuse(name, 'cannot be sent to a worker. Train with "maxmargin" itself');
  }
}
