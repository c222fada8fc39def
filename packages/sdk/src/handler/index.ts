/**
 * Serves a model over HTTP, in any runtime that has `Request` and `Response`.
 *
 * @module maxmargin/handler
 */

export {
  type CompiledModel,
  createPredictHandler,
  type HandlerOptions,
  type ModelLoader,
  type ModelSource,
  type ServingOptions,
} from "@maxmargin/adapters/edge";
