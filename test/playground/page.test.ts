import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { fragmentOf } from "../../queries/model/trial.js";
import { bagcheck, contents, ROOT, resultsIn, scratch } from "../support/cli.js";
import { lacksBrowser, openBrowser } from "../support/programs.js";

const verifyInto = (out) => bagcheck(["verify", "naive-disjunction", "--profile", "quick", "--out", out]);

const folder = scratch();
cpSync(join(ROOT, "reports"), folder, { recursive: true, filter: (path) => !/coverage$|playground.html$/.test(path) });
verifyInto(folder);

test("a run that is weaker than the stored one adds the playground, which results.json does not list", () => {
  expect(readFileSync(join(folder, "playground.html"), "utf8")).toContain("Witnesses of the errata");
  expect(resultsIn(folder)).toEqual(resultsIn(join(ROOT, "reports")));
  expect(resultsIn(folder).files).not.toContain("playground.html");
});

test("a playground.html of someone else's is not replaced", () => {
  const out = scratch({ "playground.html": "mine" });
  expect([verifyInto(out).status, contents(out)]).toEqual([2, { "playground.html": "mine" }]);
});

describe.skipIf(lacksBrowser)("in a browser", async () => {
  if (lacksBrowser) return;
  const browser = await openBrowser();
  const alone = scratch({ "playground.html": readFileSync(join(folder, "playground.html")) });
  const address = (trial) => `${pathToFileURL(join(alone, "playground.html"))}${trial ? `#${fragmentOf(trial)}` : ""}`;
  const verdict = (page) => page.locator("#result:not(.stale) h2").textContent();

  async function open(url, options = {}) {
    const page = await browser.newPage({ offline: true, ...options });
    const problems = [];
    page
      .on("console", (message) => problems.push(message.text()))
      .on("pageerror", ({ message }) => problems.push(message));
    page.on(
      "request",
      (request) => /^(data|blob):|playground.html/.test(request.url()) || problems.push(request.url()),
    );
    await page.goto(url);
    return { page, problems };
  }

  test("the one file opens offline with a result: a graph, and the differing counts marked", async () => {
    const { page, problems } = await open(address());
    expect(await verdict(page)).toMatch(/^Different, on this database of 2 facts/);
    expect(await page.locator("#result tr.bad td").allTextContents()).toEqual([
      "<http://example.org/a1>",
      "1",
      "2",
      "≠ differs",
    ]);
    expect([await page.locator("#result svg .predicate").allTextContents(), problems]).toEqual([["from, to"], []]);
  });

  test("every entry of the menu runs, and fits a narrow, dark screen", async () => {
    const { page, problems } = await open(address(), { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    const entries = await page.locator("#menu optgroup option").evaluateAll((all) => all.map(({ value }) => value));
    for (const value of entries.reverse()) {
      await verdict(page);
      await page.evaluate(() => document.querySelector("#result").replaceChildren());
      await page.selectOption("#menu", value);
      const said = await verdict(page);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      if (/^(Not run|Incomplete)/.test(said) || width > 360) problems.push(`${value}: ${said}, ${width} px`);
    }
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect([entries.length > 20, background, problems]).toEqual([true, "rgb(20, 23, 28)", []]);
  });

  test("a witness's link opens it, filled in", async () => {
    const { page } = await open(pathToFileURL(join(folder, "errata.html")).href);
    await page.click("#repeated-head-variable >> text=Try it in the playground");
    expect(await verdict(page)).toBe("As printed, the translation gives a wrong answer on this data.");
    expect(await page.textContent("#first-editor")).toContain("q(X, X) :- r(X).");
  });

  test("by keyboard alone: an error is marked where it is, and the address reproduces the mended text", async () => {
    const { page } = await open(address({ task: "duplicates", first: "ASK {}" }));
    await verdict(page);
    while (!(await page.evaluate(() => document.activeElement.matches(".cm-content"))))
      await page.keyboard.press("Tab");
    await page.keyboard.press("Control+a");
    await page.keyboard.type("SELECT ?s { ?s ?p ?o } wrong");
    expect(await page.textContent(".cm-lintRange-error")).toBe("wrong");
    expect([await page.textContent("#first-fault"), await page.locator("#result.stale").count()]).toEqual([
      expect.stringMatching(/^Line 1, column 24: /),
      1,
    ]);
    for (const _ of "wrong") await page.keyboard.press("Backspace");
    await page.keyboard.press("Control+Enter");
    expect([await verdict(page), await page.locator(".cm-lintRange-error").count()]).toEqual([
      expect.stringMatching(/^A row repeats/),
      0,
    ]);
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("run");
    expect(await verdict((await open(page.url())).page)).toBe(await verdict(page));
  });

  test("a long run leaves the page alive, and can be cancelled", async () => {
    const data = Array.from({ length: 3000 }, (_, i) => `<n${i}> <p> <n${i + 1}> .`).join("\n");
    const first = "ASK { ?a <p> ?b . ?c <p> ?d FILTER (SHA512(CONCAT(STR(?a), STR(?c))) = '') }";
    const { page } = await open(address({ task: "evaluate", first, data }));
    expect(await page.textContent("#status")).toBe("Running…");
    await page.click("#cancel");
    expect([await page.textContent("#status"), await page.textContent("#result")]).toEqual([
      "Cancelled, with no verdict.",
      "",
    ]);
    await page.selectOption("#menu", { label: "A rewrite that is safe" });
    expect(await verdict(page)).toBe("Equivalent on all databases.");
  });

  const MARKUP = "</script></pre></svg><img src=x onerror=document.title=1>";
  const QUERY = `SELECT ?s { ?s ?p "${MARKUP}" }`;

  test.each([
    { task: "duplicates", first: QUERY },
    { first: QUERY, second: `${QUERY} LIMIT 0` },
    { task: "evaluate", first: "SELECT * { ?s ?p ?o }", data: `<a> <b> "${MARKUP}" .` },
    { task: "translate", first: QUERY, reading: MARKUP },
    {
      task: "evaluate",
      notation: "ra",
      first: `relation R(\`${MARKUP}\`).\nR`,
      data: `# ---- R.csv ----\n${MARKUP}\n1`,
    },
  ])("markup in the address stays text: %j", async (trial) => {
    const { page, problems } = await open(address(trial));
    await verdict(page);
    expect(await page.textContent("#result")).toContain(MARKUP);
    expect([await page.locator("#result img").count(), await page.title(), problems]).toEqual([
      0,
      "Playground · bagcheck",
      [],
    ]);
  });
});
