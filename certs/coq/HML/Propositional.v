(** Propositional reasoning inside the proof system, and the laws of local deduction. *)
From HML Require Export ProofSystem.

(** Proves a small [Tautology] by cases on its atoms. *)
Ltac taut :=
  let v := fresh "v" in
  intros v; simpl;
  repeat match goal with
         | |- context [truth v ?φ] => destruct (truth v φ); simpl; try reflexivity
         | |- context [v ?s ?φ] => destruct (v s φ); simpl; try reflexivity
         end;
  reflexivity.

Section Propositional.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg} {s : sort Sg}.
Implicit Types (φ ψ χ : form Sg s) (Γ Δ : form Sg s -> Prop).

(** The paper's PL: a propositional consequence of one to four theorems is a theorem. *)
Lemma pl1 {φ χ} : Λ ⊢[s] φ -> Tautology (φ ⟶ χ) -> Λ ⊢[s] χ.
Proof. intros D T. exact (by_MP Λ _ _ (by_Taut Λ _ T) D). Qed.

Lemma pl2 {φ1 φ2 χ} : Λ ⊢[s] φ1 -> Λ ⊢[s] φ2 ->
  Tautology (φ1 ⟶ φ2 ⟶ χ) -> Λ ⊢[s] χ.
Proof. intros D1 D2 T. exact (by_MP Λ _ _ (pl1 D1 T) D2). Qed.

Lemma pl3 {φ1 φ2 φ3 χ} : Λ ⊢[s] φ1 -> Λ ⊢[s] φ2 -> Λ ⊢[s] φ3 ->
  Tautology (φ1 ⟶ φ2 ⟶ φ3 ⟶ χ) -> Λ ⊢[s] χ.
Proof. intros D1 D2 D3 T. exact (by_MP Λ _ _ (pl2 D1 D2 T) D3). Qed.

Lemma pl4 {φ1 φ2 φ3 φ4 χ} :
  Λ ⊢[s] φ1 -> Λ ⊢[s] φ2 -> Λ ⊢[s] φ3 -> Λ ⊢[s] φ4 ->
  Tautology (φ1 ⟶ φ2 ⟶ φ3 ⟶ φ4 ⟶ χ) -> Λ ⊢[s] χ.
Proof. intros D1 D2 D3 D4 T. exact (by_MP Λ _ _ (pl3 D1 D2 D3 T) D4). Qed.

Lemma imp_trans {φ ψ χ} :
  Λ ⊢[s] φ ⟶ ψ -> Λ ⊢[s] ψ ⟶ χ -> Λ ⊢[s] φ ⟶ χ.
Proof. intros D1 D2. apply (pl2 D1 D2). taut. Qed.

Lemma truth_big_and_app v (l m : list (form Sg s)) :
  truth v (big_and (l ++ m)) = truth v (big_and l) && truth v (big_and m).
Proof.
  induction l as [|φ l IH]; simpl; [reflexivity|].
  rewrite IH. now destruct (truth v φ), (truth v (big_and l)), (truth v (big_and m)).
Qed.

Lemma deducible_theorem {Γ φ} : Λ ⊢[s] φ -> Γ ⊢⟨Λ⟩ φ.
Proof. intros D. exists []. split; [easy|]. apply (pl1 D). taut. Qed.

Lemma deducible_member {Γ φ} : Γ φ -> Γ ⊢⟨Λ⟩ φ.
Proof. intros H. exists [φ]. split; [now intros γ [<-|[]]|]. apply by_Taut. taut. Qed.

Lemma deducible_mp {Γ φ ψ} : Γ ⊢⟨Λ⟩ φ ⟶ ψ -> Γ ⊢⟨Λ⟩ φ -> Γ ⊢⟨Λ⟩ ψ.
Proof.
  intros (l & Hl & Dl) (m & Hm & Dm). exists (l ++ m). split.
  - intros γ [H|H]%in_app_or; auto.
  - apply (pl2 Dl Dm). intros v. simpl. rewrite truth_big_and_app. revert v. taut.
Qed.

Lemma deducible_imp {Γ φ ψ} : Λ ⊢[s] φ ⟶ ψ -> Γ ⊢⟨Λ⟩ φ -> Γ ⊢⟨Λ⟩ ψ.
Proof. intros D. apply deducible_mp, deducible_theorem, D. Qed.

Lemma deducible_pl1 {Γ φ χ} : Γ ⊢⟨Λ⟩ φ -> Tautology (φ ⟶ χ) -> Γ ⊢⟨Λ⟩ χ.
Proof. intros D T. exact (deducible_imp (by_Taut Λ _ T) D). Qed.

Lemma deducible_pl2 {Γ φ ψ χ} : Γ ⊢⟨Λ⟩ φ -> Γ ⊢⟨Λ⟩ ψ ->
  Tautology (φ ⟶ ψ ⟶ χ) -> Γ ⊢⟨Λ⟩ χ.
Proof. intros D1 D2 T. exact (deducible_mp (deducible_pl1 D1 T) D2). Qed.

(** Deducibility is the least set that holds Γ and the theorems, and is closed under MP. *)
Lemma deducible_induction Γ (P : form Sg s -> Prop) :
  (forall φ, Γ φ -> P φ) -> (forall φ, Λ ⊢[s] φ -> P φ) ->
  (forall φ ψ, P (φ ⟶ ψ) -> P φ -> P ψ) ->
  forall φ, Γ ⊢⟨Λ⟩ φ -> P φ.
Proof.
  intros Mem Thm MP φ (l & Hl & D). apply (MP _ _ (Thm _ D)). clear D.
  induction l as [|γ l IH]; simpl in *.
  - apply Thm, by_Taut. taut.
  - apply (MP (big_and l)); [apply (MP γ)|]; auto. apply Thm, by_Taut. taut.
Qed.

Lemma deducible_mono {Γ Δ φ} : (forall γ, Γ γ -> Δ γ) -> Γ ⊢⟨Λ⟩ φ -> Δ ⊢⟨Λ⟩ φ.
Proof. intros H (l & Hl & D). exists l. auto. Qed.

Lemma deducible_empty φ : (fun _ => False) ⊢⟨Λ⟩ φ <-> Λ ⊢[s] φ.
Proof.
  split; [|apply deducible_theorem].
  apply (deducible_induction _ (Derivable Λ s)); [easy|easy|apply by_MP].
Qed.

(** Γ together with φ. *)
Definition extend Γ φ : form Sg s -> Prop := fun ψ => Γ ψ \/ ψ = φ.

Theorem deduction_theorem Γ φ ψ : extend Γ φ ⊢⟨Λ⟩ ψ <-> Γ ⊢⟨Λ⟩ φ ⟶ ψ.
Proof.
  split.
  - revert ψ. apply deducible_induction.
    + intros ψ [H| ->].
      * apply (deducible_pl1 (deducible_member H)). taut.
      * apply deducible_theorem, by_Taut. taut.
    + intros ψ D. apply deducible_theorem, (pl1 D). taut.
    + intros ψ χ D1 D2. apply (deducible_pl2 D1 D2). taut.
  - intros D. apply (@deducible_mp _ φ); [|apply deducible_member; now right].
    revert D. apply deducible_mono. now left.
Qed.

End Propositional.
