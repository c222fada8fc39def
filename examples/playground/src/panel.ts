import { type Remote, wrap } from "comlink";
import { find } from "./dom.ts";
import type { Jobs } from "./worker.ts";

/** What a piece of work may use. */
export interface Turn {
  /** The panel's worker. */
  readonly jobs: Remote<Jobs>;
  /** False once later work has begun, after which this work must leave the page alone. */
  isCurrent(): boolean;
  /** Sets the status line. */
  say(text: string): void;
}

/** Runs work in place of any that is still running. */
export type Run = (work: (turn: Turn) => Promise<void>) => Promise<void>;

/** An error in words. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Gives a section of the page a worker, and keeps its status, error and Stop button up to date. */
export function createPanel(id: string): Run {
  const section = find(`#${id}`, HTMLElement);
  const status = find(`#${id} .status`, HTMLElement);
  const alert = find(`#${id} .error`, HTMLElement);
  const stop = section.querySelector<HTMLButtonElement>(".stop");
  let jobs: Remote<Jobs> | undefined;
  let latest = 0;

  function show(isBusy: boolean, error = ""): void {
    section.dataset.state = isBusy ? "busy" : "idle";
    if (stop) stop.hidden = !isBusy;
    if (error) status.textContent = "";
    alert.textContent = error;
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

  const run: Run = async (work) => {
    const mine = ++latest;
    const isCurrent = (): boolean => mine === latest;
    const say = (text: string): void => {
      if (isCurrent()) status.textContent = text;
    };
    show(true);
    try {
      jobs ??= startWorker();
      jobs.cancel();
      await work({ jobs, isCurrent, say });
      if (isCurrent()) show(false);
    } catch (error) {
      if (isCurrent()) show(false, messageOf(error));
    }
  };

  stop?.addEventListener("click", () => run(async ({ say }) => say("Stopped.")));
  return run;
}
