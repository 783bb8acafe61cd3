(** The certificate of nested_loops.hml, written by hml2lean.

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
  match s with | sort_Nat => 0 | sort_Bool => 2 | sort_CtrlStack => 0 | sort_Config => 0 | sort_Var => 4 | sort_AExp => 0 | sort_BExp => 0 | sort_Stmt => 0 | sort_Val => 0 | sort_ValStack => 0 | sort_Mem => 0 end.
Definition distinct_constants (s : Sorts) : nat :=
  match s with | sort_Nat => 0 | sort_Bool => 0 | sort_CtrlStack => 0 | sort_Config => 0 | sort_Var => 4 | sort_AExp => 0 | sort_BExp => 0 | sort_Stmt => 0 | sort_Val => 0 | sort_ValStack => 0 | sort_Mem => 0 end.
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
Definition x_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 0.
Definition y_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 1.
Definition p : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 0.
Definition q : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 1.
Definition G_2 : form Sg sort_Config := @fProp Sg sort_Config 1.
Definition n_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 2.
Definition m : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 3.
Definition n1 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 4.
Definition n2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 5.
Definition x : svar Sg sort_Var := @Symbol Sg _ sort_Var evident 0.
Definition a : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 0.
Definition a1 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 1.
Definition a2 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 2.
Definition b : svar Sg sort_BExp := @Symbol Sg _ sort_BExp evident 0.
Definition s_2 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 0.
Definition s1 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 1.
Definition s2 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 2.
Definition v : svar Sg sort_Val := @Symbol Sg _ sort_Val evident 0.
Definition vs_2 : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 0.
Definition mem_2 : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 0.
Definition G : form Sg sort_Config := @fProp Sg sort_Config 3.
Definition j_2 : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 0.
Definition k : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 1.
Definition y : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 0.
Definition z : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 1.
Definition n : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 0 evident).
Definition s : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 1 evident).
Definition i : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 2 evident).
Definition j : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 3 evident).
Definition vs : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 1.
Definition mem : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 1.
Definition side : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6.
Definition row : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7.
Definition column : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 8.

(** ** The axioms *)

(* B1: true <-> ~false *)
Definition B1 : form Sg sort_Bool :=
  true ⟷ ∼ false.

(* I1: @true (x == y) -> (x <-> y) *)
Definition I1 : form Sg sort_Nat :=
  [@true] eq x_2 y_2 ⟶ (x_2 ⟷ y_2).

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
  config (cons (boolVal j_2) vs_2) mem_2 ⋀ [@j_2] ∼ k ⟶ box (test (boolVal k)) bot.

(* CStmt: c(s1; s2) <-> c(s1); c(s2) *)
Definition CStmt : form Sg sort_CtrlStack :=
  c_3 (sequence s1 s2) ⟷ seq (c_3 s1) (c_3 s2).

(* Aint: <vs, mem> -> [c(n)] <n . vs, mem> *)
Definition Aint : form Sg sort_Config :=
  config vs_2 mem_2 ⟶ box (c (literal n_2)) (config (cons (natVal n_2) vs_2) mem_2).

(* Aid: <vs, set(mem, x, n)> -> [c(x)] <n . vs, set(mem, x, n)> *)
Definition Aid : form Sg sort_Config :=
  config vs_2 (set mem_2 x n_2) ⟶ box (c (variable_ x)) (config (cons (natVal n_2) vs_2) (set mem_2 x n_2)).

(* Ainc: <vs, set(mem, x, n)> -> [c(++x)] <n + 1 . vs, set(mem, x, n + 1)> *)
Definition Ainc : form Sg sort_Config :=
  config vs_2 (set mem_2 x n_2) ⟶ box (c (increment x)) (config (cons (natVal (add n_2 (numeral 1))) vs_2) (set mem_2 x (add n_2 (numeral 1)))).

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
  c_3 (assignment x a) ⟷ seq (c a) (asgn x).

(* Aasgn: <n . vs, mem> -> [asgn(x)] <vs, set(mem, x, n)> *)
Definition Aasgn : form Sg sort_Config :=
  config (cons (natVal n_2) vs_2) mem_2 ⟶ box (asgn x) (config vs_2 (set mem_2 x n_2)).

(* Dif: c(if b then s1 else s2) <-> c(b); (true?; c(s1) ∪ false?; c(s2)) *)
Definition Dif : form Sg sort_CtrlStack :=
  c_3 (conditional b s1 s2) ⟷ seq (c_2 b) (choice (seq (test (boolVal true)) (c_3 s1)) (seq (test (boolVal false)) (c_3 s2))).

(* Dwhile: c(while b do s) <-> c(b); (true?; c(s); c(b))^*; false? *)
Definition Dwhile : form Sg sort_CtrlStack :=
  c_3 (loop b s_2) ⟷ seq (c_2 b) (seq (star (seq (test (boolVal true)) (seq (c_3 s_2) (c_2 b)))) (test (boolVal false))).

(* AMem1: ~@y z -> (set(set(mem, y, n), z, m) <-> set(set(mem, z, m), y, n)) *)
Definition AMem1 : form Sg sort_Mem :=
  ∼ [@y] z ⟶ (set (set mem_2 y n_2) z m ⟷ set (set mem_2 z m) y n_2).

(* AMem2: set(set(mem, x, n), x, m) <-> set(mem, x, m) *)
Definition AMem2 : form Sg sort_Mem :=
  set (set mem_2 x n_2) x m ⟷ set mem_2 x m.

(* Arithmetic: 0 -> 0 * side *)
Definition obligation_1 : form Sg sort_Nat :=
  (numeral 0) ⟶ mul (numeral 0) side.

(* Arithmetic: @true (0 <= side) *)
Definition obligation_2 : form Sg sort_Config :=
  [@true] le (numeral 0) side.

(* Arithmetic: @true (row <= side /\ @true (row + 1 <= side)) -> row * side -> row * side + 0 *)
Definition obligation_3 : form Sg sort_Nat :=
  [@true] (le row side ⋀ [@true] le (add row (numeral 1)) side) ⟶ mul row side ⟶ add (mul row side) (numeral 0).

(* Arithmetic: @true (row <= side /\ @true (row + 1 <= side)) -> @true (0 <= side) *)
Definition obligation_4 : form Sg sort_Config :=
  [@true] (le row side ⋀ [@true] le (add row (numeral 1)) side) ⟶ [@true] le (numeral 0) side.

(* Arithmetic: @true (row <= side /\ @true (row + 1 <= side) /\ @true (column <= side) /\ @true (column + 1 <= side)) -> row * side + column + 1 -> row * side + (column + 1) *)
Definition obligation_5 : form Sg sort_Nat :=
  [@true] (le row side ⋀ [@true] le (add row (numeral 1)) side ⋀ [@true] le column side ⋀ [@true] le (add column (numeral 1)) side) ⟶ add (add (mul row side) column) (numeral 1) ⟶ add (mul row side) (add column (numeral 1)).

(* Arithmetic: @true (row <= side /\ @true (row + 1 <= side) /\ @true (column <= side) /\ @false (column + 1 <= side)) -> row * side + column -> (row + 1) * side *)
Definition obligation_6 : form Sg sort_Nat :=
  [@true] (le row side ⋀ [@true] le (add row (numeral 1)) side ⋀ [@true] le column side ⋀ [@false] le (add column (numeral 1)) side) ⟶ add (mul row side) column ⟶ mul (add row (numeral 1)) side.

(* Arithmetic: @true (row <= side /\ @false (row + 1 <= side)) -> row * side -> side * side *)
Definition obligation_7 : form Sg sort_Nat :=
  [@true] (le row side ⋀ [@false] le (add row (numeral 1)) side) ⟶ mul row side ⟶ mul side side.

(* Arithmetic: @true (row <= side /\ @false (row + 1 <= side)) -> row + 1 -> side + 1 *)
Definition obligation_8 : form Sg sort_Nat :=
  [@true] (le row side ⋀ [@false] le (add row (numeral 1)) side) ⟶ add row (numeral 1) ⟶ add side (numeral 1).

Definition axioms : axiom_list Sg := [item B1; item I1; item AChoice; item ASeq; item AStar; item AInd; item ATest; item ANotTest; item CStmt; item Aint; item Aid; item Ainc; item Dplus; item Aplus; item Dleq; item Aleq; item Askip; item Dasgn; item Aasgn; item Dif; item Dwhile; item AMem1; item AMem2; item obligation_1; item obligation_2; item obligation_3; item obligation_4; item obligation_5; item obligation_6; item obligation_7; item obligation_8].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

Definition pgm : form Sg sort_Stmt :=
  sequence (assignment s (literal (numeral 0))) (sequence (assignment i (literal (numeral 0))) (sequence (assignment j (literal (numeral 0))) (loop (comparison (increment i) (variable_ n)) (sequence (loop (comparison (increment j) (variable_ n)) (assignment s (addition (variable_ s) (literal (numeral 1))))) (assignment j (literal (numeral 0))))))).

Definition state (cells : form Sg sort_Nat) (vi : form Sg sort_Nat) (vj : form Sg sort_Nat) : form Sg sort_Config :=
  config vs (set (set (set (set mem n side) s cells) i vi) j vj).

(* square: <vs, set(mem, n, side)> -> [c(pgm)] state(side * side, side + 1, 0) *)
Definition square : form Sg sort_Config :=
  config vs (set mem n side) ⟶ box (c_3 pgm) (state (mul side side) (add side (numeral 1)) (numeral 0)).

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

(* For square *)
Definition f259 := fName Spec.s.
Definition f261 := fName (Spec.numeral 0).
Definition f262 := Spec.literal f261.
Definition f265 := fName Spec.i.
Definition f266 := Spec.assignment f265 f262.
Definition f268 := fName Spec.j.
Definition f269 := Spec.assignment f268 f262.
Definition f272 := fName Spec.n.
Definition f273 := Spec.variable_ f272.
Definition f274 := Spec.comparison (Spec.increment f265) f273.
Definition f276 := Spec.comparison (Spec.increment f268) f273.
Definition f279 := fName (Spec.numeral 1).
Definition f281 := Spec.addition (Spec.variable_ f259) (Spec.literal f279).
Definition f282 := Spec.assignment f259 f281.
Definition f283 := Spec.loop f276 f282.
Definition f284 := Spec.sequence f283 f269.
Definition f285 := Spec.loop f274 f284.
Definition f286 := Spec.sequence f269 f285.
Definition f295 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) := fImp v292 v294.
Definition f302 (v290 : sort_of Spec.Sg) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) := fImp (fNeg v297) (fNeg v294).
Definition f335 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) := fImp (fNeg (fImp (fNeg v292) (fNeg (fNeg v294)))) (fNeg v294).
Definition f364 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) := fImp v292 (fImp v294 v297).
Definition f416 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) := fImp v292 (fImp v294 (fNeg (fImp (fNeg v297) (fNeg (fNeg v310))))).
Definition f514 (v290 : sort_of Spec.Sg) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v313 : form Spec.Sg v290) := fImp v313 (fImp (fNeg (fImp v294 (fNeg v310))) (fNeg v297)).
Definition f580 := @fProp Spec.Sg Spec.sort_Config 2.
Definition f586 := fNeg (fNeg (fImp Spec.G_2 (fNeg f580))).
Definition f630 := @fProp Spec.Sg Spec.sort_CtrlStack 1.
Definition f707 := fImp (fNeg (fImp (fNeg (Spec.exec f630 (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec f630 (fNeg f580)))))) (fNeg (Spec.exec f630 f586)).
Definition f818 := fVar Spec.vs_2.
Definition f821 := fVar Spec.mem_2.
Definition f825 := Spec.config f818 f821.
Definition f829 := fImp (Spec.config (Spec.cons (fVar Spec.v) f818) f821) (fNeg (Spec.exec (Spec.test (fVar Spec.v)) (fNeg f825))).
Definition d831 : Derivable Spec.Λ _ f829 := every_nth Spec.axioms 6 Spec.ATest evident (every_listed Spec.Th).
Definition f836 := fName (nNominal Spec.j_2).
Definition f843 := fName (nNominal Spec.k).
Definition f856 := fImp (fNeg (fImp (Spec.config (Spec.cons (Spec.boolVal f836) f818) f821) (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j_2) (fNeg f843))))) (fNeg (Spec.exec (Spec.test (Spec.boolVal f843)) (fNeg (@fBot Spec.Sg Spec.sort_Config)))).
Definition d858 : Derivable Spec.Λ _ f856 := every_nth Spec.axioms 7 Spec.ANotTest evident (every_listed Spec.Th).
Definition f862 := fVar Spec.n_2.
Definition f871 := fImp f825 (fNeg (Spec.exec (Spec.c (Spec.literal f862)) (fNeg (Spec.config (Spec.cons (Spec.natVal f862) f818) f821)))).
Definition d873 : Derivable Spec.Λ _ f871 := every_nth Spec.axioms 9 Spec.Aint evident (every_listed Spec.Th).
Definition f877 := fVar Spec.x.
Definition f878 := Spec.set f821 f877 f862.
Definition f887 := fImp (Spec.config f818 f878) (fNeg (Spec.exec (Spec.c (Spec.variable_ f877)) (fNeg (Spec.config (Spec.cons (Spec.natVal f862) f818) f878)))).
Definition d889 : Derivable Spec.Λ _ f887 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th).
Definition f902 := fImp (Spec.config f818 f878) (fNeg (Spec.exec (Spec.c (Spec.increment f877)) (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add f862 f279)) f818) (Spec.set f821 f877 (Spec.add f862 f279)))))).
Definition d904 : Derivable Spec.Λ _ f902 := every_nth Spec.axioms 11 Spec.Ainc evident (every_listed Spec.Th).
Definition f925 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n2)) (Spec.cons (Spec.natVal (fVar Spec.n1)) f818)) f821) (fNeg (Spec.exec Spec.plus (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add (fVar Spec.n1) (fVar Spec.n2))) f818) f821)))).
Definition d927 : Derivable Spec.Λ _ f925 := every_nth Spec.axioms 13 Spec.Aplus evident (every_listed Spec.Th).
Definition f942 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n1)) (Spec.cons (Spec.natVal (fVar Spec.n2)) f818)) f821) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le (fVar Spec.n1) (fVar Spec.n2))) f818) f821)))).
Definition d944 : Derivable Spec.Λ _ f942 := every_nth Spec.axioms 15 Spec.Aleq evident (every_listed Spec.Th).
Definition f950 := fImp (Spec.config (Spec.cons (Spec.natVal f862) f818) f821) (fNeg (Spec.exec (Spec.asgn f877) (fNeg (Spec.config f818 f878)))).
Definition d952 : Derivable Spec.Λ _ f950 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th).
Definition f954 := @fProp Spec.Sg Spec.sort_Bool 0.
Definition f955 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j_2) f954.
Definition f958 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j_2) (fNeg f954).
Definition f1015 (v7 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v7).
Definition d1068 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v1046 : Derivable Spec.Λ _ (f295 v290 v292 v294)) : Derivable Spec.Λ _ (fImp (fNeg v294) (fNeg v292)) := step_PL Spec.Λ signature_countable (fImp (fNeg v294) (fNeg v292)) (fun v1048 => clash (given v1048 v1046) (no_or (no_right (denied v1048)) (no_under (yes_under (no_left (denied v1048)))))).
Definition d1150 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v313 : form Spec.Sg v290) (v318 : form Spec.Sg v290) (v322 : form Spec.Sg v290) (v1088 : Derivable Spec.Λ _ (fImp (fNeg v292) (fImp (fNeg v294) (fNeg v297)))) (v1090 : Derivable Spec.Λ _ (fNeg (fImp v310 (fNeg (fImp (fNeg (fNeg v294)) v313))))) (v1092 : Derivable Spec.Λ _ (fNeg v292)) (v1094 : Derivable Spec.Λ _ (fNeg (fImp (fImp v318 (fNeg (fNeg v297))) (fNeg v322)))) : Derivable Spec.Λ _ (fImp v318 v313) := step_PL Spec.Λ signature_countable (fImp v318 v313) (fun v1096 => clash (yes_right (given v1096 v1088) (no_neg (given v1096 v1092))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1096 v1090)))) (no_right (denied v1096)))) (no_under (yes_right (yes_under (no_left (no_under (given v1096 v1094)))) (no_left (denied v1096)))))).
Definition d1153 (v7 : form Spec.Sg Spec.sort_CtrlStack) (v8 : form Spec.Sg Spec.sort_Config) (v9 : form Spec.Sg Spec.sort_Config) (v1011 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d1150 Spec.sort_Config (Spec.exec (f1015 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f1015 v7) (fNeg (fNeg v9))) (Spec.exec (f1015 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f1015 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f1015 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (d1068 Spec.sort_Config v8 v9 v1011)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v8 aNil))).
Definition f1184 := fImp f955 (fNeg (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f955))).
Definition f1218 := @fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.j_2) f843.
Definition f1276 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j_2) f843.
Definition f1298 := fImp (@fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.k) f836) (fImp f843 f836).
Definition d1337 : Functional Spec.Th Spec.op_boolVal := declared_functional evident.
Definition f1356 := Spec.test (Spec.boolVal f836).
Definition d1384 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v1375 : Derivable Spec.Λ _ v292) : Derivable Spec.Λ _ v292 := step_PL Spec.Λ signature_countable v292 (fun v1377 => clash (given v1377 v1375) (denied v1377)).
Definition f1386 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 v41.
Definition f1394 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 (fNeg v41).
Definition f1405 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v40 v41.
Definition f1425 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) := fImp (fNeg v38) (fNeg v37).
Definition d1521 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v313 : form Spec.Sg v290) (v1475 : Derivable Spec.Λ _ (f364 v290 v292 v294 v297)) (v1477 : Derivable Spec.Λ _ (fNeg (fImp v310 (fNeg (fImp (fNeg v313) v292))))) : Derivable Spec.Λ _ (fImp (fNeg v313) (f302 v290 v294 v297)) := step_PL Spec.Λ signature_countable (fImp (fNeg v313) (f302 v290 v294 v297)) (fun v1479 => clash (yes_right (given v1479 v1475) (no_neg (yes_right (yes_under (no_right (no_under (given v1479 v1477)))) (no_left (denied v1479))))) (no_or (no_right (no_right (denied v1479))) (no_under (yes_under (no_left (no_right (denied v1479))))))).
Definition d1660 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v313 : form Spec.Sg v290) (v318 : form Spec.Sg v290) (v322 : form Spec.Sg v290) (v372 : form Spec.Sg v290) (v375 : form Spec.Sg v290) (v380 : form Spec.Sg v290) (v383 : form Spec.Sg v290) (v388 : form Spec.Sg v290) (v395 : form Spec.Sg v290) (v400 : form Spec.Sg v290) (v1540 : Derivable Spec.Λ _ (fNeg (fImp (fImp v292 (fNeg v294)) (fNeg v297)))) (v1542 : Derivable Spec.Λ _ (fImp v310 v294)) (v1544 : Derivable Spec.Λ _ (fImp (fNeg v313) (fImp (fNeg v318) (fNeg v322)))) (v1546 : Derivable Spec.Λ _ (fNeg (fImp v372 (fNeg (fImp (fNeg (fNeg v318)) v375))))) (v1548 : Derivable Spec.Λ _ (fImp (fNeg v380) (fImp (fNeg v383) (fNeg v313)))) (v1550 : Derivable Spec.Λ _ (fNeg (fImp v388 (fNeg (fImp (fNeg (fNeg v383)) v310))))) (v1552 : Derivable Spec.Λ _ (fNeg v380)) (v1554 : Derivable Spec.Λ _ (fNeg (fImp (fImp v395 (fNeg (fNeg v322))) (fNeg v400)))) : Derivable Spec.Λ _ (fImp v292 (fImp v395 v375)) := step_PL Spec.Λ signature_countable (fImp v292 (fImp v395 v375)) (fun v1556 => clash (yes_right (given v1556 v1544) (no_neg (yes_right (yes_right (given v1556 v1548) (no_neg (given v1556 v1552))) (no_under (yes_left (yes_under (no_right (no_under (given v1556 v1550)))) (no_under (yes_left (given v1556 v1542) (no_under (yes_right (yes_under (no_left (no_under (given v1556 v1540)))) (no_left (denied v1556))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1556 v1546)))) (no_right (no_right (denied v1556))))) (no_under (yes_right (yes_under (no_left (no_under (given v1556 v1554)))) (no_left (no_right (denied v1556))))))).
Definition d1664 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) (v1392 : Derivable Spec.Λ _ (fImp (f1386 v40 v41) (fImp v37 v38))) : Derivable Spec.Λ _ (fImp (f1405 v40 v41) (fImp (Spec.boolVal v37) (Spec.boolVal v38))) := d1660 Spec.sort_Val (f1405 v40 v41) (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41))) (f1405 v40 v41)) (Spec.boolVal (f1394 v40 v41)) (Spec.boolVal (fNeg (f1425 v37 v38))) (Spec.boolVal (fNeg (fNeg v38))) (Spec.boolVal (fNeg (fNeg v37))) (fImp (Spec.boolVal v38) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v38)))))) (Spec.boolVal v38) (Spec.boolVal (fNeg (fImp (fNeg (f1394 v40 v41)) (f1425 v37 v38)))) (Spec.boolVal (fNeg (fNeg (f1394 v40 v41)))) (fImp (Spec.boolVal (f1394 v40 v41)) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg (f1394 v40 v41))))))) (Spec.boolVal v37) (fImp (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v37))))) (Spec.boolVal v37)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v40 v41) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_boolVal (pHere aNil) v40 (fNeg v41)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg v38) (fNeg v37)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v38 aNil)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg (f1394 v40 v41)) (f1425 v37 v38)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons (f1394 v40 v41) aNil)) (step_UG Spec.Λ Spec.op_boolVal (pHere aNil) (d1521 Spec.sort_Bool (f1386 v40 v41) v37 v38 (fImp (f1386 v40 v41) (fNeg (f1394 v40 v41))) (f1394 v40 v41) v1392 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Bool _ v40 v41))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v37 aNil)).
Definition f1672 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 v50.
Definition f1680 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 (fNeg v50).
Definition f1691 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v49 v50.
Definition f1717 (v44 : form Spec.Sg Spec.sort_Val) (v48 : form Spec.Sg Spec.sort_Val) := fImp (fNeg v48) (fNeg v44).
Definition f1719 (v47 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v47).
Definition d1787 (v44 : form Spec.Sg Spec.sort_Val) (v47 : form Spec.Sg Spec.sort_ValStack) (v48 : form Spec.Sg Spec.sort_Val) (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) (v1678 : Derivable Spec.Λ _ (fImp (f1672 v49 v50) (fImp v44 v48))) : Derivable Spec.Λ _ (fImp (f1691 v49 v50) (fImp (Spec.cons v44 v47) (Spec.cons v48 v47))) := d1660 Spec.sort_ValStack (f1691 v49 v50) (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50))) (f1691 v49 v50)) (Spec.cons (f1680 v49 v50) v47) (Spec.cons (fNeg (f1717 v44 v48)) (f1719 v47)) (Spec.cons (fNeg (fNeg v48)) (f1719 v47)) (Spec.cons (fNeg (fNeg v44)) (f1719 v47)) (fImp (Spec.cons v48 v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg v48)) (f1719 v47))))) (Spec.cons v48 v47) (Spec.cons (fNeg (fImp (fNeg (f1680 v49 v50)) (f1717 v44 v48))) (f1719 v47)) (Spec.cons (fNeg (fNeg (f1680 v49 v50))) (f1719 v47)) (fImp (Spec.cons (f1680 v49 v50) v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg (f1680 v49 v50))) (f1719 v47))))) (Spec.cons v44 v47) (fImp (fNeg (fNeg (Spec.cons (fNeg (fNeg v44)) (f1719 v47)))) (Spec.cons v44 v47)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v49 v50) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_cons (pHere (aCons v47 aNil)) v49 (fNeg v50)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg v48) (fNeg v44)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v48 (aCons v47 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg (f1680 v49 v50)) (f1717 v44 v48)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons (f1680 v49 v50) (aCons v47 aNil))) (step_UG Spec.Λ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (d1521 Spec.sort_Val (f1672 v49 v50) v44 v48 (fImp (f1672 v49 v50) (fNeg (f1680 v49 v50))) (f1680 v49 v50) v1678 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v49 v50))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v44 (aCons v47 aNil))).
Definition f1796 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 v57.
Definition f1804 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 (fNeg v57).
Definition f1815 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v56 v57.
Definition f1841 (v51 : form Spec.Sg Spec.sort_ValStack) (v55 : form Spec.Sg Spec.sort_ValStack) := fImp (fNeg v55) (fNeg v51).
Definition f1843 (v54 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v54).
Definition d1911 (v51 : form Spec.Sg Spec.sort_ValStack) (v54 : form Spec.Sg Spec.sort_Mem) (v55 : form Spec.Sg Spec.sort_ValStack) (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) (v1802 : Derivable Spec.Λ _ (fImp (f1796 v56 v57) (fImp v51 v55))) : Derivable Spec.Λ _ (fImp (f1815 v56 v57) (fImp (Spec.config v51 v54) (Spec.config v55 v54))) := d1660 Spec.sort_Config (f1815 v56 v57) (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57))) (f1815 v56 v57)) (Spec.config (f1804 v56 v57) v54) (Spec.config (fNeg (f1841 v51 v55)) (f1843 v54)) (Spec.config (fNeg (fNeg v55)) (f1843 v54)) (Spec.config (fNeg (fNeg v51)) (f1843 v54)) (fImp (Spec.config v55 v54) (fNeg (fNeg (Spec.config (fNeg (fNeg v55)) (f1843 v54))))) (Spec.config v55 v54) (Spec.config (fNeg (fImp (fNeg (f1804 v56 v57)) (f1841 v51 v55))) (f1843 v54)) (Spec.config (fNeg (fNeg (f1804 v56 v57))) (f1843 v54)) (fImp (Spec.config (f1804 v56 v57) v54) (fNeg (fNeg (Spec.config (fNeg (fNeg (f1804 v56 v57))) (f1843 v54))))) (Spec.config v51 v54) (fImp (fNeg (fNeg (Spec.config (fNeg (fNeg v51)) (f1843 v54)))) (Spec.config v51 v54)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v56 v57) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_config (pHere (aCons v54 aNil)) v56 (fNeg v57)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg v55) (fNeg v51)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v55 (aCons v54 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg (f1804 v56 v57)) (f1841 v51 v55)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons (f1804 v56 v57) (aCons v54 aNil))) (step_UG Spec.Λ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (d1521 Spec.sort_ValStack (f1796 v56 v57) v51 v55 (fImp (f1796 v56 v57) (fNeg (f1804 v56 v57))) (f1804 v56 v57) v1802 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v56 v57))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v51 (aCons v54 aNil))).
Definition f1912 := Spec.config (Spec.cons (Spec.boolVal f843) f818) f821.
Definition f1919 := fImp (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) f836) (fImp f1912 (fNeg (Spec.exec f1356 (fNeg f825)))).
Definition d1964 : Becomes (uniformly (sends (send_prop 0 f843 (send_prop 2 f1356 (send_nothing Spec.Th)))) sNil) (fNeg f955) (fNeg f1276) := becomes_neg (becomes_at evident (uniformly_value evident avoids_nil)).
Definition f1980 := send_prop 2 f1276 (send_prop 1 f1356 (send_prop 1 f825 (send_nothing Spec.Th))).
Definition d1984 : Becomes (uniformly (sends f1980) sNil) f630 f1356 := uniformly_value evident avoids_nil.
Definition f2073 := fImp f1912 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) (fNeg f836))).
Definition d2162 (v10 : form Spec.Sg Spec.sort_Config) (v11 : form Spec.Sg Spec.sort_Config) (v12 : form Spec.Sg Spec.sort_Config) (v13 : form Spec.Sg Spec.sort_CtrlStack) (v2122 : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v11))))) (v2125 : Derivable Spec.Λ _ (fImp v11 v12)) : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) := step_PL Spec.Λ signature_countable (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) (fun v2138 => clash (given v2138 (d1153 v13 (fNeg v12) (fNeg v11) (d1068 Spec.sort_Config v11 v12 v2125))) (no_or (no_right (denied v2138)) (no_under (yes_right (given v2138 v2122) (no_left (denied v2138)))))).
Definition f2166 := fImp f1912 (fNeg (Spec.exec f1356 (fNeg (fNeg (fImp f825 (fNeg f1276)))))).
Definition f2276 := @Symbol Spec.Sg (binders Spec.Sg) Spec.sort_Bool evident 0.
Definition f2289 := fImp (Spec.config (Spec.cons (Spec.boolVal (fVar f2276)) f818) f821) (fNeg (Spec.exec f1356 (fNeg (fNeg (fImp f825 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j_2) (fVar f2276)))))))).
Definition f2445 (v2395 : form Spec.Sg Spec.sort_Mem) (v2396 : form Spec.Sg Spec.sort_ValStack) (v2397 : form Spec.Sg Spec.sort_Nat) := fImp (Spec.config v2396 v2395) (fNeg (Spec.exec (Spec.c (Spec.literal v2397)) (fNeg (Spec.config (Spec.cons (Spec.natVal v2397) v2396) v2395)))).
Definition d2449 (v2395 : form Spec.Sg Spec.sort_Mem) (v2396 : form Spec.Sg Spec.sort_ValStack) (v2397 : form Spec.Sg Spec.sort_Nat) (v2399 : IsTerm Spec.Th v2395) (v2402 : IsTerm Spec.Th v2396) (v2405 : IsTerm Spec.Th v2397) : Derivable Spec.Λ _ (f2445 v2395 v2396 v2397) := step_SubstTerms (send_variable Spec.n_2 v2397 (send_variable Spec.vs_2 v2396 (send_variable Spec.mem_2 v2395 (send_nothing Spec.Th) v2399) v2402) v2405) f871 (f2445 v2395 v2396 v2397) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d873.
Definition f2451 := fVar Spec.mem.
Definition f2453 := fVar Spec.side.
Definition f2454 := Spec.set f2451 f272 f2453.
Definition f2456 := fVar Spec.vs.
Definition d2459 : IsTerm Spec.Th f2451 := term_leaf evident.
Definition d2461 : IsTerm Spec.Th f272 := term_leaf evident.
Definition d2463 : IsTerm Spec.Th f2453 := term_leaf evident.
Definition d2466 : Functional Spec.Th Spec.op_set := declared_functional evident.
Definition d2471 : IsTerm Spec.Th f2454 := term_app d2466 (term_cons d2459 (term_cons d2461 (term_cons d2463 term_nil))).
Definition d2473 : IsTerm Spec.Th f2456 := term_leaf evident.
Definition d2475 : IsTerm Spec.Th f261 := term_leaf evident.
Definition f2476 := Spec.config f2456 f2454.
Definition f2480 := Spec.cons (Spec.natVal f261) f2456.
Definition f2548 (v2488 : form Spec.Sg Spec.sort_Nat) (v2489 : form Spec.Sg Spec.sort_Var) (v2490 : form Spec.Sg Spec.sort_Mem) (v2491 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v2488) v2491) v2490) (fNeg (Spec.exec (Spec.asgn v2489) (fNeg (Spec.config v2491 (Spec.set v2490 v2489 v2488))))).
Definition d2552 (v2488 : form Spec.Sg Spec.sort_Nat) (v2489 : form Spec.Sg Spec.sort_Var) (v2490 : form Spec.Sg Spec.sort_Mem) (v2491 : form Spec.Sg Spec.sort_ValStack) (v2493 : IsTerm Spec.Th v2488) (v2496 : IsTerm Spec.Th v2489) (v2499 : IsTerm Spec.Th v2490) (v2502 : IsTerm Spec.Th v2491) : Derivable Spec.Λ _ (f2548 v2488 v2489 v2490 v2491) := step_SubstTerms (send_variable Spec.vs_2 v2491 (send_variable Spec.mem_2 v2490 (send_variable Spec.x v2489 (send_variable Spec.n_2 v2488 (send_nothing Spec.Th) v2493) v2496) v2499) v2502) f950 (f2548 v2488 v2489 v2490 v2491) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d952.
Definition d2554 : IsTerm Spec.Th f259 := term_leaf evident.
Definition f2556 := Spec.set f2454 f259 f261.
Definition f2557 := Spec.config f2456 f2556.
Definition f2574 (v121 : form Spec.Sg Spec.sort_Var) (v125 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.asgn v121) (fNeg v125).
Definition f2584 := Spec.c_3 (Spec.assignment f877 (fVar Spec.a)).
Definition f2587 := Spec.seq (Spec.c (fVar Spec.a)) (Spec.asgn f877).
Definition d2596 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2584 f2587) (fNeg (fImp f2587 f2584)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th).
Definition f2602 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v2598 : IsTerm Spec.Th v106) (v2601 : IsTerm Spec.Th v109) := send_variable Spec.a v109 (send_variable Spec.x v106 (send_nothing Spec.Th) v2598) v2601.
Definition f2612 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) := Spec.c_3 (Spec.assignment v106 v109).
Definition d2614 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v2598 : IsTerm Spec.Th v106) (v2601 : IsTerm Spec.Th v109) : Becomes (uniformly (sends (f2602 v106 v109 v2598 v2601)) sNil) f2584 (f2612 v106 v109) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f2624 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v109) (Spec.asgn v106).
Definition d2626 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v2598 : IsTerm Spec.Th v106) (v2601 : IsTerm Spec.Th v109) : Becomes (uniformly (sends (f2602 v106 v109 v2598 v2601)) sNil) f2587 (f2624 v106 v109) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition d2662 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v2651 : Derivable Spec.Λ _ (fNeg (fImp v292 (fNeg v294)))) : Derivable Spec.Λ _ v292 := step_PL Spec.Λ signature_countable v292 (fun v1377 => clash (yes_or_left (fNeg v294) (yes_neg (denied v1377))) (no_under (given v1377 v2651))).
Definition f2676 (v99 : form Spec.Sg Spec.sort_Config) := fNeg (fNeg v99).
Definition d2722 (v98 : form Spec.Sg Spec.sort_CtrlStack) (v99 : form Spec.Sg Spec.sort_Config) (v100 : form Spec.Sg Spec.sort_CtrlStack) (v2668 : Derivable Spec.Λ _ (fImp v98 v100)) : Derivable Spec.Λ _ (fImp (Spec.exec v98 v99) (Spec.exec v100 v99)) := d1150 Spec.sort_Config (Spec.exec (fNeg (fImp (fNeg v100) (fNeg v98))) (f2676 v99)) (Spec.exec (fNeg (fNeg v100)) (f2676 v99)) (Spec.exec (fNeg (fNeg v98)) (f2676 v99)) (fImp (Spec.exec v100 v99) (fNeg (fNeg (Spec.exec (fNeg (fNeg v100)) (f2676 v99))))) (Spec.exec v100 v99) (Spec.exec v98 v99) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v98)) (f2676 v99)))) (Spec.exec v98 v99)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pHere (aCons (fNeg v99) aNil)) (fNeg v100) (fNeg v98)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v100 (aCons v99 aNil))) (step_UG Spec.Λ Spec.op_exec (pHere (aCons (fNeg v99) aNil)) (d1068 Spec.sort_CtrlStack v98 v100 v2668)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v98 (aCons v99 aNil))).
Definition f2733 := fVar Spec.p.
Definition f2737 := Spec.exec (Spec.seq f2733 (fVar Spec.q)) (fNeg Spec.G_2).
Definition f2743 := Spec.exec f2733 (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2)))).
Definition f2750 := fImp (fImp (fNeg f2737) (fNeg f2743)) (fNeg (fImp (fNeg f2743) (fNeg f2737))).
Definition d2753 : Derivable Spec.Λ _ (fNeg f2750) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th).
Definition f2760 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2755 : IsTerm Spec.Th v101) (v2758 : IsTerm Spec.Th v102) := send_prop 1 v103 (send_variable Spec.q v102 (send_variable Spec.p v101 (send_nothing Spec.Th) v2755) v2758).
Definition f2775 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.seq v101 v102) (fNeg v103).
Definition d2780 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2755 : IsTerm Spec.Th v101) (v2758 : IsTerm Spec.Th v102) : Becomes (uniformly (sends (f2760 v101 v102 v103 v2755 v2758)) sNil) (fNeg f2737) (fNeg (f2775 v101 v102 v103)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil))).
Definition f2793 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := Spec.exec v101 (fNeg (fNeg (Spec.exec v102 (fNeg v103)))).
Definition d2798 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2755 : IsTerm Spec.Th v101) (v2758 : IsTerm Spec.Th v102) : Becomes (uniformly (sends (f2760 v101 v102 v103 v2755 v2758)) sNil) (fNeg f2743) (fNeg (f2793 v101 v102 v103)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil)))))).
Definition f2799 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f2775 v101 v102 v103)) (fNeg (f2793 v101 v102 v103)).
Definition f2808 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f2793 v101 v102 v103)) (fNeg (f2775 v101 v102 v103)).
Definition d2837 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2755 : IsTerm Spec.Th v101) (v2758 : IsTerm Spec.Th v102) : Derivable Spec.Λ _ (f2808 v101 v102 v103) := step_PL Spec.Λ signature_countable (f2808 v101 v102 v103) (fun v2823 => clash (yes_or_right (fNeg (f2799 v101 v102 v103)) (yes_neg (denied v2823))) (no_under (given v2823 (step_SubstTerms (f2760 v101 v102 v103 v2755 v2758) (fNeg f2750) (fNeg (fImp (f2799 v101 v102 v103) (fNeg (f2808 v101 v102 v103)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2780 v101 v102 v103 v2755 v2758)) (d2798 v101 v102 v103 v2755 v2758))) (becomes_neg (becomes_or (becomes_neg (d2798 v101 v102 v103 v2755 v2758)) (d2780 v101 v102 v103 v2755 v2758))))) d2753)))).
Definition d2841 : Functional Spec.Th Spec.op_c := declared_functional evident.
Definition f2851 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v110 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v109) (fNeg (fNeg (Spec.exec (Spec.asgn v106) (fNeg v110)))).
Definition d2887 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v1046 : Derivable Spec.Λ _ (f295 v290 v292 v294)) (v2859 : Derivable Spec.Λ _ (f302 v290 v294 v297)) : Derivable Spec.Λ _ (fImp (fNeg v297) (fNeg v292)) := step_PL Spec.Λ signature_countable (fImp (fNeg v297) (fNeg v292)) (fun v2861 => clash (given v2861 v2859) (no_or (no_left (denied v2861)) (no_neg (yes_right (given v2861 v1046) (no_right (denied v2861)))))).
Definition d2890 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v110 : form Spec.Sg Spec.sort_Config) (v2598 : IsTerm Spec.Th v106) (v2601 : IsTerm Spec.Th v109) : Derivable Spec.Λ _ (fImp (fNeg (f2851 v106 v109 v110)) (fNeg (Spec.exec (f2612 v106 v109) (fNeg v110)))) := d2887 Spec.sort_Config (Spec.exec (f2612 v106 v109) (fNeg v110)) (Spec.exec (f2624 v106 v109) (fNeg v110)) (f2851 v106 v109 v110) (d2722 (f2612 v106 v109) (fNeg v110) (f2624 v106 v109) (d2662 Spec.sort_CtrlStack (fImp (f2612 v106 v109) (f2624 v106 v109)) (fImp (f2624 v106 v109) (f2612 v106 v109)) (step_SubstTerms (f2602 v106 v109 v2598 v2601) (fNeg (fImp (fImp f2584 f2587) (fNeg (fImp f2587 f2584)))) (fNeg (fImp (fImp (f2612 v106 v109) (f2624 v106 v109)) (fNeg (fImp (f2624 v106 v109) (f2612 v106 v109))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2614 v106 v109 v2598 v2601)) (d2626 v106 v109 v2598 v2601))) (becomes_neg (becomes_or (becomes_neg (d2626 v106 v109 v2598 v2601)) (d2614 v106 v109 v2598 v2601))))) d2596))) (d2837 (Spec.c v109) (Spec.asgn v106) v110 (term_app1 d2841 v2601) (term_app1 (declared_functional evident) v2598)).
Definition d2935 (v111 : form Spec.Sg Spec.sort_CtrlStack) (v112 : form Spec.Sg Spec.sort_Config) (v113 : form Spec.Sg Spec.sort_Config) (v2919 : Derivable Spec.Λ _ (fImp v112 v113)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v111 (fNeg v112))) (fNeg (Spec.exec v111 (fNeg v113)))) := d1068 Spec.sort_Config (Spec.exec v111 (fNeg v113)) (Spec.exec v111 (fNeg v112)) (d1153 v111 (fNeg v113) (fNeg v112) (d1068 Spec.sort_Config v112 v113 v2919)).
Definition d2971 (v114 : form Spec.Sg Spec.sort_CtrlStack) (v115 : form Spec.Sg Spec.sort_Config) (v116 : form Spec.Sg Spec.sort_Config) (v117 : form Spec.Sg Spec.sort_Config) (v2912 : Derivable Spec.Λ _ (fImp v115 (fNeg (Spec.exec v114 (fNeg v116))))) (v2915 : Derivable Spec.Λ _ (fImp v116 v117)) : Derivable Spec.Λ _ (fImp v115 (fNeg (Spec.exec v114 (fNeg v117)))) := step_PL Spec.Λ signature_countable (fImp v115 (fNeg (Spec.exec v114 (fNeg v117)))) (fun v2945 => clash (given v2945 (d2935 v114 v116 v117 v2915)) (no_or (no_neg (yes_right (given v2945 v2912) (no_left (denied v2945)))) (no_right (denied v2945)))).
Definition d3007 (v118 : form Spec.Sg Spec.sort_Config) (v119 : form Spec.Sg Spec.sort_Config) (v120 : form Spec.Sg Spec.sort_Config) (v2978 : Derivable Spec.Λ _ (fImp v118 v119)) (v2982 : Derivable Spec.Λ _ (fImp v119 v120)) : Derivable Spec.Λ _ (fImp v118 v120) := step_PL Spec.Λ signature_countable (fImp v118 v120) (fun v2985 => clash (given v2985 v2982) (no_or (no_neg (yes_right (given v2985 v2978) (no_left (denied v2985)))) (no_right (denied v2985)))).
Definition d3010 (v121 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) (v123 : form Spec.Sg Spec.sort_Config) (v124 : form Spec.Sg Spec.sort_Config) (v125 : form Spec.Sg Spec.sort_Config) (v2571 : Derivable Spec.Λ _ (fImp v123 (fNeg (Spec.exec (Spec.c v122) (fNeg v124))))) (v2578 : Derivable Spec.Λ _ (fImp v124 (fNeg (f2574 v121 v125)))) (v2892 : IsTerm Spec.Th v121) (v2894 : IsTerm Spec.Th v122) : Derivable Spec.Λ _ (fImp v123 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v121 v122)) (fNeg v125)))) := d3007 v123 (fNeg (Spec.exec (Spec.c v122) (fNeg (fNeg (f2574 v121 v125))))) (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v121 v122)) (fNeg v125))) (d2971 (Spec.c v122) v123 v124 (fNeg (f2574 v121 v125)) v2571 v2578) (d2890 v121 v122 v125 v2892 v2894).
Definition d3015 : IsTerm Spec.Th f262 := term_app1 (declared_functional evident) d2475.
Definition d3026 : IsTerm Spec.Th f2556 := term_app d2466 (term_cons d2471 (term_cons d2554 (term_cons d2475 term_nil))).
Definition d3035 : IsTerm Spec.Th f265 := term_leaf evident.
Definition f3037 := Spec.set f2556 f265 f261.
Definition f3038 := Spec.config f2456 f3037.
Definition d3063 : IsTerm Spec.Th f268 := term_leaf evident.
Definition f3066 := Spec.config f2456 (Spec.set f3037 f268 f261).
Definition d3084 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.n f259)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident.
Definition d3089 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.n f265)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 2 evident) evident.
Definition d3094 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.n f268)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 3 evident) evident.
Definition d3102 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.i f272)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 0 evident) evident.
Definition f3110 := Spec.c_3 (Spec.sequence (fVar Spec.s1) (fVar Spec.s2)).
Definition f3114 := Spec.seq (Spec.c_3 (fVar Spec.s1)) (Spec.c_3 (fVar Spec.s2)).
Definition d3123 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3110 f3114) (fNeg (fImp f3114 f3110)))) := every_nth Spec.axioms 8 Spec.CStmt evident (every_listed Spec.Th).
Definition f3129 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v3125 : IsTerm Spec.Th v155) (v3128 : IsTerm Spec.Th v156) := send_variable Spec.s2 v156 (send_variable Spec.s1 v155 (send_nothing Spec.Th) v3125) v3128.
Definition f3139 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) := Spec.c_3 (Spec.sequence v155 v156).
Definition d3141 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v3125 : IsTerm Spec.Th v155) (v3128 : IsTerm Spec.Th v156) : Becomes (uniformly (sends (f3129 v155 v156 v3125 v3128)) sNil) f3110 (f3139 v155 v156) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f3151 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (Spec.c_3 v155) (Spec.c_3 v156).
Definition d3153 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v3125 : IsTerm Spec.Th v155) (v3128 : IsTerm Spec.Th v156) : Becomes (uniformly (sends (f3129 v155 v156 v3125 v3128)) sNil) f3114 (f3151 v155 v156) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition d3189 : Functional Spec.Th Spec.op_c_3 := declared_functional evident.
Definition f3196 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v157 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c_3 v155) (fNeg (fNeg (Spec.exec (Spec.c_3 v156) (fNeg v157)))).
Definition d3205 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v157 : form Spec.Sg Spec.sort_Config) (v3125 : IsTerm Spec.Th v155) (v3128 : IsTerm Spec.Th v156) : Derivable Spec.Λ _ (fImp (fNeg (f3196 v155 v156 v157)) (fNeg (Spec.exec (f3139 v155 v156) (fNeg v157)))) := d2887 Spec.sort_Config (Spec.exec (f3139 v155 v156) (fNeg v157)) (Spec.exec (f3151 v155 v156) (fNeg v157)) (f3196 v155 v156 v157) (d2722 (f3139 v155 v156) (fNeg v157) (f3151 v155 v156) (d2662 Spec.sort_CtrlStack (fImp (f3139 v155 v156) (f3151 v155 v156)) (fImp (f3151 v155 v156) (f3139 v155 v156)) (step_SubstTerms (f3129 v155 v156 v3125 v3128) (fNeg (fImp (fImp f3110 f3114) (fNeg (fImp f3114 f3110)))) (fNeg (fImp (fImp (f3139 v155 v156) (f3151 v155 v156)) (fNeg (fImp (f3151 v155 v156) (f3139 v155 v156))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3141 v155 v156 v3125 v3128)) (d3153 v155 v156 v3125 v3128))) (becomes_neg (becomes_or (becomes_neg (d3153 v155 v156 v3125 v3128)) (d3141 v155 v156 v3125 v3128))))) d3123))) (d2837 (Spec.c_3 v155) (Spec.c_3 v156) v157 (term_app1 d3189 v3125) (term_app1 d3189 v3128)).
Definition d3209 : Functional Spec.Th Spec.op_assignment := declared_functional evident.
Definition d3228 : IsTerm Spec.Th f273 := term_app1 (declared_functional evident) d2461.
Definition d3232 : IsTerm Spec.Th f274 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d3035) d3228.
Definition d3238 : IsTerm Spec.Th f276 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d3063) d3228.
Definition d3245 : IsTerm Spec.Th f279 := term_leaf evident.
Definition d3250 : IsTerm Spec.Th f281 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2554) (term_app1 (declared_functional evident) d3245).
Definition d3255 : IsTerm Spec.Th f283 := term_app2 (declared_functional evident) d3238 (term_app2 d3209 d2554 d3250).
Definition d3258 : Functional Spec.Th Spec.op_sequence := declared_functional evident.
Definition d3260 : IsTerm Spec.Th f285 := term_app2 (declared_functional evident) d3232 (term_app2 d3258 d3255 (term_app2 d3209 d3063 d3015)).
Definition f3264 := Spec.set f2454 f259 (Spec.mul f2453 f2453).
Definition f3266 := Spec.set f3264 f265 (Spec.add f2453 f279).
Definition f3268 := Spec.config f2456 (Spec.set f3266 f268 f261).
Definition f3271 := Spec.exec (Spec.c_3 (Spec.sequence f266 f286)) (fNeg f3268).
Definition f3284 := Spec.exec (Spec.c_3 f286) (fNeg f3268).
Definition f3294 := Spec.exec (Spec.c_3 f285) (fNeg f3268).
Definition f3310 := Spec.c_3 (Spec.loop (fVar Spec.b) (fVar Spec.s_2)).
Definition f3316 := Spec.test (Spec.boolVal (fName Spec.true)).
Definition f3324 := Spec.test (Spec.boolVal (fName Spec.false)).
Definition f3326 := Spec.seq (Spec.c_2 (fVar Spec.b)) (Spec.seq (Spec.star (Spec.seq f3316 (Spec.seq (Spec.c_3 (fVar Spec.s_2)) (Spec.c_2 (fVar Spec.b))))) f3324).
Definition d3335 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3310 f3326) (fNeg (fImp f3326 f3310)))) := every_nth Spec.axioms 20 Spec.Dwhile evident (every_listed Spec.Th).
Definition f3341 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3337 : IsTerm Spec.Th v158) (v3340 : IsTerm Spec.Th v159) := send_variable Spec.s_2 v159 (send_variable Spec.b v158 (send_nothing Spec.Th) v3337) v3340.
Definition d3345 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3337 : IsTerm Spec.Th v158) (v3340 : IsTerm Spec.Th v159) : Becomes (uniformly (sends (f3341 v158 v159 v3337 v3340)) sNil) (fVar Spec.b) v158 := uniformly_value evident avoids_nil.
Definition f3351 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.c_3 (Spec.loop v158 v159).
Definition d3353 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3337 : IsTerm Spec.Th v158) (v3340 : IsTerm Spec.Th v159) : Becomes (uniformly (sends (f3341 v158 v159 v3337 v3340)) sNil) f3310 (f3351 v158 v159) := becomes_app1 (becomes_app2 (d3345 v158 v159 v3337 v3340) (uniformly_value evident avoids_nil)).
Definition f3357 (v158 : form Spec.Sg Spec.sort_BExp) := Spec.c_2 v158.
Definition f3375 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.star (Spec.seq f3316 (Spec.seq (Spec.c_3 v159) (f3357 v158))).
Definition f3384 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (f3375 v158 v159) f3324.
Definition f3387 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (f3357 v158) (f3384 v158 v159).
Definition d3389 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3337 : IsTerm Spec.Th v158) (v3340 : IsTerm Spec.Th v159) : Becomes (uniformly (sends (f3341 v158 v159 v3337 v3340)) sNil) f3326 (f3387 v158 v159) := becomes_app2 (becomes_app1 (d3345 v158 v159 v3337 v3340)) (becomes_app2 (becomes_app1 (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (d3345 v158 v159 v3337 v3340))))) (becomes_app1 (becomes_app1 (becomes_leaf evident)))).
Definition d3425 : Functional Spec.Th Spec.op_c_2 := declared_functional evident.
Definition d3438 : IsTerm Spec.Th f3316 := term_app1 (declared_functional evident) (term_app1 d1337 (term_leaf evident)).
Definition d3444 : Functional Spec.Th Spec.op_seq := declared_functional evident.
Definition d3450 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3337 : IsTerm Spec.Th v158) (v3340 : IsTerm Spec.Th v159) : IsTerm Spec.Th (f3375 v158 v159) := term_app1 (declared_functional evident) (term_app2 d3444 d3438 (term_app2 d3444 (term_app1 d3189 v3340) (term_app1 d3425 v3337))).
Definition d3456 : IsTerm Spec.Th f3324 := term_app1 (declared_functional evident) (term_app1 d1337 (term_leaf evident)).
Definition f3471 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v160 : form Spec.Sg Spec.sort_Config) := Spec.exec (f3375 v158 v159) (fNeg (fNeg (Spec.exec f3324 (fNeg v160)))).
Definition f3477 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v160 : form Spec.Sg Spec.sort_Config) := Spec.exec (f3357 v158) (fNeg (fNeg (f3471 v158 v159 v160))).
Definition d3520 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v1046 : Derivable Spec.Λ _ (f295 v290 v292 v294)) (v2859 : Derivable Spec.Λ _ (f302 v290 v294 v297)) (v3484 : Derivable Spec.Λ _ (fImp (fNeg v310) (fNeg v297))) : Derivable Spec.Λ _ (fImp (fNeg v310) (fNeg v292)) := step_PL Spec.Λ signature_countable (fImp (fNeg v310) (fNeg v292)) (fun v3486 => clash (given v3486 v3484) (no_or (no_left (denied v3486)) (no_under (yes_left (given v3486 v2859) (no_neg (yes_right (given v3486 v1046) (no_right (denied v3486)))))))).
Definition d3523 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v160 : form Spec.Sg Spec.sort_Config) (v3337 : IsTerm Spec.Th v158) (v3340 : IsTerm Spec.Th v159) : Derivable Spec.Λ _ (fImp (fNeg (f3477 v158 v159 v160)) (fNeg (Spec.exec (f3351 v158 v159) (fNeg v160)))) := d3520 Spec.sort_Config (Spec.exec (f3351 v158 v159) (fNeg v160)) (Spec.exec (f3387 v158 v159) (fNeg v160)) (Spec.exec (f3357 v158) (fNeg (fNeg (Spec.exec (f3384 v158 v159) (fNeg v160))))) (f3477 v158 v159 v160) (d2722 (f3351 v158 v159) (fNeg v160) (f3387 v158 v159) (d2662 Spec.sort_CtrlStack (fImp (f3351 v158 v159) (f3387 v158 v159)) (fImp (f3387 v158 v159) (f3351 v158 v159)) (step_SubstTerms (f3341 v158 v159 v3337 v3340) (fNeg (fImp (fImp f3310 f3326) (fNeg (fImp f3326 f3310)))) (fNeg (fImp (fImp (f3351 v158 v159) (f3387 v158 v159)) (fNeg (fImp (f3387 v158 v159) (f3351 v158 v159))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3353 v158 v159 v3337 v3340)) (d3389 v158 v159 v3337 v3340))) (becomes_neg (becomes_or (becomes_neg (d3389 v158 v159 v3337 v3340)) (d3353 v158 v159 v3337 v3340))))) d3335))) (d2837 (f3357 v158) (f3384 v158 v159) v160 (term_app1 d3425 v3337) (term_app2 d3444 (d3450 v158 v159 v3337 v3340) d3456)) (d2935 (f3357 v158) (fNeg (f3471 v158 v159 v160)) (fNeg (Spec.exec (f3384 v158 v159) (fNeg v160))) (d2837 (f3375 v158 v159) f3324 v160 (d3450 v158 v159 v3337 v3340) d3456)).
Definition f3524 := Spec.c_2 f274.
Definition f3525 := Spec.c_3 f284.
Definition f3526 := Spec.seq f3525 f3524.
Definition f3529 := Spec.exec f3324 (fNeg f3268).
Definition f3535 := Spec.exec f3524 (fNeg (fNeg (Spec.exec (Spec.star (Spec.seq f3316 f3526)) (fNeg (fNeg f3529))))).
Definition d3547 : Derivable Spec.Λ _ (fImp f261 (Spec.mul f261 f2453)) := every_nth Spec.axioms 23 Spec.obligation_1 evident (every_listed Spec.Th).
Definition f3565 (v161 : form Spec.Sg Spec.sort_Mem) (v162 : form Spec.Sg Spec.sort_Var) (v164 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v161)) (fNeg (fNeg v162)) (fNeg (fNeg v164)).
Definition f3569 (v161 : form Spec.Sg Spec.sort_Mem) (v162 : form Spec.Sg Spec.sort_Var) (v163 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v161)) (fNeg (fNeg v162)) (fNeg (fNeg v163)).
Definition d3610 (v161 : form Spec.Sg Spec.sort_Mem) (v162 : form Spec.Sg Spec.sort_Var) (v163 : form Spec.Sg Spec.sort_Nat) (v164 : form Spec.Sg Spec.sort_Nat) (v3551 : Derivable Spec.Λ _ (fImp v163 v164)) : Derivable Spec.Λ _ (fImp (Spec.set v161 v162 v163) (Spec.set v161 v162 v164)) := d1150 Spec.sort_Mem (Spec.set (fNeg (fNeg v161)) (fNeg (fNeg v162)) (fNeg (fImp (fNeg v164) (fNeg v163)))) (f3565 v161 v162 v164) (f3569 v161 v162 v163) (fImp (Spec.set v161 v162 v164) (fNeg (fNeg (f3565 v161 v162 v164)))) (Spec.set v161 v162 v164) (Spec.set v161 v162 v163) (fImp (fNeg (fNeg (f3569 v161 v162 v163))) (Spec.set v161 v162 v163)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v161) (pThere (fNeg v162) (pHere aNil))) (fNeg v164) (fNeg v163)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v161 (aCons v162 (aCons v164 aNil)))) (step_UG Spec.Λ Spec.op_set (pThere (fNeg v161) (pThere (fNeg v162) (pHere aNil))) (d1068 Spec.sort_Nat v163 v164 v3551)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v161 (aCons v162 (aCons v163 aNil)))).
Definition f3634 (v134 : form Spec.Sg Spec.sort_Var) (v135 : form Spec.Sg Spec.sort_Nat) (v136 : form Spec.Sg Spec.sort_Mem) := Spec.set (fNeg (fNeg v136)) (fNeg (fNeg v134)) (fNeg (fNeg v135)).
Definition f3638 (v133 : form Spec.Sg Spec.sort_Mem) (v134 : form Spec.Sg Spec.sort_Var) (v135 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v133)) (fNeg (fNeg v134)) (fNeg (fNeg v135)).
Definition d3677 (v133 : form Spec.Sg Spec.sort_Mem) (v134 : form Spec.Sg Spec.sort_Var) (v135 : form Spec.Sg Spec.sort_Nat) (v136 : form Spec.Sg Spec.sort_Mem) (v3619 : Derivable Spec.Λ _ (fImp v133 v136)) : Derivable Spec.Λ _ (fImp (Spec.set v133 v134 v135) (Spec.set v136 v134 v135)) := d1150 Spec.sort_Mem (Spec.set (fNeg (fImp (fNeg v136) (fNeg v133))) (fNeg (fNeg v134)) (fNeg (fNeg v135))) (f3634 v134 v135 v136) (f3638 v133 v134 v135) (fImp (Spec.set v136 v134 v135) (fNeg (fNeg (f3634 v134 v135 v136)))) (Spec.set v136 v134 v135) (Spec.set v133 v134 v135) (fImp (fNeg (fNeg (f3638 v133 v134 v135))) (Spec.set v133 v134 v135)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v134) (aCons (fNeg v135) aNil))) (fNeg v136) (fNeg v133)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v136 (aCons v134 (aCons v135 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v134) (aCons (fNeg v135) aNil))) (d1068 Spec.sort_Mem v133 v136 v3619)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v133 (aCons v134 (aCons v135 aNil)))).
Definition f3679 := Spec.set (Spec.set f2454 f259 (Spec.mul f261 f2453)) f265 f261.
Definition f3695 (v143 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v143).
Definition d3745 (v143 : form Spec.Sg Spec.sort_ValStack) (v144 : form Spec.Sg Spec.sort_Mem) (v145 : form Spec.Sg Spec.sort_Mem) (v3691 : Derivable Spec.Λ _ (fImp v144 v145)) : Derivable Spec.Λ _ (fImp (Spec.config v143 v144) (Spec.config v143 v145)) := d1150 Spec.sort_Config (Spec.config (f3695 v143) (fNeg (fImp (fNeg v145) (fNeg v144)))) (Spec.config (f3695 v143) (fNeg (fNeg v145))) (Spec.config (f3695 v143) (fNeg (fNeg v144))) (fImp (Spec.config v143 v145) (fNeg (fNeg (Spec.config (f3695 v143) (fNeg (fNeg v145)))))) (Spec.config v143 v145) (Spec.config v143 v144) (fImp (fNeg (fNeg (Spec.config (f3695 v143) (fNeg (fNeg v144))))) (Spec.config v143 v144)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v143) (pHere aNil)) (fNeg v145) (fNeg v144)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v143 (aCons v145 aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v143) (pHere aNil)) (d1068 Spec.sort_Mem v144 v145 v3691)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v143 (aCons v144 aNil))).
Definition f3753 := @fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f261 f2453).
Definition d3755 : Derivable Spec.Λ _ f3753 := every_nth Spec.axioms 24 Spec.obligation_2 evident (every_listed Spec.Th).
Definition f3757 := fVar Spec.row.
Definition f3758 := Spec.mul f3757 f2453.
Definition f3759 := Spec.set f2454 f259 f3758.
Definition f3762 := Spec.config f2456 (Spec.set (Spec.set f3759 f265 f3757) f268 f261).
Definition f3764 := Spec.le f3757 f2453.
Definition f3765 := @fAt Spec.Sg Spec.sort_Config _ Spec.true f3764.
Definition f3769 := fNeg (fNeg (fImp f3762 (fNeg f3765))).
Definition d3784 : Lacks f2456 (free_variable Spec.row) := lacks_leaf evident.
Definition d3794 : Lacks f272 (free_variable Spec.row) := lacks_leaf evident.
Definition d3796 : Lacks f2453 (free_variable Spec.row) := lacks_leaf evident.
Definition d3801 : Lacks f2454 (free_variable Spec.row) := lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons d3794 (lacks_cons d3796 lacks_nil))).
Definition d3805 : Lacks f259 (free_variable Spec.row) := lacks_leaf evident.
Definition d3819 : Lacks f265 (free_variable Spec.row) := lacks_leaf evident.
Definition d3827 : Lacks f268 (free_variable Spec.row) := lacks_leaf evident.
Definition d3831 : Lacks f261 (free_variable Spec.row) := lacks_leaf evident.
Definition f3848 := fAll Spec.row f3769.
Definition f3894 := fName (nNominal Spec.z).
Definition f3904 := Spec.set (Spec.set f821 (fName (nNominal Spec.y)) f862) f3894 (fVar Spec.m).
Definition f3907 := Spec.set (Spec.set f821 f3894 (fVar Spec.m)) (fName (nNominal Spec.y)) f862.
Definition f3915 := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ (nNominal Spec.y) f3894)) (fNeg (fImp (fImp f3904 f3907) (fNeg (fImp f3907 f3904)))).
Definition d3917 : Derivable Spec.Λ _ f3915 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th).
Definition f3938 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) (v3929 : IsTerm Spec.Th v3923) (v3933 : IsTerm Spec.Th v3925) (v3937 : IsTerm Spec.Th v3927) := send_variable Spec.mem_2 v3927 (send_nominal Spec.y v3926 (send_variable Spec.n_2 v3925 (send_nominal Spec.z v3924 (send_variable Spec.m v3923 (send_nothing Spec.Th) v3929)) v3933)) v3937.
Definition d3943 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) (v3929 : IsTerm Spec.Th v3923) (v3933 : IsTerm Spec.Th v3925) (v3937 : IsTerm Spec.Th v3927) : Becomes (uniformly (sends (f3938 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937)) sNil) f3894 (fName v3924) := becomes_leaf evident.
Definition f3968 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v3927 (fName v3926) v3925) (fName v3924) v3923.
Definition d3973 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) (v3929 : IsTerm Spec.Th v3923) (v3933 : IsTerm Spec.Th v3925) (v3937 : IsTerm Spec.Th v3927) : Becomes (uniformly (sends (f3938 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937)) sNil) f3904 (f3968 v3923 v3924 v3925 v3926 v3927) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d3943 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f3981 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v3927 (fName v3924) v3923) (fName v3926) v3925.
Definition d3984 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) (v3929 : IsTerm Spec.Th v3923) (v3933 : IsTerm Spec.Th v3925) (v3937 : IsTerm Spec.Th v3927) : Becomes (uniformly (sends (f3938 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937)) sNil) f3907 (f3981 v3923 v3924 v3925 v3926 v3927) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d3943 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f4006 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v3926 (fName v3924))) (fNeg (fImp (fImp (f3968 v3923 v3924 v3925 v3926 v3927) (f3981 v3923 v3924 v3925 v3926 v3927)) (fNeg (fImp (f3981 v3923 v3924 v3925 v3926 v3927) (f3968 v3923 v3924 v3925 v3926 v3927))))).
Definition d4010 (v3923 : form Spec.Sg Spec.sort_Nat) (v3924 : name Spec.Sg Spec.sort_Var) (v3925 : form Spec.Sg Spec.sort_Nat) (v3926 : name Spec.Sg Spec.sort_Var) (v3927 : form Spec.Sg Spec.sort_Mem) (v3929 : IsTerm Spec.Th v3923) (v3933 : IsTerm Spec.Th v3925) (v3937 : IsTerm Spec.Th v3927) : Derivable Spec.Λ _ (f4006 v3923 v3924 v3925 v3926 v3927) := step_SubstTerms (f3938 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937) f3915 (f4006 v3923 v3924 v3925 v3926 v3927) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d3943 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3973 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937)) (d3984 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937))) (becomes_neg (becomes_or (becomes_neg (d3984 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937)) (d3973 v3923 v3924 v3925 v3926 v3927 v3929 v3933 v3937)))))) d3917.
Definition f4020 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v126 (fName v128) v130) (fName v131) v132.
Definition f4023 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v126 (fName v131) v132) (fName v128) v130.
Definition f4024 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) := fImp (f4020 v126 v128 v130 v131 v132) (f4023 v126 v128 v130 v131 v132).
Definition d4057 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) (v3922 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v128 (fName v131)))) (v4012 : IsTerm Spec.Th v132) (v4014 : IsTerm Spec.Th v130) (v4016 : IsTerm Spec.Th v126) : Derivable Spec.Λ _ (f4024 v126 v128 v130 v131 v132) := step_PL Spec.Λ signature_countable (f4024 v126 v128 v130 v131 v132) (fun v4035 => clash (yes_or_left (fNeg (fImp (f4023 v126 v128 v130 v131 v132) (f4020 v126 v128 v130 v131 v132))) (yes_neg (denied v4035))) (no_under (yes_right (given v4035 (d4010 v132 v131 v130 v128 v126 v4012 v4014 v4016)) (no_neg (given v4035 v3922))))).
Definition d4060 : IsTerm Spec.Th f3757 := term_leaf evident.
Definition d4064 : IsTerm Spec.Th f3758 := term_app2 (declared_functional evident) d4060 d2463.
Definition f4066 := Spec.set f2451 f259 f3758.
Definition f4067 := Spec.set f4066 f272 f2453.
Definition f4108 (v137 : form Spec.Sg Spec.sort_Mem) (v138 : name Spec.Sg Spec.sort_Var) (v139 : form Spec.Sg Spec.sort_Nat) (v140 : name Spec.Sg Spec.sort_Var) (v141 : form Spec.Sg Spec.sort_Nat) (v142 : form Spec.Sg Spec.sort_Mem) := fImp (Spec.set v142 (fName v140) v141) (Spec.set (Spec.set v137 (fName v140) v141) (fName v138) v139).
Definition d4146 (v137 : form Spec.Sg Spec.sort_Mem) (v138 : name Spec.Sg Spec.sort_Var) (v139 : form Spec.Sg Spec.sort_Nat) (v140 : name Spec.Sg Spec.sort_Var) (v141 : form Spec.Sg Spec.sort_Nat) (v142 : form Spec.Sg Spec.sort_Mem) (v4075 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v138 (fName v140)))) (v4081 : Derivable Spec.Λ _ (fImp v142 (Spec.set v137 (fName v138) v139))) (v4083 : IsTerm Spec.Th v141) (v4085 : IsTerm Spec.Th v139) (v4087 : IsTerm Spec.Th v137) : Derivable Spec.Λ _ (f4108 v137 v138 v139 v140 v141 v142) := step_PL Spec.Λ signature_countable (f4108 v137 v138 v139 v140 v141 v142) (fun v4110 => clash (yes_under (no_left (no_under (yes_right (given v4110 (d4010 v141 v140 v139 v138 v137 v4083 v4085 v4087)) (no_neg (given v4110 v4075)))))) (no_or (no_neg (yes_right (given v4110 (d3677 v142 (fName v140) v141 (Spec.set v137 (fName v138) v139) v4081)) (no_left (denied v4110)))) (no_right (denied v4110)))).
Definition d4151 : IsTerm Spec.Th f4066 := term_app d2466 (term_cons d2459 (term_cons d2554 (term_cons d4064 term_nil))).
Definition f4172 := Spec.set (Spec.set f4066 f265 f3757) f268 f261.
Definition f4173 := Spec.set f4172 f272 f2453.
Definition f4196 (v4181 : form Spec.Sg Spec.sort_Nat) (v4182 : form Spec.Sg Spec.sort_Var) (v4183 : form Spec.Sg Spec.sort_Mem) (v4184 : form Spec.Sg Spec.sort_ValStack) (v4186 : IsTerm Spec.Th v4181) (v4189 : IsTerm Spec.Th v4182) (v4192 : IsTerm Spec.Th v4183) (v4195 : IsTerm Spec.Th v4184) := send_variable Spec.vs_2 v4184 (send_variable Spec.mem_2 v4183 (send_variable Spec.x v4182 (send_variable Spec.n_2 v4181 (send_nothing Spec.Th) v4186) v4189) v4192) v4195.
Definition d4212 (v4181 : form Spec.Sg Spec.sort_Nat) (v4182 : form Spec.Sg Spec.sort_Var) (v4183 : form Spec.Sg Spec.sort_Mem) (v4184 : form Spec.Sg Spec.sort_ValStack) (v4186 : IsTerm Spec.Th v4181) (v4189 : IsTerm Spec.Th v4182) (v4192 : IsTerm Spec.Th v4183) (v4195 : IsTerm Spec.Th v4184) : Becomes (uniformly (sends (f4196 v4181 v4182 v4183 v4184 v4186 v4189 v4192 v4195)) sNil) f878 (Spec.set v4183 v4182 v4181) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f4243 (v4181 : form Spec.Sg Spec.sort_Nat) (v4182 : form Spec.Sg Spec.sort_Var) (v4183 : form Spec.Sg Spec.sort_Mem) (v4184 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config v4184 (Spec.set v4183 v4182 v4181)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v4182)) (fNeg (Spec.config (Spec.cons (Spec.natVal v4181) v4184) (Spec.set v4183 v4182 v4181))))).
Definition d4247 (v4181 : form Spec.Sg Spec.sort_Nat) (v4182 : form Spec.Sg Spec.sort_Var) (v4183 : form Spec.Sg Spec.sort_Mem) (v4184 : form Spec.Sg Spec.sort_ValStack) (v4186 : IsTerm Spec.Th v4181) (v4189 : IsTerm Spec.Th v4182) (v4192 : IsTerm Spec.Th v4183) (v4195 : IsTerm Spec.Th v4184) : Derivable Spec.Λ _ (f4243 v4181 v4182 v4183 v4184) := step_SubstTerms (f4196 v4181 v4182 v4183 v4184 v4186 v4189 v4192 v4195) f887 (f4243 v4181 v4182 v4183 v4184) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d4212 v4181 v4182 v4183 v4184 v4186 v4189 v4192 v4195))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d4212 v4181 v4182 v4183 v4184 v4186 v4189 v4192 v4195)))))) d889.
Definition f4255 := Spec.cons (Spec.natVal f2453) f2456.
Definition f4276 := Spec.set (Spec.set f4066 f268 f261) f272 f2453.
Definition f4300 (v4285 : form Spec.Sg Spec.sort_Nat) (v4286 : form Spec.Sg Spec.sort_Var) (v4287 : form Spec.Sg Spec.sort_Mem) (v4288 : form Spec.Sg Spec.sort_ValStack) (v4290 : IsTerm Spec.Th v4285) (v4293 : IsTerm Spec.Th v4286) (v4296 : IsTerm Spec.Th v4287) (v4299 : IsTerm Spec.Th v4288) := send_variable Spec.vs_2 v4288 (send_variable Spec.mem_2 v4287 (send_variable Spec.x v4286 (send_variable Spec.n_2 v4285 (send_nothing Spec.Th) v4290) v4293) v4296) v4299.
Definition d4308 (v4285 : form Spec.Sg Spec.sort_Nat) (v4286 : form Spec.Sg Spec.sort_Var) (v4287 : form Spec.Sg Spec.sort_Mem) (v4288 : form Spec.Sg Spec.sort_ValStack) (v4290 : IsTerm Spec.Th v4285) (v4293 : IsTerm Spec.Th v4286) (v4296 : IsTerm Spec.Th v4287) (v4299 : IsTerm Spec.Th v4288) : Becomes (uniformly (sends (f4300 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299)) sNil) f877 v4286 := uniformly_value evident avoids_nil.
Definition d4333 (v4285 : form Spec.Sg Spec.sort_Nat) (v4286 : form Spec.Sg Spec.sort_Var) (v4287 : form Spec.Sg Spec.sort_Mem) (v4288 : form Spec.Sg Spec.sort_ValStack) (v4290 : IsTerm Spec.Th v4285) (v4293 : IsTerm Spec.Th v4286) (v4296 : IsTerm Spec.Th v4287) (v4299 : IsTerm Spec.Th v4288) : Becomes (uniformly (sends (f4300 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299)) sNil) (Spec.add f862 f279) (Spec.add v4285 f279) := becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident).
Definition f4358 (v4285 : form Spec.Sg Spec.sort_Nat) (v4286 : form Spec.Sg Spec.sort_Var) (v4287 : form Spec.Sg Spec.sort_Mem) (v4288 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config v4288 (Spec.set v4287 v4286 v4285)) (fNeg (Spec.exec (Spec.c (Spec.increment v4286)) (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add v4285 f279)) v4288) (Spec.set v4287 v4286 (Spec.add v4285 f279)))))).
Definition d4362 (v4285 : form Spec.Sg Spec.sort_Nat) (v4286 : form Spec.Sg Spec.sort_Var) (v4287 : form Spec.Sg Spec.sort_Mem) (v4288 : form Spec.Sg Spec.sort_ValStack) (v4290 : IsTerm Spec.Th v4285) (v4293 : IsTerm Spec.Th v4286) (v4296 : IsTerm Spec.Th v4287) (v4299 : IsTerm Spec.Th v4288) : Derivable Spec.Λ _ (f4358 v4285 v4286 v4287 v4288) := step_SubstTerms (f4300 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299) f902 (f4358 v4285 v4286 v4287 v4288) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4308 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (d4308 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (d4333 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299)) (uniformly_value evident avoids_nil)) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4308 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299) (becomes_cons (d4333 v4285 v4286 v4287 v4288 v4290 v4293 v4296 v4299) becomes_nil))))))))) d904.
Definition d4365 : IsTerm Spec.Th f4276 := term_app d2466 (term_cons (term_app d2466 (term_cons d4151 (term_cons d3063 (term_cons d2475 term_nil)))) (term_cons d2461 (term_cons d2463 term_nil))).
Definition d4374 : IsTerm Spec.Th f4255 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2463) d2473.
Definition f4377 := Spec.add f3757 f279.
Definition f4380 := Spec.set f4276 f265 f4377.
Definition f4458 (v4391 : form Spec.Sg Spec.sort_Mem) (v4392 : form Spec.Sg Spec.sort_ValStack) (v4393 : form Spec.Sg Spec.sort_Nat) (v4394 : form Spec.Sg Spec.sort_Nat) := fImp (Spec.config (Spec.cons (Spec.natVal v4394) (Spec.cons (Spec.natVal v4393) v4392)) v4391) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le v4394 v4393)) v4392) v4391)))).
Definition d4462 (v4391 : form Spec.Sg Spec.sort_Mem) (v4392 : form Spec.Sg Spec.sort_ValStack) (v4393 : form Spec.Sg Spec.sort_Nat) (v4394 : form Spec.Sg Spec.sort_Nat) (v4396 : IsTerm Spec.Th v4391) (v4399 : IsTerm Spec.Th v4392) (v4402 : IsTerm Spec.Th v4393) (v4405 : IsTerm Spec.Th v4394) : Derivable Spec.Λ _ (f4458 v4391 v4392 v4393 v4394) := step_SubstTerms (send_variable Spec.n1 v4394 (send_variable Spec.n2 v4393 (send_variable Spec.vs_2 v4392 (send_variable Spec.mem_2 v4391 (send_nothing Spec.Th) v4396) v4399) v4402) v4405) f942 (f4458 v4391 v4392 v4393 v4394) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d944.
Definition d4467 : Functional Spec.Th Spec.op_add := declared_functional evident.
Definition d4468 : IsTerm Spec.Th f4377 := term_app2 d4467 d4060 d3245.
Definition d4472 : IsTerm Spec.Th f4380 := term_app d2466 (term_cons d4365 (term_cons d3035 (term_cons d4468 term_nil))).
Definition f4473 := Spec.le f4377 f2453.
Definition f4476 := Spec.config (Spec.cons (Spec.boolVal f4473) f2456) f4380.
Definition f4511 := Spec.c_2 (Spec.comparison (fVar Spec.a1) (fVar Spec.a2)).
Definition f4516 := Spec.seq (Spec.c (fVar Spec.a2)) (Spec.seq (Spec.c (fVar Spec.a1)) Spec.leq).
Definition d4525 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4511 f4516) (fNeg (fImp f4516 f4511)))) := every_nth Spec.axioms 14 Spec.Dleq evident (every_listed Spec.Th).
Definition f4531 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v4527 : IsTerm Spec.Th v146) (v4530 : IsTerm Spec.Th v147) := send_variable Spec.a2 v147 (send_variable Spec.a1 v146 (send_nothing Spec.Th) v4527) v4530.
Definition f4541 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) := Spec.c_2 (Spec.comparison v146 v147).
Definition d4543 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v4527 : IsTerm Spec.Th v146) (v4530 : IsTerm Spec.Th v147) : Becomes (uniformly (sends (f4531 v146 v147 v4527 v4530)) sNil) f4511 (f4541 v146 v147) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f4555 (v146 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v146) Spec.leq.
Definition f4558 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v147) (f4555 v146).
Definition d4560 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v4527 : IsTerm Spec.Th v146) (v4530 : IsTerm Spec.Th v147) : Becomes (uniformly (sends (f4531 v146 v147 v4527 v4530)) sNil) f4516 (f4558 v146 v147) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil)).
Definition f4617 (v146 : form Spec.Sg Spec.sort_AExp) (v148 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v146) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v148)))).
Definition d4631 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v148 : form Spec.Sg Spec.sort_Config) (v4527 : IsTerm Spec.Th v146) (v4530 : IsTerm Spec.Th v147) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec (Spec.c v147) (fNeg (fNeg (f4617 v146 v148))))) (fNeg (Spec.exec (f4541 v146 v147) (fNeg v148)))) := d3520 Spec.sort_Config (Spec.exec (f4541 v146 v147) (fNeg v148)) (Spec.exec (f4558 v146 v147) (fNeg v148)) (Spec.exec (Spec.c v147) (fNeg (fNeg (Spec.exec (f4555 v146) (fNeg v148))))) (Spec.exec (Spec.c v147) (fNeg (fNeg (f4617 v146 v148)))) (d2722 (f4541 v146 v147) (fNeg v148) (f4558 v146 v147) (d2662 Spec.sort_CtrlStack (fImp (f4541 v146 v147) (f4558 v146 v147)) (fImp (f4558 v146 v147) (f4541 v146 v147)) (step_SubstTerms (f4531 v146 v147 v4527 v4530) (fNeg (fImp (fImp f4511 f4516) (fNeg (fImp f4516 f4511)))) (fNeg (fImp (fImp (f4541 v146 v147) (f4558 v146 v147)) (fNeg (fImp (f4558 v146 v147) (f4541 v146 v147))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4543 v146 v147 v4527 v4530)) (d4560 v146 v147 v4527 v4530))) (becomes_neg (becomes_or (becomes_neg (d4560 v146 v147 v4527 v4530)) (d4543 v146 v147 v4527 v4530))))) d4525))) (d2837 (Spec.c v147) (f4555 v146) v148 (term_app1 d2841 v4530) (term_app2 d3444 (term_app1 d2841 v4527) (term_app (declared_functional evident) term_nil))) (d2935 (Spec.c v147) (fNeg (f4617 v146 v148)) (fNeg (Spec.exec (f4555 v146) (fNeg v148))) (d2837 (Spec.c v146) Spec.leq v148 (term_app1 d2841 v4527) (term_app (declared_functional evident) term_nil))).
Definition f4637 (v149 : form Spec.Sg Spec.sort_AExp) (v154 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v149) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v154)))).
Definition d4658 (v149 : form Spec.Sg Spec.sort_AExp) (v150 : form Spec.Sg Spec.sort_AExp) (v151 : form Spec.Sg Spec.sort_Config) (v152 : form Spec.Sg Spec.sort_Config) (v153 : form Spec.Sg Spec.sort_Config) (v154 : form Spec.Sg Spec.sort_Config) (v4490 : Derivable Spec.Λ _ (fImp v151 (fNeg (Spec.exec (Spec.c v150) (fNeg v152))))) (v4497 : Derivable Spec.Λ _ (fImp v152 (fNeg (Spec.exec (Spec.c v149) (fNeg v153))))) (v4503 : Derivable Spec.Λ _ (fImp v153 (fNeg (Spec.exec Spec.leq (fNeg v154))))) (v4633 : IsTerm Spec.Th v149) (v4635 : IsTerm Spec.Th v150) : Derivable Spec.Λ _ (fImp v151 (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v149 v150)) (fNeg v154)))) := d3007 v151 (fNeg (Spec.exec (Spec.c v150) (fNeg (fNeg (f4637 v149 v154))))) (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v149 v150)) (fNeg v154))) (d2971 (Spec.c v150) v151 v152 (fNeg (f4637 v149 v154)) v4490 (d2971 (Spec.c v149) v152 v153 (fNeg (Spec.exec Spec.leq (fNeg v154))) v4497 v4503)) (d4631 v149 v150 v154 v4633 v4635).
Definition f4734 (v4664 : name Spec.Sg Spec.sort_Bool) (v4665 : form Spec.Sg Spec.sort_Bool) (v4666 : form Spec.Sg Spec.sort_Mem) (v4667 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.boolVal v4665) v4667) v4666) (fNeg (Spec.exec (Spec.test (Spec.boolVal (fName v4664))) (fNeg (fNeg (fImp (Spec.config v4667 v4666) (fNeg (@fAt Spec.Sg Spec.sort_Config _ v4664 v4665))))))).
Definition d4738 (v4664 : name Spec.Sg Spec.sort_Bool) (v4665 : form Spec.Sg Spec.sort_Bool) (v4666 : form Spec.Sg Spec.sort_Mem) (v4667 : form Spec.Sg Spec.sort_ValStack) (v4670 : IsTerm Spec.Th v4665) (v4673 : IsTerm Spec.Th v4666) (v4676 : IsTerm Spec.Th v4667) : Derivable Spec.Λ _ (f4734 v4664 v4665 v4666 v4667) := step_SubstTerms (send_variable Spec.vs_2 v4667 (send_variable Spec.mem_2 v4666 (send_variable f2276 v4665 (send_nominal Spec.j_2 v4664 (send_nothing Spec.Th)) v4670) v4673) v4676) f2289 (f4734 v4664 v4665 v4666 v4667) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))))))))) (step_MP (step_Q2 Spec.Th f2276 (fVar f2276) f2289 f2289 (term_leaf evident) one_variable_itself) (step_GenNom Spec.Λ f2276 Spec.k f2289 f2166 (lacks_or (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 (lacks_leaf evident)) (lacks_leaf evident)) (lacks_leaf evident))) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_leaf evident))))))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 one_variable_here) (one_variable_absent (lacks_leaf evident))) (one_variable_absent (lacks_leaf evident)))) (becomes_neg (becomes_app2 (one_variable_absent (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (becomes_neg (becomes_neg (becomes_or (one_variable_absent (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (becomes_neg (becomes_at evident one_variable_here)))))))) (step_PL Spec.Λ signature_countable f2166 (fun v2168 => sharing (yes_right (yes_under (no_right (no_under (given v2168 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f836))))) (no_neg (yes_right (yes_under (no_under (yes_left (given v2168 (d2162 (fNeg f2073) (@fBot Spec.Sg Spec.sort_Config) (fNeg (fImp f825 (fNeg f1276))) f1356 (step_SubstTerms (send_nominal Spec.k (nNominal Spec.j_2) (send_nominal Spec.j_2 (nNominal Spec.k) (send_nothing Spec.Th))) f856 (fImp (fNeg f2073) (fNeg (Spec.exec f1356 (fNeg (@fBot Spec.Sg Spec.sort_Config))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_leaf evident)) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_neg (becomes_leaf evident))))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_leaf evident))))) d858) (step_PL Spec.Λ signature_countable (fImp (@fBot Spec.Sg Spec.sort_Config) (fNeg (fImp f825 (fNeg f1276)))) (fun v2103 => clash (yes_under (no_left (denied v2103))) (no_bot v2103))))) (no_right (denied v2168))))) (no_left (denied v2168))))) (fun v2235 => clash (given v2168 (step_SubstTerms (send_prop 0 f843 (send_prop 2 f1356 (send_nothing Spec.Th))) f1184 (fImp f1276 (fNeg (Spec.exec f1356 (fNeg f1276)))) (becomes_or d1964 (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) d1964))) (step_PL Spec.Λ signature_countable f1184 (fun v1186 => clash (yes_under (no_left (no_under (given v1186 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j_2) f954))))) (no_or (no_left (denied v1186)) (no_neg (yes_right (given v1186 (step_PL Spec.Λ signature_countable (fImp (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f955)) f958) (fun v1161 => clash (given v1161 (d1153 (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f955) f958 (step_PL Spec.Λ signature_countable (fImp (fNeg f955) f958) (fun v972 => clash (yes_under (no_right (no_under (given v972 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j_2) f954))))) (no_or (no_neg (yes_neg (no_right (denied v972)))) (no_under (yes_under (no_left (denied v972))))))))) (no_or (no_left (denied v1161)) (no_under (yes_left (given v1161 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere (@fProp Spec.Sg Spec.sort_CtrlStack 2) (pHere aNil)) (nNominal Spec.j_2) (fNeg f954))) (no_right (denied v1161)))))))) (no_right (denied v1186))))))))) (no_or (no_neg (yes_right (yes_under (no_left (no_under (given v2168 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ (nNominal Spec.k) (nNominal Spec.j_2) f843))))) (no_neg (yes_right (yes_right (given v2168 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f843 f1218)) (no_neg (yes_right (yes_right (given v2168 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f836 (fImp f843 f1218))) (no_neg (given v2168 (step_GenAt Spec.Λ Spec.sort_Config (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f836 (fImp f843 f1218)) (fun v1231 => clash (yes_or_left (fNeg (fImp f1218 f843)) (yes_neg (no_right (denied v1231)))) (no_under (yes_right (given v1231 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j_2) f843)) (no_left (denied v1231)))))))))) (no_neg v2235)))) (no_neg (given v2168 (@by_Ref Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k)))))))) (no_under (yes_right (yes_under (no_under (yes_left (given v2168 (step_SubstTerms f1980 f707 (fImp (fNeg (fImp (fNeg (Spec.exec f1356 (fNeg f825))) (fNeg (fNeg (Spec.exec f1356 (fNeg f1276)))))) (fNeg (Spec.exec f1356 (fNeg (fNeg (fImp f825 (fNeg f1276))))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 d1984 (becomes_neg (uniformly_value evident avoids_nil))))) (becomes_neg (becomes_neg (becomes_app2 d1984 (becomes_neg (uniformly_value evident avoids_nil)))))))) (becomes_neg (becomes_app2 d1984 (becomes_neg (becomes_neg (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))))))) (step_PL Spec.Λ signature_countable f707 (fun v709 => sharing (no_under (yes_under (no_left (denied v709)))) (fun v738 => clash (yes_right (given v709 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f630) (pHere aNil)) (fNeg (fNeg f580)) (fNeg f586))) (no_neg (yes_right (yes_right (given v709 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f630) (pHere aNil)) (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f580)) (fNeg f586)))) (no_neg (given v709 (step_UG Spec.Λ Spec.op_exec (pThere (fNeg f630) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f580)) (fNeg f586))) (fun v591 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v591)))))) (no_or (no_under (yes_under (no_left (denied v591)))) (no_under (yes_under (no_left (no_right (denied v591)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v709 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f630 (aCons (fNeg Spec.G_2) aNil))))))) (no_under (yes_under (no_left v738)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v709 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f630 (aCons (fNeg f580) aNil))))))) (no_under (yes_under (no_right v738))))) (no_under (yes_right (yes_under (no_left (no_under (given v709 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f630 (aCons f586 aNil))))))) (no_right (denied v709)))))))))) (no_right (denied v2168))))) (no_neg (yes_right (yes_right (given v2168 (d1384 Spec.sort_Config f1919 (step_PL Spec.Λ signature_countable f1919 (fun v1921 => clash (yes_right (given v1921 (d1911 (Spec.cons (Spec.boolVal f843) f818) f821 (Spec.cons (Spec.boolVal f836) f818) (nNominal Spec.k) f836 (d1787 (Spec.boolVal f843) f818 (Spec.boolVal f836) (nNominal Spec.k) f836 (d1664 f843 f836 (nNominal Spec.k) f836 (d1384 Spec.sort_Bool f1298 (step_PL Spec.Λ signature_countable f1298 (fun v1300 => clash (yes_under (no_right (no_under (yes_right (given v1300 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k) f836)) (no_left (no_right (denied v1300))))))) (no_or (no_left (denied v1300)) (no_right (no_right (denied v1300))))))))))) (no_left (denied v1921))) (no_or (no_left (no_right (denied v1921))) (no_under (yes_left (given v1921 (step_SubstTerms (send_variable Spec.v (Spec.boolVal f836) (send_nothing Spec.Th) (term_app1 d1337 (term_leaf evident))) f829 (fImp (Spec.config (Spec.cons (Spec.boolVal f836) f818) f821) (fNeg (Spec.exec f1356 (fNeg f825)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))) d831)) (no_right (no_right (denied v1921)))))))))) (no_neg v2235)) (no_left (denied v2168)))))))))))).
Definition f4744 := Spec.config f2456 f4380.
Definition f4746 := @fAt Spec.Sg Spec.sort_Config _ Spec.true f4473.
Definition d4763 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.j f272)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 3 evident) (Declared 0 evident) evident.
Definition f4766 := Spec.exec (Spec.c_3 f269) (fNeg (fNeg f3848)).
Definition f4772 := Spec.exec f3525 (fNeg (fNeg f3848)).
Definition f4777 := Spec.c_2 f276.
Definition f4778 := Spec.c_3 f282.
Definition f4779 := Spec.seq f4778 f4777.
Definition f4782 := Spec.exec f3324 (fNeg (fNeg f4766)).
Definition f4788 := Spec.exec f4777 (fNeg (fNeg (Spec.exec (Spec.star (Spec.seq f3316 f4779)) (fNeg (fNeg f4782))))).
Definition f4799 := fImp f3764 (fNeg (@fAt Spec.Sg Spec.sort_Bool _ Spec.true f4473)).
Definition d4808 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f4799)) (fImp f3758 (Spec.add f3758 f261))) := every_nth Spec.axioms 25 Spec.obligation_3 evident (every_listed Spec.Th).
Definition f4818 := Spec.set f4067 f265 f4377.
Definition d4822 : Derivable Spec.Λ _ (fImp f4380 (Spec.set f4818 f268 f261)) := d4146 f4067 Spec.j f261 Spec.i f4377 f4276 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 3 evident) (Declared 2 evident) evident) (d4057 f4066 Spec.j f261 Spec.n f2453 d4763 d2463 d2475 d4151) d4468 d2475 (term_app d2466 (term_cons d4151 (term_cons d2461 (term_cons d2463 term_nil)))).
Definition d4826 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.s f272)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident.
Definition f4831 (v169 : name Spec.Sg Spec.sort_Bool) (v170 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v169 v170.
Definition f4839 (v169 : name Spec.Sg Spec.sort_Bool) (v170 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v169 (fNeg v170).
Definition f4850 (v169 : name Spec.Sg Spec.sort_Bool) (v170 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v169 v170.
Definition f4875 (v165 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v165).
Definition f4876 (v166 : form Spec.Sg Spec.sort_Var) := fNeg (fNeg v166).
Definition f4878 (v167 : form Spec.Sg Spec.sort_Nat) (v168 : form Spec.Sg Spec.sort_Nat) := fImp (fNeg v168) (fNeg v167).
Definition f4912 (v165 : form Spec.Sg Spec.sort_Mem) (v166 : form Spec.Sg Spec.sort_Var) (v169 : name Spec.Sg Spec.sort_Bool) (v170 : form Spec.Sg Spec.sort_Bool) := Spec.set (f4875 v165) (f4876 v166) (fNeg (fNeg (f4839 v169 v170))).
Definition d4953 (v165 : form Spec.Sg Spec.sort_Mem) (v166 : form Spec.Sg Spec.sort_Var) (v167 : form Spec.Sg Spec.sort_Nat) (v168 : form Spec.Sg Spec.sort_Nat) (v169 : name Spec.Sg Spec.sort_Bool) (v170 : form Spec.Sg Spec.sort_Bool) (v4837 : Derivable Spec.Λ _ (fImp (f4831 v169 v170) (fImp v167 v168))) : Derivable Spec.Λ _ (fImp (f4850 v169 v170) (fImp (Spec.set v165 v166 v167) (Spec.set v165 v166 v168))) := d1660 Spec.sort_Mem (f4850 v169 v170) (@fAt Spec.Sg Spec.sort_Mem _ v169 (fNeg v170)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v169 (fNeg v170))) (f4850 v169 v170)) (Spec.set v165 v166 (f4839 v169 v170)) (Spec.set (f4875 v165) (f4876 v166) (fNeg (f4878 v167 v168))) (Spec.set (f4875 v165) (f4876 v166) (fNeg (fNeg v168))) (Spec.set (f4875 v165) (f4876 v166) (fNeg (fNeg v167))) (fImp (Spec.set v165 v166 v168) (fNeg (fNeg (Spec.set (f4875 v165) (f4876 v166) (fNeg (fNeg v168)))))) (Spec.set v165 v166 v168) (Spec.set (f4875 v165) (f4876 v166) (fNeg (fImp (fNeg (f4839 v169 v170)) (f4878 v167 v168)))) (f4912 v165 v166 v169 v170) (fImp (Spec.set v165 v166 (f4839 v169 v170)) (fNeg (fNeg (f4912 v165 v166 v169 v170)))) (Spec.set v165 v166 v167) (fImp (fNeg (fNeg (Spec.set (f4875 v165) (f4876 v166) (fNeg (fNeg v167))))) (Spec.set v165 v166 v167)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v169 v170) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_set (pThere v165 (pThere v166 (pHere aNil))) v169 (fNeg v170)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v165) (pThere (fNeg v166) (pHere aNil))) (fNeg v168) (fNeg v167)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v165 (aCons v166 (aCons v168 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v165) (pThere (fNeg v166) (pHere aNil))) (fNeg (f4839 v169 v170)) (f4878 v167 v168)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v165 (aCons v166 (aCons (f4839 v169 v170) aNil)))) (step_UG Spec.Λ Spec.op_set (pThere (fNeg v165) (pThere (fNeg v166) (pHere aNil))) (d1521 Spec.sort_Nat (f4831 v169 v170) v167 v168 (fImp (f4831 v169 v170) (fNeg (f4839 v169 v170))) (f4839 v169 v170) v4837 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v169 v170))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v165 (aCons v166 (aCons v167 aNil)))).
Definition f4956 := Spec.set f2454 f259 (Spec.add f3758 f261).
Definition f4973 (v171 : form Spec.Sg Spec.sort_Mem) (v173 : form Spec.Sg Spec.sort_Mem) (v174 : name Spec.Sg Spec.sort_Bool) (v175 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Mem _ v174 v175) (fImp v171 v173).
Definition d5005 (v171 : form Spec.Sg Spec.sort_Mem) (v172 : form Spec.Sg Spec.sort_Mem) (v173 : form Spec.Sg Spec.sort_Mem) (v174 : name Spec.Sg Spec.sort_Bool) (v175 : form Spec.Sg Spec.sort_Bool) (v4964 : Derivable Spec.Λ _ (fImp v171 v172)) (v4971 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Mem _ v174 v175) (fImp v172 v173))) : Derivable Spec.Λ _ (f4973 v171 v173 v174 v175) := step_PL Spec.Λ signature_countable (f4973 v171 v173 v174 v175) (fun v4975 => clash (yes_right (given v4975 v4971) (no_left (denied v4975))) (no_or (no_neg (yes_right (given v4975 v4964) (no_left (no_right (denied v4975))))) (no_right (no_right (denied v4975))))).
Definition f5010 (v180 : name Spec.Sg Spec.sort_Bool) (v181 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v180 v181.
Definition f5018 (v180 : name Spec.Sg Spec.sort_Bool) (v181 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v180 (fNeg v181).
Definition f5044 (v176 : form Spec.Sg Spec.sort_Mem) (v179 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg v179) (fNeg v176).
Definition f5046 (v177 : form Spec.Sg Spec.sort_Var) := fNeg (fNeg v177).
Definition f5047 (v178 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v178).
Definition f5078 (v177 : form Spec.Sg Spec.sort_Var) (v178 : form Spec.Sg Spec.sort_Nat) (v180 : name Spec.Sg Spec.sort_Bool) (v181 : form Spec.Sg Spec.sort_Bool) := Spec.set (fNeg (fNeg (f5018 v180 v181))) (f5046 v177) (f5047 v178).
Definition d5115 (v176 : form Spec.Sg Spec.sort_Mem) (v177 : form Spec.Sg Spec.sort_Var) (v178 : form Spec.Sg Spec.sort_Nat) (v179 : form Spec.Sg Spec.sort_Mem) (v180 : name Spec.Sg Spec.sort_Bool) (v181 : form Spec.Sg Spec.sort_Bool) (v5016 : Derivable Spec.Λ _ (fImp (f5010 v180 v181) (fImp v176 v179))) : Derivable Spec.Λ _ (fImp (f5010 v180 v181) (fImp (Spec.set v176 v177 v178) (Spec.set v179 v177 v178))) := d1660 Spec.sort_Mem (f5010 v180 v181) (f5018 v180 v181) (fImp (fNeg (f5018 v180 v181)) (f5010 v180 v181)) (Spec.set (f5018 v180 v181) v177 v178) (Spec.set (fNeg (f5044 v176 v179)) (f5046 v177) (f5047 v178)) (Spec.set (fNeg (fNeg v179)) (f5046 v177) (f5047 v178)) (Spec.set (fNeg (fNeg v176)) (f5046 v177) (f5047 v178)) (fImp (Spec.set v179 v177 v178) (fNeg (fNeg (Spec.set (fNeg (fNeg v179)) (f5046 v177) (f5047 v178))))) (Spec.set v179 v177 v178) (Spec.set (fNeg (fImp (fNeg (f5018 v180 v181)) (f5044 v176 v179))) (f5046 v177) (f5047 v178)) (f5078 v177 v178 v180 v181) (fImp (Spec.set (f5018 v180 v181) v177 v178) (fNeg (fNeg (f5078 v177 v178 v180 v181)))) (Spec.set v176 v177 v178) (fImp (fNeg (fNeg (Spec.set (fNeg (fNeg v176)) (f5046 v177) (f5047 v178)))) (Spec.set v176 v177 v178)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v180 v181) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_set (pHere (aCons v177 (aCons v178 aNil))) v180 (fNeg v181)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v177) (aCons (fNeg v178) aNil))) (fNeg v179) (fNeg v176)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v179 (aCons v177 (aCons v178 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v177) (aCons (fNeg v178) aNil))) (fNeg (f5018 v180 v181)) (f5044 v176 v179)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons (f5018 v180 v181) (aCons v177 (aCons v178 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v177) (aCons (fNeg v178) aNil))) (d1521 Spec.sort_Mem (f5010 v180 v181) v176 v179 (fImp (f5010 v180 v181) (fNeg (f5018 v180 v181))) (f5018 v180 v181) v5016 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v180 v181))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v176 (aCons v177 (aCons v178 aNil)))).
Definition f5123 := Spec.set (Spec.set f4956 f265 f4377) f268 f261.
Definition f5132 (v185 : name Spec.Sg Spec.sort_Bool) (v186 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v185 v186.
Definition f5140 (v185 : name Spec.Sg Spec.sort_Bool) (v186 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v185 (fNeg v186).
Definition f5151 (v185 : name Spec.Sg Spec.sort_Bool) (v186 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v185 v186.
Definition f5173 (v182 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v182).
Definition f5175 (v183 : form Spec.Sg Spec.sort_Mem) (v184 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg v184) (fNeg v183).
Definition d5247 (v182 : form Spec.Sg Spec.sort_ValStack) (v183 : form Spec.Sg Spec.sort_Mem) (v184 : form Spec.Sg Spec.sort_Mem) (v185 : name Spec.Sg Spec.sort_Bool) (v186 : form Spec.Sg Spec.sort_Bool) (v5138 : Derivable Spec.Λ _ (fImp (f5132 v185 v186) (fImp v183 v184))) : Derivable Spec.Λ _ (fImp (f5151 v185 v186) (fImp (Spec.config v182 v183) (Spec.config v182 v184))) := d1660 Spec.sort_Config (f5151 v185 v186) (@fAt Spec.Sg Spec.sort_Config _ v185 (fNeg v186)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Config _ v185 (fNeg v186))) (f5151 v185 v186)) (Spec.config v182 (f5140 v185 v186)) (Spec.config (f5173 v182) (fNeg (f5175 v183 v184))) (Spec.config (f5173 v182) (fNeg (fNeg v184))) (Spec.config (f5173 v182) (fNeg (fNeg v183))) (fImp (Spec.config v182 v184) (fNeg (fNeg (Spec.config (f5173 v182) (fNeg (fNeg v184)))))) (Spec.config v182 v184) (Spec.config (f5173 v182) (fNeg (fImp (fNeg (f5140 v185 v186)) (f5175 v183 v184)))) (Spec.config (f5173 v182) (fNeg (fNeg (f5140 v185 v186)))) (fImp (Spec.config v182 (f5140 v185 v186)) (fNeg (fNeg (Spec.config (f5173 v182) (fNeg (fNeg (f5140 v185 v186))))))) (Spec.config v182 v183) (fImp (fNeg (fNeg (Spec.config (f5173 v182) (fNeg (fNeg v183))))) (Spec.config v182 v183)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v185 v186) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_config (pThere v182 (pHere aNil)) v185 (fNeg v186)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v182) (pHere aNil)) (fNeg v184) (fNeg v183)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v182 (aCons v184 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v182) (pHere aNil)) (fNeg (f5140 v185 v186)) (f5175 v183 v184)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v182 (aCons (f5140 v185 v186) aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v182) (pHere aNil)) (d1521 Spec.sort_Mem (f5132 v185 v186) v183 v184 (fImp (f5132 v185 v186) (fNeg (f5140 v185 v186))) (f5140 v185 v186) v5138 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v185 v186))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v182 (aCons v183 aNil))).
Definition f5248 := @fAt Spec.Sg Spec.sort_Config _ Spec.true (fNeg f4799).
Definition d5259 : Derivable Spec.Λ _ (fImp f5248 f3753) := every_nth Spec.axioms 26 Spec.obligation_4 evident (every_listed Spec.Th).
Definition f5261 := fVar Spec.column.
Definition f5262 := Spec.add f3758 f5261.
Definition f5265 := Spec.set (Spec.set (Spec.set f2454 f259 f5262) f265 f4377) f268 f5261.
Definition f5266 := Spec.config f2456 f5265.
Definition f5268 := Spec.le f5261 f2453.
Definition f5273 := fNeg (fNeg (fImp f5266 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true f5268)))).
Definition d5287 : Lacks f2456 (free_variable Spec.column) := lacks_leaf evident.
Definition d5299 : Lacks f2453 (free_variable Spec.column) := lacks_leaf evident.
Definition d5303 : Lacks f2454 (free_variable Spec.column) := lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_leaf evident) (lacks_cons d5299 lacks_nil))).
Definition d5307 : Lacks f259 (free_variable Spec.column) := lacks_leaf evident.
Definition d5313 : Lacks f3757 (free_variable Spec.column) := lacks_leaf evident.
Definition d5325 : Lacks f265 (free_variable Spec.column) := lacks_leaf evident.
Definition d5331 : Lacks f4377 (free_variable Spec.column) := lacks_app2 d5313 (lacks_leaf evident).
Definition d5339 : Lacks f268 (free_variable Spec.column) := lacks_leaf evident.
Definition f5358 := fAll Spec.column f5273.
Definition d5412 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v313 : form Spec.Sg v290) (v1475 : Derivable Spec.Λ _ (f364 v290 v292 v294 v297)) (v5364 : Derivable Spec.Λ _ (fImp v292 v310)) (v5366 : Derivable Spec.Λ _ (fImp v313 (fNeg (fNeg (fImp v297 (fNeg v310)))))) : Derivable Spec.Λ _ (fImp v292 (fImp v294 (fNeg v313))) := step_PL Spec.Λ signature_countable (fImp v292 (fImp v294 (fNeg v313))) (fun v5368 => clash (yes_under (no_under (yes_right (given v5368 v5366) (no_right (no_right (denied v5368)))))) (no_or (no_neg (yes_right (yes_right (given v5368 v1475) (no_left (denied v5368))) (no_left (no_right (denied v5368))))) (no_neg (yes_right (given v5368 v5364) (no_left (denied v5368)))))).
Definition d5419 : IsTerm Spec.Th f5261 := term_leaf evident.
Definition d5420 : IsTerm Spec.Th f5262 := term_app2 d4467 d4064 d5419.
Definition f5422 := Spec.set f2451 f259 f5262.
Definition d5431 : IsTerm Spec.Th f5422 := term_app d2466 (term_cons d2459 (term_cons d2554 (term_cons d5420 term_nil))).
Definition f5436 := Spec.set f5422 f265 f4377.
Definition f5437 := Spec.set f5436 f272 f2453.
Definition d5443 : IsTerm Spec.Th f5436 := term_app d2466 (term_cons d5431 (term_cons d3035 (term_cons d4468 term_nil))).
Definition f5449 := Spec.set (Spec.set f5436 f268 f5261) f272 f2453.
Definition d5484 : IsTerm Spec.Th f5437 := term_app d2466 (term_cons d5443 (term_cons d2461 (term_cons d2463 term_nil))).
Definition f5487 := Spec.add f5261 f279.
Definition f5490 := Spec.set f5437 f268 f5487.
Definition d5503 : IsTerm Spec.Th f5487 := term_app2 d4467 d5419 d3245.
Definition d5507 : IsTerm Spec.Th f5490 := term_app d2466 (term_cons d5484 (term_cons d3063 (term_cons d5503 term_nil))).
Definition f5508 := Spec.le f5487 f2453.
Definition f5511 := Spec.config (Spec.cons (Spec.boolVal f5508) f2456) f5490.
Definition f5525 := Spec.config f2456 f5490.
Definition f5527 := @fAt Spec.Sg Spec.sort_Config _ Spec.true f5508.
Definition f5551 := Spec.set (Spec.set f2451 f265 f4377) f272 f2453.
Definition d5562 : IsTerm Spec.Th f5551 := term_app d2466 (term_cons (term_app d2466 (term_cons d2459 (term_cons d3035 (term_cons d4468 term_nil)))) (term_cons d2461 (term_cons d2463 term_nil))).
Definition f5564 := Spec.set f5551 f268 f5487.
Definition f5565 := Spec.set f5564 f259 f5262.
Definition d5575 : IsTerm Spec.Th f5564 := term_app d2466 (term_cons d5562 (term_cons d3063 (term_cons d5503 term_nil))).
Definition d5592 : IsTerm Spec.Th f5565 := term_app d2466 (term_cons d5575 (term_cons d2554 (term_cons d5420 term_nil))).
Definition f5600 := Spec.config (Spec.cons (Spec.natVal f279) (Spec.cons (Spec.natVal f5262) f2456)) f5565.
Definition f5635 := Spec.add f5262 f279.
Definition f5644 := Spec.config (Spec.cons (Spec.natVal f5635) f2456) f5565.
Definition f5685 := Spec.c (Spec.addition (fVar Spec.a1) (fVar Spec.a2)).
Definition f5688 := Spec.seq (Spec.c (fVar Spec.a1)) (Spec.seq (Spec.c (fVar Spec.a2)) Spec.plus).
Definition d5697 : Derivable Spec.Λ _ (fNeg (fImp (fImp f5685 f5688) (fNeg (fImp f5688 f5685)))) := every_nth Spec.axioms 12 Spec.Dplus evident (every_listed Spec.Th).
Definition f5703 (v191 : form Spec.Sg Spec.sort_AExp) (v192 : form Spec.Sg Spec.sort_AExp) (v5699 : IsTerm Spec.Th v191) (v5702 : IsTerm Spec.Th v192) := send_variable Spec.a2 v192 (send_variable Spec.a1 v191 (send_nothing Spec.Th) v5699) v5702.
Definition f5713 (v191 : form Spec.Sg Spec.sort_AExp) (v192 : form Spec.Sg Spec.sort_AExp) := Spec.c (Spec.addition v191 v192).
Definition d5715 (v191 : form Spec.Sg Spec.sort_AExp) (v192 : form Spec.Sg Spec.sort_AExp) (v5699 : IsTerm Spec.Th v191) (v5702 : IsTerm Spec.Th v192) : Becomes (uniformly (sends (f5703 v191 v192 v5699 v5702)) sNil) f5685 (f5713 v191 v192) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f5727 (v192 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v192) Spec.plus.
Definition f5730 (v191 : form Spec.Sg Spec.sort_AExp) (v192 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v191) (f5727 v192).
Definition d5732 (v191 : form Spec.Sg Spec.sort_AExp) (v192 : form Spec.Sg Spec.sort_AExp) (v5699 : IsTerm Spec.Th v191) (v5702 : IsTerm Spec.Th v192) : Becomes (uniformly (sends (f5703 v191 v192 v5699 v5702)) sNil) f5688 (f5730 v191 v192) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil)).
Definition f5789 (v192 : form Spec.Sg Spec.sort_AExp) (v193 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v192) (fNeg (fNeg (Spec.exec Spec.plus (fNeg v193)))).
Definition d5803 (v191 : form Spec.Sg Spec.sort_AExp) (v192 : form Spec.Sg Spec.sort_AExp) (v193 : form Spec.Sg Spec.sort_Config) (v5699 : IsTerm Spec.Th v191) (v5702 : IsTerm Spec.Th v192) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec (Spec.c v191) (fNeg (fNeg (f5789 v192 v193))))) (fNeg (Spec.exec (f5713 v191 v192) (fNeg v193)))) := d3520 Spec.sort_Config (Spec.exec (f5713 v191 v192) (fNeg v193)) (Spec.exec (f5730 v191 v192) (fNeg v193)) (Spec.exec (Spec.c v191) (fNeg (fNeg (Spec.exec (f5727 v192) (fNeg v193))))) (Spec.exec (Spec.c v191) (fNeg (fNeg (f5789 v192 v193)))) (d2722 (f5713 v191 v192) (fNeg v193) (f5730 v191 v192) (d2662 Spec.sort_CtrlStack (fImp (f5713 v191 v192) (f5730 v191 v192)) (fImp (f5730 v191 v192) (f5713 v191 v192)) (step_SubstTerms (f5703 v191 v192 v5699 v5702) (fNeg (fImp (fImp f5685 f5688) (fNeg (fImp f5688 f5685)))) (fNeg (fImp (fImp (f5713 v191 v192) (f5730 v191 v192)) (fNeg (fImp (f5730 v191 v192) (f5713 v191 v192))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d5715 v191 v192 v5699 v5702)) (d5732 v191 v192 v5699 v5702))) (becomes_neg (becomes_or (becomes_neg (d5732 v191 v192 v5699 v5702)) (d5715 v191 v192 v5699 v5702))))) d5697))) (d2837 (Spec.c v191) (f5727 v192) v193 (term_app1 d2841 v5699) (term_app2 d3444 (term_app1 d2841 v5702) (term_app (declared_functional evident) term_nil))) (d2935 (Spec.c v191) (fNeg (f5789 v192 v193)) (fNeg (Spec.exec (f5727 v192) (fNeg v193))) (d2837 (Spec.c v192) Spec.plus v193 (term_app1 d2841 v5702) (term_app (declared_functional evident) term_nil))).
Definition f5809 (v195 : form Spec.Sg Spec.sort_AExp) (v199 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v195) (fNeg (fNeg (Spec.exec Spec.plus (fNeg v199)))).
Definition d5830 (v194 : form Spec.Sg Spec.sort_AExp) (v195 : form Spec.Sg Spec.sort_AExp) (v196 : form Spec.Sg Spec.sort_Config) (v197 : form Spec.Sg Spec.sort_Config) (v198 : form Spec.Sg Spec.sort_Config) (v199 : form Spec.Sg Spec.sort_Config) (v5668 : Derivable Spec.Λ _ (fImp v196 (fNeg (Spec.exec (Spec.c v194) (fNeg v197))))) (v5675 : Derivable Spec.Λ _ (fImp v197 (fNeg (Spec.exec (Spec.c v195) (fNeg v198))))) (v5681 : Derivable Spec.Λ _ (fImp v198 (fNeg (Spec.exec Spec.plus (fNeg v199))))) (v5805 : IsTerm Spec.Th v194) (v5807 : IsTerm Spec.Th v195) : Derivable Spec.Λ _ (fImp v196 (fNeg (Spec.exec (Spec.c (Spec.addition v194 v195)) (fNeg v199)))) := d3007 v196 (fNeg (Spec.exec (Spec.c v194) (fNeg (fNeg (f5809 v195 v199))))) (fNeg (Spec.exec (Spec.c (Spec.addition v194 v195)) (fNeg v199))) (d2971 (Spec.c v194) v196 v197 (fNeg (f5809 v195 v199)) v5668 (d2971 (Spec.c v195) v197 v198 (fNeg (Spec.exec Spec.plus (fNeg v199))) v5675 v5681)) (d5803 v194 v195 v199 v5805 v5807).
Definition f5849 := Spec.set f878 f877 (fVar Spec.m).
Definition f5851 := Spec.set f821 f877 (fVar Spec.m).
Definition d5860 : Derivable Spec.Λ _ (fNeg (fImp (fImp f5849 f5851) (fNeg (fImp f5851 f5849)))) := every_nth Spec.axioms 22 Spec.AMem2 evident (every_listed Spec.Th).
Definition f5873 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) (v5863 : IsTerm Spec.Th v202) (v5866 : IsTerm Spec.Th v204) (v5872 : IsTerm Spec.Th v200) := send_variable Spec.mem_2 v200 (send_variable Spec.x (fName v201) (send_variable Spec.m v204 (send_variable Spec.n_2 v202 (send_nothing Spec.Th) v5863) v5866) (term_leaf evident)) v5872.
Definition d5879 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) (v5863 : IsTerm Spec.Th v202) (v5866 : IsTerm Spec.Th v204) (v5872 : IsTerm Spec.Th v200) : Becomes (uniformly (sends (f5873 v200 v201 v202 v204 v5863 v5866 v5872)) sNil) f877 (fName v201) := uniformly_value evident avoids_nil.
Definition f5890 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v200 (fName v201) v202) (fName v201) v204.
Definition d5895 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) (v5863 : IsTerm Spec.Th v202) (v5866 : IsTerm Spec.Th v204) (v5872 : IsTerm Spec.Th v200) : Becomes (uniformly (sends (f5873 v200 v201 v202 v204 v5863 v5866 v5872)) sNil) f5849 (f5890 v200 v201 v202 v204) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d5879 v200 v201 v202 v204 v5863 v5866 v5872) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d5879 v200 v201 v202 v204 v5863 v5866 v5872) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f5899 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v204 : form Spec.Sg Spec.sort_Nat) := Spec.set v200 (fName v201) v204.
Definition d5902 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) (v5863 : IsTerm Spec.Th v202) (v5866 : IsTerm Spec.Th v204) (v5872 : IsTerm Spec.Th v200) : Becomes (uniformly (sends (f5873 v200 v201 v202 v204 v5863 v5866 v5872)) sNil) f5851 (f5899 v200 v201 v204) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d5879 v200 v201 v202 v204 v5863 v5866 v5872) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f5903 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) := fImp (f5890 v200 v201 v202 v204) (f5899 v200 v201 v204).
Definition f5912 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) := fImp (f5899 v200 v201 v204) (f5890 v200 v201 v202 v204).
Definition d5927 (v200 : form Spec.Sg Spec.sort_Mem) (v201 : name Spec.Sg Spec.sort_Var) (v202 : form Spec.Sg Spec.sort_Nat) (v204 : form Spec.Sg Spec.sort_Nat) (v5863 : IsTerm Spec.Th v202) (v5866 : IsTerm Spec.Th v204) (v5872 : IsTerm Spec.Th v200) : Derivable Spec.Λ _ (f5903 v200 v201 v202 v204) := d2662 Spec.sort_Mem (f5903 v200 v201 v202 v204) (f5912 v200 v201 v202 v204) (step_SubstTerms (f5873 v200 v201 v202 v204 v5863 v5866 v5872) (fNeg (fImp (fImp f5849 f5851) (fNeg (fImp f5851 f5849)))) (fNeg (fImp (f5903 v200 v201 v202 v204) (fNeg (f5912 v200 v201 v202 v204)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d5895 v200 v201 v202 v204 v5863 v5866 v5872)) (d5902 v200 v201 v202 v204 v5863 v5866 v5872))) (becomes_neg (becomes_or (becomes_neg (d5902 v200 v201 v202 v204 v5863 v5866 v5872)) (d5895 v200 v201 v202 v204 v5863 v5866 v5872))))) d5860).
Definition f5929 := Spec.set f5564 f259 f5635.
Definition f5933 := Spec.config f2456 f5929.
Definition f5953 := fImp (fNeg f4799) (fNeg (@fAt Spec.Sg Spec.sort_Bool _ Spec.true f5268)).
Definition f5958 := fImp (fNeg f5953) (fNeg (@fAt Spec.Sg Spec.sort_Bool _ Spec.true f5508)).
Definition d5967 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f5958)) (fImp f5635 (Spec.add f3758 f5487))) := every_nth Spec.axioms 27 Spec.obligation_5 evident (every_listed Spec.Th).
Definition f6002 := Spec.set (Spec.set f2454 f259 (Spec.add f3758 f5487)) f265 f4377.
Definition f6021 := @fAt Spec.Sg Spec.sort_Config _ Spec.true (fNeg f5958).
Definition f6028 (v189 : name Spec.Sg Spec.sort_Bool) (v190 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v189 v190.
Definition f6043 (v188 : form Spec.Sg Spec.sort_Bool) (v189 : name Spec.Sg Spec.sort_Bool) (v190 : form Spec.Sg Spec.sort_Bool) := fImp v188 (fNeg (f6028 v189 v190)).
Definition f6071 (v187 : name Spec.Sg Spec.sort_Bool) (v188 : form Spec.Sg Spec.sort_Bool) (v189 : name Spec.Sg Spec.sort_Bool) (v190 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v187 (fNeg (f6043 v188 v189 v190)).
Definition d6093 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v1046 : Derivable Spec.Λ _ (f295 v290 v292 v294)) (v1375 : Derivable Spec.Λ _ v292) : Derivable Spec.Λ _ v294 := step_PL Spec.Λ signature_countable v294 (fun v6079 => clash (given v6079 v1046) (no_or (no_neg (given v6079 v1375)) (denied v6079))).
Definition f6096 (v188 : form Spec.Sg Spec.sort_Bool) (v189 : name Spec.Sg Spec.sort_Bool) (v190 : form Spec.Sg Spec.sort_Bool) := fImp (fNeg (f6043 v188 v189 v190)) (f6028 v189 v190).
Definition f6130 (v187 : name Spec.Sg Spec.sort_Bool) (v188 : form Spec.Sg Spec.sort_Bool) (v189 : name Spec.Sg Spec.sort_Bool) (v190 : form Spec.Sg Spec.sort_Bool) := fImp (f6071 v187 v188 v189 v190) (fNeg (fImp (@fAt Spec.Sg Spec.sort_Config _ v187 v188) (fNeg (@fAt Spec.Sg Spec.sort_Config _ v189 v190)))).
Definition d6172 (v187 : name Spec.Sg Spec.sort_Bool) (v188 : form Spec.Sg Spec.sort_Bool) (v189 : name Spec.Sg Spec.sort_Bool) (v190 : form Spec.Sg Spec.sort_Bool) : Derivable Spec.Λ _ (f6130 v187 v188 v189 v190) := step_PL Spec.Λ signature_countable (f6130 v187 v188 v189 v190) (fun v6132 => clash (yes_under (no_left (no_under (given v6132 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ v187 v189 v190))))) (no_or (no_neg (yes_right (given v6132 (d6093 Spec.sort_Config (@fAt Spec.Sg Spec.sort_Config _ v187 (f6096 v188 v189 v190)) (fImp (f6071 v187 v188 v189 v190) (@fAt Spec.Sg Spec.sort_Config _ v187 (f6028 v189 v190))) (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v187 (fNeg (f6043 v188 v189 v190)) (f6028 v189 v190)) (step_GenAt Spec.Λ Spec.sort_Config v187 (step_PL Spec.Λ signature_countable (f6096 v188 v189 v190) (fun v6098 => clash (yes_or_right (fNeg v188) (yes_neg (no_right (denied v6098)))) (no_under (yes_under (no_left (denied v6098))))))))) (no_left (denied v6132)))) (no_under (yes_right (yes_under (no_right (denied v6132))) (no_neg (yes_right (given v6132 (d6093 Spec.sort_Config (@fAt Spec.Sg Spec.sort_Config _ v187 (fImp (fNeg (f6043 v188 v189 v190)) v188)) (fImp (f6071 v187 v188 v189 v190) (@fAt Spec.Sg Spec.sort_Config _ v187 v188)) (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v187 (fNeg (f6043 v188 v189 v190)) v188) (step_GenAt Spec.Λ Spec.sort_Config v187 (step_PL Spec.Λ signature_countable (fImp (fNeg (f6043 v188 v189 v190)) v188) (fun v6048 => clash (yes_or_left (fNeg (f6028 v189 v190)) (yes_neg (no_right (denied v6048)))) (no_under (yes_under (no_left (denied v6048))))))))) (no_left (denied v6132)))))))).
Definition f6173 := @fAt Spec.Sg Spec.sort_Config _ Spec.true (fNeg f5953).
Definition f6281 (v213 : name Spec.Sg Spec.sort_Bool) (v214 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v213 v214.
Definition d6317 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v1475 : Derivable Spec.Λ _ (f364 v290 v292 v294 v297)) : Derivable Spec.Λ _ (fImp v292 (f302 v290 v294 v297)) := step_PL Spec.Λ signature_countable (fImp v292 (f302 v290 v294 v297)) (fun v6289 => clash (yes_right (given v6289 v1475) (no_left (denied v6289))) (no_or (no_right (no_right (denied v6289))) (no_under (yes_under (no_left (no_right (denied v6289))))))).
Definition f6324 (v208 : name Spec.Sg Spec.sort_Bool) (v209 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v208 v209.
Definition f6332 (v208 : name Spec.Sg Spec.sort_Bool) (v209 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v208 (fNeg v209).
Definition f6352 (v205 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v205).
Definition f6354 (v206 : form Spec.Sg Spec.sort_Config) (v207 : form Spec.Sg Spec.sort_Config) := fImp (fNeg v207) (fNeg v206).
Definition d6426 (v205 : form Spec.Sg Spec.sort_CtrlStack) (v206 : form Spec.Sg Spec.sort_Config) (v207 : form Spec.Sg Spec.sort_Config) (v208 : name Spec.Sg Spec.sort_Bool) (v209 : form Spec.Sg Spec.sort_Bool) (v6330 : Derivable Spec.Λ _ (fImp (f6324 v208 v209) (fImp v206 v207))) : Derivable Spec.Λ _ (fImp (f6324 v208 v209) (fImp (Spec.exec v205 v206) (Spec.exec v205 v207))) := d1660 Spec.sort_Config (f6324 v208 v209) (f6332 v208 v209) (fImp (fNeg (f6332 v208 v209)) (f6324 v208 v209)) (Spec.exec v205 (f6332 v208 v209)) (Spec.exec (f6352 v205) (fNeg (f6354 v206 v207))) (Spec.exec (f6352 v205) (fNeg (fNeg v207))) (Spec.exec (f6352 v205) (fNeg (fNeg v206))) (fImp (Spec.exec v205 v207) (fNeg (fNeg (Spec.exec (f6352 v205) (fNeg (fNeg v207)))))) (Spec.exec v205 v207) (Spec.exec (f6352 v205) (fNeg (fImp (fNeg (f6332 v208 v209)) (f6354 v206 v207)))) (Spec.exec (f6352 v205) (fNeg (fNeg (f6332 v208 v209)))) (fImp (Spec.exec v205 (f6332 v208 v209)) (fNeg (fNeg (Spec.exec (f6352 v205) (fNeg (fNeg (f6332 v208 v209))))))) (Spec.exec v205 v206) (fImp (fNeg (fNeg (Spec.exec (f6352 v205) (fNeg (fNeg v206))))) (Spec.exec v205 v206)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v208 v209) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere v205 (pHere aNil)) v208 (fNeg v209)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v205) (pHere aNil)) (fNeg v207) (fNeg v206)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v205 (aCons v207 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v205) (pHere aNil)) (fNeg (f6332 v208 v209)) (f6354 v206 v207)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v205 (aCons (f6332 v208 v209) aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v205) (pHere aNil)) (d1521 Spec.sort_Config (f6324 v208 v209) v206 v207 (fImp (f6324 v208 v209) (fNeg (f6332 v208 v209))) (f6332 v208 v209) v6330 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v208 v209))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v205 (aCons v206 aNil))).
Definition d6439 (v210 : form Spec.Sg Spec.sort_CtrlStack) (v211 : form Spec.Sg Spec.sort_Config) (v212 : form Spec.Sg Spec.sort_Config) (v213 : name Spec.Sg Spec.sort_Bool) (v214 : form Spec.Sg Spec.sort_Bool) (v6287 : Derivable Spec.Λ _ (fImp (f6281 v213 v214) (fImp v211 v212))) : Derivable Spec.Λ _ (fImp (f6281 v213 v214) (fImp (fNeg (Spec.exec v210 (fNeg v211))) (fNeg (Spec.exec v210 (fNeg v212))))) := d6317 Spec.sort_Config (f6281 v213 v214) (Spec.exec v210 (fNeg v212)) (Spec.exec v210 (fNeg v211)) (d6426 v210 (fNeg v212) (fNeg v211) v213 v214 (d6317 Spec.sort_Config (f6281 v213 v214) v211 v212 v6287)).
Definition f6449 (v215 : form Spec.Sg Spec.sort_CtrlStack) (v216 : form Spec.Sg Spec.sort_Config) (v218 : form Spec.Sg Spec.sort_Config) (v219 : name Spec.Sg Spec.sort_Bool) (v220 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Config _ v219 v220) (fImp v216 (fNeg (Spec.exec v215 (fNeg v218)))).
Definition d6485 (v215 : form Spec.Sg Spec.sort_CtrlStack) (v216 : form Spec.Sg Spec.sort_Config) (v217 : form Spec.Sg Spec.sort_Config) (v218 : form Spec.Sg Spec.sort_Config) (v219 : name Spec.Sg Spec.sort_Bool) (v220 : form Spec.Sg Spec.sort_Bool) (v6274 : Derivable Spec.Λ _ (fImp v216 (fNeg (Spec.exec v215 (fNeg v217))))) (v6280 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Config _ v219 v220) (fImp v217 v218))) : Derivable Spec.Λ _ (f6449 v215 v216 v218 v219 v220) := step_PL Spec.Λ signature_countable (f6449 v215 v216 v218 v219 v220) (fun v6451 => clash (yes_right (given v6451 (d6439 v215 v217 v218 v219 v220 v6280)) (no_left (denied v6451))) (no_or (no_neg (yes_right (given v6451 v6274) (no_left (no_right (denied v6451))))) (no_right (no_right (denied v6451))))).
Definition f6487 := Spec.exec f4778 (fNeg (fNeg f5358)).
Definition f6493 (v223 : name Spec.Sg Spec.sort_Bool) (v224 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v223 v224.
Definition f6496 (v222 : form Spec.Sg Spec.sort_Bool) (v223 : name Spec.Sg Spec.sort_Bool) (v224 : form Spec.Sg Spec.sort_Bool) := fImp v222 (fNeg (f6493 v223 v224)).
Definition f6553 (v221 : name Spec.Sg Spec.sort_Bool) (v222 : form Spec.Sg Spec.sort_Bool) (v223 : name Spec.Sg Spec.sort_Bool) (v224 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Config _ v223 v224) (fImp (@fAt Spec.Sg Spec.sort_Config _ v221 v222) (@fAt Spec.Sg Spec.sort_Config _ v221 (fNeg (f6496 v222 v223 v224)))).
Definition d6595 (v221 : name Spec.Sg Spec.sort_Bool) (v222 : form Spec.Sg Spec.sort_Bool) (v223 : name Spec.Sg Spec.sort_Bool) (v224 : form Spec.Sg Spec.sort_Bool) : Derivable Spec.Λ _ (f6553 v221 v222 v223 v224) := step_PL Spec.Λ signature_countable (f6553 v221 v222 v223 v224) (fun v6555 => clash (yes_right (given v6555 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v221 (f6493 v223 v224) (fImp v222 (fNeg (f6496 v222 v223 v224))))) (no_neg (given v6555 (step_GenAt Spec.Λ Spec.sort_Config v221 (step_PL Spec.Λ signature_countable (fImp (f6493 v223 v224) (fImp v222 (fNeg (f6496 v222 v223 v224)))) (fun v6501 => clash (yes_under (no_right (no_right (denied v6501)))) (no_or (no_left (no_right (denied v6501))) (no_left (denied v6501))))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v6555 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ v221 v223 v224))))) (no_left (denied v6555)))) (no_under (yes_left (given v6555 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v221 v222 (fNeg (f6496 v222 v223 v224)))) (no_right (denied v6555)))))).
Definition d6652 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v313 : form Spec.Sg v290) (v6601 : Derivable Spec.Λ _ (fImp v292 (fImp v294 (fNeg v297)))) (v6603 : Derivable Spec.Λ _ (fImp v310 (fImp v313 v292))) : Derivable Spec.Λ _ (f514 v290 v294 v297 v310 v313) := step_PL Spec.Λ signature_countable (f514 v290 v294 v297 v310 v313) (fun v6605 => sharing (no_under (yes_under (no_left (no_right (denied v6605))))) (fun v6624 => clash (yes_right (given v6605 v6601) (no_neg (yes_right (yes_right (given v6605 v6603) (no_right v6624)) (no_left (denied v6605))))) (no_or (no_left v6624) (no_right (no_right (denied v6605)))))).
Definition f6658 := Spec.exec f3316 (fNeg (fNeg f6487)).
Definition f6694 := Spec.config f2456 (Spec.set f5437 f268 f261).
Definition f6713 := fImp (fNeg f5953) (fNeg (@fAt Spec.Sg Spec.sort_Bool _ Spec.false f5508)).
Definition d6722 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f6713)) (fImp f5262 (Spec.mul f4377 f2453))) := every_nth Spec.axioms 28 Spec.obligation_6 evident (every_listed Spec.Th).
Definition f6733 := Spec.set f2454 f259 (Spec.mul f4377 f2453).
Definition f6758 := @fAt Spec.Sg Spec.sort_Config _ Spec.true (fNeg f6713).
Definition f6760 := Spec.config f2456 (Spec.set (Spec.set f6733 f265 f4377) f268 f261).
Definition d6951 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v6601 : Derivable Spec.Λ _ (fImp v292 (fImp v294 (fNeg v297)))) (v6903 : Derivable Spec.Λ _ (fImp v292 (fImp v294 (fNeg v310)))) : Derivable Spec.Λ _ (f416 v290 v292 v294 v297 v310) := step_PL Spec.Λ signature_countable (f416 v290 v292 v294 v297 v310) (fun v6905 => sharing (yes_under (no_left (no_right (denied v6905)))) (fun v6926 => clash (yes_under (no_right (no_right (denied v6905)))) (no_or (no_neg (yes_right (yes_right (given v6905 v6601) (no_left (denied v6905))) (no_neg v6926))) (no_neg (yes_right (yes_right (given v6905 v6903) (no_left (denied v6905))) (no_neg v6926)))))).
Definition f6953 := fImp (fNeg f6658) (fNeg (fNeg f4782)).
Definition f6960 := Spec.exec f4777 (fNeg (fNeg f6953)).
Definition d7039 : Lacks (fName Spec.true) (free_variable Spec.column) := lacks_leaf evident.
Definition d7245 : Derivable Spec.Λ _ (fImp f5248 (fImp (fNeg f5358) (fNeg f6960))) := step_PL Spec.Λ signature_countable (fImp f5248 (fImp (fNeg f5358) (fNeg f6960))) (fun v7213 => clash (yes_right (given v7213 (step_PL Spec.Λ signature_countable (fImp f5248 (fImp (fNeg (fNeg f6960)) f5358)) (fun v7171 => clash (yes_under (no_under (yes_left (yes_right (given v7171 (step_Q1 Spec.Λ Spec.column (fNeg (fImp f5248 (fNeg (fNeg (fNeg f6960))))) f5273 (lacks_neg (lacks_or (lacks_neg (lacks_at d7039 (lacks_neg (lacks_or (lacks_neg (lacks_app2 d5313 d5299)) (lacks_neg (lacks_at d7039 (lacks_app2 d5331 d5299))))))) (lacks_neg (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 (lacks_app1 d5339) (lacks_app1 (lacks_leaf evident)))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 d7039)) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 d5307 (lacks_app2 (lacks_app1 d5307) (lacks_app1 (lacks_leaf evident))))) (lacks_neg (lacks_neg lacks_bound)))))))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 d5339 (lacks_app1 (lacks_leaf evident)))) (lacks_neg (lacks_neg (lacks_all (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 d5287 (lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_app (lacks_cons d5303 (lacks_cons d5307 (lacks_cons (lacks_app2 d5313 d5299) lacks_nil)))) (lacks_cons d5325 (lacks_cons d5313 lacks_nil)))) (lacks_cons d5339 (lacks_cons (lacks_leaf evident) lacks_nil)))))) (lacks_neg (lacks_at d7039 (lacks_app2 d5313 d5299)))))))))))))))))))))))))) (no_neg (given v7171 (step_Gen Spec.Λ Spec.column (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f5248 (fNeg (fNeg (fNeg f6960))))) f5273) (fun v6981 => sharing (no_under (yes_under (no_left (denied v6981)))) (fun v6992 => clash (yes_right (given v6981 (d6652 Spec.sort_Config f6173 f5266 f6960 (@fAt Spec.Sg Spec.sort_Config _ Spec.true f5268) f5248 (d6485 f4777 f5266 f5511 (fNeg f6953) Spec.true (fNeg f5953) (d4658 (Spec.increment f268) f273 f5266 (Spec.config f4255 f5449) (Spec.config (Spec.cons (Spec.natVal f5487) f4255) f5490) f5511 (d3007 f5266 (Spec.config f2456 f5449) (fNeg (Spec.exec (Spec.c f273) (fNeg (Spec.config f4255 f5449)))) (d3745 f2456 f5265 f5449 (d4146 f5436 Spec.n f2453 Spec.j f5261 (Spec.set (Spec.set f2454 f259 f5262) f265 f4377) d3094 (d4146 f5422 Spec.n f2453 Spec.i f4377 (Spec.set f2454 f259 f5262) d3089 (d4057 f2451 Spec.n f2453 Spec.s f5262 d3084 d5420 d2463 d2459) d4468 d2463 d5431) d5419 d2463 d5443)) (d4247 f2453 f272 (Spec.set f5436 f268 f5261) f2456 d2463 d2461 (term_app d2466 (term_cons d5443 (term_cons d3063 (term_cons d5419 term_nil)))) d2473)) (d3007 (Spec.config f4255 f5449) (Spec.config f4255 (Spec.set f5437 f268 f5261)) (fNeg (Spec.exec (Spec.c (Spec.increment f268)) (fNeg (Spec.config (Spec.cons (Spec.natVal f5487) f4255) f5490)))) (d3745 f4255 f5449 (Spec.set f5437 f268 f5261) (d4057 f5436 Spec.j f5261 Spec.n f2453 d4763 d2463 d5419 d5443)) (d4362 f5261 f268 f5437 f4255 d5419 d3063 d5484 d4374)) (d4462 f5490 f2456 f2453 f5487 d5507 d2473 d2463 d5503) (term_app1 (declared_functional evident) d3063) d3228) (d6951 Spec.sort_Config f6173 f5511 f6658 f4782 (d6485 f3316 f5511 (fNeg (fImp f5525 (fNeg f5527))) (fNeg f6487) Spec.true (fNeg f5953) (d4738 Spec.true f5508 f5490 f2456 (term_app2 (declared_functional evident) d5503 d2463) d5507 d2473) (d6652 Spec.sort_Config f6021 f5525 f6487 f5527 f6173 (d6485 f4778 f5525 f5933 (fNeg f5358) Spec.true (fNeg f5958) (d3010 f259 f281 f5525 f5644 f5933 (d5830 (Spec.variable_ f259) (Spec.literal f279) f5525 (Spec.config (Spec.cons (Spec.natVal f5262) f2456) f5565) f5600 f5644 (d3007 f5525 (Spec.config f2456 f5565) (fNeg (Spec.exec (Spec.c (Spec.variable_ f259)) (fNeg (Spec.config (Spec.cons (Spec.natVal f5262) f2456) f5565)))) (d3745 f2456 f5490 f5565 (d4146 f5551 Spec.s f5262 Spec.j f5487 f5437 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 3 evident) evident) (d4146 (Spec.set f2451 f265 f4377) Spec.s f5262 Spec.n f2453 f5436 d4826 (d4057 f2451 Spec.s f5262 Spec.i f4377 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 2 evident) evident) d4468 d5420 d2459) d2463 d5420 (term_app d2466 (term_cons d2459 (term_cons d3035 (term_cons d4468 term_nil))))) d5503 d5420 d5562)) (d4247 f5262 f259 f5564 f2456 d5420 d2554 d5575 d2473)) (d2449 f5565 (Spec.cons (Spec.natVal f5262) f2456) f279 d5592 (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d5420) d2473) d3245) (step_SubstTerms (send_variable Spec.mem_2 f5565 (send_variable Spec.vs_2 f2456 (send_variable Spec.n2 f279 (send_variable Spec.n1 f5262 (send_nothing Spec.Th) d5420) d3245) d2473) d5592) f925 (fImp f5600 (fNeg (Spec.exec Spec.plus (fNeg f5644)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d927) (term_app1 (declared_functional evident) d2554) (term_app1 (declared_functional evident) d3245)) (d2971 (Spec.asgn f259) f5644 (Spec.config f2456 (Spec.set f5565 f259 f5635)) f5933 (d2552 f5635 f259 f5565 f2456 (term_app2 d4467 d5420 d3245) d2554 d5592 d2473) (d3745 f2456 (Spec.set f5565 f259 f5635) f5929 (d5927 f5564 Spec.s f5262 f5635 d5420 (term_app2 d4467 d5420 d3245) d5575))) d2554 d3250) (d5412 Spec.sort_Config f6021 f5933 (Spec.config f2456 (Spec.set f6002 f268 f5487)) f5527 f5358 (d5247 f2456 f5929 (Spec.set f6002 f268 f5487) Spec.true (fNeg f5958) (d5005 f5929 (Spec.set (Spec.set f5551 f259 f5635) f268 f5487) (Spec.set f6002 f268 f5487) Spec.true (fNeg f5958) (d4057 f5551 Spec.j f5487 Spec.s f5635 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 3 evident) (Declared 1 evident) evident) (term_app2 d4467 d5420 d3245) d5503 d5562) (d5115 (Spec.set f5551 f259 f5635) f268 f5487 f6002 Spec.true (fNeg f5958) (d5005 (Spec.set f5551 f259 f5635) (Spec.set (Spec.set f2454 f259 f5635) f265 f4377) f6002 Spec.true (fNeg f5958) (d4146 f2454 Spec.i f4377 Spec.s f5635 f5551 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 1 evident) evident) (d4057 f2451 Spec.i f4377 Spec.n f2453 d3102 d2463 d4468 d2459) (term_app2 d4467 d5420 d3245) d4468 d2471) (d5115 (Spec.set f2454 f259 f5635) f265 f4377 (Spec.set f2454 f259 (Spec.add f3758 f5487)) Spec.true (fNeg f5958) (d4953 f2454 f259 f5635 (Spec.add f3758 f5487) Spec.true (fNeg f5958) d5967)))))) (step_PL Spec.Λ signature_countable (fImp f6021 f5527) (fun v6182 => clash (yes_or_right (fNeg f6173) (yes_neg (no_right (denied v6182)))) (no_under (yes_right (given v6182 (d6172 Spec.true (fNeg f5953) Spec.true f5508)) (no_left (denied v6182)))))) (step_Q2 Spec.Th Spec.column f5487 f5273 (fNeg (fNeg (fImp (Spec.config f2456 (Spec.set f6002 f268 f5487)) (fNeg f5527)))) d5503 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent d5287) (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d5303) (becomes_cons (one_variable_absent d5307) (becomes_cons (becomes_app2 (one_variable_absent (lacks_app2 d5313 d5299)) one_variable_here) becomes_nil)))) (becomes_cons (one_variable_absent d5325) (becomes_cons (one_variable_absent d5331) becomes_nil)))) (becomes_cons (one_variable_absent d5339) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d5299)))))))))) (d6595 Spec.true (fNeg f5953) Spec.true f5508))) (d6485 f3324 f5511 (fNeg (fImp f5525 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f5508)))) (fNeg f4766) Spec.true (fNeg f5953) (d4738 Spec.false f5508 f5490 f2456 (term_app2 (declared_functional evident) d5503 d2463) d5507 d2473) (d6652 Spec.sort_Config f6758 f5525 f4766 (@fAt Spec.Sg Spec.sort_Config _ Spec.false f5508) f6173 (d6485 (Spec.c_3 f269) f5525 f6694 (fNeg f3848) Spec.true (fNeg f6713) (d3010 f268 f262 f5525 (Spec.config f2480 f5490) f6694 (d2449 f5490 f2456 f261 d5507 d2473 d2475) (d2971 (Spec.asgn f268) (Spec.config f2480 f5490) (Spec.config f2456 (Spec.set f5490 f268 f261)) f6694 (d2552 f261 f268 f5490 f2456 d2475 d3063 d5507 d2473) (d3745 f2456 (Spec.set f5490 f268 f261) (Spec.set f5437 f268 f261) (d5927 f5437 Spec.j f5487 f261 d5503 d2475 d5484))) d3063 d3015) (d5412 Spec.sort_Config f6758 f6694 f6760 f4746 f3848 (d5247 f2456 (Spec.set f5437 f268 f261) (Spec.set (Spec.set f6733 f265 f4377) f268 f261) Spec.true (fNeg f6713) (d5115 f5437 f268 f261 (Spec.set f6733 f265 f4377) Spec.true (fNeg f6713) (d5005 f5437 (Spec.set (Spec.set f5422 f272 f2453) f265 f4377) (Spec.set f6733 f265 f4377) Spec.true (fNeg f6713) (d4057 f5422 Spec.i f4377 Spec.n f2453 d3102 d2463 d4468 d5431) (d5115 (Spec.set f5422 f272 f2453) f265 f4377 f6733 Spec.true (fNeg f6713) (d5005 (Spec.set f5422 f272 f2453) (Spec.set f2454 f259 f5262) f6733 Spec.true (fNeg f6713) (d4057 f2451 Spec.s f5262 Spec.n f2453 d4826 d2463 d5420 d2459) (d4953 f2454 f259 f5262 (Spec.mul f4377 f2453) Spec.true (fNeg f6713) d6722)))))) (step_PL Spec.Λ signature_countable (fImp f6758 f4746) (fun v6782 => clash (yes_or_right (fNeg f3765) (yes_neg (no_right (denied v6782)))) (no_under (yes_right (given v6782 (d6172 Spec.true f3764 Spec.true f4473)) (no_left (no_under (yes_right (given v6782 (d6172 Spec.true (fNeg f4799) Spec.true f5268)) (no_left (no_under (yes_right (given v6782 (d6172 Spec.true (fNeg f5953) Spec.false f5508)) (no_left (denied v6782)))))))))))) (step_Q2 Spec.Th Spec.row f4377 f3769 (fNeg (fNeg (fImp f6760 (fNeg f4746)))) d4468 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent d3784) (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3801) (becomes_cons (one_variable_absent d3805) (becomes_cons (becomes_app2 one_variable_here (one_variable_absent d3796)) becomes_nil)))) (becomes_cons (one_variable_absent d3819) (becomes_cons one_variable_here becomes_nil)))) (becomes_cons (one_variable_absent d3827) (becomes_cons (one_variable_absent d3831) becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3796)))))))))) (d6595 Spec.true (fNeg f5953) Spec.false f5508))))) (d6595 Spec.true (fNeg f4799) Spec.true f5268))) (no_left v6992)) (no_or (no_right (denied v6981)) (no_under (yes_under (no_right v6992))))))))))) (no_right (no_right (denied v7171)))))) (no_or (no_left (denied v7171)) (no_left (no_right (denied v7171))))))) (no_left (denied v7213))) (no_or (no_neg (yes_neg (no_right (no_right (denied v7213))))) (no_under (yes_under (no_left (no_right (denied v7213))))))).
Definition f7352 := fImp (fNeg (fImp Spec.G_2 (fNeg (fNeg (Spec.exec (Spec.star f2733) (fNeg (fImp Spec.G_2 (fNeg (Spec.exec f2733 (fNeg Spec.G_2)))))))))) (fNeg (Spec.exec (Spec.star f2733) (fNeg Spec.G_2))).
Definition d7354 : Derivable Spec.Λ _ f7352 := every_nth Spec.axioms 5 Spec.AInd evident (every_listed Spec.Th).
Definition f7355 (v227 : name Spec.Sg Spec.sort_Bool) (v228 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v227 v228.
Definition f7360 (v225 : form Spec.Sg Spec.sort_Config) (v226 : form Spec.Sg Spec.sort_CtrlStack) := fImp v225 (fNeg (Spec.exec v226 (fNeg v225))).
Definition f7369 (v7364 : form Spec.Sg Spec.sort_Config) (v7365 : form Spec.Sg Spec.sort_CtrlStack) (v7368 : IsTerm Spec.Th v7365) := send_variable Spec.p v7365 (send_prop 1 v7364 (send_nothing Spec.Th)) v7368.
Definition d7376 (v7364 : form Spec.Sg Spec.sort_Config) (v7365 : form Spec.Sg Spec.sort_CtrlStack) (v7368 : IsTerm Spec.Th v7365) : Becomes (uniformly (sends (f7369 v7364 v7365 v7368)) sNil) (fNeg Spec.G_2) (fNeg v7364) := becomes_neg (uniformly_value evident avoids_nil).
Definition d7378 (v7364 : form Spec.Sg Spec.sort_Config) (v7365 : form Spec.Sg Spec.sort_CtrlStack) (v7368 : IsTerm Spec.Th v7365) : Becomes (uniformly (sends (f7369 v7364 v7365 v7368)) sNil) f2733 v7365 := uniformly_value evident avoids_nil.
Definition f7418 (v7364 : form Spec.Sg Spec.sort_Config) (v7365 : form Spec.Sg Spec.sort_CtrlStack) := fImp (fNeg (fImp v7364 (fNeg (fNeg (Spec.exec (Spec.star v7365) (fNeg (fImp v7364 (fNeg (Spec.exec v7365 (fNeg v7364)))))))))) (fNeg (Spec.exec (Spec.star v7365) (fNeg v7364))).
Definition d7422 (v7364 : form Spec.Sg Spec.sort_Config) (v7365 : form Spec.Sg Spec.sort_CtrlStack) (v7368 : IsTerm Spec.Th v7365) : Derivable Spec.Λ _ (f7418 v7364 v7365) := step_SubstTerms (f7369 v7364 v7365 v7368) f7352 (f7418 v7364 v7365) (becomes_or (becomes_neg (becomes_neg (becomes_or (d7376 v7364 v7365 v7368) (becomes_neg (becomes_neg (becomes_app2 (becomes_app1 (d7378 v7364 v7365 v7368)) (becomes_neg (becomes_or (d7376 v7364 v7365 v7368) (becomes_neg (becomes_app2 (d7378 v7364 v7365 v7368) (d7376 v7364 v7365 v7368))))))))))) (becomes_neg (becomes_app2 (becomes_app1 (d7378 v7364 v7365 v7368)) (d7376 v7364 v7365 v7368)))) d7354.
Definition f7537 (v225 : form Spec.Sg Spec.sort_Config) (v226 : form Spec.Sg Spec.sort_CtrlStack) (v227 : name Spec.Sg Spec.sort_Bool) (v228 : form Spec.Sg Spec.sort_Bool) := fImp (f7355 v227 v228) (fImp v225 (fNeg (Spec.exec (Spec.star v226) (fNeg v225)))).
Definition d7577 (v225 : form Spec.Sg Spec.sort_Config) (v226 : form Spec.Sg Spec.sort_CtrlStack) (v227 : name Spec.Sg Spec.sort_Bool) (v228 : form Spec.Sg Spec.sort_Bool) (v7363 : Derivable Spec.Λ _ (fImp (f7355 v227 v228) (f7360 v225 v226))) (v7424 : IsTerm Spec.Th v226) : Derivable Spec.Λ _ (f7537 v225 v226 v227 v228) := step_PL Spec.Λ signature_countable (f7537 v225 v226 v227 v228) (fun v7539 => clash (yes_under (no_under (yes_left (given v7539 (d7422 v225 v226 v7424)) (no_right (no_right (denied v7539)))))) (no_or (no_left (no_right (denied v7539))) (no_neg (yes_right (given v7539 (step_PL Spec.Λ signature_countable (fImp (f7355 v227 v228) (fNeg (Spec.exec (Spec.star v226) (fNeg (f7360 v225 v226))))) (fun v7499 => clash (yes_under (no_left (no_under (given v7499 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v227 v228))))) (no_or (no_left (denied v7499)) (no_neg (yes_right (given v7499 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere (Spec.star v226) (pHere aNil)) v227 (fNeg v228))) (no_neg (yes_right (given v7499 (d1153 (Spec.star v226) (fNeg (f7360 v225 v226)) (@fAt Spec.Sg Spec.sort_Config _ v227 (fNeg v228)) (step_PL Spec.Λ signature_countable (fImp (fNeg (f7360 v225 v226)) (@fAt Spec.Sg Spec.sort_Config _ v227 (fNeg v228))) (fun v7453 => clash (yes_under (no_right (no_under (given v7453 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v227 v228))))) (no_or (no_neg (yes_neg (no_right (denied v7453)))) (no_under (yes_left (given v7453 v7363) (no_under (yes_under (no_left (denied v7453))))))))))) (no_right (denied v7499)))))))))) (no_left (denied v7539)))))).
Definition d7607 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) : Derivable Spec.Λ _ (f335 v290 v292 v294) := step_PL Spec.Λ signature_countable (f335 v290 v292 v294) (fun v7587 => clash (yes_or_right (fNeg (fNeg v292)) (yes_neg (no_right (denied v7587)))) (no_under (yes_under (no_left (denied v7587))))).
Definition f7632 (v229 : form Spec.Sg Spec.sort_CtrlStack) (v230 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_Config) (v233 : name Spec.Sg Spec.sort_Bool) (v234 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Config _ v233 v234) (fImp v230 (fNeg (Spec.exec v229 (fNeg v232)))).
Definition d7668 (v229 : form Spec.Sg Spec.sort_CtrlStack) (v230 : form Spec.Sg Spec.sort_Config) (v231 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_Config) (v233 : name Spec.Sg Spec.sort_Bool) (v234 : form Spec.Sg Spec.sort_Bool) (v7620 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Config _ v233 v234) (fImp v230 (fNeg (Spec.exec v229 (fNeg v231)))))) (v7623 : Derivable Spec.Λ _ (fImp v231 v232)) : Derivable Spec.Λ _ (f7632 v229 v230 v232 v233 v234) := step_PL Spec.Λ signature_countable (f7632 v229 v230 v232 v233 v234) (fun v7634 => clash (yes_right (given v7634 v7620) (no_left (denied v7634))) (no_or (no_left (no_right (denied v7634))) (no_under (yes_left (given v7634 (d2935 v229 v231 v232 v7623)) (no_right (no_right (denied v7634))))))).
Definition f7673 (v239 : name Spec.Sg Spec.sort_Bool) (v240 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v239 v240.
Definition f7696 (v235 : form Spec.Sg Spec.sort_CtrlStack) (v236 : form Spec.Sg Spec.sort_Config) (v238 : form Spec.Sg Spec.sort_Config) (v239 : name Spec.Sg Spec.sort_Bool) (v240 : form Spec.Sg Spec.sort_Bool) := fImp (f7673 v239 v240) (fImp v236 (fNeg (Spec.exec v235 (fNeg v238)))).
Definition d7734 (v235 : form Spec.Sg Spec.sort_CtrlStack) (v236 : form Spec.Sg Spec.sort_Config) (v237 : form Spec.Sg Spec.sort_Config) (v238 : form Spec.Sg Spec.sort_Config) (v239 : name Spec.Sg Spec.sort_Bool) (v240 : form Spec.Sg Spec.sort_Bool) (v7682 : Derivable Spec.Λ _ (fImp (f7673 v239 v240) (fImp v236 (fNeg (Spec.exec v235 (fNeg v237)))))) (v7686 : Derivable Spec.Λ _ (fImp (f7673 v239 v240) (fImp v237 v238))) : Derivable Spec.Λ _ (f7696 v235 v236 v238 v239 v240) := step_PL Spec.Λ signature_countable (f7696 v235 v236 v238 v239 v240) (fun v7698 => clash (yes_right (given v7698 (d6439 v235 v237 v238 v239 v240 v7686)) (no_left (denied v7698))) (no_or (no_neg (yes_right (yes_right (given v7698 v7682) (no_left (denied v7698))) (no_left (no_right (denied v7698))))) (no_right (no_right (denied v7698))))).
Definition f7739 (v244 : name Spec.Sg Spec.sort_Bool) (v245 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v244 v245.
Definition d7786 (v290 : sort_of Spec.Sg) (v292 : form Spec.Sg v290) (v294 : form Spec.Sg v290) (v297 : form Spec.Sg v290) (v310 : form Spec.Sg v290) (v1475 : Derivable Spec.Λ _ (f364 v290 v292 v294 v297)) (v7752 : Derivable Spec.Λ _ (fImp v292 (fImp v297 v310))) : Derivable Spec.Λ _ (fImp v292 (fImp v294 v310)) := step_PL Spec.Λ signature_countable (fImp v292 (fImp v294 v310)) (fun v7754 => clash (yes_right (given v7754 v7752) (no_left (denied v7754))) (no_or (no_neg (yes_right (yes_right (given v7754 v1475) (no_left (denied v7754))) (no_left (no_right (denied v7754))))) (no_right (no_right (denied v7754))))).
Definition d7790 (v241 : form Spec.Sg Spec.sort_Config) (v242 : form Spec.Sg Spec.sort_Config) (v243 : form Spec.Sg Spec.sort_Config) (v244 : name Spec.Sg Spec.sort_Bool) (v245 : form Spec.Sg Spec.sort_Bool) (v7745 : Derivable Spec.Λ _ (fImp (f7739 v244 v245) (fImp v241 v242))) (v7750 : Derivable Spec.Λ _ (fImp (f7739 v244 v245) (fImp v242 v243))) : Derivable Spec.Λ _ (fImp (f7739 v244 v245) (fImp v241 v243)) := d7786 Spec.sort_Config (f7739 v244 v245) v241 v242 v243 v7745 v7750.
Definition f7807 (v246 : form Spec.Sg Spec.sort_Config) (v248 : form Spec.Sg Spec.sort_Config) (v249 : name Spec.Sg Spec.sort_Bool) (v250 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Config _ v249 v250) (fImp v246 v248).
Definition d7839 (v246 : form Spec.Sg Spec.sort_Config) (v247 : form Spec.Sg Spec.sort_Config) (v248 : form Spec.Sg Spec.sort_Config) (v249 : name Spec.Sg Spec.sort_Bool) (v250 : form Spec.Sg Spec.sort_Bool) (v7801 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Config _ v249 v250) (fImp v246 v247))) (v7805 : Derivable Spec.Λ _ (fImp v247 v248)) : Derivable Spec.Λ _ (f7807 v246 v248 v249 v250) := step_PL Spec.Λ signature_countable (f7807 v246 v248 v249 v250) (fun v7809 => clash (yes_right (given v7809 v7801) (no_left (denied v7809))) (no_or (no_left (no_right (denied v7809))) (no_under (yes_left (given v7809 v7805) (no_right (no_right (denied v7809))))))).
Definition f7857 := Spec.exec f3316 (fNeg (fNeg f4772)).
Definition f7877 := fImp f3764 (fNeg (@fAt Spec.Sg Spec.sort_Bool _ Spec.false f4473)).
Definition d7884 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f7877)) (fImp f3758 (Spec.mul f2453 f2453))) := every_nth Spec.axioms 29 Spec.obligation_7 evident (every_listed Spec.Th).
Definition d7891 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f7877)) (fImp f4377 (Spec.add f2453 f279))) := every_nth Spec.axioms 30 Spec.obligation_8 evident (every_listed Spec.Th).
Definition f7912 (v254 : name Spec.Sg Spec.sort_Bool) (v255 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v254 v255.
Definition d7927 (v251 : form Spec.Sg Spec.sort_Mem) (v252 : form Spec.Sg Spec.sort_Mem) (v253 : form Spec.Sg Spec.sort_Mem) (v254 : name Spec.Sg Spec.sort_Bool) (v255 : form Spec.Sg Spec.sort_Bool) (v7918 : Derivable Spec.Λ _ (fImp (f7912 v254 v255) (fImp v251 v252))) (v7923 : Derivable Spec.Λ _ (fImp (f7912 v254 v255) (fImp v252 v253))) : Derivable Spec.Λ _ (fImp (f7912 v254 v255) (fImp v251 v253)) := d7786 Spec.sort_Mem (f7912 v254 v255) v251 v252 v253 v7918 v7923.
Definition f8004 := fImp (fNeg f7857) (fNeg (fNeg f3529)).
Definition f8011 := Spec.exec f3524 (fNeg (fNeg f8004)).
Definition d8221 : Derivable Spec.Λ _ (fImp (fNeg f3848) (fNeg f8011)) := step_PL Spec.Λ signature_countable (fImp (fNeg f3848) (fNeg f8011)) (fun v8197 => clash (given v8197 (step_MP (step_Q1 Spec.Λ Spec.row (fNeg (fNeg f8011)) f3769 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 (lacks_app1 d3819) (lacks_app1 d3794))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 (lacks_app2 (lacks_app2 (lacks_app1 d3827) (lacks_app1 d3794)) (lacks_app2 d3805 (lacks_app2 (lacks_app1 d3805) (lacks_app1 (lacks_leaf evident))))) (lacks_app2 d3827 (lacks_app1 d3831)))) (lacks_neg (lacks_neg lacks_bound)))))))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_app2 d3784 (lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_app (lacks_cons d3801 (lacks_cons d3805 (lacks_cons (lacks_app2 d3796 d3796) lacks_nil)))) (lacks_cons d3819 (lacks_cons (lacks_app2 d3796 (lacks_leaf evident)) lacks_nil)))) (lacks_cons d3827 (lacks_cons d3831 lacks_nil)))))))))))))))) (step_Gen Spec.Λ Spec.row (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg f8011)) f3769) (fun v8057 => clash (given v8057 (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f3762 (fNeg f3765))) (fNeg f8011)) (fun v8019 => sharing (no_under (yes_under (no_left (denied v8019)))) (fun v8030 => clash (yes_right (given v8019 (d6485 f3524 f3762 f4476 (fNeg f8004) Spec.true f3764 (d4658 (Spec.increment f265) f273 f3762 (Spec.config f4255 f4173) (Spec.config (Spec.cons (Spec.natVal f4377) f4255) f4380) f4476 (d3007 f3762 (Spec.config f2456 f4173) (fNeg (Spec.exec (Spec.c f273) (fNeg (Spec.config f4255 f4173)))) (d3745 f2456 (Spec.set (Spec.set f3759 f265 f3757) f268 f261) f4173 (d4146 (Spec.set f4066 f265 f3757) Spec.n f2453 Spec.j f261 (Spec.set f3759 f265 f3757) d3094 (d4146 f4066 Spec.n f2453 Spec.i f3757 f3759 d3089 (d4057 f2451 Spec.n f2453 Spec.s f3758 d3084 d4064 d2463 d2459) d4060 d2463 d4151) d2475 d2463 (term_app d2466 (term_cons d4151 (term_cons d3035 (term_cons d4060 term_nil)))))) (d4247 f2453 f272 f4172 f2456 d2463 d2461 (term_app d2466 (term_cons (term_app d2466 (term_cons d4151 (term_cons d3035 (term_cons d4060 term_nil)))) (term_cons d3063 (term_cons d2475 term_nil)))) d2473)) (d3007 (Spec.config f4255 f4173) (Spec.config f4255 (Spec.set f4276 f265 f3757)) (fNeg (Spec.exec (Spec.c (Spec.increment f265)) (fNeg (Spec.config (Spec.cons (Spec.natVal f4377) f4255) f4380)))) (d3745 f4255 f4173 (Spec.set f4276 f265 f3757) (d4146 (Spec.set f4066 f268 f261) Spec.i f3757 Spec.n f2453 f4172 d3102 (d4057 f4066 Spec.i f3757 Spec.j f261 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 3 evident) evident) d2475 d4060 d4151) d2463 d4060 (term_app d2466 (term_cons d4151 (term_cons d3063 (term_cons d2475 term_nil)))))) (d4362 f3757 f265 f4276 f4255 d4060 d3035 d4365 d4374)) (d4462 f4380 f2456 f2453 f4377 d4472 d2473 d2463 d4468) (term_app1 (declared_functional evident) d3035) d3228) (d6951 Spec.sort_Config f3765 f4476 f7857 f3529 (d6485 f3316 f4476 (fNeg (fImp f4744 (fNeg f4746))) (fNeg f4772) Spec.true f3764 (d4738 Spec.true f4473 f4380 f2456 (term_app2 (declared_functional evident) d4468 d2463) d4472 d2473) (d6652 Spec.sort_Config f5248 f4744 f4772 f4746 f3765 (d7839 f4744 (fNeg (Spec.exec (Spec.c_3 f283) (fNeg (fNeg f4766)))) (fNeg f4772) Spec.true (fNeg f4799) (d7839 f4744 (fNeg f4788) (fNeg (Spec.exec (Spec.c_3 f283) (fNeg (fNeg f4766)))) Spec.true (fNeg f4799) (d7790 f4744 (fNeg f5358) (fNeg f4788) Spec.true (fNeg f4799) (d5412 Spec.sort_Config f5248 f4744 (Spec.config f2456 f5123) f3753 f5358 (d5247 f2456 f4380 f5123 Spec.true (fNeg f4799) (d5005 f4380 (Spec.set f4818 f268 f261) f5123 Spec.true (fNeg f4799) d4822 (d5115 f4818 f268 f261 (Spec.set f4956 f265 f4377) Spec.true (fNeg f4799) (d5115 f4067 f265 f4377 f4956 Spec.true (fNeg f4799) (d5005 f4067 f3759 f4956 Spec.true (fNeg f4799) (d4057 f2451 Spec.s f3758 Spec.n f2453 d4826 d2463 d4064 d2459) (d4953 f2454 f259 f3758 (Spec.add f3758 f261) Spec.true (fNeg f4799) d4808)))))) d5259 (step_Q2 Spec.Th Spec.column f261 f5273 (fNeg (fNeg (fImp (Spec.config f2456 f5123) (fNeg f3753)))) d2475 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent d5287) (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d5303) (becomes_cons (one_variable_absent d5307) (becomes_cons (becomes_app2 (one_variable_absent (lacks_app2 d5313 d5299)) one_variable_here) becomes_nil)))) (becomes_cons (one_variable_absent d5325) (becomes_cons (one_variable_absent d5331) becomes_nil)))) (becomes_cons (one_variable_absent d5339) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d5299))))))))) (d7734 f4777 (fNeg f5358) (fNeg f6953) (fNeg (Spec.exec (Spec.star (Spec.seq f3316 f4779)) (fNeg (fNeg f4782)))) Spec.true (fNeg f4799) d7245 (d7668 (Spec.star (Spec.seq f3316 f4779)) (fNeg f6953) (fNeg f6953) (fNeg f4782) Spec.true (fNeg f4799) (d7577 (fNeg f6953) (Spec.seq f3316 f4779) Spec.true (fNeg f4799) (step_PL Spec.Λ signature_countable (fImp f5248 (fImp (fNeg f6953) (fNeg (Spec.exec (Spec.seq f3316 f4779) (fNeg (fNeg f6953)))))) (fun v7286 => clash (yes_or_left (fNeg (fNeg f4782)) (yes_left (yes_right (given v7286 (d6439 f3316 (fNeg f6487) (fNeg (Spec.exec f4778 (fNeg (fNeg f6960)))) Spec.true (fNeg f4799) (d6439 f4778 (fNeg f5358) (fNeg f6960) Spec.true (fNeg f4799) d7245))) (no_left (denied v7286))) (no_under (yes_left (given v7286 (d2935 f3316 (fNeg (Spec.exec f4778 (fNeg (fNeg f6960)))) (fNeg (Spec.exec f4779 (fNeg (fNeg f6953)))) (d2837 f4778 f4777 (fNeg f6953) (term_app1 d3189 (term_app2 d3209 d2554 d3250)) (term_app1 d3425 d3238)))) (no_under (yes_left (given v7286 (d2837 f3316 f4779 (fNeg f6953) d3438 (term_app2 d3444 (term_app1 d3189 (term_app2 d3209 d2554 d3250)) (term_app1 d3425 d3238)))) (no_right (no_right (denied v7286))))))))) (no_under (yes_under (no_left (no_right (denied v7286))))))) (term_app2 d3444 d3438 (term_app2 d3444 (term_app1 d3189 (term_app2 d3209 d2554 d3250)) (term_app1 d3425 d3238)))) (d7607 Spec.sort_Config f6658 f4782)))) (d3523 f276 f282 (fNeg f4766) d3238 (term_app2 d3209 d2554 d3250))) (d3205 f283 f269 (fNeg f3848) d3255 (term_app2 d3209 d3063 d3015))) (d6595 Spec.true f3764 Spec.true f4473))) (d6485 f3324 f4476 (fNeg (fImp f4744 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f4473)))) f3268 Spec.true f3764 (d4738 Spec.false f4473 f4380 f2456 (term_app2 (declared_functional evident) d4468 d2463) d4472 d2473) (step_PL Spec.Λ signature_countable (fImp f3765 (fImp (fNeg (fImp f4744 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f4473)))) f3268)) (fun v7953 => sharing (no_under (yes_under (no_left (no_right (denied v7953))))) (fun v7972 => clash (yes_right (given v7953 (d5247 f2456 f4380 (Spec.set f3266 f268 f261) Spec.true (fNeg f7877) (d5005 f4380 (Spec.set f4818 f268 f261) (Spec.set f3266 f268 f261) Spec.true (fNeg f7877) d4822 (d5115 f4818 f268 f261 f3266 Spec.true (fNeg f7877) (d7927 f4818 (Spec.set f3264 f265 f4377) f3266 Spec.true (fNeg f7877) (d5115 f4067 f265 f4377 f3264 Spec.true (fNeg f7877) (d5005 f4067 f3759 f3264 Spec.true (fNeg f7877) (d4057 f2451 Spec.s f3758 Spec.n f2453 d4826 d2463 d4064 d2459) (d4953 f2454 f259 f3758 (Spec.mul f2453 f2453) Spec.true (fNeg f7877) d7884))) (d4953 f3264 f265 f4377 (Spec.add f2453 f279) Spec.true (fNeg f7877) d7891)))))) (no_neg (yes_right (yes_right (given v7953 (d6595 Spec.true f3764 Spec.false f4473)) (no_right v7972)) (no_left (denied v7953))))) (no_or (no_left v7972) (no_right (no_right (denied v7953))))))))))) (no_right v8030)) (no_or (no_left v8030) (no_right (denied v8019))))))) (no_or (no_right (denied v8057)) (no_under (yes_under (no_left (denied v8057)))))))))) (no_or (no_neg (yes_neg (no_right (denied v8197)))) (no_under (yes_under (no_left (denied v8197)))))).
Definition f8305 (v256 : form Spec.Sg Spec.sort_Config) (v257 : form Spec.Sg Spec.sort_CtrlStack) := fImp v256 (fNeg (Spec.exec v257 (fNeg v256))).
Definition d8416 (v256 : form Spec.Sg Spec.sort_Config) (v257 : form Spec.Sg Spec.sort_CtrlStack) (v8307 : Derivable Spec.Λ _ (f8305 v256 v257)) (v8309 : IsTerm Spec.Th v257) : Derivable Spec.Λ _ (fImp v256 (fNeg (Spec.exec (Spec.star v257) (fNeg v256)))) := step_PL Spec.Λ signature_countable (fImp v256 (fNeg (Spec.exec (Spec.star v257) (fNeg v256)))) (fun v8386 => clash (yes_under (no_under (yes_left (given v8386 (d7422 v256 v257 v8309)) (no_right (denied v8386))))) (no_or (no_left (denied v8386)) (no_neg (given v8386 (step_PL Spec.Λ signature_countable (fNeg (Spec.exec (Spec.star v257) (fNeg (f8305 v256 v257)))) (fun v8359 => clash (yes_under (no_left (no_under (given v8359 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons (Spec.star v257) (aCons (fNeg (f8305 v256 v257)) aNil))))))) (no_or (denied v8359) (no_neg (given v8359 (step_UG Spec.Λ Spec.op_exec (pThere (fNeg (Spec.star v257)) (pHere aNil)) (step_PL Spec.Λ signature_countable (fNeg (fNeg (f8305 v256 v257))) (fun v8325 => clash (given v8325 v8307) (no_under (yes_under (denied v8325))))))))))))))).
Definition d8456 : Derivable Spec.Λ _ (fImp f2476 (fNeg (Spec.exec (Spec.c_3 Spec.pgm) (fNeg f3268)))) := d3007 f2476 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment f259 f262)) (fNeg (fNeg f3271)))) (fNeg (Spec.exec (Spec.c_3 Spec.pgm) (fNeg f3268))) (d2971 (Spec.c_3 (Spec.assignment f259 f262)) f2476 f2557 (fNeg f3271) (d3010 f259 f262 f2476 (Spec.config f2480 f2454) f2557 (d2449 f2454 f2456 f261 d2471 d2473 d2475) (d2552 f261 f259 f2454 f2456 d2475 d2554 d2471 d2473) d2554 d3015) (d3007 f2557 (fNeg (Spec.exec (Spec.c_3 f266) (fNeg (fNeg f3284)))) (fNeg f3271) (d2971 (Spec.c_3 f266) f2557 f3038 (fNeg f3284) (d3010 f265 f262 f2557 (Spec.config f2480 f2556) f3038 (d2449 f2556 f2456 f261 d3026 d2473 d2475) (d2552 f261 f265 f2556 f2456 d2475 d3035 d3026 d2473) d3035 d3015) (d3007 f3038 (fNeg (Spec.exec (Spec.c_3 f269) (fNeg (fNeg f3294)))) (fNeg f3284) (d2971 (Spec.c_3 f269) f3038 f3066 (fNeg f3294) (d3010 f268 f262 f3038 (Spec.config f2480 f3037) f3066 (d2449 f3037 f2456 f261 (term_app d2466 (term_cons d3026 (term_cons d3035 (term_cons d2475 term_nil)))) d2473 d2475) (d2552 f261 f268 f3037 f2456 d2475 d3063 (term_app d2466 (term_cons d3026 (term_cons d3035 (term_cons d2475 term_nil)))) d2473) d3063 d3015) (d3007 f3066 (fNeg f3535) (fNeg f3294) (d3007 f3066 (fNeg f3848) (fNeg f3535) (step_PL Spec.Λ signature_countable (fImp f3066 (fNeg f3848)) (fun v3855 => clash (yes_under (no_under (yes_right (given v3855 (step_Q2 Spec.Th Spec.row f261 f3769 (fNeg (fNeg (fImp (Spec.config f2456 (Spec.set f3679 f268 f261)) (fNeg f3753)))) d2475 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent d3784) (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3801) (becomes_cons (one_variable_absent d3805) (becomes_cons (becomes_app2 one_variable_here (one_variable_absent d3796)) becomes_nil)))) (becomes_cons (one_variable_absent d3819) (becomes_cons one_variable_here becomes_nil)))) (becomes_cons (one_variable_absent d3827) (becomes_cons (one_variable_absent d3831) becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3796))))))))) (no_right (denied v3855))))) (no_or (no_neg (yes_right (given v3855 (d3745 f2456 (Spec.set f3037 f268 f261) (Spec.set f3679 f268 f261) (d3677 f3037 f268 f261 f3679 (d3677 f2556 f265 f261 (Spec.set f2454 f259 (Spec.mul f261 f2453)) (d3610 f2454 f259 f261 (Spec.mul f261 f2453) d3547))))) (no_left (denied v3855)))) (no_neg (given v3855 d3755))))) (d2971 f3524 (fNeg f3848) (fNeg f8004) (fNeg (Spec.exec (Spec.star (Spec.seq f3316 f3526)) (fNeg (fNeg f3529)))) d8221 (d2971 (Spec.star (Spec.seq f3316 f3526)) (fNeg f8004) (fNeg f8004) (fNeg f3529) (d8416 (fNeg f8004) (Spec.seq f3316 f3526) (step_PL Spec.Λ signature_countable (fImp (fNeg f8004) (fNeg (Spec.exec (Spec.seq f3316 f3526) (fNeg (fNeg f8004))))) (fun v8259 => clash (yes_or_left (fNeg (fNeg f3529)) (yes_left (given v8259 (d2935 f3316 (fNeg f4772) (fNeg (Spec.exec f3525 (fNeg (fNeg f8011)))) (d2935 f3525 (fNeg f3848) (fNeg f8011) d8221))) (no_under (yes_left (given v8259 (d2935 f3316 (fNeg (Spec.exec f3525 (fNeg (fNeg f8011)))) (fNeg (Spec.exec f3526 (fNeg (fNeg f8004)))) (d2837 f3525 f3524 (fNeg f8004) (term_app1 d3189 (term_app2 d3258 d3255 (term_app2 d3209 d3063 d3015))) (term_app1 d3425 d3232)))) (no_under (yes_left (given v8259 (d2837 f3316 f3526 (fNeg f8004) d3438 (term_app2 d3444 (term_app1 d3189 (term_app2 d3258 d3255 (term_app2 d3209 d3063 d3015))) (term_app1 d3425 d3232)))) (no_right (denied v8259)))))))) (no_under (yes_under (no_left (denied v8259)))))) (term_app2 d3444 d3438 (term_app2 d3444 (term_app1 d3189 (term_app2 d3258 d3255 (term_app2 d3209 d3063 d3015))) (term_app1 d3425 d3232)))) (d7607 Spec.sort_Config f7857 f3529)))) (d3523 f274 f284 f3268 d3232 (term_app2 d3258 d3255 (term_app2 d3209 d3063 d3015))))) (d3205 f269 f285 f3268 (term_app2 d3209 d3063 d3015) d3260))) (d3205 f266 f286 f3268 (term_app2 d3209 d3035 d3015) (term_app2 d3258 (term_app2 d3209 d3063 d3015) d3260)))) (d3205 (Spec.assignment f259 f262) (Spec.sequence f266 f286) f3268 (term_app2 d3209 d2554 d3015) (term_app2 d3258 (term_app2 d3209 d3035 d3015) (term_app2 d3258 (term_app2 d3209 d3063 d3015) d3260))).

(** * What is proved *)

Module Proved.

Theorem square_derivable : Derivable Spec.Λ _ Spec.square.
Proof. exact d8456. Qed.
Theorem square_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.square.
Proof. exact (soundness square_derivable). Qed.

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
  | Spec.sort_Var => numbered_worlds 4%nat []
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

(* The obligation from line 18 *)
Lemma obligation_1 :
    forall (side : N), 0 = 0 * side.
Proof. lia. Qed.

Lemma axiom_23_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_1.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    (obligation_1 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

(* The obligation from line 18 *)
Lemma obligation_2 :
    forall (side : N), 0 <= side.
Proof. lia. Qed.

Lemma axiom_24_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_2.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    (obligation_2 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true)))).
Qed.

(* The obligation from line 18 *)
Lemma obligation_3 :
    forall (row : N) (side : N), row <= side /\ row + 1 <= side -> row * side = row * side + 0.
Proof.
  exact (fun row side => by_refutation [row; side]
    (cImp (cAnd (cLe (eAtom 0) (eAtom 1)) (cLe (eAdd (eAtom 0) (eNumber 1)) (eAtom 1))) (cEq (eMul (eAtom 0) (eAtom 1)) (eAdd (eMul (eAtom 0) (eAtom 1)) (eNumber 0))))
    (rCases 0%nat (rSum [(eNumber 1, [0%nat])]) (rSum [(eNumber 1, [0%nat])]))
    eq_refl).
Qed.

Lemma axiom_25_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_3.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_3
    (obligation_3 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

(* The obligation from line 18 *)
Lemma obligation_4 :
    forall (row : N) (side : N), row <= side /\ row + 1 <= side -> 0 <= side.
Proof. lia. Qed.

Lemma axiom_26_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_4.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_4
    (obligation_4 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_true)))) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))).
Qed.

(* The obligation from line 18 *)
Lemma obligation_5 :
    forall (row : N) (side : N) (column : N),
    ((row <= side /\ row + 1 <= side) /\ column <= side) /\ column + 1 <= side ->
    row * side + column + 1 = row * side + (column + 1).
Proof.
  exact (fun row side column => by_refutation [row; side; column]
    (cImp (cAnd (cAnd (cAnd (cLe (eAtom 0) (eAtom 1)) (cLe (eAdd (eAtom 0) (eNumber 1)) (eAtom 1))) (cLe (eAtom 2) (eAtom 1))) (cLe (eAdd (eAtom 2) (eNumber 1)) (eAtom 1))) (cEq (eAdd (eAdd (eMul (eAtom 0) (eAtom 1)) (eAtom 2)) (eNumber 1)) (eAdd (eMul (eAtom 0) (eAtom 1)) (eAdd (eAtom 2) (eNumber 1)))))
    (rCases 0%nat (rSum [(eNumber 1, [0%nat])]) (rSum [(eNumber 1, [0%nat])]))
    eq_refl).
Qed.

Lemma axiom_27_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_5.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_5
    (obligation_5 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 8%nat)))
    (suffices_given (fun _ => says_at (says_and (says_and (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_true))) (says_at (says_term_as (denotes_term evident) le_true))) (says_at (says_term_as (denotes_term evident) le_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

(* The obligation from line 18 *)
Lemma obligation_6 :
    forall (row : N) (side : N) (column : N),
    ((row <= side /\ row + 1 <= side) /\ column <= side) /\ side < column + 1 ->
    row * side + column = (row + 1) * side.
Proof.
  exact (fun row side column => by_refutation [row; side; column]
    (cImp (cAnd (cAnd (cAnd (cLe (eAtom 0) (eAtom 1)) (cLe (eAdd (eAtom 0) (eNumber 1)) (eAtom 1))) (cLe (eAtom 2) (eAtom 1))) (cLt (eAtom 1) (eAdd (eAtom 2) (eNumber 1)))) (cEq (eAdd (eMul (eAtom 0) (eAtom 1)) (eAtom 2)) (eMul (eAdd (eAtom 0) (eNumber 1)) (eAtom 1))))
    (rCases 0%nat (rSum [(eNumber 1, [0%nat]); (eNumber 1, [3%nat])]) (rSum [(eNumber 1, [2%nat]); (eNumber 1, [0%nat])]))
    eq_refl).
Qed.

Lemma axiom_28_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_6.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_6
    (obligation_6 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 8%nat)))
    (suffices_given (fun _ => says_at (says_and (says_and (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_true))) (says_at (says_term_as (denotes_term evident) le_true))) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

(* The obligation from line 18 *)
Lemma obligation_7 :
    forall (row : N) (side : N), row <= side /\ side < row + 1 -> row * side = side * side.
Proof.
  exact (fun row side => by_refutation [row; side]
    (cImp (cAnd (cLe (eAtom 0) (eAtom 1)) (cLt (eAtom 1) (eAdd (eAtom 0) (eNumber 1)))) (cEq (eMul (eAtom 0) (eAtom 1)) (eMul (eAtom 1) (eAtom 1))))
    (rCases 0%nat (rSplit (eNumber 1) (eNumber 0) (rSum [(eNumber 1, [0%nat])]) (rSum [(eNumber 1, [1%nat]); (eAtom 1, [4%nat]); (eNumber 1, [0%nat])])) (rSplit (eNumber 1) (eNumber 0) (rSum [(eNumber 1, [0%nat])]) (rSum [(eNumber 1, [1%nat]); (eAtom 1, [3%nat]); (eNumber 1, [0%nat])])))
    eq_refl).
Qed.

Lemma axiom_29_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_7.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_7
    (obligation_7 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

(* The obligation from line 18 *)
Lemma obligation_8 :
    forall (row : N) (side : N), row <= side /\ side < row + 1 -> row + 1 = side + 1.
Proof. lia. Qed.

Lemma axiom_30_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_8.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_8
    (obligation_8 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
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

Definition n : identifier := 0%nat.
Definition s : identifier := 1%nat.
Definition i : identifier := 2%nat.
Definition j : identifier := 3%nat.

Lemma validates : frame_validates (frame_of (standard Build_Own)) Spec.Λ.
Proof.
  exact (theory_validated Spec.Th (frame_of (standard Build_Own))
    ((every_cons (Standard.axiom_0_valid Build_Own) (every_cons (Standard.axiom_1_valid Build_Own) (every_cons (Standard.axiom_2_valid Build_Own) (every_cons (Standard.axiom_3_valid Build_Own) (every_cons (Standard.axiom_4_valid Build_Own) (every_cons (Standard.axiom_5_valid Build_Own) (every_cons (Standard.axiom_6_valid Build_Own) (every_cons (Standard.axiom_7_valid Build_Own) (every_cons (Standard.axiom_8_valid Build_Own) (every_cons (Standard.axiom_9_valid Build_Own) (every_cons (Standard.axiom_10_valid Build_Own) (every_cons (Standard.axiom_11_valid Build_Own) (every_cons (Standard.axiom_12_valid Build_Own) (every_cons (Standard.axiom_13_valid Build_Own) (every_cons (Standard.axiom_14_valid Build_Own) (every_cons (Standard.axiom_15_valid Build_Own) (every_cons (Standard.axiom_16_valid Build_Own) (every_cons (Standard.axiom_17_valid Build_Own) (every_cons (Standard.axiom_18_valid Build_Own) (every_cons (Standard.axiom_19_valid Build_Own) (every_cons (Standard.axiom_20_valid Build_Own) (every_cons (Standard.axiom_21_valid Build_Own) (every_cons (Standard.axiom_22_valid Build_Own) (every_cons (Standard.axiom_23_valid Build_Own) (every_cons (Standard.axiom_24_valid Build_Own) (every_cons (Standard.axiom_25_valid Build_Own) (every_cons (Standard.axiom_26_valid Build_Own) (every_cons (Standard.axiom_27_valid Build_Own) (every_cons (Standard.axiom_28_valid Build_Own) (every_cons (Standard.axiom_29_valid Build_Own) (every_cons (Standard.axiom_30_valid Build_Own) every_nil))))))))))))))))))))))))))))))) : Every (listed_valid Build_Own) Spec.axioms)
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world Build_Own) (numeral_world Build_Own) (fun sort_ =>
       match sort_ return Separates (Spec.distinct_constants sort_) (named_world Build_Own sort_) with
       | Spec.sort_Nat => separates_few evident
       | Spec.sort_Bool => separates_few evident
       | Spec.sort_CtrlStack => separates_few evident
       | Spec.sort_Config => separates_few evident
       | Spec.sort_Var => @separates_numbered 4%nat []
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

(** What square says of the machine. *)
Theorem square_runs :
    forall (mem : memory) (side : N), forall (final : memory),
    Runs (s ::= Num 0 ;; i ::= Num 0 ;; j ::= Num 0 ;; While (Leq (Incr i) (Var n)) (While (Leq
      (Incr j) (Var n)) (s ::= Plus (Var s) (Num 1)) ;; j ::= Num 0)) (store mem n side) final ->
    final = store (store (store (store mem n side) s (side * side)) i (side + 1)) j 0.
Proof.
  exact (fun mem side => by_validity
    (Proved.square_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) side)
    (empty_stack, store mem n side)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))).
Qed.

End Programs.
