/** The three steps that `equiv` and `duplicates` share: prove, hunt, exhaust. */

import { EngineFault } from "../../engines/engine.js";
import type { Database } from "../../src/semantics/bag.js";
import type { DataFile } from "../../src/semantics/text/data-files.js";
import { dataFiles } from "../../src/semantics/text/data-files.js";
import { showDatabase } from "../../src/semantics/text/show-database.js";
import type { LawId } from "../forms/law-ids.js";
import type { Proof } from "../prove/prove.js";
import { clock } from "./clock.js";
import type { Question } from "./question.js";
import type { Bounds, Minimality, SearchOptions } from "./search.js";
import { Search } from "./search.js";

const DEFAULT_SECONDS = 60;
/** The shares of the time limit after which the proof, and the hunt, give way to the next step. */
const SHARES = { prove: 0.3, hunt: 0.7 };
/** Where no bound can be searched whole, the hunt is all there is. */
const LONG_HUNT_ROUNDS = 5;

export interface ShownDatabase {
  /** Its facts, copies included. */
  readonly size: string;
  readonly minimality: Minimality;
  readonly database: readonly string[];
  readonly files: readonly DataFile[];
}

export interface Evidence {
  /** It holds on all databases. */
  readonly proved: boolean;
  /** The laws that the proof used. */
  readonly laws?: readonly LawId[];
  /** How many databases the hunt tried. */
  readonly hunted: number;
  /** The largest bound that was searched whole; empty if none was. */
  readonly bounds: Bounds;
  /** The limit that ended the search, if one did. */
  readonly limit?: string;
}

export interface Finding {
  readonly ending: "holds" | "witness" | "incomplete";
  readonly evidence: Evidence;
  readonly witness?: { readonly data: Database<bigint>; readonly shown: ShownDatabase };
}

export function investigate(
  question: Question,
  prove: (interrupt: () => void) => Proof | undefined,
  options: SearchOptions,
): Finding {
  const { seconds = DEFAULT_SECONDS } = options;
  const [forProof, forHunt, forAll] = [clock(seconds * SHARES.prove), clock(seconds * SHARES.hunt), clock(seconds)];
  const search = new Search(question, options);
  const laws = prove(forProof);
  if (laws === undefined) search.hunt(forHunt);
  search.exhaust(forAll, laws !== undefined);
  if (!laws && !search.witness && !search.isWhole) search.hunt(forAll, LONG_HUNT_ROUNDS);
  const { bounds, hunted, limit, witness } = search;
  if (laws && witness) throw new EngineFault("the search refutes a proof");
  const evidence = { proved: laws !== undefined, ...(laws && { laws }), hunted, bounds, ...(limit && { limit }) };
  if (witness === undefined) return { ending: laws || search.isWhole ? "holds" : "incomplete", evidence };
  const data = search.judge.databaseOf(witness.facts);
  const { language } = question.left;
  const size = [...data.values()].flatMap(({ entries }) => entries).reduce((sum, { weight }) => sum + weight, 0n);
  const shown = {
    size: String(size),
    minimality: witness.minimality,
    database: showDatabase(language, data),
    files: dataFiles(language, data),
  };
  return { ending: "witness", evidence, witness: { data, shown } };
}
