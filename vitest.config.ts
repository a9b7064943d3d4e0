import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** These replace modules, and so cannot share them with other files. */
const MOCKING = ["test/src/lemmas/broken-definitions.test.ts"];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: "shared", include: ["test/**/*.test.ts"], exclude: MOCKING, isolate: false } },
      { extends: true, test: { name: "mocking", include: MOCKING } },
    ],
    globalSetup: ["test/support/scratch-root.ts"],
    setupFiles: ["test/support/setup.ts"],
    // One more than there are cores, since a test of a browser or an outside engine spends much of its time waiting.
    maxWorkers: availableParallelism() + 1,
    execArgv: ["--no-turbo-inlining"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    coverage: {
      provider: "v8",
      include: ["{src,engines,check,queries,cli,library,recheck,playground}/**/*.ts"],
      exclude: ["**/*.d.ts"],
      reporter: ["text-summary", "html"],
    },
  },
});
