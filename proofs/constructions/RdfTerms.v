(** * The IRI and the literal that stand for a name. A string is its UTF-8 bytes. *)
From Coq Require Import Ascii.
From Bagcheck Require Export Names Sparql.

Definition reserved_iri (name : string) : constant := "<urn:bagcheck:" +:+ name +:+ ">".

Fixpoint encode_with (code : ascii → string) (s : string) : string :=
  match s with EmptyString => "" | String a s => code a +:+ encode_with code s end.

Definition hexadecimal (digits : string) (a : ascii) : string :=
  let digit n := substring (N.to_nat n) 1 digits in
  digit (N_of_ascii a / 16)%N +:+ digit (N_of_ascii a `mod` 16)%N.

Definition from_hexadecimal (high low : ascii) : ascii :=
  let digit a := ((N_of_ascii a `mod` 16) + (if is_digit a then 0 else 9))%N in
  ascii_of_N (16 * digit high + digit low).

Definition continues_name (a : ascii) : bool := starts_name a || is_digit a.

Definition is_bare_name (s : string) : bool :=
  match s with
  | String a s => starts_name a && all_characters continues_name s
  | EmptyString => false
  end.

(** One byte under JavaScript's encodeURIComponent. *)
Definition percent_code (a : ascii) : string :=
  if continues_name a || negb (all_characters (λ b, negb (a =? b)%char) "-.!~*'()")
  then String a ""
  else "%" +:+ hexadecimal "0123456789ABCDEF" a.

(** Reads up to the closing bracket. *)
Fixpoint percent_decode (s : string) : string :=
  match s with
  | EmptyString => ""
  | String a rest =>
      if (a =? ">")%char then ""
      else match (a =? "%")%char, rest with
           | true, String high (String low rest) =>
               String (from_hexadecimal high low) (percent_decode rest)
           | _, _ => String a (percent_decode rest)
           end
  end.

Fixpoint after (start s : string) : option string :=
  match start, s with
  | EmptyString, _ => Some s
  | String a start, String b s => if (a =? b)%char then after start s else None
  | _, _ => None
  end.

Definition iri_for (name : string) : constant :=
  if is_bare_name name then name
  else reserved_iri ("name:" +:+ encode_with percent_code name).

Definition name_of (iri : constant) : string :=
  match after "<urn:bagcheck:name:" iri with Some s => percent_decode s | None => iri end.

(** The bytes that JSON writes as a backslash and one letter, with that letter. *)
Definition short_escapes : list (ascii * ascii) :=
  [("""", """"); ("\", "\"); ("008", "b"); ("009", "t"); ("010", "n"); ("012", "f");
   ("013", "r")]%char.

(** One byte under JSON.stringify. *)
Definition json_code (a : ascii) : string :=
  match find (λ escape, (escape.1 =? a)%char) short_escapes with
  | Some (_, letter) => String "\" (String letter "")
  | None => if (a <? " ")%char then "\u00" +:+ hexadecimal "0123456789abcdef" a else String a ""
  end.

(** Reads up to the closing quote. *)
Fixpoint json_decode (s : string) : string :=
  match s with
  | EmptyString => ""
  | String a rest =>
      if (a =? """")%char then ""
      else match (a =? "\")%char, rest with
           | true, String letter rest =>
               match find (λ escape, (escape.2 =? letter)%char) short_escapes, rest with
               | Some (byte, _), _ => String byte (json_decode rest)
               | None, String _ (String _ (String high (String low rest))) =>
                   String (from_hexadecimal high low) (json_decode rest)
               | None, _ => ""
               end
           | _, _ => String a (json_decode rest)
           end
  end.

Definition literal_for (c : constant) : constant := """" +:+ encode_with json_code c +:+ """".

Definition value_for (t : constant) : constant :=
  match after """" t with Some s => json_decode s | None => t end.
