module
public import HML.Completeness
public import HML.CompletenessK
public import HML.Incompleteness
public import HML.Instances
public import HML.NominalConjunction
public import HML.Counterexamples

/-! The main theorems, restated. They mean what Syntax, Substitution, Semantics and ProofSystem
define. Instances applies them to a concrete signature. -/

@[expose] public section
namespace HML
namespace Results

/-! ## Soundness of K + Λ, H(@) + Λ and H(@,forall) + Λ -/

/-- What is derivable from Λ is valid on every frame that validates Λ. -/
theorem soundness (Sg) (Λ : sorted_set Sg) (s) (φ : form Sg s) :
    Derivable Λ s φ → ∀ F : frame Sg, frame_validates F Λ → valid_on F φ :=
  HML.soundness

/-- If Γ ⊢ φ, then on those frames φ holds wherever Γ does. -/
theorem local_soundness (Sg) (Λ : sorted_set Sg) (s Γ) (φ : form Sg s) :
    Deducible Λ Γ φ → entails_on_frames Λ Γ φ :=
  HML.local_soundness

/-- If Γ |~ φ, then on those frames every model of Γ is a model of φ. -/
theorem consequence_soundness (Sg) (Λ Γ : sorted_set Sg) (s) (φ : form Sg s) :
    Consequence Λ Γ φ →
    ∀ (F : frame Sg) (M : model F), frame_validates F Λ → model_validates M Γ → valid_in M φ :=
  HML.consequence_soundness

/-! ## Completeness of H(@) + Λ and H(@,forall) + Λ -/

/-- For any Λ and any Γ: a consistent set is satisfiable in a model of all the theorems, and so
deduction is entailment in those models. -/
theorem strong_completeness (Sg) (CS : countable_signature Sg) (h : hybrid Sg = true)
    (Λ : sorted_set Sg) (s) (Γ : form Sg s → Prop) :
    (Consistent Λ Γ →
      ∃ (F : frame Sg) (M : model F), model_validates M (Derivable Λ) ∧ satisfiable_in M Γ) ∧
    ∀ φ, Deducible Λ Γ φ ↔ entails_in_models (Derivable Λ) Γ φ :=
  ⟨fun C => have ⟨F, M, V, H, _⟩ := model_existence CS h Λ s Γ C; ⟨F, M, V, H⟩,
    HML.strong_completeness CS h Λ s Γ⟩

/-- For pure Λ and any Γ: a consistent set is satisfiable on a frame that validates Λ, and so
deduction is entailment on those frames. -/
theorem frame_completeness (Sg) (CS : countable_signature Sg) (h : hybrid Sg = true)
    (Λ : sorted_set Sg) (P : pure_set Λ) (s) (Γ : form Sg s → Prop) :
    (Consistent Λ Γ → ∃ (F : frame Sg) (M : model F), frame_validates F Λ ∧ satisfiable_in M Γ) ∧
    ∀ φ, Deducible Λ Γ φ ↔ entails_on_frames Λ Γ φ :=
  ⟨frame_existence CS h Λ P s Γ, HML.frame_completeness CS h Λ P s Γ⟩

/-! ## Completeness of K -/

/-- Deduction in many-sorted K is entailment on all frames. -/
theorem completeness_K (Sg) (CS : countable_signature Sg) (modal : hybrid Sg = false) (s Γ)
    (φ : form Sg s) : Deducible no_axioms Γ φ ↔ entails_on_frames no_axioms Γ φ :=
  HML.completeness_K CS modal s Γ φ

/-! ## The printed rules are not complete -/

/-- Let Λ be {◇j}, which is pure. Then ∀x ◇x is valid on the frames of Λ, and it is not
derivable without GenNom. -/
theorem printed_rules_incomplete (Sg : signature) (s) (o : Sg.op [s] s) (j : nominal Sg s)
    (x : svar Sg s) :
    let Λ := sees_nominal o j
    let φ := fAll x (diamond o (fVar x))
    (∀ F : frame Sg, frame_validates F Λ → valid_on F φ) ∧ ¬ Printed Λ s φ :=
  HML.printed_rules_incomplete o j x

/-! ## The steps of the completeness proof -/

theorem Nom (Sg) (Λ : sorted_set Sg) (s t) (k j : name Sg t) (φ) :
    Derivable Λ s (fImp (fAt s k (fName j)) (fIff (fAt s k φ) (fAt s j φ))) :=
  thm_Nom s k j φ

theorem Sym (Sg) (Λ : sorted_set Sg) (s t) (k j : name Sg t) :
    Derivable Λ s (fImp (fAt s k (fName j)) (fAt s j (fName k))) :=
  thm_Sym s k j

theorem Bridge (Sg) (Λ : sorted_set Sg) (s t ss) (o : Sg.op ss s) (p : place Sg t ss) (j φ) :
    Derivable Λ s (fImp (fAnd (fApp o (plug p (fName j))) (fAt s j φ)) (fApp o (plug p φ))) :=
  thm_Bridge o p j φ

/-- A bound variable may be renamed to one that is neither free nor captured. -/
theorem rename_bound (Sg) (Λ : sorted_set Sg) (s t) (x y : svar Sg t) (φ : form Sg s) :
    free y φ = false → substitutable x (fVar y) φ = true →
    Derivable Λ s (fIff (fAll x φ) (fAll y (sub x (fVar y) φ))) :=
  HML.rename_bound x y φ

/-- A consistent set that leaves infinitely many nominals of each sort unused extends to a
named, pasted and @-witnessed maximal consistent set. -/
theorem extended_lindenbaum (Sg) (Λ : sorted_set Sg) (s) (Γ : form Sg s → Prop) :
    countable_signature Sg → Spare Γ → Consistent Λ Γ →
    ∃ Δ : form Sg s → Prop, (∀ γ, Γ γ → Δ γ) ∧ Maximal Λ Δ ∧ Named Δ ∧ Pasted Δ ∧ Witnessed Δ :=
  HML.extended_lindenbaum Γ

/-- In the Henkin model of such a set Δ, φ holds at the world |j| if and only if @j φ is in Δ. -/
theorem truth_lemma (Sg) (Λ : sorted_set Sg) (s) (h : hybrid Sg = true) (Δ : form Sg s → Prop) :
    Maximal Λ Δ → Pasted Δ → Witnessed Δ → ∀ t (φ : form Sg t) j,
    sat (henkin_model h Δ) (henkin_assignment h Δ) φ (class_of Δ j) ↔ Δ (fAt s j φ) :=
  fun max pasted witnessed _ => HML.truth_lemma h max pasted witnessed

/-- A pure formula is valid on the frame of a named model if and only if all its pure instances
are valid in the model. -/
theorem pure_in_named_model (Sg) (F : frame Sg) (M : model F) (s) (φ : form Sg s) :
    named_model M → pure φ = true → (valid_on F φ ↔ ∀ r, valid_in M (rename r φ)) :=
  HML.pure_in_named_model M φ

/-- If it has no nominals but constant ones, any one model on the frame decides it. -/
theorem pure_without_nominals (Sg) (F : frame Sg) (M : model F) (s) (φ : form Sg s) :
    pure φ = true → (∀ t (k : nominal Sg t), occurs k φ = false) → (valid_on F φ ↔ valid_in M φ) :=
  HML.pure_without_nominals M φ

end Results
end HML
