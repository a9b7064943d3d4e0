/** Definition 6.9, as printed: apply (1), (5) and (6) until every condition is atomic. */

import { match } from "ts-pattern";
import { isVariable } from "../../syntax/constant.js";
import type { Condition } from "../../syntax/formula.js";
import { bound, isAtomic, not, or } from "../../syntax/formula.js";
import type { Pattern } from "../../syntax/pattern.js";
import { filter } from "../../syntax/pattern.js";
import { printCondition } from "../../syntax/text/print.js";
import { Divergence } from "../../syntax/undefined.js";
import type { Reading } from "../reading.js";
import { table } from "../reading.js";
import { errorFormula } from "./error-formula.js";
import type { FilterBuilder } from "./filter-equivalences.js";
import { conjunction, disjunction, filterBuilder, negation } from "./filter-equivalences.js";

/** The reduced form of `P FILTER φ`. */
export type ReduceFilter = (p: Pattern, phi: Condition) => Pattern;

/** Error(?X = ?Y) = ¬bound(?X) ∨ ¬bound(?Y): the proof of Claim 2 reduces this form, and with it the reduction ends. */
const errorInTheProof = (phi: Condition): Condition | undefined =>
  phi.kind === "equal" && isVariable(phi.left) && isVariable(phi.right)
    ? or(not(bound(phi.left)), not(bound(phi.right)))
    : undefined;

const sameCondition = (a: Condition, b: Condition): boolean => {
  if (a.kind === "not") return b.kind === "not" && sameCondition(a.operand, b.operand);
  if (isAtomic(a) || isAtomic(b) || b.kind === "not")
    return a.kind === b.kind && printCondition(a) === printCondition(b);
  return a.kind === b.kind && sameCondition(a.left, b.left) && sameCondition(a.right, b.right);
};

/** If rewriting a condition calls for rewriting that very condition, it diverges. */
export function byEquivalences(reading: Reading, onFalse: (p: Pattern) => Pattern): ReduceFilter {
  const cases = table("Definition 6.9", reading, { and: conjunction, or: disjunction, not: negation });
  const { withError } = errorFormula(reading, { given: errorInTheProof });

  // Whatever a case puts through `b.filter` is rewritten further.
  const step = (b: FilterBuilder<Pattern, Condition>, p: Pattern, phi: Condition): Pattern =>
    match(phi)
      .with({ kind: "equal" }, { kind: "bound" }, () => filter(p, phi))
      .with({ kind: "and" }, ({ left, right }) => cases.and(b, p, left, right))
      .with({ kind: "or" }, ({ left, right }) => cases.or(b, p, withError(left), withError(right)))
      .with({ kind: "not" }, ({ operand }) => cases.not(b, p, withError(operand)))
      .with({ kind: "false" }, () => onFalse(p))
      .exhaustive();

  const within =
    (open: readonly Condition[]): ReduceFilter =>
    (p, phi) => {
      const path = [...open, phi];
      const again = open.findIndex((earlier) => sameCondition(earlier, phi));
      if (again >= 0) throw new Divergence("Definition 6.9", path.slice(0, again), path.slice(again));
      return step({ ...filterBuilder, filter: within(path) }, p, phi);
    };
  return within([]);
}
