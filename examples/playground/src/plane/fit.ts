import {
  type Classifier,
  createLearner,
  type Learner,
  metrics,
  type Report,
  registry,
  trainClassifier,
} from "maxmargin";
import type { Choices } from "../settings/form.ts";
import type { Point, Position } from "./geometry.ts";
import { type Region, traceRegions } from "./regions.ts";
import { holdsWeights, vectorsOf } from "./vectors.ts";

/** What to train, and whether to show the way there. */
export interface PlaneJob {
  readonly points: readonly Point[];
  readonly choices: Choices;
  /** Whether a learner takes the points one at a time. */
  readonly isStreamed: boolean;
  readonly isAnimated: boolean;
}

/** A model, ready to draw. */
export interface Frame {
  readonly regions: readonly Region[];
  /** Where the support vectors lie. A solver that merges vectors leaves some between the points. */
  readonly support: readonly Position[];
  /** For a solver that moves its vectors, the way that each has come. */
  readonly trails?: readonly (readonly Position[])[];
  /** How many of the points the model has seen. */
  readonly seen: number;
  readonly accuracy: number;
  readonly report: Report;
  /** Whether the model holds weight vectors, and so has no support vectors. */
  readonly isLinear: boolean;
  /** For a learner, how many points it knew before this job. */
  readonly resumedAt?: number;
  /** The saved model. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

type Show = (frame: Frame) => Promise<void>;

const LAST_ANIMATED_ITERATION = 4096;
const ROWS_PER_FRAME = 10;
// These rows decide a gamma of "scale". The default of 200 would hold back a whole sample.
const FIRST_ROWS = 20;

let kept: { learner: Learner<Classifier>; choices: Choices; points: Point[] } | undefined;

function frameOf(model: Classifier, points: readonly Point[]): Frame {
  const predicted = model.predict(points.map(({ at }) => at));
  const labels = points.map(({ label }) => label);
  const isLinear = holdsWeights(model, points);
  return {
    regions: traceRegions(model),
    support: isLinear ? [] : vectorsOf(model),
    seen: points.length,
    accuracy: metrics.accuracy(labels, predicted),
    report: model.report,
    isLinear,
    bytes: model.toBytes(),
  };
}

/** Fits are seeded, so one that is cut off after `k` iterations shows the full fit at that step. */
async function fitBatch(signal: AbortSignal, job: PlaneJob, show: Show): Promise<Frame> {
  const x = job.points.map(({ at }) => at);
  const y = job.points.map(({ label }) => label);
  const options = { ...job.choices, signal };
  // A solver that fits all classes at once has vectors of its own, which it is free to move.
  const { joint: isMoving } = (await registry.get("solver", job.choices.solver.name)).capabilities;
  const steps: Position[][] = [];

  function withTrails(model: Classifier): Frame {
    const frame = frameOf(model, job.points);
    if (!isMoving) return frame;
    // A fit that dropped a vector would number the others differently.
    const comparable = steps.filter(({ length }) => length === frame.support.length);
    const trails = frame.support.map((at, k) => [...comparable.map((step) => step[k]), at]);
    return { ...frame, trails };
  }

  const needsSteps = job.isAnimated || isMoving;
  for (let limit = 1; needsSteps && limit <= LAST_ANIMATED_ITERATION; limit *= 2) {
    const model = await trainClassifier(x, y, { ...options, maxIterations: limit });
    if (model.report.stop !== "max-iterations") break;
    if (job.isAnimated) await show(withTrails(model));
    steps.push(vectorsOf(model));
  }
  return withTrails(await trainClassifier(x, y, options));
}

/** Goes on with the last learner if points were only added, and else starts a new one. */
async function fitOnline(signal: AbortSignal, job: PlaneJob, show: Show): Promise<Frame> {
  const { points, choices, isAnimated } = job;
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  if (
    !kept ||
    isAnimated ||
    !isSame([kept.choices, kept.points], [choices, points.slice(0, kept.points.length)])
  ) {
    const learner = await createLearner({ ...choices, retain: FIRST_ROWS });
    kept = { learner, choices, points: [] };
  }
  const { learner, points: learnt } = kept;
  const resumedAt = learnt.length;
  const snapshot = async (): Promise<Frame> => ({
    ...frameOf(await learner.model(), learnt),
    resumedAt,
  });
  for (const point of points.slice(resumedAt)) {
    signal.throwIfAborted();
    await learner.learn([point.at], [point.label]);
    learnt.push(point);
    const hasTwoClasses = learnt.some(({ label }) => label !== point.label);
    if (isAnimated && hasTwoClasses && learnt.length % ROWS_PER_FRAME === 0) {
      await show(await snapshot());
    }
  }
  return snapshot();
}

/** Trains on the points, passes the models on the way to `show`, and returns the last. */
export function fitPlane(signal: AbortSignal, job: PlaneJob, show: Show): Promise<Frame> {
  return (job.isStreamed ? fitOnline : fitBatch)(signal, job, show);
}
