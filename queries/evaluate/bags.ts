import type { Entry } from "../../src/semantics/bag.js";
import type { Weights } from "../../src/semantics/weights.js";

/** The number of rows, copies included. */
export const sizeOf = <W>(w: Weights<W>, entries: readonly Entry<W>[]): W =>
  entries.reduce((all, { weight }) => w.add(all, weight), w.zero);
