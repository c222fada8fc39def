import type { Model } from "../model/model.ts";
import {
  type PluginDefinition,
  type PluginFactory,
  type PluginIdentity,
  pluginFactory,
  type Spec,
} from "../plugins/plugin.ts";
import type { StopReason } from "../solver/problem.ts";
import type { ClassifierOptions, RegressorOptions } from "../tasks/options.ts";
import type { PosedProblems } from "./pose.ts";

/** A value for each option that is searched, such as `{ C: 8, gamma: 0.5 }`. */
export type Candidate = Readonly<Record<string, number | string | boolean | Spec>>;

/** How one candidate did. */
export interface Trial {
  /** The values that were tried. */
  readonly candidate: Candidate;
  /** The mean of `scores`, or `null` if the candidate could not be trained or has only an `estimate`. */
  readonly score: number | null;
  /** What a strategy that does not cross-validate ranked it by. Less is better. */
  readonly estimate?: number;
  /** The score on each fold, or `null` where the fold's rows leave it undefined. */
  readonly scores: readonly (number | null)[];
  /** How many rows the score comes from. */
  readonly rows: number;
  /** The worst way in which one of its fits stopped. */
  readonly stop: StopReason;
  /** The solver's steps in all its fits. */
  readonly iterations: number;
  /** Why the candidate could not be trained. */
  readonly error?: string;
}

/** What a strategy is given. */
export interface Search {
  /** What the model is for. */
  readonly task: "classify" | "regress";
  /** How many rows there are. */
  readonly rows: number;
  /** The width of a row, after preprocessing. */
  readonly features: number;
  /** How many classes there are; 0 in regression. */
  readonly classes: number;
  /** Every combination of the values to search. */
  readonly candidates: readonly Candidate[];
  /** Cross-validates candidates on a sample of so many rows, or on all. The best comes first. */
  crossValidate(candidates: readonly Candidate[], rows?: number): Promise<Trial[]>;
  /** Trains a candidate on all rows, with any further options. */
  train(candidate: Candidate, options?: ClassifierOptions & RegressorOptions): Promise<Model>;
  /** Poses a classifier's problems without solving them. What is left open closes with the search. */
  pose(candidate: Candidate): Promise<PosedProblems>;
}

/** What the author of a search strategy writes. */
export interface StrategyDefinition<Options> extends PluginDefinition<Options> {
  /** Returns one trial for each candidate that it judged, with the winner first. */
  run(search: Search, options: Options): Promise<Trial[]>;
}

/** A search strategy with its chosen options. */
export interface StrategyPlugin
  extends Omit<StrategyDefinition<object>, "contract">,
    PluginIdentity<"strategy"> {
  /** A strategy states none. */
  readonly capabilities: Record<never, never>;
}

/** Defines a strategy for `tune`. */
export function defineStrategy<Options extends object>(
  definition: StrategyDefinition<Options>,
): PluginFactory<Options, StrategyPlugin> {
  return pluginFactory("strategy", { ...definition, capabilities: {} });
}
