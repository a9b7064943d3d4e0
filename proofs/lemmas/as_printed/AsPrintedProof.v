(** * The printed translations on their witnesses, by computation *)
From Bagcheck Require Export AsPrinted Witnesses Decidability.

Ltac by_computing :=
  unfold wrong_on; cbn [same_answer DATALOG ALGEBRA]; split_and!;
  apply (bool_decide_eq_true_1 _); vm_compute; reflexivity.

Lemma shortened_f21_wrong : wrong_on DATALOG SPARQL shortened_f21 g21 h21 exchanged_goal one_pair.
Proof. by_computing. Qed.

Lemma printed_f23_wrong :
  wrong_on DATALOG ALGEBRA printed_f23 printed_g23 h23 repeated_head one_copy ∧
  wrong_on DATALOG ALGEBRA printed_f23 printed_g23 h23 renamed_goal one_copy.
Proof. by_computing. Qed.

Lemma printed_f31_wrong :
  wrong_on ALGEBRA SPARQL printed_f31 g31 h31 renaming one_tuple ∧
  wrong_on ALGEBRA SPARQL printed_f31 g31 h31 selected_renaming one_tuple.
Proof. by_computing. Qed.
