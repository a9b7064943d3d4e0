import { sparql } from "../semantics/language.js";
import { filterReduction as reduce } from "../simulations/rewriting/filter-reduction.js";
import { isAtomic } from "../syntax/formula.js";
import { type Pattern, subpatterns } from "../syntax/pattern.js";
import { conjunctionRewriting } from "./conjunction-rewriting.js";
import { disjointDisjunction } from "./disjoint-disjunction.js";
import { disjunctionRewriting } from "./disjunction-rewriting.js";
import { paperClaim } from "./errata/all-findings.js";
import { errorFormulaDisjuncts } from "./error-formula-disjuncts.js";
import { reductionInduction } from "./induction/reduction-induction.js";
import { negationRewriting } from "./negation-rewriting.js";
import { patterns } from "./stating/domains.js";
import { type Rewriting, rewrites, rewritingLaw } from "./stating/rewriting-law.js";
import { onGraphs, plainGraphs, type Tiers } from "./stating/tiers.js";
import { onEndlessFilters } from "./steps/endless-reduction.js";

export const hasAtomicFilters = (pattern: Pattern): boolean =>
  [...subpatterns(pattern)].every((p) => p.kind !== "filter" || isAtomic(p.condition));

const reduction: Rewriting<Pattern> = {
  place: "Definition 6.9",
  language: sparql,
  rewrite: reduce,
  form: "free of connectives",
  hasForm: hasAtomicFilters,
};

const oneByOne = plainGraphs({ operators: 1, connectives: 1, variables: 1, constants: 0, facts: 2 });

// With one operator, it takes a second variable for a condition to meet an unbound one.
const tiers: Tiers = {
  unrepaired: [oneByOne, onGraphs({ operators: 1, connectives: 1, variables: 1, constants: 1 })],
  quick: [oneByOne, onGraphs({ operators: 1, connectives: 1, variables: 2, constants: 1 })],
  default: [onGraphs({ operators: 1, connectives: 2, variables: 2, constants: 0 })],
  deep: [
    onGraphs({ operators: 2, connectives: 1, variables: 2, constants: 0 }),
    onGraphs({ operators: 1, connectives: 2, variables: 2, constants: 1 }),
  ],
};

export const filterReduction = paperClaim({
  id: "filter-reduction",
  title: "Reducing filters to atomic conditions",
  source: ["Lemma 6.10", "Definition 6.9"],
  statement:
    "Applying the rewritings for $\\land$, $\\lor$ and $\\neg$ for as long as possible turns any pattern into an equivalent one whose filter conditions are atomic.",
  corrected:
    "The corrected reduction splits each $\\Error(\\varphi)$ by (2), in place of (5), and writes a filter by $\\false$ as a difference. It turns any pattern into an equivalent one whose filter conditions are atomic.",
  uses: [conjunctionRewriting, disjunctionRewriting, negationRewriting, disjointDisjunction, errorFormulaDisjuncts],
  laws: [
    rewritingLaw(reduction, { forAll: patterns, tiers, reaches: ["K of Definition 6.9"] }),
    onEndlessFilters("answers", (reading) => rewrites(reduction, reading)),
  ],
  induction: reductionInduction,
});
