import type { FindingId } from "../../../simulations/reading.js";
import type { Expectation, Verdict } from "../../stating/claim.js";
import type { Formulas } from "./notation.js";

/**
 * What a reader should make of an entry. An error gives a wrong result, or none that ends; a gap is a case
 * that is missing; a clarification says what is meant; a misprint has one evident correction.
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
  /** The entry whose mistake this is, in a second place. The two count as one. */
  readonly partOf?: FindingId;
  /** What it stands in, if no result of the paper rests on that. */
  readonly aside?: "a remark" | "an overview";
  readonly place: string;
  /** Plain text, for the terminal too. */
  readonly title: string;
  readonly problem: string;
  readonly repair: string;
  readonly printed: Formulas;
  readonly corrected: Formulas;
  /** What to call the parts of its witness, if they are not a query and its answers directly and when translated. */
  readonly example?: {
    readonly inputs?: readonly string[];
    readonly translation?: string;
    readonly answers?: readonly [string, string];
  };
  /** The files under src/ that hold its repair. */
  readonly code: readonly string[];
  /** By the id of a claim: what the search should find there when every other repair is on. */
  readonly expected: Readonly<Record<string, Omit<Expectation, "id">>>;
}

export const needsCorrection = ({ category }: Finding): boolean => category === "error" || category === "gap";

/** One entry may be an error in one translation, and only a gap in another, which then has no result. */
export const categoryWhere = ({ category }: Finding, verdict: Verdict): Category =>
  category === "error" && verdict === "undefined" ? "gap" : category;

/** Such as "error in a proof". */
export function kindText({ category, kind, aside }: Finding): string {
  const within = kind === "flawed proof" ? "a proof" : aside;
  return within ? `${category} in ${within}` : category;
}
