import { withCompRules } from "../../steps/comp-rules.js";
import { renamingHasAMeaning } from "../../steps/renaming-side-condition.js";
import type { Finding } from "../model/finding.js";
import { tex } from "../model/notation.js";

/** The four translations from SPARQL and from the algebra. */
export const FROM_SPARQL_AND_ALGEBRA: readonly Finding[] = [
  {
    id: "renaming-skips-select",
    category: "error",
    kind: "wrong answer",
    place: "Definition A.1, case 6",
    title: "subs leaves the old variable inside a SELECT",
    problem: tex`The case for SELECT changes the list of variables and leaves $\vX$ in the operand, so $\vY$ comes
      back unbound. Table 6 writes each stored relation as a SELECT, so this case does arise. The proof of Claim 8
      speaks of a consistent renaming, so renaming the operand too seems to be intended. In the example the
      printed $h_{31}$ has, strictly, no value; the table shows the answer without the marker. For
      $\sigma_{A = a}(\rho_{B/A}(S))$ on the same data it has one, which is empty where it should have a tuple.`,
    repair: "Exchange the two variables everywhere in the pattern. That needs no fresh variable.",
    printed: [
      tex`\subs_{\vX/\vY}(\SELECT W\, P_1) =`,
      tex`\quad \SELECT\, (W \setminus \{\vX\} \cup \{\vY\})\, P_1`,
      tex`\text{if } \vY \notin \inScope(P_1)`,
    ],
    corrected: [
      tex`\subs_{\vX/\vY}(\SELECT W\, P_1) =`,
      tex`\quad \SELECT \nu(W)\, \subs_{\vX/\vY}(P_1)`,
      tex`\nu(\vX) = \vY \text{ and } \nu(\vY) = \vX \text{, in every case}`,
    ],
    code: ["simulations/rewriting/variable-renaming.ts"],
    expected: { "variable-renaming": { verdict: "refuted" }, "mra-to-sparql": { verdict: "refuted" } },
  },
  {
    id: "no-columns",
    category: "gap",
    kind: "no case",
    place: "Tables 4 and 5, §6.2.2, §8.1.2",
    title: "No case for an operand or an answer without columns",
    problem: tex`An operand without columns becomes a body literal without a variable, which §4.1 excludes. In the
      other direction, the marker query for no variables would be the empty pattern, which §3.2 does not
      have; and its solution would equal every real one.`,
    repair: tex`In Datalog, add a place that holds $\bot$. In SPARQL, let the marker be one empty mapping, and let
      $h$ remove one copy of it.`,
    printed: [
      tex`p(\bar X) \gets p_1(), \dots`,
      tex`\VarQuery(\{X_1, \dots, X_n\}) =`,
      tex`\quad (\NULL, \NULL, \vX_1) \AND \cdots`,
      tex`h \text{ removes } \mu_{V \mapsto \NULL}`,
    ],
    corrected: [
      tex`p(\bar X) \gets p_1(U), \dots, \unull(U)`,
      tex`\VarQuery(\emptyset) =`,
      tex`\quad \SELECT \emptyset\, (\NULL, \NULL, \vX)`,
      tex`h \text{ removes one copy of } \mu_{V \mapsto \NULL}`,
    ],
    code: [
      "simulations/marker.ts",
      "simulations/sparql-to-datalog/repairs.ts",
      "simulations/mra-to-datalog/repairs.ts",
    ],
    expected: {
      "sparql-to-datalog": { verdict: "undefined" },
      "datalog-to-sparql": { verdict: "undefined" },
      "mra-to-datalog": { verdict: "undefined" },
      "mra-to-sparql": { verdict: "undefined" },
    },
  },
  {
    id: "missing-triple-shapes",
    category: "gap",
    kind: "no case",
    place: "§8.2.2",
    title: "Λ has 11 of the 14 shapes of triple pattern",
    problem: "The three shapes in which one variable stands twice and another once are left out.",
    repair: "Add them, in the manner of the others.",
    printed: [tex`\text{no case for } (\vX, \vX, \vY) \text{,}`, tex`(\vX, \vY, \vX) \text{ or } (\vX, \vY, \vY)`],
    corrected: [
      tex`\Lambda(\vX, \vX, \vY) =`,
      tex`\quad \pi_{X,Y}(\rho_{O/Y}(\rho_{S/X}(\sigma_{S=P}(\Trip))))`,
      tex`\Lambda(\vX, \vY, \vX) =`,
      tex`\quad \pi_{X,Y}(\rho_{P/Y}(\rho_{S/X}(\sigma_{S=O}(\Trip))))`,
      tex`\Lambda(\vX, \vY, \vY) =`,
      tex`\quad \pi_{X,Y}(\rho_{P/Y}(\rho_{S/X}(\sigma_{P=O}(\Trip))))`,
    ],
    code: ["simulations/sparql-to-mra/triple-patterns.ts"],
    expected: { "sparql-to-mra": { verdict: "undefined" } },
  },
  {
    id: "constant-only-selection",
    category: "gap",
    kind: "no case",
    place: "Table 5",
    title: "No case for a selection between two constants",
    problem: tex`§5.2 allows the formula $c_1 = c_2$. The row for selections would make it a body literal without a
      variable, which §4.1 excludes. If that were allowed, $\eq(c, c)$ would fail whenever $c$ is not in
      the database.`,
    repair: "Decide the equality while translating.",
    printed: [tex`\text{a row for } \sigma_{A = B} \text{, and none for } \sigma_{c_1 = c_2}`],
    corrected: [
      tex`q_0(\bar A_1) \gets q_1(\bar A_1) \quad \text{if } c_1 = c_2`,
      tex`q_0(\bar A_1) \gets q_1(\bar A_1), \neg q_1(\bar A_1) \quad \text{if not}`,
    ],
    code: ["simulations/mra-to-datalog/repairs.ts"],
    expected: { "mra-to-datalog": { verdict: "undefined" } },
  },
  {
    id: "identity-renaming-and-flipped-equality",
    category: "clarification",
    kind: "no case",
    place: "§5.2",
    title: "Renaming has the usual side condition",
    problem: tex`The syntax allows $\rho_{A/B}(E_1)$ where $B$ is another attribute of $E_1$. A tuple would then have
      two values for $B$. The paper itself excludes this where it renames, as in Definition A.1.`,
    repair: "The condition holds throughout.",
    printed: [tex`A \in \widehat{E}_1 \text{ and } B \in \mathbf{A}`],
    corrected: [tex`A \in \widehat{E}_1 \text{ and } B \notin \widehat{E}_1 \setminus \{A\}`],
    code: ["lemmas/steps/renaming-side-condition.ts"],
    expected: { "mra-to-sparql": { verdict: "undefined", step: renamingHasAMeaning } },
  },
  {
    id: "comp-defined-twice",
    category: "clarification",
    kind: "flawed proof",
    place: "Claim 4, proof",
    title: "comp is stored, and needs no rules",
    problem: tex`The proof lists rules for $\comp$. They describe the very facts that $g_{12}$ stores. Put into the
      program, they would make $\comp$ both stored and derived, which §4.1 excludes.`,
    repair: "Read them as a description, and leave them out, as Table 4 does.",
    printed: [tex`\comp(X, X, X) \gets \term(X) \text{ and three more}`],
    corrected: [tex`\comp(t, t, t) \in g_{12}(G) \text{ and so on}`],
    code: ["lemmas/steps/comp-rules.ts"],
    expected: { "sparql-to-datalog": { verdict: "undefined", step: withCompRules } },
  },
];
