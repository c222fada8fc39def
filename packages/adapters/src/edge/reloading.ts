// Keeps the model that a loader gave, and replaces it when its version changes.
//
// The model is kept, and never its promise: on Workers, one that a cancelled request began does not
// settle, and would hang every later request. For the same reason a check is given up after a while.

import type { Served } from "./served.ts";

/** How to get a model, and how to learn of a newer one. */
export interface Supply {
  load(env: unknown, version: unknown): Promise<Served>;
  version?(env: unknown): unknown;
  readonly checkSeconds: number;
  onError(error: unknown): void;
}

/** A platform's third argument, which may keep work alive after the response. */
interface Context {
  waitUntil?(work: Promise<unknown>): void;
}

const GIVE_UP_MS = 60_000;

/** Makes the function that gives a request its model. Only a request that finds none waits for a load. */
export function modelKeeper(
  supply: Supply,
): (env: unknown, context: unknown) => Served | Promise<Served> {
  let current: { model: Served; version: unknown; attempt: number } | undefined;
  let attempts = 0;
  let nextCheck = 0;

  async function update(env: unknown): Promise<Served> {
    const attempt = ++attempts;
    nextCheck = Date.now() + Math.max(GIVE_UP_MS, 1000 * supply.checkSeconds);
    try {
      const version = await supply.version?.(env);
      if (current && Object.is(version, current.version)) return current.model;
      const model = await supply.load(env, version);
      // A slow load must not undo a later one.
      if (!current || current.attempt < attempt) current = { model, version, attempt };
      return current.model;
    } finally {
      if (attempt === attempts) nextCheck = Date.now() + 1000 * supply.checkSeconds;
    }
  }

  return (env, context) => {
    if (!current) return update(env);
    if (supply.version && Date.now() >= nextCheck) {
      const check = update(env).catch(supply.onError);
      (context as Context | undefined)?.waitUntil?.(check);
    }
    return current.model;
  };
}
