/** The laws of DISTINCT, and of the operators that count rows. */

import type { Laws } from "./law.js";

export const COUNTING = {
  "distinct-not-needed": {
    title: "A DISTINCT that is not needed",
    statement:
      "DISTINCT does nothing to a query without duplicates. Two such queries are the same if they are the same as sets.",
    condition:
      "It reads only triples, its columns fix its hidden variables, and no row comes from two branches of a union.",
    holds: [
      ["SELECT DISTINCT * { ?x :p ?y OPTIONAL { ?y :q ?z } }", "?x :p ?y OPTIONAL { ?y :q ?z }"],
      ["?x :p ?y FILTER(?y IN (:a, :b))", "?x :p ?y VALUES ?y { :a :b }"],
      [
        "SELECT DISTINCT ?x { ?x :A ?y } GROUP BY ?x HAVING(COUNT(?y) > 1)",
        "SELECT ?x { ?x :A ?y } GROUP BY ?x HAVING(COUNT(?y) > 1)",
      ],
      ["SELECT DISTINCT ?x { ?x :p :a } ORDER BY ?x LIMIT 2", "SELECT ?x { ?x :p :a } ORDER BY ?x LIMIT 2"],
    ],
    fails: [
      ["SELECT DISTINCT ?x { ?x :p ?y }", "SELECT ?x { ?x :p ?y }"],
      ["SELECT DISTINCT * { ?x :p|:q ?y }", "?x :p|:q ?y"],
      ["SELECT DISTINCT * { { ?x :p :a } UNION {} ?x :q :a }", "{ ?x :p :a } UNION {} ?x :q :a"],
    ],
  },
  "redundant-under-distinct": {
    title: "What is redundant under DISTINCT",
    statement:
      "A triple that the others imply may go, and so may a branch that another contains, and an inner DISTINCT. EXISTS is then a join.",
    condition: "It stands under DISTINCT, EXISTS or ASK, with nothing in between that counts rows.",
    holds: [
      ["SELECT DISTINCT ?x { ?x :p ?y . ?x :p ?z }", "SELECT DISTINCT ?x { ?x :p ?y }"],
      ["SELECT DISTINCT ?x { { ?x a :U } UNION { ?x a :U . ?y a :V } }", "SELECT DISTINCT ?x { ?x a :U }"],
      ["SELECT DISTINCT ?x { ?x :p ?y FILTER EXISTS { ?y :A ?z } }", "SELECT DISTINCT ?x { ?x :p ?y . ?y :A ?z }"],
    ],
    fails: [["SELECT ?x { ?x :p ?y . ?x :p ?z }", "SELECT ?x { ?x :p ?y }"]],
  },
  "out-of-distinct": {
    title: "Moving out of a DISTINCT",
    statement:
      "A triple or a test may move out of a DISTINCT or an EXISTS, and parts that share no hidden variable may be split.",
    condition: "It reads no variable that the DISTINCT hides, and has no duplicates.",
    holds: [
      [
        "SELECT ?y { ?x :A ?y { SELECT DISTINCT ?x { ?x :p ?z FILTER(?x != :a) } } }",
        "SELECT ?y { ?x :A ?y { SELECT DISTINCT ?x { ?x :p ?z } } FILTER(?x != :a) }",
      ],
      [
        "?x a :U FILTER EXISTS { :a :p ?y . :b :q ?z }",
        "?x a :U FILTER EXISTS { :a :p ?y } FILTER EXISTS { :b :q ?z }",
      ],
    ],
    fails: [["SELECT DISTINCT ?x { ?x a :U . ?x :p ?z }", "?x a :U { SELECT DISTINCT ?x { ?x :p ?z } }"]],
  },
  grouping: {
    title: "GROUP BY",
    statement:
      "GROUP BY without an aggregate is DISTINCT. COUNT of a variable that is always bound is COUNT(*). MIN, MAX and an aggregate with DISTINCT ignore duplicates. An aggregate may be written twice, or dropped if it is not used, and a COUNT may have a subquery of its own. A test of the keys may stand in HAVING.",
    holds: [
      ["SELECT ?x { ?x :A ?y } GROUP BY ?x", "SELECT DISTINCT ?x { ?x :A ?y }"],
      [
        "SELECT ?x (COUNT(*) AS ?n) { ?x :A ?y } GROUP BY ?x HAVING(COUNT(*) > 1 && ?x != :a)",
        "{ SELECT ?x (COUNT(*) AS ?n) { ?x :A ?y FILTER(?x != :a) } GROUP BY ?x } FILTER(?n > 1)",
      ],
      ["SELECT ?x { SELECT ?x (SUM(?y) AS ?n) { ?x :A ?y } GROUP BY ?x }", "SELECT DISTINCT ?x { ?x :A ?y }"],
      ["SELECT (COUNT(?y) AS ?n) { ?x :p ?y }", "SELECT (COUNT(*) AS ?n) { ?x :p ?y }"],
      [
        "SELECT (MAX(?x) AS ?m) (COUNT(DISTINCT ?x) AS ?n) { ?x :p ?y }",
        "SELECT (COUNT(DISTINCT ?x) AS ?n) (MAX(?x) AS ?m) { SELECT DISTINCT ?x { ?x :p ?y } }",
      ],
    ],
    fails: [
      ["SELECT (COUNT(?x) AS ?n) { ?x a :U }", "SELECT (COUNT(*) AS ?n) { ?x a :U }"],
      [
        "SELECT ?x (COUNT(?y) AS ?n) { ?x :p :a OPTIONAL { ?x :q ?y } } GROUP BY ?x",
        "SELECT ?x (COUNT(*) AS ?n) { ?x :p :a ; :q ?y } GROUP BY ?x",
      ],
    ],
  },
  "same-input": {
    title: "The same operator on the same input",
    statement:
      "An aggregate, a LIMIT and a closure allow the same answers on equal inputs. So does a function, known or not.",
    condition:
      "Its keys, order, offset and limit are the same too. Two occurrences of LIMIT, REDUCED or an aggregate other than COUNT may choose differently.",
    holds: [
      [
        "SELECT ?x (COUNT(*) AS ?n) { ?x a :U . ?x :p ?y } GROUP BY ?x",
        "SELECT ?x (COUNT(*) AS ?n) { ?x :p ?z . ?x a :U } GROUP BY ?x",
      ],
      ["SELECT ?x { ?x a :U . ?x a :V } ORDER BY ?x LIMIT 1", "SELECT ?x { ?x a :V . ?x a :U } ORDER BY ?x LIMIT 1"],
      ["?x :p* ?y . ?y a :U", "?y a :U . ?x :p* ?y"],
    ],
    fails: [
      ["SELECT ?x { ?x a :U } ORDER BY ?x LIMIT 1", "SELECT ?x { ?x a :U } ORDER BY DESC(?x) LIMIT 1"],
      ["?x :p* :a", "SELECT ?x { ?x :p* ?y FILTER(?y = :a) }"],
    ],
  },
} as const satisfies Laws;
