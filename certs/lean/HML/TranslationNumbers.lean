module
public import HML.Translation

/-! Plain statements about numbers: comparisons as relations, and the way that a fact about numbers
passes from the standard frame to any other with the same numbers. -/

@[expose] public section
namespace HML

namespace ReadNumbers
open Read

/-- What it says that a comparison has the value `b`. -/
noncomputable abbrev at_most (b : Bool) (m n : Nat) : Prop := bif b then m ≤ n else n < m
noncomputable abbrev equal (b : Bool) (m n : Nat) : Prop := bif b then m = n else ¬ m = n

theorem at_most_right (b : Bool) (a : Nat × Nat × Unit) : at_most b a.1 a.2.1 ↔ b = decide (a.1 ≤ a.2.1) :=
  b.casesOn (Nat.not_le.symm.trans (false_eq_decide_iff (p := a.1 ≤ a.2.1)).symm) (true_eq_decide_iff (p := a.1 ≤ a.2.1)).symm

theorem equal_right (b : Bool) (a : Nat × Nat × Unit) : equal b a.1 a.2.1 ↔ b = decide (a.1 = a.2.1) :=
  b.casesOn (false_eq_decide_iff (p := a.1 = a.2.1)).symm (true_eq_decide_iff (p := a.1 = a.2.1)).symm

/-- Whether two frames share a sort. If so, a bijection, and a test for the worlds that it pairs.
If not, the map may give back its first argument. -/
def sort_bridge (A B : Type) : Type :=
  link fun (shared : Bool) (m : (A → B → A) × (A → B → Bool)) => shared = true → ∀ d,
    (∀ a, ∃ b, a = m.1 d b) ∧ (∀ b c, m.1 d b = m.1 d c → b = c) ∧ ∀ a b, m.2 a b = true → a = m.1 d b

noncomputable def same_sort {A : Type} (test : A → A → Bool) (H : ∀ a b, test a b = true → a = b) : sort_bridge A A :=
  ⟨true, (fun _ b => b, test), fun _ _ => ⟨fun a => ⟨a, rfl⟩, fun _ _ E => E, H⟩⟩
noncomputable def same_numbers : sort_bridge Nat Nat := same_sort Nat.beq fun _ _ => Nat.eq_of_beq_eq_true
noncomputable def same_booleans : sort_bridge Bool Bool := same_sort BEq.beq fun _ _ => eq_of_beq
noncomputable def other_sort {A B : Type} : sort_bridge A B :=
  ⟨false, (fun a _ => a, fun _ _ => false), fun no => Bool.noConfusion no⟩

/-- Whether they share an operator, of which `P` says that they do. -/
def op_bridge (P : Prop) : Type := link fun (shared : Bool) (_ : Unit) => shared = true → P
noncomputable def same_op {P : Prop} (H : P) : op_bridge P := ⟨true, (), fun _ => H⟩
noncomputable def other_op {P : Prop} : op_bridge P := ⟨false, (), fun no => Bool.noConfusion no⟩

variable {Sg : signature} {s t : Sg.sort} {ss : List Sg.sort}

/-- A test for formulas whose validity passes from `F` to `G`. -/
def bridge (F G : frame Sg) : Type :=
  link fun (test : ∀ s, form Sg s → Bool) (_ : Unit) => ∀ s φ, test s φ = true → valid_on F φ → valid_on G φ

theorem across {F G : frame Sg} (B : bridge F G) {s} (φ : form Sg s) : B.1 s φ = true → valid_on F φ → valid_on G φ :=
  B.3 s φ

variable (F G : frame Sg) (sorts : ∀ s, sort_bridge (F.world s) (G.world s))

noncomputable def carried : G.world s → F.world s := (sorts s).2.1 (Classical.choice (F.world_inhabited s))

noncomputable def all_carried : tuple G.world ss → tuple F.world ss :=
  List.rec (motive := fun ss => tuple G.world ss → tuple F.world ss) (fun _ => ())
    (fun _ _ rest ws => (carried F G sorts ws.1, rest ws.2)) ss

def agree_on (o : Sg.op ss s) : Prop := ∀ w ws, G.rel o w ws ↔ F.rel o (carried F G sorts w) (all_carried F G sorts ws)

variable (ops : ∀ ss s (o : Sg.op ss s), op_bridge (agree_on F G sorts o))

noncomputable def shared_name (j : name Sg s) : Bool :=
  (sorts s).1 && name.rec (motive := fun _ => Bool) (fun _ => true) (fun _ c => (sorts s).2.2 (F.const_world c) (G.const_world c)) j

noncomputable def shared (φ : form Sg s) : Bool :=
  @form.rec Sg (fun _ _ => Bool) (fun _ _ => Bool) (fun _ => true) (fun _ _ => false) (fun j => shared_name F G sorts j)
    (@fun t _ => (sorts t).1) (fun _ a => a) (fun _ _ a b => a && b) (fun o _ a => (ops _ _ o).1 && a)
    (fun _ _ j _ a => shared_name F G sorts j && a) (@fun _ t _ _ a => (sorts t).1 && a)
    true (@fun t _ _ _ a rest => (sorts t).1 && a && rest) s φ

noncomputable def shared_args (a : args Sg ss) : Bool :=
  @args.rec Sg (fun _ _ => Bool) (fun _ _ => Bool) (fun _ => true) (fun _ _ => false) (fun j => shared_name F G sorts j)
    (@fun t _ => (sorts t).1) (fun _ a => a) (fun _ _ a b => a && b) (fun o _ a => (ops _ _ o).1 && a)
    (fun _ _ j _ a => shared_name F G sorts j && a) (@fun _ t _ _ a => (sorts t).1 && a)
    true (@fun t _ _ _ a rest => (sorts t).1 && a && rest) ss a

noncomputable def carried_model (M : model G) : model F := ⟨fun _ _ _ => False, fun s j => carried F G sorts (M.val_nominal s j)⟩

theorem carried_equal (v w : G.world s) (H : (sorts s).1 = true) : v = w ↔ carried F G sorts v = carried F G sorts w :=
  ⟨congrArg _, ((sorts s).3 H _).2.1 v w⟩

theorem carried_onto (v : F.world s) (H : (sorts s).1 = true) : ∃ w, v = carried F G sorts w := ((sorts s).3 H _).1 v

theorem carried_name (M) (j : name Sg s) (H : shared_name F G sorts j = true) :
    denote (carried_model F G sorts M) j = carried F G sorts (denote M j) := by
  cases j
  · rfl
  · exact ((sorts s).3 (Bool.and_eq_true_iff.1 H).1 _).2.2 _ _ (Bool.and_eq_true_iff.1 H).2

theorem carried_update (g : assignment G) (x : svar Sg t) (v) :
    update (fun s y => carried F G sorts (g s y)) x (carried F G sorts v) = fun s y => carried F G sorts (update g x v s y) := by
  funext s y
  unfold update
  cases Sg.sort_eq_dec t s with
  | isFalse => rfl
  | isTrue e => subst e; cases Nat.beq x.number y.number <;> rfl

theorem carried_mutual (M : model G) :
    (∀ s (φ : form Sg s), shared F G sorts ops φ = true → ∀ g w,
      sat M g φ w ↔ sat (carried_model F G sorts M) (fun s y => carried F G sorts (g s y)) φ (carried F G sorts w)) ∧
    (∀ ss (a : args Sg ss), shared_args F G sorts ops a = true →
      (∀ vs : tuple F.world ss, ∃ ws, vs = all_carried F G sorts ws) ∧
      ∀ g ws, sat_args M g a ws ↔
        sat_args (carried_model F G sorts M) (fun s y => carried F G sorts (g s y)) a (all_carried F G sorts ws)) := by
  have both {a b : Bool} : (a && b) = true → a = true ∧ b = true := Bool.and_eq_true_iff.1
  apply form_args_ind
  case fBot => exact fun _ _ _ _ => .rfl
  case fProp => exact fun _ _ no => Bool.noConfusion no
  case fName =>
    exact fun _ j H _ w => (carried_equal F G sorts w _ (both H).1).trans
      (iff_of_eq (congrArg (Eq _) (carried_name F G sorts M j H).symm))
  case fVar => exact fun _ _ H _ w => carried_equal F G sorts w _ H
  case fNeg => exact fun _ _ IH H g w => not_congr (IH H g w)
  case fOr => exact fun _ _ _ A B H g w => or_congr (A (both H).1 g w) (B (both H).2 g w)
  case fApp =>
    intro _ _ o a IH H g w
    have ⟨onto, A⟩ := IH (both H).2
    have R := (ops _ _ o).3 (both H).1 w
    refine ⟨fun ⟨ws, r, B⟩ => ⟨_, (R ws).1 r, (A g ws).1 B⟩, fun ⟨vs, r, B⟩ => ?_⟩
    obtain ⟨ws, rfl⟩ := onto vs
    exact ⟨ws, (R ws).2 r, (A g ws).2 B⟩
  case fAt =>
    exact fun _ _ j φ IH H g _ => (IH (both H).2 g _).trans
      (iff_of_eq (congrArg (sat _ _ φ) (carried_name F G sorts M j (both H).1).symm))
  case fAll =>
    intro _ _ x φ IH H g w
    have K := fun v => IH (both H).2 (update g x v) w
    simp only [← carried_update] at K
    refine ⟨fun A v => ?_, fun A v => (K v).2 (A _)⟩
    obtain ⟨u, rfl⟩ := carried_onto F G sorts v (both H).1
    exact (K u).1 (A u)
  case aNil => exact fun _ => ⟨fun _ => ⟨(), rfl⟩, fun _ _ => .rfl⟩
  case aCons =>
    intro _ _ φ a A B H
    have ⟨onto, L⟩ := B (both H).2
    have ⟨H, K⟩ := both (both H).1
    exact ⟨fun vs => (carried_onto F G sorts vs.1 H).elim fun w E => (onto vs.2).elim fun ws D => ⟨(w, ws), Prod.ext E D⟩,
      fun g ws => and_congr (A K g ws.1) (L g ws.2)⟩

noncomputable def bridge_of : bridge F G :=
  ⟨fun _ => shared F G sorts ops, (), fun s φ H V M g w => ((carried_mutual F G sorts ops M).1 s φ H g w).2 (V _ _ _)⟩

end ReadNumbers

end HML
