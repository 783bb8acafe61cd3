(** The axioms of the theories [pdl] and [smc], as they read on the machine. A certificate checks
    that each law says what its axiom does. Variables stand in the order that the axiom has them. *)
From HML Require Export MachineRuns.

Module SmcLaws.
Import Smc SmcRuns.
Local Open Scope N_scope.

Lemma store_same m x n : store m x n x = n.
Proof. unfold store. now rewrite Nat.eqb_refl. Qed.

Lemma same_stack {vs : list stack_value} {m n : memory} : (vs, m) = (vs, n) <-> m = n.
Proof. split; congruence. Qed.

Lemma every_run {s vs start} {P : configuration -> Prop} :
  (forall after, Exec (compile_stmt s) (vs, start) after -> P after) <->
  (forall final, Runs s start final -> P (vs, final)).
Proof.
  split; [intros H final R; apply H, exec_stmt; eauto | intros H after (final & -> & R)%exec_stmt; auto].
Qed.

(** ** Memory *)

Lemma law_AMem1 y z mem n m : ~ y = z -> store (store mem y n) z m = store (store mem z m) y n.
Proof.
  intros H. apply functional_extensionality. intros x. unfold store.
  destruct (Nat.eqb_spec z x), (Nat.eqb_spec y x); congruence.
Qed.

Lemma law_AMem2 mem x n m : store (store mem x n) x m = store mem x m.
Proof. apply functional_extensionality. intros y. unfold store. now destruct (Nat.eqb x y). Qed.

(** ** Dynamic logic *)

Lemma law_AChoice p q (G : configuration -> Prop) c :
  (forall d, Exec (iChoice p q) c d -> G d) <-> (forall d, Exec p c d -> G d) /\ (forall d, Exec q c d -> G d).
Proof. split; [eauto 6 using Exec | intros [P Q] d H; inversion H; auto]. Qed.

Lemma law_ASeq p q (G : configuration -> Prop) c :
  (forall e, Exec (iSeq p q) c e -> G e) <-> (forall d, Exec p c d -> forall e, Exec q d e -> G e).
Proof. split; [eauto using Exec | intros H e (d & P & Q)%seq_inversion; eauto]. Qed.

Lemma law_AStar p (G : configuration -> Prop) c :
  (forall e, Exec (iStar p) c e -> G e) <-> G c /\ (forall d, Exec p c d -> forall e, Exec (iStar p) d e -> G e).
Proof. split; [eauto 6 using Exec | intros [Now Later] e H; inversion H; subst; eauto]. Qed.

Lemma law_AInd (G : configuration -> Prop) p c :
  G c /\ (forall d, Exec (iStar p) c d -> G d -> forall e, Exec p d e -> G e) ->
  forall e, Exec (iStar p) c e -> G e.
Proof.
  intros H e Loop. revert H. pattern c, e. revert c e Loop. apply star_induction; [tauto |].
  intros c d e First IH [Now Kept]. apply IH. split; eauto using Exec.
Qed.

(** ** Instructions *)

Lemma law_ATest v vs mem after : Exec (iTest v) (v :: vs, mem) after -> after = (vs, mem).
Proof. now inversion 1. Qed.

Lemma law_ANotTest j vs mem k : ~ j = k -> forall after, Exec (iTest (BoolVal k)) (BoolVal j :: vs, mem) after -> False.
Proof. now intros H after [[= E] _]%test_inversion. Qed.

Lemma law_Aint vs mem n after : Exec (compile_aexp (Num n)) (vs, mem) after -> after = (NatVal n :: vs, mem).
Proof. now inversion 1. Qed.

Lemma law_Aid vs mem x n after :
  Exec (compile_aexp (Var x)) (vs, store mem x n) after -> after = (NatVal n :: vs, store mem x n).
Proof. inversion 1. now rewrite store_same. Qed.

Lemma law_Ainc vs mem x n after :
  Exec (compile_aexp (Incr x)) (vs, store mem x n) after -> after = (NatVal (n + 1) :: vs, store mem x (n + 1)).
Proof. inversion 1. now rewrite store_same, law_AMem2. Qed.

Lemma law_Aplus n2 n1 vs mem after :
  Exec iPlus (NatVal n2 :: NatVal n1 :: vs, mem) after -> after = (NatVal (n1 + n2) :: vs, mem).
Proof. now inversion 1. Qed.

Lemma law_Aleq n1 n2 vs mem after :
  Exec iLeq (NatVal n1 :: NatVal n2 :: vs, mem) after -> after = (BoolVal (n1 <=? n2) :: vs, mem).
Proof. now inversion 1. Qed.

Lemma law_Askip (G : configuration -> Prop) c : G c -> forall after, Exec (compile_stmt Skip) c after -> G after.
Proof. intros H after E. inversion E. now subst. Qed.

Lemma law_Aasgn n vs mem x after : Exec (iAssign x) (NatVal n :: vs, mem) after -> after = (vs, store mem x n).
Proof. now inversion 1. Qed.

(** ** Compilation *)

Lemma law_CStmt s1 s2 : compile_stmt (Sequence s1 s2) = iSeq (compile_stmt s1) (compile_stmt s2).
Proof. reflexivity. Qed.

Lemma law_Dplus a1 a2 : compile_aexp (Plus a1 a2) = iSeq (compile_aexp a1) (iSeq (compile_aexp a2) iPlus).
Proof. reflexivity. Qed.

Lemma law_Dleq a1 a2 : compile_bexp (Leq a1 a2) = iSeq (compile_aexp a2) (iSeq (compile_aexp a1) iLeq).
Proof. reflexivity. Qed.

Lemma law_Dasgn x a : compile_stmt (Assign x a) = iSeq (compile_aexp a) (iAssign x).
Proof. reflexivity. Qed.

Lemma law_Dif b s1 s2 :
  compile_stmt (If b s1 s2) =
  iSeq (compile_bexp b)
    (iChoice (iSeq (iTest (BoolVal true)) (compile_stmt s1)) (iSeq (iTest (BoolVal false)) (compile_stmt s2))).
Proof. reflexivity. Qed.

Lemma law_Dwhile b s :
  compile_stmt (While b s) =
  iSeq (compile_bexp b)
    (iSeq (iStar (iSeq (iTest (BoolVal true)) (iSeq (compile_stmt s) (compile_bexp b)))) (iTest (BoolVal false))).
Proof. reflexivity. Qed.

End SmcLaws.
