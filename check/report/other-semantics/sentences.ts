/** What a semantics does to the paper, in a few sentences. Every name in them comes from the run. */

import { subjectOf } from "../../../src/lemmas/stating/claim.js";
import { claimOf, type Fate } from "../../results/fates.js";
import type { Column } from "../../results/what-if.js";
import { failureText } from "../../results/wording.js";
import { inDoubt } from "../parts/doubts.js";

const LANGUAGES: Readonly<Record<string, string>> = { sparql: "SPARQL", datalog: "Datalog", mra: "algebra" };

/** For one of the six simulations, such as "SPARQL → Datalog". */
function direction({ claim }: Fate): string | undefined {
  const [from = "", to = ""] = claim.split("-to-");
  return LANGUAGES[from] && LANGUAGES[to] && `${LANGUAGES[from]} → ${LANGUAGES[to]}`;
}

function subject(fate: Fate): string {
  const claim = claimOf(fate);
  const name = (claim && subjectOf(claim)) ?? fate.claim;
  if (name.startsWith("The ")) return name.toLowerCase();
  const title = claim?.title.replace(/^[A-Z](?![A-Z]|atalog|rror)/, (letter) => letter.toLowerCase());
  return claim?.isRejected ? `${name.toLowerCase()}, ${title}` : `${name} (${title})`;
}

const sentence = (start: string, names: readonly string[], end = ""): string[] =>
  names.length > 0 ? [`${start}: ${names.join("; ")}.${end}`] : [];

export function sentencesAbout({ changes, claims }: Pick<Column, "changes" | "claims">): string[] {
  const those = (group: Fate["group"], test: (fate: Fate) => boolean = () => true): Fate[] =>
    claims.filter((fate) => fate.group === group && test(fate));
  const failing = (what: Fate["fails"]): Fate[] =>
    those("broken", ({ fails, derivedFrom }) => fails === what && !derivedFrom);
  const theorems = those("stillHolds", ({ derivedFrom }) => derivedFrom !== undefined);
  const suspects = inDoubt(claims);
  const doubted = those("stillHolds", ({ claim }) => suspects.has(claim));
  const shortName = (fate: Fate): string => direction(fate) ?? subject(fate);
  const translations = failing("translation").map(shortName);
  return [
    ...changes.map((change) => `Here ${change}.`),
    ...sentence("Becomes true, up to a bound", those("newlyTrue").map(subject)),
    ...sentence("Becomes false", failing("statement").map(subject)),
    ...sentence("Translations that break", translations, " Others may work."),
    ...sentence("A side check fails, which alone does not decide the statement", failing("side check").map(subject)),
    ...failing("other").map((fate) => `For ${subject(fate)}, ${failureText(fate)}.`),
    ...sentence("Not decided", those("undecided").map(subject)),
    ...sentence(
      "Translations that hold up to a bound",
      those("stillHolds").flatMap((fate) => direction(fate) ?? []),
    ),
    ...sentence("So, up to those bounds", theorems.map(subject)),
    ...sentence("But in doubt, since a composition fails", doubted.map(shortName)),
  ];
}
