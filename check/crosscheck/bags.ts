import type { Answer } from "../../src/semantics/text/answer.js";
import { bindingsText } from "../../src/semantics/text/show-answer.js";
import { byText } from "../../src/syntax/names.js";
import type { Bindings } from "./peers.js";

/** A bag of solutions as text that does not depend on their order, or on the order of the variables. */
function bagText(solutions: readonly (readonly [Bindings, bigint])[]): string {
  const counts = new Map<string, bigint>();
  for (const [bindings, count] of solutions) {
    const key = bindingsText(Object.fromEntries(Object.entries(bindings).sort(([a], [b]) => byText(a, b))));
    counts.set(key, (counts.get(key) ?? 0n) + count);
  }
  return `[${[...counts]
    .map(([key, count]) => (count > 1n ? `${key} ×${count}` : key))
    .sort(byText)
    .join(", ")}]`;
}

export const oursText = ({ rows }: Answer): string =>
  bagText(rows.map(({ bindings, count }) => [bindings, BigInt(count)]));

/** An engine that throws has given an answer too, and it is a wrong one. */
export const theirsText = (asking: Promise<readonly Bindings[]>): Promise<string> =>
  asking.then(
    (rows) => bagText(rows.map((row) => [row, 1n])),
    (error: unknown) => `error: ${String(error instanceof Error ? error.message : error).split("\n")[0]}`,
  );
