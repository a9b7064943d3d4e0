/** The shape of code-coverage.json, format 1: which lines and branches of src/ each claim's check runs. */
import * as S from "effect/Schema";

export const COVERAGE_FILE = "code-coverage.json";

/** Lines run, lines, branches taken, branches. */
const Figures = S.Tuple([S.Int, S.Int, S.Int, S.Int]);
export type Figures = typeof Figures.Type;

const ClaimCoverage = S.Struct({ total: Figures, files: S.Record(S.String, Figures) });
export type ClaimCoverage = typeof ClaimCoverage.Type;

export const CodeCoverage = S.Struct({ format: S.Literal(1), claims: S.Record(S.String, ClaimCoverage) });
export type CodeCoverage = typeof CodeCoverage.Type;

/** Line numbers of one file: its statements that ran or did not, and its branches that were taken or were not. */
export interface Lines {
  readonly run: readonly number[];
  readonly missed: readonly number[];
  readonly taken: readonly number[];
  readonly notTaken: readonly number[];
}

export function figuresOf(files: readonly Lines[]): Figures {
  const count = (...keys: (keyof Lines)[]): number => files.flatMap((file) => keys.flatMap((key) => file[key])).length;
  return [count("run"), count("run", "missed"), count("taken"), count("taken", "notTaken")];
}
