/** It needs only the AMS packages, which every LaTeX has. */
import { match } from "ts-pattern";
import type { Formulas } from "../../../src/lemmas/errata/model/notation.js";
import { MACROS, tex } from "../../../src/lemmas/errata/model/notation.js";
import { PAPER, WHAT_WAS_CHECKED } from "../../../src/lemmas/errata/paper-index.js";
import type { AnswerTable, Example } from "../parts/example.js";
import { latex } from "../parts/latex.js";
import type { Block, Listed } from "./blocks.js";
import { TITLE } from "./document.js";

const PREAMBLE = tex`\documentclass[a4paper]{article}
\usepackage{amsmath,amssymb}
\setlength{\textwidth}{16cm}\setlength{\oddsidemargin}{0cm}\setlength{\textheight}{24cm}\setlength{\topmargin}{-1.5cm}
\setlength{\parindent}{0pt}\setlength{\parskip}{0.6em}\setlength{\emergencystretch}{3em}
\clubpenalty=10000 \widowpenalty=10000 \medmuskip=4mu
\makeatletter\@beginparpenalty=10000\makeatother
\newcommand{\cell}[2]{\parbox[t]{#1}{\raggedright\strut#2\strut}}
\newenvironment{whole}{\par\begin{minipage}{\linewidth}\setlength{\parskip}{0.5em}\relpenalty=10000 }{\end{minipage}\par}`;

const prose = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .split(/(\$[^$]+\$)/)
    .map((part, i) => (i % 2 === 0 ? latex(part) : part))
    .join("");

const lines = (formulas: Formulas): string => formulas.map((formula) => `$${formula}$`).join("\\\\*[2pt]\n");

const row = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\\n`;
const cell = (width: string, text: string): string => tex`\cell{${width}}{${text}}`;

/** What no page break may divide. */
const whole = (text: string): string => `\\begin{whole}\n${text}\n\\end{whole}`;

const SOURCES = tex`The paper is ${latex(PAPER.authors)}, \emph{${PAPER.title}}, Semantic Web, 2026, doi:${PAPER.doi}.
${latex(WHAT_WAS_CHECKED)} The SHA-256 of the preprint's source is
\begin{center}\small\texttt{${PAPER.sha256}}\end{center}
The errata are the page \texttt{reports/errata.html} of bagcheck's repository, and each correction gives its address there.
They also have the misprints, and the readings that these corrections assume.`;

function contents(entries: readonly Listed[]): string {
  const rows = entries.map(({ number, place, kind, title }) =>
    row([String(number), cell("3.9cm", latex(place)), kind, cell("7.3cm", latex(title))]),
  );
  const head = row(["No.", "Place", "Kind", "What is to be corrected"]);
  return `{\\small\\renewcommand{\\arraystretch}{1.15}\\begin{tabular}{@{}rlll@{}}\n\\hline\n${head}\\hline\n${rows.join("")}\\hline\n\\end{tabular}\\par}\\medskip`;
}

const heading = ({ id, number, place, kind, title }: Listed): string =>
  tex`\subsection*{\raggedright ${number}.\ ${latex(title)}}
\vspace{-0.8em}{\small\raggedright ${latex(place)}\quad(${kind})\quad\mbox{\texttt{errata.html\#${id}}}\par}\nopagebreak`;

function answerTable({ caption, columns, rows }: AnswerTable): string {
  const none = row([tex`\multicolumn{${columns.length}}{c}{no row}`]);
  const body = rows.length === 0 ? none : rows.map((cells) => row(cells.map(prose))).join("");
  const grid = `\\begin{tabular}[t]{${"c".repeat(columns.length)}}\n${row(columns.map(prose))}\\hline\n${body}\\end{tabular}`;
  return cell("5.3cm", `{\\small ${latex(caption)}:}\\\\\n${grid}`);
}

function example({ lines: given, answers }: Example): string {
  const rows = given.map(([label, text]) => row([cell("2.7cm", prose(label)), cell("10.9cm", prose(text))]));
  const tables = answers.length > 0 ? [`\\hspace*{5.1cm}${answers.map(answerTable).join("")}`] : [];
  return whole(
    [`\\textbf{Example.}\\hfill\\begin{tabular}[t]{@{}ll@{}}\n${rows.join("")}\\end{tabular}`, ...tables].join("\n\n"),
  );
}

const column = (title: string, formulas: Formulas): string =>
  `\\begin{minipage}[t]{0.48\\linewidth}\\raggedright\\small\\emph{${title}}\\\\[2pt]\n${lines(formulas)}\\end{minipage}`;

const source = (block: Block): string =>
  match(block)
    .with({ kind: "section" }, ({ title }) => `\\section*{${latex(title)}}`)
    .with({ kind: "subsection" }, ({ title }) => `\\subsection*{${latex(title)}}`)
    .with({ kind: "paragraph" }, ({ text }) => prose(text))
    .with({ kind: "sources" }, () => SOURCES)
    .with({ kind: "contents" }, ({ entries }) => contents(entries))
    .with({ kind: "entry" }, ({ entry }) => heading(entry))
    .with({ kind: "formulas" }, (formulas) => `\\begin{quote}\\raggedright\n${lines(formulas.lines)}\n\\end{quote}`)
    .with({ kind: "correction" }, ({ repair, printed, corrected }) =>
      whole(
        `\\textbf{Correction.} ${prose(repair)}\n\n${column("As printed, in short", printed)}\\hfill\n${column("Corrected", corrected)}`,
      ),
    )
    .with({ kind: "example" }, (shown) => example(shown.example))
    .with({ kind: "code" }, () => "")
    .exhaustive();

export function corrigendumLatex(blocks: readonly Block[]): string {
  const macros = Object.entries(MACROS).map(([name, meaning]) => `\\newcommand{${name}}{${meaning}}`);
  const opening = `\\title{\\vspace{-2cm}${latex(TITLE)}}\\author{The bagcheck project}\\date{}\n\\begin{document}\n\\maketitle`;
  const parts = [[PREAMBLE, ...macros, opening].join("\n"), ...blocks.map(source), "\\end{document}\n"];
  return parts.filter(Boolean).join("\n\n");
}
