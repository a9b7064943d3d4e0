import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** One folder for all that the tests write. It goes when the run ends. */
export default function setup(project) {
  const root = mkdtempSync(join(tmpdir(), "bagcheck-test-"));
  project.provide("scratchRoot", root);
  return () => rmSync(root, { recursive: true, force: true });
}
