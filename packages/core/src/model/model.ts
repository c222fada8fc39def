import { MaxMarginError } from "../base/errors.ts";
import type { Features } from "../base/input.ts";
import { checkOptions } from "../compute/plugins/options.ts";
import type {
  BaseModel,
  Classifier,
  Model,
  OneClassModel,
  Ranked,
  Regressor,
  TopOptions,
} from "../contracts/model.ts";
import { type Label, outputCount } from "../contracts/model-data.ts";
import { createClassRule, rankClasses } from "./answers.ts";
import { createInterval, toAnswer } from "./intervals.ts";
import { encodeModel } from "./model-file.ts";
import { percentileOf, toSide } from "./one-class.ts";
import { createScorer, type Interpret, type ModelParts, type Scorer } from "./scorer.ts";

const TOP_OPTIONS = {
  count: { description: "The most classes.", type: "integer", minimum: 1 },
  minConfidence: { description: "The least confidence.", type: "number" },
} as const;

function baseModel<Answer>(
  parts: ModelParts,
  interpret: Interpret<Answer>,
  scorer: Scorer,
): BaseModel<Answer> {
  const { data, predictor } = parts;
  return {
    features: data.features,
    outputs: outputCount(data),
    supportIndices: data.function.shape === "expansion" ? data.function.sourceRows : undefined,
    backend: predictor.name,
    report: data.report,
    data,
    predict: (rows) => scorer.map(rows, interpret),
    predictAsync: (rows, options) => scorer.mapAsync(rows, interpret, options),
    predictOne: (row) => interpret(scorer.one(row), 0),
    decision: scorer.all,
    decisionAsync: scorer.allAsync,
    toBytes: () => encodeModel(data),
  };
}

/** Makes a classifier; `classes` is `parts.data.classes` under its own type. */
export function createClassifier<L extends Label>(
  parts: ModelParts,
  classes: readonly L[],
): Classifier<L> {
  const { data } = parts;
  const scorer = createScorer(parts);
  const { vote, predict, estimate, confidences, tags } = createClassRule(data);
  const base = baseModel(parts, (values, start) => classes[predict(values, start)], scorer);
  const byVote: Interpret<L> = (values, start) => classes[vote(values, start)];

  function ranking(options: TopOptions): Interpret<Ranked<L>[]> {
    checkOptions("top", TOP_OPTIONS, options);
    return (values, start) =>
      rankClasses(classes, predict(values, start), confidences(values, start), options);
  }

  const common = {
    task: "classify" as const,
    classes,
    vote: (rows: Features) => scorer.map(rows, byVote),
    top: (rows: Features, options: TopOptions = {}) => scorer.map(rows, ranking(options)),
    tags: (rows: Features) =>
      scorer.map(rows, (values, start) => tags(values, start).map((position) => classes[position])),
    // The type hides these methods, but plain JavaScript can still call them.
    probabilities: refuseProbabilities,
    probabilitiesAsync: async () => refuseProbabilities(),
  };
  if (!estimate) return { ...common, ...base, calibrated: false };
  const asList: Interpret<number[]> = (values, start) => [...estimate(values, start)];
  return {
    ...common,
    ...base,
    calibrated: true,
    probabilities: (rows) => scorer.map(rows, asList),
    probabilitiesAsync: (rows, options) => scorer.mapAsync(rows, asList, options),
  };
}

function refuseProbabilities(): never {
  throw new MaxMarginError(
    "UNSUPPORTED",
    "This model has no probabilities. Train it with probability: true, or calibrate it.",
  );
}

/** Makes a regressor. */
export function createRegressor(parts: ModelParts): Regressor {
  const { data } = parts;
  const scorer = createScorer(parts);
  return {
    task: "regress",
    noiseScale: data.calibration?.shape === "laplace" ? data.calibration.scale : undefined,
    ...baseModel(parts, (values, start) => toAnswer(data, values[start]), scorer),
    intervals(rows, level) {
      const interval = createInterval(data, level);
      return Array.from(scorer.all(rows), interval);
    },
  };
}

/** Makes a one-class model. */
export function createOneClassModel(parts: ModelParts): OneClassModel {
  const { data } = parts;
  const { quantiles } = data;
  const scorer = createScorer(parts);
  return {
    task: "one-class",
    ...baseModel(parts, (values, start) => toSide(data, values[start]), scorer),
    percentiles(rows) {
      if (!quantiles)
        throw new MaxMarginError(
          "UNSUPPORTED",
          "This model has no percentiles. Only trainOneClass stores them.",
        );
      return Array.from(scorer.all(rows), (value) => percentileOf(quantiles, value));
    },
  };
}

/** Makes the kind of model that the data describes. */
export function createModel(parts: ModelParts): Model {
  if (parts.data.task === "classify") return createClassifier(parts, parts.data.classes);
  return parts.data.task === "regress" ? createRegressor(parts) : createOneClassModel(parts);
}
