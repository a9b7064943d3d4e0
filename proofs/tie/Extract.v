(** * Writes model.ml *)
From Coq Require Import ExtrOcamlBasic ExtrOcamlString.
From Bagcheck Require Import Model.

Set Warnings "-extraction".
Extraction "model.ml"
  truth_of eval_pattern eval_tabulated eval_expression attributes
  well_formed_sparql well_formed_datalog well_formed_algebra has_set_bodies
  Error error_cases filter_sides selection_sides
  normalize_pattern normalize_program reduce_filters reduce_selections subs
  f12 g12 h12 f21 g21 h21 f32 g32 h32 f23 g23 h23 f31 g31 h31 f13 g13 h13
  shortened_f21 printed_f23 printed_g23 printed_f31
  eval_standard well_formed_standard eval_template with_except without_except pattern_terms
  rejected_sides sparql_cell datalog_cell algebra_cell
  set_of map_of vocabulary_of Names.vector entries.
