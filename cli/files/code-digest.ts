import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sha256 } from "../../check/results/digest.js";

const TALLYING_CODE = ["src", "engines", "check/claims", "check/results", "check/certificates", "check/run"];

/** Of all the code that a tally depends on. Tallies made by other code are never mixed with this code's. */
export function codeDigest(): string {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const files = TALLYING_CODE.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".js"))
      .map((name) => join(root, folder, name)),
  );
  const digests = files.map((path) => sha256(readFileSync(path, "utf8")));
  return sha256(digests.sort().join());
}
