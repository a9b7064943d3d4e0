/**
 * Datalog queries over one unary and one binary stored predicate. The goal asks for a stored
 * predicate or for q. The derived predicates form a chain: q may read p, p may read o, and so on.
 */
import type { Argument } from "../constant.js";
import { isSubset, type Names, namesOf, unite } from "../names.js";
import { atom, type Literal, negated, type Program, type Rule } from "../program.js";
import { alphabet } from "./alphabet.js";
import type { Bounds } from "./bounds.js";
import { family, kept, type Layers, listed, product, type Space, subsetsOf, sum, tuples, upTo } from "./space.js";

/** All that safety, and the use of the helper, need to know of a body. */
interface Traits {
  readonly positive: Names;
  readonly negative: Names;
  readonly usesHelper: boolean;
}

interface Bodies extends Traits {
  readonly space: Space<readonly Literal[]>;
}

function grouped(candidates: readonly Bodies[]): Bodies[] {
  const groups = new Map<string, Bodies[]>();
  for (const candidate of candidates) {
    const key = JSON.stringify([candidate.positive, candidate.negative, candidate.usesHelper]);
    const group = groups.get(key) ?? [];
    group.push(candidate);
    groups.set(key, group);
  }
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map((traits) => ({ ...traits, space: sum(group.map((member) => member.space)) })),
  );
}

/** The derived predicate so many steps down the chain. */
const derived = (depth: number): string => "qpo"[depth] ?? `o${depth}`;

const single = (literal: Literal, helper: string): Bodies => ({
  positive: literal.negated ? [] : namesOf(literal.terms),
  negative: literal.negated ? namesOf(literal.terms) : [],
  usesHelper: literal.predicate === helper,
  space: listed([[literal]]),
});

const concatenated = (front: Bodies, back: Bodies): Bodies => ({
  positive: unite(front.positive, back.positive),
  negative: unite(front.negative, back.negative),
  usesHelper: front.usesHelper || back.usesHelper,
  space: product(front.space, back.space, (a, b) => [...a, ...b]),
});

type RuleSets = Space<readonly Rule[]>;

const together = (front: RuleSets, back: RuleSets): RuleSets => product(front, back, (a, b) => [...a, ...b]);

/** The ways to take at least `least` of the rules, but not all, and some of the literals for them. */
const splits = (count: number, length: number, least = 1): (readonly [number, number])[] =>
  upTo(count - 1)
    .slice(least)
    .flatMap((taken) =>
      upTo(length - 1)
        .slice(taken)
        .map((literals) => [taken, literals] as const),
    );

/** Every such query within the bounds. Its size is its number of body literals. */
export function programs(bounds: Bounds): Layers<Program> {
  const { variables, constants, unary, binary } = alphabet("datalog", bounds);
  const { atoms = 0, rules: mostRules = 1, arity: mostArity = 2 } = bounds;
  const applied = (predicate: string, arity: number, terms: readonly Argument[]): Literal[] =>
    tuples(terms, arity).map((chosen) => atom(predicate, chosen));

  /** For the predicate at `depth`, whose helper is the next. A helper of arity 0 means none: a body literal needs a variable. */
  const bodies = family((depth: number, length: number, helperArity: number): Bodies[] => {
    if (length > 1) {
      const lasts = bodies(depth, 1, helperArity);
      const fronts = bodies(depth, length - 1, helperArity);
      return grouped(fronts.flatMap((front) => lasts.map((last) => concatenated(front, last))));
    }
    const terms = [...variables, ...constants];
    const helper = derived(depth + 1);
    const usable = [...applied(unary, 1, terms), ...applied(binary, 2, terms), ...applied(helper, helperArity, terms)];
    const literals = usable.filter((literal) => namesOf(literal.terms).length > 0);
    return grouped([...literals, ...literals.map(negated)].map((literal) => single(literal, helper)));
  });

  /** The safe rules of that length. If there is a helper, they use it. */
  const rules = family((depth: number, arity: number, length: number, helperArity: number): Space<Rule> => {
    const safe = bodies(depth, length, helperArity).filter(
      (group) => isSubset(group.negative, group.positive) && group.usesHelper === helperArity > 0,
    );
    return sum(
      safe.map((group) =>
        product(group.space, listed(applied(derived(depth), arity, group.positive)), (body, head) => ({ head, body })),
      ),
    );
  });

  /** Sets of `count` such rules with `length` literals in all, and none shorter than `shortest`. */
  const ruleSets = family(
    (depth: number, arity: number, helperArity: number, count: number, length: number, shortest: number): RuleSets => {
      if (count === 0) return listed(length === 0 ? [[]] : []);
      if (count * shortest > length) return listed([]);
      const ofTheShortest = rules(depth, arity, shortest, helperArity);
      const longer = (n: number): RuleSets =>
        ruleSets(depth, arity, helperArity, count - n, length - n * shortest, shortest + 1);
      return sum(upTo(count).map((n) => together(subsetsOf(ofTheShortest, n), longer(n))));
    },
  );

  /** All the rules for the predicate at `depth` and for those below it: `count` of them, with `length` literals. */
  const chains = family((depth: number, arity: number, count: number, length: number): RuleSets => {
    const own = (helperArity: number, n: number, literals: number): RuleSets =>
      ruleSets(depth, arity, helperArity, n, literals, 1);
    const withHelper = (helperArity: number): RuleSets[] =>
      splits(count, length).flatMap(([below, belowLength]) =>
        splits(count - below, length - belowLength, 0).map(([plain, plainLength]) =>
          together(
            chains(depth + 1, helperArity, below, belowLength),
            together(
              own(0, plain, plainLength),
              own(helperArity, count - below - plain, length - belowLength - plainLength),
            ),
          ),
        ),
      );
    return sum([own(0, count, length), ...upTo(mostArity).slice(1).flatMap(withHelper)]);
  });

  const definitions = (arity: number, size: number): RuleSets =>
    sum(
      upTo(Math.min(mostRules, size))
        .slice(1)
        .map((count) => chains(0, arity, count, size)),
    );

  const stored = [...applied(unary, 1, variables), ...applied(binary, 2, variables)];
  return upTo(atoms).map((size) =>
    size === 0
      ? listed(stored.map((goal) => ({ goal, rules: [] })))
      : sum(
          upTo(mostArity).map((arity) =>
            product(kept(definitions(arity, size)), listed(applied("q", arity, variables)), (set, goal) => ({
              goal,
              rules: set,
            })),
          ),
        ),
  );
}
