import { expect, test } from "vitest";
import { LimitReached } from "../../../engines/limit.js";
import { print } from "../../../queries/write/print.js";
import { answer, rq } from "../../support/sparql.js";

const valueIn = (query) => answer(query).replace(/^\[\{(?:v ↦ )?(.*)\}\]$/s, "$1") || "error";
const at = (text) => `"${text}"^^xsd:dateTime`;

test.each([
  ["1 = 1.0", "true"],
  ['"01"^^xsd:byte = 1e0', "true"],
  ['"300"^^xsd:byte = 300', "error"],
  ['"a" = 1', "false"],
  ['"a"^^:t = "b"^^:t', "error"],
  ['"a"@EN = "a"@en', "true"],
  ['"NaN"^^xsd:double = "NaN"^^xsd:double', "false"],
  ['"\\uFFFD" < "\\U0001F600"', "true"],
  [":a < :b", "error"],
  ["0.1 + 0.2", '"0.3"^^decimal'],
  ["9007199254740993 * 2 - 1", "18014398509481985"],
  ["1 - (2 - 3) * 4", "5"],
  ["1 / 2", '"0.5"^^decimal'],
  ["1 / 0", "error"],
  ["-1e0 / 0", '"-INF"^^double'],
  ['"0.1"^^xsd:float + 1', '"1.1"^^float'],
  ["xsd:float(9007199791611905) = xsd:float(9007199254740992)", "false"],
  ['"1.00000005960464477539062500001"^^xsd:float = 1', "false"],
  ['"1.000000059604644775390625"^^xsd:float = 1', "true"],
  ['"340282356779733661637539395458142568447"^^xsd:float < "INF"^^xsd:float', "true"],
  ['"340282356779733661637539395458142568448"^^xsd:float < "INF"^^xsd:float', "false"],
  ["1e7 + 0", '"1.0E7"^^double'],
  ["ROUND(-2.5)", '"-2"^^decimal'],
  ["CEIL(-0.5) + FLOOR(-0.5)", '"-1"^^decimal'],
  ["?unbound || true", "true"],
  ["?unbound && true", "error"],
  ['!""', "true"],
  ['!"x"^^xsd:integer', "true"],
  ["!:a", "error"],
  ["2 IN (1/0, 2)", "true"],
  ["2 NOT IN (1/0, 3)", "error"],
  ["?unbound NOT IN ()", "true"],
  ["IF(0, 1/0, 2)", "2"],
  ["COALESCE(?unbound, 1/0, 3)", "3"],
  ['STRLEN("\\U0001F600")', "1"],
  ['SUBSTR("\\U0001F600bc"@en, 0, 3)', '"😀b"@en'],
  ['CONCAT("a"@en, "b"@en)', '"ab"@en'],
  ['CONCAT("a"@en, "b")', '"ab"'],
  ['CONTAINS("a", "a"@en)', "error"],
  ['STRAFTER("ab"@en, "x")', '""'],
  ['ENCODE_FOR_URI("é (1)")', '"%C3%A9%20%281%29"'],
  ['langMatches("en-GB", "EN") && !langMatches("eng", "en")', "true"],
  ['MD5("")', '"d41d8cd98f00b204e9800998ecf8427e"'],
  ['IRI("a b")', "error"],
  ['REGEX("É", "^\\\\w$") && !REGEX("a\\n", "a$")', "true"],
  ['REGEX("a b", "a [ ] b", "x")', "true"],
  ['REGEX("abab", "^(ab)\\\\1$")', "true"],
  ['REGEX("Big bad bold bear", "^(\\\\p{L})\\\\w+(?:\\\\W+\\\\1\\\\w+){2,}$", "i")', "true"],
  ['REPLACE("a1 b2 a3", "(?<=a)(?!1)(.+?)", "[$1]")', '"a1 b2 a[3]"'],
  ['REGEX("e", "[a-z-[aeiou]]")', "false"],
  ['REGEX("a-1", "^a\\\\-[\\\\d]$")', "true"],
  ['REGEX("a", "(")', "error"],
  [`REGEX("${"a".repeat(60)}!", "^(a+)+$")`, "false"],
  ['REPLACE("abc", "(a)|c", "[$12\\\\$]")', '"[a2$]b[2$]"'],
  ['REPLACE("abc", "x*", "-")', "error"],
  [`${at("1999-12-31T24:00:00Z")} = ${at("1999-12-31T19:00:00-05:00")}`, "true"],
  [`YEAR(${at("-13798000000-01-01T00:00:00Z")})`, "-13798000000"],
  [`${at("-0500-01-01T00:00:00Z")} < ${at("-0399-01-01T00:00:00Z")}`, "true"],
  [`DAY(${at("1900-02-29T00:00:00")})`, "error"],
  [`TIMEZONE(${at("2000-01-01T00:00:00-05:30")})`, '"-PT5H30M"^^dayTimeDuration'],
  ['"2000-01-01"^^xsd:date = "2000-01-01Z"^^xsd:date', "error"],
  ['xsd:integer(" 12 ") + xsd:integer(-2.9e0)', "10"],
  ['xsd:integer("1.5")', "error"],
  ['xsd:integer(xsd:float("1073741824"))', "1073741824"],
  ["1e0 / (0 * -1)", '"INF"^^double'],
  [":a IN (:b, :a) && 1 NOT IN (:a)", "true"],
  ["?unbound NOT IN (:a)", "error"],
  ["xsd:string(1.50)", '"1.5"'],
  [`xsd:date(${at("2000-01-02T03:04:05Z")})`, '"2000-01-02Z"^^date'],
  [":unknown(1)", "error"],
])("%s is %s, also as written back", (expression, expected) => {
  const q = rq(`BIND(${expression} AS ?v)`);
  expect([valueIn(q), valueIn(print(q).replace(/^PREFIX.*\n/, ""))]).toEqual([expected, expected]);
});

test("a regular expression that could run away meets a limit", () => {
  expect(() => answer(`FILTER REGEX("${"a".repeat(60)}!", "^(a+)+\\\\1$")`)).toThrow(LimitReached);
});

test("a number that squares itself again and again meets a limit", () => {
  const binds = Array.from({ length: 30 }, (_, i) => `BIND(?n${i} * ?n${i} AS ?n${i + 1})`);
  expect(() => answer(`BIND(3 AS ?n0) ${binds.join(" ")}`)).toThrow("10,000 digits");
});
