import { type BlankNode, DataFactory, Parser, type Quad, type Term } from "n3";
import type { Database, Entry } from "../../../src/semantics/bag.js";
import { bagOf } from "../../../src/semantics/bag.js";
import { asDatabase } from "../../../src/semantics/sparql.js";
import { integers } from "../../../src/semantics/weights.js";
import type { Constant } from "../../../src/syntax/constant.js";
import { constant } from "../../../src/syntax/constant.js";
import { places } from "../../../src/syntax/names.js";
import { iri, literal } from "../../../src/syntax/rdf-term.js";
import { InputError } from "../../../src/syntax/text/input-error.js";

function quadsOf(text: string, baseIRI: string | undefined): Quad[] {
  let prefix = "anon";
  let anonymous = 0;
  while (text.includes(`_:${prefix}`)) prefix += "_";
  const factory = {
    ...DataFactory,
    blankNode: (label?: string): BlankNode => DataFactory.blankNode(label ?? `${prefix}${++anonymous}`),
  };
  try {
    return new Parser({ format: "text/turtle", blankNodePrefix: "", factory, ...(baseIRI && { baseIRI }) }).parse(text);
  } catch (thrown) {
    if (!(thrown instanceof Error)) throw thrown;
    const [, reason = thrown.message, line] = /^(.*) on line (\d+)\.$/s.exec(thrown.message) ?? [];
    throw new InputError(reason.slice(0, 200), line === undefined ? undefined : { line: Number(line) });
  }
}

/** A query's relative IRIs resolve just as the data's do. */
export function resolveIri(address: string, base: string | undefined): string | undefined {
  if (/^[a-z][a-z0-9+.-]*:/i.test(address)) return address;
  try {
    return quadsOf(`<${address}> <a:a> <a:a> .`, base)[0]?.subject.value;
  } catch {
    return undefined;
  }
}

function constantOf(term: Term): Constant {
  if (term.termType === "NamedNode") return iri(term.value);
  if (term.termType === "BlankNode") return constant(`_:${term.value}`);
  if (term.termType !== "Literal" || term.datatype.value.endsWith("#dirLangString"))
    throw new InputError("the triple terms and base directions of RDF 1.2 are not supported");
  return literal(term.value, { language: term.language, datatype: term.datatype.value });
}

/** Turtle or N-Triples. A graph is a set: a triple that stands twice counts once. */
export function parseGraph(text: string, base?: string): Database<bigint> {
  const triples = quadsOf(text, base).map(
    ({ subject, predicate, object }): Entry<bigint> => ({
      row: [subject, predicate, object].map(constantOf),
      weight: 1n,
    }),
  );
  const { columns, entries } = bagOf(integers, places(3), triples);
  return asDatabase({ columns, entries: entries.map(({ row }) => ({ row, weight: 1n })) });
}
