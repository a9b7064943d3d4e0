// Calls what this release added to "bagcheck", and prints what comes back as JSON.
import { readFileSync } from "node:fs";
import { duplicates, equivalent, evaluate, parse, parseData, translate } from "bagcheck";

const query = (name) => parse(readFileSync(name), "rq");
const data = parseData(query("knows.rq"), readFileSync("people.ttl"));
const verdictOf = ({ verdict, proved, counterexample }) => ({ verdict, proved, size: counterexample?.size ?? null });

const warnings = [];
const warn = (...told) => warnings.push(told.map((message) => typeof message));
const equality = parse("SELECT * { ?s ?p ?o . ?t ?p ?u FILTER(?o = ?u) }", "rq", undefined, warn);
parseData(parse("?- r(X).", "dl"), "s(a).", undefined, warn);
evaluate(equality, data, "datalog", warn);
translate(equality, "mra", data, warn);

console.log(
  JSON.stringify({
    answers: ["grouped.rq", "ask.rq"].map((name) => evaluate(query(name), data)),
    repeats: ["all.rq", "distinct.rq"].map((name) => verdictOf(duplicates(query(name), { seconds: 60 }))),
    compared: [false, true].map((set) => verdictOf(equivalent(query("knows.rq"), query("distinct.rq"), { set }))),
    warnings,
  }),
);
