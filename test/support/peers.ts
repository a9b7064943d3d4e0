import { theirsText } from "../../check/crosscheck/bags.js";
import { startPeer } from "../../check/crosscheck/peers.js";
import { installedVersion } from "../../cli/files/installed-engines.js";

export const installedPeer = (engine) => startPeer(engine, installedVersion(engine));

const started = new Map();

/** The answers of Oxigraph or Comunica to the queries, as texts that are equal if the bags are. */
export async function answersOn(engine, queries, graph) {
  if (!started.has(engine)) started.set(engine, await installedPeer(engine));
  const answers = [];
  for (const q of queries) answers.push(await theirsText(started.get(engine).answer(q, graph)));
  return answers;
}
