module
public import HML.Derivations.TermSubstitution
