// What can notice a mutant. Each killer says "answer" if an answer or a verdict changed, and "text" if only the
// spelling of a translation, a witness or a message did.
import { readFileSync } from "node:fs";

const record = JSON.parse(readFileSync("reports/proofs.json", "utf8"));

/** The results of the other tied functions are queries and databases, which can be spelt in several ways. */
const GIVES_ANSWERS = /^(eval_|well_formed_|h\d)/;

const tie = ({ name, marks }) => ({
  name: `tie ${name}`,
  kind: GIVES_ANSWERS.test(name) ? "answers" : "texts",
  run(load) {
    const { markOf, SKIPPED } = load("check/proofs/record.ts");
    const at = load("check/proofs/tied-functions.ts")
      .TIED_FUNCTIONS.find((tied) => tied.name === name)
      .cases();
    for (const [i, mark] of marks.split(" ").entries()) {
      const result = mark === SKIPPED ? undefined : at(i).result();
      if (result === undefined || markOf(result) === mark) continue;
      return GIVES_ANSWERS.test(name) || !result.startsWith("(") ? "answer" : "text";
    }
    return undefined;
  },
});

const ANSWER_FIELDS = ["printed", "repaired", "findings", "argument", "verdict", "checks", "fingerprint", "surprises"];

const claim = (id, semantics) => ({
  name: semantics ? `claim ${id} under ${semantics}` : `claim ${id}`,
  kind: "claim",
  observe(load) {
    const result = load("check/run/decide.ts").decide(
      load("check/claims/catalogue.ts").catalogue.find((c) => c.id === id),
      { semantics: semantics && load("src/semantics/semantics.ts").builtIn(semantics) },
    );
    const { sha256 } = load("check/results/digest.ts");
    return { answers: sha256(JSON.stringify(result, ANSWER_FIELDS)), text: sha256(JSON.stringify(result)) };
  },
  run(load, before) {
    const now = this.observe(load);
    return now.answers !== before.answers ? "answer" : now.text !== before.text ? "text" : undefined;
  },
});

const printing = {
  name: "printed answers",
  kind: "answers",
  run: (load) => load("check/guard/printed-answers.ts").misprint() && "answer",
};

const ROUND_TRIPS = 300;
const MOST_CHARACTERS = 200;

/** Not a killer: once a translation is known to be spelt otherwise, this tells whether it still gives the answer. */
const roundTrip = (source, target) => ({
  name: `round trip ${source}-to-${target}`,
  kind: "sorter",
  run(load) {
    const { integers } = load("src/semantics/weights.ts");
    const { differences } = load("src/semantics/bag.ts");
    const { Dice } = load("check/proofs/cases/dice.ts");
    const sizes = load("check/proofs/cases/sizes.ts");
    const sides = load("check/proofs/tied/sources.ts");
    const { both, queries } = { sparql: sides.SPARQL, datalog: sides.DATALOG, mra: sides.ALGEBRA }[source];
    const simulations = load(`src/simulations/${source}-to-${target}/index.ts`);
    const simulation = simulations[`${source}To${target[0].toUpperCase()}${target.slice(1)}`];
    const via = simulation(load("src/simulations/reading.ts").REPAIRED);
    const ops = load("src/semantics/operators.ts").operators(integers);
    for (let i = 0; i < ROUND_TRIPS; i++) {
      const { query, database } = both.random(new Dice(`round trip ${i}`));
      const copies = [...database.values()]
        .flatMap(({ entries }) => entries)
        .reduce((all, { weight }) => all + weight, 0n);
      if (copies > 16n || queries.show({ query }).length > MOST_CHARACTERS) continue;
      if (source !== "datalog" && sizes.hasTooLargeAReduction(query)) continue;
      const recovered = via.h(integers, via.target.evaluate(ops, via.f(query), via.g(integers, database)));
      if (differences(integers, via.source.evaluate(ops, query, database), recovered).length > 0) return "answer";
    }
    return undefined;
  },
});

const LANGUAGES = ["sparql", "datalog", "mra"];
const { claims } = JSON.parse(readFileSync("reports/results.json", "utf8"));
const { semantics: columns } = JSON.parse(readFileSync("reports/what-if.json", "utf8"));

export const KILLERS = [
  printing,
  // Two cells of each column of the what-if page stand for `what-if --check`.
  ...columns.flatMap(({ name }) => ["mra-to-sparql", "naive-negation"].map((id) => claim(id, name))),
  ...record.functions.map(tie),
  ...claims.filter(({ derivedFrom }) => !derivedFrom).map(({ id }) => claim(id)),
  ...LANGUAGES.flatMap((source) =>
    LANGUAGES.filter((target) => target !== source).map((target) => roundTrip(source, target)),
  ),
];
