import { buildHull } from "maxmargin";
import { find, svg } from "../dom.ts";
import type { Frame } from "./fit.ts";
import { CLASSES, type Point, type Position, pathOf, toView } from "./geometry.ts";

// 1/n times n may come out a little above 1.
const ROUNDING = 1e-9;

const translate = (at: Position): string => `translate(${toView(at).join(" ")})`;

function fill(layer: string, shapes: Element[]): void {
  find(layer, SVGGElement).replaceChildren(...shapes);
}

/** Rings the vectors. Those that move keep their elements, so that they glide to their next places. */
function drawVectors(frame?: Frame): void {
  const { support = [], trails } = frame ?? {};
  const layer = find("#vectors", SVGGElement);
  if (!trails || !layer.classList.contains("moving") || layer.children.length !== support.length) {
    const ring = (): Element => svg("g", {}, svg("circle", { class: "support", r: "10.5" }));
    fill("#vectors", support.map(ring));
  }
  layer.classList.toggle("moving", trails !== undefined);
  for (const [k, ring] of layer.querySelectorAll("g").entries()) {
    const [left, top] = toView(support[k]);
    ring.style.translate = `${left}px ${top}px`;
  }
  const lines = (trails ?? []).map((trail) =>
    svg("polyline", { class: "trail", points: trail.map(toView).join(" ") }),
  );
  fill("#trails", lines);
  find("#trail-key", HTMLElement).hidden = trails === undefined;
}

/** Draws the points, and the model if there is one. */
export function drawModel(points: readonly Point[], frame?: Frame): void {
  const regions = (frame?.regions ?? []).flatMap(({ label, boundary, margin }) => [
    svg("path", { class: `margin class-${label}`, d: margin }),
    svg("path", { class: `boundary class-${label}`, d: boundary }),
  ]);
  const marks = points.map(({ at, label }, index) => {
    const isWaiting = frame !== undefined && index >= frame.seen;
    const attributes = {
      class: `point class-${label}${isWaiting ? " waiting" : ""}`,
      transform: translate(at),
    };
    return svg("g", attributes, svg("path", { d: CLASSES[label].shape }));
  });
  fill("#regions", regions);
  fill("#marks", marks);
  drawVectors(frame);
}

/** Draws each class's reduced hull, in which no point weighs more than `mu`. */
export function drawHulls(points: readonly Point[], mu: number): void {
  const hulls = CLASSES.flatMap((_, label) => {
    const own = points.filter((point) => point.label === label).map(({ at }) => at);
    if (own.length === 0) return [];
    // At 1/n the hull has shrunk to the class's mean, and below that there is none.
    const { vertices } = buildHull(own, { mu: Math.max(mu, 1 / own.length) });
    const d = pathOf([vertices.map(({ point }) => toView(point))]);
    const shape = mu * own.length <= 1 + ROUNDING ? "hull mean" : "hull";
    return svg("path", { class: `${shape} class-${label}`, d });
  });
  fill("#hulls", hulls);
}
