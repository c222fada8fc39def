import { type Remote, wrap } from "comlink";
import { find, setShown } from "./dom.ts";
import { messageOf } from "./errors.ts";
import type { Jobs } from "./worker.ts";

/** What a piece of work may use. */
export interface Turn {
  /** The panel's worker. */
  readonly jobs: Remote<Jobs>;
  /** False once later work has begun, after which this work must leave the page alone. */
  isCurrent(): boolean;
  /** Sets the status line, and the progress bar if the share that is done is known. */
  say(text: string, share?: number): void;
  /** Call this before showing a result. It notes the inputs that the result is of, and says if the work is current. */
  publish(): boolean;
}

/** A section of the page that does work. */
export interface Panel {
  /** Runs work in place of any that is still running. */
  run(work: (turn: Turn) => Promise<void>): Promise<void>;
  /** Notes that the section shows no result any more. */
  forget(): void;
}

/**
 * Gives a section a worker, and keeps its status, error, progress bar and Stop button up to date.
 * Whenever `readInputs` gives other values than a shown result was made from, that is marked as old.
 */
export function createPanel(section: HTMLElement, readInputs: () => unknown = () => null): Panel {
  const status = find(".status", HTMLElement, section);
  const alert = find(".error", HTMLElement, section);
  const stop = section.querySelector<HTMLButtonElement>(".stop");
  const bar = section.querySelector("progress");
  const describeInputs = (): string => JSON.stringify(readInputs());
  let jobs: Remote<Jobs> | undefined;
  let latest = 0;
  let shownInputs: string | undefined;

  function markIfOld(): void {
    const isOld = shownInputs !== undefined && shownInputs !== describeInputs();
    section.toggleAttribute("data-old", isOld);
    for (const downloads of section.querySelectorAll<HTMLFieldSetElement>("fieldset.downloads")) {
      downloads.disabled = isOld;
    }
  }

  function show(isBusy: boolean, error = ""): void {
    section.dataset.state = isBusy ? "busy" : "idle";
    if (stop) setShown(stop, isBusy, find(".start", HTMLElement, section));
    if (bar) bar.hidden = !isBusy;
    if (error) status.textContent = "";
    alert.textContent = error;
    markIfOld();
  }

  function startWorker(): Remote<Jobs> {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", ({ message = "Its script could not be loaded." }) => {
      worker.terminate();
      jobs = undefined;
      latest++;
      show(false, `The training worker failed. ${message}`);
    });
    return wrap<Jobs>(worker);
  }

  const run: Panel["run"] = async (work) => {
    const mine = ++latest;
    const inputs = describeInputs();
    const isCurrent = (): boolean => mine === latest;
    function say(text: string, share?: number): void {
      if (!isCurrent()) return;
      // Screen readers would read the same text again.
      if (status.textContent !== text) status.textContent = text;
      // A bar with no value keeps moving, where an empty one would look stuck.
      if (!share) bar?.removeAttribute("value");
      else bar?.setAttribute("value", String(share));
    }
    function publish(): boolean {
      if (!isCurrent()) return false;
      shownInputs = inputs;
      markIfOld();
      return true;
    }
    show(true);
    try {
      jobs ??= startWorker();
      jobs.cancel();
      await work({ jobs, isCurrent, say, publish });
      if (isCurrent()) show(false);
    } catch (error) {
      if (isCurrent()) show(false, messageOf(error));
    }
  };

  stop?.addEventListener("click", () => run(async ({ say }) => say("Stopped.")));
  for (const type of ["input", "change"]) document.addEventListener(type, markIfOld);
  return {
    run,
    forget() {
      shownInputs = undefined;
      markIfOld();
    },
  };
}
