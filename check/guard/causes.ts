/** Why verdicts and labels have changed. Each cause stands once, however many claims it touches. */

import type { Changed, TieExamples } from "../proofs/examples.js";
import { changedExample } from "../proofs/examples.js";
import { PROVED_CLAIMS } from "../proofs/proved-claims.js";
import { departureText } from "../proofs/replay.js";
import type { About } from "../proofs/tied/tied.js";
import { TIED_FUNCTIONS } from "../proofs/tied-functions.js";
import { gapsInTheTie, type Replayed, refutedInSpiteOfTheTie } from "../proofs/with-proofs.js";
import type { Results } from "../results/schema.js";
import { finalOutcome, isAboutTheEvaluator } from "../results/select.js";
import type { Misprint } from "./printed-answers.js";

export type Cause =
  /** A tied function gives other results than Coq's. `alsoDiffering` build on it. */
  | ({
      readonly kind: "function";
      readonly name: string;
      readonly cases: string;
      readonly of: string;
      readonly alsoDiffering: readonly string[];
    } & Omit<About, "buildsOn"> &
      Changed)
  | { readonly kind: "constructor"; readonly name: string; readonly functions: readonly string[] }
  /** The search refutes what Coq proves, and the replay did not see which of these functions has changed. */
  | { readonly kind: "unseen"; readonly claims: readonly string[]; readonly functions: readonly string[] }
  | { readonly kind: "large case"; readonly name: string; readonly now: string }
  | ({ readonly kind: "printing" } & Misprint)
  | { readonly kind: "record"; readonly reason: string }
  | { readonly kind: "semantics"; readonly change: string };

const buildsOn = (name: string): string[] =>
  (TIED_FUNCTIONS.find((tied) => tied.name === name)?.about.buildsOn ?? []).flatMap((used) => [
    used,
    ...buildsOn(used),
  ]);

function changedFunctions({ departures }: Replayed, examples: TieExamples | undefined): Cause[] {
  const differs = (name: string): boolean => departures.get(name)?.kind === "differs";
  return TIED_FUNCTIONS.flatMap((tied): Cause[] => {
    const { name, about } = tied;
    const found = departures.get(name);
    if (found?.kind !== "differs" || buildsOn(name).some(differs)) return [];
    const alsoDiffering = [...departures.keys()].filter((other) => differs(other) && buildsOn(other).includes(name));
    const example = (examples && changedExample(tied, examples)) ?? found.shortest;
    const { what, code, coq } = about;
    const counts = { cases: String(found.cases), of: String(found.of) };
    return [{ kind: "function", name, what, code, coq, ...counts, ...example, alsoDiffering }];
  });
}

function newConstructors({ departures }: Replayed): Cause[] {
  const unmet = [...departures].map(([name, found]) => ({
    name,
    some: found?.kind === "constructors" ? found.unmet : [],
  }));
  return [...new Set(unmet.flatMap(({ some }) => some))].map((constructorName) => ({
    kind: "constructor",
    name: constructorName,
    functions: unmet.filter(({ some }) => some.includes(constructorName)).map(({ name }) => name),
  }));
}

function faultsOfTheRecord({ claims }: Results, tie: Replayed): Cause[] {
  const gaps = claims.flatMap(({ id }) => {
    const proved = PROVED_CLAIMS.get(id);
    return proved ? gapsInTheTie(proved, tie) : [];
  });
  const uncompared = [...tie.departures].flatMap(([name, found]) =>
    found?.kind === "not compared" ? [departureText(name, found)] : [],
  );
  return [...new Set([...gaps, ...uncompared])].map((reason) => ({ kind: "record", reason }));
}

function unseenChange(results: Results, tie: Replayed): Cause[] {
  const claims = refutedInSpiteOfTheTie(results, tie);
  const lists = claims.map((id) => PROVED_CLAIMS.get(id)?.functions ?? []);
  const [shortest = []] = lists.toSorted((a, b) => a.length - b.length);
  const inAll = shortest.filter((name) => lists.every((list) => list.includes(name)));
  return claims.length > 0 ? [{ kind: "unseen", claims, functions: inAll.length > 0 ? inAll : shortest }] : [];
}

function changedLargeCases({ claims }: Results): Cause[] {
  const witnesses = claims.flatMap((result) => finalOutcome(result).witness ?? []).filter(isAboutTheEvaluator);
  const answers = new Map(witnesses.map(({ input, evidence }) => [input, evidence?.["direct answer"] ?? ""]));
  return [...answers].map(([name, now]) => ({ kind: "large case", name, now }));
}

/** What is known of the code, besides the results. A run under another semantics has none of it. */
export interface Signs {
  readonly tie?: Replayed | undefined;
  readonly examples?: TieExamples | undefined;
  readonly misprinted?: Misprint | undefined;
}

export function causesOf(results: Results, { tie, examples, misprinted }: Signs = {}): Cause[] {
  if (results.definition) return results.definition.changes.map((change) => ({ kind: "semantics", change }));
  const inTheTie = tie
    ? [
        ...newConstructors(tie),
        ...changedFunctions(tie, examples),
        ...unseenChange(results, tie),
        ...faultsOfTheRecord(results, tie),
      ]
    : [];
  // A large case sees its answer through `answerOf`, so that would be the same cause again.
  return [...inTheTie, ...(misprinted ? [{ kind: "printing", ...misprinted } as const] : changedLargeCases(results))];
}
