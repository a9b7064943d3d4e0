/**
 * A text that is the same for forms which differ only in the order of their parts and the names of their bound
 * variables. As in QCan, the variables are told apart by refining colours. The colours only choose their numbers: the
 * text spells out the whole form, so equal texts mean equal forms whatever the hashes do.
 */

import { hashText, mix } from "../../src/syntax/hash.js";
import { byText } from "../../src/syntax/names.js";
import type { Form } from "./form.js";
import { isOrdered } from "./form.js";

interface Slot {
  colour: number;
  next: number;
  number: number;
}

/** A form with nothing shared, and a slot for each place that binds a variable. */
interface Tree {
  readonly name: string;
  readonly nameHash: number;
  readonly isOrdered: boolean;
  readonly parts: readonly Tree[];
  readonly binds: readonly Slot[];
  readonly slot: Slot | undefined;
  hash: number;
}

function treeOf(f: Form, scope: Map<Form, Slot | undefined>, slots: Slot[]): Tree {
  const slot = scope.get(f);
  const shadowed = f.binds.map((x) => scope.get(x));
  const binds = f.binds.map((x) => {
    const made = { colour: 0, next: 0, number: 0 };
    scope.set(x, made);
    slots.push(made);
    return made;
  });
  const parts = f.parts.map((part) => treeOf(part, scope, slots));
  for (const [i, x] of f.binds.entries()) scope.set(x, shadowed[i]);
  const name = slot ? "" : f.kind + JSON.stringify(f.label);
  return { name, nameHash: hashText(name), isOrdered: isOrdered(f), parts, binds, slot, hash: 0 };
}

function hashUp(tree: Tree): number {
  let hash = tree.slot?.colour ?? 0;
  for (const part of tree.parts) hash = tree.isOrdered ? mix(hash, hashUp(part)) : (hash + mix(1, hashUp(part))) | 0;
  tree.hash = mix(tree.nameHash, hash);
  return tree.hash;
}

/** Adds to each variable the hashes of the places where it stands. */
function hashDown(tree: Tree, above: number): void {
  const here = mix(above, tree.hash);
  if (tree.slot) tree.slot.next = (tree.slot.next + here) | 0;
  for (const slot of tree.binds) slot.next = (slot.next + mix(here, 1)) | 0;
  for (const [i, part] of tree.parts.entries()) hashDown(part, tree.isOrdered ? mix(here, i + 2) : here);
}

function refine(tree: Tree, slots: readonly Slot[], interrupt: () => void): void {
  const countColours = (): number => new Set(slots.map(({ colour }) => colour)).size;
  for (let before = 0; countColours() > before && countColours() < slots.length; ) {
    interrupt();
    before = countColours();
    hashUp(tree);
    hashDown(tree, 0);
    for (const slot of slots) Object.assign(slot, { colour: mix(slot.colour, slot.next), next: 0 });
  }
}

function textOf({ name, slot, parts, binds, isOrdered: keepsOrder }: Tree): string {
  if (slot) return `#${slot.number}`;
  const texts = parts.map(textOf);
  const bound = binds.map(({ number }) => number).sort((a, b) => a - b);
  return `${name}[${bound}](${keepsOrder ? texts : texts.sort(byText)})`;
}

/** The tree of the form, with its bound variables numbered. */
function numbered(f: Form, interrupt: () => void): Tree {
  const slots: Slot[] = [];
  const tree = treeOf(f, new Map(), slots);
  // Variables that the colours cannot tell apart are mostly symmetric, so any one of them may go first.
  for (let round = 0; round < slots.length; round++) {
    refine(tree, slots, interrupt);
    slots.sort((a, b) => a.colour - b.colour);
    const tied = slots.find((slot, i) => slot.colour === slots[i + 1]?.colour);
    if (tied === undefined) break;
    tied.colour = mix(tied.colour, round + 1);
  }
  for (const [i, slot] of slots.entries()) slot.number = i;
  return tree;
}

const known = new WeakMap<Form, string>();

export function canonical(f: Form, interrupt: () => void = () => {}): string {
  const text = known.get(f) ?? textOf(numbered(f, interrupt));
  known.set(f, text);
  return text;
}

/** The variables that it binds, in an order in which those of two alike forms correspond. */
export function bindsInOrder(f: Form): Form[] {
  const { binds: slots } = numbered(f, () => {});
  const numberOf = (x: Form): number => slots[f.binds.indexOf(x)]?.number ?? 0;
  return f.binds.toSorted((x, y) => numberOf(x) - numberOf(y));
}

export const alike = (a: Form, b: Form): boolean => a === b || (a.kind === b.kind && canonical(a) === canonical(b));
