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

test.each([
  [
    "a product loses precision",
    "semantics/weights",
    "=> a * b,",
    "=> BigInt(Number(a) * Number(b)),",
    "mra-to-datalog",
  ],
  [
    "a difference sees 1,000 rows",
    "semantics/bag",
    "of entriesOver(bag, columns))",
    "of entriesOver(bag, columns).slice(0, 1000))",
    "mra-to-datalog",
  ],
  [
    "colours stops at 1,000 copies",
    "semantics/weights",
    "return copies;",
    "return copies.slice(0, 1000);",
    "mra-to-sparql",
  ],
  [
    "constants are known by their first 128 characters",
    "syntax/constant",
    "interned.get(text)",
    "interned.get(text) ?? (text.length > 128 ? [...interned.values()].find((c) => c.text.startsWith(text.slice(0, 128))) : undefined)",
    "mra-to-datalog",
  ],
  [
    "an IRI is made of a normalized name",
    "simulations/reserved",
    "encodeURIComponent(name)",
    "encodeURIComponent(name.normalize())",
    "datalog-to-sparql",
  ],
  [
    "OPTIONAL sees 100 partners",
    "semantics/standard-sparql",
    "of partnersOf(mine))",
    "of partnersOf(mine).slice(0, 100))",
    "standard-operators",
  ],
  [
    "OPTIONAL sees 16 partners, which makes the engines disagree",
    "semantics/standard-sparql",
    "of partnersOf(mine))",
    "of partnersOf(mine).slice(0, 16))",
    "standard-operators",
  ],
  [
    "three unbound variables get a case",
    "simulations/rewriting/standard-operators",
    "subsets(unsure).map",
    "subsets(unsure.slice(0, 3)).map",
    "standard-operators",
  ],
  [
    "!bound in a conjunction counts as bound",
    "simulations/rewriting/standard-operators",
    "[phi.variable]) : operand)",
    '[phi.variable]) : phi.kind === "and" ? unite(operand, namesOf([phi.left, phi.right].flatMap((c) => (c.operand ?? c).variable ?? []))) : operand)',
    "standard-operators",
  ],
  [
    "a join samples 1,000 rows for unbound variables",
    "semantics/join",
    "bag.entries.every(",
    "bag.entries.slice(0, 1000).every(",
    "sparql-to-mra",
  ],
  [
    "a large difference compares fewer columns",
    "semantics/operators",
    "unless(a, b, unite(a.columns, b.columns))",
    "unless(a, b, b.entries.length > 1000 ? b.columns : unite(a.columns, b.columns))",
    "sparql-to-mra",
  ],
  [
    "a large negation is a difference",
    "semantics/datalog",
    "ops.antijoin(matches,",
    'ops[matches.entries.length > 1000 ? "except" : "antijoin"](matches,',
    "datalog-to-mra",
  ],
  [
    "MINUS tests eight shared variables",
    "simulations/rewriting/standard-operators",
    "shared.map((x)",
    "shared.slice(0, 8).map((x)",
    "standard-operators",
  ],
  [
    "gp's memo joins the texts of a call",
    "simulations/datalog-to-sparql/index",
    "const sameCall = (a, b) =>",
    'const keyOf = (c) => c.places.flat().map((t) => t.text ?? "?" + t).join(""); const sameCall = (a, b) => keyOf(a) === keyOf(b) ||',
    "datalog-to-sparql",
  ],
  [
    "a literal keeps 16 conditions",
    "simulations/datalog-to-mra/repairs",
    "chain(conditions,",
    "chain(conditions.slice(0, 16),",
    "datalog-to-mra",
  ],
  [
    "a large graph gets no ⊥ in Comp",
    "simulations/sparql-to-mra/printed",
    "(a) => [",
    "(a) => graph.entries.length > 1000 ? [[a, a, a]] : [",
    "sparql-to-mra",
  ],
  [
    "a wide join takes names that are in use",
    "simulations/sparql-to-datalog/printed",
    "renamingsApart(shared, all)",
    "renamingsApart(shared, all.length > 24 ? shared : all)",
    "sparql-to-datalog",
  ],
])("past the tie: %s", (_, module, before, after, claim) => {
  const main = buildWith(`src/${module}.js`, before, after);
  const { status, stdout, stderr } = bagcheck(["verify", claim, "--check", "--profile", "quick"], ROOT, main);
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(new RegExp(`${claim} is not as expected|contradicts itself on ${claim}`));
});
