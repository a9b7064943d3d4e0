/** The other bags that REDUCED, OFFSET and LIMIT may give. Every legal one can be chosen, and so can a few others. */

import type { Entry } from "../../src/semantics/bag.js";
import { sameRow } from "../../src/semantics/row.js";
import { integers } from "../../src/semantics/weights.js";
import type { Modifiers } from "../model/algebra.js";
import type { Choose } from "../values/aggregates.js";
import { sizeOf } from "./bags.js";
import type { Run, Sequence } from "./sequence.js";
import { mustPrecede } from "./sequence.js";

const total = (runs: readonly Entry<bigint>[]): number => Number(sizeOf(integers, runs));

/** Neighbours whose keys are the very same terms. */
function tiesIn(runs: readonly Run[]): { readonly head: Run; readonly members: Run[] }[] {
  const ties: { head: Run; members: Run[] }[] = [];
  for (const run of runs) {
    const last = ties.at(-1);
    if (last?.head.keys.every((key, i) => key === run.keys[i])) last.members.push(run);
    else ties.push({ head: run, members: [run] });
  }
  return ties;
}

/** Any sub-bag of this size. */
function someOf(runs: readonly Run[], size: number, choose: Choose): Entry<bigint>[] {
  let [wanted, left] = [size, total(runs)];
  return runs.flatMap(({ row, weight }) => {
    left -= Number(weight);
    const most = Math.min(Number(weight), wanted);
    const taken = most - choose(most - Math.max(0, wanted - left) + 1);
    wanted -= taken;
    return taken > 0 ? [{ row, weight: BigInt(taken) }] : [];
  });
}

export function chosenSlice(sequence: Sequence, modifiers: Modifiers, choose: Choose): Entry<bigint>[] {
  const { duplicates, offset = 0n, limit } = modifiers;
  const copiesOf = ({ row }: Run): number => total(sequence.all.filter((other) => sameRow(other.row, row)));
  const isReduced = duplicates === "REDUCED";
  const runs = isReduced
    ? sequence.kept.map((run) => ({ ...run, weight: BigInt(1 + choose(copiesOf(run))) }))
    : sequence.kept;
  const [count, start] = [total(runs), Number(offset)];
  const end = Math.max(start, Math.min(count, limit === undefined ? count : start + Number(limit)));
  if (isReduced || sequence.hasRivalCopies()) return someOf(runs, end - start, choose);
  const ties = tiesIn(runs).map((tie) => ({ ...tie, size: total(tie.members) }));
  const sure: Run[] = [];
  const loose: Run[] = [];
  const sizeOfTies = (some: typeof ties): number => some.reduce((sum, { size }) => sum + size, 0);
  for (const [i, { head, members }] of ties.entries()) {
    const earliest = sizeOfTies(ties.slice(0, i).filter((other) => mustPrecede(other.head, head)));
    const latest = count - sizeOfTies(ties.slice(i + 1).filter((other) => mustPrecede(head, other.head)));
    if (start <= earliest && latest <= end) sure.push(...members);
    else if (earliest < end && start < latest) loose.push(...members);
  }
  return [...sure, ...someOf(loose, end - start - total(sure), choose)];
}
