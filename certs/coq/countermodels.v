(** The certificate of countermodels.hml, written by hml2lean
    for Coq 8.16 and Rocq 9.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertBinders Completeness FiniteTheories.

(* Rocq 9.2 would have the keyword [Abbreviation], which Coq 8 does not know. *)
Local Set Warnings "-notation-for-abbreviation".

(** * What is claimed *)

Module Spec.

(** ** The signature *)

Inductive Sorts : Set :=
| sort_State
| sort_Agent.

Inductive Ops : list Sorts -> Sorts -> Type :=
| op_possible : Ops [sort_Agent; sort_State] sort_State.

Definition is_functional ss s (o : Ops ss s) : bool := false.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
Definition constants (s : Sorts) : nat :=
  match s with | sort_State => 0 | sort_Agent => 2 end.
Definition distinct_constants (s : Sorts) : nat :=
  match s with | sort_State => 0 | sort_Agent => 2 end.
Definition has_numerals (s : Sorts) : bool :=
  match s with | sort_State => false | sort_Agent => false end.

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

Definition possible (_1 : form Sg sort_Agent) (_2 : form Sg sort_State) : form Sg sort_State :=
  @fApp Sg _ _ op_possible (aCons _1 (aCons _2 aNil)).
Definition ann : name Sg sort_Agent := @nConst Sg sort_Agent evident (Declared 0 evident).
Definition bob : name Sg sort_Agent := @nConst Sg sort_Agent evident (Declared 1 evident).
Definition p : form Sg sort_State := @fProp Sg sort_State 1.
Definition q : form Sg sort_State := @fProp Sg sort_State 2.
Definition a : nominal Sg sort_Agent := @Symbol Sg _ sort_Agent evident 0.
Definition s : nominal Sg sort_State := @Symbol Sg _ sort_State evident 0.
Definition x : svar Sg sort_State := @Symbol Sg _ sort_State evident 0.

(** ** The axioms *)

(* truth: p -> possible(a, p) *)
Definition truth : form Sg sort_State :=
  p ⟶ possible a p.

(* introspection: possible(a, possible(a, p)) -> possible(a, p) *)
Definition introspection : form Sg sort_State :=
  possible a (possible a p) ⟶ possible a p.

Definition axioms : axiom_list Sg := [item truth; item introspection].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

Definition knows (A : form Sg sort_Agent) (P : form Sg sort_State) : form Sg sort_State :=
  ∼ possible A (∼ P).

(* knowledge_is_true: knows(ann, p) -> p *)
Definition knowledge_is_true : form Sg sort_State :=
  knows ann p ⟶ p.

(* omniscience, which is refuted: p -> knows(ann, p) *)
Definition omniscience : form Sg sort_State :=
  p ⟶ knows ann p.

(* gossip, which is refuted: knows(ann, p) -> knows(bob, p) *)
Definition gossip : form Sg sort_State :=
  knows ann p ⟶ knows bob p.

(* knowing_which, which is refuted: knows(ann, p \/ q) -> knows(ann, p) \/ knows(ann, q) *)
Definition knowing_which : form Sg sort_State :=
  knows ann (p ⋁ q) ⟶ knows ann p ⋁ knows ann q.

(* symmetry, which is refuted: s -> knows(ann, possible(ann, s)) *)
Definition symmetry : form Sg sort_State :=
  s ⟶ knows ann (possible ann s).

(* commuting, which is refuted: knows(ann, knows(bob, p)) -> knows(bob, knows(ann, p)) *)
Definition commuting : form Sg sort_State :=
  knows ann (knows bob p) ⟶ knows bob (knows ann p).

(* knowing_the_state, which is refuted: knows(ann, exists x. x) -> exists x. knows(ann, x) *)
Definition knowing_the_state : form Sg sort_State :=
  knows ann ([∃x] x) ⟶ [∃x] knows ann x.

End Spec.

(** * The proofs *)

Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [Spec.sort_State; Spec.sort_Agent]).
    intros []. now exists 0. now exists 1. }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [@some_op Spec.Sg _ _ Spec.op_possible]).
  intros (ss & s & []). now exists 0.
Qed.

(* For knowledge_is_true *)
Definition _f21 := Spec.a.
Definition _f22 := nNominal _f21.
Definition _f24 := Spec.possible (fName _f22) Spec.p.
Definition d27 : Derivable Spec.Λ _ (fImp Spec.p _f24) := every_nth Spec.axioms 0 Spec.truth evident (every_listed Spec.Th).
Definition _f28 := Spec.ann.
Definition f45 := Spec.possible (fName _f28) (fNeg Spec.p).
Definition d80 : Derivable Spec.Λ _ (fImp (fNeg f45) Spec.p) := step_PL Spec.Λ signature_countable (fImp (fNeg f45) Spec.p) (fun v57 => clash (given v57 (step_SubstTerms (send_nominal _f21 _f28 (send_prop 1 (fNeg Spec.p) (send_nothing Spec.Th))) (fImp Spec.p _f24) (fImp (fNeg Spec.p) f45) (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_leaf evident) (uniformly_value evident avoids_nil))) d27)) (no_or (no_neg (yes_neg (no_right (denied v57)))) (no_under (yes_under (no_left (denied v57)))))).

(* For what follows *)
Definition _f81 := Spec.bob.
Definition _f92 := fImp (fNeg (Spec.possible (fName _f28) (fNeg (fOr Spec.p Spec.q)))) (fImp f45 (fNeg (Spec.possible (fName _f28) (fNeg Spec.q)))).
Definition _f94 := nNominal Spec.s.
Definition _f104 := fImp (fNeg (Spec.possible (fName _f28) (fNeg (fNeg (Spec.possible (fName _f81) (fNeg Spec.p)))))) (fNeg (Spec.possible (fName _f81) (fNeg (fNeg f45)))).
Definition _f105 := Spec.x.

(** * What is proved *)

Module Proved.

Theorem knowledge_is_true_derivable : Derivable Spec.Λ _ Spec.knowledge_is_true.
Proof. exact d80. Qed.
Theorem knowledge_is_true_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.knowledge_is_true.
Proof. exact (soundness knowledge_is_true_derivable). Qed.

(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.

(** The logic is strongly complete for the models in which its theorems are valid. For frames that
    may fail: axiom `truth` is impure: it has the propositional variable `p`. *)
Theorem completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ <-> entails_in_models (Derivable Spec.Λ) Γ φ.
Proof.
  exact (strong_completeness signature_countable evident Spec.Λ s Γ φ).
Qed.

End Proved.

(* How to evaluate each axiom on a finite frame. *)
Definition axiom_value_1 (D : finite Spec.Sg) V A : value D V A Spec.truth :=
  (vClosed A (vImp (vProp D V (unbound D) Spec.sort_State 1) (vApp (vCons (vName D V (unbound D) _f22) (vCons (vProp D V (unbound D) Spec.sort_State 1) (vNil D V (unbound D)))) Spec.op_possible))).
Definition axiom_value_2 (D : finite Spec.Sg) V A : value D V A Spec.introspection :=
  (vShared _f24 (vApp (vCons (vName D V (unbound D) _f22) (vCons (vProp D V (unbound D) Spec.sort_State 1) (vNil D V (unbound D)))) Spec.op_possible) (fun value_1 =>
  (vClosed A (vImp (vApp (vCons (vName D V (unbound D) _f22) (vCons value_1 (vNil D V (unbound D)))) Spec.op_possible) value_1)))).

Module Frame_of_axioms.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_State => 0%N | Spec.sort_Agent => 1%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_possible => (Blocks (Block 0x1 (target 0x1 (target 0x1 no_target))) (Block 0x1 (target 0x2 (target 0x1 no_target))))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.truth.
Proof. refine (valid_by_cases D (axiom_value_1 D) (@OnProp Spec.Sg Spec.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.introspection.
Proof. refine (valid_by_cases D (axiom_value_2 D) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) Evaluate)) _). vm_compute. reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) _ _).
  - intros ss s []; vm_compute; reflexivity.
  - intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
End Frame_of_axioms.

(** Some frame validates Λ, so [bot] is derivable at no sort. *)
Theorem axioms_consistent :
  (exists F, frame_validates F Spec.Λ) /\ forall s, ~ Derivable Spec.Λ s (fBot s).
Proof. exact (consistent_on Frame_of_axioms.validates). Qed.

Module Countermodel_1.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_State => 1%N | Spec.sort_Agent => 1%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_possible => (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target)))))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.truth.
Proof. refine (valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.introspection.
Proof. refine (valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) Evaluate))) _). vm_compute. reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) _ _).
  - intros ss s []; vm_compute; reflexivity.
  - intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
Definition T : tables Spec.Sg := @Tables Spec.Sg
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => [0; 0x1]%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end).
Definition V := knowledge_of D T.
Definition A := bindings_of D T.
Definition result : value D V A Spec.omniscience := (vClosed A (vImp (vProp D V (unbound D) Spec.sort_State 1) (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.sort_State 1)) (vNil D V (unbound D)))) Spec.op_possible)))).
Lemma fails : false_at result 0 = true.
Proof. vm_compute. reflexivity. Qed.
End Countermodel_1.

(** It is false somewhere on a frame that validates Λ, so it is not derivable. *)
Theorem omniscience_refuted :
  ~ (forall F, frame_validates F Spec.Λ -> valid_on F Spec.omniscience) /\
  ~ Derivable Spec.Λ _ Spec.omniscience.
Proof. exact (refuted_by _ Countermodel_1.T Countermodel_1.result _ Countermodel_1.validates Countermodel_1.fails). Qed.

Module Countermodel_2.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_State => 1%N | Spec.sort_Agent => 1%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_possible => (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x1 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x3 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target)))))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.truth.
Proof. refine (valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.introspection.
Proof. refine (valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate)) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) Evaluate))) _). vm_compute. reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) _ _).
  - intros ss s []; vm_compute; reflexivity.
  - intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
Definition T : tables Spec.Sg := @Tables Spec.Sg
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => [0; 0x1]%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end).
Definition V := knowledge_of D T.
Definition A := bindings_of D T.
Definition result : value D V A Spec.gossip := (vClosed A (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.sort_State 1)) (vNil D V (unbound D)))) Spec.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f81) (vCons (vNeg (vProp D V (unbound D) Spec.sort_State 1)) (vNil D V (unbound D)))) Spec.op_possible)))).
Lemma fails : false_at result 0 = true.
Proof. vm_compute. reflexivity. Qed.
End Countermodel_2.

(** It is false somewhere on a frame that validates Λ, so it is not derivable. *)
Theorem gossip_refuted :
  ~ (forall F, frame_validates F Spec.Λ -> valid_on F Spec.gossip) /\
  ~ Derivable Spec.Λ _ Spec.gossip.
Proof. exact (refuted_by _ Countermodel_2.T Countermodel_2.result _ Countermodel_2.validates Countermodel_2.fails). Qed.

Module Countermodel_3.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_State => 1%N | Spec.sort_Agent => 1%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_possible => (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target)))))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.truth.
Proof. refine (valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.introspection.
Proof. refine (valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) Evaluate))) _). vm_compute. reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) _ _).
  - intros ss s []; vm_compute; reflexivity.
  - intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
Definition T : tables Spec.Sg := @Tables Spec.Sg
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => [0; 0x2; 0x1]%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end).
Definition V := knowledge_of D T.
Definition A := bindings_of D T.
Definition value_1 : value D V (unbound D) _f92 := (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vOr (vProp D V (unbound D) Spec.sort_State 1) (vProp D V (unbound D) Spec.sort_State 2))) (vNil D V (unbound D)))) Spec.op_possible)) (vOr (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.sort_State 1)) (vNil D V (unbound D)))) Spec.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.sort_State 2)) (vNil D V (unbound D)))) Spec.op_possible)))).
Definition result : value D V A Spec.knowing_which := (vClosed A value_1).
Lemma fails : false_at result 0 = true.
Proof. vm_compute. reflexivity. Qed.
End Countermodel_3.

(** It is false somewhere on a frame that validates Λ, so it is not derivable. *)
Theorem knowing_which_refuted :
  ~ (forall F, frame_validates F Spec.Λ -> valid_on F Spec.knowing_which) /\
  ~ Derivable Spec.Λ _ Spec.knowing_which.
Proof. exact (refuted_by _ Countermodel_3.T Countermodel_3.result _ Countermodel_3.validates Countermodel_3.fails). Qed.

Module Countermodel_4.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_State => 1%N | Spec.sort_Agent => 1%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_possible => (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target)))))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.truth.
Proof. refine (valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.introspection.
Proof. refine (valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) Evaluate))) _). vm_compute. reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) _ _).
  - intros ss s []; vm_compute; reflexivity.
  - intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
Definition T : tables Spec.Sg := @Tables Spec.Sg
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => [0]%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end).
Definition V := knowledge_of D T.
Definition A := bindings_of D T.
Definition result : value D V A Spec.symmetry := (vClosed A (vImp (vName D V (unbound D) _f94) (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vName D V (unbound D) _f94) (vNil D V (unbound D)))) Spec.op_possible)) (vNil D V (unbound D)))) Spec.op_possible)))).
Lemma fails : false_at result 0 = true.
Proof. vm_compute. reflexivity. Qed.
End Countermodel_4.

(** It is false somewhere on a frame that validates Λ, so it is not derivable. *)
Theorem symmetry_refuted :
  ~ (forall F, frame_validates F Spec.Λ -> valid_on F Spec.symmetry) /\
  ~ Derivable Spec.Λ _ Spec.symmetry.
Proof. exact (refuted_by _ Countermodel_4.T Countermodel_4.result _ Countermodel_4.validates Countermodel_4.fails). Qed.

Module Countermodel_5.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_State => 2%N | Spec.sort_Agent => 1%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_possible => (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x1 no_target))) (Blocks (Block 0x2 (target 0x1 (target 0x6 no_target))) (Block 0x4 (target 0x1 (target 0x4 no_target))))) (Blocks (Block 0x1 (target 0x2 (target 0x3 no_target))) (Blocks (Block 0x2 (target 0x2 (target 0x2 no_target))) (Block 0x4 (target 0x2 (target 0x4 no_target))))))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.truth.
Proof. refine (valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (Either (@OnProp Spec.Sg Spec.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.sort_State 1 2 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate))) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.introspection.
Proof. refine (valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate)) Evaluate)) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate (@OnProp Spec.Sg Spec.sort_State 1 2 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 2 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 2 Evaluate Evaluate) Evaluate)))) _). vm_compute. reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) _ _).
  - intros ss s []; vm_compute; reflexivity.
  - intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
Definition T : tables Spec.Sg := @Tables Spec.Sg
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => [0; 0x3]%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end).
Definition V := knowledge_of D T.
Definition A := bindings_of D T.
Definition value_1 : value D V (unbound D) _f104 := (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vNeg (vApp (vCons (vName D V (unbound D) _f81) (vCons (vNeg (vProp D V (unbound D) Spec.sort_State 1)) (vNil D V (unbound D)))) Spec.op_possible))) (vNil D V (unbound D)))) Spec.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f81) (vCons (vNeg (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.sort_State 1)) (vNil D V (unbound D)))) Spec.op_possible))) (vNil D V (unbound D)))) Spec.op_possible))).
Definition result : value D V A Spec.commuting := (vClosed A value_1).
Lemma fails : false_at result 0 = true.
Proof. vm_compute. reflexivity. Qed.
End Countermodel_5.

(** It is false somewhere on a frame that validates Λ, so it is not derivable. *)
Theorem commuting_refuted :
  ~ (forall F, frame_validates F Spec.Λ -> valid_on F Spec.commuting) /\
  ~ Derivable Spec.Λ _ Spec.commuting.
Proof. exact (refuted_by _ Countermodel_5.T Countermodel_5.result _ Countermodel_5.validates Countermodel_5.fails). Qed.

Module Countermodel_6.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_State => 1%N | Spec.sort_Agent => 1%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_possible => (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target)))))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.truth.
Proof. refine (valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.introspection.
Proof. refine (valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.sort_State 1 1 Evaluate Evaluate) Evaluate))) _). vm_compute. reflexivity. Qed.
Lemma validates : frame_validates (finite_frame D) Spec.Λ.
Proof.
  refine (finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) _ _).
  - intros ss s []; vm_compute; reflexivity.
  - intros s c d. refine (constants_apart _ _ _ _ c d _). destruct s; vm_compute; reflexivity.
Qed.
Definition T : tables Spec.Sg := @Tables Spec.Sg
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end)
  (fun s : Spec.Sorts => match s return list N with
    | Spec.sort_State => []%N
    | Spec.sort_Agent => []%N
    end).
Definition V := knowledge_of D T.
Definition A := bindings_of D T.
Definition result : value D V A Spec.knowing_the_state := (vClosed A (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vEx (unbound D) _f105 (fun A2 => (vVar D V A2 _f105)))) (vNil D V (unbound D)))) Spec.op_possible)) (vEx (unbound D) _f105 (fun A2 => (vNeg (vApp (vCons (vName D V A2 _f28) (vCons (vNeg (vVar D V A2 _f105)) (vNil D V A2))) Spec.op_possible)))))).
Lemma fails : false_at result 0 = true.
Proof. vm_compute. reflexivity. Qed.
End Countermodel_6.

(** It is false somewhere on a frame that validates Λ, so it is not derivable. *)
Theorem knowing_the_state_refuted :
  ~ (forall F, frame_validates F Spec.Λ -> valid_on F Spec.knowing_the_state) /\
  ~ Derivable Spec.Λ _ Spec.knowing_the_state.
Proof. exact (refuted_by _ Countermodel_6.T Countermodel_6.result _ Countermodel_6.validates Countermodel_6.fails). Qed.
