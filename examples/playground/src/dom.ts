// Text reaches the page through these functions alone, and only ever as text.

type Child = Node | string;

/** The element that the page, or a part of it, must have at this selector. */
export function find<T extends Element>(
  selector: string,
  type: new () => T,
  within: ParentNode = document,
): T {
  const element = within.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${selector}.`);
}

/** Makes an HTML element. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Makes an SVG element. */
export function svg(tag: string, attributes: Record<string, string>, ...children: Node[]): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

let ids = 0;

/** Makes screen readers read these notes with the control. */
export function describeBy(control: HTMLElement, ...notes: HTMLElement[]): void {
  for (const note of notes) note.id ||= `note-${++ids}`;
  control.setAttribute("aria-describedby", notes.map(({ id }) => id).join(" "));
}

/** Shows or hides a control. If it is hidden while it has the keyboard's focus, `heir` gets that. */
export function setShown(control: HTMLElement, isShown: boolean, heir: HTMLElement): void {
  if (!isShown && control.contains(document.activeElement)) heir.focus();
  control.hidden = !isShown;
}

/** A paragraph for each note. */
export function hints(notes: readonly string[]): HTMLElement[] {
  return notes.map((note) => html("p", { className: "hint" }, note));
}

/** The items of a `<dl class="figures">`. */
export function figures(values: Record<string, string>): HTMLElement[] {
  return Object.entries(values).map(([name, value]) =>
    html("div", {}, html("dt", {}, name), html("dd", {}, value)),
  );
}

/** A table whose first row and first column are headings. It scrolls if it is too wide. */
export function grid(caption: string, [head, ...rows]: string[][]): HTMLElement {
  const headings = head.map((text) => html("th", { scope: "col" }, text));
  const body = rows.map(([name, ...cells]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, html("span", { title: name }, name)),
      ...cells.map((cell) => html("td", {}, cell)),
    ),
  );
  const table = html(
    "table",
    {},
    html("caption", {}, caption),
    html("thead", {}, html("tr", {}, ...headings)),
    html("tbody", {}, ...body),
  );
  return html(
    "div",
    { className: "scroll", tabIndex: 0, role: "group", ariaLabel: caption },
    table,
  );
}
