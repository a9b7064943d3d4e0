/** The order in which §4.2 applies rules while it builds derivation trees. */
import type { Procedure } from "../semantics/derivation-trees.js";
import { atom, definitions, type Rule } from "../syntax/program.js";
import { type Reading, table } from "./reading.js";

function inTopologicalOrder(rules: readonly Rule[]): (readonly Rule[])[] {
  const defined = definitions(rules);
  const finished = new Set<readonly Rule[]>();
  const visit = (predicate: string): void => {
    const own = defined.get(predicate);
    if (own === undefined || finished.has(own)) return;
    for (const rule of own) for (const literal of rule.body) visit(literal.predicate);
    finished.add(own);
  };
  for (const predicate of defined.keys()) visit(predicate);
  return [...finished];
}

/**
 * As meant. A predicate is finished before a rule that uses it is applied, as in the proof of Claim 3; and a negative
 * literal holds if no root is labelled with its atom.
 */
const printed: Procedure = {
  schedule: inTopologicalOrder,
  forbidden: ({ predicate, terms }) => atom(predicate, terms),
};

export const derivationProcedure = (reading: Reading): Procedure => table("§4.2", reading, printed);
