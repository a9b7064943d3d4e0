/**
 * A hole for a subcondition. `?φ1 = true` is true, false or an error as ?φ1 is `true`, another term or
 * unbound; so it behaves like any condition whatever. A second equality stands for its Error formula.
 */

import type { Mapping } from "../../semantics/truth.js";
import type { WithError } from "../../simulations/rewriting/error-formula.js";
import { type Constant, constant } from "../../syntax/constant.js";
import { tuples } from "../../syntax/enumerate/space.js";
import { type Condition, equal } from "../../syntax/formula.js";

export const YES = constant("true");
export const NO = constant("false");

export interface TruthHole extends WithError<Condition> {
  readonly variables: readonly [string, string];
}

export function truthHole(n: number): TruthHole {
  const variables = [`phi${n}`, `error${n}`] as const;
  return { variables, phi: equal(variables[0], YES), error: equal(variables[1], YES) };
}

/** The values of φ and Error(φ) that Lemma 6.5 allows: the second is true just when the first is an error. */
export const HYPOTHESIS: readonly (readonly [Constant | undefined, Constant | undefined])[] = [
  [YES, NO],
  [YES, undefined],
  [NO, NO],
  [NO, undefined],
  [undefined, YES],
];

/** Every way to give the holes values that satisfy the hypothesis. */
export function assignments(holes: readonly TruthHole[]): Mapping[] {
  const variables = holes.flatMap((hole) => hole.variables);
  return tuples(HYPOTHESIS, holes.length).map((values) => (x) => values.flat()[variables.indexOf(x)]);
}
