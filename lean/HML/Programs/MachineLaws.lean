module
public import HML.Programs.MachineRuns

/-! The axioms of the theories `pdl` and `smc`, as they read on the machine. A certificate checks
that each law says what its axiom does. Variables stand in the order that the axiom has them. -/

@[expose] public section
namespace HML

namespace SmcLaws
open Smc SmcRuns

theorem store_same (m x n) : store m x n x = n := by simp [store]

theorem same_stack {vs : List stack_value} {m n : memory} : (vs, m) = (vs, n) ↔ m = n :=
  ⟨fun h => (Prod.mk.inj h).2, congrArg _⟩

theorem every_run {s vs start} {P : configuration → Prop} :
    (∀ after, Exec (compile_stmt s) (vs, start) after → P after) ↔ ∀ final, Runs s start final → P (vs, final) :=
  ⟨fun h _ run => h _ (exec_stmt.2 ⟨_, rfl, run⟩), fun h _ run => have ⟨_, e, run⟩ := exec_stmt.1 run; e ▸ h _ run⟩

/-! ## Memory -/

theorem law_AMem1 (y z mem n m) (h : ¬ y = z) : store (store mem y n) z m = store (store mem z m) y n := by
  funext x
  by_cases e : z = x
  · subst e; simp [store, h]
  · simp [store, e]

theorem law_AMem2 (mem x n m) : store (store mem x n) x m = store mem x m := by
  funext y; by_cases e : x = y <;> simp [store, e]

/-! ## Dynamic logic -/

theorem law_AChoice (p q) (G : configuration → Prop) (c) :
    (∀ d, Exec (iChoice p q) c d → G d) ↔ (∀ d, Exec p c d → G d) ∧ ∀ d, Exec q c d → G d :=
  ⟨fun h => ⟨fun d run => h d run.exec_left, fun d run => h d run.exec_right⟩,
   fun h d run => by cases run with | exec_left run => exact h.1 d run | exec_right run => exact h.2 d run⟩

theorem law_ASeq (p q) (G : configuration → Prop) (c) :
    (∀ e, Exec (iSeq p q) c e → G e) ↔ ∀ d, Exec p c d → ∀ e, Exec q d e → G e :=
  ⟨fun h _ first e rest => h e (first.exec_seq rest),
   fun h e run => have ⟨d, first, rest⟩ := seq_inversion run; h d first e rest⟩

theorem law_AStar (p) (G : configuration → Prop) (c) :
    (∀ e, Exec (iStar p) c e → G e) ↔ G c ∧ ∀ d, Exec p c d → ∀ e, Exec (iStar p) d e → G e :=
  ⟨fun h => ⟨h c .exec_stop, fun _ first e rest => h e (first.exec_again rest)⟩,
   fun h e run => by cases run with | exec_stop => exact h.1 | exec_again first rest => exact h.2 _ first e rest⟩

theorem law_AInd (G : configuration → Prop) (p c) :
    G c ∧ (∀ d, Exec (iStar p) c d → G d → ∀ e, Exec p d e → G e) → ∀ e, Exec (iStar p) c e → G e :=
  fun h _ loop =>
    star_induction (fun c e => G c → (∀ d, Exec (iStar p) c d → G d → ∀ e, Exec p d e → G e) → G e)
      (fun _ now _ => now)
      (fun c d _ first ih now kept => ih (kept c .exec_stop now d first) fun e rest => kept e (first.exec_again rest))
      loop h.1 h.2

/-! ## Instructions -/

theorem law_ATest (v vs mem after) (h : Exec (iTest v) (v :: vs, mem) after) : after = (vs, mem) :=
  (test_inversion h).2

theorem law_ANotTest (j vs mem k) (h : ¬ j = k) (after) :
    Exec (iTest (BoolVal k)) (BoolVal j :: vs, mem) after → False :=
  fun run => h (stack_value.BoolVal.inj (test_inversion run).1)

theorem law_Aint (vs mem n after) (h : Exec (compile_aexp (Num n)) (vs, mem) after) : after = (NatVal n :: vs, mem) :=
  exec_aexp.1 h

theorem law_Aid (vs mem x n after) (h : Exec (compile_aexp (Var x)) (vs, store mem x n) after) :
    after = (NatVal n :: vs, store mem x n) := by
  rw [exec_aexp.1 h, eval_aexp, store_same]

theorem law_Ainc (vs mem x n after) (h : Exec (compile_aexp (Incr x)) (vs, store mem x n) after) :
    after = (NatVal (n + 1) :: vs, store mem x (n + 1)) := by
  rw [exec_aexp.1 h, eval_aexp, store_same, law_AMem2]

theorem law_Aplus (n2 n1 vs mem after) (h : Exec iPlus (NatVal n2 :: NatVal n1 :: vs, mem) after) :
    after = (NatVal (n1 + n2) :: vs, mem) := by
  cases h; rfl

theorem law_Aleq (n1 n2 vs mem after) (h : Exec iLeq (NatVal n1 :: NatVal n2 :: vs, mem) after) :
    after = (BoolVal (decide (n1 ≤ n2)) :: vs, mem) := by
  cases h; rfl

theorem law_Askip (G : configuration → Prop) (c) (now : G c) (after) (h : Exec (compile_stmt Skip) c after) :
    G after := by
  cases h; exact now

theorem law_Aasgn (n vs mem x after) (h : Exec (iAssign x) (NatVal n :: vs, mem) after) :
    after = (vs, store mem x n) := by
  cases h; rfl

/-! ## Compilation -/

theorem law_CStmt (s1 s2) : compile_stmt (Sequence s1 s2) = iSeq (compile_stmt s1) (compile_stmt s2) := rfl

theorem law_Dplus (a1 a2) : compile_aexp (Plus a1 a2) = iSeq (compile_aexp a1) (iSeq (compile_aexp a2) iPlus) := rfl

theorem law_Dleq (a1 a2) : compile_bexp (Leq a1 a2) = iSeq (compile_aexp a2) (iSeq (compile_aexp a1) iLeq) := rfl

theorem law_Dasgn (x a) : compile_stmt (Assign x a) = iSeq (compile_aexp a) (iAssign x) := rfl

theorem law_Dif (b s1 s2) : compile_stmt (If b s1 s2) =
    iSeq (compile_bexp b)
      (iChoice (iSeq (iTest (BoolVal true)) (compile_stmt s1)) (iSeq (iTest (BoolVal false)) (compile_stmt s2))) :=
  rfl

theorem law_Dwhile (b s) : compile_stmt (While b s) =
    iSeq (compile_bexp b)
      (iSeq (iStar (iSeq (iTest (BoolVal true)) (iSeq (compile_stmt s) (compile_bexp b)))) (iTest (BoolVal false))) :=
  rfl

end SmcLaws

end HML
