// Uses each export of "bagcheck/claims", and prints the results as JSON.
import * as claims from "bagcheck/claims";

const { algebra, both, check, claim, condition, conditions, equivalent, given, law, pattern } = claims;

const onPatterns = [claims.plainGraphs({ variables: 1, facts: 1 }), claims.onGraphs({ operators: 1, variables: 1 })];
const onRelations = [claims.plainBags({ variables: 2, facts: 1 }), claims.onBags({ operators: 1, variables: 2 })];

const LAWS = {
  "filter-twice": law({
    name: "idempotence",
    forAll: both(claims.patterns, conditions),
    tiers: { quick: onPatterns },
    states:
      () =>
      ([p, phi]) =>
        equivalent(claims.sparql, pattern.filter(p, condition.and(phi, phi)), pattern.filter(p, phi)),
  }),
  "join-twice": law({
    name: "idempotence",
    forAll: claims.expressions,
    tiers: { quick: onRelations },
    states: () => (e) => given(e.attributes.length > 0, () => equivalent(claims.mra, algebra.join(e, e), e)),
  }),
  "rules-in-any-order": law({
    name: "order",
    forAll: claims.programs,
    tiers: { quick: [claims.onBags({ atoms: 2, rules: 2, arity: 1, variables: 1 })] },
    states: () => (q) => equivalent(claims.datalog, q, { goal: q.goal, rules: q.rules.toReversed() }),
  }),
};

const results = [];
for (const [id, one] of Object.entries(LAWS)) {
  const stated = claim({ id, title: id, statement: "A law about $Q$.", laws: [one] });
  const { asExpected, strength, printed } = await check(stated, { profile: "quick", out: "own" });
  const queries = printed.checks.map((done) => done.queries);
  results.push({ id, asExpected, strength, verdict: printed.verdict, input: printed.witness?.input ?? null, queries });
}
const constructors = [pattern, condition, algebra].map((group) =>
  Object.fromEntries(Object.entries(group).map(([name, make]) => [name, typeof make])),
);
console.log(JSON.stringify({ results, constructors }));
