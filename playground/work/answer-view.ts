import type { Content, Html } from "../../check/report/parts/html.js";
import { html } from "../../check/report/parts/html.js";
import type { Line } from "../../check/report/parts/table.js";
import { table } from "../../check/report/parts/table.js";
import type { QueryAnswer } from "../../queries/model/query-answer.js";
import { runsOf } from "../../queries/model/query-answer.js";
import type { AnswerRow } from "../../src/semantics/text/answer.js";
import { byText } from "../../src/syntax/names.js";
import { counted } from "../../src/syntax/text/numbers.js";

const MOST_ROWS = 500;

export const termView = (text: string): Html => html`<code>${text || '""'}</code>`;

/** A table that says how many rows it leaves out. */
export function limited<T>(headings: readonly string[], rows: readonly T[], line: (row: T) => Line): Html {
  const rest = rows.length - MOST_ROWS;
  return html`${table(headings, rows.slice(0, MOST_ROWS).map(line), "")}
${rows.length === 0 && html`<p class="note">No rows.</p>`}
${rest > 0 && html`<p class="note">And ${counted(rest, "more row")}, not shown.</p>`}`;
}

const cellsOf = ({ bindings }: AnswerRow, variables: readonly string[]): Content[] =>
  variables.map((x) => (Object.hasOwn(bindings, x) ? termView(bindings[x] ?? "") : html`<i class="note">unbound</i>`));

/** With `marksRepeats`, the rows that have copies are marked. */
export function answerView(answer: QueryAnswer, marksRepeats = false): Html {
  if (answer.boolean !== undefined) return html`<p>${termView(String(answer.boolean))}</p>`;
  const { variables } = answer;
  return limited([...variables.map(headingOf), "#copies", ""], runsOf(answer), (row) => {
    const isMarked = marksRepeats && row.count !== "1";
    return { cells: [...cellsOf(row, variables), row.count, isMarked && "repeats"], tone: isMarked && "bad" };
  });
}

/** A user's name as a heading, which a leading `#` would make that of numbers. */
export const headingOf = (name: string): string => ` ${name}`;

const keyOf = ({ bindings }: AnswerRow): string =>
  JSON.stringify(Object.entries(bindings).sort(([a], [b]) => byText(a, b)));

/** Both answers in one table. The rows whose counts differ are marked, and come first. */
export function comparisonView(left: QueryAnswer, right: QueryAnswer, names: readonly [string, string]): Html {
  if (left.boolean !== undefined)
    return table(
      names,
      [{ cells: [`${left.boolean}`, `${right.boolean}`], tone: left.boolean !== right.boolean && "bad" }],
      "",
    );
  const variables = [...new Set([...left.variables, ...right.variables])];
  const counts = [left, right].map(({ rows }) => new Map(rows.map((row) => [keyOf(row), row.count])));
  const rows = [...new Map([...left.rows, ...right.rows].map((row) => [keyOf(row), row]))]
    .map(([key, row]) => {
      const [m, n] = counts.map((side) => side.get(key) ?? "0");
      return { row, m, n, differs: m !== n };
    })
    .sort((a, b) => Number(b.differs) - Number(a.differs));
  const hasOtherColumns = [left, right].some((side) => side.variables.length < variables.length);
  return html`${limited(
    [...variables.map(headingOf), `#${names[0]}`, `#${names[1]}`, ""],
    rows,
    ({ row, m, n, differs }) => ({
      cells: [...cellsOf(row, variables), m, n, differs && html`<span class="whole">≠ differs</span>`],
      tone: differs && "bad",
    }),
  )}
${hasOtherColumns && html`<p class="note">The columns differ: (${left.variables.join(", ")}) against (${right.variables.join(", ")}).</p>`}`;
}
