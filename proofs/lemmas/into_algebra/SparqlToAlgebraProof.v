(** * §8.2: the algebra simulates SPARQL *)
From Bagcheck Require Import PatternRewritingProof.
From Bagcheck Require Import VariableRenaming.
From Bagcheck Require Import Table7Triple Table7Join Table7Projection Table7Variables.
From Bagcheck Require Export SparqlToAlgebra.
Implicit Types (t μ : mapping) (G : graph) (P : pattern) (E : expression) (X : variables).

Local Instance attribute_for_inj : Inj (=) (=) attribute_for := escape_inj _.

Lemma attribute_unreserved X a :
  a ∈ (set_map attribute_for X : variables) → a ∉ ["S"; "P"; "O"].
Proof.
  intros (x & -> & _)%elem_of_map Hin.
  assert (Forall (λ word, is_reserved_attribute word = true ∧ stem word = word)
    ["S"; "P"; "O"]) as Hreserved by by repeat constructor.
  rewrite Forall_forall in Hreserved. destruct (Hreserved _ Hin) as [Hword Hstem].
  by apply (escape_avoids _ _ x Hword Hstem).
Qed.

Lemma attributes_expression_for P :
  normal_pattern P → attributes (expression_for P) = set_map attribute_for (in_scope P).
Proof.
  induction P as [s p o|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P IH φ|W P IH];
    cbn [expression_for in_scope normal_pattern].
  - intros _. rewrite Λ_unfolded. apply (vars_renamed attribute_for [s; p; o]).
  - intros [Hleft%IH1 Hright%IH2].
    by rewrite attributes_compatible_join, set_map_union_L, Hleft, Hright.
  - intros (Hleft%IH1 & _ & <-). by rewrite (idemp_L (∪)).
  - by intros [Hleft%IH1 _].
  - intros [<-%IH _]. by destruct φ as [[]| | | | |].
  - intros _. apply attributes_padded_projection.
Qed.

(** The invariant of Table 7: without their ⊥s, the tuples of [E] are the solutions of [P]. *)
Definition computes G E P : Prop :=
  expression_ok E (g13 G) ∧ not_null <$> eval_expression E (g13 G) ≡ₚ eval_pattern P G.

Section operators.
  Context G (HG : graph_ok G).

  Lemma computes_triple s p o :
    (∀ x, x ∈ vars [s; p; o] → x ∉ ["S"; "P"; "O"]) → computes G (Λ s p o) (Triple s p o).
  Proof.
    intros Hapart. destruct (Λ_correct s p o G HG Hapart) as [Hok Heval]. split; [done|].
    rewrite Heval, fmap_id_in; [done|]. intros μ Hμ. apply map_filter_id. intros x c Hc Hbottom.
    apply (bottom_not_in_graph G HG). rewrite <-Hbottom.
    by apply (pattern_values (Triple s p o) G μ x).
  Qed.

  Lemma computes_and E1 E2 P1 P2 :
    computes G E1 P1 → computes G E2 P2 → computes G (compatible_join E1 E2) (AND P1 P2).
  Proof.
    intros [Hok1 Heval1] [Hok2 Heval2].
    destruct (compatible_join_correct E1 E2 G _ (g13_has_helpers G HG) Hok1 Hok2) as [Hok Heval];
      [eauto using values_of_solutions..|].
    split; [done|]. by rewrite Heval, Heval1, Heval2.
  Qed.

  Lemma computes_union E1 E2 P1 P2 :
    computes G E1 P1 → computes G E2 P2 → attributes E1 = attributes E2 →
    computes G (Plus E1 E2) (UNION P1 P2).
  Proof.
    intros [Hok1 Heval1] [Hok2 Heval2] Hsame. split; [done|]. cbn [eval_expression eval_pattern].
    by rewrite fmap_app, Heval1, Heval2.
  Qed.

  Lemma computes_except E1 E2 P1 P2 :
    computes G E1 P1 → computes G E2 P2 → attributes E1 = attributes E2 →
    computes G (Minus E1 E2) (EXCEPT P1 P2).
  Proof.
    intros [Hok1 Heval1] [Hok2 Heval2] Hsame. split; [done|]. cbn [eval_expression eval_pattern].
    rewrite <-Heval1, <-Heval2, except_fmap; [done|]. intros t u Ht Hu. apply not_null_injective.
    apply dom_eval_expression in Ht, Hu; auto using g13_ok. congruence.
  Qed.

  Lemma computes_filter E P ψ φ :
    computes G E P → formula_vars ψ ⊆ attributes E →
    (∀ t, formula_vars ψ ⊆ dom t → satisfies t ψ = true ↔ truth_of (not_null t) φ = IsTrue) →
    computes G (Select ψ E) (FILTER P φ).
  Proof.
    intros [Hok Heval] Hvars Hsame. split; [done|]. cbn [eval_expression eval_pattern].
    rewrite <-Heval, (filter_fmap not_null _ (λ t, satisfies t ψ = true)); [done|].
    intros t Hdom%dom_eval_expression; [|by apply g13_ok|done]. rewrite Hsame; by rewrite ?Hdom.
  Qed.

  Lemma computes_bound E P x :
    computes G E P → x ∈ attributes E → computes G (Select (is_bound x) E) (FILTER P (Bound x)).
  Proof.
    intros Hcomputes Hx. apply computes_filter; [done|set_solver +Hx|]. intros t Hdom. simpl.
    rewrite not_null_cell, (lookup_cell t x) by set_solver +Hdom.
    case_bool_decide; case_decide; simpl; split; congruence.
  Qed.

  Lemma computes_equal E P x a :
    computes G E P → vars [Var x; a] ⊆ attributes E →
    let bound :=
      match a with Var y => Conjunction (is_bound x) (is_bound y) | _ => is_bound x end in
    computes G (Select (Conjunction bound (Same (Var x) a)) E) (FILTER P (Equal (Var x) a)).
  Proof.
    intros Hcomputes Hvars. apply computes_filter; [done|destruct a; set_solver +Hvars|].
    intros t [_ Hdom]%union_subseteq. clear -Hdom.
    destruct a as [y|c]; simpl in *; rewrite !not_null_cell, !lookup_cell by set_solver;
      repeat case_bool_decide; repeat case_decide; simpl; split; congruence.
  Qed.

  Lemma computes_select E P X : computes G E P → computes G (padded_projection X E) (SELECT X P).
  Proof.
    intros [Hok Heval].
    destruct (padded_projection_correct X E G _ (g13_has_helpers G HG) Hok) as [Hpadded Hprojected].
    split; [done|]. by rewrite Hprojected, Heval.
  Qed.

  Lemma expression_for_computes P :
    pattern_ok P → normal_pattern P → atomic_filters P →
    computes G (expression_for P) (rename_pattern attribute_for P).
  Proof.
    induction P as [s p o|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P1 IH1 P2 IH2|P IH φ|W P IH];
      cbn [pattern_ok normal_pattern atomic_filters expression_for rename_pattern].
    - intros _ _ _. apply computes_triple. intros x Hx.
      change (x ∈ vars (rename_term attribute_for <$> [s; p; o])) in Hx. rewrite vars_renamed in Hx.
      by apply attribute_unreserved in Hx.
    - intros [] [] []. apply computes_and; auto.
    - intros [] (? & ? & Hscope) []. apply computes_union; [auto..|].
      by rewrite !attributes_expression_for, Hscope.
    - intros [] (? & ? & Hscope) []. apply computes_except; [auto..|].
      by rewrite !attributes_expression_for, Hscope.
    - intros [Hok Hφ] [Hnormal Hvars] Hatomic. destruct φ as [[x|c] a|x| | | |]; try done.
      + assert (vars (rename_term attribute_for <$> [Var x; a]) ⊆ attributes (expression_for P))
          as Hcolumns.
        { rewrite vars_renamed, attributes_expression_for by done. by apply set_map_mono. }
        apply (computes_equal _ _ _ _ (IH Hok Hnormal Hatomic)) in Hcolumns. by destruct a.
      + apply computes_bound; [auto|]. rewrite attributes_expression_for by done.
        apply elem_of_map_2. set_solver +Hvars.
    - auto using computes_select.
  Qed.
End operators.

(** h₁₃ gives the attributes back their names as variables. *)
Lemma h13_restores X (A : table) (Ω : bag mapping) :
  (∀ t, t ∈ tuples A → dom t = set_map attribute_for X) →
  not_null <$> tuples A ≡ₚ rename_mapping attribute_for <$> Ω → h13 A ≡ₚ Ω.
Proof.
  intros Hdom Hsame. set (back := kmap (restore is_reserved_attribute) : mapping → mapping).
  pose proof (λ Y μ x, lookup_renamed_back attribute_for (restore is_reserved_attribute) Y μ x
    (restore_escape _)) as Hback.
  trans (back <$> (not_null <$> tuples A)).
  - rewrite <-list_fmap_compose. apply reflexive_eq, fmap_ext_in. intros t Ht%Hdom.
    apply map_eq; intros x. unfold back, compose.
    rewrite lookup_not_null, !(Hback X), lookup_not_null; [done|rewrite <-Ht..]; [|done].
    apply dom_filter_subseteq.
  - rewrite Hsame, <-list_fmap_compose, fmap_id_in; [done|]. intros μ _.
    apply map_eq; intros x. unfold back, compose. rewrite (Hback (dom μ)).
    + apply lookup_renamed, _.
    + apply reflexive_eq, dom_kmap_L, _.
Qed.

Theorem algebra_simulates_sparql : simulation SPARQL ALGEBRA f13 g13 h13.
Proof.
  intros P G [HP HG]. destruct (prepared_pattern P HP) as (Hok & Hnormal & Hatomic & Hequivalent).
  unfold f13. set (Q := reduce_filters _) in *.
  destruct (expression_for_computes G HG Q Hok Hnormal Hatomic) as [Hexpression Heval].
  split; [split; [done|by apply g13_ok]|]. intros A [_ Htuples].
  cbn [eval ALGEBRA tuples] in Htuples. apply (h13_restores (in_scope Q)).
  - intros t. rewrite Htuples, <-attributes_expression_for by done.
    apply dom_eval_expression; [by apply g13_ok|done].
  - by rewrite Htuples, Heval, (eval_rename_pattern attribute_for), (Hequivalent G).
Qed.
