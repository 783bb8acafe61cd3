(** The certificate of transitivity.hml, written by hml2lean
    for Coq 8.16 and Rocq 9.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertSteps Completeness.

(* Rocq 9.2 would have the keyword [Abbreviation], which Coq 8 does not know. *)
Local Set Warnings "-notation-for-abbreviation".

(** * What is claimed *)

Module Spec.

(** ** The signature *)

Inductive Sorts : Set :=
| sort_W.

Inductive Ops : list Sorts -> Sorts -> Type :=
| op_d : Ops [sort_W] sort_W.

Definition is_functional ss s (o : Ops ss s) : bool := false.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
Definition constants (s : Sorts) : nat := 0.
Definition distinct_constants (s : Sorts) : nat := 0.
Definition has_numerals (s : Sorts) : bool := false.

Definition sorts_eq_dec (s t : Sorts) : {s = t} + {s <> t}.
Proof. destruct s; destruct t; first [left; reflexivity | right; discriminate]. Defined.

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

Definition d (_1 : form Sg sort_W) : form Sg sort_W :=
  @fApp Sg _ _ op_d (aCons _1 aNil).
Definition p : form Sg sort_W := @fProp Sg sort_W 0.
Definition k : nominal Sg sort_W := @Symbol Sg _ sort_W evident 2.

(** ** The axioms *)

(* transitive: d(d(k)) -> d(k) *)
Definition transitive : form Sg sort_W :=
  d (d k) ⟶ d k.

Definition axioms : axiom_list Sg := [item transitive].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

(* four: d(d(p)) -> d(p) *)
Definition four : form Sg sort_W :=
  d (d p) ⟶ d p.

End Spec.

(** * The proofs *)

Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [Spec.sort_W]).
    intros []. now exists 0. }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [@some_op Spec.Sg _ _ Spec.op_d]).
  intros (ss & s & []). now exists 0.
Qed.

(* For four *)
Definition f191 := fName (nNominal Spec.k).
Definition f192 := Spec.d f191.
Definition d197 : Derivable Spec.Λ _ (fImp (Spec.d f192) f192) := every_nth Spec.axioms 0 Spec.transitive evident (every_listed Spec.Th).
Definition f200 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.sort_W evident 1.
Definition f202 := fName (nNominal f200).
Definition f205 := @fAt Spec.Sg Spec.sort_W _ (nNominal f200) f192.
Definition f216 := @fAt Spec.Sg Spec.sort_W _ (nNominal f200) (fNeg f192).
Definition d281 (v1 : sort_of Spec.Sg) (v3 : form Spec.Sg v1) (v5 : form Spec.Sg v1) (v7 : form Spec.Sg v1) (v10 : form Spec.Sg v1) (v12 : form Spec.Sg v1) (v19 : form Spec.Sg v1) (v228 : Derivable Spec.Λ _ (fImp v3 (fNeg (fImp v5 (fNeg (fImp v7 v10)))))) (v230 : Derivable Spec.Λ _ (fNeg (fImp v12 (fNeg (fImp (fNeg v19) v7))))) : Derivable Spec.Λ _ (fImp (fNeg v10) (fImp (fNeg v19) (fNeg v3))) := step_PL Spec.Λ signature_countable (fImp (fNeg v10) (fImp (fNeg v19) (fNeg v3))) (fun v232 => clash (yes_under (no_right (no_under (yes_right (given v232 v228) (no_right (no_right (denied v232))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v232 v230)))) (no_left (no_right (denied v232))))) (no_under (yes_under (no_left (denied v232)))))).
Definition d341 : Derivable Spec.Λ _ (fImp (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) (fImp (fNeg (Spec.d (fNeg (fNeg f216)))) (fNeg (Spec.d (fNeg (fNeg f202)))))) := @by_K Spec.Sg Spec.Λ _ _ _ Spec.op_d (pHere aNil) (fNeg f216) (fNeg f202).
Definition f358 := @fAt Spec.Sg Spec.sort_W _ (nNominal Spec.k) Spec.p.
Definition f369 := @fAt Spec.Sg Spec.sort_W _ (nNominal Spec.k) (fNeg Spec.p).
Definition f391 := Spec.d Spec.p.
Definition f450 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.sort_W evident 0.
Definition f474 := fImp f358 (fImp f205 (fImp (Spec.d f202) f391)).
Definition d608 (v476 : Case Spec.Λ f474) : No v476 (Spec.d f216) := no_under (yes_left (given v476 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_d (pHere aNil) (nNominal f200) (fNeg f192))) (no_under (yes_right (yes_under (no_left (no_under (given v476 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f200) f192))))) (no_left (no_right (denied v476)))))).
Definition d632 (v476 : Case Spec.Λ f474) : Yes v476 (fImp (fNeg (fNeg (Spec.d (fNeg (fNeg f216))))) (Spec.d f216)) := yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_d (aCons f216 aNil))))).
Definition d652 (v476 : Case Spec.Λ f474) : Yes v476 (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) := yes_right (yes_right (given v476 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_d (pHere aNil) (fNeg f192) (fImp (fNeg f216) (fNeg f202)))) (no_neg (given v476 (step_UG Spec.Λ Spec.op_d (pHere aNil) (d281 Spec.sort_W f202 (fImp f192 f205) f205 f192 (fImp f205 (fNeg f216)) f216 (@by_Intro Spec.Sg Spec.Λ _ (nNominal f200) f192) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f200) f192)))))) (no_under (yes_left (yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_d (aCons f192 aNil)))))) (no_under (yes_left (given v476 d197) (no_under (yes_left (yes_under (no_left (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_d (aCons f191 aNil)))))) (no_neg (yes_right (yes_right (given v476 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_d (pHere aNil) (fNeg f369) (fNeg f191))) (no_neg (yes_right (yes_right (given v476 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_d (pHere aNil) (fNeg Spec.p) (fImp (fNeg f369) (fNeg f191)))) (no_neg (given v476 (step_UG Spec.Λ Spec.op_d (pHere aNil) (d281 Spec.sort_W f191 (fImp Spec.p f358) f358 Spec.p (fImp f358 (fNeg f369)) f369 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k) Spec.p) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_W _ (nNominal Spec.k) Spec.p)))))) (no_under (yes_left (yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_d (aCons Spec.p aNil)))))) (no_right (no_right (no_right (denied v476))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_d (aCons f369 aNil)))))) (no_under (yes_left (given v476 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_d (pHere aNil) (nNominal Spec.k) (fNeg Spec.p))) (no_under (yes_right (yes_under (no_left (no_under (given v476 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_W _ (nNominal Spec.k) Spec.p))))) (no_left (denied v476)))))))))))))))).
Definition f697 := @fAt Spec.Sg Spec.sort_W _ (nNominal f450) (Spec.d f202).
Definition f699 := @fAt Spec.Sg Spec.sort_W _ (nNominal f450) f391.
Definition f943 := fImp (Spec.d f391) f391.
Definition d1076 : Derivable Spec.Λ _ f943 := step_NameAt Spec.Λ Spec.sort_W f450 f943 (lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident))) (step_PL Spec.Λ signature_countable (@fAt Spec.Sg Spec.sort_W _ (nNominal f450) f943) (fun v1015 => clash (given v1015 (step_Paste Spec.Λ (nNominal f450) Spec.op_d (pHere aNil) f200 f391 f699 (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_app1 (lacks_leaf evident))))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f697 (fNeg (@fAt Spec.Sg Spec.sort_W _ (nNominal f200) f391)))) f699) (fun v887 => sharing (no_under (yes_under (no_left (denied v887)))) (fun v898 => clash (yes_right (given v887 (step_Paste Spec.Λ (nNominal f200) Spec.op_d (pHere aNil) Spec.k Spec.p (fImp f697 f699) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident))))) (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f205 (fNeg f358))) (fImp f697 f699)) (fun v803 => sharing (no_under (yes_under (no_left (denied v803)))) (fun v814 => clash (yes_under (no_under (yes_left (yes_under (no_under (yes_left (given v803 (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp (fNeg (fImp f697 (fNeg f205))) (fNeg f358))) f699) (fun v712 => sharing (no_under (yes_under (no_left (denied v712)))) (fun v721 => clash (yes_right (given v712 (@by_KAt Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f450) (Spec.d f202) f391)) (no_neg (yes_right (yes_right (given v712 (@by_KAt Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f450) f205 (fImp (Spec.d f202) f391))) (no_neg (yes_right (yes_right (given v712 (@by_KAt Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f450) f358 (fImp f205 (fImp (Spec.d f202) f391)))) (no_neg (given v712 (step_GenAt Spec.Λ Spec.sort_W (nNominal f450) (step_PL Spec.Λ signature_countable f474 (fun v476 => clash (yes_under (no_left (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_d (aCons f202 aNil)))))) (no_or (no_left (no_right (no_right (denied v476)))) (no_neg (yes_right (yes_right (given v476 d341) (no_neg (d652 v476))) (no_under (yes_left (d632 v476) (d608 v476)))))))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v712 (@by_Agree Spec.Sg Spec.Λ Spec.sort_W _ _ (nNominal f450) (nNominal Spec.k) Spec.p))))) (no_right v721)))))) (no_neg (yes_right (yes_under (no_right (no_under (given v712 (@by_Agree Spec.Sg Spec.Λ Spec.sort_W _ _ (nNominal f450) (nNominal f200) f192))))) (no_right (no_under (yes_under (no_left v721))))))))) (no_or (no_left (no_under (yes_under (no_left v721)))) (no_right (denied v712))))))) (no_right (no_right (denied v803)))))) (no_right v814)))) (no_or (no_left (no_right (denied v803))) (no_left v814))))))) (no_right v898)) (no_or (no_left v898) (no_right (denied v887)))))))) (no_or (no_neg (yes_right (yes_right (given v1015 (@by_KAt Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f450) (fNeg f943) (Spec.d f391))) (no_neg (given v1015 (step_GenAt Spec.Λ Spec.sort_W (nNominal f450) (step_PL Spec.Λ signature_countable (fImp (fNeg f943) (Spec.d f391)) (fun v961 => clash (yes_or_left f391 (yes_neg (no_right (denied v961)))) (no_under (yes_under (no_left (denied v961)))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1015 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f450) f943))))) (denied v1015))))) (no_under (yes_left (yes_right (given v1015 (@by_KAt Spec.Sg Spec.Λ Spec.sort_W _ (nNominal f450) f391 f943)) (no_neg (given v1015 (step_GenAt Spec.Λ Spec.sort_W (nNominal f450) (step_PL Spec.Λ signature_countable (fImp f391 f943) (fun v990 => clash (yes_or_right (fNeg (Spec.d f391)) (yes_under (no_left (denied v990)))) (no_right (denied v990)))))))) (denied v1015)))))).

(* For what follows *)
Definition d1087 : Lacks (fImp (Spec.d f192) f192) any_prop := lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident)).
Definition d1092 : Every (pure_formulas Spec.Sg) Spec.axioms := every_cons d1087 every_nil.

(** * What is proved *)

Module Proved.

Theorem four_derivable : Derivable Spec.Λ _ Spec.four.
Proof. exact d1076. Qed.
Theorem four_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.four.
Proof. exact (soundness four_derivable). Qed.

(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.

(** Λ is pure, so the logic is strongly complete for the frames that validate it. *)
Theorem completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  refine (frame_completeness signature_countable evident Spec.Λ
            (theory_pure Spec.Th (every_pure d1092) _) s Γ φ).
  now right.
Qed.

End Proved.
