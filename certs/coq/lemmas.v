(** The certificate of lemmas.hml, written by hml2lean.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertSteps Completeness Underivable.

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
Proof. decide equality. Defined.

Definition Sg : signature :=
  Signature LogicAt Sorts sorts_eq_dec Ops (constant constants has_numerals).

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
Definition p : form Sg sort_S := @fProp Sg sort_S 0.
Definition q : form Sg sort_S := @fProp Sg sort_S 1.
Definition r : form Sg sort_T := @fProp Sg sort_T 0.
Definition j : nominal Sg sort_S := @Symbol Sg _ sort_S evident 0.
Definition k : nominal Sg sort_S := @Symbol Sg _ sort_S evident 1.
Definition m : nominal Sg sort_T := @Symbol Sg _ sort_T evident 0.

(** ** The axioms *)

Definition axioms : axiom_list Sg := [].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

(* at_mono: from A -> B infer @i A -> @i B *)
Definition at_mono : Prop := forall (A : form Sg sort_S) (B : form Sg sort_S) (i : name Sg sort_S),
  Derivable Λ sort_S (A ⟶ B) ->
  Derivable Λ sort_T ([@i] A ⟶ [@i] B).

(* Nom: @k j -> (@k p <-> @j p) *)
Definition Nom : form Sg sort_T :=
  [@k] j ⟶ ([@k] p ⟷ [@j] p).

(* Sym: @k j -> @j k *)
Definition Sym : form Sg sort_T :=
  [@k] j ⟶ [@j] k.

(* mono: from A -> B infer f(C, A) -> f(C, B) *)
Definition mono : Prop := forall (A : form Sg sort_T) (B : form Sg sort_T) (C : form Sg sort_S),
  Derivable Λ sort_T (A ⟶ B) ->
  Derivable Λ sort_S (f C A ⟶ f C B).

(* cases: from A -> B \/ B' infer f(C, A) -> f(C, B) \/ f(C, B') *)
Definition cases : Prop := forall (A : form Sg sort_T) (B : form Sg sort_T) (B' : form Sg sort_T) (C : form Sg sort_S),
  Derivable Λ sort_T (A ⟶ B ⋁ B') ->
  Derivable Λ sort_S (f C A ⟶ f C B ⋁ f C B').

(* Bridge: f(q, m) /\ @m r -> f(q, r) *)
Definition Bridge : form Sg sort_S :=
  f q m ⋀ [@m] r ⟶ f q r.

(* only_at: from A -> i infer f(C, A) -> f(C, i) /\ @i A *)
Definition only_at : Prop := forall (A : form Sg sort_T) (C : form Sg sort_S) (i : name Sg sort_T),
  Derivable Λ sort_T (A ⟶ i) ->
  Derivable Λ sort_S (f C A ⟶ f C i ⋀ [@i] A).

(* only_at_used: f(q, m /\ r) -> f(q, m) /\ @m (m /\ r) *)
Definition only_at_used : form Sg sort_S :=
  f q (m ⋀ r) ⟶ f q m ⋀ [@m] (m ⋀ r).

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

(* For at_mono *)
Definition d151 (v3 : form Spec.Sg Spec.sort_S) (v4 : form Spec.Sg Spec.sort_S) (v6 : name Spec.Sg Spec.sort_S) (v137 : Derivable Spec.Λ _ (fImp v3 v4)) : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_T _ v6 v3) (@fAt Spec.Sg Spec.sort_T _ v6 v4)) := step_MP (@by_KAt Spec.Sg Spec.Λ Spec.sort_T _ v6 v3 v4) (step_GenAt Spec.Λ Spec.sort_T v6 v137).
Definition d157 : Spec.at_mono := fun v3 => fun v4 => fun v6 => fun v137 => d151 v3 v4 v6 v137.

(* For Nom *)
Definition f161 := fName (nNominal Spec.j).
Definition f164 := @fAt Spec.Sg Spec.sort_S _ (nNominal Spec.j) Spec.p.
Definition f228 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) f161.
Definition f239 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) Spec.p.
Definition f252 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.j) Spec.p.
Definition f268 := fImp f228 (fNeg (fImp (fImp f239 f252) (fNeg (fImp f252 f239)))).
Definition d355 : Derivable Spec.Λ _ f268 := step_PL Spec.Λ signature_countable f268 (fun v270 => sharing (no_under (yes_right (yes_under (no_right (denied v270))) (no_neg (yes_since v270 (fImp f239 f252) (fun v272 => clash (yes_right (given v270 (@by_KAt Spec.Sg Spec.Λ Spec.sort_T _ (nNominal Spec.k) Spec.p f164)) (no_neg (yes_right (given v270 (d151 f161 (fImp Spec.p f164) (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f161 (fImp Spec.p f164)) (fun v177 => clash (yes_or_left (fNeg (fImp f164 Spec.p)) (yes_neg (no_right (denied v177)))) (no_under (yes_right (given v177 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) Spec.p)) (no_left (denied v177)))))))) (no_left (denied v270))))) (no_or (no_left v272) (no_under (yes_left (yes_under (no_left (no_under (given v270 (@by_Agree Spec.Sg Spec.Λ Spec.sort_T _ _ (nNominal Spec.k) (nNominal Spec.j) Spec.p))))) (no_right v272))))))))) (fun v337 => clash (yes_right (given v270 (@by_KAt Spec.Sg Spec.Λ Spec.sort_T _ (nNominal Spec.k) f164 Spec.p)) (no_neg (yes_right (given v270 (d151 f161 (fImp f164 Spec.p) (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f161 (fImp f164 Spec.p)) (fun v203 => clash (yes_or_right (fNeg (fImp Spec.p f164)) (yes_neg (no_right (denied v203)))) (no_under (yes_right (given v203 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) Spec.p)) (no_left (denied v203)))))))) (no_left (denied v270))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v270 (@by_Agree Spec.Sg Spec.Λ Spec.sort_T _ _ (nNominal Spec.k) (nNominal Spec.j) Spec.p))))) (no_left v337))) (no_right v337)))).

(* For Sym *)
Definition f359 := send_prop 0 (fName (nNominal Spec.k)) (send_nothing Spec.Th).
Definition f373 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) (fName (nNominal Spec.k)).
Definition d375 : Becomes (uniformly (sends f359) sNil) f239 f373 := becomes_at evident (uniformly_value evident avoids_nil).
Definition f379 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.j) (fName (nNominal Spec.k)).
Definition d381 : Becomes (uniformly (sends f359) sNil) f252 f379 := becomes_at evident (uniformly_value evident avoids_nil).
Definition d440 : Derivable Spec.Λ _ (fImp f228 f379) := step_PL Spec.Λ signature_countable (fImp f228 f379) (fun v412 => clash (yes_under (no_left (no_under (yes_right (given v412 (step_Subst f359 f268 (fImp f228 (fNeg (fImp (fImp f373 f379) (fNeg (fImp f379 f373))))) evident (becomes_or (becomes_neg (becomes_at evident (becomes_leaf evident))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg d375) d381)) (becomes_neg (becomes_or (becomes_neg d381) d375))))) d355)) (no_left (denied v412)))))) (no_or (no_neg (given v412 (@by_Ref Spec.Sg Spec.Λ Spec.sort_T _ (nNominal Spec.k)))) (no_right (denied v412)))).

(* For mono *)
Definition d575 (v9 : form Spec.Sg Spec.sort_T) (v10 : form Spec.Sg Spec.sort_T) (v11 : form Spec.Sg Spec.sort_S) (v444 : Derivable Spec.Λ _ (fImp v9 v10)) : Derivable Spec.Λ _ (fImp (Spec.f v11 v9) (Spec.f v11 v10)) := step_PL Spec.Λ signature_countable (fImp (Spec.f v11 v9) (Spec.f v11 v10)) (fun v521 => clash (yes_right (given v521 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pThere (fNeg v11) (pHere aNil)) (fNeg v10) (fNeg v9))) (no_neg (given v521 (step_UG Spec.Λ Spec.op_f (pThere (fNeg v11) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v10) (fNeg v9)) (fun v449 => clash (given v449 v444) (no_or (no_right (denied v449)) (no_under (yes_under (no_left (denied v449))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v521 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v11 (aCons v10 aNil))))))) (no_right (denied v521)))) (no_under (yes_right (yes_under (no_left (no_under (given v521 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v11 (aCons v9 aNil))))))) (no_left (denied v521)))))).
Definition d581 : Spec.mono := fun v9 => fun v10 => fun v11 => fun v444 => d575 v9 v10 v11 v444.

(* For cases *)
Definition f696 (v12 : form Spec.Sg Spec.sort_T) (v13 : form Spec.Sg Spec.sort_T) (v14 : form Spec.Sg Spec.sort_T) (v15 : form Spec.Sg Spec.sort_S) := fImp (Spec.f v15 v12) (fOr (Spec.f v15 v13) (Spec.f v15 v14)).
Definition d782 (v12 : form Spec.Sg Spec.sort_T) (v13 : form Spec.Sg Spec.sort_T) (v14 : form Spec.Sg Spec.sort_T) (v15 : form Spec.Sg Spec.sort_S) (v586 : Derivable Spec.Λ _ (fImp v12 (fOr v13 v14))) : Derivable Spec.Λ _ (f696 v12 v13 v14 v15) := step_PL Spec.Λ signature_countable (f696 v12 v13 v14 v15) (fun v698 => clash (yes_right (given v698 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v14) (fNeg v12))) (no_neg (yes_right (yes_right (given v698 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v13) (fImp (fNeg v14) (fNeg v12)))) (no_neg (given v698 (step_UG Spec.Λ Spec.op_f (pThere (fNeg v15) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v13) (fImp (fNeg v14) (fNeg v12))) (fun v594 => clash (yes_right (given v594 v586) (no_right (no_right (denied v594)))) (no_or (no_under (yes_under (no_left (denied v594)))) (no_under (yes_under (no_left (no_right (denied v594)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v698 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v15 (aCons v13 aNil))))))) (no_left (no_right (denied v698)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v698 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v15 (aCons v14 aNil))))))) (no_right (no_right (denied v698))))) (no_under (yes_right (yes_under (no_left (no_under (given v698 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v15 (aCons v12 aNil))))))) (no_left (denied v698)))))).
Definition d789 : Spec.cases := fun v12 => fun v13 => fun v14 => fun v15 => fun v586 => d782 v12 v13 v14 v15 v586.

(* For Bridge *)
Definition f794 := fName (nNominal Spec.m).
Definition f874 := fImp (fNeg (fImp (Spec.f Spec.q f794) (fNeg (@fAt Spec.Sg Spec.sort_S _ (nNominal Spec.m) Spec.r)))) (Spec.f Spec.q Spec.r).
Definition d925 : Derivable Spec.Λ _ f874 := step_PL Spec.Λ signature_countable f874 (fun v876 => sharing (no_under (yes_under (no_left (denied v876)))) (fun v893 => clash (yes_right (given v876 (d782 f794 Spec.r (@fAt Spec.Sg Spec.sort_T _ (nNominal Spec.m) (fNeg Spec.r)) Spec.q (step_PL Spec.Λ signature_countable (fImp f794 (fOr Spec.r (@fAt Spec.Sg Spec.sort_T _ (nNominal Spec.m) (fNeg Spec.r)))) (fun v811 => clash (yes_under (no_left (no_under (yes_right (given v811 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.m) (fNeg Spec.r))) (no_left (denied v811)))))) (no_or (no_neg (yes_neg (no_left (no_right (denied v811))))) (no_right (no_right (denied v811)))))))) (no_left v893)) (no_or (no_right (denied v876)) (no_under (yes_left (given v876 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pThere Spec.q (pHere aNil)) (nNominal Spec.m) (fNeg Spec.r))) (no_under (yes_right (yes_under (no_left (no_under (given v876 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.m) Spec.r))))) (no_right v893)))))))).

(* For only_at *)
Definition f932 (v16 : form Spec.Sg Spec.sort_T) (v19 : name Spec.Sg Spec.sort_T) := @fAt Spec.Sg Spec.sort_T _ v19 v16.
Definition f991 (v16 : form Spec.Sg Spec.sort_T) (v17 : form Spec.Sg Spec.sort_S) (v19 : name Spec.Sg Spec.sort_T) := fImp (Spec.f v17 v16) (fNeg (fImp (Spec.f v17 (fName v19)) (fNeg (@fAt Spec.Sg Spec.sort_S _ v19 v16)))).
Definition d1027 (v16 : form Spec.Sg Spec.sort_T) (v17 : form Spec.Sg Spec.sort_S) (v19 : name Spec.Sg Spec.sort_T) (v930 : Derivable Spec.Λ _ (fImp v16 (fName v19))) : Derivable Spec.Λ _ (f991 v16 v17 v19) := step_PL Spec.Λ signature_countable (f991 v16 v17 v19) (fun v993 => clash (yes_under (no_right (denied v993))) (no_or (no_neg (yes_right (given v993 (d575 v16 (fName v19) v17 v930)) (no_left (denied v993)))) (no_neg (yes_right (given v993 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pThere v17 (pHere aNil)) v19 v16)) (no_neg (yes_right (given v993 (d575 v16 (f932 v16 v19) v17 (step_PL Spec.Λ signature_countable (fImp v16 (f932 v16 v19)) (fun v944 => clash (yes_or_left (fNeg (fImp (f932 v16 v19) v16)) (yes_neg (denied v944))) (no_under (yes_right (given v944 (@by_Intro Spec.Sg Spec.Λ _ v19 v16)) (no_neg (yes_right (given v944 v930) (no_left (denied v944)))))))))) (no_left (denied v993)))))))).
Definition d1033 : Spec.only_at := fun v16 => fun v17 => fun v19 => fun v930 => d1027 v16 v17 v19 v930.

(* For only_at_used *)
Definition f1034 := fImp f794 (fNeg Spec.r).
Definition d1066 : Derivable Spec.Λ _ (fImp (Spec.f Spec.q (fNeg f1034)) (fNeg (fImp (Spec.f Spec.q f794) (fNeg (@fAt Spec.Sg Spec.sort_S _ (nNominal Spec.m) (fNeg f1034)))))) := d1027 (fNeg f1034) Spec.q (nNominal Spec.m) (step_PL Spec.Λ signature_countable (fImp (fNeg f1034) f794) (fun v1039 => clash (yes_or_left (fNeg Spec.r) (yes_neg (no_right (denied v1039)))) (no_under (yes_under (no_left (denied v1039)))))).

(* For what follows *)
Definition d1071 : Every (pure_formulas Spec.Sg) Spec.axioms := every_nil.

(** * What is proved *)

Module Proved.

Theorem at_mono_derivable : Spec.at_mono.
Proof. exact d157. Qed.

Theorem Nom_derivable : Derivable Spec.Λ _ Spec.Nom.
Proof. exact d355. Qed.
Theorem Nom_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.Nom.
Proof. exact (soundness Nom_derivable). Qed.

Theorem Sym_derivable : Derivable Spec.Λ _ Spec.Sym.
Proof. exact d440. Qed.
Theorem Sym_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.Sym.
Proof. exact (soundness Sym_derivable). Qed.

Theorem mono_derivable : Spec.mono.
Proof. exact d581. Qed.

Theorem cases_derivable : Spec.cases.
Proof. exact d789. Qed.

Theorem Bridge_derivable : Derivable Spec.Λ _ Spec.Bridge.
Proof. exact d925. Qed.
Theorem Bridge_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.Bridge.
Proof. exact (soundness Bridge_derivable). Qed.

Theorem only_at_derivable : Spec.only_at.
Proof. exact d1033. Qed.

Theorem only_at_used_derivable : Derivable Spec.Λ _ Spec.only_at_used.
Proof. exact d1066. Qed.
Theorem only_at_used_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.only_at_used.
Proof. exact (soundness only_at_used_derivable). Qed.

(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.

(** Λ is pure, so the logic is strongly complete for the frames that validate it. *)
Theorem completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  refine (frame_completeness signature_countable evident Spec.Λ
            (theory_pure Spec.Th (every_pure d1071) _) s Γ φ).
  now right.
Qed.

End Proved.

Lemma point_frame_validates : frame_validates (point_frame Spec.Sg) Spec.Λ.
Proof. apply (point_validates Spec.Th); [reflexivity|]. now intros [] [] []. Qed.

(** Some frame validates Λ, so [bot] is derivable at no sort. *)
Theorem axioms_consistent :
  (exists F, frame_validates F Spec.Λ) /\ forall s, ~ Derivable Spec.Λ s (fBot s).
Proof. exact (consistent_on point_frame_validates). Qed.
