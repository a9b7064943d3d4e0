/** A pattern of the W3C's core, taken the way of a user's query: as text, through the reader and the evaluator of `eval` and `equiv`. */

import { directly } from "../../../queries/evaluate/evaluate.js";
import { parse } from "../../../queries/read/parse.js";
import { constantText } from "../../../queries/write/sparql-terms.js";
import type { Bag } from "../../../src/semantics/bag.js";
import { isVariable } from "../../../src/syntax/constant.js";
import type { Condition } from "../../../src/syntax/formula.js";
import { isIri, RESERVED } from "../../../src/syntax/rdf-term.js";
import { isBlankNode, type StandardPattern, type TriplePattern } from "../../../src/syntax/standard-pattern.js";
import type { Input } from "../cases/input.js";

function placeText(place: TriplePattern[number], group = 0): string {
  if (isBlankNode(place)) return `_:${place.label}-${group}`;
  return isVariable(place) ? `?${place}` : constantText(place);
}

function conditionText(phi: Condition): string {
  switch (phi.kind) {
    case "false":
      return "false";
    case "bound":
      return `bound(?${phi.variable})`;
    case "equal": {
      const [left, right] = [placeText(phi.left), placeText(phi.right)];
      // Only between two literals does SPARQL's = differ from sameTerm.
      return !isVariable(phi.right) && isIri(phi.right) ? `${left} = ${right}` : `sameTerm(${left}, ${right})`;
    }
    case "not":
      return `!(${conditionText(phi.operand)})`;
    case "and":
    case "or":
      return `(${conditionText(phi.left)} ${phi.kind === "and" ? "&&" : "||"} ${conditionText(phi.right)})`;
  }
}

const filterText = (phi: Condition | undefined): string => (phi ? ` FILTER(${conditionText(phi)})` : "");

const PROLOGUE = `PREFIX : <http://example.org/> PREFIX bc: <${RESERVED}>`;

/** Each operand is a group of its own. A label may stand in only one basic graph pattern, so it gets that one's number. */
export function queryText(query: StandardPattern): string {
  let basics = 0;
  const group = (p: StandardPattern): string => `{ ${elements(p)} }`;
  const elements = (p: StandardPattern): string => {
    switch (p.kind) {
      case "core":
        throw new TypeError("a pattern of the paper is not yet one of the W3C");
      case "basic": {
        const number = ++basics;
        return p.triples.map((t) => t.map((place) => placeText(place, number)).join(" ")).join(" . ");
      }
      case "and":
        return `${group(p.left)} ${group(p.right)}`;
      case "union":
      case "minus":
        return `${group(p.left)} ${p.kind.toUpperCase()} ${group(p.right)}`;
      case "optional":
        return `${group(p.left)} OPTIONAL { ${group(p.right)}${filterText(p.condition)} }`;
      case "filter":
        return `${group(p.operand)}${filterText(p.condition)}`;
      case "select":
        // SPARQL has no SELECT of nothing, so that selects a variable which is never bound.
        return `SELECT ${p.inScope.map((x) => `?${x}`).join(" ") || "?unbound"} WHERE ${group(p.operand)}`;
    }
  };
  return `SELECT * WHERE ${group(query)}`;
}

export const answerAsUsersGetIt = ({ query, database }: Input<StandardPattern>): Bag<bigint> =>
  directly(parse(`${PROLOGUE} ${queryText(query)}`, "rq"), database);
