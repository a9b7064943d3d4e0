/** Edits of a query whose effect is known. */

import type { Chance } from "../engines/chance.js";
import type { Algebra } from "../queries/model/algebra.js";
import { joined, UNIT } from "../queries/model/algebra.js";
import { flattened, nodesOf, rewritten } from "../queries/model/parts.js";
import type { SparqlQuery } from "../queries/model/user-query.js";
import { print } from "../queries/write/print.js";

/** The same query, with the factors of each join shuffled, and its hidden variables permuted and renamed. */
export function reordered(q: SparqlQuery, random: Chance): string {
  const shuffle = (p: Algebra): Algebra | undefined =>
    p.kind === "and"
      ? random.shuffled(flattened("and", p).map((factor) => rewritten(factor, shuffle))).reduce(joined)
      : undefined;
  const text = print({ ...q, pattern: rewritten(q.pattern, shuffle) });
  const tokens = /"(?:[^"\\]|\\.)*"|<[^<>\s]*>|\?([\p{L}\p{N}_]+)/gu;
  const hidden = new Set(
    [...text.matchAll(tokens)].flatMap(([, name]) => (name && !q.variables.includes(name) ? [name] : [])),
  );
  const order = random.shuffled([...hidden]);
  return text.replace(tokens, (token, name: string) => (hidden.has(name) ? `?hidden${order.indexOf(name)}` : token));
}

/** The query without one of its triple patterns, if it has any. */
export function lackingOneTriple(q: SparqlQuery, random: Chance): string | undefined {
  const triples = nodesOf(q.pattern).filter(({ kind }) => kind === "triple" || kind === "path");
  if (triples.length === 0) return undefined;
  const dropped = random.pick(triples);
  return print({ ...q, pattern: rewritten(q.pattern, (p) => (p === dropped ? UNIT : undefined)) });
}
