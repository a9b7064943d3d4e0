/** Basic graph patterns as SPARQL 1.1 Query defines them (§18.3.1). Matching a subgraph uses no operator of the paper. */

import { type Constant, isVariable } from "../syntax/constant.js";
import type { Names } from "../syntax/names.js";
import { isBlankNode, type TriplePattern } from "../syntax/standard-pattern.js";
import { type Bag, bagOf } from "./bag.js";
import type { Row } from "./row.js";
import type { Weights } from "./weights.js";

/** A pattern instance mapping: μ under the keys ?x, and σ under the keys _:b. */
type Instance = ReadonlyMap<string, Constant | undefined>;

/** The instance that also turns the triple pattern into this triple, if there is one. */
function extended(instance: Instance, places: TriplePattern, triple: Row): Instance | undefined {
  const larger = new Map(instance);
  for (const [i, place] of places.entries()) {
    const key = isBlankNode(place) ? `_:${place.label}` : isVariable(place) ? `?${place}` : undefined;
    if (key !== undefined && !larger.has(key)) larger.set(key, triple[i]);
    if (triple[i] !== (key === undefined ? place : larger.get(key))) return undefined;
  }
  return larger;
}

/** card(μ) = the number of σ, from blank nodes to terms, for which μ(σ(triples)) is a subgraph */
export function basicSolutions<W>(
  w: Weights<W>,
  triples: readonly TriplePattern[],
  variables: Names,
  graph: Bag<W>,
): Bag<W> {
  let found: { readonly instance: Instance; readonly weight: W }[] = [{ instance: new Map(), weight: w.one }];
  for (const places of triples) {
    found = found.flatMap((before) =>
      graph.entries.flatMap(({ row, weight }) => {
        const instance = extended(before.instance, places, row);
        return instance ? [{ instance, weight: w.multiply(before.weight, weight) }] : [];
      }),
    );
  }
  const entries = found.map(({ instance, weight }) => ({ row: variables.map((x) => instance.get(`?${x}`)), weight }));
  return bagOf(w, variables, entries);
}
