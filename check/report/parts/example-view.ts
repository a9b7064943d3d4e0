import type { AnswerTable, Example } from "./example.js";
import { type Html, html } from "./html.js";
import { prose } from "./math.js";

function answerView({ caption, columns, rows }: AnswerTable): Html {
  const none = html`<tr><td colspan="${columns.length}">no row</td></tr>`;
  const body = rows.map((row) => html`<tr>${row.map((cell) => html`<td>${prose(cell)}</td>`)}</tr>`);
  return html`<div><h4>${caption}</h4><table><thead><tr>${columns.map((name) => html`<th>${prose(name)}</th>`)}</tr></thead><tbody>${rows.length === 0 ? none : body}</tbody></table></div>`;
}

export const exampleView = ({ lines, answers }: Example): Html =>
  html`<div class="example"><h4>Example</h4><dl>${lines.map(([label, text]) => html`<dt>${prose(label)}</dt><dd>${prose(text)}</dd>`)}</dl>
${answers.length > 0 && html`<div class="answers">${answers.map(answerView)}</div>`}</div>\n`;
