(** The rules of K and H(@) as certificates apply them: with node-by-node side conditions, and
    without the arguments that the premises decide. *)
From HML Require Export CertReplacement CertCases CertAssumptions.

Section Steps.
Context {Sg : signature} {Λ : sorted_set Sg}.

Lemma step_MP {s} {φ ψ : form Sg s} :
  Derivable Λ s (fOr (fNeg φ) ψ) -> Derivable Λ s φ -> Derivable Λ s ψ.
Proof. apply by_MP. Qed.

Lemma step_convert {s} (φ ψ : form Sg s) :
  Becomes unchanged φ ψ -> Derivable Λ s φ -> Derivable Λ s ψ.
Proof. now intros [[<- _]%pair_equal_spec]. Qed.

Lemma step_convert_back {s} (φ ψ : form Sg s) :
  Becomes unchanged φ ψ -> Derivable Λ s ψ -> Derivable Λ s φ.
Proof. now intros [[<- _]%pair_equal_spec]. Qed.

End Steps.

Section Steps.
Context {Sg : signature} (Λ : sorted_set Sg).

Lemma step_UG {s ss t} (o : op Sg ss s) (p : place Sg t ss) {φ} :
  Derivable Λ t φ -> Derivable Λ s (fBox o (plug p φ)).
Proof. apply by_UG. Qed.

Lemma step_Broadcast s {s' t} {j : name Sg t} {φ} :
  Derivable Λ s' (fAt s' j φ) -> Derivable Λ s (fAt s j φ).
Proof. apply by_Broadcast. Qed.

Lemma step_GenAt s {t} (j : name Sg t) {φ} : Derivable Λ t φ -> Derivable Λ s (fAt s j φ).
Proof. apply by_GenAt. Qed.

Lemma step_NameAt s {t} (j : nominal Sg t) φ :
  Lacks φ (the_nominal j) -> Derivable Λ s (fAt s (nNominal j) φ) -> Derivable Λ t φ.
Proof. intros [H]. now apply by_NameAt. Qed.

Lemma step_Paste {s ss t u} (j : name Sg u) (o : op Sg ss u) (p : place Sg t ss) k φ (ψ : form Sg s) :
  Lacks (fImp (fAt s j (fApp o (plug p φ))) ψ) (the_nominal k) ->
  Derivable Λ s (fImp (fAnd (fAt s j (fApp o (plug p (fNominal k)))) (fAt s (nNominal k) φ)) ψ) ->
  Derivable Λ s (fImp (fAt s j (fApp o (plug p φ))) ψ).
Proof. intros [H]. now apply by_Paste. Qed.

End Steps.

Lemma step_Distinct {Sg} (Th : theory Sg) s t (h : hybrid Sg = true) (c d : const Sg t) :
  distinct Th c d = true ->
  Derivable (axioms_of Th) s (fNeg (fAt s (nConst h c) (fName (nConst h d)))).
Proof. apply by_Distinct. Qed.

(** Subst in a logic without variables. *)
Lemma generic_Subst {Sg} {Th : theory Sg} {Λ} (I : instantiation Th) {s} (φ ψ : form Sg s) :
  binders Sg = false -> Becomes (uniformly (sends I) sNil) φ ψ -> Derivable Λ s φ -> Derivable Λ s ψ.
Proof.
  intros NoBinders [[<- L]%pair_equal_spec]. apply by_Subst; [|exact L].
  intros t [Allowed n]. congruence.
Qed.

Lemma step_Subst {Sg} {Th : theory Sg} (I : instantiation Th) {s} (φ ψ : form Sg s) :
  binders Sg = false -> Becomes (uniformly (sends I) sNil) φ ψ ->
  Derivable (axioms_of Th) s φ -> Derivable (axioms_of Th) s ψ.
Proof. apply generic_Subst. Qed.
