import { type PluginInfo, registry, type Spec } from "maxmargin";
import { find } from "../dom.ts";
import { rounded } from "../format.ts";
import { pluginPicker } from "./picker.ts";

/** The training options that the form holds. */
export interface Choices {
  readonly solver: Spec;
  readonly kernel: Spec;
  readonly backend: Spec;
  readonly C: number;
}

/** The form, as the rest of the page sees it. */
export interface Settings {
  read(): Choices;
  onChange(listener: () => void): void;
}

/** Draws the form from the registry, so a new plugin appears with no change here. */
export async function mountSettings(): Promise<Settings> {
  const form = find("#settings", HTMLFormElement);
  const slider = find("#c", HTMLInputElement);
  const solvers = await registry.list("solver");
  const plugins: PluginInfo[] = await registry.list();
  // Points and tables are features, never a kernel matrix.
  const kernels = registry.names("kernel").filter((name) => name !== "precomputed");
  const solver = pluginPicker(plugins, "solver", registry.names("solver"), "block-smo");
  const kernel = pluginPicker(plugins, "kernel", kernels, "rbf");
  const backend = pluginPicker(plugins, "backend", registry.names("backend"), "auto");
  const readC = (): number => Number((10 ** slider.valueAsNumber).toPrecision(2));

  function offerSuitableKernels(): void {
    const needs = solvers.find(({ name }) => name === solver.read().name)?.capabilities.kernels;
    kernel.allow(typeof needs === "object" ? needs : kernels);
  }

  function showC(): void {
    slider.ariaValueText = rounded(readC());
    find("#c-value", HTMLElement).textContent = slider.ariaValueText;
  }

  find("#plugins", HTMLElement).append(solver.element, kernel.element, backend.element);
  solver.element.addEventListener("change", offerSuitableKernels);
  slider.addEventListener("input", showC);
  form.addEventListener("submit", (event) => event.preventDefault());
  showC();

  return {
    read: () => ({
      solver: solver.read(),
      kernel: kernel.read(),
      backend: backend.read(),
      C: readC(),
    }),
    onChange: (listener) => form.addEventListener("change", listener),
  };
}
