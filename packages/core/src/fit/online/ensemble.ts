import { matrixOfRows, type Row } from "../../base/matrix.ts";
import { createRandom, type Random } from "../../base/random.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type {
  MachineProblem,
  MachineSolution,
  MachineState,
  OnlineMachine,
} from "../../contracts/machine.ts";
import { type Arrival, restoreArrivals, saveArrivals } from "./examples.ts";
import type { SavedEnsemble, StreamShape } from "./learner-file.ts";
import {
  type Ledger,
  type MachineSetup,
  type Machines,
  machineContext,
  type Snapshot,
} from "./machines.ts";
import { RowPool, saveState, stateReader } from "./row-pool.ts";
import { joinMachines, pairIndex } from "./snapshot.ts";

/** A machine for each pair of classes, positive for the later to arrive; or one for one class. */
export class Ensemble implements Machines {
  readonly machines: OnlineMachine[] = [];
  readonly ledger: Ledger;
  readonly #setup: MachineSetup;
  readonly #problem: MachineProblem;
  readonly #random: Random;
  readonly #randoms: Random[] = [];
  readonly #owed: number[];
  readonly #seen: number[];
  readonly #samples: Arrival[][];
  /** How many machines share the cache, counting those that are being made. */
  #sharers: number;

  constructor(setup: MachineSetup, problem: MachineProblem, random: Random, saved?: SavedEnsemble) {
    this.#setup = setup;
    this.#problem = problem;
    this.#random = random;
    this.ledger = { warnings: new Set(saved?.warnings), kernelEvaluations: 0 };
    this.#sharers = saved?.machines.length ?? 1;
    this.#owed = saved?.machines.map(({ owed }) => owed) ?? [];
    this.#seen = [...(saved?.seen ?? [])];
    const sample = saved ? restoreArrivals(saved.sample) : [];
    this.#samples = this.#seen.map((_, code) => sample.filter((each) => each.code === code));
    const readState = stateReader(saved?.pool);
    for (const machine of saved?.machines ?? []) {
      this.#addMachine(machine.random, readState(machine.state));
    }
    if (!saved && setup.settings.task === "one-class") this.#addMachine(setup.settings.seed);
  }

  /** Makes room for classes up to this many. A new pair first learns its earlier class's sample. */
  async widen(classes: number): Promise<void> {
    this.#sharers = Math.max(1, this.#sharers, pairIndex(0, classes));
    while (this.#seen.length < classes) {
      for (const [earlier, sample] of this.#samples.entries()) {
        this.#owed.push(this.#seen[earlier]);
        const machine = this.#addMachine(this.#setup.settings.seed);
        for (const { row, weight } of sample) await machine.learn({ ...row }, -1, weight);
      }
      this.#seen.push(0);
      this.#samples.push([]);
    }
  }

  async learn(arrival: Arrival): Promise<void> {
    const { row, code, weight } = arrival;
    if (code >= this.#seen.length) await this.widen(code + 1);
    if (this.#setup.settings.task === "one-class") return this.machines[0].learn(row, 1, weight);
    for (let other = 0; other < this.#seen.length; other++) {
      if (other === code) continue;
      await this.machines[pairIndex(code, other)].learn(row, code > other ? 1 : -1, weight);
      if (code > other) await this.#repay(other, pairIndex(code, other));
    }
    // Vitter's reservoir: every row of the class is equally likely to be in its sample.
    const { retain } = this.#setup.settings;
    const seen = ++this.#seen[code];
    const slot = seen <= retain ? seen - 1 : this.#random.below(seen);
    if (slot < retain) this.#samples[code][slot] = arrival;
  }

  confidence(row: Row): number {
    if (this.machines.length === 0) return 0;
    const values = this.machines.map((machine) => machine.decide(row));
    const worst = this.#seen.map(() => Infinity);
    for (let later = 1; later < worst.length; later++) {
      for (let earlier = 0; earlier < later; earlier++) {
        const value = values[pairIndex(earlier, later)];
        worst[later] = Math.min(worst[later], value);
        worst[earlier] = Math.min(worst[earlier], -value);
      }
    }
    return values.length === 1 ? Math.abs(values[0]) : Math.max(...worst);
  }

  async snapshot(shape: StreamShape, kernel: Kernel): Promise<Snapshot> {
    const solutions: MachineSolution[] = [];
    for (const machine of this.machines) solutions.push(await machine.solution(shape.features));
    const { tolerance } = this.#setup.settings;
    return {
      function: joinMachines(solutions, shape, { kernel, tolerance }),
      multiclass: "ovo",
      solutions,
    };
  }

  save(features: number, mayPool: boolean): { ensemble: SavedEnsemble } {
    const pool = mayPool ? new RowPool() : undefined;
    const ensemble = {
      machines: this.machines.map((machine, i) => ({
        random: this.#randoms[i].state(),
        owed: this.#owed[i] ?? 0,
        state: saveState(machine.state(), pool),
      })),
      ...(pool && { pool: matrixOfRows(pool.rows, features) }),
      sample: saveArrivals(this.#samples.flat(), features),
      seen: this.#seen,
      warnings: [...this.ledger.warnings],
    };
    return { ensemble };
  }

  /**
   * Sets a row of a late class against a sampled one of the earlier class, until those that the pair
   * missed are made up. Else a machine would see a flood of one class, and forget the other.
   */
  async #repay(earlier: number, pair: number): Promise<void> {
    if (this.#owed[pair] === 0) return;
    this.#owed[pair]--;
    const sample = this.#samples[earlier];
    const { row, weight } = sample[this.#random.below(sample.length)];
    // It stands for a row that is gone, so a machine must not know it for one that it holds.
    await this.machines[pair].learn({ ...row }, -1, weight);
  }

  #addMachine(seed: number, saved?: MachineState): OnlineMachine {
    const { method, options } = this.#setup;
    const random = createRandom(seed);
    const context = machineContext(this.#setup, random, this.ledger, () => this.#sharers);
    const machine = method.start(this.#problem, context, options, saved);
    this.#randoms.push(random);
    this.machines.push(machine);
    return machine;
  }
}
