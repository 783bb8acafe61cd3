import HML.CertSteps
import HML.Completeness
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
noncomputable def f191 := fName (nNominal Spec.k)
noncomputable def f192 := Spec.d f191
theorem d197 : Derivable Spec.Λ _ (fImp (Spec.d f192) f192) := every_nth Spec.axioms 0 Spec.«transitive» evident (every_listed Spec.Th)
noncomputable def f200 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.Sorts.sort_W evident 1
noncomputable def f202 := fName (nNominal f200)
noncomputable def f205 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f200) f192
noncomputable def f216 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f200) (fNeg f192)
theorem d281 (v1 : sort_of Spec.Sg) (v3 : form Spec.Sg v1) (v5 : form Spec.Sg v1) (v7 : form Spec.Sg v1) (v10 : form Spec.Sg v1) (v12 : form Spec.Sg v1) (v19 : form Spec.Sg v1) (v228 : Derivable Spec.Λ _ (fImp v3 (fNeg (fImp v5 (fNeg (fImp v7 v10)))))) (v230 : Derivable Spec.Λ _ (fNeg (fImp v12 (fNeg (fImp (fNeg v19) v7))))) : Derivable Spec.Λ _ (fImp (fNeg v10) (fImp (fNeg v19) (fNeg v3))) := step_PL Spec.Λ signature_countable (fImp (fNeg v10) (fImp (fNeg v19) (fNeg v3))) (fun v232 => clash (yes_under (no_right (no_under (yes_right (given v232 v228) (no_right (no_right (denied v232))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v232 v230)))) (no_left (no_right (denied v232))))) (no_under (yes_under (no_left (denied v232))))))
theorem d341 : Derivable Spec.Λ _ (fImp (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) (fImp (fNeg (Spec.d (fNeg (fNeg f216)))) (fNeg (Spec.d (fNeg (fNeg f202)))))) := @by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg f216) (fNeg f202)
noncomputable def f358 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal Spec.k) Spec.p
noncomputable def f369 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal Spec.k) (fNeg Spec.p)
noncomputable def f391 := Spec.d Spec.p
noncomputable def f450 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.Sorts.sort_W evident 0
noncomputable def f474 := fImp f358 (fImp f205 (fImp (Spec.d f202) f391))
theorem d608 (v476 : Case Spec.Λ f474) : No v476 (Spec.d f216) := no_under (yes_left (given v476 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_d (pHere aNil) (nNominal f200) (fNeg f192))) (no_under (yes_right (yes_under (no_left (no_under (given v476 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f200) f192))))) (no_left (no_right (denied v476))))))
theorem d632 (v476 : Case Spec.Λ f474) : Yes v476 (fImp (fNeg (fNeg (Spec.d (fNeg (fNeg f216))))) (Spec.d f216)) := yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_d (aCons f216 aNil)))))
theorem d652 (v476 : Case Spec.Λ f474) : Yes v476 (fNeg (Spec.d (fNeg (fImp (fNeg f216) (fNeg f202))))) := yes_right (yes_right (given v476 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg f192) (fImp (fNeg f216) (fNeg f202)))) (no_neg (given v476 (step_UG Spec.Λ Spec.Ops.op_d (pHere aNil) (d281 Spec.Sorts.sort_W f202 (fImp f192 f205) f205 f192 (fImp f205 (fNeg f216)) f216 (@by_Intro Spec.Sg Spec.Λ _ (nNominal f200) f192) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f200) f192)))))) (no_under (yes_left (yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_d (aCons f192 aNil)))))) (no_under (yes_left (given v476 d197) (no_under (yes_left (yes_under (no_left (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_d (aCons f191 aNil)))))) (no_neg (yes_right (yes_right (given v476 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg f369) (fNeg f191))) (no_neg (yes_right (yes_right (given v476 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_d (pHere aNil) (fNeg Spec.p) (fImp (fNeg f369) (fNeg f191)))) (no_neg (given v476 (step_UG Spec.Λ Spec.Ops.op_d (pHere aNil) (d281 Spec.Sorts.sort_W f191 (fImp Spec.p f358) f358 Spec.p (fImp f358 (fNeg f369)) f369 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.k) Spec.p) (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal Spec.k) Spec.p)))))) (no_under (yes_left (yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_d (aCons Spec.p aNil)))))) (no_right (no_right (no_right (denied v476))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_d (aCons f369 aNil)))))) (no_under (yes_left (given v476 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_d (pHere aNil) (nNominal Spec.k) (fNeg Spec.p))) (no_under (yes_right (yes_under (no_left (no_under (given v476 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal Spec.k) Spec.p))))) (no_left (denied v476))))))))))))))))
noncomputable def f697 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f450) (Spec.d f202)
noncomputable def f699 := @fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f450) f391
noncomputable def f943 := fImp (Spec.d f391) f391
theorem d1076 : Derivable Spec.Λ _ f943 := step_NameAt Spec.Λ Spec.Sorts.sort_W f450 f943 (lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident))) (step_PL Spec.Λ signature_countable (@fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f450) f943) (fun v1015 => clash (given v1015 (step_Paste Spec.Λ (nNominal f450) Spec.Ops.op_d (pHere aNil) f200 f391 f699 (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_app1 (lacks_leaf evident))))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f697 (fNeg (@fAt Spec.Sg Spec.Sorts.sort_W _ (nNominal f200) f391)))) f699) (fun v887 => sharing (no_under (yes_under (no_left (denied v887)))) (fun v898 => clash (yes_right (given v887 (step_Paste Spec.Λ (nNominal f200) Spec.Ops.op_d (pHere aNil) Spec.k Spec.p (fImp f697 f699) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident))))) (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp f205 (fNeg f358))) (fImp f697 f699)) (fun v803 => sharing (no_under (yes_under (no_left (denied v803)))) (fun v814 => clash (yes_under (no_under (yes_left (yes_under (no_under (yes_left (given v803 (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp (fNeg (fImp f697 (fNeg f205))) (fNeg f358))) f699) (fun v712 => sharing (no_under (yes_under (no_left (denied v712)))) (fun v721 => clash (yes_right (given v712 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f450) (Spec.d f202) f391)) (no_neg (yes_right (yes_right (given v712 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f450) f205 (fImp (Spec.d f202) f391))) (no_neg (yes_right (yes_right (given v712 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f450) f358 (fImp f205 (fImp (Spec.d f202) f391)))) (no_neg (given v712 (step_GenAt Spec.Λ Spec.Sorts.sort_W (nNominal f450) (step_PL Spec.Λ signature_countable f474 (fun v476 => clash (yes_under (no_left (no_under (given v476 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_d (aCons f202 aNil)))))) (no_or (no_left (no_right (no_right (denied v476)))) (no_neg (yes_right (yes_right (given v476 d341) (no_neg (d652 v476))) (no_under (yes_left (d632 v476) (d608 v476)))))))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v712 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_W _ _ (nNominal f450) (nNominal Spec.k) Spec.p))))) (no_right v721)))))) (no_neg (yes_right (yes_under (no_right (no_under (given v712 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_W _ _ (nNominal f450) (nNominal f200) f192))))) (no_right (no_under (yes_under (no_left v721))))))))) (no_or (no_left (no_under (yes_under (no_left v721)))) (no_right (denied v712))))))) (no_right (no_right (denied v803)))))) (no_right v814)))) (no_or (no_left (no_right (denied v803))) (no_left v814))))))) (no_right v898)) (no_or (no_left v898) (no_right (denied v887)))))))) (no_or (no_neg (yes_right (yes_right (given v1015 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f450) (fNeg f943) (Spec.d f391))) (no_neg (given v1015 (step_GenAt Spec.Λ Spec.Sorts.sort_W (nNominal f450) (step_PL Spec.Λ signature_countable (fImp (fNeg f943) (Spec.d f391)) (fun v961 => clash (yes_or_left f391 (yes_neg (no_right (denied v961)))) (no_under (yes_under (no_left (denied v961)))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v1015 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f450) f943))))) (denied v1015))))) (no_under (yes_left (yes_right (given v1015 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_W _ (nNominal f450) f391 f943)) (no_neg (given v1015 (step_GenAt Spec.Λ Spec.Sorts.sort_W (nNominal f450) (step_PL Spec.Λ signature_countable (fImp f391 f943) (fun v990 => clash (yes_or_right (fNeg (Spec.d f391)) (yes_under (no_left (denied v990)))) (no_right (denied v990)))))))) (denied v1015))))))

-- For what follows
theorem d1087 : Lacks (fImp (Spec.d f192) f192) any_prop := lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident))
theorem d1092 : Every (pure_formulas Spec.Sg) Spec.axioms := every_cons d1087 every_nil

/-! # What is proved -/

namespace Proved

theorem four_derivable : Derivable Spec.Λ _ Spec.«four» := d1076
theorem four_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.«four» :=
  soundness four_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- Λ is pure, so the logic is strongly complete for the frames that validate it. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_on_frames Spec.Λ Γ φ :=
  frame_completeness signature_countable evident Spec.Λ
    (theory_pure Spec.Th (every_pure d1092) (.inr fun _ _ _ => rfl)) s Γ φ

end Proved

end Certificate.transitivity
end
