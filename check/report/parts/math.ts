import temml from "temml";
import type { Formulas } from "../../../src/lemmas/errata/model/notation.js";
import { MACROS } from "../../../src/lemmas/errata/model/notation.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import type { Content } from "./html.js";
import { Html, html } from "./html.js";

/** A formula, which may break after a relation or an operator. */
export function formula(source: string): Html {
  try {
    return new Html(temml.renderToString(source, { macros: { ...MACROS }, wrap: "tex", throwOnError: true }));
  } catch (thrown) {
    const cause =
      thrown instanceof TypeError ? "it ends too early" : String(thrown).replace(/^.*?: +| at (position|end).*/gs, "");
    throw new InputError(`the TeX $${source}$ cannot be read: ${cause}`);
  }
}

/** Text in which `$…$` holds TeX. */
export const prose = (text: string): Content =>
  text.split(/\$([^$]+)\$/).map((part, i) => (i % 2 === 0 ? part : formula(part)));

export const formulasView = (lines: Formulas): Html =>
  html`<div class="formulas">${lines.map((line) => html`<div>${formula(line)}</div>`)}</div>`;

export const correctionView = (printed: Formulas, corrected: Formulas, heading = "Corrected"): Html =>
  html`<div class="columns"><div><h4>As printed, in short</h4>${formulasView(printed)}</div><div><h4>${heading}</h4>${formulasView(corrected)}</div></div>`;
