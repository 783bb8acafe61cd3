module
public import HML.Logic.Substitution

/-! Sahlqvist formulas of many-sorted polyadic K, as a test that computes. Formulas have only
falsity, negation, disjunction and operators, so each test takes a sign `b`: it speaks of φ if
`b` is true, and of the negation of φ if not. -/

@[expose] public section
namespace HML

variable {Sg : signature}

/-- A choice of one literal for each propositional variable: p if true, and ¬p if false. -/
abbrev polarity (Sg : signature) : Type := Sg.sort → Nat → Bool

mutual
/-- The chosen literals occur only negatively. -/
noncomputable def negative (up : polarity Sg) (b : Bool) {s : Sg.sort} : form Sg s → Bool
  | fBot _ => true
  | fProp s p => xor b (up s p)
  | fNeg φ => negative up (!b) φ
  | fOr φ ψ => negative up b φ && negative up b ψ
  | fApp _ a => negative_args up b a
  | fName _ | fVar _ | fAt _ _ _ | fAll _ _ => false
termination_by structural φ => φ
noncomputable def negative_args (up : polarity Sg) (b : Bool) {ss : List Sg.sort} :
    args Sg ss → Bool
  | aNil => true
  | aCons φ a => negative up b φ && negative_args up b a
termination_by structural a => a
end

mutual
/-- Boxed atoms, in a wide sense: built from chosen literals and pure formulas by conjunction,
and by disjunctions and dual operators whose other arguments are pure. -/
noncomputable def boxed (up : polarity Sg) (b : Bool) {s : Sg.sort} : form Sg s → Bool
  | fBot _ => true
  | fProp s p => xor b (!up s p)
  | fNeg φ => boxed up (!b) φ
  | fOr φ ψ =>
    bif b then pure φ && boxed up true ψ || pure ψ && boxed up true φ
    else boxed up false φ && boxed up false ψ
  | fApp _ a => bif b then pure_args a else boxed_args up a
  | fName _ | fVar _ | fAt _ _ _ | fAll _ _ => false
termination_by structural φ => φ
noncomputable def boxed_args (up : polarity Sg) {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => true
  | aCons φ a => pure φ && boxed_args up a || pure_args a && boxed up false φ
termination_by structural a => a
end

mutual
/-- Built from boxed atoms and negative formulas by conjunction, disjunction and operators. -/
noncomputable def antecedent (up : polarity Sg) (b : Bool) {s : Sg.sort} : form Sg s → Bool
  | fBot _ | fProp _ _ => true
  | fNeg φ => antecedent up (!b) φ
  | fOr φ ψ => antecedent up b φ && antecedent up b ψ
  | fApp _ a => bif b then antecedent_args up a else negative_args up false a || boxed_args up a
  | fName _ | fVar _ | fAt _ _ _ | fAll _ _ => false
termination_by structural φ => φ
noncomputable def antecedent_args (up : polarity Sg) {ss : List Sg.sort} : args Sg ss → Bool
  | aNil => true
  | aCons φ a => antecedent up true φ && antecedent_args up a
termination_by structural a => a
end

/-- A disjunction of antecedents, each for one of the polarities `ups`. -/
noncomputable def antecedents (ups : List (polarity Sg)) (b : Bool) {s : Sg.sort} :
    form Sg s → Bool
  | fBot _ | fProp _ _ => true
  | fNeg φ => antecedents ups (!b) φ
  | fOr φ ψ =>
    bif b then antecedents ups true φ && antecedents ups true ψ
    else ups.any fun up => antecedent up false (fOr φ ψ)
  | fApp o a => ups.any fun up => antecedent up b (fApp o a)
  | fName _ | fVar _ | fAt _ _ _ | fAll _ _ => false
termination_by structural φ => φ

/-- The negation of each conjunct of φ is an antecedent, for one of the polarities `ups`. -/
noncomputable def sahlqvist (ups : List (polarity Sg)) {s : Sg.sort} (φ : form Sg s) : Bool :=
  antecedents ups false φ

/-- The formulas that pass the test for some polarities. -/
def Sahlqvist (Sg : signature) : sorted_set Sg := fun _ φ => ∃ ups, sahlqvist ups φ = true

theorem sahlqvist_by {s : Sg.sort} (φ : form Sg s) (ups) (S : sahlqvist ups φ = true) :
    Sahlqvist Sg s φ := ⟨ups, S⟩

/-- The polarity that chooses every variable itself. -/
noncomputable def unflipped : polarity Sg := fun _ _ => true

/-- The polarity that chooses the negation of the variable `p` of sort `s`, and is `up` elsewhere. -/
noncomputable def flipping (s : Sg.sort) (p : Nat) (up : polarity Sg) : polarity Sg := fun t q =>
  match Sg.sort_eq_dec s t with
  | isTrue _ => !Nat.beq p q && up t q
  | isFalse _ => up t q

end HML
