import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue } from "../../../check/claims/catalogue.js";
import { decide } from "../../../check/run/decide.js";
import { datalogToMra } from "../../../src/lemmas/datalog-to-mra.js";
import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import { NOT_CHECKED, NUMBERED_ITEMS } from "../../../src/lemmas/errata/paper-index.js";
import { sparqlToMra } from "../../../src/lemmas/sparql-to-mra.js";

const shared = (name) => new URL(`../../../../shared/${name}`, import.meta.url);

test("each numbered item of the paper belongs to a claim, or has a reason why not", () => {
  const claimed = catalogue.flatMap((claim) => claim.source).filter((item) => !item.startsWith("§"));
  expect([...claimed, ...Object.keys(NOT_CHECKED)].sort()).toEqual([...NUMBERED_ITEMS].sort());
});

test.skipIf(!existsSync(shared("numbering.md")))("the index has the paper's own numbers", () => {
  const items = [...readFileSync(shared("numbering.md"), "utf8").matchAll(/^\| ([A-Z]\w+ \S+) \|/gm)].map(
    (match) => match[1],
  );
  expect([...NUMBERED_ITEMS].sort()).toEqual(items.sort());
});

test("each finding that is described is searched for, and the other way round", () => {
  const searched = new Set(catalogue.flatMap((claim) => claim.findings.map(({ id }) => id)));
  expect([...searched].sort()).toEqual(FINDINGS.map(({ id }) => id).sort());
});

test("ids are distinct, and a claim comes after those it uses", () => {
  expect(new Set(catalogue.map(({ id }) => id)).size).toBe(catalogue.length);
  expect(catalogue.filter((claim, i) => claim.uses.some((used) => !catalogue.slice(0, i).includes(used)))).toEqual([]);
});

test("a partial text gets credit for the inputs it defines", () => {
  const { defined } = decide(sparqlToMra).printed;
  expect(defined).toMatchObject({ unit: "queries", verdict: "holds", correct: defined.defined });
  expect(Number(defined.defined)).toBeGreaterThan(0);
  expect(Number(defined.defined)).toBeLessThan(Number(defined.tried));
});

test("the divisibility argument is checked beside its finding", () => {
  expect(decide(datalogToMra).findings.find(({ id }) => id === "repeated-head-variable").argument.verdict).toBe(
    "holds",
  );
});
