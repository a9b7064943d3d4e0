import { constant } from "../constant.js";
import { triple } from "../pattern.js";
import { type StandardPattern, type TriplePattern, withTerms } from "../standard-pattern.js";
import { printCondition, printVariable, showPattern } from "./print.js";

const showTriple = (t: TriplePattern): string =>
  showPattern(triple(...withTerms(t, (label) => constant(`_:${label}`))));

/** In the paper's notation, extended. No parser reads this back. */
export function showStandard(p: StandardPattern): string {
  switch (p.kind) {
    case "core":
      return showPattern(p.pattern);
    case "basic":
      return `{${p.triples.map(showTriple).join(" ")}}`;
    case "filter":
      return `(${showStandard(p.operand)} FILTER (${printCondition(p.condition)}))`;
    case "select":
      return `(SELECT {${p.inScope.map(printVariable).join(" ")}} ${showStandard(p.operand)})`;
    case "optional":
      return `(${showStandard(p.left)} OPTIONAL {${showStandard(p.right)}${p.condition ? ` FILTER (${printCondition(p.condition)})` : ""}})`;
    default:
      return `(${showStandard(p.left)} ${p.kind.toUpperCase()} ${showStandard(p.right)})`;
  }
}
