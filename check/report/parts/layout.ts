/** The parts that all pages share. */

import { PAPER, WHAT_WAS_CHECKED } from "../../../src/lemmas/errata/paper-index.js";
import type { Verdict } from "../../../src/lemmas/stating/claim.js";
import { grouped } from "../../../src/syntax/text/numbers.js";
import type { Standing } from "../../results/schema.js";
import { STANDING_TEXT } from "../../results/standing.js";
import type { Content } from "./html.js";
import { Html, html } from "./html.js";
import { STYLE } from "./style.js";

/** Marks a page as bagcheck's own. */
export const GENERATOR = '<meta name="generator" content="bagcheck">';

/** The paper, and which text of it was checked. It ends a sentence. */
export const paperView: Html = html`${PAPER.authors}, <i>${PAPER.title}</i>, <a href="https://doi.org/${PAPER.doi}">doi:${PAPER.doi}</a>. ${WHAT_WAS_CHECKED} The SHA-256 of the preprint's source is <code>${PAPER.sha256}</code>.`;

export const framed = (title: string, nav: Html, body: Content, head?: Html): string =>
  html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${new Html(GENERATOR)}
<link rel="icon" href="data:,">
<title>${title} · bagcheck</title>
<style>${new Html(STYLE)}</style>${head}
</head>
<body>
<nav>${nav}</nav>
<main>
${body}
</main>
<footer>A machine-checked edition of ${paperView}</footer>
</body>
</html>
`.source;

/** `root` leads from the page to the folder of the reports. */
export const page = (title: string, body: Content, root = "", head?: Html): string =>
  framed(
    title,
    html`<a href="${root}index.html">bagcheck</a><a href="${root}index.html#claims">Claims</a><a href="${root}errata.html">Errata</a><a href="${root}corrigendum.html">Corrections</a><a href="${root}what-if.html">What if?</a><a href="${root}crosscheck.html">Cross-check</a><a href="${root}equiv-laws.html">Laws</a><a href="${root}playground.html">Playground</a><a href="${root}results.json">Raw data</a>`,
    body,
    head,
  );

export type Status = Verdict | "not run";

/** Each status has a sign and a word as well as a colour. */
export const LOOKS: Readonly<Record<Status, { readonly sign: string; readonly tone: string }>> = {
  holds: { sign: "✓", tone: "good" },
  refuted: { sign: "✗", tone: "bad" },
  diverges: { sign: "∞", tone: "bad" },
  undefined: { sign: "?", tone: "open" },
  incomplete: { sign: "…", tone: "open" },
  "not run": { sign: "–", tone: "none" },
};

export const badge = (status: Status): Html =>
  html`<span class="badge ${LOOKS[status].tone}">${LOOKS[status].sign} ${status}</span>`;

export const STANDING_LOOKS: Readonly<Record<Standing, { readonly sign: string; readonly tone: string }>> = {
  holds: { sign: "✓", tone: "good" },
  "holds-apart-from-misprints": { sign: "✓", tone: "good" },
  "holds-with-repaired-proof": { sign: "✓*", tone: "open" },
  "holds-with-repaired-construction": { sign: "✓*", tone: "open" },
  "holds-once-corrected": { sign: "✓*", tone: "open" },
  "rejected-by-the-paper": { sign: "✓", tone: "good" },
  refuted: { sign: "✗", tone: "bad" },
  "not-established": { sign: "…", tone: "bad" },
  "holds-under-this-semantics": { sign: "✓", tone: "good" },
  "fails-under-this-semantics": { sign: "✗", tone: "bad" },
  "translation-fails-under-this-semantics": { sign: "✗", tone: "open" },
};

export const standingBadge = (standing: Standing): Html =>
  html`<span class="badge standing ${STANDING_LOOKS[standing].tone}">${STANDING_LOOKS[standing].sign} ${STANDING_TEXT[standing]}</span>`;

/** A file of the repository, from a folder of reports that stands at its root. */
export const codeLink = (path: string): Html => html`<a href="../${path}"><code>${path}</code></a>`;

export const fileLink = (path: string, text: string = path): Html =>
  html`<a href="${path.split("/").map(encodeURIComponent).join("/")}">${text}</a>`;

/** A large count of databases as the power that it is. */
export function power(count: string): Content {
  const n = BigInt(count);
  for (const base of n > 100_000n ? [2n, 3n, 5n, 7n] : []) {
    const digits = n.toString(Number(base));
    if (/^10+$/.test(digits)) return html`${String(base)}<sup>${digits.length - 1}</sup>`;
  }
  return grouped(n);
}

export const share = (part: number | bigint, whole: number | bigint): string =>
  `${grouped(part)} / ${grouped(whole)} (${Number(whole) === 0 ? 0 : ((100 * Number(part)) / Number(whole)).toFixed(1)}%)`;
