import type { FindingId } from "../../../simulations/reading.js";
import type { Expectation } from "../../stating/claim.js";
import type { Formulas } from "./notation.js";

/**
 * What a reader should make of an entry. An error is a construction or a step of a proof that is wrong; a gap is a
 * case that is missing; a clarification says what is meant; a misprint has one evident correction.
 */
export const CATEGORIES = ["error", "gap", "clarification", "misprint"] as const;
export type Category = (typeof CATEGORIES)[number];

/** How the text fails if it is taken to the letter. */
export type Kind = "wrong answer" | "no termination" | "no case" | "flawed proof" | "misprint";

/** An entry that a run checks. Whether it is there, and its witness, come from that run. In its texts, `$…$` holds TeX. */
export interface Finding {
  readonly id: FindingId;
  readonly category: Category;
  readonly kind: Kind;
  readonly place: string;
  /** Plain text, for the terminal too. */
  readonly title: string;
  readonly problem: string;
  readonly repair: string;
  readonly printed: Formulas;
  readonly corrected: Formulas;
  /** The files under src/ that hold its repair. */
  readonly code: readonly string[];
  /** By the id of a claim: what the search should find there when every other repair is on. */
  readonly expected: Readonly<Record<string, Omit<Expectation, "id">>>;
}

export const needsCorrection = ({ category }: Finding): boolean => category === "error" || category === "gap";
