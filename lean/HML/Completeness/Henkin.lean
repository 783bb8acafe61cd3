module
public import HML.Completeness.Witnesses

/-! The Henkin model of a maximal consistent set. Its worlds are the classes of names that the
set says are equal. -/

@[expose] public section
namespace HML

variable {Sg : signature} {s t u : Sg.sort} {ss : List Sg.sort}

noncomputable def name_args : ∀ {ss}, tuple (name Sg) ss → args Sg ss
  | [], _ => aNil
  | _ :: _, js => aCons (fName js.1) (name_args js.2)

section Model
variable (h : hybrid Sg = true) (Δ : form Sg s → Prop)

/-- Δ says that φ holds at `j`. -/
def holds (j : name Sg t) (φ : form Sg t) : Prop := Δ (fAt s j φ)

def holds_args {ss : List Sg.sort} : args Sg ss → tuple (name Sg) ss → Prop
  | aNil => fun _ => True
  | aCons φ a => fun js => holds Δ js.1 φ ∧ holds_args a js.2
termination_by structural a => a

def henkin_world (t : Sg.sort) : Type :=
  {P : name Sg t → Prop // ∃ j, P = fun k => holds Δ j (fName k)}

/-- The class |j|. -/
noncomputable def class_of (j : name Sg t) : henkin_world Δ t :=
  ⟨fun k => holds Δ j (fName k), j, rfl⟩

noncomputable def classes_of : ∀ {ss}, tuple (name Sg) ss → tuple (henkin_world Δ) ss
  | [], _ => ()
  | _ :: _, js => (class_of Δ js.1, classes_of js.2)

noncomputable def first_name (t : Sg.sort) : name Sg t := nNominal ⟨h, 0⟩

noncomputable abbrev henkin_frame : frame Sg where
  world := henkin_world Δ
  world_inhabited t := ⟨class_of Δ (first_name h t)⟩
  rel o w ws := ∃ j js, w = class_of Δ j ∧ ws = classes_of Δ js ∧ holds Δ j (fApp o (name_args js))
  const_world c := class_of Δ (nConst h c)

noncomputable def henkin_model : model (henkin_frame h Δ) where
  val_prop t p w := ∃ j, w = class_of Δ j ∧ holds Δ j (fProp t p)
  val_nominal _ j := class_of Δ (nNominal j)

noncomputable def henkin_assignment : assignment (henkin_frame h Δ) :=
  fun t x => class_of Δ (@Classical.epsilon _ ⟨first_name h t⟩ fun j => holds Δ j (fVar x))

theorem class_of_onto (w : henkin_world Δ t) : ∃ j, w = class_of Δ j :=
  w.2.imp fun _ E => Subtype.ext E

theorem henkin_denote (j : name Sg t) : denote (henkin_model h Δ) j = class_of Δ j := by
  cases j <;> rfl

end Model

variable {Λ : sorted_set Sg} (h : hybrid Sg = true) {Δ : form Sg s → Prop} (max : Maximal Λ Δ)
include max

theorem holds_theorem (j : name Sg t) {φ} (D : Derivable Λ t φ) : holds Δ j φ :=
  maximal_theorem max (by_GenAt s j φ D)

theorem holds_mp (j : name Sg t) {φ ψ} (H : holds Δ j (fImp φ ψ)) : holds Δ j φ → holds Δ j ψ :=
  (maximal_imp max ..).1 (maximal_mp max (by_KAt s j φ ψ) H)

theorem holds_imp (j : name Sg t) {φ ψ} (D : Derivable Λ t (fImp φ ψ)) :
    holds Δ j φ → holds Δ j ψ :=
  holds_mp max j (holds_theorem max j D)

theorem holds_neg (j : name Sg t) (φ) : holds Δ j (fNeg φ) ↔ ¬ holds Δ j φ :=
  have D : Derivable Λ s (fIff (fAt s j (fNeg φ)) (fNeg (fAt s j φ))) :=
    pl1 (by_SelfDual s j φ) (taut (by decide))
  ((maximal_iff max ..).1 (maximal_theorem max D)).trans (maximal_neg max _)

theorem holds_bot (j : name Sg t) : ¬ holds Δ j (fBot t) :=
  (holds_neg max j _).1 (holds_theorem max j (by_Taut _ fun _ => rfl))

theorem holds_or (j : name Sg t) (φ ψ) : holds Δ j (fOr φ ψ) ↔ holds Δ j φ ∨ holds Δ j ψ := by
  refine ⟨fun H => (Classical.em _).imp_right fun N => ?_, ?_⟩
  · refine holds_mp max j ?_ ((holds_neg max j φ).2 N)
    exact holds_imp max j (by_Taut _ (taut (by decide))) H
  · rintro (H | H) <;> exact holds_imp max j (by_Taut _ (taut (by decide))) H

theorem holds_at (k : name Sg t) (j : name Sg u) (φ) : holds Δ k (fAt t j φ) ↔ holds Δ j φ :=
  (maximal_iff max ..).1 (maximal_theorem max (by_Agree s k j φ))

theorem holds_ref (j : name Sg t) : holds Δ j (fName j) := maximal_theorem max (by_Ref s j)

theorem holds_nom (k j : name Sg t) (φ) (H : holds Δ k (fName j)) : holds Δ k φ ↔ holds Δ j φ :=
  (maximal_iff max ..).1 (maximal_mp max (thm_Nom s k j φ) H)

theorem holds_bridge (j : name Sg u) (o : Sg.op ss u) (p : place Sg t ss) (k φ)
    (H : holds Δ j (fApp o (plug p (fName k)))) (Hk : holds Δ k φ) :
    holds Δ j (fApp o (plug p φ)) := by
  refine holds_mp max j ?_ ((holds_at max j k φ).2 Hk)
  exact holds_imp max j (pl1 (thm_Bridge o p k φ) (taut (by decide))) H

omit max in
/-- Bridge at every argument. `P` is an operator with its earlier arguments filled in. -/
theorem bridge_args {ss} : ∀ (a : args Sg ss) (P : args Sg ss → Prop) js,
    (∀ t (p : place Sg t ss) k φ, P (plug p (fName k)) → holds Δ k φ → P (plug p φ)) →
    P (name_args js) → holds_args Δ a js → P a
  | aNil => fun _ _ _ H _ => H
  | aCons φ a => fun P js B H Ha =>
    bridge_args a (fun b => P (aCons φ b)) js.2 (fun u p => B u (pThere φ p))
      (B _ (pHere (name_args js.2)) js.1 φ H Ha.1) Ha.2

theorem holds_app (j : name Sg u) (o : Sg.op ss u) (a js) :
    holds Δ j (fApp o (name_args js)) → holds_args Δ a js → holds Δ j (fApp o a) :=
  bridge_args a (fun b => holds Δ j (fApp o b)) js fun _ => holds_bridge max j o

/-! The four lemmas below say that the Henkin model is well defined: nothing depends on which
name stands for a class. -/

theorem henkin_class (j k : name Sg t) : class_of Δ j = class_of Δ k ↔ holds Δ j (fName k) :=
  ⟨fun E => (congrArg (·.1 k) E).mpr (holds_ref max k),
   fun H => Subtype.ext (funext fun l => propext (holds_nom max j k (fName l) H))⟩

theorem henkin_prop (j : name Sg t) (p) :
    (henkin_model h Δ).val_prop t p (class_of Δ j) ↔ holds Δ j (fProp t p) :=
  ⟨fun ⟨k, E, H⟩ => (holds_nom max j k _ ((henkin_class max j k).1 E)).2 H, fun H => ⟨j, rfl, H⟩⟩

theorem henkin_rel (o : Sg.op ss t) (j js) :
    (henkin_frame h Δ).rel o (class_of Δ j) (classes_of Δ js) ↔
    holds Δ j (fApp o (name_args js)) := by
  refine ⟨?_, fun H => ⟨j, js, rfl, rfl, H⟩⟩
  rintro ⟨k, ks, E, Es, H⟩
  refine (holds_nom max j k _ ((henkin_class max j k).1 E)).2 (holds_app max k o _ ks H ?_)
  clear H o
  induction ss with
  | nil => trivial
  | cons u ss IH =>
    exact ⟨(henkin_class max ..).1 (congrArg Prod.fst Es.symm), IH _ _ (congrArg Prod.snd Es)⟩

theorem henkin_var (j : name Sg t) (x) (W : Witnessed Δ) :
    class_of Δ j = henkin_assignment h Δ t x ↔ holds Δ j (fVar x) :=
  have K := Classical.epsilon_spec (p := fun j => holds Δ j (fVar x))
    ((W.2 t x).elim fun i H => ⟨nNominal i, H⟩)
  (henkin_class max j _).trans
    ⟨fun H => (holds_nom max j _ _ H).2 K,
     fun H => maximal_mp max (by_NomX s x j _) ((maximal_and max ..).2 ⟨H, K⟩)⟩

end HML
