import { expect, test } from "vitest";
import { LAW_IDS } from "../../../queries/forms/law-ids.js";
import { checkLaw, LAWS } from "../../../queries/laws/check-laws.js";

test.each(LAW_IDS)("%s holds, the prover uses it, and stops where it does", (id) => {
  expect(checkLaw(id).instances.filter(({ asExpected }) => !asExpected)).toEqual([]);
});

test.each([
  ["a false instance", { holds: LAWS["filter-placement"].fails }],
  ["a true pair said to be outside it", { ...LAWS["filter-placement"], fails: LAWS["filter-placement"].holds }],
  ["an instance that never has a row", { holds: [["?x a :U FILTER(false)", "?y a :V FILTER(false)"]] }],
  ["an instance that needs another law", { holds: LAWS["join-order"].holds }],
  ["no instance", { holds: [] }],
])("a law with %s fails its check", (_, law) => {
  expect(checkLaw("filter-placement", law).asExpected).toBe(false);
});
