export { parentThread as connectToParent } from "@maxmargin/adapters/node";
