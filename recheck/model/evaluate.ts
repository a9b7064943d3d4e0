/** SPARQL patterns (§3.3, operators in capitals) and the algebra (§5.3, in lower case), to the letter. */

import type { Database, Fact, Mapping, Solution } from "./bags.js";
import { Bag, matches, restrict, times, unless } from "./bags.js";
import { evaluateProgram } from "./datalog.js";
import type { Tree } from "./tree.js";
import { demand, isVariable, list, same, text, texts } from "./tree.js";

export type Truth = "true" | "false" | "error";

/** Table 3: in the order false < error < true, ∧ is the minimum and ∨ the maximum. */
const ORDER: readonly Truth[] = ["false", "error", "true"];

export function truth(phi: Tree | undefined, mu: Mapping): Truth {
  const [operator, a, b] = list(phi);
  const value = (term: Tree | undefined): string | undefined => (isVariable(text(term)) ? mu[text(term)] : text(term));
  const rank = (part: Tree | undefined): number => ORDER.indexOf(truth(part, mu));
  if (operator === "false") return "false";
  if (operator === "bound") return value(a) === undefined ? "false" : "true";
  if (operator === "=" && (value(a) === undefined || value(b) === undefined)) return "error";
  if (operator === "=") return value(a) === value(b) ? "true" : "false";
  if (operator === "!") return ORDER[2 - rank(a)] ?? "error";
  demand(operator === "&&" || operator === "||", `${operator} is no connective`);
  return ORDER[(operator === "&&" ? Math.min : Math.max)(rank(a), rank(b))] ?? "error";
}

function join(a: Bag, b: Bag): Bag {
  const shared = a.columns.filter((x) => b.columns.includes(x));
  const right = b.solutions;
  const pairs = a.solutions.flatMap(([mu, m]) =>
    right
      .filter(([nu]) => shared.every((x) => mu[x] === undefined || nu[x] === undefined || mu[x] === nu[x]))
      .map(
        ([nu, n]): Solution => [
          { ...mu, ...nu, ...Object.fromEntries(shared.map((x) => [x, mu[x] ?? nu[x]])) },
          times(m, n),
        ],
      ),
  );
  return new Bag([...a.columns, ...b.columns], pairs);
}

function swap(bag: Bag, [x = "", y = ""]: readonly string[]): Bag {
  const columns = bag.columns.map((v) => (v === x ? y : v === y ? x : v));
  return bag.map(columns, (mu) => ({ ...mu, [x]: mu[y], [y]: mu[x] }));
}

export const BOTTOM = "⊥";

export const unbinding = (bag: Bag): Bag =>
  bag.map(bag.columns, (mu) =>
    restrict(
      mu,
      bag.columns.filter((x) => mu[x] !== BOTTOM),
    ),
  );

export function evaluate(query: Tree | undefined, database: Database): Bag {
  const [operator, first, second] = list(query);
  const stored = (name: string): readonly Fact[] => {
    const relation = database.get(name);
    demand(relation !== undefined, `the database has no relation ${name}`);
    return relation.facts;
  };
  const inAlgebra = operator === text(operator).toLowerCase();
  const operand = (used: readonly string[]): Bag => {
    const bag = evaluate(second, database);
    demand(
      !inAlgebra || used.filter(isVariable).every((x) => bag.columns.includes(x)),
      `${operator} names an attribute that is not there`,
    );
    return bag;
  };
  const operands = (): [Bag, Bag] => {
    const a = evaluate(first, database);
    const b = evaluate(second, database);
    demand(!inAlgebra || operator === "join" || same(a.columns, b.columns), `${operator} needs one schema`);
    return [a, b];
  };
  switch (operator) {
    case "TRIPLE":
      return new Bag(texts(first), matches(stored("graph"), texts(first)));
    case "HOLE":
      return unbinding(new Bag(texts(second), matches(stored(text(first)), texts(second))));
    case "relation":
      return new Bag(texts(second), matches(stored(text(first)), texts(second)));
    case "AND":
    case "join":
      return join(...operands());
    case "UNION":
    case "union": {
      const [a, b] = operands();
      return new Bag([...a.columns, ...b.columns], [...a.solutions, ...b.solutions]);
    }
    case "EXCEPT":
    case "except": {
      const [a, b] = operands();
      return new Bag(
        a.columns,
        a.solutions.map(([mu, m]) => [mu, unless(m, b.card(mu))]),
      );
    }
    case "FILTER":
    case "select": {
      const bag = operand(leaves(first));
      return new Bag(
        bag.columns,
        bag.solutions.filter(([mu]) => truth(first, mu) === "true"),
      );
    }
    case "SELECT":
    case "project":
      return operand(texts(first)).map(texts(first), (mu) => restrict(mu, texts(first)));
    case "rename": {
      const [from = "", to = ""] = texts(first);
      const bag = operand([from]);
      demand(from === to || !bag.columns.includes(to), `${to} is an attribute already`);
      return swap(bag, [from, to]);
    }
    // These two are no operators of the paper; they describe an answer.
    case "swap":
      return swap(operand([]), texts(first));
    case "distinct": {
      const bag = evaluate(first, database);
      return new Bag(
        bag.columns,
        bag.solutions.map(([mu, m]) => [mu, unless("1", unless("1", m))]),
      );
    }
    default:
      demand(operator === "query", `${operator} is no operator`);
      return evaluateProgram(texts(first), list(second), database);
  }
}

export const leaves = (tree: Tree | undefined): string[] =>
  typeof tree === "string" ? [tree] : list(tree).flatMap(leaves);
