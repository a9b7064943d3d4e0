import type { Database, Entry } from "../semantics/bag.js";
import { asDatabase } from "../semantics/sparql.js";
import { colours, type Weights } from "../semantics/weights.js";
import type { Constant } from "../syntax/constant.js";
import { places } from "../syntax/names.js";
import { NULL } from "./marker.js";
import { reservedIri } from "./reserved.js";

/** The predicates and objects that describe one fact or tuple. */
export type Describe = (
  relation: string,
  columns: readonly string[],
  row: readonly Constant[],
) => (readonly [Constant, Constant])[];

/** Definitions 6.15 and 8.1: (NULL, NULL, NULL), and a fresh subject for each coloured copy. */
export function copiesAsTriples<W>(w: Weights<W>, database: Database<W>, describe: Describe): Database<W> {
  const entries: Entry<W>[] = [{ row: [NULL, NULL, NULL], weight: w.one }];
  let subjects = 0;
  for (const [name, { columns, entries: stored }] of database) {
    for (const { row, weight } of stored) {
      const description = describe(
        name,
        columns,
        row.filter((cell) => cell !== undefined),
      );
      for (const copy of colours(w, weight)) {
        const u = reservedIri(`u${++subjects}`);
        for (const [p, o] of description) entries.push({ row: [u, p, o], weight: copy });
      }
    }
  }
  return asDatabase({ columns: places(3), entries });
}
