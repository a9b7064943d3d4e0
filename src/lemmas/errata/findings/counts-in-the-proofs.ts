import { sparqlToDatalog } from "../../../simulations/sparql-to-datalog/index.js";
import { sparqlToMra } from "../../../simulations/sparql-to-mra/index.js";
import { countOfADerivedFact, countOfASelect } from "../../steps/counts-in-the-proofs.js";
import type { Finding } from "../model/finding.js";
import { tex } from "../model/notation.js";

/** The formulas for cardinalities in the proofs of the simulations. */
export const OF_THE_COUNTS: readonly Finding[] = [
  {
    id: "misprint-count-for-negation",
    category: "misprint",
    kind: "misprint",
    place: "Claims 5 and 7, proofs",
    title: "The count for a negation rule omits the negated literal",
    problem: tex`If another rule derives $\theta$, the formula for its cardinality also counts the copies of $p_3$, even
      when $p_4$ holds. Its one summand for each form of rule stands for any number of them. The first half of
      the case has the condition on $p_4$, and both sides of the equation omit it alike, so the argument is not affected.`,
    repair: tex`Sum over all rules for $q$, and give a negation rule its condition, on both sides of the equation.
      Below, $c(\theta, p)$ is the cardinality of $\theta$ in the answer for the literal of $p$.`,
    printed: [
      tex`c(\theta, q) = \textstyle\sum_{\theta'} c(\theta', p)`,
      tex`\quad {} + c(\theta_1, p_1) \times c(\theta_2, p_2)`,
      tex`\quad {} + c(\theta, p_3)`,
    ],
    corrected: [
      tex`c(\theta, q) \text{ has a summand for each rule.}`,
      tex`\text{That of a negation rule is } c(\theta, p_3)`,
      tex`\text{if } c(\theta, p_4) = 0 \text{, and otherwise } 0.`,
    ],
    code: ["lemmas/steps/counts-in-the-proofs.ts"],
    expected: {
      "datalog-to-sparql": { verdict: "refuted", step: countOfADerivedFact },
      "datalog-to-mra": { verdict: "refuted", step: countOfADerivedFact },
    },
  },
  {
    id: "misprint-sum-for-select",
    category: "misprint",
    kind: "misprint",
    place: "Claims 4 and 9, proofs",
    title: "The sum for SELECT is empty if a variable is out of scope",
    problem: tex`For $Q = \SELECT W\, P$ the sum is over the answers $\theta'$ for $P$ whose restriction to $W$ is
      $\theta$. If $W$ has a variable that is not in the scope of $P$, then $\theta$ sends it to $\bot$ and no $\theta'$
      has it, so the sum is empty. The first half of the case compares the two rightly, and the sums over
      SPARQL mappings that end it are right.`,
    repair: tex`Compare $\theta'$ and $\theta$ only on the variables that both have. In Claim 9, do the same for the
      tuples $t'$ and $t$.`,
    printed: [tex`\theta'|_{\inScope(Q)} = \theta`],
    corrected: [tex`\theta'|_V = \theta|_V \text{,}`, tex`\text{where } V = \inScope(Q) \cap \inScope(P)`],
    code: ["lemmas/steps/counts-in-the-proofs.ts"],
    expected: {
      "sparql-to-datalog": { verdict: "refuted", step: countOfASelect(sparqlToDatalog) },
      "sparql-to-mra": { verdict: "refuted", step: countOfASelect(sparqlToMra) },
    },
  },
];
