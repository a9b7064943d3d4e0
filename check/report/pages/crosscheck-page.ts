import { counted, grouped } from "../../../src/syntax/text/numbers.js";
import { KNOWN_DIFFERENCES } from "../../crosscheck/known-differences.js";
import type { Confirmation, Crosscheck, Disagreement, EngineResult } from "../../crosscheck/schema.js";
import type { Content } from "../parts/html.js";
import { type Html, html } from "../parts/html.js";
import { page } from "../parts/layout.js";
import { folded, table } from "../parts/table.js";

const NAMES = { oxigraph: "Oxigraph", comunica: "Comunica", postgres: "PGlite" };

const mark = (asExpected: boolean): Html =>
  html`<span class="badge ${asExpected ? "good" : "bad"}">${asExpected ? "✓ expected" : "✗ new"}</span>`;

const confirmations = (heading: string, some: readonly Confirmation[]): Html =>
  table(
    [heading, "Query", "Outcome", ""],
    some.map(({ name, detail, outcome, asExpected }) => [
      name,
      html`<code>${detail}</code>`,
      outcome,
      mark(asExpected),
    ]),
  );

function disagreement({ known, count, query, database, ours, theirs }: Disagreement): Html {
  const about = KNOWN_DIFFERENCES.find(({ id }) => id === known);
  return html`<article><h3>${known ? html`Known difference <code>${known}</code>` : "A new difference"}</h3>
<p class="note">${mark(known !== undefined)} ${counted(count, "comparison")}</p>
${about && html`<p>${about.what}</p><p><b>By the specification.</b> ${about.specification}</p>`}
<div class="columns"><div><h4>Smallest query</h4><pre>${query}</pre></div>
<div><h4>Database</h4><pre>${database.join("\n") || "(empty)"}</pre><h4>bagcheck</h4><pre>${ours}</pre><h4>The engine</h4><pre>${theirs}</pre></div></div></article>`;
}

const section = ({
  engine,
  version,
  stages,
  disagreements,
  tables,
  witnesses,
}: EngineResult): Content => html`<h2 id="${engine}">${NAMES[engine]} ${version}</h2>
${table(
  ["Queries and databases", "Extent", "#Comparisons", "#Non-empty", "#With duplicates", "#With unbound", "#Differing"],
  stages.map((s) => [
    s.name,
    s.extent === "sample" ? "seeded sample" : s.extent,
    ...[s.comparisons, s.nonEmpty, s.duplicates, s.unbound, s.disagreements].map(grouped),
  ]),
)}
${disagreements.map(disagreement)}
${tables.length > 0 && html`<h3>The SQL columns of Tables 1 and 2</h3>${confirmations("Cell", tables)}`}
${witnesses.length > 0 && folded(`Witnesses replayed: ${witnesses.filter(({ asExpected }) => asExpected).length} of ${counted(witnesses.length, "side")} give the recorded answer`, confirmations("Witness", witnesses))}`;

function summary({ engines }: Crosscheck): string {
  const total = (of: (result: EngineResult) => number): number => engines.reduce((sum, result) => sum + of(result), 0);
  const differing = (isKnown: boolean): number =>
    total(({ disagreements }) =>
      disagreements.reduce((sum, one) => sum + (isKnown === (one.known !== undefined) ? Number(one.count) : 0), 0),
    );
  const unexplained =
    differing(false) +
    total(({ tables, witnesses }) => [...tables, ...witnesses].filter(({ asExpected }) => !asExpected).length);
  return `In ${counted(
    total(({ comparisons }) => Number(comparisons)),
    "comparison",
  )} with engines written by others, ${unexplained === 0 ? "no difference is" : `${counted(unexplained, "difference is", "differences are")}`} unexplained. In ${grouped(differing(true))} of them an engine differs in a known way, as shown below.`;
}

export const crosscheckPage = (results: Crosscheck | undefined): string =>
  page(
    "Cross-check",
    html`<h1>Cross-check</h1>
${results ? html`<p class="lead">${summary(results)}</p>` : html`<p class="lead">Not run in this folder.</p>`}
<p>The three evaluators could share a mistake and still agree with each other. So <code>bagcheck crosscheck</code> runs patterns and random queries of SPARQL 1.1, and the algebra and Datalog as SQL,
on outside engines, and compares the bags.${results && html` Each difference is shrunk, and a model has decided it from the specification. Raw data: <a href="crosscheck.json">crosscheck.json</a>.`}</p>
${results?.engines.map(section)}`,
  );
