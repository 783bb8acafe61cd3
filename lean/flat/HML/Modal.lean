module
public import HML.Derivations.Modal
