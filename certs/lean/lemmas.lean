import HML.CertSteps
import HML.Completeness
import HML.Underivable
/-! The certificate of lemmas.hml, written by hml2lean.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.lemmas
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
  | sort_S
  | sort_T
  deriving DecidableEq
open Sorts

inductive Ops : List Sorts → Sorts → Type where
  | op_f : Ops [sort_S, sort_T] sort_S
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
local macro:40 "[@" j:term:max "] " a:term:40 : term => `(fAt _ ($j).as_name $a)
local infixl:35 " ⋀ " => fAnd
local infixl:30 " ⋁ " => fOr
local infixr:27 " ⟶ " => fImp
local infix:26 " ⟷ " => fIff
attribute [local instance] nominal_as_formula name_as_formula variable_as_formula

/-! ## Operators and symbols -/

noncomputable def f (_1 : form Sg sort_S) (_2 : form Sg sort_T) : form Sg sort_S :=
  @fApp Sg _ _ op_f (aCons _1 (aCons _2 aNil))
noncomputable def p : form Sg sort_S := @fProp Sg sort_S 0
noncomputable def q : form Sg sort_S := @fProp Sg sort_S 1
noncomputable def r : form Sg sort_T := @fProp Sg sort_T 0
noncomputable def j : nominal Sg sort_S := @Symbol Sg _ sort_S evident 0
noncomputable def k : nominal Sg sort_S := @Symbol Sg _ sort_S evident 1
noncomputable def m : nominal Sg sort_T := @Symbol Sg _ sort_T evident 0

/-! ## The axioms -/

noncomputable def axioms : axiom_list Sg := []

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

-- at_mono: from A -> B infer @i A -> @i B
def at_mono : Prop := ∀ (A : form Sg sort_S) (B : form Sg sort_S) (i : name Sg sort_S),
  Derivable Λ sort_S (A ⟶ B) →
  Derivable Λ sort_T ([@i] A ⟶ [@i] B)

-- Nom: @k j -> (@k p <-> @j p)
noncomputable def Nom : form Sg sort_T :=
  [@k] j ⟶ ([@k] p ⟷ [@j] p)

-- Sym: @k j -> @j k
noncomputable def Sym : form Sg sort_T :=
  [@k] j ⟶ [@j] k

-- mono: from A -> B infer f(C, A) -> f(C, B)
def mono : Prop := ∀ (A : form Sg sort_T) (B : form Sg sort_T) (C : form Sg sort_S),
  Derivable Λ sort_T (A ⟶ B) →
  Derivable Λ sort_S (f C A ⟶ f C B)

-- cases: from A -> B \/ B' infer f(C, A) -> f(C, B) \/ f(C, B')
def cases : Prop := ∀ (A : form Sg sort_T) (B : form Sg sort_T) (B' : form Sg sort_T) (C : form Sg sort_S),
  Derivable Λ sort_T (A ⟶ B ⋁ B') →
  Derivable Λ sort_S (f C A ⟶ f C B ⋁ f C B')

-- Bridge: f(q, m) /\ @m r -> f(q, r)
noncomputable def Bridge : form Sg sort_S :=
  f q m ⋀ [@m] r ⟶ f q r

-- only_at: from A -> i infer f(C, A) -> f(C, i) /\ @i A
def only_at : Prop := ∀ (A : form Sg sort_T) (C : form Sg sort_S) (i : name Sg sort_T),
  Derivable Λ sort_T (A ⟶ i) →
  Derivable Λ sort_S (f C A ⟶ f C i ⋀ [@i] A)

-- only_at_used: f(q, m /\ r) -> f(q, m) /\ @m (m /\ r)
noncomputable def only_at_used : form Sg sort_S :=
  f q (m ⋀ r) ⟶ f q m ⋀ [@m] (m ⋀ r)

end Spec

/-! # The proofs -/

theorem signature_countable : countable_signature Spec.Sg :=
  have sorts : countable Spec.Sorts :=
    countable_of_positions [.sort_S, .sort_T]
      fun s => s.casesOn ⟨0, rfl⟩ ⟨1, rfl⟩
  have ops : countable (any_op Spec.Sg) :=
    countable_of_positions [@some_op Spec.Sg _ _ Spec.Ops.op_f]
      fun ⟨_, _, o⟩ => Spec.Ops.casesOn o ⟨0, rfl⟩
  ⟨sorts, ops, countable_constants _ _ sorts⟩

-- For at_mono
theorem d151 (v3 : form Spec.Sg Spec.Sorts.sort_S) (v4 : form Spec.Sg Spec.Sorts.sort_S) (v6 : name Spec.Sg Spec.Sorts.sort_S) (v137 : Derivable Spec.Λ _ (fImp v3 v4)) : Derivable Spec.Λ _ (fImp (@fAt Spec.Sg Spec.Sorts.sort_T _ v6 v3) (@fAt Spec.Sg Spec.Sorts.sort_T _ v6 v4)) := step_MP (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_T _ v6 v3 v4) (step_GenAt Spec.Λ Spec.Sorts.sort_T v6 v137)
theorem d157 : Spec.at_mono := fun v3 => fun v4 => fun v6 => fun v137 => d151 v3 v4 v6 v137

-- For Nom
noncomputable def f161 := fName (nNominal Spec.j)
noncomputable def f164 := @fAt Spec.Sg Spec.Sorts.sort_S _ (nNominal Spec.j) Spec.p
noncomputable def f228 := @fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.k) f161
noncomputable def f239 := @fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.k) Spec.p
noncomputable def f252 := @fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.j) Spec.p
noncomputable def f268 := fImp f228 (fNeg (fImp (fImp f239 f252) (fNeg (fImp f252 f239))))
theorem d355 : Derivable Spec.Λ _ f268 := step_PL Spec.Λ signature_countable f268 (fun v270 => sharing (no_under (yes_right (yes_under (no_right (denied v270))) (no_neg (yes_since v270 (fImp f239 f252) (fun v272 => clash (yes_right (given v270 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_T _ (nNominal Spec.k) Spec.p f164)) (no_neg (yes_right (given v270 (d151 f161 (fImp Spec.p f164) (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f161 (fImp Spec.p f164)) (fun v177 => clash (yes_or_left (fNeg (fImp f164 Spec.p)) (yes_neg (no_right (denied v177)))) (no_under (yes_right (given v177 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) Spec.p)) (no_left (denied v177)))))))) (no_left (denied v270))))) (no_or (no_left v272) (no_under (yes_left (yes_under (no_left (no_under (given v270 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_T _ _ (nNominal Spec.k) (nNominal Spec.j) Spec.p))))) (no_right v272))))))))) (fun v337 => clash (yes_right (given v270 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_T _ (nNominal Spec.k) f164 Spec.p)) (no_neg (yes_right (given v270 (d151 f161 (fImp f164 Spec.p) (nNominal Spec.k) (step_PL Spec.Λ signature_countable (fImp f161 (fImp f164 Spec.p)) (fun v203 => clash (yes_or_right (fNeg (fImp Spec.p f164)) (yes_neg (no_right (denied v203)))) (no_under (yes_right (given v203 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.j) Spec.p)) (no_left (denied v203)))))))) (no_left (denied v270))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v270 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_T _ _ (nNominal Spec.k) (nNominal Spec.j) Spec.p))))) (no_left v337))) (no_right v337))))

-- For Sym
noncomputable def f359 := send_prop 0 (fName (nNominal Spec.k)) (send_nothing Spec.Th)
noncomputable def f373 := @fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.k) (fName (nNominal Spec.k))
theorem d375 : Becomes (uniformly (sends f359) sNil) f239 f373 := becomes_at evident (uniformly_value evident avoids_nil)
noncomputable def f379 := @fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.j) (fName (nNominal Spec.k))
theorem d381 : Becomes (uniformly (sends f359) sNil) f252 f379 := becomes_at evident (uniformly_value evident avoids_nil)
theorem d440 : Derivable Spec.Λ _ (fImp f228 f379) := step_PL Spec.Λ signature_countable (fImp f228 f379) (fun v412 => clash (yes_under (no_left (no_under (yes_right (given v412 (step_Subst f359 f268 (fImp f228 (fNeg (fImp (fImp f373 f379) (fNeg (fImp f379 f373))))) evident (becomes_or (becomes_neg (becomes_at evident (becomes_leaf evident))) (becomes_neg (becomes_or (becomes_neg (becomes_or (becomes_neg d375) d381)) (becomes_neg (becomes_or (becomes_neg d381) d375))))) d355)) (no_left (denied v412)))))) (no_or (no_neg (given v412 (@by_Ref Spec.Sg Spec.Λ Spec.Sorts.sort_T _ (nNominal Spec.k)))) (no_right (denied v412))))

-- For mono
theorem d575 (v9 : form Spec.Sg Spec.Sorts.sort_T) (v10 : form Spec.Sg Spec.Sorts.sort_T) (v11 : form Spec.Sg Spec.Sorts.sort_S) (v444 : Derivable Spec.Λ _ (fImp v9 v10)) : Derivable Spec.Λ _ (fImp (Spec.f v11 v9) (Spec.f v11 v10)) := step_PL Spec.Λ signature_countable (fImp (Spec.f v11 v9) (Spec.f v11 v10)) (fun v521 => clash (yes_right (given v521 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_f (pThere (fNeg v11) (pHere aNil)) (fNeg v10) (fNeg v9))) (no_neg (given v521 (step_UG Spec.Λ Spec.Ops.op_f (pThere (fNeg v11) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v10) (fNeg v9)) (fun v449 => clash (given v449 v444) (no_or (no_right (denied v449)) (no_under (yes_under (no_left (denied v449))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v521 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v11 (aCons v10 aNil))))))) (no_right (denied v521)))) (no_under (yes_right (yes_under (no_left (no_under (given v521 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v11 (aCons v9 aNil))))))) (no_left (denied v521))))))
theorem d581 : Spec.mono := fun v9 => fun v10 => fun v11 => fun v444 => d575 v9 v10 v11 v444

-- For cases
noncomputable def f696 (v12 : form Spec.Sg Spec.Sorts.sort_T) (v13 : form Spec.Sg Spec.Sorts.sort_T) (v14 : form Spec.Sg Spec.Sorts.sort_T) (v15 : form Spec.Sg Spec.Sorts.sort_S) := fImp (Spec.f v15 v12) (fOr (Spec.f v15 v13) (Spec.f v15 v14))
theorem d782 (v12 : form Spec.Sg Spec.Sorts.sort_T) (v13 : form Spec.Sg Spec.Sorts.sort_T) (v14 : form Spec.Sg Spec.Sorts.sort_T) (v15 : form Spec.Sg Spec.Sorts.sort_S) (v586 : Derivable Spec.Λ _ (fImp v12 (fOr v13 v14))) : Derivable Spec.Λ _ (f696 v12 v13 v14 v15) := step_PL Spec.Λ signature_countable (f696 v12 v13 v14 v15) (fun v698 => clash (yes_right (given v698 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v14) (fNeg v12))) (no_neg (yes_right (yes_right (given v698 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v13) (fImp (fNeg v14) (fNeg v12)))) (no_neg (given v698 (step_UG Spec.Λ Spec.Ops.op_f (pThere (fNeg v15) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v13) (fImp (fNeg v14) (fNeg v12))) (fun v594 => clash (yes_right (given v594 v586) (no_right (no_right (denied v594)))) (no_or (no_under (yes_under (no_left (denied v594)))) (no_under (yes_under (no_left (no_right (denied v594)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v698 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v15 (aCons v13 aNil))))))) (no_left (no_right (denied v698)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v698 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v15 (aCons v14 aNil))))))) (no_right (no_right (denied v698))))) (no_under (yes_right (yes_under (no_left (no_under (given v698 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v15 (aCons v12 aNil))))))) (no_left (denied v698))))))
theorem d789 : Spec.cases := fun v12 => fun v13 => fun v14 => fun v15 => fun v586 => d782 v12 v13 v14 v15 v586

-- For Bridge
noncomputable def f794 := fName (nNominal Spec.m)
noncomputable def f874 := fImp (fNeg (fImp (Spec.f Spec.q f794) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_S _ (nNominal Spec.m) Spec.r)))) (Spec.f Spec.q Spec.r)
theorem d925 : Derivable Spec.Λ _ f874 := step_PL Spec.Λ signature_countable f874 (fun v876 => sharing (no_under (yes_under (no_left (denied v876)))) (fun v893 => clash (yes_right (given v876 (d782 f794 Spec.r (@fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.m) (fNeg Spec.r)) Spec.q (step_PL Spec.Λ signature_countable (fImp f794 (fOr Spec.r (@fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.m) (fNeg Spec.r)))) (fun v811 => clash (yes_under (no_left (no_under (yes_right (given v811 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.m) (fNeg Spec.r))) (no_left (denied v811)))))) (no_or (no_neg (yes_neg (no_left (no_right (denied v811))))) (no_right (no_right (denied v811)))))))) (no_left v893)) (no_or (no_right (denied v876)) (no_under (yes_left (given v876 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_f (pThere Spec.q (pHere aNil)) (nNominal Spec.m) (fNeg Spec.r))) (no_under (yes_right (yes_under (no_left (no_under (given v876 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_S _ (nNominal Spec.m) Spec.r))))) (no_right v893))))))))

-- For only_at
noncomputable def f932 (v16 : form Spec.Sg Spec.Sorts.sort_T) (v19 : name Spec.Sg Spec.Sorts.sort_T) := @fAt Spec.Sg Spec.Sorts.sort_T _ v19 v16
noncomputable def f991 (v16 : form Spec.Sg Spec.Sorts.sort_T) (v17 : form Spec.Sg Spec.Sorts.sort_S) (v19 : name Spec.Sg Spec.Sorts.sort_T) := fImp (Spec.f v17 v16) (fNeg (fImp (Spec.f v17 (fName v19)) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_S _ v19 v16))))
theorem d1027 (v16 : form Spec.Sg Spec.Sorts.sort_T) (v17 : form Spec.Sg Spec.Sorts.sort_S) (v19 : name Spec.Sg Spec.Sorts.sort_T) (v930 : Derivable Spec.Λ _ (fImp v16 (fName v19))) : Derivable Spec.Λ _ (f991 v16 v17 v19) := step_PL Spec.Λ signature_countable (f991 v16 v17 v19) (fun v993 => clash (yes_under (no_right (denied v993))) (no_or (no_neg (yes_right (given v993 (d575 v16 (fName v19) v17 v930)) (no_left (denied v993)))) (no_neg (yes_right (given v993 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_f (pThere v17 (pHere aNil)) v19 v16)) (no_neg (yes_right (given v993 (d575 v16 (f932 v16 v19) v17 (step_PL Spec.Λ signature_countable (fImp v16 (f932 v16 v19)) (fun v944 => clash (yes_or_left (fNeg (fImp (f932 v16 v19) v16)) (yes_neg (denied v944))) (no_under (yes_right (given v944 (@by_Intro Spec.Sg Spec.Λ _ v19 v16)) (no_neg (yes_right (given v944 v930) (no_left (denied v944)))))))))) (no_left (denied v993))))))))
theorem d1033 : Spec.only_at := fun v16 => fun v17 => fun v19 => fun v930 => d1027 v16 v17 v19 v930

-- For only_at_used
noncomputable def f1034 := fImp f794 (fNeg Spec.r)
theorem d1066 : Derivable Spec.Λ _ (fImp (Spec.f Spec.q (fNeg f1034)) (fNeg (fImp (Spec.f Spec.q f794) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_S _ (nNominal Spec.m) (fNeg f1034)))))) := d1027 (fNeg f1034) Spec.q (nNominal Spec.m) (step_PL Spec.Λ signature_countable (fImp (fNeg f1034) f794) (fun v1039 => clash (yes_or_left (fNeg Spec.r) (yes_neg (no_right (denied v1039)))) (no_under (yes_under (no_left (denied v1039))))))

-- For what follows
theorem d1071 : Every (pure_formulas Spec.Sg) Spec.axioms := every_nil

/-! # What is proved -/

namespace Proved

theorem at_mono_derivable : Spec.at_mono := d157

theorem Nom_derivable : Derivable Spec.Λ _ Spec.Nom := d355
theorem Nom_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.Nom :=
  soundness Nom_derivable

theorem Sym_derivable : Derivable Spec.Λ _ Spec.Sym := d440
theorem Sym_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.Sym :=
  soundness Sym_derivable

theorem mono_derivable : Spec.mono := d581

theorem cases_derivable : Spec.cases := d789

theorem Bridge_derivable : Derivable Spec.Λ _ Spec.Bridge := d925
theorem Bridge_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.Bridge :=
  soundness Bridge_derivable

theorem only_at_derivable : Spec.only_at := d1033

theorem only_at_used_derivable : Derivable Spec.Λ _ Spec.only_at_used := d1066
theorem only_at_used_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.only_at_used :=
  soundness only_at_used_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- Λ is pure, so the logic is strongly complete for the frames that validate it. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_on_frames Spec.Λ Γ φ :=
  frame_completeness signature_countable evident Spec.Λ
    (theory_pure Spec.Th (every_pure d1071) (.inr fun _ _ _ => rfl)) s Γ φ

end Proved

theorem point_frame_validates : frame_validates (point_frame Spec.Sg) Spec.Λ :=
  point_validates Spec.Th rfl fun s c d => by cases s <;> cases c <;> cases d <;> rfl

/-- Some frame validates Λ, so `bot` is derivable at no sort. -/
theorem axioms_consistent :
    (∃ F, frame_validates F Spec.Λ) ∧ ∀ s, ¬ Derivable Spec.Λ s (fBot s) :=
  consistent_on point_frame_validates

end Certificate.lemmas
end
