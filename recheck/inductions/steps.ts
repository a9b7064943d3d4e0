/** Turns the steps of an induction into formulas that must be unsatisfiable. */

import type { Database } from "../model/bags.js";
import type { Language } from "../model/encodings.js";
import { compared, g } from "../model/encodings.js";
import { evaluate } from "../model/evaluate.js";
import type { Part, Step } from "../model/format.js";
import { IS_QUERY } from "../model/forms.js";
import type { Tree } from "../model/tree.js";
import { demand, same } from "../model/tree.js";

/** The steps of one part of an induction. */
export interface Family {
  readonly to: Language;
  /** How far a verdict reaches that rests on such steps. */
  readonly strength: string;
  readonly cases: () => readonly Tree[];
  /** What the claim asks of a right-hand side, beyond its language and its answers. */
  readonly hasForm: (left: Tree, right: Tree) => boolean;
  /** One of them is satisfiable just if the two sides can differ. */
  readonly formulas: (step: Step) => readonly string[];
}

export interface Induction {
  readonly parts: Readonly<Record<string, Family>>;
  readonly established: string;
}

/** Numbers the unknowns in their order of appearance, so that rows which behave alike give one formula. */
function renumbered(formula: string): string {
  const numbers = new Map<string, number>();
  return formula.replace(/m\d+/g, (name) => `m${numbers.get(name) ?? numbers.set(name, numbers.size).size - 1}`);
}

/** For each row of an answer, that the two sides give it different multiplicities. `terms` are those of the database. */
export function waysToDiffer(
  { left, right }: Step,
  [from, to]: readonly [Language, Language],
  database: Database,
  terms: readonly string[],
): string[] {
  const source = evaluate(left, database);
  const target = evaluate(right, g(from, to, database, terms));
  const values = source.solutions.flatMap(([mu]) => Object.values(mu));
  demand(
    values.every((value) => value === undefined || terms.includes(value)),
    "an answer mentions a term that the database lacks",
  );
  return compared(from, to, source, target).map(([m, n]) => renumbered(`(distinct ${m} ${n})`));
}

export interface Obligation {
  readonly step: string;
  readonly formulas: readonly string[];
}

/** Rejects an induction that lacks a case or has a wrong form or table; what is left is for the solver. `strength` is what it must give, if the claim rests on it. */
export function checkInduction(
  induction: Induction,
  strength: string | undefined,
  parts: readonly Part[],
): Obligation[] {
  const families = Object.entries(induction.parts);
  demand(
    same(
      parts.map(({ law }) => law),
      families.map(([name]) => name),
    ),
    `the parts should be: ${families.map(([name]) => name).join(", ")}`,
  );
  return families.flatMap(([name, family], i) => {
    demand(
      strength === undefined || strength === family.strength,
      `this induction does not give the strength ${strength}`,
    );
    const steps = parts[i]?.steps ?? [];
    const present = new Set(steps.map(({ left }) => JSON.stringify(left)));
    const wanted = family.cases().map((left) => JSON.stringify(left));
    const missing = wanted.find((left) => !present.has(left));
    demand(missing === undefined, `a case is missing from the ${name}: ${missing}`);
    demand(steps.length === wanted.length, `the ${name} hold a case that does not belong there`);
    return steps.map((step) => {
      demand(IS_QUERY[family.to](step.right), `a right-hand side is not in the language ${family.to}`);
      demand(
        family.hasForm(step.left, step.right),
        `the right-hand side of ${JSON.stringify(step.left)} does not have the form that the claim is about`,
      );
      return { step: JSON.stringify(step.left), formulas: [...new Set(["false", ...family.formulas(step)])] };
    });
  });
}
