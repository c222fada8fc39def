import { MaxMarginError, type Model } from "@maxmargin/core";
import { checkOptions, describeValue } from "@maxmargin/core/internal";
import { answer, describeModel } from "./answers.ts";
import { readJson } from "./body.ts";
import { toQuery } from "./query.ts";
import { Refusal, refuse, respond } from "./refusal.ts";

/** A model, or a function that loads it when the first request comes. */
export type ModelSource = Model | (() => Model | Promise<Model>);

/** The limits of one request. A GET states them. */
export interface HandlerOptions {
  /** The most bytes in a body. Default: 1 MiB. */
  readonly maxBodyBytes?: number;
  /** The most rows in a body. Default: 1000. */
  readonly maxRows?: number;
}

const LIMITS = {
  maxBodyBytes: { description: "The most bytes in a body.", type: "integer", minimum: 1 },
  maxRows: { description: "The most rows in a body.", type: "integer", minimum: 1 },
} as const;

/**
 * Makes a `fetch` handler for a model. A POST of `{ "rows": [...] }` gets
 * `{ "predictions": [...] }`, a GET describes the input, and a bad request gets a 4xx status.
 * If the model cannot be loaded, the handler rejects, and tries again on the next request.
 *
 * @example
 * export default { fetch: createPredictHandler(() => loadModel(bytes)) };
 */
export function createPredictHandler(
  source: ModelSource,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  checkOptions("createPredictHandler", LIMITS, options);
  const { maxBodyBytes = 2 ** 20, maxRows = 1000 } = options;
  const load = typeof source === "function" ? source : () => source;
  // The model is kept, and never its promise: on Workers, one that a cancelled request began
  // does not settle, and would hang every later request.
  let model = typeof source === "function" ? undefined : checkModel(source);

  async function serve(request: Request, ready: Model): Promise<Response> {
    if (request.method === "POST") {
      const body = await readJson(request, maxBodyBytes);
      return respond(200, answer(ready, toQuery(body, ready, maxRows)));
    }
    if (request.method !== "GET" && request.method !== "HEAD") {
      throw new Refusal(405, "UNSUPPORTED", "POST rows to predict, or GET a description.");
    }
    const response = respond(200, { ...describeModel(ready), limits: { maxBodyBytes, maxRows } });
    return request.method === "GET" ? response : new Response(null, { headers: response.headers });
  }

  return async (request) => {
    model ??= checkModel(await load());
    return serve(request, model).catch(refuse);
  };
}

function checkModel(model: Model): Model {
  if (typeof model?.predict === "function") return model;
  throw new MaxMarginError(
    "INVALID_OPTION",
    `Expected a model, but got ${describeValue(model)}. Pass a model, or a function such as () => loadModel(bytes).`,
  );
}
