/** For the pages: which part of a claim its theorems cover, where that needs saying. A blank line starts a paragraph. */
import { MOST_UNCERTAIN } from "../../src/simulations/rewriting/standard-operators.js";

const A_COUNTEREXAMPLE =
  "The theorem says that the two sides differ for some well-formed patterns in normal form, on some graph. Coq computes both answers for one such case.";

export const COVERS = {
  table1: `The theorems cover the seven cells for SPARQL, and the same operators in the algebra, with the table's two misprints corrected. As the caption assumes, the operands are relations: all solutions of R and S bind one set of variables, and all those of T another. The cell for MINUS holds only if R has at least one attribute.

They also cover the three dashes, for every pattern that combines R and S by AND, UNION, EXCEPT, OPTIONAL, MINUS, FILTER and SELECT. Fix the rows of R and S, and let only their multiplicities vary. Then each multiplicity in the answer is a polynomial in those, with natural coefficients. A maximum, a minimum and a difference are no such polynomials. This says nothing of a pattern that looks into how R and S are made, or that uses DISTINCT, aggregates or other features.

The dashes are about SPARQL alone. We prove the same of the algebra of §5, which has fewer operators than the table lists. No theorem here is about Datalog, or about the table's SQL. The ten examples are computed by the TypeScript alone.`,

  table2: `The theorem covers all five rows in SPARQL, Datalog and the algebra, with the misprints corrected. In Datalog, X = a is the stored predicate eq, as in Table 4, and each operand needs a variable in scope.

The operands are two patterns on any graph, normalized as the caption assumes: both sides of a UNION or EXCEPT have the same variables in scope, and the variable of a filter is in scope. The constant of a filter is not ⊥. Coq has the cells for any attributes. The TypeScript has them for one choice, and the two are compared on that.

No theorem is about the SQL column, and so none is about its correction. A model of that column is searched up to a bound, and the cross-check runs the SQL itself on PostgreSQL.`,

  blankNodes: `The theorem covers both sentences. For the data, it is about the paper's patterns and any one-to-one renaming of terms that leaves the pattern's constants alone. For patterns, it is about any basic graph pattern that is not empty, with any number of blank nodes.`,

  standardOperators: `The paper cites this result from Angles and Gutierrez, and from Kontchakov et al. The rewritings here are ours. The theorems cover the whole statement, for patterns of any depth, which may have blank nodes. With Theorems 6.22 and 8.14 they give more: SPARQL with OPTIONAL and MINUS has the same expressive power as the algebra and Datalog.

OPTIONAL and MINUS are those of SPARQL 1.1, §18.5, with one correction from the W3C's later draft. A solution on the left of an OPTIONAL stays as it is if the filter is true with none of the compatible solutions on the right. SPARQL 1.1 asks that the filter be false with all of them, and so would lose the solution on an error.

Triple patterns and conditions are the paper's. So = compares terms, as sameTerm does, and each triple pattern has a variable or a blank node. The language has no empty group, and so no group that begins with OPTIONAL or MINUS. The empty group has a solution on the empty graph, and no pattern of the paper has one there. So the empty group cannot be rewritten without changing the graph.

Written out, a rewritten pattern can grow exponentially with the number of variables and with the depth. The TypeScript does not rewrite an OPTIONAL or MINUS with over ${MOST_UNCERTAIN} shared variables that may be unbound on the left.

The commands eval and equiv have an evaluator of their own. Its answers on single graphs are compared with Coq's too, under the name eval_as_users_do.`,

  equation2: `${A_COUNTEREXAMPLE} The theorem also says that the two sides always have the same solutions, if multiplicities are ignored.`,
  equation3: `${A_COUNTEREXAMPLE} The theorem also says that the equation holds on a graph exactly if no solution of the pattern makes the condition an error.`,
  equation4: A_COUNTEREXAMPLE,
} as const;
