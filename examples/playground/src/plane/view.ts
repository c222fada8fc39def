import { proxy } from "comlink";
import { find, hints } from "../dom.ts";
import { mountDownloads } from "../export/downloads.ts";
import { createPanel } from "../panel.ts";
import type { Catalogue } from "../settings/catalogue.ts";
import { mountSettings } from "../settings/form.ts";
import { mountEditor } from "./editor.ts";
import type { Frame, PlaneJob } from "./fit.ts";
import type { Point } from "./geometry.ts";
import { MU_OPTION, mountHulls } from "./hulls.ts";
import { drawModel } from "./plot.ts";
import { mountSize, SIZE_OPTION } from "./size.ts";
import { figuresOf, isSameFit, summarise } from "./summary.ts";

// The transition of a moving vector in plot.css takes as long.
const FRAME_MILLISECONDS = 130;

/** The plot, its form, and the model that follows them. */
export function mountPlane(catalogue: Catalogue): void {
  const section = find("#plane", HTMLElement);
  const form = find("#points-page form", HTMLFormElement);
  const likesMotion = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  let points: readonly Point[] = [];
  let shown: Frame | undefined;
  let requested = "";

  const sliders = [SIZE_OPTION, MU_OPTION];
  const settings = mountSettings(form, catalogue, { exponentOfC: 1, sliders });
  const readSize = mountSize(form, settings);
  const hulls = mountHulls(form, settings, () => points);
  const panel = createPanel(section, readJob);
  const offer = mountDownloads(section);

  function readJob(): Omit<PlaneJob, "isAnimated"> {
    const { solver, ...others } = settings.read();
    // A stream has no use for options such as `epochs`, and no solver says which those are. A batch heeds them all.
    const isStreamed = settings.solver().online !== undefined && Object.keys(solver).length === 1;
    const choices = { ...others, solver: { ...solver, ...readSize(), ...hulls.read() } };
    return { points, choices, isStreamed };
  }

  function draw(frame?: Frame): void {
    shown = frame;
    drawModel(points, frame);
    find(".figures", HTMLElement, section).replaceChildren(...figuresOf(points, frame));
    if (!frame) panel.forget();
  }

  /** `before` is the fit of the same points that the last settings gave. */
  function train(isAnimated: boolean, before?: Frame): Promise<void> {
    const job = readJob();
    const isForcedBatch = settings.solver().online !== undefined && !job.isStreamed;
    requested = JSON.stringify(job);
    return panel.run(async ({ jobs, say, publish }) => {
      async function show(frame: Frame): Promise<void> {
        if (!publish()) return;
        draw(frame);
        await new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS));
      }
      let last: Frame | undefined;
      offer();
      try {
        if (new Set(points.map(({ label }) => label)).size < 2) {
          return say("Add points of two classes, or pick a sample.");
        }
        say("Training…");
        last = await jobs.fitPlane({ ...job, isAnimated }, proxy(show));
        const sentences = [
          summarise(last),
          isForcedBatch && "With options set, it takes all points as one batch.",
          before && isSameFit(before, last) && "That change made no difference to this model.",
        ];
        say(sentences.filter(Boolean).join(" "));
      } finally {
        // After an error, an earlier model must not pass for the result.
        if (publish()) finish(last);
      }
    });
  }

  function finish(frame?: Frame): void {
    draw(frame);
    find(".notes", HTMLElement, section).replaceChildren(...hints(frame?.report.warnings ?? []));
    offer(frame && { name: "points", bytes: frame.bytes });
  }

  form.addEventListener("change", () => {
    if (JSON.stringify(readJob()) === requested) return;
    train(likesMotion, section.dataset.state === "idle" ? shown : undefined);
  });
  find("#replay", HTMLElement).addEventListener("click", () => train(true));
  mountEditor((next, isSample) => {
    const isAddition = points.every((point, index) => point === next[index]);
    points = next;
    draw(isAddition ? shown : undefined);
    hulls.update();
    train(isSample && likesMotion);
  });
}
