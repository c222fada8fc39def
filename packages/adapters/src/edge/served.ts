import type {
  Explanation,
  InputWarning,
  Label,
  PredictionInterval,
  Ranked,
  TopOptions,
} from "@maxmargin/core";
import type { ModelDescription } from "@maxmargin/core/internal";

/** The rows of a request, whose form has been checked. */
export type Rows = readonly object[] | readonly string[];

/**
 * What the handler needs of a model, whether it was loaded or compiled. A method is called only if
 * the description offers what it gives.
 */
export interface Served {
  readonly description: ModelDescription & { readonly backend: string };
  /** How many columns of the training rows it leaves unread. */
  readonly unreadColumns: number;
  /** Whether its reasons take no longer than its predictions. */
  readonly isLinear?: boolean;
  checksum(): string;
  /** What it would let through in these rows. If `isStrict`, it throws instead. */
  warnings(rows: Rows, isStrict: boolean): InputWarning[];
  /** A label, a list of tags or a number for each row. */
  predictions(rows: Rows): (Label | Label[] | null)[];
  scores(rows: Rows): number[][];
  votes?(rows: Rows): Label[];
  probabilities?(rows: Rows): number[][];
  top?(rows: Rows, options: TopOptions): Ranked[][];
  intervals?(rows: Rows, level: number): PredictionInterval[];
  percentiles?(rows: Rows): number[];
  reasons?(rows: Rows): Explanation[];
}
