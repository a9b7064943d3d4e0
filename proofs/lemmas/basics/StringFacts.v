(** * Numbered names are distinct, and escaped names are not reserved *)
From Coq Require Import Ascii.
From stdpp Require Import pretty.
From Bagcheck Require Export Names.
Implicit Types s x y : string.

Lemma append_cons a s s' : String a s +:+ s' = String a (s +:+ s').
Proof. done. Qed.

Lemma append_length s s' : String.length (s +:+ s') = String.length s + String.length s'.
Proof. induction s as [|a s IH]; [done|]. rewrite append_cons. simpl. by rewrite IH. Qed.

Lemma append_assoc s1 s2 s3 : (s1 +:+ s2) +:+ s3 = s1 +:+ s2 +:+ s3.
Proof. induction s1 as [|a s IH]; [done|]. by rewrite !append_cons, IH. Qed.

Lemma stem_underscore s : stem (s +:+ "_") = stem s.
Proof. induction s as [|a s IH]; [done|]. rewrite append_cons. simpl. by rewrite IH. Qed.

Lemma stem_length s : String.length (stem s) ≤ String.length s.
Proof. induction s as [|a s IH]; simpl; [done|]. case_decide; simpl; lia. Qed.

Lemma stem_is_shorter s : stem (s +:+ "_") ≠ s +:+ "_".
Proof.
  rewrite stem_underscore. intros Heq. pose proof (stem_length s) as Hlength.
  rewrite Heq, append_length in Hlength. simpl in Hlength. lia.
Qed.

Lemma pretty_is_number (n : nat) : is_number (pretty n).
Proof.
  assert (∀ k s, all_characters is_digit s → k ≠ 0%N ∨ s ≠ "" → is_number (pretty_N_go k s))
    as Hdigits.
  { intros k. induction (N.lt_wf_0 k) as [k _ IH]; intros s Hs Hsome.
    destruct (decide (k = 0%N)) as [->|Hk].
    - rewrite pretty_N_go_0. apply andb_True. split; [|done]. apply bool_decide_pack. tauto.
    - rewrite pretty_N_go_step by lia. apply IH; [apply N.div_lt; lia| |by right].
      apply andb_True. split; [|done]. unfold pretty_N_char. by repeat case_match. }
  unfold pretty, pretty_nat, pretty, pretty_N. case_decide; [done|]. apply Hdigits; by auto.
Qed.

Lemma stem_of_digits s : all_characters is_digit s → stem s = s.
Proof.
  induction s as [|a s IH]; [done|]. simpl. intros [Ha ->%IH]%andb_True.
  case_decide as Hend; [|done]. by destruct Hend as [-> _].
Qed.

Lemma stem_numbered word n : stem (numbered word n) = numbered word n.
Proof.
  destruct (proj1 (andb_True _ _) (pretty_is_number n)) as [Hsome%bool_decide_unpack Hdigits].
  unfold numbered. induction word as [|a word IH]; [by apply stem_of_digits|].
  rewrite append_cons. simpl. rewrite IH, decide_False; [done|]. intros [_ ?]. by destruct word.
Qed.

Lemma numbered_injective word word' m n :
  String.length word = String.length word' → numbered word m = numbered word' n → m = n.
Proof.
  unfold numbered. revert word'. induction word as [|a word IH]; intros [|b word'] [=] Heq.
  - by apply (inj pretty).
  - rewrite !append_cons in Heq. injection Heq as _ Heq. eauto.
Qed.

Global Instance numbered_inj word : Inj (=) (=) (numbered word).
Proof. intros m n. by apply numbered_injective. Qed.

(** ** Reserved names *)

Lemma without_last_underscore s : without_last (s +:+ "_") = s.
Proof.
  induction s as [|a [|b s] IH]; [done..|]. rewrite !append_cons in *.
  exact (f_equal (String a) IH).
Qed.

Lemma restore_escape reserved s : restore reserved (escape reserved s) = s.
Proof.
  unfold restore, escape. destruct (reserved (stem s)) eqn:Hreserved; [|by rewrite Hreserved].
  rewrite bool_decide_true by apply stem_is_shorter.
  rewrite stem_underscore, Hreserved. apply without_last_underscore.
Qed.

Global Instance escape_inj reserved : Inj (=) (=) (escape reserved).
Proof. intros x y Heq%(f_equal (restore reserved)). by rewrite !restore_escape in Heq. Qed.

Lemma escape_avoids (reserved : string → bool) word s :
  reserved word = true → stem word = word → escape reserved s ≠ word.
Proof.
  unfold escape. intros Hword Hstem. destruct (reserved (stem s)) eqn:Hs; intros <-.
  - by apply stem_is_shorter in Hstem.
  - congruence.
Qed.
