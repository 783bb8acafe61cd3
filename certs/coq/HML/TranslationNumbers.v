(** Plain statements about numbers: comparisons as relations, and the way that a fact about numbers
    passes from the standard frame to any other with the same numbers. *)
From HML Require Export Translation.

Module ReadNumbers.
Import Read.
Local Open Scope N_scope.

(** What it says that a comparison has the value [b]. *)
Definition at_most (b : bool) (m n : N) : Prop := if b then m <= n else n < m.
Definition equal (b : bool) (m n : N) : Prop := if b then m = n else ~ m = n.

Lemma at_most_right b (a : N * (N * unit)) : at_most b (fst a) (fst (snd a)) <-> b = (fst a <=? fst (snd a)).
Proof. unfold at_most. destruct b, (N.leb_spec (fst a) (fst (snd a))); split; easy || lia. Qed.

Lemma equal_right b (a : N * (N * unit)) : equal b (fst a) (fst (snd a)) <-> b = (fst a =? fst (snd a)).
Proof. unfold equal. destruct b, (N.eqb_spec (fst a) (fst (snd a))); easy. Qed.

Global Strategy expand [at_most equal].

(** Whether two frames share a sort. If so, a bijection, and a test for the worlds that it pairs.
    If not, the map may give back its first argument. *)
Definition sort_bridge (A B : Type) :=
  link (fun (shared : bool) (m : (A -> B -> A) * (A -> B -> bool)) => shared = true -> forall d,
    (forall a, exists b, a = fst m d b) /\ (forall b c, fst m d b = fst m d c -> b = c) /\
    forall a b, snd m a b = true -> a = fst m d b).

Definition same_sort {A} (test : A -> A -> bool) (H : forall a b, test a b = true -> a = b) : sort_bridge A A :=
  Link true (fun _ b => b, test) (fun _ _ => conj (fun a => ex_intro _ a eq_refl) (conj (fun _ _ E => E) H)).
Definition same_numbers := same_sort N.eqb (fun a b => proj1 (N.eqb_eq a b)).
Definition same_booleans := same_sort Bool.eqb eqb_prop.
Definition other_sort {A B} : sort_bridge A B :=
  Link false (fun a _ => a, fun _ _ => false) (fun no => False_ind _ (diff_false_true no)).

(** Whether they share an operator, of which [P] says that they do. *)
Definition op_bridge (P : Prop) := link (fun (shared : bool) (_ : unit) => shared = true -> P).
Definition same_op {P : Prop} (H : P) : op_bridge P := Link true tt (fun _ => H).
Definition other_op {P} : op_bridge P := Link false tt (fun no => False_ind _ (diff_false_true no)).
Arguments same_op {P} & _.

(** A test for formulas whose validity passes from [F] to [G]. *)
Definition bridge {Sg} (F G : frame Sg) :=
  link (fun (test : forall s, form Sg s -> bool) (_ : unit) => forall s φ, test s φ = true -> valid_on F φ -> valid_on G φ).

Lemma across {Sg F G} (B : @bridge Sg F G) {s} (φ : form Sg s) : written B s φ = true -> valid_on F φ -> valid_on G φ.
Proof. apply (linked B). Qed.

Section Bridge.
Context {Sg : signature} (F G : frame Sg) (sorts : forall s, sort_bridge (world F s) (world G s)).

Definition carried {s} : world G s -> world F s := fst (sense (sorts s)) (epsilon (world_inhabited F s) (fun _ => True)).

Fixpoint all_carried {ss} : tuple (world G) ss -> tuple (world F) ss :=
  match ss with [] => fun _ => tt | _ :: _ => fun ws => (carried (fst ws), all_carried (snd ws)) end.

Definition agree_on {ss s} (o : op Sg ss s) : Prop := forall w ws, rel G o w ws <-> rel F o (carried w) (all_carried ws).

Context (ops : forall ss s (o : op Sg ss s), op_bridge (agree_on o)).

Definition shared_name {s} (j : name Sg s) : bool :=
  written (sorts s) && match j with nConst _ c => snd (sense (sorts s)) (const_world F c) (const_world G c) | _ => true end.

Fixpoint shared {s} (φ : form Sg s) : bool :=
  match φ with
  | fBot _ => true
  | fProp _ _ => false
  | fName j => shared_name j
  | @fVar _ t _ => written (sorts t)
  | fNeg φ => shared φ
  | fOr φ ψ => shared φ && shared ψ
  | fApp o a => written (ops _ _ o) && shared_args a
  | fAt _ j φ => shared_name j && shared φ
  | @fAll _ _ t _ φ => written (sorts t) && shared φ
  end
with shared_args {ss} (a : args Sg ss) : bool :=
  match a with aNil => true | @aCons _ t _ φ a => written (sorts t) && shared φ && shared_args a end.

Definition carried_model (M : model G) : model F := Model (fun _ _ _ => False) (fun s j => carried (val_nominal M s j)).

Lemma carried_equal {s} (v w : world G s) : written (sorts s) = true -> v = w <-> carried v = carried w.
Proof. intros H. split; [now intros -> | apply (linked (sorts s) H)]. Qed.

Lemma carried_onto {s} (v : world F s) : written (sorts s) = true -> exists w, v = carried w.
Proof. intros H. apply (linked (sorts s) H). Qed.

Lemma carried_name M {s} (j : name Sg s) : shared_name j = true -> denote (carried_model M) j = carried (denote M j).
Proof. intros [H T]%andb_true_iff. destruct j; [reflexivity | now apply (linked (sorts s) H)]. Qed.

Lemma carried_update (g : assignment G) {t} (x : svar Sg t) v :
  update (fun s y => carried (g s y)) x (carried v) = fun s y => carried (update g x v s y).
Proof.
  extensionality s. extensionality y. unfold update.
  destruct (sort_eq_dec Sg t s) as [<-|]; [destruct (Nat.eqb _ _)|]; reflexivity.
Qed.

Lemma carried_mutual M :
  (forall s (φ : form Sg s), shared φ = true -> forall g w,
     sat M g φ w <-> sat (carried_model M) (fun s y => carried (g s y)) φ (carried w)) /\
  (forall ss (a : args Sg ss), shared_args a = true ->
     (forall vs, exists ws, vs = @all_carried ss ws) /\
     forall g ws, sat_args M g a ws <-> sat_args (carried_model M) (fun s y => carried (g s y)) a (all_carried ws)).
Proof.
  apply form_args_ind.
  - intros. apply iff_refl.
  - discriminate.
  - intros s j H g w. cbn [sat]. rewrite (carried_name M j H). apply carried_equal, (andb_prop _ _ H).
  - intros s x H g w. apply carried_equal, H.
  - intros s φ IH H g w. apply not_iff_compat, IH, H.
  - intros s φ A ψ B [H K]%andb_prop g w. exact (under_both or (A H g w) (B K g w)).
  - intros s ss o a IH [H%(linked (ops _ _ o)) [Onto A]%IH]%andb_prop g w. split.
    + intros (ws & R%H & B%A). exists (all_carried ws). auto.
    + intros (vs & R & B). destruct (Onto vs) as [ws ->]. exists ws. split; [apply H, R | apply A, B].
  - intros s t j φ IH [H K]%andb_prop g w. cbn [sat]. rewrite (carried_name M j H). apply IH, K.
  - intros s t x φ IH [H K]%andb_prop g w. cbn [sat]. split; intros A v.
    + destruct (carried_onto v H) as [u ->]. rewrite carried_update. apply (IH K), A.
    + apply (IH K). rewrite <- carried_update. apply A.
  - intros _. split; [intros []; now exists tt | intros; apply iff_refl].
  - intros s ss φ A a B [[H K]%andb_prop [Onto L]%B]%andb_prop. split.
    + intros [v vs]. destruct (carried_onto v H) as [w ->], (Onto vs) as [ws ->]. now exists (w, ws).
    + intros g ws. exact (under_both and (A K g _) (L g _)).
Qed.

Definition bridge_of : bridge F G :=
  Link (@shared) tt (fun s φ H V M g w => proj2 (proj1 (carried_mutual M) s φ H g w) (V _ _ _)).

End Bridge.

End ReadNumbers.
