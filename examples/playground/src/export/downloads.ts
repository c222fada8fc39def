import { html } from "../dom.ts";
import { size } from "../format.ts";
import { createPanel } from "../panel.ts";

/** A saved model, and the name for its files, without an extension. */
export interface Offer {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

// A browser may read a download's address some time after the click.
const ADDRESS_MILLISECONDS = 60_000;

function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_MILLISECONDS);
}

/** The name for the models of a file. It has nothing that a browser would change, or a quote in code would need escaped. */
export function nameAfter({ name }: File): string {
  const words = name.replace(/\.[^.]*$/, "").match(/[\p{L}\p{M}\p{N}_]+/gu);
  return words?.join("-") ?? "model";
}

/** Adds the download buttons to a section, and returns the function that gives them a model or takes it away. */
export function mountDownloads(section: HTMLElement): (offer?: Offer) => void {
  const button = (text: string): HTMLButtonElement => html("button", { type: "button" }, text);
  const buttons = [button("Module (.js)"), button("Types (.d.ts)"), button("Model (.mmsvm)")];
  const [moduleButton, typesButton, modelButton] = buttons;
  const status = html("p", { className: "status", role: "status" });
  const alert = html("p", { className: "error", role: "alert" });
  const element = html(
    "fieldset",
    { className: "downloads", ariaLabel: "Download", hidden: true },
    html("div", { className: "toolbar" }, html("b", {}, "Download"), ...buttons),
    status,
    alert,
  );
  section.append(element);
  const { run } = createPanel(element);
  let offered: Offer | undefined;

  function saveCompiled(part: "code" | "types", extension: string): Promise<void> {
    return run(async ({ jobs, say }) => {
      const offer = offered;
      if (!offer) return;
      say("Compiling…");
      const compiled = await jobs.compileModel(offer.bytes);
      save(`${offer.name}${extension}`, compiled[part]);
      if (offer !== offered) return;
      say(
        `The module has ${size(compiled.bytes)} when gzipped, and no dependency. To use it: import { predict } from "./${offer.name}.js"`,
      );
    });
  }

  moduleButton.addEventListener("click", () => saveCompiled("code", ".js"));
  typesButton.addEventListener("click", () => saveCompiled("types", ".d.ts"));
  modelButton.addEventListener("click", () => {
    if (offered) save(`${offered.name}.mmsvm`, offered.bytes);
  });

  return (offer) => {
    offered = offer;
    // Once shown, the row stays, so that the page does not jump at each fit.
    if (offer) element.hidden = false;
    for (const each of buttons) each.disabled = !offer;
    status.textContent = "";
    alert.textContent = "";
  };
}
