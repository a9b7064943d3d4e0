(** * The W3C's core and the paper's SPARQL simulate each other, on the same graph *)
From Bagcheck Require Export Partners ExceptByMinus.
From Bagcheck Require Import BlankNodesInPatterns Containment Algebra Datalog.

Lemma with_except_correct S G :
  NoDup G → standard_ok S →
  pattern_ok (with_except S) ∧ eval_pattern (with_except S) G ≡ₚ eval_standard S G.
Proof.
  intros HG.
  induction S as [B|S1 IH1 S2 IH2|S1 IH1 S2 IH2|S IH φ|W S IH|S1 IH1 S2 IH2 φ|S1 IH1 S2 IH2];
    cbn [with_except].
  - intros [??]. split; [by apply with_variables_ok|by apply basic_case_correct].
  - intros [[? Hleft]%IH1 [? Hright]%IH2]. split; [done|]. simpl. by rewrite Hleft, Hright.
  - intros [[? Hleft]%IH1 [? Hright]%IH2]. split; [done|]. simpl. by rewrite Hleft, Hright.
  - intros [[? Hsame]%IH ?]. split; [done|]. simpl. by rewrite Hsame.
  - intros [? Hsame]%IH. split; [done|]. simpl. by rewrite Hsame.
  - intros Hok. assert (standard_ok S1 ∧ standard_ok S2 ∧ from_option condition_ok True φ)
      as ([? Hleft]%IH1 & [? Hright]%IH2 & ?) by (destruct φ; simpl in *; tauto).
    split; [by apply optional_case_ok|]. by rewrite optional_case_correct, Hleft, Hright.
  - intros [[? Hleft]%IH1 [? Hright]%IH2]. split; [by apply minus_case_ok|].
    by rewrite minus_case_correct, Hleft, Hright.
Qed.

Lemma without_except_correct P G :
  graph_ok G → pattern_ok P →
  standard_ok (without_except P) ∧ eval_standard (without_except P) G ≡ₚ eval_pattern P G.
Proof.
  intros HG. induction P as [s p o|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P IH φ|W P IH];
    cbn [without_except].
  - intros Hok. split; [split; [done|by apply Forall_singleton]|].
    unfold one_triple. by rewrite eval_one_triple.
  - intros [[? Hleft]%IH1 [? Hright]%IH2]. split; [done|]. simpl. by rewrite Hleft, Hright.
  - intros [[? Hleft]%IH1 [? Hright]%IH2]. split; [done|]. simpl. by rewrite Hleft, Hright.
  - intros [[? Hleft]%IH1 [? Hright]%IH2].
    split; [by apply except_case_ok|by apply except_case_correct].
  - intros [[? Hsame]%IH ?]. split; [done|]. simpl. by rewrite Hsame.
  - intros [? Hsame]%IH. split; [done|]. simpl. by rewrite Hsame.
Qed.

Lemma standard_both_ways :
  simulation STANDARD SPARQL with_except id id ∧ simulation SPARQL STANDARD without_except id id.
Proof.
  split.
  - intros S G [Hok HG]. destruct (with_except_correct S G (proj1 HG) Hok) as [? Hsame].
    split; [done|]. intros A HA. exact (transitivity HA Hsame).
  - intros P G [Hok HG]. destruct (without_except_correct P G HG Hok) as [? Hsame].
    split; [done|]. intros A HA. exact (transitivity HA Hsame).
Qed.

Lemma same_power_as_sparql L : same_power L SPARQL → same_power STANDARD L.
Proof.
  intros [Hthere Hback]. destruct standard_both_ways as [Hinto Hout].
  destruct (both_ways Hinto Hout) as [Hinto' Hout'].
  split; by eapply (containment_order _ SPARQL).
Qed.

Lemma standard_power :
  same_power SPARQL DATALOG → same_power ALGEBRA SPARQL →
  same_power STANDARD SPARQL ∧ same_power STANDARD ALGEBRA ∧ same_power STANDARD DATALOG.
Proof.
  intros [??] ?. split_and!; apply same_power_as_sparql; try done. split; by exists id, id, id.
Qed.

Lemma optional_and_minus P1 P2 G :
  let M P := eval_pattern P G in
  (∀ φ, M (optional_case P1 P2 φ) ≡ₚ left_join (M P1) (M P2) φ) ∧
  M (minus_case P1 P2) ≡ₚ minus_bags (M P1) (M P2).
Proof. split; [intros φ; apply optional_case_correct|apply minus_case_correct]. Qed.

Lemma what_the_empty_group_does :
  (∀ S G, eval_standard (Joined (Basic []) S) G = eval_standard S G) ∧
  eval_standard (Basic []) [] = [∅] ∧ ∀ P, eval_pattern P [] = [].
Proof. split_and!; [apply join_with_empty_group|done|apply no_solution_without_triples]. Qed.
