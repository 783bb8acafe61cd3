import HML.CertBinders
import HML.Completeness
import HML.Reading
import HML.ReadingConstants
import HML.MachineLaws
/-! The certificate of swap.hml, written by hml2lean.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.swap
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
  s.casesOn (sort_Nat := 0) (sort_Bool := 2) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Var := 3) (sort_AExp := 0) (sort_BExp := 0) (sort_Stmt := 0) (sort_Val := 0) (sort_ValStack := 0) (sort_Mem := 0)
noncomputable def distinct_constants (s : Sorts) : Nat :=
  s.casesOn (sort_Nat := 0) (sort_Bool := 0) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Var := 3) (sort_AExp := 0) (sort_BExp := 0) (sort_Stmt := 0) (sort_Val := 0) (sort_ValStack := 0) (sort_Mem := 0)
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
noncomputable def p : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 0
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
noncomputable def k : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 1
noncomputable def y_2 : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 0
noncomputable def z : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 1
noncomputable def x : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 0 evident)
noncomputable def y : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 1 evident)
noncomputable def t : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 2 evident)
noncomputable def vs : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 1
noncomputable def mem : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 1
noncomputable def a : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6
noncomputable def b : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7

/-! ## The axioms -/

-- B1: true <-> ~false
noncomputable def B1 : form Sg sort_Bool :=
  true ⟷ ∼ false

-- I1: @true (x == y) -> (x <-> y)
noncomputable def I1 : form Sg sort_Nat :=
  [@true] eq x_3 y_3 ⟶ (x_3 ⟷ y_3)

noncomputable def box (p_2 : form Sg sort_CtrlStack) (G_3 : form Sg sort_Config) : form Sg sort_Config :=
  ∼ exec p_2 (∼ G_3)

-- AChoice: [p ∪ q] G <-> [p] G /\ [q] G
noncomputable def AChoice : form Sg sort_Config :=
  box (choice p q) G_2 ⟷ box p G_2 ⋀ box q G_2

-- ASeq: [p; q] G <-> [p] [q] G
noncomputable def ASeq : form Sg sort_Config :=
  box (seq p q) G_2 ⟷ box p (box q G_2)

-- AStar: [p^*] G <-> G /\ [p] [p^*] G
noncomputable def AStar : form Sg sort_Config :=
  box (star p) G_2 ⟷ G_2 ⋀ box p (box (star p) G_2)

-- AInd: G /\ [p^*] (G -> [p] G) -> [p^*] G
noncomputable def AInd : form Sg sort_Config :=
  G_2 ⋀ box (star p) (G_2 ⟶ box p G_2) ⟶ box (star p) G_2

-- ATest: <v . vs, mem> -> [v?] <vs, mem>
noncomputable def ATest : form Sg sort_Config :=
  config (cons v vs_2) mem_2 ⟶ box (test v) (config vs_2 mem_2)

-- ANotTest: <j . vs, mem> /\ @j ~k -> [k?] bot
noncomputable def ANotTest : form Sg sort_Config :=
  config (cons (boolVal j) vs_2) mem_2 ⋀ [@j] ∼ k ⟶ box (test (boolVal k)) bot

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

noncomputable def axioms : axiom_list Sg := [item B1, item I1, item AChoice, item ASeq, item AStar, item AInd, item ATest, item ANotTest, item CStmt, item Aint, item Aid, item Ainc, item Dplus, item Aplus, item Dleq, item Aleq, item Askip, item Dasgn, item Aasgn, item Dif, item Dwhile, item AMem1, item AMem2]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

-- swap: <vs, set(set(mem, x, a), y, b)> -> [c(t := x; x := y; y := t)] <vs, set(set(set(mem, x, b), y, a), t, a)>
noncomputable def swap : form Sg sort_Config :=
  config vs (set (set mem x a) y b) ⟶ box (c_3 (sequence (assignment t (variable_ x)) (sequence (assignment x (variable_ y)) (assignment y (variable_ t))))) (config vs (set (set (set mem x b) y a) t a))

-- swap_on_the_stack: <vs, set(set(mem, x, a), y, b)> -> [c(x); c(y); asgn(x); asgn(y)] <vs, set(set(mem, x, b), y, a)>
noncomputable def swap_on_the_stack : form Sg sort_Config :=
  config vs (set (set mem x a) y b) ⟶ box (seq (c (variable_ x)) (seq (c (variable_ y)) (seq (asgn x) (asgn y)))) (config vs (set (set mem x b) y a))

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

-- For swap
noncomputable def f233 := fVar Spec.x_2
noncomputable def f236 := Spec.set (fVar Spec.mem_2) f233 (fVar Spec.n)
noncomputable def f247 := fImp (Spec.config (fVar Spec.vs_2) f236) (fNeg (Spec.exec (Spec.c (Spec.variable_ f233)) (fNeg (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n)) (fVar Spec.vs_2)) f236))))
theorem d249 : Derivable Spec.Λ _ f247 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th)
noncomputable def f257 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n)) (fVar Spec.vs_2)) (fVar Spec.mem_2)) (fNeg (Spec.exec (Spec.asgn f233) (fNeg (Spec.config (fVar Spec.vs_2) f236))))
theorem d259 : Derivable Spec.Λ _ f257 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th)
noncomputable def f265 := fName Spec.y
theorem d270 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ Spec.x f265)) := step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident
noncomputable def f275 := fName (nNominal Spec.z)
noncomputable def f285 := Spec.set (Spec.set (fVar Spec.mem_2) (fName (nNominal Spec.y_2)) (fVar Spec.n)) f275 (fVar Spec.m)
noncomputable def f288 := Spec.set (Spec.set (fVar Spec.mem_2) f275 (fVar Spec.m)) (fName (nNominal Spec.y_2)) (fVar Spec.n)
noncomputable def f296 := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ (nNominal Spec.y_2) f275)) (fNeg (fImp (fImp f285 f288) (fNeg (fImp f288 f285))))
theorem d298 : Derivable Spec.Λ _ f296 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th)
noncomputable def f320 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) := send_variable Spec.mem_2 v308 (send_nominal Spec.y_2 v307 (send_variable Spec.n v306 (send_nominal Spec.z v305 (send_variable Spec.m v304 (send_nothing Spec.Th) v311)) v315)) v319
theorem d326 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Becomes (uniformly (sends (f320 v304 v305 v306 v307 v308 v311 v315 v319)) sNil) f275 (fName v305) := becomes_leaf evident
noncomputable def f353 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.set (Spec.set v308 (fName v307) v306) (fName v305) v304
theorem d358 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Becomes (uniformly (sends (f320 v304 v305 v306 v307 v308 v311 v315 v319)) sNil) f285 (f353 v304 v305 v306 v307 v308) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d326 v304 v305 v306 v307 v308 v311 v315 v319) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f366 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.set (Spec.set v308 (fName v305) v304) (fName v307) v306
theorem d369 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Becomes (uniformly (sends (f320 v304 v305 v306 v307 v308 v311 v315 v319)) sNil) f288 (f366 v304 v305 v306 v307 v308) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d326 v304 v305 v306 v307 v308 v311 v315 v319) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f391 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v307 (fName v305))) (fNeg (fImp (fImp (f353 v304 v305 v306 v307 v308) (f366 v304 v305 v306 v307 v308)) (fNeg (fImp (f366 v304 v305 v306 v307 v308) (f353 v304 v305 v306 v307 v308)))))
theorem d395 (v304 : form Spec.Sg Spec.Sorts.sort_Nat) (v305 : name Spec.Sg Spec.Sorts.sort_Var) (v306 : form Spec.Sg Spec.Sorts.sort_Nat) (v307 : name Spec.Sg Spec.Sorts.sort_Var) (v308 : form Spec.Sg Spec.Sorts.sort_Mem) (v311 : IsTerm Spec.Th v304) (v315 : IsTerm Spec.Th v306) (v319 : IsTerm Spec.Th v308) : Derivable Spec.Λ _ (f391 v304 v305 v306 v307 v308) := step_SubstTerms (f320 v304 v305 v306 v307 v308 v311 v315 v319) f296 (f391 v304 v305 v306 v307 v308) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d326 v304 v305 v306 v307 v308 v311 v315 v319)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d358 v304 v305 v306 v307 v308 v311 v315 v319)) (d369 v304 v305 v306 v307 v308 v311 v315 v319))) (becomes_neg (becomes_or (becomes_neg (d369 v304 v305 v306 v307 v308 v311 v315 v319)) (d358 v304 v305 v306 v307 v308 v311 v315 v319)))))) d298
noncomputable def f405 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v98 (fName v101) v103) (fName v104) v105
noncomputable def f408 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v98 (fName v104) v105) (fName v101) v103
noncomputable def f409 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f405 v98 v101 v103 v104 v105) (f408 v98 v101 v103 v104 v105)
theorem d443 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) (v303 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v101 (fName v104)))) (v397 : IsTerm Spec.Th v105) (v399 : IsTerm Spec.Th v103) (v401 : IsTerm Spec.Th v98) : Derivable Spec.Λ _ (f409 v98 v101 v103 v104 v105) := step_PL Spec.Λ signature_countable (f409 v98 v101 v103 v104 v105) (fun v420 => clash (yes_or_left (fNeg (fImp (f408 v98 v101 v103 v104 v105) (f405 v98 v101 v103 v104 v105))) (yes_neg (denied v420))) (no_under (yes_right (given v420 (d395 v105 v104 v103 v101 v98 v397 v399 v401)) (no_neg (given v420 v303)))))
noncomputable def f445 := fVar Spec.mem
theorem d447 : IsTerm Spec.Th f445 := term_leaf evident
noncomputable def f449 := fVar Spec.a
theorem d451 : IsTerm Spec.Th f449 := term_leaf evident
noncomputable def f453 := fVar Spec.b
theorem d455 : IsTerm Spec.Th f453 := term_leaf evident
noncomputable def f456 := fName Spec.x
noncomputable def f457 := Spec.set f445 f456 f449
noncomputable def f458 := Spec.set f457 f265 f453
noncomputable def f460 := Spec.set f445 f265 f453
noncomputable def f461 := Spec.set f460 f456 f449
noncomputable def f475 (v106 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v106)
theorem d528 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v506 : Derivable Spec.Λ _ (fImp v168 v170)) : Derivable Spec.Λ _ (fImp (fNeg v170) (fNeg v168)) := step_PL Spec.Λ signature_countable (fImp (fNeg v170) (fNeg v168)) (fun v508 => clash (given v508 v506) (no_or (no_right (denied v508)) (no_under (yes_under (no_left (denied v508))))))
theorem d610 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v173 : form Spec.Sg v166) (v185 : form Spec.Sg v166) (v188 : form Spec.Sg v166) (v193 : form Spec.Sg v166) (v198 : form Spec.Sg v166) (v548 : Derivable Spec.Λ _ (fImp (fNeg v168) (fImp (fNeg v170) (fNeg v173)))) (v550 : Derivable Spec.Λ _ (fNeg (fImp v185 (fNeg (fImp (fNeg (fNeg v170)) v188))))) (v552 : Derivable Spec.Λ _ (fNeg v168)) (v554 : Derivable Spec.Λ _ (fNeg (fImp (fImp v193 (fNeg (fNeg v173))) (fNeg v198)))) : Derivable Spec.Λ _ (fImp v193 v188) := step_PL Spec.Λ signature_countable (fImp v193 v188) (fun v556 => clash (yes_right (given v556 v548) (no_neg (given v556 v552))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v556 v550)))) (no_right (denied v556)))) (no_under (yes_right (yes_under (no_left (no_under (given v556 v554)))) (no_left (denied v556))))))
theorem d613 (v106 : form Spec.Sg Spec.Sorts.sort_ValStack) (v107 : form Spec.Sg Spec.Sorts.sort_Mem) (v108 : form Spec.Sg Spec.Sorts.sort_Mem) (v468 : Derivable Spec.Λ _ (fImp v107 v108)) : Derivable Spec.Λ _ (fImp (Spec.config v106 v107) (Spec.config v106 v108)) := d610 Spec.Sorts.sort_Config (Spec.config (f475 v106) (fNeg (fImp (fNeg v108) (fNeg v107)))) (Spec.config (f475 v106) (fNeg (fNeg v108))) (Spec.config (f475 v106) (fNeg (fNeg v107))) (fImp (Spec.config v106 v108) (fNeg (fNeg (Spec.config (f475 v106) (fNeg (fNeg v108)))))) (Spec.config v106 v108) (Spec.config v106 v107) (fImp (fNeg (fNeg (Spec.config (f475 v106) (fNeg (fNeg v107))))) (Spec.config v106 v107)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pThere (fNeg v106) (pHere aNil)) (fNeg v108) (fNeg v107)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v106 (aCons v108 aNil))) (step_UG Spec.Λ Spec.Ops.op_config (pThere (fNeg v106) (pHere aNil)) (d528 Spec.Sorts.sort_Mem v107 v108 v468)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v106 (aCons v107 aNil)))
noncomputable def f615 := fVar Spec.vs
noncomputable def f616 := Spec.config f615 f458
noncomputable def f637 (v622 : form Spec.Sg Spec.Sorts.sort_Nat) (v623 : form Spec.Sg Spec.Sorts.sort_Var) (v624 : form Spec.Sg Spec.Sorts.sort_Mem) (v625 : form Spec.Sg Spec.Sorts.sort_ValStack) (v627 : IsTerm Spec.Th v622) (v630 : IsTerm Spec.Th v623) (v633 : IsTerm Spec.Th v624) (v636 : IsTerm Spec.Th v625) := send_variable Spec.vs_2 v625 (send_variable Spec.mem_2 v624 (send_variable Spec.x_2 v623 (send_variable Spec.n v622 (send_nothing Spec.Th) v627) v630) v633) v636
theorem d653 (v622 : form Spec.Sg Spec.Sorts.sort_Nat) (v623 : form Spec.Sg Spec.Sorts.sort_Var) (v624 : form Spec.Sg Spec.Sorts.sort_Mem) (v625 : form Spec.Sg Spec.Sorts.sort_ValStack) (v627 : IsTerm Spec.Th v622) (v630 : IsTerm Spec.Th v623) (v633 : IsTerm Spec.Th v624) (v636 : IsTerm Spec.Th v625) : Becomes (uniformly (sends (f637 v622 v623 v624 v625 v627 v630 v633 v636)) sNil) f236 (Spec.set v624 v623 v622) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f684 (v622 : form Spec.Sg Spec.Sorts.sort_Nat) (v623 : form Spec.Sg Spec.Sorts.sort_Var) (v624 : form Spec.Sg Spec.Sorts.sort_Mem) (v625 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config v625 (Spec.set v624 v623 v622)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v623)) (fNeg (Spec.config (Spec.cons (Spec.natVal v622) v625) (Spec.set v624 v623 v622)))))
theorem d688 (v622 : form Spec.Sg Spec.Sorts.sort_Nat) (v623 : form Spec.Sg Spec.Sorts.sort_Var) (v624 : form Spec.Sg Spec.Sorts.sort_Mem) (v625 : form Spec.Sg Spec.Sorts.sort_ValStack) (v627 : IsTerm Spec.Th v622) (v630 : IsTerm Spec.Th v623) (v633 : IsTerm Spec.Th v624) (v636 : IsTerm Spec.Th v625) : Derivable Spec.Λ _ (f684 v622 v623 v624 v625) := step_SubstTerms (f637 v622 v623 v624 v625 v627 v630 v633 v636) f247 (f684 v622 v623 v624 v625) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d653 v622 v623 v624 v625 v627 v630 v633 v636))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d653 v622 v623 v624 v625 v627 v630 v633 v636)))))) d249
theorem d690 : IsTerm Spec.Th f456 := term_leaf evident
theorem d693 : IsTerm Spec.Th f265 := term_leaf evident
theorem d696 : Functional Spec.Th Spec.Ops.op_set := declared_functional evident
theorem d701 : IsTerm Spec.Th f460 := term_app d696 (term_cons d447 (term_cons d693 (term_cons d455 term_nil)))
theorem d703 : IsTerm Spec.Th f615 := term_leaf evident
noncomputable def f705 := Spec.variable_ f456
noncomputable def f708 := Spec.cons (Spec.natVal f449) f615
noncomputable def f709 := Spec.config f708 f461
theorem d748 (v109 : form Spec.Sg Spec.Sorts.sort_Config) (v110 : form Spec.Sg Spec.Sorts.sort_Config) (v111 : form Spec.Sg Spec.Sorts.sort_Config) (v719 : Derivable Spec.Λ _ (fImp v109 v110)) (v723 : Derivable Spec.Λ _ (fImp v110 v111)) : Derivable Spec.Λ _ (fImp v109 v111) := step_PL Spec.Λ signature_countable (fImp v109 v111) (fun v726 => clash (given v726 v723) (no_or (no_neg (yes_right (given v726 v719) (no_left (denied v726)))) (no_right (denied v726))))
theorem d751 : Derivable Spec.Λ _ (fImp f616 (fNeg (Spec.exec (Spec.c f705) (fNeg f709)))) := d748 f616 (Spec.config f615 f461) (fNeg (Spec.exec (Spec.c f705) (fNeg f709))) (d613 f615 f458 f461 (d443 f445 Spec.x f449 Spec.y f453 d270 d455 d451 d447)) (d688 f449 f456 f460 f615 d451 d690 d701 d703)
noncomputable def f811 (v752 : form Spec.Sg Spec.Sorts.sort_Nat) (v753 : form Spec.Sg Spec.Sorts.sort_Var) (v754 : form Spec.Sg Spec.Sorts.sort_Mem) (v755 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v752) v755) v754) (fNeg (Spec.exec (Spec.asgn v753) (fNeg (Spec.config v755 (Spec.set v754 v753 v752)))))
theorem d815 (v752 : form Spec.Sg Spec.Sorts.sort_Nat) (v753 : form Spec.Sg Spec.Sorts.sort_Var) (v754 : form Spec.Sg Spec.Sorts.sort_Mem) (v755 : form Spec.Sg Spec.Sorts.sort_ValStack) (v757 : IsTerm Spec.Th v752) (v760 : IsTerm Spec.Th v753) (v763 : IsTerm Spec.Th v754) (v766 : IsTerm Spec.Th v755) : Derivable Spec.Λ _ (f811 v752 v753 v754 v755) := step_SubstTerms (send_variable Spec.vs_2 v755 (send_variable Spec.mem_2 v754 (send_variable Spec.x_2 v753 (send_variable Spec.n v752 (send_nothing Spec.Th) v757) v760) v763) v766) f257 (f811 v752 v753 v754 v755) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d259
noncomputable def f817 := fName Spec.t
theorem d819 : IsTerm Spec.Th f817 := term_leaf evident
noncomputable def f827 := Spec.config f615 (Spec.set f461 f817 f449)
noncomputable def f844 (v131 : form Spec.Sg Spec.Sorts.sort_Var) (v135 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.asgn v131) (fNeg v135)
noncomputable def f854 := Spec.c_3 (Spec.assignment f233 (fVar Spec.a_2))
noncomputable def f857 := Spec.seq (Spec.c (fVar Spec.a_2)) (Spec.asgn f233)
theorem d866 : Derivable Spec.Λ _ (fNeg (fImp (fImp f854 f857) (fNeg (fImp f857 f854)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th)
noncomputable def f872 (v119 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) := send_variable Spec.a_2 v122 (send_variable Spec.x_2 v119 (send_nothing Spec.Th) v868) v871
noncomputable def f882 (v119 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c_3 (Spec.assignment v119 v122)
theorem d884 (v119 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) : Becomes (uniformly (sends (f872 v119 v122 v868 v871)) sNil) f854 (f882 v119 v122) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f894 (v119 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v122) (Spec.asgn v119)
theorem d896 (v119 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) : Becomes (uniformly (sends (f872 v119 v122 v868 v871)) sNil) f857 (f894 v119 v122) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil))
theorem d937 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v921 : Derivable Spec.Λ _ (fNeg (fImp v168 (fNeg v170)))) : Derivable Spec.Λ _ v168 := step_PL Spec.Λ signature_countable v168 (fun v923 => clash (yes_or_left (fNeg v170) (yes_neg (denied v923))) (no_under (given v923 v921)))
noncomputable def f952 (v113 : form Spec.Sg Spec.Sorts.sort_Config) := fNeg (fNeg v113)
theorem d998 (v112 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v113 : form Spec.Sg Spec.Sorts.sort_Config) (v114 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v943 : Derivable Spec.Λ _ (fImp v112 v114)) : Derivable Spec.Λ _ (fImp (Spec.exec v112 v113) (Spec.exec v114 v113)) := d610 Spec.Sorts.sort_Config (Spec.exec (fNeg (fImp (fNeg v114) (fNeg v112))) (f952 v113)) (Spec.exec (fNeg (fNeg v114)) (f952 v113)) (Spec.exec (fNeg (fNeg v112)) (f952 v113)) (fImp (Spec.exec v114 v113) (fNeg (fNeg (Spec.exec (fNeg (fNeg v114)) (f952 v113))))) (Spec.exec v114 v113) (Spec.exec v112 v113) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v112)) (f952 v113)))) (Spec.exec v112 v113)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pHere (aCons (fNeg v113) aNil)) (fNeg v114) (fNeg v112)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v114 (aCons v113 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pHere (aCons (fNeg v113) aNil)) (d528 Spec.Sorts.sort_CtrlStack v112 v114 v943)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v112 (aCons v113 aNil)))
noncomputable def f1015 := Spec.exec (Spec.seq (fVar Spec.p) (fVar Spec.q)) (fNeg Spec.G_2)
noncomputable def f1021 := Spec.exec (fVar Spec.p) (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2))))
noncomputable def f1028 := fImp (fImp (fNeg f1015) (fNeg f1021)) (fNeg (fImp (fNeg f1021) (fNeg f1015)))
theorem d1031 : Derivable Spec.Λ _ (fNeg f1028) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th)
noncomputable def f1038 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) := send_prop 1 v117 (send_variable Spec.q v116 (send_variable Spec.p v115 (send_nothing Spec.Th) v1033) v1036)
noncomputable def f1053 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.seq v115 v116) (fNeg v117)
theorem d1058 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f1038 v115 v116 v117 v1033 v1036)) sNil) (fNeg f1015) (fNeg (f1053 v115 v116 v117)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))
noncomputable def f1071 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec v115 (fNeg (fNeg (Spec.exec v116 (fNeg v117))))
theorem d1076 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f1038 v115 v116 v117 v1033 v1036)) sNil) (fNeg f1021) (fNeg (f1071 v115 v116 v117)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil))))))
noncomputable def f1077 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f1053 v115 v116 v117)) (fNeg (f1071 v115 v116 v117))
noncomputable def f1086 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f1071 v115 v116 v117)) (fNeg (f1053 v115 v116 v117))
theorem d1115 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v1033 : IsTerm Spec.Th v115) (v1036 : IsTerm Spec.Th v116) : Derivable Spec.Λ _ (f1086 v115 v116 v117) := step_PL Spec.Λ signature_countable (f1086 v115 v116 v117) (fun v1101 => clash (yes_or_right (fNeg (f1077 v115 v116 v117)) (yes_neg (denied v1101))) (no_under (given v1101 (step_SubstTerms (f1038 v115 v116 v117 v1033 v1036) (fNeg f1028) (fNeg (fImp (f1077 v115 v116 v117) (fNeg (f1086 v115 v116 v117)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1058 v115 v116 v117 v1033 v1036)) (d1076 v115 v116 v117 v1033 v1036))) (becomes_neg (becomes_or (becomes_neg (d1076 v115 v116 v117 v1033 v1036)) (d1058 v115 v116 v117 v1033 v1036))))) d1031))))
theorem d1119 : Functional Spec.Th Spec.Ops.op_c := declared_functional evident
theorem d1124 : Functional Spec.Th Spec.Ops.op_asgn := declared_functional evident
noncomputable def f1129 (v119 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) (v123 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v122) (fNeg (fNeg (Spec.exec (Spec.asgn v119) (fNeg v123))))
theorem d1165 (v166 : sort_of Spec.Sg) (v168 : form Spec.Sg v166) (v170 : form Spec.Sg v166) (v173 : form Spec.Sg v166) (v506 : Derivable Spec.Λ _ (fImp v168 v170)) (v1137 : Derivable Spec.Λ _ (fImp (fNeg v173) (fNeg v170))) : Derivable Spec.Λ _ (fImp (fNeg v173) (fNeg v168)) := step_PL Spec.Λ signature_countable (fImp (fNeg v173) (fNeg v168)) (fun v1139 => clash (given v1139 v1137) (no_or (no_left (denied v1139)) (no_neg (yes_right (given v1139 v506) (no_right (denied v1139))))))
theorem d1168 (v119 : form Spec.Sg Spec.Sorts.sort_Var) (v122 : form Spec.Sg Spec.Sorts.sort_AExp) (v123 : form Spec.Sg Spec.Sorts.sort_Config) (v868 : IsTerm Spec.Th v119) (v871 : IsTerm Spec.Th v122) : Derivable Spec.Λ _ (fImp (fNeg (f1129 v119 v122 v123)) (fNeg (Spec.exec (f882 v119 v122) (fNeg v123)))) := d1165 Spec.Sorts.sort_Config (Spec.exec (f882 v119 v122) (fNeg v123)) (Spec.exec (f894 v119 v122) (fNeg v123)) (f1129 v119 v122 v123) (d998 (f882 v119 v122) (fNeg v123) (f894 v119 v122) (d937 Spec.Sorts.sort_CtrlStack (fImp (f882 v119 v122) (f894 v119 v122)) (fImp (f894 v119 v122) (f882 v119 v122)) (step_SubstTerms (f872 v119 v122 v868 v871) (fNeg (fImp (fImp f854 f857) (fNeg (fImp f857 f854)))) (fNeg (fImp (fImp (f882 v119 v122) (f894 v119 v122)) (fNeg (fImp (f894 v119 v122) (f882 v119 v122))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d884 v119 v122 v868 v871)) (d896 v119 v122 v868 v871))) (becomes_neg (becomes_or (becomes_neg (d896 v119 v122 v868 v871)) (d884 v119 v122 v868 v871))))) d866))) (d1115 (Spec.c v122) (Spec.asgn v119) v123 (term_app1 d1119 v871) (term_app1 d1124 v868))
noncomputable def f1210 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v7)
theorem d1260 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v8 : form Spec.Sg Spec.Sorts.sort_Config) (v9 : form Spec.Sg Spec.Sorts.sort_Config) (v1206 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d610 Spec.Sorts.sort_Config (Spec.exec (f1210 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f1210 v7) (fNeg (fNeg v9))) (Spec.exec (f1210 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f1210 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f1210 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (d528 Spec.Sorts.sort_Config v8 v9 v1206)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v8 aNil)))
theorem d1271 (v124 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v126 : form Spec.Sg Spec.Sorts.sort_Config) (v1197 : Derivable Spec.Λ _ (fImp v125 v126)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v124 (fNeg v125))) (fNeg (Spec.exec v124 (fNeg v126)))) := d528 Spec.Sorts.sort_Config (Spec.exec v124 (fNeg v126)) (Spec.exec v124 (fNeg v125)) (d1260 v124 (fNeg v126) (fNeg v125) (d528 Spec.Sorts.sort_Config v125 v126 v1197))
theorem d1307 (v127 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v128 : form Spec.Sg Spec.Sorts.sort_Config) (v129 : form Spec.Sg Spec.Sorts.sort_Config) (v130 : form Spec.Sg Spec.Sorts.sort_Config) (v1190 : Derivable Spec.Λ _ (fImp v128 (fNeg (Spec.exec v127 (fNeg v129))))) (v1193 : Derivable Spec.Λ _ (fImp v129 v130)) : Derivable Spec.Λ _ (fImp v128 (fNeg (Spec.exec v127 (fNeg v130)))) := step_PL Spec.Λ signature_countable (fImp v128 (fNeg (Spec.exec v127 (fNeg v130)))) (fun v1281 => clash (given v1281 (d1271 v127 v129 v130 v1193)) (no_or (no_neg (yes_right (given v1281 v1190) (no_left (denied v1281)))) (no_right (denied v1281))))
theorem d1313 (v131 : form Spec.Sg Spec.Sorts.sort_Var) (v132 : form Spec.Sg Spec.Sorts.sort_AExp) (v133 : form Spec.Sg Spec.Sorts.sort_Config) (v134 : form Spec.Sg Spec.Sorts.sort_Config) (v135 : form Spec.Sg Spec.Sorts.sort_Config) (v841 : Derivable Spec.Λ _ (fImp v133 (fNeg (Spec.exec (Spec.c v132) (fNeg v134))))) (v848 : Derivable Spec.Λ _ (fImp v134 (fNeg (f844 v131 v135)))) (v1170 : IsTerm Spec.Th v131) (v1172 : IsTerm Spec.Th v132) : Derivable Spec.Λ _ (fImp v133 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v131 v132)) (fNeg v135)))) := d748 v133 (fNeg (Spec.exec (Spec.c v132) (fNeg (fNeg (f844 v131 v135))))) (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v131 v132)) (fNeg v135))) (d1307 (Spec.c v132) v133 v134 (fNeg (f844 v131 v135)) v841 v848) (d1168 v131 v132 v135 v1170 v1172)
theorem d1317 : Functional Spec.Th Spec.Ops.op_variable := declared_functional evident
theorem d1329 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ Spec.y f456)) := step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident
theorem d1339 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ Spec.y f817)) := step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 2 evident) evident
noncomputable def f1390 (v137 : form Spec.Sg Spec.Sorts.sort_Var) (v138 : form Spec.Sg Spec.Sorts.sort_Nat) (v139 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.set (fNeg (fNeg v139)) (fNeg (fNeg v137)) (fNeg (fNeg v138))
noncomputable def f1394 (v136 : form Spec.Sg Spec.Sorts.sort_Mem) (v137 : form Spec.Sg Spec.Sorts.sort_Var) (v138 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (fNeg (fNeg v136)) (fNeg (fNeg v137)) (fNeg (fNeg v138))
theorem d1433 (v136 : form Spec.Sg Spec.Sorts.sort_Mem) (v137 : form Spec.Sg Spec.Sorts.sort_Var) (v138 : form Spec.Sg Spec.Sorts.sort_Nat) (v139 : form Spec.Sg Spec.Sorts.sort_Mem) (v1375 : Derivable Spec.Λ _ (fImp v136 v139)) : Derivable Spec.Λ _ (fImp (Spec.set v136 v137 v138) (Spec.set v139 v137 v138)) := d610 Spec.Sorts.sort_Mem (Spec.set (fNeg (fImp (fNeg v139) (fNeg v136))) (fNeg (fNeg v137)) (fNeg (fNeg v138))) (f1390 v137 v138 v139) (f1394 v136 v137 v138) (fImp (Spec.set v139 v137 v138) (fNeg (fNeg (f1390 v137 v138 v139)))) (Spec.set v139 v137 v138) (Spec.set v136 v137 v138) (fImp (fNeg (fNeg (f1394 v136 v137 v138))) (Spec.set v136 v137 v138)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pHere (aCons (fNeg v137) (aCons (fNeg v138) aNil))) (fNeg v139) (fNeg v136)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v139 (aCons v137 (aCons v138 aNil)))) (step_UG Spec.Λ Spec.Ops.op_set (pHere (aCons (fNeg v137) (aCons (fNeg v138) aNil))) (d528 Spec.Sorts.sort_Mem v136 v139 v1375)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v136 (aCons v137 (aCons v138 aNil))))
noncomputable def f1439 (v140 : form Spec.Sg Spec.Sorts.sort_Mem) (v141 : name Spec.Sg Spec.Sorts.sort_Var) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v143 : name Spec.Sg Spec.Sorts.sort_Var) (v144 : form Spec.Sg Spec.Sorts.sort_Nat) (v145 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (Spec.set v145 (fName v143) v144) (Spec.set (Spec.set v140 (fName v143) v144) (fName v141) v142)
theorem d1477 (v140 : form Spec.Sg Spec.Sorts.sort_Mem) (v141 : name Spec.Sg Spec.Sorts.sort_Var) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v143 : name Spec.Sg Spec.Sorts.sort_Var) (v144 : form Spec.Sg Spec.Sorts.sort_Nat) (v145 : form Spec.Sg Spec.Sorts.sort_Mem) (v1344 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v141 (fName v143)))) (v1350 : Derivable Spec.Λ _ (fImp v145 (Spec.set v140 (fName v141) v142))) (v1352 : IsTerm Spec.Th v144) (v1354 : IsTerm Spec.Th v142) (v1356 : IsTerm Spec.Th v140) : Derivable Spec.Λ _ (f1439 v140 v141 v142 v143 v144 v145) := step_PL Spec.Λ signature_countable (f1439 v140 v141 v142 v143 v144 v145) (fun v1441 => clash (yes_under (no_left (no_under (yes_right (given v1441 (d395 v144 v143 v142 v141 v140 v1352 v1354 v1356)) (no_neg (given v1441 v1344)))))) (no_or (no_neg (yes_right (given v1441 (d1433 v145 (fName v143) v144 (Spec.set v140 (fName v141) v142) v1350)) (no_left (denied v1441)))) (no_right (denied v1441))))
theorem d1480 : IsTerm Spec.Th f457 := term_app d696 (term_cons d447 (term_cons d690 (term_cons d451 term_nil)))
noncomputable def f1484 := Spec.set f457 f817 f449
noncomputable def f1485 := Spec.set f1484 f265 f453
noncomputable def f1499 := Spec.c (Spec.variable_ f265)
noncomputable def f1502 := Spec.config (Spec.cons (Spec.natVal f453) f615) f1485
noncomputable def f1538 := Spec.set (Spec.set f445 f817 f449) f265 f453
noncomputable def f1545 := Spec.set f236 f233 (fVar Spec.m)
noncomputable def f1547 := Spec.set (fVar Spec.mem_2) f233 (fVar Spec.m)
theorem d1556 : Derivable Spec.Λ _ (fNeg (fImp (fImp f1545 f1547) (fNeg (fImp f1547 f1545)))) := every_nth Spec.axioms 22 Spec.AMem2 evident (every_listed Spec.Th)
noncomputable def f1558 (v147 : name Spec.Sg Spec.Sorts.sort_Var) := fName v147
noncomputable def f1559 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v148 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set v146 (f1558 v147) v148
noncomputable def f1574 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v148 : form Spec.Sg Spec.Sorts.sort_Nat) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) := send_variable Spec.mem_2 v146 (send_variable Spec.x_2 (f1558 v147) (send_variable Spec.m v150 (send_variable Spec.n v148 (send_nothing Spec.Th) v1564) v1567) (term_leaf evident)) v1573
theorem d1580 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v148 : form Spec.Sg Spec.Sorts.sort_Nat) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Becomes (uniformly (sends (f1574 v146 v147 v148 v150 v1564 v1567 v1573)) sNil) f233 (f1558 v147) := uniformly_value evident avoids_nil
noncomputable def f1590 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v148 : form Spec.Sg Spec.Sorts.sort_Nat) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (f1559 v146 v147 v148) (f1558 v147) v150
theorem d1595 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v148 : form Spec.Sg Spec.Sorts.sort_Nat) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Becomes (uniformly (sends (f1574 v146 v147 v148 v150 v1564 v1567 v1573)) sNil) f1545 (f1590 v146 v147 v148 v150) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1580 v146 v147 v148 v150 v1564 v1567 v1573) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d1580 v146 v147 v148 v150 v1564 v1567 v1573) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f1599 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set v146 (f1558 v147) v150
theorem d1602 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v148 : form Spec.Sg Spec.Sorts.sort_Nat) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Becomes (uniformly (sends (f1574 v146 v147 v148 v150 v1564 v1567 v1573)) sNil) f1547 (f1599 v146 v147 v150) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1580 v146 v147 v148 v150 v1564 v1567 v1573) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f1631 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) (v151 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (Spec.set v151 (f1558 v147) v150) (f1599 v146 v147 v150)
theorem d1661 (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v147 : name Spec.Sg Spec.Sorts.sort_Var) (v148 : form Spec.Sg Spec.Sorts.sort_Nat) (v150 : form Spec.Sg Spec.Sorts.sort_Nat) (v151 : form Spec.Sg Spec.Sorts.sort_Mem) (v1562 : Derivable Spec.Λ _ (fImp v151 (f1559 v146 v147 v148))) (v1564 : IsTerm Spec.Th v148) (v1567 : IsTerm Spec.Th v150) (v1573 : IsTerm Spec.Th v146) : Derivable Spec.Λ _ (f1631 v146 v147 v150 v151) := step_PL Spec.Λ signature_countable (f1631 v146 v147 v150 v151) (fun v1633 => clash (yes_under (no_left (no_under (given v1633 (step_SubstTerms (f1574 v146 v147 v148 v150 v1564 v1567 v1573) (fNeg (fImp (fImp f1545 f1547) (fNeg (fImp f1547 f1545)))) (fNeg (fImp (fImp (f1590 v146 v147 v148 v150) (f1599 v146 v147 v150)) (fNeg (fImp (f1599 v146 v147 v150) (f1590 v146 v147 v148 v150))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1595 v146 v147 v148 v150 v1564 v1567 v1573)) (d1602 v146 v147 v148 v150 v1564 v1567 v1573))) (becomes_neg (becomes_or (becomes_neg (d1602 v146 v147 v148 v150 v1564 v1567 v1573)) (d1595 v146 v147 v148 v150 v1564 v1567 v1573))))) d1556))))) (no_or (no_neg (yes_right (given v1633 (d1433 v151 (f1558 v147) v150 (f1559 v146 v147 v148) v1562)) (no_left (denied v1633)))) (no_right (denied v1633))))
noncomputable def f1672 := Spec.config f615 (Spec.set f1538 f456 f453)
theorem d1694 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ Spec.t f265)) := step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 2 evident) (Declared 1 evident) evident
noncomputable def f1705 := Spec.set f460 f456 f453
noncomputable def f1706 := Spec.set f1705 f817 f449
theorem d1717 : IsTerm Spec.Th f1705 := term_app d696 (term_cons d701 (term_cons d690 (term_cons d455 term_nil)))
noncomputable def f1744 := Spec.set f445 f456 f453
theorem d1751 : IsTerm Spec.Th f1744 := term_app d696 (term_cons d447 (term_cons d690 (term_cons d455 term_nil)))
noncomputable def f1762 := Spec.set (Spec.set f1744 f817 f449) f265 f449
noncomputable def f1766 := Spec.config f615 f1762
noncomputable def f1795 (v156 : form Spec.Sg Spec.Sorts.sort_Stmt) (v159 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c_3 v156) (fNeg v159)
noncomputable def f1807 := Spec.c_3 (Spec.sequence (fVar Spec.s1) (fVar Spec.s2))
noncomputable def f1811 := Spec.seq (Spec.c_3 (fVar Spec.s1)) (Spec.c_3 (fVar Spec.s2))
theorem d1820 : Derivable Spec.Λ _ (fNeg (fImp (fImp f1807 f1811) (fNeg (fImp f1811 f1807)))) := every_nth Spec.axioms 8 Spec.CStmt evident (every_listed Spec.Th)
noncomputable def f1826 (v152 : form Spec.Sg Spec.Sorts.sort_Stmt) (v153 : form Spec.Sg Spec.Sorts.sort_Stmt) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) := send_variable Spec.s2 v153 (send_variable Spec.s1 v152 (send_nothing Spec.Th) v1822) v1825
noncomputable def f1836 (v152 : form Spec.Sg Spec.Sorts.sort_Stmt) (v153 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.c_3 (Spec.sequence v152 v153)
theorem d1838 (v152 : form Spec.Sg Spec.Sorts.sort_Stmt) (v153 : form Spec.Sg Spec.Sorts.sort_Stmt) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) : Becomes (uniformly (sends (f1826 v152 v153 v1822 v1825)) sNil) f1807 (f1836 v152 v153) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f1848 (v152 : form Spec.Sg Spec.Sorts.sort_Stmt) (v153 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.seq (Spec.c_3 v152) (Spec.c_3 v153)
theorem d1850 (v152 : form Spec.Sg Spec.Sorts.sort_Stmt) (v153 : form Spec.Sg Spec.Sorts.sort_Stmt) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) : Becomes (uniformly (sends (f1826 v152 v153 v1822 v1825)) sNil) f1811 (f1848 v152 v153) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil))
noncomputable def f1893 (v152 : form Spec.Sg Spec.Sorts.sort_Stmt) (v153 : form Spec.Sg Spec.Sorts.sort_Stmt) (v154 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c_3 v152) (fNeg (fNeg (Spec.exec (Spec.c_3 v153) (fNeg v154))))
theorem d1902 (v152 : form Spec.Sg Spec.Sorts.sort_Stmt) (v153 : form Spec.Sg Spec.Sorts.sort_Stmt) (v154 : form Spec.Sg Spec.Sorts.sort_Config) (v1822 : IsTerm Spec.Th v152) (v1825 : IsTerm Spec.Th v153) : Derivable Spec.Λ _ (fImp (fNeg (f1893 v152 v153 v154)) (fNeg (Spec.exec (f1836 v152 v153) (fNeg v154)))) := d1165 Spec.Sorts.sort_Config (Spec.exec (f1836 v152 v153) (fNeg v154)) (Spec.exec (f1848 v152 v153) (fNeg v154)) (f1893 v152 v153 v154) (d998 (f1836 v152 v153) (fNeg v154) (f1848 v152 v153) (d937 Spec.Sorts.sort_CtrlStack (fImp (f1836 v152 v153) (f1848 v152 v153)) (fImp (f1848 v152 v153) (f1836 v152 v153)) (step_SubstTerms (f1826 v152 v153 v1822 v1825) (fNeg (fImp (fImp f1807 f1811) (fNeg (fImp f1811 f1807)))) (fNeg (fImp (fImp (f1836 v152 v153) (f1848 v152 v153)) (fNeg (fImp (f1848 v152 v153) (f1836 v152 v153))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1838 v152 v153 v1822 v1825)) (d1850 v152 v153 v1822 v1825))) (becomes_neg (becomes_or (becomes_neg (d1850 v152 v153 v1822 v1825)) (d1838 v152 v153 v1822 v1825))))) d1820))) (d1115 (Spec.c_3 v152) (Spec.c_3 v153) v154 (term_app1 (declared_functional evident) v1822) (term_app1 (declared_functional evident) v1825))
theorem d1923 (v155 : form Spec.Sg Spec.Sorts.sort_Stmt) (v156 : form Spec.Sg Spec.Sorts.sort_Stmt) (v157 : form Spec.Sg Spec.Sorts.sort_Config) (v158 : form Spec.Sg Spec.Sorts.sort_Config) (v159 : form Spec.Sg Spec.Sorts.sort_Config) (v1792 : Derivable Spec.Λ _ (fImp v157 (fNeg (Spec.exec (Spec.c_3 v155) (fNeg v158))))) (v1799 : Derivable Spec.Λ _ (fImp v158 (fNeg (f1795 v156 v159)))) (v1904 : IsTerm Spec.Th v155) (v1906 : IsTerm Spec.Th v156) : Derivable Spec.Λ _ (fImp v157 (fNeg (Spec.exec (Spec.c_3 (Spec.sequence v155 v156)) (fNeg v159)))) := d748 v157 (fNeg (Spec.exec (Spec.c_3 v155) (fNeg (fNeg (f1795 v156 v159))))) (fNeg (Spec.exec (Spec.c_3 (Spec.sequence v155 v156)) (fNeg v159))) (d1307 (Spec.c_3 v155) v157 v158 (fNeg (f1795 v156 v159)) v1792 v1799) (d1902 v155 v156 v159 v1904 v1906)
theorem d1927 : Functional Spec.Th Spec.Ops.op_assignment := declared_functional evident
noncomputable def f1931 := Spec.sequence (Spec.assignment f456 (Spec.variable_ f265)) (Spec.assignment f265 (Spec.variable_ f817))
noncomputable def f1958 := Spec.config f615 (Spec.set (Spec.set f1744 f265 f449) f817 f449)
theorem d1967 : Derivable Spec.Λ _ (fImp f616 (fNeg (Spec.exec (Spec.c_3 (Spec.sequence (Spec.assignment f817 f705) f1931)) (fNeg f1958)))) := d1307 (Spec.c_3 (Spec.sequence (Spec.assignment f817 f705) f1931)) f616 f1766 f1958 (d1923 (Spec.assignment f817 f705) f1931 f616 f827 f1766 (d1313 f817 f705 f616 f709 f827 d751 (d815 f449 f817 f461 f615 d451 d819 (term_app d696 (term_cons d701 (term_cons d690 (term_cons d451 term_nil)))) d703) d819 (term_app1 d1317 d690)) (d1923 (Spec.assignment f456 (Spec.variable_ f265)) (Spec.assignment f265 (Spec.variable_ f817)) f827 f1672 f1766 (d1313 f456 (Spec.variable_ f265) f827 f1502 f1672 (d748 f827 (Spec.config f615 f1485) (fNeg (Spec.exec f1499 (fNeg f1502))) (d613 f615 (Spec.set f461 f817 f449) f1485 (d1477 f457 Spec.y f453 Spec.t f449 f461 d1339 (d443 f445 Spec.y f453 Spec.x f449 d1329 d451 d455 d447) d451 d455 d1480)) (d688 f453 f265 f1484 f615 d455 d693 (term_app d696 (term_cons d1480 (term_cons d819 (term_cons d451 term_nil)))) d703)) (d1307 (Spec.asgn f456) f1502 (Spec.config f615 (Spec.set f1485 f456 f453)) f1672 (d815 f453 f456 f1485 f615 d455 d690 (term_app d696 (term_cons (term_app d696 (term_cons d1480 (term_cons d819 (term_cons d451 term_nil)))) (term_cons d693 (term_cons d455 term_nil)))) d703) (d613 f615 (Spec.set f1485 f456 f453) (Spec.set f1538 f456 f453) (d1661 f1538 Spec.x f449 f453 f1485 (d1477 (Spec.set f445 f817 f449) Spec.x f449 Spec.y f453 f1484 d270 (d443 f445 Spec.x f449 Spec.t f449 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 2 evident) evident) d451 d451 d447) d455 d451 (term_app d696 (term_cons d447 (term_cons d819 (term_cons d451 term_nil))))) d451 d455 (term_app d696 (term_cons (term_app d696 (term_cons d447 (term_cons d819 (term_cons d451 term_nil)))) (term_cons d693 (term_cons d455 term_nil))))))) d690 (term_app1 d1317 d693)) (d1313 f265 (Spec.variable_ f817) f1672 (Spec.config f708 f1706) f1766 (d748 f1672 (Spec.config f615 f1706) (fNeg (Spec.exec (Spec.c (Spec.variable_ f817)) (fNeg (Spec.config f708 f1706)))) (d613 f615 (Spec.set f1538 f456 f453) f1706 (d1477 f460 Spec.t f449 Spec.x f453 f1538 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 2 evident) (Declared 0 evident) evident) (d443 f445 Spec.t f449 Spec.y f453 d1694 d455 d451 d447) d455 d451 d701)) (d688 f449 f817 f1705 f615 d451 d819 d1717 d703)) (d1307 (Spec.asgn f265) (Spec.config f708 f1706) (Spec.config f615 (Spec.set f1706 f265 f449)) f1766 (d815 f449 f265 f1706 f615 d451 d693 (term_app d696 (term_cons d1717 (term_cons d819 (term_cons d451 term_nil)))) d703) (d613 f615 (Spec.set f1706 f265 f449) f1762 (d1661 (Spec.set f1744 f817 f449) Spec.y f453 f449 f1706 (d1477 f1744 Spec.y f453 Spec.t f449 f1705 d1339 (d443 f445 Spec.y f453 Spec.x f453 d1329 d455 d455 d447) d451 d455 d1751) d455 d451 (term_app d696 (term_cons d1751 (term_cons d819 (term_cons d451 term_nil))))))) d693 (term_app1 d1317 d819)) (term_app2 d1927 d690 (term_app1 d1317 d693)) (term_app2 d1927 d693 (term_app1 d1317 d819))) (term_app2 d1927 d819 (term_app1 d1317 d690)) (term_app2 (declared_functional evident) (term_app2 d1927 d690 (term_app1 d1317 d693)) (term_app2 d1927 d693 (term_app1 d1317 d819)))) (d613 f615 f1762 (Spec.set (Spec.set f1744 f265 f449) f817 f449) (d443 f1744 Spec.t f449 Spec.y f449 d1694 d451 d451 d1751))

-- For swap_on_the_stack
theorem d1981 : IsTerm Spec.Th f708 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d451) d703
noncomputable def f1984 := Spec.config (Spec.cons (Spec.natVal f453) f708) f458
noncomputable def f2031 := Spec.config f615 (Spec.set f1744 f265 f449)
theorem d2073 (v160 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v161 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v162 : form Spec.Sg Spec.Sorts.sort_Config) (v163 : form Spec.Sg Spec.Sorts.sort_Config) (v164 : form Spec.Sg Spec.Sorts.sort_Config) (v2047 : Derivable Spec.Λ _ (fImp v162 (fNeg (Spec.exec v160 (fNeg v163))))) (v2053 : Derivable Spec.Λ _ (fImp v163 (fNeg (Spec.exec v161 (fNeg v164))))) (v2055 : IsTerm Spec.Th v160) (v2057 : IsTerm Spec.Th v161) : Derivable Spec.Λ _ (fImp v162 (fNeg (Spec.exec (Spec.seq v160 v161) (fNeg v164)))) := d748 v162 (fNeg (Spec.exec v160 (fNeg (fNeg (Spec.exec v161 (fNeg v164)))))) (fNeg (Spec.exec (Spec.seq v160 v161) (fNeg v164))) (d1307 v160 v162 v163 (fNeg (Spec.exec v161 (fNeg v164))) v2047 v2053) (d1115 v160 v161 v164 v2055 v2057)
noncomputable def f2078 := Spec.seq (Spec.asgn f456) (Spec.asgn f265)
theorem d2090 : IsTerm Spec.Th f2078 := term_app2 (declared_functional evident) (term_app1 d1124 d690) (term_app1 d1124 d693)
theorem d2106 : Derivable Spec.Λ _ (fImp f616 (fNeg (Spec.exec (Spec.seq (Spec.c f705) (Spec.seq f1499 f2078)) (fNeg f2031)))) := d2073 (Spec.c f705) (Spec.seq f1499 f2078) f616 f709 f2031 d751 (d2073 f1499 f2078 f709 f1984 f2031 (d748 f709 (Spec.config f708 f458) (fNeg (Spec.exec f1499 (fNeg f1984))) (d613 f708 f461 f458 (d443 f445 Spec.y f453 Spec.x f449 d1329 d451 d455 d447)) (d688 f453 f265 f457 f708 d455 d693 d1480 d1981)) (d2073 (Spec.asgn f456) (Spec.asgn f265) f1984 (Spec.config f708 f1705) f2031 (d1307 (Spec.asgn f456) f1984 (Spec.config f708 (Spec.set f458 f456 f453)) (Spec.config f708 f1705) (d815 f453 f456 f458 f708 d455 d690 (term_app d696 (term_cons d1480 (term_cons d693 (term_cons d455 term_nil)))) d1981) (d613 f708 (Spec.set f458 f456 f453) f1705 (d1661 f460 Spec.x f449 f453 f458 (d443 f445 Spec.x f449 Spec.y f453 d270 d455 d451 d447) d451 d455 d701))) (d1307 (Spec.asgn f265) (Spec.config f708 f1705) (Spec.config f615 (Spec.set f1705 f265 f449)) f2031 (d815 f449 f265 f1705 f615 d451 d693 d1717 d703) (d613 f615 (Spec.set f1705 f265 f449) (Spec.set f1744 f265 f449) (d1661 f1744 Spec.y f453 f449 f1705 (d443 f445 Spec.y f453 Spec.x f453 d1329 d455 d455 d447) d455 d451 d1751))) (term_app1 d1124 d690) (term_app1 d1124 d693)) (term_app1 d1119 (term_app1 d1317 d693)) d2090) (term_app1 d1119 (term_app1 d1317 d690)) (term_app2 (declared_functional evident) (term_app1 d1119 (term_app1 d1317 d693)) d2090)

/-! # What is proved -/

namespace Proved

theorem swap_derivable : Derivable Spec.Λ _ Spec.swap := d1967
theorem swap_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.swap :=
  soundness swap_derivable

theorem swap_on_the_stack_derivable : Derivable Spec.Λ _ Spec.swap_on_the_stack := d2106
theorem swap_on_the_stack_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.swap_on_the_stack :=
  soundness swap_on_the_stack_derivable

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
    (numbered_worlds 3 [] : Nat → identifier)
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
noncomputable def t : identifier := 2

theorem validates : frame_validates (frame_of (standard Own.mk)) Spec.Λ :=
  theory_validated Spec.Th (frame_of (standard Own.mk))
    ((every_cons (Standard.axiom_0_valid Own.mk) (every_cons (Standard.axiom_1_valid Own.mk) (every_cons (Standard.axiom_2_valid Own.mk) (every_cons (Standard.axiom_3_valid Own.mk) (every_cons (Standard.axiom_4_valid Own.mk) (every_cons (Standard.axiom_5_valid Own.mk) (every_cons (Standard.axiom_6_valid Own.mk) (every_cons (Standard.axiom_7_valid Own.mk) (every_cons (Standard.axiom_8_valid Own.mk) (every_cons (Standard.axiom_9_valid Own.mk) (every_cons (Standard.axiom_10_valid Own.mk) (every_cons (Standard.axiom_11_valid Own.mk) (every_cons (Standard.axiom_12_valid Own.mk) (every_cons (Standard.axiom_13_valid Own.mk) (every_cons (Standard.axiom_14_valid Own.mk) (every_cons (Standard.axiom_15_valid Own.mk) (every_cons (Standard.axiom_16_valid Own.mk) (every_cons (Standard.axiom_17_valid Own.mk) (every_cons (Standard.axiom_18_valid Own.mk) (every_cons (Standard.axiom_19_valid Own.mk) (every_cons (Standard.axiom_20_valid Own.mk) (every_cons (Standard.axiom_21_valid Own.mk) (every_cons (Standard.axiom_22_valid Own.mk) every_nil))))))))))))))))))))))) : Every (listed_valid Own.mk) Spec.axioms)
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world Own.mk) (numeral_world Own.mk)
      (@Spec.Sorts.rec (fun sort_ => Separates (Spec.distinct_constants sort_) (named_world Own.mk sort_))
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (@separates_numbered 3 [])
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)))

/-- The axioms are consistent, since the standard frame validates them. -/
theorem consistent (sort_) : ¬ Derivable Spec.Λ sort_ (fBot _) :=
  consistent_by_frame (validates)

/-- What swap says of the machine. -/
theorem swap_runs :
    ∀ (mem : memory) (a : Nat) (b : Nat), ∀ (final : memory),
    Runs (t ::= Var x ;; x ::= Var y ;; y ::= Var t) (store (store mem x a) y b) final →
    final = store (store (store mem x b) y a) t a :=
  fun mem a b => by_validity
    (Proved.swap_valid _ (validates))
    (@any_model Spec.Sg (standard Own.mk))
    (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Own.mk)) (variable_ Spec.Sorts.sort_Mem 1) mem) (variable_ Spec.Sorts.sort_Nat 6) a) (variable_ Spec.Sorts.sort_Nat 7) b)
    (empty_stack, store (store mem x a) y b)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))

/-- What swap_on_the_stack says of the machine. -/
theorem swap_on_the_stack_runs :
    ∀ (vs : List stack_value) (mem : memory) (a : Nat) (b : Nat), ∀ (after : configuration),
    Exec (iSeq (compile_aexp (Var x)) (iSeq (compile_aexp (Var y)) (iSeq (iAssign x) (iAssign y))))
      (vs, store (store mem x a) y b) after → after = (vs, store (store mem x b) y a) :=
  fun vs mem a b => by_validity
    (Proved.swap_on_the_stack_valid _ (validates))
    (@any_model Spec.Sg (standard Own.mk))
    (with_variable (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Own.mk)) (variable_ Spec.Sorts.sort_ValStack 1) vs) (variable_ Spec.Sorts.sort_Mem 1) mem) (variable_ Spec.Sorts.sort_Nat 6) a) (variable_ Spec.Sorts.sort_Nat 7) b)
    (vs, store (store mem x a) y b)
    (says_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

end Programs

end Certificate.swap
end
