module
public import HML.FiniteChecks
public import HML.CertSignature

/-! That a finite frame validates a theory's Λ: its listed axioms are valid there, its functional
operators are total functions, and its distinct constants name different worlds. -/

@[expose] public section
namespace HML

variable {Sg : signature} {D : finite Sg} {s : Sg.sort} {ss : List Sg.sort}

noncomputable def singletons : ∀ {ss}, tuple (point D) ss → List Nat
  | [] => fun _ => []
  | _ :: _ => fun ws => only ws.1.position :: singletons ws.2

theorem meets_singletons (ws : tuple (point D) ss) (ts) :
    meets_all (singletons ws) ts = true ↔ within ws ts := by
  induction ss generalizing ts with
  | nil => exact ⟨fun _ => trivial, fun _ => rfl⟩
  | cons s ss IH =>
    show (meets (only _) _ && meets_all (singletons ws.2) _) = true ↔ _ ∧ _
    simp only [Bool.and_eq_true, IH, meets_true, bit_only, exists_eq_left]

noncomputable def all_worlds (D : finite Sg) (s : Sg.sort) (test : Nat → Bool) : Bool :=
  (tabulate (D.last_world s) test).all id

theorem all_worlds_true (D : finite Sg) (s test) :
    all_worlds D s test = true ↔ ∀ w : point D s, test w.position = true :=
  List.all_eq_true.trans (forall_tabulate D s test _)

noncomputable def all_tuples (D : finite Sg) (ss : List Sg.sort) : (List Nat → Bool) → Bool :=
  ss.rec (fun test => test [])
    fun s _ rest test => all_worlds D s fun n => rest fun l => test (only n :: l)

theorem all_tuples_true (ws : tuple (point D) ss) {test} (H : all_tuples D ss test = true) :
    test (singletons ws) = true := by
  induction ss generalizing test with
  | nil => exact H
  | cons s ss IH =>
    exact IH ws.2 (test := fun l => test (only ws.1.position :: l))
      ((all_worlds_true D s fun n => all_tuples D ss fun l => test (only n :: l)).1 H ws.1)

noncomputable def one_world (D : finite Sg) (s : Sg.sort) (m : Nat) : Bool :=
  !all_worlds D s fun n => !Nat.beq m (only n)

theorem one_world_true {m} (H : one_world D s m = true) : ∃ v : point D s, m = only v.position := by
  rw [one_world, Bool.not_eq_true', ← Bool.not_eq_true, all_worlds_true, Classical.not_forall] at H
  exact H.imp fun _ B => Nat.eq_of_beq_eq_true (by simpa using B)

noncomputable def is_total_function (D : finite Sg) (o : Sg.op ss s) : Bool :=
  all_tuples D ss fun masks => one_world D s (preimage masks (D.blocks_of o))

theorem finite_functional (D : finite Sg) (Th : theory Sg)
    (Functions : ∀ ss s (o : Sg.op ss s), (bif Th.functional o then is_total_function D o else true) = true) :
    functional_on Th (finite_frame D) := by
  intro ss s o Fo ws
  have H := Functions ss s o
  rw [Fo, Bool.cond_true] at H
  have ⟨v, E⟩ := one_world_true (all_tuples_true ws H)
  refine ⟨v, fun w => ?_⟩
  have B := bit_preimage (singletons ws) (D.blocks_of o) w.position
  simp only [E, bit_only, meets_singletons] at B
  exact B.symm.trans ⟨point_eq, congrArg point.position⟩

theorem finite_validates (D : finite Sg) (Th : theory Sg)
    (Listed : Every (fun _ φ => valid_on (finite_frame D) φ) Th.listed)
    (Functions : ∀ ss s (o : Sg.op ss s), (bif Th.functional o then is_total_function D o else true) = true)
    (Distinct : ∀ s (c d : Sg.const s), Th.distinct c d = true →
      min (D.const_number c) (D.last_world s) ≠ min (D.const_number d) (D.last_world s)) :
    frame_validates (finite_frame D) (axioms_of Th) :=
  theory_validated Th _ Listed (finite_functional D Th Functions)
    fun s c d H E => Distinct s c d H (congrArg point.position E)

variable {S : Type} {count : S → Nat} {numerals : S → Bool} {t : S}

/-- The world of a constant. The first `bound` named ones, which are distinct, name the first
worlds; `others` lists the worlds of the rest, and `values` pairs numerals with theirs. -/
noncomputable def listed_constant (bound : Nat) (others : List Nat) (values : List (Nat × Nat)) :
    constant count numerals t → Nat
  | .Declared n _ => bif Nat.blt n bound then n else others.getD (n - bound) 0
  | .Numeral n _ => values.foldr (fun pair rest => bif Nat.beq pair.1 n then pair.2 else rest) 0

theorem constants_apart (bound others values last) (c d : constant count numerals t)
    (Room : Nat.ble bound (last + 1) = true) (H : apart_below bound c d = true) :
    min (listed_constant bound others values c) last ≠
    min (listed_constant bound others values d) last := by
  cases c <;> cases d <;> simp [apart_below] at H
  have Room := Nat.le_of_ble_eq_true Room
  simp only [listed_constant, Bool.cond_eq_ite, Nat.blt_eq, H.1.1, H.1.2, ↓reduceIte]
  have := H.2
  simp only [← Bool.not_eq_true, Nat.beq_eq] at this
  omega

end HML
