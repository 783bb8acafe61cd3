(** Evaluation on a finite frame, from partial knowledge of the model. A formula's value is a
    pair of masks that enclose the worlds where it is true, with the proof that they do. A
    certificate builds values from those of the parts, so a shared part is evaluated once. *)
From HML Require Export FiniteFrames Symbols.

Record range : Set := Range { lower : N; upper : N }.

Definition exactly (m : N) : range := Range m m.

(** What is known of the props and nominals. *)
Record knowledge (Sg : signature) : Type := Knowledge {
  prop_range : sort Sg -> nat -> range;
  nominal_range : forall s, nominal Sg s -> range
}.
Arguments Knowledge {Sg} _ _.
Arguments prop_range {Sg} _ s _.
Arguments nominal_range {Sg} _ s _.

(** What is known of the variables. *)
Definition bindings (Sg : signature) : Type := forall s, svar Sg s -> range.

Definition revise {Sg b t} (f : forall s, symbol Sg b s -> range) (x : symbol Sg b t) (r : range)
    : forall s, symbol Sg b s -> range :=
  fun s y => if same x y then r else f s y.

Section Evaluation.
Context {Sg : signature} (D : finite Sg).

Definition encloses {s} (r : range) (P : point D s -> Prop) : Prop :=
  forall w, (bit (lower r) (position w) = true -> P w) /\
            (P w -> bit (upper r) (position w) = true).

Definition unknown (s : sort Sg) : range := Range 0 (everywhere D s).

(** True at the worlds of one mask, and false at those of another. *)
Definition between (s : sort Sg) (yes no : N) : range := Range yes (N.lxor no (everywhere D s)).

Definition unbound : bindings Sg := fun s _ => unknown s.

Lemma encloses_unknown {s} (P : point D s -> Prop) : encloses (unknown s) P.
Proof. intros w. split; [discriminate|]. intros _. apply bit_everywhere. Qed.

Lemma encloses_only {s} (v : point D s) : encloses (exactly (only (position v))) (fun w => w = v).
Proof. intros w. cbn [exactly lower upper]. rewrite bit_only. split; [apply point_eq|now intros ->]. Qed.

Lemma bit_complement {s} m (w : point D s) :
  bit (N.lxor m (everywhere D s)) (position w) = negb (bit m (position w)).
Proof. now rewrite bit_xor, bit_everywhere, xorb_true_r. Qed.

(** Whether a mask holds a world of the sort. *)
Lemma meets_everywhere s m :
  meets m (everywhere D s) = true <-> exists w : point D s, bit m (position w) = true.
Proof.
  rewrite meets_true. split.
  - intros (n & H & (w & <-)%everywhere_point). now exists w.
  - intros (w & H). exists (position w). now rewrite bit_everywhere.
Qed.

Definition names_fit {b} (f : forall s, symbol Sg b s -> range)
    (g : forall s, symbol Sg b s -> point D s) : Prop :=
  forall s x, encloses (f s x) (fun w => w = g s x).

Definition model_fits (V : knowledge Sg) (M : model (finite_frame D)) : Prop :=
  (forall s p, encloses (prop_range V s p) (val_prop M s p)) /\
  names_fit (nominal_range V) (val_nominal M).

(** [r] encloses the truth of φ in all models and under all assignments that fit what is known. *)
Definition bounds (V : knowledge Sg) (A : bindings Sg) {s} (φ : form Sg s) (r : range) : Prop :=
  forall M g, model_fits V M -> names_fit A g -> encloses r (sat M g φ).

Record value V A {s} (φ : form Sg s) : Set := Value {
  range_of : range;
  range_sound : bounds V A φ range_of
}.

(** The same for arguments, as far as [preimage] needs it. *)
Definition bounds_args V A {ss} (a : args Sg ss) (lowers uppers : list N) : Prop :=
  forall M g, model_fits V M -> names_fit A g -> forall ts,
  (meets_all lowers ts = true -> exists ws, within ws ts /\ sat_args M g a ws) /\
  (forall ws, within ws ts -> sat_args M g a ws -> meets_all uppers ts = true).

Record values V A {ss} (a : args Sg ss) : Set := Values {
  lowers_of : list N;
  uppers_of : list N;
  ranges_sound : bounds_args V A a lowers_of uppers_of
}.

(** The values of arguments and of their negations, for an operator or its dual. *)
Record operands V A {ss} (a : args Sg ss) : Set := Operands {
  plain : values V A a;
  negated : values V A (neg_args a)
}.

End Evaluation.
Arguments Value {Sg D V A s φ} _ _.
Arguments range_of {Sg D V A s φ} _.
Arguments range_sound {Sg D V A s φ} _.
Arguments Values {Sg D V A ss a} _ _ _.
Arguments lowers_of {Sg D V A ss a} _.
Arguments uppers_of {Sg D V A ss a} _.
Arguments ranges_sound {Sg D V A ss a} _.
Arguments Operands {Sg D V A ss a} _ _.
Arguments plain {Sg D V A ss a} _.
Arguments negated {Sg D V A ss a} _.

(** ** One step for each connective *)

Section Connectives.
Context {Sg : signature} {D : finite Sg} {V : knowledge Sg} {A : bindings Sg}.

Lemma bounds_bot s : bounds D V A (fBot s) (exactly 0).
Proof. now intros M g _ _ w. Qed.

Lemma bounds_prop s p : bounds D V A (fProp s p) (prop_range V s p).
Proof. intros M g [H _] _. apply H. Qed.

Definition name_range {s} (j : name Sg s) : range :=
  match j with
  | nNominal j => nominal_range V s j
  | nConst _ c => exactly (only (position (point_at D s (const_number D c))))
  end.

Lemma bounds_name {s} (j : name Sg s) : bounds D V A (fName j) (name_range j).
Proof. intros M g [_ H] _. destruct j; [apply H|apply encloses_only]. Qed.

Lemma bounds_var {s} (x : svar Sg s) : bounds D V A (fVar x) (A s x).
Proof. intros M g _ H. apply H. Qed.

Lemma bounds_neg {s} {φ : form Sg s} {r} : bounds D V A φ r ->
  bounds D V A (fNeg φ)
    (Range (N.lxor (upper r) (everywhere D s)) (N.lxor (lower r) (everywhere D s))).
Proof.
  intros H M g HM Hg w. specialize (H M g HM Hg w). cbn [lower upper sat].
  rewrite !bit_complement, !negb_true_iff, <- !not_true_iff_false. tauto.
Qed.

Lemma bounds_or {s} {φ ψ : form Sg s} {a b} : bounds D V A φ a -> bounds D V A ψ b ->
  bounds D V A (fOr φ ψ) (Range (N.lor (lower a) (lower b)) (N.lor (upper a) (upper b))).
Proof.
  intros Ha Hb M g HM Hg w. specialize (Ha M g HM Hg w). specialize (Hb M g HM Hg w).
  cbn [lower upper sat]. rewrite !bit_or, !orb_true_iff. tauto.
Qed.

Lemma bounds_nil : bounds_args D V A aNil [] [].
Proof. intros M g _ _ ts. split; [now exists tt|reflexivity]. Qed.

Lemma bounds_cons {s ss} {φ : form Sg s} {a : args Sg ss} {r ls us} :
  bounds D V A φ r -> bounds_args D V A a ls us ->
  bounds_args D V A (aCons φ a) (N.land (lower r) (everywhere D s) :: ls) (upper r :: us).
Proof.
  intros H Ha M g HM Hg ts. specialize (H M g HM Hg). destruct (Ha M g HM Hg (tl ts)) as [L U].
  cbn [meets_all]. rewrite !andb_true_iff, !meets_true. split.
  - intros [(n & B & T) (ws & W & S)%L]. rewrite bit_and, andb_true_iff in B.
    destruct B as [B (w & <-)%everywhere_point]. exists (w, ws). repeat split; auto. now apply H.
  - intros [w ws] [T W] [S Sa]. rewrite (U ws W Sa), andb_true_r. apply meets_true.
    exists (position w). split; [now apply H|easy].
Qed.

Lemma bounds_app {s ss} (o : op Sg ss s) {a ls us} : bounds_args D V A a ls us ->
  bounds D V A (fApp o a) (Range (preimage ls (blocks_of D o)) (preimage us (blocks_of D o))).
Proof.
  intros H M g HM Hg w. specialize (H M g HM Hg). cbn [lower upper]. rewrite !bit_preimage. split.
  - intros B. apply (has_block_mono _ _ _ _ (fun ts => proj1 (H ts))), has_block_exists in B.
    destruct B as (ws & B). exists ws. split.
    + revert B. apply has_block_mono. tauto.
    + now apply has_block_some in B as (ts & _ & S).
  - intros (ws & B & S). revert B. apply has_block_mono. intros ts W. now apply (proj2 (H ts) ws).
Qed.

(** All the worlds of [s] if two masks share a world of [t], and else none. *)
Definition if_shared (s t : sort Sg) (a b : N) : N :=
  if meets (N.land a b) (everywhere D t) then everywhere D s else 0.

Lemma bit_if_shared {s} t a b (w : point D s) :
  bit (if_shared s t a b) (position w) = true <->
  exists v : point D t, bit a (position v) = true /\ bit b (position v) = true.
Proof.
  setoid_rewrite <- andb_true_iff. setoid_rewrite <- bit_and. rewrite <- meets_everywhere.
  unfold if_shared. destruct (meets _ _); now rewrite ?bit_everywhere, ?bit_none.
Qed.

Lemma bounds_at s {t} (j : name Sg t) {φ r} : bounds D V A φ r ->
  bounds D V A (fAt s j φ)
    (Range (if_shared s t (lower (name_range j)) (lower r))
           (if_shared s t (upper (name_range j)) (upper r))).
Proof.
  intros H M g HM Hg w. specialize (H M g HM Hg). pose proof (bounds_name j M g HM Hg) as J.
  cbn [lower upper]. rewrite !bit_if_shared. split.
  - intros (v & E%J & S%H). simpl in *. now subst.
  - intros S. exists (denote M j). split; [now apply J|now apply H].
Qed.

Definition meet_ranges s (l : list range) : range := Range (meet D s lower l) (meet D s upper l).

Lemma bounds_all {s t} (x : svar Sg t) {φ : form Sg s} (r : N -> range) :
  (forall n, bounds D V (revise A x (exactly (only n))) φ (r n)) ->
  bounds D V A (fAll x φ) (meet_ranges s (tabulate (last_world D t) r)).
Proof.
  intros H M g HM Hg w. cbn [lower upper meet_ranges]. rewrite !bit_meet, !forall_tabulate.
  assert (E : forall v : point D t, encloses D (r (position v)) (sat M (update g x v) φ)).
  { intros v. apply H; [easy|]. intros u y. unfold revise. case_same x y E.
    - rewrite update_same. apply encloses_only.
    - rewrite update_other by easy. apply Hg. }
  split; intros B v; apply E, B.
Qed.

Lemma bounds_closed {s} {φ : form Sg s} {r} : bounds D V (unbound D) φ r -> bounds D V A φ r.
Proof. intros H M g HM _. apply H; [easy|]. intros t x. apply encloses_unknown. Qed.

End Connectives.
