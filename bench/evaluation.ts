import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { columns } from "../cli/terminal/terminal.js";
import { mix } from "../src/syntax/hash.js";
import { grouped } from "../src/syntax/text/numbers.js";
import { type Measurement, measure, OXIGRAPH } from "./measure.js";

const QUERY =
  "PREFIX : <http://example.org/> SELECT ?a ?city WHERE { ?a :knows ?b . ?b :worksAt ?firm . ?firm :in ?city }";

/** The largest graph that is also taken through the simulations. */
const MOST_VIA = 100_000;

/** Each person knows three others and has one of the firms; each firm has one of fifty cities. */
function graph(triples: number): string {
  const firms = triples / 25;
  const people = (triples * 6) / 25;
  const pick = (seed: number, i: number, among: number): number => (mix(seed, i) >>> 0) % among;
  const lines = [
    ...Array.from(
      { length: people },
      (_, i) =>
        `:p${i} :worksAt :f${pick(1, i, firms)} ; :knows ${[1, 2, 3].map((k) => `:p${(pick(2, i, people) + k) % people}`)} .`,
    ),
    ...Array.from({ length: firms }, (_, i) => `:f${i} :in :c${pick(3, i, 50)} .`),
  ];
  return `@prefix : <http://example.org/> .\n${lines.join("\n")}\n`;
}

const sorted = (text: string): string => text.trim().split("\n").sort().join("\n");

/** `eval` of a three-pattern query beside Oxigraph, from the start of the process to its last line. */
export function evaluation(folder: string): string {
  const query = join(folder, "query.rq");
  const data = join(folder, "data.ttl");
  writeFileSync(query, QUERY);
  const rows = [10_000, 100_000, 1_000_000].map((triples) => {
    writeFileSync(data, graph(triples));
    const ours = (...via: string[]): Measurement => measure(["eval", query, data, "--format", "tsv", ...via]);
    const [direct, peer] = [ours(), measure([query, data], OXIGRAPH)];
    const runs = [direct, peer, ...(triples <= MOST_VIA ? [ours("--via", "datalog"), ours("--via", "mra")] : [])];
    if (new Set(runs.map(({ stdout }) => sorted(stdout))).size > 1) throw new Error("the answers differ");
    return [
      grouped(triples),
      `${(direct.seconds / peer.seconds).toFixed(2)}, ${(direct.megabytes / peer.megabytes).toFixed(2)}`,
      ...runs.map(({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${grouped(Math.round(megabytes))} MB`),
    ];
  });
  return columns([["triples", "ratios", "directly", "Oxigraph", "via Datalog", "via the algebra"], ...rows]);
}
