import HML.CertBinders
import HML.Completeness
import HML.Reading
import HML.ReadingConstants
import HML.MachineLaws
import HML.Translation
import HML.TranslationNumbers
/-! The certificate of sum.hml, written by hml2lean
for Lean 4.32.2, and 4.28 for WebAssembly.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.sum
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

noncomputable def numeral (_1 : Nat) : name Sg sort_Nat := @nConst Sg sort_Nat evident (Numeral _1 evident)
noncomputable def «add» (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_add (aCons _1 (aCons _2 aNil))
noncomputable def «sub» (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_sub (aCons _1 (aCons _2 aNil))
noncomputable def «mul» (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_mul (aCons _1 (aCons _2 aNil))
noncomputable def «div» (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Nat :=
  @fApp Sg _ _ op_div (aCons _1 (aCons _2 aNil))
noncomputable def «le» (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Bool :=
  @fApp Sg _ _ op_le (aCons _1 (aCons _2 aNil))
noncomputable def «eq» (_1 : form Sg sort_Nat) (_2 : form Sg sort_Nat) : form Sg sort_Bool :=
  @fApp Sg _ _ op_eq (aCons _1 (aCons _2 aNil))
noncomputable def «exec» (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_Config) : form Sg sort_Config :=
  @fApp Sg _ _ op_exec (aCons _1 (aCons _2 aNil))
noncomputable def «seq» (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_seq (aCons _1 (aCons _2 aNil))
noncomputable def «choice» (_1 : form Sg sort_CtrlStack) (_2 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_choice (aCons _1 (aCons _2 aNil))
noncomputable def «star» (_1 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_star (aCons _1 aNil)
noncomputable def «literal» (_1 : form Sg sort_Nat) : form Sg sort_AExp :=
  @fApp Sg _ _ op_literal (aCons _1 aNil)
noncomputable def «variable_» (_1 : form Sg sort_Var) : form Sg sort_AExp :=
  @fApp Sg _ _ op_variable (aCons _1 aNil)
noncomputable def «addition» (_1 : form Sg sort_AExp) (_2 : form Sg sort_AExp) : form Sg sort_AExp :=
  @fApp Sg _ _ op_addition (aCons _1 (aCons _2 aNil))
noncomputable def «increment» (_1 : form Sg sort_Var) : form Sg sort_AExp :=
  @fApp Sg _ _ op_increment (aCons _1 aNil)
noncomputable def «comparison» (_1 : form Sg sort_AExp) (_2 : form Sg sort_AExp) : form Sg sort_BExp :=
  @fApp Sg _ _ op_comparison (aCons _1 (aCons _2 aNil))
noncomputable def «assignment» (_1 : form Sg sort_Var) (_2 : form Sg sort_AExp) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_assignment (aCons _1 (aCons _2 aNil))
noncomputable def «conditional» (_1 : form Sg sort_BExp) (_2 : form Sg sort_Stmt) (_3 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_conditional (aCons _1 (aCons _2 (aCons _3 aNil)))
noncomputable def «loop» (_1 : form Sg sort_BExp) (_2 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_loop (aCons _1 (aCons _2 aNil))
noncomputable def «skip» : form Sg sort_Stmt :=
  @fApp Sg _ _ op_skip aNil
noncomputable def «sequence» (_1 : form Sg sort_Stmt) (_2 : form Sg sort_Stmt) : form Sg sort_Stmt :=
  @fApp Sg _ _ op_sequence (aCons _1 (aCons _2 aNil))
noncomputable def «natVal» (_1 : form Sg sort_Nat) : form Sg sort_Val :=
  @fApp Sg _ _ op_natVal (aCons _1 aNil)
noncomputable def «boolVal» (_1 : form Sg sort_Bool) : form Sg sort_Val :=
  @fApp Sg _ _ op_boolVal (aCons _1 aNil)
noncomputable def «nil» : form Sg sort_ValStack :=
  @fApp Sg _ _ op_nil aNil
noncomputable def «cons» (_1 : form Sg sort_Val) (_2 : form Sg sort_ValStack) : form Sg sort_ValStack :=
  @fApp Sg _ _ op_cons (aCons _1 (aCons _2 aNil))
noncomputable def «empty» : form Sg sort_Mem :=
  @fApp Sg _ _ op_empty aNil
noncomputable def «set» (_1 : form Sg sort_Mem) (_2 : form Sg sort_Var) (_3 : form Sg sort_Nat) : form Sg sort_Mem :=
  @fApp Sg _ _ op_set (aCons _1 (aCons _2 (aCons _3 aNil)))
noncomputable def «config» (_1 : form Sg sort_ValStack) (_2 : form Sg sort_Mem) : form Sg sort_Config :=
  @fApp Sg _ _ op_config (aCons _1 (aCons _2 aNil))
noncomputable def c (_1 : form Sg sort_AExp) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c (aCons _1 aNil)
noncomputable def c_2 (_1 : form Sg sort_BExp) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c_2 (aCons _1 aNil)
noncomputable def c_3 (_1 : form Sg sort_Stmt) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_c_3 (aCons _1 aNil)
noncomputable def «asgn» (_1 : form Sg sort_Var) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_asgn (aCons _1 aNil)
noncomputable def «plus» : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_plus aNil
noncomputable def «leq» : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_leq aNil
noncomputable def «test» (_1 : form Sg sort_Val) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_test (aCons _1 aNil)
noncomputable def «true» : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 0 evident)
noncomputable def «false» : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 1 evident)
noncomputable def x_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 0
noncomputable def y_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 1
noncomputable def p : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 0
noncomputable def q : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 1
noncomputable def G_2 : form Sg sort_Config := @fProp Sg sort_Config 1
noncomputable def n_2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 2
noncomputable def m : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 3
noncomputable def n1 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 4
noncomputable def n2 : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 5
noncomputable def x : svar Sg sort_Var := @Symbol Sg _ sort_Var evident 0
noncomputable def a : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 0
noncomputable def a1 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 1
noncomputable def a2 : svar Sg sort_AExp := @Symbol Sg _ sort_AExp evident 2
noncomputable def b : svar Sg sort_BExp := @Symbol Sg _ sort_BExp evident 0
noncomputable def s_2 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 0
noncomputable def s1 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 1
noncomputable def s2 : svar Sg sort_Stmt := @Symbol Sg _ sort_Stmt evident 2
noncomputable def v : svar Sg sort_Val := @Symbol Sg _ sort_Val evident 0
noncomputable def «vs_2» : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 0
noncomputable def «mem_2» : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 0
noncomputable def G : form Sg sort_Config := @fProp Sg sort_Config 3
noncomputable def j : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 0
noncomputable def k : nominal Sg sort_Bool := @Symbol Sg _ sort_Bool evident 1
noncomputable def y : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 0
noncomputable def z : nominal Sg sort_Var := @Symbol Sg _ sort_Var evident 1
noncomputable def s : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 0 evident)
noncomputable def i : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 1 evident)
noncomputable def n : name Sg sort_Var := @nConst Sg sort_Var evident (Declared 2 evident)
noncomputable def «vs» : svar Sg sort_ValStack := @Symbol Sg _ sort_ValStack evident 1
noncomputable def «mem» : svar Sg sort_Mem := @Symbol Sg _ sort_Mem evident 1
noncomputable def «vn» : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6
noncomputable def «vi» : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7

/-! ## The axioms -/

-- B1: true <-> ~false
noncomputable def B1 : form Sg sort_Bool :=
  «true» ⟷ ∼ «false»

-- I1: @true (x == y) -> (x <-> y)
noncomputable def I1 : form Sg sort_Nat :=
  [@«true»] «eq» x_2 y_2 ⟶ (x_2 ⟷ y_2)

noncomputable def «box» (p_2 : form Sg sort_CtrlStack) (G_3 : form Sg sort_Config) : form Sg sort_Config :=
  ∼ «exec» p_2 (∼ G_3)

-- AChoice: [p ∪ q] G <-> [p] G /\ [q] G
noncomputable def «AChoice» : form Sg sort_Config :=
  «box» («choice» p q) G_2 ⟷ «box» p G_2 ⋀ «box» q G_2

-- ASeq: [p; q] G <-> [p] [q] G
noncomputable def «ASeq» : form Sg sort_Config :=
  «box» («seq» p q) G_2 ⟷ «box» p («box» q G_2)

-- AStar: [p^*] G <-> G /\ [p] [p^*] G
noncomputable def «AStar» : form Sg sort_Config :=
  «box» («star» p) G_2 ⟷ G_2 ⋀ «box» p («box» («star» p) G_2)

-- AInd: G /\ [p^*] (G -> [p] G) -> [p^*] G
noncomputable def «AInd» : form Sg sort_Config :=
  G_2 ⋀ «box» («star» p) (G_2 ⟶ «box» p G_2) ⟶ «box» («star» p) G_2

-- ATest: <v . vs, mem> -> [v?] <vs, mem>
noncomputable def «ATest» : form Sg sort_Config :=
  «config» («cons» v «vs_2») «mem_2» ⟶ «box» («test» v) («config» «vs_2» «mem_2»)

-- ANotTest: <j . vs, mem> /\ @j ~k -> [k?] bot
noncomputable def «ANotTest» : form Sg sort_Config :=
  «config» («cons» («boolVal» j) «vs_2») «mem_2» ⋀ [@j] ∼ k ⟶ «box» («test» («boolVal» k)) bot

-- CStmt: c(s1; s2) <-> c(s1); c(s2)
noncomputable def «CStmt» : form Sg sort_CtrlStack :=
  c_3 («sequence» s1 s2) ⟷ «seq» (c_3 s1) (c_3 s2)

-- Aint: <vs, mem> -> [c(n)] <n . vs, mem>
noncomputable def «Aint» : form Sg sort_Config :=
  «config» «vs_2» «mem_2» ⟶ «box» (c («literal» n_2)) («config» («cons» («natVal» n_2) «vs_2») «mem_2»)

-- Aid: <vs, set(mem, x, n)> -> [c(x)] <n . vs, set(mem, x, n)>
noncomputable def «Aid» : form Sg sort_Config :=
  «config» «vs_2» («set» «mem_2» x n_2) ⟶ «box» (c («variable_» x)) («config» («cons» («natVal» n_2) «vs_2») («set» «mem_2» x n_2))

-- Ainc: <vs, set(mem, x, n)> -> [c(++x)] <n + 1 . vs, set(mem, x, n + 1)>
noncomputable def «Ainc» : form Sg sort_Config :=
  «config» «vs_2» («set» «mem_2» x n_2) ⟶ «box» (c («increment» x)) («config» («cons» («natVal» («add» n_2 (numeral 1))) «vs_2») («set» «mem_2» x («add» n_2 (numeral 1))))

-- Dplus: c(a1 + a2) <-> c(a1); c(a2); plus
noncomputable def «Dplus» : form Sg sort_CtrlStack :=
  c («addition» a1 a2) ⟷ «seq» (c a1) («seq» (c a2) «plus»)

-- Aplus: <n2 . n1 . vs, mem> -> [plus] <n1 + n2 . vs, mem>
noncomputable def «Aplus» : form Sg sort_Config :=
  «config» («cons» («natVal» n2) («cons» («natVal» n1) «vs_2»)) «mem_2» ⟶ «box» «plus» («config» («cons» («natVal» («add» n1 n2)) «vs_2») «mem_2»)

-- Dleq: c(a1 <= a2) <-> c(a2); c(a1); leq
noncomputable def «Dleq» : form Sg sort_CtrlStack :=
  c_2 («comparison» a1 a2) ⟷ «seq» (c a2) («seq» (c a1) «leq»)

-- Aleq: <n1 . n2 . vs, mem> -> [leq] <n1 <= n2 . vs, mem>
noncomputable def «Aleq» : form Sg sort_Config :=
  «config» («cons» («natVal» n1) («cons» («natVal» n2) «vs_2»)) «mem_2» ⟶ «box» «leq» («config» («cons» («boolVal» («le» n1 n2)) «vs_2») «mem_2»)

-- Askip: G -> [c(skip)] G
noncomputable def «Askip» : form Sg sort_Config :=
  G ⟶ «box» (c_3 «skip») G

-- Dasgn: c(x := a) <-> c(a); asgn(x)
noncomputable def «Dasgn» : form Sg sort_CtrlStack :=
  c_3 («assignment» x a) ⟷ «seq» (c a) («asgn» x)

-- Aasgn: <n . vs, mem> -> [asgn(x)] <vs, set(mem, x, n)>
noncomputable def «Aasgn» : form Sg sort_Config :=
  «config» («cons» («natVal» n_2) «vs_2») «mem_2» ⟶ «box» («asgn» x) («config» «vs_2» («set» «mem_2» x n_2))

-- Dif: c(if b then s1 else s2) <-> c(b); (true?; c(s1) ∪ false?; c(s2))
noncomputable def «Dif» : form Sg sort_CtrlStack :=
  c_3 («conditional» b s1 s2) ⟷ «seq» (c_2 b) («choice» («seq» («test» («boolVal» «true»)) (c_3 s1)) («seq» («test» («boolVal» «false»)) (c_3 s2)))

-- Dwhile: c(while b do s) <-> c(b); (true?; c(s); c(b))^*; false?
noncomputable def «Dwhile» : form Sg sort_CtrlStack :=
  c_3 («loop» b s_2) ⟷ «seq» (c_2 b) («seq» («star» («seq» («test» («boolVal» «true»)) («seq» (c_3 s_2) (c_2 b)))) («test» («boolVal» «false»)))

-- AMem1: ~@y z -> (set(set(mem, y, n), z, m) <-> set(set(mem, z, m), y, n))
noncomputable def «AMem1» : form Sg sort_Mem :=
  ∼ [@y] z ⟶ («set» («set» «mem_2» y n_2) z m ⟷ «set» («set» «mem_2» z m) y n_2)

-- AMem2: set(set(mem, x, n), x, m) <-> set(mem, x, m)
noncomputable def «AMem2» : form Sg sort_Mem :=
  «set» («set» «mem_2» x n_2) x m ⟷ «set» «mem_2» x m

-- Arithmetic: 0 -> 0 * (0 + 1) / 2
noncomputable def obligation_1 : form Sg sort_Nat :=
  (numeral 0) ⟶ «div» («mul» (numeral 0) («add» (numeral 0) (numeral 1))) (numeral 2)

-- Arithmetic: @true (0 <= vn)
noncomputable def obligation_2 : form Sg sort_Config :=
  [@«true»] «le» (numeral 0) «vn»

-- Arithmetic: @true (vi <= vn /\ @true (vi + 1 <= vn)) -> vi * (vi + 1) / 2 + (vi + 1) -> (vi + 1) * (vi + 1 + 1) / 2
noncomputable def obligation_3 : form Sg sort_Nat :=
  [@«true»] («le» «vi» «vn» ⋀ [@«true»] «le» («add» «vi» (numeral 1)) «vn») ⟶ «add» («div» («mul» «vi» («add» «vi» (numeral 1))) (numeral 2)) («add» «vi» (numeral 1)) ⟶ «div» («mul» («add» «vi» (numeral 1)) («add» («add» «vi» (numeral 1)) (numeral 1))) (numeral 2)

-- Arithmetic: @true (vi <= vn /\ @false (vi + 1 <= vn)) -> vi * (vi + 1) / 2 -> vn * (vn + 1) / 2
noncomputable def obligation_4 : form Sg sort_Nat :=
  [@«true»] («le» «vi» «vn» ⋀ [@«false»] «le» («add» «vi» (numeral 1)) «vn») ⟶ «div» («mul» «vi» («add» «vi» (numeral 1))) (numeral 2) ⟶ «div» («mul» «vn» («add» «vn» (numeral 1))) (numeral 2)

-- Arithmetic: @true (vi <= vn /\ @false (vi + 1 <= vn)) -> vi + 1 -> vn + 1
noncomputable def obligation_5 : form Sg sort_Nat :=
  [@«true»] («le» «vi» «vn» ⋀ [@«false»] «le» («add» «vi» (numeral 1)) «vn») ⟶ «add» «vi» (numeral 1) ⟶ «add» «vn» (numeral 1)

noncomputable def axioms : axiom_list Sg := [item B1, item I1, item «AChoice», item «ASeq», item «AStar», item «AInd», item «ATest», item «ANotTest», item «CStmt», item «Aint», item «Aid», item «Ainc», item «Dplus», item «Aplus», item «Dleq», item «Aleq», item «Askip», item «Dasgn», item «Aasgn», item «Dif», item «Dwhile», item «AMem1», item «AMem2», item obligation_1, item obligation_2, item obligation_3, item obligation_4, item obligation_5]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

noncomputable def «pgm» : form Sg sort_Stmt :=
  «sequence» («assignment» s («literal» (numeral 0))) («sequence» («assignment» i («literal» (numeral 0))) («loop» («comparison» («increment» i) («variable_» n)) («assignment» s («addition» («variable_» s) («variable_» i)))))

-- sum: <vs, set(mem, n, vn)> -> [c(pgm)] <vs, set(set(set(mem, n, vn), s, vn * (vn + 1) / 2), i, vn + 1)>
noncomputable def «sum» : form Sg sort_Config :=
  «config» «vs» («set» «mem» n «vn») ⟶ «box» (c_3 «pgm») («config» «vs» («set» («set» («set» «mem» n «vn») s («div» («mul» «vn» («add» «vn» (numeral 1))) (numeral 2))) i («add» «vn» (numeral 1))))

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

-- For sum
noncomputable def f298 (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) := fImp v240 v244
noncomputable def f337 (v238 : sort_of Spec.Sg) (v244 : form Spec.Sg v238) (v254 : form Spec.Sg v238) := fImp (fNeg v254) (fNeg v244)
noncomputable def _f479 := Spec.s
noncomputable def f480 := fName _f479
noncomputable def _f481 := Spec.numeral 0
noncomputable def f482 := fName _f481
noncomputable def _f485 := Spec.i
noncomputable def f486 := fName _f485
noncomputable def f487 := Spec.«assignment» f486 (Spec.«literal» f482)
noncomputable def _f489 := Spec.n
noncomputable def f490 := fName _f489
noncomputable def f492 := Spec.«comparison» (Spec.«increment» f486) (Spec.«variable_» f490)
noncomputable def f495 := Spec.«addition» (Spec.«variable_» f480) (Spec.«variable_» f486)
noncomputable def f496 := Spec.«assignment» f480 f495
noncomputable def f497 := Spec.«loop» f492 f496
noncomputable def _f500 := Spec.p
noncomputable def f501 := fVar _f500
noncomputable def _f502 := Spec.q
noncomputable def f507 := Spec.«exec» (Spec.«seq» f501 (fVar _f502)) (fNeg Spec.G_2)
noncomputable def f513 := Spec.«exec» f501 (fNeg (fNeg (Spec.«exec» (fVar _f502) (fNeg Spec.G_2))))
noncomputable def _f521 := fNeg (fImp (fImp (fNeg f507) (fNeg f513)) (fNeg (fImp (fNeg f513) (fNeg f507))))
noncomputable def _f536 := fImp (fNeg (fImp Spec.G_2 (fNeg (fNeg (Spec.«exec» (Spec.«star» f501) (fNeg (fImp Spec.G_2 (fNeg (Spec.«exec» f501 (fNeg Spec.G_2)))))))))) (fNeg (Spec.«exec» (Spec.«star» f501) (fNeg Spec.G_2)))
noncomputable def _f539 := Spec.v
noncomputable def _f541 := Spec.«vs_2»
noncomputable def f542 := fVar _f541
noncomputable def _f544 := Spec.«mem_2»
noncomputable def f545 := fVar _f544
noncomputable def f549 := Spec.«config» f542 f545
noncomputable def _f553 := fImp (Spec.«config» (Spec.«cons» (fVar _f539) f542) f545) (fNeg (Spec.«exec» (Spec.«test» (fVar _f539)) (fNeg f549)))
noncomputable def _f556 := nNominal Spec.j
noncomputable def f557 := fName _f556
noncomputable def _f563 := nNominal Spec.k
noncomputable def f564 := fName _f563
noncomputable def _f578 := fImp (fNeg (fImp (Spec.«config» (Spec.«cons» (Spec.«boolVal» f557) f542) f545) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ _f556 (fNeg f564))))) (fNeg (Spec.«exec» (Spec.«test» (Spec.«boolVal» f564)) (fNeg (@fBot Spec.Sg Spec.Sorts.sort_Config))))
noncomputable def _f580 := Spec.s1
noncomputable def _f582 := Spec.s2
noncomputable def f585 := Spec.c_3 (Spec.«sequence» (fVar _f580) (fVar _f582))
noncomputable def f589 := Spec.«seq» (Spec.c_3 (fVar _f580)) (Spec.c_3 (fVar _f582))
noncomputable def _f596 := fNeg (fImp (fImp f585 f589) (fNeg (fImp f589 f585)))
noncomputable def _f600 := Spec.n_2
noncomputable def f601 := fVar _f600
noncomputable def _f610 := fImp f549 (fNeg (Spec.«exec» (Spec.c (Spec.«literal» f601)) (fNeg (Spec.«config» (Spec.«cons» (Spec.«natVal» f601) f542) f545))))
noncomputable def _f612 := Spec.x
noncomputable def f613 := fVar _f612
noncomputable def f614 := Spec.«set» f545 f613 f601
noncomputable def _f623 := fImp (Spec.«config» f542 f614) (fNeg (Spec.«exec» (Spec.c (Spec.«variable_» f613)) (fNeg (Spec.«config» (Spec.«cons» (Spec.«natVal» f601) f542) f614))))
noncomputable def _f628 := Spec.numeral 1
noncomputable def f629 := fName _f628
noncomputable def _f638 := fImp (Spec.«config» f542 f614) (fNeg (Spec.«exec» (Spec.c (Spec.«increment» f613)) (fNeg (Spec.«config» (Spec.«cons» (Spec.«natVal» (Spec.«add» f601 f629)) f542) (Spec.«set» f545 f613 (Spec.«add» f601 f629))))))
noncomputable def _f640 := Spec.a1
noncomputable def _f642 := Spec.a2
noncomputable def f645 := Spec.c (Spec.«addition» (fVar _f640) (fVar _f642))
noncomputable def f651 := Spec.«seq» (Spec.c (fVar _f640)) (Spec.«seq» (Spec.c (fVar _f642)) Spec.«plus»)
noncomputable def _f658 := fNeg (fImp (fImp f645 f651) (fNeg (fImp f651 f645)))
noncomputable def f661 := assume_both (assume_both (assume_one _f610) (assume_one _f623)) (assume_both (assume_one _f638) (assume_one _f658))
noncomputable def f662 := assume_both (assume_both (assume_one _f553) (assume_both (assume_one _f578) (assume_one _f596))) f661
noncomputable def _f663 := Spec.n2
noncomputable def _f666 := Spec.n1
noncomputable def _f680 := fImp (Spec.«config» (Spec.«cons» (Spec.«natVal» (fVar _f663)) (Spec.«cons» (Spec.«natVal» (fVar _f666)) f542)) f545) (fNeg (Spec.«exec» Spec.«plus» (fNeg (Spec.«config» (Spec.«cons» (Spec.«natVal» (Spec.«add» (fVar _f666) (fVar _f663))) f542) f545))))
noncomputable def f683 := Spec.c_2 (Spec.«comparison» (fVar _f640) (fVar _f642))
noncomputable def f687 := Spec.«seq» (Spec.c (fVar _f642)) (Spec.«seq» (Spec.c (fVar _f640)) Spec.«leq»)
noncomputable def _f694 := fNeg (fImp (fImp f683 f687) (fNeg (fImp f687 f683)))
noncomputable def _f708 := fImp (Spec.«config» (Spec.«cons» (Spec.«natVal» (fVar _f666)) (Spec.«cons» (Spec.«natVal» (fVar _f663)) f542)) f545) (fNeg (Spec.«exec» Spec.«leq» (fNeg (Spec.«config» (Spec.«cons» (Spec.«boolVal» (Spec.«le» (fVar _f666) (fVar _f663))) f542) f545))))
noncomputable def _f711 := Spec.a
noncomputable def f714 := Spec.c_3 (Spec.«assignment» f613 (fVar _f711))
noncomputable def f718 := Spec.«seq» (Spec.c (fVar _f711)) (Spec.«asgn» f613)
noncomputable def _f725 := fNeg (fImp (fImp f714 f718) (fNeg (fImp f718 f714)))
noncomputable def _f729 := fImp (Spec.«config» (Spec.«cons» (Spec.«natVal» f601) f542) f545) (fNeg (Spec.«exec» (Spec.«asgn» f613) (fNeg (Spec.«config» f542 f614))))
noncomputable def _f732 := Spec.b
noncomputable def _f734 := Spec.s_2
noncomputable def f737 := Spec.c_3 (Spec.«loop» (fVar _f732) (fVar _f734))
noncomputable def _f740 := Spec.«true»
noncomputable def f743 := Spec.«test» (Spec.«boolVal» (fName _f740))
noncomputable def _f748 := Spec.«false»
noncomputable def f751 := Spec.«test» (Spec.«boolVal» (fName _f748))
noncomputable def f753 := Spec.«seq» (Spec.c_2 (fVar _f732)) (Spec.«seq» (Spec.«star» (Spec.«seq» f743 (Spec.«seq» (Spec.c_3 (fVar _f734)) (Spec.c_2 (fVar _f732))))) f751)
noncomputable def _f760 := fNeg (fImp (fImp f737 f753) (fNeg (fImp f753 f737)))
noncomputable def f763 := assume_both (assume_both (assume_both (assume_one _f680) (assume_one _f694)) (assume_one _f708)) (assume_both (assume_both (assume_one _f725) (assume_one _f729)) (assume_one _f760))
noncomputable def _f766 := nNominal Spec.z
noncomputable def _f769 := nNominal Spec.y
noncomputable def _f775 := Spec.m
noncomputable def f777 := Spec.«set» (Spec.«set» f545 (fName _f769) f601) (fName _f766) (fVar _f775)
noncomputable def f780 := Spec.«set» (Spec.«set» f545 (fName _f766) (fVar _f775)) (fName _f769) f601
noncomputable def _f788 := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ _f769 (fName _f766))) (fNeg (fImp (fImp f777 f780) (fNeg (fImp f780 f777))))
noncomputable def f790 := Spec.«set» f614 f613 (fVar _f775)
noncomputable def f792 := Spec.«set» f545 f613 (fVar _f775)
noncomputable def _f799 := fNeg (fImp (fImp f790 f792) (fNeg (fImp f792 f790)))
noncomputable def f803 := assume_both (assume_both (assume_one _f521) (assume_one _f536)) (assume_both (assume_both f662 f763) (assume_both (assume_one _f788) (assume_one _f799)))
noncomputable def _f805 := fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ _f489 f480)
noncomputable def _f808 := fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ _f489 f486)
noncomputable def _f812 := fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ _f485 f490)
noncomputable def _f818 := Spec.numeral 2
noncomputable def f820 := Spec.«div» (Spec.«mul» f482 (Spec.«add» f482 f629)) (fName _f818)
noncomputable def _f821 := fImp f482 f820
noncomputable def _f823 := Spec.«vn»
noncomputable def f824 := fVar _f823
noncomputable def _f826 := @fAt Spec.Sg Spec.Sorts.sort_Config _ _f740 (Spec.«le» f482 f824)
noncomputable def _f829 := fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ _f479 f490)
noncomputable def _f832 := fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ _f479 f486)
noncomputable def _f835 := fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ _f485 f480)
noncomputable def f839 := assume_both (assume_one _f826) (assume_both (assume_one _f829) (assume_both (assume_one _f832) (assume_one _f835)))
noncomputable def f842 := fVar Spec.«vi»
noncomputable def f843 := Spec.«le» f842 f824
noncomputable def f845 := Spec.«add» f842 f629
noncomputable def f846 := Spec.«le» f845 f824
noncomputable def f849 := fImp f843 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ _f740 f846))
noncomputable def f854 := Spec.«div» (Spec.«mul» f842 f845) (fName _f818)
noncomputable def f855 := Spec.«add» f854 f845
noncomputable def f859 := Spec.«div» (Spec.«mul» f845 (Spec.«add» f845 f629)) (fName _f818)
noncomputable def _f861 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ _f740 (fNeg f849)) (fImp f855 f859)
noncomputable def f864 := assume_both (assume_both (assume_both (assume_one _f805) (assume_one _f808)) (assume_one _f812)) (assume_both (assume_both (assume_one _f821) f839) (assume_one _f861))
noncomputable def f868 := fImp f843 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ _f748 f846))
noncomputable def f873 := Spec.«add» f824 f629
noncomputable def f875 := Spec.«div» (Spec.«mul» f824 f873) (fName _f818)
noncomputable def _f877 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ _f740 (fNeg f868)) (fImp f854 f875)
noncomputable def _f881 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ _f740 (fNeg f868)) (fImp f845 f873)
noncomputable def f884 := assume_both (assume_both f803 f864) (assume_both (assume_one _f877) (assume_one _f881))
noncomputable def _f885 := Assuming Spec.Th f884
theorem d887 : HasTermScheme Spec.Th _f885 := assuming_has_term_scheme Spec.Th f884
noncomputable def f892 := @fProp Spec.Sg Spec.Sorts.sort_Config 2
noncomputable def f898 := fNeg (fNeg (fImp Spec.G_2 (fNeg f892)))
noncomputable def f943 := @fProp Spec.Sg Spec.Sorts.sort_CtrlStack 1
noncomputable def f1020 := fImp (fNeg (fImp (fNeg (Spec.«exec» f943 (fNeg Spec.G_2))) (fNeg (fNeg (Spec.«exec» f943 (fNeg f892)))))) (fNeg (Spec.«exec» f943 f898))
noncomputable def f1123 := @fProp Spec.Sg Spec.Sorts.sort_Bool 0
noncomputable def f1124 := @fAt Spec.Sg Spec.Sorts.sort_Config _ _f556 f1123
noncomputable def f1127 := @fAt Spec.Sg Spec.Sorts.sort_Config _ _f556 (fNeg f1123)
noncomputable def f1184 (v11 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v11)
theorem d1237 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v1215 : Derivable v1 _ (f298 v238 v240 v244)) : Derivable v1 _ (fImp (fNeg v244) (fNeg v240)) := step_PL v1 signature_countable (fImp (fNeg v244) (fNeg v240)) (fun v1217 => clash (given v1217 v1215) (no_or (no_right (denied v1217)) (no_under (yes_under (no_left (denied v1217))))))
theorem d1319 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v254 : form Spec.Sg v238) (v259 : form Spec.Sg v238) (v262 : form Spec.Sg v238) (v266 : form Spec.Sg v238) (v268 : form Spec.Sg v238) (v1257 : Derivable v1 _ (fImp (fNeg v240) (fImp (fNeg v244) (fNeg v254)))) (v1259 : Derivable v1 _ (fNeg (fImp v259 (fNeg (fImp (fNeg (fNeg v244)) v262))))) (v1261 : Derivable v1 _ (fNeg v240)) (v1263 : Derivable v1 _ (fNeg (fImp (fImp v266 (fNeg (fNeg v254))) (fNeg v268)))) : Derivable v1 _ (fImp v266 v262) := step_PL v1 signature_countable (fImp v266 v262) (fun v1265 => clash (yes_right (given v1265 v1257) (no_neg (given v1265 v1261))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1265 v1259)))) (no_right (denied v1265)))) (no_under (yes_right (yes_under (no_left (no_under (given v1265 v1263)))) (no_left (denied v1265))))))
theorem d1322 (v1 : sorted_set Spec.Sg) (v11 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v12 : form Spec.Sg Spec.Sorts.sort_Config) (v13 : form Spec.Sg Spec.Sorts.sort_Config) (v1180 : Derivable v1 _ (fImp v12 v13)) : Derivable v1 _ (fImp (Spec.«exec» v11 v12) (Spec.«exec» v11 v13)) := d1319 v1 Spec.Sorts.sort_Config (Spec.«exec» (f1184 v11) (fNeg (fImp (fNeg v13) (fNeg v12)))) (Spec.«exec» (f1184 v11) (fNeg (fNeg v13))) (Spec.«exec» (f1184 v11) (fNeg (fNeg v12))) (fImp (Spec.«exec» v11 v13) (fNeg (fNeg (Spec.«exec» (f1184 v11) (fNeg (fNeg v13)))))) (Spec.«exec» v11 v13) (Spec.«exec» v11 v12) (fImp (fNeg (fNeg (Spec.«exec» (f1184 v11) (fNeg (fNeg v12))))) (Spec.«exec» v11 v12)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_exec (pThere (fNeg v11) (pHere aNil)) (fNeg v13) (fNeg v12)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons v11 (aCons v13 aNil))) (step_UG v1 Spec.Ops.op_exec (pThere (fNeg v11) (pHere aNil)) (d1237 v1 Spec.Sorts.sort_Config v12 v13 v1180)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons v11 (aCons v12 aNil)))
theorem d1326 : Provides _f885 f884 := assuming_provides Spec.Th f884
noncomputable def f1357 := fImp f1124 (fNeg (Spec.«exec» (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f1124)))
noncomputable def f1391 := @fAt Spec.Sg Spec.Sorts.sort_Bool _ _f556 f564
noncomputable def f1449 := @fAt Spec.Sg Spec.Sorts.sort_Config _ _f556 f564
noncomputable def f1471 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Bool _ _f563 f557) (fImp f564 f557)
theorem d1526 : Functional Spec.Th Spec.Ops.op_boolVal := declared_functional evident
noncomputable def f1545 := Spec.«test» (Spec.«boolVal» f557)
theorem d1573 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v1564 : Derivable v1 _ v240) : Derivable v1 _ v240 := step_PL v1 signature_countable v240 (fun v1566 => clash (given v1566 v1564) (denied v1566))
noncomputable def f1575 (v44 : name Spec.Sg Spec.Sorts.sort_Bool) (v45 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v44 v45
noncomputable def f1583 (v44 : name Spec.Sg Spec.Sorts.sort_Bool) (v45 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v44 (fNeg v45)
noncomputable def f1594 (v44 : name Spec.Sg Spec.Sorts.sort_Bool) (v45 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v44 v45
noncomputable def f1614 (v41 : form Spec.Sg Spec.Sorts.sort_Bool) (v42 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (fNeg v42) (fNeg v41)
theorem d1710 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v254 : form Spec.Sg v238) (v259 : form Spec.Sg v238) (v262 : form Spec.Sg v238) (v1664 : Derivable v1 _ (fImp v240 (fImp v244 v254))) (v1666 : Derivable v1 _ (fNeg (fImp v259 (fNeg (fImp (fNeg v262) v240))))) : Derivable v1 _ (fImp (fNeg v262) (f337 v238 v244 v254)) := step_PL v1 signature_countable (fImp (fNeg v262) (f337 v238 v244 v254)) (fun v1668 => clash (yes_right (given v1668 v1664) (no_neg (yes_right (yes_under (no_right (no_under (given v1668 v1666)))) (no_left (denied v1668))))) (no_or (no_right (no_right (denied v1668))) (no_under (yes_under (no_left (no_right (denied v1668)))))))
theorem d1849 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v254 : form Spec.Sg v238) (v259 : form Spec.Sg v238) (v262 : form Spec.Sg v238) (v266 : form Spec.Sg v238) (v268 : form Spec.Sg v238) (v273 : form Spec.Sg v238) (v276 : form Spec.Sg v238) (v281 : form Spec.Sg v238) (v286 : form Spec.Sg v238) (v351 : form Spec.Sg v238) (v358 : form Spec.Sg v238) (v362 : form Spec.Sg v238) (v1729 : Derivable v1 _ (fNeg (fImp (fImp v240 (fNeg v244)) (fNeg v254)))) (v1731 : Derivable v1 _ (fImp v259 v244)) (v1733 : Derivable v1 _ (fImp (fNeg v262) (fImp (fNeg v266) (fNeg v268)))) (v1735 : Derivable v1 _ (fNeg (fImp v273 (fNeg (fImp (fNeg (fNeg v266)) v276))))) (v1737 : Derivable v1 _ (fImp (fNeg v281) (fImp (fNeg v286) (fNeg v262)))) (v1739 : Derivable v1 _ (fNeg (fImp v351 (fNeg (fImp (fNeg (fNeg v286)) v259))))) (v1741 : Derivable v1 _ (fNeg v281)) (v1743 : Derivable v1 _ (fNeg (fImp (fImp v358 (fNeg (fNeg v268))) (fNeg v362)))) : Derivable v1 _ (fImp v240 (fImp v358 v276)) := step_PL v1 signature_countable (fImp v240 (fImp v358 v276)) (fun v1745 => clash (yes_right (given v1745 v1733) (no_neg (yes_right (yes_right (given v1745 v1737) (no_neg (given v1745 v1741))) (no_under (yes_left (yes_under (no_right (no_under (given v1745 v1739)))) (no_under (yes_left (given v1745 v1731) (no_under (yes_right (yes_under (no_left (no_under (given v1745 v1729)))) (no_left (denied v1745))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1745 v1735)))) (no_right (no_right (denied v1745))))) (no_under (yes_right (yes_under (no_left (no_under (given v1745 v1743)))) (no_left (no_right (denied v1745)))))))
theorem d1853 (v1 : sorted_set Spec.Sg) (v41 : form Spec.Sg Spec.Sorts.sort_Bool) (v42 : form Spec.Sg Spec.Sorts.sort_Bool) (v44 : name Spec.Sg Spec.Sorts.sort_Bool) (v45 : form Spec.Sg Spec.Sorts.sort_Bool) (v1581 : Derivable v1 _ (fImp (f1575 v44 v45) (fImp v41 v42))) : Derivable v1 _ (fImp (f1594 v44 v45) (fImp (Spec.«boolVal» v41) (Spec.«boolVal» v42))) := d1849 v1 Spec.Sorts.sort_Val (f1594 v44 v45) (@fAt Spec.Sg Spec.Sorts.sort_Val _ v44 (fNeg v45)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Val _ v44 (fNeg v45))) (f1594 v44 v45)) (Spec.«boolVal» (f1583 v44 v45)) (Spec.«boolVal» (fNeg (f1614 v41 v42))) (Spec.«boolVal» (fNeg (fNeg v42))) (Spec.«boolVal» (fNeg (fNeg v41))) (fImp (Spec.«boolVal» v42) (fNeg (fNeg (Spec.«boolVal» (fNeg (fNeg v42)))))) (Spec.«boolVal» v42) (Spec.«boolVal» (fNeg (fImp (fNeg (f1583 v44 v45)) (f1614 v41 v42)))) (Spec.«boolVal» (fNeg (fNeg (f1583 v44 v45)))) (fImp (Spec.«boolVal» (f1583 v44 v45)) (fNeg (fNeg (Spec.«boolVal» (fNeg (fNeg (f1583 v44 v45))))))) (Spec.«boolVal» v41) (fImp (fNeg (fNeg (Spec.«boolVal» (fNeg (fNeg v41))))) (Spec.«boolVal» v41)) (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Val _ v44 v45) (@by_Back Spec.Sg v1 _ _ _ _ Spec.Ops.op_boolVal (pHere aNil) v44 (fNeg v45)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_boolVal (pHere aNil) (fNeg v42) (fNeg v41)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_boolVal (aCons v42 aNil)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_boolVal (pHere aNil) (fNeg (f1583 v44 v45)) (f1614 v41 v42)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_boolVal (aCons (f1583 v44 v45) aNil)) (step_UG v1 Spec.Ops.op_boolVal (pHere aNil) (d1710 v1 Spec.Sorts.sort_Bool (f1575 v44 v45) v41 v42 (fImp (f1575 v44 v45) (fNeg (f1583 v44 v45))) (f1583 v44 v45) v1581 (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Bool _ v44 v45))) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_boolVal (aCons v41 aNil))
noncomputable def f1861 (v53 : name Spec.Sg Spec.Sorts.sort_Bool) (v54 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v53 v54
noncomputable def f1869 (v53 : name Spec.Sg Spec.Sorts.sort_Bool) (v54 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Val _ v53 (fNeg v54)
noncomputable def f1880 (v53 : name Spec.Sg Spec.Sorts.sort_Bool) (v54 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v53 v54
noncomputable def f1906 (v48 : form Spec.Sg Spec.Sorts.sort_Val) (v52 : form Spec.Sg Spec.Sorts.sort_Val) := fImp (fNeg v52) (fNeg v48)
noncomputable def f1908 (v51 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v51)
theorem d1976 (v1 : sorted_set Spec.Sg) (v48 : form Spec.Sg Spec.Sorts.sort_Val) (v51 : form Spec.Sg Spec.Sorts.sort_ValStack) (v52 : form Spec.Sg Spec.Sorts.sort_Val) (v53 : name Spec.Sg Spec.Sorts.sort_Bool) (v54 : form Spec.Sg Spec.Sorts.sort_Bool) (v1867 : Derivable v1 _ (fImp (f1861 v53 v54) (fImp v48 v52))) : Derivable v1 _ (fImp (f1880 v53 v54) (fImp (Spec.«cons» v48 v51) (Spec.«cons» v52 v51))) := d1849 v1 Spec.Sorts.sort_ValStack (f1880 v53 v54) (@fAt Spec.Sg Spec.Sorts.sort_ValStack _ v53 (fNeg v54)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_ValStack _ v53 (fNeg v54))) (f1880 v53 v54)) (Spec.«cons» (f1869 v53 v54) v51) (Spec.«cons» (fNeg (f1906 v48 v52)) (f1908 v51)) (Spec.«cons» (fNeg (fNeg v52)) (f1908 v51)) (Spec.«cons» (fNeg (fNeg v48)) (f1908 v51)) (fImp (Spec.«cons» v52 v51) (fNeg (fNeg (Spec.«cons» (fNeg (fNeg v52)) (f1908 v51))))) (Spec.«cons» v52 v51) (Spec.«cons» (fNeg (fImp (fNeg (f1869 v53 v54)) (f1906 v48 v52))) (f1908 v51)) (Spec.«cons» (fNeg (fNeg (f1869 v53 v54))) (f1908 v51)) (fImp (Spec.«cons» (f1869 v53 v54) v51) (fNeg (fNeg (Spec.«cons» (fNeg (fNeg (f1869 v53 v54))) (f1908 v51))))) (Spec.«cons» v48 v51) (fImp (fNeg (fNeg (Spec.«cons» (fNeg (fNeg v48)) (f1908 v51)))) (Spec.«cons» v48 v51)) (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_ValStack _ v53 v54) (@by_Back Spec.Sg v1 _ _ _ _ Spec.Ops.op_cons (pHere (aCons v51 aNil)) v53 (fNeg v54)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_cons (pHere (aCons (fNeg v51) aNil)) (fNeg v52) (fNeg v48)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_cons (aCons v52 (aCons v51 aNil))) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_cons (pHere (aCons (fNeg v51) aNil)) (fNeg (f1869 v53 v54)) (f1906 v48 v52)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_cons (aCons (f1869 v53 v54) (aCons v51 aNil))) (step_UG v1 Spec.Ops.op_cons (pHere (aCons (fNeg v51) aNil)) (d1710 v1 Spec.Sorts.sort_Val (f1861 v53 v54) v48 v52 (fImp (f1861 v53 v54) (fNeg (f1869 v53 v54))) (f1869 v53 v54) v1867 (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Val _ v53 v54))) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_cons (aCons v48 (aCons v51 aNil)))
noncomputable def f1985 (v60 : name Spec.Sg Spec.Sorts.sort_Bool) (v61 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v60 v61
noncomputable def f1993 (v60 : name Spec.Sg Spec.Sorts.sort_Bool) (v61 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_ValStack _ v60 (fNeg v61)
noncomputable def f2004 (v60 : name Spec.Sg Spec.Sorts.sort_Bool) (v61 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v60 v61
noncomputable def f2030 (v55 : form Spec.Sg Spec.Sorts.sort_ValStack) (v59 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (fNeg v59) (fNeg v55)
noncomputable def f2032 (v58 : form Spec.Sg Spec.Sorts.sort_Mem) := fNeg (fNeg v58)
theorem d2100 (v1 : sorted_set Spec.Sg) (v55 : form Spec.Sg Spec.Sorts.sort_ValStack) (v58 : form Spec.Sg Spec.Sorts.sort_Mem) (v59 : form Spec.Sg Spec.Sorts.sort_ValStack) (v60 : name Spec.Sg Spec.Sorts.sort_Bool) (v61 : form Spec.Sg Spec.Sorts.sort_Bool) (v1991 : Derivable v1 _ (fImp (f1985 v60 v61) (fImp v55 v59))) : Derivable v1 _ (fImp (f2004 v60 v61) (fImp (Spec.«config» v55 v58) (Spec.«config» v59 v58))) := d1849 v1 Spec.Sorts.sort_Config (f2004 v60 v61) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v60 (fNeg v61)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v60 (fNeg v61))) (f2004 v60 v61)) (Spec.«config» (f1993 v60 v61) v58) (Spec.«config» (fNeg (f2030 v55 v59)) (f2032 v58)) (Spec.«config» (fNeg (fNeg v59)) (f2032 v58)) (Spec.«config» (fNeg (fNeg v55)) (f2032 v58)) (fImp (Spec.«config» v59 v58) (fNeg (fNeg (Spec.«config» (fNeg (fNeg v59)) (f2032 v58))))) (Spec.«config» v59 v58) (Spec.«config» (fNeg (fImp (fNeg (f1993 v60 v61)) (f2030 v55 v59))) (f2032 v58)) (Spec.«config» (fNeg (fNeg (f1993 v60 v61))) (f2032 v58)) (fImp (Spec.«config» (f1993 v60 v61) v58) (fNeg (fNeg (Spec.«config» (fNeg (fNeg (f1993 v60 v61))) (f2032 v58))))) (Spec.«config» v55 v58) (fImp (fNeg (fNeg (Spec.«config» (fNeg (fNeg v55)) (f2032 v58)))) (Spec.«config» v55 v58)) (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Config _ v60 v61) (@by_Back Spec.Sg v1 _ _ _ _ Spec.Ops.op_config (pHere (aCons v58 aNil)) v60 (fNeg v61)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_config (pHere (aCons (fNeg v58) aNil)) (fNeg v59) (fNeg v55)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons v59 (aCons v58 aNil))) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_config (pHere (aCons (fNeg v58) aNil)) (fNeg (f1993 v60 v61)) (f2030 v55 v59)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons (f1993 v60 v61) (aCons v58 aNil))) (step_UG v1 Spec.Ops.op_config (pHere (aCons (fNeg v58) aNil)) (d1710 v1 Spec.Sorts.sort_ValStack (f1985 v60 v61) v55 v59 (fImp (f1985 v60 v61) (fNeg (f1993 v60 v61))) (f1993 v60 v61) v1991 (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_ValStack _ v60 v61))) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons v55 (aCons v58 aNil)))
noncomputable def f2101 := Spec.«config» (Spec.«cons» (Spec.«boolVal» f564) f542) f545
noncomputable def f2108 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ _f563 f557) (fImp f2101 (fNeg (Spec.«exec» f1545 (fNeg f549))))
theorem d2153 : Becomes (uniformly (sends (send_prop 0 f564 (send_prop 2 f1545 (send_nothing Spec.Th)))) sNil) (fNeg f1124) (fNeg f1449) := becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))
noncomputable def f2169 := send_prop 2 f1449 (send_prop 1 f1545 (send_prop 1 f549 (send_nothing Spec.Th)))
theorem d2173 : Becomes (uniformly (sends f2169) sNil) f943 f1545 := uniformly_value evident avoids_nil
noncomputable def f2268 := fImp f2101 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ _f563 (fNeg f557)))
theorem d2357 (v1 : sorted_set Spec.Sg) (v14 : form Spec.Sg Spec.Sorts.sort_Config) (v15 : form Spec.Sg Spec.Sorts.sort_Config) (v16 : form Spec.Sg Spec.Sorts.sort_Config) (v17 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v2317 : Derivable v1 _ (fImp v14 (fNeg (Spec.«exec» v17 (fNeg v15))))) (v2320 : Derivable v1 _ (fImp v15 v16)) : Derivable v1 _ (fImp v14 (fNeg (Spec.«exec» v17 (fNeg v16)))) := step_PL v1 signature_countable (fImp v14 (fNeg (Spec.«exec» v17 (fNeg v16)))) (fun v2333 => clash (given v2333 (d1322 v1 v17 (fNeg v16) (fNeg v15) (d1237 v1 Spec.Sorts.sort_Config v15 v16 v2320))) (no_or (no_right (denied v2333)) (no_under (yes_right (given v2333 v2317) (no_left (denied v2333))))))
noncomputable def f2361 := fImp f2101 (fNeg (Spec.«exec» f1545 (fNeg (fNeg (fImp f549 (fNeg f1449))))))
noncomputable def f2471 := @Symbol Spec.Sg (binders Spec.Sg) Spec.Sorts.sort_Bool evident 0
noncomputable def f2484 := fImp (Spec.«config» (Spec.«cons» (Spec.«boolVal» (fVar f2471)) f542) f545) (fNeg (Spec.«exec» f1545 (fNeg (fNeg (fImp f549 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ _f556 (fVar f2471))))))))
theorem d2589 : Derivable _f885 _ f2484 := step_MP (generic_Q2 d887 f2471 (fVar f2471) f2484 f2484 (term_leaf evident) one_variable_itself) (step_GenNom _f885 f2471 Spec.k f2484 f2361 (lacks_or (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 (lacks_leaf evident)) (lacks_leaf evident)) (lacks_leaf evident))) (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_leaf evident))))))))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 one_variable_here) (one_variable_absent (lacks_leaf evident))) (one_variable_absent (lacks_leaf evident)))) (becomes_neg (becomes_app2 (one_variable_absent (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (becomes_neg (becomes_neg (becomes_or (one_variable_absent (lacks_neg (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)))) (becomes_neg (becomes_at evident one_variable_here)))))))) (step_PL _f885 signature_countable f2361 (fun v2363 => sharing (yes_right (yes_under (no_right (no_under (given v2363 (@by_SelfDual Spec.Sg _f885 Spec.Sorts.sort_Config _ _f563 f557))))) (no_neg (yes_right (yes_under (no_under (yes_left (given v2363 (d2357 _f885 (fNeg f2268) (@fBot Spec.Sg Spec.Sorts.sort_Config) (fNeg (fImp f549 (fNeg f1449))) f1545 (generic_SubstTerms d887 (send_nominal Spec.k _f556 (send_nominal Spec.j _f563 (send_nothing Spec.Th))) _f578 (fImp (fNeg f2268) (fNeg (Spec.«exec» f1545 (fNeg (@fBot Spec.Sg Spec.Sorts.sort_Config))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_leaf evident)) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_neg (becomes_leaf evident))))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_leaf evident))))) (provided (provides_left (provides_right (provides_left (provides_left (provides_left (provides_right (provides_left (provides_left d1326)))))))))) (step_PL _f885 signature_countable (fImp (@fBot Spec.Sg Spec.Sorts.sort_Config) (fNeg (fImp f549 (fNeg f1449)))) (fun v2298 => clash (yes_under (no_left (denied v2298))) (no_bot v2298))))) (no_right (denied v2363))))) (no_left (denied v2363))))) (fun v2430 => clash (given v2363 (generic_SubstTerms d887 (send_prop 0 f564 (send_prop 2 f1545 (send_nothing Spec.Th))) f1357 (fImp f1449 (fNeg (Spec.«exec» f1545 (fNeg f1449)))) (becomes_or d2153 (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) d2153))) (step_PL _f885 signature_countable f1357 (fun v1359 => clash (yes_under (no_left (no_under (given v1359 (@by_SelfDual Spec.Sg _f885 Spec.Sorts.sort_Config _ _f556 f1123))))) (no_or (no_left (denied v1359)) (no_neg (yes_right (given v1359 (step_PL _f885 signature_countable (fImp (Spec.«exec» (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f1124)) f1127) (fun v1334 => clash (given v1334 (d1322 _f885 (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (fNeg f1124) f1127 (step_PL _f885 signature_countable (fImp (fNeg f1124) f1127) (fun v1141 => clash (yes_under (no_right (no_under (given v1141 (@by_SelfDual Spec.Sg _f885 Spec.Sorts.sort_Config _ _f556 f1123))))) (no_or (no_neg (yes_neg (no_right (denied v1141)))) (no_under (yes_under (no_left (denied v1141))))))))) (no_or (no_left (denied v1334)) (no_under (yes_left (given v1334 (@by_Back Spec.Sg _f885 _ _ _ _ Spec.Ops.op_exec (pThere (@fProp Spec.Sg Spec.Sorts.sort_CtrlStack 2) (pHere aNil)) _f556 (fNeg f1123))) (no_right (denied v1334)))))))) (no_right (denied v1359))))))))) (no_or (no_neg (yes_right (yes_under (no_left (no_under (given v2363 (@by_Agree Spec.Sg _f885 Spec.Sorts.sort_Config _ _ _f563 _f556 f564))))) (no_neg (yes_right (yes_right (given v2363 (@by_KAt Spec.Sg _f885 Spec.Sorts.sort_Config _ _f563 f564 f1391)) (no_neg (yes_right (yes_right (given v2363 (@by_KAt Spec.Sg _f885 Spec.Sorts.sort_Config _ _f563 f557 (fImp f564 f1391))) (no_neg (given v2363 (step_GenAt _f885 Spec.Sorts.sort_Config _f563 (step_PL _f885 signature_countable (fImp f557 (fImp f564 f1391)) (fun v1404 => clash (yes_or_left (fNeg (fImp f1391 f564)) (yes_neg (no_right (denied v1404)))) (no_under (yes_right (given v1404 (@by_Intro Spec.Sg _f885 _ _f556 f564)) (no_left (denied v1404)))))))))) (no_neg v2430)))) (no_neg (given v2363 (@by_Ref Spec.Sg _f885 Spec.Sorts.sort_Config _ _f563))))))) (no_under (yes_right (yes_under (no_under (yes_left (given v2363 (generic_SubstTerms d887 f2169 f1020 (fImp (fNeg (fImp (fNeg (Spec.«exec» f1545 (fNeg f549))) (fNeg (fNeg (Spec.«exec» f1545 (fNeg f1449)))))) (fNeg (Spec.«exec» f1545 (fNeg (fNeg (fImp f549 (fNeg f1449))))))) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_neg (becomes_app2 d2173 (becomes_neg (uniformly_value evident avoids_nil))))) (becomes_neg (becomes_neg (becomes_app2 d2173 (becomes_neg (uniformly_value evident avoids_nil)))))))) (becomes_neg (becomes_app2 d2173 (becomes_neg (becomes_neg (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))))))) (step_PL _f885 signature_countable f1020 (fun v1022 => sharing (no_under (yes_under (no_left (denied v1022)))) (fun v1051 => clash (yes_right (given v1022 (@by_K Spec.Sg _f885 _ _ _ Spec.Ops.op_exec (pThere (fNeg f943) (pHere aNil)) (fNeg (fNeg f892)) (fNeg f898))) (no_neg (yes_right (yes_right (given v1022 (@by_K Spec.Sg _f885 _ _ _ Spec.Ops.op_exec (pThere (fNeg f943) (pHere aNil)) (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f892)) (fNeg f898)))) (no_neg (given v1022 (step_UG _f885 Spec.Ops.op_exec (pThere (fNeg f943) (pHere aNil)) (step_PL _f885 signature_countable (fImp (fNeg (fNeg Spec.G_2)) (fImp (fNeg (fNeg f892)) (fNeg f898))) (fun v903 => clash (yes_under (no_under (yes_under (no_right (no_right (denied v903)))))) (no_or (no_under (yes_under (no_left (denied v903)))) (no_under (yes_under (no_left (no_right (denied v903)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1022 (@by_Dual Spec.Sg _f885 _ _ Spec.Ops.op_exec (aCons f943 (aCons (fNeg Spec.G_2) aNil))))))) (no_under (yes_under (no_left v1051)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v1022 (@by_Dual Spec.Sg _f885 _ _ Spec.Ops.op_exec (aCons f943 (aCons (fNeg f892) aNil))))))) (no_under (yes_under (no_right v1051))))) (no_under (yes_right (yes_under (no_left (no_under (given v1022 (@by_Dual Spec.Sg _f885 _ _ Spec.Ops.op_exec (aCons f943 (aCons f898 aNil))))))) (no_right (denied v1022)))))))))) (no_right (denied v2363))))) (no_neg (yes_right (yes_right (given v2363 (d1573 _f885 Spec.Sorts.sort_Config f2108 (step_PL _f885 signature_countable f2108 (fun v2110 => clash (yes_right (given v2110 (d2100 _f885 (Spec.«cons» (Spec.«boolVal» f564) f542) f545 (Spec.«cons» (Spec.«boolVal» f557) f542) _f563 f557 (d1976 _f885 (Spec.«boolVal» f564) f542 (Spec.«boolVal» f557) _f563 f557 (d1853 _f885 f564 f557 _f563 f557 (d1573 _f885 Spec.Sorts.sort_Bool f1471 (step_PL _f885 signature_countable f1471 (fun v1473 => clash (yes_under (no_right (no_under (yes_right (given v1473 (@by_Intro Spec.Sg _f885 _ _f563 f557)) (no_left (no_right (denied v1473))))))) (no_or (no_left (denied v1473)) (no_right (no_right (denied v1473))))))))))) (no_left (denied v2110))) (no_or (no_left (no_right (denied v2110))) (no_under (yes_left (given v2110 (generic_SubstTerms d887 (send_variable _f539 (Spec.«boolVal» f557) (send_nothing Spec.Th) (term_app1 d1526 (term_leaf evident))) _f553 (fImp (Spec.«config» (Spec.«cons» (Spec.«boolVal» f557) f542) f545) (fNeg (Spec.«exec» f1545 (fNeg f549)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) (becomes_leaf evident))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))) (provided (provides_left (provides_left (provides_left (provides_left (provides_right (provides_left (provides_left d1326)))))))))) (no_right (no_right (denied v2110)))))))))) (no_neg v2430)) (no_left (denied v2363)))))))))))
noncomputable def f2650 (v2598 : form Spec.Sg Spec.Sorts.sort_Mem) (v2599 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2600 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (Spec.«config» v2599 v2598) (fNeg (Spec.«exec» (Spec.c (Spec.«literal» v2600)) (fNeg (Spec.«config» (Spec.«cons» (Spec.«natVal» v2600) v2599) v2598))))
theorem d2654 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v2598 : form Spec.Sg Spec.Sorts.sort_Mem) (v2599 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2600 : form Spec.Sg Spec.Sorts.sort_Nat) (v2602 : Derivable v1 _ _f610) (v2604 : IsTerm Spec.Th v2598) (v2607 : IsTerm Spec.Th v2599) (v2610 : IsTerm Spec.Th v2600) : Derivable v1 _ (f2650 v2598 v2599 v2600) := generic_SubstTerms v3 (send_variable _f600 v2600 (send_variable _f541 v2599 (send_variable _f544 v2598 (send_nothing Spec.Th) v2604) v2607) v2610) _f610 (f2650 v2598 v2599 v2600) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) v2602
noncomputable def _f2655 := Spec.«mem»
noncomputable def f2657 := Spec.«set» (fVar _f2655) f490 f824
noncomputable def _f2658 := Spec.«vs»
noncomputable def f2659 := fVar _f2658
theorem d2662 : IsTerm Spec.Th (fVar _f2655) := term_leaf evident
theorem d2664 : IsTerm Spec.Th f490 := term_leaf evident
theorem d2666 : IsTerm Spec.Th f824 := term_leaf evident
theorem d2669 : Functional Spec.Th Spec.Ops.op_set := declared_functional evident
theorem d2674 : IsTerm Spec.Th f2657 := term_app d2669 (term_cons d2662 (term_cons d2664 (term_cons d2666 term_nil)))
theorem d2676 : IsTerm Spec.Th f2659 := term_leaf evident
theorem d2678 : IsTerm Spec.Th f482 := term_leaf evident
noncomputable def f2679 := Spec.«config» f2659 f2657
theorem d2700 : Derivable _f885 _ _f729 := provided (provides_right (provides_left (provides_right (provides_right (provides_left (provides_right (provides_left (provides_left d1326))))))))
noncomputable def f2763 (v2701 : form Spec.Sg Spec.Sorts.sort_Nat) (v2702 : form Spec.Sg Spec.Sorts.sort_Var) (v2703 : form Spec.Sg Spec.Sorts.sort_Mem) (v2704 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.«config» (Spec.«cons» (Spec.«natVal» v2701) v2704) v2703) (fNeg (Spec.«exec» (Spec.«asgn» v2702) (fNeg (Spec.«config» v2704 (Spec.«set» v2703 v2702 v2701)))))
theorem d2767 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v2701 : form Spec.Sg Spec.Sorts.sort_Nat) (v2702 : form Spec.Sg Spec.Sorts.sort_Var) (v2703 : form Spec.Sg Spec.Sorts.sort_Mem) (v2704 : form Spec.Sg Spec.Sorts.sort_ValStack) (v2706 : Derivable v1 _ _f729) (v2708 : IsTerm Spec.Th v2701) (v2711 : IsTerm Spec.Th v2702) (v2714 : IsTerm Spec.Th v2703) (v2717 : IsTerm Spec.Th v2704) : Derivable v1 _ (f2763 v2701 v2702 v2703 v2704) := generic_SubstTerms v3 (send_variable _f541 v2704 (send_variable _f544 v2703 (send_variable _f612 v2702 (send_variable _f600 v2701 (send_nothing Spec.Th) v2708) v2711) v2714) v2717) _f729 (f2763 v2701 v2702 v2703 v2704) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil))))))))) v2706
theorem d2769 : IsTerm Spec.Th f480 := term_leaf evident
noncomputable def f2771 := Spec.«set» f2657 f480 f482
noncomputable def f2772 := Spec.«config» f2659 f2771
noncomputable def f2789 (v125 : form Spec.Sg Spec.Sorts.sort_Var) (v129 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.«asgn» v125) (fNeg v129)
theorem d2797 (v1 : sorted_set Spec.Sg) (v1324 : Provides v1 f884) : Provides v1 f803 := provides_left (provides_left v1324)
theorem d2801 (v1 : sorted_set Spec.Sg) (v1324 : Provides v1 f884) : Provides v1 (assume_both f662 f763) := provides_left (provides_right (d2797 v1 v1324))
noncomputable def f2817 (v110 : form Spec.Sg Spec.Sorts.sort_Var) (v113 : form Spec.Sg Spec.Sorts.sort_AExp) (v2813 : IsTerm Spec.Th v110) (v2816 : IsTerm Spec.Th v113) := send_variable _f711 v113 (send_variable _f612 v110 (send_nothing Spec.Th) v2813) v2816
noncomputable def f2827 (v110 : form Spec.Sg Spec.Sorts.sort_Var) (v113 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c_3 (Spec.«assignment» v110 v113)
theorem d2829 (v110 : form Spec.Sg Spec.Sorts.sort_Var) (v113 : form Spec.Sg Spec.Sorts.sort_AExp) (v2813 : IsTerm Spec.Th v110) (v2816 : IsTerm Spec.Th v113) : Becomes (uniformly (sends (f2817 v110 v113 v2813 v2816)) sNil) f714 (f2827 v110 v113) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f2839 (v110 : form Spec.Sg Spec.Sorts.sort_Var) (v113 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.«seq» (Spec.c v113) (Spec.«asgn» v110)
theorem d2841 (v110 : form Spec.Sg Spec.Sorts.sort_Var) (v113 : form Spec.Sg Spec.Sorts.sort_AExp) (v2813 : IsTerm Spec.Th v110) (v2816 : IsTerm Spec.Th v113) : Becomes (uniformly (sends (f2817 v110 v113 v2813 v2816)) sNil) f718 (f2839 v110 v113) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil))
theorem d2877 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v2866 : Derivable v1 _ (fNeg (fImp v240 (fNeg v244)))) : Derivable v1 _ v240 := step_PL v1 signature_countable v240 (fun v1566 => clash (yes_or_left (fNeg v244) (yes_neg (denied v1566))) (no_under (given v1566 v2866)))
noncomputable def f2891 (v103 : form Spec.Sg Spec.Sorts.sort_Config) := fNeg (fNeg v103)
theorem d2937 (v1 : sorted_set Spec.Sg) (v102 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v103 : form Spec.Sg Spec.Sorts.sort_Config) (v104 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v2883 : Derivable v1 _ (fImp v102 v104)) : Derivable v1 _ (fImp (Spec.«exec» v102 v103) (Spec.«exec» v104 v103)) := d1319 v1 Spec.Sorts.sort_Config (Spec.«exec» (fNeg (fImp (fNeg v104) (fNeg v102))) (f2891 v103)) (Spec.«exec» (fNeg (fNeg v104)) (f2891 v103)) (Spec.«exec» (fNeg (fNeg v102)) (f2891 v103)) (fImp (Spec.«exec» v104 v103) (fNeg (fNeg (Spec.«exec» (fNeg (fNeg v104)) (f2891 v103))))) (Spec.«exec» v104 v103) (Spec.«exec» v102 v103) (fImp (fNeg (fNeg (Spec.«exec» (fNeg (fNeg v102)) (f2891 v103)))) (Spec.«exec» v102 v103)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_exec (pHere (aCons (fNeg v103) aNil)) (fNeg v104) (fNeg v102)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons v104 (aCons v103 aNil))) (step_UG v1 Spec.Ops.op_exec (pHere (aCons (fNeg v103) aNil)) (d1237 v1 Spec.Sorts.sort_CtrlStack v102 v104 v2883)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons v102 (aCons v103 aNil)))
noncomputable def f2957 (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) (v2952 : IsTerm Spec.Th v105) (v2955 : IsTerm Spec.Th v106) := send_prop 1 v107 (send_variable _f502 v106 (send_variable _f500 v105 (send_nothing Spec.Th) v2952) v2955)
noncomputable def f2972 (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.«seq» v105 v106) (fNeg v107)
theorem d2977 (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) (v2952 : IsTerm Spec.Th v105) (v2955 : IsTerm Spec.Th v106) : Becomes (uniformly (sends (f2957 v105 v106 v107 v2952 v2955)) sNil) (fNeg f507) (fNeg (f2972 v105 v106 v107)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))
noncomputable def f2990 (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» v105 (fNeg (fNeg (Spec.«exec» v106 (fNeg v107))))
theorem d2995 (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) (v2952 : IsTerm Spec.Th v105) (v2955 : IsTerm Spec.Th v106) : Becomes (uniformly (sends (f2957 v105 v106 v107 v2952 v2955)) sNil) (fNeg f513) (fNeg (f2990 v105 v106 v107)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil))))))
noncomputable def f2996 (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f2972 v105 v106 v107)) (fNeg (f2990 v105 v106 v107))
noncomputable def f3005 (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f2990 v105 v106 v107)) (fNeg (f2972 v105 v106 v107))
theorem d3034 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v105 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v106 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v107 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v2952 : IsTerm Spec.Th v105) (v2955 : IsTerm Spec.Th v106) : Derivable v1 _ (f3005 v105 v106 v107) := step_PL v1 signature_countable (f3005 v105 v106 v107) (fun v3020 => clash (yes_or_right (fNeg (f2996 v105 v106 v107)) (yes_neg (denied v3020))) (no_under (given v3020 (generic_SubstTerms v3 (f2957 v105 v106 v107 v2952 v2955) _f521 (fNeg (fImp (f2996 v105 v106 v107) (fNeg (f3005 v105 v106 v107)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2977 v105 v106 v107 v2952 v2955)) (d2995 v105 v106 v107 v2952 v2955))) (becomes_neg (becomes_or (becomes_neg (d2995 v105 v106 v107 v2952 v2955)) (d2977 v105 v106 v107 v2952 v2955))))) (provided (provides_left (provides_left (d2797 v1 v1324))))))))
theorem d3038 : Functional Spec.Th Spec.Ops.op_c := declared_functional evident
noncomputable def f3048 (v110 : form Spec.Sg Spec.Sorts.sort_Var) (v113 : form Spec.Sg Spec.Sorts.sort_AExp) (v114 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.c v113) (fNeg (fNeg (Spec.«exec» (Spec.«asgn» v110) (fNeg v114))))
theorem d3084 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v254 : form Spec.Sg v238) (v1215 : Derivable v1 _ (f298 v238 v240 v244)) (v3056 : Derivable v1 _ (f337 v238 v244 v254)) : Derivable v1 _ (fImp (fNeg v254) (fNeg v240)) := step_PL v1 signature_countable (fImp (fNeg v254) (fNeg v240)) (fun v3058 => clash (given v3058 v3056) (no_or (no_left (denied v3058)) (no_neg (yes_right (given v3058 v1215) (no_right (denied v3058))))))
theorem d3087 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v110 : form Spec.Sg Spec.Sorts.sort_Var) (v113 : form Spec.Sg Spec.Sorts.sort_AExp) (v114 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v2813 : IsTerm Spec.Th v110) (v2816 : IsTerm Spec.Th v113) : Derivable v1 _ (fImp (fNeg (f3048 v110 v113 v114)) (fNeg (Spec.«exec» (f2827 v110 v113) (fNeg v114)))) := d3084 v1 Spec.Sorts.sort_Config (Spec.«exec» (f2827 v110 v113) (fNeg v114)) (Spec.«exec» (f2839 v110 v113) (fNeg v114)) (f3048 v110 v113 v114) (d2937 v1 (f2827 v110 v113) (fNeg v114) (f2839 v110 v113) (d2877 v1 Spec.Sorts.sort_CtrlStack (fImp (f2827 v110 v113) (f2839 v110 v113)) (fImp (f2839 v110 v113) (f2827 v110 v113)) (generic_SubstTerms v3 (f2817 v110 v113 v2813 v2816) _f725 (fNeg (fImp (fImp (f2827 v110 v113) (f2839 v110 v113)) (fNeg (fImp (f2839 v110 v113) (f2827 v110 v113))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d2829 v110 v113 v2813 v2816)) (d2841 v110 v113 v2813 v2816))) (becomes_neg (becomes_or (becomes_neg (d2841 v110 v113 v2813 v2816)) (d2829 v110 v113 v2813 v2816))))) (provided (provides_left (provides_left (provides_right (provides_right (d2801 v1 v1324))))))))) (d3034 v1 v3 (Spec.c v113) (Spec.«asgn» v110) v114 v1324 (term_app1 d3038 v2816) (term_app1 (declared_functional evident) v2813))
theorem d3132 (v1 : sorted_set Spec.Sg) (v115 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v116 : form Spec.Sg Spec.Sorts.sort_Config) (v117 : form Spec.Sg Spec.Sorts.sort_Config) (v3116 : Derivable v1 _ (fImp v116 v117)) : Derivable v1 _ (fImp (fNeg (Spec.«exec» v115 (fNeg v116))) (fNeg (Spec.«exec» v115 (fNeg v117)))) := d1237 v1 Spec.Sorts.sort_Config (Spec.«exec» v115 (fNeg v117)) (Spec.«exec» v115 (fNeg v116)) (d1322 v1 v115 (fNeg v117) (fNeg v116) (d1237 v1 Spec.Sorts.sort_Config v116 v117 v3116))
theorem d3168 (v1 : sorted_set Spec.Sg) (v118 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v119 : form Spec.Sg Spec.Sorts.sort_Config) (v120 : form Spec.Sg Spec.Sorts.sort_Config) (v121 : form Spec.Sg Spec.Sorts.sort_Config) (v3109 : Derivable v1 _ (fImp v119 (fNeg (Spec.«exec» v118 (fNeg v120))))) (v3112 : Derivable v1 _ (fImp v120 v121)) : Derivable v1 _ (fImp v119 (fNeg (Spec.«exec» v118 (fNeg v121)))) := step_PL v1 signature_countable (fImp v119 (fNeg (Spec.«exec» v118 (fNeg v121)))) (fun v3142 => clash (given v3142 (d3132 v1 v118 v120 v121 v3112)) (no_or (no_neg (yes_right (given v3142 v3109) (no_left (denied v3142)))) (no_right (denied v3142))))
theorem d3204 (v1 : sorted_set Spec.Sg) (v122 : form Spec.Sg Spec.Sorts.sort_Config) (v123 : form Spec.Sg Spec.Sorts.sort_Config) (v124 : form Spec.Sg Spec.Sorts.sort_Config) (v3175 : Derivable v1 _ (fImp v122 v123)) (v3179 : Derivable v1 _ (fImp v123 v124)) : Derivable v1 _ (fImp v122 v124) := step_PL v1 signature_countable (fImp v122 v124) (fun v3182 => clash (given v3182 v3179) (no_or (no_neg (yes_right (given v3182 v3175) (no_left (denied v3182)))) (no_right (denied v3182))))
theorem d3207 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v125 : form Spec.Sg Spec.Sorts.sort_Var) (v126 : form Spec.Sg Spec.Sorts.sort_AExp) (v127 : form Spec.Sg Spec.Sorts.sort_Config) (v128 : form Spec.Sg Spec.Sorts.sort_Config) (v129 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v2786 : Derivable v1 _ (fImp v127 (fNeg (Spec.«exec» (Spec.c v126) (fNeg v128))))) (v2793 : Derivable v1 _ (fImp v128 (fNeg (f2789 v125 v129)))) (v3089 : IsTerm Spec.Th v125) (v3091 : IsTerm Spec.Th v126) : Derivable v1 _ (fImp v127 (fNeg (Spec.«exec» (Spec.c_3 (Spec.«assignment» v125 v126)) (fNeg v129)))) := d3204 v1 v127 (fNeg (Spec.«exec» (Spec.c v126) (fNeg (fNeg (f2789 v125 v129))))) (fNeg (Spec.«exec» (Spec.c_3 (Spec.«assignment» v125 v126)) (fNeg v129))) (d3168 v1 (Spec.c v126) v127 v128 (fNeg (f2789 v125 v129)) v2786 v2793) (d3087 v1 v3 v125 v126 v129 v1324 v3089 v3091)
theorem d3212 : IsTerm Spec.Th (Spec.«literal» f482) := term_app1 (declared_functional evident) d2678
theorem d3232 : IsTerm Spec.Th f486 := term_leaf evident
noncomputable def f3235 := Spec.«config» f2659 (Spec.«set» f2771 f486 f482)
noncomputable def f3263 (v159 : form Spec.Sg Spec.Sorts.sort_Stmt) (v160 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3259 : IsTerm Spec.Th v159) (v3262 : IsTerm Spec.Th v160) := send_variable _f582 v160 (send_variable _f580 v159 (send_nothing Spec.Th) v3259) v3262
noncomputable def f3273 (v159 : form Spec.Sg Spec.Sorts.sort_Stmt) (v160 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.c_3 (Spec.«sequence» v159 v160)
theorem d3275 (v159 : form Spec.Sg Spec.Sorts.sort_Stmt) (v160 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3259 : IsTerm Spec.Th v159) (v3262 : IsTerm Spec.Th v160) : Becomes (uniformly (sends (f3263 v159 v160 v3259 v3262)) sNil) f585 (f3273 v159 v160) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f3285 (v159 : form Spec.Sg Spec.Sorts.sort_Stmt) (v160 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.«seq» (Spec.c_3 v159) (Spec.c_3 v160)
theorem d3287 (v159 : form Spec.Sg Spec.Sorts.sort_Stmt) (v160 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3259 : IsTerm Spec.Th v159) (v3262 : IsTerm Spec.Th v160) : Becomes (uniformly (sends (f3263 v159 v160 v3259 v3262)) sNil) f589 (f3285 v159 v160) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (uniformly_value evident avoids_nil))
theorem d3323 : Functional Spec.Th Spec.Ops.op_c_3 := declared_functional evident
noncomputable def f3330 (v159 : form Spec.Sg Spec.Sorts.sort_Stmt) (v160 : form Spec.Sg Spec.Sorts.sort_Stmt) (v161 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.c_3 v159) (fNeg (fNeg (Spec.«exec» (Spec.c_3 v160) (fNeg v161))))
theorem d3339 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v159 : form Spec.Sg Spec.Sorts.sort_Stmt) (v160 : form Spec.Sg Spec.Sorts.sort_Stmt) (v161 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v3259 : IsTerm Spec.Th v159) (v3262 : IsTerm Spec.Th v160) : Derivable v1 _ (fImp (fNeg (f3330 v159 v160 v161)) (fNeg (Spec.«exec» (f3273 v159 v160) (fNeg v161)))) := d3084 v1 Spec.Sorts.sort_Config (Spec.«exec» (f3273 v159 v160) (fNeg v161)) (Spec.«exec» (f3285 v159 v160) (fNeg v161)) (f3330 v159 v160 v161) (d2937 v1 (f3273 v159 v160) (fNeg v161) (f3285 v159 v160) (d2877 v1 Spec.Sorts.sort_CtrlStack (fImp (f3273 v159 v160) (f3285 v159 v160)) (fImp (f3285 v159 v160) (f3273 v159 v160)) (generic_SubstTerms v3 (f3263 v159 v160 v3259 v3262) _f596 (fNeg (fImp (fImp (f3273 v159 v160) (f3285 v159 v160)) (fNeg (fImp (f3285 v159 v160) (f3273 v159 v160))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3275 v159 v160 v3259 v3262)) (d3287 v159 v160 v3259 v3262))) (becomes_neg (becomes_or (becomes_neg (d3287 v159 v160 v3259 v3262)) (d3275 v159 v160 v3259 v3262))))) (provided (provides_right (provides_right (provides_left (provides_left (d2801 v1 v1324))))))))) (d3034 v1 v3 (Spec.c_3 v159) (Spec.c_3 v160) v161 v1324 (term_app1 d3323 v3259) (term_app1 d3323 v3262))
theorem d3343 : Functional Spec.Th Spec.Ops.op_assignment := declared_functional evident
theorem d3358 : Functional Spec.Th Spec.Ops.op_variable := declared_functional evident
theorem d3363 : IsTerm Spec.Th f492 := term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d3232) (term_app1 d3358 d2664)
theorem d3373 : IsTerm Spec.Th f495 := term_app2 (declared_functional evident) (term_app1 d3358 d2769) (term_app1 d3358 d3232)
theorem d3378 : IsTerm Spec.Th f497 := term_app2 (declared_functional evident) d3363 (term_app2 d3343 d2769 d3373)
noncomputable def f3383 := Spec.«set» f2657 f480 f875
noncomputable def f3385 := Spec.«config» f2659 (Spec.«set» f3383 f486 f873)
noncomputable def f3388 := Spec.«exec» (Spec.c_3 (Spec.«sequence» f487 f497)) (fNeg f3385)
noncomputable def f3401 := Spec.«exec» (Spec.c_3 f497) (fNeg f3385)
noncomputable def f3419 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3415 : IsTerm Spec.Th v162) (v3418 : IsTerm Spec.Th v163) := send_variable _f734 v163 (send_variable _f732 v162 (send_nothing Spec.Th) v3415) v3418
theorem d3423 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3415 : IsTerm Spec.Th v162) (v3418 : IsTerm Spec.Th v163) : Becomes (uniformly (sends (f3419 v162 v163 v3415 v3418)) sNil) (fVar _f732) v162 := uniformly_value evident avoids_nil
noncomputable def f3429 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.c_3 (Spec.«loop» v162 v163)
theorem d3431 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3415 : IsTerm Spec.Th v162) (v3418 : IsTerm Spec.Th v163) : Becomes (uniformly (sends (f3419 v162 v163 v3415 v3418)) sNil) f737 (f3429 v162 v163) := becomes_app1 (becomes_app2 (d3423 v162 v163 v3415 v3418) (uniformly_value evident avoids_nil))
noncomputable def f3435 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) := Spec.c_2 v162
noncomputable def f3453 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.«star» (Spec.«seq» f743 (Spec.«seq» (Spec.c_3 v163) (f3435 v162)))
noncomputable def f3462 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.«seq» (f3453 v162 v163) f751
noncomputable def f3465 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) := Spec.«seq» (f3435 v162) (f3462 v162 v163)
theorem d3467 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3415 : IsTerm Spec.Th v162) (v3418 : IsTerm Spec.Th v163) : Becomes (uniformly (sends (f3419 v162 v163 v3415 v3418)) sNil) f753 (f3465 v162 v163) := becomes_app2 (becomes_app1 (d3423 v162 v163 v3415 v3418)) (becomes_app2 (becomes_app1 (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app1 (d3423 v162 v163 v3415 v3418))))) (becomes_app1 (becomes_app1 (becomes_leaf evident))))
theorem d3503 : Functional Spec.Th Spec.Ops.op_c_2 := declared_functional evident
theorem d3516 : IsTerm Spec.Th f743 := term_app1 (declared_functional evident) (term_app1 d1526 (term_leaf evident))
theorem d3522 : Functional Spec.Th Spec.Ops.op_seq := declared_functional evident
theorem d3528 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v3415 : IsTerm Spec.Th v162) (v3418 : IsTerm Spec.Th v163) : IsTerm Spec.Th (f3453 v162 v163) := term_app1 (declared_functional evident) (term_app2 d3522 d3516 (term_app2 d3522 (term_app1 d3323 v3418) (term_app1 d3503 v3415)))
theorem d3534 : IsTerm Spec.Th f751 := term_app1 (declared_functional evident) (term_app1 d1526 (term_leaf evident))
noncomputable def f3549 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v164 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (f3453 v162 v163) (fNeg (fNeg (Spec.«exec» f751 (fNeg v164))))
noncomputable def f3555 (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v164 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (f3435 v162) (fNeg (fNeg (f3549 v162 v163 v164)))
theorem d3598 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v254 : form Spec.Sg v238) (v259 : form Spec.Sg v238) (v1215 : Derivable v1 _ (f298 v238 v240 v244)) (v3056 : Derivable v1 _ (f337 v238 v244 v254)) (v3562 : Derivable v1 _ (fImp (fNeg v259) (fNeg v254))) : Derivable v1 _ (fImp (fNeg v259) (fNeg v240)) := step_PL v1 signature_countable (fImp (fNeg v259) (fNeg v240)) (fun v3564 => clash (given v3564 v3562) (no_or (no_left (denied v3564)) (no_under (yes_left (given v3564 v3056) (no_neg (yes_right (given v3564 v1215) (no_right (denied v3564))))))))
theorem d3601 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v162 : form Spec.Sg Spec.Sorts.sort_BExp) (v163 : form Spec.Sg Spec.Sorts.sort_Stmt) (v164 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v3415 : IsTerm Spec.Th v162) (v3418 : IsTerm Spec.Th v163) : Derivable v1 _ (fImp (fNeg (f3555 v162 v163 v164)) (fNeg (Spec.«exec» (f3429 v162 v163) (fNeg v164)))) := d3598 v1 Spec.Sorts.sort_Config (Spec.«exec» (f3429 v162 v163) (fNeg v164)) (Spec.«exec» (f3465 v162 v163) (fNeg v164)) (Spec.«exec» (f3435 v162) (fNeg (fNeg (Spec.«exec» (f3462 v162 v163) (fNeg v164))))) (f3555 v162 v163 v164) (d2937 v1 (f3429 v162 v163) (fNeg v164) (f3465 v162 v163) (d2877 v1 Spec.Sorts.sort_CtrlStack (fImp (f3429 v162 v163) (f3465 v162 v163)) (fImp (f3465 v162 v163) (f3429 v162 v163)) (generic_SubstTerms v3 (f3419 v162 v163 v3415 v3418) _f760 (fNeg (fImp (fImp (f3429 v162 v163) (f3465 v162 v163)) (fNeg (fImp (f3465 v162 v163) (f3429 v162 v163))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3431 v162 v163 v3415 v3418)) (d3467 v162 v163 v3415 v3418))) (becomes_neg (becomes_or (becomes_neg (d3467 v162 v163 v3415 v3418)) (d3431 v162 v163 v3415 v3418))))) (provided (provides_right (provides_right (provides_right (d2801 v1 v1324)))))))) (d3034 v1 v3 (f3435 v162) (f3462 v162 v163) v164 v1324 (term_app1 d3503 v3415) (term_app2 d3522 (d3528 v162 v163 v3415 v3418) d3534)) (d3132 v1 (f3435 v162) (fNeg (f3549 v162 v163 v164)) (fNeg (Spec.«exec» (f3462 v162 v163) (fNeg v164))) (d3034 v1 v3 (f3453 v162 v163) f751 v164 v1324 (d3528 v162 v163 v3415 v3418) d3534))
noncomputable def f3602 := Spec.c_2 f492
noncomputable def f3603 := Spec.c_3 f496
noncomputable def f3604 := Spec.«seq» f3603 f3602
noncomputable def f3609 := fNeg (fNeg (Spec.«exec» f751 (fNeg f3385)))
noncomputable def f3613 := Spec.«exec» f3602 (fNeg (fNeg (Spec.«exec» (Spec.«star» (Spec.«seq» f743 f3604)) f3609)))
noncomputable def f3646 (v165 : form Spec.Sg Spec.Sorts.sort_Mem) (v166 : form Spec.Sg Spec.Sorts.sort_Var) (v168 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» (fNeg (fNeg v165)) (fNeg (fNeg v166)) (fNeg (fNeg v168))
noncomputable def f3650 (v165 : form Spec.Sg Spec.Sorts.sort_Mem) (v166 : form Spec.Sg Spec.Sorts.sort_Var) (v167 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» (fNeg (fNeg v165)) (fNeg (fNeg v166)) (fNeg (fNeg v167))
theorem d3691 (v1 : sorted_set Spec.Sg) (v165 : form Spec.Sg Spec.Sorts.sort_Mem) (v166 : form Spec.Sg Spec.Sorts.sort_Var) (v167 : form Spec.Sg Spec.Sorts.sort_Nat) (v168 : form Spec.Sg Spec.Sorts.sort_Nat) (v3632 : Derivable v1 _ (fImp v167 v168)) : Derivable v1 _ (fImp (Spec.«set» v165 v166 v167) (Spec.«set» v165 v166 v168)) := d1319 v1 Spec.Sorts.sort_Mem (Spec.«set» (fNeg (fNeg v165)) (fNeg (fNeg v166)) (fNeg (fImp (fNeg v168) (fNeg v167)))) (f3646 v165 v166 v168) (f3650 v165 v166 v167) (fImp (Spec.«set» v165 v166 v168) (fNeg (fNeg (f3646 v165 v166 v168)))) (Spec.«set» v165 v166 v168) (Spec.«set» v165 v166 v167) (fImp (fNeg (fNeg (f3650 v165 v166 v167))) (Spec.«set» v165 v166 v167)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_set (pThere (fNeg v165) (pThere (fNeg v166) (pHere aNil))) (fNeg v168) (fNeg v167)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v165 (aCons v166 (aCons v168 aNil)))) (step_UG v1 Spec.Ops.op_set (pThere (fNeg v165) (pThere (fNeg v166) (pHere aNil))) (d1237 v1 Spec.Sorts.sort_Nat v167 v168 v3632)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v165 (aCons v166 (aCons v167 aNil))))
noncomputable def f3715 (v138 : form Spec.Sg Spec.Sorts.sort_Var) (v139 : form Spec.Sg Spec.Sorts.sort_Nat) (v140 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.«set» (fNeg (fNeg v140)) (fNeg (fNeg v138)) (fNeg (fNeg v139))
noncomputable def f3719 (v137 : form Spec.Sg Spec.Sorts.sort_Mem) (v138 : form Spec.Sg Spec.Sorts.sort_Var) (v139 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» (fNeg (fNeg v137)) (fNeg (fNeg v138)) (fNeg (fNeg v139))
theorem d3758 (v1 : sorted_set Spec.Sg) (v137 : form Spec.Sg Spec.Sorts.sort_Mem) (v138 : form Spec.Sg Spec.Sorts.sort_Var) (v139 : form Spec.Sg Spec.Sorts.sort_Nat) (v140 : form Spec.Sg Spec.Sorts.sort_Mem) (v3700 : Derivable v1 _ (fImp v137 v140)) : Derivable v1 _ (fImp (Spec.«set» v137 v138 v139) (Spec.«set» v140 v138 v139)) := d1319 v1 Spec.Sorts.sort_Mem (Spec.«set» (fNeg (fImp (fNeg v140) (fNeg v137))) (fNeg (fNeg v138)) (fNeg (fNeg v139))) (f3715 v138 v139 v140) (f3719 v137 v138 v139) (fImp (Spec.«set» v140 v138 v139) (fNeg (fNeg (f3715 v138 v139 v140)))) (Spec.«set» v140 v138 v139) (Spec.«set» v137 v138 v139) (fImp (fNeg (fNeg (f3719 v137 v138 v139))) (Spec.«set» v137 v138 v139)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_set (pHere (aCons (fNeg v138) (aCons (fNeg v139) aNil))) (fNeg v140) (fNeg v137)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v140 (aCons v138 (aCons v139 aNil)))) (step_UG v1 Spec.Ops.op_set (pHere (aCons (fNeg v138) (aCons (fNeg v139) aNil))) (d1237 v1 Spec.Sorts.sort_Mem v137 v140 v3700)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v137 (aCons v138 (aCons v139 aNil))))
noncomputable def f3771 (v147 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v147)
theorem d3821 (v1 : sorted_set Spec.Sg) (v147 : form Spec.Sg Spec.Sorts.sort_ValStack) (v148 : form Spec.Sg Spec.Sorts.sort_Mem) (v149 : form Spec.Sg Spec.Sorts.sort_Mem) (v3767 : Derivable v1 _ (fImp v148 v149)) : Derivable v1 _ (fImp (Spec.«config» v147 v148) (Spec.«config» v147 v149)) := d1319 v1 Spec.Sorts.sort_Config (Spec.«config» (f3771 v147) (fNeg (fImp (fNeg v149) (fNeg v148)))) (Spec.«config» (f3771 v147) (fNeg (fNeg v149))) (Spec.«config» (f3771 v147) (fNeg (fNeg v148))) (fImp (Spec.«config» v147 v149) (fNeg (fNeg (Spec.«config» (f3771 v147) (fNeg (fNeg v149)))))) (Spec.«config» v147 v149) (Spec.«config» v147 v148) (fImp (fNeg (fNeg (Spec.«config» (f3771 v147) (fNeg (fNeg v148))))) (Spec.«config» v147 v148)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_config (pThere (fNeg v147) (pHere aNil)) (fNeg v149) (fNeg v148)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons v147 (aCons v149 aNil))) (step_UG v1 Spec.Ops.op_config (pThere (fNeg v147) (pHere aNil)) (d1237 v1 Spec.Sorts.sort_Mem v148 v149 v3767)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons v147 (aCons v148 aNil)))
noncomputable def f3826 := Spec.«set» f2657 f480 f854
noncomputable def f3828 := Spec.«config» f2659 (Spec.«set» f3826 f486 f842)
noncomputable def f3830 := @fAt Spec.Sg Spec.Sorts.sort_Config _ _f740 f843
noncomputable def f3834 := fNeg (fNeg (fImp f3828 (fNeg f3830)))
theorem d3849 : Lacks f2659 (free_variable Spec.«vi») := lacks_leaf evident
theorem d3860 : Lacks f824 (free_variable Spec.«vi») := lacks_leaf evident
theorem d3865 : Lacks f2657 (free_variable Spec.«vi») := lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_leaf evident) (lacks_cons d3860 lacks_nil)))
theorem d3869 : Lacks f480 (free_variable Spec.«vi») := lacks_leaf evident
theorem d3878 : Lacks f629 (free_variable Spec.«vi») := lacks_leaf evident
theorem d3884 : Lacks (fName _f818) (free_variable Spec.«vi») := lacks_leaf evident
theorem d3893 : Lacks f486 (free_variable Spec.«vi») := lacks_leaf evident
noncomputable def f3912 := fAll Spec.«vi» f3834
noncomputable def f3995 (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) (v3986 : IsTerm Spec.Th v3979) (v3990 : IsTerm Spec.Th v3981) (v3994 : IsTerm Spec.Th v3983) := send_variable _f544 v3983 (send_nominal Spec.y v3982 (send_variable _f600 v3981 (send_nominal Spec.z v3980 (send_variable _f775 v3979 (send_nothing Spec.Th) v3986)) v3990)) v3994
theorem d4000 (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) (v3986 : IsTerm Spec.Th v3979) (v3990 : IsTerm Spec.Th v3981) (v3994 : IsTerm Spec.Th v3983) : Becomes (uniformly (sends (f3995 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994)) sNil) (fName _f766) (fName v3980) := becomes_leaf evident
noncomputable def f4025 (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.«set» (Spec.«set» v3983 (fName v3982) v3981) (fName v3980) v3979
theorem d4030 (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) (v3986 : IsTerm Spec.Th v3979) (v3990 : IsTerm Spec.Th v3981) (v3994 : IsTerm Spec.Th v3983) : Becomes (uniformly (sends (f3995 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994)) sNil) f777 (f4025 v3979 v3980 v3981 v3982 v3983) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d4000 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4038 (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) := Spec.«set» (Spec.«set» v3983 (fName v3980) v3979) (fName v3982) v3981
theorem d4041 (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) (v3986 : IsTerm Spec.Th v3979) (v3990 : IsTerm Spec.Th v3981) (v3994 : IsTerm Spec.Th v3983) : Becomes (uniformly (sends (f3995 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994)) sNil) f780 (f4038 v3979 v3980 v3981 v3982 v3983) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d4000 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4063 (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v3982 (fName v3980))) (fNeg (fImp (fImp (f4025 v3979 v3980 v3981 v3982 v3983) (f4038 v3979 v3980 v3981 v3982 v3983)) (fNeg (fImp (f4038 v3979 v3980 v3981 v3982 v3983) (f4025 v3979 v3980 v3981 v3982 v3983)))))
theorem d4067 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v3979 : form Spec.Sg Spec.Sorts.sort_Nat) (v3980 : name Spec.Sg Spec.Sorts.sort_Var) (v3981 : form Spec.Sg Spec.Sorts.sort_Nat) (v3982 : name Spec.Sg Spec.Sorts.sort_Var) (v3983 : form Spec.Sg Spec.Sorts.sort_Mem) (v3984 : Derivable v1 _ _f788) (v3986 : IsTerm Spec.Th v3979) (v3990 : IsTerm Spec.Th v3981) (v3994 : IsTerm Spec.Th v3983) : Derivable v1 _ (f4063 v3979 v3980 v3981 v3982 v3983) := generic_SubstTerms v3 (f3995 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994) _f788 (f4063 v3979 v3980 v3981 v3982 v3983) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d4000 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4030 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994)) (d4041 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994))) (becomes_neg (becomes_or (becomes_neg (d4041 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994)) (d4030 v3979 v3980 v3981 v3982 v3983 v3986 v3990 v3994)))))) v3984
noncomputable def f4077 (v130 : form Spec.Sg Spec.Sorts.sort_Mem) (v132 : name Spec.Sg Spec.Sorts.sort_Var) (v134 : form Spec.Sg Spec.Sorts.sort_Nat) (v135 : name Spec.Sg Spec.Sorts.sort_Var) (v136 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» (Spec.«set» v130 (fName v132) v134) (fName v135) v136
noncomputable def f4080 (v130 : form Spec.Sg Spec.Sorts.sort_Mem) (v132 : name Spec.Sg Spec.Sorts.sort_Var) (v134 : form Spec.Sg Spec.Sorts.sort_Nat) (v135 : name Spec.Sg Spec.Sorts.sort_Var) (v136 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» (Spec.«set» v130 (fName v135) v136) (fName v132) v134
noncomputable def f4081 (v130 : form Spec.Sg Spec.Sorts.sort_Mem) (v132 : name Spec.Sg Spec.Sorts.sort_Var) (v134 : form Spec.Sg Spec.Sorts.sort_Nat) (v135 : name Spec.Sg Spec.Sorts.sort_Var) (v136 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f4077 v130 v132 v134 v135 v136) (f4080 v130 v132 v134 v135 v136)
theorem d4114 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v130 : form Spec.Sg Spec.Sorts.sort_Mem) (v132 : name Spec.Sg Spec.Sorts.sort_Var) (v134 : form Spec.Sg Spec.Sorts.sort_Nat) (v135 : name Spec.Sg Spec.Sorts.sort_Var) (v136 : form Spec.Sg Spec.Sorts.sort_Nat) (v1324 : Provides v1 f884) (v3972 : Derivable v1 _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v132 (fName v135)))) (v4069 : IsTerm Spec.Th v136) (v4071 : IsTerm Spec.Th v134) (v4073 : IsTerm Spec.Th v130) : Derivable v1 _ (f4081 v130 v132 v134 v135 v136) := step_PL v1 signature_countable (f4081 v130 v132 v134 v135 v136) (fun v4092 => clash (yes_or_left (fNeg (fImp (f4080 v130 v132 v134 v135 v136) (f4077 v130 v132 v134 v135 v136))) (yes_neg (denied v4092))) (no_under (yes_right (given v4092 (d4067 v1 v3 v136 v135 v134 v132 v130 (provided (provides_left (provides_right (provides_right (d2797 v1 v1324))))) v4069 v4071 v4073)) (no_neg (given v4092 v3972)))))
theorem d4118 : IsTerm Spec.Th f842 := term_leaf evident
theorem d4125 : IsTerm Spec.Th f845 := term_app2 (declared_functional evident) d4118 (term_leaf evident)
theorem d4135 : IsTerm Spec.Th f854 := term_app2 (declared_functional evident) (term_app2 (declared_functional evident) d4118 d4125) (term_leaf evident)
noncomputable def f4137 := Spec.«set» (fVar _f2655) f480 f854
noncomputable def f4138 := Spec.«set» f4137 f490 f824
noncomputable def f4183 (v141 : form Spec.Sg Spec.Sorts.sort_Mem) (v142 : name Spec.Sg Spec.Sorts.sort_Var) (v143 : form Spec.Sg Spec.Sorts.sort_Nat) (v144 : name Spec.Sg Spec.Sorts.sort_Var) (v145 : form Spec.Sg Spec.Sorts.sort_Nat) (v146 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (Spec.«set» v146 (fName v144) v145) (Spec.«set» (Spec.«set» v141 (fName v144) v145) (fName v142) v143)
theorem d4221 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v141 : form Spec.Sg Spec.Sorts.sort_Mem) (v142 : name Spec.Sg Spec.Sorts.sort_Var) (v143 : form Spec.Sg Spec.Sorts.sort_Nat) (v144 : name Spec.Sg Spec.Sorts.sort_Var) (v145 : form Spec.Sg Spec.Sorts.sort_Nat) (v146 : form Spec.Sg Spec.Sorts.sort_Mem) (v1324 : Provides v1 f884) (v4150 : Derivable v1 _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v142 (fName v144)))) (v4156 : Derivable v1 _ (fImp v146 (Spec.«set» v141 (fName v142) v143))) (v4158 : IsTerm Spec.Th v145) (v4160 : IsTerm Spec.Th v143) (v4162 : IsTerm Spec.Th v141) : Derivable v1 _ (f4183 v141 v142 v143 v144 v145 v146) := step_PL v1 signature_countable (f4183 v141 v142 v143 v144 v145 v146) (fun v4185 => clash (yes_under (no_left (no_under (yes_right (given v4185 (d4067 v1 v3 v145 v144 v143 v142 v141 (provided (provides_left (provides_right (provides_right (d2797 v1 v1324))))) v4158 v4160 v4162)) (no_neg (given v4185 v4150)))))) (no_or (no_neg (yes_right (given v4185 (d3758 v1 v146 (fName v144) v145 (Spec.«set» v141 (fName v142) v143) v4156)) (no_left (denied v4185)))) (no_right (denied v4185))))
theorem d4226 : IsTerm Spec.Th f4137 := term_app d2669 (term_cons d2662 (term_cons d2769 (term_cons d4135 term_nil)))
noncomputable def f4234 := Spec.«set» (Spec.«set» f4137 f486 f842) f490 f824
theorem d4245 : Derivable _f885 _ _f623 := provided (provides_right (provides_left (provides_right (provides_left (provides_left (provides_right (provides_left (provides_left d1326))))))))
noncomputable def f4263 (v4246 : form Spec.Sg Spec.Sorts.sort_Nat) (v4247 : form Spec.Sg Spec.Sorts.sort_Var) (v4248 : form Spec.Sg Spec.Sorts.sort_Mem) (v4249 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4253 : IsTerm Spec.Th v4246) (v4256 : IsTerm Spec.Th v4247) (v4259 : IsTerm Spec.Th v4248) (v4262 : IsTerm Spec.Th v4249) := send_variable _f541 v4249 (send_variable _f544 v4248 (send_variable _f612 v4247 (send_variable _f600 v4246 (send_nothing Spec.Th) v4253) v4256) v4259) v4262
theorem d4279 (v4246 : form Spec.Sg Spec.Sorts.sort_Nat) (v4247 : form Spec.Sg Spec.Sorts.sort_Var) (v4248 : form Spec.Sg Spec.Sorts.sort_Mem) (v4249 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4253 : IsTerm Spec.Th v4246) (v4256 : IsTerm Spec.Th v4247) (v4259 : IsTerm Spec.Th v4248) (v4262 : IsTerm Spec.Th v4249) : Becomes (uniformly (sends (f4263 v4246 v4247 v4248 v4249 v4253 v4256 v4259 v4262)) sNil) f614 (Spec.«set» v4248 v4247 v4246) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4310 (v4246 : form Spec.Sg Spec.Sorts.sort_Nat) (v4247 : form Spec.Sg Spec.Sorts.sort_Var) (v4248 : form Spec.Sg Spec.Sorts.sort_Mem) (v4249 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.«config» v4249 (Spec.«set» v4248 v4247 v4246)) (fNeg (Spec.«exec» (Spec.c (Spec.«variable_» v4247)) (fNeg (Spec.«config» (Spec.«cons» (Spec.«natVal» v4246) v4249) (Spec.«set» v4248 v4247 v4246)))))
theorem d4314 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v4246 : form Spec.Sg Spec.Sorts.sort_Nat) (v4247 : form Spec.Sg Spec.Sorts.sort_Var) (v4248 : form Spec.Sg Spec.Sorts.sort_Mem) (v4249 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4251 : Derivable v1 _ _f623) (v4253 : IsTerm Spec.Th v4246) (v4256 : IsTerm Spec.Th v4247) (v4259 : IsTerm Spec.Th v4248) (v4262 : IsTerm Spec.Th v4249) : Derivable v1 _ (f4310 v4246 v4247 v4248 v4249) := generic_SubstTerms v3 (f4263 v4246 v4247 v4248 v4249 v4253 v4256 v4259 v4262) _f623 (f4310 v4246 v4247 v4248 v4249) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (d4279 v4246 v4247 v4248 v4249 v4253 v4256 v4259 v4262))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (d4279 v4246 v4247 v4248 v4249 v4253 v4256 v4259 v4262)))))) v4251
noncomputable def f4323 := Spec.«cons» (Spec.«natVal» f824) f2659
noncomputable def f4368 := send_variable _f544 f4138 (send_variable _f541 f4323 (send_variable _f612 f486 (send_variable _f600 f842 (send_nothing Spec.Th) d4118) d3232) (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d2666) d2676)) (term_app d2669 (term_cons d4226 (term_cons d2664 (term_cons d2666 term_nil))))
theorem d4376 : Becomes (uniformly (sends f4368) sNil) f613 f486 := uniformly_value evident avoids_nil
theorem d4397 : Becomes (uniformly (sends f4368) sNil) (Spec.«add» f601 f629) f845 := becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)
noncomputable def f4404 := Spec.«set» f4138 f486 f845
noncomputable def f4410 := Spec.«config» (Spec.«cons» (Spec.«natVal» f845) f4323) f4404
theorem d4443 : IsTerm Spec.Th f4404 := term_app d2669 (term_cons (term_app d2669 (term_cons d4226 (term_cons d2664 (term_cons d2666 term_nil)))) (term_cons d3232 (term_cons d4125 term_nil)))
noncomputable def f4477 := Spec.«config» (Spec.«cons» (Spec.«boolVal» f846) f2659) f4404
noncomputable def f4528 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v151 : form Spec.Sg Spec.Sorts.sort_AExp) (v4524 : IsTerm Spec.Th v150) (v4527 : IsTerm Spec.Th v151) := send_variable _f642 v151 (send_variable _f640 v150 (send_nothing Spec.Th) v4524) v4527
noncomputable def f4538 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v151 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c_2 (Spec.«comparison» v150 v151)
theorem d4540 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v151 : form Spec.Sg Spec.Sorts.sort_AExp) (v4524 : IsTerm Spec.Th v150) (v4527 : IsTerm Spec.Th v151) : Becomes (uniformly (sends (f4528 v150 v151 v4524 v4527)) sNil) f683 (f4538 v150 v151) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f4552 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.«seq» (Spec.c v150) Spec.«leq»
noncomputable def f4555 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v151 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.«seq» (Spec.c v151) (f4552 v150)
theorem d4557 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v151 : form Spec.Sg Spec.Sorts.sort_AExp) (v4524 : IsTerm Spec.Th v150) (v4527 : IsTerm Spec.Th v151) : Becomes (uniformly (sends (f4528 v150 v151 v4524 v4527)) sNil) f687 (f4555 v150 v151) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil))
noncomputable def f4614 (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v152 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.c v150) (fNeg (fNeg (Spec.«exec» Spec.«leq» (fNeg v152))))
theorem d4628 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v150 : form Spec.Sg Spec.Sorts.sort_AExp) (v151 : form Spec.Sg Spec.Sorts.sort_AExp) (v152 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v4524 : IsTerm Spec.Th v150) (v4527 : IsTerm Spec.Th v151) : Derivable v1 _ (fImp (fNeg (Spec.«exec» (Spec.c v151) (fNeg (fNeg (f4614 v150 v152))))) (fNeg (Spec.«exec» (f4538 v150 v151) (fNeg v152)))) := d3598 v1 Spec.Sorts.sort_Config (Spec.«exec» (f4538 v150 v151) (fNeg v152)) (Spec.«exec» (f4555 v150 v151) (fNeg v152)) (Spec.«exec» (Spec.c v151) (fNeg (fNeg (Spec.«exec» (f4552 v150) (fNeg v152))))) (Spec.«exec» (Spec.c v151) (fNeg (fNeg (f4614 v150 v152)))) (d2937 v1 (f4538 v150 v151) (fNeg v152) (f4555 v150 v151) (d2877 v1 Spec.Sorts.sort_CtrlStack (fImp (f4538 v150 v151) (f4555 v150 v151)) (fImp (f4555 v150 v151) (f4538 v150 v151)) (generic_SubstTerms v3 (f4528 v150 v151 v4524 v4527) _f694 (fNeg (fImp (fImp (f4538 v150 v151) (f4555 v150 v151)) (fNeg (fImp (f4555 v150 v151) (f4538 v150 v151))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4540 v150 v151 v4524 v4527)) (d4557 v150 v151 v4524 v4527))) (becomes_neg (becomes_or (becomes_neg (d4557 v150 v151 v4524 v4527)) (d4540 v150 v151 v4524 v4527))))) (provided (provides_right (provides_left (provides_left (provides_right (d2801 v1 v1324))))))))) (d3034 v1 v3 (Spec.c v151) (f4552 v150) v152 v1324 (term_app1 d3038 v4527) (term_app2 d3522 (term_app1 d3038 v4524) (term_app (declared_functional evident) term_nil))) (d3132 v1 (Spec.c v151) (fNeg (f4614 v150 v152)) (fNeg (Spec.«exec» (f4552 v150) (fNeg v152))) (d3034 v1 v3 (Spec.c v150) Spec.«leq» v152 v1324 (term_app1 d3038 v4524) (term_app (declared_functional evident) term_nil)))
noncomputable def f4634 (v153 : form Spec.Sg Spec.Sorts.sort_AExp) (v158 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.c v153) (fNeg (fNeg (Spec.«exec» Spec.«leq» (fNeg v158))))
theorem d4655 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v153 : form Spec.Sg Spec.Sorts.sort_AExp) (v154 : form Spec.Sg Spec.Sorts.sort_AExp) (v155 : form Spec.Sg Spec.Sorts.sort_Config) (v156 : form Spec.Sg Spec.Sorts.sort_Config) (v157 : form Spec.Sg Spec.Sorts.sort_Config) (v158 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v4501 : Derivable v1 _ (fImp v155 (fNeg (Spec.«exec» (Spec.c v154) (fNeg v156))))) (v4508 : Derivable v1 _ (fImp v156 (fNeg (Spec.«exec» (Spec.c v153) (fNeg v157))))) (v4514 : Derivable v1 _ (fImp v157 (fNeg (Spec.«exec» Spec.«leq» (fNeg v158))))) (v4630 : IsTerm Spec.Th v153) (v4632 : IsTerm Spec.Th v154) : Derivable v1 _ (fImp v155 (fNeg (Spec.«exec» (Spec.c_2 (Spec.«comparison» v153 v154)) (fNeg v158)))) := d3204 v1 v155 (fNeg (Spec.«exec» (Spec.c v154) (fNeg (fNeg (f4634 v153 v158))))) (fNeg (Spec.«exec» (Spec.c_2 (Spec.«comparison» v153 v154)) (fNeg v158))) (d3168 v1 (Spec.c v154) v155 v156 (fNeg (f4634 v153 v158)) v4501 (d3168 v1 (Spec.c v153) v156 v157 (fNeg (Spec.«exec» Spec.«leq» (fNeg v158))) v4508 v4514)) (d4628 v1 v3 v153 v154 v158 v1324 v4630 v4632)
noncomputable def f4733 (v4661 : name Spec.Sg Spec.Sorts.sort_Bool) (v4662 : form Spec.Sg Spec.Sorts.sort_Bool) (v4663 : form Spec.Sg Spec.Sorts.sort_Mem) (v4664 : form Spec.Sg Spec.Sorts.sort_ValStack) := fImp (Spec.«config» (Spec.«cons» (Spec.«boolVal» v4662) v4664) v4663) (fNeg (Spec.«exec» (Spec.«test» (Spec.«boolVal» (fName v4661))) (fNeg (fNeg (fImp (Spec.«config» v4664 v4663) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v4661 v4662)))))))
theorem d4737 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v4661 : name Spec.Sg Spec.Sorts.sort_Bool) (v4662 : form Spec.Sg Spec.Sorts.sort_Bool) (v4663 : form Spec.Sg Spec.Sorts.sort_Mem) (v4664 : form Spec.Sg Spec.Sorts.sort_ValStack) (v4666 : Derivable v1 _ f2484) (v4669 : IsTerm Spec.Th v4662) (v4672 : IsTerm Spec.Th v4663) (v4675 : IsTerm Spec.Th v4664) : Derivable v1 _ (f4733 v4661 v4662 v4663 v4664) := generic_SubstTerms v3 (send_variable _f541 v4664 (send_variable _f544 v4663 (send_variable f2471 v4662 (send_nominal Spec.j v4661 (send_nothing Spec.Th)) v4669) v4672) v4675) f2484 (f4733 v4661 v4662 v4663 v4664) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_at evident (uniformly_value evident avoids_nil))))))))) v4666
noncomputable def f4743 := Spec.«config» f2659 f4404
noncomputable def f4745 := @fAt Spec.Sg Spec.Sorts.sort_Config _ _f740 f846
theorem d4764 : Derivable _f885 _ (fImp f4138 f3826) := d4114 _f885 d887 (fVar _f2655) _f479 f854 _f489 f824 d1326 (provided (provides_left (provides_right (provides_right (provides_left (provides_right (provides_right (provides_left d1326)))))))) d2666 d4135 d2662
noncomputable def f4772 := Spec.«set» f2657 f486 f845
noncomputable def f4773 := Spec.«set» f4772 f480 f854
noncomputable def f4787 := Spec.«cons» (Spec.«natVal» f854) f2659
noncomputable def f4803 := Spec.«set» f3826 f486 f845
noncomputable def f4818 := Spec.«config» (Spec.«cons» (Spec.«natVal» f845) f4787) f4803
theorem d4839 : IsTerm Spec.Th f4803 := term_app d2669 (term_cons (term_app d2669 (term_cons d2674 (term_cons d2769 (term_cons d4135 term_nil)))) (term_cons d3232 (term_cons d4125 term_nil)))
noncomputable def f4873 := Spec.«config» (Spec.«cons» (Spec.«natVal» f855) f2659) f4803
noncomputable def f4924 (v169 : form Spec.Sg Spec.Sorts.sort_AExp) (v170 : form Spec.Sg Spec.Sorts.sort_AExp) (v4920 : IsTerm Spec.Th v169) (v4923 : IsTerm Spec.Th v170) := send_variable _f642 v170 (send_variable _f640 v169 (send_nothing Spec.Th) v4920) v4923
noncomputable def f4934 (v169 : form Spec.Sg Spec.Sorts.sort_AExp) (v170 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.c (Spec.«addition» v169 v170)
theorem d4936 (v169 : form Spec.Sg Spec.Sorts.sort_AExp) (v170 : form Spec.Sg Spec.Sorts.sort_AExp) (v4920 : IsTerm Spec.Th v169) (v4923 : IsTerm Spec.Th v170) : Becomes (uniformly (sends (f4924 v169 v170 v4920 v4923)) sNil) f645 (f4934 v169 v170) := becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))
noncomputable def f4948 (v170 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.«seq» (Spec.c v170) Spec.«plus»
noncomputable def f4951 (v169 : form Spec.Sg Spec.Sorts.sort_AExp) (v170 : form Spec.Sg Spec.Sorts.sort_AExp) := Spec.«seq» (Spec.c v169) (f4948 v170)
theorem d4953 (v169 : form Spec.Sg Spec.Sorts.sort_AExp) (v170 : form Spec.Sg Spec.Sorts.sort_AExp) (v4920 : IsTerm Spec.Th v169) (v4923 : IsTerm Spec.Th v170) : Becomes (uniformly (sends (f4924 v169 v170 v4920 v4923)) sNil) f651 (f4951 v169 v170) := becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app becomes_nil))
noncomputable def f5010 (v170 : form Spec.Sg Spec.Sorts.sort_AExp) (v171 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.c v170) (fNeg (fNeg (Spec.«exec» Spec.«plus» (fNeg v171))))
theorem d5024 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v169 : form Spec.Sg Spec.Sorts.sort_AExp) (v170 : form Spec.Sg Spec.Sorts.sort_AExp) (v171 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v4920 : IsTerm Spec.Th v169) (v4923 : IsTerm Spec.Th v170) : Derivable v1 _ (fImp (fNeg (Spec.«exec» (Spec.c v169) (fNeg (fNeg (f5010 v170 v171))))) (fNeg (Spec.«exec» (f4934 v169 v170) (fNeg v171)))) := d3598 v1 Spec.Sorts.sort_Config (Spec.«exec» (f4934 v169 v170) (fNeg v171)) (Spec.«exec» (f4951 v169 v170) (fNeg v171)) (Spec.«exec» (Spec.c v169) (fNeg (fNeg (Spec.«exec» (f4948 v170) (fNeg v171))))) (Spec.«exec» (Spec.c v169) (fNeg (fNeg (f5010 v170 v171)))) (d2937 v1 (f4934 v169 v170) (fNeg v171) (f4951 v169 v170) (d2877 v1 Spec.Sorts.sort_CtrlStack (fImp (f4934 v169 v170) (f4951 v169 v170)) (fImp (f4951 v169 v170) (f4934 v169 v170)) (generic_SubstTerms v3 (f4924 v169 v170 v4920 v4923) _f658 (fNeg (fImp (fImp (f4934 v169 v170) (f4951 v169 v170)) (fNeg (fImp (f4951 v169 v170) (f4934 v169 v170))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d4936 v169 v170 v4920 v4923)) (d4953 v169 v170 v4920 v4923))) (becomes_neg (becomes_or (becomes_neg (d4953 v169 v170 v4920 v4923)) (d4936 v169 v170 v4920 v4923))))) (provided (provides_right (provides_right (provides_right (provides_left (d2801 v1 v1324))))))))) (d3034 v1 v3 (Spec.c v169) (f4948 v170) v171 v1324 (term_app1 d3038 v4920) (term_app2 d3522 (term_app1 d3038 v4923) (term_app (declared_functional evident) term_nil))) (d3132 v1 (Spec.c v169) (fNeg (f5010 v170 v171)) (fNeg (Spec.«exec» (f4948 v170) (fNeg v171))) (d3034 v1 v3 (Spec.c v170) Spec.«plus» v171 v1324 (term_app1 d3038 v4923) (term_app (declared_functional evident) term_nil)))
noncomputable def f5030 (v173 : form Spec.Sg Spec.Sorts.sort_AExp) (v177 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.«exec» (Spec.c v173) (fNeg (fNeg (Spec.«exec» Spec.«plus» (fNeg v177))))
theorem d5051 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v172 : form Spec.Sg Spec.Sorts.sort_AExp) (v173 : form Spec.Sg Spec.Sorts.sort_AExp) (v174 : form Spec.Sg Spec.Sorts.sort_Config) (v175 : form Spec.Sg Spec.Sorts.sort_Config) (v176 : form Spec.Sg Spec.Sorts.sort_Config) (v177 : form Spec.Sg Spec.Sorts.sort_Config) (v1324 : Provides v1 f884) (v4897 : Derivable v1 _ (fImp v174 (fNeg (Spec.«exec» (Spec.c v172) (fNeg v175))))) (v4904 : Derivable v1 _ (fImp v175 (fNeg (Spec.«exec» (Spec.c v173) (fNeg v176))))) (v4910 : Derivable v1 _ (fImp v176 (fNeg (Spec.«exec» Spec.«plus» (fNeg v177))))) (v5026 : IsTerm Spec.Th v172) (v5028 : IsTerm Spec.Th v173) : Derivable v1 _ (fImp v174 (fNeg (Spec.«exec» (Spec.c (Spec.«addition» v172 v173)) (fNeg v177)))) := d3204 v1 v174 (fNeg (Spec.«exec» (Spec.c v172) (fNeg (fNeg (f5030 v173 v177))))) (fNeg (Spec.«exec» (Spec.c (Spec.«addition» v172 v173)) (fNeg v177))) (d3168 v1 (Spec.c v172) v174 v175 (fNeg (f5030 v173 v177)) v4897 (d3168 v1 (Spec.c v173) v175 v176 (fNeg (Spec.«exec» Spec.«plus» (fNeg v177))) v4904 v4910)) (d5024 v1 v3 v172 v173 v177 v1324 v5026 v5028)
theorem d5059 : IsTerm Spec.Th f855 := term_app2 (declared_functional evident) d4135 d4125
noncomputable def f5073 (v179 : name Spec.Sg Spec.Sorts.sort_Var) := fName v179
noncomputable def f5074 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v180 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» v178 (f5073 v179) v180
noncomputable def f5093 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v180 : form Spec.Sg Spec.Sorts.sort_Nat) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v5083 : IsTerm Spec.Th v180) (v5086 : IsTerm Spec.Th v182) (v5092 : IsTerm Spec.Th v178) := send_variable _f544 v178 (send_variable _f612 (f5073 v179) (send_variable _f775 v182 (send_variable _f600 v180 (send_nothing Spec.Th) v5083) v5086) (term_leaf evident)) v5092
theorem d5099 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v180 : form Spec.Sg Spec.Sorts.sort_Nat) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v5083 : IsTerm Spec.Th v180) (v5086 : IsTerm Spec.Th v182) (v5092 : IsTerm Spec.Th v178) : Becomes (uniformly (sends (f5093 v178 v179 v180 v182 v5083 v5086 v5092)) sNil) f613 (f5073 v179) := uniformly_value evident avoids_nil
noncomputable def f5109 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v180 : form Spec.Sg Spec.Sorts.sort_Nat) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» (f5074 v178 v179 v180) (f5073 v179) v182
theorem d5114 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v180 : form Spec.Sg Spec.Sorts.sort_Nat) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v5083 : IsTerm Spec.Th v180) (v5086 : IsTerm Spec.Th v182) (v5092 : IsTerm Spec.Th v178) : Becomes (uniformly (sends (f5093 v178 v179 v180 v182 v5083 v5086 v5092)) sNil) f790 (f5109 v178 v179 v180 v182) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d5099 v178 v179 v180 v182 v5083 v5086 v5092) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d5099 v178 v179 v180 v182 v5083 v5086 v5092) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f5118 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.«set» v178 (f5073 v179) v182
theorem d5121 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v180 : form Spec.Sg Spec.Sorts.sort_Nat) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v5083 : IsTerm Spec.Th v180) (v5086 : IsTerm Spec.Th v182) (v5092 : IsTerm Spec.Th v178) : Becomes (uniformly (sends (f5093 v178 v179 v180 v182 v5083 v5086 v5092)) sNil) f792 (f5118 v178 v179 v182) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d5099 v178 v179 v180 v182 v5083 v5086 v5092) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f5150 (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v183 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (Spec.«set» v183 (f5073 v179) v182) (f5118 v178 v179 v182)
theorem d5180 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v178 : form Spec.Sg Spec.Sorts.sort_Mem) (v179 : name Spec.Sg Spec.Sorts.sort_Var) (v180 : form Spec.Sg Spec.Sorts.sort_Nat) (v182 : form Spec.Sg Spec.Sorts.sort_Nat) (v183 : form Spec.Sg Spec.Sorts.sort_Mem) (v1324 : Provides v1 f884) (v5077 : Derivable v1 _ (fImp v183 (f5074 v178 v179 v180))) (v5083 : IsTerm Spec.Th v180) (v5086 : IsTerm Spec.Th v182) (v5092 : IsTerm Spec.Th v178) : Derivable v1 _ (f5150 v178 v179 v182 v183) := step_PL v1 signature_countable (f5150 v178 v179 v182 v183) (fun v5152 => clash (yes_under (no_left (no_under (given v5152 (generic_SubstTerms v3 (f5093 v178 v179 v180 v182 v5083 v5086 v5092) _f799 (fNeg (fImp (fImp (f5109 v178 v179 v180 v182) (f5118 v178 v179 v182)) (fNeg (fImp (f5118 v178 v179 v182) (f5109 v178 v179 v180 v182))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d5114 v178 v179 v180 v182 v5083 v5086 v5092)) (d5121 v178 v179 v180 v182 v5083 v5086 v5092))) (becomes_neg (becomes_or (becomes_neg (d5121 v178 v179 v180 v182 v5083 v5086 v5092)) (d5114 v178 v179 v180 v182 v5083 v5086 v5092))))) (provided (provides_right (provides_right (provides_right (d2797 v1 v1324)))))))))) (no_or (no_neg (yes_right (given v5152 (d3758 v1 v183 (f5073 v179) v182 (f5074 v178 v179 v180) v5077)) (no_left (denied v5152)))) (no_right (denied v5152))))
noncomputable def f5184 := Spec.«set» f4772 f480 f855
noncomputable def f5188 := Spec.«config» f2659 f5184
theorem d5212 : Derivable _f885 _ _f861 := provided (provides_right (provides_right (provides_right (provides_left d1326))))
noncomputable def f5213 (v188 : name Spec.Sg Spec.Sorts.sort_Bool) (v189 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v188 v189
noncomputable def f5221 (v188 : name Spec.Sg Spec.Sorts.sort_Bool) (v189 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v188 (fNeg v189)
noncomputable def f5232 (v188 : name Spec.Sg Spec.Sorts.sort_Bool) (v189 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v188 v189
noncomputable def f5257 (v184 : form Spec.Sg Spec.Sorts.sort_Mem) := fNeg (fNeg v184)
noncomputable def f5258 (v185 : form Spec.Sg Spec.Sorts.sort_Var) := fNeg (fNeg v185)
noncomputable def f5260 (v186 : form Spec.Sg Spec.Sorts.sort_Nat) (v187 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (fNeg v187) (fNeg v186)
noncomputable def f5294 (v184 : form Spec.Sg Spec.Sorts.sort_Mem) (v185 : form Spec.Sg Spec.Sorts.sort_Var) (v188 : name Spec.Sg Spec.Sorts.sort_Bool) (v189 : form Spec.Sg Spec.Sorts.sort_Bool) := Spec.«set» (f5257 v184) (f5258 v185) (fNeg (fNeg (f5221 v188 v189)))
theorem d5335 (v1 : sorted_set Spec.Sg) (v184 : form Spec.Sg Spec.Sorts.sort_Mem) (v185 : form Spec.Sg Spec.Sorts.sort_Var) (v186 : form Spec.Sg Spec.Sorts.sort_Nat) (v187 : form Spec.Sg Spec.Sorts.sort_Nat) (v188 : name Spec.Sg Spec.Sorts.sort_Bool) (v189 : form Spec.Sg Spec.Sorts.sort_Bool) (v5219 : Derivable v1 _ (fImp (f5213 v188 v189) (fImp v186 v187))) : Derivable v1 _ (fImp (f5232 v188 v189) (fImp (Spec.«set» v184 v185 v186) (Spec.«set» v184 v185 v187))) := d1849 v1 Spec.Sorts.sort_Mem (f5232 v188 v189) (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v188 (fNeg v189)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v188 (fNeg v189))) (f5232 v188 v189)) (Spec.«set» v184 v185 (f5221 v188 v189)) (Spec.«set» (f5257 v184) (f5258 v185) (fNeg (f5260 v186 v187))) (Spec.«set» (f5257 v184) (f5258 v185) (fNeg (fNeg v187))) (Spec.«set» (f5257 v184) (f5258 v185) (fNeg (fNeg v186))) (fImp (Spec.«set» v184 v185 v187) (fNeg (fNeg (Spec.«set» (f5257 v184) (f5258 v185) (fNeg (fNeg v187)))))) (Spec.«set» v184 v185 v187) (Spec.«set» (f5257 v184) (f5258 v185) (fNeg (fImp (fNeg (f5221 v188 v189)) (f5260 v186 v187)))) (f5294 v184 v185 v188 v189) (fImp (Spec.«set» v184 v185 (f5221 v188 v189)) (fNeg (fNeg (f5294 v184 v185 v188 v189)))) (Spec.«set» v184 v185 v186) (fImp (fNeg (fNeg (Spec.«set» (f5257 v184) (f5258 v185) (fNeg (fNeg v186))))) (Spec.«set» v184 v185 v186)) (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Mem _ v188 v189) (@by_Back Spec.Sg v1 _ _ _ _ Spec.Ops.op_set (pThere v184 (pThere v185 (pHere aNil))) v188 (fNeg v189)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_set (pThere (fNeg v184) (pThere (fNeg v185) (pHere aNil))) (fNeg v187) (fNeg v186)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v184 (aCons v185 (aCons v187 aNil)))) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_set (pThere (fNeg v184) (pThere (fNeg v185) (pHere aNil))) (fNeg (f5221 v188 v189)) (f5260 v186 v187)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v184 (aCons v185 (aCons (f5221 v188 v189) aNil)))) (step_UG v1 Spec.Ops.op_set (pThere (fNeg v184) (pThere (fNeg v185) (pHere aNil))) (d1710 v1 Spec.Sorts.sort_Nat (f5213 v188 v189) v186 v187 (fImp (f5213 v188 v189) (fNeg (f5221 v188 v189))) (f5221 v188 v189) v5219 (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Nat _ v188 v189))) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v184 (aCons v185 (aCons v186 aNil))))
noncomputable def f5344 (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v194 v195
noncomputable def f5352 (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v194 (fNeg v195)
noncomputable def f5378 (v190 : form Spec.Sg Spec.Sorts.sort_Mem) (v193 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg v193) (fNeg v190)
noncomputable def f5380 (v191 : form Spec.Sg Spec.Sorts.sort_Var) := fNeg (fNeg v191)
noncomputable def f5381 (v192 : form Spec.Sg Spec.Sorts.sort_Nat) := fNeg (fNeg v192)
noncomputable def f5412 (v191 : form Spec.Sg Spec.Sorts.sort_Var) (v192 : form Spec.Sg Spec.Sorts.sort_Nat) (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) := Spec.«set» (fNeg (fNeg (f5352 v194 v195))) (f5380 v191) (f5381 v192)
theorem d5449 (v1 : sorted_set Spec.Sg) (v190 : form Spec.Sg Spec.Sorts.sort_Mem) (v191 : form Spec.Sg Spec.Sorts.sort_Var) (v192 : form Spec.Sg Spec.Sorts.sort_Nat) (v193 : form Spec.Sg Spec.Sorts.sort_Mem) (v194 : name Spec.Sg Spec.Sorts.sort_Bool) (v195 : form Spec.Sg Spec.Sorts.sort_Bool) (v5350 : Derivable v1 _ (fImp (f5344 v194 v195) (fImp v190 v193))) : Derivable v1 _ (fImp (f5344 v194 v195) (fImp (Spec.«set» v190 v191 v192) (Spec.«set» v193 v191 v192))) := d1849 v1 Spec.Sorts.sort_Mem (f5344 v194 v195) (f5352 v194 v195) (fImp (fNeg (f5352 v194 v195)) (f5344 v194 v195)) (Spec.«set» (f5352 v194 v195) v191 v192) (Spec.«set» (fNeg (f5378 v190 v193)) (f5380 v191) (f5381 v192)) (Spec.«set» (fNeg (fNeg v193)) (f5380 v191) (f5381 v192)) (Spec.«set» (fNeg (fNeg v190)) (f5380 v191) (f5381 v192)) (fImp (Spec.«set» v193 v191 v192) (fNeg (fNeg (Spec.«set» (fNeg (fNeg v193)) (f5380 v191) (f5381 v192))))) (Spec.«set» v193 v191 v192) (Spec.«set» (fNeg (fImp (fNeg (f5352 v194 v195)) (f5378 v190 v193))) (f5380 v191) (f5381 v192)) (f5412 v191 v192 v194 v195) (fImp (Spec.«set» (f5352 v194 v195) v191 v192) (fNeg (fNeg (f5412 v191 v192 v194 v195)))) (Spec.«set» v190 v191 v192) (fImp (fNeg (fNeg (Spec.«set» (fNeg (fNeg v190)) (f5380 v191) (f5381 v192)))) (Spec.«set» v190 v191 v192)) (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Mem _ v194 v195) (@by_Back Spec.Sg v1 _ _ _ _ Spec.Ops.op_set (pHere (aCons v191 (aCons v192 aNil))) v194 (fNeg v195)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_set (pHere (aCons (fNeg v191) (aCons (fNeg v192) aNil))) (fNeg v193) (fNeg v190)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v193 (aCons v191 (aCons v192 aNil)))) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_set (pHere (aCons (fNeg v191) (aCons (fNeg v192) aNil))) (fNeg (f5352 v194 v195)) (f5378 v190 v193)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons (f5352 v194 v195) (aCons v191 (aCons v192 aNil)))) (step_UG v1 Spec.Ops.op_set (pHere (aCons (fNeg v191) (aCons (fNeg v192) aNil))) (d1710 v1 Spec.Sorts.sort_Mem (f5344 v194 v195) v190 v193 (fImp (f5344 v194 v195) (fNeg (f5352 v194 v195))) (f5352 v194 v195) v5350 (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Mem _ v194 v195))) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_set (aCons v190 (aCons v191 (aCons v192 aNil))))
noncomputable def f5451 := Spec.«set» (Spec.«set» f2657 f480 f859) f486 f845
noncomputable def f5468 (v196 : form Spec.Sg Spec.Sorts.sort_Mem) (v198 : form Spec.Sg Spec.Sorts.sort_Mem) (v199 : name Spec.Sg Spec.Sorts.sort_Bool) (v200 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v199 v200) (fImp v196 v198)
theorem d5500 (v1 : sorted_set Spec.Sg) (v196 : form Spec.Sg Spec.Sorts.sort_Mem) (v197 : form Spec.Sg Spec.Sorts.sort_Mem) (v198 : form Spec.Sg Spec.Sorts.sort_Mem) (v199 : name Spec.Sg Spec.Sorts.sort_Bool) (v200 : form Spec.Sg Spec.Sorts.sort_Bool) (v5459 : Derivable v1 _ (fImp v196 v197)) (v5466 : Derivable v1 _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Mem _ v199 v200) (fImp v197 v198))) : Derivable v1 _ (f5468 v196 v198 v199 v200) := step_PL v1 signature_countable (f5468 v196 v198 v199 v200) (fun v5470 => clash (yes_right (given v5470 v5466) (no_left (denied v5470))) (no_or (no_neg (yes_right (given v5470 v5459) (no_left (no_right (denied v5470))))) (no_right (no_right (denied v5470)))))
noncomputable def f5505 (v204 : name Spec.Sg Spec.Sorts.sort_Bool) (v205 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v204 v205
noncomputable def f5513 (v204 : name Spec.Sg Spec.Sorts.sort_Bool) (v205 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v204 (fNeg v205)
noncomputable def f5524 (v204 : name Spec.Sg Spec.Sorts.sort_Bool) (v205 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v204 v205
noncomputable def f5546 (v201 : form Spec.Sg Spec.Sorts.sort_ValStack) := fNeg (fNeg v201)
noncomputable def f5548 (v202 : form Spec.Sg Spec.Sorts.sort_Mem) (v203 : form Spec.Sg Spec.Sorts.sort_Mem) := fImp (fNeg v203) (fNeg v202)
theorem d5620 (v1 : sorted_set Spec.Sg) (v201 : form Spec.Sg Spec.Sorts.sort_ValStack) (v202 : form Spec.Sg Spec.Sorts.sort_Mem) (v203 : form Spec.Sg Spec.Sorts.sort_Mem) (v204 : name Spec.Sg Spec.Sorts.sort_Bool) (v205 : form Spec.Sg Spec.Sorts.sort_Bool) (v5511 : Derivable v1 _ (fImp (f5505 v204 v205) (fImp v202 v203))) : Derivable v1 _ (fImp (f5524 v204 v205) (fImp (Spec.«config» v201 v202) (Spec.«config» v201 v203))) := d1849 v1 Spec.Sorts.sort_Config (f5524 v204 v205) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v204 (fNeg v205)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v204 (fNeg v205))) (f5524 v204 v205)) (Spec.«config» v201 (f5513 v204 v205)) (Spec.«config» (f5546 v201) (fNeg (f5548 v202 v203))) (Spec.«config» (f5546 v201) (fNeg (fNeg v203))) (Spec.«config» (f5546 v201) (fNeg (fNeg v202))) (fImp (Spec.«config» v201 v203) (fNeg (fNeg (Spec.«config» (f5546 v201) (fNeg (fNeg v203)))))) (Spec.«config» v201 v203) (Spec.«config» (f5546 v201) (fNeg (fImp (fNeg (f5513 v204 v205)) (f5548 v202 v203)))) (Spec.«config» (f5546 v201) (fNeg (fNeg (f5513 v204 v205)))) (fImp (Spec.«config» v201 (f5513 v204 v205)) (fNeg (fNeg (Spec.«config» (f5546 v201) (fNeg (fNeg (f5513 v204 v205))))))) (Spec.«config» v201 v202) (fImp (fNeg (fNeg (Spec.«config» (f5546 v201) (fNeg (fNeg v202))))) (Spec.«config» v201 v202)) (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Config _ v204 v205) (@by_Back Spec.Sg v1 _ _ _ _ Spec.Ops.op_config (pThere v201 (pHere aNil)) v204 (fNeg v205)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_config (pThere (fNeg v201) (pHere aNil)) (fNeg v203) (fNeg v202)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons v201 (aCons v203 aNil))) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_config (pThere (fNeg v201) (pHere aNil)) (fNeg (f5513 v204 v205)) (f5548 v202 v203)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons v201 (aCons (f5513 v204 v205) aNil))) (step_UG v1 Spec.Ops.op_config (pThere (fNeg v201) (pHere aNil)) (d1710 v1 Spec.Sorts.sort_Mem (f5505 v204 v205) v202 v203 (fImp (f5505 v204 v205) (fNeg (f5513 v204 v205))) (f5513 v204 v205) v5511 (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Mem _ v204 v205))) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_config (aCons v201 (aCons v202 aNil)))
noncomputable def f5621 := @fAt Spec.Sg Spec.Sorts.sort_Config _ _f740 (fNeg f849)
noncomputable def f5628 (v208 : name Spec.Sg Spec.Sorts.sort_Bool) (v209 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v208 v209
noncomputable def f5643 (v207 : form Spec.Sg Spec.Sorts.sort_Bool) (v208 : name Spec.Sg Spec.Sorts.sort_Bool) (v209 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp v207 (fNeg (f5628 v208 v209))
noncomputable def f5671 (v206 : name Spec.Sg Spec.Sorts.sort_Bool) (v207 : form Spec.Sg Spec.Sorts.sort_Bool) (v208 : name Spec.Sg Spec.Sorts.sort_Bool) (v209 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v206 (fNeg (f5643 v207 v208 v209))
theorem d5693 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v1215 : Derivable v1 _ (f298 v238 v240 v244)) (v1564 : Derivable v1 _ v240) : Derivable v1 _ v244 := step_PL v1 signature_countable v244 (fun v5679 => clash (given v5679 v1215) (no_or (no_neg (given v5679 v1564)) (denied v5679)))
noncomputable def f5696 (v207 : form Spec.Sg Spec.Sorts.sort_Bool) (v208 : name Spec.Sg Spec.Sorts.sort_Bool) (v209 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (fNeg (f5643 v207 v208 v209)) (f5628 v208 v209)
noncomputable def f5730 (v206 : name Spec.Sg Spec.Sorts.sort_Bool) (v207 : form Spec.Sg Spec.Sorts.sort_Bool) (v208 : name Spec.Sg Spec.Sorts.sort_Bool) (v209 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (f5671 v206 v207 v208 v209) (fNeg (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v206 v207) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v208 v209))))
theorem d5772 (v1 : sorted_set Spec.Sg) (v206 : name Spec.Sg Spec.Sorts.sort_Bool) (v207 : form Spec.Sg Spec.Sorts.sort_Bool) (v208 : name Spec.Sg Spec.Sorts.sort_Bool) (v209 : form Spec.Sg Spec.Sorts.sort_Bool) : Derivable v1 _ (f5730 v206 v207 v208 v209) := step_PL v1 signature_countable (f5730 v206 v207 v208 v209) (fun v5732 => clash (yes_under (no_left (no_under (given v5732 (@by_Agree Spec.Sg v1 Spec.Sorts.sort_Config _ _ v206 v208 v209))))) (no_or (no_neg (yes_right (given v5732 (d5693 v1 Spec.Sorts.sort_Config (@fAt Spec.Sg Spec.Sorts.sort_Config _ v206 (f5696 v207 v208 v209)) (fImp (f5671 v206 v207 v208 v209) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v206 (f5628 v208 v209))) (@by_KAt Spec.Sg v1 Spec.Sorts.sort_Config _ v206 (fNeg (f5643 v207 v208 v209)) (f5628 v208 v209)) (step_GenAt v1 Spec.Sorts.sort_Config v206 (step_PL v1 signature_countable (f5696 v207 v208 v209) (fun v5698 => clash (yes_or_right (fNeg v207) (yes_neg (no_right (denied v5698)))) (no_under (yes_under (no_left (denied v5698))))))))) (no_left (denied v5732)))) (no_under (yes_right (yes_under (no_right (denied v5732))) (no_neg (yes_right (given v5732 (d5693 v1 Spec.Sorts.sort_Config (@fAt Spec.Sg Spec.Sorts.sort_Config _ v206 (fImp (fNeg (f5643 v207 v208 v209)) v207)) (fImp (f5671 v206 v207 v208 v209) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v206 v207)) (@by_KAt Spec.Sg v1 Spec.Sorts.sort_Config _ v206 (fNeg (f5643 v207 v208 v209)) v207) (step_GenAt v1 Spec.Sorts.sort_Config v206 (step_PL v1 signature_countable (fImp (fNeg (f5643 v207 v208 v209)) v207) (fun v5648 => clash (yes_or_left (fNeg (f5628 v208 v209)) (yes_neg (no_right (denied v5648)))) (no_under (yes_under (no_left (denied v5648))))))))) (no_left (denied v5732))))))))
theorem d5784 (v5780 : Case _f885 (fImp f5621 f4745)) : Yes v5780 (fImp f5621 (fNeg (fImp f3830 (fNeg f4745)))) := given v5780 (d5772 _f885 _f740 f843 _f740 f846)
theorem d5843 : Becomes (one_variable Spec.«vi» f845) f3828 (Spec.«config» f2659 f5451) := becomes_app2 (one_variable_absent d3849) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3865) (becomes_cons (one_variable_absent d3869) (becomes_cons (becomes_app2 (becomes_app2 one_variable_here (becomes_app2 one_variable_here (one_variable_absent d3878))) (one_variable_absent d3884)) becomes_nil)))) (becomes_cons (one_variable_absent d3893) (becomes_cons one_variable_here becomes_nil))))
theorem d5851 : Becomes (one_variable Spec.«vi» f845) f3830 f4745 := becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3860))
noncomputable def f5920 (v218 : name Spec.Sg Spec.Sorts.sort_Bool) (v219 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v218 v219
theorem d5956 (v1 : sorted_set Spec.Sg) (v238 : sort_of Spec.Sg) (v240 : form Spec.Sg v238) (v244 : form Spec.Sg v238) (v254 : form Spec.Sg v238) (v1664 : Derivable v1 _ (fImp v240 (fImp v244 v254))) : Derivable v1 _ (fImp v240 (f337 v238 v244 v254)) := step_PL v1 signature_countable (fImp v240 (f337 v238 v244 v254)) (fun v5928 => clash (yes_right (given v5928 v1664) (no_left (denied v5928))) (no_or (no_right (no_right (denied v5928))) (no_under (yes_under (no_left (no_right (denied v5928)))))))
noncomputable def f5963 (v213 : name Spec.Sg Spec.Sorts.sort_Bool) (v214 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v213 v214
noncomputable def f5971 (v213 : name Spec.Sg Spec.Sorts.sort_Bool) (v214 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v213 (fNeg v214)
noncomputable def f5991 (v210 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v210)
noncomputable def f5993 (v211 : form Spec.Sg Spec.Sorts.sort_Config) (v212 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg v212) (fNeg v211)
theorem d6065 (v1 : sorted_set Spec.Sg) (v210 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v211 : form Spec.Sg Spec.Sorts.sort_Config) (v212 : form Spec.Sg Spec.Sorts.sort_Config) (v213 : name Spec.Sg Spec.Sorts.sort_Bool) (v214 : form Spec.Sg Spec.Sorts.sort_Bool) (v5969 : Derivable v1 _ (fImp (f5963 v213 v214) (fImp v211 v212))) : Derivable v1 _ (fImp (f5963 v213 v214) (fImp (Spec.«exec» v210 v211) (Spec.«exec» v210 v212))) := d1849 v1 Spec.Sorts.sort_Config (f5963 v213 v214) (f5971 v213 v214) (fImp (fNeg (f5971 v213 v214)) (f5963 v213 v214)) (Spec.«exec» v210 (f5971 v213 v214)) (Spec.«exec» (f5991 v210) (fNeg (f5993 v211 v212))) (Spec.«exec» (f5991 v210) (fNeg (fNeg v212))) (Spec.«exec» (f5991 v210) (fNeg (fNeg v211))) (fImp (Spec.«exec» v210 v212) (fNeg (fNeg (Spec.«exec» (f5991 v210) (fNeg (fNeg v212)))))) (Spec.«exec» v210 v212) (Spec.«exec» (f5991 v210) (fNeg (fImp (fNeg (f5971 v213 v214)) (f5993 v211 v212)))) (Spec.«exec» (f5991 v210) (fNeg (fNeg (f5971 v213 v214)))) (fImp (Spec.«exec» v210 (f5971 v213 v214)) (fNeg (fNeg (Spec.«exec» (f5991 v210) (fNeg (fNeg (f5971 v213 v214))))))) (Spec.«exec» v210 v211) (fImp (fNeg (fNeg (Spec.«exec» (f5991 v210) (fNeg (fNeg v211))))) (Spec.«exec» v210 v211)) (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Config _ v213 v214) (@by_Back Spec.Sg v1 _ _ _ _ Spec.Ops.op_exec (pThere v210 (pHere aNil)) v213 (fNeg v214)) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_exec (pThere (fNeg v210) (pHere aNil)) (fNeg v212) (fNeg v211)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons v210 (aCons v212 aNil))) (@by_K Spec.Sg v1 _ _ _ Spec.Ops.op_exec (pThere (fNeg v210) (pHere aNil)) (fNeg (f5971 v213 v214)) (f5993 v211 v212)) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons v210 (aCons (f5971 v213 v214) aNil))) (step_UG v1 Spec.Ops.op_exec (pThere (fNeg v210) (pHere aNil)) (d1710 v1 Spec.Sorts.sort_Config (f5963 v213 v214) v211 v212 (fImp (f5963 v213 v214) (fNeg (f5971 v213 v214))) (f5971 v213 v214) v5969 (@by_SelfDual Spec.Sg v1 Spec.Sorts.sort_Config _ v213 v214))) (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons v210 (aCons v211 aNil)))
theorem d6078 (v1 : sorted_set Spec.Sg) (v215 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v216 : form Spec.Sg Spec.Sorts.sort_Config) (v217 : form Spec.Sg Spec.Sorts.sort_Config) (v218 : name Spec.Sg Spec.Sorts.sort_Bool) (v219 : form Spec.Sg Spec.Sorts.sort_Bool) (v5926 : Derivable v1 _ (fImp (f5920 v218 v219) (fImp v216 v217))) : Derivable v1 _ (fImp (f5920 v218 v219) (fImp (fNeg (Spec.«exec» v215 (fNeg v216))) (fNeg (Spec.«exec» v215 (fNeg v217))))) := d5956 v1 Spec.Sorts.sort_Config (f5920 v218 v219) (Spec.«exec» v215 (fNeg v217)) (Spec.«exec» v215 (fNeg v216)) (d6065 v1 v215 (fNeg v217) (fNeg v216) v218 v219 (d5956 v1 Spec.Sorts.sort_Config (f5920 v218 v219) v216 v217 v5926))
noncomputable def f6088 (v220 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v221 : form Spec.Sg Spec.Sorts.sort_Config) (v223 : form Spec.Sg Spec.Sorts.sort_Config) (v224 : name Spec.Sg Spec.Sorts.sort_Bool) (v225 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v224 v225) (fImp v221 (fNeg (Spec.«exec» v220 (fNeg v223))))
theorem d6124 (v1 : sorted_set Spec.Sg) (v220 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v221 : form Spec.Sg Spec.Sorts.sort_Config) (v222 : form Spec.Sg Spec.Sorts.sort_Config) (v223 : form Spec.Sg Spec.Sorts.sort_Config) (v224 : name Spec.Sg Spec.Sorts.sort_Bool) (v225 : form Spec.Sg Spec.Sorts.sort_Bool) (v5913 : Derivable v1 _ (fImp v221 (fNeg (Spec.«exec» v220 (fNeg v222))))) (v5919 : Derivable v1 _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v224 v225) (fImp v222 v223))) : Derivable v1 _ (f6088 v220 v221 v223 v224 v225) := step_PL v1 signature_countable (f6088 v220 v221 v223 v224 v225) (fun v6090 => clash (yes_right (given v6090 (d6078 v1 v220 v222 v223 v224 v225 v5919)) (no_left (denied v6090))) (no_or (no_neg (yes_right (given v6090 v5913) (no_left (no_right (denied v6090))))) (no_right (no_right (denied v6090)))))
noncomputable def f6126 := Spec.«exec» f3603 (fNeg (fNeg f3912))
noncomputable def f6132 (v228 : name Spec.Sg Spec.Sorts.sort_Bool) (v229 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v228 v229
noncomputable def f6135 (v227 : form Spec.Sg Spec.Sorts.sort_Bool) (v228 : name Spec.Sg Spec.Sorts.sort_Bool) (v229 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp v227 (fNeg (f6132 v228 v229))
noncomputable def f6192 (v226 : name Spec.Sg Spec.Sorts.sort_Bool) (v227 : form Spec.Sg Spec.Sorts.sort_Bool) (v228 : name Spec.Sg Spec.Sorts.sort_Bool) (v229 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v228 v229) (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v226 v227) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v226 (fNeg (f6135 v227 v228 v229))))
theorem d6234 (v1 : sorted_set Spec.Sg) (v226 : name Spec.Sg Spec.Sorts.sort_Bool) (v227 : form Spec.Sg Spec.Sorts.sort_Bool) (v228 : name Spec.Sg Spec.Sorts.sort_Bool) (v229 : form Spec.Sg Spec.Sorts.sort_Bool) : Derivable v1 _ (f6192 v226 v227 v228 v229) := step_PL v1 signature_countable (f6192 v226 v227 v228 v229) (fun v6194 => clash (yes_right (given v6194 (@by_KAt Spec.Sg v1 Spec.Sorts.sort_Config _ v226 (f6132 v228 v229) (fImp v227 (fNeg (f6135 v227 v228 v229))))) (no_neg (given v6194 (step_GenAt v1 Spec.Sorts.sort_Config v226 (step_PL v1 signature_countable (fImp (f6132 v228 v229) (fImp v227 (fNeg (f6135 v227 v228 v229)))) (fun v6140 => clash (yes_under (no_right (no_right (denied v6140)))) (no_or (no_left (no_right (denied v6140))) (no_left (denied v6140))))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v6194 (@by_Agree Spec.Sg v1 Spec.Sorts.sort_Config _ _ v226 v228 v229))))) (no_left (denied v6194)))) (no_under (yes_left (given v6194 (@by_KAt Spec.Sg v1 Spec.Sorts.sort_Config _ v226 v227 (fNeg (f6135 v227 v228 v229)))) (no_right (denied v6194))))))
noncomputable def f6337 (v233 : name Spec.Sg Spec.Sorts.sort_Bool) (v234 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Mem _ v233 v234
theorem d6384 (v1 : sorted_set Spec.Sg) (v230 : form Spec.Sg Spec.Sorts.sort_Mem) (v231 : form Spec.Sg Spec.Sorts.sort_Mem) (v232 : form Spec.Sg Spec.Sorts.sort_Mem) (v233 : name Spec.Sg Spec.Sorts.sort_Bool) (v234 : form Spec.Sg Spec.Sorts.sort_Bool) (v6343 : Derivable v1 _ (fImp (f6337 v233 v234) (fImp v230 v231))) (v6348 : Derivable v1 _ (fImp (f6337 v233 v234) (fImp v231 v232))) : Derivable v1 _ (fImp (f6337 v233 v234) (fImp v230 v232)) := step_PL v1 signature_countable (fImp (f6337 v233 v234) (fImp v230 v232)) (fun v6352 => clash (yes_right (given v6352 v6348) (no_left (denied v6352))) (no_or (no_neg (yes_right (yes_right (given v6352 v6343) (no_left (denied v6352))) (no_left (no_right (denied v6352))))) (no_right (no_right (denied v6352)))))
noncomputable def f6453 := fImp (fNeg (Spec.«exec» f743 (fNeg (fNeg f6126)))) f3609
noncomputable def f6506 := Spec.«exec» f3602 (fNeg (fNeg f6453))
theorem d6699 : Derivable _f885 _ (fImp (fNeg f3912) (fNeg f6506)) := step_PL _f885 signature_countable (fImp (fNeg f3912) (fNeg f6506)) (fun v6675 => clash (given v6675 (step_MP (step_Q1 _f885 Spec.«vi» (fNeg (fNeg f6506)) f3834 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 (lacks_app1 d3893) (lacks_app1 (lacks_leaf evident)))) (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app2 d3869 (lacks_app2 (lacks_app1 d3869) (lacks_app1 d3893)))) (lacks_neg (lacks_neg lacks_bound)))))))) (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 (lacks_app1 (lacks_leaf evident))) (lacks_neg (lacks_app2 d3849 (lacks_app (lacks_cons (lacks_app (lacks_cons d3865 (lacks_cons d3869 (lacks_cons (lacks_app2 (lacks_app2 d3860 (lacks_app2 d3860 d3878)) d3884) lacks_nil)))) (lacks_cons d3893 (lacks_cons (lacks_app2 d3860 d3878) lacks_nil)))))))))))))))) (step_Gen _f885 Spec.«vi» (step_PL _f885 signature_countable (fImp (fNeg (fNeg f6506)) f3834) (fun v6552 => clash (given v6552 (step_PL _f885 signature_countable (fImp (fNeg (fImp f3828 (fNeg f3830))) (fNeg f6506)) (fun v6514 => sharing (no_under (yes_under (no_left (denied v6514)))) (fun v6525 => clash (yes_right (given v6514 (d6124 _f885 f3602 f3828 f4477 (fNeg f6453) _f740 f843 (d4655 _f885 d887 (Spec.«increment» f486) (Spec.«variable_» f490) f3828 (Spec.«config» f4323 f4234) f4410 f4477 d1326 (d3204 _f885 f3828 (Spec.«config» f2659 f4234) (fNeg (Spec.«exec» (Spec.c (Spec.«variable_» f490)) (fNeg (Spec.«config» f4323 f4234)))) (d3821 _f885 f2659 (Spec.«set» f3826 f486 f842) f4234 (d4221 _f885 d887 f4137 _f489 f824 _f485 f842 f3826 d1326 (provided (provides_right (provides_left (provides_left (provides_right (provides_left d1326)))))) (d4114 _f885 d887 (fVar _f2655) _f489 f824 _f479 f854 d1326 (provided (provides_left (provides_left (provides_left (provides_right (provides_left d1326)))))) d4135 d2666 d2662) d4118 d2666 d4226)) (d4314 _f885 d887 f824 f490 (Spec.«set» f4137 f486 f842) f2659 d4245 d2666 d2664 (term_app d2669 (term_cons d4226 (term_cons d3232 (term_cons d4118 term_nil)))) d2676)) (d3204 _f885 (Spec.«config» f4323 f4234) (Spec.«config» f4323 (Spec.«set» f4138 f486 f842)) (fNeg (Spec.«exec» (Spec.c (Spec.«increment» f486)) (fNeg f4410))) (d3821 _f885 f4323 f4234 (Spec.«set» f4138 f486 f842) (d4114 _f885 d887 f4137 _f485 f842 _f489 f824 d1326 (provided (provides_right (provides_left (provides_right (provides_left d1326))))) d2666 d4118 d4226)) (generic_SubstTerms d887 f4368 _f638 (fImp (Spec.«config» f4323 (Spec.«set» f4138 f486 f842)) (fNeg (Spec.«exec» (Spec.c (Spec.«increment» f486)) (fNeg f4410)))) (becomes_or (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d4376 (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (becomes_app1 d4376)) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 d4397) (uniformly_value evident avoids_nil)) (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons d4376 (becomes_cons d4397 becomes_nil))))))))) (provided (provides_left (provides_right (provides_right (provides_left (provides_left (provides_right (provides_left (provides_left d1326))))))))))) (generic_SubstTerms d887 (send_variable _f544 f4404 (send_variable _f541 f2659 (send_variable _f663 f824 (send_variable _f666 f845 (send_nothing Spec.Th) d4125) d2666) d2676) d4443) _f708 (fImp f4410 (fNeg (Spec.«exec» Spec.«leq» (fNeg f4477)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) (provided (provides_right (provides_left (provides_right (provides_left (provides_right (provides_left (provides_left d1326))))))))) (term_app1 (declared_functional evident) d3232) (term_app1 d3358 d2664)) (step_PL _f885 signature_countable (fImp f3830 (fImp f4477 (fNeg f6453))) (fun v6458 => sharing (yes_under (no_left (no_right (denied v6458)))) (fun v6479 => clash (yes_under (no_right (no_right (denied v6458)))) (no_or (no_neg (yes_right (yes_right (given v6458 (d6124 _f885 f743 f4477 (fNeg (fImp f4743 (fNeg f4745))) (fNeg f6126) _f740 f843 (d4737 _f885 d887 _f740 f846 f4404 f2659 d2589 (term_app2 (declared_functional evident) d4125 d2666) d4443 d2676) (step_PL _f885 signature_countable (fImp f3830 (fImp (fNeg (fImp f4743 (fNeg f4745))) (fNeg f6126))) (fun v6242 => sharing (no_under (yes_under (no_left (no_right (denied v6242))))) (fun v6261 => clash (yes_right (given v6242 (d6124 _f885 f3603 f4743 f5188 (fNeg f3912) _f740 (fNeg f849) (d3207 _f885 d887 f480 f495 f4743 f4873 f5188 d1326 (d5051 _f885 d887 (Spec.«variable_» f480) (Spec.«variable_» f486) f4743 (Spec.«config» f4787 f4773) f4818 f4873 d1326 (d3204 _f885 f4743 (Spec.«config» f2659 f4773) (fNeg (Spec.«exec» (Spec.c (Spec.«variable_» f480)) (fNeg (Spec.«config» f4787 f4773)))) (d3821 _f885 f2659 f4404 f4773 (d4221 _f885 d887 f2657 _f479 f854 _f485 f845 f4138 d1326 (provided (provides_left (provides_right (provides_right (provides_right (provides_left (provides_right (provides_right (provides_left d1326))))))))) d4764 d4125 d4135 d2674)) (d4314 _f885 d887 f854 f480 f4772 f2659 d4245 d4135 d2769 (term_app d2669 (term_cons d2674 (term_cons d3232 (term_cons d4125 term_nil)))) d2676)) (d3204 _f885 (Spec.«config» f4787 f4773) (Spec.«config» f4787 f4803) (fNeg (Spec.«exec» (Spec.c (Spec.«variable_» f486)) (fNeg f4818))) (d3821 _f885 f4787 f4773 f4803 (d4114 _f885 d887 f2657 _f485 f845 _f479 f854 d1326 (provided (provides_right (provides_right (provides_right (provides_right (provides_left (provides_right (provides_right (provides_left d1326))))))))) d4135 d4125 d2674)) (d4314 _f885 d887 f845 f486 f3826 f4787 d4245 d4125 d3232 (term_app d2669 (term_cons d2674 (term_cons d2769 (term_cons d4135 term_nil)))) (term_app2 (declared_functional evident) (term_app1 (declared_functional evident) d4135) d2676))) (generic_SubstTerms d887 (send_variable _f544 f4803 (send_variable _f541 f2659 (send_variable _f663 f845 (send_variable _f666 f854 (send_nothing Spec.Th) d4135) d4125) d2676) d4839) _f680 (fImp f4818 (fNeg (Spec.«exec» Spec.«plus» (fNeg f4873)))) (becomes_or (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app becomes_nil) (becomes_neg (becomes_app2 (becomes_app2 (becomes_app1 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil))) (uniformly_value evident avoids_nil)) (uniformly_value evident avoids_nil)))))) (provided (provides_left (provides_left (provides_left (provides_right (provides_left (provides_right (provides_left (provides_left d1326)))))))))) (term_app1 d3358 d2769) (term_app1 d3358 d3232)) (d3168 _f885 (Spec.«asgn» f480) f4873 (Spec.«config» f2659 (Spec.«set» f4803 f480 f855)) f5188 (d2767 _f885 d887 f855 f480 f4803 f2659 d2700 d5059 d2769 d4839 d2676) (d3821 _f885 f2659 (Spec.«set» f4803 f480 f855) f5184 (d5180 _f885 d887 f4772 _f479 f854 f855 f4803 d1326 (d4114 _f885 d887 f2657 _f479 f854 _f485 f845 d1326 (provided (provides_left (provides_right (provides_right (provides_right (provides_left (provides_right (provides_right (provides_left d1326))))))))) d4125 d4135 d2674) d4135 d5059 (term_app d2669 (term_cons d2674 (term_cons d3232 (term_cons d4125 term_nil))))))) d2769 d3373) (step_PL _f885 signature_countable (fImp f5621 (fImp f5188 (fNeg f3912))) (fun v5862 => clash (yes_under (no_under (yes_right (given v5862 (generic_Q2 d887 Spec.«vi» f845 f3834 (fNeg (fNeg (fImp (Spec.«config» f2659 f5451) (fNeg f4745)))) d4125 (becomes_neg (becomes_neg (becomes_or (becomes_neg d5843) (becomes_neg d5851)))))) (no_right (no_right (denied v5862)))))) (no_or (no_neg (yes_right (yes_right (given v5862 (d5620 _f885 f2659 f5184 f5451 _f740 (fNeg f849) (d5500 _f885 f5184 (Spec.«set» (Spec.«set» f2657 f480 f855) f486 f845) f5451 _f740 (fNeg f849) (d4114 _f885 d887 f2657 _f485 f845 _f479 f855 d1326 (provided (provides_right (provides_right (provides_right (provides_right (provides_left (provides_right (provides_right (provides_left d1326))))))))) d5059 d4125 d2674) (d5449 _f885 (Spec.«set» f2657 f480 f855) f486 f845 (Spec.«set» f2657 f480 f859) _f740 (fNeg f849) (d5335 _f885 f2657 f480 f855 f859 _f740 (fNeg f849) d5212))))) (no_left (denied v5862))) (no_left (no_right (denied v5862))))) (no_neg (yes_right (given v5862 (step_PL _f885 signature_countable (fImp f5621 f4745) (fun v5780 => clash (yes_or_right (fNeg f3830) (yes_neg (no_right (denied v5780)))) (no_under (yes_right (d5784 v5780) (no_left (denied v5780))))))) (no_left (denied v5862))))))))) (no_neg (yes_right (yes_right (given v6242 (d6234 _f885 _f740 f843 _f740 f846)) (no_right v6261)) (no_left (denied v6242))))) (no_or (no_left v6261) (no_right (no_right (denied v6242))))))))) (no_left (denied v6458))) (no_neg v6479))) (no_neg (yes_right (yes_right (given v6458 (d6124 _f885 f751 f4477 (fNeg (fImp f4743 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ _f748 f846)))) f3385 _f740 f843 (d4737 _f885 d887 _f748 f846 f4404 f2659 d2589 (term_app2 (declared_functional evident) d4125 d2666) d4443 d2676) (step_PL _f885 signature_countable (fImp f3830 (fImp (fNeg (fImp f4743 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ _f748 f846)))) f3385)) (fun v6402 => sharing (no_under (yes_under (no_left (no_right (denied v6402))))) (fun v6421 => clash (yes_right (given v6402 (d5620 _f885 f2659 f4404 (Spec.«set» f3383 f486 f873) _f740 (fNeg f868) (d6384 _f885 f4404 (Spec.«set» f3383 f486 f845) (Spec.«set» f3383 f486 f873) _f740 (fNeg f868) (d5449 _f885 f4138 f486 f845 f3383 _f740 (fNeg f868) (d5500 _f885 f4138 f3826 f3383 _f740 (fNeg f868) d4764 (d5335 _f885 f2657 f480 f854 f875 _f740 (fNeg f868) (provided (provides_left (provides_right d1326)))))) (d5335 _f885 f3383 f486 f845 f873 _f740 (fNeg f868) (provided (provides_right (provides_right d1326))))))) (no_neg (yes_right (yes_right (given v6402 (d6234 _f885 _f740 f843 _f748 f846)) (no_right v6421)) (no_left (denied v6402))))) (no_or (no_left v6421) (no_right (no_right (denied v6402))))))))) (no_left (denied v6458))) (no_neg v6479))))))))) (no_right v6525)) (no_or (no_left v6525) (no_right (denied v6514))))))) (no_or (no_right (denied v6552)) (no_under (yes_under (no_left (denied v6552)))))))))) (no_or (no_neg (yes_neg (no_right (denied v6675)))) (no_under (yes_under (no_left (denied v6675))))))
noncomputable def f6783 (v235 : form Spec.Sg Spec.Sorts.sort_Config) (v236 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fImp v235 (fNeg (Spec.«exec» v236 (fNeg v235)))
noncomputable def f6793 (v235 : form Spec.Sg Spec.Sorts.sort_Config) (v236 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v6791 : IsTerm Spec.Th v236) := send_prop 1 v235 (send_variable _f500 v236 (send_nothing Spec.Th) v6791)
theorem d6799 (v235 : form Spec.Sg Spec.Sorts.sort_Config) (v236 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v6791 : IsTerm Spec.Th v236) : Becomes (uniformly (sends (f6793 v235 v236 v6791)) sNil) (fNeg Spec.G_2) (fNeg v235) := becomes_neg (uniformly_value evident avoids_nil)
theorem d6801 (v235 : form Spec.Sg Spec.Sorts.sort_Config) (v236 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v6791 : IsTerm Spec.Th v236) : Becomes (uniformly (sends (f6793 v235 v236 v6791)) sNil) f501 v236 := uniformly_value evident avoids_nil
noncomputable def f6832 (v235 : form Spec.Sg Spec.Sorts.sort_Config) (v236 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := Spec.«exec» (Spec.«star» v236) (fNeg v235)
theorem d6936 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v235 : form Spec.Sg Spec.Sorts.sort_Config) (v236 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v1324 : Provides v1 f884) (v6785 : Derivable v1 _ (f6783 v235 v236)) (v6791 : IsTerm Spec.Th v236) : Derivable v1 _ (fImp v235 (fNeg (f6832 v235 v236))) := step_PL v1 signature_countable (fImp v235 (fNeg (f6832 v235 v236))) (fun v6906 => clash (yes_under (no_under (yes_left (given v6906 (generic_SubstTerms v3 (f6793 v235 v236 v6791) _f536 (fImp (fNeg (fImp v235 (fNeg (fNeg (Spec.«exec» (Spec.«star» v236) (fNeg (f6783 v235 v236))))))) (fNeg (f6832 v235 v236))) (becomes_or (becomes_neg (becomes_neg (becomes_or (d6799 v235 v236 v6791) (becomes_neg (becomes_neg (becomes_app2 (becomes_app1 (d6801 v235 v236 v6791)) (becomes_neg (becomes_or (d6799 v235 v236 v6791) (becomes_neg (becomes_app2 (d6801 v235 v236 v6791) (d6799 v235 v236 v6791))))))))))) (becomes_neg (becomes_app2 (becomes_app1 (d6801 v235 v236 v6791)) (d6799 v235 v236 v6791)))) (provided (provides_right (provides_left (d2797 v1 v1324)))))) (no_right (denied v6906))))) (no_or (no_left (denied v6906)) (no_neg (given v6906 (step_PL v1 signature_countable (fNeg (Spec.«exec» (Spec.«star» v236) (fNeg (f6783 v235 v236)))) (fun v6879 => clash (yes_under (no_left (no_under (given v6879 (@by_Dual Spec.Sg v1 _ _ Spec.Ops.op_exec (aCons (Spec.«star» v236) (aCons (fNeg (f6783 v235 v236)) aNil))))))) (no_or (denied v6879) (no_neg (given v6879 (step_UG v1 Spec.Ops.op_exec (pThere (fNeg (Spec.«star» v236)) (pHere aNil)) (step_PL v1 signature_countable (fNeg (fNeg (f6783 v235 v236))) (fun v6845 => clash (given v6845 v6785) (no_under (yes_under (denied v6845)))))))))))))))
theorem _d6990 : Derivable _f885 _ (fImp f2679 (fNeg (Spec.«exec» (Spec.c_3 Spec.«pgm») (fNeg f3385)))) := d3204 _f885 f2679 (fNeg (Spec.«exec» (Spec.c_3 (Spec.«assignment» f480 (Spec.«literal» f482))) (fNeg (fNeg f3388)))) (fNeg (Spec.«exec» (Spec.c_3 Spec.«pgm») (fNeg f3385))) (d3168 _f885 (Spec.c_3 (Spec.«assignment» f480 (Spec.«literal» f482))) f2679 f2772 (fNeg f3388) (d3207 _f885 d887 f480 (Spec.«literal» f482) f2679 (Spec.«config» (Spec.«cons» (Spec.«natVal» f482) f2659) f2657) f2772 d1326 (d2654 _f885 d887 f2657 f2659 f482 (provided (provides_left (provides_left (provides_right (provides_left (provides_left (provides_right (provides_left (provides_left d1326))))))))) d2674 d2676 d2678) (d2767 _f885 d887 f482 f480 f2657 f2659 d2700 d2678 d2769 d2674 d2676) d2769 d3212) (d3204 _f885 f2772 (fNeg (Spec.«exec» (Spec.c_3 f487) (fNeg (fNeg f3401)))) (fNeg f3388) (d3168 _f885 (Spec.c_3 f487) f2772 f3235 (fNeg f3401) (d3207 _f885 d887 f486 (Spec.«literal» f482) f2772 (Spec.«config» (Spec.«cons» (Spec.«natVal» f482) f2659) f2771) f3235 d1326 (d2654 _f885 d887 f2771 f2659 f482 (provided (provides_left (provides_left (provides_right (provides_left (provides_left (provides_right (provides_left (provides_left d1326))))))))) (term_app d2669 (term_cons d2674 (term_cons d2769 (term_cons d2678 term_nil)))) d2676 d2678) (d2767 _f885 d887 f482 f486 f2771 f2659 d2700 d2678 d3232 (term_app d2669 (term_cons d2674 (term_cons d2769 (term_cons d2678 term_nil)))) d2676) d3232 d3212) (d3204 _f885 f3235 (fNeg f3613) (fNeg f3401) (d3204 _f885 f3235 (fNeg f3912) (fNeg f3613) (step_PL _f885 signature_countable (fImp f3235 (fNeg f3912)) (fun v3925 => clash (yes_under (no_under (yes_right (given v3925 (generic_Q2 d887 Spec.«vi» f482 f3834 (fNeg (fNeg (fImp (Spec.«config» f2659 (Spec.«set» (Spec.«set» f2657 f480 f820) f486 f482)) (fNeg _f826)))) d2678 (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app2 (one_variable_absent d3849) (becomes_app (becomes_cons (becomes_app (becomes_cons (one_variable_absent d3865) (becomes_cons (one_variable_absent d3869) (becomes_cons (becomes_app2 (becomes_app2 one_variable_here (becomes_app2 one_variable_here (one_variable_absent d3878))) (one_variable_absent d3884)) becomes_nil)))) (becomes_cons (one_variable_absent d3893) (becomes_cons one_variable_here becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 one_variable_here (one_variable_absent d3860))))))))) (no_right (denied v3925))))) (no_or (no_neg (yes_right (given v3925 (d3821 _f885 f2659 (Spec.«set» f2771 f486 f482) (Spec.«set» (Spec.«set» f2657 f480 f820) f486 f482) (d3758 _f885 f2771 f486 f482 (Spec.«set» f2657 f480 f820) (d3691 _f885 f2657 f480 f482 f820 (provided (provides_left (provides_left (provides_right (provides_right (provides_left d1326)))))))))) (no_left (denied v3925)))) (no_neg (given v3925 (provided (provides_left (provides_right (provides_left (provides_right (provides_right (provides_left d1326)))))))))))) (d3168 _f885 f3602 (fNeg f3912) (fNeg f6453) (fNeg (Spec.«exec» (Spec.«star» (Spec.«seq» f743 f3604)) f3609)) d6699 (d3168 _f885 (Spec.«star» (Spec.«seq» f743 f3604)) (fNeg f6453) (fNeg f6453) (fNeg (Spec.«exec» f751 (fNeg f3385))) (d6936 _f885 d887 (fNeg f6453) (Spec.«seq» f743 f3604) d1326 (step_PL _f885 signature_countable (fImp (fNeg f6453) (fNeg (Spec.«exec» (Spec.«seq» f743 f3604) (fNeg (fNeg f6453))))) (fun v6737 => clash (yes_or_left f3609 (yes_left (given v6737 (d3132 _f885 f743 (fNeg f6126) (fNeg (Spec.«exec» f3603 (fNeg (fNeg f6506)))) (d3132 _f885 f3603 (fNeg f3912) (fNeg f6506) d6699))) (no_under (yes_left (given v6737 (d3132 _f885 f743 (fNeg (Spec.«exec» f3603 (fNeg (fNeg f6506)))) (fNeg (Spec.«exec» f3604 (fNeg (fNeg f6453)))) (d3034 _f885 d887 f3603 f3602 (fNeg f6453) d1326 (term_app1 d3323 (term_app2 d3343 d2769 d3373)) (term_app1 d3503 d3363)))) (no_under (yes_left (given v6737 (d3034 _f885 d887 f743 f3604 (fNeg f6453) d1326 d3516 (term_app2 d3522 (term_app1 d3323 (term_app2 d3343 d2769 d3373)) (term_app1 d3503 d3363)))) (no_right (denied v6737)))))))) (no_under (yes_under (no_left (denied v6737)))))) (term_app2 d3522 d3516 (term_app2 d3522 (term_app1 d3323 (term_app2 d3343 d2769 d3373)) (term_app1 d3503 d3363)))) (step_PL _f885 signature_countable (fImp (fNeg f6453) (fNeg (Spec.«exec» f751 (fNeg f3385)))) (fun v6946 => clash (yes_or_right (fNeg (fNeg (Spec.«exec» f743 (fNeg (fNeg f6126))))) (yes_neg (no_right (denied v6946)))) (no_under (yes_under (no_left (denied v6946))))))))) (d3601 _f885 d887 f492 f496 f3385 d1326 d3363 (term_app2 d3343 d2769 d3373)))) (d3339 _f885 d887 f487 f497 f3385 d1326 (term_app2 d3343 d3232 d3212) d3378))) (d3339 _f885 d887 (Spec.«assignment» f480 (Spec.«literal» f482)) (Spec.«sequence» f487 f497) f3385 d1326 (term_app2 d3343 d2769 d3212) (term_app2 (declared_functional evident) (term_app2 d3343 d3232 d3212) d3378))
theorem _d6993 : HasTermScheme Spec.Th Spec.Λ := theory_has_term_scheme Spec.Th
theorem _d7001 : Derivable Spec.Λ _ _f521 := every_nth Spec.axioms 3 Spec.«ASeq» evident (every_listed Spec.Th)
theorem _d7007 : Derivable Spec.Λ _ _f536 := every_nth Spec.axioms 5 Spec.«AInd» evident (every_listed Spec.Th)
theorem _d7015 : Derivable Spec.Λ _ _f553 := every_nth Spec.axioms 6 Spec.«ATest» evident (every_listed Spec.Th)
theorem _d7021 : Derivable Spec.Λ _ _f578 := every_nth Spec.axioms 7 Spec.«ANotTest» evident (every_listed Spec.Th)
theorem _d7027 : Derivable Spec.Λ _ _f596 := every_nth Spec.axioms 8 Spec.«CStmt» evident (every_listed Spec.Th)
theorem _d7037 : Derivable Spec.Λ _ _f610 := every_nth Spec.axioms 9 Spec.«Aint» evident (every_listed Spec.Th)
theorem _d7043 : Derivable Spec.Λ _ _f623 := every_nth Spec.axioms 10 Spec.«Aid» evident (every_listed Spec.Th)
theorem _d7051 : Derivable Spec.Λ _ _f638 := every_nth Spec.axioms 11 Spec.«Ainc» evident (every_listed Spec.Th)
theorem _d7057 : Derivable Spec.Λ _ _f658 := every_nth Spec.axioms 12 Spec.«Dplus» evident (every_listed Spec.Th)
theorem _d7069 : Derivable Spec.Λ _ _f680 := every_nth Spec.axioms 13 Spec.«Aplus» evident (every_listed Spec.Th)
theorem _d7075 : Derivable Spec.Λ _ _f694 := every_nth Spec.axioms 14 Spec.«Dleq» evident (every_listed Spec.Th)
theorem _d7083 : Derivable Spec.Λ _ _f708 := every_nth Spec.axioms 15 Spec.«Aleq» evident (every_listed Spec.Th)
theorem _d7091 : Derivable Spec.Λ _ _f725 := every_nth Spec.axioms 17 Spec.«Dasgn» evident (every_listed Spec.Th)
theorem _d7097 : Derivable Spec.Λ _ _f729 := every_nth Spec.axioms 18 Spec.«Aasgn» evident (every_listed Spec.Th)
theorem _d7105 : Derivable Spec.Λ _ _f760 := every_nth Spec.axioms 20 Spec.«Dwhile» evident (every_listed Spec.Th)
theorem _d7117 : Derivable Spec.Λ _ _f788 := every_nth Spec.axioms 21 Spec.«AMem1» evident (every_listed Spec.Th)
theorem _d7123 : Derivable Spec.Λ _ _f799 := every_nth Spec.axioms 22 Spec.«AMem2» evident (every_listed Spec.Th)
theorem _d7154 : Derivable Spec.Λ _ _f821 := every_nth Spec.axioms 23 Spec.obligation_1 evident (every_listed Spec.Th)
theorem _d7160 : Derivable Spec.Λ _ _f826 := every_nth Spec.axioms 24 Spec.obligation_2 evident (every_listed Spec.Th)
theorem _d7186 : Derivable Spec.Λ _ _f861 := every_nth Spec.axioms 25 Spec.obligation_3 evident (every_listed Spec.Th)
theorem _d7198 : Derivable Spec.Λ _ _f877 := every_nth Spec.axioms 26 Spec.obligation_4 evident (every_listed Spec.Th)
theorem _d7204 : Derivable Spec.Λ _ _f881 := every_nth Spec.axioms 27 Spec.obligation_5 evident (every_listed Spec.Th)
theorem _d7210 : Provides Spec.Λ f884 := provides_both (provides_both (provides_both (provides_both (provides_one _d7001) (provides_one _d7007)) (provides_both (provides_both (provides_both (provides_both (provides_one _d7015) (provides_both (provides_one _d7021) (provides_one _d7027))) (provides_both (provides_both (provides_one _d7037) (provides_one _d7043)) (provides_both (provides_one _d7051) (provides_one _d7057)))) (provides_both (provides_both (provides_both (provides_one _d7069) (provides_one _d7075)) (provides_one _d7083)) (provides_both (provides_both (provides_one _d7091) (provides_one _d7097)) (provides_one _d7105)))) (provides_both (provides_one _d7117) (provides_one _d7123)))) (provides_both (provides_both (provides_both (provides_one (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 2 evident) (Declared 0 evident) evident)) (provides_one (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 2 evident) (Declared 1 evident) evident))) (provides_one (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 2 evident) evident))) (provides_both (provides_both (provides_one _d7154) (provides_both (provides_one _d7160) (provides_both (provides_one (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 2 evident) evident)) (provides_both (provides_one (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 0 evident) (Declared 1 evident) evident)) (provides_one (step_Distinct Spec.Th Spec.Sorts.sort_Mem Spec.Sorts.sort_Var evident (Declared 1 evident) (Declared 0 evident) evident)))))) (provides_one _d7186)))) (provides_both (provides_one _d7198) (provides_one _d7204))

/-! # What is proved -/

namespace Proved

theorem sum_derivable : Derivable Spec.Λ _ Spec.«sum» := (carry_over _d6993 _d7210 _d6990)
theorem sum_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.«sum» :=
  soundness sum_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- The logic is strongly complete for the models in which its theorems are valid. For frames that
may fail: axiom `AChoice` of the built-in theory `pdl` is impure: it has the propositional variable `G`. -/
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

-- The facts about numbers hold on each of these frames. Any one passes them on to the plain statements.
noncomputable def _some_own : Own := Own.mk
noncomputable def _some_frame := frame_of (standard _some_own)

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

theorem axiom_2_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«AChoice» :=
  fun model_ values_ => by_reading model_ values_ Spec.«AChoice»
    (law_AChoice (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)) (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 1)) (model_.val_prop Spec.Sorts.sort_Config 1))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_and (says_box (denotes_term evident) (fun _ => says_prop)) (says_box (denotes_term evident) (fun _ => says_prop)))))

theorem axiom_3_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«ASeq» :=
  fun model_ values_ => by_reading model_ values_ Spec.«ASeq»
    (law_ASeq (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)) (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 1)) (model_.val_prop Spec.Sorts.sort_Config 1))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_box (denotes_term evident) (fun _ => says_box (denotes_term evident) (fun _ => says_prop)))))

theorem axiom_4_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«AStar» :=
  fun model_ values_ => by_reading model_ values_ Spec.«AStar»
    (law_AStar (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)) (model_.val_prop Spec.Sorts.sort_Config 1))
    (suffices_says (fun _ => says_iff (says_box (denotes_term evident) (fun _ => says_prop)) (says_and says_prop (says_box (denotes_term evident) (fun _ => says_box (denotes_term evident) (fun _ => says_prop))))))

theorem axiom_5_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«AInd» :=
  fun model_ values_ => by_reading model_ values_ Spec.«AInd»
    (law_AInd (model_.val_prop Spec.Sorts.sort_Config 1) (values_ Spec.Sorts.sort_CtrlStack (variable_ Spec.Sorts.sort_CtrlStack 0)))
    (suffices_says (fun _ => says_imp (says_and says_prop (says_box (denotes_term evident) (fun _ => says_imp says_prop (says_box (denotes_term evident) (fun _ => says_prop))))) (says_box (denotes_term evident) (fun _ => says_prop))))

theorem axiom_6_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«ATest» :=
  fun model_ values_ => by_reading model_ values_ Spec.«ATest»
    (law_ATest (values_ Spec.Sorts.sort_Val (variable_ Spec.Sorts.sort_Val 0)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_7_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«ANotTest» :=
  fun model_ values_ => by_reading model_ values_ Spec.«ANotTest»
    (law_ANotTest (model_.val_nominal Spec.Sorts.sort_Bool (nominal_ Spec.Sorts.sort_Bool 0)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (model_.val_nominal Spec.Sorts.sort_Bool (nominal_ Spec.Sorts.sort_Bool 1)))
    (suffices_curry (suffices_here (denotes_term evident) (says_imp (says_at (says_not (says_term (denotes_term evident)))) (says_box (denotes_term evident) (fun _ => says_bot)))))

theorem axiom_8_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«CStmt» :=
  fun model_ values_ => by_reading model_ values_ Spec.«CStmt»
    (law_CStmt (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 1)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_9_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Aint» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Aint»
    (law_Aint (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_10_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Aid» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Aid»
    (law_Aid (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_11_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Ainc» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Ainc»
    (law_Ainc (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_12_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Dplus» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Dplus»
    (law_Dplus (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 1)) (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_13_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Aplus» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Aplus»
    (law_Aplus (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_14_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Dleq» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Dleq»
    (law_Dleq (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 1)) (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_15_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Aleq» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Aleq»
    (law_Aleq (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_16_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Askip» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Askip»
    (law_Askip (model_.val_prop Spec.Sorts.sort_Config 3))
    (suffices_says (fun _ => says_imp says_prop (says_box (denotes_term evident) (fun _ => says_prop))))

theorem axiom_17_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Dasgn» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Dasgn»
    (law_Dasgn (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_AExp (variable_ Spec.Sorts.sort_AExp 0)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_18_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Aasgn» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Aasgn»
    (law_Aasgn (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)) (values_ Spec.Sorts.sort_ValStack (variable_ Spec.Sorts.sort_ValStack 0)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)))
    (suffices_here (denotes_term evident) (says_box (denotes_term evident) (fun _ => says_term (denotes_term evident))))

theorem axiom_19_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Dif» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Dif»
    (law_Dif (values_ Spec.Sorts.sort_BExp (variable_ Spec.Sorts.sort_BExp 0)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 1)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 2)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_20_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«Dwhile» :=
  fun model_ values_ => by_reading model_ values_ Spec.«Dwhile»
    (law_Dwhile (values_ Spec.Sorts.sort_BExp (variable_ Spec.Sorts.sort_BExp 0)) (values_ Spec.Sorts.sort_Stmt (variable_ Spec.Sorts.sort_Stmt 0)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

theorem axiom_21_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«AMem1» :=
  fun model_ values_ => by_reading model_ values_ Spec.«AMem1»
    (law_AMem1 (model_.val_nominal Spec.Sorts.sort_Var (nominal_ Spec.Sorts.sort_Var 0)) (model_.val_nominal Spec.Sorts.sort_Var (nominal_ Spec.Sorts.sort_Var 1)) (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 3)))
    (suffices_given (fun _ => says_not (says_at (says_term (denotes_term evident)))) (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

theorem axiom_22_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.«AMem2» :=
  fun model_ values_ => by_reading model_ values_ Spec.«AMem2»
    (law_AMem2 (values_ Spec.Sorts.sort_Mem (variable_ Spec.Sorts.sort_Mem 0)) (values_ Spec.Sorts.sort_Var (variable_ Spec.Sorts.sort_Var 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 2)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 3)))
    (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

-- The obligation from line 13
theorem obligation_1 :
    0 = 0 * (0 + 1) / 2 :=
  by intros; first | omega | grind

theorem axiom_23_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_1 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    obligation_1
    (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_))

-- The obligation from line 13
theorem obligation_2 :
    ∀ («vn» : Nat), 0 ≤ «vn» :=
  by intros; first | omega | grind

theorem axiom_24_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_2 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    (obligation_2 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true)))

-- The obligation from line 13
theorem obligation_3 :
    ∀ («vi» : Nat) («vn» : Nat), «vi» ≤ «vn» ∧ «vi» + 1 ≤ «vn» →
    «vi» * («vi» + 1) / 2 + («vi» + 1) = («vi» + 1) * («vi» + 1 + 1) / 2 :=
  fun «vi» «vn» => by_refutation [«vi» * («vi» + 1) / 2, «vi», («vi» + 1) * («vi» + 1 + 1) / 2, «vn»]
    (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 0) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 0)) (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1)))) (cLt (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 0)) (eNumber 2)))))) (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 2) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 2)) (eMul (eAdd (eAtom 1) (eNumber 1)) (eAdd (eAdd (eAtom 1) (eNumber 1)) (eNumber 1)))) (cLt (eMul (eAdd (eAtom 1) (eNumber 1)) (eAdd (eAdd (eAtom 1) (eNumber 1)) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 2)) (eNumber 2)))))) (cImp (cAnd (cLe (eAtom 1) (eAtom 3)) (cLe (eAdd (eAtom 1) (eNumber 1)) (eAtom 3))) (cEq (eAdd (eAtom 0) (eAdd (eAtom 1) (eNumber 1))) (eAtom 2)))))
    (rCases 3 (rSum [(eNumber 1, [3])]) (rCases 3 (rCases 8 (rSum [(eNumber 1, [3])]) (rSum [(eNumber 2, [3]), (eNumber 1, [4]), (eNumber 1, [1])])) (rCases 8 (rSum [(eNumber 1, [3])]) (rSum [(eNumber 2, [3]), (eNumber 1, [5]), (eNumber 1, [0])]))))
    (by decide +kernel) (quotient_cases («vi» * («vi» + 1)) 2) (quotient_cases ((«vi» + 1) * («vi» + 1 + 1)) 2)

theorem axiom_25_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_3 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_3
    (obligation_3 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

-- The obligation from line 13
theorem obligation_4 :
    ∀ («vi» : Nat) («vn» : Nat), «vi» ≤ «vn» ∧ «vn» < «vi» + 1 →
    «vi» * («vi» + 1) / 2 = «vn» * («vn» + 1) / 2 :=
  fun «vi» «vn» => by_refutation [«vi» * («vi» + 1) / 2, «vi», «vn» * («vn» + 1) / 2, «vn»]
    (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 0) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 0)) (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1)))) (cLt (eMul (eAtom 1) (eAdd (eAtom 1) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 0)) (eNumber 2)))))) (cImp (cOr (cAnd (cEq (eNumber 2) (eNumber 0)) (cEq (eAtom 2) (eNumber 0))) (cAnd (cLt (eNumber 0) (eNumber 2)) (cAnd (cLe (eMul (eNumber 2) (eAtom 2)) (eMul (eAtom 3) (eAdd (eAtom 3) (eNumber 1)))) (cLt (eMul (eAtom 3) (eAdd (eAtom 3) (eNumber 1))) (eAdd (eMul (eNumber 2) (eAtom 2)) (eNumber 2)))))) (cImp (cAnd (cLe (eAtom 1) (eAtom 3)) (cLt (eAtom 3) (eAdd (eAtom 1) (eNumber 1)))) (cEq (eAtom 0) (eAtom 2)))))
    (rCases 0 (rCases 5 (rSum [(eNumber 1, [3])]) (rCases 7 (rSum [(eNumber 1, [3])]) (rSplit (eMul (eNumber 2) (eAtom 0)) (eAdd (eAtom 3) (eMul (eAtom 3) (eAtom 3))) (rSum [(eNumber 1, [0]), (eNumber 2, [7]), (eNumber 1, [1])]) (rSum [(eNumber 1, [5]), (eAdd (eAdd (eNumber 1) (eAtom 1)) (eAtom 3), [10]), (eNumber 1, [0])])))) (rCases 4 (rSum [(eNumber 1, [3])]) (rCases 8 (rSum [(eNumber 1, [3])]) (rSplit (eAdd (eAtom 3) (eMul (eAtom 3) (eAtom 3))) (eAdd (eNumber 1) (eMul (eNumber 2) (eAtom 0))) (rSum [(eNumber 2, [7]), (eNumber 1, [5]), (eNumber 1, [0])]) (rSum [(eNumber 1, [1]), (eAdd (eAdd (eNumber 1) (eAtom 1)) (eAtom 3), [9]), (eNumber 1, [0])])))))
    (by decide +kernel) (quotient_cases («vi» * («vi» + 1)) 2) (quotient_cases («vn» * («vn» + 1)) 2)

theorem axiom_26_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_4 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_4
    (obligation_4 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

-- The obligation from line 13
theorem obligation_5 :
    ∀ («vi» : Nat) («vn» : Nat), «vi» ≤ «vn» ∧ «vn» < «vi» + 1 → «vi» + 1 = «vn» + 1 :=
  by intros; first | omega | grind

theorem axiom_27_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_5 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_5
    (obligation_5 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) le_true) (says_at (says_term_as (denotes_term evident) le_false)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

end Standard

/-! # What is proved of the machine

`Runs p start final` says that the program `p`, started on the memory `start`, stops with the
memory `final`. `store m x n` is the memory `m` with the variable `x` set to `n`. -/

namespace Programs
open HML.Numbers HML.Plain HML.PlainConstants Standard HML.Smc HML.SmcLaws
local infix:25 " ::= " => Assign
local infixr:20 " ;; " => Sequence

noncomputable def s : identifier := 0
noncomputable def i : identifier := 1
noncomputable def n : identifier := 2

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

/-- What sum says of the machine. -/
theorem sum_runs :
    ∀ («mem» : memory) («vn» : Nat), ∀ (final : memory),
    Runs (s ::= Num 0 ;; i ::= Num 0 ;; While (Leq (Incr i) (Var n)) (s ::= Plus (Var s) (Var i)))
      (store «mem» n «vn») final →
    final = store (store (store «mem» n «vn») s («vn» * («vn» + 1) / 2)) i («vn» + 1) :=
  fun «mem» «vn» => by_validity
    (Proved.sum_valid _ (validates))
    (@any_model Spec.Sg (standard Own.mk))
    (with_variable (with_variable (@any_assignment Spec.Sg (standard Own.mk)) (variable_ Spec.Sorts.sort_Mem 1) «mem») (variable_ Spec.Sorts.sort_Nat 6) «vn»)
    (empty_stack, store «mem» n «vn»)
    (says_here (denotes_term evident) (says_run (denotes_term evident) (fun _ => says_term_as (denotes_term evident) same_stack)))

end Programs

/-! # The abbreviations, in plain mathematics -/

namespace Plain

noncomputable def «box»
    {«CtrlStack» «Config» : Type} («exec» : «Config» → «CtrlStack» → «Config» → Prop)
    (p : «CtrlStack») (G : «Config» → Prop) (w : «Config») : Prop :=
    ∀ v, «exec» w p v → G v

noncomputable def «box'»
    {«CtrlStack» «Config» : Type} («exec» : «Config» → «CtrlStack» → «Config» → Prop)
    (p : «CtrlStack») (G w : «Config») : Prop :=
    ∀ v, «exec» w p v → v = G

noncomputable def «pgm»
    {«Var» «AExp» «BExp» «Stmt» : Type} («literal» : Nat → «AExp») («variable_» : «Var» → «AExp»)
    («addition» : «AExp» → «AExp» → «AExp») («increment» : «Var» → «AExp»)
    («comparison» : «AExp» → «AExp» → «BExp») («assignment» : «Var» → «AExp» → «Stmt»)
    («loop» : «BExp» → «Stmt» → «Stmt») («sequence» : «Stmt» → «Stmt» → «Stmt») (s i n : «Var») : «Stmt» :=
    «sequence» («assignment» s («literal» 0))
      («sequence» («assignment» i («literal» 0))
      («loop» («comparison» («increment» i) («variable_» n))
      («assignment» s («addition» («variable_» s) («variable_» i)))))

end Plain

-- For the proofs of the plain statements.
namespace _Readings

noncomputable def theorems_1 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.everywhere _S (Read.equivalence _S (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.state_variable _S _f500) (Read.next_term _S (Read.state_variable _S _f502) (Read.no_terms _S)))) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S)))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.state_variable _S _f500) (Read.every_negated _S (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.state_variable _S _f502) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S)))) (Read.every_end _S)))))

noncomputable def theorems_2 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.everywhere _S (Read.implication _S (Read.premises _S (Read.premise _S (Read.prop _S 1)) (Read.premise _S (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_star Read.by_computation (Read.next_term _S (Read.state_variable _S _f500) (Read.no_terms _S))) (Read.every_negated _S (Read.implication _S (Read.premise _S (Read.prop _S 1)) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.state_variable _S _f500) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S))))) (Read.every_end _S)))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_star Read.by_computation (Read.next_term _S (Read.state_variable _S _f500) (Read.no_terms _S))) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S)))))

noncomputable def theorems_3 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.state_variable _S _f539) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_test Read.by_computation (Read.next_term _S (Read.state_variable _S _f539) (Read.no_terms _S))) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.state_variable _S _f541) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_4 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored_left _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_boolVal Read.by_computation (Read.next_term _S (Read.named _S _f556) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.premise_at _S _f556 (Read.premise _S (Read.negation _S (Read.equals _S (Read.named _S _f563)))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_test Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_boolVal Read.by_computation (Read.next_term _S (Read.named _S _f563) (Read.no_terms _S))) (Read.no_terms _S))) (Read.every_negated _S (Read.never _S) (Read.every_end _S))))

noncomputable def theorems_5 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_CtrlStack :=
  Read.equation _S (Read.applied _S Spec.Ops.op_c_3 Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_sequence Read.by_computation (Read.next_term _S (Read.state_variable _S _f580) (Read.next_term _S (Read.state_variable _S _f582) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c_3 Read.by_computation (Read.next_term _S (Read.state_variable _S _f580) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_c_3 Read.by_computation (Read.next_term _S (Read.state_variable _S _f582) (Read.no_terms _S))) (Read.no_terms _S))))

noncomputable def theorems_6 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.state_variable _S _f541) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_literal Read.by_computation (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))) (Read.no_terms _S))) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_7 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.state_variable _S _f541) (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))))) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_variable Read.by_computation (Read.next_term _S (Read.state_variable _S _f612) (Read.no_terms _S))) (Read.no_terms _S))) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))))) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_8 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.state_variable _S _f541) (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))))) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_increment Read.by_computation (Read.next_term _S (Read.state_variable _S _f612) (Read.no_terms _S))) (Read.no_terms _S))) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_add Read.by_computation (Read.next_term _S (Read.state_variable _S _f600) (Read.next_term _S (Read.named _S _f628) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.applied _S Spec.Ops.op_add Read.by_computation (Read.next_term _S (Read.state_variable _S _f600) (Read.next_term _S (Read.named _S _f628) (Read.no_terms _S)))) (Read.no_terms _S))))) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_9 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_CtrlStack :=
  Read.equation _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_addition Read.by_computation (Read.next_term _S (Read.state_variable _S _f640) (Read.next_term _S (Read.state_variable _S _f642) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.state_variable _S _f640) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.state_variable _S _f642) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_plus Read.by_computation (Read.no_terms _S)) (Read.no_terms _S)))) (Read.no_terms _S))))

noncomputable def theorems_10 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.state_variable _S _f663) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.state_variable _S _f666) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_plus Read.by_computation (Read.no_terms _S)) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_add Read.by_computation (Read.next_term _S (Read.state_variable _S _f666) (Read.next_term _S (Read.state_variable _S _f663) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_11 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_CtrlStack :=
  Read.equation _S (Read.applied _S Spec.Ops.op_c_2 Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_comparison Read.by_computation (Read.next_term _S (Read.state_variable _S _f640) (Read.next_term _S (Read.state_variable _S _f642) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.state_variable _S _f642) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.state_variable _S _f640) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_leq Read.by_computation (Read.no_terms _S)) (Read.no_terms _S)))) (Read.no_terms _S))))

noncomputable def theorems_12 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.state_variable _S _f666) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.state_variable _S _f663) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_leq Read.by_computation (Read.no_terms _S)) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_boolVal Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_le Read.by_computation (Read.next_term _S (Read.state_variable _S _f666) (Read.next_term _S (Read.state_variable _S _f663) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_13 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_CtrlStack :=
  Read.equation _S (Read.applied _S Spec.Ops.op_c_3 Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_assignment Read.by_computation (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f711) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c Read.by_computation (Read.next_term _S (Read.state_variable _S _f711) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_asgn Read.by_computation (Read.next_term _S (Read.state_variable _S _f612) (Read.no_terms _S))) (Read.no_terms _S))))

noncomputable def theorems_14 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_cons Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_natVal Read.by_computation (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))) (Read.next_term _S (Read.state_variable _S _f541) (Read.no_terms _S)))) (Read.next_term _S (Read.state_variable _S _f544) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_asgn Read.by_computation (Read.next_term _S (Read.state_variable _S _f612) (Read.no_terms _S))) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.state_variable _S _f541) (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))))) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_15 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_CtrlStack :=
  Read.equation _S (Read.applied _S Spec.Ops.op_c_3 Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_loop Read.by_computation (Read.next_term _S (Read.state_variable _S _f732) (Read.next_term _S (Read.state_variable _S _f734) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c_2 Read.by_computation (Read.next_term _S (Read.state_variable _S _f732) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_star Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_test Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_boolVal Read.by_computation (Read.next_term _S (Read.named _S _f740) (Read.no_terms _S))) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_seq Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_c_3 Read.by_computation (Read.next_term _S (Read.state_variable _S _f734) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_c_2 Read.by_computation (Read.next_term _S (Read.state_variable _S _f732) (Read.no_terms _S))) (Read.no_terms _S)))) (Read.no_terms _S)))) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_test Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_boolVal Read.by_computation (Read.next_term _S (Read.named _S _f748) (Read.no_terms _S))) (Read.no_terms _S))) (Read.no_terms _S)))) (Read.no_terms _S))))

noncomputable def theorems_16 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.provided _S (Read.premise _S (Read.negation _S (Read.at_name _S _f769 (Read.equals _S (Read.named _S _f766))))) (fun _ _ _ => Read.alike) (Read.equation _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.named _S _f769) (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))))) (Read.next_term _S (Read.named _S _f766) (Read.next_term _S (Read.state_variable _S _f775) (Read.no_terms _S))))) (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.named _S _f766) (Read.next_term _S (Read.state_variable _S _f775) (Read.no_terms _S))))) (Read.next_term _S (Read.named _S _f769) (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))))))

noncomputable def theorems_17 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.equation _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f600) (Read.no_terms _S))))) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f775) (Read.no_terms _S))))) (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f544) (Read.next_term _S (Read.state_variable _S _f612) (Read.next_term _S (Read.state_variable _S _f775) (Read.no_terms _S)))))

noncomputable def theorems_18 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.everywhere _S (Read.negation _S (Read.at_name _S _f489 (Read.equals _S (Read.named _S _f479))))

noncomputable def theorems_19 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.everywhere _S (Read.negation _S (Read.at_name _S _f489 (Read.equals _S (Read.named _S _f485))))

noncomputable def theorems_20 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.everywhere _S (Read.negation _S (Read.at_name _S _f485 (Read.equals _S (Read.named _S _f489))))

noncomputable def theorems_21 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.everywhere _S (Read.negation _S (Read.at_name _S _f479 (Read.equals _S (Read.named _S _f489))))

noncomputable def theorems_22 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.everywhere _S (Read.negation _S (Read.at_name _S _f479 (Read.equals _S (Read.named _S _f485))))

noncomputable def theorems_23 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_Mem :=
  Read.everywhere _S (Read.negation _S (Read.at_name _S _f485 (Read.equals _S (Read.named _S _f479))))

noncomputable def theorems_24 (_S : Read.setting Spec.Th) (_part_1598 : Read.term _S Spec.Sorts.sort_Stmt) : Read.claim _S Spec.Sorts.sort_Config :=
  Read.there _S (Read.anchored _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.state_variable _S _f2658) (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f2655) (Read.next_term _S (Read.named _S _f489) (Read.next_term _S (Read.state_variable _S _f823) (Read.no_terms _S))))) (Read.no_terms _S))))) (Read.box _S Spec.Ops.op_exec (Read.every_term _S (Read.applied _S Spec.Ops.op_c_3 Read.by_computation (Read.next_term _S _part_1598 (Read.no_terms _S))) (Read.every_negated _S (Read.equals _S (Read.applied _S Spec.Ops.op_config Read.by_computation (Read.next_term _S (Read.state_variable _S _f2658) (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_set Read.by_computation (Read.next_term _S (Read.state_variable _S _f2655) (Read.next_term _S (Read.named _S _f489) (Read.next_term _S (Read.state_variable _S _f823) (Read.no_terms _S))))) (Read.next_term _S (Read.named _S _f479) (Read.next_term _S (Read.applied _S Spec.Ops.op_div Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_mul Read.by_computation (Read.next_term _S (Read.state_variable _S _f823) (Read.next_term _S (Read.applied _S Spec.Ops.op_add Read.by_computation (Read.next_term _S (Read.state_variable _S _f823) (Read.next_term _S (Read.named _S _f628) (Read.no_terms _S)))) (Read.no_terms _S)))) (Read.next_term _S (Read.named _S _f818) (Read.no_terms _S)))) (Read.no_terms _S))))) (Read.next_term _S (Read.named _S _f485) (Read.next_term _S (Read.applied _S Spec.Ops.op_add Read.by_computation (Read.next_term _S (Read.state_variable _S _f823) (Read.next_term _S (Read.named _S _f628) (Read.no_terms _S)))) (Read.no_terms _S))))) (Read.no_terms _S))))) (Read.every_end _S))))

noncomputable def theorems_25 (_S : Read.setting Spec.Th) : Read.term _S Spec.Sorts.sort_Stmt :=
  Read.applied _S Spec.Ops.op_sequence Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_assignment Read.by_computation (Read.next_term _S (Read.named _S _f479) (Read.next_term _S (Read.applied _S Spec.Ops.op_literal Read.by_computation (Read.next_term _S (Read.named _S _f481) (Read.no_terms _S))) (Read.no_terms _S)))) (Read.next_term _S (Read.applied _S Spec.Ops.op_sequence Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_assignment Read.by_computation (Read.next_term _S (Read.named _S _f485) (Read.next_term _S (Read.applied _S Spec.Ops.op_literal Read.by_computation (Read.next_term _S (Read.named _S _f481) (Read.no_terms _S))) (Read.no_terms _S)))) (Read.next_term _S (Read.applied _S Spec.Ops.op_loop Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_comparison Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_increment Read.by_computation (Read.next_term _S (Read.named _S _f485) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_variable Read.by_computation (Read.next_term _S (Read.named _S _f489) (Read.no_terms _S))) (Read.no_terms _S)))) (Read.next_term _S (Read.applied _S Spec.Ops.op_assignment Read.by_computation (Read.next_term _S (Read.named _S _f479) (Read.next_term _S (Read.applied _S Spec.Ops.op_addition Read.by_computation (Read.next_term _S (Read.applied _S Spec.Ops.op_variable Read.by_computation (Read.next_term _S (Read.named _S _f479) (Read.no_terms _S))) (Read.next_term _S (Read.applied _S Spec.Ops.op_variable Read.by_computation (Read.next_term _S (Read.named _S _f485) (Read.no_terms _S))) (Read.no_terms _S)))) (Read.no_terms _S)))) (Read.no_terms _S)))) (Read.no_terms _S)))) (Read.no_terms _S)))

end _Readings

-- For the proofs of the plain statements.
namespace _Settings

def setting_1_worlds (_1 _2 _3 _4 _5 _6 _7 _8 _9 : Type) : Spec.Sorts → Type :=
  @Spec.Sorts.rec (fun _ => Type) Nat Bool _1 _2 _3 _4 _5 _6 _7 _8 _9
noncomputable def setting_1 (_1 _2 _3 _4 _5 _6 _7 _8 _9 : Type) (_10 : _1) (_11 : _2) (_12 : _3) (_13 : _4) (_14 : _5) (_15 : _6) (_16 : _7) (_17 : _8) (_18 : _9) (_19 : _2 → _1 → _2 → Prop) (_20 _21 : _1 → _1 → _1) (_22 : _1 → _1) (_23 : Nat → _4) (_24 : _3 → _4) (_25 : _4 → _4 → _4) (_26 : _3 → _4) (_27 : _4 → _4 → _5) (_28 : _3 → _4 → _6) (_29 : _5 → _6 → _6 → _6) (_30 : _5 → _6 → _6) (_31 : _6) (_32 : _6 → _6 → _6) (_33 : Nat → _7) (_34 : Bool → _7) (_35 : _8) (_36 : _7 → _8 → _8) (_37 : _9) (_38 : _9 → _3 → Nat → _9) (_39 : _8 → _9 → _2) (_40 : _4 → _1) (_41 : _5 → _1) (_42 : _6 → _1) (_43 : _3 → _1) (_44 _45 : _1) (_46 : _7 → _1) (_47 _48 _49 : _3) : Read.setting Spec.Th :=
  let W := setting_1_worlds _1 _2 _3 _4 _5 _6 _7 _8 _9
  Read.plain_setting Spec.Th W
    (@Spec.Sorts.rec W (0 : Nat) true _10 _11 _12 _13 _14 _15 _16 _17 _18)
    (@Spec.Ops.rec (fun ss s o => Read.operation W ss s (Spec.is_functional ss s o))
      (Read.function (fun (a b : Nat) => a + b))
      (Read.function (fun (a b : Nat) => a - b))
      (Read.function (fun (a b : Nat) => a * b))
      (Read.function (fun (a b : Nat) => a / b))
      (Read.function_with ReadNumbers.at_most (fun (a b : Nat) => decide (a ≤ b)) ReadNumbers.at_most_right)
      (Read.function_with ReadNumbers.equal (fun (a b : Nat) => decide (a = b)) ReadNumbers.equal_right)
      (Read.relation _19)
      (Read.function _20)
      (Read.function _21)
      (Read.function _22)
      (Read.function _23)
      (Read.function _24)
      (Read.function _25)
      (Read.function _26)
      (Read.function _27)
      (Read.function _28)
      (Read.function _29)
      (Read.function _30)
      (Read.function _31)
      (Read.function _32)
      (Read.function _33)
      (Read.function _34)
      (Read.function _35)
      (Read.function _36)
      (Read.function _37)
      (Read.function _38)
      (Read.function _39)
      (Read.function _40)
      (Read.function _41)
      (Read.function _42)
      (Read.function _43)
      (Read.function _44)
      (Read.function _45)
      (Read.function _46))
    (@Spec.Sorts.rec (fun s => constant Spec.constants Spec.has_numerals s → W s)
      (Read.constants Nat (Read.entry (0 : Nat)) (fun n => n))
      (Read.constants Bool (Read.below 1 (Read.entry true) (Read.entry false)) (fun _ => true))
      (Read.constants _1 (Read.entry _10) (fun _ => _10))
      (Read.constants _2 (Read.entry _11) (fun _ => _11))
      (Read.constants _3 (Read.below 1 (Read.entry _47) (Read.below 2 (Read.entry _48) (Read.entry _49))) (fun _ => _12))
      (Read.constants _4 (Read.entry _13) (fun _ => _13))
      (Read.constants _5 (Read.entry _14) (fun _ => _14))
      (Read.constants _6 (Read.entry _15) (fun _ => _15))
      (Read.constants _7 (Read.entry _16) (fun _ => _16))
      (Read.constants _8 (Read.entry _17) (fun _ => _17))
      (Read.constants _9 (Read.entry _18) (fun _ => _18)))

noncomputable def bridge_2 (_1 _2 _3 _4 _5 _6 _7 _8 _9 : Type) (_10 : _1) (_11 : _2) (_12 : _3) (_13 : _4) (_14 : _5) (_15 : _6) (_16 : _7) (_17 : _8) (_18 : _9) (_19 : _2 → _1 → _2 → Prop) (_20 _21 : _1 → _1 → _1) (_22 : _1 → _1) (_23 : Nat → _4) (_24 : _3 → _4) (_25 : _4 → _4 → _4) (_26 : _3 → _4) (_27 : _4 → _4 → _5) (_28 : _3 → _4 → _6) (_29 : _5 → _6 → _6 → _6) (_30 : _5 → _6 → _6) (_31 : _6) (_32 : _6 → _6 → _6) (_33 : Nat → _7) (_34 : Bool → _7) (_35 : _8) (_36 : _7 → _8 → _8) (_37 : _9) (_38 : _9 → _3 → Nat → _9) (_39 : _8 → _9 → _2) (_40 : _4 → _1) (_41 : _5 → _1) (_42 : _6 → _1) (_43 : _3 → _1) (_44 _45 : _1) (_46 : _7 → _1) (_47 _48 _49 : _3) : ReadNumbers.bridge Standard._some_frame (Read.frame_in (setting_1 _1 _2 _3 _4 _5 _6 _7 _8 _9 _10 _11 _12 _13 _14 _15 _16 _17 _18 _19 _20 _21 _22 _23 _24 _25 _26 _27 _28 _29 _30 _31 _32 _33 _34 _35 _36 _37 _38 _39 _40 _41 _42 _43 _44 _45 _46 _47 _48 _49)) :=
  let F := Standard._some_frame
  let G := Read.frame_in (setting_1 _1 _2 _3 _4 _5 _6 _7 _8 _9 _10 _11 _12 _13 _14 _15 _16 _17 _18 _19 _20 _21 _22 _23 _24 _25 _26 _27 _28 _29 _30 _31 _32 _33 _34 _35 _36 _37 _38 _39 _40 _41 _42 _43 _44 _45 _46 _47 _48 _49)
  let sorts := @Spec.Sorts.rec (fun s => ReadNumbers.sort_bridge (F.world s) (G.world s)) ReadNumbers.same_numbers ReadNumbers.same_booleans ReadNumbers.other_sort ReadNumbers.other_sort ReadNumbers.other_sort ReadNumbers.other_sort ReadNumbers.other_sort ReadNumbers.other_sort ReadNumbers.other_sort ReadNumbers.other_sort ReadNumbers.other_sort
  ReadNumbers.bridge_of F G sorts (@Spec.Ops.rec (fun _ _ o => ReadNumbers.op_bridge (ReadNumbers.agree_on F G sorts o))
    (ReadNumbers.same_op (fun _ _ => Read.alike))
    (ReadNumbers.same_op (fun _ _ => Read.alike))
    (ReadNumbers.same_op (fun _ _ => Read.alike))
    (ReadNumbers.same_op (fun _ _ => Read.alike))
    (ReadNumbers.same_op ReadNumbers.at_most_right)
    (ReadNumbers.same_op ReadNumbers.equal_right)
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op
    ReadNumbers.other_op)

noncomputable def part_3 (_1 _2 _3 _4 _5 _6 _7 _8 _9 : Type) (_10 : _1) (_11 : _2) (_12 : _3) (_13 : _4) (_14 : _5) (_15 : _6) (_16 : _7) (_17 : _8) (_18 : _9) (_19 : _2 → _1 → _2 → Prop) (_20 _21 : _1 → _1 → _1) (_22 : _1 → _1) (_23 : Nat → _4) (_24 : _3 → _4) (_25 : _4 → _4 → _4) (_26 : _3 → _4) (_27 : _4 → _4 → _5) (_28 : _3 → _4 → _6) (_29 : _5 → _6 → _6 → _6) (_30 : _5 → _6 → _6) (_31 : _6) (_32 : _6 → _6 → _6) (_33 : Nat → _7) (_34 : Bool → _7) (_35 : _8) (_36 : _7 → _8 → _8) (_37 : _9) (_38 : _9 → _3 → Nat → _9) (_39 : _8 → _9 → _2) (_40 : _4 → _1) (_41 : _5 → _1) (_42 : _6 → _1) (_43 : _3 → _1) (_44 _45 : _1) (_46 : _7 → _1) (_47 _48 _49 : _3) : Read.term (setting_1 _1 _2 _3 _4 _5 _6 _7 _8 _9 _10 _11 _12 _13 _14 _15 _16 _17 _18 _19 _20 _21 _22 _23 _24 _25 _26 _27 _28 _29 _30 _31 _32 _33 _34 _35 _36 _37 _38 _39 _40 _41 _42 _43 _44 _45 _46 _47 _48 _49) Spec.Sorts.sort_Stmt :=
  let _S := setting_1 _1 _2 _3 _4 _5 _6 _7 _8 _9 _10 _11 _12 _13 _14 _15 _16 _17 _18 _19 _20 _21 _22 _23 _24 _25 _26 _27 _28 _29 _30 _31 _32 _33 _34 _35 _36 _37 _38 _39 _40 _41 _42 _43 _44 _45 _46 _47 _48 _49;
  Read.restated (_Readings.theorems_25 _S) Spec.«pgm»
    (fun _e => Plain.«pgm» _23 _24 _25 _26 _27 _28 _30 _32 _47 _48 _49) Read.by_computation Read.by_computation

end _Settings

/-! # What is proved, in plain mathematics

These statements need none of the definitions of modal logic. A sort is a type. An operator is a
function, or a relation between a world and the worlds of its arguments. A prop is a predicate. -/

namespace Plain

theorem «sum»
    («CtrlStack» «Config» «Var» «AExp» «BExp» «Stmt» «Val» «ValStack» «Mem» : Type)
    («exec» : «Config» → «CtrlStack» → «Config» → Prop)
    («seq» : «CtrlStack» → «CtrlStack» → «CtrlStack») («star» : «CtrlStack» → «CtrlStack»)
    («literal» : Nat → «AExp») («variable_» : «Var» → «AExp»)
    («addition» : «AExp» → «AExp» → «AExp») («increment» : «Var» → «AExp»)
    («comparison» : «AExp» → «AExp» → «BExp») («assignment» : «Var» → «AExp» → «Stmt»)
    («loop» : «BExp» → «Stmt» → «Stmt») («sequence» : «Stmt» → «Stmt» → «Stmt»)
    («natVal» : Nat → «Val») («boolVal» : Bool → «Val») («cons» : «Val» → «ValStack» → «ValStack»)
    («set» : «Mem» → «Var» → Nat → «Mem») («config» : «ValStack» → «Mem» → «Config»)
    (c : «AExp» → «CtrlStack») (c' : «BExp» → «CtrlStack») (c_2 : «Stmt» → «CtrlStack»)
    («asgn» : «Var» → «CtrlStack») («plus» «leq» : «CtrlStack») («test» : «Val» → «CtrlStack»)
    (s i n : «Var») («distinct_Var» : List.Nodup [s, i, n])
    («ASeq» : ∀ (G : «Config» → Prop) (p q : «CtrlStack») (w : «Config»),
      «box» «exec» («seq» p q) G w ↔ «box» «exec» p (fun v => «box» «exec» q G v) w)
    («AInd» : ∀ (G : «Config» → Prop) (p : «CtrlStack») (w : «Config»), G w →
      «box» «exec» («star» p) (fun v => G v → «box» «exec» p G v) w → «box» «exec» («star» p) G w)
    («ATest» : ∀ (v : «Val») («vs» : «ValStack») («mem» : «Mem»),
      «box'» «exec» («test» v) («config» «vs» «mem») («config» («cons» v «vs») «mem»))
    («ANotTest» : ∀ (j k : Bool) («vs» : «ValStack») («mem» : «Mem»), j ≠ k →
      «box» «exec» («test» («boolVal» k)) (fun v => False)
      («config» («cons» («boolVal» j) «vs») «mem»))
    («CStmt» : ∀ (s1 s2 : «Stmt»), c_2 («sequence» s1 s2) = «seq» (c_2 s1) (c_2 s2))
    («Aint» : ∀ (n' : Nat) («vs» : «ValStack») («mem» : «Mem»),
      «box'» «exec» (c («literal» n')) («config» («cons» («natVal» n') «vs») «mem»)
      («config» «vs» «mem»))
    («Aid» : ∀ (x : «Var») (n' : Nat) («vs» : «ValStack») («mem» : «Mem»),
      «box'» «exec» (c («variable_» x)) («config» («cons» («natVal» n') «vs») («set» «mem» x n'))
      («config» «vs» («set» «mem» x n')))
    («Ainc» : ∀ (x : «Var») (n' : Nat) («vs» : «ValStack») («mem» : «Mem»),
      «box'» «exec» (c («increment» x))
      («config» («cons» («natVal» (n' + 1)) «vs») («set» «mem» x (n' + 1)))
      («config» «vs» («set» «mem» x n')))
    («Dplus» : ∀ (a1 a2 : «AExp»), c («addition» a1 a2) = «seq» (c a1) («seq» (c a2) «plus»))
    («Aplus» : ∀ (n1 n2 : Nat) («vs» : «ValStack») («mem» : «Mem»),
      «box'» «exec» «plus» («config» («cons» («natVal» (n1 + n2)) «vs») «mem»)
      («config» («cons» («natVal» n2) («cons» («natVal» n1) «vs»)) «mem»))
    («Dleq» : ∀ (a1 a2 : «AExp»), c' («comparison» a1 a2) = «seq» (c a2) («seq» (c a1) «leq»))
    («Aleq» : ∀ (n1 n2 : Nat) («vs» : «ValStack») («mem» : «Mem»),
      «box'» «exec» «leq» («config» («cons» («boolVal» (decide (n1 ≤ n2))) «vs») «mem»)
      («config» («cons» («natVal» n1) («cons» («natVal» n2) «vs»)) «mem»))
    («Dasgn» : ∀ (x : «Var») (a : «AExp»), c_2 («assignment» x a) = «seq» (c a) («asgn» x))
    («Aasgn» : ∀ (x : «Var») («vs» : «ValStack») («mem» : «Mem») (n' : Nat),
      «box'» «exec» («asgn» x) («config» «vs» («set» «mem» x n'))
      («config» («cons» («natVal» n') «vs») «mem»))
    («Dwhile» : ∀ (b : «BExp») (s' : «Stmt»),
      c_2 («loop» b s') = «seq» (c' b)
      («seq» («star» («seq» («test» («boolVal» true)) («seq» (c_2 s') (c' b))))
      («test» («boolVal» false))))
    («AMem1» : ∀ (y z : «Var») («mem» : «Mem») (n' m : Nat), y ≠ z →
      «set» («set» «mem» y n') z m = «set» («set» «mem» z m) y n')
    («AMem2» : ∀ («mem» : «Mem») (x : «Var») (n' m : Nat),
      «set» («set» «mem» x n') x m = «set» «mem» x m)
    («vs» : «ValStack») («mem» : «Mem») («vn» : Nat) :
    «box'» «exec» (c_2 («pgm» «literal» «variable_» «addition» «increment» «comparison» «assignment»
      «loop» «sequence» s i n)) («config» «vs»
      («set» («set» («set» «mem» n «vn») s («vn» * («vn» + 1) / 2)) i («vn» + 1)))
      («config» «vs» («set» «mem» n «vn»)) :=
  let _S := _Settings.setting_1 «CtrlStack» «Config» «Var» «AExp» «BExp» «Stmt» «Val» «ValStack» «Mem» (c («literal» 0)) («config» «vs» «mem») s («literal» 0) («comparison» («literal» 0) («literal» 0)) («assignment» s («literal» 0)) («natVal» 0) «vs» «mem» «exec» «seq» (fun _ _ => c («literal» 0)) «star» «literal» «variable_» «addition» «increment» «comparison» «assignment» (fun _ _ _ => «assignment» s («literal» 0)) «loop» («assignment» s («literal» 0)) «sequence» «natVal» «boolVal» «vs» «cons» «mem» «set» «config» c c' c_2 «asgn» «plus» «leq» «test» s i n;
  let _bridge := _Settings.bridge_2 «CtrlStack» «Config» «Var» «AExp» «BExp» «Stmt» «Val» «ValStack» «Mem» (c («literal» 0)) («config» «vs» «mem») s («literal» 0) («comparison» («literal» 0) («literal» 0)) («assignment» s («literal» 0)) («natVal» 0) «vs» «mem» «exec» «seq» (fun _ _ => c («literal» 0)) «star» «literal» «variable_» «addition» «increment» «comparison» «assignment» (fun _ _ _ => «assignment» s («literal» 0)) «loop» («assignment» s («literal» 0)) «sequence» «natVal» «boolVal» «vs» «cons» «mem» «set» «config» c c' c_2 «asgn» «plus» «leq» «test» s i n;
  let _part_1598 := _Settings.part_3 «CtrlStack» «Config» «Var» «AExp» «BExp» «Stmt» «Val» «ValStack» «Mem» (c («literal» 0)) («config» «vs» «mem») s («literal» 0) («comparison» («literal» 0) («literal» 0)) («assignment» s («literal» 0)) («natVal» 0) «vs» «mem» «exec» «seq» (fun _ _ => c («literal» 0)) «star» «literal» «variable_» «addition» «increment» «comparison» «assignment» (fun _ _ _ => «assignment» s («literal» 0)) «loop» («assignment» s («literal» 0)) «sequence» «natVal» «boolVal» «vs» «cons» «mem» «set» «config» c c' c_2 «asgn» «plus» «leq» «test» s i n;
  Read.by_validity _S Spec.Sorts.sort_Config (_Readings.theorems_24 _S _part_1598)
    (_root_.HML.OnFrame.derived_valid (Read.frame_in _S) _d6990 (Read.functional_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f521
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_1 _S) (fun _e _s1 => «ASeq» (Read.prop_value _S _e Spec.Sorts.sort_Config 1) (Read.variable_value _S _e _f500) (Read.variable_value _S _e _f502) _s1))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f536
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_2 _S) (fun _e _s1 => «AInd» (Read.prop_value _S _e Spec.Sorts.sort_Config 1) (Read.variable_value _S _e _f500) _s1)))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f553
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_3 _S) (fun _e => «ATest» (Read.variable_value _S _e _f539) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544)))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f578
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_4 _S) (fun _e => «ANotTest» (Read.name_value _S _e _f556) (Read.name_value _S _e _f563) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544)))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f596
      (Read.valid _S Spec.Sorts.sort_CtrlStack (_Readings.theorems_5 _S) (fun _e => «CStmt» (Read.variable_value _S _e _f580) (Read.variable_value _S _e _f582)))))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f610
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_6 _S) (fun _e => «Aint» (Read.variable_value _S _e _f600) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544)))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f623
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_7 _S) (fun _e => «Aid» (Read.variable_value _S _e _f612) (Read.variable_value _S _e _f600) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544))))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f638
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_8 _S) (fun _e => «Ainc» (Read.variable_value _S _e _f612) (Read.variable_value _S _e _f600) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544)))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f658
      (Read.valid _S Spec.Sorts.sort_CtrlStack (_Readings.theorems_9 _S) (fun _e => «Dplus» (Read.variable_value _S _e _f640) (Read.variable_value _S _e _f642))))))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f680
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_10 _S) (fun _e => «Aplus» (Read.variable_value _S _e _f666) (Read.variable_value _S _e _f663) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544)))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f694
      (Read.valid _S Spec.Sorts.sort_CtrlStack (_Readings.theorems_11 _S) (fun _e => «Dleq» (Read.variable_value _S _e _f640) (Read.variable_value _S _e _f642))))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f708
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_12 _S) (fun _e => «Aleq» (Read.variable_value _S _e _f666) (Read.variable_value _S _e _f663) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544))))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f725
      (Read.valid _S Spec.Sorts.sort_CtrlStack (_Readings.theorems_13 _S) (fun _e => «Dasgn» (Read.variable_value _S _e _f612) (Read.variable_value _S _e _f711)))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f729
      (Read.valid _S Spec.Sorts.sort_Config (_Readings.theorems_14 _S) (fun _e => «Aasgn» (Read.variable_value _S _e _f612) (Read.variable_value _S _e _f541) (Read.variable_value _S _e _f544) (Read.variable_value _S _e _f600))))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f760
      (Read.valid _S Spec.Sorts.sort_CtrlStack (_Readings.theorems_15 _S) (fun _e => «Dwhile» (Read.variable_value _S _e _f732) (Read.variable_value _S _e _f734))))))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f788
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_16 _S) (fun _e => «AMem1» (Read.name_value _S _e _f769) (Read.name_value _S _e _f766) (Read.variable_value _S _e _f544) (Read.variable_value _S _e _f600) (Read.variable_value _S _e _f775)))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f799
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_17 _S) (fun _e => «AMem2» (Read.variable_value _S _e _f544) (Read.variable_value _S _e _f612) (Read.variable_value _S _e _f600) (Read.variable_value _S _e _f775))))))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f805
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_18 _S) (fun _e _s1 => Read.listed_apart «distinct_Var» 2 0 n Read.by_computation))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f808
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_19 _S) (fun _e _s1 => Read.listed_apart «distinct_Var» 2 1 n Read.by_computation)))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f812
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_20 _S) (fun _e _s1 => Read.listed_apart «distinct_Var» 1 2 i Read.by_computation)))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f821
      (ReadNumbers.across _bridge _f821 Read.by_computation (Standard.axiom_23_valid Standard._some_own))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f826
      (ReadNumbers.across _bridge _f826 Read.by_computation (Standard.axiom_24_valid Standard._some_own))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f829
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_21 _S) (fun _e _s1 => Read.listed_apart «distinct_Var» 0 2 s Read.by_computation))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f832
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_22 _S) (fun _e _s1 => Read.listed_apart «distinct_Var» 0 1 s Read.by_computation))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f835
      (Read.valid _S Spec.Sorts.sort_Mem (_Readings.theorems_23 _S) (fun _e _s1 => Read.listed_apart «distinct_Var» 1 0 i Read.by_computation))))))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f861
      (ReadNumbers.across _bridge _f861 Read.by_computation (Standard.axiom_25_valid Standard._some_own)))))) (_root_.HML.OnFrame.has_both (Read.frame_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f877
      (ReadNumbers.across _bridge _f877 Read.by_computation (Standard.axiom_26_valid Standard._some_own))) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f881
      (ReadNumbers.across _bridge _f881 Read.by_computation (Standard.axiom_27_valid Standard._some_own))))))
    (Read.with_variables _S (Read.with_variables _S (Read.with_variables _S (Read.any_values _S) Spec.Sorts.sort_Nat (Read.entry «vn»)) Spec.Sorts.sort_ValStack (Read.entry «vs»)) Spec.Sorts.sort_Mem (Read.entry «mem»))

end Plain

end Certificate.sum
end
