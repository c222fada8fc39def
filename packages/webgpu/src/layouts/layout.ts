import type { Points, ProgramMeasure } from "@maxmargin/core";
import type { Words } from "../session.ts";
import type { Mode } from "../shaders/prelude.ts";

/** The two operands of a product. */
export type Side = "rows" | "columns";

/** How points are copied out of pages, into the form in which a product reads them. */
export interface Gathering {
  /** The shader, short of the prelude. */
  readonly shader: string;
  /** Whether the shader writes only the non-zeros. */
  readonly needsZeros: boolean;
  /** How many bytes these points take. */
  bytes(points: Points): number;
  /** What the shader needs to know of these points, besides their rows. */
  places?(points: Points): Uint32Array;
  /** The workgroups for so many points. */
  groups(count: number): readonly [x: number, y: number];
}

/**
 * How points are stored on the device, with the shaders that read them. They are sent as pages,
 * which hold one point after another, and gathered from there for each product.
 */
export interface Layout extends Record<Side, Gathering> {
  /** The features of a panel. */
  readonly width: number;
  /** The rough multiply-adds of one kernel value. */
  readonly work: number;
  /** How many rows and columns a workgroup takes at a time. */
  readonly tile: Record<Side, number>;
  /** At most how many passes through loops a thread makes for one tile against any of these rows. */
  steps(rows: Points): number;
  /** The shader, short of the prelude and the kernel's function. */
  shader(mode: Mode): string;
  /** At most how many bytes these points take in a page. */
  pageBytes(points: Points): number;
  /** The words of a page, in pieces. Each piece may overwrite the one before. */
  page(points: Points): Iterable<Words>;
}

/** What the kernel's function costs, in multiply-adds. */
export const FORMULA_WORK = 16;

/** What a feature adds to the measure when the other point lacks it. */
export function unmatched(measure: ProgramMeasure, value: number): number {
  if (measure === "dot" || measure === "intersection") return 0;
  return measure === "squared-distance" ? value * value : Math.abs(value);
}
