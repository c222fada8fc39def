/** A place in the plane, in the units that the model sees. */
export type Position = readonly [x: number, y: number];

/** A training row. Its label is a position in `CLASSES`. */
export interface Point {
  readonly at: Position;
  readonly label: number;
}

/** Each class has a shape, so that colour is not all that tells them apart. */
export const CLASSES = [
  { name: "Circles", shape: "M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0" },
  { name: "Squares", shape: "M-4.8-4.8h9.6v9.6h-9.6z" },
  { name: "Triangles", shape: "M0-7L6.3 4.2H-6.3z" },
];

/** The size of the plot's viewBox. */
export const VIEW = { width: 800, height: 520 };
const PIXELS_PER_UNIT = 200;

/** From the plane to the viewBox. */
export function toView([x, y]: ArrayLike<number> & Iterable<number>): Position {
  return [VIEW.width / 2 + x * PIXELS_PER_UNIT, VIEW.height / 2 - y * PIXELS_PER_UNIT];
}

/** From the viewBox to the plane. */
export function toPlane([left, top]: Position): Position {
  return [(left - VIEW.width / 2) / PIXELS_PER_UNIT, (VIEW.height / 2 - top) / PIXELS_PER_UNIT];
}

/** SVG path data for closed rings, which are in the viewBox's units. */
export function pathOf(rings: readonly (readonly Position[])[]): string {
  const corner = ([left, top]: Position): string => `${left.toFixed(1)} ${top.toFixed(1)}`;
  return rings.map((ring) => `M${ring.map(corner).join("L")}Z`).join("");
}
