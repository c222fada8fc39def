import {
  type Classifier,
  createLearnerWith,
  type Learner,
  type LearnerOptions,
  loadLearnerWith,
  type OneClassModel,
  type ResumeOptions,
} from "@maxmargin/core";
import { defaults } from "./defaults.ts";

/** Makes a learner that finds outliers. */
export function createLearner(
  options: LearnerOptions & { readonly task: "one-class" },
): Promise<Learner<OneClassModel>>;
/**
 * Makes a learner, which takes rows as they come and gives a model at any moment.
 *
 * @example
 * const learner = await createLearner({ solver: "budget:vectors=200", C: 10 });
 * await learner.learnFrom(examples); // an iterable or a ReadableStream of { x, y }
 * const model = await learner.model();
 */
export function createLearner(
  options?: LearnerOptions & { readonly task?: "classify" },
): Promise<Learner<Classifier>>;
/** Makes a learner for either task. */
export function createLearner(options?: LearnerOptions): Promise<Learner>;
export function createLearner(options?: LearnerOptions): Promise<Learner> {
  return createLearnerWith(defaults, options);
}

/**
 * Resumes a learner exactly where it was saved.
 *
 * @example
 * const again = await loadLearner(await learner.toBytes());
 */
export function loadLearner(
  bytes: Uint8Array | ArrayBuffer,
  options?: ResumeOptions,
): Promise<Learner> {
  return loadLearnerWith(defaults, bytes, options);
}
