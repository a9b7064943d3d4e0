/** What has become of each claim, after a change to the code or under another semantics. */

import * as S from "effect/Schema";
import type { Claim, Verdict } from "../../src/lemmas/stating/claim.js";
import { worst } from "../../src/lemmas/stating/claim.js";
import { catalogue } from "../claims/catalogue.js";
import { Check, type ClaimResult, type Outcome, type Results, Witness } from "./schema.js";
import { finalOutcome, isAboutTheEvaluator, largestCheck } from "./select.js";
import { failsOnlyAside, isAboutExistence } from "./standing.js";

export const GROUPS = ["broken", "newlyTrue", "stillHolds", "lostProof", "stillFails", "undecided"] as const;
export type Group = (typeof GROUPS)[number];

const Extent = S.Struct({
  law: S.String,
  bounds: Check.fields.bounds,
  restrictions: S.Array(S.String),
  queries: Check.fields.queries,
  databases: Check.fields.databases,
});
export type Extent = typeof Extent.Type;

export const Fate = S.Struct({
  claim: S.String,
  group: S.Literals(GROUPS),
  /** What has the witness. If only a translation fails, another one may still work. A side check is no part of the statement. For "other", see the claim's `witnessShows`. */
  fails: S.optionalKey(S.Literals(["statement", "translation", "side check", "other"])),
  witness: S.optionalKey(Witness),
  /** The nearest claims below it that fail. */
  restsOn: S.Array(S.String),
  /** If it holds: the largest search of each of its laws, the main one first. */
  searched: S.optionalKey(S.Array(Extent)),
  derivedFrom: S.optionalKey(S.Array(S.String)),
  /** Its theorem in Coq, while that is tied to the code. */
  theorem: S.optionalKey(S.String),
  /** A part of the claim that the theorem leaves out. */
  apartFrom: S.optionalKey(S.String),
  /** Why it is undecided. */
  reasons: S.optionalKey(S.Array(S.String)),
});
export type Fate = typeof Fate.Type;

export const claimOf = ({ claim }: Fate): Claim | undefined => catalogue.find(({ id }) => id === claim);

/** How a claim stood before. */
export type Baseline = (claim: Claim) => { readonly holds: boolean; readonly isProved: boolean };

/** With no proof, since the proofs are about the paper's semantics. */
export const AS_IN_THE_PAPER: Baseline = ({ isRejected }) => ({ holds: !isRejected, isProved: false });

function extentsOf(outcome: Outcome): Extent[] {
  const holding = outcome.checks.filter(({ verdict }) => verdict === "holds");
  return [...new Set(holding.map(({ law }) => law))].flatMap((law) => {
    const check = largestCheck({ ...outcome, checks: holding.filter((one) => one.law === law) });
    if (check === undefined) return [];
    const { bounds, restrictions = [], queries, databases } = check;
    return [{ law, bounds, restrictions, queries, databases }];
  });
}

/** A large case whose known answer has changed says something of the evaluator, and nothing of the claim. */
export function verdictAbout(result: ClaimResult, { claims }: Pick<Results, "claims">): Verdict {
  const premises = claims.filter(({ id }) => result.derivedFrom?.includes(id));
  if (premises.length > 0) return worst(premises.map((premise) => verdictAbout(premise, { claims })));
  const { verdict, witness, checks } = finalOutcome(result);
  if (!isAboutTheEvaluator(witness)) return verdict;
  const others = checks.filter(({ law }) => law !== witness?.law).map((check) => check.verdict);
  return worst(others.filter((other) => other !== "incomplete"));
}

const isFailure = (verdict: Verdict | undefined): boolean =>
  verdict !== undefined && verdict !== "holds" && verdict !== "incomplete";

/** The nearest claims below this one that fail in these results. */
export function failingBelow(claim: Claim, results: Pick<Results, "claims">): string[] {
  const below = claim.uses.flatMap((used) => {
    const result = results.claims.find(({ id }) => id === used.id);
    return isFailure(result && verdictAbout(result, results)) ? [used.id] : failingBelow(used, results);
  });
  return [...new Set(below)];
}

function groupOf(verdict: Verdict, { proof }: ClaimResult, before: ReturnType<Baseline>): Group {
  if (verdict === "incomplete") return "undecided";
  if (verdict !== "holds") return before.holds ? "broken" : "stillFails";
  if (!before.holds) return "newlyTrue";
  return before.isProved && proof === undefined ? "lostProof" : "stillHolds";
}

function whatFails(claim: Claim, result: ClaimResult): NonNullable<Fate["fails"]> {
  if (failsOnlyAside(result, claim)) return "side check";
  if (claim.witnessShows !== undefined) return "other";
  return isAboutExistence(claim) ? "translation" : "statement";
}

export function fateOf(
  claim: Claim,
  result: ClaimResult,
  results: Results,
  baseline: Baseline = AS_IN_THE_PAPER,
): Fate {
  const outcome = finalOutcome(result);
  const verdict = verdictAbout(result, results);
  const { derivedFrom, proof } = result;
  const { witness, reasons = ["one of its simulations is not decided"] } = outcome;
  return {
    claim: claim.id,
    group: groupOf(verdict, result, baseline(claim)),
    ...(isFailure(verdict) && { fails: whatFails(claim, result) }),
    ...(isFailure(verdict) && witness && { witness: withoutCertificate(witness) }),
    restsOn: failingBelow(claim, results),
    ...(verdict === "holds" && { searched: extentsOf(outcome) }),
    ...(derivedFrom && { derivedFrom }),
    ...(proof && { theorem: proof.theorem }),
    ...(proof?.apartFrom && { apartFrom: proof.apartFrom }),
    ...(verdict === "incomplete" && { reasons }),
  };
}

const withoutCertificate = ({ certificate: _, ...witness }: Witness): Witness => witness;

/** In the order of the `known` claims. */
export const fatesOf = (known: readonly Claim[], results: Results, baseline?: Baseline): Fate[] =>
  known.flatMap((claim) => {
    const result = results.claims.find(({ id }) => id === claim.id);
    return result ? [fateOf(claim, result, results, baseline)] : [];
  });
