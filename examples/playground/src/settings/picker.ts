import type { PluginInfo, PluginKind, Spec } from "maxmargin";
import { html } from "../dom.ts";
import { type Control, optionControl, type Schema } from "./option.ts";

/** A menu of plugins, with the options of the chosen one. */
export interface Picker extends Control<Spec> {
  /** Greys out all other names, and leaves the visitor's choice for as long as it is among them. */
  allow(names: readonly string[]): void;
}

/** Makes a picker among `names`. An option that is itself a plugin gets a picker of its own. */
export function pluginPicker(
  plugins: readonly PluginInfo[],
  kind: PluginKind,
  names: readonly string[],
  initial: string,
): Picker {
  const title = kind[0].toUpperCase() + kind.slice(1);
  const select = html("select", { ariaLabel: title }, ...names.map((name) => new Option(name)));
  const body = html("div");
  let wanted = initial;
  let controls: [string, Control][] = [];

  function controlFor(name: string, schema: Schema): Control {
    const inner = schema["x-plugin"];
    if (!inner) return optionControl(name, schema);
    const choices = schema.anyOf?.[0].enum?.map(String) ?? [];
    const preset = schema.default;
    const chosen = typeof preset === "object" ? preset.name : String(preset ?? choices[0]);
    return pluginPicker(plugins, inner, choices, chosen);
  }

  function drawOptions(): void {
    const info = plugins.find((plugin) => plugin.kind === kind && plugin.name === select.value);
    const schemas: Record<string, Schema> = info?.options.properties ?? {};
    // An object, such as a GPU device, can be given only from code.
    controls = Object.entries(schemas)
      .filter(([, schema]) => schema["x-plugin"] || schema.type !== "object")
      .map(([name, schema]) => [name, controlFor(name, schema)]);
    const elements = (arePlugins: boolean): HTMLElement[] =>
      controls
        .filter(([name]) => "x-plugin" in schemas[name] === arePlugins)
        .map(([, control]) => control.element);
    const plain = elements(false);
    const summary = html("summary", {}, `Options of ${select.value}`);
    body.replaceChildren(
      html("small", {}, info?.description ?? ""),
      html("details", { hidden: plain.length === 0 }, summary, ...plain),
      ...elements(true),
    );
  }

  select.value = initial;
  select.addEventListener("change", () => {
    wanted = select.value;
    drawOptions();
  });
  drawOptions();

  return {
    element: html("div", { className: "picker" }, html("label", {}, title, select), body),
    read() {
      const values = controls.map(([name, control]) => [name, control.read()]);
      const given = values.filter(([, value]) => value !== undefined);
      return { ...Object.fromEntries(given), name: select.value };
    },
    allow(allowed) {
      for (const option of select.options) option.disabled = !allowed.includes(option.value);
      const name = allowed.includes(wanted) ? wanted : allowed[0];
      if (name === select.value) return;
      select.value = name;
      drawOptions();
    },
  };
}
