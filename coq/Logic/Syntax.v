(** Signatures and formulas. A formula carries its sort in its type, so an ill-sorted one cannot
    be written, and neither can one outside the language of the signature's logic. *)
From HML Require Export Prelude.

(** The three logics: K, H(@) and H(@,forall). *)
Inductive logic : Set := LogicK | LogicAt | LogicForall.

(** A many-sorted signature with constant nominals. [op ss s] holds the operators from the
    sorts [ss] to the sort [s]. *)
Record signature : Type := Signature {
  logic_of : logic;
  sort : Type;
  sort_eq_dec : forall s t : sort, {s = t} + {s <> t};
  op : list sort -> sort -> Type;
  const : sort -> Type
}.

Definition hybrid (Sg : signature) : bool :=
  match logic_of Sg with LogicK => false | _ => true end.

Definition binders (Sg : signature) : bool :=
  match logic_of Sg with LogicForall => true | _ => false end.

(** Each sort has one symbol for every number if [allowed] is true, and none otherwise. *)
Record symbol (Sg : signature) (allowed : bool) (s : sort Sg) : Type := Symbol {
  symbol_allowed : allowed = true;
  number : nat
}.
Arguments Symbol {Sg allowed} s _ _.
Arguments symbol_allowed {Sg allowed s} _.
Arguments number {Sg allowed s} _.

(** Nominals exist in the hybrid logics, and state variables only in H(@,forall). *)
Definition nominal (Sg : signature) (s : sort Sg) : Type := symbol Sg (hybrid Sg) s.
Definition svar (Sg : signature) (s : sort Sg) : Type := symbol Sg (binders Sg) s.

(** A name is what may follow @: a nominal or a constant nominal. *)
Inductive name (Sg : signature) (s : sort Sg) : Type :=
| nNominal (j : nominal Sg s)
| nConst (h : hybrid Sg = true) (c : const Sg s).
Arguments nNominal {Sg s} j.
Arguments nConst {Sg s} h c.

(** Formulas of each sort, and the argument lists of operators. *)
Inductive form (Sg : signature) : sort Sg -> Type :=
| fBot s : form Sg s
| fProp s (p : nat) : form Sg s
| fName s (j : name Sg s) : form Sg s
| fVar s (x : svar Sg s) : form Sg s
| fNeg s (φ : form Sg s) : form Sg s
| fOr s (φ ψ : form Sg s) : form Sg s
| fApp s ss (o : op Sg ss s) (a : args Sg ss) : form Sg s
| fAt s t (j : name Sg t) (φ : form Sg t) : form Sg s
| fAll s t (x : svar Sg t) (φ : form Sg s) : form Sg s
with args (Sg : signature) : list (sort Sg) -> Type :=
| aNil : args Sg []
| aCons s ss (φ : form Sg s) (a : args Sg ss) : args Sg (s :: ss).
Arguments fBot {Sg} s.
Arguments fProp {Sg} s p.
Arguments fName {Sg s} j.
Arguments fVar {Sg s} x.
Arguments fNeg {Sg s} φ.
Arguments fOr {Sg s} φ ψ.
Arguments fApp {Sg s ss} o a.
Arguments fAt {Sg} s {t} j φ.
Arguments fAll {Sg s t} x φ.
Arguments aNil {Sg}.
Arguments aCons {Sg s ss} φ a.

Scheme form_mutual := Induction for form Sort Prop
  with args_mutual := Induction for args Sort Prop.
Combined Scheme form_args_ind from form_mutual, args_mutual.

(** ** Abbreviations *)

Definition fNominal {Sg s} (j : nominal Sg s) : form Sg s := fName (nNominal j).
Definition fTop {Sg} s : form Sg s := fNeg (fBot s).
Definition fImp {Sg s} (φ ψ : form Sg s) : form Sg s := fOr (fNeg φ) ψ.
Definition fAnd {Sg s} (φ ψ : form Sg s) : form Sg s := fNeg (fOr (fNeg φ) (fNeg ψ)).
Definition fIff {Sg s} (φ ψ : form Sg s) : form Sg s := fAnd (fImp φ ψ) (fImp ψ φ).
Definition fEx {Sg s t} (x : svar Sg t) (φ : form Sg s) : form Sg s := fNeg (fAll x (fNeg φ)).

Fixpoint neg_args {Sg ss} (a : args Sg ss) : args Sg ss :=
  match a with
  | aNil => aNil
  | aCons φ a => aCons (fNeg φ) (neg_args a)
  end.

(** The dual of an operator. *)
Definition fBox {Sg s ss} (o : op Sg ss s) (a : args Sg ss) : form Sg s :=
  fNeg (fApp o (neg_args a)).

Fixpoint big_and {Sg s} (l : list (form Sg s)) : form Sg s :=
  match l with
  | [] => fTop s
  | φ :: l => fAnd φ (big_and l)
  end.

(** ** Argument places *)

(** An argument list with one hole, of sort [t]. *)
Inductive place (Sg : signature) (t : sort Sg) : list (sort Sg) -> Type :=
| pHere ss (rest : args Sg ss) : place Sg t (t :: ss)
| pThere s ss (first : form Sg s) (p : place Sg t ss) : place Sg t (s :: ss).
Arguments pHere {Sg t ss} rest.
Arguments pThere {Sg t s ss} first p.

Fixpoint plug {Sg t ss} (p : place Sg t ss) (φ : form Sg t) : args Sg ss :=
  match p with
  | pHere rest => aCons φ rest
  | pThere first p => aCons first (plug p φ)
  end.

(** A set of formulas of all sorts, such as the axioms Λ. *)
Definition sorted_set (Sg : signature) : Type := forall s, form Sg s -> Prop.

Definition no_axioms {Sg} : sorted_set Sg := fun _ _ => False.
