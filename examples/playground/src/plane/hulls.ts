import { html } from "../dom.ts";
import { count } from "../format.ts";
import type { Settings } from "../settings/form.ts";
import { slider } from "../settings/slider.ts";
import { CLASSES, type Point } from "./geometry.ts";
import { drawHulls } from "./plot.ts";

/** The option by which a solver takes the most weight of a point in its hull. */
export const MU_OPTION = "mu";

/** The controls of the reduced hulls. */
interface Hulls {
  /** The slider, as options of the solver. */
  read(): object;
  /** Draws the hulls of the points, and brings the controls up to date. */
  update(): void;
}

/** How many points the smallest class has. */
function smallestClass(points: readonly Point[]): number {
  const sizes = CLASSES.map((_, k) => points.filter(({ label }) => label === k).length);
  return Math.min(...sizes.filter((size) => size > 0));
}

/** Adds the box that shows the hulls, and the slider for their μ, which a solver of hulls gets too. */
export function mountHulls(
  form: HTMLFormElement,
  settings: Settings,
  readPoints: () => readonly Point[],
): Hulls {
  const box = html("input", { type: "checkbox" });
  const scale = { base: 10, min: -2, max: 0, step: 0.05, start: -1 };
  const mu = slider({ name: "mu", label: "μ, the most weight of a point", ...scale });
  const isOfHulls = (): boolean => MU_OPTION in settings.solver().options;
  const isHard = (): boolean =>
    isOfHulls() && Reflect.get(settings.solver().settings, "hardMargin");

  /** The weights in a hull add up to 1, so a solver can take no μ below 1 over a class's points. */
  function muInUse(): number {
    if (isHard()) return 1;
    return isOfHulls() ? Math.max(mu.read(), 1 / smallestClass(readPoints())) : mu.read();
  }

  function notes(): string[] {
    const { name } = settings.solver();
    const fewest = smallestClass(readPoints());
    const limit = `1/${count(fewest)}`;
    const role = isOfHulls()
      ? `${name} trains with this μ.`
      : `${name} takes no μ, so this changes only the drawing.`;
    const isShrunk = mu.read() * fewest <= 1;
    const floor = `At ${limit} the smallest class's hull has shrunk to its mean, the large dot`;
    return [
      role,
      isShrunk ? `${floor}${isOfHulls() ? `, so μ stays at ${limit}` : ""}.` : "",
      isOfHulls() && box.checked && settings.read().kernel.name !== "linear"
        ? "Its hulls lie in the kernel's own space. Choose the linear kernel to make them the ones drawn."
        : "",
    ];
  }

  function update(): void {
    mu.element.hidden = !box.checked && !isOfHulls();
    mu.disable(isHard() ? "With a hard margin the hulls are not reduced." : undefined);
    if (!isHard()) mu.explain(notes().join(" ").trim());
    drawHulls(box.checked ? readPoints() : [], muInUse());
  }

  const label = html("label", { className: "inline" }, box, "Show reduced hulls");
  form.append(html("div", { className: "hull-settings" }, label, mu.element));
  form.addEventListener("change", update);
  mu.input.addEventListener("input", update);
  return { update, read: () => (isOfHulls() && !isHard() ? { [MU_OPTION]: muInUse() } : {}) };
}
