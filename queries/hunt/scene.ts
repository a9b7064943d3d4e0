/** From what a row needs to a database: equations are unified, and values are chosen that pass the tests. */

import type { Chance } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import { isLiteral } from "../../src/syntax/rdf-term.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import type { Form } from "../forms/form.js";
import { form, isBound, sidesOf, UNBOUND, withParts } from "../forms/form.js";
import type { Assignment } from "../forms/values.js";
import { isCallForm, termUnder, valueUnder } from "../forms/values.js";
import { freeIn } from "../forms/variables.js";
import { effectiveTruth } from "../values/value.js";
import { candidatesFor } from "./candidates.js";
import type { Frozen } from "./freeze.js";

export interface Scene {
  /** A fact that stands twice has two copies. */
  readonly facts: readonly Fact[];
  /** For each term that a test or an aggregate reads, the others that could take its place. */
  readonly rivals: ReadonlyMap<Constant, readonly Constant[]>;
}

export interface Stage {
  readonly random: Chance;
  readonly isGraph: boolean;
  /** A term that no query names. */
  readonly freshTerm: () => Constant;
  readonly interrupt: () => void;
}

/** A test that the row has to pass outweighs any number of wishes. */
interface Goal {
  readonly test: Form;
  readonly weight: number;
}
const NEEDED = 1_000;
const WISHED = 1;
const JOINT_TRIES = 60;
const LARGEST_VALUE = 2_000;

/** Solves what equations it can. The others come back as tests. */
function unified(equations: readonly Form[]): { resolve: (f: Form) => Form; unsolved: Form[] } {
  const values = new Map<Form, Form>();
  const resolve = (f: Form): Form => {
    const value = values.get(f);
    if (value) return resolve(value);
    if (f.size > LARGEST_VALUE || f.kind === "exists") return UNBOUND;
    return f.parts.length > 0 ? withParts(f, f.parts.map(resolve)) : f;
  };
  const unsolved: Form[] = [];
  for (const equation of equations) {
    const [a, b] = sidesOf(resolve(equation));
    const [x, value] = a.kind === "variable" ? [a, b] : [b, a];
    if (a === b || a === UNBOUND || b === UNBOUND) continue;
    if (x.kind === "variable" && !freeIn(value).has(x) && value.size < LARGEST_VALUE) values.set(x, value);
    else unsolved.push(equation);
  }
  return { resolve, unsolved };
}

function passes(test: Form, assignment: Assignment): boolean {
  const [a, b] = sidesOf(test);
  if (test.kind === "test") return effectiveTruth(valueUnder(a, assignment)) === (test.label === "true");
  if (test.kind === "bound") return valueUnder(a, assignment) !== undefined;
  return termUnder(a, assignment) === termUnder(b, assignment);
}

/** Changes one variable at a time, and then those of a test together, whenever that passes more. */
function improve(
  terms: Map<Form, Constant>,
  goals: readonly Goal[],
  choices: ReadonlyMap<Form, readonly Constant[]>,
  stage: Stage,
): void {
  const assignment: Assignment = (x) => terms.get(x);
  const score = (some: readonly Goal[]): number =>
    some.reduce((sum, { test, weight }) => sum + (passes(test, assignment) ? weight : 0), 0);
  const tryOut = (variables: readonly Form[], tries: readonly (readonly Constant[])[]): void => {
    const touched = goals.filter(({ test }) => variables.some((x) => freeIn(test).has(x)));
    const most = touched.reduce((sum, { weight }) => sum + weight, 0);
    const set = (values: readonly (Constant | undefined)[]): void => {
      for (const [i, x] of variables.entries()) if (values[i]) terms.set(x, values[i]);
    };
    let best = { values: variables.map(assignment), score: score(touched) };
    for (const values of tries) {
      if (best.score === most) break;
      stage.interrupt();
      set(values);
      if (score(touched) > best.score) best = { values: [...values], score: score(touched) };
    }
    set(best.values);
  };
  for (const { test } of goals) {
    const variables = [...freeIn(test)].filter((x) => choices.get(x)?.length);
    const choicesOf = (x: Form): readonly Constant[] => choices.get(x) ?? [];
    if (passes(test, assignment)) continue;
    for (const x of variables)
      tryOut(
        [x],
        stage.random.shuffled(choicesOf(x)).map((value) => [value]),
      );
    if (variables.length < 2 || passes(test, assignment)) continue;
    // Operands mostly need to be of one kind, and the first few candidates have each kind.
    const early = (x: Form): Constant => stage.random.pick(choicesOf(x).slice(0, stage.random.pick([8, 30])));
    const alike = variables
      .slice(0, 1)
      .flatMap(choicesOf)
      .filter((value) => variables.every((x) => choicesOf(x).includes(value)));
    const together = alike.slice(0, JOINT_TRIES).map((value) => variables.map(() => value));
    tryOut(variables, [...Array.from({ length: JOINT_TRIES }, () => variables.map(early)), ...together]);
    for (const x of variables)
      tryOut(
        [x],
        choicesOf(x).map((value) => [value]),
      );
  }
}

export function sceneOf({ atoms, equations, tests, measures }: Frozen, stage: Stage): Scene {
  const { resolve, unsolved } = unified(equations);
  const needed = atoms.map(resolve);
  const computed = [...new Set(equations.flatMap(({ parts }) => parts).filter(isCallForm))];
  const wishes = [
    ...computed.map(isBound),
    ...measures.map((value) => form("test", [form("call", [value], "ISNUMERIC")], "true")),
  ];
  const goals = [
    ...[...tests, ...unsolved].map((test) => ({ test: resolve(test), weight: NEEDED })),
    ...wishes.map((test) => ({ test: resolve(test), weight: WISHED })),
  ];
  const terms = new Map([...freeIn(form("product", needed))].map((x) => [x, stage.freshTerm()]));
  const resources = new Set(needed.flatMap(({ parts }) => parts.slice(0, 2)));
  const choices = new Map<Form, readonly Constant[]>();
  for (const x of stage.isGraph ? terms.keys() : []) {
    const own = goals
      .map(({ test }) => test)
      .filter((test) => freeIn(test).has(x) && test.parts.some((part) => test.kind === "test" || isCallForm(part)));
    if (own.length > 0)
      choices.set(
        x,
        candidatesFor(own).filter((value) => !(resources.has(x) && isLiteral(value))),
      );
  }
  improve(terms, goals, choices, stage);
  const facts = needed.flatMap(({ label, parts }) => {
    const row = parts.flatMap((part) => termUnder(part, (x) => terms.get(x)) ?? []);
    return row.length === parts.length ? [{ relation: label, row }] : [];
  });
  const once = [...new Map(facts.map((fact) => [JSON.stringify(fact), fact])).values()];
  return {
    facts: once,
    rivals: new Map([...terms].flatMap(([x, term]) => (choices.has(x) ? [[term, choices.get(x) ?? []]] : []))),
  };
}
