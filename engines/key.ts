import type { Argument } from "../src/syntax/constant.js";
import type { Condition } from "../src/syntax/formula.js";

/** A node in a trie of parameter lists: equal lists lead to the same node. */
export class Key<V> {
  value: V | undefined;
  private next: Map<Argument | number, Key<V>> | undefined;

  step(part: Argument | number): Key<V> {
    this.next ??= new Map();
    let key = this.next.get(part);
    if (key === undefined) {
      key = new Key();
      this.next.set(part, key);
    }
    return key;
  }

  steps(parts: readonly Argument[]): Key<V> {
    let key: Key<V> = this;
    for (const part of parts) key = key.step(part);
    return key;
  }

  condition(phi: Condition): Key<V> {
    const key = this.step(KINDS[phi.kind]);
    if (phi.kind === "equal") return key.step(phi.left).step(phi.right);
    if (phi.kind === "bound") return key.step(phi.variable);
    if (phi.kind === "false") return key;
    return phi.kind === "not" ? key.condition(phi.operand) : key.condition(phi.left).condition(phi.right);
  }
}

const KINDS = { equal: 0, bound: 1, false: 2, not: 3, and: 4, or: 5 } as const;
