(** Worlds for a certificate's constants, with different worlds for the distinct ones. *)
From HML Require Export CertSignature.

Module PlainConstants.

Definition constant_world {S count numerals} {W : S -> Type} (named : forall s, nat -> W s)
    (numeral : forall s, N -> W s) s (c : constant count numerals s) : W s :=
  match c with Declared n _ => named s n | Numeral n _ => numeral s n end.

Definition Separates {T} (bound : nat) (f : nat -> T) : Prop :=
  forall m n, m < bound -> n < bound -> f m = f n -> m = n.

Lemma separated {S count numerals} {W : S -> Type} {bound : S -> nat} (named : forall s, nat -> W s) numeral :
  (forall s, Separates (bound s) (named s)) ->
  forall s (c d : constant count numerals s), apart_below (bound s) c d = true ->
  constant_world named numeral s c <> constant_world named numeral s d.
Proof.
  intros H s [m ? | m ?] [n ? | n ?]; try easy. unfold apart_below.
  intros [[M%Nat.ltb_lt N%Nat.ltb_lt]%andb_true_iff D%negb_true_iff%Nat.eqb_neq]%andb_true_iff E.
  exact (D (H s m n M N E)).
Qed.

Lemma separates_few {T} {bound} {f : nat -> T} : Nat.leb bound 1 = true -> Separates bound f.
Proof. intros H%Nat.leb_le m n. lia. Qed.
Arguments separates_few {T bound f} & _.

(** The constants' worlds, the distinct ones first. *)
Definition listed_worlds {T} (apart others : list T) (otherwise : T) (n : nat) : T := nth n (apart ++ others) otherwise.

Lemma separates_listed {T} {apart others : list T} {otherwise} :
  NoDup apart -> Separates (length apart) (listed_worlds apart others otherwise).
Proof. intros H m n M N. unfold listed_worlds. rewrite !app_nth1 by easy. now apply NoDup_nth. Qed.

(** The first [bound] constants are their own numbers. *)
Definition numbered_worlds (bound : nat) (others : list nat) (n : nat) : nat :=
  match others with [] => n | _ => if Nat.ltb n bound then n else nth (n - bound) others 0 end.

Lemma separates_numbered {bound others} : Separates bound (numbered_worlds bound others).
Proof. intros m n M%Nat.ltb_lt N%Nat.ltb_lt. unfold numbered_worlds. rewrite M, N. now destruct others. Qed.

End PlainConstants.
