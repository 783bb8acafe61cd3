module
public import HML.HybridTheorems
public import HML.BoundVariables
public import HML.Consistency

/-! The Extended Lindenbaum Lemma: named, pasted and @-witnessed sets. -/

local prefix:70 "∼" => HML.fNeg
local infixl:60 " ⋀ " => HML.fAnd
local infixr:56 " ⟶ " => HML.fImp
local infix:55 " ⟷ " => HML.fIff
local notation:70 "◇[" o ", " p "] " φ:70 => HML.fApp o (HML.plug p φ)
local notation:70 "[@" j:max "] " φ:70 => HML.fAt _ j φ
local notation:70 "[∀" x:max "] " φ:70 => HML.fAll x φ
local notation:70 "[∃" x:max "] " φ:70 => HML.fEx x φ
local notation:max φ:max "⟦" θ:max "/" x:max "⟧" => HML.sub x θ φ
local notation:50 Λ:51 " ⊢[" s "] " φ:51 => HML.Derivable Λ s φ

@[expose] public section
namespace HML
attribute [local instance] variable_as_formula nominal_as_atom nominal_as_name

variable {Sg : signature} {s t u : Sg.sort} {ss : List Sg.sort}

def Named (Δ : form Sg s → Prop) : Prop := ∃ j, Δ (fName j)

def Pasted (Δ : form Sg s → Prop) : Prop :=
  ∀ u ss t (j : name Sg u) (o : Sg.op ss u) (p : place Sg t ss) φ,
    Δ ([@j] ◇[o, p] φ) →
    ∃ k : nominal Sg t, Δ ([@j] ◇[o, p] k) ∧ Δ ([@k] φ)

/-- Every set of H(@) is @-witnessed, since that language has no variables. -/
def Witnessed (Δ : form Sg s → Prop) : Prop :=
  (∀ u t (k : name Sg u) (x : svar Sg t) φ,
    Δ ([@k] [∃x] φ) → ∃ j : nominal Sg t, Δ ([@k] φ⟦j/x⟧)) ∧
  (∀ t (x : svar Sg t), ∃ j : nominal Sg t, Δ ([@j] (x : form Sg t)))

/-- Γ leaves infinitely many nominals of each sort unused. -/
def Spare (Γ : form Sg s → Prop) : Prop :=
  ∀ t n, ∃ k : nominal Sg t, n ≤ k.number ∧ ∀ γ, Γ γ → occurs k γ = false

/-- For a fresh nominal `k`, to assume `W k` proves nothing new. -/
def Conservative (Λ : sorted_set Sg) (W : nominal Sg t → form Sg s) : Prop :=
  ∃ n, ∀ k χ, n ≤ k.number → occurs k χ = false → Λ ⊢[s] W k ⟶ χ → Λ ⊢[s] χ

section Conservative
variable (Λ : sorted_set Sg) (s : Sg.sort)

noncomputable abbrev paste_witness (j : name Sg u) (o : Sg.op ss u) (p : place Sg t ss)
    (φ : form Sg t) (k : nominal Sg t) : form Sg s :=
  [@j] ◇[o, p] φ ⟶ [@j] ◇[o, p] k ⋀ [@k] φ

noncomputable abbrev exists_witness (k : name Sg u) (x : svar Sg t) (φ : form Sg u)
    (j : nominal Sg t) : form Sg s :=
  [@k] [∃x] φ ⟶ [@k] φ⟦j/x⟧

theorem conservative_name : Conservative Λ (@fNominal Sg s) :=
  ⟨0, fun k χ _ O D => by_NameAt k χ O (by_MP _ _ (at_mono s _ D) (by_Ref s _))⟩

theorem conservative_paste (j : name Sg u) (o : Sg.op ss u) (p : place Sg t ss) (φ) :
    Conservative Λ (paste_witness s j o p φ) := by
  refine ⟨limit (fAt s j (fApp o (plug p φ))), fun k χ L O D => ?_⟩
  have P : Λ ⊢[s] [@j] ◇[o, p] φ ⟶ χ :=
    by_Paste j o p k φ χ (Bool.or_eq_false_iff.2 ⟨fresh_nominal k _ L, O⟩)
      (pl1 D (taut (by decide)))
  exact pl2 D P (taut (by decide))

theorem conservative_exists (k : name Sg u) (x : svar Sg t) (φ) :
    Conservative Λ (exists_witness s k x φ) := by
  refine ⟨limit (fAt s k φ), fun j χ L O D => ?_⟩
  have N : Λ ⊢[s] ∼χ ⟶ [@k] ∼φ⟦j/x⟧ :=
    pl2 D (by_SelfDual s k (sub x (fNominal j) φ)) (taut (by decide))
  have G := generalize_nominal x j (fNeg χ) (fAt s k (fNeg φ))
    (Bool.or_eq_false_iff.2 ⟨O, fresh_nominal j (fAt s k φ) L⟩) N
  have E : Λ ⊢[s] [@k] [∀x] ∼φ ⟷ ∼[@k] [∃x] φ := by_SelfDual s k _
  exact pl4 D G (by_BarcanAt s x k (fNeg φ)) E (taut (by decide))

/-- Each variable denotes a world, and so has a name. This step needs GenNom. -/
theorem conservative_variable (x : svar Sg t) :
    Conservative Λ (s := s) fun j : nominal Sg t => [@j] (x : form Sg t) := by
  refine ⟨0, fun j χ _ O D => by_MP _ _ (all_elim x χ) (by_GenNom x j χ O ?_)⟩
  have I : Λ ⊢[s] [@j] update (@fVar Sg) x (fNominal j) t x ⟶ χ⟦j/x⟧ :=
    by_MP _ _ (all_elim_name x (nNominal j) _) (by_Gen x _ D)
  rw [update_same] at I
  exact by_MP _ _ I (by_Ref s _)

theorem conservative_dense (Γ : form Sg s → Prop) (W : nominal Sg t → form Sg s) :
    Spare Γ → Conservative Λ W → Dense Λ Γ fun ψ => ∃ k, ψ = W k := by
  intro Sp ⟨n, Cons⟩ θ C
  have ⟨k, L, Fresh⟩ := Sp t (n + limit θ)
  refine ⟨W k, ⟨k, rfl⟩, (consistent_extend ..).2 fun ⟨l, Hl, D⟩ => ?_⟩
  have Ol : occurs k (big_and l) = false := by
    clear D
    induction l with
    | nil => rfl
    | cons γ l IH =>
      have ⟨Hγ, Hl⟩ := List.forall_mem_cons.1 Hl
      exact Bool.or_eq_false_iff.2 ⟨Fresh γ Hγ, IH Hl⟩
  refine (consistent_extend ..).1 C ⟨l, Hl, Cons k _ (Nat.le_of_add_right_le L) ?_ ?_⟩
  · exact Bool.or_eq_false_iff.2 ⟨Ol, fresh_nominal k θ (Nat.le_of_add_left_le L)⟩
  · exact pl1 D (taut (by decide))

end Conservative

/-- The `n`th argument of a list, with its place. -/
noncomputable def nth_place {ss : List Sg.sort} (a : args Sg ss) :
    Nat → Option ((t : Sg.sort) × place Sg t ss × form Sg t)
  | 0 =>
    match a with
    | aNil => none
    | aCons φ a => some ⟨_, pHere a, φ⟩
  | n + 1 =>
    match a with
    | aNil => none
    | aCons φ a => (nth_place a n).map fun r => ⟨r.1, pThere φ r.2.1, r.2.2⟩
termination_by structural n => n

theorem nth_place_plug (p : place Sg t ss) (φ) : ∃ n, nth_place (plug p φ) n = some ⟨t, p, φ⟩ := by
  induction p with
  | pHere => exact ⟨0, rfl⟩
  | pThere ψ p IH => exact IH.elim fun n E => ⟨n + 1, congrArg (Option.map _) E⟩

variable {Λ : sorted_set Sg}

/-- The witnesses that @j χ asks for, where `n` chooses the argument to paste at. A formula
that asks for none stands for the name of the set itself. -/
def witnesses {u} (χ : form Sg u) (n : Nat) (j : name Sg u) (ψ : form Sg s) : Prop :=
  match χ with
  | fVar x => ∃ k : nominal Sg u, ψ = [@k] (x : form Sg u)
  | fAll x φ => ∃ k, ψ = exists_witness s j x φ k
  | fApp o a =>
    (nth_place a n).elim (∃ k, ψ = fNominal k) fun r => ∃ k, ψ = paste_witness s j o r.2.1 r.2.2 k
  | fBot _ | fProp _ _ | fName _ | fNeg _ | fOr _ _ | fAt _ _ _ => ∃ k, ψ = fNominal k

theorem witnesses_dense (Γ : form Sg s → Prop) (χ : form Sg u) (n j) (Sp : Spare Γ) :
    Dense Λ Γ (witnesses χ n j) := by
  have Own := conservative_dense Λ s Γ _ Sp (conservative_name Λ s)
  cases χ with
  | fVar x => exact conservative_dense Λ s Γ _ Sp (conservative_variable Λ s x)
  | fAll x φ => exact conservative_dense Λ s Γ _ Sp (conservative_exists Λ s j x φ)
  | fApp o a =>
    show Dense Λ Γ fun _ => (nth_place a n).elim _ _
    cases nth_place a n with
    | none => exact Own
    | some r => exact conservative_dense Λ s Γ _ Sp (conservative_paste Λ s j o r.2.1 r.2.2)
  | _ => exact Own

/-- The Extended Lindenbaum Lemma: a consistent set with nominals to spare extends to a named,
pasted and @-witnessed maximal consistent set. -/
theorem extended_lindenbaum (Γ : form Sg s → Prop) (CS : countable_signature Sg) (Sp : Spare Γ)
    (C : Consistent Λ Γ) :
    ∃ Δ : form Sg s → Prop, (∀ γ, Γ γ → Δ γ) ∧ Maximal Λ Δ ∧ Named Δ ∧ Pasted Δ ∧ Witnessed Δ := by
  have tasks : countable ((u : Sg.sort) × form Sg u × Nat × name Sg u) :=
    countable_sigma _ CS.1 fun u =>
      countable_prod (countable_form CS u) (countable_prod countable_nat (countable_name CS u))
  have ⟨Γ', Sub, C', Meet⟩ := meet_dense_sets _ Γ tasks C
    fun i => witnesses_dense Γ i.2.1 i.2.2.1 i.2.2.2 Sp
  have ⟨Δ, Sub', max⟩ := lindenbaum Γ' CS C'
  have W {u} (χ : form Sg u) n j : ∃ ψ, witnesses χ n j ψ ∧ Δ ψ :=
    (Meet ⟨u, χ, n, j⟩).imp fun ψ => And.imp_right (Sub' ψ)
  refine ⟨Δ, fun γ H => Sub' γ (Sub γ H), max, ?_, ?_, ?_, ?_⟩
  · obtain ⟨_, ⟨k, rfl⟩, H⟩ := W (fBot s) 0 (nNominal (Sp s 0).choose)
    exact ⟨_, H⟩
  · intro u ss t j o p φ H
    have ⟨n, E⟩ := nth_place_plug p φ
    have ⟨ψ, (R : (nth_place (plug p φ) n).elim _ _), Hψ⟩ := W (fApp o (plug p φ)) n j
    rw [E] at R
    obtain ⟨k, rfl⟩ := R
    exact ⟨k, (maximal_and max ..).1 ((maximal_imp max ..).1 Hψ H)⟩
  · intro u t k x φ H
    obtain ⟨_, ⟨j, rfl⟩, Hj⟩ := W (fAll x φ) 0 k
    exact ⟨j, (maximal_imp max ..).1 Hj H⟩
  · intro t x
    obtain ⟨_, ⟨k, rfl⟩, H⟩ := W (fVar x) 0 (nNominal (Sp t 0).choose)
    exact ⟨k, H⟩

end HML
