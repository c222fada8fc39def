import type { SolverStatus } from "./solver.ts";

/** The JSON form of a plugin with its options, such as `{ name: "rbf", gamma: 0.5 }`. */
export interface Spec {
  /** The plugin's name in the registry. */
  readonly name: string;
  readonly [option: string]: unknown;
}

/** A plugin, the function that makes it, its spec, or a name with options: `"rbf:gamma=0.5"`. */
export type Choice<P> = P | (() => P) | Spec | string;

/** The part of JSON Schema that can describe the values of an option. */
export interface ValueSchema {
  /** The type of the value. */
  readonly type?: "number" | "integer" | "string" | "boolean" | "object";
  /** The only values allowed. */
  readonly enum?: readonly (string | number | boolean)[];
  /** The least value allowed. */
  readonly minimum?: number;
  /** A value that must be exceeded. */
  readonly exclusiveMinimum?: number;
  /** The greatest value allowed. */
  readonly maximum?: number;
  /** A value that must not be reached. */
  readonly exclusiveMaximum?: number;
  /** Alternatives, of which one must fit. */
  readonly anyOf?: readonly ValueSchema[];
}

/** `"standard"` gives each feature mean 0 and variance 1; `"range"` maps it onto [-1, 1]. */
export type ScalingMethod = "standard" | "range";

/** How a column of records is read; `"ignore"` leaves it out. */
export type ColumnKind = "number" | "date" | "category" | "ignore";

/** How a column of text becomes features. */
export interface TextOptions {
  /** Whether each word is a term. Default: true. */
  readonly words?: boolean;
  /** Whether each pair of neighbouring words is a term. Default: true. */
  readonly pairs?: boolean;
  /** The fewest characters in a run that is a term. Default: 2. */
  readonly minCharacters?: number;
  /** The most characters in such a run, or 0 for no runs. Default: 5. */
  readonly maxCharacters?: number;
  /** Whether a term that occurs `n` times counts `1 + ln n`, and not `n`. Default: true. */
  readonly sublinear?: boolean;
  /** Whether rare terms weigh more, by their inverse document frequency. Default: true. */
  readonly idf?: boolean;
  /** Whether a cell's features are scaled to length 1. Default: true. */
  readonly unitLength?: boolean;
  /** The most terms to keep: those that occur in the most rows. Default: 100,000. */
  readonly maxTerms?: number;
  /** How many UTF-16 code units of a cell are read. Default: 10,000. */
  readonly maxLength?: number;
}

/** How a column of records is read: by a kind, or as text with options. A vector is a list of numbers. */
export type ColumnChoice =
  ColumnKind | "text" | "vector" | (TextOptions & { readonly kind: "text" });

/** Where a fit stands. With several classes, it solves one problem for each pair. */
export interface Progress extends SolverStatus {
  /** The problem that this status is about, counted from 0. */
  readonly problem: number;
  /** How many problems are solved. */
  readonly solved: number;
  /** How many problems there are. */
  readonly problems: number;
  /** On the call that ends a problem, its own share of the report's `objective`. */
  readonly objective?: number | null;
  /** On the first call, if an exact fit is going to take minutes: about how long, and what to try instead. */
  readonly warning?: string;
}
