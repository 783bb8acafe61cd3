(** The proof system as the paper prints it: that of ProofSystem, less GenNom. *)
From HML Require Export ProofSystem.

Section WithNotation.
Import FormulaNotation ProofNotation.

Section PrintedRules.
Context {Sg : signature} (gen_nom : bool) (Λ : sorted_set Sg).

(** The rules of [Derivable], with a switch on GenNom. *)
Inductive DerivableWith : forall s, form Sg s -> Prop :=
| with_Axiom {s} (φ : form Sg s) :
    Λ s φ -> DerivableWith s φ

(* K *)
| with_Taut {s} (φ : form Sg s) :
    Tautology φ -> DerivableWith s φ
| with_K {s ss t} (o : op Sg ss s) (p : place Sg t ss) (φ ψ : form Sg t) :
    DerivableWith s (□[o, p] (φ ⟶ ψ) ⟶ □[o, p] φ ⟶ □[o, p] ψ)
| with_Dual {s ss} (o : op Sg ss s) (a : args Sg ss) :
    DerivableWith s (fApp o a ⟷ ∼fBox o (neg_args a))
| with_MP {s} (φ ψ : form Sg s) :
    DerivableWith s (φ ⟶ ψ) -> DerivableWith s φ -> DerivableWith s ψ
| with_UG {s ss t} (o : op Sg ss s) (p : place Sg t ss) (φ : form Sg t) :
    DerivableWith t φ -> DerivableWith s (□[o, p] φ)
| with_Subst {s} (σ : substitution Sg) (φ : form Sg s) :
    (forall t x, state_symbol (on_var σ t x) = true) -> legal σ φ = true ->
    DerivableWith s φ -> DerivableWith s (subst σ φ)

(* H(@) *)
| with_KAt s {t} (j : name Sg t) (φ ψ : form Sg t) :
    DerivableWith s ([@j] (φ ⟶ ψ) ⟶ [@j] φ ⟶ [@j] ψ)
| with_Agree s {t u} (k : name Sg t) (j : name Sg u) (φ : form Sg u) :
    DerivableWith s ([@k] [@j] φ ⟷ [@j] φ)
| with_SelfDual s {t} (j : name Sg t) (φ : form Sg t) :
    DerivableWith s ([@j] φ ⟷ ∼[@j] ∼φ)
| with_Intro {s} (j : name Sg s) (φ : form Sg s) :
    DerivableWith s (j ⟶ (φ ⟷ [@j] φ))
| with_Back {s ss t u} (o : op Sg ss s) (p : place Sg t ss) (j : name Sg u) (φ : form Sg u) :
    DerivableWith s (◇[o, p] [@j] φ ⟶ [@j] φ)
| with_Ref s {t} (j : name Sg t) :
    DerivableWith s ([@j] j)
| with_Broadcast s {s' t} (j : name Sg t) (φ : form Sg t) :
    DerivableWith s' ([@j] φ) -> DerivableWith s ([@j] φ)
| with_GenAt s {t} (j : name Sg t) (φ : form Sg t) :
    DerivableWith t φ -> DerivableWith s ([@j] φ)
| with_NameAt {s t} (j : nominal Sg t) (φ : form Sg t) :
    occurs j φ = false ->
    DerivableWith s ([@j] φ) -> DerivableWith t φ
| with_Paste {s ss t u} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) (k : nominal Sg t)
      (φ : form Sg t) (ψ : form Sg s) :
    occurs k ([@j] ◇[o, p] φ ⟶ ψ) = false ->
    DerivableWith s ([@j] ◇[o, p] k ⋀ [@k] φ ⟶ ψ) ->
    DerivableWith s ([@j] ◇[o, p] φ ⟶ ψ)

(* H(@,forall) *)
| with_Q1 {s t} (x : svar Sg t) (φ ψ : form Sg s) :
    free x φ = false ->
    DerivableWith s ([∀x] (φ ⟶ ψ) ⟶ φ ⟶ [∀x] ψ)
| with_Q2 {s t} (x : svar Sg t) (θ : form Sg t) (φ : form Sg s) :
    state_symbol θ = true -> substitutable x θ φ = true ->
    DerivableWith s ([∀x] φ ⟶ φ⟦θ/x⟧)
| with_Name {s} (x : svar Sg s) :
    DerivableWith s ([∃x] x)
| with_Barcan {s ss t u} (x : svar Sg u) (o : op Sg ss s) (p : place Sg t ss) (φ : form Sg t) :
    free_args x (plug p ⊥) = false ->  (* x is free in no other argument *)
    DerivableWith s ([∀x] □[o, p] φ ⟶ □[o, p] [∀x] φ)
| with_BarcanAt s {t u} (x : svar Sg u) (j : name Sg t) (φ : form Sg t) :
    DerivableWith s ([∀x] [@j] φ ⟶ [@j] [∀x] φ)
| with_NomX s {t} (x : svar Sg t) (k j : name Sg t) :
    DerivableWith s ([@k] x ⋀ [@j] x ⟶ [@k] j)
| with_Gen {s t} (x : svar Sg t) (φ : form Sg s) :
    DerivableWith s φ -> DerivableWith s ([∀x] φ)
| with_GenNom {s t} (x : svar Sg t) (j : nominal Sg t) (φ : form Sg s) :
    gen_nom = true -> occurs j φ = false ->
    DerivableWith s (φ⟦j/x⟧) -> DerivableWith s ([∀x] φ).

End PrintedRules.

(** With the switch on this is the library's system, so the two differ in GenNom alone. *)
Theorem derivable_with_gen_nom {Sg} (Λ : sorted_set Sg) s φ :
  DerivableWith true Λ s φ <-> Λ ⊢[s] φ.
Proof.
  split.
  - induction 1;
      [ eapply by_Axiom | eapply by_Taut | eapply by_K | eapply by_Dual | eapply by_MP
      | eapply by_UG | eapply by_Subst | eapply by_KAt | eapply by_Agree | eapply by_SelfDual
      | eapply by_Intro | eapply by_Back | eapply by_Ref | eapply by_Broadcast
      | eapply by_GenAt | eapply by_NameAt | eapply by_Paste | eapply by_Q1 | eapply by_Q2
      | eapply by_Name | eapply by_Barcan | eapply by_BarcanAt | eapply by_NomX
      | eapply by_Gen | eapply by_GenNom ]; eassumption.
  - induction 1;
      [ eapply with_Axiom | eapply with_Taut | eapply with_K | eapply with_Dual | eapply with_MP
      | eapply with_UG | eapply with_Subst | eapply with_KAt | eapply with_Agree
      | eapply with_SelfDual | eapply with_Intro | eapply with_Back | eapply with_Ref
      | eapply with_Broadcast | eapply with_GenAt | eapply with_NameAt | eapply with_Paste
      | eapply with_Q1 | eapply with_Q2 | eapply with_Name | eapply with_Barcan
      | eapply with_BarcanAt | eapply with_NomX | eapply with_Gen | eapply with_GenNom ]; eauto.
Qed.

(** The printed system. It keeps Q2 for names, which only makes it stronger than the paper's. *)
Definition Printed {Sg} : sorted_set Sg -> sorted_set Sg := DerivableWith false.

End WithNotation.
