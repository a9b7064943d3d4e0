/** Our comment on the paper: each error and gap with its correction, and then the translations whole. */

import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import type { Finding } from "../../../src/lemmas/errata/model/finding.js";
import { kindText } from "../../../src/lemmas/errata/model/finding.js";
import { tex } from "../../../src/lemmas/errata/model/notation.js";
import { PAPER } from "../../../src/lemmas/errata/paper-index.js";
import { counted } from "../../../src/syntax/text/numbers.js";
import type { Results } from "../../results/schema.js";
import { errorsText, witnessed } from "../../results/standing.js";
import { theoremsSentence } from "../../results/wording.js";
import { examplesOf } from "../parts/example.js";
import type { Block, Listed } from "./blocks.js";
import { code, paragraph, section } from "./blocks.js";
import { SHARED_STEPS } from "./shared-steps.js";
import { TRANSLATIONS } from "./translations.js";

export const TITLE = `Comment on “${PAPER.title}”, with proposed corrections`;

const text = (content: string): Block => ({ kind: "paragraph", text: content });

/** The releases listed this step as a gap, and its address here may have been cited. */
const NO_CORRECTION: Block = {
  kind: "paragraph",
  id: "error-of-error-in-proof",
  text: tex`The step $\Error(\Error(\psi)) = \false$ in the same proof needs no correction of its own. The errata have a clarification of it.`,
};

function body(results: Results, finding: Finding): Block[] {
  const { id, partOf, problem, repair, printed, corrected } = finding;
  return [
    { kind: "paragraph", ...(partOf && { id }), text: problem },
    ...examplesOf(results, finding).map((example): Block => ({ kind: "example", example })),
    { kind: "correction", repair, printed, corrected },
  ];
}

export function corrigendum(results: Results): Block[] {
  const errors = witnessed(results, "error");
  const gaps = witnessed(results, "gap");
  const all = [...errors, ...gaps];
  const listed = (finding: Finding): Listed => {
    const { id, place, title } = finding;
    return { id, number: all.indexOf(finding) + 1, place, kind: kindText(finding), title };
  };
  const entry = (finding: Finding): Block[] => [
    { kind: "entry", entry: listed(finding) },
    ...[finding, ...FINDINGS.filter(({ partOf }) => partOf === finding.id)].flatMap((part) => body(results, part)),
    ...(finding.id === "conjunction-error-formula-in-proof" ? [NO_CORRECTION] : []),
    code(...finding.code),
  ];
  return [
    text(`${theoremsSentence(results)} This comment proposes corrections for ${counted(errors.length, "error")} and
      ${counted(gaps.length, "gap")} in the authors' preprint. ${errorsText(results)} This is not the authors' corrigendum, and they have not reviewed it: a model wrote it, and a
      program computed its examples.`),
    { kind: "contents", entries: all.map(listed) },
    { kind: "sources" },
    paragraph`Each example shows one fault alone, with all other corrections in place. We treat $\eq$ as an ordinary predicate, as the paper's
      translations do, so Datalog with a built-in equality is not covered. A multiset is written
      $\lbag \dots \rbag$. After the corrections come the six translations whole, as corrected.`,
    section("errors", "Errors"),
    ...errors.flatMap(entry),
    section("gaps", "Gaps"),
    ...gaps.flatMap(entry),
    ...SHARED_STEPS,
    ...TRANSLATIONS,
  ];
}
