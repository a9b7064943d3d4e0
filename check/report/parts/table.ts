import type { Content, Html } from "./html.js";
import { html } from "./html.js";

export interface Line {
  readonly cells: readonly Content[];
  readonly tone?: string | false;
}

/** A heading that starts with `#` is that of a column of numbers. */
export function table(
  headings: readonly string[],
  lines: readonly (readonly Content[] | Line)[],
  kind: "wide" | "" = "wide",
): Html {
  const align = (i: number): Content => headings[i]?.startsWith("#") && html` class="n"`;
  const rows = lines.map((line) => {
    const { cells, tone }: Line = "cells" in line ? line : { cells: line };
    return html`<tr${tone && html` class="${tone}"`}>${cells.map((cell, i) => html`<td${align(i)}>${cell}</td>`)}</tr>\n`;
  });
  const head = headings.map((heading, i) => html`<th${align(i)}>${heading.replace(/^#/, "")}</th>`);
  return html`<div class="scroll ${kind}"><table><thead><tr>${head}</tr></thead><tbody>\n${rows}</tbody></table></div>\n`;
}

export const folded = (summary: string, content: Content): Html =>
  html`<details><summary>${summary}</summary>${content}</details>\n`;
