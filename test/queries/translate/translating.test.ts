import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { oursText, theirsText } from "../../../check/crosscheck/bags.js";
import { times } from "../../../engines/chance.js";
import { DiagramEngine } from "../../../engines/diagram-engine.js";
import { Search } from "../../../queries/compare/search.js";
import { evaluate } from "../../../queries/evaluate/evaluate.js";
import { core } from "../../../queries/model/algebra.js";
import { parseData } from "../../../queries/read/data/parse-data.js";
import { parse } from "../../../queries/read/parse.js";
import { translate } from "../../../queries/translate/translate.js";
import { query } from "../../../src/lemmas/stating/statement.js";
import { databaseOf } from "../../../src/semantics/bag.js";
import { datalog, mra, sparql } from "../../../src/semantics/language.js";
import { integers } from "../../../src/semantics/weights.js";
import { constant } from "../../../src/syntax/constant.js";
import { factBases, graphs, relationalDatabases } from "../../../src/syntax/enumerate/databases.js";
import { expressions } from "../../../src/syntax/enumerate/expressions.js";
import { patterns } from "../../../src/syntax/enumerate/patterns.js";
import { programs } from "../../../src/syntax/enumerate/programs.js";
import { sum } from "../../../src/syntax/enumerate/space.js";
import { text } from "../../support/arbitraries.js";
import { installedPeer } from "../../support/peers.js";
import { PREFIX, rq } from "../../support/sparql.js";

const postgres = await installedPeer("postgres");
const oxigraph = await installedPeer("oxigraph");
afterAll(() => postgres.close());

const HOSTILE = ['\'; DROP TABLE "R"; --', '" } UNION { ?s ?p ?o } #', "\\u0041", "\\", "a\nb", "=1+1", "<b>", "$1"];

test("any text stays text in SQL, SPARQL, Datalog and CSV", async () => {
  const value = fc.oneof(fc.constantFrom(...HOSTILE), text).filter((v) => !v.includes("\0"));
  const quoted = (v) => JSON.stringify(v);
  await fc.assert(
    fc.asyncProperty(value, fc.constantFrom("A", 'a "b', "x y", "select"), async (v, name) => {
      const q = parse(`relation R(\`${name}\`). select[\`${name}\` = ${quoted(v)}](R)`, "ra");
      const facts = [v, v, `${v}x`].map((cell) => ({ relation: "R", row: [constant(cell)] }));
      const data = databaseOf(integers, new Map([["R", [name]]]), facts);
      expect(await postgres.answer(q, data)).toEqual([{ [name]: v }, { [name]: v }]);
      for (const [to, notation, marker] of [
        ["sparql", "rq", ["1"]],
        ["datalog", "dl", []],
        ["mra", "ra", []],
      ]) {
        const {
          query,
          data: [file],
        } = translate(q, to, data);
        const back = parse(query, notation);
        const stored = parseData(back, to === "mra" ? { R: file.text } : file.text);
        expect(
          evaluate(back, stored)
            .rows.map(({ count }) => count)
            .sort(),
        ).toEqual([...marker, "2"]);
        if (to === "sparql") expect((await oxigraph.answer(back, stored)).length).toBe(3);
      }
    }),
    { numRuns: 120 },
  );
});

test("SPARQL with OPTIONAL, MINUS and an empty group runs as SQL", async () => {
  const prefix = "PREFIX : <http://example.org/> ";
  const q = parse(
    `${prefix}SELECT ?S ?z ?never { {} UNION { ?S :p [] OPTIONAL { ?S :q ?z } MINUS { ?S :r ?S } } }`,
    "rq",
  );
  const data = parseData(q, `${prefix}:a :p 1, 2. :b :p 1; :q "it's". :c :p 1; :r :c.`);
  expect(await theirsText(postgres.answer(q, data))).toBe(`[{S ↦ a} ×2, {S ↦ b, z ↦ "it's"}, {}]`);
  expect(oursText(evaluate(q, data))).toBe(`[{S ↦ a} ×2, {S ↦ b, z ↦ "it's"}, {}]`);
});

const disjuncts = (n) => times(n, (i) => `?o = :v${i}`).join(" || ");
const OPTIONALS =
  "?s :p ?o OPTIONAL { ?s :a ?a } OPTIONAL { ?s :b ?b } OPTIONAL { ?s :c ?c } FILTER(!BOUND(?a) || ?b != ?c)";
const SOME_TRIPLES = `${PREFIX} :x :p :v1, :w ; :a :x ; :b :y ; :c :z . :y :p :v2 . :z :p :w ; :a :x .`;

test.each([`?s :p ?o FILTER(${disjuncts(10)})`, `?s :p ?o FILTER(!(${disjuncts(120)}))`, OPTIONALS])(
  "SQL keeps a condition as a condition, and each translation reads back: %s",
  async (group) => {
    const q = rq(group);
    const data = parseData(q, SOME_TRIPLES);
    const expected = evaluate(q, data);
    expect(translate(q, "sql").query.split("\n").length).toBeLessThan(200);
    expect(await theirsText(postgres.answer(q, data))).toBe(oursText(expected));
    for (const [to, notation] of Object.entries({ sparql: "rq", datalog: "dl", mra: "ra" })) {
      const { query: text, data: files } = translate(q, to, data);
      const back = parse(text, notation);
      const tables = Object.fromEntries(files.map((file) => [file.name.replace(".csv", ""), file.text]));
      expect(evaluate(back, parseData(back, to === "mra" ? tables : files[0].text)).rows.length).toBe(
        expected.rows.length,
      );
    }
  },
);

test("names that PostgreSQL has already still give SQL that runs", async () => {
  const box = parse("relation pg_class(xmin, xmin_). select[xmin = '1'](pg_class)", "ra");
  expect(await postgres.answer(box, parseData(box, { pg_class: "xmin,xmin_\n1,2\n3,4\n" }))).toEqual([
    { xmin: "1", xmin_: "2" },
  ]);
  const rules = parse("pg_type(X) :- pg_class(X), not pg_proc(X). ?- pg_type(X).", "dl");
  expect(await postgres.answer(rules, parseData(rules, "pg_class(a). pg_proc(b)."))).toEqual([{ X: "a" }]);
});

test("the algebra names what it uses twice", () => {
  const q = parse("relation R(A). let e1 = R union R. let e2 = select[A = 'a'](e1). e2 join e1", "ra");
  expect(translate(q, "mra").query).toBe("relation R(A).\nlet e1 = R union R.\nselect[A = 'a'](e1) join e1");
  expect(evaluate(q, parseData(q, { R: "A\na\n" })).rows[0].count).toBe("4");
});

const asQuery = (q) =>
  q.language === "sparql"
    ? query(sparql, q.pattern.pattern)
    : query({ datalog, mra }[q.language], q.program ?? q.expression);

test.each([
  [
    "sparql",
    patterns({ operators: 2, variables: 2, constants: 1 }),
    graphs,
    (p) => ({ pattern: core(p), variables: p.inScope }),
  ],
  [
    "datalog",
    programs({ atoms: 2, rules: 2, arity: 1, variables: 2, constants: 1 }),
    factBases,
    (program) => ({ program }),
  ],
  [
    "mra",
    expressions({ operators: 2, variables: 2, constants: 1 }),
    relationalDatabases,
    (expression) => ({ expression }),
  ],
])("on %s, equiv's smaller spaces miss nothing that all databases show", (language, layers, databases, wrap) => {
  const queries = sum(layers);
  const engine = new DiagramEngine(databases({ terms: 3, copies: 2 }));
  const verdicts = new Set();
  fc.assert(
    fc.property(fc.nat(queries.size - 2), (i) => {
      const [a, b] = [i, i + 1].map((n) => ({ language, ...wrap(queries.at(n)) }));
      const fewest = engine
        .decide({ kind: "same-answers", left: asQuery(a), right: asQuery(b) })
        .differsOn?.()
        .reduce((m, n) => m + n);
      const search = new Search({ left: a, right: b, asSets: false }, { terms: 3 });
      search.exhaust(() => {}, false);
      verdicts.add(search.witness ? "different" : "no-difference");
      expect(search.witness?.facts.length ?? Number.POSITIVE_INFINITY).toBeLessThanOrEqual(
        fewest ?? Number.POSITIVE_INFINITY,
      );
    }),
  );
  expect([...verdicts].sort()).toEqual(["different", "no-difference"]);
});
