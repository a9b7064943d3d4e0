/** Finds the verdicts that need a certificate, and re-decides each certificate. */

import * as Result from "effect/Result";
import * as S from "effect/Schema";
import { checkCycle } from "./cycle.js";
import { truth } from "./evaluate.js";
import type { Claim, Outcome } from "./format.js";
import { Certificate } from "./format.js";
import { INDUCTIONS } from "./inductions.js";
import { checkRefutation } from "./refutation.js";
import type { Solver } from "./solver.js";
import { commands } from "./solver.js";
import type { Obligation } from "./steps.js";
import { checkInduction } from "./steps.js";
import { demand, Rejected } from "./tree.js";

export interface Rechecked {
  readonly claim: string;
  readonly path: string;
  /** `partly`: what the kernel could recompute is right, but the verdict also rests on a recorded value. */
  readonly status: "accepted" | "partly" | "rejected" | "undecided";
  readonly reason?: string;
  readonly obligations?: readonly Obligation[];
  readonly undecided?: readonly string[];
}

/** These compare with a formula, a procedure or an example of the paper that the kernel has no evaluator for. */
const RECORDED =
  /^(multiset-operators\/|derivation-trees\/|worked-examples\/(printed|misprint-example-(6-16|8-9))$|atomic-selections\/connective-count-rises$|datalog-to-sparql\/misprint-coloured-constants$|filter-reducibility\/.*-in-proof$|disjoint-disjunction\/disjoint-taken-as-exhaustive$)/;

function checkFailure(certificate: Certificate, { verdict, witness }: Outcome): "accepted" | "partly" {
  demand(certificate.input === witness?.input, "it is about another input than the witness in results.json");
  demand(
    (verdict === "diverges") === (certificate.kind === "cycle"),
    `a certificate of this kind does not show the verdict ${verdict}`,
  );
  switch (certificate.kind) {
    case "cycle":
      checkCycle(certificate.leadIn, certificate.cycle);
      return "accepted";
    case "refutation": {
      const { left, right, subject } = certificate;
      const ownEncoding = subject === "misprint-coloured-constants";
      const direction = /^(sparql|datalog|mra)-to-/.test(certificate.claim)
        ? `${left.language}-to-${right.language}`
        : certificate.claim;
      demand(direction === certificate.claim, `it is about ${direction}`);
      checkRefutation(left, right, ownEncoding);
      return left.query !== undefined && right.query !== undefined && !ownEncoding ? "accepted" : "partly";
    }
    case "truth-values":
      demand(
        certificate.values.length > 0 &&
          certificate.values.every(([phi, value]) => truth(phi, certificate.mapping) === value),
        "a truth value is wrong",
      );
      return "partly";
    default:
      demand(certificate.kind === "record", "an induction refutes nothing");
      return "partly";
  }
}

/** The subjects of a claim that need a certificate: its failures, and its induction. */
function subjects(claim: Claim): [string, Outcome][] {
  const { printed, repaired, findings } = claim;
  const outcomes: [string, Outcome | undefined][] = [
    ["printed", printed],
    ["repaired", repaired],
    ...findings.flatMap((f): [string, Outcome | undefined][] => [
      [f.id, f],
      [`${f.id}.repaired`, f.repaired],
      [`${f.id}.argument`, f.argument],
    ]),
  ];
  const failures = outcomes.flatMap(([name, o]): [string, Outcome][] =>
    o && ["refuted", "diverges"].includes(o.verdict) ? [[name, o]] : [],
  );
  const final = repaired ?? printed;
  const needsInduction =
    (claim.strength !== "bounded" && !claim.proof) || (INDUCTIONS.has(claim.id) && final.verdict === "holds");
  return needsInduction ? [...failures, ["induction", final]] : failures;
}

const THEOREMS = /^(sparql|mra)-equals-(datalog|sparql)$/;

/** A theorem needs no certificate of its own, but may say no more than its two simulations. */
function checkDerived(claim: Claim, claims: readonly Claim[]): Rechecked[] {
  const [, a, b] = THEOREMS.exec(claim.id) ?? [];
  const premises = claims.filter(({ id }) => id === `${a}-to-${b}` || id === `${b}-to-${a}`);
  const follows = (of: (c: Claim) => string | undefined): boolean =>
    of(claim) === "holds" ? premises.every((p) => of(p) === "holds") : premises.some((p) => of(p) === of(claim));
  const isStrong = premises.every(({ strength }) => strength === claim.strength) || claim.strength === "bounded";
  if (premises.length === 2 && isStrong && follows((c) => c.printed.verdict) && follows((c) => c.repaired?.verdict))
    return [];
  return [
    {
      claim: claim.id,
      path: "results.json",
      status: "rejected",
      reason: `${claim.id} does not follow from its two simulations`,
    },
  ];
}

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
      if (checkFailure(certificate, outcome) === "accepted") return { status: "accepted" };
      demand(RECORDED.test(`${claim.id}/${subject}`), "it lacks a query");
      return { status: "partly" };
    }
    demand(
      certificate.kind === "induction" && outcome.verdict === "holds",
      "it is no induction for a claim that holds",
    );
    const obligations = checkInduction(claim.id, claim.proof ? undefined : claim.strength, certificate.parts);
    const failing = obligations.find(({ formulas }) => formulas.some((formula) => answer(formula) === "sat"));
    demand(failing === undefined, `the two sides differ in the step ${failing?.step}`);
    const undecided = obligations
      .filter(({ formulas }) => formulas.some((formula) => answer(formula) !== "unsat"))
      .map(({ step }) => step);
    return undecided.length === 0
      ? { status: "accepted", obligations }
      : { status: "undecided", obligations, undecided };
  }

  return claims.flatMap((claim) => {
    if (THEOREMS.test(claim.id)) return checkDerived(claim, claims);
    return subjects(claim).map(([subject, outcome]): Rechecked => {
      const where = { claim: claim.id, path: pathOf(claim, subject) };
      try {
        return { ...where, ...decide(claim, subject, outcome, read(where.path)) };
      } catch (thrown) {
        if (thrown instanceof Rejected || thrown instanceof RangeError)
          return { ...where, status: "rejected", reason: thrown.message };
        throw thrown;
      }
    });
  });
}
