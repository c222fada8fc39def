import { find } from "../dom.ts";
import type { Point } from "./geometry.ts";
import { onPlace } from "./input.ts";
import { drawSample, SAMPLES } from "./samples.ts";

/** The points, and the name of the sample that they are. The name is empty once they were edited. */
interface Drawing {
  readonly sample: string;
  readonly points: readonly Point[];
}

const sampleNamed = (sample: string): Drawing => ({ sample, points: drawSample(SAMPLES[sample]) });

/** Runs all that changes the points, and Undo. It calls `changed` with the first sample, and after each change. */
export function mountEditor(changed: (points: readonly Point[], isSample: boolean) => void): void {
  const menu = find("#sample", HTMLSelectElement);
  const undo = find("#undo", HTMLElement);
  const earlier: Drawing[] = [];
  let current = sampleNamed(Object.keys(SAMPLES)[0]);

  function show(drawing: Drawing, isSample: boolean): void {
    current = drawing;
    menu.value = drawing.sample;
    // A button that is truly disabled would drop the keyboard's focus.
    undo.ariaDisabled = String(earlier.length === 0);
    changed(drawing.points, isSample);
  }

  function change(next: Drawing): void {
    earlier.push(current);
    show(next, next.sample !== "");
  }

  const own = Object.assign(new Option("Your own", ""), { disabled: true });
  menu.append(...Object.keys(SAMPLES).map((name) => new Option(name)), own);
  menu.addEventListener("change", () => change(sampleNamed(menu.value)));
  onPlace((point) => change({ sample: "", points: [...current.points, point] }));
  find("#clear", HTMLElement).addEventListener("click", () => {
    if (current.points.length > 0) change({ sample: "", points: [] });
  });
  undo.addEventListener("click", () => {
    const last = earlier.pop();
    if (last) show(last, false);
  });
  show(current, true);
}
