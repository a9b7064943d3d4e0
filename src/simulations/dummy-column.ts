/** The repair for predicates without places, which the two translations into Datalog share. */

import type { Bag } from "../semantics/bag.js";
import type { Weights } from "../semantics/weights.js";
import { BOTTOM } from "../syntax/constant.js";
import { fresh, places } from "../syntax/names.js";
import { atom, variablesIn } from "../syntax/program.js";
import type { Finish } from "../syntax/rule-graph.js";
import { once } from "./recoding.js";

/** The one fact null(⊥). */
export const nullFact = <W>(w: Weights<W>): Bag<W> => once(w, places(1), [BOTTOM]);

/** Gives every predicate without places one place that holds ⊥. The goal's stays as it is: no body uses it. */
export const withDummyColumn: Finish = (r, isOfTheGoal) => {
  const padsHead = r.head.terms.length === 0 && !isOfTheGoal;
  if (!padsHead && r.body.every((literal) => literal.terms.length > 0)) return r;
  const dummy = [fresh("U", variablesIn(r.body))];
  const body = r.body.map((literal) => (literal.terms.length === 0 ? { ...literal, terms: dummy } : literal));
  return { head: padsHead ? atom(r.head.predicate, dummy) : r.head, body: [...body, atom("null", dummy)] };
};

/** The stored side of the same repair. */
export const padded = <W>(facts: Bag<W>): Bag<W> =>
  facts.columns.length > 0
    ? facts
    : { columns: places(1), entries: facts.entries.map(({ weight }) => ({ row: [BOTTOM], weight })) };
