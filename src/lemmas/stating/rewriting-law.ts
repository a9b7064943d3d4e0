import type { Language } from "../../semantics/language.js";
import type { Reading } from "../../simulations/reading.js";
import { wellFormed } from "../../simulations/simulation.js";
import { type Law, type LawDefinition, law } from "./law.js";
import type { Statement } from "./statement.js";
import { equivalent, requiring } from "./statement.js";

export interface Rewriting<Q> {
  readonly place: string;
  readonly language: Language<Q>;
  readonly rewrite: (reading: Reading) => (query: Q) => Q;
  /** The form that every result must have. */
  readonly form: string;
  readonly hasForm: (result: Q, query: Q) => boolean;
}

/** The rewriting of a query is well-formed, has the promised form, and is equivalent to the query. */
export function rewrites<Q>(
  { place, language, rewrite, form, hasForm }: Rewriting<Q>,
  reading: Reading,
  same = (q1: Q, q2: Q): Statement => equivalent(language, q1, q2),
): (q: Q) => Statement {
  const rewritten = rewrite(reading);
  return (q) => {
    const result = wellFormed(place, language, rewritten(q));
    return requiring(hasForm(result, q), () => ({ [`not ${form}`]: language.print(result) }), same(q, result));
  };
}

export const rewritingLaw = <Q>(rewriting: Rewriting<Q>, over: Omit<LawDefinition<Q>, "name" | "states">): Law =>
  law({ name: `equivalent and ${rewriting.form}`, ...over, states: (reading) => rewrites(rewriting, reading) });
