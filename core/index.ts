export * as linear from "./linear.js";
export { lbp, lbs, parse, parseF } from "./linear.js";
export { pr, prF, size } from "./print.js";
export { lbsSpan } from "./span.js";
export * as spec from "./spec.js";
export { Bin, type Forest, Nul, type Segment, type Span, type Tree } from "./tree.js";
export {
  type BlockStore,
  type BlockStore as Shelf,
  type Chunk,
  createSolver,
  lbslStream,
  lbsSpanStream,
  type SolverOptions,
  type StreamSolver,
} from "./tuned/stream.js";
export { lbsl, lbsl as longestValidParentheses } from "./tuned.js";
export { StrayCharacterError } from "./validate.js";
