(** * The IRI and the literal for a name can be read back, and are not reserved *)
From Coq Require Import Ascii.
From Bagcheck Require Export Marker StringFacts.

Lemma percent_decode_byte a s : percent_decode (percent_code a +:+ s) = String a (percent_decode s).
Proof. destruct a as [[] [] [] [] [] [] [] []]; reflexivity. Qed.

Lemma json_decode_byte a s : json_decode (json_code a +:+ s) = String a (json_decode s).
Proof. destruct a as [[] [] [] [] [] [] [] []]; reflexivity. Qed.

Lemma decode_encoded (decode : string → string) code closing s :
  decode closing = "" → (∀ a s, decode (code a +:+ s) = String a (decode s)) →
  decode (encode_with code s +:+ closing) = s.
Proof.
  intros Hclosing Hbyte. induction s as [|a s IH]; [exact Hclosing|].
  cbn [encode_with]. by rewrite append_assoc, Hbyte, IH.
Qed.

Lemma name_of_iri_for s : name_of (iri_for s) = s.
Proof.
  unfold iri_for. destruct (is_bare_name s) eqn:Hbare.
  - destruct s as [|a s]; [done|]. unfold name_of. cbn [after].
    destruct (Ascii.eqb_spec "<" a) as [<-|]; [discriminate Hbare|reflexivity].
  - exact (decode_encoded percent_decode percent_code ">" s eq_refl percent_decode_byte).
Qed.

Lemma value_for_literal_for s : value_for (literal_for s) = s.
Proof. exact (decode_encoded json_decode json_code """" s eq_refl json_decode_byte). Qed.

Global Instance iri_for_inj : Inj (=) (=) iri_for.
Proof. intros s s' Heq%(f_equal name_of). by rewrite !name_of_iri_for in Heq. Qed.

Global Instance literal_for_inj : Inj (=) (=) literal_for.
Proof. intros s s' Heq%(f_equal value_for). by rewrite !value_for_literal_for in Heq. Qed.

Global Instance reserved_iri_inj : Inj (=) (=) reserved_iri.
Proof.
  intros s s' Heq%(inj (String.append _)). revert s' Heq.
  induction s as [|a s IH]; intros [|b s'] Heq; [done|by destruct s'|by destruct s|].
  rewrite !append_cons in Heq. by injection Heq as -> ->%IH.
Qed.

Global Instance subject_inj : Inj (=) (=) subject.
Proof. by intros i j [= ->]%(inj reserved_iri)%(inj (numbered _)). Qed.

(** ** Which kind of term each is *)

Lemma reserved_is_iri name : is_iri (reserved_iri name).
Proof. exact I. Qed.

Lemma iri_for_is_iri s : is_iri (iri_for s).
Proof.
  unfold iri_for. destruct (is_bare_name s) eqn:Hbare; [|apply reserved_is_iri].
  destruct s as [|a s]; [done|]. apply andb_true_iff in Hbare as [Hstart _].
  unfold is_iri. by rewrite Hstart, orb_true_r.
Qed.

Lemma iri_for_is_term s : is_rdf_term (iri_for s).
Proof. apply orb_True. left. apply iri_for_is_iri. Qed.

Lemma literal_for_is_term s : is_rdf_term (literal_for s).
Proof. exact I. Qed.

(** The default of an unbound variable is not an RDF term. *)
Lemma default_is_term (found : option constant) c :
  is_rdf_term c → default "" found = c ↔ found = Some c.
Proof. intros Hterm. destruct found; simpl; split; try congruence. by intros <-. Qed.

(** ** The reserved IRIs stand for no name *)

Lemma iri_for_not_reserved s a word : a ≠ "n"%char → iri_for s ≠ reserved_iri (String a word).
Proof.
  intros Ha. unfold iri_for. destruct (is_bare_name s) eqn:Hbare.
  - intros ->. discriminate Hbare.
  - intros Heq%(inj reserved_iri). rewrite append_cons in Heq. congruence.
Qed.

Lemma iri_for_not_null s : iri_for s ≠ NULL.
Proof. by apply iri_for_not_reserved. Qed.

Lemma literal_for_not_null s : literal_for s ≠ NULL.
Proof. discriminate. Qed.

Lemma subject_not_null i : subject i ≠ NULL.
Proof. discriminate. Qed.

Global Arguments iri_for : simpl never.
Global Arguments literal_for : simpl never.
Global Arguments reserved_iri : simpl never.
Global Arguments subject : simpl never.
Global Arguments NULL : simpl never.
