/** The laws of filters and expressions. */

import type { Laws } from "./law.js";

export const TESTS = {
  "filter-placement": {
    title: "Moving a filter",
    statement: "A filter may move into an operand of a join, and into the left side of an OPTIONAL.",
    condition: "That operand always binds the filter's variables, or nothing else binds them.",
    holds: [
      ["?x :p ?y . ?y :A ?z FILTER(?y != :a)", "{ ?x :p ?y FILTER(?y != :a) } ?y :A ?z"],
      ["?x a :U OPTIONAL { ?y a :V } FILTER(!BOUND(?x))", "{ ?x a :U FILTER(!BOUND(?x)) } OPTIONAL { ?y a :V }"],
    ],
    fails: [
      ["?y a :U . ?y :A ?z FILTER(?y != :a)", "{ ?y a :U FILTER(?y != :a) } ?y :A ?z"],
      ["?x :p :a OPTIONAL { ?x :q ?y } FILTER(?y != :a)", "?x :p :a OPTIONAL { ?x :q ?y FILTER(?y != :a) }"],
    ],
  },
  conditions: {
    title: "Three-valued logic",
    statement:
      "&& and || are commutative and associative, and De Morgan's laws hold. IN is a disjunction, != a negation, and > is < turned round. The operands of = and * may change places, and those of + if one is a number.",
    condition: "A test may be an error. So a test or its negation need not hold.",
    readsValues: true,
    holds: [
      ["?x :A ?y FILTER(!(?x < 1 || isIRI(?y)))", "?x :A ?y FILTER(!isIRI(?y)) FILTER(!(1 > ?x))"],
      ["?x :A ?y FILTER(?x NOT IN (?y, 1))", "?x :A ?y FILTER(1 != ?x && !(?y = ?x))"],
      ["?x :A ?y BIND(1 + ?x * ?y AS ?z)", "?x :A ?y BIND(?y * ?x + 1 AS ?z)"],
    ],
    fails: [["?x a :U FILTER(?x < 1 || !(?x < 1))", "?x a :U"]],
  },
  "equal-terms": {
    title: "Equal terms",
    statement: "Where sameTerm holds, either side may stand for the other.",
    condition: "A path with * or ? still needs a node of the graph where it had a variable.",
    readsValues: true,
    holds: [
      ["SELECT ?x { ?x :p ?y FILTER(sameTerm(?y, 1)) }", "?x :p 1"],
      ["SELECT ?x { ?x :p ?y . ?z :q :a FILTER(sameTerm(?y, ?z)) }", "SELECT ?x { ?x :p ?y . ?y :q :a }"],
    ],
    fails: [["SELECT ?x { ?x :p* ?y FILTER(sameTerm(?y, :a)) }", "?x :p* :a"]],
  },
  "equal-values": {
    title: "= as sameTerm",
    statement:
      "= is sameTerm if one side is an IRI or a subject. It is true of a string with a language and another term only if they are the same.",
    condition: "Numbers are left out, since 1 = 1.0. So are other strings: an engine may let an xsd:token equal one.",
    readsValues: true,
    holds: [
      ["?x a :U FILTER(?x != :a)", "?x a :U FILTER(!sameTerm(?x, :a))"],
      ["?x :p :a . ?y a :U FILTER(?x = ?y)", "?x :p :a . ?y a :U FILTER(sameTerm(?x, ?y))"],
      ['?x a :U FILTER(STR(?x) = "s")', '?x a :U FILTER(sameTerm(STR(?x), "s"))'],
      ['?x a :U FILTER(STRLANG(?x, "en") = "s"@en)', '?x a :U FILTER(sameTerm(STRLANG(?x, "en"), "s"@en))'],
    ],
    fails: [["?x a :U FILTER(?x = 1)", "?x a :U FILTER(sameTerm(?x, 1))"]],
  },
  "always-bound": {
    title: "Variables that are always bound",
    statement: "BOUND is true of a variable that a triple binds, or that a test needs.",
    holds: [
      ["?x :p ?y FILTER(BOUND(?y))", "?x :p ?y"],
      ["?x a :U FILTER(BOUND(?x) && isIRI(?x))", "?x a :U FILTER(isIRI(?x))"],
    ],
    fails: [["?x a :U FILTER(BOUND(?x) && COALESCE(?x, true))", "?x a :U FILTER(COALESCE(?x, true))"]],
  },
  "bind-inlined": {
    title: "BIND",
    statement:
      "A variable that BIND sets may be replaced by its expression. If that is an error, the variable is unbound.",
    condition: "Nothing else binds the variable.",
    readsValues: true,
    holds: [["SELECT ?x { ?x a :U BIND(?x + 1 AS ?y) FILTER(?y > 1) }", "?x a :U FILTER(?x + 1 > 1)"]],
    fails: [
      [
        "SELECT ?x { ?x a :U BIND(?x + 0 AS ?y) ?y a :V FILTER(?y = 1) }",
        "SELECT ?x { ?x a :U . ?y a :V FILTER(sameTerm(?y, ?x + 0) && ?y = 1) }",
      ],
    ],
  },
  constants: {
    title: "Constants",
    statement:
      "A known function of constants may be replaced by its value. Two different constants are not the same term.",
    condition:
      "The standard fixes that value. A computed decimal has no fixed spelling, so only its value may be read.",
    readsValues: true,
    holds: [
      ["?x a :U FILTER(?x < 1 + 1 && 1 < 2)", "?x a :U FILTER(?x < 2)"],
      ["?x :p ?y VALUES ?y { :a :b } FILTER(?y = :a)", "?x :p ?y VALUES ?y { :a }"],
    ],
  },
  contradiction: {
    title: "Contradictions",
    statement: "A branch that needs something and also its absence has no rows, and may go.",
    holds: [
      ["{ ?x a :U } UNION { ?x :p ?y FILTER NOT EXISTS { ?x :p ?z } }", "?x a :U"],
      ["?x a :U OPTIONAL { ?x :p ?y FILTER(isIRI(?y) && !isIRI(?y)) }", "?x a :U"],
    ],
  },
} as const satisfies Laws;
