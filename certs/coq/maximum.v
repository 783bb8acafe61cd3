(** The certificate of maximum.hml, written by hml2lean.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
From HML Require Import CertBinders Completeness Reading ReadingConstants MachineLaws.

(* Rocq 9.2 would have the keyword [Abbreviation], which Coq 8 does not know. *)
Local Set Warnings "-notation-for-abbreviation".

(** * What is claimed *)

Module Spec.

(** ** The signature *)

Inductive Sorts : Set :=
| sort_Nat
| sort_Bool
| sort_CtrlStack
| sort_Config
| sort_Var
| sort_AExp
| sort_BExp
| sort_Stmt
| sort_Val
| sort_ValStack
| sort_Mem.

Inductive Ops : list Sorts -> Sorts -> Type :=
| op_add : Ops [sort_Nat; sort_Nat] sort_Nat
| op_sub : Ops [sort_Nat; sort_Nat] sort_Nat
| op_mul : Ops [sort_Nat; sort_Nat] sort_Nat
| op_div : Ops [sort_Nat; sort_Nat] sort_Nat
| op_le : Ops [sort_Nat; sort_Nat] sort_Bool
| op_eq : Ops [sort_Nat; sort_Nat] sort_Bool
| op_exec : Ops [sort_CtrlStack; sort_Config] sort_Config
| op_seq : Ops [sort_CtrlStack; sort_CtrlStack] sort_CtrlStack
| op_choice : Ops [sort_CtrlStack; sort_CtrlStack] sort_CtrlStack
| op_star : Ops [sort_CtrlStack] sort_CtrlStack
| op_literal : Ops [sort_Nat] sort_AExp
| op_variable : Ops [sort_Var] sort_AExp
| op_addition : Ops [sort_AExp; sort_AExp] sort_AExp
| op_increment : Ops [sort_Var] sort_AExp
| op_comparison : Ops [sort_AExp; sort_AExp] sort_BExp
| op_assignment : Ops [sort_Var; sort_AExp] sort_Stmt
| op_conditional : Ops [sort_BExp; sort_Stmt; sort_Stmt] sort_Stmt
| op_loop : Ops [sort_BExp; sort_Stmt] sort_Stmt
| op_skip : Ops [] sort_Stmt
| op_sequence : Ops [sort_Stmt; sort_Stmt] sort_Stmt
| op_natVal : Ops [sort_Nat] sort_Val
| op_boolVal : Ops [sort_Bool] sort_Val
| op_nil : Ops [] sort_ValStack
| op_cons : Ops [sort_Val; sort_ValStack] sort_ValStack
| op_empty : Ops [] sort_Mem
| op_set : Ops [sort_Mem; sort_Var; sort_Nat] sort_Mem
| op_config : Ops [sort_ValStack; sort_Mem] sort_Config
| op_c : Ops [sort_AExp] sort_CtrlStack
| op_c_2 : Ops [sort_BExp] sort_CtrlStack
| op_c_3 : Ops [sort_Stmt] sort_CtrlStack
| op_asgn : Ops [sort_Var] sort_CtrlStack
| op_plus : Ops [] sort_CtrlStack
| op_leq : Ops [] sort_CtrlStack
| op_test : Ops [sort_Val] sort_CtrlStack.

Definition is_functional ss s (o : Ops ss s) : bool :=
  match o with
  | op_add => true
  | op_sub => true
  | op_mul => true
  | op_div => true
  | op_le => true
  | op_eq => true
  | op_exec => false
  | op_seq => true
  | op_choice => true
  | op_star => true
  | op_literal => true
  | op_variable => true
  | op_addition => true
  | op_increment => true
  | op_comparison => true
  | op_assignment => true
  | op_conditional => true
  | op_loop => true
  | op_skip => true
  | op_sequence => true
  | op_natVal => true
  | op_boolVal => true
  | op_nil => true
  | op_cons => true
  | op_empty => true
  | op_set => true
  | op_config => true
  | op_c => true
  | op_c_2 => true
  | op_c_3 => true
  | op_asgn => true
  | op_plus => true
  | op_leq => true
  | op_test => true
  end.

(** How many constants each sort has; how many of them, from the first on, are distinct; and
    whether it also has the numerals. *)
Definition constants (s : Sorts) : nat :=
  match s with | sort_Nat => 0 | sort_Bool => 2 | sort_CtrlStack => 0 | sort_Config => 0 | sort_Var => 3 | sort_AExp => 0 | sort_BExp => 0 | sort_Stmt => 0 | sort_Val => 0 | sort_ValStack => 0 | sort_Mem => 0 end.
Definition distinct_constants (s : Sorts) : nat :=
  match s with | sort_Nat => 0 | sort_Bool => 0 | sort_CtrlStack => 0 | sort_Config => 0 | sort_Var => 3 | sort_AExp => 0 | sort_BExp => 0 | sort_Stmt => 0 | sort_Val => 0 | sort_ValStack => 0 | sort_Mem => 0 end.
Definition has_numerals (s : Sorts) : bool :=
  match s with | sort_Nat => true | sort_Bool => false | sort_CtrlStack => false | sort_Config => false | sort_Var => false | sort_AExp => false | sort_BExp => false | sort_Stmt => false | sort_Val => false | sort_ValStack => false | sort_Mem => false end.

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

Definition add (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_add (aCons _1 (aCons _2 aNil)).
Definition sub (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_sub (aCons _1 (aCons _2 aNil)).
Definition mul (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_mul (aCons _1 (aCons _2 aNil)).
Definition div (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_div (aCons _1 (aCons _2 aNil)).
Definition le (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Bool :=
  @fApp Sg _ _ op_le (aCons _1 (aCons _2 aNil)).
Definition eq (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Bool :=
  @fApp Sg _ _ op_eq (aCons _1 (aCons _2 aNil)).
Definition exec (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_Config) : form Sg sort_Config :=
  @fApp Sg _ _ op_exec (aCons _1 (aCons _2 aNil)).
Definition seq (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_seq (aCons _1 (aCons _2 aNil)).
Definition choice (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_choice (aCons _1 (aCons _2 aNil)).
Definition star (_1 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_star (aCons _1 aNil).
Definition literal (_1 : form Sg sort_Nat) : form Sg sort_AExp :=
  @fApp Sg _ _ op_literal (aCons _1 aNil).
Definition variable_ (_1 : form Sg sort_Var) : form Sg sort_AExp :=
  @fApp Sg _ _ op_variable (aCons _1 aNil).
Definition addition (_1 : form Sg sort_AExp) (_2 : form Sg sort_AExp) : form Sg sort_AExp :=
  @fApp Sg _ _ op_addition (aCons _1 (aCons _2 aNil)).
Definition increment (_1 : form Sg sort_Var) : form Sg sort_AExp :=
  @fApp Sg _ _ op_increment (aCons _1 aNil).
Definition comparison (_1 : form Sg sort_AExp) (_2 : form Sg sort_AExp) : form Sg sort_BExp :=
  @fApp Sg _ _ op_comparison (aCons _1 (aCons _2 aNil)).
Definition assignment (_1 : form Sg sort_Var) (_2 : form Sg sort_AExp) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_assignment (aCons _1 (aCons _2 aNil)).
Definition conditional (_1 : form Sg sort_BExp) (_2 : form Sg sort_Stmt) (_3 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_conditional (aCons _1 (aCons _2 (aCons _3 aNil))).
Definition loop (_1 : form Sg sort_BExp) (_2 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_loop (aCons _1 (aCons _2 aNil)).
Definition skip : form Sg sort_Stmt :=
  @fApp Sg _ _ op_skip aNil.
Definition sequence (_1 : form Sg sort_Stmt) (_2 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_sequence (aCons _1 (aCons _2 aNil)).
Definition natVal (_1 : form Sg sort_Nat) : form Sg sort_Val :=
  @fApp Sg _ _ op_natVal (aCons _1 aNil).
Definition boolVal (_1 : form Sg sort_Bool) : form Sg sort_Val :=
  @fApp Sg _ _ op_boolVal (aCons _1 aNil).
Definition nil : form Sg sort_ValStack :=
  @fApp Sg _ _ op_nil aNil.
Definition cons (_1 : form Sg sort_Val) (_2 : form Sg sort_ValStack) : form Sg sort_ValStack :=
  @fApp Sg _ _ op_cons (aCons _1 (aCons _2 aNil)).
Definition empty : form Sg sort_Mem :=
  @fApp Sg _ _ op_empty aNil.
Definition set (_1 : form Sg sort_Mem) (_2 : form Sg sort_Var) (_3 : form Sg sort_Nat) : form Sg sort_Mem :=
  @fApp Sg _ _ op_set (aCons _1 (aCons _2 (aCons _3 aNil))).
Definition config (_1 : form Sg sort_ValStack) (_2 : form Sg sort_Mem) : form Sg sort_Config :=
  @fApp Sg _ _ op_config (aCons _1 (aCons _2 aNil)).
Definition c (_1 : form Sg sort_AExp) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c (aCons _1 aNil).
Definition c_2 (_1 : form Sg sort_BExp) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c_2 (aCons _1 aNil).
Definition c_3 (_1 : form Sg sort_Stmt) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c_3 (aCons _1 aNil).
Definition asgn (_1 : form Sg sort_Var) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_asgn (aCons _1 aNil).
Definition plus : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_plus aNil.
Definition leq : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_leq aNil.
Definition test (_1 : form Sg sort_Val) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_test (aCons _1 aNil).
Definition numeral (_1 : N) : name Sg sort_Nat := @nConst Sg sort_Nat evident (Numeral _1 evident).
Definition true : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 0 evident).
Definition false : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 1 evident).
Definition x_3 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 0.
Definition y_3 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 1.
Definition p : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 0.
Definition q : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 1.
Definition G_2 : form Sg sort_Config := @fProp Sg sort_Config 1.
Definition n : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 2.
Definition m_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 3.
Definition n1 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 4.
Definition n2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 5.
Definition x_2 : svar Sg sort_Var := @Symbol Sg _ sort_Var evident 0.
Definition a_2 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 0.
Definition a1 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 1.
Definition a2 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 2.
Definition b_2 : svar Sg sort_BExp := @Symbol Sg _ sort_BExp evident 0.
Definition s : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 0.
Definition s1 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 1.
Definition s2 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 2.
Definition v : svar Sg sort_Val := @Symbol Sg _ sort_Val evident 0.
Definition vs_2 : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 0.
Definition mem_2 : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 0.
Definition G : form Sg sort_Config := @fProp Sg sort_Config 3.
Definition j : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 0.
Definition k : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 1.
Definition y_2 : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 0.
Definition z : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 1.
Definition x : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 0 evident).
Definition y : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 1 evident).
Definition m : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 2 evident).
Definition vs : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 1.
Definition mem : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 1.
Definition a : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6.
Definition b : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7.
Definition larger : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 8.

(** ** The axioms *)

(* B1: true <-> ~false *)
Definition B1 : form Sg sort_Bool :=
  true ⟷ ∼ false.

(* I1: @true (x == y) -> (x <-> y) *)
Definition I1 : form Sg sort_Nat :=
  [@true] eq x_3 y_3 ⟶ (x_3 ⟷ y_3).

Definition box (p_2 : form Sg sort_CtrlStack) (G_3 : form Sg sort_Config) : form Sg sort_Config :=
  ∼ exec p_2 (∼ G_3).

(* AChoice: [p ∪ q] G <-> [p] G /\ [q] G *)
Definition AChoice : form Sg sort_Config :=
  box (choice p q) G_2 ⟷ box p G_2 ⋀ box q G_2.

(* ASeq: [p; q] G <-> [p] [q] G *)
Definition ASeq : form Sg sort_Config :=
  box (seq p q) G_2 ⟷ box p (box q G_2).

(* AStar: [p^*] G <-> G /\ [p] [p^*] G *)
Definition AStar : form Sg sort_Config :=
  box (star p) G_2 ⟷ G_2 ⋀ box p (box (star p) G_2).

(* AInd: G /\ [p^*] (G -> [p] G) -> [p^*] G *)
Definition AInd : form Sg sort_Config :=
  G_2 ⋀ box (star p) (G_2 ⟶ box p G_2) ⟶ box (star p) G_2.

(* ATest: <v . vs, mem> -> [v?] <vs, mem> *)
Definition ATest : form Sg sort_Config :=
  config (cons v vs_2) mem_2 ⟶ box (test v) (config vs_2 mem_2).

(* ANotTest: <j . vs, mem> /\ @j ~k -> [k?] bot *)
Definition ANotTest : form Sg sort_Config :=
  config (cons (boolVal j) vs_2) mem_2 ⋀ [@j] ∼ k ⟶ box (test (boolVal k)) bot.

(* CStmt: c(s1; s2) <-> c(s1); c(s2) *)
Definition CStmt : form Sg sort_CtrlStack :=
  c_3 (sequence s1 s2) ⟷ seq (c_3 s1) (c_3 s2).

(* Aint: <vs, mem> -> [c(n)] <n . vs, mem> *)
Definition Aint : form Sg sort_Config :=
  config vs_2 mem_2 ⟶ box (c (literal n)) (config (cons (natVal n) vs_2) mem_2).

(* Aid: <vs, set(mem, x, n)> -> [c(x)] <n . vs, set(mem, x, n)> *)
Definition Aid : form Sg sort_Config :=
  config vs_2 (set mem_2 x_2 n) ⟶ box (c (variable_ x_2)) (config (cons (natVal n) vs_2) (set mem_2 x_2 n)).

(* Ainc: <vs, set(mem, x, n)> -> [c(++x)] <n + 1 . vs, set(mem, x, n + 1)> *)
Definition Ainc : form Sg sort_Config :=
  config vs_2 (set mem_2 x_2 n) ⟶ box (c (increment x_2)) (config (cons (natVal (add n (numeral 1))) vs_2) (set mem_2 x_2 (add n (numeral 1)))).

(* Dplus: c(a1 + a2) <-> c(a1); c(a2); plus *)
Definition Dplus : form Sg sort_CtrlStack :=
  c (addition a1 a2) ⟷ seq (c a1) (seq (c a2) plus).

(* Aplus: <n2 . n1 . vs, mem> -> [plus] <n1 + n2 . vs, mem> *)
Definition Aplus : form Sg sort_Config :=
  config (cons (natVal n2) (cons (natVal n1) vs_2)) mem_2 ⟶ box plus (config (cons (natVal (add n1 n2)) vs_2) mem_2).

(* Dleq: c(a1 <= a2) <-> c(a2); c(a1); leq *)
Definition Dleq : form Sg sort_CtrlStack :=
  c_2 (comparison a1 a2) ⟷ seq (c a2) (seq (c a1) leq).

(* Aleq: <n1 . n2 . vs, mem> -> [leq] <n1 <= n2 . vs, mem> *)
Definition Aleq : form Sg sort_Config :=
  config (cons (natVal n1) (cons (natVal n2) vs_2)) mem_2 ⟶ box leq (config (cons (boolVal (le n1 n2)) vs_2) mem_2).

(* Askip: G -> [c(skip)] G *)
Definition Askip : form Sg sort_Config :=
  G ⟶ box (c_3 skip) G.

(* Dasgn: c(x := a) <-> c(a); asgn(x) *)
Definition Dasgn : form Sg sort_CtrlStack :=
  c_3 (assignment x_2 a_2) ⟷ seq (c a_2) (asgn x_2).

(* Aasgn: <n . vs, mem> -> [asgn(x)] <vs, set(mem, x, n)> *)
Definition Aasgn : form Sg sort_Config :=
  config (cons (natVal n) vs_2) mem_2 ⟶ box (asgn x_2) (config vs_2 (set mem_2 x_2 n)).

(* Dif: c(if b then s1 else s2) <-> c(b); (true?; c(s1) ∪ false?; c(s2)) *)
Definition Dif : form Sg sort_CtrlStack :=
  c_3 (conditional b_2 s1 s2) ⟷ seq (c_2 b_2) (choice (seq (test (boolVal true)) (c_3 s1)) (seq (test (boolVal false)) (c_3 s2))).

(* Dwhile: c(while b do s) <-> c(b); (true?; c(s); c(b))^*; false? *)
Definition Dwhile : form Sg sort_CtrlStack :=
  c_3 (loop b_2 s) ⟷ seq (c_2 b_2) (seq (star (seq (test (boolVal true)) (seq (c_3 s) (c_2 b_2)))) (test (boolVal false))).

(* AMem1: ~@y z -> (set(set(mem, y, n), z, m) <-> set(set(mem, z, m), y, n)) *)
Definition AMem1 : form Sg sort_Mem :=
  ∼ [@y_2] z ⟶ (set (set mem_2 y_2 n) z m_2 ⟷ set (set mem_2 z m_2) y_2 n).

(* AMem2: set(set(mem, x, n), x, m) <-> set(mem, x, m) *)
Definition AMem2 : form Sg sort_Mem :=
  set (set mem_2 x_2 n) x_2 m_2 ⟷ set mem_2 x_2 m_2.

(* Arithmetic: @true (a <= b) -> @true (b <= b) *)
Definition obligation_1 : form Sg sort_Config :=
  [@true] le a b ⟶ [@true] le b b.

(* Arithmetic: @true (a <= b) -> @true (b == a) \/ @true (b == b) *)
Definition obligation_2 : form Sg sort_Config :=
  [@true] le a b ⟶ [@true] eq b a ⋁ [@true] eq b b.

(* Arithmetic: @false (a <= b) -> @true (a <= a) *)
Definition obligation_3 : form Sg sort_Config :=
  [@false] le a b ⟶ [@true] le a a.

(* Arithmetic: @false (a <= b) -> @true (b <= a) *)
Definition obligation_4 : form Sg sort_Config :=
  [@false] le a b ⟶ [@true] le b a.

(* Arithmetic: @false (a <= b) -> @true (a == a) \/ @true (a == b) *)
Definition obligation_5 : form Sg sort_Config :=
  [@false] le a b ⟶ [@true] eq a a ⋁ [@true] eq a b.

Definition axioms : axiom_list Sg := [item B1; item I1; item AChoice; item ASeq; item AStar; item AInd; item ATest; item ANotTest; item CStmt; item Aint; item Aid; item Ainc; item Dplus; item Aplus; item Dleq; item Aleq; item Askip; item Dasgn; item Aasgn; item Dif; item Dwhile; item AMem1; item AMem2; item obligation_1; item obligation_2; item obligation_3; item obligation_4; item obligation_5].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

(* maximum: <vs, set(set(mem, x, a), y, b)> -> [c(if x <= y then m := y else m := x)] exists larger. <vs, set(set(set(mem, x, a), y, b), m, larger)> /\ @true (a <= larger) /\ @true (b <= larger) /\ (@true (larger == a) \/ @true (larger == b)) *)
Definition maximum : form Sg sort_Config :=
  config vs (set (set mem x a) y b) ⟶ box (c_3 (conditional (comparison (variable_ x) (variable_ y)) (assignment m (variable_ y)) (assignment m (variable_ x)))) ([∃larger] (config vs (set (set (set mem x a) y b) m larger) ⋀ [@true] le a larger ⋀ [@true] le b larger ⋀ ([@true] eq larger a ⋁ [@true] eq larger b))).

End Spec.

(** * The proofs *)

Lemma signature_countable : countable_signature Spec.Sg.
Proof.
  assert (Sorts : countable Spec.Sorts).
  { apply (countable_of_positions [Spec.sort_Nat; Spec.sort_Bool; Spec.sort_CtrlStack; Spec.sort_Config; Spec.sort_Var; Spec.sort_AExp; Spec.sort_BExp; Spec.sort_Stmt; Spec.sort_Val; Spec.sort_ValStack; Spec.sort_Mem]).
    intros []. now exists 0. now exists 1. now exists 2. now exists 3. now exists 4. now exists 5. now exists 6. now exists 7. now exists 8. now exists 9. now exists 10. }
  split; [exact Sorts|split; [|now apply countable_constants]].
  apply (@countable_of_positions (any_op Spec.Sg) [@some_op Spec.Sg _ _ Spec.op_add;
    @some_op Spec.Sg _ _ Spec.op_sub;
    @some_op Spec.Sg _ _ Spec.op_mul;
    @some_op Spec.Sg _ _ Spec.op_div;
    @some_op Spec.Sg _ _ Spec.op_le;
    @some_op Spec.Sg _ _ Spec.op_eq;
    @some_op Spec.Sg _ _ Spec.op_exec;
    @some_op Spec.Sg _ _ Spec.op_seq;
    @some_op Spec.Sg _ _ Spec.op_choice;
    @some_op Spec.Sg _ _ Spec.op_star;
    @some_op Spec.Sg _ _ Spec.op_literal;
    @some_op Spec.Sg _ _ Spec.op_variable;
    @some_op Spec.Sg _ _ Spec.op_addition;
    @some_op Spec.Sg _ _ Spec.op_increment;
    @some_op Spec.Sg _ _ Spec.op_comparison;
    @some_op Spec.Sg _ _ Spec.op_assignment;
    @some_op Spec.Sg _ _ Spec.op_conditional;
    @some_op Spec.Sg _ _ Spec.op_loop;
    @some_op Spec.Sg _ _ Spec.op_skip;
    @some_op Spec.Sg _ _ Spec.op_sequence;
    @some_op Spec.Sg _ _ Spec.op_natVal;
    @some_op Spec.Sg _ _ Spec.op_boolVal;
    @some_op Spec.Sg _ _ Spec.op_nil;
    @some_op Spec.Sg _ _ Spec.op_cons;
    @some_op Spec.Sg _ _ Spec.op_empty;
    @some_op Spec.Sg _ _ Spec.op_set;
    @some_op Spec.Sg _ _ Spec.op_config;
    @some_op Spec.Sg _ _ Spec.op_c;
    @some_op Spec.Sg _ _ Spec.op_c_2;
    @some_op Spec.Sg _ _ Spec.op_c_3;
    @some_op Spec.Sg _ _ Spec.op_asgn;
    @some_op Spec.Sg _ _ Spec.op_plus;
    @some_op Spec.Sg _ _ Spec.op_leq;
    @some_op Spec.Sg _ _ Spec.op_test]).
  intros (ss & s & []). now exists 0. now exists 1. now exists 2. now exists 3. now exists 4. now exists 5. now exists 6. now exists 7. now exists 8. now exists 9. now exists 10. now exists 11. now exists 12. now exists 13. now exists 14. now exists 15. now exists 16. now exists 17. now exists 18. now exists 19. now exists 20. now exists 21. now exists 22. now exists 23. now exists 24. now exists 25. now exists 26. now exists 27. now exists 28. now exists 29. now exists 30. now exists 31. now exists 32. now exists 33.
Qed.

(* For maximum *)
Definition f185 (v173 : sort_of Spec.Sg) (v177 : form Spec.Sg v173) (v180 : form Spec.Sg v173) := fImp (fNeg v180) (fNeg v177).
Definition f383 := @fProp Spec.Sg Spec.sort_Config 2.
Definition f389 := fNeg (fNeg (fImp Spec.G_2 (fNeg f383))).
Definition f433 := @fProp Spec.Sg Spec.sort_CtrlStack 1.
Definition f510 := fImp (fNeg (fImp (fNeg (Spec.exec f433 (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec f433 (fNeg f383)))))) (fNeg (Spec.exec f433 f389)).
Definition f621 := fVar Spec.vs_2.
Definition f624 := fVar Spec.mem_2.
Definition f628 := Spec.config f621 f624.
Definition f632 := fImp (Spec.config (Spec.cons (fVar Spec.v) f621) f624) (fNeg (Spec.exec (Spec.test (fVar Spec.v)) (fNeg f628))).
Definition d634 : Derivable Spec.Λ _ f632 := every_nth Spec.axioms 6 Spec.ATest evident (every_listed Spec.Th).
Definition f639 := fName (nNominal Spec.j).
Definition f646 := fName (nNominal Spec.k).
Definition f659 := fImp (fNeg (fImp (Spec.config (Spec.cons (Spec.boolVal f639) f621) f624) (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fNeg f646))))) (fNeg (Spec.exec (Spec.test (Spec.boolVal f646)) (fNeg (@fBot Spec.Sg Spec.sort_Config)))).
Definition d661 : Derivable Spec.Λ _ f659 := every_nth Spec.axioms 7 Spec.ANotTest evident (every_listed Spec.Th).
Definition f668 := Spec.set f624 (fVar Spec.x_2) (fVar Spec.n).
Definition f679 := fImp (Spec.config f621 f668) (fNeg (Spec.exec (Spec.c (Spec.variable_ (fVar Spec.x_2))) (fNeg (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n)) f621) f668)))).
Definition d681 : Derivable Spec.Λ _ f679 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th).
Definition f702 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n1)) (Spec.cons (Spec.natVal (fVar Spec.n2)) f621)) f624) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le (fVar Spec.n1) (fVar Spec.n2))) f621) f624)))).
Definition d704 : Derivable Spec.Λ _ f702 := every_nth Spec.axioms 15 Spec.Aleq evident (every_listed Spec.Th).
Definition f712 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n)) f621) f624) (fNeg (Spec.exec (Spec.asgn (fVar Spec.x_2)) (fNeg (Spec.config f621 f668)))).
Definition d714 : Derivable Spec.Λ _ f712 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th).
Definition f716 := @fProp Spec.Sg Spec.sort_Bool 0.
Definition f717 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) f716.
Definition f720 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fNeg f716).
Definition f777 (v7 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v7).
Definition d830 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v808 : Derivable Spec.Λ _ (fImp v175 v177)) : Derivable Spec.Λ _ (fImp (fNeg v177) (fNeg v175)) := step_PL Spec.Λ signature_countable (fImp (fNeg v177) (fNeg v175)) (fun v810 => clash (given v810 v808) (no_or (no_right (denied v810)) (no_under (yes_under (no_left (denied v810)))))).
Definition d912 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v180 : form Spec.Sg v173) (v193 : form Spec.Sg v173) (v196 : form Spec.Sg v173) (v201 : form Spec.Sg v173) (v205 : form Spec.Sg v173) (v850 : Derivable Spec.Λ _ (fImp (fNeg v175) (fImp (fNeg v177) (fNeg v180)))) (v852 : Derivable Spec.Λ _ (fNeg (fImp v193 (fNeg (fImp (fNeg (fNeg v177)) v196))))) (v854 : Derivable Spec.Λ _ (fNeg v175)) (v856 : Derivable Spec.Λ _ (fNeg (fImp (fImp v201 (fNeg (fNeg v180))) (fNeg v205)))) : Derivable Spec.Λ _ (fImp v201 v196) := step_PL Spec.Λ signature_countable (fImp v201 v196) (fun v858 => clash (yes_right (given v858 v850) (no_neg (given v858 v854))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v858 v852)))) (no_right (denied v858)))) (no_under (yes_right (yes_under (no_left (no_under (given v858 v856)))) (no_left (denied v858)))))).
Definition d915 (v7 : form Spec.Sg Spec.sort_CtrlStack) (v8 : form Spec.Sg Spec.sort_Config) (v9 : form Spec.Sg Spec.sort_Config) (v773 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d912 Spec.sort_Config (Spec.exec (f777 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f777 v7) (fNeg (fNeg v9))) (Spec.exec (f777 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f777 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f777 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (d830 Spec.sort_Config v8 v9 v773)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v8 aNil))).
Definition f946 := fImp f717 (fNeg (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f717))).
Definition f980 := @fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.j) f646.
Definition f1038 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) f646.
Definition f1060 := fImp (@fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.k) f639) (fImp f646 f639).
Definition d1099 : Functional Spec.Th Spec.op_boolVal := declared_functional evident.
Definition f1118 := Spec.test (Spec.boolVal f639).
Definition d1146 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v1137 : Derivable Spec.Λ _ v175) : Derivable Spec.Λ _ v175 := step_PL Spec.Λ signature_countable v175 (fun v1139 => clash (given v1139 v1137) (denied v1139)).
Definition f1148 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 v41.
Definition f1156 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 (fNeg v41).
Definition f1167 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v40 v41.
Definition f1187 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) := fImp (fNeg v38) (fNeg v37).
Definition d1283 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v180 : form Spec.Sg v173) (v193 : form Spec.Sg v173) (v196 : form Spec.Sg v173) (v1237 : Derivable Spec.Λ _ (fImp v175 (fImp v177 v180))) (v1239 : Derivable Spec.Λ _ (fNeg (fImp v193 (fNeg (fImp (fNeg v196) v175))))) : Derivable Spec.Λ _ (fImp (fNeg v196) (f185 v173 v177 v180)) := step_PL Spec.Λ signature_countable (fImp (fNeg v196) (f185 v173 v177 v180)) (fun v1241 => clash (yes_right (given v1241 v1237) (no_neg (yes_right (yes_under (no_right (no_under (given v1241 v1239)))) (no_left (denied v1241))))) (no_or (no_right (no_right (denied v1241))) (no_under (yes_under (no_left (no_right (denied v1241))))))).
Definition d1422 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v180 : form Spec.Sg v173) (v193 : form Spec.Sg v173) (v196 : form Spec.Sg v173) (v201 : form Spec.Sg v173) (v205 : form Spec.Sg v173) (v235 : form Spec.Sg v173) (v238 : form Spec.Sg v173) (v243 : form Spec.Sg v173) (v246 : form Spec.Sg v173) (v251 : form Spec.Sg v173) (v258 : form Spec.Sg v173) (v263 : form Spec.Sg v173) (v1302 : Derivable Spec.Λ _ (fNeg (fImp (fImp v175 (fNeg v177)) (fNeg v180)))) (v1304 : Derivable Spec.Λ _ (fImp v193 v177)) (v1306 : Derivable Spec.Λ _ (fImp (fNeg v196) (fImp (fNeg v201) (fNeg v205)))) (v1308 : Derivable Spec.Λ _ (fNeg (fImp v235 (fNeg (fImp (fNeg (fNeg v201)) v238))))) (v1310 : Derivable Spec.Λ _ (fImp (fNeg v243) (fImp (fNeg v246) (fNeg v196)))) (v1312 : Derivable Spec.Λ _ (fNeg (fImp v251 (fNeg (fImp (fNeg (fNeg v246)) v193))))) (v1314 : Derivable Spec.Λ _ (fNeg v243)) (v1316 : Derivable Spec.Λ _ (fNeg (fImp (fImp v258 (fNeg (fNeg v205))) (fNeg v263)))) : Derivable Spec.Λ _ (fImp v175 (fImp v258 v238)) := step_PL Spec.Λ signature_countable (fImp v175 (fImp v258 v238)) (fun v1318 => clash (yes_right (given v1318 v1306) (no_neg (yes_right (yes_right (given v1318 v1310) (no_neg (given v1318 v1314))) (no_under (yes_left (yes_under (no_right (no_under (given v1318 v1312)))) (no_under (yes_left (given v1318 v1304) (no_under (yes_right (yes_under (no_left (no_under (given v1318 v1302)))) (no_left (denied v1318))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1318 v1308)))) (no_right (no_right (denied v1318))))) (no_under (yes_right (yes_under (no_left (no_under (given v1318 v1316)))) (no_left (no_right (denied v1318))))))).
Definition d1426 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) (v1154 : Derivable Spec.Λ _ (fImp (f1148 v40 v41) (fImp v37 v38))) : Derivable Spec.Λ _ (fImp (f1167 v40 v41) (fImp (Spec.boolVal v37) (Spec.boolVal v38))) := d1422 Spec.sort_Val (f1167 v40 v41) (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41))) (f1167 v40 v41)) (Spec.boolVal (f1156 v40 v41)) (Spec.boolVal (fNeg (f1187 v37 v38))) (Spec.boolVal (fNeg (fNeg v38))) (Spec.boolVal (fNeg (fNeg v37))) (fImp (Spec.boolVal v38) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v38)))))) (Spec.boolVal v38) (Spec.boolVal (fNeg (fImp (fNeg (f1156 v40 v41)) (f1187 v37 v38)))) (Spec.boolVal (fNeg (fNeg (f1156 v40 v41)))) (fImp (Spec.boolVal (f1156 v40 v41)) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg (f1156 v40 v41))))))) (Spec.boolVal v37) (fImp (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v37))))) (Spec.boolVal v37)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v40 v41) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_boolVal (pHere aNil) v40 (fNeg v41)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg v38) (fNeg v37)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v38 aNil)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg (f1156 v40 v41)) (f1187 v37 v38)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons (f1156 v40 v41) aNil)) (step_UG Spec.Λ Spec.op_boolVal (pHere aNil) (d1283 Spec.sort_Bool (f1148 v40 v41) v37 v38 (fImp (f1148 v40 v41) (fNeg (f1156 v40 v41))) (f1156 v40 v41) v1154 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Bool _ v40 v41))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v37 aNil)).
Definition f1434 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 v50.
Definition f1442 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 (fNeg v50).
Definition f1453 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v49 v50.
Definition f1479 (v44 : form Spec.Sg Spec.sort_Val) (v48 : form Spec.Sg Spec.sort_Val) := fImp (fNeg v48) (fNeg v44).
Definition f1481 (v47 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v47).
Definition d1549 (v44 : form Spec.Sg Spec.sort_Val) (v47 : form Spec.Sg Spec.sort_ValStack) (v48 : form Spec.Sg Spec.sort_Val) (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) (v1440 : Derivable Spec.Λ _ (fImp (f1434 v49 v50) (fImp v44 v48))) : Derivable Spec.Λ _ (fImp (f1453 v49 v50) (fImp (Spec.cons v44 v47) (Spec.cons v48 v47))) := d1422 Spec.sort_ValStack (f1453 v49 v50) (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50))) (f1453 v49 v50)) (Spec.cons (f1442 v49 v50) v47) (Spec.cons (fNeg (f1479 v44 v48)) (f1481 v47)) (Spec.cons (fNeg (fNeg v48)) (f1481 v47)) (Spec.cons (fNeg (fNeg v44)) (f1481 v47)) (fImp (Spec.cons v48 v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg v48)) (f1481 v47))))) (Spec.cons v48 v47) (Spec.cons (fNeg (fImp (fNeg (f1442 v49 v50)) (f1479 v44 v48))) (f1481 v47)) (Spec.cons (fNeg (fNeg (f1442 v49 v50))) (f1481 v47)) (fImp (Spec.cons (f1442 v49 v50) v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg (f1442 v49 v50))) (f1481 v47))))) (Spec.cons v44 v47) (fImp (fNeg (fNeg (Spec.cons (fNeg (fNeg v44)) (f1481 v47)))) (Spec.cons v44 v47)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v49 v50) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_cons (pHere (aCons v47 aNil)) v49 (fNeg v50)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg v48) (fNeg v44)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v48 (aCons v47 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg (f1442 v49 v50)) (f1479 v44 v48)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons (f1442 v49 v50) (aCons v47 aNil))) (step_UG Spec.Λ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (d1283 Spec.sort_Val (f1434 v49 v50) v44 v48 (fImp (f1434 v49 v50) (fNeg (f1442 v49 v50))) (f1442 v49 v50) v1440 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v49 v50))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v44 (aCons v47 aNil))).
Definition f1558 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 v57.
Definition f1566 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 (fNeg v57).
Definition f1577 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v56 v57.
Definition f1603 (v51 : form Spec.Sg Spec.sort_ValStack) (v55 : form Spec.Sg Spec.sort_ValStack) := fImp (fNeg v55) (fNeg v51).
Definition f1605 (v54 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v54).
Definition d1673 (v51 : form Spec.Sg Spec.sort_ValStack) (v54 : form Spec.Sg Spec.sort_Mem) (v55 : form Spec.Sg Spec.sort_ValStack) (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) (v1564 : Derivable Spec.Λ _ (fImp (f1558 v56 v57) (fImp v51 v55))) : Derivable Spec.Λ _ (fImp (f1577 v56 v57) (fImp (Spec.config v51 v54) (Spec.config v55 v54))) := d1422 Spec.sort_Config (f1577 v56 v57) (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57))) (f1577 v56 v57)) (Spec.config (f1566 v56 v57) v54) (Spec.config (fNeg (f1603 v51 v55)) (f1605 v54)) (Spec.config (fNeg (fNeg v55)) (f1605 v54)) (Spec.config (fNeg (fNeg v51)) (f1605 v54)) (fImp (Spec.config v55 v54) (fNeg (fNeg (Spec.config (fNeg (fNeg v55)) (f1605 v54))))) (Spec.config v55 v54) (Spec.config (fNeg (fImp (fNeg (f1566 v56 v57)) (f1603 v51 v55))) (f1605 v54)) (Spec.config (fNeg (fNeg (f1566 v56 v57))) (f1605 v54)) (fImp (Spec.config (f1566 v56 v57) v54) (fNeg (fNeg (Spec.config (fNeg (fNeg (f1566 v56 v57))) (f1605 v54))))) (Spec.config v51 v54) (fImp (fNeg (fNeg (Spec.config (fNeg (fNeg v51)) (f1605 v54)))) (Spec.config v51 v54)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v56 v57) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_config (pHere (aCons v54 aNil)) v56 (fNeg v57)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg v55) (fNeg v51)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v55 (aCons v54 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg (f1566 v56 v57)) (f1603 v51 v55)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons (f1566 v56 v57) (aCons v54 aNil))) (step_UG Spec.Λ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (d1283 Spec.sort_ValStack (f1558 v56 v57) v51 v55 (fImp (f1558 v56 v57) (fNeg (f1566 v56 v57))) (f1566 v56 v57) v1564 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v56 v57))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v51 (aCons v54 aNil))).
Definition f1674 := Spec.config (Spec.cons (Spec.boolVal f646) f621) f624.
Definition f1681 := fImp (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) f639) (fImp f1674 (fNeg (Spec.exec f1118 (fNeg f628)))).
Definition d1726 : Becomes (uniformly (sends (send_prop 0 f646 (send_prop 2 f1118 (send_nothing Spec.Th)))) sNil) (fNeg f717) (fNeg f1038) := becomes_neg (becomes_at evident (uniformly_value evident avoids_nil)).
Definition f1742 := send_prop 2 f1038 (send_prop 1 f1118 (send_prop 1 f628 (send_nothing Spec.Th))).
Definition d1746 : Becomes (uniformly (sends f1742) sNil) f433 f1118 := uniformly_value evident avoids_nil.
Definition f1835 := fImp f1674 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) (fNeg f639))).
Definition d1924 (v10 : form Spec.Sg Spec.sort_Config) (v11 : form Spec.Sg Spec.sort_Config) (v12 : form Spec.Sg Spec.sort_Config) (v13 : form Spec.Sg Spec.sort_CtrlStack) (v1884 : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v11))))) (v1887 : Derivable Spec.Λ _ (fImp v11 v12)) : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) := step_PL Spec.Λ signature_countable (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) (fun v1900 => clash (given v1900 (d915 v13 (fNeg v12) (fNeg v11) (d830 Spec.sort_Config v11 v12 v1887))) (no_or (no_right (denied v1900)) (no_under (yes_right (given v1900 v1884) (no_left (denied v1900)))))).
Definition f1928 := fImp f1674 (fNeg (Spec.exec f1118 (fNeg (fNeg (fImp f628 (fNeg f1038)))))).
Definition f2038 := @Symbol Spec.Sg (binders Spec.Sg) Spec.sort_Bool evident 0.
Definition f2051 := fImp (Spec.config (Spec.cons (Spec.boolVal (fVar f2038)) f621) f624) (fNeg (Spec.exec f1118 (fNeg (fNeg (fImp f628 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fVar f2038)))))))).
Definition f2172 (v2157 : form Spec.Sg Spec.sort_Nat) (v2158 : form Spec.Sg Spec.sort_Var) (v2159 : form Spec.Sg Spec.sort_Mem) (v2160 : form Spec.Sg Spec.sort_ValStack) (v2162 : IsTerm Spec.Th v2157) (v2165 : IsTerm Spec.Th v2158) (v2168 : IsTerm Spec.Th v2159) (v2171 : IsTerm Spec.Th v2160) := send_variable Spec.vs_2 v2160 (send_variable Spec.mem_2 v2159 (send_variable Spec.x_2 v2158 (send_variable Spec.n v2157 (send_nothing Spec.Th) v2162) v2165) v2168) v2171.
Definition d2189 (v2157 : form Spec.Sg Spec.sort_Nat) (v2158 : form Spec.Sg Spec.sort_Var) (v2159 : form Spec.Sg Spec.sort_Mem) (v2160 : form Spec.Sg Spec.sort_ValStack) (v2162 : IsTerm Spec.Th v2157) (v2165 : IsTerm Spec.Th v2158) (v2168 : IsTerm Spec.Th v2159) (v2171 : IsTerm Spec.Th v2160) : Becomes (uniformly (sends (f2172 v2157 v2158 v2159 v2160 v2162 v2165 v2168 v2171)) sNil) f668 (Spec.set v2159 v2158 v2157) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f2220 (v2157 : form Spec.Sg Spec.sort_Nat) (v2158 : form Spec.Sg Spec.sort_Var) (v2159 : form Spec.Sg Spec.sort_Mem) (v2160 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config v2160 (Spec.set v2159 v2158 v2157)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v2158)) (fNeg (Spec.config (Spec.cons (Spec.natVal v2157) v2160) (Spec.set v2159 v2158 v2157))))).
Definition d2224 (v2157 : form Spec.Sg Spec.sort_Nat) (v2158 : form Spec.Sg Spec.sort_Var) (v2159 : form Spec.Sg Spec.sort_Mem) (v2160 : form Spec.Sg Spec.sort_ValStack) (v2162 : IsTerm Spec.Th v2157) (v2165 : IsTerm Spec.Th v2158) (v2168 : IsTerm Spec.Th v2159) (v2171 : IsTerm Spec.Th v2160) : Derivable Spec.Λ _ (f2220 v2157 v2158 v2159 v2160) := step_SubstTerms (f2172 v2157 v2158 v2159 v2160 v2162 v2165 v2168 v2171) f679 (f2220 v2157 v2158 v2159 v2160) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d2189 v2157 v2158 v2159 v2160 v2162 v2165 v2168 v2171))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d2189 v2157 v2158 v2159 v2160 v2162 v2165 v2168 v2171)))))) d681.
Definition f2226 := fVar Spec.b.
Definition f2232 := fName Spec.x.
Definition f2234 := fVar Spec.a.
Definition f2235 := Spec.set (fVar Spec.mem) f2232 f2234.
Definition f2237 := fVar Spec.vs.
Definition d2239 : IsTerm Spec.Th f2226 := term_leaf evident.
Definition d2241 : IsTerm Spec.Th (fName Spec.y) := term_leaf evident.
Definition d2244 : IsTerm Spec.Th (fVar Spec.mem) := term_leaf evident.
Definition d2246 : IsTerm Spec.Th f2232 := term_leaf evident.
Definition d2248 : IsTerm Spec.Th f2234 := term_leaf evident.
Definition d2251 : Functional Spec.Th Spec.op_set := declared_functional evident.
Definition d2258 : IsTerm Spec.Th f2237 := term_leaf evident.
Definition f2259 := Spec.set f2235 (fName Spec.y) f2226.
Definition f2260 := Spec.config f2237 f2259.
Definition f2262 := Spec.variable_ (fName Spec.y).
Definition f2265 := Spec.cons (Spec.natVal f2226) f2237.
Definition f2266 := Spec.config f2265 f2259.
Definition d2272 : Derivable Spec.Λ _ (fImp f2260 (fNeg (Spec.exec (Spec.c f2262) (fNeg f2266)))) := d2224 f2226 (fName Spec.y) f2235 f2237 d2239 d2241 (term_app d2251 (term_cons d2244 (term_cons d2246 (term_cons d2248 term_nil)))) d2258.
Definition f2283 := fName (nNominal Spec.z).
Definition f2293 := Spec.set (Spec.set f624 (fName (nNominal Spec.y_2)) (fVar Spec.n)) f2283 (fVar Spec.m_2).
Definition f2296 := Spec.set (Spec.set f624 f2283 (fVar Spec.m_2)) (fName (nNominal Spec.y_2)) (fVar Spec.n).
Definition f2304 := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ (nNominal Spec.y_2) f2283)) (fNeg (fImp (fImp f2293 f2296) (fNeg (fImp f2296 f2293)))).
Definition d2306 : Derivable Spec.Λ _ f2304 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th).
Definition f2322 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) (v2313 : IsTerm Spec.Th v103) (v2316 : IsTerm Spec.Th v105) (v2319 : IsTerm Spec.Th v98) := send_nominal Spec.z v104 (send_nominal Spec.y_2 v101 (send_variable Spec.mem_2 v98 (send_variable Spec.m_2 v105 (send_variable Spec.n v103 (send_nothing Spec.Th) v2313) v2316) v2319)).
Definition d2326 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) (v2313 : IsTerm Spec.Th v103) (v2316 : IsTerm Spec.Th v105) (v2319 : IsTerm Spec.Th v98) : Becomes (uniformly (sends (f2322 v98 v101 v103 v104 v105 v2313 v2316 v2319)) sNil) f2283 (fName v104) := becomes_leaf evident.
Definition f2349 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v98 (fName v101) v103) (fName v104) v105.
Definition d2354 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) (v2313 : IsTerm Spec.Th v103) (v2316 : IsTerm Spec.Th v105) (v2319 : IsTerm Spec.Th v98) : Becomes (uniformly (sends (f2322 v98 v101 v103 v104 v105 v2313 v2316 v2319)) sNil) f2293 (f2349 v98 v101 v103 v104 v105) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d2326 v98 v101 v103 v104 v105 v2313 v2316 v2319) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f2362 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v98 (fName v104) v105) (fName v101) v103.
Definition d2365 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) (v2313 : IsTerm Spec.Th v103) (v2316 : IsTerm Spec.Th v105) (v2319 : IsTerm Spec.Th v98) : Becomes (uniformly (sends (f2322 v98 v101 v103 v104 v105 v2313 v2316 v2319)) sNil) f2296 (f2362 v98 v101 v103 v104 v105) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d2326 v98 v101 v103 v104 v105 v2313 v2316 v2319) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f2366 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) := fImp (f2349 v98 v101 v103 v104 v105) (f2362 v98 v101 v103 v104 v105).
Definition f2375 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) := fImp (f2362 v98 v101 v103 v104 v105) (f2349 v98 v101 v103 v104 v105).
Definition d2415 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) (v2311 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v101 (fName v104)))) (v2313 : IsTerm Spec.Th v103) (v2316 : IsTerm Spec.Th v105) (v2319 : IsTerm Spec.Th v98) : Derivable Spec.Λ _ (f2366 v98 v101 v103 v104 v105) := step_PL Spec.Λ signature_countable (f2366 v98 v101 v103 v104 v105) (fun v2393 => clash (yes_or_left (fNeg (f2375 v98 v101 v103 v104 v105)) (yes_neg (denied v2393))) (no_under (yes_right (given v2393 (step_SubstTerms (f2322 v98 v101 v103 v104 v105 v2313 v2316 v2319) f2304 (fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v101 (fName v104))) (fNeg (fImp (f2366 v98 v101 v103 v104 v105) (fNeg (f2375 v98 v101 v103 v104 v105))))) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d2326 v98 v101 v103 v104 v105 v2313 v2316 v2319)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2354 v98 v101 v103 v104 v105 v2313 v2316 v2319)) (d2365 v98 v101 v103 v104 v105 v2313 v2316 v2319))) (becomes_neg (becomes_or (becomes_neg (d2365 v98 v101 v103 v104 v105 v2313 v2316 v2319)) (d2354 v98 v101 v103 v104 v105 v2313 v2316 v2319)))))) d2306)) (no_neg (given v2393 v2311))))).
Definition f2417 := Spec.set (fVar Spec.mem) (fName Spec.y) f2226.
Definition f2418 := Spec.set f2417 f2232 f2234.
Definition f2429 (v106 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v106).
Definition d2479 (v106 : form Spec.Sg Spec.sort_ValStack) (v107 : form Spec.Sg Spec.sort_Mem) (v108 : form Spec.Sg Spec.sort_Mem) (v2425 : Derivable Spec.Λ _ (fImp v107 v108)) : Derivable Spec.Λ _ (fImp (Spec.config v106 v107) (Spec.config v106 v108)) := d912 Spec.sort_Config (Spec.config (f2429 v106) (fNeg (fImp (fNeg v108) (fNeg v107)))) (Spec.config (f2429 v106) (fNeg (fNeg v108))) (Spec.config (f2429 v106) (fNeg (fNeg v107))) (fImp (Spec.config v106 v108) (fNeg (fNeg (Spec.config (f2429 v106) (fNeg (fNeg v108)))))) (Spec.config v106 v108) (Spec.config v106 v107) (fImp (fNeg (fNeg (Spec.config (f2429 v106) (fNeg (fNeg v107))))) (Spec.config v106 v107)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v106) (pHere aNil)) (fNeg v108) (fNeg v107)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v106 (aCons v108 aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v106) (pHere aNil)) (d830 Spec.sort_Mem v107 v108 v2425)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v106 (aCons v107 aNil))).
Definition d2488 : IsTerm Spec.Th f2417 := term_app d2251 (term_cons d2244 (term_cons d2241 (term_cons d2239 term_nil))).
Definition f2499 := Spec.variable_ f2232.
Definition f2503 := Spec.config (Spec.cons (Spec.natVal f2234) f2265) f2418.
Definition d2542 (v109 : form Spec.Sg Spec.sort_Config) (v110 : form Spec.Sg Spec.sort_Config) (v111 : form Spec.Sg Spec.sort_Config) (v2513 : Derivable Spec.Λ _ (fImp v109 v110)) (v2517 : Derivable Spec.Λ _ (fImp v110 v111)) : Derivable Spec.Λ _ (fImp v109 v111) := step_PL Spec.Λ signature_countable (fImp v109 v111) (fun v2520 => clash (given v2520 v2517) (no_or (no_neg (yes_right (given v2520 v2513) (no_left (denied v2520)))) (no_right (denied v2520)))).
Definition d2551 : IsTerm Spec.Th f2418 := term_app d2251 (term_cons d2488 (term_cons d2246 (term_cons d2248 term_nil))).
Definition f2577 := Spec.le f2234 f2226.
Definition f2586 := Spec.config (Spec.cons (Spec.boolVal f2577) f2237) f2418.
Definition f2631 := Spec.c_2 (Spec.comparison (fVar Spec.a1) (fVar Spec.a2)).
Definition f2636 := Spec.seq (Spec.c (fVar Spec.a2)) (Spec.seq (Spec.c (fVar Spec.a1)) Spec.leq).
Definition d2645 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2631 f2636) (fNeg (fImp f2636 f2631)))) := every_nth Spec.axioms 14 Spec.Dleq evident (every_listed Spec.Th).
Definition f2651 (v123 : form Spec.Sg Spec.sort_AExp) (v124 : form Spec.Sg Spec.sort_AExp) (v2647 : IsTerm Spec.Th v123) (v2650 : IsTerm Spec.Th v124) := send_variable Spec.a2 v124 (send_variable Spec.a1 v123 (send_nothing Spec.Th) v2647) v2650.
Definition f2661 (v123 : form Spec.Sg Spec.sort_AExp) (v124 : form Spec.Sg Spec.sort_AExp) := Spec.c_2 (Spec.comparison v123 v124).
Definition d2663 (v123 : form Spec.Sg Spec.sort_AExp) (v124 : form Spec.Sg Spec.sort_AExp) (v2647 : IsTerm Spec.Th v123) (v2650 : IsTerm Spec.Th v124) : Becomes (uniformly (sends (f2651 v123 v124 v2647 v2650)) sNil) f2631 (f2661 v123 v124) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f2678 (v123 : form Spec.Sg Spec.sort_AExp) (v124 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v124) (Spec.seq (Spec.c v123) Spec.leq).
Definition d2680 (v123 : form Spec.Sg Spec.sort_AExp) (v124 : form Spec.Sg Spec.sort_AExp) (v2647 : IsTerm Spec.Th v123) (v2650 : IsTerm Spec.Th v124) : Becomes (uniformly (sends (f2651 v123 v124 v2647 v2650)) sNil) f2636 (f2678 v123 v124) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil)).
Definition d2716 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v2705 : Derivable Spec.Λ _ (fNeg (fImp v175 (fNeg v177)))) : Derivable Spec.Λ _ v175 := step_PL Spec.Λ signature_countable v175 (fun v1139 => clash (yes_or_left (fNeg v177) (yes_neg (denied v1139))) (no_under (given v1139 v2705))).
Definition f2730 (v113 : form Spec.Sg Spec.sort_Config) := fNeg (fNeg v113).
Definition d2776 (v112 : form Spec.Sg Spec.sort_CtrlStack) (v113 : form Spec.Sg Spec.sort_Config) (v114 : form Spec.Sg Spec.sort_CtrlStack) (v2722 : Derivable Spec.Λ _ (fImp v112 v114)) : Derivable Spec.Λ _ (fImp (Spec.exec v112 v113) (Spec.exec v114 v113)) := d912 Spec.sort_Config (Spec.exec (fNeg (fImp (fNeg v114) (fNeg v112))) (f2730 v113)) (Spec.exec (fNeg (fNeg v114)) (f2730 v113)) (Spec.exec (fNeg (fNeg v112)) (f2730 v113)) (fImp (Spec.exec v114 v113) (fNeg (fNeg (Spec.exec (fNeg (fNeg v114)) (f2730 v113))))) (Spec.exec v114 v113) (Spec.exec v112 v113) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v112)) (f2730 v113)))) (Spec.exec v112 v113)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pHere (aCons (fNeg v113) aNil)) (fNeg v114) (fNeg v112)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v114 (aCons v113 aNil))) (step_UG Spec.Λ Spec.op_exec (pHere (aCons (fNeg v113) aNil)) (d830 Spec.sort_CtrlStack v112 v114 v2722)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v112 (aCons v113 aNil))).
Definition f2791 := Spec.exec (Spec.seq (fVar Spec.p) (fVar Spec.q)) (fNeg Spec.G_2).
Definition f2797 := Spec.exec (fVar Spec.p) (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2)))).
Definition f2804 := fImp (fImp (fNeg f2791) (fNeg f2797)) (fNeg (fImp (fNeg f2797) (fNeg f2791))).
Definition d2807 : Derivable Spec.Λ _ (fNeg f2804) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th).
Definition f2814 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v2809 : IsTerm Spec.Th v115) (v2812 : IsTerm Spec.Th v116) := send_prop 1 v117 (send_variable Spec.q v116 (send_variable Spec.p v115 (send_nothing Spec.Th) v2809) v2812).
Definition f2829 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.seq v115 v116) (fNeg v117).
Definition d2834 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v2809 : IsTerm Spec.Th v115) (v2812 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f2814 v115 v116 v117 v2809 v2812)) sNil) (fNeg f2791) (fNeg (f2829 v115 v116 v117)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil))).
Definition f2847 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := Spec.exec v115 (fNeg (fNeg (Spec.exec v116 (fNeg v117)))).
Definition d2852 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v2809 : IsTerm Spec.Th v115) (v2812 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f2814 v115 v116 v117 v2809 v2812)) sNil) (fNeg f2797) (fNeg (f2847 v115 v116 v117)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil)))))).
Definition f2853 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f2829 v115 v116 v117)) (fNeg (f2847 v115 v116 v117)).
Definition f2862 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f2847 v115 v116 v117)) (fNeg (f2829 v115 v116 v117)).
Definition d2891 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v2705 : Derivable Spec.Λ _ (fNeg (fImp v175 (fNeg v177)))) : Derivable Spec.Λ _ v177 := step_PL Spec.Λ signature_countable v177 (fun v2877 => clash (yes_or_right (fNeg v175) (yes_neg (denied v2877))) (no_under (given v2877 v2705))).
Definition d2893 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v2809 : IsTerm Spec.Th v115) (v2812 : IsTerm Spec.Th v116) : Derivable Spec.Λ _ (f2862 v115 v116 v117) := d2891 Spec.sort_Config (f2853 v115 v116 v117) (f2862 v115 v116 v117) (step_SubstTerms (f2814 v115 v116 v117 v2809 v2812) (fNeg f2804) (fNeg (fImp (f2853 v115 v116 v117) (fNeg (f2862 v115 v116 v117)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2834 v115 v116 v117 v2809 v2812)) (d2852 v115 v116 v117 v2809 v2812))) (becomes_neg (becomes_or (becomes_neg (d2852 v115 v116 v117 v2809 v2812)) (d2834 v115 v116 v117 v2809 v2812))))) d2807).
Definition d2897 : Functional Spec.Th Spec.op_c := declared_functional evident.
Definition d2909 : Functional Spec.Th Spec.op_seq := declared_functional evident.
Definition f2924 (v123 : form Spec.Sg Spec.sort_AExp) (v125 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v123) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v125)))).
Definition d2949 (v118 : form Spec.Sg Spec.sort_CtrlStack) (v119 : form Spec.Sg Spec.sort_Config) (v120 : form Spec.Sg Spec.sort_Config) (v2933 : Derivable Spec.Λ _ (fImp v119 v120)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v118 (fNeg v119))) (fNeg (Spec.exec v118 (fNeg v120)))) := d830 Spec.sort_Config (Spec.exec v118 (fNeg v120)) (Spec.exec v118 (fNeg v119)) (d915 v118 (fNeg v120) (fNeg v119) (d830 Spec.sort_Config v119 v120 v2933)).
Definition f2956 (v123 : form Spec.Sg Spec.sort_AExp) (v124 : form Spec.Sg Spec.sort_AExp) (v125 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (Spec.exec (Spec.c v124) (fNeg (fNeg (f2924 v123 v125))))) (fNeg (Spec.exec (f2661 v123 v124) (fNeg v125))).
Definition d2992 (v123 : form Spec.Sg Spec.sort_AExp) (v124 : form Spec.Sg Spec.sort_AExp) (v125 : form Spec.Sg Spec.sort_Config) (v2647 : IsTerm Spec.Th v123) (v2650 : IsTerm Spec.Th v124) : Derivable Spec.Λ _ (f2956 v123 v124 v125) := step_PL Spec.Λ signature_countable (f2956 v123 v124 v125) (fun v2958 => clash (given v2958 (d2949 (Spec.c v124) (fNeg (f2924 v123 v125)) (fNeg (Spec.exec (Spec.seq (Spec.c v123) Spec.leq) (fNeg v125))) (d2893 (Spec.c v123) Spec.leq v125 (term_app1 d2897 v2647) (term_app (declared_functional evident) term_nil)))) (no_or (no_left (denied v2958)) (no_under (yes_left (given v2958 (d2893 (Spec.c v124) (Spec.seq (Spec.c v123) Spec.leq) v125 (term_app1 d2897 v2650) (term_app2 d2909 (term_app1 d2897 v2647) (term_app (declared_functional evident) term_nil)))) (no_neg (yes_right (given v2958 (d2776 (f2661 v123 v124) (fNeg v125) (f2678 v123 v124) (d2716 Spec.sort_CtrlStack (fImp (f2661 v123 v124) (f2678 v123 v124)) (fImp (f2678 v123 v124) (f2661 v123 v124)) (step_SubstTerms (f2651 v123 v124 v2647 v2650) (fNeg (fImp (fImp f2631 f2636) (fNeg (fImp f2636 f2631)))) (fNeg (fImp (fImp (f2661 v123 v124) (f2678 v123 v124)) (fNeg (fImp (f2678 v123 v124) (f2661 v123 v124))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2663 v123 v124 v2647 v2650)) (d2680 v123 v124 v2647 v2650))) (becomes_neg (becomes_or (becomes_neg (d2680 v123 v124 v2647 v2650)) (d2663 v123 v124 v2647 v2650))))) d2645)))) (no_right (denied v2958)))))))).
Definition f2998 (v130 : form Spec.Sg Spec.sort_AExp) (v135 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v130) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v135)))).
Definition d3056 (v126 : form Spec.Sg Spec.sort_CtrlStack) (v127 : form Spec.Sg Spec.sort_Config) (v128 : form Spec.Sg Spec.sort_Config) (v129 : form Spec.Sg Spec.sort_Config) (v3017 : Derivable Spec.Λ _ (fImp v127 (fNeg (Spec.exec v126 (fNeg v128))))) (v3020 : Derivable Spec.Λ _ (fImp v128 v129)) : Derivable Spec.Λ _ (fImp v127 (fNeg (Spec.exec v126 (fNeg v129)))) := step_PL Spec.Λ signature_countable (fImp v127 (fNeg (Spec.exec v126 (fNeg v129)))) (fun v3030 => clash (given v3030 (d2949 v126 v128 v129 v3020)) (no_or (no_neg (yes_right (given v3030 v3017) (no_left (denied v3030)))) (no_right (denied v3030)))).
Definition d3065 (v130 : form Spec.Sg Spec.sort_AExp) (v131 : form Spec.Sg Spec.sort_AExp) (v132 : form Spec.Sg Spec.sort_Config) (v133 : form Spec.Sg Spec.sort_Config) (v134 : form Spec.Sg Spec.sort_Config) (v135 : form Spec.Sg Spec.sort_Config) (v2610 : Derivable Spec.Λ _ (fImp v132 (fNeg (Spec.exec (Spec.c v131) (fNeg v133))))) (v2617 : Derivable Spec.Λ _ (fImp v133 (fNeg (Spec.exec (Spec.c v130) (fNeg v134))))) (v2623 : Derivable Spec.Λ _ (fImp v134 (fNeg (Spec.exec Spec.leq (fNeg v135))))) (v2994 : IsTerm Spec.Th v130) (v2996 : IsTerm Spec.Th v131) : Derivable Spec.Λ _ (fImp v132 (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v130 v131)) (fNeg v135)))) := d2542 v132 (fNeg (Spec.exec (Spec.c v131) (fNeg (fNeg (f2998 v130 v135))))) (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v130 v131)) (fNeg v135))) (d3056 (Spec.c v131) v132 v133 (fNeg (f2998 v130 v135)) v2610 (d3056 (Spec.c v130) v133 v134 (fNeg (Spec.exec Spec.leq (fNeg v135))) v2617 v2623)) (d2992 v130 v131 v135 v2994 v2996).
Definition d3070 : IsTerm Spec.Th f2499 := term_app1 (declared_functional evident) d2246.
Definition d3072 : IsTerm Spec.Th f2262 := term_app1 (declared_functional evident) d2241.
Definition f3073 := Spec.comparison f2499 f2262.
Definition f3089 := Spec.c_3 (Spec.conditional (fVar Spec.b_2) (fVar Spec.s1) (fVar Spec.s2)).
Definition f3095 := Spec.test (Spec.boolVal (fName Spec.true)).
Definition f3101 := Spec.test (Spec.boolVal (fName Spec.false)).
Definition f3105 := Spec.seq (Spec.c_2 (fVar Spec.b_2)) (Spec.choice (Spec.seq f3095 (Spec.c_3 (fVar Spec.s1))) (Spec.seq f3101 (Spec.c_3 (fVar Spec.s2)))).
Definition d3114 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3089 f3105) (fNeg (fImp f3105 f3089)))) := every_nth Spec.axioms 19 Spec.Dif evident (every_listed Spec.Th).
Definition f3123 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) (v3116 : IsTerm Spec.Th v136) (v3119 : IsTerm Spec.Th v137) (v3122 : IsTerm Spec.Th v138) := send_variable Spec.s2 v138 (send_variable Spec.s1 v137 (send_variable Spec.b_2 v136 (send_nothing Spec.Th) v3116) v3119) v3122.
Definition f3138 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) := Spec.c_3 (Spec.conditional v136 v137 v138).
Definition d3140 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) (v3116 : IsTerm Spec.Th v136) (v3119 : IsTerm Spec.Th v137) (v3122 : IsTerm Spec.Th v138) : Becomes (uniformly (sends (f3123 v136 v137 v138 v3116 v3119 v3122)) sNil) f3089 (f3138 v136 v137 v138) := becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))).
Definition f3171 (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) := Spec.choice (Spec.seq f3095 (Spec.c_3 v137)) (Spec.seq f3101 (Spec.c_3 v138)).
Definition f3174 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (Spec.c_2 v136) (f3171 v137 v138).
Definition d3176 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) (v3116 : IsTerm Spec.Th v136) (v3119 : IsTerm Spec.Th v137) (v3122 : IsTerm Spec.Th v138) : Becomes (uniformly (sends (f3123 v136 v137 v138 v3116 v3119 v3122)) sNil) f3105 (f3174 v136 v137 v138) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app1 (uniformly_value evident avoids_nil)))).
Definition f3177 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) := fImp (f3138 v136 v137 v138) (f3174 v136 v137 v138).
Definition f3186 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) := fImp (f3174 v136 v137 v138) (f3138 v136 v137 v138).
Definition d3224 : IsTerm Spec.Th f3095 := term_app1 (declared_functional evident) (term_app1 d1099 (term_leaf evident)).
Definition d3228 : Functional Spec.Th Spec.op_c_3 := declared_functional evident.
Definition d3237 : IsTerm Spec.Th f3101 := term_app1 (declared_functional evident) (term_app1 d1099 (term_leaf evident)).
Definition f3248 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) (v139 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c_2 v136) (fNeg (fNeg (Spec.exec (f3171 v137 v138) (fNeg v139)))).
Definition d3284 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v180 : form Spec.Sg v173) (v808 : Derivable Spec.Λ _ (fImp v175 v177)) (v3256 : Derivable Spec.Λ _ (f185 v173 v177 v180)) : Derivable Spec.Λ _ (fImp (fNeg v180) (fNeg v175)) := step_PL Spec.Λ signature_countable (fImp (fNeg v180) (fNeg v175)) (fun v3258 => clash (given v3258 v3256) (no_or (no_left (denied v3258)) (no_neg (yes_right (given v3258 v808) (no_right (denied v3258)))))).
Definition d3287 (v136 : form Spec.Sg Spec.sort_BExp) (v137 : form Spec.Sg Spec.sort_Stmt) (v138 : form Spec.Sg Spec.sort_Stmt) (v139 : form Spec.Sg Spec.sort_Config) (v3116 : IsTerm Spec.Th v136) (v3119 : IsTerm Spec.Th v137) (v3122 : IsTerm Spec.Th v138) : Derivable Spec.Λ _ (fImp (fNeg (f3248 v136 v137 v138 v139)) (fNeg (Spec.exec (f3138 v136 v137 v138) (fNeg v139)))) := d3284 Spec.sort_Config (Spec.exec (f3138 v136 v137 v138) (fNeg v139)) (Spec.exec (f3174 v136 v137 v138) (fNeg v139)) (f3248 v136 v137 v138 v139) (d2776 (f3138 v136 v137 v138) (fNeg v139) (f3174 v136 v137 v138) (d2716 Spec.sort_CtrlStack (f3177 v136 v137 v138) (f3186 v136 v137 v138) (step_SubstTerms (f3123 v136 v137 v138 v3116 v3119 v3122) (fNeg (fImp (fImp f3089 f3105) (fNeg (fImp f3105 f3089)))) (fNeg (fImp (f3177 v136 v137 v138) (fNeg (f3186 v136 v137 v138)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3140 v136 v137 v138 v3116 v3119 v3122)) (d3176 v136 v137 v138 v3116 v3119 v3122))) (becomes_neg (becomes_or (becomes_neg (d3176 v136 v137 v138 v3116 v3119 v3122)) (d3140 v136 v137 v138 v3116 v3119 v3122))))) d3114))) (d2893 (Spec.c_2 v136) (f3171 v137 v138) v139 (term_app1 (declared_functional evident) v3116) (term_app2 (declared_functional evident) (term_app2 d2909 d3224 (term_app1 d3228 v3119)) (term_app2 d2909 d3237 (term_app1 d3228 v3122)))).
Definition f3294 := fName Spec.m.
Definition f3295 := Spec.assignment f3294 f2262.
Definition d3298 : IsTerm Spec.Th f3294 := term_leaf evident.
Definition f3303 := Spec.assignment f3294 f2499.
Definition f3331 := fNeg (fNeg (fImp (fNeg (fImp (fNeg (fImp (Spec.config f2237 (Spec.set f2259 f3294 (fVar Spec.larger))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2234 (fVar Spec.larger)))))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2226 (fVar Spec.larger)))))) (fNeg (fOr (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.eq (fVar Spec.larger) f2234)) (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.eq (fVar Spec.larger) f2226)))))).
Definition f3332 := fAll Spec.larger f3331.
Definition f3339 := fNeg (fNeg f3332).
Definition f3340 := Spec.exec (Spec.choice (Spec.seq f3095 (Spec.c_3 f3295)) (Spec.seq f3101 (Spec.c_3 f3303))) f3339.
Definition f3355 := Spec.exec (Spec.choice (fVar Spec.p) (fVar Spec.q)) (fNeg Spec.G_2).
Definition f3361 := fImp (fNeg (Spec.exec (fVar Spec.p) (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2)))).
Definition f3368 := fImp (fImp (fNeg f3355) (fNeg f3361)) (fNeg (fImp (fNeg f3361) (fNeg f3355))).
Definition d3371 : Derivable Spec.Λ _ (fNeg f3368) := every_nth Spec.axioms 2 Spec.AChoice evident (every_listed Spec.Th).
Definition f3378 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) (v3373 : IsTerm Spec.Th v140) (v3376 : IsTerm Spec.Th v141) := send_prop 1 v142 (send_variable Spec.q v141 (send_variable Spec.p v140 (send_nothing Spec.Th) v3373) v3376).
Definition d3392 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) (v3373 : IsTerm Spec.Th v140) (v3376 : IsTerm Spec.Th v141) : Becomes (uniformly (sends (f3378 v140 v141 v142 v3373 v3376)) sNil) (fNeg Spec.G_2) (fNeg v142) := becomes_neg (uniformly_value evident avoids_nil).
Definition f3393 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.choice v140 v141) (fNeg v142).
Definition d3398 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) (v3373 : IsTerm Spec.Th v140) (v3376 : IsTerm Spec.Th v141) : Becomes (uniformly (sends (f3378 v140 v141 v142 v3373 v3376)) sNil) (fNeg f3355) (fNeg (f3393 v140 v141 v142)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (d3392 v140 v141 v142 v3373 v3376)).
Definition f3420 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (Spec.exec v140 (fNeg v142))) (fNeg (fNeg (Spec.exec v141 (fNeg v142)))).
Definition d3425 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) (v3373 : IsTerm Spec.Th v140) (v3376 : IsTerm Spec.Th v141) : Becomes (uniformly (sends (f3378 v140 v141 v142 v3373 v3376)) sNil) (fNeg f3361) (fNeg (f3420 v140 v141 v142)) := becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d3392 v140 v141 v142 v3373 v3376)))) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d3392 v140 v141 v142 v3373 v3376))))).
Definition f3426 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f3393 v140 v141 v142)) (fNeg (f3420 v140 v141 v142)).
Definition f3435 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f3420 v140 v141 v142)) (fNeg (f3393 v140 v141 v142)).
Definition d3450 (v140 : form Spec.Sg Spec.sort_CtrlStack) (v141 : form Spec.Sg Spec.sort_CtrlStack) (v142 : form Spec.Sg Spec.sort_Config) (v3373 : IsTerm Spec.Th v140) (v3376 : IsTerm Spec.Th v141) : Derivable Spec.Λ _ (f3435 v140 v141 v142) := d2891 Spec.sort_Config (f3426 v140 v141 v142) (f3435 v140 v141 v142) (step_SubstTerms (f3378 v140 v141 v142 v3373 v3376) (fNeg f3368) (fNeg (fImp (f3426 v140 v141 v142) (fNeg (f3435 v140 v141 v142)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3398 v140 v141 v142 v3373 v3376)) (d3425 v140 v141 v142 v3373 v3376))) (becomes_neg (becomes_or (becomes_neg (d3425 v140 v141 v142 v3373 v3376)) (d3398 v140 v141 v142 v3373 v3376))))) d3371).
Definition f3465 := fImp (fNeg (Spec.exec (Spec.seq f3095 (Spec.c_3 f3295)) f3339)) (fNeg (fNeg (Spec.exec (Spec.seq f3101 (Spec.c_3 f3303)) f3339))).
Definition f3550 (v3480 : name Spec.Sg Spec.sort_Bool) (v3481 : form Spec.Sg Spec.sort_Bool) (v3482 : form Spec.Sg Spec.sort_Mem) (v3483 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.boolVal v3481) v3483) v3482) (fNeg (Spec.exec (Spec.test (Spec.boolVal (fName v3480))) (fNeg (fNeg (fImp (Spec.config v3483 v3482) (fNeg (@fAt Spec.Sg Spec.sort_Config _ v3480 v3481))))))).
Definition d3554 (v3480 : name Spec.Sg Spec.sort_Bool) (v3481 : form Spec.Sg Spec.sort_Bool) (v3482 : form Spec.Sg Spec.sort_Mem) (v3483 : form Spec.Sg Spec.sort_ValStack) (v3486 : IsTerm Spec.Th v3481) (v3489 : IsTerm Spec.Th v3482) (v3492 : IsTerm Spec.Th v3483) : Derivable Spec.Λ _ (f3550 v3480 v3481 v3482 v3483) := step_SubstTerms (send_variable Spec.vs_2 v3483 (send_variable Spec.mem_2 v3482 (send_variable f2038 v3481 (send_nominal Spec.j v3480 (send_nothing Spec.Th)) v3486) v3489) v3492) f2051 (f3550 v3480 v3481 v3482 v3483) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))))))))) (step_MP (step_Q2 Spec.Th f2038 (fVar f2038) f2051 f2051 (term_leaf evident) one_variable_itself) (step_GenNom Spec.Λ f2038 Spec.k f2051 f1928 (lacks_or (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 (lacks_leaf evident)) (lacks_leaf evident)) (lacks_leaf evident))) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_leaf evident))))))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 one_variable_here) (one_variable_absent (lacks_leaf evident))) (one_variable_absent (lacks_leaf evident)))) (becomes_neg (becomes_app2 (one_variable_absent (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (becomes_neg (becomes_neg (becomes_or (one_variable_absent (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (becomes_neg (becomes_at evident one_variable_here)))))))) (step_PL Spec.Λ signature_countable f1928 (fun v1930 => sharing (yes_right (yes_under (no_right (no_under (given v1930 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f639))))) (no_neg (yes_right (yes_under (no_under (yes_left (given v1930 (d1924 (fNeg f1835) (@fBot Spec.Sg Spec.sort_Config) (fNeg (fImp f628 (fNeg f1038))) f1118 (step_SubstTerms (send_nominal Spec.k (nNominal Spec.j) (send_nominal Spec.j (nNominal Spec.k) (send_nothing Spec.Th))) f659 (fImp (fNeg f1835) (fNeg (Spec.exec f1118 (fNeg (@fBot Spec.Sg Spec.sort_Config))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_leaf evident)) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_neg (becomes_leaf evident))))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_leaf evident))))) d661) (step_PL Spec.Λ signature_countable (fImp (@fBot Spec.Sg Spec.sort_Config) (fNeg (fImp f628 (fNeg f1038)))) (fun v1865 => clash (yes_under (no_left (denied v1865))) (no_bot v1865))))) (no_right (denied v1930))))) (no_left (denied v1930))))) (fun v1997 => clash (given v1930 (step_SubstTerms (send_prop 0 f646 (send_prop 2 f1118 (send_nothing Spec.Th))) f946 (fImp f1038 (fNeg (Spec.exec f1118 (fNeg f1038)))) (becomes_or d1726 (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) d1726))) (step_PL Spec.Λ signature_countable f946 (fun v948 => clash (yes_under (no_left (no_under (given v948 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j) f716))))) (no_or (no_left (denied v948)) (no_neg (yes_right (given v948 (step_PL Spec.Λ signature_countable (fImp (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f717)) f720) (fun v923 => clash (given v923 (d915 (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f717) f720 (step_PL Spec.Λ signature_countable (fImp (fNeg f717) f720) (fun v734 => clash (yes_under (no_right (no_under (given v734 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j) f716))))) (no_or (no_neg (yes_neg (no_right (denied v734)))) (no_under (yes_under (no_left (denied v734))))))))) (no_or (no_left (denied v923)) (no_under (yes_left (given v923 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere (@fProp Spec.Sg Spec.sort_CtrlStack 2) (pHere aNil)) (nNominal Spec.j) (fNeg f716))) (no_right (denied v923)))))))) (no_right (denied v948))))))))) (no_or (no_neg (yes_right (yes_under (no_left (no_under (given v1930 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ (nNominal Spec.k) (nNominal Spec.j) f646))))) (no_neg (yes_right (yes_right (given v1930 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f646 f980)) (no_neg (yes_right (yes_right (given v1930 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f639 (fImp f646 f980))) (no_neg (given v1930 (step_GenAt Spec.Λ Spec.sort_Config (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f639 (fImp f646 f980)) (fun v993 => clash (yes_or_left (fNeg (fImp f980 f646)) (yes_neg (no_right (denied v993)))) (no_under (yes_right (given v993 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) f646)) (no_left (denied v993)))))))))) (no_neg v1997)))) (no_neg (given v1930 (@by_Ref Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k)))))))) (no_under (yes_right (yes_under (no_under (yes_left (given v1930 (step_SubstTerms f1742 f510 (fImp (fNeg (fImp (fNeg (Spec.exec f1118 (fNeg f628))) (fNeg (fNeg (Spec.exec f1118 (fNeg f1038)))))) (fNeg (Spec.exec f1118 (fNeg (fNeg (fImp f628 (fNeg f1038))))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 d1746 (becomes_neg (uniformly_value evident avoids_nil))))) (becomes_neg (becomes_neg (becomes_app2 d1746 (becomes_neg (uniformly_value evident avoids_nil)))))))) (becomes_neg (becomes_app2 d1746 (becomes_neg (becomes_neg (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))))))) (step_PL Spec.Λ signature_countable f510 (fun v512 => sharing (no_under (yes_under (no_left (denied v512)))) (fun v541 => clash (yes_right (given v512 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f433) (pHere aNil)) (fNeg (fNeg f383)) (fNeg f389))) (no_neg (yes_right (yes_right (given v512 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f433) (pHere aNil)) (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f383)) (fNeg f389)))) (no_neg (given v512 (step_UG Spec.Λ Spec.op_exec (pThere (fNeg f433) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f383)) (fNeg f389))) (fun v394 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v394)))))) (no_or (no_under (yes_under (no_left (denied v394)))) (no_under (yes_under (no_left (no_right (denied v394)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v512 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f433 (aCons (fNeg Spec.G_2) aNil))))))) (no_under (yes_under (no_left v541)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v512 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f433 (aCons (fNeg f383) aNil))))))) (no_under (yes_under (no_right v541))))) (no_under (yes_right (yes_under (no_left (no_under (given v512 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f433 (aCons f389 aNil))))))) (no_right (denied v512)))))))))) (no_right (denied v1930))))) (no_neg (yes_right (yes_right (given v1930 (d1146 Spec.sort_Config f1681 (step_PL Spec.Λ signature_countable f1681 (fun v1683 => clash (yes_right (given v1683 (d1673 (Spec.cons (Spec.boolVal f646) f621) f624 (Spec.cons (Spec.boolVal f639) f621) (nNominal Spec.k) f639 (d1549 (Spec.boolVal f646) f621 (Spec.boolVal f639) (nNominal Spec.k) f639 (d1426 f646 f639 (nNominal Spec.k) f639 (d1146 Spec.sort_Bool f1060 (step_PL Spec.Λ signature_countable f1060 (fun v1062 => clash (yes_under (no_right (no_under (yes_right (given v1062 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k) f639)) (no_left (no_right (denied v1062))))))) (no_or (no_left (denied v1062)) (no_right (no_right (denied v1062))))))))))) (no_left (denied v1683))) (no_or (no_left (no_right (denied v1683))) (no_under (yes_left (given v1683 (step_SubstTerms (send_variable Spec.v (Spec.boolVal f639) (send_nothing Spec.Th) (term_app1 d1099 (term_leaf evident))) f632 (fImp (Spec.config (Spec.cons (Spec.boolVal f639) f621) f624) (fNeg (Spec.exec f1118 (fNeg f628)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))) d634)) (no_right (no_right (denied v1683)))))))))) (no_neg v1997)) (no_left (denied v1930)))))))))))).
Definition f3560 := Spec.config f2237 f2418.
Definition f3562 := @fAt Spec.Sg Spec.sort_Config _ Spec.true f2577.
Definition d3579 : Derivable Spec.Λ _ (fImp f2418 f2259) := d2415 (fVar Spec.mem) Spec.y f2226 Spec.x f2234 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident) d2239 d2248 d2244.
Definition f3645 (v3586 : form Spec.Sg Spec.sort_Nat) (v3587 : form Spec.Sg Spec.sort_Var) (v3588 : form Spec.Sg Spec.sort_Mem) (v3589 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v3586) v3589) v3588) (fNeg (Spec.exec (Spec.asgn v3587) (fNeg (Spec.config v3589 (Spec.set v3588 v3587 v3586))))).
Definition d3649 (v3586 : form Spec.Sg Spec.sort_Nat) (v3587 : form Spec.Sg Spec.sort_Var) (v3588 : form Spec.Sg Spec.sort_Mem) (v3589 : form Spec.Sg Spec.sort_ValStack) (v3591 : IsTerm Spec.Th v3586) (v3594 : IsTerm Spec.Th v3587) (v3597 : IsTerm Spec.Th v3588) (v3600 : IsTerm Spec.Th v3589) : Derivable Spec.Λ _ (f3645 v3586 v3587 v3588 v3589) := step_SubstTerms (send_variable Spec.vs_2 v3589 (send_variable Spec.mem_2 v3588 (send_variable Spec.x_2 v3587 (send_variable Spec.n v3586 (send_nothing Spec.Th) v3591) v3594) v3597) v3600) f712 (f3645 v3586 v3587 v3588 v3589) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d714.
Definition f3655 := Spec.config f2237 (Spec.set f2259 f3294 f2226).
Definition f3672 (v147 : form Spec.Sg Spec.sort_Var) (v151 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.asgn v147) (fNeg v151).
Definition f3682 := Spec.c_3 (Spec.assignment (fVar Spec.x_2) (fVar Spec.a_2)).
Definition f3685 := Spec.seq (Spec.c (fVar Spec.a_2)) (Spec.asgn (fVar Spec.x_2)).
Definition d3694 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3682 f3685) (fNeg (fImp f3685 f3682)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th).
Definition f3700 (v144 : form Spec.Sg Spec.sort_Var) (v145 : form Spec.Sg Spec.sort_AExp) (v3696 : IsTerm Spec.Th v144) (v3699 : IsTerm Spec.Th v145) := send_variable Spec.a_2 v145 (send_variable Spec.x_2 v144 (send_nothing Spec.Th) v3696) v3699.
Definition f3710 (v144 : form Spec.Sg Spec.sort_Var) (v145 : form Spec.Sg Spec.sort_AExp) := Spec.c_3 (Spec.assignment v144 v145).
Definition d3712 (v144 : form Spec.Sg Spec.sort_Var) (v145 : form Spec.Sg Spec.sort_AExp) (v3696 : IsTerm Spec.Th v144) (v3699 : IsTerm Spec.Th v145) : Becomes (uniformly (sends (f3700 v144 v145 v3696 v3699)) sNil) f3682 (f3710 v144 v145) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f3722 (v144 : form Spec.Sg Spec.sort_Var) (v145 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v145) (Spec.asgn v144).
Definition d3724 (v144 : form Spec.Sg Spec.sort_Var) (v145 : form Spec.Sg Spec.sort_AExp) (v3696 : IsTerm Spec.Th v144) (v3699 : IsTerm Spec.Th v145) : Becomes (uniformly (sends (f3700 v144 v145 v3696 v3699)) sNil) f3685 (f3722 v144 v145) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition f3767 (v144 : form Spec.Sg Spec.sort_Var) (v145 : form Spec.Sg Spec.sort_AExp) (v146 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v145) (fNeg (fNeg (Spec.exec (Spec.asgn v144) (fNeg v146)))).
Definition d3776 (v144 : form Spec.Sg Spec.sort_Var) (v145 : form Spec.Sg Spec.sort_AExp) (v146 : form Spec.Sg Spec.sort_Config) (v3696 : IsTerm Spec.Th v144) (v3699 : IsTerm Spec.Th v145) : Derivable Spec.Λ _ (fImp (fNeg (f3767 v144 v145 v146)) (fNeg (Spec.exec (f3710 v144 v145) (fNeg v146)))) := d3284 Spec.sort_Config (Spec.exec (f3710 v144 v145) (fNeg v146)) (Spec.exec (f3722 v144 v145) (fNeg v146)) (f3767 v144 v145 v146) (d2776 (f3710 v144 v145) (fNeg v146) (f3722 v144 v145) (d2716 Spec.sort_CtrlStack (fImp (f3710 v144 v145) (f3722 v144 v145)) (fImp (f3722 v144 v145) (f3710 v144 v145)) (step_SubstTerms (f3700 v144 v145 v3696 v3699) (fNeg (fImp (fImp f3682 f3685) (fNeg (fImp f3685 f3682)))) (fNeg (fImp (fImp (f3710 v144 v145) (f3722 v144 v145)) (fNeg (fImp (f3722 v144 v145) (f3710 v144 v145))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3712 v144 v145 v3696 v3699)) (d3724 v144 v145 v3696 v3699))) (becomes_neg (becomes_or (becomes_neg (d3724 v144 v145 v3696 v3699)) (d3712 v144 v145 v3696 v3699))))) d3694))) (d2893 (Spec.c v145) (Spec.asgn v144) v146 (term_app1 d2897 v3699) (term_app1 (declared_functional evident) v3696)).
Definition d3797 (v147 : form Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_AExp) (v149 : form Spec.Sg Spec.sort_Config) (v150 : form Spec.Sg Spec.sort_Config) (v151 : form Spec.Sg Spec.sort_Config) (v3669 : Derivable Spec.Λ _ (fImp v149 (fNeg (Spec.exec (Spec.c v148) (fNeg v150))))) (v3676 : Derivable Spec.Λ _ (fImp v150 (fNeg (f3672 v147 v151)))) (v3778 : IsTerm Spec.Th v147) (v3780 : IsTerm Spec.Th v148) : Derivable Spec.Λ _ (fImp v149 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v147 v148)) (fNeg v151)))) := d2542 v149 (fNeg (Spec.exec (Spec.c v148) (fNeg (fNeg (f3672 v147 v151))))) (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v147 v148)) (fNeg v151))) (d3056 (Spec.c v148) v149 v150 (fNeg (f3672 v147 v151)) v3669 v3676) (d3776 v147 v148 v151 v3778 v3780).
Definition d3809 : Derivable Spec.Λ _ (fImp f3562 (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2226 f2226))) := every_nth Spec.axioms 23 Spec.obligation_1 evident (every_listed Spec.Th).
Definition f3816 := fOr (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.eq f2226 f2234)) (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.eq f2226 f2226)).
Definition d3819 : Derivable Spec.Λ _ (fImp f3562 f3816) := every_nth Spec.axioms 24 Spec.obligation_2 evident (every_listed Spec.Th).
Definition d3857 : Lacks f2234 (free_variable Spec.larger) := lacks_leaf evident.
Definition d3866 : Lacks f2226 (free_variable Spec.larger) := lacks_leaf evident.
Definition d3870 : Lacks f2259 (free_variable Spec.larger) := lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_leaf evident) (lacks_cons d3857 lacks_nil)))) (lacks_cons (lacks_leaf evident) (lacks_cons d3866 lacks_nil))).
Definition f3995 (v160 : name Spec.Sg Spec.sort_Bool) (v161 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v160 v161.
Definition d4031 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v180 : form Spec.Sg v173) (v1237 : Derivable Spec.Λ _ (fImp v175 (fImp v177 v180))) : Derivable Spec.Λ _ (fImp v175 (f185 v173 v177 v180)) := step_PL Spec.Λ signature_countable (fImp v175 (f185 v173 v177 v180)) (fun v4003 => clash (yes_right (given v4003 v1237) (no_left (denied v4003))) (no_or (no_right (no_right (denied v4003))) (no_under (yes_under (no_left (no_right (denied v4003))))))).
Definition f4038 (v155 : name Spec.Sg Spec.sort_Bool) (v156 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v155 v156.
Definition f4046 (v155 : name Spec.Sg Spec.sort_Bool) (v156 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v155 (fNeg v156).
Definition f4066 (v152 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v152).
Definition f4068 (v153 : form Spec.Sg Spec.sort_Config) (v154 : form Spec.Sg Spec.sort_Config) := fImp (fNeg v154) (fNeg v153).
Definition d4140 (v152 : form Spec.Sg Spec.sort_CtrlStack) (v153 : form Spec.Sg Spec.sort_Config) (v154 : form Spec.Sg Spec.sort_Config) (v155 : name Spec.Sg Spec.sort_Bool) (v156 : form Spec.Sg Spec.sort_Bool) (v4044 : Derivable Spec.Λ _ (fImp (f4038 v155 v156) (fImp v153 v154))) : Derivable Spec.Λ _ (fImp (f4038 v155 v156) (fImp (Spec.exec v152 v153) (Spec.exec v152 v154))) := d1422 Spec.sort_Config (f4038 v155 v156) (f4046 v155 v156) (fImp (fNeg (f4046 v155 v156)) (f4038 v155 v156)) (Spec.exec v152 (f4046 v155 v156)) (Spec.exec (f4066 v152) (fNeg (f4068 v153 v154))) (Spec.exec (f4066 v152) (fNeg (fNeg v154))) (Spec.exec (f4066 v152) (fNeg (fNeg v153))) (fImp (Spec.exec v152 v154) (fNeg (fNeg (Spec.exec (f4066 v152) (fNeg (fNeg v154)))))) (Spec.exec v152 v154) (Spec.exec (f4066 v152) (fNeg (fImp (fNeg (f4046 v155 v156)) (f4068 v153 v154)))) (Spec.exec (f4066 v152) (fNeg (fNeg (f4046 v155 v156)))) (fImp (Spec.exec v152 (f4046 v155 v156)) (fNeg (fNeg (Spec.exec (f4066 v152) (fNeg (fNeg (f4046 v155 v156))))))) (Spec.exec v152 v153) (fImp (fNeg (fNeg (Spec.exec (f4066 v152) (fNeg (fNeg v153))))) (Spec.exec v152 v153)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v155 v156) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere v152 (pHere aNil)) v155 (fNeg v156)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v152) (pHere aNil)) (fNeg v154) (fNeg v153)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v152 (aCons v154 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v152) (pHere aNil)) (fNeg (f4046 v155 v156)) (f4068 v153 v154)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v152 (aCons (f4046 v155 v156) aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v152) (pHere aNil)) (d1283 Spec.sort_Config (f4038 v155 v156) v153 v154 (fImp (f4038 v155 v156) (fNeg (f4046 v155 v156))) (f4046 v155 v156) v4044 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v155 v156))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v152 (aCons v153 aNil))).
Definition d4153 (v157 : form Spec.Sg Spec.sort_CtrlStack) (v158 : form Spec.Sg Spec.sort_Config) (v159 : form Spec.Sg Spec.sort_Config) (v160 : name Spec.Sg Spec.sort_Bool) (v161 : form Spec.Sg Spec.sort_Bool) (v4001 : Derivable Spec.Λ _ (fImp (f3995 v160 v161) (fImp v158 v159))) : Derivable Spec.Λ _ (fImp (f3995 v160 v161) (fImp (fNeg (Spec.exec v157 (fNeg v158))) (fNeg (Spec.exec v157 (fNeg v159))))) := d4031 Spec.sort_Config (f3995 v160 v161) (Spec.exec v157 (fNeg v159)) (Spec.exec v157 (fNeg v158)) (d4140 v157 (fNeg v159) (fNeg v158) v160 v161 (d4031 Spec.sort_Config (f3995 v160 v161) v158 v159 v4001)).
Definition f4163 (v162 : form Spec.Sg Spec.sort_CtrlStack) (v163 : form Spec.Sg Spec.sort_Config) (v165 : form Spec.Sg Spec.sort_Config) (v166 : name Spec.Sg Spec.sort_Bool) (v167 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Config _ v166 v167) (fImp v163 (fNeg (Spec.exec v162 (fNeg v165)))).
Definition d4199 (v162 : form Spec.Sg Spec.sort_CtrlStack) (v163 : form Spec.Sg Spec.sort_Config) (v164 : form Spec.Sg Spec.sort_Config) (v165 : form Spec.Sg Spec.sort_Config) (v166 : name Spec.Sg Spec.sort_Bool) (v167 : form Spec.Sg Spec.sort_Bool) (v3988 : Derivable Spec.Λ _ (fImp v163 (fNeg (Spec.exec v162 (fNeg v164))))) (v3994 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Config _ v166 v167) (fImp v164 v165))) : Derivable Spec.Λ _ (f4163 v162 v163 v165 v166 v167) := step_PL Spec.Λ signature_countable (f4163 v162 v163 v165 v166 v167) (fun v4165 => clash (yes_right (given v4165 (d4153 v162 v164 v165 v166 v167 v3994)) (no_left (denied v4165))) (no_or (no_neg (yes_right (given v4165 v3988) (no_left (no_right (denied v4165))))) (no_right (no_right (denied v4165))))).
Definition d4240 (v173 : sort_of Spec.Sg) (v175 : form Spec.Sg v173) (v177 : form Spec.Sg v173) (v180 : form Spec.Sg v173) (v4205 : Derivable Spec.Λ _ (fImp v175 (fImp v177 (fNeg v180)))) : Derivable Spec.Λ _ (fImp (fNeg (fImp v177 (fNeg v175))) (fNeg v180)) := step_PL Spec.Λ signature_countable (fImp (fNeg (fImp v177 (fNeg v175))) (fNeg v180)) (fun v4207 => sharing (no_under (yes_under (no_left (denied v4207)))) (fun v4218 => clash (yes_right (given v4207 v4205) (no_right v4218)) (no_or (no_left v4218) (no_right (denied v4207))))).
Definition f4259 := @fAt Spec.Sg Spec.sort_Config _ Spec.false f2577.
Definition f4278 := Spec.config f2237 (Spec.set f2418 f3294 f2234).
Definition f4308 (v169 : form Spec.Sg Spec.sort_Var) (v170 : form Spec.Sg Spec.sort_Nat) (v171 : form Spec.Sg Spec.sort_Mem) := Spec.set (fNeg (fNeg v171)) (fNeg (fNeg v169)) (fNeg (fNeg v170)).
Definition f4312 (v168 : form Spec.Sg Spec.sort_Mem) (v169 : form Spec.Sg Spec.sort_Var) (v170 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v168)) (fNeg (fNeg v169)) (fNeg (fNeg v170)).
Definition d4351 (v168 : form Spec.Sg Spec.sort_Mem) (v169 : form Spec.Sg Spec.sort_Var) (v170 : form Spec.Sg Spec.sort_Nat) (v171 : form Spec.Sg Spec.sort_Mem) (v4293 : Derivable Spec.Λ _ (fImp v168 v171)) : Derivable Spec.Λ _ (fImp (Spec.set v168 v169 v170) (Spec.set v171 v169 v170)) := d912 Spec.sort_Mem (Spec.set (fNeg (fImp (fNeg v171) (fNeg v168))) (fNeg (fNeg v169)) (fNeg (fNeg v170))) (f4308 v169 v170 v171) (f4312 v168 v169 v170) (fImp (Spec.set v171 v169 v170) (fNeg (fNeg (f4308 v169 v170 v171)))) (Spec.set v171 v169 v170) (Spec.set v168 v169 v170) (fImp (fNeg (fNeg (f4312 v168 v169 v170))) (Spec.set v168 v169 v170)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v169) (aCons (fNeg v170) aNil))) (fNeg v171) (fNeg v168)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v171 (aCons v169 (aCons v170 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v169) (aCons (fNeg v170) aNil))) (d830 Spec.sort_Mem v168 v171 v4293)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v168 (aCons v169 (aCons v170 aNil)))).
Definition d4367 : Derivable Spec.Λ _ (fImp f4259 (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2234 f2234))) := every_nth Spec.axioms 25 Spec.obligation_3 evident (every_listed Spec.Th).
Definition d4374 : Derivable Spec.Λ _ (fImp f4259 (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2226 f2234))) := every_nth Spec.axioms 26 Spec.obligation_4 evident (every_listed Spec.Th).
Definition f4381 := fOr (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.eq f2234 f2234)) (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.eq f2234 f2226)).
Definition d4384 : Derivable Spec.Λ _ (fImp f4259 f4381) := every_nth Spec.axioms 27 Spec.obligation_5 evident (every_listed Spec.Th).
Definition d4591 : Derivable Spec.Λ _ (fImp f2260 (fNeg (Spec.exec (Spec.c_3 (Spec.conditional f3073 f3295 f3303)) f3339))) := d2542 f2260 (fNeg (Spec.exec (Spec.c_2 f3073) (fNeg (fNeg f3340)))) (fNeg (Spec.exec (Spec.c_3 (Spec.conditional f3073 f3295 f3303)) f3339)) (d3056 (Spec.c_2 f3073) f2260 f2586 (fNeg f3340) (d3065 f2499 f2262 f2260 f2266 f2503 f2586 d2272 (d2542 f2266 (Spec.config f2265 f2418) (fNeg (Spec.exec (Spec.c f2499) (fNeg f2503))) (d2479 f2265 f2259 f2418 (d2415 (fVar Spec.mem) Spec.x f2234 Spec.y f2226 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident) d2248 d2239 d2244)) (d2224 f2234 f2232 f2417 f2265 d2248 d2246 d2488 (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2239) d2258))) (step_SubstTerms (send_variable Spec.mem_2 f2418 (send_variable Spec.vs_2 f2237 (send_variable Spec.n2 f2226 (send_variable Spec.n1 f2234 (send_nothing Spec.Th) d2248) d2239) d2258) d2551) f702 (fImp f2503 (fNeg (Spec.exec Spec.leq (fNeg f2586)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d704) d3070 d3072) (d2542 f2586 (fNeg f3465) (fNeg f3340) (step_PL Spec.Λ signature_countable (fImp f2586 (fNeg f3465)) (fun v4550 => clash (yes_under (no_right (denied v4550))) (no_or (no_neg (yes_right (given v4550 (d2542 f2586 (fNeg (Spec.exec f3095 (fNeg (fNeg (Spec.exec (Spec.c_3 f3295) f3339))))) (fNeg (Spec.exec (Spec.seq f3095 (Spec.c_3 f3295)) f3339)) (d3056 f3095 f2586 (fNeg (fImp f3560 (fNeg f3562))) (fNeg (Spec.exec (Spec.c_3 f3295) f3339)) (d3554 Spec.true f2577 f2418 f2237 (term_app2 (declared_functional evident) d2248 d2239) d2551 d2258) (d4240 Spec.sort_Config f3562 f3560 (Spec.exec (Spec.c_3 f3295) f3339) (d4199 (Spec.c_3 f3295) f3560 f3655 (fNeg f3332) Spec.true f2577 (d3797 f3294 f2262 f3560 f2266 f3655 (d2542 f3560 f2260 (fNeg (Spec.exec (Spec.c f2262) (fNeg f2266))) (d2479 f2237 f2418 f2259 d3579) d2272) (d3649 f2226 f3294 f2259 f2237 d2239 d3298 (term_app d2251 (term_cons (term_app d2251 (term_cons d2244 (term_cons d2246 (term_cons d2248 term_nil)))) (term_cons d2241 (term_cons d2239 term_nil)))) d2258) d3298 d3072) (step_PL Spec.Λ signature_countable (fImp f3562 (fImp f3655 (fNeg f3332))) (fun v3927 => clash (yes_under (no_under (yes_left (yes_under (no_under (yes_left (yes_under (no_under (yes_right (given v3927 (step_Q2 Spec.Th Spec.larger f2226 f3331 (fNeg (fNeg (fImp (fNeg (fImp (fNeg (fImp f3655 (fNeg f3562))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2226 f2226))))) (fNeg f3816)))) d2239 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent (lacks_leaf evident)) (becomes_app (becomes_cons (one_variable_absent d3870) (becomes_cons (one_variable_absent (lacks_leaf evident)) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (one_variable_absent d3857) one_variable_here)))))) (becomes_neg (becomes_at evident (becomes_app2 (one_variable_absent d3866) one_variable_here)))))) (becomes_neg (becomes_or (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3857))) (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3866)))))))))) (no_right (no_right (denied v3927)))))) (no_neg (yes_right (given v3927 d3819) (no_left (denied v3927))))))) (no_neg (yes_right (given v3927 d3809) (no_left (denied v3927))))))) (no_or (no_left (no_right (denied v3927))) (no_left (denied v3927)))))))) (d2893 f3095 (Spec.c_3 f3295) (fNeg f3332) d3224 (term_app1 d3228 (term_app2 (declared_functional evident) d3298 d3072))))) (no_left (denied v4550)))) (no_neg (yes_right (given v4550 (d2542 f2586 (fNeg (Spec.exec f3101 (fNeg (fNeg (Spec.exec (Spec.c_3 f3303) f3339))))) (fNeg (Spec.exec (Spec.seq f3101 (Spec.c_3 f3303)) f3339)) (d3056 f3101 f2586 (fNeg (fImp f3560 (fNeg f4259))) (fNeg (Spec.exec (Spec.c_3 f3303) f3339)) (d3554 Spec.false f2577 f2418 f2237 (term_app2 (declared_functional evident) d2248 d2239) d2551 d2258) (d4240 Spec.sort_Config f4259 f3560 (Spec.exec (Spec.c_3 f3303) f3339) (d4199 (Spec.c_3 f3303) f3560 f4278 (fNeg f3332) Spec.false f2577 (d3797 f3294 f2499 f3560 (Spec.config (Spec.cons (Spec.natVal f2234) f2237) f2418) f4278 (d2224 f2234 f2232 f2417 f2237 d2248 d2246 d2488 d2258) (d3649 f2234 f3294 f2418 f2237 d2248 d3298 d2551 d2258) d3298 d3070) (step_PL Spec.Λ signature_countable (fImp f4259 (fImp f4278 (fNeg f3332))) (fun v4468 => clash (yes_under (no_under (yes_left (yes_under (no_under (yes_left (yes_under (no_under (yes_right (given v4468 (step_Q2 Spec.Th Spec.larger f2234 f3331 (fNeg (fNeg (fImp (fNeg (fImp (fNeg (fImp (Spec.config f2237 (Spec.set f2259 f3294 f2234)) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2234 f2234))))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f2226 f2234))))) (fNeg f4381)))) d2248 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent (lacks_leaf evident)) (becomes_app (becomes_cons (one_variable_absent d3870) (becomes_cons (one_variable_absent (lacks_leaf evident)) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (one_variable_absent d3857) one_variable_here)))))) (becomes_neg (becomes_at evident (becomes_app2 (one_variable_absent d3866) one_variable_here)))))) (becomes_neg (becomes_or (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3857))) (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3866)))))))))) (no_right (no_right (denied v4468)))))) (no_neg (yes_right (given v4468 d4384) (no_left (denied v4468))))))) (no_neg (yes_right (given v4468 d4374) (no_left (denied v4468))))))) (no_or (no_neg (yes_right (given v4468 (d2479 f2237 (Spec.set f2418 f3294 f2234) (Spec.set f2259 f3294 f2234) (d4351 f2418 f3294 f2234 f2259 d3579))) (no_left (no_right (denied v4468))))) (no_neg (yes_right (given v4468 d4367) (no_left (denied v4468)))))))))) (d2893 f3101 (Spec.c_3 f3303) (fNeg f3332) d3237 (term_app1 d3228 (term_app2 (declared_functional evident) d3298 d3070))))) (no_left (denied v4550))))))) (d3450 (Spec.seq f3095 (Spec.c_3 f3295)) (Spec.seq f3101 (Spec.c_3 f3303)) (fNeg f3332) (term_app2 d2909 d3224 (term_app1 d3228 (term_app2 (declared_functional evident) d3298 d3072))) (term_app2 d2909 d3237 (term_app1 d3228 (term_app2 (declared_functional evident) d3298 d3070)))))) (d3287 f3073 f3295 f3303 (fNeg f3332) (term_app2 (declared_functional evident) d3070 d3072) (term_app2 (declared_functional evident) d3298 d3072) (term_app2 (declared_functional evident) d3298 d3070)).

(** * What is proved *)

Module Proved.

Theorem maximum_derivable : Derivable Spec.Λ _ Spec.maximum.
Proof. exact d4591. Qed.
Theorem maximum_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.maximum.
Proof. exact (soundness maximum_derivable). Qed.

(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.

(** The logic is strongly complete for the models in which its theorems are valid. For frames that
    may fail: axiom `AChoice` is impure: it has the propositional variable `G`. *)
Theorem completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ <-> entails_in_models (Derivable Spec.Λ) Γ φ.
Proof.
  exact (strong_completeness signature_countable evident Spec.Λ s Γ φ).
Qed.

End Proved.

(** * The standard frame

    Nat and Bool are the numbers and the Booleans, and configurations are those of the SMC machine.
    Whatever else the theory declares may be anything: it is a field of [Own]. *)

Module Standard.
Import Numbers Refuter Plain PlainConstants Smc SmcLaws.
Local Open Scope N_scope.
Local Notation "x ::= a" := (Assign x a) (at level 80, right associativity).
Local Notation "s ;; t" := (Sequence s t) (at level 90, right associativity).

Record Own : Type := { }.

Definition worlds (own_ : Own) (s : Spec.Sorts) : Type :=
  match s with
  | Spec.sort_Nat => N
  | Spec.sort_Bool => bool
  | Spec.sort_CtrlStack => control
  | Spec.sort_Config => configuration
  | Spec.sort_Var => identifier
  | Spec.sort_AExp => aexp
  | Spec.sort_BExp => bexp
  | Spec.sort_Stmt => stmt
  | Spec.sort_Val => stack_value
  | Spec.sort_ValStack => list stack_value
  | Spec.sort_Mem => memory
  end.

Definition some_world own_ s : worlds own_ s :=
  match s with
  | Spec.sort_Nat => (0 : N)
  | Spec.sort_Bool => (true : bool)
  | Spec.sort_CtrlStack => (iSkip : control)
  | Spec.sort_Config => ((empty_stack, zeroed) : configuration)
  | Spec.sort_Var => (0%nat : identifier)
  | Spec.sort_AExp => (Num 0 : aexp)
  | Spec.sort_BExp => (Leq (Num 0) (Num 0) : bexp)
  | Spec.sort_Stmt => (Skip : stmt)
  | Spec.sort_Val => (NatVal 0 : stack_value)
  | Spec.sort_ValStack => (empty_stack : list stack_value)
  | Spec.sort_Mem => (zeroed : memory)
  end.

Definition operations own_ ss s (o : Spec.Ops ss s) : meaning (worlds own_) ss s :=
  match o in Spec.Ops ss s return meaning (worlds own_) ss s with
  | Spec.op_add => AsFunction (fun (x0 : N) (x1 : N) => x0 + x1)
  | Spec.op_sub => AsFunction (fun (x0 : N) (x1 : N) => x0 - x1)
  | Spec.op_mul => AsFunction (fun (x0 : N) (x1 : N) => x0 * x1)
  | Spec.op_div => AsFunction (fun (x0 : N) (x1 : N) => x0 / x1)
  | Spec.op_le => AsFunction (fun (x0 : N) (x1 : N) => x0 <=? x1)
  | Spec.op_eq => AsFunction (fun (x0 : N) (x1 : N) => x0 =? x1)
  | Spec.op_exec => AsRelation (fun (x0 : control) (x1 : configuration) (x2 : configuration) => Exec x0 x2 x1)
  | Spec.op_seq => AsFunction (fun (x0 : control) (x1 : control) => iSeq x0 x1)
  | Spec.op_choice => AsFunction (fun (x0 : control) (x1 : control) => iChoice x0 x1)
  | Spec.op_star => AsFunction (fun (x0 : control) => iStar x0)
  | Spec.op_literal => AsFunction (fun (x0 : N) => Num x0)
  | Spec.op_variable => AsFunction (fun (x0 : identifier) => Var x0)
  | Spec.op_addition => AsFunction (fun (x0 : aexp) (x1 : aexp) => Plus x0 x1)
  | Spec.op_increment => AsFunction (fun (x0 : identifier) => Incr x0)
  | Spec.op_comparison => AsFunction (fun (x0 : aexp) (x1 : aexp) => Leq x0 x1)
  | Spec.op_assignment => AsFunction (fun (x0 : identifier) (x1 : aexp) => x0 ::= x1)
  | Spec.op_conditional => AsFunction (fun (x0 : bexp) (x1 : stmt) (x2 : stmt) => If x0 x1 x2)
  | Spec.op_loop => AsFunction (fun (x0 : bexp) (x1 : stmt) => While x0 x1)
  | Spec.op_skip => AsFunction Skip
  | Spec.op_sequence => AsFunction (fun (x0 : stmt) (x1 : stmt) => x0 ;; x1)
  | Spec.op_natVal => AsFunction (fun (x0 : N) => NatVal x0)
  | Spec.op_boolVal => AsFunction (fun (x0 : bool) => BoolVal x0)
  | Spec.op_nil => AsFunction empty_stack
  | Spec.op_cons => AsFunction (fun (x0 : stack_value) (x1 : list stack_value) => x0 :: x1)
  | Spec.op_empty => AsFunction zeroed
  | Spec.op_set => AsFunction (fun (x0 : memory) (x1 : identifier) (x2 : N) => store x0 x1 x2)
  | Spec.op_config => AsFunction (fun (x0 : list stack_value) (x1 : memory) => (x0, x1))
  | Spec.op_c => AsFunction (fun (x0 : aexp) => compile_aexp x0)
  | Spec.op_c_2 => AsFunction (fun (x0 : bexp) => compile_bexp x0)
  | Spec.op_c_3 => AsFunction (fun (x0 : stmt) => compile_stmt x0)
  | Spec.op_asgn => AsFunction (fun (x0 : identifier) => iAssign x0)
  | Spec.op_plus => AsFunction iPlus
  | Spec.op_leq => AsFunction iLeq
  | Spec.op_test => AsFunction (fun (x0 : stack_value) => iTest x0)
  end.

Definition named_world own_ s : nat -> worlds own_ s :=
  match s with
  | Spec.sort_Nat => listed_worlds [] [] (0 : N)
  | Spec.sort_Bool => listed_worlds [] [true; false] (true : bool)
  | Spec.sort_CtrlStack => listed_worlds [] [] (iSkip : control)
  | Spec.sort_Config => listed_worlds [] [] ((empty_stack, zeroed) : configuration)
  | Spec.sort_Var => numbered_worlds 3%nat []
  | Spec.sort_AExp => listed_worlds [] [] (Num 0 : aexp)
  | Spec.sort_BExp => listed_worlds [] [] (Leq (Num 0) (Num 0) : bexp)
  | Spec.sort_Stmt => listed_worlds [] [] (Skip : stmt)
  | Spec.sort_Val => listed_worlds [] [] (NatVal 0 : stack_value)
  | Spec.sort_ValStack => listed_worlds [] [] (empty_stack : list stack_value)
  | Spec.sort_Mem => listed_worlds [] [] (zeroed : memory)
  end.

Definition numeral_world own_ s (n : N) : worlds own_ s :=
  match s return worlds own_ s with Spec.sort_Nat => n | other => some_world own_ other end.

Definition standard own_ : interpretation Spec.Sg :=
  Interpretation Spec.Sg (worlds own_) (some_world own_) (operations own_)
    (constant_world (named_world own_) (numeral_world own_)).

Lemma all_functions own_ : functional_on Spec.Th (frame_of (standard own_)).
Proof. apply functions_are_functional. now intros ? ? []. Qed.

Definition listed_valid own_ : sorted_set Spec.Sg := fun _ => valid_on (frame_of (standard own_)).
Definition variable_ s n : svar Spec.Sg s := @Symbol Spec.Sg true s eq_refl n.
Definition nominal_ s n : nominal Spec.Sg s := @Symbol Spec.Sg true s eq_refl n.

Section Boxes.
Context {own_ : Own} {M : model (frame_of (standard own_))} {g : assignment (frame_of (standard own_))}
  {π : form Spec.Sg Spec.sort_CtrlStack} {γ : form Spec.Sg Spec.sort_Config}.
Local Notation box := (fNeg (@fApp Spec.Sg _ _ Spec.op_exec (aCons π (aCons (fNeg γ) aNil)))).

Lemma says_box {w : configuration} {p : control} {P : configuration -> Prop} :
  Denotes M g π p -> (forall after, Says M g γ after (P after)) ->
  Says M g box w (forall after, Exec p w after -> P after).
Proof. exact (says_every (A := standard own_) Spec.op_exec Exec eq_refl). Qed.

Lemma says_run {vs : list stack_value} {start : memory} {p} {P : memory -> Prop} :
  Denotes M g π (compile_stmt p) -> (forall final, Says M g γ (vs, final) (P final)) ->
  Says M g box (vs, start) (forall final, Runs p start final -> P final).
Proof.
  intros D H. apply (says_as (says_box (P := sat M g γ) D (fun _ => {| said := iff_refl _ |}))).
  apply (iff_trans every_run). split; intros K final R; now apply (H final), K.
Qed.
End Boxes.
Arguments says_box {own_ M g π γ w p P} & _ _.
Arguments says_run {own_ M g π γ vs start p P} & _ _.

Lemma axiom_0_valid own_ : valid_on (frame_of (standard own_)) Spec.B1.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.B1
    law_B1
    (suffices_both two_flags (says_iff (says_term_as (denotes_term evident) same_flag) (says_not (says_term_as (denotes_term evident) true_false))) (says_iff (says_term_as (denotes_term evident) false_true) (says_not (says_term_as (denotes_term evident) same_flag))))).
Qed.

Lemma axiom_1_valid own_ : valid_on (frame_of (standard own_)) Spec.I1.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.I1
    (law_I1 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 0%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 1%nat)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) equal_true)) (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

Lemma axiom_2_valid own_ : valid_on (frame_of (standard own_)) Spec.AChoice.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.AChoice
    (law_AChoice (values_ Spec.sort_CtrlStack (variable_ Spec.sort_CtrlStack 0%nat)) (values_ Spec.sort_CtrlStack (variable_ Spec.sort_CtrlStack 1%nat)) (val_prop model_ Spec.sort_Config 1%nat))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_and (says_box (denotes_term evident) (fun _ => says_prop)) (says_box (denotes_term evident) (fun _ => says_prop)))))).
Qed.

Lemma axiom_3_valid own_ : valid_on (frame_of (standard own_)) Spec.ASeq.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.ASeq
    (law_ASeq (values_ Spec.sort_CtrlStack (variable_ Spec.sort_CtrlStack 0%nat)) (values_ Spec.sort_CtrlStack (variable_ Spec.sort_CtrlStack 1%nat)) (val_prop model_ Spec.sort_Config 1%nat))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_box (denotes_term evident) (fun _ => says_box (denotes_term evident) (fun _ => says_prop)))))).
Qed.

Lemma axiom_4_valid own_ : valid_on (frame_of (standard own_)) Spec.AStar.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.AStar
    (law_AStar (values_ Spec.sort_CtrlStack (variable_ Spec.sort_CtrlStack 0%nat)) (val_prop model_ Spec.sort_Config 1%nat))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_and says_prop (says_box (denotes_term evident) (fun _ => says_box (denotes_term evident) (fun _ => says_prop))))))).
Qed.

Lemma axiom_5_valid own_ : valid_on (frame_of (standard own_)) Spec.AInd.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.AInd
    (law_AInd (val_prop model_ Spec.sort_Config 1%nat) (values_ Spec.sort_CtrlStack (variable_ Spec.sort_CtrlStack 0%nat)))
    (suffices_says (fun _ => says_imp (says_and says_prop (says_box (denotes_term evident) (fun _ => says_imp says_prop (says_box (denotes_term evident) (fun _ => says_prop))))) (says_box (denotes_term evident) (fun _ => says_prop))))).
Qed.

Lemma axiom_6_valid own_ : valid_on (frame_of (standard own_)) Spec.ATest.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.ATest
    (law_ATest (values_ Spec.sort_Val (variable_ Spec.sort_Val 0%nat)) (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

Lemma axiom_7_valid own_ : valid_on (frame_of (standard own_)) Spec.ANotTest.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.ANotTest
    (law_ANotTest (val_nominal model_ Spec.sort_Bool (nominal_ Spec.sort_Bool 0%nat)) (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)) (val_nominal model_ Spec.sort_Bool (nominal_ Spec.sort_Bool 1%nat)))
    (suffices_curry (suffices_here (denotes_term evident) (says_imp (says_at (says_not (says_term (denotes_term evident)))) (says_box (denotes_term evident) (fun _ => says_bot)))))).
Qed.

Lemma axiom_8_valid own_ : valid_on (frame_of (standard own_)) Spec.CStmt.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.CStmt
    (law_CStmt (values_ Spec.sort_Stmt (variable_ Spec.sort_Stmt 1%nat)) (values_ Spec.sort_Stmt (variable_ Spec.sort_Stmt 2%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

Lemma axiom_9_valid own_ : valid_on (frame_of (standard own_)) Spec.Aint.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Aint
    (law_Aint (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 2%nat)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

Lemma axiom_10_valid own_ : valid_on (frame_of (standard own_)) Spec.Aid.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Aid
    (law_Aid (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)) (values_ Spec.sort_Var (variable_ Spec.sort_Var 0%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 2%nat)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

Lemma axiom_11_valid own_ : valid_on (frame_of (standard own_)) Spec.Ainc.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Ainc
    (law_Ainc (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)) (values_ Spec.sort_Var (variable_ Spec.sort_Var 0%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 2%nat)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

Lemma axiom_12_valid own_ : valid_on (frame_of (standard own_)) Spec.Dplus.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Dplus
    (law_Dplus (values_ Spec.sort_AExp (variable_ Spec.sort_AExp 1%nat)) (values_ Spec.sort_AExp (variable_ Spec.sort_AExp 2%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

Lemma axiom_13_valid own_ : valid_on (frame_of (standard own_)) Spec.Aplus.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Aplus
    (law_Aplus (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 5%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 4%nat)) (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

Lemma axiom_14_valid own_ : valid_on (frame_of (standard own_)) Spec.Dleq.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Dleq
    (law_Dleq (values_ Spec.sort_AExp (variable_ Spec.sort_AExp 1%nat)) (values_ Spec.sort_AExp (variable_ Spec.sort_AExp 2%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

Lemma axiom_15_valid own_ : valid_on (frame_of (standard own_)) Spec.Aleq.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Aleq
    (law_Aleq (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 4%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 5%nat)) (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

Lemma axiom_16_valid own_ : valid_on (frame_of (standard own_)) Spec.Askip.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Askip
    (law_Askip (val_prop model_ Spec.sort_Config 3%nat))
    (suffices_says (fun _ => says_imp says_prop (says_box (denotes_term evident) (fun _ => says_prop))))).
Qed.

Lemma axiom_17_valid own_ : valid_on (frame_of (standard own_)) Spec.Dasgn.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Dasgn
    (law_Dasgn (values_ Spec.sort_Var (variable_ Spec.sort_Var 0%nat)) (values_ Spec.sort_AExp (variable_ Spec.sort_AExp 0%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

Lemma axiom_18_valid own_ : valid_on (frame_of (standard own_)) Spec.Aasgn.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Aasgn
    (law_Aasgn (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 2%nat)) (values_ Spec.sort_ValStack (variable_ Spec.sort_ValStack 0%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)) (values_ Spec.sort_Var (variable_ Spec.sort_Var 0%nat)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

Lemma axiom_19_valid own_ : valid_on (frame_of (standard own_)) Spec.Dif.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Dif
    (law_Dif (values_ Spec.sort_BExp (variable_ Spec.sort_BExp 0%nat)) (values_ Spec.sort_Stmt (variable_ Spec.sort_Stmt 1%nat)) (values_ Spec.sort_Stmt (variable_ Spec.sort_Stmt 2%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

Lemma axiom_20_valid own_ : valid_on (frame_of (standard own_)) Spec.Dwhile.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.Dwhile
    (law_Dwhile (values_ Spec.sort_BExp (variable_ Spec.sort_BExp 0%nat)) (values_ Spec.sort_Stmt (variable_ Spec.sort_Stmt 0%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

Lemma axiom_21_valid own_ : valid_on (frame_of (standard own_)) Spec.AMem1.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.AMem1
    (law_AMem1 (val_nominal model_ Spec.sort_Var (nominal_ Spec.sort_Var 0%nat)) (val_nominal model_ Spec.sort_Var (nominal_ Spec.sort_Var 1%nat)) (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 2%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 3%nat)))
    (suffices_given (fun _ => says_not (says_at (says_term (denotes_term evident)))) (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

Lemma axiom_22_valid own_ : valid_on (frame_of (standard own_)) Spec.AMem2.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.AMem2
    (law_AMem2 (values_ Spec.sort_Mem (variable_ Spec.sort_Mem 0%nat)) (values_ Spec.sort_Var (variable_ Spec.sort_Var 0%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 2%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 3%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

(* The obligation from line 14 *)
Lemma obligation_1 :
    forall (a : N) (b : N), a <= b -> b <= b.
Proof. lia. Qed.

Lemma axiom_23_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_1.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    (obligation_1 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_true)) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))).
Qed.

(* The obligation from line 14 *)
Lemma obligation_2 :
    forall (a : N) (b : N), a <= b -> b = a \/ b = b.
Proof. lia. Qed.

Lemma axiom_24_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_2.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    (obligation_2 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_true)) (suffices_rigid (fun _ => says_or (says_at (says_term_as (denotes_term evident) equal_true)) (says_at (says_term_as (denotes_term evident) equal_true)))))).
Qed.

(* The obligation from line 14 *)
Lemma obligation_3 :
    forall (a : N) (b : N), b < a -> a <= a.
Proof. lia. Qed.

Lemma axiom_25_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_3.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_3
    (obligation_3 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_false)) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))).
Qed.

(* The obligation from line 14 *)
Lemma obligation_4 :
    forall (a : N) (b : N), b < a -> b <= a.
Proof. lia. Qed.

Lemma axiom_26_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_4.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_4
    (obligation_4 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_false)) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))).
Qed.

(* The obligation from line 14 *)
Lemma obligation_5 :
    forall (a : N) (b : N), b < a -> a = a \/ a = b.
Proof. lia. Qed.

Lemma axiom_27_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_5.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_5
    (obligation_5 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_false)) (suffices_rigid (fun _ => says_or (says_at (says_term_as (denotes_term evident) equal_true)) (says_at (says_term_as (denotes_term evident) equal_true)))))).
Qed.

End Standard.

(** * What is proved of the machine

    [Runs p start final] says that the program [p], started on the memory [start], stops with the
    memory [final]. [store m x n] is the memory [m] with the variable [x] set to [n]. *)

Module Programs.
Import Numbers Plain PlainConstants Smc SmcLaws Standard.
Local Open Scope N_scope.
Local Notation "x ::= a" := (Assign x a) (at level 80, right associativity).
Local Notation "s ;; t" := (Sequence s t) (at level 90, right associativity).

Definition x : identifier := 0%nat.
Definition y : identifier := 1%nat.
Definition m : identifier := 2%nat.

Lemma validates : frame_validates (frame_of (standard Build_Own)) Spec.Λ.
Proof.
  exact (theory_validated Spec.Th (frame_of (standard Build_Own))
    ((every_cons (Standard.axiom_0_valid Build_Own) (every_cons (Standard.axiom_1_valid Build_Own) (every_cons (Standard.axiom_2_valid Build_Own) (every_cons (Standard.axiom_3_valid Build_Own) (every_cons (Standard.axiom_4_valid Build_Own) (every_cons (Standard.axiom_5_valid Build_Own) (every_cons (Standard.axiom_6_valid Build_Own) (every_cons (Standard.axiom_7_valid Build_Own) (every_cons (Standard.axiom_8_valid Build_Own) (every_cons (Standard.axiom_9_valid Build_Own) (every_cons (Standard.axiom_10_valid Build_Own) (every_cons (Standard.axiom_11_valid Build_Own) (every_cons (Standard.axiom_12_valid Build_Own) (every_cons (Standard.axiom_13_valid Build_Own) (every_cons (Standard.axiom_14_valid Build_Own) (every_cons (Standard.axiom_15_valid Build_Own) (every_cons (Standard.axiom_16_valid Build_Own) (every_cons (Standard.axiom_17_valid Build_Own) (every_cons (Standard.axiom_18_valid Build_Own) (every_cons (Standard.axiom_19_valid Build_Own) (every_cons (Standard.axiom_20_valid Build_Own) (every_cons (Standard.axiom_21_valid Build_Own) (every_cons (Standard.axiom_22_valid Build_Own) (every_cons (Standard.axiom_23_valid Build_Own) (every_cons (Standard.axiom_24_valid Build_Own) (every_cons (Standard.axiom_25_valid Build_Own) (every_cons (Standard.axiom_26_valid Build_Own) (every_cons (Standard.axiom_27_valid Build_Own) every_nil)))))))))))))))))))))))))))) : Every (listed_valid Build_Own) Spec.axioms)
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world Build_Own) (numeral_world Build_Own) (fun sort_ =>
       match sort_ return Separates (Spec.distinct_constants sort_) (named_world Build_Own sort_) with
       | Spec.sort_Nat => separates_few evident
       | Spec.sort_Bool => separates_few evident
       | Spec.sort_CtrlStack => separates_few evident
       | Spec.sort_Config => separates_few evident
       | Spec.sort_Var => @separates_numbered 3%nat []
       | Spec.sort_AExp => separates_few evident
       | Spec.sort_BExp => separates_few evident
       | Spec.sort_Stmt => separates_few evident
       | Spec.sort_Val => separates_few evident
       | Spec.sort_ValStack => separates_few evident
       | Spec.sort_Mem => separates_few evident
       end))).
Qed.

(** The axioms are consistent, since the standard frame validates them. *)
Theorem consistent sort_ : ~ Derivable Spec.Λ sort_ (fBot _).
Proof. exact (consistent_by_frame (validates)). Qed.

(** What maximum says of the machine. *)
Theorem maximum_runs :
    forall (mem : memory) (a : N) (b : N), forall (final : memory),
    Runs (If (Leq (Var x) (Var y)) (m ::= Var y) (m ::= Var x)) (store (store mem x a) y b) final ->
    exists (larger : N),
    final = store (store (store mem x a) y b) m larger /\ a <= larger /\ b <= larger /\ (larger = a
      \/ larger = b).
Proof.
  exact (fun mem a b => by_validity
    (Proved.maximum_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) a) (variable_ Spec.sort_Nat 7%nat) b)
    (empty_stack, store (store mem x a) y b)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_ex (fun _ => says_regrouped (says_regrouped (says_and (says_term_as (denotes_term evident) same_stack) (says_and (says_at (says_term_as (denotes_term evident) le_true)) (says_and (says_at (says_term_as (denotes_term evident) le_true)) (says_or (says_at (says_term_as (denotes_term evident) equal_true)) (says_at (says_term_as (denotes_term evident) equal_true)))))))))))).
Qed.

End Programs.
