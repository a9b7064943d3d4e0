/**
 * tie-examples.json: what each tied function gave on small inputs when `prove` last passed. The record has only hashes.
 * With these the guard can show a changed function's old result beside its new one.
 */
import * as S from "effect/Schema";
import { sha256 } from "../results/digest.js";
import type { Tied } from "./tied/tied.js";

export const EXAMPLES_FILE = "tie-examples.json";

/** For each function and each result: the keys of the inputs that gave it, apart by spaces. */
export const TieExamples = S.Struct({
  format: S.Literal(1),
  functions: S.Record(S.String, S.Record(S.String, S.String)),
});
export type TieExamples = typeof TieExamples.Type;

const LONGEST_INPUT = 160;
const LONGEST_RESULT = 220;
const KEY_DIGITS = 8;

interface Example {
  readonly key: string;
  readonly input: string;
  readonly result: string;
}

function examplesOf({ examples }: Tied): Example[] {
  const byInput = new Map(examples().map((tieCase) => [tieCase.show(), tieCase]));
  return [...byInput]
    .filter(([input]) => input.length <= LONGEST_INPUT)
    .map(([input, tieCase]) => ({ key: sha256(input).slice(0, KEY_DIGITS), input, result: tieCase.showResult() }));
}

function keysByResult(tied: Tied): Record<string, string> {
  const keys = new Map<string, string[]>();
  for (const { key, result } of examplesOf(tied)) {
    if (result.length <= LONGEST_RESULT) keys.set(result, [...(keys.get(result) ?? []), key]);
  }
  return Object.fromEntries([...keys].map(([result, all]) => [result, all.join(" ")]));
}

export const recordExamples = (functions: readonly Tied[]): TieExamples => ({
  format: 1,
  functions: Object.fromEntries(functions.map((tied) => [tied.name, keysByResult(tied)])),
});

export interface Changed {
  readonly input: string;
  readonly before?: string;
  readonly now: string;
}

/** The shortest example whose result is no longer the recorded one. */
export function changedExample(tied: Tied, { functions }: TieExamples): Changed | undefined {
  const recorded = Object.entries(functions[tied.name] ?? {});
  const old = new Map(recorded.flatMap(([result, keys]) => keys.split(" ").map((key) => [key, result])));
  const changed = examplesOf(tied).flatMap(({ key, input, result }) => {
    const before = old.get(key);
    return before === undefined || before === result ? [] : [{ input, before, now: result }];
  });
  const length = ({ input, before, now }: Required<Changed>): number => input.length + before.length + now.length;
  return changed.sort((a, b) => length(a) - length(b))[0];
}
