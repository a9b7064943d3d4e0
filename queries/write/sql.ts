/** The algebra and Datalog as PostgreSQL. Every column is text, and no operator removes duplicates. */

import type { Database } from "../../src/semantics/bag.js";
import { storedAttributes } from "../../src/simulations/datalog-to-mra/printed.js";
import type { Argument } from "../../src/syntax/constant.js";
import { BOTTOM, isVariable } from "../../src/syntax/constant.js";
import type { Expression } from "../../src/syntax/expression.js";
import { foldExpression, renamed } from "../../src/syntax/expression.js";
import type { Condition } from "../../src/syntax/formula.js";
import type { Names } from "../../src/syntax/names.js";
import { byText, common, fresh, unite } from "../../src/syntax/names.js";
import type { Atom, Program, Rule } from "../../src/syntax/program.js";
import { definitions, negatives, positives } from "../../src/syntax/program.js";
import { variablesOfQuery, vocabularyOf } from "../model/user-query.js";
import { sqlName, sqlText, storedName, tableName } from "./sql-names.js";

const select = (columns: readonly string[], from: string, conditions: readonly string[] = []): string =>
  [`SELECT${columns.map((column) => ` ${column}`).join(",")} FROM ${from}`, conditions.join(" AND ")]
    .filter(Boolean)
    .join(" WHERE ");

const withSteps = (steps: readonly string[], last: string): string =>
  `${steps.length > 0 ? `WITH\n${steps.map((step) => `  ${step}`).join(",\n")}\n` : ""}${last};`;

function formula(psi: Condition, around?: Condition["kind"]): string {
  const side = (a: Argument): string => (isVariable(a) ? sqlName(a) : sqlText(a.text));
  if (psi.kind === "equal") return `${side(psi.left)} = ${side(psi.right)}`;
  if (psi.kind === "not") return `NOT (${formula(psi.operand)})`;
  if (psi.kind !== "and" && psi.kind !== "or") throw new TypeError("a selection compares");
  const text = `${formula(psi.left, psi.kind)} ${psi.kind.toUpperCase()} ${formula(psi.right, psi.kind)}`;
  return around === psi.kind ? text : `(${text})`;
}

interface Step {
  readonly name: string;
  readonly columns: Names;
}

/** One WITH query for each operator. `output` may say how the last SELECT shows its columns. */
export function expressionSql(expression: Expression, output?: readonly string[]): string {
  const tables = [...vocabularyOf({ language: "mra", expression }).keys()];
  const steps: string[] = [];
  const step = (columns: Names, body: string): Step => {
    const name = sqlName(fresh(`t${steps.length + 1}`, tables));
    steps.push(`${name} AS (${body})`);
    return { name, columns };
  };
  const all = ({ name, columns }: Step, ...conditions: string[]): string =>
    select(columns.map(sqlName), name, conditions);
  const agree = (names: Names): string[] => names.map((a) => `l.${sqlName(a)} = r.${sqlName(a)}`);
  const last = foldExpression<Step>(
    {
      relation(name, columns) {
        if (columns.every((a) => storedName(a, columns) === a)) return { name: tableName(name), columns };
        const stored = columns.map((a) => `${sqlName(storedName(a, columns))} AS ${sqlName(a)}`);
        return step(columns, select(stored, tableName(name)));
      },
      select: (psi, r) => step(r.columns, all(r, formula(psi))),
      project: (columns, r) => step(columns, all({ ...r, columns })),
      rename(from, to, r) {
        const columns = renamed(r.columns, from, to);
        return step(
          columns,
          select(
            columns.map((a) => (a === to ? `${sqlName(from)} AS ${sqlName(to)}` : sqlName(a))),
            r.name,
          ),
        );
      },
      join(l, r) {
        const columns = unite(l.columns, r.columns);
        const shown = columns.map((a) => `${l.columns.includes(a) ? "l" : "r"}.${sqlName(a)}`);
        return step(columns, select(shown, `${l.name} l, ${r.name} r`, agree(common(l.columns, r.columns))));
      },
      union: (l, r) => step(l.columns, `${all(l)} UNION ALL ${all(r)}`),
      // SQL's own EXCEPT would drop duplicates, and EXCEPT ALL would subtract them.
      except: (l, r) =>
        step(
          l.columns,
          all({ ...l, name: `${l.name} l` }, `NOT EXISTS (${select([], `${r.name} r`, agree(l.columns))})`),
        ),
    },
    expression,
  );
  return withSteps(steps, output ? select(output, last.name) : all(last));
}

/** For the translation of a SPARQL query: an attribute under its variable's name, with NULL for unbound. */
export const asBinding = (attribute: string | undefined, variable: string): string =>
  `${attribute === undefined ? "NULL::text" : `NULLIF(${sqlName(attribute)}, ${sqlText(BOTTOM.text)})`} AS ${sqlName(variable)}`;

function ruleSql(r: Rule, names: readonly string[], source: (predicate: string) => string): string {
  const bound = new Map<Argument, string>();
  const matching = ({ terms }: Atom, alias: string): string[] =>
    terms.flatMap((term, i) => {
      const column = `${alias}.att_${i + 1}`;
      const known = isVariable(term) ? bound.get(term) : sqlText(term.text);
      if (known === undefined) bound.set(term, column);
      return known === undefined ? [] : [`${column} = ${known}`];
    });
  const conditions = [
    ...positives(r).flatMap((literal, i) => matching(literal, `p${i + 1}`)),
    ...negatives(r).map(
      (literal) => `NOT EXISTS (${select([], `${source(literal.predicate)} n`, matching(literal, "n"))})`,
    ),
  ];
  const from = positives(r).map(({ predicate }, i) => `${source(predicate)} p${i + 1}`);
  return select(
    r.head.terms.map((x, i) => `${bound.get(x)} AS ${names[i]}`),
    from.join(", "),
    conditions,
  );
}

/** One WITH query for each derived predicate. A stored one is a table with the columns att_1, att_2, … */
export function programSql(program: Program): string {
  const defined = definitions(program.rules);
  const source = (predicate: string): string => (defined.has(predicate) ? sqlName(predicate) : tableName(predicate));
  const steps = new Map<string, string>();
  const visit = ({ predicate, terms }: Atom): void => {
    const own = defined.get(predicate);
    if (own === undefined || steps.has(predicate)) return;
    for (const literal of own.flatMap(({ body }) => body)) visit(literal);
    steps.set(
      predicate,
      `${sqlName(predicate)} AS (${own.map((r) => ruleSql(r, storedAttributes(terms.length), source)).join("\n    UNION ALL ")})`,
    );
  };
  visit(program.goal);
  const variables = variablesOfQuery({ language: "datalog", program });
  const asked = { head: { predicate: "", terms: variables }, body: [{ ...program.goal, negated: false }] };
  return withSteps([...steps.values()], ruleSql(asked, variables.map(sqlName), source));
}

/** CREATE TABLE and INSERT statements; `positional` for Datalog facts. */
export const databaseSql = (database: Database<bigint>, positional: boolean): string =>
  [...database]
    .map(([name, { columns, entries }]) => {
      const names = positional ? storedAttributes(columns.length) : columns.map((a) => sqlName(storedName(a, columns)));
      const rows = entries.flatMap(({ row, weight }) =>
        Array<string>(Number(weight)).fill(`(${row.map((cell) => sqlText(cell?.text ?? "")).join(", ")})`),
      );
      const values =
        columns.length === 0
          ? `SELECT FROM generate_series(1, ${rows.length})`
          : `VALUES\n  ${rows.sort(byText).join(",\n  ")}`;
      return `CREATE TABLE ${tableName(name)} (${names.map((column) => `${column} text NOT NULL`).join(", ")});\n${rows.length > 0 ? `INSERT INTO ${tableName(name)} ${values};\n` : ""}`;
    })
    .join("");
