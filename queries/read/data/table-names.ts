import type { UserQuery } from "../../model/user-query.js";
import { faultAt, vocabularyOf } from "../../model/user-query.js";

/** A name without its case. */
export const folded = (name: string): string => name.normalize().toLowerCase();

/** The one table that has the relation's name, or else has it in another case. `stemOf` gives a table's name. */
export function tableFor(
  q: UserQuery,
  relation: string,
  tables: readonly string[],
  stemOf: (table: string) => string,
): string | undefined {
  const spellings = (name: string): string[] => [name, encodeURIComponent(name)];
  const exact = tables.filter((table) => spellings(relation).includes(stemOf(table)));
  const taken = [...vocabularyOf(q).keys()].flatMap(spellings);
  const alike = tables.filter(
    (table) =>
      !taken.includes(stemOf(table)) &&
      spellings(relation)
        .map(folded)
        .includes(folded(stemOf(table))),
  );
  const [table, second] = exact.length > 0 ? exact : alike;
  if (second !== undefined) throw faultAt(q, relation, `both ${table} and ${second} could be the relation ${relation}`);
  return table;
}
