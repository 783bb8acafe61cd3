(** Counterexamples to statements that the paper makes or leaves open. The one that calls for
    GenNom has a file of its own. *)
From HML Require Export Soundness NamedModels Modal.

Section TwoWorlds.
Context {Sg : signature} (h : hybrid Sg = true).

(** Two worlds of each sort and no arrows. All constants name the world [true]. *)
Definition two_worlds : frame Sg :=
  Frame (fun _ => bool) (fun _ => inhabits true) (fun _ _ _ _ _ => False) (fun _ _ => true).

(** The propositional variables hold at [true] only, and [f] places the nominals. *)
Definition two_world_model (f : nat -> bool) : model two_worlds :=
  @Model Sg two_worlds (fun _ _ w => w = true) (fun _ j => f (number j)).

Definition nth_nominal s n : name Sg s := nNominal (Symbol s h n).

(** NameAt does not preserve validity in a model: @j p may be valid in one where p is not. *)
Theorem name_at_needs_frames s :
  exists (F : frame Sg) (M : model F),
    valid_in M (fAt s (nth_nominal s 0) (fProp s 0)) /\ ~ valid_in M (fProp s 0).
Proof.
  exists two_worlds, (two_world_model (fun _ => true)). split; [easy|].
  intros V. discriminate (V (fun _ _ => true) false).
Qed.

(** A pure formula, here @j k, may be valid in a named model and not on its frame. *)
Theorem pure_needs_instances s :
  exists (F : frame Sg) (M : model F) (φ : form Sg s),
    named_model M /\ pure φ = true /\ valid_in M φ /\ ~ valid_on F φ.
Proof.
  exists two_worlds, (two_world_model (Nat.eqb 2)),
    (fAt s (nth_nominal s 0) (fName (nth_nominal s 1))).
  repeat split.
  - intros t [|]; [now exists (nth_nominal t 2)|now exists (nth_nominal t 0)].
  - intros V. discriminate (V (two_world_model (Nat.eqb 1)) (fun _ _ => true) true).
Qed.

(** A consistent set need not have a named model: it may deny every name. *)
Theorem named_needs_spare s :
  exists Γ : form Sg s -> Prop,
    Consistent no_axioms Γ /\
    forall (F : frame Sg) (M : model F), named_model M -> ~ satisfiable_in M Γ.
Proof.
  exists (fun φ => exists j, φ = fNeg (fName j)). split.
  - intros D.
    refine (local_soundness D two_worlds (two_world_model (fun _ => true)) _
              (fun _ _ => true) false _); [easy|].
    now intros φ [[j|h' c] ->].
  - intros F M N (g & w & H). destruct (N s w) as [j E]. now apply (H (fNeg (fName j))); eauto.
Qed.

(** The logic alone never proves that two constants name different worlds. *)
Theorem constants_may_coincide s {t} (c d : const Sg t) :
  ~ Derivable no_axioms s (fNeg (fAt s (nConst h c) (fName (nConst h d)))).
Proof.
  intros D.
  now refine (soundness D two_worlds _ (two_world_model (fun _ => true)) (fun _ _ => true) true _).
Qed.

End TwoWorlds.

(** If the unfolding axiom of iteration may take ⊥ for its program, it proves every γ. *)
Theorem iteration_needs_terms {Sg} {Λ : sorted_set Sg} {c s}
    (exec : op Sg [c; s] s) (star : op Sg [c] c) (γ : form Sg s) :
  let after π φ := fNeg (fApp exec (aCons π (aCons (fNeg φ) aNil))) in
  let loop := fApp star (aCons (fBot c) aNil) in
  Derivable Λ s (fIff (after loop γ) (fAnd γ (after (fBot c) (after loop γ)))) -> Derivable Λ s γ.
Proof.
  intros after loop D.
  assert (B : Derivable Λ c (fNeg (fBot c))) by (apply by_Taut; taut).
  assert (A : Derivable Λ s (after loop γ))
    by exact (app_refuted exec (pHere _) (app_refuted star (pHere aNil) B)).
  apply (pl2 D A). taut.
Qed.
