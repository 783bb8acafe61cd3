(** Sahlqvist's theorem for many-sorted polyadic K: a Sahlqvist theorem is valid on the canonical
    frame, so K with Sahlqvist axioms is strongly complete for the frames that validate them.

    Let an antecedent hold at a world, under any valuation. Its boxed atoms need only a closed part
    of that valuation. By compactness, its negative parts still hold under some valuation by
    formulas that covers this part. There every theorem holds, so none denies the antecedent. *)
From HML Require Export CompletenessK Sahlqvist.

Definition signed (b : bool) (P : Prop) : Prop := if b then P else ~ P.

Lemma signed_not b P : signed b (~ P) <-> signed (negb b) P.
Proof. destruct b; simpl; tauto. Qed.

Lemma signed_twice b P : signed b (signed b P) <-> P.
Proof. destruct b; simpl; tauto. Qed.

Lemma signed_other {b c} P : xorb b c = true -> signed b (signed c P) <-> ~ P.
Proof. now destruct b, c. Qed.

Section Canonicity.
Context {Sg : signature} (modal : hybrid Sg = false).

(** Induction on the language of K. *)
Lemma modal_ind (P : forall s, form Sg s -> Prop) (Q : forall ss, args Sg ss -> Prop) :
  (forall s, P s (fBot s)) -> (forall s p, P s (fProp s p)) ->
  (forall s φ, P s φ -> P s (fNeg φ)) -> (forall s φ ψ, P s φ -> P s ψ -> P s (fOr φ ψ)) ->
  (forall s ss (o : op Sg ss s) a, Q ss a -> P s (fApp o a)) ->
  Q [] aNil -> (forall s ss φ a, P s φ -> Q ss a -> Q (s :: ss) (aCons φ a)) ->
  (forall s φ, P s φ) /\ (forall ss a, Q ss a).
Proof.
  intros. apply form_args_ind; auto; intros; exfalso;
    eauto using (@no_names Sg modal), (@no_variables Sg modal).
Qed.

Lemma pure_negative (up : polarity Sg) :
  (forall s (φ : form Sg s) b, pure φ = true -> negative up b φ = true) /\
  (forall ss (a : args Sg ss) b, pure_args a = true -> negative_args up b a = true).
Proof. apply modal_ind; simpl; try easy; intros; rewrite ?andb_true_iff in *; intuition auto. Qed.

Definition opposite (up : polarity Sg) : polarity Sg := fun s p => negb (up s p).

(** A boxed atom is positive. *)
Lemma boxed_positive up :
  (forall s (φ : form Sg s) b, boxed up b φ = true -> negative (opposite up) b φ = true) /\
  (forall ss (a : args Sg ss), boxed_args up a = true -> negative_args (opposite up) false a = true).
Proof.
  destruct (pure_negative (opposite up)) as [Pure Pures].
  apply modal_ind; simpl; auto.
  - intros s φ ψ IHφ IHψ []; rewrite ?orb_true_iff, !andb_true_iff; intuition.
  - intros s ss _ a IH []; auto.
  - intros s ss φ a IHφ IHa. rewrite orb_true_iff, !andb_true_iff. intuition.
Qed.

Context (CS : countable_signature Sg) (Λ : sorted_set Sg) (stands : ~ Collapses Λ).
Local Notation W := (canonical_world Λ).
Local Notation F := (canonical_frame CS Λ stands).

(** ** Compactness *)

Lemma belong_normal {ss} (ws : tuple W ss) : Normal Λ (fun a => belong Λ a ws).
Proof.
  intros t p. induction p as [|s ss θ p IH]; simpl; split.
  - intros [H _]. exact (maximal_bot (proj2_sig (fst ws)) H).
  - intros φ ψ χ D [H A].
    apply (maximal_mp (proj2_sig (fst ws)) D), (maximal_or (proj2_sig (fst ws))) in H. tauto.
  - intros [_ A]. exact (proj1 (IH _) A).
  - intros φ ψ χ D [H A]. apply (proj2 (IH _) φ ψ χ D) in A. tauto.
Qed.

(** Some arguments that belong to [ws] settle whether [a] does. *)
Lemma belong_settled {ss} (a : args Sg ss) : forall ws,
  exists c, belong Λ c ws /\ forall vs, belong Λ c vs -> belong Λ a vs -> belong Λ a ws.
Proof.
  induction a as [|s ss φ a IH]; intros ws; [now exists aNil|].
  destruct (IH (snd ws)) as (c & C & Settles), (proj2 (proj2_sig (fst ws)) φ) as [H|H].
  - exists (aCons φ c). split; [now split|]. intros vs [_ B] [_ A]. split; eauto.
  - exists (aCons (fNeg φ) c). split; [now split|]. intros vs [N _] [A _].
    now apply (maximal_neg (proj2_sig (fst vs))) in N.
Qed.

(** If each of a directed family of argument lists belongs to a successor of [w], all belong to
    one. *)
Lemma common_successor {s ss I} (o : op Sg ss s) (w : W s) (a : I -> args Sg ss) (first : I) :
  (forall i j, exists k, forall vs, belong Λ (a k) vs -> belong Λ (a i) vs /\ belong Λ (a j) vs) ->
  (forall i, exists vs, rel F o w vs /\ belong Λ (a i) vs) ->
  exists ws, rel F o w ws /\ forall i, belong Λ (a i) ws.
Proof.
  intros Directed Each.
  set (meets c i := exists vs, rel F o w vs /\ belong Λ (a i) vs /\ belong Λ c vs).
  destruct (existence_lemma CS Λ (a first) (fun c => forall i, meets c i)) as (ws & _ & Meets).
  - intros t p. split.
    + intros H. destruct (H first) as (vs & _ & _ & B). exact (proj1 (belong_normal vs t p) B).
    + intros φ ψ χ D H. apply NNPP. intros [[i Ni]%not_all_ex_not [j Nj]%not_all_ex_not]%not_or_and.
      destruct (Directed i j) as [k K], (H k) as (vs & R & [Ai Aj]%K & B).
      destruct (proj2 (belong_normal vs t p) φ ψ χ D B); [apply Ni|apply Nj]; now exists vs.
  - intros i. destruct (Directed i first) as [k K], (Each k) as (vs & R & A%K). now exists vs.
  - exists ws. split.
    + intros c C. destruct (Meets c C first) as (vs & R & _ & B). exact (R c B).
    + intros i. destruct (belong_settled (a i) ws) as (c & C & Settles).
      destruct (Meets c C i) as (vs & _ & A & B). eauto.
Qed.

(** ** Valuations of the chosen literals *)

Definition extent : Type := forall s, nat -> W s -> Prop.

Definition inside (X Y : extent) : Prop := forall s p u, X s p u -> Y s p u.

Definition model_of (up : polarity Sg) (X : extent) : model F :=
  @Model _ F (fun s p u => signed (up s p) (X s p u)) (fun s _ => any_canonical_world CS Λ stands s).

Lemma model_of_eq (M : model F) up X :
  (forall s p u, val_prop M s p u <-> signed (up s p) (X s p u)) -> M = model_of up X.
Proof.
  destruct M as [V N]. intros E. unfold model_of. f_equal.
  - extensionality s. extensionality p. extensionality u. apply propositional_extensionality, E.
  - extensionality s. extensionality j. destruct (no_names modal (nNominal j)).
Qed.

(** A valuation by formulas gives each literal the worlds that have its formula. *)
Definition formulas : Type := forall s, nat -> form Sg s.

Definition extent_of (σ : formulas) : extent := fun s p u => proj1_sig u (σ s p).

Lemma inside_top X : inside X (extent_of (fun s _ => fTop s)).
Proof. intros s p u _. apply (maximal_neg (proj2_sig u)), (maximal_bot (proj2_sig u)). Qed.

(** The intersection of a class of valuations by formulas. Such extents are the closed ones. *)
Definition meet_of (G : formulas -> Prop) : extent :=
  fun s p u => forall σ, G σ -> extent_of σ s p u.

(** [P] holds of all that is inside some valuation by formulas around the meet of [G]. *)
Definition Around (G : formulas -> Prop) (P : extent -> Prop) : Prop :=
  exists σ, inside (meet_of G) (extent_of σ) /\ forall X, inside X (extent_of σ) -> P X.

Lemma around_all {G} {P : extent -> Prop} : (forall X, P X) -> Around G P.
Proof. intros H. exists (fun s _ => fTop s). auto using inside_top. Qed.

Lemma around_both {G P Q} {R : extent -> Prop} :
  Around G P -> Around G Q -> (forall X, P X -> Q X -> R X) -> Around G R.
Proof.
  intros (σ & S & HP) (τ & T & HQ) H. exists (fun s p => fAnd (σ s p) (τ s p)). split.
  - intros s p u Hu. apply (maximal_and (proj2_sig u)). split; [apply S|apply T]; exact Hu.
  - intros X Sub. apply H; [apply HP|apply HQ]; now intros s p u Hu%Sub%(maximal_and (proj2_sig u)).
Qed.

Lemma around_mono {G P} {Q : extent -> Prop} : Around G P -> (forall X, P X -> Q X) -> Around G Q.
Proof. intros A H. apply (around_both A A). auto. Qed.

(** Formulas tell worlds apart, so a single point is closed. *)
Lemma point_closed s p (u : W s) (X : extent) t q v :
  meet_of (fun σ => extent_of σ s p u) t q v -> X t q v -> X s p u.
Proof.
  intros H. set (x := @Symbol Sg true s eq_refl p).
  assert (Has : forall θ, proj1_sig u θ ->
                  proj1_sig v (update (fun t _ => fBot t) x θ t (Symbol t eq_refl q))).
  { intros θ Hθ. apply (H (fun t q => update (fun t _ => fBot t) x θ t (Symbol t eq_refl q))).
    unfold extent_of. now rewrite update_same. }
  clear H. change q with (number (@Symbol Sg true t eq_refl q)). revert Has.
  generalize (@Symbol Sg true t eq_refl q). intros y Has. case_same x y E.
  - setoid_rewrite update_same in Has. replace v with u; [easy|]. destruct u as [Γ G], v as [Δ D].
    enough (Γ = Δ) as <- by (f_equal; apply proof_irrelevance).
    extensionality θ. apply propositional_extensionality. split; [apply Has|].
    intros Hθ. destruct (proj2 G θ) as [|N%Has%(maximal_neg D)]; easy.
  - specialize (Has _ (inside_top (fun _ _ _ => True) s p u I)). rewrite update_other in Has by exact E.
    destruct (maximal_bot (proj2_sig v) Has).
Qed.

Definition instance_of (up : polarity Sg) (σ : formulas) : substitution Sg :=
  Substitution (fun s p => if up s p then σ s p else fNeg (σ s p)) (@nNominal Sg) (@fVar Sg).

(** Under a valuation by formulas, φ holds where its substitution instance belongs. *)
Lemma instance_truth up σ g :
  (forall s (φ : form Sg s) w,
     sat (model_of up (extent_of σ)) g φ w <-> proj1_sig w (subst_in (instance_of up σ) sNil φ)) /\
  (forall ss (a : args Sg ss) ws,
     sat_args (model_of up (extent_of σ)) g a ws <-> belong Λ (subst_args (instance_of up σ) sNil a) ws).
Proof.
  apply modal_ind; simpl; try reflexivity.
  - intros s w. split; [easy|apply (maximal_bot (proj2_sig w))].
  - intros s p w. destruct (up s p); [reflexivity|now rewrite (maximal_neg (proj2_sig w))].
  - intros s φ IH w. now rewrite IH, (maximal_neg (proj2_sig w)).
  - intros s φ ψ IHφ IHψ w. now rewrite IHφ, IHψ, (maximal_or (proj2_sig w)).
  - intros s ss o a IH w. split.
    + intros (ws & R & A%IH). auto.
    + intros (ws & A%IH & R)%(existence_lemma CS Λ _ _ (operator_normal Λ o w)). now exists ws.
  - intros s ss φ a IHφ IHa ws. now rewrite IHφ, IHa.
Qed.

Lemma instance_validates up σ : model_validates (model_of up (extent_of σ)) (Derivable Λ).
Proof.
  intros s φ D g w. apply instance_truth, (maximal_theorem (proj2_sig w)), by_Subst; auto.
  apply (modal_ind (fun _ φ => legal_in (instance_of up σ) sNil φ = true)
                   (fun _ a => legal_args (instance_of up σ) sNil a = true)); simpl; auto with bool.
Qed.

(** ** Negative formulas *)

Context (g : assignment F).
(** φ, with the sign [b], holds at [w] when [X] gives the chosen literals their worlds. *)
Local Notation holds up X b φ w := (signed b (sat (model_of up X) g φ w)).
Local Notation hold up X b a ws := (signed b (sat_args (model_of up X) g a ws)).

Lemma negative_antitone up {X Y} : inside X Y ->
  (forall s (φ : form Sg s) b w, negative up b φ = true -> holds up Y b φ w -> holds up X b φ w) /\
  (forall ss (a : args Sg ss) b ws,
     negative_args up b a = true -> hold up Y b a ws -> hold up X b a ws).
Proof.
  intros Sub. apply modal_ind; simpl; auto.
  - intros s p b w N. rewrite !(signed_other _ N). auto.
  - intros s φ IH b w. rewrite !signed_not. apply IH.
  - intros s φ ψ IHφ IHψ b w [Hφ Hψ]%andb_true_iff.
    specialize (IHφ b w Hφ). specialize (IHψ b w Hψ). destruct b; simpl in *; tauto.
  - intros s ss o a IH [] w N; simpl.
    + intros (ws & R & A%(IH true ws N)). now exists ws.
    + intros No (ws & R & A). apply (IH false ws N); [|exact A]. intros B. apply No. now exists ws.
  - intros s ss φ a IHφ IHa b ws [Hφ Ha]%andb_true_iff.
    specialize (IHφ b (fst ws) Hφ). specialize (IHa b (snd ws) Ha). destruct b; simpl in *; tauto.
Qed.

(** The step of Esakia's Lemma that needs compactness. *)
Lemma around_box up G {s ss} (o : op Sg ss s) a w : negative_args up false a = true ->
  (forall ws, rel F o w ws -> Around G (fun X => hold up X false a ws)) ->
  Around G (fun X => holds up X false (fApp o a) w).
Proof.
  intros N Each. apply NNPP. intros None.
  assert (Up : forall X σ vs, inside X (extent_of σ) -> hold up X true a vs ->
                 belong Λ (subst_args (instance_of up σ) sNil a) vs).
  { intros X σ vs Sub A. apply (instance_truth up σ g), NNPP. intros B.
    exact (proj2 (negative_antitone up Sub) _ a false vs N B A). }
  destruct (common_successor (I := {σ | inside (meet_of G) (extent_of σ)}) o w
              (fun i => subst_args (instance_of up (proj1_sig i)) sNil a)
              (exist _ (fun s _ => fTop s) (inside_top _))) as (ws & R & All).
  - intros [σ S] [τ T].
    destruct (@around_both G (fun X => inside X (extent_of σ)) (fun X => inside X (extent_of τ))
                (fun X => inside X (extent_of σ) /\ inside X (extent_of τ))) as (ρ & C & Both);
      [now exists σ|now exists τ|easy|].
    exists (exist _ ρ C). intros vs A%(instance_truth up ρ g).
    split; apply (Up (extent_of ρ)); try apply Both; easy.
  - intros [σ S]. apply NNPP. intros No. apply None. exists σ. split; [exact S|].
    intros X Sub (vs & R & A). apply No. exists vs. eauto.
  - destruct (Each ws R) as (σ & S & H). apply (H (extent_of σ)); [easy|].
    apply instance_truth, (All (exist _ σ S)).
Qed.

(** Esakia's Lemma: a negative formula that holds under a closed valuation holds around it. *)
Lemma esakia up G {V} : inside (meet_of G) V ->
  (forall s (φ : form Sg s) b w, negative up b φ = true ->
     holds up V b φ w -> Around G (fun X => holds up X b φ w)) /\
  (forall ss (a : args Sg ss) b ws, negative_args up b a = true ->
     hold up V b a ws -> Around G (fun X => hold up X b a ws)).
Proof.
  intros Sub. apply modal_ind; simpl; auto using around_all.
  - intros s p b w N H. rewrite (signed_other _ N) in H. assert (Out : ~ meet_of G s p w) by auto.
    apply not_all_ex_not in Out as [σ [Gσ Out]%imply_to_and]. exists σ. split.
    + intros t q u All. exact (All σ Gσ).
    + intros X S. apply (signed_other _ N). auto.
  - intros s φ IH b w N H%signed_not. apply (around_mono (IH _ w N H)). intros X. apply signed_not.
  - intros s φ ψ IHφ IHψ [] w [Nφ Nψ]%andb_true_iff; simpl.
    + intros [H%(IHφ true w Nφ)|H%(IHψ true w Nψ)]; apply (around_mono H); auto.
    + intros [Hφ Hψ]%not_or_and. apply (around_both (IHφ _ w Nφ Hφ) (IHψ _ w Nψ Hψ)). simpl. tauto.
  - intros s ss o a IH [] w N.
    + intros (ws & R & A). apply (around_mono (IH true ws N A)). now exists ws.
    + intros No. apply (around_box up G o a w N). intros ws R. apply (IH _ ws N).
      intros A. apply No. now exists ws.
  - intros s ss φ a IHφ IHa [] ws [Nφ Na]%andb_true_iff; simpl.
    + intros [Hφ Ha]. now apply (around_both (IHφ _ _ Nφ Hφ) (IHa _ _ Na Ha)).
    + intros [H%(IHφ false _ Nφ)|H%(IHa false _ Na)]%not_and_or; apply (around_mono H); simpl; tauto.
Qed.

(** ** Boxed atoms *)

Lemma pure_constant (M N : model F) :
  (forall s (φ : form Sg s) w, pure φ = true -> sat M g φ w -> sat N g φ w) /\
  (forall ss (a : args Sg ss) ws, pure_args a = true -> sat_args M g a ws -> sat_args N g a ws).
Proof.
  split; intros s φ w P; apply (coincidence_mutual N M); auto;
    intros t k; destruct (no_names modal (nNominal k)).
Qed.

(** A boxed atom that holds under each of some valuations holds under their meet. *)
Lemma boxed_meet up (G : formulas -> Prop) τ : G τ ->
  (forall s (φ : form Sg s) b w, boxed up b φ = true ->
     (forall σ, G σ -> holds up (extent_of σ) b φ w) -> holds up (meet_of G) b φ w) /\
  (forall ss (a : args Sg ss) ws, boxed_args up a = true ->
     (forall σ, G σ -> hold up (extent_of σ) false a ws) -> hold up (meet_of G) false a ws).
Proof.
  intros Gτ. pose proof (fun X Y => proj1 (pure_constant (model_of up X) (model_of up Y))) as Pure.
  pose proof (fun X Y => proj2 (pure_constant (model_of up X) (model_of up Y))) as Pures.
  apply modal_ind; simpl; eauto.
  - intros s p b w. destruct b, (up s p); simpl; try easy.
    intros _ H No. apply No. intros σ Gσ. apply NNPP, H, Gσ.
  - intros s φ IH b w B H. apply signed_not, (IH _ w B). intros σ Gσ. apply signed_not, H, Gσ.
  - intros s φ ψ IHφ IHψ [] w; simpl.
    + intros B H. apply NNPP. intros [Nφ Nψ]%not_or_and.
      apply orb_true_iff in B as [[P B]%andb_true_iff|[P B]%andb_true_iff];
        [apply Nψ, (IHψ true w B)|apply Nφ, (IHφ true w B)];
        intros σ [C|C]%H; try exact C; exfalso; eauto.
    + intros [Bφ Bψ]%andb_true_iff H [C|C]; revert C; [apply (IHφ false w Bφ)|apply (IHψ false w Bψ)];
        intros σ No%H; simpl; tauto.
  - intros s ss o a IH [] w B H.
    + destruct (H τ Gτ) as (ws & R & A). exists ws. eauto.
    + intros (ws & R & A). revert A. apply (IH ws B). intros σ Gσ A. apply (H σ Gσ). now exists ws.
  - intros s ss φ a IHφ IHa ws [[P B]%andb_true_iff|[P B]%andb_true_iff]%orb_true_iff H [Hφ Ha].
    + apply (IHa (snd ws) B); [|exact Ha]. intros σ Gσ A. apply (H σ Gσ). eauto.
    + apply (IHφ false (fst ws) B); [|exact Hφ]. intros σ Gσ A. apply (H σ Gσ). eauto.
Qed.

Lemma model_of_opposite up X : model_of up X = model_of (opposite up) (fun s p u => ~ X s p u).
Proof. apply model_of_eq. intros s p u. unfold opposite. simpl. destruct (up s p); simpl; tauto. Qed.

(** ** Antecedents *)

(** [P] holds between a closed part of [V] and some valuation by formulas, which can be taken
    around any closed part of [V]. *)
Definition Between (V : extent) (P : extent -> Prop) : Prop :=
  exists G, inside (meet_of G) V /\
    forall H, inside (meet_of H) V -> Around H (fun X => inside (meet_of G) X -> P X).

Lemma between_around {V P} : (forall H, inside (meet_of H) V -> Around H P) -> Between V P.
Proof.
  intros A. exists (fun _ => True). split; [|intros H Sub; now apply (around_mono (A H Sub))].
  intros s p u All. destruct (maximal_bot (proj2_sig u) (All (fun s _ => fBot s) I)).
Qed.

Lemma between_both {V P Q} {R : extent -> Prop} :
  Between V P -> Between V Q -> (forall X, P X -> Q X -> R X) -> Between V R.
Proof.
  intros (G & SG & HP) (G' & SG' & HQ) Both.
  exists (fun σ => inside (meet_of G) (extent_of σ) /\ inside (meet_of G') (extent_of σ)). split.
  - intros s p u All. apply NNPP. intros Out. apply Out, SG. intros σ Gσ. apply NNPP. intros Nσ.
    apply Out, SG'. intros τ Gτ.
    assert (Or : extent_of (fun s p => fOr (σ s p) (τ s p)) s p u).
    { apply All. split; intros t q v Hv; apply (maximal_or (proj2_sig v)); [left|right]; now apply Hv. }
    now apply (maximal_or (proj2_sig u)) in Or as [|].
  - intros H Sub. apply (around_both (HP H Sub) (HQ H Sub)). intros X PX QX S.
    apply Both; [apply PX|apply QX]; intros s p u Hu; apply S; intros σ [C C']; auto.
Qed.

Lemma between_mono {V P} {Q : extent -> Prop} :
  Between V P -> (forall X, P X -> Q X) -> Between V Q.
Proof. intros B H. apply (between_both B B). auto. Qed.

Lemma negative_between up V {s} (φ : form Sg s) b w :
  negative up b φ = true -> holds up V b φ w -> Between V (fun X => holds up X b φ w).
Proof. intros N H. apply between_around. intros G Sub. now apply (esakia up G Sub). Qed.

(** The least valuation of a boxed atom is the meet of the valuations by formulas that satisfy it.
    A point outside [V] is outside one of them, by Esakia's Lemma for the opposite literals. *)
Lemma boxed_between up V {s} (φ : form Sg s) b w :
  boxed up b φ = true -> holds up V b φ w -> Between V (fun X => holds up X b φ w).
Proof.
  intros B HV. pose proof (proj1 (boxed_positive up) s φ b B) as N.
  assert (Mono : forall X Y, inside X Y -> holds up X b φ w -> holds up Y b φ w).
  { intros X Y Sub. rewrite !(model_of_opposite up). apply negative_antitone; [|exact N].
    intros t p u Out In. exact (Out (Sub t p u In)). }
  set (G σ := holds up (extent_of σ) b φ w). exists G. split.
  - intros t p u All. apply NNPP. intros Out. rewrite model_of_opposite in HV.
    apply (esakia _ (fun σ => extent_of σ t p u)) in HV as (σ & S & H); [| |exact N].
    + apply (maximal_neg (proj2_sig u) (σ t p)); [|now apply S].
      apply (All (fun s p => fNeg (σ s p))). unfold G. rewrite model_of_opposite. apply H.
      intros r q v No. now destruct (proj2 (proj2_sig v) (σ r q)).
    + intros r q v Point In. exact (Out (point_closed t p u V r q v Point In)).
  - intros H _. apply around_all. intros X Sub. apply (Mono _ _ Sub).
    now apply (boxed_meet up G _ (Mono _ _ (inside_top V) HV)).
Qed.

Lemma antecedent_between up V :
  (forall s (φ : form Sg s) b w, antecedent up b φ = true ->
     holds up V b φ w -> Between V (fun X => holds up X b φ w)) /\
  (forall ss (a : args Sg ss) ws, antecedent_args up a = true ->
     hold up V true a ws -> Between V (fun X => hold up X true a ws)).
Proof.
  apply modal_ind.
  - intros s b w _. now apply negative_between.
  - intros s p b w _. destruct (xorb b (up s p)) eqn:E; [now apply negative_between|].
    apply boxed_between. simpl. now destruct b, (up s p).
  - intros s φ IH b w A H%signed_not. apply (between_mono (IH _ w A H)). intros X. apply signed_not.
  - intros s φ ψ IHφ IHψ [] w [Aφ Aψ]%andb_true_iff; simpl.
    + intros [H%(IHφ true w Aφ)|H%(IHψ true w Aψ)]; apply (between_mono H); auto.
    + intros [Hφ Hψ]%not_or_and. apply (between_both (IHφ _ w Aφ Hφ) (IHψ _ w Aψ Hψ)). simpl. tauto.
  - intros s ss o a IH [] w.
    + intros A (ws & R & H). apply (between_mono (IH ws A H)). now exists ws.
    + intros [N|B]%orb_true_iff; [now apply negative_between|now apply boxed_between].
  - intros ws _ _. apply between_around. intros H _. now apply around_all.
  - intros s ss φ a IHφ IHa ws [Aφ Aa]%andb_true_iff [Hφ Ha].
    now apply (between_both (IHφ true _ Aφ Hφ) (IHa _ Aa Ha)).
Qed.

(** What holds at a world of the canonical frame holds there in some model of the theorems. *)
Definition Persists {s} (b : bool) (φ : form Sg s) : Prop :=
  forall (M : model F) w, signed b (sat M g φ w) ->
  exists N : model F, model_validates N (Derivable Λ) /\ signed b (sat N g φ w).

Lemma antecedent_persists up {s} (φ : form Sg s) b : antecedent up b φ = true -> Persists b φ.
Proof.
  intros A M w.
  rewrite (model_of_eq M up (fun s p u => signed (up s p) (val_prop M s p u)))
    by (intros; now rewrite signed_twice).
  intros (G & Sub & Near)%(proj1 (antecedent_between up _) s φ b w A).
  destruct (Near G Sub) as (σ & S & H). exists (model_of up (extent_of σ)).
  split; [apply instance_validates|now apply H].
Qed.

Lemma antecedents_persist ups {s} (φ : form Sg s) : forall b,
  antecedents ups b φ = true -> Persists b φ.
Proof.
  assert (Whole : forall s (φ : form Sg s) b,
            existsb (fun up => antecedent up b φ) ups = true -> Persists b φ).
  { intros t ψ b (up & _ & A)%existsb_exists. now apply (antecedent_persists up). }
  induction φ as [| | | |s φ IH|s φ IHφ ψ IHψ| | |]; intros b; try discriminate; try apply Whole.
  1, 2: intros _; now apply (antecedent_persists unflipped).
  - intros A M w (N & V & H%signed_not)%signed_not%(IH _ A). now exists N.
  - destruct b; [|apply Whole].
    intros [Aφ Aψ]%andb_true_iff M w [(N & V & H)%(IHφ _ Aφ)|(N & V & H)%(IHψ _ Aψ)];
      exists N; simpl; auto.
Qed.

End Canonicity.

Section SahlqvistCompleteness.
Import SemanticNotation ProofNotation.
Context {Sg : signature} (CS : countable_signature Sg) (modal : hybrid Sg = false).

(** Pure and Sahlqvist theorems are valid on the canonical frame. *)
Theorem sahlqvist_canonical (Λ : sorted_set Sg) (stands : ~ Collapses Λ) s φ :
  pure φ = true \/ Sahlqvist Sg s φ -> Λ ⊢[s] φ -> canonical_frame CS Λ stands ⊫ φ.
Proof.
  intros [P|[ups S]] D M g w.
  - apply (proj1 (pure_constant modal CS Λ stands g (canonical_model CS Λ stands) M) s φ w P).
    apply (canonical_truth CS Λ stands modal), (maximal_theorem (proj2_sig w) D).
  - apply NNPP. intros (N & V & H)%(antecedents_persist modal CS Λ stands g ups φ false S).
    exact (H (V s φ D g w)).
Qed.

(** Strong frame completeness of K + Λ, where each axiom is pure or Sahlqvist. *)
Theorem sahlqvist_completeness_K (Λ : sorted_set Sg) :
  (forall s φ, Λ s φ -> pure φ = true \/ Sahlqvist Sg s φ) ->
  forall s (Γ : form Sg s -> Prop) φ, Γ ⊢⟨Λ⟩ φ \/ Collapses Λ <-> Γ ⊨⟨frames Λ⟩ φ.
Proof.
  intros S s Γ φ. split.
  - intros [D|C]; [now apply local_soundness|].
    intros F M V. destruct (collapse_has_no_frame Λ F C V).
  - intros E. apply NNPP. intros [C%consistent_extend_neg stands]%not_or_and.
    destruct (lindenbaum _ CS C) as (Δ & Sub & max).
    destruct (@assignment_inhabited Sg (canonical_frame CS Λ stands)) as [g].
    pose proof (fun ψ => canonical_truth CS Λ stands modal g ψ (exist _ Δ max)) as Truth.
    apply (proj2 (Truth (fNeg φ))); [apply Sub; now right|]. apply E.
    + intros t ψ H. auto using sahlqvist_canonical, by_Axiom.
    + intros γ H. apply Truth, Sub. now left.
Qed.

End SahlqvistCompleteness.
