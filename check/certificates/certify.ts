/** Gives each verdict that needs one its certificate, as a file under certificates/<claim id>/. */

import type { Comparison } from "../../engines/world.js";
import { worldAt } from "../../engines/world.js";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import { needsRepair } from "../../src/lemmas/stating/claim.js";
import type { Law } from "../../src/lemmas/stating/law.js";
import type { Bag } from "../../src/semantics/bag.js";
import { AS_PRINTED, REPAIRED } from "../../src/simulations/reading.js";
import type { Databases } from "../../src/syntax/enumerate/databases.js";
import { members } from "../../src/syntax/enumerate/space.js";
import type { Files } from "../results/files.js";
import type { ClaimResult, Outcome, Results, Witness } from "../results/schema.js";
import { rowTexts } from "./counterexample.js";

/** One line for each field, and for each element of a list of objects: small, and readable in a diff. */
function layout(value: unknown, depth = 0): string {
  const pad = " ".repeat(depth);
  if (Array.isArray(value)) {
    if (!value.some((item) => typeof item === "object" && item !== null && !Array.isArray(item)))
      return JSON.stringify(value);
    const items = value.map((item: object) => ("steps" in item ? layout(item, depth + 1) : JSON.stringify(item)));
    return `[\n${pad} ${items.join(`,\n${pad} `)}\n${pad}]`;
  }
  if (typeof value !== "object" || value === null || depth > 2) return JSON.stringify(value);
  const fields = Object.entries(value).map(
    ([key, field]) => `${pad} ${JSON.stringify(key)}: ${layout(field, depth + 1)}`,
  );
  return `{\n${fields.join(",\n")}\n${pad}}`;
}

const total = ({ entries }: Bag<bigint>): string => String(entries.reduce((sum, { weight }) => sum + weight, 0n));

/** For each combination of values: how many copies each side keeps of one mapping that has them. */
const tableOf = (statement: Comparison, space: Databases): string[][] =>
  space.facts.map(({ row }, i) => {
    const { left, right } = worldAt(
      space,
      space.facts.map((_, k) => Number(k === i)),
    ).answers(statement);
    return [...rowTexts(row), total(left), total(right)];
  });

function partOf(claim: Claim, law: Law): object {
  const bounds = law.tiers.quick[0]?.bounds ?? {};
  const space = law.databases(bounds);
  const instances = law.instances(needsRepair(claim) ? REPAIRED : AS_PRINTED, bounds).flatMap(members);
  const steps = instances.map((instance) => {
    const step = instance.statement();
    if (step.kind !== "same-answers" || space === undefined)
      throw new TypeError(`a step of ${claim.id} compares no answers`);
    return {
      left: step.left.tree?.(),
      right: step.right.tree?.(),
      table: tableOf(step, space),
    };
  });
  return { law: law.name, bounds, steps };
}

export interface Certified {
  readonly results: Results;
  readonly certificates: Files;
}

/** In the results that come back, `certificate` is a path; in the given ones a witness has the text itself there. */
export function certify(claims: readonly Claim[], results: Results): Certified {
  const certificates = new Map<string, string>();
  // recheck knows only the paper's semantics.
  if (results.semantics !== undefined) return { results: withoutCertificates(results), certificates };
  const certified = (result: ClaimResult): ClaimResult => {
    const file = (name: string, body: object): string => {
      const path = `certificates/${result.id}/${name}.json`;
      certificates.set(path, `${layout({ format: 1, claim: result.id, subject: name, ...body })}\n`);
      return path;
    };
    const detached = <T extends { readonly witness?: Witness }>(name: string, owner: T): T => {
      if (owner.witness?.certificate === undefined) return owner;
      const { input, certificate } = owner.witness;
      return {
        ...owner,
        witness: { ...owner.witness, certificate: file(name, { input, ...JSON.parse(certificate) }) },
      };
    };
    const maybe = (key: "repaired" | "argument", name: string, outcome: Outcome | undefined): object =>
      outcome ? { [key]: detached(name, outcome) } : {};
    const claim = claims.find(({ id }) => id === result.id);
    const induction = result.strength !== "bounded" && claim?.induction;
    const proof = claim &&
      induction && {
        kind: "induction",
        hypothesis: induction.hypothesis,
        parts: induction.laws.map((law) => partOf(claim, law)),
      };
    return {
      ...result,
      ...(proof && { certificate: file("induction", proof) }),
      printed: detached("printed", result.printed),
      ...maybe("repaired", "repaired", result.repaired),
      findings: result.findings.map((finding) => ({
        ...detached(finding.id, finding),
        ...maybe("repaired", `${finding.id}.repaired`, finding.repaired),
        ...maybe("argument", `${finding.id}.argument`, finding.argument),
      })),
    };
  };
  return { results: { ...results, claims: results.claims.map(certified) }, certificates };
}

/** For results that are not published, and so have no files to point to. */
export const withoutCertificates = <T>(results: T): T =>
  JSON.parse(JSON.stringify(results, (key, value: unknown) => (key === "certificate" ? undefined : value)));
