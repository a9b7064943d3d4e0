/** §7.1, as printed. */
import type { Bag, Database } from "../../semantics/bag.js";
import type { Weights } from "../../semantics/weights.js";
import type { Argument } from "../../syntax/constant.js";
import { type Attribute, renamed } from "../../syntax/expression.js";
import { type Names, places, unite } from "../../syntax/names.js";
import { atom, negated } from "../../syntax/program.js";
import { type Definition, defined, type Finish, type Operand } from "../../syntax/rule-graph.js";
import { occurring, perTerm } from "../recoding.js";
import { reserving } from "../reserved.js";
import type { Encoding } from "../simulation.js";

export interface Cases extends Encoding {
  readonly relation: (name: string, attributes: Names) => Definition;
  readonly join: (q1: Operand, q2: Operand) => Definition;
  readonly union: (q1: Operand, q2: Operand) => Definition;
  readonly except: (q1: Operand, q2: Operand) => Definition;
  readonly project: (attributes: Names, q1: Operand) => Definition;
  readonly rename: (a: Attribute, b: Attribute, q1: Operand) => Definition;
  readonly select: (a: Argument, b: Argument, q1: Operand) => Definition;
  readonly f: Finish;
}

const predicateFor = reserving("eq|null|q\\d+").escape;

/** Definition 7.1: the places of a fact are the attributes in lexicographical order. */
function g32<W>(w: Weights<W>, database: Database<W>): Database<W> {
  const facts = new Map<string, Bag<W>>();
  for (const [name, { columns, entries }] of database) {
    facts.set(predicateFor(name), { columns: places(columns.length), entries });
  }
  return facts.set(
    "eq",
    perTerm(w, places(2), occurring(w, database.values()), (c) => [[c, c]]),
  );
}

export const printed: Cases = {
  // Table 5
  // q₀(Ā₀) ← R(R⃗)
  relation: (name, attributes) => defined(attributes, [atom(predicateFor(name), attributes)]),
  // q₀(Ā₁ ∪ Ā₂) ← q₁(Ā₁), q₂(Ā₂)
  join: (q1, q2) => defined(unite(q1.terms, q2.terms), [q1, q2]),
  // q₀(Ā₀) ← q₁(Ā₁)   and   q₀(Ā₀) ← q₂(Ā₂)
  union: (q1, q2) => defined(q1.terms, [q1], [q2]),
  // q₀(Ā₁) ← q₁(Ā₁), ¬q₂(Ā₂)
  except: (q1, q2) => defined(q1.terms, [q1, negated(q2)]),
  // q₀(S) ← q₁(Ā₁)
  project: (attributes, q1) => defined(attributes, [q1]),
  // q₀(Ā₁ ∖ {A} ∪ {B}) ← q₁(Ā₁), eq(A, B)
  rename: (a, b, q1) => defined(renamed(q1.terms, a, b), [q1, atom("eq", [a, b])]),
  // q₀(Ā₁) ← q₁(Ā₁), eq(A, B)
  select: (a, b, q1) => defined(q1.terms, [q1, atom("eq", [a, b])]),

  // Definition 7.4
  f: (rule) => rule,
  g: g32,
  // Definition 7.5: a substitution is a tuple
  h: (_, answer) => answer,
};
