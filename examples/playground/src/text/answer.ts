import type { Ranked } from "maxmargin";
import { html } from "../dom.ts";
import { list } from "../format.ts";
import type { Piece, Reading } from "./reading.ts";

const CLASSES_SHOWN = 4;
const WORDS_NAMED = 3;
// A word is marked if it has this share of the strongest word's effect.
const NOTABLE_SHARE = 0.25;
// The margin on either side of a boundary is 1 wide, so a lead below this is slight.
const CLEAR_LEAD = 0.2;

const signed = new Intl.NumberFormat("en", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  signDisplay: "exceptZero",
}).format;

function classRow({ label, confidence }: Ranked): HTMLElement {
  const name = String(label);
  // The bar is empty on the far margin, half full on the boundary, and full on the near margin.
  const bar = html("meter", { min: -1, max: 1, value: confidence, ariaHidden: "true" });
  return html(
    "li",
    {},
    html("span", { title: name }, name),
    bar,
    html("b", {}, signed(confidence)),
  );
}

function marked({ text, effect }: Piece, strongest: number): HTMLElement | string {
  const share = Math.abs(effect) / strongest;
  if (!(share >= NOTABLE_SHARE)) return text;
  const className = effect > 0 ? "for" : "against";
  const mark = html("mark", { className, title: signed(effect) }, text);
  mark.style.setProperty("--share", String(share));
  return mark;
}

/** The answer in a sentence or two. */
export function verdictOf({ ranking: [best, second], pieces }: Reading): string {
  const helpers = pieces.filter(({ effect }) => effect > 0).sort((a, b) => b.effect - a.effect);
  const notable = helpers.filter(({ effect }) => effect >= NOTABLE_SHARE * helpers[0].effect);
  const words = [...new Set(notable.map(({ text }) => `“${text.toLowerCase()}”`))];
  const reason = words.length > 0 ? `, most of all for ${list(words.slice(0, WORDS_NAMED))}` : "";
  const doubt = best.confidence - second.confidence < CLEAR_LEAD ? " It is a close call." : "";
  return `The class is ${best.label}${reason}.${doubt}`;
}

/** The message with its deciding words marked, and the best classes with their scores. */
export function drawReading({ ranking, pieces }: Reading): HTMLElement[] {
  const strongest = Math.max(...pieces.map(({ effect }) => Math.abs(effect)));
  return [
    html(
      "p",
      { className: "words", dir: "auto" },
      ...pieces.map((each) => marked(each, strongest)),
    ),
    html("ol", { className: "ranking" }, ...ranking.slice(0, CLASSES_SHOWN).map(classRow)),
  ];
}
