/** It needs only the AMS packages, which every LaTeX has. */
import { match } from "ts-pattern";
import type { Formulas } from "../../../src/lemmas/errata/model/notation.js";
import { MACROS } from "../../../src/lemmas/errata/model/notation.js";
import { latex } from "../parts/latex.js";
import type { Block } from "./blocks.js";

const PREAMBLE = String.raw`\documentclass[a4paper]{article}
\usepackage{amsmath,amssymb}
\setlength{\textwidth}{16cm}\setlength{\oddsidemargin}{0cm}\setlength{\textheight}{23.5cm}\setlength{\topmargin}{-1cm}
\setlength{\parindent}{0pt}\setlength{\parskip}{0.6em}\setlength{\emergencystretch}{3em}
\medmuskip=4mu`;

const prose = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .split(/(\$[^$]+\$)/)
    .map((part, i) => (i % 2 === 0 ? latex(part) : part))
    .join("");

const lines = (formulas: Formulas): string => formulas.map((formula) => `$${formula}$`).join("\\\\[2pt]\n");

const column = (title: string, formulas: Formulas): string =>
  `\\begin{minipage}[t]{0.48\\linewidth}\\raggedright\\small\\textbf{${title}}\\\\[2pt]\n${lines(formulas)}\\end{minipage}`;

// The empty groups keep TeX from reading [ as an argument, and ! or ? with a backquote as a ligature.
const typed = (text: readonly string[]): string =>
  `\\begin{quote}\\small\\ttfamily\\raggedright\n${text.map((line) => `{}${latex(line).replaceAll("`", "{}`")}`).join("\\\\\n")}\n\\end{quote}`;

const source = (block: Block): string =>
  match(block)
    .with({ kind: "section" }, ({ title }) => `\\section{${latex(title)}}`)
    .with({ kind: "subsection" }, ({ title }) => `\\subsection{${latex(title)}}`)
    .with({ kind: "paragraph" }, ({ text }) => prose(text))
    .with({ kind: "formulas" }, (formulas) => `\\begin{quote}\\raggedright\n${lines(formulas.lines)}\n\\end{quote}`)
    .with(
      { kind: "correction" },
      ({ printed, corrected }) =>
        `${column("As printed, in short", printed)}\\hfill\n${column("Corrected", corrected)}`,
    )
    .with(
      { kind: "witness" },
      (witness) => `\\textbf{Witness.} {\\small ${latex(witness.provenance)}}\n${typed(witness.lines)}`,
    )
    .with(
      { kind: "code" },
      ({ paths }) => `{\\small\\raggedright Code: ${paths.map((path) => `\\texttt{${latex(path)}}`).join(", ")}.\\par}`,
    )
    .exhaustive();

export function corrigendumLatex(blocks: readonly Block[]): string {
  const macros = Object.entries(MACROS).map(([name, meaning]) => `\\newcommand{${name}}{${meaning}}`);
  const opening = "\\title{Corrigendum}\\author{The bagcheck project}\\date{}\n\\begin{document}\n\\maketitle";
  return [[PREAMBLE, ...macros, opening].join("\n"), ...blocks.map(source), "\\end{document}\n"].join("\n\n");
}
