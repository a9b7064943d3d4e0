/** What a reader should conclude of a statement. */

import { FINDINGS, findingCalled } from "../../src/lemmas/errata/all-findings.js";
import type { Category, Finding } from "../../src/lemmas/errata/model/finding.js";
import { CATEGORIES } from "../../src/lemmas/errata/model/finding.js";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import { isDerived, needsRepair } from "../../src/lemmas/stating/claim.js";
import { counted, listText } from "../../src/syntax/text/numbers.js";
import { catalogue } from "../claims/catalogue.js";
import type { ClaimResult, Results, Standing } from "./schema.js";
import { finalOutcome } from "./select.js";

export const STANDING_TEXT: Readonly<Record<Standing, string>> = {
  holds: "holds",
  "holds-apart-from-misprints": "holds, apart from misprints",
  "holds-with-repaired-proof": "holds, but a step of its proof needs a repair",
  "holds-with-repaired-construction": "holds, but its construction needs a repair",
  "holds-once-corrected": "holds once it is corrected",
  "rejected-by-the-paper": "rejected by the paper itself, and confirmed",
  refuted: "refuted",
  "not-established": "not established by this run",
  "holds-under-this-semantics": "holds under this semantics, up to a bound",
  "fails-under-this-semantics": "is false under this semantics",
  "translation-fails-under-this-semantics": "this translation breaks under this semantics",
};

/** It says that some translation or rewriting exists. So a witness is against the one that was checked, and no more. */
export const isAboutExistence = (claim: Claim | undefined): boolean =>
  claim !== undefined && (claim.construction !== undefined || isDerived(claim));

/** Its witness is against a step of the proof, a case analysis or a remark, and the search found none against the statement. */
export function failsOnlyAside(result: ClaimResult, claim: Claim | undefined): boolean {
  const { witness } = finalOutcome(result);
  const asides = [...(claim?.laws.filter(({ isAside }) => isAside) ?? []), ...(claim?.induction?.laws ?? [])];
  return asides.some(({ name }) => name === witness?.law);
}

function underAnotherSemantics(result: ClaimResult, claim: Claim | undefined): Standing {
  const { verdict } = finalOutcome(result);
  if (verdict === "incomplete" || failsOnlyAside(result, claim)) return "not-established";
  if (verdict === "holds") return "holds-under-this-semantics";
  // A theorem, or the claim that simulations compose, has no translation of its own that could break.
  if (result.derivedFrom || (claim?.construction && claim.witnessShows)) return "not-established";
  return isAboutExistence(claim) ? "translation-fails-under-this-semantics" : "fails-under-this-semantics";
}

/** A stored result may lack the field, so the pages work it out too. `claim` is missing for somebody's own claim. */
export function standingOf(result: ClaimResult, claim: Claim | undefined): Standing {
  if (result.semantics !== undefined) return underAnotherSemantics(result, claim);
  const { verdict, witness } = finalOutcome(result);
  if (verdict !== "holds") {
    if (claim?.isRejected) return result.asExpected ? "rejected-by-the-paper" : "not-established";
    // A witness against a repair, or against a construction, says nothing against the statement.
    const isAgainstTheStatement =
      verdict === "refuted" && witness && !result.repaired && !claim?.construction && !failsOnlyAside(result, claim);
    return isAgainstTheStatement ? "refuted" : "not-established";
  }
  if (claim && needsRepair(claim))
    return isAboutExistence(claim) ? "holds-with-repaired-construction" : "holds-once-corrected";
  const categories = result.findings.map(({ id, witness }) => witness && findingCalled(id)?.category);
  if (categories.includes("error") || categories.includes("gap")) return "holds-with-repaired-proof";
  return categories.includes("misprint") ? "holds-apart-from-misprints" : "holds";
}

/** For a claim of the catalogue, or else by the result alone. */
export const standingIn = (result: ClaimResult): Standing =>
  result.standing ??
  standingOf(
    result,
    catalogue.find(({ id }) => id === result.id),
  );

/** Whether it holds only with a repair: to its proof, its construction or its statement. */
export const isRepaired = (result: ClaimResult): boolean =>
  ["holds-with-repaired-proof", "holds-with-repaired-construction", "holds-once-corrected"].includes(
    standingIn(result),
  );

/** The entries of one category that have a witness in these results. One mistake in two places is one entry. */
export const witnessed = ({ claims }: Results, category: Category): Finding[] =>
  FINDINGS.filter(
    (finding) =>
      finding.category === category &&
      finding.partOf === undefined &&
      claims.some(({ findings }) => findings.some(({ id, witness }) => id === finding.id && witness)),
  );

/** Such as "8 errors, 9 gaps, 4 clarifications and 12 misprints". */
export function entriesText(results: Results): string {
  const counts = CATEGORIES.map((category) => counted(witnessed(results, category).length, category));
  return listText(counts);
}

/** The errors differ in weight, so their number comes with this. */
export function errorsText(results: Results): string {
  const errors = witnessed(results, "error");
  const inProofs = errors.filter(({ kind }) => kind === "flawed proof").length;
  const aside = errors.filter((error) => error.aside).length;
  return `Of the errors, ${errors.length - inProofs - aside} lie in constructions, ${inProofs} in steps of proofs, and ${aside} in asides on which no result rests.`;
}
