module

/-! What certificates prove their facts about numbers with: `omega` for linear ones, and for the
others a checker of refutations, which the exporter finds. -/

@[expose] public section
namespace HML

namespace Numbers

/-! ## The axioms of the theory `nat`, and comparisons as propositions -/

theorem law_B1 : (True ↔ ¬ False) ∧ (False ↔ ¬ True) := by simp

theorem law_I1 (x y : Nat) : x = y → x = y := id

theorem le_true {a b : Nat} : true = decide (a ≤ b) ↔ a ≤ b := by simp

theorem le_false {a b : Nat} : false = decide (a ≤ b) ↔ b < a := by simp

theorem equal_true {a b : Nat} : true = decide (a = b) ↔ a = b := by simp

theorem equal_false {a b : Nat} : false = decide (a = b) ↔ ¬ a = b := by simp

theorem flag_is {b c : Bool} : b = c ↔ c = b := eq_comm

theorem same_flag {b : Bool} : b = b ↔ True := by simp

theorem true_false : true = false ↔ False := by simp

theorem false_true : false = true ↔ False := by simp

theorem two_flags (b : Bool) : b = true ∨ b = false := by cases b <;> simp

theorem equal_flags {b c : Bool} {P Q : Prop} (hb : true = b ↔ P) (hc : true = c ↔ Q) (h : P ↔ Q) : b = c := by
  have := hb.trans (h.trans hc.symm)
  revert this; cases b <;> cases c <;> decide

/-! ## Differences and quotients, as unknowns that polynomials constrain -/

theorem difference_cases (a b : Nat) : (b ≤ a ∧ a - b + b = a) ∨ (a < b ∧ a - b = 0) := by omega

theorem quotient_cases (a b : Nat) :
    (b = 0 ∧ a / b = 0) ∨ (0 < b ∧ b * (a / b) ≤ a ∧ a < b * (a / b) + b) := by
  cases b with
  | zero => exact .inl ⟨rfl, Nat.div_zero a⟩
  | succ b => exact .inr ⟨Nat.succ_pos b, Nat.mul_div_le a _, Nat.lt_mul_div_succ a (Nat.succ_pos b)⟩

end Numbers

namespace Refuter

/-! ## Claims about a list of numbers, the atoms -/

set_option genSizeOf false in
set_option genInjectivity false in
inductive expression : Type where
  | eAtom (i : Nat) | eNumber (n : Nat) | eAdd (a b : expression) | eMul (a b : expression)
export expression (eAtom eNumber eAdd eMul)

set_option genSizeOf false in
set_option genInjectivity false in
inductive claim : Type where
  | cTrue | cFalse | cLe (a b : expression) | cLt (a b : expression) | cEq (a b : expression)
  | cNot (p : claim) | cAnd (p q : claim) | cOr (p q : claim) | cImp (p q : claim) | cIff (p q : claim)
export claim (cTrue cFalse cLe cLt cEq cNot cAnd cOr cImp cIff)

noncomputable def item {α : Type} (otherwise : α) : List α → Nat → α
  | [], _ => otherwise
  | a :: _, 0 => a
  | _ :: rest, i + 1 => item otherwise rest i

noncomputable def expression_value (atoms : List Nat) : expression → Nat
  | eAtom i => item 0 atoms i
  | eNumber n => n
  | eAdd a b => expression_value atoms a + expression_value atoms b
  | eMul a b => expression_value atoms a * expression_value atoms b

def claim_holds (atoms : List Nat) : claim → Prop
  | cTrue => True
  | cFalse => False
  | cLe a b => expression_value atoms a ≤ expression_value atoms b
  | cLt a b => expression_value atoms a < expression_value atoms b
  | cEq a b => expression_value atoms a = expression_value atoms b
  | cNot p => ¬ claim_holds atoms p
  | cAnd p q => claim_holds atoms p ∧ claim_holds atoms q
  | cOr p q => claim_holds atoms p ∨ claim_holds atoms q
  | cImp p q => claim_holds atoms p → claim_holds atoms q
  | cIff p q => claim_holds atoms p ↔ claim_holds atoms q

/-! ## Polynomials: sums of a coefficient times a sorted list of atoms -/

abbrev polynomial : Type := List (Int × List Nat)

noncomputable def times_atom (i : Nat) : List Nat → List Nat
  | [] => [i]
  | j :: rest => bif Nat.ble i j then i :: j :: rest else j :: times_atom i rest

noncomputable def same_atoms : List Nat → List Nat → Bool
  | [], [] => true
  | i :: m, j :: n => Nat.beq i j && same_atoms m n
  | _, _ => false

noncomputable def plus_term (c : Int) (m : List Nat) : polynomial → polynomial
  | [] => [(c, m)]
  | (d, n) :: p => bif same_atoms m n then (c + d, n) :: p else (d, n) :: plus_term c m p

/-- `c * m * p + q` -/
noncomputable def plus_multiple (c : Int) (m : List Nat) : polynomial → polynomial → polynomial
  | [], q => q
  | (d, n) :: p, q => plus_term (c * d) (m.foldr times_atom n) (plus_multiple c m p q)

/-- `p * q + r` -/
noncomputable def plus_product : polynomial → polynomial → polynomial → polynomial
  | [], _, r => r
  | (c, m) :: p, q, r => plus_multiple c m q (plus_product p q r)

noncomputable def expand : expression → polynomial
  | eAtom i => [(1, [i])]
  | eNumber n => [(n, [])]
  | eAdd a b => plus_multiple 1 [] (expand a) (expand b)
  | eMul a b => plus_product (expand a) (expand b) []

/-! ## Refutations -/

set_option genSizeOf false in
set_option genInjectivity false in
inductive constraint : Type where
  | NonNegative (p : polynomial) | Both (a b : constraint) | Either (a b : constraint)
export constraint (NonNegative Both Either)

/-- That `a ≤ b` has the given truth value. -/
noncomputable def at_most (value : Bool) (a b : expression) : constraint :=
  NonNegative (bif value then plus_multiple (-1) [] (expand a) (expand b)
    else plus_term (-1) [] (plus_multiple (-1) [] (expand b) (expand a)))

noncomputable def join (all : Bool) (a b : constraint) : constraint := bif all then Both a b else Either a b

/-- That the claim has the given truth value. -/
noncomputable def constrain (value : Bool) : claim → constraint
  | cTrue => at_most value (eNumber 0) (eNumber 0)
  | cFalse => at_most value (eNumber 1) (eNumber 0)
  | cLe a b => at_most value a b
  | cLt a b => at_most (!value) b a
  | cEq a b => join value (at_most value a b) (at_most value b a)
  | cNot p => constrain (!value) p
  | cAnd p q => join value (constrain value p) (constrain value q)
  | cOr p q => join (!value) (constrain value p) (constrain value q)
  | cImp p q => join (!value) (constrain (!value) p) (constrain value q)
  | cIff p q =>
    Either (Both (constrain true p) (constrain value q)) (Both (constrain false p) (constrain (!value) q))

noncomputable def learn : constraint → List constraint → List constraint
  | Both a b, known => learn b (learn a known)
  | NonNegative p, known => NonNegative p :: known
  | Either a b, known => Either a b :: known

set_option genSizeOf false in
set_option genInjectivity false in
/-- Numbers count back from the constraint last learnt. -/
inductive refutation : Type where
  | rCases (disjunction : Nat) (left right : refutation)
  | rSplit (a b : expression) (if_at_most if_above : refutation)
  | rSum (summands : List (expression × List Nat))
export refutation (rCases rSplit rSum)

noncomputable def recall (known : List constraint) (i : Nat) : constraint := item (NonNegative []) known i

noncomputable def product_of (known : List constraint) : List Nat → polynomial
  | [] => [(1, [])]
  | i :: factors =>
    match recall known i with
    | NonNegative p => plus_product p (product_of known factors) []
    | _ => []

/-- One more than a sum of non-negative products. -/
noncomputable def positive_sum (known : List constraint) : List (expression × List Nat) → polynomial
  | [] => [(1, [])]
  | (e, factors) :: rest => plus_product (expand e) (product_of known factors) (positive_sum known rest)

noncomputable def refutes : refutation → List constraint → Bool
  | rCases i l r, known =>
    match recall known i with
    | Either a b => refutes l (learn a known) && refutes r (learn b known)
    | _ => false
  | rSplit a b l r, known => refutes l (at_most true a b :: known) && refutes r (at_most false a b :: known)
  | rSum summands, known => (positive_sum known summands).all fun term => decide (term.1 ≤ 0)

/-! ## Soundness -/

variable (atoms : List Nat)

noncomputable def monomial_value : List Nat → Int
  | [] => 1
  | i :: m => (item 0 atoms i : Nat) * monomial_value m

noncomputable def polynomial_value : polynomial → Int
  | [] => 0
  | (c, m) :: p => c * monomial_value atoms m + polynomial_value p

def is_met : constraint → Prop
  | NonNegative p => 0 ≤ polynomial_value atoms p
  | Both a b => is_met a ∧ is_met b
  | Either a b => is_met a ∨ is_met b

theorem times_atom_value (i m) : monomial_value atoms (times_atom i m) = monomial_value atoms (i :: m) := by
  induction m with
  | nil => rfl
  | cons j m ih =>
    rw [times_atom]; cases Nat.ble i j
    · simp only [Bool.cond_false, monomial_value, ih]; exact Int.mul_left_comm ..
    · rfl

theorem times_atoms_value (m n : List Nat) :
    monomial_value atoms (m.foldr times_atom n) = monomial_value atoms m * monomial_value atoms n := by
  induction m with
  | nil => exact (Int.one_mul _).symm
  | cons i m ih => simp only [List.foldr, times_atom_value, monomial_value, ih, Int.mul_assoc]

theorem same_atoms_equal : ∀ {m n}, same_atoms m n = true → m = n
  | [], [], _ => rfl
  | _ :: _, _ :: _, h => by
    have ⟨head, tail⟩ := Bool.and_eq_true_iff.1 h
    rw [Nat.eq_of_beq_eq_true head, same_atoms_equal tail]

theorem plus_term_value (c m p) :
    polynomial_value atoms (plus_term c m p) = c * monomial_value atoms m + polynomial_value atoms p := by
  induction p with
  | nil => rfl
  | cons term p ih =>
    rw [plus_term]; cases h : same_atoms m term.2
    · simp only [Bool.cond_false, polynomial_value, ih]; omega
    · simp only [Bool.cond_true, polynomial_value, same_atoms_equal h, Int.add_mul]; omega

theorem plus_multiple_value (c m p q) : polynomial_value atoms (plus_multiple c m p q) =
    c * monomial_value atoms m * polynomial_value atoms p + polynomial_value atoms q := by
  induction p with
  | nil => simp [plus_multiple, polynomial_value]
  | cons term p ih =>
    simp only [plus_multiple, plus_term_value, times_atoms_value, ih, polynomial_value, Int.mul_add,
      Int.add_assoc, Int.mul_assoc, Int.mul_left_comm term.1]

theorem plus_product_value (p q r) : polynomial_value atoms (plus_product p q r) =
    polynomial_value atoms p * polynomial_value atoms q + polynomial_value atoms r := by
  induction p with
  | nil => simp [plus_product, polynomial_value]
  | cons term p ih => simp only [plus_product, plus_multiple_value, ih, polynomial_value, Int.add_mul, Int.add_assoc]

theorem expand_value (e) : polynomial_value atoms (expand e) = expression_value atoms e := by
  induction e <;>
    simp [expand, expression_value, polynomial_value, monomial_value, plus_multiple_value, plus_product_value, *]

theorem at_most_met (value a b) : is_met atoms (at_most value a b) ↔
    bif value then expression_value atoms a ≤ expression_value atoms b
    else expression_value atoms b < expression_value atoms a := by
  cases value <;>
    simp only [at_most, Bool.cond_true, Bool.cond_false, is_met, plus_term_value,
      plus_multiple_value, expand_value, monomial_value] <;> omega

theorem constrain_met (c) : (claim_holds atoms c → is_met atoms (constrain true c)) ∧
    (¬ claim_holds atoms c → is_met atoms (constrain false c)) := by
  induction c <;>
    simp only [constrain, claim_holds, join, Bool.not_true, Bool.not_false, Bool.cond_true,
      Bool.cond_false, is_met, at_most_met, expression_value]
  case cTrue | cFalse => simp
  case cLe | cLt | cEq => omega
  case cNot p _ => by_cases claim_holds atoms p <;> simp_all
  case cAnd p q _ _ | cOr p q _ _ | cImp p q _ _ | cIff p q _ _ =>
    by_cases claim_holds atoms p <;> by_cases claim_holds atoms q <;> simp_all

abbrev all_met (known : List constraint) : Prop := ∀ c ∈ known, is_met atoms c

variable {atoms}

theorem learn_met : ∀ {c known}, is_met atoms c → all_met atoms known → all_met atoms (learn c known)
  | Both a b, _, h, k => learn_met (c := b) h.2 (learn_met (c := a) h.1 k)
  | NonNegative _, _, h, k | Either _ _, _, h, k => List.forall_mem_cons.2 ⟨h, k⟩

theorem recall_met : ∀ {known} (i), all_met atoms known → is_met atoms (recall known i)
  | [], _, _ => Int.le_refl 0
  | _ :: _, 0, k => (List.forall_mem_cons.1 k).1
  | _ :: rest, i + 1, k => recall_met (known := rest) i (List.forall_mem_cons.1 k).2

theorem product_nonnegative {known} (factors) (k : all_met atoms known) :
    0 ≤ polynomial_value atoms (product_of known factors) := by
  induction factors with
  | nil => simp [product_of, polynomial_value, monomial_value]
  | cons i factors ih =>
    have h := recall_met i k
    rw [product_of]; split
    next p e => rw [e] at h; rw [plus_product_value]; exact Int.add_nonneg (Int.mul_nonneg h ih) (Int.le_refl 0)
    next => exact Int.le_refl 0

theorem sum_positive {known} (summands) (k : all_met atoms known) :
    0 < polynomial_value atoms (positive_sum known summands) := by
  induction summands with
  | nil => simp [positive_sum, polynomial_value, monomial_value]
  | cons summand rest ih =>
    rw [positive_sum, plus_product_value, expand_value]
    exact Int.add_pos_of_nonneg_of_pos (Int.mul_nonneg (Int.natCast_nonneg _) (product_nonnegative _ k)) ih

theorem monomial_nonnegative : ∀ m, 0 ≤ monomial_value atoms m
  | [] => (by decide : (0 : Int) ≤ 1)
  | _ :: m => Int.mul_nonneg (Int.natCast_nonneg _) (monomial_nonnegative m)

theorem no_positive_term : ∀ {p : polynomial}, (p.all fun term => decide (term.1 ≤ 0)) = true →
    polynomial_value atoms p ≤ 0
  | [], _ => Int.le_refl 0
  | (_, m) :: p, h =>
    have ⟨head, tail⟩ := Bool.and_eq_true_iff.1 h
    Int.add_nonpos (Int.mul_nonpos_of_nonpos_of_nonneg (of_decide_eq_true head) (monomial_nonnegative m))
      (no_positive_term (p := p) tail)

theorem refutes_sound {r known} (h : refutes r known = true) : ¬ all_met atoms known := by
  induction r generalizing known with intro k
  | rCases i l r left right =>
    have met := recall_met i k
    rw [refutes] at h; split at h
    next a b e =>
      rw [e] at met
      have ⟨hl, hr⟩ := Bool.and_eq_true_iff.1 h
      exact Or.elim met (fun m => left hl (learn_met m k)) (fun m => right hr (learn_met m k))
    next => cases h
  | rSplit a b l r left right =>
    have ⟨hl, hr⟩ := Bool.and_eq_true_iff.1 h
    cases Nat.lt_or_ge (expression_value atoms b) (expression_value atoms a) with
    | inl above => exact right hr (List.forall_mem_cons.2 ⟨(at_most_met atoms false a b).2 above, k⟩)
    | inr below => exact left hl (List.forall_mem_cons.2 ⟨(at_most_met atoms true a b).2 below, k⟩)
  | rSum summands => exact Int.not_lt.2 (no_positive_term (p := positive_sum known summands) h) (sum_positive summands k)

theorem by_refutation (atoms c r) (h : refutes r (learn (constrain false c) []) = true) : claim_holds atoms c :=
  Classical.byContradiction fun no => refutes_sound h (learn_met ((constrain_met atoms c).2 no) nofun)

end Refuter

end HML
