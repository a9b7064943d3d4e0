/** A certificate is about the very witness that results.json shows. */
import type { Failure, ShownSide, Side, Witness } from "../model/format.js";
import { isCondition, isSide } from "../model/forms.js";
import { isBareName, printCondition, printQuery, rdfTerm, showDatabase } from "../model/print.js";
import type { Tree } from "../model/tree.js";
import { demand, same } from "../model/tree.js";

/** results.json cuts a query off after this many characters. */
const LONGEST_QUERY = 20_000;

const sameMembers = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  same(a.map((item) => JSON.stringify(item)).sort(), b.map((item) => JSON.stringify(item)).sort());

function isShownAnswer({ language, answer }: Side, shown: NonNullable<ShownSide["answer"]>): boolean {
  const inFull = (cell: string): string =>
    language === "sparql" && isBareName(cell) ? `<http://example.org/${cell}>` : cell;
  const stated = answer.rows.map((row) => {
    const bindings = answer.columns.flatMap((x, i) => (typeof row[i] === "string" ? [[x, inFull(row[i])]] : []));
    return [bindings.sort(), row.at(-1)];
  });
  const rows = shown.rows.map(({ bindings, count }) => [Object.entries(bindings).sort(), count]);
  return sameMembers(answer.columns, shown.variables) && sameMembers(stated, rows);
}

function checkSide(side: Side, shown: ShownSide | undefined, which: string): void {
  const { language, query, text } = side;
  if (query !== undefined) {
    demand(isSide(language, query), `the ${which} query is not in the language ${language}`);
    demand(printQuery(language, query) === text, `the ${which} query is not what its text says`);
  }
  if (shown === undefined) return;
  const cut = text.length <= LONGEST_QUERY ? text : `${text.slice(0, LONGEST_QUERY)} …`;
  const other = (part: string): string => `the ${which} ${part} is not that of the witness in results.json`;
  demand(shown.language === language && shown.query === cut, other("query"));
  demand(shown.database === undefined || sameMembers(shown.database, showDatabase(side)), other("database"));
  demand(shown.answer === undefined || isShownAnswer(side, shown.answer), other("answer"));
}

function printed(phi: Tree): string {
  demand(isCondition(phi), "a condition is not well-formed");
  return printCondition(phi);
}

function checkEvidence(evidence: Readonly<Record<string, string>>, witness: Witness): void {
  demand(
    sameMembers(Object.entries(evidence), Object.entries(witness.evidence ?? evidence)),
    "its evidence is not that of the witness in results.json",
  );
}

export function checkWitness(certificate: Failure, witness: Witness): void {
  demand(certificate.input === witness.input, "it is about another input than the witness in results.json");
  if (certificate.kind === "refutation") {
    checkSide(certificate.left, witness.left, "first");
    checkSide(certificate.right, witness.right, "second");
  } else if (certificate.kind === "cycle") {
    const leadIn = certificate.leadIn.map(printed);
    const cycle = certificate.cycle.map(printed);
    const start = leadIn[0] ?? cycle[0];
    demand(
      witness.input === start || witness.input.includes(` FILTER (${start}))`),
      "the cycle does not start from a condition of the witness",
    );
    demand(
      same(witness.leadIn ?? leadIn, leadIn) && same(witness.cycle ?? cycle, cycle),
      "the cycle is not that of the witness in results.json",
    );
  } else if (certificate.kind === "truth-values") {
    const bindings = Object.entries(certificate.mapping).map(([x, term]) => `${x} ↦ ${rdfTerm(term)}`);
    const values = certificate.values.map(([phi, value]): [string, string] => [`μ(${printed(phi)})`, value]);
    checkEvidence({ μ: `{${bindings.join(", ")}}`, ...Object.fromEntries(values) }, witness);
  } else {
    checkEvidence(certificate.evidence, witness);
  }
}
