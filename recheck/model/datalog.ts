/** Non-recursive Datalog with safe negation (§4). A fact has one copy for each of its proofs. */

import type { Database, Fact, Solution } from "./bags.js";
import { Bag, matches, plus, times, unless } from "./bags.js";
import type { Tree } from "./tree.js";
import { demand, isVariable, list, texts, variables } from "./tree.js";

export function evaluateProgram(goal: readonly string[], program: readonly Tree[], database: Database): Bag {
  const rules = program.map((rule) => list(rule).map(texts));
  demand(new Set(rules.map((rule) => JSON.stringify(rule))).size === rules.length, "a rule stands twice");
  const derived = new Map<string, readonly Fact[] | "open">();

  function facts(predicate: string): readonly Fact[] {
    const own = rules.filter(([head]) => head?.[0] === predicate);
    if (own.length === 0) return database.get(predicate)?.facts ?? [];
    demand(!database.has(predicate), `${predicate} is both stored and derived`);
    const known = derived.get(predicate);
    demand(known !== "open", `${predicate} depends on itself`);
    if (known !== undefined) return known;
    derived.set(predicate, "open");
    const found = own.flatMap(([head = [], ...body]) => proofs(head.slice(1), body));
    derived.set(predicate, found);
    return found;
  }

  function proofs(head: readonly string[], body: readonly (readonly string[])[]): Fact[] {
    const positive = body.filter(([sign]) => sign === "+");
    const negative = body.filter(([sign]) => sign !== "+");
    const safe = variables(positive.flat());
    demand(
      [...head, ...variables(negative.flat())].every((x) => safe.includes(x)),
      "a rule is unsafe",
    );
    demand(
      body.length > 0 && body.every((literal) => literal.some(isVariable)),
      "a body or one of its literals has no variable",
    );
    let found: Solution[] = [[{}, "1"]];
    for (const [, predicate = "", ...terms] of positive) {
      const candidates = facts(predicate);
      found = found.flatMap(([theta, m]) =>
        matches(candidates, terms, theta).map(([more, n]): Solution => [more, times(m, n)]),
      );
    }
    for (const [, predicate = "", ...terms] of negative) {
      const candidates = facts(predicate);
      found = found.map(([theta, m]) => [
        theta,
        unless(
          m,
          matches(candidates, terms, theta)
            .map(([, n]) => n)
            .reduce(plus, "0"),
        ),
      ]);
    }
    return new Bag(
      head,
      found.map(([theta, m]) => [Object.fromEntries(head.map((x) => [x, theta[x]])), m]),
    ).solutions.map(([theta, m]) => ({ row: head.map((x) => theta[x] ?? ""), copies: [m] }));
  }

  const [predicate = "", ...terms] = goal;
  return new Bag(terms, matches(facts(predicate), terms));
}
