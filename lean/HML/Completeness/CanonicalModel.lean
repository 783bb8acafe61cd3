module
public import HML.Completeness.Consistency
public import HML.Derivations.Modal
public import HML.Logic.Semantics

/-! The canonical model of K + Λ, its Existence Lemma and its Truth Lemma. -/

local notation "⊥" => HML.fBot _
local infixl:58 " ⋁ " => HML.fOr
local infixr:56 " ⟶ " => HML.fImp
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ
local notation:50 Γ:51 " ⊢⟨" Λ "⟩ " φ:51 => HML.Deducible Λ Γ φ

@[expose] public section
namespace HML

variable {Sg : signature} {s t : Sg.sort} {ss : List Sg.sort}

/-- K + Λ refutes some sort. It then has no model, since every sort has a world; yet with no @ to
spread the contradiction, the other sorts may stay consistent. -/
def Collapses (Λ : sorted_set Sg) : Prop := ∃ t, Λ ⊢[t] ⊥

variable (CS : countable_signature Sg) (Λ : sorted_set Sg)

/-- The worlds are the maximal consistent sets. -/
abbrev canonical_world (s : Sg.sort) : Type := {Δ : form Sg s → Prop // Maximal Λ Δ}

/-- Each argument belongs to the world in its place. -/
def belong {ss : List Sg.sort} : args Sg ss → tuple (canonical_world Λ) ss → Prop
  | aNil => fun _ => True
  | aCons φ a => fun ws => ws.1.1 φ ∧ belong a ws.2
termination_by structural a => a

/-- `P` treats argument lists as an operator does: in each place it is monotone and additive, and
fails on falsity. Fixing one argument keeps this, so induction on the arity goes through. -/
def Normal (P : args Sg ss → Prop) : Prop :=
  ∀ t (p : place Sg t ss),
    ¬ P (plug p ⊥) ∧
    ∀ φ ψ χ, Λ ⊢[t] φ ⟶ ψ ⋁ χ → P (plug p φ) → P (plug p ψ) ∨ P (plug p χ)

theorem normal_mono {P : args Sg ss → Prop} (N : Normal Λ P) (p : place Sg t ss) (φ ψ)
    (D : Λ ⊢[t] φ ⟶ ψ) (H : P (plug p φ)) : P (plug p ψ) :=
  ((N t p).2 φ ψ ψ (pl1 D (taut (by decide))) H).elim id id

theorem operator_normal (o : Sg.op ss s) (w : canonical_world Λ s) :
    Normal Λ fun a => w.1 (fApp o a) := fun _ p =>
  ⟨(maximal_neg w.2 _).1 (maximal_theorem w.2 (app_refuted o p (by_Taut _ fun _ => rfl))),
   fun _ _ _ D H => (maximal_or w.2 ..).1 (maximal_mp w.2 (app_cases o p D) H)⟩

include CS in
/-- The first argument extends to a world, each of whose members can take its place. -/
theorem normal_first_world {P : args Sg (s :: ss) → Prop} (N : Normal Λ P) (φ a)
    (H : P (aCons φ a)) : ∃ u : canonical_world Λ s, u.1 φ ∧ ∀ ψ, u.1 ψ → P (aCons ψ a) := by
  have Mono := normal_mono Λ N (pHere a)
  have ⟨Bot, Cases⟩ := N s (pHere a)
  have Twice ψ : P (aCons ψ a) ↔ P (aCons (fNeg (fNeg ψ)) a) :=
    ⟨Mono ψ (fNeg (fNeg ψ)) (by_Taut _ (taut (by decide))),
     Mono (fNeg (fNeg ψ)) ψ (by_Taut _ (taut (by decide)))⟩
  let Γ ψ := ¬ P (aCons (fNeg ψ) a)
  have Closed : ∀ ψ, Γ ⊢⟨Λ⟩ ψ → Γ ψ := deducible_induction Γ Γ (fun _ => id)
    (fun ψ D Hψ => Bot (Mono (fNeg ψ) (fBot s) (pl1 D (taut (by decide))) Hψ))
    fun ψ χ H₁ H₂ Hχ =>
      (Cases (fNeg χ) (fNeg (fImp ψ χ)) (fNeg ψ) (by_Taut _ (taut (by decide))) Hχ).elim H₁ H₂
  have ⟨Δ, Sub, max⟩ := lindenbaum (extend Γ φ) CS
    ((consistent_extend Γ φ).2 fun D => Closed _ D ((Twice φ).1 H))
  exact ⟨⟨Δ, max⟩, Sub φ (.inr rfl), fun ψ Hψ => Classical.byContradiction fun Nψ =>
    (maximal_neg max ψ).1 (Sub _ (.inl (mt (Twice ψ).2 Nψ))) Hψ⟩

theorem normal_rest {P : args Sg (s :: ss) → Prop} (N : Normal Λ P) (u : canonical_world Λ s) :
    Normal Λ fun a => ∀ θ, u.1 θ → P (aCons θ a) := by
  refine fun t p => ⟨fun H => ?_, fun φ ψ χ D H => ?_⟩
  · exact (N t (pThere (fTop s) p)).1 (H _ (maximal_theorem u.2 (by_Taut _ fun _ => rfl)))
  refine Classical.or_iff_not_imp_right.2 fun Nχ θ Hθ => Classical.byContradiction fun Nθ => ?_
  refine Nχ fun η Hη => ?_
  rcases (N t (pThere (fAnd θ η) p)).2 φ ψ χ D (H _ ((maximal_and u.2 θ η).2 ⟨Hθ, Hη⟩)) with C | C
  · refine (Nθ ?_).elim
    exact normal_mono Λ N (pHere (plug p ψ)) (fAnd θ η) θ (by_Taut _ (taut (by decide))) C
  · exact normal_mono Λ N (pHere (plug p χ)) (fAnd θ η) η (by_Taut _ (taut (by decide))) C

include CS in
/-- The Existence Lemma, for any arity. -/
theorem existence_lemma (a : args Sg ss) (P) (N : Normal Λ P) (H : P a) :
    ∃ ws, belong Λ a ws ∧ ∀ b, belong Λ b ws → P b := by
  induction ss with
  | nil => cases a; exact ⟨(), trivial, fun b _ => by cases b; exact H⟩
  | cons s ss IH =>
    obtain _ | ⟨φ, a⟩ := a
    have ⟨u, Hφ, Hu⟩ := normal_first_world CS Λ N φ a H
    have ⟨ws, Ha, All⟩ := IH a _ (normal_rest Λ N u) Hu
    refine ⟨(u, ws), ⟨Hφ, Ha⟩, ?_⟩
    rintro (_ | ⟨ψ, c⟩) ⟨Hψ, Hc⟩
    exact All c Hc ψ Hψ

variable (stands : ¬ Collapses Λ)

include CS stands in
theorem canonical_inhabited (s) : Nonempty (canonical_world Λ s) :=
  have ⟨Δ, _, max⟩ := lindenbaum (fun _ => False) CS fun D => stands ⟨s, (deducible_empty _).1 D⟩
  ⟨Δ, max⟩

/-- The language of K has no names, so they may denote any world. -/
noncomputable def any_canonical_world (s) : canonical_world Λ s :=
  Classical.choice (canonical_inhabited CS Λ stands s)

noncomputable def canonical_frame : frame Sg where
  world := canonical_world Λ
  world_inhabited := canonical_inhabited CS Λ stands
  rel o w ws := ∀ a, belong Λ a ws → w.1 (fApp o a)
  const_world _ := any_canonical_world CS Λ stands _

noncomputable def canonical_model : model (canonical_frame CS Λ stands) :=
  ⟨fun s p w => w.1 (fProp s p), fun s _ => any_canonical_world CS Λ stands s⟩

variable (modal : hybrid Sg = false)
include modal

theorem no_names : name Sg s → False
  | nNominal ⟨h, _⟩ | nConst h _ => Bool.noConfusion (modal.symm.trans h)

theorem no_variables (x : svar Sg s) : False := by
  have B := x.symbol_allowed
  revert modal B
  unfold hybrid binders
  cases Sg.logic_of <;> decide

theorem canonical_truth_mutual (g) :
    (∀ s (φ : form Sg s) w, ⟨canonical_model CS Λ stands, g, w⟩ ⊨ φ ↔ w.1 φ) ∧
    (∀ ss (a : args Sg ss) ws, sat_args (canonical_model CS Λ stands) g a ws ↔ belong Λ a ws) := by
  apply form_args_ind
  case fProp | aNil => intros; exact Iff.rfl
  case fBot => exact fun _ w => ⟨False.elim, maximal_bot w.2⟩
  case fName | fAt => intros; exact (no_names modal ‹_›).elim
  case fVar | fAll => intros; exact (no_variables modal ‹_›).elim
  case fNeg => exact fun _ φ IH w => (not_congr (IH w)).trans (maximal_neg w.2 φ).symm
  case fOr =>
    exact fun _ φ ψ IHφ IHψ w => (or_congr (IHφ w) (IHψ w)).trans (maximal_or w.2 φ ψ).symm
  case aCons => exact fun _ _ _ _ IHφ IHa ws => and_congr (IHφ ws.1) (IHa ws.2)
  case fApp =>
    refine fun _ _ o a IH w => ⟨fun ⟨ws, R, A⟩ => R a ((IH ws).1 A), fun H => ?_⟩
    have ⟨ws, A, R⟩ := existence_lemma CS Λ a _ (operator_normal Λ o w) H
    exact ⟨ws, R, (IH ws).2 A⟩

/-- The Truth Lemma: a formula holds at a world of the canonical model iff it belongs to it. -/
theorem canonical_truth (g) (φ : form Sg s) (w) : ⟨canonical_model CS Λ stands, g, w⟩ ⊨ φ ↔ w.1 φ :=
  (canonical_truth_mutual CS Λ stands modal g).1 s φ w

end HML
