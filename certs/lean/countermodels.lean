import HML.CertBinders
import HML.Completeness
import HML.CertFrames
import HML.PureEquivalents
import HML.FiniteTheories
import HML.Translation
import HML.TranslationRefutation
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
noncomputable def _f147 := Spec.a
noncomputable def _f148 := nNominal _f147
noncomputable def f149 := fName _f148
noncomputable def _f150 := Spec.«possible» f149 Spec.p
noncomputable def _f151 := fImp Spec.p _f150
noncomputable def f152 := assume_one _f151
noncomputable def _f153 := Assuming Spec.Th f152
theorem d194 (v1 : sorted_set Spec.Sg) (v3 : HasTermScheme Spec.Th v1) (v164 : form Spec.Sg Spec.Sorts.sort_State) (v167 : name Spec.Sg Spec.Sorts.sort_Agent) (v169 : Derivable v1 _ _f151) : Derivable v1 _ (fImp v164 (Spec.«possible» (fName v167) v164)) := generic_SubstTerms v3 (send_nominal _f147 v167 (send_prop 1 v164 (send_nothing Spec.Th))) _f151 (fImp v164 (Spec.«possible» (fName v167) v164)) (becomes_or (becomes_neg (uniformly_value evident avoids_nil)) (becomes_app2 (becomes_leaf evident) (uniformly_value evident avoids_nil))) v169
noncomputable def _f195 := Spec.«ann»
noncomputable def f198 := Spec.«possible» (fName _f195) (fNeg Spec.p)
theorem _d230 : Derivable _f153 _ (fImp (fNeg f198) Spec.p) := step_PL _f153 signature_countable (fImp (fNeg f198) Spec.p) (fun v206 => clash (given v206 (d194 _f153 (assuming_has_term_scheme Spec.Th f152) (fNeg Spec.p) _f195 (provided (assuming_provides Spec.Th f152)))) (no_or (no_neg (yes_neg (no_right (denied v206)))) (no_under (yes_under (no_left (denied v206))))))
theorem _d233 : HasTermScheme Spec.Th Spec.Λ := theory_has_term_scheme Spec.Th
theorem _d241 : Derivable Spec.Λ _ _f151 := every_nth Spec.axioms 0 Spec.«truth» evident (every_listed Spec.Th)
theorem _d243 : Provides Spec.Λ f152 := provides_one _d241

-- For what follows
noncomputable def f244 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.Sorts.sort_State evident 1
noncomputable def _f245 := nNominal f244
noncomputable def f246 := fName _f245
noncomputable def f248 := Spec.«possible» f149 f246
noncomputable def _f260 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f245 f248
theorem _d286 : Derivable _f153 _ _f260 := step_PL _f153 signature_countable _f260 (fun v266 => clash (yes_right (given v266 (@by_KAt Spec.Sg _f153 Spec.Sorts.sort_State _ _f245 f246 f248)) (no_neg (given v266 (step_GenAt _f153 Spec.Sorts.sort_State _f245 (d194 _f153 (assuming_has_term_scheme Spec.Th f152) f246 _f148 (provided (assuming_provides Spec.Th f152))))))) (no_or (no_neg (given v266 (@by_Ref Spec.Sg _f153 Spec.Sorts.sort_State _ _f245))) (denied v266)))
theorem d291 : Lacks f149 any_prop := lacks_leaf evident
theorem d293 : Lacks f246 any_prop := lacks_leaf evident
theorem _d295 : Lacks _f260 any_prop := lacks_at d293 (lacks_app2 d291 d293)
noncomputable def _f297 := Assuming Spec.Th (assume_one _f260)
theorem d333 (v1 : sorted_set Spec.Sg) (v5 : sort_of Spec.Sg) (v7 : form Spec.Sg v5) (v10 : form Spec.Sg v5) : Derivable v1 _ (fImp (fNeg (fImp v7 v10)) v7) := step_PL v1 signature_countable (fImp (fNeg (fImp v7 v10)) v7) (fun v315 => clash (yes_or_left v10 (yes_neg (no_right (denied v315)))) (no_under (yes_under (no_left (denied v315)))))
noncomputable def f342 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f245 Spec.p
noncomputable def f357 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f245 (fNeg Spec.p)
theorem d421 (v1 : sorted_set Spec.Sg) (v5 : sort_of Spec.Sg) (v7 : form Spec.Sg v5) (v10 : form Spec.Sg v5) (v15 : form Spec.Sg v5) (v23 : form Spec.Sg v5) (v29 : form Spec.Sg v5) (v31 : form Spec.Sg v5) (v369 : Derivable v1 _ (fImp v7 (fNeg (fImp v10 (fNeg (fImp v15 v23)))))) (v371 : Derivable v1 _ (fNeg (fImp v29 (fNeg (fImp (fNeg v31) v15))))) : Derivable v1 _ (fImp (fNeg v23) (fImp (fNeg v31) (fNeg v7))) := step_PL v1 signature_countable (fImp (fNeg v23) (fImp (fNeg v31) (fNeg v7))) (fun v373 => clash (yes_under (no_right (no_under (yes_right (given v373 v369) (no_right (no_right (denied v373))))))) (no_or (no_neg (yes_right (yes_under (no_right (no_under (given v373 v371)))) (no_left (no_right (denied v373))))) (no_under (yes_under (no_left (denied v373))))))
noncomputable def f422 := fImp (fNeg f357) (fNeg f246)
noncomputable def f439 := fNeg (fNeg f149)
noncomputable def f440 := Spec.«possible» f439 (fNeg (fNeg Spec.p))
theorem d634 (v1 : sorted_set Spec.Sg) (v5 : sort_of Spec.Sg) (v7 : form Spec.Sg v5) (v10 : form Spec.Sg v5) (v15 : form Spec.Sg v5) (v23 : form Spec.Sg v5) (v29 : form Spec.Sg v5) (v31 : form Spec.Sg v5) (v48 : form Spec.Sg v5) (v53 : form Spec.Sg v5) (v55 : form Spec.Sg v5) (v63 : form Spec.Sg v5) (v66 : form Spec.Sg v5) (v71 : form Spec.Sg v5) (v75 : form Spec.Sg v5) (v80 : form Spec.Sg v5) (v84 : form Spec.Sg v5) (v512 : Derivable v1 _ (fNeg (fImp (fImp v7 (fNeg v10)) (fNeg v15)))) (v514 : Derivable v1 _ (fImp v23 v10)) (v516 : Derivable v1 _ (fNeg (fImp v29 (fNeg (fImp (fNeg (fNeg v31)) v48))))) (v518 : Derivable v1 _ (fNeg (fImp v53 (fNeg (fImp (fNeg (fNeg v55)) v23))))) (v520 : Derivable v1 _ (fNeg v63)) (v522 : Derivable v1 _ (fImp (fNeg v63) (fImp (fNeg v31) (fNeg v66)))) (v524 : Derivable v1 _ (fImp (fNeg v66) (fImp (fNeg v55) (fNeg v71)))) (v526 : Derivable v1 _ (fNeg (fImp (fImp v75 (fNeg (fNeg v71))) (fNeg v80)))) : Derivable v1 _ (fImp v7 (fImp v75 (fImp v84 v48))) := step_PL v1 signature_countable (fImp v7 (fImp v75 (fImp v84 v48))) (fun v528 => clash (yes_under (no_left (no_under (given v528 v526)))) (no_or (no_left (no_right (denied v528))) (no_neg (yes_right (yes_right (given v528 v524) (no_neg (yes_right (yes_right (given v528 v522) (no_neg (given v528 v520))) (no_under (yes_left (yes_under (no_right (no_under (given v528 v516)))) (no_right (no_right (no_right (denied v528))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v528 v518)))) (no_under (yes_left (given v528 v514) (no_under (yes_right (yes_under (no_left (no_under (given v528 v512)))) (no_left (denied v528))))))))))))
theorem d735 : Lacks _f150 (the_nominal f244) := lacks_app2 (lacks_leaf evident) (lacks_leaf evident)
theorem _d738 : Derivable _f297 _ _f151 := step_NameAt _f297 Spec.Sorts.sort_State f244 _f151 (lacks_or (lacks_neg (lacks_leaf evident)) d735) (step_PL _f297 signature_countable (@fAt Spec.Sg Spec.Sorts.sort_State _ _f245 _f151) (fun v659 => clash (yes_right (given v659 (@by_KAt Spec.Sg _f297 Spec.Sorts.sort_State _ _f245 f248 _f151)) (no_neg (yes_right (yes_right (given v659 (@by_KAt Spec.Sg _f297 Spec.Sorts.sort_State _ _f245 f342 (fImp f248 _f151))) (no_neg (given v659 (step_GenAt _f297 Spec.Sorts.sort_State _f245 (d634 _f297 Spec.Sorts.sort_State f342 f357 (fImp (fNeg f357) f342) (Spec.«possible» f149 f357) (fImp _f150 (fNeg (fNeg f440))) f440 _f150 (fImp (Spec.«possible» f149 f357) (fNeg (fNeg (Spec.«possible» f439 (fNeg (fNeg f357)))))) (Spec.«possible» f439 (fNeg (fNeg f357))) (Spec.«possible» f439 (fNeg (fImp (fNeg Spec.p) f422))) (Spec.«possible» f439 (fNeg f422)) (Spec.«possible» f439 (fNeg (fNeg f246))) f248 (fImp (fNeg (fNeg (Spec.«possible» f439 (fNeg (fNeg f246))))) f248) Spec.p (@by_SelfDual Spec.Sg _f297 Spec.Sorts.sort_State _ _f245 Spec.p) (@by_Back Spec.Sg _f297 _ _ _ _ Spec.Ops.op_possible (pThere f149 (pHere aNil)) _f245 (fNeg Spec.p)) (@by_Dual Spec.Sg _f297 _ _ Spec.Ops.op_possible (aCons f149 (aCons Spec.p aNil))) (@by_Dual Spec.Sg _f297 _ _ Spec.Ops.op_possible (aCons f149 (aCons f357 aNil))) (step_UG _f297 Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (d421 _f297 Spec.Sorts.sort_State f246 (fImp Spec.p f342) f342 Spec.p (fImp f342 (fNeg f357)) f357 (@by_Intro Spec.Sg _f297 _ _f245 Spec.p) (@by_SelfDual Spec.Sg _f297 Spec.Sorts.sort_State _ _f245 Spec.p))) (@by_K Spec.Sg _f297 _ _ _ Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (fNeg Spec.p) f422) (@by_K Spec.Sg _f297 _ _ _ Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (fNeg f357) (fNeg f246)) (@by_Dual Spec.Sg _f297 _ _ Spec.Ops.op_possible (aCons f149 (aCons f246 aNil)))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v659 (@by_Agree Spec.Sg _f297 Spec.Sorts.sort_State _ _ _f245 _f245 Spec.p))))) (no_neg (yes_right (yes_right (given v659 (@by_KAt Spec.Sg _f297 Spec.Sorts.sort_State _ _f245 (fNeg _f151) Spec.p)) (no_neg (given v659 (step_GenAt _f297 Spec.Sorts.sort_State _f245 (d333 _f297 Spec.Sorts.sort_State Spec.p _f150))))) (no_under (yes_left (yes_under (no_right (no_under (given v659 (@by_SelfDual Spec.Sg _f297 Spec.Sorts.sort_State _ _f245 _f151))))) (denied v659)))))))))) (no_or (no_neg (given v659 (provided (assuming_provides Spec.Th (assume_one _f260))))) (denied v659))))
noncomputable def f739 := Spec.«possible» f149 _f150
noncomputable def _f741 := fImp f739 _f150
noncomputable def _f743 := Assuming Spec.Th (assume_one _f741)
noncomputable def f751 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.Sorts.sort_State evident 3
noncomputable def _f752 := nNominal f751
noncomputable def f753 := fName _f752
noncomputable def f761 := Spec.«possible» f149 f753
theorem d763 : Becomes (uniformly (sends (send_prop 1 f753 (send_nothing Spec.Th))) sNil) _f150 f761 := becomes_app2 (becomes_leaf evident) (uniformly_value evident avoids_nil)
noncomputable def f770 := fImp (Spec.«possible» f149 f761) f761
noncomputable def f779 := @Symbol Spec.Sg (hybrid Spec.Sg) Spec.Sorts.sort_State evident 2
noncomputable def _f780 := nNominal f779
noncomputable def f784 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f780 f761
noncomputable def f795 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f780 (fNeg f761)
noncomputable def f1026 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f245 (Spec.«possible» f149 (fName _f780))
noncomputable def _f1036 := fImp (fNeg (fImp f1026 (fNeg f784))) (@fAt Spec.Sg Spec.Sorts.sort_State _ _f245 f761)
theorem _d1105 : Derivable _f743 _ _f1036 := step_PL _f743 signature_countable _f1036 (fun v1038 => sharing (no_under (yes_under (no_left (denied v1038)))) (fun v1049 => clash (yes_right (given v1038 (@by_KAt Spec.Sg _f743 Spec.Sorts.sort_State _ _f245 (Spec.«possible» f149 (fName _f780)) f761)) (no_neg (yes_right (yes_right (given v1038 (@by_KAt Spec.Sg _f743 Spec.Sorts.sort_State _ _f245 f784 (fImp (Spec.«possible» f149 (fName _f780)) f761))) (no_neg (yes_right (yes_right (given v1038 (@by_KAt Spec.Sg _f743 Spec.Sorts.sort_State _ _f245 f770 (fImp f784 (fImp (Spec.«possible» f149 (fName _f780)) f761)))) (no_neg (given v1038 (step_GenAt _f743 Spec.Sorts.sort_State _f245 (step_PL _f743 signature_countable (fImp f770 (fImp f784 (fImp (Spec.«possible» f149 (fName _f780)) f761))) (fun v894 => clash (yes_under (no_left (no_under (given v894 (@by_Dual Spec.Sg _f743 _ _ Spec.Ops.op_possible (aCons f149 (aCons (fName _f780) aNil))))))) (no_or (no_left (no_right (no_right (denied v894)))) (no_neg (yes_right (yes_right (given v894 (@by_K Spec.Sg _f743 _ _ _ Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (fNeg f795) (fNeg (fName _f780)))) (no_neg (yes_right (yes_right (given v894 (@by_K Spec.Sg _f743 _ _ _ Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (fNeg f761) (fImp (fNeg f795) (fNeg (fName _f780))))) (no_neg (given v894 (step_UG _f743 Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (d421 _f743 Spec.Sorts.sort_State (fName _f780) (fImp f761 f784) f784 f761 (fImp f784 (fNeg f795)) f795 (@by_Intro Spec.Sg _f743 _ _f780 f761) (@by_SelfDual Spec.Sg _f743 Spec.Sorts.sort_State _ _f780 f761)))))) (no_under (yes_left (yes_under (no_right (no_under (given v894 (@by_Dual Spec.Sg _f743 _ _ Spec.Ops.op_possible (aCons f149 (aCons f761 aNil))))))) (no_under (yes_left (yes_under (no_left (denied v894))) (no_right (no_right (no_right (denied v894))))))))))) (no_under (yes_left (yes_under (no_right (no_under (given v894 (@by_Dual Spec.Sg _f743 _ _ Spec.Ops.op_possible (aCons f149 (aCons f795 aNil))))))) (no_under (yes_left (given v894 (@by_Back Spec.Sg _f743 _ _ _ _ Spec.Ops.op_possible (pThere f149 (pHere aNil)) _f780 (fNeg f761))) (no_under (yes_right (yes_under (no_left (no_under (given v894 (@by_SelfDual Spec.Sg _f743 Spec.Sorts.sort_State _ _f780 f761))))) (no_left (no_right (denied v894)))))))))))))))))) (no_neg (given v1038 (step_GenAt _f743 Spec.Sorts.sort_State _f245 (generic_SubstTerms (assuming_has_term_scheme Spec.Th (assume_one _f741)) (send_prop 1 f753 (send_nothing Spec.Th)) _f741 f770 (becomes_or (becomes_neg (becomes_app2 (becomes_leaf evident) d763)) d763) (provided (assuming_provides Spec.Th (assume_one _f741)))))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v1038 (@by_Agree Spec.Sg _f743 Spec.Sorts.sort_State _ _ _f245 _f780 f761))))) (no_right v1049)))))) (no_or (no_left v1049) (no_right (denied v1038)))))
theorem _d1108 : Derivable Spec.Λ _ _f741 := every_nth Spec.axioms 1 Spec.«introspection» evident (every_listed Spec.Th)
theorem _d1110 : Provides Spec.Λ (assume_one _f741) := provides_one _d1108
theorem _d1136 : Lacks _f1036 any_prop := lacks_or (lacks_neg (lacks_neg (lacks_or (lacks_neg (lacks_at d293 (lacks_app2 d291 (lacks_leaf evident)))) (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app2 d291 (lacks_leaf evident))))))) (lacks_at d293 (lacks_app2 d291 (lacks_leaf evident)))
noncomputable def _f1138 := Assuming Spec.Th (assume_one _f1036)
noncomputable def f1141 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f245 _f741
noncomputable def f1169 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f752 Spec.p
noncomputable def f1180 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f752 (fNeg Spec.p)
noncomputable def f1191 := fImp (fNeg f1180) (fNeg f753)
noncomputable def f1283 := @fAt Spec.Sg Spec.Sorts.sort_State _ _f780 _f150
noncomputable def f1287 := fImp (@fAt Spec.Sg Spec.Sorts.sort_State _ _f245 f739) (fNeg (fImp f1026 (fNeg f1283)))
noncomputable def f1289 := fImp f784 (fNeg f1169)
noncomputable def f1294 := fImp f1287 (fImp (fImp f1283 (fNeg f1289)) f1141)
theorem d1355 (v1296 : Case _f1138 f1294) (v1298 : No v1296 f1141) (v1300 : Yes v1296 _f1036) (v1302 : Yes v1296 f1026) (v1304 : No v1296 f1289) : False := clash (yes_right (given v1296 (@by_KAt Spec.Sg _f1138 Spec.Sorts.sort_State _ _f245 f761 _f741)) (no_neg (yes_right (yes_right (given v1296 (@by_KAt Spec.Sg _f1138 Spec.Sorts.sort_State _ _f245 f1169 (fImp f761 _f741))) (no_neg (given v1296 (step_GenAt _f1138 Spec.Sorts.sort_State _f245 (d634 _f1138 Spec.Sorts.sort_State f1169 f1180 (fImp (fNeg f1180) f1169) (Spec.«possible» f149 f1180) (fImp _f150 (fNeg (fNeg f440))) f440 _f150 (fImp (Spec.«possible» f149 f1180) (fNeg (fNeg (Spec.«possible» f439 (fNeg (fNeg f1180)))))) (Spec.«possible» f439 (fNeg (fNeg f1180))) (Spec.«possible» f439 (fNeg (fImp (fNeg Spec.p) f1191))) (Spec.«possible» f439 (fNeg f1191)) (Spec.«possible» f439 (fNeg (fNeg f753))) f761 (fImp (fNeg (fNeg (Spec.«possible» f439 (fNeg (fNeg f753))))) f761) f739 (@by_SelfDual Spec.Sg _f1138 Spec.Sorts.sort_State _ _f752 Spec.p) (@by_Back Spec.Sg _f1138 _ _ _ _ Spec.Ops.op_possible (pThere f149 (pHere aNil)) _f752 (fNeg Spec.p)) (@by_Dual Spec.Sg _f1138 _ _ Spec.Ops.op_possible (aCons f149 (aCons Spec.p aNil))) (@by_Dual Spec.Sg _f1138 _ _ Spec.Ops.op_possible (aCons f149 (aCons f1180 aNil))) (step_UG _f1138 Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (d421 _f1138 Spec.Sorts.sort_State f753 (fImp Spec.p f1169) f1169 Spec.p (fImp f1169 (fNeg f1180)) f1180 (@by_Intro Spec.Sg _f1138 _ _f752 Spec.p) (@by_SelfDual Spec.Sg _f1138 Spec.Sorts.sort_State _ _f752 Spec.p))) (@by_K Spec.Sg _f1138 _ _ _ Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (fNeg Spec.p) f1191) (@by_K Spec.Sg _f1138 _ _ _ Spec.Ops.op_possible (pThere (fNeg f149) (pHere aNil)) (fNeg f1180) (fNeg f753)) (@by_Dual Spec.Sg _f1138 _ _ Spec.Ops.op_possible (aCons f149 (aCons f753 aNil)))))))) (no_neg (yes_right (yes_under (no_right (no_under (given v1296 (@by_Agree Spec.Sg _f1138 Spec.Sorts.sort_State _ _ _f245 _f752 Spec.p))))) (no_right v1304)))))) (no_or (no_neg (yes_right v1300 (no_neg (yes_neg (no_or (no_neg v1302) (no_left v1304)))))) v1298)
theorem d1420 : Derivable _f1138 _ f1294 := step_PL _f1138 signature_countable f1294 (fun v1296 => sharing (no_under (yes_right (yes_under (no_left (denied v1296))) (no_neg (yes_right (yes_right (given v1296 (@by_KAt Spec.Sg _f1138 Spec.Sorts.sort_State _ _f245 (fNeg _f741) f739)) (no_neg (given v1296 (step_GenAt _f1138 Spec.Sorts.sort_State _f245 (d333 _f1138 Spec.Sorts.sort_State f739 _f150))))) (no_under (yes_left (yes_under (no_right (no_under (given v1296 (@by_SelfDual Spec.Sg _f1138 Spec.Sorts.sort_State _ _f245 _f741))))) (no_right (no_right (denied v1296))))))))) (fun v1400 => clash (yes_under (no_left (no_right (denied v1296)))) (no_or (no_right v1400) (no_neg (yes_since v1296 f1289 (fun v1304 => d1355 v1296 (no_right (no_right (denied v1296))) (given v1296 (provided (assuming_provides Spec.Th (assume_one _f1036)))) (yes_under (no_left v1400)) v1304))))))
noncomputable def f1422 := fImp f1287 f1141
theorem d1463 : Lacks f149 (the_nominal f751) := lacks_leaf evident
theorem d1466 : Lacks _f150 (the_nominal f751) := lacks_app2 d1463 (lacks_leaf evident)
theorem d1479 : Lacks f246 (the_nominal f751) := lacks_leaf evident
theorem d1533 : Derivable _f1138 _ f1422 := step_PL _f1138 signature_countable f1422 (fun v1505 => clash (yes_or_left (fNeg f1289) (yes_left (given v1505 (step_Paste _f1138 _f780 Spec.Ops.op_possible (pThere f149 (pHere aNil)) f751 Spec.p f1422 (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) d1466)) (lacks_or (lacks_neg (lacks_or (lacks_neg (lacks_at d1479 (lacks_app2 d1463 d1466))) (lacks_neg (lacks_or (lacks_neg (lacks_at d1479 (lacks_app2 d1463 (lacks_leaf evident)))) (lacks_neg (lacks_at (lacks_leaf evident) d1466)))))) (lacks_at d1479 (lacks_or (lacks_neg (lacks_app2 d1463 d1466)) d1466)))) (step_PL _f1138 signature_countable (fImp (fNeg f1289) f1422) (fun v1425 => clash (yes_or_right (fNeg f1283) (yes_under (no_left (denied v1425)))) (no_under (yes_left (yes_right (given v1425 d1420) (no_left (no_right (denied v1425)))) (no_right (no_right (denied v1425))))))))) (denied v1505))) (no_under (yes_left (yes_right (given v1505 d1420) (no_left (denied v1505))) (no_right (denied v1505)))))
theorem d1571 : Lacks _f150 (the_nominal f779) := lacks_app2 (lacks_leaf evident) (lacks_leaf evident)
theorem _d1615 : Derivable _f1138 _ _f741 := step_NameAt _f1138 Spec.Sorts.sort_State f244 _f741 (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) d735)) d735) (step_PL _f1138 signature_countable f1141 (fun v1587 => clash (yes_or_left (fNeg (fImp f1026 (fNeg f1283))) (yes_left (given v1587 (step_Paste _f1138 _f245 Spec.Ops.op_possible (pThere f149 (pHere aNil)) f779 _f150 f1141 (lacks_or (lacks_neg (lacks_at (lacks_leaf evident) (lacks_app2 (lacks_leaf evident) d1571))) (lacks_at (lacks_leaf evident) (lacks_or (lacks_neg (lacks_app2 (lacks_leaf evident) d1571)) d1571))) (step_PL _f1138 signature_countable (fImp (fNeg (fImp f1026 (fNeg f1283))) f1141) (fun v1537 => clash (yes_or_right (fNeg (@fAt Spec.Sg Spec.Sorts.sort_State _ _f245 f739)) (yes_under (no_left (denied v1537)))) (no_under (yes_left (given v1537 d1533) (no_right (denied v1537)))))))) (denied v1587))) (no_under (yes_left (given v1587 d1533) (denied v1587)))))
noncomputable def _f1616 := Spec.«bob»
noncomputable def _f1627 := fImp (fNeg (Spec.«possible» (fName _f195) (fNeg (fOr Spec.p Spec.q)))) (fImp f198 (fNeg (Spec.«possible» (fName _f195) (fNeg Spec.q))))
noncomputable def _f1629 := nNominal Spec.s
noncomputable def _f1639 := fImp (fNeg (Spec.«possible» (fName _f195) (fNeg (fNeg (Spec.«possible» (fName _f1616) (fNeg Spec.p)))))) (fNeg (Spec.«possible» (fName _f1616) (fNeg (fNeg f198))))
noncomputable def _f1640 := Spec.x

/-! # What is proved -/

namespace Proved

theorem knowledge_is_true_derivable : Derivable Spec.Λ _ Spec.«knowledge_is_true» := (carry_over _d233 _d243 _d230)
theorem knowledge_is_true_valid : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.«knowledge_is_true» :=
  soundness knowledge_is_true_derivable

/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness

/-- The logic is strongly complete for the models in which its theorems are valid. -/
theorem completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_in_models (Derivable Spec.Λ) Γ φ :=
  strong_completeness signature_countable evident Spec.Λ s Γ φ

/-- Each axiom is pure or of Sahlqvist form, so the logic is also strongly complete for the frames
that validate Λ. -/
theorem frame_completeness (s Γ) (φ : form Spec.Sg s) :
    Deducible Spec.Λ Γ φ ↔ entails_on_frames Spec.Λ Γ φ :=
  equivalent_completeness signature_countable evident Spec.Λ
    (theory_pure_or Spec.Th ((every_cons (
    impure_axiom ((fun _frame _holds => _root_.HML.OnFrame.derived_valid _frame _d738 (without_functions Spec.Th _frame (fun _ _ _ => evident)) (_root_.HML.OnFrame.has_one _frame _f260 (_holds _ _ (carry_over _d233 _d243 _d286) (without_props _d295)))) : FollowsFromPure Spec.Λ _ Spec.«truth»)) (every_cons (
    impure_axiom ((fun _frame _holds => _root_.HML.OnFrame.derived_valid _frame _d1615 (without_functions Spec.Th _frame (fun _ _ _ => evident)) (_root_.HML.OnFrame.has_one _frame _f1036 (_holds _ _ (carry_over _d233 _d1110 _d1105) (without_props _d1136)))) : FollowsFromPure Spec.Λ _ Spec.«introspection»)) every_nil)) : Every (pure_or (FollowsFromPure Spec.Λ)) Spec.axioms) (.inr fun _ _ _ => rfl)) s Γ φ

end Proved

-- How to evaluate each axiom on a finite frame.
noncomputable def axiom_value_1 (D : finite Spec.Sg) (V A) : value D V A Spec.«truth» :=
  (vClosed A (vImp (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vApp (vCons (vName D V (unbound D) _f148) (vCons (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vNil D V (unbound D)))) Spec.Ops.op_possible)))
noncomputable def axiom_value_2 (D : finite Spec.Sg) (V A) : value D V A Spec.«introspection» :=
  (vShared _f150 (vApp (vCons (vName D V (unbound D) _f148) (vCons (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vNil D V (unbound D)))) Spec.Ops.op_possible) (fun value_1 =>
  (vClosed A (vImp (vApp (vCons (vName D V (unbound D) _f148) (vCons value_1 (vNil D V (unbound D)))) Spec.Ops.op_possible) value_1))))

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
  valid_by_cases D (axiom_value_1 D) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (by decide +kernel)
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  by cases o <;> decide +kernel
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) functions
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
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  by cases o <;> decide +kernel
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) functions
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
noncomputable def result : value D V A Spec.«omniscience» := (vClosed A (vImp (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
theorem fails : false_at result 0 = true := by decide +kernel
noncomputable def F := finite_frame D
theorem has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions
theorem not_valid : ¬ valid_on (finite_frame D) Spec.«omniscience» := not_valid_by D T result _ fails
end Countermodel_1

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem omniscience_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«omniscience») ∧
    ¬ Derivable Spec.Λ _ Spec.«omniscience» :=
  refuted_on Countermodel_1.validates Countermodel_1.not_valid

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
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) Evaluate)) (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  by cases o <;> decide +kernel
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) functions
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
noncomputable def result : value D V A Spec.«gossip» := (vClosed A (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f1616) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
theorem fails : false_at result 0 = true := by decide +kernel
noncomputable def F := finite_frame D
theorem has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions
theorem not_valid : ¬ valid_on (finite_frame D) Spec.«gossip» := not_valid_by D T result _ fails
end Countermodel_2

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem gossip_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«gossip») ∧
    ¬ Derivable Spec.Λ _ Spec.«gossip» :=
  refuted_on Countermodel_2.validates Countermodel_2.not_valid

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
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  by cases o <;> decide +kernel
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) functions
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
noncomputable def value_1 : value D V (unbound D) _f1627 := (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vOr (vProp D V (unbound D) Spec.Sorts.sort_State 1) (vProp D V (unbound D) Spec.Sorts.sort_State 2))) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vOr (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 2)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
noncomputable def result : value D V A Spec.«knowing_which» := (vClosed A value_1)
theorem fails : false_at result 0 = true := by decide +kernel
noncomputable def F := finite_frame D
theorem has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions
theorem not_valid : ¬ valid_on (finite_frame D) Spec.«knowing_which» := not_valid_by D T result _ fails
end Countermodel_3

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem knowing_which_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«knowing_which») ∧
    ¬ Derivable Spec.Λ _ Spec.«knowing_which» :=
  refuted_on Countermodel_3.validates Countermodel_3.not_valid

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
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  by cases o <;> decide +kernel
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) functions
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
noncomputable def result : value D V A Spec.«symmetry» := (vClosed A (vImp (vName D V (unbound D) _f1629) (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vName D V (unbound D) _f1629) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNil D V (unbound D)))) Spec.Ops.op_possible))))
theorem fails : false_at result 0 = true := by decide +kernel
noncomputable def F := finite_frame D
theorem has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions
theorem not_valid : ¬ valid_on (finite_frame D) Spec.«symmetry» := not_valid_by D T result _ fails
end Countermodel_4

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem symmetry_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«symmetry») ∧
    ¬ Derivable Spec.Λ _ Spec.«symmetry» :=
  refuted_on Countermodel_4.validates Countermodel_4.not_valid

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
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate))) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) Evaluate)) (Either (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 Evaluate Evaluate)) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate)) (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 2 Evaluate Evaluate) Evaluate)))) (by decide +kernel)
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  by cases o <;> decide +kernel
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) functions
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
noncomputable def value_1 : value D V (unbound D) _f1639 := (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vNeg (vApp (vCons (vName D V (unbound D) _f1616) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vNeg (vApp (vCons (vName D V (unbound D) _f1616) (vCons (vNeg (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vProp D V (unbound D) Spec.Sorts.sort_State 1)) (vNil D V (unbound D)))) Spec.Ops.op_possible))) (vNil D V (unbound D)))) Spec.Ops.op_possible)))
noncomputable def result : value D V A Spec.«commuting» := (vClosed A value_1)
theorem fails : false_at result 0 = true := by decide +kernel
noncomputable def F := finite_frame D
theorem has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions
theorem not_valid : ¬ valid_on (finite_frame D) Spec.«commuting» := not_valid_by D T result _ fails
end Countermodel_5

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem commuting_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«commuting») ∧
    ¬ Derivable Spec.Λ _ Spec.«commuting» :=
  refuted_on Countermodel_5.validates Countermodel_5.not_valid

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
  valid_by_cases D (axiom_value_1 D) (Either (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate) (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 (OnNominal _f147 0 Evaluate (OnNominal _f147 1 Evaluate Evaluate)) Evaluate)) (by decide +kernel)
theorem valid_2 : valid_on (finite_frame D) Spec.«introspection» :=
  valid_by_cases D (axiom_value_2 D) (Either (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate)) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 0 Evaluate Evaluate) Evaluate)) (OnNominal _f147 0 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) (OnNominal _f147 1 (@OnProp Spec.Sg Spec.Sorts.sort_State 1 1 Evaluate Evaluate) Evaluate))) (by decide +kernel)
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  by cases o <;> decide +kernel
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th ((every_cons (valid_1) (every_cons (valid_2) every_nil)) : Every (fun s φ => valid_on (finite_frame D) φ) Spec.axioms) functions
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
noncomputable def result : value D V A Spec.«knowing_the_state» := (vClosed A (vImp (vNeg (vApp (vCons (vName D V (unbound D) _f195) (vCons (vNeg (vEx (unbound D) _f1640 (fun A2 => (vVar D V A2 _f1640)))) (vNil D V (unbound D)))) Spec.Ops.op_possible)) (vEx (unbound D) _f1640 (fun A2 => (vNeg (vApp (vCons (vName D V A2 _f195) (vCons (vNeg (vVar D V A2 _f1640)) (vNil D V A2))) Spec.Ops.op_possible))))))
theorem fails : false_at result 0 = true := by decide +kernel
noncomputable def F := finite_frame D
theorem has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions
theorem not_valid : ¬ valid_on (finite_frame D) Spec.«knowing_the_state» := not_valid_by D T result _ fails
end Countermodel_6

/-- It is false somewhere on a frame that validates Λ, so it is not derivable. -/
theorem knowing_the_state_refuted :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.«knowing_the_state») ∧
    ¬ Derivable Spec.Λ _ Spec.«knowing_the_state» :=
  refuted_on Countermodel_6.validates Countermodel_6.not_valid

/-! # The abbreviations, in plain mathematics -/

namespace Plain

noncomputable def «knows»
    {«State» «Agent» : Type} («possible» : «State» → «Agent» → «State» → Prop) (A : «Agent»)
    (P : «State» → Prop) (w : «State») : Prop :=
    ∀ v, «possible» w A v → P v

noncomputable def «knows'»
    {«State» «Agent» : Type} («possible» : «State» → «Agent» → «State» → Prop) (A : «Agent»)
    (P w : «State») : Prop :=
    ∀ v, «possible» w A v → v = P

end Plain

-- For the proofs of the plain statements.
namespace _Readings

noncomputable def theorems_1 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.prop _S 1)) (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.prop _S 1) (Read.some_end _S)))))

noncomputable def theorems_2 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.everywhere _S (Read.at_name _S _f245 (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_term _S (Read.named _S _f245) (Read.some_end _S)))))

noncomputable def theorems_3 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.prop _S 1) (Read.some_end _S)))) (Read.some_end _S))))) (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.prop _S 1) (Read.some_end _S)))))

noncomputable def theorems_4 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.everywhere _S (Read.implication _S (Read.premises _S (Read.premise_at _S _f245 (Read.premise_diamond _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f148) (Read.every_term _S (Read.named _S _f780) (Read.every_end _S))))) (Read.premise_at _S _f780 (Read.premise_diamond _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f148) (Read.every_term _S (Read.named _S _f752) (Read.every_end _S)))))) (Read.at_name _S _f245 (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_term _S (Read.named _S _f752) (Read.some_end _S))))))

noncomputable def theorems_5 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S))))) (Read.prop _S 1))

noncomputable def frames_1 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.prop _S 1)) (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.prop _S 1) (Read.some_end _S)))))

noncomputable def frames_2 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.everywhere _S (Read.implication _S (Read.premise _S (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.prop _S 1) (Read.some_end _S)))) (Read.some_end _S))))) (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f148) (Read.some_such _S (Read.prop _S 1) (Read.some_end _S)))))

noncomputable def frames_3 (_S : Read.setting Spec.Th) : Read.reading _S Spec.Sorts.sort_State :=
  Read.implication _S (Read.premise _S (Read.prop _S 1)) (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S))))

noncomputable def frames_4 (_S : Read.setting Spec.Th) : Read.reading _S Spec.Sorts.sort_State :=
  Read.implication _S (Read.premise _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S))))) (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f1616) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S))))

noncomputable def frames_5 (_S : Read.setting Spec.Th) : Read.reading _S Spec.Sorts.sort_State :=
  Read.implication _S (Read.premise _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.disjunction _S (Read.disjunct _S (Read.prop _S 1)) (Read.prop _S 2)) (Read.every_end _S))))) (Read.disjunction _S (Read.disjunct _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S))))) (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.prop _S 2) (Read.every_end _S)))))

noncomputable def frames_6 (_S : Read.setting Spec.Th) : Read.claim _S Spec.Sorts.sort_State :=
  Read.there _S (Read.anchored _S (Read.named _S _f1629)) (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.diamond _S Spec.Ops.op_possible (Read.some_term _S (Read.named _S _f195) (Read.some_term _S (Read.named _S _f1629) (Read.some_end _S)))) (Read.every_end _S))))

noncomputable def frames_7 (_S : Read.setting Spec.Th) : Read.reading _S Spec.Sorts.sort_State :=
  Read.implication _S (Read.premise _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f1616) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S)))) (Read.every_end _S))))) (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f1616) (Read.every_negated _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.prop _S 1) (Read.every_end _S)))) (Read.every_end _S))))

noncomputable def frames_8 (_S : Read.setting Spec.Th) : Read.reading _S Spec.Sorts.sort_State :=
  Read.implication _S (Read.premise _S (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.for_some _S _f1640 (Read.equals _S (Read.state_variable _S _f1640))) (Read.every_end _S))))) (Read.for_some _S _f1640 (Read.box _S Spec.Ops.op_possible (Read.every_term _S (Read.named _S _f195) (Read.every_negated _S (Read.equals _S (Read.state_variable _S _f1640)) (Read.every_end _S)))))

end _Readings

-- For the proofs of the plain statements.
namespace _Settings

def setting_1_worlds (_1 _2 : Type) : Spec.Sorts → Type :=
  @Spec.Sorts.rec (fun _ => Type) _1 _2
noncomputable def setting_1 (_1 _2 : Type) (_3 : _1) (_4 : _2) (_5 : _1 → _2 → _1 → Prop) (_6 _7 : _2) : Read.setting Spec.Th :=
  let W := setting_1_worlds _1 _2
  Read.plain_setting Spec.Th W
    (@Spec.Sorts.rec W _3 _4)
    (@Spec.Ops.rec (fun ss s o => Read.operation W ss s (Spec.is_functional ss s o))
      (Read.relation _5))
    (@Spec.Sorts.rec (fun s => constant Spec.constants Spec.has_numerals s → W s)
      (Read.constants _1 (Read.entry _3) (fun _ => _3))
      (Read.constants _2 (Read.below 1 (Read.entry _6) (Read.entry _7)) (fun _ => _4)))

end _Settings

/-! # What is proved, in plain mathematics

These statements need none of the definitions of modal logic. A sort is a type. An operator is a
function, or a relation between a world and the worlds of its arguments. A prop is a predicate. -/

namespace Plain

/-- The axiom truth holds for all predicates exactly if the condition holds. -/
theorem «truth_defines»
    («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» → Prop) :
    (∀ (p : «State» → Prop) (a : «Agent») (w : «State»), p w → ∃ v, «possible» w a v ∧ p v) ↔
    (∀ (x : «State») (a : «Agent»), «possible» x a x) :=
  Read.both_ways
  (fun _h => fun _x1 _x2 =>
  let _S := _Settings.setting_1 «State» «Agent» _x1 _x2 «possible» _x2 _x2;
  Read.by_validity _S Spec.Sorts.sort_State (_Readings.theorems_2 _S)
    (_root_.HML.OnFrame.derived_valid (Read.frame_in _S) _d286 (Read.functional_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f151
      (Read.valid _S Spec.Sorts.sort_State (_Readings.theorems_1 _S) (fun _e _s1 => _h (Read.prop_value _S _e Spec.Sorts.sort_State 1) (Read.name_value _S _e _f148) _s1))))
    (Read.with_nominals _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_State (Read.entry _x1)) Spec.Sorts.sort_Agent (Read.entry _x2)) (Read.some_world _S Spec.Sorts.sort_State))
  (fun _h => fun _x1 _x2 _x3 =>
  let _S := _Settings.setting_1 «State» «Agent» _x3 _x2 «possible» _x2 _x2;
  Read.by_validity _S Spec.Sorts.sort_State (_Readings.theorems_1 _S)
    (_root_.HML.OnFrame.derived_valid (Read.frame_in _S) _d738 (Read.functional_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f260
      (Read.valid _S Spec.Sorts.sort_State (_Readings.theorems_2 _S) (fun _e _s1 => _h (Read.name_value _S _e _f245) (Read.name_value _S _e _f148)))))
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)

/-- The axiom introspection holds for all predicates exactly if the condition holds. -/
theorem «introspection_defines»
    («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» → Prop) :
    (∀ (p : «State» → Prop) (a : «Agent») (w : «State»),
      (∃ v, «possible» w a v ∧ (∃ u, «possible» v a u ∧ p u)) → ∃ v, «possible» w a v ∧ p v) ↔
    (∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
      «possible» x a z) :=
  Read.both_ways
  (fun _h => fun _x1 _x2 _x3 _x4 =>
  let _S := _Settings.setting_1 «State» «Agent» _x1 _x2 «possible» _x2 _x2;
  Read.by_validity _S Spec.Sorts.sort_State (_Readings.theorems_4 _S)
    (_root_.HML.OnFrame.derived_valid (Read.frame_in _S) _d1105 (Read.functional_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f741
      (Read.valid _S Spec.Sorts.sort_State (_Readings.theorems_3 _S) (fun _e _s1 => _h (Read.prop_value _S _e Spec.Sorts.sort_State 1) (Read.name_value _S _e _f148) _s1))))
    (Read.with_nominals _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_State (Read.below 2 (Read.entry _x1) (Read.below 3 (Read.entry _x3) (Read.entry _x4)))) Spec.Sorts.sort_Agent (Read.entry _x2)) (Read.some_world _S Spec.Sorts.sort_State))
  (fun _h => fun _x1 _x2 _x3 =>
  let _S := _Settings.setting_1 «State» «Agent» _x3 _x2 «possible» _x2 _x2;
  Read.by_validity _S Spec.Sorts.sort_State (_Readings.theorems_3 _S)
    (_root_.HML.OnFrame.derived_valid (Read.frame_in _S) _d1615 (Read.functional_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f1036
      (Read.valid _S Spec.Sorts.sort_State (_Readings.theorems_4 _S) (fun _e _s1 => _h (Read.name_value _S _e _f245) (Read.name_value _S _e _f148) (Read.name_value _S _e _f780) (Read.name_value _S _e _f752)))))
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)

theorem «knowledge_is_true»
    («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» → Prop) («ann» : «Agent»)
    («truth» : ∀ (x : «State») (a : «Agent»), «possible» x a x) (p : «State» → Prop) (w : «State») :
    «knows» «possible» «ann» p w → p w :=
  let _S := _Settings.setting_1 «State» «Agent» w «ann» «possible» «ann» «ann»;
  Read.by_validity _S Spec.Sorts.sort_State (_Readings.theorems_5 _S)
    (_root_.HML.OnFrame.derived_valid (Read.frame_in _S) _d230 (Read.functional_in _S) (_root_.HML.OnFrame.has_one (Read.frame_in _S) _f151
      (Read.valid _S Spec.Sorts.sort_State (_Readings.theorems_1 _S) (fun _e _s1 => Read.back («truth_defines» «State» «Agent» «possible») «truth» (Read.prop_value _S _e Spec.Sorts.sort_State 1) (Read.name_value _S _e _f148) _s1))))
    (Read.with_props _S (Read.any_values _S) Spec.Sorts.sort_State (Read.entry p)) w

theorem «omniscience» :
    ∃ («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» →
      Prop) («ann» «bob» : «Agent»),
    «ann» ≠ «bob» ∧ (∀ (x : «State») (a : «Agent»), «possible» x a x) ∧
    (∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
      «possible» x a z) ∧
    (∃ (p : «State» → Prop) (w : «State»), ¬ (p w → «knows» «possible» «ann» p w)) :=
  let _S := Witness.setting_on Spec.Th Countermodel_1.F Countermodel_1.has_functions;
  Witness.counterexample_at _S Spec.Sorts.sort_State (_Readings.frames_3 _S) Countermodel_1.not_valid (fun _e _w _h => ⟨
    (Read.worlds _S Spec.Sorts.sort_State),
    (Read.worlds _S Spec.Sorts.sort_Agent),
    (Witness.relation _S Spec.Ops.op_possible),
    (Witness.world_of _S _f195),
    (Witness.world_of _S _f1616),
    (Read.listed_apart (Witness.all_apart _S Countermodel_1.validates Spec.Sorts.sort_Agent [_f195, _f1616] (by decide +kernel)) 0 1 (Witness.world_of _S _f195) Read.by_computation),
    (Read.forth («truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_1 _S)
    Countermodel_1.valid_1
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.forth («introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_2 _S)
    Countermodel_1.valid_2
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.prop_value _S _e Spec.Sorts.sort_State 1),
    _w, _h⟩)

theorem «gossip» :
    ∃ («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» →
      Prop) («ann» «bob» : «Agent»),
    «ann» ≠ «bob» ∧ (∀ (x : «State») (a : «Agent»), «possible» x a x) ∧
    (∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
      «possible» x a z) ∧
    (∃ (p : «State» → Prop) (w : «State»),
      ¬ («knows» «possible» «ann» p w → «knows» «possible» «bob» p w)) :=
  let _S := Witness.setting_on Spec.Th Countermodel_2.F Countermodel_2.has_functions;
  Witness.counterexample_at _S Spec.Sorts.sort_State (_Readings.frames_4 _S) Countermodel_2.not_valid (fun _e _w _h => ⟨
    (Read.worlds _S Spec.Sorts.sort_State),
    (Read.worlds _S Spec.Sorts.sort_Agent),
    (Witness.relation _S Spec.Ops.op_possible),
    (Witness.world_of _S _f195),
    (Witness.world_of _S _f1616),
    (Read.listed_apart (Witness.all_apart _S Countermodel_2.validates Spec.Sorts.sort_Agent [_f195, _f1616] (by decide +kernel)) 0 1 (Witness.world_of _S _f195) Read.by_computation),
    (Read.forth («truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_1 _S)
    Countermodel_2.valid_1
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.forth («introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_2 _S)
    Countermodel_2.valid_2
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.prop_value _S _e Spec.Sorts.sort_State 1),
    _w, _h⟩)

theorem «knowing_which» :
    ∃ («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» →
      Prop) («ann» «bob» : «Agent»),
    «ann» ≠ «bob» ∧ (∀ (x : «State») (a : «Agent»), «possible» x a x) ∧
    (∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
      «possible» x a z) ∧
    (∃ (p q : «State» → Prop) (w : «State»),
      ¬ («knows» «possible» «ann» (fun v => p v ∨ q v) w →
      «knows» «possible» «ann» p w ∨ «knows» «possible» «ann» q w)) :=
  let _S := Witness.setting_on Spec.Th Countermodel_3.F Countermodel_3.has_functions;
  Witness.counterexample_at _S Spec.Sorts.sort_State (_Readings.frames_5 _S) Countermodel_3.not_valid (fun _e _w _h => ⟨
    (Read.worlds _S Spec.Sorts.sort_State),
    (Read.worlds _S Spec.Sorts.sort_Agent),
    (Witness.relation _S Spec.Ops.op_possible),
    (Witness.world_of _S _f195),
    (Witness.world_of _S _f1616),
    (Read.listed_apart (Witness.all_apart _S Countermodel_3.validates Spec.Sorts.sort_Agent [_f195, _f1616] (by decide +kernel)) 0 1 (Witness.world_of _S _f195) Read.by_computation),
    (Read.forth («truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_1 _S)
    Countermodel_3.valid_1
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.forth («introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_2 _S)
    Countermodel_3.valid_2
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.prop_value _S _e Spec.Sorts.sort_State 1),
    (Read.prop_value _S _e Spec.Sorts.sort_State 2),
    _w, _h⟩)

theorem «symmetry» :
    ∃ («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» →
      Prop) («ann» «bob» : «Agent»),
    «ann» ≠ «bob» ∧ (∀ (x : «State») (a : «Agent»), «possible» x a x) ∧
    (∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
      «possible» x a z) ∧
    (∃ (s : «State»), ¬ «knows» «possible» «ann» (fun v => «possible» v «ann» s) s) :=
  let _S := Witness.setting_on Spec.Th Countermodel_4.F Countermodel_4.has_functions;
  Witness.counterexample _S Spec.Sorts.sort_State (_Readings.frames_6 _S) Countermodel_4.not_valid (fun _e _h => ⟨
    (Read.worlds _S Spec.Sorts.sort_State),
    (Read.worlds _S Spec.Sorts.sort_Agent),
    (Witness.relation _S Spec.Ops.op_possible),
    (Witness.world_of _S _f195),
    (Witness.world_of _S _f1616),
    (Read.listed_apart (Witness.all_apart _S Countermodel_4.validates Spec.Sorts.sort_Agent [_f195, _f1616] (by decide +kernel)) 0 1 (Witness.world_of _S _f195) Read.by_computation),
    (Read.forth («truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_1 _S)
    Countermodel_4.valid_1
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.forth («introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_2 _S)
    Countermodel_4.valid_2
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.name_value _S _e _f1629), _h⟩)

theorem «commuting» :
    ∃ («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» →
      Prop) («ann» «bob» : «Agent»),
    «ann» ≠ «bob» ∧ (∀ (x : «State») (a : «Agent»), «possible» x a x) ∧
    (∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
      «possible» x a z) ∧
    (∃ (p : «State» → Prop) (w : «State»),
      ¬ («knows» «possible» «ann» (fun v => «knows» «possible» «bob» p v) w →
      «knows» «possible» «bob» (fun v => «knows» «possible» «ann» p v) w)) :=
  let _S := Witness.setting_on Spec.Th Countermodel_5.F Countermodel_5.has_functions;
  Witness.counterexample_at _S Spec.Sorts.sort_State (_Readings.frames_7 _S) Countermodel_5.not_valid (fun _e _w _h => ⟨
    (Read.worlds _S Spec.Sorts.sort_State),
    (Read.worlds _S Spec.Sorts.sort_Agent),
    (Witness.relation _S Spec.Ops.op_possible),
    (Witness.world_of _S _f195),
    (Witness.world_of _S _f1616),
    (Read.listed_apart (Witness.all_apart _S Countermodel_5.validates Spec.Sorts.sort_Agent [_f195, _f1616] (by decide +kernel)) 0 1 (Witness.world_of _S _f195) Read.by_computation),
    (Read.forth («truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_1 _S)
    Countermodel_5.valid_1
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.forth («introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_2 _S)
    Countermodel_5.valid_2
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.prop_value _S _e Spec.Sorts.sort_State 1),
    _w, _h⟩)

theorem «knowing_the_state» :
    ∃ («State» «Agent» : Type) («possible» : «State» → «Agent» → «State» →
      Prop) («ann» «bob» : «Agent»),
    «ann» ≠ «bob» ∧ (∀ (x : «State») (a : «Agent»), «possible» x a x) ∧
    (∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
      «possible» x a z) ∧
    (∃ (w : «State»), ¬ («knows» «possible» «ann» (fun v => ∃ (x : «State»), v = x) w →
      ∃ (x : «State»), «knows'» «possible» «ann» x w)) :=
  let _S := Witness.setting_on Spec.Th Countermodel_6.F Countermodel_6.has_functions;
  Witness.counterexample_at _S Spec.Sorts.sort_State (_Readings.frames_8 _S) Countermodel_6.not_valid (fun _e _w _h => ⟨
    (Read.worlds _S Spec.Sorts.sort_State),
    (Read.worlds _S Spec.Sorts.sort_Agent),
    (Witness.relation _S Spec.Ops.op_possible),
    (Witness.world_of _S _f195),
    (Witness.world_of _S _f1616),
    (Read.listed_apart (Witness.all_apart _S Countermodel_6.validates Spec.Sorts.sort_Agent [_f195, _f1616] (by decide +kernel)) 0 1 (Witness.world_of _S _f195) Read.by_computation),
    (Read.forth («truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_1 _S)
    Countermodel_6.valid_1
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    (Read.forth («introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_2 _S)
    Countermodel_6.valid_2
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3)),
    _w, _h⟩)

end Plain

/-! # Which frames the logic is complete for

`Proved.frame_completeness` is about the frames that validate the axioms. A pure axiom is
its own condition, and these are the conditions of the others. -/

namespace Frames

theorem «truth_defines» (frame_ : frame Spec.Sg) : valid_on frame_ Spec.«truth» ↔
    let «State» := frame.world frame_ Spec.Sorts.sort_State;
    let «Agent» := frame.world frame_ Spec.Sorts.sort_Agent;
    let «possible» := fun _x1 _x2 _x3 => frame.rel frame_ Spec.Ops.op_possible _x1 (_x2, (_x3, ()));
    ∀ (x : «State») (a : «Agent»), «possible» x a x :=
  let _S := Witness.setting_on Spec.Th frame_ (without_functions Spec.Th frame_ (fun _ _ _ => Read.by_computation));
  Read.both_ways
    (fun _h => Read.forth (Plain.«truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_1 _S)
    _h
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3))
    (fun _h => Read.valid _S Spec.Sorts.sort_State (_Readings.frames_1 _S) (fun _e _s1 => Read.back (Plain.«truth_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) _h (Read.prop_value _S _e Spec.Sorts.sort_State 1) (Read.name_value _S _e _f148) _s1))

theorem «introspection_defines» (frame_ : frame Spec.Sg) : valid_on frame_ Spec.«introspection» ↔
    let «State» := frame.world frame_ Spec.Sorts.sort_State;
    let «Agent» := frame.world frame_ Spec.Sorts.sort_Agent;
    let «possible» := fun _x1 _x2 _x3 => frame.rel frame_ Spec.Ops.op_possible _x1 (_x2, (_x3, ()));
    ∀ (x : «State») (a : «Agent») (y z : «State»), «possible» x a y → «possible» y a z →
    «possible» x a z :=
  let _S := Witness.setting_on Spec.Th frame_ (without_functions Spec.Th frame_ (fun _ _ _ => Read.by_computation));
  Read.both_ways
    (fun _h => Read.forth (Plain.«introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) (fun _x1 _x2 _x3 => Read.by_validity _S Spec.Sorts.sort_State (_Readings.frames_2 _S)
    _h
    (Read.with_props _S (Read.with_nominals _S (Read.any_values _S) Spec.Sorts.sort_Agent (Read.entry _x2)) Spec.Sorts.sort_State (Read.entry _x1)) _x3))
    (fun _h => Read.valid _S Spec.Sorts.sort_State (_Readings.frames_2 _S) (fun _e _s1 => Read.back (Plain.«introspection_defines» (Read.worlds _S Spec.Sorts.sort_State) (Read.worlds _S Spec.Sorts.sort_Agent) (Witness.relation _S Spec.Ops.op_possible)) _h (Read.prop_value _S _e Spec.Sorts.sort_State 1) (Read.name_value _S _e _f148) _s1))

end Frames

end Certificate.countermodels
end
