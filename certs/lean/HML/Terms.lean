module
public import HML.SubstitutionLemma
public import HML.ProofSystem

/-! Theories: axioms, functional operators and distinct constants, and the set Λ they stand for. -/

@[expose] public section
namespace HML

structure theory (Sg : signature) : Type where
  listed : List ((s : Sg.sort) × form Sg s)
  functional : ∀ {ss s}, Sg.op ss s → Bool
  distinct : ∀ {s}, Sg.const s → Sg.const s → Bool

variable {Sg : signature} {s t : Sg.sort}

mutual
/-- A term is a state symbol, or a functional operator applied to terms. -/
noncomputable def is_term (Th : theory Sg) {s : Sg.sort} : form Sg s → Bool
  | fBot _ | fProp _ _ => false
  | fName _ | fVar _ => true
  | fNeg _ | fOr _ _ => false
  | fApp o a => Th.functional o && are_terms Th a
  | fAt _ _ _ | fAll _ _ => false
termination_by structural θ => θ
noncomputable def are_terms (Th : theory Sg) {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => true
  | aCons θ a => is_term Th θ && are_terms Th a
termination_by structural a => a
end

/-- The Λ of a theory. Q2 already covers the state symbols, so the term scheme is listed for the
other terms only, and a theory without functional operators has no instance of it. -/
inductive axioms_of (Th : theory Sg) : ∀ s, form Sg s → Prop where
  | ax_listed {s : Sg.sort} (φ : form Sg s) :
      ⟨s, φ⟩ ∈ Th.listed → axioms_of Th s φ
  | ax_distinct (s : Sg.sort) {t : Sg.sort} (h : hybrid Sg = true) (c d : Sg.const t) :
      Th.distinct c d = true → axioms_of Th s (fNeg (fAt s (nConst h c) (fName (nConst h d))))
  | ax_term {s t : Sg.sort} {ss : List Sg.sort} (x : svar Sg t) (o : Sg.op ss t) (a : args Sg ss) (φ : form Sg s) :
      is_term Th (fApp o a) = true → substitutable x (fApp o a) φ = true →
      axioms_of Th s (fImp (fAll x φ) (sub x (fApp o a) φ))
export axioms_of (ax_listed ax_distinct ax_term)

variable (Th : theory Sg)

theorem by_Listed (φ : form Sg s) (H : ⟨s, φ⟩ ∈ Th.listed) : Derivable (axioms_of Th) s φ :=
  by_Axiom φ (ax_listed φ H)

theorem by_Distinct (s) (h : hybrid Sg = true) (c d : Sg.const t) (H : Th.distinct c d = true) :
    Derivable (axioms_of Th) s (fNeg (fAt s (nConst h c) (fName (nConst h d)))) :=
  by_Axiom _ (ax_distinct s h c d H)

/-- Q2 for every term. -/
theorem by_Q2Term (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) (T : is_term Th θ = true)
    (S : substitutable x θ φ = true) :
    Derivable (axioms_of Th) s (fImp (fAll x φ) (sub x θ φ)) := by
  cases θ with
  | fName | fVar => exact by_Q2 x _ φ rfl S
  | fApp o a => exact by_Axiom _ (ax_term x o a φ T S)
  | _ => exact Bool.noConfusion T

/-- Q2 for every term is derivable from Λ, which need not be the theory's. -/
def HasTermScheme (Λ : sorted_set Sg) : Prop :=
  ∀ s t (x : svar Sg t) θ (φ : form Sg s), is_term Th θ = true → substitutable x θ φ = true →
    Derivable Λ s (fImp (fAll x φ) (sub x θ φ))

theorem theory_has_term_scheme : HasTermScheme Th (axioms_of Th) := fun _ _ => by_Q2Term Th

/-- The functional operators are total functions from their arguments' worlds. -/
def functional_on (F : frame Sg) : Prop :=
  ∀ ss s (o : Sg.op ss s), Th.functional o = true → ∀ ws, ∃ v, ∀ w, F.rel o w ws ↔ w = v

def distinct_on (F : frame Sg) : Prop :=
  ∀ s (c d : Sg.const s), Th.distinct c d = true → F.const_world c ≠ F.const_world d

theorem term_denotes_mutual {F} (M : model F) (g) (Fun : functional_on Th F) :
    (∀ s (θ : form Sg s), is_term Th θ = true → ∃ v, denotes M g θ v) ∧
    (∀ ss (a : args Sg ss), are_terms Th a = true → ∃ vs, ∀ ws, sat_args M g a ws ↔ ws = vs) := by
  apply form_args_ind
  case fName => exact fun _ j _ => ⟨_, denotes_name M g j⟩
  case fVar => exact fun _ x _ => ⟨_, denotes_var M g x⟩
  case fApp =>
    intro s ss o a IH T
    have ⟨Fo, T⟩ := Bool.and_eq_true_iff.1 T
    have ⟨vs, A⟩ := IH T
    have ⟨v, R⟩ := Fun ss s o Fo vs
    refine ⟨v, fun w => .trans ?_ (R w)⟩
    exact ⟨fun ⟨ws, H, S⟩ => (A ws).1 S ▸ H, fun H => ⟨vs, H, (A vs).2 rfl⟩⟩
  case aNil => exact fun _ => ⟨(), fun _ => ⟨fun _ => rfl, fun _ => trivial⟩⟩
  case aCons =>
    intro s ss θ a IHθ IHa T
    have ⟨v, D⟩ := IHθ (Bool.and_eq_true_iff.1 T).1
    have ⟨vs, A⟩ := IHa (Bool.and_eq_true_iff.1 T).2
    exact ⟨(v, vs), fun ws =>
      (and_congr (D ws.1) (A ws.2)).trans (Prod.ext_iff (y := (v, vs))).symm⟩
  all_goals intros; exact Bool.noConfusion ‹_›

/-- Where the functional operators are total functions, a term holds at exactly one world. -/
theorem term_denotes {F} (M : model F) (g) (θ : form Sg s) (Fun : functional_on Th F) :
    is_term Th θ = true → ∃ v, denotes M g θ v :=
  (term_denotes_mutual Th M g Fun).1 s θ

/-- The term scheme is valid on such frames. -/
theorem term_scheme_valid (F) (x : svar Sg t) (θ) (φ : form Sg s) (Fun : functional_on Th F)
    (T : is_term Th θ = true) (S : substitutable x θ φ = true) :
    valid_on F (fImp (fAll x φ) (sub x θ φ)) := fun M g w =>
  have ⟨v, D⟩ := term_denotes Th M g θ Fun T
  (sat_imp ..).2 fun A => (substitution_lemma M g x θ v φ w D S).2 (A v)

/-- A frame validates Λ if it validates the listed axioms and respects the declarations. -/
theorem theory_validated (F) (Listed : ∀ s φ, ⟨s, φ⟩ ∈ Th.listed → valid_on F φ)
    (Fun : functional_on Th F) (Dist : distinct_on Th F) : frame_validates F (axioms_of Th) := by
  intro s φ H
  cases H with
  | ax_listed _ H => exact Listed s φ H
  | ax_distinct h c d H => exact fun _ _ _ => Dist _ c d H
  | ax_term x o a φ T S => exact term_scheme_valid Th F x _ φ Fun T S

/-- Without the term scheme, Λ is pure if the listed axioms are. -/
theorem theory_pure (Listed : ∀ s φ, ⟨s, φ⟩ ∈ Th.listed → pure φ = true)
    (NoScheme : binders Sg = false ∨ ∀ ss s (o : Sg.op ss s), Th.functional o = false) :
    ∀ s φ, axioms_of Th s φ → pure φ = true := by
  intro s φ H
  cases H with
  | ax_listed _ H => exact Listed s φ H
  | ax_distinct => rfl
  | ax_term x o a φ T =>
    rcases NoScheme with B | N
    · cases B.symm.trans x.symbol_allowed
    · cases (N _ _ o).symm.trans (Bool.and_eq_true_iff.1 T).1

/-- In K, Λ holds nothing but the listed axioms. -/
theorem theory_empty (K : hybrid Sg = false) (E : Th.listed = []) : ∀ s φ, ¬ axioms_of Th s φ := by
  intro s φ H
  cases H with
  | ax_listed _ H => rw [E] at H; cases H
  | ax_distinct h => cases K.symm.trans h
  | ax_term x =>
    have B := x.symbol_allowed
    revert K B
    unfold hybrid binders
    cases Sg.logic_of <;> decide

end HML
