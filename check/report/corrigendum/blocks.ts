/** What the corrigendum is made of. Both of its forms are written from one list of these. */
import type { Formulas } from "../../../src/lemmas/errata/model/notation.js";

export type Block =
  | { readonly kind: "section" | "subsection"; readonly id: string; readonly title: string }
  /** `$…$` holds TeX. */
  | { readonly kind: "paragraph"; readonly text: string }
  | { readonly kind: "formulas"; readonly lines: Formulas }
  | { readonly kind: "correction"; readonly printed: Formulas; readonly corrected: Formulas }
  | { readonly kind: "witness"; readonly lines: readonly string[]; readonly provenance: string }
  | { readonly kind: "code"; readonly paths: readonly string[] };

export const section = (id: string, title: string): Block => ({ kind: "section", id, title });

export const subsection = (id: string, title: string): Block => ({ kind: "subsection", id, title });

export const code = (...paths: string[]): Block => ({ kind: "code", paths: paths.map((path) => `src/${path}`) });

/** Templates in which a backslash is a backslash. */
export const paragraph = (parts: TemplateStringsArray): Block => ({ kind: "paragraph", text: String.raw(parts) });

export function formulas(parts: TemplateStringsArray): Block {
  const lines = String.raw(parts).trim().split(/\n\s*/);
  return { kind: "formulas", lines };
}
