/** The texts of a trial as queries and data, with each fault in the pane where it stands. */

import type { Pane, Trial } from "../../queries/model/trial.js";
import { panesOf } from "../../queries/model/trial.js";
import type { UserQuery } from "../../queries/model/user-query.js";
import type { Remark } from "../../queries/model/warn.js";
import { parseDataText } from "../../queries/read/data/data-text.js";
import { parse } from "../../queries/read/parse.js";
import type { Database } from "../../src/semantics/bag.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import type { Fault } from "../messages.js";

export const BASE = "http://example.org/";

export interface Input {
  readonly q: UserQuery;
  readonly data: Database<bigint> | undefined;
}

export interface ReadTrial {
  /** One for each query; fewer if there is a fault. */
  readonly inputs: readonly Input[];
  readonly faults: readonly Fault[];
}

/** A query's pane stands where its file would. */
export const faultOf = ({ reason, position, file }: InputError, otherwise: Pane): Fault => ({
  pane: file === "first" || file === "second" ? file : otherwise,
  reason,
  position,
});

export function readTrial(trial: Trial, warn: Remark): ReadTrial {
  const faults: Fault[] = [];
  const reading = <T>(pane: Pane, read: () => T): T | undefined => {
    try {
      return read();
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      faults.push(faultOf(thrown, pane));
      return undefined;
    }
  };
  const panes = panesOf(trial);
  const hasData = trial.task === "evaluate" || (panes.includes("data") && trial.data.trim() !== "");
  const inputs = panes
    .filter((pane) => pane !== "data")
    .flatMap((pane) => {
      const q = reading(pane, () => ({ ...parse(trial[pane], trial.notation, BASE, warn), file: pane }));
      if (q === undefined) return [];
      return [{ q, data: hasData ? reading("data", () => parseDataText(q, trial.data, BASE, warn)) : undefined }];
    });
  return { inputs, faults };
}
