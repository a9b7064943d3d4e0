/** The cases of the paper's definitions, in words. results.json has the code's names for them. */

type Names = Readonly<Record<string, string>>;

const OF_PATTERNS: Names = {
  triple: "a triple pattern",
  and: "AND",
  union: "UNION",
  except: "EXCEPT",
  select: "SELECT",
  filter: "FILTER",
  filterEqual: "FILTER by an equality",
  filterConstant: "FILTER ?X = c",
  filterVariables: "FILTER ?X = ?Y",
  filterBound: "FILTER bound(?X)",
  optional: "OPTIONAL",
  minus: "MINUS",
};

const OF_CONDITIONS: Names = {
  and: "φ ∧ ψ",
  or: "φ ∨ ψ",
  not: "¬φ",
  bound: "bound(?X)",
  equalsConstant: "?X = c",
  equalsVariable: "?X = ?Y",
};

const OF_EXPRESSIONS: Names = {
  relation: "a stored relation",
  select: "selection, σ",
  project: "projection, π",
  rename: "renaming, ρ",
  join: "join, ⋈",
  union: "union, ∪",
  except: "difference, ∖",
};

const OF_RULES: Names = {
  extensional: "a stored predicate",
  union: "a derived predicate",
  projection: "a projection rule",
  join: "a join rule",
  negation: "a negation rule",
};

interface Table {
  /** If it is not the table's name. */
  readonly heading?: string;
  readonly cases: Names;
}

const TABLES: ReadonlyMap<string, Table> = new Map(
  Object.entries<Table>({
    Input: { heading: "Operator or feature", cases: {} },
    "OPTIONAL, MINUS and EXCEPT": { heading: "Operator rewritten", cases: OF_PATTERNS },
    "Lemma 3.3": { cases: OF_PATTERNS },
    "§4.2": { cases: { schedule: "putting the rules in order", forbidden: "looking up a negative literal" } },
    "Lemma 4.1": {
      cases: {
        onePositive: "a rule with one positive literal",
        positive: "a further positive literal",
        start: "the rule for r₀",
        negative: "a negative literal",
      },
    },
    "Definition 6.4": { cases: OF_CONDITIONS },
    "Definition 6.9": { cases: OF_CONDITIONS },
    "K of Definition 6.9": { heading: "Corrected Definition 6.9: where a condition is true", cases: OF_CONDITIONS },
    "E of Definition 6.9": { heading: "Corrected Definition 6.9: where it is an error", cases: OF_CONDITIONS },
    "FILTER false": { heading: "Filters without a case in the paper", cases: { false: "FILTER false" } },
    "Equivalences (7)–(9)": { cases: OF_CONDITIONS },
    "Definition A.1": { cases: { subs: "renaming a variable" } },
    marker: { heading: "The marker", cases: { query: "the query that names the columns" } },
    "Table 4": { cases: OF_PATTERNS },
    "Table 5": { cases: OF_EXPRESSIONS },
    "Table 6": { cases: OF_EXPRESSIONS },
    "Table 7": { cases: OF_PATTERNS },
    gp: {
      heading: "gp (§6.2.2)",
      cases: {
        ...OF_RULES,
        admit: "any literal",
        headVariable: "renaming a variable of a head",
        localVariable: "a variable that only a body has",
        onlyRule: "a predicate with one rule",
      },
    },
    "δ₁ and δ₂": {
      heading: "δ₁ and δ₂ (§7.2.2)",
      cases: {
        ...OF_RULES,
        literal: "any literal",
        matchHead: "renaming a head for its caller",
        repeatColumns: "copying the columns that a head repeats",
      },
    },
    Λ: { heading: "Λ (§8.2.2), by the shape of the triple pattern", cases: {} },
  }),
);

export const tableHeading = (table: string): string => TABLES.get(table)?.heading ?? table;

/** A case of somebody's own table keeps its name. */
export function caseName(table: string, name: string): string {
  if (table === "Λ") return `(${[...name].map((place) => (place === "c" ? place : `?${place}`)).join(", ")})`;
  return TABLES.get(table)?.cases[name] ?? name;
}
