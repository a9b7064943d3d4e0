/** Random queries and graphs for SPARQL 1.1, as text. Each depends on its seed alone. */

import type { Chance } from "../../engines/chance.js";
import { times } from "../../engines/chance.js";
import { DATES, NUMBERS, randomExpression, STRINGS } from "./random-expressions.js";

export const PROLOGUE = "PREFIX : <http://example.org/>\nPREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n";

export const FEATURES = [
  "DISTINCT, VALUES and EXISTS",
  "paths",
  "expressions",
  "aggregates",
  "ORDER BY and LIMIT",
] as const;
export type Feature = (typeof FEATURES)[number];

const NODES = [":a", ":b", ":c"];
const VARIABLES = ["?x", "?y", "?z"];

/** :p and :q link nodes; :n, :s and :d give a node numbers, strings and dates. */
export function randomGraph(random: Chance): string {
  const objects = { ":p": NODES, ":q": NODES, ":n": NUMBERS, ":s": STRINGS, ":d": DATES };
  const density = random.pick([0.15, 0.3, 0.5]);
  const triples = NODES.flatMap((s) =>
    Object.entries(objects).flatMap(([p, all]) =>
      all.filter(() => random.chance(density)).map((o) => `${s} ${p} ${o} .`),
    ),
  );
  return PROLOGUE + triples.join("\n");
}

const variablesOf = (text: string): string[] => [...new Set(text.match(/\?\w+/g) ?? ["?x"])];

class Generator {
  private aliases = 0;

  constructor(
    private readonly random: Chance,
    private readonly features: readonly Feature[],
  ) {}

  private uses(feature: Feature, probability: number): boolean {
    return this.features.includes(feature) && this.random.chance(probability);
  }

  private node(): string {
    return this.random.pick(this.random.chance(0.85) ? VARIABLES : NODES);
  }

  private path(depth: number): string {
    if (depth === 0) return this.random.pick([":p", ":q"]);
    const form = this.random.pick(["#/#", "#|#", "^#", "#*", "#+", "#?", "!:p", "!(:q|^:p)"]);
    return `(${form.replace(/#/g, () => this.path(this.random.between(0, depth - 1)))})`;
  }

  private triple(): string {
    const hasValues = this.features.some((feature) => FEATURES.indexOf(feature) >= FEATURES.indexOf("expressions"));
    if (hasValues && this.random.chance(0.6))
      return `${this.node()} ${this.random.pick([":n ?n", ":n ?n", ":s ?s", ":d ?d"])} .`;
    return `${this.node()} ${this.path(this.uses("paths", 0.7) ? 2 : 0)} ${this.node()} .`;
  }

  private values(): string {
    const names = this.random.distinct(this.random.between(1, 2), VARIABLES);
    const row = (): string => `(${names.map(() => this.random.pick([...NODES, "UNDEF"])).join(" ")})`;
    return `VALUES (${names.join(" ")}) { ${times(this.random.between(1, 3), row).join(" ")} }`;
  }

  private condition(before: string, depth: number): string {
    if (depth > 0 && this.uses("DISTINCT, VALUES and EXISTS", 0.6))
      return `${this.random.pick(["", "NOT "])}EXISTS ${this.group(depth - 1)}`;
    if (this.uses("expressions", 0.9)) return randomExpression(this.random, "truth", 2, variablesOf(before));
    const form = this.random.pick(["BOUND(#)", "!BOUND(#)", "# = #", "# != :a", "# IN (:a, :b)", "# = :a || # = :b"]);
    return form.replace(/#/g, () => this.random.pick(VARIABLES));
  }

  private element(before: string, depth: number): string {
    if (this.uses("expressions", 0.4))
      return `BIND(${randomExpression(this.random, "any", 3, variablesOf(before))} AS ?v${++this.aliases})`;
    if (this.uses("DISTINCT, VALUES and EXISTS", 0.2)) return this.values();
    if (this.random.chance(0.3)) return `FILTER(${this.condition(before, depth)})`;
    if (depth === 0 || this.random.chance(0.35)) return this.triple();
    const form = this.random.pick(["OPTIONAL #", "OPTIONAL #", "MINUS #", "# UNION #", "# UNION #", "#", "{ SELECT }"]);
    return form.replace(/#|SELECT/g, (found) => (found === "#" ? this.group(depth - 1) : this.select(depth - 1)));
  }

  private group(depth: number): string {
    let text = this.triple();
    for (let more = this.random.between(0, depth + 1); more > 0; more--) text += ` ${this.element(text, depth)}`;
    return `{ ${text} }`;
  }

  private aggregate(variables: readonly string[]): string {
    const name = this.random.pick(["COUNT", "COUNT", "SUM", "AVG", "MIN", "MAX", "SAMPLE", "GROUP_CONCAT"]);
    const argument = name === "GROUP_CONCAT" ? "?s" : this.random.pick(name === "COUNT" ? ["*", ...variables] : ["?n"]);
    return `${name}(${this.random.chance(0.3) ? "DISTINCT " : ""}${argument})`;
  }

  select(depth: number): string {
    const where = this.group(depth);
    const variables = variablesOf(where);
    const isGrouped = this.uses("aggregates", 0.7);
    const kept = this.random.distinct(this.random.between(isGrouped ? 0 : 1, isGrouped ? 2 : 4), variables);
    const alias = `?v${++this.aliases}`;
    const columns = isGrouped ? [...kept, `(${this.aggregate(variables)} AS ${alias})`] : kept;
    // The W3C gives no order to literals of mixed kinds, and Oxigraph aborts on them.
    const sortable = (x: string): string => (/^\?[nd]$/.test(x) || x === alias ? x : `STR(${x})`);
    const keys = this.random.shuffled(isGrouped ? [...kept, alias] : variables).map(sortable);
    return [
      `SELECT ${this.random.chance(0.3) ? "DISTINCT " : ""}${columns.join(" ")} WHERE ${where}`,
      isGrouped && kept.length > 0 ? `GROUP BY ${kept.join(" ")}` : "",
      isGrouped && this.random.chance(0.2) ? "HAVING(COUNT(*) > 1)" : "",
      this.uses("ORDER BY and LIMIT", 0.8)
        ? `ORDER BY ${keys.map((x) => (this.random.chance(0.4) ? `DESC(${x})` : x)).join(" ")} LIMIT ${this.random.between(0, 4)} OFFSET ${this.random.between(0, 2)}`
        : "",
    ].join(" ");
  }

  query(): string {
    return PROLOGUE + (this.random.chance(0.05) ? `ASK ${this.group(1)}` : this.select(this.random.between(1, 2)));
  }
}

export const randomQuery = (random: Chance, features: readonly Feature[]): string =>
  new Generator(random, features).query();
