/** A witness as the files that `eval` reads. */

import { QUERY_NOTATION } from "../../../src/semantics/text/data-files.js";
import type { Files } from "../../results/files.js";
import type { ClaimResult, Witness } from "../../results/schema.js";
import { witnessesOf } from "../../results/select.js";

export interface SavedSide {
  readonly query: string;
  /** A file, or for the algebra a folder. */
  readonly data: string | undefined;
  readonly files: Files;
}

export function savedSides(witness: Witness, folder: string): SavedSide[] {
  return (["left", "right"] as const).flatMap((name) => {
    const side = witness[name];
    if (side === undefined || !side.runnable) return [];
    const query = `${folder}/${name}/query.${QUERY_NOTATION[side.language]}`;
    const data = (side.files ?? []).map((file) => [`${folder}/${name}/${file.name}`, file.text] as const);
    const location = side.language === "mra" && data.length > 0 ? `${folder}/${name}` : data[0]?.[0];
    return [{ query, data: location, files: new Map([[query, `${side.query}\n`], ...data]) }];
  });
}

export const witnessFolder = (claim: string, subject: string): string => `witnesses/${claim}/${subject}`;

export const witnessFiles = (result: ClaimResult): (readonly [string, string])[] =>
  witnessesOf(result).flatMap(([subject, witness]) =>
    savedSides(witness, witnessFolder(result.id, subject)).flatMap(({ files }) => [...files]),
  );
