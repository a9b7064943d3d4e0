import { html } from "../../check/report/parts/html.js";
import { LimitReached } from "../../engines/limit.js";
import type { Remark } from "../../queries/model/warn.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import type { Fault, Reply, Request } from "../messages.js";
import { faultOf, readTrial } from "./read-trial.js";
import type { Outcome } from "./tasks.js";
import { TASK } from "./tasks.js";

/** A warning names a pane where the commands name a file. */
function inWords(remark: string | InputError): string {
  if (typeof remark === "string") return remark;
  const { file, position, reason } = remark;
  return `${file} query${position ? `, line ${position.line}` : ""}: ${reason}`;
}

const without = (headline: string): Outcome => ({ headline, tone: "open", body: undefined });

function outcomeOf({ trial, onlyRead }: Request, faults: Fault[], warn: Remark): Outcome {
  try {
    const read = readTrial(trial, warn);
    faults.push(...read.faults);
    const [first, second = first] = read.inputs;
    if (onlyRead || faults.length > 0 || !first || !second) return without("Not run: see the message under the text.");
    return TASK[trial.task](trial, first, second, warn);
  } catch (thrown) {
    if (thrown instanceof LimitReached) return without(`Incomplete: ${thrown.message}.`);
    if (!(thrown instanceof InputError))
      return without(
        `Incomplete: an internal error stopped the run: ${thrown instanceof Error ? thrown.message : thrown}`,
      );
    if (thrown.position) faults.push(faultOf(thrown, "first"));
    return without(`Not run: ${thrown.reason}.`);
  }
}

/** It never throws. */
export function respond(request: Request): Reply {
  const faults: Fault[] = [];
  const warnings = new Set<string>();
  const { headline, tone, body } = outcomeOf(request, faults, (warning) => warnings.add(inWords(warning)));
  const markup = html`<h2 class="${tone}">${headline}</h2>
${[...warnings].map((warning) => html`<p class="fault open">${warning}</p>`)}${body}`;
  return { headline, markup: markup.source, faults };
}
