/** Standard SPARQL in the paper's fragment. */

import { match } from "ts-pattern";
import { chain } from "../../src/simulations/builders.js";
import type { Reading } from "../../src/simulations/reading.js";
import { standardOperators } from "../../src/simulations/rewriting/standard-operators.js";
import type { Argument } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import type { Condition } from "../../src/syntax/formula.js";
import { and, bound, equal, mapAtoms, not, or } from "../../src/syntax/formula.js";
import { connected, fresh, namesOf } from "../../src/syntax/names.js";
import type { Pattern } from "../../src/syntax/pattern.js";
import { filter, hole, join, select, triple, union } from "../../src/syntax/pattern.js";
import { isLiteral } from "../../src/syntax/rdf-term.js";
import type { StandardPattern } from "../../src/syntax/standard-pattern.js";
import { factorsOf } from "../../src/syntax/standard-pattern.js";

/** The fragment has no empty group, so that is a stored bag with one empty mapping. */
export const UNIT_RELATION = "unit";

/** A condition of the fragment needs a variable, so an equality of two constants is decided here. */
const decided = (phi: Condition): Condition =>
  mapAtoms(phi, (atom) =>
    atom.kind === "equal" && isConstant(atom.left)
      ? (atom.left === atom.right ? or : and)(bound("v"), not(bound("v")))
      : atom,
  );

/** A triple without a variable, or with a literal as its subject, tests that subject in a filter. */
function legal(p: Pattern): Pattern {
  if (p.kind !== "triple") return p;
  const [subject, ...rest]: readonly [Argument, Argument, Argument] = p.terms;
  if (!isConstant(subject) || (p.inScope.length > 0 && !isLiteral(subject))) return p;
  const s = fresh("s", rest);
  return select(namesOf(rest), filter(triple(s, ...rest), equal(s, subject)));
}

export function lowered(pattern: StandardPattern, reading: Reading): Pattern {
  const rewritings = standardOperators(reading);
  const lower = (p: StandardPattern): Pattern =>
    match(p)
      .with({ kind: "core" }, ({ pattern }) => legal(pattern))
      .with({ kind: "unit" }, () => select([], hole(UNIT_RELATION, [])))
      .with({ kind: "and" }, () => chain(connected(factorsOf(p), ({ inScope }) => inScope).map(lower), join))
      .with({ kind: "union" }, ({ left, right }) => union(lower(left), lower(right)))
      .with({ kind: "minus" }, ({ left, right }) => rewritings.minus(lower(left), lower(right)))
      .with({ kind: "optional" }, ({ left, right, condition }) =>
        rewritings.optional(lower(left), lower(right), condition && decided(condition)),
      )
      .with({ kind: "filter" }, ({ operand, condition }) => filter(lower(operand), decided(condition)))
      .with({ kind: "select" }, ({ inScope, operand }) => select(inScope, lower(operand)))
      .exhaustive();
  return lower(pattern);
}
