module
public import HML.Syntax
public import HML.Substitution
public import HML.Semantics
public import HML.ProofSystem
public import HML.Symbols
public import HML.Agreement
public import HML.SubstitutionLemma
public import HML.Soundness
public import HML.Taut
public import HML.Propositional
public import HML.Countable
public import HML.Consistency
public import HML.Modal
