module
public import HML.Syntax
public import HML.Substitution
public import HML.Semantics
public import HML.ProofSystem
