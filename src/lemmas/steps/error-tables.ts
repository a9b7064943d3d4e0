/** Tables 8 and 9, cell by cell. A cell lists the values that its formula can take: t, f and e. */

import { type Mapping, truthOf } from "../../semantics/truth.js";
import { and, type Condition, or } from "../../syntax/formula.js";
import { errorOverHoles, ONE, TWO } from "../induction/truth-steps.js";
import { each } from "../stating/domains.js";
import { law } from "../stating/law.js";
import { agree } from "../stating/statement.js";
import { ONCE } from "../stating/tiers.js";
import { assignments } from "../stating/truth-holes.js";

// μ(φ₁) μ(φ₂) | μ(φ) | μ(Error(φ₁)) μ(Error(φ₂)) | μ(ψ₁) μ(ψ₂) μ(ψ₃) | μ(Error(φ))
const TABLE_8 = [
  "t t t fe fe fe fe fe fe",
  "t f f fe fe fe f fe fe",
  "t e e fe t t fe fe t",
  "f t f fe fe f fe fe fe",
  "f f f fe fe f f fe fe",
  "f e f fe t f fe fe fe",
  "e t e t fe fe t fe t",
  "e f f t fe fe f fe fe",
  "e e e t t e e t t",
];
const TABLE_9 = [
  "t t t fe fe f f fe fe",
  "t f t fe fe f fe fe fe",
  "t e t fe t f fe fe fe",
  "f t t fe fe fe f fe fe",
  "f f f fe fe fe fe fe fe",
  "f e e fe t t fe fe t",
  "e t t t fe fe f fe fe",
  "e f e t fe fe t fe t",
  "e e e t t e e t t",
];

const rows = [
  ...TABLE_8.map((cells) => ({ table: "Table 8", phi: and(ONE.phi, TWO.phi), cells })),
  ...TABLE_9.map((cells) => ({ table: "Table 9", phi: or(ONE.phi, TWO.phi), cells })),
];

export const errorTables = law({
  name: "Tables 8 and 9",
  isAside: true,
  forAll: each(rows, ({ table, cells }) => `${table}, row ${cells.slice(0, 3)}`),
  tiers: ONCE,
  states(reading) {
    const { error, disjuncts } = errorOverHoles(reading);
    const value = (phi: Condition, mu: Mapping): string => truthOf(phi, mu, undefined, reading.semantics).charAt(0);
    return ({ phi, cells }) => {
      const inRow = assignments([ONE, TWO]).filter((mu) =>
        cells.startsWith(`${value(ONE.phi, mu)} ${value(TWO.phi, mu)}`),
      );
      const cell = (column: Condition): string =>
        [..."tfe"].filter((letter) => inRow.some((mu) => value(column, mu) === letter)).join("");
      return agree(
        cells,
        [ONE.phi, TWO.phi, phi, ONE.error, TWO.error, ...disjuncts(phi), error(phi)].map(cell).join(" "),
      );
    };
  },
});
