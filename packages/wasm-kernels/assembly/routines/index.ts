// The routines module: all that training needs. Each file here matches one in core's compute/routines/.

export * from "../integers/index";
export { fillPanels } from "../kernels/filling";
export { buildIndex, evaluate, groupPivots } from "../kernels/sized";
export * from "./batches";
export * from "./coordinates";
export * from "./matrices";
export * from "./pairs";
export * from "./panels";
export * from "./selection";
export * from "./subproblem";
export * from "./vectors";
