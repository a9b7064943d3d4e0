/** Its commands and programs are those that it added to c4bc4d0's. It also brought proofs.json and the playground. */
import * as S from "effect/Schema";
import { expect, test } from "vitest";
import { ProofRecord } from "../../check/proofs/record.js";
import { respond } from "../../playground/work/respond.js";
import { trialFrom } from "../../queries/model/trial.js";
import { storedBy, testThePromise } from "./promise.js";

testThePromise("74daee5", {
  certificates: 48,
  pages: 37,
  comparisons: "253,272 comparisons",
  sharded: "verify naive-disjunction error-formula --connectives 0",
});

const stored = storedBy("74daee5");

test("its record of the proofs opens whole", () => {
  const record = JSON.parse(stored["reports/proofs.json"]);
  expect(S.decodeUnknownSync(ProofRecord)(record)).toMatchObject(record);
});

test("each of its links to the playground keeps every field, and runs", () => {
  const links = Object.values(stored).flatMap((text) => [...text.matchAll(/href="playground\.html#([^"]+)"/g)]);
  const fragments = new Set(links.map(([, fragment]) => fragment.replaceAll("&amp;", "&")));
  expect(fragments.size).toBeGreaterThan(40);
  for (const fragment of fragments) {
    const fields = new URLSearchParams(fragment);
    const trial = trialFrom(fields);
    expect(trial).toMatchObject(Object.fromEntries(fields));
    const { headline, faults } = respond({ trial, onlyRead: false });
    expect([headline, faults], fragment).toEqual([expect.not.stringMatching(/^(Not run|Incomplete)/), []]);
  }
});
