import sum
open HML.Smc Certificate.sum.Programs
theorem ten (m final : memory) (run : Runs (Sequence (Assign s (Num 0)) (Sequence (Assign i (Num 0))
    (While (Leq (Incr i) (Var n)) (Assign s (Plus (Var s) (Var i)))))) (store m n 10) final) : final s = 55 :=
  congrFun (sum_runs m 10 final run) s
