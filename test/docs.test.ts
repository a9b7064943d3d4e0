/** The docs cannot drift: their commands are run, their links followed, and their headline figures compared with the reports. */

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { entriesText, errorsText, isRepaired } from "../check/results/standing.js";
import { READINGS } from "../src/lemmas/errata/readings.js";
import { bagcheck, ROOT, resultsIn, scratch } from "./support/cli.js";

const DOCS = [
  "README.md",
  "examples/README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (name) => readFileSync(join(ROOT, name), "utf8");
const blocks = (language) =>
  DOCS.flatMap((name) =>
    [...read(name).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map((match) => match[1]),
  );

const cwd = scratch();
cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });

const transcripts = blocks("console").flatMap((block) =>
  block
    .split(/^\$ npx bagcheck /m)
    .slice(1)
    .map((run) => [run.slice(0, run.indexOf("\n")), run.slice(run.indexOf("\n") + 1)]),
);

test.each(transcripts)("bagcheck %s", (command, output) => {
  const { stdout, stderr } = bagcheck(command.split(" "), cwd);
  expect(stderr + stdout).toBe(output);
});

test.each(blocks("js"))("library example %# prints what its comments say", (source) => {
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", source], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(printed.trimEnd().split("\n")).toEqual([...source.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]));
});

test.each(DOCS)("the links and scripts in %s exist", (name) => {
  const links = [
    ...read(name)
      .replace(/^```.*?^```|`[^`\n]*`/gms, "")
      .matchAll(/\]\((?!https:)([^)#]+)/g),
  ].map((match) => match[1]);
  expect(links.filter((link) => !existsSync(join(ROOT, dirname(name), link)))).toEqual([]);
  const scripts = [...read(name).matchAll(/npm run ([\w-]+)/g)].map((match) => match[1]);
  expect(scripts.filter((script) => !(script in JSON.parse(read("package.json")).scripts))).toEqual([]);
});

test("the README lists every page, and the architecture every folder", () => {
  expect(DOCS.slice(2).filter((name) => !read("README.md").includes(`(${name})`))).toEqual([]);
  const folders = ["src", "check", "queries", "cli", "recheck"].flatMap((top) =>
    readdirSync(join(ROOT, top), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? [`${top}/${entry.name}/`] : [],
    ),
  );
  expect(folders.filter((folder) => !read("docs/architecture.md").includes(folder))).toEqual([]);
});

test("the README's headline figures are those of the reports", () => {
  const { claims } = resultsIn(join(ROOT, "reports"));
  const compared = JSON.parse(read("reports/crosscheck.json")).engines.reduce(
    (sum, { comparisons }) => sum + Number(comparisons),
    0,
  );
  const tied = JSON.parse(read("reports/proofs.json")).functions.reduce((sum, one) => sum + Number(one.compared), 0);
  const marks = JSON.parse(read("reports/proofs.json")).functions.flatMap((one) => one.marks.split(" "));
  const figures = [
    `${marks.filter((mark) => mark !== "-").length.toLocaleString("en-US")} of its cases`,
    `${claims.length} claims`,
    entriesText({ claims }),
    errorsText({ claims }),
    `${claims.filter((claim) => claim.proof && isRepaired(claim)).length} with a repair`,
    `${claims.filter(({ proof }) => proof).length} are [proved in Coq]`,
    `agree on ${tied.toLocaleString("en-US")} cases`,
    `${compared.toLocaleString("en-US")} comparisons`,
  ];
  expect(figures.filter((figure) => !read("README.md").replace(/\s+/g, " ").includes(figure))).toEqual([]);
});

test("docs/reading.md lists the readings that the errata list", () => {
  const listed = read("docs/reading.md").replace(/\s+/g, " ");
  expect(READINGS.filter(([place, reading]) => !listed.includes(`**${place}.** ${reading}`))).toEqual([]);
});
