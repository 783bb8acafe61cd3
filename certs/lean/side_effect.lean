import HML.CertBinders
import HML.Completeness
import HML.Reading
import HML.ReadingConstants
import HML.MachineLaws
/-! The certificate of side_effect.hml, written by hml2lean.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.side_effect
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
  s.casesOn (sort_Nat := 0) (sort_Bool := 2) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Var := 2) (sort_AExp := 0) (sort_BExp := 0) (sort_Stmt := 0) (sort_Val := 0) (sort_ValStack := 0) (sort_Mem := 0)
noncomputable def distinct_constants (s : Sorts) : Nat :=
  s.casesOn (sort_Nat := 0) (sort_Bool := 0) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Var := 2) (sort_AExp := 0) (sort_BExp := 0) (sort_Stmt := 0) (sort_Val := 0) (sort_ValStack := 0) (sort_Mem := 0)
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
local infixl:30 " ⋁ " => fOr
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
noncomputable def y_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 1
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
noncomputable def y : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 0
noncomputable def z : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 1
noncomputable def x : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 0 evident)
noncomputable def limit : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 1 evident)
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
  [@true] eq x_3 y_2 ⟶ (x_3 ⟷ y_2)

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
  ∼ [@y] z ⟶ (set (set mem_2 y n) z m ⟷ set (set mem_2 z m) y n)

-- AMem2: set(set(mem, x, n), x, m) <-> set(mem, x, m)
noncomputable def AMem2 : form Sg sort_Mem :=
  set (set mem_2 x_2 n) x_2 m ⟷ set mem_2 x_2 m

-- Arithmetic: @false (a + 1 <= b) -> @true (b <= a)
noncomputable def obligation_1 : form Sg sort_Config :=
  [@false] le (add a (numeral 1)) b ⟶ [@true] le b a

-- Arithmetic: @true (a + 1 <= a) -> 0 -> a + 1
noncomputable def obligation_2 : form Sg sort_Nat :=
  [@true] le (add a (numeral 1)) a ⟶ (numeral 0) ⟶ add a (numeral 1)

noncomputable def axioms : axiom_list Sg := [item B1, item I1, item AChoice, item ASeq, item AStar, item AInd, item ATest, item ANotTest, item CStmt, item Aint, item Aid, item Ainc, item Dplus, item Aplus, item Dleq, item Aleq, item Askip, item Dasgn, item Aasgn, item Dif, item Dwhile, item AMem1, item AMem2, item obligation_1, item obligation_2]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

noncomputable def state (value : form Sg sort_Nat) : form Sg sort_Config :=
  config vs (set (set mem limit b) x value)

-- tick: state(a) -> [c(if ++x <= limit then skip else x := 0)] (state(a + 1) /\ @true (a + 1 <= b) \/ state(0) /\ @true (b <= a))
noncomputable def tick : form Sg sort_Config :=
  state a ⟶ box (c_3 (conditional (comparison (increment x) (variable_ limit)) skip (assignment x (literal (numeral 0))))) (state (add a (numeral 1)) ⋀ [@true] le (add a (numeral 1)) b ⋁ state (numeral 0) ⋀ [@true] le b a)

-- order_of_evaluation: state(a) -> [c(if ++x <= x then x := 0 else skip)] state(a + 1)
noncomputable def order_of_evaluation : form Sg sort_Config :=
  state a ⟶ box (c_3 (conditional (comparison (increment x) (variable_ x)) (assignment x (literal (numeral 0))) skip)) (state (add a (numeral 1)))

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

-- For tick
noncomputable def f199 (v187 : sort_of Spec.Sg) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) := fImp (fNeg v194) (fNeg v191)
noncomputable def f201 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) := fImp v189 (fNeg v191)
noncomputable def f228 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) := fImp v189 (fNeg (fImp (fNeg v191) (fNeg (fNeg v194))))
noncomputable def f382 := @fProp Spec.Sg Spec.Sorts.sort_Config 2
noncomputable def f388 := fNeg (fNeg (fImp Spec.G_2 (fNeg f382)))
noncomputable def f432 := @fProp Spec.Sg Spec.Sorts.sort_CtrlStack 1
noncomputable def f509 := fImp (fNeg (fImp (fNeg (Spec.exec f432 (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec f432 (fNeg f382)))))) (fNeg (Spec.exec f432 f388))
noncomputable def f620 := fVar Spec.vs_2
noncomputable def f623 := fVar Spec.mem_2
noncomputable def f627 := Spec.config f620 f623
noncomputable def f631 := fImp (Spec.config (Spec.cons (fVar Spec.v) f620) f623) (fNeg (Spec.exec (Spec.test (fVar Spec.v)) (fNeg f627)))
theorem d633 : Derivable Spec.Λ _ f631 := every_nth Spec.axioms 6 Spec.ATest evident (every_listed Spec.Th)
noncomputable def f638 := fName (nNominal Spec.j)
noncomputable def f645 := fName (nNominal Spec.k)
noncomputable def f658 := fImp (fNeg (fImp (Spec.config (Spec.cons (Spec.boolVal f638) f620) f623) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) (fNeg f645))))) (fNeg (Spec.exec (Spec.test (Spec.boolVal f645)) (fNeg (@fBot Spec.Sg Spec.Sorts.sort_Config))))
theorem d660 : Derivable Spec.Λ _ f658 := every_nth Spec.axioms 7 Spec.ANotTest evident (every_listed Spec.Th)
noncomputable def f664 := fVar Spec.n
noncomputable def f673 := fImp f627 (fNeg (Spec.exec (Spec.c (Spec.literal f664)) (fNeg (Spec.config (Spec.cons (Spec.natVal f664) f620) f623))))
theorem d675 : Derivable Spec.Λ _ f673 := every_nth Spec.axioms 9 Spec.Aint evident (every_listed Spec.Th)
noncomputable def f679 := fVar Spec.x_2
noncomputable def f680 := Spec.set f623 f679 f664
noncomputable def f689 := fImp (Spec.config f620 f680) (fNeg (Spec.exec (Spec.c (Spec.variable_ f679)) (fNeg (Spec.config (Spec.cons (Spec.natVal f664) f620) f680))))
theorem d691 : Derivable Spec.Λ _ f689 := every_nth Spec.axioms 10 Spec.Aid evident (every_listed Spec.Th)
noncomputable def f706 := fImp (Spec.config f620 f680) (fNeg (Spec.exec (Spec.c (Spec.increment f679)) (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add f664 (fName (Spec.numeral 1)))) f620) (Spec.set f623 f679 (Spec.add f664 (fName (Spec.numeral 1))))))))
theorem d708 : Derivable Spec.Λ _ f706 := every_nth Spec.axioms 11 Spec.Ainc evident (every_listed Spec.Th)
noncomputable def f729 := fImp (Spec.config (Spec.cons (Spec.natVal (fVar Spec.n1)) (Spec.cons (Spec.natVal (fVar Spec.n2)) f620)) f623) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le (fVar Spec.n1) (fVar Spec.n2))) f620) f623))))
theorem d731 : Derivable Spec.Λ _ f729 := every_nth Spec.axioms 15 Spec.Aleq evident (every_listed Spec.Th)
noncomputable def f737 := fImp (Spec.config (Spec.cons (Spec.natVal f664) f620) f623) (fNeg (Spec.exec (Spec.asgn f679) (fNeg (Spec.config f620 f680))))
theorem d739 : Derivable Spec.Λ _ f737 := every_nth Spec.axioms 18 Spec.Aasgn evident (every_listed Spec.Th)
noncomputable def f741 := @fProp Spec.Sg Spec.Sorts.sort_Bool 0
noncomputable def f742 := @fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) f741
noncomputable def f745 := @fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) (fNeg f741)
noncomputable def f802 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v7)
theorem d855 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v833 : Derivable Spec.Λ _ (fImp v189 v191)) : Derivable Spec.Λ _ (fImp (fNeg v191) (fNeg v189)) := step_PL Spec.Λ signature_countable (fImp (fNeg v191) (fNeg v189)) (fun v835 => clash (given v835 v833) (no_or (no_right (denied v835)) (no_under (yes_under (no_left (denied v835))))))
theorem d937 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) (v207 : form Spec.Sg v187) (v210 : form Spec.Sg v187) (v215 : form Spec.Sg v187) (v219 : form Spec.Sg v187) (v875 : Derivable Spec.Λ _ (fImp (fNeg v189) (fImp (fNeg v191) (fNeg v194)))) (v877 : Derivable Spec.Λ _ (fNeg (fImp v207 (fNeg (fImp (fNeg (fNeg v191)) v210))))) (v879 : Derivable Spec.Λ _ (fNeg v189)) (v881 : Derivable Spec.Λ _ (fNeg (fImp (fImp v215 (fNeg (fNeg v194))) (fNeg v219)))) : Derivable Spec.Λ _ (fImp v215 v210) := step_PL Spec.Λ signature_countable (fImp v215 v210) (fun v883 => clash (yes_right (given v883 v875) (no_neg (given v883 v879))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v883 v877)))) (no_right (denied v883)))) (no_under (yes_right (yes_under (no_left (no_under (given v883 v881)))) (no_left (denied v883))))))
theorem d940 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v8 : form Spec.Sg Spec.Sorts.sort_Config) (v9 : form Spec.Sg Spec.Sorts.sort_Config) (v798 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d937 Spec.Sorts.sort_Config (Spec.exec (f802 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f802 v7) (fNeg (fNeg v9))) (Spec.exec (f802 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f802 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f802 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (d855 Spec.Sorts.sort_Config v8 v9 v798)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v8 aNil)))
noncomputable def f971 := fImp f742 (fNeg (Spec.exec (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f742)))
noncomputable def f1005 := @fAt Spec.Sg Spec.Sorts.sort_Bool _ (nNominal Spec.j) f645
noncomputable def f1063 := @fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) f645
noncomputable def f1085 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Bool _ (nNominal Spec.k) f638) (fImp f645 f638)
theorem d1124 : Functional Spec.Th Spec.Ops.op_boolVal := declared_functional evident
noncomputable def f1143 := Spec.test (Spec.boolVal f638)
theorem d1171 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v1162 : Derivable Spec.Λ _ v189) : Derivable Spec.Λ _ v189 := step_PL Spec.Λ signature_countable v189 (fun v1164 => clash (given v1164 v1162) (denied v1164))
noncomputable def f1173 (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v40 v41
noncomputable def f1181 (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v40 (fNeg v41)
noncomputable def f1192 (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v40 v41
noncomputable def f1212 (v37 : form Spec.Sg Spec.Sorts.sort_Bool) (v38 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (fNeg v38) (fNeg v37)
theorem d1308 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) (v207 : form Spec.Sg v187) (v210 : form Spec.Sg v187) (v1262 : Derivable Spec.Λ _ (fImp v189 (fImp v191 v194))) (v1264 : Derivable Spec.Λ _ (fNeg (fImp v207 (fNeg (fImp (fNeg v210) v189))))) : Derivable Spec.Λ _ (fImp (fNeg v210) (f199 v187 v191 v194)) := step_PL Spec.Λ signature_countable (fImp (fNeg v210) (f199 v187 v191 v194)) (fun v1266 => clash (yes_right (given v1266 v1262) (no_neg (yes_right (yes_under (no_right (no_under (given v1266 v1264)))) (no_left (denied v1266))))) (no_or (no_right (no_right (denied v1266))) (no_under (yes_under (no_left (no_right (denied v1266)))))))
theorem d1447 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) (v207 : form Spec.Sg v187) (v210 : form Spec.Sg v187) (v215 : form Spec.Sg v187) (v219 : form Spec.Sg v187) (v240 : form Spec.Sg v187) (v242 : form Spec.Sg v187) (v246 : form Spec.Sg v187) (v254 : form Spec.Sg v187) (v257 : form Spec.Sg v187) (v259 : form Spec.Sg v187) (v334 : form Spec.Sg v187) (v1327 : Derivable Spec.Λ _ (fNeg (fImp (f201 v187 v189 v191) (fNeg v194)))) (v1329 : Derivable Spec.Λ _ (fImp v207 v191)) (v1331 : Derivable Spec.Λ _ (fImp (fNeg v210) (fImp (fNeg v215) (fNeg v219)))) (v1333 : Derivable Spec.Λ _ (fNeg (fImp v240 (fNeg (fImp (fNeg (fNeg v215)) v242))))) (v1335 : Derivable Spec.Λ _ (fImp (fNeg v246) (fImp (fNeg v254) (fNeg v210)))) (v1337 : Derivable Spec.Λ _ (fNeg (fImp v257 (fNeg (fImp (fNeg (fNeg v254)) v207))))) (v1339 : Derivable Spec.Λ _ (fNeg v246)) (v1341 : Derivable Spec.Λ _ (fNeg (fImp (fImp v259 (fNeg (fNeg v219))) (fNeg v334)))) : Derivable Spec.Λ _ (fImp v189 (fImp v259 v242)) := step_PL Spec.Λ signature_countable (fImp v189 (fImp v259 v242)) (fun v1343 => clash (yes_right (given v1343 v1331) (no_neg (yes_right (yes_right (given v1343 v1335) (no_neg (given v1343 v1339))) (no_under (yes_left (yes_under (no_right (no_under (given v1343 v1337)))) (no_under (yes_left (given v1343 v1329) (no_under (yes_right (yes_under (no_left (no_under (given v1343 v1327)))) (no_left (denied v1343))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1343 v1333)))) (no_right (no_right (denied v1343))))) (no_under (yes_right (yes_under (no_left (no_under (given v1343 v1341)))) (no_left (no_right (denied v1343)))))))
theorem d1451 (v37 : form Spec.Sg Spec.Sorts.sort_Bool) (v38 : form Spec.Sg Spec.Sorts.sort_Bool) (v40 : name Spec.Sg Spec.Sorts.sort_Bool) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) (v1179 : Derivable Spec.Λ _ (fImp (f1173 v40 v41) (fImp v37 v38))) : Derivable Spec.Λ _ (fImp (f1192 v40 v41) (fImp (Spec.boolVal v37) (Spec.boolVal v38))) := d1447 Spec.Sorts.sort_Val (f1192 v40 v41) (@fAt Spec.Sg Spec.Sorts.sort_Val _ v40 (fNeg v41)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Val _ v40 (fNeg v41))) (f1192 v40 v41)) (Spec.boolVal (f1181 v40 v41)) (Spec.boolVal (fNeg (f1212 v37 v38))) (Spec.boolVal (fNeg (fNeg v38))) (Spec.boolVal (fNeg (fNeg v37))) (fImp (Spec.boolVal v38) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v38)))))) (Spec.boolVal v38) (Spec.boolVal (fNeg (fImp (fNeg (f1181 v40 v41)) (f1212 v37 v38)))) (Spec.boolVal (fNeg (fNeg (f1181 v40 v41)))) (fImp (Spec.boolVal (f1181 v40 v41)) (fNeg (fNeg (Spec.boolVal (fNeg (fNeg (f1181 v40 v41))))))) (Spec.boolVal v37) (fImp (fNeg (fNeg (Spec.boolVal (fNeg (fNeg v37))))) (Spec.boolVal v37)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Val _ v40 v41) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_boolVal (pHere aNil) v40 (fNeg v41)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_boolVal (pHere aNil) (fNeg v38) (fNeg v37)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_boolVal (aCons v38 aNil)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_boolVal (pHere aNil) (fNeg (f1181 v40 v41)) (f1212 v37 v38)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_boolVal (aCons (f1181 v40 v41) aNil)) (step_UG Spec.Λ Spec.Ops.op_boolVal (pHere aNil) (d1308 Spec.Sorts.sort_Bool (f1173 v40 v41) v37 v38 (fImp (f1173 v40 v41) (fNeg (f1181 v40 v41))) (f1181 v40 v41) v1179 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Bool _ v40 v41))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_boolVal (aCons v37 aNil))
noncomputable def f1459 (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v49 v50
noncomputable def f1467 (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v49 (fNeg v50)
noncomputable def f1478 (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v49 v50
noncomputable def f1504 (v44 : form Spec.Sg Spec.Sorts.sort_Val) (v48 : form Spec.Sg Spec.Sorts.sort_Val) := fImp (fNeg v48) (fNeg v44)
noncomputable def f1506 (v47 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v47)
theorem d1574 (v44 : form Spec.Sg Spec.Sorts.sort_Val) (v47 : form Spec.Sg Spec.Sorts.sort_ValStack) (v48 : form Spec.Sg Spec.Sorts.sort_Val) (v49 : name Spec.Sg Spec.Sorts.sort_Bool) (v50 : form Spec.Sg Spec.Sorts.sort_Bool) (v1465 : Derivable Spec.Λ _ (fImp (f1459 v49 v50) (fImp v44 v48))) : Derivable Spec.Λ _ (fImp (f1478 v49 v50) (fImp (Spec.cons v44 v47) (Spec.cons v48 v47))) := d1447 Spec.Sorts.sort_ValStack (f1478 v49 v50) (@fAt Spec.Sg Spec.Sorts.sort_ValStack _ v49 (fNeg v50)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_ValStack _ v49 (fNeg v50))) (f1478 v49 v50)) (Spec.cons (f1467 v49 v50) v47) (Spec.cons (fNeg (f1504 v44 v48)) (f1506 v47)) (Spec.cons (fNeg (fNeg v48)) (f1506 v47)) (Spec.cons (fNeg (fNeg v44)) (f1506 v47)) (fImp (Spec.cons v48 v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg v48)) (f1506 v47))))) (Spec.cons v48 v47) (Spec.cons (fNeg (fImp (fNeg (f1467 v49 v50)) (f1504 v44 v48))) (f1506 v47)) (Spec.cons (fNeg (fNeg (f1467 v49 v50))) (f1506 v47)) (fImp (Spec.cons (f1467 v49 v50) v47) (fNeg (fNeg (Spec.cons (fNeg (fNeg (f1467 v49 v50))) (f1506 v47))))) (Spec.cons v44 v47) (fImp (fNeg (fNeg (Spec.cons (fNeg (fNeg v44)) (f1506 v47)))) (Spec.cons v44 v47)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_ValStack _ v49 v50) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_cons (pHere (aCons v47 aNil)) v49 (fNeg v50)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg v48) (fNeg v44)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_cons (aCons v48 (aCons v47 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_cons (pHere (aCons (fNeg v47) aNil)) (fNeg (f1467 v49 v50)) (f1504 v44 v48)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_cons (aCons (f1467 v49 v50) (aCons v47 aNil))) (step_UG Spec.Λ Spec.Ops.op_cons (pHere (aCons (fNeg v47) aNil)) (d1308 Spec.Sorts.sort_Val (f1459 v49 v50) v44 v48 (fImp (f1459 v49 v50) (fNeg (f1467 v49 v50))) (f1467 v49 v50) v1465 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Val _ v49 v50))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_cons (aCons v44 (aCons v47 aNil)))
noncomputable def f1583 (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v56 v57
noncomputable def f1591 (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v56 (fNeg v57)
noncomputable def f1602 (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v56 v57
noncomputable def f1628 (v51 : form Spec.Sg Spec.Sorts.sort_ValStack) (v55 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (fNeg v55) (fNeg v51)
noncomputable def f1630 (v54 : form Spec.Sg Spec.Sorts.sort_Mem) := fNeg (fNeg v54)
theorem d1698 (v51 : form Spec.Sg Spec.Sorts.sort_ValStack) (v54 : form Spec.Sg Spec.Sorts.sort_Mem) (v55 : form Spec.Sg Spec.Sorts.sort_ValStack) (v56 : name Spec.Sg Spec.Sorts.sort_Bool) (v57 : form Spec.Sg Spec.Sorts.sort_Bool) (v1589 : Derivable Spec.Λ _ (fImp (f1583 v56 v57) (fImp v51 v55))) : Derivable Spec.Λ _ (fImp (f1602 v56 v57) (fImp (Spec.config v51 v54) (Spec.config v55 v54))) := d1447 Spec.Sorts.sort_Config (f1602 v56 v57) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v56 (fNeg v57)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v56 (fNeg v57))) (f1602 v56 v57)) (Spec.config (f1591 v56 v57) v54) (Spec.config (fNeg (f1628 v51 v55)) (f1630 v54)) (Spec.config (fNeg (fNeg v55)) (f1630 v54)) (Spec.config (fNeg (fNeg v51)) (f1630 v54)) (fImp (Spec.config v55 v54) (fNeg (fNeg (Spec.config (fNeg (fNeg v55)) (f1630 v54))))) (Spec.config v55 v54) (Spec.config (fNeg (fImp (fNeg (f1591 v56 v57)) (f1628 v51 v55))) (f1630 v54)) (Spec.config (fNeg (fNeg (f1591 v56 v57))) (f1630 v54)) (fImp (Spec.config (f1591 v56 v57) v54) (fNeg (fNeg (Spec.config (fNeg (fNeg (f1591 v56 v57))) (f1630 v54))))) (Spec.config v51 v54) (fImp (fNeg (fNeg (Spec.config (fNeg (fNeg v51)) (f1630 v54)))) (Spec.config v51 v54)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v56 v57) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_config (pHere (aCons v54 aNil)) v56 (fNeg v57)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg v55) (fNeg v51)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v55 (aCons v54 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pHere (aCons (fNeg v54) aNil)) (fNeg (f1591 v56 v57)) (f1628 v51 v55)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons (f1591 v56 v57) (aCons v54 aNil))) (step_UG Spec.Λ Spec.Ops.op_config (pHere (aCons (fNeg v54) aNil)) (d1308 Spec.Sorts.sort_ValStack (f1583 v56 v57) v51 v55 (fImp (f1583 v56 v57) (fNeg (f1591 v56 v57))) (f1591 v56 v57) v1589 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_ValStack _ v56 v57))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v51 (aCons v54 aNil)))
noncomputable def f1699 := Spec.config (Spec.cons (Spec.boolVal f645) f620) f623
noncomputable def f1706 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.k) f638) (fImp f1699 (fNeg (Spec.exec f1143 (fNeg f627))))
theorem d1751 : Becomes (uniformly (sends (send_prop 0 f645 (send_prop 2 f1143 (send_nothing Spec.Th)))) sNil) (fNeg f742) (fNeg f1063) := becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))
noncomputable def f1767 := send_prop 2 f1063 (send_prop 1 f1143 (send_prop 1 f627 (send_nothing Spec.Th)))
theorem d1771 : Becomes (uniformly (sends f1767) sNil) f432 f1143 := uniformly_value evident avoids_nil
noncomputable def f1860 := fImp f1699 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.k) (fNeg f638)))
theorem d1949 (v10 : form Spec.Sg Spec.Sorts.sort_Config) (v11 : form Spec.Sg Spec.Sorts.sort_Config) (v12 : form Spec.Sg Spec.Sorts.sort_Config) (v13 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v1909 : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v11))))) (v1912 : Derivable Spec.Λ _ (fImp v11 v12)) : Derivable Spec.Λ _ (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) := step_PL Spec.Λ signature_countable (fImp v10 (fNeg (Spec.exec v13 (fNeg v12)))) (fun v1925 => clash (given v1925 (d940 v13 (fNeg v12) (fNeg v11) (d855 Spec.Sorts.sort_Config v11 v12 v1912))) (no_or (no_right (denied v1925)) (no_under (yes_right (given v1925 v1909) (no_left (denied v1925))))))
noncomputable def f1953 := fImp f1699 (fNeg (Spec.exec f1143 (fNeg (fNeg (fImp f627 (fNeg f1063))))))
noncomputable def f2063 := @Symbol Spec.Sg (binders Spec.Sg) Spec.Sorts.sort_Bool evident 0
noncomputable def f2076 := fImp (Spec.config (Spec.cons (Spec.boolVal (fVar f2063)) f620) f623) (fNeg (Spec.exec f1143 (fNeg (fNeg (fImp f627 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ (nNominal Spec.j) (fVar f2063))))))))
noncomputable def f2185 := fName Spec.x
noncomputable def f2195 := fName (nNominal Spec.z)
noncomputable def f2205 := Spec.set (Spec.set f623 (fName (nNominal Spec.y)) f664) f2195 (fVar Spec.m)
noncomputable def f2208 := Spec.set (Spec.set f623 f2195 (fVar Spec.m)) (fName (nNominal Spec.y)) f664
noncomputable def f2216 := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ (nNominal Spec.y) f2195)) (fNeg (fImp (fImp f2205 f2208) (fNeg (fImp f2208 f2205))))
theorem d2218 : Derivable Spec.Λ _ f2216 := every_nth Spec.axioms 21 Spec.AMem1 evident (every_listed Spec.Th)
noncomputable def f2234 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) (v2225 : IsTerm Spec.Th v103) (v2228 : IsTerm Spec.Th v105) (v2231 : IsTerm Spec.Th v98) := send_nominal Spec.z v104 (send_nominal Spec.y v101 (send_variable Spec.mem_2 v98 (send_variable Spec.m v105 (send_variable Spec.n v103 (send_nothing Spec.Th) v2225) v2228) v2231))
theorem d2238 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) (v2225 : IsTerm Spec.Th v103) (v2228 : IsTerm Spec.Th v105) (v2231 : IsTerm Spec.Th v98) : Becomes (uniformly (sends (f2234 v98 v101 v103 v104 v105 v2225 v2228 v2231)) sNil) f2195 (fName v104) := becomes_leaf evident
noncomputable def f2262 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v98 (fName v101) v103) (fName v104) v105
theorem d2267 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) (v2225 : IsTerm Spec.Th v103) (v2228 : IsTerm Spec.Th v105) (v2231 : IsTerm Spec.Th v98) : Becomes (uniformly (sends (f2234 v98 v101 v103 v104 v105 v2225 v2228 v2231)) sNil) f2205 (f2262 v98 v101 v103 v104 v105) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d2238 v98 v101 v103 v104 v105 v2225 v2228 v2231) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f2275 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v98 (fName v104) v105) (fName v101) v103
theorem d2278 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) (v2225 : IsTerm Spec.Th v103) (v2228 : IsTerm Spec.Th v105) (v2231 : IsTerm Spec.Th v98) : Becomes (uniformly (sends (f2234 v98 v101 v103 v104 v105 v2225 v2228 v2231)) sNil) f2208 (f2275 v98 v101 v103 v104 v105) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d2238 v98 v101 v103 v104 v105 v2225 v2228 v2231) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f2279 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f2262 v98 v101 v103 v104 v105) (f2275 v98 v101 v103 v104 v105)
noncomputable def f2288 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f2275 v98 v101 v103 v104 v105) (f2262 v98 v101 v103 v104 v105)
theorem d2328 (v98 : form Spec.Sg Spec.Sorts.sort_Mem) (v101 : name Spec.Sg Spec.Sorts.sort_Var) (v103 : form Spec.Sg Spec.Sorts.sort_Nat) (v104 : name Spec.Sg Spec.Sorts.sort_Var) (v105 : form Spec.Sg Spec.Sorts.sort_Nat) (v2223 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v101 (fName v104)))) (v2225 : IsTerm Spec.Th v103) (v2228 : IsTerm Spec.Th v105) (v2231 : IsTerm Spec.Th v98) : Derivable Spec.Λ _ (f2279 v98 v101 v103 v104 v105) := step_PL Spec.Λ signature_countable (f2279 v98 v101 v103 v104 v105) (fun v2306 => clash (yes_or_left (fNeg (f2288 v98 v101 v103 v104 v105)) (yes_neg (denied v2306))) (no_under (yes_right (given v2306 (step_SubstTerms (f2234 v98 v101 v103 v104 v105 v2225 v2228 v2231) f2216 (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v101 (fName v104))) (fNeg (fImp (f2279 v98 v101 v103 v104 v105) (fNeg (f2288 v98 v101 v103 v104 v105))))) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d2238 v98 v101 v103 v104 v105 v2225 v2228 v2231)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2267 v98 v101 v103 v104 v105 v2225 v2228 v2231)) (d2278 v98 v101 v103 v104 v105 v2225 v2228 v2231))) (becomes_neg (becomes_or (becomes_neg (d2278 v98 v101 v103 v104 v105 v2225 v2228 v2231)) (d2267 v98 v101 v103 v104 v105 v2225 v2228 v2231)))))) d2218)) (no_neg (given v2306 v2223)))))
noncomputable def f2330 := fVar Spec.mem
theorem d2332 : IsTerm Spec.Th f2330 := term_leaf evident
noncomputable def f2334 := fVar Spec.b
theorem d2336 : IsTerm Spec.Th f2334 := term_leaf evident
noncomputable def f2338 := fVar Spec.a
theorem d2340 : IsTerm Spec.Th f2338 := term_leaf evident
noncomputable def f2342 := Spec.set f2330 (fName Spec.limit) f2334
noncomputable def f2343 := Spec.set f2342 f2185 f2338
noncomputable def f2346 := Spec.set (Spec.set f2330 f2185 f2338) (fName Spec.limit) f2334
noncomputable def f2357 (v106 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v106)
theorem d2407 (v106 : form Spec.Sg Spec.Sorts.sort_ValStack) (v107 : form Spec.Sg Spec.Sorts.sort_Mem) (v108 : form Spec.Sg Spec.Sorts.sort_Mem) (v2353 : Derivable Spec.Λ _ (fImp v107 v108)) : Derivable Spec.Λ _ (fImp (Spec.config v106 v107) (Spec.config v106 v108)) := d937 Spec.Sorts.sort_Config (Spec.config (f2357 v106) (fNeg (fImp (fNeg v108) (fNeg v107)))) (Spec.config (f2357 v106) (fNeg (fNeg v108))) (Spec.config (f2357 v106) (fNeg (fNeg v107))) (fImp (Spec.config v106 v108) (fNeg (fNeg (Spec.config (f2357 v106) (fNeg (fNeg v108)))))) (Spec.config v106 v108) (Spec.config v106 v107) (fImp (fNeg (fNeg (Spec.config (f2357 v106) (fNeg (fNeg v107))))) (Spec.config v106 v107)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pThere (fNeg v106) (pHere aNil)) (fNeg v108) (fNeg v107)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v106 (aCons v108 aNil))) (step_UG Spec.Λ Spec.Ops.op_config (pThere (fNeg v106) (pHere aNil)) (d855 Spec.Sorts.sort_Mem v107 v108 v2353)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v106 (aCons v107 aNil)))
noncomputable def f2409 := fVar Spec.vs
noncomputable def f2410 := Spec.config f2409 f2343
noncomputable def f2431 (v2416 : form Spec.Sg Spec.Sorts.sort_Nat) (v2417 : form Spec.Sg Spec.Sorts.sort_Var) (v2418 : form Spec.Sg Spec.Sorts.sort_Mem) (v2419 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2421 : IsTerm Spec.Th v2416) (v2424 : IsTerm Spec.Th v2417) (v2427 : IsTerm Spec.Th v2418) (v2430 : IsTerm Spec.Th v2419) := send_variable Spec.vs_2 v2419 (send_variable Spec.mem_2 v2418 (send_variable Spec.x_2 v2417 (send_variable Spec.n v2416 (send_nothing Spec.Th) v2421) v2424) v2427) v2430
theorem d2447 (v2416 : form Spec.Sg Spec.Sorts.sort_Nat) (v2417 : form Spec.Sg Spec.Sorts.sort_Var) (v2418 : form Spec.Sg Spec.Sorts.sort_Mem) (v2419 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2421 : IsTerm Spec.Th v2416) (v2424 : IsTerm Spec.Th v2417) (v2427 : IsTerm Spec.Th v2418) (v2430 : IsTerm Spec.Th v2419) : Becomes (uniformly (sends (f2431 v2416 v2417 v2418 v2419 v2421 v2424 v2427 v2430)) sNil) f680 (Spec.set v2418 v2417 v2416) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f2478 (v2416 : form Spec.Sg Spec.Sorts.sort_Nat) (v2417 : form Spec.Sg Spec.Sorts.sort_Var) (v2418 : form Spec.Sg Spec.Sorts.sort_Mem) (v2419 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config v2419 (Spec.set v2418 v2417 v2416)) (fNeg (Spec.exec (Spec.c (Spec.variable_ v2417)) (fNeg (Spec.config (Spec.cons (Spec.natVal v2416) v2419) (Spec.set v2418 v2417 v2416)))))
theorem d2482 (v2416 : form Spec.Sg Spec.Sorts.sort_Nat) (v2417 : form Spec.Sg Spec.Sorts.sort_Var) (v2418 : form Spec.Sg Spec.Sorts.sort_Mem) (v2419 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2421 : IsTerm Spec.Th v2416) (v2424 : IsTerm Spec.Th v2417) (v2427 : IsTerm Spec.Th v2418) (v2430 : IsTerm Spec.Th v2419) : Derivable Spec.Λ _ (f2478 v2416 v2417 v2418 v2419) := step_SubstTerms (f2431 v2416 v2417 v2418 v2419 v2421 v2424 v2427 v2430) f689 (f2478 v2416 v2417 v2418 v2419) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d2447 v2416 v2417 v2418 v2419 v2421 v2424 v2427 v2430))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d2447 v2416 v2417 v2418 v2419 v2421 v2424 v2427 v2430)))))) d691
theorem d2484 : IsTerm Spec.Th (fName Spec.limit) := term_leaf evident
theorem d2487 : IsTerm Spec.Th f2185 := term_leaf evident
theorem d2490 : Functional Spec.Th Spec.Ops.op_set := declared_functional evident
theorem d2497 : IsTerm Spec.Th f2409 := term_leaf evident
noncomputable def f2499 := Spec.variable_ (fName Spec.limit)
noncomputable def f2502 := Spec.cons (Spec.natVal f2334) f2409
theorem d2542 (v109 : form Spec.Sg Spec.Sorts.sort_Config) (v110 : form Spec.Sg Spec.Sorts.sort_Config) (v111 : form Spec.Sg Spec.Sorts.sort_Config) (v2513 : Derivable Spec.Λ _ (fImp v109 v110)) (v2517 : Derivable Spec.Λ _ (fImp v110 v111)) : Derivable Spec.Λ _ (fImp v109 v111) := step_PL Spec.Λ signature_countable (fImp v109 v111) (fun v2520 => clash (given v2520 v2517) (no_or (no_neg (yes_right (given v2520 v2513) (no_left (denied v2520)))) (no_right (denied v2520))))
noncomputable def f2573 (v2558 : form Spec.Sg Spec.Sorts.sort_Nat) (v2559 : form Spec.Sg Spec.Sorts.sort_Var) (v2560 : form Spec.Sg Spec.Sorts.sort_Mem) (v2561 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2563 : IsTerm Spec.Th v2558) (v2566 : IsTerm Spec.Th v2559) (v2569 : IsTerm Spec.Th v2560) (v2572 : IsTerm Spec.Th v2561) := send_variable Spec.vs_2 v2561 (send_variable Spec.mem_2 v2560 (send_variable Spec.x_2 v2559 (send_variable Spec.n v2558 (send_nothing Spec.Th) v2563) v2566) v2569) v2572
theorem d2581 (v2558 : form Spec.Sg Spec.Sorts.sort_Nat) (v2559 : form Spec.Sg Spec.Sorts.sort_Var) (v2560 : form Spec.Sg Spec.Sorts.sort_Mem) (v2561 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2563 : IsTerm Spec.Th v2558) (v2566 : IsTerm Spec.Th v2559) (v2569 : IsTerm Spec.Th v2560) (v2572 : IsTerm Spec.Th v2561) : Becomes (uniformly (sends (f2573 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572)) sNil) f679 v2559 := uniformly_value evident avoids_nil
theorem d2606 (v2558 : form Spec.Sg Spec.Sorts.sort_Nat) (v2559 : form Spec.Sg Spec.Sorts.sort_Var) (v2560 : form Spec.Sg Spec.Sorts.sort_Mem) (v2561 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2563 : IsTerm Spec.Th v2558) (v2566 : IsTerm Spec.Th v2559) (v2569 : IsTerm Spec.Th v2560) (v2572 : IsTerm Spec.Th v2561) : Becomes (uniformly (sends (f2573 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572)) sNil) (Spec.add f664 (fName (Spec.numeral 1))) (Spec.add v2558 (fName (Spec.numeral 1))) := becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)
noncomputable def f2631 (v2558 : form Spec.Sg Spec.Sorts.sort_Nat) (v2559 : form Spec.Sg Spec.Sorts.sort_Var) (v2560 : form Spec.Sg Spec.Sorts.sort_Mem) (v2561 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config v2561 (Spec.set v2560 v2559 v2558)) (fNeg (Spec.exec (Spec.c (Spec.increment v2559)) (fNeg (Spec.config (Spec.cons (Spec.natVal (Spec.add v2558 (fName (Spec.numeral 1)))) v2561) (Spec.set v2560 v2559 (Spec.add v2558 (fName (Spec.numeral 1))))))))
theorem d2635 (v2558 : form Spec.Sg Spec.Sorts.sort_Nat) (v2559 : form Spec.Sg Spec.Sorts.sort_Var) (v2560 : form Spec.Sg Spec.Sorts.sort_Mem) (v2561 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2563 : IsTerm Spec.Th v2558) (v2566 : IsTerm Spec.Th v2559) (v2569 : IsTerm Spec.Th v2560) (v2572 : IsTerm Spec.Th v2561) : Derivable Spec.Λ _ (f2631 v2558 v2559 v2560 v2561) := step_SubstTerms (f2573 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572) f706 (f2631 v2558 v2559 v2560 v2561) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d2581 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (d2581 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (d2606 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572)) (uniformly_value evident avoids_nil)) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d2581 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572) (becomes_cons (d2606 v2558 v2559 v2560 v2561 v2563 v2566 v2569 v2572) becomes_nil))))))))) d708
theorem d2640 : IsTerm Spec.Th f2342 := term_app d2490 (term_cons d2332 (term_cons d2484 (term_cons d2336 term_nil)))
noncomputable def f2651 := Spec.increment f2185
noncomputable def f2653 := Spec.add f2338 (fName (Spec.numeral 1))
noncomputable def f2656 := Spec.set f2342 f2185 f2653
noncomputable def f2734 (v2667 : form Spec.Sg Spec.Sorts.sort_Mem) (v2668 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2669 : form Spec.Sg Spec.Sorts.sort_Nat) (v2670 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (Spec.config (Spec.cons (Spec.natVal v2670) (Spec.cons (Spec.natVal v2669) v2668)) v2667) (fNeg (Spec.exec Spec.leq (fNeg (Spec.config (Spec.cons (Spec.boolVal (Spec.le v2670 v2669)) v2668) v2667))))
theorem d2738 (v2667 : form Spec.Sg Spec.Sorts.sort_Mem) (v2668 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2669 : form Spec.Sg Spec.Sorts.sort_Nat) (v2670 : form Spec.Sg Spec.Sorts.sort_Nat) (v2672 : IsTerm Spec.Th v2667) (v2675 : IsTerm Spec.Th v2668) (v2678 : IsTerm Spec.Th v2669) (v2681 : IsTerm Spec.Th v2670) : Derivable Spec.Λ _ (f2734 v2667 v2668 v2669 v2670) := step_SubstTerms (send_variable Spec.n1 v2670 (send_variable Spec.n2 v2669 (send_variable Spec.vs_2 v2668 (send_variable Spec.mem_2 v2667 (send_nothing Spec.Th) v2672) v2675) v2678) v2681) f729 (f2734 v2667 v2668 v2669 v2670) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d731
theorem d2746 : IsTerm Spec.Th f2653 := term_app2 (declared_functional evident) d2340 (term_leaf evident)
theorem d2750 : IsTerm Spec.Th f2656 := term_app d2490 (term_cons d2640 (term_cons d2487 (term_cons d2746 term_nil)))
noncomputable def f2751 := Spec.le f2653 f2334
noncomputable def f2754 := Spec.config (Spec.cons (Spec.boolVal f2751) f2409) f2656
noncomputable def f2789 := Spec.c_2 (Spec.comparison (fVar Spec.a1) (fVar Spec.a2))
noncomputable def f2794 := Spec.seq (Spec.c (fVar Spec.a2)) (Spec.seq (Spec.c (fVar Spec.a1)) Spec.leq)
theorem d2803 : Derivable Spec.Λ _ (fNeg (fImp (fImp f2789 f2794) (fNeg (fImp f2794 f2789)))) := every_nth Spec.axioms 14 Spec.Dleq evident (every_listed Spec.Th)
noncomputable def f2809 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v124 : form Spec.Sg Spec.Sorts.sort_AExp) (v2805 : IsTerm Spec.Th v123) (v2808 : IsTerm Spec.Th v124) := send_variable Spec.a2 v124 (send_variable Spec.a1 v123 (send_nothing Spec.Th) v2805) v2808
noncomputable def f2819 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v124 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c_2 (Spec.comparison v123 v124)
theorem d2821 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v124 : form Spec.Sg Spec.Sorts.sort_AExp) (v2805 : IsTerm Spec.Th v123) (v2808 : IsTerm Spec.Th v124) : Becomes (uniformly (sends (f2809 v123 v124 v2805 v2808)) sNil) f2789 (f2819 v123 v124) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f2836 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v124 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v124) (Spec.seq (Spec.c v123) Spec.leq)
theorem d2838 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v124 : form Spec.Sg Spec.Sorts.sort_AExp) (v2805 : IsTerm Spec.Th v123) (v2808 : IsTerm Spec.Th v124) : Becomes (uniformly (sends (f2809 v123 v124 v2805 v2808)) sNil) f2794 (f2836 v123 v124) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil))
theorem d2874 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v2863 : Derivable Spec.Λ _ (fNeg (f201 v187 v189 v191))) : Derivable Spec.Λ _ v189 := step_PL Spec.Λ signature_countable v189 (fun v1164 => clash (yes_or_left (fNeg v191) (yes_neg (denied v1164))) (no_under (given v1164 v2863)))
noncomputable def f2888 (v113 : form Spec.Sg Spec.Sorts.sort_Config) := fNeg (fNeg v113)
theorem d2934 (v112 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v113 : form Spec.Sg Spec.Sorts.sort_Config) (v114 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v2880 : Derivable Spec.Λ _ (fImp v112 v114)) : Derivable Spec.Λ _ (fImp (Spec.exec v112 v113) (Spec.exec v114 v113)) := d937 Spec.Sorts.sort_Config (Spec.exec (fNeg (fImp (fNeg v114) (fNeg v112))) (f2888 v113)) (Spec.exec (fNeg (fNeg v114)) (f2888 v113)) (Spec.exec (fNeg (fNeg v112)) (f2888 v113)) (fImp (Spec.exec v114 v113) (fNeg (fNeg (Spec.exec (fNeg (fNeg v114)) (f2888 v113))))) (Spec.exec v114 v113) (Spec.exec v112 v113) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v112)) (f2888 v113)))) (Spec.exec v112 v113)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pHere (aCons (fNeg v113) aNil)) (fNeg v114) (fNeg v112)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v114 (aCons v113 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pHere (aCons (fNeg v113) aNil)) (d855 Spec.Sorts.sort_CtrlStack v112 v114 v2880)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v112 (aCons v113 aNil)))
noncomputable def f2949 := Spec.exec (Spec.seq (fVar Spec.p) (fVar Spec.q)) (fNeg Spec.G_2)
noncomputable def f2955 := Spec.exec (fVar Spec.p) (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2))))
noncomputable def f2962 := fImp (fImp (fNeg f2949) (fNeg f2955)) (fNeg (fImp (fNeg f2955) (fNeg f2949)))
theorem d2965 : Derivable Spec.Λ _ (fNeg f2962) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th)
noncomputable def f2972 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v2967 : IsTerm Spec.Th v115) (v2970 : IsTerm Spec.Th v116) := send_prop 1 v117 (send_variable Spec.q v116 (send_variable Spec.p v115 (send_nothing Spec.Th) v2967) v2970)
noncomputable def f2987 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.seq v115 v116) (fNeg v117)
theorem d2992 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v2967 : IsTerm Spec.Th v115) (v2970 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f2972 v115 v116 v117 v2967 v2970)) sNil) (fNeg f2949) (fNeg (f2987 v115 v116 v117)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))
noncomputable def f3005 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec v115 (fNeg (fNeg (Spec.exec v116 (fNeg v117))))
theorem d3010 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v2967 : IsTerm Spec.Th v115) (v2970 : IsTerm Spec.Th v116) : Becomes (uniformly (sends (f2972 v115 v116 v117 v2967 v2970)) sNil) (fNeg f2955) (fNeg (f3005 v115 v116 v117)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil))))))
noncomputable def f3011 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f2987 v115 v116 v117)) (fNeg (f3005 v115 v116 v117))
noncomputable def f3020 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f3005 v115 v116 v117)) (fNeg (f2987 v115 v116 v117))
theorem d3049 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v2863 : Derivable Spec.Λ _ (fNeg (f201 v187 v189 v191))) : Derivable Spec.Λ _ v191 := step_PL Spec.Λ signature_countable v191 (fun v3035 => clash (yes_or_right (fNeg v189) (yes_neg (denied v3035))) (no_under (given v3035 v2863)))
theorem d3051 (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v2967 : IsTerm Spec.Th v115) (v2970 : IsTerm Spec.Th v116) : Derivable Spec.Λ _ (f3020 v115 v116 v117) := d3049 Spec.Sorts.sort_Config (f3011 v115 v116 v117) (f3020 v115 v116 v117) (step_SubstTerms (f2972 v115 v116 v117 v2967 v2970) (fNeg f2962) (fNeg (fImp (f3011 v115 v116 v117) (fNeg (f3020 v115 v116 v117)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2992 v115 v116 v117 v2967 v2970)) (d3010 v115 v116 v117 v2967 v2970))) (becomes_neg (becomes_or (becomes_neg (d3010 v115 v116 v117 v2967 v2970)) (d2992 v115 v116 v117 v2967 v2970))))) d2965)
theorem d3055 : Functional Spec.Th Spec.Ops.op_c := declared_functional evident
theorem d3067 : Functional Spec.Th Spec.Ops.op_seq := declared_functional evident
noncomputable def f3082 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v125 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v123) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v125))))
theorem d3107 (v118 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v119 : form Spec.Sg Spec.Sorts.sort_Config) (v120 : form Spec.Sg Spec.Sorts.sort_Config) (v3091 : Derivable Spec.Λ _ (fImp v119 v120)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v118 (fNeg v119))) (fNeg (Spec.exec v118 (fNeg v120)))) := d855 Spec.Sorts.sort_Config (Spec.exec v118 (fNeg v120)) (Spec.exec v118 (fNeg v119)) (d940 v118 (fNeg v120) (fNeg v119) (d855 Spec.Sorts.sort_Config v119 v120 v3091))
noncomputable def f3114 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v124 : form Spec.Sg Spec.Sorts.sort_AExp) (v125 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (Spec.exec (Spec.c v124) (fNeg (fNeg (f3082 v123 v125))))) (fNeg (Spec.exec (f2819 v123 v124) (fNeg v125)))
theorem d3150 (v123 : form Spec.Sg Spec.Sorts.sort_AExp) (v124 : form Spec.Sg Spec.Sorts.sort_AExp) (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v2805 : IsTerm Spec.Th v123) (v2808 : IsTerm Spec.Th v124) : Derivable Spec.Λ _ (f3114 v123 v124 v125) := step_PL Spec.Λ signature_countable (f3114 v123 v124 v125) (fun v3116 => clash (given v3116 (d3107 (Spec.c v124) (fNeg (f3082 v123 v125)) (fNeg (Spec.exec (Spec.seq (Spec.c v123) Spec.leq) (fNeg v125))) (d3051 (Spec.c v123) Spec.leq v125 (term_app1 d3055 v2805) (term_app (declared_functional evident) term_nil)))) (no_or (no_left (denied v3116)) (no_under (yes_left (given v3116 (d3051 (Spec.c v124) (Spec.seq (Spec.c v123) Spec.leq) v125 (term_app1 d3055 v2808) (term_app2 d3067 (term_app1 d3055 v2805) (term_app (declared_functional evident) term_nil)))) (no_neg (yes_right (given v3116 (d2934 (f2819 v123 v124) (fNeg v125) (f2836 v123 v124) (d2874 Spec.Sorts.sort_CtrlStack (fImp (f2819 v123 v124) (f2836 v123 v124)) (fImp (f2836 v123 v124) (f2819 v123 v124)) (step_SubstTerms (f2809 v123 v124 v2805 v2808) (fNeg (fImp (fImp f2789 f2794) (fNeg (fImp f2794 f2789)))) (fNeg (fImp (fImp (f2819 v123 v124) (f2836 v123 v124)) (fNeg (fImp (f2836 v123 v124) (f2819 v123 v124))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2821 v123 v124 v2805 v2808)) (d2838 v123 v124 v2805 v2808))) (becomes_neg (becomes_or (becomes_neg (d2838 v123 v124 v2805 v2808)) (d2821 v123 v124 v2805 v2808))))) d2803)))) (no_right (denied v3116))))))))
noncomputable def f3156 (v130 : form Spec.Sg Spec.Sorts.sort_AExp) (v135 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v130) (fNeg (fNeg (Spec.exec Spec.leq (fNeg v135))))
theorem d3214 (v126 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v127 : form Spec.Sg Spec.Sorts.sort_Config) (v128 : form Spec.Sg Spec.Sorts.sort_Config) (v129 : form Spec.Sg Spec.Sorts.sort_Config) (v3175 : Derivable Spec.Λ _ (fImp v127 (fNeg (Spec.exec v126 (fNeg v128))))) (v3178 : Derivable Spec.Λ _ (fImp v128 v129)) : Derivable Spec.Λ _ (fImp v127 (fNeg (Spec.exec v126 (fNeg v129)))) := step_PL Spec.Λ signature_countable (fImp v127 (fNeg (Spec.exec v126 (fNeg v129)))) (fun v3188 => clash (given v3188 (d3107 v126 v128 v129 v3178)) (no_or (no_neg (yes_right (given v3188 v3175) (no_left (denied v3188)))) (no_right (denied v3188))))
theorem d3223 (v130 : form Spec.Sg Spec.Sorts.sort_AExp) (v131 : form Spec.Sg Spec.Sorts.sort_AExp) (v132 : form Spec.Sg Spec.Sorts.sort_Config) (v133 : form Spec.Sg Spec.Sorts.sort_Config) (v134 : form Spec.Sg Spec.Sorts.sort_Config) (v135 : form Spec.Sg Spec.Sorts.sort_Config) (v2768 : Derivable Spec.Λ _ (fImp v132 (fNeg (Spec.exec (Spec.c v131) (fNeg v133))))) (v2775 : Derivable Spec.Λ _ (fImp v133 (fNeg (Spec.exec (Spec.c v130) (fNeg v134))))) (v2781 : Derivable Spec.Λ _ (fImp v134 (fNeg (Spec.exec Spec.leq (fNeg v135))))) (v3152 : IsTerm Spec.Th v130) (v3154 : IsTerm Spec.Th v131) : Derivable Spec.Λ _ (fImp v132 (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v130 v131)) (fNeg v135)))) := d2542 v132 (fNeg (Spec.exec (Spec.c v131) (fNeg (fNeg (f3156 v130 v135))))) (fNeg (Spec.exec (Spec.c_2 (Spec.comparison v130 v131)) (fNeg v135))) (d3214 (Spec.c v131) v132 v133 (fNeg (f3156 v130 v135)) v2768 (d3214 (Spec.c v130) v133 v134 (fNeg (Spec.exec Spec.leq (fNeg v135))) v2775 v2781)) (d3150 v130 v131 v135 v3152 v3154)
theorem d3228 : IsTerm Spec.Th f2651 := term_app1 (declared_functional evident) d2487
noncomputable def f3234 := Spec.comparison f2651 f2499
noncomputable def f3250 := Spec.c_3 (Spec.conditional (fVar Spec.b_2) (fVar Spec.s1) (fVar Spec.s2))
noncomputable def f3256 := Spec.test (Spec.boolVal (fName Spec.true))
noncomputable def f3262 := Spec.test (Spec.boolVal (fName Spec.false))
noncomputable def f3266 := Spec.seq (Spec.c_2 (fVar Spec.b_2)) (Spec.choice (Spec.seq f3256 (Spec.c_3 (fVar Spec.s1))) (Spec.seq f3262 (Spec.c_3 (fVar Spec.s2))))
theorem d3275 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3250 f3266) (fNeg (fImp f3266 f3250)))) := every_nth Spec.axioms 19 Spec.Dif evident (every_listed Spec.Th)
noncomputable def f3284 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3277 : IsTerm Spec.Th v136) (v3280 : IsTerm Spec.Th v137) (v3283 : IsTerm Spec.Th v138) := send_variable Spec.s2 v138 (send_variable Spec.s1 v137 (send_variable Spec.b_2 v136 (send_nothing Spec.Th) v3277) v3280) v3283
noncomputable def f3299 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.c_3 (Spec.conditional v136 v137 v138)
theorem d3301 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3277 : IsTerm Spec.Th v136) (v3280 : IsTerm Spec.Th v137) (v3283 : IsTerm Spec.Th v138) : Becomes (uniformly (sends (f3284 v136 v137 v138 v3277 v3280 v3283)) sNil) f3250 (f3299 v136 v137 v138) := becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))
noncomputable def f3332 (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.choice (Spec.seq f3256 (Spec.c_3 v137)) (Spec.seq f3262 (Spec.c_3 v138))
noncomputable def f3335 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.seq (Spec.c_2 v136) (f3332 v137 v138)
theorem d3337 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3277 : IsTerm Spec.Th v136) (v3280 : IsTerm Spec.Th v137) (v3283 : IsTerm Spec.Th v138) : Becomes (uniformly (sends (f3284 v136 v137 v138 v3277 v3280 v3283)) sNil) f3266 (f3335 v136 v137 v138) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app1 (uniformly_value evident avoids_nil))))
noncomputable def f3338 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) := fImp (f3299 v136 v137 v138) (f3335 v136 v137 v138)
noncomputable def f3347 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) := fImp (f3335 v136 v137 v138) (f3299 v136 v137 v138)
theorem d3385 : IsTerm Spec.Th f3256 := term_app1 (declared_functional evident) (term_app1 d1124 (term_leaf evident))
theorem d3389 : Functional Spec.Th Spec.Ops.op_c_3 := declared_functional evident
theorem d3398 : IsTerm Spec.Th f3262 := term_app1 (declared_functional evident) (term_app1 d1124 (term_leaf evident))
noncomputable def f3409 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) (v139 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c_2 v136) (fNeg (fNeg (Spec.exec (f3332 v137 v138) (fNeg v139))))
theorem d3445 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) (v833 : Derivable Spec.Λ _ (fImp v189 v191)) (v3417 : Derivable Spec.Λ _ (f199 v187 v191 v194)) : Derivable Spec.Λ _ (fImp (fNeg v194) (fNeg v189)) := step_PL Spec.Λ signature_countable (fImp (fNeg v194) (fNeg v189)) (fun v3419 => clash (given v3419 v3417) (no_or (no_left (denied v3419)) (no_neg (yes_right (given v3419 v833) (no_right (denied v3419))))))
theorem d3448 (v136 : form Spec.Sg Spec.Sorts.sort_BExp) (v137 : form Spec.Sg Spec.Sorts.sort_Stmt) (v138 : form Spec.Sg Spec.Sorts.sort_Stmt) (v139 : form Spec.Sg Spec.Sorts.sort_Config) (v3277 : IsTerm Spec.Th v136) (v3280 : IsTerm Spec.Th v137) (v3283 : IsTerm Spec.Th v138) : Derivable Spec.Λ _ (fImp (fNeg (f3409 v136 v137 v138 v139)) (fNeg (Spec.exec (f3299 v136 v137 v138) (fNeg v139)))) := d3445 Spec.Sorts.sort_Config (Spec.exec (f3299 v136 v137 v138) (fNeg v139)) (Spec.exec (f3335 v136 v137 v138) (fNeg v139)) (f3409 v136 v137 v138 v139) (d2934 (f3299 v136 v137 v138) (fNeg v139) (f3335 v136 v137 v138) (d2874 Spec.Sorts.sort_CtrlStack (f3338 v136 v137 v138) (f3347 v136 v137 v138) (step_SubstTerms (f3284 v136 v137 v138 v3277 v3280 v3283) (fNeg (fImp (fImp f3250 f3266) (fNeg (fImp f3266 f3250)))) (fNeg (fImp (f3338 v136 v137 v138) (fNeg (f3347 v136 v137 v138)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3301 v136 v137 v138 v3277 v3280 v3283)) (d3337 v136 v137 v138 v3277 v3280 v3283))) (becomes_neg (becomes_or (becomes_neg (d3337 v136 v137 v138 v3277 v3280 v3283)) (d3301 v136 v137 v138 v3277 v3280 v3283))))) d3275))) (d3051 (Spec.c_2 v136) (f3332 v137 v138) v139 (term_app1 (declared_functional evident) v3277) (term_app2 (declared_functional evident) (term_app2 d3067 d3385 (term_app1 d3389 v3280)) (term_app2 d3067 d3398 (term_app1 d3389 v3283))))
theorem d3459 : IsTerm Spec.Th Spec.skip := term_app (declared_functional evident) term_nil
noncomputable def f3461 := fName (Spec.numeral 0)
noncomputable def f3463 := Spec.assignment f2185 (Spec.literal f3461)
theorem d3467 : IsTerm Spec.Th f3461 := term_leaf evident
theorem d3475 : IsTerm Spec.Th f3463 := term_app2 (declared_functional evident) d2487 (term_app1 (declared_functional evident) d3467)
noncomputable def f3476 := Spec.config f2409 f2656
noncomputable def f3478 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f2751
noncomputable def f3483 := Spec.config f2409 (Spec.set f2342 f2185 f3461)
noncomputable def f3490 := fImp (fImp f3476 (fNeg f3478)) (fNeg (fImp f3483 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.le f2334 f2338)))))
noncomputable def f3491 := Spec.c_3 Spec.skip
noncomputable def f3493 := Spec.c_3 f3463
noncomputable def f3497 := Spec.exec (Spec.choice (Spec.seq f3256 f3491) (Spec.seq f3262 f3493)) (fNeg f3490)
noncomputable def f3512 := Spec.exec (Spec.choice (fVar Spec.p) (fVar Spec.q)) (fNeg Spec.G_2)
noncomputable def f3518 := fImp (fNeg (Spec.exec (fVar Spec.p) (fNeg Spec.G_2))) (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G_2))))
noncomputable def f3525 := fImp (fImp (fNeg f3512) (fNeg f3518)) (fNeg (fImp (fNeg f3518) (fNeg f3512)))
theorem d3528 : Derivable Spec.Λ _ (fNeg f3525) := every_nth Spec.axioms 2 Spec.AChoice evident (every_listed Spec.Th)
noncomputable def f3535 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) (v3530 : IsTerm Spec.Th v140) (v3533 : IsTerm Spec.Th v141) := send_prop 1 v142 (send_variable Spec.q v141 (send_variable Spec.p v140 (send_nothing Spec.Th) v3530) v3533)
theorem d3549 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) (v3530 : IsTerm Spec.Th v140) (v3533 : IsTerm Spec.Th v141) : Becomes (uniformly (sends (f3535 v140 v141 v142 v3530 v3533)) sNil) (fNeg Spec.G_2) (fNeg v142) := becomes_neg (uniformly_value evident avoids_nil)
noncomputable def f3550 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.choice v140 v141) (fNeg v142)
theorem d3555 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) (v3530 : IsTerm Spec.Th v140) (v3533 : IsTerm Spec.Th v141) : Becomes (uniformly (sends (f3535 v140 v141 v142 v3530 v3533)) sNil) (fNeg f3512) (fNeg (f3550 v140 v141 v142)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (d3549 v140 v141 v142 v3530 v3533))
noncomputable def f3577 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (Spec.exec v140 (fNeg v142))) (fNeg (fNeg (Spec.exec v141 (fNeg v142))))
theorem d3582 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) (v3530 : IsTerm Spec.Th v140) (v3533 : IsTerm Spec.Th v141) : Becomes (uniformly (sends (f3535 v140 v141 v142 v3530 v3533)) sNil) (fNeg f3518) (fNeg (f3577 v140 v141 v142)) := becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d3549 v140 v141 v142 v3530 v3533)))) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d3549 v140 v141 v142 v3530 v3533)))))
noncomputable def f3583 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f3550 v140 v141 v142)) (fNeg (f3577 v140 v141 v142))
noncomputable def f3592 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f3577 v140 v141 v142)) (fNeg (f3550 v140 v141 v142))
theorem d3607 (v140 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v141 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v142 : form Spec.Sg Spec.Sorts.sort_Config) (v3530 : IsTerm Spec.Th v140) (v3533 : IsTerm Spec.Th v141) : Derivable Spec.Λ _ (f3592 v140 v141 v142) := d3049 Spec.Sorts.sort_Config (f3583 v140 v141 v142) (f3592 v140 v141 v142) (step_SubstTerms (f3535 v140 v141 v142 v3530 v3533) (fNeg f3525) (fNeg (fImp (f3583 v140 v141 v142) (fNeg (f3592 v140 v141 v142)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3555 v140 v141 v142 v3530 v3533)) (d3582 v140 v141 v142 v3530 v3533))) (becomes_neg (becomes_or (becomes_neg (d3582 v140 v141 v142 v3530 v3533)) (d3555 v140 v141 v142 v3530 v3533))))) d3528)
noncomputable def f3616 := Spec.exec (Spec.seq f3256 f3491) (fNeg f3490)
noncomputable def f3619 := Spec.exec (Spec.seq f3262 f3493) (fNeg f3490)
noncomputable def f3707 (v3637 : name Spec.Sg Spec.Sorts.sort_Bool) (v3638 : form Spec.Sg Spec.Sorts.sort_Bool) (v3639 : form Spec.Sg Spec.Sorts.sort_Mem) (v3640 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.boolVal v3638) v3640) v3639) (fNeg (Spec.exec (Spec.test (Spec.boolVal (fName v3637))) (fNeg (fNeg (fImp (Spec.config v3640 v3639) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v3637 v3638)))))))
theorem d3711 (v3637 : name Spec.Sg Spec.Sorts.sort_Bool) (v3638 : form Spec.Sg Spec.Sorts.sort_Bool) (v3639 : form Spec.Sg Spec.Sorts.sort_Mem) (v3640 : form Spec.Sg Spec.Sorts.sort_ValStack) (v3643 : IsTerm Spec.Th v3638) (v3646 : IsTerm Spec.Th v3639) (v3649 : IsTerm Spec.Th v3640) : Derivable Spec.Λ _ (f3707 v3637 v3638 v3639 v3640) := step_SubstTerms (send_variable Spec.vs_2 v3640 (send_variable Spec.mem_2 v3639 (send_variable f2063 v3638 (send_nominal Spec.j v3637 (send_nothing Spec.Th)) v3643) v3646) v3649) f2076 (f3707 v3637 v3638 v3639 v3640) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))))))))) (step_MP (step_Q2 Spec.Th f2063 (fVar f2063) f2076 f2076 (term_leaf evident) one_variable_itself) (step_GenNom Spec.Λ f2063 Spec.k f2076 f1953 (lacks_or (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 (lacks_leaf evident)) (lacks_leaf evident)) (lacks_leaf evident))) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_leaf evident))))))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 one_variable_here) (one_variable_absent (lacks_leaf evident))) (one_variable_absent (lacks_leaf evident)))) (becomes_neg (becomes_app2 (one_variable_absent (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (becomes_neg (becomes_neg (becomes_or (one_variable_absent (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (becomes_neg (becomes_at evident one_variable_here)))))))) (step_PL Spec.Λ signature_countable f1953 (fun v1955 => sharing (yes_right (yes_under (no_right (no_under (given v1955 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k) f638))))) (no_neg (yes_right (yes_under (no_under (yes_left (given v1955 (d1949 (fNeg f1860) (@fBot Spec.Sg Spec.Sorts.sort_Config) (fNeg (fImp f627 (fNeg f1063))) f1143 (step_SubstTerms (send_nominal Spec.k (nNominal Spec.j) (send_nominal Spec.j (nNominal Spec.k) (send_nothing Spec.Th))) f658 (fImp (fNeg f1860) (fNeg (Spec.exec f1143 (fNeg (@fBot Spec.Sg Spec.Sorts.sort_Config))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_leaf evident)) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_neg (becomes_leaf evident))))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_leaf evident))))) d660) (step_PL Spec.Λ signature_countable (fImp (@fBot Spec.Sg Spec.Sorts.sort_Config) (fNeg (fImp f627 (fNeg f1063)))) (fun v1890 => clash (yes_under (no_left (denied v1890))) (no_bot v1890))))) (no_right (denied v1955))))) (no_left (denied v1955))))) (fun v2022 => clash (given v1955 (step_SubstTerms (send_prop 0 f645 (send_prop 2 f1143 (send_nothing Spec.Th))) f971 (fImp f1063 (fNeg (Spec.exec f1143 (fNeg f1063)))) (becomes_or d1751 (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) d1751))) (step_PL Spec.Λ signature_countable f971 (fun v973 => clash (yes_under (no_left (no_under (given v973 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.j) f741))))) (no_or (no_left (denied v973)) (no_neg (yes_right (given v973 (step_PL Spec.Λ signature_countable (fImp (Spec.exec (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f742)) f745) (fun v948 => clash (given v948 (d940 (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f742) f745 (step_PL Spec.Λ signature_countable (fImp (fNeg f742) f745) (fun v759 => clash (yes_under (no_right (no_under (given v759 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.j) f741))))) (no_or (no_neg (yes_neg (no_right (denied v759)))) (no_under (yes_under (no_left (denied v759))))))))) (no_or (no_left (denied v948)) (no_under (yes_left (given v948 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_exec (pThere (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (pHere aNil)) (nNominal Spec.j) (fNeg f741))) (no_right (denied v948)))))))) (no_right (denied v973))))))))) (no_or (no_neg (yes_right (yes_under (no_left (no_under (given v1955 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ _ (nNominal Spec.k) (nNominal Spec.j) f645))))) (no_neg (yes_right (yes_right (given v1955 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k) f645 f1005)) (no_neg (yes_right (yes_right (given v1955 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k) f638 (fImp f645 f1005))) (no_neg (given v1955 (step_GenAt Spec.Λ Spec.Sorts.sort_Config (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f638 (fImp f645 f1005)) (fun v1018 => clash (yes_or_left (fNeg (fImp f1005 f645)) (yes_neg (no_right (denied v1018)))) (no_under (yes_right (given v1018 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) f645)) (no_left (denied v1018)))))))))) (no_neg v2022)))) (no_neg (given v1955 (@by_Ref Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ (nNominal Spec.k)))))))) (no_under (yes_right (yes_under (no_under (yes_left (given v1955 (step_SubstTerms f1767 f509 (fImp (fNeg (fImp (fNeg (Spec.exec f1143 (fNeg f627))) (fNeg (fNeg (Spec.exec f1143 (fNeg f1063)))))) (fNeg (Spec.exec f1143 (fNeg (fNeg (fImp f627 (fNeg f1063))))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 d1771 (becomes_neg (uniformly_value evident avoids_nil))))) (becomes_neg (becomes_neg (becomes_app2 d1771 (becomes_neg (uniformly_value evident avoids_nil)))))))) (becomes_neg (becomes_app2 d1771 (becomes_neg (becomes_neg (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))))))) (step_PL Spec.Λ signature_countable f509 (fun v511 => sharing (no_under (yes_under (no_left (denied v511)))) (fun v540 => clash (yes_right (given v511 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg f432) (pHere aNil)) (fNeg (fNeg f382)) (fNeg f388))) (no_neg (yes_right (yes_right (given v511 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg f432) (pHere aNil)) (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f382)) (fNeg f388)))) (no_neg (given v511 (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg f432) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f382)) (fNeg f388))) (fun v393 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v393)))))) (no_or (no_under (yes_under (no_left (denied v393)))) (no_under (yes_under (no_left (no_right (denied v393)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v511 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons f432 (aCons (fNeg Spec.G_2) aNil))))))) (no_under (yes_under (no_left v540)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v511 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons f432 (aCons (fNeg f382) aNil))))))) (no_under (yes_under (no_right v540))))) (no_under (yes_right (yes_under (no_left (no_under (given v511 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons f432 (aCons f388 aNil))))))) (no_right (denied v511)))))))))) (no_right (denied v1955))))) (no_neg (yes_right (yes_right (given v1955 (d1171 Spec.Sorts.sort_Config f1706 (step_PL Spec.Λ signature_countable f1706 (fun v1708 => clash (yes_right (given v1708 (d1698 (Spec.cons (Spec.boolVal f645) f620) f623 (Spec.cons (Spec.boolVal f638) f620) (nNominal Spec.k) f638 (d1574 (Spec.boolVal f645) f620 (Spec.boolVal f638) (nNominal Spec.k) f638 (d1451 f645 f638 (nNominal Spec.k) f638 (d1171 Spec.Sorts.sort_Bool f1085 (step_PL Spec.Λ signature_countable f1085 (fun v1087 => clash (yes_under (no_right (no_under (yes_right (given v1087 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k) f638)) (no_left (no_right (denied v1087))))))) (no_or (no_left (denied v1087)) (no_right (no_right (denied v1087))))))))))) (no_left (denied v1708))) (no_or (no_left (no_right (denied v1708))) (no_under (yes_left (given v1708 (step_SubstTerms (send_variable Spec.v (Spec.boolVal f638) (send_nothing Spec.Th) (term_app1 d1124 (term_leaf evident))) f631 (fImp (Spec.config (Spec.cons (Spec.boolVal f638) f620) f623) (fNeg (Spec.exec f1143 (fNeg f627)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))) d633)) (no_right (no_right (denied v1708)))))))))) (no_neg v2022)) (no_left (denied v1955))))))))))))
theorem d3731 : Derivable Spec.Λ _ (fImp Spec.G (fNeg (Spec.exec f3491 (fNeg Spec.G)))) := every_nth Spec.axioms 16 Spec.Askip evident (every_listed Spec.Th)
theorem d3754 (v143 : form Spec.Sg Spec.Sorts.sort_Config) : Derivable Spec.Λ _ (fImp v143 (fNeg (Spec.exec f3491 (fNeg v143)))) := step_SubstTerms (send_prop 3 v143 (send_nothing Spec.Th)) (fImp Spec.G (fNeg (Spec.exec f3491 (fNeg Spec.G)))) (fImp v143 (fNeg (Spec.exec f3491 (fNeg v143)))) (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app becomes_nil)) (becomes_neg (uniformly_value evident avoids_nil))))) d3731
theorem d3760 (v144 : form Spec.Sg Spec.Sorts.sort_Config) : Derivable Spec.Λ _ (fImp v144 (fNeg (Spec.exec f3491 (fNeg v144)))) := d3754 v144
noncomputable def f3761 := Spec.exec f3491 (fNeg f3476)
noncomputable def f3807 (v153 : name Spec.Sg Spec.Sorts.sort_Bool) (v154 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v153 v154
theorem d3843 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) (v1262 : Derivable Spec.Λ _ (fImp v189 (fImp v191 v194))) : Derivable Spec.Λ _ (fImp v189 (f199 v187 v191 v194)) := step_PL Spec.Λ signature_countable (fImp v189 (f199 v187 v191 v194)) (fun v3815 => clash (yes_right (given v3815 v1262) (no_left (denied v3815))) (no_or (no_right (no_right (denied v3815))) (no_under (yes_under (no_left (no_right (denied v3815)))))))
noncomputable def f3850 (v148 : name Spec.Sg Spec.Sorts.sort_Bool) (v149 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v148 v149
noncomputable def f3858 (v148 : name Spec.Sg Spec.Sorts.sort_Bool) (v149 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v148 (fNeg v149)
noncomputable def f3878 (v145 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v145)
noncomputable def f3880 (v146 : form Spec.Sg Spec.Sorts.sort_Config) (v147 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg v147) (fNeg v146)
theorem d3952 (v145 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v146 : form Spec.Sg Spec.Sorts.sort_Config) (v147 : form Spec.Sg Spec.Sorts.sort_Config) (v148 : name Spec.Sg Spec.Sorts.sort_Bool) (v149 : form Spec.Sg Spec.Sorts.sort_Bool) (v3856 : Derivable Spec.Λ _ (fImp (f3850 v148 v149) (fImp v146 v147))) : Derivable Spec.Λ _ (fImp (f3850 v148 v149) (fImp (Spec.exec v145 v146) (Spec.exec v145 v147))) := d1447 Spec.Sorts.sort_Config (f3850 v148 v149) (f3858 v148 v149) (fImp (fNeg (f3858 v148 v149)) (f3850 v148 v149)) (Spec.exec v145 (f3858 v148 v149)) (Spec.exec (f3878 v145) (fNeg (f3880 v146 v147))) (Spec.exec (f3878 v145) (fNeg (fNeg v147))) (Spec.exec (f3878 v145) (fNeg (fNeg v146))) (fImp (Spec.exec v145 v147) (fNeg (fNeg (Spec.exec (f3878 v145) (fNeg (fNeg v147)))))) (Spec.exec v145 v147) (Spec.exec (f3878 v145) (fNeg (fImp (fNeg (f3858 v148 v149)) (f3880 v146 v147)))) (Spec.exec (f3878 v145) (fNeg (fNeg (f3858 v148 v149)))) (fImp (Spec.exec v145 (f3858 v148 v149)) (fNeg (fNeg (Spec.exec (f3878 v145) (fNeg (fNeg (f3858 v148 v149))))))) (Spec.exec v145 v146) (fImp (fNeg (fNeg (Spec.exec (f3878 v145) (fNeg (fNeg v146))))) (Spec.exec v145 v146)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v148 v149) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_exec (pThere v145 (pHere aNil)) v148 (fNeg v149)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v145) (pHere aNil)) (fNeg v147) (fNeg v146)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v145 (aCons v147 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v145) (pHere aNil)) (fNeg (f3858 v148 v149)) (f3880 v146 v147)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v145 (aCons (f3858 v148 v149) aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg v145) (pHere aNil)) (d1308 Spec.Sorts.sort_Config (f3850 v148 v149) v146 v147 (fImp (f3850 v148 v149) (fNeg (f3858 v148 v149))) (f3858 v148 v149) v3856 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v148 v149))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v145 (aCons v146 aNil)))
theorem d3965 (v150 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v151 : form Spec.Sg Spec.Sorts.sort_Config) (v152 : form Spec.Sg Spec.Sorts.sort_Config) (v153 : name Spec.Sg Spec.Sorts.sort_Bool) (v154 : form Spec.Sg Spec.Sorts.sort_Bool) (v3813 : Derivable Spec.Λ _ (fImp (f3807 v153 v154) (fImp v151 v152))) : Derivable Spec.Λ _ (fImp (f3807 v153 v154) (fImp (fNeg (Spec.exec v150 (fNeg v151))) (fNeg (Spec.exec v150 (fNeg v152))))) := d3843 Spec.Sorts.sort_Config (f3807 v153 v154) (Spec.exec v150 (fNeg v152)) (Spec.exec v150 (fNeg v151)) (d3952 v150 (fNeg v152) (fNeg v151) v153 v154 (d3843 Spec.Sorts.sort_Config (f3807 v153 v154) v151 v152 v3813))
noncomputable def f3975 (v155 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v156 : form Spec.Sg Spec.Sorts.sort_Config) (v158 : form Spec.Sg Spec.Sorts.sort_Config) (v159 : name Spec.Sg Spec.Sorts.sort_Bool) (v160 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v159 v160) (fImp v156 (fNeg (Spec.exec v155 (fNeg v158))))
theorem d4011 (v155 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v156 : form Spec.Sg Spec.Sorts.sort_Config) (v157 : form Spec.Sg Spec.Sorts.sort_Config) (v158 : form Spec.Sg Spec.Sorts.sort_Config) (v159 : name Spec.Sg Spec.Sorts.sort_Bool) (v160 : form Spec.Sg Spec.Sorts.sort_Bool) (v3800 : Derivable Spec.Λ _ (fImp v156 (fNeg (Spec.exec v155 (fNeg v157))))) (v3806 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v159 v160) (fImp v157 v158))) : Derivable Spec.Λ _ (f3975 v155 v156 v158 v159 v160) := step_PL Spec.Λ signature_countable (f3975 v155 v156 v158 v159 v160) (fun v3977 => clash (yes_right (given v3977 (d3965 v155 v157 v158 v159 v160 v3806)) (no_left (denied v3977))) (no_or (no_neg (yes_right (given v3977 v3800) (no_left (no_right (denied v3977))))) (no_right (no_right (denied v3977)))))
theorem d4052 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) (v4017 : Derivable Spec.Λ _ (fImp v189 (fImp v191 (fNeg v194)))) : Derivable Spec.Λ _ (fImp (fNeg (fImp v191 (fNeg v189))) (fNeg v194)) := step_PL Spec.Λ signature_countable (fImp (fNeg (fImp v191 (fNeg v189))) (fNeg v194)) (fun v4019 => sharing (no_under (yes_under (no_left (denied v4019)))) (fun v4030 => clash (yes_right (given v4019 v4017) (no_right v4030)) (no_or (no_left v4030) (no_right (denied v4019)))))
noncomputable def f4071 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false f2751
noncomputable def f4131 (v4081 : form Spec.Sg Spec.Sorts.sort_Mem) (v4082 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4083 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (Spec.config v4082 v4081) (fNeg (Spec.exec (Spec.c (Spec.literal v4083)) (fNeg (Spec.config (Spec.cons (Spec.natVal v4083) v4082) v4081))))
theorem d4135 (v4081 : form Spec.Sg Spec.Sorts.sort_Mem) (v4082 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4083 : form Spec.Sg Spec.Sorts.sort_Nat) (v4085 : IsTerm Spec.Th v4081) (v4088 : IsTerm Spec.Th v4082) (v4091 : IsTerm Spec.Th v4083) : Derivable Spec.Λ _ (f4131 v4081 v4082 v4083) := step_SubstTerms (send_variable Spec.n v4083 (send_variable Spec.vs_2 v4082 (send_variable Spec.mem_2 v4081 (send_nothing Spec.Th) v4085) v4088) v4091) f673 (f4131 v4081 v4082 v4083) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) d675
noncomputable def f4205 (v4146 : form Spec.Sg Spec.Sorts.sort_Nat) (v4147 : form Spec.Sg Spec.Sorts.sort_Var) (v4148 : form Spec.Sg Spec.Sorts.sort_Mem) (v4149 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.config (Spec.cons (Spec.natVal v4146) v4149) v4148) (fNeg (Spec.exec (Spec.asgn v4147) (fNeg (Spec.config v4149 (Spec.set v4148 v4147 v4146)))))
theorem d4209 (v4146 : form Spec.Sg Spec.Sorts.sort_Nat) (v4147 : form Spec.Sg Spec.Sorts.sort_Var) (v4148 : form Spec.Sg Spec.Sorts.sort_Mem) (v4149 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4151 : IsTerm Spec.Th v4146) (v4154 : IsTerm Spec.Th v4147) (v4157 : IsTerm Spec.Th v4148) (v4160 : IsTerm Spec.Th v4149) : Derivable Spec.Λ _ (f4205 v4146 v4147 v4148 v4149) := step_SubstTerms (send_variable Spec.vs_2 v4149 (send_variable Spec.mem_2 v4148 (send_variable Spec.x_2 v4147 (send_variable Spec.n v4146 (send_nothing Spec.Th) v4151) v4154) v4157) v4160) f737 (f4205 v4146 v4147 v4148 v4149) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) d739
noncomputable def f4221 := Spec.set f680 f679 (fVar Spec.m)
noncomputable def f4223 := Spec.set f623 f679 (fVar Spec.m)
theorem d4232 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4221 f4223) (fNeg (fImp f4223 f4221)))) := every_nth Spec.axioms 22 Spec.AMem2 evident (every_listed Spec.Th)
noncomputable def f4245 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) (v4235 : IsTerm Spec.Th v163) (v4238 : IsTerm Spec.Th v165) (v4244 : IsTerm Spec.Th v161) := send_variable Spec.mem_2 v161 (send_variable Spec.x_2 (fName v162) (send_variable Spec.m v165 (send_variable Spec.n v163 (send_nothing Spec.Th) v4235) v4238) (term_leaf evident)) v4244
theorem d4251 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) (v4235 : IsTerm Spec.Th v163) (v4238 : IsTerm Spec.Th v165) (v4244 : IsTerm Spec.Th v161) : Becomes (uniformly (sends (f4245 v161 v162 v163 v165 v4235 v4238 v4244)) sNil) f679 (fName v162) := uniformly_value evident avoids_nil
noncomputable def f4262 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set (Spec.set v161 (fName v162) v163) (fName v162) v165
theorem d4267 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) (v4235 : IsTerm Spec.Th v163) (v4238 : IsTerm Spec.Th v165) (v4244 : IsTerm Spec.Th v161) : Becomes (uniformly (sends (f4245 v161 v162 v163 v165 v4235 v4238 v4244)) sNil) f4221 (f4262 v161 v162 v163 v165) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4251 v161 v162 v163 v165 v4235 v4238 v4244) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d4251 v161 v162 v163 v165 v4235 v4238 v4244) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4271 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.set v161 (fName v162) v165
theorem d4274 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) (v4235 : IsTerm Spec.Th v163) (v4238 : IsTerm Spec.Th v165) (v4244 : IsTerm Spec.Th v161) : Becomes (uniformly (sends (f4245 v161 v162 v163 v165 v4235 v4238 v4244)) sNil) f4223 (f4271 v161 v162 v165) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4251 v161 v162 v163 v165 v4235 v4238 v4244) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4275 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f4262 v161 v162 v163 v165) (f4271 v161 v162 v165)
noncomputable def f4284 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f4271 v161 v162 v165) (f4262 v161 v162 v163 v165)
theorem d4299 (v161 : form Spec.Sg Spec.Sorts.sort_Mem) (v162 : name Spec.Sg Spec.Sorts.sort_Var) (v163 : form Spec.Sg Spec.Sorts.sort_Nat) (v165 : form Spec.Sg Spec.Sorts.sort_Nat) (v4235 : IsTerm Spec.Th v163) (v4238 : IsTerm Spec.Th v165) (v4244 : IsTerm Spec.Th v161) : Derivable Spec.Λ _ (f4275 v161 v162 v163 v165) := d2874 Spec.Sorts.sort_Mem (f4275 v161 v162 v163 v165) (f4284 v161 v162 v163 v165) (step_SubstTerms (f4245 v161 v162 v163 v165 v4235 v4238 v4244) (fNeg (fImp (fImp f4221 f4223) (fNeg (fImp f4223 f4221)))) (fNeg (fImp (f4275 v161 v162 v163 v165) (fNeg (f4284 v161 v162 v163 v165)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4267 v161 v162 v163 v165 v4235 v4238 v4244)) (d4274 v161 v162 v163 v165 v4235 v4238 v4244))) (becomes_neg (becomes_or (becomes_neg (d4274 v161 v162 v163 v165 v4235 v4238 v4244)) (d4267 v161 v162 v163 v165 v4235 v4238 v4244))))) d4232)
noncomputable def f4322 (v170 : form Spec.Sg Spec.Sorts.sort_Var) (v174 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.asgn v170) (fNeg v174)
noncomputable def f4332 := Spec.c_3 (Spec.assignment f679 (fVar Spec.a_2))
noncomputable def f4335 := Spec.seq (Spec.c (fVar Spec.a_2)) (Spec.asgn f679)
theorem d4344 : Derivable Spec.Λ _ (fNeg (fImp (fImp f4332 f4335) (fNeg (fImp f4335 f4332)))) := every_nth Spec.axioms 17 Spec.Dasgn evident (every_listed Spec.Th)
noncomputable def f4350 (v167 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_AExp) (v4346 : IsTerm Spec.Th v167) (v4349 : IsTerm Spec.Th v168) := send_variable Spec.a_2 v168 (send_variable Spec.x_2 v167 (send_nothing Spec.Th) v4346) v4349
noncomputable def f4360 (v167 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c_3 (Spec.assignment v167 v168)
theorem d4362 (v167 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_AExp) (v4346 : IsTerm Spec.Th v167) (v4349 : IsTerm Spec.Th v168) : Becomes (uniformly (sends (f4350 v167 v168 v4346 v4349)) sNil) f4332 (f4360 v167 v168) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f4372 (v167 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.seq (Spec.c v168) (Spec.asgn v167)
theorem d4374 (v167 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_AExp) (v4346 : IsTerm Spec.Th v167) (v4349 : IsTerm Spec.Th v168) : Becomes (uniformly (sends (f4350 v167 v168 v4346 v4349)) sNil) f4335 (f4372 v167 v168) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil))
noncomputable def f4417 (v167 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_AExp) (v169 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.c v168) (fNeg (fNeg (Spec.exec (Spec.asgn v167) (fNeg v169))))
theorem d4426 (v167 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_AExp) (v169 : form Spec.Sg Spec.Sorts.sort_Config) (v4346 : IsTerm Spec.Th v167) (v4349 : IsTerm Spec.Th v168) : Derivable Spec.Λ _ (fImp (fNeg (f4417 v167 v168 v169)) (fNeg (Spec.exec (f4360 v167 v168) (fNeg v169)))) := d3445 Spec.Sorts.sort_Config (Spec.exec (f4360 v167 v168) (fNeg v169)) (Spec.exec (f4372 v167 v168) (fNeg v169)) (f4417 v167 v168 v169) (d2934 (f4360 v167 v168) (fNeg v169) (f4372 v167 v168) (d2874 Spec.Sorts.sort_CtrlStack (fImp (f4360 v167 v168) (f4372 v167 v168)) (fImp (f4372 v167 v168) (f4360 v167 v168)) (step_SubstTerms (f4350 v167 v168 v4346 v4349) (fNeg (fImp (fImp f4332 f4335) (fNeg (fImp f4335 f4332)))) (fNeg (fImp (fImp (f4360 v167 v168) (f4372 v167 v168)) (fNeg (fImp (f4372 v167 v168) (f4360 v167 v168))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4362 v167 v168 v4346 v4349)) (d4374 v167 v168 v4346 v4349))) (becomes_neg (becomes_or (becomes_neg (d4374 v167 v168 v4346 v4349)) (d4362 v167 v168 v4346 v4349))))) d4344))) (d3051 (Spec.c v168) (Spec.asgn v167) v169 (term_app1 d3055 v4349) (term_app1 (declared_functional evident) v4346))
theorem d4447 (v170 : form Spec.Sg Spec.Sorts.sort_Var) (v171 : form Spec.Sg Spec.Sorts.sort_AExp) (v172 : form Spec.Sg Spec.Sorts.sort_Config) (v173 : form Spec.Sg Spec.Sorts.sort_Config) (v174 : form Spec.Sg Spec.Sorts.sort_Config) (v4319 : Derivable Spec.Λ _ (fImp v172 (fNeg (Spec.exec (Spec.c v171) (fNeg v173))))) (v4326 : Derivable Spec.Λ _ (fImp v173 (fNeg (f4322 v170 v174)))) (v4428 : IsTerm Spec.Th v170) (v4430 : IsTerm Spec.Th v171) : Derivable Spec.Λ _ (fImp v172 (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v170 v171)) (fNeg v174)))) := d2542 v172 (fNeg (Spec.exec (Spec.c v171) (fNeg (fNeg (f4322 v170 v174))))) (fNeg (Spec.exec (Spec.c_3 (Spec.assignment v170 v171)) (fNeg v174))) (d3214 (Spec.c v171) v172 v173 (fNeg (f4322 v170 v174)) v4319 v4326) (d4426 v170 v171 v174 v4428 v4430)
theorem d4452 : Derivable Spec.Λ _ (fImp f3476 (fNeg (Spec.exec f3493 (fNeg f3483)))) := d4447 f2185 (Spec.literal f3461) f3476 (Spec.config (Spec.cons (Spec.natVal f3461) f2409) f2656) f3483 (d4135 f2656 f2409 f3461 d2750 d2497 d3467) (d3214 (Spec.asgn f2185) (Spec.config (Spec.cons (Spec.natVal f3461) f2409) f2656) (Spec.config f2409 (Spec.set f2656 f2185 f3461)) f3483 (d4209 f3461 f2185 f2656 f2409 d3467 d2487 d2750 d2497) (d2407 f2409 (Spec.set f2656 f2185 f3461) (Spec.set f2342 f2185 f3461) (d4299 f2342 Spec.x f2653 f3461 d2746 d3467 d2640))) d2487 (term_app1 (declared_functional evident) d3467)
theorem d4457 : Derivable Spec.Λ _ (fImp f4071 (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.le f2334 f2338))) := every_nth Spec.axioms 23 Spec.obligation_1 evident (every_listed Spec.Th)
theorem d4542 (v187 : sort_of Spec.Sg) (v189 : form Spec.Sg v187) (v191 : form Spec.Sg v187) (v194 : form Spec.Sg v187) (v4506 : Derivable Spec.Λ _ (f201 v187 v189 v191)) (v4508 : Derivable Spec.Λ _ (fImp v189 (fNeg v194))) : Derivable Spec.Λ _ (f228 v187 v189 v191 v194) := step_PL Spec.Λ signature_countable (f228 v187 v189 v191 v194) (fun v4510 => clash (yes_under (no_right (denied v4510))) (no_or (no_neg (yes_right (given v4510 v4506) (no_left (denied v4510)))) (no_neg (yes_right (given v4510 v4508) (no_left (denied v4510))))))
theorem d4554 : Derivable Spec.Λ _ (fImp f2410 (fNeg (Spec.exec (Spec.c_3 (Spec.conditional f3234 Spec.skip f3463)) (fNeg f3490)))) := d2542 f2410 (fNeg (Spec.exec (Spec.c_2 f3234) (fNeg (fNeg f3497)))) (fNeg (Spec.exec (Spec.c_3 (Spec.conditional f3234 Spec.skip f3463)) (fNeg f3490))) (d3214 (Spec.c_2 f3234) f2410 f2754 (fNeg f3497) (d3223 f2651 f2499 f2410 (Spec.config f2502 f2346) (Spec.config (Spec.cons (Spec.natVal f2653) f2502) f2656) f2754 (d2542 f2410 (Spec.config f2409 f2346) (fNeg (Spec.exec (Spec.c f2499) (fNeg (Spec.config f2502 f2346)))) (d2407 f2409 f2343 f2346 (d2328 f2330 Spec.limit f2334 Spec.x f2338 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident) d2336 d2340 d2332)) (d2482 f2334 (fName Spec.limit) (Spec.set f2330 f2185 f2338) f2409 d2336 d2484 (term_app d2490 (term_cons d2332 (term_cons d2487 (term_cons d2340 term_nil)))) d2497)) (d2542 (Spec.config f2502 f2346) (Spec.config f2502 f2343) (fNeg (Spec.exec (Spec.c f2651) (fNeg (Spec.config (Spec.cons (Spec.natVal f2653) f2502) f2656)))) (d2407 f2502 f2346 f2343 (d2328 f2330 Spec.x f2338 Spec.limit f2334 (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident) d2340 d2336 d2332)) (d2635 f2338 f2185 f2342 f2502 d2340 d2487 d2640 (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2336) d2497))) (d2738 f2656 f2409 f2334 f2653 d2750 d2497 d2336 d2746) d3228 (term_app1 (declared_functional evident) d2484)) (d2542 f2754 (fNeg (fImp (fNeg f3616) (fNeg (fNeg f3619)))) (fNeg f3497) (d4542 Spec.Sorts.sort_Config f2754 f3616 f3619 (d2542 f2754 (fNeg (Spec.exec f3256 (fNeg (fNeg (Spec.exec f3491 (fNeg f3490)))))) (fNeg f3616) (d3214 f3256 f2754 (fNeg (fImp f3476 (fNeg f3478))) (fNeg (Spec.exec f3491 (fNeg f3490))) (d3711 Spec.true f2751 f2656 f2409 (term_app2 (declared_functional evident) d2746 d2336) d2750 d2497) (d4052 Spec.Sorts.sort_Config f3478 f3476 (Spec.exec f3491 (fNeg f3490)) (d4011 f3491 f3476 f3476 f3490 Spec.true f2751 (d3760 f3476) (step_PL Spec.Λ signature_countable (fImp f3478 (fImp f3476 f3490)) (fun v3769 => clash (yes_under (no_left (no_right (no_right (denied v3769))))) (no_or (no_left (no_right (denied v3769))) (no_left (denied v3769)))))))) (d3051 f3256 f3491 f3490 d3385 (term_app1 d3389 d3459))) (d2542 f2754 (fNeg (Spec.exec f3262 (fNeg (fNeg (Spec.exec f3493 (fNeg f3490)))))) (fNeg f3619) (d3214 f3262 f2754 (fNeg (fImp f3476 (fNeg f4071))) (fNeg (Spec.exec f3493 (fNeg f3490))) (d3711 Spec.false f2751 f2656 f2409 (term_app2 (declared_functional evident) d2746 d2336) d2750 d2497) (d4052 Spec.Sorts.sort_Config f4071 f3476 (Spec.exec f3493 (fNeg f3490)) (d4011 f3493 f3476 f3483 f3490 Spec.false f2751 d4452 (step_PL Spec.Λ signature_countable (fImp f4071 (fImp f3483 f3490)) (fun v4461 => clash (yes_under (no_right (no_right (no_right (denied v4461))))) (no_or (no_left (no_right (denied v4461))) (no_neg (yes_right (given v4461 d4457) (no_left (denied v4461)))))))))) (d3051 f3262 f3493 f3490 d3398 (term_app1 d3389 d3475)))) (d3607 (Spec.seq f3256 f3491) (Spec.seq f3262 f3493) f3490 (term_app2 d3067 d3385 (term_app1 d3389 d3459)) (term_app2 d3067 d3398 (term_app1 d3389 d3475))))) (d3448 f3234 Spec.skip f3463 f3490 (term_app2 (declared_functional evident) d3228 (term_app1 (declared_functional evident) d2484)) d3459 d3475)

-- For order_of_evaluation
noncomputable def f4578 := Spec.le f2653 f2338
noncomputable def f4581 := Spec.config (Spec.cons (Spec.boolVal f4578) f2409) f2656
noncomputable def f4590 := Spec.comparison f2651 (Spec.variable_ f2185)
noncomputable def f4602 := Spec.exec (Spec.choice (Spec.seq f3256 f3493) (Spec.seq f3262 f3491)) (fNeg f3476)
noncomputable def f4619 := Spec.exec (Spec.seq f3256 f3493) (fNeg f3476)
noncomputable def f4622 := Spec.exec (Spec.seq f3262 f3491) (fNeg f3476)
theorem d4660 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ Spec.true f4578) (fImp f3461 f2653)) := every_nth Spec.axioms 24 Spec.obligation_2 evident (every_listed Spec.Th)
noncomputable def f4661 (v179 : name Spec.Sg Spec.Sorts.sort_Bool) (v180 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v179 v180
noncomputable def f4669 (v179 : name Spec.Sg Spec.Sorts.sort_Bool) (v180 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v179 (fNeg v180)
noncomputable def f4680 (v179 : name Spec.Sg Spec.Sorts.sort_Bool) (v180 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v179 v180
noncomputable def f4705 (v175 : form Spec.Sg Spec.Sorts.sort_Mem) := fNeg (fNeg v175)
noncomputable def f4706 (v176 : form Spec.Sg Spec.Sorts.sort_Var) := fNeg (fNeg v176)
noncomputable def f4708 (v177 : form Spec.Sg Spec.Sorts.sort_Nat) (v178 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (fNeg v178) (fNeg v177)
noncomputable def f4742 (v175 : form Spec.Sg Spec.Sorts.sort_Mem) (v176 : form Spec.Sg Spec.Sorts.sort_Var) (v179 : name Spec.Sg Spec.Sorts.sort_Bool) (v180 : form Spec.Sg Spec.Sorts.sort_Bool) := Spec.set (f4705 v175) (f4706 v176) (fNeg (fNeg (f4669 v179 v180)))
theorem d4783 (v175 : form Spec.Sg Spec.Sorts.sort_Mem) (v176 : form Spec.Sg Spec.Sorts.sort_Var) (v177 : form Spec.Sg Spec.Sorts.sort_Nat) (v178 : form Spec.Sg Spec.Sorts.sort_Nat) (v179 : name Spec.Sg Spec.Sorts.sort_Bool) (v180 : form Spec.Sg Spec.Sorts.sort_Bool) (v4667 : Derivable Spec.Λ _ (fImp (f4661 v179 v180) (fImp v177 v178))) : Derivable Spec.Λ _ (fImp (f4680 v179 v180) (fImp (Spec.set v175 v176 v177) (Spec.set v175 v176 v178))) := d1447 Spec.Sorts.sort_Mem (f4680 v179 v180) (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v179 (fNeg v180)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v179 (fNeg v180))) (f4680 v179 v180)) (Spec.set v175 v176 (f4669 v179 v180)) (Spec.set (f4705 v175) (f4706 v176) (fNeg (f4708 v177 v178))) (Spec.set (f4705 v175) (f4706 v176) (fNeg (fNeg v178))) (Spec.set (f4705 v175) (f4706 v176) (fNeg (fNeg v177))) (fImp (Spec.set v175 v176 v178) (fNeg (fNeg (Spec.set (f4705 v175) (f4706 v176) (fNeg (fNeg v178)))))) (Spec.set v175 v176 v178) (Spec.set (f4705 v175) (f4706 v176) (fNeg (fImp (fNeg (f4669 v179 v180)) (f4708 v177 v178)))) (f4742 v175 v176 v179 v180) (fImp (Spec.set v175 v176 (f4669 v179 v180)) (fNeg (fNeg (f4742 v175 v176 v179 v180)))) (Spec.set v175 v176 v177) (fImp (fNeg (fNeg (Spec.set (f4705 v175) (f4706 v176) (fNeg (fNeg v177))))) (Spec.set v175 v176 v177)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Mem _ v179 v180) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_set (pThere v175 (pThere v176 (pHere aNil))) v179 (fNeg v180)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pThere (fNeg v175) (pThere (fNeg v176) (pHere aNil))) (fNeg v178) (fNeg v177)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v175 (aCons v176 (aCons v178 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_set (pThere (fNeg v175) (pThere (fNeg v176) (pHere aNil))) (fNeg (f4669 v179 v180)) (f4708 v177 v178)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v175 (aCons v176 (aCons (f4669 v179 v180) aNil)))) (step_UG Spec.Λ Spec.Ops.op_set (pThere (fNeg v175) (pThere (fNeg v176) (pHere aNil))) (d1308 Spec.Sorts.sort_Nat (f4661 v179 v180) v177 v178 (fImp (f4661 v179 v180) (fNeg (f4669 v179 v180))) (f4669 v179 v180) v4667 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Nat _ v179 v180))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_set (aCons v175 (aCons v176 (aCons v177 aNil))))
noncomputable def f4791 (v184 : name Spec.Sg Spec.Sorts.sort_Bool) (v185 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v184 v185
noncomputable def f4799 (v184 : name Spec.Sg Spec.Sorts.sort_Bool) (v185 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v184 (fNeg v185)
noncomputable def f4810 (v184 : name Spec.Sg Spec.Sorts.sort_Bool) (v185 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v184 v185
noncomputable def f4832 (v181 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v181)
noncomputable def f4834 (v182 : form Spec.Sg Spec.Sorts.sort_Mem) (v183 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg v183) (fNeg v182)
theorem d4906 (v181 : form Spec.Sg Spec.Sorts.sort_ValStack) (v182 : form Spec.Sg Spec.Sorts.sort_Mem) (v183 : form Spec.Sg Spec.Sorts.sort_Mem) (v184 : name Spec.Sg Spec.Sorts.sort_Bool) (v185 : form Spec.Sg Spec.Sorts.sort_Bool) (v4797 : Derivable Spec.Λ _ (fImp (f4791 v184 v185) (fImp v182 v183))) : Derivable Spec.Λ _ (fImp (f4810 v184 v185) (fImp (Spec.config v181 v182) (Spec.config v181 v183))) := d1447 Spec.Sorts.sort_Config (f4810 v184 v185) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v184 (fNeg v185)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v184 (fNeg v185))) (f4810 v184 v185)) (Spec.config v181 (f4799 v184 v185)) (Spec.config (f4832 v181) (fNeg (f4834 v182 v183))) (Spec.config (f4832 v181) (fNeg (fNeg v183))) (Spec.config (f4832 v181) (fNeg (fNeg v182))) (fImp (Spec.config v181 v183) (fNeg (fNeg (Spec.config (f4832 v181) (fNeg (fNeg v183)))))) (Spec.config v181 v183) (Spec.config (f4832 v181) (fNeg (fImp (fNeg (f4799 v184 v185)) (f4834 v182 v183)))) (Spec.config (f4832 v181) (fNeg (fNeg (f4799 v184 v185)))) (fImp (Spec.config v181 (f4799 v184 v185)) (fNeg (fNeg (Spec.config (f4832 v181) (fNeg (fNeg (f4799 v184 v185))))))) (Spec.config v181 v182) (fImp (fNeg (fNeg (Spec.config (f4832 v181) (fNeg (fNeg v182))))) (Spec.config v181 v182)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v184 v185) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_config (pThere v181 (pHere aNil)) v184 (fNeg v185)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pThere (fNeg v181) (pHere aNil)) (fNeg v183) (fNeg v182)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v181 (aCons v183 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_config (pThere (fNeg v181) (pHere aNil)) (fNeg (f4799 v184 v185)) (f4834 v182 v183)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v181 (aCons (f4799 v184 v185) aNil))) (step_UG Spec.Λ Spec.Ops.op_config (pThere (fNeg v181) (pHere aNil)) (d1308 Spec.Sorts.sort_Mem (f4791 v184 v185) v182 v183 (fImp (f4791 v184 v185) (fNeg (f4799 v184 v185))) (f4799 v184 v185) v4797 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Mem _ v184 v185))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_config (aCons v181 (aCons v182 aNil)))
theorem d4985 : Derivable Spec.Λ _ (fImp f2410 (fNeg (Spec.exec (Spec.c_3 (Spec.conditional f4590 f3463 Spec.skip)) (fNeg f3476)))) := d2542 f2410 (fNeg (Spec.exec (Spec.c_2 f4590) (fNeg (fNeg f4602)))) (fNeg (Spec.exec (Spec.c_3 (Spec.conditional f4590 f3463 Spec.skip)) (fNeg f3476))) (d3214 (Spec.c_2 f4590) f2410 f4581 (fNeg f4602) (d3223 f2651 (Spec.variable_ f2185) f2410 (Spec.config (Spec.cons (Spec.natVal f2338) f2409) f2343) (Spec.config (Spec.cons (Spec.natVal f2653) (Spec.cons (Spec.natVal f2338) f2409)) f2656) f4581 (d2482 f2338 f2185 f2342 f2409 d2340 d2487 d2640 d2497) (d2635 f2338 f2185 f2342 (Spec.cons (Spec.natVal f2338) f2409) d2340 d2487 d2640 (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2340) d2497)) (d2738 f2656 f2409 f2338 f2653 d2750 d2497 d2340 d2746) d3228 (term_app1 (declared_functional evident) d2487)) (d2542 f4581 (fNeg (fImp (fNeg f4619) (fNeg (fNeg f4622)))) (fNeg f4602) (d4542 Spec.Sorts.sort_Config f4581 f4619 f4622 (d2542 f4581 (fNeg (Spec.exec f3256 (fNeg (fNeg (Spec.exec f3493 (fNeg f3476)))))) (fNeg f4619) (d3214 f3256 f4581 (fNeg (fImp f3476 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f4578)))) (fNeg (Spec.exec f3493 (fNeg f3476))) (d3711 Spec.true f4578 f2656 f2409 (term_app2 (declared_functional evident) d2746 d2340) d2750 d2497) (d4052 Spec.Sorts.sort_Config (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f4578) f3476 (Spec.exec f3493 (fNeg f3476)) (d4011 f3493 f3476 f3483 f3476 Spec.true f4578 d4452 (d4906 f2409 (Spec.set f2342 f2185 f3461) f2656 Spec.true f4578 (d4783 f2342 f2185 f3461 f2653 Spec.true f4578 d4660))))) (d3051 f3256 f3493 f3476 d3385 (term_app1 d3389 d3475))) (d2542 f4581 (fNeg (Spec.exec f3262 (fNeg (fNeg f3761)))) (fNeg f4622) (d3214 f3262 f4581 (fNeg (fImp f3476 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false f4578)))) (fNeg f3761) (d3711 Spec.false f4578 f2656 f2409 (term_app2 (declared_functional evident) d2746 d2340) d2750 d2497) (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f3476 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false f4578)))) (fNeg f3761)) (fun v4943 => clash (yes_or_left (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false f4578)) (yes_left (given v4943 (d3760 f3476)) (no_right (denied v4943)))) (no_under (yes_under (no_left (denied v4943))))))) (d3051 f3262 f3491 f3476 d3398 (term_app1 d3389 d3459)))) (d3607 (Spec.seq f3256 f3493) (Spec.seq f3262 f3491) f3476 (term_app2 d3067 d3385 (term_app1 d3389 d3475)) (term_app2 d3067 d3398 (term_app1 d3389 d3459))))) (d3448 f4590 f3463 Spec.skip f3476 (term_app2 (declared_functional evident) d3228 (term_app1 (declared_functional evident) d2487)) d3475 d3459)

/-! # What is proved -/

namespace Proved

theorem tick_derivable : Derivable Spec.Λ _ Spec.tick := d4554
theorem tick_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.tick :=
  soundness tick_derivable

theorem order_of_evaluation_derivable : Derivable Spec.Λ _ Spec.order_of_evaluation := d4985
theorem order_of_evaluation_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.order_of_evaluation :=
  soundness order_of_evaluation_derivable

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
    (numbered_worlds 2 [] : Nat → identifier)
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

-- The obligation from line 14
theorem obligation_1 :
    ∀ (a : Nat) (b : Nat), b < a + 1 → b ≤ a :=
  by intros; first | omega | grind

theorem axiom_23_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_1 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    (obligation_1 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_false)) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))

-- The obligation from line 18
theorem obligation_2 :
    ∀ (a : Nat), a + 1 ≤ a → 0 = a + 1 :=
  by intros; first | omega | grind

theorem axiom_24_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_2 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    (obligation_2 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) le_true)) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

end Standard

/-! # What is proved of the machine

`Runs p start final` says that the program `p`, started on the memory `start`, stops with the
memory `final`. `store m x n` is the memory `m` with the variable `x` set to `n`. -/

namespace Programs
open HML.Numbers HML.Plain HML.PlainConstants Standard HML.Smc HML.SmcLaws
local infix:25 " ::= " => Assign
local infixr:20 " ;; " => Sequence

noncomputable def x : identifier := 0
noncomputable def limit : identifier := 1

theorem validates : frame_validates (frame_of (standard Own.mk)) Spec.Λ :=
  theory_validated Spec.Th (frame_of (standard Own.mk))
    ((every_cons (Standard.axiom_0_valid Own.mk) (every_cons (Standard.axiom_1_valid Own.mk) (every_cons (Standard.axiom_2_valid Own.mk) (every_cons (Standard.axiom_3_valid Own.mk) (every_cons (Standard.axiom_4_valid Own.mk) (every_cons (Standard.axiom_5_valid Own.mk) (every_cons (Standard.axiom_6_valid Own.mk) (every_cons (Standard.axiom_7_valid Own.mk) (every_cons (Standard.axiom_8_valid Own.mk) (every_cons (Standard.axiom_9_valid Own.mk) (every_cons (Standard.axiom_10_valid Own.mk) (every_cons (Standard.axiom_11_valid Own.mk) (every_cons (Standard.axiom_12_valid Own.mk) (every_cons (Standard.axiom_13_valid Own.mk) (every_cons (Standard.axiom_14_valid Own.mk) (every_cons (Standard.axiom_15_valid Own.mk) (every_cons (Standard.axiom_16_valid Own.mk) (every_cons (Standard.axiom_17_valid Own.mk) (every_cons (Standard.axiom_18_valid Own.mk) (every_cons (Standard.axiom_19_valid Own.mk) (every_cons (Standard.axiom_20_valid Own.mk) (every_cons (Standard.axiom_21_valid Own.mk) (every_cons (Standard.axiom_22_valid Own.mk) (every_cons (Standard.axiom_23_valid Own.mk) (every_cons (Standard.axiom_24_valid Own.mk) every_nil))))))))))))))))))))))))) : Every (listed_valid Own.mk) Spec.axioms)
    (all_functions _)
    (separated (bound := Spec.distinct_constants) (named_world Own.mk) (numeral_world Own.mk)
      (@Spec.Sorts.rec (fun sort_ => Separates (Spec.distinct_constants sort_) (named_world Own.mk sort_))
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (@separates_numbered 2 [])
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)
        (separates_few evident)))

/-- The axioms are consistent, since the standard frame validates them. -/
theorem consistent (sort_) : ¬ Derivable Spec.Λ sort_ (fBot _) :=
  consistent_by_frame (validates)

/-- What tick says of the machine. -/
theorem tick_runs :
    ∀ (mem : memory) (b : Nat) (a : Nat), ∀ (final : memory),
    Runs (If (Leq (Incr x) (Var limit)) Skip (x ::= Num 0)) (store (store mem limit b) x a) final →
    final = store (store mem limit b) x (a + 1) ∧ a + 1 ≤ b ∨ final = store (store mem limit b) x 0
      ∧ b ≤ a :=
  fun mem b a => by_validity
    (Proved.tick_valid _ (validates))
    (@any_model Spec.Sg (standard Own.mk))
    (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Own.mk)) (variable_ Spec.Sorts.sort_Mem 1) mem) (variable_ Spec.Sorts.sort_Nat 7) b) (variable_ Spec.Sorts.sort_Nat 6) a)
    (empty_stack, store (store mem limit b) x a)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_or (says_and (says_term_as (denotes_term evident) same_stack) (says_at (says_term_as (denotes_term evident) le_true))) (says_and (says_term_as (denotes_term evident) same_stack) (says_at (says_term_as (denotes_term evident) le_true))))))

/-- What order_of_evaluation says of the machine. -/
theorem order_of_evaluation_runs :
    ∀ (mem : memory) (b : Nat) (a : Nat), ∀ (final : memory),
    Runs (If (Leq (Incr x) (Var x)) (x ::= Num 0) Skip) (store (store mem limit b) x a) final →
    final = store (store mem limit b) x (a + 1) :=
  fun mem b a => by_validity
    (Proved.order_of_evaluation_valid _ (validates))
    (@any_model Spec.Sg (standard Own.mk))
    (with_variable (with_variable (with_variable (@any_assignment Spec.Sg (standard Own.mk)) (variable_ Spec.Sorts.sort_Mem 1) mem) (variable_ Spec.Sorts.sort_Nat 7) b) (variable_ Spec.Sorts.sort_Nat 6) a)
    (empty_stack, store (store mem limit b) x a)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))

end Programs

end Certificate.side_effect
end
