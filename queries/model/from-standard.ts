/** The paper's conditions, and its patterns with OPTIONAL and MINUS, in SPARQL's algebra. */

import type { Condition } from "../../src/syntax/formula.js";
import { type StandardPattern, withTerms } from "../../src/syntax/standard-pattern.js";
import { booleanTerm } from "../values/value.js";
import type { Algebra, Expr } from "./algebra.js";
import { call, combined, core, filtered, joined, optional, projected, triple, UNIT } from "./algebra.js";

export function fromCondition(phi: Condition): Expr {
  switch (phi.kind) {
    case "false":
      return booleanTerm(false);
    case "bound":
      return call("BOUND", phi.variable);
    case "equal":
      return call("SAMETERM", phi.left, phi.right);
    case "not":
      return call("!", fromCondition(phi.operand));
    default:
      return call(phi.kind === "and" ? "&&" : "||", fromCondition(phi.left), fromCondition(phi.right));
  }
}

export function fromStandard(p: StandardPattern): Algebra {
  switch (p.kind) {
    case "core":
      return core(p.pattern);
    case "basic":
      return p.triples.map((t) => triple(...withTerms(t, (label) => `_:${label}`))).reduce(joined, UNIT);
    case "optional":
      return optional(fromStandard(p.left), fromStandard(p.right), p.condition && fromCondition(p.condition));
    case "filter":
      return filtered(fromStandard(p.operand), fromCondition(p.condition));
    case "select":
      return projected(p.inScope, fromStandard(p.operand));
    default:
      return combined(p.kind, fromStandard(p.left), fromStandard(p.right));
  }
}
