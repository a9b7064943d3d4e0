/** The laws of joins, unions, paths and OPTIONAL. */

import type { Laws } from "./law.js";

export const STRUCTURE = {
  "hidden-names": {
    title: "Hidden variables have no names",
    statement: "A variable that is not in the answer may be renamed, and a subquery that hides nothing of use may go.",
    condition: "The new name is not in use.",
    holds: [
      ["SELECT ?x { ?x :A ?y . ?y a :U }", "SELECT ?x { ?x :A ?z . ?z a :U }"],
      ["SELECT ?x { ?x a :U { SELECT ?x { ?x :A ?y } } }", "SELECT ?x { ?x a :U . ?x :A ?z }"],
    ],
    fails: [["SELECT ?x { ?x :A ?y . ?z a :U }", "SELECT ?x { ?x :A ?z . ?z a :U }"]],
  },
  "join-order": {
    title: "The order of joins",
    statement: "A join is commutative and associative, also where variables are unbound.",
    holds: [
      ["?x :A ?y . ?y :B ?z", "?y :B ?z . ?x :A ?y"],
      ["{ ?x a :U . ?x a :V } ?x :p ?y", "?x a :U { ?x a :V . ?x :p ?y }"],
      ["{ ?x a :U . ?x a :V } ?x :A ?y", "?x a :U { ?x a :V . ?x :A ?y }"],
    ],
  },
  "union-order": {
    title: "The order of unions",
    statement: "A union is commutative and associative. VALUES is the union of its rows.",
    holds: [
      ["{ ?x :A ?y } UNION { { ?x a :U } UNION { ?z a :V } }", "{ { ?z a :V } UNION { ?x :A ?y } } UNION { ?x a :U }"],
      ["VALUES ?x { :a :b UNDEF }", "{} UNION { VALUES ?x { :b :a } }"],
    ],
    fails: [["{ ?x a :U } UNION { ?x a :U }", "?x a :U"]],
  },
  "join-over-union": {
    title: "Joins over unions",
    statement:
      "A join, a filter, and the left side of an OPTIONAL distribute over a union. NOT EXISTS of a union is that of each branch.",
    condition: "The union is not the right side of an OPTIONAL.",
    holds: [
      ["?x :A ?y { ?x a :U } UNION { ?y a :V }", "{ ?x :A ?y . ?x a :U } UNION { ?x :A ?y . ?y a :V }"],
      [
        "{ ?x a :U } UNION { ?x a :V } FILTER(?x != :a)",
        "{ ?x a :U FILTER(?x != :a) } UNION { ?x a :V FILTER(?x != :a) }",
      ],
      [
        "{ ?x a :U } UNION { ?x :p :a } OPTIONAL { ?x :A ?y }",
        "{ ?x a :U OPTIONAL { ?x :A ?y } } UNION { ?x :p :a OPTIONAL { ?x :A ?y } }",
      ],
      [
        "?x :p ?y FILTER NOT EXISTS { { ?x a :U } UNION { ?y a :V } }",
        "?x :p ?y FILTER NOT EXISTS { ?x a :U } FILTER NOT EXISTS { ?y a :V }",
      ],
    ],
    fails: [
      [
        "?x a :U OPTIONAL { { ?x :p ?y } UNION { ?x :q ?y } }",
        "{ ?x a :U OPTIONAL { ?x :p ?y } } UNION { ?x a :U OPTIONAL { ?x :q ?y } }",
      ],
    ],
  },
  unfolding: {
    title: "Unfolding a predicate",
    statement: "A derived predicate may be replaced by the sum of the bodies of its rules.",
    holds: [
      [
        "s(X) :- e(X, Y). s(X) :- r(X). q(X) :- s(X), r(X). ?- q(X).",
        "q(X) :- e(X, Y), r(X). q(X) :- r(X), r(X). ?- q(X).",
      ],
      [
        "s(X) :- e(X, Y). s(X) :- e(X, X). q(X) :- r(X), not s(X). ?- q(X).",
        "s(Z) :- e(Z, Y). q(X) :- r(X), not s(X). ?- q(X).",
      ],
    ],
  },
  "paths-spelt-out": {
    title: "Finite paths",
    statement:
      "A sequence is a join over a hidden variable, an alternative is a union, and an inverse swaps the ends. A closure may start at a constant or at a variable, if that is a node of the graph.",
    holds: [
      ["?x :p/^:q ?y", "SELECT ?x ?y { ?x :p ?z . ?y :q ?z }"],
      ["SELECT ?x { ?x :q ?y . ?y (:p|:q)* :a }", "SELECT ?x { ?x :q ?y . ?z (^(:q|:p))* ?y FILTER(?z = :a) }"],
      ["?x :p|:q ?y", "{ ?x :p ?y } UNION { ?x :q ?y }"],
      ["?x !:p ?y", "SELECT DISTINCT ?x ?y { ?x ?z ?y FILTER(?z != :p) }"],
    ],
    fails: [["?x :p+ ?y", "?x :p/:p* ?y"]],
  },
  "repeated-triple": {
    title: "Repeated triples",
    statement: "A triple or a test that holds already may be dropped, also inside an OPTIONAL.",
    condition: "It has no duplicates, as a graph has none. A stored relation may have some.",
    holds: [
      ["?x :p ?y . ?x :p ?y", "?x :p ?y"],
      ["?x :p :a OPTIONAL { ?x :p :a . ?x :A ?y }", "?x :p :a OPTIONAL { ?x :A ?y }"],
    ],
    fails: [["q(X) :- r(X), r(X). ?- q(X).", "?- r(X)."]],
  },
  "minus-as-not-exists": {
    title: "MINUS and EXCEPT as NOT EXISTS",
    statement: "MINUS drops the rows that have a compatible partner, and EXCEPT those that have an equal one.",
    condition: "For MINUS, the two sides bind a common variable.",
    holds: [
      ["?x :p :a MINUS { ?x :q ?y }", "?x :p :a FILTER NOT EXISTS { ?x :q ?y }"],
      [
        "relation R(A). relation S(A). relation T(A). R except (S union T)",
        "relation R(A). relation S(A). relation T(A). (R except T) except S",
      ],
    ],
    fails: [["?x a :U MINUS { ?x :q ?y }", "?x a :U FILTER NOT EXISTS { ?x :q ?y }"]],
  },
  "independent-optionals": {
    title: "Independent OPTIONALs",
    statement: "Two OPTIONALs may change places, and so may an OPTIONAL and a join.",
    condition: "What stands before them always binds the variables that they share.",
    holds: [
      ["?x :p :a OPTIONAL { ?x :A ?y } OPTIONAL { ?x :q ?z }", "?x :p :a OPTIONAL { ?x :q ?z } OPTIONAL { ?x :A ?y }"],
      ["?x :p :a OPTIONAL { ?x :A ?y } ?x a :U", "?x :p :a . ?x a :U OPTIONAL { ?x :A ?y }"],
    ],
    fails: [
      ["?x a :U OPTIONAL { ?x :p ?y } OPTIONAL { ?x :q ?z }", "?x a :U OPTIONAL { ?x :q ?z } OPTIONAL { ?x :p ?y }"],
      ["?x :p :a OPTIONAL { ?x :q ?y } ?y a :U", "?x :p :a . ?y a :U OPTIONAL { ?x :q ?y }"],
    ],
  },
  "optional-unbound": {
    title: "OPTIONAL with !BOUND",
    statement: "An OPTIONAL whose variable must be unbound is a NOT EXISTS.",
    condition: "The right side always binds that variable, and the left side never does.",
    holds: [
      ["SELECT ?x { ?x a :U OPTIONAL { ?x :q ?y } FILTER(!BOUND(?y)) }", "?x a :U FILTER NOT EXISTS { ?x :q ?y }"],
    ],
    fails: [
      ["SELECT ?x { ?x a :U OPTIONAL { ?x :A ?y } FILTER(!BOUND(?y)) }", "?x a :U FILTER NOT EXISTS { ?x :A ?y }"],
    ],
  },
  "optional-bound": {
    title: "OPTIONAL that must match",
    statement: "An OPTIONAL whose variable must be bound is a join.",
    condition: "A filter fails without the variable. A later join would only fill it in.",
    holds: [["?x a :U OPTIONAL { ?x :A ?y } FILTER(?y != :a)", "?x a :U . ?x :A ?y FILTER(?y != :a)"]],
    fails: [["?x a :U OPTIONAL { ?x :q ?y } VALUES ?y { :a }", "?x a :U . ?x :q ?y VALUES ?y { :a }"]],
  },
  "optional-unused": {
    title: "An OPTIONAL that nothing uses",
    statement: "An OPTIONAL that adds no column to the answer may go.",
    condition: "Duplicates do not count, or it has at most one match.",
    holds: [
      ["SELECT DISTINCT ?x { ?x :p ?z OPTIONAL { ?x :A ?y } }", "SELECT DISTINCT ?x { ?x :p ?z }"],
      ["?x :p ?z OPTIONAL { ?x :q :a }", "?x :p ?z"],
    ],
    fails: [["SELECT ?x { ?x :p ?z OPTIONAL { ?x :q ?y } }", "SELECT ?x { ?x :p ?z }"]],
  },
} as const satisfies Laws;
