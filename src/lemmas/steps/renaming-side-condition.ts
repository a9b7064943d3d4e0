import { alphabet } from "../../syntax/enumerate/alphabet.js";
import { listed } from "../../syntax/enumerate/space.js";
import type { Expression } from "../../syntax/expression.js";
import { relation, rename } from "../../syntax/expression.js";
import { subsets, unite, without } from "../../syntax/names.js";
import { printExpression } from "../../syntax/text/print.js";
import { noCase } from "../../syntax/undefined.js";
import type { Domain } from "../stating/domains.js";
import { law } from "../stating/law.js";
import { corrected } from "../stating/quoted.js";
import { agree, given } from "../stating/statement.js";
import { plain } from "../stating/tiers.js";

const renamings: Domain<Expression & { kind: "rename" }> = {
  layers(bounds) {
    const { variables } = alphabet("mra", bounds);
    const operands = subsets(variables).map((attributes) => relation("R", attributes));
    const all = operands.flatMap((r) => r.attributes.flatMap((a) => variables.map((b) => rename(a, b, r))));
    return [listed(all.filter((e) => e.kind === "rename"))];
  },
  show: (e) => printExpression(e),
};

/** Each ρ_{A/B}(R) that §5.2 allows has a meaning: no two attributes of R get the same name. */
export const renamingHasAMeaning = law({
  name: "each renaming has a meaning",
  forAll: renamings,
  tiers: { quick: [plain({ variables: 3 })] },
  states:
    (reading) =>
    ({ from, to, operand, attributes }) => {
      const isNew = from === to || !operand.attributes.includes(to);
      return given(corrected(reading, "identity-renaming-and-flipped-equality", true, isNew), () => {
        if (attributes.length < operand.attributes.length) noCase("§5.3", `two attributes would be called ${to}`);
        return agree(String(unite(without(operand.attributes, [from]), [to])), String(attributes));
      });
    },
});
