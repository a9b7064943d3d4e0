import { staysEndless } from "../../steps/endless-reduction.js";
import { errorOfAConjunction, errorOfADisjunction, errorOfAnError } from "../../steps/errors-in-the-proof.js";
import { measureFalls } from "../../steps/selection-measure.js";
import type { Finding } from "../model/finding.js";
import { tex } from "../model/notation.js";

/** The reduction of filters and of selections, and the proofs about them. */
export const OF_FILTERS: readonly Finding[] = [
  {
    id: "filter-reduction-cycles",
    category: "error",
    kind: "no termination",
    place: "Definition 6.9, Lemma 6.10, Claim 2",
    title: "The filter reduction can run forever",
    problem: tex`Each of (1), (5) and (6) is valid, but applying them need not end. Both (5) and (6) bring in
      $\Error(\varphi)$, which is in general a disjunction, and rewriting that by (5) brings in the Error formulas of its
      disjuncts. To the letter, even $\vX = a \lor \vY = a \lor \vZ = a$ is never finished. Merely simplifying $\false$ away
      does not make every reduction end, however the disjuncts are grouped. Call $\psi_1 \land \psi_2$ or
      $\psi_1 \lor \psi_2$ endless if $\psi_1$ and $\psi_2$ both contain an equality, and so does the simplified Error
      formula of one of them. Its own Error formula then keeps all three disjuncts, and the disjunction of any two of
      them is endless again, so the reduction of that Error formula never ends. The example negates an endless
      condition, and (6) then brings in its Error formula.`,
    repair: tex`The disjuncts of $\Error(\varphi)$ are disjoint by Claim 1, so the paper's own Lemma 6.3 allows them
      to be split with (2), in place of (5).
      Then only the Error formulas of parts of $\varphi$, and of $\bound$, arise. The corrected translations spell the result out as
      two recursive functions, $K$ and $E$. Another way may be to add three conventions to Definition 6.9: group the
      disjuncts from the right, simplify $\false$ away, and follow the proof of Claim 2 in writing $\false$ for
      $\Error(\Error(\psi))$. The reduction then ended on every condition that we tried, but we have not proved that it always does.`,
    printed: [tex`P \FILTER \Error(\varphi) \text{ is rewritten by (5)}`, tex`\text{like any other disjunction}`],
    corrected: [
      tex`P \FILTER \Error(\varphi) \equiv`,
      tex`\quad (P \FILTER \psi_1) \UNION \cdots \UNION (P \FILTER \psi_k)`,
      tex`\text{where } \Error(\varphi) = \psi_1 \lor \dots \lor \psi_k`,
    ],
    code: ["simulations/rewriting/filter-reduction.ts", "simulations/rewriting/filter-reduction-repaired.ts"],
    expected: {
      "filter-reduction": { verdict: "diverges" },
      "filter-reducibility": { verdict: "diverges", argument: staysEndless },
      "sparql-to-datalog": { verdict: "diverges" },
      "sparql-to-mra": { verdict: "diverges" },
    },
  },
  {
    id: "conjunction-error-formula-in-proof",
    category: "error",
    kind: "flawed proof",
    place: "Claim 2, proof",
    title: "The proof uses other Error formulas than Definition 6.4",
    problem: tex`Definition 6.4 is right, but the proof takes shorter Error formulas for $\land$ and for $\lor$. That is
      why it misses that the reduction can run forever. Its formula for $\land$ is also true
      when one side is an error and the other is false, though the conjunction is then false.`,
    example: { inputs: ["$\\psi_1$", "$\\psi_2$"] },
    repair: "Use Definition 6.4, with the repaired reduction.",
    printed: [tex`\Error(\psi_1 \land \psi_2) = \Error(\psi_1) \lor \Error(\psi_2)`],
    corrected: [
      tex`\Error(\psi_1 \land \psi_2) = (\psi_1 \land \Error(\psi_2))`,
      tex`\quad {} \lor (\Error(\psi_1) \land \psi_2)`,
      tex`\quad {} \lor (\Error(\psi_1) \land \Error(\psi_2))`,
    ],
    code: ["lemmas/steps/errors-in-the-proof.ts"],
    expected: { "filter-reducibility": { verdict: "refuted", step: errorOfAConjunction } },
  },
  {
    id: "disjunction-error-formula-in-proof",
    category: "error",
    kind: "flawed proof",
    partOf: "conjunction-error-formula-in-proof",
    place: "Claim 2, proof",
    title: "The same mistake, for ∨",
    problem: tex`The proof's formula for $\lor$ misses the case in which one side is an error and the other is false.`,
    example: { inputs: ["$\\psi_1$", "$\\psi_2$"] },
    repair: "Use Definition 6.4 here too.",
    printed: [tex`\Error(\psi_1 \lor \psi_2) = \Error(\psi_1) \land \Error(\psi_2)`],
    corrected: [
      tex`\Error(\psi_1 \lor \psi_2) = (\neg\psi_1 \land \Error(\psi_2))`,
      tex`\quad {} \lor (\Error(\psi_1) \land \neg\psi_2)`,
      tex`\quad {} \lor (\Error(\psi_1) \land \Error(\psi_2))`,
    ],
    code: ["lemmas/steps/errors-in-the-proof.ts"],
    expected: { "filter-reducibility": { verdict: "refuted", step: errorOfADisjunction } },
  },
  {
    id: "connective-count-rises",
    category: "error",
    kind: "flawed proof",
    place: "Lemma 7.3, proof",
    title: "The number of connectives need not fall",
    problem: tex`The proof inducts on the number of connectives in the expression, but (8) and (9) copy subformulas
      and operands. In the example, (8) is applied once, and then (7) and (9) wherever they can be. The lemma and its construction are right.`,
    repair: "Induct on the selection formula, for all operands at once: a round of rewriting leaves only parts of it.",
    printed: [tex`k = \text{connectives in all of } E`],
    corrected: [tex`k = \text{connectives in } \psi \text{, for one } \sigma_\psi`],
    example: { inputs: ["$\\psi$"] },
    code: ["lemmas/steps/selection-measure.ts"],
    expected: { "atomic-selections": { verdict: "refuted", step: measureFalls } },
  },
  {
    id: "false-has-no-case",
    category: "gap",
    kind: "no case",
    place: "Definition 6.4, Table 4, §8.2.2",
    title: "No translation has a case for false",
    problem: tex`$\Error(\bound(\vX))$ is $\false$, and the appendix counts that as atomic. But the grammar of §3.2
      does not have it, and neither Table 4 nor $\gamma$ translates it.`,
    repair: "Rewrite such a filter as a difference.",
    printed: [tex`P \FILTER \false \text{ stays}`],
    corrected: [tex`P \FILTER \false \equiv P \EXCEPT P`],
    code: ["simulations/rewriting/filter-reduction.ts"],
    expected: {
      "sparql-to-datalog": { verdict: "undefined" },
      "sparql-to-mra": { verdict: "undefined" },
      "filter-reduction": { verdict: "undefined" },
    },
  },
  {
    id: "error-of-error-in-proof",
    category: "clarification",
    kind: "flawed proof",
    place: "Claim 2, proof",
    title: "Error(Error(ψ)) is false in value, but not in form",
    problem: tex`The proof writes $\false$ for $\Error(\Error(\psi))$. The two have the same value under every mapping,
      and with the proof's own shorter Error formulas the one simplifies to the other. By Definition 6.4, though, it can
      remain a compound condition, even once $\false$ is simplified away; and reducibility is about form.`,
    repair: tex`It is an equality of values. Our corrected reduction never forms $\Error(\Error(\psi))$.`,
    printed: [tex`\Error(\Error(\psi)) = \false`],
    corrected: [tex`\mu(\Error(\Error(\psi))) = \false \text{ for every } \mu`],
    code: ["lemmas/steps/errors-in-the-proof.ts"],
    expected: { "filter-reducibility": { verdict: "refuted", step: errorOfAnError } },
  },
];
