(** The machine's runs are those of the usual big-step semantics, so a program never gets stuck;
    and an interpreter computes them. *)
From HML Require Export Machine.

Module SmcRuns.
Import Smc.
Local Open Scope N_scope.

(** ** The big-step semantics *)

(** An expression has a value, and leaves a memory. *)
Fixpoint eval_aexp (a : aexp) (m : memory) : N * memory :=
  match a with
  | Num n => (n, m)
  | Var x => (m x, m)
  | Plus a b => let l := eval_aexp a m in let r := eval_aexp b (snd l) in (fst l + fst r, snd r)
  | Incr x => (m x + 1, store m x (m x + 1))
  end.

Definition eval_bexp (b : bexp) (m : memory) : bool * memory :=
  match b with
  | Leq a b => let r := eval_aexp b m in let l := eval_aexp a (snd r) in (fst l <=? fst r, snd l)
  end.

Inductive BigStep : stmt -> memory -> memory -> Prop :=
| big_assign x a m : BigStep (Assign x a) m (store (snd (eval_aexp a m)) x (fst (eval_aexp a m)))
| big_then b s t m f : fst (eval_bexp b m) = true -> BigStep s (snd (eval_bexp b m)) f -> BigStep (If b s t) m f
| big_else b s t m f : fst (eval_bexp b m) = false -> BigStep t (snd (eval_bexp b m)) f -> BigStep (If b s t) m f
| big_exit b s m : fst (eval_bexp b m) = false -> BigStep (While b s) m (snd (eval_bexp b m))
| big_loop b s m k f :
    fst (eval_bexp b m) = true -> BigStep s (snd (eval_bexp b m)) k -> BigStep (While b s) k f ->
    BigStep (While b s) m f
| big_skip m : BigStep Skip m m
| big_sequence s t m k f : BigStep s m k -> BigStep t k f -> BigStep (Sequence s t) m f.

(** ** The machine agrees with it *)

Lemma seq_inversion {p q c e} : Exec (iSeq p q) c e -> exists d, Exec p c d /\ Exec q d e.
Proof. inversion 1; eauto. Qed.

Lemma test_inversion {u v vs m d} : Exec (iTest u) (v :: vs, m) d -> v = u /\ d = (vs, m).
Proof. now inversion 1. Qed.

Lemma star_induction p (P : configuration -> configuration -> Prop) :
  (forall c, P c c) -> (forall c d e, Exec p c d -> P d e -> P c e) -> forall c e, Exec (iStar p) c e -> P c e.
Proof.
  intros Stop Again c e H. remember (iStar p) as star eqn:E.
  induction H; inversion E; subst; eauto.
Qed.

Lemma exec_aexp a : forall vs m d,
  Exec (compile_aexp a) (vs, m) d <-> d = (NatVal (fst (eval_aexp a m)) :: vs, snd (eval_aexp a m)).
Proof.
  induction a as [| | a IHa b IHb |]; intros vs m d; cbn; split; try (intros ->; constructor); try now inversion 1.
  - intros (c & ->%IHa & (e & ->%IHb & H)%seq_inversion)%seq_inversion. now inversion H.
  - intros ->. eapply exec_seq; [now apply IHa |]. eapply exec_seq; [now apply IHb | constructor].
Qed.

Lemma exec_bexp b vs m d :
  Exec (compile_bexp b) (vs, m) d <-> d = (BoolVal (fst (eval_bexp b m)) :: vs, snd (eval_bexp b m)).
Proof.
  destruct b; cbn; split.
  - intros (c & ->%exec_aexp & (e & ->%exec_aexp & H)%seq_inversion)%seq_inversion. now inversion H.
  - intros ->. eapply exec_seq; [now apply exec_aexp |]. eapply exec_seq; [now apply exec_aexp | constructor].
Qed.

Lemma exec_of_big_step s m f : BigStep s m f -> forall vs, Exec (compile_stmt s) (vs, m) (vs, f).
Proof.
  induction 1 as [| b s t m f B _ IH | b s t m f B _ IH | b s m B | b s m k f B _ IHs _ IHw | |]; intros vs; cbn;
    try (eapply exec_seq; [apply exec_bexp; now rewrite B |]); eauto using Exec.
  - eapply exec_seq; [now apply exec_aexp | constructor].
  - destruct (seq_inversion (IHw vs)) as (c & Test & (d & Loop & Exit)%seq_inversion).
    eapply exec_seq; [eapply exec_again |]; [| exact Loop | exact Exit]. eauto using Exec.
Qed.

Lemma big_step_of_exec s : forall vs m d, Exec (compile_stmt s) (vs, m) d -> exists f, d = (vs, f) /\ BigStep s m f.
Proof.
  induction s as [x a | b s IHs t IHt | b s IHs | | s IHs t IHt]; intros vs m d; cbn.
  - intros (c & ->%exec_aexp & H)%seq_inversion. inversion H. eauto using BigStep.
  - intros (c & ->%exec_bexp & H)%seq_inversion.
    inversion H as [| | | | | | | | | ? ? ? ? K | ? ? ? ? K | |]; subst;
      apply seq_inversion in K as (e & [[= B] ->]%test_inversion & K);
      [apply IHs in K | apply IHt in K]; destruct K as (f & -> & K); eauto using BigStep.
  - intros (c & Test & (e & Loop & Exit)%seq_inversion)%seq_inversion. revert m Test Exit.
    pattern c, e. revert c e Loop. apply star_induction.
    + intros c m ->%exec_bexp [[= B] ->]%test_inversion. eauto using BigStep.
    + intros c c' e Body IH m ->%exec_bexp Exit.
      apply seq_inversion in Body as (? & [[= B] ->]%test_inversion & (? & (k & -> & K)%IHs & Test)%seq_inversion).
      destruct (IH k Test Exit) as (f & -> & F). eauto using BigStep.
  - inversion 1. eauto using BigStep.
  - intros (c & (k & -> & K)%IHs & (f & -> & F)%IHt)%seq_inversion. eauto using BigStep.
Qed.

Theorem runs_iff_big_step s start final : Runs s start final <-> BigStep s start final.
Proof.
  split; [| intros H; now apply exec_of_big_step]. now intros (f & [= ->] & H)%big_step_of_exec.
Qed.

(** A statement leaves the stack as it was, and does not depend on it. *)
Theorem exec_stmt s vs start after :
  Exec (compile_stmt s) (vs, start) after <-> exists final, after = (vs, final) /\ Runs s start final.
Proof.
  split.
  - intros (f & -> & H%runs_iff_big_step)%big_step_of_exec. eauto.
  - intros (f & -> & H%runs_iff_big_step). now apply exec_of_big_step.
Qed.

(** ** An interpreter *)

Fixpoint interpret (fuel : nat) (s : stmt) (m : memory) : option memory :=
  match fuel with
  | O => None
  | S fuel =>
      match s with
      | Assign x a => Some (store (snd (eval_aexp a m)) x (fst (eval_aexp a m)))
      | If b s t => interpret fuel (if fst (eval_bexp b m) then s else t) (snd (eval_bexp b m))
      | While b body =>
          if fst (eval_bexp b m) then interpret fuel (Sequence body s) (snd (eval_bexp b m))
          else Some (snd (eval_bexp b m))
      | Skip => Some m
      | Sequence s t => match interpret fuel s m with Some k => interpret fuel t k | None => None end
      end
  end.

Theorem interpret_runs fuel s start final : interpret fuel s start = Some final -> Runs s start final.
Proof.
  rewrite runs_iff_big_step. revert s start final.
  induction fuel as [| fuel IH]; intros [x a | b s t | b s | | s t] m f; cbn; try easy.
  - intros [= <-]. constructor.
  - destruct (fst (eval_bexp b m)) eqn:B; eauto using BigStep.
  - destruct (fst (eval_bexp b m)) eqn:B; [intros H%IH; inversion H | intros [= <-]]; eauto using BigStep.
  - intros [= <-]. constructor.
  - destruct (interpret fuel s m) eqn:E; [eauto using BigStep | easy].
Qed.

(** [s := 0; i := 0; while ++i <= n do s := s + i], where s, i and n are 0, 1 and 2. *)
Definition sum_program : stmt :=
  let s := 0%nat in let i := 1%nat in let n := 2%nat in
  Sequence (Assign s (Num 0))
    (Sequence (Assign i (Num 0)) (While (Leq (Incr i) (Var n)) (Assign s (Plus (Var s) (Var i))))).

(** [Runs] is not empty: from n = 4, that program stops with s = 10. *)
Theorem sum_program_runs : exists final, Runs sum_program (store zeroed 2%nat 4) final /\ final 0%nat = 10.
Proof.
  assert (H : option_map (fun m : memory => m 0%nat) (interpret 20 sum_program (store zeroed 2%nat 4)) = Some 10)
    by reflexivity.
  destruct (interpret 20 sum_program _) as [final |] eqn:E; [| easy].
  exists final. split; [exact (interpret_runs _ _ _ _ E) | now injection H].
Qed.

End SmcRuns.
