/** A claim's theorem in Coq, and the tie that makes it one about this code. */
import { counted, grouped } from "../../../src/syntax/text/numbers.js";
import type { ClaimResult, Proof } from "../../results/schema.js";
import { theoremOf } from "../../results/select.js";
import type { Content, Html } from "../parts/html.js";
import { html } from "../parts/html.js";
import { codeLink } from "../parts/layout.js";
import { folded, table } from "../parts/table.js";

const statementView = ({ theorem, statement }: Pick<Proof, "theorem" | "statement">): Html =>
  html`<pre id="${theorem}">${statement}</pre>`;

function tieView({ tied }: Proof): Content {
  if (tied.length === 0)
    return html`<p>The theorem is about any languages and translations, so it needs no tie to the code.</p>`;
  const total = (key: "compared" | "tooLarge"): number => tied.reduce((sum, one) => sum + Number(one[key]), 0);
  const lines = tied.map(({ name, compared, tooLarge, noCase }) => [
    html`<code>${name}</code>`,
    ...[compared, tooLarge, noCase].map(grouped),
  ]);
  return html`<p>The theorem is about Coq's definitions. That they are the TypeScript's is tested, and not proved: the two agree on
${counted(total("compared"), "case")}, and ${grouped(total("tooLarge"))} more were skipped as too large.</p>
${folded(`${counted(tied.length, "function")} compared`, table(["Function", "#Agree", "#Too large", "#No case as printed"], lines))}`;
}

function coversView({ covers }: Proof, isCorrected: boolean): Content {
  if (covers !== undefined) return covers.split("\n\n").map((paragraph) => html`<p>${paragraph}</p>`);
  return isCorrected
    ? html`<p>The theorem covers all of <a href="#corrected">the corrected statement</a>, and not the printed one.</p>`
    : html`<p>The theorem covers the whole statement.</p>`;
}

export function proofView(result: ClaimResult, isCorrected: boolean): Content {
  const proof = theoremOf(result);
  if (proof === undefined) return undefined;
  return html`<h2 id="proof">${result.refutation ? "Proof that it fails" : "Proof"}</h2>
<div id="covers">${coversView(proof, isCorrected)}</div>
<p>Coq's kernel accepts this statement from ${codeLink(proof.file)}, with no axiom. Its terms are defined in ${codeLink("proofs/definitions")} and ${codeLink("proofs/constructions")}.</p>
${statementView(proof)}
${proof.related.length > 0 && [html`<p>It also accepts:</p>`, proof.related.map(statementView)]}
${tieView(proof)}\n`;
}
