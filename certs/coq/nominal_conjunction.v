(** The certificate of nominal-conjunction.hml, written by hml2lean
    for Coq 8.16 and Rocq 9.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertBinders Completeness Underivable Translation.

(* Rocq 9.2 would have the keyword [Abbreviation], which Coq 8 does not know. *)
Local Set Warnings "-notation-for-abbreviation".

(** * What is claimed *)

Module Spec.

(** ** The signature *)

Inductive Sorts : Set :=
| sort_S
| sort_T.

Inductive Ops : list Sorts -> Sorts -> Type :=
| op_f : Ops [sort_S; sort_T] sort_S.

Definition is_functional ss s (o : Ops ss s) : bool := false.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
Definition constants (s : Sorts) : nat := 0.
Definition distinct_constants (s : Sorts) : nat := 0.
Definition has_numerals (s : Sorts) : bool := false.

Definition sorts_eq_dec (s t : Sorts) : {s = t} + {s <> t}.
Proof. destruct s; destruct t; first [left; reflexivity | right; discriminate]. Defined.

Definition Sg : signature :=
  Signature LogicForall Sorts sorts_eq_dec Ops (constant constants has_numerals).

(** ** Notation *)

Local Notation top := (fTop _).
Local Notation bot := (fBot _).
Local Notation "∼ a" := (fNeg a) (at level 35, right associativity).
Local Notation "'[@' j ] a" := (fAt _ j a) (at level 35, j at level 0, a at level 35).
Local Notation "'[∀' x ] a" := (fAll x a) (at level 35, x at level 0, a at level 35).
Local Notation "'[∃' x ] a" := (fEx x a) (at level 35, x at level 0, a at level 35).
Local Notation "a ⋀ b" := (fAnd a b) (at level 40, left associativity).
Local Notation "a ⋁ b" := (fOr a b) (at level 50, left associativity).
Local Notation "a ⟶ b" := (fImp a b) (at level 60, right associativity).
Local Notation "a ⟷ b" := (fIff a b) (at level 70, no associativity).
Local Coercion nNominal : nominal >-> name.
Local Coercion fName : name >-> form.
Local Coercion fVar : svar >-> form.

(** ** Operators and symbols *)

Definition f (_1 : form Sg sort_S) (_2 : form Sg sort_T) : form Sg sort_S :=
  @fApp Sg _ _ op_f (aCons _1 (aCons _2 aNil)).
Definition f_dual (_1 : form Sg sort_S) (_2 : form Sg sort_T) : form Sg sort_S :=
  @fBox Sg _ _ op_f (aCons _1 (aCons _2 aNil)).
Definition p : form Sg sort_S := @fProp Sg sort_S 0.
Definition q : form Sg sort_S := @fProp Sg sort_S 1.
Definition r : form Sg sort_T := @fProp Sg sort_T 0.
Definition k : nominal Sg sort_S := @Symbol Sg _ sort_S evident 1.
Definition x : svar Sg sort_T := @Symbol Sg _ sort_T evident 0.

(** ** The axioms *)

Definition axioms : axiom_list Sg := [].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

(* rigid: @k p -> ~f(q, ~@k p) *)
Definition rigid : form Sg sort_S :=
  [@k] p ⟶ ∼ f q (∼ [@k] p).

(* i1: f(q, r) /\ @k p <-> f(q, r /\ @k p) *)
Definition i1 : form Sg sort_S :=
  f q r ⋀ [@k] p ⟷ f q (r ⋀ [@k] p).

(* i2: f#(q, r) /\ @k p <-> f#(q, r /\ @k p) /\ @k p *)
Definition i2 : form Sg sort_S :=
  f_dual q r ⋀ [@k] p ⟷ f_dual q (r ⋀ [@k] p) ⋀ [@k] p.

(* i3: (exists v. f#(C, A)) -> f#(C, exists v. A) *)
Definition i3 : Prop := forall (A : form Sg sort_T) (C : form Sg sort_S) (v : svar Sg sort_T),
  Lacks C (free_variable v) ->
  Derivable Λ sort_S ([∃v] f_dual C A ⟶ f_dual C ([∃v] A)).

(* i3_used: (exists x. f#(q, x /\ r)) -> f#(q, exists x. x /\ r) *)
Definition i3_used : form Sg sort_S :=
  [∃x] f_dual q (x ⋀ r) ⟶ f_dual q ([∃x] (x ⋀ r)).

End Spec.

(** * The proofs *)

Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [Spec.sort_S; Spec.sort_T]).
    intros []. now exists 0. now exists 1. }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [@some_op Spec.Sg _ _ Spec.op_f]).
  intros (ss & s & []). now exists 0.
Qed.

(* For rigid *)
Definition _f142 := Assuming Spec.Th assume_none.
Definition _f147 := nNominal Spec.k.
Definition f149 := @fAt Spec.Sg Spec.sort_T _ _f147 Spec.p.
Definition d331 (v1 : sorted_set Spec.Sg) (v13 : form Spec.Sg Spec.sort_T) (v14 : form Spec.Sg Spec.sort_T) (v15 : form Spec.Sg Spec.sort_S) (v200 : Derivable v1 _ (fImp v13 v14)) : Derivable v1 _ (fImp (Spec.f v15 v13) (Spec.f v15 v14)) := step_PL v1 signature_countable (fImp (Spec.f v15 v13) (Spec.f v15 v14)) (fun v277 => clash (yes_right (given v277 (@by_K Spec.Sg v1 _ _ _ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v14) (fNeg v13))) (no_neg (given v277 (step_UG v1 Spec.op_f (pThere (fNeg v15) (pHere aNil)) (step_PL v1 signature_countable (fImp (fNeg v14) (fNeg v13)) (fun v205 => clash (given v205 v200) (no_or (no_right (denied v205)) (no_under (yes_under (no_left (denied v205))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v277 (@by_Dual Spec.Sg v1 _ _ Spec.op_f (aCons v15 (aCons v14 aNil))))))) (no_right (denied v277)))) (no_under (yes_right (yes_under (no_left (no_under (given v277 (@by_Dual Spec.Sg v1 _ _ Spec.op_f (aCons v15 (aCons v13 aNil))))))) (no_left (denied v277)))))).
Definition f345 := @fAt Spec.Sg Spec.sort_S _ _f147 Spec.p.
Definition f357 := fImp f345 (fNeg (Spec.f Spec.q (fNeg f149))).
Definition _d395 : Derivable _f142 _ f357 := step_PL _f142 signature_countable f357 (fun v359 => clash (yes_under (no_left (no_under (given v359 (@by_SelfDual Spec.Sg _f142 Spec.sort_S _ _f147 Spec.p))))) (no_or (no_left (denied v359)) (no_neg (yes_right (given v359 (@by_Back Spec.Sg _f142 _ _ _ _ Spec.op_f (pThere Spec.q (pHere aNil)) _f147 (fNeg Spec.p))) (no_neg (yes_right (given v359 (d331 _f142 (fNeg f149) (@fAt Spec.Sg Spec.sort_T _ _f147 (fNeg Spec.p)) Spec.q (step_PL _f142 signature_countable (fImp (fNeg f149) (@fAt Spec.Sg Spec.sort_T _ _f147 (fNeg Spec.p))) (fun v166 => clash (yes_under (no_right (no_under (given v166 (@by_SelfDual Spec.Sg _f142 Spec.sort_T _ _f147 Spec.p))))) (no_or (no_neg (yes_neg (no_right (denied v166)))) (no_under (yes_under (no_left (denied v166))))))))) (no_right (denied v359)))))))).
Definition _d398 : HasTermScheme Spec.Th Spec.Λ := theory_has_term_scheme Spec.Th.

(* For i1 *)
Definition f401 := fImp Spec.r (fNeg f149).
Definition f543 (v16 : form Spec.Sg Spec.sort_T) (v17 : form Spec.Sg Spec.sort_T) (v18 : form Spec.Sg Spec.sort_T) (v19 : form Spec.Sg Spec.sort_S) := fImp (Spec.f v19 v16) (fOr (Spec.f v19 v17) (Spec.f v19 v18)).
Definition d629 (v1 : sorted_set Spec.Sg) (v16 : form Spec.Sg Spec.sort_T) (v17 : form Spec.Sg Spec.sort_T) (v18 : form Spec.Sg Spec.sort_T) (v19 : form Spec.Sg Spec.sort_S) (v433 : Derivable v1 _ (fImp v16 (fOr v17 v18))) : Derivable v1 _ (f543 v16 v17 v18 v19) := step_PL v1 signature_countable (f543 v16 v17 v18 v19) (fun v545 => clash (yes_right (given v545 (@by_K Spec.Sg v1 _ _ _ Spec.op_f (pThere (fNeg v19) (pHere aNil)) (fNeg v18) (fNeg v16))) (no_neg (yes_right (yes_right (given v545 (@by_K Spec.Sg v1 _ _ _ Spec.op_f (pThere (fNeg v19) (pHere aNil)) (fNeg v17) (fImp (fNeg v18) (fNeg v16)))) (no_neg (given v545 (step_UG v1 Spec.op_f (pThere (fNeg v19) (pHere aNil)) (step_PL v1 signature_countable (fImp (fNeg v17) (fImp (fNeg v18) (fNeg v16))) (fun v441 => clash (yes_right (given v441 v433) (no_right (no_right (denied v441)))) (no_or (no_under (yes_under (no_left (denied v441)))) (no_under (yes_under (no_left (no_right (denied v441)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v545 (@by_Dual Spec.Sg v1 _ _ Spec.op_f (aCons v19 (aCons v17 aNil))))))) (no_left (no_right (denied v545)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v545 (@by_Dual Spec.Sg v1 _ _ Spec.op_f (aCons v19 (aCons v18 aNil))))))) (no_right (no_right (denied v545))))) (no_under (yes_right (yes_under (no_left (no_under (given v545 (@by_Dual Spec.Sg v1 _ _ Spec.op_f (aCons v19 (aCons v16 aNil))))))) (no_left (denied v545)))))).
Definition f637 := fNeg (fNeg f401).
Definition f695 := fImp (fNeg (fImp (Spec.f Spec.q Spec.r) (fNeg f345))) (Spec.f Spec.q (fNeg f401)).
Definition f699 := fImp f695 (fNeg (fImp (Spec.f Spec.q (fNeg f401)) (fNeg (fImp (Spec.f Spec.q Spec.r) (fNeg f345))))).
Definition _d776 : Derivable _f142 _ (fNeg f699) := step_PL _f142 signature_countable (fNeg f699) (fun v702 => sharing (no_under (yes_right (yes_under (denied v702)) (no_neg (yes_since v702 f695 (fun v704 => clash (yes_right (given v702 (d629 _f142 Spec.r (fNeg f401) (fNeg f149) Spec.q (step_PL _f142 signature_countable (fImp Spec.r (fImp f401 (fNeg f149))) (fun v406 => clash (yes_under (no_left (no_right (denied v406)))) (no_or (no_left (denied v406)) (no_right (no_right (denied v406)))))))) (no_left (no_under (yes_under (no_left v704))))) (no_or (no_right v704) (no_under (yes_right (given v702 _d395) (no_right (no_under (yes_under (no_left v704)))))))))))) (fun v753 => clash (yes_under (no_right v753)) (no_or (no_neg (yes_right (given v702 (d331 _f142 (fNeg f401) Spec.r Spec.q (step_PL _f142 signature_countable (fImp (fNeg f401) Spec.r) (fun v640 => clash (yes_or_left (fNeg f149) (yes_neg (no_right (denied v640)))) (no_under (yes_under (no_left (denied v640)))))))) (no_left v753))) (no_neg (yes_right (given v702 (@by_Back Spec.Sg _f142 _ _ _ _ Spec.op_f (pThere Spec.q (pHere aNil)) _f147 Spec.p)) (no_neg (yes_right (given v702 (d331 _f142 (fNeg f401) f149 Spec.q (step_PL _f142 signature_countable (fImp (fNeg f401) f149) (fun v661 => clash (yes_or_right (fNeg Spec.r) (yes_neg (no_right (denied v661)))) (no_under (yes_under (no_left (denied v661)))))))) (no_left v753)))))))).

(* For i2 *)
Definition f865 := fImp (fNeg (Spec.f (fNeg Spec.q) (fNeg Spec.r))) (fNeg f345).
Definition f871 := fImp (fNeg f865) (fNeg (fImp (fNeg (Spec.f (fNeg Spec.q) f637)) (fNeg f345))).
Definition f876 := fImp f871 (fNeg (fImp (fNeg (fImp (fNeg (Spec.f (fNeg Spec.q) f637)) (fNeg f345))) (fNeg f865))).
Definition _d968 : Derivable _f142 _ (fNeg f876) := step_PL _f142 signature_countable (fNeg f876) (fun v879 => sharing (no_under (yes_right (yes_under (denied v879)) (no_neg (yes_since v879 f871 (fun v881 => sharing (yes_under (no_right (no_under (yes_under (no_left v881))))) (fun v906 => clash (yes_right (given v879 (d629 _f142 f637 (fNeg Spec.r) (fNeg f149) (fNeg Spec.q) (step_PL _f142 signature_countable (fImp f637 f401) (fun v780 => clash (yes_or_right (fNeg f637) (yes_under (no_under (yes_under (no_left (denied v780)))))) (denied v780))))) (no_under (yes_left (yes_under (no_right v881)) (no_neg v906)))) (no_or (no_under (yes_under (no_left (no_under (yes_under (no_left v881)))))) (no_under (yes_right (given v879 (generic_SubstTerms (assuming_has_term_scheme Spec.Th assume_none) (send_prop 1 (fNeg Spec.q) (send_nothing Spec.Th)) f357 (fImp f345 (fNeg (Spec.f (fNeg Spec.q) (fNeg f149)))) (becomes_or (becomes_neg (becomes_at evident (becomes_leaf evident))) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_at evident (becomes_leaf evident)))))) _d395)) (no_neg v906)))))))))) (fun v940 => clash (yes_under (no_right v940)) (no_or (no_neg (yes_left (given v879 (d331 _f142 (fNeg Spec.r) f637 (fNeg Spec.q) (step_PL _f142 signature_countable (fImp (fNeg Spec.r) f637) (fun v839 => clash (yes_or_left (fNeg f149) (yes_under (no_left (denied v839)))) (no_under (yes_under (no_right (denied v839)))))))) (no_under (yes_under (no_left (no_under (yes_under (no_left v940)))))))) (no_right (no_under (yes_under (no_left v940))))))).

(* For i3 *)
Definition f981 (v24 : form Spec.Sg Spec.sort_T) (v27 : svar Spec.Sg Spec.sort_T) := fNeg (fNeg (fAll v27 (fNeg v24))).
Definition f1018 (v24 : form Spec.Sg Spec.sort_T) (v25 : form Spec.Sg Spec.sort_S) := fNeg (fNeg (Spec.f (fNeg v25) (fNeg v24))).
Definition f1074 (v24 : form Spec.Sg Spec.sort_T) (v25 : form Spec.Sg Spec.sort_S) (v27 : svar Spec.Sg Spec.sort_T) := fImp (fNeg (fAll v27 (f1018 v24 v25))) (fNeg (Spec.f (fNeg v25) (f981 v24 v27))).
Definition d1106 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v24 : form Spec.Sg Spec.sort_T) (v25 : form Spec.Sg Spec.sort_S) (v27 : svar Spec.Sg Spec.sort_T) (v1055 : Lacks v25 (free_variable v27)) : Derivable v1 _ (f1074 v24 v25 v27) := step_PL v1 signature_countable (f1074 v24 v25 v27) (fun v1076 => clash (yes_right (given v1076 (step_Q1 v1 v27 (fNeg (fNeg (Spec.f (fNeg v25) (f981 v24 v27)))) (f1018 v24 v25) (lacks_neg (lacks_neg (lacks_app2 (lacks_neg v1055) (lacks_neg (lacks_neg lacks_bound))))))) (no_neg (given v1076 (step_Gen v1 v27 (step_PL v1 signature_countable (fImp (fNeg (fNeg (Spec.f (fNeg v25) (f981 v24 v27)))) (f1018 v24 v25)) (fun v1021 => clash (given v1021 (d331 v1 (f981 v24 v27) (fNeg v24) (fNeg v25) (step_PL v1 signature_countable (fImp (f981 v24 v27) (fNeg v24)) (fun v985 => clash (given v985 (generic_Q2 v3 v27 (fVar v27) (fNeg v24) (fNeg v24) (term_leaf evident) one_variable_itself)) (no_or (no_under (yes_under (no_left (denied v985)))) (no_right (denied v985))))))) (no_or (no_under (yes_under (no_left (denied v1021)))) (no_under (yes_under (no_right (denied v1021))))))))))) (no_or (no_neg (yes_neg (no_right (denied v1076)))) (no_under (yes_under (no_left (denied v1076)))))).
Definition _d1114 : Spec.i3 := fun v24 => fun v25 => fun v27 => fun v1055 => d1106 Spec.Λ _d398 v24 v25 v27 v1055.

(* For i3_used *)
Definition _f1115 := Spec.x.
Definition f1118 := fImp (fVar _f1115) (fNeg Spec.r).
Definition _d1137 : Derivable _f142 _ (fImp (fNeg (fAll _f1115 (fNeg (fNeg (Spec.f (fNeg Spec.q) (fNeg (fNeg f1118))))))) (fNeg (Spec.f (fNeg Spec.q) (fNeg (fNeg (fAll _f1115 (fNeg (fNeg f1118)))))))) := d1106 _f142 (assuming_has_term_scheme Spec.Th assume_none) (fNeg f1118) Spec.q _f1115 (lacks_leaf evident).

(* For what follows *)
Definition _d1142 : Every (pure_formulas Spec.Sg) Spec.axioms := every_nil.

(** * What is proved *)

Module Proved.

Theorem rigid_derivable : Derivable Spec.Λ _ Spec.rigid.
Proof. exact (carry_over _d398 provides_none _d395). Qed.
Theorem rigid_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.rigid.
Proof. exact (soundness rigid_derivable). Qed.

Theorem i1_derivable : Derivable Spec.Λ _ Spec.i1.
Proof. exact (carry_over _d398 provides_none _d776). Qed.
Theorem i1_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.i1.
Proof. exact (soundness i1_derivable). Qed.

Theorem i2_derivable : Derivable Spec.Λ _ Spec.i2.
Proof. exact (carry_over _d398 provides_none _d968). Qed.
Theorem i2_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.i2.
Proof. exact (soundness i2_derivable). Qed.

Theorem i3_derivable : Spec.i3.
Proof. exact _d1114. Qed.

Theorem i3_used_derivable : Derivable Spec.Λ _ Spec.i3_used.
Proof. exact (carry_over _d398 provides_none _d1137). Qed.
Theorem i3_used_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.i3_used.
Proof. exact (soundness i3_used_derivable). Qed.

(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.

(** Λ is pure, so the logic is strongly complete for the frames that validate it. *)
Theorem completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  refine (frame_completeness signature_countable evident Spec.Λ
            (theory_pure Spec.Th (every_pure _d1142) _) s Γ φ).
  now right.
Qed.

End Proved.

Lemma point_frame_validates : frame_validates (point_frame Spec.Sg) Spec.Λ.
Proof. apply (point_validates Spec.Th); [reflexivity|]. now intros [] [] []. Qed.

(** Some frame validates Λ, so [bot] is derivable at no sort. *)
Theorem axioms_consistent :
  (exists F, frame_validates F Spec.Λ) /\ forall s, ~ Derivable Spec.Λ s (fBot s).
Proof. exact (consistent_on point_frame_validates). Qed.

(** A second signature, and proofs over it, for what follows. It needs no reading. *)
Module _Rules.

Module Spec.

(** ** The signature *)

Inductive Sorts : Set :=
| sort_S
| sort_T.

Inductive Ops : list Sorts -> Sorts -> Type :=
| op_f : Ops [sort_S; sort_T] sort_S
| op_A : Ops [sort_T] sort_T
| op_C : Ops [] sort_S.

Definition is_functional ss s (o : Ops ss s) : bool := false.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
Definition constants (s : Sorts) : nat := 0.
Definition distinct_constants (s : Sorts) : nat := 0.
Definition has_numerals (s : Sorts) : bool := false.

Definition sorts_eq_dec (s t : Sorts) : {s = t} + {s <> t}.
Proof. destruct s; destruct t; first [left; reflexivity | right; discriminate]. Defined.

Definition Sg : signature :=
  Signature LogicForall Sorts sorts_eq_dec Ops (constant constants has_numerals).

(** ** Operators and symbols *)

Definition f (_1 : form Sg sort_S) (_2 : form Sg sort_T) : form Sg sort_S :=
  @fApp Sg _ _ op_f (aCons _1 (aCons _2 aNil)).
Definition A (_1 : form Sg sort_T) : form Sg sort_T :=
  @fApp Sg _ _ op_A (aCons _1 aNil).
Definition C : form Sg sort_S :=
  @fApp Sg _ _ op_C aNil.
Definition v : svar Sg sort_T := @Symbol Sg _ sort_T evident 1.

(** ** The axioms *)

Definition axioms : axiom_list Sg := [].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

End Spec.

Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [Spec.sort_S; Spec.sort_T]).
    intros []. now exists 0. now exists 1. }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [@some_op Spec.Sg _ _ Spec.op_f;
    @some_op Spec.Sg _ _ Spec.op_A;
    @some_op Spec.Sg _ _ Spec.op_C]).
  intros (ss & s & []). now exists 0. now exists 1. now exists 2.
Qed.

(* For what follows *)
Definition _f69 := Assuming Spec.Th assume_none.
Definition f86 (v24 : form Spec.Sg Spec.sort_T) (v27 : svar Spec.Sg Spec.sort_T) := fNeg (fNeg (fAll v27 (fNeg v24))).
Definition d249 (v1 : sorted_set Spec.Sg) (v13 : form Spec.Sg Spec.sort_T) (v14 : form Spec.Sg Spec.sort_T) (v15 : form Spec.Sg Spec.sort_S) (v118 : Derivable v1 _ (fImp v13 v14)) : Derivable v1 _ (fImp (Spec.f v15 v13) (Spec.f v15 v14)) := step_PL v1 signature_countable (fImp (Spec.f v15 v13) (Spec.f v15 v14)) (fun v195 => clash (yes_right (given v195 (@by_K Spec.Sg v1 _ _ _ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v14) (fNeg v13))) (no_neg (given v195 (step_UG v1 Spec.op_f (pThere (fNeg v15) (pHere aNil)) (step_PL v1 signature_countable (fImp (fNeg v14) (fNeg v13)) (fun v123 => clash (given v123 v118) (no_or (no_right (denied v123)) (no_under (yes_under (no_left (denied v123))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v195 (@by_Dual Spec.Sg v1 _ _ Spec.op_f (aCons v15 (aCons v14 aNil))))))) (no_right (denied v195)))) (no_under (yes_right (yes_under (no_left (no_under (given v195 (@by_Dual Spec.Sg v1 _ _ Spec.op_f (aCons v15 (aCons v13 aNil))))))) (no_left (denied v195)))))).
Definition f260 (v24 : form Spec.Sg Spec.sort_T) (v25 : form Spec.Sg Spec.sort_S) := fNeg (fNeg (Spec.f (fNeg v25) (fNeg v24))).
Definition f316 (v24 : form Spec.Sg Spec.sort_T) (v25 : form Spec.Sg Spec.sort_S) (v27 : svar Spec.Sg Spec.sort_T) := fImp (fNeg (fAll v27 (f260 v24 v25))) (fNeg (Spec.f (fNeg v25) (f86 v24 v27))).
Definition d348 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v24 : form Spec.Sg Spec.sort_T) (v25 : form Spec.Sg Spec.sort_S) (v27 : svar Spec.Sg Spec.sort_T) (v297 : Lacks v25 (free_variable v27)) : Derivable v1 _ (f316 v24 v25 v27) := step_PL v1 signature_countable (f316 v24 v25 v27) (fun v318 => clash (yes_right (given v318 (step_Q1 v1 v27 (fNeg (fNeg (Spec.f (fNeg v25) (f86 v24 v27)))) (f260 v24 v25) (lacks_neg (lacks_neg (lacks_app2 (lacks_neg v297) (lacks_neg (lacks_neg lacks_bound))))))) (no_neg (given v318 (step_Gen v1 v27 (step_PL v1 signature_countable (fImp (fNeg (fNeg (Spec.f (fNeg v25) (f86 v24 v27)))) (f260 v24 v25)) (fun v263 => clash (given v263 (d249 v1 (f86 v24 v27) (fNeg v24) (fNeg v25) (step_PL v1 signature_countable (fImp (f86 v24 v27) (fNeg v24)) (fun v90 => clash (given v90 (generic_Q2 v3 v27 (fVar v27) (fNeg v24) (fNeg v24) (term_leaf evident) one_variable_itself)) (no_or (no_under (yes_under (no_left (denied v90)))) (no_right (denied v90))))))) (no_or (no_under (yes_under (no_left (denied v263)))) (no_under (yes_under (no_right (denied v263))))))))))) (no_or (no_neg (yes_neg (no_right (denied v318)))) (no_under (yes_under (no_left (denied v318)))))).
Definition _f349 := Spec.v.
Definition _d372 : Derivable _f69 _ (fImp (fNeg (fAll _f349 (fNeg (fNeg (Spec.f (fNeg Spec.C) (fNeg (Spec.A (fVar _f349)))))))) (fNeg (Spec.f (fNeg Spec.C) (fNeg (fNeg (fAll _f349 (fNeg (Spec.A (fVar _f349))))))))) := d348 _f69 (assuming_has_term_scheme Spec.Th assume_none) (Spec.A (fVar _f349)) Spec.C _f349 (lacks_app lacks_nil).

End _Rules.

(* For the proofs of the plain statements. *)
Module _Readings.

Definition theorems_1 (_S : Read.setting Spec.Th) : Read.claim _S Spec.sort_S :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.at_name _S _f147 (Read.prop _S 0%nat))) (Read.box _S Spec.op_f (Read.every_such _S (Read.premise _S (Read.prop _S 1%nat)) (Read.every_negated _S (Read.at_name _S _f147 (Read.prop _S 0%nat)) (Read.every_end _S))))).

Definition theorems_2 (_S : Read.setting Spec.Th) : Read.claim _S Spec.sort_S :=
  Read.everywhere _S (Read.equivalence _S (Read.conjunction _S (Read.conjunct _S (Read.diamond _S Spec.op_f (Read.some_such _S (Read.prop _S 1%nat) (Read.some_such _S (Read.prop _S 0%nat) (Read.some_end _S))))) (Read.at_name _S _f147 (Read.prop _S 0%nat))) (Read.diamond _S Spec.op_f (Read.some_such _S (Read.prop _S 1%nat) (Read.some_such _S (Read.conjunction _S (Read.conjunct _S (Read.prop _S 0%nat)) (Read.at_name _S _f147 (Read.prop _S 0%nat))) (Read.some_end _S))))).

Definition theorems_3 (_S : Read.setting Spec.Th) : Read.claim _S Spec.sort_S :=
  Read.everywhere _S (Read.equivalence _S (Read.conjunction _S (Read.conjunct _S (Read.box _S Spec.op_f (Read.every_negated _S (Read.prop _S 1%nat) (Read.every_negated _S (Read.prop _S 0%nat) (Read.every_end _S))))) (Read.at_name _S _f147 (Read.prop _S 0%nat))) (Read.conjunction _S (Read.conjunct _S (Read.box _S Spec.op_f (Read.every_negated _S (Read.prop _S 1%nat) (Read.every_negated _S (Read.conjunction _S (Read.conjunct _S (Read.prop _S 0%nat)) (Read.at_name _S _f147 (Read.prop _S 0%nat))) (Read.every_end _S))))) (Read.at_name _S _f147 (Read.prop _S 0%nat)))).

Definition theorems_4 (_S : Read.setting Spec.Th) : Read.claim _S Spec.sort_S :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.for_some _S _f1115 (Read.box _S Spec.op_f (Read.every_negated _S (Read.prop _S 1%nat) (Read.every_negated _S (Read.conjunction _S (Read.conjunct _S (Read.equals _S (Read.state_variable _S _f1115))) (Read.prop _S 0%nat)) (Read.every_end _S)))))) (Read.box _S Spec.op_f (Read.every_negated _S (Read.prop _S 1%nat) (Read.every_negated _S (Read.for_some_here _S _f1115 (Read.prop _S 0%nat)) (Read.every_end _S))))).

Definition rules_1 (_S : Read.setting _Rules.Spec.Th) : Read.claim _S _Rules.Spec.sort_S :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.for_some _S _Rules._f349 (Read.box _S _Rules.Spec.op_f (Read.every_negated _S (Read.diamond _S _Rules.Spec.op_C (Read.some_end _S)) (Read.every_negated _S (Read.diamond _S _Rules.Spec.op_A (Read.some_term _S (Read.state_variable _S _Rules._f349) (Read.some_end _S))) (Read.every_end _S)))))) (Read.box _S _Rules.Spec.op_f (Read.every_negated _S (Read.diamond _S _Rules.Spec.op_C (Read.some_end _S)) (Read.every_negated _S (Read.for_some _S _Rules._f349 (Read.diamond _S _Rules.Spec.op_A (Read.some_term _S (Read.state_variable _S _Rules._f349) (Read.some_end _S)))) (Read.every_end _S))))).

End _Readings.

(* For the proofs of the plain statements. *)
Module _Settings.

Definition setting_1_worlds (_1 _2 : Type) (s : Spec.Sorts) : Type :=
  match s with | Spec.sort_S => _1 | Spec.sort_T => _2 end.
Definition setting_1 (_1 _2 : Type) (_3 : _1) (_4 : _2) (_5 : _1 -> _1 -> _2 -> Prop) : Read.setting Spec.Th :=
  let W := setting_1_worlds _1 _2 in
  Read.plain_setting Spec.Th W
    (fun s => match s return W s with | Spec.sort_S => _3 | Spec.sort_T => _4 end)
    (fun ss s o => match o in Spec.Ops ss s return Read.operation W ss s (Spec.is_functional ss s o) with
     | Spec.op_f => Read.relation _5
     end)
    (fun s => match s return constant Spec.constants Spec.has_numerals s -> W s with
     | Spec.sort_S => Read.constants _1 (Read.entry _3) (fun _ => _3)
     | Spec.sort_T => Read.constants _2 (Read.entry _4) (fun _ => _4)
     end).

Definition setting_2_worlds (_1 _2 : Type) (s : _Rules.Spec.Sorts) : Type :=
  match s with | _Rules.Spec.sort_S => _1 | _Rules.Spec.sort_T => _2 end.
Definition setting_2 (_1 _2 : Type) (_3 : _1) (_4 : _2) (_5 : _1 -> _1 -> _2 -> Prop) (_6 : _2 -> _2 -> Prop) (_7 : _1 -> Prop) : Read.setting _Rules.Spec.Th :=
  let W := setting_2_worlds _1 _2 in
  Read.plain_setting _Rules.Spec.Th W
    (fun s => match s return W s with | _Rules.Spec.sort_S => _3 | _Rules.Spec.sort_T => _4 end)
    (fun ss s o => match o in _Rules.Spec.Ops ss s return Read.operation W ss s (_Rules.Spec.is_functional ss s o) with
     | _Rules.Spec.op_f => Read.relation _5
     | _Rules.Spec.op_A => Read.relation _6
     | _Rules.Spec.op_C => Read.relation _7
     end)
    (fun s => match s return constant _Rules.Spec.constants _Rules.Spec.has_numerals s -> W s with
     | _Rules.Spec.sort_S => Read.constants _1 (Read.entry _3) (fun _ => _3)
     | _Rules.Spec.sort_T => Read.constants _2 (Read.entry _4) (fun _ => _4)
     end).

End _Settings.

(** * What is proved, in plain mathematics

    These statements need none of the definitions of modal logic. A sort is a type. An operator is a
    function, or a relation between a world and the worlds of its arguments. A prop is a predicate. *)

Module Plain.

Theorem rigid
    (S T : Type) (some_T : T) (f : S -> S -> T -> Prop) (p q : S -> Prop) (k w : S) :
    p k -> forall v u, f w v u -> q v -> p k.
Proof. exact (
  let _S := _Settings.setting_1 S T k some_T f in
  Read.by_validity _S Spec.sort_S (_Readings.theorems_1 _S)
    (OnFrame.derived_valid (Read.frame_in _S) _d395 (Read.functional_in _S) (OnFrame.has_none (Read.frame_in _S)))
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.sort_S (Read.entry k)) Spec.sort_S (Read.below 1%nat (Read.entry p) (Read.entry q))) w). Qed.

Theorem i1
    (S T : Type) (some_T : T) (f : S -> S -> T -> Prop) (p q : S -> Prop) (r : T -> Prop) (k w : S) :
    (exists v u, f w v u /\ q v /\ r u) /\ p k <-> (exists v u, f w v u /\ q v /\ r u /\ p k).
Proof. exact (
  let _S := _Settings.setting_1 S T k some_T f in
  Read.by_validity _S Spec.sort_S (_Readings.theorems_2 _S)
    (OnFrame.derived_valid (Read.frame_in _S) _d776 (Read.functional_in _S) (OnFrame.has_none (Read.frame_in _S)))
    (Read.with_props _S (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.sort_S (Read.entry k)) Spec.sort_S (Read.below 1%nat (Read.entry p) (Read.entry q))) Spec.sort_T (Read.entry r)) w). Qed.

Theorem i2
    (S T : Type) (some_T : T) (f : S -> S -> T -> Prop) (p q : S -> Prop) (r : T -> Prop) (k w : S) :
    (forall v u, f w v u -> q v \/ r u) /\ p k <-> (forall v u, f w v u -> q v \/ r u /\ p k) /\ p k.
Proof. exact (
  let _S := _Settings.setting_1 S T k some_T f in
  Read.by_validity _S Spec.sort_S (_Readings.theorems_3 _S)
    (OnFrame.derived_valid (Read.frame_in _S) _d968 (Read.functional_in _S) (OnFrame.has_none (Read.frame_in _S)))
    (Read.with_props _S (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.sort_S (Read.entry k)) Spec.sort_S (Read.below 1%nat (Read.entry p) (Read.entry q))) Spec.sort_T (Read.entry r)) w). Qed.

Theorem i3
    (S T : Type) (some_T : T) (f : S -> S -> T -> Prop) (A : T -> T -> Prop) (C : S -> Prop) (w : S) :
    (exists (v : T), forall u v', f w u v' -> C u \/ A v' v) -> forall v u, f w v u -> C v \/
    (exists (v' : T), A u v').
Proof. exact (
  let _S := _Settings.setting_2 S T w some_T f A C in
  Read.by_validity _S _Rules.Spec.sort_S (_Readings.rules_1 _S)
    (OnFrame.derived_valid (Read.frame_in _S) _Rules._d372 (Read.functional_in _S) (OnFrame.has_none (Read.frame_in _S)))
    (Read.any_values _S) w). Qed.

Theorem i3_used
    (S T : Type) (some_T : T) (f : S -> S -> T -> Prop) (q : S -> Prop) (r : T -> Prop) (w : S) :
    (exists (x : T), forall v u, f w v u -> q v \/ u = x /\ r u) -> forall v u, f w v u -> q v \/
    r u.
Proof. exact (
  let _S := _Settings.setting_1 S T w some_T f in
  Read.by_validity _S Spec.sort_S (_Readings.theorems_4 _S)
    (OnFrame.derived_valid (Read.frame_in _S) _d1137 (Read.functional_in _S) (OnFrame.has_none (Read.frame_in _S)))
    (Read.with_props _S (Read.with_props _S (Read.any_values _S) Spec.sort_S (Read.entry q)) Spec.sort_T (Read.entry r)) w). Qed.

End Plain.
