/** What a large tier evaluates is the numbered program in all but its names, and can fail as that can. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Scanner } from "../../../check/run/scanner.js";
import { LARGE_TIER } from "../../../src/lemmas/stating/law.js";
import { allRepairsBut, REPAIRED } from "../../../src/simulations/reading.js";
import { sparqlToDatalog, sparqlToRuleGraph } from "../../../src/simulations/sparql-to-datalog/index.js";
import { defined } from "../../../src/syntax/rule-graph.js";
import { parsePattern } from "../../../src/syntax/text/parse.js";
import { printProgram } from "../../../src/syntax/text/print.js";
import { ROOT } from "../../support/cli.js";
import { claimCalled } from "../../support/deciding.js";
import { planting } from "../../support/examples.js";

const SIMULATIONS = ["sparql-to-datalog", "mra-to-datalog"];

/** The inputs of one size in the claim's main tier, or the first of them. */
function scanned(id, reading, size, bounds = {}) {
  const [law] = claimCalled(id).laws;
  const [tier] = law.tiers.default;
  const scanner = new Scanner(law, { ...tier, bounds: { ...tier.bounds, ...bounds } }, reading, { symmetry: false });
  return scanner.scan(size, 0, Math.min(scanner.layers[size].size, 3_000));
}

test.each(SIMULATIONS)("%s gives the same tally in a large tier as in a small one", (id) => {
  const size = id === "sparql-to-datalog" ? 1 : 2;
  expect(scanned(id, REPAIRED, size)).toEqual(scanned(id, REPAIRED, size, { size }));
});

test.each([
  ["sparql-to-datalog", "Table 4"],
  ["mra-to-datalog", "Table 5"],
])("a large tier of %s refutes a broken %s, and shows the numbered program", (id, table) => {
  const adapt = planting(table, () => ({ union: (first) => defined(first.terms, [first]) }));
  const { witness } = scanned(id, { ...REPAIRED, adapt }, 1).best.refuted;
  expect(witness.right.query).toMatch(/\n\?- [pq]2\(/);
  expect(witness.recovered).not.toEqual(witness.left.answer);
});

test.each(SIMULATIONS)("a large tier of %s still rejects an ill-formed rule", (id) => {
  const { witness } = scanned(id, allRepairsBut("no-columns"), 2).best.undefined;
  expect(witness.reason).toContain("each literal in a body needs a variable");
});

test("the last pass gives equal definitions one name, and keeps equal rules apart", () => {
  const pattern = parsePattern("(?x, p, a) UNION (?x, p, a)");
  const text = "p1(?x) :- triple(?x, p, a).\np2(?x) :- p1(?x).\np3(?x) :- p1(?x).\np3(?x) :- p2(?x).\n?- p3(?x).";
  const { f, target } = sparqlToRuleGraph(REPAIRED);
  expect([printProgram(sparqlToDatalog(REPAIRED).f(pattern)), target.print(f(pattern))]).toEqual([text, text]);
});

test.each(SIMULATIONS)("no quick tier of %s is large, and its page says what a large one skips", (id) => {
  const [law] = claimCalled(id).laws;
  const sizes = law.tiers.quick.map(({ bounds }) => law.sizes(bounds).reduce((a, b) => a + b));
  expect(Math.max(...sizes)).toBeLessThan(LARGE_TIER);
  expect(readFileSync(join(ROOT, "reports", `${id}.html`), "utf8")).toContain(
    "over 100,000 queries skips the last pass",
  );
});
