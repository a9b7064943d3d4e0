/**
 * Every folder, lowest first. A file imports only from its own folder and from those before it. "." stands for a
 * folder's own files among its subfolders. The order is a tree, so no two folders import each other at any depth.
 */
const LAYOUT = [
  ["recheck", ["model", "failures", "inductions", "first-release", "."]],
  [
    "src",
    [
      ["syntax", [".", "text", "enumerate"]],
      ["semantics", [".", "text"]],
      ["simulations", [".", "rewriting", "(sparql|datalog|mra)-to-(sparql|datalog|mra)"]],
      ["lemmas", ["stating", "induction", "examples", "steps", ["errata", ["model", "findings", "."]], "."]],
    ],
  ],
  "engines",
  [
    "queries",
    [
      ...["values", "model", ["read", ["data", "sparql", "."]], "write", "routes", "evaluate", "translate"],
      ...["forms", "prove", "hunt", "compare", "laws"],
    ],
  ],
  [
    "check",
    [
      ["claims", ["large", "."]],
      "results",
      ["proofs", ["cases", "tied", "."]],
      ...["certificates", "run", "crosscheck"],
      ["report", ["parts", "pages", "other-semantics", "corrigendum", "playground", "."]],
      "guard",
    ],
  ],
  ["playground", [".", "work", "page"]],
  ["cli", ["files", "terminal", "explaining", "verification", "proving", "commands", "."]],
  "library",
];

function foldersIn(entry) {
  if (typeof entry === "string") return [entry];
  const [name, inside] = entry;
  return inside.flatMap(foldersIn).map((folder) => (folder === "." ? name : `${name}/${folder}`));
}

const FOLDERS = LAYOUT.flatMap(foldersIn);
const TOP = LAYOUT.map((entry) => [entry].flat()[0]);

const filesOf = (folders) => `^(${folders.join("|")})/[^/]+$`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    ...FOLDERS.slice(0, -1).map((folder, i) =>
      forbid("imports-run-one-way", { path: filesOf([folder]) }, { path: filesOf(FOLDERS.slice(i + 1)) }),
    ),
    forbid("every-folder-has-a-place", {}, { path: `^(${TOP.join("|")})/`, pathNot: filesOf(FOLDERS) }),
    forbid(
      "the-simulations-stand-apart",
      { path: "^(src/simulations/[a-z]+-to-[a-z]+/)" },
      { path: "^src/simulations/[a-z]+-to-", pathNot: "^$1" },
    ),
    forbid("no-cycles-not-even-of-types", {}, { circular: true }),
    forbid("src-imports-only-ts-pattern", { path: "^src/" }, { pathNot: "^(src|node_modules/ts-pattern)/" }),
    forbid(
      "only-crosscheck-report-and-one-tie-use-queries",
      { path: "^check/", pathNot: "^check/(crosscheck/|report/|proofs/tied/as-users-do)" },
      { path: "^queries/" },
    ),
    forbid(
      "node-belongs-to-cli",
      {
        path: "^(engines|check|queries|library|playground)/",
        pathNot: "^check/(run/pool|run/worker|results/digest)\\.ts$",
      },
      { dependencyTypes: ["core"] },
    ),
    forbid("only-the-build-takes-the-playground", { pathNot: "^playground/" }, { path: "^playground/" }),
    forbid("the-page-leaves-the-work-to-the-worker", { path: "^playground/page/" }, { path: "^playground/work/" }),
    forbid("the-library-uses-only-the-files-of-cli", { path: "^library/" }, { path: "^cli/", pathNot: "^cli/files/" }),
    forbid("recheck-shares-no-code", { path: "^recheck/" }, { pathNot: "^(recheck|node_modules/(effect|z3-solver))/" }),
    forbid("only-its-command-calls-recheck", { pathNot: "^(recheck/|cli/commands/recheck)" }, { path: "^recheck/" }),
    forbid("resolvable", {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    // TypeScript 7 has no API that this tool can read imports with.
    parser: "swc",
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
