module
public import HML.Completeness.PureEquivalents
public import HML.Completeness.Canonicity
public import HML.Results.Incompleteness
public import HML.Derivations.TermSubstitution

/-! The main theorems at work on one signature, which shows that none of them is empty. In
each logic, one formula is derived from completeness alone, and another refuted by soundness. -/

@[expose] public section
namespace HML

inductive demo_sort : Type where
  | DemoState | DemoLabel
export demo_sort (DemoState DemoLabel)

inductive demo_op : List demo_sort → demo_sort → Type where
  | DemoNext : demo_op [DemoState] DemoState
  | DemoStep : demo_op [DemoLabel, DemoState] DemoState
export demo_op (DemoNext DemoStep)

noncomputable def demo_sort_eq_dec : DecidableEq demo_sort
  | DemoState, DemoState | DemoLabel, DemoLabel => isTrue rfl
  | DemoState, DemoLabel | DemoLabel, DemoState => isFalse nofun

/-- Two sorts, a unary and a binary operator, and two constants of each sort. -/
noncomputable abbrev demo (l : logic) : signature :=
  ⟨l, demo_sort, demo_sort_eq_dec, demo_op, fun _ => Bool⟩

theorem demo_countable (l) : countable_signature (demo l) :=
  have S : countable demo_sort :=
    countable_of_list [DemoState, DemoLabel] (by rintro (_ | _) <;> simp)
  ⟨S, countable_of_list [⟨_, _, DemoNext⟩, ⟨_, _, DemoStep⟩] (by rintro ⟨_, _, _ | _⟩ <;> simp),
   countable_sigma _ S fun _ => countable_of_list [true, false] (by simp)⟩

variable {l : logic}

noncomputable def demo_next (φ : form (demo l) DemoState) : form (demo l) DemoState :=
  fApp (Sg := demo l) DemoNext (aCons φ aNil)

noncomputable def demo_box (φ : form (demo l) DemoState) := fNeg (demo_next (fNeg φ))

noncomputable def demo_step (α : form (demo l) DemoLabel) (φ : form (demo l) DemoState) :=
  fApp (Sg := demo l) DemoStep (aCons α (aCons φ aNil))

noncomputable def demo_a : form (demo l) DemoLabel := fProp _ 0
noncomputable def demo_p : form (demo l) DemoState := fProp _ 0
noncomputable def demo_q : form (demo l) DemoState := fProp _ 1

/-- Two worlds of each sort, of which those that satisfy `sees` see all. -/
noncomputable abbrev demo_frame (sees : Bool → Prop) : frame (demo l) :=
  ⟨fun _ => Bool, fun _ => ⟨true⟩, fun _ w _ => sees w, id⟩

/-- Every propositional variable and nominal holds at the world `true` only. -/
noncomputable def demo_model (sees) : model (demo_frame (l := l) sees) :=
  ⟨fun _ _ w => w = true, fun _ _ => true⟩

theorem demo_refutes {Λ : sorted_set (demo l)} {s φ} (sees) (w : Bool)
    (V : frame_validates (demo_frame sees) Λ) (N : ¬ sat (demo_model sees) (fun _ _ => true) φ w) :
    ¬ Derivable Λ s φ :=
  fun D => N (soundness D _ V _ _ w)

/-- The set {p → next(p)}, which is not pure. -/
inductive demo_reflexive : ∀ s, form (demo l) s → Prop where
  | demo_reflexive_axiom : demo_reflexive DemoState (fImp demo_p (demo_next demo_p))

theorem demo_reflexive_frame :
    frame_validates (demo_frame (l := l) fun _ => True) demo_reflexive := by
  rintro _ _ ⟨⟩ M g w
  exact (sat_imp ..).2 fun H => ⟨(w, ()), trivial, H, trivial⟩

theorem demo_reflexive_entails :
    entails_in_models (Derivable (demo_reflexive (l := l))) (demo_p = ·)
      (demo_next (demo_next demo_p)) := by
  intro F M V g w H
  have T w := (sat_imp ..).1 (V _ _ (by_Axiom _ .demo_reflexive_axiom) g w)
  have ⟨ws, R, Hp, _⟩ := T w (H _ rfl)
  exact ⟨ws, R, T _ Hp, trivial⟩

/-! ## K -/

theorem K_derives :
    Derivable (Sg := demo LogicK) no_axioms DemoState
      (fImp (demo_step demo_a (fOr demo_p demo_q))
        (fOr (demo_step demo_a demo_p) (demo_step demo_a demo_q))) :=
  (deducible_empty _).1 <| (completeness_K (demo_countable LogicK) rfl ..).2 fun _ _ _ _ _ _ =>
    (sat_imp ..).2 fun ⟨ws, R, A, H, _⟩ =>
      H.imp (fun H => ⟨ws, R, A, H, trivial⟩) fun H => ⟨ws, R, A, H, trivial⟩

theorem K_does_not_derive :
    ¬ Derivable (Sg := demo LogicK) no_axioms DemoState (fImp (demo_step demo_a demo_p) demo_p) :=
  demo_refutes (fun _ => True) false (fun _ _ => False.elim) fun H =>
    Bool.false_ne_true ((sat_imp ..).1 H ⟨(true, true, ()), trivial, rfl, rfl, trivial⟩)

theorem K_with_axioms_deduces :
    Deducible (Sg := demo LogicK) demo_reflexive (demo_p = ·) (demo_next (demo_next demo_p)) :=
  ((strong_completeness_K (demo_countable LogicK) rfl ..).2 demo_reflexive_entails).resolve_right
    fun C => collapse_has_no_frame _ _ C demo_reflexive_frame

/-! ## S4 -/

inductive demo_S4 : ∀ s, form (demo LogicK) s → Prop where
  | demo_S4_T : demo_S4 DemoState (fImp (demo_box demo_p) demo_p)
  | demo_S4_4 : demo_S4 DemoState (fImp (demo_box demo_p) (demo_box (demo_box demo_p)))

theorem demo_S4_frame : frame_validates (demo_frame fun _ => True) demo_S4 := by
  rintro _ _ ⟨⟩ M g w
  · exact (sat_imp ..).2 fun H => Classical.byContradiction fun N => H ⟨(w, ()), trivial, N, trivial⟩
  · exact (sat_imp ..).2 fun H ⟨_, _, N, _⟩ => N H

theorem S4_complete (s Γ) (φ : form (demo LogicK) s) :
    Deducible demo_S4 Γ φ ↔ entails_on_frames demo_S4 Γ φ := by
  refine (or_iff_left fun C => collapse_has_no_frame _ _ C demo_S4_frame).symm.trans
    (sahlqvist_completeness_K (demo_countable LogicK) rfl _ ?_ s Γ φ)
  rintro _ _ ⟨⟩ <;> exact .inr ⟨[unflipped], rfl⟩

/-- The frames of S4 are reflexive, whatever the valuation. -/
theorem S4_derives : Derivable demo_S4 DemoState (fImp demo_q (demo_next demo_q)) :=
  (deducible_empty _).1 <| (S4_complete ..).2 fun _ M V g w _ => (sat_imp ..).2 fun H =>
    Classical.byContradiction fun N =>
      (sat_imp ..).1 (V _ _ .demo_S4_T ⟨fun s _ v => ¬ M.val_prop s 1 v, M.val_nominal⟩ g w)
        (fun ⟨ws, R, Q, _⟩ => Q fun Q => N ⟨ws, R, Q, trivial⟩) H

/-- No polarities let these two pass. -/
theorem lob_and_mckinsey_fail :
    ¬ Sahlqvist (demo LogicK) DemoState (fImp (demo_box (fImp (demo_box demo_p) demo_p)) (demo_box demo_p)) ∧
    ¬ Sahlqvist (demo LogicK) DemoState (fImp (demo_box (demo_next demo_p)) (demo_next (demo_box demo_p))) := by
  refine ⟨fun ⟨_, S⟩ => ?_, fun ⟨_, S⟩ => ?_⟩ <;>
  · have ⟨up, _, A⟩ := List.any_eq_true.1 S
    cases E : up DemoState 0 <;>
      simp [demo_box, demo_next, demo_p, fImp, antecedent, antecedent_args, negative, negative_args,
        boxed, boxed_args, pure, pure_args, E] at A

/-! ## H(@) -/

noncomputable def demo_j : name (demo LogicAt) DemoState := nNominal ⟨rfl, 0⟩

theorem hybrid_derives :
    Derivable (Sg := demo LogicAt) no_axioms DemoState
      (fImp (fAnd (demo_step demo_a (fName demo_j)) (fAt _ demo_j demo_p))
        (demo_step demo_a demo_p)) := by
  refine (derivable_iff_valid (demo_countable LogicAt) rfl _ (fun _ _ => False.elim) ..).2 ?_
  intro F _ M g w
  rw [sat_imp, sat_and]
  exact fun ⟨⟨ws, R, A, E, _⟩, H⟩ => ⟨ws, R, A, (congrArg (sat M g demo_p) E).mpr H, trivial⟩

theorem hybrid_does_not_derive :
    ¬ Derivable (Sg := demo LogicAt) no_axioms DemoState (fImp (fAt _ demo_j demo_p) demo_p) :=
  demo_refutes (fun _ => True) false (fun _ _ => False.elim) fun H =>
    Bool.false_ne_true ((sat_imp ..).1 H rfl)

theorem hybrid_with_axioms_deduces :
    Deducible (Sg := demo LogicAt) demo_reflexive (demo_p = ·) (demo_next (demo_next demo_p)) :=
  (strong_completeness (demo_countable LogicAt) rfl ..).2 demo_reflexive_entails

/-- The impure axiom p → next(p) gives the pure theorem j → next(j), which defines its frames. -/
theorem hybrid_reflexive_complete (s Γ) (φ : form (demo LogicAt) s) :
    Deducible demo_reflexive Γ φ ↔ entails_on_frames demo_reflexive Γ φ := by
  refine equivalent_completeness (demo_countable LogicAt) rfl _ ?_ s Γ φ
  rintro _ _ ⟨⟩
  refine .inr fun F V M g w => (sat_imp ..).2 fun H => ?_
  have D : Derivable demo_reflexive DemoState (fImp (fName demo_j) (demo_next (fName demo_j))) :=
    by_Subst (Sg := demo LogicAt) ⟨fun _ _ => fNominal ⟨rfl, 0⟩, fun _ => nNominal, fun _ => fVar⟩
      (fImp demo_p (demo_next demo_p)) (fun _ _ => rfl) rfl (by_Axiom _ .demo_reflexive_axiom)
  have Named := (denote_set_nominal M (t := DemoState) ⟨rfl, 0⟩ w).symm
  have ⟨ws, R, E, _⟩ := (sat_imp ..).1 (V _ _ D rfl (set_nominal M (t := DemoState) ⟨rfl, 0⟩ w) g w) Named
  exact ⟨ws, R, Eq.subst (motive := M.val_prop DemoState 0) (Named.trans (Eq.symm E)) H, trivial⟩

/-! ## H(@,forall), with the pure axiom next(k) -/

noncomputable def demo_k : nominal (demo LogicForall) DemoState := ⟨rfl, 0⟩
noncomputable def demo_x : svar (demo LogicForall) DemoState := ⟨rfl, 0⟩
def demo_total : sorted_set (demo LogicForall) :=
  sees_nominal (Sg := demo LogicForall) DemoNext demo_k

theorem binders_derive : Derivable demo_total DemoState (fAll demo_x (demo_next (fVar demo_x))) :=
  (derivable_iff_valid (demo_countable LogicForall) rfl _ (by rintro _ _ ⟨⟩; rfl) ..).2
    fun _ V M g w v => V _ _ sees_nominal_axiom (set_nominal M demo_k v) g w

theorem binders_do_not_derive : ¬ Derivable demo_total DemoState (fAll demo_x (fVar demo_x)) := by
  refine demo_refutes (fun _ => True) true ?_ fun H => Bool.false_ne_true (H false).symm
  rintro _ _ ⟨⟩ M g w
  exact ⟨(_, ()), trivial, rfl, trivial⟩

/-- GenNom was needed for `binders_derive`. -/
theorem printed_rules_do_not_derive :
    ¬ Printed demo_total DemoState (fAll demo_x (demo_next (fVar demo_x))) :=
  (printed_rules_incomplete (Sg := demo LogicForall) DemoNext demo_k demo_x).2

/-! ## A theory with an axiom, functional operators and distinct constants -/

noncomputable def demo_theory : theory (demo LogicForall) :=
  ⟨[⟨_, fIff (demo_next (fVar demo_x)) (demo_next (fNominal demo_k))⟩], fun _ => true, xor⟩

theorem theory_derives :
    Derivable (axioms_of demo_theory) DemoState
      (fIff (demo_next (demo_next (fVar demo_x))) (demo_next (fNominal demo_k))) :=
  by_SubstTerms demo_theory ⟨fProp, @nNominal _, update (@fVar _) demo_x (demo_next (fVar demo_x))⟩
    (fIff (demo_next (fVar demo_x)) (demo_next (fNominal demo_k)))
    (by rintro (_ | _) ⟨_, _ | _⟩ <;> rfl) rfl (by_Listed _ _ (.head _))

theorem theory_does_not_derive :
    ¬ Derivable (axioms_of demo_theory) DemoState (demo_next (fVar demo_x)) := by
  refine demo_refutes (· = true) false (theory_validated _ _ ?_ ?_ ?_)
    fun ⟨_, R, _⟩ => Bool.false_ne_true R
  · intro s φ H M g w
    cases List.mem_singleton.1 H
    exact (sat_iff ..).2 ⟨fun ⟨_, R, _⟩ => ⟨(denote M (nNominal demo_k), ()), R, rfl, trivial⟩,
      fun ⟨_, R, _⟩ => ⟨(g _ demo_x, ()), R, rfl, trivial⟩⟩
  · exact fun _ _ _ _ _ => ⟨true, fun _ => Iff.rfl⟩
  · exact fun _ _ _ => bne_iff_ne.1

/-! ## Why completeness of K + Λ speaks of collapse -/

/-- Two sorts and no operator. -/
noncomputable abbrev isolated : signature :=
  ⟨LogicK, demo_sort, demo_sort_eq_dec, fun _ _ => Empty, fun _ => Empty⟩

def no_labels : sorted_set isolated := fun s _ => s = DemoLabel

theorem truth_subst {Sg} (v) (σ : substitution Sg) {s} (φ : form Sg s) :
    truth v (subst σ φ) = truth (fun _ ψ => truth v (subst σ ψ)) φ := by
  induction φ using form.rec (motive_2 := fun _ _ => True) with
  | fNeg _ IH => exact congrArg not IH
  | fOr _ _ IHφ IHψ => exact (congr (congrArg or IHφ) IHψ :)
  | aNil | aCons => trivial
  | _ => rfl

/-- Axioms that refute one sort leave the other consistent, though they have no model. -/
theorem one_sort_collapses : Collapses no_labels ∧ ¬ Derivable no_labels DemoState (fBot _) := by
  suffices T : ∀ s φ, Derivable no_labels s φ → s = DemoState → Tautology φ from
    ⟨⟨DemoLabel, by_Axiom _ rfl⟩, fun D => Bool.false_ne_true (T _ _ D rfl fun _ _ => true)⟩
  intro s φ D
  induction D with intro E
  | by_Axiom _ H => cases E.symm.trans H
  | by_Taut _ T => exact T
  | by_MP φ ψ _ _ IH₁ IH₂ => exact fun v => (congrArg (!· || _) (IH₂ E v)).symm.trans (IH₁ E v)
  | by_Subst σ φ _ _ _ IH => exact fun v => (truth_subst v σ φ).trans (IH E _)
  | by_K o | by_Dual o | by_UG o => exact Empty.elim o
  | by_NameAt j => exact (no_names rfl (nNominal j)).elim
  | by_Q1 x | by_Q2 x | by_Name x | by_Barcan x | by_Gen x | by_GenNom x =>
    exact (no_variables rfl x).elim
  | _ => exact (no_names (Sg := isolated) rfl ‹_›).elim

end HML
