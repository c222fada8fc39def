import { type PluginKind, registry, type SolverPlugin, type Spec } from "maxmargin";
import { find } from "../dom.ts";
import type { Catalogue } from "./catalogue.ts";
import {
  type Goal,
  kernelLimitOf,
  reasonToIgnoreC,
  refusalOf,
  unusedInnerSolvers,
} from "./limits.ts";
import { type Menu, pluginPicker } from "./picker.ts";
import { slider } from "./slider.ts";

/** The training options that the form holds. */
export interface Choices {
  readonly solver: Spec;
  readonly kernel: Spec;
  readonly backend: Spec;
  /** Left out if the solver has no use for it. */
  readonly C?: number;
}

/** The form, as the rest of the page sees it. */
export interface Settings {
  read(): Choices;
  /** The chosen solver, with its settings. */
  solver(): SolverPlugin;
  /** Chooses a solver, as a visitor would. */
  choose(solver: string): void;
  /** Offers only what suits this goal. At first the goal is to classify. */
  setGoal(goal: Goal): void;
}

/** How one tab's form differs from another's. */
interface Layout {
  /** The C to start with, as a power of 10. */
  readonly exponentOfC: number;
  /** The solver's options that the tab sets by sliders of its own. */
  readonly sliders?: readonly string[];
}

/** Draws a form from the registry, so a new plugin appears with no change here. */
export function mountSettings(
  form: HTMLFormElement,
  catalogue: Catalogue,
  { exponentOfC, sliders }: Layout,
): Settings {
  const menuOf = (kind: PluginKind, initial: string): Menu => ({
    kind,
    initial,
    // Points and tables are features, never a kernel matrix.
    names: registry.names(kind).filter((name) => name !== "precomputed"),
  });
  const solver = pluginPicker(catalogue, { ...menuOf("solver", "block-smo"), without: sliders });
  const kernel = pluginPicker(catalogue, menuOf("kernel", "rbf"));
  const backend = pluginPicker(catalogue, menuOf("backend", "auto"));
  const price = slider({
    name: "C",
    label: "C, the price of a violation",
    base: 10,
    min: -2,
    max: 3,
    step: 0.25,
    start: exponentOfC,
  });
  const resolved = (): SolverPlugin => catalogue.resolve(solver.read());
  let goal: Goal = "classify";

  function offerWhatSuits(): void {
    solver.restrict((spec) => refusalOf(goal, catalogue.resolve(spec)));
    const chosen = resolved();
    solver.markUnused(unusedInnerSolvers(chosen));
    kernel.restrict(({ name }) => kernelLimitOf(chosen, name));
    price.disable(reasonToIgnoreC(goal, chosen));
    if (goal === "regress" && !price.input.disabled) {
      price.explain("For numbers, this multiplies the C that suits the spread of the column.");
    }
  }

  form.prepend(solver.element, kernel.element, backend.element, price.element);
  form.addEventListener("change", offerWhatSuits);
  form.addEventListener("submit", (event) => event.preventDefault());
  offerWhatSuits();

  return {
    read: () => ({
      solver: solver.read(),
      kernel: kernel.read(),
      backend: backend.read(),
      ...(!price.input.disabled && { C: price.read() }),
    }),
    solver: resolved,
    choose(name) {
      const menu = find("select", HTMLSelectElement, solver.element);
      menu.value = name;
      menu.dispatchEvent(new Event("change", { bubbles: true }));
    },
    setGoal(next) {
      goal = next;
      offerWhatSuits();
    },
  };
}
