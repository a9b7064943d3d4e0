import { match } from "ts-pattern";
import type { Html } from "../parts/html.js";
import { html, joined } from "../parts/html.js";
import { codeLink, fileLink, page } from "../parts/layout.js";
import { correctionView, formulasView, prose } from "../parts/math.js";
import type { Block } from "./blocks.js";

const view = (block: Block): Html =>
  match(block)
    .with({ kind: "section" }, ({ id, title }) => html`<h2 id="${id}">${title}</h2>`)
    .with({ kind: "subsection" }, ({ id, title }) => html`<h3 id="${id}">${title}</h3>`)
    .with({ kind: "paragraph" }, ({ text }) => html`<p>${prose(text)}</p>`)
    .with({ kind: "formulas" }, ({ lines }) => formulasView(lines))
    .with({ kind: "correction" }, ({ printed, corrected }) => correctionView(printed, corrected))
    .with(
      { kind: "witness" },
      ({ lines, provenance }) => html`<h4>Witness</h4><pre>${lines.join("\n")}</pre><p class="note">${provenance}</p>`,
    )
    .with({ kind: "code" }, ({ paths }) => html`<p class="note">Code: ${joined(paths.map(codeLink))}.</p>`)
    .exhaustive();

export function corrigendumPage(blocks: readonly Block[]): string {
  const sections = blocks.flatMap((block) =>
    block.kind === "section" ? [html`<a href="#${block.id}">${block.title}</a>`] : [],
  );
  const contents = html`<p class="note">${joined([...sections, fileLink("corrigendum.tex")], " · ")}</p>`;
  return page("Corrigendum", joined([html`<h1>Corrigendum</h1>`, contents, ...blocks.map(view)], "\n"));
}
