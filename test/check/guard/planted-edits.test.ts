/** Wrong edits that show only on inputs past the small tiers. Each must turn the quick guard red, and cost its claim the label. */
import { expect, test } from "vitest";
import { buildWith } from "../../support/changed-build.js";
import { bagcheck, ROOT } from "../../support/cli.js";

test.each([
  {
    edit: "a predicate's union keeps only its first two rules",
    file: "src/simulations/datalog-to-mra/printed.js",
    before: "rules.reduceRight(",
    after: "rules.slice(0, 2).reduceRight(",
    claim: "datalog-to-mra",
    tied: "f23",
  },
  {
    edit: "Lemma 4.1 drops the fourth positive literal",
    file: "src/simulations/rewriting/datalog-normal-form.js",
    before: "= positives(r);",
    after: "= positives(r).filter((_, i) => i !== 3);",
    claim: "datalog-normal-form",
    tied: "normalize_program",
  },
  {
    edit: "Table 6 turns ¬(a ∧ b) into ¬a ∧ ¬b",
    file: "src/simulations/mra-to-sparql/printed.js",
    before: "mapAtoms(psi,",
    after:
      'mapAtoms(psi.kind === "not" && psi.operand.kind === "and" ? and(not(psi.operand.left), not(psi.operand.right)) : psi,',
    claim: "mra-to-sparql",
    tied: "f31",
  },
  {
    edit: "gp's memo takes calls that agree in one place for the same",
    file: "src/simulations/datalog-to-sparql/index.js",
    before: "a.places.every(",
    after: "a.places.some(",
    claim: "datalog-to-sparql",
    tied: "f21",
  },
  {
    edit: "the filter reduction turns ¬(a ∨ b) into ¬a for equalities",
    file: "src/simulations/rewriting/filter-reduction-repaired.js",
    before: "negated(reduced(operand))",
    after:
      'negated(reduced(operand.kind === "or" && [operand.left, operand.right].every((a) => a.kind === "equal" && a.right.text !== "true") ? operand.left : operand))',
    claim: "filter-reduction",
    tied: "reduce_filters",
  },
  {
    edit: "colours stops at three copies",
    file: "src/semantics/weights.js",
    before: "return copies;",
    after: "return copies.slice(0, 3);",
    claim: "mra-to-sparql",
    tied: "g31",
  },
])("$edit", ({ file, before, after, claim, tied }) => {
  const main = buildWith(file, before, after);
  const { status, stdout } = bagcheck(["verify", claim, "--check", "--profile", "quick"], ROOT, main);
  expect(status).toBe(1);
  expect(stdout).toContain(`${claim} has changed`);
  expect(stdout).toMatch(
    new RegExp(`no longer proved: ${tied} differs from Coq's on \\d+ of \\d+ cases, such as\\n +\\S`),
  );
  expect(stdout).not.toContain("proved in Coq");
});
