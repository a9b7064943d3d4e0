/** The W3C's core, as far as it matches the paper's SPARQL: its triple patterns and conditions keep the rules of §3.2. */
import { type FaultFinder, faultFinder } from "./operands.js";
import { conditionFault, tripleFault } from "./pattern.js";
import { isBlankNode, type StandardPattern, type TriplePattern, withTerms } from "./standard-pattern.js";

const triplePatternFault = (t: TriplePattern): string | undefined =>
  isBlankNode(t[1]) ? "a blank node is no predicate" : tripleFault(withTerms(t, (label) => label));

function nodeFault(p: StandardPattern): string | undefined {
  switch (p.kind) {
    case "core":
      return "a pattern of the paper is not yet one of the W3C";
    case "basic":
      return p.triples.length === 0
        ? "a group needs a triple pattern"
        : p.triples.map(triplePatternFault).find(Boolean);
    case "filter":
    case "optional":
      return p.condition && conditionFault(p.condition);
    case "and":
    case "union":
    case "minus":
    case "select":
      return undefined;
  }
}

export const standardFault: FaultFinder<StandardPattern> = faultFinder(nodeFault);
