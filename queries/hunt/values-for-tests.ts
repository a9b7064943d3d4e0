/** Chooses values for variables so that as many tests as possible pass. */

import type { Chance } from "../../engines/chance.js";
import { times } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import type { Form } from "../forms/form.js";
import { sidesOf } from "../forms/form.js";
import type { Assignment } from "../forms/values.js";
import { termUnder, valueUnder } from "../forms/values.js";
import { freeIn } from "../forms/variables.js";
import { truthOf } from "../values/functional-forms.js";
import { isValue } from "../values/unknown.js";

export interface Goal {
  readonly test: Form;
  readonly weight: number;
}

/** The values to try for a variable: those that suit its tests, and those that solve one, given the other variables. */
export interface Options {
  readonly likely: readonly Constant[];
  readonly solving: (test: Form, assignment: Assignment) => readonly Constant[];
}

const JOINT_TRIES = 60;
const JOINT_SOLVES = 8;

export function passes(test: Form, assignment: Assignment): boolean {
  const [a, b] = sidesOf(test);
  if (test.kind === "test") return truthOf(valueUnder(a, assignment)) === (test.label === "true");
  if (test.kind === "bound") return isValue(valueUnder(a, assignment));
  return termUnder(a, assignment) === termUnder(b, assignment);
}

/** Changes one variable at a time, and then those of a test together, whenever that passes more. */
export class Chooser {
  private readonly assignment: Assignment = (x) => this.terms.get(x);

  constructor(
    private readonly terms: Map<Form, Constant>,
    private readonly goals: readonly Goal[],
    private readonly options: ReadonlyMap<Form, Options>,
    private readonly random: Chance,
    private readonly interrupt: () => void,
  ) {}

  improve(): void {
    const goals = this.random.shuffled(this.goals).sort((a, b) => b.weight - a.weight);
    for (const { test } of goals) {
      const variables = [...freeIn(test)].filter((x) => this.likelyFor(x).length > 0);
      const steps = [
        ...variables.map((x) => () => this.tryOut([x], this.alone(this.random.shuffled(this.likelyFor(x))))),
        ...variables.map((x) => () => this.tryOut([x], this.alone(this.solving(x, test, this.assignment)))),
        ...(variables.length < 2 ? [] : [() => this.together(variables, test)]),
      ];
      for (const step of steps) if (!passes(test, this.assignment)) step();
    }
  }

  private likelyFor(x: Form): readonly Constant[] {
    return this.options.get(x)?.likely ?? [];
  }

  private solving(x: Form, test: Form, assignment: Assignment): readonly Constant[] {
    return this.random.shuffled(this.options.get(x)?.solving(test, assignment) ?? []);
  }

  private alone(values: readonly Constant[]): Constant[][] {
    return values.map((value) => [value]);
  }

  private together(variables: readonly Form[], test: Form): void {
    const { random } = this;
    // Operands mostly need to be of one kind, and the first few candidates have each kind.
    const early = (x: Form): Constant => random.pick(this.likelyFor(x).slice(0, random.pick([8, 30])));
    const alike = variables
      .slice(0, 1)
      .flatMap((x) => this.likelyFor(x))
      .filter((value) => variables.every((x) => this.likelyFor(x).includes(value)))
      .slice(0, JOINT_TRIES)
      .map((value) => variables.map(() => value));
    this.tryOut(variables, [...times(JOINT_TRIES, () => variables.map(early)), ...alike]);
    for (const values of alike.slice(0, JOINT_SOLVES)) {
      if (passes(test, this.assignment)) break;
      // A variable that another test has given a suitable value keeps it.
      const start = variables.map((x, i) => this.likelyFor(x).find((one) => one === this.terms.get(x)) ?? values[i]);
      for (const from of [start, values]) this.solveOne(variables, from, test);
    }
    for (const x of variables) this.tryOut([x], this.alone(this.likelyFor(x)));
  }

  private solveOne(variables: readonly Form[], values: readonly (Constant | undefined)[], test: Form): void {
    const x = this.random.pick(variables);
    const solutions = this.solving(x, test, (y) => values[variables.indexOf(y)] ?? this.assignment(y));
    this.tryOut(
      variables,
      solutions.map((solution) => values.with(variables.indexOf(x), solution)),
    );
  }

  private tryOut(variables: readonly Form[], tries: readonly (readonly (Constant | undefined)[])[]): void {
    const touched = this.goals.filter(({ test }) => variables.some((x) => freeIn(test).has(x)));
    const score = (): number =>
      touched.reduce((sum, { test, weight }) => sum + (passes(test, this.assignment) ? weight : 0), 0);
    const most = touched.reduce((sum, { weight }) => sum + weight, 0);
    const set = (values: readonly (Constant | undefined)[]): void => {
      for (const [i, x] of variables.entries()) if (values[i]) this.terms.set(x, values[i]);
    };
    let best = { values: variables.map(this.assignment), score: score() };
    for (const values of tries) {
      if (best.score === most) break;
      this.interrupt();
      set(values);
      const reached = score();
      if (reached > best.score) best = { values: [...values], score: reached };
    }
    set(best.values);
  }
}
