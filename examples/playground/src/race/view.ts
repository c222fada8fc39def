import { find, grid } from "../dom.ts";
import { count, duration, percent, rounded } from "../format.ts";
import { createPanel } from "../panel.ts";
import type { Lap, Race } from "./measure.ts";

function rowOf(name: string, { training, prediction, supportVectors }: Lap): string[] {
  return [name, duration(training), duration(prediction), count(supportVectors)];
}

function verdict(race: Race): string {
  if ("reason" in race) return `Only WASM could run here. ${race.reason}`;
  const ratio = race.wasm.training / race.webgpu.training;
  const [winner, factor] = ratio > 1 ? ["WebGPU", ratio] : ["WASM", 1 / ratio];
  const caveat = race.isEmulated ? " This GPU is emulated, so its times are not a real one's." : "";
  return `${winner} trained ${rounded(factor)} times as fast. The two models agree on ${percent(race.agreement)} of the rows.${caveat}`;
}

/** The section that compares the backends. */
export function mountRace(): void {
  const menu = find("#rows", HTMLSelectElement);
  const { run } = createPanel(find("#race", HTMLElement), () => menu.value);
  const output = find("#race .result", HTMLElement);
  find("#race .start", HTMLElement).addEventListener("click", () =>
    run(async ({ jobs, say, publish }) => {
      const rows = Number(menu.value);
      say("Measuring…");
      const race = await jobs.race(rows);
      if (!publish()) return;
      const table = [["Backend", "Training", "Prediction", "Vectors"], rowOf("WASM", race.wasm)];
      if ("webgpu" in race) table.push(rowOf("WebGPU", race.webgpu));
      output.replaceChildren(grid(`One run on ${count(rows)} rows`, table));
      say(verdict(race));
    }),
  );
}
