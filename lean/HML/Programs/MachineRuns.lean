module
public import HML.Programs.Machine

/-! The machine's runs are those of the usual big-step semantics, so a program never gets stuck;
and an interpreter computes them. -/

@[expose] public section
namespace HML

namespace SmcRuns
open Smc

/-! ## The big-step semantics -/

/-- An expression has a value, and leaves a memory. -/
noncomputable def eval_aexp : aexp → memory → Nat × memory
  | Num n, m => (n, m)
  | Var x, m => (m x, m)
  | Plus a b, m => let l := eval_aexp a m; let r := eval_aexp b l.2; (l.1 + r.1, r.2)
  | Incr x, m => (m x + 1, store m x (m x + 1))

noncomputable def eval_bexp : bexp → memory → Bool × memory
  | Leq a b, m => let r := eval_aexp b m; let l := eval_aexp a r.2; (decide (l.1 ≤ r.1), l.2)

inductive BigStep : stmt → memory → memory → Prop where
  | big_assign {x : identifier} {a : aexp} {m : memory} :
      BigStep (Assign x a) m (store (eval_aexp a m).2 x (eval_aexp a m).1)
  | big_then {b : bexp} {s t : stmt} {m f : memory} :
      (eval_bexp b m).1 = true → BigStep s (eval_bexp b m).2 f → BigStep (If b s t) m f
  | big_else {b : bexp} {s t : stmt} {m f : memory} :
      (eval_bexp b m).1 = false → BigStep t (eval_bexp b m).2 f → BigStep (If b s t) m f
  | big_exit {b : bexp} {s : stmt} {m : memory} :
      (eval_bexp b m).1 = false → BigStep (While b s) m (eval_bexp b m).2
  | big_loop {b : bexp} {s : stmt} {m k f : memory} :
      (eval_bexp b m).1 = true → BigStep s (eval_bexp b m).2 k → BigStep (While b s) k f →
      BigStep (While b s) m f
  | big_skip {m : memory} : BigStep Skip m m
  | big_sequence {s t : stmt} {m k f : memory} : BigStep s m k → BigStep t k f → BigStep (Sequence s t) m f

/-! ## The machine agrees with it -/

theorem seq_inversion {p q c e} : Exec (iSeq p q) c e → ∃ d, Exec p c d ∧ Exec q d e
  | .exec_seq first rest => ⟨_, first, rest⟩

theorem test_inversion {u v vs m d} (h : Exec (iTest u) (v :: vs, m) d) : v = u ∧ d = (vs, m) := by
  cases h; exact ⟨rfl, rfl⟩

theorem star_induction {p} (P : configuration → configuration → Prop) (stop : ∀ c, P c c)
    (again : ∀ c d e, Exec p c d → P d e → P c e) {c e} (h : Exec (iStar p) c e) : P c e := by
  generalize eq : iStar p = star at h
  induction h <;> cases eq
  next => exact stop _
  next first _ _ ih => exact again _ _ _ first (ih rfl)

theorem exec_aexp {a vs m d} :
    Exec (compile_aexp a) (vs, m) d ↔ d = (NatVal (eval_aexp a m).1 :: vs, (eval_aexp a m).2) := by
  induction a generalizing vs m d with
  | Plus a b iha ihb =>
    refine ⟨fun h => ?_, fun h => h ▸ .exec_seq (iha.2 rfl) (.exec_seq (ihb.2 rfl) .exec_plus)⟩
    obtain ⟨_, first, h⟩ := seq_inversion h
    obtain ⟨_, second, h⟩ := seq_inversion h
    cases iha.1 first; cases ihb.1 second; cases h; rfl
  | Num => exact ⟨fun h => by cases h; rfl, fun h => h ▸ .exec_push⟩
  | Var => exact ⟨fun h => by cases h; rfl, fun h => h ▸ .exec_load⟩
  | Incr => exact ⟨fun h => by cases h; rfl, fun h => h ▸ .exec_incr⟩

theorem exec_bexp {b vs m d} :
    Exec (compile_bexp b) (vs, m) d ↔ d = (BoolVal (eval_bexp b m).1 :: vs, (eval_bexp b m).2) := by
  cases b
  refine ⟨fun h => ?_, fun h => h ▸ .exec_seq (exec_aexp.2 rfl) (.exec_seq (exec_aexp.2 rfl) .exec_leq)⟩
  obtain ⟨_, first, h⟩ := seq_inversion h
  obtain ⟨_, second, h⟩ := seq_inversion h
  cases exec_aexp.1 first; cases exec_aexp.1 second; cases h; rfl

theorem exec_of_big_step {s m f} (h : BigStep s m f) (vs) : Exec (compile_stmt s) (vs, m) (vs, f) := by
  have test {b m v} (e : (eval_bexp b m).1 = v) :
      Exec (compile_bexp b) (vs, m) (BoolVal v :: vs, (eval_bexp b m).2) := exec_bexp.2 (e ▸ rfl)
  induction h with
  | big_assign => exact .exec_seq (exec_aexp.2 rfl) .exec_assign
  | big_then e _ ih => exact .exec_seq (test e) (.exec_left (.exec_seq .exec_test ih))
  | big_else e _ ih => exact .exec_seq (test e) (.exec_right (.exec_seq .exec_test ih))
  | big_exit e => exact .exec_seq (test e) (.exec_seq .exec_stop .exec_test)
  | big_loop e _ _ body rest =>
    obtain ⟨_, again, rest⟩ := seq_inversion rest
    obtain ⟨_, loop, exit⟩ := seq_inversion rest
    exact .exec_seq (test e) (.exec_seq (.exec_again (.exec_seq .exec_test (.exec_seq body again)) loop) exit)
  | big_skip => exact .exec_skip
  | big_sequence _ _ first rest => exact .exec_seq first rest

theorem big_step_of_exec {s vs m d} (h : Exec (compile_stmt s) (vs, m) d) : ∃ f, d = (vs, f) ∧ BigStep s m f := by
  induction s generalizing m d with
  | Assign x a =>
    obtain ⟨_, first, h⟩ := seq_inversion h
    cases exec_aexp.1 first; cases h; exact ⟨_, rfl, .big_assign⟩
  | If b s t ihs iht =>
    obtain ⟨_, first, h⟩ := seq_inversion h
    cases exec_bexp.1 first
    cases h <;> (rename_i h; obtain ⟨_, test, h⟩ := seq_inversion h; obtain ⟨e, rfl⟩ := test_inversion test)
    · exact (ihs h).imp fun _ => And.imp_right (.big_then (stack_value.BoolVal.inj e))
    · exact (iht h).imp fun _ => And.imp_right (.big_else (stack_value.BoolVal.inj e))
  | While b s ih =>
    obtain ⟨c, first, h⟩ := seq_inversion h
    obtain ⟨e, loop, exit⟩ := seq_inversion h
    refine star_induction (fun c e => ∀ m, Exec (compile_bexp b) (vs, m) c → Exec (iTest (BoolVal false)) e d →
      ∃ f, d = (vs, f) ∧ BigStep (While b s) m f) ?_ ?_ loop m first exit
    · intro c m first exit
      cases exec_bexp.1 first
      have ⟨e, final⟩ := test_inversion exit
      exact ⟨_, final, .big_exit (stack_value.BoolVal.inj e)⟩
    · intro c c' _ round rest m first exit
      cases exec_bexp.1 first
      obtain ⟨_, test, round⟩ := seq_inversion round
      obtain ⟨e, rfl⟩ := test_inversion test
      obtain ⟨_, body, again⟩ := seq_inversion round
      obtain ⟨k, rfl, step⟩ := ih body
      exact (rest k again exit).imp fun _ => And.imp_right (.big_loop (stack_value.BoolVal.inj e) step)
  | Skip => cases h; exact ⟨_, rfl, .big_skip⟩
  | Sequence s t ihs iht =>
    obtain ⟨_, first, rest⟩ := seq_inversion h
    obtain ⟨k, rfl, step⟩ := ihs first
    exact (iht rest).imp fun _ => And.imp_right (.big_sequence step)

theorem runs_iff_big_step {s start final} : Runs s start final ↔ BigStep s start final :=
  ⟨fun h => have ⟨_, e, h⟩ := big_step_of_exec h; (Prod.mk.inj e).2 ▸ h, (exec_of_big_step · [])⟩

/-- A statement leaves the stack as it was, and does not depend on it. -/
theorem exec_stmt {s vs start after} :
    Exec (compile_stmt s) (vs, start) after ↔ ∃ final, after = (vs, final) ∧ Runs s start final :=
  ⟨fun h => (big_step_of_exec h).imp fun _ => And.imp_right runs_iff_big_step.2,
   fun ⟨_, e, h⟩ => e ▸ exec_of_big_step (runs_iff_big_step.1 h) vs⟩

/-! ## An interpreter -/

noncomputable def interpret : Nat → stmt → memory → Option memory
  | 0, _, _ => none
  | _ + 1, Assign x a, m => some (store (eval_aexp a m).2 x (eval_aexp a m).1)
  | fuel + 1, If b s t, m => interpret fuel (bif (eval_bexp b m).1 then s else t) (eval_bexp b m).2
  | fuel + 1, While b body, m =>
    bif (eval_bexp b m).1 then interpret fuel (Sequence body (While b body)) (eval_bexp b m).2
    else some (eval_bexp b m).2
  | _ + 1, Skip, m => some m
  | fuel + 1, Sequence s t, m => (interpret fuel s m).bind (interpret fuel t)
termination_by structural fuel => fuel

theorem interpret_runs {fuel s start final} (h : interpret fuel s start = some final) : Runs s start final := by
  rw [runs_iff_big_step]
  induction fuel generalizing s start final with
  | zero => cases h
  | succ fuel ih =>
    cases s with rw [interpret] at h
    | Assign => cases h; exact .big_assign
    | Skip => cases h; exact .big_skip
    | If b =>
      cases e : (eval_bexp b start).1 <;> rw [e] at h
      · exact .big_else e (ih h)
      · exact .big_then e (ih h)
    | While b =>
      cases e : (eval_bexp b start).1 <;> rw [e] at h
      · cases h; exact .big_exit e
      · cases ih h with | big_sequence body rest => exact .big_loop e body rest
    | Sequence s =>
      cases e : interpret fuel s start <;> rw [e] at h
      · cases h
      · exact .big_sequence (ih e) (ih h)

/-- `s := 0; i := 0; while ++i <= n do s := s + i`, where s, i and n are 0, 1 and 2. -/
noncomputable def sum_program : stmt :=
  let s := 0; let i := 1; let n := 2
  Sequence (Assign s (Num 0))
    (Sequence (Assign i (Num 0)) (While (Leq (Incr i) (Var n)) (Assign s (Plus (Var s) (Var i)))))

/-- `Runs` is not empty: from n = 4, that program stops with s = 10. -/
theorem sum_program_runs : ∃ final, Runs sum_program (store zeroed 2 4) final ∧ final 0 = 10 :=
  have h : (interpret 20 sum_program (store zeroed 2 4)).map (· 0) = some 10 := by decide +kernel
  (Option.map_eq_some_iff.1 h).imp fun _ => And.imp_left interpret_runs

end SmcRuns

end HML
