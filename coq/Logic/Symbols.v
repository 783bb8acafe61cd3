(** Basic facts on symbols, their occurrences, and argument places. *)
From HML Require Export Substitution.

(** Equality of two symbols whose sorts are not yet known to agree. *)
Inductive Same {Sg b s} (x : symbol Sg b s) : forall t, symbol Sg b t -> Prop :=
| Same_refl : Same x s x.

Lemma same_true {Sg b s t} (x : symbol Sg b s) (y : symbol Sg b t) :
  same x y = true -> Same x t y.
Proof.
  unfold same. destruct (sort_eq_dec Sg s t) as [<-|]; [|discriminate].
  destruct x as [h n], y as [h' m]. simpl. intros ->%Nat.eqb_eq.
  rewrite (proof_irrelevance _ h h'). constructor.
Qed.

Lemma same_refl {Sg b s} (x : symbol Sg b s) : same x x = true.
Proof. unfold same. destruct (sort_eq_dec Sg s s); [apply Nat.eqb_refl|congruence]. Qed.

Lemma same_sym {Sg b s t} (x : symbol Sg b s) (y : symbol Sg b t) : same x y = same y x.
Proof.
  unfold same. rewrite Nat.eqb_sym.
  destruct (sort_eq_dec Sg s t), (sort_eq_dec Sg t s); congruence.
Qed.

Lemma same_of_number {Sg b s t} (x : symbol Sg b s) (y : symbol Sg b t) :
  number x <> number y -> same x y = false.
Proof. intros H%Nat.eqb_neq. unfold same. now destruct (sort_eq_dec Sg s t). Qed.

(** Either identifies [y] with [x], or records in [E] that they differ. *)
Tactic Notation "case_same" constr(x) constr(y) ident(E) :=
  destruct (same x y) eqn:E; [apply same_true in E; destruct E|].

Lemma update_same {Sg b T} f {t} (x : symbol Sg b t) (v : T t) : update f x v t x = v.
Proof.
  unfold update. destruct (sort_eq_dec Sg t t) as [e|]; [|congruence].
  now rewrite Nat.eqb_refl, (proof_irrelevance _ e eq_refl).
Qed.

Lemma update_other {Sg b T} f {t s} (x : symbol Sg b t) (v : T t) (y : symbol Sg b s) :
  same x y = false -> update f x v s y = f s y.
Proof. unfold update, same. destruct (sort_eq_dec Sg t s); [intros ->|]; reflexivity. Qed.

Lemma free_neg_args {Sg t} (x : svar Sg t) {ss} (a : args Sg ss) :
  free_args x (neg_args a) = free_args x a.
Proof. induction a; simpl; congruence. Qed.

Lemma occurs_plug {Sg u} (k : nominal Sg u) {t ss} (p : place Sg t ss) φ :
  occurs_args k (plug p φ) = occurs k φ || occurs_args k (plug p (fBot t)).
Proof.
  induction p as [|s ss ψ p IH]; simpl; [reflexivity|].
  rewrite IH. now destruct (occurs k ψ), (occurs k φ).
Qed.

Fixpoint neg_place {Sg t ss} (p : place Sg t ss) : place Sg t ss :=
  match p with
  | pHere rest => pHere (neg_args rest)
  | pThere first p => pThere (fNeg first) (neg_place p)
  end.

Lemma neg_args_plug {Sg t ss} (p : place Sg t ss) φ :
  neg_args (plug p φ) = plug (neg_place p) (fNeg φ).
Proof. induction p; simpl; congruence. Qed.

Lemma sub_not_free_mutual {Sg t} (x : svar Sg t) θ :
  (forall s (φ : form Sg s), free x φ = false -> sub x θ φ = φ) /\
  (forall ss (a : args Sg ss), free_args x a = false -> sub_args x θ a = a).
Proof.
  apply form_args_ind; simpl; intros; rewrite ?orb_false_iff in *;
    try (f_equal; tauto).
  - now apply update_other.
  - destruct (same x x0); f_equal; auto.
Qed.

Lemma sub_not_free {Sg t s} (x : svar Sg t) θ (φ : form Sg s) : free x φ = false -> sub x θ φ = φ.
Proof. apply sub_not_free_mutual. Qed.
