/** §4.2, with derivation trees counted and not built; the claim `derivation-trees` builds them. */
import { isVariable } from "../syntax/constant.js";
import { BriefMemory } from "../syntax/memory.js";
import { places } from "../syntax/names.js";
import { type Atom, definitions, negatives, type Program, positives, type Rule } from "../syntax/program.js";
import { type Definition, type Predicate, type RuleGraph, rulesOf } from "../syntax/rule-graph.js";
import { noCase } from "../syntax/undefined.js";
import type { Bag, Database } from "./bag.js";
import { joinAll, type Operators } from "./operators.js";

/** atoms(Π, D), for one predicate; nothing if it is neither stored nor derived. */
type Atoms<W, P> = (predicate: P) => Bag<W> | undefined;

/** card(θ) = card(θ(L), atoms(Π, D)) */
function substitutions<W, P>(ops: Operators<W>, atoms: Atoms<W, P>, { predicate, terms }: Atom<P>): Bag<W> {
  const facts = atoms(predicate) ?? { columns: places(terms.length), entries: [] };
  if (facts.columns.length === terms.length) return ops.match(facts, terms);
  return noCase("§4.1", `${predicate} has arity ${terms.length} in the query and ${facts.columns.length} in the data`);
}

/** One proof for each θ and each choice of proofs of the positive literals, if no negated atom has one. */
function proofs<W, P>(ops: Operators<W>, atoms: Atoms<W, P>, rule: Rule<P>): Bag<W> {
  const matching = (literal: Atom<P>): Bag<W> => substitutions(ops, atoms, literal);
  let matches = joinAll(ops, positives(rule).map(matching));
  for (const literal of negatives(rule)) matches = ops.antijoin(matches, matching(literal));
  return ops.reshape(matches, places(rule.head.terms.length), rule.head.terms.filter(isVariable));
}

/** A fact has one proof for each of its coloured copies; otherwise the proofs by each rule add up. */
const derived = <W, P>(ops: Operators<W>, atoms: Atoms<W, P>, rules: readonly Rule<P>[]): Bag<W> =>
  rules.map((rule) => proofs(ops, atoms, rule)).reduce((a, b) => ops.sum(a, b));

/** ⟦(L, Π)⟧_D */
export function evaluateProgram<W>(ops: Operators<W>, { goal, rules }: Program, database: Database<W>): Bag<W> {
  const defined = definitions(rules);
  for (const name of defined.keys()) {
    if (database.has(name)) noCase("§4.1", `${name} is both stored and the head of a rule`);
  }
  const known = new Map<string, Bag<W>>();
  const atoms: Atoms<W, string> = (predicate) => database.get(predicate) ?? known.get(predicate);
  // The predicates that a rule reads come first, so that a long chain of rules takes little of the stack.
  const derive = (predicate: string): void => {
    const own = defined.get(predicate);
    if (own === undefined || known.has(predicate)) return;
    for (const { body } of own) for (const literal of body) derive(literal.predicate);
    known.set(predicate, derived(ops, atoms, own));
  };
  derive(goal.predicate);
  return substitutions(ops, atoms, goal);
}

/** The same, where a derived predicate is its definition. A search remembers its atoms from query to query. */
export function evaluateRuleGraph<W>(ops: Operators<W>, graph: RuleGraph, database: Database<W>): Bag<W> {
  const memory = ops.keptFor?.(database).definitions ?? new BriefMemory<Bag<W>>();
  const derive = (p: Definition): Bag<W> => derived(ops, atoms, rulesOf(graph, p));
  const atoms: Atoms<W, Predicate> = (p) => {
    if (typeof p === "string") return database.get(p);
    // The goal's rules may be finished in another way than when it is an operand.
    return p === graph.goal.predicate ? derive(p) : memory.recall(p, derive);
  };
  return substitutions(ops, atoms, graph.goal);
}
