/** What a claim's check reached. */

import { type Claim, lawsToHold } from "../../../src/lemmas/stating/claim.js";
import { TRUTHS } from "../../../src/semantics/truth.js";
import type { LanguageName } from "../../../src/syntax/enumerate/alphabet.js";
import { grouped } from "../../../src/syntax/text/numbers.js";
import type { ClaimCoverage, Figures } from "../../results/code-coverage.js";
import type { Check, Outcome } from "../../results/schema.js";
import { isFixedList, largestCheck } from "../../results/select.js";
import { boundsText } from "../../results/wording.js";
import type { Content } from "../parts/html.js";
import { type Html, html } from "../parts/html.js";
import { share } from "../parts/layout.js";
import { folded, table } from "../parts/table.js";
import { caseName, tableHeading } from "./case-names.js";

function sizeChart(check: Check): Html {
  const most = Math.max(...check.bySize.map((n) => Math.log10(Number(n) + 1)));
  const bar = (n: string): Html =>
    html`<span class="bar" style="width:${((100 * Math.log10(Number(n) + 1)) / most).toFixed(1)}%"></span>`;
  return html`<div><h3>Cases by size</h3>${table(
    ["#Size", "#Inputs", "Logarithmic scale"],
    check.bySize.map((n, size) => [size, grouped(n), bar(n)]),
  )}</div>`;
}

const SHARES = {
  nonEmpty: "a non-empty answer",
  duplicates: "a multiplicity above 1",
  unbound: "an unbound variable",
  error: "an error value",
};

/** Only SPARQL has unbound variables and errors, and a statement about no database has no answers. */
function nonTrivial(check: Check, language: LanguageName | undefined): Content {
  const applies = (key: string): boolean =>
    Number(check.nonTrivial[key] ?? 0) > 0 ||
    language === "sparql" ||
    (language !== undefined && key !== "unbound" && key !== "error");
  const rows = Object.entries(SHARES)
    .filter(([key]) => applies(key))
    .map(([key, name]) => [name, share(BigInt(check.nonTrivial[key] ?? 0), BigInt(check.queries))]);
  const heading = language === undefined ? "Under some mapping" : "On some database";
  return rows.length > 0 && html`<div><h3>Non-trivial cases</h3>${table([heading, "#Inputs"], rows)}</div>`;
}

/** For each table, how many inputs reached each of its entries. */
function reachedIn(checks: readonly Check[]): Map<string, Map<string, bigint>> {
  const tables = new Map<string, Map<string, bigint>>();
  for (const [key, count] of checks.flatMap(({ reached }) => Object.entries(reached))) {
    const [name = "", entry = ""] = key.split(": ");
    const entries = tables.get(name) ?? new Map<string, bigint>();
    tables.set(name, entries.set(entry, (entries.get(entry) ?? 0n) + BigInt(count)));
  }
  return tables;
}

function truthTables(cells: ReadonlyMap<string, bigint>, language: LanguageName | undefined): Content {
  const cell = (name: string): string => grouped(cells.get(name) ?? 0);
  const hasErrors = language !== "mra" || [...cells].some(([name, n]) => name.includes("error") && n > 0n);
  const truths = TRUTHS.filter((truth) => hasErrors || truth !== "error");
  const columns = truths.map((truth) => `#${truth}`);
  const grids = ["∧", "∨"].map((connective) =>
    table(
      [connective, ...columns],
      truths.map((a) => [a, ...truths.map((b) => cell(`${connective} (${a}, ${b})`))]),
    ),
  );
  return html`<h3>Cells of the truth tables${hasErrors && " (Table 3)"}</h3><div class="columns">${grids}${table(["", ...columns], [["¬", ...truths.map((a) => cell(`¬ (${a})`))]])}</div>`;
}

function reachedView(checks: readonly Check[], language: LanguageName | undefined): Content {
  const tables = reachedIn(checks);
  if (tables.size === 0) return undefined;
  const cells = tables.get("Table 3");
  const lists = [...tables]
    .filter(([name]) => name !== "Table 3")
    .sort(([a], [b]) => Number(b === "Input") - Number(a === "Input"))
    .map(([name, entries]) =>
      table(
        [tableHeading(name), "#Inputs"],
        [...entries].map(([entry, n]) => [caseName(name, entry), grouped(n)]),
      ),
    );
  return html`<h3>Operators, and cases of the paper's definitions</h3>
<p class="note">How many inputs reached each, summed over all the checks above.</p>
<div class="columns lists">${lists}</div>${cells && truthTables(cells, language)}`;
}

function codeView(id: string, code: ClaimCoverage | undefined): Html {
  if (code === undefined)
    return html`<p>Not measured in this folder: <code>npm run verify</code> in a checkout does it.</p>`;
  const cells = ([run, lines, taken, branches]: Figures): string[] => [share(run, lines), share(taken, branches)];
  const files = Object.entries(code.files);
  const isDefinition = ([path]: readonly [string, Figures]): boolean => /^src\/(semantics|simulations)\//.test(path);
  const listed = (some: typeof files): Html =>
    table(
      ["File", "#Lines", "#Branches"],
      some.map(([path, figures]) => [html`<code>${path}</code>`, ...cells(figures)]),
    );
  const [lines, branches] = cells(code.total);
  return html`<p>On the quick bounds this check runs ${lines} of the lines of <code>src/</code> and takes ${branches} of its branches.
<span class="note">Code that runs only when a module loads is not counted as run. <code>npm run verify</code> writes the annotated source to <code>coverage/${id}.html</code>.</span></p>
${files.some(isDefinition) && folded("Semantics and translations, file by file", listed(files.filter(isDefinition)))}
${folded("The other files", listed(files.filter((file) => !isDefinition(file))))}`;
}

export function coverageView(claim: Claim, outcome: Outcome, code: ClaimCoverage | undefined): Html {
  const check = largestCheck(outcome);
  const language =
    check &&
    lawsToHold(claim)
      .find(({ name }) => name === check.law)
      ?.databases(check.bounds)?.language;
  const largest =
    check &&
    !isFixedList(check) &&
    html`<p class="note">The largest check, up to ${boundsText(check.bounds)}:</p>
<div class="columns">${sizeChart(check)}${nonTrivial(check, language)}</div>`;
  return html`${largest}${reachedView(outcome.checks, language)}<h3>Code</h3>${codeView(claim.id, code)}`;
}
