module
public import HML.Translation

/-! From any frame to its types, relations and functions, and from one that refutes a formula to
witnesses that do. -/

@[expose] public section
namespace HML

namespace Witness
open Read

variable {Sg : signature} {s : Sg.sort} {ss : List Sg.sort}

noncomputable def value_of (F : frame Sg) (o : Sg.op ss s) (ws : tuple F.world ss) : F.world s :=
  @Classical.epsilon _ (F.world_inhabited s) fun v => ∀ w, F.rel o w ws ↔ w = v

theorem value_of_right (Th : theory Sg) (F : frame Sg) (H : functional_on Th F) (o : Sg.op ss s)
    (E : Th.functional o = true) (w ws) : F.rel o w ws ↔ w = value_of F o ws :=
  Classical.epsilon_spec (H ss s o E ws) w

noncomputable def setting_on (Th : theory Sg) (F : frame Sg) (H : functional_on Th F) : setting Th :=
  ⟨F, fun o w ws => bif Th.functional o then w = value_of F o ws else F.rel o w ws, value_of F,
    fun o w ws => by
      change (bif Th.functional o then w = value_of F o ws else F.rel o w ws) ↔ _
      cases E : Th.functional o
      · exact .rfl
      · exact (value_of_right Th F H o E w ws).symm,
    value_of_right Th F H⟩

noncomputable abbrev spread {I : Type} {W : I → Type} {ss : List I} {R : Type} : (tuple W ss → R) → function_type W ss R :=
  List.rec (motive := fun ss => (tuple W ss → R) → function_type W ss R) (fun f => f ())
    (fun _ _ rest f w => rest fun ws => f (w, ws)) ss

variable {Th : theory Sg} (S : setting Th)

noncomputable def relation (o : Sg.op ss s) (w : worlds S s) : function_type S.frame_in.world ss Prop := spread (S.relates o w)
noncomputable def function (o : Sg.op ss s) : function_type S.frame_in.world ss (worlds S s) := spread (S.computes o)
noncomputable def world_of (c : name Sg s) : worlds S s := name_value S (any_values S) c

theorem counterexample (s) (c : claim S s) {G : Prop} (N : ¬ valid_on S.frame_in c.1) (K : ∀ e, ¬ c.2 e → G) : G :=
  (Classical.not_forall.1 (mt (Read.valid S s c) N)).elim K

theorem counterexample_at (s) (a : reading S s) {G : Prop} (N : ¬ valid_on S.frame_in a.1)
    (K : ∀ e w, ¬ a.2 e w → G) : G :=
  counterexample S s (Read.everywhere S a) N fun e B => (Classical.not_forall.1 B).elim (K e)

noncomputable def are_distinct (Th : theory Sg) : name Sg s → name Sg s → Bool
  | nConst _ c, nConst _ d => Th.distinct c d
  | nNominal _, _ | _, nNominal _ => false

noncomputable def all_distinct (Th : theory Sg) (l : List (name Sg s)) : Bool :=
  List.rec (motive := fun _ => Bool) true (fun j l rest => l.all (are_distinct Th j) && rest) l

theorem all_apart (V : frame_validates S.frame_in (axioms_of Th)) (s) (l : List (name Sg s))
    (H : all_distinct Th l = true) : (l.map (world_of S)).Nodup := by
  induction l with
  | nil => exact .nil
  | cons j l IH =>
    have ⟨A, B⟩ := Bool.and_eq_true_iff.1 H
    refine .cons (List.forall_mem_map.2 fun k K => ?_) (IH B)
    match j, k, List.all_eq_true.1 A k K with
    | nConst h c, nConst _ d, D => exact V s _ (ax_distinct s h c d D) (any_values S).1 (any_values S).2 (some_world S s)

end Witness

end HML
