From HML Require Import Prelude Machine.
Require Import sum. Import Smc Programs.
Theorem ten m final : Runs (Sequence (Assign s (Num 0)) (Sequence (Assign i (Num 0))
  (While (Leq (Incr i) (Var n)) (Assign s (Plus (Var s) (Var i)))))) (store m n 10) final -> final s = 55%N.
Proof. intros run. now rewrite (sum_runs m 10 final run). Qed.
