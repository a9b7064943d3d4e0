/** The laws that look into a COUNT or a LIMIT. */

import type { Laws } from "./law.js";

export const AGGREGATING = {
  "counting-distinct": {
    title: "Aggregates with DISTINCT",
    statement:
      "An aggregate with DISTINCT is the one without it, over the distinct rows. So the two are the same where no row can repeat.",
    holds: [
      ["SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x :p ?y }", "SELECT (COUNT(*) AS ?n) { SELECT DISTINCT ?x { ?x :p ?y } }"],
      [
        "SELECT ?x (COUNT(DISTINCT ?y) AS ?n) { ?x :p ?y } GROUP BY ?x",
        "SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x",
      ],
    ],
    fails: [
      ["SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x :p ?y }", "SELECT (COUNT(?x) AS ?n) { ?x :p ?y }"],
      ["SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x a :U }", "SELECT (COUNT(*) AS ?n) { SELECT DISTINCT ?x { ?x a :U } }"],
    ],
  },
  "having-count": {
    title: "HAVING on a small count",
    statement: "A count is at least n if n different rows exist. This is used for n up to 4.",
    condition: "Nothing else reads the count. For n above 1, no row can repeat.",
    holds: [
      [
        "SELECT ?x { ?x :p ?y } GROUP BY ?x HAVING(COUNT(*) > 1)",
        "SELECT DISTINCT ?x { ?x :p ?y, ?z FILTER(!sameTerm(?y, ?z)) }",
      ],
      [
        "SELECT ?x { ?x :p :a OPTIONAL { ?x :q ?y } } GROUP BY ?x HAVING(COUNT(?y) = 0)",
        "?x :p :a FILTER NOT EXISTS { ?x :q ?y }",
      ],
    ],
    fails: [
      [
        "SELECT ?x { ?x :p|:q ?y } GROUP BY ?x HAVING(COUNT(*) > 1)",
        "SELECT DISTINCT ?x { ?x :p|:q ?y, ?z FILTER(!sameTerm(?y, ?z)) }",
      ],
    ],
  },
  "join-past-grouping": {
    title: "A join after the grouping",
    statement: "A triple may be joined after GROUP BY, and a key that only it binds then goes.",
    condition:
      "All its variables are keys, and the rest always binds those that it shares. No aggregate is a SAMPLE or a GROUP_CONCAT.",
    holds: [
      [
        "SELECT ?x ?z (COUNT(?y) AS ?n) { ?x :p ?y . ?x :q ?z } GROUP BY ?x ?z",
        "{ SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } ?x :q ?z",
      ],
    ],
    fails: [
      [
        "SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y . ?x :q ?z } GROUP BY ?x",
        "SELECT ?x ?n { { SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } ?x :q ?z }",
      ],
    ],
  },
  "sum-of-counts": {
    title: "A sum of counts",
    statement: "The SUM of the counts of some groups is the count of all their rows.",
    condition: "The SUM has no DISTINCT.",
    holds: [
      [
        "SELECT (SUM(?c) AS ?n) { SELECT ?x (COUNT(?y) AS ?c) { ?x :p ?y } GROUP BY ?x }",
        "SELECT (COUNT(*) AS ?n) { ?x :p ?y }",
      ],
    ],
    fails: [
      [
        "SELECT (SUM(DISTINCT ?c) AS ?n) { SELECT ?x (COUNT(?y) AS ?c) { ?x :p ?y } GROUP BY ?x }",
        "SELECT (COUNT(*) AS ?n) { ?x :p ?y }",
      ],
    ],
  },
  "through-a-limit": {
    title: "Through a LIMIT",
    statement:
      "A column that is computed from the others may be computed after a LIMIT. A LIMIT above 0 keeps some row if there is one.",
    condition: "For the second, there is no OFFSET, and nothing reads its columns.",
    holds: [
      [
        "SELECT ?x (STR(?x) AS ?s) { ?x :p :a } ORDER BY ?x LIMIT 1",
        "SELECT ?x (STR(?x) AS ?s) { SELECT ?x { ?x :p :a } ORDER BY ?x LIMIT 1 }",
      ],
      ["?y :q :a FILTER EXISTS { SELECT ?x { ?x :p :a } ORDER BY ?x LIMIT 1 }", "?y :q :a FILTER EXISTS { ?x :p :a }"],
    ],
    fails: [
      [
        "?y :q :a FILTER EXISTS { SELECT ?x { ?x :p :a } ORDER BY ?x LIMIT 1 OFFSET 1 }",
        "?y :q :a FILTER EXISTS { ?x :p :a }",
      ],
    ],
  },
} as const satisfies Laws;
