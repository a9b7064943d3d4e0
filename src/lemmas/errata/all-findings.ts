import type { Claim } from "../stating/claim.js";
import { claim, isDerived, isInTheConstruction, worst } from "../stating/claim.js";
import { OF_THE_COUNTS } from "./findings/counts-in-the-proofs.js";
import { OF_DEFINITIONS_AND_EXAMPLES } from "./findings/definitions-and-examples.js";
import { OF_FILTERS } from "./findings/filters.js";
import { FROM_DATALOG } from "./findings/from-datalog.js";
import { FROM_SPARQL_AND_ALGEBRA } from "./findings/from-sparql-and-algebra.js";
import { OF_THE_OVERVIEW } from "./findings/overview.js";
import type { Finding } from "./model/finding.js";
import { CATEGORIES } from "./model/finding.js";

const mostSeriousFirst = (a: Finding, b: Finding): number =>
  CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category);

export const FINDINGS: readonly Finding[] = [
  ...FROM_DATALOG,
  ...FROM_SPARQL_AND_ALGEBRA,
  ...OF_FILTERS,
  ...OF_THE_COUNTS,
  ...OF_THE_OVERVIEW,
  ...OF_DEFINITIONS_AND_EXAMPLES,
].sort(mostSeriousFirst);

/** `undefined` for an id that is withdrawn, which stored results may still have. */
export const findingCalled = (id: string): Finding | undefined => FINDINGS.find((finding) => finding.id === id);

/** A claim of the paper. It expects the findings that name it, and as printed the worst of those in its construction. */
export function paperClaim(definition: Omit<Parameters<typeof claim>[0], "findings" | "printed">): Claim {
  const findings = FINDINGS.flatMap(({ id, expected }) => {
    const here = expected[definition.id];
    return here ? [{ id, ...here }] : [];
  });
  const stated = claim({ ...definition, findings });
  const faults = isDerived(stated)
    ? stated.uses.map(({ printed }) => printed)
    : findings.filter(isInTheConstruction).map(({ verdict }) => verdict);
  return { ...stated, printed: stated.isRejected ? "refuted" : worst(faults) };
}
