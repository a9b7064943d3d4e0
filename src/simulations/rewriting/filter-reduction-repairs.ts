import type { Repair } from "../reading.js";
import { naiveDisjunction } from "./filter-equivalences.js";
import type { ReductionCases } from "./filter-reduction-cases.js";

/** The disjuncts of Error(φ) are disjoint (Claim 1), so (2) splits them, and Error(Error(φ)) never arises. */
const splitErrorDisjuncts: Repair<ReductionCases> = {
  id: "filter-reduction-cycles",
  override: () => ({ errorOr: (b, p, one, two) => naiveDisjunction(b, p, one.phi, two.phi) }),
};

/** P FILTER false ≡ P EXCEPT P */
const falseAsExcept: Repair<ReductionCases> = {
  id: "false-has-no-case",
  override: () => ({ false: (b, p) => b.except(p, p) }),
};

export const repairs: readonly Repair<ReductionCases>[] = [splitErrorDisjuncts, falseAsExcept];
