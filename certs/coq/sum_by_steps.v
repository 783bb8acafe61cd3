(** The certificate of sum_by_steps.hml, written by hml2lean.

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
Definition j : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 0.
Definition k : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 1.
Definition y : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 0.
Definition z : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 1.
Definition s : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 0 evident).
Definition i : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 1 evident).
Definition n : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 2 evident).
Definition vs : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 1.
Definition mem : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 1.
Definition vn : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6.
Definition vi : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7.
Definition total : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 8.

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
  config (cons (boolVal j) vs_2) mem_2 ⋀ [@j] ∼ k ⟶ box (test (boolVal k)) bot.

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

(* Arithmetic: 0 + 1 <-> 1 *)
Definition obligation_1 : form Sg sort_Nat :=
  add (numeral 0) (numeral 1) ⟷ (numeral 1).

(* Arithmetic: 0 <-> (1 - 1) * 1 / 2 *)
Definition obligation_2 : form Sg sort_Nat :=
  (numeral 0) ⟷ div (mul (sub (numeral 1) (numeral 1)) (numeral 1)) (numeral 2).

(* Arithmetic: @true (1 <= vn + 1) *)
Definition obligation_3 : form Sg sort_Config :=
  [@true] le (numeral 1) (add vn (numeral 1)).

(* Arithmetic: (vi - 1) * vi / 2 + vi <-> (vi + 1 - 1) * (vi + 1) / 2 *)
Definition obligation_4 : form Sg sort_Nat :=
  add (div (mul (sub vi (numeral 1)) vi) (numeral 2)) vi ⟷ div (mul (sub (add vi (numeral 1)) (numeral 1)) (add vi (numeral 1))) (numeral 2).

(* Arithmetic: @true (vi <= vn) -> @true (vi + 1 <= vn + 1) *)
Definition obligation_5 : form Sg sort_Config :=
  [@true] le vi vn ⟶ [@true] le (add vi (numeral 1)) (add vn (numeral 1)).

(* Arithmetic: @true (vi <= vn + 1) /\ @false (vi <= vn) -> @true (vi == vn + 1) *)
Definition obligation_6 : form Sg sort_Config :=
  [@true] le vi (add vn (numeral 1)) ⋀ [@false] le vi vn ⟶ [@true] eq vi (add vn (numeral 1)).

(* Arithmetic: (vn + 1 - 1) * (vn + 1) / 2 <-> vn * (vn + 1) / 2 *)
Definition obligation_7 : form Sg sort_Nat :=
  div (mul (sub (add vn (numeral 1)) (numeral 1)) (add vn (numeral 1))) (numeral 2) ⟷ div (mul vn (add vn (numeral 1))) (numeral 2).

Definition axioms : axiom_list Sg := [item B1; item I1; item AChoice; item ASeq; item AStar; item AInd; item ATest; item ANotTest; item CStmt; item Aint; item Aid; item Ainc; item Dplus; item Aplus; item Dleq; item Aleq; item Askip; item Dasgn; item Aasgn; item Dif; item Dwhile; item AMem1; item AMem2; item obligation_1; item obligation_2; item obligation_3; item obligation_4; item obligation_5; item obligation_6; item obligation_7].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

Definition input : form Sg sort_Mem :=
  set mem n vn.

(* clear_s: <vs, input> -> [c(s := 0)] <vs, set(input, s, 0)> *)
Definition clear_s : form Sg sort_Config :=
  config vs input ⟶ box (c_3 (assignment s (literal (numeral 0)))) (config vs (set input s (numeral 0))).

Definition M (a_2 : form Sg sort_Nat) (b_2 : form Sg sort_Nat) : form Sg sort_Mem :=
  set (set input s a_2) i b_2.

(* clear_i: <vs, set(input, s, 0)> -> [c(i := 0)] <vs, M(0, 0)> *)
Definition clear_i : form Sg sort_Config :=
  config vs (set input s (numeral 0)) ⟶ box (c_3 (assignment i (literal (numeral 0)))) (config vs (M (numeral 0) (numeral 0))).

Definition Cnd : form Sg sort_BExp :=
  comparison (increment i) (variable_ n).

(* condition: <vs, M(total, vi)> -> [c(Cnd)] <vi + 1 <= vn . vs, M(total, vi + 1)> *)
Definition condition : form Sg sort_Config :=
  config vs (M total vi) ⟶ box (c_2 Cnd) (config (cons (boolVal (le (add vi (numeral 1)) vn)) vs) (M total (add vi (numeral 1)))).

Definition Body : form Sg sort_Stmt :=
  assignment s (addition (variable_ s) (variable_ i)).

(* body: <vs, M(total, vi)> -> [c(Body)] <vs, M(total + vi, vi)> *)
Definition body : form Sg sort_Config :=
  config vs (M total vi) ⟶ box (c_3 Body) (config vs (M (add total vi) vi)).

Definition memory (k_2 : form Sg sort_Nat) : form Sg sort_Mem :=
  set (set input s (div (mul (sub k_2 (numeral 1)) k_2) (numeral 2))) i k_2.

Definition tested (k_2 : form Sg sort_Nat) : form Sg sort_Config :=
  config (cons (boolVal (le k_2 vn)) vs) (memory k_2).

Definition theta (k_2 : form Sg sort_Nat) : form Sg sort_Config :=
  tested k_2 ⋀ [@true] le k_2 (add vn (numeral 1)).

(* entry: <vs, M(0, 0)> -> [c(Cnd)] exists vi. theta(vi) *)
Definition entry : form Sg sort_Config :=
  config vs (M (numeral 0) (numeral 0)) ⟶ box (c_2 Cnd) ([∃vi] theta vi).

(* round: <vs, memory(vi)> /\ @true (vi <= vn + 1) /\ @true (vi <= vn) -> [c(Body); c(Cnd)] exists vi. theta(vi) *)
Definition round : form Sg sort_Config :=
  config vs (memory vi) ⋀ [@true] le vi (add vn (numeral 1)) ⋀ [@true] le vi vn ⟶ box (seq (c_3 Body) (c_2 Cnd)) ([∃vi] theta vi).

Definition final : form Sg sort_Config :=
  config vs (M (div (mul vn (add vn (numeral 1))) (numeral 2)) (add vn (numeral 1))).

(* loop: <vs, M(0, 0)> -> [c(while Cnd do Body)] final *)
Definition loop_2 : form Sg sort_Config :=
  config vs (M (numeral 0) (numeral 0)) ⟶ box (c_3 (loop Cnd Body)) final.

Definition pgm : form Sg sort_Stmt :=
  sequence (assignment s (literal (numeral 0))) (sequence (assignment i (literal (numeral 0))) (loop Cnd Body)).

(* sum: <vs, input> -> [c(pgm)] final *)
Definition sum : form Sg sort_Config :=
  config vs input ⟶ box (c_3 pgm) final.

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

(* For clear_s *)
Definition f183 := fVar Spec.mem.
Definition f185 := fName Spec.n.
Definition f187 := fVar Spec.vn.
Definition f190 := fName Spec.i.
Definition f195 := fName Spec.s.
Definition f198 := Spec.addition (Spec.variable_ f195) (Spec.variable_ f190).
Definition f201 := fVar Spec.vs.
Definition f203 := fName (Spec.numeral 1).
Definition f204 := Spec.add f187 f203.
Definition f207 := fName (Spec.numeral 2).
Definition f208 := Spec.div (Spec.mul f187 f204) f207.
Definition f213 := fName (Spec.numeral 0).
Definition f214 := Spec.literal f213.
Definition f216 := Spec.assignment f190 f214.
Definition f217 := Spec.loop Spec.Cnd Spec.Body.
Definition f227 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) := fImp v223 (fNeg v225).
Definition f254 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) := fImp v223 v225.
Definition f436 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) := fImp (fImp v225 (fNeg v236)) (fImp v223 (fNeg v228)).
Definition f453 := fVar Spec.vs_2.
Definition f455 := fVar Spec.mem_2.
Definition f456 := Spec.config f453 f455.
Definition f459 := fVar Spec.n_2.
Definition f468 := fImp f456 (fNeg (Spec.exec (Spec.c (Spec.literal f459)) (fNeg (Spec.config (Spec.cons (Spec.natVal f459) f453) f455)))).
Definition d470 : Derivable Spec.Λ _ f468 := every_nth Spec.axioms 9 Spec.Aint evident (every_listed Spec.Th).
Definition f474 := fVar Spec.x.
Definition f478 := Spec.c_3 (Spec.assignment f474 (fVar Spec.a)).
Definition f482 := Spec.seq (Spec.c (fVar Spec.a)) (Spec.asgn f474).
Definition d491 : Derivable Spec.Λ _ (fNeg (fImp (fImp f478 f482) (fNeg (fImp f482 f478)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th).
Definition f494 := Spec.set f455 f474 f459.
Definition f499 := fImp (Spec.config (Spec.cons (Spec.natVal f459) f453) f455) (fNeg (Spec.exec (Spec.asgn f474) (fNeg (Spec.config f453 f494)))).
Definition d501 : Derivable Spec.Λ _ f499 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th).
Definition f555 (v502 : form Spec.Sg Spec.sort_Mem) (v503 : form Spec.Sg Spec.sort_ValStack) (v504 : form Spec.Sg Spec.sort_Nat) := fImp (Spec.config v503 v502) (fNeg (Spec.exec (Spec.c (Spec.literal v504)) (fNeg (Spec.config (Spec.cons (Spec.natVal v504) v503) v502)))).
Definition d559 (v502 : form Spec.Sg Spec.sort_Mem) (v503 : form Spec.Sg Spec.sort_ValStack) (v504 : form Spec.Sg Spec.sort_Nat) (v507 : IsTerm Spec.Th v502) (v510 : IsTerm Spec.Th v503) (v513 : IsTerm Spec.Th v504) : Derivable Spec.Λ _ (f555 v502 v503 v504) := step_SubstTerms (send_variable Spec.n_2 v504 (send_variable Spec.vs_2 v503 (send_variable Spec.mem_2 v502 (send_nothing Spec.Th) v507) v510) v513) f468 (f555 v502 v503 v504) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d470.
Definition d562 : IsTerm Spec.Th f183 := term_leaf evident.
Definition d564 : IsTerm Spec.Th f185 := term_leaf evident.
Definition d566 : IsTerm Spec.Th f187 := term_leaf evident.
Definition d569 : Functional Spec.Th Spec.op_set := declared_functional evident.
Definition d574 : IsTerm Spec.Th Spec.input := term_app d569 (term_cons d562 (term_cons d564 (term_cons d566 term_nil))).
Definition d576 : IsTerm Spec.Th f201 := term_leaf evident.
Definition d578 : IsTerm Spec.Th f213 := term_leaf evident.
Definition f579 := Spec.config f201 Spec.input.
Definition f651 (v591 : form Spec.Sg Spec.sort_Nat) (v592 : form Spec.Sg Spec.sort_Var) (v593 : form Spec.Sg Spec.sort_Mem) (v594 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v591) v594) v593) (fNeg (Spec.exec (Spec.asgn v592) (fNeg (Spec.config v594 (Spec.set v593 v592 v591))))).
Definition d655 (v591 : form Spec.Sg Spec.sort_Nat) (v592 : form Spec.Sg Spec.sort_Var) (v593 : form Spec.Sg Spec.sort_Mem) (v594 : form Spec.Sg Spec.sort_ValStack) (v596 : IsTerm Spec.Th v591) (v599 : IsTerm Spec.Th v592) (v602 : IsTerm Spec.Th v593) (v605 : IsTerm Spec.Th v594) : Derivable Spec.Λ _ (f651 v591 v592 v593 v594) := step_SubstTerms (send_variable Spec.vs_2 v594 (send_variable Spec.mem_2 v593 (send_variable Spec.x v592 (send_variable Spec.n_2 v591 (send_nothing Spec.Th) v596) v599) v602) v605) f499 (f651 v591 v592 v593 v594) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d501.
Definition d657 : IsTerm Spec.Th f195 := term_leaf evident.
Definition f658 := Spec.asgn f195.
Definition f659 := Spec.set Spec.input f195 f213.
Definition f660 := Spec.config f201 f659.
Definition f670 := fVar Spec.p.
Definition f676 := Spec.exec (Spec.seq f670 (fVar Spec.q)) (fNeg Spec.G_2).
Definition f682 := Spec.exec f670 (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2)))).
Definition f689 := fImp (fImp (fNeg f676) (fNeg f682)) (fNeg (fImp (fNeg f682) (fNeg f676))).
Definition d692 : Derivable Spec.Λ _ (fNeg f689) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th).
Definition f701 (v20 : form Spec.Sg Spec.sort_Config) (v22 : form Spec.Sg Spec.sort_CtrlStack) := Spec.exec v22 (fNeg v20).
Definition d740 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v717 : Derivable Spec.Λ _ (f254 v221 v223 v225)) : Derivable Spec.Λ _ (fImp (fNeg v225) (fNeg v223)) := step_PL Spec.Λ signature_countable (fImp (fNeg v225) (fNeg v223)) (fun v719 => clash (given v719 v717) (no_or (no_right (denied v719)) (no_under (yes_under (no_left (denied v719)))))).
Definition f756 (v7 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v7).
Definition d867 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) (v239 : form Spec.Sg v221) (v244 : form Spec.Sg v221) (v249 : form Spec.Sg v221) (v805 : Derivable Spec.Λ _ (fImp (fNeg v223) (fImp (fNeg v225) (fNeg v228)))) (v807 : Derivable Spec.Λ _ (fNeg (fImp v236 (fNeg (fImp (fNeg (fNeg v225)) v239))))) (v809 : Derivable Spec.Λ _ (fNeg v223)) (v811 : Derivable Spec.Λ _ (fNeg (fImp (fImp v244 (fNeg (fNeg v228))) (fNeg v249)))) : Derivable Spec.Λ _ (fImp v244 v239) := step_PL Spec.Λ signature_countable (fImp v244 v239) (fun v813 => clash (yes_right (given v813 v805) (no_neg (given v813 v809))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v813 v807)))) (no_right (denied v813)))) (no_under (yes_right (yes_under (no_left (no_under (given v813 v811)))) (no_left (denied v813)))))).
Definition d870 (v7 : form Spec.Sg Spec.sort_CtrlStack) (v8 : form Spec.Sg Spec.sort_Config) (v9 : form Spec.Sg Spec.sort_Config) (v749 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d867 Spec.sort_Config (Spec.exec (f756 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f756 v7) (fNeg (fNeg v9))) (Spec.exec (f756 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f756 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f756 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (d740 Spec.sort_Config v8 v9 v749)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v8 aNil))).
Definition d905 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v877 : Derivable Spec.Λ _ (f227 v221 v223 v225)) (v879 : Derivable Spec.Λ _ (fImp v228 v225)) : Derivable Spec.Λ _ (fImp v223 (fNeg v228)) := step_PL Spec.Λ signature_countable (fImp v223 (fNeg v228)) (fun v881 => clash (given v881 v879) (no_or (no_right (denied v881)) (no_under (yes_right (given v881 v877) (no_left (denied v881)))))).
Definition d908 (v10 : form Spec.Sg Spec.sort_Config) (v11 : form Spec.Sg Spec.sort_Config) (v12 : form Spec.Sg Spec.sort_Config) (v13 : form Spec.Sg Spec.sort_CtrlStack) (v712 : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v11))))) (v715 : Derivable Spec.Λ _ (fImp v11 v12)) : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) := d905 Spec.sort_Config v10 (Spec.exec v13 (fNeg v11)) (Spec.exec v13 (fNeg v12)) v712 (d870 v13 (fNeg v12) (fNeg v11) (d740 Spec.sort_Config v11 v12 v715)).
Definition f925 (v915 : form Spec.Sg Spec.sort_Config) (v916 : form Spec.Sg Spec.sort_CtrlStack) (v917 : form Spec.Sg Spec.sort_CtrlStack) (v921 : IsTerm Spec.Th v916) (v924 : IsTerm Spec.Th v917) := send_variable Spec.p v917 (send_variable Spec.q v916 (send_prop 1 v915 (send_nothing Spec.Th)) v921) v924.
Definition f940 (v915 : form Spec.Sg Spec.sort_Config) (v916 : form Spec.Sg Spec.sort_CtrlStack) (v917 : form Spec.Sg Spec.sort_CtrlStack) := Spec.exec (Spec.seq v917 v916) (fNeg v915).
Definition d945 (v915 : form Spec.Sg Spec.sort_Config) (v916 : form Spec.Sg Spec.sort_CtrlStack) (v917 : form Spec.Sg Spec.sort_CtrlStack) (v921 : IsTerm Spec.Th v916) (v924 : IsTerm Spec.Th v917) : Becomes (uniformly (sends (f925 v915 v916 v917 v921 v924)) sNil) (fNeg f676) (fNeg (f940 v915 v916 v917)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil))).
Definition f958 (v915 : form Spec.Sg Spec.sort_Config) (v916 : form Spec.Sg Spec.sort_CtrlStack) (v917 : form Spec.Sg Spec.sort_CtrlStack) := Spec.exec v917 (fNeg (fNeg (Spec.exec v916 (fNeg v915)))).
Definition d963 (v915 : form Spec.Sg Spec.sort_Config) (v916 : form Spec.Sg Spec.sort_CtrlStack) (v917 : form Spec.Sg Spec.sort_CtrlStack) (v921 : IsTerm Spec.Th v916) (v924 : IsTerm Spec.Th v917) : Becomes (uniformly (sends (f925 v915 v916 v917 v921 v924)) sNil) (fNeg f682) (fNeg (f958 v915 v916 v917)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil)))))).
Definition f979 (v915 : form Spec.Sg Spec.sort_Config) (v916 : form Spec.Sg Spec.sort_CtrlStack) (v917 : form Spec.Sg Spec.sort_CtrlStack) := fImp (fImp (fNeg (f940 v915 v916 v917)) (fNeg (f958 v915 v916 v917))) (fNeg (fImp (fNeg (f958 v915 v916 v917)) (fNeg (f940 v915 v916 v917)))).
Definition d986 (v915 : form Spec.Sg Spec.sort_Config) (v916 : form Spec.Sg Spec.sort_CtrlStack) (v917 : form Spec.Sg Spec.sort_CtrlStack) (v921 : IsTerm Spec.Th v916) (v924 : IsTerm Spec.Th v917) : Derivable Spec.Λ _ (fNeg (f979 v915 v916 v917)) := step_SubstTerms (f925 v915 v916 v917 v921 v924) (fNeg f689) (fNeg (f979 v915 v916 v917)) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d945 v915 v916 v917 v921 v924)) (d963 v915 v916 v917 v921 v924))) (becomes_neg (becomes_or (becomes_neg (d963 v915 v916 v917 v921 v924)) (d945 v915 v916 v917 v921 v924))))) d692.
Definition f992 (v20 : form Spec.Sg Spec.sort_Config) (v21 : form Spec.Sg Spec.sort_CtrlStack) (v22 : form Spec.Sg Spec.sort_CtrlStack) := Spec.exec (Spec.seq v21 v22) (fNeg v20).
Definition d1039 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) (v877 : Derivable Spec.Λ _ (f227 v221 v223 v225)) (v1005 : Derivable Spec.Λ _ (fNeg (fImp v228 (fNeg (fImp (fNeg v225) (fNeg v236)))))) : Derivable Spec.Λ _ (fImp v223 (fNeg v236)) := step_PL Spec.Λ signature_countable (fImp v223 (fNeg v236)) (fun v1007 => clash (yes_under (no_right (no_under (given v1007 v1005)))) (no_or (no_neg (yes_right (given v1007 v877) (no_left (denied v1007)))) (no_right (denied v1007)))).
Definition d1042 (v18 : form Spec.Sg Spec.sort_Config) (v19 : form Spec.Sg Spec.sort_Config) (v20 : form Spec.Sg Spec.sort_Config) (v21 : form Spec.Sg Spec.sort_CtrlStack) (v22 : form Spec.Sg Spec.sort_CtrlStack) (v699 : Derivable Spec.Λ _ (fImp v18 (fNeg (Spec.exec v21 (fNeg v19))))) (v705 : Derivable Spec.Λ _ (fImp v19 (fNeg (f701 v20 v22)))) (v988 : IsTerm Spec.Th v22) (v990 : IsTerm Spec.Th v21) : Derivable Spec.Λ _ (fImp v18 (fNeg (f992 v20 v21 v22))) := d1039 Spec.sort_Config v18 (Spec.exec v21 (fNeg (fNeg (f701 v20 v22)))) (fImp (fNeg (f992 v20 v21 v22)) (fNeg (Spec.exec v21 (fNeg (fNeg (f701 v20 v22)))))) (f992 v20 v21 v22) (d908 v18 v19 (fNeg (f701 v20 v22)) v21 v699 v705) (d986 v20 v22 v21 v988 v990).
Definition d1048 : IsTerm Spec.Th f214 := term_app1 (declared_functional evident) d578.
Definition d1051 : Functional Spec.Th Spec.op_c := declared_functional evident.
Definition f1058 := Spec.seq (Spec.c f214) f658.
Definition f1073 (v1066 : form Spec.Sg Spec.sort_AExp) (v1067 : form Spec.Sg Spec.sort_Var) (v1069 : IsTerm Spec.Th v1066) (v1072 : IsTerm Spec.Th v1067) := send_variable Spec.x v1067 (send_variable Spec.a v1066 (send_nothing Spec.Th) v1069) v1072.
Definition d1085 (v1066 : form Spec.Sg Spec.sort_AExp) (v1067 : form Spec.Sg Spec.sort_Var) (v1069 : IsTerm Spec.Th v1066) (v1072 : IsTerm Spec.Th v1067) : Becomes (uniformly (sends (f1073 v1066 v1067 v1069 v1072)) sNil) f478 (Spec.c_3 (Spec.assignment v1067 v1066)) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f1095 (v1066 : form Spec.Sg Spec.sort_AExp) (v1067 : form Spec.Sg Spec.sort_Var) := Spec.seq (Spec.c v1066) (Spec.asgn v1067).
Definition d1097 (v1066 : form Spec.Sg Spec.sort_AExp) (v1067 : form Spec.Sg Spec.sort_Var) (v1069 : IsTerm Spec.Th v1066) (v1072 : IsTerm Spec.Th v1067) : Becomes (uniformly (sends (f1073 v1066 v1067 v1069 v1072)) sNil) f482 (f1095 v1066 v1067) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition f1113 (v1066 : form Spec.Sg Spec.sort_AExp) (v1067 : form Spec.Sg Spec.sort_Var) := fImp (fImp (Spec.c_3 (Spec.assignment v1067 v1066)) (f1095 v1066 v1067)) (fNeg (fImp (f1095 v1066 v1067) (Spec.c_3 (Spec.assignment v1067 v1066)))).
Definition d1120 (v1066 : form Spec.Sg Spec.sort_AExp) (v1067 : form Spec.Sg Spec.sort_Var) (v1069 : IsTerm Spec.Th v1066) (v1072 : IsTerm Spec.Th v1067) : Derivable Spec.Λ _ (fNeg (f1113 v1066 v1067)) := step_SubstTerms (f1073 v1066 v1067 v1069 v1072) (fNeg (fImp (fImp f478 f482) (fNeg (fImp f482 f478)))) (fNeg (f1113 v1066 v1067)) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1085 v1066 v1067 v1069 v1072)) (d1097 v1066 v1067 v1069 v1072))) (becomes_neg (becomes_or (becomes_neg (d1097 v1066 v1067 v1069 v1072)) (d1085 v1066 v1067 v1069 v1072))))) d491.
Definition f1121 := Spec.c_3 (Spec.assignment f195 f214).
Definition d1149 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v1133 : Derivable Spec.Λ _ (fNeg (f227 v221 v223 v225))) : Derivable Spec.Λ _ v223 := step_PL Spec.Λ signature_countable v223 (fun v1135 => clash (yes_or_left (fNeg v225) (yes_neg (denied v1135))) (no_under (given v1135 v1133))).
Definition f1163 (v99 : form Spec.Sg Spec.sort_Config) := fNeg (fNeg v99).
Definition d1209 (v98 : form Spec.Sg Spec.sort_CtrlStack) (v99 : form Spec.Sg Spec.sort_Config) (v100 : form Spec.Sg Spec.sort_CtrlStack) (v1155 : Derivable Spec.Λ _ (fImp v98 v100)) : Derivable Spec.Λ _ (fImp (Spec.exec v98 v99) (Spec.exec v100 v99)) := d867 Spec.sort_Config (Spec.exec (fNeg (fImp (fNeg v100) (fNeg v98))) (f1163 v99)) (Spec.exec (fNeg (fNeg v100)) (f1163 v99)) (Spec.exec (fNeg (fNeg v98)) (f1163 v99)) (fImp (Spec.exec v100 v99) (fNeg (fNeg (Spec.exec (fNeg (fNeg v100)) (f1163 v99))))) (Spec.exec v100 v99) (Spec.exec v98 v99) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v98)) (f1163 v99)))) (Spec.exec v98 v99)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pHere (aCons (fNeg v99) aNil)) (fNeg v100) (fNeg v98)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v100 (aCons v99 aNil))) (step_UG Spec.Λ Spec.op_exec (pHere (aCons (fNeg v99) aNil)) (d740 Spec.sort_CtrlStack v98 v100 v1155)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v98 (aCons v99 aNil))).
Definition d1217 : Derivable Spec.Λ _ (fImp f579 (fNeg (Spec.exec f1121 (fNeg f660)))) := d905 Spec.sort_Config f579 (Spec.exec f1058 (fNeg f660)) (Spec.exec f1121 (fNeg f660)) (d1042 f579 (Spec.config (Spec.cons (Spec.natVal f213) f201) Spec.input) f660 (Spec.c f214) f658 (d559 Spec.input f201 f213 d574 d576 d578) (d655 f213 f195 Spec.input f201 d578 d657 d574 d576) (term_app1 (declared_functional evident) d657) (term_app1 d1051 d1048)) (d1209 f1121 (fNeg f660) f1058 (d1149 Spec.sort_CtrlStack (fImp f1121 f1058) (fImp f1058 f1121) (d1120 f214 f195 d1048 d657))).

(* For clear_i *)
Definition d1231 : IsTerm Spec.Th f190 := term_leaf evident.
Definition f1234 := Spec.config f201 (Spec.set f659 f190 f213).
Definition f1243 := Spec.seq (Spec.c f214) (Spec.asgn f190).
Definition f1249 := Spec.c_3 f216.
Definition d1269 : Derivable Spec.Λ _ (fImp f660 (fNeg (Spec.exec f1249 (fNeg f1234)))) := d905 Spec.sort_Config f660 (Spec.exec f1243 (fNeg f1234)) (Spec.exec f1249 (fNeg f1234)) (d1042 f660 (Spec.config (Spec.cons (Spec.natVal f213) f201) f659) f1234 (Spec.c f214) (Spec.asgn f190) (d559 f659 f201 f213 (term_app d569 (term_cons d574 (term_cons d657 (term_cons d578 term_nil)))) d576 d578) (d655 f213 f190 f659 f201 d578 d1231 (term_app d569 (term_cons d574 (term_cons d657 (term_cons d578 term_nil)))) d576) (term_app1 (declared_functional evident) d1231) (term_app1 d1051 d1048)) (d1209 f1249 (fNeg f1234) f1243 (d1149 Spec.sort_CtrlStack (fImp f1249 f1243) (fImp f1243 f1249) (d1120 f214 f190 d1048 d1231))).

(* For condition *)
Definition f1278 := fImp (Spec.config f453 f494) (fNeg (Spec.exec (Spec.c (Spec.variable_ f474)) (fNeg (Spec.config (Spec.cons (Spec.natVal f459) f453) f494)))).
Definition d1280 : Derivable Spec.Λ _ f1278 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th).
Definition f1293 := fImp (Spec.config f453 f494) (fNeg (Spec.exec (Spec.c (Spec.increment f474)) (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add f459 f203)) f453) (Spec.set f455 f474 (Spec.add f459 f203)))))).
Definition d1295 : Derivable Spec.Λ _ f1293 := every_nth Spec.axioms 11 Spec.Ainc evident (every_listed Spec.Th).
Definition f1303 := Spec.c_2 (Spec.comparison (fVar Spec.a1) (fVar Spec.a2)).
Definition f1309 := Spec.seq (Spec.c (fVar Spec.a2)) (Spec.seq (Spec.c (fVar Spec.a1)) Spec.leq).
Definition d1318 : Derivable Spec.Λ _ (fNeg (fImp (fImp f1303 f1309) (fNeg (fImp f1309 f1303)))) := every_nth Spec.axioms 14 Spec.Dleq evident (every_listed Spec.Th).
Definition f1338 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n1)) (Spec.cons (Spec.natVal (fVar Spec.n2)) f453)) f455) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le (fVar Spec.n1) (fVar Spec.n2))) f453) f455)))).
Definition d1340 : Derivable Spec.Λ _ f1338 := every_nth Spec.axioms 15 Spec.Aleq evident (every_listed Spec.Th).
Definition f1345 := fName (nNominal Spec.z).
Definition f1355 := Spec.set (Spec.set f455 (fName (nNominal Spec.y)) f459) f1345 (fVar Spec.m).
Definition f1358 := Spec.set (Spec.set f455 f1345 (fVar Spec.m)) (fName (nNominal Spec.y)) f459.
Definition f1366 := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ (nNominal Spec.y) f1345)) (fNeg (fImp (fImp f1355 f1358) (fNeg (fImp f1358 f1355)))).
Definition d1368 : Derivable Spec.Λ _ f1366 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th).
Definition f1384 (v1369 : form Spec.Sg Spec.sort_Nat) (v1370 : form Spec.Sg Spec.sort_Var) (v1371 : form Spec.Sg Spec.sort_Mem) (v1372 : form Spec.Sg Spec.sort_ValStack) (v1374 : IsTerm Spec.Th v1369) (v1377 : IsTerm Spec.Th v1370) (v1380 : IsTerm Spec.Th v1371) (v1383 : IsTerm Spec.Th v1372) := send_variable Spec.vs_2 v1372 (send_variable Spec.mem_2 v1371 (send_variable Spec.x v1370 (send_variable Spec.n_2 v1369 (send_nothing Spec.Th) v1374) v1377) v1380) v1383.
Definition d1400 (v1369 : form Spec.Sg Spec.sort_Nat) (v1370 : form Spec.Sg Spec.sort_Var) (v1371 : form Spec.Sg Spec.sort_Mem) (v1372 : form Spec.Sg Spec.sort_ValStack) (v1374 : IsTerm Spec.Th v1369) (v1377 : IsTerm Spec.Th v1370) (v1380 : IsTerm Spec.Th v1371) (v1383 : IsTerm Spec.Th v1372) : Becomes (uniformly (sends (f1384 v1369 v1370 v1371 v1372 v1374 v1377 v1380 v1383)) sNil) f494 (Spec.set v1371 v1370 v1369) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f1431 (v1369 : form Spec.Sg Spec.sort_Nat) (v1370 : form Spec.Sg Spec.sort_Var) (v1371 : form Spec.Sg Spec.sort_Mem) (v1372 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config v1372 (Spec.set v1371 v1370 v1369)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v1370)) (fNeg (Spec.config (Spec.cons (Spec.natVal v1369) v1372) (Spec.set v1371 v1370 v1369))))).
Definition d1435 (v1369 : form Spec.Sg Spec.sort_Nat) (v1370 : form Spec.Sg Spec.sort_Var) (v1371 : form Spec.Sg Spec.sort_Mem) (v1372 : form Spec.Sg Spec.sort_ValStack) (v1374 : IsTerm Spec.Th v1369) (v1377 : IsTerm Spec.Th v1370) (v1380 : IsTerm Spec.Th v1371) (v1383 : IsTerm Spec.Th v1372) : Derivable Spec.Λ _ (f1431 v1369 v1370 v1371 v1372) := step_SubstTerms (f1384 v1369 v1370 v1371 v1372 v1374 v1377 v1380 v1383) f1278 (f1431 v1369 v1370 v1371 v1372) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d1400 v1369 v1370 v1371 v1372 v1374 v1377 v1380 v1383))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d1400 v1369 v1370 v1371 v1372 v1374 v1377 v1380 v1383)))))) d1280.
Definition f1437 := fVar Spec.total.
Definition f1438 := Spec.set f183 f195 f1437.
Definition f1440 := fVar Spec.vi.
Definition d1445 : IsTerm Spec.Th f1437 := term_leaf evident.
Definition d1449 : IsTerm Spec.Th f1438 := term_app d569 (term_cons d562 (term_cons d657 (term_cons d1445 term_nil))).
Definition d1451 : IsTerm Spec.Th f1440 := term_leaf evident.
Definition f1456 := Spec.set (Spec.set f1438 f190 f1440) f185 f187.
Definition f1459 := Spec.c (Spec.variable_ f185).
Definition f1461 := Spec.cons (Spec.natVal f187) f201.
Definition f1493 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) (v1484 : IsTerm Spec.Th v1477) (v1488 : IsTerm Spec.Th v1480) (v1492 : IsTerm Spec.Th v1482) := send_variable Spec.mem_2 v1482 (send_nominal Spec.y v1481 (send_variable Spec.n_2 v1480 (send_nominal Spec.z v1479 (send_variable Spec.m v1477 (send_nothing Spec.Th) v1484)) v1488)) v1492.
Definition d1498 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) (v1484 : IsTerm Spec.Th v1477) (v1488 : IsTerm Spec.Th v1480) (v1492 : IsTerm Spec.Th v1482) : Becomes (uniformly (sends (f1493 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492)) sNil) f1345 (fName v1479) := becomes_leaf evident.
Definition f1523 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v1482 (fName v1481) v1480) (fName v1479) v1477.
Definition d1528 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) (v1484 : IsTerm Spec.Th v1477) (v1488 : IsTerm Spec.Th v1480) (v1492 : IsTerm Spec.Th v1482) : Becomes (uniformly (sends (f1493 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492)) sNil) f1355 (f1523 v1477 v1479 v1480 v1481 v1482) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d1498 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f1536 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v1482 (fName v1479) v1477) (fName v1481) v1480.
Definition d1539 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) (v1484 : IsTerm Spec.Th v1477) (v1488 : IsTerm Spec.Th v1480) (v1492 : IsTerm Spec.Th v1482) : Becomes (uniformly (sends (f1493 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492)) sNil) f1358 (f1536 v1477 v1479 v1480 v1481 v1482) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1498 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f1561 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v1481 (fName v1479))) (fNeg (fImp (fImp (f1523 v1477 v1479 v1480 v1481 v1482) (f1536 v1477 v1479 v1480 v1481 v1482)) (fNeg (fImp (f1536 v1477 v1479 v1480 v1481 v1482) (f1523 v1477 v1479 v1480 v1481 v1482))))).
Definition d1565 (v1477 : form Spec.Sg Spec.sort_Nat) (v1479 : name Spec.Sg Spec.sort_Var) (v1480 : form Spec.Sg Spec.sort_Nat) (v1481 : name Spec.Sg Spec.sort_Var) (v1482 : form Spec.Sg Spec.sort_Mem) (v1484 : IsTerm Spec.Th v1477) (v1488 : IsTerm Spec.Th v1480) (v1492 : IsTerm Spec.Th v1482) : Derivable Spec.Λ _ (f1561 v1477 v1479 v1480 v1481 v1482) := step_SubstTerms (f1493 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492) f1366 (f1561 v1477 v1479 v1480 v1481 v1482) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d1498 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1528 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492)) (d1539 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492))) (becomes_neg (becomes_or (becomes_neg (d1539 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492)) (d1528 v1477 v1479 v1480 v1481 v1482 v1484 v1488 v1492)))))) d1368.
Definition f1567 := Spec.set Spec.input f195 f1437.
Definition f1569 := Spec.set f1438 f185 f187.
Definition f1570 := fImp f1567 f1569.
Definition f1573 := fImp f1569 f1567.
Definition d1601 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v809 : Derivable Spec.Λ _ (fNeg v223)) (v1581 : Derivable Spec.Λ _ (fImp (fNeg v223) (fNeg v225))) : Derivable Spec.Λ _ (fNeg v225) := step_PL Spec.Λ signature_countable (fNeg v225) (fun v1583 => clash (given v1583 v1581) (no_or (no_neg (given v1583 v809)) (denied v1583))).
Definition f1624 (v104 : form Spec.Sg Spec.sort_Var) (v106 : form Spec.Sg Spec.sort_Nat) (v107 : form Spec.Sg Spec.sort_Mem) := Spec.set (fNeg (fNeg v107)) (fNeg (fNeg v104)) (fNeg (fNeg v106)).
Definition f1628 (v101 : form Spec.Sg Spec.sort_Mem) (v104 : form Spec.Sg Spec.sort_Var) (v106 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v101)) (fNeg (fNeg v104)) (fNeg (fNeg v106)).
Definition d1667 (v101 : form Spec.Sg Spec.sort_Mem) (v104 : form Spec.Sg Spec.sort_Var) (v106 : form Spec.Sg Spec.sort_Nat) (v107 : form Spec.Sg Spec.sort_Mem) (v1609 : Derivable Spec.Λ _ (fImp v101 v107)) : Derivable Spec.Λ _ (fImp (Spec.set v101 v104 v106) (Spec.set v107 v104 v106)) := d867 Spec.sort_Mem (Spec.set (fNeg (fImp (fNeg v107) (fNeg v101))) (fNeg (fNeg v104)) (fNeg (fNeg v106))) (f1624 v104 v106 v107) (f1628 v101 v104 v106) (fImp (Spec.set v107 v104 v106) (fNeg (fNeg (f1624 v104 v106 v107)))) (Spec.set v107 v104 v106) (Spec.set v101 v104 v106) (fImp (fNeg (fNeg (f1628 v101 v104 v106))) (Spec.set v101 v104 v106)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v104) (aCons (fNeg v106) aNil))) (fNeg v107) (fNeg v101)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v107 (aCons v104 (aCons v106 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v104) (aCons (fNeg v106) aNil))) (d740 Spec.sort_Mem v101 v107 v1609)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v101 (aCons v104 (aCons v106 aNil)))).
Definition f1668 := Spec.set f1567 f190 f1440.
Definition f1681 := fImp (Spec.set f1569 f190 f1440) f1456.
Definition f1732 (v108 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v108).
Definition d1782 (v108 : form Spec.Sg Spec.sort_ValStack) (v109 : form Spec.Sg Spec.sort_Mem) (v110 : form Spec.Sg Spec.sort_Mem) (v1727 : Derivable Spec.Λ _ (fImp v109 v110)) : Derivable Spec.Λ _ (fImp (Spec.config v108 v109) (Spec.config v108 v110)) := d867 Spec.sort_Config (Spec.config (f1732 v108) (fNeg (fImp (fNeg v110) (fNeg v109)))) (Spec.config (f1732 v108) (fNeg (fNeg v110))) (Spec.config (f1732 v108) (fNeg (fNeg v109))) (fImp (Spec.config v108 v110) (fNeg (fNeg (Spec.config (f1732 v108) (fNeg (fNeg v110)))))) (Spec.config v108 v110) (Spec.config v108 v109) (fImp (fNeg (fNeg (Spec.config (f1732 v108) (fNeg (fNeg v109))))) (Spec.config v108 v109)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v108) (pHere aNil)) (fNeg v110) (fNeg v109)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v108 (aCons v110 aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v108) (pHere aNil)) (d740 Spec.sort_Mem v109 v110 v1727)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v108 (aCons v109 aNil))).
Definition f1783 := Spec.config f201 f1668.
Definition d1850 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) (v1818 : Derivable Spec.Λ _ (fNeg (fImp (f254 v221 v223 v225) (fNeg v228)))) (v1820 : Derivable Spec.Λ _ (fImp v225 v236)) : Derivable Spec.Λ _ (fImp v223 v236) := step_PL Spec.Λ signature_countable (fImp v223 v236) (fun v1822 => clash (yes_under (no_left (no_under (given v1822 v1818)))) (no_or (no_left (denied v1822)) (no_under (yes_left (given v1822 v1820) (no_right (denied v1822)))))).
Definition f1854 := Spec.config f1461 f1668.
Definition d1905 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) (v717 : Derivable Spec.Λ _ (f254 v221 v223 v225)) (v1869 : Derivable Spec.Λ _ (fImp v228 v236)) : Derivable Spec.Λ _ (f436 v221 v223 v225 v228 v236) := step_PL Spec.Λ signature_countable (f436 v221 v223 v225 v228 v236) (fun v1871 => clash (yes_under (no_left (denied v1871))) (no_or (no_neg (yes_right (given v1871 v717) (no_left (no_right (denied v1871))))) (no_neg (yes_right (given v1871 v1869) (no_right (no_right (denied v1871))))))).
Definition d1927 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v717 : Derivable Spec.Λ _ (f254 v221 v223 v225)) (v1911 : Derivable Spec.Λ _ v223) : Derivable Spec.Λ _ v225 := step_PL Spec.Λ signature_countable v225 (fun v1913 => clash (given v1913 v717) (no_or (no_neg (given v1913 v1911)) (denied v1913))).
Definition d1945 : IsTerm Spec.Th f1567 := term_app d569 (term_cons d574 (term_cons d657 (term_cons d1445 term_nil))).
Definition f1946 := send_variable Spec.mem_2 f1567 (send_variable Spec.vs_2 f1461 (send_variable Spec.x f190 (send_variable Spec.n_2 f1440 (send_nothing Spec.Th) d1451) d1231) (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d566) d576)) d1945.
Definition d1954 : Becomes (uniformly (sends f1946) sNil) f474 f190 := uniformly_value evident avoids_nil.
Definition f1968 := Spec.c (Spec.increment f190).
Definition f1973 := Spec.add f1440 f203.
Definition d1975 : Becomes (uniformly (sends f1946) sNil) (Spec.add f459 f203) f1973 := becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident).
Definition f1988 := Spec.config (Spec.cons (Spec.natVal f1973) f1461) (Spec.set f1567 f190 f1973).
Definition d2007 : IsTerm Spec.Th f203 := term_leaf evident.
Definition d2010 : Functional Spec.Th Spec.op_add := declared_functional evident.
Definition d2011 : IsTerm Spec.Th f1973 := term_app2 d2010 d1451 d2007.
Definition f2054 := Spec.config (Spec.cons (Spec.boolVal (Spec.le f1973 f187)) f201) (Spec.set f1567 f190 f1973).
Definition d2076 : IsTerm Spec.Th (Spec.increment f190) := term_app1 (declared_functional evident) d1231.
Definition d2093 : Functional Spec.Th Spec.op_variable := declared_functional evident.
Definition d2099 : Functional Spec.Th Spec.op_seq := declared_functional evident.
Definition f2101 := Spec.seq f1459 (Spec.seq f1968 Spec.leq).
Definition f2108 := send_variable Spec.a2 (Spec.variable_ f185) (send_variable Spec.a1 (Spec.increment f190) (send_nothing Spec.Th) d2076) (term_app1 d2093 d564).
Definition f2117 := Spec.c_2 Spec.Cnd.
Definition d2119 : Becomes (uniformly (sends f2108) sNil) f1303 f2117 := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition d2132 : Becomes (uniformly (sends f2108) sNil) f1309 f2101 := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil)).
Definition d2165 : Derivable Spec.Λ _ (fImp f1783 (fNeg (Spec.exec f2117 (fNeg f2054)))) := d905 Spec.sort_Config f1783 (Spec.exec f2101 (fNeg f2054)) (Spec.exec f2117 (fNeg f2054)) (d1042 f1783 f1854 f2054 f1459 (Spec.seq f1968 Spec.leq) (d1927 Spec.sort_Config (fImp (Spec.config f201 f1456) (fNeg (Spec.exec f1459 (fNeg (Spec.config f1461 f1456))))) (fImp f1783 (fNeg (Spec.exec f1459 (fNeg f1854)))) (d1905 Spec.sort_Config f1783 (Spec.config f201 f1456) (Spec.exec f1459 (fNeg f1854)) (Spec.exec f1459 (fNeg (Spec.config f1461 f1456))) (d1782 f201 f1668 f1456 (step_PL Spec.Λ signature_countable (fImp f1668 f1456) (fun v1695 => clash (yes_under (no_left (no_under (given v1695 (d1601 Spec.sort_Mem (@fAt Spec.Sg Spec.sort_Mem _ Spec.n f190) (fImp f1681 (fNeg (fImp f1456 (Spec.set f1569 f190 f1440)))) (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 1 evident) evident) (d1565 f1440 Spec.i f187 Spec.n f1438 d1451 d566 d1449)))))) (no_or (no_neg (yes_right (given v1695 (d1667 f1567 f190 f1440 f1569 (d1149 Spec.sort_Mem f1570 f1573 (d1601 Spec.sort_Mem (@fAt Spec.Sg Spec.sort_Mem _ Spec.n f195) (fImp f1570 (fNeg f1573)) (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 0 evident) evident) (d1565 f1437 Spec.s f187 Spec.n f183 d1445 d566 d562))))) (no_left (denied v1695)))) (no_right (denied v1695)))))) (d870 f1459 (fNeg f1854) (fNeg (Spec.config f1461 f1456)) (d740 Spec.sort_Config (Spec.config f1461 f1456) f1854 (d1782 f1461 f1456 f1668 (d1850 Spec.sort_Mem f1456 (Spec.set f1569 f190 f1440) f1681 f1668 (d1601 Spec.sort_Mem (@fAt Spec.Sg Spec.sort_Mem _ Spec.i f185) (fImp (fImp f1456 (Spec.set f1569 f190 f1440)) (fNeg f1681)) (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 2 evident) evident) (d1565 f187 Spec.n f1440 Spec.i f1438 d566 d1451 d1449)) (d1667 f1569 f190 f1440 f1567 (d1149 Spec.sort_Mem f1573 f1570 (d1601 Spec.sort_Mem (@fAt Spec.Sg Spec.sort_Mem _ Spec.s f185) (fImp f1573 (fNeg f1570)) (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 2 evident) evident) (d1565 f187 Spec.n f1437 Spec.s f183 d566 d1445 d562))))))))) (d1435 f187 f185 (Spec.set f1438 f190 f1440) f201 d566 d564 (term_app d569 (term_cons d1449 (term_cons d1231 (term_cons d1451 term_nil)))) d576)) (d1042 f1854 f1988 f2054 f1968 Spec.leq (step_SubstTerms f1946 f1293 (fImp f1854 (fNeg (Spec.exec f1968 (fNeg f1988)))) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d1954 (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 d1954)) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 d1975) (uniformly_value evident avoids_nil)) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d1954 (becomes_cons d1975 becomes_nil))))))))) d1295) (step_SubstTerms (send_variable Spec.mem_2 (Spec.set f1567 f190 f1973) (send_variable Spec.vs_2 f201 (send_variable Spec.n2 f187 (send_variable Spec.n1 f1973 (send_nothing Spec.Th) d2011) d566) d576) (term_app d569 (term_cons d1945 (term_cons d1231 (term_cons d2011 term_nil))))) f1338 (fImp f1988 (fNeg (Spec.exec Spec.leq (fNeg f2054)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d1340) (term_app (declared_functional evident) term_nil) (term_app1 d1051 d2076)) (term_app2 d2099 (term_app1 d1051 d2076) (term_app (declared_functional evident) term_nil)) (term_app1 d1051 (term_app1 d2093 d564))) (d1209 f2117 (fNeg f2054) f2101 (d1149 Spec.sort_CtrlStack (fImp f2117 f2101) (fImp f2101 f2117) (step_SubstTerms f2108 (fNeg (fImp (fImp f1303 f1309) (fNeg (fImp f1309 f1303)))) (fNeg (fImp (fImp f2117 f2101) (fNeg (fImp f2101 f2117)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg d2119) d2132)) (becomes_neg (becomes_or (becomes_neg d2132) d2119)))) d1318))).

(* For body *)
Definition f2169 := Spec.c (Spec.addition (fVar Spec.a1) (fVar Spec.a2)).
Definition f2173 := Spec.seq (Spec.c (fVar Spec.a1)) (Spec.seq (Spec.c (fVar Spec.a2)) Spec.plus).
Definition d2182 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2169 f2173) (fNeg (fImp f2173 f2169)))) := every_nth Spec.axioms 12 Spec.Dplus evident (every_listed Spec.Th).
Definition f2196 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n2)) (Spec.cons (Spec.natVal (fVar Spec.n1)) f453)) f455) (fNeg (Spec.exec Spec.plus (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add (fVar Spec.n1) (fVar Spec.n2))) f453) f455)))).
Definition d2198 : Derivable Spec.Λ _ f2196 := every_nth Spec.axioms 13 Spec.Aplus evident (every_listed Spec.Th).
Definition f2201 := Spec.set f494 f474 (fVar Spec.m).
Definition f2203 := Spec.set f455 f474 (fVar Spec.m).
Definition d2212 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2201 f2203) (fNeg (fImp f2203 f2201)))) := every_nth Spec.axioms 22 Spec.AMem2 evident (every_listed Spec.Th).
Definition f2217 := Spec.set (Spec.set Spec.input f190 f1440) f195 f1437.
Definition f2220 := Spec.c (Spec.variable_ f195).
Definition f2222 := Spec.cons (Spec.natVal f1437) f201.
Definition f2235 := fImp f1668 f2217.
Definition f2238 := fImp f2217 f1668.
Definition f2252 := @fAt Spec.Sg Spec.sort_Mem _ Spec.i f195.
Definition d2255 : Derivable Spec.Λ _ (fNeg f2252) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident.
Definition f2266 := Spec.config f2222 f1668.
Definition f2291 := Spec.c (Spec.variable_ f190).
Definition f2332 := Spec.add f1437 f1440.
Definition f2341 := Spec.config (Spec.cons (Spec.natVal f2332) f201) f1668.
Definition f2379 := Spec.seq f2220 (Spec.seq f2291 Spec.plus).
Definition f2386 := send_variable Spec.a2 (Spec.variable_ f190) (send_variable Spec.a1 (Spec.variable_ f195) (send_nothing Spec.Th) (term_app1 d2093 d657)) (term_app1 d2093 d1231).
Definition f2395 := Spec.c f198.
Definition d2397 : Becomes (uniformly (sends f2386) sNil) f2169 f2395 := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition d2410 : Becomes (uniformly (sends f2386) sNil) f2173 f2379 := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil)).
Definition f2446 := Spec.set f1668 f195 f2332.
Definition f2457 := send_variable Spec.mem_2 Spec.input (send_variable Spec.x f195 (send_variable Spec.m f2332 (send_variable Spec.n_2 f1437 (send_nothing Spec.Th) d1445) (term_app2 d2010 d1445 d1451)) d657) d574.
Definition d2463 : Becomes (uniformly (sends f2457) sNil) f474 f195 := uniformly_value evident avoids_nil.
Definition f2473 := Spec.set f1567 f195 f2332.
Definition d2478 : Becomes (uniformly (sends f2457) sNil) f2201 f2473 := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d2463 (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons d2463 (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f2482 := Spec.set Spec.input f195 f2332.
Definition d2485 : Becomes (uniformly (sends f2457) sNil) f2203 f2482 := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d2463 (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f2532 := Spec.config f201 (Spec.set f2482 f190 f1440).
Definition d2554 : IsTerm Spec.Th f198 := term_app2 (declared_functional evident) (term_app1 d2093 d657) (term_app1 d2093 d1231).
Definition f2556 := Spec.seq f2395 f658.
Definition f2562 := Spec.c_3 Spec.Body.
Definition d2582 : Derivable Spec.Λ _ (fImp f1783 (fNeg (Spec.exec f2562 (fNeg f2532)))) := d905 Spec.sort_Config f1783 (Spec.exec f2556 (fNeg f2532)) (Spec.exec f2562 (fNeg f2532)) (d1042 f1783 f2341 f2532 f2395 f658 (d905 Spec.sort_Config f1783 (Spec.exec f2379 (fNeg f2341)) (Spec.exec f2395 (fNeg f2341)) (d1042 f1783 f2266 f2341 f2220 (Spec.seq f2291 Spec.plus) (d1927 Spec.sort_Config (fImp (Spec.config f201 f2217) (fNeg (Spec.exec f2220 (fNeg (Spec.config f2222 f2217))))) (fImp f1783 (fNeg (Spec.exec f2220 (fNeg f2266)))) (d1905 Spec.sort_Config f1783 (Spec.config f201 f2217) (Spec.exec f2220 (fNeg f2266)) (Spec.exec f2220 (fNeg (Spec.config f2222 f2217))) (d1782 f201 f1668 f2217 (d1149 Spec.sort_Mem f2235 f2238 (d1601 Spec.sort_Mem (@fAt Spec.Sg Spec.sort_Mem _ Spec.s f190) (fImp f2235 (fNeg f2238)) (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident) (d1565 f1440 Spec.i f1437 Spec.s Spec.input d1451 d1445 d574)))) (d870 f2220 (fNeg f2266) (fNeg (Spec.config f2222 f2217)) (d740 Spec.sort_Config (Spec.config f2222 f2217) f2266 (d1782 f2222 f2217 f1668 (d1149 Spec.sort_Mem f2238 f2235 (d1601 Spec.sort_Mem f2252 (fImp f2238 (fNeg f2235)) d2255 (d1565 f1437 Spec.s f1440 Spec.i Spec.input d1445 d1451 d574))))))) (d1435 f1437 f195 (Spec.set Spec.input f190 f1440) f201 d1445 d657 (term_app d569 (term_cons d574 (term_cons d1231 (term_cons d1451 term_nil)))) d576)) (d1042 f2266 (Spec.config (Spec.cons (Spec.natVal f1440) f2222) f1668) f2341 f2291 Spec.plus (d1435 f1440 f190 f1567 f2222 d1451 d1231 d1945 (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d1445) d576)) (step_SubstTerms (send_variable Spec.mem_2 f1668 (send_variable Spec.vs_2 f201 (send_variable Spec.n2 f1440 (send_variable Spec.n1 f1437 (send_nothing Spec.Th) d1445) d1451) d576) (term_app d569 (term_cons d1945 (term_cons d1231 (term_cons d1451 term_nil))))) f2196 (fImp (Spec.config (Spec.cons (Spec.natVal f1440) f2222) f1668) (fNeg (Spec.exec Spec.plus (fNeg f2341)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d2198) (term_app (declared_functional evident) term_nil) (term_app1 d1051 (term_app1 d2093 d1231))) (term_app2 d2099 (term_app1 d1051 (term_app1 d2093 d1231)) (term_app (declared_functional evident) term_nil)) (term_app1 d1051 (term_app1 d2093 d657))) (d1209 f2395 (fNeg f2341) f2379 (d1149 Spec.sort_CtrlStack (fImp f2395 f2379) (fImp f2379 f2395) (step_SubstTerms f2386 (fNeg (fImp (fImp f2169 f2173) (fNeg (fImp f2173 f2169)))) (fNeg (fImp (fImp f2395 f2379) (fNeg (fImp f2379 f2395)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg d2397) d2410)) (becomes_neg (becomes_or (becomes_neg d2410) d2397)))) d2182)))) (d905 Spec.sort_Config f2341 (Spec.exec f658 (fNeg (Spec.config f201 f2446))) (Spec.exec f658 (fNeg f2532)) (d655 f2332 f195 f1668 f201 (term_app2 d2010 d1445 d1451) d657 (term_app d569 (term_cons d1945 (term_cons d1231 (term_cons d1451 term_nil)))) d576) (d870 f658 (fNeg f2532) (fNeg (Spec.config f201 f2446)) (d740 Spec.sort_Config (Spec.config f201 f2446) f2532 (d1782 f201 f2446 (Spec.set f2482 f190 f1440) (d1850 Spec.sort_Mem f2446 (Spec.set f2473 f190 f1440) (fImp (Spec.set f2473 f190 f1440) f2446) (Spec.set f2482 f190 f1440) (d1601 Spec.sort_Mem f2252 (fImp (fImp f2446 (Spec.set f2473 f190 f1440)) (fNeg (fImp (Spec.set f2473 f190 f1440) f2446))) d2255 (d1565 f2332 Spec.s f1440 Spec.i f1567 (term_app2 d2010 d1445 d1451) d1451 d1945)) (d1667 f2473 f190 f1440 f2482 (d1149 Spec.sort_Mem (fImp f2473 f2482) (fImp f2482 f2473) (step_SubstTerms f2457 (fNeg (fImp (fImp f2201 f2203) (fNeg (fImp f2203 f2201)))) (fNeg (fImp (fImp f2473 f2482) (fNeg (fImp f2482 f2473)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg d2478) d2485)) (becomes_neg (becomes_or (becomes_neg d2485) d2478)))) d2212)))))))) (term_app1 (declared_functional evident) d657) (term_app1 d1051 d2554)) (d1209 f2562 (fNeg f2532) f2556 (d1149 Spec.sort_CtrlStack (fImp f2562 f2556) (fImp f2556 f2562) (d1120 f198 f195 d2554 d657))).

(* For entry *)
Definition f2602 (v2583 : form Spec.Sg Spec.sort_Nat) (v2584 : form Spec.Sg Spec.sort_Nat) (v2585 : form Spec.Sg Spec.sort_Nat) (v2586 : form Spec.Sg Spec.sort_Mem) (v2587 : form Spec.Sg Spec.sort_ValStack) (v2589 : IsTerm Spec.Th v2583) (v2592 : IsTerm Spec.Th v2584) (v2595 : IsTerm Spec.Th v2585) (v2598 : IsTerm Spec.Th v2586) (v2601 : IsTerm Spec.Th v2587) := send_variable Spec.vs v2587 (send_variable Spec.mem v2586 (send_variable Spec.vn v2585 (send_variable Spec.total v2584 (send_variable Spec.vi v2583 (send_nothing Spec.Th) v2589) v2592) v2595) v2598) v2601.
Definition f2623 (v2584 : form Spec.Sg Spec.sort_Nat) (v2585 : form Spec.Sg Spec.sort_Nat) (v2586 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v2586 f185 v2585) f195 v2584.
Definition d2628 (v2583 : form Spec.Sg Spec.sort_Nat) (v2584 : form Spec.Sg Spec.sort_Nat) (v2585 : form Spec.Sg Spec.sort_Nat) (v2586 : form Spec.Sg Spec.sort_Mem) (v2587 : form Spec.Sg Spec.sort_ValStack) (v2589 : IsTerm Spec.Th v2583) (v2592 : IsTerm Spec.Th v2584) (v2595 : IsTerm Spec.Th v2585) (v2598 : IsTerm Spec.Th v2586) (v2601 : IsTerm Spec.Th v2587) : Becomes (uniformly (sends (f2602 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601)) sNil) f1567 (f2623 v2584 v2585 v2586) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition d2630 (v2583 : form Spec.Sg Spec.sort_Nat) (v2584 : form Spec.Sg Spec.sort_Nat) (v2585 : form Spec.Sg Spec.sort_Nat) (v2586 : form Spec.Sg Spec.sort_Mem) (v2587 : form Spec.Sg Spec.sort_ValStack) (v2589 : IsTerm Spec.Th v2583) (v2592 : IsTerm Spec.Th v2584) (v2595 : IsTerm Spec.Th v2585) (v2598 : IsTerm Spec.Th v2586) (v2601 : IsTerm Spec.Th v2587) : Becomes (uniformly (sends (f2602 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601)) sNil) f190 f190 := becomes_leaf evident.
Definition d2657 (v2583 : form Spec.Sg Spec.sort_Nat) (v2584 : form Spec.Sg Spec.sort_Nat) (v2585 : form Spec.Sg Spec.sort_Nat) (v2586 : form Spec.Sg Spec.sort_Mem) (v2587 : form Spec.Sg Spec.sort_ValStack) (v2589 : IsTerm Spec.Th v2583) (v2592 : IsTerm Spec.Th v2584) (v2595 : IsTerm Spec.Th v2585) (v2598 : IsTerm Spec.Th v2586) (v2601 : IsTerm Spec.Th v2587) : Becomes (uniformly (sends (f2602 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601)) sNil) f1973 (Spec.add v2583 f203) := becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident).
Definition f2685 (v2583 : form Spec.Sg Spec.sort_Nat) (v2584 : form Spec.Sg Spec.sort_Nat) (v2585 : form Spec.Sg Spec.sort_Nat) (v2586 : form Spec.Sg Spec.sort_Mem) (v2587 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config v2587 (Spec.set (f2623 v2584 v2585 v2586) f190 v2583)) (fNeg (Spec.exec f2117 (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le (Spec.add v2583 f203) v2585)) v2587) (Spec.set (f2623 v2584 v2585 v2586) f190 (Spec.add v2583 f203)))))).
Definition d2689 (v2583 : form Spec.Sg Spec.sort_Nat) (v2584 : form Spec.Sg Spec.sort_Nat) (v2585 : form Spec.Sg Spec.sort_Nat) (v2586 : form Spec.Sg Spec.sort_Mem) (v2587 : form Spec.Sg Spec.sort_ValStack) (v2589 : IsTerm Spec.Th v2583) (v2592 : IsTerm Spec.Th v2584) (v2595 : IsTerm Spec.Th v2585) (v2598 : IsTerm Spec.Th v2586) (v2601 : IsTerm Spec.Th v2587) : Derivable Spec.Λ _ (f2685 v2583 v2584 v2585 v2586 v2587) := step_SubstTerms (f2602 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601) (fImp f1783 (fNeg (Spec.exec f2117 (fNeg f2054)))) (f2685 v2583 v2584 v2585 v2586 v2587) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (d2628 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601) (becomes_cons (d2630 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app2 (becomes_app1 (d2630 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601)) (becomes_app1 (becomes_leaf evident)))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (d2657 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (becomes_app (becomes_cons (d2628 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601) (becomes_cons (d2630 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601) (becomes_cons (d2657 v2583 v2584 v2585 v2586 v2587 v2589 v2592 v2595 v2598 v2601) becomes_nil))))))))) d2165.
Definition f2690 := Spec.add f213 f203.
Definition f2694 := Spec.set f659 f190 f2690.
Definition f2695 := Spec.config (Spec.cons (Spec.boolVal (Spec.le f2690 f187)) f201) f2694.
Definition d2713 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2690 f203) (fNeg (fImp f203 f2690)))) := every_nth Spec.axioms 23 Spec.obligation_1 evident (every_listed Spec.Th).
Definition f2719 := Spec.div (Spec.mul (Spec.sub f203 f203) f203) f207.
Definition d2728 : Derivable Spec.Λ _ (fNeg (fImp (fImp f213 f2719) (fNeg (fImp f2719 f213)))) := every_nth Spec.axioms 24 Spec.obligation_2 evident (every_listed Spec.Th).
Definition f2743 (v112 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v112).
Definition d2789 (v111 : form Spec.Sg Spec.sort_Nat) (v112 : form Spec.Sg Spec.sort_Nat) (v113 : form Spec.Sg Spec.sort_Nat) (v2734 : Derivable Spec.Λ _ (fImp v111 v113)) : Derivable Spec.Λ _ (fImp (Spec.le v111 v112) (Spec.le v113 v112)) := d867 Spec.sort_Bool (Spec.le (fNeg (fImp (fNeg v113) (fNeg v111))) (f2743 v112)) (Spec.le (fNeg (fNeg v113)) (f2743 v112)) (Spec.le (fNeg (fNeg v111)) (f2743 v112)) (fImp (Spec.le v113 v112) (fNeg (fNeg (Spec.le (fNeg (fNeg v113)) (f2743 v112))))) (Spec.le v113 v112) (Spec.le v111 v112) (fImp (fNeg (fNeg (Spec.le (fNeg (fNeg v111)) (f2743 v112)))) (Spec.le v111 v112)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_le (pHere (aCons (fNeg v112) aNil)) (fNeg v113) (fNeg v111)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_le (aCons v113 (aCons v112 aNil))) (step_UG Spec.Λ Spec.op_le (pHere (aCons (fNeg v112) aNil)) (d740 Spec.sort_Nat v111 v113 v2734)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_le (aCons v111 (aCons v112 aNil))).
Definition d2848 (v114 : form Spec.Sg Spec.sort_Bool) (v115 : form Spec.Sg Spec.sort_Bool) (v2798 : Derivable Spec.Λ _ (fImp v114 v115)) : Derivable Spec.Λ _ (fImp (Spec.boolVal v114) (Spec.boolVal v115)) := d867 Spec.sort_Val (Spec.boolVal (fNeg (fImp (fNeg v115) (fNeg v114)))) (Spec.boolVal (fNeg (fNeg v115))) (Spec.boolVal (fNeg (fNeg v114))) (fImp (Spec.boolVal v115) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v115)))))) (Spec.boolVal v115) (Spec.boolVal v114) (fImp (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v114))))) (Spec.boolVal v114)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg v115) (fNeg v114)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v115 aNil)) (step_UG Spec.Λ Spec.op_boolVal (pHere aNil) (d740 Spec.sort_Bool v114 v115 v2798)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v114 aNil)).
Definition f2865 (v117 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v117).
Definition d2911 (v116 : form Spec.Sg Spec.sort_Val) (v117 : form Spec.Sg Spec.sort_ValStack) (v118 : form Spec.Sg Spec.sort_Val) (v2857 : Derivable Spec.Λ _ (fImp v116 v118)) : Derivable Spec.Λ _ (fImp (Spec.cons v116 v117) (Spec.cons v118 v117)) := d867 Spec.sort_ValStack (Spec.cons (fNeg (fImp (fNeg v118) (fNeg v116))) (f2865 v117)) (Spec.cons (fNeg (fNeg v118)) (f2865 v117)) (Spec.cons (fNeg (fNeg v116)) (f2865 v117)) (fImp (Spec.cons v118 v117) (fNeg (fNeg (Spec.cons (fNeg (fNeg v118)) (f2865 v117))))) (Spec.cons v118 v117) (Spec.cons v116 v117) (fImp (fNeg (fNeg (Spec.cons (fNeg (fNeg v116)) (f2865 v117)))) (Spec.cons v116 v117)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v117) aNil)) (fNeg v118) (fNeg v116)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v118 (aCons v117 aNil))) (step_UG Spec.Λ Spec.op_cons (pHere (aCons (fNeg v117) aNil)) (d740 Spec.sort_Val v116 v118 v2857)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v116 (aCons v117 aNil))).
Definition f2913 := Spec.cons (Spec.boolVal (Spec.le f203 f187)) f201.
Definition f2936 (v119 : form Spec.Sg Spec.sort_Mem) (v120 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v119)) (fNeg (fNeg v120)) (fNeg (fNeg v122)).
Definition f2940 (v119 : form Spec.Sg Spec.sort_Mem) (v120 : form Spec.Sg Spec.sort_Var) (v121 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v119)) (fNeg (fNeg v120)) (fNeg (fNeg v121)).
Definition d2981 (v119 : form Spec.Sg Spec.sort_Mem) (v120 : form Spec.Sg Spec.sort_Var) (v121 : form Spec.Sg Spec.sort_Nat) (v122 : form Spec.Sg Spec.sort_Nat) (v2922 : Derivable Spec.Λ _ (fImp v121 v122)) : Derivable Spec.Λ _ (fImp (Spec.set v119 v120 v121) (Spec.set v119 v120 v122)) := d867 Spec.sort_Mem (Spec.set (fNeg (fNeg v119)) (fNeg (fNeg v120)) (fNeg (fImp (fNeg v122) (fNeg v121)))) (f2936 v119 v120 v122) (f2940 v119 v120 v121) (fImp (Spec.set v119 v120 v122) (fNeg (fNeg (f2936 v119 v120 v122)))) (Spec.set v119 v120 v122) (Spec.set v119 v120 v121) (fImp (fNeg (fNeg (f2940 v119 v120 v121))) (Spec.set v119 v120 v121)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v119) (pThere (fNeg v120) (pHere aNil))) (fNeg v122) (fNeg v121)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v119 (aCons v120 (aCons v122 aNil)))) (step_UG Spec.Λ Spec.op_set (pThere (fNeg v119) (pThere (fNeg v120) (pHere aNil))) (d740 Spec.sort_Nat v121 v122 v2922)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v119 (aCons v120 (aCons v121 aNil)))).
Definition f2983 := Spec.set Spec.input f195 f2719.
Definition d3030 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v717 : Derivable Spec.Λ _ (f254 v221 v223 v225)) (v3006 : Derivable Spec.Λ _ (fImp v225 v228)) : Derivable Spec.Λ _ (fImp v223 v228) := step_PL Spec.Λ signature_countable (fImp v223 v228) (fun v3008 => clash (given v3008 v3006) (no_or (no_neg (yes_right (given v3008 v717) (no_left (denied v3008)))) (no_right (denied v3008)))).
Definition d3033 (v123 : form Spec.Sg Spec.sort_Mem) (v124 : form Spec.Sg Spec.sort_Mem) (v125 : form Spec.Sg Spec.sort_Mem) (v3000 : Derivable Spec.Λ _ (fImp v123 v124)) (v3004 : Derivable Spec.Λ _ (fImp v124 v125)) : Derivable Spec.Λ _ (fImp v123 v125) := d3030 Spec.sort_Mem v123 v124 v125 v3000 v3004.
Definition f3048 (v127 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v127).
Definition d3094 (v126 : form Spec.Sg Spec.sort_ValStack) (v127 : form Spec.Sg Spec.sort_Mem) (v128 : form Spec.Sg Spec.sort_ValStack) (v3040 : Derivable Spec.Λ _ (fImp v126 v128)) : Derivable Spec.Λ _ (fImp (Spec.config v126 v127) (Spec.config v128 v127)) := d867 Spec.sort_Config (Spec.config (fNeg (fImp (fNeg v128) (fNeg v126))) (f3048 v127)) (Spec.config (fNeg (fNeg v128)) (f3048 v127)) (Spec.config (fNeg (fNeg v126)) (f3048 v127)) (fImp (Spec.config v128 v127) (fNeg (fNeg (Spec.config (fNeg (fNeg v128)) (f3048 v127))))) (Spec.config v128 v127) (Spec.config v126 v127) (fImp (fNeg (fNeg (Spec.config (fNeg (fNeg v126)) (f3048 v127)))) (Spec.config v126 v127)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v127) aNil)) (fNeg v128) (fNeg v126)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v128 (aCons v127 aNil))) (step_UG Spec.Λ Spec.op_config (pHere (aCons (fNeg v127) aNil)) (d740 Spec.sort_ValStack v126 v128 v3040)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v126 (aCons v127 aNil))).
Definition f3100 := Spec.config f2913 (Spec.set f2983 f190 f203).
Definition d3114 (v129 : form Spec.Sg Spec.sort_Config) (v130 : form Spec.Sg Spec.sort_Config) (v131 : form Spec.Sg Spec.sort_Config) (v3107 : Derivable Spec.Λ _ (fImp v129 v130)) (v3111 : Derivable Spec.Λ _ (fImp v130 v131)) : Derivable Spec.Λ _ (fImp v129 v131) := d3030 Spec.sort_Config v129 v130 v131 v3107 v3111.
Definition d3137 : Derivable Spec.Λ _ (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f203 f204)) := every_nth Spec.axioms 25 Spec.obligation_3 evident (every_listed Spec.Th).
Definition f3138 := Spec.le f1440 f187.
Definition f3142 := Spec.mul (Spec.sub f1440 f203) f1440.
Definition f3143 := Spec.div f3142 f207.
Definition f3145 := Spec.set (Spec.set Spec.input f195 f3143) f190 f1440.
Definition f3149 := @fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f1440 f204).
Definition f3153 := fNeg (fNeg (fImp (Spec.config (Spec.cons (Spec.boolVal f3138) f201) f3145) (fNeg f3149))).
Definition d3172 : Lacks f187 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3178 : Lacks f201 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3193 : Lacks Spec.input (free_variable Spec.vi) := lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_leaf evident) (lacks_cons d3172 lacks_nil))).
Definition d3197 : Lacks f195 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3204 : Lacks f203 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3210 : Lacks f207 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3219 : Lacks f190 (free_variable Spec.vi) := lacks_leaf evident.
Definition f3240 := fAll Spec.vi f3153.
Definition d3281 : Derivable Spec.Λ _ (fImp f1234 (fNeg (Spec.exec f2117 (fNeg (fNeg f3240))))) := d908 f1234 f3100 (fNeg f3240) f2117 (d905 Spec.sort_Config f1234 (Spec.exec f2117 (fNeg f2695)) (Spec.exec f2117 (fNeg f3100)) (d2689 f213 f213 f187 f183 f201 d578 d578 d566 d562 d576) (d870 f2117 (fNeg f3100) (fNeg f2695) (d740 Spec.sort_Config f2695 f3100 (d3114 f2695 (Spec.config f2913 f2694) f3100 (d3094 (Spec.cons (Spec.boolVal (Spec.le f2690 f187)) f201) f2694 f2913 (d2911 (Spec.boolVal (Spec.le f2690 f187)) f201 (Spec.boolVal (Spec.le f203 f187)) (d2848 (Spec.le f2690 f187) (Spec.le f203 f187) (d2789 f2690 f187 f203 (d1149 Spec.sort_Nat (fImp f2690 f203) (fImp f203 f2690) d2713))))) (d1782 f2913 f2694 (Spec.set f2983 f190 f203) (d3033 f2694 (Spec.set f2983 f190 f2690) (Spec.set f2983 f190 f203) (d1667 f659 f190 f2690 f2983 (d2981 Spec.input f195 f213 f2719 (d1149 Spec.sort_Nat (fImp f213 f2719) (fImp f2719 f213) d2728))) (d2981 f2983 f190 f2690 f203 (d1149 Spec.sort_Nat (fImp f2690 f203) (fImp f203 f2690) d2713)))))))) (step_PL Spec.Λ signature_countable (fImp f3100 (fNeg f3240)) (fun v3247 => clash (yes_under (no_under (yes_right (given v3247 (step_Q2 Spec.Th Spec.vi f203 f3153 (fNeg (fNeg (fImp f3100 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f203 f204)))))) d2007 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 one_variable_here (one_variable_absent d3172))) (one_variable_absent d3178)) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3193) (becomes_cons (one_variable_absent d3197) (becomes_cons (becomes_app2 (becomes_app2 (becomes_app2 one_variable_here (one_variable_absent d3204)) one_variable_here) (one_variable_absent d3210)) becomes_nil)))) (becomes_cons (one_variable_absent d3219) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent (lacks_app2 d3172 d3204)))))))))) (no_right (denied v3247))))) (no_or (no_left (denied v3247)) (no_neg (given v3247 d3137))))).

(* For round *)
Definition f3284 := @fProp Spec.Sg Spec.sort_Bool 0.
Definition f3285 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) f3284.
Definition f3288 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fNeg f3284).
Definition f3368 := fImp f3285 (fNeg (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f3285))).
Definition d3417 : IsTerm Spec.Th f3143 := term_app2 (declared_functional evident) (term_app2 (declared_functional evident) (term_app2 (declared_functional evident) d1451 d2007) d1451) (term_leaf evident).
Definition f3418 := send_variable Spec.total f3143 (send_nothing Spec.Th) d3417.
Definition d3433 : Becomes (uniformly (sends f3418) sNil) Spec.input Spec.input := becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) becomes_nil))).
Definition d3435 : Becomes (uniformly (sends f3418) sNil) f195 f195 := becomes_leaf evident.
Definition d3444 : Becomes (uniformly (sends f3418) sNil) f190 f190 := becomes_leaf evident.
Definition d3446 : Becomes (uniformly (sends f3418) sNil) f1440 f1440 := becomes_leaf evident.
Definition f3452 := Spec.config f201 f3145.
Definition f3468 := Spec.add f3143 f1440.
Definition f3481 := Spec.config f201 (Spec.set (Spec.set Spec.input f195 f3468) f190 f1440).
Definition f3503 := Spec.div (Spec.mul (Spec.sub f1973 f203) f1973) f207.
Definition d3512 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3468 f3503) (fNeg (fImp f3503 f3468)))) := every_nth Spec.axioms 26 Spec.obligation_4 evident (every_listed Spec.Th).
Definition f3525 := Spec.config f201 (Spec.set (Spec.set Spec.input f195 f3503) f190 f1440).
Definition f3549 := Spec.config (Spec.cons (Spec.boolVal (Spec.le f1973 f187)) f201) (Spec.set (Spec.set Spec.input f195 f3503) f190 f1973).
Definition d3560 : Functional Spec.Th Spec.op_assignment := declared_functional evident.
Definition d3564 : Functional Spec.Th Spec.op_c_3 := declared_functional evident.
Definition d3571 : IsTerm Spec.Th Spec.Cnd := term_app2 (declared_functional evident) d2076 (term_app1 d2093 d564).
Definition d3574 : Functional Spec.Th Spec.op_c_2 := declared_functional evident.
Definition f3587 (v3582 : name Spec.Sg Spec.sort_Bool) (v3583 : form Spec.Sg Spec.sort_Bool) (v3584 : form Spec.Sg Spec.sort_CtrlStack) := send_prop 2 v3584 (send_prop 0 v3583 (send_nominal Spec.j v3582 (send_nothing Spec.Th))).
Definition f3592 (v3582 : name Spec.Sg Spec.sort_Bool) (v3583 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v3582 v3583.
Definition d3597 (v3582 : name Spec.Sg Spec.sort_Bool) (v3583 : form Spec.Sg Spec.sort_Bool) (v3584 : form Spec.Sg Spec.sort_CtrlStack) : Becomes (uniformly (sends (f3587 v3582 v3583 v3584)) sNil) (fNeg f3285) (fNeg (f3592 v3582 v3583)) := becomes_neg (becomes_at evident (uniformly_value evident avoids_nil)).
Definition f3606 (v3582 : name Spec.Sg Spec.sort_Bool) (v3583 : form Spec.Sg Spec.sort_Bool) (v3584 : form Spec.Sg Spec.sort_CtrlStack) := fImp (f3592 v3582 v3583) (fNeg (Spec.exec v3584 (fNeg (f3592 v3582 v3583)))).
Definition d3610 (v3582 : name Spec.Sg Spec.sort_Bool) (v3583 : form Spec.Sg Spec.sort_Bool) (v3584 : form Spec.Sg Spec.sort_CtrlStack) : Derivable Spec.Λ _ (f3606 v3582 v3583 v3584) := step_SubstTerms (f3587 v3582 v3583 v3584) f3368 (f3606 v3582 v3583 v3584) (becomes_or (d3597 v3582 v3583 v3584) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d3597 v3582 v3583 v3584)))) (step_PL Spec.Λ signature_countable f3368 (fun v3370 => clash (yes_under (no_left (no_under (given v3370 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j) f3284))))) (no_or (no_left (denied v3370)) (no_neg (yes_right (given v3370 (step_PL Spec.Λ signature_countable (fImp (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f3285)) f3288) (fun v3345 => clash (given v3345 (d870 (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f3285) f3288 (step_PL Spec.Λ signature_countable (fImp (fNeg f3285) f3288) (fun v3302 => clash (yes_under (no_right (no_under (given v3302 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j) f3284))))) (no_or (no_neg (yes_neg (no_right (denied v3302)))) (no_under (yes_under (no_left (denied v3302))))))))) (no_or (no_left (denied v3345)) (no_under (yes_left (given v3345 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere (@fProp Spec.Sg Spec.sort_CtrlStack 2) (pHere aNil)) (nNominal Spec.j) (fNeg f3284))) (no_right (denied v3345)))))))) (no_right (denied v3370))))))).
Definition f3611 := @Symbol Spec.Sg (binders Spec.Sg) Spec.sort_CtrlStack evident 2.
Definition f3613 := @fAt Spec.Sg Spec.sort_Config _ Spec.true f3138.
Definition f3622 := @fProp Spec.Sg Spec.sort_Config 2.
Definition f3628 := fNeg (fNeg (fImp Spec.G_2 (fNeg f3622))).
Definition f3668 := @fProp Spec.Sg Spec.sort_CtrlStack 1.
Definition f3744 := fImp (fNeg (fImp (fNeg (Spec.exec f3668 (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec f3668 (fNeg f3622)))))) (fNeg (Spec.exec f3668 f3628)).
Definition f3893 (v3888 : form Spec.Sg Spec.sort_Config) (v3889 : form Spec.Sg Spec.sort_Config) (v3890 : form Spec.Sg Spec.sort_CtrlStack) := send_prop 1 v3890 (send_prop 1 v3889 (send_prop 2 v3888 (send_nothing Spec.Th))).
Definition d3897 (v3888 : form Spec.Sg Spec.sort_Config) (v3889 : form Spec.Sg Spec.sort_Config) (v3890 : form Spec.Sg Spec.sort_CtrlStack) : Becomes (uniformly (sends (f3893 v3888 v3889 v3890)) sNil) f3668 v3890 := uniformly_value evident avoids_nil.
Definition f3950 (v3888 : form Spec.Sg Spec.sort_Config) (v3889 : form Spec.Sg Spec.sort_Config) (v3890 : form Spec.Sg Spec.sort_CtrlStack) := fImp (fNeg (fImp (fNeg (Spec.exec v3890 (fNeg v3889))) (fNeg (fNeg (Spec.exec v3890 (fNeg v3888)))))) (fNeg (Spec.exec v3890 (fNeg (fNeg (fImp v3889 (fNeg v3888)))))).
Definition d3954 (v3888 : form Spec.Sg Spec.sort_Config) (v3889 : form Spec.Sg Spec.sort_Config) (v3890 : form Spec.Sg Spec.sort_CtrlStack) : Derivable Spec.Λ _ (f3950 v3888 v3889 v3890) := step_SubstTerms (f3893 v3888 v3889 v3890) f3744 (f3950 v3888 v3889 v3890) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 (d3897 v3888 v3889 v3890) (becomes_neg (uniformly_value evident avoids_nil))))) (becomes_neg (becomes_neg (becomes_app2 (d3897 v3888 v3889 v3890) (becomes_neg (uniformly_value evident avoids_nil)))))))) (becomes_neg (becomes_app2 (d3897 v3888 v3889 v3890) (becomes_neg (becomes_neg (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))))))) (step_PL Spec.Λ signature_countable f3744 (fun v3746 => sharing (no_under (yes_under (no_left (denied v3746)))) (fun v3775 => clash (yes_right (given v3746 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f3668) (pHere aNil)) (fNeg (fNeg f3622)) (fNeg f3628))) (no_neg (yes_right (yes_right (given v3746 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f3668) (pHere aNil)) (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f3622)) (fNeg f3628)))) (no_neg (given v3746 (step_UG Spec.Λ Spec.op_exec (pThere (fNeg f3668) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f3622)) (fNeg f3628))) (fun v3633 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v3633)))))) (no_or (no_under (yes_under (no_left (denied v3633)))) (no_under (yes_under (no_left (no_right (denied v3633)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v3746 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f3668 (aCons (fNeg Spec.G_2) aNil))))))) (no_under (yes_under (no_left v3775)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v3746 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f3668 (aCons (fNeg f3622) aNil))))))) (no_under (yes_under (no_right v3775))))) (no_under (yes_right (yes_under (no_left (no_under (given v3746 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f3668 (aCons f3628 aNil))))))) (no_right (denied v3746)))))))).
Definition f3971 (v29 : form Spec.Sg Spec.sort_Config) (v30 : form Spec.Sg Spec.sort_Config) (v31 : form Spec.Sg Spec.sort_Config) (v32 : form Spec.Sg Spec.sort_CtrlStack) := fImp (fNeg (fImp v29 (fNeg v31))) (fNeg (Spec.exec v32 (fNeg (fNeg (fImp v30 (fNeg v31)))))).
Definition d4032 (v29 : form Spec.Sg Spec.sort_Config) (v30 : form Spec.Sg Spec.sort_Config) (v31 : form Spec.Sg Spec.sort_Config) (v32 : form Spec.Sg Spec.sort_CtrlStack) (v34 : svar Spec.Sg Spec.sort_CtrlStack) (v3852 : Derivable Spec.Λ _ (fImp v29 (fNeg (Spec.exec v32 (fNeg v30))))) (v3859 : Derivable Spec.Λ _ (fImp v31 (fNeg (Spec.exec (fVar v34) (fNeg v31))))) (v3867 : IsTerm Spec.Th v32) (v3874 : Lacks v31 (free_variable v34)) : Derivable Spec.Λ _ (f3971 v29 v30 v31 v32) := step_PL Spec.Λ signature_countable (f3971 v29 v30 v31 v32) (fun v3973 => sharing (no_under (yes_under (no_left (denied v3973)))) (fun v3990 => clash (yes_under (no_under (yes_left (given v3973 (d3954 v31 v30 v32)) (no_right (denied v3973))))) (no_or (no_neg (yes_right (given v3973 v3852) (no_left v3990))) (no_neg (yes_right (yes_right (given v3973 (step_Q2 Spec.Th v34 v32 (fImp v31 (fNeg (Spec.exec (fVar v34) (fNeg v31)))) (fImp v31 (fNeg (Spec.exec v32 (fNeg v31)))) v3867 (becomes_or (one_variable_absent (lacks_neg v3874)) (becomes_neg (becomes_app2 one_variable_here (one_variable_absent (lacks_neg v3874))))))) (no_neg (given v3973 (step_Gen Spec.Λ v34 v3859)))) (no_right v3990)))))).
Definition d4064 : Derivable Spec.Λ _ (fImp f3613 (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f1973 f204))) := every_nth Spec.axioms 27 Spec.obligation_5 evident (every_listed Spec.Th).
Definition f4186 := fImp (fNeg (fImp (fNeg (fImp f3452 (fNeg f3149))) (fNeg f3613))) (fNeg (Spec.exec (Spec.seq f2562 f2117) (fNeg (fNeg f3240)))).
Definition d4231 : Derivable Spec.Λ _ f4186 := step_PL Spec.Λ signature_countable f4186 (fun v4188 => sharing (no_under (yes_under (no_left (denied v4188)))) (fun v4199 => clash (yes_or_left (fNeg f3149) (yes_left (yes_under (no_under (yes_left (given v4188 (d908 (fNeg (fImp f3452 (fNeg f3613))) (fNeg (fImp f3549 (fNeg f3613))) (fNeg f3240) (Spec.seq f2562 f2117) (d4032 f3452 f3549 f3613 (Spec.seq f2562 f2117) f3611 (d1042 f3452 f3525 f3549 f2562 f2117 (d905 Spec.sort_Config f3452 (Spec.exec f2562 (fNeg f3481)) (Spec.exec f2562 (fNeg f3525)) (step_SubstTerms f3418 (fImp f1783 (fNeg (Spec.exec f2562 (fNeg f2532)))) (fImp f3452 (fNeg (Spec.exec f2562 (fNeg f3481)))) (becomes_or (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_app (becomes_cons (becomes_app (becomes_cons d3433 (becomes_cons d3435 (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons d3444 (becomes_cons d3446 becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app2 d3435 (becomes_app2 (becomes_app1 d3435) (becomes_app1 d3444)))) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_app (becomes_cons (becomes_app (becomes_cons d3433 (becomes_cons d3435 (becomes_cons (becomes_app2 (uniformly_value evident avoids_nil) d3446) becomes_nil)))) (becomes_cons d3444 (becomes_cons d3446 becomes_nil))))))))) d2582) (d870 f2562 (fNeg f3525) (fNeg f3481) (d740 Spec.sort_Config f3481 f3525 (d1782 f201 (Spec.set (Spec.set Spec.input f195 f3468) f190 f1440) (Spec.set (Spec.set Spec.input f195 f3503) f190 f1440) (d1667 (Spec.set Spec.input f195 f3468) f190 f1440 (Spec.set Spec.input f195 f3503) (d2981 Spec.input f195 f3468 f3503 (d1149 Spec.sort_Nat (fImp f3468 f3503) (fImp f3503 f3468) d3512))))))) (d2689 f1440 f3503 f187 f183 f201 d1451 (term_app2 (declared_functional evident) (term_app2 (declared_functional evident) (term_app2 (declared_functional evident) d2011 d2007) d2011) (term_leaf evident)) d566 d562 d576) (term_app1 d3574 d3571) (term_app1 d3564 (term_app2 d3560 d657 d2554))) (d3610 Spec.true f3138 (fVar f3611)) (term_app2 d2099 (term_app1 d3564 (term_app2 d3560 d657 d2554)) (term_app1 d3574 d3571)) (lacks_at (lacks_leaf evident) (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f3549 (fNeg f3613))) (fNeg f3240)) (fun v4131 => sharing (no_under (yes_under (no_left (denied v4131)))) (fun v4144 => clash (yes_under (no_under (yes_right (given v4131 (step_Q2 Spec.Th Spec.vi f1973 f3153 (fNeg (fNeg (fImp f3549 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f1973 f204)))))) d2011 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 one_variable_here (one_variable_absent d3172))) (one_variable_absent d3178)) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3193) (becomes_cons (one_variable_absent d3197) (becomes_cons (becomes_app2 (becomes_app2 (becomes_app2 one_variable_here (one_variable_absent d3204)) one_variable_here) (one_variable_absent d3210)) becomes_nil)))) (becomes_cons (one_variable_absent d3219) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent (lacks_app2 d3172 d3204)))))))))) (no_right (denied v4131))))) (no_or (no_left v4144) (no_neg (yes_right (given v4131 d4064) (no_right v4144))))))))) (no_right (denied v4188))))) (no_right v4199))) (no_under (yes_under (no_left v4199))))).

(* For loop *)
Definition f4248 := fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (Spec.eq (fVar Spec.x_2) (fVar Spec.y_2))) (fNeg (fImp (fImp (fVar Spec.x_2) (fVar Spec.y_2)) (fNeg (fImp (fVar Spec.y_2) (fVar Spec.x_2))))).
Definition d4250 : Derivable Spec.Λ _ f4248 := every_nth Spec.axioms 1 Spec.I1 evident (every_listed Spec.Th).
Definition f4263 (v90 : form Spec.Sg Spec.sort_Config) (v91 : form Spec.Sg Spec.sort_Bool) (v92 : form Spec.Sg Spec.sort_ValStack) (v93 : form Spec.Sg Spec.sort_Mem) := fImp (Spec.config (Spec.cons (Spec.boolVal v91) v92) v93) (fNeg v90).
Definition f4266 (v90 : form Spec.Sg Spec.sort_Config) (v91 : form Spec.Sg Spec.sort_Bool) (v92 : form Spec.Sg Spec.sort_ValStack) (v93 : form Spec.Sg Spec.sort_Mem) (v96 : svar Spec.Sg Spec.sort_Nat) := fAll v96 (fNeg (fNeg (f4263 v90 v91 v92 v93))).
Definition f4286 (v90 : form Spec.Sg Spec.sort_Config) (v91 : form Spec.Sg Spec.sort_Bool) (v92 : form Spec.Sg Spec.sort_ValStack) (v93 : form Spec.Sg Spec.sort_Mem) (v94 : form Spec.Sg Spec.sort_BExp) (v95 : form Spec.Sg Spec.sort_Stmt) (v96 : svar Spec.Sg Spec.sort_Nat) := Spec.exec (Spec.seq (Spec.c_3 v95) (Spec.c_2 v94)) (fNeg (fNeg (f4266 v90 v91 v92 v93 v96))).
Definition f4307 := fImp (Spec.config (Spec.cons (fVar Spec.v) f453) f455) (fNeg (Spec.exec (Spec.test (fVar Spec.v)) (fNeg f456))).
Definition d4309 : Derivable Spec.Λ _ f4307 := every_nth Spec.axioms 6 Spec.ATest evident (every_listed Spec.Th).
Definition f4312 := fName (nNominal Spec.j).
Definition f4319 := fName (nNominal Spec.k).
Definition f4332 := fImp (fNeg (fImp (Spec.config (Spec.cons (Spec.boolVal f4312) f453) f455) (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fNeg f4319))))) (fNeg (Spec.exec (Spec.test (Spec.boolVal f4319)) (fNeg (@fBot Spec.Sg Spec.sort_Config)))).
Definition d4334 : Derivable Spec.Λ _ f4332 := every_nth Spec.axioms 7 Spec.ANotTest evident (every_listed Spec.Th).
Definition f4336 := @fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.j) f4319.
Definition d4371 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v4348 : Derivable Spec.Λ _ (fImp v223 (fNeg (fImp v225 (fNeg v228))))) : Derivable Spec.Λ _ (f254 v221 v223 v225) := step_PL Spec.Λ signature_countable (f254 v221 v223 v225) (fun v4350 => clash (yes_or_left (fNeg v228) (yes_neg (no_right (denied v4350)))) (no_under (yes_right (given v4350 v4348) (no_left (denied v4350))))).
Definition f4419 := fImp (@fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.k) f4312) (fImp f4319 f4312).
Definition d4456 : Functional Spec.Th Spec.op_boolVal := declared_functional evident.
Definition f4473 := Spec.test (Spec.boolVal f4312).
Definition d4495 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v1911 : Derivable Spec.Λ _ v223) : Derivable Spec.Λ _ v223 := step_PL Spec.Λ signature_countable v223 (fun v1135 => clash (given v1135 v1911) (denied v1135)).
Definition f4497 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 v41.
Definition f4505 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 (fNeg v41).
Definition f4516 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v40 v41.
Definition f4536 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) := fImp (fNeg v38) (fNeg v37).
Definition d4632 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) (v239 : form Spec.Sg v221) (v4586 : Derivable Spec.Λ _ (fImp v223 (fImp v225 v228))) (v4588 : Derivable Spec.Λ _ (fNeg (fImp v236 (fNeg (fImp (fNeg v239) v223))))) : Derivable Spec.Λ _ (fImp (fNeg v239) (fImp (fNeg v228) (fNeg v225))) := step_PL Spec.Λ signature_countable (fImp (fNeg v239) (fImp (fNeg v228) (fNeg v225))) (fun v4590 => clash (yes_right (given v4590 v4586) (no_neg (yes_right (yes_under (no_right (no_under (given v4590 v4588)))) (no_left (denied v4590))))) (no_or (no_right (no_right (denied v4590))) (no_under (yes_under (no_left (no_right (denied v4590))))))).
Definition d4771 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) (v239 : form Spec.Sg v221) (v244 : form Spec.Sg v221) (v249 : form Spec.Sg v221) (v290 : form Spec.Sg v221) (v293 : form Spec.Sg v221) (v298 : form Spec.Sg v221) (v301 : form Spec.Sg v221) (v306 : form Spec.Sg v221) (v313 : form Spec.Sg v221) (v318 : form Spec.Sg v221) (v4651 : Derivable Spec.Λ _ (fNeg (fImp (f227 v221 v223 v225) (fNeg v228)))) (v4653 : Derivable Spec.Λ _ (fImp v236 v225)) (v4655 : Derivable Spec.Λ _ (fImp (fNeg v239) (fImp (fNeg v244) (fNeg v249)))) (v4657 : Derivable Spec.Λ _ (fNeg (fImp v290 (fNeg (fImp (fNeg (fNeg v244)) v293))))) (v4659 : Derivable Spec.Λ _ (fImp (fNeg v298) (fImp (fNeg v301) (fNeg v239)))) (v4661 : Derivable Spec.Λ _ (fNeg (fImp v306 (fNeg (fImp (fNeg (fNeg v301)) v236))))) (v4663 : Derivable Spec.Λ _ (fNeg v298)) (v4665 : Derivable Spec.Λ _ (fNeg (fImp (fImp v313 (fNeg (fNeg v249))) (fNeg v318)))) : Derivable Spec.Λ _ (fImp v223 (fImp v313 v293)) := step_PL Spec.Λ signature_countable (fImp v223 (fImp v313 v293)) (fun v4667 => clash (yes_right (given v4667 v4655) (no_neg (yes_right (yes_right (given v4667 v4659) (no_neg (given v4667 v4663))) (no_under (yes_left (yes_under (no_right (no_under (given v4667 v4661)))) (no_under (yes_left (given v4667 v4653) (no_under (yes_right (yes_under (no_left (no_under (given v4667 v4651)))) (no_left (denied v4667))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v4667 v4657)))) (no_right (no_right (denied v4667))))) (no_under (yes_right (yes_under (no_left (no_under (given v4667 v4665)))) (no_left (no_right (denied v4667))))))).
Definition d4775 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) (v4503 : Derivable Spec.Λ _ (fImp (f4497 v40 v41) (fImp v37 v38))) : Derivable Spec.Λ _ (fImp (f4516 v40 v41) (fImp (Spec.boolVal v37) (Spec.boolVal v38))) := d4771 Spec.sort_Val (f4516 v40 v41) (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41))) (f4516 v40 v41)) (Spec.boolVal (f4505 v40 v41)) (Spec.boolVal (fNeg (f4536 v37 v38))) (Spec.boolVal (fNeg (fNeg v38))) (Spec.boolVal (fNeg (fNeg v37))) (fImp (Spec.boolVal v38) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v38)))))) (Spec.boolVal v38) (Spec.boolVal (fNeg (fImp (fNeg (f4505 v40 v41)) (f4536 v37 v38)))) (Spec.boolVal (fNeg (fNeg (f4505 v40 v41)))) (fImp (Spec.boolVal (f4505 v40 v41)) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg (f4505 v40 v41))))))) (Spec.boolVal v37) (fImp (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v37))))) (Spec.boolVal v37)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v40 v41) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_boolVal (pHere aNil) v40 (fNeg v41)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg v38) (fNeg v37)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v38 aNil)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg (f4505 v40 v41)) (f4536 v37 v38)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons (f4505 v40 v41) aNil)) (step_UG Spec.Λ Spec.op_boolVal (pHere aNil) (d4632 Spec.sort_Bool (f4497 v40 v41) v37 v38 (fImp (f4497 v40 v41) (fNeg (f4505 v40 v41))) (f4505 v40 v41) v4503 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Bool _ v40 v41))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v37 aNil)).
Definition f4783 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 v50.
Definition f4791 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 (fNeg v50).
Definition f4802 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v49 v50.
Definition f4827 (v44 : form Spec.Sg Spec.sort_Val) (v48 : form Spec.Sg Spec.sort_Val) := fImp (fNeg v48) (fNeg v44).
Definition f4829 (v47 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v47).
Definition d4897 (v44 : form Spec.Sg Spec.sort_Val) (v47 : form Spec.Sg Spec.sort_ValStack) (v48 : form Spec.Sg Spec.sort_Val) (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) (v4789 : Derivable Spec.Λ _ (fImp (f4783 v49 v50) (fImp v44 v48))) : Derivable Spec.Λ _ (fImp (f4802 v49 v50) (fImp (Spec.cons v44 v47) (Spec.cons v48 v47))) := d4771 Spec.sort_ValStack (f4802 v49 v50) (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50))) (f4802 v49 v50)) (Spec.cons (f4791 v49 v50) v47) (Spec.cons (fNeg (f4827 v44 v48)) (f4829 v47)) (Spec.cons (fNeg (fNeg v48)) (f4829 v47)) (Spec.cons (fNeg (fNeg v44)) (f4829 v47)) (fImp (Spec.cons v48 v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg v48)) (f4829 v47))))) (Spec.cons v48 v47) (Spec.cons (fNeg (fImp (fNeg (f4791 v49 v50)) (f4827 v44 v48))) (f4829 v47)) (Spec.cons (fNeg (fNeg (f4791 v49 v50))) (f4829 v47)) (fImp (Spec.cons (f4791 v49 v50) v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg (f4791 v49 v50))) (f4829 v47))))) (Spec.cons v44 v47) (fImp (fNeg (fNeg (Spec.cons (fNeg (fNeg v44)) (f4829 v47)))) (Spec.cons v44 v47)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v49 v50) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_cons (pHere (aCons v47 aNil)) v49 (fNeg v50)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg v48) (fNeg v44)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v48 (aCons v47 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg (f4791 v49 v50)) (f4827 v44 v48)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons (f4791 v49 v50) (aCons v47 aNil))) (step_UG Spec.Λ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (d4632 Spec.sort_Val (f4783 v49 v50) v44 v48 (fImp (f4783 v49 v50) (fNeg (f4791 v49 v50))) (f4791 v49 v50) v4789 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v49 v50))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v44 (aCons v47 aNil))).
Definition f4906 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 v57.
Definition f4914 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 (fNeg v57).
Definition f4925 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v56 v57.
Definition f4950 (v51 : form Spec.Sg Spec.sort_ValStack) (v55 : form Spec.Sg Spec.sort_ValStack) := fImp (fNeg v55) (fNeg v51).
Definition f4952 (v54 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v54).
Definition d5020 (v51 : form Spec.Sg Spec.sort_ValStack) (v54 : form Spec.Sg Spec.sort_Mem) (v55 : form Spec.Sg Spec.sort_ValStack) (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) (v4912 : Derivable Spec.Λ _ (fImp (f4906 v56 v57) (fImp v51 v55))) : Derivable Spec.Λ _ (fImp (f4925 v56 v57) (fImp (Spec.config v51 v54) (Spec.config v55 v54))) := d4771 Spec.sort_Config (f4925 v56 v57) (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57))) (f4925 v56 v57)) (Spec.config (f4914 v56 v57) v54) (Spec.config (fNeg (f4950 v51 v55)) (f4952 v54)) (Spec.config (fNeg (fNeg v55)) (f4952 v54)) (Spec.config (fNeg (fNeg v51)) (f4952 v54)) (fImp (Spec.config v55 v54) (fNeg (fNeg (Spec.config (fNeg (fNeg v55)) (f4952 v54))))) (Spec.config v55 v54) (Spec.config (fNeg (fImp (fNeg (f4914 v56 v57)) (f4950 v51 v55))) (f4952 v54)) (Spec.config (fNeg (fNeg (f4914 v56 v57))) (f4952 v54)) (fImp (Spec.config (f4914 v56 v57) v54) (fNeg (fNeg (Spec.config (fNeg (fNeg (f4914 v56 v57))) (f4952 v54))))) (Spec.config v51 v54) (fImp (fNeg (fNeg (Spec.config (fNeg (fNeg v51)) (f4952 v54)))) (Spec.config v51 v54)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v56 v57) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_config (pHere (aCons v54 aNil)) v56 (fNeg v57)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg v55) (fNeg v51)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v55 (aCons v54 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg (f4914 v56 v57)) (f4950 v51 v55)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons (f4914 v56 v57) (aCons v54 aNil))) (step_UG Spec.Λ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (d4632 Spec.sort_ValStack (f4906 v56 v57) v51 v55 (fImp (f4906 v56 v57) (fNeg (f4914 v56 v57))) (f4914 v56 v57) v4912 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v56 v57))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v51 (aCons v54 aNil))).
Definition f5021 := Spec.config (Spec.cons (Spec.boolVal f4319) f453) f455.
Definition f5028 := fImp (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) f4312) (fImp f5021 (fNeg (Spec.exec f4473 (fNeg f456)))).
Definition f5074 := fImp f456 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) f4319)).
Definition f5119 := fImp f5021 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) (fNeg f4312))).
Definition f5275 := @Symbol Spec.Sg (binders Spec.Sg) Spec.sort_Bool evident 0.
Definition f5288 := fImp (Spec.config (Spec.cons (Spec.boolVal (fVar f5275)) f453) f455) (fNeg (Spec.exec f4473 (fNeg (fNeg (fImp f456 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fVar f5275)))))))).
Definition f5438 (v60 : form Spec.Sg Spec.sort_Bool) (v61 : form Spec.Sg Spec.sort_ValStack) (v62 : form Spec.Sg Spec.sort_Mem) := Spec.config (Spec.cons (Spec.boolVal v60) v61) v62.
Definition f5450 (v63 : name Spec.Sg Spec.sort_Bool) := Spec.test (Spec.boolVal (fName v63)).
Definition f5461 (v60 : form Spec.Sg Spec.sort_Bool) (v61 : form Spec.Sg Spec.sort_ValStack) (v62 : form Spec.Sg Spec.sort_Mem) (v63 : name Spec.Sg Spec.sort_Bool) := fImp (Spec.config v61 v62) (fNeg (@fAt Spec.Sg Spec.sort_Config _ v63 v60)).
Definition d5488 : Functional Spec.Th Spec.op_test := declared_functional evident.
Definition f5496 (v58 : form Spec.Sg Spec.sort_Config) (v60 : form Spec.Sg Spec.sort_Bool) (v61 : form Spec.Sg Spec.sort_ValStack) (v62 : form Spec.Sg Spec.sort_Mem) (v63 : name Spec.Sg Spec.sort_Bool) := fImp (fNeg (f5461 v60 v61 v62 v63)) (fNeg v58).
Definition d5563 (v58 : form Spec.Sg Spec.sort_Config) (v59 : form Spec.Sg Spec.sort_Config) (v60 : form Spec.Sg Spec.sort_Bool) (v61 : form Spec.Sg Spec.sort_ValStack) (v62 : form Spec.Sg Spec.sort_Mem) (v63 : name Spec.Sg Spec.sort_Bool) (v64 : svar Spec.Sg Spec.sort_CtrlStack) (v5407 : Derivable Spec.Λ _ (fImp (fNeg (fImp (fNeg (fImp (Spec.config v61 v62) (fNeg v58))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ v63 v60)))) v59)) (v5413 : Derivable Spec.Λ _ (fImp v58 (fNeg (Spec.exec (fVar v64) (fNeg v58))))) (v5415 : IsTerm Spec.Th v61) (v5418 : IsTerm Spec.Th v62) (v5422 : IsTerm Spec.Th v60) (v5492 : Lacks v58 (free_variable v64)) : Derivable Spec.Λ _ (fImp (fNeg (fImp (f5438 v60 v61 v62) (fNeg v58))) (fNeg (Spec.exec (f5450 v63) (fNeg v59)))) := d908 (fNeg (fImp (f5438 v60 v61 v62) (fNeg v58))) (fNeg (f5496 v58 v60 v61 v62 v63)) v59 (f5450 v63) (d4032 (f5438 v60 v61 v62) (fNeg (f5461 v60 v61 v62 v63)) v58 (f5450 v63) v64 (step_SubstTerms (send_variable f5275 v60 (send_nominal Spec.j v63 (send_variable Spec.mem_2 v62 (send_variable Spec.vs_2 v61 (send_nothing Spec.Th) v5415) v5418)) v5422) f5288 (fImp (f5438 v60 v61 v62) (fNeg (Spec.exec (f5450 v63) (fNeg (fNeg (f5461 v60 v61 v62 v63)))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))))))))) (step_MP (step_Q2 Spec.Th f5275 (fVar f5275) f5288 f5288 (term_leaf evident) one_variable_itself) (step_GenNom Spec.Λ f5275 Spec.k f5288 (fImp f5021 (fNeg (Spec.exec f4473 (fNeg (fNeg f5074))))) (lacks_or (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 (lacks_leaf evident)) (lacks_leaf evident)) (lacks_leaf evident))) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_leaf evident))))))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 one_variable_here) (one_variable_absent (lacks_leaf evident))) (one_variable_absent (lacks_leaf evident)))) (becomes_neg (becomes_app2 (one_variable_absent (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (becomes_neg (becomes_neg (becomes_or (one_variable_absent (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (becomes_neg (becomes_at evident one_variable_here)))))))) (step_PL Spec.Λ signature_countable (fImp f5021 (fNeg (Spec.exec f4473 (fNeg (fNeg f5074))))) (fun v5167 => sharing (yes_right (yes_under (no_right (no_under (given v5167 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f4312))))) (no_neg (yes_right (yes_under (no_under (yes_left (given v5167 (d908 (fNeg f5119) (@fBot Spec.Sg Spec.sort_Config) (fNeg f5074) f4473 (step_SubstTerms (send_nominal Spec.k (nNominal Spec.j) (send_nominal Spec.j (nNominal Spec.k) (send_nothing Spec.Th))) f4332 (fImp (fNeg f5119) (fNeg (Spec.exec f4473 (fNeg (@fBot Spec.Sg Spec.sort_Config))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_leaf evident)) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_neg (becomes_leaf evident))))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_leaf evident))))) d4334) (step_PL Spec.Λ signature_countable (fImp (@fBot Spec.Sg Spec.sort_Config) (fNeg f5074)) (fun v5149 => clash (yes_under (no_left (denied v5149))) (no_bot v5149))))) (no_right (denied v5167))))) (no_left (denied v5167))))) (fun v5234 => clash (given v5167 (d3610 (nNominal Spec.j) f4319 f4473)) (no_or (no_neg (yes_right (yes_under (no_left (no_under (given v5167 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ (nNominal Spec.k) (nNominal Spec.j) f4319))))) (no_neg (yes_right (yes_right (given v5167 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f4319 f4336)) (no_neg (yes_right (yes_right (given v5167 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f4312 (fImp f4319 f4336))) (no_neg (given v5167 (step_GenAt Spec.Λ Spec.sort_Config (nNominal Spec.k) (d4371 Spec.sort_Bool f4312 (fImp f4319 f4336) (fImp f4336 f4319) (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) f4319)))))) (no_neg v5234)))) (no_neg (given v5167 (@by_Ref Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k)))))))) (no_under (yes_right (yes_under (no_under (yes_left (given v5167 (d3954 (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) f4319) f456 f4473)) (no_right (denied v5167))))) (no_neg (yes_right (yes_right (given v5167 (d4495 Spec.sort_Config f5028 (step_PL Spec.Λ signature_countable f5028 (fun v5030 => clash (yes_right (given v5030 (d5020 (Spec.cons (Spec.boolVal f4319) f453) f455 (Spec.cons (Spec.boolVal f4312) f453) (nNominal Spec.k) f4312 (d4897 (Spec.boolVal f4319) f453 (Spec.boolVal f4312) (nNominal Spec.k) f4312 (d4775 f4319 f4312 (nNominal Spec.k) f4312 (d4495 Spec.sort_Bool f4419 (step_PL Spec.Λ signature_countable f4419 (fun v4421 => clash (yes_under (no_right (no_under (yes_right (given v4421 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k) f4312)) (no_left (no_right (denied v4421))))))) (no_or (no_left (denied v4421)) (no_right (no_right (denied v4421))))))))))) (no_left (denied v5030))) (no_or (no_left (no_right (denied v5030))) (no_under (yes_left (given v5030 (step_SubstTerms (send_variable Spec.v (Spec.boolVal f4312) (send_nothing Spec.Th) (term_app1 d4456 (term_leaf evident))) f4307 (fImp (Spec.config (Spec.cons (Spec.boolVal f4312) f453) f455) (fNeg (Spec.exec f4473 (fNeg f456)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))) d4309)) (no_right (no_right (denied v5030)))))))))) (no_neg v5234)) (no_left (denied v5167))))))))))))) v5413 (term_app1 d5488 (term_app1 d4456 (term_leaf evident))) v5492) (step_PL Spec.Λ signature_countable (fImp (fNeg (f5496 v58 v60 v61 v62 v63)) v59) (fun v5506 => sharing (no_under (yes_under (no_left (denied v5506)))) (fun v5517 => clash (yes_under (no_under (yes_left (yes_under (no_under (yes_left (given v5506 v5407) (no_right (denied v5506))))) (no_right (no_under (yes_under (no_left v5517))))))) (no_or (no_left (no_under (yes_under (no_left v5517)))) (no_right v5517))))).
Definition f5574 := Spec.test (Spec.boolVal (fName Spec.true)).
Definition d5636 (v84 : form Spec.Sg Spec.sort_Config) (v85 : form Spec.Sg Spec.sort_Config) (v88 : svar Spec.Sg Spec.sort_Nat) (v5584 : Derivable Spec.Λ _ (fImp v84 v85)) (v5596 : Lacks v85 (free_variable v88)) : Derivable Spec.Λ _ (fImp (fNeg (fAll v88 (fNeg v84))) v85) := step_PL Spec.Λ signature_countable (fImp (fNeg (fAll v88 (fNeg v84))) v85) (fun v5608 => clash (yes_right (given v5608 (step_Q1 Spec.Λ v88 (fNeg v85) (fNeg v84) (lacks_neg v5596))) (no_neg (given v5608 (step_Gen Spec.Λ v88 (d740 Spec.sort_Config v84 v85 v5584))))) (no_or (no_neg (yes_neg (no_right (denied v5608)))) (no_under (yes_under (no_left (denied v5608)))))).
Definition f5677 (v90 : form Spec.Sg Spec.sort_Config) (v91 : form Spec.Sg Spec.sort_Bool) (v92 : form Spec.Sg Spec.sort_ValStack) (v93 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg (fImp (Spec.config v92 v93) (fNeg v90))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false v91)).
Definition f5679 (v90 : form Spec.Sg Spec.sort_Config) (v91 : form Spec.Sg Spec.sort_Bool) (v92 : form Spec.Sg Spec.sort_ValStack) (v93 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg (f5677 v90 v91 v92 v93)).
Definition f5685 (v90 : form Spec.Sg Spec.sort_Config) (v91 : form Spec.Sg Spec.sort_Bool) (v92 : form Spec.Sg Spec.sort_ValStack) (v93 : form Spec.Sg Spec.sort_Mem) (v96 : svar Spec.Sg Spec.sort_Nat) := fAll v96 (f5679 v90 v91 v92 v93).
Definition f5715 := Spec.test (Spec.boolVal (fName Spec.false)).
Definition f5748 := Spec.c_3 (Spec.loop (fVar Spec.b) (fVar Spec.s_2)).
Definition f5756 := Spec.seq (Spec.c_2 (fVar Spec.b)) (Spec.seq (Spec.star (Spec.seq f5574 (Spec.seq (Spec.c_3 (fVar Spec.s_2)) (Spec.c_2 (fVar Spec.b))))) f5715).
Definition d5765 : Derivable Spec.Λ _ (fNeg (fImp (fImp f5748 f5756) (fNeg (fImp f5756 f5748)))) := every_nth Spec.axioms 20 Spec.Dwhile evident (every_listed Spec.Th).
Definition f5775 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (Spec.c_3 v83) (Spec.c_2 v82).
Definition f5779 (v80 : form Spec.Sg Spec.sort_Config) (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.exec f5574 (fNeg (fNeg (Spec.exec (f5775 v82 v83) (fNeg v80)))).
Definition f5806 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.seq f5574 (f5775 v82 v83).
Definition f5837 := fImp (fNeg (fImp Spec.G_2 (fNeg (fNeg (Spec.exec (Spec.star f670) (fNeg (fImp Spec.G_2 (fNeg (Spec.exec f670 (fNeg Spec.G_2)))))))))) (fNeg (Spec.exec (Spec.star f670) (fNeg Spec.G_2))).
Definition d5839 : Derivable Spec.Λ _ f5837 := every_nth Spec.axioms 5 Spec.AInd evident (every_listed Spec.Th).
Definition f5843 (v27 : form Spec.Sg Spec.sort_Config) (v28 : form Spec.Sg Spec.sort_CtrlStack) := fImp v27 (fNeg (Spec.exec v28 (fNeg v27))).
Definition d5911 (v3 : form Spec.Sg Spec.sort_Config) (v6 : form Spec.Sg Spec.sort_CtrlStack) (v5847 : Derivable Spec.Λ _ v3) : Derivable Spec.Λ _ (fNeg (Spec.exec v6 (fNeg v3))) := step_PL Spec.Λ signature_countable (fNeg (Spec.exec v6 (fNeg v3))) (fun v5887 => clash (yes_under (no_left (no_under (given v5887 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v6 (aCons (fNeg v3) aNil))))))) (no_or (denied v5887) (no_neg (given v5887 (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v6) (pHere aNil)) (step_PL Spec.Λ signature_countable (fNeg (fNeg v3)) (fun v5851 => clash (given v5851 v5847) (no_under (yes_under (denied v5851)))))))))).
Definition f5921 (v27 : form Spec.Sg Spec.sort_Config) (v28 : form Spec.Sg Spec.sort_CtrlStack) (v5919 : IsTerm Spec.Th v28) := send_prop 1 v27 (send_variable Spec.p v28 (send_nothing Spec.Th) v5919).
Definition d5927 (v27 : form Spec.Sg Spec.sort_Config) (v28 : form Spec.Sg Spec.sort_CtrlStack) (v5919 : IsTerm Spec.Th v28) : Becomes (uniformly (sends (f5921 v27 v28 v5919)) sNil) (fNeg Spec.G_2) (fNeg v27) := becomes_neg (uniformly_value evident avoids_nil).
Definition d5929 (v27 : form Spec.Sg Spec.sort_Config) (v28 : form Spec.Sg Spec.sort_CtrlStack) (v5919 : IsTerm Spec.Th v28) : Becomes (uniformly (sends (f5921 v27 v28 v5919)) sNil) f670 v28 := uniformly_value evident avoids_nil.
Definition f5956 (v27 : form Spec.Sg Spec.sort_Config) (v28 : form Spec.Sg Spec.sort_CtrlStack) := Spec.exec (Spec.star v28) (fNeg v27).
Definition d5999 (v27 : form Spec.Sg Spec.sort_Config) (v28 : form Spec.Sg Spec.sort_CtrlStack) (v5845 : Derivable Spec.Λ _ (f5843 v27 v28)) (v5919 : IsTerm Spec.Th v28) : Derivable Spec.Λ _ (fImp v27 (fNeg (f5956 v27 v28))) := step_PL Spec.Λ signature_countable (fImp v27 (fNeg (f5956 v27 v28))) (fun v5969 => clash (yes_under (no_under (yes_left (given v5969 (step_SubstTerms (f5921 v27 v28 v5919) f5837 (fImp (fNeg (fImp v27 (fNeg (fNeg (Spec.exec (Spec.star v28) (fNeg (f5843 v27 v28))))))) (fNeg (f5956 v27 v28))) (becomes_or (becomes_neg (becomes_neg (becomes_or (d5927 v27 v28 v5919) (becomes_neg (becomes_neg (becomes_app2 (becomes_app1 (d5929 v27 v28 v5919)) (becomes_neg (becomes_or (d5927 v27 v28 v5919) (becomes_neg (becomes_app2 (d5929 v27 v28 v5919) (d5927 v27 v28 v5919))))))))))) (becomes_neg (becomes_app2 (becomes_app1 (d5929 v27 v28 v5919)) (d5927 v27 v28 v5919)))) d5839)) (no_right (denied v5969))))) (no_or (no_left (denied v5969)) (no_neg (given v5969 (d5911 (f5843 v27 v28) (Spec.star v28) v5845))))).
Definition d6001 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) (v5793 : IsTerm Spec.Th v83) (v5797 : IsTerm Spec.Th v82) : IsTerm Spec.Th (f5806 v82 v83) := term_app2 d2099 (term_app1 d5488 (term_app1 d4456 (term_leaf evident))) (term_app2 d2099 (term_app1 d3564 v5793) (term_app1 d3574 v5797)).
Definition d6012 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) (v5793 : IsTerm Spec.Th v83) (v5797 : IsTerm Spec.Th v82) : IsTerm Spec.Th (Spec.star (f5806 v82 v83)) := term_app1 (declared_functional evident) (d6001 v82 v83 v5793 v5797).
Definition f6027 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (Spec.c_2 v82) (Spec.seq (Spec.star (f5806 v82 v83)) f5715).
Definition f6028 (v81 : form Spec.Sg Spec.sort_Config) (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.exec (f6027 v82 v83) (fNeg v81).
Definition f6034 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) (v5793 : IsTerm Spec.Th v83) (v5797 : IsTerm Spec.Th v82) := send_variable Spec.s_2 v83 (send_variable Spec.b v82 (send_nothing Spec.Th) v5797) v5793.
Definition d6038 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) (v5793 : IsTerm Spec.Th v83) (v5797 : IsTerm Spec.Th v82) : Becomes (uniformly (sends (f6034 v82 v83 v5793 v5797)) sNil) (fVar Spec.b) v82 := uniformly_value evident avoids_nil.
Definition f6044 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.c_3 (Spec.loop v82 v83).
Definition d6046 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) (v5793 : IsTerm Spec.Th v83) (v5797 : IsTerm Spec.Th v82) : Becomes (uniformly (sends (f6034 v82 v83 v5793 v5797)) sNil) f5748 (f6044 v82 v83) := becomes_app1 (becomes_app2 (d6038 v82 v83 v5793 v5797) (uniformly_value evident avoids_nil)).
Definition d6075 (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) (v5793 : IsTerm Spec.Th v83) (v5797 : IsTerm Spec.Th v82) : Becomes (uniformly (sends (f6034 v82 v83 v5793 v5797)) sNil) f5756 (f6027 v82 v83) := becomes_app2 (becomes_app1 (d6038 v82 v83 v5793 v5797)) (becomes_app2 (becomes_app1 (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (d6038 v82 v83 v5793 v5797))))) (becomes_app1 (becomes_app1 (becomes_leaf evident)))).
Definition f6101 (v81 : form Spec.Sg Spec.sort_Config) := fNeg (fNeg v81).
Definition f6111 (v81 : form Spec.Sg Spec.sort_Config) (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.exec (fNeg (fNeg (f6027 v82 v83))) (fNeg (f6101 v81)).
Definition f6115 (v81 : form Spec.Sg Spec.sort_Config) (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.exec (fNeg (fNeg (f6044 v82 v83))) (fNeg (f6101 v81)).
Definition f6137 (v81 : form Spec.Sg Spec.sort_Config) (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) := Spec.exec (f6044 v82 v83) (fNeg v81).
Definition d6154 (v79 : form Spec.Sg Spec.sort_Config) (v80 : form Spec.Sg Spec.sort_Config) (v81 : form Spec.Sg Spec.sort_Config) (v82 : form Spec.Sg Spec.sort_BExp) (v83 : form Spec.Sg Spec.sort_Stmt) (v5773 : Derivable Spec.Λ _ (fImp v79 (fNeg (Spec.exec (Spec.c_2 v82) (fNeg v80))))) (v5783 : Derivable Spec.Λ _ (fImp v80 (fNeg (f5779 v80 v82 v83)))) (v5789 : Derivable Spec.Λ _ (fImp v80 (fNeg (Spec.exec f5715 (fNeg v81))))) (v5793 : IsTerm Spec.Th v83) (v5797 : IsTerm Spec.Th v82) : Derivable Spec.Λ _ (fImp v79 (fNeg (f6137 v81 v82 v83))) := d905 Spec.sort_Config v79 (f6028 v81 v82 v83) (f6137 v81 v82 v83) (d1042 v79 v80 v81 (Spec.c_2 v82) (Spec.seq (Spec.star (f5806 v82 v83)) f5715) v5773 (d1042 v80 v80 v81 (Spec.star (f5806 v82 v83)) f5715 (d5999 v80 (f5806 v82 v83) (d1039 Spec.sort_Config v80 (f5779 v80 v82 v83) (fImp (fNeg (Spec.exec (f5806 v82 v83) (fNeg v80))) (fNeg (f5779 v80 v82 v83))) (Spec.exec (f5806 v82 v83) (fNeg v80)) v5783 (d986 v80 (f5775 v82 v83) f5574 (term_app2 d2099 (term_app1 d3564 v5793) (term_app1 d3574 v5797)) (term_app1 d5488 (term_app1 d4456 (term_leaf evident))))) (d6001 v82 v83 v5793 v5797)) v5789 (term_app1 d5488 (term_app1 d4456 (term_leaf evident))) (d6012 v82 v83 v5793 v5797)) (term_app2 d2099 (d6012 v82 v83 v5793 v5797) (term_app1 d5488 (term_app1 d4456 (term_leaf evident)))) (term_app1 d3574 v5797)) (d867 Spec.sort_Config (Spec.exec (fNeg (fImp (fNeg (f6027 v82 v83)) (fNeg (f6044 v82 v83)))) (fNeg (f6101 v81))) (f6111 v81 v82 v83) (f6115 v81 v82 v83) (fImp (f6028 v81 v82 v83) (fNeg (fNeg (f6111 v81 v82 v83)))) (f6028 v81 v82 v83) (f6137 v81 v82 v83) (fImp (fNeg (fNeg (f6115 v81 v82 v83))) (f6137 v81 v82 v83)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pHere (aCons (f6101 v81) aNil)) (fNeg (f6027 v82 v83)) (fNeg (f6044 v82 v83))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons (f6027 v82 v83) (aCons (fNeg v81) aNil))) (step_UG Spec.Λ Spec.op_exec (pHere (aCons (f6101 v81) aNil)) (d740 Spec.sort_CtrlStack (f6044 v82 v83) (f6027 v82 v83) (d1149 Spec.sort_CtrlStack (fImp (f6044 v82 v83) (f6027 v82 v83)) (fImp (f6027 v82 v83) (f6044 v82 v83)) (step_SubstTerms (f6034 v82 v83 v5793 v5797) (fNeg (fImp (fImp f5748 f5756) (fNeg (fImp f5756 f5748)))) (fNeg (fImp (fImp (f6044 v82 v83) (f6027 v82 v83)) (fNeg (fImp (f6027 v82 v83) (f6044 v82 v83))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d6046 v82 v83 v5793 v5797)) (d6075 v82 v83 v5793 v5797))) (becomes_neg (becomes_or (becomes_neg (d6075 v82 v83 v5793 v5797)) (d6046 v82 v83 v5793 v5797))))) d5765)))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons (f6044 v82 v83) (aCons (fNeg v81) aNil)))).
Definition d6165 (v89 : form Spec.Sg Spec.sort_Config) (v90 : form Spec.Sg Spec.sort_Config) (v91 : form Spec.Sg Spec.sort_Bool) (v92 : form Spec.Sg Spec.sort_ValStack) (v93 : form Spec.Sg Spec.sort_Mem) (v94 : form Spec.Sg Spec.sort_BExp) (v95 : form Spec.Sg Spec.sort_Stmt) (v96 : svar Spec.Sg Spec.sort_Nat) (v97 : svar Spec.Sg Spec.sort_CtrlStack) (v4273 : Derivable Spec.Λ _ (fImp v89 (fNeg (Spec.exec (Spec.c_2 v94) (fNeg (fNeg (f4266 v90 v91 v92 v93 v96))))))) (v4290 : Derivable Spec.Λ _ (fImp (fNeg (fImp (fNeg (fImp (Spec.config v92 v93) (fNeg v90))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true v91)))) (fNeg (f4286 v90 v91 v92 v93 v94 v95 v96)))) (v4296 : Derivable Spec.Λ _ (fImp v90 (fNeg (Spec.exec (fVar v97) (fNeg v90))))) (v5565 : IsTerm Spec.Th v91) (v5567 : IsTerm Spec.Th v92) (v5569 : IsTerm Spec.Th v93) (v5572 : Lacks v90 (free_variable v97)) (v5652 : Lacks v95 (free_variable v96)) (v5656 : Lacks v94 (free_variable v96)) (v6156 : IsTerm Spec.Th v94) (v6158 : IsTerm Spec.Th v95) : Derivable Spec.Λ _ (fImp v89 (fNeg (Spec.exec (Spec.c_3 (Spec.loop v94 v95)) (fNeg (fNeg (f5685 v90 v91 v92 v93 v96)))))) := d6154 v89 (fNeg (f4266 v90 v91 v92 v93 v96)) (fNeg (f5685 v90 v91 v92 v93 v96)) v94 v95 v4273 (d5636 (fNeg (f4263 v90 v91 v92 v93)) (fNeg (Spec.exec f5574 (fNeg (fNeg (f4286 v90 v91 v92 v93 v94 v95 v96))))) v96 (d5563 v90 (fNeg (f4286 v90 v91 v92 v93 v94 v95 v96)) v91 v92 v93 Spec.true v97 v4290 v4296 v5567 v5569 v5565 v5572) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 v5652) (lacks_app1 v5656)) (lacks_neg (lacks_neg lacks_bound)))))))) (d5636 (fNeg (f4263 v90 v91 v92 v93)) (fNeg (Spec.exec f5715 (fNeg (fNeg (f5685 v90 v91 v92 v93 v96))))) v96 (d5563 v90 (fNeg (f5685 v90 v91 v92 v93 v96)) v91 v92 v93 Spec.false v97 (step_PL Spec.Λ signature_countable (fImp (fNeg (f5677 v90 v91 v92 v93)) (fNeg (f5685 v90 v91 v92 v93 v96))) (fun v5692 => clash (given v5692 (step_Q2 Spec.Th v96 (fVar v96) (f5679 v90 v91 v92 v93) (f5679 v90 v91 v92 v93) (term_leaf evident) one_variable_itself)) (no_or (no_right (denied v5692)) (no_left (denied v5692))))) v4296 v5567 v5569 v5565 v5572) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg lacks_bound))))) v6158 v6156.
Definition f6203 := fImp (fNeg (fImp f3452 (fNeg f3149))) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f3138)).
Definition f6219 := Spec.eq f1440 f204.
Definition d6223 : Derivable Spec.Λ _ (fImp (fNeg (fImp f3149 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f3138)))) (@fAt Spec.Sg Spec.sort_Config _ Spec.true f6219)) := every_nth Spec.axioms 28 Spec.obligation_6 evident (every_listed Spec.Th).
Definition f6227 := send_variable Spec.y_2 f204 (send_variable Spec.x_2 f1440 (send_nothing Spec.Th) d1451) (term_app2 d2010 d566 d2007).
Definition d6231 : Becomes (uniformly (sends f6227) sNil) (fVar Spec.x_2) f1440 := uniformly_value evident avoids_nil.
Definition d6233 : Becomes (uniformly (sends f6227) sNil) (fVar Spec.y_2) f204 := uniformly_value evident avoids_nil.
Definition f6236 := @fAt Spec.Sg Spec.sort_Nat _ Spec.true f6219.
Definition f6266 := fImp f6236 (fNeg (fImp (fImp f1440 f204) (fNeg (fImp f204 f1440)))).
Definition d6274 : Derivable Spec.Λ _ (fImp f6236 (fImp f1440 f204)) := d4371 Spec.sort_Nat f6236 (fImp f1440 f204) (fImp f204 f1440) (d4495 Spec.sort_Nat f6266 (step_SubstTerms f6227 f4248 f6266 (becomes_or (becomes_neg (becomes_at evident (becomes_app2 d6231 d6233))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg d6231) d6233)) (becomes_neg (becomes_or (becomes_neg d6233) d6231))))) d4250)).
Definition f6275 (v135 : name Spec.Sg Spec.sort_Bool) (v136 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v135 v136.
Definition f6283 (v135 : name Spec.Sg Spec.sort_Bool) (v136 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v135 (fNeg v136).
Definition f6306 (v132 : form Spec.Sg Spec.sort_Nat) (v134 : form Spec.Sg Spec.sort_Nat) := fImp (fNeg v134) (fNeg v132).
Definition f6308 (v133 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v133).
Definition d6376 (v132 : form Spec.Sg Spec.sort_Nat) (v133 : form Spec.Sg Spec.sort_Nat) (v134 : form Spec.Sg Spec.sort_Nat) (v135 : name Spec.Sg Spec.sort_Bool) (v136 : form Spec.Sg Spec.sort_Bool) (v6281 : Derivable Spec.Λ _ (fImp (f6275 v135 v136) (fImp v132 v134))) : Derivable Spec.Λ _ (fImp (f6275 v135 v136) (fImp (Spec.sub v132 v133) (Spec.sub v134 v133))) := d4771 Spec.sort_Nat (f6275 v135 v136) (f6283 v135 v136) (fImp (fNeg (f6283 v135 v136)) (f6275 v135 v136)) (Spec.sub (f6283 v135 v136) v133) (Spec.sub (fNeg (f6306 v132 v134)) (f6308 v133)) (Spec.sub (fNeg (fNeg v134)) (f6308 v133)) (Spec.sub (fNeg (fNeg v132)) (f6308 v133)) (fImp (Spec.sub v134 v133) (fNeg (fNeg (Spec.sub (fNeg (fNeg v134)) (f6308 v133))))) (Spec.sub v134 v133) (Spec.sub (fNeg (fImp (fNeg (f6283 v135 v136)) (f6306 v132 v134))) (f6308 v133)) (Spec.sub (fNeg (fNeg (f6283 v135 v136))) (f6308 v133)) (fImp (Spec.sub (f6283 v135 v136) v133) (fNeg (fNeg (Spec.sub (fNeg (fNeg (f6283 v135 v136))) (f6308 v133))))) (Spec.sub v132 v133) (fImp (fNeg (fNeg (Spec.sub (fNeg (fNeg v132)) (f6308 v133)))) (Spec.sub v132 v133)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v135 v136) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_sub (pHere (aCons v133 aNil)) v135 (fNeg v136)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_sub (pHere (aCons (fNeg v133) aNil)) (fNeg v134) (fNeg v132)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_sub (aCons v134 (aCons v133 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_sub (pHere (aCons (fNeg v133) aNil)) (fNeg (f6283 v135 v136)) (f6306 v132 v134)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_sub (aCons (f6283 v135 v136) (aCons v133 aNil))) (step_UG Spec.Λ Spec.op_sub (pHere (aCons (fNeg v133) aNil)) (d4632 Spec.sort_Nat (f6275 v135 v136) v132 v134 (fImp (f6275 v135 v136) (fNeg (f6283 v135 v136))) (f6283 v135 v136) v6281 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v135 v136))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_sub (aCons v132 (aCons v133 aNil))).
Definition f6378 := Spec.sub f204 f203.
Definition f6383 (v140 : name Spec.Sg Spec.sort_Bool) (v141 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v140 v141.
Definition f6391 (v140 : name Spec.Sg Spec.sort_Bool) (v141 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v140 (fNeg v141).
Definition f6414 (v137 : form Spec.Sg Spec.sort_Nat) (v139 : form Spec.Sg Spec.sort_Nat) := fImp (fNeg v139) (fNeg v137).
Definition f6416 (v138 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v138).
Definition d6484 (v137 : form Spec.Sg Spec.sort_Nat) (v138 : form Spec.Sg Spec.sort_Nat) (v139 : form Spec.Sg Spec.sort_Nat) (v140 : name Spec.Sg Spec.sort_Bool) (v141 : form Spec.Sg Spec.sort_Bool) (v6389 : Derivable Spec.Λ _ (fImp (f6383 v140 v141) (fImp v137 v139))) : Derivable Spec.Λ _ (fImp (f6383 v140 v141) (fImp (Spec.mul v137 v138) (Spec.mul v139 v138))) := d4771 Spec.sort_Nat (f6383 v140 v141) (f6391 v140 v141) (fImp (fNeg (f6391 v140 v141)) (f6383 v140 v141)) (Spec.mul (f6391 v140 v141) v138) (Spec.mul (fNeg (f6414 v137 v139)) (f6416 v138)) (Spec.mul (fNeg (fNeg v139)) (f6416 v138)) (Spec.mul (fNeg (fNeg v137)) (f6416 v138)) (fImp (Spec.mul v139 v138) (fNeg (fNeg (Spec.mul (fNeg (fNeg v139)) (f6416 v138))))) (Spec.mul v139 v138) (Spec.mul (fNeg (fImp (fNeg (f6391 v140 v141)) (f6414 v137 v139))) (f6416 v138)) (Spec.mul (fNeg (fNeg (f6391 v140 v141))) (f6416 v138)) (fImp (Spec.mul (f6391 v140 v141) v138) (fNeg (fNeg (Spec.mul (fNeg (fNeg (f6391 v140 v141))) (f6416 v138))))) (Spec.mul v137 v138) (fImp (fNeg (fNeg (Spec.mul (fNeg (fNeg v137)) (f6416 v138)))) (Spec.mul v137 v138)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v140 v141) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_mul (pHere (aCons v138 aNil)) v140 (fNeg v141)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_mul (pHere (aCons (fNeg v138) aNil)) (fNeg v139) (fNeg v137)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_mul (aCons v139 (aCons v138 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_mul (pHere (aCons (fNeg v138) aNil)) (fNeg (f6391 v140 v141)) (f6414 v137 v139)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_mul (aCons (f6391 v140 v141) (aCons v138 aNil))) (step_UG Spec.Λ Spec.op_mul (pHere (aCons (fNeg v138) aNil)) (d4632 Spec.sort_Nat (f6383 v140 v141) v137 v139 (fImp (f6383 v140 v141) (fNeg (f6391 v140 v141))) (f6391 v140 v141) v6389 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v140 v141))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_mul (aCons v137 (aCons v138 aNil))).
Definition f6491 (v145 : name Spec.Sg Spec.sort_Bool) (v146 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v145 v146.
Definition f6499 (v145 : name Spec.Sg Spec.sort_Bool) (v146 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v145 (fNeg v146).
Definition f6519 (v142 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v142).
Definition f6521 (v143 : form Spec.Sg Spec.sort_Nat) (v144 : form Spec.Sg Spec.sort_Nat) := fImp (fNeg v144) (fNeg v143).
Definition d6593 (v142 : form Spec.Sg Spec.sort_Nat) (v143 : form Spec.Sg Spec.sort_Nat) (v144 : form Spec.Sg Spec.sort_Nat) (v145 : name Spec.Sg Spec.sort_Bool) (v146 : form Spec.Sg Spec.sort_Bool) (v6497 : Derivable Spec.Λ _ (fImp (f6491 v145 v146) (fImp v143 v144))) : Derivable Spec.Λ _ (fImp (f6491 v145 v146) (fImp (Spec.mul v142 v143) (Spec.mul v142 v144))) := d4771 Spec.sort_Nat (f6491 v145 v146) (f6499 v145 v146) (fImp (fNeg (f6499 v145 v146)) (f6491 v145 v146)) (Spec.mul v142 (f6499 v145 v146)) (Spec.mul (f6519 v142) (fNeg (f6521 v143 v144))) (Spec.mul (f6519 v142) (fNeg (fNeg v144))) (Spec.mul (f6519 v142) (fNeg (fNeg v143))) (fImp (Spec.mul v142 v144) (fNeg (fNeg (Spec.mul (f6519 v142) (fNeg (fNeg v144)))))) (Spec.mul v142 v144) (Spec.mul (f6519 v142) (fNeg (fImp (fNeg (f6499 v145 v146)) (f6521 v143 v144)))) (Spec.mul (f6519 v142) (fNeg (fNeg (f6499 v145 v146)))) (fImp (Spec.mul v142 (f6499 v145 v146)) (fNeg (fNeg (Spec.mul (f6519 v142) (fNeg (fNeg (f6499 v145 v146))))))) (Spec.mul v142 v143) (fImp (fNeg (fNeg (Spec.mul (f6519 v142) (fNeg (fNeg v143))))) (Spec.mul v142 v143)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v145 v146) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_mul (pThere v142 (pHere aNil)) v145 (fNeg v146)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_mul (pThere (fNeg v142) (pHere aNil)) (fNeg v144) (fNeg v143)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_mul (aCons v142 (aCons v144 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_mul (pThere (fNeg v142) (pHere aNil)) (fNeg (f6499 v145 v146)) (f6521 v143 v144)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_mul (aCons v142 (aCons (f6499 v145 v146) aNil))) (step_UG Spec.Λ Spec.op_mul (pThere (fNeg v142) (pHere aNil)) (d4632 Spec.sort_Nat (f6491 v145 v146) v143 v144 (fImp (f6491 v145 v146) (fNeg (f6499 v145 v146))) (f6499 v145 v146) v6497 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v145 v146))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_mul (aCons v142 (aCons v143 aNil))).
Definition f6600 (v150 : name Spec.Sg Spec.sort_Bool) (v151 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v150 v151.
Definition d6647 (v221 : sort_of Spec.Sg) (v223 : form Spec.Sg v221) (v225 : form Spec.Sg v221) (v228 : form Spec.Sg v221) (v236 : form Spec.Sg v221) (v4586 : Derivable Spec.Λ _ (fImp v223 (fImp v225 v228))) (v6613 : Derivable Spec.Λ _ (fImp v223 (fImp v228 v236))) : Derivable Spec.Λ _ (fImp v223 (fImp v225 v236)) := step_PL Spec.Λ signature_countable (fImp v223 (fImp v225 v236)) (fun v6615 => clash (yes_right (given v6615 v6613) (no_left (denied v6615))) (no_or (no_neg (yes_right (yes_right (given v6615 v4586) (no_left (denied v6615))) (no_left (no_right (denied v6615))))) (no_right (no_right (denied v6615))))).
Definition d6651 (v147 : form Spec.Sg Spec.sort_Nat) (v148 : form Spec.Sg Spec.sort_Nat) (v149 : form Spec.Sg Spec.sort_Nat) (v150 : name Spec.Sg Spec.sort_Bool) (v151 : form Spec.Sg Spec.sort_Bool) (v6606 : Derivable Spec.Λ _ (fImp (f6600 v150 v151) (fImp v147 v148))) (v6611 : Derivable Spec.Λ _ (fImp (f6600 v150 v151) (fImp v148 v149))) : Derivable Spec.Λ _ (fImp (f6600 v150 v151) (fImp v147 v149)) := d6647 Spec.sort_Nat (f6600 v150 v151) v147 v148 v149 v6606 v6611.
Definition f6656 (v155 : name Spec.Sg Spec.sort_Bool) (v156 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v155 v156.
Definition f6664 (v155 : name Spec.Sg Spec.sort_Bool) (v156 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v155 (fNeg v156).
Definition f6687 (v152 : form Spec.Sg Spec.sort_Nat) (v154 : form Spec.Sg Spec.sort_Nat) := fImp (fNeg v154) (fNeg v152).
Definition f6689 (v153 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v153).
Definition d6757 (v152 : form Spec.Sg Spec.sort_Nat) (v153 : form Spec.Sg Spec.sort_Nat) (v154 : form Spec.Sg Spec.sort_Nat) (v155 : name Spec.Sg Spec.sort_Bool) (v156 : form Spec.Sg Spec.sort_Bool) (v6662 : Derivable Spec.Λ _ (fImp (f6656 v155 v156) (fImp v152 v154))) : Derivable Spec.Λ _ (fImp (f6656 v155 v156) (fImp (Spec.div v152 v153) (Spec.div v154 v153))) := d4771 Spec.sort_Nat (f6656 v155 v156) (f6664 v155 v156) (fImp (fNeg (f6664 v155 v156)) (f6656 v155 v156)) (Spec.div (f6664 v155 v156) v153) (Spec.div (fNeg (f6687 v152 v154)) (f6689 v153)) (Spec.div (fNeg (fNeg v154)) (f6689 v153)) (Spec.div (fNeg (fNeg v152)) (f6689 v153)) (fImp (Spec.div v154 v153) (fNeg (fNeg (Spec.div (fNeg (fNeg v154)) (f6689 v153))))) (Spec.div v154 v153) (Spec.div (fNeg (fImp (fNeg (f6664 v155 v156)) (f6687 v152 v154))) (f6689 v153)) (Spec.div (fNeg (fNeg (f6664 v155 v156))) (f6689 v153)) (fImp (Spec.div (f6664 v155 v156) v153) (fNeg (fNeg (Spec.div (fNeg (fNeg (f6664 v155 v156))) (f6689 v153))))) (Spec.div v152 v153) (fImp (fNeg (fNeg (Spec.div (fNeg (fNeg v152)) (f6689 v153)))) (Spec.div v152 v153)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v155 v156) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_div (pHere (aCons v153 aNil)) v155 (fNeg v156)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_div (pHere (aCons (fNeg v153) aNil)) (fNeg v154) (fNeg v152)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_div (aCons v154 (aCons v153 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_div (pHere (aCons (fNeg v153) aNil)) (fNeg (f6664 v155 v156)) (f6687 v152 v154)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_div (aCons (f6664 v155 v156) (aCons v153 aNil))) (step_UG Spec.Λ Spec.op_div (pHere (aCons (fNeg v153) aNil)) (d4632 Spec.sort_Nat (f6656 v155 v156) v152 v154 (fImp (f6656 v155 v156) (fNeg (f6664 v155 v156))) (f6664 v155 v156) v6662 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v155 v156))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_div (aCons v152 (aCons v153 aNil))).
Definition f6759 := Spec.div (Spec.mul f6378 f204) f207.
Definition f6764 (v161 : name Spec.Sg Spec.sort_Bool) (v162 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v161 v162.
Definition f6772 (v161 : name Spec.Sg Spec.sort_Bool) (v162 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v161 (fNeg v162).
Definition f6783 (v161 : name Spec.Sg Spec.sort_Bool) (v162 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v161 v162.
Definition f6808 (v157 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v157).
Definition f6809 (v158 : form Spec.Sg Spec.sort_Var) := fNeg (fNeg v158).
Definition f6811 (v159 : form Spec.Sg Spec.sort_Nat) (v160 : form Spec.Sg Spec.sort_Nat) := fImp (fNeg v160) (fNeg v159).
Definition f6845 (v157 : form Spec.Sg Spec.sort_Mem) (v158 : form Spec.Sg Spec.sort_Var) (v161 : name Spec.Sg Spec.sort_Bool) (v162 : form Spec.Sg Spec.sort_Bool) := Spec.set (f6808 v157) (f6809 v158) (fNeg (fNeg (f6772 v161 v162))).
Definition d6886 (v157 : form Spec.Sg Spec.sort_Mem) (v158 : form Spec.Sg Spec.sort_Var) (v159 : form Spec.Sg Spec.sort_Nat) (v160 : form Spec.Sg Spec.sort_Nat) (v161 : name Spec.Sg Spec.sort_Bool) (v162 : form Spec.Sg Spec.sort_Bool) (v6770 : Derivable Spec.Λ _ (fImp (f6764 v161 v162) (fImp v159 v160))) : Derivable Spec.Λ _ (fImp (f6783 v161 v162) (fImp (Spec.set v157 v158 v159) (Spec.set v157 v158 v160))) := d4771 Spec.sort_Mem (f6783 v161 v162) (@fAt Spec.Sg Spec.sort_Mem _ v161 (fNeg v162)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v161 (fNeg v162))) (f6783 v161 v162)) (Spec.set v157 v158 (f6772 v161 v162)) (Spec.set (f6808 v157) (f6809 v158) (fNeg (f6811 v159 v160))) (Spec.set (f6808 v157) (f6809 v158) (fNeg (fNeg v160))) (Spec.set (f6808 v157) (f6809 v158) (fNeg (fNeg v159))) (fImp (Spec.set v157 v158 v160) (fNeg (fNeg (Spec.set (f6808 v157) (f6809 v158) (fNeg (fNeg v160)))))) (Spec.set v157 v158 v160) (Spec.set (f6808 v157) (f6809 v158) (fNeg (fImp (fNeg (f6772 v161 v162)) (f6811 v159 v160)))) (f6845 v157 v158 v161 v162) (fImp (Spec.set v157 v158 (f6772 v161 v162)) (fNeg (fNeg (f6845 v157 v158 v161 v162)))) (Spec.set v157 v158 v159) (fImp (fNeg (fNeg (Spec.set (f6808 v157) (f6809 v158) (fNeg (fNeg v159))))) (Spec.set v157 v158 v159)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v161 v162) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_set (pThere v157 (pThere v158 (pHere aNil))) v161 (fNeg v162)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v157) (pThere (fNeg v158) (pHere aNil))) (fNeg v160) (fNeg v159)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v157 (aCons v158 (aCons v160 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v157) (pThere (fNeg v158) (pHere aNil))) (fNeg (f6772 v161 v162)) (f6811 v159 v160)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v157 (aCons v158 (aCons (f6772 v161 v162) aNil)))) (step_UG Spec.Λ Spec.op_set (pThere (fNeg v157) (pThere (fNeg v158) (pHere aNil))) (d4632 Spec.sort_Nat (f6764 v161 v162) v159 v160 (fImp (f6764 v161 v162) (fNeg (f6772 v161 v162))) (f6772 v161 v162) v6770 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v161 v162))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v157 (aCons v158 (aCons v159 aNil)))).
Definition f6890 := Spec.set Spec.input f195 f6759.
Definition f6895 (v167 : name Spec.Sg Spec.sort_Bool) (v168 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v167 v168.
Definition f6903 (v167 : name Spec.Sg Spec.sort_Bool) (v168 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v167 (fNeg v168).
Definition f6929 (v163 : form Spec.Sg Spec.sort_Mem) (v166 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg v166) (fNeg v163).
Definition f6931 (v164 : form Spec.Sg Spec.sort_Var) := fNeg (fNeg v164).
Definition f6932 (v165 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v165).
Definition f6963 (v164 : form Spec.Sg Spec.sort_Var) (v165 : form Spec.Sg Spec.sort_Nat) (v167 : name Spec.Sg Spec.sort_Bool) (v168 : form Spec.Sg Spec.sort_Bool) := Spec.set (fNeg (fNeg (f6903 v167 v168))) (f6931 v164) (f6932 v165).
Definition d7000 (v163 : form Spec.Sg Spec.sort_Mem) (v164 : form Spec.Sg Spec.sort_Var) (v165 : form Spec.Sg Spec.sort_Nat) (v166 : form Spec.Sg Spec.sort_Mem) (v167 : name Spec.Sg Spec.sort_Bool) (v168 : form Spec.Sg Spec.sort_Bool) (v6901 : Derivable Spec.Λ _ (fImp (f6895 v167 v168) (fImp v163 v166))) : Derivable Spec.Λ _ (fImp (f6895 v167 v168) (fImp (Spec.set v163 v164 v165) (Spec.set v166 v164 v165))) := d4771 Spec.sort_Mem (f6895 v167 v168) (f6903 v167 v168) (fImp (fNeg (f6903 v167 v168)) (f6895 v167 v168)) (Spec.set (f6903 v167 v168) v164 v165) (Spec.set (fNeg (f6929 v163 v166)) (f6931 v164) (f6932 v165)) (Spec.set (fNeg (fNeg v166)) (f6931 v164) (f6932 v165)) (Spec.set (fNeg (fNeg v163)) (f6931 v164) (f6932 v165)) (fImp (Spec.set v166 v164 v165) (fNeg (fNeg (Spec.set (fNeg (fNeg v166)) (f6931 v164) (f6932 v165))))) (Spec.set v166 v164 v165) (Spec.set (fNeg (fImp (fNeg (f6903 v167 v168)) (f6929 v163 v166))) (f6931 v164) (f6932 v165)) (f6963 v164 v165 v167 v168) (fImp (Spec.set (f6903 v167 v168) v164 v165) (fNeg (fNeg (f6963 v164 v165 v167 v168)))) (Spec.set v163 v164 v165) (fImp (fNeg (fNeg (Spec.set (fNeg (fNeg v163)) (f6931 v164) (f6932 v165)))) (Spec.set v163 v164 v165)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v167 v168) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_set (pHere (aCons v164 (aCons v165 aNil))) v167 (fNeg v168)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v164) (aCons (fNeg v165) aNil))) (fNeg v166) (fNeg v163)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v166 (aCons v164 (aCons v165 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v164) (aCons (fNeg v165) aNil))) (fNeg (f6903 v167 v168)) (f6929 v163 v166)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons (f6903 v167 v168) (aCons v164 (aCons v165 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v164) (aCons (fNeg v165) aNil))) (d4632 Spec.sort_Mem (f6895 v167 v168) v163 v166 (fImp (f6895 v167 v168) (fNeg (f6903 v167 v168))) (f6903 v167 v168) v6901 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v167 v168))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v163 (aCons v164 (aCons v165 aNil)))).
Definition f7008 := Spec.set f6890 f190 f204.
Definition f7013 (v172 : name Spec.Sg Spec.sort_Bool) (v173 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v172 v173.
Definition d7028 (v169 : form Spec.Sg Spec.sort_Mem) (v170 : form Spec.Sg Spec.sort_Mem) (v171 : form Spec.Sg Spec.sort_Mem) (v172 : name Spec.Sg Spec.sort_Bool) (v173 : form Spec.Sg Spec.sort_Bool) (v7019 : Derivable Spec.Λ _ (fImp (f7013 v172 v173) (fImp v169 v170))) (v7024 : Derivable Spec.Λ _ (fImp (f7013 v172 v173) (fImp v170 v171))) : Derivable Spec.Λ _ (fImp (f7013 v172 v173) (fImp v169 v171)) := d6647 Spec.sort_Mem (f7013 v172 v173) v169 v170 v171 v7019 v7024.
Definition f7033 (v177 : name Spec.Sg Spec.sort_Bool) (v178 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v177 v178.
Definition f7041 (v177 : name Spec.Sg Spec.sort_Bool) (v178 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v177 (fNeg v178).
Definition f7052 (v177 : name Spec.Sg Spec.sort_Bool) (v178 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v177 v178.
Definition f7074 (v174 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v174).
Definition f7076 (v175 : form Spec.Sg Spec.sort_Mem) (v176 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg v176) (fNeg v175).
Definition d7148 (v174 : form Spec.Sg Spec.sort_ValStack) (v175 : form Spec.Sg Spec.sort_Mem) (v176 : form Spec.Sg Spec.sort_Mem) (v177 : name Spec.Sg Spec.sort_Bool) (v178 : form Spec.Sg Spec.sort_Bool) (v7039 : Derivable Spec.Λ _ (fImp (f7033 v177 v178) (fImp v175 v176))) : Derivable Spec.Λ _ (fImp (f7052 v177 v178) (fImp (Spec.config v174 v175) (Spec.config v174 v176))) := d4771 Spec.sort_Config (f7052 v177 v178) (@fAt Spec.Sg Spec.sort_Config _ v177 (fNeg v178)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Config _ v177 (fNeg v178))) (f7052 v177 v178)) (Spec.config v174 (f7041 v177 v178)) (Spec.config (f7074 v174) (fNeg (f7076 v175 v176))) (Spec.config (f7074 v174) (fNeg (fNeg v176))) (Spec.config (f7074 v174) (fNeg (fNeg v175))) (fImp (Spec.config v174 v176) (fNeg (fNeg (Spec.config (f7074 v174) (fNeg (fNeg v176)))))) (Spec.config v174 v176) (Spec.config (f7074 v174) (fNeg (fImp (fNeg (f7041 v177 v178)) (f7076 v175 v176)))) (Spec.config (f7074 v174) (fNeg (fNeg (f7041 v177 v178)))) (fImp (Spec.config v174 (f7041 v177 v178)) (fNeg (fNeg (Spec.config (f7074 v174) (fNeg (fNeg (f7041 v177 v178))))))) (Spec.config v174 v175) (fImp (fNeg (fNeg (Spec.config (f7074 v174) (fNeg (fNeg v175))))) (Spec.config v174 v175)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v177 v178) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_config (pThere v174 (pHere aNil)) v177 (fNeg v178)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v174) (pHere aNil)) (fNeg v176) (fNeg v175)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v174 (aCons v176 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v174) (pHere aNil)) (fNeg (f7041 v177 v178)) (f7076 v175 v176)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v174 (aCons (f7041 v177 v178) aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v174) (pHere aNil)) (d4632 Spec.sort_Mem (f7033 v177 v178) v175 v176 (fImp (f7033 v177 v178) (fNeg (f7041 v177 v178))) (f7041 v177 v178) v7039 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v177 v178))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v174 (aCons v175 aNil))).
Definition d7167 : Derivable Spec.Λ _ (fNeg (fImp (fImp f6759 f208) (fNeg (fImp f208 f6759)))) := every_nth Spec.axioms 29 Spec.obligation_7 evident (every_listed Spec.Th).
Definition d7276 : Derivable Spec.Λ _ (fImp f1234 (fNeg (Spec.exec (Spec.c_3 f217) (fNeg Spec.final)))) := d908 f1234 (fNeg (fAll Spec.vi (fNeg (fNeg f6203)))) Spec.final (Spec.c_3 f217) (d6165 f1234 f3149 f3138 f201 f3145 Spec.Cnd Spec.Body Spec.vi f3611 d3281 d4231 (d3610 Spec.true (Spec.le f1440 f204) (fVar f3611)) (term_app2 (declared_functional evident) d1451 d566) d576 (term_app d569 (term_cons (term_app d569 (term_cons d574 (term_cons d657 (term_cons d3417 term_nil)))) (term_cons d1231 (term_cons d1451 term_nil)))) (lacks_at (lacks_leaf evident) (lacks_app2 (lacks_leaf evident) (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (lacks_app2 d3197 (lacks_app2 (lacks_app1 d3197) (lacks_app1 d3219))) (lacks_app2 (lacks_app1 d3219) (lacks_app1 (lacks_leaf evident))) d3571 (term_app2 d3560 d657 d2554)) (d5636 (fNeg f6203) Spec.final Spec.vi (step_PL Spec.Λ signature_countable (fImp (fNeg f6203) Spec.final) (fun v7184 => clash (yes_right (given v7184 (d4495 Spec.sort_Config (fImp (@fAt Spec.Sg Spec.sort_Config _ Spec.true f6219) (fImp f3452 (Spec.config f201 f7008))) (d7148 f201 f3145 f7008 Spec.true f6219 (d7028 f3145 (Spec.set f6890 f190 f1440) f7008 Spec.true f6219 (d7000 (Spec.set Spec.input f195 f3143) f190 f1440 f6890 Spec.true f6219 (d6886 Spec.input f195 f3143 f6759 Spec.true f6219 (d6757 f3142 f207 (Spec.mul f6378 f204) Spec.true f6219 (d6651 f3142 (Spec.mul f6378 f1440) (Spec.mul f6378 f204) Spec.true f6219 (d6484 (Spec.sub f1440 f203) f1440 f6378 Spec.true f6219 (d6376 f1440 f203 f204 Spec.true f6219 d6274)) (d6593 f6378 f1440 f204 Spec.true f6219 d6274))))) (d6886 f6890 f190 f1440 f204 Spec.true f6219 d6274))))) (no_neg (yes_right (given v7184 d6223) (no_neg (yes_neg (no_since v7184 (fImp f3149 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f3138))) (fun v7186 => sharing (no_under (yes_under (no_left (denied v7184)))) (fun v7195 => clash v7186 (no_or (no_right (no_under (yes_under (no_left v7195)))) (no_right v7195)))))))))) (no_or (no_left (no_under (yes_under (no_left (no_under (yes_under (no_left (denied v7184)))))))) (no_under (yes_left (given v7184 (d1782 f201 f7008 (Spec.set (Spec.set Spec.input f195 f208) f190 f204) (d1667 f6890 f190 f204 (Spec.set Spec.input f195 f208) (d2981 Spec.input f195 f6759 f208 (d1149 Spec.sort_Nat (fImp f6759 f208) (fImp f208 f6759) d7167))))) (no_right (denied v7184))))))) (lacks_app2 d3178 (lacks_app (lacks_cons (lacks_app (lacks_cons d3193 (lacks_cons d3197 (lacks_cons (lacks_app2 (lacks_app2 d3172 (lacks_app2 d3172 d3204)) d3210) lacks_nil)))) (lacks_cons d3219 (lacks_cons (lacks_app2 d3172 d3204) lacks_nil)))))).

(* For sum *)
Definition f7284 := Spec.c_3 (Spec.sequence (fVar Spec.s1) (fVar Spec.s2)).
Definition f7288 := Spec.seq (Spec.c_3 (fVar Spec.s1)) (Spec.c_3 (fVar Spec.s2)).
Definition d7297 : Derivable Spec.Λ _ (fNeg (fImp (fImp f7284 f7288) (fNeg (fImp f7288 f7284)))) := every_nth Spec.axioms 8 Spec.CStmt evident (every_listed Spec.Th).
Definition d7307 : IsTerm Spec.Th f217 := term_app2 (declared_functional evident) d3571 (term_app2 d3560 d657 d2554).
Definition f7309 := Spec.seq f1249 (Spec.c_3 f217).
Definition f7334 (v7327 : form Spec.Sg Spec.sort_Stmt) (v7328 : form Spec.Sg Spec.sort_Stmt) (v7330 : IsTerm Spec.Th v7327) (v7333 : IsTerm Spec.Th v7328) := send_variable Spec.s1 v7328 (send_variable Spec.s2 v7327 (send_nothing Spec.Th) v7330) v7333.
Definition d7346 (v7327 : form Spec.Sg Spec.sort_Stmt) (v7328 : form Spec.Sg Spec.sort_Stmt) (v7330 : IsTerm Spec.Th v7327) (v7333 : IsTerm Spec.Th v7328) : Becomes (uniformly (sends (f7334 v7327 v7328 v7330 v7333)) sNil) f7284 (Spec.c_3 (Spec.sequence v7328 v7327)) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f7356 (v7327 : form Spec.Sg Spec.sort_Stmt) (v7328 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (Spec.c_3 v7328) (Spec.c_3 v7327).
Definition d7358 (v7327 : form Spec.Sg Spec.sort_Stmt) (v7328 : form Spec.Sg Spec.sort_Stmt) (v7330 : IsTerm Spec.Th v7327) (v7333 : IsTerm Spec.Th v7328) : Becomes (uniformly (sends (f7334 v7327 v7328 v7330 v7333)) sNil) f7288 (f7356 v7327 v7328) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition f7374 (v7327 : form Spec.Sg Spec.sort_Stmt) (v7328 : form Spec.Sg Spec.sort_Stmt) := fImp (fImp (Spec.c_3 (Spec.sequence v7328 v7327)) (f7356 v7327 v7328)) (fNeg (fImp (f7356 v7327 v7328) (Spec.c_3 (Spec.sequence v7328 v7327)))).
Definition d7381 (v7327 : form Spec.Sg Spec.sort_Stmt) (v7328 : form Spec.Sg Spec.sort_Stmt) (v7330 : IsTerm Spec.Th v7327) (v7333 : IsTerm Spec.Th v7328) : Derivable Spec.Λ _ (fNeg (f7374 v7327 v7328)) := step_SubstTerms (f7334 v7327 v7328 v7330 v7333) (fNeg (fImp (fImp f7284 f7288) (fNeg (fImp f7288 f7284)))) (fNeg (f7374 v7327 v7328)) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d7346 v7327 v7328 v7330 v7333)) (d7358 v7327 v7328 v7330 v7333))) (becomes_neg (becomes_or (becomes_neg (d7358 v7327 v7328 v7330 v7333)) (d7346 v7327 v7328 v7330 v7333))))) d7297.
Definition f7382 := Spec.c_3 (Spec.sequence f216 f217).
Definition f7402 (v179 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v179).
Definition d7452 (v179 : form Spec.Sg Spec.sort_CtrlStack) (v180 : form Spec.Sg Spec.sort_CtrlStack) (v181 : form Spec.Sg Spec.sort_CtrlStack) (v7398 : Derivable Spec.Λ _ (fImp v180 v181)) : Derivable Spec.Λ _ (fImp (Spec.seq v179 v180) (Spec.seq v179 v181)) := d867 Spec.sort_CtrlStack (Spec.seq (f7402 v179) (fNeg (fImp (fNeg v181) (fNeg v180)))) (Spec.seq (f7402 v179) (fNeg (fNeg v181))) (Spec.seq (f7402 v179) (fNeg (fNeg v180))) (fImp (Spec.seq v179 v181) (fNeg (fNeg (Spec.seq (f7402 v179) (fNeg (fNeg v181)))))) (Spec.seq v179 v181) (Spec.seq v179 v180) (fImp (fNeg (fNeg (Spec.seq (f7402 v179) (fNeg (fNeg v180))))) (Spec.seq v179 v180)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_seq (pThere (fNeg v179) (pHere aNil)) (fNeg v181) (fNeg v180)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_seq (aCons v179 (aCons v181 aNil))) (step_UG Spec.Λ Spec.op_seq (pThere (fNeg v179) (pHere aNil)) (d740 Spec.sort_CtrlStack v180 v181 v7398)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_seq (aCons v179 (aCons v180 aNil))).
Definition d7483 : Derivable Spec.Λ _ (fImp f579 (fNeg (Spec.exec (Spec.c_3 Spec.pgm) (fNeg Spec.final)))) := d905 Spec.sort_Config f579 (Spec.exec (Spec.seq f1121 f7309) (fNeg Spec.final)) (Spec.exec (Spec.c_3 Spec.pgm) (fNeg Spec.final)) (d1042 f579 f660 Spec.final f1121 f7309 d1217 (d1042 f660 f1234 Spec.final f1249 (Spec.c_3 f217) d1269 d7276 (term_app1 d3564 d7307) (term_app1 d3564 (term_app2 d3560 d1231 d1048))) (term_app2 d2099 (term_app1 d3564 (term_app2 d3560 d1231 d1048)) (term_app1 d3564 d7307)) (term_app1 d3564 (term_app2 d3560 d657 d1048))) (d1209 (Spec.c_3 Spec.pgm) (fNeg Spec.final) (Spec.seq f1121 f7309) (d1850 Spec.sort_CtrlStack (Spec.c_3 Spec.pgm) (Spec.seq f1121 f7382) (fImp (Spec.seq f1121 f7382) (Spec.c_3 Spec.pgm)) (Spec.seq f1121 f7309) (d7381 (Spec.sequence f216 f217) (Spec.assignment f195 f214) (term_app2 (declared_functional evident) (term_app2 d3560 d1231 d1048) d7307) (term_app2 d3560 d657 d1048)) (d7452 f1121 f7382 f7309 (d1149 Spec.sort_CtrlStack (fImp f7382 f7309) (fImp f7309 f7382) (d7381 f217 f216 d7307 (term_app2 d3560 d1231 d1048)))))).

(** * What is proved *)

Module Proved.

Theorem clear_s_derivable : Derivable Spec.Λ _ Spec.clear_s.
Proof. exact d1217. Qed.
Theorem clear_s_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.clear_s.
Proof. exact (soundness clear_s_derivable). Qed.

Theorem clear_i_derivable : Derivable Spec.Λ _ Spec.clear_i.
Proof. exact d1269. Qed.
Theorem clear_i_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.clear_i.
Proof. exact (soundness clear_i_derivable). Qed.

Theorem condition_derivable : Derivable Spec.Λ _ Spec.condition.
Proof. exact d2165. Qed.
Theorem condition_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.condition.
Proof. exact (soundness condition_derivable). Qed.

Theorem body_derivable : Derivable Spec.Λ _ Spec.body.
Proof. exact d2582. Qed.
Theorem body_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.body.
Proof. exact (soundness body_derivable). Qed.

Theorem entry_derivable : Derivable Spec.Λ _ Spec.entry.
Proof. exact d3281. Qed.
Theorem entry_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.entry.
Proof. exact (soundness entry_derivable). Qed.

Theorem round_derivable : Derivable Spec.Λ _ Spec.round.
Proof. exact d4231. Qed.
Theorem round_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.round.
Proof. exact (soundness round_derivable). Qed.

Theorem loop_2_derivable : Derivable Spec.Λ _ Spec.loop_2.
Proof. exact d7276. Qed.
Theorem loop_2_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.loop_2.
Proof. exact (soundness loop_2_derivable). Qed.

Theorem sum_derivable : Derivable Spec.Λ _ Spec.sum.
Proof. exact d7483. Qed.
Theorem sum_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.sum.
Proof. exact (soundness sum_derivable). Qed.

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

(* The obligation from line 71 *)
Lemma obligation_1 :
    0 + 1 = 1.
Proof. lia. Qed.

Lemma axiom_23_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_1.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    obligation_1
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

(* The obligation from line 72 *)
Lemma obligation_2 :
    0 = (1 - 1) * 1 / 2.
Proof. lia. Qed.

Lemma axiom_24_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_2.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    obligation_2
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

(* The obligation from line 74 *)
Lemma obligation_3 :
    forall (vn : N), 1 <= vn + 1.
Proof. lia. Qed.

Lemma axiom_25_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_3.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_3
    (obligation_3 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true)))).
Qed.

(* The obligation from line 85 *)
Lemma obligation_4 :
    forall (vi : N), (vi - 1) * vi / 2 + vi = (vi + 1 - 1) * (vi + 1) / 2.
Proof.
  exact (fun vi => by_refutation [(vi - 1) * vi / 2; vi - 1; vi; (vi + 1 - 1) * (vi + 1) / 2; vi + 1 - 1]
    (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 0) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 0)) (eMul (eAtom 1) (eAtom 2))) (cLt (eMul (eAtom 1) (eAtom 2)) (eAdd (eMul (eNumber 2) (eAtom 0)) (eNumber 2)))))) (cImp (cOr (cAnd (cLe (eNumber 1) (eAtom 2)) (cEq (eAdd (eAtom 1) (eNumber 1)) (eAtom 2))) (cAnd (cLt (eAtom 2) (eNumber 1)) (cEq (eAtom 1) (eNumber 0)))) (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 3) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 3)) (eMul (eAtom 4) (eAdd (eAtom 2) (eNumber 1)))) (cLt (eMul (eAtom 4) (eAdd (eAtom 2) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 3)) (eNumber 2)))))) (cImp (cOr (cAnd (cLe (eNumber 1) (eAdd (eAtom 2) (eNumber 1))) (cEq (eAdd (eAtom 4) (eNumber 1)) (eAdd (eAtom 2) (eNumber 1)))) (cAnd (cLt (eAdd (eAtom 2) (eNumber 1)) (eNumber 1)) (cEq (eAtom 4) (eNumber 0)))) (cEq (eAdd (eAtom 0) (eAtom 2)) (eAtom 3))))))
    (rCases 0%nat (rCases 5%nat (rSum [(eNumber 1, [3%nat])]) (rCases 7%nat (rCases 8%nat (rCases 12%nat (rSum [(eNumber 1, [3%nat])]) (rSplit (eAdd (eMul (eAtom 1) (eAtom 4)) (eMul (eNumber 2) (eAtom 4))) (eAdd (eNumber 1) (eMul (eNumber 2) (eAtom 3))) (rSplit (eAdd (eNumber 1) (eAtom 1)) (eAtom 4) (rSplit (eAtom 3) (eAdd (eAtom 0) (eAtom 1)) (rSplit (eMul (eNumber 2) (eAtom 0)) (eAdd (eAtom 1) (eMul (eAtom 1) (eAtom 1))) (rSplit (eAdd (eAdd (eNumber 1) (eMul (eNumber 3) (eAtom 1))) (eMul (eAtom 1) (eAtom 1))) (eMul (eNumber 2) (eAtom 3)) (rSum [(eNumber 2, [2%nat]); (eNumber 1, [0%nat]); (eNumber 1, [1%nat])]) (rSum [(eNumber 1, [4%nat]); (eAdd (eNumber 2) (eAtom 1), [3%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [14%nat]); (eAtom 1, [10%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [15%nat]); (eNumber 1, [9%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [5%nat]); (eNumber 1, [9%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [1%nat]); (eAtom 4, [8%nat]); (eNumber 1, [0%nat])]))) (rSum [(eNumber 1, [4%nat]); (eNumber 1, [2%nat])])) (rSplit (eMul (eNumber 2) (eAtom 0)) (eNumber 0) (rSum [(eNumber 1, [0%nat]); (eNumber 2, [7%nat]); (eNumber 2, [3%nat])]) (rSum [(eNumber 1, [5%nat]); (eAtom 2, [2%nat]); (eNumber 1, [0%nat])])))) (rCases 3%nat (rSum [(eNumber 1, [3%nat])]) (rCases 8%nat (rSum [(eNumber 1, [3%nat])]) (rCases 10%nat (rCases 11%nat (rSplit (eMul (eNumber 2) (eAtom 3)) (eAdd (eMul (eAtom 1) (eAtom 4)) (eMul (eNumber 2) (eAtom 4))) (rSplit (eAtom 4) (eAdd (eNumber 1) (eAtom 1)) (rSplit (eAdd (eAtom 1) (eMul (eAtom 1) (eAtom 1))) (eAdd (eNumber 1) (eMul (eNumber 2) (eAtom 0))) (rSplit (eAdd (eAdd (eNumber 2) (eAtom 0)) (eAtom 1)) (eAtom 3) (rSplit (eMul (eNumber 2) (eAtom 3)) (eAdd (eAdd (eNumber 2) (eMul (eNumber 3) (eAtom 1))) (eMul (eAtom 1) (eAtom 1))) (rSum [(eNumber 2, [1%nat]); (eNumber 1, [0%nat]); (eNumber 1, [2%nat])]) (rSum [(eNumber 1, [4%nat]); (eAdd (eNumber 2) (eAtom 1), [3%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [16%nat]); (eNumber 1, [8%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [9%nat]); (eAtom 1, [7%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [3%nat]); (eNumber 1, [5%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [11%nat]); (eAtom 4, [4%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [4%nat]); (eNumber 1, [2%nat])])) (rCases 11%nat (rSplit (eAdd (eNumber 1) (eAtom 2)) (eAtom 3) (rSplit (eMul (eNumber 2) (eAtom 3)) (eAtom 4) (rSplit (eAtom 4) (eNumber 0) (rSplit (eNumber 1) (eAtom 3) (rSum [(eNumber 1, [2%nat]); (eNumber 2, [0%nat]); (eNumber 1, [1%nat])]) (rSum [(eNumber 1, [3%nat]); (eAtom 2, []); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [4%nat]); (eNumber 1, [8%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [12%nat]); (eAtom 4, [7%nat]); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [13%nat]); (eAtom 0, []); (eNumber 1, [0%nat])])) (rSum [(eNumber 1, [2%nat])]))))))
    eq_refl (quotient_cases ((vi - 1) * vi) 2) (difference_cases vi 1) (quotient_cases ((vi + 1 - 1) * (vi + 1)) 2) (difference_cases (vi + 1) 1)).
Qed.

Lemma axiom_26_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_4.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_4
    (obligation_4 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

(* The obligation from line 92 *)
Lemma obligation_5 :
    forall (vi : N) (vn : N), vi <= vn -> vi + 1 <= vn + 1.
Proof. lia. Qed.

Lemma axiom_27_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_5.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_5
    (obligation_5 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_true)) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))).
Qed.

(* The obligation from line 109 *)
Lemma obligation_6 :
    forall (vi : N) (vn : N), vi <= vn + 1 /\ vn < vi -> vi = vn + 1.
Proof. lia. Qed.

Lemma axiom_28_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_6.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_6
    (obligation_6 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_and (says_at (says_term_as (denotes_term evident) le_true)) (says_at (says_term_as (denotes_term evident) le_false))) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) equal_true))))).
Qed.

(* The obligation from line 111 *)
Lemma obligation_7 :
    forall (vn : N), (vn + 1 - 1) * (vn + 1) / 2 = vn * (vn + 1) / 2.
Proof.
  exact (fun vn => by_refutation [(vn + 1 - 1) * (vn + 1) / 2; vn + 1 - 1; vn; vn * (vn + 1) / 2]
    (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 0) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 0)) (eMul (eAtom 1) (eAdd (eAtom 2) (eNumber 1)))) (cLt (eMul (eAtom 1) (eAdd (eAtom 2) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 0)) (eNumber 2)))))) (cImp (cOr (cAnd (cLe (eNumber 1) (eAdd (eAtom 2) (eNumber 1))) (cEq (eAdd (eAtom 1) (eNumber 1)) (eAdd (eAtom 2) (eNumber 1)))) (cAnd (cLt (eAdd (eAtom 2) (eNumber 1)) (eNumber 1)) (cEq (eAtom 1) (eNumber 0)))) (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 3) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 3)) (eMul (eAtom 2) (eAdd (eAtom 2) (eNumber 1)))) (cLt (eMul (eAtom 2) (eAdd (eAtom 2) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 3)) (eNumber 2)))))) (cEq (eAtom 0) (eAtom 3)))))
    (rCases 0%nat (rCases 4%nat (rSum [(eNumber 1, [3%nat])]) (rCases 6%nat (rCases 8%nat (rSum [(eNumber 1, [3%nat])]) (rSplit (eMul (eNumber 2) (eAtom 0)) (eAdd (eAtom 2) (eMul (eAtom 2) (eAtom 2))) (rSum [(eNumber 1, [0%nat]); (eNumber 2, [10%nat]); (eNumber 1, [1%nat])]) (rSum [(eNumber 1, [8%nat]); (eAdd (eNumber 1) (eAtom 2), [5%nat]); (eNumber 1, [0%nat])]))) (rSum [(eNumber 1, [2%nat])]))) (rCases 2%nat (rSum [(eNumber 1, [3%nat])]) (rCases 6%nat (rCases 10%nat (rSum [(eNumber 1, [3%nat])]) (rSplit (eAdd (eAtom 2) (eMul (eAtom 2) (eAtom 2))) (eAdd (eNumber 1) (eMul (eNumber 2) (eAtom 0))) (rSum [(eNumber 2, [10%nat]); (eNumber 1, [8%nat]); (eNumber 1, [0%nat])]) (rSum [(eNumber 1, [1%nat]); (eAdd (eNumber 1) (eAtom 2), [4%nat]); (eNumber 1, [0%nat])]))) (rSum [(eNumber 1, [2%nat])]))))
    eq_refl (quotient_cases ((vn + 1 - 1) * (vn + 1)) 2) (difference_cases (vn + 1) 1) (quotient_cases (vn * (vn + 1)) 2)).
Qed.

Lemma axiom_29_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_7.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_7
    (obligation_7 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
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

Definition s : identifier := 0%nat.
Definition i : identifier := 1%nat.
Definition n : identifier := 2%nat.

Lemma validates : frame_validates (frame_of (standard Build_Own)) Spec.Λ.
Proof.
  exact (theory_validated Spec.Th (frame_of (standard Build_Own))
    ((every_cons (Standard.axiom_0_valid Build_Own) (every_cons (Standard.axiom_1_valid Build_Own) (every_cons (Standard.axiom_2_valid Build_Own) (every_cons (Standard.axiom_3_valid Build_Own) (every_cons (Standard.axiom_4_valid Build_Own) (every_cons (Standard.axiom_5_valid Build_Own) (every_cons (Standard.axiom_6_valid Build_Own) (every_cons (Standard.axiom_7_valid Build_Own) (every_cons (Standard.axiom_8_valid Build_Own) (every_cons (Standard.axiom_9_valid Build_Own) (every_cons (Standard.axiom_10_valid Build_Own) (every_cons (Standard.axiom_11_valid Build_Own) (every_cons (Standard.axiom_12_valid Build_Own) (every_cons (Standard.axiom_13_valid Build_Own) (every_cons (Standard.axiom_14_valid Build_Own) (every_cons (Standard.axiom_15_valid Build_Own) (every_cons (Standard.axiom_16_valid Build_Own) (every_cons (Standard.axiom_17_valid Build_Own) (every_cons (Standard.axiom_18_valid Build_Own) (every_cons (Standard.axiom_19_valid Build_Own) (every_cons (Standard.axiom_20_valid Build_Own) (every_cons (Standard.axiom_21_valid Build_Own) (every_cons (Standard.axiom_22_valid Build_Own) (every_cons (Standard.axiom_23_valid Build_Own) (every_cons (Standard.axiom_24_valid Build_Own) (every_cons (Standard.axiom_25_valid Build_Own) (every_cons (Standard.axiom_26_valid Build_Own) (every_cons (Standard.axiom_27_valid Build_Own) (every_cons (Standard.axiom_28_valid Build_Own) (every_cons (Standard.axiom_29_valid Build_Own) every_nil)))))))))))))))))))))))))))))) : Every (listed_valid Build_Own) Spec.axioms)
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

(** What clear_s says of the machine. *)
Theorem clear_s_runs :
    forall (mem : memory) (vn : N), forall (final : memory),
    Runs (s ::= Num 0) (store mem n vn) final -> final = store (store mem n vn) s 0.
Proof.
  exact (fun mem vn => by_validity
    (Proved.clear_s_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn)
    (empty_stack, store mem n vn)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))).
Qed.

(** What clear_i says of the machine. *)
Theorem clear_i_runs :
    forall (mem : memory) (vn : N), forall (final : memory),
    Runs (i ::= Num 0) (store (store mem n vn) s 0) final ->
    final = store (store (store mem n vn) s 0) i 0.
Proof.
  exact (fun mem vn => by_validity
    (Proved.clear_i_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn)
    (empty_stack, store (store mem n vn) s 0)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))).
Qed.

(** What condition says of the machine. *)
Theorem condition_runs :
    forall (vs : list stack_value) (mem : memory) (vn : N) (total : N) (vi : N),
    forall (after : configuration),
    Exec (compile_bexp (Leq (Incr i) (Var n))) (vs, store (store (store mem n vn) s total) i vi)
      after ->
    after = (BoolVal (vi + 1 <=? vn) :: vs, store (store (store mem n vn) s total) i (vi + 1)).
Proof.
  exact (fun vs mem vn total vi => by_validity
    (Proved.condition_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_ValStack 1%nat) vs) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn) (variable_ Spec.sort_Nat 8%nat) total) (variable_ Spec.sort_Nat 7%nat) vi)
    (vs, store (store (store mem n vn) s total) i vi)
    (says_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

(** What body says of the machine. *)
Theorem body_runs :
    forall (mem : memory) (vn : N) (total : N) (vi : N), forall (final : memory),
    Runs (s ::= Plus (Var s) (Var i)) (store (store (store mem n vn) s total) i vi) final ->
    final = store (store (store mem n vn) s (total + vi)) i vi.
Proof.
  exact (fun mem vn total vi => by_validity
    (Proved.body_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn) (variable_ Spec.sort_Nat 8%nat) total) (variable_ Spec.sort_Nat 7%nat) vi)
    (empty_stack, store (store (store mem n vn) s total) i vi)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))).
Qed.

(** What entry says of the machine. *)
Theorem entry_runs :
    forall (vs : list stack_value) (mem : memory) (vn : N), forall (after : configuration),
    Exec (compile_bexp (Leq (Incr i) (Var n))) (vs, store (store (store mem n vn) s 0) i 0) after ->
    exists (vi : N),
    after = (BoolVal (vi <=? vn) :: vs, store (store (store mem n vn) s ((vi - 1) * vi / 2)) i vi)
      /\ vi <= vn + 1.
Proof.
  exact (fun vs mem vn => by_validity
    (Proved.entry_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_ValStack 1%nat) vs) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn)
    (vs, store (store (store mem n vn) s 0) i 0)
    (says_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_ex (fun _ => says_and (says_term (denotes_term evident)) (says_at (says_term_as (denotes_term evident) le_true))))))).
Qed.

(** What round says of the machine. *)
Theorem round_runs :
    forall (vs : list stack_value) (mem : memory) (vn : N) (vi : N), vi <= vn + 1 -> vi <= vn ->
    forall (after : configuration),
    Exec (iSeq (compile_stmt (s ::= Plus (Var s) (Var i))) (compile_bexp (Leq (Incr i) (Var n))))
      (vs, store (store (store mem n vn) s ((vi - 1) * vi / 2)) i vi) after -> exists (vi' : N),
    after = (BoolVal (vi' <=? vn) :: vs, store (store (store mem n vn) s ((vi' - 1) * vi' / 2)) i
      vi') /\ vi' <= vn + 1.
Proof.
  exact (fun vs mem vn vi => by_validity
    (Proved.round_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_ValStack 1%nat) vs) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn) (variable_ Spec.sort_Nat 7%nat) vi)
    (vs, store (store (store mem n vn) s ((vi - 1) * vi / 2)) i vi)
    (says_curry (says_curry (says_here (denotes_term evident) (says_imp (says_at (says_term_as (denotes_term evident) le_true)) (says_imp (says_at (says_term_as (denotes_term evident) le_true)) (says_box (denotes_term evident) (fun _ => says_ex (fun _ => says_and (says_term (denotes_term evident)) (says_at (says_term_as (denotes_term evident) le_true))))))))))).
Qed.

(** What loop says of the machine. *)
Theorem loop_runs :
    forall (mem : memory) (vn : N), forall (final : memory),
    Runs (While (Leq (Incr i) (Var n)) (s ::= Plus (Var s) (Var i))) (store (store (store mem n vn)
      s 0) i 0) final -> final = store (store (store mem n vn) s (vn * (vn + 1) / 2)) i (vn + 1).
Proof.
  exact (fun mem vn => by_validity
    (Proved.loop_2_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn)
    (empty_stack, store (store (store mem n vn) s 0) i 0)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))).
Qed.

(** What sum says of the machine. *)
Theorem sum_runs :
    forall (mem : memory) (vn : N), forall (final : memory),
    Runs (s ::= Num 0 ;; i ::= Num 0 ;; While (Leq (Incr i) (Var n)) (s ::= Plus (Var s) (Var i)))
      (store mem n vn) final ->
    final = store (store (store mem n vn) s (vn * (vn + 1) / 2)) i (vn + 1).
Proof.
  exact (fun mem vn => by_validity
    (Proved.sum_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) vn)
    (empty_stack, store mem n vn)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))).
Qed.

End Programs.
