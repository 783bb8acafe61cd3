module
public import HML.Programs.Arithmetic

/-! The SMC machine: a stack of values, a memory, and a control that programs compile to.
These definitions are all that a theorem about runs depends on. -/

@[expose] public section
namespace HML

namespace Smc

/-! ## Programs -/

abbrev identifier : Type := Nat

inductive aexp : Type where
  | Num (n : Nat)
  | Var (x : identifier)
  | Plus (a b : aexp)
  /-- `++x` -/
  | Incr (x : identifier)
export aexp (Num Var Plus Incr)

inductive bexp : Type where
  | Leq (a b : aexp)
export bexp (Leq)

inductive stmt : Type where
  | Assign (x : identifier) (a : aexp)
  | If (b : bexp) (s t : stmt)
  | While (b : bexp) (s : stmt)
  | Skip
  | Sequence (s t : stmt)
export stmt (Assign If While Skip Sequence)

/-! ## The machine -/

abbrev memory : Type := identifier → Nat

noncomputable def zeroed : memory := fun _ => 0

noncomputable def store (m : memory) (x : identifier) (n : Nat) : memory :=
  fun y => if x = y then n else m y

inductive stack_value : Type where
  | NatVal (n : Nat) | BoolVal (b : Bool)
export stack_value (NatVal BoolVal)

noncomputable def empty_stack : List stack_value := []

abbrev configuration : Type := List stack_value × memory

inductive control : Type where
  | iPush (n : Nat) | iLoad (x : identifier) | iIncr (x : identifier) | iAssign (x : identifier)
  | iPlus | iLeq | iSkip | iTest (v : stack_value)
  | iSeq (p q : control) | iChoice (p q : control) | iStar (p : control)
export control (iPush iLoad iIncr iAssign iPlus iLeq iSkip iTest iSeq iChoice iStar)

/-- `Exec p before after`: the control `p` can take the machine from `before` to `after`. -/
inductive Exec : control → configuration → configuration → Prop where
  | exec_push {n : Nat} {vs : List stack_value} {m : memory} : Exec (iPush n) (vs, m) (NatVal n :: vs, m)
  | exec_load {x : identifier} {vs : List stack_value} {m : memory} : Exec (iLoad x) (vs, m) (NatVal (m x) :: vs, m)
  | exec_incr {x : identifier} {vs : List stack_value} {m : memory} :
      Exec (iIncr x) (vs, m) (NatVal (m x + 1) :: vs, store m x (m x + 1))
  | exec_assign {x : identifier} {n : Nat} {vs : List stack_value} {m : memory} :
      Exec (iAssign x) (NatVal n :: vs, m) (vs, store m x n)
  | exec_plus {a b : Nat} {vs : List stack_value} {m : memory} :
      Exec iPlus (NatVal b :: NatVal a :: vs, m) (NatVal (a + b) :: vs, m)
  | exec_leq {a b : Nat} {vs : List stack_value} {m : memory} :
      Exec iLeq (NatVal a :: NatVal b :: vs, m) (BoolVal (decide (a ≤ b)) :: vs, m)
  | exec_skip {c : configuration} : Exec iSkip c c
  | exec_test {v : stack_value} {vs : List stack_value} {m : memory} : Exec (iTest v) (v :: vs, m) (vs, m)
  | exec_seq {p q : control} {c d e : configuration} : Exec p c d → Exec q d e → Exec (iSeq p q) c e
  | exec_left {p q : control} {c d : configuration} : Exec p c d → Exec (iChoice p q) c d
  | exec_right {p q : control} {c d : configuration} : Exec q c d → Exec (iChoice p q) c d
  | exec_stop {p : control} {c : configuration} : Exec (iStar p) c c
  | exec_again {p : control} {c d e : configuration} : Exec p c d → Exec (iStar p) d e → Exec (iStar p) c e

/-! ## Running a program -/

noncomputable def compile_aexp : aexp → control
  | Num n => iPush n
  | Var x => iLoad x
  | Plus a b => iSeq (compile_aexp a) (iSeq (compile_aexp b) iPlus)
  | Incr x => iIncr x

/-- The right operand is evaluated first. -/
noncomputable def compile_bexp : bexp → control
  | Leq a b => iSeq (compile_aexp b) (iSeq (compile_aexp a) iLeq)

noncomputable def compile_stmt : stmt → control
  | Assign x a => iSeq (compile_aexp a) (iAssign x)
  | If b s t =>
    iSeq (compile_bexp b)
      (iChoice (iSeq (iTest (BoolVal true)) (compile_stmt s)) (iSeq (iTest (BoolVal false)) (compile_stmt t)))
  | While b s =>
    iSeq (compile_bexp b)
      (iSeq (iStar (iSeq (iTest (BoolVal true)) (iSeq (compile_stmt s) (compile_bexp b)))) (iTest (BoolVal false)))
  | Skip => iSkip
  | Sequence s t => iSeq (compile_stmt s) (compile_stmt t)

/-- `Runs s start final`: started on the memory `start`, the program `s` stops with `final`. -/
def Runs (s : stmt) (start final : memory) : Prop := Exec (compile_stmt s) ([], start) ([], final)

end Smc

end HML
