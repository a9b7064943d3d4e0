import type { Finding } from "./finding.js";

/** Faults in the proofs of statements that survive. */
export const FLAWED_PROOFS: readonly Finding[] = [
  {
    id: "conjunction-error-formula-in-proof",
    kind: "flawed proof",
    place: "Claim 2",
    title: "The proof uses another Error formula for ∧",
    problem:
      "It takes Error(φ₁) ∨ Error(φ₂), which is also true when one side is an error and the other false. The conjunction is then false.",
    repair: "Use Definition 6.4, with the repaired reduction.",
  },
  {
    id: "disjunction-error-formula-in-proof",
    kind: "flawed proof",
    place: "Claim 2",
    title: "The proof uses another Error formula for ∨",
    problem: "It takes Error(φ₁) ∧ Error(φ₂), which misses the case in which one side is an error and the other false.",
    repair: "Use Definition 6.4, with the repaired reduction.",
  },
  {
    id: "connective-count-rises",
    kind: "flawed proof",
    place: "Lemma 7.3",
    title: "The number of connectives need not fall",
    problem: "The proof inducts on the number of connectives in the expression, but (8) and (9) copy subformulas.",
    repair: "Induct on the size of the formula: each round leaves only its proper parts.",
  },
  {
    id: "comp-defined-twice",
    kind: "flawed proof",
    place: "Claim 4",
    title: "comp is both stored and derived",
    problem: "The proof adds rules for comp, whose facts g₁₂ stores already. Each compatible pair would count twice.",
    repair: "Leave the rules out, as Table 4 does.",
  },
  {
    id: "renaming-reuses-predicate-in-proof",
    kind: "flawed proof",
    place: "Claim 6",
    title: "The proof renames by changing the goal alone",
    problem:
      "It keeps the operand's predicate and gives the goal the new attributes. Places are in lexicographical order, which a renaming can change.",
    repair: "Use the rule of Table 5.",
  },
  {
    id: "disjoint-taken-as-exhaustive",
    kind: "flawed proof",
    place: "Lemma 6.3",
    title: "Disjoint conditions may both fail",
    problem: "The proof says that one of two disjoint conditions is true when the other is not.",
    repair: "It needs only the converse: when one is true, the other is not.",
  },
];
