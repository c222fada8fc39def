// The routines module: the solvers' hot loops. Each file matches one in core's routines/.

export * from "./coordinates";
export * from "./matrices";
export * from "./pairs";
export * from "./selection";
export * from "./subproblem";
export * from "./vectors";
