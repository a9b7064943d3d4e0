/** The laws of the procedures that decide conditions and paths, and of cases. */

import type { Laws } from "./law.js";

export const DECIDING = {
  "same-conditions": {
    title: "Conditions that mean the same",
    statement:
      "A condition may replace another if they agree for each kind of term, and for each place of a value among the constants that it is compared with.",
    condition:
      "An engine that extends = or < to other literals keeps them an order. It does not compare an IRI with a literal.",
    readsValues: true,
    holds: [
      ["?x a :U FILTER(?x > -1 && ?x > 0)", "?x a :U FILTER(?x > 0)"],
      ["?x a :U FILTER(?x >= 1)", "?x a :U FILTER(?x > 1 || ?x = 1)"],
      ["?x a :U FILTER(!isLiteral(?x))", "?x a :U FILTER(isIRI(?x) || isBlank(?x))"],
      ["?x a :U FILTER(STRLEN(?x) > 0)", "?x a :U FILTER(STRLEN(?x) >= 1)"],
    ],
    fails: [
      ["?x a :U FILTER(?x != 1)", "?x a :U FILTER(?x < 1 || ?x > 1)"],
      ["?x a :U FILTER(?x / 2 > 0)", "?x a :U FILTER(?x / 2 >= 1)"],
    ],
  },
  "plain-patterns": {
    title: "Regular expressions that are plain text",
    statement:
      "Such a REGEX is CONTAINS. After ^ it is STRSTARTS, and before $ it is STRENDS. Between both, on a STR, it is =.",
    condition: "It has no flags.",
    readsValues: true,
    holds: [['?x a :U FILTER(REGEX(STR(?x), "^1\\\\."))', '?x a :U FILTER(STRSTARTS(STR(?x), "1."))']],
    fails: [['?x a :U FILTER(REGEX(?x, "^S", "i"))', '?x a :U FILTER(STRSTARTS(?x, "S"))']],
  },
  "same-paths": {
    title: "Paths that spell the same words",
    statement:
      "A path may replace another if their automata accept the same sequences of steps. If nothing reads where they end, it is enough that each sequence of either begins with a sequence of the other.",
    condition:
      "It stands within *, + or ?, or duplicates do not count. Both lead from a constant to itself, or neither does.",
    holds: [
      ["?x (:p*/:q*)* ?y", "?x (:p|:q)* ?y"],
      ["?x a :U FILTER EXISTS { ?x :p+ ?y }", "?x a :U FILTER EXISTS { ?x :p ?y }"],
      ["SELECT DISTINCT * { ?x :p/:p* ?y }", "?x :p+ ?y"],
      ["SELECT DISTINCT * { ?x :q/:p? ?y }", "SELECT DISTINCT * { { ?x :q ?y } UNION { ?x :q/:p ?y } }"],
    ],
    fails: [
      ["?x :p*/:p* ?y", "?x :p* ?y"],
      ["SELECT DISTINCT * { :a :p*/:p* ?y }", ":a :p* ?y"],
    ],
  },
  "complementary-cases": {
    title: "Putting cases together",
    statement: "Two branches of a union that differ only in a condition are one, with either condition.",
    condition: "The conditions exclude each other, or duplicates do not count.",
    readsValues: true,
    holds: [
      ["{ ?x a :U FILTER(?x < 1) } UNION { ?x a :U FILTER(?x = 1) }", "?x a :U FILTER(?x <= 1)"],
      ["{ ?x a :U FILTER EXISTS { ?x a :V } } UNION { ?x a :U FILTER NOT EXISTS { ?x a :V } }", "?x a :U"],
      ["relation R(A). select[A = 'a'](R) union select[A != 'a'](R)", "relation R(A). R"],
    ],
    fails: [
      ["{ ?x a :U FILTER(?x <= 1) } UNION { ?x a :U FILTER(?x = 1) }", "?x a :U FILTER(?x <= 1)"],
      ["{ ?x a :U FILTER(?x = :a) } UNION { ?x a :U FILTER(?x != :a) }", "?x a :U"],
    ],
  },
  "optional-as-union": {
    title: "OPTIONAL as a union",
    statement: "An OPTIONAL is the union of the join and of the rows that have no partner.",
    holds: [
      ["?x :p :a OPTIONAL { ?x :A ?y }", "{ ?x :p :a . ?x :A ?y } UNION { ?x :p :a FILTER NOT EXISTS { ?x :A ?z } }"],
      [
        "?x :p :a OPTIONAL { ?x :q ?y OPTIONAL { ?y :A ?z } }",
        "?x :p :a OPTIONAL { ?x :q ?y } OPTIONAL { ?x :q ?y . ?y :A ?z }",
      ],
    ],
    fails: [
      ["?x :p :a OPTIONAL { ?x :q ?y OPTIONAL { ?y :p ?z } }", "?x :p :a OPTIONAL { ?x :q ?y } OPTIONAL { ?y :p ?z }"],
    ],
  },
  "cases-of-a-value": {
    title: "IF and COALESCE by cases",
    statement:
      "COALESCE has a case for each operand. IF has three: true, false, and an error. EXISTS as a value has two.",
    readsValues: true,
    holds: [
      ["?x a :U BIND(COALESCE(?x, 0) AS ?y)", "?x a :U BIND(IF(BOUND(?x), ?x, 0) AS ?y)"],
      ["?x a :U BIND(IF(?x < 1, :a, :b) AS ?y)", "?x a :U BIND(IF(!(?x < 1), :b, :a) AS ?y)"],
    ],
    fails: [["?x a :U BIND(IF(?x < 1, :a, :a) AS ?y)", "?x a :U BIND(:a AS ?y)"]],
  },
} as const satisfies Laws;
