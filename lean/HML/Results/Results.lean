module
public import HML.Completeness.Completeness
public import HML.Completeness.CompletenessK
public import HML.Results.Incompleteness
public import HML.Results.Instances
public import HML.Derivations.NominalConjunction
public import HML.Results.Counterexamples

/-! The main theorems, restated. They mean what Syntax, Substitution, Semantics and ProofSystem
define, and docs/paper-map.md has a table of the notation. Instances applies them to a concrete
signature. -/

local infixl:60 " ⋀ " => HML.fAnd
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "◇[" o ", " p "] " φ:70 => HML.fApp o (HML.plug p φ)
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ
local notation:max φ:max "⟦" θ:max "/" x:max "⟧" => HML.sub x θ φ
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w
local infix:50 " ⊨ " => HML.valid_in
local infix:50 " ⊫ " => HML.valid_on
local infix:50 " ⊨* " => HML.model_validates
local infix:50 " ⊫* " => HML.frame_validates
local notation:50 Γ:51 " ⊨⟨models " Λ "⟩ " φ:51 => HML.entails_in_models Λ Γ φ
local notation:50 Γ:51 " ⊨⟨frames " Λ "⟩ " φ:51 => HML.entails_on_frames Λ Γ φ
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ
local notation:50 Γ:51 " |~⟨" Λ "⟩ " φ:51 => HML.Consequence Λ Γ φ

@[expose] public section
namespace HML
attribute [local instance] name_as_formula variable_as_formula
namespace Results

/-! ## Soundness of K + Λ, H(@) + Λ and H(@,forall) + Λ -/

/-- What is derivable from Λ is valid on every frame that validates Λ. -/
theorem soundness (Sg) (Λ : sorted_set Sg) (s) (φ : form Sg s) :
    Λ ⊢[s] φ → ∀ F : frame Sg, F ⊫* Λ → F ⊫ φ :=
  HML.soundness

/-- If Γ ⊢ φ, then on those frames φ holds wherever Γ does. -/
theorem local_soundness (Sg) (Λ : sorted_set Sg) (s Γ) (φ : form Sg s) :
    Γ ⊢⟨Λ⟩ φ → Γ ⊨⟨frames Λ⟩ φ :=
  HML.local_soundness

/-- If Γ |~ φ, then on those frames every model of Γ is a model of φ. -/
theorem consequence_soundness (Sg) (Λ Γ : sorted_set Sg) (s) (φ : form Sg s) :
    Γ |~⟨Λ⟩ φ → ∀ (F : frame Sg) (M : model F), F ⊫* Λ → M ⊨* Γ → M ⊨ φ :=
  HML.consequence_soundness

/-! ## Completeness of H(@) + Λ and H(@,forall) + Λ -/

/-- For any Λ and any Γ: a consistent set is satisfiable in a model of all the theorems, and so
deduction is entailment in those models. -/
theorem strong_completeness (Sg) (CS : countable_signature Sg) (h : hybrid Sg = true)
    (Λ : sorted_set Sg) (s) (Γ : form Sg s → Prop) :
    (Consistent Λ Γ → ∃ (F : frame Sg) (M : model F), M ⊨* Derivable Λ ∧ satisfiable_in M Γ) ∧
    ∀ φ, Γ ⊢⟨Λ⟩ φ ↔ Γ ⊨⟨models (Derivable Λ)⟩ φ :=
  ⟨fun C => have ⟨F, M, V, H, _⟩ := model_existence CS h Λ s Γ C; ⟨F, M, V, H⟩,
    HML.strong_completeness CS h Λ s Γ⟩

/-- For pure Λ and any Γ: a consistent set is satisfiable on a frame that validates Λ, and so
deduction is entailment on those frames. -/
theorem frame_completeness (Sg) (CS : countable_signature Sg) (h : hybrid Sg = true)
    (Λ : sorted_set Sg) (P : pure_set Λ) (s) (Γ : form Sg s → Prop) :
    (Consistent Λ Γ → ∃ (F : frame Sg) (M : model F), F ⊫* Λ ∧ satisfiable_in M Γ) ∧
    ∀ φ, Γ ⊢⟨Λ⟩ φ ↔ Γ ⊨⟨frames Λ⟩ φ :=
  ⟨frame_existence CS h Λ P s Γ, HML.frame_completeness CS h Λ P s Γ⟩

/-! ## Completeness of K -/

/-- Deduction in many-sorted K is entailment on all frames. -/
theorem completeness_K (Sg) (CS : countable_signature Sg) (modal : hybrid Sg = false) (s Γ)
    (φ : form Sg s) : Γ ⊢⟨no_axioms⟩ φ ↔ Γ ⊨⟨frames no_axioms⟩ φ :=
  HML.completeness_K CS modal s Γ φ

/-- With axioms that are pure or of Sahlqvist form, it is entailment on their frames, unless they
refute a sort. -/
theorem sahlqvist_completeness_K (Sg) (CS : countable_signature Sg) (modal : hybrid Sg = false)
    (Λ : sorted_set Sg) (S : ∀ s φ, Λ s φ → pure φ = true ∨ Sahlqvist Sg s φ) (s Γ)
    (φ : form Sg s) : Γ ⊢⟨Λ⟩ φ ∨ Collapses Λ ↔ Γ ⊨⟨frames Λ⟩ φ :=
  HML.sahlqvist_completeness_K CS modal Λ S s Γ φ

/-! ## The printed rules are not complete -/

/-- Let Λ be {◇j}, which is pure. Then ∀x ◇x is valid on the frames of Λ, and it is not
derivable without GenNom. -/
theorem printed_rules_incomplete (Sg : signature) (s) (o : Sg.op [s] s) (j : nominal Sg s)
    (x : svar Sg s) :
    let Λ := sees_nominal o j
    let φ := [∀x] diamond o (fVar x)
    (∀ F : frame Sg, F ⊫* Λ → F ⊫ φ) ∧ ¬ Printed Λ s φ :=
  HML.printed_rules_incomplete o j x

/-! ## The steps of the completeness proof -/

theorem Nom (Sg) (Λ : sorted_set Sg) (s t) (k j : name Sg t) (φ) :
    Λ ⊢[s] [@k] j ⟶ ([@k] φ ⟷ [@j] φ) :=
  thm_Nom s k j φ

theorem Sym (Sg) (Λ : sorted_set Sg) (s t) (k j : name Sg t) :
    Λ ⊢[s] [@k] j ⟶ [@j] k :=
  thm_Sym s k j

theorem Bridge (Sg) (Λ : sorted_set Sg) (s t ss) (o : Sg.op ss s) (p : place Sg t ss)
    (j : name Sg t) (φ) : Λ ⊢[s] ◇[o, p] j ⋀ [@j] φ ⟶ ◇[o, p] φ :=
  thm_Bridge o p j φ

/-- A bound variable may be renamed to one that is neither free nor captured. -/
theorem rename_bound (Sg) (Λ : sorted_set Sg) (s t) (x y : svar Sg t) (φ : form Sg s) :
    free y φ = false → substitutable x (fVar y) φ = true →
    Λ ⊢[s] [∀x] φ ⟷ [∀y] φ⟦y/x⟧ :=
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
    ⟨henkin_model h Δ, henkin_assignment h Δ, class_of Δ j⟩ ⊨ φ ↔ Δ ([@j] φ) :=
  fun max pasted witnessed _ => HML.truth_lemma h max pasted witnessed

/-- A pure formula is valid on the frame of a named model if and only if all its pure instances
are valid in the model. -/
theorem pure_in_named_model (Sg) (F : frame Sg) (M : model F) (s) (φ : form Sg s) :
    named_model M → pure φ = true → (F ⊫ φ ↔ ∀ r, M ⊨ rename r φ) :=
  HML.pure_in_named_model M φ

/-- If it has no nominals but constant ones, any one model on the frame decides it. -/
theorem pure_without_nominals (Sg) (F : frame Sg) (M : model F) (s) (φ : form Sg s) :
    pure φ = true → (∀ t (k : nominal Sg t), occurs k φ = false) → (F ⊫ φ ↔ M ⊨ φ) :=
  HML.pure_without_nominals M φ

end Results
end HML
