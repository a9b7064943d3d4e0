/**
 * Definition 6.9, repaired. K_φ(P) is the reduced form of `P FILTER φ`, and E_φ(P) that of `P FILTER Error(φ)`. The
 * disjuncts of Error(φ) are disjoint (Claim 1), so E unites them by (2). Both recur on the parts of φ alone, and so end.
 */
import { match, P } from "ts-pattern";
import type { Variable } from "../../syntax/constant.js";
import type { Condition } from "../../syntax/formula.js";
import { bound } from "../../syntax/formula.js";
import type { Pattern } from "../../syntax/pattern.js";
import { except, filter, union } from "../../syntax/pattern.js";
import { chain } from "../builders.js";
import type { Reading } from "../reading.js";
import { table } from "../reading.js";

/** All that a case knows of a subcondition. */
export interface Reduced {
  readonly K: (p: Pattern) => Pattern;
  readonly E: (p: Pattern) => Pattern;
}

const unionOf = (...operands: Pattern[]): Pattern => chain(operands, union);

/** K_¬φ(P) = (P EXCEPT K_φ(P)) EXCEPT E_φ(P) */
const N = (phi: Reduced, p: Pattern): Pattern => except(except(p, phi.K(p)), phi.E(p));

const keeping = {
  // (1)
  and: (a: Reduced, b: Reduced, p: Pattern): Pattern => b.K(a.K(p)),
  // (5)
  or: (a: Reduced, b: Reduced, p: Pattern): Pattern =>
    unionOf(b.K(a.K(p)), N(b, a.K(p)), b.K(N(a, p)), b.E(a.K(p)), b.K(a.E(p))),
  // (6)
  not: N,
};

/** One operand for each disjunct of Definition 6.4. `x` and `y` stand for bound(?X) and bound(?Y). */
const erring = {
  equalsConstant: (x: Reduced, p: Pattern): Pattern => N(x, p),
  equalsVariable: (x: Reduced, y: Reduced, p: Pattern): Pattern => unionOf(y.K(N(x, p)), N(y, x.K(p)), N(y, N(x, p))),
  and: (a: Reduced, b: Reduced, p: Pattern): Pattern => unionOf(b.E(a.K(p)), b.K(a.E(p)), b.E(a.E(p))),
  or: (a: Reduced, b: Reduced, p: Pattern): Pattern => unionOf(b.E(N(a, p)), N(b, a.E(p)), b.E(a.E(p))),
  not: (a: Reduced, p: Pattern): Pattern => a.E(p),
};

/** The cases ask for one result several times; it is built once. */
function remembering(reduce: (p: Pattern) => Pattern): (p: Pattern) => Pattern {
  const done = new Map<Pattern, Pattern>();
  return (p) => {
    const result = done.get(p) ?? reduce(p);
    done.set(p, result);
    return result;
  };
}

const both = (K: Reduced["K"], E: Reduced["E"]): Reduced => ({ K: remembering(K), E: remembering(E) });

/** Matches a variable. */
const X = P.string;

/** `given` may fix the result for a subcondition, as an induction hypothesis does. */
export function byRecursion(
  reading: Reading,
  onFalse: (p: Pattern) => Pattern,
  given?: (phi: Condition) => Reduced | undefined,
): (phi: Condition) => Reduced {
  const K = table("K of Definition 6.9", reading, keeping);
  const E = table("E of Definition 6.9", reading, erring);
  const atomic = (phi: Condition, errs: Reduced["E"]): Reduced => both((p) => filter(p, phi), errs);
  const isBound = (x: Variable): Reduced => atomic(bound(x), onFalse);
  const binary = (kind: "and" | "or", a: Reduced, b: Reduced): Reduced =>
    both(
      (p) => K[kind](a, b, p),
      (p) => E[kind](a, b, p),
    );
  const negated = (a: Reduced): Reduced =>
    both(
      (p) => K.not(a, p),
      (p) => E.not(a, p),
    );

  const reduced = (phi: Condition): Reduced =>
    given?.(phi) ??
    match(phi)
      .with({ kind: "equal", left: X, right: X }, ({ left, right }) =>
        atomic(phi, (p) => E.equalsVariable(isBound(left), isBound(right), p)),
      )
      .with({ kind: "equal", left: X }, ({ left }) => atomic(phi, (p) => E.equalsConstant(isBound(left), p)))
      .with({ kind: "equal", right: X }, ({ right }) => atomic(phi, (p) => E.equalsConstant(isBound(right), p)))
      .with({ kind: "equal" }, { kind: "bound" }, () => atomic(phi, onFalse))
      .with({ kind: "false" }, () => both(onFalse, onFalse))
      .with({ kind: "not" }, ({ operand }) => negated(reduced(operand)))
      .with({ kind: P.union("and", "or") }, ({ kind, left, right }) => binary(kind, reduced(left), reduced(right)))
      .exhaustive();
  return reduced;
}
