(** The certificate of sum.hml, written by hml2lean
    for Coq 8.16 and Rocq 9.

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

Definition numeral (_1 : N) : name Sg sort_Nat := @nConst Sg sort_Nat evident (Numeral _1 evident).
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

(* Arithmetic: 0 -> 0 * (0 + 1) / 2 *)
Definition obligation_1 : form Sg sort_Nat :=
  (numeral 0) ⟶ div (mul (numeral 0) (add (numeral 0) (numeral 1))) (numeral 2).

(* Arithmetic: @true (0 <= vn) *)
Definition obligation_2 : form Sg sort_Config :=
  [@true] le (numeral 0) vn.

(* Arithmetic: @true (vi <= vn /\ @true (vi + 1 <= vn)) -> vi * (vi + 1) / 2 + (vi + 1) -> (vi + 1) * (vi + 1 + 1) / 2 *)
Definition obligation_3 : form Sg sort_Nat :=
  [@true] (le vi vn ⋀ [@true] le (add vi (numeral 1)) vn) ⟶ add (div (mul vi (add vi (numeral 1))) (numeral 2)) (add vi (numeral 1)) ⟶ div (mul (add vi (numeral 1)) (add (add vi (numeral 1)) (numeral 1))) (numeral 2).

(* Arithmetic: @true (vi <= vn /\ @false (vi + 1 <= vn)) -> vi * (vi + 1) / 2 -> vn * (vn + 1) / 2 *)
Definition obligation_4 : form Sg sort_Nat :=
  [@true] (le vi vn ⋀ [@false] le (add vi (numeral 1)) vn) ⟶ div (mul vi (add vi (numeral 1))) (numeral 2) ⟶ div (mul vn (add vn (numeral 1))) (numeral 2).

(* Arithmetic: @true (vi <= vn /\ @false (vi + 1 <= vn)) -> vi + 1 -> vn + 1 *)
Definition obligation_5 : form Sg sort_Nat :=
  [@true] (le vi vn ⋀ [@false] le (add vi (numeral 1)) vn) ⟶ add vi (numeral 1) ⟶ add vn (numeral 1).

Definition axioms : axiom_list Sg := [item B1; item I1; item AChoice; item ASeq; item AStar; item AInd; item ATest; item ANotTest; item CStmt; item Aint; item Aid; item Ainc; item Dplus; item Aplus; item Dleq; item Aleq; item Askip; item Dasgn; item Aasgn; item Dif; item Dwhile; item AMem1; item AMem2; item obligation_1; item obligation_2; item obligation_3; item obligation_4; item obligation_5].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

Definition pgm : form Sg sort_Stmt :=
  sequence (assignment s (literal (numeral 0))) (sequence (assignment i (literal (numeral 0))) (loop (comparison (increment i) (variable_ n)) (assignment s (addition (variable_ s) (variable_ i))))).

(* sum: <vs, set(mem, n, vn)> -> [c(pgm)] <vs, set(set(set(mem, n, vn), s, vn * (vn + 1) / 2), i, vn + 1)> *)
Definition sum : form Sg sort_Config :=
  config vs (set mem n vn) ⟶ box (c_3 pgm) (config vs (set (set (set mem n vn) s (div (mul vn (add vn (numeral 1))) (numeral 2))) i (add vn (numeral 1)))).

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

(* For sum *)
Definition f234 := fName Spec.s.
Definition f236 := fName (Spec.numeral 0).
Definition f240 := fName Spec.i.
Definition f241 := Spec.assignment f240 (Spec.literal f236).
Definition f244 := fName Spec.n.
Definition f246 := Spec.comparison (Spec.increment f240) (Spec.variable_ f244).
Definition f249 := Spec.addition (Spec.variable_ f234) (Spec.variable_ f240).
Definition f250 := Spec.assignment f234 f249.
Definition f251 := Spec.loop f246 f250.
Definition f260 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) := fImp v257 v259.
Definition f267 (v255 : sort_of Spec.Sg) (v259 : form Spec.Sg v255) (v262 : form Spec.Sg v255) := fImp (fNeg v262) (fNeg v259).
Definition f503 := @fProp Spec.Sg Spec.sort_Config 2.
Definition f509 := fNeg (fNeg (fImp Spec.G_2 (fNeg f503))).
Definition f553 := @fProp Spec.Sg Spec.sort_CtrlStack 1.
Definition f630 := fImp (fNeg (fImp (fNeg (Spec.exec f553 (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec f553 (fNeg f503)))))) (fNeg (Spec.exec f553 f509)).
Definition f741 := fVar Spec.vs_2.
Definition f744 := fVar Spec.mem_2.
Definition f748 := Spec.config f741 f744.
Definition f752 := fImp (Spec.config (Spec.cons (fVar Spec.v) f741) f744) (fNeg (Spec.exec (Spec.test (fVar Spec.v)) (fNeg f748))).
Definition d754 : Derivable Spec.Λ _ f752 := every_nth Spec.axioms 6 Spec.ATest evident (every_listed Spec.Th).
Definition f759 := fName (nNominal Spec.j).
Definition f766 := fName (nNominal Spec.k).
Definition f779 := fImp (fNeg (fImp (Spec.config (Spec.cons (Spec.boolVal f759) f741) f744) (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fNeg f766))))) (fNeg (Spec.exec (Spec.test (Spec.boolVal f766)) (fNeg (@fBot Spec.Sg Spec.sort_Config)))).
Definition d781 : Derivable Spec.Λ _ f779 := every_nth Spec.axioms 7 Spec.ANotTest evident (every_listed Spec.Th).
Definition f785 := fVar Spec.n_2.
Definition f794 := fImp f748 (fNeg (Spec.exec (Spec.c (Spec.literal f785)) (fNeg (Spec.config (Spec.cons (Spec.natVal f785) f741) f744)))).
Definition d796 : Derivable Spec.Λ _ f794 := every_nth Spec.axioms 9 Spec.Aint evident (every_listed Spec.Th).
Definition f800 := fVar Spec.x.
Definition f801 := Spec.set f744 f800 f785.
Definition f810 := fImp (Spec.config f741 f801) (fNeg (Spec.exec (Spec.c (Spec.variable_ f800)) (fNeg (Spec.config (Spec.cons (Spec.natVal f785) f741) f801)))).
Definition d812 : Derivable Spec.Λ _ f810 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th).
Definition f818 := fName (Spec.numeral 1).
Definition f827 := fImp (Spec.config f741 f801) (fNeg (Spec.exec (Spec.c (Spec.increment f800)) (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add f785 f818)) f741) (Spec.set f744 f800 (Spec.add f785 f818)))))).
Definition d829 : Derivable Spec.Λ _ f827 := every_nth Spec.axioms 11 Spec.Ainc evident (every_listed Spec.Th).
Definition f850 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n2)) (Spec.cons (Spec.natVal (fVar Spec.n1)) f741)) f744) (fNeg (Spec.exec Spec.plus (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add (fVar Spec.n1) (fVar Spec.n2))) f741) f744)))).
Definition d852 : Derivable Spec.Λ _ f850 := every_nth Spec.axioms 13 Spec.Aplus evident (every_listed Spec.Th).
Definition f867 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n1)) (Spec.cons (Spec.natVal (fVar Spec.n2)) f741)) f744) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le (fVar Spec.n1) (fVar Spec.n2))) f741) f744)))).
Definition d869 : Derivable Spec.Λ _ f867 := every_nth Spec.axioms 15 Spec.Aleq evident (every_listed Spec.Th).
Definition f875 := fImp (Spec.config (Spec.cons (Spec.natVal f785) f741) f744) (fNeg (Spec.exec (Spec.asgn f800) (fNeg (Spec.config f741 f801)))).
Definition d877 : Derivable Spec.Λ _ f875 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th).
Definition f879 := @fProp Spec.Sg Spec.sort_Bool 0.
Definition f880 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) f879.
Definition f883 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fNeg f879).
Definition f940 (v7 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v7).
Definition d993 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v971 : Derivable Spec.Λ _ (f260 v255 v257 v259)) : Derivable Spec.Λ _ (fImp (fNeg v259) (fNeg v257)) := step_PL Spec.Λ signature_countable (fImp (fNeg v259) (fNeg v257)) (fun v973 => clash (given v973 v971) (no_or (no_right (denied v973)) (no_under (yes_under (no_left (denied v973)))))).
Definition d1075 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v262 : form Spec.Sg v255) (v275 : form Spec.Sg v255) (v278 : form Spec.Sg v255) (v283 : form Spec.Sg v255) (v287 : form Spec.Sg v255) (v1013 : Derivable Spec.Λ _ (fImp (fNeg v257) (fImp (fNeg v259) (fNeg v262)))) (v1015 : Derivable Spec.Λ _ (fNeg (fImp v275 (fNeg (fImp (fNeg (fNeg v259)) v278))))) (v1017 : Derivable Spec.Λ _ (fNeg v257)) (v1019 : Derivable Spec.Λ _ (fNeg (fImp (fImp v283 (fNeg (fNeg v262))) (fNeg v287)))) : Derivable Spec.Λ _ (fImp v283 v278) := step_PL Spec.Λ signature_countable (fImp v283 v278) (fun v1021 => clash (yes_right (given v1021 v1013) (no_neg (given v1021 v1017))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1021 v1015)))) (no_right (denied v1021)))) (no_under (yes_right (yes_under (no_left (no_under (given v1021 v1019)))) (no_left (denied v1021)))))).
Definition d1078 (v7 : form Spec.Sg Spec.sort_CtrlStack) (v8 : form Spec.Sg Spec.sort_Config) (v9 : form Spec.Sg Spec.sort_Config) (v936 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d1075 Spec.sort_Config (Spec.exec (f940 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f940 v7) (fNeg (fNeg v9))) (Spec.exec (f940 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f940 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f940 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (d993 Spec.sort_Config v8 v9 v936)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v8 aNil))).
Definition f1109 := fImp f880 (fNeg (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f880))).
Definition f1143 := @fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.j) f766.
Definition f1201 := @fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) f766.
Definition f1223 := fImp (@fAt Spec.Sg Spec.sort_Bool _ (nNominal Spec.k) f759) (fImp f766 f759).
Definition d1262 : Functional Spec.Th Spec.op_boolVal := declared_functional evident.
Definition f1281 := Spec.test (Spec.boolVal f759).
Definition d1309 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v1300 : Derivable Spec.Λ _ v257) : Derivable Spec.Λ _ v257 := step_PL Spec.Λ signature_countable v257 (fun v1302 => clash (given v1302 v1300) (denied v1302)).
Definition f1311 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 v41.
Definition f1319 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v40 (fNeg v41).
Definition f1330 (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v40 v41.
Definition f1350 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) := fImp (fNeg v38) (fNeg v37).
Definition d1446 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v262 : form Spec.Sg v255) (v275 : form Spec.Sg v255) (v278 : form Spec.Sg v255) (v1400 : Derivable Spec.Λ _ (fImp v257 (fImp v259 v262))) (v1402 : Derivable Spec.Λ _ (fNeg (fImp v275 (fNeg (fImp (fNeg v278) v257))))) : Derivable Spec.Λ _ (fImp (fNeg v278) (f267 v255 v259 v262)) := step_PL Spec.Λ signature_countable (fImp (fNeg v278) (f267 v255 v259 v262)) (fun v1404 => clash (yes_right (given v1404 v1400) (no_neg (yes_right (yes_under (no_right (no_under (given v1404 v1402)))) (no_left (denied v1404))))) (no_or (no_right (no_right (denied v1404))) (no_under (yes_under (no_left (no_right (denied v1404))))))).
Definition d1585 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v262 : form Spec.Sg v255) (v275 : form Spec.Sg v255) (v278 : form Spec.Sg v255) (v283 : form Spec.Sg v255) (v287 : form Spec.Sg v255) (v337 : form Spec.Sg v255) (v340 : form Spec.Sg v255) (v345 : form Spec.Sg v255) (v348 : form Spec.Sg v255) (v353 : form Spec.Sg v255) (v360 : form Spec.Sg v255) (v365 : form Spec.Sg v255) (v1465 : Derivable Spec.Λ _ (fNeg (fImp (fImp v257 (fNeg v259)) (fNeg v262)))) (v1467 : Derivable Spec.Λ _ (fImp v275 v259)) (v1469 : Derivable Spec.Λ _ (fImp (fNeg v278) (fImp (fNeg v283) (fNeg v287)))) (v1471 : Derivable Spec.Λ _ (fNeg (fImp v337 (fNeg (fImp (fNeg (fNeg v283)) v340))))) (v1473 : Derivable Spec.Λ _ (fImp (fNeg v345) (fImp (fNeg v348) (fNeg v278)))) (v1475 : Derivable Spec.Λ _ (fNeg (fImp v353 (fNeg (fImp (fNeg (fNeg v348)) v275))))) (v1477 : Derivable Spec.Λ _ (fNeg v345)) (v1479 : Derivable Spec.Λ _ (fNeg (fImp (fImp v360 (fNeg (fNeg v287))) (fNeg v365)))) : Derivable Spec.Λ _ (fImp v257 (fImp v360 v340)) := step_PL Spec.Λ signature_countable (fImp v257 (fImp v360 v340)) (fun v1481 => clash (yes_right (given v1481 v1469) (no_neg (yes_right (yes_right (given v1481 v1473) (no_neg (given v1481 v1477))) (no_under (yes_left (yes_under (no_right (no_under (given v1481 v1475)))) (no_under (yes_left (given v1481 v1467) (no_under (yes_right (yes_under (no_left (no_under (given v1481 v1465)))) (no_left (denied v1481))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1481 v1471)))) (no_right (no_right (denied v1481))))) (no_under (yes_right (yes_under (no_left (no_under (given v1481 v1479)))) (no_left (no_right (denied v1481))))))).
Definition d1589 (v37 : form Spec.Sg Spec.sort_Bool) (v38 : form Spec.Sg Spec.sort_Bool) (v40 : name Spec.Sg Spec.sort_Bool) (v41 : form Spec.Sg Spec.sort_Bool) (v1317 : Derivable Spec.Λ _ (fImp (f1311 v40 v41) (fImp v37 v38))) : Derivable Spec.Λ _ (fImp (f1330 v40 v41) (fImp (Spec.boolVal v37) (Spec.boolVal v38))) := d1585 Spec.sort_Val (f1330 v40 v41) (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Val _ v40 (fNeg v41))) (f1330 v40 v41)) (Spec.boolVal (f1319 v40 v41)) (Spec.boolVal (fNeg (f1350 v37 v38))) (Spec.boolVal (fNeg (fNeg v38))) (Spec.boolVal (fNeg (fNeg v37))) (fImp (Spec.boolVal v38) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v38)))))) (Spec.boolVal v38) (Spec.boolVal (fNeg (fImp (fNeg (f1319 v40 v41)) (f1350 v37 v38)))) (Spec.boolVal (fNeg (fNeg (f1319 v40 v41)))) (fImp (Spec.boolVal (f1319 v40 v41)) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg (f1319 v40 v41))))))) (Spec.boolVal v37) (fImp (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v37))))) (Spec.boolVal v37)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v40 v41) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_boolVal (pHere aNil) v40 (fNeg v41)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg v38) (fNeg v37)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v38 aNil)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_boolVal (pHere aNil) (fNeg (f1319 v40 v41)) (f1350 v37 v38)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons (f1319 v40 v41) aNil)) (step_UG Spec.Λ Spec.op_boolVal (pHere aNil) (d1446 Spec.sort_Bool (f1311 v40 v41) v37 v38 (fImp (f1311 v40 v41) (fNeg (f1319 v40 v41))) (f1319 v40 v41) v1317 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Bool _ v40 v41))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_boolVal (aCons v37 aNil)).
Definition f1597 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 v50.
Definition f1605 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Val _ v49 (fNeg v50).
Definition f1616 (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v49 v50.
Definition f1642 (v44 : form Spec.Sg Spec.sort_Val) (v48 : form Spec.Sg Spec.sort_Val) := fImp (fNeg v48) (fNeg v44).
Definition f1644 (v47 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v47).
Definition d1712 (v44 : form Spec.Sg Spec.sort_Val) (v47 : form Spec.Sg Spec.sort_ValStack) (v48 : form Spec.Sg Spec.sort_Val) (v49 : name Spec.Sg Spec.sort_Bool) (v50 : form Spec.Sg Spec.sort_Bool) (v1603 : Derivable Spec.Λ _ (fImp (f1597 v49 v50) (fImp v44 v48))) : Derivable Spec.Λ _ (fImp (f1616 v49 v50) (fImp (Spec.cons v44 v47) (Spec.cons v48 v47))) := d1585 Spec.sort_ValStack (f1616 v49 v50) (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_ValStack _ v49 (fNeg v50))) (f1616 v49 v50)) (Spec.cons (f1605 v49 v50) v47) (Spec.cons (fNeg (f1642 v44 v48)) (f1644 v47)) (Spec.cons (fNeg (fNeg v48)) (f1644 v47)) (Spec.cons (fNeg (fNeg v44)) (f1644 v47)) (fImp (Spec.cons v48 v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg v48)) (f1644 v47))))) (Spec.cons v48 v47) (Spec.cons (fNeg (fImp (fNeg (f1605 v49 v50)) (f1642 v44 v48))) (f1644 v47)) (Spec.cons (fNeg (fNeg (f1605 v49 v50))) (f1644 v47)) (fImp (Spec.cons (f1605 v49 v50) v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg (f1605 v49 v50))) (f1644 v47))))) (Spec.cons v44 v47) (fImp (fNeg (fNeg (Spec.cons (fNeg (fNeg v44)) (f1644 v47)))) (Spec.cons v44 v47)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v49 v50) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_cons (pHere (aCons v47 aNil)) v49 (fNeg v50)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg v48) (fNeg v44)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v48 (aCons v47 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg (f1605 v49 v50)) (f1642 v44 v48)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons (f1605 v49 v50) (aCons v47 aNil))) (step_UG Spec.Λ Spec.op_cons (pHere (aCons (fNeg v47) aNil)) (d1446 Spec.sort_Val (f1597 v49 v50) v44 v48 (fImp (f1597 v49 v50) (fNeg (f1605 v49 v50))) (f1605 v49 v50) v1603 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Val _ v49 v50))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_cons (aCons v44 (aCons v47 aNil))).
Definition f1721 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 v57.
Definition f1729 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_ValStack _ v56 (fNeg v57).
Definition f1740 (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v56 v57.
Definition f1766 (v51 : form Spec.Sg Spec.sort_ValStack) (v55 : form Spec.Sg Spec.sort_ValStack) := fImp (fNeg v55) (fNeg v51).
Definition f1768 (v54 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v54).
Definition d1836 (v51 : form Spec.Sg Spec.sort_ValStack) (v54 : form Spec.Sg Spec.sort_Mem) (v55 : form Spec.Sg Spec.sort_ValStack) (v56 : name Spec.Sg Spec.sort_Bool) (v57 : form Spec.Sg Spec.sort_Bool) (v1727 : Derivable Spec.Λ _ (fImp (f1721 v56 v57) (fImp v51 v55))) : Derivable Spec.Λ _ (fImp (f1740 v56 v57) (fImp (Spec.config v51 v54) (Spec.config v55 v54))) := d1585 Spec.sort_Config (f1740 v56 v57) (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Config _ v56 (fNeg v57))) (f1740 v56 v57)) (Spec.config (f1729 v56 v57) v54) (Spec.config (fNeg (f1766 v51 v55)) (f1768 v54)) (Spec.config (fNeg (fNeg v55)) (f1768 v54)) (Spec.config (fNeg (fNeg v51)) (f1768 v54)) (fImp (Spec.config v55 v54) (fNeg (fNeg (Spec.config (fNeg (fNeg v55)) (f1768 v54))))) (Spec.config v55 v54) (Spec.config (fNeg (fImp (fNeg (f1729 v56 v57)) (f1766 v51 v55))) (f1768 v54)) (Spec.config (fNeg (fNeg (f1729 v56 v57))) (f1768 v54)) (fImp (Spec.config (f1729 v56 v57) v54) (fNeg (fNeg (Spec.config (fNeg (fNeg (f1729 v56 v57))) (f1768 v54))))) (Spec.config v51 v54) (fImp (fNeg (fNeg (Spec.config (fNeg (fNeg v51)) (f1768 v54)))) (Spec.config v51 v54)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v56 v57) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_config (pHere (aCons v54 aNil)) v56 (fNeg v57)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg v55) (fNeg v51)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v55 (aCons v54 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg (f1729 v56 v57)) (f1766 v51 v55)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons (f1729 v56 v57) (aCons v54 aNil))) (step_UG Spec.Λ Spec.op_config (pHere (aCons (fNeg v54) aNil)) (d1446 Spec.sort_ValStack (f1721 v56 v57) v51 v55 (fImp (f1721 v56 v57) (fNeg (f1729 v56 v57))) (f1729 v56 v57) v1727 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_ValStack _ v56 v57))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v51 (aCons v54 aNil))).
Definition f1837 := Spec.config (Spec.cons (Spec.boolVal f766) f741) f744.
Definition f1844 := fImp (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) f759) (fImp f1837 (fNeg (Spec.exec f1281 (fNeg f748)))).
Definition d1889 : Becomes (uniformly (sends (send_prop 0 f766 (send_prop 2 f1281 (send_nothing Spec.Th)))) sNil) (fNeg f880) (fNeg f1201) := becomes_neg (becomes_at evident (uniformly_value evident avoids_nil)).
Definition f1905 := send_prop 2 f1201 (send_prop 1 f1281 (send_prop 1 f748 (send_nothing Spec.Th))).
Definition d1909 : Becomes (uniformly (sends f1905) sNil) f553 f1281 := uniformly_value evident avoids_nil.
Definition f1998 := fImp f1837 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.k) (fNeg f759))).
Definition d2087 (v10 : form Spec.Sg Spec.sort_Config) (v11 : form Spec.Sg Spec.sort_Config) (v12 : form Spec.Sg Spec.sort_Config) (v13 : form Spec.Sg Spec.sort_CtrlStack) (v2047 : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v11))))) (v2050 : Derivable Spec.Λ _ (fImp v11 v12)) : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) := step_PL Spec.Λ signature_countable (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) (fun v2063 => clash (given v2063 (d1078 v13 (fNeg v12) (fNeg v11) (d993 Spec.sort_Config v11 v12 v2050))) (no_or (no_right (denied v2063)) (no_under (yes_right (given v2063 v2047) (no_left (denied v2063)))))).
Definition f2091 := fImp f1837 (fNeg (Spec.exec f1281 (fNeg (fNeg (fImp f748 (fNeg f1201)))))).
Definition f2201 := @Symbol Spec.Sg (binders Spec.Sg) Spec.sort_Bool evident 0.
Definition f2214 := fImp (Spec.config (Spec.cons (Spec.boolVal (fVar f2201)) f741) f744) (fNeg (Spec.exec f1281 (fNeg (fNeg (fImp f748 (fNeg (@fAt Spec.Sg Spec.sort_Config _ (nNominal Spec.j) (fVar f2201)))))))).
Definition f2370 (v2320 : form Spec.Sg Spec.sort_Mem) (v2321 : form Spec.Sg Spec.sort_ValStack) (v2322 : form Spec.Sg Spec.sort_Nat) := fImp (Spec.config v2321 v2320) (fNeg (Spec.exec (Spec.c (Spec.literal v2322)) (fNeg (Spec.config (Spec.cons (Spec.natVal v2322) v2321) v2320)))).
Definition d2374 (v2320 : form Spec.Sg Spec.sort_Mem) (v2321 : form Spec.Sg Spec.sort_ValStack) (v2322 : form Spec.Sg Spec.sort_Nat) (v2324 : IsTerm Spec.Th v2320) (v2327 : IsTerm Spec.Th v2321) (v2330 : IsTerm Spec.Th v2322) : Derivable Spec.Λ _ (f2370 v2320 v2321 v2322) := step_SubstTerms (send_variable Spec.n_2 v2322 (send_variable Spec.vs_2 v2321 (send_variable Spec.mem_2 v2320 (send_nothing Spec.Th) v2324) v2327) v2330) f794 (f2370 v2320 v2321 v2322) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d796.
Definition f2378 := fVar Spec.vn.
Definition f2379 := Spec.set (fVar Spec.mem) f244 f2378.
Definition f2381 := fVar Spec.vs.
Definition d2384 : IsTerm Spec.Th (fVar Spec.mem) := term_leaf evident.
Definition d2386 : IsTerm Spec.Th f244 := term_leaf evident.
Definition d2388 : IsTerm Spec.Th f2378 := term_leaf evident.
Definition d2391 : Functional Spec.Th Spec.op_set := declared_functional evident.
Definition d2396 : IsTerm Spec.Th f2379 := term_app d2391 (term_cons d2384 (term_cons d2386 (term_cons d2388 term_nil))).
Definition d2398 : IsTerm Spec.Th f2381 := term_leaf evident.
Definition d2400 : IsTerm Spec.Th f236 := term_leaf evident.
Definition f2401 := Spec.config f2381 f2379.
Definition f2473 (v2413 : form Spec.Sg Spec.sort_Nat) (v2414 : form Spec.Sg Spec.sort_Var) (v2415 : form Spec.Sg Spec.sort_Mem) (v2416 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v2413) v2416) v2415) (fNeg (Spec.exec (Spec.asgn v2414) (fNeg (Spec.config v2416 (Spec.set v2415 v2414 v2413))))).
Definition d2477 (v2413 : form Spec.Sg Spec.sort_Nat) (v2414 : form Spec.Sg Spec.sort_Var) (v2415 : form Spec.Sg Spec.sort_Mem) (v2416 : form Spec.Sg Spec.sort_ValStack) (v2418 : IsTerm Spec.Th v2413) (v2421 : IsTerm Spec.Th v2414) (v2424 : IsTerm Spec.Th v2415) (v2427 : IsTerm Spec.Th v2416) : Derivable Spec.Λ _ (f2473 v2413 v2414 v2415 v2416) := step_SubstTerms (send_variable Spec.vs_2 v2416 (send_variable Spec.mem_2 v2415 (send_variable Spec.x v2414 (send_variable Spec.n_2 v2413 (send_nothing Spec.Th) v2418) v2421) v2424) v2427) f875 (f2473 v2413 v2414 v2415 v2416) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d877.
Definition d2479 : IsTerm Spec.Th f234 := term_leaf evident.
Definition f2481 := Spec.set f2379 f234 f236.
Definition f2482 := Spec.config f2381 f2481.
Definition f2499 (v121 : form Spec.Sg Spec.sort_Var) (v125 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.asgn v121) (fNeg v125).
Definition f2509 := Spec.c_3 (Spec.assignment f800 (fVar Spec.a)).
Definition f2512 := Spec.seq (Spec.c (fVar Spec.a)) (Spec.asgn f800).
Definition d2521 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2509 f2512) (fNeg (fImp f2512 f2509)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th).
Definition f2527 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v2523 : IsTerm Spec.Th v106) (v2526 : IsTerm Spec.Th v109) := send_variable Spec.a v109 (send_variable Spec.x v106 (send_nothing Spec.Th) v2523) v2526.
Definition f2537 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) := Spec.c_3 (Spec.assignment v106 v109).
Definition d2539 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v2523 : IsTerm Spec.Th v106) (v2526 : IsTerm Spec.Th v109) : Becomes (uniformly (sends (f2527 v106 v109 v2523 v2526)) sNil) f2509 (f2537 v106 v109) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f2549 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v109) (Spec.asgn v106).
Definition d2551 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v2523 : IsTerm Spec.Th v106) (v2526 : IsTerm Spec.Th v109) : Becomes (uniformly (sends (f2527 v106 v109 v2523 v2526)) sNil) f2512 (f2549 v106 v109) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition d2587 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v2576 : Derivable Spec.Λ _ (fNeg (fImp v257 (fNeg v259)))) : Derivable Spec.Λ _ v257 := step_PL Spec.Λ signature_countable v257 (fun v1302 => clash (yes_or_left (fNeg v259) (yes_neg (denied v1302))) (no_under (given v1302 v2576))).
Definition f2601 (v99 : form Spec.Sg Spec.sort_Config) := fNeg (fNeg v99).
Definition d2647 (v98 : form Spec.Sg Spec.sort_CtrlStack) (v99 : form Spec.Sg Spec.sort_Config) (v100 : form Spec.Sg Spec.sort_CtrlStack) (v2593 : Derivable Spec.Λ _ (fImp v98 v100)) : Derivable Spec.Λ _ (fImp (Spec.exec v98 v99) (Spec.exec v100 v99)) := d1075 Spec.sort_Config (Spec.exec (fNeg (fImp (fNeg v100) (fNeg v98))) (f2601 v99)) (Spec.exec (fNeg (fNeg v100)) (f2601 v99)) (Spec.exec (fNeg (fNeg v98)) (f2601 v99)) (fImp (Spec.exec v100 v99) (fNeg (fNeg (Spec.exec (fNeg (fNeg v100)) (f2601 v99))))) (Spec.exec v100 v99) (Spec.exec v98 v99) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v98)) (f2601 v99)))) (Spec.exec v98 v99)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pHere (aCons (fNeg v99) aNil)) (fNeg v100) (fNeg v98)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v100 (aCons v99 aNil))) (step_UG Spec.Λ Spec.op_exec (pHere (aCons (fNeg v99) aNil)) (d993 Spec.sort_CtrlStack v98 v100 v2593)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v98 (aCons v99 aNil))).
Definition f2658 := fVar Spec.p.
Definition f2662 := Spec.exec (Spec.seq f2658 (fVar Spec.q)) (fNeg Spec.G_2).
Definition f2668 := Spec.exec f2658 (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2)))).
Definition f2675 := fImp (fImp (fNeg f2662) (fNeg f2668)) (fNeg (fImp (fNeg f2668) (fNeg f2662))).
Definition d2678 : Derivable Spec.Λ _ (fNeg f2675) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th).
Definition f2685 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2680 : IsTerm Spec.Th v101) (v2683 : IsTerm Spec.Th v102) := send_prop 1 v103 (send_variable Spec.q v102 (send_variable Spec.p v101 (send_nothing Spec.Th) v2680) v2683).
Definition f2700 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.seq v101 v102) (fNeg v103).
Definition d2705 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2680 : IsTerm Spec.Th v101) (v2683 : IsTerm Spec.Th v102) : Becomes (uniformly (sends (f2685 v101 v102 v103 v2680 v2683)) sNil) (fNeg f2662) (fNeg (f2700 v101 v102 v103)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil))).
Definition f2718 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := Spec.exec v101 (fNeg (fNeg (Spec.exec v102 (fNeg v103)))).
Definition d2723 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2680 : IsTerm Spec.Th v101) (v2683 : IsTerm Spec.Th v102) : Becomes (uniformly (sends (f2685 v101 v102 v103 v2680 v2683)) sNil) (fNeg f2668) (fNeg (f2718 v101 v102 v103)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil)))))).
Definition f2724 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f2700 v101 v102 v103)) (fNeg (f2718 v101 v102 v103)).
Definition f2733 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f2718 v101 v102 v103)) (fNeg (f2700 v101 v102 v103)).
Definition d2762 (v101 : form Spec.Sg Spec.sort_CtrlStack) (v102 : form Spec.Sg Spec.sort_CtrlStack) (v103 : form Spec.Sg Spec.sort_Config) (v2680 : IsTerm Spec.Th v101) (v2683 : IsTerm Spec.Th v102) : Derivable Spec.Λ _ (f2733 v101 v102 v103) := step_PL Spec.Λ signature_countable (f2733 v101 v102 v103) (fun v2748 => clash (yes_or_right (fNeg (f2724 v101 v102 v103)) (yes_neg (denied v2748))) (no_under (given v2748 (step_SubstTerms (f2685 v101 v102 v103 v2680 v2683) (fNeg f2675) (fNeg (fImp (f2724 v101 v102 v103) (fNeg (f2733 v101 v102 v103)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2705 v101 v102 v103 v2680 v2683)) (d2723 v101 v102 v103 v2680 v2683))) (becomes_neg (becomes_or (becomes_neg (d2723 v101 v102 v103 v2680 v2683)) (d2705 v101 v102 v103 v2680 v2683))))) d2678)))).
Definition d2766 : Functional Spec.Th Spec.op_c := declared_functional evident.
Definition f2776 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v110 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v109) (fNeg (fNeg (Spec.exec (Spec.asgn v106) (fNeg v110)))).
Definition d2812 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v262 : form Spec.Sg v255) (v971 : Derivable Spec.Λ _ (f260 v255 v257 v259)) (v2784 : Derivable Spec.Λ _ (f267 v255 v259 v262)) : Derivable Spec.Λ _ (fImp (fNeg v262) (fNeg v257)) := step_PL Spec.Λ signature_countable (fImp (fNeg v262) (fNeg v257)) (fun v2786 => clash (given v2786 v2784) (no_or (no_left (denied v2786)) (no_neg (yes_right (given v2786 v971) (no_right (denied v2786)))))).
Definition d2815 (v106 : form Spec.Sg Spec.sort_Var) (v109 : form Spec.Sg Spec.sort_AExp) (v110 : form Spec.Sg Spec.sort_Config) (v2523 : IsTerm Spec.Th v106) (v2526 : IsTerm Spec.Th v109) : Derivable Spec.Λ _ (fImp (fNeg (f2776 v106 v109 v110)) (fNeg (Spec.exec (f2537 v106 v109) (fNeg v110)))) := d2812 Spec.sort_Config (Spec.exec (f2537 v106 v109) (fNeg v110)) (Spec.exec (f2549 v106 v109) (fNeg v110)) (f2776 v106 v109 v110) (d2647 (f2537 v106 v109) (fNeg v110) (f2549 v106 v109) (d2587 Spec.sort_CtrlStack (fImp (f2537 v106 v109) (f2549 v106 v109)) (fImp (f2549 v106 v109) (f2537 v106 v109)) (step_SubstTerms (f2527 v106 v109 v2523 v2526) (fNeg (fImp (fImp f2509 f2512) (fNeg (fImp f2512 f2509)))) (fNeg (fImp (fImp (f2537 v106 v109) (f2549 v106 v109)) (fNeg (fImp (f2549 v106 v109) (f2537 v106 v109))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2539 v106 v109 v2523 v2526)) (d2551 v106 v109 v2523 v2526))) (becomes_neg (becomes_or (becomes_neg (d2551 v106 v109 v2523 v2526)) (d2539 v106 v109 v2523 v2526))))) d2521))) (d2762 (Spec.c v109) (Spec.asgn v106) v110 (term_app1 d2766 v2526) (term_app1 (declared_functional evident) v2523)).
Definition d2860 (v111 : form Spec.Sg Spec.sort_CtrlStack) (v112 : form Spec.Sg Spec.sort_Config) (v113 : form Spec.Sg Spec.sort_Config) (v2844 : Derivable Spec.Λ _ (fImp v112 v113)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v111 (fNeg v112))) (fNeg (Spec.exec v111 (fNeg v113)))) := d993 Spec.sort_Config (Spec.exec v111 (fNeg v113)) (Spec.exec v111 (fNeg v112)) (d1078 v111 (fNeg v113) (fNeg v112) (d993 Spec.sort_Config v112 v113 v2844)).
Definition d2896 (v114 : form Spec.Sg Spec.sort_CtrlStack) (v115 : form Spec.Sg Spec.sort_Config) (v116 : form Spec.Sg Spec.sort_Config) (v117 : form Spec.Sg Spec.sort_Config) (v2837 : Derivable Spec.Λ _ (fImp v115 (fNeg (Spec.exec v114 (fNeg v116))))) (v2840 : Derivable Spec.Λ _ (fImp v116 v117)) : Derivable Spec.Λ _ (fImp v115 (fNeg (Spec.exec v114 (fNeg v117)))) := step_PL Spec.Λ signature_countable (fImp v115 (fNeg (Spec.exec v114 (fNeg v117)))) (fun v2870 => clash (given v2870 (d2860 v114 v116 v117 v2840)) (no_or (no_neg (yes_right (given v2870 v2837) (no_left (denied v2870)))) (no_right (denied v2870)))).
Definition d2932 (v118 : form Spec.Sg Spec.sort_Config) (v119 : form Spec.Sg Spec.sort_Config) (v120 : form Spec.Sg Spec.sort_Config) (v2903 : Derivable Spec.Λ _ (fImp v118 v119)) (v2907 : Derivable Spec.Λ _ (fImp v119 v120)) : Derivable Spec.Λ _ (fImp v118 v120) := step_PL Spec.Λ signature_countable (fImp v118 v120) (fun v2910 => clash (given v2910 v2907) (no_or (no_neg (yes_right (given v2910 v2903) (no_left (denied v2910)))) (no_right (denied v2910)))).
Definition d2935 (v121 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) (v123 : form Spec.Sg Spec.sort_Config) (v124 : form Spec.Sg Spec.sort_Config) (v125 : form Spec.Sg Spec.sort_Config) (v2496 : Derivable Spec.Λ _ (fImp v123 (fNeg (Spec.exec (Spec.c v122) (fNeg v124))))) (v2503 : Derivable Spec.Λ _ (fImp v124 (fNeg (f2499 v121 v125)))) (v2817 : IsTerm Spec.Th v121) (v2819 : IsTerm Spec.Th v122) : Derivable Spec.Λ _ (fImp v123 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v121 v122)) (fNeg v125)))) := d2932 v123 (fNeg (Spec.exec (Spec.c v122) (fNeg (fNeg (f2499 v121 v125))))) (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v121 v122)) (fNeg v125))) (d2896 (Spec.c v122) v123 v124 (fNeg (f2499 v121 v125)) v2496 v2503) (d2815 v121 v122 v125 v2817 v2819).
Definition d2940 : IsTerm Spec.Th (Spec.literal f236) := term_app1 (declared_functional evident) d2400.
Definition d2960 : IsTerm Spec.Th f240 := term_leaf evident.
Definition f2963 := Spec.config f2381 (Spec.set f2481 f240 f236).
Definition f2998 := Spec.c_3 (Spec.sequence (fVar Spec.s1) (fVar Spec.s2)).
Definition f3002 := Spec.seq (Spec.c_3 (fVar Spec.s1)) (Spec.c_3 (fVar Spec.s2)).
Definition d3011 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2998 f3002) (fNeg (fImp f3002 f2998)))) := every_nth Spec.axioms 8 Spec.CStmt evident (every_listed Spec.Th).
Definition f3017 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v3013 : IsTerm Spec.Th v155) (v3016 : IsTerm Spec.Th v156) := send_variable Spec.s2 v156 (send_variable Spec.s1 v155 (send_nothing Spec.Th) v3013) v3016.
Definition f3027 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) := Spec.c_3 (Spec.sequence v155 v156).
Definition d3029 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v3013 : IsTerm Spec.Th v155) (v3016 : IsTerm Spec.Th v156) : Becomes (uniformly (sends (f3017 v155 v156 v3013 v3016)) sNil) f2998 (f3027 v155 v156) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f3039 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (Spec.c_3 v155) (Spec.c_3 v156).
Definition d3041 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v3013 : IsTerm Spec.Th v155) (v3016 : IsTerm Spec.Th v156) : Becomes (uniformly (sends (f3017 v155 v156 v3013 v3016)) sNil) f3002 (f3039 v155 v156) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition d3077 : Functional Spec.Th Spec.op_c_3 := declared_functional evident.
Definition f3084 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v157 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c_3 v155) (fNeg (fNeg (Spec.exec (Spec.c_3 v156) (fNeg v157)))).
Definition d3093 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v157 : form Spec.Sg Spec.sort_Config) (v3013 : IsTerm Spec.Th v155) (v3016 : IsTerm Spec.Th v156) : Derivable Spec.Λ _ (fImp (fNeg (f3084 v155 v156 v157)) (fNeg (Spec.exec (f3027 v155 v156) (fNeg v157)))) := d2812 Spec.sort_Config (Spec.exec (f3027 v155 v156) (fNeg v157)) (Spec.exec (f3039 v155 v156) (fNeg v157)) (f3084 v155 v156 v157) (d2647 (f3027 v155 v156) (fNeg v157) (f3039 v155 v156) (d2587 Spec.sort_CtrlStack (fImp (f3027 v155 v156) (f3039 v155 v156)) (fImp (f3039 v155 v156) (f3027 v155 v156)) (step_SubstTerms (f3017 v155 v156 v3013 v3016) (fNeg (fImp (fImp f2998 f3002) (fNeg (fImp f3002 f2998)))) (fNeg (fImp (fImp (f3027 v155 v156) (f3039 v155 v156)) (fNeg (fImp (f3039 v155 v156) (f3027 v155 v156))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3029 v155 v156 v3013 v3016)) (d3041 v155 v156 v3013 v3016))) (becomes_neg (becomes_or (becomes_neg (d3041 v155 v156 v3013 v3016)) (d3029 v155 v156 v3013 v3016))))) d3011))) (d2762 (Spec.c_3 v155) (Spec.c_3 v156) v157 (term_app1 d3077 v3013) (term_app1 d3077 v3016)).
Definition d3097 : Functional Spec.Th Spec.op_assignment := declared_functional evident.
Definition d3112 : Functional Spec.Th Spec.op_variable := declared_functional evident.
Definition d3117 : IsTerm Spec.Th f246 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2960) (term_app1 d3112 d2386).
Definition d3127 : IsTerm Spec.Th f249 := term_app2 (declared_functional evident) (term_app1 d3112 d2479) (term_app1 d3112 d2960).
Definition d3132 : IsTerm Spec.Th f251 := term_app2 (declared_functional evident) d3117 (term_app2 d3097 d2479 d3127).
Definition f3137 := Spec.add f2378 f818.
Definition f3141 := Spec.div (Spec.mul f2378 f3137) (fName (Spec.numeral 2)).
Definition f3142 := Spec.set f2379 f234 f3141.
Definition f3144 := Spec.config f2381 (Spec.set f3142 f240 f3137).
Definition f3147 := Spec.exec (Spec.c_3 (Spec.sequence f241 f251)) (fNeg f3144).
Definition f3160 := Spec.exec (Spec.c_3 f251) (fNeg f3144).
Definition f3176 := Spec.c_3 (Spec.loop (fVar Spec.b) (fVar Spec.s_2)).
Definition f3182 := Spec.test (Spec.boolVal (fName Spec.true)).
Definition f3190 := Spec.test (Spec.boolVal (fName Spec.false)).
Definition f3192 := Spec.seq (Spec.c_2 (fVar Spec.b)) (Spec.seq (Spec.star (Spec.seq f3182 (Spec.seq (Spec.c_3 (fVar Spec.s_2)) (Spec.c_2 (fVar Spec.b))))) f3190).
Definition d3201 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3176 f3192) (fNeg (fImp f3192 f3176)))) := every_nth Spec.axioms 20 Spec.Dwhile evident (every_listed Spec.Th).
Definition f3207 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3203 : IsTerm Spec.Th v158) (v3206 : IsTerm Spec.Th v159) := send_variable Spec.s_2 v159 (send_variable Spec.b v158 (send_nothing Spec.Th) v3203) v3206.
Definition d3211 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3203 : IsTerm Spec.Th v158) (v3206 : IsTerm Spec.Th v159) : Becomes (uniformly (sends (f3207 v158 v159 v3203 v3206)) sNil) (fVar Spec.b) v158 := uniformly_value evident avoids_nil.
Definition f3217 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.c_3 (Spec.loop v158 v159).
Definition d3219 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3203 : IsTerm Spec.Th v158) (v3206 : IsTerm Spec.Th v159) : Becomes (uniformly (sends (f3207 v158 v159 v3203 v3206)) sNil) f3176 (f3217 v158 v159) := becomes_app1 (becomes_app2 (d3211 v158 v159 v3203 v3206) (uniformly_value evident avoids_nil)).
Definition f3223 (v158 : form Spec.Sg Spec.sort_BExp) := Spec.c_2 v158.
Definition f3241 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.star (Spec.seq f3182 (Spec.seq (Spec.c_3 v159) (f3223 v158))).
Definition f3250 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (f3241 v158 v159) f3190.
Definition f3253 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (f3223 v158) (f3250 v158 v159).
Definition d3255 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3203 : IsTerm Spec.Th v158) (v3206 : IsTerm Spec.Th v159) : Becomes (uniformly (sends (f3207 v158 v159 v3203 v3206)) sNil) f3192 (f3253 v158 v159) := becomes_app2 (becomes_app1 (d3211 v158 v159 v3203 v3206)) (becomes_app2 (becomes_app1 (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (d3211 v158 v159 v3203 v3206))))) (becomes_app1 (becomes_app1 (becomes_leaf evident)))).
Definition d3291 : Functional Spec.Th Spec.op_c_2 := declared_functional evident.
Definition d3304 : IsTerm Spec.Th f3182 := term_app1 (declared_functional evident) (term_app1 d1262 (term_leaf evident)).
Definition d3310 : Functional Spec.Th Spec.op_seq := declared_functional evident.
Definition d3316 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v3203 : IsTerm Spec.Th v158) (v3206 : IsTerm Spec.Th v159) : IsTerm Spec.Th (f3241 v158 v159) := term_app1 (declared_functional evident) (term_app2 d3310 d3304 (term_app2 d3310 (term_app1 d3077 v3206) (term_app1 d3291 v3203))).
Definition d3322 : IsTerm Spec.Th f3190 := term_app1 (declared_functional evident) (term_app1 d1262 (term_leaf evident)).
Definition f3337 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v160 : form Spec.Sg Spec.sort_Config) := Spec.exec (f3241 v158 v159) (fNeg (fNeg (Spec.exec f3190 (fNeg v160)))).
Definition f3343 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v160 : form Spec.Sg Spec.sort_Config) := Spec.exec (f3223 v158) (fNeg (fNeg (f3337 v158 v159 v160))).
Definition d3386 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v262 : form Spec.Sg v255) (v275 : form Spec.Sg v255) (v971 : Derivable Spec.Λ _ (f260 v255 v257 v259)) (v2784 : Derivable Spec.Λ _ (f267 v255 v259 v262)) (v3350 : Derivable Spec.Λ _ (fImp (fNeg v275) (fNeg v262))) : Derivable Spec.Λ _ (fImp (fNeg v275) (fNeg v257)) := step_PL Spec.Λ signature_countable (fImp (fNeg v275) (fNeg v257)) (fun v3352 => clash (given v3352 v3350) (no_or (no_left (denied v3352)) (no_under (yes_left (given v3352 v2784) (no_neg (yes_right (given v3352 v971) (no_right (denied v3352)))))))).
Definition d3389 (v158 : form Spec.Sg Spec.sort_BExp) (v159 : form Spec.Sg Spec.sort_Stmt) (v160 : form Spec.Sg Spec.sort_Config) (v3203 : IsTerm Spec.Th v158) (v3206 : IsTerm Spec.Th v159) : Derivable Spec.Λ _ (fImp (fNeg (f3343 v158 v159 v160)) (fNeg (Spec.exec (f3217 v158 v159) (fNeg v160)))) := d3386 Spec.sort_Config (Spec.exec (f3217 v158 v159) (fNeg v160)) (Spec.exec (f3253 v158 v159) (fNeg v160)) (Spec.exec (f3223 v158) (fNeg (fNeg (Spec.exec (f3250 v158 v159) (fNeg v160))))) (f3343 v158 v159 v160) (d2647 (f3217 v158 v159) (fNeg v160) (f3253 v158 v159) (d2587 Spec.sort_CtrlStack (fImp (f3217 v158 v159) (f3253 v158 v159)) (fImp (f3253 v158 v159) (f3217 v158 v159)) (step_SubstTerms (f3207 v158 v159 v3203 v3206) (fNeg (fImp (fImp f3176 f3192) (fNeg (fImp f3192 f3176)))) (fNeg (fImp (fImp (f3217 v158 v159) (f3253 v158 v159)) (fNeg (fImp (f3253 v158 v159) (f3217 v158 v159))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3219 v158 v159 v3203 v3206)) (d3255 v158 v159 v3203 v3206))) (becomes_neg (becomes_or (becomes_neg (d3255 v158 v159 v3203 v3206)) (d3219 v158 v159 v3203 v3206))))) d3201))) (d2762 (f3223 v158) (f3250 v158 v159) v160 (term_app1 d3291 v3203) (term_app2 d3310 (d3316 v158 v159 v3203 v3206) d3322)) (d2860 (f3223 v158) (fNeg (f3337 v158 v159 v160)) (fNeg (Spec.exec (f3250 v158 v159) (fNeg v160))) (d2762 (f3241 v158 v159) f3190 v160 (d3316 v158 v159 v3203 v3206) d3322)).
Definition f3390 := Spec.c_2 f246.
Definition f3391 := Spec.c_3 f250.
Definition f3392 := Spec.seq f3391 f3390.
Definition f3397 := fNeg (fNeg (Spec.exec f3190 (fNeg f3144))).
Definition f3401 := Spec.exec f3390 (fNeg (fNeg (Spec.exec (Spec.star (Spec.seq f3182 f3392)) f3397))).
Definition f3412 := Spec.div (Spec.mul f236 (Spec.add f236 f818)) (fName (Spec.numeral 2)).
Definition d3415 : Derivable Spec.Λ _ (fImp f236 f3412) := every_nth Spec.axioms 23 Spec.obligation_1 evident (every_listed Spec.Th).
Definition f3433 (v161 : form Spec.Sg Spec.sort_Mem) (v162 : form Spec.Sg Spec.sort_Var) (v164 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v161)) (fNeg (fNeg v162)) (fNeg (fNeg v164)).
Definition f3437 (v161 : form Spec.Sg Spec.sort_Mem) (v162 : form Spec.Sg Spec.sort_Var) (v163 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v161)) (fNeg (fNeg v162)) (fNeg (fNeg v163)).
Definition d3478 (v161 : form Spec.Sg Spec.sort_Mem) (v162 : form Spec.Sg Spec.sort_Var) (v163 : form Spec.Sg Spec.sort_Nat) (v164 : form Spec.Sg Spec.sort_Nat) (v3419 : Derivable Spec.Λ _ (fImp v163 v164)) : Derivable Spec.Λ _ (fImp (Spec.set v161 v162 v163) (Spec.set v161 v162 v164)) := d1075 Spec.sort_Mem (Spec.set (fNeg (fNeg v161)) (fNeg (fNeg v162)) (fNeg (fImp (fNeg v164) (fNeg v163)))) (f3433 v161 v162 v164) (f3437 v161 v162 v163) (fImp (Spec.set v161 v162 v164) (fNeg (fNeg (f3433 v161 v162 v164)))) (Spec.set v161 v162 v164) (Spec.set v161 v162 v163) (fImp (fNeg (fNeg (f3437 v161 v162 v163))) (Spec.set v161 v162 v163)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v161) (pThere (fNeg v162) (pHere aNil))) (fNeg v164) (fNeg v163)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v161 (aCons v162 (aCons v164 aNil)))) (step_UG Spec.Λ Spec.op_set (pThere (fNeg v161) (pThere (fNeg v162) (pHere aNil))) (d993 Spec.sort_Nat v163 v164 v3419)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v161 (aCons v162 (aCons v163 aNil)))).
Definition f3502 (v134 : form Spec.Sg Spec.sort_Var) (v135 : form Spec.Sg Spec.sort_Nat) (v136 : form Spec.Sg Spec.sort_Mem) := Spec.set (fNeg (fNeg v136)) (fNeg (fNeg v134)) (fNeg (fNeg v135)).
Definition f3506 (v133 : form Spec.Sg Spec.sort_Mem) (v134 : form Spec.Sg Spec.sort_Var) (v135 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v133)) (fNeg (fNeg v134)) (fNeg (fNeg v135)).
Definition d3545 (v133 : form Spec.Sg Spec.sort_Mem) (v134 : form Spec.Sg Spec.sort_Var) (v135 : form Spec.Sg Spec.sort_Nat) (v136 : form Spec.Sg Spec.sort_Mem) (v3487 : Derivable Spec.Λ _ (fImp v133 v136)) : Derivable Spec.Λ _ (fImp (Spec.set v133 v134 v135) (Spec.set v136 v134 v135)) := d1075 Spec.sort_Mem (Spec.set (fNeg (fImp (fNeg v136) (fNeg v133))) (fNeg (fNeg v134)) (fNeg (fNeg v135))) (f3502 v134 v135 v136) (f3506 v133 v134 v135) (fImp (Spec.set v136 v134 v135) (fNeg (fNeg (f3502 v134 v135 v136)))) (Spec.set v136 v134 v135) (Spec.set v133 v134 v135) (fImp (fNeg (fNeg (f3506 v133 v134 v135))) (Spec.set v133 v134 v135)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v134) (aCons (fNeg v135) aNil))) (fNeg v136) (fNeg v133)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v136 (aCons v134 (aCons v135 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v134) (aCons (fNeg v135) aNil))) (d993 Spec.sort_Mem v133 v136 v3487)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v133 (aCons v134 (aCons v135 aNil)))).
Definition f3558 (v143 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v143).
Definition d3608 (v143 : form Spec.Sg Spec.sort_ValStack) (v144 : form Spec.Sg Spec.sort_Mem) (v145 : form Spec.Sg Spec.sort_Mem) (v3554 : Derivable Spec.Λ _ (fImp v144 v145)) : Derivable Spec.Λ _ (fImp (Spec.config v143 v144) (Spec.config v143 v145)) := d1075 Spec.sort_Config (Spec.config (f3558 v143) (fNeg (fImp (fNeg v145) (fNeg v144)))) (Spec.config (f3558 v143) (fNeg (fNeg v145))) (Spec.config (f3558 v143) (fNeg (fNeg v144))) (fImp (Spec.config v143 v145) (fNeg (fNeg (Spec.config (f3558 v143) (fNeg (fNeg v145)))))) (Spec.config v143 v145) (Spec.config v143 v144) (fImp (fNeg (fNeg (Spec.config (f3558 v143) (fNeg (fNeg v144))))) (Spec.config v143 v144)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v143) (pHere aNil)) (fNeg v145) (fNeg v144)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v143 (aCons v145 aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v143) (pHere aNil)) (d993 Spec.sort_Mem v144 v145 v3554)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v143 (aCons v144 aNil))).
Definition d3618 : Derivable Spec.Λ _ (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f236 f2378)) := every_nth Spec.axioms 24 Spec.obligation_2 evident (every_listed Spec.Th).
Definition f3620 := fVar Spec.vi.
Definition f3621 := Spec.add f3620 f818.
Definition f3623 := Spec.div (Spec.mul f3620 f3621) (fName (Spec.numeral 2)).
Definition f3624 := Spec.set f2379 f234 f3623.
Definition f3626 := Spec.config f2381 (Spec.set f3624 f240 f3620).
Definition f3628 := Spec.le f3620 f2378.
Definition f3629 := @fAt Spec.Sg Spec.sort_Config _ Spec.true f3628.
Definition f3633 := fNeg (fNeg (fImp f3626 (fNeg f3629))).
Definition d3648 : Lacks f2381 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3659 : Lacks f2378 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3664 : Lacks f2379 (free_variable Spec.vi) := lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_leaf evident) (lacks_cons d3659 lacks_nil))).
Definition d3668 : Lacks f234 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3677 : Lacks f818 (free_variable Spec.vi) := lacks_leaf evident.
Definition d3683 : Lacks (fName (Spec.numeral 2)) (free_variable Spec.vi) := lacks_leaf evident.
Definition d3692 : Lacks f240 (free_variable Spec.vi) := lacks_leaf evident.
Definition f3711 := fAll Spec.vi f3633.
Definition f3757 := fName (nNominal Spec.z).
Definition f3767 := Spec.set (Spec.set f744 (fName (nNominal Spec.y)) f785) f3757 (fVar Spec.m).
Definition f3770 := Spec.set (Spec.set f744 f3757 (fVar Spec.m)) (fName (nNominal Spec.y)) f785.
Definition f3778 := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ (nNominal Spec.y) f3757)) (fNeg (fImp (fImp f3767 f3770) (fNeg (fImp f3770 f3767)))).
Definition d3780 : Derivable Spec.Λ _ f3778 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th).
Definition f3801 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) (v3792 : IsTerm Spec.Th v3786) (v3796 : IsTerm Spec.Th v3788) (v3800 : IsTerm Spec.Th v3790) := send_variable Spec.mem_2 v3790 (send_nominal Spec.y v3789 (send_variable Spec.n_2 v3788 (send_nominal Spec.z v3787 (send_variable Spec.m v3786 (send_nothing Spec.Th) v3792)) v3796)) v3800.
Definition d3806 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) (v3792 : IsTerm Spec.Th v3786) (v3796 : IsTerm Spec.Th v3788) (v3800 : IsTerm Spec.Th v3790) : Becomes (uniformly (sends (f3801 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800)) sNil) f3757 (fName v3787) := becomes_leaf evident.
Definition f3831 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v3790 (fName v3789) v3788) (fName v3787) v3786.
Definition d3836 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) (v3792 : IsTerm Spec.Th v3786) (v3796 : IsTerm Spec.Th v3788) (v3800 : IsTerm Spec.Th v3790) : Becomes (uniformly (sends (f3801 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800)) sNil) f3767 (f3831 v3786 v3787 v3788 v3789 v3790) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d3806 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f3844 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v3790 (fName v3787) v3786) (fName v3789) v3788.
Definition d3847 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) (v3792 : IsTerm Spec.Th v3786) (v3796 : IsTerm Spec.Th v3788) (v3800 : IsTerm Spec.Th v3790) : Becomes (uniformly (sends (f3801 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800)) sNil) f3770 (f3844 v3786 v3787 v3788 v3789 v3790) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d3806 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f3869 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v3789 (fName v3787))) (fNeg (fImp (fImp (f3831 v3786 v3787 v3788 v3789 v3790) (f3844 v3786 v3787 v3788 v3789 v3790)) (fNeg (fImp (f3844 v3786 v3787 v3788 v3789 v3790) (f3831 v3786 v3787 v3788 v3789 v3790))))).
Definition d3873 (v3786 : form Spec.Sg Spec.sort_Nat) (v3787 : name Spec.Sg Spec.sort_Var) (v3788 : form Spec.Sg Spec.sort_Nat) (v3789 : name Spec.Sg Spec.sort_Var) (v3790 : form Spec.Sg Spec.sort_Mem) (v3792 : IsTerm Spec.Th v3786) (v3796 : IsTerm Spec.Th v3788) (v3800 : IsTerm Spec.Th v3790) : Derivable Spec.Λ _ (f3869 v3786 v3787 v3788 v3789 v3790) := step_SubstTerms (f3801 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800) f3778 (f3869 v3786 v3787 v3788 v3789 v3790) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d3806 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3836 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800)) (d3847 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800))) (becomes_neg (becomes_or (becomes_neg (d3847 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800)) (d3836 v3786 v3787 v3788 v3789 v3790 v3792 v3796 v3800)))))) d3780.
Definition f3883 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v126 (fName v128) v130) (fName v131) v132.
Definition f3886 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v126 (fName v131) v132) (fName v128) v130.
Definition f3887 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) := fImp (f3883 v126 v128 v130 v131 v132) (f3886 v126 v128 v130 v131 v132).
Definition d3920 (v126 : form Spec.Sg Spec.sort_Mem) (v128 : name Spec.Sg Spec.sort_Var) (v130 : form Spec.Sg Spec.sort_Nat) (v131 : name Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_Nat) (v3785 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v128 (fName v131)))) (v3875 : IsTerm Spec.Th v132) (v3877 : IsTerm Spec.Th v130) (v3879 : IsTerm Spec.Th v126) : Derivable Spec.Λ _ (f3887 v126 v128 v130 v131 v132) := step_PL Spec.Λ signature_countable (f3887 v126 v128 v130 v131 v132) (fun v3898 => clash (yes_or_left (fNeg (fImp (f3886 v126 v128 v130 v131 v132) (f3883 v126 v128 v130 v131 v132))) (yes_neg (denied v3898))) (no_under (yes_right (given v3898 (d3873 v132 v131 v130 v128 v126 v3875 v3877 v3879)) (no_neg (given v3898 v3785))))).
Definition d3924 : IsTerm Spec.Th f3620 := term_leaf evident.
Definition d3931 : IsTerm Spec.Th f3621 := term_app2 (declared_functional evident) d3924 (term_leaf evident).
Definition d3941 : IsTerm Spec.Th f3623 := term_app2 (declared_functional evident) (term_app2 (declared_functional evident) d3924 d3931) (term_leaf evident).
Definition f3943 := Spec.set (fVar Spec.mem) f234 f3623.
Definition f3944 := Spec.set f3943 f244 f2378.
Definition f3985 (v137 : form Spec.Sg Spec.sort_Mem) (v138 : name Spec.Sg Spec.sort_Var) (v139 : form Spec.Sg Spec.sort_Nat) (v140 : name Spec.Sg Spec.sort_Var) (v141 : form Spec.Sg Spec.sort_Nat) (v142 : form Spec.Sg Spec.sort_Mem) := fImp (Spec.set v142 (fName v140) v141) (Spec.set (Spec.set v137 (fName v140) v141) (fName v138) v139).
Definition d4023 (v137 : form Spec.Sg Spec.sort_Mem) (v138 : name Spec.Sg Spec.sort_Var) (v139 : form Spec.Sg Spec.sort_Nat) (v140 : name Spec.Sg Spec.sort_Var) (v141 : form Spec.Sg Spec.sort_Nat) (v142 : form Spec.Sg Spec.sort_Mem) (v3952 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v138 (fName v140)))) (v3958 : Derivable Spec.Λ _ (fImp v142 (Spec.set v137 (fName v138) v139))) (v3960 : IsTerm Spec.Th v141) (v3962 : IsTerm Spec.Th v139) (v3964 : IsTerm Spec.Th v137) : Derivable Spec.Λ _ (f3985 v137 v138 v139 v140 v141 v142) := step_PL Spec.Λ signature_countable (f3985 v137 v138 v139 v140 v141 v142) (fun v3987 => clash (yes_under (no_left (no_under (yes_right (given v3987 (d3873 v141 v140 v139 v138 v137 v3960 v3962 v3964)) (no_neg (given v3987 v3952)))))) (no_or (no_neg (yes_right (given v3987 (d3545 v142 (fName v140) v141 (Spec.set v137 (fName v138) v139) v3958)) (no_left (denied v3987)))) (no_right (denied v3987)))).
Definition d4028 : IsTerm Spec.Th f3943 := term_app d2391 (term_cons d2384 (term_cons d2479 (term_cons d3941 term_nil))).
Definition f4036 := Spec.set (Spec.set f3943 f240 f3620) f244 f2378.
Definition f4059 (v4044 : form Spec.Sg Spec.sort_Nat) (v4045 : form Spec.Sg Spec.sort_Var) (v4046 : form Spec.Sg Spec.sort_Mem) (v4047 : form Spec.Sg Spec.sort_ValStack) (v4049 : IsTerm Spec.Th v4044) (v4052 : IsTerm Spec.Th v4045) (v4055 : IsTerm Spec.Th v4046) (v4058 : IsTerm Spec.Th v4047) := send_variable Spec.vs_2 v4047 (send_variable Spec.mem_2 v4046 (send_variable Spec.x v4045 (send_variable Spec.n_2 v4044 (send_nothing Spec.Th) v4049) v4052) v4055) v4058.
Definition d4075 (v4044 : form Spec.Sg Spec.sort_Nat) (v4045 : form Spec.Sg Spec.sort_Var) (v4046 : form Spec.Sg Spec.sort_Mem) (v4047 : form Spec.Sg Spec.sort_ValStack) (v4049 : IsTerm Spec.Th v4044) (v4052 : IsTerm Spec.Th v4045) (v4055 : IsTerm Spec.Th v4046) (v4058 : IsTerm Spec.Th v4047) : Becomes (uniformly (sends (f4059 v4044 v4045 v4046 v4047 v4049 v4052 v4055 v4058)) sNil) f801 (Spec.set v4046 v4045 v4044) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f4106 (v4044 : form Spec.Sg Spec.sort_Nat) (v4045 : form Spec.Sg Spec.sort_Var) (v4046 : form Spec.Sg Spec.sort_Mem) (v4047 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config v4047 (Spec.set v4046 v4045 v4044)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v4045)) (fNeg (Spec.config (Spec.cons (Spec.natVal v4044) v4047) (Spec.set v4046 v4045 v4044))))).
Definition d4110 (v4044 : form Spec.Sg Spec.sort_Nat) (v4045 : form Spec.Sg Spec.sort_Var) (v4046 : form Spec.Sg Spec.sort_Mem) (v4047 : form Spec.Sg Spec.sort_ValStack) (v4049 : IsTerm Spec.Th v4044) (v4052 : IsTerm Spec.Th v4045) (v4055 : IsTerm Spec.Th v4046) (v4058 : IsTerm Spec.Th v4047) : Derivable Spec.Λ _ (f4106 v4044 v4045 v4046 v4047) := step_SubstTerms (f4059 v4044 v4045 v4046 v4047 v4049 v4052 v4055 v4058) f810 (f4106 v4044 v4045 v4046 v4047) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d4075 v4044 v4045 v4046 v4047 v4049 v4052 v4055 v4058))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d4075 v4044 v4045 v4046 v4047 v4049 v4052 v4055 v4058)))))) d812.
Definition f4119 := Spec.cons (Spec.natVal f2378) f2381.
Definition f4154 := send_variable Spec.mem_2 f3944 (send_variable Spec.vs_2 f4119 (send_variable Spec.x f240 (send_variable Spec.n_2 f3620 (send_nothing Spec.Th) d3924) d2960) (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2388) d2398)) (term_app d2391 (term_cons d4028 (term_cons d2386 (term_cons d2388 term_nil)))).
Definition d4162 : Becomes (uniformly (sends f4154) sNil) f800 f240 := uniformly_value evident avoids_nil.
Definition d4183 : Becomes (uniformly (sends f4154) sNil) (Spec.add f785 f818) f3621 := becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident).
Definition f4190 := Spec.set f3944 f240 f3621.
Definition f4196 := Spec.config (Spec.cons (Spec.natVal f3621) f4119) f4190.
Definition d4223 : IsTerm Spec.Th f4190 := term_app d2391 (term_cons (term_app d2391 (term_cons d4028 (term_cons d2386 (term_cons d2388 term_nil)))) (term_cons d2960 (term_cons d3931 term_nil))).
Definition f4249 := Spec.le f3621 f2378.
Definition f4258 := Spec.config (Spec.cons (Spec.boolVal f4249) f2381) f4190.
Definition f4303 := Spec.c_2 (Spec.comparison (fVar Spec.a1) (fVar Spec.a2)).
Definition f4308 := Spec.seq (Spec.c (fVar Spec.a2)) (Spec.seq (Spec.c (fVar Spec.a1)) Spec.leq).
Definition d4317 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4303 f4308) (fNeg (fImp f4308 f4303)))) := every_nth Spec.axioms 14 Spec.Dleq evident (every_listed Spec.Th).
Definition f4323 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v4319 : IsTerm Spec.Th v146) (v4322 : IsTerm Spec.Th v147) := send_variable Spec.a2 v147 (send_variable Spec.a1 v146 (send_nothing Spec.Th) v4319) v4322.
Definition f4333 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) := Spec.c_2 (Spec.comparison v146 v147).
Definition d4335 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v4319 : IsTerm Spec.Th v146) (v4322 : IsTerm Spec.Th v147) : Becomes (uniformly (sends (f4323 v146 v147 v4319 v4322)) sNil) f4303 (f4333 v146 v147) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f4347 (v146 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v146) Spec.leq.
Definition f4350 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v147) (f4347 v146).
Definition d4352 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v4319 : IsTerm Spec.Th v146) (v4322 : IsTerm Spec.Th v147) : Becomes (uniformly (sends (f4323 v146 v147 v4319 v4322)) sNil) f4308 (f4350 v146 v147) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil)).
Definition f4409 (v146 : form Spec.Sg Spec.sort_AExp) (v148 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v146) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v148)))).
Definition d4423 (v146 : form Spec.Sg Spec.sort_AExp) (v147 : form Spec.Sg Spec.sort_AExp) (v148 : form Spec.Sg Spec.sort_Config) (v4319 : IsTerm Spec.Th v146) (v4322 : IsTerm Spec.Th v147) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec (Spec.c v147) (fNeg (fNeg (f4409 v146 v148))))) (fNeg (Spec.exec (f4333 v146 v147) (fNeg v148)))) := d3386 Spec.sort_Config (Spec.exec (f4333 v146 v147) (fNeg v148)) (Spec.exec (f4350 v146 v147) (fNeg v148)) (Spec.exec (Spec.c v147) (fNeg (fNeg (Spec.exec (f4347 v146) (fNeg v148))))) (Spec.exec (Spec.c v147) (fNeg (fNeg (f4409 v146 v148)))) (d2647 (f4333 v146 v147) (fNeg v148) (f4350 v146 v147) (d2587 Spec.sort_CtrlStack (fImp (f4333 v146 v147) (f4350 v146 v147)) (fImp (f4350 v146 v147) (f4333 v146 v147)) (step_SubstTerms (f4323 v146 v147 v4319 v4322) (fNeg (fImp (fImp f4303 f4308) (fNeg (fImp f4308 f4303)))) (fNeg (fImp (fImp (f4333 v146 v147) (f4350 v146 v147)) (fNeg (fImp (f4350 v146 v147) (f4333 v146 v147))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4335 v146 v147 v4319 v4322)) (d4352 v146 v147 v4319 v4322))) (becomes_neg (becomes_or (becomes_neg (d4352 v146 v147 v4319 v4322)) (d4335 v146 v147 v4319 v4322))))) d4317))) (d2762 (Spec.c v147) (f4347 v146) v148 (term_app1 d2766 v4322) (term_app2 d3310 (term_app1 d2766 v4319) (term_app (declared_functional evident) term_nil))) (d2860 (Spec.c v147) (fNeg (f4409 v146 v148)) (fNeg (Spec.exec (f4347 v146) (fNeg v148))) (d2762 (Spec.c v146) Spec.leq v148 (term_app1 d2766 v4319) (term_app (declared_functional evident) term_nil))).
Definition f4429 (v149 : form Spec.Sg Spec.sort_AExp) (v154 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v149) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v154)))).
Definition d4450 (v149 : form Spec.Sg Spec.sort_AExp) (v150 : form Spec.Sg Spec.sort_AExp) (v151 : form Spec.Sg Spec.sort_Config) (v152 : form Spec.Sg Spec.sort_Config) (v153 : form Spec.Sg Spec.sort_Config) (v154 : form Spec.Sg Spec.sort_Config) (v4282 : Derivable Spec.Λ _ (fImp v151 (fNeg (Spec.exec (Spec.c v150) (fNeg v152))))) (v4289 : Derivable Spec.Λ _ (fImp v152 (fNeg (Spec.exec (Spec.c v149) (fNeg v153))))) (v4295 : Derivable Spec.Λ _ (fImp v153 (fNeg (Spec.exec Spec.leq (fNeg v154))))) (v4425 : IsTerm Spec.Th v149) (v4427 : IsTerm Spec.Th v150) : Derivable Spec.Λ _ (fImp v151 (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v149 v150)) (fNeg v154)))) := d2932 v151 (fNeg (Spec.exec (Spec.c v150) (fNeg (fNeg (f4429 v149 v154))))) (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v149 v150)) (fNeg v154))) (d2896 (Spec.c v150) v151 v152 (fNeg (f4429 v149 v154)) v4282 (d2896 (Spec.c v149) v152 v153 (fNeg (Spec.exec Spec.leq (fNeg v154))) v4289 v4295)) (d4423 v149 v150 v154 v4425 v4427).
Definition f4526 (v4456 : name Spec.Sg Spec.sort_Bool) (v4457 : form Spec.Sg Spec.sort_Bool) (v4458 : form Spec.Sg Spec.sort_Mem) (v4459 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.boolVal v4457) v4459) v4458) (fNeg (Spec.exec (Spec.test (Spec.boolVal (fName v4456))) (fNeg (fNeg (fImp (Spec.config v4459 v4458) (fNeg (@fAt Spec.Sg Spec.sort_Config _ v4456 v4457))))))).
Definition d4530 (v4456 : name Spec.Sg Spec.sort_Bool) (v4457 : form Spec.Sg Spec.sort_Bool) (v4458 : form Spec.Sg Spec.sort_Mem) (v4459 : form Spec.Sg Spec.sort_ValStack) (v4462 : IsTerm Spec.Th v4457) (v4465 : IsTerm Spec.Th v4458) (v4468 : IsTerm Spec.Th v4459) : Derivable Spec.Λ _ (f4526 v4456 v4457 v4458 v4459) := step_SubstTerms (send_variable Spec.vs_2 v4459 (send_variable Spec.mem_2 v4458 (send_variable f2201 v4457 (send_nominal Spec.j v4456 (send_nothing Spec.Th)) v4462) v4465) v4468) f2214 (f4526 v4456 v4457 v4458 v4459) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))))))))) (step_MP (step_Q2 Spec.Th f2201 (fVar f2201) f2214 f2214 (term_leaf evident) one_variable_itself) (step_GenNom Spec.Λ f2201 Spec.k f2214 f2091 (lacks_or (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 (lacks_leaf evident)) (lacks_leaf evident)) (lacks_leaf evident))) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_leaf evident))))))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 one_variable_here) (one_variable_absent (lacks_leaf evident))) (one_variable_absent (lacks_leaf evident)))) (becomes_neg (becomes_app2 (one_variable_absent (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (becomes_neg (becomes_neg (becomes_or (one_variable_absent (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (becomes_neg (becomes_at evident one_variable_here)))))))) (step_PL Spec.Λ signature_countable f2091 (fun v2093 => sharing (yes_right (yes_under (no_right (no_under (given v2093 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f759))))) (no_neg (yes_right (yes_under (no_under (yes_left (given v2093 (d2087 (fNeg f1998) (@fBot Spec.Sg Spec.sort_Config) (fNeg (fImp f748 (fNeg f1201))) f1281 (step_SubstTerms (send_nominal Spec.k (nNominal Spec.j) (send_nominal Spec.j (nNominal Spec.k) (send_nothing Spec.Th))) f779 (fImp (fNeg f1998) (fNeg (Spec.exec f1281 (fNeg (@fBot Spec.Sg Spec.sort_Config))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_leaf evident)) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_neg (becomes_leaf evident))))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_leaf evident))))) d781) (step_PL Spec.Λ signature_countable (fImp (@fBot Spec.Sg Spec.sort_Config) (fNeg (fImp f748 (fNeg f1201)))) (fun v2028 => clash (yes_under (no_left (denied v2028))) (no_bot v2028))))) (no_right (denied v2093))))) (no_left (denied v2093))))) (fun v2160 => clash (given v2093 (step_SubstTerms (send_prop 0 f766 (send_prop 2 f1281 (send_nothing Spec.Th))) f1109 (fImp f1201 (fNeg (Spec.exec f1281 (fNeg f1201)))) (becomes_or d1889 (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) d1889))) (step_PL Spec.Λ signature_countable f1109 (fun v1111 => clash (yes_under (no_left (no_under (given v1111 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j) f879))))) (no_or (no_left (denied v1111)) (no_neg (yes_right (given v1111 (step_PL Spec.Λ signature_countable (fImp (Spec.exec (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f880)) f883) (fun v1086 => clash (given v1086 (d1078 (@fProp Spec.Sg Spec.sort_CtrlStack 2) (fNeg f880) f883 (step_PL Spec.Λ signature_countable (fImp (fNeg f880) f883) (fun v897 => clash (yes_under (no_right (no_under (given v897 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.j) f879))))) (no_or (no_neg (yes_neg (no_right (denied v897)))) (no_under (yes_under (no_left (denied v897))))))))) (no_or (no_left (denied v1086)) (no_under (yes_left (given v1086 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere (@fProp Spec.Sg Spec.sort_CtrlStack 2) (pHere aNil)) (nNominal Spec.j) (fNeg f879))) (no_right (denied v1086)))))))) (no_right (denied v1111))))))))) (no_or (no_neg (yes_right (yes_under (no_left (no_under (given v2093 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ (nNominal Spec.k) (nNominal Spec.j) f766))))) (no_neg (yes_right (yes_right (given v2093 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f766 f1143)) (no_neg (yes_right (yes_right (given v2093 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k) f759 (fImp f766 f1143))) (no_neg (given v2093 (step_GenAt Spec.Λ Spec.sort_Config (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f759 (fImp f766 f1143)) (fun v1156 => clash (yes_or_left (fNeg (fImp f1143 f766)) (yes_neg (no_right (denied v1156)))) (no_under (yes_right (given v1156 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) f766)) (no_left (denied v1156)))))))))) (no_neg v2160)))) (no_neg (given v2093 (@by_Ref Spec.Sg Spec.Λ Spec.sort_Config _ (nNominal Spec.k)))))))) (no_under (yes_right (yes_under (no_under (yes_left (given v2093 (step_SubstTerms f1905 f630 (fImp (fNeg (fImp (fNeg (Spec.exec f1281 (fNeg f748))) (fNeg (fNeg (Spec.exec f1281 (fNeg f1201)))))) (fNeg (Spec.exec f1281 (fNeg (fNeg (fImp f748 (fNeg f1201))))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 d1909 (becomes_neg (uniformly_value evident avoids_nil))))) (becomes_neg (becomes_neg (becomes_app2 d1909 (becomes_neg (uniformly_value evident avoids_nil)))))))) (becomes_neg (becomes_app2 d1909 (becomes_neg (becomes_neg (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))))))) (step_PL Spec.Λ signature_countable f630 (fun v632 => sharing (no_under (yes_under (no_left (denied v632)))) (fun v661 => clash (yes_right (given v632 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f553) (pHere aNil)) (fNeg (fNeg f503)) (fNeg f509))) (no_neg (yes_right (yes_right (given v632 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg f553) (pHere aNil)) (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f503)) (fNeg f509)))) (no_neg (given v632 (step_UG Spec.Λ Spec.op_exec (pThere (fNeg f553) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f503)) (fNeg f509))) (fun v514 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v514)))))) (no_or (no_under (yes_under (no_left (denied v514)))) (no_under (yes_under (no_left (no_right (denied v514)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v632 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f553 (aCons (fNeg Spec.G_2) aNil))))))) (no_under (yes_under (no_left v661)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v632 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f553 (aCons (fNeg f503) aNil))))))) (no_under (yes_under (no_right v661))))) (no_under (yes_right (yes_under (no_left (no_under (given v632 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons f553 (aCons f509 aNil))))))) (no_right (denied v632)))))))))) (no_right (denied v2093))))) (no_neg (yes_right (yes_right (given v2093 (d1309 Spec.sort_Config f1844 (step_PL Spec.Λ signature_countable f1844 (fun v1846 => clash (yes_right (given v1846 (d1836 (Spec.cons (Spec.boolVal f766) f741) f744 (Spec.cons (Spec.boolVal f759) f741) (nNominal Spec.k) f759 (d1712 (Spec.boolVal f766) f741 (Spec.boolVal f759) (nNominal Spec.k) f759 (d1589 f766 f759 (nNominal Spec.k) f759 (d1309 Spec.sort_Bool f1223 (step_PL Spec.Λ signature_countable f1223 (fun v1225 => clash (yes_under (no_right (no_under (yes_right (given v1225 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k) f759)) (no_left (no_right (denied v1225))))))) (no_or (no_left (denied v1225)) (no_right (no_right (denied v1225))))))))))) (no_left (denied v1846))) (no_or (no_left (no_right (denied v1846))) (no_under (yes_left (given v1846 (step_SubstTerms (send_variable Spec.v (Spec.boolVal f759) (send_nothing Spec.Th) (term_app1 d1262 (term_leaf evident))) f752 (fImp (Spec.config (Spec.cons (Spec.boolVal f759) f741) f744) (fNeg (Spec.exec f1281 (fNeg f748)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))) d754)) (no_right (no_right (denied v1846)))))))))) (no_neg v2160)) (no_left (denied v2093)))))))))))).
Definition f4536 := Spec.config f2381 f4190.
Definition f4538 := @fAt Spec.Sg Spec.sort_Config _ Spec.true f4249.
Definition d4555 : Derivable Spec.Λ _ (fImp f3944 f3624) := d3920 (fVar Spec.mem) Spec.s f3623 Spec.n f2378 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 2 evident) evident) d2388 d3941 d2384.
Definition d4559 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.s f240)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident.
Definition f4561 := Spec.set f2379 f240 f3621.
Definition f4562 := Spec.set f4561 f234 f3623.
Definition f4576 := Spec.cons (Spec.natVal f3623) f2381.
Definition d4590 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.i f234)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident.
Definition f4592 := Spec.set f3624 f240 f3621.
Definition f4607 := Spec.config (Spec.cons (Spec.natVal f3621) f4576) f4592.
Definition d4622 : IsTerm Spec.Th f4592 := term_app d2391 (term_cons (term_app d2391 (term_cons d2396 (term_cons d2479 (term_cons d3941 term_nil)))) (term_cons d2960 (term_cons d3931 term_nil))).
Definition f4648 := Spec.add f3623 f3621.
Definition f4657 := Spec.config (Spec.cons (Spec.natVal f4648) f2381) f4592.
Definition f4698 := Spec.c (Spec.addition (fVar Spec.a1) (fVar Spec.a2)).
Definition f4701 := Spec.seq (Spec.c (fVar Spec.a1)) (Spec.seq (Spec.c (fVar Spec.a2)) Spec.plus).
Definition d4710 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4698 f4701) (fNeg (fImp f4701 f4698)))) := every_nth Spec.axioms 12 Spec.Dplus evident (every_listed Spec.Th).
Definition f4716 (v165 : form Spec.Sg Spec.sort_AExp) (v166 : form Spec.Sg Spec.sort_AExp) (v4712 : IsTerm Spec.Th v165) (v4715 : IsTerm Spec.Th v166) := send_variable Spec.a2 v166 (send_variable Spec.a1 v165 (send_nothing Spec.Th) v4712) v4715.
Definition f4726 (v165 : form Spec.Sg Spec.sort_AExp) (v166 : form Spec.Sg Spec.sort_AExp) := Spec.c (Spec.addition v165 v166).
Definition d4728 (v165 : form Spec.Sg Spec.sort_AExp) (v166 : form Spec.Sg Spec.sort_AExp) (v4712 : IsTerm Spec.Th v165) (v4715 : IsTerm Spec.Th v166) : Becomes (uniformly (sends (f4716 v165 v166 v4712 v4715)) sNil) f4698 (f4726 v165 v166) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f4740 (v166 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v166) Spec.plus.
Definition f4743 (v165 : form Spec.Sg Spec.sort_AExp) (v166 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v165) (f4740 v166).
Definition d4745 (v165 : form Spec.Sg Spec.sort_AExp) (v166 : form Spec.Sg Spec.sort_AExp) (v4712 : IsTerm Spec.Th v165) (v4715 : IsTerm Spec.Th v166) : Becomes (uniformly (sends (f4716 v165 v166 v4712 v4715)) sNil) f4701 (f4743 v165 v166) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil)).
Definition f4802 (v166 : form Spec.Sg Spec.sort_AExp) (v167 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v166) (fNeg (fNeg (Spec.exec Spec.plus (fNeg v167)))).
Definition d4816 (v165 : form Spec.Sg Spec.sort_AExp) (v166 : form Spec.Sg Spec.sort_AExp) (v167 : form Spec.Sg Spec.sort_Config) (v4712 : IsTerm Spec.Th v165) (v4715 : IsTerm Spec.Th v166) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec (Spec.c v165) (fNeg (fNeg (f4802 v166 v167))))) (fNeg (Spec.exec (f4726 v165 v166) (fNeg v167)))) := d3386 Spec.sort_Config (Spec.exec (f4726 v165 v166) (fNeg v167)) (Spec.exec (f4743 v165 v166) (fNeg v167)) (Spec.exec (Spec.c v165) (fNeg (fNeg (Spec.exec (f4740 v166) (fNeg v167))))) (Spec.exec (Spec.c v165) (fNeg (fNeg (f4802 v166 v167)))) (d2647 (f4726 v165 v166) (fNeg v167) (f4743 v165 v166) (d2587 Spec.sort_CtrlStack (fImp (f4726 v165 v166) (f4743 v165 v166)) (fImp (f4743 v165 v166) (f4726 v165 v166)) (step_SubstTerms (f4716 v165 v166 v4712 v4715) (fNeg (fImp (fImp f4698 f4701) (fNeg (fImp f4701 f4698)))) (fNeg (fImp (fImp (f4726 v165 v166) (f4743 v165 v166)) (fNeg (fImp (f4743 v165 v166) (f4726 v165 v166))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4728 v165 v166 v4712 v4715)) (d4745 v165 v166 v4712 v4715))) (becomes_neg (becomes_or (becomes_neg (d4745 v165 v166 v4712 v4715)) (d4728 v165 v166 v4712 v4715))))) d4710))) (d2762 (Spec.c v165) (f4740 v166) v167 (term_app1 d2766 v4712) (term_app2 d3310 (term_app1 d2766 v4715) (term_app (declared_functional evident) term_nil))) (d2860 (Spec.c v165) (fNeg (f4802 v166 v167)) (fNeg (Spec.exec (f4740 v166) (fNeg v167))) (d2762 (Spec.c v166) Spec.plus v167 (term_app1 d2766 v4715) (term_app (declared_functional evident) term_nil))).
Definition f4822 (v169 : form Spec.Sg Spec.sort_AExp) (v173 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v169) (fNeg (fNeg (Spec.exec Spec.plus (fNeg v173)))).
Definition d4843 (v168 : form Spec.Sg Spec.sort_AExp) (v169 : form Spec.Sg Spec.sort_AExp) (v170 : form Spec.Sg Spec.sort_Config) (v171 : form Spec.Sg Spec.sort_Config) (v172 : form Spec.Sg Spec.sort_Config) (v173 : form Spec.Sg Spec.sort_Config) (v4681 : Derivable Spec.Λ _ (fImp v170 (fNeg (Spec.exec (Spec.c v168) (fNeg v171))))) (v4688 : Derivable Spec.Λ _ (fImp v171 (fNeg (Spec.exec (Spec.c v169) (fNeg v172))))) (v4694 : Derivable Spec.Λ _ (fImp v172 (fNeg (Spec.exec Spec.plus (fNeg v173))))) (v4818 : IsTerm Spec.Th v168) (v4820 : IsTerm Spec.Th v169) : Derivable Spec.Λ _ (fImp v170 (fNeg (Spec.exec (Spec.c (Spec.addition v168 v169)) (fNeg v173)))) := d2932 v170 (fNeg (Spec.exec (Spec.c v168) (fNeg (fNeg (f4822 v169 v173))))) (fNeg (Spec.exec (Spec.c (Spec.addition v168 v169)) (fNeg v173))) (d2896 (Spec.c v168) v170 v171 (fNeg (f4822 v169 v173)) v4681 (d2896 (Spec.c v169) v171 v172 (fNeg (Spec.exec Spec.plus (fNeg v173))) v4688 v4694)) (d4816 v168 v169 v173 v4818 v4820).
Definition d4851 : IsTerm Spec.Th f4648 := term_app2 (declared_functional evident) d3941 d3931.
Definition f4866 := Spec.set f801 f800 (fVar Spec.m).
Definition f4868 := Spec.set f744 f800 (fVar Spec.m).
Definition d4877 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4866 f4868) (fNeg (fImp f4868 f4866)))) := every_nth Spec.axioms 22 Spec.AMem2 evident (every_listed Spec.Th).
Definition f4879 (v175 : name Spec.Sg Spec.sort_Var) := fName v175.
Definition f4880 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v176 : form Spec.Sg Spec.sort_Nat) := Spec.set v174 (f4879 v175) v176.
Definition f4895 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v176 : form Spec.Sg Spec.sort_Nat) (v178 : form Spec.Sg Spec.sort_Nat) (v4885 : IsTerm Spec.Th v176) (v4888 : IsTerm Spec.Th v178) (v4894 : IsTerm Spec.Th v174) := send_variable Spec.mem_2 v174 (send_variable Spec.x (f4879 v175) (send_variable Spec.m v178 (send_variable Spec.n_2 v176 (send_nothing Spec.Th) v4885) v4888) (term_leaf evident)) v4894.
Definition d4901 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v176 : form Spec.Sg Spec.sort_Nat) (v178 : form Spec.Sg Spec.sort_Nat) (v4885 : IsTerm Spec.Th v176) (v4888 : IsTerm Spec.Th v178) (v4894 : IsTerm Spec.Th v174) : Becomes (uniformly (sends (f4895 v174 v175 v176 v178 v4885 v4888 v4894)) sNil) f800 (f4879 v175) := uniformly_value evident avoids_nil.
Definition f4911 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v176 : form Spec.Sg Spec.sort_Nat) (v178 : form Spec.Sg Spec.sort_Nat) := Spec.set (f4880 v174 v175 v176) (f4879 v175) v178.
Definition d4916 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v176 : form Spec.Sg Spec.sort_Nat) (v178 : form Spec.Sg Spec.sort_Nat) (v4885 : IsTerm Spec.Th v176) (v4888 : IsTerm Spec.Th v178) (v4894 : IsTerm Spec.Th v174) : Becomes (uniformly (sends (f4895 v174 v175 v176 v178 v4885 v4888 v4894)) sNil) f4866 (f4911 v174 v175 v176 v178) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4901 v174 v175 v176 v178 v4885 v4888 v4894) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d4901 v174 v175 v176 v178 v4885 v4888 v4894) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f4920 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v178 : form Spec.Sg Spec.sort_Nat) := Spec.set v174 (f4879 v175) v178.
Definition d4923 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v176 : form Spec.Sg Spec.sort_Nat) (v178 : form Spec.Sg Spec.sort_Nat) (v4885 : IsTerm Spec.Th v176) (v4888 : IsTerm Spec.Th v178) (v4894 : IsTerm Spec.Th v174) : Becomes (uniformly (sends (f4895 v174 v175 v176 v178 v4885 v4888 v4894)) sNil) f4868 (f4920 v174 v175 v178) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4901 v174 v175 v176 v178 v4885 v4888 v4894) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f4952 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v178 : form Spec.Sg Spec.sort_Nat) (v179 : form Spec.Sg Spec.sort_Mem) := fImp (Spec.set v179 (f4879 v175) v178) (f4920 v174 v175 v178).
Definition d4982 (v174 : form Spec.Sg Spec.sort_Mem) (v175 : name Spec.Sg Spec.sort_Var) (v176 : form Spec.Sg Spec.sort_Nat) (v178 : form Spec.Sg Spec.sort_Nat) (v179 : form Spec.Sg Spec.sort_Mem) (v4883 : Derivable Spec.Λ _ (fImp v179 (f4880 v174 v175 v176))) (v4885 : IsTerm Spec.Th v176) (v4888 : IsTerm Spec.Th v178) (v4894 : IsTerm Spec.Th v174) : Derivable Spec.Λ _ (f4952 v174 v175 v178 v179) := step_PL Spec.Λ signature_countable (f4952 v174 v175 v178 v179) (fun v4954 => clash (yes_under (no_left (no_under (given v4954 (step_SubstTerms (f4895 v174 v175 v176 v178 v4885 v4888 v4894) (fNeg (fImp (fImp f4866 f4868) (fNeg (fImp f4868 f4866)))) (fNeg (fImp (fImp (f4911 v174 v175 v176 v178) (f4920 v174 v175 v178)) (fNeg (fImp (f4920 v174 v175 v178) (f4911 v174 v175 v176 v178))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4916 v174 v175 v176 v178 v4885 v4888 v4894)) (d4923 v174 v175 v176 v178 v4885 v4888 v4894))) (becomes_neg (becomes_or (becomes_neg (d4923 v174 v175 v176 v178 v4885 v4888 v4894)) (d4916 v174 v175 v176 v178 v4885 v4888 v4894))))) d4877))))) (no_or (no_neg (yes_right (given v4954 (d3545 v179 (f4879 v175) v178 (f4880 v174 v175 v176) v4883)) (no_left (denied v4954)))) (no_right (denied v4954)))).
Definition f4986 := Spec.set f4561 f234 f4648.
Definition f4990 := Spec.config f2381 f4986.
Definition f5010 := fImp f3628 (fNeg (@fAt Spec.Sg Spec.sort_Bool _ Spec.true f4249)).
Definition f5017 := Spec.div (Spec.mul f3621 (Spec.add f3621 f818)) (fName (Spec.numeral 2)).
Definition d5021 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f5010)) (fImp f4648 f5017)) := every_nth Spec.axioms 25 Spec.obligation_3 evident (every_listed Spec.Th).
Definition f5028 (v184 : name Spec.Sg Spec.sort_Bool) (v185 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v184 v185.
Definition f5036 (v184 : name Spec.Sg Spec.sort_Bool) (v185 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Nat _ v184 (fNeg v185).
Definition f5047 (v184 : name Spec.Sg Spec.sort_Bool) (v185 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v184 v185.
Definition f5072 (v180 : form Spec.Sg Spec.sort_Mem) := fNeg (fNeg v180).
Definition f5073 (v181 : form Spec.Sg Spec.sort_Var) := fNeg (fNeg v181).
Definition f5075 (v182 : form Spec.Sg Spec.sort_Nat) (v183 : form Spec.Sg Spec.sort_Nat) := fImp (fNeg v183) (fNeg v182).
Definition f5109 (v180 : form Spec.Sg Spec.sort_Mem) (v181 : form Spec.Sg Spec.sort_Var) (v184 : name Spec.Sg Spec.sort_Bool) (v185 : form Spec.Sg Spec.sort_Bool) := Spec.set (f5072 v180) (f5073 v181) (fNeg (fNeg (f5036 v184 v185))).
Definition d5150 (v180 : form Spec.Sg Spec.sort_Mem) (v181 : form Spec.Sg Spec.sort_Var) (v182 : form Spec.Sg Spec.sort_Nat) (v183 : form Spec.Sg Spec.sort_Nat) (v184 : name Spec.Sg Spec.sort_Bool) (v185 : form Spec.Sg Spec.sort_Bool) (v5034 : Derivable Spec.Λ _ (fImp (f5028 v184 v185) (fImp v182 v183))) : Derivable Spec.Λ _ (fImp (f5047 v184 v185) (fImp (Spec.set v180 v181 v182) (Spec.set v180 v181 v183))) := d1585 Spec.sort_Mem (f5047 v184 v185) (@fAt Spec.Sg Spec.sort_Mem _ v184 (fNeg v185)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v184 (fNeg v185))) (f5047 v184 v185)) (Spec.set v180 v181 (f5036 v184 v185)) (Spec.set (f5072 v180) (f5073 v181) (fNeg (f5075 v182 v183))) (Spec.set (f5072 v180) (f5073 v181) (fNeg (fNeg v183))) (Spec.set (f5072 v180) (f5073 v181) (fNeg (fNeg v182))) (fImp (Spec.set v180 v181 v183) (fNeg (fNeg (Spec.set (f5072 v180) (f5073 v181) (fNeg (fNeg v183)))))) (Spec.set v180 v181 v183) (Spec.set (f5072 v180) (f5073 v181) (fNeg (fImp (fNeg (f5036 v184 v185)) (f5075 v182 v183)))) (f5109 v180 v181 v184 v185) (fImp (Spec.set v180 v181 (f5036 v184 v185)) (fNeg (fNeg (f5109 v180 v181 v184 v185)))) (Spec.set v180 v181 v182) (fImp (fNeg (fNeg (Spec.set (f5072 v180) (f5073 v181) (fNeg (fNeg v182))))) (Spec.set v180 v181 v182)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v184 v185) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_set (pThere v180 (pThere v181 (pHere aNil))) v184 (fNeg v185)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v180) (pThere (fNeg v181) (pHere aNil))) (fNeg v183) (fNeg v182)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v180 (aCons v181 (aCons v183 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pThere (fNeg v180) (pThere (fNeg v181) (pHere aNil))) (fNeg (f5036 v184 v185)) (f5075 v182 v183)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v180 (aCons v181 (aCons (f5036 v184 v185) aNil)))) (step_UG Spec.Λ Spec.op_set (pThere (fNeg v180) (pThere (fNeg v181) (pHere aNil))) (d1446 Spec.sort_Nat (f5028 v184 v185) v182 v183 (fImp (f5028 v184 v185) (fNeg (f5036 v184 v185))) (f5036 v184 v185) v5034 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Nat _ v184 v185))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v180 (aCons v181 (aCons v182 aNil)))).
Definition f5159 (v190 : name Spec.Sg Spec.sort_Bool) (v191 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v190 v191.
Definition f5167 (v190 : name Spec.Sg Spec.sort_Bool) (v191 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v190 (fNeg v191).
Definition f5193 (v186 : form Spec.Sg Spec.sort_Mem) (v189 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg v189) (fNeg v186).
Definition f5195 (v187 : form Spec.Sg Spec.sort_Var) := fNeg (fNeg v187).
Definition f5196 (v188 : form Spec.Sg Spec.sort_Nat) := fNeg (fNeg v188).
Definition f5227 (v187 : form Spec.Sg Spec.sort_Var) (v188 : form Spec.Sg Spec.sort_Nat) (v190 : name Spec.Sg Spec.sort_Bool) (v191 : form Spec.Sg Spec.sort_Bool) := Spec.set (fNeg (fNeg (f5167 v190 v191))) (f5195 v187) (f5196 v188).
Definition d5264 (v186 : form Spec.Sg Spec.sort_Mem) (v187 : form Spec.Sg Spec.sort_Var) (v188 : form Spec.Sg Spec.sort_Nat) (v189 : form Spec.Sg Spec.sort_Mem) (v190 : name Spec.Sg Spec.sort_Bool) (v191 : form Spec.Sg Spec.sort_Bool) (v5165 : Derivable Spec.Λ _ (fImp (f5159 v190 v191) (fImp v186 v189))) : Derivable Spec.Λ _ (fImp (f5159 v190 v191) (fImp (Spec.set v186 v187 v188) (Spec.set v189 v187 v188))) := d1585 Spec.sort_Mem (f5159 v190 v191) (f5167 v190 v191) (fImp (fNeg (f5167 v190 v191)) (f5159 v190 v191)) (Spec.set (f5167 v190 v191) v187 v188) (Spec.set (fNeg (f5193 v186 v189)) (f5195 v187) (f5196 v188)) (Spec.set (fNeg (fNeg v189)) (f5195 v187) (f5196 v188)) (Spec.set (fNeg (fNeg v186)) (f5195 v187) (f5196 v188)) (fImp (Spec.set v189 v187 v188) (fNeg (fNeg (Spec.set (fNeg (fNeg v189)) (f5195 v187) (f5196 v188))))) (Spec.set v189 v187 v188) (Spec.set (fNeg (fImp (fNeg (f5167 v190 v191)) (f5193 v186 v189))) (f5195 v187) (f5196 v188)) (f5227 v187 v188 v190 v191) (fImp (Spec.set (f5167 v190 v191) v187 v188) (fNeg (fNeg (f5227 v187 v188 v190 v191)))) (Spec.set v186 v187 v188) (fImp (fNeg (fNeg (Spec.set (fNeg (fNeg v186)) (f5195 v187) (f5196 v188)))) (Spec.set v186 v187 v188)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v190 v191) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_set (pHere (aCons v187 (aCons v188 aNil))) v190 (fNeg v191)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v187) (aCons (fNeg v188) aNil))) (fNeg v189) (fNeg v186)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v189 (aCons v187 (aCons v188 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v187) (aCons (fNeg v188) aNil))) (fNeg (f5167 v190 v191)) (f5193 v186 v189)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons (f5167 v190 v191) (aCons v187 (aCons v188 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v187) (aCons (fNeg v188) aNil))) (d1446 Spec.sort_Mem (f5159 v190 v191) v186 v189 (fImp (f5159 v190 v191) (fNeg (f5167 v190 v191))) (f5167 v190 v191) v5165 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v190 v191))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v186 (aCons v187 (aCons v188 aNil)))).
Definition f5266 := Spec.set (Spec.set f2379 f234 f5017) f240 f3621.
Definition f5283 (v192 : form Spec.Sg Spec.sort_Mem) (v194 : form Spec.Sg Spec.sort_Mem) (v195 : name Spec.Sg Spec.sort_Bool) (v196 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Mem _ v195 v196) (fImp v192 v194).
Definition d5315 (v192 : form Spec.Sg Spec.sort_Mem) (v193 : form Spec.Sg Spec.sort_Mem) (v194 : form Spec.Sg Spec.sort_Mem) (v195 : name Spec.Sg Spec.sort_Bool) (v196 : form Spec.Sg Spec.sort_Bool) (v5274 : Derivable Spec.Λ _ (fImp v192 v193)) (v5281 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Mem _ v195 v196) (fImp v193 v194))) : Derivable Spec.Λ _ (f5283 v192 v194 v195 v196) := step_PL Spec.Λ signature_countable (f5283 v192 v194 v195 v196) (fun v5285 => clash (yes_right (given v5285 v5281) (no_left (denied v5285))) (no_or (no_neg (yes_right (given v5285 v5274) (no_left (no_right (denied v5285))))) (no_right (no_right (denied v5285))))).
Definition f5320 (v200 : name Spec.Sg Spec.sort_Bool) (v201 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v200 v201.
Definition f5328 (v200 : name Spec.Sg Spec.sort_Bool) (v201 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v200 (fNeg v201).
Definition f5339 (v200 : name Spec.Sg Spec.sort_Bool) (v201 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v200 v201.
Definition f5361 (v197 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v197).
Definition f5363 (v198 : form Spec.Sg Spec.sort_Mem) (v199 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg v199) (fNeg v198).
Definition d5435 (v197 : form Spec.Sg Spec.sort_ValStack) (v198 : form Spec.Sg Spec.sort_Mem) (v199 : form Spec.Sg Spec.sort_Mem) (v200 : name Spec.Sg Spec.sort_Bool) (v201 : form Spec.Sg Spec.sort_Bool) (v5326 : Derivable Spec.Λ _ (fImp (f5320 v200 v201) (fImp v198 v199))) : Derivable Spec.Λ _ (fImp (f5339 v200 v201) (fImp (Spec.config v197 v198) (Spec.config v197 v199))) := d1585 Spec.sort_Config (f5339 v200 v201) (@fAt Spec.Sg Spec.sort_Config _ v200 (fNeg v201)) (fImp (fNeg (@fAt Spec.Sg Spec.sort_Config _ v200 (fNeg v201))) (f5339 v200 v201)) (Spec.config v197 (f5328 v200 v201)) (Spec.config (f5361 v197) (fNeg (f5363 v198 v199))) (Spec.config (f5361 v197) (fNeg (fNeg v199))) (Spec.config (f5361 v197) (fNeg (fNeg v198))) (fImp (Spec.config v197 v199) (fNeg (fNeg (Spec.config (f5361 v197) (fNeg (fNeg v199)))))) (Spec.config v197 v199) (Spec.config (f5361 v197) (fNeg (fImp (fNeg (f5328 v200 v201)) (f5363 v198 v199)))) (Spec.config (f5361 v197) (fNeg (fNeg (f5328 v200 v201)))) (fImp (Spec.config v197 (f5328 v200 v201)) (fNeg (fNeg (Spec.config (f5361 v197) (fNeg (fNeg (f5328 v200 v201))))))) (Spec.config v197 v198) (fImp (fNeg (fNeg (Spec.config (f5361 v197) (fNeg (fNeg v198))))) (Spec.config v197 v198)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v200 v201) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_config (pThere v197 (pHere aNil)) v200 (fNeg v201)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v197) (pHere aNil)) (fNeg v199) (fNeg v198)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v197 (aCons v199 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v197) (pHere aNil)) (fNeg (f5328 v200 v201)) (f5363 v198 v199)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v197 (aCons (f5328 v200 v201) aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v197) (pHere aNil)) (d1446 Spec.sort_Mem (f5320 v200 v201) v198 v199 (fImp (f5320 v200 v201) (fNeg (f5328 v200 v201))) (f5328 v200 v201) v5326 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Mem _ v200 v201))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v197 (aCons v198 aNil))).
Definition f5436 := @fAt Spec.Sg Spec.sort_Config _ Spec.true (fNeg f5010).
Definition f5443 (v204 : name Spec.Sg Spec.sort_Bool) (v205 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v204 v205.
Definition f5458 (v203 : form Spec.Sg Spec.sort_Bool) (v204 : name Spec.Sg Spec.sort_Bool) (v205 : form Spec.Sg Spec.sort_Bool) := fImp v203 (fNeg (f5443 v204 v205)).
Definition f5486 (v202 : name Spec.Sg Spec.sort_Bool) (v203 : form Spec.Sg Spec.sort_Bool) (v204 : name Spec.Sg Spec.sort_Bool) (v205 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v202 (fNeg (f5458 v203 v204 v205)).
Definition d5508 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v971 : Derivable Spec.Λ _ (f260 v255 v257 v259)) (v1300 : Derivable Spec.Λ _ v257) : Derivable Spec.Λ _ v259 := step_PL Spec.Λ signature_countable v259 (fun v5494 => clash (given v5494 v971) (no_or (no_neg (given v5494 v1300)) (denied v5494))).
Definition f5511 (v203 : form Spec.Sg Spec.sort_Bool) (v204 : name Spec.Sg Spec.sort_Bool) (v205 : form Spec.Sg Spec.sort_Bool) := fImp (fNeg (f5458 v203 v204 v205)) (f5443 v204 v205).
Definition f5545 (v202 : name Spec.Sg Spec.sort_Bool) (v203 : form Spec.Sg Spec.sort_Bool) (v204 : name Spec.Sg Spec.sort_Bool) (v205 : form Spec.Sg Spec.sort_Bool) := fImp (f5486 v202 v203 v204 v205) (fNeg (fImp (@fAt Spec.Sg Spec.sort_Config _ v202 v203) (fNeg (@fAt Spec.Sg Spec.sort_Config _ v204 v205)))).
Definition d5587 (v202 : name Spec.Sg Spec.sort_Bool) (v203 : form Spec.Sg Spec.sort_Bool) (v204 : name Spec.Sg Spec.sort_Bool) (v205 : form Spec.Sg Spec.sort_Bool) : Derivable Spec.Λ _ (f5545 v202 v203 v204 v205) := step_PL Spec.Λ signature_countable (f5545 v202 v203 v204 v205) (fun v5547 => clash (yes_under (no_left (no_under (given v5547 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ v202 v204 v205))))) (no_or (no_neg (yes_right (given v5547 (d5508 Spec.sort_Config (@fAt Spec.Sg Spec.sort_Config _ v202 (f5511 v203 v204 v205)) (fImp (f5486 v202 v203 v204 v205) (@fAt Spec.Sg Spec.sort_Config _ v202 (f5443 v204 v205))) (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v202 (fNeg (f5458 v203 v204 v205)) (f5443 v204 v205)) (step_GenAt Spec.Λ Spec.sort_Config v202 (step_PL Spec.Λ signature_countable (f5511 v203 v204 v205) (fun v5513 => clash (yes_or_right (fNeg v203) (yes_neg (no_right (denied v5513)))) (no_under (yes_under (no_left (denied v5513))))))))) (no_left (denied v5547)))) (no_under (yes_right (yes_under (no_right (denied v5547))) (no_neg (yes_right (given v5547 (d5508 Spec.sort_Config (@fAt Spec.Sg Spec.sort_Config _ v202 (fImp (fNeg (f5458 v203 v204 v205)) v203)) (fImp (f5486 v202 v203 v204 v205) (@fAt Spec.Sg Spec.sort_Config _ v202 v203)) (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v202 (fNeg (f5458 v203 v204 v205)) v203) (step_GenAt Spec.Λ Spec.sort_Config v202 (step_PL Spec.Λ signature_countable (fImp (fNeg (f5458 v203 v204 v205)) v203) (fun v5463 => clash (yes_or_left (fNeg (f5443 v204 v205)) (yes_neg (no_right (denied v5463)))) (no_under (yes_under (no_left (denied v5463))))))))) (no_left (denied v5547)))))))).
Definition d5599 (v5595 : Case Spec.Λ (fImp f5436 f4538)) : Yes v5595 (fImp f5436 (fNeg (fImp f3629 (fNeg f4538)))) := given v5595 (d5587 Spec.true f3628 Spec.true f4249).
Definition d5658 : Becomes (one_variable Spec.vi f3621) f3626 (Spec.config f2381 f5266) := becomes_app2 (one_variable_absent d3648) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3664) (becomes_cons (one_variable_absent d3668) (becomes_cons (becomes_app2 (becomes_app2 one_variable_here (becomes_app2 one_variable_here (one_variable_absent d3677))) (one_variable_absent d3683)) becomes_nil)))) (becomes_cons (one_variable_absent d3692) (becomes_cons one_variable_here becomes_nil)))).
Definition d5666 : Becomes (one_variable Spec.vi f3621) f3629 f4538 := becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3659)).
Definition f5735 (v214 : name Spec.Sg Spec.sort_Bool) (v215 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v214 v215.
Definition d5771 (v255 : sort_of Spec.Sg) (v257 : form Spec.Sg v255) (v259 : form Spec.Sg v255) (v262 : form Spec.Sg v255) (v1400 : Derivable Spec.Λ _ (fImp v257 (fImp v259 v262))) : Derivable Spec.Λ _ (fImp v257 (f267 v255 v259 v262)) := step_PL Spec.Λ signature_countable (fImp v257 (f267 v255 v259 v262)) (fun v5743 => clash (yes_right (given v5743 v1400) (no_left (denied v5743))) (no_or (no_right (no_right (denied v5743))) (no_under (yes_under (no_left (no_right (denied v5743))))))).
Definition f5778 (v209 : name Spec.Sg Spec.sort_Bool) (v210 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v209 v210.
Definition f5786 (v209 : name Spec.Sg Spec.sort_Bool) (v210 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Config _ v209 (fNeg v210).
Definition f5806 (v206 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v206).
Definition f5808 (v207 : form Spec.Sg Spec.sort_Config) (v208 : form Spec.Sg Spec.sort_Config) := fImp (fNeg v208) (fNeg v207).
Definition d5880 (v206 : form Spec.Sg Spec.sort_CtrlStack) (v207 : form Spec.Sg Spec.sort_Config) (v208 : form Spec.Sg Spec.sort_Config) (v209 : name Spec.Sg Spec.sort_Bool) (v210 : form Spec.Sg Spec.sort_Bool) (v5784 : Derivable Spec.Λ _ (fImp (f5778 v209 v210) (fImp v207 v208))) : Derivable Spec.Λ _ (fImp (f5778 v209 v210) (fImp (Spec.exec v206 v207) (Spec.exec v206 v208))) := d1585 Spec.sort_Config (f5778 v209 v210) (f5786 v209 v210) (fImp (fNeg (f5786 v209 v210)) (f5778 v209 v210)) (Spec.exec v206 (f5786 v209 v210)) (Spec.exec (f5806 v206) (fNeg (f5808 v207 v208))) (Spec.exec (f5806 v206) (fNeg (fNeg v208))) (Spec.exec (f5806 v206) (fNeg (fNeg v207))) (fImp (Spec.exec v206 v208) (fNeg (fNeg (Spec.exec (f5806 v206) (fNeg (fNeg v208)))))) (Spec.exec v206 v208) (Spec.exec (f5806 v206) (fNeg (fImp (fNeg (f5786 v209 v210)) (f5808 v207 v208)))) (Spec.exec (f5806 v206) (fNeg (fNeg (f5786 v209 v210)))) (fImp (Spec.exec v206 (f5786 v209 v210)) (fNeg (fNeg (Spec.exec (f5806 v206) (fNeg (fNeg (f5786 v209 v210))))))) (Spec.exec v206 v207) (fImp (fNeg (fNeg (Spec.exec (f5806 v206) (fNeg (fNeg v207))))) (Spec.exec v206 v207)) (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v209 v210) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.op_exec (pThere v206 (pHere aNil)) v209 (fNeg v210)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v206) (pHere aNil)) (fNeg v208) (fNeg v207)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v206 (aCons v208 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v206) (pHere aNil)) (fNeg (f5786 v209 v210)) (f5808 v207 v208)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v206 (aCons (f5786 v209 v210) aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v206) (pHere aNil)) (d1446 Spec.sort_Config (f5778 v209 v210) v207 v208 (fImp (f5778 v209 v210) (fNeg (f5786 v209 v210))) (f5786 v209 v210) v5784 (@by_SelfDual Spec.Sg Spec.Λ Spec.sort_Config _ v209 v210))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v206 (aCons v207 aNil))).
Definition d5893 (v211 : form Spec.Sg Spec.sort_CtrlStack) (v212 : form Spec.Sg Spec.sort_Config) (v213 : form Spec.Sg Spec.sort_Config) (v214 : name Spec.Sg Spec.sort_Bool) (v215 : form Spec.Sg Spec.sort_Bool) (v5741 : Derivable Spec.Λ _ (fImp (f5735 v214 v215) (fImp v212 v213))) : Derivable Spec.Λ _ (fImp (f5735 v214 v215) (fImp (fNeg (Spec.exec v211 (fNeg v212))) (fNeg (Spec.exec v211 (fNeg v213))))) := d5771 Spec.sort_Config (f5735 v214 v215) (Spec.exec v211 (fNeg v213)) (Spec.exec v211 (fNeg v212)) (d5880 v211 (fNeg v213) (fNeg v212) v214 v215 (d5771 Spec.sort_Config (f5735 v214 v215) v212 v213 v5741)).
Definition f5903 (v216 : form Spec.Sg Spec.sort_CtrlStack) (v217 : form Spec.Sg Spec.sort_Config) (v219 : form Spec.Sg Spec.sort_Config) (v220 : name Spec.Sg Spec.sort_Bool) (v221 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Config _ v220 v221) (fImp v217 (fNeg (Spec.exec v216 (fNeg v219)))).
Definition d5939 (v216 : form Spec.Sg Spec.sort_CtrlStack) (v217 : form Spec.Sg Spec.sort_Config) (v218 : form Spec.Sg Spec.sort_Config) (v219 : form Spec.Sg Spec.sort_Config) (v220 : name Spec.Sg Spec.sort_Bool) (v221 : form Spec.Sg Spec.sort_Bool) (v5728 : Derivable Spec.Λ _ (fImp v217 (fNeg (Spec.exec v216 (fNeg v218))))) (v5734 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Config _ v220 v221) (fImp v218 v219))) : Derivable Spec.Λ _ (f5903 v216 v217 v219 v220 v221) := step_PL Spec.Λ signature_countable (f5903 v216 v217 v219 v220 v221) (fun v5905 => clash (yes_right (given v5905 (d5893 v216 v218 v219 v220 v221 v5734)) (no_left (denied v5905))) (no_or (no_neg (yes_right (given v5905 v5728) (no_left (no_right (denied v5905))))) (no_right (no_right (denied v5905))))).
Definition f5941 := Spec.exec f3391 (fNeg (fNeg f3711)).
Definition f5947 (v224 : name Spec.Sg Spec.sort_Bool) (v225 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Bool _ v224 v225.
Definition f5950 (v223 : form Spec.Sg Spec.sort_Bool) (v224 : name Spec.Sg Spec.sort_Bool) (v225 : form Spec.Sg Spec.sort_Bool) := fImp v223 (fNeg (f5947 v224 v225)).
Definition f6007 (v222 : name Spec.Sg Spec.sort_Bool) (v223 : form Spec.Sg Spec.sort_Bool) (v224 : name Spec.Sg Spec.sort_Bool) (v225 : form Spec.Sg Spec.sort_Bool) := fImp (@fAt Spec.Sg Spec.sort_Config _ v224 v225) (fImp (@fAt Spec.Sg Spec.sort_Config _ v222 v223) (@fAt Spec.Sg Spec.sort_Config _ v222 (fNeg (f5950 v223 v224 v225)))).
Definition d6049 (v222 : name Spec.Sg Spec.sort_Bool) (v223 : form Spec.Sg Spec.sort_Bool) (v224 : name Spec.Sg Spec.sort_Bool) (v225 : form Spec.Sg Spec.sort_Bool) : Derivable Spec.Λ _ (f6007 v222 v223 v224 v225) := step_PL Spec.Λ signature_countable (f6007 v222 v223 v224 v225) (fun v6009 => clash (yes_right (given v6009 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v222 (f5947 v224 v225) (fImp v223 (fNeg (f5950 v223 v224 v225))))) (no_neg (given v6009 (step_GenAt Spec.Λ Spec.sort_Config v222 (step_PL Spec.Λ signature_countable (fImp (f5947 v224 v225) (fImp v223 (fNeg (f5950 v223 v224 v225)))) (fun v5955 => clash (yes_under (no_right (no_right (denied v5955)))) (no_or (no_left (no_right (denied v5955))) (no_left (denied v5955))))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v6009 (@by_Agree Spec.Sg Spec.Λ Spec.sort_Config _ _ v222 v224 v225))))) (no_left (denied v6009)))) (no_under (yes_left (given v6009 (@by_KAt Spec.Sg Spec.Λ Spec.sort_Config _ v222 v223 (fNeg (f5950 v223 v224 v225)))) (no_right (denied v6009)))))).
Definition f6126 := fImp f3628 (fNeg (@fAt Spec.Sg Spec.sort_Bool _ Spec.false f4249)).
Definition d6134 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f6126)) (fImp f3623 f3141)) := every_nth Spec.axioms 26 Spec.obligation_4 evident (every_listed Spec.Th).
Definition d6141 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.sort_Nat _ Spec.true (fNeg f6126)) (fImp f3621 f3137)) := every_nth Spec.axioms 27 Spec.obligation_5 evident (every_listed Spec.Th).
Definition f6162 (v229 : name Spec.Sg Spec.sort_Bool) (v230 : form Spec.Sg Spec.sort_Bool) := @fAt Spec.Sg Spec.sort_Mem _ v229 v230.
Definition d6209 (v226 : form Spec.Sg Spec.sort_Mem) (v227 : form Spec.Sg Spec.sort_Mem) (v228 : form Spec.Sg Spec.sort_Mem) (v229 : name Spec.Sg Spec.sort_Bool) (v230 : form Spec.Sg Spec.sort_Bool) (v6168 : Derivable Spec.Λ _ (fImp (f6162 v229 v230) (fImp v226 v227))) (v6173 : Derivable Spec.Λ _ (fImp (f6162 v229 v230) (fImp v227 v228))) : Derivable Spec.Λ _ (fImp (f6162 v229 v230) (fImp v226 v228)) := step_PL Spec.Λ signature_countable (fImp (f6162 v229 v230) (fImp v226 v228)) (fun v6177 => clash (yes_right (given v6177 v6173) (no_left (denied v6177))) (no_or (no_neg (yes_right (yes_right (given v6177 v6168) (no_left (denied v6177))) (no_left (no_right (denied v6177))))) (no_right (no_right (denied v6177))))).
Definition f6278 := fImp (fNeg (Spec.exec f3182 (fNeg (fNeg f5941)))) f3397.
Definition f6331 := Spec.exec f3390 (fNeg (fNeg f6278)).
Definition d6524 : Derivable Spec.Λ _ (fImp (fNeg f3711) (fNeg f6331)) := step_PL Spec.Λ signature_countable (fImp (fNeg f3711) (fNeg f6331)) (fun v6500 => clash (given v6500 (step_MP (step_Q1 Spec.Λ Spec.vi (fNeg (fNeg f6331)) f3633 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 (lacks_app1 d3692) (lacks_app1 (lacks_leaf evident)))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 d3668 (lacks_app2 (lacks_app1 d3668) (lacks_app1 d3692)))) (lacks_neg (lacks_neg lacks_bound)))))))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_app2 d3648 (lacks_app (lacks_cons (lacks_app (lacks_cons d3664 (lacks_cons d3668 (lacks_cons (lacks_app2 (lacks_app2 d3659 (lacks_app2 d3659 d3677)) d3683) lacks_nil)))) (lacks_cons d3692 (lacks_cons (lacks_app2 d3659 d3677) lacks_nil)))))))))))))))) (step_Gen Spec.Λ Spec.vi (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg f6331)) f3633) (fun v6377 => clash (given v6377 (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f3626 (fNeg f3629))) (fNeg f6331)) (fun v6339 => sharing (no_under (yes_under (no_left (denied v6339)))) (fun v6350 => clash (yes_right (given v6339 (d5939 f3390 f3626 f4258 (fNeg f6278) Spec.true f3628 (d4450 (Spec.increment f240) (Spec.variable_ f244) f3626 (Spec.config f4119 f4036) f4196 f4258 (d2932 f3626 (Spec.config f2381 f4036) (fNeg (Spec.exec (Spec.c (Spec.variable_ f244)) (fNeg (Spec.config f4119 f4036)))) (d3608 f2381 (Spec.set f3624 f240 f3620) f4036 (d4023 f3943 Spec.n f2378 Spec.i f3620 f3624 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 1 evident) evident) (d3920 (fVar Spec.mem) Spec.n f2378 Spec.s f3623 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 0 evident) evident) d3941 d2388 d2384) d3924 d2388 d4028)) (d4110 f2378 f244 (Spec.set f3943 f240 f3620) f2381 d2388 d2386 (term_app d2391 (term_cons d4028 (term_cons d2960 (term_cons d3924 term_nil)))) d2398)) (d2932 (Spec.config f4119 f4036) (Spec.config f4119 (Spec.set f3944 f240 f3620)) (fNeg (Spec.exec (Spec.c (Spec.increment f240)) (fNeg f4196))) (d3608 f4119 f4036 (Spec.set f3944 f240 f3620) (d3920 f3943 Spec.i f3620 Spec.n f2378 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 2 evident) evident) d2388 d3924 d4028)) (step_SubstTerms f4154 f827 (fImp (Spec.config f4119 (Spec.set f3944 f240 f3620)) (fNeg (Spec.exec (Spec.c (Spec.increment f240)) (fNeg f4196)))) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d4162 (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 d4162)) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 d4183) (uniformly_value evident avoids_nil)) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d4162 (becomes_cons d4183 becomes_nil))))))))) d829)) (step_SubstTerms (send_variable Spec.mem_2 f4190 (send_variable Spec.vs_2 f2381 (send_variable Spec.n2 f2378 (send_variable Spec.n1 f3621 (send_nothing Spec.Th) d3931) d2388) d2398) d4223) f867 (fImp f4196 (fNeg (Spec.exec Spec.leq (fNeg f4258)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d869) (term_app1 (declared_functional evident) d2960) (term_app1 d3112 d2386)) (step_PL Spec.Λ signature_countable (fImp f3629 (fImp f4258 (fNeg f6278))) (fun v6283 => sharing (yes_under (no_left (no_right (denied v6283)))) (fun v6304 => clash (yes_under (no_right (no_right (denied v6283)))) (no_or (no_neg (yes_right (yes_right (given v6283 (d5939 f3182 f4258 (fNeg (fImp f4536 (fNeg f4538))) (fNeg f5941) Spec.true f3628 (d4530 Spec.true f4249 f4190 f2381 (term_app2 (declared_functional evident) d3931 d2388) d4223 d2398) (step_PL Spec.Λ signature_countable (fImp f3629 (fImp (fNeg (fImp f4536 (fNeg f4538))) (fNeg f5941))) (fun v6057 => sharing (no_under (yes_under (no_left (no_right (denied v6057))))) (fun v6076 => clash (yes_right (given v6057 (d5939 f3391 f4536 f4990 (fNeg f3711) Spec.true (fNeg f5010) (d2935 f234 f249 f4536 f4657 f4990 (d4843 (Spec.variable_ f234) (Spec.variable_ f240) f4536 (Spec.config f4576 f4562) f4607 f4657 (d2932 f4536 (Spec.config f2381 f4562) (fNeg (Spec.exec (Spec.c (Spec.variable_ f234)) (fNeg (Spec.config f4576 f4562)))) (d3608 f2381 f4190 f4562 (d4023 f2379 Spec.s f3623 Spec.i f3621 f3944 d4559 d4555 d3931 d3941 d2396)) (d4110 f3623 f234 f4561 f2381 d3941 d2479 (term_app d2391 (term_cons d2396 (term_cons d2960 (term_cons d3931 term_nil)))) d2398)) (d2932 (Spec.config f4576 f4562) (Spec.config f4576 f4592) (fNeg (Spec.exec (Spec.c (Spec.variable_ f240)) (fNeg f4607))) (d3608 f4576 f4562 f4592 (d3920 f2379 Spec.i f3621 Spec.s f3623 d4590 d3941 d3931 d2396)) (d4110 f3621 f240 f3624 f4576 d3931 d2960 (term_app d2391 (term_cons d2396 (term_cons d2479 (term_cons d3941 term_nil)))) (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d3941) d2398))) (step_SubstTerms (send_variable Spec.mem_2 f4592 (send_variable Spec.vs_2 f2381 (send_variable Spec.n2 f3621 (send_variable Spec.n1 f3623 (send_nothing Spec.Th) d3941) d3931) d2398) d4622) f850 (fImp f4607 (fNeg (Spec.exec Spec.plus (fNeg f4657)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d852) (term_app1 d3112 d2479) (term_app1 d3112 d2960)) (d2896 (Spec.asgn f234) f4657 (Spec.config f2381 (Spec.set f4592 f234 f4648)) f4990 (d2477 f4648 f234 f4592 f2381 d4851 d2479 d4622 d2398) (d3608 f2381 (Spec.set f4592 f234 f4648) f4986 (d4982 f4561 Spec.s f3623 f4648 f4592 (d3920 f2379 Spec.s f3623 Spec.i f3621 d4559 d3931 d3941 d2396) d3941 d4851 (term_app d2391 (term_cons d2396 (term_cons d2960 (term_cons d3931 term_nil))))))) d2479 d3127) (step_PL Spec.Λ signature_countable (fImp f5436 (fImp f4990 (fNeg f3711))) (fun v5677 => clash (yes_under (no_under (yes_right (given v5677 (step_Q2 Spec.Th Spec.vi f3621 f3633 (fNeg (fNeg (fImp (Spec.config f2381 f5266) (fNeg f4538)))) d3931 (becomes_neg (becomes_neg (becomes_or (becomes_neg d5658) (becomes_neg d5666)))))) (no_right (no_right (denied v5677)))))) (no_or (no_neg (yes_right (yes_right (given v5677 (d5435 f2381 f4986 f5266 Spec.true (fNeg f5010) (d5315 f4986 (Spec.set (Spec.set f2379 f234 f4648) f240 f3621) f5266 Spec.true (fNeg f5010) (d3920 f2379 Spec.i f3621 Spec.s f4648 d4590 d4851 d3931 d2396) (d5264 (Spec.set f2379 f234 f4648) f240 f3621 (Spec.set f2379 f234 f5017) Spec.true (fNeg f5010) (d5150 f2379 f234 f4648 f5017 Spec.true (fNeg f5010) d5021))))) (no_left (denied v5677))) (no_left (no_right (denied v5677))))) (no_neg (yes_right (given v5677 (step_PL Spec.Λ signature_countable (fImp f5436 f4538) (fun v5595 => clash (yes_or_right (fNeg f3629) (yes_neg (no_right (denied v5595)))) (no_under (yes_right (d5599 v5595) (no_left (denied v5595))))))) (no_left (denied v5677))))))))) (no_neg (yes_right (yes_right (given v6057 (d6049 Spec.true f3628 Spec.true f4249)) (no_right v6076)) (no_left (denied v6057))))) (no_or (no_left v6076) (no_right (no_right (denied v6057))))))))) (no_left (denied v6283))) (no_neg v6304))) (no_neg (yes_right (yes_right (given v6283 (d5939 f3190 f4258 (fNeg (fImp f4536 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f4249)))) f3144 Spec.true f3628 (d4530 Spec.false f4249 f4190 f2381 (term_app2 (declared_functional evident) d3931 d2388) d4223 d2398) (step_PL Spec.Λ signature_countable (fImp f3629 (fImp (fNeg (fImp f4536 (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.false f4249)))) f3144)) (fun v6227 => sharing (no_under (yes_under (no_left (no_right (denied v6227))))) (fun v6246 => clash (yes_right (given v6227 (d5435 f2381 f4190 (Spec.set f3142 f240 f3137) Spec.true (fNeg f6126) (d6209 f4190 (Spec.set f3142 f240 f3621) (Spec.set f3142 f240 f3137) Spec.true (fNeg f6126) (d5264 f3944 f240 f3621 f3142 Spec.true (fNeg f6126) (d5315 f3944 f3624 f3142 Spec.true (fNeg f6126) d4555 (d5150 f2379 f234 f3623 f3141 Spec.true (fNeg f6126) d6134))) (d5150 f3142 f240 f3621 f3137 Spec.true (fNeg f6126) d6141)))) (no_neg (yes_right (yes_right (given v6227 (d6049 Spec.true f3628 Spec.false f4249)) (no_right v6246)) (no_left (denied v6227))))) (no_or (no_left v6246) (no_right (no_right (denied v6227))))))))) (no_left (denied v6283))) (no_neg v6304))))))))) (no_right v6350)) (no_or (no_left v6350) (no_right (denied v6339))))))) (no_or (no_right (denied v6377)) (no_under (yes_under (no_left (denied v6377)))))))))) (no_or (no_neg (yes_neg (no_right (denied v6500)))) (no_under (yes_under (no_left (denied v6500)))))).
Definition f6620 := fImp (fNeg (fImp Spec.G_2 (fNeg (fNeg (Spec.exec (Spec.star f2658) (fNeg (fImp Spec.G_2 (fNeg (Spec.exec f2658 (fNeg Spec.G_2)))))))))) (fNeg (Spec.exec (Spec.star f2658) (fNeg Spec.G_2))).
Definition d6622 : Derivable Spec.Λ _ f6620 := every_nth Spec.axioms 5 Spec.AInd evident (every_listed Spec.Th).
Definition f6626 (v231 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_CtrlStack) := fImp v231 (fNeg (Spec.exec v232 (fNeg v231))).
Definition f6632 (v231 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_CtrlStack) (v6630 : IsTerm Spec.Th v232) := send_prop 1 v231 (send_variable Spec.p v232 (send_nothing Spec.Th) v6630).
Definition d6638 (v231 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_CtrlStack) (v6630 : IsTerm Spec.Th v232) : Becomes (uniformly (sends (f6632 v231 v232 v6630)) sNil) (fNeg Spec.G_2) (fNeg v231) := becomes_neg (uniformly_value evident avoids_nil).
Definition d6640 (v231 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_CtrlStack) (v6630 : IsTerm Spec.Th v232) : Becomes (uniformly (sends (f6632 v231 v232 v6630)) sNil) f2658 v232 := uniformly_value evident avoids_nil.
Definition f6671 (v231 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_CtrlStack) := Spec.exec (Spec.star v232) (fNeg v231).
Definition d6775 (v231 : form Spec.Sg Spec.sort_Config) (v232 : form Spec.Sg Spec.sort_CtrlStack) (v6628 : Derivable Spec.Λ _ (f6626 v231 v232)) (v6630 : IsTerm Spec.Th v232) : Derivable Spec.Λ _ (fImp v231 (fNeg (f6671 v231 v232))) := step_PL Spec.Λ signature_countable (fImp v231 (fNeg (f6671 v231 v232))) (fun v6745 => clash (yes_under (no_under (yes_left (given v6745 (step_SubstTerms (f6632 v231 v232 v6630) f6620 (fImp (fNeg (fImp v231 (fNeg (fNeg (Spec.exec (Spec.star v232) (fNeg (f6626 v231 v232))))))) (fNeg (f6671 v231 v232))) (becomes_or (becomes_neg (becomes_neg (becomes_or (d6638 v231 v232 v6630) (becomes_neg (becomes_neg (becomes_app2 (becomes_app1 (d6640 v231 v232 v6630)) (becomes_neg (becomes_or (d6638 v231 v232 v6630) (becomes_neg (becomes_app2 (d6640 v231 v232 v6630) (d6638 v231 v232 v6630))))))))))) (becomes_neg (becomes_app2 (becomes_app1 (d6640 v231 v232 v6630)) (d6638 v231 v232 v6630)))) d6622)) (no_right (denied v6745))))) (no_or (no_left (denied v6745)) (no_neg (given v6745 (step_PL Spec.Λ signature_countable (fNeg (Spec.exec (Spec.star v232) (fNeg (f6626 v231 v232)))) (fun v6718 => clash (yes_under (no_left (no_under (given v6718 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons (Spec.star v232) (aCons (fNeg (f6626 v231 v232)) aNil))))))) (no_or (denied v6718) (no_neg (given v6718 (step_UG Spec.Λ Spec.op_exec (pThere (fNeg (Spec.star v232)) (pHere aNil)) (step_PL Spec.Λ signature_countable (fNeg (fNeg (f6626 v231 v232))) (fun v6684 => clash (given v6684 v6628) (no_under (yes_under (denied v6684))))))))))))))).
Definition d6829 : Derivable Spec.Λ _ (fImp f2401 (fNeg (Spec.exec (Spec.c_3 Spec.pgm) (fNeg f3144)))) := d2932 f2401 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment f234 (Spec.literal f236))) (fNeg (fNeg f3147)))) (fNeg (Spec.exec (Spec.c_3 Spec.pgm) (fNeg f3144))) (d2896 (Spec.c_3 (Spec.assignment f234 (Spec.literal f236))) f2401 f2482 (fNeg f3147) (d2935 f234 (Spec.literal f236) f2401 (Spec.config (Spec.cons (Spec.natVal f236) f2381) f2379) f2482 (d2374 f2379 f2381 f236 d2396 d2398 d2400) (d2477 f236 f234 f2379 f2381 d2400 d2479 d2396 d2398) d2479 d2940) (d2932 f2482 (fNeg (Spec.exec (Spec.c_3 f241) (fNeg (fNeg f3160)))) (fNeg f3147) (d2896 (Spec.c_3 f241) f2482 f2963 (fNeg f3160) (d2935 f240 (Spec.literal f236) f2482 (Spec.config (Spec.cons (Spec.natVal f236) f2381) f2481) f2963 (d2374 f2481 f2381 f236 (term_app d2391 (term_cons d2396 (term_cons d2479 (term_cons d2400 term_nil)))) d2398 d2400) (d2477 f236 f240 f2481 f2381 d2400 d2960 (term_app d2391 (term_cons d2396 (term_cons d2479 (term_cons d2400 term_nil)))) d2398) d2960 d2940) (d2932 f2963 (fNeg f3401) (fNeg f3160) (d2932 f2963 (fNeg f3711) (fNeg f3401) (step_PL Spec.Λ signature_countable (fImp f2963 (fNeg f3711)) (fun v3718 => clash (yes_under (no_under (yes_right (given v3718 (step_Q2 Spec.Th Spec.vi f236 f3633 (fNeg (fNeg (fImp (Spec.config f2381 (Spec.set (Spec.set f2379 f234 f3412) f240 f236)) (fNeg (@fAt Spec.Sg Spec.sort_Config _ Spec.true (Spec.le f236 f2378)))))) d2400 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent d3648) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3664) (becomes_cons (one_variable_absent d3668) (becomes_cons (becomes_app2 (becomes_app2 one_variable_here (becomes_app2 one_variable_here (one_variable_absent d3677))) (one_variable_absent d3683)) becomes_nil)))) (becomes_cons (one_variable_absent d3692) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3659))))))))) (no_right (denied v3718))))) (no_or (no_neg (yes_right (given v3718 (d3608 f2381 (Spec.set f2481 f240 f236) (Spec.set (Spec.set f2379 f234 f3412) f240 f236) (d3545 f2481 f240 f236 (Spec.set f2379 f234 f3412) (d3478 f2379 f234 f236 f3412 d3415)))) (no_left (denied v3718)))) (no_neg (given v3718 d3618))))) (d2896 f3390 (fNeg f3711) (fNeg f6278) (fNeg (Spec.exec (Spec.star (Spec.seq f3182 f3392)) f3397)) d6524 (d2896 (Spec.star (Spec.seq f3182 f3392)) (fNeg f6278) (fNeg f6278) (fNeg (Spec.exec f3190 (fNeg f3144))) (d6775 (fNeg f6278) (Spec.seq f3182 f3392) (step_PL Spec.Λ signature_countable (fImp (fNeg f6278) (fNeg (Spec.exec (Spec.seq f3182 f3392) (fNeg (fNeg f6278))))) (fun v6562 => clash (yes_or_left f3397 (yes_left (given v6562 (d2860 f3182 (fNeg f5941) (fNeg (Spec.exec f3391 (fNeg (fNeg f6331)))) (d2860 f3391 (fNeg f3711) (fNeg f6331) d6524))) (no_under (yes_left (given v6562 (d2860 f3182 (fNeg (Spec.exec f3391 (fNeg (fNeg f6331)))) (fNeg (Spec.exec f3392 (fNeg (fNeg f6278)))) (d2762 f3391 f3390 (fNeg f6278) (term_app1 d3077 (term_app2 d3097 d2479 d3127)) (term_app1 d3291 d3117)))) (no_under (yes_left (given v6562 (d2762 f3182 f3392 (fNeg f6278) d3304 (term_app2 d3310 (term_app1 d3077 (term_app2 d3097 d2479 d3127)) (term_app1 d3291 d3117)))) (no_right (denied v6562)))))))) (no_under (yes_under (no_left (denied v6562)))))) (term_app2 d3310 d3304 (term_app2 d3310 (term_app1 d3077 (term_app2 d3097 d2479 d3127)) (term_app1 d3291 d3117)))) (step_PL Spec.Λ signature_countable (fImp (fNeg f6278) (fNeg (Spec.exec f3190 (fNeg f3144)))) (fun v6785 => clash (yes_or_right (fNeg (fNeg (Spec.exec f3182 (fNeg (fNeg f5941))))) (yes_neg (no_right (denied v6785)))) (no_under (yes_under (no_left (denied v6785))))))))) (d3389 f246 f250 f3144 d3117 (term_app2 d3097 d2479 d3127)))) (d3093 f241 f251 f3144 (term_app2 d3097 d2960 d2940) d3132))) (d3093 (Spec.assignment f234 (Spec.literal f236)) (Spec.sequence f241 f251) f3144 (term_app2 d3097 d2479 d2940) (term_app2 (declared_functional evident) (term_app2 d3097 d2960 d2940) d3132)).

(** * What is proved *)

Module Proved.

Theorem sum_derivable : Derivable Spec.Λ _ Spec.sum.
Proof. exact d6829. Qed.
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

(* The obligation from line 13 *)
Lemma obligation_1 :
    0 = 0 * (0 + 1) / 2.
Proof. lia. Qed.

Lemma axiom_23_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_1.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    obligation_1
    (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))).
Qed.

(* The obligation from line 13 *)
Lemma obligation_2 :
    forall (vn : N), 0 <= vn.
Proof. lia. Qed.

Lemma axiom_24_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_2.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    (obligation_2 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true)))).
Qed.

(* The obligation from line 13 *)
Lemma obligation_3 :
    forall (vi : N) (vn : N), vi <= vn /\ vi + 1 <= vn ->
    vi * (vi + 1) / 2 + (vi + 1) = (vi + 1) * (vi + 1 + 1) / 2.
Proof.
  exact (fun vi vn => by_refutation [vi * (vi + 1) / 2; vi; (vi + 1) * (vi + 1 + 1) / 2; vn]
    (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 0) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 0)) (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1)))) (cLt (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 0)) (eNumber 2)))))) (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 2) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 2)) (eMul (eAdd (eAtom 1) (eNumber 1)) (eAdd (eAdd (eAtom 1) (eNumber 1)) (eNumber 1)))) (cLt (eMul (eAdd (eAtom 1) (eNumber 1)) (eAdd (eAdd (eAtom 1) (eNumber 1)) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 2)) (eNumber 2)))))) (cImp (cAnd (cLe (eAtom 1) (eAtom 3)) (cLe (eAdd (eAtom 1) (eNumber 1)) (eAtom 3))) (cEq (eAdd (eAtom 0) (eAdd (eAtom 1) (eNumber 1))) (eAtom 2)))))
    (rCases 3%nat (rSum [(eNumber 1, [3%nat])]) (rCases 3%nat (rCases 8%nat (rSum [(eNumber 1, [3%nat])]) (rSum [(eNumber 2, [3%nat]); (eNumber 1, [4%nat]); (eNumber 1, [1%nat])])) (rCases 8%nat (rSum [(eNumber 1, [3%nat])]) (rSum [(eNumber 2, [3%nat]); (eNumber 1, [5%nat]); (eNumber 1, [0%nat])]))))
    Logic.eq_refl (quotient_cases (vi * (vi + 1)) 2) (quotient_cases ((vi + 1) * (vi + 1 + 1)) 2)).
Qed.

Lemma axiom_25_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_3.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_3
    (obligation_3 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

(* The obligation from line 13 *)
Lemma obligation_4 :
    forall (vi : N) (vn : N), vi <= vn /\ vn < vi + 1 -> vi * (vi + 1) / 2 = vn * (vn + 1) / 2.
Proof.
  exact (fun vi vn => by_refutation [vi * (vi + 1) / 2; vi; vn * (vn + 1) / 2; vn]
    (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 0) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 0)) (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1)))) (cLt (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 0)) (eNumber 2)))))) (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 2) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 2)) (eMul (eAtom 3) (eAdd (eAtom 3) (eNumber 1)))) (cLt (eMul (eAtom 3) (eAdd (eAtom 3) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 2)) (eNumber 2)))))) (cImp (cAnd (cLe (eAtom 1) (eAtom 3)) (cLt (eAtom 3) (eAdd (eAtom 1) (eNumber 1)))) (cEq (eAtom 0) (eAtom 2)))))
    (rCases 0%nat (rCases 5%nat (rSum [(eNumber 1, [3%nat])]) (rCases 7%nat (rSum [(eNumber 1, [3%nat])]) (rSplit (eMul (eNumber 2) (eAtom 0)) (eAdd (eAtom 3) (eMul (eAtom 3) (eAtom 3))) (rSum [(eNumber 1, [0%nat]); (eNumber 2, [7%nat]); (eNumber 1, [1%nat])]) (rSum [(eNumber 1, [5%nat]); (eAdd (eAdd (eNumber 1) (eAtom 1)) (eAtom 3), [10%nat]); (eNumber 1, [0%nat])])))) (rCases 4%nat (rSum [(eNumber 1, [3%nat])]) (rCases 8%nat (rSum [(eNumber 1, [3%nat])]) (rSplit (eAdd (eAtom 3) (eMul (eAtom 3) (eAtom 3))) (eAdd (eNumber 1) (eMul (eNumber 2) (eAtom 0))) (rSum [(eNumber 2, [7%nat]); (eNumber 1, [5%nat]); (eNumber 1, [0%nat])]) (rSum [(eNumber 1, [1%nat]); (eAdd (eAdd (eNumber 1) (eAtom 1)) (eAtom 3), [9%nat]); (eNumber 1, [0%nat])])))))
    Logic.eq_refl (quotient_cases (vi * (vi + 1)) 2) (quotient_cases (vn * (vn + 1)) 2)).
Qed.

Lemma axiom_26_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_4.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_4
    (obligation_4 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))).
Qed.

(* The obligation from line 13 *)
Lemma obligation_5 :
    forall (vi : N) (vn : N), vi <= vn /\ vn < vi + 1 -> vi + 1 = vn + 1.
Proof. lia. Qed.

Lemma axiom_27_valid own_ : valid_on (frame_of (standard own_)) Spec.obligation_5.
Proof.
  exact (fun model_ values_ => by_reading model_ values_ Spec.obligation_5
    (obligation_5 (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 7%nat)) (values_ Spec.sort_Nat (variable_ Spec.sort_Nat 6%nat)))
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

Definition s : identifier := 0%nat.
Definition i : identifier := 1%nat.
Definition n : identifier := 2%nat.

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
