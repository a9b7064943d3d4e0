/** What a semantics does to the paper, in a few sentences. Every name in them comes from the run. */
import { subjectOf } from "../../../src/lemmas/stating/claim.js";
import { counted, listText } from "../../../src/syntax/text/numbers.js";
import { claimOf, type Fate } from "../../results/fates.js";
import type { Column } from "../../results/what-if.js";

const LANGUAGES: Readonly<Record<string, string>> = { sparql: "SPARQL", datalog: "Datalog", mra: "the algebra" };

/** For one of the six simulations, such as "from SPARQL to Datalog". */
function direction({ claim }: Fate): string | undefined {
  const [from = "", to = ""] = claim.split("-to-");
  return LANGUAGES[from] && LANGUAGES[to] && `from ${LANGUAGES[from]} to ${LANGUAGES[to]}`;
}

function subject(fate: Fate): string {
  const claim = claimOf(fate);
  const name = (claim && subjectOf(claim)) ?? fate.claim;
  if (name.startsWith("The ")) return name.toLowerCase();
  return `${name.replace("Equation", "equation")} (${claim?.title})`;
}

const subjects = (fates: readonly Fate[]): string => listText(fates.map(subject));

function aboutTheSimulations(fates: readonly Fate[]): (string | false)[] {
  const simulations = fates.filter(direction);
  const broken = simulations.filter(({ group }) => group === "broken");
  const holding = simulations.filter(({ group }) => group === "stillHolds");
  const theorems = fates.filter(({ derivedFrom, group }) => derivedFrom && group === "stillHolds");
  const those = (some: readonly Fate[]): string => listText(some.flatMap((fate) => direction(fate) ?? []));
  return [
    broken.length > 0 &&
      `${broken.length === 1 ? "The translation" : "The translations"} ${those(broken)} ${broken.length === 1 ? "breaks" : "break"}. That does not show that no other would work.`,
    holding.length > 0 &&
      `The search finds no fault in ${holding.length === 1 ? "the one" : "those"} ${those(holding)}.`,
    theorems.length > 0 &&
      `So ${subjects(theorems)} still ${theorems.length === 1 ? "holds" : "hold"}, up to the bounds.`,
  ];
}

export function sentencesAbout({ changes, claims }: Pick<Column, "changes" | "claims">): string[] {
  const those = (group: Fate["group"]): Fate[] => claims.filter((fate) => fate.group === group);
  const others = those("broken").filter((fate) => !direction(fate) && !fate.derivedFrom);
  const statements = others.filter(({ fails }) => fails === "statement");
  const constructions = others.filter(({ fails }) => fails === "translation");
  const newlyTrue = those("newlyTrue");
  const undecided = [...those("undecided"), ...others.filter(({ fails }) => fails === "side check")];
  const sentences = [
    ...changes.map((change) => `Here ${change}.`),
    newlyTrue.length > 0 && `What becomes true, up to a bound: ${subjects(newlyTrue)}.`,
    statements.length > 0 && `What becomes false: ${subjects(statements)}.`,
    ...aboutTheSimulations(claims),
    constructions.length > 0 && `What also breaks, though another construction may work: ${subjects(constructions)}.`,
    undecided.length > 0 && `The run does not decide ${subjects(undecided)}.`,
    `Of ${counted(claims.length, "claim")}, ${those("stillHolds").length + newlyTrue.length} hold up to a bound.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}
