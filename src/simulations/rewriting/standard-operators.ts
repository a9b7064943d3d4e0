/** OPTIONAL and MINUS in terms of EXCEPT, and back. The paper cites this result (§3); the rewritings are ours. */
import { certain } from "../../syntax/certain.js";
import { bound, type Condition, not } from "../../syntax/formula.js";
import { common, fresh, type Names, sameNames, subsets, unite, without } from "../../syntax/names.js";
import { except, filter, join, type Pattern, select, triple, union } from "../../syntax/pattern.js";
import { combined, core, filtered, optional, projected, type StandardPattern } from "../../syntax/standard-pattern.js";
import { noCase } from "../../syntax/undefined.js";
import { chain } from "../builders.js";
import { type Reading, table } from "../reading.js";

/** The rewritings take a case for each subset of the variables that may be unbound. */
export const MOST_UNCERTAIN = 10;

function domainsOver(p: Pattern, variables: Names): { readonly unsure: Names; readonly unbound: Names }[] {
  const unsure = without(variables, certain(p));
  if (unsure.length > MOST_UNCERTAIN) {
    noCase(
      "§3",
      `the rewriting would need 2^${unsure.length} cases, past the limit of ${MOST_UNCERTAIN} shared variables that may be unbound`,
    );
  }
  return subsets(unsure).map((unbound) => ({ unsure, unbound }));
}

/** The solutions of `p` that bind, of the variables `asked`, exactly those that are not in `unbound`. */
const binding = (p: Pattern, asked: Names, unbound: Names): Pattern =>
  asked.reduce((kept, x) => (unbound.includes(x) ? except(kept, filter(kept, bound(x))) : filter(kept, bound(x))), p);

/**
 * The solutions of P₁ that have no partner. A join would fill in the shared variables that a solution leaves
 * unbound, so the solutions are split by which those are, and each part is projected back without them.
 */
export function withoutPartner(
  p1: Pattern,
  p2: Pattern,
  partnered: (part: Pattern, shared: Names) => Pattern | undefined,
): Pattern {
  const shared = common(p1.inScope, p2.inScope);
  return domainsOver(p1, shared).reduce((rest, { unsure, unbound }) => {
    const pairs = partnered(binding(p1, unsure, unbound), without(shared, unbound));
    return pairs === undefined ? rest : except(rest, select(without(p1.inScope, unbound), pairs));
  }, p1);
}

/** Whether all solutions of both sides have one domain, which is not empty. */
export const isAMinus = (p1: Pattern, p2: Pattern): boolean =>
  p1.inScope.length > 0 && [p1, p2].every((p) => sameNames(p.inScope, p1.inScope) && sameNames(certain(p), p1.inScope));

export interface StandardCases {
  readonly optional: (p1: Pattern, p2: Pattern, condition: Condition | undefined) => Pattern;
  readonly minus: (p1: Pattern, p2: Pattern) => Pattern;
  /** `written` rewrites the operands, which otherwise stay as they are. */
  readonly except: (p1: Pattern, p2: Pattern, written?: (p: Pattern) => StandardPattern) => StandardPattern;
}

const cases: StandardCases = {
  optional(p1, p2, condition) {
    const matched = (left: Pattern): Pattern => (condition ? filter(join(left, p2), condition) : join(left, p2));
    return union(matched(p1), withoutPartner(p1, p2, matched));
  },
  // A partner has to bind one of the shared variables that the solution binds.
  minus: (p1, p2) =>
    withoutPartner(p1, p2, (part, shared) => {
      if (shared.length === 0) return undefined;
      if (common(shared, certain(p2)).length > 0) return join(part, p2);
      return join(
        part,
        chain(
          shared.map((x) => filter(p2, bound(x))),
          union,
        ),
      );
    }),
  // Between solutions with one and the same domain, MINUS is EXCEPT; for the empty domain, OPTIONAL finds the partner.
  except(p1, p2, written = core) {
    const [s1, s2] = [written(p1), written(p2)];
    if (isAMinus(p1, p2)) return combined("minus", s1, s2);
    const all = unite(p1.inScope, p2.inScope);
    const parts = subsets(p1.inScope).map((domain) => {
      const exactly = (side: StandardPattern): StandardPattern =>
        all.reduce((kept, x) => filtered(kept, domain.includes(x) ? bound(x) : not(bound(x))), side);
      if (domain.length > 0) return combined("minus", exactly(s1), exactly(s2));
      // P₂ has a solution only if the graph has a triple, which then binds ?s.
      const s = fresh("s", all);
      const marked = combined("and", exactly(s2), written(triple(s, fresh("p", all), fresh("o", all))));
      return projected([], filtered(optional(exactly(s1), marked), not(bound(s))));
    });
    return chain(parts, (left, right) => combined("union", left, right));
  },
};

export const standardOperators = (reading: Reading): StandardCases =>
  table("OPTIONAL, MINUS and EXCEPT", reading, cases);
