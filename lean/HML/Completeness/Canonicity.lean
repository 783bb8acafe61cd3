module
public import HML.Completeness.CompletenessK
public import HML.Completeness.Sahlqvist

/-! Sahlqvist's theorem for many-sorted polyadic K: a Sahlqvist theorem is valid on the canonical
frame, so K with Sahlqvist axioms is strongly complete for the frames that validate them.

Let an antecedent hold at a world, under any valuation. Its boxed atoms need only a closed part
of that valuation. By compactness, its negative parts still hold under some valuation by
formulas that covers this part. There every theorem holds, so none denies the antecedent. -/

@[expose] public section
namespace HML
open Classical (byContradiction)

def signed : Bool → Prop → Prop
  | true, P => P
  | false, P => ¬ P

theorem signed_not : ∀ {b P}, signed b (¬ P) ↔ signed (!b) P
  | true, _ => .rfl
  | false, _ => Classical.not_not

theorem signed_twice : ∀ {b P}, signed b (signed b P) ↔ P
  | true, _ => .rfl
  | false, _ => Classical.not_not

theorem signed_other : ∀ {b c P}, xor b c = true → (signed b (signed c P) ↔ ¬ P)
  | true, false, _, _ | false, true, _, _ => .rfl

theorem both_true {a b : Bool} : (a && b) = true ↔ a = true ∧ b = true := Bool.and_eq_true_iff

variable {Sg : signature} {s : Sg.sort} {ss : List Sg.sort} (modal : hybrid Sg = false)

include modal in
/-- Induction on the language of K. -/
theorem modal_ind {P : ∀ s, form Sg s → Prop} {Q : ∀ ss, args Sg ss → Prop}
    (bot : ∀ s, P s (fBot s)) (prop : ∀ s p, P s (fProp s p))
    (neg : ∀ s φ, P s φ → P s (fNeg φ)) (or : ∀ s φ ψ, P s φ → P s ψ → P s (fOr φ ψ))
    (app : ∀ s ss (o : Sg.op ss s) a, Q ss a → P s (fApp o a))
    (nil : Q [] aNil) (cons : ∀ s ss φ a, P s φ → Q ss a → Q (s :: ss) (aCons φ a)) :
    (∀ s φ, P s φ) ∧ (∀ ss a, Q ss a) :=
  form_args_ind bot prop (fun _ j => (no_names modal j).elim)
    (fun _ x => (no_variables modal x).elim) neg or app (fun _ _ j => (no_names modal j).elim)
    (fun _ _ x => (no_variables modal x).elim) nil cons

include modal in
theorem pure_negative (up : polarity Sg) :
    (∀ s (φ : form Sg s) b, pure φ = true → negative up b φ = true) ∧
    (∀ ss (a : args Sg ss) b, pure_args a = true → negative_args up b a = true) :=
  modal_ind modal (fun _ _ _ => rfl) (fun _ _ _ P => Bool.noConfusion P) (fun _ _ IH b => IH (!b))
    (fun _ _ _ IHφ IHψ b P => both_true.2 ((both_true.1 P).imp (IHφ b) (IHψ b)))
    (fun _ _ _ _ IH => IH) (fun _ _ => rfl)
    fun _ _ _ _ IHφ IHa b P => both_true.2 ((both_true.1 P).imp (IHφ b) (IHa b))

noncomputable def opposite (up : polarity Sg) : polarity Sg := fun s p => !up s p

include modal in
/-- A boxed atom is positive. -/
theorem boxed_positive (up : polarity Sg) :
    (∀ s (φ : form Sg s) b, boxed up b φ = true → negative (opposite up) b φ = true) ∧
    (∀ ss (a : args Sg ss), boxed_args up a = true → negative_args (opposite up) false a = true) := by
  have ⟨Pure, Pures⟩ := pure_negative modal (opposite up)
  refine modal_ind modal (fun _ _ _ => rfl) (fun _ _ _ B => B) (fun _ _ IH b => IH (!b)) ?_ ?_
    (fun _ => rfl) ?_
  · rintro _ φ ψ IHφ IHψ (_ | _) B
    · exact both_true.2 ((both_true.1 B).imp (IHφ _) (IHψ _))
    · exact both_true.2 <| (Bool.or_eq_true_iff.1 B).elim
        (fun B => (both_true.1 B).imp (Pure _ φ _) (IHψ _))
        fun B => (both_true.1 B).symm.imp (IHφ _) (Pure _ ψ _)
  · rintro _ _ _ a IH (_ | _)
    · exact IH
    · exact Pures _ a _
  · exact fun _ _ φ a IHφ IHa B => both_true.2 <| (Bool.or_eq_true_iff.1 B).elim
      (fun B => (both_true.1 B).imp (Pure _ φ _) IHa)
      fun B => (both_true.1 B).symm.imp (IHφ _) (Pures _ a _)

variable {Λ : sorted_set Sg}

/-! ## Compactness -/

theorem belong_normal (ws : tuple (canonical_world Λ) ss) : Normal Λ fun a => belong Λ a ws := by
  intro t p
  induction p with
  | pHere rest =>
    exact ⟨fun H => maximal_bot ws.1.2 H.1, fun _ ψ χ D H =>
      ((maximal_or ws.1.2 ψ χ).1 (maximal_mp ws.1.2 D H.1)).imp (⟨·, H.2⟩) (⟨·, H.2⟩)⟩
  | pThere θ p IH =>
    exact ⟨fun H => (IH ws.2).1 H.2, fun φ ψ χ D H =>
      ((IH ws.2).2 φ ψ χ D H.2).imp (⟨H.1, ·⟩) (⟨H.1, ·⟩)⟩

/-- Some arguments that belong to `ws` settle whether `a` does. -/
theorem belong_settled (a : args Sg ss) (ws) :
    ∃ c, belong Λ c ws ∧ ∀ vs, belong Λ c vs → belong Λ a vs → belong Λ a ws := by
  induction ss with
  | nil => cases a; exact ⟨aNil, trivial, fun _ _ => id⟩
  | cons s ss IH =>
    obtain _ | ⟨φ, a⟩ := a
    have ⟨c, C, Settles⟩ := IH a ws.2
    exact (ws.1.2.2 φ).elim (fun H => ⟨aCons φ c, ⟨H, C⟩, fun vs B A => ⟨H, Settles vs.2 B.2 A.2⟩⟩)
      fun H => ⟨aCons (fNeg φ) c, ⟨H, C⟩, fun vs B A => ((maximal_neg vs.1.2 φ).1 B.1 A.1).elim⟩

variable {CS : countable_signature Sg} {stands : ¬ Collapses Λ}

/-- If each of a directed family of argument lists belongs to a successor of `w`, all belong to
one. -/
theorem common_successor {I : Type} (o : Sg.op ss s) (w) (a : I → args Sg ss) (first : I)
    (Directed : ∀ i j, ∃ k, ∀ vs, belong Λ (a k) vs → belong Λ (a i) vs ∧ belong Λ (a j) vs)
    (Each : ∀ i, ∃ vs, (canonical_frame CS Λ stands).rel o w vs ∧ belong Λ (a i) vs) :
    ∃ ws, (canonical_frame CS Λ stands).rel o w ws ∧ ∀ i, belong Λ (a i) ws := by
  let meets c := ∀ i, ∃ vs,
    (canonical_frame CS Λ stands).rel o w vs ∧ belong Λ (a i) vs ∧ belong Λ c vs
  have N : Normal Λ meets := by
    refine fun t p => ⟨fun H => (H first).elim fun vs B => (belong_normal vs t p).1 B.2.2, ?_⟩
    refine fun φ ψ χ D H => Classical.or_iff_not_imp_right.2 fun Nχ i => ?_
    refine byContradiction fun Ni => Nχ fun j => ?_
    have ⟨k, K⟩ := Directed i j
    have ⟨vs, R, A, B⟩ := H k
    exact ⟨vs, R, (K vs A).2,
      ((belong_normal vs t p).2 φ ψ χ D B).resolve_left fun C => Ni ⟨vs, R, (K vs A).1, C⟩⟩
  have ⟨ws, _, Meets⟩ := existence_lemma CS Λ (a first) meets N fun i =>
    (Directed i first).elim fun k K => (Each k).imp fun vs H => ⟨H.1, K vs H.2⟩
  exact ⟨ws, fun c C => (Meets c C first).elim fun _ H => H.1 c H.2.2, fun i =>
    (belong_settled (a i) ws).elim fun c C => (Meets c C.1 i).elim fun vs H => C.2 vs H.2.2 H.2.1⟩

/-! ## Valuations of the chosen literals -/

abbrev extent (Λ : sorted_set Sg) : Type := ∀ s, Nat → canonical_world Λ s → Prop

def inside (X Y : extent Λ) : Prop := ∀ s p u, X s p u → Y s p u

noncomputable def model_of (up : polarity Sg) (X : extent Λ) : model (canonical_frame CS Λ stands) :=
  ⟨fun s p u => signed (up s p) (X s p u), fun s _ => any_canonical_world CS Λ stands s⟩

include modal in
theorem model_of_eq (M : model (canonical_frame CS Λ stands)) (up) (X : extent Λ)
    (E : ∀ s p u, M.val_prop s p u ↔ signed (up s p) (X s p u)) : M = model_of up X :=
  congr (congrArg model.mk (funext fun s => funext fun p => funext fun u => propext (E s p u)))
    (funext fun _ => funext fun j => (no_names modal (nNominal j)).elim)

/-- A valuation by formulas gives each literal the worlds that have its formula. -/
abbrev formulas (Sg : signature) : Type := ∀ s, Nat → form Sg s

def extent_of (Λ : sorted_set Sg) (σ : formulas Sg) : extent Λ := fun s p u => u.1 (σ s p)

theorem inside_top (X : extent Λ) : inside X (extent_of Λ fun s _ => fTop s) :=
  fun _ _ u _ => (maximal_neg u.2 _).2 (maximal_bot u.2)

/-- The intersection of a class of valuations by formulas. Such extents are the closed ones. -/
def meet_of (Λ : sorted_set Sg) (G : formulas Sg → Prop) : extent Λ :=
  fun s p u => ∀ σ, G σ → extent_of Λ σ s p u

/-- `P` holds of all that is inside some valuation by formulas around the meet of `G`. -/
def Around (G : formulas Sg → Prop) (P : extent Λ → Prop) : Prop :=
  ∃ σ, inside (meet_of Λ G) (extent_of Λ σ) ∧ ∀ X, inside X (extent_of Λ σ) → P X

variable {G : formulas Sg → Prop} {V : extent Λ} {P Q R : extent Λ → Prop}

theorem around_all (H : ∀ X, P X) : Around G P := ⟨_, inside_top _, fun X _ => H X⟩

theorem around_both : Around G P → Around G Q → (∀ X, P X → Q X → R X) → Around G R :=
  fun ⟨σ, S, HP⟩ ⟨τ, T, HQ⟩ H => ⟨fun s p => fAnd (σ s p) (τ s p),
    fun s p u Hu => (maximal_and u.2 ..).2 ⟨S s p u Hu, T s p u Hu⟩,
    fun X Sub => H X (HP X fun s p u Hu => ((maximal_and u.2 ..).1 (Sub s p u Hu)).1)
      (HQ X fun s p u Hu => ((maximal_and u.2 ..).1 (Sub s p u Hu)).2)⟩

theorem around_mono (A : Around G P) (H : ∀ X, P X → Q X) : Around G Q :=
  around_both A A fun X _ => H X

/-- Formulas tell worlds apart, so a single point is closed. -/
theorem point_closed (s p u) (X : extent Λ) (t q v)
    (H : meet_of Λ (fun σ => extent_of Λ σ s p u) t q v) : X t q v → X s p u := by
  suffices ∀ (x : symbol Sg true s) (y : symbol Sg true t),
      (∀ θ, u.1 θ → v.1 (update (fun t _ => fBot t) x θ t y)) → X t y.number v → X s x.number u from
    this ⟨rfl, p⟩ ⟨rfl, q⟩ fun θ Hθ =>
      H (fun t q => update (fun t _ => fBot t) (⟨rfl, p⟩ : symbol Sg true s) θ t ⟨rfl, q⟩)
        (Eq.mpr (congrArg u.1 (update_same ..)) Hθ)
  intro x y Has
  rcases same_cases x y with ⟨⟨⟩⟩ | E
  · have Has θ (Hθ : u.1 θ) : v.1 θ := Eq.mp (congrArg v.1 (update_same ..)) (Has θ Hθ)
    have Same : v = u := Subtype.ext <| funext fun θ => propext
      ⟨fun Hθ => (u.2.2 θ).resolve_right fun N => (maximal_neg v.2 θ).1 (Has _ N) Hθ, Has θ⟩
    exact Eq.mp (congrArg _ Same)
  · have Top := Has _ ((maximal_neg u.2 _).2 (maximal_bot u.2))
    exact (maximal_bot v.2 (Eq.mp (congrArg v.1 (update_other _ x _ y E)) Top)).elim

noncomputable def instance_of (up : polarity Sg) (σ : formulas Sg) : substitution Sg :=
  ⟨fun s p => bif up s p then σ s p else fNeg (σ s p), fun _ => nNominal, fun _ => fVar⟩

variable (g : assignment (canonical_frame CS Λ stands)) (up : polarity Sg)

include modal in
/-- Under a valuation by formulas, φ holds where its substitution instance belongs. -/
theorem instance_truth (σ) :
    (∀ s (φ : form Sg s) w,
      sat (model_of up (extent_of Λ σ)) g φ w ↔ w.1 (subst_in (instance_of up σ) sNil φ)) ∧
    (∀ ss (a : args Sg ss) ws, sat_args (model_of up (extent_of Λ σ)) g a ws ↔
      belong Λ (subst_args (instance_of up σ) sNil a) ws) := by
  refine modal_ind modal (fun _ w => ⟨False.elim, maximal_bot w.2⟩) (fun s p w => ?_)
    (fun _ _ IH w => (not_congr (IH w)).trans (maximal_neg w.2 _).symm)
    (fun _ _ _ IHφ IHψ w => (or_congr (IHφ w) (IHψ w)).trans (maximal_or w.2 _ _).symm)
    (fun _ _ o a IH w => ⟨fun ⟨ws, R, A⟩ => R _ ((IH ws).1 A), fun H => ?_⟩)
    (fun _ => .rfl) fun _ _ _ _ IHφ IHa ws => and_congr (IHφ ws.1) (IHa ws.2)
  · show signed (up s p) (w.1 (σ s p)) ↔ w.1 (bif up s p then σ s p else fNeg (σ s p))
    cases up s p
    · exact (maximal_neg w.2 _).symm
    · exact .rfl
  · have ⟨ws, A, R⟩ := existence_lemma CS Λ _ _ (operator_normal Λ o w) H
    exact ⟨ws, R, (IH ws).2 A⟩

include modal in
theorem instance_validates (σ) :
    model_validates (F := canonical_frame CS Λ stands) (model_of up (extent_of Λ σ)) (Derivable Λ) :=
  have Legal := modal_ind modal (P := fun _ φ => legal_in (instance_of up σ) sNil φ = true)
    (Q := fun _ a => legal_args (instance_of up σ) sNil a = true) (fun _ => rfl) (fun _ _ => rfl)
    (fun _ _ => id) (fun _ _ _ L M => both_true.2 ⟨L, M⟩) (fun _ _ _ _ => id) rfl
    fun _ _ _ _ L M => both_true.2 ⟨L, M⟩
  fun s φ D g w => ((instance_truth modal g up σ).1 s φ w).2
    (maximal_theorem w.2 (by_Subst (instance_of up σ) φ (fun _ _ => rfl) (Legal.1 s φ) D))

/-! ## Negative formulas -/

/-- φ, with the sign `b`, holds at `w` when `X` gives the chosen literals their worlds. -/
def holds_under (b : Bool) (φ : form Sg s) (w : canonical_world Λ s) (X : extent Λ) : Prop :=
  signed b (sat (model_of up X) g φ w)

def hold_under (b : Bool) (a : args Sg ss) (ws : tuple (canonical_world Λ) ss) (X : extent Λ) : Prop :=
  signed b (sat_args (model_of up X) g a ws)

include modal in
theorem negative_antitone {X Y : extent Λ} (Sub : inside X Y) :
    (∀ s (φ : form Sg s) b w, negative up b φ = true →
      holds_under g up b φ w Y → holds_under g up b φ w X) ∧
    (∀ ss (a : args Sg ss) b ws, negative_args up b a = true →
      hold_under g up b a ws Y → hold_under g up b a ws X) := by
  refine modal_ind modal (fun _ _ _ _ H => H)
    (fun s p _ w N H => (signed_other N).2 (mt (Sub s p w) ((signed_other N).1 H)))
    (fun _ _ IH b w N H => signed_not.2 (IH (!b) w N (signed_not.1 H))) ?_ ?_ (fun _ _ _ H => H) ?_
  · rintro _ _ _ IHφ IHψ (_ | _) w N H <;> have ⟨Nφ, Nψ⟩ := both_true.1 N
    · exact not_or.2 ((not_or.1 H).imp (IHφ false w Nφ) (IHψ false w Nψ))
    · exact Or.imp (IHφ true w Nφ) (IHψ true w Nψ) H
  · rintro _ _ _ _ IH (_ | _) w N H
    · exact fun ⟨ws, R, A⟩ => IH false ws N (fun B => H ⟨ws, R, B⟩) A
    · exact Exists.imp (fun ws => And.imp_right (IH true ws N)) H
  · rintro _ _ _ _ IHφ IHa (_ | _) ws N H <;> have ⟨Nφ, Na⟩ := both_true.1 N
    · exact fun A => IHφ false ws.1 Nφ (fun Hφ => IHa false ws.2 Na (fun Ha => H ⟨Hφ, Ha⟩) A.2) A.1
    · exact And.imp (IHφ true ws.1 Nφ) (IHa true ws.2 Na) H

include modal in
/-- The step of Esakia's Lemma that needs compactness. -/
theorem around_box (o : Sg.op ss s) (a w) (N : negative_args up false a = true)
    (Each : ∀ ws, (canonical_frame CS Λ stands).rel o w ws → Around G (hold_under g up false a ws)) :
    Around G (holds_under g up false (fApp o a) w) := by
  refine byContradiction fun None => ?_
  have Truth σ := (instance_truth modal g up σ).2 ss a
  have Up {X σ vs} (Sub : inside X (extent_of Λ σ)) (A : hold_under g up true a vs X) :=
    (Truth σ vs).1 (byContradiction fun B => (negative_antitone modal g up Sub).2 ss a false vs N B A)
  refine (common_successor (CS := CS) (stands := stands)
    (I := {σ // inside (meet_of Λ G) (extent_of Λ σ)}) o w
    (fun i => subst_args (instance_of up i.1) sNil a) ⟨_, inside_top _⟩ (fun i j => ?_)
    fun i => byContradiction fun No => None ⟨i.1, i.2, fun _ Sub ⟨vs, R, A⟩ => No ⟨vs, R, Up Sub A⟩⟩).elim
    fun ws All => ?_
  · have ⟨ρ, C, Both⟩ := around_both ⟨i.1, i.2, fun _ => id⟩ ⟨j.1, j.2, fun _ => id⟩ fun _ => And.intro
    have ⟨S, T⟩ := Both (extent_of Λ ρ) fun _ _ _ => id
    exact ⟨⟨ρ, C⟩, fun vs A => ⟨Up S ((Truth ρ vs).2 A), Up T ((Truth ρ vs).2 A)⟩⟩
  · have ⟨σ, S, H⟩ := Each ws All.1
    exact H (extent_of Λ σ) (fun _ _ _ => id) ((Truth σ ws).2 (All.2 ⟨σ, S⟩))

include modal in
/-- Esakia's Lemma: a negative formula that holds under a closed valuation holds around it. -/
theorem esakia (Sub : inside (meet_of Λ G) V) :
    (∀ s (φ : form Sg s) b w, negative up b φ = true →
      holds_under g up b φ w V → Around G (holds_under g up b φ w)) ∧
    (∀ ss (a : args Sg ss) b ws, negative_args up b a = true →
      hold_under g up b a ws V → Around G (hold_under g up b a ws)) := by
  refine modal_ind modal (fun _ _ _ _ H => around_all fun _ => H) (fun s p _ w N H => ?_)
    (fun _ _ IH b w N H => around_mono (IH (!b) w N (signed_not.1 H)) fun _ => signed_not.2) ?_ ?_
    (fun _ _ _ H => around_all fun _ => H) ?_
  · refine byContradiction fun None => (signed_other N).1 H (Sub s p w fun σ Gσ => ?_)
    exact byContradiction fun Out =>
      None ⟨σ, fun _ _ _ All => All σ Gσ, fun _ S => (signed_other N).2 (mt (S s p w) Out)⟩
  · rintro _ _ _ IHφ IHψ (_ | _) w N H <;> have ⟨Nφ, Nψ⟩ := both_true.1 N
    · exact around_both (IHφ false w Nφ (not_or.1 H).1) (IHψ false w Nψ (not_or.1 H).2)
        fun _ A B => not_or.2 ⟨A, B⟩
    · exact Or.elim H (fun H => around_mono (IHφ true w Nφ H) fun _ => Or.inl)
        fun H => around_mono (IHψ true w Nψ H) fun _ => Or.inr
  · rintro _ _ o a IH (_ | _) w N H
    · exact around_box modal g up o a w N fun ws R => IH false ws N fun A => H ⟨ws, R, A⟩
    · exact Exists.elim H fun ws A => around_mono (IH true ws N A.2) fun _ B => ⟨ws, A.1, B⟩
  · rintro _ _ _ _ IHφ IHa (_ | _) ws N H <;> have ⟨Nφ, Na⟩ := both_true.1 N
    · exact (Classical.not_and_iff_not_or_not.1 H).elim
        (fun H => around_mono (IHφ false ws.1 Nφ H) fun _ => mt And.left)
        fun H => around_mono (IHa false ws.2 Na H) fun _ => mt And.right
    · exact around_both (IHφ true ws.1 Nφ H.1) (IHa true ws.2 Na H.2) fun _ => And.intro

/-! ## Boxed atoms -/

include modal in
theorem pure_constant (M N : model (canonical_frame CS Λ stands)) :
    (∀ s (φ : form Sg s) w, pure φ = true → sat M g φ w → sat N g φ w) ∧
    (∀ ss (a : args Sg ss) ws, pure_args a = true → sat_args M g a ws → sat_args N g a ws) :=
  (coincidence_mutual M N).imp
    (fun C s φ w P => (C s φ g g (.inl P) (fun _ k => (no_names modal (nNominal k)).elim)
      (fun _ _ _ => rfl) w).1)
    fun C ss a ws P => (C ss a g g (.inl P) (fun _ k => (no_names modal (nNominal k)).elim)
      (fun _ _ _ => rfl) ws).1

include modal in
/-- A boxed atom that holds under each of some valuations holds under their meet. -/
theorem boxed_meet (τ) (Gτ : G τ) :
    (∀ s (φ : form Sg s) b w, boxed up b φ = true →
      (∀ σ, G σ → holds_under g up b φ w (extent_of Λ σ)) → holds_under g up b φ w (meet_of Λ G)) ∧
    (∀ ss (a : args Sg ss) ws, boxed_args up a = true →
      (∀ σ, G σ → hold_under g up false a ws (extent_of Λ σ)) →
      hold_under g up false a ws (meet_of Λ G)) := by
  have Pure {M N s φ w} := (pure_constant modal g M N).1 s φ w
  have Pures {M N ss a ws} := (pure_constant modal g M N).2 ss a ws
  refine modal_ind modal (fun _ _ _ _ H => H τ Gτ) (fun s p b w B H => ?_)
    (fun _ _ IH b w B H => signed_not.2 (IH (!b) w B fun σ Gσ => signed_not.1 (H σ Gσ))) ?_ ?_
    (fun _ _ H => H τ Gτ) fun _ _ _ _ IHφ IHa ws B H A => ?_
  · obtain rfl : b = up s p := (by decide : ∀ b c : Bool, xor b (!c) = true → b = c) _ _ B
    exact signed_twice.2 fun σ Gσ => signed_twice.1 (H σ Gσ)
  · rintro _ _ _ IHφ IHψ (_ | _) w B H
    · exact not_or.2 ⟨IHφ false w (both_true.1 B).1 fun σ Gσ => (not_or.1 (H σ Gσ)).1,
        IHψ false w (both_true.1 B).2 fun σ Gσ => (not_or.1 (H σ Gσ)).2⟩
    rcases Bool.or_eq_true_iff.1 B with B | B <;> have ⟨P, B⟩ := both_true.1 B
    · exact Classical.or_iff_not_imp_left.2 fun N =>
        IHψ true w B fun σ Gσ => Or.resolve_left (H σ Gσ) (mt (Pure P) N)
    · exact Classical.or_iff_not_imp_right.2 fun N =>
        IHφ true w B fun σ Gσ => Or.resolve_right (H σ Gσ) (mt (Pure P) N)
  · rintro _ _ _ _ IH (_ | _) w B H
    · exact fun ⟨ws, R, A⟩ => IH ws B (fun σ Gσ C => H σ Gσ ⟨ws, R, C⟩) A
    · exact Exists.imp (fun _ => And.imp_right (Pures B)) (H τ Gτ)
  · rcases Bool.or_eq_true_iff.1 B with B | B <;> have ⟨P, B⟩ := both_true.1 B
    · exact IHa ws.2 B (fun σ Gσ C => H σ Gσ ⟨Pure P A.1, C⟩) A.2
    · exact IHφ false ws.1 B (fun σ Gσ C => H σ Gσ ⟨C, Pures P A.2⟩) A.1

include modal in
theorem model_of_opposite (X : extent Λ) :
    model_of (CS := CS) (stands := stands) up X = model_of (opposite up) fun s p u => ¬ X s p u := by
  refine model_of_eq modal _ _ _ fun s p u => ?_
  show signed (up s p) _ ↔ signed (!up s p) _
  cases up s p
  · exact .rfl
  · exact Classical.not_not.symm

/-! ## Antecedents -/

/-- `P` holds between a closed part of `V` and some valuation by formulas, which can be taken
around any closed part of `V`. -/
def Between (V : extent Λ) (P : extent Λ → Prop) : Prop :=
  ∃ G, inside (meet_of Λ G) V ∧
    ∀ H, inside (meet_of Λ H) V → Around H fun X => inside (meet_of Λ G) X → P X

theorem between_around (A : ∀ H, inside (meet_of Λ H) V → Around H P) : Between V P :=
  ⟨fun _ => True, fun _ _ u All => (maximal_bot u.2 (All (fun s _ => fBot s) trivial)).elim,
   fun H Sub => around_mono (A H Sub) fun _ PX _ => PX⟩

theorem between_both : Between V P → Between V Q → (∀ X, P X → Q X → R X) → Between V R := by
  intro ⟨G, SG, HP⟩ ⟨G', SG', HQ⟩ Both
  refine ⟨fun σ => inside (meet_of Λ G) (extent_of Λ σ) ∧ inside (meet_of Λ G') (extent_of Λ σ),
    fun s p u All => ?_, fun H Sub => around_both (HP H Sub) (HQ H Sub) fun X PX QX S => Both X
      (PX fun s p u Hu => S s p u fun _ C => C.1 s p u Hu)
      (QX fun s p u Hu => S s p u fun _ C => C.2 s p u Hu)⟩
  refine byContradiction fun Out => Out (SG s p u fun σ Gσ => ?_)
  refine byContradiction fun Nσ => Out (SG' s p u fun τ Gτ => ?_)
  exact ((maximal_or u.2 ..).1 (All (fun s p => fOr (σ s p) (τ s p))
    ⟨fun _ _ v Hv => (maximal_or v.2 ..).2 (.inl (Hv σ Gσ)),
     fun _ _ v Hv => (maximal_or v.2 ..).2 (.inr (Hv τ Gτ))⟩)).resolve_left Nσ

theorem between_mono (B : Between V P) (H : ∀ X, P X → Q X) : Between V Q :=
  between_both B B fun X _ => H X

include modal

theorem negative_between (φ : form Sg s) (b w) (N : negative up b φ = true)
    (H : holds_under g up b φ w V) : Between V (holds_under g up b φ w) :=
  between_around fun _ Sub => (esakia modal g up Sub).1 s φ b w N H

/-- The least valuation of a boxed atom is the meet of the valuations by formulas that satisfy it.
A point outside `V` is outside one of them, by Esakia's Lemma for the opposite literals. -/
theorem boxed_between (φ : form Sg s) (b w) (B : boxed up b φ = true)
    (HV : holds_under g up b φ w V) : Between V (holds_under g up b φ w) := by
  have N := (boxed_positive modal up).1 s φ b B
  have Flip X : holds_under g up b φ w X = holds_under g (opposite up) b φ w fun s p u => ¬ X s p u :=
    congrArg (fun M => signed b (sat M g φ w)) (model_of_opposite modal up X)
  have Mono {X Y} (Sub : inside X Y) (H : holds_under g up b φ w X) := (Flip Y).mpr <|
    (negative_antitone modal g _ fun t p u => mt (Sub t p u)).1 s φ b w N ((Flip X).mp H)
  refine ⟨fun σ => holds_under g up b φ w (extent_of Λ σ), fun t p u All => ?_,
    fun _ _ => around_all fun _ Sub => Mono Sub <|
      (boxed_meet modal g up (fun s _ => fTop s) (Mono (inside_top V) HV)).1 s φ b w B fun _ => id⟩
  refine byContradiction fun Out => ?_
  have ⟨σ, S, H⟩ := (esakia modal g (opposite up)
    fun r q v Point => mt (point_closed t p u V r q v Point) Out).1 s φ b w N ((Flip V).mp HV)
  exact (maximal_neg u.2 (σ t p)).1
    (All (fun s p => fNeg (σ s p)) ((Flip _).mpr (H _ fun r q v => (v.2.2 (σ r q)).resolve_right)))
    (S t p u fun _ => id)

theorem antecedent_between (V : extent Λ) :
    (∀ s (φ : form Sg s) b w, antecedent up b φ = true →
      holds_under g up b φ w V → Between V (holds_under g up b φ w)) ∧
    (∀ ss (a : args Sg ss) ws, antecedent_args up a = true →
      hold_under g up true a ws V → Between V (hold_under g up true a ws)) := by
  refine modal_ind modal (fun s b w _ => negative_between modal g up (fBot s) b w rfl)
    (fun s p b w _ => ?_)
    (fun _ _ IH b w A H => between_mono (IH (!b) w A (signed_not.1 H)) fun _ => signed_not.2) ?_ ?_
    (fun _ _ H => between_around fun _ _ => around_all fun _ => H)
    fun _ _ _ _ IHφ IHa ws A H => between_both (IHφ true ws.1 (both_true.1 A).1 H.1)
      (IHa ws.2 (both_true.1 A).2 H.2) fun _ => And.intro
  · exact ((by decide : ∀ b c : Bool, xor b c = true ∨ xor b (!c) = true) b (up s p)).elim
      (negative_between modal g up (fProp s p) b w) (boxed_between modal g up (fProp s p) b w)
  · rintro _ _ _ IHφ IHψ (_ | _) w A H <;> have ⟨Aφ, Aψ⟩ := both_true.1 A
    · exact between_both (IHφ false w Aφ (not_or.1 H).1) (IHψ false w Aψ (not_or.1 H).2)
        fun _ A B => not_or.2 ⟨A, B⟩
    · exact Or.elim H (fun H => between_mono (IHφ true w Aφ H) fun _ => Or.inl)
        fun H => between_mono (IHψ true w Aψ H) fun _ => Or.inr
  · rintro _ _ o a IH (_ | _) w A
    · exact (Bool.or_eq_true_iff.1 A).elim (negative_between modal g up (fApp o a) false w)
        (boxed_between modal g up (fApp o a) false w)
    · exact fun ⟨ws, R, H⟩ => between_mono (IH ws A H) fun _ B => ⟨ws, R, B⟩

omit modal in
/-- What holds at a world of the canonical frame holds there in some model of the theorems. -/
def Persists (b : Bool) (φ : form Sg s) : Prop :=
  ∀ M w, signed b (sat M g φ w) → ∃ N, model_validates N (Derivable Λ) ∧ signed b (sat N g φ w)

theorem antecedent_persists (φ : form Sg s) (b) (A : antecedent up b φ = true) : Persists g b φ := by
  intro M w H
  rw [model_of_eq modal M up (fun s p u => signed (up s p) (M.val_prop s p u))
    fun _ _ _ => signed_twice.symm] at H
  have ⟨G, Sub, Near⟩ := (antecedent_between modal g up _).1 s φ b w A H
  have ⟨σ, S, H⟩ := Near G Sub
  exact ⟨_, instance_validates modal up σ, H _ (fun _ _ _ => id) S⟩

theorem antecedents_persist (ups) :
    ∀ s (φ : form Sg s) b, antecedents ups b φ = true → Persists g b φ := by
  have Whole {s} (φ : form Sg s) b (A : ups.any (antecedent · b φ) = true) : Persists g b φ :=
    (List.any_eq_true.1 A).elim fun up A => antecedent_persists modal g up φ b A.2
  refine (modal_ind modal (Q := fun _ _ => True)
    (fun s b _ => antecedent_persists modal g unflipped (fBot s) b rfl)
    (fun s p b _ => antecedent_persists modal g unflipped (fProp s p) b rfl)
    (fun _ _ IH b A M w H => (IH (!b) A M w (signed_not.1 H)).imp fun _ => .imp_right signed_not.2)
    ?_ (fun _ _ o a _ => Whole (fApp o a)) trivial fun _ _ _ _ _ => id).1
  rintro _ φ ψ IHφ IHψ (_ | _) A
  · exact Whole (fOr φ ψ) false A
  · exact fun M w H => Or.elim H
      (fun H => (IHφ true (both_true.1 A).1 M w H).imp fun _ => .imp_right Or.inl)
      fun H => (IHψ true (both_true.1 A).2 M w H).imp fun _ => .imp_right Or.inr

omit modal

/-- Pure and Sahlqvist theorems are valid on the canonical frame. -/
theorem sahlqvist_canonical (CS : countable_signature Sg) (modal : hybrid Sg = false)
    (Λ : sorted_set Sg) (stands : ¬ Collapses Λ) (s φ) (S : pure φ = true ∨ Sahlqvist Sg s φ)
    (D : Derivable Λ s φ) : valid_on (canonical_frame CS Λ stands) φ := fun M g w =>
  S.elim
    (fun P => (pure_constant modal g _ M).1 s φ w P
      ((canonical_truth CS Λ stands modal g φ w).2 (maximal_theorem w.2 D)))
    fun ⟨ups, S⟩ => byContradiction fun No =>
      (antecedents_persist modal g ups s φ false S M w No).elim fun _ H => H.2 (H.1 s φ D g w)

/-- Strong frame completeness of K + Λ, where each axiom is pure or Sahlqvist. -/
theorem sahlqvist_completeness_K (CS : countable_signature Sg) (modal : hybrid Sg = false)
    (Λ : sorted_set Sg) (S : ∀ s φ, Λ s φ → pure φ = true ∨ Sahlqvist Sg s φ)
    (s) (Γ : form Sg s → Prop) (φ) : Deducible Λ Γ φ ∨ Collapses Λ ↔ entails_on_frames Λ Γ φ := by
  refine ⟨fun H => H.elim local_soundness fun C F _ V => (collapse_has_no_frame Λ F C V).elim,
    fun E => byContradiction fun N => ?_⟩
  have ⟨stands, C⟩ := (not_or.1 N).symm
  have ⟨Δ, Sub, max⟩ := lindenbaum _ CS (consistent_extend_neg Γ φ C)
  have ⟨g⟩ := assignment_inhabited (F := canonical_frame CS Λ stands)
  have Truth ψ H := (canonical_truth CS Λ stands modal g ψ ⟨Δ, max⟩).2 (Sub ψ H)
  exact Truth (fNeg φ) (.inr rfl) <| E _ _
    (fun t ψ H => sahlqvist_canonical CS modal Λ stands t ψ (S t ψ H) (by_Axiom ψ H)) g _
    fun γ H => Truth γ (.inl H)

end HML
