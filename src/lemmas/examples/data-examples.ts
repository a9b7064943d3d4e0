/** The examples whose result is data: each gives what the paper prints, and what its definitions yield. */

import type { Bag, Database } from "../../semantics/bag.js";
import { asStored, operators } from "../../semantics/operators.js";
import type { Row } from "../../semantics/row.js";
import { graphOf } from "../../semantics/sparql.js";
import { truthOf } from "../../semantics/truth.js";
import { colours, integers } from "../../semantics/weights.js";
import { datalogToMra } from "../../simulations/datalog-to-mra/index.js";
import { datalogToSparql, gpCases, renaming } from "../../simulations/datalog-to-sparql/index.js";
import { callOf } from "../../simulations/datalog-to-sparql/printed.js";
import { markerCases } from "../../simulations/marker.js";
import { mraToDatalog } from "../../simulations/mra-to-datalog/index.js";
import { mraToSparql } from "../../simulations/mra-to-sparql/index.js";
import type { Reading } from "../../simulations/reading.js";
import { AS_PRINTED } from "../../simulations/reading.js";
import { errorFormula } from "../../simulations/rewriting/error-formula.js";
import { sparqlNormalForm } from "../../simulations/rewriting/sparql-normal-form.js";
import type { Simulation } from "../../simulations/simulation.js";
import { sparqlToDatalog } from "../../simulations/sparql-to-datalog/index.js";
import { sparqlToMra } from "../../simulations/sparql-to-mra/index.js";
import { type Constant, constant } from "../../syntax/constant.js";
import { GRAPH } from "../../syntax/enumerate/databases.js";
import { equal, not, or } from "../../syntax/formula.js";
import { atom, rule } from "../../syntax/program.js";
import { parseExpression, parsePattern, parseProgram } from "../../syntax/text/parse.js";
import { printAtom, showPattern } from "../../syntax/text/print.js";
import { corrected, factsOf } from "../stating/quoted.js";
import { agree, type Statement } from "../stating/statement.js";

type Data = Database<bigint>;

const word = (cell: Constant | undefined): string => cell?.text.replace(/^<urn:bagcheck:(.*)>$/, "$1") ?? "-";
const copies = (
  bag: Bag<bigint> | undefined,
  show: (row: Row) => string = (row) => row.map(word).join(","),
): string[] => (bag?.entries ?? []).flatMap(({ row, weight }) => colours(integers, weight).map(() => show(row)));
const sorted = (items: readonly string[]): string => items.toSorted().join(" ");
const facts = (data: Data): string[] => [...data].flatMap(([name, bag]) => copies(bag).map((row) => `${name}(${row})`));

/** The triples of each subject, whose own name is fresh and so does not matter. */
function descriptions(data: Data): string {
  const bySubject = new Map<Constant | undefined, string[]>();
  for (const {
    row: [s, p, o],
  } of graphOf(data).entries)
    bySubject.set(s, [...(bySubject.get(s) ?? []), `${word(p)}=${word(o)}`]);
  return sorted([...bySubject.values()].map((triples) => triples.sort().join(",")));
}

const same = (printed: string, computed: readonly string[]): Statement =>
  agree(sorted(printed.split(" ")), sorted(computed));

const TRIPLES = [
  "Alice,livesIn,Santiago",
  "Alice,knows,Bob",
  "Bob,livesIn,Santiago",
  "Bob,knows,Carol",
  "Carol,livesIn,Lima",
];
const PEOPLE = factsOf(TRIPLES.map((t) => `${GRAPH}('${t.replaceAll(",", "','")}').`).join(""));
/** The paper lists the first and last of these, and dots between them. */
const TERMS = ["Alice", "livesIn", "Santiago", "knows", "Bob", "Carol", "Lima"];
const COMPATIBLE = ["⊥,⊥,⊥", ...TERMS.flatMap((t) => [`${t},${t},${t}`, `${t},⊥,${t}`, `⊥,${t},${t}`])];

const RELATIONS = factsOf("R(a1, a2). R(a1, a2). R(a1, a3). S(a1, a4).", { R: ["A1", "A2"], S: ["A1", "A3"] });

/** Eval(f(Q), g(D)), before h. */
function translatedAnswer<S, T>(reading: Reading, { f, g, target }: Simulation<S, T>, query: S, data: Data): string[] {
  const ops = operators(integers, reading.semantics);
  return copies(target.evaluate(ops, f(query), g(integers, asStored(ops, data))));
}

function example66(reading: Reading): Statement {
  const l = equal("X", constant("a"));
  const phi = or(l, not(l));
  const rows = [constant("a"), constant("b"), undefined].map((value) =>
    [phi, errorFormula(reading).error(phi)].map((f) => truthOf(f, () => value, undefined, reading.semantics)),
  );
  return agree("true,false true,false error,true", rows.join(" "));
}

function example85(reading: Reading, tuples: string, printed: string): Statement {
  const data = factsOf(`${tuples} S(b, c).`, { R: ["A", "B"], S: ["B", "C"] });
  const joined = parseExpression("relation R(A, B). relation S(B, C). R join S");
  return same(printed, translatedAnswer(reading, mraToSparql(reading), joined, data));
}

function example89(reading: Reading): Statement {
  const data = sparqlToMra(reading).g(integers, PEOPLE);
  const tuples = (name: string, attributes: readonly string[]): string[] =>
    copies(data.get(name), (row) =>
      attributes.map((a) => word(row[data.get(name)?.columns.indexOf(a) ?? -1])).join(","),
    );
  return same([...TRIPLES, "⊥", ...COMPATIBLE].join(" "), [
    ...tuples("Trip", ["S", "P", "O"]),
    ...tuples("Null", ["N"]),
    ...tuples("Comp", ["A1", "A2", "A"]),
  ]);
}

/** A pattern's answer as a relation over its in-scope variables, by way of Datalog. */
const asRelation = (reading: Reading, pattern: string, triples: string): string[] =>
  translatedAnswer(reading, sparqlToDatalog(reading), parsePattern(pattern), factsOf(triples));

/** The paper calls the variable that makes way Z; any name that is not in use will do. */
function renamedRule(reading: Reading): Statement {
  const r = rule(atom("q", ["Y", "Z"]), atom("p", ["X", "Z", "Y"]));
  const renamed = renaming(gpCases(reading), r, callOf(atom("q", ["X", "Y"])));
  const written = [r.head, ...r.body].map(renamed).map(({ predicate, places }) => {
    const terms = places.flat().map((term) => (term === "X" || term === "Y" ? term : "Z"));
    return printAtom(atom(predicate, terms));
  });
  return agree("q(X, Y) :- p(Z, Y, X)", written.join(" :- "));
}

export const DATA_EXAMPLES: Readonly<Record<string, (reading: Reading) => Statement>> = {
  "Example 2.1": () =>
    same(
      "a1 b1 b2 c1 c2 c3",
      (factsOf("m(a). m(b). m(b). m(c). m(c). m(c).").get("m")?.entries ?? []).flatMap(({ row, weight }) =>
        colours(integers, weight).map((_, i) => `${word(row[0])}${i + 1}`),
      ),
    ),
  "Example 3.1": (reading) =>
    same(
      "a,⊥,⊥ b,c,⊥ ⊥,d,⊥",
      asRelation(
        reading,
        "SELECT {?X ?Y ?Z} ((?X, p, p) UNION (?X, q, ?Y) UNION (r, r, ?Y))",
        "graph(a, p, p). graph(b, q, c). graph(r, r, d).",
      ),
    ),
  "Example 3.4, the normal form": (reading) =>
    agree(
      "((SELECT {?X ?Y} (?X, is, person)) UNION (?X, email, ?Y))",
      showPattern(sparqlNormalForm(reading)(parsePattern("(?X, is, person) UNION (?X, email, ?Y)"))),
    ),
  "Example 3.4, the relations": (reading) =>
    same(
      "a a,⊥",
      ["(?X, is, person)", "SELECT {?X ?Y} (?X, is, person)"].flatMap((p) =>
        asRelation(reading, p, "graph(a, is, person). graph(a, email, address)."),
      ),
    ),
  "Example 6.2": (reading) =>
    same(
      [
        ...TERMS.flatMap((t) => [`term(${t})`, `eq(${t},${t})`]),
        ...COMPATIBLE.map((c) => `comp(${c})`),
        ...TRIPLES.map((t) => `triple(${t})`),
        "null(⊥)",
      ].join(" "),
      facts(sparqlToDatalog(reading).g(integers, PEOPLE)),
    ),
  "Example 6.6": example66,
  "Example 6.16": (reading) => {
    const last = corrected(reading, "misprint-example-6-16", "qbda", "qbea");
    const printed = ["pab", "pab", "pac", "qbda", last].map((fact) =>
      [...fact].map((c, i) => `alpha${i}=${c}`).join(","),
    );
    return agree(
      sorted(["NULL=NULL", ...printed]),
      descriptions(datalogToSparql(reading).g(integers, factsOf("p(a, b). p(a, b). p(a, c). q(b, d, a). q(b, e, a)."))),
    );
  },
  "§6.2.2, the example of vr": renamedRule,
  "Example 6.19, the answer on no facts": (reading) =>
    same(
      "NULL",
      translatedAnswer(reading, datalogToSparql(reading), parseProgram("q(X) :- p(X, Y). ?- q(X)."), new Map()),
    ),
  // These two show Definitions 7.1 and 7.7 without the relations that the repairs add.
  "Example 7.2": (reading) =>
    same(
      "R(a1,a2) R(a1,a2) R(a1,a3) S(a1,a4) eq(a1,a1) eq(a2,a2) eq(a3,a3) eq(a4,a4)",
      facts(mraToDatalog({ ...reading, ...AS_PRINTED }).g(integers, RELATIONS)),
    ),
  "Example 7.8": (reading) =>
    same(
      "p1(c1,c2) p1(c1,c2) p1(c1,c3) p2(c1,c4)",
      facts(
        datalogToMra({ ...reading, ...AS_PRINTED }).g(
          integers,
          factsOf("p1(c1, c2). p1(c1, c2). p1(c1, c3). p2(c1, c4)."),
        ),
      ),
    ),
  "Example 8.2": (reading) =>
    agree(
      sorted(["NULL=NULL", 'A1="a1",A2="a2",b=R', 'A1="a1",A2="a2",b=R', 'A1="a1",A2="a3",b=R', 'A1="a1",A3="a4",b=S']),
      descriptions(mraToSparql(reading).g(integers, RELATIONS)),
    ),
  "Example 8.3": (reading) =>
    agree(
      "(((bc:NULL, bc:NULL, ?X) AND (bc:NULL, bc:NULL, ?Y)) AND (bc:NULL, bc:NULL, ?Z))",
      showPattern(
        markerCases("§8.1.2", reading).query(
          parseExpression("relation r(X, Y). relation s(Y, Z). r join s").attributes,
        ),
      ),
    ),
  "Example 8.5, the answer": (reading) =>
    example85(reading, "R(a, b). R(a, b).", '"a","b","c" "a","b","c" NULL,NULL,NULL'),
  "Example 8.5, the answer if R is empty": (reading) => example85(reading, "", "NULL,NULL,NULL"),
  "Example 8.9": example89,
};
