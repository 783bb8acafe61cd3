module
public import HML.Soundness.Soundness
public import HML.Derivations.Terms

/-! What a frame of Λ shows to be underivable. -/

@[expose] public section
namespace HML

variable {Sg : signature} {Λ : sorted_set Sg} {F : frame Sg}

/-- φ is false somewhere on a frame of Λ, and is no theorem of Λ. -/
def Refuted (Λ : sorted_set Sg) (s) (φ : form Sg s) : Prop :=
  ¬ (∀ F, frame_validates F Λ → valid_on F φ) ∧ ¬ Derivable Λ s φ

/-- Some frame validates Λ, and `bot` is no theorem of Λ at any sort. -/
def ConsistentAxioms (Λ : sorted_set Sg) : Prop :=
  (∃ F, frame_validates F Λ) ∧ ∀ s, ¬ Derivable Λ s (fBot s)

theorem refuted_on {s} {φ : form Sg s} (V : frame_validates F Λ) (H : ¬ valid_on F φ) :
    Refuted Λ s φ :=
  ⟨fun All => H (All F V), fun D => H (soundness D F V)⟩

theorem consistent_on (V : frame_validates F Λ) : ConsistentAxioms Λ :=
  have w t := Classical.choice (F.world_inhabited t)
  ⟨⟨F, V⟩, fun s D => soundness D F V ⟨fun _ _ _ => True, fun t _ => w t⟩ (fun t _ => w t) (w s)⟩

/-- One world of each sort, related by every operator. -/
@[reducible] noncomputable def point_frame (Sg : signature) : frame Sg :=
  ⟨fun _ => Unit, fun _ => ⟨()⟩, fun _ _ _ => True, fun _ => ()⟩

theorem point_validates (Th : theory Sg) (Listed : Th.listed = [])
    (Distinct : ∀ s (c d : Sg.const s), Th.distinct c d = false) :
    frame_validates (point_frame Sg) (axioms_of Th) :=
  theory_validated Th _ (fun _ _ I => nomatch Listed ▸ I)
    (fun _ _ _ _ _ => ⟨(), fun _ => ⟨fun _ => rfl, fun _ => trivial⟩⟩)
    fun s c d H => Bool.noConfusion ((Distinct s c d).symm.trans H)

end HML
