import { expect, test } from "vitest";
import { printQuery } from "../../recheck/model/print.js";
import { committed, failures } from "./reports.js";

const { tampered, relabelled } = committed;
const rejected = (reason) => ({ status: "rejected", reason: expect.stringContaining(reason) });

test.each(failures)("%s stands as it is, and under no other claim of the paper", (name) => {
  expect(relabelled(name, name).status).toMatch(/accepted|partly/);
  const isCycle = committed.certificate(name).kind === "cycle";
  const others = [...failures, ...committed.claims.map(({ id }) => `${id}/printed`)].filter(
    (other) => other.split("/")[0] !== name.split("/")[0] && !other.includes("-equals-"),
  );
  // One cycle serves four claims, and of a record only the kind is known.
  const alike = (other) =>
    failures.includes(other) &&
    (isCycle || committed.certificate(name).kind === "record") &&
    committed.certificate(other).kind === committed.certificate(name).kind;
  // Definition A.1 fails on the expression that Lemma 8.7 fails on, and each of two formulas stands in two proofs.
  const sharing = [/^(variable-renaming|mra-to-sparql)\//, /misprint-count-for-negation$/, /misprint-sum-for-select$/];
  const isShared = (other) => sharing.some((subjects) => subjects.test(name) && subjects.test(other));
  expect(
    others.filter((other) => !alike(other) && !isShared(other) && relabelled(name, other).status !== "rejected"),
  ).toEqual([]);
});

test.each([
  ["naive-disjunction/printed", "conjunction-rewriting/printed", "knows no way"],
  ["naive-disjunction/printed", "naive-disjunction/a-new-finding", "knows no way"],
  ["naive-disjunction/printed", "mra-equals-sparql/a-new-finding", "knows no way"],
  ["naive-negation/printed", "naive-negation/naive-negation-fails-on-sets", "does not have the form"],
  ["datalog-to-mra/head-not-matched-to-call", "datalog-to-mra/repeated-head-variable", "does not have the form"],
  [
    "filter-reducibility/conjunction-error-formula-in-proof",
    "filter-reducibility/disjunction-error-formula-in-proof",
    "does not have the form",
  ],
])("%s is rejected as %s", (from, to, reason) => {
  expect(relabelled(from, to)).toMatchObject(rejected(reason));
});

const padded = (p) => ["EXCEPT", p, ["EXCEPT", p, p]];

/** Another second query with the same answer, and all that is shown of it edited to match. */
function padRight({ right }, witness) {
  right.query = padded(right.query);
  right.text = printQuery("sparql", right.query);
  witness.right.query = right.text;
}

test.each([
  [
    "a query that is not its text",
    "mra-to-sparql/printed",
    (c) => {
      c.right.query = padded(c.right.query);
    },
    "not what its text says",
  ],
  [
    "a text that is not the witness's",
    "mra-to-sparql/printed",
    (c) => padRight(c, { right: {} }),
    "second query is not that",
  ],
  [
    "a database that is not the witness's",
    "mra-to-sparql/printed",
    (_, w) => void w.left.database.pop(),
    "first database",
  ],
  [
    "an answer that is not the witness's",
    "mra-to-sparql/printed",
    (_, w) => void w.right.answer.rows.pop(),
    "second answer",
  ],
  [
    "a first query that is not the input",
    "mra-to-sparql/printed",
    (c, w) => {
      c.input = "S";
      w.input = "S";
    },
    "does not have the form",
  ],
  ["a right side that is not the equation's", "naive-disjunction/printed", padRight, "does not have the form"],
  [
    "a cycle from another condition",
    "sparql-to-mra/printed",
    (c, w) => {
      c.input = "((?x, a, a) FILTER (?x = a))";
      w.input = c.input;
    },
    "does not start from",
  ],
  ["a cycle that is not the witness's", "sparql-to-mra/printed", (_, w) => void w.cycle.pop(), "cycle is not that"],
  [
    "evidence that is not the witness's",
    "atomic-selections/connective-count-rises",
    (c) => ({ ...c, evidence: {} }),
    "evidence",
  ],
])("it rejects %s", (_, name, change, reason) => {
  expect(tampered(name, change)).toMatchObject(rejected(reason));
});

test("a translation that recheck does not build is only recorded", () => {
  expect(tampered("mra-to-sparql/printed", padRight)).toMatchObject({
    status: "partly",
    established: expect.stringContaining("only recorded"),
  });
});

test("of a user's own claim it says only that two queries differ", () => {
  expect(relabelled("naive-disjunction/printed", "my-claim/printed")).toMatchObject({
    status: "accepted",
    established: expect.stringMatching(/^Two queries differ on a database; this is no claim of the paper/),
  });
});
