/** What the pages say about the paper, to its authors and to those who cite them. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { caseName } from "../../../check/report/pages/case-names.js";
import { claimPage } from "../../../check/report/pages/claim-page.js";
import { examplesOf } from "../../../check/report/parts/example.js";
import { formula } from "../../../check/report/parts/math.js";
import { bagInTex, inTex } from "../../../check/report/parts/paper-notation.js";
import { witnessed } from "../../../check/results/standing.js";
import { summaryText } from "../../../cli/verification/summary.js";
import { FINDINGS, findingCalled } from "../../../src/lemmas/errata/all-findings.js";
import { PAPER } from "../../../src/lemmas/errata/paper-index.js";
import { setFault } from "../../../src/syntax/program-fault.js";
import { parseProgram } from "../../../src/syntax/text/parse.js";
import { ROOT, resultsIn } from "../../support/cli.js";
import { claimCalled } from "../../support/deciding.js";

const read = (name) => readFileSync(join(ROOT, name), "utf8");
const results = resultsIn(join(ROOT, "reports"));
const found = results.claims.flatMap(({ findings }) => findings);
const claimPages = results.claims.map(({ id }) => read(`reports/${id}.html`));

test("wherever the paper is named, so are the preprint and its digest", () => {
  const reports = results.files.filter((name) => /\.(html|tex|bib)$/.test(name) && name !== "playground.html");
  const texts = [...reports.map((name) => `reports/${name}`), "README.md", "CITATION.cff"].map((name) => [
    name,
    read(name),
  ]);
  const entries = read("reports/citations.bib").trim().split("\n\n");
  const naming = [...texts, ...entries.map((entry) => [entry, entry])].filter(([, text]) => text.includes(PAPER.doi));
  expect(naming.length).toBeGreaterThan(70);
  expect(
    naming.filter(([, text]) => !(text.includes("preprint") && text.includes(PAPER.sha256))).map(([name]) => name),
  ).toEqual([]);
});

// docs/simulations.png shows these verdicts; if they change, take that picture again.
test("as printed, just two of the six translations give wrong answers, and the others are right where defined", () => {
  const verdicts = results.claims
    .filter(({ id }) => id.includes("-to-"))
    .map(({ id, printed }) => [id, printed.verdict, printed.defined.verdict]);
  expect(verdicts).toEqual([
    ["sparql-to-datalog", "diverges", "holds"],
    ["datalog-to-sparql", "undefined", "holds"],
    ["mra-to-datalog", "undefined", "holds"],
    ["datalog-to-mra", "refuted", "refuted"],
    ["mra-to-sparql", "refuted", "refuted"],
    ["sparql-to-mra", "diverges", "holds"],
  ]);
});

test("no gap gives a wrong answer, and one mistake counts once", () => {
  expect(found.filter(({ category, verdict }) => category === "gap" && verdict !== "undefined")).toEqual([]);
  const inClaim2 = witnessed(results, "error").filter(({ place }) => place === "Claim 2, proof");
  expect(inClaim2.map(({ id }) => id)).toEqual(["conjunction-error-formula-in-proof"]);
});

test("a wrong answer shows in a row, on ordinary names, and in the paper's own Datalog", () => {
  const sides = found.flatMap(({ witness }) => (witness.left ? [witness] : []));
  const rowless = sides.filter(({ left, right }) => left.answer?.rows.length === 0 && right.answer.rows.length === 0);
  expect([sides.length > 30, rowless]).toEqual([true, []]);
  expect(found.find(({ id }) => id === "constant-only-selection").witness.input).toMatch(
    /^select\['a' = 'a'\]\([RS]\)$/,
  );
  const programs = sides.filter(({ left }) => left.language === "datalog" && left.runnable);
  expect(programs.flatMap(({ left }) => setFault(parseProgram(left.query)) ?? [])).toEqual([]);
});

test("the formula for a derived fact is held only against an answer, as the proof claims it", () => {
  const { left, right } = found.find(({ id }) => id === "misprint-count-for-negation").witness;
  expect([left.answer.rows[0].count, right.answer.rows[0].count]).toEqual(["1", "2"]);
});

test("an example has the query, the data, the translation and the two answers", () => {
  expect(examplesOf(results, findingCalled("repeated-head-variable"))).toEqual([
    {
      lines: [
        ["Query", String.raw`$q ( X , Y )$, with $q ( X , X ) \gets r ( X )$`],
        ["Data", String.raw`$\lbag r ( a ) \rbag$`],
        ["Translation", String.raw`$\pi_{X} ( \rho_{A_{1} / X} ( r ) )$`],
      ],
      answers: [
        { caption: "By the semantics", columns: ["$X$", "$Y$", "copies"], rows: [["$a$", "$a$", "1"]] },
        { caption: "By the printed translation", columns: ["$X$", "copies"], rows: [["$a$", "1"]] },
      ],
    },
  ]);
});

test("the notation keeps different names apart, counts copies, and takes any text", () => {
  const names = ["?Y", "?Y_", "?Y__", "Y", "Y1", "Y_1a", "q2", "ab", "1"];
  expect(new Set(names.map(inTex)).size).toBe(names.length);
  expect(bagInTex("r(a) ×2 r(b) ×9").replaceAll(" ", "")).toBe(String.raw`\lbagr(a),r(a),r(b)\times9\rbag`);
  for (const text of ["$ \\frac{ ^ _ % &", "select[", "}}", "_", "`a b`(<x>)"])
    expect(formula(inTex(text)).source).toMatch(/^<math/);
});

test("the corrections open with their table, have an example each, and no dump, bound or unknown sign", () => {
  const source = read("reports/corrigendum.tex");
  const listed = [...witnessed(results, "error"), ...witnessed(results, "gap")];
  const [opening, ...entries] = source.split(/\\subsection\*\{\\raggedright /);
  expect(opening.match(/^\d+ & /gm)).toHaveLength(listed.length);
  expect(entries.map((entry) => [/errata\.html\\#([\w-]+)/.exec(entry)[1], entry.includes("Example.")])).toEqual(
    listed.map(({ id }) => [id, true]),
  );
  for (const name of ["corrigendum.tex", "corrigendum.html"])
    expect(read(`reports/${name}`)).not.toMatch(/expected: |up to \d|; or |\\square|□/);
});

test("a proof stands beside the corrected statement, where the printed one fails", () => {
  for (const id of ["filter-reduction", "filter-reducibility", "variable-renaming"]) {
    expect(read(`reports/${id}.html`)).toMatch(
      /The corrected statement holds.*As printed, which fails.*As corrected.*The theorem covers all of <a href="#corrected">/s,
    );
  }
});

test.each([
  ["mra-to-sparql", "What holds is this statement"],
  ["filter-reduction", "As printed, which fails"],
])("the page of %s says “%s” only if the run showed that", (id, words) => {
  const result = results.claims.find((claim) => claim.id === id);
  const cutShort = { verdict: "incomplete", checks: [] };
  const says = (shown) => claimPage(claimCalled(id), shown, { pages: new Set(), restsOn: [] }).includes(words);
  expect([says(result), says({ ...result, printed: cutShort, repaired: cutShort })]).toEqual([true, false]);
});

test("a claim's page gives no share of the printed text, and links to its findings by their titles", () => {
  expect(claimPages.filter((page) => /defines a result for/.test(page))).toEqual([]);
  const page = read("reports/datalog-to-sparql.html");
  expect(page).toContain(
    `<a href="#repeated-head-variable">${findingCalled("repeated-head-variable").title}</a> (gap)`,
  );
  expect(
    FINDINGS.filter(({ id, place }) => claimPages.some((text) => text.includes(`<a href="#${id}">${place}<`))),
  ).toEqual([]);
});

test("each case of a definition has a name in words, and only SPARQL has a row for unbound variables", () => {
  const checks = results.claims.flatMap(({ printed, repaired }) => (repaired ?? printed).checks);
  const cases = checks.flatMap(({ reached }) => Object.keys(reached)).map((key) => key.split(": "));
  const unnamed = cases.filter(
    ([table, name]) => !["Input", "Table 3"].includes(table) && caseName(table, name) === name,
  );
  expect([cases.length > 100, unnamed]).toEqual([true, []]);
  const hasRow = (id) => read(`reports/${id}.html`).includes("<td>an unbound variable</td>");
  expect(["sparql-to-mra", "datalog-to-mra", "mra-to-datalog"].map(hasRow)).toEqual([true, false, false]);
});

test("the terminal's summary fits in 120 columns, and still has the bounds", () => {
  const unproved = results.claims.map(({ proof: _, ...result }) => ({ ...result, strength: "bounded" }));
  const lines = [results.claims, unproved].flatMap((claims) => summaryText({ ...results, claims }).split("\n"));
  expect(lines.filter((line) => line.length > 120)).toEqual([]);
  expect(lines).toContainEqual(expect.stringMatching(/^ {2}blank-nodes: up to \d+ operator/));
});
