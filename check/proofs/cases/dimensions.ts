/** The ways in which a random case can be large. */

/** What an ordinary case can reach, in several ways at once. */
export const USUAL = {
  variables: 8,
  arity: 5,
  copies: 6,
  rulesForAHead: 5,
  literalsInABody: 6,
  predicatesInAChain: 4,
  connectives: 6,
  operators: 8,
  terms: 4,
  rows: 6,
} as const;

export type Dimension = keyof typeof USUAL;

/** What an example for people can reach. */
export const TINY: Readonly<Record<Dimension, number>> = {
  variables: 2,
  arity: 2,
  copies: 3,
  rulesForAHead: 2,
  literalsInABody: 2,
  predicatesInAChain: 1,
  connectives: 1,
  operators: 3,
  terms: 2,
  rows: 1,
};

/** A stretched case goes this far in the ways of one entry, and stays small in the others. */
export const STRETCHES: readonly Partial<Record<Dimension, number>>[] = [
  { variables: 20, arity: 14 },
  { variables: 20, operators: 30 },
  { variables: 12, literalsInABody: 16 },
  { copies: 300 },
  { rulesForAHead: 20 },
  { literalsInABody: 16 },
  { predicatesInAChain: 14 },
  { connectives: 14 },
  { operators: 30 },
  { terms: 12, rows: 150, variables: 4, arity: 3 },
];

export const SHARE_STRETCHED = 0.3;
