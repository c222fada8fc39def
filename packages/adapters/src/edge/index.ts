/**
 * Serves a model over HTTP, in any runtime that has `Request` and `Response`.
 *
 * @module @maxmargin/adapters/edge
 */

export type { CompiledModel } from "./compiled.ts";
export {
  createPredictHandler,
  type HandlerOptions,
  type ModelLoader,
  type ModelSource,
  type ServingOptions,
} from "./handler.ts";
