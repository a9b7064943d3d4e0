/** §4.2, with derivation trees counted and not built; the claim `derivation-trees` builds them. */
import { isVariable } from "../syntax/constant.js";
import { places } from "../syntax/names.js";
import { type Atom, definitions, negatives, type Program, positives, type Rule } from "../syntax/program.js";
import { noCase } from "../syntax/undefined.js";
import type { Bag, Database } from "./bag.js";
import { joinAll, type Operators } from "./operators.js";

/** ⟦(L, Π)⟧_D */
export function evaluateProgram<W>(ops: Operators<W>, { goal, rules }: Program, database: Database<W>): Bag<W> {
  const defined = definitions(rules);
  const derived = new Map<string, Bag<W>>();
  for (const name of defined.keys()) {
    if (database.has(name)) noCase("§4.1", `${name} is both stored and the head of a rule`);
  }

  // card(θ) = card(θ(L), atoms(Π, D))
  const substitutions = (literal: Atom): Bag<W> => ops.match(atoms(literal), literal.terms);

  // A fact has one proof for each of its coloured copies; otherwise the proofs by each rule add up.
  const atoms = ({ predicate, terms }: Atom): Bag<W> => {
    const known = database.get(predicate) ?? derived.get(predicate);
    if (known !== undefined) {
      if (known.columns.length === terms.length) return known;
      noCase("§4.1", `${predicate} has arity ${terms.length} in the query and ${known.columns.length} in the data`);
    }
    const own = defined.get(predicate);
    if (own === undefined) return { columns: places(terms.length), entries: [] };
    const all = own.map(proofs).reduce((a, b) => ops.sum(a, b));
    derived.set(predicate, all);
    return all;
  };

  // One proof for each θ and each choice of proofs of the positive literals, if no negated atom has one.
  const proofs = (rule: Rule): Bag<W> => {
    let matches = joinAll(ops, positives(rule).map(substitutions));
    for (const literal of negatives(rule)) matches = ops.antijoin(matches, substitutions(literal));
    return ops.reshape(matches, places(rule.head.terms.length), rule.head.terms.filter(isVariable));
  };

  return substitutions(goal);
}
