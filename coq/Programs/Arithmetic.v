(** What certificates prove their facts about numbers with: [lia] for linear ones, and for the
    others a checker of refutations, which the exporter finds. *)
From HML Require Export Prelude.
Local Set Warnings "-deprecated-from-Coq".
(* In Rocq 9, [lia] knows division only once [PreOmega] is imported. *)
From Coq Require Export BinNat BinInt PreOmega ZifyN ZifyBool.

Module Numbers.
Local Open Scope N_scope.

(** ** The axioms of the theory [nat], and comparisons as propositions *)

Lemma law_B1 : (True <-> ~ False) /\ (False <-> ~ True).
Proof. tauto. Qed.

Lemma law_I1 (x y : N) : x = y -> x = y.
Proof. trivial. Qed.

Lemma le_true {a b : N} : true = (a <=? b) <-> a <= b.
Proof. lia. Qed.

Lemma le_false {a b : N} : false = (a <=? b) <-> b < a.
Proof. lia. Qed.

Lemma equal_true {a b : N} : true = (a =? b) <-> a = b.
Proof. lia. Qed.

Lemma equal_false {a b : N} : false = (a =? b) <-> ~ a = b.
Proof. lia. Qed.

Lemma flag_is {b c : bool} : b = c <-> c = b.
Proof. split; auto. Qed.

Lemma same_flag {b : bool} : b = b <-> True.
Proof. tauto. Qed.

Lemma true_false : true = false <-> False.
Proof. lia. Qed.

Lemma false_true : false = true <-> False.
Proof. lia. Qed.

Lemma two_flags (b : bool) : b = true \/ b = false.
Proof. lia. Qed.

Lemma equal_flags {b c : bool} {P Q : Prop} :
  (true = b <-> P) -> (true = c <-> Q) -> (P <-> Q) -> b = c.
Proof. destruct b, c; intuition congruence. Qed.

(** ** Differences and quotients, as unknowns that polynomials constrain *)

Lemma difference_cases (a b : N) : (b <= a /\ a - b + b = a) \/ (a < b /\ a - b = 0).
Proof. lia. Qed.

Lemma quotient_cases (a b : N) :
  (b = 0 /\ a / b = 0) \/ (0 < b /\ b * (a / b) <= a /\ a < b * (a / b) + b).
Proof.
  destruct (N.eq_dec b 0) as [-> | H]; [left; now destruct a | right].
  pose proof (N.div_mod a b H). pose proof (N.mod_lt a b H).
  generalize dependent (a mod b). generalize (a / b). lia.
Qed.

End Numbers.

Module Refuter.

(** ** Claims about a list of numbers, the atoms *)

Inductive expression :=
| eAtom (i : nat) | eNumber (n : N) | eAdd (a b : expression) | eMul (a b : expression).

Inductive claim :=
| cTrue | cFalse | cLe (a b : expression) | cLt (a b : expression) | cEq (a b : expression)
| cNot (p : claim) | cAnd (p q : claim) | cOr (p q : claim) | cImp (p q : claim) | cIff (p q : claim).

Fixpoint expression_value (atoms : list N) (e : expression) : N :=
  match e with
  | eAtom i => nth i atoms 0
  | eNumber n => n
  | eAdd a b => expression_value atoms a + expression_value atoms b
  | eMul a b => expression_value atoms a * expression_value atoms b
  end%N.

Fixpoint claim_holds (atoms : list N) (c : claim) : Prop :=
  match c with
  | cTrue => True
  | cFalse => False
  | cLe a b => (expression_value atoms a <= expression_value atoms b)%N
  | cLt a b => (expression_value atoms a < expression_value atoms b)%N
  | cEq a b => expression_value atoms a = expression_value atoms b
  | cNot p => ~ claim_holds atoms p
  | cAnd p q => claim_holds atoms p /\ claim_holds atoms q
  | cOr p q => claim_holds atoms p \/ claim_holds atoms q
  | cImp p q => claim_holds atoms p -> claim_holds atoms q
  | cIff p q => claim_holds atoms p <-> claim_holds atoms q
  end.

(** ** Polynomials: sums of a coefficient times a sorted list of atoms *)

Local Open Scope Z_scope.

Definition polynomial : Type := list (Z * list nat).

Fixpoint times_atom (i : nat) (m : list nat) : list nat :=
  match m with
  | [] => [i]
  | j :: rest => if Nat.leb i j then i :: m else j :: times_atom i rest
  end.

Fixpoint same_atoms (m n : list nat) : bool :=
  match m, n with
  | [], [] => true
  | i :: m, j :: n => Nat.eqb i j && same_atoms m n
  | _, _ => false
  end.

Fixpoint plus_term (c : Z) (m : list nat) (p : polynomial) : polynomial :=
  match p with
  | [] => [(c, m)]
  | (d, n) :: p => if same_atoms m n then (c + d, n) :: p else (d, n) :: plus_term c m p
  end.

(** [c * m * p + q] *)
Fixpoint plus_multiple (c : Z) (m : list nat) (p q : polynomial) : polynomial :=
  match p with
  | [] => q
  | (d, n) :: p => plus_term (c * d) (fold_right times_atom n m) (plus_multiple c m p q)
  end.

(** [p * q + r] *)
Fixpoint plus_product (p q r : polynomial) : polynomial :=
  match p with
  | [] => r
  | (c, m) :: p => plus_multiple c m q (plus_product p q r)
  end.

Fixpoint expand (e : expression) : polynomial :=
  match e with
  | eAtom i => [(1, [i])]
  | eNumber n => [(Z.of_N n, [])]
  | eAdd a b => plus_multiple 1 [] (expand a) (expand b)
  | eMul a b => plus_product (expand a) (expand b) []
  end.

(** ** Refutations *)

Inductive constraint :=
| NonNegative (p : polynomial) | Both (a b : constraint) | Either (a b : constraint).

(** That [a <= b] has the given truth value. *)
Definition at_most (value : bool) (a b : expression) : constraint :=
  NonNegative (if value then plus_multiple (-1) [] (expand a) (expand b)
               else plus_term (-1) [] (plus_multiple (-1) [] (expand b) (expand a))).

Definition join (all : bool) : constraint -> constraint -> constraint := if all then Both else Either.

(** That the claim has the given truth value. *)
Fixpoint constrain (value : bool) (c : claim) : constraint :=
  match c with
  | cTrue => at_most value (eNumber 0) (eNumber 0)
  | cFalse => at_most value (eNumber 1) (eNumber 0)
  | cLe a b => at_most value a b
  | cLt a b => at_most (negb value) b a
  | cEq a b => join value (at_most value a b) (at_most value b a)
  | cNot p => constrain (negb value) p
  | cAnd p q => join value (constrain value p) (constrain value q)
  | cOr p q => join (negb value) (constrain value p) (constrain value q)
  | cImp p q => join (negb value) (constrain (negb value) p) (constrain value q)
  | cIff p q => Either (Both (constrain true p) (constrain value q))
                       (Both (constrain false p) (constrain (negb value) q))
  end.

Fixpoint learn (c : constraint) (known : list constraint) : list constraint :=
  match c with
  | Both a b => learn b (learn a known)
  | _ => c :: known
  end.

(** Numbers count back from the constraint last learnt. *)
Inductive refutation :=
| rCases (disjunction : nat) (left right : refutation)
| rSplit (a b : expression) (if_at_most if_above : refutation)
| rSum (summands : list (expression * list nat)).

Definition recall (known : list constraint) (i : nat) : constraint := nth i known (NonNegative []).

Fixpoint product_of (known : list constraint) (factors : list nat) : polynomial :=
  match factors with
  | [] => [(1, [])]
  | i :: factors =>
      match recall known i with
      | NonNegative p => plus_product p (product_of known factors) []
      | _ => []
      end
  end.

(** One more than a sum of non-negative products. *)
Fixpoint positive_sum (known : list constraint) (summands : list (expression * list nat)) : polynomial :=
  match summands with
  | [] => [(1, [])]
  | (e, factors) :: rest => plus_product (expand e) (product_of known factors) (positive_sum known rest)
  end.

Fixpoint refutes (r : refutation) (known : list constraint) : bool :=
  match r with
  | rCases i l r =>
      match recall known i with
      | Either a b => refutes l (learn a known) && refutes r (learn b known)
      | _ => false
      end
  | rSplit a b l r => refutes l (at_most true a b :: known) && refutes r (at_most false a b :: known)
  | rSum summands => forallb (fun term => fst term <=? 0) (positive_sum known summands)
  end.

(** ** Soundness *)

Section Soundness.
Context (atoms : list N).

Fixpoint monomial_value (m : list nat) : Z :=
  match m with [] => 1 | i :: m => Z.of_N (nth i atoms 0%N) * monomial_value m end.

Fixpoint polynomial_value (p : polynomial) : Z :=
  match p with [] => 0 | (c, m) :: p => c * monomial_value m + polynomial_value p end.

Fixpoint is_met (c : constraint) : Prop :=
  match c with
  | NonNegative p => 0 <= polynomial_value p
  | Both a b => is_met a /\ is_met b
  | Either a b => is_met a \/ is_met b
  end.

Lemma times_atom_value i m : monomial_value (times_atom i m) = monomial_value (i :: m).
Proof. induction m as [| j m IH]; [easy |]. cbn in *. destruct (Nat.leb i j); cbn; rewrite ?IH; lia. Qed.

Lemma times_atoms_value m n :
  monomial_value (fold_right times_atom n m) = monomial_value m * monomial_value n.
Proof. induction m as [| i m IH]; cbn -[Z.mul]; rewrite ?times_atom_value; cbn -[Z.mul]; rewrite ?IH; lia. Qed.

Lemma same_atoms_equal m : forall n, same_atoms m n = true -> m = n.
Proof.
  induction m as [| i m IH]; intros [| j n] H; try easy.
  apply andb_true_iff in H as [->%Nat.eqb_eq ->%IH]. reflexivity.
Qed.

Lemma plus_term_value c m p : polynomial_value (plus_term c m p) = c * monomial_value m + polynomial_value p.
Proof.
  induction p as [| [d n] p IH]; [easy |]. cbn.
  destruct (same_atoms m n) eqn:E; cbn; [apply same_atoms_equal in E as -> |]; lia.
Qed.

Lemma plus_multiple_value c m p q :
  polynomial_value (plus_multiple c m p q) = c * monomial_value m * polynomial_value p + polynomial_value q.
Proof. induction p as [| [d n] p IH]; cbn; rewrite ?plus_term_value, ?times_atoms_value, ?IH; lia. Qed.

Lemma plus_product_value p q r :
  polynomial_value (plus_product p q r) = polynomial_value p * polynomial_value q + polynomial_value r.
Proof. induction p as [| [c m] p IH]; cbn; rewrite ?plus_multiple_value, ?IH; lia. Qed.

Lemma expand_value e : polynomial_value (expand e) = Z.of_N (expression_value atoms e).
Proof.
  induction e as [| | a IHa b IHb | a IHa b IHb]; cbn -[Z.mul];
    rewrite ?plus_multiple_value, ?plus_product_value, ?IHa, ?IHb; cbn -[Z.mul]; lia.
Qed.

Lemma at_most_met value a b :
  is_met (at_most value a b) <-> (expression_value atoms a <=? expression_value atoms b)%N = value.
Proof.
  destruct value; cbn; rewrite ?plus_term_value, plus_multiple_value, !expand_value; cbn [monomial_value]; lia.
Qed.

Lemma constrain_met c :
  (claim_holds atoms c -> is_met (constrain true c)) /\ (~ claim_holds atoms c -> is_met (constrain false c)).
Proof.
  induction c; cbn [constrain claim_holds join negb is_met]; rewrite ?at_most_met; cbn [expression_value];
    first [lia | tauto].
Qed.

Lemma learn_met c : forall known, is_met c -> Forall is_met known -> Forall is_met (learn c known).
Proof. induction c; cbn [learn]; intros known H K; auto. destruct H; auto. Qed.

Lemma recall_met known i : Forall is_met known -> is_met (recall known i).
Proof. intros K. revert i. induction K; intros [| i]; try easy. apply IHK. Qed.

Lemma product_nonnegative known factors : Forall is_met known -> 0 <= polynomial_value (product_of known factors).
Proof.
  intros K. induction factors as [| i factors IH]; [easy |]. cbn. pose proof (recall_met known i K) as H.
  destruct (recall known i); try easy. rewrite plus_product_value, Z.add_0_r. now apply Z.mul_nonneg_nonneg.
Qed.

Lemma sum_positive known summands : Forall is_met known -> 0 < polynomial_value (positive_sum known summands).
Proof.
  intros K. induction summands as [| [e factors] rest IH]; [easy |]. cbn.
  rewrite plus_product_value, expand_value. pose proof (product_nonnegative known factors K). nia.
Qed.

Lemma monomial_nonnegative m : 0 <= monomial_value m.
Proof. induction m; cbn; nia. Qed.

Lemma no_positive_term p : forallb (fun term => fst term <=? 0) p = true -> polynomial_value p <= 0.
Proof.
  induction p as [| [c m] p IH]; [easy |]. cbn. intros [C%Z.leb_le P%IH]%andb_true_iff.
  pose proof (Z.mul_nonpos_nonneg _ _ C (monomial_nonnegative m)). lia.
Qed.

Lemma refutes_sound r : forall known, refutes r known = true -> ~ Forall is_met known.
Proof.
  induction r as [i l IHl r IHr | a b l IHl r IHr | summands]; cbn [refutes]; intros known H K.
  - pose proof (recall_met known i K) as E. destruct (recall known i); try easy.
    apply andb_true_iff in H as [L R]. destruct E; [apply (IHl _ L) | apply (IHr _ R)]; now apply learn_met.
  - apply andb_true_iff in H as [L R].
    destruct (expression_value atoms a <=? expression_value atoms b)%N eqn:E; apply at_most_met in E;
      [apply (IHl _ L) | apply (IHr _ R)]; now constructor.
  - apply no_positive_term in H. pose proof (sum_positive known summands K). lia.
Qed.

Theorem by_refutation c r : refutes r (learn (constrain false c) []) = true -> claim_holds atoms c.
Proof.
  intros H. apply NNPP. intros F. apply (refutes_sound _ _ H), learn_met; [now apply constrain_met | constructor].
Qed.

End Soundness.
End Refuter.
