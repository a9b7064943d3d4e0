/** What results.json says of a claim may be no more than its proof, its induction or its premises give. */
import type { Claim } from "./model/format.js";
import { COQ_REFUTATIONS, COQ_THEOREMS, premisesOf } from "./model/paper.js";
import { demand } from "./model/tree.js";

/** From the weakest up. */
const STRENGTHS = ["bounded", "any-depth", "all-inputs"];

/** A theorem needs no certificate of its own, but may say no more than its two simulations. */
function checkDerived(claim: Claim, premises: readonly Claim[]): void {
  const follows = (of: (c: Claim) => string | undefined): boolean =>
    of(claim) === "holds" ? premises.every((p) => of(p) === "holds") : premises.some((p) => of(p) === of(claim));
  const isAsStrong = ({ strength, proof }: Claim): boolean =>
    STRENGTHS.indexOf(strength) >= STRENGTHS.indexOf(claim.strength) && (proof !== undefined || !claim.proof);
  demand(
    premises.length === 2 &&
      premises.every(isAsStrong) &&
      follows((c) => c.printed.verdict) &&
      follows((c) => c.repaired?.verdict),
    `${claim.id} does not follow from its two simulations`,
  );
}

export function checkStanding(claim: Claim, claims: readonly Claim[]): void {
  const { id, strength, proof, refutation } = claim;
  const { verdict } = claim.repaired ?? claim.printed;
  demand(claims.filter((other) => other.id === id).length === 1, `${id} stands twice`);
  demand(STRENGTHS.includes(strength), `${id} has the unknown strength ${strength}`);
  if (proof !== undefined) {
    demand(COQ_THEOREMS.get(id) === proof.theorem, `${proof.theorem} is not the Coq theorem of ${id}`);
    demand(verdict === "holds", `${id} cites a proof beside the verdict ${verdict}`);
  }
  if (refutation !== undefined) {
    demand(COQ_REFUTATIONS.get(id) === refutation.theorem, `${refutation.theorem} is not the Coq refutation of ${id}`);
    demand(verdict === "refuted", `${id} cites a refutation beside the verdict ${verdict}`);
  }
  demand(strength === "bounded" || verdict === "holds", `${id} has the strength ${strength} but does not hold`);
  const premises = premisesOf(id);
  if (premises.length > 0)
    checkDerived(
      claim,
      claims.filter((other) => premises.includes(other.id)),
    );
}
