{% for name in page.imports -%}
import HML.{{ name }}
{% endfor -%}
/-! The certificate of {{ page.source }}, written by hml2lean
for {{ Target::Lean.supported_versions() }}.

`namespace Spec` has the signature, the axioms and the statements, and `namespace Proved` has what
is proved of them. Lean checks the proofs between the two, so they need no reading. -/

-- A Lean that takes every file for a module would otherwise make all this private.
@[expose] public section
{% for file in page.embedded %}
{{ file }}
{% endfor %}
namespace Certificate.{{ page.module }}
open HML

set_option autoImplicit false
set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option Elab.async false
set_option genSizeOf false
set_option genInjectivity false
set_option linter.unusedVariables false
set_option linter.constructorNameAsVariable false

/-! # What is claimed -/

{% include "lean/spec.lean" %}

/-! # The proofs -/

{% let opening = "⟪" -%}
{% include "lean/proofs.lean" %}

{{ lines.about_nothing() }}/-! # What is proved -/

namespace Proved
{%- for proved in page.results %}

{{ lines.about_fact(proved) }}
{%- if let Some(valid) = proved.valid -%}
theorem {{ proved.derivable }} : Derivable Spec.Λ _ Spec.{{ proved.statement }} := {{ proved.proof }}
theorem {{ valid }} : ∀ F, frame_validates F Spec.Λ → valid_on F Spec.{{ proved.statement }} :=
  soundness {{ proved.derivable }}
{%- else -%}
theorem {{ proved.derivable }} : Spec.{{ proved.statement }} := {{ proved.proof }}
{%- endif %}
{%- if let Some(deducible) = proved.deducible %}
theorem {{ deducible.name }} : Deducible Spec.Λ (among Spec.{{ deducible.hypotheses }}) Spec.{{ deducible.conclusion }} :=
  deducible_of_conjunction Spec.{{ deducible.hypotheses }} Spec.{{ deducible.conclusion }} {{ proved.derivable }}
{%- endif %}
{%- endfor %}

{{ lines.about_metatheory() }}/-- What follows from Γ holds wherever Γ does, on every frame that validates Λ. -/
theorem soundness (s Γ) (φ : form Spec.Sg s) : Deducible Spec.Λ Γ φ → entails_on_frames Spec.Λ Γ φ :=
  local_soundness
{% let is_k = spec.logic == Logic::K %}
{%- match page.completeness %}
{%- when CompletenessTheorem::K %}
/-- K is strongly complete for the class of all frames. -/
{%- when CompletenessTheorem::Frames %}
/-- Λ is pure, so the logic is strongly complete for the frames that validate it.
{%- if is_k %} In K, axioms may
refute one sort alone; then Λ collapses, and has no frame.{% endif %} -/
{%- when CompletenessTheorem::Sahlqvist %}
/-- The logic is strongly complete for the models in which its theorems are valid. -/
{%- when CompletenessTheorem::Models(_) %}
/-- The logic is strongly complete for the models in which its theorems are valid. For frames that
may fail: {{ page.purity }}.
{%- if is_k %} In K, axioms may
refute one sort alone; then Λ collapses, and has no model.{% endif %} -/
{%- endmatch %}
theorem completeness (s Γ) (φ : form Spec.Sg s) :
{%- match page.completeness %}
{%- when CompletenessTheorem::K %}
    Deducible Spec.Λ Γ φ ↔ entails_on_frames Spec.Λ Γ φ :=
  empty_completeness_K signature_countable evident Spec.Λ (theory_empty Spec.Th evident evident) s Γ φ
{%- when CompletenessTheorem::Frames %}
    Deducible Spec.Λ Γ φ{% if is_k %} ∨ Collapses Spec.Λ{% endif %} ↔ entails_on_frames Spec.Λ Γ φ :=
  frame_completeness{% if is_k %}_K{% endif %} signature_countable evident Spec.Λ
    (theory_pure Spec.Th (every_pure {{ page.purity }}) {% if spec.has_functional() %}(.inl rfl){% else %}(.inr fun _ _ _ => rfl){% endif %}) s Γ φ
{%- when CompletenessTheorem::Models(_) | CompletenessTheorem::Sahlqvist %}
    Deducible Spec.Λ Γ φ{% if is_k %} ∨ Collapses Spec.Λ{% endif %} ↔ entails_in_models (Derivable Spec.Λ) Γ φ :=
  strong_completeness{% if is_k %}_K{% endif %} signature_countable evident Spec.Λ s Γ φ
{%- endmatch %}
{%- if page.completeness == CompletenessTheorem::Sahlqvist %}

{% include "lean/frames.lean" %}
{%- endif %}

end Proved
{%- for section in page.sections %}

{{ lines.about(section.subject) }}{{ section.text.trim_end() }}
{%- endfor %}

{{ lines.about_nothing() }}end Certificate.{{ page.module }}
end
