/** Rewrites of aggregates and LIMIT that people make. */

import { expect, test } from "vitest";
import { proveSame } from "../../../../queries/prove/prove.js";
import { rq } from "../../../support/sparql.js";

test.each([
  ["ASK { SELECT ?x { ?x :p ?y } LIMIT 1 }", "ASK { ?x :p ?y }"],
  ["SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x :p ?y }", "SELECT (COUNT(*) AS ?n) { SELECT DISTINCT ?x { ?x :p ?y } }"],
  [
    "SELECT ?x { ?x :p ?y } GROUP BY ?x HAVING(COUNT(*) > 1)",
    "SELECT DISTINCT ?x { ?x :p ?y , ?z FILTER(!sameTerm(?y, ?z)) }",
  ],
  [
    "SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x HAVING(COUNT(?y) > 1)",
    "SELECT * { { SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } FILTER(?n > 1) }",
  ],
  [
    "SELECT ?x ?l (COUNT(?y) AS ?n) { ?x :p ?y ; :q ?l } GROUP BY ?x ?l",
    "SELECT * { { SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } ?x :q ?l }",
  ],
  [
    "SELECT ?x (STR(?x) AS ?s) { ?x a :C } ORDER BY ?x LIMIT 2",
    "SELECT ?x (STR(?x) AS ?s) { SELECT ?x { ?x a :C } ORDER BY ?x LIMIT 2 }",
  ],
  [
    "SELECT (SUM(?c) AS ?n) { SELECT ?x (COUNT(*) AS ?c) { ?x :p ?y } GROUP BY ?x }",
    "SELECT (COUNT(*) AS ?n) { ?x :p ?y }",
  ],
  ["SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x a :C }", "SELECT (COUNT(*) AS ?n) { ?x a :C }"],
  ["SELECT (COUNT(DISTINCT *) AS ?n) { ?x :p ?y }", "SELECT (COUNT(?x) AS ?n) { ?x :p ?y }"],
  [
    "SELECT ?x (COUNT(DISTINCT ?y) AS ?n) { ?x :p ?y; :q ?z } GROUP BY ?x",
    "SELECT ?x (COUNT(*) AS ?n) { SELECT DISTINCT ?x ?y { ?x :p ?y; :q ?z } } GROUP BY ?x",
  ],
  [
    "SELECT ?x (COUNT(DISTINCT ?y) AS ?n) { ?x :p ?y; :q ?z } GROUP BY ?x",
    "SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y FILTER EXISTS { ?x :q ?z } } GROUP BY ?x",
  ],
  [
    "SELECT ?x (COUNT(DISTINCT ?y) AS ?n) { ?x a :C OPTIONAL { ?x :p ?y } } GROUP BY ?x",
    "SELECT ?x (COUNT(?y) AS ?n) { ?x a :C OPTIONAL { ?x :p ?y } } GROUP BY ?x",
  ],
  ["SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x :p ?y }", "SELECT (COUNT(*) AS ?n) { SELECT ?x { ?x :p ?y } GROUP BY ?x }"],
  [
    "SELECT ?x (COUNT(*) AS ?n) { ?x :p ?y } GROUP BY ?x HAVING(COUNT(*) > 0)",
    "SELECT ?x (COUNT(*) AS ?n) { ?x :p ?y } GROUP BY ?x",
  ],
  [
    "SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x HAVING(COUNT(?y) > 10)",
    "SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x HAVING(COUNT(*) >= 11)",
  ],
  [
    "SELECT ?x (COUNT(DISTINCT ?y) AS ?n) { ?x :p ?y } GROUP BY ?x HAVING(COUNT(*) > 10)",
    "SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x HAVING(COUNT(*) >= 11)",
  ],
  ["SELECT ?x { ?x :p ?y } GROUP BY ?x HAVING(COUNT(*) >= 1)", "SELECT DISTINCT ?x { ?x :p ?y }"],
  [
    "SELECT ?y { ?x :p ?y } GROUP BY ?y HAVING(COUNT(DISTINCT ?x) >= 2)",
    "SELECT DISTINCT ?y { ?a :p ?y . ?b :p ?y FILTER(?a != ?b) }",
  ],
  [
    "SELECT ?y { ?x :p ?y } GROUP BY ?y HAVING(COUNT(?x) > 2)",
    "SELECT DISTINCT ?y { ?a :p ?y . ?b :p ?y . ?c :p ?y FILTER(?a != ?b && ?b != ?c && ?a != ?c) }",
  ],
  [
    "SELECT ?x ?l (SUM(?y) AS ?s) (COUNT(*) AS ?n) { ?x :p ?y; :q ?l } GROUP BY ?x ?l",
    "{ SELECT ?x (SUM(?y) AS ?s) (COUNT(*) AS ?n) { ?x :p ?y } GROUP BY ?x } ?x :q ?l",
  ],
  [
    'SELECT ?x ?l (COUNT(?y) AS ?n) { ?x :p ?y OPTIONAL { ?x :q ?l FILTER(LANG(?l)="en") } } GROUP BY ?x ?l',
    '{ SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } OPTIONAL { ?x :q ?l FILTER(LANG(?l)="en") }',
  ],
  [
    "SELECT ?x ?l (COUNT(?y) AS ?n) { ?x :p ?y; :q ?l } GROUP BY ?x ?l ORDER BY DESC(?n) LIMIT 10",
    "SELECT * { { SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } ?x :q ?l } ORDER BY DESC(?n) LIMIT 10",
  ],
  [
    "SELECT ?x (MAX(?y) AS ?n) { ?x :p ?y; :q ?l } GROUP BY ?x",
    "{ SELECT ?x (MAX(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } FILTER EXISTS { ?x :q ?l }",
  ],
  [
    "SELECT ?x (COUNT(DISTINCT ?y) AS ?n) (COUNT(DISTINCT ?z) AS ?m) { ?x :p ?y; :q ?z } GROUP BY ?x",
    "{ SELECT ?x (COUNT(?y) AS ?n) { ?x :p ?y } GROUP BY ?x } { SELECT ?x (COUNT(?z) AS ?m) { ?x :q ?z } GROUP BY ?x }",
  ],
  [
    "SELECT ?c (SUM(?k) AS ?n) { { SELECT ?x (COUNT(*) AS ?k) { ?x :p ?y } GROUP BY ?x } ?x a ?c } GROUP BY ?c",
    "SELECT ?c (COUNT(*) AS ?n) { ?x :p ?y; a ?c } GROUP BY ?c",
  ],
  ["SELECT (COUNT(1) AS ?n) { ?x :p ?y }", "SELECT (COUNT(*) AS ?n) { ?x :p ?y }"],
  ["SELECT (COUNT(?y) AS ?n) { ?x a :C OPTIONAL { ?x :p ?y } }", "SELECT (COUNT(*) AS ?n) { ?x a :C; :p ?y }"],
  ["ASK { { SELECT (COUNT(*) AS ?n) { ?x :p ?y } } FILTER(?n > 0) }", "ASK { ?x :p ?y }"],
  ["SELECT ?x { SELECT ?x { ?x a :C } ORDER BY ?x LIMIT 5 }", "SELECT ?x { ?x a :C } ORDER BY ?x LIMIT 5"],
])("%s is proved to be %s", (a, b) => {
  expect(proveSame(rq(a), rq(b))).toBeDefined();
});
