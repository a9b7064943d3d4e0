import { expect, test } from "vitest";
import { bagOf } from "../../../src/semantics/bag.js";
import { hashRow } from "../../../src/semantics/row.js";
import { integers } from "../../../src/semantics/weights.js";
import { constant } from "../../../src/syntax/constant.js";
import { onFacts, onGraph, onRelations } from "../../support/examples.js";

const G = "a p b, a p c, b q c";
test.each([
  ["(?x, p, ?y)", "[{x ↦ a, y ↦ b}, {x ↦ a, y ↦ c}]"],
  ["(?x, p, ?x)", "[]"],
  ["SELECT {?x} (?x, p, ?y)", "[{x ↦ a} ×2]"],
  ["SELECT {} (?x, ?y, ?z)", "[{} ×3]"],
  ["(SELECT {?x} (?x, p, ?y)) AND (SELECT {?x} (?x, p, ?y))", "[{x ↦ a} ×4]"],
  ["(?x, q, c) UNION (b, q, ?y) UNION (?x, q, c)", "[{y ↦ c}, {x ↦ b} ×2]"],
  ["((?x, q, c) UNION (b, q, ?y)) AND (?x, q, ?y)", "[{x ↦ b, y ↦ c} ×2]"],
  ["(SELECT {?x} (?x, ?y, ?z)) EXCEPT (?x, q, c)", "[{x ↦ a} ×2]"],
  ["(?x, q, c) EXCEPT (?x, q, ?y)", "[{x ↦ b}]"],
  ["(?x, q, c) EXCEPT (SELECT {?x ?y} (?x, q, c))", "[]"],
  ["(?x, q, c) FILTER !(?y = a)", "[]"],
  ["(?x, q, c) FILTER (?y = a || ?x = b)", "[{x ↦ b}]"],
  ["(?x, q, c) FILTER !(?y = a && ?x = a)", "[{x ↦ b}]"],
  ["(?x, q, c) FILTER (?y = ?y || !bound(?x))", "[]"],
])("SPARQL: %s", (pattern, answer) => expect(onGraph(pattern, G)).toBe(answer));

const D = "r(a). r(a). r(b). e(a, b). e(a, b). e(b, b).";
test.each([
  ["q(X) :- r(X), p(X). p(X) :- r(X). ?- q(X).", "[{X ↦ a} ×4, {X ↦ b}]"],
  ["q(X) :- r(X), r(X). ?- q(X).", "[{X ↦ a} ×4, {X ↦ b}]"],
  ["q(X) :- r(X). q(X) :- r(X). ?- q(X).", "[{X ↦ a} ×2, {X ↦ b}]"],
  ["q(X) :- r(X). q(Y) :- r(Y). ?- q(X).", "[{X ↦ a} ×4, {X ↦ b} ×2]"],
  ["q(X, Y) :- e(X, Y). ?- q(Y, X).", "[{X ↦ b, Y ↦ a} ×2, {X ↦ b, Y ↦ b}]"],
  ["q(X, X) :- r(X). ?- q(A, B).", "[{A ↦ a, B ↦ a} ×2, {A ↦ b, B ↦ b}]"],
  ["q(X) :- not e(X, X), r(X). ?- q(X).", "[{X ↦ a} ×2]"],
  ["q() :- e(X, b). ?- q().", "[{} ×3]"],
  ["?- e(X, X).", "[{X ↦ b}]"],
  ["?- absent(X).", "[]"],
])("Datalog: %s", (program, answer) => expect(onFacts(program, D)).toBe(answer));

test.each([
  ["r join s", "[{A ↦ a, B ↦ b} ×6]"],
  ["project[A](r)", "[{A ↦ a} ×3]"],
  ["project[B](r) union s", "[{B ↦ b} ×5, {B ↦ c}]"],
  ["s except project[B](select[B = 'c'](r))", "[{B ↦ b} ×3]"],
  ["s except project[B](r)", "[]"],
  ["rename[A/C](select['c' = B || 'a' = 'b'](r))", "[{B ↦ c, C ↦ a}]"],
  ["project[](s) join rename[B/B](s)", "[{B ↦ b} ×9]"],
])("algebra: %s", (expression, answer) => {
  expect(onRelations(expression, "r(a, b). r(a, b). r(a, c). s(b). s(b). s(b).")).toBe(answer);
});

test("multiplicities are exact beyond 2^53", () => {
  expect(onRelations(Array(40).fill("s").join(" join "), "s(b). s(b). s(b).")).toBe(`[{B ↦ b} ×${3n ** 40n}]`);
});

test("rows whose hashes collide stay apart", () => {
  const byHash = new Map();
  let pair = [];
  for (let i = 0; pair.length === 0; i++) {
    const row = [constant(`c${i}`)];
    if (byHash.has(hashRow(row))) pair = [byHash.get(hashRow(row)), row];
    byHash.set(hashRow(row), row);
  }
  const { entries } = bagOf(
    integers,
    ["A"],
    [...pair, pair[0]].map((row) => ({ row, weight: 1n })),
  );
  expect(entries.map(({ weight }) => weight)).toEqual([2n, 1n]);
});
