module
public import HML.Refutation.FiniteFrames
public import HML.Logic.Symbols

/-! Evaluation on a finite frame, from partial knowledge of the model. A formula's value is a
pair of masks that enclose the worlds where it is true, with the proof that they do. A
certificate builds values from those of the parts, so a shared part is evaluated once. -/

@[expose] public section
namespace HML

structure range : Type where
  Range ::
  lower : Nat
  upper : Nat
export range (Range)

noncomputable def exactly (m : Nat) : range := Range m m

/-- What is known of the props and nominals. -/
structure knowledge (Sg : signature) : Type where
  prop_range : Sg.sort → Nat → range
  nominal_range : ∀ s, nominal Sg s → range

/-- What is known of the variables. -/
abbrev bindings (Sg : signature) : Type := ∀ s, svar Sg s → range

variable {Sg : signature} {D : finite Sg} {V : knowledge Sg} {A : bindings Sg} {b : Bool}
  {s t : Sg.sort} {ss : List Sg.sort}

noncomputable def revise (f : ∀ s, symbol Sg b s → range) (x : symbol Sg b t) (r : range) :
    ∀ s, symbol Sg b s → range :=
  fun s y => bif same x y then r else f s y

def encloses (D : finite Sg) (r : range) (P : point D s → Prop) : Prop :=
  ∀ w, (bit r.lower w.position = true → P w) ∧ (P w → bit r.upper w.position = true)

noncomputable def unknown (D : finite Sg) (s : Sg.sort) : range := Range 0 (everywhere D s)

/-- True at the worlds of one mask, and false at those of another. -/
noncomputable def between (D : finite Sg) (s : Sg.sort) (yes no : Nat) : range :=
  Range yes (Nat.xor no (everywhere D s))

noncomputable def unbound (D : finite Sg) : bindings Sg := fun s _ => unknown D s

theorem encloses_unknown (P : point D s → Prop) : encloses D (unknown D s) P :=
  fun w => ⟨fun B => Bool.noConfusion ((bit_none _).symm.trans B), fun _ => bit_everywhere w⟩

theorem encloses_only (v : point D s) : encloses D (exactly (only v.position)) fun w => w = v :=
  fun _ => ⟨fun B => point_eq ((bit_only _ _).1 B), fun E => (bit_only _ _).2 (E ▸ rfl)⟩

theorem bit_complement (m) (w : point D s) :
    bit (Nat.xor m (everywhere D s)) w.position = !bit m w.position := by
  rw [bit_xor, bit_everywhere, Bool.xor_true]

/-- Whether a mask holds a world of the sort. -/
theorem meets_everywhere (D : finite Sg) (s m) :
    meets m (everywhere D s) = true ↔ ∃ w : point D s, bit m w.position = true := by
  simp only [meets_true, everywhere_point]
  exact ⟨fun ⟨_, B, w, E⟩ => ⟨w, E ▸ B⟩, fun ⟨w, B⟩ => ⟨_, B, w, rfl⟩⟩

def names_fit (D : finite Sg) (f : ∀ s, symbol Sg b s → range)
    (g : ∀ s, symbol Sg b s → point D s) : Prop :=
  ∀ s x, encloses D (f s x) fun w => w = g s x

def model_fits (D : finite Sg) (V : knowledge Sg) (M : model (finite_frame D)) : Prop :=
  (∀ s p, encloses D (V.prop_range s p) (M.val_prop s p)) ∧
  names_fit D V.nominal_range M.val_nominal

/-- `r` encloses the truth of φ in all models and under all assignments that fit what is known. -/
def bounds (D : finite Sg) (V : knowledge Sg) (A : bindings Sg) (φ : form Sg s) (r : range) : Prop :=
  ∀ M g, model_fits D V M → names_fit D A g → encloses D r (sat M g φ)

structure value (D : finite Sg) (V : knowledge Sg) (A : bindings Sg) (φ : form Sg s) : Type where
  Value ::
  range_of : range
  range_sound : bounds D V A φ range_of
export value (Value)

/-- The same for arguments, as far as `preimage` needs it. -/
def bounds_args (D : finite Sg) (V : knowledge Sg) (A : bindings Sg) (a : args Sg ss)
    (lowers uppers : List Nat) : Prop :=
  ∀ M g, model_fits D V M → names_fit D A g → ∀ ts,
  (meets_all lowers ts = true → ∃ ws, within ws ts ∧ sat_args M g a ws) ∧
  (∀ ws, within ws ts → sat_args M g a ws → meets_all uppers ts = true)

structure values (D : finite Sg) (V : knowledge Sg) (A : bindings Sg) (a : args Sg ss) : Type where
  lowers_of : List Nat
  uppers_of : List Nat
  ranges_sound : bounds_args D V A a lowers_of uppers_of

/-- The values of arguments and of their negations, for an operator or its dual. -/
structure operands (D : finite Sg) (V : knowledge Sg) (A : bindings Sg) (a : args Sg ss) : Type where
  plain : values D V A a
  negated : values D V A (neg_args a)

/-! ## One step for each connective -/

theorem bounds_bot (s) : bounds D V A (fBot s) (exactly 0) :=
  fun _ _ _ _ _ => ⟨fun B => Bool.noConfusion ((bit_none _).symm.trans B), False.elim⟩

theorem bounds_prop (s p) : bounds D V A (fProp s p) (V.prop_range s p) :=
  fun _ _ H _ => H.1 s p

noncomputable def name_range (D : finite Sg) (V : knowledge Sg) : name Sg s → range
  | nNominal j => V.nominal_range s j
  | nConst _ c => exactly (only (point_at D s (D.const_number c)).position)

theorem bounds_name (j : name Sg s) : bounds D V A (fName j) (name_range D V j) :=
  fun _ _ H _ => match j with
  | nNominal j => H.2 s j
  | nConst _ _ => encloses_only _

theorem bounds_var (x : svar Sg s) : bounds D V A (fVar x) (A s x) := fun _ _ _ H => H s x

theorem bounds_neg {φ : form Sg s} {r} (H : bounds D V A φ r) :
    bounds D V A (fNeg φ)
      (Range (Nat.xor r.upper (everywhere D s)) (Nat.xor r.lower (everywhere D s))) := by
  intro M g HM Hg w
  simp only [bit_complement, Bool.not_eq_true', ← Bool.not_eq_true (bit _ _)]
  exact ⟨mt (H M g HM Hg w).2, mt (H M g HM Hg w).1⟩

theorem bounds_or {φ ψ : form Sg s} {a b} (Ha : bounds D V A φ a) (Hb : bounds D V A ψ b) :
    bounds D V A (fOr φ ψ) (Range (Nat.lor a.lower b.lower) (Nat.lor a.upper b.upper)) := by
  intro M g HM Hg w
  simp only [bit_or, Bool.or_eq_true]
  exact ⟨Or.imp (Ha M g HM Hg w).1 (Hb M g HM Hg w).1, Or.imp (Ha M g HM Hg w).2 (Hb M g HM Hg w).2⟩

theorem bounds_nil : bounds_args D V A aNil [] [] :=
  fun _ _ _ _ _ => ⟨fun _ => ⟨(), trivial, trivial⟩, fun _ _ _ => rfl⟩

theorem bounds_cons {φ : form Sg s} {a : args Sg ss} {r ls us} (H : bounds D V A φ r)
    (Ha : bounds_args D V A a ls us) :
    bounds_args D V A (aCons φ a) (Nat.land r.lower (everywhere D s) :: ls) (r.upper :: us) := by
  intro M g HM Hg ts
  have E (m ms) : meets_all (m :: ms) ts = (meets m (ts.headD 0) && meets_all ms ts.tail) := rfl
  have ⟨L, U⟩ := Ha M g HM Hg ts.tail
  simp only [E, Bool.and_eq_true, meets_true, bit_and, everywhere_point]
  refine ⟨?_, ?_⟩
  · rintro ⟨⟨_, ⟨B, w, rfl⟩, T⟩, R⟩
    have ⟨ws, W, S⟩ := L R
    exact ⟨(w, ws), ⟨T, W⟩, (H M g HM Hg w).1 B, S⟩
  · exact fun ws W S => ⟨⟨_, (H M g HM Hg ws.1).2 S.1, W.1⟩, U ws.2 W.2 S.2⟩

theorem bounds_app (o : Sg.op ss s) {a ls us} (H : bounds_args D V A a ls us) :
    bounds D V A (fApp o a) (Range (preimage ls (D.blocks_of o)) (preimage us (D.blocks_of o))) := by
  intro M g HM Hg w
  simp only [bit_preimage]
  refine ⟨?_, ?_⟩
  · intro B
    have ⟨ws, B⟩ := has_block_exists (has_block_mono (fun ts => (H M g HM Hg ts).1) B)
    have ⟨_, _, S⟩ := has_block_some B
    exact ⟨ws, has_block_mono (fun _ => And.left) B, S⟩
  · exact fun ⟨ws, B, S⟩ => has_block_mono (fun ts W => (H M g HM Hg ts).2 ws W S) B

/-- All the worlds of `s` if two masks share a world of `t`, and else none. -/
noncomputable def if_shared (D : finite Sg) (s t : Sg.sort) (a b : Nat) : Nat :=
  bif meets (Nat.land a b) (everywhere D t) then everywhere D s else 0

theorem bit_if_shared (t a b) (w : point D s) :
    bit (if_shared D s t a b) w.position = true ↔
    ∃ v : point D t, bit a v.position = true ∧ bit b v.position = true := by
  simp only [← Bool.and_eq_true, ← bit_and, ← meets_everywhere D t, if_shared]
  cases meets (Nat.land a b) (everywhere D t) <;> simp [bit_everywhere, bit_none]

theorem bounds_at (s) (j : name Sg t) {φ r} (H : bounds D V A φ r) :
    bounds D V A (fAt s j φ)
      (Range (if_shared D s t (name_range D V j).lower r.lower)
             (if_shared D s t (name_range D V j).upper r.upper)) := by
  intro M g HM Hg w
  have J := bounds_name j M g HM Hg
  simp only [bit_if_shared]
  refine ⟨?_, ?_⟩
  · rintro ⟨v, E, S⟩
    cases ((J v).1 E : v = denote M j)
    exact (H M g HM Hg _).1 S
  · exact fun S => ⟨denote M j, (J _).2 rfl, (H M g HM Hg _).2 S⟩

noncomputable def meet_ranges (D : finite Sg) (s : Sg.sort) (l : List range) : range :=
  Range (meet D s range.lower l) (meet D s range.upper l)

theorem bounds_all (x : svar Sg t) {φ : form Sg s} (r : Nat → range)
    (H : ∀ n, bounds D V (revise A x (exactly (only n))) φ (r n)) :
    bounds D V A (fAll x φ) (meet_ranges D s (tabulate (D.last_world t) r)) := by
  intro M g HM Hg w
  have E (v : point D t) : encloses D (r v.position) (sat M (update g x v) φ) := by
    refine H _ M _ HM fun u y => ?_
    unfold revise
    rcases same_cases x y with ⟨⟨⟩⟩ | E
    · rw [same_refl, update_same]; exact encloses_only v
    · rw [E, update_other _ _ _ _ E]; exact Hg u y
  simp only [meet_ranges, bit_meet]
  rw [forall_tabulate, forall_tabulate]
  exact ⟨fun B v => (E v w).1 (B v), fun S v => (E v w).2 (S v)⟩

theorem bounds_closed {φ : form Sg s} {r} (H : bounds D V (unbound D) φ r) : bounds D V A φ r :=
  fun M g HM _ => H M g HM fun _ _ => encloses_unknown _

end HML
