(** How satisfaction treats the abbreviations, and what it depends on: the Agreement Lemma. *)
From HML Require Export Symbols Semantics.

Section Satisfaction.
Import FormulaNotation SemanticNotation.
Context {Sg : signature} {F : frame Sg} (M : model F).

Lemma sat_imp g {s} (φ ψ : form Sg s) w : ⟨M, g, w⟩ ⊨ φ ⟶ ψ <-> (⟨M, g, w⟩ ⊨ φ -> ⟨M, g, w⟩ ⊨ ψ).
Proof. simpl. tauto. Qed.

Lemma sat_and g {s} (φ ψ : form Sg s) w : ⟨M, g, w⟩ ⊨ φ ⋀ ψ <-> ⟨M, g, w⟩ ⊨ φ /\ ⟨M, g, w⟩ ⊨ ψ.
Proof. simpl. tauto. Qed.

Lemma sat_iff g {s} (φ ψ : form Sg s) w : ⟨M, g, w⟩ ⊨ φ ⟷ ψ <-> (⟨M, g, w⟩ ⊨ φ <-> ⟨M, g, w⟩ ⊨ ψ).
Proof. simpl. tauto. Qed.

Lemma sat_ex g {s t} (x : svar Sg t) (φ : form Sg s) w :
  ⟨M, g, w⟩ ⊨ [∃x] φ <-> exists v, ⟨M, update g x v, w⟩ ⊨ φ.
Proof. simpl. split; [apply not_all_not_ex|intros [v H] N; exact (N v H)]. Qed.

Lemma sat_big_and g {s} (l : list (form Sg s)) w :
  ⟨M, g, w⟩ ⊨ big_and l <-> forall γ, In γ l -> ⟨M, g, w⟩ ⊨ γ.
Proof.
  rewrite <- Forall_forall. induction l as [|φ l IH]; cbn [big_and].
  - simpl. split; auto.
  - now rewrite sat_and, Forall_cons_iff, IH.
Qed.

(** The world of a tuple that stands at the hole of a place. *)
Fixpoint pick {t ss} (p : place Sg t ss) : tuple (world F) ss -> world F t :=
  match p with
  | pHere _ => fun ws => fst ws
  | pThere _ p => fun ws => pick p (snd ws)
  end.

Lemma sat_plug g {t ss} (p : place Sg t ss) φ ws :
  sat_args M g (plug p φ) ws <-> sat_args M g (plug p (fTop t)) ws /\ ⟨M, g, pick p ws⟩ ⊨ φ.
Proof. induction p as [|s ss ψ p IH]; simpl; [|rewrite IH]; tauto. Qed.

Lemma sat_neg_plug g {t ss} (p : place Sg t ss) φ ws :
  sat_args M g (neg_args (plug p φ)) ws <->
  sat_args M g (neg_args (plug p ⊥)) ws /\ ~ ⟨M, g, pick p ws⟩ ⊨ φ.
Proof. induction p as [|s ss ψ p IH]; simpl; [|rewrite IH]; tauto. Qed.

(** A box holds if the hole's formula does wherever all the other arguments fail. *)
Lemma sat_box_plug g {s t ss} (o : op Sg ss s) (p : place Sg t ss) φ w :
  ⟨M, g, w⟩ ⊨ □[o, p] φ <->
  forall ws, rel F o w ws -> sat_args M g (neg_args (plug p ⊥)) ws ->
             ⟨M, g, pick p ws⟩ ⊨ φ.
Proof.
  simpl. split.
  - intros H ws R A. apply NNPP. intros N. apply H. exists ws. now rewrite sat_neg_plug.
  - intros H (ws & R & [A N]%sat_neg_plug). auto.
Qed.

Lemma sat_neg_neg_args g {ss} (a : args Sg ss) ws :
  sat_args M g (neg_args (neg_args a)) ws <-> sat_args M g a ws.
Proof. induction a as [|s ss φ a IH]; simpl; [|rewrite IH]; tauto. Qed.

End Satisfaction.

Section Agreement.
Import FormulaNotation SemanticNotation.
Context {Sg : signature} {F : frame Sg}.

Lemma assignment_inhabited : inhabited (assignment F).
Proof. constructor. intros s _. exact (epsilon (world_inhabited F s) (fun _ => True)). Qed.

Lemma model_inhabited : inhabited (model F).
Proof.
  constructor. refine (Model (fun _ _ _ => False) (fun s _ => _)).
  exact (epsilon (world_inhabited F s) (fun _ => True)).
Qed.

Lemma denote_agree (M N : model F) {s} (j : name Sg s) :
  (forall t k, occurs_name k j = true -> val_nominal M t k = val_nominal N t k) ->
  denote M j = denote N j.
Proof. destruct j; simpl; auto using same_refl. Qed.

Lemma coincidence_mutual (M N : model F) :
  (forall s (φ : form Sg s) (g h : assignment F),
     pure φ = true \/ val_prop M = val_prop N ->
     (forall t k, occurs k φ = true -> val_nominal M t k = val_nominal N t k) ->
     (forall t x, free x φ = true -> g t x = h t x) ->
     forall w, ⟨M, g, w⟩ ⊨ φ <-> ⟨N, h, w⟩ ⊨ φ) /\
  (forall ss (a : args Sg ss) (g h : assignment F),
     pure_args a = true \/ val_prop M = val_prop N ->
     (forall t k, occurs_args k a = true -> val_nominal M t k = val_nominal N t k) ->
     (forall t x, free_args x a = true -> g t x = h t x) ->
     forall ws, sat_args M g a ws <-> sat_args N h a ws).
Proof.
  apply form_args_ind; simpl.
  - reflexivity.
  - intros s p g h [[=]| ->]; reflexivity.
  - intros s j g h _ HN _ w. now rewrite (denote_agree M N j HN).
  - intros s x g h _ _ HV w. now rewrite HV by apply same_refl.
  - intros s φ IH g h HP HN HV w. now rewrite (IH g h).
  - intros s φ IHφ ψ IHψ g h HP HN HV w. rewrite andb_true_iff in HP.
    rewrite (IHφ g h), (IHψ g h); auto with bool; tauto.
  - intros s ss o a IH g h HP HN HV w. now setoid_rewrite (IH g h HP HN HV).
  - intros s t j φ IH g h HP HN HV _. rewrite (denote_agree M N j); auto with bool.
  - intros s t x φ IH g h HP HN HV w.
    enough (E : forall v, ⟨M, update g x v, w⟩ ⊨ φ <-> ⟨N, update h x v, w⟩ ⊨ φ)
      by now setoid_rewrite E.
    intros v. apply IH; auto. intros u y Hy. case_same x y E.
    + now rewrite !update_same.
    + rewrite !update_other by exact E. apply HV. now rewrite same_sym, E.
  - reflexivity.
  - intros s ss φ IHφ a IHa g h HP HN HV ws. rewrite andb_true_iff in HP.
    rewrite (IHφ g h), (IHa g h); auto with bool; tauto.
Qed.

(** Satisfaction depends only on the nominals and free variables that occur, and for a pure
    formula not on the propositional variables. *)
Lemma coincidence (M N : model F) (g h : assignment F) {s} (φ : form Sg s) w :
  pure φ = true \/ val_prop M = val_prop N ->
  (forall t k, occurs k φ = true -> val_nominal M t k = val_nominal N t k) ->
  (forall t x, free x φ = true -> g t x = h t x) ->
  ⟨M, g, w⟩ ⊨ φ <-> ⟨N, h, w⟩ ⊨ φ.
Proof. intros. now apply coincidence_mutual. Qed.

(** The Agreement Lemma: assignments that agree on the free variables of φ agree on φ. *)
Lemma agreement (M : model F) (g h : assignment F) {s} (φ : form Sg s) w :
  (forall t x, free x φ = true -> g t x = h t x) -> ⟨M, g, w⟩ ⊨ φ <-> ⟨M, h, w⟩ ⊨ φ.
Proof. intros. apply coincidence; auto. Qed.

Lemma sat_not_free (M : model F) g {t s} (x : svar Sg t) v (φ : form Sg s) w :
  free x φ = false -> ⟨M, update g x v, w⟩ ⊨ φ <-> ⟨M, g, w⟩ ⊨ φ.
Proof.
  intros H. apply agreement. intros u y Hy. case_same x y E; [congruence|now apply update_other].
Qed.

Lemma sat_args_not_free (M : model F) g {t ss} (x : svar Sg t) v (a : args Sg ss) ws :
  free_args x a = false -> sat_args M (update g x v) a ws <-> sat_args M g a ws.
Proof.
  induction a as [|s ss φ a IH]; simpl; [reflexivity|].
  intros [Hφ Ha]%orb_false_iff. now rewrite sat_not_free, IH.
Qed.

(** The model in which the nominal [k] denotes [v], and which is [M] otherwise. *)
Definition set_nominal (M : model F) {t} (k : nominal Sg t) (v : world F t) : model F :=
  Model (val_prop M) (update (val_nominal M) k v).

Lemma denote_set_nominal (M : model F) {t} (k : nominal Sg t) v :
  denote (set_nominal M k v) (nNominal k) = v.
Proof. apply update_same. Qed.

Lemma sat_not_occurs (M : model F) g {t s} (k : nominal Sg t) v (φ : form Sg s) w :
  occurs k φ = false -> ⟨set_nominal M k v, g, w⟩ ⊨ φ <-> ⟨M, g, w⟩ ⊨ φ.
Proof.
  intros H. apply coincidence; auto.
  intros u j Hj. case_same k j E; [congruence|now apply update_other].
Qed.

Lemma sat_args_not_occurs (M : model F) g {t ss} (k : nominal Sg t) v (a : args Sg ss) ws :
  occurs_args k a = false -> sat_args (set_nominal M k v) g a ws <-> sat_args M g a ws.
Proof.
  induction a as [|s ss φ a IH]; simpl; [reflexivity|].
  intros [Hφ Ha]%orb_false_iff. now rewrite sat_not_occurs, IH.
Qed.

End Agreement.
