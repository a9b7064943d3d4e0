(** * The hypotheses of each theorem can be met, by inputs that have duplicates in their answers *)
From Bagcheck Require Import Filters Standard Mentions Table2 AlgebraToSparql AsPrintedProof.

Definition friends : graph := [["ann"; "knows"; "bob"]; ["ann"; "knows"; "cy"]].

Definition knowing : pattern :=
  SELECT {["x"]}
    (FILTER (Triple (Var "x") (Const "knows") (Var "y"))
       (Or (Bound "z") (Not (Equal (Var "x") (Var "y"))))).

(** For Lemmas 3.3, 6.10, 6.14 and 8.13, and the cardinalities of §3.3. *)
Example a_pattern :
  well_formed SPARQL knowing friends ∧ card {["x" := "ann"]} (eval_pattern knowing friends) = 2.
Proof. by_computing. Qed.

Definition edges : fact_base :=
  {["e" := Extension 2 [["a"; "b"]; ["a"; "b"]; ["b"; "c"]]; "blocked" := Extension 1 [["b"]]]}.

Definition two_steps : program :=
  Program (Atom "q" [Var "X"])
    [Rule (Atom "q" [Var "X"])
       [Pos (Atom "e" [Var "X"; Var "Y"]); Pos (Atom "e" [Var "Y"; Const "c"]);
        Neg (Atom "blocked" [Var "X"])]].

(** For Lemmas 4.1, 6.21 and 7.11, and the derivation trees. *)
Example a_program :
  well_formed DATALOG two_steps edges ∧
  card {["X" := "a"]} (tuples (eval_program two_steps edges)) = 2.
Proof. by_computing. Qed.

Definition twice : expression := Plus selected_renaming renaming.

(** For Lemmas 7.3, 7.6 and 8.7, and the cardinalities of §5.3. *)
Example an_expression :
  well_formed ALGEBRA twice one_tuple ∧ card {["A" := "a"]} (eval_expression twice one_tuple) = 2.
Proof. by_computing. Qed.

(** For Lemma 6.3. *)
Example two_disjoint_conditions : disjoint_conditions (Bound "x") (Not (Bound "x")).
Proof. intros μ. simpl. destruct (μ !! "x"); by intros []. Qed.

(** ?x knows somebody, who is a blank node. *)
Definition somebody : list triple_pattern :=
  [TriplePattern (Term (Var "x")) (Term (Const "knows")) (Blank "b")].

Definition knowing_bob : standard :=
  OPTIONAL (Basic somebody)
    (Basic [TriplePattern (Term (Var "x")) (Term (Var "p")) (Term (Var "y"))])
    (Some (Equal (Var "y") (Const "bob"))).

(** For the W3C's core. The blank node has two values, and so the solution counts twice. *)
Example a_standard_pattern :
  well_formed STANDARD knowing_bob friends ∧
  card {["x" := "ann"; "p" := "knows"; "y" := "bob"]} (eval_standard knowing_bob friends) = 2.
Proof. by_computing. Qed.

(** For blank nodes in the data. *)
Example an_exchange_of_terms :
  Inj (=) (=) (swap "_:b" "new") ∧ ∀ c, Const c ∈ pattern_terms knowing → swap "_:b" "new" c = c.
Proof.
  split; [intros c d; unfold swap; repeat case_decide; congruence|].
  intros c Hc. assert (c = "knows") as -> by (simpl in Hc; set_solver). done.
Qed.

(** For Table 1: all solutions bind the same variables. *)
Example a_relation_of_solutions :
  let M := eval_standard (Basic somebody) friends in
  (∀ t, t ∈ M → dom t = {["x"]}) ∧ card {["x" := "ann"]} M = 2.
Proof. cbv zeta. by_computing. Qed.

(** For Table 2: a variable that is in scope and unbound has the value ⊥. *)
Example a_relation_for_a_pattern :
  let R := table_of ["x"; "z"] [["ann"; BOTTOM]; ["ann"; BOTTOM]] in
  stands_for R (SELECT {["x"; "z"]} knowing) friends.
Proof. unfold stands_for, table_ok. by_computing. Qed.
