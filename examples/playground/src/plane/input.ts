import { find, html, svg } from "../dom.ts";
import { CLASSES, type Point, type Position, toPlane, VIEW } from "./geometry.ts";

const KEY_STEP = 20;
const ARROWS: Record<string, Position | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

/** Draws the choice of class, and returns a function that reads it. */
function mountBrush(): () => number {
  const radios = CLASSES.map(({ name, shape }, label) => {
    const radio = html("input", { type: "radio", name: "brush", checked: label === 0 });
    radio.className = "unseen";
    const icon = svg(
      "svg",
      { viewBox: "-8 -8 16 16", class: `point class-${label}`, "aria-hidden": "true" },
      svg("path", { d: shape }),
    );
    find("#brush", HTMLElement).append(html("label", {}, radio, icon, name));
    return radio;
  });
  return () => radios.findIndex((radio) => radio.checked);
}

/** Calls `add` for each point that is placed, by pointer or by keyboard. */
export function onPlace(add: (point: Point) => void): void {
  const stage = find("#stage", HTMLElement);
  const plot = find("#plot", SVGSVGElement);
  const readBrush = mountBrush();
  let cursor: Position;

  function moveTo(left: number, top: number): void {
    cursor = [clamp(left, VIEW.width), clamp(top, VIEW.height)];
    find("#cursor", SVGElement).setAttribute("transform", `translate(${cursor.join(" ")})`);
  }

  const place = (): void => add({ at: toPlane(cursor), label: readBrush() });

  moveTo(VIEW.width / 2, VIEW.height / 2);
  stage.tabIndex = 0;
  stage.addEventListener("click", ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(plot.getScreenCTM()?.inverse());
    moveTo(x, y);
    place();
  });
  stage.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (arrow) moveTo(cursor[0] + KEY_STEP * arrow[0], cursor[1] + KEY_STEP * arrow[1]);
    else if (event.key === "Enter" || event.key === " ") place();
    else return;
    event.preventDefault();
  });
}
