module
public import HML.FiniteValues
public import HML.Underivable

/-! Two checks on a finite frame: that a formula fails in a given model, and that a formula is
valid, by splitting into cases until its value is true. -/

@[expose] public section
namespace HML

/-! ## Countermodels -/

/-- For each sort, the masks of its props and the worlds of its nominals and of its variables, in
the order of their numbers. Past the end of a list, the entry is 0. -/
structure tables (Sg : signature) : Type where
  prop_table : Sg.sort → List Nat
  nominal_table : Sg.sort → List Nat
  variable_table : Sg.sort → List Nat

variable {Sg : signature} {D : finite Sg} {V : knowledge Sg} {A : bindings Sg} {b : Bool}
  {s t : Sg.sort} {φ : form Sg s}

noncomputable def listed_world (D : finite Sg) (table : Sg.sort → List Nat) (s)
    (x : symbol Sg b s) : point D s :=
  point_at D s ((table s).getD x.number 0)

noncomputable def listed_range (D : finite Sg) (table : Sg.sort → List Nat) (s)
    (x : symbol Sg b s) : range :=
  exactly (only (listed_world D table s x).position)

noncomputable def knowledge_of (D : finite Sg) (T : tables Sg) : knowledge Sg :=
  ⟨fun s p => exactly ((T.prop_table s).getD p 0), listed_range D T.nominal_table⟩

noncomputable def bindings_of (D : finite Sg) (T : tables Sg) : bindings Sg :=
  listed_range D T.variable_table

noncomputable def false_at (a : value D V A φ) (n : Nat) : Bool :=
  !bit a.range_of.upper (point_at D s n).position

theorem not_valid_by (D : finite Sg) (T) (a : value D (knowledge_of D T) (bindings_of D T) φ) (n)
    (H : false_at a n = true) : ¬ valid_on (finite_frame D) φ := by
  intro Valid
  let M : model (finite_frame D) :=
    ⟨fun t p w => bit ((T.prop_table t).getD p 0) w.position = true, listed_world D T.nominal_table⟩
  have E := a.range_sound M (listed_world D T.variable_table)
    ⟨fun _ _ _ => ⟨id, id⟩, fun _ _ => encloses_only _⟩ fun _ _ => encloses_only _
  rw [false_at, (E _).2 (Valid _ _ _)] at H
  exact Bool.noConfusion H

theorem refuted_by {Λ} (D : finite Sg) (T) (a : value D (knowledge_of D T) (bindings_of D T) φ) (n)
    (HΛ : frame_validates (finite_frame D) Λ) (H : false_at a n = true) : Refuted Λ s φ :=
  refuted_on HΛ (not_valid_by D T a n H)

/-! ## Validity -/

set_option genSizeOf false in
/-- `OnProp s p n yes no` asks whether the prop is true at world `n`, and likewise for nominals
and variables. `Either` lets two trees settle different worlds. -/
inductive cases (Sg : signature) : Type where
  | Evaluate
  | Either (first second : cases Sg)
  | OnProp (s : Sg.sort) (p n : Nat) (yes no : cases Sg)
  | OnNominal {s : Sg.sort} (j : nominal Sg s) (n : Nat) (yes no : cases Sg)
  | OnVariable {s : Sg.sort} (x : svar Sg s) (n : Nat) (yes no : cases Sg)
export cases (Evaluate Either OnProp OnNominal OnVariable)

noncomputable def including (r : range) (n : Nat) : range := Range (Nat.lor r.lower (only n)) r.upper
noncomputable def excluding (r : range) (n : Nat) : range :=
  Range r.lower (Nat.xor r.upper (Nat.land r.upper (only n)))

theorem encloses_split {P : point D s → Prop} {r} (n) (H : encloses D r P) :
    (∃ w, w.position = n ∧ P w ∧ encloses D (including r n) P) ∨ encloses D (excluding r n) P := by
  rcases Classical.em (∃ w, w.position = n ∧ P w) with ⟨v, rfl, Pv⟩ | No
  · refine .inl ⟨v, rfl, Pv, fun w => ⟨?_, (H w).2⟩⟩
    simp only [including, bit_or, Bool.or_eq_true, bit_only]
    exact fun B => B.elim (H w).1 fun E => point_eq E ▸ Pv
  · refine .inr fun w => ⟨(H w).1, fun Pw => ?_⟩
    have E := Bool.eq_false_iff.2 fun B => No ⟨w, (bit_only _ _).1 B, Pw⟩
    simp only [excluding, bit_xor, bit_and, (H w).2 Pw, E]
    rfl

noncomputable def revise_prop (V : knowledge Sg) (s : Sg.sort) (p : Nat) (r : range) : knowledge Sg :=
  ⟨fun t q => bif (Sg.sort_eq_dec s t).decide && Nat.beq p q then r else V.prop_range t q,
    V.nominal_range⟩

theorem fits_revise_prop {M p r} (H : model_fits D V M) (E : encloses D r (M.val_prop s p)) :
    model_fits D (revise_prop V s p r) M := by
  refine ⟨fun t q => ?_, H.2⟩
  simp only [revise_prop]
  cases Sg.sort_eq_dec s t with
  | isFalse => exact H.1 t q
  | isTrue e =>
    subst e
    cases B : Nat.beq p q
    · exact H.1 s q
    · exact Nat.eq_of_beq_eq_true B ▸ E

/-- Both cases for a state symbol. The second is void once every world is excluded. -/
noncomputable def split_name (D : finite Sg) (f : ∀ s, symbol Sg b s → range) (x : symbol Sg b t)
    (n : Nat) (yes no : (∀ s, symbol Sg b s → range) → Nat) : Nat :=
  bif meets (excluding (f t x) n).upper (everywhere D t)
  then Nat.land (yes (revise f x (exactly (only n)))) (no (revise f x (excluding (f t x) n)))
  else yes (revise f x (exactly (only n)))

theorem split_name_sound {f g} {x : symbol Sg b t} {n yes no k} (H : names_fit D f g)
    (B : bit (split_name D f x n yes no) k = true) :
    ∃ f', names_fit D f' g ∧ (bit (yes f') k = true ∨ bit (no f') k = true) := by
  have R {r} (Hr : encloses D r fun w => w = g t x) : names_fit D (revise f x r) g := by
    intro u y
    unfold revise
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · rw [same_refl]; exact Hr
    · rw [E]; exact H u y
  revert B
  unfold split_name
  rcases encloses_split n (H t x) with ⟨_, rfl, rfl, _⟩ | E
  · refine fun B => ⟨_, R (encloses_only _), .inl ?_⟩
    revert B
    cases meets _ (everywhere D t)
    · exact id
    · rw [Bool.cond_true, bit_and, Bool.and_eq_true]; exact And.left
  · rw [(meets_everywhere D _ _).2 ⟨g t x, (E _).2 rfl⟩, Bool.cond_true, bit_and, Bool.and_eq_true]
    exact fun B => ⟨_, R E, .inr B.2⟩

/-- The worlds at which `evaluate` finds truth in all the cases. -/
noncomputable def settled (D : finite Sg) (evaluate : knowledge Sg → bindings Sg → Nat)
    (c : cases Sg) : knowledge Sg → bindings Sg → Nat :=
  c.rec evaluate
    (fun _ _ a b V A => Nat.lor (a V A) (b V A))
    (fun s p n _ _ yes no V A =>
      Nat.land (yes (revise_prop V s p (including (V.prop_range s p) n)) A)
        (no (revise_prop V s p (excluding (V.prop_range s p) n)) A))
    (fun j n _ _ yes no V A =>
      split_name D V.nominal_range j n (fun f => yes ⟨V.prop_range, f⟩ A)
        fun f => no ⟨V.prop_range, f⟩ A)
    fun x n _ _ yes no V A => split_name D A x n (yes V) (no V)

theorem settled_sound {evaluate M g k} (c) (HM : model_fits D V M) (Hg : names_fit D A g)
    (B : bit (settled D evaluate c V A) k = true) :
    ∃ V' A', model_fits D V' M ∧ names_fit D A' g ∧ bit (evaluate V' A') k = true := by
  induction c generalizing V A with
  | Evaluate => exact ⟨V, A, HM, Hg, B⟩
  | Either _ _ a b =>
    exact (Bool.or_eq_true_iff.1 ((bit_or _ _ _).symm.trans B)).elim (a HM Hg) (b HM Hg)
  | OnProp s p n _ _ a b =>
    have B := Bool.and_eq_true_iff.1 ((bit_and _ _ _).symm.trans B)
    rcases encloses_split n (HM.1 s p) with ⟨_, _, _, E⟩ | E
    · exact a (fits_revise_prop HM E) Hg B.1
    · exact b (fits_revise_prop HM E) Hg B.2
  | OnNominal j n yes no a b =>
    have ⟨f, Hf, B⟩ := split_name_sound (x := j) (n := n)
      (yes := fun f => settled D evaluate yes ⟨V.prop_range, f⟩ A)
      (no := fun f => settled D evaluate no ⟨V.prop_range, f⟩ A) HM.2 B
    have HM' : model_fits D ⟨V.prop_range, f⟩ M := ⟨HM.1, Hf⟩
    exact B.elim (a HM' Hg) (b HM' Hg)
  | OnVariable x n _ _ a b =>
    have ⟨f, Hf, B⟩ := split_name_sound Hg B
    exact B.elim (a HM Hf) (b HM Hf)

noncomputable def ignorance (D : finite Sg) : knowledge Sg :=
  ⟨fun s _ => unknown D s, fun s _ => unknown D s⟩

noncomputable def settles (a : ∀ V A, value D V A φ) (c : cases Sg) : Bool :=
  Nat.beq
    (Nat.land (settled D (fun V A => (a V A).range_of.lower) c (ignorance D) (unbound D))
      (everywhere D s))
    (everywhere D s)

theorem valid_by_cases (D : finite Sg) (a : ∀ V A, value D V A φ) (c) (E : settles a c = true) :
    valid_on (finite_frame D) φ := by
  intro M g w
  have B := bit_everywhere w
  rw [← Nat.eq_of_beq_eq_true E, bit_and, Bool.and_eq_true] at B
  have ⟨V, A, HM, Hg, B⟩ := settled_sound (M := M) (g := g) c
    ⟨fun _ _ => encloses_unknown _, fun _ _ => encloses_unknown _⟩ (fun _ _ => encloses_unknown _) B.1
  exact ((a V A).range_sound M g HM Hg w).1 B

end HML
