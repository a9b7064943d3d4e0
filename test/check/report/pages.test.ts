import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { oursText } from "../../../check/crosscheck/bags.js";
import { savedSides, witnessFolder } from "../../../check/report/parts/witness-files.js";
import { PLAYGROUND_FILE } from "../../../check/report/parts/witness-trial.js";
import { digestOf } from "../../../check/results/digest.js";
import { witnessesOf } from "../../../check/results/select.js";
import { check } from "../../../library/check.js";
import { evaluate } from "../../../queries/evaluate/evaluate.js";
import { claim } from "../../../src/lemmas/stating/claim.js";
import { patterns } from "../../../src/lemmas/stating/domains.js";
import { law } from "../../../src/lemmas/stating/law.js";
import { equivalent } from "../../../src/lemmas/stating/statement.js";
import { onGraphs } from "../../../src/lemmas/stating/tiers.js";
import { sparql } from "../../../src/semantics/language.js";
import { equal } from "../../../src/syntax/formula.js";
import { filter } from "../../../src/syntax/pattern.js";
import { literal } from "../../../src/syntax/rdf-term.js";
import { bagcheck, contents, ROOT, resultsIn, scratch } from "../../support/cli.js";
import { lacks, lacksBrowser, onPath, openBrowser } from "../../support/programs.js";
import { dataIn, queryIn } from "../../support/user-files.js";

const REPORTS = join(ROOT, "reports");

const pagesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith(".html") && name !== PLAYGROUND_FILE);

const partial = scratch();
bagcheck(["verify", "mra-to-sparql", "--profile", "quick", "--out", partial]);

const MARKUP = '<img src=x onerror="document.title=1"></pre><script>alert(1)</script>';
const hostile = scratch();
await check(
  claim({
    id: "markup",
    title: MARKUP,
    statement: MARKUP,
    laws: [
      law({
        name: MARKUP,
        forAll: patterns,
        tiers: { quick: [onGraphs({ variables: 1 })] },
        states: () => (p) => equivalent(sparql, p, filter(p, equal("x", literal(MARKUP)))),
      }),
    ],
  }),
  { out: hostile },
);

describe.skipIf(lacksBrowser)("in a browser", async () => {
  if (lacksBrowser) return;
  const browser = await openBrowser();

  test.each([
    ["committed", REPORTS],
    ["partial", partial],
    ["hostile", hostile],
  ])("the %s pages have no dead link, no error, and no overflow at 400 px", async (_, folder) => {
    const page = await browser.newPage({ viewport: { width: 400, height: 800 } });
    const problems = [];
    page
      .on("console", (message) => problems.push(message.text()))
      .on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => /^(file|data):/.test(request.url()) || problems.push(`fetches ${request.url()}`));
    const links = new Set();
    const anchors = new Set();
    for (const name of pagesIn(folder)) {
      await page.goto(pathToFileURL(join(folder, name)).href);
      const seen = await page.evaluate(() => {
        for (const details of document.querySelectorAll("details")) details.open = true;
        return {
          width: document.documentElement.scrollWidth,
          active: document.querySelectorAll("script, img, merror").length,
          links: [...document.querySelectorAll("a")].map((a) => new URL(a.getAttribute("href"), location.href).href),
          ids: [...document.querySelectorAll("[id]")].map(({ id }) => `${location.href}#${id}`),
        };
      });
      if (seen.width > 400 || seen.active > 0)
        problems.push(`${name}: ${seen.width} px wide, ${seen.active} unwanted elements`);
      for (const link of seen.links) links.add(link);
      for (const id of seen.ids) anchors.add(id);
    }
    const owned = ["results.json", "crosscheck.json", "what-if.json", ...resultsIn(folder).files].map((name) =>
      join(folder, name),
    );
    const beside = (link) => join(ROOT, relative(join(folder, ".."), fileURLToPath(link)));
    const isCode = (link) => /\/(src|proofs)\//.test(link);
    const resolves = (link) => {
      if (isCode(link)) return existsSync(beside(link));
      if (fileURLToPath(link) === join(folder, PLAYGROUND_FILE))
        return folder === REPORTS || existsSync(fileURLToPath(link));
      return link.includes("#")
        ? anchors.has(link)
        : owned.includes(fileURLToPath(link)) && existsSync(fileURLToPath(link));
    };
    expect([
      ...problems,
      ...[...links].filter((link) => !link.startsWith("https://doi.org/") && !resolves(link)),
    ]).toEqual([]);
    expect(links.size).toBeGreaterThan(8);
  });

  test("markup in a constant stays text", async () => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(hostile, "markup.html")).href);
    expect([await page.textContent("h1"), await page.textContent("#cases ~ article")]).toEqual([
      MARKUP,
      expect.stringContaining("<script>alert(1)</script>"),
    ]);
  });

  test.each(["corrigendum.html", "sparql-to-datalog.html"])("the subscripts of %s are drawn small", async (name) => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(REPORTS, name)).href);
    const ratios = await page.evaluate(() => {
      const size = (element) => Number.parseFloat(getComputedStyle(element).fontSize);
      return [...document.querySelectorAll("msub")].map(({ children }) => size(children[1]) / size(children[0]));
    });
    expect([ratios.length > 2, ratios.filter((ratio) => ratio > 0.9)]).toEqual([true, []]);
  });

  test("a claim's page reads in order without JavaScript, in the dark too", async () => {
    const page = await browser.newPage({ javaScriptEnabled: false, colorScheme: "dark" });
    await page.goto(pathToFileURL(join(REPORTS, "mra-to-sparql.html")).href);
    expect(await page.locator("h2").allTextContents()).toEqual([
      "Statement",
      "Proof",
      "What was checked",
      "Coverage",
      "Witnesses",
      "Certificates",
      "Reproduce",
      "Cite",
    ]);
    expect([await page.locator(".statement math").count(), await page.locator("tr.bad").first().textContent()]).toEqual(
      [3, expect.stringContaining("≠")],
    );
  });
});

test.skipIf(lacks(onPath("pdflatex")))("the corrigendum and the table compile, and so do the BibTeX entries", () => {
  const cwd = scratch({
    ...Object.fromEntries(
      ["corrigendum.tex", "summary.tex", "citations.bib"].map((name) => [name, readFileSync(join(REPORTS, name))]),
    ),
    "citing.tex":
      "\\documentclass{article}\\begin{document}\\nocite{*}\\bibliographystyle{plain}\\bibliography{citations}\\end{document}",
  });
  const latex = (name) => ["pdflatex", ["-halt-on-error", "-interaction=batchmode", name]];
  const runs = [latex("corrigendum"), latex("summary"), latex("citing"), ["bibtex", ["citing"]], latex("citing")];
  expect(runs.map(([program, args]) => spawnSync(program, args, { cwd }).status)).toEqual([0, 0, 0, 0, 0]);
  expect(readFileSync(join(cwd, "corrigendum.log"), "latin1")).not.toMatch(/Overfull|Missing character/);
});

test("each saved witness is read by eval, and gives the recorded answer", () => {
  let replayed = 0;
  for (const result of resultsIn(REPORTS).claims) {
    for (const [subject, witness] of witnessesOf(result)) {
      for (const { query, data } of savedSides(witness, join(REPORTS, witnessFolder(result.id, subject)))) {
        const q = queryIn(query);
        const { answer } = query.includes("/left/") ? witness.left : witness.right;
        if (answer === undefined) continue;
        expect(oursText(evaluate(q, dataIn(q, data)))).toBe(oursText(answer));
        replayed++;
      }
    }
  }
  expect(replayed).toBeGreaterThan(30);
});

test("the digest on a page is that of the claim in results.json", () => {
  const [result] = resultsIn(partial).claims;
  expect(contents(partial)["mra-to-sparql.html"]).toContain(`sha256:${digestOf(result)}`);
});

test.each(["$x^$", "$\\nosuchmacro$", "$\\frac{1}$"])("the TeX %s in an own claim is bad input", async (statement) => {
  const tiers = { quick: [onGraphs({ variables: 1 })] };
  const laws = [law({ name: "same", forAll: patterns, tiers, states: () => (p) => equivalent(sparql, p, p) })];
  const checking = check(claim({ id: "tex", title: "TeX", statement, laws }), { out: scratch() });
  await expect(checking).rejects.toThrow(`the TeX ${statement} cannot be read`);
});

test.each(["corrigendum", "equiv-laws", "playground"])(
  "an own claim may be called %s, and keeps its page",
  async (id) => {
    const tiers = { quick: [onGraphs({ variables: 1 })] };
    const laws = [law({ name: "same", forAll: patterns, tiers, states: () => (p) => equivalent(sparql, p, p) })];
    const out = scratch();
    for (const each of [id, "other"])
      await check(claim({ id: each, title: "Mine", statement: "Mine.", laws }), { out });
    expect(contents(out)[`${id}.html`]).toContain("<h1>Mine</h1>");
  },
);
