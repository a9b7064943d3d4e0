/** Drops facts, first in blocks and then one by one, until none can go. It yields each smaller set that still passes. */
export function* shrinking<T>(start: readonly T[], passes: (facts: readonly T[]) => boolean): Generator<readonly T[]> {
  let facts = start;
  for (let block = Math.ceil(facts.length / 2); block > 0; ) {
    const before = facts.length;
    for (let end = facts.length; end > 0; end -= block) {
      const fewer = [...facts.slice(0, Math.max(0, end - block)), ...facts.slice(end)];
      if (!passes(fewer)) continue;
      facts = fewer;
      yield facts;
    }
    if (block > 1 || facts.length === before) block = Math.floor(block / 2);
  }
}
