/** Definition 6.4: Error(φ), the condition that is true just when φ is an error. */
import { match, P } from "ts-pattern";
import type { Variable } from "../../syntax/constant.js";
import { and, bound, type Condition, FALSE, not, or } from "../../syntax/formula.js";
import { chain } from "../builders.js";
import { type Reading, table } from "../reading.js";

/** The connectives, over a type that stays abstract: a case cannot look inside a subcondition. */
export interface Connectives<F> {
  readonly false: F;
  readonly bound: (x: Variable) => F;
  readonly not: (phi: F) => F;
  readonly and: (left: F, right: F) => F;
}

export const connectives: Connectives<Condition> = { false: FALSE, bound, not, and };

/** A subcondition, and its own error condition. */
export interface WithError<F> {
  readonly phi: F;
  readonly error: F;
}

/** Each case lists the disjuncts: the set C of Claim 1. */
export interface ErrorCases<F> {
  readonly bound: () => F[];
  readonly equalsConstant: (x: Variable) => F[];
  readonly equalsVariable: (x: Variable, y: Variable) => F[];
  readonly and: (a: WithError<F>, b: WithError<F>) => F[];
  readonly or: (a: WithError<F>, b: WithError<F>) => F[];
  readonly not: (a: WithError<F>) => F[];
}

const printed = <F>({ and, bound, not, false: never }: Connectives<F>): ErrorCases<F> => ({
  bound: () => [never],
  equalsConstant: (x) => [not(bound(x))],
  equalsVariable: (x, y) => [
    and(not(bound(x)), bound(y)),
    and(bound(x), not(bound(y))),
    and(not(bound(x)), not(bound(y))),
  ],
  and: (a, b) => [and(a.phi, b.error), and(a.error, b.phi), and(a.error, b.error)],
  or: (a, b) => [and(not(a.phi), b.error), and(a.error, not(b.phi)), and(a.error, b.error)],
  not: (a) => [a.error],
});

export interface ErrorFormula {
  readonly disjuncts: (phi: Condition) => Condition[];
  readonly error: (phi: Condition) => Condition;
  readonly withError: (phi: Condition) => WithError<Condition>;
}

/** Matches a variable. */
const X = P.string;

/** Ways to write Error(φ) that leave its meaning as it is. */
export interface ErrorStyle {
  /** Fixes the error condition of a subcondition, as an induction hypothesis does. */
  readonly given?: (phi: Condition) => Condition | undefined;
  /** Joins the disjuncts; by default all of them, grouped from the left. */
  readonly anyOf?: (disjuncts: readonly Condition[]) => Condition;
}

const groupedFromTheLeft = (disjuncts: readonly Condition[]): Condition => chain<Condition>(disjuncts, or);

export function errorFormula(reading: Reading, { given, anyOf = groupedFromTheLeft }: ErrorStyle = {}): ErrorFormula {
  const cases = table("Definition 6.4", reading, printed(connectives));
  const disjuncts = (phi: Condition): Condition[] =>
    match(phi)
      .returnType<Condition[]>()
      .with({ kind: "bound" }, () => cases.bound())
      .with({ kind: "equal", left: X, right: X }, ({ left, right }) => cases.equalsVariable(left, right))
      .with({ kind: "equal", left: X }, ({ left }) => cases.equalsConstant(left))
      .with({ kind: "equal", right: X }, ({ right }) => cases.equalsConstant(right))
      .with({ kind: "not" }, ({ operand }) => cases.not(withError(operand)))
      .with({ kind: "and" }, ({ left, right }) => cases.and(withError(left), withError(right)))
      .with({ kind: "or" }, ({ left, right }) => cases.or(withError(left), withError(right)))
      // The definition has no case for the `false` that it writes; the proof of Claim 2 takes this one.
      .with({ kind: "false" }, { kind: "equal" }, () => [FALSE])
      .exhaustive();
  const memory = given ? undefined : reading.remember?.<Condition>();
  const computed = (phi: Condition): Condition => given?.(phi) ?? anyOf(disjuncts(phi));
  const error = (phi: Condition): Condition => memory?.recall(phi, computed) ?? computed(phi);
  const withError = (phi: Condition): WithError<Condition> => ({ phi, error: error(phi) });
  return { disjuncts, error, withError };
}
