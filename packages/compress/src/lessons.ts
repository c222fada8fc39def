// What the new model should give at a row: the row's label, or else what the original gives. A
// classifier's answer does not change once a value is well past the boundary, so only the relative error counts there.

import type { ModelData, Row } from "@maxmargin/core";
import { createVote, outputCount, outputSides } from "@maxmargin/core/internal";
import { norm, sum } from "@maxmargin/core/kit";
import { beyondMargin, type Goal } from "@maxmargin/solvers-compact/internal";
import type { Truth } from "./reduction.ts";

/** A row, with the original's decision values there and its label, if that is known. */
export interface Lesson {
  readonly row: Row;
  readonly values: Float64Array;
  readonly truth?: Truth;
}

/** Turns lessons into goals for the outputs less their centre, over their spread. */
export interface Teacher {
  readonly centre: number;
  readonly spread: number;
  goalsOf(lesson: Lesson): Goal[];
  /** How wrong some decision values are at a lesson's row: 1 for each wrong answer, or for a regressor the squared error. */
  errorOf(lesson: Lesson, values: Float64Array): number;
}

// Past these log odds, a probability is within 1% of certainty.
const SURE_LOG_ODDS = 4.6;

export function teacherFor(model: ModelData, lessons: readonly Lesson[]): Teacher {
  return model.task === "classify" ? classTeacher(model) : valueTeacher(model, lessons);
}

function valueTeacher({ task, threshold = 0 }: ModelData, lessons: readonly Lesson[]): Teacher {
  const targetOf = ({ truth, values }: Lesson): number =>
    typeof truth === "number" ? truth : values[0];
  const targets = lessons.map(targetOf);
  const centre = sum(targets) / targets.length;
  const spread = norm(targets.map((target) => target - centre)) / Math.sqrt(targets.length) || 1;
  return {
    centre,
    spread,
    goalsOf(lesson) {
      const target = (targetOf(lesson) - centre) / spread;
      return [{ output: 0, low: target, high: target, weight: 1 }];
    },
    errorOf: (lesson, [value]) =>
      task === "regress"
        ? ((value - targetOf(lesson)) / spread) ** 2
        : Number(value > threshold !== targetOf(lesson) > threshold),
  };
}

function classTeacher(model: ModelData): Teacher {
  const { calibration, threshold = 0 } = model;
  const sides = [...outputSides(model)];
  const vote = createVote(model);
  const reaches = sides.map((_, output) => {
    if (calibration?.shape !== "sigmoids") return 1;
    const [slope, offset] = [calibration.slopes[output], calibration.offsets[output]];
    return Math.max(1, (SURE_LOG_ODDS + Math.abs(offset + slope * threshold)) / Math.abs(slope));
  });
  const outputsOf = model.classes.map((_, position) =>
    [...sides.keys()].filter((o) => sides[o][0] === undefined || sides[o].includes(position)),
  );

  function classesOf(values: Float64Array): readonly number[] {
    if (model.tagging) return [...sides.keys()].filter((tag) => values[tag] > threshold);
    return [outputCount(model) === 1 ? Number(values[0] > threshold) : vote(values, 0)];
  }

  const answerOf = ({ truth, values }: Lesson): readonly number[] =>
    typeof truth === "object" ? truth : classesOf(values);

  return {
    centre: threshold,
    spread: 1,
    goalsOf(lesson) {
      const answer = answerOf(lesson);
      return outputsOf[answer[0] ?? 0].map((output) => {
        if (lesson.truth !== undefined) {
          const [low, high] = beyondMargin(answer.includes(sides[output][1]) ? 1 : -1);
          return { output, low, high, weight: 1 };
        }
        const [value, reach] = [lesson.values[output] - threshold, reaches[output]];
        return { output, low: value, high: value, weight: Math.min(1, (reach / value) ** 2) };
      });
    },
    errorOf(lesson, values) {
      const [wanted, given] = [answerOf(lesson), classesOf(values)];
      return Number(wanted.length !== given.length || wanted.some((each) => !given.includes(each)));
    },
  };
}
