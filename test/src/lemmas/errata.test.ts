import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { decide } from "../../../check/run/decide.js";
import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import { REMARKS, WITHDRAWN } from "../../../src/lemmas/errata/remarks.js";
import { filterReducibility } from "../../../src/lemmas/filter-reducibility.js";
import { workedExamples } from "../../../src/lemmas/worked-examples.js";
import { operators } from "../../../src/semantics/operators.js";
import { integers } from "../../../src/semantics/weights.js";
import { datalogToSparql } from "../../../src/simulations/datalog-to-sparql/index.js";
import { mraToSparql } from "../../../src/simulations/mra-to-sparql/index.js";
import { AS_PRINTED, isMisprint } from "../../../src/simulations/reading.js";
import { filterReduction } from "../../../src/simulations/rewriting/filter-reduction.js";
import { parseExpression, parsePattern, parseProgram } from "../../../src/syntax/text/parse.js";
import { attempt } from "../../../src/syntax/undefined.js";
import { ROOT } from "../../support/cli.js";
import { data, shown } from "../../support/examples.js";

/** The id of each repair that some definition asks for, on the first inputs of each law. */
function repairsInUse() {
  const asked = new Set();
  const uses = (id) => Boolean(asked.add(id));
  const laws = catalogue.flatMap(({ laws, findings }) => [...laws, ...findings.flatMap(({ step }) => step ?? [])]);
  for (const law of laws) {
    for (const { bounds } of law.tiers.quick.slice(0, 1)) {
      for (const layer of law.instances({ uses }, bounds)) {
        for (let i = 0; i < Math.min(layer.size, 40); i++) layer.at(i).statement();
      }
    }
  }
  return [...asked].sort();
}

test("each repair has its formulas, and each pair of formulas has its repair", () => {
  const withFormulas = FINDINGS.filter(({ printed, corrected }) => printed.length > 0 && corrected.length > 0);
  expect(withFormulas.map(({ id }) => id).sort()).toEqual(repairsInUse());
  expect(FINDINGS.filter(({ printed, corrected }) => String(printed) === String(corrected))).toEqual([]);
  expect(
    FINDINGS.filter(({ code }) => code.length === 0 || !code.every((file) => existsSync(join(ROOT, "src", file)))),
  ).toEqual([]);
});

test("no id is used twice", () => {
  const ids = [...FINDINGS, ...REMARKS, ...WITHDRAWN].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

test("the worked examples run through the printed definitions, with nothing but misprints corrected", () => {
  const { printed, repaired, findings } = decide(workedExamples);
  expect([printed.verdict, repaired, findings.filter(({ id }) => !isMisprint(id))]).toEqual(["holds", undefined, []]);
  const taken = FINDINGS.filter(({ id, category }) => AS_PRINTED.uses(id) && category !== "misprint");
  expect(taken.map(({ id }) => id)).toEqual(["rule-renaming-captures"]);
});

test("the witness of the cycle is endless, and stays so with false simplified and under any grouping", () => {
  const { witness, argument } = decide(filterReducibility).findings.find(({ id }) => id === "filter-reduction-cycles");
  expect([witness.input, argument.verdict]).toEqual([
    "((?x, ?y, ?z) FILTER (!(?x = a && (?y = a && ?z = a))))",
    "holds",
  ]);
  expect(Number(argument.checks[0].outcomes.holds)).toBeGreaterThan(0);
});

test("to the letter, the reduction of three equalities in a disjunction does not end", () => {
  const pattern = parsePattern("(?x, ?y, ?z) FILTER (?x = a || ?y = a || ?z = a)");
  expect(attempt(() => filterReduction(AS_PRINTED)(pattern)).verdict).toBe("diverges");
});

/** The query's own answer, and the one through the translation. */
function answers({ source, target, f, g, h }, query, database) {
  const recovered = h(integers, target.evaluate(operators(integers), f(query), g(integers, database)));
  return [source.evaluate(operators(integers), query, database), recovered].map((bag) => shown(source, bag));
}

test("the second case in the text of renaming-skips-select goes wrong as it says", () => {
  const query = parseExpression("relation S(B). select[A = 'a'](rename[B/A](S))");
  expect(answers(mraToSparql(AS_PRINTED), query, data("S(a).", { S: ["B"] }))).toEqual(["[{A ↦ a}]", "[]"]);
});

test.each([
  ["q(X) :- r(X). ?- q(Y).", "r(a)."],
  ["q(X, Y) :- r(X, Y). ?- q(Y, X).", "r(a, b)."],
  ["q(X, X) :- r(X). ?- q(Y, Y).", "r(a). r(a)."],
])("the printed f₂₁ takes no optional shortening, and is right on %s", (program, facts) => {
  const [expected, got] = answers(datalogToSparql(AS_PRINTED), parseProgram(program), data(facts));
  expect([got, expected]).toEqual([expected, expect.stringContaining("↦")]);
});
