module
public import HML.Logic.Semantics

/-! Finite frames, given by data that a kernel can compute with. The worlds of each sort are
numbered from 0, and a set of worlds is a mask: bit `n` says whether it holds world `n`. -/

@[expose] public section
namespace HML

/-! ## Masks -/

noncomputable def bit (m n : Nat) : Bool := Nat.testBit m n
noncomputable def only (n : Nat) : Nat := Nat.shiftLeft 1 n
noncomputable def meets (a b : Nat) : Bool := Nat.ble 1 (Nat.land a b)

/-- A long mask is written in pieces: `mask_shift m n` is `m` moved up by `n` places. -/
noncomputable def mask_shift (m n : Nat) : Nat := Nat.shiftLeft m n
noncomputable def mask_union (a b : Nat) : Nat := Nat.lor a b

theorem bit_only (n k : Nat) : bit (only n) k = true ↔ k = n := by
  show Nat.testBit (1 <<< n) k = true ↔ _
  rw [Nat.one_shiftLeft, Nat.testBit_two_pow, decide_eq_true_iff]
  exact eq_comm

theorem bit_none (n : Nat) : bit 0 n = false := Nat.zero_testBit n

theorem bit_or (a b n : Nat) : bit (Nat.lor a b) n = (bit a n || bit b n) := Nat.testBit_or a b n

theorem bit_and (a b n : Nat) : bit (Nat.land a b) n = (bit a n && bit b n) := Nat.testBit_and a b n

theorem bit_xor (a b n : Nat) : bit (Nat.xor a b) n = (bit a n ^^ bit b n) := Nat.testBit_xor a b n

theorem meets_true (a b : Nat) : meets a b = true ↔ ∃ n, bit a n = true ∧ bit b n = true := by
  simp only [meets, Nat.ble_eq, ← Bool.and_eq_true, ← bit_and]
  refine ⟨?_, ?_⟩
  · exact fun H => Nat.exists_testBit_of_ne_zero (Nat.ne_of_gt H)
  · refine fun ⟨n, H⟩ => Nat.pos_of_ne_zero fun E => ?_
    rw [E, bit_none] at H
    exact Bool.noConfusion H

/-! ## Relations -/

set_option genSizeOf false in
/-- A union of products. `Block sources targets` relates each of the `sources` to each tuple
whose components lie in the `targets`. As a tree, it keeps computations shallow. -/
inductive blocks : Type where
  | NoBlock
  | Block (sources : Nat) (targets : List Nat)
  | Blocks (first second : blocks)
export blocks (NoBlock Block Blocks)

/-- Lists of targets, spelled alike in Coq and Lean. -/
noncomputable def no_target : List Nat := []
noncomputable def target (m : Nat) (rest : List Nat) : List Nat := m :: rest

-- The kernel unfolds a recursor much faster than a definition by cases.
noncomputable def meets_all (masks : List Nat) : List Nat → Bool :=
  masks.rec (fun _ => true) fun m _ rest targets => meets m (targets.headD 0) && rest targets.tail

/-- The sources related to some tuple whose components lie in the `masks`. -/
noncomputable def preimage (masks : List Nat) (r : blocks) : Nat :=
  r.rec 0 (fun sources targets => (meets_all masks targets).rec 0 sources) fun _ _ a b => Nat.lor a b

/-- Whether some block has the source `n`, and targets that satisfy `P`. -/
def has_block (n : Nat) (P : List Nat → Prop) : blocks → Prop
  | NoBlock => False
  | Block sources targets => bit sources n = true ∧ P targets
  | Blocks a b => has_block n P a ∨ has_block n P b

theorem has_block_mono {n} {P Q : List Nat → Prop} (H : ∀ ts, P ts → Q ts) {r} :
    has_block n P r → has_block n Q r := by
  induction r with
  | NoBlock => exact id
  | Block => exact And.imp_right (H _)
  | Blocks _ _ a b => exact Or.imp a b

theorem has_block_exists {T : Type} {n} {P : T → List Nat → Prop} {r} :
    has_block n (fun ts => ∃ x, P x ts) r → ∃ x, has_block n (P x) r := by
  induction r with
  | NoBlock => exact False.elim
  | Block => exact fun ⟨B, x, H⟩ => ⟨x, B, H⟩
  | Blocks _ _ a b =>
    exact fun H => H.elim (fun H => (a H).imp fun _ => .inl) fun H => (b H).imp fun _ => .inr

theorem has_block_some {n P r} : has_block n P r → ∃ ts, P ts := by
  induction r with
  | NoBlock => exact False.elim
  | Block => exact fun H => ⟨_, H.2⟩
  | Blocks _ _ a b => exact fun H => H.elim a b

theorem bit_preimage (masks r n) :
    bit (preimage masks r) n = true ↔ has_block n (fun ts => meets_all masks ts = true) r := by
  induction r with
  | NoBlock => simp [preimage, has_block, bit_none]
  | Block sources ts => cases E : meets_all masks ts <;> simp [preimage, has_block, E, bit_none]
  | Blocks a b IHa IHb =>
    show bit (Nat.lor (preimage masks a) (preimage masks b)) n = true ↔ _ ∨ _
    rw [bit_or, Bool.or_eq_true, IHa, IHb]

/-! ## Frames -/

/-- The worlds of the sort `s` are 0 to `last_world s`. -/
structure finite (Sg : signature) : Type where
  last_world : Sg.sort → Nat
  blocks_of : ∀ {ss s}, Sg.op ss s → blocks
  const_number : ∀ {s}, Sg.const s → Nat

variable {Sg : signature} {D : finite Sg} {s : Sg.sort}

structure point (D : finite Sg) (s : Sg.sort) : Type where
  position : Nat
  position_le : position ≤ D.last_world s

theorem point_eq {v w : point D s} : v.position = w.position → v = w := by
  cases v; cases w; rintro rfl; rfl

/-- The world with this number, or else the last. -/
noncomputable def point_at (D : finite Sg) (s) (n : Nat) : point D s :=
  ⟨min n (D.last_world s), Nat.min_le_right _ _⟩

theorem point_at_position (w : point D s) : point_at D s w.position = w :=
  point_eq (Nat.min_eq_left w.position_le)

noncomputable def everywhere (D : finite Sg) (s : Sg.sort) : Nat :=
  Nat.sub (Nat.shiftLeft 2 (D.last_world s)) 1

theorem everywhere_point (D : finite Sg) (s n) :
    bit (everywhere D s) n = true ↔ ∃ w : point D s, w.position = n := by
  show Nat.testBit (2 <<< D.last_world s - 1) n = true ↔ _
  rw [Nat.shiftLeft_eq, ← Nat.pow_succ', Nat.testBit_two_pow_sub_one, decide_eq_true_iff]
  exact ⟨fun H => ⟨⟨n, Nat.le_of_lt_succ H⟩, rfl⟩, fun ⟨w, E⟩ => E ▸ Nat.lt_succ_of_le w.position_le⟩

theorem bit_everywhere (w : point D s) : bit (everywhere D s) w.position = true :=
  (everywhere_point D s _).2 ⟨w, rfl⟩

def within : ∀ {ss}, tuple (point D) ss → List Nat → Prop
  | [] => fun _ _ => True
  | _ :: _ => fun ws ts => bit (ts.headD 0) ws.1.position = true ∧ within ws.2 ts.tail

@[reducible] noncomputable def finite_frame (D : finite Sg) : frame Sg where
  world := point D
  world_inhabited s := ⟨point_at D s 0⟩
  rel o w ws := has_block w.position (within ws) (D.blocks_of o)
  const_world c := point_at D _ (D.const_number c)

/-- `f 0`, ..., `f last`, each computed once. -/
noncomputable def tabulate {T : Type} (last : Nat) (f : Nat → T) : List T :=
  last.rec [f 0] fun n l => f (Nat.succ n) :: l

theorem forall_tabulate {T : Type} (D : finite Sg) (s) (f : Nat → T) (P : T → Prop) :
    (∀ x ∈ tabulate (D.last_world s) f, P x) ↔ ∀ w : point D s, P (f w.position) := by
  have E (l : Nat) : (∀ x ∈ tabulate l f, P x) ↔ ∀ n ≤ l, P (f n) := by
    induction l with
    | zero => show (∀ x ∈ [f 0], P x) ↔ _; simp
    | succ l IH =>
      show (∀ x ∈ f (l + 1) :: tabulate l f, P x) ↔ _
      rw [List.forall_mem_cons, IH]
      refine ⟨fun H n L => ?_, fun H => ⟨H _ (Nat.le_refl _), fun n L => H n (Nat.le_succ_of_le L)⟩⟩
      exact (Nat.le_or_eq_of_le_succ L).elim (H.2 n) fun E => E ▸ H.1
  rw [E]
  exact ⟨fun H w => H _ w.position_le, fun H n L => H ⟨n, L⟩⟩

noncomputable def meet {T : Type} (D : finite Sg) (s : Sg.sort) (f : T → Nat) (l : List T) : Nat :=
  l.rec (everywhere D s) fun x _ m => Nat.land (f x) m

theorem bit_meet {T : Type} (f : T → Nat) (l) (w : point D s) :
    bit (meet D s f l) w.position = true ↔ ∀ x ∈ l, bit (f x) w.position = true := by
  induction l with
  | nil => simp [meet, bit_everywhere]
  | cons y l IH =>
    show bit (Nat.land (f y) (meet D s f l)) _ = true ↔ _
    rw [bit_and, Bool.and_eq_true, IH, List.forall_mem_cons]

end HML
