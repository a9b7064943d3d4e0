import type { Bag, Entry } from "../../src/semantics/bag.js";
import type { Weights } from "../../src/semantics/weights.js";

/** The number of rows, copies included. */
export const sizeOf = <W>(w: Weights<W>, entries: readonly Entry<W>[]): W =>
  entries.reduce((all, { weight }) => w.add(all, weight), w.zero);

export const withoutDuplicates = <W>(w: Weights<W>, { columns, entries }: Bag<W>): Bag<W> => ({
  columns,
  entries: entries.map(({ row, weight }) => ({ row, weight: w.atLeast(weight, 1) })),
});
