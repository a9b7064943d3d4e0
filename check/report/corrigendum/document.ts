/** The corrigendum: each error and gap with its correction, and then the translations whole. */

import type { Finding } from "../../../src/lemmas/errata/model/finding.js";
import { PAPER } from "../../../src/lemmas/errata/paper-index.js";
import type { Results, Witness } from "../../results/schema.js";
import { entriesText, witnessed } from "../../results/standing.js";
import { theoremsSentence, witnessLines } from "../../results/wording.js";
import { provenanceOf, sightingsOf } from "../parts/sightings.js";
import type { Block } from "./blocks.js";
import { code, section, subsection } from "./blocks.js";
import { SHARED_STEPS } from "./shared-steps.js";
import { TRANSLATIONS } from "./translations.js";

const text = (content: string): Block => ({ kind: "paragraph", text: content });

/** A cycle is long, and the entry explains it. */
function linesOf({ cycle: _, ...witness }: Witness): string[] {
  const { left, right } = witness;
  const translation = right && right.language !== left?.language ? `translation: ${right.query}`.split("\n") : [];
  const inputLines = witness.input.split("\n").length;
  return witnessLines(witness).toSpliced(inputLines, 0, ...translation);
}

function entry(results: Results, finding: Finding): Block[] {
  const { id, title, place, problem, repair, printed, corrected } = finding;
  // One witness for each translation that goes wrong in a way of its own.
  const sightings = sightingsOf(results, finding).slice(0, finding.kind === "wrong answer" ? finding.code.length : 1);
  return [
    subsection(id, `${place}: ${title}`),
    text(problem),
    text(repair),
    { kind: "correction", printed, corrected },
    ...sightings.flatMap((sighting): Block[] => {
      const { witness } = sighting.result;
      return witness ? [{ kind: "witness", lines: linesOf(witness), provenance: provenanceOf(sighting) }] : [];
    }),
    code(...finding.code),
  ];
}

export const corrigendum = (results: Results): Block[] => [
  text(`To ${PAPER.authors}, ${PAPER.title}, doi:${PAPER.doi}. ${theoremsSentence(results)}`),
  text(`There are ${entriesText(results)} with a witness. This document corrects the errors and the gaps; the rest,
    and the readings that all of it assumes, are in the errata. It comes from the bagcheck project, was written by a
    model and checked by machine, and has not been reviewed by the authors. A witness is computed with every other
    correction in place.`),
  section("errors", "Errors"),
  ...witnessed(results, "error").flatMap((finding) => entry(results, finding)),
  section("gaps", "Gaps"),
  ...witnessed(results, "gap").flatMap((finding) => entry(results, finding)),
  ...SHARED_STEPS,
  ...TRANSLATIONS,
];
