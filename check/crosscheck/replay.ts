import { parseData } from "../../queries/read/data/parse-data.js";
import { parse } from "../../queries/read/parse.js";
import { QUERY_NOTATION } from "../../src/semantics/text/data-files.js";
import type { ClaimResult, Side } from "../results/schema.js";
import { witnessesOf } from "../results/select.js";
import { oursText, theirsText } from "./bags.js";
import type { Peer } from "./peers.js";
import type { Confirmation } from "./schema.js";

const sideData = ({ language, files = [] }: Side): string | Record<string, string> =>
  language === "mra"
    ? Object.fromEntries(files.map(({ name, text }) => [decodeURIComponent(name.slice(0, -".csv".length)), text]))
    : (files[0]?.text ?? "");

/** Each side of each witness that is a query in one of the engine's languages, from the files that the reports give. */
export async function replayWitnesses(peer: Peer, claims: readonly ClaimResult[]): Promise<Confirmation[]> {
  const confirmations: Confirmation[] = [];
  for (const claim of claims) {
    for (const [subject, witness] of witnessesOf(claim)) {
      for (const [which, side] of [
        ["left", witness.left],
        ["right", witness.right],
      ] as const) {
        if (!side?.runnable || side.answer === undefined || !peer.languages.includes(side.language)) continue;
        const q = parse(side.query, QUERY_NOTATION[side.language]);
        const ours = oursText(side.answer);
        const theirs = await theirsText(peer.answer(q, parseData(q, sideData(side))));
        const outcome = ours === theirs ? `the same answer, ${ours}` : `${theirs} in place of ${ours}`;
        confirmations.push({
          name: `${claim.id}: ${subject}, ${which} side`,
          detail: side.query,
          outcome,
          asExpected: ours === theirs,
        });
      }
    }
  }
  return confirmations;
}
