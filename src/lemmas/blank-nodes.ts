import { sparql } from "../semantics/language.js";
import { asDatabase, graphOf } from "../semantics/sparql.js";
import { standardSparql } from "../semantics/standard-sparql.js";
import { mapCells } from "../simulations/recoding.js";
import { withExcept } from "../simulations/rewriting/standard-patterns.js";
import type { Encoding } from "../simulations/simulation.js";
import { type Argument, type Constant, constant } from "../syntax/constant.js";
import { alphabet } from "../syntax/enumerate/alphabet.js";
import type { Pattern } from "../syntax/pattern.js";
import { type BlankNode, basic, type TriplePattern } from "../syntax/standard-pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { both, patterns, within } from "./stating/domains.js";
import { law } from "./stating/law.js";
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

/** The triple pattern, with a blank node for ?y. Its label is the name of the other variable, which it must not become. */
function withBlankNode(t: Pattern): TriplePattern[] {
  if (t.kind !== "triple") return [];
  const place = (term: Argument): Argument | BlankNode => (term === "y" ? { label: "x" } : term);
  return [[place(t.terms[0]), place(t.terms[1]), place(t.terms[2])]];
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
      states(reading) {
        const rewritten = withExcept(reading);
        return (triples) => {
          const p = basic(triples.flatMap(withBlankNode));
          return sameAnswers(query(standardSparql, p), query(sparql, rewritten(p)));
        };
      },
    }),
  ],
});
