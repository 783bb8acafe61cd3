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

Section Rules.
Import FormulaNotation.
Reserved Notation "Λ ⊢[ s ] φ" (at level 74, no associativity).

(** Λ ⊢[s] φ: φ is a theorem of sort [s], given the further axioms Λ. *)
Inductive Derivable {Sg} (Λ : sorted_set Sg) : forall s, form Sg s -> Prop :=
| by_Axiom {s} (φ : form Sg s) :
    Λ s φ -> Λ ⊢[s] φ

(* K *)
| by_Taut {s} (φ : form Sg s) :
    Tautology φ -> Λ ⊢[s] φ
| by_K {s ss t} (o : op Sg ss s) (p : place Sg t ss) (φ ψ : form Sg t) :
    Λ ⊢[s] □[o, p] (φ ⟶ ψ) ⟶ □[o, p] φ ⟶ □[o, p] ψ
| by_Dual {s ss} (o : op Sg ss s) (a : args Sg ss) :
    Λ ⊢[s] fApp o a ⟷ ∼fBox o (neg_args a)
| by_MP {s} (φ ψ : form Sg s) :
    Λ ⊢[s] φ ⟶ ψ -> Λ ⊢[s] φ -> Λ ⊢[s] ψ
| by_UG {s ss t} (o : op Sg ss s) (p : place Sg t ss) (φ : form Sg t) :
    Λ ⊢[t] φ -> Λ ⊢[s] □[o, p] φ
| by_Subst {s} (σ : substitution Sg) (φ : form Sg s) :
    (forall t x, state_symbol (on_var σ t x) = true) -> legal σ φ = true ->
    Λ ⊢[s] φ -> Λ ⊢[s] subst σ φ

(* H(@) *)
| by_KAt s {t} (j : name Sg t) (φ ψ : form Sg t) :
    Λ ⊢[s] [@j] (φ ⟶ ψ) ⟶ [@j] φ ⟶ [@j] ψ
| by_Agree s {t u} (k : name Sg t) (j : name Sg u) (φ : form Sg u) :
    Λ ⊢[s] [@k] [@j] φ ⟷ [@j] φ
| by_SelfDual s {t} (j : name Sg t) (φ : form Sg t) :
    Λ ⊢[s] [@j] φ ⟷ ∼[@j] ∼φ
| by_Intro {s} (j : name Sg s) (φ : form Sg s) :
    Λ ⊢[s] j ⟶ (φ ⟷ [@j] φ)
| by_Back {s ss t u} (o : op Sg ss s) (p : place Sg t ss) (j : name Sg u) (φ : form Sg u) :
    Λ ⊢[s] ◇[o, p] [@j] φ ⟶ [@j] φ
| by_Ref s {t} (j : name Sg t) :
    Λ ⊢[s] [@j] j
| by_Broadcast s {s' t} (j : name Sg t) (φ : form Sg t) :
    Λ ⊢[s'] [@j] φ -> Λ ⊢[s] [@j] φ
| by_GenAt s {t} (j : name Sg t) (φ : form Sg t) :
    Λ ⊢[t] φ -> Λ ⊢[s] [@j] φ
| by_NameAt {s t} (j : nominal Sg t) (φ : form Sg t) :
    occurs j φ = false ->
    Λ ⊢[s] [@j] φ -> Λ ⊢[t] φ
| by_Paste {s ss t u} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) (k : nominal Sg t)
      (φ : form Sg t) (ψ : form Sg s) :
    occurs k ([@j] ◇[o, p] φ ⟶ ψ) = false ->
    Λ ⊢[s] [@j] ◇[o, p] k ⋀ [@k] φ ⟶ ψ ->
    Λ ⊢[s] [@j] ◇[o, p] φ ⟶ ψ

(* H(@,forall) *)
| by_Q1 {s t} (x : svar Sg t) (φ ψ : form Sg s) :
    free x φ = false ->
    Λ ⊢[s] [∀x] (φ ⟶ ψ) ⟶ φ ⟶ [∀x] ψ
| by_Q2 {s t} (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
    state_symbol θ = true -> substitutable x θ φ = true ->
    Λ ⊢[s] [∀x] φ ⟶ φ⟦θ/x⟧
| by_Name {s} (x : svar Sg s) :
    Λ ⊢[s] [∃x] x
| by_Barcan {s ss t u} (x : svar Sg u) (o : op Sg ss s) (p : place Sg t ss) (φ : form Sg t) :
    free_args x (plug p ⊥) = false ->  (* x is free in no other argument *)
    Λ ⊢[s] [∀x] □[o, p] φ ⟶ □[o, p] [∀x] φ
| by_BarcanAt s {t u} (x : svar Sg u) (j : name Sg t) (φ : form Sg t) :
    Λ ⊢[s] [∀x] [@j] φ ⟶ [@j] [∀x] φ
| by_NomX s {t} (x : svar Sg t) (k j : name Sg t) :
    Λ ⊢[s] [@k] x ⋀ [@j] x ⟶ [@k] j
| by_Gen {s t} (x : svar Sg t) (φ : form Sg s) :
    Λ ⊢[s] φ -> Λ ⊢[s] [∀x] φ
| by_GenNom {s t} (x : svar Sg t) (j : nominal Sg t) (φ : form Sg s) :
    occurs j φ = false ->
    Λ ⊢[s] φ⟦j/x⟧ -> Λ ⊢[s] [∀x] φ
where "Λ ⊢[ s ] φ" := (Derivable Λ s φ).

(** Local deduction, Γ ⊢ φ: finitely many members of Γ provably imply φ. *)
Definition Deducible {Sg} (Λ : sorted_set Sg) {s} (Γ : form Sg s -> Prop) (φ : form Sg s) : Prop :=
  exists l, (forall γ, In γ l -> Γ γ) /\ Λ ⊢[s] big_and l ⟶ φ.
Local Notation "Γ ⊢⟨ Λ ⟩ φ" := (Deducible Λ Γ φ) (at level 74, no associativity).

Definition Consistent {Sg} (Λ : sorted_set Sg) {s} (Γ : form Sg s -> Prop) : Prop :=
  ~ Γ ⊢⟨Λ⟩ ⊥.

(** The many-sorted consequence relation, Γ |~ φ: hypotheses of any sort enter under @. *)
Definition Consequence {Sg} (Λ Γ : sorted_set Sg) {s} (φ : form Sg s) : Prop :=
  (fun ψ => exists t (j : nominal Sg t) γ, Γ t γ /\ ψ = [@j] γ) ⊢⟨Λ⟩ φ.

End Rules.

(** The notation for deduction, for other files to import inside a section. *)
Module ProofNotation.
Notation "Λ ⊢[ s ] φ" := (Derivable Λ s φ) (at level 74, no associativity).
Notation "Γ ⊢⟨ Λ ⟩ φ" := (Deducible Λ Γ φ) (at level 74, no associativity).
Notation "Γ |~⟨ Λ ⟩ φ" := (Consequence Λ Γ φ) (at level 74, no associativity).
End ProofNotation.
