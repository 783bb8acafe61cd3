(** Each axiom is pure or of Sahlqvist form, so the logic is also strongly complete for the frames
    that validate Λ.
{%- if is_k %} In K, axioms may refute one sort alone; then Λ collapses, and has no frame.{% endif %} *)
Theorem frame_completeness s Γ (φ : form Spec.Sg s) :
  Deducible Spec.Λ Γ φ{% if is_k %} \/ Collapses Spec.Λ{% endif %} <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  refine ({% if is_k %}sahlqvist_completeness_K{% else %}equivalent_completeness{% endif %} signature_countable evident Spec.Λ
    (theory_pure_or Spec.Th {{ page.purity }} _) s Γ φ).
  now {% if spec.has_functional() %}left{% else %}right{% endif %}.
Qed.
