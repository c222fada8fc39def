import type { Points, ProgramMeasure } from "@maxmargin/core";
import type { Words } from "../session.ts";
import type { Mode } from "../shaders/prelude.ts";

/** How points are stored on the device, with the shaders that read them. */
export interface Layout {
  /** The features of a dense panel; 0 if there are no panels. */
  readonly width: number;
  /** The rough multiply-adds of one kernel value. */
  readonly work: number;
  /** How many columns a workgroup takes at a time. Points are cut into multiples of this. */
  readonly tile: number;
  /** At most how many passes through loops a thread makes for one tile against any of these rows. */
  steps(rows: Points): number;
  /** The shader, short of the prelude and the kernel's function. */
  shader(mode: Mode): string;
  /** At most how many bytes these points take, on either side. */
  bytes(points: Points): number;
  /** The words of some rows. */
  rows(points: Points): Words;
  /** The words of some columns. */
  columns(points: Points): Words;
}

/** What the kernel's function costs, in multiply-adds. */
export const FORMULA_WORK = 16;

/** What a feature adds to the measure when the other point lacks it. */
export function unmatched(measure: ProgramMeasure, value: number): number {
  if (measure === "dot" || measure === "intersection") return 0;
  return measure === "squared-distance" ? value * value : Math.abs(value);
}
