import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/syntax/text/input-error.js";
import { parseExpression, parseFacts, parsePattern, parseProgram } from "../../../src/syntax/text/parse.js";
import { printExpression, printPattern, printProgram } from "../../../src/syntax/text/print.js";
import { expression, pattern, program } from "../../support/arbitraries.js";

describe("what a printer writes, the parser reads back", () => {
  test.each([
    ["patterns", pattern, printPattern, parsePattern],
    ["programs", program, printProgram, parseProgram],
    ["expressions", expression, printExpression, parseExpression],
  ])("%s", (_, trees, print, parse) => {
    fc.assert(fc.property(trees, (tree) => void expect(parse(print(tree))).toEqual(tree)));
  });
});

test.each([
  [
    parsePattern,
    "(?x, a, ?y) FILTER ¬bound(?z) ∧ ?x = a ∨ ?x ≠ ?y",
    "(?x,a,?y) filter ((!bound(?z) && ?x = a) || !(?x = ?y))",
  ],
  [
    parsePattern,
    "PREFIX e: <http://example.org/> SELECT ?x WHERE (?x, e:p, 5) # why",
    '(SELECT {?x} (?x, p, "5"^^<http://www.w3.org/2001/XMLSchema#integer>))',
  ],
  [parsePattern, "(?x, a, ?y) FILTER (a = ?x)", "(?x, <http://example.org/a>, ?y) FILTER (?x = a)"],
  [
    parseProgram,
    "q(X) ← e(X, 'a'), ¬r(X). % why\n?- q(A).",
    "q(X) :- e(X, a), NOT r(X). q(X) :- e(X, a), not r(X). ?- q(A).",
  ],
  [
    parseExpression,
    "relation R(B, A). π[A](σ[A = ⊥](R ⋈ R)) ∖ π[A](R) ∪ ρ[B/A](π[B](R))",
    "relation R(A, B). (project[A](select[A = '⊥'](R join R)) except project[A](R)) union rename[B/A](project[B](R))",
  ],
])("two spellings, one tree: %#", (parse, one, other) => {
  expect(parse(one)).toEqual(parse(other));
});

test.each([
  [parsePattern, "(a, b, c)", "1:1: a triple pattern needs a variable"],
  [parsePattern, '\n("s", b, ?x)', "2:1: subject and predicate"],
  [parsePattern, "(?x, b, c) FILTER (a = b)", "an equality needs a variable"],
  [parsePattern, "(?x, b, c) FILTER false", "false is not a filter condition"],
  [parsePattern, "(?x, e:b, c)", "1:6: no PREFIX line declares e:"],
  [parsePattern, "(?x, b, c) AND", "1:15: Expected"],
  [parseProgram, "q(X) :- r(Y).\n?- q(X).", "1:1: the rule is unsafe: the variable X"],
  [parseProgram, "q(X) :- r(X),\n not e(X, Y). ?- q(X).", "2:6: the rule is unsafe: the variable Y"],
  [parseProgram, "q(X) :- p(X).\np(X) :- q(X). ?- q(X).", "2:9: the program is recursive"],
  [parseProgram, "q(a) :- r(X). ?- q(X).", "head of a rule may not contain a constant"],
  [parseProgram, "q(X) :- r(X), r(a). ?- q(X).", "each literal in a body needs a variable"],
  [parseProgram, "q(X) :- r(X). ?- q(a).", "goal may not contain a constant"],
  [parseProgram, "q(X) :- r(X), r(X, X). ?- q(X).", "r has arity 2 here and arity 1 elsewhere"],
  [parseProgram, "q(X) :- r(X).", "needs a goal"],
  [parseProgram, "?- q(X). ?- r(X).", "this is a second"],
  [parseProgram, "r(a). ?- r(X).", "belongs in the data file"],
  [parseProgram, "q(X) :- e(X, _). ?- q(X).", "no anonymous variables"],
  [parseFacts, "r(X).", "may not contain a variable"],
  [parseFacts, "r(a).\nr(a, b).", "2:1: r has arity 2 here"],
  [parseFacts, "r(X) :- s(X).", "facts only"],
  [parseExpression, "R", "relation R is not declared"],
  [parseExpression, "relation R(A, A). R", "repeats an attribute"],
  [parseExpression, "relation R(A). relation R(B). R", "declared twice"],
  [parseExpression, "relation R(A). relation S(B).\nR union S", "2:3: union needs the same attributes"],
  [parseExpression, "relation R(A). project[B](R)", "B is not among the attributes (A)"],
  [parseExpression, "relation R(A). select[A = a](R)", "a is not among the attributes (A)"],
  [parseExpression, "relation R(A, B). rename[A/B](R)", "an attribute already"],
])("refuses %#: %s", (parse, text, message) => {
  expect(() => parse(text)).toThrow(InputError);
  expect(() => parse(text)).toThrow(message);
});
