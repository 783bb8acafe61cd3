(** The SMC machine: a stack of values, a memory, and a control that programs compile to.
    These definitions are all that a theorem about runs depends on. *)
From HML Require Export Arithmetic.

Module Smc.
Local Open Scope N_scope.

(** ** Programs *)

Definition identifier : Type := nat.

Inductive aexp : Type :=
| Num (n : N)
| Var (x : identifier)
| Plus (a b : aexp)
| Incr (x : identifier).  (* ++x *)

Inductive bexp : Type := Leq (a b : aexp).

Inductive stmt : Type :=
| Assign (x : identifier) (a : aexp)
| If (b : bexp) (s t : stmt)
| While (b : bexp) (s : stmt)
| Skip
| Sequence (s t : stmt).

(** ** The machine *)

Definition memory : Type := identifier -> N.

Definition zeroed : memory := fun _ => 0.

Definition store (m : memory) (x : identifier) (n : N) : memory :=
  fun y => if Nat.eqb x y then n else m y.

Inductive stack_value : Type := NatVal (n : N) | BoolVal (b : bool).

Definition empty_stack : list stack_value := [].

Definition configuration : Type := list stack_value * memory.

Inductive control : Type :=
| iPush (n : N) | iLoad (x : identifier) | iIncr (x : identifier) | iAssign (x : identifier)
| iPlus | iLeq | iSkip | iTest (v : stack_value)
| iSeq (p q : control) | iChoice (p q : control) | iStar (p : control).

(** [Exec p before after]: the control [p] can take the machine from [before] to [after]. *)
Inductive Exec : control -> configuration -> configuration -> Prop :=
| exec_push n vs m : Exec (iPush n) (vs, m) (NatVal n :: vs, m)
| exec_load x vs m : Exec (iLoad x) (vs, m) (NatVal (m x) :: vs, m)
| exec_incr x vs m : Exec (iIncr x) (vs, m) (NatVal (m x + 1) :: vs, store m x (m x + 1))
| exec_assign x n vs m : Exec (iAssign x) (NatVal n :: vs, m) (vs, store m x n)
| exec_plus a b vs m : Exec iPlus (NatVal b :: NatVal a :: vs, m) (NatVal (a + b) :: vs, m)
| exec_leq a b vs m : Exec iLeq (NatVal a :: NatVal b :: vs, m) (BoolVal (a <=? b) :: vs, m)
| exec_skip c : Exec iSkip c c
| exec_test v vs m : Exec (iTest v) (v :: vs, m) (vs, m)
| exec_seq p q c d e : Exec p c d -> Exec q d e -> Exec (iSeq p q) c e
| exec_left p q c d : Exec p c d -> Exec (iChoice p q) c d
| exec_right p q c d : Exec q c d -> Exec (iChoice p q) c d
| exec_stop p c : Exec (iStar p) c c
| exec_again p c d e : Exec p c d -> Exec (iStar p) d e -> Exec (iStar p) c e.

(** ** Running a program *)

Fixpoint compile_aexp (a : aexp) : control :=
  match a with
  | Num n => iPush n
  | Var x => iLoad x
  | Plus a b => iSeq (compile_aexp a) (iSeq (compile_aexp b) iPlus)
  | Incr x => iIncr x
  end.

(** The right operand is evaluated first. *)
Definition compile_bexp (b : bexp) : control :=
  match b with Leq a b => iSeq (compile_aexp b) (iSeq (compile_aexp a) iLeq) end.

Fixpoint compile_stmt (s : stmt) : control :=
  match s with
  | Assign x a => iSeq (compile_aexp a) (iAssign x)
  | If b s t =>
      iSeq (compile_bexp b)
        (iChoice (iSeq (iTest (BoolVal true)) (compile_stmt s)) (iSeq (iTest (BoolVal false)) (compile_stmt t)))
  | While b s =>
      iSeq (compile_bexp b)
        (iSeq (iStar (iSeq (iTest (BoolVal true)) (iSeq (compile_stmt s) (compile_bexp b)))) (iTest (BoolVal false)))
  | Skip => iSkip
  | Sequence s t => iSeq (compile_stmt s) (compile_stmt t)
  end.

(** [Runs s start final]: started on the memory [start], the program [s] stops with [final]. *)
Definition Runs (s : stmt) (start final : memory) : Prop :=
  Exec (compile_stmt s) ([], start) ([], final).

End Smc.
