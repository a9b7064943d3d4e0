/** Entries that no run checks. In their texts, `$…$` holds TeX. */
import { tex } from "./model/notation.js";

export interface Remark {
  readonly id: string;
  readonly place: string;
  readonly title: string;
  readonly text: string;
}

/** Clarifications that a model found by reading. */
export const REMARKS: readonly Remark[] = [
  {
    id: "simulations-are-unconstrained",
    place: "Definition 2.3",
    title: "The content of a theorem is in its translations",
    text: tex`The definition asks nothing of $f$, $g$ and $h$, so $h$ could decode a query and a database and evaluate
      the one on the other. The paper's own translations do nothing of the kind. This is why the checks here are about
      the paper's own functions, as printed and as repaired, and why we prove each theorem by naming its functions.`,
  },
  {
    id: "subtrees-are-copied",
    place: "§4.2",
    title: "A derivation tree has its own copy of each subtree",
    text: tex`The nodes of a rule's tree are the union of those of its subtrees. One subtree can serve twice, as in
      Figure 3, which draws it twice; so the union is a disjoint one.`,
  },
  {
    id: "variables-are-those-in-scope",
    place: "Table 4",
    title: "The variables of a pattern are those in its scope",
    text: tex`The caption says that $\bar P$ lists the variables of $P$. A variable that a SELECT hides must not be among
      them, and the row for SELECT agrees. So $\bar P$ is $\inScope(P)$.`,
  },
  {
    id: "renamings-are-fresh-and-disjoint",
    place: "Table 4",
    title: "The two renamings for AND are fresh and disjoint",
    text: tex`The row for AND asks only that $\nu_1$ and $\nu_2$ have different ranges. They must be one-to-one, with ranges
      that have no variable in common with each other or with the operands. §8.2.2 asks just that of the same renamings
      in the algebra.`,
  },
  {
    id: "negative-children",
    place: "Claim 3, proof",
    title: "Negative literals add no subtree",
    text: tex`The proof gives a tree one child for each negative literal, and §4.2 gives it none. Such a child is a
      leaf that the substitution determines, so the number of trees is the same.`,
  },
];

/** An entry that was wrong, or that said too much. Its address stays, in the errata and on the page of its claim. */
export interface Withdrawn {
  readonly id: string;
  readonly claim: string;
  readonly reason: string;
}

export const WITHDRAWN: readonly Withdrawn[] = [
  {
    id: "naive-negation-fails-on-sets",
    claim: "naive-negation",
    reason: "The paper speaks of set relational algebra there, and says itself that (3) fails in three-valued logic.",
  },
  {
    id: "printed_claim_5_is_wrong",
    claim: "datalog-to-sparql",
    reason:
      "This theorem of ours took an optional remark for a part of f₂₁. The theorem an_only_rule_needs_renaming is about the remark alone.",
  },
  {
    id: "join-of-nothing",
    claim: "sparql-to-mra",
    reason: "A join of nothing is the unit, and Example 8.11 leaves it out.",
  },
  {
    id: "renaming-captures-hidden-variables",
    claim: "variable-renaming",
    reason: "The paper uses subs only on translations of the algebra, and the witness was none.",
  },
  {
    id: "renaming-reuses-predicate-in-proof",
    claim: "mra-to-datalog",
    reason: "The proof does not sort the attributes there; at most a subscript is dropped, which is a slip of wording.",
  },
  {
    id: "disjoint-taken-as-exhaustive",
    claim: "disjoint-disjunction",
    reason: "It is a slip of wording, and no fault in the proof.",
  },
  { id: "misprint-example-8-9", claim: "worked-examples", reason: "Only a name differs, which is a slip of wording." },
];
