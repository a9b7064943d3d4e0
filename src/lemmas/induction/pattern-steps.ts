/** Every triple pattern, and every operator applied to holes. */

import { BOTTOM, constant } from "../../syntax/constant.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import { databasesOver, graphs } from "../../syntax/enumerate/databases.js";
import { conditions } from "../../syntax/enumerate/formulas.js";
import { patterns } from "../../syntax/enumerate/patterns.js";
import { listed, members } from "../../syntax/enumerate/space.js";
import { and, equal, not, or } from "../../syntax/formula.js";
import { subsets } from "../../syntax/names.js";
import type { Pattern } from "../../syntax/pattern.js";
import { except, filter, hole, join, select, union } from "../../syntax/pattern.js";
import { showPattern } from "../../syntax/text/print.js";
import type { Steps } from "./steps.js";
import { holeName, stepsOver, withAnyMultiplicity } from "./steps.js";

/** The vocabulary within which the inductions on patterns hold. */
export const PATTERN_VOCABULARY: Bounds = { variables: 3, constants: 3, terms: 3 };

export const PATTERN_LIMITS: readonly string[] = [
  "three variables",
  "three IRIs in the pattern and the graph together, and no literals",
];

export const triplePatterns = (bounds: Bounds): Steps<Pattern> =>
  stepsOver(
    bounds,
    () => patterns(bounds).flatMap(members),
    showPattern,
    () => graphs(bounds),
  );

export function patternSteps(bounds: Bounds): Steps<Pattern> {
  const { variables, terms } = alphabet("sparql", bounds);
  const scopes = subsets(variables);
  const holes = (position: number): Pattern[] => scopes.map((scope) => hole(holeName(position, scope), scope));
  const steps = (): Pattern[] => {
    const x = equal("x", constant("a"));
    const y = equal("y", constant("a"));
    const atomic = members(conditions(bounds)[0] ?? listed([]));
    const once = [
      ...holes(1).flatMap((p1) => [
        ...holes(2).flatMap((p2) => [join(p1, p2), union(p1, p2), except(p1, p2)]),
        ...scopes.map((w) => select(w, p1)),
        ...atomic.map((phi) => filter(p1, phi)),
      ]),
      // ?x = a and ?y = a take any two truth values, so they stand for any two subconditions.
      ...[and(x, y), or(x, y), not(x)].map((phi) => filter(hole(holeName(1, ["x", "y"]), ["x", "y"]), phi)),
    ];
    // A result without columns is written one way as an answer, and another way as an operand.
    return [...once, ...once.filter((p) => p.inScope.length === 0).map((p) => select([], p))];
  };
  const vocabulary = new Map([1, 2].flatMap((n) => scopes.map((scope) => [holeName(n, scope), scope] as const)));
  return stepsOver(bounds, steps, showPattern, () =>
    withAnyMultiplicity(databasesOver("sparql", vocabulary, [...terms, BOTTOM], 1)),
  );
}
