import { atomicSelections } from "./atomic-selections.js";
import { blankNodes } from "./blank-nodes.js";
import { conjunctionRewriting } from "./conjunction-rewriting.js";
import { containmentTransitivity } from "./containment-transitivity.js";
import { correspondenceTable } from "./correspondence-table.js";
import { datalogNormalForm } from "./datalog-normal-form.js";
import { datalogToMra } from "./datalog-to-mra.js";
import { datalogToSparql } from "./datalog-to-sparql.js";
import { derivationTrees } from "./derivation-trees.js";
import { disjointDisjunction } from "./disjoint-disjunction.js";
import { disjunctionRewriting } from "./disjunction-rewriting.js";
import { errorFormula } from "./error-formula.js";
import { errorFormulaDisjuncts } from "./error-formula-disjuncts.js";
import { filterReducibility } from "./filter-reducibility.js";
import { filterReduction } from "./filter-reduction.js";
import { mraEqualsDatalog } from "./mra-equals-datalog.js";
import { mraEqualsSparql } from "./mra-equals-sparql.js";
import { mraToDatalog } from "./mra-to-datalog.js";
import { mraToSparql } from "./mra-to-sparql.js";
import { multisetOperators } from "./multiset-operators.js";
import { naiveDisjunction } from "./naive-disjunction.js";
import { naiveNegation } from "./naive-negation.js";
import { negationRewriting } from "./negation-rewriting.js";
import { selectionEquivalences } from "./selection-equivalences.js";
import { sparqlEqualsDatalog } from "./sparql-equals-datalog.js";
import { sparqlNormalForm } from "./sparql-normal-form.js";
import { sparqlToDatalog } from "./sparql-to-datalog.js";
import { sparqlToMra } from "./sparql-to-mra.js";
import { standardOperators } from "./standard-operators.js";
import type { Claim } from "./stating/claim.js";
import { threeWayDisjunction } from "./three-way-disjunction.js";
import { variableRenaming } from "./variable-renaming.js";
import { workedExamples } from "./worked-examples.js";

/** Every claim, in the order of the reports. */
export const PAPER_CLAIMS: readonly Claim[] = [
  multisetOperators,
  correspondenceTable,
  blankNodes,
  standardOperators,
  sparqlNormalForm,
  derivationTrees,
  datalogNormalForm,
  conjunctionRewriting,
  naiveDisjunction,
  naiveNegation,
  disjointDisjunction,
  threeWayDisjunction,
  errorFormula,
  errorFormulaDisjuncts,
  disjunctionRewriting,
  negationRewriting,
  filterReduction,
  filterReducibility,
  selectionEquivalences,
  atomicSelections,
  variableRenaming,
  sparqlToDatalog,
  datalogToSparql,
  mraToDatalog,
  datalogToMra,
  mraToSparql,
  sparqlToMra,
  sparqlEqualsDatalog,
  mraEqualsDatalog,
  mraEqualsSparql,
  containmentTransitivity,
  workedExamples,
];
