(** Finite frames, given by data that a kernel can compute with. The worlds of each sort are
    numbered from 0, and a set of worlds is a mask: bit [n] says whether it holds world [n]. *)
From HML Require Export Semantics.

(** ** Masks *)

Definition bit (m : N) (n : N) : bool := N.testbit m n.
Definition only (n : N) : N := N.shiftl 1 n.
Definition meets (a b : N) : bool := negb (N.eqb (N.land a b) 0).

(** A long mask is written in pieces: [mask_shift m n] is [m] moved up by [n] places. *)
Definition mask_shift (m n : N) : N := N.shiftl m n.
Definition mask_union (a b : N) : N := N.lor a b.

Lemma bit_only n k : bit (only n) k = true <-> k = n.
Proof. unfold bit, only. rewrite N.shiftl_1_l, N.pow2_bits_eqb, N.eqb_eq. now split. Qed.

Lemma bit_none n : bit 0 n = false.
Proof. apply N.bits_0. Qed.

Lemma bit_or a b n : bit (N.lor a b) n = bit a n || bit b n.
Proof. apply N.lor_spec. Qed.

Lemma bit_and a b n : bit (N.land a b) n = bit a n && bit b n.
Proof. apply N.land_spec. Qed.

Lemma bit_xor a b n : bit (N.lxor a b) n = xorb (bit a n) (bit b n).
Proof. apply N.lxor_spec. Qed.

Lemma meets_true a b : meets a b = true <-> exists n, bit a n = true /\ bit b n = true.
Proof.
  unfold meets. rewrite negb_true_iff, N.eqb_neq. split.
  - intros H%N.bit_log2. exists (N.log2 (N.land a b)). now rewrite <- andb_true_iff, <- bit_and.
  - intros (n & H) E. now rewrite <- andb_true_iff, <- bit_and, E, bit_none in H.
Qed.

(** ** Relations *)

(** A union of products. [Block sources targets] relates each of the [sources] to each tuple
    whose components lie in the [targets]. As a tree, it keeps computations shallow. *)
Inductive blocks : Set :=
| NoBlock
| Block (sources : N) (targets : list N)
| Blocks (first second : blocks).

(** Lists of targets, spelled alike in Coq and Lean. *)
Definition no_target : list N := [].
Definition target (m : N) (rest : list N) : list N := m :: rest.

Fixpoint meets_all (masks targets : list N) : bool :=
  match masks with
  | [] => true
  | m :: masks => meets m (hd 0%N targets) && meets_all masks (tl targets)
  end.

(** The sources related to some tuple whose components lie in the [masks]. *)
Fixpoint preimage (masks : list N) (r : blocks) : N :=
  match r with
  | NoBlock => 0
  | Block sources targets => if meets_all masks targets then sources else 0
  | Blocks a b => N.lor (preimage masks a) (preimage masks b)
  end.

(** Whether some block has the source [n], and targets that satisfy [P]. *)
Fixpoint has_block (n : N) (P : list N -> Prop) (r : blocks) : Prop :=
  match r with
  | NoBlock => False
  | Block sources targets => bit sources n = true /\ P targets
  | Blocks a b => has_block n P a \/ has_block n P b
  end.

Lemma has_block_mono n (P Q : list N -> Prop) r :
  (forall ts, P ts -> Q ts) -> has_block n P r -> has_block n Q r.
Proof. intros H. induction r; simpl; firstorder. Qed.

Lemma has_block_exists {T} n (P : T -> list N -> Prop) r :
  has_block n (fun ts => exists x, P x ts) r -> exists x, has_block n (P x) r.
Proof. induction r; simpl; firstorder. Qed.

Lemma has_block_some n P r : has_block n P r -> exists ts, P ts.
Proof. induction r; simpl; firstorder. Qed.

Lemma bit_preimage masks r n :
  bit (preimage masks r) n = true <-> has_block n (fun ts => meets_all masks ts = true) r.
Proof.
  induction r as [|sources ts|a IHa b IHb]; cbn [preimage has_block].
  - now rewrite bit_none.
  - destruct (meets_all masks ts); rewrite ?bit_none; now intuition.
  - now rewrite bit_or, orb_true_iff, IHa, IHb.
Qed.

(** ** Frames *)

(** The worlds of the sort [s] are 0 to [last_world s]. *)
Record finite (Sg : signature) : Type := Finite {
  last_world : sort Sg -> N;
  blocks_of : forall ss s, op Sg ss s -> blocks;
  const_number : forall s, const Sg s -> N
}.
Arguments Finite {Sg} _ _ _.
Arguments last_world {Sg} _ s.
Arguments blocks_of {Sg} _ {ss s} _.
Arguments const_number {Sg} _ {s} _.

Section Frame.
Context {Sg : signature} (D : finite Sg).

Definition point (s : sort Sg) : Set := {n : N | N.leb n (last_world D s) = true}.
Definition position {s} (w : point s) : N := proj1_sig w.

Lemma position_le {s} (w : point s) : (position w <= last_world D s)%N.
Proof. apply N.leb_le, (proj2_sig w). Qed.

Lemma point_eq {s} (v w : point s) : position v = position w -> v = w.
Proof. destruct v, w. simpl. intros <-. f_equal. apply proof_irrelevance. Qed.

(** The world with this number, or else the last. *)
Definition point_at s (n : N) : point s :=
  exist _ (N.min n (last_world D s)) (proj2 (N.leb_le _ _) (N.le_min_r _ _)).

Lemma point_at_position {s} (w : point s) : point_at s (position w) = w.
Proof. apply point_eq, N.min_l, position_le. Qed.

Definition everywhere (s : sort Sg) : N := N.ones (N.succ (last_world D s)).

Lemma bit_everywhere {s} (w : point s) : bit (everywhere s) (position w) = true.
Proof. apply N.ones_spec_low, N.lt_succ_r, position_le. Qed.

Lemma everywhere_point s n : bit (everywhere s) n = true -> exists w : point s, position w = n.
Proof.
  intros H%N.ones_spec_iff. rewrite N.lt_succ_r, <- N.leb_le in H. now exists (exist _ n H).
Qed.

Fixpoint within {ss} : tuple point ss -> list N -> Prop :=
  match ss with
  | [] => fun _ _ => True
  | _ :: _ => fun ws ts => bit (hd 0%N ts) (position (fst ws)) = true /\ within (snd ws) (tl ts)
  end.

Definition finite_frame : frame Sg :=
  Frame point (fun s => inhabits (point_at s 0))
    (fun ss s o w ws => has_block (position w) (within ws) (blocks_of D o))
    (fun s c => point_at s (const_number D c)).

(** [f 0], ..., [f last], each computed once. *)
Definition tabulate {T} (last : N) (f : N -> T) : list T :=
  N.peano_rect (fun _ => list T) [f 0%N] (fun n l => f (N.succ n) :: l) last.

Lemma forall_tabulate {T} s (f : N -> T) (P : T -> Prop) :
  (forall x, In x (tabulate (last_world D s) f) -> P x) <-> forall w : point s, P (f (position w)).
Proof.
  transitivity (forall n, (n <= last_world D s)%N -> P (f n)).
  - unfold tabulate. induction (last_world D s) as [|l IH] using N.peano_ind.
    + split; [intros H n ->%N.le_0_r; apply H; now left|]. intros H x [<-|[]]. now apply H.
    + rewrite N.peano_rect_succ. split.
      * simpl. intros H n [L| ->]%N.le_succ_r; [apply (proj1 IH)|]; auto.
      * intros H x [<-|I]; [now apply H|]. revert x I. apply IH. intros. apply H. lia.
  - split; [intros H [n L]; now apply H, N.leb_le|]. intros H n L%N.leb_le. apply (H (exist _ n L)).
Qed.

Definition meet {T} s (f : T -> N) (l : list T) : N :=
  fold_right (fun x m => N.land (f x) m) (everywhere s) l.

Lemma bit_meet {T s} (f : T -> N) l (w : point s) :
  bit (meet s f l) (position w) = true <-> forall x, In x l -> bit (f x) (position w) = true.
Proof.
  induction l as [|y l IH]; cbn [meet fold_right]; [now rewrite bit_everywhere|].
  fold (meet s f l). rewrite bit_and, andb_true_iff, IH. simpl. intuition (subst; auto).
Qed.

End Frame.
Arguments position {Sg D s} w.
Arguments within {Sg D ss} _ _.
