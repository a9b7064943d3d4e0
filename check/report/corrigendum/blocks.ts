/** What the document of corrections is made of. Both of its forms are written from one list of these. */

import type { Formulas } from "../../../src/lemmas/errata/model/notation.js";
import type { Example } from "../parts/example.js";

/** A correction, as the opening table and its own heading name it. */
export interface Listed {
  readonly id: string;
  readonly number: number;
  readonly place: string;
  readonly kind: string;
  readonly title: string;
}

export type Block =
  | { readonly kind: "section" | "subsection"; readonly id: string; readonly title: string }
  /** `$…$` holds TeX. */
  | { readonly kind: "paragraph"; readonly id?: string; readonly text: string }
  /** Which text was checked, and where the errata are. */
  | { readonly kind: "sources" }
  | { readonly kind: "contents"; readonly entries: readonly Listed[] }
  | { readonly kind: "entry"; readonly entry: Listed }
  | { readonly kind: "formulas"; readonly lines: Formulas }
  | { readonly kind: "correction"; readonly repair: string; readonly printed: Formulas; readonly corrected: Formulas }
  | { readonly kind: "example"; readonly example: Example }
  /** Only the page shows these. */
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
