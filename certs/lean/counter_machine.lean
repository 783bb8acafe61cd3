import HML.CertBinders
import HML.Completeness
import HML.Reading
import HML.ReadingConstants
import HML.Arithmetic
/-! The certificate of counter_machine.hml, written by hml2lean.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.counter_machine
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
  | sort_Register
  | sort_Bank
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
  | op_put : Ops [sort_Bank, sort_Register, sort_Nat] sort_Bank
  | op_machine : Ops [sort_Bank] sort_Config
  | op_inc : Ops [sort_Register] sort_CtrlStack
  | op_dec : Ops [sort_Register] sort_CtrlStack
  | op_read : Ops [sort_Register] sort_CtrlStack
  | op_zero : Ops [sort_Register] sort_CtrlStack
  | op_nonzero : Ops [sort_Register] sort_CtrlStack
  | op_drain : Ops [sort_Register, sort_CtrlStack] sort_CtrlStack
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
    (op_put := true)
    (op_machine := true)
    (op_inc := true)
    (op_dec := true)
    (op_read := true)
    (op_zero := true)
    (op_nonzero := true)
    (op_drain := true)

/-! How many constants each sort has; how many of them, from the first on, are distinct; and
whether it also has the numerals. -/
noncomputable def constants (s : Sorts) : Nat :=
  s.casesOn (sort_Nat := 0) (sort_Bool := 2) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Register := 2) (sort_Bank := 0)
noncomputable def distinct_constants (s : Sorts) : Nat :=
  s.casesOn (sort_Nat := 0) (sort_Bool := 0) (sort_CtrlStack := 0) (sort_Config := 0) (sort_Register := 2) (sort_Bank := 0)
noncomputable def has_numerals (s : Sorts) : Bool :=
  s.casesOn (sort_Nat := true) (sort_Bool := false) (sort_CtrlStack := false) (sort_Config := false) (sort_Register := false) (sort_Bank := false)

noncomputable abbrev Sg : signature :=
  ⟨LogicForall, Sorts, instDecidableEqSorts, Ops, constant constants has_numerals⟩

/-! ## Notation -/

noncomputable abbrev top {s : Sorts} : form Sg s := @fTop Sg s
noncomputable abbrev bot {s : Sorts} : form Sg s := @fBot Sg s
local prefix:40 "∼ " => fNeg
local macro:40 "[@" j:term:max "] " a:term:40 : term => `(fAt _ ($j).as_name $a)
local macro:40 "[∃" x:term:max "] " a:term:40 : term => `(fEx $x $a)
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
noncomputable def put (_1 : form Sg sort_Bank) (_2 : form Sg sort_Register) (_3 : form Sg sort_Nat) : form Sg sort_Bank :=
  @fApp Sg _ _ op_put (aCons _1 (aCons _2 (aCons _3 aNil)))
noncomputable def machine (_1 : form Sg sort_Bank) : form Sg sort_Config :=
  @fApp Sg _ _ op_machine (aCons _1 aNil)
noncomputable def inc (_1 : form Sg sort_Register) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_inc (aCons _1 aNil)
noncomputable def dec (_1 : form Sg sort_Register) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_dec (aCons _1 aNil)
noncomputable def read (_1 : form Sg sort_Register) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_read (aCons _1 aNil)
noncomputable def zero (_1 : form Sg sort_Register) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_zero (aCons _1 aNil)
noncomputable def nonzero (_1 : form Sg sort_Register) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_nonzero (aCons _1 aNil)
noncomputable def drain (_1 : form Sg sort_Register) (_2 : form Sg sort_CtrlStack) : form Sg sort_CtrlStack :=
  @fApp Sg _ _ op_drain (aCons _1 (aCons _2 aNil))
noncomputable def numeral (_1 : Nat) : name Sg sort_Nat := @nConst Sg sort_Nat evident (Numeral _1 evident)
noncomputable def true : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 0 evident)
noncomputable def false : name Sg sort_Bool := @nConst Sg sort_Bool evident (Declared 1 evident)
noncomputable def x : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 0
noncomputable def y : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 1
noncomputable def p_2 : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 0
noncomputable def q : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 1
noncomputable def G : form Sg sort_Config := @fProp Sg sort_Config 1
noncomputable def bank : svar Sg sort_Bank := @Symbol Sg _ sort_Bank evident 0
noncomputable def r : svar Sg sort_Register := @Symbol Sg _ sort_Register evident 0
noncomputable def u : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 2
noncomputable def v : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 3
noncomputable def p : svar Sg sort_CtrlStack := @Symbol Sg _ sort_CtrlStack evident 2
noncomputable def j : nominal Sg sort_Register := @Symbol Sg _ sort_Register evident 0
noncomputable def k : nominal Sg sort_Register := @Symbol Sg _ sort_Register evident 1
noncomputable def A : name Sg sort_Register := @nConst Sg sort_Register evident (Declared 0 evident)
noncomputable def B : name Sg sort_Register := @nConst Sg sort_Register evident (Declared 1 evident)
noncomputable def rest : svar Sg sort_Bank := @Symbol Sg _ sort_Bank evident 1
noncomputable def a : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 4
noncomputable def b : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 5
noncomputable def left : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 6
noncomputable def result : svar Sg sort_Nat := @Symbol Sg _ sort_Nat evident 7

/-! ## The axioms -/

-- B1: true <-> ~false
noncomputable def B1 : form Sg sort_Bool :=
  true ⟷ ∼ false

-- I1: @true (x == y) -> (x <-> y)
noncomputable def I1 : form Sg sort_Nat :=
  [@true] eq x y ⟶ (x ⟷ y)

noncomputable def box (p_3 : form Sg sort_CtrlStack) (G_2 : form Sg sort_Config) : form Sg sort_Config :=
  ∼ exec p_3 (∼ G_2)

-- AChoice: [p ∪ q] G <-> [p] G /\ [q] G
noncomputable def AChoice : form Sg sort_Config :=
  box (choice p_2 q) G ⟷ box p_2 G ⋀ box q G

-- ASeq: [p; q] G <-> [p] [q] G
noncomputable def ASeq : form Sg sort_Config :=
  box (seq p_2 q) G ⟷ box p_2 (box q G)

-- AStar: [p^*] G <-> G /\ [p] [p^*] G
noncomputable def AStar : form Sg sort_Config :=
  box (star p_2) G ⟷ G ⋀ box p_2 (box (star p_2) G)

-- AInd: G /\ [p^*] (G -> [p] G) -> [p^*] G
noncomputable def AInd : form Sg sort_Config :=
  G ⋀ box (star p_2) (G ⟶ box p_2 G) ⟶ box (star p_2) G

-- Inc: {put(bank, r, v)} -> [inc(r)] {put(bank, r, v + 1)}
noncomputable def Inc : form Sg sort_Config :=
  machine (put bank r v) ⟶ box (inc r) (machine (put bank r (add v (numeral 1))))

-- Dec: {put(bank, r, v)} /\ @true (1 <= v) -> [dec(r)] {put(bank, r, v - 1)}
noncomputable def Dec : form Sg sort_Config :=
  machine (put bank r v) ⋀ [@true] le (numeral 1) v ⟶ box (dec r) (machine (put bank r (sub v (numeral 1))))

-- Read: {bank} -> [read(r)] exists v. {put(bank, r, v)}
noncomputable def Read : form Sg sort_Config :=
  machine bank ⟶ box (read r) ([∃v] machine (put bank r v))

-- Zero: {put(bank, r, v)} -> [zero(r)] ({put(bank, r, v)} /\ @true (v == 0))
noncomputable def Zero : form Sg sort_Config :=
  machine (put bank r v) ⟶ box (zero r) (machine (put bank r v) ⋀ [@true] eq v (numeral 0))

-- Nonzero: {put(bank, r, v)} -> [nonzero(r)] ({put(bank, r, v)} /\ @false (v == 0))
noncomputable def Nonzero : form Sg sort_Config :=
  machine (put bank r v) ⟶ box (nonzero r) (machine (put bank r v) ⋀ [@false] eq v (numeral 0))

-- Drain: drain r doing p <-> (nonzero(r); dec(r); p)^*; zero(r)
noncomputable def Drain : form Sg sort_CtrlStack :=
  drain r p ⟷ seq (star (seq (nonzero r) (seq (dec r) p))) (zero r)

-- Commute: ~@j k -> (put(put(bank, j, u), k, v) <-> put(put(bank, k, v), j, u))
noncomputable def Commute : form Sg sort_Bank :=
  ∼ [@j] k ⟶ (put (put bank j u) k v ⟷ put (put bank k v) j u)

-- Overwrite: put(put(bank, r, u), r, v) <-> put(bank, r, v)
noncomputable def Overwrite : form Sg sort_Bank :=
  put (put bank r u) r v ⟷ put bank r v

-- Arithmetic: @true (a + b == a + b)
noncomputable def obligation_1 : form Sg sort_Config :=
  [@true] eq (add a b) (add a b)

-- Arithmetic: @true (left + result == a + b /\ @false (left == 0)) -> @true (1 <= left)
noncomputable def obligation_2 : form Sg sort_Config :=
  [@true] (eq (add left result) (add a b) ⋀ [@false] eq left (numeral 0)) ⟶ [@true] le (numeral 1) left

-- Arithmetic: @true (left + result == a + b /\ @false (left == 0)) -> @true (left - 1 + (result + 1) == a + b)
noncomputable def obligation_3 : form Sg sort_Config :=
  [@true] (eq (add left result) (add a b) ⋀ [@false] eq left (numeral 0)) ⟶ [@true] eq (add (sub left (numeral 1)) (add result (numeral 1))) (add a b)

-- Arithmetic: @true (left + result == a + b /\ @true (left == 0)) -> left -> 0
noncomputable def obligation_4 : form Sg sort_Nat :=
  [@true] (eq (add left result) (add a b) ⋀ [@true] eq left (numeral 0)) ⟶ left ⟶ (numeral 0)

-- Arithmetic: @true (left + result == a + b /\ @true (left == 0)) -> result -> a + b
noncomputable def obligation_5 : form Sg sort_Nat :=
  [@true] (eq (add left result) (add a b) ⋀ [@true] eq left (numeral 0)) ⟶ result ⟶ add a b

-- Arithmetic: @true (0 / 2 * 2 == 0)
noncomputable def obligation_6 : form Sg sort_Config :=
  [@true] eq (mul (div (numeral 0) (numeral 2)) (numeral 2)) (numeral 0)

-- Arithmetic: @true (result / 2 * 2 == result /\ @false (left == 0)) -> @true (1 <= left)
noncomputable def obligation_7 : form Sg sort_Config :=
  [@true] (eq (mul (div result (numeral 2)) (numeral 2)) result ⋀ [@false] eq left (numeral 0)) ⟶ [@true] le (numeral 1) left

-- Arithmetic: @true (result / 2 * 2 == result /\ @false (left == 0)) -> @true ((result + 1 + 1) / 2 * 2 == result + 1 + 1)
noncomputable def obligation_8 : form Sg sort_Config :=
  [@true] (eq (mul (div result (numeral 2)) (numeral 2)) result ⋀ [@false] eq left (numeral 0)) ⟶ [@true] eq (mul (div (add (add result (numeral 1)) (numeral 1)) (numeral 2)) (numeral 2)) (add (add result (numeral 1)) (numeral 1))

-- Arithmetic: @true (result / 2 * 2 == result /\ @true (left == 0)) -> left -> 0
noncomputable def obligation_9 : form Sg sort_Nat :=
  [@true] (eq (mul (div result (numeral 2)) (numeral 2)) result ⋀ [@true] eq left (numeral 0)) ⟶ left ⟶ (numeral 0)

noncomputable def axioms : axiom_list Sg := [item B1, item I1, item AChoice, item ASeq, item AStar, item AInd, item Inc, item Dec, item Read, item Zero, item Nonzero, item Drain, item Commute, item Overwrite, item obligation_1, item obligation_2, item obligation_3, item obligation_4, item obligation_5, item obligation_6, item obligation_7, item obligation_8, item obligation_9]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

noncomputable def state (x_2 : form Sg sort_Nat) (y_2 : form Sg sort_Nat) : form Sg sort_Config :=
  machine (put (put rest A x_2) B y_2)

-- addition: state(a, b) -> [drain A doing inc(B)] state(0, a + b)
noncomputable def addition : form Sg sort_Config :=
  state a b ⟶ box (drain A (inc B)) (state (numeral 0) (add a b))

-- doubling: state(a, 0) -> [read(A); drain A doing (inc(B); inc(B))] exists result. state(0, result) /\ @true (result / 2 * 2 == result)
noncomputable def doubling : form Sg sort_Config :=
  state a (numeral 0) ⟶ box (seq (read A) (drain A (seq (inc B) (inc B)))) ([∃result] (state (numeral 0) result ⋀ [@true] eq (mul (div result (numeral 2)) (numeral 2)) result))

end Spec

/-! # The proofs -/

theorem signature_countable : countable_signature Spec.Sg :=
  have sorts : countable Spec.Sorts :=
    countable_of_positions [.sort_Nat, .sort_Bool, .sort_CtrlStack, .sort_Config, .sort_Register, .sort_Bank]
      fun s => s.casesOn ⟨0, rfl⟩ ⟨1, rfl⟩ ⟨2, rfl⟩ ⟨3, rfl⟩ ⟨4, rfl⟩ ⟨5, rfl⟩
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
      @some_op Spec.Sg _ _ Spec.Ops.op_put,
      @some_op Spec.Sg _ _ Spec.Ops.op_machine,
      @some_op Spec.Sg _ _ Spec.Ops.op_inc,
      @some_op Spec.Sg _ _ Spec.Ops.op_dec,
      @some_op Spec.Sg _ _ Spec.Ops.op_read,
      @some_op Spec.Sg _ _ Spec.Ops.op_zero,
      @some_op Spec.Sg _ _ Spec.Ops.op_nonzero,
      @some_op Spec.Sg _ _ Spec.Ops.op_drain]
      fun ⟨_, _, o⟩ => Spec.Ops.casesOn o ⟨0, rfl⟩ ⟨1, rfl⟩ ⟨2, rfl⟩ ⟨3, rfl⟩ ⟨4, rfl⟩ ⟨5, rfl⟩ ⟨6, rfl⟩ ⟨7, rfl⟩ ⟨8, rfl⟩ ⟨9, rfl⟩ ⟨10, rfl⟩ ⟨11, rfl⟩ ⟨12, rfl⟩ ⟨13, rfl⟩ ⟨14, rfl⟩ ⟨15, rfl⟩ ⟨16, rfl⟩ ⟨17, rfl⟩
  ⟨sorts, ops, countable_constants _ _ sorts⟩

-- For addition
noncomputable def f155 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) := fImp v152 v154
noncomputable def f162 (v150 : sort_of Spec.Sg) (v154 : form Spec.Sg v150) := fNeg (fNeg v154)
noncomputable def f166 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) := fImp (fNeg v154) (fNeg v152)
noncomputable def f191 (v150 : sort_of Spec.Sg) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) := fImp (fNeg v157) (fNeg v154)
noncomputable def f259 (v150 : sort_of Spec.Sg) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v169 : form Spec.Sg v150) (v172 : form Spec.Sg v150) := fImp v172 (fImp (fNeg (fImp v154 (fNeg v169))) (fNeg v157))
noncomputable def f312 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) := fImp v152 (fImp v157 (fNeg (fImp v157 (fNeg v154))))
noncomputable def f327 := fVar Spec.bank
noncomputable def f329 := fVar Spec.r
noncomputable def f331 := fVar Spec.v
noncomputable def f332 := Spec.put f327 f329 f331
noncomputable def f333 := Spec.machine f332
noncomputable def f337 := fName (Spec.numeral 1)
noncomputable def f344 := fImp f333 (fNeg (Spec.exec (Spec.inc f329) (fNeg (Spec.machine (Spec.put f327 f329 (Spec.add f331 f337))))))
theorem d346 : Derivable Spec.Λ _ f344 := every_nth Spec.axioms 6 Spec.Inc evident (every_listed Spec.Th)
noncomputable def f363 := fImp (fNeg (fImp f333 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.le f337 f331))))) (fNeg (Spec.exec (Spec.dec f329) (fNeg (Spec.machine (Spec.put f327 f329 (Spec.sub f331 f337))))))
theorem d365 : Derivable Spec.Λ _ f363 := every_nth Spec.axioms 7 Spec.Dec evident (every_listed Spec.Th)
noncomputable def f370 := fName (Spec.numeral 0)
noncomputable def f379 := fImp f333 (fNeg (Spec.exec (Spec.zero f329) (fNeg (fNeg (fImp f333 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.eq f331 f370))))))))
theorem d381 : Derivable Spec.Λ _ f379 := every_nth Spec.axioms 9 Spec.Zero evident (every_listed Spec.Th)
noncomputable def f393 := fImp f333 (fNeg (Spec.exec (Spec.nonzero f329) (fNeg (fNeg (fImp f333 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false (Spec.eq f331 f370))))))))
theorem d395 : Derivable Spec.Λ _ f393 := every_nth Spec.axioms 10 Spec.Nonzero evident (every_listed Spec.Th)
noncomputable def f405 := Spec.seq (Spec.star (Spec.seq (Spec.nonzero f329) (Spec.seq (Spec.dec f329) (fVar Spec.p)))) (Spec.zero f329)
noncomputable def f411 := fImp (fImp (Spec.drain f329 (fVar Spec.p)) f405) (fNeg (fImp f405 (Spec.drain f329 (fVar Spec.p))))
theorem d414 : Derivable Spec.Λ _ (fNeg f411) := every_nth Spec.axioms 11 Spec.Drain evident (every_listed Spec.Th)
noncomputable def f421 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v417 : IsTerm Spec.Th v43) (v420 : IsTerm Spec.Th v44) := send_variable Spec.p v44 (send_variable Spec.r v43 (send_nothing Spec.Th) v417) v420
theorem d427 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v417 : IsTerm Spec.Th v43) (v420 : IsTerm Spec.Th v44) : Becomes (uniformly (sends (f421 v43 v44 v417 v420)) sNil) f329 v43 := uniformly_value evident avoids_nil
noncomputable def f430 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := Spec.drain v43 v44
theorem d432 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v417 : IsTerm Spec.Th v43) (v420 : IsTerm Spec.Th v44) : Becomes (uniformly (sends (f421 v43 v44 v417 v420)) sNil) (Spec.drain f329 (fVar Spec.p)) (f430 v43 v44) := becomes_app2 (d427 v43 v44 v417 v420) (uniformly_value evident avoids_nil)
noncomputable def f448 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := Spec.star (Spec.seq (Spec.nonzero v43) (Spec.seq (Spec.dec v43) v44))
noncomputable def f454 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := Spec.seq (f448 v43 v44) (Spec.zero v43)
theorem d456 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v417 : IsTerm Spec.Th v43) (v420 : IsTerm Spec.Th v44) : Becomes (uniformly (sends (f421 v43 v44 v417 v420)) sNil) f405 (f454 v43 v44) := becomes_app2 (becomes_app1 (becomes_app2 (becomes_app1 (d427 v43 v44 v417 v420)) (becomes_app2 (becomes_app1 (d427 v43 v44 v417 v420)) (uniformly_value evident avoids_nil)))) (becomes_app1 (d427 v43 v44 v417 v420))
noncomputable def f510 (v36 : form Spec.Sg Spec.Sorts.sort_Config) := fNeg (fNeg v36)
theorem d560 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v538 : Derivable Spec.Λ _ (f155 v150 v152 v154)) : Derivable Spec.Λ _ (f166 v150 v152 v154) := step_PL Spec.Λ signature_countable (f166 v150 v152 v154) (fun v540 => clash (given v540 v538) (no_or (no_right (denied v540)) (no_under (yes_under (no_left (denied v540))))))
theorem d641 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v169 : form Spec.Sg v150) (v172 : form Spec.Sg v150) (v177 : form Spec.Sg v150) (v182 : form Spec.Sg v150) (v579 : Derivable Spec.Λ _ (fImp (fNeg v152) (fImp (fNeg v154) (fNeg v157)))) (v581 : Derivable Spec.Λ _ (fNeg (fImp v169 (fNeg (fImp (f162 v150 v154) v172))))) (v583 : Derivable Spec.Λ _ (fNeg v152)) (v585 : Derivable Spec.Λ _ (fNeg (fImp (fImp v177 (fNeg (fNeg v157))) (fNeg v182)))) : Derivable Spec.Λ _ (fImp v177 v172) := step_PL Spec.Λ signature_countable (fImp v177 v172) (fun v587 => clash (yes_right (given v587 v579) (no_neg (given v587 v583))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v587 v581)))) (no_right (denied v587)))) (no_under (yes_right (yes_under (no_left (no_under (given v587 v585)))) (no_left (denied v587))))))
theorem d644 (v35 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v36 : form Spec.Sg Spec.Sorts.sort_Config) (v37 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v500 : Derivable Spec.Λ _ (fImp v35 v37)) : Derivable Spec.Λ _ (fImp (Spec.exec v35 v36) (Spec.exec v37 v36)) := d641 Spec.Sorts.sort_Config (Spec.exec (fNeg (fImp (fNeg v37) (fNeg v35))) (f510 v36)) (Spec.exec (fNeg (fNeg v37)) (f510 v36)) (Spec.exec (fNeg (fNeg v35)) (f510 v36)) (fImp (Spec.exec v37 v36) (fNeg (fNeg (Spec.exec (fNeg (fNeg v37)) (f510 v36))))) (Spec.exec v37 v36) (Spec.exec v35 v36) (fImp (fNeg (fNeg (Spec.exec (fNeg (fNeg v35)) (f510 v36)))) (Spec.exec v35 v36)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pHere (aCons (fNeg v36) aNil)) (fNeg v37) (fNeg v35)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v37 (aCons v36 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pHere (aCons (fNeg v36) aNil)) (d560 Spec.Sorts.sort_CtrlStack v35 v37 v500)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v35 (aCons v36 aNil)))
noncomputable def f655 := fVar Spec.p_2
noncomputable def f661 := Spec.exec (Spec.seq f655 (fVar Spec.q)) (fNeg Spec.G)
noncomputable def f667 := Spec.exec f655 (fNeg (fNeg (Spec.exec (fVar Spec.q) (fNeg Spec.G))))
noncomputable def f674 := fImp (fImp (fNeg f661) (fNeg f667)) (fNeg (fImp (fNeg f667) (fNeg f661)))
theorem d677 : Derivable Spec.Λ _ (fNeg f674) := every_nth Spec.axioms 3 Spec.ASeq evident (every_listed Spec.Th)
noncomputable def f685 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) (v679 : IsTerm Spec.Th v38) (v682 : IsTerm Spec.Th v39) := send_prop 1 v40 (send_variable Spec.q v39 (send_variable Spec.p_2 v38 (send_nothing Spec.Th) v679) v682)
noncomputable def f700 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec (Spec.seq v38 v39) (fNeg v40)
theorem d705 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) (v679 : IsTerm Spec.Th v38) (v682 : IsTerm Spec.Th v39) : Becomes (uniformly (sends (f685 v38 v39 v40 v679 v682)) sNil) (fNeg f661) (fNeg (f700 v38 v39 v40)) := becomes_neg (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_neg (uniformly_value evident avoids_nil)))
noncomputable def f718 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) := Spec.exec v38 (fNeg (fNeg (Spec.exec v39 (fNeg v40))))
theorem d723 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) (v679 : IsTerm Spec.Th v38) (v682 : IsTerm Spec.Th v39) : Becomes (uniformly (sends (f685 v38 v39 v40 v679 v682)) sNil) (fNeg f667) (fNeg (f718 v38 v39 v40)) := becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (uniformly_value evident avoids_nil))))))
noncomputable def f724 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f700 v38 v39 v40)) (fNeg (f718 v38 v39 v40))
noncomputable def f733 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (f718 v38 v39 v40)) (fNeg (f700 v38 v39 v40))
theorem d762 (v38 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v39 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v40 : form Spec.Sg Spec.Sorts.sort_Config) (v679 : IsTerm Spec.Th v38) (v682 : IsTerm Spec.Th v39) : Derivable Spec.Λ _ (f733 v38 v39 v40) := step_PL Spec.Λ signature_countable (f733 v38 v39 v40) (fun v748 => clash (yes_or_right (fNeg (f724 v38 v39 v40)) (yes_neg (denied v748))) (no_under (given v748 (step_SubstTerms (f685 v38 v39 v40 v679 v682) (fNeg f674) (fNeg (fImp (f724 v38 v39 v40) (fNeg (f733 v38 v39 v40)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d705 v38 v39 v40 v679 v682)) (d723 v38 v39 v40 v679 v682))) (becomes_neg (becomes_or (becomes_neg (d723 v38 v39 v40 v679 v682)) (d705 v38 v39 v40 v679 v682))))) d677))))
theorem d778 : Functional Spec.Th Spec.Ops.op_seq := declared_functional evident
noncomputable def f800 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v45 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg (Spec.exec (f448 v43 v44) (fNeg (fNeg (Spec.exec (Spec.zero v43) (fNeg v45)))))) (fNeg (Spec.exec (f430 v43 v44) (fNeg v45)))
theorem d828 (v43 : form Spec.Sg Spec.Sorts.sort_Register) (v44 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v45 : form Spec.Sg Spec.Sorts.sort_Config) (v417 : IsTerm Spec.Th v43) (v420 : IsTerm Spec.Th v44) : Derivable Spec.Λ _ (f800 v43 v44 v45) := step_PL Spec.Λ signature_countable (f800 v43 v44 v45) (fun v802 => clash (given v802 (d762 (f448 v43 v44) (Spec.zero v43) v45 (term_app1 (declared_functional evident) (term_app2 d778 (term_app1 (declared_functional evident) v417) (term_app2 d778 (term_app1 (declared_functional evident) v417) v420))) (term_app1 (declared_functional evident) v417))) (no_or (no_left (denied v802)) (no_neg (yes_right (given v802 (d644 (f430 v43 v44) (fNeg v45) (f454 v43 v44) (step_PL Spec.Λ signature_countable (fImp (f430 v43 v44) (f454 v43 v44)) (fun v481 => clash (yes_or_left (fNeg (fImp (f454 v43 v44) (f430 v43 v44))) (yes_neg (denied v481))) (no_under (given v481 (step_SubstTerms (f421 v43 v44 v417 v420) (fNeg f411) (fNeg (fImp (fImp (f430 v43 v44) (f454 v43 v44)) (fNeg (fImp (f454 v43 v44) (f430 v43 v44))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d432 v43 v44 v417 v420)) (d456 v43 v44 v417 v420))) (becomes_neg (becomes_or (becomes_neg (d456 v43 v44 v417 v420)) (d432 v43 v44 v417 v420))))) d414))))))) (no_right (denied v802))))))
noncomputable def f830 := fName Spec.A
theorem d832 : IsTerm Spec.Th f830 := term_leaf evident
noncomputable def f834 := fName Spec.B
noncomputable def f835 := Spec.inc f834
theorem d838 : IsTerm Spec.Th f834 := term_leaf evident
theorem d842 : IsTerm Spec.Th f835 := term_app1 (declared_functional evident) d838
noncomputable def f844 := fVar Spec.rest
noncomputable def f845 := Spec.put f844 f830 f370
noncomputable def f847 := fVar Spec.a
noncomputable def f850 := Spec.add f847 (fVar Spec.b)
noncomputable def f851 := Spec.put f845 f834 f850
noncomputable def f853 := Spec.nonzero f830
noncomputable def f854 := Spec.dec f830
noncomputable def f855 := Spec.seq f854 f835
noncomputable def f860 := Spec.exec (Spec.zero f830) (fNeg (Spec.machine f851))
theorem d877 : Derivable Spec.Λ _ (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.eq f850 f850)) := every_nth Spec.axioms 14 Spec.obligation_1 evident (every_listed Spec.Th)
noncomputable def f879 := fVar Spec.left
noncomputable def f882 := fVar Spec.result
noncomputable def f883 := Spec.put (Spec.put f844 f830 f879) f834 f882
noncomputable def f884 := Spec.machine f883
noncomputable def f887 := Spec.eq (Spec.add f879 f882) f850
noncomputable def f888 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f887
noncomputable def f890 := fImp f884 (fNeg f888)
noncomputable def f892 := fNeg (fNeg f890)
noncomputable def f893 := fAll Spec.result f892
noncomputable def f895 := fNeg (fNeg f893)
theorem d897 : IsTerm Spec.Th f879 := term_leaf evident
noncomputable def f901 := fAll Spec.left f895
theorem d907 : IsTerm Spec.Th f882 := term_leaf evident
theorem d947 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v915 : Derivable Spec.Λ _ (fImp v152 (f162 v150 v154))) (v917 : Derivable Spec.Λ _ (fImp v154 (fNeg (fNeg v157)))) : Derivable Spec.Λ _ (fImp (fNeg v157) (fNeg v152)) := step_PL Spec.Λ signature_countable (fImp (fNeg v157) (fNeg v152)) (fun v919 => clash (given v919 v917) (no_or (no_under (yes_right (given v919 v915) (no_right (denied v919)))) (no_left (denied v919))))
noncomputable def f948 := fImp (fNeg f890) (fNeg f901)
theorem d950 : Derivable Spec.Λ _ f948 := d947 Spec.Sorts.sort_Config f901 f893 f890 (step_Q2 Spec.Th Spec.left f879 f895 f895 d897 one_variable_itself) (step_Q2 Spec.Th Spec.result f882 f892 f892 d907 one_variable_itself)
theorem d952 : IsTerm Spec.Th f847 := term_leaf evident
noncomputable def f982 := Spec.machine (Spec.put (Spec.put f844 f830 f847) f834 (fVar Spec.b))
noncomputable def f1013 := sCons Spec.result (sCons Spec.left sNil)
theorem d1112 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bank _ Spec.A f834)) := step_Distinct Spec.Th Spec.Sorts.sort_Bank Spec.Sorts.sort_Register evident (Declared 0 evident) (Declared 1 evident) evident
theorem d1114 : IsTerm Spec.Th f853 := term_app1 (declared_functional evident) d832
theorem d1117 : IsTerm Spec.Th f854 := term_app1 (declared_functional evident) d832
noncomputable def f1120 := Spec.exec f855 (fNeg (fNeg f901))
noncomputable def f1126 := Spec.exec (Spec.seq f853 f855) (fNeg (fNeg f901))
noncomputable def f1135 := fName (nNominal Spec.k)
noncomputable def f1145 := Spec.put (Spec.put f327 (fName (nNominal Spec.j)) (fVar Spec.u)) f1135 f331
noncomputable def f1148 := Spec.put (Spec.put f327 f1135 f331) (fName (nNominal Spec.j)) (fVar Spec.u)
noncomputable def f1156 := fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bank _ (nNominal Spec.j) f1135)) (fNeg (fImp (fImp f1145 f1148) (fNeg (fImp f1148 f1145))))
theorem d1158 : Derivable Spec.Λ _ f1156 := every_nth Spec.axioms 12 Spec.Commute evident (every_listed Spec.Th)
noncomputable def f1174 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) (v1165 : IsTerm Spec.Th v48) (v1168 : IsTerm Spec.Th v53) (v1171 : IsTerm Spec.Th v55) := send_nominal Spec.k v54 (send_nominal Spec.j v50 (send_variable Spec.v v55 (send_variable Spec.u v53 (send_variable Spec.bank v48 (send_nothing Spec.Th) v1165) v1168) v1171))
theorem d1178 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) (v1165 : IsTerm Spec.Th v48) (v1168 : IsTerm Spec.Th v53) (v1171 : IsTerm Spec.Th v55) : Becomes (uniformly (sends (f1174 v48 v50 v53 v54 v55 v1165 v1168 v1171)) sNil) f1135 (fName v54) := becomes_leaf evident
noncomputable def f1201 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.put (Spec.put v48 (fName v50) v53) (fName v54) v55
theorem d1206 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) (v1165 : IsTerm Spec.Th v48) (v1168 : IsTerm Spec.Th v53) (v1171 : IsTerm Spec.Th v55) : Becomes (uniformly (sends (f1174 v48 v50 v53 v54 v55 v1165 v1168 v1171)) sNil) f1145 (f1201 v48 v50 v53 v54 v55) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d1178 v48 v50 v53 v54 v55 v1165 v1168 v1171) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f1214 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.put (Spec.put v48 (fName v54) v55) (fName v50) v53
theorem d1217 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) (v1165 : IsTerm Spec.Th v48) (v1168 : IsTerm Spec.Th v53) (v1171 : IsTerm Spec.Th v55) : Becomes (uniformly (sends (f1174 v48 v50 v53 v54 v55 v1165 v1168 v1171)) sNil) f1148 (f1214 v48 v50 v53 v54 v55) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1178 v48 v50 v53 v54 v55 v1165 v1168 v1171) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f1218 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f1201 v48 v50 v53 v54 v55) (f1214 v48 v50 v53 v54 v55)
noncomputable def f1227 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (f1214 v48 v50 v53 v54 v55) (f1201 v48 v50 v53 v54 v55)
theorem d1267 (v48 : form Spec.Sg Spec.Sorts.sort_Bank) (v50 : name Spec.Sg Spec.Sorts.sort_Register) (v53 : form Spec.Sg Spec.Sorts.sort_Nat) (v54 : name Spec.Sg Spec.Sorts.sort_Register) (v55 : form Spec.Sg Spec.Sorts.sort_Nat) (v1163 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bank _ v50 (fName v54)))) (v1165 : IsTerm Spec.Th v48) (v1168 : IsTerm Spec.Th v53) (v1171 : IsTerm Spec.Th v55) : Derivable Spec.Λ _ (f1218 v48 v50 v53 v54 v55) := step_PL Spec.Λ signature_countable (f1218 v48 v50 v53 v54 v55) (fun v1245 => clash (yes_or_left (fNeg (f1227 v48 v50 v53 v54 v55)) (yes_neg (denied v1245))) (no_under (yes_right (given v1245 (step_SubstTerms (f1174 v48 v50 v53 v54 v55 v1165 v1168 v1171) f1156 (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bank _ v50 (fName v54))) (fNeg (fImp (f1218 v48 v50 v53 v54 v55) (fNeg (f1227 v48 v50 v53 v54 v55))))) (becomes_or (becomes_neg (becomes_neg (becomes_at evident (d1178 v48 v50 v53 v54 v55 v1165 v1168 v1171)))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d1206 v48 v50 v53 v54 v55 v1165 v1168 v1171)) (d1217 v48 v50 v53 v54 v55 v1165 v1168 v1171))) (becomes_neg (becomes_or (becomes_neg (d1217 v48 v50 v53 v54 v55 v1165 v1168 v1171)) (d1206 v48 v50 v53 v54 v55 v1165 v1168 v1171)))))) d1158)) (no_neg (given v1245 v1163)))))
theorem d1269 : IsTerm Spec.Th f844 := term_leaf evident
noncomputable def f1271 := Spec.put f844 f834 f882
noncomputable def f1272 := Spec.put f1271 f830 f879
theorem d1330 (v56 : form Spec.Sg Spec.Sorts.sort_Bank) (v57 : form Spec.Sg Spec.Sorts.sort_Bank) (v1279 : Derivable Spec.Λ _ (fImp v56 v57)) : Derivable Spec.Λ _ (fImp (Spec.machine v56) (Spec.machine v57)) := d641 Spec.Sorts.sort_Config (Spec.machine (fNeg (fImp (fNeg v57) (fNeg v56)))) (Spec.machine (fNeg (fNeg v57))) (Spec.machine (fNeg (fNeg v56))) (fImp (Spec.machine v57) (fNeg (fNeg (Spec.machine (fNeg (fNeg v57)))))) (Spec.machine v57) (Spec.machine v56) (fImp (fNeg (fNeg (Spec.machine (fNeg (fNeg v56))))) (Spec.machine v56)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_machine (pHere aNil) (fNeg v57) (fNeg v56)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_machine (aCons v57 aNil)) (step_UG Spec.Λ Spec.Ops.op_machine (pHere aNil) (d560 Spec.Sorts.sort_Bank v56 v57 v1279)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_machine (aCons v56 aNil))
noncomputable def f1331 := Spec.machine f1272
noncomputable def f1346 (v1335 : form Spec.Sg Spec.Sorts.sort_Nat) (v1336 : form Spec.Sg Spec.Sorts.sort_Register) (v1337 : form Spec.Sg Spec.Sorts.sort_Bank) (v1339 : IsTerm Spec.Th v1335) (v1342 : IsTerm Spec.Th v1336) (v1345 : IsTerm Spec.Th v1337) := send_variable Spec.bank v1337 (send_variable Spec.r v1336 (send_variable Spec.v v1335 (send_nothing Spec.Th) v1339) v1342) v1345
noncomputable def f1361 (v1335 : form Spec.Sg Spec.Sorts.sort_Nat) (v1336 : form Spec.Sg Spec.Sorts.sort_Register) (v1337 : form Spec.Sg Spec.Sorts.sort_Bank) := Spec.machine (Spec.put v1337 v1336 v1335)
theorem d1366 (v1335 : form Spec.Sg Spec.Sorts.sort_Nat) (v1336 : form Spec.Sg Spec.Sorts.sort_Register) (v1337 : form Spec.Sg Spec.Sorts.sort_Bank) (v1339 : IsTerm Spec.Th v1335) (v1342 : IsTerm Spec.Th v1336) (v1345 : IsTerm Spec.Th v1337) : Becomes (uniformly (sends (f1346 v1335 v1336 v1337 v1339 v1342 v1345)) sNil) (fNeg f333) (fNeg (f1361 v1335 v1336 v1337)) := becomes_neg (becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))
noncomputable def f1396 (v1335 : form Spec.Sg Spec.Sorts.sort_Nat) (v1336 : form Spec.Sg Spec.Sorts.sort_Register) (v1337 : form Spec.Sg Spec.Sorts.sort_Bank) := fImp (f1361 v1335 v1336 v1337) (fNeg (Spec.exec (Spec.nonzero v1336) (fNeg (fNeg (fImp (f1361 v1335 v1336 v1337) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false (Spec.eq v1335 f370))))))))
theorem d1400 (v1335 : form Spec.Sg Spec.Sorts.sort_Nat) (v1336 : form Spec.Sg Spec.Sorts.sort_Register) (v1337 : form Spec.Sg Spec.Sorts.sort_Bank) (v1339 : IsTerm Spec.Th v1335) (v1342 : IsTerm Spec.Th v1336) (v1345 : IsTerm Spec.Th v1337) : Derivable Spec.Λ _ (f1396 v1335 v1336 v1337) := step_SubstTerms (f1346 v1335 v1336 v1337 v1339 v1342 v1345) f393 (f1396 v1335 v1336 v1337) (becomes_or (d1366 v1335 v1336 v1337 v1339 v1342 v1345) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_neg (becomes_or (d1366 v1335 v1336 v1337 v1339 v1342 v1345) (becomes_neg (becomes_at evident (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)))))))))) d395
theorem d1404 : Functional Spec.Th Spec.Ops.op_put := declared_functional evident
theorem d1409 : IsTerm Spec.Th f1271 := term_app d1404 (term_cons d1269 (term_cons d838 (term_cons d907 term_nil)))
noncomputable def f1411 := Spec.eq f879 f370
noncomputable def f1412 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.false f1411
theorem d1454 (v58 : form Spec.Sg Spec.Sorts.sort_Config) (v59 : form Spec.Sg Spec.Sorts.sort_Config) (v60 : form Spec.Sg Spec.Sorts.sort_Config) (v1425 : Derivable Spec.Λ _ (fImp v58 v59)) (v1429 : Derivable Spec.Λ _ (fImp v59 v60)) : Derivable Spec.Λ _ (fImp v58 v60) := step_PL Spec.Λ signature_countable (fImp v58 v60) (fun v1432 => clash (given v1432 v1429) (no_or (no_neg (yes_right (given v1432 v1425) (no_left (denied v1432)))) (no_right (denied v1432))))
theorem d1457 : Derivable Spec.Λ _ (fImp f884 (fNeg (Spec.exec f853 (fNeg (fNeg (fImp f1331 (fNeg f1412))))))) := d1454 f884 f1331 (fNeg (Spec.exec f853 (fNeg (fNeg (fImp f1331 (fNeg f1412)))))) (d1330 f883 f1272 (d1267 f844 Spec.A f879 Spec.B f882 d1112 d1269 d897 d907)) (d1400 f879 f830 f1271 d897 d832 d1409)
noncomputable def f1458 := Spec.exec f835 (fNeg (fNeg f901))
noncomputable def f1472 := fImp f887 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ Spec.false f1411))
noncomputable def f1474 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (fNeg f1472)
noncomputable def f1477 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.le f337 f879)
theorem d1480 : Derivable Spec.Λ _ (fImp f1474 f1477) := every_nth Spec.axioms 15 Spec.obligation_2 evident (every_listed Spec.Th)
theorem d1510 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v538 : Derivable Spec.Λ _ (f155 v150 v152 v154)) : Derivable Spec.Λ _ (f312 v150 v152 v154 v157) := step_PL Spec.Λ signature_countable (f312 v150 v152 v154 v157) (fun v1482 => clash (yes_under (no_right (no_right (denied v1482)))) (no_or (no_left (no_right (denied v1482))) (no_neg (yes_right (given v1482 v538) (no_left (denied v1482))))))
noncomputable def f1529 (v1518 : form Spec.Sg Spec.Sorts.sort_Nat) (v1519 : form Spec.Sg Spec.Sorts.sort_Register) (v1520 : form Spec.Sg Spec.Sorts.sort_Bank) (v1522 : IsTerm Spec.Th v1518) (v1525 : IsTerm Spec.Th v1519) (v1528 : IsTerm Spec.Th v1520) := send_variable Spec.bank v1520 (send_variable Spec.r v1519 (send_variable Spec.v v1518 (send_nothing Spec.Th) v1522) v1525) v1528
theorem d1535 (v1518 : form Spec.Sg Spec.Sorts.sort_Nat) (v1519 : form Spec.Sg Spec.Sorts.sort_Register) (v1520 : form Spec.Sg Spec.Sorts.sort_Bank) (v1522 : IsTerm Spec.Th v1518) (v1525 : IsTerm Spec.Th v1519) (v1528 : IsTerm Spec.Th v1520) : Becomes (uniformly (sends (f1529 v1518 v1519 v1520 v1522 v1525 v1528)) sNil) f329 v1519 := uniformly_value evident avoids_nil
theorem d1537 (v1518 : form Spec.Sg Spec.Sorts.sort_Nat) (v1519 : form Spec.Sg Spec.Sorts.sort_Register) (v1520 : form Spec.Sg Spec.Sorts.sort_Bank) (v1522 : IsTerm Spec.Th v1518) (v1525 : IsTerm Spec.Th v1519) (v1528 : IsTerm Spec.Th v1520) : Becomes (uniformly (sends (f1529 v1518 v1519 v1520 v1522 v1525 v1528)) sNil) f331 v1518 := uniformly_value evident avoids_nil
noncomputable def f1594 (v1518 : form Spec.Sg Spec.Sorts.sort_Nat) (v1519 : form Spec.Sg Spec.Sorts.sort_Register) (v1520 : form Spec.Sg Spec.Sorts.sort_Bank) := fImp (fNeg (fImp (Spec.machine (Spec.put v1520 v1519 v1518)) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.le f337 v1518))))) (fNeg (Spec.exec (Spec.dec v1519) (fNeg (Spec.machine (Spec.put v1520 v1519 (Spec.sub v1518 f337))))))
theorem d1598 (v1518 : form Spec.Sg Spec.Sorts.sort_Nat) (v1519 : form Spec.Sg Spec.Sorts.sort_Register) (v1520 : form Spec.Sg Spec.Sorts.sort_Bank) (v1522 : IsTerm Spec.Th v1518) (v1525 : IsTerm Spec.Th v1519) (v1528 : IsTerm Spec.Th v1520) : Derivable Spec.Λ _ (f1594 v1518 v1519 v1520) := step_SubstTerms (f1529 v1518 v1519 v1520 v1522 v1525 v1528) f363 (f1594 v1518 v1519 v1520) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1535 v1518 v1519 v1520 v1522 v1525 v1528) (becomes_cons (d1537 v1518 v1519 v1520 v1522 v1525 v1528) becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_leaf evident) (d1537 v1518 v1519 v1520 v1522 v1525 v1528))))))) (becomes_neg (becomes_app2 (becomes_app1 (d1535 v1518 v1519 v1520 v1522 v1525 v1528)) (becomes_neg (becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1535 v1518 v1519 v1520 v1522 v1525 v1528) (becomes_cons (becomes_app2 (d1537 v1518 v1519 v1520 v1522 v1525 v1528) (becomes_leaf evident)) becomes_nil))))))))) d365
noncomputable def f1600 := Spec.sub f879 f337
noncomputable def f1602 := Spec.machine (Spec.put f1271 f830 f1600)
noncomputable def f1621 (v68 : form Spec.Sg Spec.Sorts.sort_Config) (v70 : form Spec.Sg Spec.Sorts.sort_Config) (v71 : name Spec.Sg Spec.Sorts.sort_Bool) (v72 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v71 v72) (fImp v68 v70)
theorem d1653 (v68 : form Spec.Sg Spec.Sorts.sort_Config) (v69 : form Spec.Sg Spec.Sorts.sort_Config) (v70 : form Spec.Sg Spec.Sorts.sort_Config) (v71 : name Spec.Sg Spec.Sorts.sort_Bool) (v72 : form Spec.Sg Spec.Sorts.sort_Bool) (v1615 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v71 v72) (fImp v68 v69))) (v1619 : Derivable Spec.Λ _ (fImp v69 v70)) : Derivable Spec.Λ _ (f1621 v68 v70 v71 v72) := step_PL Spec.Λ signature_countable (f1621 v68 v70 v71 v72) (fun v1623 => clash (yes_right (given v1623 v1615) (no_left (denied v1623))) (no_or (no_left (no_right (denied v1623))) (no_under (yes_left (given v1623 v1619) (no_right (no_right (denied v1623)))))))
theorem d1661 : Derivable Spec.Λ _ (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bank _ Spec.B f830)) := step_Distinct Spec.Th Spec.Sorts.sort_Bank Spec.Sorts.sort_Register evident (Declared 1 evident) (Declared 0 evident) evident
theorem d1664 : IsTerm Spec.Th f337 := term_leaf evident
theorem d1668 : IsTerm Spec.Th f1600 := term_app2 (declared_functional evident) d897 d1664
noncomputable def f1670 := Spec.put f844 f830 f1600
noncomputable def f1690 (v1679 : form Spec.Sg Spec.Sorts.sort_Nat) (v1680 : form Spec.Sg Spec.Sorts.sort_Register) (v1681 : form Spec.Sg Spec.Sorts.sort_Bank) (v1683 : IsTerm Spec.Th v1679) (v1686 : IsTerm Spec.Th v1680) (v1689 : IsTerm Spec.Th v1681) := send_variable Spec.bank v1681 (send_variable Spec.r v1680 (send_variable Spec.v v1679 (send_nothing Spec.Th) v1683) v1686) v1689
theorem d1696 (v1679 : form Spec.Sg Spec.Sorts.sort_Nat) (v1680 : form Spec.Sg Spec.Sorts.sort_Register) (v1681 : form Spec.Sg Spec.Sorts.sort_Bank) (v1683 : IsTerm Spec.Th v1679) (v1686 : IsTerm Spec.Th v1680) (v1689 : IsTerm Spec.Th v1681) : Becomes (uniformly (sends (f1690 v1679 v1680 v1681 v1683 v1686 v1689)) sNil) f329 v1680 := uniformly_value evident avoids_nil
noncomputable def f1737 (v1679 : form Spec.Sg Spec.Sorts.sort_Nat) (v1680 : form Spec.Sg Spec.Sorts.sort_Register) (v1681 : form Spec.Sg Spec.Sorts.sort_Bank) := fImp (Spec.machine (Spec.put v1681 v1680 v1679)) (fNeg (Spec.exec (Spec.inc v1680) (fNeg (Spec.machine (Spec.put v1681 v1680 (Spec.add v1679 f337))))))
theorem d1741 (v1679 : form Spec.Sg Spec.Sorts.sort_Nat) (v1680 : form Spec.Sg Spec.Sorts.sort_Register) (v1681 : form Spec.Sg Spec.Sorts.sort_Bank) (v1683 : IsTerm Spec.Th v1679) (v1686 : IsTerm Spec.Th v1680) (v1689 : IsTerm Spec.Th v1681) : Derivable Spec.Λ _ (f1737 v1679 v1680 v1681) := step_SubstTerms (f1690 v1679 v1680 v1681 v1683 v1686 v1689) f344 (f1737 v1679 v1680 v1681) (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1696 v1679 v1680 v1681 v1683 v1686 v1689) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_app2 (becomes_app1 (d1696 v1679 v1680 v1681 v1683 v1686 v1689)) (becomes_neg (becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d1696 v1679 v1680 v1681 v1683 v1686 v1689) (becomes_cons (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)) becomes_nil))))))))) d346
noncomputable def f1748 := Spec.add f882 f337
noncomputable def f1750 := Spec.machine (Spec.put f1670 f834 f1748)
theorem d1759 : Derivable Spec.Λ _ (fImp f1602 (fNeg (Spec.exec f835 (fNeg f1750)))) := d1454 f1602 (Spec.machine (Spec.put f1670 f834 f882)) (fNeg (Spec.exec f835 (fNeg f1750))) (d1330 (Spec.put f1271 f830 f1600) (Spec.put f1670 f834 f882) (d1267 f844 Spec.B f882 Spec.A f1600 d1661 d1269 d907 d1668)) (d1741 f882 f834 f1670 d907 d838 (term_app d1404 (term_cons d1269 (term_cons d832 (term_cons d1668 term_nil)))))
noncomputable def f1764 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.eq (Spec.add f1600 f1748) f850)
theorem d1767 : Derivable Spec.Λ _ (fImp f1474 f1764) := every_nth Spec.axioms 16 Spec.obligation_3 evident (every_listed Spec.Th)
theorem d1773 : IsTerm Spec.Th f1748 := term_app2 (declared_functional evident) d907 d1664
theorem d1925 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v169 : form Spec.Sg v150) (v538 : Derivable Spec.Λ _ (f155 v150 v152 v154)) (v1887 : Derivable Spec.Λ _ (fImp (fNeg (fImp v157 (fNeg v154))) (fNeg v169))) : Derivable Spec.Λ _ (fImp v152 (fImp v157 (fNeg v169))) := step_PL Spec.Λ signature_countable (fImp v152 (fImp v157 (fNeg v169))) (fun v1889 => clash (yes_under (no_under (yes_left (given v1889 v1887) (no_right (no_right (denied v1889)))))) (no_or (no_left (no_right (denied v1889))) (no_neg (yes_right (given v1889 v538) (no_left (denied v1889))))))
noncomputable def f1943 (v81 : name Spec.Sg Spec.Sorts.sort_Bool) (v82 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v81 v82
theorem d1981 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v1951 : Derivable Spec.Λ _ (fImp v152 (fImp v154 v157))) : Derivable Spec.Λ _ (fImp v152 (f191 v150 v154 v157)) := step_PL Spec.Λ signature_countable (fImp v152 (f191 v150 v154 v157)) (fun v1953 => clash (yes_right (given v1953 v1951) (no_left (denied v1953))) (no_or (no_right (no_right (denied v1953))) (no_under (yes_under (no_left (no_right (denied v1953)))))))
noncomputable def f1988 (v76 : name Spec.Sg Spec.Sorts.sort_Bool) (v77 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v76 v77
noncomputable def f1996 (v76 : name Spec.Sg Spec.Sorts.sort_Bool) (v77 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v76 (fNeg v77)
noncomputable def f2016 (v73 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v73)
noncomputable def f2018 (v74 : form Spec.Sg Spec.Sorts.sort_Config) (v75 : form Spec.Sg Spec.Sorts.sort_Config) := fImp (fNeg v75) (fNeg v74)
theorem d2114 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v169 : form Spec.Sg v150) (v172 : form Spec.Sg v150) (v1951 : Derivable Spec.Λ _ (fImp v152 (fImp v154 v157))) (v2070 : Derivable Spec.Λ _ (fNeg (fImp v169 (fNeg (fImp (fNeg v172) v152))))) : Derivable Spec.Λ _ (fImp (fNeg v172) (f191 v150 v154 v157)) := step_PL Spec.Λ signature_countable (fImp (fNeg v172) (f191 v150 v154 v157)) (fun v2072 => clash (yes_right (given v2072 v1951) (no_neg (yes_right (yes_under (no_right (no_under (given v2072 v2070)))) (no_left (denied v2072))))) (no_or (no_right (no_right (denied v2072))) (no_under (yes_under (no_left (no_right (denied v2072)))))))
theorem d2254 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v169 : form Spec.Sg v150) (v172 : form Spec.Sg v150) (v177 : form Spec.Sg v150) (v182 : form Spec.Sg v150) (v214 : form Spec.Sg v150) (v217 : form Spec.Sg v150) (v222 : form Spec.Sg v150) (v225 : form Spec.Sg v150) (v230 : form Spec.Sg v150) (v237 : form Spec.Sg v150) (v242 : form Spec.Sg v150) (v2134 : Derivable Spec.Λ _ (fNeg (fImp (fImp v152 (fNeg v154)) (fNeg v157)))) (v2136 : Derivable Spec.Λ _ (fImp v169 v154)) (v2138 : Derivable Spec.Λ _ (fImp (fNeg v172) (fImp (fNeg v177) (fNeg v182)))) (v2140 : Derivable Spec.Λ _ (fNeg (fImp v214 (fNeg (fImp (fNeg (fNeg v177)) v217))))) (v2142 : Derivable Spec.Λ _ (fImp (fNeg v222) (fImp (fNeg v225) (fNeg v172)))) (v2144 : Derivable Spec.Λ _ (fNeg (fImp v230 (fNeg (fImp (fNeg (fNeg v225)) v169))))) (v2146 : Derivable Spec.Λ _ (fNeg v222)) (v2148 : Derivable Spec.Λ _ (fNeg (fImp (fImp v237 (fNeg (fNeg v182))) (fNeg v242)))) : Derivable Spec.Λ _ (fImp v152 (fImp v237 v217)) := step_PL Spec.Λ signature_countable (fImp v152 (fImp v237 v217)) (fun v2150 => clash (yes_right (given v2150 v2138) (no_neg (yes_right (yes_right (given v2150 v2142) (no_neg (given v2150 v2146))) (no_under (yes_left (yes_under (no_right (no_under (given v2150 v2144)))) (no_under (yes_left (given v2150 v2136) (no_under (yes_right (yes_under (no_left (no_under (given v2150 v2134)))) (no_left (denied v2150))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v2150 v2140)))) (no_right (no_right (denied v2150))))) (no_under (yes_right (yes_under (no_left (no_under (given v2150 v2148)))) (no_left (no_right (denied v2150)))))))
theorem d2258 (v73 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v74 : form Spec.Sg Spec.Sorts.sort_Config) (v75 : form Spec.Sg Spec.Sorts.sort_Config) (v76 : name Spec.Sg Spec.Sorts.sort_Bool) (v77 : form Spec.Sg Spec.Sorts.sort_Bool) (v1994 : Derivable Spec.Λ _ (fImp (f1988 v76 v77) (fImp v74 v75))) : Derivable Spec.Λ _ (fImp (f1988 v76 v77) (fImp (Spec.exec v73 v74) (Spec.exec v73 v75))) := d2254 Spec.Sorts.sort_Config (f1988 v76 v77) (f1996 v76 v77) (fImp (fNeg (f1996 v76 v77)) (f1988 v76 v77)) (Spec.exec v73 (f1996 v76 v77)) (Spec.exec (f2016 v73) (fNeg (f2018 v74 v75))) (Spec.exec (f2016 v73) (fNeg (fNeg v75))) (Spec.exec (f2016 v73) (fNeg (fNeg v74))) (fImp (Spec.exec v73 v75) (fNeg (fNeg (Spec.exec (f2016 v73) (fNeg (fNeg v75)))))) (Spec.exec v73 v75) (Spec.exec (f2016 v73) (fNeg (fImp (fNeg (f1996 v76 v77)) (f2018 v74 v75)))) (Spec.exec (f2016 v73) (fNeg (fNeg (f1996 v76 v77)))) (fImp (Spec.exec v73 (f1996 v76 v77)) (fNeg (fNeg (Spec.exec (f2016 v73) (fNeg (fNeg (f1996 v76 v77))))))) (Spec.exec v73 v74) (fImp (fNeg (fNeg (Spec.exec (f2016 v73) (fNeg (fNeg v74))))) (Spec.exec v73 v74)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v76 v77) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_exec (pThere v73 (pHere aNil)) v76 (fNeg v77)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v73) (pHere aNil)) (fNeg v75) (fNeg v74)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v73 (aCons v75 aNil))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v73) (pHere aNil)) (fNeg (f1996 v76 v77)) (f2018 v74 v75)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v73 (aCons (f1996 v76 v77) aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg v73) (pHere aNil)) (d2114 Spec.Sorts.sort_Config (f1988 v76 v77) v74 v75 (fImp (f1988 v76 v77) (fNeg (f1996 v76 v77))) (f1996 v76 v77) v1994 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v76 v77))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v73 (aCons v74 aNil)))
theorem d2271 (v78 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v79 : form Spec.Sg Spec.Sorts.sort_Config) (v80 : form Spec.Sg Spec.Sorts.sort_Config) (v81 : name Spec.Sg Spec.Sorts.sort_Bool) (v82 : form Spec.Sg Spec.Sorts.sort_Bool) (v1949 : Derivable Spec.Λ _ (fImp (f1943 v81 v82) (fImp v79 v80))) : Derivable Spec.Λ _ (fImp (f1943 v81 v82) (fImp (fNeg (Spec.exec v78 (fNeg v79))) (fNeg (Spec.exec v78 (fNeg v80))))) := d1981 Spec.Sorts.sort_Config (f1943 v81 v82) (Spec.exec v78 (fNeg v80)) (Spec.exec v78 (fNeg v79)) (d2258 v78 (fNeg v80) (fNeg v79) v81 v82 (d1981 Spec.Sorts.sort_Config (f1943 v81 v82) v79 v80 v1949))
noncomputable def f2281 (v83 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v84 : form Spec.Sg Spec.Sorts.sort_Config) (v86 : form Spec.Sg Spec.Sorts.sort_Config) (v87 : name Spec.Sg Spec.Sorts.sort_Bool) (v88 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v87 v88) (fImp v84 (fNeg (Spec.exec v83 (fNeg v86))))
theorem d2317 (v83 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v84 : form Spec.Sg Spec.Sorts.sort_Config) (v85 : form Spec.Sg Spec.Sorts.sort_Config) (v86 : form Spec.Sg Spec.Sorts.sort_Config) (v87 : name Spec.Sg Spec.Sorts.sort_Bool) (v88 : form Spec.Sg Spec.Sorts.sort_Bool) (v1936 : Derivable Spec.Λ _ (fImp v84 (fNeg (Spec.exec v83 (fNeg v85))))) (v1942 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v87 v88) (fImp v85 v86))) : Derivable Spec.Λ _ (f2281 v83 v84 v86 v87 v88) := step_PL Spec.Λ signature_countable (f2281 v83 v84 v86 v87 v88) (fun v2283 => clash (yes_right (given v2283 (d2271 v83 v85 v86 v87 v88 v1942)) (no_left (denied v2283))) (no_or (no_neg (yes_right (given v2283 v1936) (no_left (no_right (denied v2283))))) (no_right (no_right (denied v2283)))))
theorem d2332 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v2323 : Derivable Spec.Λ _ v152) : Derivable Spec.Λ _ v152 := step_PL Spec.Λ signature_countable v152 (fun v2325 => clash (given v2325 v2323) (denied v2325))
noncomputable def f2334 (v93 : name Spec.Sg Spec.Sorts.sort_Bool) (v94 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v93 v94
noncomputable def f2357 (v89 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v90 : form Spec.Sg Spec.Sorts.sort_Config) (v92 : form Spec.Sg Spec.Sorts.sort_Config) (v93 : name Spec.Sg Spec.Sorts.sort_Bool) (v94 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (f2334 v93 v94) (fImp v90 (fNeg (Spec.exec v89 (fNeg v92))))
theorem d2395 (v89 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v90 : form Spec.Sg Spec.Sorts.sort_Config) (v91 : form Spec.Sg Spec.Sorts.sort_Config) (v92 : form Spec.Sg Spec.Sorts.sort_Config) (v93 : name Spec.Sg Spec.Sorts.sort_Bool) (v94 : form Spec.Sg Spec.Sorts.sort_Bool) (v2343 : Derivable Spec.Λ _ (fImp (f2334 v93 v94) (fImp v90 (fNeg (Spec.exec v89 (fNeg v91)))))) (v2347 : Derivable Spec.Λ _ (fImp (f2334 v93 v94) (fImp v91 v92))) : Derivable Spec.Λ _ (f2357 v89 v90 v92 v93 v94) := step_PL Spec.Λ signature_countable (f2357 v89 v90 v92 v93 v94) (fun v2359 => clash (yes_right (given v2359 (d2271 v89 v91 v92 v93 v94 v2347)) (no_left (denied v2359))) (no_or (no_neg (yes_right (yes_right (given v2359 v2343) (no_left (denied v2359))) (no_left (no_right (denied v2359))))) (no_right (no_right (denied v2359)))))
noncomputable def f2404 (v97 : name Spec.Sg Spec.Sorts.sort_Bool) (v98 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v97 v98
noncomputable def f2407 (v96 : form Spec.Sg Spec.Sorts.sort_Bool) (v97 : name Spec.Sg Spec.Sorts.sort_Bool) (v98 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp v96 (fNeg (f2404 v97 v98))
noncomputable def f2464 (v95 : name Spec.Sg Spec.Sorts.sort_Bool) (v96 : form Spec.Sg Spec.Sorts.sort_Bool) (v97 : name Spec.Sg Spec.Sorts.sort_Bool) (v98 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v97 v98) (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v95 v96) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v95 (fNeg (f2407 v96 v97 v98))))
theorem d2506 (v95 : name Spec.Sg Spec.Sorts.sort_Bool) (v96 : form Spec.Sg Spec.Sorts.sort_Bool) (v97 : name Spec.Sg Spec.Sorts.sort_Bool) (v98 : form Spec.Sg Spec.Sorts.sort_Bool) : Derivable Spec.Λ _ (f2464 v95 v96 v97 v98) := step_PL Spec.Λ signature_countable (f2464 v95 v96 v97 v98) (fun v2466 => clash (yes_right (given v2466 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v95 (f2404 v97 v98) (fImp v96 (fNeg (f2407 v96 v97 v98))))) (no_neg (given v2466 (step_GenAt Spec.Λ Spec.Sorts.sort_Config v95 (step_PL Spec.Λ signature_countable (fImp (f2404 v97 v98) (fImp v96 (fNeg (f2407 v96 v97 v98)))) (fun v2412 => clash (yes_under (no_right (no_right (denied v2412)))) (no_or (no_left (no_right (denied v2412))) (no_left (denied v2412))))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v2466 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ _ v95 v97 v98))))) (no_left (denied v2466)))) (no_under (yes_left (given v2466 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v95 v96 (fNeg (f2407 v96 v97 v98)))) (no_right (denied v2466))))))
theorem d2563 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v169 : form Spec.Sg v150) (v172 : form Spec.Sg v150) (v2512 : Derivable Spec.Λ _ (fImp v152 (fImp v154 (fNeg v157)))) (v2514 : Derivable Spec.Λ _ (fImp v169 (fImp v172 v152))) : Derivable Spec.Λ _ (f259 v150 v154 v157 v169 v172) := step_PL Spec.Λ signature_countable (f259 v150 v154 v157 v169 v172) (fun v2516 => sharing (no_under (yes_under (no_left (no_right (denied v2516))))) (fun v2535 => clash (yes_right (given v2516 v2512) (no_neg (yes_right (yes_right (given v2516 v2514) (no_right v2535)) (no_left (denied v2516))))) (no_or (no_left v2535) (no_right (no_right (denied v2516))))))
theorem d2610 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v157 : form Spec.Sg v150) (v2512 : Derivable Spec.Λ _ (fImp v152 (fImp v154 (fNeg v157)))) : Derivable Spec.Λ _ (fImp (fNeg (fImp v154 (fNeg v152))) (fNeg v157)) := step_PL Spec.Λ signature_countable (fImp (fNeg (fImp v154 (fNeg v152))) (fNeg v157)) (fun v2577 => sharing (no_under (yes_under (no_left (denied v2577)))) (fun v2588 => clash (yes_right (given v2577 v2512) (no_right v2588)) (no_or (no_left v2588) (no_right (denied v2577)))))
theorem d2641 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v2615 : Derivable Spec.Λ _ (fImp (fNeg v152) (fNeg v154))) : Derivable Spec.Λ _ (fImp (f162 v150 v154) (fNeg (fNeg v152))) := step_PL Spec.Λ signature_countable (fImp (f162 v150 v154) (fNeg (fNeg v152))) (fun v2617 => clash (given v2617 v2615) (no_or (no_right (denied v2617)) (no_under (yes_under (no_left (denied v2617))))))
theorem d2657 : Lacks f830 (free_variable Spec.result) := lacks_leaf evident
theorem d2665 : Lacks f835 (free_variable Spec.result) := lacks_app1 (lacks_leaf evident)
theorem d2702 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v2691 : Derivable Spec.Λ _ (fImp (fNeg (fNeg v152)) v154)) : Derivable Spec.Λ _ (f166 v150 v152 v154) := step_PL Spec.Λ signature_countable (f166 v150 v152 v154) (fun v540 => clash (given v540 v2691) (no_or (no_neg (yes_neg (no_right (denied v540)))) (no_under (yes_under (no_left (denied v540))))))
theorem d2719 : Lacks f830 (free_variable Spec.left) := lacks_leaf evident
theorem d2726 : Lacks f834 (free_variable Spec.left) := lacks_leaf evident
noncomputable def f2760 (v2749 : form Spec.Sg Spec.Sorts.sort_Nat) (v2750 : form Spec.Sg Spec.Sorts.sort_Register) (v2751 : form Spec.Sg Spec.Sorts.sort_Bank) (v2753 : IsTerm Spec.Th v2749) (v2756 : IsTerm Spec.Th v2750) (v2759 : IsTerm Spec.Th v2751) := send_variable Spec.bank v2751 (send_variable Spec.r v2750 (send_variable Spec.v v2749 (send_nothing Spec.Th) v2753) v2756) v2759
noncomputable def f2775 (v2749 : form Spec.Sg Spec.Sorts.sort_Nat) (v2750 : form Spec.Sg Spec.Sorts.sort_Register) (v2751 : form Spec.Sg Spec.Sorts.sort_Bank) := Spec.machine (Spec.put v2751 v2750 v2749)
theorem d2780 (v2749 : form Spec.Sg Spec.Sorts.sort_Nat) (v2750 : form Spec.Sg Spec.Sorts.sort_Register) (v2751 : form Spec.Sg Spec.Sorts.sort_Bank) (v2753 : IsTerm Spec.Th v2749) (v2756 : IsTerm Spec.Th v2750) (v2759 : IsTerm Spec.Th v2751) : Becomes (uniformly (sends (f2760 v2749 v2750 v2751 v2753 v2756 v2759)) sNil) (fNeg f333) (fNeg (f2775 v2749 v2750 v2751)) := becomes_neg (becomes_app1 (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))
noncomputable def f2810 (v2749 : form Spec.Sg Spec.Sorts.sort_Nat) (v2750 : form Spec.Sg Spec.Sorts.sort_Register) (v2751 : form Spec.Sg Spec.Sorts.sort_Bank) := fImp (f2775 v2749 v2750 v2751) (fNeg (Spec.exec (Spec.zero v2750) (fNeg (fNeg (fImp (f2775 v2749 v2750 v2751) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.eq v2749 f370))))))))
theorem d2814 (v2749 : form Spec.Sg Spec.Sorts.sort_Nat) (v2750 : form Spec.Sg Spec.Sorts.sort_Register) (v2751 : form Spec.Sg Spec.Sorts.sort_Bank) (v2753 : IsTerm Spec.Th v2749) (v2756 : IsTerm Spec.Th v2750) (v2759 : IsTerm Spec.Th v2751) : Derivable Spec.Λ _ (f2810 v2749 v2750 v2751) := step_SubstTerms (f2760 v2749 v2750 v2751 v2753 v2756 v2759) f379 (f2810 v2749 v2750 v2751) (becomes_or (d2780 v2749 v2750 v2751 v2753 v2756 v2759) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_neg (becomes_or (d2780 v2749 v2750 v2751 v2753 v2756 v2759) (becomes_neg (becomes_at evident (becomes_app2 (uniformly_value evident avoids_nil) (becomes_leaf evident)))))))))) d381
noncomputable def f2815 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f1411
noncomputable def f2817 := fImp f1331 (fNeg f2815)
theorem d2827 : Derivable Spec.Λ _ (fImp f884 (fNeg (Spec.exec (Spec.zero f830) (fNeg (fNeg f2817))))) := d1454 f884 f1331 (fNeg (Spec.exec (Spec.zero f830) (fNeg (fNeg f2817)))) (d1330 f883 f1272 (d1267 f844 Spec.A f879 Spec.B f882 d1112 d1269 d897 d907)) (d2814 f879 f830 f1271 d897 d832 d1409)
noncomputable def f2832 := fImp f887 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ Spec.true f1411))
theorem d2840 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ Spec.true (fNeg f2832)) (fImp f879 f370)) := every_nth Spec.axioms 17 Spec.obligation_4 evident (every_listed Spec.Th)
theorem d2847 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ Spec.true (fNeg f2832)) (fImp f882 f850)) := every_nth Spec.axioms 18 Spec.obligation_5 evident (every_listed Spec.Th)
noncomputable def f2852 (v103 : name Spec.Sg Spec.Sorts.sort_Bool) (v104 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v103 v104
noncomputable def f2860 (v103 : name Spec.Sg Spec.Sorts.sort_Bool) (v104 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Nat _ v103 (fNeg v104)
noncomputable def f2871 (v103 : name Spec.Sg Spec.Sorts.sort_Bool) (v104 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bank _ v103 v104
noncomputable def f2896 (v99 : form Spec.Sg Spec.Sorts.sort_Bank) := fNeg (fNeg v99)
noncomputable def f2897 (v100 : form Spec.Sg Spec.Sorts.sort_Register) := fNeg (fNeg v100)
noncomputable def f2899 (v101 : form Spec.Sg Spec.Sorts.sort_Nat) (v102 : form Spec.Sg Spec.Sorts.sort_Nat) := fImp (fNeg v102) (fNeg v101)
noncomputable def f2933 (v99 : form Spec.Sg Spec.Sorts.sort_Bank) (v100 : form Spec.Sg Spec.Sorts.sort_Register) (v103 : name Spec.Sg Spec.Sorts.sort_Bool) (v104 : form Spec.Sg Spec.Sorts.sort_Bool) := Spec.put (f2896 v99) (f2897 v100) (fNeg (fNeg (f2860 v103 v104)))
theorem d2974 (v99 : form Spec.Sg Spec.Sorts.sort_Bank) (v100 : form Spec.Sg Spec.Sorts.sort_Register) (v101 : form Spec.Sg Spec.Sorts.sort_Nat) (v102 : form Spec.Sg Spec.Sorts.sort_Nat) (v103 : name Spec.Sg Spec.Sorts.sort_Bool) (v104 : form Spec.Sg Spec.Sorts.sort_Bool) (v2858 : Derivable Spec.Λ _ (fImp (f2852 v103 v104) (fImp v101 v102))) : Derivable Spec.Λ _ (fImp (f2871 v103 v104) (fImp (Spec.put v99 v100 v101) (Spec.put v99 v100 v102))) := d2254 Spec.Sorts.sort_Bank (f2871 v103 v104) (@fAt Spec.Sg Spec.Sorts.sort_Bank _ v103 (fNeg v104)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bank _ v103 (fNeg v104))) (f2871 v103 v104)) (Spec.put v99 v100 (f2860 v103 v104)) (Spec.put (f2896 v99) (f2897 v100) (fNeg (f2899 v101 v102))) (Spec.put (f2896 v99) (f2897 v100) (fNeg (fNeg v102))) (Spec.put (f2896 v99) (f2897 v100) (fNeg (fNeg v101))) (fImp (Spec.put v99 v100 v102) (fNeg (fNeg (Spec.put (f2896 v99) (f2897 v100) (fNeg (fNeg v102)))))) (Spec.put v99 v100 v102) (Spec.put (f2896 v99) (f2897 v100) (fNeg (fImp (fNeg (f2860 v103 v104)) (f2899 v101 v102)))) (f2933 v99 v100 v103 v104) (fImp (Spec.put v99 v100 (f2860 v103 v104)) (fNeg (fNeg (f2933 v99 v100 v103 v104)))) (Spec.put v99 v100 v101) (fImp (fNeg (fNeg (Spec.put (f2896 v99) (f2897 v100) (fNeg (fNeg v101))))) (Spec.put v99 v100 v101)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Bank _ v103 v104) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_put (pThere v99 (pThere v100 (pHere aNil))) v103 (fNeg v104)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_put (pThere (fNeg v99) (pThere (fNeg v100) (pHere aNil))) (fNeg v102) (fNeg v101)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons v99 (aCons v100 (aCons v102 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_put (pThere (fNeg v99) (pThere (fNeg v100) (pHere aNil))) (fNeg (f2860 v103 v104)) (f2899 v101 v102)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons v99 (aCons v100 (aCons (f2860 v103 v104) aNil)))) (step_UG Spec.Λ Spec.Ops.op_put (pThere (fNeg v99) (pThere (fNeg v100) (pHere aNil))) (d2114 Spec.Sorts.sort_Nat (f2852 v103 v104) v101 v102 (fImp (f2852 v103 v104) (fNeg (f2860 v103 v104))) (f2860 v103 v104) v2858 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Nat _ v103 v104))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons v99 (aCons v100 (aCons v101 aNil))))
noncomputable def f2982 (v109 : name Spec.Sg Spec.Sorts.sort_Bool) (v110 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bank _ v109 v110
noncomputable def f2990 (v109 : name Spec.Sg Spec.Sorts.sort_Bool) (v110 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bank _ v109 (fNeg v110)
noncomputable def f3016 (v105 : form Spec.Sg Spec.Sorts.sort_Bank) (v108 : form Spec.Sg Spec.Sorts.sort_Bank) := fImp (fNeg v108) (fNeg v105)
noncomputable def f3018 (v106 : form Spec.Sg Spec.Sorts.sort_Register) := fNeg (fNeg v106)
noncomputable def f3019 (v107 : form Spec.Sg Spec.Sorts.sort_Nat) := fNeg (fNeg v107)
noncomputable def f3050 (v106 : form Spec.Sg Spec.Sorts.sort_Register) (v107 : form Spec.Sg Spec.Sorts.sort_Nat) (v109 : name Spec.Sg Spec.Sorts.sort_Bool) (v110 : form Spec.Sg Spec.Sorts.sort_Bool) := Spec.put (fNeg (fNeg (f2990 v109 v110))) (f3018 v106) (f3019 v107)
theorem d3087 (v105 : form Spec.Sg Spec.Sorts.sort_Bank) (v106 : form Spec.Sg Spec.Sorts.sort_Register) (v107 : form Spec.Sg Spec.Sorts.sort_Nat) (v108 : form Spec.Sg Spec.Sorts.sort_Bank) (v109 : name Spec.Sg Spec.Sorts.sort_Bool) (v110 : form Spec.Sg Spec.Sorts.sort_Bool) (v2988 : Derivable Spec.Λ _ (fImp (f2982 v109 v110) (fImp v105 v108))) : Derivable Spec.Λ _ (fImp (f2982 v109 v110) (fImp (Spec.put v105 v106 v107) (Spec.put v108 v106 v107))) := d2254 Spec.Sorts.sort_Bank (f2982 v109 v110) (f2990 v109 v110) (fImp (fNeg (f2990 v109 v110)) (f2982 v109 v110)) (Spec.put (f2990 v109 v110) v106 v107) (Spec.put (fNeg (f3016 v105 v108)) (f3018 v106) (f3019 v107)) (Spec.put (fNeg (fNeg v108)) (f3018 v106) (f3019 v107)) (Spec.put (fNeg (fNeg v105)) (f3018 v106) (f3019 v107)) (fImp (Spec.put v108 v106 v107) (fNeg (fNeg (Spec.put (fNeg (fNeg v108)) (f3018 v106) (f3019 v107))))) (Spec.put v108 v106 v107) (Spec.put (fNeg (fImp (fNeg (f2990 v109 v110)) (f3016 v105 v108))) (f3018 v106) (f3019 v107)) (f3050 v106 v107 v109 v110) (fImp (Spec.put (f2990 v109 v110) v106 v107) (fNeg (fNeg (f3050 v106 v107 v109 v110)))) (Spec.put v105 v106 v107) (fImp (fNeg (fNeg (Spec.put (fNeg (fNeg v105)) (f3018 v106) (f3019 v107)))) (Spec.put v105 v106 v107)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Bank _ v109 v110) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_put (pHere (aCons v106 (aCons v107 aNil))) v109 (fNeg v110)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_put (pHere (aCons (fNeg v106) (aCons (fNeg v107) aNil))) (fNeg v108) (fNeg v105)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons v108 (aCons v106 (aCons v107 aNil)))) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_put (pHere (aCons (fNeg v106) (aCons (fNeg v107) aNil))) (fNeg (f2990 v109 v110)) (f3016 v105 v108)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons (f2990 v109 v110) (aCons v106 (aCons v107 aNil)))) (step_UG Spec.Λ Spec.Ops.op_put (pHere (aCons (fNeg v106) (aCons (fNeg v107) aNil))) (d2114 Spec.Sorts.sort_Bank (f2982 v109 v110) v105 v108 (fImp (f2982 v109 v110) (fNeg (f2990 v109 v110))) (f2990 v109 v110) v2988 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Bank _ v109 v110))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons v105 (aCons v106 (aCons v107 aNil))))
noncomputable def f3088 := Spec.put f845 f834 f882
noncomputable def f3098 (v114 : name Spec.Sg Spec.Sorts.sort_Bool) (v115 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bank _ v114 v115
theorem d3145 (v111 : form Spec.Sg Spec.Sorts.sort_Bank) (v112 : form Spec.Sg Spec.Sorts.sort_Bank) (v113 : form Spec.Sg Spec.Sorts.sort_Bank) (v114 : name Spec.Sg Spec.Sorts.sort_Bool) (v115 : form Spec.Sg Spec.Sorts.sort_Bool) (v3104 : Derivable Spec.Λ _ (fImp (f3098 v114 v115) (fImp v111 v112))) (v3109 : Derivable Spec.Λ _ (fImp (f3098 v114 v115) (fImp v112 v113))) : Derivable Spec.Λ _ (fImp (f3098 v114 v115) (fImp v111 v113)) := step_PL Spec.Λ signature_countable (fImp (f3098 v114 v115) (fImp v111 v113)) (fun v3113 => clash (yes_right (given v3113 v3109) (no_left (denied v3113))) (no_or (no_neg (yes_right (yes_right (given v3113 v3104) (no_left (denied v3113))) (no_left (no_right (denied v3113))))) (no_right (no_right (denied v3113)))))
noncomputable def f3162 (v116 : form Spec.Sg Spec.Sorts.sort_Bank) (v118 : form Spec.Sg Spec.Sorts.sort_Bank) (v119 : name Spec.Sg Spec.Sorts.sort_Bool) (v120 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (@fAt Spec.Sg Spec.Sorts.sort_Bank _ v119 v120) (fImp v116 v118)
theorem d3194 (v116 : form Spec.Sg Spec.Sorts.sort_Bank) (v117 : form Spec.Sg Spec.Sorts.sort_Bank) (v118 : form Spec.Sg Spec.Sorts.sort_Bank) (v119 : name Spec.Sg Spec.Sorts.sort_Bool) (v120 : form Spec.Sg Spec.Sorts.sort_Bool) (v3153 : Derivable Spec.Λ _ (fImp v116 v117)) (v3160 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Bank _ v119 v120) (fImp v117 v118))) : Derivable Spec.Λ _ (f3162 v116 v118 v119 v120) := step_PL Spec.Λ signature_countable (f3162 v116 v118 v119 v120) (fun v3164 => clash (yes_right (given v3164 v3160) (no_left (denied v3164))) (no_or (no_neg (yes_right (given v3164 v3153) (no_left (no_right (denied v3164))))) (no_right (no_right (denied v3164)))))
noncomputable def f3199 (v123 : name Spec.Sg Spec.Sorts.sort_Bool) (v124 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bank _ v123 v124
noncomputable def f3207 (v123 : name Spec.Sg Spec.Sorts.sort_Bool) (v124 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bank _ v123 (fNeg v124)
noncomputable def f3218 (v123 : name Spec.Sg Spec.Sorts.sort_Bool) (v124 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v123 v124
noncomputable def f3238 (v121 : form Spec.Sg Spec.Sorts.sort_Bank) (v122 : form Spec.Sg Spec.Sorts.sort_Bank) := fImp (fNeg v122) (fNeg v121)
theorem d3307 (v121 : form Spec.Sg Spec.Sorts.sort_Bank) (v122 : form Spec.Sg Spec.Sorts.sort_Bank) (v123 : name Spec.Sg Spec.Sorts.sort_Bool) (v124 : form Spec.Sg Spec.Sorts.sort_Bool) (v3205 : Derivable Spec.Λ _ (fImp (f3199 v123 v124) (fImp v121 v122))) : Derivable Spec.Λ _ (fImp (f3218 v123 v124) (fImp (Spec.machine v121) (Spec.machine v122))) := d2254 Spec.Sorts.sort_Config (f3218 v123 v124) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v123 (fNeg v124)) (fImp (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v123 (fNeg v124))) (f3218 v123 v124)) (Spec.machine (f3207 v123 v124)) (Spec.machine (fNeg (f3238 v121 v122))) (Spec.machine (fNeg (fNeg v122))) (Spec.machine (fNeg (fNeg v121))) (fImp (Spec.machine v122) (fNeg (fNeg (Spec.machine (fNeg (fNeg v122)))))) (Spec.machine v122) (Spec.machine (fNeg (fImp (fNeg (f3207 v123 v124)) (f3238 v121 v122)))) (Spec.machine (fNeg (fNeg (f3207 v123 v124)))) (fImp (Spec.machine (f3207 v123 v124)) (fNeg (fNeg (Spec.machine (fNeg (fNeg (f3207 v123 v124))))))) (Spec.machine v121) (fImp (fNeg (fNeg (Spec.machine (fNeg (fNeg v121))))) (Spec.machine v121)) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v123 v124) (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_machine (pHere aNil) v123 (fNeg v124)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_machine (pHere aNil) (fNeg v122) (fNeg v121)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_machine (aCons v122 aNil)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_machine (pHere aNil) (fNeg (f3207 v123 v124)) (f3238 v121 v122)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_machine (aCons (f3207 v123 v124) aNil)) (step_UG Spec.Λ Spec.Ops.op_machine (pHere aNil) (d2114 Spec.Sorts.sort_Bank (f3199 v123 v124) v121 v122 (fImp (f3199 v123 v124) (fNeg (f3207 v123 v124))) (f3207 v123 v124) v3205 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Bank _ v123 v124))) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_machine (aCons v121 aNil))
theorem d3446 : Lacks f845 (free_variable Spec.left) := lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons d2719 (lacks_cons (lacks_leaf evident) lacks_nil)))
noncomputable def f3487 := fImp (fNeg (fImp Spec.G (fNeg (fNeg (Spec.exec (Spec.star f655) (fNeg (fImp Spec.G (fNeg (Spec.exec f655 (fNeg Spec.G)))))))))) (fNeg (Spec.exec (Spec.star f655) (fNeg Spec.G)))
theorem d3489 : Derivable Spec.Λ _ f3487 := every_nth Spec.axioms 5 Spec.AInd evident (every_listed Spec.Th)
noncomputable def f3493 (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v126 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fImp v125 (fNeg (Spec.exec v126 (fNeg v125)))
noncomputable def f3499 (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v126 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v3497 : IsTerm Spec.Th v126) := send_prop 1 v125 (send_variable Spec.p_2 v126 (send_nothing Spec.Th) v3497)
theorem d3505 (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v126 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v3497 : IsTerm Spec.Th v126) : Becomes (uniformly (sends (f3499 v125 v126 v3497)) sNil) (fNeg Spec.G) (fNeg v125) := becomes_neg (uniformly_value evident avoids_nil)
theorem d3507 (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v126 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v3497 : IsTerm Spec.Th v126) : Becomes (uniformly (sends (f3499 v125 v126 v3497)) sNil) f655 v126 := uniformly_value evident avoids_nil
noncomputable def f3538 (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v126 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := Spec.exec (Spec.star v126) (fNeg v125)
theorem d3642 (v125 : form Spec.Sg Spec.Sorts.sort_Config) (v126 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v3495 : Derivable Spec.Λ _ (f3493 v125 v126)) (v3497 : IsTerm Spec.Th v126) : Derivable Spec.Λ _ (fImp v125 (fNeg (f3538 v125 v126))) := step_PL Spec.Λ signature_countable (fImp v125 (fNeg (f3538 v125 v126))) (fun v3612 => clash (yes_under (no_under (yes_left (given v3612 (step_SubstTerms (f3499 v125 v126 v3497) f3487 (fImp (fNeg (fImp v125 (fNeg (fNeg (Spec.exec (Spec.star v126) (fNeg (f3493 v125 v126))))))) (fNeg (f3538 v125 v126))) (becomes_or (becomes_neg (becomes_neg (becomes_or (d3505 v125 v126 v3497) (becomes_neg (becomes_neg (becomes_app2 (becomes_app1 (d3507 v125 v126 v3497)) (becomes_neg (becomes_or (d3505 v125 v126 v3497) (becomes_neg (becomes_app2 (d3507 v125 v126 v3497) (d3505 v125 v126 v3497))))))))))) (becomes_neg (becomes_app2 (becomes_app1 (d3507 v125 v126 v3497)) (d3505 v125 v126 v3497)))) d3489)) (no_right (denied v3612))))) (no_or (no_left (denied v3612)) (no_neg (given v3612 (step_PL Spec.Λ signature_countable (fNeg (Spec.exec (Spec.star v126) (fNeg (f3493 v125 v126)))) (fun v3585 => clash (yes_under (no_left (no_under (given v3585 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons (Spec.star v126) (aCons (fNeg (f3493 v125 v126)) aNil))))))) (no_or (denied v3585) (no_neg (given v3585 (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg (Spec.star v126)) (pHere aNil)) (step_PL Spec.Λ signature_countable (fNeg (fNeg (f3493 v125 v126))) (fun v3551 => clash (given v3551 v3495) (no_under (yes_under (denied v3551)))))))))))))))
noncomputable def f3676 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) := fNeg (fNeg v7)
theorem d3726 (v7 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v8 : form Spec.Sg Spec.Sorts.sort_Config) (v9 : form Spec.Sg Spec.Sorts.sort_Config) (v3672 : Derivable Spec.Λ _ (fImp v8 v9)) : Derivable Spec.Λ _ (fImp (Spec.exec v7 v8) (Spec.exec v7 v9)) := d641 Spec.Sorts.sort_Config (Spec.exec (f3676 v7) (fNeg (fImp (fNeg v9) (fNeg v8)))) (Spec.exec (f3676 v7) (fNeg (fNeg v9))) (Spec.exec (f3676 v7) (fNeg (fNeg v8))) (fImp (Spec.exec v7 v9) (fNeg (fNeg (Spec.exec (f3676 v7) (fNeg (fNeg v9)))))) (Spec.exec v7 v9) (Spec.exec v7 v8) (fImp (fNeg (fNeg (Spec.exec (f3676 v7) (fNeg (fNeg v8))))) (Spec.exec v7 v8)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (fNeg v9) (fNeg v8)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v9 aNil))) (step_UG Spec.Λ Spec.Ops.op_exec (pThere (fNeg v7) (pHere aNil)) (d560 Spec.Sorts.sort_Config v8 v9 v3672)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_exec (aCons v7 (aCons v8 aNil)))
theorem d3737 (v127 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v128 : form Spec.Sg Spec.Sorts.sort_Config) (v129 : form Spec.Sg Spec.Sorts.sort_Config) (v3663 : Derivable Spec.Λ _ (fImp v128 v129)) : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec v127 (fNeg v128))) (fNeg (Spec.exec v127 (fNeg v129)))) := d560 Spec.Sorts.sort_Config (Spec.exec v127 (fNeg v129)) (Spec.exec v127 (fNeg v128)) (d3726 v127 (fNeg v129) (fNeg v128) (d560 Spec.Sorts.sort_Config v128 v129 v3663))
theorem d3773 (v130 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v131 : form Spec.Sg Spec.Sorts.sort_Config) (v132 : form Spec.Sg Spec.Sorts.sort_Config) (v133 : form Spec.Sg Spec.Sorts.sort_Config) (v3656 : Derivable Spec.Λ _ (fImp v131 (fNeg (Spec.exec v130 (fNeg v132))))) (v3659 : Derivable Spec.Λ _ (fImp v132 v133)) : Derivable Spec.Λ _ (fImp v131 (fNeg (Spec.exec v130 (fNeg v133)))) := step_PL Spec.Λ signature_countable (fImp v131 (fNeg (Spec.exec v130 (fNeg v133)))) (fun v3747 => clash (given v3747 (d3737 v130 v132 v133 v3659)) (no_or (no_neg (yes_right (given v3747 v3656) (no_left (denied v3747)))) (no_right (denied v3747))))
theorem d3782 : Derivable Spec.Λ _ (fImp f982 (fNeg (Spec.exec (Spec.drain f830 f835) (fNeg (Spec.machine f851))))) := d1454 f982 (fNeg (Spec.exec (Spec.star (Spec.seq f853 f855)) (fNeg (fNeg f860)))) (fNeg (Spec.exec (Spec.drain f830 f835) (fNeg (Spec.machine f851)))) (d1454 f982 (fNeg f901) (fNeg (Spec.exec (Spec.star (Spec.seq f853 f855)) (fNeg (fNeg f860)))) (step_PL Spec.Λ signature_countable (fImp f982 (fNeg f901)) (fun v1077 => clash (yes_under (no_under (yes_left (given v1077 (step_SubstTerms (send_variable Spec.result (fVar Spec.b) (send_variable Spec.left f847 (send_nothing Spec.Th) d952) (term_leaf evident)) f948 (fImp (fNeg (fImp f982 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.eq f850 f850))))) (fNeg f901)) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))))) (becomes_neg (uniformly_all (becomes_neg (becomes_neg (uniformly_all (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)) (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))))))))))) d950)) (no_right (denied v1077))))) (no_or (no_left (denied v1077)) (no_neg (given v1077 d877))))) (d3773 (Spec.star (Spec.seq f853 f855)) (fNeg f901) (fNeg f901) (fNeg f860) (d3642 (fNeg f901) (Spec.seq f853 f855) (d2702 Spec.Sorts.sort_Config f1126 f901 (step_MP (step_Q1 Spec.Λ Spec.left (fNeg (fNeg f1126)) f895 (lacks_neg (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 d2719) (lacks_app2 (lacks_app1 d2719) (lacks_app1 d2726))) (lacks_neg (lacks_neg lacks_bound)))))) (step_Gen Spec.Λ Spec.left (d2641 Spec.Sorts.sort_Config f893 f1126 (d2702 Spec.Sorts.sort_Config f1126 f893 (step_MP (step_Q1 Spec.Λ Spec.result (fNeg (fNeg f1126)) f892 (lacks_neg (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 d2657) (lacks_app2 (lacks_app1 d2657) d2665)) (lacks_neg (lacks_neg (lacks_all (lacks_neg (lacks_neg lacks_bound))))))))) (step_Gen Spec.Λ Spec.result (d2641 Spec.Sorts.sort_Config f890 f1126 (d2610 Spec.Sorts.sort_Config f888 f884 f1126 (d1653 f884 (fNeg (Spec.exec f853 (fNeg (fNeg f1120)))) (fNeg f1126) Spec.true f887 (d2317 f853 f884 (fNeg (fImp f1331 (fNeg f1412))) (fNeg f1120) Spec.true f887 d1457 (d2563 Spec.Sorts.sort_Config f1474 f1331 f1120 f1412 f888 (d1653 f1331 (fNeg (Spec.exec f854 (fNeg (fNeg f1458)))) (fNeg f1120) Spec.true (fNeg f1472) (d2395 f854 f1331 f1602 (fNeg f1458) Spec.true (fNeg f1472) (d1653 f1331 (fNeg (fImp f1331 (fNeg f1477))) (fNeg (Spec.exec f854 (fNeg f1602))) Spec.true (fNeg f1472) (d1510 Spec.Sorts.sort_Config f1474 f1477 f1331 d1480) (d1598 f879 f830 f1271 d897 d832 d1409)) (d2332 Spec.Sorts.sort_Config (fImp f1474 (fImp f1602 (fNeg f1458))) (d2317 f835 f1602 f1750 (fNeg f901) Spec.true (fNeg f1472) d1759 (d1925 Spec.Sorts.sort_Config f1474 f1764 f1750 f901 d1767 (step_SubstTerms (send_variable Spec.result f1748 (send_variable Spec.left f1600 (send_nothing Spec.Th) d1668) d1773) f948 (fImp (fNeg (fImp f1750 (fNeg f1764))) (fNeg f901)) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_app2 (uniformly_value evident avoids_nil) (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))))) (becomes_neg (uniformly_all (becomes_neg (becomes_neg (uniformly_all (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)) (becomes_app2 (becomes_leaf evident) (becomes_leaf evident)))))))))))))) d950))))) (d762 f854 f835 (fNeg f901) d1117 d842)) (d2506 Spec.true f887 Spec.false f1411))) (d762 f853 f855 (fNeg f901) d1114 (term_app2 d778 d1117 d842)))))))))))) (term_app2 d778 d1114 (term_app2 d778 d1117 d842))) (d2702 Spec.Sorts.sort_Config f860 f901 (step_MP (step_Q1 Spec.Λ Spec.left (fNeg (fNeg f860)) f895 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 d2719) (lacks_neg (lacks_app1 (lacks_app (lacks_cons d3446 (lacks_cons d2726 (lacks_cons (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)) lacks_nil)))))))))) (step_Gen Spec.Λ Spec.left (d2641 Spec.Sorts.sort_Config f893 f860 (d2702 Spec.Sorts.sort_Config f860 f893 (step_MP (step_Q1 Spec.Λ Spec.result (fNeg (fNeg f860)) f892 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 d2657) (lacks_neg (lacks_app1 (lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons d2657 (lacks_cons (lacks_leaf evident) lacks_nil)))) (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_app2 (lacks_leaf evident) (lacks_leaf evident)) lacks_nil)))))))))) (step_Gen Spec.Λ Spec.result (d2641 Spec.Sorts.sort_Config f890 f860 (d2610 Spec.Sorts.sort_Config f888 f884 f860 (d2317 (Spec.zero f830) f884 (fNeg f2817) (Spec.machine f851) Spec.true f887 d2827 (step_PL Spec.Λ signature_countable (fImp f888 (fImp (fNeg f2817) (Spec.machine f851))) (fun v3321 => sharing (no_under (yes_under (no_left (no_right (denied v3321))))) (fun v3340 => clash (yes_right (given v3321 (d3307 f1272 f851 Spec.true (fNeg f2832) (d3194 f1272 f883 f851 Spec.true (fNeg f2832) (d1267 f844 Spec.B f882 Spec.A f879 d1661 d1269 d907 d897) (d3145 f883 f3088 f851 Spec.true (fNeg f2832) (d3087 (Spec.put f844 f830 f879) f834 f882 f845 Spec.true (fNeg f2832) (d2974 f844 f830 f879 f370 Spec.true (fNeg f2832) d2840)) (d2974 f845 f834 f882 f850 Spec.true (fNeg f2832) d2847))))) (no_neg (yes_right (yes_right (given v3321 (d2506 Spec.true f887 Spec.true f1411)) (no_right v3340)) (no_left (denied v3321))))) (no_or (no_left v3340) (no_right (no_right (denied v3321))))))))))))))))))) (d828 f830 f835 (Spec.machine f851) d832 d842)

-- For doubling
noncomputable def f3793 := fImp (Spec.machine f327) (fNeg (Spec.exec (Spec.read f329) (fNeg (fNeg (fAll Spec.v (fNeg f333))))))
theorem d3795 : Derivable Spec.Λ _ f3793 := every_nth Spec.axioms 8 Spec.Read evident (every_listed Spec.Th)
noncomputable def f3802 := Spec.seq f835 f835
noncomputable def f3814 := fName (Spec.numeral 2)
noncomputable def f3817 := Spec.eq (Spec.mul (Spec.div f882 f3814) f3814) f882
noncomputable def f3818 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true f3817
noncomputable def f3822 := fNeg (fNeg (fImp (Spec.machine f3088) (fNeg f3818)))
noncomputable def f3823 := fAll Spec.result f3822
noncomputable def f3826 := Spec.exec (Spec.drain f830 f3802) (fNeg (fNeg f3823))
noncomputable def f3833 := Spec.exec (Spec.seq (Spec.read f830) (Spec.drain f830 f3802)) (fNeg (fNeg f3823))
theorem d3837 : Derivable Spec.Λ _ (fImp (fNeg (Spec.exec (Spec.read f830) (fNeg (fNeg f3826)))) (fNeg f3833)) := d762 (Spec.read f830) (Spec.drain f830 f3802) (fNeg f3823) (term_app1 (declared_functional evident) d832) (term_app2 (declared_functional evident) d832 (term_app2 d778 d842 d842))
noncomputable def f3838 := Spec.put (Spec.put f844 f830 f847) f834 f370
theorem d3844 : IsTerm Spec.Th (Spec.put f844 f830 f847) := term_app d1404 (term_cons d1269 (term_cons d832 (term_cons d952 term_nil)))
theorem d3846 : IsTerm Spec.Th f370 := term_leaf evident
theorem d3876 : Lacks f830 (free_variable Spec.v) := lacks_leaf evident
theorem d3890 : Lacks f3838 (free_variable Spec.v) := lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons d3876 (lacks_cons (lacks_leaf evident) lacks_nil)))) (lacks_cons (lacks_leaf evident) (lacks_cons (lacks_leaf evident) lacks_nil)))
noncomputable def f3906 := Spec.machine (Spec.put f3838 f830 f331)
noncomputable def f3941 := Spec.put (Spec.put f327 f329 (fVar Spec.u)) f329 f331
theorem d3951 : Derivable Spec.Λ _ (fNeg (fImp (fImp f3941 f332) (fNeg (fImp f332 f3941)))) := every_nth Spec.axioms 13 Spec.Overwrite evident (every_listed Spec.Th)
noncomputable def f3953 (v139 : name Spec.Sg Spec.Sorts.sort_Register) := fName v139
noncomputable def f3954 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v140 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.put v138 (f3953 v139) v140
noncomputable def f3969 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v140 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v3959 : IsTerm Spec.Th v138) (v3965 : IsTerm Spec.Th v140) (v3968 : IsTerm Spec.Th v142) := send_variable Spec.v v142 (send_variable Spec.u v140 (send_variable Spec.r (f3953 v139) (send_variable Spec.bank v138 (send_nothing Spec.Th) v3959) (term_leaf evident)) v3965) v3968
theorem d3975 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v140 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v3959 : IsTerm Spec.Th v138) (v3965 : IsTerm Spec.Th v140) (v3968 : IsTerm Spec.Th v142) : Becomes (uniformly (sends (f3969 v138 v139 v140 v142 v3959 v3965 v3968)) sNil) f329 (f3953 v139) := uniformly_value evident avoids_nil
noncomputable def f3985 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v140 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.put (f3954 v138 v139 v140) (f3953 v139) v142
theorem d3990 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v140 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v3959 : IsTerm Spec.Th v138) (v3965 : IsTerm Spec.Th v140) (v3968 : IsTerm Spec.Th v142) : Becomes (uniformly (sends (f3969 v138 v139 v140 v142 v3959 v3965 v3968)) sNil) f3941 (f3985 v138 v139 v140 v142) := becomes_app (becomes_cons (becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d3975 v138 v139 v140 v142 v3959 v3965 v3968) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (d3975 v138 v139 v140 v142 v3959 v3965 v3968) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f3994 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.put v138 (f3953 v139) v142
theorem d3997 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v140 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v3959 : IsTerm Spec.Th v138) (v3965 : IsTerm Spec.Th v140) (v3968 : IsTerm Spec.Th v142) : Becomes (uniformly (sends (f3969 v138 v139 v140 v142 v3959 v3965 v3968)) sNil) f332 (f3994 v138 v139 v142) := becomes_app (becomes_cons (uniformly_value evident avoids_nil) (becomes_cons (d3975 v138 v139 v140 v142 v3959 v3965 v3968) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))
noncomputable def f4039 (v135 : form Spec.Sg Spec.Sorts.sort_Register) (v136 : form Spec.Sg Spec.Sorts.sort_Nat) (v137 : form Spec.Sg Spec.Sorts.sort_Bank) := Spec.put (fNeg (fNeg v137)) (fNeg (fNeg v135)) (fNeg (fNeg v136))
noncomputable def f4043 (v134 : form Spec.Sg Spec.Sorts.sort_Bank) (v135 : form Spec.Sg Spec.Sorts.sort_Register) (v136 : form Spec.Sg Spec.Sorts.sort_Nat) := Spec.put (fNeg (fNeg v134)) (fNeg (fNeg v135)) (fNeg (fNeg v136))
theorem d4082 (v134 : form Spec.Sg Spec.Sorts.sort_Bank) (v135 : form Spec.Sg Spec.Sorts.sort_Register) (v136 : form Spec.Sg Spec.Sorts.sort_Nat) (v137 : form Spec.Sg Spec.Sorts.sort_Bank) (v4024 : Derivable Spec.Λ _ (fImp v134 v137)) : Derivable Spec.Λ _ (fImp (Spec.put v134 v135 v136) (Spec.put v137 v135 v136)) := d641 Spec.Sorts.sort_Bank (Spec.put (fNeg (fImp (fNeg v137) (fNeg v134))) (fNeg (fNeg v135)) (fNeg (fNeg v136))) (f4039 v135 v136 v137) (f4043 v134 v135 v136) (fImp (Spec.put v137 v135 v136) (fNeg (fNeg (f4039 v135 v136 v137)))) (Spec.put v137 v135 v136) (Spec.put v134 v135 v136) (fImp (fNeg (fNeg (f4043 v134 v135 v136))) (Spec.put v134 v135 v136)) (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_put (pHere (aCons (fNeg v135) (aCons (fNeg v136) aNil))) (fNeg v137) (fNeg v134)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons v137 (aCons v135 (aCons v136 aNil)))) (step_UG Spec.Λ Spec.Ops.op_put (pHere (aCons (fNeg v135) (aCons (fNeg v136) aNil))) (d560 Spec.Sorts.sort_Bank v134 v137 v4024)) (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_put (aCons v134 (aCons v135 (aCons v136 aNil))))
noncomputable def f4088 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v143 : form Spec.Sg Spec.Sorts.sort_Bank) := fImp (Spec.put v143 (f3953 v139) v142) (f3994 v138 v139 v142)
theorem d4118 (v138 : form Spec.Sg Spec.Sorts.sort_Bank) (v139 : name Spec.Sg Spec.Sorts.sort_Register) (v140 : form Spec.Sg Spec.Sorts.sort_Nat) (v142 : form Spec.Sg Spec.Sorts.sort_Nat) (v143 : form Spec.Sg Spec.Sorts.sort_Bank) (v3957 : Derivable Spec.Λ _ (fImp v143 (f3954 v138 v139 v140))) (v3959 : IsTerm Spec.Th v138) (v3965 : IsTerm Spec.Th v140) (v3968 : IsTerm Spec.Th v142) : Derivable Spec.Λ _ (f4088 v138 v139 v142 v143) := step_PL Spec.Λ signature_countable (f4088 v138 v139 v142 v143) (fun v4090 => clash (yes_under (no_left (no_under (given v4090 (step_SubstTerms (f3969 v138 v139 v140 v142 v3959 v3965 v3968) (fNeg (fImp (fImp f3941 f332) (fNeg (fImp f332 f3941)))) (fNeg (fImp (fImp (f3985 v138 v139 v140 v142) (f3994 v138 v139 v142)) (fNeg (fImp (f3994 v138 v139 v142) (f3985 v138 v139 v140 v142))))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg (d3990 v138 v139 v140 v142 v3959 v3965 v3968)) (d3997 v138 v139 v140 v142 v3959 v3965 v3968))) (becomes_neg (becomes_or (becomes_neg (d3997 v138 v139 v140 v142 v3959 v3965 v3968)) (d3990 v138 v139 v140 v142 v3959 v3965 v3968))))) d3951))))) (no_or (no_neg (yes_right (given v4090 (d4082 v143 (f3953 v139) v142 (f3954 v138 v139 v140) v3957)) (no_left (denied v4090)))) (no_right (denied v4090))))
noncomputable def f4122 := @Symbol Spec.Sg (binders Spec.Sg) Spec.Sorts.sort_Nat evident 10
noncomputable def f4123 := fVar f4122
theorem d4125 : IsTerm Spec.Th f4123 := term_leaf evident
noncomputable def f4130 := Spec.put (Spec.put f844 f834 f370) f830 f4123
noncomputable def f4134 := Spec.machine (Spec.put f3838 f830 f4123)
noncomputable def f4140 := Spec.seq f854 f3802
noncomputable def f4143 := Spec.exec (Spec.zero f830) (fNeg (fNeg f3823))
noncomputable def f4168 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.eq (Spec.mul (Spec.div f370 f3814) f3814) f370)
theorem d4170 : Derivable Spec.Λ _ f4168 := every_nth Spec.axioms 19 Spec.obligation_6 evident (every_listed Spec.Th)
noncomputable def f4171 := fImp f884 (fNeg f3818)
noncomputable def f4173 := fNeg (fNeg f4171)
noncomputable def f4174 := fAll Spec.result f4173
noncomputable def f4176 := fNeg (fNeg f4174)
noncomputable def f4179 := fAll Spec.left f4176
noncomputable def f4189 := fImp (fNeg f4171) (fNeg f4179)
theorem d4191 : Derivable Spec.Λ _ f4189 := d947 Spec.Sorts.sort_Config f4179 f4174 f4171 (step_Q2 Spec.Th Spec.left f879 f4176 f4176 d897 one_variable_itself) (step_Q2 Spec.Th Spec.result f882 f4173 f4173 d907 one_variable_itself)
noncomputable def f4193 := send_variable Spec.result f370 (send_variable Spec.left f4123 (send_nothing Spec.Th) d4125) d3846
theorem d4210 : Becomes (uniformly (sends f4193) sNil) f882 f370 := uniformly_value evident avoids_nil
theorem d4258 : Becomes (uniformly (sends f4193) f1013) f882 f882 := becomes_leaf evident
noncomputable def f4342 := Spec.exec f4140 (fNeg (fNeg f4179))
noncomputable def f4348 := Spec.exec (Spec.seq f853 f4140) (fNeg (fNeg f4179))
noncomputable def f4353 := Spec.exec f3802 (fNeg (fNeg f4179))
noncomputable def f4365 := fImp f3817 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ Spec.false f1411))
noncomputable def f4367 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (fNeg f4365)
theorem d4371 : Derivable Spec.Λ _ (fImp f4367 f1477) := every_nth Spec.axioms 20 Spec.obligation_7 evident (every_listed Spec.Th)
noncomputable def f4378 := Spec.add f1748 f337
noncomputable def f4380 := Spec.machine (Spec.put f1670 f834 f4378)
theorem d4419 (v144 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v145 : form Spec.Sg Spec.Sorts.sort_CtrlStack) (v146 : form Spec.Sg Spec.Sorts.sort_Config) (v147 : form Spec.Sg Spec.Sorts.sort_Config) (v148 : form Spec.Sg Spec.Sorts.sort_Config) (v4393 : Derivable Spec.Λ _ (fImp v146 (fNeg (Spec.exec v144 (fNeg v147))))) (v4399 : Derivable Spec.Λ _ (fImp v147 (fNeg (Spec.exec v145 (fNeg v148))))) (v4401 : IsTerm Spec.Th v144) (v4403 : IsTerm Spec.Th v145) : Derivable Spec.Λ _ (fImp v146 (fNeg (Spec.exec (Spec.seq v144 v145) (fNeg v148)))) := d1454 v146 (fNeg (Spec.exec v144 (fNeg (fNeg (Spec.exec v145 (fNeg v148)))))) (fNeg (Spec.exec (Spec.seq v144 v145) (fNeg v148))) (d3773 v144 v146 v147 (fNeg (Spec.exec v145 (fNeg v148))) v4393 v4399) (d762 v144 v145 v148 v4401 v4403)
noncomputable def f4430 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (Spec.eq (Spec.mul (Spec.div f4378 f3814) f3814) f4378)
theorem d4433 : Derivable Spec.Λ _ (fImp f4367 f4430) := every_nth Spec.axioms 21 Spec.obligation_8 evident (every_listed Spec.Th)
noncomputable def f4436 := send_variable Spec.result f4378 (send_variable Spec.left f1600 (send_nothing Spec.Th) d1668) (term_app2 (declared_functional evident) d1773 d1664)
theorem d4453 : Becomes (uniformly (sends f4436) sNil) f882 f4378 := uniformly_value evident avoids_nil
theorem d4500 : Becomes (uniformly (sends f4436) f1013) f882 f882 := becomes_leaf evident
theorem d4505 : Becomes (uniformly (sends f4436) f1013) f883 f883 := becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons d4500 becomes_nil)))
theorem d4517 : Becomes (uniformly (sends f4436) f1013) f3817 f3817 := becomes_app2 (becomes_app2 (becomes_app2 d4500 (becomes_leaf evident)) (becomes_leaf evident)) d4500
noncomputable def f4658 := fImp f3817 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Bool _ Spec.true f1411))
theorem d4664 : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_Nat _ Spec.true (fNeg f4658)) (fImp f879 f370)) := every_nth Spec.axioms 22 Spec.obligation_9 evident (every_listed Spec.Th)
noncomputable def f4677 := @fAt Spec.Sg Spec.Sorts.sort_Config _ Spec.true (fNeg f4658)
noncomputable def f4683 (v66 : name Spec.Sg Spec.Sorts.sort_Bool) (v67 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Bool _ v66 v67
noncomputable def f4698 (v65 : form Spec.Sg Spec.Sorts.sort_Bool) (v66 : name Spec.Sg Spec.Sorts.sort_Bool) (v67 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp v65 (fNeg (f4683 v66 v67))
noncomputable def f4726 (v63 : name Spec.Sg Spec.Sorts.sort_Bool) (v65 : form Spec.Sg Spec.Sorts.sort_Bool) (v66 : name Spec.Sg Spec.Sorts.sort_Bool) (v67 : form Spec.Sg Spec.Sorts.sort_Bool) := @fAt Spec.Sg Spec.Sorts.sort_Config _ v63 (fNeg (f4698 v65 v66 v67))
theorem d4748 (v150 : sort_of Spec.Sg) (v152 : form Spec.Sg v150) (v154 : form Spec.Sg v150) (v538 : Derivable Spec.Λ _ (f155 v150 v152 v154)) (v2323 : Derivable Spec.Λ _ v152) : Derivable Spec.Λ _ v154 := step_PL Spec.Λ signature_countable v154 (fun v4734 => clash (given v4734 v538) (no_or (no_neg (given v4734 v2323)) (denied v4734)))
noncomputable def f4751 (v65 : form Spec.Sg Spec.Sorts.sort_Bool) (v66 : name Spec.Sg Spec.Sorts.sort_Bool) (v67 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (fNeg (f4698 v65 v66 v67)) (f4683 v66 v67)
noncomputable def f4785 (v63 : name Spec.Sg Spec.Sorts.sort_Bool) (v65 : form Spec.Sg Spec.Sorts.sort_Bool) (v66 : name Spec.Sg Spec.Sorts.sort_Bool) (v67 : form Spec.Sg Spec.Sorts.sort_Bool) := fImp (f4726 v63 v65 v66 v67) (fNeg (fImp (@fAt Spec.Sg Spec.Sorts.sort_Config _ v63 v65) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Config _ v66 v67))))
theorem d4827 (v63 : name Spec.Sg Spec.Sorts.sort_Bool) (v65 : form Spec.Sg Spec.Sorts.sort_Bool) (v66 : name Spec.Sg Spec.Sorts.sort_Bool) (v67 : form Spec.Sg Spec.Sorts.sort_Bool) : Derivable Spec.Λ _ (f4785 v63 v65 v66 v67) := step_PL Spec.Λ signature_countable (f4785 v63 v65 v66 v67) (fun v4787 => clash (yes_under (no_left (no_under (given v4787 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ _ v63 v66 v67))))) (no_or (no_neg (yes_right (given v4787 (d4748 Spec.Sorts.sort_Config (@fAt Spec.Sg Spec.Sorts.sort_Config _ v63 (f4751 v65 v66 v67)) (fImp (f4726 v63 v65 v66 v67) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v63 (f4683 v66 v67))) (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v63 (fNeg (f4698 v65 v66 v67)) (f4683 v66 v67)) (step_GenAt Spec.Λ Spec.Sorts.sort_Config v63 (step_PL Spec.Λ signature_countable (f4751 v65 v66 v67) (fun v4753 => clash (yes_or_right (fNeg v65) (yes_neg (no_right (denied v4753)))) (no_under (yes_under (no_left (denied v4753))))))))) (no_left (denied v4787)))) (no_under (yes_right (yes_under (no_right (denied v4787))) (no_neg (yes_right (given v4787 (d4748 Spec.Sorts.sort_Config (@fAt Spec.Sg Spec.Sorts.sort_Config _ v63 (fImp (fNeg (f4698 v65 v66 v67)) v65)) (fImp (f4726 v63 v65 v66 v67) (@fAt Spec.Sg Spec.Sorts.sort_Config _ v63 v65)) (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Config _ v63 (fNeg (f4698 v65 v66 v67)) v65) (step_GenAt Spec.Λ Spec.Sorts.sort_Config v63 (step_PL Spec.Λ signature_countable (fImp (fNeg (f4698 v65 v66 v67)) v65) (fun v4703 => clash (yes_or_left (fNeg (f4683 v66 v67)) (yes_neg (no_right (denied v4703)))) (no_under (yes_under (no_left (denied v4703))))))))) (no_left (denied v4787))))))))
theorem d4974 : Lacks f882 (free_variable Spec.left) := lacks_leaf evident
theorem d5069 : Lacks f830 (free_variable f4122) := lacks_leaf evident
theorem d5073 : Lacks f834 (free_variable f4122) := lacks_leaf evident
theorem d5096 : Lacks f882 (free_variable f4122) := lacks_leaf evident
theorem d5228 : Derivable Spec.Λ _ (fImp (Spec.machine f3838) (fNeg f3833)) := d1454 (Spec.machine f3838) (fNeg (Spec.exec (Spec.read f830) (fNeg (fNeg f3826)))) (fNeg f3833) (d3773 (Spec.read f830) (Spec.machine f3838) (fNeg (fAll Spec.v (fNeg f3906))) (fNeg f3826) (step_SubstTerms (send_variable Spec.r f830 (send_variable Spec.bank f3838 (send_nothing Spec.Th) (term_app d1404 (term_cons d3844 (term_cons d838 (term_cons d3846 term_nil))))) d832) f3793 (fImp (Spec.machine f3838) (fNeg (Spec.exec (Spec.read f830) (fNeg (fNeg (fAll Spec.v (fNeg f3906))))))) (becomes_or (becomes_neg (becomes_app1 (uniformly_value evident avoids_nil))) (becomes_neg (becomes_app2 (becomes_app1 (uniformly_value evident avoids_nil)) (becomes_neg (becomes_neg (uniformly_all (becomes_neg (becomes_app1 (becomes_app (becomes_cons (uniformly_value evident (avoids_cons d3890 avoids_nil)) (becomes_cons (uniformly_value evident (avoids_cons d3876 avoids_nil)) (becomes_cons (becomes_leaf evident) becomes_nil)))))))))))) d3795) (step_PL Spec.Λ signature_countable (fImp (fNeg (fAll Spec.v (fNeg f3906))) (fNeg f3826)) (fun v5192 => clash (given v5192 (step_MP (step_Q1 Spec.Λ Spec.v (fAll f4122 (fNeg f4134)) (fNeg f3906) (lacks_all (lacks_neg (lacks_app1 (lacks_app (lacks_cons d3890 (lacks_cons d3876 (lacks_cons (lacks_leaf evident) lacks_nil)))))))) (step_Gen Spec.Λ Spec.v (step_Q2 Spec.Th f4122 f331 (fNeg f4134) (fNeg f3906) (term_leaf evident) (becomes_neg (becomes_app1 (becomes_app (becomes_cons (one_variable_absent (lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons d5069 (lacks_cons (lacks_leaf evident) lacks_nil)))) (lacks_cons d5073 (lacks_cons (lacks_leaf evident) lacks_nil))))) (becomes_cons (one_variable_absent d5069) (becomes_cons one_variable_here becomes_nil)))))))))) (no_or (no_neg (yes_right (given v5192 (step_MP (step_Q1 Spec.Λ f4122 (fNeg (fNeg f3826)) (fNeg f4134) (lacks_neg (lacks_neg (lacks_app2 (lacks_app2 d5069 (lacks_app2 (lacks_app1 d5073) (lacks_app1 d5073))) (lacks_neg (lacks_neg (lacks_all (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app1 (lacks_app (lacks_cons (lacks_app (lacks_cons (lacks_leaf evident) (lacks_cons d5069 (lacks_cons (lacks_leaf evident) lacks_nil)))) (lacks_cons d5073 (lacks_cons d5096 lacks_nil)))))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app2 (lacks_app2 (lacks_app2 d5096 (lacks_leaf evident)) (lacks_leaf evident)) d5096))))))))))))) (step_Gen Spec.Λ f4122 (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg f3826)) (fNeg f4134)) (fun v5037 => clash (given v5037 (d1454 f4134 (Spec.machine f4130) (fNeg f3826) (d1330 (Spec.put f3838 f830 f4123) f4130 (d4118 (Spec.put f844 f834 f370) Spec.A f847 f4123 f3838 (d1267 f844 Spec.A f847 Spec.B f370 d1112 d1269 d952 d3846) (term_app d1404 (term_cons d1269 (term_cons d838 (term_cons d3846 term_nil)))) d952 d4125)) (d1454 (Spec.machine f4130) (fNeg (Spec.exec (Spec.star (Spec.seq f853 f4140)) (fNeg (fNeg f4143)))) (fNeg f3826) (d1454 (Spec.machine f4130) (fNeg f4179) (fNeg (Spec.exec (Spec.star (Spec.seq f853 f4140)) (fNeg (fNeg f4143)))) (step_PL Spec.Λ signature_countable (fImp (Spec.machine f4130) (fNeg f4179)) (fun v4304 => clash (yes_under (no_under (yes_left (given v4304 (step_SubstTerms f4193 f4189 (fImp (fNeg (fImp (Spec.machine (Spec.put (Spec.put f844 f830 f4123) f834 f370)) (fNeg f4168))) (fNeg f4179)) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons d4210 becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_app2 (becomes_app2 d4210 (becomes_leaf evident)) (becomes_leaf evident)) d4210)))))) (becomes_neg (uniformly_all (becomes_neg (becomes_neg (uniformly_all (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons d4258 becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_app2 (becomes_app2 d4258 (becomes_leaf evident)) (becomes_leaf evident)) d4258)))))))))))) d4191)) (no_right (denied v4304))))) (no_or (no_neg (yes_right (given v4304 (d1330 f4130 (Spec.put (Spec.put f844 f830 f4123) f834 f370) (d1267 f844 Spec.B f370 Spec.A f4123 d1661 d1269 d3846 d4125))) (no_left (denied v4304)))) (no_neg (given v4304 d4170))))) (d3773 (Spec.star (Spec.seq f853 f4140)) (fNeg f4179) (fNeg f4179) (fNeg f4143) (d3642 (fNeg f4179) (Spec.seq f853 f4140) (d2702 Spec.Sorts.sort_Config f4348 f4179 (step_MP (step_Q1 Spec.Λ Spec.left (fNeg (fNeg f4348)) f4176 (lacks_neg (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 d2719) (lacks_app2 (lacks_app1 d2719) (lacks_app2 (lacks_app1 d2726) (lacks_app1 d2726)))) (lacks_neg (lacks_neg lacks_bound)))))) (step_Gen Spec.Λ Spec.left (d2641 Spec.Sorts.sort_Config f4174 f4348 (d2702 Spec.Sorts.sort_Config f4348 f4174 (step_MP (step_Q1 Spec.Λ Spec.result (fNeg (fNeg f4348)) f4173 (lacks_neg (lacks_neg (lacks_app2 (lacks_app2 (lacks_app1 d2657) (lacks_app2 (lacks_app1 d2657) (lacks_app2 d2665 d2665))) (lacks_neg (lacks_neg (lacks_all (lacks_neg (lacks_neg lacks_bound))))))))) (step_Gen Spec.Λ Spec.result (d2641 Spec.Sorts.sort_Config f4171 f4348 (d2610 Spec.Sorts.sort_Config f3818 f884 f4348 (d1653 f884 (fNeg (Spec.exec f853 (fNeg (fNeg f4342)))) (fNeg f4348) Spec.true f3817 (d2317 f853 f884 (fNeg (fImp f1331 (fNeg f1412))) (fNeg f4342) Spec.true f3817 d1457 (d2563 Spec.Sorts.sort_Config f4367 f1331 f4342 f1412 f3818 (d1653 f1331 (fNeg (Spec.exec f854 (fNeg (fNeg f4353)))) (fNeg f4342) Spec.true (fNeg f4365) (d2395 f854 f1331 f1602 (fNeg f4353) Spec.true (fNeg f4365) (d1653 f1331 (fNeg (fImp f1331 (fNeg f1477))) (fNeg (Spec.exec f854 (fNeg f1602))) Spec.true (fNeg f4365) (d1510 Spec.Sorts.sort_Config f4367 f1477 f1331 d4371) (d1598 f879 f830 f1271 d897 d832 d1409)) (d2332 Spec.Sorts.sort_Config (fImp f4367 (fImp f1602 (fNeg f4353))) (d2317 f3802 f1602 f4380 (fNeg f4179) Spec.true (fNeg f4365) (d4419 f835 f835 f1602 f1750 f4380 d1759 (d1741 f1748 f834 f1670 d1773 d838 (term_app d1404 (term_cons d1269 (term_cons d832 (term_cons d1668 term_nil))))) d842 d842) (d1925 Spec.Sorts.sort_Config f4367 f4430 f4380 f4179 d4433 (step_SubstTerms f4436 f4189 (fImp (fNeg (fImp f4380 (fNeg f4430))) (fNeg f4179)) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_app (becomes_cons (becomes_app (becomes_cons (becomes_leaf evident) (becomes_cons (becomes_leaf evident) (becomes_cons (uniformly_value evident avoids_nil) becomes_nil)))) (becomes_cons (becomes_leaf evident) (becomes_cons d4453 becomes_nil)))))) (becomes_neg (becomes_at evident (becomes_app2 (becomes_app2 (becomes_app2 d4453 (becomes_leaf evident)) (becomes_leaf evident)) d4453)))))) (becomes_neg (uniformly_all (becomes_neg (becomes_neg (uniformly_all (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 d4505)) (becomes_neg (becomes_at evident d4517))))))))))) d4191))))) (d762 f854 f3802 (fNeg f4179) d1117 (term_app2 d778 d842 d842))) (d2506 Spec.true f3817 Spec.false f1411))) (d762 f853 f4140 (fNeg f4179) d1114 (term_app2 d778 d1117 (term_app2 d778 d842 d842))))))))))))) (term_app2 d778 d1114 (term_app2 d778 d1117 (term_app2 d778 d842 d842)))) (d2702 Spec.Sorts.sort_Config f4143 f4179 (step_MP (step_Q1 Spec.Λ Spec.left (fNeg (fNeg f4143)) f4176 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 d2719) (lacks_neg (lacks_neg (lacks_all (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_app1 (lacks_app (lacks_cons d3446 (lacks_cons d2726 (lacks_cons d4974 lacks_nil)))))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app2 (lacks_app2 (lacks_app2 d4974 (lacks_leaf evident)) (lacks_leaf evident)) d4974))))))))))))) (step_Gen Spec.Λ Spec.left (d2641 Spec.Sorts.sort_Config f4174 f4143 (d2702 Spec.Sorts.sort_Config f4143 f4174 (step_MP (step_Q1 Spec.Λ Spec.result (fNeg (fNeg f4143)) f4173 (lacks_neg (lacks_neg (lacks_app2 (lacks_app1 d2657) (lacks_neg (lacks_neg lacks_bound)))))) (step_Gen Spec.Λ Spec.result (d2641 Spec.Sorts.sort_Config f4171 f4143 (d2610 Spec.Sorts.sort_Config f3818 f884 f4143 (d2317 (Spec.zero f830) f884 (fNeg f2817) (fNeg f3823) Spec.true f3817 d2827 (d2563 Spec.Sorts.sort_Config f4677 f1331 f3823 f2815 f3818 (step_PL Spec.Λ signature_countable (fImp f4677 (fImp f1331 (fNeg f3823))) (fun v4866 => clash (yes_under (no_under (yes_right (given v4866 (step_Q2 Spec.Th Spec.result f882 f3822 f3822 d907 one_variable_itself)) (no_right (no_right (denied v4866)))))) (no_or (no_neg (yes_right (yes_right (given v4866 (d3307 f1272 f3088 Spec.true (fNeg f4658) (d3194 f1272 f883 f3088 Spec.true (fNeg f4658) (d1267 f844 Spec.B f882 Spec.A f879 d1661 d1269 d907 d897) (d3087 (Spec.put f844 f830 f879) f834 f882 f845 Spec.true (fNeg f4658) (d2974 f844 f830 f879 f370 Spec.true (fNeg f4658) d4664))))) (no_left (denied v4866))) (no_left (no_right (denied v4866))))) (no_neg (yes_right (given v4866 (step_PL Spec.Λ signature_countable (fImp f4677 f3818) (fun v4835 => clash (yes_or_left (fNeg f2815) (yes_neg (no_right (denied v4835)))) (no_under (yes_right (given v4835 (d4827 Spec.true f3817 Spec.true f1411)) (no_left (denied v4835))))))) (no_left (denied v4866))))))) (d2506 Spec.true f3817 Spec.true f1411)))))))))))))) (d828 f830 f3802 (fNeg f3823) d832 (term_app2 d778 d842 d842))))) (no_or (no_right (denied v5037)) (no_under (yes_under (no_left (denied v5037)))))))))) (no_neg (yes_neg (no_right (denied v5192)))))) (no_under (yes_under (no_left (denied v5192)))))))) d3837

/-! # What is proved -/

namespace Proved

theorem addition_derivable : Derivable Spec.Λ _ Spec.addition := d3782
theorem addition_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.addition :=
  soundness addition_derivable

theorem doubling_derivable : Derivable Spec.Λ _ Spec.doubling := d5228
theorem doubling_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.doubling :=
  soundness doubling_derivable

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

Nat and Bool are the numbers and the Booleans.
Whatever else the theory declares may be anything: it is a field of `Own`. -/

namespace Standard
-- Checking each proof as it comes keeps the WebAssembly Lean within its memory.
set_option Elab.async false
open HML.Numbers HML.Refuter HML.Plain HML.PlainConstants

structure Own : Type 1 where
  own_0 : Type
  own_1 : own_0
  own_2 : Type
  own_3 : own_2
  own_4 : Type
  own_5 : own_4
  own_6 : Type
  own_7 : own_6
  own_8 : own_0 → own_2 → own_2 → Prop
  own_9 : own_0 → own_0 → own_0
  own_10 : own_0 → own_0 → own_0
  own_11 : own_0 → own_0
  own_12 : own_6 → own_4 → Nat → own_6
  own_13 : own_6 → own_2
  own_14 : own_4 → own_0
  own_15 : own_4 → own_0
  own_16 : own_4 → own_0
  own_17 : own_4 → own_0
  own_18 : own_4 → own_0
  own_19 : own_4 → own_0 → own_0
  own_20 : own_4
  own_21 : own_4

def worlds (own_ : Own) (s : Spec.Sorts) : Type :=
  Spec.Sorts.rec (motive := fun _ => Type)
    Nat -- Spec.Sorts.sort_Nat
    Bool -- Spec.Sorts.sort_Bool
    own_.own_0 -- Spec.Sorts.sort_CtrlStack
    own_.own_2 -- Spec.Sorts.sort_Config
    own_.own_4 -- Spec.Sorts.sort_Register
    own_.own_6 -- Spec.Sorts.sort_Bank
    s

noncomputable def some_world (own_ : Own) : ∀ s, worlds own_ s :=
  @Spec.Sorts.rec (worlds own_)
    (0 : Nat)
    (true : Bool)
    (own_.own_1 : own_.own_0)
    (own_.own_3 : own_.own_2)
    (own_.own_5 : own_.own_4)
    (own_.own_7 : own_.own_6)

noncomputable def operations (own_ : Own) : ∀ ss s, Spec.Ops ss s → meaning (worlds own_) ss s :=
  @Spec.Ops.rec (fun ss s _ => meaning (worlds own_) ss s)
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 + x1)) -- Spec.Ops.op_add
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 - x1)) -- Spec.Ops.op_sub
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 * x1)) -- Spec.Ops.op_mul
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => x0 / x1)) -- Spec.Ops.op_div
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => decide (x0 ≤ x1))) -- Spec.Ops.op_le
    (AsFunction (fun (x0 : Nat) (x1 : Nat) => decide (x0 = x1))) -- Spec.Ops.op_eq
    (AsRelation own_.own_8) -- Spec.Ops.op_exec
    (AsFunction own_.own_9) -- Spec.Ops.op_seq
    (AsFunction own_.own_10) -- Spec.Ops.op_choice
    (AsFunction own_.own_11) -- Spec.Ops.op_star
    (AsFunction own_.own_12) -- Spec.Ops.op_put
    (AsFunction own_.own_13) -- Spec.Ops.op_machine
    (AsFunction own_.own_14) -- Spec.Ops.op_inc
    (AsFunction own_.own_15) -- Spec.Ops.op_dec
    (AsFunction own_.own_16) -- Spec.Ops.op_read
    (AsFunction own_.own_17) -- Spec.Ops.op_zero
    (AsFunction own_.own_18) -- Spec.Ops.op_nonzero
    (AsFunction own_.own_19) -- Spec.Ops.op_drain

noncomputable def named_world (own_ : Own) : ∀ s, Nat → worlds own_ s :=
  @Spec.Sorts.rec (fun s => Nat → worlds own_ s)
    (listed_worlds [] [] (0 : Nat) : Nat → Nat)
    (listed_worlds [] [true, false] (true : Bool) : Nat → Bool)
    (listed_worlds [] [] (own_.own_1 : own_.own_0) : Nat → own_.own_0)
    (listed_worlds [] [] (own_.own_3 : own_.own_2) : Nat → own_.own_2)
    (listed_worlds [own_.own_20, own_.own_21] [] (own_.own_5 : own_.own_4) : Nat → own_.own_4)
    (listed_worlds [] [] (own_.own_7 : own_.own_6) : Nat → own_.own_6)

noncomputable def numeral_world (own_ : Own) (s : Spec.Sorts) (n : Nat) : worlds own_ s :=
  @Spec.Sorts.rec (worlds own_) n (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) (some_world own_ _) s

noncomputable def standard (own_ : Own) : interpretation Spec.Sg :=
  ⟨worlds own_, some_world own_, @operations own_, @fun s => constant_world (named_world own_) (numeral_world own_) s⟩

theorem all_functions (own_ : Own) : functional_on Spec.Th (frame_of (standard own_)) :=
  functions_are_functional _ _
    (@Spec.Ops.rec (fun ss s o => is_function (operations own_ ss s o) = Spec.is_functional ss s o) rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl rfl)

def listed_valid (own_ : Own) : sorted_set Spec.Sg := fun _ => valid_on (frame_of (standard own_))
noncomputable def variable_ (s : Spec.Sorts) (n : Nat) : svar Spec.Sg s := ⟨rfl, n⟩
noncomputable def nominal_ (s : Spec.Sorts) (n : Nat) : nominal Spec.Sg s := ⟨rfl, n⟩

theorem axiom_0_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.B1 :=
  fun model_ values_ => by_reading model_ values_ Spec.B1
    law_B1
    (suffices_both two_flags (says_iff (says_term_as (denotes_term evident) same_flag) (says_not (says_term_as (denotes_term evident) true_false))) (says_iff (says_term_as (denotes_term evident) false_true) (says_not (says_term_as (denotes_term evident) same_flag))))

theorem axiom_1_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.I1 :=
  fun model_ values_ => by_reading model_ values_ Spec.I1
    (law_I1 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 0)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 1)))
    (suffices_given (fun _ => says_at (says_term_as (denotes_term evident) equal_true)) (suffices_iff (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

-- The obligation from line 43
theorem obligation_1 :
    ∀ (a : Nat) (b : Nat), a + b = a + b :=
  by intros; first | omega | grind

theorem axiom_14_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_1 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_1
    (obligation_1 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)))
    (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) equal_true)))

-- The obligation from line 43
theorem obligation_2 :
    ∀ (left : Nat) (result : Nat) (a : Nat) (b : Nat), left + result = a + b ∧ ¬ (left = 0) →
    1 ≤ left :=
  by intros; first | omega | grind

theorem axiom_15_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_2 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_2
    (obligation_2 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) equal_true) (says_at (says_term_as (denotes_term evident) equal_false)))) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))

-- The obligation from line 43
theorem obligation_3 :
    ∀ (left : Nat) (result : Nat) (a : Nat) (b : Nat), left + result = a + b ∧ ¬ (left = 0) →
    left - 1 + (result + 1) = a + b :=
  by intros; first | omega | grind

theorem axiom_16_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_3 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_3
    (obligation_3 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) equal_true) (says_at (says_term_as (denotes_term evident) equal_false)))) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) equal_true))))

-- The obligation from line 43
theorem obligation_4 :
    ∀ (left : Nat) (result : Nat) (a : Nat) (b : Nat), left + result = a + b ∧ left = 0 → left = 0 :=
  by intros; first | omega | grind

theorem axiom_17_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_4 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_4
    (obligation_4 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) equal_true) (says_at (says_term_as (denotes_term evident) equal_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

-- The obligation from line 43
theorem obligation_5 :
    ∀ (left : Nat) (result : Nat) (a : Nat) (b : Nat), left + result = a + b ∧ left = 0 →
    result = a + b :=
  by intros; first | omega | grind

theorem axiom_18_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_5 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_5
    (obligation_5 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 4)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 5)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) equal_true) (says_at (says_term_as (denotes_term evident) equal_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

-- The obligation from line 49
theorem obligation_6 :
    0 / 2 * 2 = 0 :=
  by intros; first | omega | grind

theorem axiom_19_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_6 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_6
    obligation_6
    (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) equal_true)))

-- The obligation from line 49
theorem obligation_7 :
    ∀ (result : Nat) (left : Nat), result / 2 * 2 = result ∧ ¬ (left = 0) → 1 ≤ left :=
  by intros; first | omega | grind

theorem axiom_20_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_7 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_7
    (obligation_7 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) equal_true) (says_at (says_term_as (denotes_term evident) equal_false)))) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) le_true))))

-- The obligation from line 49
theorem obligation_8 :
    ∀ (result : Nat) (left : Nat), result / 2 * 2 = result ∧ ¬ (left = 0) →
    (result + 1 + 1) / 2 * 2 = result + 1 + 1 :=
  by intros; first | omega | grind

theorem axiom_21_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_8 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_8
    (obligation_8 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) equal_true) (says_at (says_term_as (denotes_term evident) equal_false)))) (suffices_rigid (fun _ => says_at (says_term_as (denotes_term evident) equal_true))))

-- The obligation from line 49
theorem obligation_9 :
    ∀ (result : Nat) (left : Nat), result / 2 * 2 = result ∧ left = 0 → left = 0 :=
  by intros; first | omega | grind

theorem axiom_22_valid (own_ : Own) : valid_on (frame_of (standard own_)) Spec.obligation_9 :=
  fun model_ values_ => by_reading model_ values_ Spec.obligation_9
    (obligation_9 (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 7)) (values_ Spec.Sorts.sort_Nat (variable_ Spec.Sorts.sort_Nat 6)))
    (suffices_given (fun _ => says_at (says_and (says_term_as (denotes_term evident) equal_true) (says_at (says_term_as (denotes_term evident) equal_true)))) (suffices_imp (denotes_term evident) (denotes_term evident) (fun equal_ => equal_)))

end Standard

end Certificate.counter_machine
end
