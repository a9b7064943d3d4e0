/** What a witness against a composition says of the two simulations in it: one of them is wrong, whatever their own searches found. */
import type { Fate } from "../../results/fates.js";

/** The simulations in the chain that has the witness. Its law is called like "algebra → SPARQL → Datalog". */
export function chainOf({ witness }: Fate): string[] {
  const languages = (witness?.law ?? "").toLowerCase().replaceAll("algebra", "mra").split(" → ");
  return languages.slice(1).map((to, i) => `${languages[i]}-to-${to}`);
}

/** The failing claims below it; for a composition, only those in the chain that has the witness. */
export function groundsOf(fate: Fate): readonly string[] {
  const chain = chainOf(fate);
  return chain.length === 0 ? fate.restsOn : fate.restsOn.filter((id) => chain.includes(id));
}

/** The simulations of a failing chain in which none has a witness of its own, and the theorems that follow from them. */
export function inDoubt(fates: readonly Fate[]): ReadonlySet<string> {
  const hasWitness = (id: string): boolean => fates.some(({ claim, witness }) => claim === id && witness);
  const links = fates.map(chainOf).flatMap((chain) => (chain.some(hasWitness) ? [] : chain));
  const theorems = fates.filter(({ derivedFrom = [] }) => derivedFrom.some((id) => links.includes(id)));
  return new Set([...links, ...theorems.map(({ claim }) => claim)]);
}
