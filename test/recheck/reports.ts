/** The committed and the released reports, and ways to recheck an edited copy of one claim. */

import { join } from "node:path";
import { recheck } from "../../recheck/recheck.js";
import { storedBy } from "../release/promise.js";
import { contents, ROOT } from "../support/cli.js";

function reports(read) {
  const { claims } = JSON.parse(read("results.json"));
  const claim = (id) => structuredClone(claims.find((one) => one.id === id));
  const certificate = (name) => JSON.parse(read(`certificates/${name}.json`));

  /** Rechecks a certificate under this name, in a claim that has nothing else. */
  function decide(name, forged, outcome, solver) {
    const [id, subject] = name.split("/");
    const alone = { id, strength: "bounded", printed: { verdict: "holds" }, findings: [] };
    if (subject === "induction") alone.certificate = `certificates/${name}.json`;
    else if (subject === "printed") alone.printed = outcome;
    else alone.findings = [{ ...outcome, id: subject }];
    return recheck([alone], () => JSON.stringify(forged), solver)[0];
  }

  function outcome(name) {
    const [id, subject] = name.split("/");
    return claim(id).findings.find((finding) => finding.id === subject) ?? claim(id).printed;
  }

  /** `change` edits the certificate and its witness, or returns another certificate. */
  function tampered(name, change, solver) {
    const original = certificate(name);
    const shown = outcome(name);
    return decide(name, change(original, shown.witness) ?? original, shown, solver);
  }

  /** The certificate and its witness, both moved to another subject. */
  function relabelled(from, to) {
    const [id, subject] = to.split("/");
    return decide(to, { ...certificate(from), claim: id, subject }, outcome(from));
  }

  return { read, claims, claim, certificate, tampered, relabelled };
}

export const files = contents(join(ROOT, "reports"));
const stored = storedBy("c4bc4d0");

export const committed = reports((path) => files[path]);
export const released = reports((path) => stored[`reports/${path}`]);

export const failures = Object.keys(files).flatMap(
  (path) => /^certificates\/(.*(?<!\/induction))\.json$/.exec(path)?.[1] ?? [],
);
