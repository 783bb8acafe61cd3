/-! A second signature, and proofs over it, for what follows. It needs no reading. -/
namespace {{ page.module }}

{% include "lean/spec.lean" %}

{# The brackets of the certificate's own proofs may be in scope. -#}
{% let opening = "⟪⟪" -%}
{% include "lean/proofs.lean" %}

end {{ page.module }}
