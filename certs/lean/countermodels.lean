import HML.CertBinders
import HML.Completeness
import HML.FiniteTheories
/-! The certificate of countermodels.hml, written by hml2lean
for Lean 4.32.2, and 4.28 for WebAssembly.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.countermodels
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
  | sort_State
  | sort_Agent
  deriving DecidableEq
open Sorts

inductive Ops : List Sorts → Sorts → Type where
  | op_possible : Ops [sort_Agent, sort_State] sort_State
open Ops

noncomputable def is_functional (ss : List Sorts) (s : Sorts) (o : Ops ss s) : Bool := false

/-! How many constants each sort has; how many of them, from the first on, are distinct; and
whether it also has the numerals. -/
noncomputable def constants (s : Sorts) : Nat :=
  s.casesOn (sort_State := 0) (sort_Agent := 2)
noncomputable def distinct_constants (s : Sorts) : Nat :=
  s.casesOn (sort_State := 0) (sort_Agent := 2)
noncomputable def has_numerals (s : Sorts) : Bool :=
  s.casesOn (sort_State := false) (sort_Agent := false)

noncomputable abbrev Sg : signature :=
  ⟨LogicForall, Sorts, instDecidableEqSorts, Ops, constant constants has_numerals⟩

/-! ## Notation -/

noncomputable abbrev top {s : Sorts} : form Sg s := @fTop Sg s
noncomputable abbrev bot {s : Sorts} : form Sg s := @fBot Sg s
local prefix:40 "∼ " => fNeg
local macro:40 "[∃" x:term:max "] " a:term:40 : term => `(fEx $x $a)
local infixl:30 " ⋁ " => fOr
local infixr:27 " ⟶ " => fImp
attribute [local instance] nominal_as_formula name_as_formula variable_as_formula

/-! ## Operators and symbols -/

noncomputable def «possible» (_1 : form Sg sort_Agent) (_2 : form Sg sort_State) : form Sg sort_State :=
  @fApp Sg _ _ op_possible (aCons _1 (aCons _2 aNil))
noncomputable def «ann» : name Sg sort_Agent := @nConst Sg sort_Agent evident (Declared 0 evident)
noncomputable def «bob» : name Sg sort_Agent := @nConst Sg sort_Agent evident (Declared 1 evident)
noncomputable def p : form Sg sort_State := @fProp Sg sort_State 1
noncomputable def q : form Sg sort_State := @fProp Sg sort_State 2
noncomputable def a : nominal Sg sort_Agent := @Symbol Sg _ sort_Agent evident 0
noncomputable def s : nominal Sg sort_State := @Symbol Sg _ sort_State evident 0
noncomputable def x : svar Sg sort_State := @Symbol Sg _ sort_State evident 0

/-! ## The axioms -/

-- truth: p -> possible(a, p)
noncomputable def «truth» : form Sg sort_State :=
  p ⟶ «possible» a p

-- introspection: possible(a, possible(a, p)) -> possible(a, p)
noncomputable def «introspection» : form Sg sort_State :=
  «possible» a («possible» a p) ⟶ «possible» a p

noncomputable def axioms : axiom_list Sg := [item «truth», item «introspection»]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

noncomputable def «knows» (A : form Sg sort_Agent) (P : form Sg sort_State) : form Sg sort_State :=
  ∼ «possible» A (∼ P)

-- knowledge_is_true: knows(ann, p) -> p
noncomputable def «knowledge_is_true» : form Sg sort_State :=
  «knows» «ann» p ⟶ p

-- omniscience, which is refuted: p -> knows(ann, p)
noncomputable def «omniscience» : form Sg sort_State :=
  p ⟶ «knows» «ann» p

-- gossip, which is refuted: knows(ann, p) -> knows(bob, p)
noncomputable def «gossip» : form Sg sort_State :=
  «knows» «ann» p ⟶ «knows» «bob» p

-- knowing_which, which is refuted: knows(ann, p \/ q) -> knows(ann, p) \/ knows(ann, q)
noncomputable def «knowing_which» : form Sg sort_State :=
  «knows» «ann» (p ⋁ q) ⟶ «knows» «ann» p ⋁ «knows» «ann» q

-- symmetry, which is refuted: s -> knows(ann, possible(ann, s))
noncomputable def «symmetry» : form Sg sort_State :=
  s ⟶ «knows» «ann» («possible» «ann» s)

-- commuting, which is refuted: knows(ann, knows(bob, p)) -> knows(bob, knows(ann, p))
noncomputable def «commuting» : form Sg sort_State :=
  «knows» «ann» («knows» «bob» p) ⟶ «knows» «bob» («knows» «ann» p)

-- knowing_the_state, which is refuted: knows(ann, exists x. x) -> exists x. knows(ann, x)
noncomputable def «knowing_the_state» : form Sg sort_State :=
  «knows» «ann» ([∃x] x) ⟶ [∃x] «knows» «ann» x

end Spec

/-! # The proofs -/

theorem signature_countable : countable_signature Spec.Sg :=
  have sorts : countable Spec.Sorts :=
    countable_of_positions [.sort_State, .sort_Agent]
      fun s => s.casesOn ⟨0, rfl⟩ ⟨1, rfl⟩
  have ops : countable (any_op Spec.Sg) :=
    countable_of_positions [@some_op Spec.Sg _ _ Spec.Ops.op_possible]
      fun ⟨_, _, o⟩ => Spec.Ops.casesOn o ⟨0, rfl⟩
  ⟨sorts, ops, countable_constants _ _ sorts⟩

-- For knowledge_is_true
noncomputable def _f21 := Spec.a
noncomputable def _f22 := nNominal _f21
noncomputable def _f24 := Spec.«possible» (fName _f22) Spec.p
theorem d27 : Derivable Spec.Λ _ (fImp Spec.p _f24) := every_nth Spec.axioms 0 Spec.«truth» evident (every_listed Spec.Th)
noncomputable def _f28 := Spec.«ann»
noncomputable def f45 := Spec.«possible» (fName _f28) (fNeg Spec.p)
theorem d80 : Derivable Spec.Λ _ (fImp (fNeg f45) Spec.p) := step_PL Spec.Λ signature_countable (fImp (fNeg f45) Spec.p) (fun v57 => clash (given v57 (step_SubstTerms (send_nominal _f21 _f28 (send_prop 1 (fNeg Spec.p) (send_nothing Spec.Th))) (fImp Spec.p _f24) (fImp (fNeg Spec.p) f45) (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_leaf evident) (uniformly_value evident avoids_nil))) d27)) (no_or (no_neg (yes_neg (no_right (denied v57)))) (no_under (yes_under (no_left (denied v57))))))

-- For what follows
noncomputable def _f81 := Spec.«bob»
noncomputable def _f92 := fImp (fNeg (Spec.«possible» (fName _f28) (fNeg (fOr Spec.p Spec.q)))) (fImp f45 (fNeg (Spec.«possible» (fName _f28) (fNeg Spec.q))))
noncomputable def _f94 := nNominal Spec.s
noncomputable def _f104 := fImp (fNeg (Spec.«possible» (fName _f28) (fNeg (fNeg (Spec.«possible» (fName _f81) (fNeg Spec.p)))))) (fNeg (Spec.«possible» (fName _f81) (fNeg (fNeg f45))))
noncomputable def _f105 := Spec.x

/-! # What is proved -/

namespace Proved

theorem knowledge_is_true_derivable : Derivable Spec.Λ _ Spec.«knowledge_is_true» := d80
theorem knowledge_is_true_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.«knowledge_is_true» :=
  soundness knowledge_is_true_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- The logic is strongly complete for the models in which its theorems are valid. For frames that
may fail: axiom `truth` is impure: it has the propositional variable `p`. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_in_models (Derivable Spec.Λ) Γ φ :=
  strong_completeness signature_countable evident Spec.Λ s Γ φ

end Proved

-- How to evaluate each axiom on a finite frame.
noncomputable def axiom_value_1 (D : finite Spec.Sg) (V A) : value D V A Spec.«truth» :=
  (vClosed A (vImp (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vApp (vCons (vName D V (unbound D) _f22) (vCons (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vNil D V (unbound D)))) Spec.Ops.op_possible)))
noncomputable def axiom_value_2 (D : finite Spec.Sg) (V A) : value D V A Spec.«introspection» :=
  (vShared _f24 (vApp (vCons (vName D V (unbound D) _f22) (vCons (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vNil D V (unbound D)))) Spec.Ops.op_possible) (fun value_1 =>
  (vClosed A (vImp (vApp (vCons (vName D V (unbound D) _f22) (vCons value_1 (vNil D V (unbound D)))) Spec.Ops.op_possible) value_1))))

namespace Frame_of_axioms
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat) 0 1)
  (@fun _ _ o => Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o
    (Blocks (Block 0x1 (target 0x1 (target 0x1 no_target))) (Block 0x1 (target 0x2 (target 0x1 no_target)))))
  (@fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    []) s)
    [] c)
theorem valid_1 : valid_on (finite_frame D) Spec.«truth» :=
  valid_by_cases D (axiom_value_1 D) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (by decide +kernel)
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms)
    (by intro _ _ o; cases o <;> decide +kernel)
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
end Frame_of_axioms

/-- Some frame validates Λ, so `bot` is derivable at no sort. -/
theorem axioms_consistent :
    (∃ F, frame_validates F Spec.Λ) ∧ ∀ s, ¬ Derivable Spec.Λ s (fBot s) :=
  consistent_on Frame_of_axioms.validates

namespace Countermodel_1
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat) 1 1)
  (@fun _ _ o => Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o
    (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target))))))
  (@fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    []) s)
    [] c)
theorem valid_1 : valid_on (finite_frame D) Spec.«truth» :=
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms)
    (by intro _ _ o; cases o <;> decide +kernel)
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
noncomputable def T : tables Spec.Sg := @tables.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    [0, 0x1]
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
noncomputable def V := knowledge_of D T
noncomputable def A := bindings_of D T
noncomputable def result : value D V A Spec.«omniscience» := (vClosed A (vImp (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
theorem fails : false_at result 0 = true := by decide +kernel
end Countermodel_1

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem omniscience_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«omniscience») ∧
    ¬ Derivable Spec.Λ _ Spec.«omniscience» :=
  refuted_by _ Countermodel_1.T Countermodel_1.result _ Countermodel_1.validates Countermodel_1.fails

namespace Countermodel_2
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat) 1 1)
  (@fun _ _ o => Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o
    (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x1 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x3 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target))))))
  (@fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    []) s)
    [] c)
theorem valid_1 : valid_on (finite_frame D) Spec.«truth» :=
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms)
    (by intro _ _ o; cases o <;> decide +kernel)
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
noncomputable def T : tables Spec.Sg := @tables.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    [0, 0x1]
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
noncomputable def V := knowledge_of D T
noncomputable def A := bindings_of D T
noncomputable def result : value D V A Spec.«gossip» := (vClosed A (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f81) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
theorem fails : false_at result 0 = true := by decide +kernel
end Countermodel_2

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem gossip_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«gossip») ∧
    ¬ Derivable Spec.Λ _ Spec.«gossip» :=
  refuted_by _ Countermodel_2.T Countermodel_2.result _ Countermodel_2.validates Countermodel_2.fails

namespace Countermodel_3
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat) 1 1)
  (@fun _ _ o => Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o
    (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target))))))
  (@fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    []) s)
    [] c)
theorem valid_1 : valid_on (finite_frame D) Spec.«truth» :=
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms)
    (by intro _ _ o; cases o <;> decide +kernel)
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
noncomputable def T : tables Spec.Sg := @tables.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    [0, 0x2, 0x1]
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
noncomputable def V := knowledge_of D T
noncomputable def A := bindings_of D T
noncomputable def value_1 : value D V (unbound D) _f92 := (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vOr (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vProp D V (unbound D) Spec.Sorts.sort_State 2))) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vOr (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 2)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
noncomputable def result : value D V A Spec.«knowing_which» := (vClosed A value_1)
theorem fails : false_at result 0 = true := by decide +kernel
end Countermodel_3

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem knowing_which_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«knowing_which») ∧
    ¬ Derivable Spec.Λ _ Spec.«knowing_which» :=
  refuted_by _ Countermodel_3.T Countermodel_3.result _ Countermodel_3.validates Countermodel_3.fails

namespace Countermodel_4
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat) 1 1)
  (@fun _ _ o => Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o
    (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target))))))
  (@fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    []) s)
    [] c)
theorem valid_1 : valid_on (finite_frame D) Spec.«truth» :=
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms)
    (by intro _ _ o; cases o <;> decide +kernel)
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
noncomputable def T : tables Spec.Sg := @tables.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    [0]
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
noncomputable def V := knowledge_of D T
noncomputable def A := bindings_of D T
noncomputable def result : value D V A Spec.«symmetry» := (vClosed A (vImp (vName D V (unbound D) _f94) (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vName D V (unbound D) _f94) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
theorem fails : false_at result 0 = true := by decide +kernel
end Countermodel_4

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem symmetry_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«symmetry») ∧
    ¬ Derivable Spec.Λ _ Spec.«symmetry» :=
  refuted_by _ Countermodel_4.T Countermodel_4.result _ Countermodel_4.validates Countermodel_4.fails

namespace Countermodel_5
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat) 2 1)
  (@fun _ _ o => Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o
    (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x1 no_target))) (Blocks (Block 0x2 (target 0x1 (target 0x6 no_target))) (Block 0x4 (target 0x1 (target 0x4 no_target))))) (Blocks (Block 0x1 (target 0x2 (target 0x3 no_target))) (Blocks (Block 0x2 (target 0x2 (target 0x2 no_target))) (Block 0x4 (target 0x2 (target 0x4 no_target)))))))
  (@fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    []) s)
    [] c)
theorem valid_1 : valid_on (finite_frame D) Spec.«truth» :=
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate))) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) Evaluate)) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 Evaluate Evaluate) Evaluate)))) (by decide +kernel)
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms)
    (by intro _ _ o; cases o <;> decide +kernel)
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
noncomputable def T : tables Spec.Sg := @tables.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    [0, 0x3]
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
noncomputable def V := knowledge_of D T
noncomputable def A := bindings_of D T
noncomputable def value_1 : value D V (unbound D) _f104 := (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vNeg (vApp (vCons (vName D V (unbound D) _f81) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f81) (vCons (vNeg (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))) (vNil D V (unbound D)))) Spec.Ops.op_possible)))
noncomputable def result : value D V A Spec.«commuting» := (vClosed A value_1)
theorem fails : false_at result 0 = true := by decide +kernel
end Countermodel_5

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem commuting_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«commuting») ∧
    ¬ Derivable Spec.Λ _ Spec.«commuting» :=
  refuted_by _ Countermodel_5.T Countermodel_5.result _ Countermodel_5.validates Countermodel_5.fails

namespace Countermodel_6
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat) 1 1)
  (@fun _ _ o => Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o
    (Blocks (Blocks (Block 0x1 (target 0x1 (target 0x3 no_target))) (Block 0x2 (target 0x1 (target 0x2 no_target)))) (Blocks (Block 0x1 (target 0x2 (target 0x1 no_target))) (Block 0x2 (target 0x2 (target 0x2 no_target))))))
  (@fun s c => listed_constant (Spec.distinct_constants s) ((fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    []) s)
    [] c)
theorem valid_1 : valid_on (finite_frame D) Spec.«truth» :=
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f21 0 Evaluate (OnNominal _f21 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f21 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f21 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms)
    (by intro _ _ o; cases o <;> decide +kernel)
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
noncomputable def T : tables Spec.Sg := @tables.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
    []
    [])
noncomputable def V := knowledge_of D T
noncomputable def A := bindings_of D T
noncomputable def result : value D V A Spec.«knowing_the_state» := (vClosed A (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f28) (vCons (vNeg (vEx (unbound D) _f105 (fun A2 => (vVar D V A2 _f105)))) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vEx (unbound D) _f105 (fun A2 => (vNeg (vApp (vCons (vName D V A2 _f28) (vCons (vNeg (vVar D V A2 _f105)) (vNil D V A2))) Spec.Ops.op_possible))))))
theorem fails : false_at result 0 = true := by decide +kernel
end Countermodel_6

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem knowing_the_state_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«knowing_the_state») ∧
    ¬ Derivable Spec.Λ _ Spec.«knowing_the_state» :=
  refuted_by _ Countermodel_6.T Countermodel_6.result _ Countermodel_6.validates Countermodel_6.fails

end Certificate.countermodels
end
