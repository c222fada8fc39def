// What the tabs for tables and for text share: a file is read, previewed, asked about and trained on.

import { proxy } from "comlink";
import { find, setShown } from "../dom.ts";
import { mountDownloads, nameAfter } from "../export/downloads.ts";
import { createPanel, type Turn } from "../panel.ts";
import type { ColumnSummary } from "./columns.ts";
import { onChoose } from "./drop.ts";
import { preview } from "./preview.ts";
import { describeStudy } from "./scores.ts";
import type { Study, Tell } from "./study.ts";

/** What is a tab's own. */
interface Trainer<Inputs> {
  /** Sets the menus for the columns of a new file. */
  suggest(columns: readonly ColumnSummary[]): void;
  /** A control for each of those columns, to stand beside it in the preview. */
  columnControls?(): readonly HTMLElement[];
  /** All that a model depends on, besides the file. */
  read(): Inputs;
  /** Why the columns in the menus are probably the wrong ones, if they are. */
  doubt(columns: readonly ColumnSummary[]): string | undefined;
  train(jobs: Turn["jobs"], file: File, inputs: Inputs, tell: Tell): Promise<Study>;
  /** Hears of each model that is shown, and when there is none any more. */
  shown?(study?: Study): Promise<void>;
}

/** Runs a section, and returns the function that opens a file in it. */
export function mountFileSection<Inputs>(
  section: HTMLElement,
  trainer: Trainer<Inputs>,
): (file: File, caption?: string) => void {
  const controls = find(".controls", HTMLElement, section);
  const details = find(".preview", HTMLDetailsElement, section);
  const output = find(".result", HTMLElement, section);
  const chooser = find("input[type=file]", HTMLElement, section);
  const panel = createPanel(section, trainer.read);
  const offer = mountDownloads(section);
  let source: { file: File; columns: ColumnSummary[] } | undefined;
  let last: { inputs: string; scores: string } | undefined;

  /** Trains, unless the columns are in doubt and the visitor has not insisted. */
  function train(isInsisting: boolean): Promise<void> {
    return panel.run(async ({ jobs, say, publish }) => {
      if (!source) return;
      const { file, columns } = source;
      const doubt = isInsisting ? undefined : trainer.doubt(columns);
      section.toggleAttribute("data-asking", doubt !== undefined);
      if (doubt) {
        details.open = true;
        return say(`Which column should be predicted? ${doubt} Choose another, or press Train.`);
      }
      const inputs = trainer.read();
      say("Training…");
      const study = await trainer.train(jobs, file, inputs, proxy(say));
      if (!publish()) return;
      const now = { inputs: JSON.stringify(inputs), scores: JSON.stringify(study.scores) };
      const isIdle = last?.scores === now.scores && last.inputs !== now.inputs;
      last = now;
      if (!details.contains(document.activeElement)) details.open = false;
      output.replaceChildren(...describeStudy(study));
      offer({ name: nameAfter(file), bytes: study.bytes });
      await trainer.shown?.(study);
      say(`${study.method}${isIdle ? " That change made no difference to the scores." : ""}`);
    });
  }

  function open(file: File, caption = file.name): void {
    source = undefined;
    last = undefined;
    setShown(controls, false, chooser);
    setShown(details, false, chooser);
    output.replaceChildren();
    offer();
    trainer.shown?.();
    panel.forget();
    section.removeAttribute("data-asking");
    find(".file-name", HTMLElement, section).textContent = caption;
    panel.run(async ({ jobs, isCurrent, say }) => {
      say("Reading…");
      const columns = await jobs.describeColumns(file);
      if (!isCurrent()) return;
      source = { file, columns };
      for (const menu of controls.querySelectorAll("select.column")) {
        menu.replaceChildren(...columns.map(({ title }) => new Option(title)));
      }
      trainer.suggest(columns);
      find("div", HTMLElement, details).replaceChildren(
        ...preview(columns, trainer.columnControls?.()),
      );
      controls.hidden = false;
      details.hidden = false;
      await train(false);
    });
  }

  onChoose(section, open);
  controls.addEventListener("change", () => train(false));
  find(".start", HTMLElement, section).addEventListener("click", () => train(true));
  return open;
}
