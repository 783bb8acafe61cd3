module
public import HML.Derivations.NominalConjunction
