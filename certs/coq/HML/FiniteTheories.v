(** That a finite frame validates a theory's Λ: its listed axioms are valid there, its functional
    operators are total functions, and its distinct constants name different worlds. *)
From HML Require Export FiniteChecks CertSignature.

Section Theories.
Context {Sg : signature} (D : finite Sg).

Fixpoint singletons {ss} : tuple (point D) ss -> list N :=
  match ss with
  | [] => fun _ => []
  | _ :: _ => fun ws => only (position (fst ws)) :: singletons (snd ws)
  end.

Lemma meets_singletons {ss} (ws : tuple (point D) ss) ts :
  meets_all (singletons ws) ts = true <-> within ws ts.
Proof.
  revert ts. induction ss as [|s ss IH]; intros ts; [easy|].
  cbn [singletons meets_all within]. rewrite andb_true_iff, IH, meets_true.
  setoid_rewrite bit_only. split; [now intros [(n & -> & B) W]|]. intros [B W]. eauto.
Qed.

Definition all_worlds s (test : N -> bool) : bool :=
  forallb (fun b => b) (tabulate (last_world D s) test).

Lemma all_worlds_true s test :
  all_worlds s test = true <-> forall w : point D s, test (position w) = true.
Proof. unfold all_worlds. now rewrite forallb_forall, forall_tabulate. Qed.

Fixpoint all_tuples (ss : list (sort Sg)) (test : list N -> bool) : bool :=
  match ss with
  | [] => test []
  | s :: ss => all_worlds s (fun n => all_tuples ss (fun l => test (only n :: l)))
  end.

Lemma all_tuples_true {ss} (ws : tuple (point D) ss) test :
  all_tuples ss test = true -> test (singletons ws) = true.
Proof.
  revert test. induction ss as [|s ss IH]; intros test; [easy|].
  cbn [all_tuples]. rewrite all_worlds_true. intros H. exact (IH (snd ws) _ (H (fst ws))).
Qed.

Definition one_world s (m : N) : bool := negb (all_worlds s (fun n => negb (N.eqb m (only n)))).

Lemma one_world_true s m : one_world s m = true -> exists v : point D s, m = only (position v).
Proof.
  unfold one_world. rewrite negb_true_iff, <- not_true_iff_false, all_worlds_true.
  intros (v & H)%not_all_ex_not. exists v. apply N.eqb_eq. now destruct (N.eqb _ _).
Qed.

Definition is_total_function {ss s} (o : op Sg ss s) : bool :=
  all_tuples ss (fun masks => one_world s (preimage masks (blocks_of D o))).

Lemma finite_functional (Th : theory Sg) :
  (forall ss s (o : op Sg ss s), (if functional Th o then is_total_function o else true) = true) ->
  functional_on Th (finite_frame D).
Proof.
  intros Functions ss s o Fo ws. specialize (Functions ss s o). rewrite Fo in Functions.
  apply (all_tuples_true ws), one_world_true in Functions as (v & E). exists v. intros w.
  transitivity (bit (only (position v)) (position w) = true).
  - rewrite <- E, bit_preimage. split; apply has_block_mono; intros ts; apply meets_singletons.
  - rewrite bit_only. split; [apply point_eq|now intros ->].
Qed.

Theorem finite_validates (Th : theory Sg) :
  Every (fun s φ => valid_on (finite_frame D) φ) (listed Th) ->
  (forall ss s (o : op Sg ss s), (if functional Th o then is_total_function o else true) = true) ->
  (forall s (c d : const Sg s), distinct Th c d = true ->
     N.min (const_number D c) (last_world D s) <> N.min (const_number D d) (last_world D s)) ->
  frame_validates (finite_frame D) (axioms_of Th).
Proof.
  intros Listed Functions Distinct. apply theory_validated; [easy|now apply finite_functional|].
  intros s c d H E%(f_equal position). now apply (Distinct s c d).
Qed.

End Theories.

(** The world of a constant. The first [bound] named ones, which are distinct, name the first
    worlds; [others] lists the worlds of the rest, and [values] pairs numerals with theirs. *)
Definition listed_constant {S count numerals} {s : S} (bound : nat) (others : list N)
    (values : list (N * N)) (c : constant count numerals s) : N :=
  match c with
  | Declared n _ => if Nat.ltb n bound then N.of_nat n else nth (n - bound) others 0%N
  | Numeral n _ => fold_right (fun pair rest => if N.eqb (fst pair) n then snd pair else rest) 0%N values
  end.

Lemma constants_apart {S count numerals} {s : S} bound others values last
    (c d : constant count numerals s) :
  N.leb (N.of_nat bound) (N.succ last) = true -> apart_below bound c d = true ->
  N.min (listed_constant bound others values c) last <>
  N.min (listed_constant bound others values d) last.
Proof.
  intros Room%N.leb_le. destruct c as [m ?|m ?], d as [n ?|n ?]; try discriminate.
  cbn [apart_below listed_constant].
  destruct (Nat.ltb_spec m bound), (Nat.ltb_spec n bound), (Nat.eqb_spec m n); try discriminate. lia.
Qed.
