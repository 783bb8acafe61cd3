(** A second signature, and proofs over it, for what follows. It needs no reading. *)
Module {{ page.module }}.

{% include "coq/spec.v" %}

{% include "coq/proofs.v" %}

End {{ page.module }}.
