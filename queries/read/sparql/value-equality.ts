import type { Database } from "../../../src/semantics/bag.js";
import { graphOf } from "../../../src/semantics/sparql.js";
import type { Argument, Constant } from "../../../src/syntax/constant.js";
import { isConstant } from "../../../src/syntax/constant.js";
import { isLiteral } from "../../../src/syntax/rdf-term.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import type { UserQuery } from "../../model/user-query.js";

const isPlainString = (term: Constant): boolean => term.text.endsWith('"');
const isString = (term: Constant): boolean => !term.text.endsWith(">");

/**
 * The W3C's `=` agrees with term equality unless both sides are literals. Between two plain strings it still does.
 * Between a string and another literal it may give an error in place of false, which only a negation can tell.
 * Without `data`, a variable may be any literal.
 */
export function valueEqualityWarnings(q: UserQuery, data?: Database<bigint>): string[] {
  if (q.language !== "sparql" || !q.comparisons?.length) return [];
  const stored =
    data && graphOf(data).entries.flatMap(({ row: [, , object] }) => (object && isLiteral(object) ? [object] : []));
  const mayBe = (side: Argument, test: (term: Constant) => boolean): boolean =>
    isConstant(side) ? isLiteral(side) && test(side) : (stored?.some(test) ?? true);
  return q.comparisons.flatMap(({ atom: { left, right }, isNegated, position }) => {
    const sides = [left, right];
    const mayDiffer = isNegated
      ? sides.every((side) => mayBe(side, () => true)) &&
        sides.some((side) => mayBe(side, (term) => !isPlainString(term)))
      : sides.every((side) => mayBe(side, (term) => !isString(term)));
    const reason =
      "warning: = was read as term equality; the W3C compares literals by value, and may answer differently";
    return mayDiffer ? [new InputError(reason, position, q.file).message] : [];
  });
}
