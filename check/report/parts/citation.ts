/** What a paper needs in order to cite a result. */

import { PAPER } from "../../../src/lemmas/errata/paper-index.js";
import type { Claim } from "../../../src/lemmas/stating/claim.js";
import { digestOf } from "../../results/digest.js";
import type { ClaimResult, Results } from "../../results/schema.js";
import { STRENGTH_TEXT } from "../../results/wording.js";

const CITED_DIGITS = 16;

const TEX: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "$<$",
  ">": "$>$",
  "§": "\\S{}",
  φ: "$\\varphi$",
  á: "{\\'a}",
};

const tex = (text: string): string =>
  text.replace(/[\\~^<>§φá]|[#$%&_{}]/g, (character) => TEX[character] ?? `\\${character}`);

export const bibtexOf = (result: ClaimResult): string => `@misc{bagcheck:${result.id},
  author = {{The bagcheck project}},
  title = {{${tex(result.title)}}},
  howpublished = {bagcheck report \\texttt{${result.id}.html}, ${result.profile} profile, digest ${digestOf(result).slice(0, CITED_DIGITS)}},
  note = {Machine check of doi:${PAPER.doi}}
}`;

export const bibliography = ({ claims }: Results): string => `@article{multiset-semantics,
  author = {${tex(PAPER.authors.replace(", ", " and "))}},
  title = {{${PAPER.title}}},
  journal = {Semantic Web},
  year = {2026},
  doi = {${PAPER.doi}}
}

${claims.map(bibtexOf).join("\n\n")}
`;

/** A whole document, which needs no package; the tabular can be copied out of it. */
export function summaryTable(catalogue: readonly Claim[], { claims }: Results): string {
  const rows = claims.map(({ id, printed, repaired, strength }) => {
    const place = catalogue.find((claim) => claim.id === id)?.source[0] ?? "";
    const evidence = (repaired ?? printed).verdict === "holds" ? STRENGTH_TEXT[strength] : "--";
    return `\\texttt{${id}} & ${tex(place)} & ${printed.verdict} & ${repaired?.verdict ?? "--"} & ${evidence} \\\\`;
  });
  return `\\documentclass{article}
\\begin{document}
\\begin{table}
\\centering\\footnotesize
\\caption{Verdicts of bagcheck on doi:${PAPER.doi} (digest ${digestOf(claims).slice(0, CITED_DIGITS)}).}
\\begin{tabular}{lllll}
\\hline
Claim & In the paper & As printed & Repaired & Evidence \\\\
\\hline
${rows.join("\n")}
\\hline
\\end{tabular}
\\end{table}
\\end{document}
`;
}
