/** The paper's numbered items. Each belongs to the `source` of a claim, or is listed here with a reason. */

export const PAPER = {
  title: "Multiset semantics in SPARQL, Relational Algebra and Datalog",
  authors: "Renzo Angles, Claudio Gutierrez and Daniel Hernández",
  doi: "10.1177/22104968261439426",
  /** Of the LaTeX source of the authors' preprint, which is the text that we checked. */
  sha256: "50f602bed16112e7d4830d643ccb9565335864cf8e293bec5ddcc975804041ed",
} as const;

/** It goes wherever the paper is named for citing, with the digest after it. */
export const WHAT_WAS_CHECKED =
  "We checked the authors' preprint, and not the published version, which may differ in its text and its numbers.";

const NUMBERS: Readonly<Record<string, string>> = {
  Definition: "2.2 2.3 3.2 6.1 6.4 6.9 6.12 6.13 6.15 6.18 6.20 7.1 7.4 7.5 7.7 7.9 7.10 8.1 8.4 8.6 8.8 8.10 8.12 A.1",
  Lemma: "3.3 4.1 6.3 6.5 6.7 6.8 6.10 6.14 6.21 7.3 7.6 7.11 8.7 8.13",
  Theorem: "6.22 7.12 8.14",
  Claim: "1 2 3 4 5 6 7 8 9",
  Equation: "(1) (2) (3) (4) (5) (6) (7) (8) (9)",
  Table: "1 2 3 4 5 6 7 8 9",
  Figure: "1 2 3 4 5 6",
  Example: "2.1 3.1 3.4 6.2 6.6 6.11 6.16 6.17 6.19 7.2 7.8 8.2 8.3 8.5 8.9 8.11",
};

export const NUMBERED_ITEMS: readonly string[] = Object.entries(NUMBERS).flatMap(([kind, numbers]) =>
  numbers.split(" ").map((number) => `${kind} ${number}`),
);

export const NOT_CHECKED: Readonly<Record<string, string>> = {
  "Figure 5": "A schematic pair of trees in the proof of Claim 3; it has no concrete rule or result.",
  "Figure 6": "The same, for a rule with negation.",
};
