(** * Vectors of variables, and fresh names *)
From stdpp Require Import sorting.
From Bagcheck Require Export StringFacts MappingFacts.
Implicit Types (X taken : variables) (s x y : string).

Lemma vector_elements X : vector X ≡ₚ elements X.
Proof. apply merge_sort_Permutation. Qed.

Lemma elem_of_vector x X : x ∈ vector X ↔ x ∈ X.
Proof. by rewrite vector_elements, elem_of_elements. Qed.

Lemma NoDup_vector X : NoDup (vector X).
Proof. rewrite vector_elements. apply NoDup_elements. Qed.

Lemma vector_length X : length (vector X) = size X.
Proof. by rewrite vector_elements. Qed.

Lemma set_of_vector X : list_to_set (vector X) = X.
Proof. apply set_eq; intros x. by rewrite elem_of_list_to_set, elem_of_vector. Qed.

Lemma vars_vector X : vars (Var <$> vector X) = X.
Proof. by rewrite vars_of_variables, set_of_vector. Qed.

Lemma vector_nil X : vector X = [] ↔ X = ∅.
Proof.
  split; [|by intros ->]. intros Hnil. by rewrite <-(set_of_vector X), Hnil.
Qed.
Global Arguments vector : simpl never.

(** ** Fresh names *)

Lemma fresh_name_fresh x taken : fresh_name x taken ∉ taken.
Proof.
  enough (∀ n x taken, size taken = n →
    fresh_within n x taken ∉ taken ∧ String.length x ≤ String.length (fresh_within n x taken))
    as Hgeneral by by apply Hgeneral.
  clear. induction n as [|n IH]; intros x taken Hsize; simpl.
  - apply size_empty_inv in Hsize. split; [set_solver|done].
  - case_decide as Hx; [|done]. destruct (IH (x +:+ "_") (taken ∖ {[x]})) as [Hfresh Hlonger].
    { rewrite size_difference, size_singleton; [lia|set_solver]. }
    rewrite append_length in Hlonger. simpl in Hlonger. split; [|lia].
    intros Htaken. apply Hfresh, elem_of_difference. split; [done|].
    intros Heq%elem_of_singleton. rewrite Heq in Hlonger. lia.
Qed.

Lemma stem_fresh_name x taken : stem (fresh_name x taken) = stem x.
Proof.
  unfold fresh_name. generalize (size taken). intros n. revert x taken.
  induction n as [|n IH]; intros x taken; simpl; [done|].
  case_decide; [|done]. by rewrite IH, stem_underscore.
Qed.
Global Arguments fresh_name : simpl never.

Lemma fresh_numbered_injective word word' m n taken taken' :
  String.length word = String.length word' →
  fresh_name (numbered word m) taken = fresh_name (numbered word' n) taken' → m = n.
Proof.
  intros Hlength Heq%(f_equal stem). rewrite !stem_fresh_name, !stem_numbered in Heq.
  by eapply numbered_injective.
Qed.

Lemma fresh_names_spec wanted taken :
  length (fresh_names wanted taken) = length wanted ∧ NoDup (fresh_names wanted taken) ∧
  ∀ y, y ∈ fresh_names wanted taken → y ∉ taken.
Proof.
  revert taken. induction wanted as [|x wanted IH]; intros taken; simpl.
  { split_and!; [done|constructor|set_solver]. }
  destruct (IH ({[fresh_name x taken]} ∪ taken)) as (-> & Hdistinct & Hfresh).
  pose proof (fresh_name_fresh x taken). clear IH.
  split_and!; [done|constructor; [set_solver|done]|set_solver].
Qed.

Lemma sending_other xs ys x : x ∉ xs → sending xs ys x = x.
Proof.
  revert ys. induction xs as [|z xs IH]; intros [|y ys]; [done..|].
  intros [Hx Hrest]%not_elem_of_cons. simpl. rewrite decide_False; auto.
Qed.

Lemma sending_fmap xs ys : NoDup xs → length ys = length xs → sending xs ys <$> xs = ys.
Proof.
  intros Hdistinct. revert ys. induction Hdistinct as [|x xs Hx _ IH]; intros [|y ys] [=]; [done|].
  rewrite fmap_cons. f_equal; [simpl; by rewrite decide_True|].
  rewrite <-(IH ys) at 2 by done. apply fmap_ext_in. intros z Hz. simpl.
  rewrite decide_False; [done|congruence].
Qed.

(** [ν] moves the variables of [X] to distinct ones outside [taken], and no other. *)
Record moves_away (ν : variable → variable) X taken : Prop := {
  moved_fresh : ∀ x, x ∈ X → ν x ∉ taken;
  moved_distinct : ∀ x y, x ∈ X → y ∈ X → ν x = ν y → x = y;
  unmoved : ∀ x, x ∉ X → ν x = x;
}.

Lemma sending_fresh_names X wanted taken :
  length wanted = length (vector X) →
  let ys := fresh_names wanted taken in
  moves_away (sending (vector X) ys) X taken ∧ ∀ x, x ∈ X → sending (vector X) ys x ∈ ys.
Proof.
  intros Hwanted ys. destruct (fresh_names_spec wanted taken) as (Hlength & Hdistinct & Hfresh).
  assert (sending (vector X) ys <$> vector X = ys) as Himage.
  { apply sending_fmap; [apply NoDup_vector|unfold ys; congruence]. }
  assert (∀ x, x ∈ X → sending (vector X) ys x ∈ ys) as Hamong.
  { intros x Hx. rewrite <-Himage at 2. by apply elem_of_list_fmap_1, elem_of_vector. }
  split; [split|done].
  - auto.
  - intros x y [i Hi]%elem_of_vector%elem_of_list_lookup [j Hj]%elem_of_vector%elem_of_list_lookup.
    intros Heq. enough (i = j) by congruence. fold ys in Hdistinct. rewrite <-Himage in Hdistinct.
    eapply NoDup_lookup; [exact Hdistinct|..]; rewrite list_lookup_fmap, ?Hi, ?Hj; simpl; eauto.
    by rewrite Heq.
  - intros x Hx. apply sending_other. by rewrite elem_of_vector.
Qed.

Lemma renamings_apart_spec X taken ν1 ν2 :
  renamings_apart X taken = (ν1, ν2) →
  moves_away ν1 X taken ∧ moves_away ν2 X taken ∧ ∀ x y, x ∈ X → y ∈ X → ν1 x ≠ ν2 y.
Proof.
  intros [= <- <-]. set (firsts := fresh_names _ taken).
  destruct (sending_fresh_names X ((λ x, x +:+ "1") <$> vector X) taken) as [Hfirst Hamong];
    [apply fmap_length|].
  destruct (sending_fresh_names X ((λ x, x +:+ "2") <$> vector X) (list_to_set firsts ∪ taken))
    as [[Hfresh Hdistinct Hunmoved] _]; [apply fmap_length|].
  split_and!; [done|split; [|done..]|].
  - by intros x [_ ?]%Hfresh%not_elem_of_union.
  - intros x y Hx%Hamong [Hy _]%Hfresh%not_elem_of_union Heq. apply Hy.
    rewrite <-Heq. by apply elem_of_list_to_set.
Qed.
