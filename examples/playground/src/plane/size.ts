import { html, setShown } from "../dom.ts";
import type { Settings } from "../settings/form.ts";
import { slider } from "../settings/slider.ts";

/** The option by which a solver takes the size of its model. */
export const SIZE_OPTION = "vectors";

/** Adds the size slider to the form, and returns a function that reads it as options of the solver. */
export function mountSize(form: HTMLFormElement, settings: Settings): () => object {
  const scale = { base: 2, min: 1, max: 6, step: 0.5, start: 2.5 };
  const size = slider({ name: "size", label: "Size, in vectors", isWhole: true, ...scale });
  const shortcut = html("button", { type: "button" }, "Watch compact move its vectors");

  function update(): void {
    const { name, options } = settings.solver();
    const hasSize = SIZE_OPTION in options;
    size.disable(hasSize ? undefined : `${name} takes no size.`);
    setShown(shortcut, !hasSize, size.input);
  }

  size.element.append(shortcut);
  form.append(size.element);
  form.addEventListener("change", update);
  shortcut.addEventListener("click", () => settings.choose("compact"));
  update();
  return () => (size.input.disabled ? {} : { [SIZE_OPTION]: size.read() });
}
