(** Two checks on a finite frame: that a formula fails in a given model, and that a formula is
    valid, by splitting into cases until its value is true. *)
From HML Require Export FiniteValues Underivable.

(** ** Countermodels *)

(** For each sort, the masks of its props and the worlds of its nominals and of its variables, in
    the order of their numbers. Past the end of a list, the entry is 0. *)
Record tables (Sg : signature) : Type := Tables {
  prop_table : sort Sg -> list N;
  nominal_table : sort Sg -> list N;
  variable_table : sort Sg -> list N
}.
Arguments Tables {Sg} _ _ _.
Arguments prop_table {Sg} _ s.
Arguments nominal_table {Sg} _ s.
Arguments variable_table {Sg} _ s.

Section Checks.
Context {Sg : signature} (D : finite Sg).

Definition listed_world {b} (table : sort Sg -> list N) s (x : symbol Sg b s) : point D s :=
  point_at D s (nth (number x) (table s) 0%N).

Definition listed_range {b} (table : sort Sg -> list N) s (x : symbol Sg b s) : range :=
  exactly (only (position (listed_world table s x))).

Definition knowledge_of (T : tables Sg) : knowledge Sg :=
  Knowledge (fun s p => exactly (nth p (prop_table T s) 0%N)) (listed_range (nominal_table T)).

Definition bindings_of (T : tables Sg) : bindings Sg := listed_range (variable_table T).

Definition false_at {V A s} {φ : form Sg s} (a : value D V A φ) (n : N) : bool :=
  negb (bit (upper (range_of a)) (position (point_at D s n))).

Lemma not_valid_by T {s} {φ : form Sg s} (a : value D (knowledge_of T) (bindings_of T) φ) n :
  false_at a n = true -> ~ valid_on (finite_frame D) φ.
Proof.
  intros H Valid.
  pose (M := @Model Sg (finite_frame D)
    (fun t p w => bit (nth p (prop_table T t) 0%N) (position w) = true)
    (listed_world (nominal_table T))).
  assert (E : encloses D (range_of a) (sat M (listed_world (variable_table T)) φ)).
  { apply range_sound; [split; [easy|]|]; intros t x; apply encloses_only. }
  unfold false_at in H. now rewrite (proj2 (E _) (Valid _ _ _)) in H.
Qed.

Theorem refuted_by {Λ} T {s} {φ : form Sg s} (a : value D (knowledge_of T) (bindings_of T) φ) n :
  frame_validates (finite_frame D) Λ -> false_at a n = true -> Refuted Λ s φ.
Proof. intros HΛ H. exact (refuted_on HΛ (not_valid_by T a n H)). Qed.

(** ** Validity *)

(** [OnProp s p n yes no] asks whether the prop is true at world [n], and likewise for nominals
    and variables. [Either] lets two trees settle different worlds. *)
Inductive cases : Type :=
| Evaluate
| Either (first second : cases)
| OnProp (s : sort Sg) (p : nat) (n : N) (yes no : cases)
| OnNominal {s} (j : nominal Sg s) (n : N) (yes no : cases)
| OnVariable {s} (x : svar Sg s) (n : N) (yes no : cases).

Definition including (r : range) (n : N) : range := Range (N.lor (lower r) (only n)) (upper r).
Definition excluding (r : range) (n : N) : range :=
  Range (lower r) (N.lxor (upper r) (N.land (upper r) (only n))).

Lemma encloses_split {s} {P : point D s -> Prop} {r} n : encloses D r P ->
  (exists w, position w = n /\ P w /\ encloses D (including r n) P) \/ encloses D (excluding r n) P.
Proof.
  intros H. destruct (classic (exists w, position w = n /\ P w)) as [(v & <- & Pv)|No].
  - left. exists v. do 2 (split; [easy|]). intros w. split; [|apply H].
    cbn [including lower]. rewrite bit_or, orb_true_iff, bit_only.
    now intros [B%H| ->%point_eq].
  - right. intros w. split; [apply H|]. intros Pw. cbn [excluding upper].
    rewrite bit_xor, bit_and, (proj2 (H w) Pw). destruct (bit (only n) _) eqn:E; [|easy].
    apply bit_only in E. destruct No. now exists w.
Qed.

Definition revise_prop (V : knowledge Sg) s p (r : range) : knowledge Sg :=
  Knowledge
    (fun t q => if sort_eq_dec Sg s t then if Nat.eqb p q then r else prop_range V t q
                else prop_range V t q)
    (nominal_range V).

Lemma fits_revise_prop {V M s p r} :
  model_fits D V M -> encloses D r (val_prop M s p) -> model_fits D (revise_prop V s p r) M.
Proof.
  intros [P J] H. split; [|easy]. intros t q. simpl.
  destruct (sort_eq_dec Sg s t) as [<-|]; [|apply P]. now destruct (Nat.eqb_spec p q) as [<-|].
Qed.

(** Both cases for a state symbol. The second is void once every world is excluded. *)
Definition split_name {b t} (f : forall s, symbol Sg b s -> range) (x : symbol Sg b t) n
    (yes no : (forall s, symbol Sg b s -> range) -> N) : N :=
  let first := yes (revise f x (exactly (only n))) in
  let rest := excluding (f t x) n in
  if meets (upper rest) (everywhere D t) then N.land first (no (revise f x rest)) else first.

Lemma split_name_sound {b t f g} {x : symbol Sg b t} {n yes no k} :
  names_fit D f g -> bit (split_name f x n yes no) k = true ->
  exists f', names_fit D f' g /\ (bit (yes f') k = true \/ bit (no f') k = true).
Proof.
  intros H. unfold split_name.
  assert (R : forall r, encloses D r (fun w => w = g t x) -> names_fit D (revise f x r) g).
  { intros r Hr u y. unfold revise. now case_same x y E. }
  destruct (encloses_split n (H t x)) as [(w & <- & -> & _)|E].
  - intros B. eexists. split; [apply R, encloses_only|]. left.
    destruct (meets _ _); [|easy]. now rewrite bit_and, andb_true_iff in B.
  - rewrite (proj2 (meets_everywhere D _ _)) by (exists (g t x); now apply E).
    rewrite bit_and, andb_true_iff. intros [_ B]. eauto.
Qed.

(** The worlds at which [evaluate] finds truth in all the cases. *)
Fixpoint settled (evaluate : knowledge Sg -> bindings Sg -> N) (c : cases) V A : N :=
  match c with
  | Evaluate => evaluate V A
  | Either a b => N.lor (settled evaluate a V A) (settled evaluate b V A)
  | OnProp s p n yes no =>
      N.land (settled evaluate yes (revise_prop V s p (including (prop_range V s p) n)) A)
             (settled evaluate no (revise_prop V s p (excluding (prop_range V s p) n)) A)
  | OnNominal j n yes no =>
      split_name (nominal_range V) j n
        (fun f => settled evaluate yes (Knowledge (prop_range V) f) A)
        (fun f => settled evaluate no (Knowledge (prop_range V) f) A)
  | OnVariable x n yes no => split_name A x n (settled evaluate yes V) (settled evaluate no V)
  end.

Lemma settled_sound evaluate M g k c : forall V A,
  model_fits D V M -> names_fit D A g -> bit (settled evaluate c V A) k = true ->
  exists V' A', model_fits D V' M /\ names_fit D A' g /\ bit (evaluate V' A') k = true.
Proof.
  induction c as [|a IHa b IHb|s p n a IHa b IHb|s j n a IHa b IHb|s x n a IHa b IHb];
    intros V A HM Hg; cbn [settled].
  - eauto.
  - rewrite bit_or, orb_true_iff. intros [B|B]; eauto.
  - rewrite bit_and, andb_true_iff. intros [Ba Bb].
    destruct (encloses_split n (proj1 HM s p)) as [(w & _ & _ & E)|E];
      apply (fits_revise_prop HM) in E; eauto.
  - intros (f & Hf & [B|B])%(split_name_sound (proj2 HM)); revert B; [apply IHa|apply IHb];
      try easy; (split; [apply HM|easy]).
  - intros (f & Hf & [B|B])%(split_name_sound Hg); eauto.
Qed.

Definition ignorance : knowledge Sg := Knowledge (fun s _ => unknown D s) (fun s _ => unknown D s).

Definition settles {s} {φ : form Sg s} (a : forall V A, value D V A φ) (c : cases) : bool :=
  N.eqb (N.land (settled (fun V A => lower (range_of (a V A))) c ignorance (unbound D))
                (everywhere D s))
        (everywhere D s).

Theorem valid_by_cases {s} {φ : form Sg s} (a : forall V A, value D V A φ) c :
  settles a c = true -> valid_on (finite_frame D) φ.
Proof.
  intros E%N.eqb_eq M g w. pose proof (bit_everywhere D w) as B.
  rewrite <- E, bit_and, andb_true_iff in B. apply proj1, (settled_sound _ M g) in B.
  - destruct B as (V & A & HM & Hg & B). now apply (range_sound (a V A) M g HM Hg).
  - split; intros t x; apply encloses_unknown.
  - intros t x. apply encloses_unknown.
Qed.

End Checks.
Arguments false_at {Sg D V A s φ} a n.
Arguments cases : clear implicits.
Arguments Evaluate {Sg}.
Arguments Either {Sg} _ _.
Arguments OnProp {Sg} s p n _ _.
Arguments OnNominal {Sg s} j n _ _.
Arguments OnVariable {Sg s} x n _ _.
