/** SPARQL 1.1 Query, §18.2.2: from the syntax of a SELECT query to its algebra, for the supported fragment. */

import type {
  BasicGraphPattern,
  Expression,
  GraphNode,
  Pattern,
  Query,
  SolutionModifiers,
} from "@traqula/rules-sparql-1-1";
import { match, P } from "ts-pattern";
import { chain } from "../../../src/simulations/builders.js";
import type { Argument } from "../../../src/syntax/constant.js";
import { isVariable } from "../../../src/syntax/constant.js";
import type { Condition } from "../../../src/syntax/formula.js";
import { and, bound, equal, not, or } from "../../../src/syntax/formula.js";
import { namesOf } from "../../../src/syntax/names.js";
import { triple } from "../../../src/syntax/pattern.js";
import type { StandardPattern } from "../../../src/syntax/standard-pattern.js";
import { combined, core, filtered, optional, projected, UNIT } from "../../../src/syntax/standard-pattern.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import type { UserQuery, ValueComparison } from "../../model/user-query.js";
import { positionOf, syntaxTree } from "./syntax.js";
import { isBlank, Terms } from "./terms.js";

const nameOfModifier = (modifier: NonNullable<SolutionModifiers[keyof SolutionModifiers]>): string =>
  match(modifier)
    .with({ subType: "group" }, () => "GROUP BY")
    .with({ subType: "having" }, () => "HAVING")
    .with({ subType: "order" }, () => "ORDER BY")
    .with({ subType: "limitOffset" }, ({ limit }) => (limit === undefined ? "OFFSET" : "LIMIT"))
    .exhaustive();

const OPERATORS: Readonly<Record<string, string>> = {
  notexists: "NOT EXISTS",
  notin: "NOT IN",
  uplus: "unary +",
  uminus: "unary -",
};

const joined = (left: StandardPattern, right: StandardPattern): StandardPattern =>
  left === UNIT ? right : right === UNIT ? left : combined("and", left, right);

class Reader {
  readonly comparisons: ValueComparison[] = [];
  /** In their order of appearance, which is that of SELECT *. */
  private readonly mentioned = new Set<string>();
  private readonly blankNodes = new Map<string, object>();

  constructor(
    private readonly text: string,
    private readonly terms: Terms,
  ) {}

  select(q: Query): { pattern: StandardPattern; variables: string[] } {
    const { terms } = this;
    if (q.subType !== "select")
      throw terms.unsupported(
        q.subType.toUpperCase(),
        q.subType === "describe" ? (q.variables[0] ?? q) : (q.where ?? q),
      );
    const first = q.variables[0] ?? q;
    if (q.distinct || q.reduced) throw terms.unsupported(q.distinct ? "DISTINCT" : "REDUCED", first);
    if (q.datasets.clauses[0]) throw terms.unsupported("FROM", q.datasets.clauses[0].value);
    if (q.values) throw terms.unsupported("VALUES", q.values);
    const named = q.variables.flatMap((v) => {
      if (v.type === "pattern") throw terms.unsupported(`${this.nameOf(v.expression)} with AS`, v);
      return v.type === "term" ? [v.value] : [];
    });
    const inner = this.filteredGroup(q.where.patterns);
    for (const modifier of Object.values(q.solutionModifiers)) {
      if (modifier === undefined) continue;
      throw terms.unsupported(nameOfModifier(modifier), modifier);
    }
    for (const name of named) this.mentioned.add(name);
    const variables =
      first.type === "wildcard"
        ? [...this.mentioned].filter((x) => inner.inScope.includes(x) && !isBlank(x))
        : [...new Set(named)];
    return { pattern: projected(namesOf(variables), inner), variables };
  }

  /** A group without its filters, and their conjunction: they apply to all of it, wherever they stand. */
  private group(elements: readonly Pattern[]): [StandardPattern, Condition | undefined] {
    const conditions: Condition[] = [];
    let pattern = UNIT;
    let block = {};
    for (const element of elements) {
      if (element.subType !== "bgp" && element.subType !== "filter") block = {};
      if (element.subType === "filter") conditions.push(this.condition(element.expression, false));
      else pattern = this.extended(pattern, element, block);
    }
    return [pattern, conditions.length > 0 ? chain<Condition>(conditions, and) : undefined];
  }

  private filteredGroup(elements: readonly Pattern[]): StandardPattern {
    const [pattern, condition] = this.group(elements);
    return condition ? filtered(pattern, condition) : pattern;
  }

  /** §18.2.2.6: what stands before an element of a group, combined with that element. */
  private extended(
    before: StandardPattern,
    element: Exclude<Pattern, { subType: "filter" }>,
    block: object,
  ): StandardPattern {
    return match(element)
      .with({ subType: "bgp" }, ({ triples }) => joined(before, this.triples(triples, block)))
      .with({ subType: "group" }, ({ patterns }) => joined(before, this.filteredGroup(patterns)))
      .with({ subType: "union" }, ({ patterns }) => joined(before, this.union(patterns)))
      .with({ subType: "select" }, (subquery) => joined(before, this.select(subquery).pattern))
      .with({ subType: "optional" }, ({ patterns }) => optional(before, ...this.group(patterns)))
      .with({ subType: "minus" }, ({ patterns }) => combined("minus", before, this.filteredGroup(patterns)))
      .with({ subType: P.union("bind", "values", "graph", "service") }, ({ subType }) => {
        throw this.terms.unsupported(subType.toUpperCase(), element);
      })
      .exhaustive();
  }

  private union(branches: readonly Pattern[]): StandardPattern {
    return chain(
      branches.map((branch) => this.filteredGroup([branch])),
      (left, right) => combined("union", left, right),
    );
  }

  /** `block` names the basic graph pattern, which is as far as the label of a blank node may reach. */
  private triples(items: BasicGraphPattern, block: object): StandardPattern {
    const found: StandardPattern[] = [];
    const node = (given: GraphNode): Argument => {
      if (given.type === "tripleCollection") {
        found.push(this.triples(given.triples, block));
        return node(given.identifier);
      }
      const argument = this.terms.argument(given);
      if (!isVariable(argument)) return argument;
      if (isBlank(argument) && (this.blankNodes.get(argument) ?? block) !== block)
        throw this.terms.fault("a blank node label may be used in one basic graph pattern only", given);
      this.blankNodes.set(argument, block);
      this.mentioned.add(argument);
      return argument;
    };
    for (const item of items) {
      if (item.type === "tripleCollection") node(item);
      else if (item.predicate.type === "path") throw this.terms.unsupported("a property path", item.predicate);
      else found.push(core(triple(node(item.subject), node(item.predicate), node(item.object))));
    }
    return found.reduce(joined, UNIT);
  }

  private nameOf(e: Expression): string {
    if (e.type === "term") return "a term";
    if (e.subType === "aggregate") return e.aggregation.toUpperCase();
    if (e.subType === "functionCall")
      return `the function ${"prefix" in e.function ? `${e.function.prefix}:${e.function.value}` : `<${e.function.value}>`}`;
    return (
      OPERATORS[e.operator.toLowerCase()] ??
      (/^\w/.test(e.operator) ? e.operator.toUpperCase() : `the operator ${e.operator}`)
    );
  }

  private condition(e: Expression, isNegated: boolean): Condition {
    const parts = (args: readonly Expression[], negated: boolean): Condition[] =>
      args.map((part) => this.condition(part, negated));
    return match(e)
      .with({ subType: "operation", operator: "&&" }, ({ args }) => chain<Condition>(parts(args, isNegated), and))
      .with({ subType: "operation", operator: "||" }, ({ args }) => chain<Condition>(parts(args, isNegated), or))
      .with({ subType: "operation", operator: "!" }, ({ args }) => not(chain<Condition>(parts(args, !isNegated), and)))
      .with({ subType: "operation", operator: P.union("bound", "sameterm", "=", "!=") }, (test) =>
        this.test(test, isNegated),
      )
      .with({ type: "term" }, () => {
        throw this.terms.unsupported("a bare term as a condition", e);
      })
      .with({ type: "expression" }, () => {
        throw this.terms.unsupported(this.nameOf(e), e);
      })
      .exhaustive();
  }

  private test(e: Extract<Expression, { subType: "operation" }>, isNegated: boolean): Condition {
    const { terms } = this;
    const [left = "", right = ""] = e.args.map((side) => {
      if (side.type !== "term") throw terms.unsupported(`${this.nameOf(side)} inside a comparison`, side);
      return terms.argument(side);
    });
    if (e.operator === "bound" && isVariable(left)) return bound(left);
    const atom = isVariable(left) ? equal(left, right) : equal(right, left);
    if (e.operator !== "sameterm")
      this.comparisons.push({
        atom,
        isNegated: isNegated !== (e.operator === "!="),
        position: positionOf(this.text, e),
      });
    return e.operator === "!=" ? not(atom) : atom;
  }
}

export function parseStandard(text: string, base: string | undefined): UserQuery {
  const tree = syntaxTree(text);
  if (tree.type === "update") {
    const operation = tree.updates[0]?.operation;
    if (operation === undefined) throw new InputError("there is no query in this file", { line: 1, column: 1 });
    throw new Terms(text, [], base).unsupported("SPARQL Update", operation);
  }
  const reader = new Reader(text, new Terms(text, tree.context, base));
  return { language: "sparql", ...reader.select(tree), comparisons: reader.comparisons };
}
