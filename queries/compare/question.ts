/** What a search looks for: a database on which two answers differ. */

import type { Bag, Difference } from "../../src/semantics/bag.js";
import { differences, withoutDuplicates } from "../../src/semantics/bag.js";
import { answersHaveSchema } from "../../src/semantics/language.js";
import { sameNames } from "../../src/syntax/names.js";
import { bagOfQuery } from "../evaluate/bag-of-query.js";
import { sizeOf } from "../evaluate/bags.js";
import type { Setting } from "../evaluate/setting.js";
import type { UserQuery } from "../model/user-query.js";

export interface Question {
  readonly left: UserQuery;
  /** Without it, the left answer is compared with itself without duplicates. */
  readonly right?: UserQuery;
  readonly asSets: boolean;
  /** Takes what `eval` gives for a result that bagcheck does not know. No proof or counterexample may rest on that. */
  readonly guesses?: boolean;
}

export const queriesOf = ({ left, right }: Question): UserQuery[] => (right ? [left, right] : [left]);

export interface Outcome<W> {
  /** Pairs of multiplicities. Where one pair is unequal, the answers differ whatever legal choices are made. */
  readonly pairs: readonly Pick<Difference<W>, "left" | "right">[];
  /** One where the W3C leaves an answer open, or it is unknown. */
  readonly open: W;
  /** The functions whose unknown results reached an answer. */
  readonly unknown: ReadonlySet<string>;
  /** Whether the answers differ somewhere as bagcheck chooses them. */
  readonly mayDiffer: boolean;
  readonly hasRows: boolean;
}

export function outcomeOf<W>(question: Question, setting: Setting<W>): Outcome<W> {
  const w = setting.ops.weights;
  const either = (a: W, b: W): W => w.atLeast(w.add(a, b), 1);
  let open = w.zero;
  // The outermost LIMIT chooses which rows there are, but not how many.
  let sizeOpen = w.zero;
  const unknown = new Set<string>();
  const onUnknown = (where: W, name: string): void => {
    if (!w.equal(where, w.zero)) unknown.add(name);
    [open, sizeOpen] = [either(open, where), either(sizeOpen, where)];
  };
  const answers = queriesOf(question).map((q) => {
    const top = q.language === "sparql" && q.pattern.kind === "select" ? q.pattern : undefined;
    const onChoice = (where: W, cause: object): void => {
      const keepsSize = cause === top && top.duplicates !== "REDUCED";
      open = either(open, where);
      if (!keepsSize) sizeOpen = either(sizeOpen, where);
    };
    return bagOfQuery(q, { ...setting, onChoice, ...(!question.guesses && { onUnknown }) });
  });
  const [first = { columns: [], entries: [] }, second = withoutDuplicates(w, first)] = answers;
  const [left = first, right = second] = question.asSets ? answers.map((bag) => withoutDuplicates(w, bag)) : [];
  const hasRows = answers.some(({ entries }) => entries.length > 0);
  if (answersHaveSchema(question.left.language) && !sameNames(left.columns, right.columns))
    return { pairs: [{ left: w.zero, right: w.one }], open, unknown, mayDiffer: true, hasRows };
  const masked = (mask: W, a: W, b: W): Outcome<W>["pairs"] =>
    [{ left: w.unless(a, mask), right: w.unless(b, mask) }].filter((pair) => !w.equal(pair.left, pair.right));
  const size = ({ entries }: Bag<W>): W => {
    const total = sizeOf(w, entries);
    return question.asSets ? w.atLeast(total, 1) : total;
  };
  const comparesSizes = question.right !== undefined && !w.equal(open, sizeOpen);
  const unequal = differences(w, left, right);
  const pairs = [
    ...unequal.flatMap((one) => masked(open, one.left, one.right)),
    ...(comparesSizes ? masked(sizeOpen, size(left), size(right)) : []),
  ];
  return { pairs, open, unknown, mayDiffer: unequal.length > 0, hasRows };
}
