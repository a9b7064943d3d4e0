(* Applies the function named by the argument to each line of the input, and prints the results. *)
module M = Model
module R = Reading
module W = Writing

let variable x = M.Var [ x ]
let some_pattern = M.Triple (variable 's', variable 'p', variable 'o')
let some_relation = M.Relation ([ 'R' ], M.set_of [])

let truth = function M.IsTrue -> "true" | M.IsFalse -> "false" | M.IsError -> "error"

let result name arguments =
  match (name, arguments) with
  | "truth_of", [ phi; m ] -> truth (M.truth_of (List.hd (R.mappings m)) (R.condition phi))
  | "eval_pattern", [ p; g ] -> W.mappings (M.eval_pattern (R.pattern p) (R.rows g))
  | "eval_program", [ q; d ] -> W.table (M.eval_tabulated (R.program q) (R.facts d))
  | "eval_expression", [ e; d ] ->
      let e = R.expression e in
      W.table { columns = M.attributes e; tuples = M.eval_expression e (R.relations d) }
  | "well_formed_sparql", [ p; g ] -> string_of_bool (M.well_formed_sparql (R.pattern p) (R.rows g))
  | "well_formed_datalog", [ q; d ] ->
      string_of_bool (M.well_formed_datalog (R.program q) (R.facts d))
  | "bodies_are_sets", [ q ] -> string_of_bool (M.has_set_bodies (R.program q))
  | "well_formed_algebra", [ e; d ] ->
      string_of_bool (M.well_formed_algebra (R.expression e) (R.relations d))
  | "error_cases", [ phi ] ->
      let phi = R.condition phi in
      W.list (List.map W.condition (M.error phi :: M.error_cases phi))
  | "filter_equivalences", [ a; b ] ->
      W.list (List.map W.pattern (M.filter_sides some_pattern (R.condition a) (R.condition b)))
  | "selection_equivalences", [ a; b ] ->
      W.list (List.map W.expression (M.selection_sides some_relation (R.formula a) (R.formula b)))
  | "normalize_pattern", [ p ] -> W.pattern (M.normalize_pattern (R.pattern p))
  | "normalize_program", [ q; d ] ->
      W.program (M.normalize_program (M.vocabulary_of (R.facts d)) (R.program q))
  | "reduce_filters", [ p ] -> W.shared W.pattern_node (M.reduce_filters (R.pattern p))
  | "reduce_selections", [ e ] -> W.shared W.expression_node (M.reduce_selections (R.expression e))
  | "subs", [ x; y; p ] -> W.pattern (M.subs (R.name x) (R.name y) (R.pattern p))
  | "f12", [ p ] -> W.program (M.f12 (R.pattern p))
  | "g12", [ g ] -> W.facts (M.g12 (R.rows g))
  | "h12", [ a ] -> W.mappings (M.h12 (R.table a))
  | "f21", [ q ] -> W.pattern (M.f21 (R.program q))
  | "g21", [ d ] -> W.rows (M.g21 (R.facts d))
  | "h21", [ a ] -> W.table (M.h21 (R.mappings a))
  | "f32", [ e ] -> W.program (M.f32 (R.expression e))
  | "g32", [ d ] -> W.facts (M.g32 (R.relations d))
  | "h32", [ a ] -> W.table (M.h32 (R.table a))
  | "f23", [ q ] -> W.expression (M.f23 (R.program q))
  | "g23", [ d ] -> W.relations (M.g23 (R.facts d))
  | "h23", [ a ] -> W.table (M.h23 (R.table a))
  | "f31", [ e ] -> W.pattern (M.f31 (R.expression e))
  | "g31", [ d ] -> W.rows (M.g31 (R.relations d))
  | "h31", [ a ] -> W.table (M.h31 (R.mappings a))
  | "f13", [ p ] -> W.expression (M.f13 (R.pattern p))
  | "g13", [ g ] -> W.relations (M.g13 (R.rows g))
  | "h13", [ a ] -> W.mappings (M.h13 (R.table a))
  | "shortened_f21", [ q ] -> W.pattern (M.shortened_f21 (R.program q))
  | "printed_f23", [ q ] -> W.expression (M.printed_f23 (R.program q))
  | "printed_g23", [ d ] -> W.relations (M.printed_g23 (R.facts d))
  | "printed_f31", [ e ] -> W.pattern (M.printed_f31 (R.expression e))
  | ("eval_standard" | "eval_as_users_do"), [ s; g ] ->
      W.mappings (M.eval_standard (R.standard s) (R.rows g))
  | "well_formed_standard", [ s; g ] ->
      string_of_bool (M.well_formed_standard (R.standard s) (R.rows g))
  | "eval_template", [ t; a; g ] ->
      W.mappings (M.eval_template (R.template t) (R.operands a) (R.rows g))
  | "with_except", [ s ] -> W.shared W.pattern_node (M.with_except (R.standard s))
  | "without_except", [ p ] -> W.standard (M.without_except (R.pattern p))
  | "pattern_terms", [ p ] ->
      let constant = function M.Const c -> Some (W.name c) | M.Var _ -> None in
      W.list (List.sort_uniq compare (List.filter_map constant (M.pattern_terms (R.pattern p))))
  | "rejected_equivalences", [ a; b ] ->
      W.list (List.map W.pattern (M.rejected_sides some_pattern (R.condition a) (R.condition b)))
  | "table_2_cells", [ cell ] ->
      let row, p1, p2 = R.table_row cell in
      let stand_in { M.operand_name = r } = M.Triple (M.Var r, M.Var r, M.Var r) in
      W.list
        [ W.pattern (M.sparql_cell row (stand_in p1) (stand_in p2));
          W.program (M.datalog_cell row p1 p2);
          W.expression (M.algebra_cell row p1 p2) ]
  | _ -> failwith ("no such function: " ^ name)

let () =
  try
    while true do
      print_string (result Sys.argv.(1) (R.line (input_line stdin)));
      print_char '\n'
    done
  with End_of_file -> ()
