(** Subst with variables going to terms, as a derived rule. Each variable goes first to a fresh
    one, which Gen and the term scheme then turn into its term. *)
From HML Require Export Terms BoundVariables.

Section TermSubstitution.
Context {Sg : signature}.

(** σ with other replacements for the variables. *)
Definition with_vars (σ : substitution Sg) (f : forall s, svar Sg s -> form Sg s) :=
  Substitution (on_prop σ) (on_nominal σ) f.

(** Only the replacements of the free variables matter. *)
Lemma with_vars_mutual σ f :
  (forall s (φ : form Sg s) B,
     (forall t x, free x φ = true -> binds B x = false -> f t x = on_var σ t x) ->
     subst_in (with_vars σ f) B φ = subst_in σ B φ /\
     legal_in (with_vars σ f) B φ = legal_in σ B φ) /\
  (forall ss (a : args Sg ss) B,
     (forall t x, free_args x a = true -> binds B x = false -> f t x = on_var σ t x) ->
     subst_args (with_vars σ f) B a = subst_args σ B a /\
     legal_args (with_vars σ f) B a = legal_args σ B a).
Proof.
  apply form_args_ind; simpl; try (now split).
  - intros s x B H. destruct (binds B x) eqn:E; [now split|]. now rewrite (H s x (same_refl x) E).
  - intros s φ IH B [-> ->]%IH. now split.
  - intros s φ IHφ ψ IHψ B H. destruct (IHφ B), (IHψ B); auto with bool. split; congruence.
  - intros s ss o a IH B [-> ->]%IH. now split.
  - intros s t j φ IH B [-> ->]%IH. now split.
  - intros s t y φ IH B H. destruct (IH (sCons y B)) as [-> ->]; [|now split].
    intros u x Fx [E Bx]%orb_false_iff. apply H; [now rewrite same_sym, E|exact Bx].
  - intros s ss φ IHφ a IHa B H. destruct (IHφ B), (IHa B); auto with bool. split; congruence.
Qed.

Lemma free_finite_mutual :
  (forall s (φ : form Sg s) B, exists L,
     forall t (x : svar Sg t), free x φ || binds B x = true -> binds L x = true) /\
  (forall ss (a : args Sg ss) B, exists L,
     forall t (x : svar Sg t), free_args x a || binds B x = true -> binds L x = true).
Proof.
  apply form_args_ind; simpl; eauto.
  - intros s y B. exists (sCons y B). intros t x. now rewrite same_sym.
  - intros s φ IHφ ψ IHψ B. destruct (IHψ B) as [K HK], (IHφ K) as [L HL]. exists L.
    intros t x H. apply HL. destruct (free x φ); [reflexivity|exact (HK t x H)].
  - intros s u y φ IH B. destruct (IH B) as [L HL]. exists L.
    intros t x H. apply HL. destruct (same x y), (free x φ); auto.
  - intros s ss φ IHφ a IHa B. destruct (IHa B) as [K HK], (IHφ K) as [L HL]. exists L.
    intros t x H. apply HL. destruct (free x φ); [reflexivity|exact (HK t x H)].
Qed.

Lemma substitutable_not_free_mutual {t} (y : svar Sg t) θ :
  (forall s (φ : form Sg s), free y φ = false -> substitutable y θ φ = true) /\
  (forall ss (a : args Sg ss), free_args y a = false -> substitutable_args y θ a = true).
Proof.
  apply form_args_ind; simpl; intros; rewrite ?orb_false_iff, ?andb_true_iff in *; try tauto.
  now rewrite H0.
Qed.

Lemma avoids_variable B {t} (y : svar Sg t) : avoids B (fVar y) = negb (binds B y).
Proof. induction B as [|u x B IH]; simpl; [reflexivity|]. now rewrite IH, negb_orb. Qed.

Section Postpone.
Context (σ : substitution Sg) {t : sort Sg} (x y : svar Sg t).

(** σ, except that [x] goes to [y]. *)
Definition postpone : substitution Sg := with_vars σ (update (on_var σ) x (fVar y)).

(** If [y] is fresh, then [postpone] followed by the replacement of [y] does what σ does, and
    neither step captures. *)
Lemma postpone_mutual (θ := on_var σ t x) :
  (forall s (φ : form Sg s) B (χ := subst_in postpone B φ),
     binds B y = false -> limit (subst_in σ B φ) <= number y -> legal_in σ B φ = true ->
     legal_in postpone B φ = true /\ sub y θ χ = subst_in σ B φ /\
     substitutable y θ χ = true /\ negb (free y χ) || avoids B θ = true) /\
  (forall ss (a : args Sg ss) B (c := subst_args postpone B a),
     binds B y = false -> limit_args (subst_args σ B a) <= number y -> legal_args σ B a = true ->
     legal_args postpone B a = true /\ sub_args y θ c = subst_args σ B a /\
     substitutable_args y θ c = true /\ negb (free_args y c) || avoids B θ = true).
Proof.
  assert (Fresh : forall s (χ : form Sg s) B, limit χ <= number y ->
            sub y θ χ = χ /\ substitutable y θ χ = true /\ negb (free y χ) || avoids B θ = true).
  { intros s χ B Fy%fresh_variable. rewrite sub_not_free, Fy by exact Fy.
    repeat split. now apply substitutable_not_free_mutual. }
  apply form_args_ind; cbv zeta; try (now repeat split).
  - intros s p B _ N L. split; [exact L|now apply Fresh].
  - intros s z B By. cbn [subst_in legal_in]. destruct (binds B z); [auto|].
    cbn [postpone with_vars on_var orb]. case_same x z E.
    + intros _ L. rewrite update_same, avoids_variable, By. simpl. rewrite update_same.
      repeat split. apply orb_true_iff. now right.
    + rewrite update_other by exact E. auto.
  - intros s φ IH B By N L. simpl. now destruct (IH B By N L) as (? & -> & ?).
  - intros s φ IHφ ψ IHψ B By N [Lφ Lψ]%andb_true_iff. simpl in *.
    destruct (IHφ B By ltac:(lia) Lφ) as (-> & -> & -> & Aφ),
             (IHψ B By ltac:(lia) Lψ) as (-> & -> & -> & Aψ).
    now rewrite negb_orb, orb_andb_distrib_l, Aφ, Aψ.
  - intros s ss o a IH B By N L. simpl. now destruct (IH B By N L) as (? & -> & ?).
  - intros s u j φ IH B By N L. simpl in *. destruct (IH B) as (? & -> & ?); auto. lia.
  - intros s u z φ IH B By N L. simpl in *.
    assert (E : same y z = false) by (apply same_of_number; lia). rewrite E.
    destruct (IH (sCons z B)) as (-> & -> & -> & A); [simpl; now rewrite same_sym, E|lia|exact L|].
    simpl in *. destruct (free y _); [|easy]. now apply andb_true_iff in A as [-> ->].
  - intros s ss φ IHφ a IHa B By N [Lφ La]%andb_true_iff. simpl in *.
    destruct (IHφ B By ltac:(lia) Lφ) as (-> & -> & -> & Aφ),
             (IHa B By ltac:(lia) La) as (-> & -> & -> & Aa).
    now rewrite negb_orb, orb_andb_distrib_l, Aφ, Aa.
Qed.

End Postpone.

(** Subst, where the variables may go to any terms. *)
Theorem subst_by_term_scheme {Th : theory Sg} {Λ} (Q : HasTermScheme Th Λ) {s} σ (φ : form Sg s) :
  (forall t x, is_term Th (on_var σ t x) = true) -> legal σ φ = true ->
  Derivable Λ s φ -> Derivable Λ s (subst σ φ).
Proof.
  intros T L D. destruct (proj1 free_finite_mutual s φ sNil) as [Todo Covers].
  assert (Done : forall t x, free x φ = true -> binds Todo x = false ->
                   state_symbol (on_var σ t x) = true).
  { intros t x Fx. now rewrite Covers by now rewrite Fx. }
  clear Covers. revert σ T L Done. induction Todo as [|t x Todo IH]; intros σ T L Done.
  - set (f t x := if free x φ then on_var σ t x else fVar x). unfold subst.
    destruct (proj1 (with_vars_mutual σ f) s φ sNil) as [<- E].
    { intros t x Fx _. unfold f. now rewrite Fx. }
    apply by_Subst; [|exact (eq_trans E L)|exact D].
    intros t x. simpl. unfold f. destruct (free x φ) eqn:Fx; auto.
  - set (y := Symbol t (symbol_allowed x) (limit (subst σ φ)) : svar Sg t). unfold subst.
    destruct (proj1 (postpone_mutual σ x y) s φ sNil eq_refl (le_n _) L) as (L' & <- & S & _).
    apply (by_MP _ _ _ (Q _ _ y _ _ (T t x) S)), by_Gen, IH; [|exact L'|];
      intros u z; simpl; case_same x z E; rewrite ?update_same, ?update_other by exact E; auto.
    intros Fz Bz. apply (Done u z Fz). simpl. now rewrite E.
Qed.

Theorem by_SubstTerms (Th : theory Sg) {s} (σ : substitution Sg) (φ : form Sg s) :
  (forall t x, is_term Th (on_var σ t x) = true) -> legal σ φ = true ->
  Derivable (axioms_of Th) s φ -> Derivable (axioms_of Th) s (subst σ φ).
Proof. apply subst_by_term_scheme, theory_has_term_scheme. Qed.

End TermSubstitution.
