import { divisibility } from "../../steps/divisibility.js";
import { withoutRenaming } from "../../steps/only-rule.js";
import type { Finding } from "../model/finding.js";
import { tex } from "../model/notation.js";

/** The normal form of Datalog, and the two translations from it. */
export const FROM_DATALOG: readonly Finding[] = [
  {
    id: "repeated-head-variable",
    category: "error",
    kind: "wrong answer",
    place: "§7.2; a gap in §6.2.2",
    title: "A head that repeats a variable needs a copied column",
    problem: tex`§4.1 allows a head such as $q(X, X)$. With the goal $q(X, Y)$, one column of the data must then be
      copied. For SPARQL this is only a gap: $\vr$ would have to give $X$ two new names, and is undefined. For the
      algebra the answer is wrong, since $\delta_2$ gives $X$ one attribute, and no renaming can add a second. And no other $f_{23}$ would do while both
      $g_{23}$ and $h_{23}$ stay as printed. To see this, take two copies of $r(a)$. Every multiplicity in a relation with two
      attributes that the algebra makes of them is a multiple of 4, but $q(X, X) \gets r(X)$ gives the multiplicity 2.`,
    repair: tex`In SPARQL, read the stored column once for each of its new names. For the algebra, let $g_{23}$ add a
      relation $\Eq$, and copy a column by joining with it.`,
    printed: [
      tex`\vr \text{ renames } Y_i \text{ to } X_i`,
      tex`g_{23}(D) = \{r_1, \dots, r_n\}`,
      tex`E_i = \delta_2(r_i, \Pi)`,
    ],
    corrected: [
      tex`Y \text{ becomes } \{X_i \mid Y_i = Y\} \text{, read by}`,
      tex`\quad ({?U}, \alpha_j, \vX_i) \text{ for each of them}`,
      tex`g_{23}(D) = \{r_1, \dots, r_n, \Eq\}`,
      tex`\Eq = \{(c, c) \mid c \text{ occurs in } D\}`,
      tex`E_i \bowtie \rho_{A_1/X_j}(\rho_{A_2/X_k}(\Eq))`,
      tex`\quad \text{if } Y_k \text{ repeats } Y_j`,
    ],
    code: ["simulations/datalog-to-sparql/repairs.ts", "simulations/datalog-to-mra/repairs.ts"],
    expected: {
      "datalog-to-mra": { verdict: "refuted", argument: divisibility },
      "datalog-to-sparql": { verdict: "undefined" },
    },
  },
  {
    id: "head-not-matched-to-call",
    category: "error",
    kind: "wrong answer",
    place: "§7.2.2",
    title: "δ₁ does not rename a rule's head for its caller",
    problem: tex`The expression for a rule keeps the variables of the rule's head, whatever the variables of the
      literal that calls it. §6.2.2 has $\vr$ for this, and the proof of Claim 7 takes the names to agree.
      So the step seems to be intended, but $\delta_1$ does not have it.`,
    repair: "Rename the head's variables to the caller's, all at once.",
    printed: [tex`\delta_1(p(X_1, \dots, X_n), \Pi) = E_1 \cup \dots \cup E_m`, tex`E_i = \delta_2(r_i, \Pi)`],
    corrected: [
      tex`E_i = \rho_{Y_1/X_1, \dots, Y_n/X_n}(\delta_2(r_i, \Pi))`,
      tex`\text{where } r_i \text{ has the head } p(Y_1, \dots, Y_n)`,
    ],
    code: ["simulations/datalog-to-mra/repairs.ts"],
    expected: { "datalog-to-mra": { verdict: "refuted" } },
  },
  {
    id: "rule-renaming-captures",
    category: "error",
    kind: "wrong answer",
    aside: "a remark",
    place: "§6.2.2, after gp",
    title: "An optional shortening of gp skips a renaming that is needed",
    problem: tex`The remark says that $\gp$ can be shortened if a predicate has one rule, since that needs no renaming.
      But the renaming is needed if the rule's head and its caller differ in their variables,
      as in the paper's own example of $\vr$. The
      definition itself always renames, so neither $f_{21}$ nor Claim 5 is affected.`,
    repair: "Keep the renaming, or drop the remark.",
    example: { translation: "Shortened translation", answers: ["By the semantics", "With the shortening"] },
    printed: [tex`\gp(L, \Pi) = T(R_1)`],
    corrected: [tex`\gp(L, \Pi) = T(\vr(R_1, L))`],
    code: ["simulations/datalog-to-sparql/repairs.ts"],
    expected: { "datalog-to-sparql": { verdict: "refuted", step: withoutRenaming } },
  },
  {
    id: "constants-and-repeats-in-literals",
    category: "gap",
    kind: "no case",
    place: "§6.2.2, §7.2.2",
    title: "No case for a constant or a repeated variable in a literal",
    problem: tex`$\gp$ and $\delta_1$ are defined on literals over variables, but a body may hold constants. And
      $\delta_1$ cannot rename two attributes to one variable.`,
    repair: "In SPARQL, put the constant into the triple pattern. In the algebra, select and then project.",
    printed: [tex`L = p(X_1, \dots, X_n)`],
    corrected: [
      tex`L = p(t_1, \dots, t_n)`,
      tex`\gp \text{ reads } (\vY, \alpha_i, t_i)`,
      tex`\delta_1(L, \Pi) = \pi_{\var(L)}(\sigma_\psi(\delta_1(p(\bar Z), \Pi)))`,
      tex`Z_i = t_i \text{ where a variable first stands;}`,
      tex`\text{any other } Z_i \text{ is fresh, and } \psi \text{ says } Z_i = t_i`,
    ],
    code: ["simulations/datalog-to-sparql/repairs.ts", "simulations/datalog-to-mra/repairs.ts"],
    expected: { "datalog-to-sparql": { verdict: "undefined" }, "datalog-to-mra": { verdict: "undefined" } },
  },
  {
    id: "single-positive-literal",
    category: "gap",
    kind: "no case",
    place: "Lemma 4.1, proof; Claim 3",
    title: "Normalization starts from two positive literals",
    problem: tex`The rules start at $q^A_2$. With one positive literal and some negative ones they use $q^A_1$, which
      is not defined.`,
    repair: "Let it be the positive literal itself.",
    printed: [tex`r^B_0(\bar Y_m) \gets q^A_m(\bar Y_m)`],
    corrected: [tex`r^B_0(\bar Y_1) \gets A_1 \quad \text{if } m = 1`],
    code: ["simulations/rewriting/datalog-normal-form.ts"],
    expected: {
      "datalog-normal-form": { verdict: "undefined" },
      "datalog-to-sparql": { verdict: "undefined" },
      "datalog-to-mra": { verdict: "undefined" },
    },
  },
  {
    id: "predicate-without-facts",
    category: "gap",
    kind: "no case",
    place: "Definition 7.7",
    title: "A predicate without facts gets no relation",
    problem: tex`$g_{23}$ makes relations for the predicates that occur in the database. A query may read one that
      does not, as in Example 6.19, and its translation then names a relation that is not there.`,
    repair: tex`Make a relation, empty if need be, for each predicate of $\tau$, the vocabulary over which §4.2 defines
      the language. We read $\tau$ as declared beforehand: it may list more than the vocabulary of one database, which by
      §4.1 has only the predicates that occur in its facts.`,
    printed: [tex`g_{23}(M) = \{\psi(M_p) \mid p \text{ occurs in } M\}`],
    corrected: [tex`g_{23}(M) = \{\psi(M_p) \mid p \text{ is a predicate of } \tau\}`],
    code: ["simulations/datalog-to-mra/repairs.ts"],
    expected: { "datalog-to-mra": { verdict: "undefined" } },
  },
];
