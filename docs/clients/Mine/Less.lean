import transitivity
theorem two_steps (p : Nat → Prop) (n : Nat) :
    (∃ m, n < m ∧ ∃ k, m < k ∧ p k) → ∃ m, n < m ∧ p m :=
  Certificate.transitivity.Plain.four Nat (· < ·) (fun _ _ _ => Nat.lt_trans) p n
