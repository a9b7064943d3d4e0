/**
 * What a form means on one graph, straight from the comments in queries/forms/form.ts. It knows nothing of the normaliser.
 * A solution is a pair: values for the free variables (`undefined` is ⊥), and a multiplicity.
 */

import { directly } from "../../queries/evaluate/evaluate.js";
import { orderColumn, sequenceOf } from "../../queries/evaluate/sequence.js";
import { bodyOf, columnsOf, form } from "../../queries/forms/form.js";
import { CHOICE, KEY } from "../../queries/forms/opaque.js";
import { freeIn, instantiated } from "../../queries/forms/variables.js";
import { walk } from "../../queries/model/algebra.js";
import { sparqlQuery } from "../../queries/model/user-query.js";
import { aggregated } from "../../queries/values/aggregates.js";
import { applied } from "../../queries/values/functions.js";
import { booleanTerm, effectiveTruth, meaningOf, termOf } from "../../queries/values/value.js";
import { graphOf } from "../../src/semantics/sparql.js";
import { constant } from "../../src/syntax/constant.js";

/** A factor needs a variable that has no value yet. */
const STUCK = Symbol("stuck");
/** The W3C leaves the answer open, or the work is too much. */
export const NO_ANSWER = Symbol("no answer");

const MOST_STEPS = 8_000;
const TRUE = booleanTerm(true);

const keyOf = (terms) => JSON.stringify(terms.map((term) => term?.text));
const holdsIf = (truth, env) => (truth ? [[env, 1n]] : []);

function groupedBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    const text = key(item);
    groups.get(text)?.push(item) ?? groups.set(text, [item]);
  }
  return [...groups.values()];
}

/** Each distinct row once. */
const added = (entries) =>
  groupedBy(entries, ({ row }) => keyOf(row)).map((same) => ({
    row: same[0].row,
    weight: same.reduce((sum, { weight }) => sum + weight, 0n),
  }));

export class FormEvaluator {
  steps = 0;
  paths = new Map();

  constructor(database) {
    this.database = database;
    this.triples = graphOf(database).entries;
    this.domain = [undefined, ...new Set(this.triples.flatMap(({ row }) => row))];
  }

  value(f, env) {
    if (f.kind === "variable" && !env.has(f)) throw STUCK;
    if (f.kind === "variable") return env.get(f);
    if (f.kind === "constant") return constant(f.label);
    if (f.kind === "exists") return booleanTerm(this.weight(form("sum", f.parts), env) > 0n);
    const terms = f.parts.map((part) => this.value(part, env));
    if (f.kind === "unbound" || f.kind === "merge") return terms.find(Boolean);
    const operands = terms.map((term) => () => term && meaningOf(term));
    const result = applied(f.label.replace(/^IRI .*/, "IRI"), operands, { resolve: (address) => address });
    return result && termOf(result);
  }

  weight(f, env) {
    if (![...freeIn(f)].every((x) => env.has(x))) throw STUCK;
    return this.solutions(f, env).reduce((sum, [, weight]) => sum + weight, 0n);
  }

  /** The ways in which the values are one of the rows. */
  matching(values, entries, env) {
    return entries.flatMap(({ row, weight }) => {
      if (values.some((f, i) => (env.has(f) || f.kind === "constant") && this.value(f, env) !== row[i])) return [];
      this.steps++;
      const more = new Map(env);
      for (const [i, f] of values.entries()) if (f.kind === "variable" && !more.has(f)) more.set(f, row[i]);
      return values.every((f, i) => this.value(f, more) === row[i]) ? [[more, weight]] : [];
    });
  }

  /** The bag of the values that the sum gives to these variables. */
  rows(products, variables, env) {
    const sum = form("sum", products);
    if (![...freeIn(sum)].every((x) => env.has(x) || variables.includes(x))) throw STUCK;
    const found = this.solutions(sum, env);
    return added(found.map(([more, weight]) => ({ row: variables.map((x) => this.value(x, more)), weight })));
  }

  solutions(f, env) {
    if (++this.steps > MOST_STEPS) throw NO_ANSWER;
    const [a, b, c] = f.parts;
    const value = (part) => this.value(part, env);
    switch (f.kind) {
      case "atom":
        return this.matching(f.parts, this.triples, env);
      case "closure":
        return value(c) === TRUE && f.parts.slice(0, 2).some((end) => [...freeIn(end)].every((x) => env.has(x)))
          ? this.matching([a, b], this.walks(f, this.knownEnd(f, env)), env)
          : this.matching([a, b], this.walks(f), env);
      case "same": {
        const known = [...freeIn(a)].every((x) => env.has(x)) ? a : b;
        return this.matching([a, b], [{ row: [value(known), value(known)], weight: 1n }], env);
      }
      case "agree":
        return holdsIf(value(a) === value(b) || !value(a) || !value(b), env);
      case "bound":
        return holdsIf(value(a), env);
      case "test":
        return holdsIf(String(effectiveTruth(value(a) && meaningOf(value(a)))) === f.label, env);
      case "product":
        return this.product(f, env);
      case "sum":
        return f.parts.flatMap((part) => this.solutions(part, env));
      case "some": {
        const open = [...freeIn(f)].filter((x) => !env.has(x));
        const once = this.rows(f.parts, open, env).map(({ row }) => ({ row, weight: 1n }));
        return this.matching(open, once, env);
      }
      case "none":
        return holdsIf(this.weight(form("sum", f.parts), env) === 0n, env);
      case "relation":
        return this.solutions(instantiated(f), env);
      default:
        return this.application(f, env);
    }
  }

  knownEnd({ parts: [from, to] }, env) {
    return this.value([...freeIn(from)].every((x) => env.has(x)) ? from : to, env);
  }

  /** Each pair once. A term that was written as a constant leads to itself, even if the graph does not have it. */
  walks({ path, label }, written) {
    if (!this.paths.has(label))
      this.paths.set(label, directly(sparqlQuery(walk("from", path, "to")), this.database).entries);
    const pairs = [...this.paths.get(label), ...(written ? [{ row: [written, written], weight: 1n }] : [])];
    return added(pairs).map(({ row }) => ({ row, weight: 1n }));
  }

  product({ parts, binds }, env, isOutermost = false) {
    const inner = new Map([...env].filter(([x]) => !binds.includes(x)));
    return this.factors(parts, inner, (x) => isOutermost || binds.includes(x)).map(([more, weight]) => [
      new Map([...env, ...[...more].filter(([x]) => !binds.includes(x))]),
      // A sum over a variable that nothing constrains is infinite; two copies will do to show that.
      binds.every((x) => more.has(x)) ? weight : 2n * weight,
    ]);
  }

  unlessStuck(f, env) {
    try {
      return this.solutions(f, env);
    } catch (thrown) {
      if (thrown !== STUCK) throw thrown;
      return undefined;
    }
  }

  /** Takes the factors in any order that works. If none does, it tries each term of the graph for a variable of its own. */
  factors(waiting, env, isOwn) {
    if (waiting.length === 0) return [[env, 1n]];
    const open = (f) => [...freeIn(f)].filter((x) => !env.has(x));
    const then = (found, rest) =>
      found.flatMap(([more, m]) => this.factors(rest, more, isOwn).map(([all, n]) => [all, m * n]));
    const cost = (f) => (f.kind === "same" ? open(f).length / 2 : open(f).length);
    for (const next of waiting.toSorted((f, g) => cost(f) - cost(g))) {
      const found = this.unlessStuck(next, env);
      if (found) return then(found, waiting.toSpliced(waiting.indexOf(next), 1));
    }
    const missing = waiting.flatMap(open);
    if (missing.length === 0) throw NO_ANSWER;
    if (!missing.every(isOwn)) throw STUCK;
    return then(
      this.domain.map((term) => [new Map([...env, [missing[0], term]]), 1n]),
      waiting,
    );
  }

  application(f, env) {
    const columns = columnsOf(f).filter(({ label }) => label !== CHOICE);
    const inner = new Map([...env].filter(([x]) => !f.binds.includes(x)));
    // Only the group of the given keys is needed, and a key may stand nowhere in the body.
    for (const { label, parts } of f.kind === "group" ? columns : [])
      if (label === KEY && [...freeIn(parts[0])].every((x) => env.has(x)))
        inner.set(parts[1], this.value(parts[0], env));
    const rows = this.rows(bodyOf(f), f.binds, inner);
    const inputs = (row, { parts }) => parts.slice(1).map((x) => row[f.binds.indexOf(x)]);
    const shown = f.kind === "slice" ? columns.filter(({ label }) => label === KEY) : columns;
    const results = { optional: optionalRows, group: groupRows, slice: sliceRows }[f.kind](
      rows,
      columns,
      inputs,
      f.label,
    );
    return this.matching(
      shown.map(({ parts }) => parts[0]),
      results,
      env,
    );
  }
}

function optionalRows(rows, columns, inputs) {
  if (rows.length === 0) return [{ row: columns.map(() => undefined), weight: 1n }];
  return rows.map(({ row, weight }) => ({ row: columns.flatMap((one) => inputs(row, one)), weight }));
}

function groupRows(rows, columns, inputs) {
  const keys = columns.filter(({ label }) => label === KEY);
  const groups =
    keys.length === 0 ? [rows] : groupedBy(rows, ({ row }) => keyOf(keys.flatMap((key) => inputs(row, key))));
  const resultOf = (members, one) => {
    if (one.label === KEY) return inputs(members[0].row, one)[0];
    const [, name, mode, separator] = /^(\S+) (ALL|DISTINCT \*|DISTINCT) (.*)$/s.exec(one.label);
    const counted = added(members.map(({ row, weight }) => ({ row: inputs(row, one), weight }))).map(
      ({ row, weight }) => ({
        value: mode === "DISTINCT *" || row.length === 0 ? meaningOf(TRUE) : row[0] && meaningOf(row[0]),
        count: mode === "ALL" ? weight : 1n,
      }),
    );
    const { value } = aggregated(name, counted, separator);
    return value && termOf(value);
  };
  return groups.map((members) => ({ row: columns.map((one) => resultOf(members, one)), weight: 1n }));
}

function sliceRows(rows, columns, inputs, label) {
  const [duplicates, offset, limit] = label.split(" ");
  const [shown, keys] = [true, false].map((isShown) => columns.filter((one) => (one.label === KEY) === isShown));
  const inScope = shown.map((_, i) => `c${i}`);
  const { runs, isChoice } = sequenceOf(
    rows.map(({ row, weight }) => ({ row: [...shown, ...keys].flatMap((one) => inputs(row, one)), weight })),
    [...inScope, ...keys.map((_, i) => orderColumn(i))],
    {
      inScope,
      duplicates: duplicates === "ALL" ? undefined : duplicates,
      order: keys.map((one) => ({ isDescending: one.label.startsWith("DESC") })),
      offset: BigInt(offset),
      limit: limit === "" ? undefined : BigInt(limit),
    },
  );
  if (isChoice()) throw NO_ANSWER;
  return runs;
}
