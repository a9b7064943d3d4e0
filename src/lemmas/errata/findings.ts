/** What each finding is, most serious first. Whether it is there, and its witness, come from a run. */

import type { Finding } from "./finding.js";
import { FLAWED_PROOFS } from "./flawed-proofs.js";
import { MISPRINTS } from "./misprints.js";

const FAULTS: readonly Finding[] = [
  {
    id: "filter-reduction-cycles",
    kind: "no termination",
    place: "Definition 6.9, Claim 2",
    title: "The filter reduction can run forever",
    problem:
      "Rewriting a negation introduces Error(φ), which is a disjunction; rewriting that by (5) introduces new negations. On some conditions this comes back to a condition that is still being rewritten.",
    repair: "The disjuncts of Error(φ) are disjoint by Claim 1, so split them with (2) and not with (5).",
  },
  {
    id: "repeated-head-variable",
    kind: "wrong answer",
    place: "§6.2.2, §7.2",
    title: "A variable that a head repeats loses a column",
    problem:
      "Neither translation from Datalog copies a column. For the algebra no query translation can: over the printed g₂₃ of two copies of one fact, every multiplicity in a two-column answer is a multiple of 4.",
    repair:
      "In SPARQL, read the stored column once for each place. For the algebra, let g₂₃ add a relation Eq that has (c, c) once for each constant, and join with it.",
  },
  {
    id: "renaming-skips-select",
    kind: "wrong answer",
    place: "Definition A.1",
    title: "subs does not rename inside SELECT",
    problem:
      "The case for SELECT changes the list of variables and leaves the operand as it is, so the new variable comes back unbound.",
    repair: "Swap the two variables everywhere in the pattern.",
  },
  {
    id: "head-not-matched-to-call",
    kind: "wrong answer",
    place: "§7.2.2",
    title: "δ₁ does not match a rule's head to its caller",
    problem:
      "The expression for a rule keeps the variables of the rule's head, whatever the variables of the literal that calls it.",
    repair: "Rename the head's variables to the caller's, all at once.",
  },
  {
    id: "rule-renaming-captures",
    kind: "wrong answer",
    place: "§6.2.2",
    title: "Rules are not always renamed, and renaming can capture",
    problem:
      "A predicate's only rule is said to need no renaming, but it does if its head and its caller differ. And vr may give a head variable the name of another variable of the body.",
    repair: "Rename every rule, and move its other variables out of the way first.",
  },
  {
    id: "derivation-depends-on-rule-order",
    kind: "wrong answer",
    place: "§4.2",
    title: "Derivation trees depend on the order of the rules",
    problem:
      "A negative literal is tested against the trees built so far. If its predicate's rules have not been applied yet, the test passes, and the tree is never withdrawn.",
    repair: "Finish the predicates in a topological order of the dependency graph.",
  },
  {
    id: "sql-except-drops-duplicates",
    kind: "wrong answer",
    place: "Table 2",
    title: "SQL's EXCEPT drops duplicates",
    problem:
      "The paper's EXCEPT keeps every copy of a row that the right side lacks. SQL's EXCEPT keeps one, and EXCEPT ALL subtracts multiplicities.",
    repair: "Use NOT EXISTS.",
  },
  {
    id: "renaming-captures-hidden-variables",
    kind: "wrong answer",
    place: "Definition A.1",
    title: "subs captures variables that are not in scope",
    problem:
      "The new variable need only be out of scope. It may still occur in a filter or to the right of an EXCEPT, where the renamed variable then collides with it.",
    repair: "Swap the two variables everywhere, as for SELECT.",
  },
  {
    id: "naive-negation-fails-on-sets",
    kind: "wrong answer",
    place: "§6.1.2, after (3)",
    title: "Equivalence (3) fails on sets too",
    problem:
      "The text calls (1) to (3) valid under set semantics. The counterexample to (3) that follows it has nothing to do with duplicates.",
    repair: "Claim (3) only for conditions that are never an error.",
  },
  {
    id: "minus-without-attributes",
    kind: "wrong answer",
    place: "Table 1",
    title: "MINUS removes nothing when there are no attributes",
    problem:
      "MINUS needs a shared variable, so it is not the existential negation of two relations without attributes.",
    repair: "Ask for an attribute, or write EXCEPT.",
  },
  {
    id: "no-columns",
    kind: "no case",
    place: "§4.1, §6.2.2, §8.1.2",
    title: "Operands and answers without columns",
    problem:
      "An operand without columns becomes a body literal without a variable, which §4.1 forbids. In the other direction, VarQuery and AttrQuery are joins of nothing, and the marker equals a real answer.",
    repair:
      "In Datalog, add a column that holds ⊥. In SPARQL, let the marker be one empty mapping, and let h remove one copy of it.",
  },
  {
    id: "join-of-nothing",
    kind: "no case",
    place: "§8.2.2, Table 7",
    title: "Δ(∅) and Comp(ν₁, ν₂, ∅) are joins of nothing",
    problem:
      "The algebra has no join of no operands. So there is no translation for a SELECT that adds no variable, or for an AND without a shared one.",
    repair: "Leave the empty join out.",
  },
  {
    id: "false-has-no-case",
    kind: "no case",
    place: "Definition 6.4, Table 4, §8.2.2",
    title: "false is not a filter condition",
    problem:
      "Error(bound(?X)) is false, which the grammar of §3.2 does not have and which neither Table 4 nor γ translates.",
    repair: "Rewrite P FILTER false as P EXCEPT P.",
  },
  {
    id: "constants-and-repeats-in-literals",
    kind: "no case",
    place: "§6.2.2, §7.2.2",
    title: "Constants and repeated variables in a literal",
    problem:
      "gp and δ₁ take literals over variables, but a body may hold constants; and δ₁ cannot rename two attributes to one variable.",
    repair: "In SPARQL, put the constant into the triple pattern. In the algebra, select and then project.",
  },
  {
    id: "single-positive-literal",
    kind: "no case",
    place: "Lemma 4.1, Claim 3",
    title: "Normalization needs two positive literals",
    problem:
      "The construction starts from q₂. For a rule with one positive literal and some negative ones it uses q₁, which is not defined.",
    repair: "Let q₁ be the positive literal itself.",
  },
  {
    id: "missing-triple-shapes",
    kind: "no case",
    place: "§8.2.2",
    title: "Λ has 11 of the 14 shapes of triple pattern",
    problem: "There is no case for (?X, ?X, ?Y), (?X, ?Y, ?X) or (?X, ?Y, ?Y).",
    repair: "Add the three, in the manner of the others.",
  },
  {
    id: "predicate-without-facts",
    kind: "no case",
    place: "Definition 7.7",
    title: "A predicate without facts gets no relation",
    problem:
      "g₂₃ makes relations for the predicates that occur in the database, so the translated query may name a relation that is not there.",
    repair: "Make one relation for each predicate of the vocabulary.",
  },
  {
    id: "constant-only-selection",
    kind: "no case",
    place: "Table 5",
    title: "A selection between two constants",
    problem:
      "It becomes a body literal eq(c₁, c₂) without a variable, which §4.1 forbids. If it were allowed, eq(c, c) would fail whenever c is not in the database.",
    repair: "Decide the equality while translating.",
  },
  {
    id: "identity-renaming-and-flipped-equality",
    kind: "no case",
    place: "§5.2, §5.3, Table 6",
    title: "Legal expressions without a meaning or a translation",
    problem:
      "Renaming an attribute to itself breaks the precondition of subs. The syntax also allows c = A, and renaming onto an existing attribute; §5.3 gives neither a meaning.",
    repair: "Translate the first as its operand, read c = A as A = c, and call the last ill-formed.",
  },
];

export const FINDINGS: readonly Finding[] = [...FAULTS, ...FLAWED_PROOFS, ...MISPRINTS];

export function findingCalled(id: string): Finding {
  const finding = FINDINGS.find((known) => known.id === id);
  if (finding === undefined) throw new RangeError(`the finding ${id} has no description`);
  return finding;
}
