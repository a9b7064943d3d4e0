import { match } from "ts-pattern";
import { exampleView } from "../parts/example-view.js";
import type { Html } from "../parts/html.js";
import { html, joined } from "../parts/html.js";
import { codeLink, fileLink, page, paperView } from "../parts/layout.js";
import { correctionView, formulasView, prose } from "../parts/math.js";
import { table } from "../parts/table.js";
import type { Block, Listed } from "./blocks.js";
import { TITLE } from "./document.js";

const contents = (entries: readonly Listed[]): Html =>
  table(
    ["#No.", "Place", "Kind", "What is to be corrected"],
    entries.map(({ id, number, place, kind, title }) => [number, place, kind, html`<a href="#${id}">${title}</a>`]),
  );

const heading = ({ id, number, place, kind, title }: Listed): Html =>
  html`<h3 id="${id}">${number}. ${title}</h3><p class="note">${place} · ${kind} · <a href="errata.html#${id}">in the errata</a></p>`;

const SOURCES = html`<p>The paper is ${paperView} The <a href="errata.html">errata</a> also have the misprints, and the <a href="errata.html#readings">readings</a> that these corrections assume.</p>`;

const view = (block: Block): Html =>
  match(block)
    .with({ kind: "section" }, ({ id, title }) => html`<h2 id="${id}">${title}</h2>`)
    .with({ kind: "subsection" }, ({ id, title }) => html`<h3 id="${id}">${title}</h3>`)
    .with({ kind: "paragraph" }, ({ id, text }) => html`<p${id && html` id="${id}"`}>${prose(text)}</p>`)
    .with({ kind: "sources" }, () => SOURCES)
    .with({ kind: "contents" }, ({ entries }) => contents(entries))
    .with({ kind: "entry" }, ({ entry }) => heading(entry))
    .with({ kind: "formulas" }, ({ lines }) => formulasView(lines))
    .with(
      { kind: "correction" },
      ({ repair, printed, corrected }) =>
        html`<p><b>Correction.</b> ${prose(repair)}</p>${correctionView(printed, corrected)}`,
    )
    .with({ kind: "example" }, ({ example }) => exampleView(example))
    .with({ kind: "code" }, ({ paths }) => html`<p class="note">Code: ${joined(paths.map(codeLink))}.</p>`)
    .exhaustive();

export function corrigendumPage(blocks: readonly Block[]): string {
  const sections = blocks.flatMap((block) =>
    block.kind === "section" ? [html`<a href="#${block.id}">${block.title}</a>`] : [],
  );
  const links = html`<p class="note">${joined([...sections, fileLink("corrigendum.tex", "LaTeX source")], " · ")}</p>`;
  return page("Proposed corrections", joined([html`<h1>${TITLE}</h1>`, links, ...blocks.map(view)], "\n"));
}
