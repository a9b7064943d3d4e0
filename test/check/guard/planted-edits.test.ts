/** Wrong edits that show only on inputs past the small tiers. Each must turn the quick guard red, and cost its claim the label. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildWith, runWith } from "../../support/changed-build.js";
import { bagcheck, ROOT } from "../../support/cli.js";

const AGAINST_THE_TIE = [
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
];

/** The label that the stored result of the claim gets, once the functions behind it are replayed. */
const replaying = (id) => `
  import { readFileSync } from "node:fs";
  import { departure } from "./check/proofs/replay.js";
  import { functionsBehind, withProofs } from "./check/proofs/with-proofs.js";
  const stored = (name) => JSON.parse(readFileSync(${JSON.stringify(join(ROOT, "reports"))} + "/" + name, "utf8"));
  const record = stored("proofs.json");
  const { proof, ...result } = stored("results.json").claims.find(({ id }) => id === "${id}");
  const departures = new Map(functionsBehind(["${id}"]).map((tied) => [tied.name, departure(tied, record)]));
  console.log(JSON.stringify(withProofs({ claims: [result] }, { record, sources: record.sources, departures })));`;

const differing = (tied) => `no longer proved: ${tied} differs from Coq's on \\d+ of \\d+ cases, such as\\n *\\S`;

test.each(AGAINST_THE_TIE)("$edit", async (edit) => {
  const [{ proof, asExpected, surprises }] = (await runWith(edit, replaying(edit.claim))).claims;
  expect([proof, asExpected]).toEqual([undefined, false]);
  expect(surprises).toContainEqual(expect.stringMatching(differing(edit.tied)));
});

const guard = (edit) =>
  bagcheck(["verify", edit.claim, "--check", "--verbose", "--profile", "quick", "--jobs", "1"], ROOT, buildWith(edit));

test("the guard names a function that departs from Coq's, and withdraws the label", () => {
  const edit = AGAINST_THE_TIE.find(({ tied }) => tied === "normalize_program");
  const { status, stdout } = guard(edit);
  expect(status).toBe(1);
  expect(stdout).toContain(`${edit.claim} has changed`);
  expect(stdout).toMatch(new RegExp(differing(edit.tied)));
  expect(stdout).not.toContain("proved in Coq");
});

/** Runs the large and the random cases of the claim's quick check, until one fails. */
const firstFailure = (id) => `
  import { catalogue } from "./check/claims/catalogue.js";
  import { planOf } from "./check/run/plan.js";
  import { Scanner } from "./check/run/scanner.js";
  const plan = planOf(catalogue, { claims: ["${id}"], profile: "quick", bounds: {}, symmetry: true });
  function firstFailure() {
    for (const { law, tier, reading, sizes } of plan.checks.filter(({ law }) => law.isPastTheSearch)) {
      const scanner = new Scanner(law, tier, reading, { symmetry: false });
      for (let i = 0; i < sizes[0]; i++) {
        const witness = scanner.scan(0, i, i + 1).best.refuted?.witness;
        if (witness) return witness;
      }
    }
  }
  console.log(JSON.stringify(firstFailure() ?? null));`;

/** The edit, its module, the text before and after, the claim, and how the name of the case or law that must fail begins. */
const PAST_THE_TIE = [
  [
    "a product loses precision",
    "semantics/weights",
    "=> a * b,",
    "=> BigInt(Number(a) * Number(b)),",
    "mra-to-datalog",
    "a multiplicity of 3",
  ],
  [
    "a difference sees 1,000 rows",
    "semantics/bag",
    "of entriesOver(bag, columns))",
    "of entriesOver(bag, columns).slice(0, 1000))",
    "mra-to-datalog",
    "each operator on 10,100 tuples",
  ],
  [
    "colours stops at 1,000 copies",
    "semantics/weights",
    "return copies;",
    "return copies.slice(0, 1000);",
    "mra-to-sparql",
    "10,100 copies of a tuple",
  ],
  [
    "constants are known by their first 128 characters",
    "syntax/constant",
    "interned.get(text)",
    "interned.get(text) ?? (text.length > 128 ? [...interned.values()].find((c) => c.text.startsWith(text.slice(0, 128))) : undefined)",
    "mra-to-datalog",
    "values that are nearly equal",
  ],
  [
    "an IRI is made of a normalized name",
    "simulations/reserved",
    "encodeURIComponent(name)",
    "encodeURIComponent(name.normalize())",
    "datalog-to-sparql",
    "values that are nearly equal",
  ],
  [
    "OPTIONAL sees 100 partners",
    "semantics/standard-sparql",
    "of partnersOf(mine))",
    "of partnersOf(mine).slice(0, 100))",
    "standard-operators",
    "OPTIONAL with 10,100 partners",
  ],
  [
    "OPTIONAL sees 16 partners, which makes the engines disagree",
    "semantics/standard-sparql",
    "of partnersOf(mine))",
    "of partnersOf(mine).slice(0, 16))",
    "standard-operators",
    "OPTIONAL with 10,100 partners",
  ],
  [
    "three unbound variables get a case",
    "simulations/rewriting/standard-operators",
    "subsets(unsure).map",
    "subsets(unsure.slice(0, 3)).map",
    "standard-operators",
    "all three rewritings",
  ],
  [
    "!bound in a conjunction counts as bound",
    "syntax/certain",
    "[phi.variable]) : operand)",
    '[phi.variable]) : phi.kind === "and" ? unite(operand, namesOf([phi.left, phi.right].flatMap((c) => (c.operand ?? c).variable ?? []))) : operand)',
    "standard-operators",
    "all three rewritings",
  ],
  [
    "a join samples 1,000 rows for unbound variables",
    "semantics/join",
    "bag.entries.every(",
    "bag.entries.slice(0, 1000).every(",
    "sparql-to-mra",
    "joins of 10,100 solutions",
  ],
  [
    "a large difference compares fewer columns",
    "semantics/operators",
    "unless(a, b, unite(a.columns, b.columns))",
    "unless(a, b, b.entries.length > 1000 ? b.columns : unite(a.columns, b.columns))",
    "sparql-to-mra",
    "differences between 10,100 solutions",
  ],
  [
    "a large negation is a difference",
    "semantics/datalog",
    "ops.antijoin(matches,",
    'ops[matches.entries.length > 1000 ? "except" : "antijoin"](matches,',
    "datalog-to-mra",
    "negation of some of the variables",
  ],
  [
    "MINUS tests eight shared variables",
    "simulations/rewriting/standard-operators",
    "shared.map((x)",
    "shared.slice(0, 8).map((x)",
    "standard-operators",
    "MINUS with 70 shared variables",
  ],
  [
    "gp's memo joins the texts of a call",
    "simulations/datalog-to-sparql/index",
    "const sameCall = (a, b) =>",
    'const keyOf = (c) => c.places.flat().map((t) => t.text ?? "?" + t).join(""); const sameCall = (a, b) => keyOf(a) === keyOf(b) ||',
    "datalog-to-sparql",
    "calls of one predicate with constants",
  ],
  [
    "a literal keeps 16 conditions",
    "simulations/datalog-to-mra/repairs",
    "chain(conditions,",
    "chain(conditions.slice(0, 16),",
    "datalog-to-mra",
    "70 constants",
  ],
  [
    "a large graph gets no ⊥ in Comp",
    "simulations/sparql-to-mra/printed",
    "(a) => [",
    "(a) => graph.entries.length > 1000 ? [[a, a, a]] : [",
    "sparql-to-mra",
    "joins of 10,100 solutions",
  ],
  [
    "a wide join takes names that are in use",
    "simulations/sparql-to-datalog/printed",
    "renamingsApart(shared, all)",
    "renamingsApart(shared, all.length > 24 ? shared : all)",
    "sparql-to-datalog",
    "a join on one of 70 variables",
  ],
].map(([name, module, before, after, claim, failing]) => ({
  name,
  file: `src/${module}.js`,
  before,
  after,
  claim,
  failing,
}));

test.each(PAST_THE_TIE)("past the tie: $name", async (edit) => {
  const { law, input } = await runWith(edit, firstFailure(edit.claim));
  expect(law.includes("random") ? law : input).toMatch(new RegExp(`^${edit.failing}`));
});

const called = (start) => PAST_THE_TIE.find(({ name }) => name.startsWith(start));

test("the guard names a large case that fails", () => {
  const { status, stdout, stderr } = guard(called("a product loses precision"));
  expect([status, stderr]).toEqual([1, expect.not.stringContaining("contradicts")]);
  expect(stdout).toContain("mra-to-datalog is not as expected");
  expect(stdout).toContain("input: a multiplicity of 3^41");
});

test("the guard stops if an edit makes its engines disagree", () => {
  const { status, stderr } = guard(called("OPTIONAL sees 16 partners"));
  expect([status, stderr]).toEqual([1, expect.stringContaining("contradicts itself on standard-operators")]);
});
