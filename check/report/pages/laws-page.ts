import type { InstanceResult, LawResult } from "../../../queries/laws/check-laws.js";
import { LAWS } from "../../../queries/laws/check-laws.js";
import { counted } from "../../../src/syntax/text/numbers.js";
import type { Content } from "../parts/html.js";
import { type Html, html } from "../parts/html.js";
import { page, power } from "../parts/layout.js";

function instanceView({ left, right, shouldHold, databases, witness, isProved, asExpected }: InstanceResult): Html {
  const searched = witness
    ? html`They differ on <code>${witness.join(" ") || "the empty database"}</code>.`
    : html`No difference on ${power(databases)} databases.`;
  return html`<h4>${shouldHold ? "An instance" : "Outside the law"}</h4>
<div class="columns"><pre>${left}</pre><pre>${right}</pre></div>
<p class="note"><span class="badge ${asExpected ? "good" : "bad"}">${asExpected ? "✓ as expected" : "✗ not as expected"}</span> ${searched} The prover ${isProved ? "proves" : "does not prove"} it.</p>\n`;
}

function lawView({ id, instances }: LawResult): Content {
  const law = Object.entries(LAWS).find(([known]) => known === id)?.[1];
  return html`<article id="${id}"><h3>${law?.title} <code>${id}</code></h3>
<p>${law?.statement}${law?.condition && html` <b>Condition.</b> ${law.condition}`}</p>
${instances.map(instanceView)}</article>\n`;
}

function summary(laws: readonly LawResult[]): string {
  const failed = laws.filter(({ asExpected }) => !asExpected).map(({ id }) => id);
  const instances = laws.flatMap((law) => law.instances);
  const count = (shouldHold: boolean): number => instances.filter((one) => one.shouldHold === shouldHold).length;
  if (failed.length > 0) return `Not as expected: ${failed.join(", ")}. Do not rely on a proof that uses one of these.`;
  return `A proof by equiv or duplicates uses these ${counted(laws.length, "law")}. Their ${count(true)} instances hold up to the bound below, and the ${count(false)} pairs just outside them are refuted.`;
}

export const lawsPage = (laws: readonly LawResult[] | undefined): string =>
  page(
    "The laws of equiv",
    html`<h1>The laws of <code>equiv</code></h1>
<p class="lead">${laws ? summary(laws) : "Not checked in this folder: verify does so when it runs all claims."}</p>
<p>These laws are ours, not the paper's. They are checked by search, and are not proved in Coq. For each instance, one evaluation over decision diagrams covers every database over the
terms <code>:a</code> and <code>:b</code>; for a law about values, also <code>1</code>, <code>1.0</code> and <code>"s"</code>. Where an engine may extend an operator, the search takes what <code>eval</code> gives. The prover must prove each instance by that law, and must not prove a pair outside it.</p>
<p>The pattern <code>?x :A ?y</code> stands for any operand: a bag of rows over the two variables, each row up to twice, with either variable bound or not. So does <code>?x :B ?y</code>, and
<code>?x a :U</code> and <code>?x a :V</code> do for one variable. The predicates <code>:p</code> and <code>:q</code> are ordinary. A group alone stands for <code>SELECT *</code>.${laws && html` Raw data: <a href="equiv-laws.json">equiv-laws.json</a>.`}</p>
${laws?.map(lawView)}`,
  );
