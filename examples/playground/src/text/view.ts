import { type Classifier, loadModel } from "maxmargin";
import { find } from "../dom.ts";
import type { ColumnSummary } from "../files/columns.ts";
import { doubtAbout } from "../files/doubt.ts";
import { mountFileSection } from "../files/section.ts";
import type { Study } from "../files/study.ts";
import { count } from "../format.ts";
import { drawReading, verdictOf } from "./answer.ts";
import type { TextJob } from "./fit.ts";
import { readMessage } from "./reading.ts";
import { FIRST_MESSAGE, sampleFile } from "./sample.ts";

// The model is asked once for each word, on every keystroke.
const LONGEST_MESSAGE = 1000;

/** The messages are the longest cells. The classes are the last other column that could be classes. */
function guessColumns(columns: readonly ColumnSummary[]): TextJob {
  const longest = columns.reduce((best, column) => (column.length > best.length ? column : best));
  const others = columns.filter((column) => column !== longest);
  const label = others.findLast((column) => !doubtAbout(column, "classify")) ?? others[0];
  return { message: columns.indexOf(longest), label: columns.indexOf(label) };
}

/** The tab that trains on labelled messages, and answers one as it is typed. */
export function mountText(): { open(file: File): void; openSample(): void } {
  const message = find("#message-column", HTMLSelectElement);
  const label = find("#class-column", HTMLSelectElement);
  const box = find("#message", HTMLTextAreaElement);
  let latest: Study | undefined;
  let model: Classifier | undefined;

  function answer(): void {
    const text = box.value;
    const isReadable = text.trim() !== "" && text.length <= LONGEST_MESSAGE;
    const reading = model && isReadable ? readMessage(model, text) : undefined;
    find("#reading", HTMLElement).replaceChildren(...(reading ? drawReading(reading) : []));
    find("#verdict", HTMLElement).textContent = reading ? verdictOf(reading) : whyNoAnswer(text);
  }

  function whyNoAnswer({ length }: string): string {
    if (!model) return "There is no model yet.";
    if (length <= LONGEST_MESSAGE) return "Type a message to see its classes.";
    return `This box takes up to ${count(LONGEST_MESSAGE)} characters, and has ${count(length)}.`;
  }

  const open = mountFileSection<TextJob>(find("#text-section", HTMLElement), {
    suggest(columns) {
      const guess = guessColumns(columns);
      message.selectedIndex = guess.message;
      label.selectedIndex = guess.label;
    },
    read: () => ({ message: message.selectedIndex, label: label.selectedIndex }),
    doubt: (columns) => doubtAbout(columns[label.selectedIndex], "classify"),
    train: (jobs, ...job) => jobs.trainOnMessages(...job),
    async shown(study) {
      latest = study;
      const loaded = study && (await loadModel(study.bytes));
      if (study !== latest) return;
      model = loaded?.task === "classify" ? loaded : undefined;
      answer();
    },
  });

  box.addEventListener("input", answer);
  return {
    open,
    openSample() {
      box.value = FIRST_MESSAGE;
      open(sampleFile(), "For now it has a sample: model-written messages to an online shop.");
    },
  };
}
