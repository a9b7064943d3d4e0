/** The ways in which a failure certificate can be tied to its subject. subjects.ts says which applies where. */
import type { Language } from "../model/encodings.js";
import type { Equation } from "../model/equations.js";
import { error } from "../model/equations.js";
import type { Failure } from "../model/format.js";
import { IS_QUERY } from "../model/forms.js";
import { printCondition, showPattern } from "../model/print.js";
import type { Tree } from "../model/tree.js";
import { list, same } from "../model/tree.js";

export interface Shape {
  /** `partly`: the verdict also rests on something that is only recorded. */
  readonly status: "accepted" | "partly";
  readonly established: string;
  readonly fits: (certificate: Failure) => boolean;
  /** The second database is taken as it stands: the finding is that g is misprinted. */
  readonly ownEncoding?: boolean;
}

/** What the two queries and the input must look like. A side without a query is the empty list. */
export type Feature = (left: Tree, right: Tree, input: string) => boolean;

const between =
  (from: Language, to: Language, queries: number, feature: Feature): Shape["fits"] =>
  (certificate) => {
    if (certificate.kind !== "refutation") return false;
    const { left, right, input = "" } = certificate;
    const hasQueries = same([left.query !== undefined, right.query !== undefined], [queries > 0, queries > 1]);
    const hasLanguages = left.language === from && right.language === to;
    return hasLanguages && hasQueries && feature(left.query ?? [], right.query ?? [], input);
  };

/** recheck builds the second query from the first. */
export const equation = (number: number, connective: string, rewritten: Equation, on: "bags" | "sets"): Shape => ({
  status: "accepted",
  established: `The two sides of equation (${number}) differ as ${on} on a database.`,
  fits: between("sparql", "sparql", 2, (left, right, input) => {
    const described = (query: Tree): Tree => (on === "sets" ? ["distinct", query] : query);
    const [operator, phi = [], p = []] = list(on === "sets" ? list(left)[1] : left);
    if (operator !== "FILTER" || list(phi)[0] !== connective) return false;
    const parts = list(phi).slice(1);
    const [a = "", b = ""] = parts;
    return (
      same([left, right], [["FILTER", phi, p], rewritten(p, a, b, error)].map(described)) &&
      input === [showPattern(p), ...parts.map(printCondition)].join("\n")
    );
  }),
});

/** Both queries are evaluated, but recheck does not build the second. */
export const recordedQuery = (what: string, from: Language, to: Language, feature: Feature): Shape => ({
  status: "partly",
  established: `Two queries differ on a database; that the second is ${what} is only recorded.`,
  fits: between(from, to, 2, feature),
});

/** The same, where neither side may be a description of an answer. */
export const recordedTranslation = (what: string, from: Language, to: Language, feature: Feature): Shape =>
  recordedQuery(
    what,
    from,
    to,
    (left, right, input) => IS_QUERY[from](left) && IS_QUERY[to](right) && feature(left, right, input),
  );

/** The second side is a formula or procedure that recheck has no evaluator for. */
export const recordedAnswer = (what: string, from: Language, to: Language, feature: Feature): Shape => ({
  status: "partly",
  established: `A query's answer differs from another; that ${what} gives the other is only recorded.`,
  fits: between(from, to, 1, feature),
});

export const recordedAnswers = (from: Language, to: Language, feature: Feature): Shape => ({
  status: "partly",
  established: "Two answers differ; both are only recorded.",
  fits: between(from, to, 0, feature),
});

export const record = (input = /^/): Shape => ({
  status: "partly",
  established: "The evidence is the witness's; it is only recorded.",
  fits: (certificate) => certificate.kind === "record" && input.test(certificate.input ?? ""),
});

export const CYCLE: Shape = {
  status: "accepted",
  established: "Rewriting the witness's condition by (1), (5) and (6) never ends.",
  fits: ({ kind }) => kind === "cycle",
};

/** The proof of Claim 2 takes Error(φ₁) `dual` Error(φ₂) for Error(φ₁ `connective` φ₂). */
export const errorInProof = (connective: string, dual: string): Shape => ({
  status: "accepted",
  established: `Under one mapping, Error(φ₁) ${dual} Error(φ₂) misjudges whether φ₁ ${connective} φ₂ is an error.`,
  fits: (certificate) => {
    if (certificate.kind !== "truth-values" || certificate.values.length !== 2) return false;
    const [phi = [], detector] = certificate.values.map(([condition]) => condition);
    const [value, detected] = certificate.values.map(([, truth]) => truth);
    const [operator, ...parts] = list(phi);
    return (
      operator === connective &&
      same(detector, [dual, ...parts.map(error)]) &&
      certificate.input === parts.map(printCondition).join("\n") &&
      (value === "error") !== (detected === "true")
    );
  },
});

/** recheck does not know what a user's own claim says. */
export const OWN_SHAPES: readonly Shape[] = [
  {
    status: "accepted",
    established: "Two queries differ on a database; this is no claim of the paper, and nothing ties them to it.",
    fits: (c) => c.kind === "refutation" && c.left.query !== undefined && c.right.query !== undefined,
  },
  CYCLE,
  {
    status: "partly",
    established: "The evidence is the witness's; this is no claim of the paper, and that it fails is only recorded.",
    fits: () => true,
  },
];
