/** What a paper needs in order to cite a result. */

import { PAPER, WHAT_WAS_CHECKED } from "../../../src/lemmas/errata/paper-index.js";
import { subjectOf } from "../../../src/lemmas/stating/claim.js";
import { catalogue } from "../../claims/catalogue.js";
import { digestOf } from "../../results/digest.js";
import type { ClaimResult, Results } from "../../results/schema.js";
import { slugOf } from "../../results/semantics-record.js";
import { entriesText, STANDING_TEXT, standingIn } from "../../results/standing.js";
import { evidenceText } from "../../results/wording.js";
import { latex } from "./latex.js";

const CITED_DIGITS = 16;

const CHECKED_TEXT = `${WHAT_WAS_CHECKED} The preprint's source has the SHA-256 ${PAPER.sha256}`;

function titleOf(result: ClaimResult): string {
  const claim = catalogue.find(({ id }) => id === result.id);
  const standing = STANDING_TEXT[standingIn(result)];
  return `${(claim && subjectOf(claim)) ?? result.id}: ${standing} (${result.title})`;
}

export interface Cited {
  readonly key: string;
  readonly title: string;
  readonly address: string;
  readonly profile: string;
  readonly digest: string;
}

export const bibtex = ({ key, title, address, profile, digest }: Cited): string => `@misc{bagcheck:${key},
  author = {{The bagcheck project}},
  title = {{${latex(title)}}},
  howpublished = {bagcheck report \\texttt{${latex(address)}}, ${profile} profile, digest ${digest.slice(0, CITED_DIGITS)}},
  note = {Machine check of doi:${PAPER.doi}. ${CHECKED_TEXT}}
}`;

export function bibtexOf(result: ClaimResult): string {
  const { id, semantics, profile } = result;
  const key = semantics === undefined ? id : `${slugOf(semantics)}:${id}`;
  const title = semantics === undefined ? titleOf(result) : `Under the semantics ${semantics}, ${titleOf(result)}`;
  return bibtex({ key, title, address: `${id}.html`, profile, digest: digestOf(result) });
}

export const bibliography = ({ claims }: Results): string => `@article{multiset-semantics,
  author = {${latex(PAPER.authors.replace(", ", " and "))}},
  title = {{${PAPER.title}}},
  journal = {Semantic Web},
  year = {2026},
  doi = {${PAPER.doi}},
  note = {${CHECKED_TEXT}}
}

${claims.map(bibtexOf).join("\n\n")}
`;

/** A whole document, which needs no package; the tabular can be copied out of it. */
export function summaryTable(results: Results): string {
  const { claims, semantics } = results;
  const finding =
    semantics === undefined
      ? `as bagcheck finds them. It has witnesses for ${entriesText(results)}`
      : `under the semantics ${latex(semantics)}. A failure here is no error of the paper`;
  const rows = claims.map((result) => {
    const claim = catalogue.find(({ id }) => id === result.id);
    const cells = [(claim && subjectOf(claim)) ?? "", STANDING_TEXT[standingIn(result)], evidenceText(result)];
    return `${cells.map(latex).join(" & ")} & \\texttt{${result.id}} \\\\`;
  });
  return `\\documentclass{article}
\\setlength{\\textwidth}{19cm}
\\setlength{\\oddsidemargin}{-1.5cm}
\\begin{document}
\\begin{table}
\\centering\\scriptsize
\\caption{The statements of doi:${PAPER.doi}, ${finding} (digest ${digestOf(claims).slice(0, CITED_DIGITS)}).}
\\begin{tabular}{@{}llll@{}}
\\hline
In the paper & Standing & Evidence & Report \\\\
\\hline
${rows.join("\n")}
\\hline
\\end{tabular}
\\par\\medskip ${CHECKED_TEXT}.
\\end{table}
\\end{document}
`;
}
