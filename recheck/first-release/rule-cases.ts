/** The left-hand sides that an induction on Datalog programs must have. */
import type { Tree } from "../model/tree.js";
import { isVariable, same, tuples, variables } from "../model/tree.js";

type Terms = readonly string[];
interface Rule {
  readonly head: Terms;
  /** Sign, predicate, terms. */
  readonly body: readonly Terms[];
}

const NAMES = ["?X", "?Y", "?Z"];
const ARGUMENTS = [...NAMES, "a"];

const lists = (items: Terms, longest: number): Terms[] =>
  [0, 1, 2, 3].flatMap((n) => (n <= longest ? tuples(items, n) : []));
const isPlain = (terms: Terms): boolean => variables(terms).length === terms.length;
const isCanonical = (terms: Terms): boolean => [...new Set(terms.filter(isVariable))].every((x, i) => x === NAMES[i]);
/** Every pattern of arguments up to arity 2; at arity 3, distinct variables. */
const isCovered = (atoms: readonly Terms[]): boolean =>
  atoms.every((terms) => terms.length <= 2) || atoms.every(isPlain);
const atomsOf = ({ head, body }: Rule): Terms[] => [head, ...body.map((literal) => literal.slice(2))];
const literal = (sign: string, position: number, terms: Terms): Terms => [
  sign,
  `h${position}_${terms.length}`,
  ...terms,
];

function safeRules(length: number, arity: number): Rule[] {
  const candidates = lists(ARGUMENTS, arity).filter((terms) => terms.some(isVariable));
  return tuples(candidates, length)
    .filter((atoms) => isCanonical(atoms.flat()))
    .flatMap((atoms) =>
      tuples(["+", "-"], length).map((signs) => atoms.map((terms, i) => literal(signs[i] ?? "", i + 1, terms))),
    )
    .filter((body) => same(variables(body.flat()), variables(body.filter(([sign]) => sign === "+").flat())))
    .flatMap((body) => lists(variables(body.flat()), Math.max(2, arity)).map((head) => ({ head, body })))
    .filter((rule) => isCovered(atomsOf(rule)));
}

/** §4.3 */
export function isNormal({ head, body }: Rule): boolean {
  const [one = [], two] = body;
  if (two === undefined) return true;
  return same(variables(head), variables(body.flat())) && (one[0] === two[0] || same(variables(one), variables(two)));
}

/** A query that calls the predicate with these terms; a constant is handed down from a rule above. */
function calling(predicate: string, terms: Terms, rules: readonly Tree[]): Tree {
  if (terms.every(isVariable)) return ["query", [predicate, ...terms], rules];
  const goal = ["g", ...variables(terms)];
  if (goal.length > 1) return ["query", goal, [...rules, [goal, ["+", predicate, ...terms]]]];
  const handsDown = [["w", "?X", "?Y"], ["+", predicate, ...terms.map(() => "?X")], literal("+", 3, ["?Y"])];
  return calling("w", ["a", "?Y"], [...rules, handsDown]);
}

const written = ({ head, body }: Rule): Tree => [["q", ...head], ...body];

function calls(own: readonly Rule[]): Tree[] {
  const isProjection = own.length === 1 && own[0]?.body.length === 1;
  return tuples(ARGUMENTS, own[0]?.head.length ?? 0)
    .filter((terms) => isCovered([terms, ...own.flatMap(atomsOf)]) && (isProjection || isCanonical(terms)))
    .map((terms) => calling("q", terms, own.map(written)));
}

export const storedCallCases = (): Tree[] => [
  ...lists(ARGUMENTS, 3).flatMap((terms) => (isCovered([terms]) ? [calling(`h1_${terms.length}`, terms, [])] : [])),
  ...safeRules(1, 2).flatMap((rule) => (isPlain(rule.head) ? [] : calls([rule]))),
];

export function ruleCases(): Tree[] {
  const heads = ["", "X", "XX", "XY", "YX", "XYZ", "ZXY"].map((head) => [...head].map((x) => `?${x}`));
  const unions = tuples(heads, 2)
    .filter(([a, b]) => a?.length === b?.length)
    .map((pair) =>
      pair.map((head, i) => ({ head, body: [literal("+", i + 1, head.length > 0 ? variables(head) : ["?X"])] })),
    );
  return [...[...safeRules(1, 3), ...safeRules(2, 3)].filter(isNormal).map((rule) => [rule]), ...unions].flatMap(calls);
}

export const longRuleCases = (): Tree[] =>
  [...safeRules(1, 2), ...safeRules(2, 2), ...safeRules(3, 1)].map((rule) =>
    calling("q", NAMES.slice(0, rule.head.length), [written(rule)]),
  );
