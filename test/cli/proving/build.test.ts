import { spawnSync } from "node:child_process";
import * as Effect from "effect/Effect";
import { describe, expect, test } from "vitest";
import { buildProofs } from "../../../cli/proving/build.js";
import { MAIN, scratch } from "../../support/cli.js";

test("without Coq, prove prints the install command and exits 2", () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, "prove"], {
    env: { PATH: scratch() },
    encoding: "utf8",
  });
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining("apt-get install coq libcoq-stdpp")]);
});

const lacksCoq = spawnSync("coqc", ["--version"]).status !== 0 && !process.env.BAGCHECK_SKIP_NOTHING;

describe.skipIf(lacksCoq)("the build", () => {
  const folder = scratch();
  const built = (lemma) => {
    const sources = new Map([
      ["lemmas/Base.v", lemma],
      [
        "Theorems.v",
        "From Bagcheck Require Import Base.\nTheorem first : 0 = 0.\nProof. reflexivity. Qed.\nTheorem second : 1 = 1.\nProof. apply base. Qed.\n",
      ],
    ]);
    return Effect.runPromise(
      Effect.catchTag(buildProofs(sources, folder, 1), "NotProved", ({ reason }) => Effect.succeed(reason)),
    );
  };

  test("gives the theorems with their statements", async () => {
    expect((await built("Lemma base : 1 = 1. Proof. reflexivity. Qed.")).map(({ statement }) => statement)).toEqual([
      "Theorem first : 0 = 0.",
      "Theorem second : 1 = 1.",
    ]);
  });

  test.each([
    ["an admitted lemma", "Lemma base : 1 = 1. Admitted.", /^second rests on an assumption:.*base/s],
    ["an axiom", "Axiom base : 1 = 1.", /^second rests on an assumption:.*base/s],
    [
      "a recursion that is not checked",
      "Unset Guard Checking. Fixpoint loop (n : nat) : 1 = 1 := loop n. Definition base := loop 0.",
      /^second rests on an assumption:.*loop/s,
    ],
    ["a wrong proof", "Lemma base : 1 = 2. Proof. reflexivity. Qed.", /Base\.v", line 1/],
  ])("fails on %s", async (_, lemma, reason) => {
    expect(await built(lemma)).toMatch(reason);
  });
});
