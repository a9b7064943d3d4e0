(** * Table 2, as corrected: one operator in SPARQL, Datalog and the algebra *)
From Bagcheck Require Export SparqlToAlgebra SparqlToDatalog.

Inductive table_row :=
  | ForSELECT (W : variables)
  | ForFILTER (x : variable) (a : constant)
  | ForAND
  | ForUNION
  | ForEXCEPT.

Definition sparql_cell (o : table_row) (P1 P2 : pattern) : pattern :=
  match o with
  | ForSELECT W => SELECT W P1
  | ForFILTER x a => FILTER P1 (Equal (Var x) (Const a))
  | ForAND => AND P1 P2
  | ForUNION => UNION P1 P2
  | ForEXCEPT => EXCEPT P1 P2
  end.

(** The rules are those of Table 4, where the stored predicate eq stands for X = a. *)
Definition datalog_cell (o : table_row) (p1 p2 : operand) : program :=
  let d :=
    match o with
    | ForSELECT W => select_rule W p1
    | ForFILTER x a => test_rule (Atom "eq" [Var x; Const a]) p1
    | ForAND => and_rule p1 p2
    | ForUNION => union_rules p1 p2
    | ForEXCEPT => except_rule p1 p2
    end in
  let L := operand_atom (Operand "q1" (head_vars d)) in
  Program L (Rule L <$> bodies d).

(** π(ρ_ν₁(r₁) ⋈ ρ_ν₂(r₂) ⋈ comp(ν₁, ν₂, X)) *)
Definition join_cell (r1 r2 : expression) : expression :=
  let shared := attributes r1 ∩ attributes r2 in
  let all := attributes r1 ∪ attributes r2 in
  let '(ν1, ν2) := renamings_apart shared (all ∪ attributes Comp) in
  let renamed ν E := foldr (λ x, Rename x (ν x)) E (vector shared) in
  let comp x := Rename "A" x (Rename "A1" (ν1 x) (Rename "A2" (ν2 x) Comp)) in
  Project all
    (foldl NaturalJoin (NaturalJoin (renamed ν1 r1) (renamed ν2 r2)) (comp <$> vector shared)).

Definition algebra_cell (o : table_row) (p1 p2 : operand) : expression :=
  let r1 := Relation (operand_name p1) (operand_vars p1) in
  let r2 := Relation (operand_name p2) (operand_vars p2) in
  match o with
  | ForSELECT W => padded_projection W r1
  | ForFILTER x a => Select (Same (Var x) (Const a)) r1
  | ForAND => join_cell r1 r2
  | ForUNION => Plus r1 r2
  | ForEXCEPT => Minus r1 r2
  end.

(** What the caption assumes, and that the constant of a filter is no ⊥. *)
Definition row_applies (o : table_row) (X1 X2 : variables) : Prop :=
  match o with
  | ForSELECT _ | ForAND => True
  | ForFILTER x a => x ∈ X1 ∧ a ≠ BOTTOM
  | ForUNION | ForEXCEPT => X1 = X2
  end.

(** The relation R holds the solutions of P, with ⊥ for an unbound variable. *)
Definition stands_for (R : table) (P : pattern) (G : graph) : Prop :=
  table_ok R ∧ columns R = in_scope P ∧ not_null <$> tuples R ≡ₚ eval_pattern P G.

(** The operands are stored as r1 and r2, beside what g₁₂ and g₁₃ make of the graph. *)
Definition facts_beside (R1 R2 : table) (G : graph) : fact_base :=
  let facts_of R := Extension (size (columns R)) (rows_of R) in
  <["r1" := facts_of R1]> (<["r2" := facts_of R2]> (g12 G)).

Definition relations_beside (R1 R2 : table) (G : graph) : relational_database :=
  <["r1" := R1]> (<["r2" := R2]> (g13 G)).
