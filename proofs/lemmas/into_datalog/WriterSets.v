(** * The program of a writer is one of the paper's language: its bodies are sets *)
From Bagcheck Require Export WriterProgram.
Implicit Types (B : list literal) (u top : string).

Lemma pad_atom_injective u a b :
  u ∉ atom_vars a → u ∉ atom_vars b → pad_atom u a = pad_atom u b → a = b.
Proof.
  unfold atom_vars. rewrite !elem_of_vars.
  destruct a as [p []], b as [q []]; cbn [pad_atom terms symbol]; intros Ha Hb [=]; subst;
    done || by (destruct Ha; left) || (destruct Hb; left).
Qed.

Lemma pad_body_distinct u B :
  (∀ L, L ∈ B → u ∉ atom_vars (atom_of L) ∧ atom_of L ≠ Atom "null" []) →
  NoDup B → NoDup (pad_body u B).
Proof.
  intros Hother Hdistinct. apply NoDup_app. split_and!; [| |apply NoDup_singleton].
  - apply NoDup_fmap_2_strong; [|done].
    intros [a|a] [b|b] [Ha _]%Hother [Hb _]%Hother [= Hsame];
      by rewrite (pad_atom_injective u a b).
  - intros L' ([a|a] & -> & [Hfresh Hnull]%Hother)%elem_of_list_fmap
      [= Hsame]%elem_of_list_singleton.
    apply Hnull, (pad_atom_injective u); [done|by intros ?%elem_of_vars%elem_of_nil|exact Hsame].
Qed.

Lemma padded_symbols top H L :
  let symbols := symbol ∘ atom_of <$> body (pad_rule top (Rule H [L])) in
  symbols = [symbol (atom_of L)] ∨ symbols = [symbol (atom_of L)] ++ ["null"].
Proof.
  destruct (pad_rule_cases top (Rule H [L])) as [[-> _]|(u & _ & ->)]; [by left|right].
  simpl. by rewrite atom_of_pad_literal, symbol_pad_atom.
Qed.

Lemma reordered_alike top H L L' :
  body (pad_rule top (Rule H [L])) ≡ₚ body (pad_rule top (Rule H [L'])) →
  first_symbol [L] = first_symbol [L'].
Proof.
  intros Hsame%(fmap_Permutation (symbol ∘ atom_of)). apply (f_equal Some). revert Hsame.
  destruct (padded_symbols top H L) as [-> | ->], (padded_symbols top H L') as [-> | ->].
  - apply Permutation_length_1.
  - by intros ?%Permutation_length.
  - by intros ?%Permutation_length.
  - by intros ?%Permutation_app_inv_r%Permutation_length_1.
Qed.

Section sets.
  Context (word : string) (D : fact_base) (Hreserved : ∀ n, D !! numbered word n = None).
  Context (Hnull : D !! "null" = Some (Extension 1 [[BOTTOM]])).

  Lemma padded_literals_differ written d top H B :
    definition_ok word D written d → B ∈ bodies d → NoDup (body (pad_rule top (Rule H B))).
  Proof.
    intros [_ _ _ Hdistinct Hsafe Hknown] HB. rewrite Forall_forall in Hdistinct.
    destruct (pad_rule_cases top (Rule H B)) as [[-> _]|(u & Hfresh & ->)]; [by apply Hdistinct|].
    apply pad_body_distinct; [|by apply Hdistinct]. intros L HL. split.
    - by intros Hu%(literal_is_bound _ _ (Hsafe B HB) L HL).
    - intros Hplaceless. specialize (Hknown B L HB HL). rewrite Hplaceless in Hknown.
      enough (0 = 1) by done. apply (one_arity word D Hreserved _ _ _ _ Hknown). left.
      cbn [symbol]. by rewrite Hnull.
  Qed.

  Lemma padded_rules_differ written d top H B B' :
    definition_ok word D written d → B ∈ bodies d → B' ∈ bodies d →
    body (pad_rule top (Rule H B)) ≡ₚ body (pad_rule top (Rule H B')) → B = B'.
  Proof.
    intros [_ Hdiffer [Hone|Hshort] _ _ _] HB HB' Hsame.
    - destruct (bodies d) as [|only []]; [done| |done].
      apply elem_of_list_singleton in HB, HB'. congruence.
    - assert (first_symbol B = first_symbol B') as Hfirst.
      { rewrite Forall_forall in Hshort. apply Hshort in HB, HB'.
        destruct B as [|L []], B' as [|L' []]; try done. by eapply reordered_alike. }
      apply elem_of_list_lookup in HB as [i Hi], HB' as [j Hj].
      enough (i = j) by congruence. apply (NoDup_lookup _ _ _ (first_symbol B) Hdiffer).
      + by rewrite list_lookup_fmap, Hi.
      + by rewrite list_lookup_fmap, Hj, Hfirst.
  Qed.

  Theorem written_bodies_are_sets w X Ω :
    computes word D w X Ω → bodies_are_sets (rules (write word w)).
  Proof.
    intros Hcomputes. unfold write.
    destruct (Hcomputes []) as (written & top & -> & [Hordered _ _ _]); [done|].
    intros R (R0 & -> & (i & d & B & Hd & HB & ->)%elem_of_all_rules)%elem_of_list_fmap.
    split; [by eapply padded_literals_differ; [apply (Hordered i d)|]|].
    intros R (R0 & -> & (j & d' & B' & Hd' & HB' & ->)%elem_of_all_rules)%elem_of_list_fmap.
    intros Hhead%(f_equal symbol). rewrite !head_pad_rule in Hhead.
    apply (inj (numbered word)) in Hhead as [= <-]. assert (d' = d) as -> by congruence.
    intros Hsame. by rewrite (padded_rules_differ _ _ _ _ _ _ (Hordered i d Hd) HB HB' Hsame).
  Qed.
End sets.
