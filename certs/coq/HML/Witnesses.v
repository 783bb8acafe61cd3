(** The Extended Lindenbaum Lemma: named, pasted and @-witnessed sets. *)
From HML Require Export HybridTheorems BoundVariables Consistency.

Section Definitions.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {s : sort Sg}.
Implicit Types Γ Δ : form Sg s -> Prop.

Definition Named Δ : Prop := exists j, Δ (fName j).

Definition Pasted Δ : Prop :=
  forall u ss t (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) φ,
    Δ ([@j] ◇[o, p] φ) ->
    exists k : nominal Sg t, Δ ([@j] ◇[o, p] k) /\ Δ ([@k] φ).

(** Every set of H(@) is @-witnessed, since that language has no variables. *)
Definition Witnessed Δ : Prop :=
  (forall u t (k : name Sg u) (x : svar Sg t) φ,
     Δ ([@k] [∃x] φ) -> exists j : nominal Sg t, Δ ([@k] φ⟦j/x⟧)) /\
  (forall t (x : svar Sg t), exists j : nominal Sg t, Δ ([@j] x)).

(** Γ leaves infinitely many nominals of each sort unused. *)
Definition Spare Γ : Prop :=
  forall t n, exists k : nominal Sg t, n <= number k /\ forall γ, Γ γ -> occurs k γ = false.

(** For a fresh nominal [k], to assume [W k] proves nothing new. *)
Definition Conservative (Λ : sorted_set Sg) {t} (W : nominal Sg t -> form Sg s) : Prop :=
  exists n, forall k χ, n <= number k -> occurs k χ = false ->
    Λ ⊢[s] W k ⟶ χ -> Λ ⊢[s] χ.

End Definitions.

Section Conservative.
Import FormulaNotation ProofNotation.
Context {Sg : signature} (Λ : sorted_set Sg) (s : sort Sg).

Definition paste_witness {u ss t} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) φ
    (k : nominal Sg t) : form Sg s :=
  [@j] ◇[o, p] φ ⟶ [@j] ◇[o, p] k ⋀ [@k] φ.

Definition exists_witness {u t} (k : name Sg u) (x : svar Sg t) φ (j : nominal Sg t) : form Sg s :=
  [@k] [∃x] φ ⟶ [@k] φ⟦j/x⟧.

Lemma conservative_name : Conservative Λ (@fNominal Sg s).
Proof.
  exists 0. intros k χ _ O D. apply (@by_NameAt _ Λ s _ k χ O).
  exact (by_MP Λ _ _ (at_mono s _ D) (by_Ref Λ s _)).
Qed.

Lemma conservative_paste {u ss t} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) φ :
  Conservative Λ (paste_witness j o p φ).
Proof.
  exists (limit (fAt s j (fApp o (plug p φ)))). intros k χ L%fresh_nominal O D.
  assert (P : Λ ⊢[s] [@j] ◇[o, p] φ ⟶ χ).
  { apply (by_Paste Λ j o p k); [exact (orb_false_intro _ _ L O)|]. apply (pl1 D). taut. }
  apply (pl2 D P). taut.
Qed.

Lemma conservative_exists {u t} (k : name Sg u) (x : svar Sg t) φ :
  Conservative Λ (exists_witness k x φ).
Proof.
  exists (limit (fAt s k φ)). intros j χ L%fresh_nominal O D.
  assert (G : Λ ⊢[s] ∼χ ⟶ [∀x] [@k] ∼φ).
  { apply (generalize_nominal x j); [exact (orb_false_intro _ _ O L)|].
    apply (pl2 D (by_SelfDual Λ s k (sub x (fNominal j) φ))). taut. }
  apply (pl4 D G (by_BarcanAt Λ s x k (fNeg φ)) (by_SelfDual Λ s k (fAll x (fNeg φ)))).
  unfold exists_witness, fEx. taut.
Qed.

(** Each variable denotes a world, and so has a name. This step needs GenNom. *)
Lemma conservative_variable {t} (x : svar Sg t) :
  Conservative (s := s) Λ (fun j : nominal Sg t => [@j] x).
Proof.
  exists 0. intros j χ _ O D.
  apply (by_MP Λ _ _ (all_elim x χ)), (by_GenNom Λ x j χ O).
  pose proof (by_MP Λ _ _ (all_elim_name x (nNominal j) _) (by_Gen Λ x _ D)) as I.
  simpl in I. rewrite update_same in I. exact (by_MP Λ _ _ I (by_Ref Λ s _)).
Qed.

Lemma conservative_dense (Γ : form Sg s -> Prop) {t} (W : nominal Sg t -> form Sg s) :
  Spare Γ -> Conservative Λ W -> Dense Λ Γ (fun ψ => exists k, ψ = W k).
Proof.
  intros Sp [n Cons] θ C. destruct (Sp t (n + limit θ)) as (k & L & Fresh).
  exists (W k). split; [now exists k|]. rewrite consistent_extend in *.
  intros (l & Hl & D). apply C. exists l. split; [exact Hl|]. apply (Cons k); [lia| |].
  - simpl. rewrite (fresh_nominal k θ), orb_false_r by lia. clear D.
    induction l as [|γ l IH]; simpl in *; auto using orb_false_intro.
  - apply (pl1 D). taut.
Qed.

End Conservative.

(** The [n]th argument of a list, with its place. *)
Fixpoint nth_place {Sg ss} (a : args Sg ss) (n : nat)
    : option {t & (place Sg t ss * form Sg t)%type} :=
  match a with
  | aNil => None
  | aCons φ a =>
      match n with
      | 0 => Some (existT _ _ (pHere a, φ))
      | S n =>
          match nth_place a n with
          | Some (existT _ t (p, ψ)) => Some (existT _ t (pThere φ p, ψ))
          | None => None
          end
      end
  end.

Lemma nth_place_plug {Sg t ss} (p : place Sg t ss) φ :
  exists n, nth_place (plug p φ) n = Some (existT _ t (p, φ)).
Proof.
  induction p as [|s ss ψ p [n IH]]; [now exists 0|]. exists (S n). simpl. now rewrite IH.
Qed.

Section ExtendedLindenbaum.
Import FormulaNotation ProofNotation.
Context {Sg : signature} {Λ : sorted_set Sg} {s : sort Sg}.

(** The witnesses that @j χ asks for, where [n] chooses the argument to paste at. A formula
    that asks for none stands for the name of the set itself. *)
Definition witnesses {u} (χ : form Sg u) (n : nat) : name Sg u -> form Sg s -> Prop :=
  match χ with
  | fVar x => fun _ ψ => exists k : nominal Sg _, ψ = [@k] x
  | fAll x φ => fun j ψ => exists k, ψ = exists_witness s j x φ k
  | fApp o a =>
      match nth_place a n with
      | Some (existT _ _ (p, φ)) => fun j ψ => exists k, ψ = paste_witness s j o p φ k
      | None => fun _ ψ => exists k, ψ = fNominal k
      end
  | _ => fun _ ψ => exists k, ψ = fNominal k
  end.

Lemma witnesses_dense Γ {u} (χ : form Sg u) n j : Spare Γ -> Dense Λ Γ (witnesses χ n j).
Proof.
  intros Sp. destruct χ; simpl; try destruct (nth_place a n) as [[t [p φ]]|];
    apply conservative_dense;
    auto using conservative_name, conservative_paste, conservative_exists, conservative_variable.
Qed.

(** The Extended Lindenbaum Lemma: a consistent set with nominals to spare extends to a named,
    pasted and @-witnessed maximal consistent set. *)
Theorem extended_lindenbaum (Γ : form Sg s -> Prop) :
  countable_signature Sg -> Spare Γ -> Consistent Λ Γ ->
  exists Δ : form Sg s -> Prop,
    (forall γ, Γ γ -> Δ γ) /\ Maximal Λ Δ /\ Named Δ /\ Pasted Δ /\ Witnessed Δ.
Proof.
  intros CS Sp C.
  set (task := {u & (form Sg u * nat * name Sg u)%type}).
  set (R (i : task) := let '(existT _ u (χ, n, j)) := i in witnesses χ n j).
  destruct (meet_dense_sets (Λ := Λ) R Γ) as (Γ' & Sub & C' & Meet).
  { apply countable_sigma; [apply CS|].
    auto using countable_prod, countable_form, countable_nat, countable_name. }
  { exact C. }
  { intros [u [[χ n] j]]. now apply witnesses_dense. }
  destruct (lindenbaum Γ' CS C') as (Δ & Sub' & max).
  assert (W : forall u (χ : form Sg u) n j, exists ψ, witnesses χ n j ψ /\ Δ ψ).
  { intros u χ n j. destruct (Meet (existT _ u (χ, n, j))) as (ψ & Rψ & H). eauto. }
  exists Δ. split; [auto|]. split; [exact max|]. repeat split.
  - destruct (Sp s 0) as [j _]. destruct (W s (fBot s) 0 (nNominal j)) as (ψ & [k ->] & H).
    now exists (nNominal k).
  - intros u ss t j o p φ H. destruct (nth_place_plug p φ) as [n E].
    specialize (W u (fApp o (plug p φ)) n j). simpl in W. rewrite E in W.
    destruct W as (ψ & [k ->] & Hk). exists k.
    now apply (maximal_and max), (proj1 (maximal_imp max _ _) Hk).
  - intros u t k x φ H. destruct (W u (fAll x φ) 0 k) as (ψ & [j ->] & Hj). exists j.
    now apply (proj1 (maximal_imp max _ _) Hj).
  - intros t x. destruct (Sp t 0) as [j _].
    destruct (W t (fVar x) 0 (nNominal j)) as (ψ & [k ->] & H). now exists k.
Qed.

End ExtendedLindenbaum.
