// What the other packages of maxmargin share with this one. It may change in any release.

export { CoreSet } from "../ball/core-set.ts";
