/** Whole patterns, from the W3C's core to the paper's SPARQL and back. The graph and the answer stay as they are. */
import { fresh, type Names } from "../../syntax/names.js";
import { filter, join, type Pattern, select, triple, union } from "../../syntax/pattern.js";
import type { StandardPattern, TriplePattern } from "../../syntax/standard-pattern.js";
import { basic, combined, filtered, labelsIn, projected, withTerms } from "../../syntax/standard-pattern.js";
import { noCase } from "../../syntax/undefined.js";
import { chain } from "../builders.js";
import type { Reading } from "../reading.js";
import { standardOperators } from "./standard-operators.js";

/** §3.1: each blank node becomes a fresh variable, which is projected away. */
function withVariables(triples: readonly TriplePattern[], variables: Names): Pattern {
  if (triples.length === 0) noCase("§3.2", "the paper's SPARQL has no empty group");
  const nu = new Map<string, string>();
  for (const label of labelsIn(triples)) nu.set(label, fresh(label, [...variables, ...nu.values()]));
  const factors = triples.map((t) => triple(...withTerms(t, (label) => nu.get(label) ?? label)));
  return select(variables, chain(factors, join));
}

export function withExcept(reading: Reading): (p: StandardPattern) => Pattern {
  const cases = standardOperators(reading);
  const rewritten = (p: StandardPattern): Pattern => {
    switch (p.kind) {
      case "core":
        return p.pattern;
      case "basic":
        return withVariables(p.triples, p.inScope);
      case "and":
        return join(rewritten(p.left), rewritten(p.right));
      case "union":
        return union(rewritten(p.left), rewritten(p.right));
      case "filter":
        return filter(rewritten(p.operand), p.condition);
      case "select":
        return select(p.inScope, rewritten(p.operand));
      case "optional":
        return cases.optional(rewritten(p.left), rewritten(p.right), p.condition);
      case "minus":
        return cases.minus(rewritten(p.left), rewritten(p.right));
    }
  };
  return rewritten;
}

export function withoutExcept(reading: Reading): (p: Pattern) => StandardPattern {
  const cases = standardOperators(reading);
  const rewritten = (p: Pattern): StandardPattern => {
    switch (p.kind) {
      case "triple":
        return basic([p.terms]);
      case "hole":
        return noCase("§3", "a hole is no SPARQL");
      case "and":
      case "union":
        return combined(p.kind, rewritten(p.left), rewritten(p.right));
      case "except":
        return cases.except(p.left, p.right, rewritten);
      case "filter":
        return filtered(rewritten(p.operand), p.condition);
      case "select":
        return projected(p.inScope, rewritten(p.operand));
    }
  };
  return rewritten;
}
