import HML.CertBinders
import HML.Completeness
/-! The certificate of access.hml, written by hml2lean.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section

namespace Certificate.access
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
  | sort_Person
  | sort_Document
  deriving DecidableEq
open Sorts

inductive Ops : List Sorts → Sorts → Type where
  | op_reads : Ops [sort_Document] sort_Person
  | op_author : Ops [sort_Person] sort_Document
open Ops

noncomputable def is_functional (ss : List Sorts) (s : Sorts) (o : Ops ss s) : Bool := false

/-! How many constants each sort has; how many of them, from the first on, are distinct; and
whether it also has the numerals. -/
noncomputable def constants (s : Sorts) : Nat :=
  s.casesOn (sort_Person := 1) (sort_Document := 1)
noncomputable def distinct_constants (s : Sorts) : Nat :=
  s.casesOn (sort_Person := 0) (sort_Document := 0)
noncomputable def has_numerals (s : Sorts) : Bool :=
  s.casesOn (sort_Person := false) (sort_Document := false)

noncomputable abbrev Sg : signature :=
  ⟨LogicForall, Sorts, instDecidableEqSorts, Ops, constant constants has_numerals⟩

/-! ## Notation -/

noncomputable abbrev top {s : Sorts} : form Sg s := @fTop Sg s
noncomputable abbrev bot {s : Sorts} : form Sg s := @fBot Sg s
local prefix:40 "∼ " => fNeg
local macro:40 "[@" j:term:max "] " a:term:40 : term => `(fAt _ ($j).as_name $a)
local infixl:35 " ⋀ " => fAnd
local infixr:27 " ⟶ " => fImp
attribute [local instance] nominal_as_formula name_as_formula variable_as_formula

/-! ## Operators and symbols -/

noncomputable def reads (_1 : form Sg sort_Document) : form Sg sort_Person :=
  @fApp Sg _ _ op_reads (aCons _1 aNil)
noncomputable def author (_1 : form Sg sort_Person) : form Sg sort_Document :=
  @fApp Sg _ _ op_author (aCons _1 aNil)
noncomputable def alice : name Sg sort_Person := @nConst Sg sort_Person evident (Declared 0 evident)
noncomputable def plan : name Sg sort_Document := @nConst Sg sort_Document evident (Declared 0 evident)
noncomputable def secret : form Sg sort_Document := @fProp Sg sort_Document 0
noncomputable def who : nominal Sg sort_Person := @Symbol Sg _ sort_Person evident 0
noncomputable def doc : nominal Sg sort_Document := @Symbol Sg _ sort_Document evident 0

/-! ## The axioms -/

-- own: @doc author(who) -> @who reads(doc)
noncomputable def own : form Sg sort_Person :=
  [@doc] author who ⟶ [@who] reads doc

-- team: reads(author(alice)) -> reads(plan)
noncomputable def team : form Sg sort_Person :=
  reads (author alice) ⟶ reads plan

noncomputable def axioms : axiom_list Sg := [item own, item team]

/-! Λ holds the listed axioms, that distinct constants differ, and Q2 for terms. -/
noncomputable def Th : theory Sg :=
  ⟨axioms, @is_functional, @fun _1 => apart_below (distinct_constants _1)⟩
def Λ : sorted_set Sg := axioms_of Th

/-! ## The statements -/

-- bridge: reads(doc) /\ @doc secret -> reads(secret)
noncomputable def bridge : form Sg sort_Person :=
  reads doc ⋀ [@doc] secret ⟶ reads secret

-- open_plan: reads(author(alice)), ~reads(secret) |- ~@plan secret
noncomputable def open_plan_hypotheses : List (form Sg sort_Person) :=
  [ reads (author alice),
    ∼ reads secret ]
noncomputable def open_plan_conclusion : form Sg sort_Person :=
  ∼ [@plan] secret
noncomputable def open_plan : form Sg sort_Person := conjunction open_plan_hypotheses ⟶ open_plan_conclusion

-- alice_reads: @doc author(alice) -> @alice reads(plan)
noncomputable def alice_reads : form Sg sort_Person :=
  [@doc] author alice ⟶ [@alice] reads plan

end Spec

/-! # The proofs -/

theorem signature_countable : countable_signature Spec.Sg :=
  have sorts : countable Spec.Sorts :=
    countable_of_positions [.sort_Person, .sort_Document]
      fun s => s.casesOn ⟨0, rfl⟩ ⟨1, rfl⟩
  have ops : countable (any_op Spec.Sg) :=
    countable_of_positions [@some_op Spec.Sg _ _ Spec.Ops.op_reads,
      @some_op Spec.Sg _ _ Spec.Ops.op_author]
      fun ⟨_, _, o⟩ => Spec.Ops.casesOn o ⟨0, rfl⟩ ⟨1, rfl⟩
  ⟨sorts, ops, countable_constants _ _ sorts⟩

-- For bridge
noncomputable def f145 := fName (nNominal Spec.doc)
noncomputable def f149 := @fAt Spec.Sg Spec.Sorts.sort_Document _ (nNominal Spec.doc) (fNeg Spec.secret)
noncomputable def f233 := Spec.reads Spec.secret
noncomputable def f289 := fImp (fNeg (fImp (Spec.reads f145) (fNeg (@fAt Spec.Sg Spec.Sorts.sort_Person _ (nNominal Spec.doc) Spec.secret)))) f233
theorem d402 : Derivable Spec.Λ _ f289 := step_PL Spec.Λ signature_countable f289 (fun v291 => sharing (no_under (yes_under (no_left (denied v291)))) (fun v326 => clash (yes_right (given v291 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_reads (pHere aNil) (fNeg f149) (fNeg f145))) (no_neg (yes_right (yes_right (given v291 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_reads (pHere aNil) (fNeg Spec.secret) (fImp (fNeg f149) (fNeg f145)))) (no_neg (given v291 (step_UG Spec.Λ Spec.Ops.op_reads (pHere aNil) (step_PL Spec.Λ signature_countable (fImp (fNeg Spec.secret) (fImp (fNeg f149) (fNeg f145))) (fun v164 => clash (yes_under (no_left (no_under (yes_right (given v164 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.doc) (fNeg Spec.secret))) (no_right (no_right (denied v164))))))) (no_or (no_left (denied v164)) (no_under (yes_under (no_left (no_right (denied v164)))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v291 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_reads (aCons Spec.secret aNil)))))) (no_right (denied v291))))))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v291 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_reads (aCons f149 aNil)))))) (no_under (yes_left (given v291 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_reads (pHere aNil) (nNominal Spec.doc) (fNeg Spec.secret))) (no_under (yes_right (yes_under (no_left (no_under (given v291 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Person _ (nNominal Spec.doc) Spec.secret))))) (no_right v326))))))) (no_under (yes_right (yes_under (no_left (no_under (given v291 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_reads (aCons f145 aNil)))))) (no_left v326))))))

-- For open_plan
noncomputable def f412 := Spec.author (fName Spec.alice)
noncomputable def f417 := Spec.reads (fName Spec.plan)
theorem d420 : Derivable Spec.Λ _ (fImp (Spec.reads f412) f417) := every_nth Spec.axioms 1 Spec.team evident (every_listed Spec.Th)
noncomputable def f422 := fImp (Spec.reads f412) (fNeg (fNeg f233))
noncomputable def f519 := @fAt Spec.Sg Spec.Sorts.sort_Person _ Spec.plan Spec.secret
theorem d633 : Derivable Spec.Λ _ (fImp (fNeg f422) (fNeg f519)) := step_PL Spec.Λ signature_countable (fImp (fNeg f422) (fNeg f519)) (fun v588 => sharing (no_under (yes_under (no_left (denied v588)))) (fun v603 => clash (yes_under (no_under (yes_left (given v588 (step_PL Spec.Λ signature_countable (fImp (fNeg (fImp (fNeg f233) (fNeg f417))) (fNeg f519)) (fun v546 => sharing (no_under (yes_under (no_left (denied v546)))) (fun v557 => clash (yes_under (no_under (yes_left (given v546 (step_SubstTerms (send_nominal Spec.doc Spec.plan (send_nothing Spec.Th)) f289 (fImp (fNeg (fImp f417 (fNeg f519))) f233) (becomes_or (becomes_neg (becomes_neg (becomes_or (becomes_neg (becomes_app1 (becomes_leaf evident))) (becomes_neg (becomes_at evident (becomes_leaf evident)))))) (becomes_app1 (becomes_leaf evident))) d402)) (no_under (yes_under (no_left v557)))))) (no_or (no_right v557) (no_right (denied v546))))))) (no_right (denied v588))))) (no_or (no_neg (yes_right (given v588 (step_PL Spec.Λ signature_countable (fImp (fNeg f422) (fNeg f233)) (fun v448 => clash (yes_or_right (fNeg (Spec.reads f412)) (yes_neg (no_right (denied v448)))) (no_under (yes_under (no_left (denied v448))))))) (no_neg (yes_neg v603)))) (no_neg (yes_right (given v588 (step_PL Spec.Λ signature_countable (fImp (fNeg f422) f417) (fun v480 => clash (given v480 (step_PL Spec.Λ signature_countable (fImp (Spec.reads f412) f417) (fun v470 => clash (given v470 d420) (denied v470)))) (no_or (no_neg (yes_right (given v480 (step_PL Spec.Λ signature_countable (fImp (fNeg f422) (Spec.reads f412)) (fun v427 => clash (yes_or_left (fNeg (fNeg f233)) (yes_neg (no_right (denied v427)))) (no_under (yes_under (no_left (denied v427))))))) (no_left (denied v480)))) (no_right (denied v480)))))) (no_neg (yes_neg v603)))))))

-- For alice_reads
noncomputable def f643 := fImp (@fAt Spec.Sg Spec.Sorts.sort_Person _ (nNominal Spec.doc) (Spec.author (fName (nNominal Spec.who)))) (@fAt Spec.Sg Spec.Sorts.sort_Person _ (nNominal Spec.who) (Spec.reads f145))
theorem d645 : Derivable Spec.Λ _ f643 := every_nth Spec.axioms 0 Spec.own evident (every_listed Spec.Th)
noncomputable def f653 := @fAt Spec.Sg Spec.Sorts.sort_Person _ (nNominal Spec.doc) f412
noncomputable def f683 := @fAt Spec.Sg Spec.Sorts.sort_Document _ (nNominal Spec.doc) (fNeg f412)
theorem d997 : Derivable Spec.Λ _ (fImp f653 (@fAt Spec.Sg Spec.Sorts.sort_Person _ Spec.alice f417)) := step_PL Spec.Λ signature_countable (fImp f653 (@fAt Spec.Sg Spec.Sorts.sort_Person _ Spec.alice f417)) (fun v949 => clash (given v949 (step_SubstTerms (send_nominal Spec.who Spec.alice (send_nothing Spec.Th)) f643 (fImp f653 (@fAt Spec.Sg Spec.Sorts.sort_Person _ Spec.alice (Spec.reads f145))) (becomes_or (becomes_neg (becomes_at evident (becomes_app1 (becomes_leaf evident)))) (becomes_at evident (becomes_app1 (becomes_leaf evident)))) d645)) (no_or (no_left (denied v949)) (no_under (yes_left (yes_right (given v949 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Person _ Spec.alice (Spec.reads f145) (fImp f653 f417))) (no_neg (given v949 (step_GenAt Spec.Λ Spec.Sorts.sort_Person Spec.alice (step_PL Spec.Λ signature_countable (fImp (Spec.reads f145) (fImp f653 f417)) (fun v820 => clash (given v820 d420) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v820 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_reads (aCons f412 aNil)))))) (no_neg (yes_left (yes_right (given v820 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_reads (pHere aNil) (fNeg f412) (fImp (fNeg f683) (fNeg f145)))) (no_neg (given v820 (step_UG Spec.Λ Spec.Ops.op_reads (pHere aNil) (step_PL Spec.Λ signature_countable (fImp (fNeg f412) (fImp (fNeg f683) (fNeg f145))) (fun v698 => clash (yes_under (no_right (no_under (yes_right (given v698 (@by_Intro Spec.Sg Spec.Λ _ (nNominal Spec.doc) f412)) (no_right (no_right (denied v698))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v698 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Document _ (nNominal Spec.doc) f412))))) (no_left (no_right (denied v698))))) (no_under (yes_under (no_left (denied v698))))))))))) (no_under (yes_left (given v820 (@by_K Spec.Sg Spec.Λ _ _ _ Spec.Ops.op_reads (pHere aNil) (fNeg f683) (fNeg f145))) (no_or (no_under (yes_left (yes_under (no_right (no_under (given v820 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_reads (aCons f683 aNil)))))) (no_under (yes_left (given v820 (@by_Back Spec.Sg Spec.Λ _ _ _ _ Spec.Ops.op_reads (pHere aNil) (nNominal Spec.doc) (fNeg f412))) (no_under (yes_right (yes_under (no_left (no_under (given v820 (@by_SelfDual Spec.Sg Spec.Λ Spec.Sorts.sort_Person _ (nNominal Spec.doc) f412))))) (no_left (no_right (denied v820))))))))) (no_under (yes_right (yes_under (no_left (no_under (given v820 (@by_Dual Spec.Sg Spec.Λ _ _ Spec.Ops.op_reads (aCons f145 aNil)))))) (no_left (denied v820))))))))))) (no_right (no_right (denied v820)))))))))) (no_under (yes_left (given v949 (@by_KAt Spec.Sg Spec.Λ Spec.Sorts.sort_Person _ Spec.alice f653 f417)) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v949 (@by_Agree Spec.Sg Spec.Λ Spec.Sorts.sort_Person _ _ Spec.alice (nNominal Spec.doc) f412))))) (no_left (denied v949)))) (no_right (denied v949)))))))))

-- For what follows
theorem d1014 : Lacks f643 any_prop := lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))) (lacks_at (lacks_leaf evident) (lacks_app1 (lacks_leaf evident)))
theorem d1028 : Lacks (fImp (Spec.reads f412) f417) any_prop := lacks_or (lacks_neg (lacks_app1 (lacks_app1 (lacks_leaf evident)))) (lacks_app1 (lacks_leaf evident))
theorem d1034 : Every (pure_formulas Spec.Sg) Spec.axioms := every_cons d1014 (every_cons d1028 every_nil)

/-! # What is proved -/

namespace Proved

theorem bridge_derivable : Derivable Spec.Λ _ Spec.bridge := d402
theorem bridge_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.bridge :=
  soundness bridge_derivable

theorem open_plan_derivable : Derivable Spec.Λ _ Spec.open_plan := d633
theorem open_plan_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.open_plan :=
  soundness open_plan_derivable
theorem open_plan_deducible : Deducible Spec.Λ (among Spec.open_plan_hypotheses) Spec.open_plan_conclusion :=
  deducible_of_conjunction Spec.open_plan_hypotheses Spec.open_plan_conclusion open_plan_derivable

theorem alice_reads_derivable : Derivable Spec.Λ _ Spec.alice_reads := d997
theorem alice_reads_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.alice_reads :=
  soundness alice_reads_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- Λ is pure, so the logic is strongly complete for the frames that validate it. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_on_frames Spec.Λ Γ φ :=
  frame_completeness signature_countable evident Spec.Λ
    (theory_pure Spec.Th (every_pure d1034) (.inr fun _ _ _ => rfl)) s Γ φ

end Proved

end Certificate.access
end
