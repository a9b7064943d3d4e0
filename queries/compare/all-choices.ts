/** Whether two answers differ on one database whatever is chosen, by trying every way to choose. */

import type { Bag } from "../../src/semantics/bag.js";
import { withoutDuplicates } from "../../src/semantics/bag.js";
import { integers } from "../../src/semantics/weights.js";
import { bagOfQuery } from "../evaluate/bag-of-query.js";
import type { Setting } from "../evaluate/setting.js";
import type { UserQuery } from "../model/user-query.js";
import type { Question } from "./question.js";

/** Each answer that the query may have. It ends with `undefined` if one is unknown, or if there are too many. */
function* possibleAnswers(q: UserQuery, setting: Setting<bigint>, most: number): Generator<Bag<bigint> | undefined> {
  // The choices of the latest run, which count up as an odometer does.
  const made: { index: number; readonly ways: number }[] = [];
  for (let runs = 0; runs < most; runs++) {
    let next = 0;
    let isKnown = true;
    const choose = (ways: number): number => {
      if (ways < 2) return 0;
      if (next === made.length) made.push({ index: 0, ways });
      return made[next++]?.index ?? 0;
    };
    const onUnknown = (where: bigint): void => {
      isKnown &&= where === 0n;
    };
    const answer = bagOfQuery(q, { ...setting, choose, onUnknown });
    if (!isKnown) break;
    yield answer;
    const turning = made.findLastIndex(({ index, ways }) => index + 1 < ways);
    const [turned] = turning < 0 ? [] : made.splice(turning);
    if (turned === undefined) return;
    made.push({ ...turned, index: turned.index + 1 });
  }
  yield undefined;
}

/** A column that is never bound makes no difference. */
function textOf({ columns, entries }: Bag<bigint>): string {
  const lines = entries.map(({ row, weight }) =>
    JSON.stringify([String(weight), ...row.flatMap((term, i) => (term ? [columns[i], term.text] : []))]),
  );
  return lines.sort().join();
}

/** False also if a query has more than `most` ways to choose. */
export function differsWhateverIsChosen(question: Question, setting: Setting<bigint>, most: number): boolean {
  const { left, right, asSets } = question;
  const shown = (answer: Bag<bigint>): string => textOf(asSets ? withoutDuplicates(integers, answer) : answer);
  const ofLeft = new Set<string>();
  for (const answer of possibleAnswers(left, setting, most)) {
    if (answer === undefined || (!right && answer.entries.every(({ weight }) => weight < 2n))) return false;
    ofLeft.add(shown(answer));
  }
  for (const answer of right ? possibleAnswers(right, setting, most) : [])
    if (answer === undefined || ofLeft.has(shown(answer))) return false;
  return true;
}
