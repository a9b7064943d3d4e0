const layers = ["src/syntax", "src/semantics", "src/simulations", "src/lemmas", "check"];

module.exports = {
  forbidden: [
    ...layers.slice(0, -1).map((layer, i) => ({
      name: `imports-run-one-way-from-${layer.replace("/", "-")}`,
      severity: "error",
      from: { path: `^${layer}/` },
      to: { path: `^(${layers.slice(i + 1).join("|")})/` },
    })),
    {
      name: "the-kernel-shares-no-code",
      severity: "error",
      from: { path: "^kernel/" },
      to: { pathNot: "^(kernel|node_modules/(effect|z3-solver))/" },
    },
    {
      name: "only-recheck-calls-the-kernel",
      severity: "error",
      from: { pathNot: "^(kernel/|cli/commands/recheck)" },
      to: { path: "^kernel/" },
    },
    { name: "src-is-pure", severity: "error", from: { path: "^src/" }, to: { pathNot: "^src/" } },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    { name: "resolvable", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
