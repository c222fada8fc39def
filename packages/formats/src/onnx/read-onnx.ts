import { MaxMarginError, type ModelData } from "@maxmargin/core";
import { withWarning } from "../libsvm/cut.ts";
import type { ImportOptions } from "../models/pairwise.ts";
import { assemble } from "./assemble.ts";
import { Graph } from "./graph.ts";
import { Message } from "./message.ts";
import { readMetadata } from "./metadata.ts";
import { readAnswer } from "./read-answer.ts";
import { FeatureReader } from "./read-features.ts";
import { readInputs } from "./read-inputs.ts";

const MAX_BYTES = 2 ** 29;
const VOTE_WARNING =
  'This model predicts its most probable class, but the file\'s own label is the vote, as that of scikit-learn\'s predict is. They differ on some rows. Choose with predictBy: "vote" or "probability".';

/** Reads the model that makes a graph's first output. The caller checks the result as a whole. */
export function readOnnx(bytes: Uint8Array, { names, predictBy }: ImportOptions): ModelData {
  if (bytes.length > MAX_BYTES) {
    throw new MaxMarginError("TOO_LARGE", `An ONNX file may be at most ${MAX_BYTES} bytes long.`);
  }
  const file = new Message(bytes);
  const graph = new Graph(file, bytes.length);
  const answer = readAnswer(graph);
  const stored = readMetadata(file);
  if (names && stored.encoding)
    throw new MaxMarginError("INVALID_OPTION", "This model knows its columns. Leave out names.");
  const inputs = readInputs(graph, names);
  const features = new FeatureReader(graph, inputs);
  const model = { ...assemble(answer, features, inputs), ...stored };
  const isInDoubt = answer.isVote && model.calibration && predictBy === undefined;
  return [...features.warnings, ...(isInDoubt ? [VOTE_WARNING] : [])].reduce(withWarning, model);
}
