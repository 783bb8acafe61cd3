module
public import HML.Derivations.Taut
