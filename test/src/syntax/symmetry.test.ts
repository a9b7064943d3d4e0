import { expect, test } from "vitest";
import { expressions, patterns, programs } from "../../../src/lemmas/stating/domains.js";
import { patternAndTwoConditions } from "../../../src/lemmas/stating/filtered.js";
import { members, sum } from "../../../src/syntax/enumerate/space.js";
import { Symmetry } from "../../../src/syntax/enumerate/symmetry.js";

/** Orbits found the naive way: rename in the text, put sets back in order, and take the least. */
function orbitKey(text, groups) {
  const permutations = (xs) =>
    xs.length < 2 ? [xs] : xs.flatMap((x) => permutations(xs.filter((y) => y !== x)).map((p) => [x, ...p]));
  const renamings = groups.reduce(
    (so, names) => so.flatMap((r) => permutations(names).map((p) => [...r, ...names.map((n, i) => [n, p[i]])])),
    [[]],
  );
  const images = renamings.map((renaming) => {
    const map = new Map(renaming);
    const renamed = text.replace(/\w+/g, (word) => map.get(word) ?? word);
    const sorted = renamed.replace(
      /(\{|project\[)(.*?)(\}|\])/g,
      (_, open, set, close) => open + set.split(/,? /).sort() + close,
    );
    return text.includes("?-") ? sorted.split("\n").sort().join() : sorted;
  });
  return images.sort()[0];
}

test.each([
  [
    "patterns",
    patterns,
    { operators: 1, variables: 2, constants: 2 },
    [
      ["x", "y"],
      ["a", "b"],
    ],
  ],
  ["patterns", patterns, { operators: 1, variables: 3, constants: 0 }, [["x", "y", "z"]]],
  ["a pattern and two conditions", patternAndTwoConditions, { variables: 2, constants: 1 }, [["x", "y"]]],
  [
    "programs",
    programs,
    { atoms: 2, rules: 2, arity: 1, variables: 3, constants: 2 },
    [
      ["X", "Y", "Z"],
      ["a", "b"],
    ],
  ],
  ["programs", programs, { atoms: 3, rules: 3, arity: 1, variables: 2, constants: 0 }, [["X", "Y"]]],
  [
    "expressions",
    expressions,
    { operators: 2, variables: 4, constants: 2 },
    [
      ["C", "D"],
      ["a", "b"],
    ],
  ],
])("each orbit of %s has one representative, which knows its size", (_, domain, given, groups) => {
  const bounds = { ...given, terms: 3 };
  const symmetry = new Symmetry(domain.language, bounds);
  const orbits = new Map();
  for (const input of members(sum(domain.layers(bounds)))) {
    const key = orbitKey(domain.show(input), groups);
    orbits.set(key, [...(orbits.get(key) ?? []), symmetry.orbit(input, domain.names)]);
  }
  const wrong = [...orbits].filter(([, sizes]) => String(sizes.filter(Boolean)) !== String(sizes.length));
  expect(wrong).toEqual([]);
  expect([...orbits.values()].some((sizes) => sizes.length > 1)).toBe(true);
});
