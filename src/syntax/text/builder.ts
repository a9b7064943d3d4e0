/** What the grammar's actions call: makes the trees, and rejects an ill-formed node where it stands. */
import { type Argument, type Constant, constant, isConstant, isVariable } from "../constant.js";
import * as algebra from "../expression.js";
import { and, bound, type Condition, equal, FALSE, not, or, type Selection } from "../formula.js";
import { namesOf } from "../names.js";
import * as sparql from "../pattern.js";
import { type Atom, atom, type Literal, negated } from "../program.js";
import { iri, literal } from "../rdf-term.js";
import { withoutEscapes } from "./escapes.js";
import { InputError, type Position } from "./input-error.js";

export interface Span {
  readonly start: Position;
}

function reject(reason: string, at: Span): never {
  throw new InputError(reason, at.start);
}

function checked<T>(node: T, fault: (node: T) => string | undefined, at: Span): T {
  const reason = fault(node);
  return reason === undefined ? node : reject(reason, at);
}

export type Resolve = (address: string) => string | undefined;

export class Builder {
  readonly positions = new Map<Atom, Position>();
  readonly declarations = new Map<string, Position>();
  private readonly prefixes = new Map<string, string>();
  private readonly named = new Map<string, algebra.Expression>();

  readonly and = and;
  readonly or = or;
  readonly not = not;
  readonly bound = bound;
  readonly FALSE = FALSE;
  readonly constant = constant;
  readonly iri = iri;
  readonly literal = literal;

  /** `resolve` makes a relative IRI absolute. */
  constructor(private readonly resolve: Resolve = (address) => address) {}

  compare(left: Argument, right: Argument, same: boolean): Selection {
    return same ? equal(left, right) : not(equal(left, right));
  }

  /** A filter condition has its variable on the left. */
  compareTerms(left: Argument, right: Argument, same: boolean): Selection {
    return isConstant(left) && isVariable(right) ? this.compare(right, left, same) : this.compare(left, right, same);
  }

  /** Escapes can spell what no text or IRI may hold. */
  text(parts: string[], at: Span): string {
    const text = parts.join("");
    return /\p{Surrogate}/u.test(text) ? reject("an escape gives half of a surrogate pair", at) : text;
  }

  escaped(written: string, at: Span): string {
    return this.text([withoutEscapes(written)], at);
  }

  address(parts: string[], at: Span): string {
    const address = this.text(parts, at);
    if (/[<>"{}|^`\\ \p{Cc}]/u.test(address)) reject("an escape gives a character that an IRI may not hold", at);
    return this.resolve(address) ?? reject(`<${address}> is not a valid IRI`, at);
  }

  prefix(name: string, address: string): void {
    this.prefixes.set(name, address);
  }

  expand(prefix: string, local: string, at: Span): string {
    return (this.prefixes.get(prefix) ?? reject(`no PREFIX line declares ${prefix}:`, at)) + withoutEscapes(local);
  }

  bareName(name: string): Constant {
    return iri(`http://example.org/${name}`);
  }

  typed(value: string, type: string): Constant {
    return literal(value, { datatype: `http://www.w3.org/2001/XMLSchema#${type}` });
  }

  triple(s: Argument, p: Argument, o: Argument, at: Span): sparql.Pattern {
    return checked(sparql.triple(s, p, o), sparql.nodeFault, at);
  }

  patternOperator(kind: "and" | "union" | "except", left: sparql.Pattern, right: sparql.Pattern): sparql.Pattern {
    return sparql.samePattern[kind](left, right);
  }

  filter(operand: sparql.Pattern, condition: Condition, at: Span): sparql.Pattern {
    return checked(sparql.filter(operand, condition), sparql.nodeFault, at);
  }

  selectVariables(variables: string[], operand: sparql.Pattern): sparql.Pattern {
    return sparql.select(namesOf(variables), operand);
  }

  atom(predicate: string, terms: Argument[], at: Span): Literal {
    const made = atom(predicate, terms);
    this.positions.set(made, at.start);
    return made;
  }

  negated(positive: Atom): Literal {
    const made = negated(positive);
    const position = this.positions.get(positive);
    if (position !== undefined) this.positions.set(made, position);
    return made;
  }

  datalogName(name: string, at: Span): Argument {
    if (name.startsWith("_")) reject(`there are no anonymous variables: write ${name} with a capital, or quote it`, at);
    return /^\p{Lu}/u.test(name) ? name : constant(name);
  }

  declare(name: string, attributes: string[], at: Span): void {
    if (new Set(attributes).size < attributes.length) reject(`relation ${name} repeats an attribute`, at);
    this.define(name, algebra.relation(name, namesOf(attributes)), at);
    this.declarations.set(name, at.start);
  }

  /** Each use of the name is this one object, so it is evaluated and translated once. */
  define(name: string, expression: algebra.Expression, at: Span): void {
    if (this.named.has(name)) reject(`relation ${name} is declared twice`, at);
    this.named.set(name, expression);
  }

  relation(name: string, at: Span): algebra.Expression {
    return this.named.get(name) ?? reject(`relation ${name} is not declared`, at);
  }

  select(formula: Selection, operand: algebra.Expression, at: Span): algebra.Expression {
    return checked(algebra.select(formula, operand), algebra.nodeFault, at);
  }

  project(attributes: string[], operand: algebra.Expression, at: Span): algebra.Expression {
    return checked(algebra.project(namesOf(attributes), operand), algebra.nodeFault, at);
  }

  rename(from: string, to: string, operand: algebra.Expression, at: Span): algebra.Expression {
    return checked(algebra.rename(from, to, operand), algebra.nodeFault, at);
  }

  algebraOperator(
    kind: "join" | "union" | "except",
    left: algebra.Expression,
    right: algebra.Expression,
    at: Span,
  ): algebra.Expression {
    return checked(algebra.sameExpression[kind](left, right), algebra.nodeFault, at);
  }
}
