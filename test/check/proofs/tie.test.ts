import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { causesOf } from "../../../check/guard/causes.js";
import { Dice } from "../../../check/proofs/cases/dice.js";
import { USUAL } from "../../../check/proofs/cases/dimensions.js";
import { randomFilteredPattern, randomPattern, randomValuation } from "../../../check/proofs/cases/patterns.js";
import { randomProgram } from "../../../check/proofs/cases/programs.js";
import { comparison } from "../../../check/proofs/comparison.js";
import { PROVED_CLAIMS } from "../../../check/proofs/proved-claims.js";
import { SKIPPED } from "../../../check/proofs/record.js";
import { departure } from "../../../check/proofs/replay.js";
import { tied } from "../../../check/proofs/tied/tied.js";
import { TIED_FUNCTIONS } from "../../../check/proofs/tied-functions.js";
import { functionsBehind, gapsInTheTie, withProofs } from "../../../check/proofs/with-proofs.js";
import { fatesOf } from "../../../check/results/fates.js";
import { howFarText } from "../../../check/results/wording.js";
import { CELLS, truthOf } from "../../../src/semantics/truth.js";
import { partsOf } from "../../../src/syntax/formula.js";
import { patternMentions } from "../../../src/syntax/mentions.js";
import { namesOf } from "../../../src/syntax/names.js";
import { subpatterns } from "../../../src/syntax/pattern.js";
import { definitions, negatives } from "../../../src/syntax/program.js";
import { ROOT, resultsIn } from "../../support/cli.js";

const record = JSON.parse(readFileSync(join(ROOT, "reports/proofs.json"), "utf8"));
const marksOf = (name) => record.functions.find((one) => one.name === name).marks.split(" ");
const called = (name) => TIED_FUNCTIONS.find((one) => one.name === name);

test("the record has each claim's theorem, and over 100,000 cases", () => {
  const wanted = [...PROVED_CLAIMS.values()].flatMap(({ theorem, related = [] }) => [theorem, ...related]);
  expect(record.theorems.map(({ theorem }) => theorem)).toEqual(expect.arrayContaining(wanted));
  expect(record.functions.reduce((all, { compared }) => all + Number(compared), 0)).toBeGreaterThan(100_000);
});

test("only the worked examples rest on no theorem, and no rejected equation has a proof", () => {
  const { claims } = resultsIn(join(ROOT, "reports"));
  const ids = (isMeant) => claims.filter(isMeant).map(({ id }) => id);
  expect(ids(({ proof, refutation }) => !proof && !refutation)).toEqual(["worked-examples"]);
  expect(ids(({ proof, refutation }) => refutation && !proof)).toEqual(
    ids(({ standing }) => standing === "rejected-by-the-paper"),
  );
});

test("neither a page nor the guard calls the SQL of Table 2 proved", () => {
  const results = resultsIn(join(ROOT, "reports"));
  const fate = fatesOf(catalogue, results).find(({ claim }) => claim === "correspondence-table");
  expect(howFarText(fate)).toBe("proved in Coq, apart from SQL");
  expect(readFileSync(join(ROOT, "reports/correspondence-table.html"), "utf8")).toMatch(
    /Apart from SQL, it is.*No theorem is about the SQL column/s,
  );
});

test("each tied function guards some claim, and each claim's functions are tied", () => {
  const guarding = new Set([...PROVED_CLAIMS.values()].flatMap(({ functions }) => functions));
  expect([...guarding].sort()).toEqual(TIED_FUNCTIONS.map(({ name }) => name).sort());
});

describe("the cases that verify replays", () => {
  const inputs = (name, random) =>
    marksOf(name).flatMap((mark, i) => (mark === SKIPPED ? [] : [random(new Dice(`${name} ${i}`))]));
  const most = (numbers) => Math.max(...numbers);

  test.each(["eval_program", "f21", "f23"])("of %s go past the bounds of the search", (name) => {
    const all = inputs(name, randomProgram);
    const rules = all.flatMap(({ query }) => query.rules);
    const depth = (defined, predicate) =>
      most([
        0,
        ...(defined.get(predicate) ?? []).map(({ body }) => 1 + most(body.map((l) => depth(defined, l.predicate)))),
      ]);
    const reached = {
      variables: most(rules.map(({ body }) => namesOf(body.flatMap(({ terms }) => terms)).length)),
      arity: most(rules.map(({ head }) => head.terms.length)),
      copies: most(
        all.flatMap(({ database }) =>
          [...database.values()].flatMap(({ entries }) => entries.map(({ weight }) => Number(weight))),
        ),
      ),
      rulesForAHead: most(
        all.flatMap(({ query }) => [...definitions(query.rules).values()].map(({ length }) => length)),
      ),
      literalsInABody: most(rules.filter((rule) => negatives(rule).length > 1).map(({ body }) => body.length)),
      predicatesInAChain: most(all.map(({ query }) => depth(definitions(query.rules), query.goal.predicate))),
    };
    expect(Object.keys(reached).filter((dimension) => reached[dimension] < USUAL[dimension])).toEqual([]);
  });

  test.each(["eval_pattern", "reduce_filters", "f12", "f13"])("of %s go past the bounds of the search", (name) => {
    const patterns = inputs(name, name === "reduce_filters" ? randomFilteredPattern : randomPattern).map(
      ({ query }) => query,
    );
    const size = (phi) => partsOf(phi).reduce((all, part) => all + size(part), partsOf(phi).length > 0 ? 1 : 0);
    const conditions = patterns.flatMap((p) => [...subpatterns(p)].flatMap(({ condition }) => condition ?? []));
    expect(most(conditions.map(size))).toBeGreaterThanOrEqual(USUAL.connectives);
    expect(most(patterns.map((p) => namesOf(patternMentions(p).terms).length))).toBeGreaterThanOrEqual(USUAL.variables);
  });

  test("of truth_of have each cell of Table 3 outermost, where a change to it must show", () => {
    const outermost = inputs("truth_of", randomValuation).flatMap(([phi, { columns, entries }]) => {
      const values = partsOf(phi).map((part) => truthOf(part, (x) => entries[0].row[columns.indexOf(x)]));
      return `${{ and: "∧", or: "∨", not: "¬" }[phi.kind]} (${values.join(", ")})`;
    });
    expect(CELLS.filter((cell) => !outermost.includes(cell))).toEqual(["error"]);
  });

  test.each([
    ["eval_pattern", /\) \d+ \)/],
    ["eval_standard", /\) \d+ \)/],
    ["eval_as_users_do", /\) \d+ \)/],
    ["eval_template", /\) \d+ \)/],
    ["well_formed_standard", /true/],
    ["eval_program", /\) \d+ \)/],
    ["eval_expression", /\) \d+ \)/],
    ["well_formed_sparql", /true/],
    ["well_formed_datalog", /true/],
    ["well_formed_algebra", /true/],
  ])("of %s often have an answer, and often none", (name, answered) => {
    const at = called(name).cases();
    const results = marksOf(name).flatMap((mark, i) => (mark === SKIPPED ? [] : [at(i).result()]));
    const share = results.filter((result) => answered.test(result)).length / results.length;
    expect(Math.min(share, 1 - share)).toBeGreaterThan(0.2);
  });
});

describe("the label", () => {
  const { proof: _, ...claim } = resultsIn(join(ROOT, "reports")).claims.find(({ id }) => id === "error-formula");
  const labelled = (changes, result = claim, functions = functionsBehind([result.id])) => {
    const changed = { ...record, ...changes };
    const departures = new Map(functions.map((tied) => [tied.name, departure(tied, changed)]));
    return withProofs({ claims: [result] }, { record: changed, sources: record.sources, departures }).claims[0];
  };
  const withMarks = (marks) => ({
    functions: record.functions.map((one) => (one.name === "error_cases" ? { ...one, marks } : one)),
  });

  test("is withdrawn if a function was not replayed", () => {
    expect(labelled({}, claim, []).surprises).toContain("no longer proved: error_cases was not replayed");
  });

  test("is given while the record fits", () => {
    expect(labelled({})).toMatchObject({
      asExpected: true,
      strength: "all-inputs",
      proof: { file: "proofs/Theorems.v", theorem: "lemma_6_5" },
    });
  });

  test.each([
    ["Coq's files have changed", { sources: "other" }, /proofs\/ has changed/],
    ["the theorem is missing", { theorems: [] }, /has not recorded its theorem/],
    [
      "one result differs",
      withMarks(marksOf("error_cases").with(7, "000000").join(" ")),
      /error_cases differs from Coq's on 1 of \d+ cases, such as\n./,
    ],
    ["cases are missing", withMarks(marksOf("error_cases").slice(1).join(" ")), /error_cases has not been compared/],
    [
      "nearly every case was skipped",
      withMarks(marksOf("error_cases").fill(SKIPPED, 3).join(" ")),
      /error_cases has not been compared with Coq's on enough/,
    ],
    [
      "no case had some connective",
      {
        functions: record.functions.map((one) =>
          one.name === "error_cases" ? { ...one, constructors: "∧; ¬; =; bound" } : one,
        ),
      },
      /error_cases has not been compared with Coq's on any input with ∨/,
    ],
    [
      "every case was skipped",
      withMarks(marksOf("error_cases").fill(SKIPPED).join(" ")),
      /error_cases has not been compared/,
    ],
  ])("is withdrawn if %s", (_, changes, reason) => {
    const { proof, strength, asExpected, surprises } = labelled(changes);
    expect([proof, strength, asExpected, surprises]).toEqual([
      undefined,
      "bounded",
      false,
      [expect.stringMatching(reason)],
    ]);
  });

  test("is given by a record that does not list the constructors, if its cases have them", () => {
    expect(labelled({ functions: record.functions.map(({ constructors: _, ...one }) => one) }).proof).toBeDefined();
  });

  test.each([
    [[], /no function ties its theorem/],
    [["truth_of"], /its theorem is about error_cases, which is not among/],
  ])("is withdrawn if the tied functions are only %j", (functions, reason) => {
    const tie = { record, sources: record.sources, departures: new Map([["truth_of", undefined]]) };
    expect(gapsInTheTie({ theorem: "lemma_6_5", functions }, tie)).toContainEqual(expect.stringMatching(reason));
  });

  test("is withdrawn from each claim that shares a function with one that the search refutes", () => {
    const stored = (id) => ({
      ...resultsIn(join(ROOT, "reports")).claims.find((result) => result.id === id),
      proof: undefined,
    });
    const refuted = { ...claim, printed: { ...claim.printed, verdict: "refuted", witness: { law: "", input: "" } } };
    const results = { claims: [refuted, stored("negation-rewriting"), stored("mra-to-datalog")] };
    const tie = {
      record,
      sources: record.sources,
      departures: new Map(TIED_FUNCTIONS.map(({ name }) => [name, undefined])),
    };
    expect(withProofs(results, tie).claims.map(({ proof }) => proof?.theorem)).toEqual([
      undefined,
      undefined,
      "lemma_7_6",
    ]);
    expect(causesOf(results, { tie })).toMatchObject([{ kind: "unseen", claims: ["error-formula"] }]);
  });

  test("is withdrawn if a theorem beside the main one is missing", () => {
    const { proof: _, ...table } = resultsIn(join(ROOT, "reports")).claims.find(
      ({ id }) => id === "multiset-operators",
    );
    const theorems = record.theorems.filter(({ theorem }) => theorem !== "table_1_dashes");
    expect(labelled({ theorems }, table).surprises).toEqual([expect.stringContaining("has not recorded its theorem")]);
  });

  test("of a rejected equation is a refutation, while the record fits and the search has its witness", () => {
    const { refutation: _, ...rejected } = resultsIn(join(ROOT, "reports")).claims.find(
      ({ id }) => id === "naive-negation",
    );
    expect(labelled({}, rejected)).toEqual({
      ...rejected,
      refutation: expect.objectContaining({ theorem: "equation_3_fails" }),
    });
    expect(labelled({ sources: "other" }, rejected)).toMatchObject({ asExpected: false });
    expect(labelled({ sources: "other" }, rejected).refutation).toBeUndefined();
    expect(labelled({}, { ...rejected, standing: "not-established" }).refutation).toBeUndefined();
  });

  test("is not given to a claim that the search refutes", () => {
    expect(labelled({}, { ...claim, printed: { ...claim.printed, verdict: "refuted" } }).proof).toBeUndefined();
  });
});

describe("a comparison", () => {
  const doubling = (more) =>
    comparison(
      tied({
        name: "double",
        from: { random: (dice) => dice.between(1, 99), wire: String, show: String },
        random: 20,
        replayed: 5,
        run: () => (n) => ({ wire: String(2 * n) }),
        ...more,
      }),
    );
  const answered = ({ inputs, against }, f) => against(inputs.replace(/\d+/g, (n) => f(Number(n))));

  test("agrees, and counts what it skips", () => {
    const { record: one, disagreement } = answered(doubling({ isTooLarge: (n) => n > 50 }), (n) => 2 * n);
    expect([disagreement, Number(one.compared) + Number(one.tooLarge), Number(one.tooLarge) > 0]).toEqual([
      undefined,
      20,
      true,
    ]);
  });

  test("fails if no case has one of the constructors", () => {
    const syntax = { constructors: ["small", "huge"], note: (_, note) => note("small") };
    const from = { random: (dice) => dice.between(1, 99), wire: String, show: String, syntax };
    expect(answered(doubling({ from }), (n) => 2 * n).disagreement).toContain("no case of double has huge");
  });

  test("fails on another result, on missing results, and if it skips everything", () => {
    expect(answered(doubling(), (n) => (n > 50 ? n : 2 * n)).disagreement).toMatch(/double differs on \d+ of 20 cases/);
    expect(doubling().against("").disagreement).toContain("20 of 20");
    expect(answered(doubling({ isTooLarge: () => true }), String).disagreement).toContain(
      "every case of double was skipped",
    );
  });
});
