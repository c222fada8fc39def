import type { ThresholdReport } from "../../contracts/decisions.ts";
import type { ModelData } from "../../contracts/model-data.ts";
import type { Plan } from "../plan/plan.ts";
import { chooseThreshold } from "./aim.ts";
import { fitErrorSpread } from "./errors.ts";
import { Calibrating } from "./fit.ts";
import { outlierQuantiles } from "./quantiles.ts";
import type { HeldOut } from "./sigmoid.ts";

// With this many errors, the share that a 90% interval covers is known to about half a point.
const ROWS_FOR_INTERVALS = 3000;

/** What held-out rows have decided. */
export interface Decided {
  readonly decisions: Pick<ModelData, "calibration" | "threshold" | "errors" | "quantiles">;
  readonly expected?: ThresholdReport;
  readonly warnings: readonly string[];
}

/** Learns all that a plan wants from held-out rows, from one output after another. */
export class Deciding {
  /** How many rows of each output it wants. */
  readonly wantedRows: number;

  readonly #plan: Plan;
  readonly #classes: ModelData["classes"];
  readonly #calibrating: Calibrating | undefined;
  readonly #wantsThreshold: boolean;
  readonly #wantsIntervals: boolean;
  /** Thresholds and intervals are for models with one output. */
  #last: HeldOut | undefined;

  constructor(plan: Plan, layout: Pick<ModelData, "classes" | "multiclass">) {
    const { options, model } = plan;
    const { probability, intervals = probability || model.encoding !== undefined } = options;
    this.#plan = plan;
    this.#classes = layout.classes;
    this.#calibrating = probability ? new Calibrating(layout) : undefined;
    this.#wantsThreshold = (options.aim ?? options.threshold) !== undefined;
    this.#wantsIntervals = model.task === "regress" && intervals;
    const fewest = this.#wantsIntervals ? ROWS_FOR_INTERVALS : 0;
    this.wantedRows = probability || this.#wantsThreshold ? Infinity : fewest;
  }

  add(output: HeldOut): void {
    this.#calibrating?.add(output);
    this.#last = output;
  }

  finish(): Decided {
    const { model, options, targetCentre } = this.#plan;
    const { calibration, warnings = [] } = this.#calibrating?.finish(this.#wantsThreshold) ?? {};
    const rows = this.#last;
    if (rows && this.#wantsIntervals)
      return { decisions: { calibration, errors: fitErrorSpread(rows, targetCentre) }, warnings };
    if (!rows || !this.#wantsThreshold) return { decisions: { calibration }, warnings };
    const chosen = chooseThreshold(rows, options, {
      ...model,
      classes: this.#classes,
      calibration,
    });
    const quantiles =
      model.task === "one-class" ? outlierQuantiles(rows.values, rows.weights) : undefined;
    return {
      decisions: { calibration, threshold: chosen.threshold, quantiles },
      expected: chosen.expected,
      warnings: [...warnings, ...chosen.warnings],
    };
  }
}
