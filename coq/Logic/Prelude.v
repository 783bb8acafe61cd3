(** The parts of the standard library that the development uses. Their axioms are excluded
    middle, indefinite description, and extensionality for functions and propositions. *)

(* Rocq 9 renames the prefix [Coq] to [Stdlib], which Coq 8 does not know. *)
Local Set Warnings "-deprecated-from-Coq".
From Coq Require Export Bool PeanoNat BinNat List Lia Setoid.
From Coq Require Export Classical ClassicalEpsilon FunctionalExtensionality PropExtensionality.
Export ListNotations.
