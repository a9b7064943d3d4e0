// Runs a folder of cases with known answers, directly and through the simulations: node scripts/cases.mjs FOLDER
// A case is a folder with query.rq, data.ttl and expected.json. Under w3c-value-equality/, a warning may stand in for the answer.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import * as Effect from "effect/Effect";
import { evaluate, readData, readQuery, valueEqualityWarnings } from "../dist/cli/commands/query-tools.js";

const lines = (rows, rename) =>
  rows
    .map(({ bindings, count }) =>
      JSON.stringify([
        Object.entries(bindings)
          .map(([x, term]) => [x, rename(term)])
          .sort(),
        String(count),
      ]),
    )
    .sort()
    .join("\n");
const blanksIn = (rows) => [
  ...new Set(rows.flatMap(({ bindings }) => Object.values(bindings)).filter((term) => term.startsWith("_:"))),
];

/** Whether some one-to-one renaming of blank nodes makes the bags equal. */
function sameBag(got, expected) {
  const ours = blanksIn(got);
  const theirs = blanksIn(expected);
  const extend = (chosen) => {
    const settled = (names) => (term) => (term.startsWith("_:") ? `_:${names.indexOf(term)}` : term);
    if (lines(got, settled(ours.slice(0, chosen.length))) !== lines(expected, settled(chosen))) return false;
    return (
      chosen.length === ours.length || theirs.some((blank) => !chosen.includes(blank) && extend([...chosen, blank]))
    );
  };
  return ours.length === theirs.length && extend([]);
}

function outcome(folder, via) {
  const expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  const query = Effect.runSync(readQuery(join(folder, "query.rq"), console.error));
  const data = Effect.runSync(readData(query, join(folder, "data.ttl"), console.error));
  const { variables, rows } = evaluate(query, data, via);
  if (String(variables.toSorted()) === String(expected.variables.toSorted()) && sameBag(rows, expected.rows))
    return "right";
  return basename(dirname(folder)) === "w3c-value-equality" && valueEqualityWarnings(query, data).length > 0
    ? "warned"
    : "wrong";
}

const root = process.argv[2] ?? "";
const folders = readdirSync(root, { recursive: true })
  .filter((name) => basename(name) === "query.rq")
  .map((name) => join(root, dirname(name)));
const counts = { right: 0, warned: 0, wrong: 0 };
for (const folder of folders.sort()) {
  for (const via of [undefined, "sparql", "datalog", "mra"]) {
    let result = "wrong";
    try {
      result = outcome(folder, via);
    } catch (error) {
      console.error(error.message);
    }
    counts[result]++;
    if (result === "wrong") console.log(`wrong: ${folder} ${via ? `via ${via}` : "directly"}`);
  }
}
console.log(
  `${folders.length} cases, 4 ways each: ${counts.right} right, ${counts.warned} with a warning about =, ${counts.wrong} wrong`,
);
process.exitCode = counts.wrong > 0 || folders.length === 0 ? 1 : 0;
