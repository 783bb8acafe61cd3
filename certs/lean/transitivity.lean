import HML.CertSteps
import HML.Completeness
import HML.Translation
/-! The certificate of transitivity.hml, written by hml2lean
for Lean 4.32.2, and 4.28 for WebAssembly.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.transitivity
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
  | sort_W
  deriving DecidableEq
open Sorts

inductive Ops : List Sorts → Sorts → Type where
  | op_d : Ops [sort_W] sort_W
open Ops

noncomputable def is_functional (ss : List Sorts) (s : Sorts) (o : Ops ss s) : Bool := false

/-! How many constants each sort has; how many of them, from the first on, are distinct; and
whether it also has the numerals. -/
noncomputable def constants (s : Sorts) : Nat := 0
noncomputable def distinct_constants (s : Sorts) : Nat := 0
noncomputable def has_numerals (s : Sorts) : Bool := false

noncomputable abbrev Sg : signature :=
  ⟨LogicAt, Sorts, instDecidableEqSorts, Ops, constant constants has_numerals⟩

/-! ## Notation -/

noncomputable abbrev top {s : Sorts} : form Sg s := @fTop Sg s
noncomputable abbrev bot {s : Sorts} : form Sg s := @fBot Sg s
local infixr:27 " ⟶ " => fImp
attribute [local instance] nominal_as_formula name_as_formula variable_as_formula

/-! ## Operators and symbols -/

noncomputable def d (_1 : form Sg sort_W) : form Sg sort_W :=
  @fApp Sg _ _ op_d (aCons _1 aNil)
noncomputable def p : form Sg sort_W := @fProp Sg sort_W 0
noncomputable def k : nominal Sg sort_W := @Symbol Sg _ sort_W evident 2

/-! ## The axioms -/

-- transitive: d(d(k)) -> d(k)
noncomputable def «transitive» : form Sg sort_W :=
  d (d k) ⟶ d k

noncomputable def axioms : axiom_list Sg := [item «transitive»]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

-- four: d(d(p)) -> d(p)
noncomputable def «four» : form Sg sort_W :=
  d (d p) ⟶ d p

end Spec

/-! # The proofs -/

theorem signature_countable : countable_signature Spec.Sg :=
  have sorts : countable Spec.Sorts :=
    countable_of_positions [.sort_W]
      fun s => s.casesOn ⟨0, rfl⟩
  have ops : countable (any_op Spec.Sg) :=
    countable_of_positions [@some_op Spec.Sg _ _ Spec.Ops.op_d]
      fun ⟨_, _, o⟩ => Spec.Ops.casesOn o ⟨0, rfl⟩
  ⟨sorts, ops, countable_constants _ _ sorts⟩

-- For four
noncomputable def _f186 := nNominal Spec.k
noncomputable def f188 := Spec.d (fName _f186)
noncomputable def _f191 := fImp (Spec.d f188) f188
noncomputable def _f193 := Assuming Spec.Th (assume_one _f191)
noncomputable def f200 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.Sorts.sort_W evident 1
noncomputable def f202 := fName (nNominal f200)
noncomputable def f205 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f200) f188
noncomputable def f216 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f200) (fNeg f188)
theorem d282 (v1 : sorted_set Spec.Sg) (v5 : sort_of Spec.Sg) (v7 : form Spec.Sg v5) (v9 : form Spec.Sg v5) (v11 : form Spec.Sg v5) (v13 : form Spec.Sg v5) (v19 : form Spec.Sg v5) (v21 : form Spec.Sg v5) (v228 : Derivable v1 _ (fImp v7 (fNeg (fImp v9 (fNeg (fImp v11 v13)))))) (v230 : Derivable v1 _ (fNeg (fImp v19 (fNeg (fImp (fNeg v21) v11))))) : Derivable v1 _ (fImp (fNeg v13) (fImp (fNeg v21) (fNeg v7))) := step_PL v1 signature_countable (fImp (fNeg v13) (fImp (fNeg v21) (fNeg v7))) (fun v232 => clash (yes_under (no_right (no_under (yes_right (given v232 v228) (no_right (no_right (denied v232))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v232 v230)))) (no_left (no_right (denied v232))))) (no_under (yes_under (no_left (denied v232))))))
theorem d342 : Derivable _f193 _ (fImp (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) (fImp (fNeg (Spec.d (fNeg (fNeg f216)))) (fNeg (Spec.d (fNeg (fNeg f202)))))) := @by_K Spec.Sg _f193 _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg f216) (fNeg f202)
noncomputable def f359 := @fAt Spec.Sg Spec.Sorts.sort_W _ _f186 Spec.p
noncomputable def f370 := @fAt Spec.Sg Spec.Sorts.sort_W _ _f186 (fNeg Spec.p)
noncomputable def f392 := Spec.d Spec.p
noncomputable def f452 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.Sorts.sort_W evident 0
noncomputable def f480 := fImp f359 (fImp f205 (fImp (Spec.d f202) f392))
theorem d614 (v482 : Case _f193 f480) : No v482 (Spec.d f216) := no_under (yes_left (given v482 (@by_Back Spec.Sg _f193 _ _ _ _ Spec.Ops.op_d (pHere aNil) (nNominal f200) (fNeg f188))) (no_under (yes_right (yes_under (no_left (no_under (given v482 (@by_SelfDual Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f200) f188))))) (no_left (no_right (denied v482))))))
theorem d638 (v482 : Case _f193 f480) : Yes v482 (fImp (fNeg (fNeg (Spec.d (fNeg (fNeg f216))))) (Spec.d f216)) := yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.Ops.op_d (aCons f216 aNil)))))
theorem d658 (v482 : Case _f193 f480) : Yes v482 (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) := yes_right (yes_right (given v482 (@by_K Spec.Sg _f193 _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg f188) (fImp (fNeg f216) (fNeg f202)))) (no_neg (given v482 (step_UG _f193 Spec.Ops.op_d (pHere aNil) (d282 _f193 Spec.Sorts.sort_W f202 (fImp f188 f205) f205 f188 (fImp f205 (fNeg f216)) f216 (@by_Intro Spec.Sg _f193 _ (nNominal f200) f188) (@by_SelfDual Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f200) f188)))))) (no_under (yes_left (yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.Ops.op_d (aCons f188 aNil)))))) (no_under (yes_left (given v482 (provided (assuming_provides Spec.Th (assume_one _f191)))) (no_under (yes_left (yes_under (no_left (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.Ops.op_d (aCons (fName _f186) aNil)))))) (no_neg (yes_right (yes_right (given v482 (@by_K Spec.Sg _f193 _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg f370) (fNeg (fName _f186)))) (no_neg (yes_right (yes_right (given v482 (@by_K Spec.Sg _f193 _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg Spec.p) (fImp (fNeg f370) (fNeg (fName _f186))))) (no_neg (given v482 (step_UG _f193 Spec.Ops.op_d (pHere aNil) (d282 _f193 Spec.Sorts.sort_W (fName _f186) (fImp Spec.p f359) f359 Spec.p (fImp f359 (fNeg f370)) f370 (@by_Intro Spec.Sg _f193 _ _f186 Spec.p) (@by_SelfDual Spec.Sg _f193 Spec.Sorts.sort_W _ _f186 Spec.p)))))) (no_under (yes_left (yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.Ops.op_d (aCons Spec.p aNil)))))) (no_right (no_right (no_right (denied v482))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.Ops.op_d (aCons f370 aNil)))))) (no_under (yes_left (given v482 (@by_Back Spec.Sg _f193 _ _ _ _ Spec.Ops.op_d (pHere aNil) _f186 (fNeg Spec.p))) (no_under (yes_right (yes_under (no_left (no_under (given v482 (@by_SelfDual Spec.Sg _f193 Spec.Sorts.sort_W _ _f186 Spec.p))))) (no_left (denied v482))))))))))))))))
noncomputable def f703 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f452) (Spec.d f202)
noncomputable def f705 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f452) f392
noncomputable def f949 := fImp (Spec.d f392) f392
theorem _d1082 : Derivable _f193 _ f949 := step_NameAt _f193 Spec.Sorts.sort_W f452 f949 (lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident))) (step_PL _f193 signature_countable (@fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f452) f949) (fun v1021 => clash (given v1021 (step_Paste _f193 (nNominal f452) Spec.Ops.op_d (pHere aNil) f200 f392 f705 (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_app1 (lacks_leaf evident))))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (step_PL _f193 signature_countable (fImp (fNeg (fImp f703 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f200) f392)))) f705) (fun v893 => sharing (no_under (yes_under (no_left (denied v893)))) (fun v904 => clash (yes_right (given v893 (step_Paste _f193 (nNominal f200) Spec.Ops.op_d (pHere aNil) Spec.k Spec.p (fImp f703 f705) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident))))) (step_PL _f193 signature_countable (fImp (fNeg (fImp f205 (fNeg f359))) (fImp f703 f705)) (fun v809 => sharing (no_under (yes_under (no_left (denied v809)))) (fun v820 => clash (yes_under (no_under (yes_left (yes_under (no_under (yes_left (given v809 (step_PL _f193 signature_countable (fImp (fNeg (fImp (fNeg (fImp f703 (fNeg f205))) (fNeg f359))) f705) (fun v718 => sharing (no_under (yes_under (no_left (denied v718)))) (fun v727 => clash (yes_right (given v718 (@by_KAt Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f452) (Spec.d f202) f392)) (no_neg (yes_right (yes_right (given v718 (@by_KAt Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f452) f205 (fImp (Spec.d f202) f392))) (no_neg (yes_right (yes_right (given v718 (@by_KAt Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f452) f359 (fImp f205 (fImp (Spec.d f202) f392)))) (no_neg (given v718 (step_GenAt _f193 Spec.Sorts.sort_W (nNominal f452) (step_PL _f193 signature_countable f480 (fun v482 => clash (yes_under (no_left (no_under (given v482 (@by_Dual Spec.Sg _f193 _ _ Spec.Ops.op_d (aCons f202 aNil)))))) (no_or (no_left (no_right (no_right (denied v482)))) (no_neg (yes_right (yes_right (given v482 d342) (no_neg (d658 v482))) (no_under (yes_left (d638 v482) (d614 v482)))))))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v718 (@by_Agree Spec.Sg _f193 Spec.Sorts.sort_W _ _ (nNominal f452) _f186 Spec.p))))) (no_right v727)))))) (no_neg (yes_right (yes_under (no_right (no_under (given v718 (@by_Agree Spec.Sg _f193 Spec.Sorts.sort_W _ _ (nNominal f452) (nNominal f200) f188))))) (no_right (no_under (yes_under (no_left v727))))))))) (no_or (no_left (no_under (yes_under (no_left v727)))) (no_right (denied v718))))))) (no_right (no_right (denied v809)))))) (no_right v820)))) (no_or (no_left (no_right (denied v809))) (no_left v820))))))) (no_right v904)) (no_or (no_left v904) (no_right (denied v893)))))))) (no_or (no_neg (yes_right (yes_right (given v1021 (@by_KAt Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f452) (fNeg f949) (Spec.d f392))) (no_neg (given v1021 (step_GenAt _f193 Spec.Sorts.sort_W (nNominal f452) (step_PL _f193 signature_countable (fImp (fNeg f949) (Spec.d f392)) (fun v967 => clash (yes_or_left f392 (yes_neg (no_right (denied v967)))) (no_under (yes_under (no_left (denied v967)))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1021 (@by_SelfDual Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f452) f949))))) (denied v1021))))) (no_under (yes_left (yes_right (given v1021 (@by_KAt Spec.Sg _f193 Spec.Sorts.sort_W _ (nNominal f452) f392 f949)) (no_neg (given v1021 (step_GenAt _f193 Spec.Sorts.sort_W (nNominal f452) (step_PL _f193 signature_countable (fImp f392 f949) (fun v996 => clash (yes_or_right (fNeg (Spec.d f392)) (yes_under (no_left (denied v996)))) (no_right (denied v996)))))))) (denied v1021))))))
theorem _d1085 : HasTermScheme Spec.Th Spec.Λ := theory_has_term_scheme Spec.Th
theorem _d1092 : Derivable Spec.Λ _ _f191 := every_nth Spec.axioms 0 Spec.«transitive» evident (every_listed Spec.Th)
theorem _d1094 : Provides Spec.Λ (assume_one _f191) := provides_one _d1092

-- For what follows
theorem _d1105 : Lacks _f191 any_prop := lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident))
theorem _d1110 : Every (pure_formulas Spec.Sg) Spec.axioms := every_cons _d1105 every_nil

/-! # What is proved -/

namespace Proved

theorem four_derivable : Derivable Spec.Λ _ Spec.«four» := (carry_over _d1085 _d1094 _d1082)
theorem four_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.«four» :=
  soundness four_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- Λ is pure, so the logic is strongly complete for the frames that validate it. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_on_frames Spec.Λ Γ φ :=
  frame_completeness signature_countable evident Spec.Λ
    (theory_pure Spec.Th (every_pure _d1110) (.inr fun _ _ _ => rfl)) s Γ φ

end Proved

-- For the proofs of the plain statements.
namespace _Readings

noncomputable def theorems_1 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_W :=
  Read.everywhere _S (Read.implication _S (Read.premise_diamond _S Spec.Ops.op_d (Read.every_such _S (Read.premise_diamond _S Spec.Ops.op_d (Read.every_term _S (Read.named _S _f186) (Read.every_end _S))) (Read.every_end _S))) (Read.diamond _S Spec.Ops.op_d (Read.some_term _S (Read.named _S _f186) (Read.some_end _S))))

noncomputable def theorems_2 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_W :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.diamond _S Spec.Ops.op_d (Read.some_such _S (Read.diamond _S Spec.Ops.op_d (Read.some_such _S (Read.prop _S 0) (Read.some_end _S))) (Read.some_end _S)))) (Read.diamond _S Spec.Ops.op_d (Read.some_such _S (Read.prop _S 0) (Read.some_end _S))))

end _Readings

-- For the proofs of the plain statements.
namespace _Settings

def setting_1_worlds (_1 : Type) : Spec.Sorts → Type :=
  @Spec.Sorts.rec (fun _ => Type) _1
noncomputable def setting_1 (_1 : Type) (_2 : _1) (_3 : _1 → _1 → Prop) : Read.setting Spec.Th :=
  let W := setting_1_worlds _1
  Read.plain_setting Spec.Th W
    (@Spec.Sorts.rec W _2)
    (@Spec.Ops.rec (fun ss s o => Read.operation W ss s (Spec.is_functional ss s o))
      (Read.relation _3))
    (@Spec.Sorts.rec (fun s => constant Spec.constants Spec.has_numerals s → W s)
      (Read.constants _1 (Read.entry _2) (fun _ => _2)))

end _Settings

/-! # What is proved, in plain mathematics

These statements need none of the definitions of modal logic. A sort is a type. An operator is a
function, or a relation between a world and the worlds of its arguments. A prop is a predicate. -/

namespace Plain

theorem «four»
    (W : Type) (d : W → W → Prop) («transitive» : ∀ (w v k : W), d w v → d v k → d w k)
    (p : W → Prop) (w : W) :
    (∃ v, d w v ∧ (∃ u, d v u ∧ p u)) → ∃ v, d w v ∧ p v :=
  let _S := _Settings.setting_1 W w d;
  Read.by_validity _S Spec.Sorts.sort_W (_Readings.theorems_2 _S)
    (_root_.HML.OnFrame.derived_valid (Read.frame_in _S) _d1082 (Read.functional_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f191
      (Read.valid _S Spec.Sorts.sort_W (_Readings.theorems_1 _S) (fun _e _s1 _s2 => «transitive» _s1 _s2 (Read.name_value _S _e _f186)))))
    (Read.with_props _S (Read.any_values _S) Spec.Sorts.sort_W (Read.entry p)) w

end Plain

end Certificate.transitivity
end
