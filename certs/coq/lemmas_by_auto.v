(** The certificate of lemmas-by-auto.hml, written by hml2lean.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertBinders Completeness FiniteTheories.

(* Rocq 9.2 would have the keyword [Abbreviation], which Coq 8 does not know. *)
Local Set Warnings "-notation-for-abbreviation".

(** * What is claimed *)

Module Spec.

(** ** The signature *)

Inductive Sorts : Set :=
| sort_S
| sort_T.

Inductive Ops : list Sorts -> Sorts -> Type :=
| op_f : Ops [sort_T; sort_S] sort_S
| op_r : Ops [sort_S] sort_S.

Definition is_functional ss s (o : Ops ss s) : bool := false.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
Definition constants (s : Sorts) : nat := 0.
Definition distinct_constants (s : Sorts) : nat := 0.
Definition has_numerals (s : Sorts) : bool := false.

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

Definition f (_1 : form Sg sort_T) (_2 : form Sg sort_S) : form Sg sort_S :=
  @fApp Sg _ _ op_f (aCons _1 (aCons _2 aNil)).
Definition f_dual (_1 : form Sg sort_T) (_2 : form Sg sort_S) : form Sg sort_S :=
  @fBox Sg _ _ op_f (aCons _1 (aCons _2 aNil)).
Definition r (_1 : form Sg sort_S) : form Sg sort_S :=
  @fApp Sg _ _ op_r (aCons _1 aNil).
Definition r_dual (_1 : form Sg sort_S) : form Sg sort_S :=
  @fBox Sg _ _ op_r (aCons _1 aNil).
Definition p : form Sg sort_T := @fProp Sg sort_T 0.
Definition q : form Sg sort_T := @fProp Sg sort_T 1.
Definition u : form Sg sort_S := @fProp Sg sort_S 0.
Definition j : nominal Sg sort_T := @Symbol Sg _ sort_T evident 0.
Definition k : nominal Sg sort_T := @Symbol Sg _ sort_T evident 1.
Definition i : nominal Sg sort_S := @Symbol Sg _ sort_S evident 0.
Definition x : svar Sg sort_T := @Symbol Sg _ sort_T evident 0.

(** ** The axioms *)

(* reflexive: i -> r(i) *)
Definition reflexive : form Sg sort_S :=
  i ⟶ r i.

(* transitive: r(r(i)) -> r(i) *)
Definition transitive : form Sg sort_S :=
  r (r i) ⟶ r i.

Definition axioms : axiom_list Sg := [item reflexive; item transitive].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

(* Nom: @k j -> (@k p <-> @j p) *)
Definition Nom : form Sg sort_S :=
  [@k] j ⟶ ([@k] p ⟷ [@j] p).

(* Sym: @k j -> @j k *)
Definition Sym : form Sg sort_S :=
  [@k] j ⟶ [@j] k.

(* Bridge: f(j, u) /\ @j p -> f(p, u) *)
Definition Bridge : form Sg sort_S :=
  f j u ⋀ [@j] p ⟶ f p u.

(* Located: from A -> n infer f(A, B) -> f(n, B) /\ @n A *)
Definition Located : Prop := forall (A : form Sg sort_T) (B : form Sg sort_S) (n : name Sg sort_T),
  Derivable Λ sort_T (A ⟶ n) ->
  Derivable Λ sort_S (f A B ⟶ f n B ⋀ [@n] A).

(* i1: f(p, u) /\ @k q <-> f(p /\ @k q, u) *)
Definition i1 : form Sg sort_S :=
  f p u ⋀ [@k] q ⟷ f (p ⋀ [@k] q) u.

(* i2: f#(p, u) /\ @k q <-> f#(p /\ @k q, u) /\ @k q *)
Definition i2 : form Sg sort_S :=
  f_dual p u ⋀ [@k] q ⟷ f_dual (p ⋀ [@k] q) u ⋀ [@k] q.

(* i3: (exists y. f#(A, B)) -> f#(exists y. A, B) *)
Definition i3 : Prop := forall (A : form Sg sort_T) (B : form Sg sort_S) (y : svar Sg sort_T),
  Lacks B (free_variable y) ->
  Derivable Λ sort_S ([∃y] f_dual A B ⟶ f_dual ([∃y] A) B).

(* somewhere: (exists x. f#(x /\ p, u)) -> f#(exists x. x /\ p, u) *)
Definition somewhere : form Sg sort_S :=
  [∃x] f_dual (x ⋀ p) u ⟶ f_dual ([∃x] (x ⋀ p)) u.

(* T: r#(u) -> u *)
Definition T : form Sg sort_S :=
  r_dual u ⟶ u.

(* Four: r#(u) -> r#(r#(u)) *)
Definition Four : form Sg sort_S :=
  r_dual u ⟶ r_dual (r_dual u).

(* collapse: r(r(u)) <-> r(u) *)
Definition collapse : form Sg sort_S :=
  r (r u) ⟷ r u.

(* here: r#(u), r(i) |- @i u *)
Definition here_hypotheses : list (form Sg sort_S) :=
  [ r_dual u : form Sg sort_S;
    r i : form Sg sort_S ].
Definition here_conclusion : form Sg sort_S :=
  [@i] u.
Definition here : form Sg sort_S := conjunction here_hypotheses ⟶ here_conclusion.

End Spec.

(** * The proofs *)

Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [Spec.sort_S; Spec.sort_T]).
    intros []. now exists 0. now exists 1. }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [@some_op Spec.Sg _ _ Spec.op_f;
    @some_op Spec.Sg _ _ Spec.op_r]).
  intros (ss & s & []). now exists 0. now exists 1.
Qed.

(* For Nom *)
Definition f448 := fName (nNominal Spec.j).
Definition f451 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.j) Spec.p.
Definition f452 := fImp Spec.p f451.
Definition f466 := @fAt Spec.Sg Spec.sort_S _ (nNominal Spec.j) Spec.p.
Definition d502 (v14 : sort_of Spec.Sg) (v16 : form Spec.Sg v14) (v18 : form Spec.Sg v14) (v20 : form Spec.Sg v14) (v477 : Derivable Spec.Λ _ (fImp v16 (fNeg (fImp v18 (fNeg v20))))) : Derivable Spec.Λ _ (fImp v16 v18) := step_PL Spec.Λ signature_countable (fImp v16 v18) (fun v479 => clash (yes_or_left (fNeg v20) (yes_neg (no_right (denied v479)))) (no_under (yes_right (given v479 v477) (no_left (denied v479))))).
Definition f510 := @fAt Spec.Sg Spec.sort_S _ (nNominal Spec.k) f448.
Definition f563 := fImp (@fAt Spec.Sg Spec.sort_S _ (nNominal Spec.k) Spec.p) f466.
Definition f569 := fImp f510 (fNeg (fImp f563 (fNeg (fImp f466 (@fAt Spec.Sg Spec.sort_S _ (nNominal Spec.k) Spec.p))))).
Definition d614 (v571 : Case Spec.Λ f569) (v573 : Yes v571 f510) (v575 : No v571 f563) : False := clash (yes_right (given v571 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) Spec.p f451)) (no_neg (yes_right (yes_right (given v571 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) f448 f452)) (no_neg (given v571 (step_GenAt Spec.Λ Spec.sort_S (nNominal Spec.k) (d502 Spec.sort_T f448 f452 (fImp f451 Spec.p) (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) Spec.p)))))) (no_neg v573)))) (no_or (no_left v575) (no_under (yes_left (yes_under (no_left (no_under (given v571 (@by_Agree Spec.Sg Spec.Λ Spec.sort_S _ _ (nNominal Spec.k) (nNominal Spec.j) Spec.p))))) (no_right v575)))).
Definition d671 : Derivable Spec.Λ _ f569 := step_PL Spec.Λ signature_countable f569 (fun v571 => sharing (no_under (yes_right (yes_under (no_right (denied v571))) (no_neg (yes_since v571 f563 (fun v575 => d614 v571 (yes_under (no_left (denied v571))) v575))))) (fun v633 => clash (yes_right (given v571 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) f451 Spec.p)) (no_neg (yes_right (yes_right (given v571 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) f448 (fImp f451 Spec.p))) (no_neg (given v571 (step_GenAt Spec.Λ Spec.sort_S (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f448 (fImp f451 Spec.p)) (fun v526 => clash (yes_or_right (fNeg f452) (yes_neg (no_right (denied v526)))) (no_under (yes_right (given v526 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) Spec.p)) (no_left (denied v526)))))))))) (no_left (denied v571))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v571 (@by_Agree Spec.Sg Spec.Λ Spec.sort_S _ _ (nNominal Spec.k) (nNominal Spec.j) Spec.p))))) (no_left v633))) (no_right v633)))).

(* For Sym *)
Definition f672 := fName (nNominal Spec.k).
Definition f674 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.j) f672.
Definition d766 : Derivable Spec.Λ _ (fImp f510 (@fAt Spec.Sg Spec.sort_S _ (nNominal Spec.j) f672)) := step_PL Spec.Λ signature_countable (fImp f510 (@fAt Spec.Sg Spec.sort_S _ (nNominal Spec.j) f672)) (fun v720 => clash (yes_right (given v720 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) f672 f674)) (no_neg (yes_right (yes_right (given v720 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) f448 (fImp f672 f674))) (no_neg (given v720 (step_GenAt Spec.Λ Spec.sort_S (nNominal Spec.k) (d502 Spec.sort_T f448 (fImp f672 f674) (fImp f674 f672) (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) f672)))))) (no_left (denied v720))))) (no_or (no_neg (given v720 (@by_Ref Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k)))) (no_under (yes_left (yes_under (no_left (no_under (given v720 (@by_Agree Spec.Sg Spec.Λ Spec.sort_S _ _ (nNominal Spec.k) (nNominal Spec.j) f672))))) (no_right (denied v720)))))).

(* For Bridge *)
Definition f767 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.j) (fNeg Spec.p).
Definition d831 (v14 : sort_of Spec.Sg) (v16 : form Spec.Sg v14) (v18 : form Spec.Sg v14) (v20 : form Spec.Sg v14) (v22 : form Spec.Sg v14) (v30 : form Spec.Sg v14) (v33 : form Spec.Sg v14) (v779 : Derivable Spec.Λ _ (fImp v16 (fNeg (fImp v18 (fNeg (fImp v20 v22)))))) (v781 : Derivable Spec.Λ _ (fNeg (fImp v30 (fNeg (fImp (fNeg v33) v20))))) : Derivable Spec.Λ _ (fImp (fNeg v22) (fImp (fNeg v33) (fNeg v16))) := step_PL Spec.Λ signature_countable (fImp (fNeg v22) (fImp (fNeg v33) (fNeg v16))) (fun v783 => clash (yes_under (no_right (no_under (yes_right (given v783 v779) (no_right (no_right (denied v783))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v783 v781)))) (no_left (no_right (denied v783))))) (no_under (yes_under (no_left (denied v783)))))).
Definition f862 := fNeg (fNeg Spec.u).
Definition f927 := fImp (fNeg (fImp (Spec.f f448 Spec.u) (fNeg f466))) (Spec.f Spec.p Spec.u).
Definition d1040 : Derivable Spec.Λ _ f927 := step_PL Spec.Λ signature_countable f927 (fun v929 => sharing (no_under (yes_under (no_left (denied v929)))) (fun v938 => clash (yes_under (no_left (no_under (given v929 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons f448 (aCons Spec.u aNil))))))) (no_or (no_left v938) (no_neg (yes_right (yes_right (given v929 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (fNeg f767) (fNeg f448))) (no_neg (yes_right (yes_right (given v929 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (fNeg Spec.p) (fImp (fNeg f767) (fNeg f448)))) (no_neg (given v929 (step_UG Spec.Λ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (d831 Spec.sort_T f448 f452 f451 Spec.p (fImp f451 (fNeg f767)) f767 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) Spec.p) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_T _ (nNominal Spec.j) Spec.p)))))) (no_under (yes_left (yes_under (no_right (no_under (given v929 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons Spec.p (aCons Spec.u aNil))))))) (no_right (denied v929))))))) (no_under (yes_left (yes_under (no_right (no_under (given v929 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons f767 (aCons Spec.u aNil))))))) (no_under (yes_left (given v929 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pHere (aCons Spec.u aNil)) (nNominal Spec.j) (fNeg Spec.p))) (no_under (yes_right (yes_under (no_left (no_under (given v929 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.j) Spec.p))))) (no_right v938)))))))))))).

(* For Located *)
Definition f1117 (v3 : form Spec.Sg Spec.sort_T) (v8 : name Spec.Sg Spec.sort_T) := @fAt Spec.Sg Spec.sort_T _ v8 v3.
Definition d1307 : Spec.Located := fun v3 => fun v6 => fun v8 => fun v1045 => step_PL Spec.Λ signature_countable (fImp (Spec.f v3 v6) (fNeg (fImp (Spec.f (fName v8) v6) (fNeg (@fAt Spec.Sg Spec.sort_S _ v8 v3))))) (fun v1201 => sharing (yes_under (no_under (yes_right (yes_under (no_left (no_under (given v1201 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons v3 (aCons v6 aNil))))))) (no_left (denied v1201))))) (fun v1240 => clash (yes_under (no_right (denied v1201))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v1201 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons (fName v8) (aCons v6 aNil))))))) (no_neg (yes_left (yes_right (given v1201 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg v6) aNil)) (fNeg (fName v8)) (fNeg v3))) (no_neg (given v1201 (step_UG Spec.Λ Spec.op_f (pHere (aCons (fNeg v6) aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fName v8)) (fNeg v3)) (fun v1050 => clash (given v1050 v1045) (no_or (no_right (denied v1050)) (no_under (yes_under (no_left (denied v1050))))))))))) (no_neg v1240))))) (no_neg (yes_right (given v1201 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pHere (aCons v6 aNil)) v8 v3)) (no_neg (yes_right (yes_under (no_right (no_under (given v1201 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons (f1117 v3 v8) (aCons v6 aNil))))))) (no_neg (yes_left (yes_right (given v1201 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg v6) aNil)) (fNeg (f1117 v3 v8)) (fNeg v3))) (no_neg (given v1201 (step_UG Spec.Λ Spec.op_f (pHere (aCons (fNeg v6) aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (f1117 v3 v8)) (fNeg v3)) (fun v1131 => clash (yes_under (no_left (no_under (yes_right (given v1131 (@by_Intro Spec.Sg Spec.Λ _ v8 v3)) (no_neg (yes_right (given v1131 v1045) (no_right (denied v1131)))))))) (no_or (no_right (denied v1131)) (no_under (yes_under (no_left (denied v1131))))))))))) (no_neg v1240)))))))))).

(* For i1 *)
Definition f1309 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) Spec.q.
Definition f1311 := fImp Spec.p (fNeg f1309).
Definition f1313 := fNeg (fNeg f1311).
Definition f1351 := Spec.f (fNeg f1311) Spec.u.
Definition f1389 := @fAt Spec.Sg Spec.sort_S _ (nNominal Spec.k) Spec.q.
Definition f1417 := @fAt Spec.Sg Spec.sort_T _ (nNominal Spec.k) (fNeg Spec.q).
Definition f1523 := fImp (fNeg (fImp (Spec.f Spec.p Spec.u) (fNeg f1389))) f1351.
Definition f1525 := fImp f1351 (fNeg (fImp (Spec.f Spec.p Spec.u) (fNeg f1389))).
Definition d1739 : Derivable Spec.Λ _ (fNeg (fImp f1523 (fNeg f1525))) := step_PL Spec.Λ signature_countable (fNeg (fImp f1523 (fNeg f1525))) (fun v1530 => clash (yes_under (denied v1530)) (no_or (no_neg (yes_since v1530 f1523 (fun v1629 => clash (yes_under (no_left (no_under (given v1530 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons Spec.p (aCons Spec.u aNil))))))) (no_or (no_left (no_under (yes_under (no_left v1629)))) (no_neg (yes_right (yes_right (given v1530 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (fNeg f1417) (fNeg Spec.p))) (no_neg (yes_right (yes_right (given v1530 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) f1313 (fImp (fNeg f1417) (fNeg Spec.p)))) (no_neg (given v1530 (step_UG Spec.Λ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (step_PL Spec.Λ signature_countable (fImp f1313 (fImp (fNeg f1417) (fNeg Spec.p))) (fun v1431 => clash (yes_under (no_under (yes_under (no_left (denied v1431))))) (no_or (no_right (no_right (denied v1431))) (no_neg (yes_right (yes_under (no_right (no_under (given v1431 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_T _ (nNominal Spec.k) Spec.q))))) (no_left (no_right (denied v1431)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1530 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons (fNeg f1311) (aCons Spec.u aNil))))))) (no_right v1629)))))) (no_under (yes_left (yes_under (no_right (no_under (given v1530 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons f1417 (aCons Spec.u aNil))))))) (no_under (yes_left (given v1530 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pHere (aCons Spec.u aNil)) (nNominal Spec.k) (fNeg Spec.q))) (no_under (yes_right (yes_under (no_left (no_under (given v1530 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) Spec.q))))) (no_right (no_under (yes_under (no_left v1629)))))))))))))))) (no_neg (yes_since v1530 f1525 (fun v1532 => sharing (yes_under (no_under (yes_right (yes_under (no_left (no_under (given v1530 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons (fNeg f1311) (aCons Spec.u aNil))))))) (no_left v1532)))) (fun v1569 => clash (yes_under (no_right v1532)) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v1530 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons Spec.p (aCons Spec.u aNil))))))) (no_neg (yes_left (yes_right (given v1530 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (fNeg Spec.p) f1313)) (no_neg (given v1530 (step_UG Spec.Λ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg Spec.p) f1313) (fun v1316 => clash (yes_or_left (fNeg f1309) (yes_under (no_left (denied v1316)))) (no_under (yes_under (no_right (denied v1316)))))))))) (no_neg v1569))))) (no_neg (yes_right (given v1530 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pHere (aCons Spec.u aNil)) (nNominal Spec.k) Spec.q)) (no_neg (yes_right (yes_under (no_right (no_under (given v1530 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons f1309 (aCons Spec.u aNil))))))) (no_neg (yes_left (yes_right (given v1530 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (fNeg f1309) f1313)) (no_neg (given v1530 (step_UG Spec.Λ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg f1309) f1313) (fun v1366 => clash (yes_or_right (fNeg Spec.p) (yes_under (no_left (denied v1366)))) (no_under (yes_under (no_right (denied v1366)))))))))) (no_neg v1569)))))))))))))).

(* For i2 *)
Definition f1892 := fImp (fNeg (Spec.f (fNeg Spec.p) (fNeg Spec.u))) (fNeg f1389).
Definition f1897 := fImp (fNeg f1892) (fNeg (fImp (fNeg (Spec.f f1313 (fNeg Spec.u))) (fNeg f1389))).
Definition f1900 := fImp (fNeg (fImp (fNeg (Spec.f f1313 (fNeg Spec.u))) (fNeg f1389))) (fNeg f1892).
Definition d2083 : Derivable Spec.Λ _ (fNeg (fImp f1897 (fNeg f1900))) := step_PL Spec.Λ signature_countable (fNeg (fImp f1897 (fNeg f1900))) (fun v1905 => clash (yes_under (denied v1905)) (no_or (no_neg (yes_since v1905 f1897 (fun v1907 => sharing (yes_under (no_right (no_under (yes_under (no_left v1907))))) (fun v1924 => clash (yes_under (no_left (no_under (given v1905 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons f1313 (aCons (fNeg Spec.u) aNil))))))) (no_or (no_under (yes_left (yes_under (no_right v1907)) (no_neg v1924))) (no_neg (yes_right (yes_right (given v1905 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons f862 aNil)) (fNeg f1417) (fNeg f1313))) (no_neg (yes_right (yes_right (given v1905 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons f862 aNil)) (fNeg (fNeg Spec.p)) (fImp (fNeg f1417) (fNeg f1313)))) (no_neg (given v1905 (step_UG Spec.Λ Spec.op_f (pHere (aCons f862 aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg Spec.p)) (fImp (fNeg f1417) (fNeg f1313))) (fun v1744 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v1744)))))) (no_or (no_under (yes_under (no_left (denied v1744)))) (no_neg (yes_right (yes_under (no_right (no_under (given v1744 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_T _ (nNominal Spec.k) Spec.q))))) (no_left (no_right (denied v1744)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1905 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons (fNeg Spec.p) (aCons (fNeg Spec.u) aNil))))))) (no_under (yes_under (no_left (no_under (yes_under (no_left v1907))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1905 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_f (aCons f1417 (aCons (fNeg Spec.u) aNil))))))) (no_under (yes_left (given v1905 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_f (pHere (aCons (fNeg Spec.u) aNil)) (nNominal Spec.k) (fNeg Spec.q))) (no_under (yes_right (yes_under (no_left (no_under (given v1905 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal Spec.k) Spec.q))))) (no_neg v1924)))))))))))))) (no_neg (yes_since v1905 f1900 (fun v2026 => clash (yes_right (given v1905 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons Spec.u aNil)) (fNeg f1311) Spec.p)) (no_neg (given v1905 (step_UG Spec.Λ Spec.op_f (pHere (aCons Spec.u aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg f1311) Spec.p) (fun v1861 => clash (yes_or_left (fNeg f1309) (yes_neg (no_right (denied v1861)))) (no_under (yes_under (no_left (denied v1861)))))))))) (no_or (no_left (no_under (yes_under (no_left v2026)))) (no_under (yes_left (yes_under (no_right v2026)) (no_right (no_under (yes_under (no_left v2026)))))))))))).

(* For i3 *)
Definition f2132 (v9 : form Spec.Sg Spec.sort_T) (v10 : form Spec.Sg Spec.sort_S) := fNeg (fNeg (Spec.f (fNeg v9) (fNeg v10))).
Definition f2141 (v9 : form Spec.Sg Spec.sort_T) (v10 : form Spec.Sg Spec.sort_S) (v12 : svar Spec.Sg Spec.sort_T) := fAll v12 (f2132 v9 v10).
Definition f2146 (v9 : form Spec.Sg Spec.sort_T) (v10 : form Spec.Sg Spec.sort_S) (v12 : svar Spec.Sg Spec.sort_T) := fImp (fNeg (f2141 v9 v10 v12)) (fNeg (Spec.f (fNeg (fNeg (fAll v12 (fNeg v9)))) (fNeg v10))).
Definition d2278 (v9 : form Spec.Sg Spec.sort_T) (v10 : form Spec.Sg Spec.sort_S) (v12 : svar Spec.Sg Spec.sort_T) (v2086 : Lacks v10 (free_variable v12)) : Derivable Spec.Λ _ (f2146 v9 v10 v12) := step_PL Spec.Λ signature_countable (f2146 v9 v10 v12) (fun v2258 => clash (given v2258 (step_MP (step_Q1 Spec.Λ v12 (fNeg (f2146 v9 v10 v12)) (f2132 v9 v10) (lacks_neg (lacks_or (lacks_neg (lacks_neg lacks_bound)) (lacks_neg (lacks_app2 (lacks_neg (lacks_neg lacks_bound)) (lacks_neg v2086)))))) (step_Gen Spec.Λ v12 (step_PL Spec.Λ signature_countable (fImp (fNeg (f2146 v9 v10 v12)) (f2132 v9 v10)) (fun v2196 => clash (yes_or_left (f2141 v9 v10 v12) (yes_neg (no_right (denied v2196)))) (no_under (yes_left (given v2196 (step_PL Spec.Λ signature_countable (fImp (fImp (f2132 v9 v10) (f2141 v9 v10 v12)) (f2146 v9 v10 v12)) (fun v2149 => clash (yes_under (no_left (denied v2149))) (no_or (no_neg (yes_left (yes_right (given v2149 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_f (pHere (aCons v10 aNil)) v9 (fNeg (fAll v12 (fNeg v9))))) (no_neg (given v2149 (step_UG Spec.Λ Spec.op_f (pHere (aCons v10 aNil)) (step_PL Spec.Λ signature_countable (fImp v9 (fNeg (fAll v12 (fNeg v9)))) (fun v2102 => clash (given v2102 (step_Q2 Spec.Th v12 (fVar v12) (fNeg v9) (fNeg v9) (term_leaf evident) one_variable_itself)) (no_or (no_right (denied v2102)) (no_left (denied v2102))))))))) (no_right (no_right (denied v2149))))) (no_under (yes_under (no_left (no_right (denied v2149))))))))) (no_under (yes_under (no_left (denied v2196))))))))))) (no_or (no_neg (yes_neg (denied v2258))) (no_under (yes_under (no_left (denied v2258)))))).
Definition d2284 : Spec.i3 := fun v9 => fun v10 => fun v12 => fun v2086 => d2278 v9 v10 v12 v2086.

(* For somewhere *)
Definition f2288 := fImp (fVar Spec.x) (fNeg Spec.p).
Definition d2307 : Derivable Spec.Λ _ (fImp (fNeg (fAll Spec.x (fNeg (fNeg (Spec.f (fNeg (fNeg f2288)) (fNeg Spec.u)))))) (fNeg (Spec.f (fNeg (fNeg (fAll Spec.x (fNeg (fNeg f2288))))) (fNeg Spec.u)))) := d2278 (fNeg f2288) Spec.u Spec.x (lacks_leaf evident).

(* For T *)
Definition f2314 := Spec.i.
Definition f2315 := nNominal f2314.
Definition f2316 := fName f2315.
Definition f2318 := Spec.r f2316.
Definition d2321 : Derivable Spec.Λ _ (fImp f2316 f2318) := every_nth Spec.axioms 0 Spec.reflexive evident (every_listed Spec.Th).
Definition f2323 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.sort_S evident 1.
Definition f2329 := fName (nNominal f2323).
Definition f2344 := Spec.r (fNeg Spec.u).
Definition f2346 := fNeg (fNeg f2344).
Definition f2347 := fImp (fNeg f2344) Spec.u.
Definition f2369 := @fAt Spec.Sg Spec.sort_S _ (nNominal f2323) Spec.u.
Definition d2422 (v14 : sort_of Spec.Sg) (v16 : form Spec.Sg v14) (v18 : form Spec.Sg v14) (v20 : form Spec.Sg v14) (v22 : form Spec.Sg v14) (v2386 : Derivable Spec.Λ _ (fImp v16 (fNeg (fImp (fImp v18 v20) (fNeg v22))))) : Derivable Spec.Λ _ (fImp v18 (fImp (fNeg v20) (fNeg v16))) := step_PL Spec.Λ signature_countable (fImp v18 (fImp (fNeg v20) (fNeg v16))) (fun v2388 => clash (yes_under (no_left (no_under (yes_right (given v2388 v2386) (no_right (no_right (denied v2388))))))) (no_or (no_left (denied v2388)) (no_under (yes_under (no_left (no_right (denied v2388))))))).
Definition d2630 : Lacks f2346 (the_nominal f2323) := lacks_neg (lacks_neg (lacks_app1 (lacks_neg (lacks_leaf evident)))).
Definition d2633 : Derivable Spec.Λ _ f2347 := step_NameAt Spec.Λ Spec.sort_S f2323 f2347 (lacks_or d2630 (lacks_leaf evident)) (step_MP (step_MP (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) f2329 f2347) (step_GenAt Spec.Λ Spec.sort_S (nNominal f2323) (step_PL Spec.Λ signature_countable (fImp f2329 f2347) (fun v2494 => clash (yes_right (given v2494 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) Spec.u f2347)) (no_neg (given v2494 (step_GenAt Spec.Λ Spec.sort_S (nNominal f2323) (step_PL Spec.Λ signature_countable (fImp Spec.u f2347) (fun v2350 => clash (yes_or_right f2346 (yes_under (no_left (denied v2350)))) (no_right (denied v2350)))))))) (no_or (no_neg (yes_right (given v2494 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_r (pHere aNil) (nNominal f2323) Spec.u)) (no_neg (yes_right (yes_under (no_right (no_under (given v2494 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2369 aNil)))))) (no_neg (yes_left (yes_right (given v2494 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) (fNeg f2369) (fNeg f2329))) (no_neg (yes_right (yes_right (given v2494 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) Spec.u (fImp (fNeg f2369) (fNeg f2329)))) (no_neg (given v2494 (step_UG Spec.Λ Spec.op_r (pHere aNil) (d2422 Spec.sort_S f2329 Spec.u f2369 (fImp f2369 Spec.u) (@by_Intro Spec.Sg Spec.Λ _ (nNominal f2323) Spec.u)))))) (no_left (no_right (denied v2494)))))) (no_under (yes_right (yes_under (no_left (no_under (given v2494 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2329 aNil)))))) (no_neg (yes_right (given v2494 (step_SubstTerms (send_nominal f2314 (nNominal f2323) (send_nothing Spec.Th)) (fImp f2316 f2318) (fImp f2329 (Spec.r f2329)) (becomes_or (becomes_neg (becomes_leaf evident)) (becomes_app1 (becomes_leaf evident))) d2321)) (no_left (denied v2494)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (yes_right (given v2494 (@by_Intro Spec.Sg Spec.Λ _ (nNominal f2323) f2347)) (no_left (denied v2494)))))) (no_right (denied v2494))))))))) (@by_Ref Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323))).

(* For Four *)
Definition d2639 : Derivable Spec.Λ _ (fImp (Spec.r f2318) f2318) := every_nth Spec.axioms 1 Spec.transitive evident (every_listed Spec.Th).
Definition f2641 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.sort_S evident 3.
Definition f2645 := fName (nNominal f2641).
Definition f2649 := Spec.r f2645.
Definition f2665 := fImp (fNeg f2344) (fNeg (Spec.r f2346)).
Definition f2706 := @fAt Spec.Sg Spec.sort_S _ (nNominal f2323) (Spec.r f2346).
Definition f2741 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.sort_S evident 2.
Definition f2749 := @fAt Spec.Sg Spec.sort_S _ (nNominal f2741) f2344.
Definition f2754 := fName (nNominal f2741).
Definition f2757 := @fAt Spec.Sg Spec.sort_S _ (nNominal f2741) f2649.
Definition f2768 := @fAt Spec.Sg Spec.sort_S _ (nNominal f2741) (fNeg f2649).
Definition f2850 := @fAt Spec.Sg Spec.sort_S _ (nNominal f2641) (fNeg Spec.u).
Definition f2861 := @fAt Spec.Sg Spec.sort_S _ (nNominal f2641) f862.
Definition d2871 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2850 (fNeg f2861)) (fNeg (fImp (fNeg f2861) f2850)))) := @by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2641) (fNeg Spec.u).
Definition f3219 := fImp (@fAt Spec.Sg Spec.sort_S _ (nNominal f2323) (Spec.r f2754)) (fNeg (@fAt Spec.Sg Spec.sort_S _ (nNominal f2741) f2346)).
Definition f3223 := fImp f2329 f2665.
Definition f3224 := fImp (fImp f2706 (fNeg f3219)) f3223.
Definition f3225 := fImp (fImp f2749 (fNeg (fImp f2757 (fNeg f2850)))) f3224.
Definition d3352 (v3227 : Case Spec.Λ f3225) (v3229 : Yes v3227 (fImp f2749 (fNeg (fImp f2757 (fNeg f2850))))) (v3231 : Yes v3227 (fImp f2706 (fNeg f3219))) (v3233 : No v3227 (@fAt Spec.Sg Spec.sort_S _ (nNominal f2323) f2665)) : False := sharing (no_under (yes_right v3231 (no_neg (yes_right (yes_right (given v3227 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) (fNeg f2665) (Spec.r f2346))) (no_neg (given v3227 (step_GenAt Spec.Λ Spec.sort_S (nNominal f2323) (step_PL Spec.Λ signature_countable (fImp (fNeg f2665) (Spec.r f2346)) (fun v2683 => clash (yes_or_right f2346 (yes_neg (no_right (denied v2683)))) (no_under (yes_under (no_left (denied v2683)))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v3227 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) f2665))))) v3233)))))) (fun v3264 => sharing (no_under (yes_right v3229 (no_neg (yes_right (yes_right (given v3227 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2741) f2346 f2344)) (no_neg (given v3227 (step_GenAt Spec.Λ Spec.sort_S (nNominal f2741) (step_PL Spec.Λ signature_countable (fImp f2346 f2344) (fun v2723 => clash (yes_or_right (fNeg f2346) (yes_under (no_under (yes_under (no_left (denied v2723)))))) (denied v2723))))))) (no_right v3264))))) (fun v3285 => clash (yes_right (given v3227 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) (Spec.r f2754) f2665)) (no_neg (yes_right (yes_right (given v3227 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) f2757 (fImp (Spec.r f2754) f2665))) (no_neg (yes_right (yes_right (given v3227 (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) f2850 (fImp f2757 (fImp (Spec.r f2754) f2665)))) (no_neg (given v3227 (step_GenAt Spec.Λ Spec.sort_S (nNominal f2323) (step_PL Spec.Λ signature_countable (fImp f2850 (fImp f2757 (fImp (Spec.r f2754) f2665))) (fun v2996 => clash (yes_under (no_left (no_under (given v2996 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2754 aNil)))))) (no_or (no_left (no_right (no_right (denied v2996)))) (no_neg (yes_right (yes_right (given v2996 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) (fNeg f2768) (fNeg f2754))) (no_neg (yes_right (yes_right (given v2996 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) (fNeg f2649) (fImp (fNeg f2768) (fNeg f2754)))) (no_neg (given v2996 (step_UG Spec.Λ Spec.op_r (pHere aNil) (d831 Spec.sort_S f2754 (fImp f2649 f2757) f2757 f2649 (fImp f2757 (fNeg f2768)) f2768 (@by_Intro Spec.Sg Spec.Λ _ (nNominal f2741) f2649) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2741) f2649)))))) (no_under (yes_left (yes_under (no_right (no_under (given v2996 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2649 aNil)))))) (no_under (yes_left (given v2996 (step_SubstTerms (send_nominal f2314 (nNominal f2641) (send_nothing Spec.Th)) (fImp (Spec.r f2318) f2318) (fImp (Spec.r f2649) f2649) (becomes_or (becomes_neg (becomes_app1 (becomes_app1 (becomes_leaf evident)))) (becomes_app1 (becomes_leaf evident))) d2639)) (no_under (yes_left (yes_under (no_left (no_under (given v2996 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2645 aNil)))))) (no_neg (yes_right (yes_right (given v2996 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) (fNeg f2861) (fNeg f2645))) (no_neg (yes_right (yes_right (given v2996 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) Spec.u (fImp (fNeg f2861) (fNeg f2645)))) (no_neg (given v2996 (step_UG Spec.Λ Spec.op_r (pHere aNil) (step_PL Spec.Λ signature_countable (fImp Spec.u (fImp (fNeg f2861) (fNeg f2645))) (fun v2875 => clash (yes_under (no_right (no_under (yes_right (given v2875 (@by_Intro Spec.Sg Spec.Λ _ (nNominal f2641) (fNeg Spec.u))) (no_right (no_right (denied v2875))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v2875 d2871)))) (no_left (no_right (denied v2875))))) (no_left (denied v2875))))))))) (no_left (no_right (no_right (no_right (denied v2996)))))))) (no_under (yes_left (yes_under (no_right (no_under (given v2996 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2861 aNil)))))) (no_under (yes_left (given v2996 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_r (pHere aNil) (nNominal f2641) f862)) (no_under (yes_right (yes_under (no_left (no_under (given v2996 d2871)))) (no_left (denied v2996))))))))))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v2996 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2768 aNil)))))) (no_under (yes_left (given v2996 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_r (pHere aNil) (nNominal f2741) (fNeg f2649))) (no_under (yes_right (yes_under (no_left (no_under (given v2996 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2741) f2649))))) (no_left (no_right (denied v2996)))))))))))))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v3227 (@by_Agree Spec.Sg Spec.Λ Spec.sort_S _ _ (nNominal f2323) (nNominal f2641) (fNeg Spec.u)))))) (no_right v3285)))))) (no_neg (yes_right (yes_under (no_right (no_under (given v3227 (@by_Agree Spec.Sg Spec.Λ Spec.sort_S _ _ (nNominal f2323) (nNominal f2741) f2649))))) (no_left v3285)))))) (no_or (no_left v3264) v3233))).
Definition d3392 : Derivable Spec.Λ _ f3225 := step_PL Spec.Λ signature_countable f3225 (fun v3227 => clash (yes_under (no_right (no_under (yes_right (given v3227 (@by_Intro Spec.Sg Spec.Λ _ (nNominal f2323) f2665)) (no_left (no_right (no_right (denied v3227)))))))) (no_or (no_neg (yes_since v3227 (@fAt Spec.Sg Spec.sort_S _ (nNominal f2323) f2665) (fun v3233 => d3352 v3227 (yes_under (no_left (denied v3227))) (yes_under (no_left (no_right (denied v3227)))) v3233))) (no_right (no_right (no_right (denied v3227)))))).
Definition d3418 (v14 : sort_of Spec.Sg) (v16 : form Spec.Sg v14) (v18 : form Spec.Sg v14) (v20 : form Spec.Sg v14) (v3394 : Derivable Spec.Λ _ (fImp (fImp v16 (fNeg v18)) v20)) : Derivable Spec.Λ _ (fImp (fNeg v18) v20) := step_PL Spec.Λ signature_countable (fImp (fNeg v18) v20) (fun v3396 => clash (yes_or_right (fNeg v16) (yes_under (no_left (denied v3396)))) (no_under (yes_left (given v3396 v3394) (no_right (denied v3396))))).
Definition d3435 : Lacks f2754 (the_nominal f2641) := lacks_leaf evident.
Definition d3447 : Lacks f2346 (the_nominal f2641) := lacks_neg (lacks_neg (lacks_app1 (lacks_neg (lacks_leaf evident)))).
Definition d3450 : Lacks f2329 (the_nominal f2641) := lacks_leaf evident.
Definition d3505 (v14 : sort_of Spec.Sg) (v16 : form Spec.Sg v14) (v18 : form Spec.Sg v14) (v20 : form Spec.Sg v14) (v3481 : Derivable Spec.Λ _ (fImp v16 v18)) (v3483 : Derivable Spec.Λ _ (fImp (fImp v16 (fNeg v20)) v18)) : Derivable Spec.Λ _ v18 := step_PL Spec.Λ signature_countable v18 (fun v3485 => clash (yes_or_left (fNeg v20) (yes_left (given v3485 v3481) (denied v3485))) (no_under (yes_left (given v3485 v3483) (denied v3485)))).
Definition d3507 : Derivable Spec.Λ _ f3224 := d3505 Spec.sort_S f2749 f3224 (fImp f2757 (fNeg f2850)) (step_Paste Spec.Λ (nNominal f2741) Spec.op_r (pHere aNil) f2641 (fNeg Spec.u) f3224 (lacks_or (lacks_neg (lacks_at d3435 (lacks_app1 (lacks_neg (lacks_leaf evident))))) (lacks_or (lacks_neg (lacks_or (lacks_neg (lacks_at d3450 (lacks_app1 d3447))) (lacks_neg (lacks_or (lacks_neg (lacks_at d3450 (lacks_app1 d3435))) (lacks_neg (lacks_at d3435 d3447)))))) (lacks_or (lacks_neg d3450) (lacks_or d3447 (lacks_neg (lacks_app1 d3447)))))) (d3418 Spec.sort_S f2749 (fImp f2757 (fNeg f2850)) f3224 d3392)) d3392.
Definition d3527 : Lacks f2346 (the_nominal f2741) := lacks_neg (lacks_neg (lacks_app1 (lacks_neg (lacks_leaf evident)))).
Definition d3565 : Derivable Spec.Λ _ f2665 := step_NameAt Spec.Λ Spec.sort_S f2323 f2665 (lacks_or d2630 (lacks_neg (lacks_app1 d2630))) (step_MP (step_MP (@by_KAt Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323) f2329 f2665) (step_GenAt Spec.Λ Spec.sort_S (nNominal f2323) (d3505 Spec.sort_S f2706 f3223 f3219 (step_Paste Spec.Λ (nNominal f2323) Spec.op_r (pHere aNil) f2741 f2346 f3223 (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 d3527))) (lacks_or (lacks_neg (lacks_leaf evident)) (lacks_or d3527 (lacks_neg (lacks_app1 d3527))))) (d3418 Spec.sort_S f2706 f3219 f3223 d3507)) d3507))) (@by_Ref Spec.Sg Spec.Λ Spec.sort_S _ (nNominal f2323))).

(* For collapse *)
Definition f3566 := send_prop 0 (fNeg Spec.u) (send_nothing Spec.Th).
Definition f3580 := fNeg (fNeg (Spec.r f862)).
Definition d3582 : Becomes (uniformly (sends f3566) sNil) f2346 f3580 := becomes_neg (becomes_neg (becomes_app1 (becomes_neg (uniformly_value evident avoids_nil)))).
Definition f3599 := Spec.r Spec.u.
Definition d3609 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3599 f3580) (fNeg (fImp f3580 f3599)))) := @by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons Spec.u aNil).
Definition f3719 := fImp (fImp (Spec.r f3599) f3599) (fNeg (fImp f3599 (Spec.r f3599))).
Definition d3791 (v3722 : Case Spec.Λ (fNeg f3719)) (v3724 : Yes v3722 (fImp (fNeg (Spec.r f862)) (fNeg (Spec.r f3580)))) (v3726 : Yes v3722 f3719) (v3728 : No v3722 f3599) : False := clash (yes_under (no_left (no_under (given v3722 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f3599 aNil)))))) (no_or (no_left (no_under (yes_left v3726 (no_neg (yes_or_left (Spec.r f3599) (yes_neg v3728)))))) (no_neg (yes_right (yes_right (given v3722 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) (fNeg (Spec.r f862)) (fNeg f3599))) (no_neg (given v3722 (step_UG Spec.Λ Spec.op_r (pHere aNil) (step_PL Spec.Λ signature_countable (fImp (fNeg (Spec.r f862)) (fNeg f3599)) (fun v3612 => clash (yes_under (no_left (no_under (given v3612 d3609)))) (no_or (no_right (denied v3612)) (no_left (denied v3612))))))))) (no_neg (yes_right v3724 (no_under (yes_left (yes_under (no_right (no_under (given v3722 d3609)))) v3728))))))).
Definition d3850 : Derivable Spec.Λ _ (fNeg f3719) := step_PL Spec.Λ signature_countable (fNeg f3719) (fun v3722 => sharing (yes_since v3722 f3599 (fun v3728 => d3791 v3722 (given v3722 (step_SubstTerms f3566 f2665 (fImp (fNeg (Spec.r f862)) (fNeg (Spec.r f3580))) (becomes_or d3582 (becomes_neg (becomes_app1 d3582))) d3565)) (yes_under (denied v3722)) v3728)) (fun v3800 => clash (yes_or_right (fNeg f3599) (yes_right (yes_under (no_right (no_under (given v3722 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f3599 aNil)))))) (no_neg (yes_left (yes_right (given v3722 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) (fNeg f3599) (fNeg Spec.u))) (no_neg (given v3722 (step_UG Spec.Λ Spec.op_r (pHere aNil) (step_PL Spec.Λ signature_countable (fImp (fNeg f3599) (fNeg Spec.u)) (fun v3668 => clash (given v3668 (step_SubstTerms f3566 f2347 (fImp (fNeg (Spec.r f862)) (fNeg Spec.u)) (becomes_or d3582 (uniformly_value evident avoids_nil)) d2633)) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v3668 d3609)))) (no_under (yes_under (no_left (denied v3668)))))) (no_right (denied v3668))))))))) (no_under (yes_right (yes_under (no_left (no_under (given v3722 d3609)))) (no_neg v3800))))))) (no_under (yes_right (yes_under (denied v3722)) (no_neg (yes_or_right (fNeg (Spec.r f3599)) v3800)))))).

(* For here *)
Definition f3851 := @fAt Spec.Sg Spec.sort_S _ f2315 Spec.u.
Definition d4008 : Derivable Spec.Λ _ (fImp (fNeg (fImp (fNeg f2344) (fNeg f2318))) f3851) := step_PL Spec.Λ signature_countable (fImp (fNeg (fImp (fNeg f2344) (fNeg f2318))) f3851) (fun v3923 => sharing (no_under (yes_under (no_left (denied v3923)))) (fun v3932 => clash (yes_under (no_left (no_under (given v3923 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f2316 aNil)))))) (no_or (no_right v3932) (no_neg (yes_right (yes_right (given v3923 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) (fNeg f3851) (fNeg f2316))) (no_neg (yes_right (yes_right (given v3923 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_r (pHere aNil) Spec.u (fImp (fNeg f3851) (fNeg f2316)))) (no_neg (given v3923 (step_UG Spec.Λ Spec.op_r (pHere aNil) (d2422 Spec.sort_S f2316 Spec.u f3851 (fImp f3851 Spec.u) (@by_Intro Spec.Sg Spec.Λ _ f2315 Spec.u)))))) (no_left v3932)))) (no_under (yes_left (yes_under (no_right (no_under (given v3923 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_r (aCons f3851 aNil)))))) (no_under (yes_left (given v3923 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_r (pHere aNil) f2315 Spec.u)) (no_right (denied v3923))))))))))).

(* For what follows *)
Definition d4016 : Lacks f2318 any_prop := lacks_app1 (lacks_leaf evident).
Definition d4017 : Lacks (fImp f2316 f2318) any_prop := lacks_or (lacks_neg (lacks_leaf evident)) d4016.
Definition d4023 : Lacks (fImp (Spec.r f2318) f2318) any_prop := lacks_or (lacks_neg (lacks_app1 d4016)) d4016.
Definition d4029 : Every (pure_formulas Spec.Sg) Spec.axioms := every_cons d4017 (every_cons d4023 every_nil).

(** * What is proved *)

Module Proved.

Theorem Nom_derivable : Derivable Spec.Λ _ Spec.Nom.
Proof. exact d671. Qed.
Theorem Nom_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.Nom.
Proof. exact (soundness Nom_derivable). Qed.

Theorem Sym_derivable : Derivable Spec.Λ _ Spec.Sym.
Proof. exact d766. Qed.
Theorem Sym_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.Sym.
Proof. exact (soundness Sym_derivable). Qed.

Theorem Bridge_derivable : Derivable Spec.Λ _ Spec.Bridge.
Proof. exact d1040. Qed.
Theorem Bridge_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.Bridge.
Proof. exact (soundness Bridge_derivable). Qed.

Theorem Located_derivable : Spec.Located.
Proof. exact d1307. Qed.

Theorem i1_derivable : Derivable Spec.Λ _ Spec.i1.
Proof. exact d1739. Qed.
Theorem i1_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.i1.
Proof. exact (soundness i1_derivable). Qed.

Theorem i2_derivable : Derivable Spec.Λ _ Spec.i2.
Proof. exact d2083. Qed.
Theorem i2_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.i2.
Proof. exact (soundness i2_derivable). Qed.

Theorem i3_derivable : Spec.i3.
Proof. exact d2284. Qed.

Theorem somewhere_derivable : Derivable Spec.Λ _ Spec.somewhere.
Proof. exact d2307. Qed.
Theorem somewhere_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.somewhere.
Proof. exact (soundness somewhere_derivable). Qed.

Theorem T_derivable : Derivable Spec.Λ _ Spec.T.
Proof. exact d2633. Qed.
Theorem T_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.T.
Proof. exact (soundness T_derivable). Qed.

Theorem Four_derivable : Derivable Spec.Λ _ Spec.Four.
Proof. exact d3565. Qed.
Theorem Four_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.Four.
Proof. exact (soundness Four_derivable). Qed.

Theorem collapse_derivable : Derivable Spec.Λ _ Spec.collapse.
Proof. exact d3850. Qed.
Theorem collapse_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.collapse.
Proof. exact (soundness collapse_derivable). Qed.

Theorem here_derivable : Derivable Spec.Λ _ Spec.here.
Proof. exact d4008. Qed.
Theorem here_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.here.
Proof. exact (soundness here_derivable). Qed.
Theorem here_deducible : Deducible Spec.Λ (among Spec.here_hypotheses) Spec.here_conclusion.
Proof. exact (deducible_of_conjunction Spec.here_hypotheses Spec.here_conclusion here_derivable). Qed.

(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.

(** Λ is pure, so the logic is strongly complete for the frames that validate it. *)
Theorem completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  refine (frame_completeness signature_countable evident Spec.Λ
            (theory_pure Spec.Th (every_pure d4029) _) s Γ φ).
  now right.
Qed.

End Proved.

(* How to evaluate each axiom on a finite frame. *)
Definition axiom_value_1 (D : finite Spec.Sg) V A : value D V A Spec.reflexive :=
  (vClosed A (vImp (vName D V (unbound D) f2315) (vApp1 (vName D V (unbound D) f2315) Spec.op_r))).
Definition axiom_value_2 (D : finite Spec.Sg) V A : value D V A Spec.transitive :=
  (vShared f2318 (vApp1 (vName D V (unbound D) f2315) Spec.op_r) (fun value_1 =>
  (vClosed A (vImp (vApp1 value_1 Spec.op_r) value_1)))).

Module Frame_of_axioms.
Definition D : finite Spec.Sg := @Finite Spec.Sg
  (fun s : Spec.Sorts => match s with | Spec.sort_S => 0%N | Spec.sort_T => 0%N end)
  (fun ss s (o : Spec.Ops ss s) => match o return blocks with
    | Spec.op_f => NoBlock
    | Spec.op_r => (Block 0x1 (target 0x1 no_target))
    end)
  (fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => match s return list N with
    | Spec.sort_S => []%N
    | Spec.sort_T => []%N
    end) s)
    []%N c).
Lemma valid_1 : valid_on (finite_frame D) Spec.reflexive.
Proof. refine (valid_by_cases D (axiom_value_1 D) (OnNominal f2314 0 Evaluate Evaluate) _). vm_compute. reflexivity. Qed.
Lemma valid_2 : valid_on (finite_frame D) Spec.transitive.
Proof. refine (valid_by_cases D (axiom_value_2 D) (OnNominal f2314 0 Evaluate Evaluate) _). vm_compute. reflexivity. Qed.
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
