import type { PluginKind, Spec } from "maxmargin";
import { html } from "../dom.ts";

type Value = string | number | boolean;

/** The keywords of an option's JSON Schema that the form uses. */
export interface Schema {
  readonly description?: string;
  readonly type?: string;
  readonly enum?: readonly Value[];
  readonly anyOf?: readonly Schema[];
  readonly default?: Value | Spec;
  readonly "x-plugin"?: PluginKind;
}

/** A part of the form, and its value. `undefined` leaves an option at its default. */
export interface Control<T = unknown> {
  readonly element: HTMLElement;
  read(): T;
}

function menu(name: string, values: readonly Value[], preset: unknown): Control {
  const choices = preset === undefined ? [undefined, ...values] : values;
  const options = choices.map((value) => new Option(String(value ?? "default")));
  const element = html("select", { name }, ...options);
  element.value = String(preset ?? "default");
  return { element, read: () => choices[element.selectedIndex] };
}

/** Text that is no number is passed on as it is, and the library says what it wanted instead. */
function textBox(name: string, preset: unknown): Control {
  const element = html("input", { name, placeholder: String(preset ?? "default"), type: "text" });
  function read(): Value | undefined {
    const text = element.value.trim();
    if (text === "") return undefined;
    return Number.isNaN(Number(text)) ? text : Number(text);
  }
  return { element, read };
}

/** A labelled control for one option of a plugin. */
export function optionControl(name: string, schema: Schema): Control {
  const values = schema.type === "boolean" ? [true, false] : schema.enum;
  const input = values ? menu(name, values, schema.default) : textBox(name, schema.default);
  const label = html("label", {}, name, input.element);
  const hint = html("small", {}, schema.description ?? "");
  return { element: html("div", { className: "option" }, label, hint), read: input.read };
}
