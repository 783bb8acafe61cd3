(** The certificate of transitivity.hml, written by hml2lean
    for Coq 8.16 and Rocq 9.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertSteps Completeness Translation.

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
Definition _f186 := nNominal Spec.k.
Definition f188 := Spec.d (fName _f186).
Definition _f191 := fImp (Spec.d f188) f188.
Definition _f193 := Assuming Spec.Th (assume_one _f191).
Definition f200 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.sort_W evident 1.
Definition f202 := fName (nNominal f200).
Definition f205 := @fAt Spec.Sg Spec.sort_W _ (nNominal f200) f188.
Definition f216 := @fAt Spec.Sg Spec.sort_W _ (nNominal f200) (fNeg f188).
Definition d282 (v1 : sorted_set Spec.Sg) (v5 : sort_of Spec.Sg) (v7 : form Spec.Sg v5) (v9 : form Spec.Sg v5) (v11 : form Spec.Sg v5) (v13 : form Spec.Sg v5) (v19 : form Spec.Sg v5) (v21 : form Spec.Sg v5) (v228 : Derivable v1 _ (fImp v7 (fNeg (fImp v9 (fNeg (fImp v11 v13)))))) (v230 : Derivable v1 _ (fNeg (fImp v19 (fNeg (fImp (fNeg v21) v11))))) : Derivable v1 _ (fImp (fNeg v13) (fImp (fNeg v21) (fNeg v7))) := step_PL v1 signature_countable (fImp (fNeg v13) (fImp (fNeg v21) (fNeg v7))) (fun v232 => clash (yes_under (no_right (no_under (yes_right (given v232 v228) (no_right (no_right (denied v232))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v232 v230)))) (no_left (no_right (denied v232))))) (no_under (yes_under (no_left (denied v232)))))).
Definition d342 : Derivable _f193 _ (fImp (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) (fImp (fNeg (Spec.d (fNeg (fNeg f216)))) (fNeg (Spec.d (fNeg (fNeg f202)))))) := @by_K Spec.Sg _f193 _ _ _ Spec.op_d (pHere aNil) (fNeg f216) (fNeg f202).
Definition f359 := @fAt Spec.Sg Spec.sort_W _ _f186 Spec.p.
Definition f370 := @fAt Spec.Sg Spec.sort_W _ _f186 (fNeg Spec.p).
Definition f392 := Spec.d Spec.p.
Definition f452 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.sort_W evident 0.
Definition f480 := fImp f359 (fImp f205 (fImp (Spec.d f202) f392)).
Definition d614 (v482 : Case _f193 f480) : No v482 (Spec.d f216) := no_under (yes_left (given v482 (@by_Back Spec.Sg _f193 _ _ _ _ Spec.op_d (pHere aNil) (nNominal f200) (fNeg f188))) (no_under (yes_right (yes_under (no_left (no_under (given v482 (@by_SelfDual Spec.Sg _f193 Spec.sort_W _ (nNominal f200) f188))))) (no_left (no_right (denied v482)))))).
Definition d638 (v482 : Case _f193 f480) : Yes v482 (fImp (fNeg (fNeg (Spec.d (fNeg (fNeg f216))))) (Spec.d f216)) := yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.op_d (aCons f216 aNil))))).
Definition d658 (v482 : Case _f193 f480) : Yes v482 (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) := yes_right (yes_right (given v482 (@by_K Spec.Sg _f193 _ _ _ Spec.op_d (pHere aNil) (fNeg f188) (fImp (fNeg f216) (fNeg f202)))) (no_neg (given v482 (step_UG _f193 Spec.op_d (pHere aNil) (d282 _f193 Spec.sort_W f202 (fImp f188 f205) f205 f188 (fImp f205 (fNeg f216)) f216 (@by_Intro Spec.Sg _f193 _ (nNominal f200) f188) (@by_SelfDual Spec.Sg _f193 Spec.sort_W _ (nNominal f200) f188)))))) (no_under (yes_left (yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.op_d (aCons f188 aNil)))))) (no_under (yes_left (given v482 (provided (assuming_provides Spec.Th (assume_one _f191)))) (no_under (yes_left (yes_under (no_left (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.op_d (aCons (fName _f186) aNil)))))) (no_neg (yes_right (yes_right (given v482 (@by_K Spec.Sg _f193 _ _ _ Spec.op_d (pHere aNil) (fNeg f370) (fNeg (fName _f186)))) (no_neg (yes_right (yes_right (given v482 (@by_K Spec.Sg _f193 _ _ _ Spec.op_d (pHere aNil) (fNeg Spec.p) (fImp (fNeg f370) (fNeg (fName _f186))))) (no_neg (given v482 (step_UG _f193 Spec.op_d (pHere aNil) (d282 _f193 Spec.sort_W (fName _f186) (fImp Spec.p f359) f359 Spec.p (fImp f359 (fNeg f370)) f370 (@by_Intro Spec.Sg _f193 _ _f186 Spec.p) (@by_SelfDual Spec.Sg _f193 Spec.sort_W _ _f186 Spec.p)))))) (no_under (yes_left (yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.op_d (aCons Spec.p aNil)))))) (no_right (no_right (no_right (denied v482))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.op_d (aCons f370 aNil)))))) (no_under (yes_left (given v482 (@by_Back Spec.Sg _f193 _ _ _ _ Spec.op_d (pHere aNil) _f186 (fNeg Spec.p))) (no_under (yes_right (yes_under (no_left (no_under (given v482 (@by_SelfDual Spec.Sg _f193 Spec.sort_W _ _f186 Spec.p))))) (no_left (denied v482)))))))))))))))).
Definition f703 := @fAt Spec.Sg Spec.sort_W _ (nNominal f452) (Spec.d f202).
Definition f705 := @fAt Spec.Sg Spec.sort_W _ (nNominal f452) f392.
Definition f949 := fImp (Spec.d f392) f392.
Definition _d1082 : Derivable _f193 _ f949 := step_NameAt _f193 Spec.sort_W f452 f949 (lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident))) (step_PL _f193 signature_countable (@fAt Spec.Sg Spec.sort_W _ (nNominal f452) f949) (fun v1021 => clash (given v1021 (step_Paste _f193 (nNominal f452) Spec.op_d (pHere aNil) f200 f392 f705 (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_app1 (lacks_leaf evident))))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (step_PL _f193 signature_countable (fImp (fNeg (fImp f703 (fNeg (@fAt Spec.Sg Spec.sort_W _ (nNominal f200) f392)))) f705) (fun v893 => sharing (no_under (yes_under (no_left (denied v893)))) (fun v904 => clash (yes_right (given v893 (step_Paste _f193 (nNominal f200) Spec.op_d (pHere aNil) Spec.k Spec.p (fImp f703 f705) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident))))) (step_PL _f193 signature_countable (fImp (fNeg (fImp f205 (fNeg f359))) (fImp f703 f705)) (fun v809 => sharing (no_under (yes_under (no_left (denied v809)))) (fun v820 => clash (yes_under (no_under (yes_left (yes_under (no_under (yes_left (given v809 (step_PL _f193 signature_countable (fImp (fNeg (fImp (fNeg (fImp f703 (fNeg f205))) (fNeg f359))) f705) (fun v718 => sharing (no_under (yes_under (no_left (denied v718)))) (fun v727 => clash (yes_right (given v718 (@by_KAt Spec.Sg _f193 Spec.sort_W _ (nNominal f452) (Spec.d f202) f392)) (no_neg (yes_right (yes_right (given v718 (@by_KAt Spec.Sg _f193 Spec.sort_W _ (nNominal f452) f205 (fImp (Spec.d f202) f392))) (no_neg (yes_right (yes_right (given v718 (@by_KAt Spec.Sg _f193 Spec.sort_W _ (nNominal f452) f359 (fImp f205 (fImp (Spec.d f202) f392)))) (no_neg (given v718 (step_GenAt _f193 Spec.sort_W (nNominal f452) (step_PL _f193 signature_countable f480 (fun v482 => clash (yes_under (no_left (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.op_d (aCons f202 aNil)))))) (no_or (no_left (no_right (no_right (denied v482)))) (no_neg (yes_right (yes_right (given v482 d342) (no_neg (d658 v482))) (no_under (yes_left (d638 v482) (d614 v482)))))))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v718 (@by_Agree Spec.Sg _f193 Spec.sort_W _ _ (nNominal f452) _f186 Spec.p))))) (no_right v727)))))) (no_neg (yes_right (yes_under (no_right (no_under (given v718 (@by_Agree Spec.Sg _f193 Spec.sort_W _ _ (nNominal f452) (nNominal f200) f188))))) (no_right (no_under (yes_under (no_left v727))))))))) (no_or (no_left (no_under (yes_under (no_left v727)))) (no_right (denied v718))))))) (no_right (no_right (denied v809)))))) (no_right v820)))) (no_or (no_left (no_right (denied v809))) (no_left v820))))))) (no_right v904)) (no_or (no_left v904) (no_right (denied v893)))))))) (no_or (no_neg (yes_right (yes_right (given v1021 (@by_KAt Spec.Sg _f193 Spec.sort_W _ (nNominal f452) (fNeg f949) (Spec.d f392))) (no_neg (given v1021 (step_GenAt _f193 Spec.sort_W (nNominal f452) (step_PL _f193 signature_countable (fImp (fNeg f949) (Spec.d f392)) (fun v967 => clash (yes_or_left f392 (yes_neg (no_right (denied v967)))) (no_under (yes_under (no_left (denied v967)))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1021 (@by_SelfDual Spec.Sg _f193 Spec.sort_W _ (nNominal f452) f949))))) (denied v1021))))) (no_under (yes_left (yes_right (given v1021 (@by_KAt Spec.Sg _f193 Spec.sort_W _ (nNominal f452) f392 f949)) (no_neg (given v1021 (step_GenAt _f193 Spec.sort_W (nNominal f452) (step_PL _f193 signature_countable (fImp f392 f949) (fun v996 => clash (yes_or_right (fNeg (Spec.d f392)) (yes_under (no_left (denied v996)))) (no_right (denied v996)))))))) (denied v1021)))))).
Definition _d1085 : HasTermScheme Spec.Th Spec.Λ := theory_has_term_scheme Spec.Th.
Definition _d1092 : Derivable Spec.Λ _ _f191 := every_nth Spec.axioms 0 Spec.transitive evident (every_listed Spec.Th).
Definition _d1094 : Provides Spec.Λ (assume_one _f191) := provides_one _d1092.

(* For what follows *)
Definition _d1105 : Lacks _f191 any_prop := lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident)).
Definition _d1110 : Every (pure_formulas Spec.Sg) Spec.axioms := every_cons _d1105 every_nil.

(** * What is proved *)

Module Proved.

Theorem four_derivable : Derivable Spec.Λ _ Spec.four.
Proof. exact (carry_over _d1085 _d1094 _d1082). Qed.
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
            (theory_pure Spec.Th (every_pure _d1110) _) s Γ φ).
  now right.
Qed.

End Proved.

(* For the proofs of the plain statements. *)
Module _Readings.

Definition theorems_1 (_S : Read.setting Spec.Th) : Read.claim _S Spec.sort_W :=
  Read.everywhere _S (Read.implication _S (Read.premise_diamond _S Spec.op_d (Read.every_such _S (Read.premise_diamond _S Spec.op_d (Read.every_term _S (Read.named _S _f186) (Read.every_end _S))) (Read.every_end _S))) (Read.diamond _S Spec.op_d (Read.some_term _S (Read.named _S _f186) (Read.some_end _S)))).

Definition theorems_2 (_S : Read.setting Spec.Th) : Read.claim _S Spec.sort_W :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.diamond _S Spec.op_d (Read.some_such _S (Read.diamond _S Spec.op_d (Read.some_such _S (Read.prop _S 0%nat) (Read.some_end _S))) (Read.some_end _S)))) (Read.diamond _S Spec.op_d (Read.some_such _S (Read.prop _S 0%nat) (Read.some_end _S)))).

End _Readings.

(* For the proofs of the plain statements. *)
Module _Settings.

Definition setting_1_worlds (_1 : Type) (s : Spec.Sorts) : Type :=
  match s with | Spec.sort_W => _1 end.
Definition setting_1 (_1 : Type) (_2 : _1) (_3 : _1 -> _1 -> Prop) : Read.setting Spec.Th :=
  let W := setting_1_worlds _1 in
  Read.plain_setting Spec.Th W
    (fun s => match s return W s with | Spec.sort_W => _2 end)
    (fun ss s o => match o in Spec.Ops ss s return Read.operation W ss s (Spec.is_functional ss s o) with
     | Spec.op_d => Read.relation _3
     end)
    (fun s => match s return constant Spec.constants Spec.has_numerals s -> W s with
     | Spec.sort_W => Read.constants _1 (Read.entry _2) (fun _ => _2)
     end).

End _Settings.

(** * What is proved, in plain mathematics

    These statements need none of the definitions of modal logic. A sort is a type. An operator is a
    function, or a relation between a world and the worlds of its arguments. A prop is a predicate. *)

Module Plain.

Theorem four
    (W : Type) (d : W -> W -> Prop) (transitive : forall (w v k : W), d w v -> d v k -> d w k)
    (p : W -> Prop) (w : W) :
    (exists v, d w v /\ (exists u, d v u /\ p u)) -> exists v, d w v /\ p v.
Proof. exact (
  let _S := _Settings.setting_1 W w d in
  Read.by_validity _S Spec.sort_W (_Readings.theorems_2 _S)
    (OnFrame.derived_valid (Read.frame_in _S) _d1082 (Read.functional_in _S) (OnFrame.has_one (Read.frame_in _S) _f191
      (Read.valid _S Spec.sort_W (_Readings.theorems_1 _S) (fun _e _s1 _s2 => transitive _s1 _s2 (Read.name_value _S _e _f186)))))
    (Read.with_props _S (Read.any_values _S) Spec.sort_W (Read.entry p)) w). Qed.

End Plain.
