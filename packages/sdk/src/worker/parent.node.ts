export { parentThread as connectToParent } from "@maxmargin/adapters/internal/node";
