/** The spaces that each profile covers. */
import { reservedSpellings } from "../../syntax/enumerate/alphabet.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";

export const PROFILES = ["quick", "default", "deep"] as const;
export type Profile = (typeof PROFILES)[number];
export type Method = "enumeration" | "diagram" | "induction";

export interface Tier {
  readonly method: Method;
  readonly bounds: Bounds;
}

/** What each profile adds to the one before it. Bound flags start from the first tier of `default`. */
export type Tiers = {
  readonly quick: readonly Tier[];
  /** In place of `quick`, for a reading that lacks a repair: enough to find its faults. */
  readonly unrepaired?: readonly Tier[];
} & { readonly [profile in Profile]?: readonly Tier[] };

/** One database at a time, each answer compared with the diagram's. */
export const plain = (bounds: Bounds): Tier => ({ method: "enumeration", bounds });

/** All databases at once; over three terms and with up to two copies of a fact, unless the bounds say otherwise. */
export const onGraphs = (bounds: Bounds): Tier => ({ method: "diagram", bounds: { terms: 3, ...bounds } });
export const onBags = (bounds: Bounds): Tier => onGraphs({ copies: 2, ...bounds });

export const plainGraphs = (bounds: Bounds): Tier => plain({ terms: 2, ...bounds });
export const plainBags = (bounds: Bounds): Tier => plain({ terms: 2, copies: 2, ...bounds });

export const ONCE: Tiers = { quick: [plain({})] };

function withConnective(tier: Tier): Tier {
  const { operators = 0, connectives } = tier.bounds;
  if (operators === 0 || connectives !== undefined) return tier;
  return { ...tier, bounds: { ...tier.bounds, connectives: 1, ...(operators > 1 && { size: operators }) } };
}

/** Each tier that can have a condition gets compound ones. The printed reduction is slow on those, so it gets only some. */
const withCompoundConditions = (tiers: readonly Tier[]): Pick<Tiers, "quick" | "unrepaired"> => ({
  quick: tiers.map(withConnective),
  unrepaired: tiers,
});

/** For laws about one pattern. */
export const PATTERN_TIERS = {
  ...withCompoundConditions([
    plainGraphs({ operators: 1, variables: 1, constants: 1, facts: 2 }),
    onGraphs({ operators: 1, variables: 2, constants: 1 }),
    onGraphs({ operators: 0, variables: 3, constants: 1, literals: 1, terms: 2 }),
    onGraphs({ operators: 2, variables: 1, constants: 0 }),
    onGraphs({ operators: 1, connectives: 1, variables: 1, constants: 1 }),
    ...reservedSpellings("sparql").map((names) =>
      onGraphs({ operators: 0, variables: 3, constants: 1, terms: 2, names }),
    ),
  ]),
  default: [
    onGraphs({ operators: 2, variables: 2, constants: 1 }),
    onGraphs({ operators: 1, variables: 3, constants: 2 }),
    onGraphs({ operators: 1, variables: 2, constants: 1, literals: 1 }),
    onGraphs({ operators: 2, connectives: 1, variables: 2, constants: 0 }),
    onGraphs({ operators: 1, connectives: 2, variables: 2, constants: 0 }),
    plainGraphs({ operators: 1, variables: 2, constants: 0 }),
  ],
  deep: [
    onGraphs({ operators: 2, variables: 3, constants: 2 }),
    onGraphs({ operators: 2, variables: 2, constants: 1, terms: 4 }),
  ],
} satisfies Tiers;

/** The two simulations from SPARQL also take all 82,866,446 patterns with three operators. */
export const SIMULATED_PATTERN_TIERS: Tiers = {
  ...PATTERN_TIERS,
  deep: [...PATTERN_TIERS.deep, onGraphs({ operators: 3, variables: 2, constants: 1 })],
};

/** For laws about one Datalog query. */
export const PROGRAM_TIERS = {
  quick: [
    plainBags({ atoms: 1, rules: 1, arity: 2, variables: 2, constants: 1, facts: 2 }),
    onBags({ atoms: 1, rules: 1, arity: 2, variables: 2, constants: 1 }),
    onBags({ atoms: 2, rules: 2, arity: 1, variables: 2, constants: 0 }),
    onBags({ atoms: 3, rules: 3, arity: 1, variables: 1, constants: 0, terms: 2 }),
    onBags({ atoms: 4, rules: 1, arity: 1, variables: 1, constants: 0, terms: 2 }),
    onBags({ atoms: 1, rules: 1, arity: 1, variables: 1, constants: 0, terms: 2, copies: 4 }),
    ...reservedSpellings("datalog").map((names) =>
      onBags({ atoms: 1, arity: 2, variables: 1, constants: 1, terms: 2, names }),
    ),
  ],
  default: [
    onBags({ atoms: 3, rules: 3, arity: 2, variables: 2, constants: 1 }),
    onBags({ atoms: 2, rules: 2, arity: 2, variables: 3, constants: 2 }),
    plainBags({ atoms: 2, rules: 2, arity: 1, variables: 1, constants: 0 }),
  ],
  deep: [
    onBags({ atoms: 3, rules: 3, arity: 2, variables: 3, constants: 2 }),
    onBags({ atoms: 2, rules: 2, arity: 2, variables: 3, constants: 1, copies: 3 }),
    onBags({ atoms: 2, rules: 2, arity: 2, variables: 2, constants: 1, terms: 4 }),
  ],
} satisfies Tiers;

/** For laws about one expression of the algebra. */
export const EXPRESSION_TIERS = {
  ...withCompoundConditions([
    plainBags({ operators: 1, variables: 3, constants: 1, facts: 3 }),
    onBags({ operators: 2, variables: 3, constants: 1 }),
    onBags({ operators: 1, connectives: 1, variables: 2, constants: 1 }),
    onBags({ operators: 1, connectives: 2, variables: 2, constants: 0, terms: 2 }),
    onBags({ operators: 1, variables: 2, constants: 0, terms: 2, copies: 4 }),
    ...reservedSpellings("mra").map((names) => onBags({ operators: 1, variables: 3, constants: 1, terms: 2, names })),
  ]),
  default: [
    onBags({ operators: 4, variables: 3, constants: 1 }),
    onBags({ operators: 3, variables: 3, constants: 2 }),
    onBags({ operators: 2, connectives: 1, variables: 2, constants: 1 }),
    onBags({ operators: 2, connectives: 2, variables: 2, constants: 0 }),
    onBags({ operators: 1, connectives: 2, variables: 2, constants: 1 }),
    plainBags({ operators: 1, variables: 3, constants: 1 }),
  ],
  deep: [
    onBags({ operators: 5, variables: 3, constants: 1 }),
    onBags({ operators: 3, variables: 3, constants: 2, copies: 3 }),
    onBags({ operators: 3, variables: 3, constants: 1, terms: 4 }),
  ],
} satisfies Tiers;

/** For laws about conditions and mappings. */
export const CONDITION_TIERS: Tiers = {
  quick: [plain({ connectives: 1, variables: 2, constants: 1, terms: 3 })],
  default: [plain({ connectives: 2, variables: 2, constants: 1, terms: 3 })],
  deep: [plain({ connectives: 3, variables: 2, constants: 1, terms: 3 })],
};

/** For laws about a pattern and one condition or two. */
export const FILTER_TIERS: Tiers = {
  quick: [
    plainGraphs({ operators: 0, variables: 2, constants: 0, facts: 1 }),
    onGraphs({ operators: 0, variables: 2, constants: 1 }),
  ],
  default: [
    onGraphs({ operators: 1, connectives: 1, size: 1, variables: 2, constants: 0 }),
    onGraphs({ operators: 0, connectives: 1, size: 1, variables: 2, constants: 1 }),
  ],
  deep: [onGraphs({ operators: 1, connectives: 1, size: 1, variables: 2, constants: 1, terms: 4 })],
};

/** The same tiers, one profile later: for laws that support the simulations and need not match their bounds. */
export const lighter = ({ quick, default: usual = [] }: Tiers): Tiers => ({
  quick,
  default: usual.slice(1),
  deep: usual.slice(0, 1),
});

export const TWO_CONDITION_TIERS: Tiers = {
  quick: [plain({ connectives: 0, variables: 2, constants: 1, terms: 3 })],
  default: [plain({ connectives: 1, size: 1, variables: 2, constants: 1, terms: 3 })],
  deep: [plain({ connectives: 1, variables: 2, constants: 1, terms: 3 })],
};

/** The first `count` quick tiers alone: for a single sentence of a proof. */
export const briefly = (tiers: Tiers, count = 2): Tiers => ({ quick: unrepairedTiers(tiers).slice(0, count) });

export const unrepairedTiers = ({ quick, unrepaired = quick }: Tiers): readonly Tier[] => unrepaired;
