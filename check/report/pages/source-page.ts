/** The source that a claim's check ran, line by line. */
import type { Lines } from "../../results/code-coverage.js";
import type { Html } from "../parts/html.js";
import { html } from "../parts/html.js";
import { page } from "../parts/layout.js";

export interface MeasuredFile {
  readonly path: string;
  readonly source: string;
  readonly lines: Lines;
}

function markOf({ run, missed, notTaken }: Lines, line: number): { readonly sign: string; readonly tone: string } {
  if (missed.includes(line)) return { sign: "−", tone: "bad" };
  if (notTaken.includes(line)) return { sign: "~", tone: "open" };
  return run.includes(line) ? { sign: "+", tone: "good" } : { sign: " ", tone: "" };
}

function listing({ path, source, lines }: MeasuredFile): Html {
  const marked = source
    .trimEnd()
    .split("\n")
    .map((text, i) => {
      const { sign, tone } = markOf(lines, i + 1);
      return html`<span class="line ${tone}">${String(i + 1).padStart(3)} ${sign} ${text}</span>`;
    });
  return html`<h2>${path}</h2><pre>${marked}</pre>`;
}

export function sourcePage(id: string, files: readonly MeasuredFile[]): string {
  const legend = html`<p>Lines marked + were run, ~ have a branch that was not taken, and − were not run.</p>`;
  const heading = html`<h1>Code run by <a href="../${id}.html">${id}</a></h1>`;
  return page(`Code run by ${id}`, [heading, legend, files.map(listing)], "../");
}
