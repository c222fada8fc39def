import type {
  Classifier,
  Features,
  Label,
  OneClassModel,
  Regressor,
  TagLists,
} from "@maxmargin/core";
import {
  type CrossValidateOptions,
  crossValidateWith,
  type PartialLabels,
  type TuneOptions,
  type Tuning,
  tuneWith,
  type Validation,
} from "@maxmargin/selection";
import { defaults } from "./defaults.ts";

/**
 * Scores a setting on rows that its fits have not seen. Preprocessing is fitted inside each fold.
 *
 * @example
 * const { score, deviation } = await crossValidate(x, y, { C: 10, scale: true, metric: "f1" });
 */
export function crossValidate(
  x: Features,
  y: PartialLabels | TagLists,
  options?: CrossValidateOptions,
): Promise<Validation> {
  return crossValidateWith(defaults, x, y, options);
}

/** Searches for the best model of tags. */
export function tune<L extends Label>(
  x: Features,
  y: TagLists<L>,
  options?: TuneOptions,
): Promise<Tuning<Classifier<L>>>;
/** Searches for the one-class model that best finds the labelled outliers. A row with no label counts as normal. */
export function tune(
  x: Features,
  y: PartialLabels,
  options: TuneOptions & { readonly task: "one-class" },
): Promise<Tuning<OneClassModel>>;
/** Searches for the best regressor. */
export function tune(
  x: Features,
  y: ArrayLike<number>,
  options: TuneOptions & { readonly task: "regress" },
): Promise<Tuning<Regressor>>;
/** Searches for the best classifier. */
export function tune<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options: TuneOptions & { readonly task: "classify" },
): Promise<Tuning<Classifier<L>>>;
/**
 * Searches for the best options by cross-validation, and trains on all rows with those. Unless
 * `scale` is given, rows with a value outside [-1, 1] are scaled.
 *
 * @example
 * const { model, best, trials } = await tune(x, y, { space: { C: [1, 10, 100], gamma: "auto" } });
 */
export function tune<L extends Label>(
  x: Features,
  y: ArrayLike<L>,
  options?: TuneOptions,
): Promise<Tuning<L extends number ? Classifier<L> | Regressor : Classifier<L>>>;
export function tune(
  x: Features,
  y: PartialLabels | TagLists,
  options?: TuneOptions,
): Promise<Tuning> {
  return tuneWith(defaults, x, y, options);
}
