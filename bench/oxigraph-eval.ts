/** What `bagcheck eval QUERY DATA --format tsv` does, by Oxigraph. */

import { readFileSync } from "node:fs";
import { Store } from "oxigraph";

const [query = "", data = ""] = process.argv.slice(2);
const store = new Store();
store.load(readFileSync(data, "utf8"), { format: "text/turtle" });
process.stdout.write(String(store.query(readFileSync(query, "utf8"), { results_format: "text/tab-separated-values" })));
