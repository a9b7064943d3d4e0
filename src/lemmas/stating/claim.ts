import type { FindingId } from "../../simulations/reading.js";
import { AS_PRINTED } from "../../simulations/reading.js";
import type { Law } from "./law.js";

export type Verdict = "holds" | "refuted" | "undefined" | "diverges" | "incomplete";
export type Failure = Exclude<Verdict, "holds" | "incomplete">;

/** Most serious first. */
export const FAILURES = ["refuted", "diverges", "undefined"] as const;

export const worst = (verdicts: readonly Verdict[]): Verdict =>
  [...FAILURES, "incomplete" as const].find((verdict) => verdicts.includes(verdict)) ?? "holds";

/** A fault that a claim expects the search to find when every other repair is on. It never supplies the witness. */
export interface Expectation {
  readonly id: FindingId;
  readonly verdict: Failure;
  /** For a fault in a proof, a remark or a misprint with an evident reading: that sentence, which is no part of the claim itself. */
  readonly step?: Law;
  /** A law that must hold, and explains why the repair has to be what it is. */
  readonly argument?: Law;
}

/** How far a verdict of "holds" reaches, weakest first. Only stored results of format 1 have "any-depth". */
export const STRENGTHS = ["bounded", "any-depth", "all-inputs"] as const;
export type Strength = (typeof STRENGTHS)[number];

/** A case analysis over the truth values of subconditions, run on the TypeScript's own cases. It holds for any operand. */
export interface Induction {
  /** What each step assumes of its operands and shows of its result; `$…$` holds TeX. */
  readonly hypothesis: string;
  readonly laws: readonly Law[];
}

export interface Claim {
  readonly id: string;
  readonly title: string;
  /** The paper's numbered items that this claim checks. */
  readonly source: readonly string[];
  /** The statement in words; `$…$` holds TeX. */
  readonly statement: string;
  /** If the statement itself needs a correction: what holds in its place. */
  readonly corrected?: string;
  /** The claims whose constructions this one builds on. */
  readonly uses: readonly Claim[];
  /** A claim without laws is derived: it has the verdict of the claims it uses. */
  readonly laws: readonly Law[];
  readonly induction?: Induction;
  /** Laws about the repaired construction that the paper does not claim of its own. */
  readonly ofTheRepair?: readonly Law[];
  /** If the statement is about existence: the numbered item that gives the construction, which is what `printed` is about. */
  readonly construction?: string;
  /** What a witness shows, if that is neither that the statement is false nor that its construction is wrong. */
  readonly witnessShows?: string;
  /** What to call the statement, if that is not its first source. */
  readonly subject?: string;
  /** The paper states it in order to reject it. */
  readonly isRejected?: boolean;
  /** The verdict expected as printed. */
  readonly printed: Verdict;
  readonly findings: readonly Expectation[];
}

export const claim = (definition: Pick<Claim, "id" | "title" | "statement"> & Partial<Claim>): Claim => ({
  source: [],
  uses: [],
  laws: [],
  printed: "holds",
  findings: [],
  ...definition,
});

export const isDerived = (c: Claim): boolean => c.laws.length === 0 && c.uses.length > 0;

export const subjectOf = (c: Claim): string | undefined => c.subject ?? c.source[0];

/** Only such a finding changes the verdict as printed. */
export const isInTheConstruction = ({ id, step }: Expectation): boolean => step === undefined && !AS_PRINTED.uses(id);

export const needsRepair = (c: Claim): boolean =>
  isDerived(c) ? c.uses.some(needsRepair) : c.findings.some(isInTheConstruction);

/** The laws of the reading that should hold: the repaired one, if there is one. */
export const lawsToHold = (c: Claim): Law[] => [...c.laws, ...(c.ofTheRepair ?? []), ...(c.induction?.laws ?? [])];

/** Each claim as `change` leaves it, and using the others as it leaves them. */
export function mapClaims(claims: readonly Claim[], change: (c: Claim) => Claim): Claim[] {
  const done = new Map<Claim, Claim>();
  const changed = (c: Claim): Claim => {
    const result = done.get(c) ?? { ...change(c), uses: c.uses.map(changed) };
    done.set(c, result);
    return result;
  };
  return claims.map(changed);
}
