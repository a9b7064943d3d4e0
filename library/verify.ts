import * as Effect from "effect/Effect";
import { certify } from "../check/certificates/certify.js";
import { catalogue } from "../check/claims/catalogue.js";
import { causesOf } from "../check/guard/causes.js";
import { type Explanation, explain } from "../check/guard/explain.js";
import type { Results } from "../check/results/schema.js";
import { decideAll } from "../check/run/decide.js";
import { planFor } from "../check/run/plan-for.js";
import { publish } from "../cli/files/publish.js";
import { storedUnder } from "../cli/files/report-folder.js";
import { type OwnSemantics, semanticsOf } from "../engines/own-semantics.js";
import { PAPER_SEMANTICS } from "../src/semantics/semantics.js";
import { InputError } from "../src/syntax/text/input-error.js";
import type { CheckOptions } from "./check.js";

export interface VerifyOptions extends CheckOptions {
  /** The name of a built-in semantics, or one's own. */
  readonly semantics: string | OwnSemantics;
  /** The ids of the paper's claims to check; by default all. */
  readonly claims?: readonly string[];
}

/** `verify --semantics`, in this thread. It gives what that prints with `--json`. */
export async function verify({
  semantics: given,
  claims = [],
  profile = "default",
  out,
}: VerifyOptions): Promise<Results & { readonly explanation: Explanation }> {
  const semantics = semanticsOf(given);
  if (semantics === PAPER_SEMANTICS)
    throw new InputError("this function is for another semantics; the command bagcheck verify checks the paper's own");
  const plan = planFor({ claims, profile, bounds: {}, symmetry: true, semantics });
  if (out !== undefined) await Effect.runPromise(storedUnder(out, semantics.name));
  const certified = certify(catalogue, decideAll(plan));
  const { results } = certified;
  if (out !== undefined) await Effect.runPromise(publish(catalogue, certified, out, { force: true }));
  return { ...results, explanation: explain(results, causesOf(results)) };
}
