module
public import HML.Derivations.Terms
