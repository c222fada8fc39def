import { describeBy, html } from "../dom.ts";
import { rounded } from "../format.ts";
import type { Control } from "./option.ts";

/** A slider on a logarithmic scale. */
export interface Slider extends Control<number> {
  readonly input: HTMLInputElement;
  /** Sets the note under it. */
  explain(note: string): void;
  /** Greys it out with this reason as its note, or without one brings it back with no note. */
  disable(reason?: string): void;
}

/** A slider's label and scale. Its value is `base` to the power of its position. */
interface Scale {
  readonly name: string;
  readonly label: string;
  readonly base: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly start: number;
  /** Whether values are whole numbers. Otherwise they have two significant digits. */
  readonly isWhole?: boolean;
}

/** Makes a slider. */
export function slider({ name, label, base, min, max, step, start, isWhole }: Scale): Slider {
  const limits = { min: String(min), max: String(max), step: String(step) };
  const input = html("input", { type: "range", name, ariaLabel: label, ...limits });
  const shown = html("b");
  const note = html("small");

  function read(): number {
    const value = base ** input.valueAsNumber;
    return isWhole ? Math.round(value) : Number(value.toPrecision(2));
  }

  function showValue(): void {
    input.ariaValueText = rounded(read());
    shown.textContent = input.ariaValueText;
  }

  function explain(text: string): void {
    note.textContent = text;
  }

  input.valueAsNumber = start;
  input.addEventListener("input", showValue);
  describeBy(input, note);
  showValue();
  const field = html("label", {}, html("span", {}, label, shown), input);
  return {
    element: html("div", { className: "slider" }, field, note),
    input,
    read,
    explain,
    disable(reason) {
      input.disabled = reason !== undefined;
      explain(reason ?? "");
    },
  };
}
