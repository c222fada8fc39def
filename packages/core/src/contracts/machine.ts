import type { Matrix, Row } from "../base/matrix.ts";
import type { Awaitable } from "./backend.ts";
import type { Kernel } from "./kernel.ts";
import type { LinearFunction } from "./model-data.ts";
import type { Objective, Solution, VectorFunction, WeightFunction } from "./problem.ts";

/** What an online machine minimises. */
export interface MachineProblem extends Objective {
  /** The kernel, which is never precomputed. */
  readonly kernel: Kernel;
}

/** All that a machine needs to go on exactly as it would have. The names are the machine's own. */
export interface MachineState {
  /** Sets of rows. */
  readonly matrices: Readonly<Record<string, Matrix>>;
  /** Lists of rows that other machines may hold too. A file has each only once, or hands a list back as a matrix of its name. */
  readonly rows?: Readonly<Record<string, readonly Row[]>>;
  /** Lists of numbers. */
  readonly arrays: Readonly<Record<string, Float64Array>>;
  /** Single numbers. */
  readonly numbers: Readonly<Record<string, number>>;
}

/** A solution that needs no training rows to be read. */
export interface MachineSolution extends Solution {
  /** The function found. */
  readonly function: VectorFunction | WeightFunction;
}

/** One two-class or one-class machine that learns a row at a time. Await each call before the next. */
export interface OnlineMachine {
  /** Learns a checked row, which it may keep. The target is +1 or -1, and the weight is positive. */
  learn(row: Row, target: number, weight: number): Awaitable<void>;
  /** The row's decision value as the machine stands. */
  decide(row: Row): number;
  /** The best function so far, for rows of this width. It has no effect on what is learnt later. */
  solution(features: number): Awaitable<MachineSolution>;
  /** The state, which may view the machine's own memory until its next call. */
  state(): MachineState;
}

/** One machine with a weight vector for each class. Classes are numbered from 0, in the order of their arrival. */
export interface LinearMachine {
  /** Takes a trained function for its first classes, before it has learnt a row. */
  adopt(start: LinearFunction): void;
  /** Learns a checked row. Its class is one of those so far, or the next. The weight is positive. */
  learn(row: Row, code: number, weight: number): Awaitable<void>;
  /** The row's score for each class. The highest wins. */
  scores(row: Row): Float64Array;
  /** The function so far, for rows of this width, with the steps taken. */
  solution(features: number): { readonly function: LinearFunction; readonly iterations: number };
  /** The state, which may view the machine's own memory until its next call. */
  state(): MachineState;
}
