import type { Bag, Database } from "../semantics/bag.js";
import { databaseFault, type Language } from "../semantics/language.js";
import type { Weights } from "../semantics/weights.js";
import type { LanguageName } from "../syntax/enumerate/alphabet.js";
import type { Memory } from "../syntax/memory.js";
import { noCase } from "../syntax/undefined.js";

/** The half of a simulation that handles data. */
export interface Encoding {
  /** Sees the database and its vocabulary, and no query. */
  readonly g: <W>(w: Weights<W>, database: Database<W>) => Database<W>;
  /** Sees the target's answer and nothing else. */
  readonly h: <W>(w: Weights<W>, answer: Bag<W>) => Bag<W>;
}

/** Definition 2.3: Eval₁(Q, D) = h(Eval₂(f(Q), g(D))) */
export interface Simulation<S, T> extends Encoding {
  readonly source: Language<S>;
  readonly target: Language<T>;
  /** Sees the query and no database. */
  readonly f: (query: S) => T;
}

export const illFormed = (place: string, fault: string): never => noCase(place, `the result is ill-formed: ${fault}`);

/** `query`, if it is one by the paper's own rules. */
export function wellFormed<Q>(place: string, language: Language<Q>, query: Q, sound?: Memory<boolean>): Q {
  const fault = language.fault(query, sound);
  return fault === undefined ? query : illFormed(place, fault);
}

function wellFormedData<W>(place: string, w: Weights<W>, language: LanguageName, data: Database<W>): Database<W> {
  const fault = databaseFault(w, language, data);
  return fault === undefined ? data : noCase(place, `the translated database is ill-formed: ${fault}`);
}

/** The triple, with everything that f and g return checked against the target language. */
export const simulation = <S, T>(
  place: string,
  parts: Simulation<S, T>,
  sound?: Memory<boolean>,
): Simulation<S, T> => ({
  ...parts,
  f: (query) => wellFormed(place, parts.target, parts.f(query), sound),
  g: (w, database) => wellFormedData(place, w, parts.target.name, parts.g(w, database)),
});

/** Figure 1 */
export const compose = <A, B, C>(first: Simulation<A, B>, second: Simulation<B, C>): Simulation<A, C> => ({
  source: first.source,
  target: second.target,
  f: (query) => second.f(first.f(query)),
  g: (w, database) => second.g(w, first.g(w, database)),
  h: (w, answer) => first.h(w, second.h(w, answer)),
});
