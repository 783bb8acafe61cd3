(** The proof systems K + Λ, H(@) + Λ and H(@,forall) + Λ. One definition serves for all three:
    a rule that mentions a name or a variable has no instance in a language without them. *)
From HML Require Export Substitution.

(** The truth value of φ when [v] gives those of its outermost non-boolean subformulas. *)
Fixpoint truth {Sg} (v : forall s, form Sg s -> bool) {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ => false
  | fNeg φ => negb (truth v φ)
  | fOr φ ψ => truth v φ || truth v ψ
  | _ => v s φ
  end.

Definition Tautology {Sg s} (φ : form Sg s) : Prop := forall v, truth v φ = true.

(** [Derivable Λ s φ]: φ is a theorem of sort [s], given the further axioms Λ. *)
Inductive Derivable {Sg} (Λ : sorted_set Sg) : forall s, form Sg s -> Prop :=
| by_Axiom {s} (φ : form Sg s) :
    Λ s φ -> Derivable Λ s φ

(* K *)
| by_Taut {s} (φ : form Sg s) :
    Tautology φ -> Derivable Λ s φ
| by_K {s ss t} (o : op Sg ss s) (p : place Sg t ss) (φ ψ : form Sg t) :
    Derivable Λ s
      (fImp (fBox o (plug p (fImp φ ψ))) (fImp (fBox o (plug p φ)) (fBox o (plug p ψ))))
| by_Dual {s ss} (o : op Sg ss s) (a : args Sg ss) :
    Derivable Λ s (fIff (fApp o a) (fNeg (fBox o (neg_args a))))
| by_MP {s} (φ ψ : form Sg s) :
    Derivable Λ s (fImp φ ψ) -> Derivable Λ s φ -> Derivable Λ s ψ
| by_UG {s ss t} (o : op Sg ss s) (p : place Sg t ss) (φ : form Sg t) :
    Derivable Λ t φ -> Derivable Λ s (fBox o (plug p φ))
| by_Subst {s} (σ : substitution Sg) (φ : form Sg s) :
    (forall t x, state_symbol (on_var σ t x) = true) -> legal σ φ = true ->
    Derivable Λ s φ -> Derivable Λ s (subst σ φ)

(* H(@) *)
| by_KAt s {t} (j : name Sg t) (φ ψ : form Sg t) :
    Derivable Λ s (fImp (fAt s j (fImp φ ψ)) (fImp (fAt s j φ) (fAt s j ψ)))
| by_Agree s {t u} (k : name Sg t) (j : name Sg u) (φ : form Sg u) :
    Derivable Λ s (fIff (fAt s k (fAt t j φ)) (fAt s j φ))
| by_SelfDual s {t} (j : name Sg t) (φ : form Sg t) :
    Derivable Λ s (fIff (fAt s j φ) (fNeg (fAt s j (fNeg φ))))
| by_Intro {s} (j : name Sg s) (φ : form Sg s) :
    Derivable Λ s (fImp (fName j) (fIff φ (fAt s j φ)))
| by_Back {s ss t u} (o : op Sg ss s) (p : place Sg t ss) (j : name Sg u) (φ : form Sg u) :
    Derivable Λ s (fImp (fApp o (plug p (fAt t j φ))) (fAt s j φ))
| by_Ref s {t} (j : name Sg t) :
    Derivable Λ s (fAt s j (fName j))
| by_Broadcast s {s' t} (j : name Sg t) (φ : form Sg t) :
    Derivable Λ s' (fAt s' j φ) -> Derivable Λ s (fAt s j φ)
| by_GenAt s {t} (j : name Sg t) (φ : form Sg t) :
    Derivable Λ t φ -> Derivable Λ s (fAt s j φ)
| by_NameAt {s t} (j : nominal Sg t) (φ : form Sg t) :
    occurs j φ = false ->
    Derivable Λ s (fAt s (nNominal j) φ) -> Derivable Λ t φ
| by_Paste {s ss t u} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) (k : nominal Sg t)
      (φ : form Sg t) (ψ : form Sg s) :
    occurs k (fImp (fAt s j (fApp o (plug p φ))) ψ) = false ->
    Derivable Λ s
      (fImp (fAnd (fAt s j (fApp o (plug p (fNominal k)))) (fAt s (nNominal k) φ)) ψ) ->
    Derivable Λ s (fImp (fAt s j (fApp o (plug p φ))) ψ)

(* H(@,forall) *)
| by_Q1 {s t} (x : svar Sg t) (φ ψ : form Sg s) :
    free x φ = false ->
    Derivable Λ s (fImp (fAll x (fImp φ ψ)) (fImp φ (fAll x ψ)))
| by_Q2 {s t} (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
    state_symbol θ = true -> substitutable x θ φ = true ->
    Derivable Λ s (fImp (fAll x φ) (sub x θ φ))
| by_Name {s} (x : svar Sg s) :
    Derivable Λ s (fEx x (fVar x))
| by_Barcan {s ss t u} (x : svar Sg u) (o : op Sg ss s) (p : place Sg t ss) (φ : form Sg t) :
    free_args x (plug p (fBot t)) = false ->  (* x is free in no other argument *)
    Derivable Λ s (fImp (fAll x (fBox o (plug p φ))) (fBox o (plug p (fAll x φ))))
| by_BarcanAt s {t u} (x : svar Sg u) (j : name Sg t) (φ : form Sg t) :
    Derivable Λ s (fImp (fAll x (fAt s j φ)) (fAt s j (fAll x φ)))
| by_NomX s {t} (x : svar Sg t) (k j : name Sg t) :
    Derivable Λ s (fImp (fAnd (fAt s k (fVar x)) (fAt s j (fVar x))) (fAt s k (fName j)))
| by_Gen {s t} (x : svar Sg t) (φ : form Sg s) :
    Derivable Λ s φ -> Derivable Λ s (fAll x φ)
| by_GenNom {s t} (x : svar Sg t) (j : nominal Sg t) (φ : form Sg s) :
    occurs j φ = false ->
    Derivable Λ s (sub x (fNominal j) φ) -> Derivable Λ s (fAll x φ).

(** Local deduction, Γ |- φ: finitely many members of Γ provably imply φ. *)
Definition Deducible {Sg} (Λ : sorted_set Sg) {s} (Γ : form Sg s -> Prop) (φ : form Sg s) : Prop :=
  exists l, (forall γ, In γ l -> Γ γ) /\ Derivable Λ s (fImp (big_and l) φ).

Definition Consistent {Sg} (Λ : sorted_set Sg) {s} (Γ : form Sg s -> Prop) : Prop :=
  ~ Deducible Λ Γ (fBot s).

(** The many-sorted consequence relation, Γ |~ φ: hypotheses of any sort enter under @. *)
Definition Consequence {Sg} (Λ Γ : sorted_set Sg) {s} (φ : form Sg s) : Prop :=
  Deducible Λ (fun ψ => exists t j γ, Γ t γ /\ ψ = fAt s (nNominal j) γ) φ.
