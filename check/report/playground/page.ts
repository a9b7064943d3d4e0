/** The playground's one file. The script that brings it to life is playground/page/main.ts. */

import type { Pane, Trial } from "../../../queries/model/trial.js";
import { fragmentOf } from "../../../queries/model/trial.js";
import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import type { Results } from "../../results/schema.js";
import type { Content } from "../parts/html.js";
import { Html, html } from "../parts/html.js";
import { page } from "../parts/layout.js";
import { folded } from "../parts/table.js";
import type { Example, MenuItem } from "./menu.js";
import { exampleItems, witnessItems } from "./menu.js";
import { PLAYGROUND_STYLE } from "./style.js";

export interface Script {
  /** It is safe between script tags. */
  readonly source: string;
  /** SHA-256 of the source, in base 64. */
  readonly hash: string;
  readonly licences: string;
}

const options = (choices: readonly (readonly [string, string])[]): Content =>
  choices.map(([value, text]) => html`<option value="${value}">${text}</option>`);

const choice = <K extends keyof Trial>(name: K, label: string, choices: Record<Trial[K], string>, more?: Html): Html =>
  html`<label id="${name}-choice">${label}<select name="${name}">${options(Object.entries(choices))}${more}</select></label>\n`;

const group = (label: string, items: readonly MenuItem[]): Content =>
  items.length > 0 &&
  html`<optgroup label="${label}">${options(items.map(([title, trial]) => [fragmentOf(trial), title]))}</optgroup>`;

const pane = (name: Pane): Html =>
  html`<div class="pane" id="${name}-pane"><span id="${name}-label"></span><div id="${name}-editor"></div><p class="fault bad" id="${name}-fault" aria-live="polite"></p></div>`;

const ONE_FINDING = html`<optgroup label="Repaired, but for one entry of the errata">${options(FINDINGS.map(({ id }) => [id, `as printed at ${id}`]))}</optgroup>`;

export function playgroundPage(results: Results, example: Example, script: Script): string {
  const policy = `default-src 'none'; script-src 'sha256-${script.hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
  return page(
    "Playground",
    html`<h1>Playground</h1>
<p>Does a rewrite keep duplicates? This page runs bagcheck in your browser, and sends nothing anywhere. Its address holds what you type, so a link reproduces it.</p>
<noscript><p class="fault open">The playground needs JavaScript. The other pages do not.</p></noscript>
<form id="form" autocomplete="off">
<div class="controls">
<label>Open<select id="menu"><option value="" disabled>your own text</option>${group("Examples", exampleItems(example))}${group("Witnesses of the errata", witnessItems(results))}</select></label>
${choice("task", "Task", { compare: "compare two queries", duplicates: "find duplicates", evaluate: "evaluate", translate: "translate" })}
${choice("notation", "Language", { rq: "SPARQL", pattern: "SPARQL, the paper's patterns", dl: "Datalog", ra: "the algebra" })}
${choice("as", "Compare as", { bags: "bags", sets: "sets" })}
${choice("to", "Into", { datalog: "Datalog", mra: "the algebra", sparql: "SPARQL", sql: "SQL" })}
${choice("reading", "The paper's translation", { repaired: "repaired", printed: "as printed" }, ONE_FINDING)}
</div>
<div class="columns">${pane("first")}${pane("second")}</div>
${pane("data")}
<div class="controls"><button type="button" id="run">Run</button><button type="button" id="cancel" aria-disabled="true">Cancel</button><p class="note" id="status" role="status"></p><p id="spoken" role="status"></p></div>
</form>
<section id="result" aria-label="Result"></section>
<p class="note">Ctrl+Enter runs, Escape cancels, and Tab leaves an editor. A search ends after a minute.</p>
${folded("Licences of the libraries in this page", html`<pre>${script.licences}</pre>`)}
<script>${new Html(script.source)}</script>`,
    "",
    html`\n<meta http-equiv="Content-Security-Policy" content="${policy}">\n<style>${new Html(PLAYGROUND_STYLE)}</style>`,
  );
}
