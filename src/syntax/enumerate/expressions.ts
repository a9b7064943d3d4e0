import { type Expression, except, join, project, relation, rename, renamed, select, union } from "../expression.js";
import { type Names, subsets, unite } from "../names.js";
import { alphabet, relationSchemas } from "./alphabet.js";
import type { Bounds } from "./bounds.js";
import { selections } from "./formulas.js";
import { bySize, family, kept, type Layers, listed, mapped, product, type Space, shares, sum, upTo } from "./space.js";

/** Expressions that all have the same attributes. */
interface Group {
  readonly attributes: Names;
  readonly space: Space<Expression>;
}

/** Every well-formed expression within the bounds. Its size is its operators plus its connectives. */
export function expressions(bounds: Bounds, stored = relationSchemas(bounds)): Layers<Expression> {
  const { variables, constants } = alphabet("mra", { ...bounds, variables: Math.max(2, bounds.variables ?? 2) });
  const formulas = family((attributes: Names) => selections([...attributes, ...constants], bounds.connectives ?? 0));

  function* candidates(operators: number, connectives: number): Generator<Group> {
    if (operators === 0) {
      if (connectives > 0) return;
      for (const [name, attributes] of stored) {
        yield { attributes, space: listed([relation(name, attributes)]) };
      }
      return;
    }
    for (const c of upTo(connectives)) {
      for (const { attributes, space } of exactly(operators - 1, connectives - c)) {
        yield { attributes, space: product(space, formulas(attributes)[c] ?? listed([]), (e, psi) => select(psi, e)) };
      }
    }
    for (const { attributes, space } of exactly(operators - 1, connectives)) {
      for (const some of subsets(attributes)) yield { attributes: some, space: mapped(space, (e) => project(some, e)) };
      for (const from of attributes) {
        for (const to of variables.filter((name) => name === from || !attributes.includes(name))) {
          yield { attributes: renamed(attributes, from, to), space: mapped(space, (e) => rename(from, to, e)) };
        }
      }
    }
    for (const [n1, c1, n2, c2] of shares(operators - 1, connectives)) {
      for (const left of exactly(n1, c1)) {
        for (const right of exactly(n2, c2)) {
          const attributes = unite(left.attributes, right.attributes);
          const allowed = left.attributes === right.attributes ? [join, union, except] : [join];
          for (const operator of allowed) yield { attributes, space: product(left.space, right.space, operator) };
        }
      }
    }
  }

  const schemas = subsets(variables);
  const exactly = family((operators: number, connectives: number): Group[] => {
    const found = [...candidates(operators, connectives)];
    return schemas.map((attributes) => ({
      attributes,
      space: kept(
        sum(found.filter((group) => String(group.attributes) === String(attributes)).map((group) => group.space)),
      ),
    }));
  });
  return bySize(bounds, (operators, connectives) => sum(exactly(operators, connectives).map((group) => group.space)));
}
