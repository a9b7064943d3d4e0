// `node scripts/link-code.mjs FOLDER URL`: for publishing the reports alone, points their links to code at URL.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [folder, url] = process.argv.slice(2);
for (const name of readdirSync(folder).filter((name) => name.endsWith(".html") && name !== "playground.html")) {
  const path = join(folder, name);
  writeFileSync(path, readFileSync(path, "utf8").replaceAll('<a href="../', `<a href="${url}/`));
}
