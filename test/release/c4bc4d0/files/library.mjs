// Calls each export of "bagcheck", and prints what comes back as JSON.
import { equivalent, evaluate, InputError, LimitReached, parse, parseData, print, translate } from "bagcheck";

const PREFIX = "PREFIX : <http://example.org/> ";
const CASES = [
  ["rq", `${PREFIX}SELECT ?x ?z { ?x :p ?y OPTIONAL { ?x :q ?z } }`, `${PREFIX}:a :p :b, :c . :b :p :c ; :q "z"@en .`],
  ["pattern", "(SELECT {?x} (?x, p, ?y)) EXCEPT (?x, q, a)", `${PREFIX}:a :p :b, :c . :b :p :c ; :q :a .`],
  ["dl", "q(X, X) :- e(X, Y), not r(Y). ?- q(A, B).", "e(a, b). e(a, b). e(b, c). r(c)."],
  ["ra", "relation R(A, B). project[A](R join R)", { R: "A,B\n1,2\n1,2\n" }],
];

const answers = CASES.map(([notation, text, given]) => {
  const q = parse(text, notation);
  const data = parseData(q, given);
  const reread = parse(print(q), notation === "pattern" ? "rq" : notation);
  return {
    language: q.language,
    answers: [undefined, "sparql", "datalog", "mra"].map((via) => evaluate(q, data, via)),
    reread: evaluate(reread, data),
    translations: ["sparql", "datalog", "mra", "sql"].map((to) => {
      const { language, query, data: files } = translate(q, to, data);
      return { language, hasQuery: query.length > 0, hasFiles: files.every(({ name, text }) => name && text) };
    }),
  };
});

const options = { terms: 2, copies: 2, seconds: 60, nodeLimit: 1_000_000 };
const compared = ["q(X) :- r(X), r(X). ?- q(X).", "q(Y) :- r(Y). ?- q(X)."].map((other) => {
  const { verdict, counterexample } = equivalent(parse("?- r(X).", "dl"), parse(other, "dl"), options);
  return { verdict, size: counterexample?.size ?? null };
});

function refusal() {
  try {
    return parse("\nq(X) :- r(Y). ?- q(X).", "dl");
  } catch (error) {
    return { isInputError: error instanceof InputError, hasReason: error.reason.length > 0, line: error.position.line };
  }
}

console.log(JSON.stringify({ answers, compared, refusal: refusal(), isError: new LimitReached("") instanceof Error }));
