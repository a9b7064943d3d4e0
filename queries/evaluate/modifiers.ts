/** The solution modifiers of §15 on a bag, with any kind of weight. */

import type { Bag, Entry } from "../../src/semantics/bag.js";
import { bagOf, withoutDuplicates } from "../../src/semantics/bag.js";
import type { Operator } from "../model/algebra.js";
import { sizeOf } from "./bags.js";
import { chosenSlice } from "./other-slices.js";
import { sequenceOf } from "./sequence.js";
import type { Setting } from "./setting.js";

/** `rows` has the projected columns, and one for each key of ORDER BY. If no column `isRead`, only the number of rows matters. */
export function modified<W>(setting: Setting<W>, rows: Bag<W>, p: Operator<"select">, isRead: boolean): Bag<W> {
  const { ops, counting, onChoice, choose, onUnknown } = setting;
  const w = ops.weights;
  const { offset = 0n, limit, duplicates, mayAggregate } = p;
  if (mayAggregate) onUnknown?.(w.one, mayAggregate);
  const isCut =
    offset > 0n || (limit !== undefined && !w.equal(w.atLeast(sizeOf(w, rows.entries), Number(limit) + 1), w.zero));
  if (isCut || (choose && duplicates === "REDUCED")) {
    const entries = counting.cases(rows.entries).flatMap(({ entries: members, where }): Entry<W>[] => {
      const sequence = sequenceOf(members, rows.columns, p);
      const isChoice = (onChoice || choose) && (isRead || duplicates === "REDUCED") && sequence.isChoice();
      if (isChoice) onChoice?.(where, p);
      const runs = isChoice && choose ? chosenSlice(sequence, p, choose) : sequence.runs;
      return runs.map(({ row, weight }) => ({ row, weight: w.multiply(where, counting.of(weight)) }));
    });
    return bagOf(w, p.inScope, entries);
  }
  const shown = ops.reshape(rows, p.inScope, p.inScope);
  if (duplicates === "REDUCED") for (const { weight } of shown.entries) onChoice?.(w.atLeast(weight, 2), p);
  return duplicates ? withoutDuplicates(w, shown) : shown;
}
