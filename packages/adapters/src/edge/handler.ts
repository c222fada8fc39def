import { MaxMarginError, type Model } from "@maxmargin/core";
import { checkOptions, describeValue } from "@maxmargin/core/internal";
import { answer } from "./answers.ts";
import { readJson } from "./body.ts";
import { type CompiledModel, servedModule } from "./compiled.ts";
import { servedModel } from "./loaded.ts";
import { toQuery } from "./query.ts";
import { Refusal, refuse, respond } from "./refusal.ts";
import { modelKeeper } from "./reloading.ts";
import type { Served } from "./served.ts";

/** A model, or a function that loads it when the first request comes. */
export type ModelSource = Model | (() => Model | Promise<Model>);

/** Loads a model. It gets the platform's `env`, and what the option `version` gave. */
export type ModelLoader<Env, Version = undefined> = (
  env: Env,
  version: Version,
) => Model | CompiledModel | Promise<Model | CompiledModel>;

/** The limits of one request. A GET states them. */
export interface HandlerOptions {
  /** The most bytes in a body. Default: 1 MiB. */
  readonly maxBodyBytes?: number;
  /** The most rows in a body. Default: 1000. */
  readonly maxRows?: number;
}

/** All options of a handler. */
export interface ServingOptions<Env = unknown, Version = undefined> extends HandlerOptions {
  /** Refuses unknown fields, missing columns and unseen categories, which otherwise get `warnings`. */
  readonly strict?: boolean;
  /** Names the newest model. When that changes, the loader is called again while the old model serves. */
  readonly version?: (env: Env) => Version | Promise<Version>;
  /** The least time between two calls of `version`. Default: 10. */
  readonly checkSeconds?: number;
  /** Is told when `version` or a reload fails. The old model goes on. Default: `console.error`. */
  readonly onReloadError?: (error: unknown) => void;
}

const OPTIONS = {
  maxBodyBytes: { description: "The most bytes in a body.", type: "integer", minimum: 1 },
  maxRows: { description: "The most rows in a body.", type: "integer", minimum: 1 },
  strict: { description: "Whether warnings are refusals.", type: "boolean" },
  version: { description: "Names the newest model." },
  checkSeconds: { description: "The time between checks.", type: "number", minimum: 0 },
  onReloadError: { description: "Takes the error of a reload." },
} as const;

/**
 * Makes a `fetch` handler for a model, a compiled module, or a function that loads either. The
 * handler passes its second argument, the platform's `env`, to that function and to `version`.
 *
 * @example
 * const load = async (env: Env, key: string) => loadModel(await env.MODELS.get(key));
 * export default { fetch: createPredictHandler(load, { version: (env) => env.KV.get("model") }) };
 */
export function createPredictHandler<
  Env = unknown,
  Version extends string | number | null | undefined = undefined,
>(
  source: Model | CompiledModel | ModelLoader<Env, Version>,
  options?: ServingOptions<Env, Version>,
): (request: Request, env?: Env, context?: unknown) => Promise<Response>;
/**
 * Makes a `fetch` handler for a model. A POST of `{ "rows": [...] }` gets
 * `{ "predictions": [...] }`, a GET describes the input, and a bad request gets a 4xx status.
 * If the model cannot be loaded, the handler rejects, and tries again on the next request.
 *
 * @example
 * export default { fetch: createPredictHandler(await loadModel(bytes)) };
 */
export function createPredictHandler(
  source: ModelSource,
  options?: HandlerOptions,
): (request: Request) => Promise<Response>;
export function createPredictHandler(
  source: Model | CompiledModel | ModelLoader<unknown, unknown>,
  options: ServingOptions<unknown, unknown> = {},
): (request: Request, env?: unknown, context?: unknown) => Promise<Response> {
  checkServingOptions(options, typeof source === "function");
  const { maxBodyBytes = 2 ** 20, maxRows = 1000, strict = false, checkSeconds = 10 } = options;
  const modelFor =
    typeof source === "function"
      ? modelKeeper({
          // A loader whose parameters all have defaults means those, and is given nothing.
          load: async (...given) =>
            toServed(await Reflect.apply(source, undefined, source.length > 0 ? given : [])),
          version: options.version,
          checkSeconds,
          onError: options.onReloadError ?? ((error) => console.error(error)),
        })
      : always(toServed(source));

  async function serve(request: Request, model: Served): Promise<Response> {
    if (request.method === "POST") {
      const body = await readJson(request, maxBodyBytes);
      return respond(200, answer(model, toQuery(body, model, maxRows), strict));
    }
    if (request.method !== "GET" && request.method !== "HEAD") {
      throw new Refusal(405, "UNSUPPORTED", "POST rows to predict, or GET a description.");
    }
    const limits = { maxBodyBytes, maxRows };
    const response = respond(200, { ...model.description, checksum: model.checksum(), limits });
    return request.method === "GET" ? response : new Response(null, { headers: response.headers });
  }

  return async (request, env, context) =>
    serve(request, await modelFor(env, context)).catch(refuse);
}

function always(model: Served): () => Served {
  return () => model;
}

function checkServingOptions(options: ServingOptions<unknown, unknown>, hasLoader: boolean): void {
  checkOptions("createPredictHandler", OPTIONS, options);
  for (const name of ["version", "onReloadError"] as const) {
    if (options[name] !== undefined && typeof options[name] !== "function")
      throw invalidOption(
        `Option ${name} must be a function, but is ${describeValue(options[name])}.`,
      );
  }
  if (options.version && !hasLoader)
    throw invalidOption(
      "Option version needs a function that loads the model, in place of the model.",
    );
  if (!options.version && (options.checkSeconds ?? options.onReloadError) !== undefined)
    throw invalidOption("Options checkSeconds and onReloadError need the option version.");
}

function toServed(model: Model | CompiledModel): Served {
  if (typeof model?.predict === "function") {
    if ("data" in model) return servedModel(model);
    if (model.about) return servedModule(model);
  }
  throw invalidOption(
    `Expected a model, but got ${describeValue(model)}. Pass a model, all exports of a compiled module, or a function such as () => loadModel(bytes).`,
  );
}

function invalidOption(message: string): MaxMarginError {
  return new MaxMarginError("INVALID_OPTION", message);
}
