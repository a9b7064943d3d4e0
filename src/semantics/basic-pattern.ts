/** Basic graph patterns as SPARQL 1.1 Query defines them (§18.3.1), with no variable in the place of a blank node. */

import { BOTTOM } from "../syntax/constant.js";
import { tuples } from "../syntax/enumerate/space.js";
import type { Names } from "../syntax/names.js";
import { labelsIn, type TriplePattern, withTerms } from "../syntax/standard-pattern.js";
import { type Bag, bagOf } from "./bag.js";
import { asCounted, joinAll, type Operators, operators } from "./operators.js";

/** card(μ) = the number of σ, from blank nodes to terms, for which μ(σ(triples)) is a subgraph */
export function basicSolutions<W>(
  ops: Operators<W>,
  triples: readonly TriplePattern[],
  variables: Names,
  graph: Bag<W>,
): Bag<W> {
  const w = ops.weights;
  // Matching a subgraph is no AND and no UNION, so another semantics does not change it.
  const plain = operators(w);
  const labels = labelsIn(triples);
  const terms = new Set(graph.entries.flatMap(({ row }) => row));
  const emptyMapping: Bag<W> = { columns: [], entries: [{ row: [], weight: w.one }] };
  const entries = tuples([...terms], labels.length).flatMap((sigma) => {
    const filled = triples.map((t) => withTerms(t, (label) => sigma[labels.indexOf(label)] ?? BOTTOM));
    return joinAll(plain, [emptyMapping, ...filled.map((t) => plain.match(graph, t))]).entries;
  });
  return asCounted(ops, bagOf(w, variables, entries));
}
