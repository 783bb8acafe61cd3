(** The certificate of swap.hml, written by hml2lean.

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
Definition m : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 3.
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
Definition t : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 2 evident).
Definition vs : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 1.
Definition mem : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 1.
Definition a : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6.
Definition b : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7.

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
  ∼ [@y_2] z ⟶ (set (set mem_2 y_2 n) z m ⟷ set (set mem_2 z m) y_2 n).

(* AMem2: set(set(mem, x, n), x, m) <-> set(mem, x, m) *)
Definition AMem2 : form Sg sort_Mem :=
  set (set mem_2 x_2 n) x_2 m ⟷ set mem_2 x_2 m.

Definition axioms : axiom_list Sg := [item B1; item I1; item AChoice; item ASeq; item AStar; item AInd; item ATest; item ANotTest; item CStmt; item Aint; item Aid; item Ainc; item Dplus; item Aplus; item Dleq; item Aleq; item Askip; item Dasgn; item Aasgn; item Dif; item Dwhile; item AMem1; item AMem2].

(** Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. *)
Definition Th : theory Sg :=
  @Theory Sg axioms is_functional (fun _1 => apart_below (distinct_constants _1)).
Definition Λ : sorted_set Sg := axioms_of Th.

(** ** The statements *)

(* swap: <vs, set(set(mem, x, a), y, b)> -> [c(t := x; x := y; y := t)] <vs, set(set(set(mem, x, b), y, a), t, a)> *)
Definition swap : form Sg sort_Config :=
  config vs (set (set mem x a) y b) ⟶ box (c_3 (sequence (assignment t (variable_ x)) (sequence (assignment x (variable_ y)) (assignment y (variable_ t))))) (config vs (set (set (set mem x b) y a) t a)).

(* swap_on_the_stack: <vs, set(set(mem, x, a), y, b)> -> [c(x); c(y); asgn(x); asgn(y)] <vs, set(set(mem, x, b), y, a)> *)
Definition swap_on_the_stack : form Sg sort_Config :=
  config vs (set (set mem x a) y b) ⟶ box (seq (c (variable_ x)) (seq (c (variable_ y)) (seq (asgn x) (asgn y)))) (config vs (set (set mem x b) y a)).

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

(* For swap *)
Definition f233 := fVar Spec.x_2.
Definition f236 := Spec.set (fVar Spec.mem_2) f233 (fVar Spec.n).
Definition f247 := fImp (Spec.config (fVar Spec.vs_2) f236) (fNeg (Spec.exec (Spec.c (Spec.variable_ f233)) (fNeg (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n)) (fVar Spec.vs_2)) f236)))).
Definition d249 : Derivable Spec.Λ _ f247 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th).
Definition f257 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n)) (fVar Spec.vs_2)) (fVar Spec.mem_2)) (fNeg (Spec.exec (Spec.asgn f233) (fNeg (Spec.config (fVar Spec.vs_2) f236)))).
Definition d259 : Derivable Spec.Λ _ f257 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th).
Definition f265 := fName Spec.y.
Definition d270 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.x f265)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident.
Definition f275 := fName (nNominal Spec.z).
Definition f285 := Spec.set (Spec.set (fVar Spec.mem_2) (fName (nNominal Spec.y_2)) (fVar Spec.n)) f275 (fVar Spec.m).
Definition f288 := Spec.set (Spec.set (fVar Spec.mem_2) f275 (fVar Spec.m)) (fName (nNominal Spec.y_2)) (fVar Spec.n).
Definition f296 := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ (nNominal Spec.y_2) f275)) (fNeg (fImp (fImp f285 f288) (fNeg (fImp f288 f285)))).
Definition d298 : Derivable Spec.Λ _ f296 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th).
Definition f320 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) := send_variable Spec.mem_2 v308 (send_nominal Spec.y_2 v307 (send_variable Spec.n v306 (send_nominal Spec.z v305 (send_variable Spec.m v304 (send_nothing Spec.Th) v311)) v315)) v319.
Definition d326 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Becomes (uniformly (sends (f320 v304 v305 v306 v307 v308 v311 v315 v319)) sNil) f275 (fName v305) := becomes_leaf evident.
Definition f353 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v308 (fName v307) v306) (fName v305) v304.
Definition d358 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Becomes (uniformly (sends (f320 v304 v305 v306 v307 v308 v311 v315 v319)) sNil) f285 (f353 v304 v305 v306 v307 v308) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d326 v304 v305 v306 v307 v308 v311 v315 v319) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f366 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) := Spec.set (Spec.set v308 (fName v305) v304) (fName v307) v306.
Definition d369 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Becomes (uniformly (sends (f320 v304 v305 v306 v307 v308 v311 v315 v319)) sNil) f288 (f366 v304 v305 v306 v307 v308) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d326 v304 v305 v306 v307 v308 v311 v315 v319) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f391 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) := fImp (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v307 (fName v305))) (fNeg (fImp (fImp (f353 v304 v305 v306 v307 v308) (f366 v304 v305 v306 v307 v308)) (fNeg (fImp (f366 v304 v305 v306 v307 v308) (f353 v304 v305 v306 v307 v308))))).
Definition d395 (v304 : form Spec.Sg Spec.sort_Nat) (v305 : name Spec.Sg Spec.sort_Var) (v306 : form Spec.Sg Spec.sort_Nat) (v307 : name Spec.Sg Spec.sort_Var) (v308 : form Spec.Sg Spec.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Derivable Spec.Λ _ (f391 v304 v305 v306 v307 v308) := step_SubstTerms (f320 v304 v305 v306 v307 v308 v311 v315 v319) f296 (f391 v304 v305 v306 v307 v308) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d326 v304 v305 v306 v307 v308 v311 v315 v319)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d358 v304 v305 v306 v307 v308 v311 v315 v319)) (d369 v304 v305 v306 v307 v308 v311 v315 v319))) (becomes_neg (becomes_or (becomes_neg (d369 v304 v305 v306 v307 v308 v311 v315 v319)) (d358 v304 v305 v306 v307 v308 v311 v315 v319)))))) d298.
Definition f405 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v98 (fName v101) v103) (fName v104) v105.
Definition f408 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) := Spec.set (Spec.set v98 (fName v104) v105) (fName v101) v103.
Definition f409 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) := fImp (f405 v98 v101 v103 v104 v105) (f408 v98 v101 v103 v104 v105).
Definition d443 (v98 : form Spec.Sg Spec.sort_Mem) (v101 : name Spec.Sg Spec.sort_Var) (v103 : form Spec.Sg Spec.sort_Nat) (v104 : name Spec.Sg Spec.sort_Var) (v105 : form Spec.Sg Spec.sort_Nat) (v303 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v101 (fName v104)))) (v397 : IsTerm Spec.Th v105) (v399 : IsTerm Spec.Th v103) (v401 : IsTerm Spec.Th v98) : Derivable Spec.Λ _ (f409 v98 v101 v103 v104 v105) := step_PL Spec.Λ signature_countable (f409 v98 v101 v103 v104 v105) (fun v420 => clash (yes_or_left (fNeg (fImp (f408 v98 v101 v103 v104 v105) (f405 v98 v101 v103 v104 v105))) (yes_neg (denied v420))) (no_under (yes_right (given v420 (d395 v105 v104 v103 v101 v98 v397 v399 v401)) (no_neg (given v420 v303))))).
Definition f445 := fVar Spec.mem.
Definition d447 : IsTerm Spec.Th f445 := term_leaf evident.
Definition f449 := fVar Spec.a.
Definition d451 : IsTerm Spec.Th f449 := term_leaf evident.
Definition f453 := fVar Spec.b.
Definition d455 : IsTerm Spec.Th f453 := term_leaf evident.
Definition f456 := fName Spec.x.
Definition f457 := Spec.set f445 f456 f449.
Definition f458 := Spec.set f457 f265 f453.
Definition f460 := Spec.set f445 f265 f453.
Definition f461 := Spec.set f460 f456 f449.
Definition f475 (v106 : form Spec.Sg Spec.sort_ValStack) := fNeg (fNeg v106).
Definition d528 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v506 : Derivable Spec.Λ _ (fImp v168 v170)) : Derivable Spec.Λ _ (fImp (fNeg v170) (fNeg v168)) := step_PL Spec.Λ signature_countable (fImp (fNeg v170) (fNeg v168)) (fun v508 => clash (given v508 v506) (no_or (no_right (denied v508)) (no_under (yes_under (no_left (denied v508)))))).
Definition d610 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v173 : form Spec.Sg v166) (v185 : form Spec.Sg v166) (v188 : form Spec.Sg v166) (v193 : form Spec.Sg v166) (v198 : form Spec.Sg v166) (v548 : Derivable Spec.Λ _ (fImp (fNeg v168) (fImp (fNeg v170) (fNeg v173)))) (v550 : Derivable Spec.Λ _ (fNeg (fImp v185 (fNeg (fImp (fNeg (fNeg v170)) v188))))) (v552 : Derivable Spec.Λ _ (fNeg v168)) (v554 : Derivable Spec.Λ _ (fNeg (fImp (fImp v193 (fNeg (fNeg v173))) (fNeg v198)))) : Derivable Spec.Λ _ (fImp v193 v188) := step_PL Spec.Λ signature_countable (fImp v193 v188) (fun v556 => clash (yes_right (given v556 v548) (no_neg (given v556 v552))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v556 v550)))) (no_right (denied v556)))) (no_under (yes_right (yes_under (no_left (no_under (given v556 v554)))) (no_left (denied v556)))))).
Definition d613 (v106 : form Spec.Sg Spec.sort_ValStack) (v107 : form Spec.Sg Spec.sort_Mem) (v108 : form Spec.Sg Spec.sort_Mem) (v468 : Derivable Spec.Λ _ (fImp v107 v108)) : Derivable Spec.Λ _ (fImp (Spec.config v106 v107) (Spec.config v106 v108)) := d610 Spec.sort_Config (Spec.config (f475 v106) (fNeg (fImp (fNeg v108) (fNeg v107)))) (Spec.config (f475 v106) (fNeg (fNeg v108))) (Spec.config (f475 v106) (fNeg (fNeg v107))) (fImp (Spec.config v106 v108) (fNeg (fNeg (Spec.config (f475 v106) (fNeg (fNeg v108)))))) (Spec.config v106 v108) (Spec.config v106 v107) (fImp (fNeg (fNeg (Spec.config (f475 v106) (fNeg (fNeg v107))))) (Spec.config v106 v107)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_config (pThere (fNeg v106) (pHere aNil)) (fNeg v108) (fNeg v107)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v106 (aCons v108 aNil))) (step_UG Spec.Λ Spec.op_config (pThere (fNeg v106) (pHere aNil)) (d528 Spec.sort_Mem v107 v108 v468)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_config (aCons v106 (aCons v107 aNil))).
Definition f615 := fVar Spec.vs.
Definition f616 := Spec.config f615 f458.
Definition f637 (v622 : form Spec.Sg Spec.sort_Nat) (v623 : form Spec.Sg Spec.sort_Var) (v624 : form Spec.Sg Spec.sort_Mem) (v625 : form Spec.Sg Spec.sort_ValStack) (v627 : IsTerm Spec.Th v622) (v630 : IsTerm Spec.Th v623) (v633 : IsTerm Spec.Th v624) (v636 : IsTerm Spec.Th v625) := send_variable Spec.vs_2 v625 (send_variable Spec.mem_2 v624 (send_variable Spec.x_2 v623 (send_variable Spec.n v622 (send_nothing Spec.Th) v627) v630) v633) v636.
Definition d653 (v622 : form Spec.Sg Spec.sort_Nat) (v623 : form Spec.Sg Spec.sort_Var) (v624 : form Spec.Sg Spec.sort_Mem) (v625 : form Spec.Sg Spec.sort_ValStack) (v627 : IsTerm Spec.Th v622) (v630 : IsTerm Spec.Th v623) (v633 : IsTerm Spec.Th v624) (v636 : IsTerm Spec.Th v625) : Becomes (uniformly (sends (f637 v622 v623 v624 v625 v627 v630 v633 v636)) sNil) f236 (Spec.set v624 v623 v622) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f684 (v622 : form Spec.Sg Spec.sort_Nat) (v623 : form Spec.Sg Spec.sort_Var) (v624 : form Spec.Sg Spec.sort_Mem) (v625 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config v625 (Spec.set v624 v623 v622)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v623)) (fNeg (Spec.config (Spec.cons (Spec.natVal v622) v625) (Spec.set v624 v623 v622))))).
Definition d688 (v622 : form Spec.Sg Spec.sort_Nat) (v623 : form Spec.Sg Spec.sort_Var) (v624 : form Spec.Sg Spec.sort_Mem) (v625 : form Spec.Sg Spec.sort_ValStack) (v627 : IsTerm Spec.Th v622) (v630 : IsTerm Spec.Th v623) (v633 : IsTerm Spec.Th v624) (v636 : IsTerm Spec.Th v625) : Derivable Spec.Λ _ (f684 v622 v623 v624 v625) := step_SubstTerms (f637 v622 v623 v624 v625 v627 v630 v633 v636) f247 (f684 v622 v623 v624 v625) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d653 v622 v623 v624 v625 v627 v630 v633 v636))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d653 v622 v623 v624 v625 v627 v630 v633 v636)))))) d249.
Definition d690 : IsTerm Spec.Th f456 := term_leaf evident.
Definition d693 : IsTerm Spec.Th f265 := term_leaf evident.
Definition d696 : Functional Spec.Th Spec.op_set := declared_functional evident.
Definition d701 : IsTerm Spec.Th f460 := term_app d696 (term_cons d447 (term_cons d693 (term_cons d455 term_nil))).
Definition d703 : IsTerm Spec.Th f615 := term_leaf evident.
Definition f705 := Spec.variable_ f456.
Definition f708 := Spec.cons (Spec.natVal f449) f615.
Definition f709 := Spec.config f708 f461.
Definition d748 (v109 : form Spec.Sg Spec.sort_Config) (v110 : form Spec.Sg Spec.sort_Config) (v111 : form Spec.Sg Spec.sort_Config) (v719 : Derivable Spec.Λ _ (fImp v109 v110)) (v723 : Derivable Spec.Λ _ (fImp v110 v111)) : Derivable Spec.Λ _ (fImp v109 v111) := step_PL Spec.Λ signature_countable (fImp v109 v111) (fun v726 => clash (given v726 v723) (no_or (no_neg (yes_right (given v726 v719) (no_left (denied v726)))) (no_right (denied v726)))).
Definition d751 : Derivable Spec.Λ _ (fImp f616 (fNeg (Spec.exec (Spec.c f705) (fNeg f709)))) := d748 f616 (Spec.config f615 f461) (fNeg (Spec.exec (Spec.c f705) (fNeg f709))) (d613 f615 f458 f461 (d443 f445 Spec.x f449 Spec.y f453 d270 d455 d451 d447)) (d688 f449 f456 f460 f615 d451 d690 d701 d703).
Definition f811 (v752 : form Spec.Sg Spec.sort_Nat) (v753 : form Spec.Sg Spec.sort_Var) (v754 : form Spec.Sg Spec.sort_Mem) (v755 : form Spec.Sg Spec.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v752) v755) v754) (fNeg (Spec.exec (Spec.asgn v753) (fNeg (Spec.config v755 (Spec.set v754 v753 v752))))).
Definition d815 (v752 : form Spec.Sg Spec.sort_Nat) (v753 : form Spec.Sg Spec.sort_Var) (v754 : form Spec.Sg Spec.sort_Mem) (v755 : form Spec.Sg Spec.sort_ValStack) (v757 : IsTerm Spec.Th v752) (v760 : IsTerm Spec.Th v753) (v763 : IsTerm Spec.Th v754) (v766 : IsTerm Spec.Th v755) : Derivable Spec.Λ _ (f811 v752 v753 v754 v755) := step_SubstTerms (send_variable Spec.vs_2 v755 (send_variable Spec.mem_2 v754 (send_variable Spec.x_2 v753 (send_variable Spec.n v752 (send_nothing Spec.Th) v757) v760) v763) v766) f257 (f811 v752 v753 v754 v755) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d259.
Definition f817 := fName Spec.t.
Definition d819 : IsTerm Spec.Th f817 := term_leaf evident.
Definition f827 := Spec.config f615 (Spec.set f461 f817 f449).
Definition f844 (v131 : form Spec.Sg Spec.sort_Var) (v135 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.asgn v131) (fNeg v135).
Definition f854 := Spec.c_3 (Spec.assignment f233 (fVar Spec.a_2)).
Definition f857 := Spec.seq (Spec.c (fVar Spec.a_2)) (Spec.asgn f233).
Definition d866 : Derivable Spec.Λ _ (fNeg (fImp (fImp f854 f857) (fNeg (fImp f857 f854)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th).
Definition f872 (v119 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) := send_variable Spec.a_2 v122 (send_variable Spec.x_2 v119 (send_nothing Spec.Th) v868) v871.
Definition f882 (v119 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) := Spec.c_3 (Spec.assignment v119 v122).
Definition d884 (v119 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) : Becomes (uniformly (sends (f872 v119 v122 v868 v871)) sNil) f854 (f882 v119 v122) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f894 (v119 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) := Spec.seq (Spec.c v122) (Spec.asgn v119).
Definition d896 (v119 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) : Becomes (uniformly (sends (f872 v119 v122 v868 v871)) sNil) f857 (f894 v119 v122) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition d937 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v921 : Derivable Spec.Λ _ (fNeg (fImp v168 (fNeg v170)))) : Derivable Spec.Λ _ v168 := step_PL Spec.Λ signature_countable v168 (fun v923 => clash (yes_or_left (fNeg v170) (yes_neg (denied v923))) (no_under (given v923 v921))).
Definition f952 (v113 : form Spec.Sg Spec.sort_Config) := fNeg (fNeg v113).
Definition d998 (v112 : form Spec.Sg Spec.sort_CtrlStack) (v113 : form Spec.Sg Spec.sort_Config) (v114 : form Spec.Sg Spec.sort_CtrlStack) (v943 : Derivable Spec.Λ _ (fImp v112 v114)) : Derivable Spec.Λ _ (fImp (Spec.exec v112 v113) (Spec.exec v114 v113)) := d610 Spec.sort_Config (Spec.exec (fNeg (fImp (fNeg v114) (fNeg v112))) (f952 v113)) (Spec.exec (fNeg (fNeg v114)) (f952 v113)) (Spec.exec (fNeg (fNeg v112)) (f952 v113)) (fImp (Spec.exec v114 v113) (fNeg (fNeg (Spec.exec (fNeg (fNeg v114)) (f952 v113))))) (Spec.exec v114 v113) (Spec.exec v112 v113) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v112)) (f952 v113)))) (Spec.exec v112 v113)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pHere (aCons (fNeg v113) aNil)) (fNeg v114) (fNeg v112)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v114 (aCons v113 aNil))) (step_UG Spec.Λ Spec.op_exec (pHere (aCons (fNeg v113) aNil)) (d528 Spec.sort_CtrlStack v112 v114 v943)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v112 (aCons v113 aNil))).
Definition f1015 := Spec.exec (Spec.seq (fVar Spec.p) (fVar Spec.q)) (fNeg Spec.G_2).
Definition f1021 := Spec.exec (fVar Spec.p) (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2)))).
Definition f1028 := fImp (fImp (fNeg f1015) (fNeg f1021)) (fNeg (fImp (fNeg f1021) (fNeg f1015))).
Definition d1031 : Derivable Spec.Λ _ (fNeg f1028) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th).
Definition f1038 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) := send_prop 1 v117 (send_variable Spec.q v116 (send_variable Spec.p v115 (send_nothing Spec.Th) v1033) v1036).
Definition f1053 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.seq v115 v116) (fNeg v117).
Definition d1058 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f1038 v115 v116 v117 v1033 v1036)) sNil) (fNeg f1015) (fNeg (f1053 v115 v116 v117)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil))).
Definition f1071 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := Spec.exec v115 (fNeg (fNeg (Spec.exec v116 (fNeg v117)))).
Definition d1076 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f1038 v115 v116 v117 v1033 v1036)) sNil) (fNeg f1021) (fNeg (f1071 v115 v116 v117)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil)))))).
Definition f1077 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f1053 v115 v116 v117)) (fNeg (f1071 v115 v116 v117)).
Definition f1086 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) := fImp (fNeg (f1071 v115 v116 v117)) (fNeg (f1053 v115 v116 v117)).
Definition d1115 (v115 : form Spec.Sg Spec.sort_CtrlStack) (v116 : form Spec.Sg Spec.sort_CtrlStack) (v117 : form Spec.Sg Spec.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) : Derivable Spec.Λ _ (f1086 v115 v116 v117) := step_PL Spec.Λ signature_countable (f1086 v115 v116 v117) (fun v1101 => clash (yes_or_right (fNeg (f1077 v115 v116 v117)) (yes_neg (denied v1101))) (no_under (given v1101 (step_SubstTerms (f1038 v115 v116 v117 v1033 v1036) (fNeg f1028) (fNeg (fImp (f1077 v115 v116 v117) (fNeg (f1086 v115 v116 v117)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1058 v115 v116 v117 v1033 v1036)) (d1076 v115 v116 v117 v1033 v1036))) (becomes_neg (becomes_or (becomes_neg (d1076 v115 v116 v117 v1033 v1036)) (d1058 v115 v116 v117 v1033 v1036))))) d1031)))).
Definition d1119 : Functional Spec.Th Spec.op_c := declared_functional evident.
Definition d1124 : Functional Spec.Th Spec.op_asgn := declared_functional evident.
Definition f1129 (v119 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) (v123 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c v122) (fNeg (fNeg (Spec.exec (Spec.asgn v119) (fNeg v123)))).
Definition d1165 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v173 : form Spec.Sg v166) (v506 : Derivable Spec.Λ _ (fImp v168 v170)) (v1137 : Derivable Spec.Λ _ (fImp (fNeg v173) (fNeg v170))) : Derivable Spec.Λ _ (fImp (fNeg v173) (fNeg v168)) := step_PL Spec.Λ signature_countable (fImp (fNeg v173) (fNeg v168)) (fun v1139 => clash (given v1139 v1137) (no_or (no_left (denied v1139)) (no_neg (yes_right (given v1139 v506) (no_right (denied v1139)))))).
Definition d1168 (v119 : form Spec.Sg Spec.sort_Var) (v122 : form Spec.Sg Spec.sort_AExp) (v123 : form Spec.Sg Spec.sort_Config) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) : Derivable Spec.Λ _ (fImp (fNeg (f1129 v119 v122 v123)) (fNeg (Spec.exec (f882 v119 v122) (fNeg v123)))) := d1165 Spec.sort_Config (Spec.exec (f882 v119 v122) (fNeg v123)) (Spec.exec (f894 v119 v122) (fNeg v123)) (f1129 v119 v122 v123) (d998 (f882 v119 v122) (fNeg v123) (f894 v119 v122) (d937 Spec.sort_CtrlStack (fImp (f882 v119 v122) (f894 v119 v122)) (fImp (f894 v119 v122) (f882 v119 v122)) (step_SubstTerms (f872 v119 v122 v868 v871) (fNeg (fImp (fImp f854 f857) (fNeg (fImp f857 f854)))) (fNeg (fImp (fImp (f882 v119 v122) (f894 v119 v122)) (fNeg (fImp (f894 v119 v122) (f882 v119 v122))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d884 v119 v122 v868 v871)) (d896 v119 v122 v868 v871))) (becomes_neg (becomes_or (becomes_neg (d896 v119 v122 v868 v871)) (d884 v119 v122 v868 v871))))) d866))) (d1115 (Spec.c v122) (Spec.asgn v119) v123 (term_app1 d1119 v871) (term_app1 d1124 v868)).
Definition f1210 (v7 : form Spec.Sg Spec.sort_CtrlStack) := fNeg (fNeg v7).
Definition d1260 (v7 : form Spec.Sg Spec.sort_CtrlStack) (v8 : form Spec.Sg Spec.sort_Config) (v9 : form Spec.Sg Spec.sort_Config) (v1206 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d610 Spec.sort_Config (Spec.exec (f1210 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f1210 v7) (fNeg (fNeg v9))) (Spec.exec (f1210 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f1210 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f1210 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.op_exec (pThere (fNeg v7) (pHere aNil)) (d528 Spec.sort_Config v8 v9 v1206)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_exec (aCons v7 (aCons v8 aNil))).
Definition d1271 (v124 : form Spec.Sg Spec.sort_CtrlStack) (v125 : form Spec.Sg Spec.sort_Config) (v126 : form Spec.Sg Spec.sort_Config) (v1197 : Derivable Spec.Λ _ (fImp v125 v126)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v124 (fNeg v125))) (fNeg (Spec.exec v124 (fNeg v126)))) := d528 Spec.sort_Config (Spec.exec v124 (fNeg v126)) (Spec.exec v124 (fNeg v125)) (d1260 v124 (fNeg v126) (fNeg v125) (d528 Spec.sort_Config v125 v126 v1197)).
Definition d1307 (v127 : form Spec.Sg Spec.sort_CtrlStack) (v128 : form Spec.Sg Spec.sort_Config) (v129 : form Spec.Sg Spec.sort_Config) (v130 : form Spec.Sg Spec.sort_Config) (v1190 : Derivable Spec.Λ _ (fImp v128 (fNeg (Spec.exec v127 (fNeg v129))))) (v1193 : Derivable Spec.Λ _ (fImp v129 v130)) : Derivable Spec.Λ _ (fImp v128 (fNeg (Spec.exec v127 (fNeg v130)))) := step_PL Spec.Λ signature_countable (fImp v128 (fNeg (Spec.exec v127 (fNeg v130)))) (fun v1281 => clash (given v1281 (d1271 v127 v129 v130 v1193)) (no_or (no_neg (yes_right (given v1281 v1190) (no_left (denied v1281)))) (no_right (denied v1281)))).
Definition d1313 (v131 : form Spec.Sg Spec.sort_Var) (v132 : form Spec.Sg Spec.sort_AExp) (v133 : form Spec.Sg Spec.sort_Config) (v134 : form Spec.Sg Spec.sort_Config) (v135 : form Spec.Sg Spec.sort_Config) (v841 : Derivable Spec.Λ _ (fImp v133 (fNeg (Spec.exec (Spec.c v132) (fNeg v134))))) (v848 : Derivable Spec.Λ _ (fImp v134 (fNeg (f844 v131 v135)))) (v1170 : IsTerm Spec.Th v131) (v1172 : IsTerm Spec.Th v132) : Derivable Spec.Λ _ (fImp v133 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v131 v132)) (fNeg v135)))) := d748 v133 (fNeg (Spec.exec (Spec.c v132) (fNeg (fNeg (f844 v131 v135))))) (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v131 v132)) (fNeg v135))) (d1307 (Spec.c v132) v133 v134 (fNeg (f844 v131 v135)) v841 v848) (d1168 v131 v132 v135 v1170 v1172).
Definition d1317 : Functional Spec.Th Spec.op_variable := declared_functional evident.
Definition d1329 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.y f456)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident.
Definition d1339 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.y f817)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 1 evident) (Declared 2 evident) evident.
Definition f1390 (v137 : form Spec.Sg Spec.sort_Var) (v138 : form Spec.Sg Spec.sort_Nat) (v139 : form Spec.Sg Spec.sort_Mem) := Spec.set (fNeg (fNeg v139)) (fNeg (fNeg v137)) (fNeg (fNeg v138)).
Definition f1394 (v136 : form Spec.Sg Spec.sort_Mem) (v137 : form Spec.Sg Spec.sort_Var) (v138 : form Spec.Sg Spec.sort_Nat) := Spec.set (fNeg (fNeg v136)) (fNeg (fNeg v137)) (fNeg (fNeg v138)).
Definition d1433 (v136 : form Spec.Sg Spec.sort_Mem) (v137 : form Spec.Sg Spec.sort_Var) (v138 : form Spec.Sg Spec.sort_Nat) (v139 : form Spec.Sg Spec.sort_Mem) (v1375 : Derivable Spec.Λ _ (fImp v136 v139)) : Derivable Spec.Λ _ (fImp (Spec.set v136 v137 v138) (Spec.set v139 v137 v138)) := d610 Spec.sort_Mem (Spec.set (fNeg (fImp (fNeg v139) (fNeg v136))) (fNeg (fNeg v137)) (fNeg (fNeg v138))) (f1390 v137 v138 v139) (f1394 v136 v137 v138) (fImp (Spec.set v139 v137 v138) (fNeg (fNeg (f1390 v137 v138 v139)))) (Spec.set v139 v137 v138) (Spec.set v136 v137 v138) (fImp (fNeg (fNeg (f1394 v136 v137 v138))) (Spec.set v136 v137 v138)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.op_set (pHere (aCons (fNeg v137) (aCons (fNeg v138) aNil))) (fNeg v139) (fNeg v136)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v139 (aCons v137 (aCons v138 aNil)))) (step_UG Spec.Λ Spec.op_set (pHere (aCons (fNeg v137) (aCons (fNeg v138) aNil))) (d528 Spec.sort_Mem v136 v139 v1375)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.op_set (aCons v136 (aCons v137 (aCons v138 aNil)))).
Definition f1439 (v140 : form Spec.Sg Spec.sort_Mem) (v141 : name Spec.Sg Spec.sort_Var) (v142 : form Spec.Sg Spec.sort_Nat) (v143 : name Spec.Sg Spec.sort_Var) (v144 : form Spec.Sg Spec.sort_Nat) (v145 : form Spec.Sg Spec.sort_Mem) := fImp (Spec.set v145 (fName v143) v144) (Spec.set (Spec.set v140 (fName v143) v144) (fName v141) v142).
Definition d1477 (v140 : form Spec.Sg Spec.sort_Mem) (v141 : name Spec.Sg Spec.sort_Var) (v142 : form Spec.Sg Spec.sort_Nat) (v143 : name Spec.Sg Spec.sort_Var) (v144 : form Spec.Sg Spec.sort_Nat) (v145 : form Spec.Sg Spec.sort_Mem) (v1344 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ v141 (fName v143)))) (v1350 : Derivable Spec.Λ _ (fImp v145 (Spec.set v140 (fName v141) v142))) (v1352 : IsTerm Spec.Th v144) (v1354 : IsTerm Spec.Th v142) (v1356 : IsTerm Spec.Th v140) : Derivable Spec.Λ _ (f1439 v140 v141 v142 v143 v144 v145) := step_PL Spec.Λ signature_countable (f1439 v140 v141 v142 v143 v144 v145) (fun v1441 => clash (yes_under (no_left (no_under (yes_right (given v1441 (d395 v144 v143 v142 v141 v140 v1352 v1354 v1356)) (no_neg (given v1441 v1344)))))) (no_or (no_neg (yes_right (given v1441 (d1433 v145 (fName v143) v144 (Spec.set v140 (fName v141) v142) v1350)) (no_left (denied v1441)))) (no_right (denied v1441)))).
Definition d1480 : IsTerm Spec.Th f457 := term_app d696 (term_cons d447 (term_cons d690 (term_cons d451 term_nil))).
Definition f1484 := Spec.set f457 f817 f449.
Definition f1485 := Spec.set f1484 f265 f453.
Definition f1499 := Spec.c (Spec.variable_ f265).
Definition f1502 := Spec.config (Spec.cons (Spec.natVal f453) f615) f1485.
Definition f1538 := Spec.set (Spec.set f445 f817 f449) f265 f453.
Definition f1545 := Spec.set f236 f233 (fVar Spec.m).
Definition f1547 := Spec.set (fVar Spec.mem_2) f233 (fVar Spec.m).
Definition d1556 : Derivable Spec.Λ _ (fNeg (fImp (fImp f1545 f1547) (fNeg (fImp f1547 f1545)))) := every_nth Spec.axioms 22 Spec.AMem2 evident (every_listed Spec.Th).
Definition f1558 (v147 : name Spec.Sg Spec.sort_Var) := fName v147.
Definition f1559 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_Nat) := Spec.set v146 (f1558 v147) v148.
Definition f1574 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_Nat) (v150 : form Spec.Sg Spec.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) := send_variable Spec.mem_2 v146 (send_variable Spec.x_2 (f1558 v147) (send_variable Spec.m v150 (send_variable Spec.n v148 (send_nothing Spec.Th) v1564) v1567) (term_leaf evident)) v1573.
Definition d1580 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_Nat) (v150 : form Spec.Sg Spec.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Becomes (uniformly (sends (f1574 v146 v147 v148 v150 v1564 v1567 v1573)) sNil) f233 (f1558 v147) := uniformly_value evident avoids_nil.
Definition f1590 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_Nat) (v150 : form Spec.Sg Spec.sort_Nat) := Spec.set (f1559 v146 v147 v148) (f1558 v147) v150.
Definition d1595 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_Nat) (v150 : form Spec.Sg Spec.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Becomes (uniformly (sends (f1574 v146 v147 v148 v150 v1564 v1567 v1573)) sNil) f1545 (f1590 v146 v147 v148 v150) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1580 v146 v147 v148 v150 v1564 v1567 v1573) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d1580 v146 v147 v148 v150 v1564 v1567 v1573) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f1599 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v150 : form Spec.Sg Spec.sort_Nat) := Spec.set v146 (f1558 v147) v150.
Definition d1602 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_Nat) (v150 : form Spec.Sg Spec.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Becomes (uniformly (sends (f1574 v146 v147 v148 v150 v1564 v1567 v1573)) sNil) f1547 (f1599 v146 v147 v150) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1580 v146 v147 v148 v150 v1564 v1567 v1573) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))).
Definition f1631 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v150 : form Spec.Sg Spec.sort_Nat) (v151 : form Spec.Sg Spec.sort_Mem) := fImp (Spec.set v151 (f1558 v147) v150) (f1599 v146 v147 v150).
Definition d1661 (v146 : form Spec.Sg Spec.sort_Mem) (v147 : name Spec.Sg Spec.sort_Var) (v148 : form Spec.Sg Spec.sort_Nat) (v150 : form Spec.Sg Spec.sort_Nat) (v151 : form Spec.Sg Spec.sort_Mem) (v1562 : Derivable Spec.Λ _ (fImp v151 (f1559 v146 v147 v148))) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Derivable Spec.Λ _ (f1631 v146 v147 v150 v151) := step_PL Spec.Λ signature_countable (f1631 v146 v147 v150 v151) (fun v1633 => clash (yes_under (no_left (no_under (given v1633 (step_SubstTerms (f1574 v146 v147 v148 v150 v1564 v1567 v1573) (fNeg (fImp (fImp f1545 f1547) (fNeg (fImp f1547 f1545)))) (fNeg (fImp (fImp (f1590 v146 v147 v148 v150) (f1599 v146 v147 v150)) (fNeg (fImp (f1599 v146 v147 v150) (f1590 v146 v147 v148 v150))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1595 v146 v147 v148 v150 v1564 v1567 v1573)) (d1602 v146 v147 v148 v150 v1564 v1567 v1573))) (becomes_neg (becomes_or (becomes_neg (d1602 v146 v147 v148 v150 v1564 v1567 v1573)) (d1595 v146 v147 v148 v150 v1564 v1567 v1573))))) d1556))))) (no_or (no_neg (yes_right (given v1633 (d1433 v151 (f1558 v147) v150 (f1559 v146 v147 v148) v1562)) (no_left (denied v1633)))) (no_right (denied v1633)))).
Definition f1672 := Spec.config f615 (Spec.set f1538 f456 f453).
Definition d1694 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.sort_Mem _ Spec.t f265)) := step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 1 evident) evident.
Definition f1705 := Spec.set f460 f456 f453.
Definition f1706 := Spec.set f1705 f817 f449.
Definition d1717 : IsTerm Spec.Th f1705 := term_app d696 (term_cons d701 (term_cons d690 (term_cons d455 term_nil))).
Definition f1744 := Spec.set f445 f456 f453.
Definition d1751 : IsTerm Spec.Th f1744 := term_app d696 (term_cons d447 (term_cons d690 (term_cons d455 term_nil))).
Definition f1762 := Spec.set (Spec.set f1744 f817 f449) f265 f449.
Definition f1766 := Spec.config f615 f1762.
Definition f1795 (v156 : form Spec.Sg Spec.sort_Stmt) (v159 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c_3 v156) (fNeg v159).
Definition f1807 := Spec.c_3 (Spec.sequence (fVar Spec.s1) (fVar Spec.s2)).
Definition f1811 := Spec.seq (Spec.c_3 (fVar Spec.s1)) (Spec.c_3 (fVar Spec.s2)).
Definition d1820 : Derivable Spec.Λ _ (fNeg (fImp (fImp f1807 f1811) (fNeg (fImp f1811 f1807)))) := every_nth Spec.axioms 8 Spec.CStmt evident (every_listed Spec.Th).
Definition f1826 (v152 : form Spec.Sg Spec.sort_Stmt) (v153 : form Spec.Sg Spec.sort_Stmt) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) := send_variable Spec.s2 v153 (send_variable Spec.s1 v152 (send_nothing Spec.Th) v1822) v1825.
Definition f1836 (v152 : form Spec.Sg Spec.sort_Stmt) (v153 : form Spec.Sg Spec.sort_Stmt) := Spec.c_3 (Spec.sequence v152 v153).
Definition d1838 (v152 : form Spec.Sg Spec.sort_Stmt) (v153 : form Spec.Sg Spec.sort_Stmt) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) : Becomes (uniformly (sends (f1826 v152 v153 v1822 v1825)) sNil) f1807 (f1836 v152 v153) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)).
Definition f1848 (v152 : form Spec.Sg Spec.sort_Stmt) (v153 : form Spec.Sg Spec.sort_Stmt) := Spec.seq (Spec.c_3 v152) (Spec.c_3 v153).
Definition d1850 (v152 : form Spec.Sg Spec.sort_Stmt) (v153 : form Spec.Sg Spec.sort_Stmt) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) : Becomes (uniformly (sends (f1826 v152 v153 v1822 v1825)) sNil) f1811 (f1848 v152 v153) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil)).
Definition f1893 (v152 : form Spec.Sg Spec.sort_Stmt) (v153 : form Spec.Sg Spec.sort_Stmt) (v154 : form Spec.Sg Spec.sort_Config) := Spec.exec (Spec.c_3 v152) (fNeg (fNeg (Spec.exec (Spec.c_3 v153) (fNeg v154)))).
Definition d1902 (v152 : form Spec.Sg Spec.sort_Stmt) (v153 : form Spec.Sg Spec.sort_Stmt) (v154 : form Spec.Sg Spec.sort_Config) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) : Derivable Spec.Λ _ (fImp (fNeg (f1893 v152 v153 v154)) (fNeg (Spec.exec (f1836 v152 v153) (fNeg v154)))) := d1165 Spec.sort_Config (Spec.exec (f1836 v152 v153) (fNeg v154)) (Spec.exec (f1848 v152 v153) (fNeg v154)) (f1893 v152 v153 v154) (d998 (f1836 v152 v153) (fNeg v154) (f1848 v152 v153) (d937 Spec.sort_CtrlStack (fImp (f1836 v152 v153) (f1848 v152 v153)) (fImp (f1848 v152 v153) (f1836 v152 v153)) (step_SubstTerms (f1826 v152 v153 v1822 v1825) (fNeg (fImp (fImp f1807 f1811) (fNeg (fImp f1811 f1807)))) (fNeg (fImp (fImp (f1836 v152 v153) (f1848 v152 v153)) (fNeg (fImp (f1848 v152 v153) (f1836 v152 v153))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1838 v152 v153 v1822 v1825)) (d1850 v152 v153 v1822 v1825))) (becomes_neg (becomes_or (becomes_neg (d1850 v152 v153 v1822 v1825)) (d1838 v152 v153 v1822 v1825))))) d1820))) (d1115 (Spec.c_3 v152) (Spec.c_3 v153) v154 (term_app1 (declared_functional evident) v1822) (term_app1 (declared_functional evident) v1825)).
Definition d1923 (v155 : form Spec.Sg Spec.sort_Stmt) (v156 : form Spec.Sg Spec.sort_Stmt) (v157 : form Spec.Sg Spec.sort_Config) (v158 : form Spec.Sg Spec.sort_Config) (v159 : form Spec.Sg Spec.sort_Config) (v1792 : Derivable Spec.Λ _ (fImp v157 (fNeg (Spec.exec (Spec.c_3 v155) (fNeg v158))))) (v1799 : Derivable Spec.Λ _ (fImp v158 (fNeg (f1795 v156 v159)))) (v1904 : IsTerm Spec.Th v155) (v1906 : IsTerm Spec.Th v156) : Derivable Spec.Λ _ (fImp v157 (fNeg (Spec.exec (Spec.c_3 (Spec.sequence v155 v156)) (fNeg v159)))) := d748 v157 (fNeg (Spec.exec (Spec.c_3 v155) (fNeg (fNeg (f1795 v156 v159))))) (fNeg (Spec.exec (Spec.c_3 (Spec.sequence v155 v156)) (fNeg v159))) (d1307 (Spec.c_3 v155) v157 v158 (fNeg (f1795 v156 v159)) v1792 v1799) (d1902 v155 v156 v159 v1904 v1906).
Definition d1927 : Functional Spec.Th Spec.op_assignment := declared_functional evident.
Definition f1931 := Spec.sequence (Spec.assignment f456 (Spec.variable_ f265)) (Spec.assignment f265 (Spec.variable_ f817)).
Definition f1958 := Spec.config f615 (Spec.set (Spec.set f1744 f265 f449) f817 f449).
Definition d1967 : Derivable Spec.Λ _ (fImp f616 (fNeg (Spec.exec (Spec.c_3 (Spec.sequence (Spec.assignment f817 f705) f1931)) (fNeg f1958)))) := d1307 (Spec.c_3 (Spec.sequence (Spec.assignment f817 f705) f1931)) f616 f1766 f1958 (d1923 (Spec.assignment f817 f705) f1931 f616 f827 f1766 (d1313 f817 f705 f616 f709 f827 d751 (d815 f449 f817 f461 f615 d451 d819 (term_app d696 (term_cons d701 (term_cons d690 (term_cons d451 term_nil)))) d703) d819 (term_app1 d1317 d690)) (d1923 (Spec.assignment f456 (Spec.variable_ f265)) (Spec.assignment f265 (Spec.variable_ f817)) f827 f1672 f1766 (d1313 f456 (Spec.variable_ f265) f827 f1502 f1672 (d748 f827 (Spec.config f615 f1485) (fNeg (Spec.exec f1499 (fNeg f1502))) (d613 f615 (Spec.set f461 f817 f449) f1485 (d1477 f457 Spec.y f453 Spec.t f449 f461 d1339 (d443 f445 Spec.y f453 Spec.x f449 d1329 d451 d455 d447) d451 d455 d1480)) (d688 f453 f265 f1484 f615 d455 d693 (term_app d696 (term_cons d1480 (term_cons d819 (term_cons d451 term_nil)))) d703)) (d1307 (Spec.asgn f456) f1502 (Spec.config f615 (Spec.set f1485 f456 f453)) f1672 (d815 f453 f456 f1485 f615 d455 d690 (term_app d696 (term_cons (term_app d696 (term_cons d1480 (term_cons d819 (term_cons d451 term_nil)))) (term_cons d693 (term_cons d455 term_nil)))) d703) (d613 f615 (Spec.set f1485 f456 f453) (Spec.set f1538 f456 f453) (d1661 f1538 Spec.x f449 f453 f1485 (d1477 (Spec.set f445 f817 f449) Spec.x f449 Spec.y f453 f1484 d270 (d443 f445 Spec.x f449 Spec.t f449 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 0 evident) (Declared 2 evident) evident) d451 d451 d447) d455 d451 (term_app d696 (term_cons d447 (term_cons d819 (term_cons d451 term_nil))))) d451 d455 (term_app d696 (term_cons (term_app d696 (term_cons d447 (term_cons d819 (term_cons d451 term_nil)))) (term_cons d693 (term_cons d455 term_nil))))))) d690 (term_app1 d1317 d693)) (d1313 f265 (Spec.variable_ f817) f1672 (Spec.config f708 f1706) f1766 (d748 f1672 (Spec.config f615 f1706) (fNeg (Spec.exec (Spec.c (Spec.variable_ f817)) (fNeg (Spec.config f708 f1706)))) (d613 f615 (Spec.set f1538 f456 f453) f1706 (d1477 f460 Spec.t f449 Spec.x f453 f1538 (step_Distinct Spec.Th Spec.sort_Mem Spec.sort_Var evident (Declared 2 evident) (Declared 0 evident) evident) (d443 f445 Spec.t f449 Spec.y f453 d1694 d455 d451 d447) d455 d451 d701)) (d688 f449 f817 f1705 f615 d451 d819 d1717 d703)) (d1307 (Spec.asgn f265) (Spec.config f708 f1706) (Spec.config f615 (Spec.set f1706 f265 f449)) f1766 (d815 f449 f265 f1706 f615 d451 d693 (term_app d696 (term_cons d1717 (term_cons d819 (term_cons d451 term_nil)))) d703) (d613 f615 (Spec.set f1706 f265 f449) f1762 (d1661 (Spec.set f1744 f817 f449) Spec.y f453 f449 f1706 (d1477 f1744 Spec.y f453 Spec.t f449 f1705 d1339 (d443 f445 Spec.y f453 Spec.x f453 d1329 d455 d455 d447) d451 d455 d1751) d455 d451 (term_app d696 (term_cons d1751 (term_cons d819 (term_cons d451 term_nil))))))) d693 (term_app1 d1317 d819)) (term_app2 d1927 d690 (term_app1 d1317 d693)) (term_app2 d1927 d693 (term_app1 d1317 d819))) (term_app2 d1927 d819 (term_app1 d1317 d690)) (term_app2 (declared_functional evident) (term_app2 d1927 d690 (term_app1 d1317 d693)) (term_app2 d1927 d693 (term_app1 d1317 d819)))) (d613 f615 f1762 (Spec.set (Spec.set f1744 f265 f449) f817 f449) (d443 f1744 Spec.t f449 Spec.y f449 d1694 d451 d451 d1751)).

(* For swap_on_the_stack *)
Definition d1981 : IsTerm Spec.Th f708 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d451) d703.
Definition f1984 := Spec.config (Spec.cons (Spec.natVal f453) f708) f458.
Definition f2031 := Spec.config f615 (Spec.set f1744 f265 f449).
Definition d2073 (v160 : form Spec.Sg Spec.sort_CtrlStack) (v161 : form Spec.Sg Spec.sort_CtrlStack) (v162 : form Spec.Sg Spec.sort_Config) (v163 : form Spec.Sg Spec.sort_Config) (v164 : form Spec.Sg Spec.sort_Config) (v2047 : Derivable Spec.Λ _ (fImp v162 (fNeg (Spec.exec v160 (fNeg v163))))) (v2053 : Derivable Spec.Λ _ (fImp v163 (fNeg (Spec.exec v161 (fNeg v164))))) (v2055 : IsTerm Spec.Th v160) (v2057 : IsTerm Spec.Th v161) : Derivable Spec.Λ _ (fImp v162 (fNeg (Spec.exec (Spec.seq v160 v161) (fNeg v164)))) := d748 v162 (fNeg (Spec.exec v160 (fNeg (fNeg (Spec.exec v161 (fNeg v164)))))) (fNeg (Spec.exec (Spec.seq v160 v161) (fNeg v164))) (d1307 v160 v162 v163 (fNeg (Spec.exec v161 (fNeg v164))) v2047 v2053) (d1115 v160 v161 v164 v2055 v2057).
Definition f2078 := Spec.seq (Spec.asgn f456) (Spec.asgn f265).
Definition d2090 : IsTerm Spec.Th f2078 := term_app2 (declared_functional evident) (term_app1 d1124 d690) (term_app1 d1124 d693).
Definition d2106 : Derivable Spec.Λ _ (fImp f616 (fNeg (Spec.exec (Spec.seq (Spec.c f705) (Spec.seq f1499 f2078)) (fNeg f2031)))) := d2073 (Spec.c f705) (Spec.seq f1499 f2078) f616 f709 f2031 d751 (d2073 f1499 f2078 f709 f1984 f2031 (d748 f709 (Spec.config f708 f458) (fNeg (Spec.exec f1499 (fNeg f1984))) (d613 f708 f461 f458 (d443 f445 Spec.y f453 Spec.x f449 d1329 d451 d455 d447)) (d688 f453 f265 f457 f708 d455 d693 d1480 d1981)) (d2073 (Spec.asgn f456) (Spec.asgn f265) f1984 (Spec.config f708 f1705) f2031 (d1307 (Spec.asgn f456) f1984 (Spec.config f708 (Spec.set f458 f456 f453)) (Spec.config f708 f1705) (d815 f453 f456 f458 f708 d455 d690 (term_app d696 (term_cons d1480 (term_cons d693 (term_cons d455 term_nil)))) d1981) (d613 f708 (Spec.set f458 f456 f453) f1705 (d1661 f460 Spec.x f449 f453 f458 (d443 f445 Spec.x f449 Spec.y f453 d270 d455 d451 d447) d451 d455 d701))) (d1307 (Spec.asgn f265) (Spec.config f708 f1705) (Spec.config f615 (Spec.set f1705 f265 f449)) f2031 (d815 f449 f265 f1705 f615 d451 d693 d1717 d703) (d613 f615 (Spec.set f1705 f265 f449) (Spec.set f1744 f265 f449) (d1661 f1744 Spec.y f453 f449 f1705 (d443 f445 Spec.y f453 Spec.x f453 d1329 d455 d455 d447) d455 d451 d1751))) (term_app1 d1124 d690) (term_app1 d1124 d693)) (term_app1 d1119 (term_app1 d1317 d693)) d2090) (term_app1 d1119 (term_app1 d1317 d690)) (term_app2 (declared_functional evident) (term_app1 d1119 (term_app1 d1317 d693)) d2090).

(** * What is proved *)

Module Proved.

Theorem swap_derivable : Derivable Spec.Λ _ Spec.swap.
Proof. exact d1967. Qed.
Theorem swap_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.swap.
Proof. exact (soundness swap_derivable). Qed.

Theorem swap_on_the_stack_derivable : Derivable Spec.Λ _ Spec.swap_on_the_stack.
Proof. exact d2106. Qed.
Theorem swap_on_the_stack_valid : forall F, frame_validates F Spec.Λ -> valid_on F Spec.swap_on_the_stack.
Proof. exact (soundness swap_on_the_stack_derivable). Qed.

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
Definition t : identifier := 2%nat.

Lemma validates : frame_validates (frame_of (standard Build_Own)) Spec.Λ.
Proof.
  exact (theory_validated Spec.Th (frame_of (standard Build_Own))
    ((every_cons (Standard.axiom_0_valid Build_Own) (every_cons (Standard.axiom_1_valid Build_Own) (every_cons (Standard.axiom_2_valid Build_Own) (every_cons (Standard.axiom_3_valid Build_Own) (every_cons (Standard.axiom_4_valid Build_Own) (every_cons (Standard.axiom_5_valid Build_Own) (every_cons (Standard.axiom_6_valid Build_Own) (every_cons (Standard.axiom_7_valid Build_Own) (every_cons (Standard.axiom_8_valid Build_Own) (every_cons (Standard.axiom_9_valid Build_Own) (every_cons (Standard.axiom_10_valid Build_Own) (every_cons (Standard.axiom_11_valid Build_Own) (every_cons (Standard.axiom_12_valid Build_Own) (every_cons (Standard.axiom_13_valid Build_Own) (every_cons (Standard.axiom_14_valid Build_Own) (every_cons (Standard.axiom_15_valid Build_Own) (every_cons (Standard.axiom_16_valid Build_Own) (every_cons (Standard.axiom_17_valid Build_Own) (every_cons (Standard.axiom_18_valid Build_Own) (every_cons (Standard.axiom_19_valid Build_Own) (every_cons (Standard.axiom_20_valid Build_Own) (every_cons (Standard.axiom_21_valid Build_Own) (every_cons (Standard.axiom_22_valid Build_Own) every_nil))))))))))))))))))))))) : Every (listed_valid Build_Own) Spec.axioms)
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

(** What swap says of the machine. *)
Theorem swap_runs :
    forall (mem : memory) (a : N) (b : N), forall (final : memory),
    Runs (t ::= Var x ;; x ::= Var y ;; y ::= Var t) (store (store mem x a) y b) final ->
    final = store (store (store mem x b) y a) t a.
Proof.
  exact (fun mem a b => by_validity
    (Proved.swap_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) a) (variable_ Spec.sort_Nat 7%nat) b)
    (empty_stack, store (store mem x a) y b)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))).
Qed.

(** What swap_on_the_stack says of the machine. *)
Theorem swap_on_the_stack_runs :
    forall (vs : list stack_value) (mem : memory) (a : N) (b : N), forall (after : configuration),
    Exec (iSeq (compile_aexp (Var x)) (iSeq (compile_aexp (Var y)) (iSeq (iAssign x) (iAssign y))))
      (vs, store (store mem x a) y b) after -> after = (vs, store (store mem x b) y a).
Proof.
  exact (fun vs mem a b => by_validity
    (Proved.swap_on_the_stack_valid _ (validates))
    (@any_model Spec.Sg (standard Build_Own))
    (with_variable (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Build_Own)) (variable_ Spec.sort_ValStack 1%nat) vs) (variable_ Spec.sort_Mem 1%nat) mem) (variable_ Spec.sort_Nat 6%nat) a) (variable_ Spec.sort_Nat 7%nat) b)
    (vs, store (store mem x a) y b)
    (says_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))).
Qed.

End Programs.
