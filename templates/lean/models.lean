{%- macro by_sort(table) -%}
(fun s : Spec.Sorts => s.casesOn (motive := fun _ => List Nat)
{%- for entries in table.iter() %}
    {{ print.term(entries) }}
{%- endfor %})
{%- endmacro %}

{%- macro frame_of_axioms(frame) %}
{%- for body in frame.blocks %}
noncomputable def blocks_{{ loop.index }} := {{ print.argument(body) }}
{%- endfor %}
noncomputable def D : finite Spec.Sg := @finite.mk Spec.Sg
  (fun s : Spec.Sorts => s.casesOn (motive := fun _ => Nat){% for last in frame.last_worlds %} {{ last }}{% endfor %})
  (@fun _ _ o => {% if frame.relations.is_empty() %}nomatch o{% else %}Spec.Ops.casesOn (motive := fun _ _ _ => blocks) o{% endif %}
{%- for (_, blocks) in frame.relations %}
    {{ print.argument(blocks) }}
{%- endfor %})
  (@fun s c => listed_constant (Spec.distinct_constants s) ({{ by_sort(frame.constants) }} s)
    {{ print.term(frame.numerals) }} c)
{%- for body in frame.cases %}
noncomputable def cases_{{ loop.index }} : cases Spec.Sg := {{ print.argument(body) }}
{%- endfor %}
{%- for (axiom, cases) in frame.axioms %}
theorem valid_{{ loop.index }} : valid_on (finite_frame D) {{ axiom }} :=
  valid_by_cases D (axiom_value_{{ loop.index }} D) {{ print.argument(cases) }} (by decide +kernel)
{%- endfor %}
theorem functions (ss s) (o : Spec.Ops ss s) : (bif Spec.is_functional ss s o then is_total_function D o else true) = true :=
  {% if frame.relations.is_empty() %}nomatch o{% else %}by cases o <;> decide +kernel{% endif %}
theorem validates : frame_validates (finite_frame D) Spec.Λ :=
  finite_validates D Spec.Th {{ print.argument(frame.every_axiom) }} functions
    fun s c d => constants_apart _ _ _ _ c d (by clear c d; cases s <;> decide +kernel)
{%- endmacro %}

{%- macro consistent(validates) %}
/-- Some frame validates Λ, so `bot` is derivable at no sort.{% if imports_nat %}
That frame is finite, so its numbers are not the natural numbers.{% endif %} -/
theorem axioms_consistent :
    (∃ F, frame_validates F Spec.Λ) ∧ ∀ s, ¬ Derivable Spec.Λ s (fBot s) :=
  consistent_on {{ validates }}
{%- endmacro %}

{%- match piece %}
{%- when ModelPiece::Axioms(axioms) %}
-- How to evaluate each axiom on a finite frame.
{%- for axiom in axioms %}
noncomputable def axiom_value_{{ loop.index }} (D : finite Spec.Sg) (V A) : value D V A {{ axiom.statement }} :=
  {{ print.argument(axiom.body) }}
{%- endfor %}

{%- when ModelPiece::TrivialConsistency %}
theorem point_frame_validates : frame_validates (point_frame Spec.Sg) Spec.Λ :=
  point_validates Spec.Th rfl {% if sorts.is_empty() %}fun s => nomatch s{% else %}fun s c d => by cases s <;> cases c <;> cases d <;> rfl{% endif %}
{{ consistent("point_frame_validates") }}

{%- when ModelPiece::Inconsistency { sort, proof } %}
/-- Λ derives `bot`, so no frame validates it, and every formula is valid on all that do. -/
theorem axioms_inconsistent :
    Derivable Spec.Λ {{ sort }} (fBot _) ∧ ¬ ∃ F, frame_validates F Spec.Λ :=
  ⟨{{ proof }}, fun ⟨_, valid_⟩ => (consistent_on valid_).2 _ {{ proof }}⟩

{%- when ModelPiece::Consistency { frame } %}
namespace Frame_of_axioms
{{- frame_of_axioms(frame) }}
end Frame_of_axioms
{{ consistent("Frame_of_axioms.validates") }}

{%- when ModelPiece::Refutation { module, frame, valuation, statement, theorem } %}
namespace {{ module }}
{{- frame_of_axioms(frame) }}
noncomputable def T : tables Spec.Sg := @tables.mk Spec.Sg
{%- for table in valuation.tables %}
  {{ by_sort(table) }}
{%- endfor %}
noncomputable def V := knowledge_of D T
noncomputable def A := bindings_of D T
{%- for step in valuation.steps %}
{%- if let Some(truths) = step.truths %}
noncomputable def {{ step.name }} : value D V {{ print.argument(step.bindings) }} {{ step.formula }} :=
  Value (between D {{ step.sort }} {{ print.argument(truths.yes) }} {{ print.argument(truths.no) }}) (bounds_checked {{ print.argument(step.body) }} _ (by decide +kernel))
{%- else %}
noncomputable def {{ step.name }} : value D V {{ print.argument(step.bindings) }} {{ step.formula }} := {{ print.argument(step.body) }}
{%- endif %}
{%- endfor %}
noncomputable def result : value D V A Spec.{{ statement }} := {{ print.argument(valuation.value) }}
theorem fails : false_at result {{ valuation.world }} = true := by decide +kernel
noncomputable def F := finite_frame D
theorem has_functions : functional_on Spec.Th F := finite_functional D Spec.Th functions
theorem not_valid : ¬ valid_on (finite_frame D) Spec.{{ statement }} := not_valid_by D T result _ fails
end {{ module }}

/-- It is false somewhere on a frame that validates Λ, so it is not derivable.{% if imports_nat %}
That frame is finite, so its numbers are not the natural numbers.{% endif %} -/
theorem {{ theorem }} :
    ¬ (∀ F, frame_validates F Spec.Λ → valid_on F Spec.{{ statement }}) ∧
    ¬ Derivable Spec.Λ _ Spec.{{ statement }} :=
  refuted_on {{ module }}.validates {{ module }}.not_valid
{%- endmatch %}
