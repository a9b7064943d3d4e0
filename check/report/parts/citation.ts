/** What a paper needs in order to cite a result. */

import { PAPER } from "../../../src/lemmas/errata/paper-index.js";
import { subjectOf } from "../../../src/lemmas/stating/claim.js";
import { catalogue } from "../../claims/catalogue.js";
import { digestOf } from "../../results/digest.js";
import type { ClaimResult, Results } from "../../results/schema.js";
import { entriesText, STANDING_TEXT, standingIn } from "../../results/standing.js";
import { evidenceText } from "../../results/wording.js";
import { latex } from "./latex.js";

const CITED_DIGITS = 16;

function titleOf(result: ClaimResult): string {
  const claim = catalogue.find(({ id }) => id === result.id);
  const standing = STANDING_TEXT[standingIn(result)];
  return `${(claim && subjectOf(claim)) ?? result.id}: ${standing} (${result.title})`;
}

export const bibtexOf = (result: ClaimResult): string => `@misc{bagcheck:${result.id},
  author = {{The bagcheck project}},
  title = {{${latex(titleOf(result))}}},
  howpublished = {bagcheck report \\texttt{${result.id}.html}, ${result.profile} profile, digest ${digestOf(result).slice(0, CITED_DIGITS)}},
  note = {Machine check of doi:${PAPER.doi}}
}`;

export const bibliography = ({ claims }: Results): string => `@article{multiset-semantics,
  author = {${latex(PAPER.authors.replace(", ", " and "))}},
  title = {{${PAPER.title}}},
  journal = {Semantic Web},
  year = {2026},
  doi = {${PAPER.doi}}
}

${claims.map(bibtexOf).join("\n\n")}
`;

/** A whole document, which needs no package; the tabular can be copied out of it. */
export function summaryTable(results: Results): string {
  const { claims } = results;
  const rows = claims.map((result) => {
    const claim = catalogue.find(({ id }) => id === result.id);
    const cells = [(claim && subjectOf(claim)) ?? "", STANDING_TEXT[standingIn(result)], evidenceText(result)];
    return `${cells.map(latex).join(" & ")} & \\texttt{${result.id}} \\\\`;
  });
  return `\\documentclass{article}
\\begin{document}
\\begin{table}
\\centering\\scriptsize
\\caption{The statements of doi:${PAPER.doi}, as bagcheck finds them. It has witnesses for ${entriesText(results)} (digest ${digestOf(claims).slice(0, CITED_DIGITS)}).}
\\begin{tabular}{@{}llll@{}}
\\hline
In the paper & Standing & Evidence & Report \\\\
\\hline
${rows.join("\n")}
\\hline
\\end{tabular}
\\end{table}
\\end{document}
`;
}
