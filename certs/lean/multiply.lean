import HML.CertBinders
import HML.Completeness
import HML.Reading
import HML.ReadingConstants
import HML.MachineLaws
/-! The certificate of multiply.hml, written by hml2lean.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.multiply
open HML

set_option autoImplicit false
set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option Elab.async false
set_option genSizeOf false
set_option genInjectivity false
set_option linter.unusedVariables false
set_option linter.constructorNameAsVariable false

/-! # What is claimed -/

namespace Spec

/-! ## The signature -/

inductive Sorts : Type where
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
  | sort_Mem
  deriving DecidableEq
open Sorts

inductive Ops : List Sorts → Sorts → Type where
  | op_add : Ops [sort_Nat, sort_Nat] sort_Nat
  | op_sub : Ops [sort_Nat, sort_Nat] sort_Nat
  | op_mul : Ops [sort_Nat, sort_Nat] sort_Nat
  | op_div : Ops [sort_Nat, sort_Nat] sort_Nat
  | op_le : Ops [sort_Nat, sort_Nat] sort_Bool
  | op_eq : Ops [sort_Nat, sort_Nat] sort_Bool
  | op_exec : Ops [sort_CtrlStack, sort_Config] sort_Config
  | op_seq : Ops [sort_CtrlStack, sort_CtrlStack] sort_CtrlStack
  | op_choice : Ops [sort_CtrlStack, sort_CtrlStack] sort_CtrlStack
  | op_star : Ops [sort_CtrlStack] sort_CtrlStack
  | op_literal : Ops [sort_Nat] sort_AExp
  | op_variable : Ops [sort_Var] sort_AExp
  | op_addition : Ops [sort_AExp, sort_AExp] sort_AExp
  | op_increment : Ops [sort_Var] sort_AExp
  | op_comparison : Ops [sort_AExp, sort_AExp] sort_BExp
  | op_assignment : Ops [sort_Var, sort_AExp] sort_Stmt
  | op_conditional : Ops [sort_BExp, sort_Stmt, sort_Stmt] sort_Stmt
  | op_loop : Ops [sort_BExp, sort_Stmt] sort_Stmt
  | op_skip : Ops [] sort_Stmt
  | op_sequence : Ops [sort_Stmt, sort_Stmt] sort_Stmt
  | op_natVal : Ops [sort_Nat] sort_Val
  | op_boolVal : Ops [sort_Bool] sort_Val
  | op_nil : Ops [] sort_ValStack
  | op_cons : Ops [sort_Val, sort_ValStack] sort_ValStack
  | op_empty : Ops [] sort_Mem
  | op_set : Ops [sort_Mem, sort_Var, sort_Nat] sort_Mem
  | op_config : Ops [sort_ValStack, sort_Mem] sort_Config
  | op_c : Ops [sort_AExp] sort_CtrlStack
  | op_c_2 : Ops [sort_BExp] sort_CtrlStack
  | op_c_3 : Ops [sort_Stmt] sort_CtrlStack
  | op_asgn : Ops [sort_Var] sort_CtrlStack
  | op_plus : Ops [] sort_CtrlStack
  | op_leq : Ops [] sort_CtrlStack
  | op_test : Ops [sort_Val] sort_CtrlStack
open Ops

noncomputable def is_functional (ss : List Sorts) (s : Sorts) (o : Ops ss s) : Bool :=
  o.casesOn
    (op_add := true)
    (op_sub := true)
    (op_mul := true)
    (op_div := true)
    (op_le := true)
    (op_eq := true)
    (op_exec := false)
    (op_seq := true)
    (op_choice := true)
    (op_star := true)
    (op_literal := true)
    (op_variable := true)
    (op_addition := true)
    (op_increment := true)
    (op_comparison := true)
    (op_assignment := true)
    (op_conditional := true)
    (op_loop := true)
    (op_skip := true)
    (op_sequence := true)
    (op_natVal := true)
    (op_boolVal := true)
    (op_nil := true)
    (op_cons := true)
    (op_empty := true)
    (op_set := true)
    (op_config := true)
    (op_c := true)
    (op_c_2 := true)
    (op_c_3 := true)
    (op_asgn := true)
    (op_plus := true)
    (op_leq := true)
    (op_test := true)

/-! How many constants each sort has; how many of them, from the first on, are distinct; and
whether it also has the numerals. -/
noncomputable def constants (s : Sorts) : Nat :=
  s.casesOn (sort_Nat := 0) (sort_Bool := 2) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Var := 4) (sort_AExp := 0) (sort_BExp := 0) (sort_Stmt := 0) (sort_Val := 0) (sort_ValStack := 0) (sort_Mem := 0)
noncomputable def distinct_constants (s : Sorts) : Nat :=
  s.casesOn (sort_Nat := 0) (sort_Bool := 0) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Var := 4) (sort_AExp := 0) (sort_BExp := 0) (sort_Stmt := 0) (sort_Val := 0) (sort_ValStack := 0) (sort_Mem := 0)
noncomputable def has_numerals (s : Sorts) : Bool :=
  s.casesOn (sort_Nat := true) (sort_Bool := false) (sort_CtrlStack := false) (sort_Config := false) (sort_Var := false) (sort_AExp := false) (sort_BExp := false) (sort_Stmt := false) (sort_Val := false) (sort_ValStack := false) (sort_Mem := false)

noncomputable abbrev Sg : signature :=
  ⟨LogicForall, Sorts, instDecidableEqSorts, Ops, constant constants has_numerals⟩

/-! ## Notation -/

noncomputable abbrev top {s : Sorts} : form Sg s := @fTop Sg s
noncomputable abbrev bot {s : Sorts} : form Sg s := @fBot Sg s
local prefix:40 "∼ " => fNeg
local macro:40 "[@" j:term:max "] " a:term:40 : term => `(fAt _ ($j).as_name $a)
local infixl:35 " ⋀ " => fAnd
local infixr:27 " ⟶ " => fImp
local infix:26 " ⟷ " => fIff
attribute [local instance] nominal_as_formula name_as_formula variable_as_formula

/-! ## Operators and symbols -/

noncomputable def add (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_add (aCons _1 (aCons _2 aNil))
noncomputable def sub (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_sub (aCons _1 (aCons _2 aNil))
noncomputable def mul (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_mul (aCons _1 (aCons _2 aNil))
noncomputable def div (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_div (aCons _1 (aCons _2 aNil))
noncomputable def le (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Bool :=
  @fApp Sg _ _ op_le (aCons _1 (aCons _2 aNil))
noncomputable def eq (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Bool :=
  @fApp Sg _ _ op_eq (aCons _1 (aCons _2 aNil))
noncomputable def exec (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_Config) : form Sg sort_Config :=
  @fApp Sg _ _ op_exec (aCons _1 (aCons _2 aNil))
noncomputable def seq (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_seq (aCons _1 (aCons _2 aNil))
noncomputable def choice (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_choice (aCons _1 (aCons _2 aNil))
noncomputable def star (_1 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_star (aCons _1 aNil)
noncomputable def literal (_1 : form Sg sort_Nat) : form Sg sort_AExp :=
  @fApp Sg _ _ op_literal (aCons _1 aNil)
noncomputable def variable_ (_1 : form Sg sort_Var) : form Sg sort_AExp :=
  @fApp Sg _ _ op_variable (aCons _1 aNil)
noncomputable def addition (_1 : form Sg sort_AExp) (_2 : form Sg sort_AExp) : form Sg sort_AExp :=
  @fApp Sg _ _ op_addition (aCons _1 (aCons _2 aNil))
noncomputable def increment (_1 : form Sg sort_Var) : form Sg sort_AExp :=
  @fApp Sg _ _ op_increment (aCons _1 aNil)
noncomputable def comparison (_1 : form Sg sort_AExp) (_2 : form Sg sort_AExp) : form Sg sort_BExp :=
  @fApp Sg _ _ op_comparison (aCons _1 (aCons _2 aNil))
noncomputable def assignment (_1 : form Sg sort_Var) (_2 : form Sg sort_AExp) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_assignment (aCons _1 (aCons _2 aNil))
noncomputable def conditional (_1 : form Sg sort_BExp) (_2 : form Sg sort_Stmt) (_3 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_conditional (aCons _1 (aCons _2 (aCons _3 aNil)))
noncomputable def loop (_1 : form Sg sort_BExp) (_2 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_loop (aCons _1 (aCons _2 aNil))
noncomputable def skip : form Sg sort_Stmt :=
  @fApp Sg _ _ op_skip aNil
noncomputable def sequence (_1 : form Sg sort_Stmt) (_2 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_sequence (aCons _1 (aCons _2 aNil))
noncomputable def natVal (_1 : form Sg sort_Nat) : form Sg sort_Val :=
  @fApp Sg _ _ op_natVal (aCons _1 aNil)
noncomputable def boolVal (_1 : form Sg sort_Bool) : form Sg sort_Val :=
  @fApp Sg _ _ op_boolVal (aCons _1 aNil)
noncomputable def nil : form Sg sort_ValStack :=
  @fApp Sg _ _ op_nil aNil
noncomputable def cons (_1 : form Sg sort_Val) (_2 : form Sg sort_ValStack) : form Sg sort_ValStack :=
  @fApp Sg _ _ op_cons (aCons _1 (aCons _2 aNil))
noncomputable def empty : form Sg sort_Mem :=
  @fApp Sg _ _ op_empty aNil
noncomputable def set (_1 : form Sg sort_Mem) (_2 : form Sg sort_Var) (_3 : form Sg sort_Nat) : form Sg sort_Mem :=
  @fApp Sg _ _ op_set (aCons _1 (aCons _2 (aCons _3 aNil)))
noncomputable def config (_1 : form Sg sort_ValStack) (_2 : form Sg sort_Mem) : form Sg sort_Config :=
  @fApp Sg _ _ op_config (aCons _1 (aCons _2 aNil))
noncomputable def c (_1 : form Sg sort_AExp) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c (aCons _1 aNil)
noncomputable def c_2 (_1 : form Sg sort_BExp) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c_2 (aCons _1 aNil)
noncomputable def c_3 (_1 : form Sg sort_Stmt) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c_3 (aCons _1 aNil)
noncomputable def asgn (_1 : form Sg sort_Var) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_asgn (aCons _1 aNil)
noncomputable def plus : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_plus aNil
noncomputable def leq : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_leq aNil
noncomputable def test (_1 : form Sg sort_Val) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_test (aCons _1 aNil)
noncomputable def numeral (_1 : Nat) : name Sg sort_Nat := @nConst Sg sort_Nat evident (Numeral _1 evident)
noncomputable def true : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 0 evident)
noncomputable def false : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 1 evident)
noncomputable def x_3 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 0
noncomputable def y_3 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 1
noncomputable def p_2 : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 0
noncomputable def q : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 1
noncomputable def G_2 : form Sg sort_Config := @fProp Sg sort_Config 1
noncomputable def n : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 2
noncomputable def m : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 3
noncomputable def n1 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 4
noncomputable def n2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 5
noncomputable def x_2 : svar Sg sort_Var := @Symbol Sg _ sort_Var evident 0
noncomputable def a_2 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 0
noncomputable def a1 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 1
noncomputable def a2 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 2
noncomputable def b_2 : svar Sg sort_BExp := @Symbol Sg _ sort_BExp evident 0
noncomputable def s : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 0
noncomputable def s1 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 1
noncomputable def s2 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 2
noncomputable def v : svar Sg sort_Val := @Symbol Sg _ sort_Val evident 0
noncomputable def vs_2 : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 0
noncomputable def mem_2 : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 0
noncomputable def G : form Sg sort_Config := @fProp Sg sort_Config 3
noncomputable def j : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 0
noncomputable def k_2 : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 1
noncomputable def y_2 : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 0
noncomputable def z : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 1
noncomputable def x : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 0 evident)
noncomputable def y : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 1 evident)
noncomputable def p : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 2 evident)
noncomputable def i : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 3 evident)
noncomputable def vs : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 1
noncomputable def mem : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 1
noncomputable def a : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6
noncomputable def b : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7
noncomputable def k : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 8

/-! ## The axioms -/

-- B1: true <-> ~false
noncomputable def B1 : form Sg sort_Bool :=
  true ⟷ ∼ false

-- I1: @true (x == y) -> (x <-> y)
noncomputable def I1 : form Sg sort_Nat :=
  [@true] eq x_3 y_3 ⟶ (x_3 ⟷ y_3)

noncomputable def box (p_3 : form Sg sort_CtrlStack) (G_3 : form Sg sort_Config) : form Sg sort_Config :=
  ∼ exec p_3 (∼ G_3)

-- AChoice: [p ∪ q] G <-> [p] G /\ [q] G
noncomputable def AChoice : form Sg sort_Config :=
  box (choice p_2 q) G_2 ⟷ box p_2 G_2 ⋀ box q G_2

-- ASeq: [p; q] G <-> [p] [q] G
noncomputable def ASeq : form Sg sort_Config :=
  box (seq p_2 q) G_2 ⟷ box p_2 (box q G_2)

-- AStar: [p^*] G <-> G /\ [p] [p^*] G
noncomputable def AStar : form Sg sort_Config :=
  box (star p_2) G_2 ⟷ G_2 ⋀ box p_2 (box (star p_2) G_2)

-- AInd: G /\ [p^*] (G -> [p] G) -> [p^*] G
noncomputable def AInd : form Sg sort_Config :=
  G_2 ⋀ box (star p_2) (G_2 ⟶ box p_2 G_2) ⟶ box (star p_2) G_2

-- ATest: <v . vs, mem> -> [v?] <vs, mem>
noncomputable def ATest : form Sg sort_Config :=
  config (cons v vs_2) mem_2 ⟶ box (test v) (config vs_2 mem_2)

-- ANotTest: <j . vs, mem> /\ @j ~k -> [k?] bot
noncomputable def ANotTest : form Sg sort_Config :=
  config (cons (boolVal j) vs_2) mem_2 ⋀ [@j] ∼ k_2 ⟶ box (test (boolVal k_2)) bot

-- CStmt: c(s1; s2) <-> c(s1); c(s2)
noncomputable def CStmt : form Sg sort_CtrlStack :=
  c_3 (sequence s1 s2) ⟷ seq (c_3 s1) (c_3 s2)

-- Aint: <vs, mem> -> [c(n)] <n . vs, mem>
noncomputable def Aint : form Sg sort_Config :=
  config vs_2 mem_2 ⟶ box (c (literal n)) (config (cons (natVal n) vs_2) mem_2)

-- Aid: <vs, set(mem, x, n)> -> [c(x)] <n . vs, set(mem, x, n)>
noncomputable def Aid : form Sg sort_Config :=
  config vs_2 (set mem_2 x_2 n) ⟶ box (c (variable_ x_2)) (config (cons (natVal n) vs_2) (set mem_2 x_2 n))

-- Ainc: <vs, set(mem, x, n)> -> [c(++x)] <n + 1 . vs, set(mem, x, n + 1)>
noncomputable def Ainc : form Sg sort_Config :=
  config vs_2 (set mem_2 x_2 n) ⟶ box (c (increment x_2)) (config (cons (natVal (add n (numeral 1))) vs_2) (set mem_2 x_2 (add n (numeral 1))))

-- Dplus: c(a1 + a2) <-> c(a1); c(a2); plus
noncomputable def Dplus : form Sg sort_CtrlStack :=
  c (addition a1 a2) ⟷ seq (c a1) (seq (c a2) plus)

-- Aplus: <n2 . n1 . vs, mem> -> [plus] <n1 + n2 . vs, mem>
noncomputable def Aplus : form Sg sort_Config :=
  config (cons (natVal n2) (cons (natVal n1) vs_2)) mem_2 ⟶ box plus (config (cons (natVal (add n1 n2)) vs_2) mem_2)

-- Dleq: c(a1 <= a2) <-> c(a2); c(a1); leq
noncomputable def Dleq : form Sg sort_CtrlStack :=
  c_2 (comparison a1 a2) ⟷ seq (c a2) (seq (c a1) leq)

-- Aleq: <n1 . n2 . vs, mem> -> [leq] <n1 <= n2 . vs, mem>
noncomputable def Aleq : form Sg sort_Config :=
  config (cons (natVal n1) (cons (natVal n2) vs_2)) mem_2 ⟶ box leq (config (cons (boolVal (le n1 n2)) vs_2) mem_2)

-- Askip: G -> [c(skip)] G
noncomputable def Askip : form Sg sort_Config :=
  G ⟶ box (c_3 skip) G

-- Dasgn: c(x := a) <-> c(a); asgn(x)
noncomputable def Dasgn : form Sg sort_CtrlStack :=
  c_3 (assignment x_2 a_2) ⟷ seq (c a_2) (asgn x_2)

-- Aasgn: <n . vs, mem> -> [asgn(x)] <vs, set(mem, x, n)>
noncomputable def Aasgn : form Sg sort_Config :=
  config (cons (natVal n) vs_2) mem_2 ⟶ box (asgn x_2) (config vs_2 (set mem_2 x_2 n))

-- Dif: c(if b then s1 else s2) <-> c(b); (true?; c(s1) ∪ false?; c(s2))
noncomputable def Dif : form Sg sort_CtrlStack :=
  c_3 (conditional b_2 s1 s2) ⟷ seq (c_2 b_2) (choice (seq (test (boolVal true)) (c_3 s1)) (seq (test (boolVal false)) (c_3 s2)))

-- Dwhile: c(while b do s) <-> c(b); (true?; c(s); c(b))^*; false?
noncomputable def Dwhile : form Sg sort_CtrlStack :=
  c_3 (loop b_2 s) ⟷ seq (c_2 b_2) (seq (star (seq (test (boolVal true)) (seq (c_3 s) (c_2 b_2)))) (test (boolVal false)))

-- AMem1: ~@y z -> (set(set(mem, y, n), z, m) <-> set(set(mem, z, m), y, n))
noncomputable def AMem1 : form Sg sort_Mem :=
  ∼ [@y_2] z ⟶ (set (set mem_2 y_2 n) z m ⟷ set (set mem_2 z m) y_2 n)

-- AMem2: set(set(mem, x, n), x, m) <-> set(mem, x, m)
noncomputable def AMem2 : form Sg sort_Mem :=
  set (set mem_2 x_2 n) x_2 m ⟷ set mem_2 x_2 m

-- Arithmetic: 0 -> a * 0
noncomputable def obligation_1 : form Sg sort_Nat :=
  (numeral 0) ⟶ mul a (numeral 0)

-- Arithmetic: @true (0 <= b)
noncomputable def obligation_2 : form Sg sort_Config :=
  [@true] le (numeral 0) b

-- Arithmetic: @true (k <= b /\ @true (k + 1 <= b)) -> a * k + a -> a * (k + 1)
noncomputable def obligation_3 : form Sg sort_Nat :=
  [@true] (le k b ⋀ [@true] le (add k (numeral 1)) b) ⟶ add (mul a k) a ⟶ mul a (add k (numeral 1))

-- Arithmetic: @true (k <= b /\ @false (k + 1 <= b)) -> a * k -> a * b
noncomputable def obligation_4 : form Sg sort_Nat :=
  [@true] (le k b ⋀ [@false] le (add k (numeral 1)) b) ⟶ mul a k ⟶ mul a b

-- Arithmetic: @true (k <= b /\ @false (k + 1 <= b)) -> k -> b
noncomputable def obligation_5 : form Sg sort_Nat :=
  [@true] (le k b ⋀ [@false] le (add k (numeral 1)) b) ⟶ k ⟶ b

noncomputable def axioms : axiom_list Sg := [item B1, item I1, item AChoice, item ASeq, item AStar, item AInd, item ATest, item ANotTest, item CStmt, item Aint, item Aid, item Ainc, item Dplus, item Aplus, item Dleq, item Aleq, item Askip, item Dasgn, item Aasgn, item Dif, item Dwhile, item AMem1, item AMem2, item obligation_1, item obligation_2, item obligation_3, item obligation_4, item obligation_5]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

noncomputable def inputs : form Sg sort_Mem :=
  set (set mem x a) y b

noncomputable def pgm : form Sg sort_Stmt :=
  sequence (assignment p (literal (numeral 0))) (sequence (assignment i (literal (numeral 0))) (loop (comparison (addition (variable_ i) (literal (numeral 1))) (variable_ y)) (sequence (assignment p (addition (variable_ p) (variable_ x))) (assignment i (addition (variable_ i) (literal (numeral 1)))))))

-- multiply: <vs, inputs> -> [c(pgm)] <vs, set(set(inputs, p, a * b), i, b)>
noncomputable def multiply : form Sg sort_Config :=
  config vs inputs ⟶ box (c_3 pgm) (config vs (set (set inputs p (mul a b)) i b))

end Spec

/-! # The proofs -/

theorem signature_countable : countable_signature Spec.Sg :=
  have sorts : countable Spec.Sorts :=
    countable_of_positions [.sort_Nat, .sort_Bool, .sort_CtrlStack, .sort_Config, .sort_Var, .sort_AExp, .sort_BExp, .sort_Stmt, .sort_Val, .sort_ValStack, .sort_Mem]
      fun s => s.casesOn ⟨0, rfl⟩ ⟨1, rfl⟩ ⟨2, rfl⟩ ⟨3, rfl⟩ ⟨4, rfl⟩ ⟨5, rfl⟩ ⟨6, rfl⟩ ⟨7, rfl⟩ ⟨8, rfl⟩ ⟨9, rfl⟩ ⟨10, rfl⟩
  have ops : countable (any_op Spec.Sg) :=
    countable_of_positions [@some_op Spec.Sg _ _ Spec.Ops.op_add,
      @some_op Spec.Sg _ _ Spec.Ops.op_sub,
      @some_op Spec.Sg _ _ Spec.Ops.op_mul,
      @some_op Spec.Sg _ _ Spec.Ops.op_div,
      @some_op Spec.Sg _ _ Spec.Ops.op_le,
      @some_op Spec.Sg _ _ Spec.Ops.op_eq,
      @some_op Spec.Sg _ _ Spec.Ops.op_exec,
      @some_op Spec.Sg _ _ Spec.Ops.op_seq,
      @some_op Spec.Sg _ _ Spec.Ops.op_choice,
      @some_op Spec.Sg _ _ Spec.Ops.op_star,
      @some_op Spec.Sg _ _ Spec.Ops.op_literal,
      @some_op Spec.Sg _ _ Spec.Ops.op_variable,
      @some_op Spec.Sg _ _ Spec.Ops.op_addition,
      @some_op Spec.Sg _ _ Spec.Ops.op_increment,
      @some_op Spec.Sg _ _ Spec.Ops.op_comparison,
      @some_op Spec.Sg _ _ Spec.Ops.op_assignment,
      @some_op Spec.Sg _ _ Spec.Ops.op_conditional,
      @some_op Spec.Sg _ _ Spec.Ops.op_loop,
      @some_op Spec.Sg _ _ Spec.Ops.op_skip,
      @some_op Spec.Sg _ _ Spec.Ops.op_sequence,
      @some_op Spec.Sg _ _ Spec.Ops.op_natVal,
      @some_op Spec.Sg _ _ Spec.Ops.op_boolVal,
      @some_op Spec.Sg _ _ Spec.Ops.op_nil,
      @some_op Spec.Sg _ _ Spec.Ops.op_cons,
      @some_op Spec.Sg _ _ Spec.Ops.op_empty,
      @some_op Spec.Sg _ _ Spec.Ops.op_set,
      @some_op Spec.Sg _ _ Spec.Ops.op_config,
      @some_op Spec.Sg _ _ Spec.Ops.op_c,
      @some_op Spec.Sg _ _ Spec.Ops.op_c_2,
      @some_op Spec.Sg _ _ Spec.Ops.op_c_3,
      @some_op Spec.Sg _ _ Spec.Ops.op_asgn,
      @some_op Spec.Sg _ _ Spec.Ops.op_plus,
      @some_op Spec.Sg _ _ Spec.Ops.op_leq,
      @some_op Spec.Sg _ _ Spec.Ops.op_test]
      fun ⟨_, _, o⟩ => Spec.Ops.casesOn o ⟨0, rfl⟩ ⟨1, rfl⟩ ⟨2, rfl⟩ ⟨3, rfl⟩ ⟨4, rfl⟩ ⟨5, rfl⟩ ⟨6, rfl⟩ ⟨7, rfl⟩ ⟨8, rfl⟩ ⟨9, rfl⟩ ⟨10, rfl⟩ ⟨11, rfl⟩ ⟨12, rfl⟩ ⟨13, rfl⟩ ⟨14, rfl⟩ ⟨15, rfl⟩ ⟨16, rfl⟩ ⟨17, rfl⟩ ⟨18, rfl⟩ ⟨19, rfl⟩ ⟨20, rfl⟩ ⟨21, rfl⟩ ⟨22, rfl⟩ ⟨23, rfl⟩ ⟨24, rfl⟩ ⟨25, rfl⟩ ⟨26, rfl⟩ ⟨27, rfl⟩ ⟨28, rfl⟩ ⟨29, rfl⟩ ⟨30, rfl⟩ ⟨31, rfl⟩ ⟨32, rfl⟩ ⟨33, rfl⟩
  ⟨sorts, ops, countable_constants _ _ sorts⟩

-- For multiply
noncomputable def f246 := fName Spec.x
noncomputable def f248 := fVar Spec.a
noncomputable def f249 := Spec.set (fVar Spec.mem) f246 f248
noncomputable def f251 := fName Spec.y
noncomputable def f253 := fVar Spec.b
noncomputable def f256 := fName Spec.p
noncomputable def f258 := fName (Spec.numeral 0)
noncomputable def f262 := fName Spec.i
noncomputable def f263 := Spec.assignment f262 (Spec.literal f258)
noncomputable def f264 := Spec.variable_ f262
noncomputable def f266 := fName (Spec.numeral 1)
noncomputable def f268 := Spec.addition f264 (Spec.literal f266)
noncomputable def f270 := Spec.comparison f268 (Spec.variable_ f251)
noncomputable def f273 := Spec.addition (Spec.variable_ f256) (Spec.variable_ f246)
noncomputable def f276 := Spec.sequence (Spec.assignment f256 f273) (Spec.assignment f262 f268)
noncomputable def f277 := Spec.loop f270 f276
noncomputable def f286 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) := fImp v283 v285
noncomputable def f293 (v281 : sort_of Spec.Sg) (v285 : form Spec.Sg v281) (v288 : form Spec.Sg v281) := fImp (fNeg v288) (fNeg v285)
noncomputable def f529 := @fProp Spec.Sg Spec.Sorts.sort_Config 2
noncomputable def f535 := fNeg (fNeg (fImp Spec.G_2 (fNeg f529)))
noncomputable def f579 := @fProp Spec.Sg Spec.Sorts.sort_CtrlStack 1
noncomputable def f656 := fImp (fNeg (fImp (fNeg (Spec.exec f579 (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec f579 (fNeg f529)))))) (fNeg (Spec.exec f579 f535))
noncomputable def f767 := fVar Spec.vs_2
noncomputable def f770 := fVar Spec.mem_2
noncomputable def f774 := Spec.config f767 f770
noncomputable def f778 := fImp (Spec.config (Spec.cons (fVar Spec.v) f767) f770) (fNeg (Spec.exec (Spec.test (fVar Spec.v)) (fNeg f774)))
theorem d780 : Derivable Spec.Λ _ f778 := every_nth Spec.axioms 6 Spec.ATest evident (every_listed Spec.Th)
noncomputable def f785 := fName (nNominal Spec.j)
noncomputable def f792 := fName (nNominal Spec.k_2)
noncomputable def f805 := fImp (fNeg (fImp (Spec.config (Spec.cons (Spec.boolVal f785) f767) f770) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) (fNeg f792))))) (fNeg (Spec.exec (Spec.test (Spec.boolVal f792)) (fNeg (@fBot Spec.Sg Spec.Sorts.sort_Config))))
theorem d807 : Derivable Spec.Λ _ f805 := every_nth Spec.axioms 7 Spec.ANotTest evident (every_listed Spec.Th)
noncomputable def f811 := fVar Spec.n
noncomputable def f820 := fImp f774 (fNeg (Spec.exec (Spec.c (Spec.literal f811)) (fNeg (Spec.config (Spec.cons (Spec.natVal f811) f767) f770))))
theorem d822 : Derivable Spec.Λ _ f820 := every_nth Spec.axioms 9 Spec.Aint evident (every_listed Spec.Th)
noncomputable def f826 := fVar Spec.x_2
noncomputable def f827 := Spec.set f770 f826 f811
noncomputable def f836 := fImp (Spec.config f767 f827) (fNeg (Spec.exec (Spec.c (Spec.variable_ f826)) (fNeg (Spec.config (Spec.cons (Spec.natVal f811) f767) f827))))
theorem d838 : Derivable Spec.Λ _ f836 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th)
noncomputable def f859 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n2)) (Spec.cons (Spec.natVal (fVar Spec.n1)) f767)) f770) (fNeg (Spec.exec Spec.plus (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add (fVar Spec.n1) (fVar Spec.n2))) f767) f770))))
theorem d861 : Derivable Spec.Λ _ f859 := every_nth Spec.axioms 13 Spec.Aplus evident (every_listed Spec.Th)
noncomputable def f876 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n1)) (Spec.cons (Spec.natVal (fVar Spec.n2)) f767)) f770) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le (fVar Spec.n1) (fVar Spec.n2))) f767) f770))))
theorem d878 : Derivable Spec.Λ _ f876 := every_nth Spec.axioms 15 Spec.Aleq evident (every_listed Spec.Th)
noncomputable def f884 := fImp (Spec.config (Spec.cons (Spec.natVal f811) f767) f770) (fNeg (Spec.exec (Spec.asgn f826) (fNeg (Spec.config f767 f827))))
theorem d886 : Derivable Spec.Λ _ f884 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th)
noncomputable def f888 := @fProp Spec.Sg Spec.Sorts.sort_Bool 0
noncomputable def f889 := @fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) f888
noncomputable def f892 := @fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) (fNeg f888)
noncomputable def f949 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v7)
theorem d1002 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v980 : Derivable Spec.Λ _ (f286 v281 v283 v285)) : Derivable Spec.Λ _ (fImp (fNeg v285) (fNeg v283)) := step_PL Spec.Λ signature_countable (fImp (fNeg v285) (fNeg v283)) (fun v982 => clash (given v982 v980) (no_or (no_right (denied v982)) (no_under (yes_under (no_left (denied v982))))))
theorem d1084 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v288 : form Spec.Sg v281) (v301 : form Spec.Sg v281) (v304 : form Spec.Sg v281) (v309 : form Spec.Sg v281) (v313 : form Spec.Sg v281) (v1022 : Derivable Spec.Λ _ (fImp (fNeg v283) (fImp (fNeg v285) (fNeg v288)))) (v1024 : Derivable Spec.Λ _ (fNeg (fImp v301 (fNeg (fImp (fNeg (fNeg v285)) v304))))) (v1026 : Derivable Spec.Λ _ (fNeg v283)) (v1028 : Derivable Spec.Λ _ (fNeg (fImp (fImp v309 (fNeg (fNeg v288))) (fNeg v313)))) : Derivable Spec.Λ _ (fImp v309 v304) := step_PL Spec.Λ signature_countable (fImp v309 v304) (fun v1030 => clash (yes_right (given v1030 v1022) (no_neg (given v1030 v1026))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1030 v1024)))) (no_right (denied v1030)))) (no_under (yes_right (yes_under (no_left (no_under (given v1030 v1028)))) (no_left (denied v1030))))))
theorem d1087 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v8 : form Spec.Sg Spec.Sorts.sort_Config) (v9 : form Spec.Sg Spec.Sorts.sort_Config) (v945 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d1084 Spec.Sorts.sort_Config (Spec.exec (f949 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f949 v7) (fNeg (fNeg v9))) (Spec.exec (f949 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f949 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f949 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (d1002 Spec.Sorts.sort_Config v8 v9 v945)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v8 aNil)))
noncomputable def f1118 := fImp f889 (fNeg (Spec.exec (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f889)))
noncomputable def f1152 := @fAt Spec.Sg Spec.Sorts.sort_Bool _ (nNominal Spec.j) f792
noncomputable def f1210 := @fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) f792
noncomputable def f1232 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Bool _ (nNominal Spec.k_2) f785) (fImp f792 f785)
theorem d1271 : Functional Spec.Th Spec.Ops.op_boolVal := declared_functional evident
noncomputable def f1290 := Spec.test (Spec.boolVal f785)
theorem d1318 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v1309 : Derivable Spec.Λ _ v283) : Derivable Spec.Λ _ v283 := step_PL Spec.Λ signature_countable v283 (fun v1311 => clash (given v1311 v1309) (denied v1311))
noncomputable def f1320 (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v40 v41
noncomputable def f1328 (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v40 (fNeg v41)
noncomputable def f1339 (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v40 v41
noncomputable def f1359 (v37 : form Spec.Sg Spec.Sorts.sort_Bool) (v38 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (fNeg v38) (fNeg v37)
theorem d1455 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v288 : form Spec.Sg v281) (v301 : form Spec.Sg v281) (v304 : form Spec.Sg v281) (v1409 : Derivable Spec.Λ _ (fImp v283 (fImp v285 v288))) (v1411 : Derivable Spec.Λ _ (fNeg (fImp v301 (fNeg (fImp (fNeg v304) v283))))) : Derivable Spec.Λ _ (fImp (fNeg v304) (f293 v281 v285 v288)) := step_PL Spec.Λ signature_countable (fImp (fNeg v304) (f293 v281 v285 v288)) (fun v1413 => clash (yes_right (given v1413 v1409) (no_neg (yes_right (yes_under (no_right (no_under (given v1413 v1411)))) (no_left (denied v1413))))) (no_or (no_right (no_right (denied v1413))) (no_under (yes_under (no_left (no_right (denied v1413)))))))
theorem d1594 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v288 : form Spec.Sg v281) (v301 : form Spec.Sg v281) (v304 : form Spec.Sg v281) (v309 : form Spec.Sg v281) (v313 : form Spec.Sg v281) (v363 : form Spec.Sg v281) (v366 : form Spec.Sg v281) (v371 : form Spec.Sg v281) (v374 : form Spec.Sg v281) (v379 : form Spec.Sg v281) (v386 : form Spec.Sg v281) (v391 : form Spec.Sg v281) (v1474 : Derivable Spec.Λ _ (fNeg (fImp (fImp v283 (fNeg v285)) (fNeg v288)))) (v1476 : Derivable Spec.Λ _ (fImp v301 v285)) (v1478 : Derivable Spec.Λ _ (fImp (fNeg v304) (fImp (fNeg v309) (fNeg v313)))) (v1480 : Derivable Spec.Λ _ (fNeg (fImp v363 (fNeg (fImp (fNeg (fNeg v309)) v366))))) (v1482 : Derivable Spec.Λ _ (fImp (fNeg v371) (fImp (fNeg v374) (fNeg v304)))) (v1484 : Derivable Spec.Λ _ (fNeg (fImp v379 (fNeg (fImp (fNeg (fNeg v374)) v301))))) (v1486 : Derivable Spec.Λ _ (fNeg v371)) (v1488 : Derivable Spec.Λ _ (fNeg (fImp (fImp v386 (fNeg (fNeg v313))) (fNeg v391)))) : Derivable Spec.Λ _ (fImp v283 (fImp v386 v366)) := step_PL Spec.Λ signature_countable (fImp v283 (fImp v386 v366)) (fun v1490 => clash (yes_right (given v1490 v1478) (no_neg (yes_right (yes_right (given v1490 v1482) (no_neg (given v1490 v1486))) (no_under (yes_left (yes_under (no_right (no_under (given v1490 v1484)))) (no_under (yes_left (given v1490 v1476) (no_under (yes_right (yes_under (no_left (no_under (given v1490 v1474)))) (no_left (denied v1490))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1490 v1480)))) (no_right (no_right (denied v1490))))) (no_under (yes_right (yes_under (no_left (no_under (given v1490 v1488)))) (no_left (no_right (denied v1490)))))))
theorem d1598 (v37 : form Spec.Sg Spec.Sorts.sort_Bool) (v38 : form Spec.Sg Spec.Sorts.sort_Bool) (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) (v1326 : Derivable Spec.Λ _ (fImp (f1320 v40 v41) (fImp v37 v38))) : Derivable Spec.Λ _ (fImp (f1339 v40 v41) (fImp (Spec.boolVal v37) (Spec.boolVal v38))) := d1594 Spec.Sorts.sort_Val (f1339 v40 v41) (@fAt Spec.Sg Spec.Sorts.sort_Val _ v40 (fNeg v41)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Val _ v40 (fNeg v41))) (f1339 v40 v41)) (Spec.boolVal (f1328 v40 v41)) (Spec.boolVal (fNeg (f1359 v37 v38))) (Spec.boolVal (fNeg (fNeg v38))) (Spec.boolVal (fNeg (fNeg v37))) (fImp (Spec.boolVal v38) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v38)))))) (Spec.boolVal v38) (Spec.boolVal (fNeg (fImp (fNeg (f1328 v40 v41)) (f1359 v37 v38)))) (Spec.boolVal (fNeg (fNeg (f1328 v40 v41)))) (fImp (Spec.boolVal (f1328 v40 v41)) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg (f1328 v40 v41))))))) (Spec.boolVal v37) (fImp (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v37))))) (Spec.boolVal v37)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Val _ v40 v41) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_boolVal (pHere aNil) v40 (fNeg v41)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_boolVal (pHere aNil) (fNeg v38) (fNeg v37)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_boolVal (aCons v38 aNil)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_boolVal (pHere aNil) (fNeg (f1328 v40 v41)) (f1359 v37 v38)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_boolVal (aCons (f1328 v40 v41) aNil)) (step_UG Spec.Λ Spec.Ops.op_boolVal (pHere aNil) (d1455 Spec.Sorts.sort_Bool (f1320 v40 v41) v37 v38 (fImp (f1320 v40 v41) (fNeg (f1328 v40 v41))) (f1328 v40 v41) v1326 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Bool _ v40 v41))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_boolVal (aCons v37 aNil))
noncomputable def f1606 (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v49 v50
noncomputable def f1614 (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v49 (fNeg v50)
noncomputable def f1625 (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v49 v50
noncomputable def f1651 (v44 : form Spec.Sg Spec.Sorts.sort_Val) (v48 : form Spec.Sg Spec.Sorts.sort_Val) := fImp (fNeg v48) (fNeg v44)
noncomputable def f1653 (v47 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v47)
theorem d1721 (v44 : form Spec.Sg Spec.Sorts.sort_Val) (v47 : form Spec.Sg Spec.Sorts.sort_ValStack) (v48 : form Spec.Sg Spec.Sorts.sort_Val) (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) (v1612 : Derivable Spec.Λ _ (fImp (f1606 v49 v50) (fImp v44 v48))) : Derivable Spec.Λ _ (fImp (f1625 v49 v50) (fImp (Spec.cons v44 v47) (Spec.cons v48 v47))) := d1594 Spec.Sorts.sort_ValStack (f1625 v49 v50) (@fAt Spec.Sg Spec.Sorts.sort_ValStack _ v49 (fNeg v50)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_ValStack _ v49 (fNeg v50))) (f1625 v49 v50)) (Spec.cons (f1614 v49 v50) v47) (Spec.cons (fNeg (f1651 v44 v48)) (f1653 v47)) (Spec.cons (fNeg (fNeg v48)) (f1653 v47)) (Spec.cons (fNeg (fNeg v44)) (f1653 v47)) (fImp (Spec.cons v48 v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg v48)) (f1653 v47))))) (Spec.cons v48 v47) (Spec.cons (fNeg (fImp (fNeg (f1614 v49 v50)) (f1651 v44 v48))) (f1653 v47)) (Spec.cons (fNeg (fNeg (f1614 v49 v50))) (f1653 v47)) (fImp (Spec.cons (f1614 v49 v50) v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg (f1614 v49 v50))) (f1653 v47))))) (Spec.cons v44 v47) (fImp (fNeg (fNeg (Spec.cons (fNeg (fNeg v44)) (f1653 v47)))) (Spec.cons v44 v47)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_ValStack _ v49 v50) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_cons (pHere (aCons v47 aNil)) v49 (fNeg v50)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg v48) (fNeg v44)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_cons (aCons v48 (aCons v47 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg (f1614 v49 v50)) (f1651 v44 v48)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_cons (aCons (f1614 v49 v50) (aCons v47 aNil))) (step_UG Spec.Λ Spec.Ops.op_cons (pHere (aCons (fNeg v47) aNil)) (d1455 Spec.Sorts.sort_Val (f1606 v49 v50) v44 v48 (fImp (f1606 v49 v50) (fNeg (f1614 v49 v50))) (f1614 v49 v50) v1612 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Val _ v49 v50))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_cons (aCons v44 (aCons v47 aNil)))
noncomputable def f1730 (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v56 v57
noncomputable def f1738 (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v56 (fNeg v57)
noncomputable def f1749 (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v56 v57
noncomputable def f1775 (v51 : form Spec.Sg Spec.Sorts.sort_ValStack) (v55 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (fNeg v55) (fNeg v51)
noncomputable def f1777 (v54 : form Spec.Sg Spec.Sorts.sort_Mem) := fNeg (fNeg v54)
theorem d1845 (v51 : form Spec.Sg Spec.Sorts.sort_ValStack) (v54 : form Spec.Sg Spec.Sorts.sort_Mem) (v55 : form Spec.Sg Spec.Sorts.sort_ValStack) (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) (v1736 : Derivable Spec.Λ _ (fImp (f1730 v56 v57) (fImp v51 v55))) : Derivable Spec.Λ _ (fImp (f1749 v56 v57) (fImp (Spec.config v51 v54) (Spec.config v55 v54))) := d1594 Spec.Sorts.sort_Config (f1749 v56 v57) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v56 (fNeg v57)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v56 (fNeg v57))) (f1749 v56 v57)) (Spec.config (f1738 v56 v57) v54) (Spec.config (fNeg (f1775 v51 v55)) (f1777 v54)) (Spec.config (fNeg (fNeg v55)) (f1777 v54)) (Spec.config (fNeg (fNeg v51)) (f1777 v54)) (fImp (Spec.config v55 v54) (fNeg (fNeg (Spec.config (fNeg (fNeg v55)) (f1777 v54))))) (Spec.config v55 v54) (Spec.config (fNeg (fImp (fNeg (f1738 v56 v57)) (f1775 v51 v55))) (f1777 v54)) (Spec.config (fNeg (fNeg (f1738 v56 v57))) (f1777 v54)) (fImp (Spec.config (f1738 v56 v57) v54) (fNeg (fNeg (Spec.config (fNeg (fNeg (f1738 v56 v57))) (f1777 v54))))) (Spec.config v51 v54) (fImp (fNeg (fNeg (Spec.config (fNeg (fNeg v51)) (f1777 v54)))) (Spec.config v51 v54)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v56 v57) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_config (pHere (aCons v54 aNil)) v56 (fNeg v57)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg v55) (fNeg v51)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v55 (aCons v54 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg (f1738 v56 v57)) (f1775 v51 v55)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons (f1738 v56 v57) (aCons v54 aNil))) (step_UG Spec.Λ Spec.Ops.op_config (pHere (aCons (fNeg v54) aNil)) (d1455 Spec.Sorts.sort_ValStack (f1730 v56 v57) v51 v55 (fImp (f1730 v56 v57) (fNeg (f1738 v56 v57))) (f1738 v56 v57) v1736 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_ValStack _ v56 v57))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v51 (aCons v54 aNil)))
noncomputable def f1846 := Spec.config (Spec.cons (Spec.boolVal f792) f767) f770
noncomputable def f1853 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.k_2) f785) (fImp f1846 (fNeg (Spec.exec f1290 (fNeg f774))))
theorem d1898 : Becomes (uniformly (sends (send_prop 0 f792 (send_prop 2 f1290 (send_nothing Spec.Th)))) sNil) (fNeg f889) (fNeg f1210) := becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))
noncomputable def f1914 := send_prop 2 f1210 (send_prop 1 f1290 (send_prop 1 f774 (send_nothing Spec.Th)))
theorem d1918 : Becomes (uniformly (sends f1914) sNil) f579 f1290 := uniformly_value evident avoids_nil
noncomputable def f2007 := fImp f1846 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.k_2) (fNeg f785)))
theorem d2096 (v10 : form Spec.Sg Spec.Sorts.sort_Config) (v11 : form Spec.Sg Spec.Sorts.sort_Config) (v12 : form Spec.Sg Spec.Sorts.sort_Config) (v13 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v2056 : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v11))))) (v2059 : Derivable Spec.Λ _ (fImp v11 v12)) : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) := step_PL Spec.Λ signature_countable (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) (fun v2072 => clash (given v2072 (d1087 v13 (fNeg v12) (fNeg v11) (d1002 Spec.Sorts.sort_Config v11 v12 v2059))) (no_or (no_right (denied v2072)) (no_under (yes_right (given v2072 v2056) (no_left (denied v2072))))))
noncomputable def f2100 := fImp f1846 (fNeg (Spec.exec f1290 (fNeg (fNeg (fImp f774 (fNeg f1210))))))
noncomputable def f2210 := @Symbol Spec.Sg (binders Spec.Sg) Spec.Sorts.sort_Bool evident 0
noncomputable def f2223 := fImp (Spec.config (Spec.cons (Spec.boolVal (fVar f2210)) f767) f770) (fNeg (Spec.exec f1290 (fNeg (fNeg (fImp f774 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) (fVar f2210))))))))
noncomputable def f2379 (v2329 : form Spec.Sg Spec.Sorts.sort_Mem) (v2330 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2331 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (Spec.config v2330 v2329) (fNeg (Spec.exec (Spec.c (Spec.literal v2331)) (fNeg (Spec.config (Spec.cons (Spec.natVal v2331) v2330) v2329))))
theorem d2383 (v2329 : form Spec.Sg Spec.Sorts.sort_Mem) (v2330 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2331 : form Spec.Sg Spec.Sorts.sort_Nat) (v2333 : IsTerm Spec.Th v2329) (v2336 : IsTerm Spec.Th v2330) (v2339 : IsTerm Spec.Th v2331) : Derivable Spec.Λ _ (f2379 v2329 v2330 v2331) := step_SubstTerms (send_variable Spec.n v2331 (send_variable Spec.vs_2 v2330 (send_variable Spec.mem_2 v2329 (send_nothing Spec.Th) v2333) v2336) v2339) f820 (f2379 v2329 v2330 v2331) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d822
noncomputable def f2385 := fVar Spec.vs
theorem d2389 : IsTerm Spec.Th (fVar Spec.mem) := term_leaf evident
theorem d2391 : IsTerm Spec.Th f246 := term_leaf evident
theorem d2393 : IsTerm Spec.Th f248 := term_leaf evident
theorem d2396 : Functional Spec.Th Spec.Ops.op_set := declared_functional evident
theorem d2401 : IsTerm Spec.Th f249 := term_app d2396 (term_cons d2389 (term_cons d2391 (term_cons d2393 term_nil)))
theorem d2403 : IsTerm Spec.Th f251 := term_leaf evident
theorem d2405 : IsTerm Spec.Th f253 := term_leaf evident
theorem d2409 : IsTerm Spec.Th Spec.inputs := term_app d2396 (term_cons d2401 (term_cons d2403 (term_cons d2405 term_nil)))
theorem d2411 : IsTerm Spec.Th f2385 := term_leaf evident
theorem d2413 : IsTerm Spec.Th f258 := term_leaf evident
noncomputable def f2414 := Spec.config f2385 Spec.inputs
noncomputable def f2486 (v2426 : form Spec.Sg Spec.Sorts.sort_Nat) (v2427 : form Spec.Sg Spec.Sorts.sort_Var) (v2428 : form Spec.Sg Spec.Sorts.sort_Mem) (v2429 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v2426) v2429) v2428) (fNeg (Spec.exec (Spec.asgn v2427) (fNeg (Spec.config v2429 (Spec.set v2428 v2427 v2426)))))
theorem d2490 (v2426 : form Spec.Sg Spec.Sorts.sort_Nat) (v2427 : form Spec.Sg Spec.Sorts.sort_Var) (v2428 : form Spec.Sg Spec.Sorts.sort_Mem) (v2429 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2431 : IsTerm Spec.Th v2426) (v2434 : IsTerm Spec.Th v2427) (v2437 : IsTerm Spec.Th v2428) (v2440 : IsTerm Spec.Th v2429) : Derivable Spec.Λ _ (f2486 v2426 v2427 v2428 v2429) := step_SubstTerms (send_variable Spec.vs_2 v2429 (send_variable Spec.mem_2 v2428 (send_variable Spec.x_2 v2427 (send_variable Spec.n v2426 (send_nothing Spec.Th) v2431) v2434) v2437) v2440) f884 (f2486 v2426 v2427 v2428 v2429) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d886
theorem d2492 : IsTerm Spec.Th f256 := term_leaf evident
noncomputable def f2494 := Spec.set Spec.inputs f256 f258
noncomputable def f2495 := Spec.config f2385 f2494
noncomputable def f2512 (v121 : form Spec.Sg Spec.Sorts.sort_Var) (v125 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.asgn v121) (fNeg v125)
noncomputable def f2522 := Spec.c_3 (Spec.assignment f826 (fVar Spec.a_2))
noncomputable def f2525 := Spec.seq (Spec.c (fVar Spec.a_2)) (Spec.asgn f826)
theorem d2534 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2522 f2525) (fNeg (fImp f2525 f2522)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th)
noncomputable def f2540 (v106 : form Spec.Sg Spec.Sorts.sort_Var) (v109 : form Spec.Sg Spec.Sorts.sort_AExp) (v2536 : IsTerm Spec.Th v106) (v2539 : IsTerm Spec.Th v109) := send_variable Spec.a_2 v109 (send_variable Spec.x_2 v106 (send_nothing Spec.Th) v2536) v2539
noncomputable def f2550 (v106 : form Spec.Sg Spec.Sorts.sort_Var) (v109 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c_3 (Spec.assignment v106 v109)
theorem d2552 (v106 : form Spec.Sg Spec.Sorts.sort_Var) (v109 : form Spec.Sg Spec.Sorts.sort_AExp) (v2536 : IsTerm Spec.Th v106) (v2539 : IsTerm Spec.Th v109) : Becomes (uniformly (sends (f2540 v106 v109 v2536 v2539)) sNil) f2522 (f2550 v106 v109) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f2562 (v106 : form Spec.Sg Spec.Sorts.sort_Var) (v109 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v109) (Spec.asgn v106)
theorem d2564 (v106 : form Spec.Sg Spec.Sorts.sort_Var) (v109 : form Spec.Sg Spec.Sorts.sort_AExp) (v2536 : IsTerm Spec.Th v106) (v2539 : IsTerm Spec.Th v109) : Becomes (uniformly (sends (f2540 v106 v109 v2536 v2539)) sNil) f2525 (f2562 v106 v109) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil))
theorem d2600 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v2589 : Derivable Spec.Λ _ (fNeg (fImp v283 (fNeg v285)))) : Derivable Spec.Λ _ v283 := step_PL Spec.Λ signature_countable v283 (fun v1311 => clash (yes_or_left (fNeg v285) (yes_neg (denied v1311))) (no_under (given v1311 v2589)))
noncomputable def f2614 (v99 : form Spec.Sg Spec.Sorts.sort_Config) := fNeg (fNeg v99)
theorem d2660 (v98 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v99 : form Spec.Sg Spec.Sorts.sort_Config) (v100 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v2606 : Derivable Spec.Λ _ (fImp v98 v100)) : Derivable Spec.Λ _ (fImp (Spec.exec v98 v99) (Spec.exec v100 v99)) := d1084 Spec.Sorts.sort_Config (Spec.exec (fNeg (fImp (fNeg v100) (fNeg v98))) (f2614 v99)) (Spec.exec (fNeg (fNeg v100)) (f2614 v99)) (Spec.exec (fNeg (fNeg v98)) (f2614 v99)) (fImp (Spec.exec v100 v99) (fNeg (fNeg (Spec.exec (fNeg (fNeg v100)) (f2614 v99))))) (Spec.exec v100 v99) (Spec.exec v98 v99) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v98)) (f2614 v99)))) (Spec.exec v98 v99)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pHere (aCons (fNeg v99) aNil)) (fNeg v100) (fNeg v98)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v100 (aCons v99 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pHere (aCons (fNeg v99) aNil)) (d1002 Spec.Sorts.sort_CtrlStack v98 v100 v2606)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v98 (aCons v99 aNil)))
noncomputable def f2671 := fVar Spec.p_2
noncomputable def f2675 := Spec.exec (Spec.seq f2671 (fVar Spec.q)) (fNeg Spec.G_2)
noncomputable def f2681 := Spec.exec f2671 (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2))))
noncomputable def f2688 := fImp (fImp (fNeg f2675) (fNeg f2681)) (fNeg (fImp (fNeg f2681) (fNeg f2675)))
theorem d2691 : Derivable Spec.Λ _ (fNeg f2688) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th)
noncomputable def f2698 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) (v2693 : IsTerm Spec.Th v101) (v2696 : IsTerm Spec.Th v102) := send_prop 1 v103 (send_variable Spec.q v102 (send_variable Spec.p_2 v101 (send_nothing Spec.Th) v2693) v2696)
noncomputable def f2713 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.seq v101 v102) (fNeg v103)
theorem d2718 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) (v2693 : IsTerm Spec.Th v101) (v2696 : IsTerm Spec.Th v102) : Becomes (uniformly (sends (f2698 v101 v102 v103 v2693 v2696)) sNil) (fNeg f2675) (fNeg (f2713 v101 v102 v103)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))
noncomputable def f2731 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec v101 (fNeg (fNeg (Spec.exec v102 (fNeg v103))))
theorem d2736 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) (v2693 : IsTerm Spec.Th v101) (v2696 : IsTerm Spec.Th v102) : Becomes (uniformly (sends (f2698 v101 v102 v103 v2693 v2696)) sNil) (fNeg f2681) (fNeg (f2731 v101 v102 v103)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil))))))
noncomputable def f2737 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f2713 v101 v102 v103)) (fNeg (f2731 v101 v102 v103))
noncomputable def f2746 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f2731 v101 v102 v103)) (fNeg (f2713 v101 v102 v103))
theorem d2775 (v101 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) (v2693 : IsTerm Spec.Th v101) (v2696 : IsTerm Spec.Th v102) : Derivable Spec.Λ _ (f2746 v101 v102 v103) := step_PL Spec.Λ signature_countable (f2746 v101 v102 v103) (fun v2761 => clash (yes_or_right (fNeg (f2737 v101 v102 v103)) (yes_neg (denied v2761))) (no_under (given v2761 (step_SubstTerms (f2698 v101 v102 v103 v2693 v2696) (fNeg f2688) (fNeg (fImp (f2737 v101 v102 v103) (fNeg (f2746 v101 v102 v103)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2718 v101 v102 v103 v2693 v2696)) (d2736 v101 v102 v103 v2693 v2696))) (becomes_neg (becomes_or (becomes_neg (d2736 v101 v102 v103 v2693 v2696)) (d2718 v101 v102 v103 v2693 v2696))))) d2691))))
theorem d2779 : Functional Spec.Th Spec.Ops.op_c := declared_functional evident
noncomputable def f2789 (v106 : form Spec.Sg Spec.Sorts.sort_Var) (v109 : form Spec.Sg Spec.Sorts.sort_AExp) (v110 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v109) (fNeg (fNeg (Spec.exec (Spec.asgn v106) (fNeg v110))))
theorem d2825 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v288 : form Spec.Sg v281) (v980 : Derivable Spec.Λ _ (f286 v281 v283 v285)) (v2797 : Derivable Spec.Λ _ (f293 v281 v285 v288)) : Derivable Spec.Λ _ (fImp (fNeg v288) (fNeg v283)) := step_PL Spec.Λ signature_countable (fImp (fNeg v288) (fNeg v283)) (fun v2799 => clash (given v2799 v2797) (no_or (no_left (denied v2799)) (no_neg (yes_right (given v2799 v980) (no_right (denied v2799))))))
theorem d2828 (v106 : form Spec.Sg Spec.Sorts.sort_Var) (v109 : form Spec.Sg Spec.Sorts.sort_AExp) (v110 : form Spec.Sg Spec.Sorts.sort_Config) (v2536 : IsTerm Spec.Th v106) (v2539 : IsTerm Spec.Th v109) : Derivable Spec.Λ _ (fImp (fNeg (f2789 v106 v109 v110)) (fNeg (Spec.exec (f2550 v106 v109) (fNeg v110)))) := d2825 Spec.Sorts.sort_Config (Spec.exec (f2550 v106 v109) (fNeg v110)) (Spec.exec (f2562 v106 v109) (fNeg v110)) (f2789 v106 v109 v110) (d2660 (f2550 v106 v109) (fNeg v110) (f2562 v106 v109) (d2600 Spec.Sorts.sort_CtrlStack (fImp (f2550 v106 v109) (f2562 v106 v109)) (fImp (f2562 v106 v109) (f2550 v106 v109)) (step_SubstTerms (f2540 v106 v109 v2536 v2539) (fNeg (fImp (fImp f2522 f2525) (fNeg (fImp f2525 f2522)))) (fNeg (fImp (fImp (f2550 v106 v109) (f2562 v106 v109)) (fNeg (fImp (f2562 v106 v109) (f2550 v106 v109))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2552 v106 v109 v2536 v2539)) (d2564 v106 v109 v2536 v2539))) (becomes_neg (becomes_or (becomes_neg (d2564 v106 v109 v2536 v2539)) (d2552 v106 v109 v2536 v2539))))) d2534))) (d2775 (Spec.c v109) (Spec.asgn v106) v110 (term_app1 d2779 v2539) (term_app1 (declared_functional evident) v2536))
theorem d2873 (v111 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v112 : form Spec.Sg Spec.Sorts.sort_Config) (v113 : form Spec.Sg Spec.Sorts.sort_Config) (v2857 : Derivable Spec.Λ _ (fImp v112 v113)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v111 (fNeg v112))) (fNeg (Spec.exec v111 (fNeg v113)))) := d1002 Spec.Sorts.sort_Config (Spec.exec v111 (fNeg v113)) (Spec.exec v111 (fNeg v112)) (d1087 v111 (fNeg v113) (fNeg v112) (d1002 Spec.Sorts.sort_Config v112 v113 v2857))
theorem d2909 (v114 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v115 : form Spec.Sg Spec.Sorts.sort_Config) (v116 : form Spec.Sg Spec.Sorts.sort_Config) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v2850 : Derivable Spec.Λ _ (fImp v115 (fNeg (Spec.exec v114 (fNeg v116))))) (v2853 : Derivable Spec.Λ _ (fImp v116 v117)) : Derivable Spec.Λ _ (fImp v115 (fNeg (Spec.exec v114 (fNeg v117)))) := step_PL Spec.Λ signature_countable (fImp v115 (fNeg (Spec.exec v114 (fNeg v117)))) (fun v2883 => clash (given v2883 (d2873 v114 v116 v117 v2853)) (no_or (no_neg (yes_right (given v2883 v2850) (no_left (denied v2883)))) (no_right (denied v2883))))
theorem d2945 (v118 : form Spec.Sg Spec.Sorts.sort_Config) (v119 : form Spec.Sg Spec.Sorts.sort_Config) (v120 : form Spec.Sg Spec.Sorts.sort_Config) (v2916 : Derivable Spec.Λ _ (fImp v118 v119)) (v2920 : Derivable Spec.Λ _ (fImp v119 v120)) : Derivable Spec.Λ _ (fImp v118 v120) := step_PL Spec.Λ signature_countable (fImp v118 v120) (fun v2923 => clash (given v2923 v2920) (no_or (no_neg (yes_right (given v2923 v2916) (no_left (denied v2923)))) (no_right (denied v2923))))
theorem d2948 (v121 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) (v123 : form Spec.Sg Spec.Sorts.sort_Config) (v124 : form Spec.Sg Spec.Sorts.sort_Config) (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v2509 : Derivable Spec.Λ _ (fImp v123 (fNeg (Spec.exec (Spec.c v122) (fNeg v124))))) (v2516 : Derivable Spec.Λ _ (fImp v124 (fNeg (f2512 v121 v125)))) (v2830 : IsTerm Spec.Th v121) (v2832 : IsTerm Spec.Th v122) : Derivable Spec.Λ _ (fImp v123 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v121 v122)) (fNeg v125)))) := d2945 v123 (fNeg (Spec.exec (Spec.c v122) (fNeg (fNeg (f2512 v121 v125))))) (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v121 v122)) (fNeg v125))) (d2909 (Spec.c v122) v123 v124 (fNeg (f2512 v121 v125)) v2509 v2516) (d2828 v121 v122 v125 v2830 v2832)
theorem d2953 : IsTerm Spec.Th (Spec.literal f258) := term_app1 (declared_functional evident) d2413
theorem d2973 : IsTerm Spec.Th f262 := term_leaf evident
noncomputable def f2976 := Spec.config f2385 (Spec.set f2494 f262 f258)
noncomputable def f3011 := Spec.c_3 (Spec.sequence (fVar Spec.s1) (fVar Spec.s2))
noncomputable def f3015 := Spec.seq (Spec.c_3 (fVar Spec.s1)) (Spec.c_3 (fVar Spec.s2))
theorem d3024 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3011 f3015) (fNeg (fImp f3015 f3011)))) := every_nth Spec.axioms 8 Spec.CStmt evident (every_listed Spec.Th)
noncomputable def f3030 (v164 : form Spec.Sg Spec.Sorts.sort_Stmt) (v165 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3026 : IsTerm Spec.Th v164) (v3029 : IsTerm Spec.Th v165) := send_variable Spec.s2 v165 (send_variable Spec.s1 v164 (send_nothing Spec.Th) v3026) v3029
noncomputable def f3040 (v164 : form Spec.Sg Spec.Sorts.sort_Stmt) (v165 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.c_3 (Spec.sequence v164 v165)
theorem d3042 (v164 : form Spec.Sg Spec.Sorts.sort_Stmt) (v165 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3026 : IsTerm Spec.Th v164) (v3029 : IsTerm Spec.Th v165) : Becomes (uniformly (sends (f3030 v164 v165 v3026 v3029)) sNil) f3011 (f3040 v164 v165) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f3052 (v164 : form Spec.Sg Spec.Sorts.sort_Stmt) (v165 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.seq (Spec.c_3 v164) (Spec.c_3 v165)
theorem d3054 (v164 : form Spec.Sg Spec.Sorts.sort_Stmt) (v165 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3026 : IsTerm Spec.Th v164) (v3029 : IsTerm Spec.Th v165) : Becomes (uniformly (sends (f3030 v164 v165 v3026 v3029)) sNil) f3015 (f3052 v164 v165) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil))
theorem d3090 : Functional Spec.Th Spec.Ops.op_c_3 := declared_functional evident
noncomputable def f3097 (v164 : form Spec.Sg Spec.Sorts.sort_Stmt) (v165 : form Spec.Sg Spec.Sorts.sort_Stmt) (v166 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c_3 v164) (fNeg (fNeg (Spec.exec (Spec.c_3 v165) (fNeg v166))))
theorem d3106 (v164 : form Spec.Sg Spec.Sorts.sort_Stmt) (v165 : form Spec.Sg Spec.Sorts.sort_Stmt) (v166 : form Spec.Sg Spec.Sorts.sort_Config) (v3026 : IsTerm Spec.Th v164) (v3029 : IsTerm Spec.Th v165) : Derivable Spec.Λ _ (fImp (fNeg (f3097 v164 v165 v166)) (fNeg (Spec.exec (f3040 v164 v165) (fNeg v166)))) := d2825 Spec.Sorts.sort_Config (Spec.exec (f3040 v164 v165) (fNeg v166)) (Spec.exec (f3052 v164 v165) (fNeg v166)) (f3097 v164 v165 v166) (d2660 (f3040 v164 v165) (fNeg v166) (f3052 v164 v165) (d2600 Spec.Sorts.sort_CtrlStack (fImp (f3040 v164 v165) (f3052 v164 v165)) (fImp (f3052 v164 v165) (f3040 v164 v165)) (step_SubstTerms (f3030 v164 v165 v3026 v3029) (fNeg (fImp (fImp f3011 f3015) (fNeg (fImp f3015 f3011)))) (fNeg (fImp (fImp (f3040 v164 v165) (f3052 v164 v165)) (fNeg (fImp (f3052 v164 v165) (f3040 v164 v165))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3042 v164 v165 v3026 v3029)) (d3054 v164 v165 v3026 v3029))) (becomes_neg (becomes_or (becomes_neg (d3054 v164 v165 v3026 v3029)) (d3042 v164 v165 v3026 v3029))))) d3024))) (d2775 (Spec.c_3 v164) (Spec.c_3 v165) v166 (term_app1 d3090 v3026) (term_app1 d3090 v3029))
theorem d3110 : Functional Spec.Th Spec.Ops.op_assignment := declared_functional evident
theorem d3121 : Functional Spec.Th Spec.Ops.op_variable := declared_functional evident
theorem d3125 : IsTerm Spec.Th f266 := term_leaf evident
theorem d3126 : IsTerm Spec.Th (Spec.literal f266) := term_app1 (declared_functional evident) d3125
theorem d3130 : IsTerm Spec.Th f268 := term_app2 (declared_functional evident) (term_app1 d3121 d2973) d3126
theorem d3136 : IsTerm Spec.Th f270 := term_app2 (declared_functional evident) d3130 (term_app1 d3121 d2403)
theorem d3144 : IsTerm Spec.Th f273 := term_app2 (declared_functional evident) (term_app1 d3121 d2492) (term_app1 d3121 d2391)
theorem d3151 : IsTerm Spec.Th f276 := term_app2 (declared_functional evident) (term_app2 d3110 d2492 d3144) (term_app2 d3110 d2973 d3130)
noncomputable def f3158 := Spec.set Spec.inputs f256 (Spec.mul f248 f253)
noncomputable def f3160 := Spec.config f2385 (Spec.set f3158 f262 f253)
noncomputable def f3163 := Spec.exec (Spec.c_3 (Spec.sequence f263 f277)) (fNeg f3160)
noncomputable def f3176 := Spec.exec (Spec.c_3 f277) (fNeg f3160)
noncomputable def f3192 := Spec.c_3 (Spec.loop (fVar Spec.b_2) (fVar Spec.s))
noncomputable def f3198 := Spec.test (Spec.boolVal (fName Spec.true))
noncomputable def f3206 := Spec.test (Spec.boolVal (fName Spec.false))
noncomputable def f3208 := Spec.seq (Spec.c_2 (fVar Spec.b_2)) (Spec.seq (Spec.star (Spec.seq f3198 (Spec.seq (Spec.c_3 (fVar Spec.s)) (Spec.c_2 (fVar Spec.b_2))))) f3206)
theorem d3217 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3192 f3208) (fNeg (fImp f3208 f3192)))) := every_nth Spec.axioms 20 Spec.Dwhile evident (every_listed Spec.Th)
noncomputable def f3223 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3219 : IsTerm Spec.Th v167) (v3222 : IsTerm Spec.Th v168) := send_variable Spec.s v168 (send_variable Spec.b_2 v167 (send_nothing Spec.Th) v3219) v3222
theorem d3227 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3219 : IsTerm Spec.Th v167) (v3222 : IsTerm Spec.Th v168) : Becomes (uniformly (sends (f3223 v167 v168 v3219 v3222)) sNil) (fVar Spec.b_2) v167 := uniformly_value evident avoids_nil
noncomputable def f3233 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.c_3 (Spec.loop v167 v168)
theorem d3235 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3219 : IsTerm Spec.Th v167) (v3222 : IsTerm Spec.Th v168) : Becomes (uniformly (sends (f3223 v167 v168 v3219 v3222)) sNil) f3192 (f3233 v167 v168) := becomes_app1 (becomes_app2 (d3227 v167 v168 v3219 v3222) (uniformly_value evident avoids_nil))
noncomputable def f3239 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) := Spec.c_2 v167
noncomputable def f3257 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.star (Spec.seq f3198 (Spec.seq (Spec.c_3 v168) (f3239 v167)))
noncomputable def f3266 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.seq (f3257 v167 v168) f3206
noncomputable def f3269 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.seq (f3239 v167) (f3266 v167 v168)
theorem d3271 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3219 : IsTerm Spec.Th v167) (v3222 : IsTerm Spec.Th v168) : Becomes (uniformly (sends (f3223 v167 v168 v3219 v3222)) sNil) f3208 (f3269 v167 v168) := becomes_app2 (becomes_app1 (d3227 v167 v168 v3219 v3222)) (becomes_app2 (becomes_app1 (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (d3227 v167 v168 v3219 v3222))))) (becomes_app1 (becomes_app1 (becomes_leaf evident))))
theorem d3307 : Functional Spec.Th Spec.Ops.op_c_2 := declared_functional evident
theorem d3320 : IsTerm Spec.Th f3198 := term_app1 (declared_functional evident) (term_app1 d1271 (term_leaf evident))
theorem d3326 : Functional Spec.Th Spec.Ops.op_seq := declared_functional evident
theorem d3332 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3219 : IsTerm Spec.Th v167) (v3222 : IsTerm Spec.Th v168) : IsTerm Spec.Th (f3257 v167 v168) := term_app1 (declared_functional evident) (term_app2 d3326 d3320 (term_app2 d3326 (term_app1 d3090 v3222) (term_app1 d3307 v3219)))
theorem d3338 : IsTerm Spec.Th f3206 := term_app1 (declared_functional evident) (term_app1 d1271 (term_leaf evident))
noncomputable def f3353 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v169 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (f3257 v167 v168) (fNeg (fNeg (Spec.exec f3206 (fNeg v169))))
noncomputable def f3359 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v169 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (f3239 v167) (fNeg (fNeg (f3353 v167 v168 v169)))
theorem d3402 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v288 : form Spec.Sg v281) (v301 : form Spec.Sg v281) (v980 : Derivable Spec.Λ _ (f286 v281 v283 v285)) (v2797 : Derivable Spec.Λ _ (f293 v281 v285 v288)) (v3366 : Derivable Spec.Λ _ (fImp (fNeg v301) (fNeg v288))) : Derivable Spec.Λ _ (fImp (fNeg v301) (fNeg v283)) := step_PL Spec.Λ signature_countable (fImp (fNeg v301) (fNeg v283)) (fun v3368 => clash (given v3368 v3366) (no_or (no_left (denied v3368)) (no_under (yes_left (given v3368 v2797) (no_neg (yes_right (given v3368 v980) (no_right (denied v3368))))))))
theorem d3405 (v167 : form Spec.Sg Spec.Sorts.sort_BExp) (v168 : form Spec.Sg Spec.Sorts.sort_Stmt) (v169 : form Spec.Sg Spec.Sorts.sort_Config) (v3219 : IsTerm Spec.Th v167) (v3222 : IsTerm Spec.Th v168) : Derivable Spec.Λ _ (fImp (fNeg (f3359 v167 v168 v169)) (fNeg (Spec.exec (f3233 v167 v168) (fNeg v169)))) := d3402 Spec.Sorts.sort_Config (Spec.exec (f3233 v167 v168) (fNeg v169)) (Spec.exec (f3269 v167 v168) (fNeg v169)) (Spec.exec (f3239 v167) (fNeg (fNeg (Spec.exec (f3266 v167 v168) (fNeg v169))))) (f3359 v167 v168 v169) (d2660 (f3233 v167 v168) (fNeg v169) (f3269 v167 v168) (d2600 Spec.Sorts.sort_CtrlStack (fImp (f3233 v167 v168) (f3269 v167 v168)) (fImp (f3269 v167 v168) (f3233 v167 v168)) (step_SubstTerms (f3223 v167 v168 v3219 v3222) (fNeg (fImp (fImp f3192 f3208) (fNeg (fImp f3208 f3192)))) (fNeg (fImp (fImp (f3233 v167 v168) (f3269 v167 v168)) (fNeg (fImp (f3269 v167 v168) (f3233 v167 v168))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3235 v167 v168 v3219 v3222)) (d3271 v167 v168 v3219 v3222))) (becomes_neg (becomes_or (becomes_neg (d3271 v167 v168 v3219 v3222)) (d3235 v167 v168 v3219 v3222))))) d3217))) (d2775 (f3239 v167) (f3266 v167 v168) v169 (term_app1 d3307 v3219) (term_app2 d3326 (d3332 v167 v168 v3219 v3222) d3338)) (d2873 (f3239 v167) (fNeg (f3353 v167 v168 v169)) (fNeg (Spec.exec (f3266 v167 v168) (fNeg v169))) (d2775 (f3257 v167 v168) f3206 v169 (d3332 v167 v168 v3219 v3222) d3338))
noncomputable def f3406 := Spec.c_2 f270
noncomputable def f3407 := Spec.c_3 f276
noncomputable def f3408 := Spec.seq f3407 f3406
noncomputable def f3413 := fNeg (fNeg (Spec.exec f3206 (fNeg f3160)))
noncomputable def f3417 := Spec.exec f3406 (fNeg (fNeg (Spec.exec (Spec.star (Spec.seq f3198 f3408)) f3413)))
theorem d3429 : Derivable Spec.Λ _ (fImp f258 (Spec.mul f248 f258)) := every_nth Spec.axioms 23 Spec.obligation_1 evident (every_listed Spec.Th)
noncomputable def f3447 (v170 : form Spec.Sg Spec.Sorts.sort_Mem) (v171 : form Spec.Sg Spec.Sorts.sort_Var) (v173 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (fNeg (fNeg v170)) (fNeg (fNeg v171)) (fNeg (fNeg v173))
noncomputable def f3451 (v170 : form Spec.Sg Spec.Sorts.sort_Mem) (v171 : form Spec.Sg Spec.Sorts.sort_Var) (v172 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (fNeg (fNeg v170)) (fNeg (fNeg v171)) (fNeg (fNeg v172))
theorem d3492 (v170 : form Spec.Sg Spec.Sorts.sort_Mem) (v171 : form Spec.Sg Spec.Sorts.sort_Var) (v172 : form Spec.Sg Spec.Sorts.sort_Nat) (v173 : form Spec.Sg Spec.Sorts.sort_Nat) (v3433 : Derivable Spec.Λ _ (fImp v172 v173)) : Derivable Spec.Λ _ (fImp (Spec.set v170 v171 v172) (Spec.set v170 v171 v173)) := d1084 Spec.Sorts.sort_Mem (Spec.set (fNeg (fNeg v170)) (fNeg (fNeg v171)) (fNeg (fImp (fNeg v173) (fNeg v172)))) (f3447 v170 v171 v173) (f3451 v170 v171 v172) (fImp (Spec.set v170 v171 v173) (fNeg (fNeg (f3447 v170 v171 v173)))) (Spec.set v170 v171 v173) (Spec.set v170 v171 v172) (fImp (fNeg (fNeg (f3451 v170 v171 v172))) (Spec.set v170 v171 v172)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pThere (fNeg v170) (pThere (fNeg v171) (pHere aNil))) (fNeg v173) (fNeg v172)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v170 (aCons v171 (aCons v173 aNil)))) (step_UG Spec.Λ Spec.Ops.op_set (pThere (fNeg v170) (pThere (fNeg v171) (pHere aNil))) (d1002 Spec.Sorts.sort_Nat v172 v173 v3433)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v170 (aCons v171 (aCons v172 aNil))))
noncomputable def f3516 (v134 : form Spec.Sg Spec.Sorts.sort_Var) (v135 : form Spec.Sg Spec.Sorts.sort_Nat) (v136 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.set (fNeg (fNeg v136)) (fNeg (fNeg v134)) (fNeg (fNeg v135))
noncomputable def f3520 (v133 : form Spec.Sg Spec.Sorts.sort_Mem) (v134 : form Spec.Sg Spec.Sorts.sort_Var) (v135 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (fNeg (fNeg v133)) (fNeg (fNeg v134)) (fNeg (fNeg v135))
theorem d3559 (v133 : form Spec.Sg Spec.Sorts.sort_Mem) (v134 : form Spec.Sg Spec.Sorts.sort_Var) (v135 : form Spec.Sg Spec.Sorts.sort_Nat) (v136 : form Spec.Sg Spec.Sorts.sort_Mem) (v3501 : Derivable Spec.Λ _ (fImp v133 v136)) : Derivable Spec.Λ _ (fImp (Spec.set v133 v134 v135) (Spec.set v136 v134 v135)) := d1084 Spec.Sorts.sort_Mem (Spec.set (fNeg (fImp (fNeg v136) (fNeg v133))) (fNeg (fNeg v134)) (fNeg (fNeg v135))) (f3516 v134 v135 v136) (f3520 v133 v134 v135) (fImp (Spec.set v136 v134 v135) (fNeg (fNeg (f3516 v134 v135 v136)))) (Spec.set v136 v134 v135) (Spec.set v133 v134 v135) (fImp (fNeg (fNeg (f3520 v133 v134 v135))) (Spec.set v133 v134 v135)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pHere (aCons (fNeg v134) (aCons (fNeg v135) aNil))) (fNeg v136) (fNeg v133)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v136 (aCons v134 (aCons v135 aNil)))) (step_UG Spec.Λ Spec.Ops.op_set (pHere (aCons (fNeg v134) (aCons (fNeg v135) aNil))) (d1002 Spec.Sorts.sort_Mem v133 v136 v3501)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v133 (aCons v134 (aCons v135 aNil))))
noncomputable def f3561 := Spec.set (Spec.set Spec.inputs f256 (Spec.mul f248 f258)) f262 f258
noncomputable def f3572 (v143 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v143)
theorem d3622 (v143 : form Spec.Sg Spec.Sorts.sort_ValStack) (v144 : form Spec.Sg Spec.Sorts.sort_Mem) (v145 : form Spec.Sg Spec.Sorts.sort_Mem) (v3568 : Derivable Spec.Λ _ (fImp v144 v145)) : Derivable Spec.Λ _ (fImp (Spec.config v143 v144) (Spec.config v143 v145)) := d1084 Spec.Sorts.sort_Config (Spec.config (f3572 v143) (fNeg (fImp (fNeg v145) (fNeg v144)))) (Spec.config (f3572 v143) (fNeg (fNeg v145))) (Spec.config (f3572 v143) (fNeg (fNeg v144))) (fImp (Spec.config v143 v145) (fNeg (fNeg (Spec.config (f3572 v143) (fNeg (fNeg v145)))))) (Spec.config v143 v145) (Spec.config v143 v144) (fImp (fNeg (fNeg (Spec.config (f3572 v143) (fNeg (fNeg v144))))) (Spec.config v143 v144)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pThere (fNeg v143) (pHere aNil)) (fNeg v145) (fNeg v144)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v143 (aCons v145 aNil))) (step_UG Spec.Λ Spec.Ops.op_config (pThere (fNeg v143) (pHere aNil)) (d1002 Spec.Sorts.sort_Mem v144 v145 v3568)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v143 (aCons v144 aNil)))
theorem d3632 : Derivable Spec.Λ _ (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.le f258 f253)) := every_nth Spec.axioms 24 Spec.obligation_2 evident (every_listed Spec.Th)
noncomputable def f3634 := fVar Spec.k
noncomputable def f3635 := Spec.mul f248 f3634
noncomputable def f3636 := Spec.set Spec.inputs f256 f3635
noncomputable def f3638 := Spec.config f2385 (Spec.set f3636 f262 f3634)
noncomputable def f3640 := Spec.le f3634 f253
noncomputable def f3641 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f3640
noncomputable def f3645 := fNeg (fNeg (fImp f3638 (fNeg f3641)))
theorem d3660 : Lacks f2385 (free_variable Spec.k) := lacks_leaf evident
theorem d3672 : Lacks f248 (free_variable Spec.k) := lacks_leaf evident
theorem d3681 : Lacks f253 (free_variable Spec.k) := lacks_leaf evident
theorem d3685 : Lacks Spec.inputs (free_variable Spec.k) := lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_leaf evident) (lacks_cons d3672 lacks_nil)))) (lacks_cons (lacks_leaf evident) (lacks_cons d3681 lacks_nil)))
theorem d3689 : Lacks f256 (free_variable Spec.k) := lacks_leaf evident
theorem d3703 : Lacks f262 (free_variable Spec.k) := lacks_leaf evident
noncomputable def f3722 := fAll Spec.k f3645
noncomputable def f3768 := fName (nNominal Spec.z)
noncomputable def f3778 := Spec.set (Spec.set f770 (fName (nNominal Spec.y_2)) f811) f3768 (fVar Spec.m)
noncomputable def f3781 := Spec.set (Spec.set f770 f3768 (fVar Spec.m)) (fName (nNominal Spec.y_2)) f811
noncomputable def f3789 := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ (nNominal Spec.y_2) f3768)) (fNeg (fImp (fImp f3778 f3781) (fNeg (fImp f3781 f3778))))
theorem d3791 : Derivable Spec.Λ _ f3789 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th)
noncomputable def f3812 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) (v3803 : IsTerm Spec.Th v3797) (v3807 : IsTerm Spec.Th v3799) (v3811 : IsTerm Spec.Th v3801) := send_variable Spec.mem_2 v3801 (send_nominal Spec.y_2 v3800 (send_variable Spec.n v3799 (send_nominal Spec.z v3798 (send_variable Spec.m v3797 (send_nothing Spec.Th) v3803)) v3807)) v3811
theorem d3817 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) (v3803 : IsTerm Spec.Th v3797) (v3807 : IsTerm Spec.Th v3799) (v3811 : IsTerm Spec.Th v3801) : Becomes (uniformly (sends (f3812 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811)) sNil) f3768 (fName v3798) := becomes_leaf evident
noncomputable def f3842 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.set (Spec.set v3801 (fName v3800) v3799) (fName v3798) v3797
theorem d3847 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) (v3803 : IsTerm Spec.Th v3797) (v3807 : IsTerm Spec.Th v3799) (v3811 : IsTerm Spec.Th v3801) : Becomes (uniformly (sends (f3812 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811)) sNil) f3778 (f3842 v3797 v3798 v3799 v3800 v3801) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d3817 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f3855 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.set (Spec.set v3801 (fName v3798) v3797) (fName v3800) v3799
theorem d3858 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) (v3803 : IsTerm Spec.Th v3797) (v3807 : IsTerm Spec.Th v3799) (v3811 : IsTerm Spec.Th v3801) : Becomes (uniformly (sends (f3812 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811)) sNil) f3781 (f3855 v3797 v3798 v3799 v3800 v3801) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d3817 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f3880 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v3800 (fName v3798))) (fNeg (fImp (fImp (f3842 v3797 v3798 v3799 v3800 v3801) (f3855 v3797 v3798 v3799 v3800 v3801)) (fNeg (fImp (f3855 v3797 v3798 v3799 v3800 v3801) (f3842 v3797 v3798 v3799 v3800 v3801)))))
theorem d3884 (v3797 : form Spec.Sg Spec.Sorts.sort_Nat) (v3798 : name Spec.Sg Spec.Sorts.sort_Var) (v3799 : form Spec.Sg Spec.Sorts.sort_Nat) (v3800 : name Spec.Sg Spec.Sorts.sort_Var) (v3801 : form Spec.Sg Spec.Sorts.sort_Mem) (v3803 : IsTerm Spec.Th v3797) (v3807 : IsTerm Spec.Th v3799) (v3811 : IsTerm Spec.Th v3801) : Derivable Spec.Λ _ (f3880 v3797 v3798 v3799 v3800 v3801) := step_SubstTerms (f3812 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811) f3789 (f3880 v3797 v3798 v3799 v3800 v3801) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d3817 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3847 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811)) (d3858 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811))) (becomes_neg (becomes_or (becomes_neg (d3858 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811)) (d3847 v3797 v3798 v3799 v3800 v3801 v3803 v3807 v3811)))))) d3791
noncomputable def f3894 (v126 : form Spec.Sg Spec.Sorts.sort_Mem) (v128 : name Spec.Sg Spec.Sorts.sort_Var) (v130 : form Spec.Sg Spec.Sorts.sort_Nat) (v131 : name Spec.Sg Spec.Sorts.sort_Var) (v132 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v126 (fName v128) v130) (fName v131) v132
noncomputable def f3897 (v126 : form Spec.Sg Spec.Sorts.sort_Mem) (v128 : name Spec.Sg Spec.Sorts.sort_Var) (v130 : form Spec.Sg Spec.Sorts.sort_Nat) (v131 : name Spec.Sg Spec.Sorts.sort_Var) (v132 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v126 (fName v131) v132) (fName v128) v130
noncomputable def f3898 (v126 : form Spec.Sg Spec.Sorts.sort_Mem) (v128 : name Spec.Sg Spec.Sorts.sort_Var) (v130 : form Spec.Sg Spec.Sorts.sort_Nat) (v131 : name Spec.Sg Spec.Sorts.sort_Var) (v132 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f3894 v126 v128 v130 v131 v132) (f3897 v126 v128 v130 v131 v132)
theorem d3931 (v126 : form Spec.Sg Spec.Sorts.sort_Mem) (v128 : name Spec.Sg Spec.Sorts.sort_Var) (v130 : form Spec.Sg Spec.Sorts.sort_Nat) (v131 : name Spec.Sg Spec.Sorts.sort_Var) (v132 : form Spec.Sg Spec.Sorts.sort_Nat) (v3796 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v128 (fName v131)))) (v3886 : IsTerm Spec.Th v132) (v3888 : IsTerm Spec.Th v130) (v3890 : IsTerm Spec.Th v126) : Derivable Spec.Λ _ (f3898 v126 v128 v130 v131 v132) := step_PL Spec.Λ signature_countable (f3898 v126 v128 v130 v131 v132) (fun v3909 => clash (yes_or_left (fNeg (fImp (f3897 v126 v128 v130 v131 v132) (f3894 v126 v128 v130 v131 v132))) (yes_neg (denied v3909))) (no_under (yes_right (given v3909 (d3884 v132 v131 v130 v128 v126 v3886 v3888 v3890)) (no_neg (given v3909 v3796)))))
theorem d3934 : IsTerm Spec.Th f3634 := term_leaf evident
theorem d3938 : IsTerm Spec.Th f3635 := term_app2 (declared_functional evident) d2393 d3934
noncomputable def f3940 := Spec.set f249 f256 f3635
noncomputable def f3941 := Spec.set f3940 f251 f253
noncomputable def f3982 (v137 : form Spec.Sg Spec.Sorts.sort_Mem) (v138 : name Spec.Sg Spec.Sorts.sort_Var) (v139 : form Spec.Sg Spec.Sorts.sort_Nat) (v140 : name Spec.Sg Spec.Sorts.sort_Var) (v141 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (Spec.set v142 (fName v140) v141) (Spec.set (Spec.set v137 (fName v140) v141) (fName v138) v139)
theorem d4020 (v137 : form Spec.Sg Spec.Sorts.sort_Mem) (v138 : name Spec.Sg Spec.Sorts.sort_Var) (v139 : form Spec.Sg Spec.Sorts.sort_Nat) (v140 : name Spec.Sg Spec.Sorts.sort_Var) (v141 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Mem) (v3949 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v138 (fName v140)))) (v3955 : Derivable Spec.Λ _ (fImp v142 (Spec.set v137 (fName v138) v139))) (v3957 : IsTerm Spec.Th v141) (v3959 : IsTerm Spec.Th v139) (v3961 : IsTerm Spec.Th v137) : Derivable Spec.Λ _ (f3982 v137 v138 v139 v140 v141 v142) := step_PL Spec.Λ signature_countable (f3982 v137 v138 v139 v140 v141 v142) (fun v3984 => clash (yes_under (no_left (no_under (yes_right (given v3984 (d3884 v141 v140 v139 v138 v137 v3957 v3959 v3961)) (no_neg (given v3984 v3949)))))) (no_or (no_neg (yes_right (given v3984 (d3559 v142 (fName v140) v141 (Spec.set v137 (fName v138) v139) v3955)) (no_left (denied v3984)))) (no_right (denied v3984))))
theorem d4025 : IsTerm Spec.Th f3940 := term_app d2396 (term_cons d2401 (term_cons d2492 (term_cons d3938 term_nil)))
noncomputable def f4033 := Spec.set (Spec.set f3940 f262 f3634) f251 f253
noncomputable def f4056 (v4041 : form Spec.Sg Spec.Sorts.sort_Nat) (v4042 : form Spec.Sg Spec.Sorts.sort_Var) (v4043 : form Spec.Sg Spec.Sorts.sort_Mem) (v4044 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4046 : IsTerm Spec.Th v4041) (v4049 : IsTerm Spec.Th v4042) (v4052 : IsTerm Spec.Th v4043) (v4055 : IsTerm Spec.Th v4044) := send_variable Spec.vs_2 v4044 (send_variable Spec.mem_2 v4043 (send_variable Spec.x_2 v4042 (send_variable Spec.n v4041 (send_nothing Spec.Th) v4046) v4049) v4052) v4055
theorem d4072 (v4041 : form Spec.Sg Spec.Sorts.sort_Nat) (v4042 : form Spec.Sg Spec.Sorts.sort_Var) (v4043 : form Spec.Sg Spec.Sorts.sort_Mem) (v4044 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4046 : IsTerm Spec.Th v4041) (v4049 : IsTerm Spec.Th v4042) (v4052 : IsTerm Spec.Th v4043) (v4055 : IsTerm Spec.Th v4044) : Becomes (uniformly (sends (f4056 v4041 v4042 v4043 v4044 v4046 v4049 v4052 v4055)) sNil) f827 (Spec.set v4043 v4042 v4041) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4103 (v4041 : form Spec.Sg Spec.Sorts.sort_Nat) (v4042 : form Spec.Sg Spec.Sorts.sort_Var) (v4043 : form Spec.Sg Spec.Sorts.sort_Mem) (v4044 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config v4044 (Spec.set v4043 v4042 v4041)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v4042)) (fNeg (Spec.config (Spec.cons (Spec.natVal v4041) v4044) (Spec.set v4043 v4042 v4041)))))
theorem d4107 (v4041 : form Spec.Sg Spec.Sorts.sort_Nat) (v4042 : form Spec.Sg Spec.Sorts.sort_Var) (v4043 : form Spec.Sg Spec.Sorts.sort_Mem) (v4044 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4046 : IsTerm Spec.Th v4041) (v4049 : IsTerm Spec.Th v4042) (v4052 : IsTerm Spec.Th v4043) (v4055 : IsTerm Spec.Th v4044) : Derivable Spec.Λ _ (f4103 v4041 v4042 v4043 v4044) := step_SubstTerms (f4056 v4041 v4042 v4043 v4044 v4046 v4049 v4052 v4055) f836 (f4103 v4041 v4042 v4043 v4044) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d4072 v4041 v4042 v4043 v4044 v4046 v4049 v4052 v4055))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d4072 v4041 v4042 v4043 v4044 v4046 v4049 v4052 v4055)))))) d838
noncomputable def f4116 := Spec.cons (Spec.natVal f253) f2385
noncomputable def f4117 := Spec.config f4116 f4033
noncomputable def f4128 := Spec.set f3941 f262 f3634
theorem d4143 : Functional Spec.Th Spec.Ops.op_natVal := declared_functional evident
theorem d4146 : Functional Spec.Th Spec.Ops.op_cons := declared_functional evident
theorem d4164 : IsTerm Spec.Th f4128 := term_app d2396 (term_cons (term_app d2396 (term_cons d4025 (term_cons d2403 (term_cons d2405 term_nil)))) (term_cons d2973 (term_cons d3934 term_nil)))
noncomputable def f4246 (v4179 : form Spec.Sg Spec.Sorts.sort_Mem) (v4180 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4181 : form Spec.Sg Spec.Sorts.sort_Nat) (v4182 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (Spec.config (Spec.cons (Spec.natVal v4181) (Spec.cons (Spec.natVal v4182) v4180)) v4179) (fNeg (Spec.exec Spec.plus (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add v4182 v4181)) v4180) v4179))))
theorem d4250 (v4179 : form Spec.Sg Spec.Sorts.sort_Mem) (v4180 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4181 : form Spec.Sg Spec.Sorts.sort_Nat) (v4182 : form Spec.Sg Spec.Sorts.sort_Nat) (v4184 : IsTerm Spec.Th v4179) (v4187 : IsTerm Spec.Th v4180) (v4190 : IsTerm Spec.Th v4181) (v4193 : IsTerm Spec.Th v4182) : Derivable Spec.Λ _ (f4246 v4179 v4180 v4181 v4182) := step_SubstTerms (send_variable Spec.n1 v4182 (send_variable Spec.n2 v4181 (send_variable Spec.vs_2 v4180 (send_variable Spec.mem_2 v4179 (send_nothing Spec.Th) v4184) v4187) v4190) v4193) f859 (f4246 v4179 v4180 v4181 v4182) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d861
noncomputable def f4251 := Spec.add f3634 f266
noncomputable def f4254 := Spec.config (Spec.cons (Spec.natVal f4251) f4116) f4128
noncomputable def f4289 := Spec.c (Spec.addition (fVar Spec.a1) (fVar Spec.a2))
noncomputable def f4294 := Spec.seq (Spec.c (fVar Spec.a1)) (Spec.seq (Spec.c (fVar Spec.a2)) Spec.plus)
theorem d4303 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4289 f4294) (fNeg (fImp f4294 f4289)))) := every_nth Spec.axioms 12 Spec.Dplus evident (every_listed Spec.Th)
noncomputable def f4309 (v146 : form Spec.Sg Spec.Sorts.sort_AExp) (v147 : form Spec.Sg Spec.Sorts.sort_AExp) (v4305 : IsTerm Spec.Th v146) (v4308 : IsTerm Spec.Th v147) := send_variable Spec.a2 v147 (send_variable Spec.a1 v146 (send_nothing Spec.Th) v4305) v4308
noncomputable def f4319 (v146 : form Spec.Sg Spec.Sorts.sort_AExp) (v147 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c (Spec.addition v146 v147)
theorem d4321 (v146 : form Spec.Sg Spec.Sorts.sort_AExp) (v147 : form Spec.Sg Spec.Sorts.sort_AExp) (v4305 : IsTerm Spec.Th v146) (v4308 : IsTerm Spec.Th v147) : Becomes (uniformly (sends (f4309 v146 v147 v4305 v4308)) sNil) f4289 (f4319 v146 v147) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f4333 (v147 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v147) Spec.plus
noncomputable def f4336 (v146 : form Spec.Sg Spec.Sorts.sort_AExp) (v147 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v146) (f4333 v147)
theorem d4338 (v146 : form Spec.Sg Spec.Sorts.sort_AExp) (v147 : form Spec.Sg Spec.Sorts.sort_AExp) (v4305 : IsTerm Spec.Th v146) (v4308 : IsTerm Spec.Th v147) : Becomes (uniformly (sends (f4309 v146 v147 v4305 v4308)) sNil) f4294 (f4336 v146 v147) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil))
noncomputable def f4395 (v147 : form Spec.Sg Spec.Sorts.sort_AExp) (v148 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v147) (fNeg (fNeg (Spec.exec Spec.plus (fNeg v148))))
theorem d4409 (v146 : form Spec.Sg Spec.Sorts.sort_AExp) (v147 : form Spec.Sg Spec.Sorts.sort_AExp) (v148 : form Spec.Sg Spec.Sorts.sort_Config) (v4305 : IsTerm Spec.Th v146) (v4308 : IsTerm Spec.Th v147) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec (Spec.c v146) (fNeg (fNeg (f4395 v147 v148))))) (fNeg (Spec.exec (f4319 v146 v147) (fNeg v148)))) := d3402 Spec.Sorts.sort_Config (Spec.exec (f4319 v146 v147) (fNeg v148)) (Spec.exec (f4336 v146 v147) (fNeg v148)) (Spec.exec (Spec.c v146) (fNeg (fNeg (Spec.exec (f4333 v147) (fNeg v148))))) (Spec.exec (Spec.c v146) (fNeg (fNeg (f4395 v147 v148)))) (d2660 (f4319 v146 v147) (fNeg v148) (f4336 v146 v147) (d2600 Spec.Sorts.sort_CtrlStack (fImp (f4319 v146 v147) (f4336 v146 v147)) (fImp (f4336 v146 v147) (f4319 v146 v147)) (step_SubstTerms (f4309 v146 v147 v4305 v4308) (fNeg (fImp (fImp f4289 f4294) (fNeg (fImp f4294 f4289)))) (fNeg (fImp (fImp (f4319 v146 v147) (f4336 v146 v147)) (fNeg (fImp (f4336 v146 v147) (f4319 v146 v147))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4321 v146 v147 v4305 v4308)) (d4338 v146 v147 v4305 v4308))) (becomes_neg (becomes_or (becomes_neg (d4338 v146 v147 v4305 v4308)) (d4321 v146 v147 v4305 v4308))))) d4303))) (d2775 (Spec.c v146) (f4333 v147) v148 (term_app1 d2779 v4305) (term_app2 d3326 (term_app1 d2779 v4308) (term_app (declared_functional evident) term_nil))) (d2873 (Spec.c v146) (fNeg (f4395 v147 v148)) (fNeg (Spec.exec (f4333 v147) (fNeg v148))) (d2775 (Spec.c v147) Spec.plus v148 (term_app1 d2779 v4308) (term_app (declared_functional evident) term_nil)))
noncomputable def f4415 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v154 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v150) (fNeg (fNeg (Spec.exec Spec.plus (fNeg v154))))
theorem d4436 (v149 : form Spec.Sg Spec.Sorts.sort_AExp) (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v151 : form Spec.Sg Spec.Sorts.sort_Config) (v152 : form Spec.Sg Spec.Sorts.sort_Config) (v153 : form Spec.Sg Spec.Sorts.sort_Config) (v154 : form Spec.Sg Spec.Sorts.sort_Config) (v4268 : Derivable Spec.Λ _ (fImp v151 (fNeg (Spec.exec (Spec.c v149) (fNeg v152))))) (v4275 : Derivable Spec.Λ _ (fImp v152 (fNeg (Spec.exec (Spec.c v150) (fNeg v153))))) (v4281 : Derivable Spec.Λ _ (fImp v153 (fNeg (Spec.exec Spec.plus (fNeg v154))))) (v4411 : IsTerm Spec.Th v149) (v4413 : IsTerm Spec.Th v150) : Derivable Spec.Λ _ (fImp v151 (fNeg (Spec.exec (Spec.c (Spec.addition v149 v150)) (fNeg v154)))) := d2945 v151 (fNeg (Spec.exec (Spec.c v149) (fNeg (fNeg (f4415 v150 v154))))) (fNeg (Spec.exec (Spec.c (Spec.addition v149 v150)) (fNeg v154))) (d2909 (Spec.c v149) v151 v152 (fNeg (f4415 v150 v154)) v4268 (d2909 (Spec.c v150) v152 v153 (fNeg (Spec.exec Spec.plus (fNeg v154))) v4275 v4281)) (d4409 v149 v150 v154 v4411 v4413)
theorem d4447 : IsTerm Spec.Th f4251 := term_app2 (declared_functional evident) d3934 d3125
noncomputable def f4476 := Spec.le f4251 f253
noncomputable def f4485 := Spec.config (Spec.cons (Spec.boolVal f4476) f2385) f4128
noncomputable def f4526 := Spec.c_2 (Spec.comparison (fVar Spec.a1) (fVar Spec.a2))
noncomputable def f4529 := Spec.seq (Spec.c (fVar Spec.a2)) (Spec.seq (Spec.c (fVar Spec.a1)) Spec.leq)
theorem d4538 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4526 f4529) (fNeg (fImp f4529 f4526)))) := every_nth Spec.axioms 14 Spec.Dleq evident (every_listed Spec.Th)
noncomputable def f4544 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) (v156 : form Spec.Sg Spec.Sorts.sort_AExp) (v4540 : IsTerm Spec.Th v155) (v4543 : IsTerm Spec.Th v156) := send_variable Spec.a2 v156 (send_variable Spec.a1 v155 (send_nothing Spec.Th) v4540) v4543
noncomputable def f4554 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) (v156 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c_2 (Spec.comparison v155 v156)
theorem d4556 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) (v156 : form Spec.Sg Spec.Sorts.sort_AExp) (v4540 : IsTerm Spec.Th v155) (v4543 : IsTerm Spec.Th v156) : Becomes (uniformly (sends (f4544 v155 v156 v4540 v4543)) sNil) f4526 (f4554 v155 v156) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f4568 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v155) Spec.leq
noncomputable def f4571 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) (v156 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v156) (f4568 v155)
theorem d4573 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) (v156 : form Spec.Sg Spec.Sorts.sort_AExp) (v4540 : IsTerm Spec.Th v155) (v4543 : IsTerm Spec.Th v156) : Becomes (uniformly (sends (f4544 v155 v156 v4540 v4543)) sNil) f4529 (f4571 v155 v156) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil))
noncomputable def f4630 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) (v157 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v155) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v157))))
theorem d4644 (v155 : form Spec.Sg Spec.Sorts.sort_AExp) (v156 : form Spec.Sg Spec.Sorts.sort_AExp) (v157 : form Spec.Sg Spec.Sorts.sort_Config) (v4540 : IsTerm Spec.Th v155) (v4543 : IsTerm Spec.Th v156) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec (Spec.c v156) (fNeg (fNeg (f4630 v155 v157))))) (fNeg (Spec.exec (f4554 v155 v156) (fNeg v157)))) := d3402 Spec.Sorts.sort_Config (Spec.exec (f4554 v155 v156) (fNeg v157)) (Spec.exec (f4571 v155 v156) (fNeg v157)) (Spec.exec (Spec.c v156) (fNeg (fNeg (Spec.exec (f4568 v155) (fNeg v157))))) (Spec.exec (Spec.c v156) (fNeg (fNeg (f4630 v155 v157)))) (d2660 (f4554 v155 v156) (fNeg v157) (f4571 v155 v156) (d2600 Spec.Sorts.sort_CtrlStack (fImp (f4554 v155 v156) (f4571 v155 v156)) (fImp (f4571 v155 v156) (f4554 v155 v156)) (step_SubstTerms (f4544 v155 v156 v4540 v4543) (fNeg (fImp (fImp f4526 f4529) (fNeg (fImp f4529 f4526)))) (fNeg (fImp (fImp (f4554 v155 v156) (f4571 v155 v156)) (fNeg (fImp (f4571 v155 v156) (f4554 v155 v156))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4556 v155 v156 v4540 v4543)) (d4573 v155 v156 v4540 v4543))) (becomes_neg (becomes_or (becomes_neg (d4573 v155 v156 v4540 v4543)) (d4556 v155 v156 v4540 v4543))))) d4538))) (d2775 (Spec.c v156) (f4568 v155) v157 (term_app1 d2779 v4543) (term_app2 d3326 (term_app1 d2779 v4540) (term_app (declared_functional evident) term_nil))) (d2873 (Spec.c v156) (fNeg (f4630 v155 v157)) (fNeg (Spec.exec (f4568 v155) (fNeg v157))) (d2775 (Spec.c v155) Spec.leq v157 (term_app1 d2779 v4540) (term_app (declared_functional evident) term_nil)))
noncomputable def f4650 (v158 : form Spec.Sg Spec.Sorts.sort_AExp) (v163 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v158) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v163))))
theorem d4671 (v158 : form Spec.Sg Spec.Sorts.sort_AExp) (v159 : form Spec.Sg Spec.Sorts.sort_AExp) (v160 : form Spec.Sg Spec.Sorts.sort_Config) (v161 : form Spec.Sg Spec.Sorts.sort_Config) (v162 : form Spec.Sg Spec.Sorts.sort_Config) (v163 : form Spec.Sg Spec.Sorts.sort_Config) (v4509 : Derivable Spec.Λ _ (fImp v160 (fNeg (Spec.exec (Spec.c v159) (fNeg v161))))) (v4516 : Derivable Spec.Λ _ (fImp v161 (fNeg (Spec.exec (Spec.c v158) (fNeg v162))))) (v4522 : Derivable Spec.Λ _ (fImp v162 (fNeg (Spec.exec Spec.leq (fNeg v163))))) (v4646 : IsTerm Spec.Th v158) (v4648 : IsTerm Spec.Th v159) : Derivable Spec.Λ _ (fImp v160 (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v158 v159)) (fNeg v163)))) := d2945 v160 (fNeg (Spec.exec (Spec.c v159) (fNeg (fNeg (f4650 v158 v163))))) (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v158 v159)) (fNeg v163))) (d2909 (Spec.c v159) v160 v161 (fNeg (f4650 v158 v163)) v4509 (d2909 (Spec.c v158) v161 v162 (fNeg (Spec.exec Spec.leq (fNeg v163))) v4516 v4522)) (d4644 v158 v159 v163 v4646 v4648)
noncomputable def f4747 (v4677 : name Spec.Sg Spec.Sorts.sort_Bool) (v4678 : form Spec.Sg Spec.Sorts.sort_Bool) (v4679 : form Spec.Sg Spec.Sorts.sort_Mem) (v4680 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.boolVal v4678) v4680) v4679) (fNeg (Spec.exec (Spec.test (Spec.boolVal (fName v4677))) (fNeg (fNeg (fImp (Spec.config v4680 v4679) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v4677 v4678)))))))
theorem d4751 (v4677 : name Spec.Sg Spec.Sorts.sort_Bool) (v4678 : form Spec.Sg Spec.Sorts.sort_Bool) (v4679 : form Spec.Sg Spec.Sorts.sort_Mem) (v4680 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4683 : IsTerm Spec.Th v4678) (v4686 : IsTerm Spec.Th v4679) (v4689 : IsTerm Spec.Th v4680) : Derivable Spec.Λ _ (f4747 v4677 v4678 v4679 v4680) := step_SubstTerms (send_variable Spec.vs_2 v4680 (send_variable Spec.mem_2 v4679 (send_variable f2210 v4678 (send_nominal Spec.j v4677 (send_nothing Spec.Th)) v4683) v4686) v4689) f2223 (f4747 v4677 v4678 v4679 v4680) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))))))))) (step_MP (step_Q2 Spec.Th f2210 (fVar f2210) f2223 f2223 (term_leaf evident) one_variable_itself) (step_GenNom Spec.Λ f2210 Spec.k_2 f2223 f2100 (lacks_or (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 (lacks_leaf evident)) (lacks_leaf evident)) (lacks_leaf evident))) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_leaf evident))))))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 one_variable_here) (one_variable_absent (lacks_leaf evident))) (one_variable_absent (lacks_leaf evident)))) (becomes_neg (becomes_app2 (one_variable_absent (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (becomes_neg (becomes_neg (becomes_or (one_variable_absent (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (becomes_neg (becomes_at evident one_variable_here)))))))) (step_PL Spec.Λ signature_countable f2100 (fun v2102 => sharing (yes_right (yes_under (no_right (no_under (given v2102 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k_2) f785))))) (no_neg (yes_right (yes_under (no_under (yes_left (given v2102 (d2096 (fNeg f2007) (@fBot Spec.Sg Spec.Sorts.sort_Config) (fNeg (fImp f774 (fNeg f1210))) f1290 (step_SubstTerms (send_nominal Spec.k_2 (nNominal Spec.j) (send_nominal Spec.j (nNominal Spec.k_2) (send_nothing Spec.Th))) f805 (fImp (fNeg f2007) (fNeg (Spec.exec f1290 (fNeg (@fBot Spec.Sg Spec.Sorts.sort_Config))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_leaf evident)) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_neg (becomes_leaf evident))))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_leaf evident))))) d807) (step_PL Spec.Λ signature_countable (fImp (@fBot Spec.Sg Spec.Sorts.sort_Config) (fNeg (fImp f774 (fNeg f1210)))) (fun v2037 => clash (yes_under (no_left (denied v2037))) (no_bot v2037))))) (no_right (denied v2102))))) (no_left (denied v2102))))) (fun v2169 => clash (given v2102 (step_SubstTerms (send_prop 0 f792 (send_prop 2 f1290 (send_nothing Spec.Th))) f1118 (fImp f1210 (fNeg (Spec.exec f1290 (fNeg f1210)))) (becomes_or d1898 (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) d1898))) (step_PL Spec.Λ signature_countable f1118 (fun v1120 => clash (yes_under (no_left (no_under (given v1120 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.j) f888))))) (no_or (no_left (denied v1120)) (no_neg (yes_right (given v1120 (step_PL Spec.Λ signature_countable (fImp (Spec.exec (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f889)) f892) (fun v1095 => clash (given v1095 (d1087 (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f889) f892 (step_PL Spec.Λ signature_countable (fImp (fNeg f889) f892) (fun v906 => clash (yes_under (no_right (no_under (given v906 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.j) f888))))) (no_or (no_neg (yes_neg (no_right (denied v906)))) (no_under (yes_under (no_left (denied v906))))))))) (no_or (no_left (denied v1095)) (no_under (yes_left (given v1095 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_exec (pThere (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (pHere aNil)) (nNominal Spec.j) (fNeg f888))) (no_right (denied v1095)))))))) (no_right (denied v1120))))))))) (no_or (no_neg (yes_right (yes_under (no_left (no_under (given v2102 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ _ (nNominal Spec.k_2) (nNominal Spec.j) f792))))) (no_neg (yes_right (yes_right (given v2102 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k_2) f792 f1152)) (no_neg (yes_right (yes_right (given v2102 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k_2) f785 (fImp f792 f1152))) (no_neg (given v2102 (step_GenAt Spec.Λ Spec.Sorts.sort_Config (nNominal Spec.k_2) (step_PL Spec.Λ signature_countable (fImp f785 (fImp f792 f1152)) (fun v1165 => clash (yes_or_left (fNeg (fImp f1152 f792)) (yes_neg (no_right (denied v1165)))) (no_under (yes_right (given v1165 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) f792)) (no_left (denied v1165)))))))))) (no_neg v2169)))) (no_neg (given v2102 (@by_Ref Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k_2)))))))) (no_under (yes_right (yes_under (no_under (yes_left (given v2102 (step_SubstTerms f1914 f656 (fImp (fNeg (fImp (fNeg (Spec.exec f1290 (fNeg f774))) (fNeg (fNeg (Spec.exec f1290 (fNeg f1210)))))) (fNeg (Spec.exec f1290 (fNeg (fNeg (fImp f774 (fNeg f1210))))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 d1918 (becomes_neg (uniformly_value evident avoids_nil))))) (becomes_neg (becomes_neg (becomes_app2 d1918 (becomes_neg (uniformly_value evident avoids_nil)))))))) (becomes_neg (becomes_app2 d1918 (becomes_neg (becomes_neg (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))))))) (step_PL Spec.Λ signature_countable f656 (fun v658 => sharing (no_under (yes_under (no_left (denied v658)))) (fun v687 => clash (yes_right (given v658 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg f579) (pHere aNil)) (fNeg (fNeg f529)) (fNeg f535))) (no_neg (yes_right (yes_right (given v658 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg f579) (pHere aNil)) (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f529)) (fNeg f535)))) (no_neg (given v658 (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg f579) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f529)) (fNeg f535))) (fun v540 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v540)))))) (no_or (no_under (yes_under (no_left (denied v540)))) (no_under (yes_under (no_left (no_right (denied v540)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v658 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons f579 (aCons (fNeg Spec.G_2) aNil))))))) (no_under (yes_under (no_left v687)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v658 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons f579 (aCons (fNeg f529) aNil))))))) (no_under (yes_under (no_right v687))))) (no_under (yes_right (yes_under (no_left (no_under (given v658 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons f579 (aCons f535 aNil))))))) (no_right (denied v658)))))))))) (no_right (denied v2102))))) (no_neg (yes_right (yes_right (given v2102 (d1318 Spec.Sorts.sort_Config f1853 (step_PL Spec.Λ signature_countable f1853 (fun v1855 => clash (yes_right (given v1855 (d1845 (Spec.cons (Spec.boolVal f792) f767) f770 (Spec.cons (Spec.boolVal f785) f767) (nNominal Spec.k_2) f785 (d1721 (Spec.boolVal f792) f767 (Spec.boolVal f785) (nNominal Spec.k_2) f785 (d1598 f792 f785 (nNominal Spec.k_2) f785 (d1318 Spec.Sorts.sort_Bool f1232 (step_PL Spec.Λ signature_countable f1232 (fun v1234 => clash (yes_under (no_right (no_under (yes_right (given v1234 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k_2) f785)) (no_left (no_right (denied v1234))))))) (no_or (no_left (denied v1234)) (no_right (no_right (denied v1234))))))))))) (no_left (denied v1855))) (no_or (no_left (no_right (denied v1855))) (no_under (yes_left (given v1855 (step_SubstTerms (send_variable Spec.v (Spec.boolVal f785) (send_nothing Spec.Th) (term_app1 d1271 (term_leaf evident))) f778 (fImp (Spec.config (Spec.cons (Spec.boolVal f785) f767) f770) (fNeg (Spec.exec f1290 (fNeg f774)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))) d780)) (no_right (no_right (denied v1855)))))))))) (no_neg v2169)) (no_left (denied v2102))))))))))))
noncomputable def f4757 := Spec.config f2385 f4128
noncomputable def f4759 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f4476
theorem d4776 : Derivable Spec.Λ _ (fImp f3941 f3636) := d3931 f249 Spec.p f3635 Spec.y f253 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 2 evident) (Declared 1 evident) evident) d2405 d3938 d2401
noncomputable def f4783 := Spec.set (Spec.set Spec.inputs f262 f3634) f256 f3635
noncomputable def f4797 := Spec.cons (Spec.natVal f3635) f2385
noncomputable def f4814 := Spec.set (fVar Spec.mem) f251 f253
noncomputable def f4815 := Spec.set f4814 f246 f248
theorem d4825 : IsTerm Spec.Th f4814 := term_app d2396 (term_cons d2389 (term_cons d2403 (term_cons d2405 term_nil)))
noncomputable def f4827 := Spec.set f4814 f262 f3634
theorem d4838 : IsTerm Spec.Th f4827 := term_app d2396 (term_cons d4825 (term_cons d2973 (term_cons d3934 term_nil)))
noncomputable def f4841 := Spec.set (Spec.set f4827 f256 f3635) f246 f248
theorem d4872 : IsTerm Spec.Th f4841 := term_app d2396 (term_cons (term_app d2396 (term_cons d4838 (term_cons d2492 (term_cons d3938 term_nil)))) (term_cons d2391 (term_cons d2393 term_nil)))
noncomputable def f4873 := Spec.add f3635 f248
noncomputable def f4876 := Spec.config (Spec.cons (Spec.natVal f4873) f2385) f4841
theorem d4890 : IsTerm Spec.Th f4873 := term_app2 (declared_functional evident) d3938 d2393
noncomputable def f4910 := Spec.set f827 f826 (fVar Spec.m)
noncomputable def f4912 := Spec.set f770 f826 (fVar Spec.m)
theorem d4921 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4910 f4912) (fNeg (fImp f4912 f4910)))) := every_nth Spec.axioms 22 Spec.AMem2 evident (every_listed Spec.Th)
noncomputable def f4923 (v175 : name Spec.Sg Spec.Sorts.sort_Var) := fName v175
noncomputable def f4943 (v4928 : form Spec.Sg Spec.Sorts.sort_Nat) (v4929 : form Spec.Sg Spec.Sorts.sort_Var) (v4930 : form Spec.Sg Spec.Sorts.sort_Nat) (v4931 : form Spec.Sg Spec.Sorts.sort_Mem) (v4933 : IsTerm Spec.Th v4928) (v4936 : IsTerm Spec.Th v4929) (v4939 : IsTerm Spec.Th v4930) (v4942 : IsTerm Spec.Th v4931) := send_variable Spec.mem_2 v4931 (send_variable Spec.n v4930 (send_variable Spec.x_2 v4929 (send_variable Spec.m v4928 (send_nothing Spec.Th) v4933) v4936) v4939) v4942
theorem d4949 (v4928 : form Spec.Sg Spec.Sorts.sort_Nat) (v4929 : form Spec.Sg Spec.Sorts.sort_Var) (v4930 : form Spec.Sg Spec.Sorts.sort_Nat) (v4931 : form Spec.Sg Spec.Sorts.sort_Mem) (v4933 : IsTerm Spec.Th v4928) (v4936 : IsTerm Spec.Th v4929) (v4939 : IsTerm Spec.Th v4930) (v4942 : IsTerm Spec.Th v4931) : Becomes (uniformly (sends (f4943 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942)) sNil) f826 v4929 := uniformly_value evident avoids_nil
noncomputable def f4960 (v4928 : form Spec.Sg Spec.Sorts.sort_Nat) (v4929 : form Spec.Sg Spec.Sorts.sort_Var) (v4930 : form Spec.Sg Spec.Sorts.sort_Nat) (v4931 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.set (Spec.set v4931 v4929 v4930) v4929 v4928
theorem d4965 (v4928 : form Spec.Sg Spec.Sorts.sort_Nat) (v4929 : form Spec.Sg Spec.Sorts.sort_Var) (v4930 : form Spec.Sg Spec.Sorts.sort_Nat) (v4931 : form Spec.Sg Spec.Sorts.sort_Mem) (v4933 : IsTerm Spec.Th v4928) (v4936 : IsTerm Spec.Th v4929) (v4939 : IsTerm Spec.Th v4930) (v4942 : IsTerm Spec.Th v4931) : Becomes (uniformly (sends (f4943 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942)) sNil) f4910 (f4960 v4928 v4929 v4930 v4931) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4949 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d4949 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
theorem d4972 (v4928 : form Spec.Sg Spec.Sorts.sort_Nat) (v4929 : form Spec.Sg Spec.Sorts.sort_Var) (v4930 : form Spec.Sg Spec.Sorts.sort_Nat) (v4931 : form Spec.Sg Spec.Sorts.sort_Mem) (v4933 : IsTerm Spec.Th v4928) (v4936 : IsTerm Spec.Th v4929) (v4939 : IsTerm Spec.Th v4930) (v4942 : IsTerm Spec.Th v4931) : Becomes (uniformly (sends (f4943 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942)) sNil) f4912 (Spec.set v4931 v4929 v4928) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4949 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4988 (v4928 : form Spec.Sg Spec.Sorts.sort_Nat) (v4929 : form Spec.Sg Spec.Sorts.sort_Var) (v4930 : form Spec.Sg Spec.Sorts.sort_Nat) (v4931 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fImp (f4960 v4928 v4929 v4930 v4931) (Spec.set v4931 v4929 v4928)) (fNeg (fImp (Spec.set v4931 v4929 v4928) (f4960 v4928 v4929 v4930 v4931)))
theorem d4995 (v4928 : form Spec.Sg Spec.Sorts.sort_Nat) (v4929 : form Spec.Sg Spec.Sorts.sort_Var) (v4930 : form Spec.Sg Spec.Sorts.sort_Nat) (v4931 : form Spec.Sg Spec.Sorts.sort_Mem) (v4933 : IsTerm Spec.Th v4928) (v4936 : IsTerm Spec.Th v4929) (v4939 : IsTerm Spec.Th v4930) (v4942 : IsTerm Spec.Th v4931) : Derivable Spec.Λ _ (fNeg (f4988 v4928 v4929 v4930 v4931)) := step_SubstTerms (f4943 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942) (fNeg (fImp (fImp f4910 f4912) (fNeg (fImp f4912 f4910)))) (fNeg (f4988 v4928 v4929 v4930 v4931)) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4965 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942)) (d4972 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942))) (becomes_neg (becomes_or (becomes_neg (d4972 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942)) (d4965 v4928 v4929 v4930 v4931 v4933 v4936 v4939 v4942))))) d4921
noncomputable def f5021 (v174 : form Spec.Sg Spec.Sorts.sort_Mem) (v175 : name Spec.Sg Spec.Sorts.sort_Var) (v178 : form Spec.Sg Spec.Sorts.sort_Nat) (v179 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (Spec.set v179 (f4923 v175) v178) (Spec.set v174 (f4923 v175) v178)
theorem d5051 (v174 : form Spec.Sg Spec.Sorts.sort_Mem) (v175 : name Spec.Sg Spec.Sorts.sort_Var) (v176 : form Spec.Sg Spec.Sorts.sort_Nat) (v178 : form Spec.Sg Spec.Sorts.sort_Nat) (v179 : form Spec.Sg Spec.Sorts.sort_Mem) (v4927 : Derivable Spec.Λ _ (fImp v179 (Spec.set v174 (f4923 v175) v176))) (v4997 : IsTerm Spec.Th v178) (v5001 : IsTerm Spec.Th v176) (v5003 : IsTerm Spec.Th v174) : Derivable Spec.Λ _ (f5021 v174 v175 v178 v179) := step_PL Spec.Λ signature_countable (f5021 v174 v175 v178 v179) (fun v5023 => clash (yes_under (no_left (no_under (given v5023 (d4995 v178 (f4923 v175) v176 v174 v4997 (term_leaf evident) v5001 v5003))))) (no_or (no_neg (yes_right (given v5023 (d3559 v179 (f4923 v175) v178 (Spec.set v174 (f4923 v175) v176) v4927)) (no_left (denied v5023)))) (no_right (denied v5023))))
noncomputable def f5058 := Spec.set (Spec.set f4827 f246 f248) f256 f4873
noncomputable def f5062 := Spec.config f2385 f5058
noncomputable def f5095 := Spec.set f4815 f256 f4873
noncomputable def f5096 := Spec.set f5095 f262 f3634
theorem d5108 : IsTerm Spec.Th f5095 := term_app d2396 (term_cons (term_app d2396 (term_cons d4825 (term_cons d2391 (term_cons d2393 term_nil)))) (term_cons d2492 (term_cons d4890 term_nil)))
theorem d5123 : IsTerm Spec.Th f5096 := term_app d2396 (term_cons d5108 (term_cons d2973 (term_cons d3934 term_nil)))
noncomputable def f5135 := Spec.config (Spec.cons (Spec.natVal f4251) f2385) f5096
noncomputable def f5165 (v180 : form Spec.Sg Spec.Sorts.sort_Mem) (v181 : name Spec.Sg Spec.Sorts.sort_Var) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v184 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v180 (fName v181) v182) (fName v181) v184
noncomputable def f5168 (v180 : form Spec.Sg Spec.Sorts.sort_Mem) (v181 : name Spec.Sg Spec.Sorts.sort_Var) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v184 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f5165 v180 v181 v182 v184) (Spec.set v180 (fName v181) v184)
theorem d5178 (v180 : form Spec.Sg Spec.Sorts.sort_Mem) (v181 : name Spec.Sg Spec.Sorts.sort_Var) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v184 : form Spec.Sg Spec.Sorts.sort_Nat) (v5157 : IsTerm Spec.Th v184) (v5161 : IsTerm Spec.Th v182) (v5163 : IsTerm Spec.Th v180) : Derivable Spec.Λ _ (f5168 v180 v181 v182 v184) := d2600 Spec.Sorts.sort_Mem (f5168 v180 v181 v182 v184) (fImp (Spec.set v180 (fName v181) v184) (f5165 v180 v181 v182 v184)) (d4995 v184 (fName v181) v182 v180 v5157 (term_leaf evident) v5161 v5163)
noncomputable def f5184 := Spec.config f2385 (Spec.set f5095 f262 f4251)
noncomputable def f5210 (v186 : form Spec.Sg Spec.Sorts.sort_Stmt) (v189 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c_3 v186) (fNeg v189)
theorem d5235 (v185 : form Spec.Sg Spec.Sorts.sort_Stmt) (v186 : form Spec.Sg Spec.Sorts.sort_Stmt) (v187 : form Spec.Sg Spec.Sorts.sort_Config) (v188 : form Spec.Sg Spec.Sorts.sort_Config) (v189 : form Spec.Sg Spec.Sorts.sort_Config) (v5207 : Derivable Spec.Λ _ (fImp v187 (fNeg (Spec.exec (Spec.c_3 v185) (fNeg v188))))) (v5214 : Derivable Spec.Λ _ (fImp v188 (fNeg (f5210 v186 v189)))) (v5216 : IsTerm Spec.Th v185) (v5218 : IsTerm Spec.Th v186) : Derivable Spec.Λ _ (fImp v187 (fNeg (Spec.exec (Spec.c_3 (Spec.sequence v185 v186)) (fNeg v189)))) := d2945 v187 (fNeg (Spec.exec (Spec.c_3 v185) (fNeg (fNeg (f5210 v186 v189))))) (fNeg (Spec.exec (Spec.c_3 (Spec.sequence v185 v186)) (fNeg v189))) (d2909 (Spec.c_3 v185) v187 v188 (fNeg (f5210 v186 v189)) v5207 v5214) (d3106 v185 v186 v189 v5216 v5218)
noncomputable def f5246 := fImp f3640 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ Spec.true f4476))
theorem d5255 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ Spec.true (fNeg f5246)) (fImp f4873 (Spec.mul f248 f4251))) := every_nth Spec.axioms 25 Spec.obligation_3 evident (every_listed Spec.Th)
theorem d5263 : Derivable Spec.Λ _ (fImp f4815 Spec.inputs) := d3931 (fVar Spec.mem) Spec.y f253 Spec.x f248 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident) d2393 d2405 d2389
noncomputable def f5269 (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v194 v195
noncomputable def f5277 (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v194 (fNeg v195)
noncomputable def f5288 (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v194 v195
noncomputable def f5313 (v190 : form Spec.Sg Spec.Sorts.sort_Mem) := fNeg (fNeg v190)
noncomputable def f5314 (v191 : form Spec.Sg Spec.Sorts.sort_Var) := fNeg (fNeg v191)
noncomputable def f5316 (v192 : form Spec.Sg Spec.Sorts.sort_Nat) (v193 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (fNeg v193) (fNeg v192)
noncomputable def f5350 (v190 : form Spec.Sg Spec.Sorts.sort_Mem) (v191 : form Spec.Sg Spec.Sorts.sort_Var) (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) := Spec.set (f5313 v190) (f5314 v191) (fNeg (fNeg (f5277 v194 v195)))
theorem d5391 (v190 : form Spec.Sg Spec.Sorts.sort_Mem) (v191 : form Spec.Sg Spec.Sorts.sort_Var) (v192 : form Spec.Sg Spec.Sorts.sort_Nat) (v193 : form Spec.Sg Spec.Sorts.sort_Nat) (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) (v5275 : Derivable Spec.Λ _ (fImp (f5269 v194 v195) (fImp v192 v193))) : Derivable Spec.Λ _ (fImp (f5288 v194 v195) (fImp (Spec.set v190 v191 v192) (Spec.set v190 v191 v193))) := d1594 Spec.Sorts.sort_Mem (f5288 v194 v195) (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v194 (fNeg v195)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v194 (fNeg v195))) (f5288 v194 v195)) (Spec.set v190 v191 (f5277 v194 v195)) (Spec.set (f5313 v190) (f5314 v191) (fNeg (f5316 v192 v193))) (Spec.set (f5313 v190) (f5314 v191) (fNeg (fNeg v193))) (Spec.set (f5313 v190) (f5314 v191) (fNeg (fNeg v192))) (fImp (Spec.set v190 v191 v193) (fNeg (fNeg (Spec.set (f5313 v190) (f5314 v191) (fNeg (fNeg v193)))))) (Spec.set v190 v191 v193) (Spec.set (f5313 v190) (f5314 v191) (fNeg (fImp (fNeg (f5277 v194 v195)) (f5316 v192 v193)))) (f5350 v190 v191 v194 v195) (fImp (Spec.set v190 v191 (f5277 v194 v195)) (fNeg (fNeg (f5350 v190 v191 v194 v195)))) (Spec.set v190 v191 v192) (fImp (fNeg (fNeg (Spec.set (f5313 v190) (f5314 v191) (fNeg (fNeg v192))))) (Spec.set v190 v191 v192)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Mem _ v194 v195) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_set (pThere v190 (pThere v191 (pHere aNil))) v194 (fNeg v195)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pThere (fNeg v190) (pThere (fNeg v191) (pHere aNil))) (fNeg v193) (fNeg v192)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v190 (aCons v191 (aCons v193 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pThere (fNeg v190) (pThere (fNeg v191) (pHere aNil))) (fNeg (f5277 v194 v195)) (f5316 v192 v193)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v190 (aCons v191 (aCons (f5277 v194 v195) aNil)))) (step_UG Spec.Λ Spec.Ops.op_set (pThere (fNeg v190) (pThere (fNeg v191) (pHere aNil))) (d1455 Spec.Sorts.sort_Nat (f5269 v194 v195) v192 v193 (fImp (f5269 v194 v195) (fNeg (f5277 v194 v195))) (f5277 v194 v195) v5275 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Nat _ v194 v195))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v190 (aCons v191 (aCons v192 aNil))))
noncomputable def f5395 := Spec.set Spec.inputs f256 (Spec.mul f248 f4251)
noncomputable def f5412 (v196 : form Spec.Sg Spec.Sorts.sort_Mem) (v198 : form Spec.Sg Spec.Sorts.sort_Mem) (v199 : name Spec.Sg Spec.Sorts.sort_Bool) (v200 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v199 v200) (fImp v196 v198)
theorem d5444 (v196 : form Spec.Sg Spec.Sorts.sort_Mem) (v197 : form Spec.Sg Spec.Sorts.sort_Mem) (v198 : form Spec.Sg Spec.Sorts.sort_Mem) (v199 : name Spec.Sg Spec.Sorts.sort_Bool) (v200 : form Spec.Sg Spec.Sorts.sort_Bool) (v5403 : Derivable Spec.Λ _ (fImp v196 v197)) (v5410 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v199 v200) (fImp v197 v198))) : Derivable Spec.Λ _ (f5412 v196 v198 v199 v200) := step_PL Spec.Λ signature_countable (f5412 v196 v198 v199 v200) (fun v5414 => clash (yes_right (given v5414 v5410) (no_left (denied v5414))) (no_or (no_neg (yes_right (given v5414 v5403) (no_left (no_right (denied v5414))))) (no_right (no_right (denied v5414)))))
noncomputable def f5449 (v205 : name Spec.Sg Spec.Sorts.sort_Bool) (v206 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v205 v206
noncomputable def f5457 (v205 : name Spec.Sg Spec.Sorts.sort_Bool) (v206 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v205 (fNeg v206)
noncomputable def f5483 (v201 : form Spec.Sg Spec.Sorts.sort_Mem) (v204 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg v204) (fNeg v201)
noncomputable def f5485 (v202 : form Spec.Sg Spec.Sorts.sort_Var) := fNeg (fNeg v202)
noncomputable def f5486 (v203 : form Spec.Sg Spec.Sorts.sort_Nat) := fNeg (fNeg v203)
noncomputable def f5517 (v202 : form Spec.Sg Spec.Sorts.sort_Var) (v203 : form Spec.Sg Spec.Sorts.sort_Nat) (v205 : name Spec.Sg Spec.Sorts.sort_Bool) (v206 : form Spec.Sg Spec.Sorts.sort_Bool) := Spec.set (fNeg (fNeg (f5457 v205 v206))) (f5485 v202) (f5486 v203)
theorem d5554 (v201 : form Spec.Sg Spec.Sorts.sort_Mem) (v202 : form Spec.Sg Spec.Sorts.sort_Var) (v203 : form Spec.Sg Spec.Sorts.sort_Nat) (v204 : form Spec.Sg Spec.Sorts.sort_Mem) (v205 : name Spec.Sg Spec.Sorts.sort_Bool) (v206 : form Spec.Sg Spec.Sorts.sort_Bool) (v5455 : Derivable Spec.Λ _ (fImp (f5449 v205 v206) (fImp v201 v204))) : Derivable Spec.Λ _ (fImp (f5449 v205 v206) (fImp (Spec.set v201 v202 v203) (Spec.set v204 v202 v203))) := d1594 Spec.Sorts.sort_Mem (f5449 v205 v206) (f5457 v205 v206) (fImp (fNeg (f5457 v205 v206)) (f5449 v205 v206)) (Spec.set (f5457 v205 v206) v202 v203) (Spec.set (fNeg (f5483 v201 v204)) (f5485 v202) (f5486 v203)) (Spec.set (fNeg (fNeg v204)) (f5485 v202) (f5486 v203)) (Spec.set (fNeg (fNeg v201)) (f5485 v202) (f5486 v203)) (fImp (Spec.set v204 v202 v203) (fNeg (fNeg (Spec.set (fNeg (fNeg v204)) (f5485 v202) (f5486 v203))))) (Spec.set v204 v202 v203) (Spec.set (fNeg (fImp (fNeg (f5457 v205 v206)) (f5483 v201 v204))) (f5485 v202) (f5486 v203)) (f5517 v202 v203 v205 v206) (fImp (Spec.set (f5457 v205 v206) v202 v203) (fNeg (fNeg (f5517 v202 v203 v205 v206)))) (Spec.set v201 v202 v203) (fImp (fNeg (fNeg (Spec.set (fNeg (fNeg v201)) (f5485 v202) (f5486 v203)))) (Spec.set v201 v202 v203)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Mem _ v205 v206) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_set (pHere (aCons v202 (aCons v203 aNil))) v205 (fNeg v206)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pHere (aCons (fNeg v202) (aCons (fNeg v203) aNil))) (fNeg v204) (fNeg v201)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v204 (aCons v202 (aCons v203 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pHere (aCons (fNeg v202) (aCons (fNeg v203) aNil))) (fNeg (f5457 v205 v206)) (f5483 v201 v204)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons (f5457 v205 v206) (aCons v202 (aCons v203 aNil)))) (step_UG Spec.Λ Spec.Ops.op_set (pHere (aCons (fNeg v202) (aCons (fNeg v203) aNil))) (d1455 Spec.Sorts.sort_Mem (f5449 v205 v206) v201 v204 (fImp (f5449 v205 v206) (fNeg (f5457 v205 v206))) (f5457 v205 v206) v5455 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Mem _ v205 v206))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v201 (aCons v202 (aCons v203 aNil))))
noncomputable def f5561 (v210 : name Spec.Sg Spec.Sorts.sort_Bool) (v211 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v210 v211
noncomputable def f5569 (v210 : name Spec.Sg Spec.Sorts.sort_Bool) (v211 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v210 (fNeg v211)
noncomputable def f5580 (v210 : name Spec.Sg Spec.Sorts.sort_Bool) (v211 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v210 v211
noncomputable def f5602 (v207 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v207)
noncomputable def f5604 (v208 : form Spec.Sg Spec.Sorts.sort_Mem) (v209 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg v209) (fNeg v208)
theorem d5676 (v207 : form Spec.Sg Spec.Sorts.sort_ValStack) (v208 : form Spec.Sg Spec.Sorts.sort_Mem) (v209 : form Spec.Sg Spec.Sorts.sort_Mem) (v210 : name Spec.Sg Spec.Sorts.sort_Bool) (v211 : form Spec.Sg Spec.Sorts.sort_Bool) (v5567 : Derivable Spec.Λ _ (fImp (f5561 v210 v211) (fImp v208 v209))) : Derivable Spec.Λ _ (fImp (f5580 v210 v211) (fImp (Spec.config v207 v208) (Spec.config v207 v209))) := d1594 Spec.Sorts.sort_Config (f5580 v210 v211) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v210 (fNeg v211)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v210 (fNeg v211))) (f5580 v210 v211)) (Spec.config v207 (f5569 v210 v211)) (Spec.config (f5602 v207) (fNeg (f5604 v208 v209))) (Spec.config (f5602 v207) (fNeg (fNeg v209))) (Spec.config (f5602 v207) (fNeg (fNeg v208))) (fImp (Spec.config v207 v209) (fNeg (fNeg (Spec.config (f5602 v207) (fNeg (fNeg v209)))))) (Spec.config v207 v209) (Spec.config (f5602 v207) (fNeg (fImp (fNeg (f5569 v210 v211)) (f5604 v208 v209)))) (Spec.config (f5602 v207) (fNeg (fNeg (f5569 v210 v211)))) (fImp (Spec.config v207 (f5569 v210 v211)) (fNeg (fNeg (Spec.config (f5602 v207) (fNeg (fNeg (f5569 v210 v211))))))) (Spec.config v207 v208) (fImp (fNeg (fNeg (Spec.config (f5602 v207) (fNeg (fNeg v208))))) (Spec.config v207 v208)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v210 v211) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_config (pThere v207 (pHere aNil)) v210 (fNeg v211)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pThere (fNeg v207) (pHere aNil)) (fNeg v209) (fNeg v208)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v207 (aCons v209 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pThere (fNeg v207) (pHere aNil)) (fNeg (f5569 v210 v211)) (f5604 v208 v209)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v207 (aCons (f5569 v210 v211) aNil))) (step_UG Spec.Λ Spec.Ops.op_config (pThere (fNeg v207) (pHere aNil)) (d1455 Spec.Sorts.sort_Mem (f5561 v210 v211) v208 v209 (fImp (f5561 v210 v211) (fNeg (f5569 v210 v211))) (f5569 v210 v211) v5567 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Mem _ v210 v211))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v207 (aCons v208 aNil)))
noncomputable def f5677 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (fNeg f5246)
noncomputable def f5684 (v214 : name Spec.Sg Spec.Sorts.sort_Bool) (v215 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v214 v215
noncomputable def f5699 (v213 : form Spec.Sg Spec.Sorts.sort_Bool) (v214 : name Spec.Sg Spec.Sorts.sort_Bool) (v215 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp v213 (fNeg (f5684 v214 v215))
noncomputable def f5727 (v212 : name Spec.Sg Spec.Sorts.sort_Bool) (v213 : form Spec.Sg Spec.Sorts.sort_Bool) (v214 : name Spec.Sg Spec.Sorts.sort_Bool) (v215 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v212 (fNeg (f5699 v213 v214 v215))
theorem d5749 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v980 : Derivable Spec.Λ _ (f286 v281 v283 v285)) (v1309 : Derivable Spec.Λ _ v283) : Derivable Spec.Λ _ v285 := step_PL Spec.Λ signature_countable v285 (fun v5735 => clash (given v5735 v980) (no_or (no_neg (given v5735 v1309)) (denied v5735)))
noncomputable def f5752 (v213 : form Spec.Sg Spec.Sorts.sort_Bool) (v214 : name Spec.Sg Spec.Sorts.sort_Bool) (v215 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (fNeg (f5699 v213 v214 v215)) (f5684 v214 v215)
noncomputable def f5786 (v212 : name Spec.Sg Spec.Sorts.sort_Bool) (v213 : form Spec.Sg Spec.Sorts.sort_Bool) (v214 : name Spec.Sg Spec.Sorts.sort_Bool) (v215 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (f5727 v212 v213 v214 v215) (fNeg (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v212 v213) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v214 v215))))
theorem d5828 (v212 : name Spec.Sg Spec.Sorts.sort_Bool) (v213 : form Spec.Sg Spec.Sorts.sort_Bool) (v214 : name Spec.Sg Spec.Sorts.sort_Bool) (v215 : form Spec.Sg Spec.Sorts.sort_Bool) : Derivable Spec.Λ _ (f5786 v212 v213 v214 v215) := step_PL Spec.Λ signature_countable (f5786 v212 v213 v214 v215) (fun v5788 => clash (yes_under (no_left (no_under (given v5788 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ _ v212 v214 v215))))) (no_or (no_neg (yes_right (given v5788 (d5749 Spec.Sorts.sort_Config (@fAt Spec.Sg Spec.Sorts.sort_Config _ v212 (f5752 v213 v214 v215)) (fImp (f5727 v212 v213 v214 v215) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v212 (f5684 v214 v215))) (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v212 (fNeg (f5699 v213 v214 v215)) (f5684 v214 v215)) (step_GenAt Spec.Λ Spec.Sorts.sort_Config v212 (step_PL Spec.Λ signature_countable (f5752 v213 v214 v215) (fun v5754 => clash (yes_or_right (fNeg v213) (yes_neg (no_right (denied v5754)))) (no_under (yes_under (no_left (denied v5754))))))))) (no_left (denied v5788)))) (no_under (yes_right (yes_under (no_right (denied v5788))) (no_neg (yes_right (given v5788 (d5749 Spec.Sorts.sort_Config (@fAt Spec.Sg Spec.Sorts.sort_Config _ v212 (fImp (fNeg (f5699 v213 v214 v215)) v213)) (fImp (f5727 v212 v213 v214 v215) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v212 v213)) (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v212 (fNeg (f5699 v213 v214 v215)) v213) (step_GenAt Spec.Λ Spec.Sorts.sort_Config v212 (step_PL Spec.Λ signature_countable (fImp (fNeg (f5699 v213 v214 v215)) v213) (fun v5704 => clash (yes_or_left (fNeg (f5684 v214 v215)) (yes_neg (no_right (denied v5704)))) (no_under (yes_under (no_left (denied v5704))))))))) (no_left (denied v5788))))))))
theorem d5840 (v5836 : Case Spec.Λ (fImp f5677 f4759)) : Yes v5836 (fImp f5677 (fNeg (fImp f3641 (fNeg f4759)))) := given v5836 (d5828 Spec.true f3640 Spec.true f4476)
theorem d5893 : Becomes (one_variable Spec.k f4251) f3638 (Spec.config f2385 (Spec.set f5395 f262 f4251)) := becomes_app2 (one_variable_absent d3660) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3685) (becomes_cons (one_variable_absent d3689) (becomes_cons (becomes_app2 (one_variable_absent d3672) one_variable_here) becomes_nil)))) (becomes_cons (one_variable_absent d3703) (becomes_cons one_variable_here becomes_nil))))
theorem d5901 : Becomes (one_variable Spec.k f4251) f3641 f4759 := becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3681))
noncomputable def f5970 (v224 : name Spec.Sg Spec.Sorts.sort_Bool) (v225 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v224 v225
theorem d6006 (v281 : sort_of Spec.Sg) (v283 : form Spec.Sg v281) (v285 : form Spec.Sg v281) (v288 : form Spec.Sg v281) (v1409 : Derivable Spec.Λ _ (fImp v283 (fImp v285 v288))) : Derivable Spec.Λ _ (fImp v283 (f293 v281 v285 v288)) := step_PL Spec.Λ signature_countable (fImp v283 (f293 v281 v285 v288)) (fun v5978 => clash (yes_right (given v5978 v1409) (no_left (denied v5978))) (no_or (no_right (no_right (denied v5978))) (no_under (yes_under (no_left (no_right (denied v5978)))))))
noncomputable def f6013 (v219 : name Spec.Sg Spec.Sorts.sort_Bool) (v220 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v219 v220
noncomputable def f6021 (v219 : name Spec.Sg Spec.Sorts.sort_Bool) (v220 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v219 (fNeg v220)
noncomputable def f6041 (v216 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v216)
noncomputable def f6043 (v217 : form Spec.Sg Spec.Sorts.sort_Config) (v218 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg v218) (fNeg v217)
theorem d6115 (v216 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v217 : form Spec.Sg Spec.Sorts.sort_Config) (v218 : form Spec.Sg Spec.Sorts.sort_Config) (v219 : name Spec.Sg Spec.Sorts.sort_Bool) (v220 : form Spec.Sg Spec.Sorts.sort_Bool) (v6019 : Derivable Spec.Λ _ (fImp (f6013 v219 v220) (fImp v217 v218))) : Derivable Spec.Λ _ (fImp (f6013 v219 v220) (fImp (Spec.exec v216 v217) (Spec.exec v216 v218))) := d1594 Spec.Sorts.sort_Config (f6013 v219 v220) (f6021 v219 v220) (fImp (fNeg (f6021 v219 v220)) (f6013 v219 v220)) (Spec.exec v216 (f6021 v219 v220)) (Spec.exec (f6041 v216) (fNeg (f6043 v217 v218))) (Spec.exec (f6041 v216) (fNeg (fNeg v218))) (Spec.exec (f6041 v216) (fNeg (fNeg v217))) (fImp (Spec.exec v216 v218) (fNeg (fNeg (Spec.exec (f6041 v216) (fNeg (fNeg v218)))))) (Spec.exec v216 v218) (Spec.exec (f6041 v216) (fNeg (fImp (fNeg (f6021 v219 v220)) (f6043 v217 v218)))) (Spec.exec (f6041 v216) (fNeg (fNeg (f6021 v219 v220)))) (fImp (Spec.exec v216 (f6021 v219 v220)) (fNeg (fNeg (Spec.exec (f6041 v216) (fNeg (fNeg (f6021 v219 v220))))))) (Spec.exec v216 v217) (fImp (fNeg (fNeg (Spec.exec (f6041 v216) (fNeg (fNeg v217))))) (Spec.exec v216 v217)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v219 v220) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_exec (pThere v216 (pHere aNil)) v219 (fNeg v220)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v216) (pHere aNil)) (fNeg v218) (fNeg v217)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v216 (aCons v218 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v216) (pHere aNil)) (fNeg (f6021 v219 v220)) (f6043 v217 v218)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v216 (aCons (f6021 v219 v220) aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg v216) (pHere aNil)) (d1455 Spec.Sorts.sort_Config (f6013 v219 v220) v217 v218 (fImp (f6013 v219 v220) (fNeg (f6021 v219 v220))) (f6021 v219 v220) v6019 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v219 v220))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v216 (aCons v217 aNil)))
theorem d6128 (v221 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v222 : form Spec.Sg Spec.Sorts.sort_Config) (v223 : form Spec.Sg Spec.Sorts.sort_Config) (v224 : name Spec.Sg Spec.Sorts.sort_Bool) (v225 : form Spec.Sg Spec.Sorts.sort_Bool) (v5976 : Derivable Spec.Λ _ (fImp (f5970 v224 v225) (fImp v222 v223))) : Derivable Spec.Λ _ (fImp (f5970 v224 v225) (fImp (fNeg (Spec.exec v221 (fNeg v222))) (fNeg (Spec.exec v221 (fNeg v223))))) := d6006 Spec.Sorts.sort_Config (f5970 v224 v225) (Spec.exec v221 (fNeg v223)) (Spec.exec v221 (fNeg v222)) (d6115 v221 (fNeg v223) (fNeg v222) v224 v225 (d6006 Spec.Sorts.sort_Config (f5970 v224 v225) v222 v223 v5976))
noncomputable def f6138 (v226 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v227 : form Spec.Sg Spec.Sorts.sort_Config) (v229 : form Spec.Sg Spec.Sorts.sort_Config) (v230 : name Spec.Sg Spec.Sorts.sort_Bool) (v231 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v230 v231) (fImp v227 (fNeg (Spec.exec v226 (fNeg v229))))
theorem d6174 (v226 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v227 : form Spec.Sg Spec.Sorts.sort_Config) (v228 : form Spec.Sg Spec.Sorts.sort_Config) (v229 : form Spec.Sg Spec.Sorts.sort_Config) (v230 : name Spec.Sg Spec.Sorts.sort_Bool) (v231 : form Spec.Sg Spec.Sorts.sort_Bool) (v5963 : Derivable Spec.Λ _ (fImp v227 (fNeg (Spec.exec v226 (fNeg v228))))) (v5969 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v230 v231) (fImp v228 v229))) : Derivable Spec.Λ _ (f6138 v226 v227 v229 v230 v231) := step_PL Spec.Λ signature_countable (f6138 v226 v227 v229 v230 v231) (fun v6140 => clash (yes_right (given v6140 (d6128 v226 v228 v229 v230 v231 v5969)) (no_left (denied v6140))) (no_or (no_neg (yes_right (given v6140 v5963) (no_left (no_right (denied v6140))))) (no_right (no_right (denied v6140)))))
noncomputable def f6176 := Spec.exec f3407 (fNeg (fNeg f3722))
noncomputable def f6182 (v234 : name Spec.Sg Spec.Sorts.sort_Bool) (v235 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v234 v235
noncomputable def f6185 (v233 : form Spec.Sg Spec.Sorts.sort_Bool) (v234 : name Spec.Sg Spec.Sorts.sort_Bool) (v235 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp v233 (fNeg (f6182 v234 v235))
noncomputable def f6242 (v232 : name Spec.Sg Spec.Sorts.sort_Bool) (v233 : form Spec.Sg Spec.Sorts.sort_Bool) (v234 : name Spec.Sg Spec.Sorts.sort_Bool) (v235 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v234 v235) (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v232 v233) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v232 (fNeg (f6185 v233 v234 v235))))
theorem d6284 (v232 : name Spec.Sg Spec.Sorts.sort_Bool) (v233 : form Spec.Sg Spec.Sorts.sort_Bool) (v234 : name Spec.Sg Spec.Sorts.sort_Bool) (v235 : form Spec.Sg Spec.Sorts.sort_Bool) : Derivable Spec.Λ _ (f6242 v232 v233 v234 v235) := step_PL Spec.Λ signature_countable (f6242 v232 v233 v234 v235) (fun v6244 => clash (yes_right (given v6244 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v232 (f6182 v234 v235) (fImp v233 (fNeg (f6185 v233 v234 v235))))) (no_neg (given v6244 (step_GenAt Spec.Λ Spec.Sorts.sort_Config v232 (step_PL Spec.Λ signature_countable (fImp (f6182 v234 v235) (fImp v233 (fNeg (f6185 v233 v234 v235)))) (fun v6190 => clash (yes_under (no_right (no_right (denied v6190)))) (no_or (no_left (no_right (denied v6190))) (no_left (denied v6190))))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v6244 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ _ v232 v234 v235))))) (no_left (denied v6244)))) (no_under (yes_left (given v6244 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v232 v233 (fNeg (f6185 v233 v234 v235)))) (no_right (denied v6244))))))
noncomputable def f6361 := fImp f3640 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ Spec.false f4476))
theorem d6369 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ Spec.true (fNeg f6361)) (fImp f3635 (Spec.mul f248 f253))) := every_nth Spec.axioms 26 Spec.obligation_4 evident (every_listed Spec.Th)
theorem d6376 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ Spec.true (fNeg f6361)) (fImp f3634 f253)) := every_nth Spec.axioms 27 Spec.obligation_5 evident (every_listed Spec.Th)
noncomputable def f6397 (v239 : name Spec.Sg Spec.Sorts.sort_Bool) (v240 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v239 v240
theorem d6444 (v236 : form Spec.Sg Spec.Sorts.sort_Mem) (v237 : form Spec.Sg Spec.Sorts.sort_Mem) (v238 : form Spec.Sg Spec.Sorts.sort_Mem) (v239 : name Spec.Sg Spec.Sorts.sort_Bool) (v240 : form Spec.Sg Spec.Sorts.sort_Bool) (v6403 : Derivable Spec.Λ _ (fImp (f6397 v239 v240) (fImp v236 v237))) (v6408 : Derivable Spec.Λ _ (fImp (f6397 v239 v240) (fImp v237 v238))) : Derivable Spec.Λ _ (fImp (f6397 v239 v240) (fImp v236 v238)) := step_PL Spec.Λ signature_countable (fImp (f6397 v239 v240) (fImp v236 v238)) (fun v6412 => clash (yes_right (given v6412 v6408) (no_left (denied v6412))) (no_or (no_neg (yes_right (yes_right (given v6412 v6403) (no_left (denied v6412))) (no_left (no_right (denied v6412))))) (no_right (no_right (denied v6412)))))
noncomputable def f6513 := fImp (fNeg (Spec.exec f3198 (fNeg (fNeg f6176)))) f3413
noncomputable def f6566 := Spec.exec f3406 (fNeg (fNeg f6513))
theorem d6764 : Derivable Spec.Λ _ (fImp (fNeg f3722) (fNeg f6566)) := step_PL Spec.Λ signature_countable (fImp (fNeg f3722) (fNeg f6566)) (fun v6740 => clash (given v6740 (step_MP (step_Q1 Spec.Λ Spec.k (fNeg (fNeg f6566)) f3645 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 (lacks_app2 (lacks_app1 d3703) (lacks_app1 (lacks_leaf evident))) (lacks_app1 (lacks_leaf evident)))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 (lacks_app2 d3689 (lacks_app2 (lacks_app1 d3689) (lacks_app1 (lacks_leaf evident)))) (lacks_app2 d3703 (lacks_app2 (lacks_app1 d3703) (lacks_app1 (lacks_leaf evident)))))) (lacks_neg (lacks_neg lacks_bound)))))))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_app2 d3660 (lacks_app (lacks_cons (lacks_app (lacks_cons d3685 (lacks_cons d3689 (lacks_cons (lacks_app2 d3672 d3681) lacks_nil)))) (lacks_cons d3703 (lacks_cons d3681 lacks_nil)))))))))))))))) (step_Gen Spec.Λ Spec.k (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg f6566)) f3645) (fun v6612 => clash (given v6612 (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f3638 (fNeg f3641))) (fNeg f6566)) (fun v6574 => sharing (no_under (yes_under (no_left (denied v6574)))) (fun v6585 => clash (yes_right (given v6574 (d6174 f3406 f3638 f4485 (fNeg f6513) Spec.true f3640 (d4671 f268 (Spec.variable_ f251) f3638 f4117 f4254 f4485 (d2945 f3638 (Spec.config f2385 f4033) (fNeg (Spec.exec (Spec.c (Spec.variable_ f251)) (fNeg f4117))) (d3622 f2385 (Spec.set f3636 f262 f3634) f4033 (d4020 f3940 Spec.y f253 Spec.i f3634 f3636 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 3 evident) evident) (d3931 f249 Spec.y f253 Spec.p f3635 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 2 evident) evident) d3938 d2405 d2401) d3934 d2405 d4025)) (d4107 f253 f251 (Spec.set f3940 f262 f3634) f2385 d2405 d2403 (term_app d2396 (term_cons d4025 (term_cons d2973 (term_cons d3934 term_nil)))) d2411)) (d4436 f264 (Spec.literal f266) f4117 (Spec.config (Spec.cons (Spec.natVal f3634) f4116) f4128) (Spec.config (Spec.cons (Spec.natVal f266) (Spec.cons (Spec.natVal f3634) f4116)) f4128) f4254 (d2945 f4117 (Spec.config f4116 f4128) (fNeg (Spec.exec (Spec.c f264) (fNeg (Spec.config (Spec.cons (Spec.natVal f3634) f4116) f4128)))) (d3622 f4116 f4033 f4128 (d3931 f3940 Spec.i f3634 Spec.y f253 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 3 evident) (Declared 1 evident) evident) d2405 d3934 d4025)) (d4107 f3634 f262 f3941 f4116 d3934 d2973 (term_app d2396 (term_cons d4025 (term_cons d2403 (term_cons d2405 term_nil)))) (term_app2 d4146 (term_app1 d4143 d2405) d2411))) (d2383 f4128 (Spec.cons (Spec.natVal f3634) f4116) f266 d4164 (term_app2 d4146 (term_app1 d4143 d3934) (term_app2 d4146 (term_app1 d4143 d2405) d2411)) d3125) (d4250 f4128 f4116 f266 f3634 d4164 (term_app2 d4146 (term_app1 d4143 d2405) d2411) d3125 d3934) (term_app1 d3121 d2973) d3126) (step_SubstTerms (send_variable Spec.mem_2 f4128 (send_variable Spec.vs_2 f2385 (send_variable Spec.n2 f253 (send_variable Spec.n1 f4251 (send_nothing Spec.Th) d4447) d2405) d2411) d4164) f876 (fImp f4254 (fNeg (Spec.exec Spec.leq (fNeg f4485)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d878) d3130 (term_app1 d3121 d2403)) (step_PL Spec.Λ signature_countable (fImp f3641 (fImp f4485 (fNeg f6513))) (fun v6518 => sharing (yes_under (no_left (no_right (denied v6518)))) (fun v6539 => clash (yes_under (no_right (no_right (denied v6518)))) (no_or (no_neg (yes_right (yes_right (given v6518 (d6174 f3198 f4485 (fNeg (fImp f4757 (fNeg f4759))) (fNeg f6176) Spec.true f3640 (d4751 Spec.true f4476 f4128 f2385 (term_app2 (declared_functional evident) d4447 d2405) d4164 d2411) (step_PL Spec.Λ signature_countable (fImp f3641 (fImp (fNeg (fImp f4757 (fNeg f4759))) (fNeg f6176))) (fun v6292 => sharing (no_under (yes_under (no_left (no_right (denied v6292))))) (fun v6311 => clash (yes_right (given v6292 (d6174 f3407 f4757 f5184 (fNeg f3722) Spec.true (fNeg f5246) (d5235 (Spec.assignment f256 f273) (Spec.assignment f262 f268) f4757 f5062 f5184 (d2948 f256 f273 f4757 f4876 f5062 (d4436 (Spec.variable_ f256) (Spec.variable_ f246) f4757 (Spec.config f4797 f4783) (Spec.config (Spec.cons (Spec.natVal f248) f4797) f4841) f4876 (d2945 f4757 (Spec.config f2385 f4783) (fNeg (Spec.exec (Spec.c (Spec.variable_ f256)) (fNeg (Spec.config f4797 f4783)))) (d3622 f2385 f4128 f4783 (d4020 Spec.inputs Spec.p f3635 Spec.i f3634 f3941 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 2 evident) (Declared 3 evident) evident) d4776 d3934 d3938 d2409)) (d4107 f3635 f256 (Spec.set Spec.inputs f262 f3634) f2385 d3938 d2492 (term_app d2396 (term_cons d2409 (term_cons d2973 (term_cons d3934 term_nil)))) d2411)) (d2945 (Spec.config f4797 f4783) (Spec.config f4797 f4841) (fNeg (Spec.exec (Spec.c (Spec.variable_ f246)) (fNeg (Spec.config (Spec.cons (Spec.natVal f248) f4797) f4841)))) (d3622 f4797 f4783 f4841 (d4020 f4827 Spec.x f248 Spec.p f3635 (Spec.set Spec.inputs f262 f3634) (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 2 evident) evident) (d4020 f4814 Spec.x f248 Spec.i f3634 Spec.inputs (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 3 evident) evident) (d3931 (fVar Spec.mem) Spec.x f248 Spec.y f253 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident) d2405 d2393 d2389) d3934 d2393 d4825) d3938 d2393 d4838)) (d4107 f248 f246 (Spec.set f4827 f256 f3635) f4797 d2393 d2391 (term_app d2396 (term_cons d4838 (term_cons d2492 (term_cons d3938 term_nil)))) (term_app2 d4146 (term_app1 d4143 d3938) d2411))) (d4250 f4841 f2385 f248 f3635 d4872 d2411 d2393 d3938) (term_app1 d3121 d2492) (term_app1 d3121 d2391)) (d2909 (Spec.asgn f256) f4876 (Spec.config f2385 (Spec.set f4841 f256 f4873)) f5062 (d2490 f4873 f256 f4841 f2385 d4890 d2492 d4872 d2411) (d3622 f2385 (Spec.set f4841 f256 f4873) f5058 (d5051 (Spec.set f4827 f246 f248) Spec.p f3635 f4873 f4841 (d3931 f4827 Spec.p f3635 Spec.x f248 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 2 evident) (Declared 0 evident) evident) d2393 d3938 d4838) d4890 d3938 (term_app d2396 (term_cons d4838 (term_cons d2391 (term_cons d2393 term_nil))))))) d2492 d3144) (d2948 f262 f268 f5062 f5135 f5184 (d4436 f264 (Spec.literal f266) f5062 (Spec.config (Spec.cons (Spec.natVal f3634) f2385) f5096) (Spec.config (Spec.cons (Spec.natVal f266) (Spec.cons (Spec.natVal f3634) f2385)) f5096) f5135 (d2945 f5062 (Spec.config f2385 f5096) (fNeg (Spec.exec (Spec.c f264) (fNeg (Spec.config (Spec.cons (Spec.natVal f3634) f2385) f5096)))) (d3622 f2385 f5058 f5096 (d4020 f4815 Spec.i f3634 Spec.p f4873 (Spec.set f4827 f246 f248) (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 3 evident) (Declared 2 evident) evident) (d3931 f4814 Spec.i f3634 Spec.x f248 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 3 evident) (Declared 0 evident) evident) d2393 d3934 d4825) d4890 d3934 (term_app d2396 (term_cons d4825 (term_cons d2391 (term_cons d2393 term_nil)))))) (d4107 f3634 f262 f5095 f2385 d3934 d2973 d5108 d2411)) (d2383 f5096 (Spec.cons (Spec.natVal f3634) f2385) f266 d5123 (term_app2 d4146 (term_app1 d4143 d3934) d2411) d3125) (d4250 f5096 f2385 f266 f3634 d5123 d2411 d3125 d3934) (term_app1 d3121 d2973) d3126) (d2909 (Spec.asgn f262) f5135 (Spec.config f2385 (Spec.set f5096 f262 f4251)) f5184 (d2490 f4251 f262 f5096 f2385 d4447 d2973 d5123 d2411) (d3622 f2385 (Spec.set f5096 f262 f4251) (Spec.set f5095 f262 f4251) (d5178 f5095 Spec.i f3634 f4251 d4447 d3934 d5108))) d2973 d3130) (term_app2 d3110 d2492 d3144) (term_app2 d3110 d2973 d3130)) (step_PL Spec.Λ signature_countable (fImp f5677 (fImp f5184 (fNeg f3722))) (fun v5912 => clash (yes_under (no_under (yes_right (given v5912 (step_Q2 Spec.Th Spec.k f4251 f3645 (fNeg (fNeg (fImp (Spec.config f2385 (Spec.set f5395 f262 f4251)) (fNeg f4759)))) d4447 (becomes_neg (becomes_neg (becomes_or (becomes_neg d5893) (becomes_neg d5901)))))) (no_right (no_right (denied v5912)))))) (no_or (no_neg (yes_right (yes_right (given v5912 (d5676 f2385 (Spec.set f5095 f262 f4251) (Spec.set f5395 f262 f4251) Spec.true (fNeg f5246) (d5554 f5095 f262 f4251 f5395 Spec.true (fNeg f5246) (d5444 f5095 (Spec.set Spec.inputs f256 f4873) f5395 Spec.true (fNeg f5246) (d3559 f4815 f256 f4873 Spec.inputs d5263) (d5391 Spec.inputs f256 f4873 (Spec.mul f248 f4251) Spec.true (fNeg f5246) d5255))))) (no_left (denied v5912))) (no_left (no_right (denied v5912))))) (no_neg (yes_right (given v5912 (step_PL Spec.Λ signature_countable (fImp f5677 f4759) (fun v5836 => clash (yes_or_right (fNeg f3641) (yes_neg (no_right (denied v5836)))) (no_under (yes_right (d5840 v5836) (no_left (denied v5836))))))) (no_left (denied v5912))))))))) (no_neg (yes_right (yes_right (given v6292 (d6284 Spec.true f3640 Spec.true f4476)) (no_right v6311)) (no_left (denied v6292))))) (no_or (no_left v6311) (no_right (no_right (denied v6292))))))))) (no_left (denied v6518))) (no_neg v6539))) (no_neg (yes_right (yes_right (given v6518 (d6174 f3206 f4485 (fNeg (fImp f4757 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false f4476)))) f3160 Spec.true f3640 (d4751 Spec.false f4476 f4128 f2385 (term_app2 (declared_functional evident) d4447 d2405) d4164 d2411) (step_PL Spec.Λ signature_countable (fImp f3641 (fImp (fNeg (fImp f4757 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false f4476)))) f3160)) (fun v6462 => sharing (no_under (yes_under (no_left (no_right (denied v6462))))) (fun v6481 => clash (yes_right (given v6462 (d5676 f2385 f4128 (Spec.set f3158 f262 f253) Spec.true (fNeg f6361) (d6444 f4128 (Spec.set f3158 f262 f3634) (Spec.set f3158 f262 f253) Spec.true (fNeg f6361) (d5554 f3941 f262 f3634 f3158 Spec.true (fNeg f6361) (d5444 f3941 f3636 f3158 Spec.true (fNeg f6361) d4776 (d5391 Spec.inputs f256 f3635 (Spec.mul f248 f253) Spec.true (fNeg f6361) d6369))) (d5391 f3158 f262 f3634 f253 Spec.true (fNeg f6361) d6376)))) (no_neg (yes_right (yes_right (given v6462 (d6284 Spec.true f3640 Spec.false f4476)) (no_right v6481)) (no_left (denied v6462))))) (no_or (no_left v6481) (no_right (no_right (denied v6462))))))))) (no_left (denied v6518))) (no_neg v6539))))))))) (no_right v6585)) (no_or (no_left v6585) (no_right (denied v6574))))))) (no_or (no_right (denied v6612)) (no_under (yes_under (no_left (denied v6612)))))))))) (no_or (no_neg (yes_neg (no_right (denied v6740)))) (no_under (yes_under (no_left (denied v6740))))))
noncomputable def f6860 := fImp (fNeg (fImp Spec.G_2 (fNeg (fNeg (Spec.exec (Spec.star f2671) (fNeg (fImp Spec.G_2 (fNeg (Spec.exec f2671 (fNeg Spec.G_2)))))))))) (fNeg (Spec.exec (Spec.star f2671) (fNeg Spec.G_2)))
theorem d6862 : Derivable Spec.Λ _ f6860 := every_nth Spec.axioms 5 Spec.AInd evident (every_listed Spec.Th)
noncomputable def f6866 (v241 : form Spec.Sg Spec.Sorts.sort_Config) (v242 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fImp v241 (fNeg (Spec.exec v242 (fNeg v241)))
noncomputable def f6872 (v241 : form Spec.Sg Spec.Sorts.sort_Config) (v242 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v6870 : IsTerm Spec.Th v242) := send_prop 1 v241 (send_variable Spec.p_2 v242 (send_nothing Spec.Th) v6870)
theorem d6878 (v241 : form Spec.Sg Spec.Sorts.sort_Config) (v242 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v6870 : IsTerm Spec.Th v242) : Becomes (uniformly (sends (f6872 v241 v242 v6870)) sNil) (fNeg Spec.G_2) (fNeg v241) := becomes_neg (uniformly_value evident avoids_nil)
theorem d6880 (v241 : form Spec.Sg Spec.Sorts.sort_Config) (v242 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v6870 : IsTerm Spec.Th v242) : Becomes (uniformly (sends (f6872 v241 v242 v6870)) sNil) f2671 v242 := uniformly_value evident avoids_nil
noncomputable def f6911 (v241 : form Spec.Sg Spec.Sorts.sort_Config) (v242 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := Spec.exec (Spec.star v242) (fNeg v241)
theorem d7015 (v241 : form Spec.Sg Spec.Sorts.sort_Config) (v242 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v6868 : Derivable Spec.Λ _ (f6866 v241 v242)) (v6870 : IsTerm Spec.Th v242) : Derivable Spec.Λ _ (fImp v241 (fNeg (f6911 v241 v242))) := step_PL Spec.Λ signature_countable (fImp v241 (fNeg (f6911 v241 v242))) (fun v6985 => clash (yes_under (no_under (yes_left (given v6985 (step_SubstTerms (f6872 v241 v242 v6870) f6860 (fImp (fNeg (fImp v241 (fNeg (fNeg (Spec.exec (Spec.star v242) (fNeg (f6866 v241 v242))))))) (fNeg (f6911 v241 v242))) (becomes_or (becomes_neg (becomes_neg (becomes_or (d6878 v241 v242 v6870) (becomes_neg (becomes_neg (becomes_app2 (becomes_app1 (d6880 v241 v242 v6870)) (becomes_neg (becomes_or (d6878 v241 v242 v6870) (becomes_neg (becomes_app2 (d6880 v241 v242 v6870) (d6878 v241 v242 v6870))))))))))) (becomes_neg (becomes_app2 (becomes_app1 (d6880 v241 v242 v6870)) (d6878 v241 v242 v6870)))) d6862)) (no_right (denied v6985))))) (no_or (no_left (denied v6985)) (no_neg (given v6985 (step_PL Spec.Λ signature_countable (fNeg (Spec.exec (Spec.star v242) (fNeg (f6866 v241 v242)))) (fun v6958 => clash (yes_under (no_left (no_under (given v6958 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons (Spec.star v242) (aCons (fNeg (f6866 v241 v242)) aNil))))))) (no_or (denied v6958) (no_neg (given v6958 (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg (Spec.star v242)) (pHere aNil)) (step_PL Spec.Λ signature_countable (fNeg (fNeg (f6866 v241 v242))) (fun v6924 => clash (given v6924 v6868) (no_under (yes_under (denied v6924)))))))))))))))
theorem d7069 : Derivable Spec.Λ _ (fImp f2414 (fNeg (Spec.exec (Spec.c_3 Spec.pgm) (fNeg f3160)))) := d2945 f2414 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment f256 (Spec.literal f258))) (fNeg (fNeg f3163)))) (fNeg (Spec.exec (Spec.c_3 Spec.pgm) (fNeg f3160))) (d2909 (Spec.c_3 (Spec.assignment f256 (Spec.literal f258))) f2414 f2495 (fNeg f3163) (d2948 f256 (Spec.literal f258) f2414 (Spec.config (Spec.cons (Spec.natVal f258) f2385) Spec.inputs) f2495 (d2383 Spec.inputs f2385 f258 d2409 d2411 d2413) (d2490 f258 f256 Spec.inputs f2385 d2413 d2492 d2409 d2411) d2492 d2953) (d2945 f2495 (fNeg (Spec.exec (Spec.c_3 f263) (fNeg (fNeg f3176)))) (fNeg f3163) (d2909 (Spec.c_3 f263) f2495 f2976 (fNeg f3176) (d2948 f262 (Spec.literal f258) f2495 (Spec.config (Spec.cons (Spec.natVal f258) f2385) f2494) f2976 (d2383 f2494 f2385 f258 (term_app d2396 (term_cons d2409 (term_cons d2492 (term_cons d2413 term_nil)))) d2411 d2413) (d2490 f258 f262 f2494 f2385 d2413 d2973 (term_app d2396 (term_cons d2409 (term_cons d2492 (term_cons d2413 term_nil)))) d2411) d2973 d2953) (d2945 f2976 (fNeg f3417) (fNeg f3176) (d2945 f2976 (fNeg f3722) (fNeg f3417) (step_PL Spec.Λ signature_countable (fImp f2976 (fNeg f3722)) (fun v3729 => clash (yes_under (no_under (yes_right (given v3729 (step_Q2 Spec.Th Spec.k f258 f3645 (fNeg (fNeg (fImp (Spec.config f2385 f3561) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.le f258 f253)))))) d2413 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent d3660) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3685) (becomes_cons (one_variable_absent d3689) (becomes_cons (becomes_app2 (one_variable_absent d3672) one_variable_here) becomes_nil)))) (becomes_cons (one_variable_absent d3703) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3681))))))))) (no_right (denied v3729))))) (no_or (no_neg (yes_right (given v3729 (d3622 f2385 (Spec.set f2494 f262 f258) f3561 (d3559 f2494 f262 f258 (Spec.set Spec.inputs f256 (Spec.mul f248 f258)) (d3492 Spec.inputs f256 f258 (Spec.mul f248 f258) d3429)))) (no_left (denied v3729)))) (no_neg (given v3729 d3632))))) (d2909 f3406 (fNeg f3722) (fNeg f6513) (fNeg (Spec.exec (Spec.star (Spec.seq f3198 f3408)) f3413)) d6764 (d2909 (Spec.star (Spec.seq f3198 f3408)) (fNeg f6513) (fNeg f6513) (fNeg (Spec.exec f3206 (fNeg f3160))) (d7015 (fNeg f6513) (Spec.seq f3198 f3408) (step_PL Spec.Λ signature_countable (fImp (fNeg f6513) (fNeg (Spec.exec (Spec.seq f3198 f3408) (fNeg (fNeg f6513))))) (fun v6802 => clash (yes_or_left f3413 (yes_left (given v6802 (d2873 f3198 (fNeg f6176) (fNeg (Spec.exec f3407 (fNeg (fNeg f6566)))) (d2873 f3407 (fNeg f3722) (fNeg f6566) d6764))) (no_under (yes_left (given v6802 (d2873 f3198 (fNeg (Spec.exec f3407 (fNeg (fNeg f6566)))) (fNeg (Spec.exec f3408 (fNeg (fNeg f6513)))) (d2775 f3407 f3406 (fNeg f6513) (term_app1 d3090 d3151) (term_app1 d3307 d3136)))) (no_under (yes_left (given v6802 (d2775 f3198 f3408 (fNeg f6513) d3320 (term_app2 d3326 (term_app1 d3090 d3151) (term_app1 d3307 d3136)))) (no_right (denied v6802)))))))) (no_under (yes_under (no_left (denied v6802)))))) (term_app2 d3326 d3320 (term_app2 d3326 (term_app1 d3090 d3151) (term_app1 d3307 d3136)))) (step_PL Spec.Λ signature_countable (fImp (fNeg f6513) (fNeg (Spec.exec f3206 (fNeg f3160)))) (fun v7025 => clash (yes_or_right (fNeg (fNeg (Spec.exec f3198 (fNeg (fNeg f6176))))) (yes_neg (no_right (denied v7025)))) (no_under (yes_under (no_left (denied v7025))))))))) (d3405 f270 f276 f3160 d3136 d3151))) (d3106 f263 f277 f3160 (term_app2 d3110 d2973 d2953) (term_app2 (declared_functional evident) d3136 d3151)))) (d3106 (Spec.assignment f256 (Spec.literal f258)) (Spec.sequence f263 f277) f3160 (term_app2 d3110 d2492 d2953) (term_app2 (declared_functional evident) (term_app2 d3110 d2973 d2953) (term_app2 (declared_functional evident) d3136 d3151)))

/-! # What is proved -/

namespace Proved

theorem multiply_derivable : Derivable Spec.Λ _ Spec.multiply := d7069
theorem multiply_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.multiply :=
  soundness multiply_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- The logic is strongly complete for the models in which its theorems are valid. For frames that
may fail: axiom `AChoice` is impure: it has the propositional variable `G`. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_in_models (Derivable Spec.Λ) Γ φ :=
  strong_completeness signature_countable evident Spec.Λ s Γ φ

end Proved

/-! # The standard frame

Nat and Bool are the numbers and the Booleans, and configurations are those of the SMC machine.
Whatever else the theory declares may be anything: it is a field of `Own`. -/

namespace Standard
-- Checking each proof as it comes keeps the WebAssembly Lean within its memory.
set_option Elab.async false
open HML.Numbers HML.Refuter HML.Plain HML.PlainConstants HML.Smc HML.SmcLaws
local infix:25 " ::= " => Assign
local infixr:20 " ;; " => Sequence

structure Own : Type 1 where

def worlds (own_ : Own) (s : Spec.Sorts) : Type :=
  Spec.Sorts.rec (motive := fun _ => Type)
    Nat -- Spec.Sorts.sort_Nat
    Bool -- Spec.Sorts.sort_Bool
    control -- Spec.Sorts.sort_CtrlStack
    configuration -- Spec.Sorts.sort_Config
    identifier -- Spec.Sorts.sort_Var
    aexp -- Spec.Sorts.sort_AExp
    bexp -- Spec.Sorts.sort_BExp
    stmt -- Spec.Sorts.sort_Stmt
    stack_value -- Spec.Sorts.sort_Val
    (List stack_value) -- Spec.Sorts.sort_ValStack
    memory -- Spec.Sorts.sort_Mem
    s

noncomputable def some_world (own_ : Own) : ∀ s, worlds own_ s :=
  @Spec.Sorts.rec (worlds own_)
    (0 : Nat)
    (true : Bool)
    (iSkip : control)
    ((empty_stack, zeroed) : configuration)
    (0 : identifier)
    (Num 0 : aexp)
    (Leq (Num 0) (Num 0) : bexp)
    (Skip : stmt)
    (NatVal 0 : stack_value)
    (empty_stack : List stack_value)
    (zeroed : memory)

noncomputable def operations (own_ : Own) : ∀ ss s, Spec.Ops ss s → meaning (worlds own_) ss s :=
  @Spec.Ops.rec (fun ss s _ => meaning (worlds own_) ss s)
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 + x1)) -- Spec.Ops.op_add
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 - x1)) -- Spec.Ops.op_sub
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 * x1)) -- Spec.Ops.op_mul
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 / x1)) -- Spec.Ops.op_div
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => decide (x0 ≤ x1))) -- Spec.Ops.op_le
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => decide (x0 = x1))) -- Spec.Ops.op_eq
    (AsRelation (fun (x0 : control) (x1 : configuration) (x2 : configuration) => Exec x0 x2 x1)) -- Spec.Ops.op_exec
    (AsFunction (fun (x0 : control) (x1 : control) => iSeq x0 x1)) -- Spec.Ops.op_seq
    (AsFunction (fun (x0 : control) (x1 : control) => iChoice x0 x1)) -- Spec.Ops.op_choice
    (AsFunction (fun (x0 : control) => iStar x0)) -- Spec.Ops.op_star
    (AsFunction (fun (x0 : Nat) => Num x0)) -- Spec.Ops.op_literal
    (AsFunction (fun (x0 : identifier) => Var x0)) -- Spec.Ops.op_variable
    (AsFunction (fun (x0 : aexp) (x1 : aexp) => Plus x0 x1)) -- Spec.Ops.op_addition
    (AsFunction (fun (x0 : identifier) => Incr x0)) -- Spec.Ops.op_increment
    (AsFunction (fun (x0 : aexp) (x1 : aexp) => Leq x0 x1)) -- Spec.Ops.op_comparison
    (AsFunction (fun (x0 : identifier) (x1 : aexp) => x0 ::= x1)) -- Spec.Ops.op_assignment
    (AsFunction (fun (x0 : bexp) (x1 : stmt) (x2 : stmt) => If x0 x1 x2)) -- Spec.Ops.op_conditional
    (AsFunction (fun (x0 : bexp) (x1 : stmt) => While x0 x1)) -- Spec.Ops.op_loop
    (AsFunction Skip) -- Spec.Ops.op_skip
    (AsFunction (fun (x0 : stmt) (x1 : stmt) => x0 ;; x1)) -- Spec.Ops.op_sequence
    (AsFunction (fun (x0 : Nat) => NatVal x0)) -- Spec.Ops.op_natVal
    (AsFunction (fun (x0 : Bool) => BoolVal x0)) -- Spec.Ops.op_boolVal
    (AsFunction empty_stack) -- Spec.Ops.op_nil
    (AsFunction (fun (x0 : stack_value) (x1 : List stack_value) => x0 :: x1)) -- Spec.Ops.op_cons
    (AsFunction zeroed) -- Spec.Ops.op_empty
    (AsFunction (fun (x0 : memory) (x1 : identifier) (x2 : Nat) => store x0 x1 x2)) -- Spec.Ops.op_set
    (AsFunction (fun (x0 : List stack_value) (x1 : memory) => (x0, x1))) -- Spec.Ops.op_config
    (AsFunction (fun (x0 : aexp) => compile_aexp x0)) -- Spec.Ops.op_c
    (AsFunction (fun (x0 : bexp) => compile_bexp x0)) -- Spec.Ops.op_c_2
    (AsFunction (fun (x0 : stmt) => compile_stmt x0)) -- Spec.Ops.op_c_3
    (AsFunction (fun (x0 : identifier) => iAssign x0)) -- Spec.Ops.op_asgn
    (AsFunction iPlus) -- Spec.Ops.op_plus
    (AsFunction iLeq) -- Spec.Ops.op_leq
    (AsFunction (fun (x0 : stack_value) => iTest x0)) -- Spec.Ops.op_test

noncomputable def named_world (own_ : Own) : ∀ s, Nat → worlds own_ s :=
  @Spec.Sorts.rec (fun s => Nat → worlds own_ s)
    (listed_worlds [] [] (0 : Nat) : Nat → Nat)
    (listed_worlds [] [true, false] (true : Bool) : Nat → Bool)
    (listed_worlds [] [] (iSkip : control) : Nat → control)
    (listed_worlds [] [] ((empty_stack, zeroed) : configuration) : Nat → configuration)
    (numbered_worlds 4 [] : Nat → identifier)
    (listed_worlds [] [] (Num 0 : aexp) : Nat → aexp)
    (listed_worlds [] [] (Leq (Num 0) (Num 0) : bexp) : Nat → bexp)
    (listed_worlds [] [] (Skip : stmt) : Nat → stmt)
    (listed_worlds [] [] (NatVal 0 : stack_value) : Nat → stack_value)
    (listed_worlds [] [] (empty_stack : List stack_value) : Nat → List stack_value)
    (listed_worlds [] [] (zeroed : memory) : Nat → memory)

noncomputable def numeral_world (own_ : Own) (s : Spec.Sorts) (n : Nat) : worlds own_ s :=
  @Spec.Sorts.rec (worlds own_) n (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) s

noncomputable def standard (own_ : Own) : interpretation Spec.Sg :=
  ⟨worlds own_, some_world own_, @operations own_, @fun s => constant_world (named_world own_) (numeral_world own_) s⟩

theorem all_functions (own_ : Own) : functional_on Spec.Th (frame_of (standard own_)) :=
  functions_are_functional _ _
    (@Spec.Ops.rec (fun ss s o => is_function (operations own_ ss s o) = Spec.is_functional ss s o) rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl)

def listed_valid (own_ : Own) : sorted_set Spec.Sg := fun _ => valid_on (frame_of (standard own_))
noncomputable def variable_ (s : Spec.Sorts) (n : Nat) : svar Spec.Sg s := ⟨rfl, n⟩
noncomputable def nominal_ (s : Spec.Sorts) (n : Nat) : nominal Spec.Sg s := ⟨rfl, n⟩

section
variable {own_ : Own} {M : model (frame_of (standard own_))} {g : assignment (frame_of (standard own_))}
  {π : form Spec.Sg Spec.Sorts.sort_CtrlStack} {γ : form Spec.Sg Spec.Sorts.sort_Config}

theorem says_box {w : configuration} {p : control} {P : configuration → Prop} (d : Denotes M g π p)
    (h : ∀ after : configuration, Says M g γ after (P after)) :
    Says M g (fNeg (@fApp Spec.Sg _ _ Spec.Ops.op_exec (aCons π (aCons (fNeg γ) aNil)))) w
      (∀ after, Exec p w after → P after) :=
  says_every (A := standard own_) Spec.Ops.op_exec Exec rfl d h

theorem says_run {vs : List stack_value} {start : memory} {p} {P : memory → Prop} (d : Denotes M g π (compile_stmt p))
    (h : ∀ final : memory, Says M g γ (vs, final) (P final)) :
    Says M g (fNeg (@fApp Spec.Sg _ _ Spec.Ops.op_exec (aCons π (aCons (fNeg γ) aNil)))) (vs, start)
      (∀ final, Runs p start final → P final) :=
  says_as (says_box (P := sat M g γ) d fun _ => ⟨.rfl⟩)
    (every_run.trans (forall_congr' fun final => imp_congr_right fun _ => (h final).1))
end

theorem axiom_0_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.B1 :=
  fun model_ values_ => by_reading model_ values_ Spec.B1
    law_B1
    (suffices_both two_flags (says_iff (says_term_as (denotes_term evident) same_flag) (says_not (says_term_as (denotes_term evident) true_false))) (says_iff (says_term_as (denotes_term evident) false_true) (says_not (says_term_as (denotes_term evident) same_flag))))

theorem axiom_1_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.I1 :=
  fun model_ values_ => by_reading model_ values_ Spec.I1
    (law_I1 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 1)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) equal_true)) (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

theorem axiom_2_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.AChoice :=
  fun model_ values_ => by_reading model_ values_ Spec.AChoice
    (law_AChoice (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)) (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 1)) (model_.val_prop Spec.Sorts.sort_Config 1))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_and (says_box (denotes_term evident) (fun _ => says_prop)) (says_box (denotes_term evident) (fun _ => says_prop)))))

theorem axiom_3_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.ASeq :=
  fun model_ values_ => by_reading model_ values_ Spec.ASeq
    (law_ASeq (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)) (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 1)) (model_.val_prop Spec.Sorts.sort_Config 1))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_box (denotes_term evident) (fun _ => says_box (denotes_term evident) (fun _ => says_prop)))))

theorem axiom_4_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.AStar :=
  fun model_ values_ => by_reading model_ values_ Spec.AStar
    (law_AStar (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)) (model_.val_prop Spec.Sorts.sort_Config 1))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_and says_prop (says_box (denotes_term evident) (fun _ => says_box (denotes_term evident) (fun _ => says_prop))))))

theorem axiom_5_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.AInd :=
  fun model_ values_ => by_reading model_ values_ Spec.AInd
    (law_AInd (model_.val_prop Spec.Sorts.sort_Config 1) (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)))
    (suffices_says (fun _ => says_imp (says_and says_prop (says_box (denotes_term evident) (fun _ => says_imp says_prop (says_box (denotes_term evident) (fun _ => says_prop))))) (says_box (denotes_term evident) (fun _ => says_prop))))

theorem axiom_6_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.ATest :=
  fun model_ values_ => by_reading model_ values_ Spec.ATest
    (law_ATest (values_ Spec.Sorts.sort_Val (variable_ Spec.Sorts.sort_Val 0)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_7_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.ANotTest :=
  fun model_ values_ => by_reading model_ values_ Spec.ANotTest
    (law_ANotTest (model_.val_nominal Spec.Sorts.sort_Bool (nominal_ Spec.Sorts.sort_Bool 0)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (model_.val_nominal Spec.Sorts.sort_Bool (nominal_ Spec.Sorts.sort_Bool 1)))
    (suffices_curry (suffices_here (denotes_term evident) (says_imp (says_at (says_not (says_term (denotes_term evident)))) (says_box (denotes_term evident) (fun _ => says_bot)))))

theorem axiom_8_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.CStmt :=
  fun model_ values_ => by_reading model_ values_ Spec.CStmt
    (law_CStmt (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 1)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_9_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Aint :=
  fun model_ values_ => by_reading model_ values_ Spec.Aint
    (law_Aint (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_10_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Aid :=
  fun model_ values_ => by_reading model_ values_ Spec.Aid
    (law_Aid (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_11_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Ainc :=
  fun model_ values_ => by_reading model_ values_ Spec.Ainc
    (law_Ainc (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_12_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Dplus :=
  fun model_ values_ => by_reading model_ values_ Spec.Dplus
    (law_Dplus (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 1)) (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_13_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Aplus :=
  fun model_ values_ => by_reading model_ values_ Spec.Aplus
    (law_Aplus (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_14_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Dleq :=
  fun model_ values_ => by_reading model_ values_ Spec.Dleq
    (law_Dleq (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 1)) (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_15_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Aleq :=
  fun model_ values_ => by_reading model_ values_ Spec.Aleq
    (law_Aleq (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_16_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Askip :=
  fun model_ values_ => by_reading model_ values_ Spec.Askip
    (law_Askip (model_.val_prop Spec.Sorts.sort_Config 3))
    (suffices_says (fun _ => says_imp says_prop (says_box (denotes_term evident) (fun _ => says_prop))))

theorem axiom_17_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Dasgn :=
  fun model_ values_ => by_reading model_ values_ Spec.Dasgn
    (law_Dasgn (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 0)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_18_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Aasgn :=
  fun model_ values_ => by_reading model_ values_ Spec.Aasgn
    (law_Aasgn (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_19_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Dif :=
  fun model_ values_ => by_reading model_ values_ Spec.Dif
    (law_Dif (values_ Spec.Sorts.sort_BExp (variable_ Spec.Sorts.sort_BExp 0)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 1)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_20_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.Dwhile :=
  fun model_ values_ => by_reading model_ values_ Spec.Dwhile
    (law_Dwhile (values_ Spec.Sorts.sort_BExp (variable_ Spec.Sorts.sort_BExp 0)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 0)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_21_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.AMem1 :=
  fun model_ values_ => by_reading model_ values_ Spec.AMem1
    (law_AMem1 (model_.val_nominal Spec.Sorts.sort_Var (nominal_ Spec.Sorts.sort_Var 0)) (model_.val_nominal Spec.Sorts.sort_Var (nominal_ Spec.Sorts.sort_Var 1)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 3)))
    (suffices_given (fun _ => says_not (says_at (says_term (denotes_term evident)))) (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

theorem axiom_22_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.AMem2 :=
  fun model_ values_ => by_reading model_ values_ Spec.AMem2
    (law_AMem2 (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 3)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

-- The obligation from line 13
theorem obligation_1 :
    ∀ (a : Nat), 0 = a * 0 :=
  by intros; first | omega | grind

theorem axiom_23_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_1 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    (obligation_1 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

-- The obligation from line 13
theorem obligation_2 :
    ∀ (b : Nat), 0 ≤ b :=
  by intros; first | omega | grind

theorem axiom_24_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_2 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    (obligation_2 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)))
    (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true)))

-- The obligation from line 13
theorem obligation_3 :
    ∀ (k : Nat) (b : Nat) (a : Nat), k ≤ b ∧ k + 1 ≤ b → a * k + a = a * (k + 1) :=
  fun k b a => by_refutation [k, b, a]
    (cImp (cAnd (cLe (eAtom 0) (eAtom 1)) (cLe (eAdd (eAtom 0) (eNumber 1)) (eAtom 1))) (cEq (eAdd (eMul (eAtom 2) (eAtom 0)) (eAtom 2)) (eMul (eAtom 2) (eAdd (eAtom 0) (eNumber 1)))))
    (rCases 0 (rSum [(eNumber 1, [0])]) (rSum [(eNumber 1, [0])]))
    (by decide +kernel)

theorem axiom_25_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_3 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_3
    (obligation_3 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 8)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

-- The obligation from line 13
theorem obligation_4 :
    ∀ (k : Nat) (b : Nat) (a : Nat), k ≤ b ∧ b < k + 1 → a * k = a * b :=
  fun k b a => by_refutation [k, b, a]
    (cImp (cAnd (cLe (eAtom 0) (eAtom 1)) (cLt (eAtom 1) (eAdd (eAtom 0) (eNumber 1)))) (cEq (eMul (eAtom 2) (eAtom 0)) (eMul (eAtom 2) (eAtom 1))))
    (rCases 0 (rSplit (eNumber 1) (eNumber 0) (rSum [(eNumber 1, [0])]) (rSum [(eNumber 1, [1]), (eAtom 2, [4]), (eNumber 1, [0])])) (rSplit (eNumber 1) (eNumber 0) (rSum [(eNumber 1, [0])]) (rSum [(eNumber 1, [1]), (eAtom 2, [3]), (eNumber 1, [0])])))
    (by decide +kernel)

theorem axiom_26_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_4 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_4
    (obligation_4 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 8)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

-- The obligation from line 13
theorem obligation_5 :
    ∀ (k : Nat) (b : Nat), k ≤ b ∧ b < k + 1 → k = b :=
  by intros; first | omega | grind

theorem axiom_27_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_5 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_5
    (obligation_5 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 8)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

end Standard

/-! # What is proved of the machine

`Runs p start final` says that the program `p`, started on the memory `start`, stops with the
memory `final`. `store m x n` is the memory `m` with the variable `x` set to `n`. -/

namespace Programs
open HML.Numbers HML.Plain HML.PlainConstants Standard HML.Smc HML.SmcLaws
local infix:25 " ::= " => Assign
local infixr:20 " ;; " => Sequence

noncomputable def x : identifier := 0
noncomputable def y : identifier := 1
noncomputable def p : identifier := 2
noncomputable def i : identifier := 3

theorem validates : frame_validates (frame_of (standard Own.mk)) Spec.Λ :=
  theory_validated Spec.Th (frame_of (standard Own.mk))
    ((every_cons (Standard.axiom_0_valid Own.mk) (every_cons (Standard.axiom_1_valid Own.mk) (every_cons (Standard.axiom_2_valid Own.mk) (every_cons (Standard.axiom_3_valid Own.mk) (every_cons (Standard.axiom_4_valid Own.mk) (every_cons (Standard.axiom_5_valid Own.mk) (every_cons (Standard.axiom_6_valid Own.mk) (every_cons (Standard.axiom_7_valid Own.mk) (every_cons (Standard.axiom_8_valid Own.mk) (every_cons (Standard.axiom_9_valid Own.mk) (every_cons (Standard.axiom_10_valid Own.mk) (every_cons (Standard.axiom_11_valid Own.mk) (every_cons (Standard.axiom_12_valid Own.mk) (every_cons (Standard.axiom_13_valid Own.mk) (every_cons (Standard.axiom_14_valid Own.mk) (every_cons (Standard.axiom_15_valid Own.mk) (every_cons (Standard.axiom_16_valid Own.mk) (every_cons (Standard.axiom_17_valid Own.mk) (every_cons (Standard.axiom_18_valid Own.mk) (every_cons (Standard.axiom_19_valid Own.mk) (every_cons (Standard.axiom_20_valid Own.mk) (every_cons (Standard.axiom_21_valid Own.mk) (every_cons (Standard.axiom_22_valid Own.mk) (every_cons (Standard.axiom_23_valid Own.mk) (every_cons (Standard.axiom_24_valid Own.mk) (every_cons (Standard.axiom_25_valid Own.mk) (every_cons (Standard.axiom_26_valid Own.mk) (every_cons (Standard.axiom_27_valid Own.mk) every_nil)))))))))))))))))))))))))))) : Every (listed_valid Own.mk) Spec.axioms)
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world Own.mk) (numeral_world Own.mk)
      (@Spec.Sorts.rec (fun sort_ => Separates (Spec.distinct_constants sort_) (named_world Own.mk sort_))
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (@separates_numbered 4 [])
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)))

/-- The axioms are consistent, since the standard frame validates them. -/
theorem consistent (sort_) : ¬ Derivable Spec.Λ sort_ (fBot _) :=
  consistent_by_frame (validates)

/-- What multiply says of the machine. -/
theorem multiply_runs :
    ∀ (mem : memory) (a : Nat) (b : Nat), ∀ (final : memory),
    Runs (p ::= Num 0 ;; i ::= Num 0 ;; While (Leq (Plus (Var i) (Num 1)) (Var y)) (p ::= Plus (Var
      p) (Var x) ;; i ::= Plus (Var i) (Num 1))) (store (store mem x a) y b) final →
    final = store (store (store (store mem x a) y b) p (a * b)) i b :=
  fun mem a b => by_validity
    (Proved.multiply_valid _ (validates))
    (@any_model Spec.Sg (standard Own.mk))
    (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Own.mk)) (variable_ Spec.Sorts.sort_Mem 1) mem) (variable_ Spec.Sorts.sort_Nat 6) a) (variable_ Spec.Sorts.sort_Nat 7) b)
    (empty_stack, store (store mem x a) y b)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))

end Programs

end Certificate.multiply
end
