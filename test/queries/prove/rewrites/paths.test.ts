/** Rewrites of paths that people make. */

import { expect, test } from "vitest";
import { proveSame } from "../../../../queries/prove/prove.js";
import { rq } from "../../../support/sparql.js";

test.each([
  ["SELECT DISTINCT ?x ?y { ?x :p/:p* ?y }", "SELECT * { ?x :p+ ?y }"],
  ["SELECT * { ?x a/:p* :C }", "SELECT * { ?x a [ :p* :C ] }"],
  ["SELECT * { ?x (:p*)* ?y }", "SELECT * { ?x :p* ?y }"],
  ["SELECT DISTINCT ?x { ?x a/:p? :C }", "SELECT DISTINCT ?x { { ?x a :C } UNION { ?x a/:p :C } }"],
  ["?x (:p+)+ ?y", "?x :p+ ?y"],
  ["?x (:p+)? ?y", "?x :p* ?y"],
  ["?x (:p?)* :a", "?x :p* :a"],
  ["?x ^(:p/:q)* ?y", "?x (^:q/^:p)* ?y"],
  ["SELECT DISTINCT * { ?x :p*/:p ?y }", "SELECT DISTINCT * { ?x :p/:p* ?y }"],
  ["SELECT DISTINCT * { ?x :p*/:p* ?y }", "?x :p* ?y"],
  ["SELECT DISTINCT * { ?x (:p/:q)*/:p ?y }", "SELECT DISTINCT * { ?x :p/(:q/:p)* ?y }"],
  ["SELECT DISTINCT ?x { ?x a/:p* :C }", "SELECT DISTINCT ?x { { ?x a :C } UNION { ?x a/:p+ :C } }"],
  [
    "SELECT DISTINCT ?x { ?x a/:p* :C; :q ?l }",
    "SELECT DISTINCT ?x { { ?x a :C } UNION { ?x a ?c . ?c :p+ :C } ?x :q ?l }",
  ],
  ["?x a :C FILTER NOT EXISTS { ?x :p/:p* :a }", "?x a :C FILTER NOT EXISTS { ?x :p+ :a }"],
  ["?x a :C FILTER EXISTS { ?x :p+ ?y }", "?x a :C FILTER EXISTS { ?x :p ?y }"],
  ["ASK { ?x :p+ ?y }", "ASK { ?x :p ?y }"],
  ["SELECT DISTINCT * { ?x :p|:p/:p+ ?y }", "?x :p+ ?y"],
  ["SELECT DISTINCT * { :a :p/:p* ?y }", ":a :p+ ?y"],
  ["SELECT DISTINCT * { ?x (:p|:q)/(:p|:q)* ?y }", "?x (:p|:q)+ ?y"],
  ["SELECT DISTINCT * { ?x :p/:p* ?y OPTIONAL { ?y :q ?z } }", "?x :p+ ?y OPTIONAL { ?y :q ?z }"],
])("%s is proved to be %s", (a, b) => {
  expect(proveSame(rq(a), rq(b))).toBeDefined();
});
