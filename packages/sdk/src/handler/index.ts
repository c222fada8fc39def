/**
 * Serves a model over HTTP, in any runtime that has `Request` and `Response`.
 *
 * @module maxmargin/handler
 */

export {
  createPredictHandler,
  type HandlerOptions,
  type ModelSource,
} from "@maxmargin/adapters/edge";
