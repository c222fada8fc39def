import { MaxMarginError } from "../base/errors.ts";
import { checkValue } from "../compute/plugins/options.ts";
import { atOnce, createPacer, type Steps, withBreaks } from "../compute/work/pacer.ts";
import type { InputOptions, Model, PredictOptions } from "../contracts/model.ts";
import { findWarnings } from "../features/warnings.ts";

/** Makes a model with all options but those about later rows, which the model then obeys in all its methods. */
export async function withInputOptions<Options extends object, M extends Model>(
  options: (Options & InputOptions) | undefined,
  make: (options?: Options) => Promise<M>,
): Promise<M> {
  // What makes the model refuses options that are no object.
  if (typeof options !== "object" || options === null) return make(options);
  const { strict = false, onWarning, ...others } = options;
  checkValue("strict", { type: "boolean" }, strict);
  if (onWarning !== undefined && typeof onWarning !== "function")
    throw new MaxMarginError("INVALID_OPTION", "Option onWarning must be a function.");

  const model = await make(others as Options);
  const { encoding } = model.data;
  if (!encoding || !(strict || onWarning)) return model;
  const check = function* (rows: unknown): Steps {
    for (const warning of yield* findWarnings(encoding, rows, strict)) onWarning?.(warning);
  };
  const watched = { ...model };
  for (const [name, method] of Object.entries(model)) {
    if (typeof method !== "function" || name === "toBytes") continue;
    const call = (rows: unknown, more?: PredictOptions): unknown => {
      const steps = check(name === "predictOne" ? [rows] : rows);
      if (name.endsWith("Async"))
        return withBreaks(steps, createPacer(more?.signal)).then(() => method(rows, more));
      atOnce(steps);
      return method(rows, more);
    };
    Object.assign(watched, { [name]: call });
  }
  return watched;
}
