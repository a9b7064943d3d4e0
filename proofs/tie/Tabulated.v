(** * [eval_program], with each predicate computed once in each round *)
From Bagcheck Require Export DatalogFacts.

Fixpoint look_up (known : list (string * bag row)) (J : interpretation) (p : string) : bag row :=
  match known with
  | [] => J p
  | (q, rows) :: known => if decide (q = p) then rows else look_up known J p
  end.

Definition tabulate (predicates : list string) (J : interpretation) : interpretation :=
  look_up ((λ p, (p, J p)) <$> predicates) J.

Lemma tabulate_same predicates J p : tabulate predicates J p = J p.
Proof.
  unfold tabulate. induction predicates as [|q others IH]; [done|].
  csimpl. case_decide; congruence.
Qed.

(** The rounds so far, as a table: a function would be recomputed at each use. *)
Fixpoint rounds (n : nat) (Π : list rule) (D : fact_base) (predicates : list string) :
    list (string * bag row) * interpretation :=
  match n with
  | 0 => ([], λ _, [])
  | S n =>
      let '(known, J) := rounds n Π D predicates in
      let next := step Π D (look_up known J) in
      ((λ p, (p, next p)) <$> predicates, next)
  end.

Definition eval_tabulated (Q : program) (D : fact_base) : table :=
  let derived := remove_dups (symbol ∘ rule_head <$> rules Q) in
  let '(known, J) := rounds (S (length (rules Q))) (rules Q) D derived in
  Table (atom_vars (goal Q)) (matches (terms (goal Q)) (look_up known J (symbol (goal Q)))).

Lemma rounds_same n Π D predicates p :
  uncurry look_up (rounds n Π D predicates) p ≡ₚ Nat.iter n (step Π D) (λ _, []) p.
Proof.
  revert p. induction n as [|n IH]; intros p; [done|]. simpl.
  destruct (rounds n Π D predicates) as [known J]. simpl in *.
  etrans; [apply reflexive_eq, tabulate_same|]. apply step_ext. intros. apply IH.
Qed.

Theorem eval_tabulated_same Q D : same_table (eval_tabulated Q D) (eval_program Q D).
Proof.
  unfold eval_tabulated, eval_program, atoms. set (derived := remove_dups _).
  pose proof (rounds_same (S (length (rules Q))) (rules Q) D derived (symbol (goal Q))) as Hsame.
  destruct (rounds _ _ _ _) as [known J]. split; [done|]. by apply matches_proper.
Qed.
