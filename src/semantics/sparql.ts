import { GRAPH } from "../syntax/enumerate/databases.js";
import { places } from "../syntax/names.js";
import { foldPattern, type Pattern, type PatternCases, patternFold } from "../syntax/pattern.js";
import { noCase } from "../syntax/undefined.js";
import type { Bag, Database } from "./bag.js";
import type { Operators } from "./operators.js";

export const graphOf = <W>(database: Database<W>): Bag<W> => database.get(GRAPH) ?? { columns: places(3), entries: [] };

export const asDatabase = <W>(graph: Bag<W>): Database<W> => new Map([[GRAPH, graph]]);

/** §3.3 */
const sparqlCases = <W>(ops: Operators<W>, database: Database<W>): PatternCases<Bag<W>> => ({
  // { μ | dom(μ) = var(t), μ(t) ∈ G }
  triple: (s, p, o) => ops.match(graphOf(database), [s, p, o]),
  hole: (name, columns) => ops.match(database.get(name) ?? noCase("§3.3", `nothing fills the hole ${name}`), columns),
  // card(μ) = Σ card(μ₁, M₁) × card(μ₂, M₂) over μ = μ₁ ∪ μ₂
  and: (m1, m2) => ops.join(m1, m2),
  // card(μ) = card(μ, M₁) + card(μ, M₂)
  union: (m1, m2) => ops.sum(m1, m2),
  // card(μ) = card(μ, M₁) if μ ∉ M₂
  except: (m1, m2) => ops.except(m1, m2),
  // card(μ) = card(μ, M₁) if μ(φ) = true
  filter: (m1, phi) => ops.filter(m1, phi),
  // card(μ′) = Σ card(μ, M₁) over μ′ = μ|W
  select: (variables, m1) => ops.reshape(m1, variables, variables),
});

/** ⟦P⟧_G */
export function evaluatePattern<W>(ops: Operators<W>, pattern: Pattern, database: Database<W>): Bag<W> {
  const kept = ops.keptFor?.(database);
  if (kept === undefined) return foldPattern(sparqlCases(ops, database), pattern);
  kept.patterns ??= patternFold(sparqlCases(ops, database), kept.remember());
  return kept.patterns(pattern);
}
