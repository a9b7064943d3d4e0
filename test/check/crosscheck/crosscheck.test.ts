import { describe, expect, test } from "vitest";
import { oursText, theirsText } from "../../../check/crosscheck/bags.js";
import { crosscheck, surprisesOf } from "../../../check/crosscheck/compare.js";
import { KNOWN_DIFFERENCES } from "../../../check/crosscheck/known-differences.js";
import { ENGINES } from "../../../check/crosscheck/schema.js";
import { shrunk } from "../../../check/crosscheck/shrink.js";
import { stagesFor } from "../../../check/crosscheck/stages.js";
import { evaluate } from "../../../queries/evaluate/evaluate.js";
import { parseData } from "../../../queries/read/data/parse-data.js";
import { parse } from "../../../queries/read/parse.js";
import { bagcheck, contents, scratch } from "../../support/cli.js";
import { installedPeer } from "../../support/peers.js";

test("a small run on all three engines finds nothing new, confirms the SQL erratum, and gets a page", () => {
  const out = scratch();
  bagcheck(["verify", "--profile", "quick", "--out", out, "mra-to-sparql", "datalog-to-mra", "naive-disjunction"]);
  const { status, stdout } = bagcheck(["crosscheck", "--comparisons", "400", "--out", out, "--json"]);
  const { engines } = JSON.parse(stdout);
  expect([status, engines.map(({ comparisons }) => comparisons)]).toEqual([0, ["400", "400", "400"]]);
  for (const { stages, witnesses } of engines) {
    expect(["duplicates", "unbound"].map((key) => stages.some((stage) => Number(stage[key]) > 0))).toEqual([
      true,
      true,
    ]);
    expect(witnesses.length).toBeGreaterThan(1);
  }
  const outcome = (name) => engines[2].tables.find((cell) => cell.name === `Table 2: EXCEPT, ${name}`).outcome;
  expect([outcome("as printed"), outcome("repaired")]).toEqual([
    expect.stringContaining("×2"),
    expect.stringContaining("agrees"),
  ]);
  expect(contents(out)["crosscheck.html"]).toContain("1,200 comparisons");
  expect(bagcheck(["verify", "--check", "--profile", "quick", "--out", out, "naive-disjunction"]).status).toBe(0);
  const stored = contents(out)["crosscheck.json"];
  expect(bagcheck(["crosscheck", "--engine", "oxigraph", "--comparisons", "8", "--out", out]).stderr).toContain(
    "holds a larger run",
  );
  expect(contents(out)["crosscheck.json"]).toBe(stored);
});

test("the default run plans the comparisons that it aims for", () => {
  const planned = ENGINES.map((engine) => stagesFor(engine).reduce((sum, { size }) => sum + size, 0));
  expect(planned.map((size, i) => size >= [200_000, 10_000, 10_000][i])).toEqual([true, true, true]);
});

describe("the comparison can fail", async () => {
  const real = await installedPeer("oxigraph");
  const budget = { seconds: 120, comparisons: 400 };

  test("an engine that drops duplicates is a new difference, with a shrunk case", async () => {
    const answer = async (...asked) => [
      ...new Map((await real.answer(...asked)).map((row) => [JSON.stringify(row), row])).values(),
    ];
    const result = await crosscheck("oxigraph", { ...real, answer }, [], budget);
    expect(surprisesOf(result).length).toBeGreaterThan(0);
    expect(Math.min(...result.disagreements.map(({ database }) => database.length))).toBeLessThanOrEqual(1);
  });

  test("a known difference is new in another version", async () => {
    const known = async (peer) =>
      new Set((await crosscheck("oxigraph", peer, [], budget)).disagreements.map(({ known }) => known !== undefined));
    expect([await known(real), await known({ ...real, version: "9.9.9" })]).toEqual([
      new Set([true]),
      new Set([false]),
    ]);
  });

  test("a run without time is cut short, not a pass", async () => {
    const { stages } = await crosscheck("oxigraph", real, [], { seconds: -1 });
    expect(new Set(stages.map(({ extent }) => extent))).toEqual(new Set(["cut short"]));
  });
});

test.each([
  ["nested-filter-joins-the-optional", "?x :a :a OPTIONAL { { :a :a ?y FILTER(sameTerm(?x, :a)) } }", ":a :a :a."],
  ["filter-sees-into-a-subquery", "{ SELECT ?x { :a ?x ?y } } FILTER(sameTerm(?y, :a))", ":a :b :a."],
  [
    "optional-with-a-filter-is-refused",
    ":a ?y :a OPTIONAL { { :a ?y ?x FILTER(sameTerm(?x, :a)) } FILTER(sameTerm(?y, :a)) }",
    "",
  ],
  ["minus-of-an-empty-union", "?x :p :a MINUS { { ?x :q :a } UNION { ?x :r :a } }", ":b :p :a."],
  [
    "minus-with-unbound-variables",
    "{ ?x ?x ?y } UNION { :a :a ?x } MINUS { { ?x ?y ?x } UNION { ?y :a :a } }",
    ":a :a :b. :b :a :a.",
  ],
  ["optional-binds-inside-a-subquery", ":a ?z ?x OPTIONAL { SELECT ?x ?y { ?z :a ?x } }", ":a :a :b. :b :a :b."],
  [
    "optional-with-unbound-variables",
    ":a ?y ?z OPTIONAL { { ?z ?x ?x } UNION { ?x ?y :a } FILTER(bound(?x)) }",
    ":a :b :a, :b.",
  ],
  ["alternative-path-drops-duplicates", "?x :p|:q ?y", ":a :p :b; :q :b."],
  ["exists-sees-outside-its-group", "?x :n ?n { ?z :n ?n FILTER EXISTS { :b !:p ?x } }", ":b :d 1. :c :n 2."],
  ["minus-inside-exists", ":c :p ?x FILTER EXISTS { ?x :p ?y MINUS { ?x :q ?x } }", ":c :p :c; :q :c."],
  ["empty-path-needs-a-node", "?z :q? :a", ""],
  ["decimal-zero-is-an-error", "?y :n ?n BIND(?n * 0 AS ?v)", ":a :n 1.5."],
  ["numbers-are-respelt", "?y :n ?n BIND(STR(?n) AS ?v)", ":a :n 2.5e0."],
  ["no-group-for-a-pattern-seen-to-be-empty", "SELECT (COUNT(?z) AS ?c) { ?z :d ?d FILTER(!bound(?z)) }", ""],
  ["group-concat-keeps-the-language", "SELECT (GROUP_CONCAT(?s) AS ?g) { ?y :s ?s }", ':c :s "ab"@en.'],
  ["a-term-is-ordered-against-itself", ":c :p ?x BIND(?x > ?x AS ?v)", ":c :p :c."],
  ["closure-back-to-its-variable", "?y :p+ ?y", ":b :p :c. :c :p :b."],
  ["zero-or-one-of-a-longer-path", "?y (:p|:q)? ?x", ":c :s :a."],
  ["optional-with-a-constant-filter", "?z :n ?n OPTIONAL { :a :n ?n FILTER(true) }", ":a :n 2. :c :n 3."],
  ["empty-strafter-has-no-language", "?z :s ?s BIND(STRAFTER(?s, ?s) AS ?v)", ':b :s "b"@fr.'],
  ["join-with-an-empty-group", "?z :q :b { SELECT (SAMPLE(?n) AS ?v) { :a :n ?n } }", ":b :q :b."],
  ["strings-are-ordered-by-locale", "SELECT ?s { ?y :s ?s } ORDER BY ?s LIMIT 1", ':c :s "B", "a".'],
  ["aggregate-skips-unbound", "SELECT (SUM(?n) AS ?v) { ?y :q ?z }", ":c :q :b."],
  ["unlike-literals-are-not-unequal", '?x :n ?n FILTER(?n != "a")', ":a :n 1."],
])("%s is still there, is recognised, and the other engine sides with us", async (id, group, triples) => {
  const known = KNOWN_DIFFERENCES.find((one) => one.id === id);
  const peer = await installedPeer(known.engine);
  const prefix = "PREFIX : <http://example.org/> ";
  const q = parse(`${prefix}SELECT * { ${group} }`, "rq");
  const theirsOn = (asked) => theirsText(peer.answer(asked.q, asked.database));
  const differs = async (asked) => oursText(evaluate(asked.q, asked.database)) !== (await theirsOn(asked));
  const question = { q, database: parseData(q, prefix + triples) };
  expect(await differs(question)).toBe(true);
  const other = await installedPeer(known.engine === "oxigraph" ? "comunica" : "oxigraph");
  expect(await theirsText(other.answer(q, question.database))).toBe(oursText(evaluate(q, question.database)));
  const small = await shrunk(question, differs);
  expect(known.explains({ pattern: small.q.pattern, database: small.database, theirs: await theirsOn(small) })).toBe(
    true,
  );
});
