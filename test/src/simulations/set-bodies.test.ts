/** §4.1 makes a body a set. What we write keeps to that, and the printed tables share no predicate. */
import { expect, test } from "vitest";
import { mraToDatalog } from "../../../src/simulations/mra-to-datalog/index.js";
import { AS_PRINTED, REPAIRED } from "../../../src/simulations/reading.js";
import { sparqlToDatalog } from "../../../src/simulations/sparql-to-datalog/index.js";
import { setFault } from "../../../src/syntax/program-fault.js";
import { parseExpression, parsePattern, parseProgram } from "../../../src/syntax/text/parse.js";
import { printProgram } from "../../../src/syntax/text/print.js";
import { decidePart, isOfTheSearch } from "../../support/deciding.js";
import { onFacts, planting } from "../../support/examples.js";

const f32 = (reading, text) => printProgram(mraToDatalog(reading).f(parseExpression(`relation R(A). ${text}`)));
const headsOf = (text) => new Set(parseProgram(text).rules.map(({ head }) => head.predicate));

test.each([
  ["q(X) :- r(X), r(X).", /a literal of r stands twice/],
  ["q(X) :- r(X), not s(X), not s(X).", /a literal of s stands twice/],
  ["q(X) :- r(X), s(X). q(X) :- s(X), r(X).", /two rules for q differ only in their order/],
  ["q(X) :- r(X), not r(X). q(X) :- r(X), r(Y). q(Y) :- r(Y), r(X).", /^undefined$/],
])("whether the bodies of %s are sets", (rules, fault) => {
  expect(String(setFault(parseProgram(`${rules} ?- q(X).`)))).toMatch(fault);
});

test("a join of an operand with itself goes by way of a copy, and squares the count", () => {
  const program = f32(REPAIRED, "R join R");
  expect(program.split("\n").slice(1)).toEqual(["q2(A) :- q1(A).", "q3(A) :- q1(A), q2(A).", "?- q3(A)."]);
  expect(onFacts(program, "`R`(a). `R`(a).")).toBe("[{A ↦ a} ×4]");
});

test("so does an AND of an operand without variables", () => {
  const nothing = "(SELECT {} (?x, a, a))";
  const { rules } = sparqlToDatalog(REPAIRED).f(parsePattern(`${nothing} AND ${nothing}`));
  expect(rules.at(-1).body.map(({ predicate }) => predicate)).toEqual(["p2", "p3", "null"]);
});

test.each([
  ["R join R", 3],
  ["R except R", 3],
  ["let S = R union R. S join S", 7],
  // The reduction places its operand twice: R except select[A = 'a'](R).
  ["select[A != 'a'](R)", 4],
])("as printed, each node of %s has a predicate of its own", (expression, nodes) => {
  expect(headsOf(f32(AS_PRINTED, expression)).size).toBe(nodes);
});

test("as printed, equal sub-patterns have predicates of their own", () => {
  const program = sparqlToDatalog(AS_PRINTED).f(parsePattern("(?x, p, a) EXCEPT (?x, p, a)"));
  expect(headsOf(printProgram(program)).size).toBe(3);
});

test("the repairs, laid over the printed reading as the check of transitivity does, give the program that is proved", () => {
  expect(f32({ ...AS_PRINTED, ...REPAIRED }, "R except R")).toBe(f32(REPAIRED, "R except R"));
});

test("a translation that repeats a literal fails its claim, though its answers are right", () => {
  const twice = ({ select }) => ({
    select(...operands) {
      const { variables, bodies } = select(...operands);
      return { variables, bodies: bodies.map((body) => (body.length === 2 ? [...body, body[1]] : body)) };
    },
  });
  const { verdict, witness } = decidePart("mra-to-datalog", isOfTheSearch, {
    adapt: planting("Table 5", twice),
  }).repaired;
  expect([verdict, witness.reason]).toEqual(["undefined", expect.stringContaining("a body is a set")]);
});

test("so does a normal form that repeats one", () => {
  const squared = ({ negative }) => ({
    negative(define, r, b) {
      define("unused", r.terms, r, r);
      return negative(define, r, b);
    },
  });
  const adapt = planting("Lemma 4.1", squared);
  const { verdict, witness } = decidePart("datalog-normal-form", isOfTheSearch, { adapt }).repaired;
  expect([verdict, Object.keys(witness.evidence)]).toEqual(["refuted", ["not normalized"]]);
});
