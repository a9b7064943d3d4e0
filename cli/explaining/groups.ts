/** The claims, group by group. */

import type { Explanation } from "../../check/guard/explain.js";
import { chainOf, groundsOf, inDoubt } from "../../check/report/parts/doubts.js";
import { claimOf, type Fate } from "../../check/results/fates.js";
import { failureText, howFarText } from "../../check/results/wording.js";
import { subjectOf } from "../../src/lemmas/stating/claim.js";
import { listText } from "../../src/syntax/text/numbers.js";
import { indented, section, wrapped } from "./lines.js";
import { briefWitness } from "./witness-lines.js";

function named(fate: Fate): string {
  const claim = claimOf(fate);
  return claim ? `${claim.id} (${subjectOf(claim)})` : fate.claim;
}

/** The law that has the witness, unless it is the claim's main one. */
function lawText(fate: Fate): string {
  const law = fate.witness?.law;
  return law === undefined || law === claimOf(fate)?.laws[0]?.name ? "" : ` (${law})`;
}

function failing(fate: Fate): string[] {
  const { derivedFrom, witness } = fate;
  const chain = chainOf(fate);
  const below = listText(groundsOf(fate));
  if (derivedFrom) return wrapped(`${named(fate)}: no longer shown, nor refuted; its proof uses ${below}`);
  const heading = `${named(fate)}: ${failureText(fate)}${lawText(fate)}${below && `; rests on ${below}`}`;
  const open = [
    fate.fails === "side check" && "That alone does not refute the statement, which may still be false.",
    chain.length > 0 && !below && `So ${chain.join(" or ")} is wrong, on an input beyond its own bounds.`,
  ].filter((line) => line !== false);
  return [...wrapped(heading), ...indented([...(witness ? briefWitness(witness) : []), ...open])];
}

/** Claims of which the same is said share a line. */
function sharing(
  fates: readonly Fate[],
  said: (fate: Fate) => string,
  line: (same: readonly Fate[], text: string) => string,
): string[] {
  const byText = new Map<string, Fate[]>();
  for (const fate of fates) byText.set(said(fate), [...(byText.get(said(fate)) ?? []), fate]);
  return [...byText].flatMap(([text, same]) => wrapped(line(same, text)));
}

const grounds = ({ restsOn, theorem }: Fate): string =>
  `on ${listText(restsOn)}, now broken${theorem ? "; the proof still counts, since the replay saw none of its functions change" : "; a larger search may find a witness here too"}`;

const holding = (fates: readonly Fate[], name: (fate: Fate) => string = ({ claim }) => claim): string[] => [
  ...sharing(
    fates,
    (fate) => howFarText(fate, true),
    (same, extent) => `${same.map(name).join(", ")}: ${extent}`,
  ),
  ...sharing(
    fates.filter(({ restsOn }) => restsOn.length > 0),
    grounds,
    (same, text) => `But ${listText(same.map(({ claim }) => claim))} ${same.length === 1 ? "rests" : "rest"} ${text}.`,
  ),
];

const undecided = (fate: Fate): string[] => wrapped(`${named(fate)}: ${fate.reasons?.join("; ")}`);

const isRejected = (fate: Fate): boolean => claimOf(fate)?.isRejected === true;

const group = (title: string, fates: readonly Fate[], lines: readonly string[], note = ""): string[] =>
  fates.length === 0 ? [`${title}: none`] : section(`${title}: ${fates.length}${note}`, lines).slice(0, -1);

/** Under another semantics there is no proof to lose. */
export function groupLines(explanation: Explanation, hasProofs: boolean): string[] {
  const { broken, newlyTrue, stillHolds, lostProof, stillFails } = explanation;
  const mayExist = broken.some(({ fails }) => fails === "translation");
  const rejected = stillFails.filter(isRejected).map(({ claim }) => claim);
  const stillBroken = stillFails.filter((fate) => !isRejected(fate));
  const open = explanation.undecided;
  const doubted = inDoubt([...broken, ...stillFails, ...stillHolds, ...lostProof]);
  const suspects = [...stillHolds, ...lostProof].filter(({ claim }) => doubted.has(claim)).map(({ claim }) => claim);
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
      ? group("Only lost its proof", lostProof, holding(lostProof), ". There is no witness within these bounds.")
      : []),
    ...(suspects.length > 0 ? wrapped(`In doubt all the same, since a composition fails: ${suspects.join(", ")}`) : []),
    ...(open.length > 0 ? group("Not decided", open, open.flatMap(undecided)) : []),
    ...(stillBroken.length > 0 ? group("Broken before, too", stillBroken, stillBroken.flatMap(failing)) : []),
    ...(rejected.length > 0 ? wrapped(`Still false, as in the paper: ${rejected.join(", ")}`) : []),
  ];
}
