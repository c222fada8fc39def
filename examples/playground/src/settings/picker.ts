import { type PluginKind, registry, type Spec } from "maxmargin";
import { describeBy, html } from "../dom.ts";
import { type Catalogue, schemasOf, toSpec } from "./catalogue.ts";
import { type Control, optionControl, type Schema } from "./option.ts";

/** Why a plugin cannot be chosen, as words that follow its name, if it cannot. */
type Objection = (spec: Spec) => string | undefined;

/** A menu of plugins, with the options of the chosen one. */
export interface Picker extends Control<Spec> {
  /**
   * Greys out each plugin that has an objection, here and in the pickers within. The objection gets
   * this picker's spec as it would be with that plugin. If the visitor's choice is greyed out,
   * another stands in for as long as that lasts, and a note says so.
   */
  restrict(objection: Objection): void;
  /** Greys out the pickers within that belong to these options, and no others. */
  markUnused(options: readonly string[]): void;
  /** Greys out the whole picker with this note, or without one brings it back. */
  disable(reason?: string): void;
}

/** What a picker offers. */
export interface Menu {
  readonly kind: PluginKind;
  readonly names: readonly string[];
  readonly initial: string;
  readonly title?: string;
  /** Options that get no box here, since a slider sets them. */
  readonly without?: readonly string[];
}

function innerMenu(option: string, kind: PluginKind, schema: Schema): Menu {
  const names = schema.anyOf?.[0].enum?.map(String) ?? [];
  const title = option === kind ? kind : `${option} ${kind}`;
  return { kind, names, title, initial: toSpec(schema.default ?? names[0]).name };
}

/** Makes a picker. An option that is itself a plugin gets a picker of its own. */
export function pluginPicker(catalogue: Catalogue, menu: Menu): Picker {
  const { kind, names, initial, title = kind, without = [] } = menu;
  const label = title[0].toUpperCase() + title.slice(1);
  const select = html(
    "select",
    { ariaLabel: label },
    ...names.map((name) => new Option(name, name)),
  );
  const note = html("small", { className: "reason" });
  const body = html("div");
  const heading = html("label", {}, label, select);
  const element = html("fieldset", { className: "picker" }, heading, note, body);
  let wanted = initial;
  let plain: [string, Control][] = [];
  let inner: [string, Picker][] = [];

  function drawOptions(): void {
    const name = select.value;
    const info = catalogue.describe(kind, name);
    plain = [];
    inner = [];
    for (const [option, schema] of Object.entries(schemasOf(info))) {
      const innerKind = schema["x-plugin"];
      const check = (value: unknown): Promise<Spec> =>
        registry.validate(kind, { name, [option]: value });
      if (innerKind) {
        inner.push([option, pluginPicker(catalogue, innerMenu(option, innerKind, schema))]);
      } else if (schema.type !== "object" && !without.includes(option)) {
        // An object, such as a GPU device, can be given only from code.
        plain.push([option, optionControl(option, schema, check)]);
      }
    }
    const summary = html("summary", {}, `Options of ${name}`);
    const boxes = plain.map(([, control]) => control.element);
    body.replaceChildren(
      html("small", {}, info?.description ?? ""),
      html("details", { hidden: plain.length === 0 }, summary, ...boxes),
      ...inner.map(([, picker]) => picker.element),
    );
  }

  function read(): Spec {
    const values = [...plain, ...inner].map(([name, control]) => [name, control.read()]);
    const given = values.filter(([, value]) => value !== undefined);
    return { ...Object.fromEntries(given), name: select.value };
  }

  function restrict(objection: Objection): void {
    const reasons = new Map(names.map((name) => [name, objection({ name })]));
    for (const option of select.options) {
      const reason = reasons.get(option.value);
      option.text = reason ? `${option.value} (${reason})` : option.value;
      option.disabled = reason !== undefined;
    }
    const name = [wanted, initial, ...names].find((each) => !reasons.get(each)) ?? wanted;
    note.textContent =
      name === wanted ? "" : `${wanted} ${reasons.get(wanted)}, so ${name} stands in.`;
    if (name !== select.value) {
      select.value = name;
      drawOptions();
    }
    for (const [option, picker] of inner) {
      picker.restrict((spec) => objection({ ...read(), [option]: spec }));
    }
  }

  select.value = initial;
  select.addEventListener("change", () => {
    wanted = select.value;
    drawOptions();
  });
  describeBy(select, note);
  drawOptions();

  return {
    element,
    read,
    restrict,
    markUnused(options) {
      for (const [option, picker] of inner) {
        const reason = `${select.value} has no use for this with these options.`;
        picker.disable(options.includes(option) ? reason : undefined);
      }
    },
    disable(reason) {
      element.disabled = reason !== undefined;
      if (reason !== undefined) note.textContent = reason;
    },
  };
}
