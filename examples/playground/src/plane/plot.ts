import { buildHull } from "maxmargin";
import { find, svg } from "../dom.ts";
import type { Frame } from "./fit.ts";
import { CLASSES, type Point, type Position, pathOf, toView } from "./geometry.ts";

const translate = (at: Position): string => `translate(${toView(at).join(" ")})`;

function fill(layer: string, shapes: Element[]): void {
  find(layer, SVGGElement).replaceChildren(...shapes);
}

/** Draws the points, and the model if there is one. */
export function drawModel(points: readonly Point[], frame?: Frame): void {
  const regions = (frame?.regions ?? []).flatMap(({ label, boundary, margin }) => [
    svg("path", { class: `margin class-${label}`, d: margin }),
    svg("path", { class: `boundary class-${label}`, d: boundary }),
  ]);
  const rings = (frame?.support ?? []).map((at) =>
    svg("g", { transform: translate(at) }, svg("circle", { class: "support", r: "10.5" })),
  );
  const marks = points.map(({ at, label }, index) => {
    const isWaiting = frame !== undefined && index >= frame.seen;
    const attributes = {
      class: `point class-${label}${isWaiting ? " waiting" : ""}`,
      transform: translate(at),
    };
    return svg("g", attributes, svg("path", { d: CLASSES[label].shape }));
  });
  fill("#regions", regions);
  fill("#points", [...rings, ...marks]);
}

/** Draws each class's reduced hull, in which no point weighs more than `mu`. */
export function drawHulls(points: readonly Point[], mu: number): void {
  const hulls = CLASSES.flatMap((_, label) => {
    const own = points.filter((point) => point.label === label).map(({ at }) => at);
    if (own.length === 0) return [];
    // At 1/n the hull has shrunk to the class's mean, and below that there is none.
    const { vertices } = buildHull(own, { mu: Math.max(mu, 1 / own.length) });
    const d = pathOf([vertices.map(({ point }) => toView(point))]);
    return svg("path", { class: `hull class-${label}`, d });
  });
  fill("#hulls", hulls);
}
