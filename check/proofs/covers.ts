/** For the pages: which part of a claim its theorems cover, where that needs saying. A blank line starts a paragraph. */
import { MOST_UNCERTAIN } from "../../src/simulations/rewriting/standard-operators.js";

const A_COUNTEREXAMPLE =
  "The theorem says that the two sides differ for some well-formed patterns in normal form, on some graph. Coq computes both answers for one such case.";

export const COVERS = {
  table1: `The theorems cover the seven cells for SPARQL, and the same operators in the algebra, with the table's two misprints corrected. MINUS needs an attribute.

They also cover the three dashes. While the same rows are present, each multiplicity in an answer is a polynomial with natural coefficients in those of the operands. A maximum, a minimum and a difference are no such polynomials. This is proved of every expression of the algebra, and of every pattern that combines R and S by AND, UNION, EXCEPT, OPTIONAL, MINUS, FILTER and SELECT. It says nothing of a pattern that looks into how R and S are made, or that uses DISTINCT, aggregates or other features.

The ten examples are computed by the TypeScript alone. No theorem is about the table's SQL.`,

  table2: `The theorem covers all five rows in SPARQL, Datalog and the algebra, with the misprints corrected. The operands are two patterns on any graph, normalized as the caption assumes: both sides of a UNION or EXCEPT have the same variables in scope, and the variable of a filter is in scope. The constant of a filter is not ⊥. For Datalog each operand needs a variable in scope. The tie compares the cells only for the attributes that the search uses.

No theorem is about the SQL column, and so none is about its correction. A model of that column is searched up to a bound, and the cross-check runs the SQL itself on PostgreSQL.`,

  blankNodes: `The theorem covers both sentences. For the data, it is about the paper's patterns and any one-to-one renaming of terms that leaves the pattern's constants alone. For patterns, it is about any basic graph pattern that is not empty, with any number of blank nodes.`,

  standardOperators: `The theorems cover the whole statement, for patterns of any depth, which may have blank nodes. OPTIONAL and MINUS are those of SPARQL 1.1, §18.5, with one correction from the W3C's later draft. If the filter of an OPTIONAL is an error, the solution on the left stays; by the letter of SPARQL 1.1 it would be lost.

Triple patterns and conditions are the paper's. So = compares terms, as sameTerm does, and each triple pattern has a variable or a blank node. The language has no empty group, and so no group that begins with OPTIONAL or MINUS. On the same graph no pattern of the paper could replace that: the empty group has a solution on the empty graph.

Written out, a rewritten pattern grows exponentially with the number of variables and with the depth. The TypeScript does not rewrite an OPTIONAL or MINUS with over ${MOST_UNCERTAIN} shared variables that may be unbound.

The commands eval and equiv use another evaluator than verify does. It is compared with Coq's too, as eval_as_users_do: it reads each query as text, and counts with integers.`,

  equation2: `${A_COUNTEREXAMPLE} It also says that the two sides always have the same solutions, if multiplicities are ignored.`,
  equation3: `${A_COUNTEREXAMPLE} It also says that the equation holds on a graph exactly if the condition is an error on no solution of the pattern.`,
  equation4: A_COUNTEREXAMPLE,
} as const;
