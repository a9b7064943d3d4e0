/** A witness as something that the playground can run. */

import type { Trial } from "../../../queries/model/trial.js";
import { fragmentOf, TRIAL_TARGETS } from "../../../queries/model/trial.js";
import { dataText } from "../../../queries/read/data/data-text.js";
import { parse } from "../../../queries/read/parse.js";
import { FINDINGS } from "../../../src/lemmas/errata/all-findings.js";
import { needsCorrection } from "../../../src/lemmas/errata/model/finding.js";
import { QUERY_NOTATION } from "../../../src/semantics/text/data-files.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import { catalogue } from "../../claims/catalogue.js";
import type { Side, Witness } from "../../results/schema.js";

export const PLAYGROUND_FILE = "playground.html";

/** Where a witness stands. The subject is `printed`, `repaired`, `example` or the id of a finding. */
export interface Origin {
  readonly claim: string;
  readonly subject: string;
  /** What to give `--semantics`, if it is not the paper's. The playground has only the paper's. */
  readonly semantics?: string;
}

/** A blank pane would stand for no data, and not for an empty database. */
const filledWith = ({ language, query, files }: Side): Partial<Trial> => ({
  notation: QUERY_NOTATION[language],
  first: query,
  data: files ? dataText(files) || `${language === "datalog" ? "%" : "#"} the empty database\n` : "",
});

/** A rewriting as printed can write `false`, which is no condition of the paper's syntax. */
function isReadable({ runnable, query, language }: Side): boolean {
  try {
    return runnable && parse(query, QUERY_NOTATION[language]) !== undefined;
  } catch (thrown) {
    if (thrown instanceof InputError) return false;
    throw thrown;
  }
}

/** Nothing if it has no query, as when it is about a formula or about operands that stand for any. */
export function trialOf({ left, right }: Witness, { claim, subject }: Origin): Partial<Trial> | undefined {
  const finding = FINDINGS.find(({ id }) => id === subject);
  // The right side of a slighter finding is a printed example or formula, which no translation writes.
  const isSlight = finding !== undefined && !needsCorrection(finding);
  if (right && isReadable(right) && (!left?.runnable || isSlight)) return { task: "evaluate", ...filledWith(right) };
  if (!left || !isReadable(left)) return undefined;
  const filled = filledWith(left);
  if (left.language === right?.language) {
    const isPair = isReadable(right) && filledWith(right).data === filled.data;
    return isPair ? { task: "compare", ...filled, second: right.query } : { task: "evaluate", ...filled };
  }
  if (!catalogue.some(({ id }) => id === claim)) return { task: "evaluate", ...filled };
  // A rewriting within one language runs as part of either translation from it.
  const to =
    right?.language ??
    TRIAL_TARGETS.find((target) => claim.endsWith(`-to-${target}`)) ??
    TRIAL_TARGETS.find((target) => target !== left.language);
  return { task: "translate", ...filled, to, reading: subject === "example" ? "repaired" : subject };
}

export const playgroundAddress = (trial: Partial<Trial>): string => `${PLAYGROUND_FILE}#${fragmentOf(trial)}`;
