import { describe, expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { fateOf } from "../../../check/results/fates.js";
import { decide } from "../../../check/run/decide.js";
import { semanticsOf } from "../../../engines/own-semantics.js";
import { claim, equivalent, law, onGraphs, patterns, sparql } from "../../../library/claims.js";
import { evaluateUnder, LimitReached, parse, parseData } from "../../../library/index.js";
import { join } from "../../../src/syntax/pattern.js";

function counts(semantics, notation, text, data, via) {
  const q = parse(text, notation);
  return evaluateUnder(semantics, q, parseData(q, data), via).rows.map(({ count }) => Number(count));
}

/** R has its row three times, and S twice. */
const TABLES = { R: "A\na\na\na\n", S: "A\na\na\n" };
const FACTS = "r(a). r(a). r(a). s(a). s(a).";
const GRAPH = "@prefix : <http://example.org/> . :a :r :b, :c, :d . :a :s :b, :c .";
const [R, S] = ["r", "s"].map((p) => `(SELECT {?x} (?x, ${p}, ?y))`);
const SCHEMAS = "relation R(A). relation S(A). ";

const WRITTEN = {
  union: [`${R} UNION ${S}`, "R union S", "q(X) :- r(X). q(X) :- s(X)."],
  join: [`${R} AND ${S}`, "R join S", "q(X) :- r(X), s(X)."],
  except: [`${R} EXCEPT ${S}`, "R except S", "q(X) :- r(X), not s(X)."],
};

const lopsided = (m, n) => (m > 0 && n > 0 ? 10 * m + n : 0);
const LOPSIDED = { name: "lopsided", union: (m, n) => 10 * m + n, join: lopsided, except: (m, n) => m && 10 * m + n };

test.each([
  ["paper", { union: [5], join: [6], except: [] }],
  ["except-all", { union: [5], join: [6], except: [1] }],
  ["max-union", { union: [3], join: [6], except: [] }],
  ["min-join", { union: [5], join: [2], except: [] }],
  ["sets", { union: [1], join: [1], except: [] }],
  [LOPSIDED, { union: [32], join: [32], except: [32] }],
])("all three languages count alike under %o", (semantics, expected) => {
  for (const [operator, [pattern, expression, rules]] of Object.entries(WRITTEN)) {
    expect(counts(semantics, "pattern", pattern, GRAPH), operator).toEqual(expected[operator]);
    expect(counts(semantics, "ra", SCHEMAS + expression, TABLES), operator).toEqual(expected[operator]);
    expect(counts(semantics, "dl", `${rules} ?- q(X).`, FACTS), operator).toEqual(expected[operator]);
  }
});

test("operands keep their order and their grouping, also where another order would avoid a product", () => {
  const tables = { R: "A\na\n", S: "B\nb\nb\n", T: "A,B\na,b\na,b\na,b\n" };
  const joined = (text) => counts(LOPSIDED, "ra", `relation R(A). relation S(B). relation T(A, B). ${text}`, tables);
  expect([joined("R join S join T"), joined("R join (S join T)")]).toEqual([[123], [33]]);
  const facts = "r(a). s(b). s(b). t(a, b). t(a, b). t(a, b).";
  expect(counts(LOPSIDED, "dl", "q(X, Y) :- r(X), s(Y), t(X, Y). ?- q(X, Y).", facts)).toEqual([123]);
  expect(counts(LOPSIDED, "dl", "q() :- r(X). q() :- s(X). q() :- t(X, Y). ?- q().", facts)).toEqual([123]);
  expect(counts(LOPSIDED, "dl", "q(X, Y) :- not s(Y), t(X, Y), not r(X). ?- q(X, Y).", facts)).toEqual([321]);
});

test("a union sees a row that only one side has", () => {
  expect(counts(LOPSIDED, "dl", "q(X) :- r(X). q(X) :- s(X). ?- q(X).", "r(a). s(b).")).toEqual([10, 1]);
});

test("sets cuts what is stored, before it is translated too, and what a projection adds up", () => {
  for (const via of [undefined, "sparql", "datalog"])
    expect(counts("sets", "ra", `${SCHEMAS}R`, TABLES, via)).toEqual([1]);
  expect(counts("sets", "pattern", R, GRAPH)).toEqual([1]);
});

test("two-valued: a negated comparison with an unbound variable is true, except by way of Datalog", () => {
  const query = `${S} FILTER (!(?z = a))`;
  const answers = [["paper"], ["two-valued"], ["two-valued", "datalog"]].map(([name, via]) =>
    counts(name, "pattern", query, GRAPH, via),
  );
  expect(answers).toEqual([[], [2], []]);
});

test("standard SPARQL has no other semantics", () => {
  expect(() => counts("sets", "rq", "SELECT * { ?s ?p ?o }", GRAPH)).toThrow("only for the paper's notations");
});

describe("a semantics of one's own", () => {
  test.each([
    [{ union: (m, n) => m + n + 1 }, "union(0, 0) gives 1, and so makes a row out of nothing"],
    [{ join: (m, n) => m + n }, "join(0, 1) gives 1, and so makes a row out of nothing"],
    [{ join: (m) => m }, "join(1, 0) gives 1, and so makes a row out of nothing"],
    [{ except: (m, n) => Math.abs(m - n) }, "except(0, 1) gives 1, and so makes a row out of nothing"],
    [{ except: (m, n) => m && m - n }, "except(1, 2) gives -1, which is no natural number"],
    [{ union: (m, n) => (m + n) / 2 }, "union(0, 1) gives 0.5"],
    [{ union: () => "0" }, 'gives "0"'],
    [{ union: () => 0n }, "gives 0n"],
    [{ union: (m, n) => m / n }, "gives NaN"],
    [{ union: async () => 0 }, "gives a promise"],
    [{ union: (m) => m.no.such }, "union(0, 0) throws"],
    [{ union: (m) => m * Math.floor(Math.random() * 1e9) }, "does not always give the same number"],
    [{ union: 3 }, "union must be a function"],
    [{ unoin: Math.max }, 'no "unoin"'],
    [{ name: "" }, "needs a name"],
    [{ name: "a\nb" }, "needs a name"],
    [{ name: "paper" }, "built-in"],
  ])("is refused: %#", (fields, reason) => {
    expect(() => semanticsOf({ name: "mine", ...fields })).toThrow(reason);
  });

  test("is checked at every call, and is never inexact", () => {
    const { union } = semanticsOf({ name: "mine", union: (m, n) => (m === 50 ? -1 : m * 2 ** 10 + n) });
    expect(() => union(50n, 0n)).toThrow("union(50, 0) gives -1");
    expect(() => union(2n ** 50n, 0n)).toThrow(LimitReached);
    expect(() => union(0n, 2n ** 53n + 1n)).toThrow(LimitReached);
  });
});

describe("a search under another semantics", () => {
  const fate = (id, semantics) => {
    const claim = catalogue.find((one) => one.id === id);
    const result = decide(claim, { semantics: semanticsOf(semantics) });
    return { result, ...fateOf(claim, result, { claims: [result] }) };
  };

  test("agrees with the paper's if the functions are the paper's", () => {
    const same = { name: "same", union: (m, n) => m + n, join: (m, n) => m * n, except: (m, n) => (n === 0 ? m : 0) };
    const fingerprints = ({ printed }) =>
      printed.checks.filter(({ method }) => method !== "induction").map(({ fingerprint }) => fingerprint);
    const usual = decide(catalogue.find(({ id }) => id === "atomic-selections"));
    expect(fingerprints(fate("atomic-selections", same).result)).toEqual(fingerprints(usual));
  });

  // Each plain tier holds the diagrams against integers, and would throw.
  test("takes a function that is not commutative on diagrams as on integers", () => {
    const { group, witness } = fate("selection-equivalences", LOPSIDED);
    expect([group, witness.law]).toEqual(["broken", expect.stringContaining("equivalence")]);
  });

  test("needs no error to be reached where there is none", () => {
    expect(fate("conjunction-rewriting", "two-valued")).toMatchObject({
      group: "stillHolds",
      result: { strength: "bounded" },
    });
  });

  test("does not call a statement false for a side check", () => {
    expect(fate("standard-operators", "min-join")).toMatchObject({
      fails: "side check",
      result: { standing: "not-established" },
    });
  });

  test("is no pass if it shows nothing", () => {
    const semantics = semanticsOf({ name: "nothing", join: () => 0 });
    const states = () => (p) => equivalent(sparql, join(p, p), join(p, p));
    const laws = [law({ name: "joins", forAll: patterns, tiers: { quick: [onGraphs({ variables: 1 })] }, states })];
    const own = claim({ id: "own", title: "", statement: "", laws });
    const result = decide(own, { semantics });
    expect(fateOf(own, result, { claims: [result] })).toMatchObject({
      group: "undecided",
      reasons: ["joins: its answers are always empty"],
    });
  });
});
