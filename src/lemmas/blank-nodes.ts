import { bagOf, cardinality, entriesOver } from "../semantics/bag.js";
import { sparql } from "../semantics/language.js";
import { asCounted } from "../semantics/operators.js";
import { asDatabase, graphOf } from "../semantics/sparql.js";
import { mapCells } from "../simulations/recoding.js";
import type { Encoding } from "../simulations/simulation.js";
import type { Argument, Constant } from "../syntax/constant.js";
import { constant, isVariable } from "../syntax/constant.js";
import { alphabet } from "../syntax/enumerate/alphabet.js";
import { tuples } from "../syntax/enumerate/space.js";
import { namesOf, without } from "../syntax/names.js";
import type { Pattern } from "../syntax/pattern.js";
import { join, select } from "../syntax/pattern.js";
import { showPattern } from "../syntax/text/print.js";
import { paperClaim } from "./errata/all-findings.js";
import { both, patterns, within } from "./stating/domains.js";
import { law } from "./stating/law.js";
import type { Query } from "./stating/statement.js";
import { query, sameAnswers } from "./stating/statement.js";
import { onGraphs, plainGraphs } from "./stating/tiers.js";

const BLANK = "_:";

/** Every IRI that the pattern does not mention becomes a blank node, and back. */
function anonymizing(mentioned: readonly Constant[]): Encoding {
  const blank = (term: Constant): Constant => (mentioned.includes(term) ? term : constant(BLANK + term.text));
  const named = (term: Constant): Constant => constant(term.text.replace(BLANK, ""));
  return {
    g: (w, database) => asDatabase(mapCells(w, graphOf(database), blank)),
    h: (w, answer) => mapCells(w, answer, named),
  };
}

/** SPARQL 1.1 Query, §18.3.2, where ?y is a blank node: a solution counts once for each value of it that fits. */
function withBlankNode(triples: readonly Pattern[], terms: readonly Constant[]): Query {
  const all = namesOf(triples.flatMap(({ inScope }) => inScope));
  return {
    language: "sparql",
    text: () => `${triples.map(showPattern).join(" ")}, where ?y is a blank node`,
    evaluate(ops, database) {
      const w = ops.weights;
      const inGraph = cardinality(w, graphOf(database));
      const instances = tuples(terms, all.length).map((row) => {
        const value = (term: Argument): Constant | undefined => (isVariable(term) ? row[all.indexOf(term)] : term);
        const factors = triples.flatMap((t) => (t.kind === "triple" ? [inGraph(t.terms.map(value))] : []));
        return { row, weight: factors.reduce((a, b) => w.multiply(a, b)) };
      });
      const columns = without(all, ["y"]);
      return asCounted(ops, bagOf(w, columns, entriesOver({ columns: all, entries: instances }, columns)));
    },
  };
}

export const blankNodes = paperClaim({
  id: "blank-nodes",
  title: "Blank nodes can be left out",
  source: ["§3.1"],
  statement:
    "Replacing the blank nodes of a graph by new IRIs replaces them in the answer, and changes nothing else. A blank node in a basic graph pattern is a fresh variable that is projected away.",
  laws: [
    law({
      name: "blank nodes in the data",
      forAll: patterns,
      tiers: {
        quick: [
          plainGraphs({ variables: 1, constants: 1, facts: 2 }),
          onGraphs({ operators: 1, variables: 2, constants: 1 }),
        ],
      },
      states(_, bounds) {
        const via = anonymizing(alphabet("sparql", bounds).constants);
        return (p) => ({ kind: "same-answers", left: query(sparql, p), right: query(sparql, p), via });
      },
    }),
    law({
      name: "a blank node in two triple patterns",
      forAll: both(within(patterns, { operators: 0 }), within(patterns, { operators: 0 })),
      tiers: {
        quick: [plainGraphs({ variables: 2, constants: 0, facts: 2 }), onGraphs({ variables: 2, constants: 1 })],
      },
      states(_, bounds) {
        const { terms } = alphabet("sparql", bounds);
        return ([t1, t2]) => {
          const p = join(t1, t2);
          return sameAnswers(withBlankNode([t1, t2], terms), query(sparql, select(without(p.inScope, ["y"]), p)));
        };
      },
    }),
  ],
});
