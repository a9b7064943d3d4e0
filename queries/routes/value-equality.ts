import type { Database } from "../../src/semantics/bag.js";
import { graphOf } from "../../src/semantics/sparql.js";
import type { Constant } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import { isLiteral } from "../../src/syntax/rdf-term.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import type { Call, Expr } from "../model/algebra.js";
import { isTerm } from "../model/algebra.js";
import { expressionsOf, nodesOf } from "../model/parts.js";
import type { UserQuery } from "../model/user-query.js";

const isPlainString = (term: Constant): boolean => term.text.endsWith('"');
const isString = (term: Constant): boolean => !term.text.endsWith(">");

const NEGATES: Readonly<Record<string, boolean>> = { "=": false, IN: false, "!=": true, "NOT IN": true };

function comparisonsIn(e: Expr, isNegated: boolean): { comparison: Call; isNegated: boolean }[] {
  if (isTerm(e) || e.kind === "exists") return [];
  const negates = NEGATES[e.name];
  if (negates !== undefined) return [{ comparison: e, isNegated: isNegated !== negates }];
  return e.args.flatMap((part) => comparisonsIn(part, isNegated !== (e.name === "!")));
}

/**
 * A simulation compares terms. The W3C's `=` agrees with that unless both sides are literals. Between two plain strings
 * it still does. Between a string and another literal it may give an error in place of false, which only a negation can
 * tell. Without `data`, a variable may be any literal.
 */
export function valueEqualityWarnings(q: UserQuery, data?: Database<bigint>): InputError[] {
  if (q.language !== "sparql") return [];
  const stored =
    data && graphOf(data).entries.flatMap(({ row: [, , object] }) => (object && isLiteral(object) ? [object] : []));
  const mayBe = (side: Expr, test: (term: Constant) => boolean): boolean =>
    isTerm(side) && isConstant(side) ? isLiteral(side) && test(side) : (stored?.some(test) ?? true);
  const mayDiffer = (sides: readonly Expr[], isNegated: boolean): boolean =>
    isNegated
      ? sides.every((side) => mayBe(side, () => true)) &&
        sides.some((side) => mayBe(side, (term) => !isPlainString(term)))
      : sides.every((side) => mayBe(side, (term) => !isString(term)));
  const reason = "warning: = was read as term equality; the W3C compares literals by value, and may answer differently";
  return nodesOf(q.pattern)
    .flatMap(expressionsOf)
    .flatMap((e) => comparisonsIn(e, false))
    .flatMap(({ comparison: { args, at }, isNegated }) => {
      const [first = "", ...others] = args;
      const warns = others.some((other) => mayDiffer([first, other], isNegated));
      return warns ? [new InputError(reason, at, q.file)] : [];
    });
}
