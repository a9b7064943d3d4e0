/** Parts of a result that several readers ask for. */
import type { Check, ClaimResult, Outcome, Proof, Witness } from "./schema.js";

/** The outcome that should be "holds": the repaired one, if the claim has one. */
export const finalOutcome = ({ printed, repaired }: ClaimResult): Outcome => repaired ?? printed;

/** The theorem that a claim rests on, whether that proves or refutes it. */
export const theoremOf = ({ proof, refutation }: ClaimResult): Proof | undefined => proof ?? refutation;

function isLarger(a: Check, b: Check): boolean {
  if (a.isPastTheSearch !== b.isPastTheSearch) return !a.isPastTheSearch;
  return a.queries === b.queries ? BigInt(a.databases) > BigInt(b.databases) : BigInt(a.queries) > BigInt(b.queries);
}

/** The bounded check with the most inputs. Large and random cases count only if there is no other. */
export const largestCheck = ({ checks }: Outcome): Check | undefined =>
  checks
    .filter((check) => check.method !== "induction")
    .reduce<Check | undefined>((best, check) => (best && !isLarger(check, best) ? best : check), undefined);

export const isFixedList = (check: Check): boolean => Object.keys(check.bounds).length === 0;

/** The witnesses of a claim, by the name of their subject. */
export const witnessesOf = ({ printed, repaired, findings }: ClaimResult): (readonly [string, Witness])[] =>
  [{ ...printed, id: "printed" }, { ...repaired, id: "repaired" }, ...findings].flatMap(({ id, witness }) =>
    witness ? [[id, witness] as const] : [],
  );

/** A large case on which the query itself, with no translation, lacks its known answer. */
export const isAboutTheEvaluator = (witness: Witness | undefined): boolean =>
  (witness?.evidence?.["direct answer"] ?? "right") !== "right";
