/** A witness or a worked case: the two sides next to each other, and their answers row by row. */

import type { Answer } from "../../../src/semantics/text/answer.js";
import { bindingsText, rowsText } from "../../../src/semantics/text/show-answer.js";
import { byText } from "../../../src/syntax/names.js";
import { counted } from "../../../src/syntax/text/numbers.js";
import type { Side, Witness } from "../../results/schema.js";
import type { Content } from "../parts/html.js";
import { type Html, html, joined } from "../parts/html.js";
import { fileLink } from "../parts/layout.js";
import { folded, table } from "../parts/table.js";
import type { SavedSide } from "../parts/witness-files.js";
import { savedSides, witnessFolder } from "../parts/witness-files.js";
import type { Origin } from "../parts/witness-trial.js";
import { PLAYGROUND_FILE, playgroundAddress, trialOf } from "../parts/witness-trial.js";

const NAMES = { sparql: "SPARQL", datalog: "Datalog", mra: "algebra" } as const;

function marking(text: string, part: string | undefined): Content {
  const at = part === undefined ? -1 : text.indexOf(part);
  return part === undefined || at < 0
    ? text
    : html`${text.slice(0, at)}<mark>${part}</mark>${text.slice(at + part.length)}`;
}

const LONG = 14;

function sideView(title: string, { language, runnable, query, database, answer }: Side, marked?: string): Html {
  const facts = database && html`<pre>${database.join("\n") || "(empty)"}</pre>`;
  return html`<div><h4>${title}${runnable && ` (${NAMES[language]})`}</h4><pre>${marking(query, marked)}</pre>
${database && (database.length > LONG ? folded(`Its database: ${counted(database.length, "line")}`, facts) : html`<h4>Database</h4>${facts}`)}
${answer && html`<h4>Answer</h4><pre>${rowsText(answer)}</pre>`}</div>`;
}

function comparison(expected: Answer, got: Answer, headings: readonly [string, string]): Html {
  const counts = ({ rows }: Answer): Map<string, string> =>
    new Map(rows.map(({ bindings, count }) => [bindingsText(bindings), count]));
  const left = counts(expected);
  const right = counts(got);
  const lines = [...new Set([...left.keys(), ...right.keys()])].sort(byText).map((row) => {
    const m = left.get(row) ?? "0";
    const n = right.get(row) ?? "0";
    return { cells: [html`<code>${row}</code>`, m, n, m === n ? "" : "≠ differs"], tone: m !== n && "bad" };
  });
  return lines.length === 0 ? html`` : table(["Solution", `#${headings[0]}`, `#${headings[1]}`, ""], lines, "");
}

function savedView(saved: readonly SavedSide[], { semantics }: Origin): Content {
  const links = saved
    .flatMap(({ files }) => [...files.keys()])
    .map((path) => fileLink(path, path.split("/").slice(3).join("/")));
  const flag = semantics === undefined ? "" : ` --semantics ${semantics}`;
  const commands = saved.flatMap(({ query, data }) => (data ? [`bagcheck eval ${query} ${data}${flag}`] : []));
  return (
    links.length > 0 &&
    folded("As files", html`<p>${joined(links)}</p>${commands.length > 0 && html`<pre>${commands.join("\n")}</pre>`}`)
  );
}

function cycleView({ leadIn = [], cycle }: Witness): Content {
  if (cycle === undefined) return undefined;
  return html`${leadIn.length > 0 && folded(`The ${counted(leadIn.length, "step")} that lead into the cycle`, html`<pre>${leadIn.join("\n→ ")}</pre>`)}
${folded("To the letter, a cycle: reducing each condition calls for reducing the next", html`<pre>${cycle.join("\n→ ")}</pre>`)}`;
}

export function playgroundLink(witness: Witness, origin: Origin): Html {
  const trial = trialOf(witness, origin);
  return trial
    ? html`<p><a href="${playgroundAddress(trial)}">Try it in the playground</a></p>`
    : html`<p class="note">This has no whole query for the <a href="${PLAYGROUND_FILE}">playground</a> to run.</p>`;
}

export function witnessView(witness: Witness, origin: Origin): Html {
  const folder = origin.subject !== "example" && witnessFolder(origin.claim, origin.subject);
  const { input, place, reason, evidence = {}, left, right, recovered, firstDifference } = witness;
  const got = recovered ?? right?.answer;
  const isTranslation = recovered !== undefined || left?.language !== right?.language;
  // A side that is no query is a formula or a cell of a table, and no translation.
  const [one, two] =
    isTranslation && left?.runnable && right?.runnable ? ["Query", "Translation"] : ["Left side", "Right side"];
  const schemas =
    left?.answer && got && String(left.answer.variables) !== String(got.variables) && left.language !== "sparql";
  return html`${left && right ? html`<div class="columns">${sideView(one, left, firstDifference)}${sideView(two, right)}</div>` : html`<h4>Input</h4><pre>${input}</pre>`}
${reason && html`<p>${place ? `${place}: ${reason}` : `Here ${reason}`}${schemas && `: (${left.answer?.variables.join(", ")}) against (${got.variables.join(", ")})`}.</p>`}
${cycleView(witness)}
${Object.entries(evidence).map(([name, value]) => html`<h4>${name}</h4><pre>${value}</pre>`)}
${left?.answer && got && comparison(left.answer, got, isTranslation ? ["Copies expected", "Copies recovered"] : ["Copies, left", "Copies, right"])}
${firstDifference && html`<p class="note">First subexpression that differs: ${firstDifference === input ? "the whole input; on this database each of its parts is right." : html`<code>${firstDifference}</code>`}</p>`}
${origin.semantics === undefined && playgroundLink(witness, origin)}
${folder && savedView(savedSides(witness, folder), origin)}`;
}
