/** Rewrites of joins, unions and OPTIONAL that people make. */

import { expect, test } from "vitest";
import { proveSame } from "../../../../queries/prove/prove.js";
import { rq, where } from "../../../support/sparql.js";

test.each([
  [
    "SELECT ?x (COALESCE(?y, 0) AS ?v) { ?x a :C OPTIONAL { ?x :p ?y } }",
    "SELECT ?x (IF(BOUND(?y), ?y, 0) AS ?v) { ?x a :C OPTIONAL { ?x :p ?y } }",
  ],
  ["SELECT DISTINCT ?x { ?x a :C ; :p ?y }", "SELECT * { ?x a :C FILTER EXISTS { ?x :p ?y } }"],
  ["SELECT * { ?x :p ?y FILTER(?y IN (:a, :b, :c)) }", "SELECT * { VALUES ?y { :a :b :c } ?x :p ?y }"],
  ["SELECT * { ?x a :C OPTIONAL { ?x :p ?y } ?x :q ?z }", "SELECT * { ?x a :C ; :q ?z OPTIONAL { ?x :p ?y } }"],
  ["SELECT * { ?x a :C MINUS { ?x :p ?y . ?y :q ?z } }", "SELECT * { ?x a :C FILTER NOT EXISTS { ?x :p/:q ?z } }"],
  [
    "SELECT * { ?x a :C OPTIONAL { ?x :p ?y OPTIONAL { ?y :q ?z } } }",
    "SELECT * { ?x a :C OPTIONAL { ?x :p ?y } OPTIONAL { ?x :p ?y . ?y :q ?z } }",
  ],
  [
    "SELECT * { ?x a :C OPTIONAL { ?x :p ?y } }",
    "SELECT * { { ?x a :C ; :p ?y } UNION { ?x a :C FILTER NOT EXISTS { ?x :p ?w } } }",
  ],
  ["SELECT * { ?x a :C OPTIONAL { ?x :p ?y } FILTER(?y > 1) }", "SELECT * { ?x a :C ; :p ?y FILTER(?y > 1) }"],
  [
    "SELECT ?x { ?x a :C OPTIONAL { ?x :p ?y } FILTER(!BOUND(?y)) }",
    "SELECT ?x { ?x a :C FILTER NOT EXISTS { ?x :p ?y } }",
  ],
  [
    "SELECT * { ?x a :C OPTIONAL { ?x :p ?y } OPTIONAL { ?x :q ?z } }",
    "SELECT * { ?x a :C OPTIONAL { ?x :q ?z } OPTIONAL { ?x :p ?y } }",
  ],
  [
    "SELECT DISTINCT ?x { ?x :p ?y FILTER(?y = :a || ?y > 2) }",
    "SELECT DISTINCT ?x { { ?x :p :a } UNION { ?x :p ?y FILTER(?y > 2) } }",
  ],
  [
    "SELECT * { { ?x a :C ; :p ?y } UNION { ?x a :C ; :q ?y } }",
    "SELECT * { ?x a :C { ?x :p ?y } UNION { ?x :q ?y } }",
  ],
  ["SELECT ?x ?y { VALUES ?r { :p :q } ?x ?r ?y }", "SELECT * { ?x :p|:q ?y }"],
  ["SELECT * { VALUES ?y { :a :b } ?x :p ?y }", "SELECT * { { BIND(:a AS ?y) } UNION { BIND(:b AS ?y) } ?x :p ?y }"],
  [
    "?x a :C OPTIONAL { ?x :p ?y FILTER(?y > 1) }",
    "{ ?x a :C; :p ?y FILTER(?y > 1) } UNION { ?x a :C FILTER NOT EXISTS { ?x :p ?w FILTER(?w > 1) } }",
  ],
  ["?x a :C OPTIONAL { ?x :p ?y }", "{ ?x a :C; :p ?y } UNION { ?x a :C MINUS { ?x :p ?w } }"],
  [
    "?x a :C OPTIONAL { ?x :p ?y } OPTIONAL { ?x :q ?z }",
    "{ ?x a :C; :p ?y } UNION { ?x a :C MINUS { ?x :p ?w } } OPTIONAL { ?x :q ?z }",
  ],
  [
    "?x a :C OPTIONAL { ?x :p ?y } OPTIONAL { ?x :q ?y }",
    "SELECT ?x (COALESCE(?a,?b) AS ?y) { ?x a :C OPTIONAL { ?x :p ?a } OPTIONAL { ?x :q ?b FILTER(!BOUND(?a)) } }",
  ],
  [
    "?x a :C OPTIONAL { ?x :p ?y OPTIONAL { ?y :q ?z } }",
    "?x a :C OPTIONAL { ?x :p ?y } OPTIONAL { ?y :q ?z FILTER(BOUND(?y)) ?x :p ?y }",
  ],
  [
    "?x a :C OPTIONAL { ?x :p ?y OPTIONAL { ?y :q ?z OPTIONAL { ?z :r ?w } } }",
    "?x a :C OPTIONAL { ?x :p ?y } OPTIONAL { ?x :p ?y . ?y :q ?z } OPTIONAL { ?x :p ?y . ?y :q ?z . ?z :r ?w }",
  ],
  [
    "SELECT DISTINCT ?x ?y { ?x a :C OPTIONAL { ?x :p ?y } }",
    "SELECT DISTINCT ?x ?y { { ?x a :C; :p ?y } UNION { ?x a :C FILTER NOT EXISTS { ?x :p [] } } }",
  ],
  ["{ ?x :p ?y FILTER(isIRI(?y)) } UNION { ?x :p ?y FILTER(!isIRI(?y)) }", "?x :p ?y"],
  [
    "{ ?x :p ?y FILTER(isIRI(?y)) } UNION { ?x :p ?y FILTER(isBlank(?y)) } UNION { ?x :p ?y FILTER(isLiteral(?y)) }",
    "?x :p ?y",
  ],
  ["{ ?x :p ?y . ?y a :C } UNION { ?x :p ?y MINUS { ?y a :C } }", "?x :p ?y"],
  ["{ ?x :p ?y FILTER(?y = :a) } UNION { ?x :p ?y FILTER(?y != :a) }", "?x :p ?y"],
  ["{ ?x :p ?y FILTER(?y < 1) } UNION { ?x :p ?y FILTER(?y > 5) }", where("?y < 1 || ?y > 5")],
  [
    "{ ?x a :C OPTIONAL { ?x :p ?y } FILTER(BOUND(?y)) } UNION { ?x a :C OPTIONAL { ?x :p ?y } FILTER(!BOUND(?y)) }",
    "?x a :C OPTIONAL { ?x :p ?y }",
  ],
  [
    "SELECT ?x ?b { ?x a :C BIND(EXISTS { ?x :p ?y } AS ?b) }",
    "SELECT ?x ?b { { ?x a :C FILTER EXISTS { ?x :p ?y } BIND(true AS ?b) } UNION { ?x a :C FILTER NOT EXISTS { ?x :p ?y } BIND(false AS ?b) } }",
  ],
  [
    "?x a :C OPTIONAL { ?x :p ?y } FILTER(!BOUND(?y) || ?y > 1)",
    "{ ?x a :C; :p ?y FILTER(?y > 1) } UNION { ?x a :C FILTER NOT EXISTS { ?x :p ?w } }",
  ],
])("%s is proved to be %s", (a, b) => {
  expect(proveSame(rq(a), rq(b))).toBeDefined();
});
