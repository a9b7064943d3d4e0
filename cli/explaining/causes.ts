/** Why, and what to do next. */
import type { Cause } from "../../check/guard/causes.js";
import type { Explanation } from "../../check/guard/explain.js";
import { grouped, listText } from "../../src/syntax/text/numbers.js";
import { flat, indented, shortened, wrapped } from "./lines.js";

const EXAMPLE_WIDTH = 230;
const MOST_FAULTS_OF_THE_RECORD = 4;

const labelled = (label: string, text: string): string[] =>
  wrapped(`${label.padEnd(7)} ${shortened(flat(text), EXAMPLE_WIDTH)}`, " ".repeat(8));

function linesOf(cause: Cause): string[] {
  switch (cause.kind) {
    case "function": {
      const { name, what, code, cases, of, input, before, now, alsoDiffering } = cause;
      const others = alsoDiffering.length > 0 ? ` So do those that build on it: ${alsoDiffering.join(", ")}.` : "";
      return [
        ...wrapped(
          `A change to ${what} (${code}): ${name} differs from Coq's on ${grouped(cases)} of ${grouped(of)} cases.${others}`,
        ),
        ...indented([
          ...labelled("input:", input),
          ...labelled("before:", before ?? "not recorded for so large an input; npm run prove prints Coq's result"),
          ...labelled("now:", now),
        ]),
      ];
    }
    case "constructor":
      return wrapped(
        `The syntax has ${cause.name}, and no case that was compared with Coq has it. So the proofs do not cover ${listText(cause.functions)}.`,
      );
    case "unseen":
      return wrapped(
        `Coq proves ${listText(cause.claims)}, and yet the search has a witness. So either the check has changed, or a function has on inputs that the replay lacks: look at ${cause.functions.join(", ")}. No proof about these counts any more.`,
      );
    case "large case":
      return wrapped(
        `The evaluator no longer gives the known answer of the large case "${cause.name}": ${flat(cause.now)}.`,
      );
    case "printing":
      return [
        "A change to how an answer is written out: answerOf, in src/semantics/text/answer.ts, gets this one wrong.",
        ...indented([...labelled("before:", cause.before), ...labelled("now:", cause.now)]),
      ];
    case "record":
      return wrapped(`In the tie to Coq, ${cause.reason}.`);
    case "semantics":
      return wrapped(`In this semantics ${flat(cause.change)}.`);
  }
}

export function causeLines(causes: readonly Cause[]): string[] {
  const ofTheRecord = causes.filter(({ kind }) => kind === "record");
  const leftOut = ofTheRecord.slice(MOST_FAULTS_OF_THE_RECORD);
  return [
    ...causes.filter((cause) => !leftOut.includes(cause)).flatMap(linesOf),
    ...(leftOut.length > 0 ? [`… and ${leftOut.length} more of these; --json has them all.`] : []),
  ];
}

function forCoq(causes: readonly Cause[]): string | false {
  const files = [...new Set(causes.flatMap((cause) => (cause.kind === "function" ? [cause.coq] : [])))];
  if (causes.some(({ kind }) => kind === "constructor"))
    return "Add the constructor to proofs/ and to the cases in check/proofs/cases/, extend the proofs, and run npm run prove.";
  if (files.length === 0 && causes.some(({ kind }) => kind === "unseen"))
    return "Run npm run prove, which compares many more cases with Coq. Make the same change in proofs/, and mend the proofs.";
  if (files.length > 0) return `Make the same change in ${listText(files)}, mend the proofs, and run npm run prove.`;
  return (
    causes.some(({ kind }) => kind === "record") &&
    "See that check/proofs/ lists each theorem's functions, and run npm run prove. It needs Coq, and renews the record."
  );
}

/** The steps that keep a change to the code. */
export function stepsToKeep({ broken, newlyTrue, undecided, findings, causes }: Explanation): string[] {
  const lowest = broken.filter(({ restsOn }) => restsOn.length === 0);
  const ofSubstance = lowest.filter(({ fails }) => fails === "statement" || fails === "translation");
  const roots = (ofSubstance.length > 0 ? ofSubstance : lowest).map(({ claim }) => claim);
  const steps = [
    roots.length > 0 && `Mend or restate what is broken, starting with ${listText(roots)}.`,
    undecided.length > 0 &&
      "Make the search reach what it misses; see src/syntax/enumerate/ and src/lemmas/stating/tiers.ts.",
    newlyTrue.length + findings.length > 0 && "Update what the claims and the errata expect, in src/lemmas/.",
    causes.some(({ kind }) => kind === "large case") && "Update the known answers in check/claims/large/.",
    causes.some(
      (cause) => cause.kind === "constructor" || (cause.kind === "function" && cause.code.startsWith("src/semantics/")),
    ) && "Change the evaluators in recheck/model/ too; they share no code with src/.",
    causes.some(({ kind }) => kind === "printing") && "Make the same change in check/guard/printed-answers.ts.",
    forCoq(causes),
    "Run npm run what-if and npm run verify, and commit reports/.",
  ];
  return steps.filter((step) => step !== false).flatMap((step, i) => wrapped(`${i + 1}. ${step}`, "   "));
}
