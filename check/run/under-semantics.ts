/** What is left of the claims when the semantics is not the paper's: their searches. */
import { type Claim, mapClaims } from "../../src/lemmas/stating/claim.js";
import type { Law } from "../../src/lemmas/stating/law.js";
import { countsAsThePaper, PAPER_SEMANTICS, type Semantics } from "../../src/semantics/semantics.js";
import { hasErrors } from "../../src/semantics/truth.js";

const searches = (laws: readonly Law[]): Law[] => laws.filter(({ hasKnownAnswers }) => !hasKnownAnswers);

/** A case analysis needs polynomials and three truth values, and a large case has the paper's answer. */
const searchOnly = ({ induction: _, ...claim }: Claim): Claim => ({
  ...claim,
  laws: searches(claim.laws),
  ofTheRepair: searches(claim.ofTheRepair ?? []),
});

/** The default semantics counts as another, too, once it has been edited. */
export function underSemantics(claims: readonly Claim[], semantics: Semantics | undefined): readonly Claim[] {
  const isThePapers = semantics === undefined && countsAsThePaper(PAPER_SEMANTICS) && hasErrors();
  return isThePapers ? claims : mapClaims(claims, searchOnly);
}
