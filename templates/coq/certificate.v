(** The certificate of {{ page.source }}, written by hml2lean
    for {{ Target::Coq.supported_versions() }}.

    [Module Spec] has the signature, the axioms and the statements, and [Module Proved] has what is
    proved of them. Coq checks the proofs between the two, so they need no reading. *)
{% for file in page.embedded %}
{{ file }}
{% endfor %}
{%- if !page.imports.is_empty() -%}
From HML Require Import {{ page.imports|join(" ") }}.
{% endif %}
(* Rocq 9.2 would have the keyword [Abbreviation], which Coq 8 does not know. *)
Local Set Warnings "-notation-for-abbreviation".

(** * What is claimed *)

{% include "coq/spec.v" %}

(** * The proofs *)

{% include "coq/proofs.v" %}

{{ lines.about_nothing() }}(** * What is proved *)

Module Proved.
{%- for proved in page.results %}

{{ lines.about_fact(proved) }}
{%- if let Some(valid) = proved.valid -%}
Theorem {{ proved.derivable }} : Derivable Spec.Λ _ Spec.{{ proved.statement }}.
Proof. exact {{ proved.proof }}. Qed.
Theorem {{ valid }} : forall F, frame_validates F Spec.Λ -> valid_on F Spec.{{ proved.statement }}.
Proof. exact (soundness {{ proved.derivable }}). Qed.
{%- else -%}
Theorem {{ proved.derivable }} : Spec.{{ proved.statement }}.
Proof. exact {{ proved.proof }}. Qed.
{%- endif %}
{%- if let Some(deducible) = proved.deducible %}
Theorem {{ deducible.name }} : Deducible Spec.Λ (among Spec.{{ deducible.hypotheses }}) Spec.{{ deducible.conclusion }}.
Proof. exact (deducible_of_conjunction Spec.{{ deducible.hypotheses }} Spec.{{ deducible.conclusion }} {{ proved.derivable }}). Qed.
{%- endif %}
{%- endfor %}

{{ lines.about_metatheory() }}(** What follows from Γ holds wherever Γ does, on every frame that validates Λ. *)
Theorem soundness s Γ (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ -> entails_on_frames Spec.Λ Γ φ.
Proof. exact local_soundness. Qed.
{% let is_k = spec.logic == Logic::K %}
{%- match page.completeness %}
{%- when CompletenessTheorem::K %}
(** K is strongly complete for the class of all frames. *)
{%- when CompletenessTheorem::Frames %}
(** Λ is pure, so the logic is strongly complete for the frames that validate it.
{%- if is_k %} In K, axioms may
    refute one sort alone; then Λ collapses, and has no frame.{% endif %} *)
{%- when CompletenessTheorem::Sahlqvist %}
(** The logic is strongly complete for the models in which its theorems are valid. *)
{%- when CompletenessTheorem::Models(_) %}
(** The logic is strongly complete for the models in which its theorems are valid. For frames that
    may fail: {{ page.purity }}.
{%- if is_k %} In K, axioms may
    refute one sort alone; then Λ collapses, and has no model.{% endif %} *)
{%- endmatch %}
Theorem completeness s Γ (φ : form Spec.Sg s) :
{%- match page.completeness %}
{%- when CompletenessTheorem::K %}
  Deducible Spec.Λ Γ φ <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  exact (empty_completeness_K signature_countable evident Spec.Λ
           (theory_empty Spec.Th evident evident) s Γ φ).
{%- when CompletenessTheorem::Frames %}
  Deducible Spec.Λ Γ φ{% if is_k %} \/ Collapses Spec.Λ{% endif %} <-> entails_on_frames Spec.Λ Γ φ.
Proof.
  refine (frame_completeness{% if is_k %}_K{% endif %} signature_countable evident Spec.Λ
            (theory_pure Spec.Th (every_pure {{ page.purity }}) _) s Γ φ).
  now {% if spec.has_functional() %}left{% else %}right{% endif %}.
{%- when CompletenessTheorem::Models(_) | CompletenessTheorem::Sahlqvist %}
  Deducible Spec.Λ Γ φ{% if is_k %} \/ Collapses Spec.Λ{% endif %} <-> entails_in_models (Derivable Spec.Λ) Γ φ.
Proof.
  exact (strong_completeness{% if is_k %}_K{% endif %} signature_countable evident Spec.Λ s Γ φ).
{%- endmatch %}
Qed.
{%- if page.completeness == CompletenessTheorem::Sahlqvist %}

{% include "coq/frames.v" %}
{%- endif %}

End Proved.
{%- for section in page.sections %}

{{ lines.about(section.subject) }}{{ section.text.trim_end() }}
{%- endfor %}
