export { parentOfWebWorker as connectToParent } from "@maxmargin/adapters/worker";
