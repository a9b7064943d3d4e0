/** The terms of a SPARQL query: prefixes expanded, relative IRIs resolved, blank nodes as hidden variables. */

import type { ContextDefinition, Term, TermIri } from "@traqula/rules-sparql-1-1";
import type { Argument } from "../../../src/syntax/constant.js";
import { iri, literal } from "../../../src/syntax/rdf-term.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import { resolveIri } from "../data/turtle.js";
import type { Located } from "./syntax.js";
import { positionOf } from "./syntax.js";

/** No variable of a query has a colon in its name. */
export const isBlank = (variable: string): boolean => variable.startsWith("_:");

export class Terms {
  private readonly prefixes = new Map<string, string>();

  constructor(
    private readonly text: string,
    context: readonly ContextDefinition[],
    private base: string | undefined,
  ) {
    for (const definition of context) {
      if (definition.subType === "base") this.base = this.address(definition.value);
      else this.prefixes.set(definition.key, this.address(definition.value));
    }
  }

  fault(reason: string, at: Located): InputError {
    return new InputError(reason, positionOf(this.text, at));
  }

  unsupported(name: string, at: Located): InputError {
    return this.fault(
      `${name} is not supported: bagcheck reads SELECT with triple patterns, groups, UNION, OPTIONAL, MINUS, and FILTER with bound, sameTerm, =, !=, &&, || and !`,
      at,
    );
  }

  private address(term: TermIri): string {
    if (!("prefix" in term)) {
      const resolved = resolveIri(term.value, this.base);
      if (resolved === undefined) throw this.fault(`<${term.value}> is not a valid IRI`, term);
      return resolved;
    }
    const namespace = this.prefixes.get(term.prefix);
    if (namespace === undefined) throw this.fault(`no PREFIX line declares ${term.prefix}:`, term);
    return namespace + term.value.replace(/\\(.)/g, "$1");
  }

  argument(term: Term): Argument {
    if (term.subType === "variable") return term.value;
    if (term.subType === "blankNode") return `_:${term.label}`;
    if (term.subType === "namedNode") return iri(this.address(term));
    const tag = term.langOrIri;
    return literal(
      term.value,
      tag === undefined ? {} : typeof tag === "string" ? { language: tag } : { datatype: this.address(tag) },
    );
  }
}
