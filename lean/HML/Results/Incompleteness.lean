module
public import HML.Results.PrintedRules
public import HML.Soundness.Soundness

/-! The printed rules are incomplete for frames: from ◇j they do not derive ∀x ◇x.

Take two worlds of each sort, and let every name and every relation point to the first. The
printed rules preserve truth at the first world, where ◇j holds. But a variable may denote the
second world, which nothing sees. -/

local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ
local notation:50 "⟨" M ", " g ", " w "⟩" " ⊨ " φ:51 => HML.sat M g φ w
local infix:50 " ⊫ " => HML.valid_on
local infix:50 " ⊫* " => HML.frame_validates
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML

variable {Sg : signature} {s t : Sg.sort}

noncomputable def all_first : ∀ ss : List Sg.sort, tuple (fun _ => Bool) ss
  | [] => ()
  | _ :: ss => (true, all_first ss)

noncomputable abbrev shadow_frame : frame Sg where
  world _ := Bool
  world_inhabited _ := ⟨true⟩
  rel _ _ ws := ws = all_first _
  const_world _ := true

/-- φ holds at the first world whenever all names denote that world. -/
def true_at_first (φ : form Sg s) : Prop :=
  ∀ M : model shadow_frame, (∀ t (j : name Sg t), denote M j = true) → ∀ g, ⟨M, g, true⟩ ⊨ φ

theorem pick_all_first {ss} (p : place Sg t ss) :
    pick (F := shadow_frame) p (all_first ss) = true := by
  induction p with
  | pHere => rfl
  | pThere _ _ IH => exact IH

theorem theorem_true_at_first {φ : form Sg s} (D : no_axioms ⊢[s] φ) : true_at_first φ :=
  fun M _ g => soundness D _ (fun _ _ => False.elim) M g true

/-- Every printed rule preserves truth at the first world. GenNom would not. -/
theorem printed_true_at_first (Λ : sorted_set Sg) {φ} (HΛ : ∀ t ψ, Λ t ψ → true_at_first ψ)
    (D : Printed Λ s φ) : true_at_first φ := by
  have at_name {s t} (j : name Sg t) ψ (M : model shadow_frame) g (E : denote M j = true) :
      ⟨M, g, true⟩ ⊨ ([@j] ψ : form Sg s) ↔ ⟨M, g, true⟩ ⊨ ψ := (congrArg (sat M g ψ) E).to_iff
  induction D with
  | with_Axiom φ H => exact HΛ _ φ H
  | with_MP φ ψ _ _ IH₁ IH₂ => exact fun M First g => (sat_imp ..).1 (IH₁ M First g) (IH₂ M First g)
  | with_UG o p φ _ IH =>
    refine fun M First g => (sat_box_plug ..).2 fun ws (E : ws = _) _ => ?_
    rw [E, pick_all_first]; exact IH M First g
  | with_Subst σ φ S L _ IH =>
    intro M First g
    have h t x := state_symbol_denotes M g _ (S t x)
    exact (uniform_substitution_lemma M σ g _ (fun t x => (h t x).choose_spec) φ true L).2
      (IH _ (fun t j => (denote_subst M g σ j).symm.trans (First t _)) _)
  | with_Broadcast _ _ _ _ IH => exact IH
  | with_GenAt _ j φ _ IH => exact fun M First g => (at_name j φ M g (First ..)).2 (IH M First g)
  | with_NameAt j φ _ _ IH => exact fun M First g => (at_name _ φ M g (First ..)).1 (IH M First g)
  | with_Paste j o p k φ ψ _ _ IH =>
    refine fun M First g => (sat_imp ..).2 fun ⟨ws, R, A⟩ => ?_
    have ⟨A, Hφ⟩ := (sat_plug M g p φ ws).1 A
    have E : pick p ws = denote M (nNominal k) := by rw [show ws = _ from R, pick_all_first, First]
    rw [E] at Hφ
    exact (sat_imp ..).1 (IH M First g) ((sat_and ..).2 ⟨⟨ws, R, (sat_plug ..).2 ⟨A, E⟩⟩, Hφ⟩)
  | with_Gen x φ _ IH => exact fun M First _ _ => IH M First _
  | with_GenNom _ _ _ Off => cases Off
  | with_Taut φ T => exact theorem_true_at_first (by_Taut φ T)
  | with_K => exact theorem_true_at_first (by_K ..)
  | with_Dual => exact theorem_true_at_first (by_Dual ..)
  | with_KAt => exact theorem_true_at_first (by_KAt ..)
  | with_Agree => exact theorem_true_at_first (by_Agree ..)
  | with_SelfDual => exact theorem_true_at_first (by_SelfDual ..)
  | with_Intro => exact theorem_true_at_first (by_Intro ..)
  | with_Back => exact theorem_true_at_first (by_Back ..)
  | with_Ref => exact theorem_true_at_first (by_Ref ..)
  | with_Q1 x φ ψ N => exact theorem_true_at_first (by_Q1 x φ ψ N)
  | with_Q2 x θ φ S C => exact theorem_true_at_first (by_Q2 x θ φ S C)
  | with_Name => exact theorem_true_at_first (by_Name ..)
  | with_Barcan x o p φ N => exact theorem_true_at_first (by_Barcan x o p φ N)
  | with_BarcanAt => exact theorem_true_at_first (by_BarcanAt ..)
  | with_NomX => exact theorem_true_at_first (by_NomX ..)

noncomputable def diamond (o : Sg.op [s] s) (φ : form Sg s) : form Sg s := fApp o (aCons φ aNil)

/-- The set {◇j}. -/
inductive sees_nominal (o : Sg.op [s] s) (j : nominal Sg s) : ∀ t, form Sg t → Prop where
  | sees_nominal_axiom : sees_nominal o j s (diamond o (fNominal j))
export sees_nominal (sees_nominal_axiom)

variable (o : Sg.op [s] s) (j : nominal Sg s) (x : svar Sg s)

/-- GenNom derives ∀x ◇x in one step. -/
theorem gen_nom_derives : sees_nominal o j ⊢[s] [∀x] diamond o (fVar x) := by
  refine by_GenNom x j _ rfl (by_Axiom (diamond o (update (@fVar Sg) x (fNominal j) s x)) ?_)
  rw [update_same]; exact .sees_nominal_axiom

/-- ∀x ◇x is valid on the frames of the pure axiom ◇j, and the printed rules do not derive it. -/
theorem printed_rules_incomplete :
    (∀ F, F ⊫* sees_nominal o j → F ⊫ [∀x] diamond o (fVar x)) ∧
    ¬ Printed (sees_nominal o j) s ([∀x] diamond o (fVar x)) := by
  refine ⟨soundness (gen_nom_derives o j x), fun D => ?_⟩
  have Axiom t ψ (H : sees_nominal o j t ψ) : true_at_first ψ := by
    cases H; exact fun M First _ => ⟨_, rfl, (First _ _).symm, trivial⟩
  obtain ⟨_, ⟨⟩, E, _⟩ := printed_true_at_first _ Axiom D ⟨fun _ _ _ => True, fun _ _ => true⟩
    (fun _ k => by cases k <;> rfl) (fun _ _ => true) false
  exact Bool.noConfusion (Eq.trans E (update_same ..))

end HML
