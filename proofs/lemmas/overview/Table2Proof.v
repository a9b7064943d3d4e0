(** * Table 2: both columns together *)
From Bagcheck Require Import Table2Algebra Table2Datalog.
From Bagcheck Require Export Table2.

Lemma both_columns o P1 P2 G R1 R2 :
  let p1 := Operand "r1" (in_scope P1) in
  let p2 := Operand "r2" (in_scope P2) in
  let answers (A : table) := stands_for A (sparql_cell o P1 P2) G in
  graph_ok G → stands_for R1 P1 G → stands_for R2 P2 G →
  row_applies o (in_scope P1) (in_scope P2) →
  (in_scope P1 ≠ ∅ → in_scope P2 ≠ ∅ →
     well_formed DATALOG (datalog_cell o p1 p2) (facts_beside R1 R2 G) ∧
     answers (eval DATALOG (datalog_cell o p1 p2) (facts_beside R1 R2 G))) ∧
  well_formed ALGEBRA (algebra_cell o p1 p2) (relations_beside R1 R2 G) ∧
  answers (eval ALGEBRA (algebra_cell o p1 p2) (relations_beside R1 R2 G)).
Proof. split; intros; [by apply datalog_column|by apply algebra_column]. Qed.
