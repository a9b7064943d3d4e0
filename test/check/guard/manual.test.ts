/** The two worked examples of docs/guard.md, from the edit of the source to the output that the page shows. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compiledWith, editsIn } from "../../support/changed-source.js";
import { bagcheck, ROOT } from "../../support/cli.js";

const manual = readFileSync(join(ROOT, "docs/guard.md"), "utf8");
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map((found) => found[1]);
const [changed, added] = blocks("text");
const patch = editsIn(readFileSync(join(ROOT, "examples/intersect.patch"), "utf8"));

const guard = ({ root, main }, ...more) => bagcheck(["verify", "--check", "--profile", "quick", ...more], root, main);

function expectExcerpt(output, excerpt) {
  let rest = output;
  for (const part of excerpt.split("…\n")) {
    expect(rest).toContain(part);
    rest = rest.slice(rest.indexOf(part) + part.length);
  }
}

test("changing an operator", () => {
  const built = compiledWith(editsIn(blocks("diff")[0], "src/semantics/semantics.ts"));
  const { status, stdout } = guard(built);
  expect([built.errors, status]).toEqual(["", 1]);
  expectExcerpt(stdout, changed);
  expect(stdout).not.toContain("proved in Coq");
});

test("adding an operator", () => {
  const built = compiledWith(patch);
  const { status, stdout } = guard(built);
  expect([built.errors, status]).toEqual(["", 1]);
  expectExcerpt(stdout, added);
});

test("an operator that the enumerator forgets leaves a wrong translation undecided, and not proved", () => {
  const built = compiledWith(patch.filter(({ file }) => !file.includes("enumerate")));
  const { claims, explanation } = JSON.parse(guard(built, "mra-to-datalog", "--json").stdout);
  expect(claims[0].proof).toBeUndefined();
  expect(explanation.undecided).toMatchObject([{ reasons: ["simulation: Input: ∩ is never used"] }]);
});

test("a new kind of node does not compile until the well-formedness check and the list of constructors have it", () => {
  const { errors } = compiledWith([
    {
      file: "src/syntax/expression.ts",
      before: '"join" | "union" | "except";',
      after: '"join" | "union" | "except" | "other";',
    },
    {
      file: "src/syntax/pattern.ts",
      before: '"and" | "union" | "except";',
      after: '"and" | "union" | "except" | "other";',
    },
  ]);
  const places = [
    /expression\.ts.*'never'/,
    /pattern\.ts.*'never'/,
    /features\.ts[\s\S]*σ/,
    /features\.ts[\s\S]*UNION/,
  ];
  expect(places.filter((place) => !place.test(errors.replace(/\n +/g, " ")))).toEqual([]);
});
