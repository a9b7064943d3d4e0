/** Calls a claim proved while its theorem is in the record, and neither side of the tie has changed. */

import { catalogue } from "../claims/catalogue.js";
import type { ClaimResult, Proof, Results, Witness } from "../results/schema.js";
import { finalOutcome, isAboutTheEvaluator, theoremOf } from "../results/select.js";
import { functionsNamedIn, PROVED_CLAIMS, type ProvedClaim } from "./proved-claims.js";
import type { ProofRecord } from "./record.js";
import { type Departure, departureText } from "./replay.js";
import type { Tied } from "./tied/tied.js";
import { TIED_FUNCTIONS } from "./tied-functions.js";

function proofOf(proved: ProvedClaim, record: ProofRecord): Proof | undefined {
  const { theorem, functions, related = [], covers, apartFrom } = proved;
  const main = record.theorems.find((recorded) => recorded.theorem === theorem);
  const tied = record.functions.filter(({ name }) => functions.includes(name));
  return (
    main && {
      ...main,
      related: record.theorems.filter((recorded) => related.includes(recorded.theorem)),
      ...(covers && { covers }),
      ...(apartFrom && { apartFrom }),
      tied: tied.map(({ name, compared, tooLarge, noCase }) => ({ name, compared, tooLarge, noCase })),
    }
  );
}

/** The functions that the theorems of these claims are about. */
export const functionsBehind = (ids: readonly string[]): Tied[] =>
  TIED_FUNCTIONS.filter(({ name }) => ids.some((id) => PROVED_CLAIMS.get(id)?.functions.includes(name)));

/** Both sides of the tie, as they are now. */
export interface Replayed {
  readonly record: ProofRecord;
  /** The digest of the files in proofs/. */
  readonly sources: string;
  /** For each function that was replayed: why it can no longer be taken for Coq's, if it cannot. */
  readonly departures: ReadonlyMap<string, Departure | undefined>;
}

/** What keeps the theorem from counting, even if no function departs from Coq's. */
export function gapsInTheTie(proved: ProvedClaim, { record, sources, departures }: Replayed): string[] {
  const { functions, theorem, related = [] } = proved;
  const wanted = [theorem, ...related];
  const recorded = record.theorems.filter((one) => wanted.includes(one.theorem));
  const untied = functionsNamedIn(recorded.map(({ statement }) => statement).join("\n")).filter(
    (name) => !functions.includes(name),
  );
  const notReplayed = functions.filter((name) => !departures.has(name));
  return [
    sources !== record.sources && "proofs/ has changed since npm run prove",
    recorded.length < wanted.length && "npm run prove has not recorded its theorem",
    functions.length === 0 && "no function ties its theorem to the code",
    ...untied.map((name) => `its theorem is about ${name}, which is not among its tied functions`),
    ...notReplayed.map((name) => `${name} was not replayed`),
  ].filter((gap) => gap !== false);
}

/**
 * The claims that the search refutes, though Coq proves them and the replay saw none of their functions depart.
 * So the replay has missed a change, and it could be in any of those functions.
 */
export const refutedInSpiteOfTheTie = ({ claims }: Results, { departures }: Replayed): string[] =>
  claims.flatMap((result) => {
    const { witness } = finalOutcome(result);
    const proved = PROVED_CLAIMS.get(result.id);
    const isTied = proved && !proved.refutes && proved.functions.every((name) => !departures.get(name));
    // A side check may run other functions than those of the theorem.
    const isAside = catalogue.some(
      ({ id, laws }) => id === result.id && laws.some((law) => law.isAside && law.name === witness?.law),
    );
    return witness && isTied && !isAside && !isAboutTheEvaluator(witness) ? [result.id] : [];
  });

/** What the search has seen, and the replay has not. */
interface Seen {
  readonly changedCase: Witness | undefined;
  readonly refuted: readonly string[];
}

function doubtsOfTheSearch({ functions }: ProvedClaim, { changedCase, refuted }: Seen): string[] {
  const sharing = refuted.filter((id) => PROVED_CLAIMS.get(id)?.functions.some((name) => functions.includes(name)));
  return [
    ...(changedCase ? [`an evaluator gives another answer on the large case "${changedCase.input}"`] : []),
    ...(sharing.length > 0
      ? [`one of its functions may have changed, since the search refutes ${sharing.join(", ")}`]
      : []),
  ];
}

const NO_LONGER_PROVED = "no longer proved: ";

function labelled(result: ClaimResult, seen: Seen, tie: Replayed): ClaimResult {
  const proved = PROVED_CLAIMS.get(result.id);
  if (proved === undefined) return result;
  const departures = proved.functions.flatMap((name) => {
    const found = tie.departures.get(name);
    return found ? [departureText(name, found)] : [];
  });
  const reasons = [...gapsInTheTie(proved, tie), ...departures, ...doubtsOfTheSearch(proved, seen)];
  const proof = proofOf(proved, tie.record);
  if (proof && reasons.length === 0) {
    if (proved.refutes) return result.standing === "rejected-by-the-paper" ? { ...result, refutation: proof } : result;
    return finalOutcome(result).verdict === "holds" ? { ...result, strength: "all-inputs", proof } : result;
  }
  // A case analysis can miss what the tie has just found, so no more than the search is claimed.
  const surprises = [...result.surprises, ...reasons.map((reason) => NO_LONGER_PROVED + reason)];
  return { ...result, strength: "bounded", asExpected: false, surprises };
}

/** The code is no longer the paper's, so a witness that it gives is none against the paper. */
const blamingNoOne = (result: ClaimResult): ClaimResult =>
  result.standing === "refuted" ? { ...result, standing: "not-established" } : result;

/** A theorem is proved no further than its two simulations. */
function noStrongerThanItsPremises(result: ClaimResult, all: readonly ClaimResult[]): ClaimResult {
  const weaker = all.filter(({ id, proof }) => result.derivedFrom?.includes(id) && proof === undefined);
  if (result.proof === undefined || weaker.length === 0) return result;
  const { proof: _, ...unproved } = result;
  const surprises = [...result.surprises, ...weaker.map(({ id }) => `${NO_LONGER_PROVED}${id} is not`)];
  return { ...unproved, strength: "bounded", asExpected: false, surprises };
}

export function withProofs(results: Results, tie: Replayed): Results {
  const changedCase = results.claims.map((result) => finalOutcome(result).witness).find(isAboutTheEvaluator);
  const seen = { changedCase, refuted: refutedInSpiteOfTheTie(results, tie) };
  const all = results.claims.map((result) => labelled(result, seen, tie));
  const claims = all.map((result) => noStrongerThanItsPremises(result, all));
  const hasLostAProof = claims.some((result) => PROVED_CLAIMS.has(result.id) && theoremOf(result) === undefined);
  return { ...results, claims: hasLostAProof ? claims.map(blamingNoOne) : claims };
}
