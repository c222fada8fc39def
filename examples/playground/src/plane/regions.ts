import { contours } from "d3-contour";
import type { Classifier } from "maxmargin";
import { type Position, pathOf, toPlane, VIEW } from "./geometry.ts";

/** Where one class wins, as SVG path data. */
export interface Region {
  readonly label: number;
  /** Where it beats every other class. */
  readonly boundary: string;
  /** Where its decision values are at least 1. */
  readonly margin: string;
}

const CELL = 8;
// The grid overhangs the view, which hides the edges along which contours are closed.
const OVERHANG = 2;
const COLUMNS = VIEW.width / CELL + 2 * OVERHANG;
const ROWS = VIEW.height / CELL + 2 * OVERHANG;

const fromGrid = ([column, row]: number[]): Position => [
  (column - OVERHANG) * CELL,
  (row - OVERHANG) * CELL,
];
const CENTRES = Array.from({ length: COLUMNS * ROWS }, (_, cell) =>
  toPlane(fromGrid([(cell % COLUMNS) + 0.5, Math.floor(cell / COLUMNS) + 0.5])),
);

/** For one class, a value in each cell. The boundary is where `lead` is 0, and the margin where `score` is 1. */
interface Field {
  readonly lead: number[];
  readonly score: number[];
}

/** With a machine for each class, the highest value wins. */
function fieldsAgainstRest({ classes }: Classifier, values: Float64Array): Field[] {
  const scores = classes.map((_, k) => CENTRES.map((_, cell) => values[cell * classes.length + k]));
  return scores.map((score) => {
    const rivals = scores.filter((other) => other !== score);
    const lead = score.map((own, cell) => own - Math.max(...rivals.map((rival) => rival[cell])));
    return { lead, score };
  });
}

/** With a machine for each pair, a class has its least decision value against any other. */
function fieldsOfPairs(model: Classifier, values: Float64Array): Field[] {
  const fields = model.classes.map(() => CENTRES.map(() => Infinity));
  let next = 0;
  for (let cell = 0; cell < CENTRES.length; cell++) {
    for (let earlier = 0; earlier < fields.length; earlier++) {
      for (let later = earlier + 1; later < fields.length; later++) {
        const value = values[next++];
        fields[earlier][cell] = Math.min(fields[earlier][cell], -value);
        fields[later][cell] = Math.min(fields[later][cell], value);
      }
    }
  }
  return fields.map((least) => ({ lead: least, score: least }));
}

/** Traces each class's boundary and margin. */
export function traceRegions(model: Classifier): Region[] {
  const tracer = contours().size([COLUMNS, ROWS]);
  function trace(field: number[], level: number): string {
    const rings = tracer.contour(field, level).coordinates.flat();
    return pathOf(rings.map((ring) => ring.map(fromGrid)));
  }
  const fieldsOf = model.data.multiclass === "ovr" ? fieldsAgainstRest : fieldsOfPairs;
  return fieldsOf(model, model.decision(CENTRES)).map(({ lead, score }, index) => ({
    label: Number(model.classes[index]),
    // A model that is still 0 everywhere gives no class the lead.
    boundary: trace(lead, Number.MIN_VALUE),
    margin: trace(score, 1),
  }));
}
