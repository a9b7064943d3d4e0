(** * Mappings: restriction and matching *)
From Bagcheck Require Export BagFacts.
Implicit Types (μ ν : mapping) (X Y W : variables) (ts : list term).

Lemma lookup_restrict W μ x : restrict W μ !! x = if decide (x ∈ W) then μ !! x else None.
Proof.
  apply option_eq; intros c. unfold restrict. rewrite map_filter_lookup_Some.
  case_decide; naive_solver.
Qed.

Lemma lookup_merged μ ν x : (μ ∪ ν) !! x = match μ !! x with Some c => Some c | None => ν !! x end.
Proof. rewrite lookup_union. by destruct (μ !! x), (ν !! x). Qed.

Lemma lookup_inserted μ x y c : <[x := c]> μ !! y = if decide (x = y) then Some c else μ !! y.
Proof. case_decide; by simplify_map_eq. Qed.

Lemma lookup_deleted μ x y : delete x μ !! y = if decide (x = y) then None else μ !! y.
Proof. case_decide; by simplify_map_eq. Qed.

Lemma bound_in_domain μ X x : dom μ = X → x ∈ X → is_Some (μ !! x).
Proof. intros <-. apply elem_of_dom. Qed.

Lemma unbound_outside μ X x : dom μ ⊆ X → x ∉ X → μ !! x = None.
Proof. intros Hdom Hx. apply not_elem_of_dom. auto. Qed.

Lemma dom_restrict W μ : dom (restrict W μ) = W ∩ dom μ.
Proof.
  apply set_eq; intros x. rewrite elem_of_intersection, !elem_of_dom, lookup_restrict.
  case_decide; [tauto|]. split; [by intros []|tauto].
Qed.

Lemma dom_restrict_within W μ : W ⊆ dom μ → dom (restrict W μ) = W.
Proof. rewrite dom_restrict. set_solver. Qed.

Lemma restrict_all W μ : dom μ ⊆ W → restrict W μ = μ.
Proof.
  intros Hdom. apply map_eq; intros x. rewrite lookup_restrict.
  case_decide; [done|]. symmetry. by eapply unbound_outside.
Qed.

Lemma restrict_restrict X Y μ : X ⊆ Y → restrict X (restrict Y μ) = restrict X μ.
Proof.
  intros Hsub. apply map_eq; intros x. rewrite !lookup_restrict.
  repeat case_decide; naive_solver.
Qed.

Lemma compatible_spec μ ν :
  compatible μ ν ↔ ∀ x c d, μ !! x = Some c → ν !! x = Some d → c = d.
Proof.
  split.
  - intros Hagree x c d Hc Hd. specialize (Hagree x c Hc). simpl in Hagree.
    by rewrite Hd in Hagree.
  - intros Hagree x c Hc. destruct (ν !! x) as [d|] eqn:Hd; [|done]. symmetry. eauto.
Qed.

(** ** Terms and rows *)

Lemma elem_of_vars x ts : x ∈ vars ts ↔ Var x ∈ ts.
Proof. induction ts as [|[] ts IH]; simpl; set_solver. Qed.

Lemma vars_app ts ts' : vars (ts ++ ts') = vars ts ∪ vars ts'.
Proof. apply set_eq; intros x. by rewrite elem_of_union, !elem_of_vars, elem_of_app. Qed.

Lemma vars_of_variables (xs : list variable) : vars (Var <$> xs) = list_to_set xs.
Proof. induction xs as [|x xs IH]; csimpl; congruence. Qed.

Lemma instance_length μ ts : length (instance μ ts) = length ts.
Proof. apply fmap_length. Qed.

Lemma instance_ext μ ν ts : (∀ x, x ∈ vars ts → μ !! x = ν !! x) → instance μ ts = instance ν ts.
Proof.
  intros Hagree. apply fmap_ext_in. intros [x|c] Hx; [|done].
  simpl. by rewrite Hagree by by apply elem_of_vars.
Qed.

Lemma instance_restrict W μ ts : vars ts ⊆ W → instance (restrict W μ) ts = instance μ ts.
Proof.
  intros Hsub. apply instance_ext. intros x Hx. rewrite lookup_restrict, decide_True; auto.
Qed.

Lemma dom_read_off ts r : length r = length ts → dom (read_off ts r) = vars ts.
Proof.
  revert r. induction ts as [|[x|c] ts IH]; intros [|d r] [=]; simpl.
  - apply dom_empty_L.
  - by rewrite dom_insert_L, IH.
  - auto.
Qed.

Lemma read_off_instance μ ts : vars ts ⊆ dom μ → read_off ts (instance μ ts) = restrict (vars ts) μ.
Proof.
  induction ts as [|[x|c] ts IH]; simpl; intros Hdom; [| |by apply IH].
  - apply map_eq; intros x. by rewrite lookup_restrict, decide_False by set_solver.
  - apply union_subseteq in Hdom as [[c Hc]%singleton_subseteq_l%elem_of_dom Hdom].
    fold (instance μ ts). rewrite IH, Hc by done. clear IH Hdom.
    apply map_eq; intros y. rewrite lookup_inserted, !lookup_restrict.
    repeat case_decide; set_solver.
Qed.

Lemma read_off_instance_exact μ ts : dom μ = vars ts → read_off ts (instance μ ts) = μ.
Proof. intros Hdom. rewrite read_off_instance, restrict_all; by rewrite ?Hdom. Qed.

Lemma instance_injective μ ν ts :
  dom μ = vars ts → dom ν = vars ts → instance μ ts = instance ν ts → μ = ν.
Proof.
  intros Hμ Hν Heq.
  by rewrite <-(read_off_instance_exact μ ts), Heq, read_off_instance_exact.
Qed.

Lemma elem_of_matches μ ts rows : μ ∈ matches ts rows ↔ dom μ = vars ts ∧ instance μ ts ∈ rows.
Proof.
  unfold matches. rewrite elem_of_list_fmap. setoid_rewrite elem_of_list_filter. split.
  - intros (r & -> & Hfits & Hr). rewrite Hfits. split; [|done].
    apply dom_read_off. rewrite <-Hfits. apply instance_length.
  - intros [Hdom Hr]. exists (instance μ ts). by rewrite read_off_instance_exact.
Qed.

Lemma card_matches μ ts rows :
  dom μ = vars ts → card μ (matches ts rows) = card (instance μ ts) rows.
Proof.
  intros Hdom. unfold matches. rewrite (card_fmap _ (instance μ ts)).
  - by rewrite card_filter, read_off_instance_exact, decide_True.
  - intros r [Hfits _]%elem_of_list_filter.
    split; [by intros <-|]. intros ->. by apply read_off_instance_exact.
Qed.

Lemma NoDup_matches ts rows : NoDup rows → NoDup (matches ts rows).
Proof.
  intros Hset. apply NoDup_fmap_2_strong; [|by apply NoDup_filter].
  intros r1 r2 [Hfits1 _]%elem_of_list_filter [Hfits2 _]%elem_of_list_filter Heq. congruence.
Qed.

Global Instance matches_proper ts : Proper ((≡ₚ) ==> (≡ₚ)) (matches ts).
Proof. intros rows rows' Heq. unfold matches. by rewrite Heq. Qed.

Lemma matches_instances ts (M : bag mapping) :
  (∀ μ, μ ∈ M → dom μ = vars ts) → matches ts ((λ μ, instance μ ts) <$> M) = M.
Proof.
  intros Hdom. unfold matches. rewrite filter_all, <-list_fmap_compose.
  - apply fmap_id_in. intros μ Hμ. by apply read_off_instance_exact, Hdom.
  - intros r (μ & -> & Hμ%Hdom)%elem_of_list_fmap. by rewrite read_off_instance_exact.
Qed.

Lemma instance_value μ ts x c : x ∈ vars ts → μ !! x = Some c → c ∈ instance μ ts.
Proof.
  intros Hx%elem_of_vars Hc. apply elem_of_list_fmap. exists (Var x). simpl. by rewrite Hc.
Qed.
