import { contours } from "d3-contour";
import type { Classifier } from "maxmargin";
import { type Position, pathOf, toPlane, VIEW } from "./geometry.ts";

/** Where one class wins, as SVG path data. */
export interface Region {
  readonly label: number;
  /** Where it beats every other class. */
  readonly boundary: string;
  /** Where it does so by a decision value of 1. */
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

/** For each class and cell, its least decision value against any other class. */
function leads(model: Classifier): number[][] {
  const values = model.decision(CENTRES);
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
  return fields;
}

/** Traces each class's boundary and margin. */
export function traceRegions(model: Classifier): Region[] {
  const tracer = contours().size([COLUMNS, ROWS]);
  function trace(field: number[], level: number): string {
    const rings = tracer.contour(field, level).coordinates.flat();
    return pathOf(rings.map((ring) => ring.map(fromGrid)));
  }
  return leads(model).map((field, index) => ({
    label: Number(model.classes[index]),
    // A model that is still 0 everywhere gives no class the lead.
    boundary: trace(field, Number.MIN_VALUE),
    margin: trace(field, 1),
  }));
}
