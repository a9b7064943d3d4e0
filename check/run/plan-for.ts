import { InputError } from "../../src/syntax/text/input-error.js";
import { catalogue } from "../claims/catalogue.js";
import { type Plan, planOf, type Request } from "./plan.js";

/** The plan for a user's request about the paper's claims. */
export function planFor(request: Request): Plan {
  const unknown = request.claims.filter((id) => !catalogue.some((claim) => claim.id === id));
  if (unknown.length > 0) throw new InputError(`no claim is called ${unknown.join(", ")}; bagcheck list shows the ids`);
  try {
    return planOf(catalogue, request);
  } catch (thrown) {
    throw thrown instanceof RangeError ? new InputError(`these bounds cannot be used: ${thrown.message}`) : thrown;
  }
}
