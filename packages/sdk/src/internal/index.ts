// What the command needs from the other packages beyond the public API. It is no promise to others.

export {
  badCell,
  describeValue,
  findColumn,
  foldText,
  numberOf,
  range,
} from "@maxmargin/core";
export { readData } from "@maxmargin/formats";
