/** Small random queries, a family for each procedure of the prover. Many in one family mean the same. */

import { times } from "../../engines/chance.js";

/** A capital letter stands for one of its ways, and later ways nest. Past the depth, only the first `flat` are taken. */
const GRAMMAR = {
  V: { flat: 3, ways: ["?y", "?y", "?z", "STRLEN(STR(?y))", "COALESCE(?z, K)", "IF(C, ?y, K)", "(?y + 1)"] },
  K: { flat: 9, ways: ["1", "1", "2", "2", "1.5", "2e0", '"a"', '"b"', ":a"] },
  O: { flat: 6, ways: ["<", "<=", "=", "!=", ">", ">="] },
  C: {
    flat: 10,
    ways: [
      ...["V O K", "V O K", "?y O K", "?y O K", "isIRI(V)", "isLiteral(V)", "isBlank(V)", "isNumeric(V)", "bound(?z)"],
      ...[
        "sameTerm(V, K)",
        'regex(str(?y), "^a")',
        "!(C)",
        "(C && C)",
        "(C && C)",
        "(C || C)",
        "(C || C)",
        "?y in (K, K)",
      ],
    ],
  },
  P: { flat: 3, ways: [":p", ":p", ":q", "(P)*", "(P)+", "(P)?", "(P/P)", "(P/P)", "(P|P)", "^(P)", "!:q"] },
  E: { flat: 4, ways: ["?x", "?y", "?y", ":a"] },
  T: { flat: 6, ways: ["?x :p ?y .", "?x :p ?y .", "?x :q ?z .", "?y :q ?z .", "?x :q ?y .", "?x :p :a ."] },
  G: {
    flat: 2,
    ways: [
      ...["T", "T T", "G optional { G }", "G optional { T }", "{ G } union { G }", "{ G filter(C) }"],
      ...["{ G filter not exists { T } }", "{ G filter exists { T } }", "G minus { T }"],
    ],
  },
  D: { flat: 2, ways: ["", "distinct"] },
  A: { flat: 6, ways: ["count(D *)", "count(D *)", "count(D ?y)", "count(D ?z)", "sum(D ?y)", "max(?y)"] },
  N: { flat: 4, ways: ["0", "1", "1", "2"] },
  B: { flat: 4, ways: ["?x", "?x", "?x ?y", "?x ?z"] },
};

export const FAMILIES = {
  conditions: [
    "select * { ?x :p ?y filter(C) }",
    "select * { ?x :p ?y optional { ?x :q ?z } filter(C) filter(C) }",
    "select D ?x { { ?x :p ?y filter(?y O K) } union { ?x :p ?y filter(C) } }",
    "select * { ?x :p ?y optional { ?x :q ?z } bind(V as ?v) }",
  ],
  paths: [
    "select D * { E P E }",
    "select distinct ?x ?y { { ?x P ?y } union { ?x P ?y } }",
    "select D ?x { ?x P ?z . ?z P E }",
  ],
  cases: [
    "select D * { G }",
    "select D ?x { G }",
    "select D ?x { { ?x :p ?y filter not exists { T } } union { ?x :p ?y filter exists { T } } }",
  ],
  groups: [
    "select ?x (A as ?n) { G } group by B",
    "select (A as ?n) (A as ?m) { G }",
    "select D ?x { G } group by B having(A O N)",
    "select (A as ?n) { select D B { G } }",
    "select ?x (sum(D ?c) as ?n) { { select ?x (A as ?c) { G } group by B } T } group by ?x",
    "select (sum(?c) as ?n) { select (A as ?c) { G } group by B }",
    "select D ?x (str(E) as ?s) { G } order by ?x ?y limit 2 offset N",
    "ask { T { select D ?z { G } order by ?z limit N } }",
  ],
};

function expanded(text, random, depth) {
  return text.replace(/\b[A-Z]\b/g, (name) => {
    const { flat, ways } = GRAMMAR[name];
    return expanded(random.pick(depth > 0 ? ways : ways.slice(0, flat)), random, depth - 1);
  });
}

/** All of one shape. */
export function smallQueries(family, count, random) {
  const shape = random.pick(FAMILIES[family]).replace(/^\w+/, (word) => word.toUpperCase());
  return times(count, () => expanded(shape, random, random.between(0, 2)));
}
