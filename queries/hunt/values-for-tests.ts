/** Chooses values for variables so that as many tests as possible pass. */

import type { Chance } from "../../engines/chance.js";
import { times } from "../../engines/chance.js";
import type { Constant } from "../../src/syntax/constant.js";
import type { Form } from "../forms/form.js";
import { sidesOf } from "../forms/form.js";
import type { Assignment } from "../forms/values.js";
import { termUnder, valueUnder } from "../forms/values.js";
import { freeIn, mentionsAny } from "../forms/variables.js";
import { truthOf } from "../values/functional-forms.js";
import { isValue } from "../values/unknown.js";

export interface Goal {
  readonly test: Form;
  readonly weight: number;
}

type Proposals = (test: Form, assignment: Assignment) => readonly Constant[];

/** The values to try for a variable. */
export interface Options {
  /** By the constants of its tests. */
  readonly likely: readonly Constant[];
  /** By the values that the other variables of a test have: those that solve it, and those that are merely near. */
  readonly solving: Proposals;
  readonly suiting: Proposals;
}

const PASSES = 3;
const NEAR_MISSES = 3;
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

  /** In a later pass, a test may take its value from another, which then gets its turn. */
  improve(): void {
    let { goals } = this;
    for (let pass = 0; pass < PASSES; pass++) {
      for (const { test } of this.random.shuffled(goals).sort((a, b) => b.weight - a.weight))
        this.satisfy(test, pass > 0);
      goals = this.goals.filter(({ test }) =>
        this.goals.some((other) => other.test !== test && mentionsAny(other.test, freeIn(test))),
      );
    }
  }

  private satisfy(test: Form, mayTrade: boolean): void {
    const variables = this.random.shuffled([...freeIn(test)].filter((x) => this.likelyFor(x).length > 0));
    const alone = (values: (x: Form) => readonly Constant[] | undefined): (() => void)[] =>
      variables.map((x) => () => {
        const tries = this.random.shuffled(values(x) ?? []).map((value) => [value]);
        this.tryOut([x], tries, mayTrade ? test : undefined);
      });
    const steps = [
      ...alone((x) => this.likelyFor(x)),
      ...alone((x) => this.options.get(x)?.solving(test, this.assignment)),
      ...(variables.length < 2
        ? alone((x) => this.twice(x, test))
        : alone((x) => this.options.get(x)?.suiting(test, this.assignment))),
      ...(variables.length < 2 || mayTrade ? [] : [() => this.together(variables, test)]),
    ];
    for (const step of steps) if (!passes(test, this.assignment)) step();
  }

  private likelyFor(x: Form): readonly Constant[] {
    return this.options.get(x)?.likely ?? [];
  }

  /** Solves from a few of the near misses: a year and a month may both have to change. */
  private twice(x: Form, test: Form): Constant[] {
    const solving = (from: Constant | undefined): readonly Constant[] =>
      this.options.get(x)?.solving(test, () => from) ?? [];
    return this.random.distinct(NEAR_MISSES, solving(this.assignment(x))).flatMap(solving);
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
  }

  private solveOne(variables: readonly Form[], values: readonly (Constant | undefined)[], test: Form): void {
    const x = this.random.pick(variables);
    const solutions = this.random.shuffled(
      this.options.get(x)?.solving(test, (y) => values[variables.indexOf(y)] ?? this.assignment(y)) ?? [],
    );
    this.tryOut(
      variables,
      solutions.map((solution) => values.with(variables.indexOf(x), solution)),
    );
  }

  /** To pass the `favoured` test, it will fail another of the same weight. */
  private tryOut(
    variables: readonly Form[],
    tries: readonly (readonly (Constant | undefined)[])[],
    favoured?: Form,
  ): void {
    const touched = this.goals
      .filter(({ test }) => variables.some((x) => freeIn(test).has(x)))
      .map(({ test, weight }) => ({ test, weight: test === favoured ? 1.5 * weight : weight }));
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
