/** Runs the TypeScript on the first cases of a function, and holds it to what Coq gave on them. */
import type { Changed } from "./examples.js";
import type { ProofRecord } from "./record.js";
import { markOf, SKIPPED } from "./record.js";
import { constructorsIn, type Tied } from "./tied/tied.js";

/** Why the TypeScript can no longer be taken for Coq's function. */
export type Departure =
  | { readonly kind: "not compared" }
  | { readonly kind: "constructors"; readonly unmet: readonly string[] }
  | { readonly kind: "differs"; readonly cases: number; readonly of: number; readonly shortest: Changed };

export function departure(tied: Tied, record: ProofRecord): Departure | undefined {
  const { name, replayed, leastCompared, constructors, cases } = tied;
  const recorded = record.functions.find((one) => one.name === name);
  const marks = recorded?.marks.split(" ") ?? [];
  const compared = [...marks.keys()].filter((i) => marks[i] !== SKIPPED);
  if (marks.length !== replayed || compared.length < leastCompared) return { kind: "not compared" };
  const at = cases();
  const met = recorded?.constructors?.split("; ") ?? constructorsIn(compared.map(at));
  const unmet = constructors.filter((one) => !met.includes(one));
  if (unmet.length > 0) return { kind: "constructors", unmet };
  const differing = compared.flatMap((i) => {
    const tieCase = at(i);
    return markOf(tieCase.result()) === marks[i] ? [] : [{ input: tieCase.show(), tieCase }];
  });
  const [first] = differing.sort((a, b) => a.input.length - b.input.length);
  if (first === undefined) return undefined;
  const shortest = { input: first.input, now: first.tieCase.showResult() };
  return { kind: "differs", cases: differing.length, of: compared.length, shortest };
}

export function departureText(name: string, found: Departure): string {
  switch (found.kind) {
    case "not compared":
      return `${name} has not been compared with Coq's on enough of today's cases`;
    case "constructors":
      return `${name} has not been compared with Coq's on any input with ${found.unmet.join(" or ")}`;
    case "differs":
      return `${name} differs from Coq's on ${found.cases} of ${found.of} cases, such as\n${found.shortest.input}`;
  }
}
