import { expect, test } from "vitest";
import { sparql } from "../../../src/semantics/language.js";
import { operators } from "../../../src/semantics/operators.js";
import { standardSparql } from "../../../src/semantics/standard-sparql.js";
import { integers } from "../../../src/semantics/weights.js";
import { REPAIRED } from "../../../src/simulations/reading.js";
import { withExcept, withoutExcept } from "../../../src/simulations/rewriting/standard-patterns.js";
import { constant } from "../../../src/syntax/constant.js";
import { equal } from "../../../src/syntax/formula.js";
import { basic, combined, optional, UNIT } from "../../../src/syntax/standard-pattern.js";
import { parsePattern } from "../../../src/syntax/text/parse.js";
import { showStandard } from "../../../src/syntax/text/print-standard.js";
import { attempt } from "../../../src/syntax/undefined.js";
import { graph, onGraph, shown } from "../../support/examples.js";

const place = (word) => (word[0] === "?" ? word.slice(1) : word[0] === "_" ? { label: word.slice(2) } : constant(word));
const group = (text) => basic(text.split(" . ").map((triple) => triple.split(" ").map(place)));

const TRIPLES = "a p b, a p c, b q c";
const answer = (language, p) => shown(language, language.evaluate(operators(integers), p, graph(TRIPLES)));

const EACH_ROW = "SELECT {?x} (?x, p, ?y)";

test.each([
  ["a solution counts once for each value of a blank node", group("?x p _:y"), EACH_ROW],
  ["a blank node is not the variable of its name", group("?x p _:x"), EACH_ROW],
  ["a blank node joins two triple patterns", group("?x p _:b . _:b q c"), "SELECT {?x} (?x, p, b)"],
  ["two groups do not share a blank node", combined("and", group("?x p _:b"), group("_:b q c")), EACH_ROW],
  [
    "MINUS without a shared variable removes nothing",
    combined("minus", group("?x p ?y"), group("?s q ?o")),
    "(?x, p, ?y)",
  ],
  [
    "a filter that is an error leaves the solution alone",
    optional(group("?x p ?y"), group("?y q ?z"), equal("u", "z")),
    "(?x, p, ?y)",
  ],
])("%s, directly and when rewritten", (_, p, expected) => {
  const rows = onGraph(expected, TRIPLES);
  expect(rows).toContain("a");
  expect([answer(standardSparql, p), answer(sparql, withExcept(REPAIRED)(p))]).toEqual([rows, rows]);
});

test("the empty group has no rewriting", () => {
  expect(attempt(() => withExcept(REPAIRED)(UNIT))).toMatchObject({ verdict: "undefined" });
});

test("an EXCEPT between sides that bind the same variables is one MINUS", () => {
  expect(showStandard(withoutExcept(REPAIRED)(parsePattern("(?x, p, ?y) EXCEPT (?y, q, ?x)")))).toBe(
    "({(?x, p, ?y)} MINUS {(?y, q, ?x)})",
  );
});
