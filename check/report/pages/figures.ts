/** The two pictures of the index. */

import type { Claim } from "../../../src/lemmas/stating/claim.js";
import type { ClaimResult } from "../../results/schema.js";
import { finalOutcome } from "../../results/select.js";
import { standingIn } from "../../results/standing.js";
import { FAULT_TEXT } from "../../results/wording.js";
import type { Content } from "../parts/html.js";
import { Html, html } from "../parts/html.js";
import type { Status } from "../parts/layout.js";
import { LOOKS, STANDING_LOOKS } from "../parts/layout.js";

type Lookup = ReadonlyMap<string, ClaimResult>;
type Point = readonly [number, number];

const CORNERS: Readonly<Record<string, readonly [string, Point]>> = {
  sparql: ["SPARQL", [410, 26]],
  datalog: ["Datalog", [70, 326]],
  mra: ["Algebra", [750, 326]],
};

/** Where each arrow's label stands. */
const LABELS: Readonly<Record<string, Point>> = {
  "sparql-to-datalog": [140, 114],
  "datalog-to-sparql": [322, 200],
  "datalog-to-mra": [410, 356],
  "mra-to-datalog": [410, 276],
  "mra-to-sparql": [680, 114],
  "sparql-to-mra": [498, 200],
};

function arrow(id: string, [x, y]: Point, result: ClaimResult | undefined): Html {
  const [[x1, y1] = [0, 0], [x2, y2] = [0, 0]] = id.split("-to-").map((language) => CORNERS[language]?.[1]);
  const length = Math.hypot(x2 - x1, y2 - y1);
  const dx = (x2 - x1) / length;
  const dy = (y2 - y1) / length;
  const gap = y1 === y2 ? 66 : 50;
  const at = (n: number): number => Math.round(n);
  const line = (text: string, tone: string, below: number): Html =>
    html`<text x="${x}" y="${y + below}" class="${tone}" font-size="11">${text}</text>`;
  const status = ({ printed }: ClaimResult, final: Status): Content => [
    line(
      `${LOOKS[final].sign} ${final === "holds" ? "holds once repaired" : "not established"}`,
      LOOKS[final].tone,
      16,
    ),
    printed.verdict === "diverges"
      ? [line("as printed, its filter", "none", 30), line("reduction may not end", "none", 43)]
      : line(`as printed, ${FAULT_TEXT[printed.verdict]}`, "none", 30),
  ];
  const name = html`<text x="${x}" y="${y}" font-size="13" font-weight="bold">${id}</text>`;
  const label = result
    ? html`<a href="${id}.html">${name}${status(result, finalOutcome(result).verdict)}</a>`
    : [name, line("not run", "none", 16)];
  return html`<line x1="${at(x1 + gap * dx - 8 * dy)}" y1="${at(y1 + gap * dy + 8 * dx)}" x2="${at(x2 - gap * dx - 8 * dy)}" y2="${at(y2 - gap * dy + 8 * dx)}" marker-end="url(#tip)"/>${label}\n`;
}

export const triangle = (results: Lookup): Html =>
  html`<svg class="triangle" viewBox="0 0 820 394" role="group" aria-label="The six simulations and their verdicts" text-anchor="middle">
<marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0L10 5L0 10z"/></marker>
${Object.entries(LABELS).map(([id, point]) => arrow(id, point, results.get(id)))}
${Object.values(CORNERS).map(([name, [x, y]]) => html`<rect x="${x - 56}" y="${y - 21}" width="112" height="42" rx="5"/><text x="${x}" y="${y + 6}" font-size="18">${name}</text>`)}
</svg>`;

function node({ id }: Claim, result: ClaimResult | undefined): string {
  const { sign, tone } = result ? STANDING_LOOKS[standingIn(result)] : LOOKS["not run"];
  return `"${id}" [label="${sign} ${id}", class="${tone}"${result ? `, href="${id}.html"` : ""}];`;
}

export async function dependencyGraph(catalogue: readonly Claim[], results: Lookup): Promise<Content> {
  const linked = catalogue.filter(
    (claim) => claim.uses.length > 0 || catalogue.some(({ uses }) => uses.includes(claim)),
  );
  const edges = linked.flatMap(({ id, uses }) => uses.map((used) => `"${used.id}" -> "${id}";`));
  const { instance } = await import("@viz-js/viz");
  const svg = (await instance()).renderString(
    `digraph "Which check builds on which" { rankdir=LR; bgcolor=transparent; nodesep=0.14; ranksep=0.28; edge [arrowsize=0.6];
    node [shape=box, style="rounded,filled", fontname=Helvetica, fontsize=11, height=0.3, margin="0.17,0.03"];
    ${linked.map((claim) => node(claim, results.get(claim.id))).join("\n")} ${edges.join("\n")} }`,
    { format: "svg_inline" },
  );
  return new Html(
    svg
      .replace(/<!--.*?-->\n?/gs, "")
      .replace(/<svg width="\S+" height="\S+"/, '<svg class="graph"')
      .replaceAll("xlink:href", "href"),
  );
}
