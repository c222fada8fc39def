import { proxy } from "comlink";
import type { StopReason } from "maxmargin";
import { figures, find } from "../dom.ts";
import { count, percent, rounded } from "../format.ts";
import { createPanel } from "../panel.ts";
import type { Settings } from "../settings/form.ts";
import type { Frame } from "./fit.ts";
import type { Point } from "./geometry.ts";
import { onPlace } from "./input.ts";
import { drawHulls, drawModel } from "./plot.ts";
import { drawSample, SAMPLES } from "./samples.ts";

const FRAME_MILLISECONDS = 130;
const ENDINGS: Record<StopReason, string> = {
  converged: "converged",
  completed: "took all its steps",
  budget: "used up its budget",
  "max-iterations": "reached its limit on iterations",
  stalled: "stalled",
  "not-separable": "found that the classes cannot be separated",
  unknown: "stopped",
};

function summarise({ report, seen, resumedAt }: Frame): string {
  const { solver, backend, stop, warnings } = report;
  const deed =
    resumedAt === undefined
      ? ENDINGS[stop]
      : `learnt ${count(seen - resumedAt)} new of ${count(seen)} points, one at a time,`;
  return [`${solver} ${deed} on ${backend}.`, ...warnings].join(" ");
}

function figuresOf(points: readonly Point[], frame?: Frame): HTMLElement[] {
  const none = "–";
  return figures({
    Points: count(points.length),
    "Support vectors": frame && !frame.isLinear ? count(frame.report.supportVectors) : none,
    "Training accuracy": frame ? percent(frame.accuracy) : none,
    Iterations: frame ? count(frame.report.iterations) : none,
    "Optimality gap": frame?.report.gap?.toPrecision(2) ?? none,
  });
}

/** The plot: its points, its buttons, and the model that follows them. */
export function mountPlane(settings: Settings): void {
  const run = createPanel("plane");
  const sample = find("#sample", HTMLSelectElement);
  const hasHulls = find("#show-hulls", HTMLInputElement);
  const muSlider = find("#mu", HTMLInputElement);
  const likesMotion = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  let points: readonly Point[] = [];
  let shown: Frame | undefined;

  function draw(frame?: Frame): void {
    shown = frame;
    drawModel(points, frame);
    find("#plane .figures", HTMLElement).replaceChildren(...figuresOf(points, frame));
  }

  function updateHulls(): void {
    const mu = 10 ** muSlider.valueAsNumber;
    muSlider.ariaValueText = rounded(mu);
    find("#mu-value", HTMLElement).textContent = rounded(mu);
    find("#mu-field", HTMLElement).hidden = !hasHulls.checked;
    drawHulls(hasHulls.checked ? points : [], mu);
  }

  function train(isAnimated: boolean): Promise<void> {
    return run(async ({ jobs, isCurrent, say }) => {
      if (new Set(points.map(({ label }) => label)).size < 2) {
        draw();
        return say("Add points of two classes, or pick a sample.");
      }
      async function show(frame: Frame): Promise<void> {
        if (!isCurrent()) return;
        draw(frame);
        await new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS));
      }
      say("Training…");
      let last: Frame | undefined;
      try {
        last = await jobs.fitPlane({ points, choices: settings.read(), isAnimated }, proxy(show));
        say(summarise(last));
      } finally {
        // After an error, an earlier model must not pass for the result.
        if (isCurrent()) draw(last);
      }
    });
  }

  function setPoints(next: readonly Point[], isAnimated = false): void {
    const isAddition = points.every((point, index) => point === next[index]);
    points = next;
    draw(isAddition ? shown : undefined);
    updateHulls();
    train(isAnimated);
  }

  function loadSample(): void {
    setPoints(drawSample(SAMPLES[sample.value]), likesMotion);
  }

  function edit(next: readonly Point[]): void {
    sample.value = "";
    setPoints(next);
  }

  const own = Object.assign(new Option("Your own", ""), { disabled: true });
  sample.append(...Object.keys(SAMPLES).map((name) => new Option(name)), own);
  sample.addEventListener("change", loadSample);
  onPlace((point) => edit([...points, point]));
  find("#undo", HTMLElement).addEventListener("click", () => edit(points.slice(0, -1)));
  find("#clear", HTMLElement).addEventListener("click", () => edit([]));
  find("#replay", HTMLElement).addEventListener("click", () => train(true));
  find("#hull-settings", HTMLElement).addEventListener("input", updateHulls);
  settings.onChange(() => train(likesMotion));
  loadSample();
}
