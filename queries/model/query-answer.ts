import type { Answer, AnswerRow } from "../../src/semantics/text/answer.js";

/** Each distinct row stands once. Under ORDER BY, the rows are in the order of their first copies. */
export interface QueryAnswer extends Answer {
  /** The answer to ASK. It is true if there is a row, which then is empty. */
  readonly boolean?: boolean;
  /** Only if ORDER BY puts other rows between the copies of one: the runs of equal rows, by their index in `rows`. */
  readonly sequence?: readonly { readonly row: number; readonly count: string }[];
}

/** The rows as they are printed. */
export const runsOf = ({ rows, sequence }: QueryAnswer): readonly AnswerRow[] =>
  sequence?.map(({ row, count }) => ({ bindings: rows[row]?.bindings ?? {}, count })) ?? rows;
