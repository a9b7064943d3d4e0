/** Phrases that the terminal and the pages share. */

import type { Strength, Verdict } from "../../src/lemmas/stating/claim.js";
import { rowsText } from "../../src/semantics/text/show-answer.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { claimOf, type Fate } from "./fates.js";
import type { Check, ClaimResult, Results, Witness } from "./schema.js";
import { finalOutcome } from "./select.js";
import { standingIn } from "./standing.js";

const UNITS: Readonly<Record<string, (n: number) => string>> = {
  operators: (n) => counted(n, "operator"),
  connectives: (n) => counted(n, "connective"),
  atoms: (n) => counted(n, "body literal"),
  rules: (n) => counted(n, "rule"),
  arity: (n) => `arity ${n}`,
  size: (n) => `total size ${n}`,
  variables: (n) => counted(n, "variable"),
  constants: (n) => counted(n, "constant"),
  terms: (n) => counted(n, "term"),
  literals: (n) => counted(n, "RDF literal"),
  copies: (n) => `multiplicity ${n}`,
  facts: (n) => counted(n, "fact"),
  names: (n) => `reserved-looking names (set ${n})`,
};

export const boundsText = (bounds: Check["bounds"]): string =>
  Object.entries(bounds)
    .map(([name, n]) => UNITS[name]?.(n) ?? `${name} ${n}`)
    .join(", ");

/** The bounds, and what else the space leaves out. */
export const extentText = ({ bounds, restrictions = [] }: Pick<Check, "bounds" | "restrictions">): string =>
  [boundsText(bounds), ...restrictions].filter(Boolean).join("; ");

export const STRENGTH_TEXT: Readonly<Record<Strength, string>> = {
  bounded: "up to a bound",
  "any-depth": "any depth",
  "all-inputs": "all inputs",
};

/** The flags that repeat the run of a claim, each after a space. */
export function profileFlagsText({ profile, flags = {} }: ClaimResult): string {
  if (profile !== "custom") return profile === "default" ? "" : ` --profile ${profile}`;
  return Object.entries(flags)
    .map(([name, n]) => ` --${name} ${n}`)
    .join("");
}

export function theoremsSentence({ claims }: Results): string {
  const theorems = claims.filter(({ id }) => /^(sparql|mra)-equals-/.test(id));
  const failing = theorems.filter(({ repaired }) => repaired?.verdict !== "holds");
  if (failing.length > 0) return `The repairs do not establish ${failing.map(({ id }) => id).join(", ")}.`;
  if (theorems.length < 3) return "The paper's three theorems have not all been checked in this folder.";
  if (theorems.every(({ proof }) => proof))
    return "The paper's three theorems hold, and are proved in Coq with no bound. The translations that prove them need repairs, and then keep every multiplicity.";
  return `The paper's three theorems hold up to the stated bounds. The translations that prove them need repairs, and then keep every multiplicity.`;
}

export function witnessLines(witness: Witness): string[] {
  const { input, place, reason, cycle, evidence, left, right, recovered } = witness;
  const other = recovered ?? right?.answer;
  const fields: (readonly [string, string | undefined])[] = [
    ["input", input],
    ["reason", reason && (place ? `${reason} (${place})` : reason)],
    ["cycle", cycle?.join("\n→ ")],
    ...Object.entries(evidence ?? {}),
    ["database", left?.database && (left.database.join(" ") || "empty")],
    ["expected", left?.answer && `over (${left.answer.variables.join(", ")}) ${rowsText(left.answer)}`],
    ["got", other && `over (${other.variables.join(", ")}) ${rowsText(other)}`],
  ];
  return fields.flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${value.replaceAll("\n", "\n  ")}`.split("\n"),
  );
}

/** How a construction fails as printed. "Refuted" is kept for a witness against a numbered item. */
export const FAULT_TEXT: Readonly<Record<Verdict, string>> = {
  holds: "is right",
  refuted: "is wrong on some inputs",
  diverges: "may not end",
  undefined: "has missing cases",
  incomplete: "was not decided",
};

export function evidenceText(result: ClaimResult): string {
  const { verdict, witness } = finalOutcome(result);
  if (result.refutation) return "a counterexample in Coq";
  if (result.proof?.apartFrom) return `proved in Coq, apart from ${result.proof.apartFrom}`;
  if (result.proof)
    return standingIn(result) === "holds-once-corrected" ? "proved in Coq, as corrected" : "proved in Coq";
  if (verdict === "holds") return STRENGTH_TEXT[result.strength];
  return witness ? "a witness" : "none";
}

const FAILURE_TEXT = {
  statement: "the statement is false",
  translation: "this translation breaks",
  "side check": "a side check fails",
};

export function failureText(fate: Fate): string {
  const { fails = "statement" } = fate;
  return fails === "other" ? (claimOf(fate)?.witnessShows ?? "it has a witness") : FAILURE_TEXT[fails];
}

/** Of a claim that holds. `isBrief` keeps, of what the space leaves out, only that conditions are atomic. */
export function howFarText({ theorem, apartFrom, derivedFrom, searched = [] }: Fate, isBrief = false): string {
  const [{ bounds, restrictions } = { bounds: {}, restrictions: [] }] = searched;
  if (apartFrom !== undefined) return `proved in Coq, apart from ${apartFrom}`;
  if (theorem !== undefined) return "for all inputs, proved in Coq";
  if (derivedFrom) return "as far as its two simulations";
  const extent = extentText({
    bounds,
    restrictions: restrictions.filter((text) => !isBrief || text.startsWith("atomic")),
  });
  return extent ? `up to ${extent}` : "on the listed cases";
}
