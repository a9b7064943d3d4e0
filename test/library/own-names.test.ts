/** A law of one's own is searched on databases that hold the names which it brings. */
import { expect, test } from "vitest";
import * as bc from "../../library/claims.js";

const { algebra, condition, pattern } = bc;
const knows = pattern.triple("x", condition.constant("knows"), "y");
const onPatterns = {
  forAll: bc.patterns,
  tiers: { quick: [bc.plainGraphs({ variables: 1, constants: 1, facts: 2 }), bc.onGraphs({ variables: 2 })] },
};
const onExpressions = {
  forAll: bc.expressions,
  tiers: { quick: [bc.onBags({ operators: 1, variables: 2, terms: 2 })] },
};
const onPrograms = {
  forAll: bc.programs,
  tiers: { quick: [bc.onBags({ atoms: 1, arity: 1, variables: 1, terms: 2 })] },
};

const checked = async (over, statement, profile = "quick") => {
  const laws = [bc.law({ name: "mine", ...over, states: () => statement })];
  return (await bc.check(bc.claim({ id: "mine", title: "", statement: "", laws }), { profile })).printed;
};

const unless = (q, predicate) => ({
  ...q,
  rules: q.rules.map(({ head, body }) => ({ head, body: [...body, { predicate, terms: ["X"], negated: true }] })),
});

test.each([
  ["an IRI", onPatterns, (p) => bc.equivalent(bc.sparql, p, pattern.union(p, knows)), "knows"],
  [
    "a literal",
    onPatterns,
    (p) => bc.equivalent(bc.sparql, p, pattern.union(p, pattern.triple("x", "y", condition.constant('"Ann"')))),
    '"Ann"',
  ],
  [
    "a constant of the algebra",
    onExpressions,
    (e) =>
      bc.given(e.attributes.includes("B"), () =>
        bc.equivalent(bc.mra, e, algebra.select(condition.not(condition.equal("B", condition.constant("oslo"))), e)),
      ),
    "oslo",
  ],
  [
    "a relation",
    onExpressions,
    (e) =>
      bc.given(String(e.attributes) === "B", () =>
        bc.equivalent(bc.mra, e, algebra.except(e, { kind: "relation", name: "T", attributes: ["B"] })),
      ),
    "T(B) = [(",
  ],
  ["a predicate", onPrograms, (q) => bc.equivalent(bc.datalog, q, unless(q, "blocked")), "blocked("],
])("a false law that turns on %s of its own is refuted", async (_, over, statement, name) => {
  const { verdict, witness } = await checked(over, statement);
  expect([verdict, String(witness.left.database)]).toEqual(["refuted", expect.stringContaining(name)]);
});

test("a true one holds, and its result names the constant", async () => {
  const { verdict, checks } = await checked(onPatterns, (p) =>
    bc.equivalent(bc.sparql, pattern.join(p, knows), pattern.join(knows, p)),
  );
  expect([verdict, checks[1].databases, checks[1].restrictions.at(-1)]).toEqual([
    "holds",
    String(2n ** 64n),
    "with the law's own knows as well",
  ]);
});

test("a law that names a variable is tried on every renaming of an input", async () => {
  const tiers = { quick: [bc.onGraphs({ variables: 1 })], default: [bc.onGraphs({ variables: 2 })] };
  const statement = (p) =>
    bc.given(p.inScope.length === 1, () => bc.equivalent(bc.sparql, p, pattern.select(["x"], p)));
  expect((await checked({ forAll: bc.patterns, tiers }, statement, "default")).verdict).toBe("refuted");
});

test.each([
  [
    "what no graph can hold",
    onPatterns,
    (p) => bc.equivalent(bc.sparql, p, pattern.filter(p, condition.equal("x", condition.constant("42")))),
    "42 is no RDF term",
  ],
  [
    "too many databases to take one by one",
    { forAll: bc.patterns, tiers: { quick: [bc.plainGraphs({ variables: 1 })] } },
    (p) => bc.equivalent(bc.sparql, p, pattern.union(p, knows)),
    "with knows in them",
  ],
  [
    "queries of another language than its databases",
    { ...onPrograms },
    () => bc.equivalent(bc.sparql, knows, knows),
    "compares sparql queries",
  ],
])("%s is refused by name", async (_, over, statement, message) => {
  await expect(checked(over, statement)).rejects.toThrow(message);
});

test("a domain's own printer gets the input and nothing else", async () => {
  const show = (p, indent = "> ") => indent + bc.patterns.show(p);
  const { witness } = await checked({ ...onPatterns, forAll: { ...bc.patterns, show } }, (p) =>
    bc.equivalent(bc.sparql, p, pattern.union(p, p)),
  );
  expect(witness.input).toMatch(/^> \(/);
});
