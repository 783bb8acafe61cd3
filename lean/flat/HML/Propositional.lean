module
public import HML.Derivations.Propositional
