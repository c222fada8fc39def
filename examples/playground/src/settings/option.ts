import type { PluginKind, Spec } from "maxmargin";
import { describeBy, html } from "../dom.ts";
import { messageOf } from "../errors.ts";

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
  function read(): Value | undefined {
    const value = choices[element.selectedIndex];
    return value === preset ? undefined : value;
  }
  return { element, read };
}

/** Text that is no number is passed on as it is, and the library says what it wanted instead. */
function textBox(name: string, preset: unknown): Control {
  const placeholder = String(preset ?? "") || "default";
  const element = html("input", { name, placeholder, type: "text", autocapitalize: "off" });
  function read(): Value | undefined {
    const text = element.value.trim();
    if (text === "") return undefined;
    return Number.isFinite(Number(text)) ? Number(text) : text;
  }
  return { element, read };
}

/** A labelled control for one option of a plugin. If `check` rejects its value, it shows why. */
export function optionControl(
  name: string,
  schema: Schema,
  check: (value: unknown) => Promise<unknown>,
): Control {
  const values = schema.type === "boolean" ? [true, false] : schema.enum;
  const input = values ? menu(name, values, schema.default) : textBox(name, schema.default);
  const label = html("label", {}, name, input.element);
  const fault = html("small", { className: "fault" });
  const hint = html("small", {}, schema.description ?? "");
  describeBy(input.element, fault, hint);
  input.element.addEventListener("change", async () => {
    fault.textContent = await check(input.read()).then(() => "", messageOf);
    input.element.ariaInvalid = String(fault.textContent !== "");
    fault.scrollIntoView({ block: "nearest" });
  });
  return { element: html("div", { className: "option" }, label, fault, hint), read: input.read };
}
