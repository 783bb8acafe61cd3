From Coq Require Import PeanoNat.
Require transitivity.
Theorem two_steps (p : nat -> Prop) (n : nat) :
  (exists m, n < m /\ exists k, m < k /\ p k) -> exists m, n < m /\ p m.
Proof. exact (transitivity.Plain.four nat lt Nat.lt_trans p n). Qed.
