/** Definition 3.2 and the construction of Lemma 3.3. */
import { variablesOf } from "../../syntax/formula.js";
import { isSubset, type Names, sameNames, unite } from "../../syntax/names.js";
import { type Pattern, type PatternCases, samePattern, subpatterns } from "../../syntax/pattern.js";
import { type PatternBuilder, patternBuilderFor } from "../builders.js";
import { type Reading, recursively, table } from "../reading.js";

export const isNormalPattern = (pattern: Pattern): boolean =>
  [...subpatterns(pattern)].every((p) => {
    if (p.kind === "filter") return isSubset(variablesOf(p.condition), p.operand.inScope);
    return (p.kind !== "union" && p.kind !== "except") || sameNames(p.left.inScope, p.right.inScope);
  });

function printed<P>(b: PatternBuilder<P>): Pick<PatternCases<P>, "filter" | "union" | "except"> {
  // P ≡ SELECT (inScope(P) ∪ X) P; written only where it adds a variable, as in Example 3.4
  const widened = (p: P, wanted: Names): P =>
    isSubset(wanted, b.inScope(p)) ? p : b.select(unite(b.inScope(p), wanted), p);
  return {
    filter: (p, phi) => b.filter(widened(p, variablesOf(phi)), phi),
    union: (p1, p2) => b.union(widened(p1, b.inScope(p2)), widened(p2, b.inScope(p1))),
    except: (p1, p2) => b.except(widened(p1, b.inScope(p2)), widened(p2, b.inScope(p1))),
  };
}

export function sparqlNormalForm(reading: Reading): (pattern: Pattern) => Pattern {
  return recursively(reading, { ...samePattern, ...table("Lemma 3.3", reading, printed(patternBuilderFor(reading))) });
}
