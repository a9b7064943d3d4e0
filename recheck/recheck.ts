/** Finds the verdicts that need a certificate, and re-decides each certificate. */

import * as Result from "effect/Result";
import * as S from "effect/Schema";
import { checkFailure } from "./failures/failure.js";
import { SUBJECTS, shapesIn } from "./failures/subjects.js";
import { INDUCTIONS_ON_QUERIES } from "./first-release/inductions.js";
import { WITHDRAWN } from "./first-release/subjects.js";
import { CASE_ANALYSES } from "./inductions/case-analyses.js";
import type { Solver } from "./inductions/solver.js";
import { commands } from "./inductions/solver.js";
import type { Obligation } from "./inductions/steps.js";
import { checkInduction } from "./inductions/steps.js";
import type { Claim, Outcome } from "./model/format.js";
import { Certificate } from "./model/format.js";
import { premisesOf } from "./model/paper.js";
import { demand, Rejected } from "./model/tree.js";
import { checkStanding } from "./standing.js";

export interface Rechecked {
  readonly claim: string;
  readonly path: string;
  /** `partly`: what recheck could recompute is right, but the verdict also rests on a recorded value. */
  readonly status: "accepted" | "partly" | "rejected" | "undecided";
  /** One sentence: just what recheck has shown. */
  readonly established: string;
  readonly reason?: string;
  readonly obligations?: readonly Obligation[];
  readonly undecided?: readonly string[];
}

/** The subjects of a claim that need a certificate: its failures, and its induction. */
function subjects(claim: Claim): [string, Outcome][] {
  const { printed, repaired, findings } = claim;
  // A theorem has the verdicts of its simulations, whose certificates are theirs.
  const isDerived = premisesOf(claim.id).length > 0;
  const outcomes: [string, Outcome | undefined][] = [
    ["printed", isDerived ? undefined : printed],
    ["repaired", isDerived ? undefined : repaired],
    ...findings.flatMap((f): [string, Outcome | undefined][] => [
      [f.id, f],
      [`${f.id}.repaired`, f.repaired],
      [`${f.id}.argument`, f.argument],
    ]),
  ];
  const failures = outcomes.flatMap(([name, o]): [string, Outcome][] =>
    o && ["refuted", "diverges"].includes(o.verdict) ? [[name, o]] : [],
  );
  const needsInduction = claim.certificate !== undefined || (restsOnInduction(claim) && !isDerived);
  return needsInduction ? [...failures, ["induction", repaired ?? printed]] : failures;
}

const restsOnInduction = ({ strength, proof }: Claim): boolean => strength !== "bounded" && proof === undefined;

function rejection(claim: Claim, path: string, thrown: unknown): Rechecked {
  if (!(thrown instanceof Rejected || thrown instanceof RangeError)) throw thrown;
  return { claim: claim.id, path, status: "rejected", established: "Nothing is established.", reason: thrown.message };
}

/** An entry for results.json itself, if it says too much of the claim. */
function overstatement(claim: Claim, claims: readonly Claim[]): Rechecked[] {
  try {
    checkStanding(claim, claims);
    return [];
  } catch (thrown) {
    return [rejection(claim, "results.json", thrown)];
  }
}

const shapesOf = shapesIn(SUBJECTS, WITHDRAWN);

const pathOf = (claim: Claim, subject: string): string => `certificates/${claim.id}/${subject}.json`;

/** The files that `recheck` will ask for. */
export const certificatePaths = (claims: readonly Claim[]): string[] =>
  claims.flatMap((claim) => subjects(claim).map(([subject]) => pathOf(claim, subject)));

/** `read` gives the text of a file in the reports, if there is one. */
export function recheck(
  claims: readonly Claim[],
  read: (path: string) => string | undefined,
  solver: Solver | undefined,
): Rechecked[] {
  const answers = new Map<string, string>();
  const answer = (formula: string): string => {
    if (!answers.has(formula)) answers.set(formula, solver?.check(commands([formula])) ?? "unknown");
    return answers.get(formula) ?? "unknown";
  };

  function decide(
    claim: Claim,
    subject: string,
    outcome: Outcome,
    text: string | undefined,
  ): Omit<Rechecked, "claim" | "path"> {
    demand(text !== undefined, "this verdict needs a certificate, and there is none");
    const decoded = S.decodeUnknownResult(S.fromJsonString(Certificate))(text.replace(/^\uFEFF/, ""));
    demand(Result.isSuccess(decoded), "not a certificate of format 1");
    const certificate = decoded.success;
    demand(
      certificate.claim === claim.id && certificate.subject === subject,
      `it belongs to ${certificate.claim}/${certificate.subject}`,
    );
    if (subject !== "induction") {
      demand(certificate.kind !== "induction", "an induction refutes nothing");
      const { status, established } = checkFailure(certificate, outcome, shapesOf(claim.id, subject));
      return { status, established };
    }
    demand(
      certificate.kind === "induction" && outcome.verdict === "holds",
      "it is no induction for a claim that holds",
    );
    const path = pathOf(claim, subject);
    demand((claim.certificate ?? path) === path, `results.json names ${claim.certificate} in its place`);
    const strength = restsOnInduction(claim) ? claim.strength : undefined;
    const induction = CASE_ANALYSES.get(claim.id) ?? INDUCTIONS_ON_QUERIES.get(claim.id);
    demand(induction !== undefined, "recheck knows no induction for this claim");
    const obligations = checkInduction(induction, strength, certificate.parts);
    const failing = obligations.find(({ formulas }) => formulas.some((formula) => answer(formula) === "sat"));
    demand(failing === undefined, `the two sides differ in the step ${failing?.step}`);
    const undecided = obligations
      .filter(({ formulas }) => formulas.some((formula) => answer(formula) !== "unsat"))
      .map(({ step }) => step);
    return undecided.length === 0
      ? { status: "accepted", established: induction.established, obligations }
      : {
          status: "undecided",
          established: "Each case is there, in the right form; not all are decided.",
          obligations,
          undecided,
        };
  }

  return claims.flatMap((claim) => [
    ...subjects(claim).map(([subject, outcome]): Rechecked => {
      const path = pathOf(claim, subject);
      try {
        return { claim: claim.id, path, ...decide(claim, subject, outcome, read(path)) };
      } catch (thrown) {
        return rejection(claim, path, thrown);
      }
    }),
    ...overstatement(claim, claims),
  ]);
}
