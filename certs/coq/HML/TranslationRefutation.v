(** From any frame to its types, relations and functions, and from one that refutes a formula to
    witnesses that do. *)
From HML Require Export Translation.

Module Witness.
Import Read.

Section OfFrame.
Context {Sg : signature} (Th : theory Sg) (F : frame Sg) (H : functional_on Th F).

Definition value_of ss s (o : op Sg ss s) ws : world F s :=
  epsilon (world_inhabited F s) (fun v => forall w, rel F o w ws <-> w = v).

Lemma value_of_right ss s (o : op Sg ss s) :
  functional Th o = true -> forall w ws, rel F o w ws <-> w = value_of ss s o ws.
Proof. intros E w ws. revert w. apply (epsilon_spec _ (fun v => forall w, rel F o w ws <-> w = v)), H, E. Qed.

Definition setting_on : setting Th.
Proof.
  refine (Setting Sg Th F (fun ss s o w ws => if functional Th o then w = value_of ss s o ws else rel F o w ws)
            value_of _ value_of_right).
  abstract (intros ss s o w ws; destruct (functional Th o) eqn:E; [now rewrite value_of_right | easy]).
Defined.

End OfFrame.

Fixpoint spread {I : Type} {W : I -> Type} {ss : list I} {R : Type} : (tuple W ss -> R) -> function_type W ss R :=
  match ss with [] => fun f => f tt | s :: ss => fun f w => spread (fun ws => f (w, ws)) end.

Section OfSetting.
Context {Sg : signature} {Th : theory Sg} (S : setting Th).

Definition relation {ss s} (o : op Sg ss s) (w : worlds S s) : function_type (worlds S) ss Prop := spread (relates S o w).
Definition function {ss s} (o : op Sg ss s) : function_type (worlds S) ss (worlds S s) := spread (computes S o).
Definition world_of {s} (c : name Sg s) : worlds S s := name_value S (any_values S) c.

Lemma counterexample s (c : claim S s) {G : Prop} :
  ~ valid_on (frame_in S) (written c) -> (forall e, ~ sense c e -> G) -> G.
Proof. intros N K. apply NNPP. intros NG. apply N, valid. intros e. apply NNPP. intros B. exact (NG (K e B)). Qed.

Lemma counterexample_at s (a : reading S s) {G : Prop} :
  ~ valid_on (frame_in S) (written a) -> (forall e w, ~ sense a e w -> G) -> G.
Proof. intros N K. apply (counterexample s (everywhere S a) N). intros e [w B]%not_all_ex_not. exact (K e w B). Qed.

Definition are_distinct {s} (j k : name Sg s) : bool :=
  match j, k with nConst _ c, nConst _ d => distinct Th c d | _, _ => false end.

Fixpoint all_distinct {s} (l : list (name Sg s)) : bool :=
  match l with [] => true | j :: l => forallb (are_distinct j) l && all_distinct l end.

Lemma all_apart (V : frame_validates (frame_in S) (axioms_of Th)) s (l : list (name Sg s)) :
  all_distinct l = true -> NoDup (map world_of l).
Proof.
  induction l as [|j l IH]; [constructor|]. intros [A B]%andb_true_iff. constructor; [|auto].
  intros (k & E & D%(proj1 (forallb_forall _ _) A))%in_map_iff. destruct j as [|h c], k as [|h' d]; try easy.
  exact (V s _ (ax_distinct Th s h c d D) (fst (any_values S)) (snd (any_values S)) (some_world S s) (eq_sym E)).
Qed.

End OfSetting.
Arguments counterexample {Sg Th} S s c {G} & _ _.
Arguments counterexample_at {Sg Th} S s a {G} & _ _.

End Witness.
