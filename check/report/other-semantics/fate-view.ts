/** What has become of one claim. */

import { grouped } from "../../../src/syntax/text/numbers.js";
import type { Fate } from "../../results/fates.js";
import { boundsText, extentText, failureText } from "../../results/wording.js";
import { groundsOf, inDoubt } from "../parts/doubts.js";
import { type Content, type Html, html, joined } from "../parts/html.js";
import { power } from "../parts/layout.js";
import { table } from "../parts/table.js";

export const holds = ({ searched }: Fate): boolean => searched !== undefined;

function looks(fate: Fate): readonly [tone: string, text: string] {
  if (fate.group === "undecided") return ["none", "… not decided"];
  if (holds(fate)) return ["good", fate.group === "newlyTrue" ? "✓ now holds" : "✓ holds"];
  if (fate.group === "stillFails") return ["none", "✗ still false"];
  if (fate.derivedFrom) return ["open", "? no longer shown"];
  return fate.fails === "statement" ? ["bad", "✗ false"] : ["open", `✗ ${failureText(fate)}`];
}

export function fateBadge(fate: Fate, ending = ""): Html {
  const [tone, text] = looks(fate);
  return html`<span class="badge standing ${tone}">${text}${ending}</span>`;
}

/** The bound of its main law, unless that is about a fixed list. */
export const boundOf = ({ derivedFrom, searched = [] }: Fate): string =>
  derivedFrom ? "the bounds of its two simulations" : boundsText(searched[0]?.bounds ?? {});

export const bulleted = (sentences: readonly Content[]): Html =>
  html`<ul>${sentences.map((text) => html`<li>${text}</li>`)}</ul>`;

/** For a claim that holds as far as it was searched. */
export function shakyView(fate: Fate, all: readonly Fate[]): Content {
  const warning = inDoubt(all).has(fate.claim)
    ? "But it is in doubt, since a composition of two simulations fails."
    : fate.restsOn.length > 0 && "But it rests on a claim that fails.";
  return holds(fate) && warning && html` <span class="note"><b>${warning}</b></span>`;
}

export function restsOnView(fate: Fate, address: (id: string) => string): Content {
  const links = groundsOf(fate).map((id) => html`<a href="${address(id)}">${id}</a>`);
  return links.length > 0 && html`It rests on ${joined(links)}, which ${links.length === 1 ? "fails" : "fail"} here.`;
}

export const searchedView = ({ searched = [] }: Fate): Content =>
  searched.length > 0 &&
  table(
    ["Law", "Largest search, up to", "#Inputs", "#Databases"],
    searched.map((one) => [one.law, extentText(one) || "a fixed list", grouped(one.queries), power(one.databases)]),
  );

export const LEGEND: Html = html`<p class="note"><b>Holds</b>: no query and no database within the bound is a counterexample. Nothing here is proved; the proofs in Coq are about the paper's semantics.
<b>False</b>: the statement itself has a counterexample. <b>This translation breaks</b>: the statement says that some translation or rewriting exists, and the one that was checked has a counterexample.
Another may work: a search cannot show that none exists. <b>No longer shown</b>: a theorem whose proof uses such a translation.
<b>A side check fails</b>: the witness is against a step of the proof or a remark. That alone does not refute the statement, which may still be false.
<b>Its premise fails</b>: the claim is that simulations compose, and some of the translations are no simulations here. Every construction is taken with its repairs.</p>`;
