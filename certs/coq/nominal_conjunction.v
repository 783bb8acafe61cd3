(** The certificate of nominal-conjunction.hml, written by hml2lean
    for Coq 8.16 and Rocq 9.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertBinders Completeness Underivable.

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
Definition f141 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) Spec.p.
Definition d322 (v9 : form Spec.Sg Spec.sort_T) (v10 : form Spec.Sg Spec.sort_T) (v11 : form Spec.Sg Spec.sort_S) (v191 : Derivable Spec.Λ _ (fImp v9 v10)) : Derivable Spec.Λ _ (fImp (Spec.f v11 v9) (Spec.f v11 v10)) := step_PL Spec.Λ signature_countable (fImp (Spec.f v11 v9) (Spec.f v11 v10)) (fun v268 => clash (yes_right (given v268 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pThere (fNeg v11) (pHere aNil)) (fNeg v10) (fNeg v9))) (no_neg (given v268 (step_UG Spec.Λ Spec.op_f (pThere (fNeg v11) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v10) (fNeg v9)) (fun v196 => clash (given v196 v191) (no_or (no_right (denied v196)) (no_under (yes_under (no_left (denied v196))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v268 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v11 (aCons v10 aNil))))))) (no_right (denied v268)))) (no_under (yes_right (yes_under (no_left (no_under (given v268 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v11 (aCons v9 aNil))))))) (no_left (denied v268)))))).
Definition f336 := @fAt Spec.Sg Spec.sort_S _ (nNominal Spec.k) Spec.p.
Definition f348 := fImp f336 (fNeg (Spec.f Spec.q (fNeg f141))).
Definition d386 : Derivable Spec.Λ _ f348 := step_PL Spec.Λ signature_countable f348 (fun v350 => clash (yes_under (no_left (no_under (given v350 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) Spec.p))))) (no_or (no_left (denied v350)) (no_neg (yes_right (given v350 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pThere Spec.q (pHere aNil)) (nNominal Spec.k) (fNeg Spec.p))) (no_neg (yes_right (given v350 (d322 (fNeg f141) (@fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) (fNeg Spec.p)) Spec.q (step_PL Spec.Λ signature_countable (fImp (fNeg f141) (@fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) (fNeg Spec.p))) (fun v158 => clash (yes_under (no_right (no_under (given v158 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_T _ (nNominal Spec.k) Spec.p))))) (no_or (no_neg (yes_neg (no_right (denied v158)))) (no_under (yes_under (no_left (denied v158))))))))) (no_right (denied v350)))))))).

(* For i1 *)
Definition f389 := fImp Spec.r (fNeg f141).
Definition f531 (v12 : form Spec.Sg Spec.sort_T) (v13 : form Spec.Sg Spec.sort_T) (v14 : form Spec.Sg Spec.sort_T) (v15 : form Spec.Sg Spec.sort_S) := fImp (Spec.f v15 v12) (fOr (Spec.f v15 v13) (Spec.f v15 v14)).
Definition d617 (v12 : form Spec.Sg Spec.sort_T) (v13 : form Spec.Sg Spec.sort_T) (v14 : form Spec.Sg Spec.sort_T) (v15 : form Spec.Sg Spec.sort_S) (v421 : Derivable Spec.Λ _ (fImp v12 (fOr v13 v14))) : Derivable Spec.Λ _ (f531 v12 v13 v14 v15) := step_PL Spec.Λ signature_countable (f531 v12 v13 v14 v15) (fun v533 => clash (yes_right (given v533 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v14) (fNeg v12))) (no_neg (yes_right (yes_right (given v533 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v13) (fImp (fNeg v14) (fNeg v12)))) (no_neg (given v533 (step_UG Spec.Λ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v13) (fImp (fNeg v14) (fNeg v12))) (fun v429 => clash (yes_right (given v429 v421) (no_right (no_right (denied v429)))) (no_or (no_under (yes_under (no_left (denied v429)))) (no_under (yes_under (no_left (no_right (denied v429)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v533 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v15 (aCons v13 aNil))))))) (no_left (no_right (denied v533)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v533 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v15 (aCons v14 aNil))))))) (no_right (no_right (denied v533))))) (no_under (yes_right (yes_under (no_left (no_under (given v533 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v15 (aCons v12 aNil))))))) (no_left (denied v533)))))).
Definition f625 := fNeg (fNeg f389).
Definition f683 := fImp (fNeg (fImp (Spec.f Spec.q Spec.r) (fNeg f336))) (Spec.f Spec.q (fNeg f389)).
Definition f687 := fImp f683 (fNeg (fImp (Spec.f Spec.q (fNeg f389)) (fNeg (fImp (Spec.f Spec.q Spec.r) (fNeg f336))))).
Definition d764 : Derivable Spec.Λ _ (fNeg f687) := step_PL Spec.Λ signature_countable (fNeg f687) (fun v690 => sharing (no_under (yes_right (yes_under (denied v690)) (no_neg (yes_since v690 f683 (fun v692 => clash (yes_right (given v690 (d617 Spec.r (fNeg f389) (fNeg f141) Spec.q (step_PL Spec.Λ signature_countable (fImp Spec.r (fImp f389 (fNeg f141))) (fun v394 => clash (yes_under (no_left (no_right (denied v394)))) (no_or (no_left (denied v394)) (no_right (no_right (denied v394)))))))) (no_left (no_under (yes_under (no_left v692))))) (no_or (no_right v692) (no_under (yes_right (given v690 d386) (no_right (no_under (yes_under (no_left v692)))))))))))) (fun v741 => clash (yes_under (no_right v741)) (no_or (no_neg (yes_right (given v690 (d322 (fNeg f389) Spec.r Spec.q (step_PL Spec.Λ signature_countable (fImp (fNeg f389) Spec.r) (fun v628 => clash (yes_or_left (fNeg f141) (yes_neg (no_right (denied v628)))) (no_under (yes_under (no_left (denied v628)))))))) (no_left v741))) (no_neg (yes_right (given v690 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pThere Spec.q (pHere aNil)) (nNominal Spec.k) Spec.p)) (no_neg (yes_right (given v690 (d322 (fNeg f389) f141 Spec.q (step_PL Spec.Λ signature_countable (fImp (fNeg f389) f141) (fun v649 => clash (yes_or_right (fNeg Spec.r) (yes_neg (no_right (denied v649)))) (no_under (yes_under (no_left (denied v649)))))))) (no_left v741)))))))).

(* For i2 *)
Definition f853 := fImp (fNeg (Spec.f (fNeg Spec.q) (fNeg Spec.r))) (fNeg f336).
Definition f859 := fImp (fNeg f853) (fNeg (fImp (fNeg (Spec.f (fNeg Spec.q) f625)) (fNeg f336))).
Definition f864 := fImp f859 (fNeg (fImp (fNeg (fImp (fNeg (Spec.f (fNeg Spec.q) f625)) (fNeg f336))) (fNeg f853))).
Definition d956 : Derivable Spec.Λ _ (fNeg f864) := step_PL Spec.Λ signature_countable (fNeg f864) (fun v867 => sharing (no_under (yes_right (yes_under (denied v867)) (no_neg (yes_since v867 f859 (fun v869 => sharing (yes_under (no_right (no_under (yes_under (no_left v869))))) (fun v894 => clash (yes_right (given v867 (d617 f625 (fNeg Spec.r) (fNeg f141) (fNeg Spec.q) (step_PL Spec.Λ signature_countable (fImp f625 f389) (fun v768 => clash (yes_or_right (fNeg f625) (yes_under (no_under (yes_under (no_left (denied v768)))))) (denied v768))))) (no_under (yes_left (yes_under (no_right v869)) (no_neg v894)))) (no_or (no_under (yes_under (no_left (no_under (yes_under (no_left v869)))))) (no_under (yes_right (given v867 (step_SubstTerms (send_prop 1 (fNeg Spec.q) (send_nothing Spec.Th)) f348 (fImp f336 (fNeg (Spec.f (fNeg Spec.q) (fNeg f141)))) (becomes_or (becomes_neg (becomes_at evident (becomes_leaf evident))) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_at evident (becomes_leaf evident)))))) d386)) (no_neg v894)))))))))) (fun v928 => clash (yes_under (no_right v928)) (no_or (no_neg (yes_left (given v867 (d322 (fNeg Spec.r) f625 (fNeg Spec.q) (step_PL Spec.Λ signature_countable (fImp (fNeg Spec.r) f625) (fun v827 => clash (yes_or_left (fNeg f141) (yes_under (no_left (denied v827)))) (no_under (yes_under (no_right (denied v827)))))))) (no_under (yes_under (no_left (no_under (yes_under (no_left v928)))))))) (no_right (no_under (yes_under (no_left v928))))))).

(* For i3 *)
Definition f972 (v20 : form Spec.Sg Spec.sort_T) (v23 : svar Spec.Sg Spec.sort_T) := fNeg (fNeg (fAll v23 (fNeg v20))).
Definition f1009 (v20 : form Spec.Sg Spec.sort_T) (v21 : form Spec.Sg Spec.sort_S) := fNeg (fNeg (Spec.f (fNeg v21) (fNeg v20))).
Definition f1062 (v20 : form Spec.Sg Spec.sort_T) (v21 : form Spec.Sg Spec.sort_S) (v23 : svar Spec.Sg Spec.sort_T) := fImp (fNeg (fAll v23 (f1009 v20 v21))) (fNeg (Spec.f (fNeg v21) (f972 v20 v23))).
Definition d1094 (v20 : form Spec.Sg Spec.sort_T) (v21 : form Spec.Sg Spec.sort_S) (v23 : svar Spec.Sg Spec.sort_T) (v959 : Lacks v21 (free_variable v23)) : Derivable Spec.Λ _ (f1062 v20 v21 v23) := step_PL Spec.Λ signature_countable (f1062 v20 v21 v23) (fun v1064 => clash (yes_right (given v1064 (step_Q1 Spec.Λ v23 (fNeg (fNeg (Spec.f (fNeg v21) (f972 v20 v23)))) (f1009 v20 v21) (lacks_neg (lacks_neg (lacks_app2 (lacks_neg v959) (lacks_neg (lacks_neg lacks_bound))))))) (no_neg (given v1064 (step_Gen Spec.Λ v23 (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg (Spec.f (fNeg v21) (f972 v20 v23)))) (f1009 v20 v21)) (fun v1012 => clash (given v1012 (d322 (f972 v20 v23) (fNeg v20) (fNeg v21) (step_PL Spec.Λ signature_countable (fImp (f972 v20 v23) (fNeg v20)) (fun v976 => clash (given v976 (step_Q2 Spec.Th v23 (fVar v23) (fNeg v20) (fNeg v20) (term_leaf evident) one_variable_itself)) (no_or (no_under (yes_under (no_left (denied v976)))) (no_right (denied v976))))))) (no_or (no_under (yes_under (no_left (denied v1012)))) (no_under (yes_under (no_right (denied v1012))))))))))) (no_or (no_neg (yes_neg (no_right (denied v1064)))) (no_under (yes_under (no_left (denied v1064)))))).
Definition d1100 : Spec.i3 := fun v20 => fun v21 => fun v23 => fun v959 => d1094 v20 v21 v23 v959.

(* For i3_used *)
Definition f1104 := fImp (fVar Spec.x) (fNeg Spec.r).
Definition d1123 : Derivable Spec.Λ _ (fImp (fNeg (fAll Spec.x (fNeg (fNeg (Spec.f (fNeg Spec.q) (fNeg (fNeg f1104))))))) (fNeg (Spec.f (fNeg Spec.q) (fNeg (fNeg (fAll Spec.x (fNeg (fNeg f1104)))))))) := d1094 (fNeg f1104) Spec.q Spec.x (lacks_leaf evident).

(* For what follows *)
Definition d1128 : Every (pure_formulas Spec.Sg) Spec.axioms := every_nil.

(** * What is proved *)

Module Proved.

Theorem rigid_derivable : Derivable Spec.Λ _ Spec.rigid.
Proof. exact d386. Qed.
Theorem rigid_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.rigid.
Proof. exact (soundness rigid_derivable). Qed.

Theorem i1_derivable : Derivable Spec.Λ _ Spec.i1.
Proof. exact d764. Qed.
Theorem i1_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.i1.
Proof. exact (soundness i1_derivable). Qed.

Theorem i2_derivable : Derivable Spec.Λ _ Spec.i2.
Proof. exact d956. Qed.
Theorem i2_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.i2.
Proof. exact (soundness i2_derivable). Qed.

Theorem i3_derivable : Spec.i3.
Proof. exact d1100. Qed.

Theorem i3_used_derivable : Derivable Spec.Λ _ Spec.i3_used.
Proof. exact d1123. Qed.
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
            (theory_pure Spec.Th (every_pure d1128) _) s Γ φ).
  now right.
Qed.

End Proved.

Lemma point_frame_validates : frame_validates (point_frame Spec.Sg) Spec.Λ.
Proof. apply (point_validates Spec.Th); [reflexivity|]. now intros [] [] []. Qed.

(** Some frame validates Λ, so [bot] is derivable at no sort. *)
Theorem axioms_consistent :
  (exists F, frame_validates F Spec.Λ) /\ forall s, ~ Derivable Spec.Λ s (fBot s).
Proof. exact (consistent_on point_frame_validates). Qed.
