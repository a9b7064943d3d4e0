import { divisibility } from "../../steps/divisibility.js";
import type { Finding } from "../model/finding.js";
import { tex } from "../model/notation.js";

/** The normal form of Datalog, and the two translations from it. */
export const FROM_DATALOG: readonly Finding[] = [
  {
    id: "repeated-head-variable",
    category: "error",
    kind: "wrong answer",
    place: "§6.2.2, §7.2",
    title: "A variable that a head repeats loses a column",
    problem: tex`§4.1 allows a head such as $q(X, X)$, and neither translation from Datalog copies a column: $\vr$ can
      give $X$ only one new name, and $\delta_2$ gives it one attribute. For SPARQL this is a gap: $\vr$ is
      undefined here, and the witness uses our readings of $\vr$ and $h_{21}$. For the algebra, no other $f_{23}$
      would do if both $g_{23}$ and $h_{23}$ stay as printed. Over $g_{23}$ of two copies of $r(a)$, every
      multiplicity in an answer with two columns is a multiple of 4, and $h_{23}$ keeps columns and
      multiplicities; but $q(X, X) \gets r(X)$ has multiplicity 2.`,
    repair: tex`In SPARQL, read the stored column once for each of its new names. For the algebra, let $g_{23}$ add a
      relation $\Eq$, and copy a column by joining with it.`,
    printed: [
      tex`\vr \text{ renames } Y_i \text{ to } X_i`,
      tex`g_{23}(D) = \{r_1, \dots, r_n\}`,
      tex`E_i = \delta_2(r_i, \Pi)`,
    ],
    corrected: [
      tex`Y \text{ becomes } \{X_i \mid Y_i = Y\} \text{, read by}`,
      tex`\quad (\vY, \alpha_j, \vX_i) \text{ for each of them}`,
      tex`g_{23}(D) = \{r_1, \dots, r_n, \Eq\}`,
      tex`\Eq = \{(c, c) \mid c \text{ occurs in } D\}`,
      tex`E_i \bowtie \rho_{A_1/X_j}(\rho_{A_2/X_k}(\Eq))`,
      tex`\quad \text{if } Y_k \text{ repeats } Y_j`,
    ],
    code: ["simulations/datalog-to-sparql/repairs.ts", "simulations/datalog-to-mra/repairs.ts"],
    expected: {
      "datalog-to-mra": { verdict: "refuted", argument: divisibility },
      "datalog-to-sparql": { verdict: "refuted" },
    },
  },
  {
    id: "head-not-matched-to-call",
    category: "gap",
    kind: "wrong answer",
    place: "§7.2.2",
    title: "δ₁ does not rename a rule's head for its caller",
    problem: tex`The expression for a rule keeps the variables of the rule's head, whatever the variables of the
      literal that calls it. §6.2.2 has $\vr$ for this, and the proof of Claim 7 takes the names to agree,
      but $\delta_1$ has no such step.`,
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
    place: "§6.2.2, the note that ends gp",
    title: "A predicate's only rule needs renaming too",
    problem: tex`The note says that a single rule needs no renaming. It does if its head and its caller have different
      variables, as in the paper's own example of $\vr$. The general case of $\gp$ is right, and so is
      $\vr$, which avoids capture in that example. The witness uses $h_{21}$ as our readings extend it. With
      $q(X, Y) \gets r(X, Y)$ and the goal $q(Y, X)$ no extension is needed, and the two values are exchanged.`,
    repair: "Drop the note.",
    printed: [tex`\gp(L, \Pi) = T(R_1)`],
    corrected: [tex`\gp(L, \Pi) = T(\vr(R_1, L))`],
    code: ["simulations/datalog-to-sparql/repairs.ts"],
    expected: { "datalog-to-sparql": { verdict: "refuted" } },
  },
  {
    id: "constants-and-repeats-in-literals",
    category: "gap",
    kind: "no case",
    place: "§6.2.2, §7.2.2",
    title: "Constants and repeated variables in a literal",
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
    repair: "Make a relation for each predicate of the vocabulary of §4.1, empty if need be.",
    printed: [tex`g_{23}(M) = \{\psi(M_p) \mid p \text{ occurs in } M\}`],
    corrected: [tex`g_{23}(M) = \{\psi(M_p) \mid p \text{ is in the vocabulary}\}`],
    code: ["simulations/datalog-to-mra/repairs.ts"],
    expected: { "datalog-to-mra": { verdict: "undefined" } },
  },
];
