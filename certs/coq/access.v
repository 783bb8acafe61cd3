(** The certificate of access.hml, written by hml2lean.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertBinders Completeness.

(* Rocq 9.2 would have the keyword [Abbreviation], which Coq 8 does not know. *)
Local Set Warnings "-notation-for-abbreviation".

(** * What is claimed *)

Module Spec.

(** ** The signature *)

Inductive Sorts : Set :=
| sort_Person
| sort_Document.

Inductive Ops : list Sorts -> Sorts -> Type :=
| op_reads : Ops [sort_Document] sort_Person
| op_author : Ops [sort_Person] sort_Document.

Definition is_functional ss s (o : Ops ss s) : bool := false.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
Definition constants (s : Sorts) : nat :=
  match s with | sort_Person => 1 | sort_Document => 1 end.
Definition distinct_constants (s : Sorts) : nat :=
  match s with | sort_Person => 0 | sort_Document => 0 end.
Definition has_numerals (s : Sorts) : bool :=
  match s with | sort_Person => false | sort_Document => false end.

Definition sorts_eq_dec (s t : Sorts) : {s = t} + {s <> t}.
Proof. decide equality. Defined.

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

Definition reads (_1 : form Sg sort_Document) : form Sg sort_Person :=
  @fApp Sg _ _ op_reads (aCons _1 aNil).
Definition author (_1 : form Sg sort_Person) : form Sg sort_Document :=
  @fApp Sg _ _ op_author (aCons _1 aNil).
Definition alice : name Sg sort_Person := @nConst Sg sort_Person evident (Declared 0 evident).
Definition plan : name Sg sort_Document := @nConst Sg sort_Document evident (Declared 0 evident).
Definition secret : form Sg sort_Document := @fProp Sg sort_Document 0.
Definition who : nominal Sg sort_Person := @Symbol Sg _ sort_Person evident 0.
Definition doc : nominal Sg sort_Document := @Symbol Sg _ sort_Document evident 0.

(** ** The axioms *)

(* own: @doc author(who) -> @who reads(doc) *)
Definition own : form Sg sort_Person :=
  [@doc] author who ⟶ [@who] reads doc.

(* team: reads(author(alice)) -> reads(plan) *)
Definition team : form Sg sort_Person :=
  reads (author alice) ⟶ reads plan.

Definition axioms : axiom_list Sg := [item own; item team].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

(* bridge: reads(doc) /\ @doc secret -> reads(secret) *)
Definition bridge : form Sg sort_Person :=
  reads doc ⋀ [@doc] secret ⟶ reads secret.

(* open_plan: reads(author(alice)), ~reads(secret) |- ~@plan secret *)
Definition open_plan_hypotheses : list (form Sg sort_Person) :=
  [ reads (author alice) : form Sg sort_Person;
    ∼ reads secret : form Sg sort_Person ].
Definition open_plan_conclusion : form Sg sort_Person :=
  ∼ [@plan] secret.
Definition open_plan : form Sg sort_Person := conjunction open_plan_hypotheses ⟶ open_plan_conclusion.

(* alice_reads: @doc author(alice) -> @alice reads(plan) *)
Definition alice_reads : form Sg sort_Person :=
  [@doc] author alice ⟶ [@alice] reads plan.

End Spec.

(** * The proofs *)

Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [Spec.sort_Person; Spec.sort_Document]).
    intros []. now exists 0. now exists 1. }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [@some_op Spec.Sg _ _ Spec.op_reads;
    @some_op Spec.Sg _ _ Spec.op_author]).
  intros (ss & s & []). now exists 0. now exists 1.
Qed.

(* For bridge *)
Definition f145 := fName (nNominal Spec.doc).
Definition f149 := @fAt Spec.Sg Spec.sort_Document _ (nNominal Spec.doc) (fNeg Spec.secret).
Definition f233 := Spec.reads Spec.secret.
Definition f289 := fImp (fNeg (fImp (Spec.reads f145) (fNeg (@fAt Spec.Sg Spec.sort_Person _ (nNominal Spec.doc) Spec.secret)))) f233.
Definition d402 : Derivable Spec.Λ _ f289 := step_PL Spec.Λ signature_countable f289 (fun v291 => sharing (no_under (yes_under (no_left (denied v291)))) (fun v326 => clash (yes_right (given v291 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_reads (pHere aNil) (fNeg f149) (fNeg f145))) (no_neg (yes_right (yes_right (given v291 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_reads (pHere aNil) (fNeg Spec.secret) (fImp (fNeg f149) (fNeg f145)))) (no_neg (given v291 (step_UG Spec.Λ Spec.op_reads (pHere aNil) (step_PL Spec.Λ signature_countable (fImp (fNeg Spec.secret) (fImp (fNeg f149) (fNeg f145))) (fun v164 => clash (yes_under (no_left (no_under (yes_right (given v164 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.doc) (fNeg Spec.secret))) (no_right (no_right (denied v164))))))) (no_or (no_left (denied v164)) (no_under (yes_under (no_left (no_right (denied v164)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v291 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_reads (aCons Spec.secret aNil)))))) (no_right (denied v291))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v291 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_reads (aCons f149 aNil)))))) (no_under (yes_left (given v291 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_reads (pHere aNil) (nNominal Spec.doc) (fNeg Spec.secret))) (no_under (yes_right (yes_under (no_left (no_under (given v291 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Person _ (nNominal Spec.doc) Spec.secret))))) (no_right v326))))))) (no_under (yes_right (yes_under (no_left (no_under (given v291 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_reads (aCons f145 aNil)))))) (no_left v326)))))).

(* For open_plan *)
Definition f412 := Spec.author (fName Spec.alice).
Definition f417 := Spec.reads (fName Spec.plan).
Definition d420 : Derivable Spec.Λ _ (fImp (Spec.reads f412) f417) := every_nth Spec.axioms 1 Spec.team evident (every_listed Spec.Th).
Definition f422 := fImp (Spec.reads f412) (fNeg (fNeg f233)).
Definition f519 := @fAt Spec.Sg Spec.sort_Person _ Spec.plan Spec.secret.
Definition d633 : Derivable Spec.Λ _ (fImp (fNeg f422) (fNeg f519)) := step_PL Spec.Λ signature_countable (fImp (fNeg f422) (fNeg f519)) (fun v588 => sharing (no_under (yes_under (no_left (denied v588)))) (fun v603 => clash (yes_under (no_under (yes_left (given v588 (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp (fNeg f233) (fNeg f417))) (fNeg f519)) (fun v546 => sharing (no_under (yes_under (no_left (denied v546)))) (fun v557 => clash (yes_under (no_under (yes_left (given v546 (step_SubstTerms (send_nominal Spec.doc Spec.plan (send_nothing Spec.Th)) f289 (fImp (fNeg (fImp f417 (fNeg f519))) f233) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_leaf evident)))))) (becomes_app1 (becomes_leaf evident))) d402)) (no_under (yes_under (no_left v557)))))) (no_or (no_right v557) (no_right (denied v546))))))) (no_right (denied v588))))) (no_or (no_neg (yes_right (given v588 (step_PL Spec.Λ signature_countable (fImp (fNeg f422) (fNeg f233)) (fun v448 => clash (yes_or_right (fNeg (Spec.reads f412)) (yes_neg (no_right (denied v448)))) (no_under (yes_under (no_left (denied v448))))))) (no_neg (yes_neg v603)))) (no_neg (yes_right (given v588 (step_PL Spec.Λ signature_countable (fImp (fNeg f422) f417) (fun v480 => clash (given v480 (step_PL Spec.Λ signature_countable (fImp (Spec.reads f412) f417) (fun v470 => clash (given v470 d420) (denied v470)))) (no_or (no_neg (yes_right (given v480 (step_PL Spec.Λ signature_countable (fImp (fNeg f422) (Spec.reads f412)) (fun v427 => clash (yes_or_left (fNeg (fNeg f233)) (yes_neg (no_right (denied v427)))) (no_under (yes_under (no_left (denied v427))))))) (no_left (denied v480)))) (no_right (denied v480)))))) (no_neg (yes_neg v603))))))).

(* For alice_reads *)
Definition f643 := fImp (@fAt Spec.Sg Spec.sort_Person _ (nNominal Spec.doc) (Spec.author (fName (nNominal Spec.who)))) (@fAt Spec.Sg Spec.sort_Person _ (nNominal Spec.who) (Spec.reads f145)).
Definition d645 : Derivable Spec.Λ _ f643 := every_nth Spec.axioms 0 Spec.own evident (every_listed Spec.Th).
Definition f653 := @fAt Spec.Sg Spec.sort_Person _ (nNominal Spec.doc) f412.
Definition f683 := @fAt Spec.Sg Spec.sort_Document _ (nNominal Spec.doc) (fNeg f412).
Definition d997 : Derivable Spec.Λ _ (fImp f653 (@fAt Spec.Sg Spec.sort_Person _ Spec.alice f417)) := step_PL Spec.Λ signature_countable (fImp f653 (@fAt Spec.Sg Spec.sort_Person _ Spec.alice f417)) (fun v949 => clash (given v949 (step_SubstTerms (send_nominal Spec.who Spec.alice (send_nothing Spec.Th)) f643 (fImp f653 (@fAt Spec.Sg Spec.sort_Person _ Spec.alice (Spec.reads f145))) (becomes_or (becomes_neg (becomes_at evident (becomes_app1 (becomes_leaf evident)))) (becomes_at evident (becomes_app1 (becomes_leaf evident)))) d645)) (no_or (no_left (denied v949)) (no_under (yes_left (yes_right (given v949 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Person _ Spec.alice (Spec.reads f145) (fImp f653 f417))) (no_neg (given v949 (step_GenAt Spec.Λ Spec.sort_Person Spec.alice (step_PL Spec.Λ signature_countable (fImp (Spec.reads f145) (fImp f653 f417)) (fun v820 => clash (given v820 d420) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v820 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_reads (aCons f412 aNil)))))) (no_neg (yes_left (yes_right (given v820 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_reads (pHere aNil) (fNeg f412) (fImp (fNeg f683) (fNeg f145)))) (no_neg (given v820 (step_UG Spec.Λ Spec.op_reads (pHere aNil) (step_PL Spec.Λ signature_countable (fImp (fNeg f412) (fImp (fNeg f683) (fNeg f145))) (fun v698 => clash (yes_under (no_right (no_under (yes_right (given v698 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.doc) f412)) (no_right (no_right (denied v698))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v698 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Document _ (nNominal Spec.doc) f412))))) (no_left (no_right (denied v698))))) (no_under (yes_under (no_left (denied v698))))))))))) (no_under (yes_left (given v820 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_reads (pHere aNil) (fNeg f683) (fNeg f145))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v820 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_reads (aCons f683 aNil)))))) (no_under (yes_left (given v820 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_reads (pHere aNil) (nNominal Spec.doc) (fNeg f412))) (no_under (yes_right (yes_under (no_left (no_under (given v820 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Person _ (nNominal Spec.doc) f412))))) (no_left (no_right (denied v820))))))))) (no_under (yes_right (yes_under (no_left (no_under (given v820 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_reads (aCons f145 aNil)))))) (no_left (denied v820))))))))))) (no_right (no_right (denied v820)))))))))) (no_under (yes_left (given v949 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Person _ Spec.alice f653 f417)) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v949 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Person _ _ Spec.alice (nNominal Spec.doc) f412))))) (no_left (denied v949)))) (no_right (denied v949))))))))).

(* For what follows *)
Definition d1014 : Lacks f643 any_prop := lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident))).
Definition d1028 : Lacks (fImp (Spec.reads f412) f417) any_prop := lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident)).
Definition d1034 : Every (pure_formulas Spec.Sg) Spec.axioms := every_cons d1014 (every_cons d1028 every_nil).

(** * What is proved *)

Module Proved.

Theorem bridge_derivable : Derivable Spec.Λ _ Spec.bridge.
Proof. exact d402. Qed.
Theorem bridge_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.bridge.
Proof. exact (soundness bridge_derivable). Qed.

Theorem open_plan_derivable : Derivable Spec.Λ _ Spec.open_plan.
Proof. exact d633. Qed.
Theorem open_plan_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.open_plan.
Proof. exact (soundness open_plan_derivable). Qed.
Theorem open_plan_deducible : Deducible Spec.Λ (among Spec.open_plan_hypotheses) Spec.open_plan_conclusion.
Proof. exact (deducible_of_conjunction Spec.open_plan_hypotheses Spec.open_plan_conclusion open_plan_derivable). Qed.

Theorem alice_reads_derivable : Derivable Spec.Λ _ Spec.alice_reads.
Proof. exact d997. Qed.
Theorem alice_reads_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.alice_reads.
Proof. exact (soundness alice_reads_derivable). Qed.

(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.

(** Λ is pure, so the logic is strongly complete for the frames that validate it. *)
Theorem completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  refine (frame_completeness signature_countable evident Spec.Λ
            (theory_pure Spec.Th (every_pure d1034) _) s Γ φ).
  now right.
Qed.

End Proved.
