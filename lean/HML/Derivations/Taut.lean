module
public import HML.Logic.ProofSystem

/-! `taut (by decide)` proves a small `Tautology` by cases on its atoms. Instance search reads off
the formula's boolean skeleton, so no macro has to be imported. -/

@[expose] public section
namespace HML

variable {Sg : signature} {s t : Sg.sort}

/-- A truth function of numbered atoms. -/
abbrev Taut.Skeleton : Type := (Nat → Bool) → Bool

/-- Whether `f` is true for all values of the atoms below `n`, the others being as in `e`. -/
def Taut.always (f : Skeleton) : Nat → (Nat → Bool) → Bool
  | 0, e => f e
  | n + 1, e => always f n (fun i => Nat.beq i n || e i) && always f n e

/-- `e` gives each of the atoms `l`, numbered down from `n - 1`, the value that `v` gives it. -/
def Taut.Fits (v : ∀ s, form Sg s → Bool) (e : Nat → Bool) : List (form Sg s) → Nat → Prop
  | φ :: l, n + 1 => truth v φ = e n ∧ Fits v e l n
  | _, _ => True

/-- φ is the atom with the number `i`. -/
class Taut.Atom (φ : form Sg s) (l : List (form Sg s)) (n : Nat) (i : outParam Nat) : Prop where
  value : ∀ v e, Fits v e l n → truth v φ = e i

/-- φ has the skeleton `f`, once its new atoms have extended the `n` atoms `l` to the `n'` atoms
`l'`. -/
class Taut.Read (φ : form Sg s) (l : List (form Sg s)) (n : Nat)
    (l' : outParam (List (form Sg s))) (n' : outParam Nat) (f : outParam Skeleton) : Prop where
  value : ∀ v e, Fits v e l' n' → Fits v e l n ∧ truth v φ = f e

namespace Taut
variable {φ ψ : form Sg s} {l l' l'' : List (form Sg s)} {n n' n'' i : Nat} {f g : Skeleton}

instance (priority := low) atom_later [H : Atom φ l n i] : Atom φ (ψ :: l) n.succ i :=
  ⟨fun v e F => H.value v e F.2⟩
instance atom_first : Atom φ (φ :: l) n.succ n := ⟨fun _ _ F => F.1⟩

instance (priority := 50) read_new : Read φ l n (φ :: l) n.succ (· n) := ⟨fun _ _ F => F.symm⟩
instance (priority := low) read_known [H : Atom φ l n i] : Read φ l n l n (· i) :=
  ⟨fun v e F => ⟨F, H.value v e F⟩⟩
instance read_bot : Read (fBot s) l n l n (fun _ => false) := ⟨fun _ _ F => ⟨F, rfl⟩⟩
instance read_neg [H : Read φ l n l' n' f] : Read (fNeg φ) l n l' n' (fun e => !f e) :=
  ⟨fun v e F => (H.value v e F).imp_right (congrArg not)⟩
instance read_or [H : Read φ l n l' n' f] [K : Read ψ l' n' l'' n'' g] :
    Read (fOr φ ψ) l n l'' n'' (fun e => f e || g e) :=
  ⟨fun v e F => have ⟨F, E⟩ := K.value v e F
    (H.value v e F).imp_right fun E' => congr (congrArg or E') E⟩
instance read_top : Read (fTop s) l n l n (fun _ => true) := ⟨fun _ _ F => ⟨F, rfl⟩⟩
instance read_imp [H : Read φ l n l' n' f] [K : Read ψ l' n' l'' n'' g] :
    Read (fImp φ ψ) l n l'' n'' (fun e => !f e || g e) := read_or (H := read_neg (H := H)) (K := K)
instance read_and [H : Read (fNeg (fOr (fNeg φ) (fNeg ψ))) l n l' n' f] :
    Read (fAnd φ ψ) l n l' n' f := H
instance read_iff [H : Read (fAnd (fImp φ ψ) (fImp ψ φ)) l n l' n' f] :
    Read (fIff φ ψ) l n l' n' f := H
instance read_ex {x : svar Sg t} [H : Read (fNeg (fAll x (fNeg φ))) l n l' n' f] :
    Read (fEx x φ) l n l' n' f := H
instance read_box {ss} {o : Sg.op ss s} {a} [H : Read (fNeg (fApp o (neg_args a))) l n l' n' f] :
    Read (fBox o a) l n l' n' f := H

theorem always_fits (v : ∀ s, form Sg s → Bool) (n : Nat) :
    ∀ (l : List (form Sg s)) e, (∀ i, i < n → e i = false) → always f n e = true →
      ∃ e', (∀ i, n ≤ i → e' i = e i) ∧ Fits v e' l n ∧ f e' = true := by
  induction n with
  | zero => exact fun l e _ H => ⟨e, fun _ _ => rfl, by cases l <;> trivial, H⟩
  | succ n IH =>
    intro l e Low H
    have ⟨yes, no⟩ := Bool.and_eq_true_iff.1 H
    have differ {i} (N : i ≠ n) : (Nat.beq i n || e i) = e i := by
      rw [Bool.eq_false_iff.2 (mt Nat.eq_of_beq_eq_true N)]; rfl
    have Low' i (L : i < n) := Low i (Nat.lt_succ_of_lt L)
    have ⟨e₀, E₀, F₀, H₀⟩ := IH l.tail e Low' no
    have ⟨e₁, E₁, F₁, H₁⟩ := IH l.tail _ (fun i L => (differ (Nat.ne_of_lt L)).trans (Low' i L)) yes
    have E₀' i (L : n + 1 ≤ i) := E₀ i (Nat.le_of_lt L)
    cases l with
    | nil => exact ⟨e₀, E₀', trivial, H₀⟩
    | cons φ l =>
      cases T : truth v φ
      · exact ⟨e₀, E₀', ⟨by rw [T, E₀ n n.le_refl, Low n n.lt_succ_self], F₀⟩, H₀⟩
      · exact ⟨e₁, fun i L => (E₁ i (Nat.le_of_lt L)).trans (differ (Nat.ne_of_gt L)),
          ⟨by rw [T, E₁ n n.le_refl, Nat.beq_refl]; rfl, F₁⟩, H₁⟩

end Taut

theorem taut {φ : form Sg s} {l n f} [R : Taut.Read φ [] Nat.zero l n f]
    (H : Taut.always f n (fun _ => false) = true) : Tautology φ := fun v =>
  have ⟨e, _, F, E⟩ := Taut.always_fits v n l _ (fun _ _ => rfl) H
  (R.value v e F).2.trans E

end HML
