/** Symmetry reduction changes only how many queries are evaluated. */
import { expect, test } from "vitest";
import { decide } from "../../../check/run/decide.js";
import { defined } from "../../../src/syntax/rule-graph.js";
import { claimCalled, decidePart } from "../../support/deciding.js";
import { planting } from "../../support/examples.js";

const comparable = ({ checks, verdict, witness }) => [
  verdict,
  witness?.size,
  witness?.facts,
  checks.map(({ evaluated, fingerprint, ...rest }) => rest),
];
const brokenUnion = planting("Table 4", () => ({ union: (p1) => defined(p1.terms, [p1]) }));

// The quick tiers are never reduced, so these take only the tier that the bounds add.
test.each([
  ["sparql-to-datalog", { operators: 1, variables: 2, constants: 2 }],
  ["sparql-to-datalog", { operators: 1, variables: 3, constants: 0 }, brokenUnion],
  ["sparql-to-mra", { operators: 1, variables: 3, constants: 1 }],
  ["datalog-to-sparql", { atoms: 2, variables: 2, constants: 2 }],
  ["datalog-to-mra", { atoms: 2, variables: 3, constants: 0 }],
  ["mra-to-sparql", { operators: 2, variables: 4, constants: 2 }],
  ["mra-to-datalog", { operators: 2, variables: 4, constants: 3 }],
  ["naive-disjunction", { operators: 0, connectives: 0, variables: 3, constants: 1 }],
])("%s %j", (id, bounds, adapt = undefined) => {
  const [a, b] = [true, false]
    .map((symmetry) => decidePart(id, ({ isQuick }) => !isQuick, { bounds, symmetry, adapt }))
    .map(({ printed, repaired }) => repaired ?? printed);
  expect(comparable(a)).toEqual(comparable(b));
  expect(a.checks.some((check) => Number(check.evaluated) < Number(check.queries))).toBe(true);
  expect(b.checks.every((check) => check.evaluated === check.queries)).toBe(true);
});

test("the quick tiers and the findings are the same with it and without", () => {
  const bounds = { operators: 1, variables: 4, constants: 2 };
  const [reduced, full] = [true, false].map((symmetry) => decide(claimCalled("mra-to-datalog"), { bounds, symmetry }));
  expect(comparable(reduced.repaired)).toEqual(comparable(full.repaired));
  expect(reduced.printed).toEqual(full.printed);
  expect(reduced.findings).toEqual(
    full.findings.map((finding) => ({ ...finding, ...(finding.repaired && { repaired: expect.anything() }) })),
  );
});
