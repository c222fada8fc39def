export { parentOfWebWorker as connectToParent } from "@maxmargin/adapters/internal/worker";
