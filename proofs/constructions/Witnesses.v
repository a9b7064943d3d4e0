(** * The inputs on which the printed translations go wrong *)
From Bagcheck Require Export Algebra Datalog.

(** The translated query and database are well-formed, and yet the answer is another. *)
Definition wrong_on (L M : language) f g h (Q : query L) (D : database L) : Prop :=
  well_formed L Q D ∧ well_formed M (f Q) (g D) ∧
  ¬ same_answer L (h (eval M (f Q) (g D))) (eval L Q D).

(** The query q(asked), with the one rule q(given) ← r(read). *)
Definition one_rule (asked given read : list variable) : program :=
  Program (Atom "q" (Var <$> asked))
    [Rule (Atom "q" (Var <$> given)) [Pos (Atom "r" (Var <$> read))]].

Definition repeated_head : program := one_rule ["X"; "Y"] ["X"; "X"] ["X"].
Definition renamed_goal : program := one_rule ["Y"] ["X"] ["X"].
Definition exchanged_goal : program := one_rule ["Y"; "X"] ["X"; "Y"] ["X"; "Y"].

Definition one_copy : fact_base := {["r" := Extension 1 [["a"]]]}.
Definition two_copies : fact_base := {["r" := Extension 1 [["a"]; ["a"]]]}.
Definition one_pair : fact_base := {["r" := Extension 2 [["a"; "b"]]]}.

Definition renaming : expression := Rename "B" "A" (Relation "S" {["B"]}).
Definition selected_renaming : expression := Select (Same (Var "A") (Const "a")) renaming.
Definition one_tuple : relational_database := {["S" := Table {["B"]} [{["B" := "a"]}]]}.
