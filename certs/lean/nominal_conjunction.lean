import HML.CertBinders
import HML.Completeness
import HML.Underivable
/-! The certificate of nominal-conjunction.hml, written by hml2lean
for Lean 4.32.2, and 4.28 for WebAssembly.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.nominal_conjunction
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

noncomputable def f (_1 : form Sg sort_S) (_2 : form Sg sort_T) : form Sg sort_S :=
  @fApp Sg _ _ op_f (aCons _1 (aCons _2 aNil))
noncomputable def f_dual (_1 : form Sg sort_S) (_2 : form Sg sort_T) : form Sg sort_S :=
  @fBox Sg _ _ op_f (aCons _1 (aCons _2 aNil))
noncomputable def p : form Sg sort_S := @fProp Sg sort_S 0
noncomputable def q : form Sg sort_S := @fProp Sg sort_S 1
noncomputable def r : form Sg sort_T := @fProp Sg sort_T 0
noncomputable def k : nominal Sg sort_S := @Symbol Sg _ sort_S evident 1
noncomputable def x : svar Sg sort_T := @Symbol Sg _ sort_T evident 0

/-! ## The axioms -/

noncomputable def axioms : axiom_list Sg := []

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

-- rigid: @k p -> ~f(q, ~@k p)
noncomputable def «rigid» : form Sg sort_S :=
  [@k] p ⟶ ∼ f q (∼ [@k] p)

-- i1: f(q, r) /\ @k p <-> f(q, r /\ @k p)
noncomputable def i1 : form Sg sort_S :=
  f q r ⋀ [@k] p ⟷ f q (r ⋀ [@k] p)

-- i2: f#(q, r) /\ @k p <-> f#(q, r /\ @k p) /\ @k p
noncomputable def i2 : form Sg sort_S :=
  f_dual q r ⋀ [@k] p ⟷ f_dual q (r ⋀ [@k] p) ⋀ [@k] p

-- i3: (exists v. f#(C, A)) -> f#(C, exists v. A)
def i3 : Prop := ∀ (A : form Sg sort_T) (C : form Sg sort_S) (v : svar Sg sort_T),
  Lacks C (free_variable v) →
  Derivable Λ sort_S ([∃v] f_dual C A ⟶ f_dual C ([∃v] A))

-- i3_used: (exists x. f#(q, x /\ r)) -> f#(q, exists x. x /\ r)
noncomputable def «i3_used» : form Sg sort_S :=
  [∃x] f_dual q (x ⋀ r) ⟶ f_dual q ([∃x] (x ⋀ r))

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

-- For rigid
noncomputable def f141 := @fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.k) Spec.p
theorem d322 (v9 : form Spec.Sg Spec.Sorts.sort_T) (v10 : form Spec.Sg Spec.Sorts.sort_T) (v11 : form Spec.Sg Spec.Sorts.sort_S) (v191 : Derivable Spec.Λ _ (fImp v9 v10)) : Derivable Spec.Λ _ (fImp (Spec.f v11 v9) (Spec.f v11 v10)) := step_PL Spec.Λ signature_countable (fImp (Spec.f v11 v9) (Spec.f v11 v10)) (fun v268 => clash (yes_right (given v268 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_f (pThere (fNeg v11) (pHere aNil)) (fNeg v10) (fNeg v9))) (no_neg (given v268 (step_UG Spec.Λ Spec.Ops.op_f (pThere (fNeg v11) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v10) (fNeg v9)) (fun v196 => clash (given v196 v191) (no_or (no_right (denied v196)) (no_under (yes_under (no_left (denied v196))))))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v268 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v11 (aCons v10 aNil))))))) (no_right (denied v268)))) (no_under (yes_right (yes_under (no_left (no_under (given v268 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v11 (aCons v9 aNil))))))) (no_left (denied v268))))))
noncomputable def f336 := @fAt Spec.Sg Spec.Sorts.sort_S _ (nNominal Spec.k) Spec.p
noncomputable def f348 := fImp f336 (fNeg (Spec.f Spec.q (fNeg f141)))
theorem d386 : Derivable Spec.Λ _ f348 := step_PL Spec.Λ signature_countable f348 (fun v350 => clash (yes_under (no_left (no_under (given v350 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_S _ (nNominal Spec.k) Spec.p))))) (no_or (no_left (denied v350)) (no_neg (yes_right (given v350 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_f (pThere Spec.q (pHere aNil)) (nNominal Spec.k) (fNeg Spec.p))) (no_neg (yes_right (given v350 (d322 (fNeg f141) (@fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.k) (fNeg Spec.p)) Spec.q (step_PL Spec.Λ signature_countable (fImp (fNeg f141) (@fAt Spec.Sg Spec.Sorts.sort_T _ (nNominal Spec.k) (fNeg Spec.p))) (fun v158 => clash (yes_under (no_right (no_under (given v158 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_T _ (nNominal Spec.k) Spec.p))))) (no_or (no_neg (yes_neg (no_right (denied v158)))) (no_under (yes_under (no_left (denied v158))))))))) (no_right (denied v350))))))))

-- For i1
noncomputable def f389 := fImp Spec.r (fNeg f141)
noncomputable def f531 (v12 : form Spec.Sg Spec.Sorts.sort_T) (v13 : form Spec.Sg Spec.Sorts.sort_T) (v14 : form Spec.Sg Spec.Sorts.sort_T) (v15 : form Spec.Sg Spec.Sorts.sort_S) := fImp (Spec.f v15 v12) (fOr (Spec.f v15 v13) (Spec.f v15 v14))
theorem d617 (v12 : form Spec.Sg Spec.Sorts.sort_T) (v13 : form Spec.Sg Spec.Sorts.sort_T) (v14 : form Spec.Sg Spec.Sorts.sort_T) (v15 : form Spec.Sg Spec.Sorts.sort_S) (v421 : Derivable Spec.Λ _ (fImp v12 (fOr v13 v14))) : Derivable Spec.Λ _ (f531 v12 v13 v14 v15) := step_PL Spec.Λ signature_countable (f531 v12 v13 v14 v15) (fun v533 => clash (yes_right (given v533 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v14) (fNeg v12))) (no_neg (yes_right (yes_right (given v533 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_f (pThere (fNeg v15) (pHere aNil)) (fNeg v13) (fImp (fNeg v14) (fNeg v12)))) (no_neg (given v533 (step_UG Spec.Λ Spec.Ops.op_f (pThere (fNeg v15) (pHere aNil)) (step_PL Spec.Λ signature_countable (fImp (fNeg v13) (fImp (fNeg v14) (fNeg v12))) (fun v429 => clash (yes_right (given v429 v421) (no_right (no_right (denied v429)))) (no_or (no_under (yes_under (no_left (denied v429)))) (no_under (yes_under (no_left (no_right (denied v429)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v533 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v15 (aCons v13 aNil))))))) (no_left (no_right (denied v533)))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v533 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v15 (aCons v14 aNil))))))) (no_right (no_right (denied v533))))) (no_under (yes_right (yes_under (no_left (no_under (given v533 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_f (aCons v15 (aCons v12 aNil))))))) (no_left (denied v533))))))
noncomputable def f625 := fNeg (fNeg f389)
noncomputable def f683 := fImp (fNeg (fImp (Spec.f Spec.q Spec.r) (fNeg f336))) (Spec.f Spec.q (fNeg f389))
noncomputable def f687 := fImp f683 (fNeg (fImp (Spec.f Spec.q (fNeg f389)) (fNeg (fImp (Spec.f Spec.q Spec.r) (fNeg f336)))))
theorem d764 : Derivable Spec.Λ _ (fNeg f687) := step_PL Spec.Λ signature_countable (fNeg f687) (fun v690 => sharing (no_under (yes_right (yes_under (denied v690)) (no_neg (yes_since v690 f683 (fun v692 => clash (yes_right (given v690 (d617 Spec.r (fNeg f389) (fNeg f141) Spec.q (step_PL Spec.Λ signature_countable (fImp Spec.r (fImp f389 (fNeg f141))) (fun v394 => clash (yes_under (no_left (no_right (denied v394)))) (no_or (no_left (denied v394)) (no_right (no_right (denied v394)))))))) (no_left (no_under (yes_under (no_left v692))))) (no_or (no_right v692) (no_under (yes_right (given v690 d386) (no_right (no_under (yes_under (no_left v692)))))))))))) (fun v741 => clash (yes_under (no_right v741)) (no_or (no_neg (yes_right (given v690 (d322 (fNeg f389) Spec.r Spec.q (step_PL Spec.Λ signature_countable (fImp (fNeg f389) Spec.r) (fun v628 => clash (yes_or_left (fNeg f141) (yes_neg (no_right (denied v628)))) (no_under (yes_under (no_left (denied v628)))))))) (no_left v741))) (no_neg (yes_right (given v690 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_f (pThere Spec.q (pHere aNil)) (nNominal Spec.k) Spec.p)) (no_neg (yes_right (given v690 (d322 (fNeg f389) f141 Spec.q (step_PL Spec.Λ signature_countable (fImp (fNeg f389) f141) (fun v649 => clash (yes_or_right (fNeg Spec.r) (yes_neg (no_right (denied v649)))) (no_under (yes_under (no_left (denied v649)))))))) (no_left v741))))))))

-- For i2
noncomputable def f853 := fImp (fNeg (Spec.f (fNeg Spec.q) (fNeg Spec.r))) (fNeg f336)
noncomputable def f859 := fImp (fNeg f853) (fNeg (fImp (fNeg (Spec.f (fNeg Spec.q) f625)) (fNeg f336)))
noncomputable def f864 := fImp f859 (fNeg (fImp (fNeg (fImp (fNeg (Spec.f (fNeg Spec.q) f625)) (fNeg f336))) (fNeg f853)))
theorem d956 : Derivable Spec.Λ _ (fNeg f864) := step_PL Spec.Λ signature_countable (fNeg f864) (fun v867 => sharing (no_under (yes_right (yes_under (denied v867)) (no_neg (yes_since v867 f859 (fun v869 => sharing (yes_under (no_right (no_under (yes_under (no_left v869))))) (fun v894 => clash (yes_right (given v867 (d617 f625 (fNeg Spec.r) (fNeg f141) (fNeg Spec.q) (step_PL Spec.Λ signature_countable (fImp f625 f389) (fun v768 => clash (yes_or_right (fNeg f625) (yes_under (no_under (yes_under (no_left (denied v768)))))) (denied v768))))) (no_under (yes_left (yes_under (no_right v869)) (no_neg v894)))) (no_or (no_under (yes_under (no_left (no_under (yes_under (no_left v869)))))) (no_under (yes_right (given v867 (step_SubstTerms (send_prop 1 (fNeg Spec.q) (send_nothing Spec.Th)) f348 (fImp f336 (fNeg (Spec.f (fNeg Spec.q) (fNeg f141)))) (becomes_or (becomes_neg (becomes_at evident (becomes_leaf evident))) (becomes_neg (becomes_app2 (uniformly_value evident avoids_nil) (becomes_neg (becomes_at evident (becomes_leaf evident)))))) d386)) (no_neg v894)))))))))) (fun v928 => clash (yes_under (no_right v928)) (no_or (no_neg (yes_left (given v867 (d322 (fNeg Spec.r) f625 (fNeg Spec.q) (step_PL Spec.Λ signature_countable (fImp (fNeg Spec.r) f625) (fun v827 => clash (yes_or_left (fNeg f141) (yes_under (no_left (denied v827)))) (no_under (yes_under (no_right (denied v827)))))))) (no_under (yes_under (no_left (no_under (yes_under (no_left v928)))))))) (no_right (no_under (yes_under (no_left v928)))))))

-- For i3
noncomputable def f972 (v20 : form Spec.Sg Spec.Sorts.sort_T) (v23 : svar Spec.Sg Spec.Sorts.sort_T) := fNeg (fNeg (fAll v23 (fNeg v20)))
noncomputable def f1009 (v20 : form Spec.Sg Spec.Sorts.sort_T) (v21 : form Spec.Sg Spec.Sorts.sort_S) := fNeg (fNeg (Spec.f (fNeg v21) (fNeg v20)))
noncomputable def f1062 (v20 : form Spec.Sg Spec.Sorts.sort_T) (v21 : form Spec.Sg Spec.Sorts.sort_S) (v23 : svar Spec.Sg Spec.Sorts.sort_T) := fImp (fNeg (fAll v23 (f1009 v20 v21))) (fNeg (Spec.f (fNeg v21) (f972 v20 v23)))
theorem d1094 (v20 : form Spec.Sg Spec.Sorts.sort_T) (v21 : form Spec.Sg Spec.Sorts.sort_S) (v23 : svar Spec.Sg Spec.Sorts.sort_T) (v959 : Lacks v21 (free_variable v23)) : Derivable Spec.Λ _ (f1062 v20 v21 v23) := step_PL Spec.Λ signature_countable (f1062 v20 v21 v23) (fun v1064 => clash (yes_right (given v1064 (step_Q1 Spec.Λ v23 (fNeg (fNeg (Spec.f (fNeg v21) (f972 v20 v23)))) (f1009 v20 v21) (lacks_neg (lacks_neg (lacks_app2 (lacks_neg v959) (lacks_neg (lacks_neg lacks_bound))))))) (no_neg (given v1064 (step_Gen Spec.Λ v23 (step_PL Spec.Λ signature_countable (fImp (fNeg (fNeg (Spec.f (fNeg v21) (f972 v20 v23)))) (f1009 v20 v21)) (fun v1012 => clash (given v1012 (d322 (f972 v20 v23) (fNeg v20) (fNeg v21) (step_PL Spec.Λ signature_countable (fImp (f972 v20 v23) (fNeg v20)) (fun v976 => clash (given v976 (step_Q2 Spec.Th v23 (fVar v23) (fNeg v20) (fNeg v20) (term_leaf evident) one_variable_itself)) (no_or (no_under (yes_under (no_left (denied v976)))) (no_right (denied v976))))))) (no_or (no_under (yes_under (no_left (denied v1012)))) (no_under (yes_under (no_right (denied v1012))))))))))) (no_or (no_neg (yes_neg (no_right (denied v1064)))) (no_under (yes_under (no_left (denied v1064))))))
theorem d1100 : Spec.i3 := fun v20 => fun v21 => fun v23 => fun v959 => d1094 v20 v21 v23 v959

-- For i3_used
noncomputable def f1104 := fImp (fVar Spec.x) (fNeg Spec.r)
theorem d1123 : Derivable Spec.Λ _ (fImp (fNeg (fAll Spec.x (fNeg (fNeg (Spec.f (fNeg Spec.q) (fNeg (fNeg f1104))))))) (fNeg (Spec.f (fNeg Spec.q) (fNeg (fNeg (fAll Spec.x (fNeg (fNeg f1104)))))))) := d1094 (fNeg f1104) Spec.q Spec.x (lacks_leaf evident)

-- For what follows
theorem d1128 : Every (pure_formulas Spec.Sg) Spec.axioms := every_nil

/-! # What is proved -/

namespace Proved

theorem rigid_derivable : Derivable Spec.Λ _ Spec.«rigid» := d386
theorem rigid_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.«rigid» :=
  soundness rigid_derivable

theorem i1_derivable : Derivable Spec.Λ _ Spec.i1 := d764
theorem i1_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.i1 :=
  soundness i1_derivable

theorem i2_derivable : Derivable Spec.Λ _ Spec.i2 := d956
theorem i2_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.i2 :=
  soundness i2_derivable

theorem i3_derivable : Spec.i3 := d1100

theorem i3_used_derivable : Derivable Spec.Λ _ Spec.«i3_used» := d1123
theorem i3_used_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.«i3_used» :=
  soundness i3_used_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- Λ is pure, so the logic is strongly complete for the frames that validate it. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_on_frames Spec.Λ Γ φ :=
  frame_completeness signature_countable evident Spec.Λ
    (theory_pure Spec.Th (every_pure d1128) (.inr fun _ _ _ => rfl)) s Γ φ

end Proved

theorem point_frame_validates : frame_validates (point_frame Spec.Sg) Spec.Λ :=
  point_validates Spec.Th rfl fun s c d => by cases s <;> cases c <;> cases d <;> rfl

/-- Some frame validates Λ, so `bot` is derivable at no sort. -/
theorem axioms_consistent :
    (∃ F, frame_validates F Spec.Λ) ∧ ∀ s, ¬ Derivable Spec.Λ s (fBot s) :=
  consistent_on point_frame_validates

end Certificate.nominal_conjunction
end
