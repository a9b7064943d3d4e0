/** Definition 6.9: apply (1), (5) and (6) until every condition is atomic. */

import { match } from "ts-pattern";
import { type Condition, isAtomic } from "../../syntax/formula.js";
import { filter, foldPattern, type Pattern, samePattern } from "../../syntax/pattern.js";
import { printCondition } from "../../syntax/text/print.js";
import { Divergence } from "../../syntax/undefined.js";
import { type Reading, table } from "../reading.js";
import type { ErrorFormula } from "./error-formula.js";
import { errorFormula, type WithError } from "./error-formula.js";
import { type FilterBuilder, filterBuilder } from "./filter-equivalences.js";
import { printed } from "./filter-reduction-cases.js";
import { repairs } from "./filter-reduction-repairs.js";

type Step = (b: FilterBuilder<Pattern, Condition>, p: Pattern, phi: Condition) => Pattern;

function reductionStep(reading: Reading, { error }: ErrorFormula): Step {
  const cases = table("Definition 6.9", reading, printed, repairs);
  // Error(φ) grows fast, so it is written only if a case asks for it.
  const withError = (phi: Condition): WithError<Condition> => ({
    phi,
    get error() {
      return error(phi);
    },
  });
  return (b, p, phi) =>
    match(phi)
      .with({ kind: "equal" }, { kind: "bound" }, () => filter(p, phi))
      .with({ kind: "and" }, ({ left, right }) => cases.and(b, p, left, right))
      .with({ kind: "not" }, ({ operand }) => cases.not(b, p, withError(operand)))
      .with({ kind: "or", disjoint: true }, ({ left, right }) => cases.errorOr(b, p, withError(left), withError(right)))
      .with({ kind: "or" }, ({ left, right }) => cases.or(b, p, withError(left), withError(right)))
      .with({ kind: "false" }, () => cases.false(b, p) ?? filter(p, phi))
      .exhaustive();
}

const sameCondition = (a: Condition, b: Condition): boolean => {
  if (a.kind === "not") return b.kind === "not" && sameCondition(a.operand, b.operand);
  if (isAtomic(a) || isAtomic(b) || b.kind === "not")
    return a.kind === b.kind && printCondition(a) === printCondition(b);
  return a.kind === b.kind && sameCondition(a.left, b.left) && sameCondition(a.right, b.right);
};

/** Reduces every filter of a pattern. If rewriting a condition calls for rewriting that very condition, it diverges. */
export function filterReduction(reading: Reading, formula = errorFormula(reading)): (pattern: Pattern) => Pattern {
  const step = reductionStep(reading, formula);
  const reduceFilter = (operand: Pattern, condition: Condition): Pattern => {
    if (isAtomic(condition)) return step(filterBuilder, operand, condition);
    const open: Condition[] = [];
    const done = new Map<Pattern, Map<Condition, Pattern>>();
    const reduce = (p: Pattern, phi: Condition): Pattern => {
      const forP = done.get(p) ?? new Map<Condition, Pattern>();
      const known = forP.get(phi);
      if (known !== undefined) return known;
      const again = open.findIndex((earlier) => sameCondition(earlier, phi));
      if (again >= 0) {
        const path = [...open, phi];
        throw new Divergence("Definition 6.9", path.slice(0, again), path.slice(again));
      }
      open.push(phi);
      const reduced = step(builder, p, phi);
      open.pop();
      done.set(p, (done.get(p) ?? forP).set(phi, reduced));
      return reduced;
    };
    const builder = { ...filterBuilder, filter: reduce };
    return reduce(operand, condition);
  };
  const cases = { ...samePattern, filter: reduceFilter };
  return (pattern) => foldPattern(cases, pattern);
}
