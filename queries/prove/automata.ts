/** Whether two paths spell the same words. A letter is a predicate, and the direction in which it is taken. */

import type { Constant } from "../../src/syntax/constant.js";
import type { Path } from "../model/algebra.js";

/** Without an IRI, it stands for every predicate that neither path names. */
interface Letter {
  readonly iri: Constant | undefined;
  readonly isBackwards: boolean;
}

/** A move that reads no letter is free. */
interface State {
  readonly id: number;
  readonly moves: { readonly to: State; readonly reads?: (letter: Letter) => boolean }[];
}

export function irisIn(path: Path): Constant[] {
  if (path.kind === "link") return [path.iri];
  if (path.kind === "negated") return [...path.iris];
  return "parts" in path ? path.parts.flatMap(irisIn) : irisIn(path.operand);
}

/** Thompson's construction: a state from which the words of the path lead to `to`. */
function startOf(path: Path, to: State, isBackwards: boolean, state: (...next: State[]) => State): State {
  const inner = (part: Path, next: State): State => startOf(part, next, isBackwards, state);
  switch (path.kind) {
    case "link":
    case "negated": {
      const fits = ({ iri }: Letter): boolean => irisIn(path).some((one) => one === iri) === (path.kind === "link");
      const start = state();
      start.moves.push({ to, reads: (letter) => letter.isBackwards === isBackwards && fits(letter) });
      return start;
    }
    case "inverse":
      return startOf(path.operand, to, !isBackwards, state);
    case "alternative":
      return state(...path.parts.map((part) => inner(part, to)));
    case "sequence":
      return (isBackwards ? path.parts : path.parts.toReversed()).reduce((next, part) => inner(part, next), to);
    case "?":
      return state(to, inner(path.operand, to));
    default: {
      const loop = state(to);
      const body = inner(path.operand, loop);
      loop.moves.push({ to: body });
      return path.kind === "*" ? loop : body;
    }
  }
}

function withFreeMoves(states: readonly State[]): Set<State> {
  const reached = new Set(states);
  for (const { moves } of reached) for (const { to, reads } of moves) if (!reads) reached.add(to);
  return reached;
}

/** Runs both automata at once, on every word, until no new set of states turns up. */
export function haveSameWords(a: Path, b: Path, spend: (steps: number) => void): boolean {
  let count = 0;
  const state = (...next: State[]): State => ({ id: count++, moves: next.map((to) => ({ to })) });
  const [endOfA, endOfB] = [state(), state()];
  const letters = [...new Set([...irisIn(a), ...irisIn(b)]), undefined].flatMap((iri) =>
    [false, true].map((isBackwards) => ({ iri, isBackwards })),
  );
  const met = new Map<string, Set<State>>();
  const meet = (states: readonly State[]): void => {
    const reached = withFreeMoves(states);
    spend(reached.size);
    const key = String([...reached].map(({ id }) => id).sort());
    if (!met.has(key)) met.set(key, reached);
  };
  meet([startOf(a, endOfA, false, state), startOf(b, endOfB, false, state)]);
  for (const states of met.values()) {
    if (states.has(endOfA) !== states.has(endOfB)) return false;
    const moves = [...states].flatMap((one) => one.moves);
    for (const letter of letters) meet(moves.flatMap(({ to, reads }) => (reads?.(letter) ? [to] : [])));
  }
  return true;
}
