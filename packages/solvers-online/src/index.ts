/**
 * Solvers that learn a row at a time or within a budget.
 *
 * @module @maxmargin/solvers-online
 */

export { type Compression, type CompressOptions, compressWith } from "@maxmargin/compress";
export type { OcvmOptions } from "./ball/machine.ts";
export { ocvm } from "./ball/ocvm.ts";
export { type BudgetOptions, budget } from "./budget/budget.ts";
export {
  type OnlineEllipsoidalOptions,
  onlineEllipsoidal,
} from "./ellipsoid/online-ellipsoidal.ts";
export type { VsOsvmOptions } from "./hull/machine.ts";
export { vsOsvm } from "./hull/vs-osvm.ts";
export { type LasvmOptions, lasvm } from "./lasvm/lasvm.ts";
export { type OnlineLinearOptions, onlineLinear } from "./linear/online-linear.ts";
export { type PPackOptions, pPack } from "./pegasos/p-pack.ts";
