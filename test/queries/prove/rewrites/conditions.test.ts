/** Rewrites of conditions and values that people make. */

import { expect, test } from "vitest";
import { proveSame } from "../../../../queries/prove/prove.js";
import { both, rq, where } from "../../../support/sparql.js";

test.each([
  ["SELECT ?x { ?x :p ?y BIND(?y * 2 AS ?d) FILTER(?d > 3) }", "SELECT ?x { ?x :p ?y FILTER(?y * 2 > 3) }"],
  [
    "SELECT * { ?x :p ?y ; :q ?z FILTER(!(?y > 1 && ?z < 2)) }",
    "SELECT * { ?x :p ?y ; :q ?z FILTER(!(?y > 1) || !(?z < 2)) }",
  ],
  [
    "SELECT * { ?x :p ?y ; :q ?z FILTER(?y > 1 && (?z = 1 || ?z = 2)) }",
    "SELECT * { ?x :p ?y ; :q ?z FILTER((?y > 1 && ?z = 1) || (?y > 1 && ?z = 2)) }",
  ],
  ["SELECT ?x ?z { ?x :p ?y ; :q ?z FILTER(?y = :a) }", "SELECT * { ?x :p :a ; :q ?z }"],
  ["SELECT * { ?x :p ?y FILTER(?y >= 2) }", "SELECT * { ?x :p ?y FILTER(?y > 2 || ?y = 2) }"],
  ["SELECT * { ?x :p ?y FILTER(?y IN (1, 2, :a)) }", "SELECT * { ?x :p ?y FILTER(?y = 1 || ?y = 2 || ?y = :a) }"],
  ["SELECT * { ?x :p ?y FILTER(?y NOT IN (:a, :b)) }", "SELECT * { ?x :p ?y FILTER(?y != :a) FILTER(?y != :b) }"],
  ["SELECT * { ?x :p ?y FILTER(!isLiteral(?y)) }", "SELECT * { ?x :p ?y FILTER(isIRI(?y) || isBlank(?y)) }"],
  ["SELECT * { ?x :p ?y FILTER(?y > 1 && ?y > 2) }", "SELECT * { ?x :p ?y FILTER(?y > 2) }"],
  ['SELECT * { ?x :p ?y FILTER(REGEX(STR(?y), "^ab")) }', 'SELECT * { ?x :p ?y FILTER(STRSTARTS(STR(?y), "ab")) }'],
  ["SELECT ?x ?z { { SELECT ?x ?y { ?x :p ?y ; a :C } } ?y :q ?z }", "SELECT ?x ?z { ?x a :C ; :p ?y . ?y :q ?z }"],
  [where("?y >= 1 && ?y <= 5 && ?y < 10"), where("?y >= 1 && ?y <= 5")],
  [where("(?y >= 1 && ?y < 5) || (?y >= 5 && ?y < 9)"), where("?y >= 1 && ?y < 9")],
  [where("?y > 1 || ?y > 2"), where("?y > 1")],
  [where("?y >= 3 && ?y <= 3"), where("?y = 3")],
  [where("?y > 5 && ?y < 2"), where("false")],
  [where("?y > 2 && ?y != 1"), where("?y > 2")],
  [where("isLiteral(?y) && ?y > 2"), where("?y > 2")],
  [where("isNumeric(?y) && isLiteral(?y)"), where("isNumeric(?y)")],
  [where("!isIRI(?y) && !isBlank(?y)"), where("isLiteral(?y)")],
  [where("isIRI(?x) || isBlank(?x)"), where("true")],
  [where("?y > 1.5 && ?y > 1"), where("?y > 1.5")],
  [where("?y = 1"), where("?y = 1.0")],
  [where('?y >= "b" && ?y >= "a"'), where('?y >= "b"')],
  [
    where('?y >= "2020-01-01T00:00:00Z"^^xsd:dateTime && ?y > "2019-01-01T00:00:00Z"^^xsd:dateTime'),
    where('?y >= "2020-01-01T00:00:00Z"^^xsd:dateTime'),
  ],
  [where('?y >= "2020-01-01"^^xsd:date'), where('?y > "2020-01-01"^^xsd:date || ?y = "2020-01-01"^^xsd:date')],
  [where("YEAR(?y) > 1999"), where("YEAR(?y) >= 2000")],
  [where("!(STRLEN(?y) < 3)"), where("STRLEN(?y) > 2")],
  [where('LANG(?y) = "en" || LANG(?y) = "en"'), where('LANG(?y) IN ("en")')],
  [where('REGEX(?y,"ab$")'), where('STRENDS(?y,"ab")')],
  [where('REGEX(STR(?y),"^ab$")'), where('STR(?y) = "ab"')],
  [where('REGEX(?y,"^ab.*")'), where('STRSTARTS(?y,"ab")')],
  [both("(?y > 1 || ?z = 1) && (?y > 1 || ?z < 9)"), both("?y > 1 || ?z = 1")],
  [where("IF(?y > 1, true, false)"), where("?y > 1")],
])("%s is proved to be %s", (a, b) => {
  expect(proveSame(rq(a), rq(b))).toBeDefined();
});
