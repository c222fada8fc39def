/**
 * Serves a model over HTTP, in any runtime that has `Request` and `Response`.
 *
 * @module @maxmargin/adapters/edge
 */

export { createPredictHandler, type HandlerOptions, type ModelSource } from "./handler.ts";
