/**
 * Every folder, lowest first. A file imports only from its own folder and from those before it; so no two folders
 * import each other. Only check/ stands in two places: queries/ uses its engines, and its upper half uses queries/.
 */
const FOLDERS = [
  "src/syntax",
  "src/syntax/text",
  "src/syntax/enumerate",
  "src/semantics",
  "src/semantics/text",
  "src/simulations",
  "src/simulations/rewriting",
  "src/simulations/(sparql|datalog|mra)-to-(sparql|datalog|mra)",
  "src/lemmas/stating",
  "src/lemmas/induction",
  "src/lemmas/large",
  "src/lemmas/examples",
  "src/lemmas/steps",
  "src/lemmas/errata/model",
  "src/lemmas/errata/findings",
  "src/lemmas/errata",
  "src/lemmas",
  "check/engines",
  "queries/values",
  "queries/model",
  "queries/read/data",
  "queries/read/sparql",
  "queries/read",
  "queries/write",
  "queries/routes",
  "queries/evaluate",
  "queries/translate",
  "queries/compare",
  "check/results",
  "check/proofs/cases",
  "check/proofs/tied",
  "check/proofs",
  "check/certificates",
  "check/run",
  "check/crosscheck",
  "check/report/parts",
  "check/report/pages",
  "check/report/corrigendum",
  "check/report",
  "check/guard",
  "kernel",
  "cli/files",
  "cli/terminal",
  "cli/verification",
  "cli/proving",
  "cli/commands",
  "cli",
  "library",
];

const filesOf = (folders) => `^(${folders.join("|")})/[^/]+$`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    ...FOLDERS.slice(0, -1).map((folder, i) =>
      forbid("imports-run-one-way", { path: filesOf([folder]) }, { path: filesOf(FOLDERS.slice(i + 1)) }),
    ),
    forbid(
      "every-folder-has-a-place",
      {},
      { path: "^(src|check|queries|cli|library|kernel)/", pathNot: filesOf(FOLDERS) },
    ),
    forbid(
      "the-simulations-stand-apart",
      { path: "^(src/simulations/[a-z]+-to-[a-z]+/)" },
      { path: "^src/simulations/[a-z]+-to-", pathNot: "^$1" },
    ),
    forbid("no-cycles-not-even-of-types", {}, { circular: true }),
    forbid("src-imports-only-ts-pattern", { path: "^src/" }, { pathNot: "^(src|node_modules/ts-pattern)/" }),
    forbid(
      "only-crosscheck-and-report-use-queries",
      { path: "^check/", pathNot: "^check/(crosscheck|report)/" },
      { path: "^queries/" },
    ),
    forbid(
      "node-belongs-to-cli",
      { path: "^(check|queries|library)/", pathNot: "^check/(run/pool|run/worker|results/digest)\\.ts$" },
      { dependencyTypes: ["core"] },
    ),
    forbid("the-library-uses-only-the-files-of-cli", { path: "^library/" }, { path: "^cli/", pathNot: "^cli/files/" }),
    forbid(
      "the-kernel-shares-no-code",
      { path: "^kernel/" },
      { pathNot: "^(kernel|node_modules/(effect|z3-solver))/" },
    ),
    forbid("only-recheck-calls-the-kernel", { pathNot: "^(kernel/|cli/commands/recheck)" }, { path: "^kernel/" }),
    forbid("resolvable", {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
