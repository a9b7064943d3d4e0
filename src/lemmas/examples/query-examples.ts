/** The examples whose result is a query. The printed query, and the one that f gives, must simulate the source on every database of a space. */

import { datalogToSparql } from "../../simulations/datalog-to-sparql/index.js";
import { mraToSparql } from "../../simulations/mra-to-sparql/index.js";
import type { Reading } from "../../simulations/reading.js";
import type { Simulation } from "../../simulations/simulation.js";
import { sparqlToDatalog } from "../../simulations/sparql-to-datalog/index.js";
import { sparqlToMra } from "../../simulations/sparql-to-mra/index.js";
import { constant } from "../../syntax/constant.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import { type Databases, databasesOver, GRAPH } from "../../syntax/enumerate/databases.js";
import { type Names, places } from "../../syntax/names.js";
import type { Program } from "../../syntax/program.js";
import { parseExpression, parsePattern, parseProgram } from "../../syntax/text/parse.js";
import { each } from "../stating/domains.js";
import { type Law, law } from "../stating/law.js";
import { corrected, quoted } from "../stating/quoted.js";
import { query, requiring, type Statement } from "../stating/statement.js";
import { onBags, plainBags, type Tiers } from "../stating/tiers.js";

const tiers: Tiers = { quick: [plainBags({ facts: 2 }), onBags({ terms: 2 })], default: [onBags({ copies: 1 })] };

/** A source query, with the translation that the paper prints for it. */
type Example = (shown: Shown) => Statement;
type Shown = "the query that is printed" | "the query that the definitions give";
const BOTH: readonly Shown[] = ["the query that is printed", "the query that the definitions give"];

const example = (name: string, databases: (bounds: Bounds) => Databases, states: (reading: Reading) => Example): Law =>
  law({
    name,
    forAll: { ...each(BOTH, (shown) => `${name}: ${shown}`), databases },
    tiers,
    states: (reading) => (shown) => states(reading)(shown),
  });

const relations =
  (language: "datalog" | "mra", schemas: Readonly<Record<string, Names>>) =>
  (bounds: Bounds): Databases =>
    databasesOver(language, new Map(Object.entries(schemas)), alphabet(language, bounds).terms, bounds.copies ?? 1);

function socialGraphs(bounds: Bounds): Databases {
  const { terms } = alphabet("sparql", bounds);
  const rows = terms.flatMap((s) => ["livesIn", "knows"].flatMap((p) => terms.map((o) => [s, constant(p), o])));
  return {
    language: "sparql",
    vocabulary: new Map([[GRAPH, places(3)]]),
    facts: rows.map((row) => ({ relation: GRAPH, row })),
    copies: 1,
  };
}

const translates =
  <S, T>(via: Simulation<S, T>, source: S, printed: T): Example =>
  (shown) => ({
    kind: "same-answers",
    left: query(via.source, source),
    right: query(via.target, shown === "the query that is printed" ? printed : via.f(source)),
    via,
  });

const LIVES = "(?person, livesIn, ?somewhere)";
const KNOWS = "(?person, knows, ?somebody)";
const ALONE = `${LIVES} EXCEPT (SELECT {?person ?somewhere} (${LIVES} AND ${KNOWS}))`;
const OPTIONAL_FRIEND = parsePattern(`(${LIVES} AND ${KNOWS}) UNION (${ALONE})`);

/** Which predicate each rule defines from which: the numbering of Figure 4. */
const outline = ({ rules }: Program): string =>
  rules.map(({ head, body }) => `${head.predicate}←${body.map((l) => l.predicate)}`).join(" ");

const example611 = example("Example 6.11", socialGraphs, (reading) => {
  const joined = (p: string, left: string, right: string): string =>
    `${p}(?person, ?somewhere, ?somebody) :- ${left}(?person1, ?somewhere), ${right}(?person2, ?somebody), comp(?person1, ?person2, ?person).`;
  const printed = quoted(
    "Example 6.11",
    parseProgram,
    `p1(?person, ?somewhere) :- triple(?person, livesIn, ?somewhere).
     p2(?person, ?somebody) :- triple(?person, knows, ?somebody).
     ${joined("p3", "p1", "p2")}
     p4(?person, ?somewhere) :- triple(?person, livesIn, ?somewhere).
     p5(?person, ?somewhere) :- triple(?person, livesIn, ${corrected(reading, "misprint-example-6-11", "somewhere", "?somewhere")}).
     p6(?person, ?somebody) :- triple(?person, knows, ?somebody).
     ${joined("p7", "p5", "p6")}
     p8(?person, ?somewhere) :- p7(?person, ?somewhere, ?somebody).
     p9(?person, ?somewhere) :- p4(?person, ?somewhere), not p8(?person, ?somewhere).
     p10(?person, ?somewhere, ?somebody) :- p9(?person, ?somewhere), null(?somebody).
     p11(?person, ?somewhere, ?somebody) :- p3(?person, ?somewhere, ?somebody).
     p11(?person, ?somewhere, ?somebody) :- p10(?person, ?somewhere, ?somebody).
     ?- p11(?person, ?somewhere, ?somebody).`,
  );
  const via = sparqlToDatalog({ ...reading, isUnshared: true });
  const computed = outline(via.f(OPTIONAL_FRIEND));
  return (shown) =>
    requiring(
      outline(printed) === computed,
      () => ({ printed: outline(printed), computed }),
      translates(via, OPTIONAL_FRIEND, printed)(shown),
    );
});

const PREFIX = "PREFIX bc: <urn:bagcheck:>";

const projectionRule = (name: string, last: (reading: Reading) => string): Law =>
  example(name, relations("datalog", { p: places(2) }), (reading) => {
    const gp = `SELECT {?X} ((?U, bc:alpha0, p) AND (?U, bc:alpha1, ?X) AND (?U, bc:alpha2, ${last(reading)}))`;
    return translates(
      datalogToSparql(reading),
      parseProgram("q(X) :- p(X, Y). ?- q(X)."),
      parsePattern(`${PREFIX} (${gp}) UNION (bc:NULL, bc:NULL, ?X)`),
    );
  });

const example85 = example("Example 8.5", relations("mra", { R: ["A", "B"], S: ["B", "C"] }), (reading) => {
  const operand = (name: string, x: string, y: string): string =>
    `(SELECT {?${x} ?${y}} (${corrected(reading, "misprint-example-8-5", "", `(?Y1, bc:b, ${name}) AND `)}(?Y1, ${x}, ?${x}) AND (?Y1, ${y}, ?${y})))`;
  const marker = [...corrected(reading, "misprint-example-8-5", "AAA", "ABC")]
    .map((x) => `(bc:NULL, bc:NULL, ?${x})`)
    .join(" AND ");
  const printed = parsePattern(`${PREFIX} (${operand("R", "A", "B")} AND ${operand("S", "B", "C")}) UNION (${marker})`);
  return translates(mraToSparql(reading), parseExpression("relation R(A, B). relation S(B, C). R join S"), printed);
});

const example811 = example("Example 8.11", socialGraphs, (reading) => {
  const lambda = (p: string, o: string): string =>
    `project[person, ${o}](rename[O/${o}](rename[S/person](select[P = '${p}'](Trip))))`;
  const lives = lambda("livesIn", "somewhere");
  const knows = lambda("knows", "somebody");
  const star = `project[person, somewhere, somebody](rename[A/person](rename[A1/p1](rename[A2/p2](Comp))) join rename[person/p1](${lives}) join rename[person/p2](${knows}))`;
  const kept = corrected(reading, "misprint-example-8-11", "person", "person, somewhere");
  const printed = quoted(
    "Example 8.11",
    parseExpression,
    `relation Trip(S, P, O). relation Null(N). relation Comp(A, A1, A2).
     ${star} union ((project[${kept}](${lives}) except project[${kept}](${star})) join rename[N/somebody](Null))`,
  );
  return translates(sparqlToMra(reading), OPTIONAL_FRIEND, printed);
});

export const QUERY_EXAMPLES: readonly Law[] = [
  example611,
  projectionRule("Example 6.17", () => "?Y"),
  projectionRule("Example 6.19", (reading) => corrected(reading, "misprint-example-6-19", "?X", "?Y")),
  example85,
  example811,
];
