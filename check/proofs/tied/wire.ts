/**
 * The text in which a case goes to Coq's side and its result comes back; proofs/tie/ reads and writes the same. It is
 * words and brackets, apart by spaces. A name or a constant starts with ', and a variable in a query with ?.
 */

import { match } from "ts-pattern";
import type { Bag, Database } from "../../../src/semantics/bag.js";
import type { Row } from "../../../src/semantics/row.js";
import type { Argument } from "../../../src/syntax/constant.js";
import { isVariable } from "../../../src/syntax/constant.js";
import type { Expression } from "../../../src/syntax/expression.js";
import { foldExpression } from "../../../src/syntax/expression.js";
import type { Condition } from "../../../src/syntax/formula.js";
import { byText } from "../../../src/syntax/names.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { foldPattern } from "../../../src/syntax/pattern.js";
import type { Atom, Program } from "../../../src/syntax/program.js";
import { isBlankNode, type StandardPattern, type TriplePattern } from "../../../src/syntax/standard-pattern.js";

export const list = (...items: string[]): string => ["(", ...items, ")"].join(" ");

const escaped = (text: string): string =>
  text.replace(/[^!-$&-\uffff]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`);

export const name = (text: string): string => `'${escaped(text)}`;
export const names = (all: Iterable<string>): string => list(...[...all].map(name));
const term = (t: Argument): string => (isVariable(t) ? `?${escaped(t)}` : name(t.text));

export const condition = (phi: Condition): string =>
  match(phi)
    .with({ kind: "equal" }, ({ left, right }) => list("equal", term(left), term(right)))
    .with({ kind: "bound" }, ({ variable }) => list("bound", name(variable)))
    .with({ kind: "false" }, () => list("false"))
    .with({ kind: "not" }, ({ operand }) => list("not", condition(operand)))
    .with({ kind: "and" }, { kind: "or" }, ({ kind, left, right }) => list(kind, condition(left), condition(right)))
    .exhaustive();

/** Writes one node, given its kind and its fields. */
type Node = (...fields: string[]) => string;

export const pattern = (p: Pattern, node: Node = list): string =>
  foldPattern<string>(
    {
      triple: (...terms) => node("triple", ...terms.map(term)),
      hole: (hole, columns) => node("hole", name(hole), names(columns)),
      and: (left, right) => node("and", left, right),
      union: (left, right) => node("union", left, right),
      except: (left, right) => node("except", left, right),
      filter: (operand, phi) => node("filter", operand, condition(phi)),
      select: (variables, operand) => node("select", names(variables), operand),
    },
    p,
  );

const triplePattern = (places: TriplePattern): string =>
  list(...places.map((place) => (isBlankNode(place) ? list("blank", name(place.label)) : term(place))));

export const standard = (p: StandardPattern): string =>
  match(p)
    .with({ kind: "core" }, (inner) => pattern(inner.pattern))
    .with({ kind: "basic" }, ({ triples }) => list("basic", ...triples.map(triplePattern)))
    .with({ kind: "filter" }, ({ operand, condition: phi }) => list("filter", standard(operand), condition(phi)))
    .with({ kind: "select" }, ({ inScope, operand }) => list("select", names(inScope), standard(operand)))
    .with({ kind: "optional" }, ({ left, right, condition: phi }) =>
      list("optional", standard(left), standard(right), ...(phi ? [condition(phi)] : [])),
    )
    .with({ kind: "and" }, { kind: "union" }, { kind: "minus" }, ({ kind, left, right }) =>
      list(kind, standard(left), standard(right)),
    )
    .exhaustive();

export const expression = (e: Expression, node: Node = list): string =>
  foldExpression<string>(
    {
      relation: (r, attributes) => node("relation", name(r), names(attributes)),
      select: (psi, operand) => node("select", condition(psi), operand),
      project: (attributes, operand) => node("project", names(attributes), operand),
      rename: (from, to, operand) => node("rename", name(from), name(to), operand),
      join: (left, right) => node("join", left, right),
      union: (left, right) => node("union", left, right),
      except: (left, right) => node("except", left, right),
    },
    e,
  );

/** Each distinct subtree once, numbered in post-order. A reduction is far too large as a tree. */
export function shared<Q>(write: (query: Q, node: Node) => string, query: Q): string {
  const numbers = new Map<string, string>();
  write(query, (...fields) => {
    const text = list(...fields);
    const number = numbers.get(text) ?? String(numbers.size);
    numbers.set(text, number);
    return number;
  });
  return `( ${[...numbers.keys()].join(" ")} )`;
}

const atom = ({ predicate, terms }: Atom): string => list(name(predicate), ...terms.map(term));

export const program = ({ goal, rules }: Program): string =>
  list(
    atom(goal),
    ...rules.map(({ head, body }) => list(atom(head), ...body.map((l) => list(l.negated ? "-" : "+", atom(l))))),
  );

/** How bags are written: each element with its count. */
export interface BagWriter {
  readonly rows: (bag: Bag<bigint>) => string;
  readonly mappings: (bag: Bag<bigint>) => string;
  readonly table: (bag: Bag<bigint>) => string;
  readonly facts: (database: Database<bigint>) => string;
  readonly relations: (database: Database<bigint>) => string;
}

function bagWriter(arranged: (items: string[]) => string[]): BagWriter {
  const counted = ({ entries }: Bag<bigint>, element: (row: Row) => string[]): string =>
    list(...arranged(entries.map(({ row, weight }) => list(list(...element(row)), String(weight)))));
  const rows = (bag: Bag<bigint>): string =>
    counted(bag, (row) => row.flatMap((cell) => (cell ? name(cell.text) : [])));
  const mappings = (bag: Bag<bigint>): string =>
    counted(bag, (row) => row.flatMap((cell, i) => (cell ? [name(bag.columns[i] ?? ""), name(cell.text)] : [])));
  const table = (bag: Bag<bigint>): string => list(names(bag.columns), mappings(bag));
  const each = (database: Database<bigint>, entry: (bag: Bag<bigint>) => string): string =>
    list(...arranged([...database].map(([r, bag]) => list(name(r), entry(bag)))));
  return {
    rows,
    mappings,
    table,
    facts: (database) => each(database, (bag) => list(String(bag.columns.length), rows(bag))),
    relations: (database) => each(database, table),
  };
}

/** An input keeps its order, by which g numbers the copies. */
export const given: BagWriter = bagWriter((items) => items);
export const sorted: BagWriter = bagWriter((items) => items.sort(byText));
