(** Fresh symbols, and the renaming of bound variables. *)
From HML Require Export SubstitutionLemma Propositional.

Definition name_limit {Sg s} (j : name Sg s) : nat :=
  match j with
  | nNominal j => S (number j)
  | nConst _ _ => 0
  end.

(** A number above those of all nominals and variables in φ, free or bound. *)
Fixpoint limit {Sg s} (φ : form Sg s) : nat :=
  match φ with
  | fBot _ | fProp _ _ => 0
  | fName j => name_limit j
  | fVar x => S (number x)
  | fNeg φ => limit φ
  | fOr φ ψ => limit φ + limit ψ
  | fApp _ a => limit_args a
  | fAt _ j φ => name_limit j + limit φ
  | fAll x φ => S (number x) + limit φ
  end
with limit_args {Sg ss} (a : args Sg ss) : nat :=
  match a with
  | aNil => 0
  | aCons φ a => limit φ + limit_args a
  end.

Section Fresh.
Context {Sg : signature} {t : sort Sg}.

Lemma fresh_name (k : nominal Sg t) {s} (j : name Sg s) :
  name_limit j <= number k -> occurs_name k j = false.
Proof. destruct j; simpl; [intros; apply same_of_number; lia|reflexivity]. Qed.

Lemma fresh_nominal_mutual (k : nominal Sg t) :
  (forall s (φ : form Sg s), limit φ <= number k -> occurs k φ = false) /\
  (forall ss (a : args Sg ss), limit_args a <= number k -> occurs_args k a = false).
Proof.
  apply form_args_ind; simpl; intros; rewrite ?fresh_name, ?H, ?H0 by lia; reflexivity.
Qed.

Lemma fresh_nominal (k : nominal Sg t) {s} (φ : form Sg s) :
  limit φ <= number k -> occurs k φ = false.
Proof. apply fresh_nominal_mutual. Qed.

Lemma fresh_variable_mutual (y : svar Sg t) :
  (forall s (φ : form Sg s), limit φ <= number y -> free y φ = false) /\
  (forall ss (a : args Sg ss), limit_args a <= number y -> free_args y a = false).
Proof.
  apply form_args_ind; simpl; intros; rewrite ?same_of_number, ?H, ?H0 by lia; reflexivity.
Qed.

Lemma fresh_variable (y : svar Sg t) {s} (φ : form Sg s) : limit φ <= number y -> free y φ = false.
Proof. apply fresh_variable_mutual. Qed.

Lemma fresh_substitutable_mutual (x y : svar Sg t) :
  (forall s (φ : form Sg s), limit φ <= number y -> substitutable x (fVar y) φ = true) /\
  (forall ss (a : args Sg ss), limit_args a <= number y -> substitutable_args x (fVar y) a = true).
Proof.
  apply form_args_ind; simpl; intros; rewrite ?(same_of_number _ y), ?H, ?H0 by lia;
    auto with bool.
Qed.

Lemma fresh_substitutable (x y : svar Sg t) {s} (φ : form Sg s) :
  limit φ <= number y -> substitutable x (fVar y) φ = true.
Proof. apply fresh_substitutable_mutual. Qed.

End Fresh.

Section Sub.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {t : sort Sg} (x : svar Sg t).

Lemma sub_self_mutual :
  (forall s (φ : form Sg s), φ⟦x/x⟧ = φ) /\
  (forall ss (a : args Sg ss), sub_args x (fVar x) a = a).
Proof.
  apply form_args_ind; simpl; try congruence.
  - intros s y. case_same x y E; [apply update_same|now apply update_other].
  - intros s u y φ ->. now destruct (same x y).
Qed.

Lemma sub_self {s} (φ : form Sg s) : φ⟦x/x⟧ = φ.
Proof. apply sub_self_mutual. Qed.

Lemma substitutable_self_mutual :
  (forall s (φ : form Sg s), substitutable x (fVar x) φ = true) /\
  (forall ss (a : args Sg ss), substitutable_args x (fVar x) a = true).
Proof.
  apply form_args_ind; simpl; auto with bool.
  intros s u y φ ->. rewrite (same_sym y x). destruct (same x y); auto with bool.
Qed.

Lemma substitutable_self {s} (φ : form Sg s) : substitutable x (fVar x) φ = true.
Proof. apply substitutable_self_mutual. Qed.

Lemma free_sub_self_mutual θ : free x θ = false ->
  (forall s (φ : form Sg s), free x (φ⟦θ/x⟧) = false) /\
  (forall ss (a : args Sg ss), free_args x (sub_args x θ a) = false).
Proof.
  intros Fθ. apply form_args_ind; simpl; auto using orb_false_intro.
  - intros s y. case_same x y E; [now rewrite update_same|now rewrite update_other].
  - intros s u y φ IH. now destruct (same x y).
Qed.

Lemma free_sub_self θ {s} (φ : form Sg s) : free x θ = false -> free x (φ⟦θ/x⟧) = false.
Proof. intros. now apply free_sub_self_mutual. Qed.

Lemma occurs_sub_variable_mutual (y : svar Sg t) {u} (k : nominal Sg u) :
  (forall s (φ : form Sg s), occurs k (φ⟦y/x⟧) = occurs k φ) /\
  (forall ss (a : args Sg ss), occurs_args k (sub_args x (fVar y) a) = occurs_args k a).
Proof.
  apply form_args_ind; simpl; try congruence.
  - intros s z. case_same x z E; [now rewrite update_same|now rewrite update_other].
  - intros s r z φ IH. now destruct (same x z).
Qed.

Lemma occurs_sub_variable (y : svar Sg t) {u s} (k : nominal Sg u) (φ : form Sg s) :
  occurs k (φ⟦y/x⟧) = occurs k φ.
Proof. apply occurs_sub_variable_mutual. Qed.

(** The binder case of the two lemmas below. *)
Lemma substitutable_binder (y : svar Sg t) {u s} (z : svar Sg u) (φ : form Sg s) :
  free y ([∀z] φ) = false -> substitutable x (fVar y) ([∀z] φ) = true ->
  free x ([∀z] φ) = false \/
  same x z = false /\ same y z = false /\ free y φ = false /\ substitutable x (fVar y) φ = true.
Proof.
  simpl. rewrite (same_sym z y).
  destruct (same x z), (same y z), (free x φ); simpl; auto; discriminate.
Qed.

Lemma sub_sub_mutual (y : svar Sg t) θ :
  (forall s (φ : form Sg s), free y φ = false -> substitutable x (fVar y) φ = true ->
     φ⟦y/x⟧⟦θ/y⟧ = φ⟦θ/x⟧) /\
  (forall ss (a : args Sg ss), free_args y a = false -> substitutable_args x (fVar y) a = true ->
     sub_args y θ (sub_args x (fVar y) a) = sub_args x θ a).
Proof.
  apply form_args_ind;
    try (simpl; intros; rewrite ?orb_false_iff, ?andb_true_iff in *; f_equal; tauto).
  - intros s z Fy _. simpl in *. case_same x z E.
    + rewrite !update_same. apply update_same.
    + rewrite !update_other by exact E. now apply update_other.
  - intros s u z φ IH Fy S. destruct (substitutable_binder y z φ Fy S) as [Fx|(Ex & Ey & Fφ & Sφ)].
    + now rewrite !(sub_not_free x), sub_not_free.
    + simpl. now rewrite Ex, Ey, IH.
Qed.

Lemma sub_sub (y : svar Sg t) θ {s} (φ : form Sg s) :
  free y φ = false -> substitutable x (fVar y) φ = true -> φ⟦y/x⟧⟦θ/y⟧ = φ⟦θ/x⟧.
Proof. apply sub_sub_mutual. Qed.

Lemma substitutable_back_mutual (y : svar Sg t) :
  (forall s (φ : form Sg s), free y φ = false -> substitutable x (fVar y) φ = true ->
     substitutable y (fVar x) (φ⟦y/x⟧) = true) /\
  (forall ss (a : args Sg ss), free_args y a = false -> substitutable_args x (fVar y) a = true ->
     substitutable_args y (fVar x) (sub_args x (fVar y) a) = true).
Proof.
  apply form_args_ind; try (simpl; intros; rewrite ?orb_false_iff, ?andb_true_iff in *; tauto).
  - intros s z _ _. simpl. case_same x z E; [now rewrite update_same|now rewrite update_other].
  - intros s u z φ IH Fy S. destruct (substitutable_binder y z φ Fy S) as [Fx|(Ex & Ey & Fφ & Sφ)].
    + rewrite sub_not_free by exact Fx. simpl in *. now rewrite Fy.
    + simpl. rewrite (same_sym z x), Ex, IH by assumption. apply orb_true_r.
Qed.

Lemma substitutable_back (y : svar Sg t) {s} (φ : form Sg s) :
  free y φ = false -> substitutable x (fVar y) φ = true ->
  substitutable y (fVar x) (φ⟦y/x⟧) = true.
Proof. apply substitutable_back_mutual. Qed.

End Sub.

Section Quantifiers.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg} {s t : sort Sg}.
Implicit Types (x y : svar Sg t) (φ ψ : form Sg s).

Lemma all_intro x {φ ψ} :
  free x φ = false -> Λ ⊢[s] φ ⟶ ψ -> Λ ⊢[s] φ ⟶ [∀x] ψ.
Proof. intros Fx D. exact (by_MP Λ _ _ (by_Q1 Λ x φ ψ Fx) (by_Gen Λ x _ D)). Qed.

Lemma all_elim x φ : Λ ⊢[s] [∀x] φ ⟶ φ.
Proof. rewrite <- (sub_self x φ) at 2. now apply by_Q2, substitutable_self. Qed.

Lemma all_elim_name x (j : name Sg t) φ : Λ ⊢[s] [∀x] φ ⟶ φ⟦j/x⟧.
Proof. now apply by_Q2, substitutable_name. Qed.

(** A bound variable may be renamed to one that is neither free nor captured. *)
Theorem rename_bound x y φ :
  free y φ = false -> substitutable x (fVar y) φ = true ->
  Λ ⊢[s] [∀x] φ ⟷ [∀y] φ⟦y/x⟧.
Proof.
  intros Fy S.
  assert (To : Λ ⊢[s] [∀x] φ ⟶ [∀y] φ⟦y/x⟧).
  { apply all_intro; [simpl; rewrite Fy; apply andb_false_r|now apply by_Q2]. }
  assert (From : Λ ⊢[s] [∀y] φ⟦y/x⟧ ⟶ [∀x] φ).
  { apply all_intro.
    - simpl. destruct (same x y) eqn:E; [reflexivity|now apply free_sub_self].
    - pose proof (by_Q2 Λ y (fVar x) _ eq_refl (substitutable_back x y φ Fy S)) as Q.
      now rewrite sub_sub, sub_self in Q. }
  apply (pl2 To From). taut.
Qed.

(** GenNom under a hypothesis, in which [x] may be free. *)
Theorem generalize_nominal x (j : nominal Sg t) φ ψ :
  occurs j (φ ⟶ ψ) = false ->
  Λ ⊢[s] φ ⟶ ψ⟦j/x⟧ -> Λ ⊢[s] φ ⟶ [∀x] ψ.
Proof.
  intros O D. set (y := Symbol t (symbol_allowed x) (limit φ + limit ψ) : svar Sg t).
  assert (Fφ : free y φ = false) by (apply fresh_variable; simpl; lia).
  assert (Fψ : free y ψ = false) by (apply fresh_variable; simpl; lia).
  assert (S : substitutable x (fVar y) ψ = true) by (apply fresh_substitutable; simpl; lia).
  assert (G : Λ ⊢[s] [∀y] (φ ⟶ ψ⟦y/x⟧)).
  { apply (by_GenNom Λ y j); simpl.
    - now rewrite occurs_sub_variable.
    - now rewrite sub_sub, (sub_not_free y). }
  apply (pl2 (by_MP Λ _ _ (by_Q1 Λ y _ _ Fφ) G) (rename_bound x y ψ Fψ S)). taut.
Qed.

End Quantifiers.
