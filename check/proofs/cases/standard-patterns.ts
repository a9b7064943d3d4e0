/** Random patterns with OPTIONAL, MINUS and blank nodes. */

import { times } from "../../../engines/chance.js";
import { type Bag, bagOf, type Entry } from "../../../src/semantics/bag.js";
import { asDatabase } from "../../../src/semantics/sparql.js";
import { integers } from "../../../src/semantics/weights.js";
import type { Argument, Constant, Variable } from "../../../src/syntax/constant.js";
import { constant, isVariable } from "../../../src/syntax/constant.js";
import { namesOf, places, unite } from "../../../src/syntax/names.js";
import { hole, type Pattern } from "../../../src/syntax/pattern.js";
import type { BlankNode, StandardPattern, TriplePattern } from "../../../src/syntax/standard-pattern.js";
import { basic, combined, core, filtered, optional, projected, UNIT } from "../../../src/syntax/standard-pattern.js";
import { randomTree, type Top } from "../../claims/large/random-tree.js";
import { randomGraph } from "./data.js";
import type { Dice } from "./dice.js";
import type { Input } from "./input.js";
import { near, patternTops, randomCondition, randomTriple, someKinds, toTheLeft } from "./patterns.js";
import { type RdfTerms, someRdfTerms, someVariables } from "./vocabulary.js";

/** A blank node has the name of a variable as its label, so that a fresh name is needed. */
function randomBasic(dice: Dice, variables: readonly Variable[], terms: RdfTerms): StandardPattern {
  const labels = dice.chance(0.3) ? dice.distinct(dice.between(1, 2), variables) : [];
  const place = (term: Argument): Argument | BlankNode =>
    labels.length > 0 && isVariable(term) && dice.chance(0.5) ? { label: dice.pick(labels) } : term;
  const triples = times(dice.pick([1, 1, 1, 2, 2, 3]), (): TriplePattern => {
    const [s, p, o] = randomTriple(dice, variables, terms);
    return [place(s), dice.slips() ? { label: dice.pick(variables) } : p, place(o)];
  });
  return dice.slips() ? UNIT : basic(triples);
}

const KINDS = ["and", "union", "union", "optional", "optional", "minus", "minus", "filter", "select"] as const;

function randomOver(
  dice: Dice,
  variables: readonly Variable[],
  terms: RdfTerms,
  leaf: () => StandardPattern,
  size: number = dice.size("operators", 1, "between"),
): StandardPattern {
  const kinds = someKinds(dice, KINDS);
  const withFilter = (left: StandardPattern, right: StandardPattern): StandardPattern => {
    const seen = near(dice, unite(left.inScope, right.inScope), variables);
    return optional(left, right, dice.chance(0.5) ? randomCondition(dice, seen, terms) : undefined);
  };
  return randomTree(size, (operators): Top<StandardPattern> => {
    if (operators === 0) return { leaf: leaf() };
    const kind = dice.pick(kinds);
    if (kind === "filter")
      return { unary: (p) => filtered(p, randomCondition(dice, near(dice, p.inScope, variables), terms)) };
    if (kind === "select")
      return { unary: (p) => projected(namesOf(dice.subset(near(dice, p.inScope, variables))), p) };
    return {
      binary: kind === "optional" ? withFilter : (left, right) => combined(kind, left, right),
      toTheLeft: toTheLeft(dice, operators - 1),
      isTwin: () => dice.chance(0.1),
    };
  });
}

/**
 * `beyond` is the share of leaves that the W3C allows and the paper's §3.2 does not: the empty group, and a triple
 * pattern of three constants. The data may hold a blank node, which no query can name.
 */
export function randomStandardPattern(dice: Dice, beyond = 0): Input<StandardPattern> {
  const variables = someVariables(dice);
  const inTheData = someRdfTerms(dice);
  const terms = { ...inTheData, iris: inTheData.iris.filter(({ text }) => !text.startsWith("_:")) };
  const withoutVariables = (): StandardPattern =>
    dice.chance(0.5) ? UNIT : basic([[dice.pick(terms.iris), dice.pick(terms.iris), dice.pick(terms.iris)]]);
  const leaf = (): StandardPattern => (dice.chance(beyond) ? withoutVariables() : randomBasic(dice, variables, terms));
  return { query: randomOver(dice, variables, terms, leaf), database: randomGraph(dice, inTheData) };
}

const THINGS = [..."abcdefghijkl"].map(constant);
const [COMMON, RARE] = [constant("p"), constant("q")];

/**
 * Three variables and two properties, as in people's queries. Most such patterns have solutions, and their operands bind
 * a variable in some and not in others. One property has so many triples that the users' evaluator narrows them down.
 */
export function randomRaggedPattern(dice: Dice): Input<StandardPattern> {
  const variables = ["x", "y", "z"];
  const edge = (): StandardPattern => {
    const [x, y] = [dice.pick(variables), dice.pick<Argument>(dice.chance(0.2) ? THINGS : variables)];
    const property = dice.chance(0.6) ? COMMON : RARE;
    return basic([dice.chance(0.5) ? [x, property, y] : [y, property, x]]);
  };
  const leaf = (): StandardPattern =>
    dice.pick([edge, edge, () => combined("union", edge(), edge()), () => optional(edge(), edge())])();
  const triples = (count: number, p: Constant): Entry<bigint>[] =>
    dice.distinct(
      count,
      THINGS.flatMap((s) => THINGS.map((o) => ({ row: [s, p, o], weight: 1n }))),
    );
  const entries = [...triples(dice.between(17, 24), COMMON), ...triples(dice.between(2, 6), RARE)];
  const query = randomOver(dice, variables, { iris: THINGS, literals: [] }, leaf, dice.between(1, 3));
  return { query, database: asDatabase({ columns: places(3), entries }) };
}

/** A pattern over the operands R and S, which are stored beside the graph. It may have EXCEPT too. */
export function randomTemplate(dice: Dice): Input<StandardPattern> {
  const variables = someVariables(dice);
  const terms = someRdfTerms(dice);
  const randomOperand = (): Bag<bigint> => {
    const columns = namesOf(dice.subset(variables));
    const entries = times(dice.size("rows", 1, "between"), () => ({
      row: columns.map(() => (dice.chance(0.3) ? undefined : dice.pick(terms.iris))),
      weight: BigInt(dice.size("copies", 1)),
    }));
    return bagOf(integers, columns, entries);
  };
  const operands = ["R", "S"].map((name) => [name, randomOperand()] as const);
  const holes: Pattern[] = operands.map(([name, { columns }]) => hole(name, columns));
  const top = patternTops(dice, variables, terms, () => dice.pick(holes));
  const leaf = (): StandardPattern =>
    dice.chance(0.2) ? randomBasic(dice, variables, terms) : core(randomTree(dice.pick([0, 0, 1]), top));
  const query = randomOver(dice, variables, terms, leaf);
  return { query, database: new Map([...randomGraph(dice, terms), ...operands]) };
}
