module
public import HML.Derivations.BoundVariables
