/** The claims, group by group. */

import { catalogue } from "../../check/claims/catalogue.js";
import type { Explanation } from "../../check/guard/explain.js";
import type { Fate } from "../../check/results/fates.js";
import { failureText, howFarText } from "../../check/results/wording.js";
import { subjectOf } from "../../src/lemmas/stating/claim.js";
import { listText } from "../../src/syntax/text/numbers.js";
import { indented, section, wrapped } from "./lines.js";
import { briefWitness } from "./witness-lines.js";

function named({ claim: id }: Fate): string {
  const claim = catalogue.find((known) => known.id === id);
  return claim ? `${id} (${subjectOf(claim)})` : id;
}

function failing(fate: Fate): string[] {
  const { derivedFrom, restsOn, witness } = fate;
  const below = listText(restsOn);
  if (derivedFrom) return wrapped(`${named(fate)}: no longer shown, since it follows from ${below}`);
  const heading = `${named(fate)}: ${failureText(fate)}${below && `; rests on ${below}`}`;
  return [...wrapped(heading), ...indented(witness ? briefWitness(witness) : [])];
}

/** Claims that were checked equally far share a line. */
function holding(fates: readonly Fate[], name: (fate: Fate) => string = ({ claim }) => claim): string[] {
  const byExtent = new Map<string, Fate[]>();
  for (const fate of fates) byExtent.set(howFarText(fate), [...(byExtent.get(howFarText(fate)) ?? []), fate]);
  const shaky = fates.filter(({ restsOn }) => restsOn.length > 0);
  return [
    ...[...byExtent].flatMap(([extent, same]) => wrapped(`${same.map(name).join(", ")}: ${extent}`)),
    ...shaky.flatMap(({ claim, restsOn }) => wrapped(`But ${claim} rests on ${listText(restsOn)}, now broken.`)),
  ];
}

const undecided = (fate: Fate): string[] => wrapped(`${named(fate)}: ${fate.reasons?.join("; ")}`);

const isRejected = ({ claim }: Fate): boolean => catalogue.some(({ id, isRejected }) => id === claim && isRejected);

const group = (title: string, fates: readonly Fate[], lines: readonly string[], note = ""): string[] =>
  fates.length === 0 ? [`${title}: none`] : section(`${title}: ${fates.length}${note}`, lines).slice(0, -1);

/** Under another semantics there is no proof to lose. */
export function groupLines(explanation: Explanation, hasProofs: boolean): string[] {
  const { broken, newlyTrue, stillHolds, lostProof, stillFails } = explanation;
  const mayExist = broken.some(({ fails }) => fails === "translation");
  const rejected = stillFails.filter(isRejected).map(({ claim }) => claim);
  const stillBroken = stillFails.filter((fate) => !isRejected(fate));
  const open = explanation.undecided;
  return [
    ...group(
      "Broken",
      broken,
      broken.flatMap(failing),
      mayExist ? ". Where a translation breaks, another one may still work." : "",
    ),
    ...group("Newly true", newlyTrue, holding(newlyTrue, named)),
    ...group("Still holds", stillHolds, holding(stillHolds)),
    ...(hasProofs
      ? group("Only lost its proof", lostProof, holding(lostProof), ". The search finds no counterexample.")
      : []),
    ...(open.length > 0 ? group("Not decided", open, open.flatMap(undecided)) : []),
    ...(stillBroken.length > 0 ? group("Broken before, too", stillBroken, stillBroken.flatMap(failing)) : []),
    ...(rejected.length > 0 ? wrapped(`Still false, as in the paper: ${rejected.join(", ")}`) : []),
  ];
}
