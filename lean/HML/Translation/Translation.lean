module
public import HML.Soundness.Soundness
public import HML.Certificates.CertSignature

/-! The standard translation. A *reading* pairs a formula with what it says in ordinary logic, and
proves that the two agree. A certificate composes readings along a formula, and the kernel then
computes the formula and the plain statement from the result. So neither can be wrong. -/

@[expose] public section
namespace HML

namespace Read

/-! ## Settings -/

set_option genSizeOf false in
set_option genInjectivity false in
/-- A frame, with each operator as a relation, and each functional one as a function too. -/
structure setting {Sg : signature} (Th : theory Sg) : Type 1 where
  frame_in : frame Sg
  relates : ∀ {ss s}, Sg.op ss s → frame_in.world s → tuple frame_in.world ss → Prop
  computes : ∀ {ss s}, Sg.op ss s → tuple frame_in.world ss → frame_in.world s
  relates_right : ∀ {ss s} (o : Sg.op ss s) w ws, relates o w ws ↔ frame_in.rel o w ws
  computes_right : ∀ {ss s} (o : Sg.op ss s), Th.functional o = true → ∀ w ws, frame_in.rel o w ws ↔ w = computes o ws
export setting (frame_in)

set_option genSizeOf false in
set_option genInjectivity false in
/-- Something written, its sense, and a proof that they are related. -/
structure link {X Y : Type} (R : X → Y → Prop) : Type where
  written : X
  sense : Y
  linked : R written sense

theorem by_computation {A : Type} {a : A} : a = a := rfl
theorem alike {P : Prop} : P ↔ P := .rfl

/-- `P ∧ Q₁ ∧ ... ∧ Qₙ`, with no `True` at its end. -/
noncomputable abbrev conjoined (P : Prop) (l : List Prop) : Prop :=
  List.rec (motive := fun _ => Prop → Prop) (fun P => P) (fun Q _ rest P => P ∧ rest Q) l P
noncomputable abbrev disjoined (P : Prop) (l : List Prop) : Prop :=
  List.rec (motive := fun _ => Prop → Prop) (fun P => P) (fun Q _ rest P => P ∨ rest Q) l P
noncomputable abbrev any_of (l : List Prop) : Prop := List.rec (motive := fun _ => Prop) False (fun P l _ => disjoined P l) l

abbrev implies (P Q : Prop) : Prop := P → Q

/-! ## Equivalences. The proofs below are terms, since every self-contained certificate checks them again. -/

theorem all_at {T : Type} (P : T → Prop) (u) : P u ↔ ∀ v, v = u → P v := forall_eq.symm

theorem some_at {T : Type} (P : T → Prop) (u) : P u ↔ ∃ v, v = u ∧ P v := exists_eq_left.symm

theorem conjoined_split (P l) : conjoined P l ↔ P ∧ conjoined True l :=
  l.casesOn ⟨fun H => ⟨H, trivial⟩, And.left⟩ fun _ _ => and_congr_right' ⟨And.intro trivial, And.right⟩

theorem disjoined_split (P l) : disjoined P l ↔ P ∨ any_of l :=
  l.casesOn ⟨Or.inl, fun H => H.elim id False.elim⟩ fun _ _ => .rfl

theorem some_pair {T U : Type} (A : T → Prop) (B : U → Prop) (R : T × U → Prop) :
    (∃ v, A v ∧ ∃ ws, R (v, ws) ∧ B ws) ↔ ∃ p, R p ∧ A p.1 ∧ B p.2 :=
  ⟨fun H => H.elim fun v K => K.2.elim fun ws L => ⟨(v, ws), L.1, K.1, L.2⟩,
   fun H => H.elim fun p K => ⟨p.1, K.2.1, p.2, K.1, K.2.2⟩⟩

theorem some_inside {U : Type} (A : Prop) (B R : U → Prop) : (∃ ws, (R ws ∧ A) ∧ B ws) ↔ A ∧ ∃ ws, R ws ∧ B ws :=
  ⟨fun H => H.elim fun ws K => ⟨K.1.2, ws, K.1.1, K.2⟩, fun H => H.2.elim fun ws K => ⟨ws, ⟨K.1, H.1⟩, K.2⟩⟩

theorem all_pair {T U : Type} (A : T → Prop) (B : U → Prop) (R : T × U → Prop) :
    (∀ v ws, B ws → A v → R (v, ws)) ↔ ∀ p : T × U, A p.1 ∧ B p.2 → R p :=
  ⟨fun H p K => H p.1 p.2 K.2 K.1, fun H v ws b a => H (v, ws) ⟨a, b⟩⟩

theorem unless_related {A C Q : Prop} {l} : (A → C → disjoined Q l) ↔ (C → (A → Q) ∨ any_of l) :=
  ⟨fun H c => (Classical.em A).elim (fun a => ((disjoined_split Q l).1 (H a c)).imp_left fun q _ => q)
     fun no => .inl fun a => absurd a no,
   fun H a c => (disjoined_split Q l).2 ((H c).imp_left (· a))⟩

theorem premise_before {A B C R : Prop} : (A ∧ C → R ∨ B) ↔ (C → (A → R) ∨ B) :=
  and_imp.trans (unless_related (l := [B]))

theorem alternative_after {A R : Prop} {l} : R ∨ disjoined A l ↔ (¬ A → R) ∨ any_of l :=
  (or_congr_right (disjoined_split A l)).trans
    (or_assoc.symm.trans (or_congr_left (or_comm.trans Classical.or_iff_not_imp_left)))

/-- A large number, in two parts. -/
noncomputable abbrev in_hundreds (h n : Nat) : Nat := hundreds h n

/-! A table of values by number, as a search tree. -/
noncomputable abbrev entry {T : Type} (v : T) (_ : Nat) : T := v
noncomputable abbrev below {T : Type} (bound : Nat) (f g : Nat → T) (n : Nat) : T := bif Nat.ble bound n then g n else f n

variable {Sg : signature} {Th : theory Sg}

section Readings
variable (S : setting Th)

abbrev worlds (s : Sg.sort) : Type := S.frame_in.world s
abbrev tuples (ss : List Sg.sort) : Type := tuple S.frame_in.world ss
noncomputable def some_world (s : Sg.sort) : worlds S s := Classical.choice (S.frame_in.world_inhabited s)

theorem functional_in : functional_on Th S.frame_in :=
  fun _ _ o F ws => ⟨S.computes o ws, fun w => S.computes_right o F w ws⟩

/-! ## Values for the symbols -/

abbrev values : Type := model S.frame_in × assignment S.frame_in
noncomputable def any_values : values S := (⟨fun _ _ _ => False, fun s _ => some_world S s⟩, fun s _ => some_world S s)
abbrev holds (e : values S) {s} (φ : form Sg s) (w : worlds S s) : Prop := sat e.1 e.2 φ w
abbrev hold (e : values S) {ss} (a : args Sg ss) (ws : tuples S ss) : Prop := sat_args e.1 e.2 a ws

abbrev prop_value (e : values S) (s) (p : Nat) : worlds S s → Prop := e.1.val_prop s p
noncomputable abbrev name_value (e : values S) {s} (j : name Sg s) : worlds S s := denote e.1 j
noncomputable abbrev variable_value (e : values S) {s} (x : svar Sg s) : worlds S s := e.2 s x

/-- The sorted map that has `new` at the sort `s`, and is `old` elsewhere. -/
noncomputable def at_sort (T : Sg.sort → Type) (old : ∀ t, T t) (s) (new : T s) (t) : T t :=
  match Sg.sort_eq_dec s t with
  | isTrue E => E ▸ new
  | isFalse _ => old t

/-! Each gives all the symbols of one kind and sort their values, by their numbers. -/
noncomputable def with_props (e : values S) (s) (f : Nat → worlds S s → Prop) : values S :=
  (⟨at_sort (fun t => Nat → worlds S t → Prop) e.1.val_prop s f, e.1.val_nominal⟩, e.2)
noncomputable def with_nominals (e : values S) (s) (f : Nat → worlds S s) : values S :=
  (⟨e.1.val_prop, at_sort (fun t => nominal Sg t → worlds S t) e.1.val_nominal s fun j => f j.number⟩, e.2)
noncomputable def with_variables (e : values S) (s) (f : Nat → worlds S s) : values S :=
  (e.1, at_sort (fun t => svar Sg t → worlds S t) e.2 s fun x => f x.number)

noncomputable def with_variable (e : values S) {s} (x : svar Sg s) (v : worlds S s) : values S := (e.1, update e.2 x v)

/-! ## The kinds of reading -/

/-- What a formula says of a world. -/
def Says (s) (φ : form Sg s) (P : values S → worlds S s → Prop) : Prop := ∀ e w, P e w ↔ holds S e φ w
def reading (s : Sg.sort) : Type := link (Says S s)

/-- The one world where a term holds, and likewise for arguments. -/
def Denotes (s) (φ : form Sg s) (v : values S → worlds S s) : Prop := ∀ e w, holds S e φ w ↔ w = v e
def term (s : Sg.sort) : Type := link (Denotes S s)

def AllDenote (ss) (a : args Sg ss) (vs : values S → tuples S ss) : Prop := ∀ e ws, hold S e a ws ↔ ws = vs e
def terms (ss : List Sg.sort) : Type := link (AllDenote S ss)

/-- How a formula stands before a connective. Formulas group to the left, and statements to the right. -/
def Precedes (connective : Prop → Prop → Prop) (s) (φ : form Sg s) (before : values S → worlds S s → Prop → Prop) : Prop :=
  ∀ e w Q, before e w Q ↔ connective (holds S e φ w) Q
def operand (connective : Prop → Prop → Prop) (s : Sg.sort) : Type := link (Precedes S connective s)

/-- The arguments of a diamond bind their worlds by `∃`, and list what holds of them. -/
abbrev some_binder (ss : List Sg.sort) : Type := values S → (tuples S ss → List Prop → Prop) → Prop
def BindSome (ss) (a : args Sg ss) (bind : some_binder S ss) : Prop :=
  ∀ e K (R : tuples S ss → Prop), (∀ ws l, K ws l ↔ R ws ∧ conjoined True l) → (bind e K ↔ ∃ ws, R ws ∧ hold S e a ws)
def some_args (ss : List Sg.sort) : Type := link (BindSome S ss)

/-- Those of a box bind them by `∀`. Each gives premises, or else an alternative if it is negated. -/
abbrev every_binder (ss : List Sg.sort) : Type := values S → (tuples S ss → (Prop → Prop) → List Prop → Prop) → Prop
def BindEvery (ss) (a : args Sg ss) (bind : every_binder S ss) : Prop :=
  ∀ e K (R : tuples S ss → Prop),
    (∀ ws (G : Prop → Prop) l (C : Prop), (∀ Q, G Q ↔ (C → Q)) → (K ws G l ↔ (C → R ws ∨ any_of l))) →
    (bind e K ↔ ∀ ws, hold S e a ws → R ws)
def every_args (ss : List Sg.sort) : Type := link (BindEvery S ss)

/-- A premise that holds at one world at most: that world, and what else it asks. -/
def Anchors (s) (φ : form Sg s) (a : (values S → worlds S s) × (values S → Prop → Prop)) : Prop :=
  ∀ e (Q : worlds S s → Prop), a.2 e (Q (a.1 e)) ↔ ∀ w, holds S e φ w → Q w
def anchor (s : Sg.sort) : Type := link (Anchors S s)

/-- What it says that a formula holds at every world. -/
def Claims (s) (φ : form Sg s) (P : values S → Prop) : Prop := ∀ e, P e ↔ ∀ w, holds S e φ w
def claim (s : Sg.sort) : Type := link (Claims S s)

end Readings

section Rules
variable (S : setting Th) {s t : Sg.sort} {ss : List Sg.sort}

/-! ## Terms -/

noncomputable def named (j : name Sg s) : term S s := ⟨fName j, fun e => name_value S e j, fun _ _ => .rfl⟩

noncomputable def state_variable (x : svar Sg s) : term S s := ⟨fVar x, fun e => variable_value S e x, fun _ _ => .rfl⟩

noncomputable def no_terms : terms S [] := ⟨aNil, fun _ => (), fun _ _ => ⟨fun _ => rfl, fun _ => trivial⟩⟩

noncomputable def next_term (u : term S s) (a : terms S ss) : terms S (s :: ss) :=
  ⟨aCons u.1 a.1, fun e => (u.2 e, a.2 e), fun e ws =>
    (and_congr (u.3 e ws.1) (a.3 e ws.2)).trans (Prod.ext_iff (x := ws) (y := (u.2 e, a.2 e))).symm⟩

noncomputable def applied (o : Sg.op ss s) (F : Th.functional o = true) (a : terms S ss) : term S s :=
  ⟨fApp o a.1, fun e => S.computes o (a.2 e), fun e w =>
    (exists_congr fun ws => and_comm.trans (and_congr (a.3 e ws) (S.computes_right o F w ws))).trans exists_eq_left⟩

/-! ## Atoms and connectives -/

noncomputable def equals (u : term S s) : reading S s := ⟨u.1, fun e w => w = u.2 e, fun e w => (u.3 e w).symm⟩

noncomputable def equals_flipped (u : term S s) : reading S s :=
  ⟨u.1, fun e w => u.2 e = w, fun e w => eq_comm.trans (u.3 e w).symm⟩

noncomputable def prop (p : Nat) : reading S s := ⟨fProp s p, fun e => prop_value S e s p, fun _ _ => .rfl⟩

noncomputable def never : reading S s := ⟨fBot s, fun _ _ => False, fun _ _ => .rfl⟩

noncomputable def always : reading S s := ⟨fTop s, fun _ _ => True, fun _ _ => not_false_iff.symm⟩

noncomputable def negation (a : reading S s) : reading S s :=
  ⟨fNeg a.1, fun e w => ¬ a.2 e w, fun e w => not_congr (a.3 e w)⟩

noncomputable def equivalence (a b : reading S s) : reading S s :=
  ⟨fIff a.1 b.1, fun e w => a.2 e w ↔ b.2 e w,
    fun e w => (iff_congr (a.3 e w) (b.3 e w)).trans (sat_iff e.1 e.2 a.1 b.1 w).symm⟩

noncomputable def conjunct (a : reading S s) : operand S And s :=
  ⟨a.1, fun e w Q => a.2 e w ∧ Q, fun e w _ => and_congr_left' (a.3 e w)⟩

noncomputable def conjunction (a : operand S And s) (b : reading S s) : reading S s :=
  ⟨fAnd a.1 b.1, fun e w => a.2 e w (b.2 e w),
    fun e w => (a.3 e w _).trans ((and_congr_right' (b.3 e w)).trans (sat_and e.1 e.2 a.1 b.1 w).symm)⟩

noncomputable def conjuncts (a : operand S And s) (b : reading S s) : operand S And s :=
  ⟨fAnd a.1 b.1, fun e w Q => a.2 e w (b.2 e w ∧ Q), fun e w _ =>
    (a.3 e w _).trans (and_assoc.symm.trans (and_congr_left' ((a.3 e w _).symm.trans ((conjunction S a b).3 e w))))⟩

noncomputable def disjunct (a : reading S s) : operand S Or s :=
  ⟨a.1, fun e w Q => a.2 e w ∨ Q, fun e w _ => or_congr_left (a.3 e w)⟩

noncomputable def disjunction (a : operand S Or s) (b : reading S s) : reading S s :=
  ⟨fOr a.1 b.1, fun e w => a.2 e w (b.2 e w), fun e w => (a.3 e w _).trans (or_congr_right (b.3 e w))⟩

noncomputable def disjuncts (a : operand S Or s) (b : reading S s) : operand S Or s :=
  ⟨fOr a.1 b.1, fun e w Q => a.2 e w (b.2 e w ∨ Q),
    fun e w _ => (a.3 e w _).trans (or_assoc.symm.trans (or_congr_left (or_congr_right (b.3 e w))))⟩

noncomputable def premise (a : reading S s) : operand S implies s :=
  ⟨a.1, fun e w Q => a.2 e w → Q, fun e w _ => imp_congr_left (a.3 e w)⟩

noncomputable def implication (a : operand S implies s) (b : reading S s) : reading S s :=
  ⟨fImp a.1 b.1, fun e w => a.2 e w (b.2 e w),
    fun e w => (a.3 e w _).trans ((imp_congr .rfl (b.3 e w)).trans (sat_imp e.1 e.2 a.1 b.1 w).symm)⟩

theorem holds_both {e} {φ ψ : form Sg s} {w} {Q : Prop} :
    (holds S e φ w → holds S e ψ w → Q) ↔ (holds S e (fAnd φ ψ) w → Q) :=
  ((imp_congr_left (sat_and e.1 e.2 φ ψ w)).trans and_imp).symm

noncomputable def premises (a b : operand S implies s) : operand S implies s :=
  ⟨fAnd a.1 b.1, fun e w Q => a.2 e w (b.2 e w Q),
    fun e w Q => (a.3 e w _).trans ((imp_congr .rfl (b.3 e w Q)).trans (holds_both S))⟩

/-! ## Names and binders -/

noncomputable def at_name (j : name Sg t) (a : reading S t) : reading S s :=
  ⟨fAt s j a.1, fun e _ => a.2 e (name_value S e j), fun e _ => a.3 e _⟩

noncomputable def premise_at (j : name Sg t) (a : operand S implies t) : operand S implies s :=
  ⟨fAt s j a.1, fun e _ => a.2 e (name_value S e j), fun e _ => a.3 e _⟩

noncomputable def for_all (x : svar Sg t) (a : reading S s) : reading S s :=
  ⟨fAll x a.1, fun e w => ∀ v, a.2 (with_variable S e x v) w, fun e w => forall_congr' fun v => a.3 (with_variable S e x v) w⟩

noncomputable def for_some (x : svar Sg t) (a : reading S s) : reading S s :=
  ⟨fEx x a.1, fun e w => ∃ v, a.2 (with_variable S e x v) w,
    fun e w => (exists_congr fun v => a.3 (with_variable S e x v) w).trans (sat_ex e.1 e.2 x a.1 w).symm⟩

theorem holds_bound (e) (x : svar Sg s) (v w) : v = w ↔ holds S (with_variable S e x v) (fVar x) w :=
  eq_comm.trans (iff_of_eq (congrArg (Eq w) (update_same e.2 x v).symm))

/-- `exists x. x /\ A` and `forall x. x -> A` both put the current world for `x`. -/
noncomputable def for_some_here (x : svar Sg s) (a : reading S s) : reading S s :=
  ⟨fEx x (fAnd (fVar x) a.1), fun e w => a.2 (with_variable S e x w) w, fun e w =>
    (some_at (fun v => a.2 (with_variable S e x v) w) w).trans
      ((exists_congr fun v => (and_congr (holds_bound S e x v w) (a.3 (with_variable S e x v) w)).trans
        (sat_and e.1 _ (fVar x) a.1 w).symm).trans (sat_ex e.1 e.2 x _ w).symm)⟩

noncomputable def for_all_here (x : svar Sg s) (a : reading S s) : reading S s :=
  ⟨fAll x (fImp (fVar x) a.1), fun e w => a.2 (with_variable S e x w) w, fun e w =>
    (all_at (fun v => a.2 (with_variable S e x v) w) w).trans
      (forall_congr' fun v => (imp_congr (holds_bound S e x v w) (a.3 _ w)).trans (sat_imp e.1 _ (fVar x) a.1 w).symm)⟩

/-! ## Diamonds -/

noncomputable def some_end : some_args S [] :=
  ⟨aNil, fun _ K => K () [], fun _ _ _ H => (H () []).trans ⟨fun B => ⟨(), B⟩, fun B => B.elim fun _ B => B⟩⟩

theorem some_with (a : some_args S ss) (e) {K : _ → _ → Prop} {R : _ → Prop} (A : Prop)
    (H : ∀ ws l, K ws l ↔ R ws ∧ conjoined True l) :
    a.2 e (fun ws l => K ws (A :: l)) ↔ A ∧ ∃ ws, R ws ∧ hold S e a.1 ws :=
  (a.3 e _ (fun ws => R ws ∧ A) fun ws l => (H ws (A :: l)).trans
    ((and_congr_right' (Iff.trans ⟨And.right, And.intro trivial⟩ (conjoined_split A l))).trans and_assoc.symm)).trans
    (some_inside _ _ _)

noncomputable def some_such (b : reading S s) (a : some_args S ss) : some_args S (s :: ss) :=
  ⟨aCons b.1 a.1, fun e K => ∃ v, a.2 e fun ws l => K (v, ws) (b.2 e v :: l), fun e _ R H =>
    (exists_congr fun v => (some_with S a e _ fun ws => H (v, ws)).trans (and_congr_left' (b.3 e v))).trans
      (some_pair (holds S e b.1) _ R)⟩

noncomputable def some_any (a : some_args S ss) : some_args S (s :: ss) :=
  ⟨aCons (fTop s) a.1, fun e K => ∃ v, a.2 e fun ws => K (v, ws), fun e _ R H =>
    (exists_congr fun v => (a.3 e _ _ fun ws => H (v, ws)).trans (and_iff_right not_false).symm).trans
      (some_pair (fun _ => ¬ False) _ R)⟩

noncomputable def some_term (u : term S s) (a : some_args S ss) : some_args S (s :: ss) :=
  ⟨aCons u.1 a.1, fun e K => a.2 e fun ws => K (u.2 e, ws), fun e K R H =>
    (some_at (fun v => a.2 e fun ws => K (v, ws)) _).trans
      ((exists_congr fun v => and_congr (u.3 e v).symm (a.3 e _ _ fun ws => H (v, ws))).trans
        (some_pair (holds S e u.1) _ R))⟩

noncomputable def some_term_such (u : term S s) (b : reading S s) (a : some_args S ss) : some_args S (s :: ss) :=
  ⟨aCons (fAnd u.1 b.1) a.1, fun e K => a.2 e fun ws l => K (u.2 e, ws) (b.2 e (u.2 e) :: l), fun e K R H =>
    (some_at (fun v => a.2 e fun ws l => K (v, ws) (b.2 e v :: l)) _).trans
      ((exists_congr fun v => (and_congr_right' (some_with S a e _ fun ws => H (v, ws))).trans
        (and_assoc.symm.trans (and_congr_left' ((conjunction S (conjunct S (equals S u)) b).3 e v)))).trans
        (some_pair (holds S e (fAnd u.1 b.1)) _ R))⟩

noncomputable def diamond (o : Sg.op ss s) (a : some_args S ss) : reading S s :=
  ⟨fApp o a.1, fun e w => a.2 e fun ws => conjoined (S.relates o w ws),
    fun e w => a.3 e _ _ fun ws l => (conjoined_split _ l).trans (and_congr_left' (S.relates_right o w ws))⟩

/-! ## Boxes -/

noncomputable def every_end : every_args S [] :=
  ⟨aNil, fun _ K => K () (fun Q => Q) [], fun _ _ _ H => (H () _ [] True fun _ => true_imp_iff.symm).trans
    ⟨fun B _ _ => (B trivial).elim id False.elim, fun B _ => .inl (B () trivial)⟩⟩

noncomputable def every_such (b : operand S implies s) (a : every_args S ss) : every_args S (s :: ss) :=
  ⟨aCons b.1 a.1, fun e K => ∀ v, a.2 e fun ws G => K (v, ws) fun Q => b.2 e v (G Q), fun e _ R H =>
    (forall_congr' fun v => a.3 e _ (fun ws => holds S e b.1 v → R (v, ws)) fun ws _ l C D =>
      (H (v, ws) _ l (holds S e b.1 v ∧ C) fun Q => (b.3 e v _).trans ((imp_congr .rfl (D Q)).trans and_imp.symm)).trans
        premise_before).trans (all_pair (holds S e b.1) _ R)⟩

noncomputable def every_negated (b : reading S s) (a : every_args S ss) : every_args S (s :: ss) :=
  ⟨aCons (fNeg b.1) a.1, fun e K => ∀ v, a.2 e fun ws G l => K (v, ws) G (b.2 e v :: l), fun e _ R H =>
    (forall_congr' fun v => a.3 e _ (fun ws => ¬ holds S e b.1 v → R (v, ws)) fun ws G l C D =>
      (H (v, ws) G (b.2 e v :: l) C D).trans
        (imp_congr .rfl (alternative_after.trans (or_congr_left (imp_congr_left (not_congr (b.3 e v))))))).trans
      (all_pair (fun v => ¬ holds S e b.1 v) _ R)⟩

noncomputable def every_any (a : every_args S ss) : every_args S (s :: ss) :=
  ⟨aCons (fTop s) a.1, fun e K => ∀ v, a.2 e fun ws => K (v, ws), fun e _ R H =>
    (forall_congr' fun v => a.3 e _ (fun ws => R (v, ws)) fun ws => H (v, ws)).trans
      ⟨fun B p A => B p.1 p.2 A.2, fun B v ws A => B (v, ws) ⟨not_false, A⟩⟩⟩

noncomputable def every_term (u : term S s) (a : every_args S ss) : every_args S (s :: ss) :=
  ⟨aCons u.1 a.1, fun e K => a.2 e fun ws => K (u.2 e, ws), fun e _ R H =>
    (a.3 e _ (fun ws => R (u.2 e, ws)) fun ws => H (u.2 e, ws)).trans
      ⟨fun B p A => (all_at (fun v => R (v, p.2)) _).1 (B p.2 A.2) p.1 ((u.3 e p.1).1 A.1),
       fun B ws A => B (u.2 e, ws) ⟨(u.3 e _).2 rfl, A⟩⟩⟩

/-- A diamond as a premise: `(∃ v, P v) → Q` is read as `∀ v, P v → Q`. -/
noncomputable def premise_diamond (o : Sg.op ss s) (a : every_args S ss) : operand S implies s :=
  ⟨fApp o a.1, fun e w Q => a.2 e fun ws G l => S.relates o w ws → G (disjoined Q l), fun e w Q =>
    (a.3 e _ (fun ws => S.frame_in.rel o w ws → Q) fun ws _ _ _ D =>
      (imp_congr (S.relates_right o w ws) (D _)).trans unless_related).trans
      ⟨fun B A => A.elim fun ws A => B ws A.2 A.1, fun B ws A R => B ⟨ws, R, A⟩⟩⟩

noncomputable def box (o : Sg.op ss s) (a : every_args S ss) : reading S s :=
  ⟨fNeg (fApp o a.1), fun e w => a.2 e fun ws G l => S.relates o w ws → G (any_of l), fun e w =>
    (a.3 e _ (fun ws => ¬ S.frame_in.rel o w ws) fun ws _ l _ D => (imp_congr (S.relates_right o w ws)
      ((D _).trans (imp_congr .rfl ((disjoined_split False l).trans (or_iff_right not_false)).symm))).trans unless_related).trans
      ⟨fun B A => A.elim fun ws A => B ws A.2 A.1, fun B ws A R => B ⟨ws, R, A⟩⟩⟩

/-! ## Claims -/

noncomputable def everywhere (a : reading S s) : claim S s :=
  ⟨a.1, fun e => ∀ w, a.2 e w, fun e => forall_congr' (a.3 e)⟩

noncomputable def equation (u v : term S s) : claim S s :=
  ⟨fIff u.1 v.1, fun e => u.2 e = v.2 e, fun e =>
    Iff.trans (b := ∀ w, w = u.2 e ↔ w = v.2 e) ⟨fun E w => iff_of_eq (congrArg (Eq w) E), fun H => (H _).1 rfl⟩
      ((everywhere S (equivalence S (equals S u) (equals S v))).3 e)⟩

noncomputable def anchored (u : term S s) : anchor S s :=
  ⟨u.1, (u.2, fun _ Q => Q), fun e Q => (all_at Q _).trans (forall_congr' fun w => imp_congr_left (u.3 e w)).symm⟩

noncomputable def anchored_left (a : anchor S s) (b : operand S implies s) : anchor S s :=
  ⟨fAnd a.1 b.1, (a.2.1, fun e Q => a.2.2 e (b.2 e (a.2.1 e) Q)), fun e Q =>
    (a.3 e fun w => b.2 e w (Q w)).trans (forall_congr' fun w => (imp_congr .rfl (b.3 e w _)).trans (holds_both S))⟩

noncomputable def anchored_right (b : operand S implies s) (a : anchor S s) : anchor S s :=
  ⟨fAnd b.1 a.1, (anchored_left S a b).2, fun e Q => ((anchored_left S a b).3 e Q).trans
    (forall_congr' fun _ => (holds_both S (φ := a.1) (ψ := b.1)).symm.trans (imp.swap.trans (holds_both S)))⟩

noncomputable def there (a : anchor S s) (b : reading S s) : claim S s :=
  ⟨fImp a.1 b.1, fun e => a.2.2 e (b.2 e (a.2.1 e)), fun e =>
    (a.3 e (b.2 e)).trans (forall_congr' fun w => (imp_congr .rfl (b.3 e w)).trans (sat_imp e.1 e.2 a.1 b.1 w).symm)⟩

/-- For a premise that says the same at every world. -/
noncomputable def provided (a : operand S implies s) (rigid : ∀ e w Q, a.2 e w Q ↔ a.2 e (some_world S s) Q)
    (c : claim S s) : claim S s :=
  ⟨fImp a.1 c.1, fun e => a.2 e (some_world S s) (c.2 e), fun e => (a.3 e _ _).trans
    (Iff.trans ⟨fun H w A => (c.3 e).1 (H A) w, fun H A => (c.3 e).2 fun w => H w A⟩
      (forall_congr' fun w => (a.3 e _ (holds S e c.1 w)).symm.trans
        ((rigid e w _).symm.trans ((a.3 e w _).trans (sat_imp e.1 e.2 a.1 c.1 w).symm))))⟩

end Rules

/-- The same reading, under names for its formula and its sense. A kernel then looks no deeper. -/
noncomputable def restated {X Y : Type} {R : X → Y → Prop} (a : link R) (x : X) (y : Y) (same_written : a.1 = x)
    (same_sense : a.2 = y) : link R :=
  ⟨x, y, same_written ▸ same_sense ▸ a.3⟩

/-! ## From validity to plain statements, and back -/

theorem by_validity (S : setting Th) (s) (c : claim S s) (V : valid_on S.frame_in c.1) (e) : c.2 e :=
  (c.3 e).2 (V e.1 e.2)

theorem valid (S : setting Th) (s) (c : claim S s) (H : ∀ e, c.2 e) : valid_on S.frame_in c.1 :=
  fun M g => (c.3 (M, g)).1 (H _)

/-! Conjunctions and equivalences, spelled alike in Coq and Lean. -/
theorem both {P Q : Prop} (p : P) (q : Q) : P ∧ Q := ⟨p, q⟩
theorem left_of {P Q : Prop} : P ∧ Q → P := And.left
theorem right_of {P Q : Prop} : P ∧ Q → Q := And.right
theorem both_ways {P Q : Prop} (f : P → Q) (g : Q → P) : P ↔ Q := ⟨f, g⟩
theorem forth {P Q : Prop} (H : P ↔ Q) : P → Q := H.1
theorem back {P Q : Prop} (H : P ↔ Q) : Q → P := H.2

theorem listed_apart {T : Type} {l : List T} (H : l.Nodup) (m n : Nat) (some : T)
    (B : (Nat.blt m l.length && Nat.blt n l.length && !Nat.beq m n) = true) : l.getD m some ≠ l.getD n some := by
  have ⟨⟨M, N⟩, D⟩ := (Bool.and_eq_true_iff.1 B).imp_left Bool.and_eq_true_iff.1
  have M := Nat.le_of_ble_eq_true M
  have N := Nat.le_of_ble_eq_true N
  rw [← List.getElem_eq_getD (h := M), ← List.getElem_eq_getD (h := N)]
  have P := List.pairwise_iff_getElem.1 H
  exact (Nat.lt_or_gt_of_ne (Nat.ne_of_beq_eq_false (Bool.not_eq_true' _ ▸ D))).elim (P m n M N) fun L => (P n m N M L).symm

theorem two_apart {T : Type} {u v : T} (H : u ≠ v) : [u, v].Nodup :=
  .cons (fun _ A => List.mem_singleton.1 A ▸ H) (List.pairwise_singleton _ v)

/-! ## A setting from types, relations and functions -/

/-- The worlds of a sort that a statement does not mention. -/
abbrev point : Type := Unit
noncomputable def the_point : point := ()

section Operations
variable {I : Type}

noncomputable abbrev function_type (W : I → Type) (ss : List I) (R : Type) : Type :=
  List.rec (motive := fun _ => Type) R (fun s _ rest => W s → rest) ss

noncomputable abbrev on_tuple {W : I → Type} {ss : List I} {R : Type} : function_type W ss R → tuple W ss → R :=
  List.rec (motive := fun ss => function_type W ss R → tuple W ss → R) (fun r _ => r) (fun _ _ rest f ws => rest (f ws.1) ws.2) ss

/-- A relation, which is the graph of the function if `is_functional`. The function may fall back on a given world. -/
def operation (W : I → Type) (ss : List I) (s : I) (is_functional : Bool) : Type :=
  link fun (r : W s → tuple W ss → Prop) (f : W s → tuple W ss → W s) =>
    is_functional = true → ∀ v w ws, r w ws ↔ w = f v ws

variable {W : I → Type} {ss : List I} {s : I}

noncomputable def relation (r : W s → function_type W ss Prop) : operation W ss s false :=
  ⟨fun w => on_tuple (r w), fun v _ => v, fun no => Bool.noConfusion no⟩

noncomputable def function_with (r : W s → function_type W ss Prop) (f : function_type W ss (W s))
    (H : ∀ w ws, on_tuple (r w) ws ↔ w = on_tuple f ws) : operation W ss s true :=
  ⟨fun w => on_tuple (r w), fun _ => on_tuple f, fun _ _ => H⟩

noncomputable def function (f : function_type W ss (W s)) : operation W ss s true :=
  ⟨fun w ws => w = on_tuple f ws, fun _ => on_tuple f, fun _ _ _ _ => .rfl⟩

noncomputable def unused {b} (u : W s) : operation W ss s b := ⟨fun w _ => w = u, fun _ _ => u, fun _ _ _ _ => .rfl⟩

/-- The worlds of the named constants, by their numbers, and those of the numerals. -/
noncomputable def constants {count numerals} {s : I} (T : Type) (by_number numeral : Nat → T)
    (c : constant count numerals s) : T :=
  constant.rec (motive := fun _ => T) (fun n _ => by_number n) (fun n _ => numeral n) c

end Operations

noncomputable def plain_setting (Th : theory Sg) (W : Sg.sort → Type) (element : ∀ s, W s)
    (ops : ∀ ss s (o : Sg.op ss s), operation W ss s (Th.functional o)) (consts : ∀ s, Sg.const s → W s) : setting Th :=
  ⟨⟨W, fun s => ⟨element s⟩, fun o => (ops _ _ o).1, consts _⟩, fun o => (ops _ _ o).1, fun o => (ops _ _ o).2 (element _),
    fun _ _ _ => .rfl, fun o F => (ops _ _ o).3 F (element _)⟩

end Read

end HML
