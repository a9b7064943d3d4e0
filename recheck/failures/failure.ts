/** A failure certificate is right in itself, is the witness's, and is about its subject. */

import { truth } from "../model/evaluate.js";
import type { Failure, Outcome } from "../model/format.js";
import { isOfPaper } from "../model/paper.js";
import { demand } from "../model/tree.js";
import { checkCycle } from "./cycle.js";
import { checkRefutation } from "./refutation.js";
import type { Shape } from "./shapes.js";
import { OWN_SHAPES } from "./shapes.js";
import { checkWitness } from "./witness.js";

function recompute(certificate: Failure, ownEncoding: boolean): void {
  if (certificate.kind === "cycle") checkCycle(certificate.leadIn, certificate.cycle);
  if (certificate.kind === "refutation") checkRefutation(certificate.left, certificate.right, ownEncoding);
  if (certificate.kind === "truth-values") {
    const { values, mapping } = certificate;
    demand(
      values.length > 0 && values.every(([phi, value]) => truth(phi, mapping) === value),
      "a truth value is wrong",
    );
  }
}

/** `known` are the forms that its subject can have, if that is one of the paper. */
export function checkFailure(certificate: Failure, { verdict, witness }: Outcome, known: readonly Shape[]): Shape {
  const { claim, subject, kind } = certificate;
  const shapes = isOfPaper(claim) ? known : OWN_SHAPES;
  demand(shapes.length > 0, `recheck knows no way for ${claim}/${subject} to fail`);
  demand(witness !== undefined, "results.json has no witness for it");
  demand(
    (verdict === "diverges") === (kind === "cycle"),
    `a certificate of this kind does not show the verdict ${verdict}`,
  );
  recompute(
    certificate,
    shapes.some(({ ownEncoding }) => ownEncoding),
  );
  checkWitness(certificate, witness);
  const shape = shapes.find(({ fits }) => fits(certificate));
  demand(shape !== undefined, `it does not have the form that ${claim}/${subject} is about`);
  return shape;
}
